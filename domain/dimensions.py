"""UC dimensions, and telling a worn unit from its measurements."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from catalogs.base import Housing
from catalogs.fitting import Dimension, UcPart, UcStyle
from catalogs.loader import load_catalog
from domain.findings import Finding, corrected, phrase

# A tape on a worn casting is good to about this much.
_TAPE_MM = 2.0
_TAPE_SHARE = 0.02
_SMALL_FEATURE_MM = 1.0
_SMALL_FEATURES = ("bolt-hole", "slot-width", "inner-ring-width", "outer-ring-width", "outer-diameter")
# Reaches the inch shafts that share a ring with a metric one, such as 1-1/2 in and 40 mm.
_SHAFT_MM = 2.0


class UcUnit(NamedTuple):
    style: UcStyle
    part: UcPart

    @property
    def name(self) -> str:
        return f"{self.style.prefix}{self.part.ring}"

    @property
    def shaft_mm(self) -> float:
        return load_catalog().families["uc"].ring_by_size[self.part.ring].shafts[0].mm

    @property
    def by_letter(self) -> dict[str, float]:
        return {entry.letter: size for entry, size in zip(self.style.letters, self.part.sizes, strict=True)}

    @property
    def by_dimension(self) -> dict[Dimension, float]:
        sizes = self.by_letter
        found = {entry.dimension: sizes[entry.letter] for entry in self.style.letters if entry.dimension}
        if self.style.housing == "flange-4":
            found["bolt-circle"] = found["bolt-spacing"] * math.sqrt(2)
        if self.style.housing in ("flange-4", "flange-piloted"):
            found["height"] = found["length"]
        return found

    def findings(self, letters: Sequence[str]) -> list[Finding]:
        """The corrections and conflicts behind these letters; "bolt" is the bolt column."""
        data = load_catalog().uc_dimensions
        found = [
            corrected(data.correction(i), data.source) for x, i in self.part.corrected.items() if x in letters
        ]
        return found + [
            Finding(
                "catalog_conflict", "caution", phrase("{} Measure yours.", data.conflict(i).text), data.source
            )
            for letter, i in self.part.disputed.items()
            if letter in letters
        ]


class Match(NamedTuple):
    unit: UcUnit
    errors: tuple[float, ...]  # in tolerances, one for each measurement that this style has
    unused: int  # measurements that this style has no such dimension for

    @property
    def agrees(self) -> bool:
        return not self.unused and max(self.errors, default=0) <= 1


def uc_units(housing: Housing | None = None, ring: int | None = None) -> list[UcUnit]:
    return [
        UcUnit(style, part)
        for style in load_catalog().uc_dimensions.styles
        for part in style.parts
        if housing in (None, style.housing) and ring in (None, part.ring)
    ]


def identify(
    housing: Housing | None, shaft_mm: float | None, measured: Mapping[Dimension, float]
) -> list[Match]:
    """Every unit of the style, closest first.

    >>> identify("flange-4", 40, {"bolt-spacing": 102})[0].unit.name
    'UCF208'
    """
    # A piloted flange has four bolts too.
    units = uc_units(housing) + (uc_units("flange-piloted") if housing == "flange-4" and measured else [])
    matches = []
    for unit in units:
        sizes = unit.by_dimension
        errors = [
            abs(sizes[name] - mm) / _tolerance(name, sizes[name])
            for name, mm in measured.items()
            if name in sizes
        ]
        unused = len(measured) - len(errors)
        if shaft_mm is not None:
            errors.append(abs(unit.shaft_mm - shaft_mm) / _SHAFT_MM)
        matches.append(Match(unit, tuple(errors), unused))
    return sorted(
        matches, key=lambda match: (not match.agrees, match.unused, sum(e * e for e in match.errors))
    )


def _tolerance(name: Dimension, size_mm: float) -> float:
    return _SMALL_FEATURE_MM if name in _SMALL_FEATURES else max(_TAPE_MM, _TAPE_SHARE * size_mm)


def tie_breaker(units: Sequence[UcUnit], measured: Mapping[Dimension, float]) -> Dimension | None:
    """The measurement not yet taken that sets these units furthest apart."""
    sizes = [unit.by_dimension for unit in units]

    def narrowest_gap(name: Dimension) -> float:
        values = sorted(size[name] for size in sizes)
        return min(high - low for low, high in pairwise(values))

    shared = [name for name in sizes[0] if name not in measured and all(name in size for size in sizes)]
    best = max(shared, key=narrowest_gap, default=None)
    return best if best and narrowest_gap(best) > 0 else None
