"""Observations as flat rows, for tables and spreadsheets."""

from dataclasses import dataclass

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.references import key_and_score, target_of


@dataclass(frozen=True, slots=True)
class Row:
    response: str
    subject: str
    authored: str
    instrument: str
    score: str
    label: str
    value: int | float | str | None
    low: int | float | None
    """With `high`, the ends of a value that is a range."""
    high: int | float | None
    unit: str
    side: str
    interpretation: str
    icf: str
    status: str
    absent_reason: str


def row_of(observation: Json) -> Row:
    key, score = key_and_score(observation)
    span = observation.get("valueRange", {})
    method = observation.get("method", {})
    codings = [coding for category in observation["category"] for coding in category.get("coding", ())]
    icf = [coding["code"] for coding in codings if coding.get("system") == urls.ICF and "code" in coding]
    qualified = {code.partition(".")[0]: code for code in _qualified_codes(observation)}
    return Row(
        response=key,
        subject=subject_of(observation),
        authored=observation.get("effectiveDateTime", ""),
        instrument=method["coding"][0]["code"] if "coding" in method else method.get("text", ""),
        score=score,
        label=observation["code"].get("text", score),
        value=_value(observation),
        low=span.get("low", {}).get("value"),
        high=span.get("high", {}).get("value"),
        unit=unit_of(observation),
        side=observation.get("bodySite", {}).get("text", ""),
        interpretation="; ".join(found["text"] for found in observation.get("interpretation", ())),
        icf=" ".join(qualified.get(code, code) for code in icf),
        status=observation["status"],
        absent_reason=observation.get("dataAbsentReason", {}).get("text", ""),
    )


def subject_of(observation: Json) -> str:
    return (target_of(observation.get("subject")) or "").removeprefix("?identifier=").lstrip("|")


def quantity_of(observation: Json) -> Json:
    """Its value, or the low end of its range; empty if it has neither."""
    quantity: Json = observation.get("valueQuantity") or observation.get("valueRange", {}).get("low", {})
    return quantity


def unit_of(observation: Json) -> str:
    quantity = quantity_of(observation)
    unit: str = quantity.get("code") or quantity.get("unit", "")
    return unit


def looks_like_a_formula(text: str) -> bool:
    """To a spreadsheet, which would run it."""
    return text.lstrip().startswith(("=", "+", "-", "@"))


def _qualified_codes(observation: Json) -> list[str]:
    concepts = [component.get("valueCodeableConcept", {}) for component in observation.get("component", ())]
    return [
        coding["code"]
        for concept in concepts
        for coding in concept.get("coding", ())
        if coding.get("system") == urls.ICF
    ]


def _value(observation: Json) -> int | float | str | None:
    if "valueQuantity" in observation:
        number: int | float = observation["valueQuantity"]["value"]
        return number
    if "valueCodeableConcept" in observation:
        coding = observation["valueCodeableConcept"].get("coding", [{}])[0]
        return str(coding.get("display") or coding.get("code", ""))
    if "valueBoolean" in observation:
        return "yes" if observation["valueBoolean"] else "no"
    text: str | None = next(
        (observation[key] for key in ("valueString", "valueDateTime", "valueTime") if key in observation),
        None,
    )
    return text
