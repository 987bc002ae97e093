"""It keeps failing, runs hot, slips or rusts: whether fatigue explains it, and what to check."""

from collections.abc import Callable

from bot.answers.answer import Answer
from bot.answers.conditions import families_meant, shaft_meant, units_meant, wanted_of
from bot.answers.drive import shaft_rpm
from bot.answers.grease import interval_words, lubrication_for
from bot.answers.shaft_fit import limits_words
from bot.answers.torque import torque_words
from bot.query import Symptom
from bot.replies.model import Steps, Verdict
from bot.replies.units import figures, listed
from catalogs.families import Family
from domain.checks import TEMPERATURE_RANGE_C, THRUST_GUIDE
from domain.findings import GENERAL_PRACTICE, Finding, phrase
from domain.rating import Rating, Unit
from domain.selection import meets_duty
from domain.shaft_fit import MISALIGNMENT_DEG, shaft_limits
from domain.torque import tables_for, torques, uc_setscrew

# Under this share of L10, fatigue accounts for about one failure in a hundred (a1 = 0.25).
_FAR_SHORTER = 0.25
_MOST_CHECKS = 5
_FIRST_CHECKS: dict[Symptom, tuple[str, ...]] = {
    "hot": ("over-greasing", "grease", "alignment", "thrust"),
    "slipping": ("shaft", "torque", "thrust"),
    "rusting": ("water", "chemicals", "grease"),
    "noisy": ("grease", "shaft", "alignment"),
    "failing": (),
}


def answer_troubleshooting(answer: Answer) -> None:
    query = answer.query
    families = (
        [answer.rated.unit.family] if answer.rated and len(answer.bearings) == 1 else families_meant(answer)
    )
    wanted = wanted_of(answer)
    sized = wanted.is_sized
    units = [unit for unit in units_meant(answer) if unit.family in families]
    something_else_answered = answer.has_verdict or bool({"torque", "grease"} & set(query.topics))
    _compare_lives(answer)

    order = [name for symptom in query.symptoms for name in _FIRST_CHECKS[symptom]]
    if query.chemicals or query.washdown:
        order += ["chemicals", "water"] if query.chemicals else ["water"]
    if query.temperature_c and query.temperature_c > TEMPERATURE_RANGE_C[1]:
        order.insert(0, "over-greasing")
    if query.thrust_n:
        order.append("thrust")
    order += ["grease", "shaft", "torque", "alignment", "water", "over-greasing"]
    checks = tuple(
        _CHECKS[name](answer, families, units) for name in list(dict.fromkeys(order))[:_MOST_CHECKS]
    )
    answer.state("I cannot diagnose it from here. Check these, in this order", ending=":")
    answer.body.append(Steps(checks))
    answer.note(
        "The figures are Dodge's; the checklist and its order are general practice. "
        "An engineer can take it further."
    )
    answer.urges_engineer = True
    if not (sized or answer.rated or something_else_answered):
        answer.ask(["shaft_mm", "rpm", "radial_n"], "Which bearing is it, at what speed and load?")
    elif sized and not answer.rated and not answer.missing:
        lacking = "load" if query.rpm else "speed and load"
        answer.say(f"Tell me the {lacking}, and I will see whether plain fatigue explains it.")
        answer.invited += ["rpm", "radial_n"]


def _compare_lives(answer: Answer) -> None:
    query, units, rating = answer.query, answer.units, answer.rated
    if rating is None or rating.loading is None or rating.has("over_speed") or rating.has("over_load"):
        return
    got_h = query.observed_life_h
    if got_h is None and query.observed_life_days:
        got_h = query.observed_life_days * (answer.hours_per_day or 24) * (query.days_per_week or 7) / 7
        if not answer.hours_per_day:
            answer.assume("that it ran 24 h a day")
    if got_h is None:
        if "failing" in query.symptoms and meets_duty(rating):
            answer.say(
                "If it fails much sooner than that, fatigue is not the cause, "
                "and a larger bearing will not help."
            )
        return
    # With the family unsettled, theirs may be the weakest.
    lives = [other.loading.l10_h for other in answer.bearings if isinstance(other, Rating) and other.loading]
    l10_h = min(lives)
    against = f"You get {units.life(got_h)}, and the calculated life is {units.life(l10_h)}"
    if got_h < _FAR_SHORTER * l10_h:
        text = f"{against}: fatigue is not the cause, and a larger bearing will not help"
        answer.note(
            "That holds if the load is right: "
            f"the life would match at {figures((l10_h / got_h) ** (1 / 3), 2)} times this load."
        )
        answer.record(Finding("not_fatigue", "caution", phrase("{}.", text), GENERAL_PRACTICE))
        answer.body.insert(0, Verdict("caution", text))
    else:
        answer.body.insert(0, Verdict("info", f"{against}: ordinary fatigue can explain that"))


def _grease(answer: Answer, families: list[Family], units: list[Unit]) -> str:
    result = answer.lubrication = lubrication_for(families, shaft_rpm(answer))
    often = f", {interval_words(answer, result.weeks)}" if result.weeks else ""
    return f"Grease: {result.grease or 'as its maker says'}{often}. Do not mix types."


def _over_greasing(answer: Answer, families: list[Family], units: list[Unit]) -> str:
    return (
        "Too much grease: it overheats a fast bearing. Run it with the fitting out to let the excess escape."
    )


def _shaft(answer: Answer, families: list[Family], units: list[Unit]) -> str:
    shaft = shaft_meant(answer) or next((unit.shaft for unit in units if answer.query.shaft_mm), None)
    found = [limits for unit in units if shaft and (limits := shaft_limits(unit.family, shaft))]
    if not found:
        return "Shaft: mic it where the bearing sits. A worn shaft lets the inner ring creep."
    limits = max(found, key=lambda each: each.least_mm)
    answer.report(limits.findings)
    return f"Shaft: it should mic {limits_words(limits)} where the bearing sits."


def _torque(answer: Answer, families: list[Family], units: list[Unit]) -> str:
    if units and all(unit.family.torque_column == "uc" for unit in units):
        torque = torques(tables_for("setscrew", ["uc"], None)[0], uc_setscrew(units[0].ring.size))[0]
        answer.torques.append(torque)
        return f"Setscrews: {torque.size}, {torque_words(torque, answer.units)}, with dry threads."
    if all(family.locking == ("adapter",) for family in families):
        return "Locking: tighten the adapter as its instruction manual says."
    return "Locking screws: use a torque wrench, on dry threads. Tell me the hex key size for the figure."


def _alignment(answer: Answer, families: list[Family], units: list[Unit]) -> str:
    return f"Alignment: within ±{MISALIGNMENT_DEG}°, on a flat base, with no bent or whipping shaft."


def _thrust(answer: Answer, families: list[Family], units: list[Unit]) -> str:
    guide = (
        f"under {answer.units.force(THRUST_GUIDE * min(unit.dynamic_n for unit in units))}"
        if units
        else "under C/10"
    )
    return f"Thrust: keep it {guide}. A shaft that grows with heat between two locked bearings adds some."


def _water(answer: Answer, families: list[Family], units: list[Unit]) -> str:
    unsuited = (
        " This unit is not made for washdown." if not any(family.washdown for family in families) else ""
    )
    return (
        "Water or dirt: look for milky or gritty grease. "
        f"Keep jets off the seals, and regrease after washing.{unsuited}"
    )


def _chemicals(answer: Answer, families: list[Family], units: list[Unit]) -> str:
    if names := [chemical.name for chemical in answer.query.chemicals]:
        return f"Chemical attack: look for pitting, cracks or swollen seals from the {listed(names)}."
    return "Chemical attack: tell me what it is washed with, and I will look it up."


_CHECKS: dict[str, Callable[[Answer, list[Family], list[Unit]], str]] = {
    "grease": _grease,
    "over-greasing": _over_greasing,
    "shaft": _shaft,
    "torque": _torque,
    "alignment": _alignment,
    "thrust": _thrust,
    "water": _water,
    "chemicals": _chemicals,
}
