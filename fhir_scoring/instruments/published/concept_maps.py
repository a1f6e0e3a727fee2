"""Maps from our codes to the ICF and to LOINC."""

from collections.abc import Iterator

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.elements import filled
from fhir_scoring.fhir.extensions import extension_values
from fhir_scoring.instruments import catalogue
from fhir_scoring.instruments.published.heading import heading
from fhir_scoring.instruments.walk import all_items
from fhir_scoring.terminology import icf_tree

IDS = (
    "answer-to-icf",
    "item-to-icf",
    "score-to-icf",
    "instrument-to-loinc",
    "item-to-loinc",
    "score-to-loinc",
)
TARGETS = {"icf": urls.ICF, "loinc": urls.LOINC}
_ABOUT = {
    "icf": (
        "The ICF categories that each is about. The links are model-labelled: a language model chose them, "
        "and neither WHO nor the instruments' owners have reviewed them."
    ),
    "loinc": "The LOINC code of each that we know to have one for this same instrument.",
}
_TITLES = {"icf": "the ICF (model-labelled)", "loinc": "LOINC"}
_COPYRIGHTS = {
    "icf": "The ICF is © World Health Organization.",
    "loinc": "LOINC is © Regenstrief Institute, Inc.",
}
_VALUE_SETS = {"icf": icf_tree.VALUE_SET, "loinc": f"{urls.LOINC}/vs"}


def outline(name: str) -> Json | None:
    if name not in IDS:
        return None
    source, _, target = name.partition("-to-")
    return filled(
        heading("ConceptMap", name, f"{source.capitalize()}s to {_TITLES[target]}", _ABOUT[target])
        | {
            "copyright": _COPYRIGHTS[target],
            # Answers are spread over a system for each scale, so no one ValueSet has them all.
            "sourceUri": "" if source == "answer" else f"{urls.BASE}/ValueSet/{source}",
            "targetUri": _VALUE_SETS[target],
        }
    )


def build(name: str) -> Json | None:
    found = outline(name)
    if found is None:
        return None
    source, _, target = name.partition("-to-")
    equivalence = "relatedto" if target == "icf" else "equivalent"
    groups: dict[str, dict[str, Json]] = {}
    for ours, related in _coded(source):
        for theirs in (each for each in related if each["system"] == TARGETS[target]):
            elements = groups.setdefault(ours["system"], {})
            element = elements.setdefault(ours["code"], _named(ours) | {"target": []})
            if (entry := _named(theirs) | {"equivalence": equivalence}) not in element["target"]:
                element["target"].append(entry)
    group = [
        {"source": system, "target": TARGETS[target], "element": list(elements.values())}
        for system, elements in groups.items()
    ]
    return filled(found | {"group": group})


def _coded(kind: str) -> Iterator[tuple[Json, list[Json]]]:
    """Each coding of ours of that kind, with the codings that its form puts beside it."""
    system = f"{urls.BASE}/CodeSystem/{kind}"
    for form in catalogue.questionnaires():
        for holder in (form, *all_items(form)):
            if kind == "answer":
                for option in holder.get("answerOption", ()):
                    yield option["valueCoding"], extension_values(option, urls.ICF_LINK)
            elif "code" in holder and holder["code"][0]["system"] == system:
                yield holder["code"][0], [*holder["code"][1:], *extension_values(holder, urls.ICF_LINK)]


def _named(coding: Json) -> Json:
    return filled({"code": coding["code"], "display": coding.get("display")})
