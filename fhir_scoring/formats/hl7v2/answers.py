"""One OBX as answers to an item. Whether they are permitted is for scoring to say."""

import re
from datetime import tzinfo
from decimal import Decimal

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.extensions import bare_answer, json_number
from fhir_scoring.fhir.outcome import quote
from fhir_scoring.formats.hl7v2.faults import Condition, Refusal
from fhir_scoring.formats.hl7v2.syntax import Segment
from fhir_scoring.formats.hl7v2.times import date_time
from fhir_scoring.scoring.form import NUMERIC, Form, Question
from fhir_scoring.scoring.mapping import PASSED_OVER, Mapping

SYSTEMS = {"LN": urls.LOINC, "SCT": urls.SNOMED}

_NUMBER = re.compile(r"[+-]?(?:[0-9]{1,15}(?:\.[0-9]{0,20})?|\.[0-9]{1,20})")
_TRUTH = dict.fromkeys(("y", "yes", "true", "1"), True) | dict.fromkeys(("n", "no", "false", "0"), False)
_CODED = ("CE", "CWE", "CNE", "CF")
_ATTACHED = ("ED", "RP")

Code = tuple[str, str | None]
"""With its system, where that is one that FHIR has a url for."""


def codes_in(segment: Segment, raw: str) -> list[Code]:
    """The identifier and the alternate identifier of a CE or CWE, and never its text."""
    parts = segment.parts(raw, 6)
    return [
        (code, system if ":" in system else SYSTEMS.get(system.upper()))
        for code, system in ((parts[0], parts[2]), (parts[3], parts[5]))
        if code
    ]


def link_id_of(obx: Segment, form: Form, mapping: Mapping | None) -> str:
    """The item's; PASSED_OVER; or, for an unknown item, a name that is none of the form's."""
    codes = [code for code, _ in codes_in(obx, obx.raw(3))]
    if not codes:
        text = "No item is named, and its text is never matched. Send its linkId or LOINC code."
        raise Refusal.of(Condition.REQUIRED_FIELD_MISSING, text, obx.at(3))
    for code in codes if mapping else ():
        if mapping and (mapped := mapping.link_id(code)) is not None:
            return mapped
    # A LOINC code outranks a local one, which may equal a linkId by chance.
    for code in codes:
        if code in form.by_loinc:
            return form.by_loinc[code].link_id
    if mapping and mapping.items:
        return f"{codes[0]} (not mapped)"
    for code in codes:
        own = code.lower().removeprefix(f"{form.questionnaire.get('id')}.") if form.ours else code
        if found := next((name for name in (code, own) if name in form.questions), PASSED_OVER):
            return found
    return codes[0]


def as_text(obx: Segment) -> list[Json]:
    """The value as it was written, for an item that takes text or that the form lacks."""
    lines = [obx.syntax.text(raw) for raw in obx.syntax.split(obx.raw(5), "R")]
    text = "\n".join(lines).strip()
    return [{"valueString": text}] if text and obx.text(2) not in _ATTACHED else []


def answers_in(obx: Segment, question: Question, mapping: Mapping | None, zone: tzinfo | None) -> list[Json]:
    """Raises Refusal."""
    mapped = mapping if mapping and question.link_id in mapping.answers else None
    if question.type in ("string", "text") and not question.choices and not mapped:
        return as_text(obx)
    answers = []
    for raw in obx.syntax.split(obx.raw(5), "R"):
        if not any(obx.parts(raw, 9)) or (question.type in ("group", "display") and obx.text(2) != "NM"):
            continue
        codes = _codes(obx, raw, question)
        if mapped:
            answers.append(_mapped(obx, codes, question, mapped))
        elif question.choices or question.type in ("choice", "open-choice"):
            answers.append(_chosen(obx, codes, question))
        else:
            answers.append(_plain(obx, codes[0][0], question, zone))
    return [answer for answer in answers if answer]


def _codes(obx: Segment, raw: str, question: Question) -> list[Code]:
    kind = obx.text(2).upper()
    if kind == "SN":
        comparator, number, *rest = obx.parts(raw, 4)
        if comparator not in ("", "=") or any(rest) or not number:
            raise _misfit(obx, question, raw, "one exact number")
        return [(number, None)]
    if kind not in (*_CODED, "", "TS"):
        return [(obx.syntax.text(raw), None)]
    if codes := codes_in(obx, raw):
        return codes
    text = f"Item {quote(question.link_id)} has an answer without a code, and text is never matched. Add it."
    raise Refusal.of(Condition.REQUIRED_FIELD_MISSING, text, obx.at(5))


def _spellings(obx: Segment, codes: list[Code]) -> list[Code]:
    """As numbers, 2.0 and 02 are the code 2."""
    code = codes[0][0]
    if obx.text(2).upper() in ("NM", "SN") and _NUMBER.fullmatch(code):
        return [*codes, (f"{Decimal(code).normalize():f}", None)]
    return codes


def _mapped(obx: Segment, codes: list[Code], question: Question, mapping: Mapping) -> Json:
    causes = []
    for code, system in _spellings(obx, codes):
        try:
            ours = mapping.answer(question.link_id, code, system) or {}
        except LookupError as error:
            causes.append(str(error))
        else:
            return (
                _chosen(obx, [(ours["valueCoding"]["code"], None)], question)
                if "valueCoding" in ours
                else ours
            )
    raise Refusal.of(Condition.TABLE_VALUE_NOT_FOUND, causes[0], obx.at(5))


def _chosen(obx: Segment, codes: list[Code], question: Question) -> Json:
    matches = question.matches
    found = [
        choice
        for code, system in _spellings(obx, codes)
        for key in ((system, code), ("valueString", code), ("valueInteger", _whole(code)))
        if (choice := matches.get(key))
    ]
    if len({choice.label for choice in found}) > 1 and len(codes) > 1:
        text = (
            f"Item {quote(question.link_id)} has a code and an alternate that are different "
            "options. Send one."
        )
        raise Refusal.of(Condition.TABLE_VALUE_NOT_FOUND, text, obx.at(5))
    if not found:
        code, system = codes[0]
        if question.type == "open-choice" and obx.text(2).upper() not in _CODED:
            return {"valueString": code}
        return {"valueCoding": ({"system": system} if system else {}) | {"code": code}}
    return bare_answer(found[0].answer)


def _whole(code: str) -> int | None:
    return int(code) if re.fullmatch(r"-?[0-9]{1,15}", code) else None


def _plain(obx: Segment, text: str, question: Question, zone: tzinfo | None) -> Json:
    if question.type == "boolean":
        truth = _TRUTH.get(_spellings(obx, [(text, None)])[-1][0].lower())
        if truth is None:
            raise _misfit(obx, question, text, "Y or N")
        return {"valueBoolean": truth}
    if question.type in NUMERIC:
        if not _NUMBER.fullmatch(text):
            raise _misfit(obx, question, text, "a number, with a decimal point and no other separator")
        number = json_number(Decimal(text))
        code, words, system = obx.components(6, 3)
        if code or words:
            coded = {"system": urls.UCUM, "code": code} if code and system.upper() == "UCUM" else {}
            return {"valueQuantity": {"value": number, "unit": code or words} | coded}
        whole = question.type == "integer" and number == int(number)
        return {"valueInteger": int(number)} if whole else {"valueDecimal": number}
    if question.type in ("date", "dateTime"):
        if (time := date_time(text, zone)) is None:
            raise _misfit(obx, question, text, "a date such as 20260131")
        return {"valueDate": time[:10]} if question.type == "date" else {"valueDateTime": time}
    if question.type == "time":
        if not (match := re.fullmatch(r"([01][0-9]|2[0-3])([0-5][0-9])([0-5][0-9])?", text)):
            raise _misfit(obx, question, text, "a time such as 0930")
        return {"valueTime": ":".join(match.groups("00"))}
    return {"valueUri" if question.type == "url" else "valueString": text}


def _misfit(obx: Segment, question: Question, value: str, wanted: str) -> Refusal:
    text = f"Item {quote(question.link_id)} has {quote(value)}. Send {wanted}."
    return Refusal.of(Condition.DATA_TYPE_ERROR, text, obx.at(5))
