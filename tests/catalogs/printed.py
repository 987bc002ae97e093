"""The catalogs' tables as printed, for tests to compare against. Each misprint is put right here, by name."""

import re
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

_CELLS = Path(__file__).parent / "cells"
_FORMAT_PAGE = Path(__file__).parents[2] / "docs" / "catalogs.md"

N_PER_LB = 4.4482216152605
NM_PER_IN_LB = 0.1129848290276167


def _rows(name):
    lines = (_CELLS / name).read_text(encoding="utf-8").splitlines()
    return [[cell.strip() for cell in line.split("|")] for line in lines if not line.startswith("# ")]


def _pairs(text):
    return {key: float(value) for key, value in (pair.split(":") for pair in text.split())}


def _band(text):
    ends = [float(end) for end in text.split("-") if end]
    return (ends[0], ends[-1]) if ends else None


def _corrected(value, printed, used):
    assert value == printed
    return used


def shaft_mm(printed):
    """
    >>> shaft_mm("1-1/2"), shaft_mm("40mm")
    (38.1, 40.0)
    """
    if printed.endswith("mm"):
        return float(printed[:-2])
    return float(sum(map(Fraction, printed.rstrip("*").split("-"))) * Fraction("25.4"))


def example_family():
    """The site family that the docs give as their example."""
    return re.search(r"```toml\n(.*?)```", _FORMAT_PAGE.read_text(encoding="utf-8"), re.DOTALL)[1]


class RingRow(NamedTuple):
    family: str
    size: int
    dynamic: float
    static: float
    speed_limit_rpm: float
    shafts: list[str]
    medium_shafts: list[str]  # ending in * where made only as a piloted flange


def _ring(family, size, dynamic, static, rpm, shafts, medium_shafts):
    if (family, size) == ("ez-kleen", "210"):
        rpm = _corrected(rpm, "4000", "3600")
    figures = map(float, (dynamic, static, rpm))
    return RingRow(family, int(size), *figures, shafts.split(), medium_shafts.split())


class TorqueCell(NamedTuple):
    fastener: str
    column: str
    size: str
    values: tuple[float, ...]
    hex_key: str

    @property
    def range_nm(self):
        ends = [value * (1 if self.size.startswith("M") else NM_PER_IN_LB) for value in self.values]
        return (ends[0] if len(ends) == 2 else None, ends[-1])


def _torque(fastener, column, size, values, hex_key):
    if (fastener, column, size) == ("clamp-screw", "standard", "M4"):
        values = _corrected(values, "585", "5.85")
    hex_key += " mm" if hex_key and size.startswith("M") else ""
    return TorqueCell(fastener, column, size, tuple(map(float, values.split())), hex_key)


class SleeveRow(NamedTuple):
    ring: int
    shafts: list[str]
    unit: str
    ratings: dict[int, float]

    @property
    def ratings_n(self):
        return {rpm: rating * (N_PER_LB if self.unit == "lb" else 1) for rpm, rating in self.ratings.items()}


def _sleeve(ring, shafts, unit, cells):
    ratings = {int(rpm): rating for rpm, rating in _pairs(cells).items()}
    if (ring, unit) == ("205", "lb"):
        ratings[75] = _corrected(ratings[75], 215, 315)
    if (ring, unit) == ("208", "N"):
        ratings[150] = _corrected(ratings[150], 8000, 800)
    return SleeveRow(int(ring), shafts.split(), unit, ratings)


class UcRow(NamedTuple):
    name: str
    shaft_mm: float
    sizes: dict[str, float]
    fastener: str  # the mounting bolt, or an insert's setscrew

    @property
    def prefix(self):
        return self.name[:-3]


def _uc(name, shaft, cells, fastener):
    sizes = _pairs(cells)
    if name == "UCF212":
        sizes["S"] = _corrected(sizes["S"], 24.5, 25.4)
    return UcRow(name, float(shaft), sizes, fastener)


class ChartRow(NamedTuple):
    name: str
    pct: tuple[float, float] | None
    grades: str


class DuralonRow(NamedTuple):
    name: str
    pct: tuple[float, float] | None
    form: str | None
    max_f: float | None


def strength_within(pct):
    """A concentration that can only be read at this band's row."""
    return pct and sum(pct) / 2


RINGS = [_ring(*row) for row in _rows("rings.txt")]
TORQUES = [_torque(*row) for row in _rows("torques.txt")]
SLEEVES = [_sleeve(*row) for row in _rows("sleeves.txt")]
UC_PARTS = [_uc(*row) for row in _rows("uc_dimensions.txt")]
CHART = [ChartRow(name, _band(pct), grades) for name, pct, grades in _rows("dodge_chemicals.txt")]
DURALON_CHEMICALS = [
    DuralonRow(name, _band(pct), form or None, None if limit == "-" else float(limit))
    for name, pct, form, limit in _rows("duralon_chemicals.txt")
]

# Their listed bolt is as large as the hole, or larger.
UCF_BOLT_CONFLICTS = {f"UCF{ring}" for ring in (205, 206, 207, 209, 210, 212, 213, 214, 215)}
# Real substances with no row in Dodge's chart. Most have a near namesake that has one.
NOT_ON_THE_CHART = (
    "peracetic acid",
    "sodium chlorite",
    "sodium chlorate",
    "sulfamic acid",
    "sulfurous acid",
    "ferric chloride",
    "ferrous sulfate",
    "chlorine dioxide",
    "quaternary ammonium",
    "phosphorous acid",
    "nitrous acid",
    "hypochlorous acid",
    "hydrobromic acid",
    "chloroacetic acid",
    "sodium sulfite",
    "sodium bisulfide",
    "potassium hypochlorite",
    "potassium chlorate",
    "magnesium hydroxide",
    "calcium carbonate",
    "methyl chloride",
    "trichloroethane",
    "lactic acid",
    "oxalic acid",
)
