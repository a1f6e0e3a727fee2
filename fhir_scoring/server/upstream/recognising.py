"""Whether a response that a client sends is one that the upstream server holds.

It is asked only where the answer changes what is stored, so that an outage holds up no other request.
"""

from dataclasses import replace

from fhir_scoring.fhir import Json
from fhir_scoring.scoring.request import Sent
from fhir_scoring.scoring.results import Scored
from fhir_scoring.server.access import confined_to, unwrapped
from fhir_scoring.server.exchange import Request
from fhir_scoring.server.upstream.link import faults_as_outcomes
from fhir_scoring.server.upstream.sending import link_of
from fhir_scoring.store.interface import RESPONSE
from fhir_scoring.store.upstream.addresses import is_id
from fhir_scoring.store.upstream.copies import as_ours
from fhir_scoring.store.upstream.origins import (
    note_origin,
    our_id,
    same_substance,
    stored_key,
    subject_of,
    their_id,
)


def under_our_ids(request: Request, responses: list[Sent]) -> list[Sent]:
    """One of theirs whose id another response has here gets the id that it has, or will, when fetched."""
    store, base = unwrapped(request.store), link_of(request.service).client.base
    ids = [each.response["id"] for each in responses if is_id(each.response.get("id"))]
    holders = {each.resource["id"]: each.resource for each in store.find(RESPONSE, ids)}

    def recognised(sent: Json) -> Json:
        holder, subject = holders.get(str(sent.get("id"))), subject_of(sent, base)
        if holder is None or same_substance(holder, sent) or confined_to(request) not in (None, subject):
            return sent
        known = our_id(store, sent["id"])
        if known == sent["id"] or not (
            known or (subject_of(holder, base) != subject and not sent.get("identifier"))
        ):
            return sent
        theirs = _read(request, sent["id"])
        is_theirs = theirs and stored_key(theirs) == stored_key(sent) and same_substance(theirs, sent)
        if not (theirs and is_theirs):
            return sent
        with faults_as_outcomes():
            ours = as_ours(link_of(request.service).client, store, theirs)
        if not ours.get("identifier"):  # delivery has nothing else to find it by
            note_origin(store, ours["id"], theirs["id"])
        return ours

    return [replace(each, response=recognised(each.response)) for each in responses]


def current_upstream(request: Request, scored: Scored) -> set[str]:
    """The keys of edits to their responses that they hold too, or can no longer contradict."""
    store, base = unwrapped(request.store), link_of(request.service).client.base
    results = {
        result.key.digest: result
        for result in scored.results
        if not result.refused and confined_to(request) in (None, result.subject)
    }
    current = set()
    for stored in store.find(RESPONSE, keys=results):
        result = results[stored.key or ""]
        if subject_of(stored.resource, base) != result.subject or same_substance(
            stored.resource, result.response
        ):
            continue
        if name := their_id(store, stored.resource["id"]):
            theirs = _read(request, name)
            if theirs is None or same_substance(theirs, result.response):
                current.add(result.key.digest)
    return current


def _read(request: Request, response_id: str) -> Json | None:
    with faults_as_outcomes():
        return link_of(request.service).client.held(RESPONSE, response_id)
