"""What a message left open. A tap on one choice settles one question, and the rest must not vanish."""

import re

from bot.language import read
from bot.language.reading import Context, Doubt, Reading
from bot.query import Option, Query
from bot.slack.state import Subject


def reading_of(subject: Subject) -> Reading:
    if subject.origin:
        return read(subject.origin.text, subject.origin.context)
    context = Context(query=subject.query)
    return Reading("ask", context, unread=subject.unread, notes=subject.notes, doubts=subject.doubts)


def chosen(subject: Subject, reading: Reading, option: Option) -> Subject:
    """The subject once this option is tapped."""
    unread, doubts = reading.unread, list[Doubt]()
    if reading.doubts and option in reading.doubts[0].options:
        settled, *others = reading.doubts
        named = f"{settled.question} {option.label}"
        unread = tuple(each for each in unread if not _names(named, each))
        doubts = [_after(doubt, reading.query, option.query) for doubt in others]
    left = {"unread": unread, "notes": reading.notes, "doubts": tuple(doubts)}
    return subject.about(option.query).model_copy(update=left)


def _names(sentence: str, token: str) -> bool:
    return re.search(rf"(?<![\w.,/]){re.escape(token)}(?!\w|[.,/]\d)", sentence, re.IGNORECASE) is not None


def _after(doubt: Doubt, before: Query, after: Query) -> Doubt:
    """The doubt with its options built on `after`. It has none if one would undo the choice just made."""
    taken, options = _changes(before, after), []
    for option in doubt.options:
        changes = _changes(before, option.query)
        if any(changes[key] != taken[key] for key in changes.keys() & taken.keys()):
            return Doubt(doubt.keys, doubt.question)
        options.append(Option(label=option.label, query=after.changed(**changes)))
    return Doubt(doubt.keys, doubt.question, tuple(options))


def _changes(before: Query, after: Query) -> dict[str, object]:
    return {key: value for key, value in after if value != getattr(before, key)}
