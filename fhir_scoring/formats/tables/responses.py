"""One row as a QuestionnaireResponse."""

import re
from dataclasses import dataclass, field

import orjson

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import quote
from fhir_scoring.fhir.references import ID
from fhir_scoring.formats.tables.cells import CellReader, code_among
from fhir_scoring.formats.tables.dates import DateStyle, read_date
from fhir_scoring.formats.tables.grid import Broken, Cell, CellError, Line, Numeric, rows_named
from fhir_scoring.formats.tables.headings import fold
from fhir_scoring.formats.tables.layout import Layout
from fhir_scoring.formats.tables.numbers import TOO_LONG
from fhir_scoring.formats.tables.survey import Survey, role_cell
from fhir_scoring.formats.tables.table_row import TableRow, unreadable, why_unreadable
from fhir_scoring.scoring.heading import STATUSES
from fhir_scoring.scoring.results import digest

_STATUSES = {fold(status): status for status in STATUSES} | {
    "complete": "completed",
    "final": "completed",
    "incomplete": "in-progress",
    "unverified": "in-progress",
}
_REDCAP_STATUSES = {"0": "in-progress", "1": "in-progress", "2": "completed"}
_REFERENCE = re.compile(r"(patient|group|encounter|practitioner|relatedperson|device)/(\S+)", re.IGNORECASE)
_ROUNDED = re.compile(r"[0-9][.,][0-9]+E\+[0-9]+")
_FREE_TEXT = re.compile(r'"valueString":"(?:[^"\\]|\\.)*"')
_ROW_FAULT = ".modifierExtension"


@dataclass(slots=True)
class RowReader:
    canonical: str
    instrument: str
    file: str
    layout: Layout
    survey: Survey
    readers: list[CellReader]
    dates: DateStyle
    repeats: list[int] = field(default_factory=list)
    """The rows that say all that an earlier one said, of the same subject and day."""
    _count: int = 0
    _seen: dict[str, dict[int, int]] = field(default_factory=dict)

    def read(self, line: Line, fault: str) -> TableRow:
        """`fault` is why the row as a whole must be refused, if it must."""
        self._count += 1
        response: Json = {"resourceType": "QuestionnaireResponse", "questionnaire": self.canonical}
        row = TableRow(f"row {line.number}", response)
        response["status"] = self._status(line, row)
        for role, kind in (("subject", "Patient"), ("encounter", "Encounter")):
            if text := self._text(line, role, row):
                response[role] = _reference(text, kind, fold(self.layout.roles[role].heading) == "mrn")
        clock = self._date(line, response, row)
        response["item"] = self._items(line, row)
        self._key(line, response, clock, row)
        if fault:
            row.causes[_ROW_FAULT] = fault
            row.columns.pop(_ROW_FAULT, None)
        if _ROW_FAULT in row.causes:
            response |= unreadable(row.causes[_ROW_FAULT])
        return row

    def _refuse(self, row: TableRow, role: str, cell: Cell, cause: object) -> None:
        row.causes.setdefault(_ROW_FAULT, f"{quote(str(cell))} {cause}")
        row.columns.setdefault(_ROW_FAULT, self.layout.roles[role].name)

    def _text(self, line: Line, role: str, row: TableRow) -> str:
        cell = role_cell(line, self.layout, role)
        if role == "subject" and not cell:
            cell = self.survey.subjects.get(str(role_cell(line, self.layout, "record")), "")
        if not cell:
            return ""
        row.columns[f".{role}"] = self.layout.roles[role].name
        if isinstance(cell, Broken):
            self._refuse(row, role, cell, cell.cause)
        elif _ROUNDED.fullmatch(str(cell)) or (isinstance(cell, Numeric) and abs(cell.value) >= TOO_LONG):
            cause = (
                "is a long number that a spreadsheet has rounded. "
                "Format the column as text, and enter it again."
            )
            self._refuse(row, role, cell, cause)
        return str(cell)

    def _status(self, line: Line, row: TableRow) -> str:
        if text := self._text(line, "status", row):
            return _STATUSES.get(fold(text), text)
        text = self._text(line, "complete", row)
        code = code_among(text, list(_REDCAP_STATUSES))
        return _REDCAP_STATUSES[code] if code else _STATUSES.get(fold(text), text or "completed")

    def _date(self, line: Line, response: Json, row: TableRow) -> str:
        cell, clock = role_cell(line, self.layout, "authored"), ""
        if isinstance(cell, Broken):
            self._refuse(row, "authored", cell, cell.cause)
        elif cell:
            row.columns[".authored"] = self.layout.roles["authored"].name
            try:
                response["authored"], clock = read_date(cell, self.dates)
            except CellError as error:
                self._refuse(row, "authored", cell, error)
        return clock

    def _items(self, line: Line, row: TableRow) -> list[Json]:
        top: list[Json] = []
        entries: dict[tuple[str, int], tuple[list[Json], str]] = {}
        placed: dict[tuple[str, int], tuple[list[Json], str]] = {}
        for reader in self.readers:
            column = reader.column
            cell = line.at(column.index)
            answers = reader.answers(cell) if cell else ()
            if not answers:
                continue
            link_id, owner = column.question.link_id, column.question.owner
            siblings, path = top, ""
            if owner:
                if (owner.link_id, column.entry) not in entries:
                    entries[owner.link_id, column.entry] = _append(top, "", owner.link_id, "item")
                siblings, path = entries[owner.link_id, column.entry]
            if (link_id, column.entry) not in placed:
                placed[link_id, column.entry] = _append(siblings, path, link_id, "answer")
            given, path = placed[link_id, column.entry]
            for answer in answers:
                here = f"{path}.answer[{len(given)}]"
                row.columns[here if given else path] = column.name
                if cause := why_unreadable(answer):
                    row.causes[here] = cause
                given.append(answer)
        return top

    def _key(self, line: Line, response: Json, clock: str, row: TableRow) -> None:
        if own := self._text(line, "id", row):
            response |= {"id": own} if ID.fullmatch(own) else {"identifier": {"value": own}}
            if line.number in (sharing := self.survey.shared_ids.get(own, ())):
                cause = (
                    f"is the id of {rows_named(sharing)}, which differ. Give each response its own id; "
                    "if the column names the patient, head it 'subject'."
                )
                self._refuse(row, "id", own, cause)
            return
        # Free text is left out of the key, which is then the same whatever an encoding did to it.
        whole = orjson.dumps(response).decode()
        content = digest(_FREE_TEXT.sub("", whole), clock)
        visit = [str(role_cell(line, self.layout, role)) for role in ("record", "event", "instance")]
        if visit[0] and any(visit[1:]):
            value = "/".join([self.instrument, *filter(None, visit)])
            response["identifier"] = {"system": "urn:fhir-scoring:redcap", "value": value}
        elif "subject" in response and "authored" in response:
            versions = self._seen.setdefault(content, {})
            self.repeats += [line.number] if hash(whole) in versions else []
            version = versions.setdefault(hash(whole), len(versions))
            response["id"] = f"{content}-{version}" if version else content
        else:
            # Nothing says that two such rows are one response, however alike, in one file or in two.
            system = f"urn:fhir-scoring:sheet:{digest(self.file)}"
            response["identifier"] = {"system": system, "value": f"{self._count}-{content[:8]}"}


def _append(siblings: list[Json], path: str, link_id: str, part: str) -> tuple[list[Json], str]:
    """Adds an item, and returns its empty list of answers or items, and its path."""
    siblings.append({"linkId": link_id, part: []})
    return siblings[-1][part], f"{path}.item[{len(siblings) - 1}]"


def _reference(text: str, kind: str, is_identifier: bool) -> Json:
    if typed := _REFERENCE.fullmatch(text):
        name = "RelatedPerson" if typed[1].lower() == "relatedperson" else typed[1].capitalize()
        return {"reference": f"{name}/{typed[2]}"}
    system, _, value = text.partition("|")
    if value and ":" in system and " " not in system:
        return {"type": kind, "identifier": {"system": system, "value": value}}
    if re.fullmatch(r"https?://\S+", text):
        return {"reference": text}
    if ID.fullmatch(text) and not is_identifier:
        return {"reference": f"{kind}/{text}"}
    return {"type": kind, "identifier": {"value": text}}
