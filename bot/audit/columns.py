"""How each column is read: its meaning, unit and decimal mark, or the question that they raise."""

import re
from dataclasses import dataclass
from itertools import islice

from bot.audit.cells import Faulty, quoted, says_nothing, text_of
from bot.audit.headings import Role, role_named, role_of
from bot.audit.numbers import Mark, doubtful_number, mark_if, marks_shown, plain_numbers
from bot.audit.tables import Table
from bot.audit.words import Words, column_unit, units_stated
from bot.language import FieldError, read_field
from bot.language.reading import MAX_MESSAGE_CHARS

_SAMPLE = 40
_BARE = re.compile(r"[-+~]?[\d.,' ]+(e[+-]?\d+)?", re.IGNORECASE)
# Columns whose bare numbers mean nothing without a unit: the likely units, and a reply that would do.
_NEEDS_UNIT = {
    "radial_n": ("lb, N, kN or kg", "loads in lb"),
    "thrust_n": ("lb, N, kN or kg", "loads in lb"),
    "weight_n": ("lb, N, kN or kg", "weights in lb"),
    "temperature_c": ("°F or °C", "temperatures in F"),
    "power_kw": ("hp or kW", "power in hp"),
    "life_h": ("hours or years", "life in years"),
    "concentration": ("% or ppm", "concentration in %"),
    "belt_speed_m_s": ("ft/min, m/min or m/s", "belt speed in fpm"),
    "pitch_diameter_mm": ("inches or mm", "diameters in inches"),
    "motor_pitch_diameter_mm": ("inches or mm", "diameters in inches"),
    "roller_diameter_mm": ("inches or mm", "diameters in inches"),
    "span_mm": ("inches or mm", "span in inches"),
    "length_mm": ("inches or mm", "lengths in inches"),
}
_LEAST_LIFE_H = 1000  # no target in years comes near it
_NEVER_FRACTIONAL = {"rpm", "motor_rpm", "life_cycles", "h", "ppm"}
_SELDOM_FRACTIONAL = {"lb", "N"}
_NEVER_THOUSANDS = {
    "shaft_mm",
    "service_factor",
    "hours_per_day",
    "kN",
    "kip",
    "ton",
    "tonne",
    "in",
    "%",
    "hp",
    "kW",
}
_IDENTIFYING = {
    "part_name",
    "foreign_part",
    "ring",
    "family",
    "shaft_mm",
    "housing",
    "housing_material",
    "locking",
}
NAMED_CHEMICAL = Role("named-chemical", "text", "a chemical and its strength")


@dataclass
class Column:
    index: int
    heading: str
    role: Role | None
    unit: str | None = None
    unit_source: str = ""
    unit_column: int | None = None  # where each row names its own
    strength_column: "Column | None" = None  # of a chemical
    mark: Mark | None = None  # None leaves a doubtful number unread
    mark_note: str = ""
    question: str = ""

    @property
    def key(self) -> str:
        return self.role.key if self.role else ""

    @property
    def name(self) -> str:
        return quoted(self.heading) if self.heading else f"column {self.index + 1}"


def plan_columns(table: Table, words: Words) -> list[Column]:
    columns = [Column(index, heading, role_of(heading)) for index, heading in enumerate(table.headings)]
    # Each different text of a column, in order.
    texts = [
        list(
            dict.fromkeys(
                text
                for row in table.rows
                if index < len(row.cells)
                and not isinstance(row.cells[index], Faulty)
                and not says_nothing(text := text_of(row.cells[index]))
                and len(text) <= MAX_MESSAGE_CHARS
            )
        )
        for index in range(len(columns))
    ]
    for column in columns:
        column.role = _role_by_content(column, texts[column.index])
    _demote_stock_numbers(columns, texts)
    _pair(columns, texts)
    numeric = [column for column in columns if column.role and column.role.kind == "number"]
    title_units = units_stated("\n".join(table.title))
    written = {column.index: _written(table, column) for column in numeric}
    table_marks = marks_shown(text for found in written.values() for text in found)
    for column in numeric:
        _settle_unit(column, texts[column.index], words, title_units)
        _settle_mark(column, written[column.index], words, table_marks)
    return columns


def holds_bearings(columns: list[Column]) -> bool:
    return names_bearings(columns) or {"rpm", "radial_n"} <= {column.key for column in columns}


def names_bearings(columns: list[Column]) -> bool:
    return any(column.key in ("bearing", "description", "shaft_mm") for column in columns)


def _written(table: Table, column: Column) -> list[str]:
    """A spreadsheet's own numbers have no mark to doubt."""
    cells = (row.cells[column.index] for row in table.rows if column.index < len(row.cells))
    return [text_of(cell) for cell in dict.fromkeys(cell for cell in cells if isinstance(cell, str))]


def _keys_read(key: str, text: str) -> set[str]:
    try:
        return set(read_field(key, text).values)
    except FieldError:
        return set()


def _share_with(keys: set[str], key: str, texts: list[str]) -> float:
    sample = list(islice(texts, 0, None, max(len(texts) // _SAMPLE, 1)))
    return sum(bool(keys & _keys_read(key, text)) for text in sample) / max(len(sample), 1)


def _role_by_content(column: Column, texts: list[str]) -> Role | None:
    role = column.role
    if column.key == "skip":
        return None
    if column.key == "hours":
        meter_readings = texts and all(
            re.fullmatch(r"[\d.,]{3,}", text) and not re.match(r"\d\d?[.,]\d\d?$", text) for text in texts
        )
        return None if meter_readings else role_named("hours_per_day")
    if column.key in ("", "bearing") and texts and all(_is_unit_name(text) for text in texts):
        return role_named("measure")
    if column.key in ("", "concentration", "washdown") and "chemicals" in _keys_read(
        "other", column.heading[:80]
    ):
        return NAMED_CHEMICAL
    if column.key in ("", "label") and _share_with({"part_name", "foreign_part"}, "unit", texts) >= 0.3:
        return role_named("description")
    if not role and _share_with({"chemicals", "washdown"}, "other", texts) >= 0.3:
        return role_named("notes")
    return role


def _is_unit_name(text: str) -> bool:
    keys = ("radial_n", "temperature_c", "power_kw", "shaft_mm")
    return (
        len(text.split()) == 1 and text.strip("°").isalpha() and any(column_unit(text, key) for key in keys)
    )


def _demote_stock_numbers(columns: list[Column], texts: list[list[str]]) -> None:
    """Beside a column that names the bearings, a "Part no." of stock numbers is only a label."""
    shares = {
        column.index: _share_with(_IDENTIFYING, "unit", texts[column.index])
        for column in columns
        if column.key in ("bearing", "description")
    }
    if any(shares.values()):
        for index, share in shares.items():
            if not share and texts[index] and columns[index].key == "bearing":
                columns[index].role = None
    elif not any(column.key in ("shaft_mm", "rpm", "radial_n") for column in columns):
        for index in shares:
            columns[index].role = None


def _pair(columns: list[Column], texts: list[list[str]]) -> None:
    """A column of units or strengths belongs to the nearest one on its left that it can go with."""
    for column in columns:
        nearest_first = [*columns[: column.index][::-1], *columns[column.index + 1 :]]
        if column.key == "measure":
            about = role_of(re.sub(r"(?i)units?|uom", "", column.heading))
            owners = [
                other
                for other in nearest_first
                if other.role
                and other.role.kind == "number"
                and other.unit_column is None
                and not column_unit(other.heading, other.key)
                and (
                    not about or about.key == other.key or (about.key, other.key) == ("radial_n", "thrust_n")
                )
                and any(column_unit(text, other.key) for text in texts[column.index][:_SAMPLE])
            ]
            for owner in owners[:1] if _has_another_like(column, columns) else owners:
                owner.unit_column = column.index
            column.role = column.role if owners else None
        elif column.key == "concentration":
            owner_of = (o for o in nearest_first if o.key == "chemicals" and o.strength_column is None)
            if chemicals := next(owner_of, None):
                chemicals.strength_column = column
            else:
                column.role = None


def _has_another_like(column: Column, columns: list[Column]) -> bool:
    return any(other.key == "measure" and other is not column for other in columns)


def _settle_unit(column: Column, texts: list[str], words: Words, title_units: dict[str, str]) -> None:
    key = column.key
    sources = (
        (column_unit(column.heading, key), ""),
        (words.units.get(key), "as you said"),
        (title_units.get(key), "as the title says"),
    )
    column.unit, column.unit_source = next((source for source in sources if source[0]), (None, ""))
    bare = [text for text in texts if _BARE.fullmatch(text)]
    if column.unit or column.unit_column is not None or key not in _NEEDS_UNIT or not bare:
        return
    if key == "life_h" and all(_whole_part(text) >= _LEAST_LIFE_H for text in bare):
        column.unit, column.unit_source = "h", "going by the size of the figures"
    elif any(_whole_part(text) or text.strip("0., ") for text in bare) or key == "temperature_c":
        choices, reply = _NEEDS_UNIT[key]
        which = (
            "the bare numbers in "
            if any(re.search(r"\d.*[^\d.,' ]", text) and text not in bare for text in texts[:_SAMPLE])
            else ""
        )
        subject = f"are {which}{column.name}" if which else f"is {column.name}"
        column.question = f"What unit {subject} in: {choices}? Say, for example, “{reply}”."


def _whole_part(text: str) -> int:
    doubtful = doubtful_number(text)
    digits = re.match(
        r"\d{0,15}", plain_numbers(text, mark_if(doubtful, thousands=True) if doubtful else ".")
    )
    return int(digits[0] or 0) if digits else 0


def _settle_mark(column: Column, written: list[str], words: Words, table_marks: set[Mark]) -> None:
    doubtful = [(text, number) for text in written if (number := doubtful_number(text))]
    if not doubtful:
        return
    number = doubtful[0][1]
    own_marks = marks_shown(written)
    units = {
        column.unit or column_unit(text.replace(number, " "), column.key)
        for text, number in doubtful[:_SAMPLE]
    }
    traits = {column.key, *units} if len(units) == 1 else {column.key}
    # 1,450 and 1.450 in one column cannot both be thousands, or both be decimals, under one mark.
    alike = len({"," in number for _, number in doubtful}) == 1
    by_unit = "going by its unit"
    if words.mark:
        column.mark, reason = words.mark, "as you said"
    elif len(own_marks) == 1:
        column.mark, reason = min(own_marks), "going by its other cells"
    elif alike and traits & (_NEVER_FRACTIONAL | _NEVER_THOUSANDS):
        column.mark, reason = mark_if(number, thousands=bool(traits & _NEVER_FRACTIONAL)), by_unit
    elif (
        alike
        and traits & _SELDOM_FRACTIONAL
        and (not table_marks or mark_if(number, thousands=True) in table_marks)
    ):
        column.mark, reason = mark_if(number, thousands=True), by_unit
    elif len(table_marks) == 1 and not traits & _SELDOM_FRACTIONAL:
        column.mark, reason = min(table_marks), "going by the other columns"
    else:
        column.question = column.question or (
            f"In {column.name}, is {number} {_shown(number, '.')} or {_shown(number, ',')}? "
            "Say “decimal point” for the first, or “decimal comma” for the second."
        )
        return
    column.mark_note = f"In {column.name} I read {number} as {_shown(number, column.mark)}, {reason}."


def _shown(number: str, mark: Mark) -> str:
    return f"{float(plain_numbers(number, mark)):g}"
