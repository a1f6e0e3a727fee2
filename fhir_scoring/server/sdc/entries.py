"""The entries of a batch or transaction: each as a request, and its reply as an entry."""

from base64 import b64encode
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from http import HTTPStatus
from typing import Any

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError, Issue, operation_outcome, quote
from fhir_scoring.fhir.shape import check_shape
from fhir_scoring.server.content import parse_query
from fhir_scoring.server.exchange import Reply, Request
from fhir_scoring.server.routes import Handler

WRITES = ("create", "update")
_METHODS = ("DELETE", "POST", "PUT", "PATCH", "GET", "HEAD")
_CONDITIONS = {"ifMatch": "if-match", "ifNoneExist": "if-none-exist"}
_INHERITED = ("accept-language", "x-request-id")


@dataclass(slots=True)
class Entry:
    index: int
    full_url: str
    request: Request
    issues: list[Issue] = field(default_factory=list)
    """Warnings from resolving its references."""

    @property
    def path(self) -> str:
        return f"Bundle.entry[{self.index}]"

    @property
    def resource_type(self) -> str:
        return self.request.path.partition("/")[0]

    @property
    def url_id(self) -> str:
        return self.request.path.partition("/")[2]

    @property
    def is_write(self) -> bool:
        """Whether it creates or updates its resource, rather than passing it to an operation."""
        request = self.request
        return (
            request.method in ("POST", "PUT")
            and request.body is not None
            and request.body["resourceType"] == self.resource_type
            and request.path.count("/") <= (request.method == "PUT")
            and not self.url_id.startswith(("$", "_"))
        )

    def change(self, **changes: Any) -> None:
        self.request = replace(self.request, **changes)


def read_entry(outer: Request, index: int, entry: Any) -> Entry:
    path = f"Bundle.entry[{index}]"
    asked = entry.get("request") if isinstance(entry, dict) else None
    if not isinstance(asked, dict) or asked.get("method") not in _METHODS or "url" not in asked:
        message = (
            "Each entry needs a request with a method, in capitals, and a url. "
            "To score a Bundle that has none, post it to $score."
        )
        raise FhirError.of(400, "required", message, f"{path}.request")
    for name in ("url", *_CONDITIONS):
        check_shape(asked.get(name, ""), "text", f"{path}.request.{name}")
    check_shape(entry.get("fullUrl", ""), "text", f"{path}.fullUrl")
    body = entry.get("resource")
    if body is not None and not (isinstance(body, dict) and isinstance(body.get("resourceType"), str)):
        message = "This is not a FHIR resource. Send an object with a resourceType."
        raise FhirError.of(400, "structure", message, f"{path}.resource")
    target, _, query = asked["url"].partition("?")
    target = target.removeprefix(f"{outer.base}/").replace("%24", "$").strip("/")
    if not target or "://" in target:
        message = f"{quote(asked['url'])} is not below this server's base. Write it as Type or Type/id."
        raise FhirError.of(400, "value", message, f"{path}.request.url")
    headers = {name: outer.headers[name] for name in _INHERITED if name in outer.headers}
    if handling := outer.preference("handling"):
        headers["prefer"] = f"handling={handling}"
    # Headers come to a handler as Latin-1, whatever their bytes mean.
    headers |= {
        header: asked[name].encode().decode("latin-1")
        for name, header in _CONDITIONS.items()
        if name in asked
    }
    with _located(path):
        pairs = tuple(parse_query(query.encode()))
    request = replace(
        outer, method=asked["method"], path=target, query=pairs, headers=headers, body=body, arguments={}
    )
    return Entry(index, entry.get("fullUrl", ""), request)


def send(entry: Entry, handler: Handler | None = None) -> Reply:
    """Raises FhirError, with its issues placed in the Bundle. `handler` stands in for the route's own."""
    request = entry.request
    with _located(entry.path):
        route, arguments = request.service.resolve(request.method, request.path)
        if route.body == "raw":
            message = f"{quote(request.path)} takes a body that is no resource. Send it outside a Bundle."
            raise FhirError.of(400, "not-supported", message, "http.url")
        route = replace(route, handler=handler) if handler else route
        return request.service.run(route, replace(request, method=route.method, arguments=arguments))


def matches(entry: Entry, resource_type: str, query: Iterable[tuple[str, str]]) -> list[Json]:
    """Up to two resources that a condition finds, searched for as the entry's sender."""
    pairs = (*((name, value) for name, value in query if name != "_count"), ("_count", "2"))
    if all(name.startswith("_") and name != "_id" for name, _ in pairs):
        message = f"The condition is empty. Give a search, such as {resource_type}?identifier=system|value."
        raise FhirError.of(400, "value", message, entry.path)
    search = replace(entry.request, method="GET", path=resource_type, query=pairs, headers={}, body=None)
    found = (send(replace(entry, request=search)).resource or {}).get("entry", ())
    return [each["resource"] for each in found if each["resource"]["resourceType"] == resource_type]


def answered(entry: Entry, reply: Reply, wanted: str | None) -> Json:
    """`wanted` is the client's `Prefer: return`."""
    resource = reply.resource
    if reply.data is not None:
        media_type = reply.headers.get("Content-Type", "application/octet-stream")
        resource = {
            "resourceType": "Binary",
            "contentType": media_type,
            "data": b64encode(reply.data).decode(),
        }
    response: Json = {"status": _status(reply.status)}
    for element, header in (("location", "Location"), ("etag", "ETag")):
        if header in reply.headers:
            response[element] = reply.headers[header].removeprefix(f"{entry.request.base}/")
    if resource and "etag" in response and (updated := resource.get("meta", {}).get("lastUpdated")):
        response["lastModified"] = updated
    if issues := [*entry.issues, *(_within(entry.path, issue) for issue in reply.issues)]:
        response["outcome"] = operation_outcome(issues)
    brief = entry.is_write and wanted in ("minimal", "operationoutcome")
    if resource is None or brief or entry.request.method == "HEAD":
        return {"response": response}
    return {"resource": resource, "response": response}


def refused(error: FhirError) -> Json:
    return {"response": {"status": _status(error.status), "outcome": error.outcome()}}


def _status(code: int) -> str:
    return f"{code} {HTTPStatus(code).phrase}"


@contextmanager
def _located(path: str) -> Iterator[None]:
    try:
        yield
    except FhirError as error:
        # The same exception, since it may carry headers such as WWW-Authenticate.
        error.issues = tuple(_within(path, issue) for issue in error.issues)
        raise


def _within(path: str, issue: Issue) -> Issue:
    root, dot, rest = issue.expression.partition(".")
    return replace(issue, expression=f"{path}.request" if root == "http" else f"{path}.resource{dot}{rest}")
