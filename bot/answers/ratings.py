"""What a unit is, with no duty given: its name piece by piece, its ratings, and what to order."""

from dataclasses import replace

from bot.answers.answer import Answer
from bot.answers.conditions import exposures_of, wanted_of
from bot.answers.echo import material_words
from bot.answers.mismatch import explain_mismatch
from bot.answers.unit_words import main_fault, name_to_order, short_name, verdict_cell
from bot.replies.units import listed, with_article
from catalogs.loader import DURALON_FAMILY, load_catalog
from domain.checks import THRUST_GUIDE
from domain.duty import Duty
from domain.findings import corrected
from domain.part_names import HOUSING_WORDS, Part
from domain.rating import Rating
from domain.selection import Wanted, families_for, is_offered, select, units_in


def describe_part(answer: Answer, part: Part) -> None:
    catalog = load_catalog()
    assert part.shaft
    if part.family == DURALON_FAMILY and part.length_mm:
        what = f"a Duralon sleeve, {part.shaft.label} bore by {answer.units.length(part.length_mm)} long"
    else:
        words = (
            listed([catalog.family_name(family) for family in part.families], "or"),
            part.housing_material and material_words(part.housing_material),
            HOUSING_WORDS[part.housing] if part.housing else "unit",
        )
        rings = listed([str(ring) for ring in part.rings], "or")
        what = (
            f"{with_article(' '.join(w for w in words if w))}, ring {rings}, "
            f"for {with_article(part.shaft.label)} shaft"
        )
    answer.verdict("info", f"{part.name} is {what}")
    answer.table(("Piece", "Means"), part.pieces)


def _units_named(answer: Answer) -> list[Rating]:
    """Every ring that the message could mean; empty where the answer has had to ask."""
    wanted = wanted_of(answer)
    if not wanted.is_sized:
        answer.ask(["ring", "shaft_mm"], "Which bearing? Give me its name, ring or shaft size.")
        return []
    if not is_offered(wanted):
        explain_mismatch(answer, wanted)
        return []
    query = answer.query
    duty = Duty(washdown=query.washdown, temperature_c=query.temperature_c, exposures=exposures_of(query))
    return [
        rating for family in families_for(wanted) for rating in select(_every_ring(wanted, family.id), duty)
    ]


def _every_ring(wanted: Wanted, family_id: str) -> Wanted:
    rings = tuple({unit.ring.size for unit in units_in(load_catalog().families[family_id], wanted)})
    return replace(wanted, families=(family_id,), rings=rings or wanted.rings)


def answer_ratings(answer: Answer) -> None:
    ratings = _units_named(answer)
    if not ratings:
        return
    units = answer.units
    answer.bearings = answer.bearings or list(ratings)
    figures = [
        (
            r.unit.name,
            units.force(r.unit.dynamic_n),
            units.force(r.unit.static_n),
            units.rpm(r.unit.ring.speed_limit_rpm),
        )
        for r in ratings
    ]
    if len(ratings) > 1 and not answer.part:
        answer.verdict("info", "Load ratings and speed limits")
        answer.table(("Unit", "Dynamic C", "Static C0", "Speed limit"), figures)
    else:
        for name, dynamic, static, speed in figures:
            text = f"{name}: speed limit {speed}, dynamic capacity C {dynamic}, static C0 {static}"
            answer.state(text)
    first = ratings[0].unit
    if answer.query.shaft_mm is None and not answer.part:
        answer.say(
            f"{first.name} takes a shaft of {listed([shaft.label for shaft in first.ring.shafts], 'or')}."
        )
        if first.ring.medium_shafts:
            medium = [
                shaft.label + (" (piloted flange only)" if shaft in first.ring.piloted_flange_only else "")
                for shaft in first.ring.medium_shafts
            ]
            answer.say(f"In medium duty: {listed(medium, 'or')}.")
    for rating in ratings:
        family = rating.unit.family
        if correction_id := rating.unit.ring.speed_correction:
            answer.report([corrected(family.correction(correction_id), family.source)])
    answer.cite(listed(list(dict.fromkeys(rating.unit.family.source for rating in ratings))))


def answer_most_thrust(answer: Answer) -> None:
    guides = [
        (r.unit.name, answer.units.force(THRUST_GUIDE * r.unit.dynamic_n)) for r in _units_named(answer)
    ]
    if len(guides) == 1:
        answer.state("Dodge's guide for thrust on the {} is C/10: {}".format(*guides[0]))
    elif guides:
        answer.state("Dodge's guide for thrust is C/10")
        answer.table(("Unit", "Thrust"), guides)
    answer.say(
        "Past that, back it with a shaft shoulder, snap ring or thrust collar. "
        "Any thrust can shorten the life."
    )


def answer_order_name(answer: Answer) -> None:
    ratings = _units_named(answer)
    if not ratings:
        return
    list_units(answer, ratings)
    if answer.query.housing is None:
        options = [
            answer.option(HOUSING_WORDS[style], housing=style)
            for style in ("pillow-block", "flange-2", "flange-4")
        ]
        answer.ask(["housing"], "Which housing style?", options)
    elif not any(rating.unit.shaft for rating in ratings):
        shafts = ratings[0].unit.ring.shafts
        answer.ask(["shaft_mm"], "Which shaft size?", [answer.option(s.label, shaft_mm=s.mm) for s in shafts])
    elif not any(name_to_order(answer, rating) for rating in ratings):
        answer.verdict("caution", "I hold no naming scheme for that unit, so order it by description")
        answer.body.insert(0, answer.body.pop())


def list_units(answer: Answer, ratings: list[Rating]) -> None:
    answer.bearings += ratings
    names = [name_to_order(answer, rating) for rating in ratings]
    if all(rating.verdict == "fail" for rating in ratings):
        answer.verdict("fail", f"Do not order that: {main_fault(ratings[0].findings)}")
        answer.report(ratings[0].findings)
        if answer.query.housing_material:
            answer.options.append(
                answer.option("Any housing material", part_name=None, housing_material=None)
            )
    elif len(ratings) == 1 and names[0]:
        answer.verdict("info", f"The {short_name(ratings[0].unit)} is {names[0]}")
        answer.report(ratings[0].findings)
    else:
        answer.verdict("info", "These fit, before any check of load or speed")
        named = any(names)
        noted = any(rating.verdict != "ok" or rating.duty.exposures for rating in ratings)
        rows = [
            (
                short_name(rating.unit),
                (name or "By description") if named else answer.units.rpm(rating.unit.ring.speed_limit_rpm),
                verdict_cell(rating),
            )[: 2 + noted]
            for rating, name in zip(ratings, names, strict=True)
        ]
        answer.table(("Unit", "Order as" if named else "Speed limit", "Verdict")[: 2 + noted], rows)
    if (
        answer.query.housing_material is None
        and any(name and name.endswith("SHCR") for name in names)
        and not ratings[0].duty.exposures
    ):
        answer.assume("a stainless housing (for polymer, -PCR replaces -SHCR)")
    answer.exposures = ratings[0].duty.exposures
