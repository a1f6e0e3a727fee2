"""Working off the inbox: each response is fetched as it now is, and scored like one that was sent."""

from dataclasses import replace
from functools import partial

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError
from fhir_scoring.server.exchange import Reply, Request, internal_caller
from fhir_scoring.server.scoring import score
from fhir_scoring.server.service import Service
from fhir_scoring.server.upstream.fetching import Fetched, keep_fetched
from fhir_scoring.server.upstream.link import Link
from fhir_scoring.server.upstream.sending import wake_sender
from fhir_scoring.store.interface import RESPONSE
from fhir_scoring.store.recording import record_refusal
from fhir_scoring.store.tasks import Task
from fhir_scoring.store.upstream.changes import note_version, queue_changes
from fhir_scoring.store.upstream.copies import as_ours, original_of
from fhir_scoring.store.upstream.faults import Refused, Unavailable, UpstreamError
from fhir_scoring.store.upstream.leases import lease
from fhir_scoring.store.upstream.queues import INBOX, LOOK, work_on


def receive(service: Service, link: Link, task: Task) -> UpstreamError | None:
    def do(payload: Json) -> None:
        settings = service.settings
        if task.id == LOOK:
            queue_changes(link.client, service.store, settings.upstream_search, settings.upstream_overlap)
            return
        with lease(service.store, f"response {task.id}", link.lease) as renew:
            # Notifications can overtake each other, so a payload serves only if there is nothing to fetch.
            sent = payload["sent"]
            response = _unless_deleted(link, task.id, sent)
            if response is None or original_of(service.store, response):
                return
            renew()
            is_newest = sent is None or note_version(service.store, response)
            if is_newest or response is not sent:
                _score(service, link, Fetched(as_ours(link.client, service.store, response), task.id))

    return work_on(service.store, task, do)


def wake_receiver(service: Service, link: Link) -> None:
    if link.has_workers:
        service.background.drain(service.store, INBOX, partial(receive, service, link), link.lease)


def _unless_deleted(link: Link, response_id: str, sent: Json | None) -> Json | None:
    try:
        response = link.client.read(RESPONSE, response_id) or sent
    except Refused as refusal:
        if refusal.status == 410:
            return None
        raise
    if response is None:
        raise Refused("The upstream server named this response, but does not have it.", 404)
    return response


def _score(service: Service, link: Link, fetched: Fetched) -> None:
    def handler(request: Request) -> Reply:
        scored = score(request, fetched.response)
        try:
            keep_fetched(request, scored, fetched)
        except FhirError:
            for refused in (result for result in scored.results if result.refused):
                record_refusal(request.store, refused)
                wake_sender(service, link)
            raise
        return Reply(None)

    # As that route, so that it is audited and delivered like any other write.
    path = f"{RESPONSE}/{fetched.their_id}/$score"
    route, arguments = service.resolve("POST", path)
    base = service.settings.base_url or f"http://localhost:{service.settings.port}/fhir"
    request = Request(
        service, service.store, base, "POST", path, arguments=arguments, caller=internal_caller("upstream")
    )
    try:
        service.run(replace(route, handler=handler), request)
    except FhirError as error:
        if error.status == 503:
            raise Unavailable(error.issues[0].message) from None
        errors = [issue.message for issue in error.issues if issue.severity == "error"]
        raise Refused("The response could not be scored.", detail=" ".join(errors)[:1000]) from None
