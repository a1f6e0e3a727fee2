"""Works jobs off, one batch to a claim.

A batch that is cut short is done again from its start. That doubles nothing: a resend stores nothing new,
and a batch's results are saved together with the step to the next.
"""

import time
from collections.abc import Iterator
from functools import partial

import orjson

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError, operation_outcome
from fhir_scoring.formats.fhir_json import write_json
from fhir_scoring.formats.ndjson import write_lines
from fhir_scoring.server.background import Retry
from fhir_scoring.server.bulk import jobs
from fhir_scoring.server.bulk.jobs import BODY, DEFINITIONS, NOBODYS, RESULT, Job, batch_name
from fhir_scoring.server.bulk.lines import bundle_of, located_outcome, unpack
from fhir_scoring.server.content import Lines
from fhir_scoring.server.exchange import Reply, Request
from fhir_scoring.server.scoring import stored_definitions
from fhir_scoring.server.service import Service
from fhir_scoring.store.tasks import Task

BATCH = 250
"""Responses to a transaction: few enough that other requests hardly wait for the database."""
UNZIPPED_FACTOR = 8
"""How many times the largest body a job's NDJSON may be once unzipped."""
_LEASE = 30
_LEASE_PER_MEGABYTE = 10
_MOST_ATTEMPTS = 8


def start(service: Service) -> None:
    """Or, if it is started, look at once."""
    store = service.store
    service.background.drain(store, jobs.JOBS, partial(advance, service), _LEASE)
    service.background.drain(store, jobs.EXPIRY, lambda task: jobs.remove(store, task.id))


def advance(service: Service, task: Task) -> None:
    job = Job.of(task)
    if task.attempts > _MOST_ATTEMPTS:
        message = (
            f"The job failed {_MOST_ATTEMPTS} times, at: {job.progress}. The server's log says why. "
            "Send it again; nothing will be doubled."
        )
        _fail(service, task, job, FhirError.of(500, "exception", message, "http"))
        return
    name = batch_name(job.batches_done) if job.batches else BODY
    data = jobs.data_of(service.store, job, name)
    if data is None:
        return  # cancelled
    # Gzipped NDJSON is many times the work that its size suggests.
    megabytes = len(data) / 1e6 * (UNZIPPED_FACTOR if job.is_ndjson and not job.batches else 1)
    held = service.store.tasks.update(task, _LEASE + megabytes * _LEASE_PER_MEGABYTE)
    if held is None:
        return
    try:
        (_score_body if not job.is_ndjson else _score_batch if job.batches else _divide)(
            service, held, job, data
        )
    except Exception as error:
        if isinstance(error, FhirError) and error.status < 500:
            _fail(service, held, job, error)
            return
        # The claim has a new revision now, so the queue's own retry would not find it.
        service.store.tasks.update(held, min(2.0 ** (task.attempts - 1), _LEASE))
        raise Retry("the store is unavailable") if isinstance(error, FhirError) else error from None


def _divide(service: Service, task: Task, job: Job, data: bytes) -> None:
    limit = service.settings.max_body_bytes * UNZIPPED_FACTOR
    unpacked = unpack(Lines(data, job.charset), limit, service.store)
    new = {batch_name(number): b"\n".join(batch) for number, batch in enumerate(unpacked.batches(BATCH))}
    job.batches, job.responses = len(new), len(unpacked.responses)
    job.has_unread_lines = unpacked.has_unread_lines
    new[DEFINITIONS] = b"\n".join(unpacked.definitions)
    with stored_definitions(service.store) as stored:
        if nobodys := unpacked.nobodys_part(stored):
            new[NOBODYS] = nobodys
    new |= _files(job, [operation_outcome([issue]) for issue in unpacked.issues])
    jobs.save(service.store, task, job, new, [BODY])


def _score_batch(service: Service, task: Task, job: Job, data: bytes) -> None:
    responses = data.splitlines()
    # A part that may be anyone's rides with every batch, for it puts the totals of each in doubt.
    nobodys, definitions = (
        (jobs.data_of(service.store, job, name) or b"").splitlines() for name in (NOBODYS, DEFINITIONS)
    )
    bundle, places = bundle_of(responses + nobodys + definitions)
    replied = _resources(_reply(service, job, bundle))
    if nobodys:
        replied = list(_without_refusal(replied, f"Bundle.entry[{len(responses)}].resource"))
    resources = [located_outcome(found, places) for found in replied]
    spent = [batch_name(job.batches_done)]
    job.batches_done += 1
    job.responses_done += len(responses)
    if job.batches_done == job.batches:
        job.expires = time.time() + jobs.KEPT_FOR
        spent += [DEFINITIONS, NOBODYS]
    jobs.save(service.store, task, job, _files(job, resources), spent)


def _score_body(service: Service, task: Task, job: Job, data: bytes) -> None:
    reply = _reply(service, job, orjson.loads(data))
    job.expires = time.time() + jobs.KEPT_FOR
    if job.has_manifest:
        new = _files(job, _resources(reply))
    else:
        job.status, new = reply.status, {RESULT: write_json(reply.resource or {})}
    jobs.save(service.store, task, job, new, [BODY])


def _fail(service: Service, task: Task, job: Job, error: FhirError) -> None:
    job.status, job.expires = error.status, time.time() + jobs.KEPT_FOR
    jobs.save(service.store, task, job, {RESULT: write_json(error.outcome())}, job.inputs_left())


def _reply(service: Service, job: Job, body: Json | None) -> Reply:
    """A refusal is a reply too. Raises for what a retry may mend."""
    request = Request(
        service,
        service.store,
        job.base,
        "POST",
        job.path,
        tuple(job.query),
        job.headers,
        body,
        caller=job.caller,
        has_unread_lines=job.has_unread_lines,
        job_size=job.responses,
    )
    try:
        return service.handle(request)
    except FhirError as error:
        if error.status >= 500:
            raise
        return Reply.refusing(error)


def _resources(reply: Reply) -> list[Json]:
    resource = reply.resource or {}
    return [resource] if reply.status >= 400 else [entry["resource"] for entry in resource.get("entry", ())]


def _without_refusal(resources: list[Json], path: str) -> Iterator[Json]:
    """The response at `path` is refused in its own batch. Here only the doubt that it casts is news."""
    for resource in resources:
        if resource["resourceType"] != "OperationOutcome":
            yield resource
        elif issues := [
            issue
            for issue in resource["issue"]
            if not issue["expression"][0].startswith(path)
            or (issue["severity"], issue["code"]) == ("warning", "incomplete")
        ]:
            yield resource | {"issue": issues}


def _files(job: Job, resources: list[Json]) -> dict[str, bytes]:
    """One for each type, as Bulk Data has it. They are added to the job's list."""
    by_type: dict[str, list[Json]] = {}
    for resource in resources:
        by_type.setdefault(resource["resourceType"], []).append(resource)
    files = {}
    for resource_type, listed in by_type.items():
        name = f"{resource_type}-{job.batches_done}.ndjson"
        job.files.append((name, resource_type, len(listed)))
        files[name] = write_lines(listed)
    return files
