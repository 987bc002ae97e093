"""Reading Dodge's chart and Rexnord's table."""

import pytest

from domain.chemicals import look_up, resistance
from domain.duralon_chemicals import duralon_findings, look_up_duralon
from domain.units import celsius
from tests.catalogs import printed
from tests.domain.duties import exposed_to, severities, values

POLYMER_EZ = ("polymer_housing", "ez_kleen_insert")
STAINLESS_EZ = ("stainless_housing", "ez_kleen_insert")


def test_every_row_of_the_chart_is_found_by_its_name_and_strength():
    found = [
        look_up(row.name, printed.strength_within(row.pct), False).judged.grades for row in printed.CHART
    ]
    assert found == [row.grades for row in printed.CHART]


@pytest.mark.parametrize("name", printed.NOT_ON_THE_CHART)
def test_an_unlisted_chemical_gets_no_grade(name):
    result = resistance(exposed_to(name), STAINLESS_EZ)
    assert (result.grade, severities(result)) == ("-", {"chemical_no_data": "caution"})


@pytest.mark.parametrize(
    ("name", "pct", "band", "grades"),
    [
        ("sodium hydroxide", 2, "20%", "DAAA"),
        ("sodium hydroxide", 21, "50%", "DBA-"),
        ("sodium hypochlorite", 19.9, "<20%", "ACBC"),
        ("sodium hypochlorite", 20, "100%", "BDBD"),
        ("phosphoric acid", 40, ">40%", "ACAB"),
        ("sulfuric acid", 10, "10–75%", "ADBD"),
        ("sulfuric acid", 75, ">75%", "DDCD"),
        ("sulfuric acid", 100, ">75%", "DDCD"),
        ("nitric acid", 67, "over 50%", "D---"),
        ("hydrogen peroxide", 35, "over 30%", "----"),
    ],
)
def test_a_strength_is_never_read_at_a_weaker_row(name, pct, band, grades):
    assert look_up(name, pct, washdown=True).judged[:2] == (band, grades)


@pytest.mark.parametrize(("washdown", "grades"), [(True, "DAAA"), (False, "DCB-")])
def test_with_no_strength_every_band_is_shown(washdown, grades):
    exposure = look_up("sodium hydroxide", None, washdown)
    assert [band.label for band in exposure.bands] == ["20%", "50%", "80%"]
    assert exposure.judged.grades == grades


def test_a_routine_is_judged_by_its_worst_chemical_and_names_the_limiting_part():
    routine = exposed_to("sodium hydroxide", "phosphoric acid", "sodium hypochlorite")
    stainless, polymer = resistance(routine, STAINLESS_EZ), resistance(routine, POLYMER_EZ)
    assert (stainless.grade, stainless.by_chemical) == ("C", ("A", "B", "C"))
    assert (polymer.grade, polymer.by_chemical) == ("D", ("D", "A", "B"))
    assert [(f.severity, *values(f)) for f in (*stainless.findings, *polymer.findings)] == [
        ("caution", "sodium hypochlorite", "stainless housing"),
        ("fail", "sodium hydroxide", "polymer housing"),
    ]


@pytest.mark.parametrize(
    ("name", "columns", "part"),
    [
        ("ethanol", STAINLESS_EZ, "E-Z KLEEN insert"),
        ("water", ("polymer_housing", None), "insert"),
        ("water", (None, "ez_kleen_insert"), "housing"),
    ],
)
def test_a_part_with_no_data_is_named(name, columns, part):
    (finding,) = resistance(exposed_to(name), columns).findings
    assert (finding.code, values(finding)) == ("chemical_no_data", (name, part))


def test_a_gap_in_the_data_does_not_hide_an_attack():
    result = resistance(exposed_to("peracetic acid", "iodine"), STAINLESS_EZ)
    assert (result.grade, severities(result)["chemical_attack"]) == ("D", "fail")


def test_every_row_of_the_duralon_table_is_found():
    for row in printed.DURALON_CHEMICALS:
        shown = look_up_duralon(row.name, printed.strength_within(row.pct), False).rows
        assert row in [(each.name, each.pct, each.form, each.max_f) for each in shown]


@pytest.mark.parametrize(
    ("name", "pct", "degrees_f", "expected"),
    [
        ("sulfuric acid", 10, 250, {}),
        ("sulfuric acid", 10, 251, {"chemical_attack": "fail"}),
        ("sulfuric acid", 11, 151, {"chemical_attack": "fail"}),
        ("sulfuric acid", 98, None, {"chemical_attack": "fail"}),
        ("sulfuric acid", None, None, {"chemical_attack": "fail"}),
        ("phosphoric acid", 75, None, {"chemical_attack": "fail"}),
        ("xylene", None, None, {"chemical_attack": "fail"}),
        ("hexane", None, None, {}),
        ("gasoline", None, 200, {"chemical_attack": "fail"}),
        ("acetone", 5, None, {}),
        ("acetone", 6, None, {"chemical_no_data": "caution"}),
        ("acetone", None, None, {"outside_table": "caution"}),
        ("peracetic acid", None, None, {"chemical_no_data": "caution"}),
        ("sodium hydroxide", 10, None, {"catalog_conflict": "info"}),
        ("sodium hydroxide", 10, 160, {"catalog_conflict": "caution"}),
    ],
)
def test_duralon_in_a_chemical(name, pct, degrees_f, expected):
    findings = duralon_findings(look_up_duralon(name, pct, False), degrees_f and celsius(degrees_f))
    assert {finding.code: finding.severity for finding in findings} == expected


def test_duralon_in_a_washdown_is_judged_by_the_weakest_row():
    exposure = look_up_duralon("hydrogen peroxide", None, washdown=True)
    assert exposure.judged.max_f == 150
    assert [finding.severity for finding in duralon_findings(exposure, None)] == ["info"]
