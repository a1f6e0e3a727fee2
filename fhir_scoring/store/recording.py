"""Storing a scored request: each response with its Observations, once."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from functools import partial

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.references import target_of
from fhir_scoring.scoring import combine_results
from fhir_scoring.scoring.results import Result, Scored, digest
from fhir_scoring.store.encounters import places_of, same_encounter
from fhir_scoring.store.interface import RESPONSE, RETRACTED, Record, Store, Written
from fhir_scoring.store.provenance import provenance
from fhir_scoring.store.response_ids import settle_ids
from fhir_scoring.store.search.criteria import equal_to
from fhir_scoring.store.search.query import Query
from fhir_scoring.store.upstream.queues import OUTBOX, lock_name, put_out
from fhir_scoring.store.upstream.refusals import put_aside, put_back, refusals_lock, take_refusals
from fhir_scoring.store.versions import same_content


def locks_for(scored: Scored) -> set[str]:
    """What two requests must not settle at once: a key, an id, a subject's totals, or a task."""
    tasks = {lock_name(OUTBOX, task_id) for task_id in outbox_ids(scored).values()}
    tasks |= {refusals_lock(result.subject) for result in scored.results if result.subject}
    return tasks | {
        name
        for result in scored.results
        for name in (result.key.digest, result.response.get("id"), result.subject)
        if isinstance(name, str)
    }


def outbox_ids(scored: Scored) -> dict[str | None, str]:
    """One task for each subject, so that a refusal upstream holds up no one else's results."""
    keys: dict[str | None, set[str]] = {}
    for result in scored.results:
        keys.setdefault(result.subject, set()).add(result.key.digest)
    return {subject: digest(subject or "", *sorted(each)) for subject, each in keys.items()}


def record(
    store: Store,
    scored: Scored,
    *,
    by_id: bool | Collection[str] = False,
    forward: bool = False,
    current: Collection[str] = (),
    combine: bool = True,
) -> list[Written]:
    """Store all that is not refused in one transaction, and return the responses as stored.

    `scored` is brought up to date: conflicts are refused, `combined` is filled, and each Observation becomes
    the stored one. `by_id` says that the sender addressed the response by its id, as a PUT does; or it
    has the paths of those that were. With `forward`, there is an upstream server: the same transaction puts
    the results in its outbox, and a response of its own changes only if `current` has its key, to say that
    this is how it now is there. Without `combine`, totals stay as they are.
    Raises, having stored nothing, where `Scored.raise_if_refused` does.
    """
    scored.raise_if_refused()
    with store.transaction(locks_for(scored)) as store:
        displaced = settle_ids(store, scored, by_id, forward, current)
        scored.raise_if_refused()
        kept = [result for result in scored.results if not result.refused]
        latest = {result.key.digest: result for result in kept}
        responses = store.write([Record(result.response, key) for key, result in latest.items()])

        offered = [Record(each, key) for key, result in latest.items() for each in result.observations]
        keys = {*latest, *(result.key.digest for result in displaced)}
        observations = _write_observations(store, offered, replacing=keys)
        by_key: dict[str | None, list[Json]] = {}
        for key_digest, observation in observations:
            by_key.setdefault(key_digest, []).append(observation.resource)
        for key, result in latest.items():
            result.observations = [each for each in by_key.get(key, []) if each["status"] != RETRACTED]

        combined = []
        if combine:
            joining = _joining(store, scored.results + displaced) if forward else []
            combined = _write_combined(store, scored, joining, displaced, forward)
        written = responses + [observation for _, observation in observations] + combined
        _account_for(store, written, outbox_ids(scored) if forward else {})

    # Only now, since retracted scores belong in the reply but in no total.
    for result in kept:
        result.observations = by_key.pop(result.key.digest, [])
    return responses


def record_refusal(store: Store, refused: Result) -> None:
    """Withholds the totals that an upstream response belongs in, where no sender sees its refusal."""
    if not refused.subject or refused.response.get("status") == RETRACTED:
        return
    with store.transaction(locks_for(Scored([refused]))) as store:
        for placed, joining in places_of(refused, refused.subject, partial(history, store)):
            scored = Scored([placed])
            if not joining:
                put_aside(store, placed)
            _account_for(store, _write_combined(store, scored, joining, [], forward=True), outbox_ids(scored))


def _joining(store: Store, results: list[Result]) -> list[Result]:
    return same_encounter(results, partial(history, store)) + take_refusals(store, results)


def _write_combined(
    store: Store, scored: Scored, joining: list[Result], displaced: list[Result], forward: bool
) -> list[Written]:
    results, size = joining + scored.results + displaced, scored.size or len(scored.results)
    together = replace(scored, results=results, size=size, joins_encounters=forward)
    combine_results(together, partial(history, store))
    if forward:
        put_back(store, together)
    written = [each for _, each in _write_observations(store, [Record(each) for each in together.combined])]
    scored.issues, scored.combined = together.issues, [each.resource for each in written]
    return written


def _account_for(store: Store, written: list[Written], tasks: dict[str | None, str]) -> None:
    """A Provenance for each subject of whom something changed, and that subject's task if there is one."""
    by_subject: dict[str | None, list[Written]] = {}
    for each in written:
        by_subject.setdefault(target_of(each.resource.get("subject")), []).append(each)
    provenances = []
    for subject, group in by_subject.items():
        # What has not changed is sent too: it may have been stored before there was an upstream server.
        owed = [each.resource for each in group]
        if changed := [each.resource for each in group if each.change != "unchanged"]:
            responses = [each for each in owed if each["resourceType"] == RESPONSE]
            observations = [each for each in owed if each["resourceType"] == "Observation"]
            provenances.append(Record(provenance(changed, responses, observations)))
            if any(each["resourceType"] == "Observation" for each in changed):
                owed.append(provenances[-1].resource)
        if tasks:
            put_out(store, tasks[subject], subject, [f"{each['resourceType']}/{each['id']}" for each in owed])
    if provenances:
        store.write(provenances)


def _write_observations(
    store: Store, offered: list[Record], replacing: Iterable[str] = ()
) -> list[tuple[str | None, Written]]:
    """Write `offered`, and retract the other Observations of the keys in `replacing`. Each with its key."""
    found = store.find("Observation", [each.resource["id"] for each in offered], list(replacing))
    earlier = {each.resource["id"]: each for each in found}
    records = [
        Record(_succeeding(before.resource, each.resource), each.key)
        if (before := earlier.pop(each.resource["id"], None))
        else each
        for each in offered
    ]
    records += [Record(each.resource | {"status": RETRACTED}, each.key) for each in earlier.values()]
    written = store.write(records)
    return [(each.key, now) for now, each in zip(written, records, strict=True)]


def _succeeding(stored: Json, offered: Json) -> Json:
    """`offered`, with the status that it has in view of what was reported before."""
    status = offered["status"]
    unchanged = same_content(stored, offered, ignoring=("status", "issued"))
    if status == "final" and stored["status"] != "preliminary":
        status = "final" if unchanged and stored["status"] == "final" else "amended"
    return stored if unchanged and status == stored["status"] else offered | {"status": status}


def history(store: Store, subject: str, name: str, system: str, codes: Sequence[str]) -> list[Json]:
    """The engine's `History`."""
    matches = tuple(match for code in codes for match in equal_to(name, code, system).matches)
    criterion = replace(equal_to(name, codes[0], system), matches=matches)
    return store.search(Query("Observation", (criterion,), subject)).resources
