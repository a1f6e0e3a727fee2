"""Batch and transaction Bundles, posted to the base."""

from collections.abc import Sequence
from contextlib import nullcontext
from typing import Any

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError, Issue, Severity, quote
from fhir_scoring.fhir.shape import wrong_type
from fhir_scoring.server.exchange import Reply, Request
from fhir_scoring.server.routes import Route
from fhir_scoring.server.sdc.entries import WRITES, Entry, answered, matches, read_entry, refused, send
from fhir_scoring.server.sdc.links import Links, targets_first
from fhir_scoring.server.sdc.together import write_responses
from fhir_scoring.store.interface import RESPONSE

MOST_ENTRIES = 1_000
MOST_RETURNED = 20_000
"""Resources in the replies to searches and operations, together."""

_READS = ("GET", "HEAD")
_METHOD_ORDER = {"DELETE": 0, "POST": 1, "PUT": 2, "PATCH": 2, "GET": 3, "HEAD": 3}
# A form is compiled when it is stored, and a mapping read against its form.
_NEEDED_FIRST = {"CodeSystem": 0, "ValueSet": 1, "Questionnaire": 2}
# Two transactions that took their entries' locks in different orders would deadlock.
_LOCK = "transaction Bundle"


def process(request: Request) -> Reply:
    bundle = request.resource("Bundle")
    kind, listed = bundle.get("type"), bundle.get("entry", [])
    if kind not in ("batch", "transaction"):
        message = (
            f"The base takes a Bundle of type batch or transaction, not {quote(kind)}. "
            f"Post others to {request.base}/$score."
        )
        raise FhirError.of(400, "value", message, "Bundle.type")
    if not isinstance(listed, list):
        raise FhirError(400, wrong_type(listed, "a list", "Bundle.entry").issues)
    if len(listed) > MOST_ENTRIES:
        message = (
            f"The Bundle has {len(listed):,} entries, and may have {MOST_ENTRIES:,}. "
            "Split it, or post the responses to $score."
        )
        raise FhirError.of(413, "too-costly", message, "Bundle.entry")
    if any(name == "persist" for name, _ in request.query):
        message = f"A {kind} always stores. To store nothing, post the Bundle to $score?persist=false."
        raise FhirError.of(400, "not-supported", message, "http.persist")
    replies = _batch(request, listed) if kind == "batch" else _transaction(request, listed)
    entries = {"entry": [replies[index] for index in range(len(listed))]} if listed else {}
    return Reply({"resourceType": "Bundle", "type": f"{kind}-response"} | entries)


def _batch(request: Request, listed: list[Any]) -> dict[int, Json]:
    replies: dict[int, Json] = {}
    entries = []
    for index, each in enumerate(listed):
        try:
            entries.append(read_entry(request, index, each))
        except FhirError as error:
            replies[index] = refused(error)
    unkept, writes, others = _sorted_out(request, entries)
    links, returned = _links(request, unkept, writes), 0
    for entry in unkept:
        replies[entry.index] = refused(FhirError(405, [_not_stored(entry, "error")]))
    for entry in (*writes, *others):
        try:
            _check_room(entry, returned)
            if entry.is_write:
                _settle_condition(entry)
            links.resolve(entry)
            reply = send(entry)
            returned += _size(reply)
            replies[entry.index] = answered(entry, reply, request.preference("return"))
        except FhirError as error:
            replies[entry.index] = refused(error)
    return replies


def _transaction(request: Request, listed: list[Any]) -> dict[int, Json]:
    entries = [read_entry(request, index, each) for index, each in enumerate(listed)]
    unkept, writes, others = _sorted_out(request, entries)
    only_reads = not writes and all(entry.request.method in _READS for entry in others)
    if unkept and only_reads:
        # Success would tell the sender that something was stored.
        raise FhirError(422, [_not_stored(entry, "error") for entry in unkept[:20]])
    _refuse_twice([(entry.full_url, entry) for entry in entries if entry.full_url], "fullUrl")
    links = _links(request, unkept, writes)
    with nullcontext(request.store) if only_reads else request.store.transaction([_LOCK]) as store:
        for entry in entries:
            entry.change(store=store)
        replies, returned = _write(writes, links), 0
        for entry in others:
            _check_room(entry, returned)
            links.resolve(entry)
            replies[entry.index] = send(entry)
            returned += _size(replies[entry.index])
    for entry in unkept:
        entry.issues.append(_not_stored(entry, "warning"))
    wanted = request.preference("return")
    return {entry.index: answered(entry, replies.get(entry.index, Reply(None)), wanted) for entry in entries}


def _write(writes: Sequence[Entry], links: Links) -> dict[int, Reply]:
    for entry in writes:
        _settle_condition(entry)
    updates = [entry for entry in writes if entry.url_id]
    _refuse_twice([(entry.request.path, entry) for entry in updates], "request.url")
    for entry in updates:
        links.learn(entry, entry.request.resource() | {"id": entry.url_id})
    replies = {}
    for entry in targets_first([entry for entry in writes if entry.resource_type != RESPONSE]):
        links.resolve(entry)
        reply = replies[entry.index] = send(entry)
        links.learn(entry, reply.resource or {})
    responses = targets_first([entry for entry in writes if entry.resource_type == RESPONSE])
    return replies | write_responses(responses, links)


def _sorted_out(request: Request, entries: Sequence[Entry]) -> tuple[list[Entry], list[Entry], list[Entry]]:
    """Writes of types that we do not store; then the other writes, and the rest, in order of processing."""
    kept = _writable_types(request)
    entries = sorted(entries, key=lambda entry: _METHOD_ORDER[entry.request.method])
    writes = [entry for entry in entries if entry.is_write and entry.resource_type in kept]
    writes.sort(
        key=lambda entry: (entry.resource_type == RESPONSE, _NEEDED_FIRST.get(entry.resource_type, 3))
    )
    unkept = [entry for entry in entries if entry.is_write and entry.resource_type not in kept]
    return unkept, writes, [entry for entry in entries if not entry.is_write]


def _links(request: Request, unkept: Sequence[Entry], writes: Sequence[Entry]) -> Links:
    # Not Observation: a response may be part of one that stays with the sender.
    return Links(unkept, writes, _writable_types(request))


def _writable_types(request: Request) -> set[str]:
    return {route.resource_type or "" for route in request.service.routes if route.interaction in WRITES}


def _settle_condition(entry: Entry) -> None:
    """Turns a conditional update into the create or update that it amounts to."""
    if entry.request.method != "PUT" or entry.url_id:
        return
    found, resource = matches(entry, entry.resource_type, entry.request.query), entry.request.resource()
    if len(found) > 1:
        message = "The condition matches several resources. Make its search narrower."
        raise FhirError.of(412, "multiple-matches", message, f"{entry.path}.request.url")
    if found:
        entry.change(path=f"{entry.resource_type}/{found[0]['id']}", body={"id": found[0]["id"]} | resource)
    elif "if-match" in entry.request.headers:
        message = "The condition matches nothing, so ifMatch cannot hold. Remove it to create the resource."
        raise FhirError.of(412, "conflict", message, f"{entry.path}.request.ifMatch")
    elif "id" not in resource:
        entry.change(method="POST")
    elif matches(entry, entry.resource_type, [("_id", str(resource["id"]))]):
        message = "This id belongs to a resource that the condition does not match. Leave the id out."
        raise FhirError.of(409, "conflict", message, f"{entry.path}.resource.id")
    else:
        entry.change(path=f"{entry.resource_type}/{resource['id']}")
    entry.change(query=())


def _refuse_twice(named: Sequence[tuple[str, Entry]], element: str) -> None:
    first: dict[str, Entry] = {}
    for name, entry in named:
        if first.setdefault(name, entry) is not entry:
            message = f"{quote(name)} is also named by {first[name].path}. Send each resource once."
            raise FhirError.of(400, "duplicate", message, f"{entry.path}.{element}")


def _not_stored(entry: Entry, severity: Severity) -> Issue:
    message = (
        f"This server stores no {quote(entry.resource_type)} that is sent to it, and used this one only to "
        "resolve references. Keep it in your own record."
    )
    if entry.resource_type == "Observation":
        message += " Our Observations are made from the QuestionnaireResponses."
    return Issue(severity, "not-supported", message, f"{entry.path}.resource")


def _size(reply: Reply) -> int:
    return len((reply.resource or {}).get("entry", ()))


def _check_room(entry: Entry, returned: int) -> None:
    if returned > MOST_RETURNED:
        message = f"The reply already holds more than {MOST_RETURNED:,} resources. Send this entry apart."
        raise FhirError.of(413, "too-costly", message, entry.path)


# The first serves both; the second puts its interaction in the CapabilityStatement.
ROUTES = tuple(
    Route("POST", "", process, "write", interaction=interaction, body="resource")
    for interaction in ("transaction", "batch")
)
