"""Tells each file's format, and reads them all as one request."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Protocol

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError, Issue
from fhir_scoring.formats import ndjson, tables
from fhir_scoring.formats.blocks import BLOCK, blocks_of, in_utf8
from fhir_scoring.formats.documents import Definitions
from fhir_scoring.formats.fhir_json import read_json
from fhir_scoring.formats.inputs import Allowance, Inputs
from fhir_scoring.instruments import catalogue
from fhir_scoring.instruments.fields import InstrumentError
from fhir_scoring.scoring.library import Library, Stored

LONGEST_START = ndjson.LONGEST_LINE + BLOCK
"""Enough to reach the second line of any NDJSON."""
_YAML_SUFFIXES = (".yaml", ".yml")
# The first character, in UTF-8, UTF-16 or UTF-32.
_OPENING = re.compile(rb"(?:\xef\xbb\xbf|[\xfe\xff\0\s])*+(.?)")


class File(Protocol):
    origin: str
    """What messages call it."""
    plain_name: str
    """With the suffix that helps to tell its format."""
    path: Path | None
    """YAML is built only from a file on this machine, never from an upload."""
    is_ndjson: bool

    def chunks(self) -> Iterator[ndjson.Chunk]: ...

    def data(self) -> bytes:
        """All of it. Raises FhirError."""


def starts_as_ndjson(name: str, start: bytes) -> bool:
    text = b""
    with suppress(FhirError):  # the start may end within a character
        for block in in_utf8(blocks_of(start)):
            text += block
    return ndjson.is_ndjson(text, named_so=name.lower().endswith((".ndjson", ".jsonl")))


def read_files(
    files: Sequence[File],
    sheet: tables.TableOptions,
    stored: Stored | None = None,
    allowance: Allowance | None = None,
) -> Inputs:
    """Raises FhirError if a definition is malformed, and TooMany as soon as the allowance is passed."""
    each = [read_fhir(file, allowance) for file in files]
    definitions = Definitions()
    for inputs in each:
        definitions.add(inputs.request.definitions)
    together = Inputs(is_one_document=len(each) == 1 and each[0].is_one_document)
    library = Library(definitions.all, stored)
    for file, inputs in zip(files, each, strict=True):
        convert(inputs, file, library, sheet)
        together.extend(inputs)
    together.request.definitions = definitions.all
    return together


def read_fhir(file: File, allowance: Allowance | None = None) -> Inputs:
    """What is in another format is left for `convert`."""
    inputs = Inputs(allowance=allowance)
    if file.is_ndjson:
        for number, document in ndjson.resources_in(file.chunks()):
            inputs.add(document, f"{file.origin}, line {number}")
        return inputs
    try:
        if file.path and file.path.name.lower().endswith(_YAML_SUFFIXES):
            inputs.add(_built(file.path), file.origin)
        elif read := _fhir_reader(file.plain_name, data := file.data()):
            inputs.add(read(data), file.origin)
            inputs.is_one_document = True
        else:
            inputs.unconverted = data
    except FhirError as error:
        inputs.add(error, file.origin)
    return inputs


def convert(inputs: Inputs, file: File, library: Library, sheet: tables.TableOptions) -> None:
    data, inputs.unconverted = inputs.unconverted, None
    if data is None:
        return
    from fhir_scoring.formats import hl7v2

    def warn(place: str, issue: Issue) -> None:
        inputs.remark(issue.within(f"{file.origin}, {place}"))

    try:
        if hl7v2.is_hl7v2(data):
            for place, response in hl7v2.read_responses(data, library, warn):
                inputs.add(response, f"{file.origin}, {place}")
        elif tables.is_table(file.plain_name, data):
            for row in tables.read_table(data, file.plain_name, library, sheet):
                _add_row(inputs, row, file.origin)
        else:
            message = "This is not FHIR JSON, NDJSON or XML, HL7 v2, CSV or xlsx. Save it as one of them."
            raise FhirError.of(400, "structure", message, "Resource")
    except FhirError as error:
        inputs.add(error, file.origin)


def _add_row(inputs: Inputs, row: tables.TableRow | Issue, file: str) -> None:
    if isinstance(row, Issue) and row.severity == "error":
        inputs.refuse([row.within(file)])
    elif isinstance(row, Issue):
        inputs.remark(row.within(file))
    else:
        origin = f"{file}, {row.place}"
        inputs.add(row.response, origin)
        inputs.rows[origin] = file, row.locate


def _fhir_reader(name: str, data: bytes) -> Callable[[bytes], Json] | None:
    found = _OPENING.match(data)
    opening = found[1] if found else b""
    if not opening:
        raise FhirError.of(400, "structure", "The file is empty. Give one that holds responses.", "Resource")
    if name.lower().endswith(tables.SUFFIXES):
        return None
    if opening == b"<":
        from fhir_scoring.formats.fhir_xml import read_xml

        return read_xml
    return read_json if opening in (b"{", b"[") or name.lower().endswith(".json") else None


def _built(path: Path) -> Json:
    try:
        return catalogue.build_file(path)
    except InstrumentError as error:
        message = f"{error.place.path or 'the file'}: {error.cause}"
        raise FhirError.of(422, "invalid", message, "Questionnaire") from None
