"""Finding the responses that have changed upstream, from a durable cursor."""

from collections.abc import Iterator, Sequence
from datetime import UTC, datetime, timedelta

import orjson

from fhir_scoring.fhir import Json, dates
from fhir_scoring.scoring.results import digest, version_number
from fhir_scoring.store.interface import RESPONSE, Store
from fhir_scoring.store.tasks import Task
from fhir_scoring.store.upstream.addresses import query
from fhir_scoring.store.upstream.client import Client, matches, next_link
from fhir_scoring.store.upstream.copies import meta_of
from fhir_scoring.store.upstream.faults import Unavailable
from fhir_scoring.store.upstream.queues import INBOX, lock_name, put_in

_CURSORS = "upstream-cursor"
_PAGE = 100
_PASSES = 3

Search = Sequence[tuple[str, str]]


def queue_changes(
    client: Client, store: Store, narrowing: Search, overlap: float, since: datetime | None = None
) -> int:
    """Put each changed response in the inbox, and say how many there were. `since` overrides the cursor.

    The cursor stays `overlap` seconds behind, for responses that commit after later ones. It remembers the
    versions that it has met in that stretch, and moves only after a whole pass, so order does not matter.
    """
    cursor_id = digest(client.base, query(narrowing))
    saved = None if since else store.tasks.get(_CURSORS, cursor_id)
    cursor = orjson.loads(saved.payload) if saved else {"from": since and _instant(since), "seen": {}}
    seen: dict[str, list[str]] = cursor["seen"]
    search = [*narrowing, ("_sort", "_lastUpdated"), ("_count", str(_PAGE))]
    search += [("_lastUpdated", f"ge{cursor['from']}")] if cursor["from"] else []
    started, queued = datetime.now(UTC), 0

    for _ in range(_PASSES):
        # An edit or deletion between two pages moves the rest up, and one of them is on neither.
        shifted, total = False, 0
        met: dict[str, list[str]] = {}
        for page in _pages(client, search):
            stamps = {each["id"]: _stamp(each) for each in matches(page, RESPONSE)}
            counted = page["total"] if isinstance(page.get("total"), int) else total
            shifted |= counted < total or not met.keys().isdisjoint(stamps)
            changed = [name for name, stamp in stamps.items() if seen.get(name) != stamp or not any(stamp)]
            if changed:
                with store.transaction(lock_name(INBOX, name) for name in changed) as inside:
                    for name in changed:
                        put_in(inside, name)
            queued, total = queued + len(changed), counted
            met |= stamps
            seen |= stamps
        if not shifted:
            cursor = _moved(cursor["from"], seen, started, overlap)
            break
    payload = orjson.dumps(cursor)
    if saved is None or payload != saved.payload:
        store.tasks.put(Task(_CURSORS, cursor_id, payload, "done"))
    return queued


def is_older(one: Json, other: Json) -> bool:
    """Of two versions of a response. False where their `meta` does not tell."""
    return _precedes(_stamp(one), _stamp(other))


def put_notified(store: Store, response_id: str, sent: Json | None) -> None:
    """In the inbox, with the newer of this payload and one that waits there. Hold the task's lock."""
    task = store.tasks.get(INBOX, response_id)
    waiting = orjson.loads(task.payload)["sent"] if task else None
    put_in(store, response_id, waiting if sent and waiting and is_older(sent, waiting) else sent)


def note_version(store: Store, response: Json) -> bool:
    """Remember the newest version that a notification has led to. False if this is an older one."""
    task_id, stamp = digest(RESPONSE, response["id"]), _stamp(response)
    noted = store.tasks.get(_CURSORS, task_id)
    if noted and _precedes(stamp, orjson.loads(noted.payload)):
        return False
    store.tasks.put(Task(_CURSORS, task_id, orjson.dumps(stamp), "done"))
    return True


def _precedes(stamp: list[str], other: list[str]) -> bool:
    time, other_time = dates.start_of(stamp[0]), dates.start_of(other[0])
    if time and other_time and time != other_time:
        return time < other_time
    version, other_version = version_number(stamp[1]), version_number(other[1])
    return version is not None and other_version is not None and version < other_version


def _moved(start: str | None, seen: dict[str, list[str]], started: datetime, overlap: float) -> Json:
    times = {name: time for name, (updated, _) in seen.items() if (time := dates.start_of(updated))}
    if not times:
        return {"from": start, "seen": seen}
    # Never past our own clock: one response dated in the future would hide all until then.
    edge = (min(max(times.values()), started) - timedelta(seconds=overlap)).replace(microsecond=0)
    edge = max(edge, dates.start_of(start or "") or edge)
    recent = {name: stamp for name, stamp in seen.items() if times.get(name, edge) >= edge}
    return {"from": _instant(edge), "seen": recent}


def _pages(client: Client, search: Search) -> Iterator[Json]:
    """By next links, or by `_offset` from a server that has more and gives no link."""
    met: set[str] = set()
    received = 0
    while True:
        known, linked = len(met), False
        for page in client.pages(RESPONSE, [*search, ("_offset", str(received))] if received else search):
            ids = [each["id"] for each in matches(page, RESPONSE)]
            met.update(ids)
            received += len(ids)
            linked |= next_link(page) is not None
            yield page
        total = page.get("total")
        if linked or not ids or not (received < total if isinstance(total, int) else len(ids) >= _PAGE):
            return
        if len(met) == known:
            raise Unavailable("The upstream server has more responses, but neither next links nor _offset.")


def _stamp(response: Json) -> list[str]:
    return [str(meta_of(response).get(name, "")) for name in ("lastUpdated", "versionId")]


def _instant(moment: datetime) -> str:
    return moment.astimezone(UTC).isoformat(timespec="seconds").replace("+00:00", "Z")
