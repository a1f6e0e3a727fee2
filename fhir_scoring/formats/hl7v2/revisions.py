"""The response that an order makes, in view of what was sent under its key before."""

from dataclasses import dataclass
from datetime import datetime

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import listed, quote
from fhir_scoring.fhir.references import target_of
from fhir_scoring.formats.hl7v2.faults import Condition, Fault, Place, Refusal
from fhir_scoring.formats.hl7v2.items import Given, Sheet, Slot, flattened, nested
from fhir_scoring.formats.hl7v2.orders import DELETED, WITHDRAWN, Order

_FIELDS = {".identifier": 3, ".id": 3, ".questionnaire": 4, ".authored": 7, ".status": 25}


@dataclass(frozen=True, slots=True)
class Earlier:
    response: Json
    reported: datetime | None


@dataclass(frozen=True, slots=True)
class Revision:
    order: Order
    response: Json
    places: dict[str, Place]
    warnings: list[Fault]
    reported: datetime | None
    """The time that no later version can be older than."""
    is_newer: bool = False
    """Whether its time is after that of every earlier version."""

    def place_of(self, path: str) -> Place:
        """The field behind a path in the response, such as `.item[0].answer[0].valueCoding`."""
        while path and path not in self.places and path not in _FIELDS:
            path = path.rpartition(".")[0]
        return self.places.get(path) or self.order.group.obr.at(_FIELDS.get(path, 0))


def revise(order: Order, earlier: Earlier | None) -> Revision:
    """Raises Refusal."""
    obr, heading = order.group.obr, order.heading
    if earlier:
        _check_succeeds(order, earlier)
    before = earlier.response if earlier else {}
    times = (order.reported.start if order.reported else None, earlier.reported if earlier else None)
    reported = max(filter(None, times), default=None)
    carried = {key: value for key, value in before.items() if key != "meta"}
    stood = flattened(before, order.form) if before.get("status") != WITHDRAWN else {}
    if heading["status"] == WITHDRAWN or _deletes_all(order, stood):
        return Revision(order, (carried or heading) | {"status": WITHDRAWN}, {}, [], reported)
    confirmed = {line.slot: line.obx for line in order.lines if line.confirms}
    if confirmed and not stood:
        text = "The status U stands for an answer that was sent before, and there is none. Send its value."
        raise Refusal.of(Condition.UNKNOWN_KEY_IDENTIFIER, text, next(iter(confirmed.values())).at(11))
    sheet = _applied(order, {slot: stood[slot] for slot in stood if order.is_partial or slot in confirmed})
    if not sheet:
        text = "This OBR has no answers. Send an OBX for each, or the status X to withdraw the response."
        raise Refusal.of(Condition.REQUIRED_FIELD_MISSING, text, obr.at())

    places: dict[str, Place] = {}
    response = (carried if order.is_partial else {}) | heading | {"item": nested(sheet, order.form, places)}
    if _goes_back(before.get("status"), heading["status"]):
        if (response["item"], response.get("authored")) != (before.get("item"), before.get("authored")):
            text = (
                f"The response under this number is already {before['status']}, and only a correction can "
                "change it. If this message is the newer, send it with the status C."
            )
            raise Refusal.of(Condition.DUPLICATE_KEY_IDENTIFIER, text, obr.at(25))
        response["status"] = before["status"]
    is_newer = reported != times[1]
    return Revision(order, response, places, _warnings(order, stood), reported, is_newer)


def _check_succeeds(order: Order, earlier: Earlier) -> None:
    obr = order.group.obr
    if target_of(earlier.response.get("subject")) != target_of(order.heading.get("subject")):
        text = "This number is already that of another patient's response. Give this one a number of its own."
        raise Refusal.of(Condition.DUPLICATE_KEY_IDENTIFIER, text, obr.at(3))
    if (span := order.reported) and earlier.reported and earlier.reported - span.start >= span.length:
        text = "A later version of this response has arrived already, and stands. Do not resend this one."
        raise Refusal.of(Condition.DUPLICATE_KEY_IDENTIFIER, text, span.place)


def _goes_back(before: str | None, now: str) -> bool:
    if before in ("amended", WITHDRAWN):
        return now != "amended"
    return before == "completed" and now == "in-progress"


def _deletes_all(order: Order, stood: Sheet) -> bool:
    """A note, or a score that the sender claims, is no answer."""

    def is_asked(slot: Slot) -> bool:
        question = order.form.questions.get(slot.link_id)
        return question is not None and not question.computed

    statuses = {line.status for line in order.lines if is_asked(line.slot)}
    return bool(statuses) and statuses <= {*DELETED} and not any(map(is_asked, _applied(order, stood)))


def _applied(order: Order, stood: Sheet) -> Sheet:
    kept, fresh = dict(stood), Sheet()
    thinned: set[Slot] = set()
    answered = {line.slot for line in order.lines if line.answers and line.status not in DELETED}
    for line in order.lines:
        slot, question = line.slot, order.form.questions.get(line.slot.link_id)
        several = bool(question and question.repeats)
        if line.status in DELETED and line.answers:
            kept[slot] = [given for given in kept.get(slot, []) if given.answer not in line.answers]
            thinned.add(slot)
            continue
        if line.confirms and several and slot in answered:
            text = (
                f"Item {quote(slot.link_id)} takes several answers, and which one this stands for is "
                "unclear. Send its value."
            )
            raise Refusal.of(Condition.REQUIRED_FIELD_MISSING, text, line.obx.at(5))
        if line.confirms:
            continue
        if several and not slot.entry and line.obx.text(4) and slot in stood:
            text = (
                f"Item {quote(slot.link_id)} takes several answers, and which one this changes is unclear. "
                "Send them all without a sub-id, or the whole response."
            )
            raise Refusal.of(Condition.DATA_TYPE_ERROR, text, line.obx.at(4))
        if slot.entry and fresh.get(slot) and line.answers and not several:
            text = (
                f"Item {quote(slot.link_id)} is answered twice in one entry. Give each entry its own sub-id."
            )
            raise Refusal.of(Condition.DUPLICATE_KEY_IDENTIFIER, text, line.obx.at(4))
        fresh.setdefault(slot, []).extend(Given(answer, line.obx.at(5)) for answer in line.answers)
    # A sender that names the answer to remove is not sending the item's whole list.
    for slot in thinned & answered:
        sent = [given.answer for given in fresh[slot]]
        fresh[slot][:0] = [given for given in kept[slot] if given.answer not in sent]
    return {slot: answers for slot, answers in (kept | fresh).items() if answers}


def _warnings(order: Order, stood: Sheet) -> list[Fault]:
    named = {line.slot for line in order.lines}
    unnamed = [slot for slot in stood if slot not in named]
    if order.is_partial and not stood:
        text = "There is no earlier response to correct, so these answers are scored alone."
    elif order.is_partial and unnamed:
        text = f"Answers that this correction does not name are kept: {_listed(unnamed)}."
    elif unnamed:
        text = f"This replaces the earlier response, whose other answers are dropped: {_listed(unnamed)}."
    else:
        return []
    return [Fault.warning(text, order.group.obr.at(25))]


def _listed(slots: list[Slot]) -> str:
    return listed(dict.fromkeys(slot.link_id for slot in slots), most=8)
