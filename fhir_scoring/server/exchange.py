"""What a handler is given and what it gives back. Neither knows of Flask."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError, Issue, quote
from fhir_scoring.scoring.budget import Budget
from fhir_scoring.store import Store

if TYPE_CHECKING:
    from fhir_scoring.server.service import Service


@dataclass(frozen=True, slots=True)
class Caller:
    """Plain values only, so that it can be stored with a job."""

    name: str
    scopes: tuple[str, ...] = ()
    patient: str = ""
    client: str = ""


def internal_caller(name: str) -> Caller:
    """For work that comes with no token, such as MLLP's, whose door has a guard of its own."""
    return Caller(name, ("system/*.cruds",))


@dataclass(frozen=True, slots=True)
class Request:
    service: "Service"
    store: Store
    """The service's, or a transaction on it that several requests share."""
    base: str
    """The FHIR base URL as the client sees it."""
    method: str
    path: str
    """Below the base, with no slash at either end."""
    query: tuple[tuple[str, str], ...] = ()
    headers: Mapping[str, str] = field(default_factory=dict)
    """By lower-case name."""
    body: Json | None = None
    arguments: Mapping[str, str] = field(default_factory=dict)
    """The variable parts of the route's path, such as `id`."""
    data: bytes = b""
    """The body of a route that takes it raw."""
    caller: Caller | None = None
    """Who was authorized. Requests made on behalf of this one, now or in a later job, carry it on."""
    budget: Budget = field(default_factory=Budget)
    """Shared with the requests made from this one, such as a batch's entries."""
    has_unread_lines: bool = False
    """Whether the body was made from NDJSON of which a line could not be read."""
    job_size: int = 0
    """If the body is one batch of a job, how many responses the job has."""

    def parameter(self, name: str) -> str | None:
        """The one value of a query parameter."""
        values = {value for each, value in self.query if each == name}
        if len(values) > 1:
            raise FhirError.of(400, "value", f"Give the parameter {name} only once.", f"http.{name}")
        return next(iter(values), None)

    def preference(self, name: str) -> str | None:
        """What the Prefer header says of `name`: empty if it only names it, None if it does not."""
        for preference in self.headers.get("prefer", "").replace(";", ",").split(","):
            token, _, value = preference.partition("=")
            if token.strip().lower() == name:
                return value.strip().strip('"').lower()
        return None

    def resource(self, resource_type: str | None = None) -> Json:
        """The body, which must be there, and be of `resource_type` if that is given."""
        if self.body is None:
            message = f"The request has no body. Send a {resource_type or 'FHIR resource'}."
            raise FhirError.of(400, "required", message, resource_type or "Resource")
        sent = self.body.get("resourceType")
        if resource_type and sent != resource_type:
            message = f"This URL takes a {resource_type}, but the body's resourceType is {quote(sent)}."
            raise FhirError.of(400, "structure", message, "Resource.resourceType")
        return self.body


@dataclass(frozen=True, slots=True)
class Reply:
    resource: Json | None
    status: int = 200
    headers: Mapping[str, str] = field(default_factory=dict)
    issues: tuple[Issue, ...] = ()
    """Warnings about a write, for a caller that has a place for them beside the resource."""
    data: bytes | None = None
    """A body that is no resource, with its Content-Type among the headers."""

    @classmethod
    def refusing(cls, error: FhirError) -> "Reply":
        headers = {"Retry-After": "1"} if error.status == 503 else {}
        return cls(error.outcome(), error.status, headers | getattr(error, "headers", {}))


class HttpRefusal(FhirError):
    """A refusal whose status calls for headers, as 405 does for Allow."""

    headers: dict[str, str]

    def with_headers(self, headers: dict[str, str]) -> "HttpRefusal":
        self.headers = headers
        return self
