"""Whose response it is, and which. A number means nothing apart from whoever assigned it."""

import re
from dataclasses import dataclass
from urllib.parse import quote as percent_encoded

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import quote
from fhir_scoring.fhir.references import ID
from fhir_scoring.formats.hl7v2.faults import Condition, Place, Refusal
from fhir_scoring.formats.hl7v2.syntax import Segment

_URN = "urn:fhir-scoring:hl7v2"
_PATIENT_NUMBERS = (
    "MR",
    "PI",
    "PT",
    "",
)  # table 0203, best first; the rest number accounts, cards and the like
_LONGEST = 200


@dataclass(frozen=True, slots=True)
class Patient:
    subject: Json
    place: Place
    presumed_of: str = ""
    """The sending facility, where nothing but its word makes the number a Patient's id."""

    def check_owner(self, facility: str) -> None:
        """`facility` is the first that sent this number without an authority. Raises Refusal."""
        if facility != self.presumed_of:
            text = (
                "Another facility has sent this patient number, and it may be another person's. Add the "
                "assigning authority, or list facilities that share numbers in --hl7-patient-authority."
            )
            raise Refusal.of(Condition.DUPLICATE_KEY_IDENTIFIER, text, self.place)


@dataclass(frozen=True, slots=True)
class _Number:
    value: str
    authority: list[str]
    kind: str

    def assigner(self, header: Segment) -> list[str]:
        """Its authority, or else the sending facility."""
        return self.authority if any(self.authority) else header.components(4, 3)


def patient_of(pid: Segment, header: Segment, authorities: tuple[str, ...]) -> Patient:
    """`authorities` are those whose numbers are the ids of FHIR Patients. Raises Refusal."""
    numbers = _numbers(pid, 3)
    if not numbers:
        raise Refusal.of(Condition.REQUIRED_FIELD_MISSING, "There is no patient number. Add it.", pid.at(3))

    def is_id(number: _Number) -> bool:
        named = number.assigner(header)
        listed = "*" in authorities or any(name in authorities for name in named[:2] if name)
        return number.kind in _PATIENT_NUMBERS and (listed if authorities else not any(number.authority))

    order = (*_PATIENT_NUMBERS, None)
    best = min(
        numbers,
        key=lambda each: (
            not (authorities and is_id(each)),
            order.index(each.kind if each.kind in order else None),
        ),
    )
    _check(best.value, pid.at(3))
    if is_id(best) and ID.fullmatch(best.value) and best.value.strip("."):
        presumed_of = "" if authorities else _system("authority", header.components(4, 3))
        return Patient({"reference": f"Patient/{best.value}"}, pid.at(3), presumed_of)
    authority = best.assigner(header)
    system = (
        _system("authority", authority)
        if best.kind in _PATIENT_NUMBERS
        else _urn("authority", authority[1] or authority[0], best.kind)
    )
    return Patient({"type": "Patient", "identifier": {"system": system, "value": best.value}}, pid.at(3))


def encounter_of(pv1: Segment, header: Segment) -> Json | None:
    for number in _numbers(pv1, 19):
        _check(number.value, pv1.at(19))
        system = _system("visit", number.assigner(header))
        return {"type": "Encounter", "identifier": {"system": system, "value": number.value}}
    return None


def identifier_of(obr: Segment, orc: Segment | None, header: Segment, instrument: str) -> Json:
    """The instrument is part of it, since one filler number often covers several OBRs. Raises Refusal."""
    holder = orc if orc and not obr.text(3) else obr
    value, namespace, universal = holder.components(3, 3)
    if not value:
        text = "There is no filler order number, by which a resend or correction is known. Add it."
        raise Refusal.of(Condition.REQUIRED_FIELD_MISSING, text, obr.at(3))
    _check(value, holder.at(3))
    sender = [name or oid for name, oid in (header.components(4, 2), header.components(3, 2))]
    return {
        "system": _urn("order", *([universal] if universal else [*sender, namespace]), instrument),
        "value": value,
    }


def _numbers(segment: Segment, field: int) -> list[_Number]:
    padded = [[*components, *[[""]] * 4] for components in segment.repetitions(field)]
    return [
        # An unescaped subcomponent separator is part of the number: A&1 is not A&2.
        _Number("&".join(each[0]), [*each[3], "", ""][:3], each[4][0].upper())
        for each in padded
        if any(each[0])
    ]


def _check(value: str, place: Place) -> None:
    if len(value) > _LONGEST or not value.isprintable():
        text = f"{quote(value)} cannot be an identifier. Use up to {_LONGEST} printable characters."
        raise Refusal.of(Condition.DATA_TYPE_ERROR, text, place)


def _system(kind: str, designator: list[str]) -> str:
    namespace, universal, scheme = designator
    if re.fullmatch(r"[0-2](\.[0-9]+)+", universal):
        return f"urn:oid:{universal}"
    if scheme == "URI" and re.fullmatch(r"[a-z]+:[!-{]+", universal):
        return universal
    return _urn(kind, universal or namespace)


def _urn(*parts: str) -> str:
    return ":".join([_URN, *(percent_encoded(part, safe="") for part in parts)])
