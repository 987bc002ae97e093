"""Which housing and insert stand the chemicals, by Dodge's chart."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from bot.answers.answer import Answer
from bot.answers.chemical_questions import offer_bleach, offer_strengths, trade_name_question
from bot.answers.conditions import exposures_of, families_meant
from bot.answers.echo import material_words
from bot.replies.model import Heading, Note, Part, Table
from bot.replies.units import listed, sentence
from catalogs.base import HousingMaterial
from catalogs.chemicals import ChartColumn
from catalogs.families import Family
from catalogs.loader import SLEEVE_FAMILY, load_catalog
from domain.chemicals import (
    GRADE_ORDER,
    GRADE_WORDS,
    HOUSING_COLUMNS,
    NO_DATA,
    PART_WORDS,
    Exposure,
    Resistance,
    heat_warning,
    resistance,
)
from domain.duralon_chemicals import look_up_duralon, max_c
from domain.findings import Finding, phrase, verdict_of
from domain.rating import Rating, chart_columns
from domain.units import celsius

_HEADER = ("Chemical", "Polymer housing", "Stainless housing", "E-Z insert", "ULTRA insert")
_LEGEND = " · ".join(f"{grade} {words}" for grade, words in GRADE_WORDS.items())


class _Combination(NamedTuple):
    name: str
    columns: tuple[ChartColumn | None, ...]
    resistance: Resistance


def _combination(
    name: str,
    material: HousingMaterial | None,
    columns: tuple[ChartColumn | None, ...],
    exposures: Sequence[Exposure],
) -> _Combination:
    if material and any(columns):
        name += f" in a {material_words(material)} housing"
    return _Combination(name, columns, resistance(exposures, columns))


def _combinations(
    families: Sequence[Family],
    material: HousingMaterial | None,
    exposures: Sequence[Exposure],
    insert_only: bool = False,
) -> list[_Combination]:
    """Best first."""
    found = [
        _combination(family.name, each, chart_columns(family, each), exposures)
        for family in families
        for each in ((None,) if insert_only else family.housing_materials)
        if material in (None, each) or material not in family.housing_materials or insert_only
    ]

    def rank(combination: _Combination) -> tuple[int, int, int]:
        grades = (exposure.grade(column) for exposure in exposures for column in combination.columns)
        result = combination.resistance
        return GRADE_ORDER.index(result.grade), len(result.findings), sum(map(GRADE_ORDER.index, grades))

    return sorted(found, key=rank)


def answer_chemicals(answer: Answer) -> None:
    query = answer.query
    exposures = exposures_of(query)
    if not query.chemicals:
        answer.ask(["chemicals"], trade_name_question(answer) or "Which chemical, and how strong?")
        return
    charted = [family for family in load_catalog().families.values() if family.chemical_column]
    charted = [family for family in charted if family.id not in query.ruled_out] or charted
    allowed = [material for material in HOUSING_COLUMNS if material not in query.ruled_out]
    best = _combinations(charted, allowed[0] if len(allowed) == 1 else None, exposures)[0]
    theirs = _their_combination(answer, exposures) or best
    _verdict(answer, theirs, exposures, chosen_by_us=theirs is best)
    answer.report(theirs.resistance.findings)
    if any(theirs.columns) and (warning := heat_warning(query.temperature_c, exposures)):
        answer.report([warning])
    if (
        GRADE_ORDER.index(best.resistance.grade) < min(GRADE_ORDER.index(theirs.resistance.grade), 3)
        and theirs.resistance.findings
    ):
        answer.say(f"Better: {best.name} (grade {best.resistance.grade}).")
    if query.housing_material is None and query.housing != "insert" and any(theirs.columns):
        _rule_out_other_housing(answer, theirs.columns, exposures)
    if any(exposure.listed for exposure in exposures):
        answer.body.append(_table(exposures))
        answer.note(_LEGEND + ".")
    _mention_duralon(answer, exposures)
    _declare(answer, exposures)
    _offer_strengths(answer, exposures)


def _their_combination(answer: Answer, exposures: Sequence[Exposure]) -> _Combination | None:
    query = answer.query
    if query.family == SLEEVE_FAMILY:
        return _combination(load_catalog().sleeves.name, None, ("polymer_housing", None), exposures)
    if not (query.family or query.housing_material or answer.part):
        return None
    families = families_meant(answer)
    found = _combinations(families, query.housing_material, exposures, query.housing == "insert")
    # A name that could be either of two families is judged by the worse.
    return (
        (found[-1] if answer.part and len(families) > 1 and query.housing_material else found[0])
        if found
        else None
    )


def _verdict(
    answer: Answer, combination: _Combination, exposures: Sequence[Exposure], chosen_by_us: bool
) -> None:
    grade, name = combination.resistance.grade, combination.name
    what = exposures[0].name if len(exposures) == 1 else "both" if len(exposures) == 2 else "all of these"
    if not any(exposure.listed for exposure in exposures):
        text = (
            f"No data: Dodge's chart does not list {listed([exposure.name for exposure in exposures], 'or')}"
        )
        for finding in combination.resistance.findings:
            answer.record(finding)
    elif grade in "AB":
        text = (
            f"Use {name}: grade {grade} for {what}"
            if chosen_by_us
            else f"{name} stands {what}: grade {grade}"
        )
    elif chosen_by_us and grade == "D":
        text = f"Nothing here stands {what}. Least bad is {name}: grade D"
    elif chosen_by_us:
        shortfall = ": grade C" if grade == "C" else ", with gaps in the data"
        text = f"Nothing is rated good for {what}. Least bad is {name}{shortfall}"
    elif grade == NO_DATA:
        text = f"No data to clear {name} for {what}"
    else:
        text = f"Do not use {name}: grade D" if grade == "D" else f"{name} is only fair: grade C"
    answer.verdict(verdict_of(combination.resistance.findings), text)


def beside_a_rating(answer: Answer, rating: Rating) -> None:
    exposures = rating.duty.exposures
    if not exposures:
        return
    columns = chart_columns(rating.unit.family, rating.unit.material)
    if answer.query.housing_material is None and len(columns) > 1:
        _rule_out_other_housing(answer, columns, exposures)
    if sum(exposure.listed for exposure in exposures) > 1:
        answer.body.append(_table(exposures))
        answer.note(_LEGEND + ".")
    elif any(columns):
        _other_strengths(answer, columns, exposures)
    _declare(answer, exposures)
    if not answer.query.washdown:
        _offer_strengths(answer, exposures)


def _other_strengths(
    answer: Answer, columns: Sequence[ChartColumn | None], exposures: Sequence[Exposure]
) -> None:
    for exposure in exposures:
        grades = [resistance([exposure._replace(judged=band)], columns).grade for band in exposure.bands]
        if len(grades) > 1:
            at = [f"{_grade_cell(g)} at {band.label}" for g, band in zip(grades, exposure.bands, strict=True)]
            answer.note(f"Its grade in {exposure.name}: {', '.join(at)}.")
        elif grades[0] in "AB":
            answer.note(f"Its grade in {exposure.name}: {grades[0]} ({GRADE_WORDS[grades[0]]}).")


def _rule_out_other_housing(
    answer: Answer, chosen: Sequence[ChartColumn | None], exposures: Sequence[Exposure]
) -> None:
    for column in HOUSING_COLUMNS.values():
        attacks = [exposure.name for exposure in exposures if exposure.grade(column) == "D"]
        if attacks and column not in chosen:
            verb = "attacks" if len(attacks) == 1 else "attack"
            words = phrase("Not the {}: {} {} it (grade D).", PART_WORDS[column], listed(attacks), verb)
            # It concerns a unit that was not chosen, so it leaves the verdict alone.
            if worded := answer.record(
                Finding("chemical_attack", "info", words, load_catalog().chemical_chart.source)
            ):
                answer.say(worded.text, "fail")


def _grade_cell(grade: str) -> str:
    return "no data" if grade == NO_DATA else grade


def _table(exposures: Sequence[Exposure]) -> Table:
    rows = [
        (sentence(f"{exposure.name} {band.label or ''}".strip()), *map(_grade_cell, band.grades))
        for exposure in exposures
        for band in exposure.bands
    ]
    return Table(_HEADER, tuple(rows))


def _mention_duralon(answer: Answer, exposures: Sequence[Exposure]) -> None:
    for exposure in exposures:
        if exposure.listed or answer.query.family:
            continue
        if row := look_up_duralon(
            exposure.name, exposure.concentration_pct, bool(answer.query.washdown)
        ).judged:
            limit_c = max_c(row)
            limit = "no safe temperature" if limit_c is None else f"up to {answer.units.temperature(limit_c)}"
            answer.say(
                "For Duralon bushings only, Rexnord lists "
                f"{exposure.name}{f' at {row.band}' if row.band else ''}: {limit}."
            )


def _declare(answer: Answer, exposures: Sequence[Exposure]) -> None:
    answer.exposures = exposures
    answer.workings.append(lambda: _working(exposures))
    if question := trade_name_question(answer):
        answer.say(question, "ask")
        answer.invited.append("chemicals")
    for exposure in exposures:
        if exposure.name == "chlorine":
            offer_bleach(answer, exposure)
        band, pct = exposure.judged, exposure.concentration_pct
        if pct is None and len(exposure.bands) > 1:
            strength = f"the chart's weakest row, {band.label}" if band.label else "its worst concentration"
            answer.assume(f"{exposure.name} at {strength}")
        elif pct is not None and band.row and band.row.pct and band.row.pct != (pct, pct):
            answer.note(f"{sentence(exposure.name)} is read at the chart's {band.label} row.")
    if answer.query.temperature_c is None and any(exposure.listed for exposure in exposures):
        units = answer.units
        room = units.temperature(celsius(load_catalog().chemical_chart.temperature_f))
        hot = answer.query.washdown and any(exposure.name == "sodium hydroxide" for exposure in exposures)
        cip = f"{units.temperature(celsius(120))} to {units.temperature(celsius(160))}"
        answer.assume(f"{room} (CIP caustic often runs at {cip})" if hot else room)


def _offer_strengths(answer: Answer, exposures: Sequence[Exposure]) -> None:
    unsure = (
        e for e in exposures if e.concentration_pct is None and len({band.grades for band in e.bands}) > 1
    )
    if exposure := next(unsure, None):
        offer_strengths(answer, exposure.name, [band.row for band in exposure.bands if band.row])


def _working(exposures: Sequence[Exposure]) -> Iterator[Part]:
    yield Heading("Chemicals")
    yield _table(exposures)
    yield Note(
        f"{_LEGEND}. A unit is as good as the worse of its housing and its insert. "
        f"Source: {load_catalog().chemical_chart.source}, which Dodge offers as a guideline."
    )
