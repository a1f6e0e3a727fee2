"""The two durable queues: responses to fetch and score, and results to send."""

import logging
from collections.abc import Callable, Collection
from dataclasses import replace
from uuid import uuid4

import orjson

from fhir_scoring.fhir import Json
from fhir_scoring.formats.fhir_json import write_json
from fhir_scoring.store.interface import Store
from fhir_scoring.store.tasks import Task, backoff
from fhir_scoring.store.upstream.faults import Refused, Unavailable, UpstreamError

log = logging.getLogger(__name__)

INBOX = "upstream-inbox"
OUTBOX = "upstream-outbox"
LOOK = "*"
"""In the inbox, in place of a response's id: look for whatever has changed."""


def lock_name(queue: str, task_id: str) -> str:
    return f"{queue}/{task_id}"


def put_in(store: Store, response_id: str, sent: Json | None = None) -> None:
    # The nonce tells a worker that is busy with this response that it has changed again.
    store.tasks.put(Task(INBOX, response_id, write_json({"nonce": uuid4().hex, "sent": sent})))


def put_out(store: Store, task_id: str, subject: str | None, names: Collection[str]) -> None:
    """A task names resources and holds none, so however late it runs, it sends their newest versions."""
    earlier = store.tasks.get(OUTBOX, task_id)
    owed = orjson.loads(earlier.payload)["names"] if earlier else ()
    payload = {"subject": subject, "names": sorted({*names, *owed})}
    store.tasks.put(Task(OUTBOX, task_id, orjson.dumps(payload)))


def work_on(store: Store, task: Task, do: Callable[[Json], None]) -> UpstreamError | None:
    """Give `do` the payload. The task is then removed, due again later, or kept as failed."""
    fault: UpstreamError | None = None
    try:
        do(orjson.loads(task.payload))
    except UpstreamError as error:
        fault = error
    except Exception as error:  # its text may quote a patient's answers
        fault = Unavailable(f"It could not be finished here ({type(error).__name__}).")
    with store.transaction([lock_name(task.queue, task.id)]) as inside:
        now = inside.tasks.get(task.queue, task.id)
        if now is None or now.payload != task.payload:
            return fault  # done by another worker, or there is more to do
        if fault is None:
            inside.tasks.remove(task.queue, task.id)
        elif isinstance(fault, Refused):
            log.error("%s %s has failed: %s See `fhir-scoring sync --status`.", task.queue, task.id, fault)
            inside.tasks.update(replace(now, state="failed", note=str(fault), result=fault.detail.encode()))
        else:
            log.warning("%s %s must wait: %s", task.queue, task.id, fault)
            asked = fault.after if isinstance(fault, Unavailable) else 0
            inside.tasks.update(replace(now, note=str(fault)), max(asked, backoff(now, first=1)))
    return fault
