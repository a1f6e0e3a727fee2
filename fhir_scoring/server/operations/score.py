"""`$score`."""

from functools import partial

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError
from fhir_scoring.scoring import combine_results, reply_bundle
from fhir_scoring.scoring.options import read_flag
from fhir_scoring.scoring.results import Scored
from fhir_scoring.server.exchange import Reply, Request
from fhir_scoring.server.interactions.read import current
from fhir_scoring.server.parameters import option_values, parameters_in
from fhir_scoring.server.routes import Operation, OperationParameter, Route
from fhir_scoring.server.scoring import keep, rescore, score
from fhir_scoring.store.interface import RESPONSE
from fhir_scoring.store.recording import locks_for

SCORE = Operation(
    "score",
    "Score responses",
    "Scores QuestionnaireResponses, and stores them with their Observations. The body is a response, a "
    "Bundle of any type, or Parameters. On an instance, it scores that response as it now is, "
    "upstream or here.",
    (
        OperationParameter(
            "resource",
            "in",
            "Resource",
            "A response, a Bundle, or a Questionnaire, ValueSet or CodeSystem to use for this request alone.",
            max="*",
        ),
        OperationParameter("persist", "in", "boolean", "False to store nothing. True by default."),
        OperationParameter("explain", "in", "boolean", "True to add each score's answers, points and steps."),
        OperationParameter("norms", "in", "code", "A reference group, or all, in which to place each score."),
        OperationParameter(
            "report",
            "in",
            "boolean",
            "True to add a DiagnosticReport with a worksheet for each whole-person total.",
        ),
        OperationParameter(
            "return",
            "out",
            "Bundle",
            "A collection of the Observations, with an OperationOutcome for each response that has issues.",
            min=1,
        ),
    ),
)


def score_sent(request: Request) -> Reply:
    persist = _persist(request)
    scored = score(request, request.resource(), their_ids=persist)
    if not persist:
        return _unstored(scored)
    keep(request, request.store, scored)
    for result in scored.results if scored.wants_report else ():
        if result.part and result.observations and result.worksheet is None:  # a late resend
            again = rescore(request, result.key)
            result.worksheet = again.worksheet if again else None
    return Reply(reply_bundle(scored, request.base, partial(rescore, request)))


def score_stored(request: Request) -> Reply:
    persist = _persist(request)
    if request.service.settings.upstream and (reply := _score_fetched(request, persist)):
        return reply
    response = current(request.store, RESPONSE, request.arguments["id"])
    scored = _score_alone(request, response)
    if not persist:
        return _unstored(scored)
    with request.store.transaction(locks_for(scored)) as store:
        if current(store, RESPONSE, response["id"])["meta"] != response["meta"]:
            message = "The response was edited while it was being scored. Send the request again."
            raise FhirError.of(409, "conflict", message, f"{RESPONSE}.meta.versionId")
        keep(request, store, scored, by_id=True)
    return Reply(reply_bundle(scored, request.base, partial(rescore, request)))


def _score_fetched(request: Request, persist: bool) -> Reply | None:
    """None if the upstream server has no such response."""
    from fhir_scoring.server.upstream.fetching import fetched_response, keep_fetched

    with fetched_response(request, request.arguments["id"], to_store=persist) as fetched:
        if fetched is None:
            return None
        scored = _score_alone(request, fetched.response)
        if not persist:
            return _unstored(scored)
        keep_fetched(request, scored, fetched)
    return Reply(reply_bundle(scored, request.base, partial(rescore, request)))


def _score_alone(request: Request, response: Json) -> Scored:
    scored = score(request, _with_definitions(response, request))
    if [result.response.get("id") for result in scored.results] != [response["id"]]:
        message = f"This URL scores the stored response alone. Send others to {request.base}/$score."
        raise FhirError.of(400, "invalid", message, "Parameters.parameter")
    return scored


def _unstored(scored: Scored) -> Reply:
    scored.raise_if_refused()
    combine_results(scored)
    return Reply(reply_bundle(scored))


def _persist(request: Request) -> bool:
    request.parameter("persist")  # refuses two that disagree
    return read_flag(option_values(request), "persist", default=True)


def _with_definitions(response: Json, request: Request) -> Json:
    """The stored response, beside whatever rides along in a Parameters body."""
    # Clients that must post some JSON send {}, which counts as no body.
    sent = [each for each, _ in parameters_in(request)] if request.body else []
    if not any("resource" in each for each in sent):
        return response
    return {"resourceType": "Parameters", "parameter": [*sent, {"name": "resource", "resource": response}]}


ROUTES = tuple(
    Route(
        "POST",
        path,
        handler,
        "write",
        resource_type,
        operation=SCORE,
        body="resource",
        also_writes=("Observation",) if resource_type else (RESPONSE, "Observation"),
    )
    for path, handler, resource_type in (
        ("$score", score_sent, None),
        (f"{RESPONSE}/$score", score_sent, RESPONSE),
        (f"{RESPONSE}/{{id}}/$score", score_stored, RESPONSE),
    )
)
