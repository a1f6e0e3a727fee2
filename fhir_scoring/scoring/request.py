"""Unpacks a request: a response, a Bundle or Parameters."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.extensions import value_of
from fhir_scoring.fhir.outcome import FhirError, quote
from fhir_scoring.fhir.shape import DEFINITIONS
from fhir_scoring.scoring.bundle_references import References
from fhir_scoring.scoring.library import Definition

MOST_ENTRIES = 20_000
_DEEPEST_BUNDLE = 4
_CONTAINERS = {"Bundle": "entry", "Parameters": "parameter"}


# Not frozen, which would triple the cost of making one for every response.
@dataclass(slots=True)
class Sent:
    response: Json
    path: str
    origin: str = ""
    """The file or line, where a request is made of several."""


@dataclass(slots=True)
class Request:
    responses: list[Sent] = field(default_factory=list)
    definitions: list[Definition] = field(default_factory=list)
    others: list[tuple[str, Json]] = field(default_factory=list)
    """Patients, Encounters and the like, each after its fullUrl."""
    transactions: set[str] = field(default_factory=set)
    """The origins that are transaction Bundles."""

    def extend(self, other: "Request") -> None:
        self.responses += other.responses
        self.definitions += other.definitions
        self.others += other.others
        self.transactions |= other.transactions

    def add(
        self, resource: Any, path: str = "", full_url: str = "", depth: int = 0, origin: str = ""
    ) -> None:
        kind = resource.get("resourceType") if isinstance(resource, dict) else None
        if not isinstance(kind, str) or not kind.isascii() or not kind.isalpha():
            message = "This is not a FHIR resource. Send a JSON object with a resourceType."
            raise FhirError.of(400, "structure", message, path or "Resource")
        path = path or kind[:64]
        if kind == "QuestionnaireResponse":
            self.responses.append(Sent(resource, path, origin))
        elif kind in DEFINITIONS:
            self.definitions.append(Definition(resource, path, full_url))
        elif kind in _CONTAINERS:
            if depth > _DEEPEST_BUNDLE:
                raise FhirError.of(
                    400, "too-costly", "Bundles nest too deep. Put the responses in one Bundle.", path
                )
            if resource.get("type") == "transaction":
                self.transactions.add(origin)
            first_response, first_other = len(self.responses), len(self.others)
            for entry, here in _entries(resource, _CONTAINERS[kind], path):
                if "resource" in entry:
                    url = entry.get("fullUrl")
                    self.add(
                        entry["resource"],
                        f"{here}.resource",
                        url if isinstance(url, str) else "",
                        depth + 1,
                        origin,
                    )
            if depth:
                self.bind_references(first_response, first_other)
        else:
            self.others.append((full_url, resource))

    def bind_references(self, first_response: int = 0, first_other: int = 0) -> None:
        """Within one Bundle, since the next may use the same `urn:uuid` for another patient."""
        if others := self.others[first_other:]:
            own = References(others)
            for sent in self.responses[first_response:]:
                sent.response = own.bound(sent.response)


def read_request(resource: Any) -> Request:
    request = Request()
    request.add(resource)
    count = len(request.responses) + len(request.definitions) + len(request.others)
    if count > MOST_ENTRIES:
        message = f"The request holds {count:,} resources, and may hold {MOST_ENTRIES:,}. Split it."
        raise FhirError.of(413, "too-costly", message, resource["resourceType"])
    if not request.responses:
        raise nothing_to_score(resource["resourceType"][:64])
    return request


def nothing_to_score(path: str) -> FhirError:
    message = "There is no QuestionnaireResponse to score. Send one, alone or in a Bundle or Parameters."
    return FhirError.of(422, "required", message, path)


def parameter_values(resource: Any) -> dict[str, str]:
    """The primitive values of a Parameters resource by name, written as in a query string."""
    if not isinstance(resource, dict) or resource.get("resourceType") != "Parameters":
        return {}
    values = {
        entry.get("name"): value_of(entry)
        for entry, _ in _entries(resource, "parameter", "Parameters")
        if isinstance(entry.get("name"), str)
    }
    return {
        str(name): str(value).lower() if isinstance(value, bool) else str(value)
        for name, value in values.items()
        if isinstance(value, str | int | float)
    }


def _entries(holder: Json, key: str, path: str, depth: int = 0) -> Iterator[tuple[Json, str]]:
    entries = holder.get(key, [])
    if not isinstance(entries, list):
        raise FhirError.of(400, "structure", f"{quote(key)} must be a list. Put it in [ ].", f"{path}.{key}")
    for index, entry in enumerate(entries):
        here = f"{path}.{key}[{index}]"
        if not isinstance(entry, dict):
            raise FhirError.of(
                400, "structure", f"Each {key} must be an object. Mend or remove this one.", here
            )
        if key == "entry" and "resourceType" in entry:
            raise FhirError.of(
                400, "structure", 'An entry holds its resource under "resource". Wrap this one.', here
            )
        yield entry, here
        if "part" in entry and depth < _DEEPEST_BUNDLE:
            yield from _entries(entry, "part", here, depth + 1)
