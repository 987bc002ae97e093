"""Lengths of time: the hours run in a day, the life that is wanted, and the life that was got."""

from bot.language.cues import cue_test, earlier_in_sentence, naming_word, nearest
from bot.language.lexing.tokens import Token
from bot.language.lexing.units import UNITS
from bot.language.sheet import Sheet
from domain.units import DAYS_PER_YEAR

_HOURS_A_SHIFT = 8
_is_life_cue = cue_test({"life"})
_RUNNING = ("run", "runs", "running", "operates", "operating", "operation", "duty")


def hours_over_days(sheet: Sheet) -> None:
    """ "16/5", by analogy with 24/7."""
    for hours in sheet.amounts(None):
        days = hours.after.after
        a_week = days.is_bare and days.value in (5, 6, 7) and days.after.text != "/"
        no_date = 16 <= hours.value <= 24 or (hours.value in (8, 10, 12) and hours.before.text in _RUNNING)
        if hours.after.text in ("/", "x") and a_week and no_date:
            sheet.record("hours_per_day", hours.value, hours, days)
            sheet.infer("days_per_week", days.value, days)


def running_hours(sheet: Sheet) -> None:
    for number in sheet.amounts("days-a-week"):
        sheet.record("days_per_week", number.value, number)
    for number in sheet.amounts("hours-a-day"):
        sheet.take("hours_per_day", number)
    if not sheet.has("hours_per_day"):
        _shifts(sheet)
    for number in sheet.amounts("hours"):
        if number.value <= 24 and not sheet.has("hours_per_day") and _is_a_days_running(sheet, number):
            sheet.take("hours_per_day", number)
    if sheet.has("hours_per_day"):
        for number in sheet.amounts("shifts"):
            sheet.dismiss(number)
    elif all_day := [word for word in sheet.signals.get("condition.all-day", ()) if not _is_rotation(word)]:
        sheet.infer("hours_per_day", 24, all_day[0])
    else:
        _averages(sheet)


def _is_rotation(word: Token) -> bool:
    """A pin that spins continuously is one that does not swing."""
    return word.text == "continuously" and (
        word.before.cue == "speed" or word.before.text.startswith("rotat")
    )


def _shifts(sheet: Sheet) -> None:
    length = next((n for n in sheet.amounts("hours") if n.value <= 12 and _is_of_a_shift(n)), None)
    counts = [number for number in sheet.amounts("shifts") if not nearest(number.behind(2), "recurring")]
    if length and not counts:
        before = length.before.before if length.before.text == "x" else length.before
        counts = [before] if before.is_bare and before.value in (1, 2, 3) else []
    for count in counts:
        sheet.record(
            "hours_per_day", count.value * (length.value if length else _HOURS_A_SHIFT), count, length
        )
    said = sheet.signals.get("condition.two-shifts"), sheet.signals.get("condition.one-shift")
    if not counts and (words := said[0] or said[1]):
        hours = (2 if said[0] else 1) * (length.value if length else _HOURS_A_SHIFT)
        sheet.record("hours_per_day", hours, length or words[0])
    if sheet.has("hours_per_day") and not length:
        sheet.note(f"Took a shift as {_HOURS_A_SHIFT} h.")


def _is_of_a_shift(hours: Token) -> bool:
    counted = hours.before.before if hours.before.text in ("of", "at", "x", ",", "(") else hours.before
    return any(word.text.startswith("shift") or word.text.endswith(" shift") for word in hours.ahead(2)) or (
        counted.measures == "shifts" and hours.after.text != "total"
    )


def _is_a_days_running(sheet: Sheet, hours: Token) -> bool:
    if nearest([hours.before], "recurring") or nearest(hours.ahead(1), "past"):
        return False
    if sheet.was_asked("hours_per_day") or hours.after.text in (
        "day",
        "days",
        "shift",
        "shifts",
        "operation",
    ):
        return True
    lead = [word.text for word in hours.behind(3)]
    if nearest(hours.behind(4), "observed", "elapsed") or _is_life_cue(hours.before):
        return False
    greasing = sheet.says("topic.grease") or "grease" in sheet.earlier.query.topics
    return greasing or hours.value in (8, 10, 12, 16, 20, 24) or any(word in _RUNNING for word in lead)


def _averages(sheet: Sheet) -> None:
    for number in sheet.amounts("hours-a-week"):
        if days := sheet.first("days_per_week"):
            sheet.take("hours_per_day", number, times=1 / days)


def lives(sheet: Sheet) -> None:
    for number in sheet.amounts("hours", "days", None):
        if number.is_bare:
            cue = naming_word(number, _is_life_cue, strangers=0)
            if not cue or number.value < 2000 or sheet.amounts("hours") or sheet.has("included_angle_deg"):
                continue
            sheet.assume_unit(number, "h")
        meaning = _meaning(sheet, number)
        in_hours = number.measures == "hours"
        if meaning == "observed":
            sheet.take("observed_life_h" if in_hours else "observed_life_days", number)
        elif meaning == "aside":
            sheet.set_aside(number)
        elif meaning == "wanted":
            sheet.take(
                "life_h" if in_hours else "life_years", number, times=1 if in_hours else 1 / DAYS_PER_YEAR
            )


def _meaning(sheet: Sheet, time: Token) -> str | None:
    if (
        nearest(time.ahead(1), "past")
        or time.before.text in ("past", "next")
        or time.before.text.endswith("the last")
    ):
        return "aside"
    lead = list(earlier_in_sentence(time, 10))
    if any(word.text in ("got", "gotten", "gave") for word in lead[:3]) and time.after.text in (
        "out",
        "from",
        "before",
    ):
        return "observed"
    if any(word.text == "lasts" and word.before.text not in ("that", "which", "sure") for word in lead[:2]):
        return "observed"
    word = (
        nearest(lead[:2], "observed", "wanted")
        or nearest(lead[:2], "elapsed")
        or nearest(lead, "observed", "wanted")
    )
    if nearest(lead[:2], "recurring"):
        greased = any(
            "topic.grease" in token.signals or "condition.washdown" in token.signals for token in lead
        )
        failed = nearest([*lead, *time.ahead(4)], "observed")
        return "observed" if failed and not greased else "aside"
    if word and "observed" in word.tags and (word.clause == time.clause or time.measures == "days"):
        counted = any(token.kind == "number" and token.claimed and token.is_bare for token in lead[:4])
        return "aside" if counted and time.before.text == "in" else "observed"
    if nearest(time.ahead(3), "observed") and not (word and "wanted" in word.tags):
        return "observed"
    if time.measures == "hours":
        asked = time.before.text == "for" or (word and "wanted" in word.tags)
        on_it = time.after.text == "on" and time.after.after.text in ("it", "them", "the", "this", "these")
        clocked = on_it and not asked  # "9000 h on the meter"
        if clocked or (word and "elapsed" in word.tags and word.clause == time.clause):
            return None
        return (
            "wanted" if time.value > 100 or time.value <= 0 or (word and "wanted" in word.tags) else "aside"
        )
    if (word and "wanted" in word.tags and word.clause == time.clause) or nearest(time.ahead(2), "wanted"):
        return "wanted"
    if (
        time.unit is UNITS["years"]
        and not (word and "elapsed" in word.tags)
        and time.before.text not in ("for", "in")
    ):
        return "wanted" if time.before.kind != "word" or time.before.claimed or time.before.tags else None
    return "aside"
