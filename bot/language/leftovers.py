"""What a message left open. An answer settles one question, and the rest must not vanish."""

import re
from collections.abc import Collection

from bot.language.reading import Context, Doubt
from bot.query import Option, Query


def left_open(
    earlier: Context, settled: Collection[str], words: str, now: Query
) -> tuple[tuple[str, ...], tuple[Doubt, ...]]:
    """The unread figures and the questions that remain once `words` have given the `settled` keys."""
    closed = [doubt for doubt in earlier.doubts if any(key in settled for key in doubt.keys)]
    named = " ".join((words, *(doubt.question for doubt in closed)))
    unread = tuple(each for each in earlier.unread if not _names(named, each))
    return unread, tuple(_after(doubt, earlier.query, now) for doubt in earlier.doubts if doubt not in closed)


def after_choosing(earlier: Context, option: Option) -> tuple[tuple[str, ...], tuple[Doubt, ...]]:
    answered = next((doubt for doubt in earlier.doubts[:1] if option in doubt.options), None)
    if answered is None:
        return earlier.unread, ()
    named = f"{answered.question} {option.label}"
    unread = tuple(each for each in earlier.unread if not _names(named, each))
    return unread, tuple(_after(doubt, earlier.query, option.query) for doubt in earlier.doubts[1:])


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
