"""The workbook that goes back: the plant's columns with the results, the greasing route, and the summary."""

import datetime
import math
from collections import Counter
from importlib.metadata import version
from typing import Any

from bot.audit.cells import text_of
from bot.audit.report import Report
from bot.audit.results import Outcome, Result
from bot.audit.sheets import Book
from bot.audit.tables import RESULT_HEADINGS_START, Table
from bot.replies.model import Heading, Line, Note, Reply, Verdict
from bot.replies.units import LONGEST_SHOWN_H

# By sheet name, the first cell that marks a sheet as ours.
OWN_SHEETS = {"Greasing route": "Every (weeks)", "Summary": "Bearing audit", "How to fill it in": "Heading"}

_RESULTS = {
    RESULT_HEADINGS_START[0]: 44,
    RESULT_HEADINGS_START[1]: 13,
    "Life (h)": 13,
    "Limiting finding": 52,
    "Better unit": 40,
    "Unit rated": 26,
    "Torque": 90,
    "Grease": 46,
    "Notes": 56,
    "Source row": 12,
}
_ROUTE = {
    "Every (weeks)": 11,
    "Asset": 30,
    "Unit": 34,
    "Grease": 46,
    "Basis": 36,
    "Verdict": 13,
    "Source row": 12,
    "Done": 10,
}
_COLOURS: dict[Outcome, str] = {
    "Fail": "#F8CBAD",
    "Caution": "#FFE699",
    "Not checked": "#D9D9D9",
    "OK": "#C6E0B4",
}
_LIFE_FORMAT = f'[>{LONGEST_SHOWN_H}]"over {LONGEST_SHOWN_H:,}";[<1]"under 1";#,##0'
_SUMMARY_WIDTH = 130
_MEASURED_ROWS = 200


def workbook(report: Report, summary: Reply) -> bytes:
    book = Book()
    _audit_sheet(book, report)
    _route_sheet(book, report)
    _summary_sheet(book, report, summary)
    return book.close()


def _own_columns(tables: list[Table]) -> tuple[list[str], dict[int, list[int]]]:
    """Every list's headings, sharing those that are the same; and where each list's columns go."""
    places: dict[tuple[str, int], int] = {}
    by_table: dict[int, list[int]] = {}
    for table in tables:
        seen: Counter[str] = Counter()
        for heading in table.headings:
            seen[heading] += 1
            by_table.setdefault(id(table), []).append(
                places.setdefault((heading, seen[heading]), len(places))
            )
    return [heading for heading, _ in places], by_table


def _audit_sheet(book: Book, report: Report) -> None:
    headings, places = _own_columns([listing.table for listing in report.listings])
    widths = [min(len(heading), 18) + 4 for heading in headings]
    for table, row, _ in report.entries[:_MEASURED_ROWS]:
        for place, cell in zip(places[id(table)], row.cells, strict=False):
            widths[place] = max(widths[place], min(len(text_of(cell)) + 2, 50))
    sheet = book.sheet("Audit", [*widths, *_RESULTS.values()])
    first = len(headings)
    book.headings(sheet, [*headings, *_RESULTS], len(report.entries), ours_from=first)
    for line, entry in enumerate(report.entries, 1):
        table, row, result = entry
        for place, cell in zip(places[id(table)], row.cells, strict=False):
            book.copy(sheet, line, place, cell, from_text=not table.sheet)
        _write_result(book, sheet, line, first, result, report.place(entry))


def _write_result(book: Book, sheet: Any, line: int, first: int, result: Result, source: str | int) -> None:
    life_words = result.life if isinstance(result.life, str) else ""
    texts = (
        result.finding,
        result.better_unit,
        result.unit,
        result.torque,
        str(result.greasing),
        result.notes,
    )
    book.make_room(sheet, line, (result.read_as, "", life_words, *texts, ""), _RESULTS.values())
    book.text(sheet, line, first, result.read_as, text_wrap=True)
    book.text(sheet, line, first + 1, result.outcome, bold=True, bg_color=_COLOURS[result.outcome])
    if isinstance(result.life, str):
        book.text(sheet, line, first + 2, result.life, text_wrap=True)
    else:
        sheet.write_number(line, first + 2, result.life, book.style(num_format=_LIFE_FORMAT))
    for place, text in enumerate(texts, first + 3):
        book.text(sheet, line, place, text, text_wrap=True)
    book.copy(sheet, line, first + len(_RESULTS) - 1, source, from_text=False)


def _route_sheet(book: Book, report: Report) -> None:
    sheet = book.sheet("Greasing route", list(_ROUTE.values()))
    book.headings(sheet, list(_ROUTE), len(report.entries))
    sheet.hide_gridlines(0)  # it is printed and ticked off
    route = sorted(report.entries, key=lambda entry: entry.result.greasing.weeks or math.inf)
    for line, entry in enumerate(route, 1):
        result, greasing = entry.result, entry.result.greasing
        if greasing.weeks:
            sheet.write_number(line, 0, greasing.weeks, book.style(bold=True, align="center"))
        texts = (result.name, result.unit, greasing.grease, greasing.basis)
        book.make_room(sheet, line, ("", *texts, "", "", ""), _ROUTE.values())
        for place, text in enumerate(texts, 1):
            book.text(sheet, line, place, text, text_wrap=True)
        book.text(sheet, line, 5, result.outcome, bg_color=_COLOURS[result.outcome])
        book.copy(sheet, line, 6, report.place(entry), from_text=False)


def _summary_sheet(book: Book, report: Report, summary: Reply) -> None:
    sheet = book.sheet("Summary", [_SUMMARY_WIDTH])
    lines = [
        f"{report.file_name}, checked on {datetime.date.today()} by bearingbot {version('bearingbot')}.",
        *(part.text for part in summary.parts if isinstance(part, Verdict | Heading | Note)),
        *(part.text for part in summary.parts if isinstance(part, Line) and part.tone == "caution"),
        "Life is the L10 life, which nine bearings in ten reach, unless the row gives another reliability.",
        "Do not mix aluminum-complex and lithium-complex grease. Washdown may call for shorter intervals.",
        "bearingbot is independent of Dodge and Rexnord, and works from their published catalogs.",
    ]
    book.text(sheet, 0, 0, OWN_SHEETS["Summary"], bold=True, font_size=14)
    for line, text in enumerate(lines, 1):
        book.make_room(sheet, line, [text], [_SUMMARY_WIDTH])
        book.text(sheet, line, 0, text, text_wrap=True)
