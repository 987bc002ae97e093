"""Fitting a Duralon bushing: press fit, running clearance and weight."""

import math

from catalogs.loader import load_catalog
from domain.checks import ROUNDING
from domain.findings import Finding, phrase
from domain.units import MM_PER_INCH, N_PER_LBF


def running_clearance_mm(bore_mm: float) -> float | None:
    """The least diametral clearance; None above the table's 10 in.

    >>> running_clearance_mm(50.8) / 25.4
    0.002
    """
    rows = load_catalog().duralon.clearances_in
    bore_in = round(bore_mm / MM_PER_INCH, 6)
    if bore_in > rows[-1][0]:
        return None
    return max(clearance for start, clearance in rows if bore_in >= start) * MM_PER_INCH


def fitted_bore_mm(bore_mm: float, press_fit_mm: float) -> float:
    """The bore closes by the whole of the press fit."""
    return bore_mm - press_fit_mm


def press_fit_finding(press_fit_mm: float) -> Finding | None:
    data = load_catalog().duralon
    least, most = (fit * MM_PER_INCH for fit in data.thin_wall_press_fit_in)
    limit = data.max_press_fit_in * MM_PER_INCH
    if press_fit_mm > limit * ROUNDING:
        words = phrase(
            "A press fit of {:fine} is over the {:fine} limit, and may shear the outside.",
            press_fit_mm,
            limit,
        )
        return Finding("press_fit", "fail", words, data.source)
    if press_fit_mm > most * ROUNDING:
        words = phrase(
            "A press fit of {:fine} suits only a heavy wall; a thin wall takes up to {:fine}.",
            press_fit_mm,
            most,
        )
        return Finding("press_fit", "caution", words, data.source)
    if press_fit_mm * ROUNDING < least:
        words = phrase(
            "That is under the least press fit, {:fine}: bond it in, or retain it another way.", least
        )
        return Finding("press_fit", "caution", words, data.source)
    return None


def weight_n(bore_mm: float, outer_diameter_mm: float, length_mm: float) -> float:
    """lb = 0.7854 × (OD² − ID²) × length × 0.07, in inches. Duralon catalog, appendix."""
    cubic_inches = math.pi / 4 * (outer_diameter_mm**2 - bore_mm**2) * length_mm / MM_PER_INCH**3
    return cubic_inches * load_catalog().duralon.density_lb_in3 * N_PER_LBF
