"""What must hold between the cells. Where the catalogs themselves break a rule, the cells are named."""

import math
from itertools import pairwise

import pytest

from catalogs.loader import load_catalog
from tests.catalogs.printed import N_PER_LB, UCF_BOLT_CONFLICTS

CATALOG = load_catalog()
UC_PARTS = {
    f"{style.prefix}{part.ring}": (
        part,
        dict(zip((x.letter for x in style.letters), part.sizes, strict=True)),
    )
    for style in CATALOG.uc_dimensions.styles
    for part in style.parts
}
TORQUES = {(t.fastener, t.column, t.tapped_base): t.torques for t in CATALOG.torques.tables}


def _rising(values):
    return all(low <= high for low, high in pairwise(values))


def _disputed(letter):
    return {name for name, (part, _) in UC_PARTS.items() if letter in part.disputed}


@pytest.mark.parametrize("family", CATALOG.families.values(), ids=lambda family: family.id)
def test_a_larger_ring_is_no_weaker_and_no_faster(family):
    assert _rising(ring.dynamic_capacity for ring in family.rings)
    assert _rising(ring.static_capacity for ring in family.rings)
    assert _rising(-ring.speed_limit_rpm for ring in family.rings)


def test_a_bolt_is_smaller_than_its_hole_but_for_the_known_ucf_rows():
    too_large = {n for n, (part, sizes) in UC_PARTS.items() if part.bolt and int(part.bolt[1:]) >= sizes["N"]}
    assert too_large == UCF_BOLT_CONFLICTS == _disputed("bolt")


def test_every_uc_bolt_has_a_torque():
    bolts = {part.bolt for part, _ in UC_PARTS.values() if part.bolt}
    assert bolts == set(TORQUES["mounting-bolt", "uc", None])


@pytest.mark.parametrize(("letter", "known_conflicts"), [("B", {"UCF216", "UC211"}), ("S", set())])
def test_a_ring_has_one_insert_in_every_housing(letter, known_conflicts):
    odd = {n for n, (p, sizes) in UC_PARTS.items() if sizes[letter] != UC_PARTS[f"UCP{p.ring}"][1][letter]}
    assert odd == known_conflicts == _disputed(letter)


def test_an_insert_is_as_wide_as_its_two_ends_but_for_uc211():
    odd = {n for n, (_, x) in UC_PARTS.items() if "S1" in x and abs(x["S"] + x["S1"] - x["B"]) > 0.01}
    assert odd == {"UC211"}


def test_take_up_slots_widen_with_the_ring_but_for_uct210():
    slots = {ring: UC_PARTS[f"UCT{ring}"][1]["A1"] for ring in range(204, 213)}
    narrower = {f"UCT{ring}" for ring in range(205, 213) if slots[ring] < slots[ring - 1]}
    assert narrower == {"UCT210"} == _disputed("A1")


def test_piloted_flange_bolts_stand_on_their_circle():
    for ring in range(204, 219):
        sizes = UC_PARTS[f"UCFC{ring}"][1]
        assert sizes["J1"] == pytest.approx(sizes["J"] / math.sqrt(2), abs=0.06)


def test_bolt_holes_lie_inside_the_housing():
    for style in CATALOG.uc_dimensions.styles:
        letters = {entry.dimension: entry.letter for entry in style.letters}
        across = letters.get("bolt-circle") or letters.get("bolt-spacing")
        for part in style.parts if across else ():
            sizes = UC_PARTS[f"{style.prefix}{part.ring}"][1]
            assert sizes[across] + sizes["N"] < sizes[letters["length"]]


@pytest.mark.parametrize("ring", CATALOG.sleeves.rings, ids=lambda ring: str(ring.size))
def test_sleeve_ratings_fall_with_speed_and_inch_agrees_with_metric(ring):
    assert _rising(reversed(ring.ratings_lbf))
    # The metric table is rounded down to 5 N.
    assert ring.ratings_n == pytest.approx([pounds * N_PER_LB for pounds in ring.ratings_lbf], abs=5)


def test_torque_rises_with_size():
    for torques in TORQUES.values():
        for metric in (False, True):
            values = [value for size, value in torques.items() if size.startswith("M") == metric]
            assert _rising(values)


def test_washdown_clamp_torque_is_four_fifths_of_standard():
    standard = TORQUES["clamp-screw", "standard", None]
    expected = {size: 0.8 * torque for size, torque in standard.items()}
    assert TORQUES["clamp-screw", "washdown", None] == pytest.approx(expected, rel=0.01)


def test_a_stainless_setscrew_takes_less_than_a_standard_one():
    for size, (least, most) in TORQUES["setscrew", "standard", None].items():
        assert TORQUES["setscrew", "washdown", None][size] < least < most


def test_the_two_thrust_rules_meet_at_e():
    for table in CATALOG.load_factors.tables.values():
        for row in table.rows:
            assert table.x + row.y * row.e == pytest.approx(1, abs=0.016)


def test_chemical_bands_run_weakest_first():
    for table in (CATALOG.chemical_chart, CATALOG.duralon_chemicals):
        for rows in table.by_name.values():
            assert _rising(end for row in rows if row.pct for end in row.pct)


def test_a_stronger_chemical_never_rates_better():
    for rows in CATALOG.chemical_chart.by_name.values():
        for column in zip(*(row.grades for row in rows), strict=True):
            assert _rising(grade for grade in column if grade != "-")
    for rows in CATALOG.duralon_chemicals.by_name.values():
        assert _rising(-(row.max_f or 0) for row in rows if row.pct)


def _cited(data):
    """Each id that a dumped file's cells refer to."""
    if isinstance(data, dict):
        for key, value in data.items():
            if str(key).endswith(("correction", "conflict")) and value:
                yield value
            elif str(key).startswith(("corrected", "disputed")):
                yield from value.values()
            else:
                yield from _cited(value)
    elif isinstance(data, tuple):
        for value in data:
            yield from _cited(value)


def test_every_cited_correction_exists_and_every_conflict_is_cited():
    known = set()
    for file in CATALOG.files().values():
        cited = set(_cited(file.model_dump(warnings=False)))
        conflicts = {entry.id for entry in file.conflicts}
        assert conflicts <= cited <= conflicts | {entry.id for entry in file.corrections}
        known |= conflicts
    assert known == {
        "ucf-bolts",
        "ucf216-b",
        "uct210-a1",
        "uc211-b",
        "duralon-caustic",
        "duralon-teflon-friction",
    }
