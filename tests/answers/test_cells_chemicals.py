"""Every row of both chemical tables is reached by a plain question, and nothing else gets a rating."""

import pytest

from tests.asking import ask
from tests.catalogs import printed

COLUMNS = ("polymer_housing", "stainless_housing", "ez_kleen_insert", "ultra_kleen_insert")


def _words(row):
    return f"{printed.strength_within(row.pct):g}% {row.name}" if row.pct else row.name


def _grades(answer):
    return [(row["name"], "".join(row[column] or "-" for column in COLUMNS)) for row in answer["chemicals"]]


@pytest.mark.parametrize("row", printed.CHART, ids=_words)
def test_every_row_of_dodges_chart(row):
    assert _grades(ask(f"which housing is compatible with {_words(row)}?")) == [(row.name, row.grades)]


@pytest.mark.parametrize("row", printed.DURALON_CHEMICALS, ids=_words)
def test_every_row_of_the_duralon_table(row):
    answer = ask(f"is Duralon compatible with {_words(row)}?")
    assert {each["name"] for each in answer["chemicals"]} == {row.name}
    # Without a strength, every form of the chemical is shown.
    alike = [row] if row.pct else [other for other in printed.DURALON_CHEMICALS if other.name == row.name]
    limits_f = [
        each["duralon_max_c"] and round(each["duralon_max_c"] * 1.8 + 32) for each in answer["chemicals"]
    ]
    assert set(limits_f) == {other.max_f for other in alike}
    attacked = any(finding["code"] == "chemical_attack" for finding in answer["findings"])
    assert attacked == (row.max_f is None)


@pytest.mark.parametrize("name", printed.NOT_ON_THE_CHART)
def test_a_chemical_that_the_chart_lacks_gets_no_grade_and_clears_no_unit(name):
    alone = ask(f"is a stainless E-Z KLEEN ok in {name}?")
    assert _grades(alone) == [(name, "----")]
    assert "chemical_no_data" in {finding["code"] for finding in alone["findings"]}
    with_duty = ask(f"208 at 1750 rpm, 400 lb, washed down with 2% {name}")
    assert _grades(with_duty) == [(name, "----")]
    assert {bearing["verdict"] for bearing in with_duty["bearings"]} == {"caution"}


def test_a_row_of_one_table_is_never_lent_to_the_other():
    dodge, duralon = ({row.name for row in table} for table in (printed.CHART, printed.DURALON_CHEMICALS))
    for name in sorted(duralon - dodge):
        assert _grades(ask(f"which housing is compatible with {name}?")) == [(name, "----")]
    for name in sorted(dodge - duralon):
        rows = ask(f"is Duralon compatible with {name}?")["chemicals"]
        assert [(row["name"], row["duralon_max_c"]) for row in rows] == [(name, None)]
