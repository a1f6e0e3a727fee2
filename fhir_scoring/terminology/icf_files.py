"""Reads the ICF from the files that sites obtain it in."""

import csv
import io
import json
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.elements import objects, text
from fhir_scoring.fhir.outcome import quote
from fhir_scoring.terminology.code_systems import read_code_system

_HEADINGS = {
    "code": ("code", "icf code", "icf"),
    "title": ("title", "display", "label", "name"),
    "parent": ("parent", "parent code"),
    "definition": ("definition", "description"),
}
_HEADING_WITHIN = 50
_NO_TEXT = re.compile(r"[\x00-\x1f\ud800-\udfff]")  # FHIR's strings can hold none of these
_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"


class IcfFileError(Exception):
    """The message says what is wrong with the file, and how to mend it."""


@dataclass(frozen=True, slots=True)
class Entry:
    code: str
    title: str
    parent: str = ""
    definition: str = ""
    translations: tuple[tuple[str, str], ...] = ()
    """Each language, with the title in it."""


@dataclass(frozen=True, slots=True)
class IcfFile:
    entries: list[Entry]
    edition: str = ""
    copyright: str = ""


def read_icf_file(data: bytes, encoding: str = "") -> IcfFile:
    if data.startswith((b"PK\x03\x04", b"\x1f\x8b")):
        raise IcfFileError("This is an archive or a workbook. Unpack it, or save the sheet as CSV.")
    marked = json.detect_encoding(data)
    start = data[:1024].decode(marked, errors="ignore").lstrip()
    try:
        if start.startswith("<"):
            return _xml(data)
        content = _decoded(data, encoding if encoding and marked == "utf-8" else marked)
        return _code_system(json.loads(content)) if start.startswith("{") else _table(content)
    except (json.JSONDecodeError, csv.Error) as error:
        raise IcfFileError(f"It cannot be read: {error}.") from None
    except RecursionError:
        raise IcfFileError("It is nested far deeper than the ICF is.") from None


def _decoded(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].count(b"\n") + 1
        message = (
            f"Line {line} is not {encoding.upper()}. Save it as UTF-8, or name its code page with --encoding."
        )
        raise IcfFileError(message) from None
    except LookupError:
        raise IcfFileError(f"{quote(encoding)} is no encoding. Name one such as cp1252.") from None


def _words(written: str) -> str:
    return " ".join(_NO_TEXT.sub(" ", unicodedata.normalize("NFC", written)).split())


def _table(content: str) -> IcfFile:
    lines = io.StringIO(content, newline="").readlines()
    for number, line in enumerate(lines[:_HEADING_WITHIN]):
        for delimiter in "\t,;|":
            names = [
                _words(cell.replace("_", " ")).lower()
                for cell in next(csv.reader([line], delimiter=delimiter), [])
            ]
            columns = {
                column: next((names.index(name) for name in known if name in names), None)
                for column, known in _HEADINGS.items()
            }
            if columns["code"] is not None and columns["title"] is not None:
                return IcfFile(list(_rows(lines, number + 1, delimiter, columns, len(names))))
    raise IcfFileError("It is not ClaML or a CodeSystem, and no row has the headings code and title.")


def _rows(
    lines: list[str], start: int, delimiter: str, columns: dict[str, int | None], width: int
) -> Iterator[Entry]:
    rows = csv.reader(lines[start:], delimiter=delimiter, strict=True, skipinitialspace=delimiter != "\t")
    try:
        for row in rows:
            if row and row[0].startswith("#"):
                continue
            if any(cell.strip() for cell in row[width:]):
                raise csv.Error("it has more cells than there are headings")
            cells = dict(enumerate(map(_words, row)))
            code, title, parent, definition = (
                cells.get(-1 if at is None else at, "") for at in columns.values()
            )
            if code:
                yield Entry(code, title, parent, definition)
    except csv.Error as error:
        message = f"Line {start + rows.line_num} cannot be read: {error}. Check the quotes around its title."
        raise IcfFileError(message) from None


def _code_system(resource: Json) -> IcfFile:
    if resource.get("resourceType") != "CodeSystem":
        raise IcfFileError(f"Its resourceType is {quote(resource.get('resourceType'))}. Give a CodeSystem.")
    system = read_code_system(resource)
    entries = [
        Entry(
            _words(code),
            _words(concept.display),
            next(iter(system.parents_of(concept)), ""),
            _words(text(concept.source, "definition")),
            tuple(
                (_words(text(each, "language")), _words(text(each, "value")))
                for each in objects(concept.source, "designation")
                if each.get("language") != resource.get("language", "en")
            ),
        )
        for code, concept in system.concepts.items()
    ]
    return IcfFile(entries, _words(system.version), _words(text(resource, "copyright")))


def _xml(data: bytes) -> IcfFile:
    try:
        root = fromstring(data.lstrip(b" \t\r\n") if data.isascii() or b"\0" not in data else data)
    except DefusedXmlException:
        raise IcfFileError(
            "It declares entities, which are not read. Remove them from its DOCTYPE."
        ) from None
    except (ParseError, ValueError, LookupError) as error:
        raise IcfFileError(f"The XML cannot be read: {error}.") from None
    if _name(root) == "CodeSystem":
        return _code_system(_as_json(root) | {"resourceType": "CodeSystem"})
    if _name(root) != "ClaML":
        raise IcfFileError(f"Its root element is {quote(_name(root))}. Give ClaML or a FHIR CodeSystem.")
    title = root.find(".//{*}Title")
    edition = "" if title is None else title.get("version", "")
    return IcfFile([_class(each) for each in root.iterfind(".//{*}Class")], _words(edition))


def _name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _as_json(element: Element) -> Json:
    """As much of FHIR's XML as a CodeSystem's concepts need."""
    found: Json = {}
    for child in element:
        if _name(child) in ("concept", "designation", "property"):
            found.setdefault(_name(child), []).append(_as_json(child))
        else:
            found[_name(child)] = child.get("value")
    return found


def _class(element: Element) -> Entry:
    def labels(*kinds: str) -> list[tuple[str, str]]:
        return [
            (label.get(_LANGUAGE, ""), _words(_label_text(label)))
            for rubric in element.iterfind("{*}Rubric")
            if rubric.get("kind") in kinds
            for label in rubric.iterfind("{*}Label")
        ]

    (language, title), *others = labels("preferred") or [("", "")]
    parent = element.find("{*}SuperClass")
    return Entry(
        _words(element.get("code", "")),
        title,
        "" if parent is None else _words(parent.get("code", "")),
        " ".join(words for tag, words in labels("definition", "description") if tag == language),
        tuple(others),
    )


def _label_text(element: Element) -> str:
    inner = "".join(_label_text(child) + (child.tail or "") for child in element)
    gap = " " if _name(element) in ("Para", "Fragment", "ListItem", "Reference") else ""
    return gap + (element.text or "") + inner
