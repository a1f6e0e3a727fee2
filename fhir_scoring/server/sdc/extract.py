"""SDC's `QuestionnaireResponse/$extract`: the Observations as a transaction for another server."""

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError, Issue, operation_outcome
from fhir_scoring.scoring import combine_results
from fhir_scoring.scoring.options import read_flag
from fhir_scoring.scoring.request import read_request
from fhir_scoring.scoring.results import Result
from fhir_scoring.server.exchange import Reply, Request
from fhir_scoring.server.parameters import option_values, parameters_in
from fhir_scoring.server.routes import Operation, reading_routes
from fhir_scoring.server.scoring import response_named, score
from fhir_scoring.store.interface import RESPONSE
from fhir_scoring.store.upstream.transaction import transaction, writes_for

EXTRACT = Operation(
    "extract",
    "Extract Observations",
    "Scores a response, and gives its Observations as a conditional transaction Bundle. Stores nothing.",
    defined_at="http://hl7.org/fhir/uv/sdc/OperationDefinition/QuestionnaireResponse-extract",
)


def extract(request: Request) -> Reply:
    with_response = read_flag(option_values(request), "include-response")
    sent = _sent(request)
    scored = score(request, sent)
    scored.raise_if_refused()
    combine_results(scored)
    kept = [result for result in scored.results if result.observations]
    have_ids = {each.path for each in read_request(sent).responses if each.response.get("id")}
    resources = [result.response for result in kept] if with_response else []
    for result in kept:
        is_findable = with_response or result.path in have_ids
        resources += [found if is_findable else _by_identifier(found, result) for found in result.replied()]
    resources += scored.combined
    issues = [issue for result in scored.results for issue in result.issues] + scored.issues
    if not resources:
        message = "There is nothing to extract. Retract any Observations that were extracted before."
        issues.append(Issue("warning", "informational", message, RESPONSE))
    # Another response may have the upstream server's id here.
    names = {}
    if "id" in request.arguments and not with_response:
        names = {f"{RESPONSE}/{sent['id']}": f"{RESPONSE}/{request.arguments['id']}"}
    out = [{"name": "return", "resource": transaction(writes_for(resources), names)}] if resources else []
    out += [{"name": "issues", "resource": operation_outcome(issues)}] if issues else []
    return Reply({"resourceType": "Parameters", "parameter": out})


def _sent(request: Request) -> Json:
    if "id" not in request.arguments:
        return request.resource()
    if any("resource" in each for each, _ in parameters_in(request)):
        message = f"This URL takes no resources. Send them to {request.base}/{RESPONSE}/$extract."
        raise FhirError.of(400, "invalid", message, "Parameters.parameter")
    return response_named(request, request.arguments["id"])


def _by_identifier(observation: Json, result: Result) -> Json:
    """The id that we made up for a response would be a broken reference on any other server."""
    if identifier := result.response.get("identifier"):
        return observation | {"derivedFrom": [{"type": RESPONSE, "identifier": identifier}]}
    return {name: value for name, value in observation.items() if name != "derivedFrom"}


ROUTES = (
    *reading_routes(f"{RESPONSE}/$extract", extract, RESPONSE, EXTRACT, ("POST",)),
    *reading_routes(f"{RESPONSE}/{{id}}/$extract", extract, RESPONSE, EXTRACT),
)
