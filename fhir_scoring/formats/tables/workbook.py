"""An xlsx workbook's sheets as grids."""

import re
import warnings
from collections.abc import Iterator
from datetime import date, datetime, time
from decimal import Decimal
from io import BytesIO
from itertools import repeat
from typing import Any
from zipfile import ZipFile

from openpyxl import load_workbook
from openpyxl.utils.cell import column_index_from_string

from fhir_scoring.fhir.outcome import FhirError, listed, quote
from fhir_scoring.formats.tables.grid import Broken, Cell, Grid, Line, Numeric, tidy, unusable

MOST_UNPACKED = 200 * 2**20
MOST_CELLS = 5_000_000
_MOST_PACKED = 200
"""Times its packed size that a part over a megabyte may unpack to. Real sheets stay under 50."""
_FORMULA = re.compile(rb"<(\w+:)?f[ >/]")
_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})"')
_NEVER_CALCULATED = re.compile(rb'fullCalcOnLoad="(1|true)"')
_LITERAL = re.compile(r'"[^"]*"|\\.')
_AS_CSV = "Save the sheet as CSV, which may be of any size."


def grids(data: bytes, wanted: str) -> list[Grid]:
    """The sheet named `wanted`, or else all that are not hidden."""
    try:
        with ZipFile(BytesIO(data)) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which hold no answers
            _check_size(archive)
            return list(_grids(data, archive, wanted))
    except FhirError:
        raise
    except Exception as error:  # openpyxl lets through whatever its zip, XML and number parsers raise
        message = "This is not an xlsx workbook, or it is damaged. Open it, and save it as xlsx or CSV."
        raise unusable(message) from error


def _check_size(archive: ZipFile) -> None:
    # zipfile reads no more than an entry declares, so the declared sizes can be relied on.
    parts = archive.infolist()
    if sum(part.file_size for part in parts) > MOST_UNPACKED or any(
        part.file_size > max(2**20, part.compress_size * _MOST_PACKED) for part in parts
    ):
        message = f"The workbook unpacks to over {MOST_UNPACKED >> 20} MB or {_MOST_PACKED} times its size."
        raise unusable(f"{message} {_AS_CSV}", "too-costly")


def _grids(data: bytes, archive: ZipFile, wanted: str) -> Iterator[Grid]:
    book: Any = load_workbook(BytesIO(data), read_only=True, data_only=True, keep_links=False)
    sheets = [
        sheet
        for sheet in book.worksheets
        if (sheet.title.casefold() == wanted.casefold() if wanted else sheet.sheet_state == "visible")
    ]
    if wanted and not sheets:
        names = listed(map(quote, book.sheetnames))
        raise unusable(f"There is no sheet {quote(wanted)}. Give --sheet one of: {names}.", "not-found")
    # Libraries that write formulas store 0 as each result, and ask Excel to work them out on opening.
    stale = any(
        _NEVER_CALCULATED.search(archive.read(name))
        for name in archive.namelist()
        if name.endswith("workbook.xml")
    )
    room, with_formulas = MOST_CELLS, None
    for sheet in sheets:
        source = archive.read(sheet._worksheet_path)
        sheet.reset_dimensions()  # many writers declare a size that cuts rows off
        formulas: Iterator[Any] = repeat(())
        if _FORMULA.search(source):
            with_formulas = with_formulas or load_workbook(BytesIO(data), read_only=True, keep_links=False)
            with_formulas[sheet.title].reset_dimensions()
            formulas = with_formulas[sheet.title].iter_rows()
        rows: dict[int, list[Cell]] = {}
        for number, (row, written) in enumerate(zip(sheet.iter_rows(), formulas, strict=False), 1):
            room = _spend(room, 1 + len(row))
            cells = [_cell(cell) for cell in row]
            for index, cell in enumerate(written):
                if cell.data_type == "f" and _lacks_result(row[index], stale):
                    cause = "is a formula without a stored result. Recalculate the workbook and save it."
                    cells[index] = Broken(cell.value if isinstance(cell.value, str) else "=", cause)
            if any(cells):
                rows[number] = cells
        room = _fill_merged(rows, source, room)
        lines = [Line(number, cells) for number, cells in rows.items()]
        yield Grid(lines.__iter__, sheet.title, epoch=book.epoch)


def _spend(room: int, cells: int) -> int:
    if cells > room:
        raise unusable(f"The workbook has over {MOST_CELLS:,} cells. {_AS_CSV}", "too-costly")
    return room - cells


def _lacks_result(cell: Any, stale: bool) -> bool:
    return bool(cell.data_type != "str" if cell.value is None else stale and cell.value == 0)


def _fill_merged(rows: dict[int, list[Cell]], source: bytes, room: int) -> int:
    """A cell merged downwards, such as one subject beside several visits, holds for each of its rows."""
    for column, first, last in _MERGED.findall(source):
        index, top = column_index_from_string(column.decode()) - 1, rows.get(int(first), [])
        below = range(int(first) + 1, int(last) + 1) if index < len(top) else range(0)
        room = _spend(room, len(below))
        for cells in (rows[number] for number in below if number in rows):
            room = _spend(room, max(index + 1 - len(cells), 0))
            cells += [""] * (index + 1 - len(cells))
            cells[index] = top[index]
    return room


def _cell(cell: Any) -> Cell:
    value = cell.value
    if value is None:
        return ""
    if cell.data_type == "e":
        return Broken(str(value), "is a spreadsheet error. Mend the cell or its formula.")
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return _numeric(value, cell.number_format or "")
    if isinstance(value, date):
        return value if isinstance(value, datetime) else datetime.combine(value, time())
    return tidy(str(value))


def _numeric(value: float, number_format: str) -> Numeric:
    number = Decimal(f"{value:.15g}")  # what Excel shows, without the noise of binary fractions
    if "%" in _LITERAL.sub("", number_format):
        number = (number * 100).normalize()
        return Numeric(number, f"{number:f}%", "%")
    shown = f"{number:f}"
    if shown.isdigit() and re.fullmatch("0+", number_format):
        shown = shown.zfill(len(number_format))
    return Numeric(number, shown)
