"""An asynchronous `$score` as it is kept among the store's tasks.

The job itself is small, since it is saved after every batch. Its input and results are tasks of their own.
"""

import time
import zlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Self

import orjson

from fhir_scoring.server.exchange import Caller
from fhir_scoring.store import Store
from fhir_scoring.store.tasks import Task

JOBS, DATA, EXPIRY = "score-jobs", "score-job-data", "score-job-expiry"
BODY, DEFINITIONS, NOBODYS, RESULT = "body", "definitions", "nobodys-part", "result"
KEPT_FOR = 24 * 60 * 60
"""Seconds, from when a job ends."""


@dataclass(slots=True)
class Job:
    id: str
    caller: Caller | None
    base: str
    path: str
    query: list[tuple[str, str]]
    headers: dict[str, str]
    options: dict[str, str]
    """Those of the query and the body together, by which its results are authorized."""
    accepted: str
    is_ndjson: bool
    charset: str | None
    has_manifest: bool
    batches: int = 0
    """0 until NDJSON has been divided."""
    batches_done: int = 0
    responses: int = 0
    responses_done: int = 0
    has_unread_lines: bool = False
    files: list[tuple[str, str, int]] = field(default_factory=list)
    """Name, resource type and count."""
    status: int = 0
    """Of `RESULT`, if there is one."""
    expires: float = 0
    """0 until it ends."""

    @classmethod
    def of(cls, task: Task) -> Self:
        job = cls(**(saved := orjson.loads(task.payload)))
        if caller := saved["caller"]:
            job.caller = Caller(**caller | {"scopes": tuple(caller["scopes"])})
        job.query = [(name, value) for name, value in job.query]
        return job

    @property
    def url(self) -> str:
        return f"{self.base}/$score-status/{self.id}"

    @property
    def progress(self) -> str:
        if self.responses:
            return f"{self.responses_done} of {self.responses} responses"
        return "accepted"

    def inputs_left(self) -> list[str]:
        return [BODY, DEFINITIONS, NOBODYS, *map(batch_name, range(self.batches_done, self.batches))]


def batch_name(number: int) -> str:
    return f"batch-{number}"


def add(store: Store, job: Job, body: bytes) -> None:
    data = _data_tasks(job, {BODY: body})
    with store.transaction() as store:
        for task in (*data, Task(JOBS, job.id, orjson.dumps(job), note=job.progress)):
            store.tasks.put(task)


def find(store: Store, job_id: str) -> Job | None:
    task = store.tasks.get(JOBS, job_id)
    return Job.of(task) if task else None


def data_of(store: Store, job: Job, name: str) -> bytes | None:
    task = store.tasks.get(DATA, f"{job.id}/{name}")
    return zlib.decompress(task.payload) if task else None


def save(store: Store, task: Task, job: Job, new: Mapping[str, bytes], spent: Iterable[str]) -> None:
    """One step's results with the job's progress, or nothing if it was cancelled or taken over meanwhile."""
    data = _data_tasks(job, new)
    saved = replace(task, payload=orjson.dumps(job), note=job.progress, attempts=0)
    with store.transaction([_lock(job.id)]) as store:
        if store.tasks.update(replace(saved, state="done") if job.expires else saved) is None:
            return
        for each in data:
            store.tasks.put(each)
        for name in spent:
            store.tasks.remove(DATA, f"{job.id}/{name}")
        if job.expires:
            store.tasks.put(Task(EXPIRY, job.id))
            if reminder := store.tasks.get(EXPIRY, job.id):
                store.tasks.update(reminder, job.expires - time.time())


def remove(store: Store, job_id: str) -> None:
    """With its input and results. What it has stored as resources stays."""
    with store.transaction([_lock(job_id)]) as store:
        job = find(store, job_id)
        for name in (*job.inputs_left(), RESULT, *(name for name, _, _ in job.files)) if job else ():
            store.tasks.remove(DATA, f"{job_id}/{name}")
        store.tasks.remove(JOBS, job_id)
        store.tasks.remove(EXPIRY, job_id)


def _data_tasks(job: Job, data: Mapping[str, bytes]) -> list[Task]:
    return [Task(DATA, f"{job.id}/{name}", zlib.compress(each, 1), "done") for name, each in data.items()]


def _lock(job_id: str) -> str:
    return f"{JOBS}/{job_id}"
