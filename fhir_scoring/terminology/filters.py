"""The filters of a ValueSet's `compose`."""

from collections.abc import Callable, Sequence

import re2  # type: ignore[import-untyped]

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.elements import objects, text
from fhir_scoring.fhir.outcome import FhirError, quote
from fhir_scoring.terminology.code_systems import CodeSystem, Concept

Test = Callable[[Concept], bool]

ON_HIERARCHY = ("is-a", "descendent-of", "is-not-a", "generalizes")
ON_VALUES = ("=", "in", "not-in", "regex", "exists")
_LONGEST_PATTERN = 200


def read_filter(written: Json, system: CodeSystem, path: str) -> Test:
    """Raises a 422 for a filter that is not supported, or that names a code which the system lacks."""
    name, operator, value = (text(written, part) for part in ("property", "op", "value"))
    if operator in ON_HIERARCHY and name in ("concept", "code"):
        return _hierarchy(operator, system.require(value, f"{path}.value", 422), system)
    readers = _readers(system)
    if operator not in ON_VALUES or name not in readers:
        message = (
            f"The filter {quote(f'{name} {operator}')} is not supported. On concept, use "
            f"{', '.join(ON_HIERARCHY)}. On {quote(', '.join(readers))}, use {', '.join(ON_VALUES)}."
        )
        raise FhirError.of(422, "not-supported", message, path)
    values = readers[name]
    if operator == "exists":
        if value not in ("true", "false"):
            raise FhirError.of(422, "value", "An exists filter takes true or false.", f"{path}.value")
        return lambda concept: any(values(concept)) == (value == "true")
    if operator == "regex":
        matches = _pattern(value, f"{path}.value")
        return lambda concept: any(map(matches, values(concept)))
    wanted = {value} if operator == "=" else {each.strip() for each in value.split(",")}
    return lambda concept: wanted.isdisjoint(values(concept)) == (operator == "not-in")


def _hierarchy(operator: str, named: Concept, system: CodeSystem) -> Test:
    if operator == "generalizes":
        above = system.ancestors(named) | {named.code}
        return lambda concept: concept.code in above
    within = system.descendants(named) | {named.code}
    if operator == "descendent-of":
        return lambda concept: concept.code != named.code and (concept.qualifies or concept.code) in within
    return lambda concept: (concept.code in within or concept.qualifies in within) == (operator == "is-a")


def _readers(system: CodeSystem) -> dict[str, Callable[[Concept], Sequence[str]]]:
    def declared(name: str) -> Callable[[Concept], Sequence[str]]:
        return lambda concept: concept.values(name)

    names = [text(each, "code") for each in objects(system.resource, "property")]
    return {name: declared(name) for name in names} | {
        "concept": lambda concept: (concept.code,),
        "code": lambda concept: (concept.code,),
        "display": lambda concept: (concept.display,),
        "parent": system.parents_of,
        "child": lambda concept: system.children.get(concept.code, ()),
    }


def _pattern(pattern: str, path: str) -> Callable[[str], object]:
    """RE2, whose time is linear whatever the pattern."""
    options = re2.Options()
    options.log_errors = False
    options.max_mem = 1 << 18
    try:
        if len(pattern) <= _LONGEST_PATTERN:
            matches: Callable[[str], object] = re2.compile(pattern, options).fullmatch
            return matches
    except re2.error:
        pass
    message = (
        f"{quote(pattern)} cannot be used. Give a pattern in RE2's syntax, of up to {_LONGEST_PATTERN} "
        "characters."
    )
    raise FhirError.of(422, "value", message, path)
