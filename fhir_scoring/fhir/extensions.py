"""Reading and writing extensions."""

from decimal import Decimal
from fractions import Fraction
from typing import Any

from fhir_scoring.fhir import Json

_LARGEST_INTEGER = 2**63


def json_number(number: int | Decimal | Fraction) -> int | float:
    """For JSON. A float prints the same digits again, up to fifteen of them."""
    whole = int(number)
    if -_LARGEST_INTEGER < whole < _LARGEST_INTEGER:
        return whole if whole == number else float(number)
    return float(Decimal(whole))


def extension(url: str, **value: Any) -> Json:
    return {"url": url, **value}


def complex_extension(url: str, *parts: Json | None) -> Json:
    return {"url": url, "extension": [part for part in parts if part]}


def text_part(name: str, text: str, kind: str = "valueString") -> Json | None:
    return {"url": name, kind: text} if text else None


def number_part(name: str, number: int | Decimal | None) -> Json | None:
    return None if number is None else {"url": name, "valueDecimal": json_number(number)}


def expression_extension(url: str, expression: str, **about: str) -> Json:
    given = {key: text for key, text in about.items() if text}
    return {"url": url, "valueExpression": {**given, "language": "text/fhirpath", "expression": expression}}


def extensions(element: Json, *urls: str) -> list[Json]:
    return [found for found in element.get("extension", ()) if found.get("url") in urls]


def value_of(element: Json) -> Any:
    """An element's `value[x]`, of whatever type."""
    return next((value for key, value in element.items() if key.startswith("value")), None)


def bare_answer(answer: Json, *also: str) -> Json:
    """An option as a sender would give it: what identifies it, and `also`, but never the form's weight."""
    key, value = next(pair for pair in answer.items() if pair[0].startswith("value"))
    if isinstance(value, dict):
        value = {name: value[name] for name in ("system", "code", "reference", *also) if name in value}
    return {key: json_number(value) if isinstance(value, Decimal) else value}


def extension_values(element: Json, *urls: str) -> list[Any]:
    return [value for found in extensions(element, *urls) if (value := value_of(found)) is not None]


def extension_value(element: Json, *urls: str) -> Any:
    return next(iter(extension_values(element, *urls)), None)
