"""Choosing and ranking. Loads are picked from Dodge's selection tables."""

import pytest

from catalogs.loader import load_catalog
from domain.selection import Wanted, is_offered, select, way_out
from domain.shafts import fits
from tests.domain.duties import duty, exposed_to, severities

EZ = ("ez-kleen",)


def _rings(wanted, under):
    return {rating.unit.family.id: rating.unit.ring.size for rating in select(wanted, under)}


def test_a_208_in_caustic_washdown():
    caustic = duty(1750, 400, 60, washdown=True, exposures=exposed_to("sodium hydroxide"))
    ratings = select(Wanted(rings=(208,)), caustic)
    assert [(r.unit.family.id, r.unit.material, round(r.life_h), r.verdict) for r in ratings] == [
        ("ez-kleen", "stainless", 58_655, "ok"),
        ("ez-kleen-gt", "stainless", 58_655, "ok"),
        ("ultra-kleen", "stainless", 36_018, "ok"),
        ("extreme-duty", "cast-iron", 58_655, "caution"),
        ("uc", "cast-iron", 43_849, "caution"),
    ]
    assert [rating.has("chemical_no_data") for rating in ratings] == [False, False, False, True, True]
    (polymer,) = select(Wanted(EZ, (208,), material="polymer"), caustic)
    assert (polymer.resistance.grade, severities(polymer)) == ("D", {"chemical_attack": "fail"})


def test_bleach_takes_the_polymer_housing():
    best = select(Wanted(rings=(208,)), duty(1750, 400, exposures=exposed_to("sodium hypochlorite")))[0]
    assert (best.unit.name, best.unit.material, best.resistance.grade) == ("E-Z KLEEN 208", "polymer", "B")


def test_the_smallest_ring_that_reaches_the_target():
    # UC needs C = 400 lb × (20,000 × 1750 / 16,667)^⅓ = 22.8 kN.
    expected = {"ez-kleen": 207, "ez-kleen-gt": 207, "extreme-duty": 207, "ultra-kleen": 208, "uc": 207}
    assert _rings(Wanted(), duty(1750, 400)) == expected


@pytest.mark.parametrize(("radial_lb", "ring", "series"), [(340, 206, "normal"), (342, 207, "medium")])
def test_medium_duty_is_the_next_step_on_the_same_shaft(radial_lb, ring, series):
    (rating,) = select(Wanted(EZ, shaft_mm=30), duty(1750, radial_lb))
    assert (rating.unit.ring.size, rating.unit.series, rating.verdict) == (ring, series, "ok")


def test_a_ring_that_is_too_slow_is_passed_over():
    (rating,) = select(Wanted(EZ, shaft_mm=30), duty(5000, 300))
    assert (rating.unit.ring.size, severities(rating)) == (206, {"short_life": "caution"})


def test_when_nothing_fits_the_closest_fails_and_a_larger_shaft_is_offered():
    wanted, heavy = Wanted(EZ, shaft_mm=25), duty(1750, 550, target_is_required=True)
    (closest,) = select(wanted, heavy)
    assert (closest.unit.name, closest.verdict) == ("E-Z KLEEN 206", "fail")
    assert way_out(wanted, heavy, closest).unit.name == "E-Z KLEEN 208"


def test_a_dry_duty_unit_is_no_way_out_of_washdown():
    wanted = Wanted(EZ, (210,))
    dry, wet = duty(1750, 700), duty(1750, 700, washdown=True)
    assert way_out(wanted, dry, select(wanted, dry)[0]).unit.name == "UC 211"
    assert way_out(wanted, wet, select(wanted, wet)[0]) is None


def test_washdown_units_lead_in_wet_duty_and_yield_a_tie_in_dry():
    wanted = Wanted(("ez-kleen", "extreme-duty"), (208,))
    assert select(wanted, duty(1750, 400, washdown=True))[0].unit.family.id == "ez-kleen"
    assert select(wanted, duty(1750, 400, washdown=False))[0].unit.family.id == "extreme-duty"


@pytest.mark.parametrize(
    ("wanted", "offered"),
    [
        (Wanted(("uc",), (212,), housing="take-up"), True),
        (Wanted(("uc",), (213,), housing="take-up"), False),
        (Wanted(("uc",), shaft_mm=25.4), False),
        (Wanted(("uc",), material="stainless"), False),
        (Wanted(("ultra-kleen",), series="medium"), False),
        (Wanted(("extreme-duty",), (213,)), False),
        (Wanted(("extreme-duty",), (208,), 38.1, "flange-piloted", series="medium"), True),
        (Wanted(("extreme-duty",), (208,), 38.1, "pillow-block", series="medium"), False),
    ],
)
def test_only_what_is_made_is_offered(wanted, offered):
    assert is_offered(wanted) == offered


@pytest.mark.parametrize(
    ("size_mm", "labels"),
    [
        (1.44 * 25.4, {"1-7/16 in"}),
        (25, {"25 mm"}),
        (25.4, {"1 in"}),
        (34.93, {"1-3/8 in"}),
        (34.99, {"35 mm"}),
        (33, set()),
    ],
)
def test_a_shaft_is_never_taken_for_its_neighbour(size_mm, labels):
    assert {fit.shaft.label for fit in fits(load_catalog().families["ez-kleen"], size_mm)} == labels
