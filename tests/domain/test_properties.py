"""What must hold for every duty."""

from dataclasses import replace

import pytest
from hypothesis import assume, example, given
from hypothesis import strategies as st

from catalogs.loader import load_catalog
from domain.checks import rate
from domain.duty import Duty, Step
from domain.equivalent_load import equivalent_load, factors_for
from domain.life import allowable_load, l10_hours, required_capacity, speed_for_life
from domain.rating import loading, most_radial_load, speed_for_target
from domain.selection import Wanted, meets_duty, select, units_in, way_out
from tests.catalogs.printed import N_PER_LB, RINGS, shaft_mm
from tests.domain.duties import exposed_to, repeatable, unit

units = st.sampled_from([unit(row.family, row.size) for row in RINGS])
shafts_mm = st.sampled_from(sorted({shaft_mm(shaft) for row in RINGS for shaft in row.shafts}))
speeds = st.floats(0, 3.8).map(lambda power: 10**power)
loads = st.floats(1.5, 4.5).map(lambda power: 10**power)
thrusts = st.just(0.0) | loads
lives = st.floats(1000, 200_000)
growth = st.floats(1, 1.05) | st.floats(1, 5)


def steady(rpm, radial_n, thrust_n, base=None):
    return replace(base or Duty(), steps=(Step(rpm, radial_n, thrust_n),), top_rpm=rpm)


conditions = st.builds(
    Duty,
    service_factor=st.sampled_from([1, 1.25, 1.5]),
    shock=st.booleans(),
    target_h=lives,
    target_is_required=st.booleans(),
    reliability_pct=st.sampled_from([90, 95, 99]),
)
duties = st.builds(steady, speeds, loads, thrusts, conditions)
wanted = st.builds(Wanted, shaft_mm=st.none() | shafts_mm)


@repeatable
@given(units, speeds, loads, thrusts, growth)
# Astride Fa/Fr = e, at the row where Dodge's own rule has its largest step.
@example(unit("ez-kleen", 208), 1750, 1988.0, 418.0, 1.003)
def test_more_load_or_speed_never_lengthens_life(bearing, rpm, radial_n, thrust_n, more):
    life_h = loading(bearing, steady(rpm, radial_n, thrust_n)).l10_h
    for harder in (
        steady(rpm * more, radial_n, thrust_n),
        steady(rpm, radial_n * more, thrust_n),
        steady(rpm, radial_n, thrust_n * more),
    ):
        assert loading(bearing, harder).l10_h <= life_h * (1 + 1e-12)


@pytest.mark.parametrize("name", ["dodge", "uc"])
def test_equivalent_load_is_dodges_or_at_most_1_2_percent_more(name):
    table = load_catalog().load_factors.tables[name]
    for thrust_n in range(5, 700, 2):
        _, e, y, _ = factors_for(table, thrust_n, 1000)
        for share_of_e in (0.5, 0.97, 0.99, 0.9999, 1.0001, 1.01, 2):
            radial_n = thrust_n / (e * share_of_e)
            dodges_n = radial_n if share_of_e < 1 else max(radial_n, table.x * radial_n + y * thrust_n)
            most = 1.012 if 0.97 < share_of_e < 1 else 1
            assert dodges_n <= equivalent_load(table, radial_n, thrust_n, 1000).load_n <= dodges_n * most


@repeatable
@given(units, duties)
def test_a_family_printed_in_the_other_units_gives_the_same_answer(bearing, duty):
    other, scale = ("metric", N_PER_LB) if bearing.family.units == "inch" else ("inch", 1 / N_PER_LB)
    capacities = {key: getattr(bearing.ring, key) * scale for key in ("dynamic_capacity", "static_capacity")}
    twin = bearing._replace(
        family=bearing.family.model_copy(update={"units": other}),
        ring=bearing.ring.model_copy(update=capacities),
    )
    assert rate(twin, duty).life_h == pytest.approx(rate(bearing, duty).life_h)
    assert rate(twin, duty).verdict == rate(bearing, duty).verdict


@repeatable
@given(wanted, duties)
def test_selection_gives_each_familys_smallest_unit_that_passes_its_own_checks(wanted, duty):
    ratings = select(wanted, duty)
    assert ratings
    for rating in ratings:
        passing = [each for each in units_in(rating.unit.family, wanted) if meets_duty(rate(each, duty))]
        assert meets_duty(rating) == bool(passing)
        if passing:
            assert rating.unit.ring == passing[0].ring
            assert rating.life_h >= duty.target_h * 0.99999
            assert rating.unit.ring.speed_limit_rpm >= duty.top_rpm
    failures = [rating.verdict == "fail" for rating in ratings]
    assert failures == sorted(failures)


@repeatable
@given(shafts_mm, duties, st.sampled_from([(), ("sodium hydroxide",), ("sodium hypochlorite",)]))
def test_a_way_out_meets_the_duty(size_mm, duty, chemicals):
    duty = replace(duty, exposures=exposed_to(*chemicals))
    wanted = Wanted(shaft_mm=size_mm)
    other = way_out(wanted, duty, select(wanted, duty)[-1])
    assume(other)
    assert meets_duty(rate(other.unit, duty))


@repeatable
@given(loads, lives, speeds)
def test_each_inverse_of_the_life_equation_returns_its_target(load_n, life_h, rpm):
    assert l10_hours(30_000, allowable_load(30_000, life_h, rpm), rpm) == pytest.approx(life_h)
    assert l10_hours(required_capacity(load_n, life_h, rpm), load_n, rpm) == pytest.approx(life_h)
    assert l10_hours(30_000, load_n, speed_for_life(30_000, load_n, life_h)) == pytest.approx(life_h)


@repeatable
@given(units, conditions, speeds, thrusts)
@example(unit("ez-kleen", 208), Duty(), 1, 9000.0)  # So slow that the static limit decides.
def test_the_most_load_is_the_last_that_meets_the_duty(bearing, base, rpm, thrust_n):
    radial_n = most_radial_load(bearing, replace(base, top_rpm=rpm), thrust_n)
    if radial_n is None:
        assert not meets_duty(rate(bearing, steady(rpm, 1, thrust_n, base)))
        return
    rating = rate(bearing, steady(rpm, radial_n, thrust_n, base))
    assert meets_duty(rating)
    margins = (rating.life_h / base.target_h, rating.loading.static_safety / base.least_static_safety)
    assert min(margins) == pytest.approx(1)


@repeatable
@given(units, conditions, loads, thrusts)
def test_the_highest_speed_returns_the_target(bearing, base, radial_n, thrust_n):
    rpm = speed_for_target(bearing, base, radial_n, thrust_n)
    assert rate(bearing, steady(rpm, radial_n, thrust_n, base)).life_h == pytest.approx(base.target_h)


@repeatable
@given(units, st.tuples(speeds, loads, thrusts), st.tuples(speeds, loads, thrusts), st.floats(0.01, 0.99))
def test_a_duty_cycle_adds_up_the_damage_of_its_steps(bearing, first, second, share):
    cycle = Duty(steps=(Step(*first, share), Step(*second, 1 - share)))
    first_h, second_h = (loading(bearing, steady(*step)).l10_h for step in (first, second))
    assert loading(bearing, cycle).l10_h == pytest.approx(1 / (share / first_h + (1 - share) / second_h))
