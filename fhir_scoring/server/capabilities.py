"""`metadata`: the CapabilityStatement, made from the routes that are really served."""

from collections.abc import Iterable
from datetime import UTC, datetime

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.elements import filled
from fhir_scoring.fhir.outcome import FhirError, quote
from fhir_scoring.server.content import FORMATS
from fhir_scoring.server.exchange import Reply, Request
from fhir_scoring.server.routes import Route
from fhir_scoring.server.terminology.statement import terminology_capabilities
from fhir_scoring.store.search.parameters import PARAMETERS
from fhir_scoring.version import __version__

_STARTED = datetime.now(UTC).isoformat(timespec="seconds")


def capabilities(request: Request) -> Reply:
    mode = request.parameter("mode")
    if mode == "terminology":
        return Reply(_heading("TerminologyCapabilities", request) | terminology_capabilities(request.store))
    if mode not in (None, "full", "normative"):
        message = f"mode takes full, normative or terminology, not {quote(mode)}."
        raise FhirError.of(400, "value", message, "http.mode")
    routes = request.service.routes
    types = sorted({route.resource_type for route in routes if route.resource_type})
    rest = {
        "mode": "server",
        "resource": [
            _resource(name, [each for each in routes if each.resource_type == name]) for name in types
        ],
        **_offers([route for route in routes if route.resource_type is None]),
    }
    formats = [name for each in FORMATS for name in (each.media_types[0], each.name)]
    return Reply(
        _heading("CapabilityStatement", request) | {"fhirVersion": "4.0.1", "format": formats, "rest": [rest]}
    )


def _heading(resource_type: str, request: Request) -> Json:
    return {
        "resourceType": resource_type,
        "name": "FhirScoring",
        "status": "active",
        "date": _STARTED,
        "kind": "instance",
        "software": {"name": "fhir-scoring", "version": __version__},
        "implementation": {"description": "Scores QuestionnaireResponses", "url": request.base},
    }


def _resource(resource_type: str, routes: list[Route]) -> Json:
    interactions = {route.interaction for route in routes}
    resource: Json = {"type": resource_type, **_offers(routes)}
    if resource_type == "Observation":
        resource["supportedProfile"] = [urls.SCORE_OBSERVATION]
    if "read" in interactions:
        resource |= {
            "versioning": "versioned-update" if "update" in interactions else "versioned",
            "readHistory": "vread" in interactions,
            "updateCreate": "update" in interactions,
            "conditionalCreate": "create" in interactions,
        }
    if "search-type" in interactions:
        parameters = PARAMETERS[resource_type].values()
        resource["searchParam"] = [
            filled({"name": each.name, "type": each.fhir_type, "documentation": each.documentation})
            for each in parameters
        ]
    return resource


def _offers(routes: list[Route]) -> Json:
    # R4 has no code for `capabilities` here: every server has it.
    interactions = _once(each.interaction for each in routes if each.interaction != "capabilities")
    operations = {route.operation.url: route.operation.code for route in routes if route.operation}
    offers = {
        "interaction": [{"code": code} for code in interactions],
        "operation": [{"name": code, "definition": url} for url, code in operations.items()],
    }
    return {name: values for name, values in offers.items() if values}


def _once(codes: Iterable[str | None]) -> list[str]:
    return [code for code in dict.fromkeys(codes) if code]


ROUTES = (Route("GET", "metadata", capabilities, "public", interaction="capabilities"),)
