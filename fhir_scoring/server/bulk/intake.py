"""The step that takes a `$score` aside if it is NDJSON or asks to be answered later."""

import secrets
from dataclasses import replace
from datetime import UTC, datetime

from fhir_scoring.fhir.outcome import FhirError, Issue, operation_outcome, quote
from fhir_scoring.formats import ndjson
from fhir_scoring.formats.fhir_json import write_json
from fhir_scoring.scoring import Options
from fhir_scoring.scoring.options import read_flag
from fhir_scoring.scoring.reply import collection
from fhir_scoring.scoring.request import MOST_ENTRIES, read_request
from fhir_scoring.server.bulk import jobs, running
from fhir_scoring.server.bulk.lines import bundle_of, located, located_outcome, unpack
from fhir_scoring.server.content import Lines
from fhir_scoring.server.exchange import HttpRefusal, Reply, Request
from fhir_scoring.server.parameters import option_values
from fhir_scoring.server.routes import Handler, Route

MOST_WAITING = 100
_ASYNC = "respond-async"


def step(request: Request, route: Route, handler: Handler) -> Reply:
    is_score = route.operation is not None and route.operation.code == "score"
    if isinstance(request.body, Lines) and (not is_score or request.arguments):
        message = "NDJSON is read only by $score. Send one resource here, as JSON or XML."
        raise FhirError.of(415, "not-supported", message, "http.Content-Type")
    if is_score and "prefer" in request.headers and request.preference(_ASYNC) is not None:
        return _accept(request)
    if isinstance(request.body, Lines):
        return _score_lines(request, request.body, handler)
    return handler(request)


def _score_lines(request: Request, body: Lines, handler: Handler) -> Reply:
    unpacked = unpack(body, request.service.settings.max_body_bytes, request.store)
    entries = [entry for _, entry in unpacked.responses] + unpacked.definitions
    if len(entries) > MOST_ENTRIES:
        message = f"A request may hold {MOST_ENTRIES:,} resources. Send this with Prefer: {_ASYNC}."
        raise FhirError.of(413, "too-costly", message, "http.body")
    bundle, places = bundle_of(entries)
    try:
        reply = handler(replace(request, body=bundle, has_unread_lines=unpacked.has_unread_lines))
    except FhirError as error:
        error.issues = (*(located(issue, places) for issue in error.issues), *unpacked.issues)
        raise
    scored = reply.resource or {}
    listed = [one | {"resource": located_outcome(one["resource"], places)} for one in scored.get("entry", ())]
    if unpacked.issues:
        listed += collection([operation_outcome(unpacked.issues)])["entry"]
    return replace(reply, resource=scored | ({"entry": listed} if listed else {}))


def _accept(request: Request) -> Reply:
    """What can be refused cheaply is refused now, rather than in a result that nobody may fetch."""
    body, options = request.body, option_values(request)
    Options.from_parameters(options)
    request.parameter("persist")
    read_flag(options, "persist")
    has_manifest = _wants_manifest(request) or isinstance(body, Lines)
    if not isinstance(body, Lines) and not request.arguments:
        read_request(request.resource())
    if request.store.tasks.counts().get((jobs.JOBS, "waiting"), 0) >= MOST_WAITING:
        message = f"{MOST_WAITING} jobs are waiting already. Send this again later."
        raise HttpRefusal.of(429, "throttled", message, "http.Prefer").with_headers({"Retry-After": "60"})
    # Never the token: the caller carries its grants.
    headers = {name: request.headers[name] for name in ("accept-language",) if name in request.headers}
    if request.preference("handling") == "strict":
        headers["prefer"] = "handling=strict"
    job = jobs.Job(
        id=secrets.token_hex(16),
        caller=request.caller,
        base=request.base,
        path=request.path,
        query=list(request.query),
        headers=headers,
        options=options,
        accepted=datetime.now(UTC).isoformat(timespec="seconds"),
        is_ndjson=isinstance(body, Lines),
        charset=body.charset if isinstance(body, Lines) else None,
        has_manifest=has_manifest,
    )
    data = body.data if isinstance(body, Lines) else b"null" if body is None else write_json(body)
    jobs.add(request.store, job, data)
    running.start(request.service)
    said = Issue("information", "informational", f"Accepted. Ask {job.url} for the result.", "http.Prefer")
    return Reply(operation_outcome([said]), 202, {"Content-Location": job.url, "Preference-Applied": _ASYNC})


def _wants_manifest(request: Request) -> bool:
    wanted = request.parameter("_outputFormat")
    # An unescaped + in a query arrives as a space.
    if wanted is not None and wanted.replace(" ", "+").lower() not in ("ndjson", *ndjson.MEDIA_TYPES):
        message = f"Results cannot be given as {quote(wanted)}. Ask for ndjson."
        raise FhirError.of(400, "not-supported", message, "http._outputFormat")
    return wanted is not None
