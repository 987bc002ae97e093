"""One list, saved in many ways, reads the same."""

import datetime

import pytest

from tests.audit.lists import LB, UC208_C_N, assert_read, l10_h, rows_of, summary_of, xlsx

HEADINGS = "Asset,Bearing,Speed (rpm),Radial load (lb),Temp (°F),Shaft"
FAN, MIXER = "Café fan,UCP208,1750,400.5,-4,", "Mixer,E-Z KLEEN,900,1200,104,1¼ in"
CLEAN = f"{HEADINGS}\n{FAN}\n{MIXER}\n"
EUROPEAN = CLEAN.replace(",", ";").replace("400.5", "400,5")
TABLE = (
    HEADINGS.split(","),
    ("Café fan", "UCP208", 1750, 400.5, -4),
    ("Mixer", "E-Z KLEEN", 900.0, 1200.0, 104, "1¼ in"),
)
SAVED = {
    "clean": CLEAN,
    **{code: CLEAN.encode(code) for code in ("utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252")},
    "one stray byte": CLEAN.encode().replace("é".encode(), b"\xe9"),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "tabs": CLEAN.replace(",", "\t"),
    "pipes": CLEAN.replace(",", "|"),
    "spaces after commas": CLEAN.replace(",", ", "),
    "all quoted": "".join('"' + line.replace(",", '","') + '"\n' for line in CLEAN.splitlines()),
    "separator hint": f"sep=;\n{EUROPEAN}",
    "decimal commas": EUROPEAN,
    "thousands points": EUROPEAN.replace("1750", "1.750").replace("1200", "1.200"),
    "thousands commas": CLEAN.replace("1750", '"1,750"').replace("1200", '"1,200"'),
    "thousands spaces": CLEAN.replace("1200", "1\u00a0200"),
    "exponent": CLEAN.replace("1200", "1.2E+03"),
    "minus sign": CLEAN.replace("-4", "−4"),
    "minus in brackets": CLEAN.replace("-4", "(4)"),
    "minus after": CLEAN.replace("-4", "4-"),
    "title": f"Bearing list, line 2\nPrinted 2024-03-01\n\n{CLEAN}",
    "empty rows": f"{HEADINGS}\n\n{FAN}\n,,,,,\n  \n{MIXER}\n\n",
    "ruled line": f"{HEADINGS}\n---,---,---,---,---,---\n{FAN}\n{MIXER}",
    "headings on each page": f"{HEADINGS}\n{FAN}\n{HEADINGS}\n{MIXER}",
    "separator ends each row": f"{HEADINGS}\n{FAN},\n{MIXER},\n",
    "row of units": f"Asset,Bearing,Speed,Radial load,Temp,Shaft\n,,rpm,lb,°F,\n{FAN}\n{MIXER}",
    "line break in a cell": CLEAN.replace("Café fan", '"Café\nfan"'),
    "stray quote": CLEAN.replace("Café fan", '"Café fan'),
    "xlsx": xlsx(*TABLE),
    "xlsx with a title": xlsx(("Bearing list",), (), *TABLE),
    "xlsx after a cover sheet": xlsx(("Issued by planning",), List=TABLE),
    "xlsx over two sheets": xlsx(*TABLE[:2], Second=(TABLE[0], TABLE[2])),
}


@pytest.mark.parametrize("way", SAVED)
def test_the_way_of_saving_changes_nothing(way):
    fan, mixer = rows_of(SAVED[way])
    assert_read(fan, ring=208, rpm=1750, radial_n=400.5 * LB, temperature_c=-20)
    assert_read(mixer, family="ez-kleen", shaft_mm=31.75, rpm=900, radial_n=1200 * LB, temperature_c=40)
    assert fan["bearings"][0]["l10_h"] == pytest.approx(l10_h(UC208_C_N, 400.5 * LB, 1750))


def test_a_row_is_numbered_by_its_line_in_the_file():
    text = f'Title\n\n{HEADINGS}\n"Two\nlines",UCP208,1750,400,,\n\n{MIXER}'
    assert [row["row"] for row in rows_of(text)] == [4, 7]


def test_a_row_of_a_workbook_names_its_sheet():
    places = [(row["sheet"], row["row"]) for row in rows_of(SAVED["xlsx over two sheets"])]
    assert places == [("Sheet", 2), ("Second", 2)]


def test_a_second_list_has_units_of_its_own():
    text = "Bearing,RPM,Load (lb)\nUCP208,1750,400\n\nLager,Drehzahl,Radiallast (kN)\nUCP208,1750,2"
    assert [row["query"]["radial_n"] for row in rows_of(text)] == pytest.approx([400 * LB, 2000])


@pytest.mark.parametrize("place", [0, 1])
def test_a_row_that_reads_like_headings_is_still_a_row(place):
    lines = ["Fan,UCP208,1750,400", "Fan,UCP208,1750,500"]
    lines.insert(place, "Conveyor,pillow block bearing,variable speed,light load")
    rows = rows_of("\n".join(["Asset,Bearing,Speed,Load (lb)", *lines]))
    assert rows.pop(place)["audit_verdict"] == "Not checked"
    assert [row["query"]["radial_n"] for row in rows] == pytest.approx([400 * LB, 500 * LB])


@pytest.mark.parametrize(
    "remark", ["low speed", "speed low; load high", "is the speed right for this load or not"]
)
def test_a_remark_does_not_displace_plain_headings(remark):
    rows = rows_of(f'Asset,Description\nA,"UCP208, 1750 rpm, 400 lb"\nFan,{remark}\nB,UCP207')
    assert [(row["row"], row["query"].get("ring")) for row in rows] == [(2, 208), (3, None), (4, 207)]


def test_a_title_in_several_cells_does_not_displace_plain_headings():
    rows = rows_of("Plant:,Omaha,Report:,Bearing list\n\nAsset,Description\nFan,UCP208")
    assert [row["row"] for row in rows] == [4]


def test_a_group_heading_gives_its_unit_to_the_columns_under_it():
    data = xlsx(
        ("Asset", "Bearing", "Speed", "Load (kN)"),
        (None, None, None, "Radial", "Thrust"),
        ("Fan", "UCP208", 1750, 2, 0.5),
    )
    assert_read(*rows_of(data), radial_n=2000, thrust_n=500)


def test_an_unquoted_separator_does_not_shift_the_figures():
    (row,) = rows_of("Asset,Bearing,RPM,Load (lb)\nFan,UCP208,1,750,400")
    assert row["query"] == {}
    assert "5 cells under 4 headings" in row["audit_finding"]


def test_a_cell_merged_down_holds_for_each_row():
    data = xlsx(
        ("Bearing", "RPM", "Load (lb)", "Thrust (lb)"),
        ("UCP208", 1750, 400, 60),
        ("UCP207", 1750, 400),
        change=lambda book: book.active.merge_cells("D2:D3"),
    )
    assert_read(rows_of(data)[1], thrust_n=60 * LB)


def test_a_number_format_is_part_of_the_figure():
    def formats(book):
        book.active["C2"].number_format = '0.0 "kN"'
        book.active["E2"].number_format = "0%"

    table = ("Bearing", "RPM", "Load", "Chemical", "Concentration"), (208.0, 1750, 1.8, "caustic", 0.02)
    (row,) = rows_of(xlsx(*table, change=formats))
    assert_read(row, ring=208, radial_n=1800)
    assert row["query"]["chemicals"] == [{"name": "sodium hydroxide", "concentration_pct": 2}]


@pytest.mark.parametrize(
    ("thrust", "why"),
    [("#REF!", "spreadsheet error"), ("=C2/4", "no saved result"), (datetime.date(2024, 3, 4), "is a date")],
)
def test_a_spoiled_cell_is_not_taken_for_an_empty_one(thrust, why):
    (row,) = rows_of(xlsx(("Bearing", "RPM", "Load (lb)", "Thrust (lb)"), ("UCP208", 1750, 400, thrust)))
    assert row["audit_verdict"] == "Not checked"
    assert why in row["audit_finding"]


def test_a_sheet_that_was_not_read_is_named():
    def hide(book):
        book["Old"].sheet_state = "hidden"

    summary = summary_of(xlsx(*TABLE, Old=TABLE, Phones=[("Stores", 4412)], change=hide))
    assert "2 rows" in summary
    assert "“Old” is hidden" in summary
    assert "no bearing list in sheet “Phones”" in summary
