"""The Flask adapter: HTTP in, a `Request` to the service, its `Reply` out."""

import logging
import time
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING

import flask
from werkzeug.exceptions import HTTPException
from werkzeug.sansio.utils import get_current_url

from fhir_scoring.fhir.outcome import FhirError
from fhir_scoring.server.access import Gate
from fhir_scoring.server.access.cors import cors_headers, preflight
from fhir_scoring.server.assembly import open_service
from fhir_scoring.server.content import Rendering, negotiate, parse_form, parse_query, parse_resource
from fhir_scoring.server.exchange import Reply, Request
from fhir_scoring.server.loopback import refuse_other_sites
from fhir_scoring.server.monitoring.logs import log_failure, new_request_id, request_id
from fhir_scoring.server.service import Service
from fhir_scoring.settings import Settings

if TYPE_CHECKING:
    from fhir_scoring.server.monitoring.metrics import Metrics

log = logging.getLogger(__name__)

EXTENSION = "fhir_scoring"
"""The key of the `Service` in `app.extensions`."""
METRICS = "fhir_scoring.metrics"
"""The key of its `Metrics`."""

_METHODS = ("GET", "POST", "PUT", "PATCH", "DELETE", "OPTIONS")
_ISSUE_CODES = {400: "structure", 404: "not-found", 405: "not-supported", 413: "too-long"}


@dataclass(slots=True)
class _Seen:
    """What the log and the metrics may say of a request: never its path or query, which name patients."""

    route: str = "none"
    client: str = ""


def create_blueprint(settings: Settings | None = None) -> flask.Blueprint:
    """The API under `/fhir`, or under the `url_prefix` that it is registered with. Opens the database."""
    # Not before a worker starts: on import, prometheus_client settles whether it counts across processes.
    from fhir_scoring.server.monitoring.metrics import Metrics

    service = open_service(settings or Settings.from_environment())
    metrics = Metrics(service.store)
    blueprint = flask.Blueprint("fhir_scoring", __name__, url_prefix="/fhir")
    blueprint.record_once(lambda state: state.app.extensions.setdefault(EXTENSION, service))
    blueprint.record_once(lambda state: state.app.extensions.setdefault(METRICS, metrics))

    def api(path: str = "") -> flask.Response:
        # The request itself: each use of Flask's proxy for it costs a look-up.
        http: flask.Request = flask.request._get_current_object()  # type: ignore[attr-defined]
        return _observed(service, metrics, http, path)

    # All paths are ours, so that 404 and 405 are OperationOutcomes whatever the hosting app does.
    for rule in ("", "/", "/<path:path>"):
        blueprint.add_url_rule(rule, view_func=api, methods=_METHODS, provide_automatic_options=False)
    return blueprint


def error_response(error: Exception, rendering: Rendering | None = None) -> flask.Response:
    """Any exception as an OperationOutcome."""
    if isinstance(error, HTTPException):
        status = error.code or 500
        code = _ISSUE_CODES.get(status, "processing")
        error = FhirError.of(status, code, error.description or error.name, "http")
    elif not isinstance(error, FhirError):
        error = FhirError.of(500, "exception", log_failure(log, error), "http")
    return _response(Reply.refusing(error), rendering or Rendering())


def _observed(service: Service, metrics: "Metrics", http: flask.Request, path: str) -> flask.Response:
    started, seen = time.perf_counter(), _Seen()
    outer = request_id.set(new_request_id(http.headers.get("X-Request-Id")))
    try:
        response = _answer(service, http, path, seen)
        response.headers["X-Request-Id"] = request_id.get()
        if service.settings.cors_origins:
            response.headers.update(cors_headers(service.settings, http.headers.get("Origin")))
            response.vary.add("Origin")
        status, seconds = response.status_code, time.perf_counter() - started
        metrics.observe(http.method, seen.route, status, seconds)
        fields = {"method": http.method, "route": seen.route, "status": status, "client": seen.client}
        log.info("request", extra={"fields": fields | {"ms": round(seconds * 1000, 1)}})
        return response
    finally:
        request_id.reset(outer)


def _answer(service: Service, http: flask.Request, path: str, seen: _Seen) -> flask.Response:
    rendering = None
    try:
        headers = {name.lower(): value for name, value in http.headers}
        refuse_other_sites(service.settings, http.method, headers)
        if allowed := preflight(service.settings, http.method, headers):
            return _response(allowed, Rendering())
        query = parse_query(http.query_string)
        base, path = _base(service.settings, http, path), path.strip("/")
        rendering = negotiate(dict(query), headers, strictly=False)  # for a 404 or 405
        route, arguments = service.resolve(http.method, path)
        seen.route = f"/{route.path}"
        rendering = negotiate(dict(query), headers, strictly=not route.renders_itself)
        # Now, so that no body is read for a stranger.
        gate = next(step for step in service.steps if isinstance(step, Gate))
        caller = gate.identify(route, headers)
        seen.client = caller.client if caller else ""
        body, data, limit = None, b"", service.settings.max_body_bytes
        if route.body == "raw":
            data = _data(http, limit)
        elif route.body == "resource":
            body = parse_resource(_data(http, limit), headers, limit)
        elif route.body == "form":
            query += parse_form(_data(http, limit), headers)
            rendering = negotiate(dict(query), headers)
        request = Request(
            service,
            service.store,
            base,
            route.method,
            path,
            tuple(query),
            headers,
            body,
            arguments,
            data,
            caller,
        )
        return _response(service.run(route, request), rendering)
    except Exception as error:
        if flask.current_app.testing and not isinstance(error, FhirError | HTTPException):
            raise
        return error_response(error, rendering)


def _base(settings: Settings, http: flask.Request, path: str) -> str:
    if settings.base_url:
        return settings.base_url.rstrip("/")
    return _root(http.scheme, http.host, http.root_path) + http.path.removesuffix(path).rstrip("/")


@lru_cache(maxsize=16)
def _root(scheme: str, host: str, root_path: str) -> str:
    return get_current_url(scheme, host, root_path).rstrip("/")


def _data(http: flask.Request, limit: int) -> bytes:
    if (http.content_length or 0) <= limit:
        # Werkzeug cuts a chunked body off at its limit in silence; one byte more shows that it was longer.
        http.max_content_length = limit + 1
        data = http.get_data(cache=False)
        if len(data) <= limit:
            return data
    message = (
        f"The body is larger than {limit:,} bytes. Send it in parts, or raise FHIR_SCORING_MAX_BODY_BYTES."
    )
    raise FhirError.of(413, "too-long", message, "http.body")


def _response(reply: Reply, rendering: Rendering) -> flask.Response:
    headers: Mapping[str, str] = {
        "Cache-Control": "no-store",
        "X-Content-Type-Options": "nosniff",
        **reply.headers,
    }
    if reply.data is not None:
        return flask.Response(reply.data, reply.status, headers)
    data = b"" if reply.resource is None else rendering.render(reply.resource)
    return flask.Response(data, reply.status, headers, content_type=rendering.content_type)
