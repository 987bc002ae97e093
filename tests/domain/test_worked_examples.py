"""Worked examples published by other makers and in textbooks, each within the rounding of its source."""

import pytest

from catalogs.families import Ring
from catalogs.loader import load_catalog
from domain.checks import rate
from domain.drives import pull_n, reactions_n
from domain.duty import Duty, Step
from domain.life import required_capacity
from domain.rating import Unit, loading
from tests.catalogs.printed import N_PER_LB

NSK = "NSK catalog E1102e, section 5.7"
NTN = "NTN catalog 2203/E, load calculation examples"
FYH = "FYH catalog 3300, section 5.5"
JINDAL = "FOSSEE Python Textbook Companions, Machine Design by U. C. Jindal, chapter 18"
DOME = "github.com/jeevanjyoti4/dome, tutorial sheet 5"


def bearing(dynamic_n, static_n=None):
    """Another maker's deep-groove bearing, rated with Dodge's factor table."""
    family = load_catalog().families["ez-kleen"].model_copy(update={"units": "metric"})
    ring = Ring(
        size=208,
        dynamic_capacity=dynamic_n,
        static_capacity=static_n or dynamic_n,
        speed_limit_rpm=5000,
        shafts=("40mm",),
    )
    return Unit(family, ring)


@pytest.mark.parametrize(
    ("dynamic_n", "radial_n", "rpm", "life_h", "tolerance"),
    [
        pytest.param(29_100, 2500, 900, 29_000, 0.02, id=NSK),
        pytest.param(32_500, 3200, 650, 27_000, 0.02, id=NTN),
        pytest.param(41_000, 20_000, 720, 199.424, 0.001, id=JINDAL),
    ],
)
def test_life_under_radial_load(dynamic_n, radial_n, rpm, life_h, tolerance):
    load = loading(bearing(dynamic_n), Duty(steps=(Step(rpm, radial_n),)))
    assert load.l10_h == pytest.approx(life_h, rel=tolerance)


@pytest.mark.parametrize(
    ("capacities_n", "step", "printed_load_n", "tolerance", "by_dodge_table"),
    [
        pytest.param((29_100, 17_900), Step(900, 2500, 1000), 3070, 0.03, (0.26, 1.711, 3111.341), id=NSK),
        pytest.param((32_500, 17_800), Step(650, 3200, 1800), 4380, 0.02, (0.293, 1.484, 4463.452), id=NTN),
        pytest.param((19_500, 10_000), Step(1, 5000, 2000), 5340, 0.005, (0.351, 1.266, 5332.727), id=DOME),
    ],
)
def test_combined_load(capacities_n, step, printed_load_n, tolerance, by_dodge_table):
    (load,) = loading(bearing(*capacities_n), Duty(steps=(step,))).steps
    assert load.load_n == pytest.approx(printed_load_n, rel=tolerance)
    assert (load.factors.e, load.factors.y, load.load_n) == pytest.approx(by_dodge_table, abs=0.001)


@pytest.mark.parametrize(
    ("capacities_n", "step", "printed_h", "by_dodge_table_h"),
    [
        pytest.param((29_100, 17_900), Step(900, 2500, 1000), 15_800, 15_151, id=NSK),
        pytest.param((32_500, 17_800), Step(650, 3200, 1800), 10_500, 9898.6, id=NTN),
    ],
)
def test_life_under_combined_load_errs_on_the_short_side(capacities_n, step, printed_h, by_dodge_table_h):
    """These makers index e and Y by f0·Fa/C0, and Dodge by Fa/C0."""
    life_h = loading(bearing(*capacities_n), Duty(steps=(step,))).l10_h
    assert life_h == pytest.approx(by_dodge_table_h, rel=1e-4)
    assert 0.94 * printed_h < life_h < printed_h


@pytest.mark.parametrize(
    ("load_n", "rpm", "capacity_n"),
    [pytest.param(3000, 1900, 31_380, id=NSK), pytest.param(12_000, 8, 20_200, id=FYH)],
)
def test_capacity_for_ten_thousand_hours(load_n, rpm, capacity_n):
    assert required_capacity(load_n, 10_000, rpm) == pytest.approx(capacity_n, rel=0.01)


def test_static_capacity_decides_a_slow_heavy_duty():
    """FYH catalog 3300, section 5.5: 12 kN at 8 rpm needs C0 = 24 kN for a static safety of 2."""
    slow = Duty(steps=(Step(8, 12_000),), top_rpm=8, target_h=10_000, shock=True)
    assert loading(bearing(40_700, 24_000), slow).static_safety == pytest.approx(2)
    long_lived = rate(bearing(25_700, 15_200), slow)
    assert [finding.code for finding in long_lived.findings] == ["over_load"]


def test_reliability():
    """github.com/jeevanjyoti4/dome, tutorial sheet 5: 1,248 million turns at 95%, load factor 1.4."""
    wanted = Duty(steps=(Step(1000, 725 * N_PER_LB),), top_rpm=1000, service_factor=1.4, reliability_pct=95)
    turns = rate(bearing(56_403.9), wanted).life_h * 60 * 1000
    assert turns == pytest.approx(1.248e9, rel=0.001)


def test_capacity_for_a_duty_cycle():
    """Jindal, Machine Design, example 18.9, from the FOSSEE Python Textbook Companions."""
    cycle = Duty(
        steps=(Step(1440, 3000, share=0.25), Step(1080, 4000, share=0.5), Step(720, 5000, share=0.25))
    )
    load_n = loading(bearing(30_000), cycle).load_n
    assert required_capacity(load_n, 10_000, cycle.mean_rpm) == pytest.approx(34_219, rel=0.001)


def test_life_under_a_duty_cycle():
    """Jindal, Machine Design, example 18.10, from the FOSSEE Python Textbook Companions."""
    cycle = Duty(steps=(Step(1440, 600, share=2 / 3), Step(720, 303.6, share=1 / 3)))
    assert loading(bearing(1430), cycle).l10_h == pytest.approx(227.66, rel=0.001)


def test_belt_pull_and_its_reactions():
    """FYH catalog 3300, section 5.5: a belt factor of 2.5 and a load factor of 1.2."""
    pull = pull_n(7.5, 300, 300, 2.5 * 1.2)
    assert (pull, *reactions_n([(pull, 550 / 1000)])) == pytest.approx((4780, 2150, 2630), rel=0.005)


def test_an_overhung_load_lifts_the_far_bearing():
    """FYH catalog 3300, section 5.5."""
    assert reactions_n([(1500, 300 / 900), (4500, 1200 / 900)]) == pytest.approx((-500, 6500))
