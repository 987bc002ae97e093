"""The words sent with a file: conditions for every row, and answers about its units and decimal mark."""

import re
from dataclasses import dataclass
from typing import Any

from bot.audit.limits import Refusal
from bot.audit.numbers import Mark
from bot.audit.unit_names import units_stated
from bot.language import read
from bot.language.reading import MAX_MESSAGE_CHARS, Reading

# Without it, "24/7" or "heavy shock" alone is not taken to be about bearings.
_LEAD = "bearing: "
_MARK = re.compile(
    r"decimal (?P<decimal>comma|point|dot)|"
    r"(?P<group>comma|point|dot)s? (?:is|are|for|marks?) (?:the )?thousands"
)


@dataclass(frozen=True, slots=True)
class Words:
    text: str
    values: dict[str, Any]  # query keys
    units: dict[str, str]  # for the columns that name none, by key
    mark: Mark | None
    notes: tuple[str, ...]
    unread: tuple[str, ...]
    questions: tuple[str, ...]


def read_words(text: str) -> Words:
    if len(text) > MAX_MESSAGE_CHARS:
        raise Refusal(
            f"The words sent with the file are too long: I read up to {MAX_MESSAGE_CHARS:,} characters."
        )
    if not text.strip():
        return Words("", {}, {}, None, (), (), ())
    reading = _reading(text)
    return Words(
        text,
        {key: getattr(reading.query, key) for key in reading.query.model_dump(exclude_defaults=True)},
        units_stated(text),
        _mark_stated(text.lower()),
        reading.notes,
        reading.unread,
        tuple(doubt.question for doubt in reading.doubts),
    )


def _reading(text: str) -> Reading:
    """Where the words raise a question, their last line may be the reply to it."""
    reading = read(_LEAD + text)
    earlier, _, reply = text.strip().rpartition("\n")
    if reading.doubts and earlier and (before := read(_LEAD + earlier)).doubts:
        doubt = before.doubts[0]
        settled = read(
            reply, before.context.model_copy(update={"asked": doubt.keys, "options": doubt.options})
        )
        if settled.continues and any(
            getattr(settled.query, k) != getattr(before.query, k) for k in doubt.keys
        ):
            return settled
    return reading


def _mark_stated(text: str) -> Mark | None:
    mark: Mark | None = None
    for match in _MARK.finditer(text):
        mark = "," if match["decimal"] == "comma" or match["group"] in ("point", "dot") else "."
    return mark
