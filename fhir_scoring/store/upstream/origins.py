"""Which of our responses are the upstream server's own, and under which id it has each.

Clients choose ids too, so an id alone does not make two responses one. A response is theirs once it has
been fetched, or found there with the same content; from then on only their version of it counts.
"""

import orjson

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.references import target_of
from fhir_scoring.formats.fhir_json import write_json
from fhir_scoring.scoring.doubts import short_name
from fhir_scoring.scoring.heading import identified
from fhir_scoring.store.interface import Store
from fhir_scoring.store.tasks import Task
from fhir_scoring.store.upstream.queues import lock_name
from fhir_scoring.store.upstream.transaction import identifier_of

_THEIR_IDS = "upstream-their-id"
_OUR_IDS = "upstream-our-id"


def their_id(store: Store, ours: str) -> str | None:
    """None for a response that is not theirs."""
    task = store.tasks.get(_THEIR_IDS, ours)
    return task.payload.decode() if task else None


def our_id(store: Store, theirs: str) -> str | None:
    task = store.tasks.get(_OUR_IDS, theirs)
    return task.payload.decode() if task else None


def origin_locks(ours: str, theirs: str) -> set[str]:
    """For a transaction to take with its others, which leaves no room for a deadlock."""
    return {lock_name(_THEIR_IDS, ours), lock_name(_OUR_IDS, theirs)}


def note_origin(store: Store, ours: str, theirs: str) -> None:
    if their_id(store, ours) != theirs:
        with store.transaction(origin_locks(ours, theirs)) as inside:
            inside.tasks.put(Task(_THEIR_IDS, ours, theirs.encode(), "done"))
            inside.tasks.put(Task(_OUR_IDS, theirs, ours.encode(), "done"))


def subject_of(resource: Json, base: str) -> str | None:
    """Some servers make references to themselves relative, and others absolute."""
    subject = resource.get("subject")
    try:
        return (target_of(subject) or "").removeprefix(f"{base}/") or None
    except (AttributeError, TypeError):
        return None


def made_relative(response: Json, base: str) -> Json:
    """With their Patient and Encounter as `Type/id`, by which tokens, searches and totals know them."""
    for name in ("subject", "encounter"):
        reference = response.get(name)
        literal = reference.get("reference") if isinstance(reference, dict) else None
        if isinstance(literal, str) and literal.startswith(f"{base}/"):
            response = response | {name: response[name] | {"reference": literal.removeprefix(f"{base}/")}}
    return response


def key_of(resource: Json) -> tuple[str, str]:
    identifier = identifier_of(resource)
    return str(identifier.get("system") or ""), str(identifier["value"])


def stored_key(response: Json) -> str:
    """The `Record.key` that it would have. A response that is too faulty for one is refused when scored."""
    return identified(response, lenient=True).key.digest


def same_substance(one: Json, other: Json) -> bool:
    """In what a score rests on. Servers rewrite the rest: narrative, meta, the form of a reference."""
    return _substance(one) == _substance(other)


def _substance(response: Json) -> object:
    said = {name: response.get(name) or None for name in ("status", "questionnaire", "authored", "item")}
    about = {name: subject_of({"subject": response.get(name)}, "") or "" for name in ("subject", "encounter")}
    # Through JSON, since a Decimal and the float that it is read back as are not equal.
    return orjson.loads(write_json(said)), [short_name(target) for target in about.values()]
