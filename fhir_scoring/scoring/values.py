"""Reads one answer against its question."""

from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from typing import Any

from fhir_scoring.fhir import Json, dates, urls
from fhir_scoring.fhir.outcome import quote
from fhir_scoring.fhirpath import Quantity, round_half_up, to_number
from fhir_scoring.scoring.form import Choice, Question
from fhir_scoring.scoring.numbers import NUMBER_TYPES, Number, shown
from fhir_scoring.terminology import units

_AMOUNTS = ("valueDecimal", "valueInteger", "valueQuantity")
_CODED = ("valueCoding", "valueString", "valueInteger", "valueDate", "valueTime", "valueReference")
VALUE_KEYS = {
    "boolean": ("valueBoolean",),
    "decimal": _AMOUNTS,
    "integer": ("valueInteger", "valueDecimal", "valueQuantity"),
    "quantity": ("valueQuantity", "valueDecimal", "valueInteger"),
    "date": ("valueDate",),
    "dateTime": ("valueDateTime", "valueDate"),
    "time": ("valueTime",),
    "string": ("valueString",),
    "text": ("valueString",),
    "url": ("valueUri",),
    "choice": _CODED,
    "open-choice": _CODED,
    "attachment": ("valueAttachment",),
    "reference": ("valueReference",),
}
_TEMPORAL = ("date", "dateTime", "time")
LARGEST = 10**15
_CODES_SHOWN = 16


class AnswerError(Exception):
    def __init__(self, code: str, message: str) -> None:
        super().__init__(code, message)
        self.code = code
        self.message = message


def match_choice(question: Question, key: str, value: Any, *, ours: bool) -> Choice | None:
    """The option that an answer names; None where the item takes other answers too."""
    matches = question.matches
    if key == "valueCoding":
        system, code = value.get("system"), value.get("code")
        choice = matches.get((system, code))
        alone = matches.get((None, code))
        if choice is None and alone and "system" not in alone.answer["valueCoding"]:
            choice = alone
    else:
        system, code = None, value.get("reference") if isinstance(value, dict) else value
        choice = matches.get((key, code)) if isinstance(code, str | int | float) else None
        if choice is None and ours and key in ("valueInteger", "valueDecimal", "valueString"):
            choice = matches.get((None, value if isinstance(value, str) else shown(to_number(value), 20)))
    if choice or (question.type == "open-choice" and key == "valueString"):
        return choice
    raise _mismatch(question, key, system, code)


def _mismatch(question: Question, key: str, system: str | None, code: object) -> AnswerError:
    labels = [choice.label for choice in question.choices]
    known = ", ".join(labels[:_CODES_SHOWN]) + (", …" if len(labels) > _CODES_SHOWN else "")
    same = [
        choice.answer.get("valueCoding", {}).get("system")
        for choice in question.choices
        if choice.label == code
    ]
    systems = " or ".join(quote(found) for found in same if found)
    if key == "valueCoding" and code is None:
        return AnswerError(
            "required", f"has a Coding without a code, and a display is never matched. Send one of: {known}."
        )
    if key == "valueCoding" and systems and system:
        return AnswerError(
            "code-invalid",
            f"has the code {quote(code)} in the system {quote(system)}. Use the system {systems}.",
        )
    if key == "valueCoding" and systems:
        return AnswerError(
            "multiple-matches",
            f"has the code {quote(code)}, which is ambiguous without a system. Add {systems}.",
        )
    expected = next(key for key in question.choices[0].answer if key.startswith("value"))
    if key != expected and (
        str(code) in labels or key not in ("valueInteger", "valueString", "valueDecimal")
    ):
        return AnswerError("value", f"is answered with {key}. Send {expected}, with one of: {known}.")
    return AnswerError("code-invalid", f"has no option {quote(code)}. Its codes are: {known}.")


def plain_answer(question: Question, key: str, value: Any) -> Json:
    """An answer that is not one of a list, checked and in the item's own type and unit."""
    allowed = VALUE_KEYS[question.type]
    if key not in allowed:
        raise AnswerError(
            "value", f"is of type {question.type}, but is answered with {quote(key)}. Send {allowed[0]}."
        )
    if allowed[0] in _AMOUNTS:
        return _amount(question, key, value)
    if allowed[0] in ("valueDate", "valueDateTime"):
        if dates.start_of(value) is None or (key == "valueDate" and "T" in value):
            raise AnswerError(
                "value", f"has {quote(value)}, which is no {question.type}. Write it as 2026-01-31."
            )
        return {allowed[0]: value}
    return {key: value}


def as_answer(question: Question, value: Any) -> Json:
    """A calculated value as the answer that other expressions see."""
    if type(value) in NUMBER_TYPES:
        if question.type == "quantity":
            return {"valueQuantity": {"value": value, "system": urls.UCUM, "code": question.unit or "1"}}
        if question.type == "integer":
            return {"valueInteger": int(round_half_up(value, 0))}
        return {"valueDecimal": value}
    if isinstance(value, Quantity):
        return {"valueQuantity": {"value": value.value, "system": urls.UCUM, "code": value.unit}}
    if isinstance(value, bool):
        return {"valueBoolean": value}
    if not isinstance(value, dict):
        value = str(value)
        choice = question.matches.get((None, value)) or question.matches.get(("valueString", value))
        return (
            choice.answer
            if choice
            else {VALUE_KEYS[question.type][0] if question.type in _TEMPORAL else "valueString": value}
        )
    if "value" in value:
        return {"valueQuantity": value}
    choice = question.matches.get((str(value.get("system")), str(value.get("code"))))
    return choice.answer if choice else {"valueCoding": value}


def _amount(question: Question, key: str, value: Any) -> Json:
    unit = ""
    if key == "valueQuantity":
        if "value" not in value or "comparator" in value:
            raise AnswerError("value", "needs a quantity with an exact value. Send one without a comparator.")
        number: Number = to_number(value["value"])
        unit = value.get("code") or value.get("unit") or ""
        if "code" not in value and unit and unit == question.unit_name:
            value, unit = value | {"system": urls.UCUM, "code": question.unit}, question.unit
    else:
        number = to_number(value)
    if not -LARGEST < number < LARGEST:
        raise AnswerError(
            "value", "has a number of more than 15 digits, which cannot be carried exactly. Correct it."
        )
    converted = bool(unit) and unit != question.unit and (bool(question.unit) or question.type != "quantity")
    if converted:
        if units.is_money(question.unit):
            _check_currency(question, unit, value.get("unit", ""))
        number = _converted(number, unit, question.unit)
    if question.type == "integer":
        if number != int(number):
            raise AnswerError("value", f"takes a whole number, not {shown(number)}. Correct it.")
        number = int(number)
    _check_limits(question, number)
    if question.type != "quantity":
        return {"valueInteger" if question.type == "integer" else "valueDecimal": number}
    if key == "valueQuantity" and not converted:
        return {key: value}
    return {"valueQuantity": {"value": number, "system": urls.UCUM, "code": question.unit or "1"}}


def _check_currency(question: Question, unit: str, words: str) -> None:
    """UCUM has no currencies: only an annotation, or the words beside a bare 1, tell a euro from a dollar."""
    if unit == "1" and words.strip("{}") not in ("", "1", question.unit.strip("{}"), question.unit_name):
        raise _unconvertible(words, question.unit)
    if not units.annotated_alike(unit, question.unit):
        raise _unconvertible(unit, question.unit)


def _unconvertible(unit: str, wanted: str) -> AnswerError:
    mend = f"Send it in the UCUM unit {quote(wanted)}" if wanted else "Send a plain number"
    return AnswerError("value", f"is given in {quote(unit)}, which we cannot convert. {mend}.")


def amount_in(quantity: Json, unit: str) -> Number | None:
    """A Quantity of the form's as a number in `unit`; None if it has no value or cannot be converted."""
    if type(quantity.get("value")) in (int, float):
        with suppress(AnswerError):
            own = quantity.get("code") or quantity.get("unit") or unit
            return _converted(to_number(quantity["value"]), own, unit)
    return None


def _converted(number: Number, unit: str, wanted: str) -> Number:
    factor = units.factor(unit, wanted or "1")
    if factor is None:
        raise _unconvertible(unit, wanted)
    exact = Fraction(number) * factor
    if exact.denominator == 1:
        return exact.numerator
    text = shown(exact, 20)
    return exact if text.endswith("…") else Decimal(text)


def _check_limits(question: Question, number: Number) -> None:
    low, high = question.minimum, question.maximum
    if (low is None or number >= low) and (high is None or number <= high):
        return
    limits = " and ".join(
        f"{words} {shown(end)}" for words, end in (("at least", low), ("at most", high)) if end is not None
    )
    unit = f" {question.unit}".replace("{", "").replace("}", "") if question.unit else ""
    raise AnswerError("value", f"has {shown(number)}{unit}, but takes {limits}{unit}. Correct it.")
