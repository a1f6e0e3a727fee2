"""Scoring on behalf of a request: with its options, and with the definitions in its store."""

from collections.abc import Collection, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import replace
from functools import cache

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.outcome import FhirError, Issue
from fhir_scoring.fhir.references import ID
from fhir_scoring.instruments import catalogue
from fhir_scoring.scoring import Options, score_request
from fhir_scoring.scoring.library import Stored, built_in_id
from fhir_scoring.scoring.request import read_request
from fhir_scoring.scoring.results import Key, Result, Scored
from fhir_scoring.scoring.scorer import score_all
from fhir_scoring.server.exchange import Request
from fhir_scoring.server.interactions.read import current as current_version
from fhir_scoring.server.parameters import option_values
from fhir_scoring.server.validation import validate
from fhir_scoring.store import Store, Written
from fhir_scoring.store.interface import RESPONSE
from fhir_scoring.store.recording import outbox_ids, record
from fhir_scoring.store.search.criteria import equal_to
from fhir_scoring.store.search.query import Query
from fhir_scoring.store.upstream.origins import made_relative


class _StoreFailed(Exception):
    """Carries a store's FhirError through the engine, which would take it for one response's fault."""


@contextmanager
def stored_definitions(store: Store, elsewhere: Stored | None = None) -> Iterator[Stored]:
    """The engine's `stored` callback, for the length of one request. `elsewhere` has what the store lacks."""

    @cache
    def stored(resource_type: str, name: str) -> list[Json]:
        try:
            found = definitions_named(store, resource_type, name)
            if found or elsewhere is None or (resource_type == "Questionnaire" and built_in_id(name)):
                return found
            return list(elsewhere(resource_type, name))
        except FhirError as error:
            raise _StoreFailed(error) from error

    try:
        yield stored
    except _StoreFailed as failure:
        raise failure.args[0] from None


def definitions_named(store: Store, resource_type: str, name: str) -> list[Json]:
    """Those whose url or id is `name`, but for the built-in forms, which the engine has already."""
    if resource_type == "ConceptMap":
        return store.search(Query(resource_type, (equal_to("source-uri", name),))).resources
    built_in = catalogue.ids() if resource_type == "Questionnaire" else ()
    ours = urls.questionnaire_url("")
    if name.startswith(ours) and name.removeprefix(ours) in built_in:
        return []  # no stored form can have this url, so the usual request needs no query
    found = store.search(Query(resource_type, (equal_to("url", name),))).resources
    if ID.fullmatch(name) and name not in built_in:
        found += [each.resource for each in store.find(resource_type, [name])]
    return list({each["id"]: each for each in found}.values())


def definitions_for(request: Request) -> AbstractContextManager[Stored]:
    """Those in the request's store, then the upstream server's."""
    if not request.service.settings.upstream:
        return stored_definitions(request.store)
    from fhir_scoring.server.upstream.fetching import upstream_definitions

    return stored_definitions(request.store, upstream_definitions(request))


def response_named(request: Request, response_id: str) -> Json:
    """As it now is upstream, or else here, for an operation that stores nothing. Raises 404."""
    if request.service.settings.upstream:
        from fhir_scoring.server.upstream.fetching import fetched_response

        with fetched_response(request, response_id, to_store=False) as fetched:
            if fetched:
                return fetched.response
    return current_version(request.store, RESPONSE, response_id)


def normalised(request: Request, response: Json) -> Json:
    """As it is scored and stored."""
    base = request.service.settings.upstream.rstrip("/")
    return made_relative(response, base) if base else response


def confirmed_upstream(request: Request, scored: Scored) -> Collection[str]:
    """`record`'s `current`. It may ask the upstream server, so call it before a transaction if you can."""
    if not request.service.settings.upstream:
        return ()
    from fhir_scoring.server.upstream.recognising import current_upstream

    return current_upstream(request, scored)


def keep(
    request: Request,
    store: Store,
    scored: Scored,
    *,
    by_id: bool | Collection[str] = False,
    current: Collection[str] | None = None,
    combine: bool = True,
) -> list[Written]:
    """`record`, and have the results sent on if there is an upstream server."""
    forward = bool(request.service.settings.upstream)
    current = confirmed_upstream(request, scored) if current is None else current
    written = record(store, scored, by_id=by_id, forward=forward, current=current, combine=combine)
    if forward:
        from fhir_scoring.server.upstream.sending import note_queued

        note_queued(list(outbox_ids(scored).values()))
    return written


def score(request: Request, resource: Json, *, their_ids: bool = False) -> Scored:
    """`their_ids` says that it is to be stored, and that its ids may be the upstream server's."""
    options = Options.from_parameters(option_values(request))
    unpacked = read_request(resource)
    if request.service.settings.upstream:
        from fhir_scoring.server.upstream.recognising import under_our_ids

        responses = [
            replace(each, response=normalised(request, each.response)) for each in unpacked.responses
        ]
        unpacked.responses = under_our_ids(request, responses) if their_ids else responses
    with definitions_for(request) as stored:
        scored = score_all(unpacked, stored, options, request.budget)
    scored.has_unread_input, scored.size = request.has_unread_lines, request.job_size
    if request.preference("handling") == "strict":
        # As sent, since the engine mends some faults in its own copy.
        sent = {each.path: each.response for each in read_request(resource).responses}
        for result in scored.results:
            if not result.refused:
                for issue in validate(sent[result.path], "QuestionnaireResponse", result.path):
                    result.refuse(issue.code, issue.message, issue.expression.removeprefix(result.path))
    return scored


def rescore(request: Request, key: Key) -> Result | None:
    """The stored response with this key, scored again for a worksheet."""
    for found in request.store.find("QuestionnaireResponse", keys=[key.digest]):
        with definitions_for(request) as stored:
            return score_request(found.resource, stored, Options(report=True), request.budget).results[0]
    return None


def is_self_harm_flag(issue: Issue) -> bool:
    """The code tells it from a form's own check, whose words could be any."""
    return issue.code == "business-rule" and issue.message.startswith("Self-harm flag")
