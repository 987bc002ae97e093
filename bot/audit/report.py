"""A finished audit, as data."""

from dataclasses import dataclass
from typing import NamedTuple

from bot.audit.cells import Row
from bot.audit.columns import Column
from bot.audit.results import Result
from bot.audit.tables import Table
from bot.audit.words import Words


class Listing(NamedTuple):
    table: Table
    columns: list[Column]


class Entry(NamedTuple):
    table: Table
    row: Row
    result: Result


@dataclass(frozen=True, slots=True)
class Report:
    file_name: str
    words: Words
    listings: list[Listing]
    notes: list[str]
    entries: list[Entry]

    @property
    def questions(self) -> tuple[str, ...]:
        asked = (column.question for listing in self.listings for column in listing.columns)
        about_words = (f"About your words: {question}" for question in self.words.questions)
        return tuple(dict.fromkeys(filter(None, (*about_words, *asked))))

    @property
    def has_several_sheets(self) -> bool:
        return self.listings[0].table.sheet != self.listings[-1].table.sheet

    def place(self, entry: Entry) -> str | int:
        return f"{entry.table.sheet} {entry.row.number}" if self.has_several_sheets else entry.row.number
