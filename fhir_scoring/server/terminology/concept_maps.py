"""`ConceptMap/$translate`."""

from functools import cache, partial

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.elements import filled, text
from fhir_scoring.fhir.outcome import FhirError, quote
from fhir_scoring.instruments.published import concept_maps as ours
from fhir_scoring.scoring.mapping import source_of, target_of
from fhir_scoring.scoring.versions import version_order
from fhir_scoring.server.exchange import Reply, Request
from fhir_scoring.server.terminology import registry
from fhir_scoring.server.terminology.inputs import Coding, Inputs, operation, read_inputs, routes
from fhir_scoring.server.terminology.verdicts import parameters, part
from fhir_scoring.store import Store
from fhir_scoring.store.search.criteria import criterion, equal_to
from fhir_scoring.store.search.query import Query
from fhir_scoring.terminology import concept_maps

TRANSLATE = operation(
    "ConceptMap",
    "translate",
    "Translate a code",
    **dict.fromkeys(
        ("url", "conceptMapVersion", "code", "system", "version", "source", "target", "targetsystem"),
        "string",
    ),
    conceptMap="ConceptMap",
    coding="Coding",
    codeableConcept="CodeableConcept",
    dependency="dependency*",
    reverse="boolean",
)


def translate(request: Request) -> Reply:
    inputs = read_inputs(request, TRANSLATE)
    codings = inputs.codings("code", "coding", "codeableConcept")
    path = inputs.path("system", "coding", "codeableConcept")
    if not all(coding.system for coding in codings):
        raise FhirError.of(400, "required", "Give the code's system.", path)
    store, reverse = request.store, bool(inputs.one("reverse"))
    named = registry.named(request, inputs, "ConceptMap", "conceptMapVersion")
    dependencies = [each for given in inputs.all("dependency") for each in given]
    find = cache(partial(registry.find, store, "ConceptMap"))
    maps = {coding: [named] if named else _maps_for(store, coding, reverse) for coding in codings}
    if not any(maps.values()):
        registry.require(store, "CodeSystem", codings[0].system, "", path)
    matches = [
        match
        for coding, candidates in maps.items()
        for concept_map in candidates
        if _is_between(concept_map, inputs, reverse)
        for match in concept_maps.translate(
            concept_map,
            concept_maps.Question(
                coding.system, coding.code, coding.version, inputs.text("targetsystem"), reverse, dependencies
            ),
            find,
        )
    ]
    found = any(match.coding and match.equivalence not in concept_maps.NO_MATCH for match in matches)
    if not found:
        message = f"No map here has a translation of {quote(codings[0].code)} that fits this request."
    elif any(match.source.startswith(urls.BASE) and match.source.endswith("-to-icf") for match in matches):
        message = "Our links to the ICF are model-labelled."
    else:
        message = ""
    return Reply(
        parameters(
            part("result", "valueBoolean", found),
            part("message", "valueString", message),
            *map(_match, matches),
        )
    )


def _maps_for(store: Store, coding: Coding, reverse: bool) -> list[Json]:
    """The latest version of each that is not retired."""
    criteria = [equal_to("target-system" if reverse else "source-system", coding.system)]
    if not (coding.system in ours.TARGETS.values() if reverse else coding.system.startswith(urls.BASE)):
        # Looking into our own maps builds every instrument.
        criteria.append(criterion("ConceptMap", "_id:not", ",".join(ours.IDS)))
    found = sorted(store.search(Query("ConceptMap", tuple(criteria))).resources, key=version_order)
    return list(
        {each.get("url") or each["id"]: each for each in found if each.get("status") != "retired"}.values()
    )


def _is_between(concept_map: Json, inputs: Inputs, reverse: bool) -> bool:
    ends = (target_of, source_of) if reverse else (source_of, target_of)
    return all(
        inputs.text(name) in ("", end(concept_map), end(concept_map).partition("|")[0])
        for name, end in zip(("source", "target"), ends, strict=True)
    )


def _match(match: concept_maps.Match) -> Json:
    parts = [
        part("equivalence", "valueCode", match.equivalence),
        part("concept", "valueCoding", match.coding),
        *map(_product, match.products),
        part("source", "valueUri", match.source),
    ]
    return {"name": "match", "part": list(filter(None, parts))}


def _product(product: Json) -> Json:
    coding = filled(
        {"system": product.get("system"), "code": product.get("value"), "display": product.get("display")}
    )
    element = {"name": "element", "valueUri": text(product, "property")}
    return {"name": "product", "part": [element, {"name": "concept", "valueCoding": coding}]}


ROUTES = routes("ConceptMap", TRANSLATE, translate)
