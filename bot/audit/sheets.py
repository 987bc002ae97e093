"""Writing cells so that they show what they hold: text is never run as a formula."""

import datetime
import io
import math
import re
from collections.abc import Iterable, Sequence
from typing import Any

import xlsxwriter

from bot.audit.cells import Cell, Formatted

# Only where the number shows exactly as it was typed, and cannot be a thousand times something else.
_NUMBER = re.compile(r"(0|[1-9]\d{0,10})(\.(\d?|\d{3})[1-9])?")
_LINE_POINTS, _TALLEST_POINTS = 15, 409
_FORMULA_STARTS = ("=", "+", "-", "@")


class Book:
    def __init__(self) -> None:
        self._buffer = io.BytesIO()
        self._book = xlsxwriter.Workbook(self._buffer, {"constant_memory": True, "nan_inf_to_errors": True})
        self._styles: dict[tuple[tuple[str, object], ...], Any] = {}

    def style(self, **properties: object) -> Any:
        key = tuple(properties.items())
        if key not in self._styles:
            self._styles[key] = self._book.add_format({"valign": "top", "align": "left", **properties})
        return self._styles[key]

    def sheet(self, name: str, widths: Sequence[float]) -> Any:
        sheet = self._book.add_worksheet(name)
        for index, width in enumerate(widths):
            sheet.set_column(index, index, width)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        return sheet

    def make_room(self, sheet: Any, row: int, texts: Iterable[str], widths: Iterable[float]) -> None:
        """Only Excel fits a row to its wrapped text by itself."""
        lines = max(math.ceil(len(text) / (width - 2)) for text, width in zip(texts, widths, strict=True))
        sheet.set_row(row, min(max(lines, 1) * _LINE_POINTS + 1, _TALLEST_POINTS))

    def headings(self, sheet: Any, headings: Sequence[str], rows: int, ours_from: int = 0) -> None:
        sheet.set_row(0, 2 * _LINE_POINTS)
        for index, heading in enumerate(headings):
            colours = ("#1F3864", "#FFFFFF") if index >= ours_from else ("#D9D9D9", "#000000")
            self.text(
                sheet,
                0,
                index,
                heading,
                bold=True,
                text_wrap=True,
                bg_color=colours[0],
                font_color=colours[1],
            )
        sheet.freeze_panes(1, 1)
        sheet.repeat_rows(0)
        sheet.autofilter(0, 0, rows, len(headings) - 1)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})

    def text(self, sheet: Any, row: int, column: int, text: str, **properties: object) -> None:
        if text.startswith(_FORMULA_STARTS):
            properties["quote_prefix"] = True  # still text after the cell is edited
        style = self.style(**properties)
        if text.startswith("<r>"):
            # XlsxWriter would take this for its own markup.
            sheet.write_rich_string(row, column, text[0], text[1], text[2:], style)
        elif text or len(properties) > 1:
            sheet.write_string(row, column, text, style)

    def copy(self, sheet: Any, row: int, column: int, cell: Cell, from_text: bool) -> None:
        if isinstance(cell, str):
            if from_text and _NUMBER.fullmatch(cell):
                sheet.write_number(row, column, float(cell), self.style())
            else:
                self.text(sheet, row, column, cell)
        elif isinstance(cell, bool):
            sheet.write_boolean(row, column, cell, self.style())
        elif isinstance(cell, int | float):
            sheet.write_number(row, column, cell, self.style())
        elif isinstance(cell, Formatted):
            sheet.write_number(row, column, cell.value, self.style(num_format=cell.format))
        else:
            sheet.write_datetime(row, column, cell, self.style(num_format=_MOMENTS[type(cell)]))

    def close(self) -> bytes:
        self._book.close()
        return self._buffer.getvalue()


_MOMENTS: dict[type, str] = {
    datetime.date: "yyyy-mm-dd",
    datetime.datetime: "yyyy-mm-dd hh:mm",
    datetime.time: "hh:mm",
    datetime.timedelta: "[h]:mm",
}
