"""Reads a sheet from top to bottom, deciding which rows are responses and which can be trusted."""

from collections import defaultdict
from collections.abc import Iterator

from fhir_scoring.fhir.outcome import FhirError, Issue, Severity, quote
from fhir_scoring.formats.tables.grid import WHOLE_SHEET, Grid, Line, letters, rows_named, unusable
from fhir_scoring.formats.tables.headings import Names
from fhir_scoring.formats.tables.layout import Layout, read_layout
from fhir_scoring.formats.tables.numbers import bare_number
from fhir_scoring.formats.tables.options import TableOptions
from fhir_scoring.formats.tables.responses import RowReader
from fhir_scoring.formats.tables.sheets import Instrument, choose_grid, find_instrument, open_grids
from fhir_scoring.formats.tables.shift import Shift, find_shifts
from fhir_scoring.formats.tables.survey import (
    Survey,
    body,
    cell_readers,
    date_style,
    is_answered,
    role_cell,
    take_survey,
)
from fhir_scoring.formats.tables.table_row import TableRow, why_unreadable
from fhir_scoring.scoring.library import Library, built_in_id

_RECODE = "Recode the answers or give a mapping; if the stray values are slips, correct them."
# What is said once, at the end, about the rows of each kind.
_NOTES: dict[str, tuple[Severity, str]] = {
    "other form": ("information", "Passed over, as blank for this form: {rows}."),
    "no answers": ("warning", "Passed over, as holding no answers: {rows}."),
    "annotation": ("warning", "Passed over, as a second header of units or wording: {rows}."),
    "summary": (
        "warning",
        "Passed over, as a summary of other rows: {rows}. Write a subject of that name as in Patient/Max.",
    ),
    "namesake": (
        "warning",
        "Read as a subject's, though labelled like a summary: {rows}. Delete any that is one.",
    ),
    "short": (
        "warning",
        "Fewer cells than the header, so the last are taken as blank: {rows}. Check for a gap.",
    ),
    "no subject": ("warning", "No subject, so never combined or compared with other rows: {rows}."),
    "repeat": ("warning", "The same subject, date and answers as an earlier row, so one response: {rows}."),
}


def read(data: bytes, name: str, library: Library, options: TableOptions) -> Iterator[TableRow | Issue]:
    """Whatever makes the sheet unusable is raised here, before any row is handed out."""
    grids, remarks = open_grids(data, options)
    instrument = find_instrument(grids, library, options)
    names = Names(instrument.form, instrument.mapping)
    grid, header = choose_grid(grids, names, instrument, options)
    layout = read_layout(header, names, options)
    survey = take_survey(grid, layout, options)
    if not survey.widths and not any(
        _kind(line, layout, survey, instrument) == "" for line in body(grid, layout, options)
    ):
        raise unusable(
            f"No row below the header in row {header.number} holds an answer. Fill one in.", "required"
        )
    remarks += _unused_mapping(instrument, library) + layout.remarks + _unheaded(grid, layout, options)
    readers = cell_readers(grid, layout, survey, instrument.mapping, options, remarks)
    style = date_style(layout.roles.get("authored"), grid, survey, options, remarks)
    file = name.encode(errors="replace").decode()
    reader = RowReader(instrument.canonical, instrument.id, file, layout, survey, readers, style)
    return _rows(grid, instrument, reader, options, remarks)


def _rows(
    grid: Grid, instrument: Instrument, reader: RowReader, options: TableOptions, remarks: list[Issue]
) -> Iterator[TableRow | Issue]:
    yield from remarks
    layout, survey = reader.layout, reader.survey
    shifts = find_shifts(reader.readers, survey.held)
    doubted: list[list[int]] = [[] for _ in shifts]
    noted: dict[str, list[int]] = defaultdict(list, repeat=reader.repeats)
    for line in body(grid, layout, options):
        if kind := _kind(line, layout, survey, instrument) or _annotation(line, reader):
            noted[kind].append(line.number)
            continue
        fault = line.fault or _ragged(line, grid, layout, survey) or _misnamed(line, layout, instrument)
        for shift, rows in zip(shifts, doubted, strict=True):
            if not fault and _in_doubt(line, shift, reader):
                rows.append(line.number)
                if shift.systematic:
                    fault = (
                        "Its answers are in range, but stand in columns that are probably shifted by one. "
                        + _RECODE
                    )
        if grid.separator and not fault and len(line.cells) < _named_width(layout):
            noted["short"].append(line.number)
        if line.number in survey.namesakes:
            noted["namesake"].append(line.number)
        row = reader.read(line, fault)
        if survey.has_subjects and ".subject" not in row.columns:
            noted["no subject"].append(line.number)
        yield row
    for shift, rows in zip(shifts, doubted, strict=True):
        fate = "not scored" if shift.systematic else "scored, but in doubt too"
        others = f" In range and {fate}: {rows_named(rows)}." if rows else ""
        yield Issue("warning", "business-rule", f"{shift.finding}{others} {_RECODE}", WHOLE_SHEET)
    for kind, (severity, message) in _NOTES.items():
        if noted[kind]:
            yield Issue(severity, "informational", message.format(rows=rows_named(noted[kind])), WHOLE_SHEET)


def _kind(line: Line, layout: Layout, survey: Survey, instrument: Instrument) -> str:
    """Why a row is no response; empty if it is one."""
    if line.number in survey.summaries:
        return "summary"
    if line.fault or is_answered(line, layout):
        return ""
    if str(role_cell(line, layout, "status")).lower() == "entered-in-error":
        return ""
    if "record" in layout.roles:
        return "other form"
    # A blank form of a known visit is a response without scores; a blank part withholds its total.
    known = role_cell(line, layout, "authored") or instrument.form.guideline
    return "" if known and role_cell(line, layout, "subject") else "no answers"


def _annotation(line: Line, reader: RowReader) -> str:
    """A second header row, of units or wording: directly below the first, nobody's, and without an answer."""
    layout = reader.layout
    if line.number != layout.header.number + 1 or not reader.survey.has_subjects or line.fault:
        return ""
    if any(sign.isdigit() for role in ("subject", "authored") for sign in str(role_cell(line, layout, role))):
        return ""
    if role_cell(line, layout, "subject") and not role_cell(line, layout, "authored"):
        return ""
    cells = [
        (one, cell)
        for one in reader.readers
        if (cell := line.at(one.column.index)) and one.column.question.type not in ("string", "text")
    ]
    worded = all(
        bare_number(cell) is None and all(map(why_unreadable, one.answers(cell))) for one, cell in cells
    )
    return "annotation" if cells and worded else ""


def _in_doubt(line: Line, shift: Shift, reader: RowReader) -> bool:
    """Whether it has answers in the doubted columns, none of which will have it refused anyway."""
    answers = [
        answer
        for one in reader.readers
        if (cell := line.at(one.column.index)) and one.column in shift.doubted
        for answer in one.answers(cell)
    ]
    # The engine overlooks a bad answer to a disabled item, so only the others are sure to refuse the row.
    sure = not any(column.question.conditional for column in shift.doubted)
    return bool(answers) and not (sure and any(map(why_unreadable, answers)))


def _named_width(layout: Layout) -> int:
    return max(column.index for column in (*layout.items, *layout.roles.values())) + 1


def _ragged(line: Line, grid: Grid, layout: Layout, survey: Survey) -> str:
    """A cell too many or too few puts the answers after it under other items, where they may well fit."""
    have, want = len(line.cells), len(layout.header.cells)
    if not grid.separator or have == want:
        return ""
    counts = f"The row has {have} cells and the header {want}, so answers may be in the wrong columns."
    if have > want and (any(line.cells[want:]) or survey.widths[want] >= survey.widths[have]):
        return (
            f"{counts} Put quotes around a cell that holds {quote(grid.separator)}, or remove the extra one."
        )
    cut_off = grid.ends_abruptly and line.number == survey.last and have < _named_width(layout)
    if have < want and (survey.pads or cut_off):
        return f"{counts} Give it a cell for each column, blank or not."
    return ""


def _misnamed(line: Line, layout: Layout, instrument: Instrument) -> str:
    named = built_in_id(
        str(role_cell(line, layout, "instrument")).lower().rpartition("/")[2].partition("|")[0]
    )
    if named and named != instrument.id:
        return f"The row answers {named}, not {instrument.id}. Give each instrument a sheet of its own."
    return ""


def _unused_mapping(instrument: Instrument, library: Library) -> list[Issue]:
    try:
        other = None if instrument.mapping else library.riding_mapping()
    except FhirError:
        return []  # it is for other files, whose reading says what is wrong
    if other is None:
        return []
    message = (
        f"The mapping {other.name} is for {other.form.name}, so this sheet of {instrument.id} is read "
        "without it. If its codes need the mapping, these scores are wrong: check --instrument."
    )
    return [Issue("warning", "business-rule", message, WHOLE_SHEET)]


def _unheaded(grid: Grid, layout: Layout, options: TableOptions) -> list[Issue]:
    gaps = [index for index, heading in enumerate(layout.header.cells) if not heading]
    # In delimited text, a cell beyond the header refuses its row.
    for line in body(grid, layout, options) if gaps or not grid.separator else ():
        for index in (*gaps, *(() if grid.separator else range(len(layout.header.cells), len(line.cells)))):
            if line.at(index):
                message = (
                    "This column has values but no heading, so it is ignored. If it holds answers, head it."
                )
                return [Issue("warning", "not-found", message, f"column {letters(index)}")]
    return []
