"""A UC unit's dimensions, and which UC unit has the dimensions measured."""

from bot.answers.answer import Answer
from bot.answers.conditions import wanted_of
from bot.query import Dimension
from bot.replies.units import listed, sentence, with_article
from catalogs.loader import load_catalog
from domain.dimensions import Match, UcUnit, identify, tie_breaker, uc_units
from domain.findings import Finding, phrase
from domain.part_names import HOUSING_WORDS
from domain.shafts import inch_shaft, same_shaft
from domain.units import MM_PER_INCH

_MOST_CANDIDATES = 4


def _both(mm: float) -> str:
    return f"{mm:.4g} mm ({mm / MM_PER_INCH:.2f} in)"


def _dimension_words(name: Dimension) -> str:
    return {
        "length": "overall length",
        "height": "overall height",
        "slot-spacing": "distance across the guide slots",
    }.get(name, name.replace("-", " "))


def answer_dimensions(answer: Answer) -> None:
    query, wanted = answer.query, wanted_of(answer)
    if (wanted.families and "uc" not in wanted.families) or query.housing_material in (
        "polymer",
        "stainless",
    ):
        answer.verdict("caution", "No data: I hold housing dimensions only for UC units")
        answer.say("Measure the one that you have, or ask Dodge for the drawing.")
        answer.urges_engineer = True
        return
    if not (query.ring or wanted.shaft_mm):
        answer.ask(["ring", "housing"], "Which UC unit? Give me its name, such as UCP208.")
        return
    units = [
        unit
        for unit in uc_units(query.housing, query.ring)
        if wanted.shaft_mm is None or same_shaft(unit.shaft_mm, wanted.shaft_mm)
    ]
    if not units:
        answer.verdict(
            "caution", "No data: I hold dimensions only for UC units, and none is that size and style"
        )
    elif len(units) > 1:
        options = [
            answer.option(u.name, family="uc", ring=u.part.ring, housing=u.style.housing) for u in units
        ]
        answer.ask(["housing"], "I hold dimensions for UC units. Which housing style?", options)
    else:
        if not query.family:
            answer.assume("a UC unit, the only family whose dimensions I hold")
        _show(answer, units[0])


def _show(answer: Answer, unit: UcUnit) -> None:
    answer.uc_units.append(unit)
    sizes, asked = unit.by_dimension, answer.query.dimensions
    bolt = None if "bolt" in unit.part.disputed else unit.part.bolt
    facts = [f"{_dimension_words(name)} {_both(sizes[name])}" for name in asked if name in sizes]
    if "bolt-size" in asked and unit.part.bolt:
        facts.append(f"{bolt} bolts" if bolt else f"bolt holes {_both(sizes['bolt-hole'])}")
    what = f"{HOUSING_WORDS[unit.style.housing]}, {unit.shaft_mm:g} mm shaft"
    answer.verdict("info", f"{unit.name}: {', '.join(facts) if facts else what}")
    if lacking := [
        _dimension_words(name)
        for name in asked
        if name not in sizes and not (name == "bolt-size" and unit.part.bolt)
    ]:
        answer.say(f"The catalog gives no {listed(lacking, 'or')} for this style.")
    rows = [
        (f"{sentence(entry.words)} ({entry.letter})", f"{mm:g}", f"{mm / MM_PER_INCH:.2f}")
        for entry, mm in zip(unit.style.letters, unit.part.sizes, strict=True)
    ]
    answer.table(
        ("Dimension", "mm", "in"),
        [("Shaft", f"{unit.shaft_mm:g}", f"{unit.shaft_mm / MM_PER_INCH:.2f}"), *rows],
    )
    if unit.part.bolt:
        answer.say(
            f"Bolts: {bolt}."
            if bolt
            else f"The catalog lists {unit.part.bolt} bolts, which cannot fit these holes."
        )
    answer.report(unit.findings([*unit.by_letter, "bolt"]))
    answer.cite(f"{load_catalog().uc_dimensions.source}. The plain words follow the usual JIS lettering")


def answer_identify(answer: Answer) -> None:
    query = answer.query
    measured: dict[Dimension, float] = {
        name: mm for name, mm in query.measurements_mm.items() if name != "bolt-size"
    }
    if query.housing == "insert" and "width" in measured:
        measured["inner-ring-width"] = measured.pop("width")
    shaft_mm = query.shaft_mm or query.measured_shaft_mm
    if not measured and not (shaft_mm and query.housing):
        answer.ask(
            ["housing", "shaft_mm"], "What are the housing style, the shaft size and the bolt spacing?"
        )
        return
    matches = identify(query.housing, shaft_mm, measured)
    agreeing = [match.unit for match in matches if match.agrees]
    answer.note("I hold dimensions only for UC units. Other series can share a bolt pattern.")
    answer.cite(load_catalog().uc_dimensions.source)
    if not agreeing:
        _no_match(answer, matches, measured)
        return
    best = agreeing[0]
    answer.uc_units += agreeing[:_MOST_CANDIDATES]
    if len(agreeing) == 1:
        what = f"{HOUSING_WORDS[best.style.housing]}, {best.shaft_mm:g} mm shaft"
        answer.verdict("ok", f"That is {with_article(best.name)}: {what}")
        settles = None
    else:
        answer.verdict(
            "caution",
            f"Closest is {best.name}, "
            f"but {listed([unit.name for unit in answer.uc_units[1:]])} could be it too",
        )
        settles = tie_breaker(answer.uc_units, measured)
        by_shaft = shaft_mm is None and len({unit.part.ring for unit in answer.uc_units}) == len(
            answer.uc_units
        )
        if by_shaft or settles:
            answer.say(
                f"Measure the {'shaft' if by_shaft or not settles else _dimension_words(settles)} "
                "to settle it.",
                "ask",
            )
            answer.invited.append("shaft_mm" if by_shaft else "measurements_mm")
    shown = [*measured, *([settles] if settles else [])] or [
        name for name in best.by_dimension if name in ("bolt-spacing", "centre-height", "outer-diameter")
    ]
    _candidates(answer, answer.uc_units, shown)
    _warn_of_shaft(answer, best, shaft_mm)


def _no_match(answer: Answer, matches: list[Match], measured: dict[Dimension, float]) -> None:
    answer.verdict("caution", "No UC unit has those measurements")
    answer.urges_engineer = True
    if nearest := [match.unit for match in matches[:2]]:
        answer.say("The nearest are below. Measure again, centre to centre; it may be another series.")
        _candidates(answer, nearest, list(measured))


def _candidates(answer: Answer, units: list[UcUnit], shown: list[Dimension]) -> None:
    rows = [
        (
            unit.name,
            f"{unit.shaft_mm:g} mm",
            *(_both(unit.by_dimension[name]) if name in unit.by_dimension else "n/a" for name in shown),
        )
        for unit in units
    ]
    answer.table(("Unit", "Shaft", *(sentence(_dimension_words(name)) for name in shown)), rows)


def _warn_of_shaft(answer: Answer, unit: UcUnit, shaft_mm: float | None) -> None:
    twin = inch_shaft(round(unit.shaft_mm / MM_PER_INCH * 16))
    if shaft_mm is not None and abs(shaft_mm - unit.shaft_mm) > 0.1:
        words = phrase(
            "Your shaft is {:length}, and Dodge's {} has a {:g} mm bore. "
            "They do not interchange: mic the shaft, "
            "and order an inch-bore unit if it is an inch size.",
            shaft_mm,
            unit.name,
            unit.shaft_mm,
        )
        answer.report([Finding("shaft_mismatch", "caution", words, load_catalog().uc_dimensions.source)])
    else:
        answer.say(
            f"Mic the shaft before you order: {twin.label} is {twin.mm:.2f} mm, "
            "and a tape cannot tell it from "
            f"{unit.shaft_mm:g} mm."
        )
