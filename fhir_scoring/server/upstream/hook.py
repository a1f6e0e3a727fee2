"""The endpoint of a rest-hook Subscription. It notes what has changed, and a worker does the rest."""

import hashlib
import hmac
from functools import partial

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.elements import objects
from fhir_scoring.fhir.outcome import FhirError, Issue, operation_outcome
from fhir_scoring.server.content import parse_resource
from fhir_scoring.server.exchange import HttpRefusal, Reply, Request
from fhir_scoring.server.routes import Route
from fhir_scoring.server.upstream.link import Link
from fhir_scoring.server.upstream.receiving import wake_receiver
from fhir_scoring.store.interface import RESPONSE
from fhir_scoring.store.upstream.addresses import id_in, is_id
from fhir_scoring.store.upstream.changes import is_older, put_notified
from fhir_scoring.store.upstream.queues import INBOX, LOOK, lock_name


def notified(link: Link, request: Request) -> Reply:
    _require_secret(request)
    changed: dict[str, Json | None] = {}
    if request.method != "DELETE":
        body = parse_resource(request.data, request.headers, request.service.settings.max_body_bytes)
        changed = _changed(link.client.base, body) if body else {}
        named = request.arguments.get("id")
        if named is not None and not (is_id(named) and set(changed) <= {named}):
            message = "The URL must end in the id of the response that is sent."
            raise FhirError.of(400, "value", message, f"{RESPONSE}.id")
        # A handshake or heartbeat names nothing either, and is a good time to catch up.
        changed = changed or {named or LOOK: None}
        with request.store.transaction(lock_name(INBOX, name) for name in changed) as store:
            for name, sent in changed.items():
                put_notified(store, name, sent)
        wake_receiver(request.service, link)
    return Reply(operation_outcome([Issue("information", "informational", "Noted.", "http")]))


def _require_secret(request: Request) -> None:
    scheme, _, bearer = request.headers.get("authorization", "").partition(" ")
    given = request.headers.get("x-hook-secret") or (bearer if scheme.lower() == "bearer" else "")
    # Digests, so that the time taken does not give away the secret's length either.
    ours, theirs = (
        hashlib.sha256(text.strip().encode(errors="replace")).digest()
        for text in (request.service.settings.hook_secret, given)
    )
    if not hmac.compare_digest(ours, theirs):
        message = (
            "The hook's secret is missing or wrong. Put 'Authorization: "
            "Bearer <secret>' in the Subscription's channel.header."
        )
        refusal = HttpRefusal.of(401, "login", message, "http.Authorization")
        raise refusal.with_headers({"WWW-Authenticate": "Bearer"})


def _changed(base: str, body: Json) -> dict[str, Json | None]:
    """By id, each response that a notification names, with its content if that came too."""
    if body.get("resourceType") not in (RESPONSE, "Bundle"):
        message = f"A notification is empty, a {RESPONSE} or a Bundle. Check the Subscription's criteria."
        raise FhirError.of(400, "structure", message, "Resource.resourceType")
    changed: dict[str, Json | None] = {}
    for entry in objects(body, "entry") if body["resourceType"] == "Bundle" else [{"resource": body}]:
        resource, asked = (
            entry[name] if isinstance(entry.get(name), dict) else {} for name in ("resource", "request")
        )
        if resource.get("resourceType") == RESPONSE:
            if not is_id(resource.get("id")):
                message = "A notified response needs its id on the upstream server. Send others to $score."
                raise FhirError.of(400, "required", message, f"{RESPONSE}.id")
            if (met := changed.setdefault(resource["id"], resource)) and is_older(met, resource):
                changed[resource["id"]] = resource
        elif not resource and asked.get("method") != "DELETE":
            ids = (id_in(base, str(link), RESPONSE) for link in (asked.get("url"), entry.get("fullUrl")))
            changed.setdefault(next(filter(None, ids), LOOK), None)
    return changed


def hook_routes(link: Link) -> tuple[Route, ...]:
    # Some servers post to the endpoint, and others treat it as a FHIR base.
    return tuple(
        Route(method, path, partial(notified, link), "public", body="raw")
        for method, path in (
            ("POST", "hook"),
            ("POST", f"hook/{RESPONSE}"),
            ("PUT", f"hook/{RESPONSE}/{{id}}"),
            ("DELETE", f"hook/{RESPONSE}/{{id}}"),
        )
    )
