"""Duralon bushings, in the inches and pounds of Rexnord's catalog."""

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from domain.duralon import PinDuty, check, select_bushings
from domain.duralon_fit import fitted_bore_mm, press_fit_finding, running_clearance_mm, weight_n
from domain.order_names import duralon_name
from domain.units import M_S_PER_FT_MIN, MPA_PER_PSI, celsius
from tests.catalogs.printed import N_PER_LB
from tests.domain.duties import repeatable, severities

INCH = 25.4
ESTIMATE = {"estimate": "info"}
NO_ESTIMATE = {"outside_table": "caution"}


def pin(load_lb, angle_deg=50, **conditions):
    return PinDuty(load_lb * N_PER_LB, angle_deg, **conditions)


def test_the_catalogs_life_example():
    """The life law is fitted to both examples, so these guard the arithmetic and do not validate the law."""
    bushing = check(INCH, 5 / 8 * INCH, pin(15_000))
    assert bushing.area_factor == pytest.approx(0.536, abs=0.0011)
    assert bushing.pressure_mpa / MPA_PER_PSI == pytest.approx(24_000)
    assert bushing.life == (pytest.approx(130_000, rel=0.005), False)
    assert severities(bushing) == ESTIMATE


@pytest.mark.parametrize(("bore_in", "name"), [(1.25, "701-00020-048"), (1, "701-00016-056")])
def test_the_catalogs_selection_example(bore_in, name):
    (bushing,) = select_bushings(bore_in * INCH, pin(20_000, 60, target_cycles=500_000))
    assert duralon_name(bushing.bore_mm, bushing.length_mm) == name
    assert bushing.area_factor > 1.5
    assert severities(bushing) == ESTIMATE


@pytest.mark.parametrize(
    ("bore_in", "length_in", "duty", "expected"),
    [
        (1, 1, pin(25_000, 10, cycles_per_min=60), ESTIMATE),
        (1, 1, pin(15_000, 90), ESTIMATE),
        (1, 1, pin(15_000, 9), NO_ESTIMATE),
        (1, 1, pin(15_000, 91), NO_ESTIMATE),
        (1, 1, pin(25_100), NO_ESTIMATE),
        (1, 1, pin(15_000, cycles_per_min=61), NO_ESTIMATE),
        (2, 1, pin(15_000, 90, cycles_per_min=50), NO_ESTIMATE),  # 13 ft/min
        (2, 1, pin(40_000), NO_ESTIMATE),  # 31,300 lb for each unit of area factor
        (1, 1, pin(4_000, cycles_per_min=300), NO_ESTIMATE),
        (1, 1, pin(1_000, None, rpm=20), NO_ESTIMATE),
        (1, 1, pin(30_100), NO_ESTIMATE | {"over_load": "fail"}),
        (1, 1, pin(6_000, cycles_per_min=91), NO_ESTIMATE | {"over_speed": "fail"}),
        (1, 1, pin(20_000, target_cycles=500_000), ESTIMATE | {"short_life": "fail"}),
        (1, 1, pin(15_000, temperature_c=celsius(325)), ESTIMATE),
        (1, 1, pin(15_000, temperature_c=celsius(326)), ESTIMATE | {"over_temperature": "caution"}),
        (1, 1, pin(15_000, temperature_c=celsius(-66)), ESTIMATE | {"over_temperature": "caution"}),
        (1, 1, pin(15_000, temperature_c=celsius(401)), ESTIMATE | {"over_temperature": "fail"}),
        (1, 2.5, pin(15_000, outer_diameter_mm=1.25 * INCH), ESTIMATE),
        (1, 2.6, pin(15_000, outer_diameter_mm=1.25 * INCH), ESTIMATE | {"too_long": "caution"}),
        (27, 1, PinDuty(), {"outside_table": "fail"}),
        (1, 1 / 16, pin(100), {"outside_table": "fail"}),
    ],
)
def test_limits_and_where_a_life_is_given(bore_in, length_in, duty, expected):
    bushing = check(bore_in * INCH, length_in * INCH, duty)
    assert severities(bushing) == expected
    assert (bushing.life is not None) == ("estimate" in expected)


def test_a_light_duty_gets_a_floor_and_not_an_extrapolation():
    bushing = check(INCH, INCH, pin(100, target_cycles=5e6))
    assert bushing.life == (pytest.approx(130_000 * 2.7985**2.063), True)
    assert severities(bushing) == ESTIMATE | NO_ESTIMATE


def test_surface_speed():
    # Rexnord's high-load test: a 1.5 in pin travels 1.3 in a cycle at ±25°, 90 times a minute.
    swinging = check(1.5 * INCH, INCH, pin(1000, 50, cycles_per_min=90))
    turning = check(2 * INCH, INCH, pin(1000, None, rpm=100))
    assert swinging.velocity_m_s / M_S_PER_FT_MIN == pytest.approx(1.3 * 90 / 12, rel=0.005)
    assert turning.velocity_m_s / M_S_PER_FT_MIN == pytest.approx(52.4)


@repeatable
@given(st.floats(500, 200_000), st.floats(10, 90), st.floats(1e4, 5e5))
def test_a_selected_bushing_is_the_shortest_that_reaches_its_target(load_lb, angle_deg, target):
    duty = pin(load_lb, angle_deg, target_cycles=target)
    bushings = select_bushings(None, duty)
    assume(bushings[0].length_mm > 7)
    for bushing in bushings:
        assert bushing.verdict == "ok"
        assert bushing.life.cycles >= target * 0.99999
    assert check(bushings[0].bore_mm, bushings[0].length_mm - INCH / 4, duty).verdict != "ok"


def test_a_pin_that_is_too_thin_fails():
    (closest,) = select_bushings(INCH / 2, pin(50_000))
    assert severities(closest)["over_load"] == "fail"


@pytest.mark.parametrize(
    ("bore_in", "clearance_in"),
    [(0.999, 0.0005), *((bore, bore / 1000) for bore in range(1, 11)), (1.999, 0.001), (10.5, None)],
)
def test_running_clearance(bore_in, clearance_in):
    assert running_clearance_mm(bore_in * INCH) == (clearance_in and pytest.approx(clearance_in * INCH))


@pytest.mark.parametrize(
    ("fit_in", "severity"),
    [(0.0001, "caution"), (0.0002, None), (0.0022, None), (0.008, "caution"), (0.0081, "fail")],
)
def test_press_fit(fit_in, severity):
    finding = press_fit_finding(fit_in * INCH)
    assert (finding and finding.severity) == severity


def test_the_bore_closes_by_the_press_fit():
    assert fitted_bore_mm(INCH, 0.002 * INCH) == pytest.approx(0.998 * INCH)


def test_weight():
    pounds = 0.7854 * (1.25**2 - 1**2) * 2 * 0.07
    assert weight_n(INCH, 1.25 * INCH, 2 * INCH) == pytest.approx(pounds * N_PER_LB, rel=1e-5)
