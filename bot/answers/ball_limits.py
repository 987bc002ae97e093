"""The life question turned round: the most load, the highest speed, and what would have to change."""

import math

from bot.answers import chemicals
from bot.answers.answer import Answer
from bot.answers.ball_working import limit_working
from bot.answers.conditions import declare_life_defaults
from bot.answers.drive import DriveLoad
from bot.answers.ratings import list_units
from bot.answers.unit_words import full_name, life_cell, name_to_order, short_name, verdict_cell
from bot.replies.units import listed, sentence, with_article
from domain.duty import Duty
from domain.rating import Rating, allowable_equivalent_load, most_radial_load, speed_for_target, static_load
from domain.selection import Wanted, meets_duty, way_out


def answer_part_of_duty(answer: Answer, wanted: Wanted, duty: Duty, ratings: list[Rating]) -> None:
    """With the speed or the load unknown, say what can be said and ask for the rest."""
    query = answer.query
    sized = wanted.is_sized
    loaded = bool(query.radial_n or query.thrust_n)
    if not sized:
        if {"max-load", "max-speed"} & set(query.topics):
            answer.ask(["ring", "shaft_mm"], "Which bearing? Give me its name, ring or shaft size.")
        _ask_for_duty(answer, duty, sized)
        if duty.exposures:
            chemicals.answer_chemicals(answer)
        return
    best = ratings[0]
    if duty.top_rpm and best.has("over_speed"):
        answer.bearings += ratings
        answer.verdict("fail", f"Too fast for the {best.unit.name}, whatever the load")
        answer.report(best.findings)
        what_would_help(answer, wanted, best, None)
        return
    if duty.top_rpm or (loaded and not query.duty_cycle):
        answer.bearings += ratings
        _limits(answer, ratings)
        if ("max-load" if duty.top_rpm else "max-speed") in query.topics:
            return
    elif answer.part or (wanted.rings and len(ratings) == 1):
        answer.bearings += ratings
        answer.report(best.findings)
    else:
        list_units(answer, ratings)
        if set(query.topics) <= {"part"} and query.housing and query.shaft_mm:  # a storeroom description
            answer.say("Tell me the speed and load, and I will check them.")
            answer.invited += ["rpm", "radial_n"]
            return
    _ask_for_duty(answer, duty, sized)


def _ask_for_duty(answer: Answer, duty: Duty, sized: bool) -> None:
    if answer.missing:
        return
    query = answer.query
    needs = {}
    if duty.top_rpm is None:
        needs["rpm"] = "the shaft speed"
    if not (query.radial_n or query.thrust_n or query.weight_n) or not needs:
        needs["radial_n"] = "the radial load on the bearing"
    if not sized and len(needs) == 2:
        needs = {"shaft_mm": "the shaft size or part name", **needs}
    answer.ask_for(needs)
    if "radial_n" in needs:
        answer.say("If you do not know the load, give me the motor power, the drive and the pulley size.")


def _limits(answer: Answer, ratings: list[Rating]) -> None:
    best = ratings[0]
    by_load = best.duty.top_rpm is not None
    declare_life_defaults(answer, best.duty)
    text = _most_load(answer, best) if by_load else _most_speed(answer, best)
    if ("max-load" if by_load else "max-speed") in answer.query.topics:
        answer.verdict("info" if best.verdict == "ok" else best.verdict, text)
    else:
        answer.say(f"{text}.")
    answer.report(best.findings)
    chemicals.beside_a_rating(answer, best)
    answer.workings.append(lambda: limit_working(answer, best))
    if len(ratings) > 1:
        cell = _load_cell if by_load else _speed_cell
        rows = [
            (short_name(r.unit), cell(answer, r), "—" if r.verdict == "ok" else verdict_cell(r))
            for r in ratings
        ]
        columns = 3 if any(rating.verdict != "ok" for rating in ratings) else 2
        answer.table(
            ("Unit", "Carries" if by_load else "Up to", "Note")[:columns], (row[:columns] for row in rows)
        )


def lead_with_limit(answer: Answer, best: Rating) -> None:
    """Someone who gave the whole duty and still asked for a limit wants that first."""
    if len(best.duty.steps) == 1 and "max-load" in answer.query.topics and not best.has("over_speed"):
        answer.verdict("info", _most_load(answer, best))
    if len(best.duty.steps) == 1 and "max-speed" in answer.query.topics:
        answer.verdict("info", _most_speed(answer, best))


def _goal(answer: Answer, duty: Duty) -> str:
    reliability = "" if duty.reliability_pct == 90 else f" at {duty.reliability_pct}% reliability"
    return f"for {answer.units.hours(duty.target_h)}{reliability}"


def _load_cell(answer: Answer, rating: Rating) -> str:
    radial_n = most_radial_load(rating.unit, rating.duty, answer.query.thrust_n or 0)
    return "Nothing" if radial_n is None else answer.units.force(radial_n)


def _most_load(answer: Answer, rating: Rating) -> str:
    units, duty, unit = answer.units, rating.duty, rating.unit
    assert duty.top_rpm
    radial_n = most_radial_load(unit, duty, answer.query.thrust_n or 0)
    if radial_n is None:
        return (
            f"At {units.rpm(duty.top_rpm)} the thrust alone is too much "
            f"for the {unit.name}, {_goal(answer, duty)}"
        )
    capped = math.isclose(radial_n, unit.static_n / duty.least_static_safety)
    limit = "its static limit" if capped else _goal(answer, duty)
    return (
        f"At {units.rpm(duty.top_rpm)} the {unit.name} carries up to {units.force(radial_n)} radial, {limit}"
    )


def _loads(answer: Answer, duty: Duty) -> tuple[float, float]:
    if duty.steps:
        return duty.steps[0].radial_n, duty.steps[0].thrust_n
    return answer.query.radial_n or 0, answer.query.thrust_n or 0


def _speed(answer: Answer, rating: Rating) -> float | None:
    """None where the load is too much even at rest."""
    loads = _loads(answer, rating.duty)
    if static_load(*loads) * rating.duty.least_static_safety > rating.unit.static_n:
        return None
    return min(speed_for_target(rating.unit, rating.duty, *loads), rating.unit.ring.speed_limit_rpm)


def _rounded_down(rpm: float) -> float:
    return math.floor(rpm) if rpm >= 100 else rpm


def _speed_cell(answer: Answer, rating: Rating) -> str:
    rpm = _speed(answer, rating)
    return "Overloaded" if rpm is None else answer.units.rpm(_rounded_down(rpm))


def _most_speed(answer: Answer, rating: Rating) -> str:
    rpm = _speed(answer, rating)
    if rpm is None:
        return f"That load is over the static limit of the {rating.unit.name}, at any speed"
    limit = "its speed limit" if rpm == rating.unit.ring.speed_limit_rpm else _goal(answer, rating.duty)
    return f"At that load the {rating.unit.name} may run at up to {_speed_cell(answer, rating)}, {limit}"


def what_would_help(answer: Answer, wanted: Wanted, rating: Rating, from_drive: DriveLoad | None) -> None:
    if meets_duty(rating):
        answer.say(
            f"It already reaches {answer.units.hours(rating.duty.target_h)}. "
            "Life goes with the cube of the load: "
            "20% less load doubles it."
        )
        return
    ways = _lighter_duty(answer, rating, from_drive)
    if other := way_out(wanted, rating.duty, rating):
        ways.append(_other_unit(answer, rating, other))
    if ways:
        answer.say(
            f"{sentence(listed(ways, 'or'))}."
            if not rating.has("short_life")
            else f"To reach {answer.units.hours(rating.duty.target_h)}: {listed(ways, 'or')}."
        )
    else:
        answer.say("No ball bearing that I hold meets this duty. Ask an engineer.")
        answer.urges_engineer = True


def _lighter_duty(answer: Answer, rating: Rating, from_drive: DriveLoad | None) -> list[str]:
    units, unit, duty = answer.units, rating.unit, rating.duty
    if rating.resistance.grade == "D":
        return []
    if not rating.loading:
        return [f"slow to {units.rpm(unit.ring.speed_limit_rpm)}"]
    ways = []
    if len(duty.steps) > 1:
        allowed_n = allowable_equivalent_load(unit, duty)
        if allowed_n and allowed_n < rating.loading.load_n:
            ways.append(f"cut every load by about {1 - allowed_n / rating.loading.load_n:.0%}")
        return ways
    step = duty.steps[0]
    radial_n = most_radial_load(unit, duty, step.thrust_n)
    if radial_n and radial_n < step.radial_n:
        ways.append(
            f"cut the radial load to {units.force(radial_n)} "
            f"({max(1 - radial_n / step.radial_n, 0.01):.0%} less)"
        )
        if from_drive and not (from_drive.weight_n or from_drive.added_n):
            larger_mm = from_drive.pitch_diameter_mm * step.radial_n / radial_n
            ways[-1] += f" with a pitch diameter of {units.measure(larger_mm)}"
    elif step.thrust_n and not rating.has("over_speed"):
        ways.append("take the thrust off this bearing")
    # At the same power, a slower drive only pulls harder.
    rpm = None if from_drive and from_drive.bare_pull_n else _speed(answer, rating)
    if rpm and rpm < step.rpm:
        ways.append(f"slow to {units.rpm(_rounded_down(rpm))}")
    return ways


def _other_unit(answer: Answer, rating: Rating, other: Rating) -> str:
    shaft, new_shaft = rating.unit.shaft, other.unit.shaft
    if shaft and new_shaft == shaft:
        facts = ["same shaft"]
    elif not shaft and other.unit.ring.size == rating.unit.ring.size:
        facts = []
    else:
        size = "larger" if other.unit.ring.size > rating.unit.ring.size else "smaller"
        facts = [f"needs {with_article(new_shaft.label if new_shaft else size)} shaft"]
    if name := name_to_order(answer, other):
        facts.insert(0, name)
    if other.loading:
        facts.append(life_cell(answer, other))
    if other.verdict != "ok":
        facts.append(verdict_cell(other).lower())
    return f"fit {with_article(full_name(other.unit))}" + (f" ({', '.join(facts)})" if facts else "")
