"""Bringing the upstream server up to date with some of our resources.

We look at what it holds, and write only what differs, on condition that it still holds that. So a request
that arrives there late, after we gave up on it, fails its condition instead of undoing a newer one.
"""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace

from fhir_scoring.fhir import Json
from fhir_scoring.store.interface import RESPONSE, Store
from fhir_scoring.store.upstream.addresses import token
from fhir_scoring.store.upstream.client import Client
from fhir_scoring.store.upstream.copies import copy_write, counterpart, meta_of
from fhir_scoring.store.upstream.faults import Refused, Unavailable
from fhir_scoring.store.upstream.origins import key_of, subject_of
from fhir_scoring.store.upstream.transaction import (
    Write,
    identifier_of,
    name_of,
    relinked,
    sources_of,
    writes_for,
)
from fhir_scoring.store.upstream.writing import CONFLICTS, write
from fhir_scoring.store.versions import same_content

_ROUNDS = 3
_IDENTIFIERS_PER_SEARCH = 12  # keeps the URL under the 2,048 characters that some gateways allow
_NO_SEARCH = (400, 403, 404, 405, 501)


def deliver(
    client: Client,
    store: Store,
    names: Collection[str],
    skip: Collection[str] = (),
    before_each: Callable[[], None] = lambda: None,
) -> None:
    """Send the current versions of `names`, and of all that they refer to. Raises UpstreamError."""
    existing: set[str] = set()
    for rounds_left in reversed(range(_ROUNDS)):
        resources = _with_sources(store, names, skip)
        writes, theirs = _plan(client, store, resources, skip, existing, before_each)
        try:
            placed = write(client, writes, theirs, before_each)
        except Refused as refusal:
            if refusal.status not in CONFLICTS:
                raise
            if not rounds_left:
                raise Unavailable(f"{refusal} It keeps changing there.", refusal.status) from None
            continue
        # A create that found something there has written nothing, and what it found may be older.
        missed = {
            each.name
            for each in writes
            if each.create_only and not placed[each.name].created and not each.name.startswith("Provenance/")
        }
        if missed <= existing:
            return
        existing |= missed
    raise Unavailable("The upstream server's searches do not yet show what it holds.")


def _with_sources(store: Store, names: Collection[str], skip: Collection[str]) -> dict[str, Json]:
    found: dict[str, Json] = {}
    wanted = {name for name in names if not (name.startswith("Provenance/") and "Provenance" in skip)}
    while wanted:
        by_type: dict[str, list[str]] = {}
        for name in sorted(wanted):
            kind, _, resource_id = name.partition("/")
            by_type.setdefault(kind, []).append(resource_id)
        loaded = [record.resource for kind, ids in by_type.items() for record in store.find(kind, ids)]
        found |= {name_of(each): each for each in loaded}
        wanted = {name for each in loaded for name in sources_of(each)} - found.keys()
    return found


def _plan(
    client: Client,
    store: Store,
    resources: dict[str, Json],
    skip: Collection[str],
    existing: set[str],
    before_each: Callable[[], None],
) -> tuple[list[Write], dict[str, str]]:
    """The writes, and their `Type/id` for each resource that they have already."""
    writes: list[Write] = []
    names: dict[str, str] = {}
    uncopied: dict[str, Json] = {}
    referred_to = {name for each in resources.values() for name in sources_of(each)}
    for name, ours in resources.items():
        if ours["resourceType"] != RESPONSE:
            continue
        before_each()
        if theirs := counterpart(client, store, ours):
            names[name] = name_of(theirs)
        elif RESPONSE in skip or name not in referred_to:
            uncopied[name] = {"type": RESPONSE, "identifier": identifier_of(ours)}
            continue
        if RESPONSE not in skip and (copy := copy_write(store, ours, theirs)):
            writes.append(copy)

    results = [relinked(each, uncopied) for each in resources.values() if each["resourceType"] != RESPONSE]
    held = _held(client, [each for each in results if each["resourceType"] == "Observation"], before_each)
    names |= {name: name_of(theirs) for name, theirs in (held or {}).items()}
    for each in writes_for(results):
        theirs = (held or {}).get(each.name)
        if theirs is None:
            absent = held is not None and each.name not in existing
            writes.append(replace(each, create_only=each.create_only or absent))
        elif not same_content(theirs, relinked(each.resource, names), ignoring=("id", "meta", "text")):
            writes.append(replace(each, version=str(meta_of(theirs).get("versionId", ""))))
    return writes, names


def _held(
    client: Client, observations: Sequence[Json], before_each: Callable[[], None]
) -> dict[str, Json] | None:
    """Their Observation for each of ours that they have; None if we may write there but not search."""
    held: dict[str, Json] = {}
    for start in range(0, len(observations), _IDENTIFIERS_PER_SEARCH):
        ours = {key_of(each): each for each in observations[start : start + _IDENTIFIERS_PER_SEARCH]}
        before_each()
        try:
            found = client.search("Observation", [("identifier", ",".join(token(*key) for key in ours))])
        except Refused as refusal:
            if refusal.status in _NO_SEARCH:
                return None
            raise
        for theirs in found:
            identifiers = theirs["identifier"] if isinstance(theirs.get("identifier"), list) else []
            keys = (key_of({"id": "", "identifier": identifier}) for identifier in identifiers)
            mine = next((ours[key] for key in keys if key in ours), None)
            # In each of these cases a conditional update would land on the wrong resource.
            if mine is None:
                raise Refused("A search by identifier upstream finds Observations with other identifiers.")
            if name_of(mine) in held:
                raise Refused(
                    "Several Observations upstream have one score's identifier. Remove all but one."
                )
            if subject_of(theirs, client.base) != subject_of(mine, client.base):
                raise Refused("A score's identifier belongs to another subject's Observation upstream.")
            held[name_of(mine)] = theirs
    return held
