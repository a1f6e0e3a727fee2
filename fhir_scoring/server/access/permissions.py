"""What a route's declaration asks of a caller. The store checks what the handler then really does."""

from fhir_scoring.fhir.outcome import FhirError, quote
from fhir_scoring.server.access.scopes import DEFINITIONS, IN_COMPARTMENT, lacking, parse, reach
from fhir_scoring.server.exchange import Caller, Request
from fhir_scoring.server.parameters import option_values
from fhir_scoring.server.routes import Route
from fhir_scoring.store.interface import RESPONSE

SHOWING = {"read": "r", "vread": "r", "history-instance": "r", "search-type": "s"}
"""The interactions that show resources as they are, with the permission for each."""
BOOKKEEPING = "Provenance"
"""Our own note on a write, which no client can send, and for which none needs a scope."""


def derives_observations(route: Route) -> bool:
    """Whether its Observations are our own work: the caller stores a response, and is shown none of them."""
    return route.resource_type == RESPONSE and route.interaction in ("create", "update")


def require_permission(caller: Caller, request: Request, route: Route) -> None:
    if route.resource_type == "Patient":
        _require_patient(caller, request.arguments.get("id"))
    missing = [
        (name, permission)
        for name, permission in _needs(request, route)
        if reach(caller, name, permission, filtered=route.interaction in SHOWING) is None
    ]
    if missing:
        raise lacking(caller, missing)
    if not parse(caller.scopes):  # a token for signing in, say, which was never meant for FHIR data
        raise lacking(caller, [("Questionnaire", "r")])


def _needs(request: Request, route: Route) -> list[tuple[str, str]]:
    own = route.resource_type
    if route.access == "read":
        if own is None or own in DEFINITIONS or route.operation:
            return []
        return [(own, SHOWING.get(route.interaction or "", "r"))]
    if _flag(request, route, "persist") == "false":
        return []
    permission = {"PUT": "u", "PATCH": "u", "DELETE": "d"}.get(route.method, "c")
    written = dict.fromkeys((own, *(() if derives_observations(route) else route.also_writes)))
    needs = [(name, permission) for name in written if name and name not in ("Patient", BOOKKEEPING)]
    if _flag(request, route, "report") == "true":
        needs.append((RESPONSE, "r"))  # a worksheet shows stored answers; refuse before anything commits
    return needs


def _flag(request: Request, route: Route, name: str) -> str | None:
    if not route.operation or all(each.name != name for each in route.operation.parameters):
        return None
    return option_values(request).get(name, "").lower()


def _require_patient(caller: Caller, patient: str | None) -> None:
    grants = [granted for name in IN_COMPARTMENT if (granted := reach(caller, name, "s"))]
    if not grants:
        raise lacking(caller, [("Observation", "s")])
    if all(granted.subject not in (None, f"Patient/{patient}") for granted in grants):
        raise FhirError.of(
            404, "not-found", f"There is no Patient with the id {quote(patient)}.", "Patient.id"
        )
