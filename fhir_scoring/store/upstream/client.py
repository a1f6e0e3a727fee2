"""A FHIR client that talks to one base and to nothing else."""

import random
import time
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.elements import objects
from fhir_scoring.formats.fhir_json import FHIR_JSON, write_json
from fhir_scoring.store.upstream.addresses import below, is_id, origin_of, query
from fhir_scoring.store.upstream.credentials import Credentials
from fhir_scoring.store.upstream.faults import Refused, Unavailable, fault_for
from fhir_scoring.store.upstream.transport import Answer, NoReply, Transport

_LONGEST_PAUSE = 2.0  # a longer Retry-After is for the caller's queue to sit out
_MOST_REDIRECTS = 3
_MOST_PAGES = 50


@dataclass(frozen=True, slots=True)
class Received:
    status: int
    resource: Json
    """Empty if the reply had no body."""
    location: str = ""


class Client:
    """Every method raises Unavailable or Refused. Requests are repeated, so writes must be conditional."""

    def __init__(
        self,
        base: str,
        credentials: Credentials | None = None,
        transport: Transport | None = None,
        *,
        retries: int = 2,
        backoff: float = 0.25,
    ) -> None:
        if origin_of(base) is None or "?" in base or "#" in base:
            raise ValueError("A FHIR base looks like https://example.org/fhir.")
        self.base = base.rstrip("/")
        self.takes_transactions = True
        """Until it has said that it does not."""
        self._credentials = credentials
        self._transport = transport or Transport()
        self._retries = retries
        self._backoff = backoff
        self._not_before = 0.0

    def close(self) -> None:
        self._transport.close()

    def read(self, resource_type: str, resource_id: str) -> Json | None:
        """None if the server never had it. One that it has deleted is Refused, with the status 410."""
        if not is_id(resource_id):
            return None
        try:
            resource = self.send("GET", f"{resource_type}/{resource_id}").resource
        except Refused as refusal:
            if refusal.status == 404:
                return None
            raise
        if (resource.get("resourceType"), resource.get("id")) != (resource_type, resource_id):
            raise Unavailable(f"The upstream server did not send the {resource_type} that was asked for.")
        return resource

    def held(self, resource_type: str, resource_id: str) -> Json | None:
        """As `read`, but None too for one that was deleted."""
        try:
            return self.read(resource_type, resource_id)
        except Refused as refusal:
            if refusal.status in (400, 410):  # 400: an id of a kind that this server never gives
                return None
            raise

    def search(self, resource_type: str, parameters: Sequence[tuple[str, str]]) -> list[Json]:
        """The matches of a search that should have few."""
        found: dict[str, Json] = {}
        for number, page in enumerate(self.pages(resource_type, parameters)):
            if number == _MOST_PAGES:
                raise Refused(f"A search for one {resource_type} upstream ran to over {_MOST_PAGES} pages.")
            found |= {each["id"]: each for each in matches(page, resource_type)}
        return list(found.values())

    def pages(self, resource_type: str, parameters: Sequence[tuple[str, str]]) -> Iterator[Json]:
        """Each Bundle of a search. An empty page does not end it; the lack of a next link does."""
        link: str | None = f"{resource_type}?{query(parameters)}"
        followed = set()
        while link:
            if link in followed:
                raise Unavailable("The upstream server's next links go round in a circle.")
            followed.add(link)
            page = self.send("GET", link).resource
            if page.get("resourceType") != "Bundle":
                raise Unavailable("The upstream server answered a search with no Bundle.")
            yield page
            link = next_link(page)
            if link and link.startswith("?"):
                link = resource_type + link

    def send(
        self, method: str, link: str, body: Json | None = None, headers: Mapping[str, str] | None = None
    ) -> Received:
        """`link` is relative to the base, or a URL under it; empty for the base itself."""
        path = self._path(link) if link else ""
        data = None if body is None else write_json(body)
        sent = {"Accept": FHIR_JSON, **(headers or {})}
        # Some servers answer a repeated search from a cache, which would hide what was just written.
        sent |= {"Cache-Control": "no-cache"} if data is None else {"Content-Type": FHIR_JSON}
        attempt = 0
        while True:
            if (left := self._not_before - time.monotonic()) > 0:
                if left > _LONGEST_PAUSE:
                    raise Unavailable("The upstream server asked us to wait.", 429).waiting(left)
                time.sleep(left)
            try:
                return _received(self._follow(method, path, sent, data), method)
            except Unavailable as fault:
                self._not_before = max(self._not_before, time.monotonic() + fault.after)
                # A second write could race with a first that the server is still working on.
                in_flight = data is not None and (isinstance(fault, NoReply) or fault.status == 504)
                if (
                    in_flight
                    or fault.status == 401
                    or fault.after > _LONGEST_PAUSE
                    or attempt >= self._retries
                ):
                    raise
            time.sleep(self._backoff * 2**attempt * random.uniform(0.5, 1))
            attempt += 1

    def _path(self, link: str) -> str:
        path = below(self.base, link)
        if path is None:
            raise Unavailable(
                "The upstream server pointed outside its base, and was not followed. "
                "Check that the base is the one that it uses in its own links."
            )
        return path

    def _follow(self, method: str, path: str, headers: dict[str, str], data: bytes | None) -> Answer:
        for _ in range(_MOST_REDIRECTS + 1):
            answer = self._authorized(method, self.base + path, headers, data)
            repeats = (301, 302, 303, 307, 308) if method == "GET" else (307, 308)
            if answer.status not in repeats or "Location" not in answer.headers:
                break
            path = self._path(answer.headers["Location"])
        return answer

    def _authorized(self, method: str, url: str, headers: dict[str, str], data: bytes | None) -> Answer:
        def exchange(token: str) -> Answer:
            return self._transport.exchange(method, url, headers | {"Authorization": f"Bearer {token}"}, data)

        if self._credentials is None:
            return self._transport.exchange(method, url, headers, data)
        answer = exchange(token := self._credentials.token())
        if answer.status == 401 and (fresh := self._credentials.token(rejected=token)) != token:
            return exchange(fresh)
        return answer


def _received(answer: Answer, method: str) -> Received:
    resource = answer.json()
    succeeded = answer.status in (200, 201, 204)
    if resource is None and answer.data.strip() and (succeeded or answer.data.lstrip().startswith(b"<")):
        # A proxy's or a login page: even its 404 says nothing about the resource.
        message = f"The upstream server answered {answer.status} with a page that is not FHIR JSON."
        raise Unavailable(message, answer.status).waiting(answer.retry_after)
    if succeeded:
        location = answer.headers.get("Location") or answer.headers.get("Content-Location", "")
        return Received(answer.status, resource or {}, location)
    fault = fault_for(answer.status, f"a {method}", resource)
    raise fault.waiting(answer.retry_after) if isinstance(fault, Unavailable) else fault


def matches(page: Json, resource_type: str) -> list[Json]:
    resources = (entry.get("resource") for entry in objects(page, "entry"))
    return [
        each
        for each in resources
        if isinstance(each, dict) and each.get("resourceType") == resource_type and is_id(each.get("id"))
    ]


def next_link(page: Json) -> str | None:
    links = (link.get("url") for link in objects(page, "link") if link.get("relation") == "next")
    return next((link for link in links if isinstance(link, str)), None)
