"""The codes that the engine itself puts in Observations."""

from collections.abc import Iterable

from fhir_scoring.fhir import Json, urls

OWN: dict[str, dict[str, str]] = {}
"""Every code of ours that is defined here, by system, with its display."""


def own_concept(system: str, code: str, display: str) -> Json:
    OWN.setdefault(system, {})[code] = display
    return {"coding": [{"system": system, "code": code, "display": display}], "text": display}


def codes_in(concepts: Iterable[Json]) -> list[tuple[str | None, str | None]]:
    return [
        (coding.get("system"), coding.get("code"))
        for concept in concepts
        for coding in concept.get("coding", ())
    ]


def with_icf(categories: list[Json], links: Iterable[Json]) -> list[Json]:
    return categories + [{"coding": [link]} for link in links]


def absent_reason(code: str, text: str) -> Json:
    return {"coding": [{"system": urls.ABSENT_REASON, "code": code}], "text": text}


def flag(code: str) -> Json:
    words = {"POS": "Positive", "NEG": "Negative", "N": "Normal", "A": "Abnormal", "H": "High", "L": "Low"}
    return {"coding": [{"system": urls.INTERPRETATION, "code": code}], "text": words.get(code, "Critical")}


SURVEY_CODE = (urls.OBSERVATION_CATEGORY, "survey")
SURVEY = {"coding": [{"system": urls.OBSERVATION_CATEGORY, "code": "survey"}]}
DISABILITY_STATUS = {"coding": [{"system": urls.US_CORE_CATEGORY, "code": "disability-status"}]}
IMPAIRMENT_CATEGORY = own_concept(
    urls.CATEGORY_CODES, "impairment", "Impairment percentage under a guideline"
)

ITEMS_ANSWERED = own_concept(urls.COMPONENT_CODES, "items-answered", "Items answered")
ICF_QUALIFIER = own_concept(urls.COMPONENT_CODES, "icf-qualifier", "ICF code with WHO's qualifier")

SELF_HARM = own_concept(urls.RESULT_CODES, "self-harm", "Positive answer on death or self-harm")
SELF_HARM["coding"].append({"system": urls.INTERPRETATION, "code": "AA"})

LATERALITY = {
    "left": {"system": urls.SNOMED, "code": "7771000", "display": "Left"},
    "right": {"system": urls.SNOMED, "code": "24028007", "display": "Right"},
    "bilateral": {"system": urls.SNOMED, "code": "51440002", "display": "Bilateral"},
}
