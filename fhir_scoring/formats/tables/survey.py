"""A first pass over a sheet, for what only a whole column can tell."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime

from fhir_scoring.fhir.outcome import Issue
from fhir_scoring.formats.tables import dates, summaries
from fhir_scoring.formats.tables.cells import CellReader, code_among, truth
from fhir_scoring.formats.tables.grid import Cell, Grid, Line
from fhir_scoring.formats.tables.headings import fold
from fhir_scoring.formats.tables.layout import Column, Layout
from fhir_scoring.formats.tables.numbers import bare_number, marks_shown
from fhir_scoring.formats.tables.options import TableOptions
from fhir_scoring.scoring.form import NUMERIC
from fhir_scoring.scoring.mapping import Mapping

_REVISIONS = ("amended", "enteredinerror")


@dataclass(slots=True)
class Survey:
    held: dict[int, Counter[Cell]] = field(default_factory=lambda: defaultdict(Counter))
    """By column, how often it holds each value."""
    widths: Counter[int] = field(default_factory=Counter)
    pads: bool = False
    """Whether the file writes out the blank cells at a row's end."""
    last: int = 0
    has_subjects: bool = False
    subjects: dict[str, Cell] = field(default_factory=dict)
    """By REDCap record, whose subject stands on only one of its rows."""
    shared_ids: dict[str, list[int]] = field(default_factory=dict)
    """The ids that rows of different content have, with those rows."""
    summaries: set[int] = field(default_factory=set)
    """The rows that sum up others."""
    namesakes: set[int] = field(default_factory=set)
    """The rows that are taken for a subject's, though they may be summaries."""


def body(grid: Grid, layout: Layout, options: TableOptions) -> Iterator[Line]:
    """The rows below the header, without repeats of it, and with the user's words for no answer cleared."""
    blanks = {"[not completed]", *(one for blank in options.blanks for one in _spellings(blank.casefold()))}
    # 999 may well be somebody's record number.
    kept = {column.index for role, column in layout.roles.items() if role in ("subject", "record", "id")}
    for line in _under_this_header(grid, layout):
        if options.blanks or "complete" in layout.roles:
            cells = [
                ""
                if (text := str(cell).casefold()) in blanks and not (index in kept and text[:1].isdigit())
                else cell
                for index, cell in enumerate(line.cells)
            ]
            line = line._replace(cells=cells)
        yield line


def _under_this_header(grid: Grid, layout: Layout) -> Iterator[Line]:
    """Exports that were appended may each have a header. Rows below one with other columns get a fault."""
    columns = [*layout.items, *layout.roles.values()]
    # A heading such as 3 may just as well be an answer.
    names = {column.heading.casefold() for column in columns if not column.heading.isdigit()}
    fault = ""
    for line in grid.lines():
        if line.number <= layout.header.number:
            continue
        if len(names.intersection(str(cell).casefold() for cell in line.cells)) > max(1, len(names) / 2):
            if all(fold(str(line.at(column.index))) == fold(column.heading) for column in columns):
                fault = ""
                continue
            fault = (
                f"Row {line.number} is a second header, with other columns. "
                "Give each export a file of its own."
            )
        if line.cells != layout.header.cells:
            yield line._replace(fault=fault) if fault else line


def _spellings(blank: str) -> list[str]:
    """Statistics programs write 99 as 99.0 or 99.00. Three zeros may be thousands."""
    whole = re.fullmatch(r"(-?[0-9]+)([.,]00?)?", blank)
    return [whole[1] + zeros for zeros in ("", ".0", ".00", ",0", ",00")] if whole else [blank]


def role_cell(line: Line, layout: Layout, role: str) -> Cell:
    return line.at(layout.roles[role].index) if role in layout.roles else ""


def is_answered(line: Line, layout: Layout) -> bool:
    """REDCap writes 0 for the checkboxes of a form that nobody opened. On a complete one, 0 is a no."""
    return any(
        (cell := line.at(item.index))
        and not item.question.computed
        and not (
            "___" in item.heading and truth(cell) is False and (item.tick or not _complete(line, layout))
        )
        for item in layout.items
    )


def _complete(line: Line, layout: Layout) -> bool:
    return code_among(role_cell(line, layout, "complete"), ["2", "complete"]) is not None


def _summary_label(line: Line, layout: Layout) -> str:
    """Empty unless the row is labelled like a summary."""
    first = str(line.at(0)) if all(item.index for item in layout.items) else ""
    if first.lower().rstrip(":") in summaries.COMMON:
        return first
    label = str(role_cell(line, layout, "subject")) or first
    return label if summaries.is_label(label) else ""


def _without_summaries(lines: Iterator[Line], layout: Layout, survey: Survey) -> Iterator[Line]:
    """Rows such as Max's come last, when `survey` holds the others to compare them with."""
    named = []
    for line in lines:
        survey.last = line.number
        if not (label := _summary_label(line, layout)):
            yield line
            continue
        dated = str(role_cell(line, layout, "authored")) not in ("", label)
        if summaries.may_be_name(label):
            named.append((line, label, dated))
        elif dated:
            survey.namesakes.add(line.number)
            yield line
        else:
            survey.summaries.add(line.number)
    columns = {
        item.index: [one for one in map(bare_number, survey.held[item.index].elements()) if one is not None]
        for item in (layout.items if named else ())
        if item.question.type not in ("string", "text", "date", "dateTime")
    }
    expected = {label: summaries.figures(label, columns) for label in {label for _, label, _ in named}}
    for line, label, dated in named:
        fits = summaries.holds(line, expected[label])
        if fits and not dated:
            survey.summaries.add(line.number)
            continue
        if fits or not dated:
            survey.namesakes.add(line.number)
        yield line


def take_survey(grid: Grid, layout: Layout, options: TableOptions) -> Survey:
    survey = Survey()
    watched = [item.index for item in layout.items if item.question.type not in ("string", "text")]
    watched += [layout.roles["authored"].index] if "authored" in layout.roles else []
    first_with_id: dict[str, tuple[int, int]] = {}
    width = len(layout.header.cells)
    for line in _without_summaries(body(grid, layout, options), layout, survey):
        if "record" in layout.roles and (subject := role_cell(line, layout, "subject")):
            survey.subjects.setdefault(str(role_cell(line, layout, "record")), subject)
        if not is_answered(line, layout):
            continue
        survey.has_subjects = survey.has_subjects or bool(role_cell(line, layout, "subject"))
        survey.widths[len(line.cells)] += 1
        survey.pads = survey.pads or (len(line.cells) == width and not line.cells[-1])
        # The cells of a row that has slipped sideways are no evidence about the columns that they landed in.
        for index in () if line.fault or (grid.separator and any(line.cells[width:])) else watched:
            if cell := line.at(index):
                survey.held[index][cell] += 1
        key = str(role_cell(line, layout, "id"))
        if key and fold(str(role_cell(line, layout, "status"))) not in _REVISIONS:
            number, content = first_with_id.setdefault(key, (line.number, hash(tuple(line.cells))))
            if content != hash(tuple(line.cells)):
                survey.shared_ids.setdefault(key, [number]).append(line.number)
    return survey


def cell_readers(
    grid: Grid,
    layout: Layout,
    survey: Survey,
    mapping: Mapping | None,
    options: TableOptions,
    remarks: list[Issue],
) -> list[CellReader]:
    marks = {
        item.index: marks_shown(survey.held[item.index])
        for item in layout.items
        if item.question.type in NUMERIC
    }
    everywhere = set().union(*marks.values())
    readers = []
    for item in layout.items:
        shown = marks.get(item.index) or everywhere
        mark = options.decimal_mark or (next(iter(shown)) if len(shown) == 1 else "")
        if not mark and not shown and grid.separator == ",":
            # Where commas part the cells, 1.234 is a decimal; a quoted 1,234 may still be either.
            mark = "" if any("," in str(cell) for cell in survey.held[item.index]) else "."
        dated = item.question.type in ("date", "dateTime")
        style = date_style(item if dated else None, grid, survey, options, remarks)
        readers.append(CellReader(item, mapping, mark, style))
    return readers


def date_style(
    column: Column | None, grid: Grid, survey: Survey, options: TableOptions, remarks: list[Issue]
) -> dates.DateStyle:
    zone = dates.zone_named(options.timezone)
    if column is None:
        return dates.DateStyle(options.date_order, grid.epoch, zone)
    cells = survey.held[column.index]
    orders = dates.orders_shown(cells)
    order = options.date_order or (next(iter(orders)) if orders and len(orders) == 1 else "")
    if not order and orders and "dmy" in orders and dates.is_dotted(cells):
        order = "dmy"
        message = "Dates with dots are read day first. If the month is first, give --date-order mdy."
        remarks.append(Issue("information", "informational", message, column.name))
    converted = [cell for cell in cells if isinstance(cell, datetime)]
    if (
        orders
        and len(orders) == 1
        and all(cell.day <= 12 for cell in converted)
        and any(cell.day != cell.month for cell in converted)
    ):
        message = (
            "Some dates are text, and the rest all fall on the first 12 days of a month, as when a "
            "spreadsheet "
            "swaps day and month on import. Check them against their source."
        )
        remarks.append(Issue("warning", "value", message, column.name))
    if zone is None and any(map(dates.lacks_zone, cells)):
        message = (
            "Times have no zone, which FHIR requires, so only the day is kept. Give --timezone to keep them."
        )
        remarks.append(Issue("information", "informational", message, column.name))
    return dates.DateStyle(order, grid.epoch, zone, mixed=orders == set())
