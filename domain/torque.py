"""Tightening torques, from the column that suits the unit."""

from collections.abc import Collection
from typing import NamedTuple

from catalogs.base import Housing
from catalogs.fitting import Fastener, TorqueTable
from catalogs.loader import load_catalog
from domain.findings import Finding, corrected
from domain.units import NM_PER_INCH_POUND


class Torque(NamedTuple):
    table: TorqueTable
    size: str
    min_nm: float | None
    max_nm: float
    findings: tuple[Finding, ...]

    @property
    def hex_key(self) -> str | None:
        """Printed for setscrews only. UC's table has none, but its metric screws take the same keys."""
        if self.table.fastener != "setscrew":
            return None
        return next(key for key, size in load_catalog().torques.hex_keys.items() if size == self.size)


def is_metric(size: str) -> bool:
    return size.startswith("M")


def tables_for(fastener: Fastener, columns: Collection[str], housing: Housing | None) -> list[TorqueTable]:
    """With the housing style unknown, both washdown bolt tables."""
    return [
        table
        for table in load_catalog().torques.tables
        if table.fastener == fastener
        and table.column in columns
        and (housing is None or table.tapped_base in (None, housing == "tapped-base"))
    ]


def torques(table: TorqueTable, size: str | None = None) -> list[Torque]:
    """The table's row for a size, or all its rows. A size with no thread count matches the one printed;
    a setscrew's torque is printed by diameter alone, whatever its thread.
    """
    if size and table.fastener == "setscrew":
        size = _diameter(size)
    return [
        _torque(table, printed) for printed in table.torques if size in (None, printed, _diameter(printed))
    ]


def _diameter(size: str) -> str:
    return size.partition("-")[0]


def _torque(table: TorqueTable, size: str) -> Torque:
    scale = 1 if is_metric(size) else NM_PER_INCH_POUND
    printed = table.torques[size]
    low, high = printed if isinstance(printed, tuple) else (None, printed)
    correction_id = table.corrected.get(size)
    findings = (
        (corrected(load_catalog().torques.correction(correction_id), table.source),) if correction_id else ()
    )
    return Torque(table, size, low and low * scale, high * scale, findings)


def setscrew_for_hex_key(hex_key: str) -> str | None:
    return load_catalog().torques.hex_keys.get(hex_key)


def uc_setscrew(ring: int) -> str:
    return next(size for size, largest in load_catalog().torques.uc_setscrews.items() if ring <= largest)
