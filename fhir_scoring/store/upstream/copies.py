"""How a response of ours and one upstream are known to be the same, and whose it is to change.

A response that was sent to us alone is copied upstream, for its Observations to refer to. The copy's tag
names the version of ours that it was made from. Once someone edits it there, it is theirs.
"""

from dataclasses import replace

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.elements import objects
from fhir_scoring.scoring.results import digest
from fhir_scoring.store.interface import RESPONSE, RETRACTED, Store
from fhir_scoring.store.upstream.addresses import query, token
from fhir_scoring.store.upstream.client import Client
from fhir_scoring.store.upstream.faults import Refused
from fhir_scoring.store.upstream.origins import (
    key_of,
    made_relative,
    note_origin,
    our_id,
    same_substance,
    stored_key,
    subject_of,
    their_id,
)
from fhir_scoring.store.upstream.transaction import RESPONSE_IDENTIFIERS, Write, write_of

COPY_TAGS = "urn:fhir-scoring:copy-of"
_EARLIER_VERSIONS = 20


def meta_of(resource: Json) -> Json:
    meta = resource.get("meta")
    return meta if isinstance(meta, dict) else {}


def as_ours(client: Client, store: Store, fetched: Json) -> Json:
    """Their response under an id and a key that no other response of ours has. `store` must hide none."""
    ours, known = made_relative(fetched, client.base), our_id(store, fetched["id"])
    unnamed = {name: each for name, each in ours.items() if name != "identifier"}
    system, value = key_of(ours)
    if system == RESPONSE_IDENTIFIERS and not _is_unnamed(ours):
        return unnamed | {"id": value}  # a copy, which has the key of its original
    if not _is_unnamed(ours) and not _tag(ours):
        for holder in store.find(RESPONSE, keys=[stored_key(ours)]):
            if _is_another(client, store, holder.resource, ours, known):
                ours = unnamed
    if known:
        return ours | {"id": known}
    while _is_taken(store, ours):
        ours = ours | {"id": digest("upstream", ours["id"])}
    return ours


def _is_another(client: Client, store: Store, holder: Json, fetched: Json, known: str | None) -> bool:
    """Whether the stored response with this one's identifier is some other response."""
    name = their_id(store, holder["id"])
    if name is None:
        return subject_of(holder, client.base) != subject_of(fetched, client.base)
    if name == fetched["id"] or known == holder["id"]:
        return False
    # One that has gone was replaced by this one, unless the two were scored side by side.
    return known is not None or client.held(RESPONSE, name) is not None


def _is_unnamed(response: Json) -> bool:
    return not key_of(response | {"id": ""})[1]


def _is_taken(store: Store, response: Json) -> bool:
    key, unnamed = stored_key(response), _is_unnamed(response)
    return any(
        holder.key != key or (unnamed and not same_substance(holder.resource, response))
        for holder in store.find(RESPONSE, [response["id"]], [key] if unnamed else [])
    )


def original_of(store: Store, fetched: Json) -> Json | None:
    """Our current response, if `fetched` is only a copy of it or of an earlier version, unedited."""
    response_id, _, version = _tag(fetched).partition("/")
    if not version.isdecimal() or len(version) > 9:
        return None
    copied, current = store.read(RESPONSE, response_id, int(version)), store.read(RESPONSE, response_id)
    if copied is None or current is None or _tag(current):  # ours has the tag once we have scored their edit
        return None
    return current if key_of(copied) == key_of(fetched) and same_substance(copied, fetched) else None


def counterpart(client: Client, store: Store, ours: Json) -> Json | None:
    """The same response upstream. Raises Refused rather than give one that our scores would contradict."""
    known = their_id(store, ours["id"])
    theirs = _looked_up(client, store, ours, known)
    if theirs and not known and not _tag(theirs):
        if not same_substance(ours, theirs):
            raise Refused("The response with this identifier upstream has other content. Edit it there.")
        note_origin(store, ours["id"], theirs["id"])
    return theirs


def _looked_up(client: Client, store: Store, ours: Json, known: str | None) -> Json | None:
    subject, key = subject_of(ours, client.base), key_of(ours)
    deleted = False
    try:
        found = client.read(RESPONSE, known or ours["id"])
    except Refused as refusal:
        if refusal.status not in (400, 410):  # 400: an id of a kind that this server never gives
            raise
        found, deleted = None, refusal.status == 410
    if found and known and ours["status"] == RETRACTED:
        return found  # even if it has moved to another subject, which is a reason to retract
    if found and subject_of(found, client.base) == subject:
        # An id that a client chose may be that of any response there.
        is_same = key_of(found) == key and (key[0] != RESPONSE_IDENTIFIERS or same_substance(ours, found))
        if known or is_same:
            return found

    edited = ours["meta"]["versionId"] != "1"
    earlier = store.history(RESPONSE, ours["id"], _EARLIER_VERSIONS, None) if edited else []
    for each in dict.fromkeys([key, *map(key_of, earlier)]):  # a copy may still have an earlier identifier
        candidates = client.search(RESPONSE, [("identifier", token(*each))])
        if each != key:
            candidates = [found for found in candidates if _tag(found).startswith(f"{ours['id']}/")]
        if len(candidates) > 1 or any(key_of(found) != each for found in candidates):
            raise Refused("The response's identifier matches other responses upstream.")
        if candidates and subject_of(candidates[0], client.base) != subject:
            raise Refused("The response's identifier belongs to another subject upstream.")
        if candidates:
            return candidates[0]
    if deleted:
        raise Refused("The response has been deleted upstream, and is not put back.", 410)
    return None


def copy_write(store: Store, ours: Json, theirs: Json | None) -> Write | None:
    """What makes or updates the copy. None if it is up to date, or is not ours to change."""
    plain = write_of(ours)
    meta = plain.resource.get("meta", {})
    tags = [tag for tag in objects(meta, "tag") if tag.get("system") != COPY_TAGS]
    tags.append({"system": COPY_TAGS, "code": f"{ours['id']}/{ours['meta']['versionId']}"})
    copy = replace(plain, resource=plain.resource | {"meta": meta | {"tag": tags}})
    if theirs is None:
        return replace(copy, create_only=True)
    if _tag(theirs) == tags[-1]["code"] or original_of(store, theirs) is None:
        return None
    condition = query([("identifier", token(*key_of(theirs)))])
    return replace(copy, condition=condition, version=str(meta_of(theirs).get("versionId", "")))


def _tag(response: Json) -> str:
    tags = objects(meta_of(response), "tag")
    return next((str(tag.get("code")) for tag in tags if tag.get("system") == COPY_TAGS), "")
