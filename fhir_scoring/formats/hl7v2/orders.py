"""Reads each OBR of a message, with its patient and its OBX segments."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import tzinfo

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError, quote
from fhir_scoring.formats.hl7v2 import answers, identity, times
from fhir_scoring.formats.hl7v2.faults import Condition, Fault, Place, Refusal
from fhir_scoring.formats.hl7v2.items import Slot
from fhir_scoring.formats.hl7v2.message import Message
from fhir_scoring.formats.hl7v2.syntax import Segment
from fhir_scoring.instruments import catalogue
from fhir_scoring.scoring.form import Form, Question
from fhir_scoring.scoring.library import Library, built_in_id
from fhir_scoring.scoring.mapping import PASSED_OVER, Mapping

WITHDRAWN = "entered-in-error"
# OBR-25 is from table 0123, where A means "some results"; D and W are table 0085's, but are sent there too.
_ORDER_STATUSES = {
    "F": "completed",
    "C": "amended",
    **dict.fromkeys("PARSI", "in-progress"),
    **dict.fromkeys("XDW", WITHDRAWN),
}
DELETED = ("D", "W")
_CHANGES = ("C", "U", *DELETED)
_BLANK = ("X", "N", "I", "O")
_PENDING = ("P", "R", "S", "I")
_ANSWER_STATUSES = ("F", "A", "B", "V", "", *_CHANGES, *_BLANK, *_PENDING)


@dataclass(frozen=True, slots=True)
class Site:
    """What messages leave unsaid."""

    authorities: tuple[str, ...] = ()
    zone: tzinfo | None = None


@dataclass(slots=True)
class Group:
    """An OBR and the segments that belong to it."""

    obr: Segment
    pid: Segment | None
    pv1: Segment | None
    orc: Segment | None
    results: list[Segment] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Line:
    """One OBX, read."""

    obx: Segment
    slot: Slot
    status: str
    answers: list[Json]

    @property
    def confirms(self) -> bool:
        """Whether it stands for an answer that was sent before, without repeating it."""
        return self.status == "U" and not self.answers


@dataclass(frozen=True, slots=True)
class Order:
    group: Group
    form: Form
    heading: Json
    """The response without its items."""
    patient: identity.Patient | None
    lines: list[Line]
    reported: times.Span | None
    """When the sender made this version of it."""

    @property
    def key(self) -> tuple[str, ...]:
        """Equal for a response and its corrections."""
        return tuple(self.heading["identifier"].values())

    @property
    def is_partial(self) -> bool:
        """Whether it holds only changes to what was sent before."""
        return all(line.status in _CHANGES for line in self.lines)


def groups_of(message: Message) -> list[Group]:
    """Raises Refusal."""
    message.check()
    groups: list[Group] = []
    pid = pv1 = orc = current = None
    for segment in message.segments:
        if segment.name == "PID":
            pid, pv1, orc, current = segment, None, None, None
        elif segment.name == "PV1":
            pv1 = segment
        elif segment.name == "ORC":
            orc = segment
        elif segment.name == "OBR":
            groups.append(current := Group(segment, pid, pv1, orc))
            orc = None
        elif segment.name == "OBX" and current:
            current.results.append(segment)
        elif segment.name == "OBX" and not (pid and (message.minor_version or 0) >= 6):
            # From 2.6 on, an OBX may describe the patient.
            raise Refusal.of(
                Condition.SEGMENT_SEQUENCE_ERROR, "This OBX follows no OBR. Move it.", segment.at()
            )
    if not groups:
        text = "There is no OBR. Send one for each response."
        raise Refusal.of(Condition.SEGMENT_SEQUENCE_ERROR, text, Place("OBR"))
    if pid and groups[0].pid is None:
        text = "This OBR comes before any PID, so its patient is unclear. Put the PID first."
        raise Refusal.of(Condition.SEGMENT_SEQUENCE_ERROR, text, groups[0].obr.at())
    return groups


def read_orders(groups: list[Group], read: Callable[[Group], Order]) -> Iterator[Order | Refusal]:
    """One for each group of a message. A key's second order is refused, as it would replace the first."""
    seen = set()
    for group in groups:
        try:
            order = read(group)
        except Refusal as refusal:
            yield refusal
            continue
        if order.key in seen:
            text = (
                "An earlier OBR of this message has the same number and instrument. Give each its own number."
            )
            yield Refusal.of(Condition.DUPLICATE_KEY_IDENTIFIER, text, group.obr.at(3))
        else:
            seen.add(order.key)
            yield order


def read_order(group: Group, header: Segment, library: Library, site: Site) -> Order:
    """Raises Refusal, with the faults of all its OBX segments."""
    obr, zone = group.obr, times.zone_of(header) or site.zone
    canonical, form, mapping = _instrument(obr, library)
    patient = identity.patient_of(group.pid, header, site.authorities) if group.pid else None
    name = form.questionnaire.get("id") or canonical
    withdrawn = _ORDER_STATUSES.get(obr.text(25).upper()) == WITHDRAWN
    lines = [] if withdrawn else list(_lines(group, form, mapping, zone))
    heading = {
        "resourceType": "QuestionnaireResponse",
        "identifier": identity.identifier_of(obr, group.orc, header, name),
        "questionnaire": canonical,
        "status": _status(obr, {line.status for line in lines}),
        "subject": patient and patient.subject,
        "encounter": group.pv1 and identity.encounter_of(group.pv1, header),
        "authored": times.time_in(obr, 7, zone),
    }
    reported = times.span_in(obr, 22, zone) or times.span_in(header, 7, zone)
    return Order(
        group, form, {key: value for key, value in heading.items() if value}, patient, lines, reported
    )


def _instrument(obr: Segment, library: Library) -> tuple[str, Form, Mapping | None]:
    codes = [code for code, _ in answers.codes_in(obr, obr.raw(4))]
    if not codes:
        text = "No instrument is named, and its text is never matched. Send its id or LOINC code."
        raise Refusal.of(Condition.REQUIRED_FIELD_MISSING, text, obr.at(4))
    try:
        for code in codes:
            if mapping := library.mapping_from(code):
                return mapping.form.questionnaire["url"], mapping.form, mapping
    except FhirError as error:
        raise _about_instrument(error, obr) from None
    errors = []
    for code in codes:
        is_loinc = code[:1].isdigit()
        name = built_in_id(code.lower()) or (is_loinc and catalogue.id_of_loinc(code)) or code
        try:
            found = library.form_for({"questionnaire": name}, "")
        except FhirError as error:
            errors.append(error)
            continue
        url = found.form.questionnaire.get("url", "")
        return url if built_in_id(url) else name, found.form, found.mapping
    raise _about_instrument(errors[0], obr)


def _about_instrument(error: FhirError, obr: Segment) -> Refusal:
    advice = "Name one of ours by its url, send the form in the same Bundle, or store it first."
    ours = "Send the id or LOINC code of one of ours, or store a form or mapping of that name."
    return Refusal(
        *(
            Fault(Condition.TABLE_VALUE_NOT_FOUND, issue.message.replace(advice, ours), obr.at(4))
            for issue in error.issues
        )
    )


def _lines(group: Group, form: Form, mapping: Mapping | None, zone: tzinfo | None) -> Iterator[Line]:
    faults: list[Fault] = []
    for obx in group.results:
        try:
            status = obx.text(11).upper()
            if status not in _ANSWER_STATUSES:
                text = f"{quote(status)} is no result status. Send F, P, C, D, W, X or N."
                raise Refusal.of(Condition.TABLE_VALUE_NOT_FOUND, text, obx.at(11))
            link_id = answers.link_id_of(obx, form, mapping)
            if link_id == PASSED_OVER:
                continue
            question = form.questions.get(link_id)
            if status in _BLANK or (status in DELETED and not (question and question.repeats)):
                given = []
            else:
                given = answers.answers_in(obx, question, mapping, zone) if question else answers.as_text(obx)
            yield Line(obx, Slot(link_id, _entry(obx, question) if question else ()), status, given)
        except Refusal as refusal:
            faults += refusal.faults
    if faults:
        raise Refusal(*faults)


def _entry(obx: Segment, question: Question) -> tuple[str, ...]:
    owners = [outer for outer in question.lineage()[1:] if outer.has_entries]
    if not owners:
        return ()
    name = ".".join(filter(None, obx.components(4, 4))) or "1"
    entry = tuple(name.split(".")) if len(owners) > 1 else (name,)
    if any(owner.type != "group" for owner in owners):
        text = f"Item {quote(question.link_id)} belongs to an answer that repeats. Send this form as FHIR."
    elif len(entry) != len(owners):
        text = f"Item {quote(question.link_id)} is in {len(owners)} repeating groups. Number each, as in 1.2."
    else:
        return entry
    raise Refusal.of(Condition.DATA_TYPE_ERROR, text, obx.at(4))


def _status(obr: Segment, of_answers: set[str]) -> str:
    code = obr.text(25).upper() or "F"
    if code not in _ORDER_STATUSES:
        text = f"{quote(code)} is no status of a result. Send F, P, C or X."
        raise Refusal.of(Condition.TABLE_VALUE_NOT_FOUND, text, obr.at(25))
    status = _ORDER_STATUSES[code]
    if status == "completed" and of_answers & {"C", *DELETED}:
        return "amended"
    return "in-progress" if status == "completed" and of_answers.intersection(_PENDING) else status
