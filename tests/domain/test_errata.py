"""Each misprint's corrected value is the one used, and a result that rests on one says so."""

import pytest

from catalogs.base import parse_shaft
from catalogs.loader import load_catalog
from domain.checks import rate
from domain.dimensions import uc_units
from domain.duralon import area_factor
from domain.duralon_chemicals import duralon_findings, look_up_duralon
from domain.duty import Duty, Step
from domain.lubrication import lubrication
from domain.selection import Wanted
from domain.shaft_fit import shaft_limits
from domain.sleeves import select_sleeves
from domain.torque import tables_for, torques, uc_setscrew
from tests.catalogs.printed import N_PER_LB
from tests.domain.duties import duty, unit, values

FAMILIES = load_catalog().families


def misprints(findings):
    """What the catalog prints, for each correction that is reported."""
    return [values(finding)[1] for finding in findings if finding.code == "corrected_value"]


def test_d_lok_m4_torque():
    (table,) = tables_for("clamp-screw", ["standard"], None)
    (torque,) = torques(table, "M4")
    assert (torque.max_nm, misprints(torque.findings)) == (5.85, ["585 N·m"])
    assert torques(table, "M5")[0].findings == ()


def test_uc_212_setscrew():
    (table,) = tables_for("setscrew", ["uc"], None)
    (torque,) = torques(table, uc_setscrew(212))
    assert (torque.size, torque.max_nm) == ("M10", 16.8)
    assert misprints(torque.findings) == ["merged cells, with 212 missing"]


def test_extreme_duty_205_carries_197_lb_for_30000_hours():
    assert rate(unit("extreme-duty", 205), duty(2250, 197)).life_h == pytest.approx(30_000, rel=0.01)


def test_ez_kleen_210_stops_at_3600_rpm():
    assert rate(unit("ez-kleen", 210), duty(3600, 200)).findings == ()
    rating = rate(unit("ez-kleen", 210), duty(4000, 200))
    assert (rating.verdict, misprints(rating.findings)) == ("fail", ["a rating in four of the five rows"])


@pytest.mark.parametrize(
    ("shaft_mm", "rpm", "rating_n", "misprint"),
    [(25.4, 75, 315 * N_PER_LB, "215 lb"), (40, 150, 800, "8000 N")],
)
def test_sleeve_ratings(shaft_mm, rpm, rating_n, misprint):
    (rating,) = select_sleeves(Wanted(shaft_mm=shaft_mm), Duty(top_rpm=rpm), False)
    assert (rating.allowable_n, misprints(rating.findings)) == (pytest.approx(rating_n), [misprint])


def test_a_sleeve_stands_180_fahrenheit_not_celsius():
    (rating,) = select_sleeves(Wanted(shaft_mm=40), Duty(temperature_c=83), True)
    assert (rating.verdict, misprints(rating.findings)) == ("fail", ["−40 to 180 °C"])


@pytest.mark.parametrize(
    ("family", "shaft", "least_in", "misprint"),
    [
        ("ez-kleen-gt", "2", 1.997, "−0.0003 in"),
        ("ultra-kleen", "1", 0.9995, "+0.0000005 and +0.0000010 in"),
        ("ultra-kleen", "2", 1.999, "+0.0000005 and +0.0000010 in"),
    ],
)
def test_shaft_tolerances(family, shaft, least_in, misprint):
    limits = shaft_limits(FAMILIES[family], parse_shaft(shaft))
    assert (limits.least_mm, misprints(limits.findings)) == (pytest.approx(least_in * 25.4), [misprint])


def test_ultra_kleen_grease():
    advice = lubrication(FAMILIES["ultra-kleen"], 1750)
    assert "aluminum complex" in advice.grease
    assert misprints(advice.findings) == ["lithium complex"]


def test_a_dot_marks_thousands_in_the_uc_ratings():
    rating = rate(unit("uc", 204), Duty(steps=(Step(4800, 1280),), top_rpm=4800))
    assert rating.life_h == pytest.approx(10**3 * 16_667 / 4800)
    assert not rating.has("over_speed")


def test_uc_thrust_factor():
    thrust_n = 0.040 * 18_200
    rating = rate(unit("uc", 208), Duty(steps=(Step(500, 1000, thrust_n),), top_rpm=500))
    assert rating.loading.load_n == pytest.approx(0.46 * 1000 + 1.62 * thrust_n)
    assert misprints(rating.findings) == ["0.62"]
    assert misprints(rate(unit("uc", 208), duty(500, 200, 400)).findings) == []


def test_ucf212_s():
    (ucf212,) = uc_units("flange-4", 212)
    assert (ucf212.by_letter["S"], misprints(ucf212.findings(["S"]))) == (25.4, ["24.5 mm"])


def test_duralon_area_factor_subtracts_from_the_length():
    assert area_factor(2 * 25.4, 1.09 * 25.4) == pytest.approx(2**0.491)


def test_carbon_bisulfate_is_carbon_disulfide_and_passes_nothing():
    findings = duralon_findings(look_up_duralon("carbon disulfide", None, False), None)
    assert misprints(findings) == ["Carbon Bisulfate"]
    assert findings[-1].severity == "fail"
