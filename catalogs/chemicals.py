"""The schema of the two chemical tables."""

from collections.abc import Iterable
from functools import cached_property
from typing import Annotated, Literal, TypeVar, get_args

from pydantic import Field

from catalogs.base import DataFile, Model, Text

ChartColumn = Literal["polymer_housing", "stainless_housing", "ez_kleen_insert", "ultra_kleen_insert"]
CHART_COLUMNS: tuple[ChartColumn, ...] = get_args(ChartColumn)


class ChemicalRow(Model):
    name: Text
    pct: tuple[float, float] | None = None  # equal ends: a row for one strength

    @property
    def band(self) -> str | None:
        if self.pct is None:
            return None
        low, high = self.pct
        return f"{high:g}%" if low == high else f"{low:g}–{high:g}%"


Row = TypeVar("Row", bound=ChemicalRow)


def _by_name(rows: Iterable[Row]) -> dict[str, tuple[Row, ...]]:
    grouped: dict[str, tuple[Row, ...]] = {}
    for row in rows:
        grouped[row.name] = (*grouped.get(row.name, ()), row)
    return grouped


class ChartRow(ChemicalRow):
    grades: Annotated[str, Field(pattern=r"^[A-D-]{4}$")]

    @property
    def band(self) -> str | None:
        if self.pct and self.pct[0] == 0:
            return f"<{self.pct[1]:g}%"
        if self.pct and self.pct[0] < self.pct[1] == 100:
            return f">{self.pct[0]:g}%"
        return super().band


class ChemicalChart(DataFile):
    source: Text
    temperature_f: float
    rows: tuple[ChartRow, ...]

    @cached_property
    def by_name(self) -> dict[str, tuple[ChartRow, ...]]:
        return _by_name(self.rows)


class DuralonRow(ChemicalRow):
    form: str | None = None
    max_f: float | None = None
    correction: str | None = None
    conflict: str | None = None


class DuralonChemicals(DataFile):
    source: Text
    rows: tuple[DuralonRow, ...]

    @cached_property
    def by_name(self) -> dict[str, tuple[DuralonRow, ...]]:
        return _by_name(self.rows)
