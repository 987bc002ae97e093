"""The words sent with a file: conditions for every row, and answers about its units and decimal mark."""

import re
from dataclasses import dataclass
from typing import Any

from bot.audit.limits import Refusal
from bot.audit.numbers import Mark
from bot.language import read, unit_named
from bot.language.reading import MAX_MESSAGE_CHARS

_SUBJECTS = {
    r"radial": ("radial_n",),
    r"thrust|axial": ("thrust_n",),
    r"weights?": ("weight_n",),
    r"temps?|temperatures?": ("temperature_c",),
    r"power": ("power_kw",),
    r"shafts?|bores?": ("shaft_mm",),
    r"life|lives|targets?": ("life_h",),
    r"concentrations?|strengths?": ("concentration",),
    r"diameters?|pulleys?|sheaves?": ("pitch_diameter_mm", "motor_pitch_diameter_mm", "roller_diameter_mm"),
    r"spans?": ("span_mm",),
    r"lengths?": ("length_mm",),
    r"belt speeds?": ("belt_speed_m_s",),
}
_FORCES = ("radial_n", "thrust_n", "weight_n")
_ANY_SUBJECT = "|".join((*_SUBJECTS, "loads?|forces?"))
_FILLER = (
    r"all|the|they|they['’]?re|those|these|it|it['’]?s|that|that['’]?s|is|are|of|them|use|given|values?|"
    r"columns?|units?|everything|sorry|oh|please|both"
)
_SUBJECT_AND_UNIT = re.compile(
    rf"\b(?P<subject>(?:{_ANY_SUBJECT})(?: (?:and|{_ANY_SUBJECT}))*)\b[:=]?(?: (?:{_FILLER}))*(?: in)?"
    r" \(?(?P<unit>(?:deg\w* |° )?[^\s\d,;.()]+)"
)
_UNIT_ALONE = re.compile(rf"(?:(?:{_FILLER}) )*(?:in )?(?P<unit>(?:deg\w* |° )?[^\s\d]+)(?: please| force)?")
_CLAUSE_END = re.compile(r"[,;\n!]|\.(?!\d)|\band\b")
_MARK = re.compile(
    r"decimal (?P<decimal>comma|point|dot)|"
    r"(?P<group>comma|point|dot)s? (?:is|are|for|marks?) (?:the )?thousands"
)


@dataclass(frozen=True, slots=True)
class Words:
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
        return Words({}, {}, None, (), (), ())
    reading = read(text)
    return Words(
        {key: getattr(reading.query, key) for key in reading.query.model_dump(exclude_defaults=True)},
        units_stated(text),
        _mark_stated(text.lower()),
        reading.notes,
        reading.unread,
        tuple(doubt.question for doubt in reading.doubts),
    )


def column_unit(text: str, key: str) -> str | None:
    """The unit that a heading or a reply names for a column."""
    if key == "concentration":
        return "ppm" if "ppm" in text.lower() else "%" if re.search(r"%|percent|pct", text.lower()) else None
    if key == "hours_per_day" and "shift" in text.lower():
        return "shifts"
    return unit_named(text, key)


def units_stated(text: str) -> dict[str, str]:
    """From "radial in kN, thrust in N" or a bare "lbs". A unit after a number is only that number's."""
    text = re.sub(r"[^\S\n]+", " ", text.lower())
    claims: list[tuple[tuple[str, ...], str]] = []
    everything = tuple(key for keys in _SUBJECTS.values() for key in keys)
    for clause in _CLAUSE_END.split(text):
        if match := _UNIT_ALONE.fullmatch(clause.strip()):
            claims.append((everything, match["unit"]))
    for match in _SUBJECT_AND_UNIT.finditer(text):
        named = [
            key for words, keys in _SUBJECTS.items() if re.search(words, match["subject"]) for key in keys
        ]
        if match["unit"] != "in":
            claims.append((tuple(named) or _FORCES, match["unit"]))
    return {key: unit for keys, word in claims for key in keys if (unit := column_unit(word, key))}


def _mark_stated(text: str) -> Mark | None:
    mark: Mark | None = None
    for match in _MARK.finditer(text):
        mark = "," if match["decimal"] == "comma" or match["group"] in ("point", "dot") else "."
    return mark
