"""Excel workbooks."""

import io
import zipfile
import zlib
from xml.etree.ElementTree import ParseError
from xml.parsers.expat import ExpatError

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetVisibleEnum

from bot.audit.cells import Cell, Contents, Faulty, Formatted, Row, Sheet, quoted
from bot.audit.limits import FORMATS, MAX_UNPACKED_BYTES, Refusal
from bot.audit.xlsx_survey import WORKBOOK_PART, Survey, survey_sheets

_OTHER_PACKAGES = {
    "xl/workbook.bin": "a binary Excel workbook (XLSB)",
    "content.xml": "an OpenDocument file",
    "word/document.xml": "a Word document",
}
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    CalamineError,
    ExpatError,
    ParseError,
    EOFError,
    LookupError,
    OSError,
    RuntimeError,
    ValueError,
)


def read_xlsx(data: bytes) -> Contents:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as package:
            _check_package(package)
            surveys = survey_sheets(package)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets, notes = [], []
        for about in book.sheets_metadata:
            survey = surveys.get(about.name)
            if survey is None or not survey.filled_rows:
                continue
            if about.visible == SheetVisibleEnum.Visible:
                sheets.append(Sheet(about.name, _rows(book.get_sheet_by_name(about.name), survey)))
            else:
                notes.append(f"Sheet {quoted(about.name)} is hidden, so I did not read it.")
    except _DAMAGE:
        raise Refusal("That workbook is damaged or incomplete. Open it in Excel and save it again.") from None
    return Contents(sheets, notes)


def _check_package(package: zipfile.ZipFile) -> None:
    names = package.namelist()
    if WORKBOOK_PART not in names:
        kind = next((kind for part, kind in _OTHER_PACKAGES.items() if part in names), "a ZIP archive")
        raise Refusal(f"That is {kind}. {FORMATS}: save the list as one of those.")
    if sum(part.file_size for part in package.infolist()) > MAX_UNPACKED_BYTES:
        raise Refusal(
            f"That workbook unpacks to more than my limit of {MAX_UNPACKED_BYTES >> 20} MB. Copy the list "
            "to a new workbook, or save it as CSV."
        )
    # This also catches a part that is larger than it claims to be.
    if package.testzip():
        raise zipfile.BadZipFile


def _rows(sheet: CalamineSheet, survey: Survey) -> list[Row]:
    grid: list[list[Cell]] = sheet.to_python(skip_empty_area=False)  # type: ignore[assignment]
    width = max(survey.width, len(grid[0]) if grid else 0)
    grid += [[] for _ in range(survey.height - len(grid))]
    for cells in grid:
        cells += [""] * (width - len(cells))
    for (row, column), text in survey.faults.items():
        if grid[row][column] == "":
            grid[row][column] = Faulty(text)
    for (row, column), code in survey.formats.items():
        value = grid[row][column]
        if isinstance(value, int | float) and not isinstance(value, bool):
            grid[row][column] = Formatted(value, code)
    rows = {
        index: cells
        for index, cells in enumerate(grid)
        if any(not isinstance(cell, str) or cell.strip() for cell in cells)
    }
    # A cell merged down several rows holds for each of them.
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
        if top in rows and left < width:
            for index in range(top + 1, min(bottom + 1, len(grid))):
                grid[index][left] = grid[top][left]
    return [Row(index + 1, cells) for index, cells in rows.items()]
