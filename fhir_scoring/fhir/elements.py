"""Reading resources. Validation lets a null through, so a misshapen element counts as absent."""

from fhir_scoring.fhir import Json


def objects(element: Json, name: str) -> list[Json]:
    found = element.get(name)
    return [each for each in found if isinstance(each, dict)] if isinstance(found, list) else []


def text(element: Json, name: str) -> str:
    found = element.get(name)
    return found if isinstance(found, str) else ""


def filled(element: Json) -> Json:
    """Without the empty values that FHIR forbids. False and 0 stay."""
    return {name: value for name, value in element.items() if value not in (None, "", [], {}, ())}
