"""`$validate`, for responses and Questionnaires."""

from functools import partial

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError, Issue, operation_outcome, quote
from fhir_scoring.scoring import check_questionnaire, score_request
from fhir_scoring.scoring.budget import Budget
from fhir_scoring.scoring.library import Library, Stored
from fhir_scoring.server.exchange import Reply, Request
from fhir_scoring.server.interactions.read import current
from fhir_scoring.server.parameters import option_values, parameter, resource_in
from fhir_scoring.server.routes import Operation, reading_routes
from fhir_scoring.server.scoring import definitions_for, response_named
from fhir_scoring.server.sdc.rules import answering_rules, form_rules, nesting_rules
from fhir_scoring.server.validation import validate
from fhir_scoring.store.interface import RESPONSE

VALIDATE = Operation(
    "validate",
    "Validate",
    "Checks a response or a Questionnaire as FHIR, and as something to score. Stores nothing.",
    defined_at="http://hl7.org/fhir/OperationDefinition/Resource-validate",
)
_MODES = ("create", "update", "profile")
_MOST_ISSUES = 200


def validate_resource(resource_type: str, request: Request) -> Reply:
    """200 whether or not it is valid: an error status means that it could not be checked."""
    mode = _mode(resource_type, request)
    resource = _resource(resource_type, request)
    issues = validate(resource, resource_type)
    with definitions_for(request) as stored:
        check = _response_issues if resource_type == RESPONSE else _form_issues
        issues += check(resource, stored, request.budget, well_formed=not issues)
    if mode == "update" and resource.get("id", "") != request.arguments.get("id", resource.get("id")):
        issues.append(
            Issue("error", "value", "An update needs the id that its URL has.", f"{resource_type}.id")
        )
    if mode in ("create", "update"):
        message = "Only the content was checked. A conflict with what is stored shows when it is written."
        issues.append(Issue("information", "informational", message, resource_type))
    fine = Issue("information", "informational", "No issues were found.", resource_type)
    issues.sort(key=lambda issue: issue.severity != "error")
    return Reply(operation_outcome(list(dict.fromkeys(issues))[:_MOST_ISSUES] or [fine]))


def _mode(resource_type: str, request: Request) -> str | None:
    given = option_values(request)
    mode, profile = given.get("mode"), given.get("profile")
    if mode is not None and mode not in _MODES:
        message = f"The mode {quote(mode)} is not supported. Use one of {', '.join(_MODES)}, or none."
        raise FhirError.of(400, "not-supported", message, "http.mode")
    base = f"http://hl7.org/fhir/StructureDefinition/{resource_type}"
    if profile not in (None, base, f"{base}|4.0.1"):
        message = f"We cannot validate against {quote(profile)}. Leave profile out to validate as R4."
        raise FhirError.of(400, "not-supported", message, "http.profile")
    return mode


def _resource(resource_type: str, request: Request) -> Json:
    if request.body is not None and request.body.get("resourceType") != "Parameters":
        return request.resource(resource_type)
    given, path = parameter(request, "resource")
    if not given and "id" in request.arguments:
        if resource_type == RESPONSE:
            return response_named(request, request.arguments["id"]) | {"id": request.arguments["id"]}
        return current(request.store, resource_type, request.arguments["id"])
    if not given:
        message = f"Send the {resource_type} as the body, or as the parameter resource."
        raise FhirError.of(400, "required", message, path)
    return resource_in(given, resource_type, path)


def _form_issues(form: Json, stored: Stored, budget: Budget, *, well_formed: bool) -> list[Issue]:
    issues = list(form_rules(form, "Questionnaire")) if well_formed else []
    try:
        issues += check_questionnaire(form, stored)
    except FhirError as error:
        return [*issues, *error.issues]
    # It is compiled already, so this only charges the request. Running out is no fault of the form.
    Library(stored=stored, spend=budget.spend).compile(form, "Questionnaire")
    return issues


def _response_issues(response: Json, stored: Stored, budget: Budget, *, well_formed: bool) -> list[Issue]:
    (result,) = score_request(response, stored, budget=budget).results
    if not well_formed:
        return result.issues
    issues = [*nesting_rules(response, RESPONSE), *result.issues]
    if result.observations:
        found = Library(stored=stored, spend=budget.spend).form_for(response, RESPONSE)
        issues += () if found.mapping else answering_rules(found.form, response, RESPONSE)
    return issues


ROUTES = tuple(
    route
    for name in (RESPONSE, "Questionnaire")
    for path, methods in ((f"{name}/$validate", ("POST",)), (f"{name}/{{id}}/$validate", ("GET", "POST")))
    for route in reading_routes(path, partial(validate_resource, name), name, VALIDATE, methods)
)
