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
    if "grease" in answer.query.topics:
        answer.say(_OVER_GREASING)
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
    if answer.lubrication:
        return
    rpm = shaft_rpm(answer)
    families = families_meant(answer)
    result = answer.lubrication = lubrication_for(families, rpm)
    grease = f"Use {result.grease}" if result.grease else "Its catalog names no grease"
    if result.weeks:
        answer.verdict("info", f"Regrease {interval_words(answer, result.weeks)}")
        answer.say(f"{grease}.")
    else:
        answer.verdict("info", sentence(grease))
    if rpm is None:
        answer.ask(["rpm"], "For the interval, what is the shaft speed?")
    elif families and all(
        rpm > ring.speed_limit_rpm
        for family in families
        for ring in [family.ring_by_size.get(answer.query.ring or 0, family.rings[0])]
    ):
        answer.say(f"{answer.units.rpm(rpm)} is over this bearing's speed limit.", "fail")
    answer.report(result.findings)
    answer.say(_OVER_GREASING)
    answer.note(
        "Do not mix aluminum-complex and lithium-complex grease. The catalogs give no quantity."
        + (
            " The guide is for general duty, so washdown may call for more frequent greasing."
            if answer.query.washdown
            else ""
        )
    )
    answer.cite(load_catalog().lubrication.source)
