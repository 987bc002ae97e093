"""Which grease, and how often."""

from bot.answers.answer import Answer
from bot.answers.conditions import declare_usual_hours, families_meant
from bot.answers.drive import shaft_rpm
from bot.replies.model import Note
from bot.replies.units import listed, sentence
from catalogs.families import Family
from catalogs.loader import load_catalog
from domain.lubrication import Lubrication, hours_row, lubrication
from domain.rating import Rating

_DO_NOT_MIX = "Do not mix aluminum-complex and lithium-complex grease."
_OVER_GREASING = (
    "Give it a little, often: too much grease overheats a fast bearing. "
    "If it does, take the fitting out to let the excess escape."
)


def interval_words(answer: Answer, weeks: dict[int, int]) -> str:
    if not answer.hours_per_day:
        return f"every {' / '.join(map(str, weeks.values()))} weeks at {' / '.join(map(str, weeks))} h a day"
    declare_usual_hours(answer)
    row = hours_row(answer.hours_per_day)
    every = "every week" if weeks[row] == 1 else f"every {weeks[row]} weeks"
    rounded = "" if row == answer.hours_per_day else f" (the guide's {row} h row)"
    return f"{every} at {answer.hours_per_day:g} h a day{rounded}"


def beside_a_rating(answer: Answer, rating: Rating) -> None:
    result = answer.lubrication = lubrication(rating.unit.family, rating.duty.top_rpm)
    if result.grease is None:
        return
    if result.weeks:
        answer.say(f"Regrease {interval_words(answer, result.weeks)}, with {result.grease}.")
    else:
        answer.say(f"Regrease with {result.grease}.")
    answer.report(result.findings)
    answer.workings.append(lambda: [Note(f"Greasing: {load_catalog().lubrication.source}.")])


def lubrication_for(families: list[Family], rpm: float | None) -> Lubrication:
    """With the family unsettled, each grease is named with the families that take it."""
    by_grease: dict[str | None, list[Family]] = {}
    for family in families:
        by_grease.setdefault(lubrication(family, None).grease, []).append(family)
    if len(by_grease) == 1:
        return lubrication(families[0], rpm)
    each = [
        f"{grease} for {listed([f.name for f in group])}" for grease, group in by_grease.items() if grease
    ]
    return lubrication(None, rpm)._replace(grease="; ".join(each))


def answer_grease(answer: Answer) -> None:
    topics = answer.query.topics
    rated = answer.lubrication is not None
    families = [answer.rated.unit.family] if answer.rated else families_meant(answer)
    _judge_their_grease(answer, families)
    if "grease-amount" in topics:
        answer.state("The catalogs give no quantity of grease")
    if not rated:
        _grease_and_interval(answer, families)
    answer.state(_OVER_GREASING, ending="")
    if not rated:
        wet = " The guide is for general duty, so washdown may call for more frequent greasing."
        answer.note(_DO_NOT_MIX + (wet if answer.query.washdown else ""))
        answer.cite(load_catalog().lubrication.source)


def _grease_and_interval(answer: Answer, families: list[Family]) -> None:
    rpm = shaft_rpm(answer)
    result = answer.lubrication = lubrication_for(families, rpm)
    if result.weeks:
        answer.state(f"Regrease {interval_words(answer, result.weeks)}")
    answer.state(f"Use {result.grease}" if result.grease else "Its catalog names no grease")
    if rpm is None and {"grease-type", "grease-amount"} & set(answer.query.topics):
        answer.say("Tell me the shaft speed for the interval.")
        answer.invited.append("rpm")
    elif rpm is None:
        answer.ask(["rpm"], "For the interval, what is the shaft speed?")
    answer.report(result.findings)


def _judge_their_grease(answer: Answer, families: list[Family]) -> None:
    theirs, right = answer.query.grease, {family.grease for family in families}
    if theirs is None:
        return
    words = theirs.replace("-", " ")
    if right == {theirs}:
        answer.verdict("ok", f"{sentence(words)} is the grease for it")
    elif theirs in right:
        answer.verdict("caution", f"It depends on the unit. {_DO_NOT_MIX.rstrip('.')}")
    else:
        answer.verdict("fail", f"Not {words} grease: it is not what Dodge lists, and greases may not mix")
