"""Where SDC lets a weight sit, and attaching one to an answer as form renderers do."""

from collections.abc import Iterator

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.extensions import extension_value, extensions, json_number, value_of
from fhir_scoring.fhirpath import Weighted, to_number
from fhir_scoring.scoring.form import Form
from fhir_scoring.scoring.numbers import Weight

_EXPANSION_PROPERTY = (
    "http://hl7.org/fhir/5.0/StructureDefinition/extension-ValueSet.expansion.contains.property"
)
_PROPERTY_NAMES = ("itemWeight", "ordinalValue")


def _number(value: object) -> Weight | None:
    return to_number(value) if isinstance(value, int | float) and not isinstance(value, bool) else None


def own_weight(element: Json) -> Weight | None:
    found = (_number(extension_value(element, url)) for url in (urls.ITEM_WEIGHT, urls.ORDINAL_VALUE))
    return next((weight for weight in found if weight is not None), None)


def answer_weight(answer: Json) -> Weight | None:
    """On an answer or an answerOption, or on its value."""
    holders = [
        answer,
        *(inner for key, inner in answer.items() if key == "valueCoding" or key.startswith("_value")),
    ]
    found = (own_weight(holder) for holder in holders if isinstance(holder, dict))
    return next((weight for weight in found if weight is not None), None)


def concept_weight(concept: Json, names: tuple[str, ...] = _PROPERTY_NAMES) -> Weight | None:
    """On a concept of a ValueSet or CodeSystem: as an extension, or as a property."""
    found = [own_weight(concept)]
    found += [_number(value_of(given)) for given in concept.get("property", ()) if given.get("code") in names]
    for given in extensions(concept, _EXPANSION_PROPERTY):
        if extension_value(given, "code") in names:
            found.append(_number(extension_value(given, "value", "value[x]")))
    return next((weight for weight in found if weight is not None), None)


def nested(holder: Json, key: str) -> Iterator[Json]:
    for concept in holder.get(key, ()):
        yield concept
        yield from nested(concept, key)


def code_system_weights(code_system: Json) -> dict[str, Weight | None]:
    declared = [
        given["code"]
        for given in code_system.get("property", ())
        if "code" in given and given.get("uri", "").endswith(_PROPERTY_NAMES)
    ]
    names = (*_PROPERTY_NAMES, *declared)
    return {
        concept["code"]: concept_weight(concept, names)
        for concept in nested(code_system, "concept")
        if "code" in concept
    }


def with_weight(key: str, value: object, weight: Weight | None, form: Form) -> Json:
    """The answer `{key: value}`, carrying `weight` wherever the form's expressions look for it."""
    if isinstance(value, dict):
        others = [
            found
            for found in value.get("extension", ())
            if found.get("url") not in (urls.ITEM_WEIGHT, urls.ORDINAL_VALUE)
        ]
        value = {name: inner for name, inner in value.items() if name != "extension"} | (
            {"extension": others} if others else {}
        )
    if weight is None:
        return {key: value}
    marks = [{"url": url, "valueDecimal": json_number(weight)} for url in form.weight_urls]
    answer = Weighted({key: value})
    answer.weight = weight
    if isinstance(value, dict):
        answer[key] = coding = Weighted(value, extension=[*value.get("extension", ()), *marks])
        coding.weight = weight
    else:
        answer[f"_{key}"] = {"extension": marks}
    if form.weight_on_answer:
        answer["extension"] = marks
    return answer


def stated_weights(definition: Json) -> dict[tuple[str | None, str], Weight]:
    """Every weight in a CodeSystem or ValueSet, by the system and code that it is for."""
    if definition["resourceType"] == "CodeSystem":
        own = code_system_weights(definition)
        return {(None, code): weight for code, weight in own.items() if weight is not None}
    found = []
    for include in definition.get("compose", {}).get("include", ()):
        found += [
            (include.get("system"), concept.get("code"), concept_weight(concept))
            for concept in include.get("concept", ())
        ]
    for concept in nested(definition.get("expansion", {}), "contains"):
        found.append((concept.get("system"), concept.get("code"), concept_weight(concept)))
    return {(system, code): weight for system, code, weight in found if weight is not None}
