"""Duralon's chemical table: the highest temperature for each chemical and strength."""

from typing import NamedTuple

from catalogs.chemicals import DuralonRow
from catalogs.loader import load_catalog
from domain.bands import row_for
from domain.checks import ROUNDING
from domain.chemicals import WARM_C
from domain.findings import Finding, corrected, phrase
from domain.units import celsius

ROOM_C = celsius(72)


class DuralonExposure(NamedTuple):
    name: str
    concentration_pct: float | None
    rows: tuple[DuralonRow, ...]  # to show
    judged: DuralonRow | None  # None for no data
    dilute: bool = False  # of unknown strength, but in a washdown


def max_c(row: DuralonRow | None) -> float | None:
    return celsius(row.max_f) if row and row.max_f is not None else None


def look_up_duralon(name: str, concentration_pct: float | None, washdown: bool) -> DuralonExposure:
    """Bands are read as in Dodge's chart. Of several forms of a chemical, the worst is judged."""
    rows = load_catalog().duralon_chemicals.by_name.get(name, ())
    banded = [row for row in rows if row.pct]
    if concentration_pct is not None and banded:
        row = row_for(banded, concentration_pct)
        if row is None and banded[-1].max_f is None:
            row = banded[-1]  # Not safe when weaker, so not safe now.
        return DuralonExposure(name, concentration_pct, (row,) if row else (), row)
    judged = banded[0] if washdown and banded else min(rows, key=lambda row: row.max_f or -1, default=None)
    return DuralonExposure(name, concentration_pct, rows, judged, dilute=washdown)


def duralon_findings(exposure: DuralonExposure, temperature_c: float | None) -> list[Finding]:
    data = load_catalog().duralon_chemicals
    row, name = exposure.judged, exposure.name
    if row is None:
        strength = " at that strength" if name in data.by_name else ""
        words = phrase(
            "No data for {}{} on Duralon. Rexnord suggests soaking a test bearing for 48 hours.",
            name,
            strength,
        )
        return [Finding("chemical_no_data", "caution", words, data.source)]
    findings = [corrected(data.correction(row.correction), data.source)] if row.correction else []
    limit_c = max_c(row)
    if limit_c is None:
        words = phrase("Rexnord gives no safe temperature for Duralon in {}.", name)
        findings.append(Finding("chemical_attack", "fail", words, data.source))
    elif (ROOM_C if temperature_c is None else temperature_c) > limit_c * ROUNDING:
        words = phrase("Duralon stands {} only to {:temperature}.", name, limit_c)
        findings.append(Finding("chemical_attack", "fail", words, data.source))
    elif exposure.concentration_pct is None and (strongest_pct := _unrated_above(exposure.rows)):
        # "Acetone" means the solvent, and the table rates only a 5% solution.
        words = phrase("Rexnord lists {} only up to {:g}%: there is no data above that.", name, strongest_pct)
        findings.append(
            Finding("outside_table", "info" if exposure.dilute else "caution", words, data.source)
        )
    if row.conflict:
        # The note is about strong caustic when hot.
        applies = temperature_c is not None and temperature_c > WARM_C
        words = phrase("{}", data.conflict(row.conflict).text)
        findings.append(Finding("catalog_conflict", "caution" if applies else "info", words, data.source))
    return findings


def _unrated_above(rows: tuple[DuralonRow, ...]) -> float | None:
    """The strength at which a chemical's rows end, where that is short of 100%."""
    strongest_pct = max(row.pct[1] if row.pct else 100 for row in rows)
    return strongest_pct if strongest_pct < 100 else None
