"""Conversions and drive formulas, against pint."""

import math

import pint
import pytest

from domain import drives, units

Quantity = pint.UnitRegistry().Quantity


@pytest.mark.parametrize(
    ("factor", "source", "target"),
    [
        (units.N_PER_LBF, "lbf", "N"),
        (units.N_PER_KGF, "kgf", "N"),
        (units.MM_PER_INCH, "inch", "mm"),
        (units.NM_PER_INCH_POUND, "inch * lbf", "N * m"),
        (units.NM_PER_FOOT_POUND, "foot * lbf", "N * m"),
        (units.MPA_PER_PSI, "psi", "MPa"),
        (units.M_S_PER_FT_MIN, "foot / minute", "m / s"),
        (units.KW_PER_HP, "hp", "kW"),
    ],
)
def test_factors(factor, source, target):
    assert factor == pytest.approx(Quantity(1, source).m_as(target), rel=1e-9)


@pytest.mark.parametrize("degrees", [-65, -40, 0, 72, 325])
def test_temperatures(degrees):
    assert units.celsius(degrees) == pytest.approx(Quantity(degrees, "degF").m_as("degC"))
    assert units.fahrenheit(degrees) == pytest.approx(Quantity(degrees, "degC").m_as("degF"))


def test_belt_pull_from_horsepower():
    belt_speed = math.pi * Quantity(6, "inch") * Quantity(1160, "1 / minute")
    expected_n = 2.0 * (Quantity(5, "hp") / belt_speed).m_as("N")
    factor = drives.DRIVE_FACTORS["v-belt"].usual
    assert drives.pull_n(5 * units.KW_PER_HP, 1160, 6 * 25.4, factor) == pytest.approx(expected_n)


def test_roller_speed_from_belt_speed():
    expected = (Quantity(100, "foot / minute") / (math.pi * Quantity(4, "inch"))).m_as("1 / minute")
    assert drives.roller_rpm(100 * units.M_S_PER_FT_MIN, 4 * 25.4) == pytest.approx(expected)
