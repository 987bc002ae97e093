"""The life equation against every rating that Dodge prints in sections B1, B2 and B3."""

from pathlib import Path

import pytest

from domain.duty import Duty
from domain.rating import allowable_equivalent_load
from tests.catalogs.printed import N_PER_LB
from tests.domain.duties import unit


def _cells():
    for line in Path(__file__).with_name("rating_cells.txt").read_text(encoding="utf-8").splitlines():
        first, *figures = line.split()
        if first[0].isalpha():
            family, speeds = first, [int(figure) for figure in figures]
        elif first != "#":
            life_h, *loads_lb = map(int, figures)
            # The first Extreme Duty table drops a zero from every life.
            life_h *= 10 if family == "extreme-duty" and speeds[0] == 50 else 1
            for rpm, load_lb in zip(speeds, loads_lb, strict=False):
                yield (family, int(first), life_h, rpm), load_lb


def _allowed_lb(family, ring, life_h, rpm):
    allowed_n = allowable_equivalent_load(unit(family, ring), Duty(top_rpm=rpm, target_h=life_h))
    return allowed_n and allowed_n / N_PER_LB


def test_all_3299_cells_are_reproduced_to_half_a_pound_but_for_the_misprints():
    cells = dict(_cells())
    assert len(cells) == 3299
    ours = {cell: _allowed_lb(*cell) for cell in cells}
    departures = {cell: load for cell, load in ours.items() if load is None or abs(load - cells[cell]) > 0.5}
    assert departures == {
        ("extreme-duty", 205, 30_000, 2250): pytest.approx(197, abs=0.5),  # printed as 17
        **{("ez-kleen", 210, life_h, 4000): None for life_h in (30_000, 40_000, 60_000, 100_000)},
    }
