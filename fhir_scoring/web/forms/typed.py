"""Reads what was typed or chosen in one control as FHIR answers."""

import re
from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime, tzinfo
from decimal import Decimal

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.extensions import bare_answer, json_number
from fhir_scoring.scoring.form import NUMERIC, Question
from fhir_scoring.web.forms.fields import NO, YES
from fhir_scoring.web.forms.units import units_of

Posted = Mapping[str, Sequence[str]]
"""A form's values by control name."""

# 1,500 is a thousand times more in one country than in the next, so it is refused.
_NUMBER = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+|[0-9]*,[0-9]{1,2})")
_TIME = re.compile(r"([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9])?")
_MOST_DIGITS = 15
_PLAIN_KEYS = {"date": "valueDate", "url": "valueUri"}


class Unreadable(Exception):
    """Its text follows the item's label in a sentence."""


def first(posted: Posted, name: str) -> str:
    return next(iter(posted.get(name, ())), "").strip()


def answers_in(question: Question, name: str, posted: Posted, zone: tzinfo) -> list[Json]:
    """Raises Unreadable. Limits and lists are the engine's to check."""
    texts = [text.strip() for text in posted.get(name, ()) if text.strip()]
    if question.choices:
        return list(_chosen(question, texts, first(posted, f"{name}-other")))
    if question.type in NUMERIC:
        return [_amount(question, text, first(posted, f"{name}-unit")) for text in texts]
    return [_plain(question, text, zone) for text in texts]


def _chosen(question: Question, positions: list[str], other: str) -> Iterator[Json]:
    choices = {str(position): choice for position, choice in enumerate(question.choices)}
    for position in positions:
        if position not in choices:
            raise Unreadable("has a choice that the form does not offer. Load the page again.")
        yield bare_answer(choices[position].answer, "version", "display")
    if other and question.type == "open-choice":
        yield {"valueString": other}


def _amount(question: Question, text: str, unit: str) -> Json:
    text = text.replace("−", "-")
    if not _NUMBER.fullmatch(text):
        raise Unreadable("needs a number, such as 12 or 1.5, with no unit and no thousands separator.")
    if sum(map(str.isdigit, text)) > _MOST_DIGITS:
        raise Unreadable(f"takes a number of at most {_MOST_DIGITS} digits.")
    number = json_number(Decimal(text.replace(",", ".")))
    if unit and unit not in units_of(question):
        raise Unreadable("has a unit that the form does not offer. Load the page again.")
    unit = unit or next(iter(units_of(question)), "")
    if question.type == "quantity" or (question.unit and unit != question.unit):
        coded = {"unit": unit, "system": urls.UCUM, "code": unit} if unit else {}
        return {"valueQuantity": {"value": number, **coded}}
    return {
        "valueInteger" if question.type == "integer" and isinstance(number, int) else "valueDecimal": number
    }


def _plain(question: Question, text: str, zone: tzinfo) -> Json:
    kind, longest = question.type, question.source.get("maxLength")
    if type(longest) is int and len(text) > longest:
        raise Unreadable(f"has {len(text)} characters, but takes at most {longest}. Shorten it.")
    if kind == "boolean":
        if text not in (YES, NO):
            raise Unreadable("takes yes or no.")
        return {"valueBoolean": text == YES}
    if kind == "dateTime":
        try:
            return {"valueDateTime": datetime.fromisoformat(text).replace(tzinfo=zone).isoformat()}
        except ValueError:
            raise Unreadable("needs a date and a time.") from None
    if kind == "time":
        if not _TIME.fullmatch(text):
            raise Unreadable("needs a time, such as 14:30.")
        return {"valueTime": f"{text}:00"[:8]}
    if kind == "choice":
        system, _, code = text.rpartition("|")
        return {"valueCoding": ({"system": system} if system else {}) | {"code": code}}
    if kind == "reference":
        return {"valueReference": {"reference": text}}
    return {_PLAIN_KEYS.get(kind, "valueString"): text}
