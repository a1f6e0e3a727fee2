"""One message in: its results, its receipt and its outgoing scores commit together, or nothing does."""

import logging
from collections.abc import Iterator
from dataclasses import dataclass, replace
from zoneinfo import ZoneInfo

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError, Issue, quote
from fhir_scoring.fhir.references import key_and_score
from fhir_scoring.formats.hl7v2.acknowledgment import Stamp, Verdict
from fhir_scoring.formats.hl7v2.faults import Condition, Fault, Place, Refusal
from fhir_scoring.formats.hl7v2.message import Message
from fhir_scoring.formats.hl7v2.orders import Group, Order, Site, groups_of, read_order, read_orders
from fhir_scoring.formats.hl7v2.revisions import Revision, revise
from fhir_scoring.formats.hl7v2.scores import scores_message
from fhir_scoring.scoring.library import Library
from fhir_scoring.server.exchange import Request
from fhir_scoring.server.hl7v2 import forwarding, ledger
from fhir_scoring.server.hl7v2.ledger import Receipt
from fhir_scoring.server.monitoring.logs import log_failure
from fhir_scoring.server.scoring import definitions_for, is_self_harm_flag, stored_definitions

log = logging.getLogger(__name__)

_MOST_ORDERS = 200
_ENTRY = "Bundle.entry["


@dataclass(frozen=True, slots=True)
class Handled:
    receipt: Receipt
    status: int = 200
    """For HTTP, where a message that was understood and refused is still a 200."""


def rejected(text: str, condition: Condition = Condition.APPLICATION_INTERNAL_ERROR) -> Verdict:
    return Verdict("AR", [Fault(condition, text, Place())], Stamp.now())


def receive(request: Request, message: Message) -> Handled:
    """`request` gives the service, the store and the caller. Raises only a 403, which MLLP's never gets."""
    try:
        handled = Handled(_receive(request, message))
    except FhirError as error:
        if error.status == 403:
            raise  # to be audited: the inner request's record was rolled back with the message
        handled = Handled(Receipt(rejected(" ".join(issue.message for issue in error.issues))), error.status)
    except Exception as error:
        handled = Handled(Receipt(rejected(log_failure(log, error))), 500)
    verdict = handled.receipt.verdict
    if verdict.code != "AA":
        first = verdict.faults[0]
        control_id = quote(message.header.text(10))
        log.warning(
            "HL7 v2 message %s got %s: %d at %s", control_id, verdict.code, first.condition, first.place
        )
    return handled


def _receive(request: Request, message: Message) -> Receipt:
    if message.minor_version is None and not message.header.raw(2):
        return Receipt(Verdict("AR", message.faults, Stamp.now()))
    name = ledger.name_of(message, request)
    known = ledger.receipt(request.store, name)
    if known and known.verdict.code == "AA":
        return known
    try:
        return _commit(request, message, name, _orders(request, message))
    except Refusal as refusal:
        unsupported = any(fault.condition.is_unsupported for fault in refusal.faults)
        verdict = Verdict("AR" if unsupported else "AE", list(refusal.faults), Stamp.now())
    # A refused message is read anew each time, since a mapping may have been stored meanwhile.
    with request.store.transaction([name]) as store:
        known = ledger.receipt(store, name)
        if known and (known.verdict.code == "AA" or known.verdict.faults == verdict.faults):
            return known
        return ledger.keep(store, name, Receipt(verdict))


def _orders(request: Request, message: Message) -> list[Order]:
    settings, header = request.service.settings, message.header
    groups = groups_of(message)
    taken = settings.hl7_processing_id or ("P",)
    if (header.text(11) or "P") not in taken:
        text = (
            f"The processing id is {quote(header.text(11))}, and this server takes {' or '.join(taken)}. "
            "Send tests to a server started with --hl7-processing-id."
        )
        raise Refusal.of(Condition.UNSUPPORTED_PROCESSING_ID, text, header.at(11))
    if len(groups) > _MOST_ORDERS:
        text = f"A message may hold {_MOST_ORDERS} OBR segments. Split it."
        raise Refusal.of(Condition.SEGMENT_SEQUENCE_ERROR, text, groups[_MOST_ORDERS].obr.at())
    zone = ZoneInfo(settings.hl7_time_zone) if settings.hl7_time_zone else None
    site = Site(settings.hl7_patient_authority, zone)
    with stored_definitions(request.store) as here, definitions_for(request) as anywhere:
        local, wider = (Library(stored=each, spend=request.budget.spend) for each in (here, anywhere))

        def read(group: Group) -> Order:
            try:
                return read_order(group, header, local, site)
            except Refusal as refusal:
                # Only now, so that an alternate code of one of our own forms serves during an outage.
                if not settings.upstream or refusal.faults[0].place != group.obr.at(4):
                    raise
            return read_order(group, header, wider, site)

        found = list(read_orders(groups, read))
    if faults := [fault for each in found if isinstance(each, Refusal) for fault in each.faults]:
        raise Refusal(*dict.fromkeys(faults))
    return [each for each in found if isinstance(each, Order)]


def _commit(request: Request, message: Message, name: str, orders: list[Order]) -> Receipt:
    locks = {name, *(lock for order in orders for lock in ledger.locks_of(order))}
    with request.store.transaction(locks) as store:
        known = ledger.receipt(store, name)  # the first sending may have been under way
        if known and known.verdict.code == "AA":
            return known
        revisions = [revise(order, ledger.earlier(store, order)) for order in orders]
        inner = replace(request, store=store, query=(), headers={}, data=b"")
        resources = _score(inner, revisions)
        if repeated := _taken_for_resends(resources, revisions):
            for revision in repeated:
                _reinstate(inner, revision)
            resources = _score(inner, revisions)
        for revision in revisions:
            ledger.enter(store, revision, request)
        issues = [_issue(issue) for each in resources for issue in each.get("issue", ())]
        # An ACK is short, and nothing matters more than this.
        issues.sort(key=is_self_harm_flag, reverse=True)
        warnings = [*_faults(issues, revisions), *(one for each in revisions for one in each.warnings)]
        verdict = Verdict("AA", [*warnings, *message.faults], Stamp.now())
        scores = _scores(message, orders, resources, verdict.stamp)
        if scores and request.service.settings.mllp_forward:
            forwarding.enqueue(store, scores)
        receipt = ledger.keep(store, name, Receipt(verdict, scores))
    forwarding.wake(request.service)
    return receipt


def _score(request: Request, revisions: list[Revision]) -> list[Json]:
    entries = [
        {"resource": revision.response, "request": {"method": "POST", "url": "QuestionnaireResponse"}}
        for revision in revisions
    ]
    body = {"resourceType": "Bundle", "type": "transaction", "entry": entries}
    inner = replace(request, method="POST", path="$score", body=body)
    try:
        bundle = request.service.handle(inner).resource or {}
    except FhirError as error:
        if error.status not in (400, 409, 413, 422):
            raise
        faults = sorted(_faults(list(error.issues), revisions), key=lambda fault: fault.severity != "error")
        raise Refusal(*faults) from None
    return [entry["resource"] for entry in bundle.get("entry", ())]


def _taken_for_resends(resources: list[Json], revisions: list[Revision]) -> list[Revision]:
    """`$score` has no times to go by, and ignores a correction that was stored before its withdrawal."""
    issues = (_issue(issue) for each in resources for issue in each.get("issue", ()))
    late = {issue.expression for issue in issues if issue.code == "duplicate"}
    return [each for index, each in enumerate(revisions) if f"{_ENTRY}{index}].resource.status" in late]


def _reinstate(request: Request, revision: Revision) -> None:
    """Raises Refusal unless it is known to be newer than the withdrawal."""
    if not revision.is_newer:
        text = (
            "This repeats a correction that was withdrawn, and is not dated after the withdrawal. "
            "To reinstate the answers, send them with a later OBR-22."
        )
        raise Refusal.of(Condition.DUPLICATE_KEY_IDENTIFIER, text, revision.order.group.obr.at(22))
    (stored,) = request.store.find("QuestionnaireResponse", keys=[ledger.key_of(revision.order).digest])
    body = revision.response | {"id": stored.resource["id"]}
    request.service.handle(
        replace(request, method="PUT", path=f"QuestionnaireResponse/{body['id']}", body=body)
    )


def _issue(issue: Json) -> Issue:
    return Issue(issue["severity"], issue["code"], issue["diagnostics"], issue["expression"][0])


def _faults(issues: list[Issue], revisions: list[Revision]) -> Iterator[Fault]:
    for issue in issues:
        index, found, path = issue.expression.removeprefix(_ENTRY).partition("].resource")
        yield Fault.of_issue(issue, revisions[int(index)].place_of(path) if found else Place("OBR"))


def _scores(message: Message, orders: list[Order], resources: list[Json], stamp: Stamp) -> bytes:
    """Empty where there is nothing to report, as after withdrawing what we never had."""
    rest = [each for each in resources if each["resourceType"] == "Observation"]
    reports = []
    for order in orders:
        key = ledger.key_of(order)
        own = [
            each
            for each in rest
            if each["identifier"][0]["system"] == key.system and key_and_score(each)[0] == key.value
        ]
        reports.append((order, own))
    reported = {each["id"] for _, own in reports for each in own}
    combined = [each for each in rest if each["id"] not in reported]
    reports = [report for report in reports if report[1]]
    return scores_message(message.header, reports, combined, stamp) if reports else b""
