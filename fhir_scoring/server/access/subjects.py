"""A caller's reach, for data that does not come through the request's store."""

from collections.abc import Iterable

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError, quote
from fhir_scoring.server.access.audit import Audited
from fhir_scoring.server.access.audit_event import Touch
from fhir_scoring.server.access.scopes import IN_COMPARTMENT, lacking, reach
from fhir_scoring.server.exchange import Request
from fhir_scoring.store.interface import RESPONSE


def may_read(request: Request, resource_type: str, subject: str | None) -> bool:
    if request.caller is None:
        return True
    granted = reach(request.caller, resource_type, "r")
    return granted is not None and granted.subject in (None, subject)


def confined_to(request: Request) -> str | None:
    """The one subject for whom the caller may store responses, if that is all that it may."""
    if request.caller is None:
        return None
    grants = (reach(request.caller, name, each) for name in IN_COMPARTMENT for each in "cu")
    return next((granted.subject for granted in grants if granted and granted.subject), None)


def require_subject(request: Request, subject: str | None, resource_type: str = RESPONSE) -> None:
    """Raise unless the caller may read a resource whose subject has this `target_of`. Audits the read."""
    if request.caller is not None:
        granted = reach(request.caller, resource_type, "r")
        if granted is None:
            raise lacking(request.caller, [(resource_type, "r")])
        if granted.subject not in (None, subject):
            message = f"There is no {resource_type} with the id {quote(request.arguments.get('id'))}."
            raise FhirError.of(404, "not-found", message, f"{resource_type}.id")
    if isinstance(request.store, Audited):
        request.store.trail.reads.append(Touch(None, subject, "read"))


def note_shown(request: Request, resources: Iterable[Json]) -> None:
    """Audits the read of resources that were kept outside the store's tables, stored or not."""
    if isinstance(request.store, Audited):
        request.store.trail.note_read(resources)
