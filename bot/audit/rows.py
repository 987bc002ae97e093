"""One row's cells as a reading, through the same parser as a message."""

import math
import re
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from bot.answers.echo import field_phrases
from bot.audit.cells import Cell, Faulty, Moment, Row, quoted, says_nothing, text_of
from bot.audit.columns import NAMED_CHEMICAL, Column, names_bearings
from bot.audit.numbers import doubtful_number, plain_numbers
from bot.audit.tables import Table
from bot.audit.words import Words, column_unit
from bot.language import Field, FieldError, read_field
from bot.language.reading import MAX_MESSAGE_CHARS, Context, Doubt, Reading
from bot.query import Query
from bot.replies.units import Units
from domain.part_names import decode
from domain.shafts import same_shaft

_YES = {"y", "yes", "x", "true", "1", "ja", "si", "sí", "oui", "✓", "daily"}
_NO = {"n", "no", "false", "0", "nein", "non"}
_NO_SHOCK = _NO | {"light", "low", "steady", "smooth", "uniform"}
_MAKERS = re.compile(r"dodge|rexnord|baldor|abb|rbc|duralon", re.IGNORECASE)
_WHOLE = re.compile(r"(\d+)[.,]0+")
_SAME = 0.01  # two columns may give one load in two units, rounded
_FREE_TEXT = ("description", "notes")
_ADDED_UP = ("chemicals", "trade_names")
_IDENTITY = {
    "part_name",
    "foreign_part",
    "family",
    "ring",
    "shaft_mm",
    "housing",
    "housing_material",
    "series",
    "locking",
}
# An audit checks the duty, whatever else a note or the words ask about.
_QUESTIONS = {"topics", "symptoms", "dimensions", "other_fasteners", "fastener"}
_OTHER_FIGURES = {
    "observed_life_h",
    "observed_life_days",
    "measurements_mm",
    "measured_shaft_mm",
    "hex_key",
    "fastener_size",
    "press_fit_mm",
    "housing_bore_mm",
}
# The second is a kind of the first, so a list may give both.
_KINDS = {("ez-kleen", "ez-kleen-gt"), ("ez-kleen", "ez-kleen-sleeve"), ("pillow-block", "tapped-base")}


class RowReading(NamedTuple):
    reading: Reading
    name: str  # what the plant calls this place
    cautions: tuple[str, ...]  # about the cells, where the row can be rated all the same


class _Said(NamedTuple):
    values: dict[str, Any]
    notes: tuple[str, ...] = ()
    unread: tuple[str, ...] = ()
    fault: str = ""


_NOTHING = _Said({})


def conditions_in(values: dict[str, Any]) -> dict[str, Any]:
    return {
        key: value for key, value in values.items() if key not in _QUESTIONS and key not in _OTHER_FIGURES
    }


@dataclass
class _Draft:
    values: dict[str, Any] = field(default_factory=dict)
    sources: dict[str, Column] = field(default_factory=dict)
    faults: dict[str, tuple[str, ...]] = field(default_factory=dict)  # each with the keys that it leaves open
    cautions: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)


class RowReader:
    def __init__(self, table: Table, columns: list[Column], words: Words) -> None:
        self._table, self._words = table, words
        self._for_every_row = conditions_in(words.values)
        self._names_bearings = names_bearings(columns)
        self._labels = [column for column in columns if column.key == "label"][:3] or [
            column for column in columns if column.key == "description" or not column.role
        ][:1]
        self._maker = next((column for column in columns if column.key == "maker"), None)
        read = [c for c in columns if c.role and c.key not in ("label", "maker", "measure", "concentration")]
        # A column of its own outranks free text, and a load's unit sets the units of the answer.
        self._columns = sorted(read, key=lambda c: (c.key in _FREE_TEXT, c.key != "radial_n"))

    def read(self, row: Row) -> RowReading:
        draft = _Draft()
        if (width := self._table.usual_width) and len(row.cells) > width:
            fault = (
                f"This row has {len(row.cells)} cells under {width} headings, so its values may be in the "
                "wrong columns. Put quotes around a cell that holds the separator, or head every column."
            )
            draft.faults[fault] = ()
        else:
            self._read_cells(row, draft)
        query = Query(**draft.values)
        notes = (*draft.cautions, *dict.fromkeys(draft.notes))
        keys = tuple(dict.fromkeys(key for keys in draft.faults.values() for key in keys))
        doubts = (Doubt(keys, " ".join(draft.faults)),) if draft.faults else ()
        reading = Reading("ask", Context(query=query), unread=tuple(draft.unread), notes=notes, doubts=doubts)
        name = " · ".join(filter(None, (text_of(_cell(row, column.index)) for column in self._labels)))
        return RowReading(reading, name, tuple(draft.cautions))

    def _read_cells(self, row: Row, draft: _Draft) -> None:
        for column in self._columns:
            said = _said(column, row)
            draft.notes += said.notes
            draft.unread += said.unread
            if said.fault and column.key in _FREE_TEXT:
                draft.cautions.append(f"{column.name}: {said.fault}")
            elif said.fault:
                draft.faults[f"{column.name}: {said.fault}"] = (
                    column.key if column.key in Query.model_fields else "ring",
                )
            _merge(draft, said.values, column)
        _merge(draft, self._for_every_row, None)
        draft.notes += self._words.notes
        draft.unread += self._words.unread
        for question in self._words.questions:
            draft.faults[f"About your words: {question}"] = ()
        _check_against_part(draft)
        if (
            self._names_bearings
            and not draft.faults
            and not draft.values.keys() & {"part_name", "foreign_part", "ring", "shaft_mm"}
        ):
            draft.faults[self._no_bearing(row)] = ("ring", "shaft_mm")
        maker = text_of(_cell(row, self._maker.index)) if self._maker else ""
        if not says_nothing(maker) and not _MAKERS.search(maker) and "foreign_part" not in draft.values:
            draft.cautions.append(
                f"The maker is {quoted(maker)}, whose ratings may differ from those that I hold."
            )

    def _no_bearing(self, row: Row) -> str:
        texts = (text_of(_cell(row, c.index)) for c in self._columns if c.key in ("bearing", "description"))
        where = (
            f"I found no bearing that I know in {quoted(text)}"
            if (text := next(filter(None, texts), ""))
            else "This row names no bearing"
        )
        return f"{where}. Give its part name, ring or shaft size."


def _cell(row: Row, index: int) -> Cell:
    return row.cells[index] if index < len(row.cells) else ""


def _said(column: Column, row: Row) -> _Said:
    cell = _cell(row, column.index)
    text = text_of(cell)
    if isinstance(cell, Faulty):
        what = "a formula with no saved result" if text.startswith("=") else "a spreadsheet error"
        return _Said({}, fault=f"{quoted(text)} is {what}.")
    if says_nothing(text):
        return _NOTHING
    if len(text) > MAX_MESSAGE_CHARS:
        return _Said({}, fault=f"the cell is too long; I read up to {MAX_MESSAGE_CHARS:,} characters.")
    if isinstance(cell, Moment):
        if column.key in _FREE_TEXT:
            return _NOTHING
        return _Said(
            {},
            unread=(text,),
            fault=f"{text} is a date. Excel turns 3/4 into one: format the column as text and retype it.",
        )
    assert column.role
    if column.role.kind == "number":
        return _figure(column, row, text)
    if column.role.kind == "bearing":
        return _field("unit", whole[1] if (whole := _WHOLE.fullmatch(text)) else text)
    return _condition(column, row, text)


def _figure(column: Column, row: Row, text: str) -> _Said:
    written = isinstance(_cell(row, column.index), str)
    if written and column.mark is None and (number := doubtful_number(text)):
        return _Said(
            {},
            unread=(text,),
            fault=f"I cannot tell whether {number} has a decimal mark or a thousands mark.",
        )
    plain = plain_numbers(text, (written and column.mark) or ".")
    unit = column.unit
    if column.unit_column is not None and (named := text_of(_cell(row, column.unit_column))):
        unit = column_unit(named, column.key)
    if plain == "0" and column.key == "thrust_n":
        return _Said({"thrust_n": 0.0})
    if unit is None and column.question and plain.replace(".", "").lstrip("-").isdigit():
        return _Said({}, unread=(text,), fault=f"{text} has no unit.")
    if column.key == "concentration":
        return _Said({"words": f"{plain} {unit}" if plain[-1].isdigit() and unit else plain})
    if unit == "shifts" and plain.isdigit():
        plain = f"{plain} shifts"
    said = _field(column.key, plain, unit)
    if said.fault:
        return said._replace(unread=(text,))
    if written and (number := doubtful_number(text)):
        meant = float(plain_numbers(number, column.mark or "."))
        return said._replace(notes=(*said.notes, f"In {column.name} I read {number} as {meant:g}."))
    return said


def _condition(column: Column, row: Row, text: str) -> _Said:
    lower = text.lower()
    if column.key == "washdown" and lower in _YES | _NO:
        return _Said({"washdown": lower in _YES})
    if column.key == "shock":
        if lower in _NO_SHOCK:
            return _NOTHING
        text = (
            "heavy shock"
            if lower in _YES | {"high"}
            else "moderate shock"
            if lower == "medium"
            else f"{text} shock"
        )
    elif column.key in ("chemicals", NAMED_CHEMICAL.key) and lower in _NO:
        return _NOTHING
    elif column.role == NAMED_CHEMICAL:
        return _named_chemical(column, text)
    elif column.key == "chemicals":
        return _chemicals(column, row, text)
    said = _field(column.key if column.key == "drive" else "other", text)
    if column.key not in _FREE_TEXT and not (said.values or said.fault):
        return said._replace(fault=f"I do not understand {quoted(text_of(_cell(row, column.index)))}.")
    return said


def _named_chemical(column: Column, text: str) -> _Said:
    if text.lower() in _YES - {"1"}:
        return _field("chemicals", column.heading.replace("%", ""))
    unit = column_unit(text, "concentration") or column_unit(column.heading, "concentration")
    if unit is None or doubtful_number(text):
        return _Said({}, unread=(text,), fault=f"write {quoted(text)} as yes, no, or a strength such as 2%.")
    name, strength = (re.sub(r"(?i)[%()]|ppm", " ", words).strip() for words in (column.heading, text))
    return _field("chemicals", f"{plain_numbers(strength, '.')} {unit} {name}")


def _chemicals(column: Column, row: Row, text: str) -> _Said:
    strengths = column.strength_column
    strength = _said(strengths, row) if strengths else _NOTHING
    if strength.fault:
        return strength._replace(fault=f"its concentration, {strength.fault}")
    said = _field("chemicals", text)
    if strength.values:
        if len(said.values.get("chemicals", ())) > 1:
            return said._replace(
                fault="several chemicals share one concentration. Give each its own, as in “2% caustic”."
            )
        said = _field("chemicals", f"{text} {strength.values['words']}")
    return said


@lru_cache(maxsize=8192)
def _field(key: str, text: str, unit: str | None = None) -> _Said:
    try:
        found: Field = read_field(key, text, unit)
    except FieldError as error:
        return _Said({}, fault=str(error))
    unread = (*found.unread, text) if found.values.keys() & _OTHER_FIGURES else found.unread
    return _Said(conditions_in(found.values), found.notes, unread)


def _merge(draft: _Draft, values: dict[str, Any], column: Column | None) -> None:
    """With no column, the values are the words', which yield to the row."""
    named = "part_name" in draft.values
    for key, value in values.items():
        held = draft.values.get(key)
        if key in _ADDED_UP:
            draft.values[key] = tuple(dict.fromkeys((*(held or ()), *value)))
        elif held is None and column is None and named and key in _IDENTITY - {"housing_material"}:
            continue
        elif held is None or (held, value) in _KINDS:
            draft.values[key] = value
            if column:
                draft.sources[key] = column
        elif key != "units" and not _agree(key, held, value):
            _conflict(draft, key, value, column)


def _agree(key: str, held: Any, value: Any) -> bool:
    if key == "shaft_mm":
        return same_shaft(held, value)
    if isinstance(held, float):
        return math.isclose(held, value, rel_tol=_SAME)
    return bool(held == value or (value, held) in _KINDS)


def _conflict(draft: _Draft, key: str, value: Any, column: Column | None) -> None:
    first = draft.sources[key]
    units = Units(draft.values.get("units") or "inch")
    held, other = (_in_words(key, each, units) for each in (draft.values[key], value))
    if column is None:
        draft.notes.append(f"{first.name} says {held}, which I used in place of {other} from your words.")
    elif column.key == "notes" or (column.key == "description" and key not in _IDENTITY):
        draft.cautions.append(f"{first.name} says {held}, which I used, but {column.name} says {other}.")
    elif not any(keys and keys[0] in _IDENTITY and key in _IDENTITY for keys in draft.faults.values()):
        draft.faults[f"{first.name} says {held}, but {column.name} says {other}. Which is right?"] = (key,)


def _in_words(key: str, value: Any, units: Units) -> str:
    return field_phrases(Query(**{key: value}), units).get(key) or str(getattr(value, "typed", value))


def _check_against_part(draft: _Draft) -> None:
    """A name that leaves the family or the ring open still rules most of them out."""
    part = decode(name) if (name := draft.values.get("part_name")) else None
    if part is None or part.problem or draft.faults:
        return
    for key, possible in (("family", part.families), ("ring", part.rings)):
        if possible and draft.values.get(key, possible[0]) not in possible:
            other = _in_words(key, draft.values[key], Units("inch"))
            draft.faults[
                f"{part.name} is not {other}, as {draft.sources[key].name} says. Which is right?"
            ] = (key,)
