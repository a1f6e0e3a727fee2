"""Create and update of a QuestionnaireResponse, which score it too."""

from collections.abc import Collection
from dataclasses import replace

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import Issue
from fhir_scoring.server.access import may_read
from fhir_scoring.server.exchange import Reply, Request
from fhir_scoring.server.interactions.subsets import bare
from fhir_scoring.server.interactions.write import Prepared, write_routes
from fhir_scoring.server.scoring import confirmed_upstream, keep, score
from fhir_scoring.store import Store, Written
from fhir_scoring.store.interface import RESPONSE
from fhir_scoring.store.recording import locks_for


def prepare(request: Request, response: Json, of_totals: list[Issue] | None = None) -> Prepared:
    """`of_totals` is what `store_together` said, if it has settled this response's totals already."""
    scored = score(request, response)
    scored.raise_if_refused()
    current, status = confirmed_upstream(request, scored), scored.results[0].response["status"]

    def commit(store: Store) -> tuple[Written, list[Issue]]:
        (written,) = keep(
            request, store, scored, by_id="id" in response, current=current, combine=of_totals is None
        )
        scored.issues += of_totals or []
        (result,) = scored.results
        if written.resource["status"] != status and not may_read(request, RESPONSE, result.subject):
            written = replace(written, resource=bare(written.resource))  # a late resend met newer answers
        # What is said of a total tells of other Observations.
        return written, result.issues + (
            scored.issues if may_read(request, "Observation", result.subject) else []
        )

    return Prepared(locks_for(scored), commit)


def store_together(request: Request, bundle: Json, updates: Collection[str]) -> tuple[Issue, ...]:
    """Store a Bundle's responses as one assessment, with the permission that the create or update needs.

    `updates` has the paths of those that were PUT. Returns what there is to say of the totals.
    """

    def handler(request: Request) -> Reply:
        scored = score(request, bundle)
        keep(request, request.store, scored, by_id=updates)
        return Reply(None, issues=tuple(scored.issues))

    route, arguments = request.service.resolve(request.method, request.path)
    return request.service.run(replace(route, handler=handler), replace(request, arguments=arguments)).issues


ROUTES = write_routes("QuestionnaireResponse", prepare, also_writes=("Observation",))
