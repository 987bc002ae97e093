"""Each way of writing a value, with the value worked out here."""

import pytest

from bot.language import explain, read
from tests.asking import ask, codes
from tests.catalogs.printed import N_PER_LB


def said(text):
    reading = read(text)
    assert (reading.unread, reading.doubts) == ((), ())
    return reading.query


@pytest.mark.parametrize(
    ("words", "newtons"),
    [
        ("400#", 400 * N_PER_LB),
        ("1.8kN", 1800),
        ("120 daN", 1200),
        ("140 kg", 140 * 9.80665),
        ("18 kips", 18_000 * N_PER_LB),
        ("Fr=2500 N", 2500),
        ("1,150 lb", 1150 * N_PER_LB),
        ("1,15 kN", 1150),
        ("1.150 N", 1150),
        ("400-600 lb", 600 * N_PER_LB),
        ("four hundred and fifty pounds", 450 * N_PER_LB),
        ("a ton and a half", 3000 * N_PER_LB),
        ("trhee hundred pounds", 300 * N_PER_LB),
        ("there two hundred pounds", 200 * N_PER_LB),
        ("radial lb 340", 340 * N_PER_LB),
        ("~500 lb~ *600 lb*", 600 * N_PER_LB),
        ("800 lb shared by two bearings", 400 * N_PER_LB),
    ],
)
def test_loads(words, newtons):
    assert said(f"ucp208, 900 rpm, {words}").radial_n == pytest.approx(newtons)


@pytest.mark.parametrize(
    ("words", "rpm"),
    [
        ("1.2k rpm", 1200),
        ("1 450 r/min", 1450),
        ("1.450 rpm", 1450),
        ("980 min-1", 980),
        ("n=2850", 2850),
        ("seventeen fifty rpm", 1750),
        ("900 to 1200 rpm", 1200),
        ("205 rpm", 205),
    ],
)
def test_speeds(words, rpm):
    assert said(f"ucf206, {words}, 210 lb").rpm == rpm


@pytest.mark.parametrize(
    ("words", "mm"),
    [
        ('1-7/16"', 36.5125),
        ("1 7/16", 36.5125),
        ("1¼″", 31.75),
        ("1.4375", 36.5125),
        ("Ø40", 40),
        ("one and seven sixteenths", 36.5125),
        ("inch and a half", 38.1),
    ],
)
def test_shafts(words, mm):
    assert said(f"pillow block, {words} shaft, 900 rpm, 300 lb").shaft_mm == pytest.approx(mm)


@pytest.mark.parametrize(
    ("words", "key", "value"),
    [
        ("24/7", "hours_per_day", 24),
        ("two shifts", "hours_per_day", 16),
        ("need 2e5 hours", "life_h", 200_000),
        ("want 5 years, 16 h a day", "life_h", 5 * 365 * 16),
        ("140F", "temperature_c", 60),
        ("99% reliability", "reliability_pct", 99),
        ("60 lb thurst", "thrust_n", 60 * N_PER_LB),
    ],
)
def test_conditions(words, key, value):
    assert getattr(said(f"208, 900 rpm, 300 lb, {words}"), key) == pytest.approx(value)


@pytest.mark.parametrize(
    "aside",
    [
        "line 3",
        "conveyor 205",
        "208V",
        "work order 20841",
        "qty 4",
        "440C steel",
        "since 11/14",
        "at 10:30",
        "RTU 204, 205 and 206",
        "drawing rev 4",
    ],
)
def test_a_number_that_is_not_duty_changes_nothing_and_is_shown(aside):
    plain, answer = ask("ucp207, 900 rpm, 300 lb"), ask(f"{aside}; ucp207, 900 rpm, 300 lb")
    assert answer["query"] == plain["query"]
    assert answer["unread"]


def test_a_number_with_no_place_is_reported_under_the_verdict():
    answer = ask("208 at 1750 rpm, 400 lb, 37 psi")
    assert answer["unread"] == ["37 psi"]
    assert "I did not use “37 psi”" in answer["text"].splitlines()[1]


def test_the_end_of_a_range_that_was_taken_is_stated():
    assert any(
        "400-600 lb" in line and "600" in line for line in ask("208 900 rpm 400-600 lb")["assumptions"]
    )


@pytest.mark.parametrize("border", ["|", "\t"])
def test_a_row_pasted_under_its_headings(border):
    query = said("part|rpm|thrust|radial\nUCF211|330|1 kN|4 kN".replace("|", border))
    assert (query.ring, query.rpm, query.radial_n, query.thrust_n) == (211, 330, 4000, 1000)


@pytest.mark.parametrize(
    ("text", "thrust_lb"),
    [
        ("480 lbs. radial, 70 lbs. axial", 70),
        ("480 lbs. Thrust is 70 lbs.", 70),
        ("480 lbs. Thrust is nil.", 0),
    ],
)
def test_a_period_after_a_unit(text, thrust_lb):
    query = said(f"208, 900 rpm, {text}")
    assert (query.radial_n, query.thrust_n or 0) == pytest.approx((480 * N_PER_LB, thrust_lb * N_PER_LB))


@pytest.mark.parametrize(
    ("text", "chemicals"),
    [
        ("2% NaOH then 200 ppm bleach", {"sodium hydroxide": 2, "sodium hypochlorite": 0.02}),
        ("caustic, no bleach", {"sodium hydroxide": None}),
        ("peracetic, not acetic", {"peracetic acid": None}),
        ("lye", {"sodium hydroxide": None}),
        ("chlorinated alkaline foam", {"sodium hydroxide": None, "sodium hypochlorite": None}),
        ("fosforic acid", {"phosphoric acid": None}),
        ("sodium hypoclorite", {"sodium hypochlorite": None}),
        ("sodium chlorite", {"sodium chlorite": None}),
        ("sodium clorite", {"sodium chlorite": None}),
        ("sulfamic acid", {"sulfamic acid": None}),
        ("ferric cloride", {"ferric chloride": None}),
        ("barium chlorate", {"barium chlorate": None}),
    ],
)
def test_chemicals(text, chemicals):
    query = said(f"is the polymer housing ok with {text}")
    assert {each.name: each.concentration_pct for each in query.chemicals} == chemicals


@pytest.mark.parametrize(
    "typed",
    ["p2b-sced-207", "P2BSCED207", "P2B--SCED--207", "P2B SCED 2O7", "Dodge P2B-SCED-207"],
)
def test_a_dodge_name_gives_its_shaft_and_not_a_ring(typed):
    query = said(f"what is {typed}")
    assert (query.ring, query.shaft_mm) == (212, pytest.approx(61.9125))


@pytest.mark.parametrize(
    "typed",
    [
        "UCP308",
        "UCPX08",
        "SUCP208",
        "stainless UCP208",
        "UCP208-SS",
        "UCP208 SS",
        "SUCSP208",
        "P2B-SC-107",
        "SKF SY 40 TF",
        "22208",
        "NU208",
    ],
)
def test_a_part_of_another_series_is_never_rated(typed):
    answer = ask(f"{typed}, 900 rpm, 300 lb, what life?")
    assert (answer["status"], answer["bearings"]) == ("out_of_scope", [])


@pytest.mark.parametrize(
    ("words", "unknown"), [("Zappo Foam", True), ("garden hose", False), ("caustic", False)]
)
def test_a_cleaner_that_it_does_not_know_clears_no_unit(words, unknown):
    (bearing,) = ask(f"P2B-SCEZ-108-SHCR 1750 rpm 400 lb, washed with {words}")["bearings"]
    assert ("chemical_no_data" in codes(bearing)) == unknown


def test_a_mistyped_name_is_offered_with_its_size_unchanged():
    (doubt,) = read("P2B-SCEX-107 at 900 rpm, 300 lb").doubts
    assert {option.label for option in doubt.options} == {"P2B-SCEZ-107", "P2B-SCED-107"}


def test_explain_names_the_rule_behind_each_value():
    claims = {claim.words: (claim.rule, claim.key) for claim in explain("line 3: 208 at 1750 rpm, 37 psi")}
    assert claims == {
        "line 3": ("labels", None),
        "1750 rpm": ("speeds", "rpm"),
        "208": ("rings", "ring"),
        "37 psi": ("unread", None),
    }
