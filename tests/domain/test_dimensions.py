"""UC dimensions in plain words, and telling a worn unit from its measurements."""

import pytest

from domain.dimensions import identify, tie_breaker, uc_units

UNITS = {unit.name: unit for unit in uc_units()}


def _agreeing(housing, shaft_mm, measured):
    return [match.unit.name for match in identify(housing, shaft_mm, measured) if match.agrees]


@pytest.mark.parametrize(
    ("name", "sizes"),
    [
        ("UCP208", {"bolt-spacing": 137, "centre-height": 49.2, "length": 184, "height": 100, "width": 54}),
        ("UCFL208", {"bolt-spacing": 144, "length": 175, "height": 100, "bolt-hole": 16}),
        ("UCF208", {"bolt-spacing": 102, "bolt-circle": 144.25, "length": 130, "height": 130}),
        ("UCFC208", {"bolt-spacing": 84.9, "bolt-circle": 120, "pilot-diameter": 100, "length": 145}),
        ("UCT208", {"slot-width": 16, "slot-spacing": 102, "length": 144, "height": 113}),
        ("UC208", {"outer-diameter": 80, "outer-ring-width": 21, "inner-ring-width": 49.2}),
    ],
)
def test_plain_words_name_the_right_letter(name, sizes):
    assert {word: UNITS[name].by_dimension[word] for word in sizes} == pytest.approx(sizes, abs=0.01)


def test_every_unit_is_identified_from_its_own_dimensions_measured_a_little_off():
    for name, unit in UNITS.items():
        measured = {word: mm + 0.4 for word, mm in unit.by_dimension.items()}
        assert _agreeing(unit.style.housing, unit.shaft_mm, measured) == [name]


@pytest.mark.parametrize(
    ("housing", "shaft_mm", "measured", "names"),
    [
        ("flange-4", 40, {"bolt-spacing": 102}, ["UCF208"]),
        ("flange-4", 40, {"bolt-spacing": 85}, ["UCFC208"]),
        ("pillow-block", 25.4, {"bolt-spacing": 4.125 * 25.4}, ["UCP205"]),
        (None, None, {"outer-diameter": 62}, ["UC206"]),
        ("flange-4", None, {"bolt-spacing": 103.2}, ["UCF208", "UCF209"]),
        ("flange-4", 40, {"bolt-spacing": 120}, []),
        ("flange-2", 40, {"centre-height": 49.2}, []),
    ],
)
def test_only_units_that_agree_with_every_measurement_match(housing, shaft_mm, measured, names):
    assert _agreeing(housing, shaft_mm, measured) == names


def test_the_tie_breaker_is_the_dimension_that_differs_most():
    # The flanges are 130 and 137 mm square; the holes and inner rings are alike.
    assert tie_breaker([UNITS["UCF208"], UNITS["UCF209"]], {"bolt-spacing": 103}) == "length"


@pytest.mark.parametrize(
    ("name", "letter", "words"),
    [
        ("UCF205", "bolt", "as large as their holes"),
        ("UCF216", "B", "82.6"),
        ("UCT210", "A1", "16 mm"),
        ("UC211", "B", "55.6"),
    ],
)
def test_a_conflict_is_shown_with_its_own_dimension_only(name, letter, words):
    (finding,) = UNITS[name].findings([letter])
    assert (finding.code, finding.severity) == ("catalog_conflict", "caution")
    assert words in finding.phrase.values[0]
    assert UNITS[name].findings(["S"]) == []
