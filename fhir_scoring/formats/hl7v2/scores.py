"""Observations as an ORU^R01."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import count

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.references import target_of
from fhir_scoring.formats.hl7v2.acknowledgment import APPLICATION, VERSION, Stamp, reply_header
from fhir_scoring.formats.hl7v2.answers import SYSTEMS
from fhir_scoring.formats.hl7v2.orders import Order
from fhir_scoring.formats.hl7v2.syntax import Segment, Syntax, Value, composite
from fhir_scoring.formats.hl7v2.times import dtm

_LOCAL = "99FHIRSCORING"
_SYSTEMS = {url: name for name, url in SYSTEMS.items()} | {urls.ICF: "ICF"}
_STATUSES = {"final": "F", "preliminary": "P", "amended": "C", "entered-in-error": "W"}
_TEXT = 160  # leaves room for escapes in a string's 199 characters

Fields = dict[int, Value]


def scores_message(
    sent: Segment, reports: Sequence[tuple[Order, list[Json]]], combined: Sequence[Json], stamp: Stamp
) -> bytes:
    """An OBR for each order with its Observations, then one for each that spans several of a patient's."""
    header: Fields = {
        3: APPLICATION,
        **reply_header(sent, stamp),
        9: composite("ORU", "R01", "ORU_R01"),
        10: stamp.control_id + "R",
        11: sent.text(11) or "P",
        12: VERSION,
        18: "UNICODE UTF-8",
    }
    segments = [("MSH", header)]
    patients: dict[str | None, list[tuple[Order, list[Json]]]] = {}
    for report in reports:
        patients.setdefault(target_of(report[0].heading.get("subject")), []).append(report)
    numbers = count(1)
    for position, (subject, theirs) in enumerate(patients.items(), 1):
        if pid := theirs[0][0].group.pid:
            names = pid.repetitions(5) if any(pid.components(5, 2)) else '""'
            segments.append(
                ("PID", {1: str(position), 3: pid.repetitions(3), 5: names, 7: pid.text(7), 8: pid.text(8)})
            )
        for order, observations in theirs:
            segments += _report(next(numbers), _ordered(order, observations), observations, stamp)
        for total in combined:
            if target_of(total.get("subject")) == subject:
                request = {3: composite(total["id"], APPLICATION), 4: _coded(total["code"])}
                segments += _report(next(numbers), request, [total], stamp)
    syntax = Syntax()
    return "".join(syntax.write(name, fields) for name, fields in segments).encode(errors="replace")


def _ordered(order: Order, observations: list[Json]) -> Fields:
    obr, method = order.group.obr, observations[0].get("method", {})
    response_id = observations[0]["derivedFrom"][0]["reference"].rpartition("/")[2]
    return {
        2: obr.repetitions(2),
        3: composite(response_id, APPLICATION),
        4: _coded(method) if "coding" in method else obr.repetitions(4),
        29: composite(
            obr.components(2, 4), [order.heading["identifier"]["value"], *obr.components(3, 4)[1:]]
        ),
    }


def _report(
    number: int, request: Fields, observations: list[Json], stamp: Stamp
) -> Iterator[tuple[str, Fields]]:
    statuses = {_STATUSES[observation["status"]] for observation in observations}
    status = "X" if statuses == {"W"} else "P" if "P" in statuses else "F" if statuses == {"F"} else "C"
    effective = dtm(observations[0].get("effectiveDateTime", ""))
    yield "OBR", request | {1: str(number), 7: effective, 22: stamp.time, 25: status}
    numbers = count(1)
    for position, observation in enumerate(observations, 1):
        state = _STATUSES[observation["status"]]
        shared: Fields = {4: str(position), 11: state, 14: effective}
        # A score that was reported and has lost its value must overwrite the receiver's, as X would not.
        absent: Fields = {2: "NM", 5: '""'} if state in ("C", "W") else {2: "NM", 11: "X"}
        value = (state != "W" and _value(observation)) or absent
        yield "OBX", shared | _score(observation) | value | {1: str(next(numbers))}
        if state == "W":
            continue
        for line, text in enumerate(_notes(observation), 1):
            yield "NTE", {1: str(line), 3: text}
        for detail in _details(observation):
            yield "OBX", shared | detail | {1: str(next(numbers))}


def _score(observation: Json) -> Fields:
    limits: Json = next(iter(observation.get("referenceRange", ())), {})
    flags = [
        [coding["code"]]
        for concept in observation.get("interpretation", ())
        for coding in concept.get("coding", ())
        if coding.get("system") == urls.INTERPRETATION
    ]
    scale = f"{_number(limits['low'])}-{_number(limits['high'])}" if {"low", "high"} <= limits.keys() else ""
    return {3: _coded(observation["code"]), 7: scale, 8: flags}


def _notes(observation: Json) -> Iterator[str]:
    concepts = [*observation.get("interpretation", ()), observation.get("dataAbsentReason", {})]
    for holder in (*concepts, *observation.get("note", ())):
        yield from holder.get("text", "").splitlines()


def _details(observation: Json) -> Iterator[Fields]:
    for concept in observation.get("category", ()):
        if any(coding.get("system") == urls.ICF for coding in concept.get("coding", ())):
            yield {2: "CWE", 3: composite("icf", "ICF category", _LOCAL), 5: _coded(concept)}
    if site := observation.get("bodySite"):
        yield {2: "CWE", 3: composite("body-site", "Body site", _LOCAL), 5: _coded(site)}
    for component in observation.get("component", ()):
        if value := _value(component):
            yield {3: _coded(component["code"])} | value


def _value(holder: Json) -> Fields:
    if quantity := holder.get("valueQuantity"):
        return {2: "NM", 5: _number(quantity), 6: _unit(quantity)}
    if span := holder.get("valueRange"):
        return {
            2: "SN",
            5: composite("", _number(span["low"]), "-", _number(span["high"])),
            6: _unit(span["low"]),
        }
    if "valueCodeableConcept" in holder:
        return {2: "CWE", 5: _coded(holder["valueCodeableConcept"])}
    if "valueBoolean" in holder:
        return {2: "CWE", 5: composite(*(("Y", "Yes") if holder["valueBoolean"] else ("N", "No")), "HL70136")}
    if "valueInteger" in holder:
        return {2: "NM", 5: str(holder["valueInteger"])}
    if "valueDateTime" in holder:
        return {2: "TS", 5: dtm(holder["valueDateTime"])}
    text = holder.get("valueString") or holder.get("valueTime")
    return {2: "TX", 5: text} if text else {}


def _number(quantity: Json) -> str:
    return f"{Decimal(str(quantity['value'])):f}"


def _unit(quantity: Json) -> Value:
    if quantity.get("system") == urls.UCUM:
        return composite(quantity["code"], quantity.get("unit", ""), "UCUM")
    return str(quantity.get("unit", ""))


def _coded(concept: Json) -> Value:
    """The first coding, with a standard one as the alternate. Our own systems are one local table."""
    codings = [coding for coding in concept.get("coding", ()) if "code" in coding]
    standard = [coding for coding in codings[1:] if coding.get("system") in _SYSTEMS]
    components = [
        part
        for coding in codings[:1] + standard[:1]
        for part in (
            coding["code"],
            (concept.get("text") or coding.get("display", ""))[:_TEXT],
            _SYSTEMS.get(coding.get("system"), _LOCAL),
        )
    ]
    return composite(*(components or ["", concept.get("text", "")[:_TEXT]]))
