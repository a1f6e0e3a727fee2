"""`$lookup`, `$validate-code` and `$subsumes` on CodeSystem."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.elements import filled, objects, text
from fhir_scoring.fhir.outcome import FhirError, quote
from fhir_scoring.server.exchange import Reply, Request
from fhir_scoring.server.terminology import registry
from fhir_scoring.server.terminology.inputs import Coding, Inputs, operation, read_inputs, routes
from fhir_scoring.server.terminology.verdicts import parameters, part, verdict
from fhir_scoring.terminology.code_systems import CodeSystem, Concept, Miss

LOOKUP = operation(
    "CodeSystem",
    "lookup",
    "Look a code up",
    **dict.fromkeys(("code", "system", "version", "displayLanguage"), "string"),
    coding="Coding",
    property="string*",
)
VALIDATE_CODE = operation(
    "CodeSystem",
    "validate-code",
    "Check a code against its system",
    # R4 calls the system `url` here, but clients send either.
    **dict.fromkeys(("url", "system", "code", "version", "display", "displayLanguage"), "string"),
    codeSystem="CodeSystem",
    coding="Coding",
    codeableConcept="CodeableConcept",
    abstract="boolean",
)
SUBSUMES = operation(
    "CodeSystem",
    "subsumes",
    "Compare two codes' places in the hierarchy",
    **dict.fromkeys(("codeA", "codeB", "system", "version"), "string"),
    codingA="Coding",
    codingB="Coding",
)


def lookup(request: Request) -> Reply:
    inputs = read_inputs(request, LOOKUP)
    (coding,) = inputs.codings("code", "coding")
    system = _one_system(request, inputs, [coding])
    concept = system.require(coding.code, inputs.path("code", "coding"))
    asked = set(inputs.all("property"))

    def wanted(*names: str) -> bool:
        return not asked or not asked.isdisjoint(("*", *names))

    return Reply(
        parameters(
            part("name", "valueString", text(system.resource, "name") or system.url or system.resource["id"]),
            part("version", "valueString", system.version),
            part(
                "display", "valueString", concept.display_in(inputs.text("displayLanguage")) or concept.code
            ),
            *(
                _designation(each)
                for each in objects(concept.source, "designation")
                if wanted("designation", f"lang.{each.get('language')}")
            ),
            *(
                _property(name, value, about)
                for name, value, about in _properties(system, concept)
                if wanted(name)
            ),
        )
    )


def _designation(designation: Json) -> Json:
    kinds = {"language": "valueCode", "use": "valueCoding", "value": "valueString"}
    parts = (part(name, kind, designation.get(name)) for name, kind in kinds.items())
    return {"name": "designation", "part": list(filter(None, parts))}


def _property(name: str, value: Json, description: str) -> Json:
    parts = [{"name": "code", "valueCode": name}, {"name": "value", **value}]
    return {
        "name": "property",
        "part": parts + list(filter(None, [part("description", "valueString", description)])),
    }


def _properties(system: CodeSystem, concept: Concept) -> Iterator[tuple[str, Json, str]]:
    if definition := text(concept.source, "definition"):
        yield "definition", {"valueString": definition}, ""
    for name, codes in (
        ("parent", system.parents_of(concept)),
        ("child", system.children.get(concept.code, ())),
    ):
        yield from ((name, {"valueCode": code}, system.concepts[code].display) for code in codes)
    yield "inactive", {"valueBoolean": concept.inactive}, ""
    for each in objects(concept.source, "property"):
        value = filled({key: inner for key, inner in each.items() if key.startswith("value")})
        if value and text(each, "code") not in ("", "parent", "child", "inactive"):
            yield each["code"], value, ""


def validate_code(request: Request) -> Reply:
    inputs = read_inputs(request, VALIDATE_CODE)
    codings = inputs.codings("code", "coding", "codeableConcept")
    system = _system(request, inputs, codings)
    findings = [
        (replace(each, system=system.url), _mismatch(each, system) or system.find(each.code))
        for each in codings
    ]
    return Reply(verdict(request, findings, inputs))


def subsumes(request: Request) -> Reply:
    inputs = read_inputs(request, SUBSUMES)
    codings = [*inputs.codings("codeA", "codingA"), *inputs.codings("codeB", "codingB")]
    system = _one_system(request, inputs, codings)
    if (meaning := text(system.resource, "hierarchyMeaning")) not in ("", "is-a"):
        message = (
            f"The hierarchy of {quote(system.url)} means {quote(meaning)}, so it says nothing of subsumption."
        )
        raise FhirError.of(422, "not-supported", message, inputs.path("system"))
    one, other = (
        system.require(coding.code, inputs.path(f"code{letter}", f"coding{letter}"))
        for coding, letter in zip(codings, "AB", strict=True)
    )
    return Reply(parameters(part("outcome", "valueCode", system.subsumption(one, other))))


def _system(request: Request, inputs: Inputs, codings: Sequence[Coding]) -> CodeSystem:
    """The one that the request names, else the first of its codings' that is known."""
    resource = registry.named(request, inputs, "CodeSystem", "version")
    path = inputs.path("system", "coding", "codeableConcept", "codingA")
    naming = [each for each in codings if each.system]
    if resource is None and not naming:
        raise FhirError.of(
            400, "required", "Name the code system: give system, or a coding that has one.", path
        )
    known = (registry.find(request.store, "CodeSystem", each.system, each.version) for each in naming)
    return registry.indexed(
        resource
        or next(filter(None, known), None)
        or registry.require(request.store, "CodeSystem", naming[0].system, naming[0].version, path)
    )


def _one_system(request: Request, inputs: Inputs, codings: Sequence[Coding]) -> CodeSystem:
    system = _system(request, inputs, codings)
    for coding in codings:
        if mismatch := _mismatch(coding, system):
            raise FhirError.of(400, "invalid", mismatch.message, inputs.path("system", "coding", "codingB"))
    return system


def _mismatch(coding: Coding, system: CodeSystem) -> Miss | None:
    if coding.system.partition("|")[0] in ("", system.url) and (
        not system.version or coding.version in ("", system.version)
    ):
        return None
    theirs = f"{coding.system or system.url}|{coding.version}".rstrip("|")
    return Miss(
        f"{quote(coding.code)} is given as a code of {quote(theirs)}, not of {quote(system.canonical)}."
    )


ROUTES = (
    *routes("CodeSystem", LOOKUP, lookup),
    *routes("CodeSystem", VALIDATE_CODE, validate_code),
    *routes("CodeSystem", SUBSUMES, subsumes),
)
