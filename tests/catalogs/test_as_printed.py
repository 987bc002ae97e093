"""The data files hold every printed cell, and nothing else."""

from collections import Counter

import pytest

from catalogs.loader import load_catalog
from tests.catalogs import printed

CATALOG = load_catalog()


def _labels(shafts, starred=()):
    return [s.label.removesuffix(" in").replace(" mm", "mm") + "*" * (s in starred) for s in shafts]


@pytest.mark.parametrize("family", ["ultra-kleen", "ez-kleen", "ez-kleen-gt", "extreme-duty", "uc"])
def test_rings(family):
    held = [
        (
            family,
            ring.size,
            ring.dynamic_capacity,
            ring.static_capacity,
            ring.speed_limit_rpm,
            _labels(ring.shafts),
            _labels(ring.medium_shafts, ring.piloted_flange_only),
        )
        for ring in CATALOG.families[family].rings
    ]
    assert held == [row for row in printed.RINGS if row.family == family]


def test_torques():
    held = {
        (table.fastener, "tapped-base" if table.tapped_base else table.column, size): (
            value if isinstance(value, tuple) else (value,)
        )
        for table in CATALOG.torques.tables
        for size, value in table.torques.items()
    }
    assert held == {cell[:3]: cell.values for cell in printed.TORQUES}


def test_hex_keys():
    assert CATALOG.torques.hex_keys == {cell.hex_key: cell.size for cell in printed.TORQUES if cell.hex_key}


def test_sleeves():
    data = CATALOG.sleeves
    held = [
        (
            ring.size,
            _labels(shaft for shaft in ring.shafts if shaft.metric == (unit == "N")),
            unit,
            dict(zip(data.speeds_rpm, ring.ratings_n if unit == "N" else ring.ratings_lbf, strict=False)),
        )
        for unit in ("lb", "N")
        for ring in data.rings
    ]
    assert held == printed.SLEEVES


def test_all_84_uc_parts():
    held = {
        f"{style.prefix}{part.ring}": (
            dict(zip((entry.letter for entry in style.letters), part.sizes, strict=True)),
            part.bolt or "",
        )
        for style in CATALOG.uc_dimensions.styles
        for part in style.parts
    }
    assert len(held) == 84
    assert held == {r.name: (r.sizes, "" if r.prefix == "UC" else r.fastener) for r in printed.UC_PARTS}


def test_dodge_chemical_chart():
    assert [(row.name, row.pct, row.grades) for row in CATALOG.chemical_chart.rows] == printed.CHART


def test_all_232_rows_of_the_duralon_chemical_table():
    held = Counter((row.name, row.pct, row.form, row.max_f) for row in CATALOG.duralon_chemicals.rows)
    assert held.total() == 232
    assert held == Counter(printed.DURALON_CHEMICALS)


@pytest.mark.parametrize(
    ("name", "x", "ratios", "es", "ys"),
    [
        (
            "dodge",
            0.56,
            (0.014, 0.021, 0.028, 0.042, 0.056, 0.070, 0.084, 0.110, 0.170, 0.280, 0.420, 0.560),
            (0.19, 0.21, 0.22, 0.24, 0.26, 0.27, 0.28, 0.30, 0.34, 0.38, 0.42, 0.44),
            (2.30, 2.15, 1.99, 1.85, 1.71, 1.63, 1.55, 1.45, 1.31, 1.15, 1.04, 1.00),
        ),
        (
            "uc",
            0.46,
            (0.025, 0.040, 0.070, 0.130, 0.250),
            (0.31, 0.33, 0.36, 0.41, 0.46),
            (1.75, 1.62, 1.46, 1.30, 1.14),  # The second is printed as 0.62.
        ),
    ],
)
def test_load_factors(name, x, ratios, es, ys):
    table = CATALOG.load_factors.tables[name]
    assert table.x == x
    assert [(row.ratio, row.e, row.y) for row in table.rows] == list(zip(ratios, es, ys, strict=True))
