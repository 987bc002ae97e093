"""Radial and thrust load combined into one equivalent radial load."""

from itertools import pairwise
from typing import NamedTuple

from catalogs.families import FactorRow, FactorTable


class Factors(NamedTuple):
    ratio: float  # Fa / C0
    e: float
    y: float
    rows: tuple[FactorRow, ...]  # the table rows used


class EquivalentLoad(NamedTuple):
    load_n: float
    factors: Factors | None  # None without thrust
    thrust_counts: bool  # Fa/Fr is over e, or so near it that the thrust raises P


def factors_for(table: FactorTable, thrust_n: float, static_capacity_n: float) -> Factors:
    """e and Y, linear in Fa/C0 between rows. Beyond either end of the table, that end's row."""
    ratio = thrust_n / static_capacity_n
    first, last = table.rows[0], table.rows[-1]
    if ratio <= first.ratio:
        return Factors(ratio, first.e, first.y, (first,))
    for low, high in pairwise(table.rows):
        if ratio <= high.ratio:
            share = (ratio - low.ratio) / (high.ratio - low.ratio)
            return Factors(
                ratio, low.e + share * (high.e - low.e), low.y + share * (high.y - low.y), (low, high)
            )
    return Factors(ratio, last.e, last.y, (last,))


def equivalent_load(
    table: FactorTable, radial_n: float, thrust_n: float, static_capacity_n: float
) -> EquivalentLoad:
    """P = the larger of Fr and X·Fr + Y·Fa. Dodge catalog, sections B1 to B3.

    Dodge takes P = Fr wherever Fa/Fr ≤ e. Its factors are rounded, so that makes P drop by up to 1.2% as the
    radial load grows past the threshold. The larger of the two has no step, and is never below Dodge's P.

    >>> from catalogs.loader import load_catalog
    >>> round(equivalent_load(load_catalog().load_factors.tables["dodge"], 5000, 2000, 10000).load_n)
    5333
    """
    if not thrust_n:
        return EquivalentLoad(radial_n, None, thrust_counts=False)
    factors = factors_for(table, thrust_n, static_capacity_n)
    combined_n = table.x * radial_n + factors.y * thrust_n
    thrust_counts = combined_n > radial_n or thrust_n > factors.e * radial_n
    return EquivalentLoad(max(radial_n, combined_n), factors, thrust_counts)


def radial_for(table: FactorTable, load_n: float, thrust_n: float, static_capacity_n: float) -> float | None:
    """The radial load that, with this thrust, makes the equivalent load. None if thrust alone exceeds it."""
    factors = factors_for(table, thrust_n, static_capacity_n)
    radial_n = min(load_n, (load_n - factors.y * thrust_n) / table.x)
    return radial_n if radial_n >= 0 else None
