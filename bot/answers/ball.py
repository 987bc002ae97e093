"""The main answer: which ball bearing, how long it lasts, and what is wrong with it."""

from dataclasses import replace

from bot.answers import ball_limits, chemicals, grease, sleeves
from bot.answers.answer import Answer
from bot.answers.ball_working import working
from bot.answers.conditions import declare_life_defaults, duty_of, wanted_of
from bot.answers.drive_report import describe_drive_load
from bot.answers.mismatch import explain_mismatch
from bot.answers.unit_words import (
    full_name,
    has_choice_of_housing,
    life_cell,
    life_label,
    main_fault,
    name_to_order,
    short_name,
    verdict_cell,
)
from bot.replies.units import LONGEST_SHOWN_H, figures, sentence, with_article
from domain.duty import Duty
from domain.part_names import HOUSING_WORDS
from domain.rating import Rating, allowable_equivalent_load
from domain.selection import Wanted, is_offered, meets_duty, select
from domain.units import DAYS_PER_YEAR


def answer_ball_bearing(answer: Answer) -> None:
    wanted = wanted_of(answer)
    if not is_offered(wanted):
        explain_mismatch(answer, wanted)
        return
    duty, from_drive = duty_of(answer)
    ratings = rank(answer, wanted, duty)
    if not duty.steps:
        ball_limits.answer_part_of_duty(answer, wanted, duty, ratings)
        return
    best = ratings[0]
    answer.bearings += ratings
    answer.workings.append(lambda: working(answer, best))
    declare_life_defaults(answer, duty)

    ball_limits.lead_with_limit(answer, best)
    _verdict(answer, wanted, best, alone=len(ratings) == 1)
    answer.report(best.findings)
    chemicals.beside_a_rating(answer, best)
    if from_drive:
        describe_drive_load(answer, from_drive, best)
    if len(ratings) > 1:
        rows = [(short_name(r.unit), life_cell(answer, r), verdict_cell(r)) for r in ratings]
        answer.table(("Unit", sentence(life_label(best)), "Verdict"), rows)
    else:
        _margins(answer, best)
    if not meets_duty(best) or "improve" in answer.query.topics:
        ball_limits.what_would_help(answer, wanted, best, from_drive)
    if best.verdict != "fail":
        _other_ring_on_shaft(answer, wanted, best)
        _order(answer, best)
        grease.beside_a_rating(answer, best)
    sleeves.offer_if_slow_and_wet(answer, wanted, duty)
    answer.urges_engineer |= answer.query.shock == "heavy"


def rank(answer: Answer, wanted: Wanted, duty: Duty) -> list[Rating]:
    """Best first; but a name that could be either of two units is judged by the weaker."""
    ratings = select(wanted, duty)
    return ratings[::-1] if _is_named_part(answer) else ratings


def _is_named_part(answer: Answer) -> bool:
    return answer.part is not None and not (answer.query.other_rings or answer.query.other_families)


def _verdict(answer: Answer, wanted: Wanted, best: Rating, alone: bool) -> None:
    assert best.life_h is not None
    name, fault = full_name(best.unit), main_fault(best.findings)
    theirs = _is_named_part(answer) or (alone and bool(wanted.rings))
    life = f"{life_label(best)} {answer.units.about_life(best.life_h)}{_years(answer, best.life_h)}"
    if best.verdict == "fail":
        opening = f"Do not use the {name}" if theirs else f"Nothing here passes. Closest is the {name}"
        answer.verdict("fail", f"{opening}: {fault}" + ("" if best.has("over_speed") else f" ({life})"))
    elif best.verdict == "caution":
        opening = sentence(name) if theirs else f"Best is {with_article(name)}"
        answer.verdict("caution", f"{opening}: {life}. Caution: {fault}")
    else:
        answer.verdict(
            "ok", f"{sentence(name)} passes: {life}" if theirs else f"Use {with_article(name)}: {life}"
        )


def _years(answer: Answer, life_h: float) -> str:
    if not answer.hours_per_day or life_h > LONGEST_SHOWN_H:
        return ""
    a_week = answer.query.days_per_week or 7
    days = life_h / answer.hours_per_day * 7 / a_week
    span = (
        f"{figures(days / DAYS_PER_YEAR, 2)} years"
        if days >= 1.05 * DAYS_PER_YEAR
        else f"{figures(days, 2)} days"
    )
    return f", or {span} at {answer.hours_per_day:g} h a day" + (
        f", {a_week:g} days a week" if a_week < 7 else ""
    )


def _margins(answer: Answer, rating: Rating) -> None:
    units = answer.units
    allowed_n = allowable_equivalent_load(rating.unit, rating.duty)
    if allowed_n and rating.loading:
        answer.say(
            f"Equivalent load {units.force(rating.loading.load_n)}, "
            f"against {units.force(allowed_n)} allowed for "
            f"{units.hours(rating.duty.target_h)}. Speed limit {units.rpm(rating.unit.ring.speed_limit_rpm)}."
        )


def _other_ring_on_shaft(answer: Answer, wanted: Wanted, best: Rating) -> None:
    """Someone who already has a unit on this shaft may have the weaker one."""
    if wanted.rings or wanted.shaft_mm is None:
        return
    smaller = tuple(range(best.unit.family.rings[0].size, best.unit.ring.size))
    if smaller and (
        others := select(replace(wanted, families=(best.unit.family.id,), rings=smaller), best.duty)
    ):
        other = others[0]
        answer.say(
            f"Ring {other.unit.ring.size} fits that shaft too, but gives only {life_cell(answer, other)}."
        )


def _order(answer: Answer, best: Rating) -> None:
    unit, query = best.unit, answer.query
    if (
        has_choice_of_housing(unit)
        and query.housing_material is None
        and not best.duty.exposures
        and unit.material
    ):
        answer.assume(f"a {unit.material} housing (the material does not change the life)")
    if answer.part:
        return
    if name := name_to_order(answer, best):
        answer.say(
            f"Order as {name}"
            + (f", for {with_article(unit.shaft.label)} shaft." if unit.shaft and not query.shaft_mm else ".")
        )
    elif unit.shaft and unit.housing:
        answer.say(
            f"Order it by description: {full_name(unit)}, {HOUSING_WORDS[unit.housing]}, "
            f"{unit.shaft.label} shaft."
        )
    elif query.ring is None and query.shaft_mm is None:
        shafts = unit.ring.medium_shafts if unit.series == "medium" else unit.ring.shafts
        answer.say(f"Ring {unit.ring.size} takes a shaft of {', '.join(shaft.label for shaft in shafts)}.")
    elif "order-name" in query.topics:
        answer.say("For an order name, tell me the shaft size and the housing style.")
    if unit.housing and unit.family.housings is None:
        answer.note(f"I hold no list of {unit.family.name} housing styles: confirm that this one is made.")
