"""Torque, greasing and shaft limits."""

import pytest

from catalogs.base import parse_shaft
from catalogs.loader import load_catalog
from domain.lubrication import hours_row, lubrication
from domain.shaft_fit import shaft_limits
from domain.torque import setscrew_for_hex_key, tables_for, torques, uc_setscrew
from tests.catalogs import printed
from tests.domain.duties import severities

FAMILIES = load_catalog().families


def _torques(fastener, column, size, housing="pillow-block"):
    return [torque for table in tables_for(fastener, [column], housing) for torque in torques(table, size)]


def test_every_torque_is_found_in_its_own_column():
    for cell in printed.TORQUES:
        if cell.column == "tapped-base":
            (torque,) = _torques(cell.fastener, "washdown", cell.size, "tapped-base")
        else:
            (torque,) = _torques(cell.fastener, cell.column, cell.size)
        assert (torque.min_nm, torque.max_nm) == pytest.approx(cell.range_nm)
        assert torque.table.do_not_exceed == (cell.column == "tapped-base" or cell[:2] == ("setscrew", "uc"))
        if cell.hex_key:
            assert (torque.hex_key, setscrew_for_hex_key(cell.hex_key)) == (cell.hex_key, cell.size)


@pytest.mark.parametrize(
    ("fastener", "size", "housing", "found"),
    [
        ("mounting-bolt", "1/2", "pillow-block", ["1/2-13"]),
        ("mounting-bolt", "1/2", None, ["1/2-13", "1/2-13"]),
        ("mounting-bolt", "1/2-20", "pillow-block", []),
        ("mounting-bolt", "M12", "tapped-base", []),
        ("mounting-bolt", "M16", "pillow-block", []),
        ("setscrew", "5/16-24", None, ["5/16"]),
        ("clamp-screw", "1/4-20", None, []),
    ],
)
def test_a_size_never_borrows_another_row(fastener, size, housing, found):
    assert [torque.size for torque in _torques(fastener, "washdown", size, housing)] == found


def test_uc_setscrews_follow_the_insert_table():
    inserts = {int(row.name[2:]): row.fastener for row in printed.UC_PARTS if row.prefix == "UC"}
    assert {ring: uc_setscrew(ring) for ring in range(204, 219)} == inserts


@pytest.mark.parametrize(
    ("slowest", "fastest", "weeks"),
    [
        (1, 250, (12, 12, 10)),
        (251, 500, (12, 7, 5)),
        (501, 750, (10, 5, 3)),
        (751, 1000, (7, 4, 2)),
        (1001, 1500, (5, 2, 1)),
        (1501, 2000, (4, 2, 1)),
        (2001, 2500, (3, 1, 1)),
        (2501, 3000, (2, 1, 1)),
    ],
)
def test_greasing_intervals(slowest, fastest, weeks):
    expected = dict(zip((8, 16, 24), weeks, strict=True))
    assert lubrication(None, slowest).weeks == lubrication(None, fastest).weeks == expected


def test_the_greasing_guide_ends_at_3000_rpm():
    advice = lubrication(FAMILIES["ez-kleen"], 3001)
    assert (advice.weeks, severities(advice)) == ({}, {"outside_table": "caution"})


def test_hours_round_up():
    assert [hours_row(hours) for hours in (1, 8, 8.5, 16, 17, 24)] == [8, 8, 16, 16, 24, 24]


@pytest.mark.parametrize(
    ("family", "base"),
    [
        ("ez-kleen", "H1 food-grade aluminum"),
        ("ez-kleen-gt", "H1 food-grade aluminum"),
        ("ultra-kleen", "H1 food-grade aluminum"),
        ("extreme-duty", "No. 2 lithium"),
        ("uc", "No. 2 lithium"),
    ],
)
def test_grease(family, base):
    assert lubrication(FAMILIES[family], 1750).grease == f"{base} complex"


@pytest.mark.parametrize(
    ("family", "shaft", "least_mm"),
    [
        ("ez-kleen", "1-1/2", 1.4995 * 25.4),
        ("ez-kleen", "1-5/8", 1.624 * 25.4),
        ("ez-kleen", "40mm", 39.9746),
        ("ez-kleen-gt", "1-1/2", 1.498 * 25.4),
        ("extreme-duty", "1", 0.9995 * 25.4),
        ("extreme-duty", "3-1/2", 3.499 * 25.4),
        ("uc", "30mm", 29.979),
        ("uc", "35mm", 34.975),
        ("uc", "50mm", 49.975),
        ("uc", "55mm", 54.970),
        ("uc", "80mm", 79.970),
        ("uc", "85mm", 84.965),
    ],
)
def test_shaft_limits(family, shaft, least_mm):
    assert shaft_limits(FAMILIES[family], parse_shaft(shaft)).least_mm == pytest.approx(least_mm)


def test_no_shaft_limits_beyond_the_table():
    assert shaft_limits(FAMILIES["ez-kleen"], parse_shaft("2-1/4")) is None


@pytest.mark.parametrize(
    ("measured_in", "error_in"), [(1.0001, 0.0001), (1, 0), (0.9995, 0), (0.9994, -0.0001)]
)
def test_a_measured_shaft(measured_in, error_in):
    limits = shaft_limits(FAMILIES["ez-kleen"], parse_shaft("1"))
    assert limits.error_mm(measured_in * 25.4) == pytest.approx(error_in * 25.4)
