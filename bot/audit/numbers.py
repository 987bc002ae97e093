"""Decimal marks. 1.450 is 1450 in Hamburg and 1.45 in Houston, so the column or its unit must tell."""

import re
from collections.abc import Iterable
from typing import Literal

Mark = Literal[".", ","]

_NUMBER = re.compile(
    r"(?<![\d.,/])(?:[1-9]\d{0,2}(?:[ '’]\d{3})+(?![\d/])(?:[.,]\d+)?|\d+(?:[.,]\d+)+)(?![\d/])"
)
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_SHAPES: dict[Mark, re.Pattern[str]] = {
    ".": re.compile(r"(?:\d+|[1-9]\d{0,2}(?:[, '’]\d{3})+)(?:\.\d+)?"),
    ",": re.compile(r"(?:\d+|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,\d+)?"),
}
_MINUS_ELSEWHERE = re.compile(r"\(([\d.]+)\)|([\d.]+) ?-")
_EXPONENT = re.compile(r"\d(?:[.,]\d+)?e[+-]?\d\d?", re.IGNORECASE)


def _marks(number: str) -> list[Mark]:
    """The decimal marks under which this is a well-formed number."""
    return [mark for mark, shape in _SHAPES.items() if shape.fullmatch(number)]


def marks_shown(texts: Iterable[str]) -> set[Mark]:
    """The decimal marks that these cells leave no doubt of."""
    return {
        marks[0] for text in texts for number in _NUMBER.findall(text) if len(marks := _marks(number)) == 1
    }


def doubtful_number(text: str) -> str | None:
    if _EXPONENT.fullmatch(text):
        return None
    return next((number for number in _NUMBER.findall(text) if _EITHER_WAY.fullmatch(number)), None)


def mark_if(number: str, *, thousands: bool) -> Mark:
    """The decimal mark that makes this doubtful number one in the thousands, or a small one."""
    return "." if ("," in number) == thousands else ","


def plain_numbers(text: str, mark: Mark) -> str:
    """With each number written so that it can be read in only one way. `mark` settles the doubtful ones.

    >>> plain_numbers("1.450 rpm", ","), plain_numbers("1 234,5", "."), plain_numbers("1.125", ".")
    ('1450 rpm', '1234.5', '1.1250')
    """
    if _EXPONENT.fullmatch(text):
        return _unmistakable(f"{float(text.replace(',', '.')):f}")

    def rewritten(match: re.Match[str]) -> str:
        marks = _marks(match[0])
        if not marks:
            return match[0]
        whole, _, fraction = match[0].partition(mark if mark in marks else marks[0])
        return _unmistakable(f"{re.sub(r'[^0-9]', '', whole)}.{fraction}")

    return _NUMBER.sub(rewritten, text)


def meant(number: str, mark: Mark) -> str:
    return f"{float(plain_numbers(number, mark)):g}"


def needs_saying(number: str, mark: Mark) -> bool:
    """That 1.188 was read as 1.188 does not."""
    return "," in number or mark == ","


def with_leading_minus(text: str) -> str:
    """Accounts write (10), and SAP writes 10-."""
    return f"-{match[1] or match[2]}" if (match := _MINUS_ELSEWHERE.fullmatch(text)) else text


def _unmistakable(number: str) -> str:
    number = number.rstrip("0").rstrip(".")
    return f"{number}0" if _EITHER_WAY.fullmatch(number) else number
