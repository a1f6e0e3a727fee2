"""A ValueSet's members, filtered, paged and written as `expansion`."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import UTC, datetime
from uuid import uuid4

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.elements import filled, objects
from fhir_scoring.fhir.outcome import FhirError
from fhir_scoring.terminology.code_systems import Concept
from fhir_scoring.terminology.value_sets import Selection

MOST_AT_ONCE = 10_000
_UNCLOSED = {"url": "http://hl7.org/fhir/StructureDefinition/valueset-unclosed", "valueBoolean": True}

Member = tuple[tuple[str, str], Concept]


@dataclass(frozen=True, slots=True)
class View:
    text: str = ""
    offset: int | None = None
    count: int | None = None
    active_only: bool = False
    selectable_only: bool = False
    without_composed: bool = False
    """Without the ICF codes that have qualifiers."""
    designations: bool = False
    language: str = ""
    without_systems: tuple[str, ...] = ()
    """Each a url, or `url|version`."""


def expand(value_set: Json, selection: Selection, view: View, asked: Iterable[Json] = ()) -> Json:
    """`asked` are the request's parameters, which an expansion repeats. Raises a 422."""
    members: list[Member] = list(selection.members(value_set).items())
    used = [system for system in selection.systems.values() if system]
    if view.active_only or view.selectable_only or view.without_composed or view.without_systems:
        unwanted = {
            *view.without_systems,
            *(each.url for each in used if each.canonical in view.without_systems),
        }
        members = [
            ((system, code), concept)
            for (system, code), concept in members
            if system not in unwanted
            and not (view.active_only and concept.inactive)
            and not (view.selectable_only and concept.abstract)
            and not (view.without_composed and concept.qualifies)
        ]
    if view.text.strip():
        members = _matching(members, view)
    page = members[view.offset or 0 :][: view.count]
    if len(page) > MOST_AT_ONCE:
        message = (
            f"The expansion has {len(members):,} codes. Ask for up to {MOST_AT_ONCE:,} with count and offset."
        )
        raise FhirError.of(422, "too-costly", message, "http.count")
    unchecked = [url for (url, _), system in selection.systems.items() if system is None]
    parameters = [
        *asked,
        *(
            {"name": "version", "valueUri": each}
            for each in dict.fromkeys(system.canonical for system in used)
        ),
        *({"name": "fragment", "valueUri": url} for url in selection.open_ended),
        *(
            {"name": "warning", "valueString": f"{url} is not known here, so its codes are as listed."}
            for url in unchecked
        ),
    ]
    return filled(
        {
            "extension": [_UNCLOSED] if selection.open_ended else None,
            "identifier": f"urn:uuid:{uuid4()}",
            "timestamp": datetime.now(UTC).isoformat(timespec="seconds"),
            "total": len(members),
            "offset": None if view.offset is None and view.count is None else view.offset or 0,
            "parameter": parameters,
            "contains": [_entry(system, concept, view) for (system, _), concept in page],
        }
    )


def _matching(members: list[Member], view: View) -> list[Member]:
    """Those in which each word of the filter starts the code or a word of the display."""
    found = [(f"{each[1].code} {each[1].display_in(view.language)}".casefold(), each) for each in members]
    for word in set(view.text.casefold().split()):
        starts = re.compile(rf"(?<!\w){re.escape(word)}").search
        found = [pair for pair in found if word in pair[0] and starts(pair[0])]
    return [member for _, member in found]


def _entry(system: str, concept: Concept, view: View) -> Json:
    entry: Json = {"system": system, "code": concept.code}
    if display := concept.display_in(view.language) if view.language else concept.display:
        entry["display"] = display
    if concept.abstract:
        entry["abstract"] = True
    if concept.inactive:
        entry["inactive"] = True
    if view.designations and (designations := objects(concept.source, "designation")):
        entry["designation"] = designations
    return entry
