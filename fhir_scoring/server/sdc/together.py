"""Writes the responses of a transaction so that they are assessed together.

Written one by one, each impairment form would get a whole-person total of its own. So those that share a
subject are first stored as one Bundle. Each entry then runs as itself, which authorizes it, gives its
reply, and changes nothing more: it leaves the totals alone, as it cannot see what put one in doubt.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import NoReturn

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError, Issue
from fhir_scoring.scoring.doubts import short_name
from fhir_scoring.scoring.heading import identified
from fhir_scoring.scoring.results import Key, Result
from fhir_scoring.server.exchange import Reply
from fhir_scoring.server.interactions.responses import prepare, store_together
from fhir_scoring.server.interactions.write import Prepare, Prepared, create, update
from fhir_scoring.server.routes import Handler
from fhir_scoring.server.scoring import normalised
from fhir_scoring.server.sdc.entries import Entry, send
from fhir_scoring.server.sdc.links import Links
from fhir_scoring.store import Store
from fhir_scoring.store.interface import RESPONSE


@dataclass(frozen=True, slots=True)
class _Planned:
    entry: Entry
    result: Result
    """Its key and subject, and the response with the id that it will have."""
    is_new: bool


class _WouldWrite(Exception):
    pass


def write_responses(entries: Sequence[Entry], links: Links) -> dict[int, Reply]:
    """The replies by entry index. All entries have the transaction as their store."""
    replies: dict[int, Reply] = {}
    planned: dict[Key, _Planned] = {}
    by_id: dict[str, _Planned] = {}
    conditions: set[str] = set()
    for entry in entries:
        links.resolve(entry)
        condition = entry.request.headers.get("if-none-exist")
        if condition in conditions:
            continue  # it will find what the earlier one creates
        if not _would_write(entry):
            reply = replies[entry.index] = send(entry)
            links.learn(entry, reply.resource or {})
        else:
            plan = _plan(entry)
            _refuse_overlap(planned.setdefault(plan.result.key, plan), plan)
            if not plan.is_new:
                _refuse_overlap(by_id.setdefault(plan.result.response["id"], plan), plan)
            links.learn(entry, plan.result.response)
            conditions |= {condition} if condition else set()
    people = Counter(short_name(plan.result.subject) for plan in planned.values() if plan.result.subject)
    joint = [plan for plan in planned.values() if people[short_name(plan.result.subject or "")] > 1]
    said = _score(joint) if joint else ()
    for plan in joint:
        # Its conditions held before it was written.
        headers = {name: text for name, text in plan.entry.request.headers.items() if name[:3] != "if-"}
        plan.entry.change(headers=headers)
        own = [replace(issue, expression=RESPONSE) for issue in said if issue.expression == plan.result.path]
        reply = send(plan.entry, _interaction(plan.entry, partial(prepare, of_totals=own)))
        replies[plan.entry.index] = replace(reply, status=201) if plan.is_new else reply
    return replies | {entry.index: send(entry) for entry in entries if entry.index not in replies}


def _interaction(entry: Entry, preparing: Prepare) -> Handler:
    return partial(create if entry.request.method == "POST" else update, RESPONSE, preparing)


def _would_write(entry: Entry) -> bool:
    """Whether the entry's id and conditions let it reach the store."""

    def stop(store: Store) -> NoReturn:
        raise _WouldWrite

    interaction = _interaction(entry, lambda *_: Prepared((), stop))
    try:
        interaction(replace(entry.request, arguments={"id": entry.url_id}))
    except _WouldWrite:
        return True
    except FhirError:
        pass  # sending it raises this again, once the sender is authorized to hear it
    return False


def _plan(entry: Entry) -> _Planned:
    store, response = entry.request.store, normalised(entry.request, entry.request.resource())
    if entry.request.method == "POST":
        response = {name: value for name, value in response.items() if name != "id"}
    result = identified(response, f"{entry.path}.resource")
    stored = store.find(RESPONSE, [entry.url_id] if entry.url_id else [], [result.key.digest])
    if stored and not entry.url_id:
        result.response = result.response | {"id": stored[0].resource["id"]}
    return _Planned(entry, result, not stored)


def _refuse_overlap(earlier: _Planned, later: _Planned) -> None:
    if earlier.result.response != later.result.response:
        message = (
            f"This response has the same key or id as that of {earlier.entry.path}. Send each response once."
        )
        raise FhirError.of(400, "duplicate", message, later.result.path)


def _score(joint: Sequence[_Planned]) -> tuple[Issue, ...]:
    # Each keeps its place, so that issues point into the sender's Bundle.
    members: list[Json] = [{} for _ in range(max(plan.entry.index for plan in joint) + 1)]
    for plan in joint:
        members[plan.entry.index] = {"resource": plan.result.response}
    bundle = {"resourceType": "Bundle", "type": "transaction", "entry": members}
    # Only a create's permission covers a create.
    request = next((plan for plan in joint if not plan.entry.url_id), joint[0]).entry.request
    return store_together(request, bundle, {plan.result.path for plan in joint if plan.entry.url_id})
