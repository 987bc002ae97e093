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
    thrust_counts: bool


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
    """P = X·Fr + Y·Fa where Fa/Fr > e, and never less than Fr. Dodge catalog, sections B1 to B3.

    >>> from catalogs.loader import load_catalog
    >>> round(equivalent_load(load_catalog().load_factors.tables["dodge"], 5000, 2000, 10000).load_n)
    5333
    """
    if not thrust_n:
        return EquivalentLoad(radial_n, None, thrust_counts=False)
    factors = factors_for(table, thrust_n, static_capacity_n)
    if thrust_n <= factors.e * radial_n:
        return EquivalentLoad(radial_n, factors, thrust_counts=False)
    return EquivalentLoad(
        max(radial_n, table.x * radial_n + factors.y * thrust_n), factors, thrust_counts=True
    )


def radial_for(table: FactorTable, load_n: float, thrust_n: float, static_capacity_n: float) -> float | None:
    """The radial load that, with this thrust, makes the equivalent load. None if thrust alone exceeds it."""
    factors = factors_for(table, thrust_n, static_capacity_n)
    if thrust_n <= factors.e * load_n:
        return load_n
    radial_n = min(load_n, (load_n - factors.y * thrust_n) / table.x)
    return radial_n if radial_n >= 0 else None
