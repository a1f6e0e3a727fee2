"""Opens a file, and settles which of its sheets is read, as which instrument."""

from dataclasses import dataclass, replace
from itertools import islice

from fhir_scoring.fhir.outcome import FhirError, Issue, listed, quote
from fhir_scoring.formats.tables import delimited
from fhir_scoring.formats.tables.grid import WHOLE_SHEET, Grid, Line, unusable
from fhir_scoring.formats.tables.headings import Names
from fhir_scoring.formats.tables.layout import find_header
from fhir_scoring.formats.tables.options import TableOptions
from fhir_scoring.instruments import catalogue
from fhir_scoring.instruments.fields import suggestion
from fhir_scoring.scoring.form import Form
from fhir_scoring.scoring.library import Library, built_in_id
from fhir_scoring.scoring.mapping import Mapping

LEGEND = "Legend"


@dataclass(frozen=True, slots=True)
class Instrument:
    form: Form
    canonical: str
    mapping: Mapping | None

    @property
    def id(self) -> str:
        return str(self.form.questionnaire.get("id", self.canonical))


def open_grids(data: bytes, options: TableOptions) -> tuple[list[Grid], list[Issue]]:
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise unusable(
            "This is an old .xls workbook, or has a password. Save it as xlsx or CSV, without one."
        )
    if data.startswith(b"PK\x03\x04"):
        from fhir_scoring.formats.tables import workbook

        return workbook.grids(data, options.sheet_name), []
    text, remarks = delimited.decode(data, options.encoding)
    return delimited.grids(text), remarks


def find_instrument(grids: list[Grid], library: Library, options: TableOptions) -> Instrument:
    name = options.instrument
    if not name and (mapping := library.riding_mapping()):
        return Instrument(mapping.form, mapping.form.questionnaire["url"], mapping)
    titled = [grid.title for grid in grids if grid.title in catalogue.ids()]
    name = name or (titled[0] if len(titled) == 1 else "")
    name = name.lower() if built_in_id(name.lower()) else name
    try:
        found = library.form_for({"questionnaire": name} if name else {}, WHOLE_SHEET)
    except FhirError as error:
        if not error.issues[0].message.startswith(("No Questionnaire", "The response names no")):
            raise FhirError(
                error.status, [replace(one, expression=WHOLE_SHEET) for one in error.issues]
            ) from None
        hint = suggestion(name[:64], catalogue.ids()) or " `fhir-scoring list` shows the ids."
        cause = f"There is no instrument {quote(name)}" if name else "A sheet does not say what it answers"
        raise unusable(f"{cause}. Give --instrument ID, or a mapping file.{hint}", "required") from None
    url = found.form.questionnaire.get("url", "")
    if ours := built_in_id(url):
        return Instrument(found.form, url, found.mapping or library.riding_mapping(ours))
    return Instrument(found.form, name or url or found.form.questionnaire.get("id", ""), None)


def choose_grid(
    grids: list[Grid], names: Names, instrument: Instrument, options: TableOptions
) -> tuple[Grid, Line]:
    grids = [grid for grid in grids if grid.title != LEGEND] or grids
    fitting = [(found[0], grid, found[1]) for grid in grids if (found := find_header(grid, names, options))]
    if not fitting:
        raise _no_header(grids, names)
    most, grid, header = max(fitting, key=lambda found: (found[0], len(found[2].cells)))
    if grid.separator or options.sheet_name:
        return grid, header
    rivals = [(one, line) for count, one, line in fitting if count * 2 > most]
    rivals = [
        (one, line) for one, line in rivals if any(row.number > line.number for row in one.lines())
    ] or rivals
    own = [(one, line) for one, line in rivals if one.title.lower() == instrument.id]
    unclaimed = [(one, line) for one, line in rivals if one.title.lower() not in catalogue.ids()]
    if len(own + unclaimed) == 1:
        return (own + unclaimed)[0]
    titles = listed(quote(one.title) for one, _ in own + unclaimed or rivals)
    message = (
        f"Several sheets have columns of {instrument.id}: {titles}. Choose one with --sheet."
        if own + unclaimed
        else f"The sheet {titles} is named for another instrument than {instrument.id}. "
        "Correct --instrument, or insist with --sheet."
    )
    raise unusable(message, "multiple-matches")


def _no_header(grids: list[Grid], names: Names) -> FhirError:
    top = [line for grid in grids for line in islice(grid.lines(), 5)]
    if not top:
        return unusable("The sheet is empty. `fhir-scoring template ID` writes one to fill in.", "required")
    widest = max(top, key=lambda line: sum(map(bool, line.cells)))
    items = [name for name, one in names.form.questions.items() if not one.computed and one.type != "group"]
    mend = "Correct the mapping's items" if names.mapped else f"Head the columns {listed(items)}, or map them"
    return unusable(
        f"No row near the top names an item of {names.form.name}: row {widest.number} has "
        f"{listed(quote(str(cell)) for cell in widest.cells if cell)}. {mend}.",
        "not-found",
    )
