"""What is remembered of messages, so that a resend or a replay changes nothing."""

from dataclasses import astuple, dataclass
from datetime import datetime

import orjson

from fhir_scoring.formats.hl7v2.acknowledgment import Stamp, Verdict
from fhir_scoring.formats.hl7v2.faults import Condition, Fault, Place
from fhir_scoring.formats.hl7v2.message import Message
from fhir_scoring.formats.hl7v2.orders import Order
from fhir_scoring.formats.hl7v2.revisions import Earlier, Revision
from fhir_scoring.scoring.heading import identified
from fhir_scoring.scoring.results import Key, digest
from fhir_scoring.server.access import confined_to
from fhir_scoring.server.exchange import Request
from fhir_scoring.store import Store
from fhir_scoring.store.tasks import Task

RECEIPTS = "hl7v2-receipts"
RECEIPT_SECONDS = 7 * 24 * 3600
_REPORTED = "hl7v2-reported"
_PATIENTS = "hl7v2-patients"


@dataclass(frozen=True, slots=True)
class Receipt:
    verdict: Verdict
    scores: bytes = b""
    """The ORU^R01, if the message led to one."""


def name_of(message: Message, request: Request) -> str:
    caller = request.caller
    sender: tuple[str | None, ...] = (caller.name, caller.client) if caller else ()
    if caller and caller.patient:  # a receipt holds scores, and is given without a look at the store
        sender += (caller.patient, confined_to(request))
    return digest(repr(sender), message.content)


def receipt(store: Store, name: str) -> Receipt | None:
    task = store.tasks.get(RECEIPTS, name)
    if task is None:
        return None
    code, faults, stamp = orjson.loads(task.payload)
    read = [
        Fault(Condition(number), text, Place(*place), severity) for number, text, place, severity in faults
    ]
    return Receipt(Verdict(code, read, Stamp(*stamp)), task.result)


def keep(store: Store, name: str, kept: Receipt) -> Receipt:
    payload = orjson.dumps(astuple(kept.verdict), default=list)
    store.tasks.put(Task(RECEIPTS, name, payload, "done", kept.scores))
    return kept


def key_of(order: Order) -> Key:
    return identified(order.heading).key


def locks_of(order: Order) -> list[str]:
    """Those that storing it will take. Taking all at once leaves no room for a deadlock."""
    result = identified(order.heading)
    return [result.key.digest, *([result.subject] if result.subject else [])]


def earlier(store: Store, order: Order) -> Earlier | None:
    key = key_of(order).digest
    for record in store.find("QuestionnaireResponse", keys=[key]):
        noted = store.tasks.get(_REPORTED, key)
        return Earlier(record.resource, datetime.fromisoformat(noted.payload.decode()) if noted else None)
    return None


def enter(store: Store, revision: Revision, request: Request) -> None:
    """Note when it was reported, and who uses its patient number. Raises Refusal."""
    order, reported = revision.order, revision.reported
    if reported:
        store.tasks.put(Task(_REPORTED, key_of(order).digest, reported.isoformat().encode(), "done"))
    # A patient's token settles whose number it is, and cannot speak for a facility.
    if (patient := order.patient) and patient.presumed_of and not confined_to(request):
        name = digest(patient.subject["reference"])
        if owner := store.tasks.get(_PATIENTS, name):
            patient.check_owner(owner.payload.decode())
        else:
            store.tasks.put(Task(_PATIENTS, name, patient.presumed_of.encode(), "done"))
