"""The limits that a shaft must measure between."""

from typing import NamedTuple

from catalogs.base import Shaft
from catalogs.families import Family
from domain.findings import Finding, corrected
from domain.units import MM_PER_INCH

MISALIGNMENT_DEG = 2
_MICROMETER_MM = 1e-4  # Only absorbs rounding in unit conversion.


class ShaftLimits(NamedTuple):
    shaft: Shaft
    least_mm: float
    findings: tuple[Finding, ...]

    def error_mm(self, measured_mm: float) -> float:
        """Zero within the limits, negative when undersize."""
        if measured_mm > self.shaft.mm + _MICROMETER_MM:
            return measured_mm - self.shaft.mm
        return measured_mm - self.least_mm if measured_mm < self.least_mm - _MICROMETER_MM else 0.0


def shaft_limits(family: Family, shaft: Shaft) -> ShaftLimits | None:
    """None where the family's table does not reach this shaft."""
    row = next((row for row in family.shaft_tolerances if shaft.mm <= row.up_to.mm), None)
    if row is None:
        return None
    under_mm = row.under * (MM_PER_INCH if family.units == "inch" else 1)
    findings = (corrected(family.correction(row.correction), family.source),) if row.correction else ()
    return ShaftLimits(shaft, shaft.mm - under_mm, findings)
