"""The inputs of a terminology operation, from the query or the body, checked against its definition."""

import re
from dataclasses import dataclass
from typing import Any

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.elements import filled
from fhir_scoring.fhir.extensions import value_of
from fhir_scoring.fhir.outcome import FhirError, quote
from fhir_scoring.formats.fhir_json import write_json
from fhir_scoring.server.content import RENDERING_PARAMETERS
from fhir_scoring.server.exchange import Request
from fhir_scoring.server.parameters import parameters_in, unnamed, with_paths
from fhir_scoring.server.routes import Handler, Operation, OperationParameter, Route, reading_routes
from fhir_scoring.server.validation import validate

_RESOURCES = ("CodeSystem", "ValueSet", "ConceptMap")
_LARGEST_INLINE = 1 << 20
_LONGEST_TEXT = 2000
_MOST_VALUES = 200


@dataclass(frozen=True, slots=True)
class Coding:
    system: str
    code: str
    version: str = ""
    display: str = ""


@dataclass(frozen=True, slots=True)
class Inputs:
    values: dict[str, list[Any]]
    paths: dict[str, str]

    def all(self, name: str) -> list[Any]:
        return self.values.get(name, [])

    def one(self, name: str) -> Any:
        return next(iter(self.all(name)), None)

    def text(self, name: str) -> str:
        return str(self.one(name) or "")

    def path(self, *names: str) -> str:
        """Where the first of `names` that was given stands."""
        return next((self.paths[name] for name in names if name in self.paths), f"http.{names[0]}")

    def codings(
        self, code: str, *others: str, system: str = "system", version: str = "version"
    ) -> list[Coding]:
        """From exactly one of the parameter `code` and the Codings or CodeableConcepts `others`."""
        given = [name for name in (code, *others) if name in self.values]
        if len(given) != 1:
            message = f"Give exactly one of: {', '.join((code, *others))}."
            raise FhirError.of(400, "invalid" if given else "required", message, self.path(code, *others))
        if given == [code]:
            return [Coding(self.text(system), self.text(code), self.text(version), self.text("display"))]
        found = self.one(given[0])
        return [
            Coding(
                each.system or self.text(system), each.code, each.version or self.text(version), each.display
            )
            for each in (found if isinstance(found, list) else [found])
        ]


def operation(resource_type: str, code: str, title: str, /, **types: str) -> Operation:
    """One that R4 defines. `types` has the inputs that we take, with `*` after a type that repeats."""
    parameters = tuple(
        OperationParameter(
            name.replace("_", "-"), "in", kind.rstrip("*"), "", max="*" if "*" in kind else "1"
        )
        for name, kind in types.items()
    )
    return Operation(
        code, title, title, parameters, f"http://hl7.org/fhir/OperationDefinition/{resource_type}-{code}"
    )


def routes(resource_type: str, served: Operation, handler: Handler) -> tuple[Route, ...]:
    return (
        *reading_routes(f"{resource_type}/${served.code}", handler, resource_type, served),
        *reading_routes(f"{resource_type}/{{id}}/${served.code}", handler, resource_type, served),
    )


def read_inputs(request: Request, served: Operation) -> Inputs:
    """Unless the client is lenient, an unknown parameter is refused: ignoring it would change the answer."""
    known = {parameter.name: parameter for parameter in served.parameters}
    given = [
        (name, value, f"http.{name}") for name, value in request.query if name not in RENDERING_PARAMETERS
    ]
    inputs = Inputs({}, {})
    for name, value, path in given + _in_body(request, served):
        if name not in known:
            if request.preference("handling") == "lenient":
                continue
            message = (
                f"${served.code} does not support the parameter {quote(name)}. It takes: {', '.join(known)}."
            )
            raise FhirError.of(400, "not-supported", message, "http.url" if path.startswith("http") else path)
        if value == "":
            continue  # as from a search box with nothing in it yet
        values = inputs.values.setdefault(name, [])
        if len(values) >= (1 if known[name].max == "1" else _MOST_VALUES):
            raise FhirError.of(400, "value", f"The parameter {name} is given too often. Give it once.", path)
        values.append(_typed(value, known[name].type or "", name, path))
        inputs.paths.setdefault(name, path)
    return inputs


def _in_body(request: Request, served: Operation) -> list[tuple[str, Any, str]]:
    if request.body is None:
        return []
    for inline in served.parameters:
        if inline.type in _RESOURCES and inline.type == request.body.get("resourceType"):
            return [(inline.name, request.body, inline.type)]
    return _named(parameters_in(request))


def _named(parameters: list[tuple[Json, str]]) -> list[tuple[str, Any, str]]:
    for each, path in parameters:
        if not isinstance(each.get("name"), str):
            raise unnamed(path)
    return [
        (each["name"], each.get("resource", each.get("part", value_of(each))), path)
        for each, path in parameters
    ]


def _typed(value: Any, kind: str, name: str, path: str) -> Any:
    match kind, value:
        case "string", str() if len(value) <= _LONGEST_TEXT:
            return value
        case "boolean", bool() | "true" | "false":
            return value in (True, "true")
        case "integer", str() | int() if re.fullmatch("[0-9]{1,9}", str(value)):
            return int(value)
        case "Coding", str() if "|" in value:
            return Coding(*value.split("|", 1))
        case "Coding", {"code": str(code)} if code:
            parts = (value.get(part, "") for part in ("system", "code", "version", "display"))
            return Coding(*(_typed(part, "string", name, path) for part in parts))
        case "CodeableConcept", {"coding": list(codings)} if 0 < len(codings) <= _MOST_VALUES // 10:
            return [_typed(each, "Coding", name, path) for each in codings]
        case "CodeableConcept", str():
            return [_typed(value, "Coding", name, path)]
        case "dependency", list():
            parts_by_name = {part: inner for part, inner, _ in _named(with_paths(value, f"{path}.part"))}
            element = _typed(parts_by_name.get("element"), "string", "element", path)
            codings = _typed(parts_by_name.get("concept"), "CodeableConcept", "concept", path)
            return [(element, each.system, each.code) for each in codings]
        case _, {"resourceType": sent} if sent == kind:
            return _inline(value, kind, path if path == kind else f"{path}.resource")
    wanted = {
        "string": f"text of up to {_LONGEST_TEXT:,} characters",
        "boolean": "true or false",
        "integer": "a whole number that is not negative",
        "Coding": "a Coding with a code, or system|code in a query",
        "CodeableConcept": f"a CodeableConcept with 1 to {_MOST_VALUES // 10} codings",
        "dependency": "the parts element and concept, by POST",
    }.get(kind, f"a {kind} resource, by POST")
    raise FhirError.of(400, "value", f"The parameter {name} takes {wanted}, not {quote(value)}.", path)


def _inline(resource: Json, kind: str, path: str) -> Json:
    if len(write_json(resource)) > _LARGEST_INLINE:
        message = (
            f"An inline {kind} may have up to {_LARGEST_INLINE:,} bytes. Store this one, and name its url."
        )
        raise FhirError.of(422, "too-costly", message, path)
    resource = _completed(resource)
    if errors := validate(resource, kind, path):
        raise FhirError(422, errors)
    return resource


def _completed(resource: Json) -> Json:
    """With the status that a throwaway definition has no use for, and without the stamps of a stored one."""
    contained = resource.get("contained")
    if isinstance(contained, list):
        contained = [{"status": "active"} | each if isinstance(each, dict) else each for each in contained]
    return filled({"status": "active"} | resource | {"contained": contained, "meta": None})
