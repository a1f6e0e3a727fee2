"""The store as one caller may use it: the one place where scopes and compartments meet data."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError
from fhir_scoring.fhir.references import target_of
from fhir_scoring.server.access.permissions import BOOKKEEPING, SHOWING, derives_observations
from fhir_scoring.server.access.scopes import DEFINITIONS, EVERYTHING, Reach, lacking, reach
from fhir_scoring.server.exchange import Caller
from fhir_scoring.server.routes import Route
from fhir_scoring.store import Page, Record, Store, Written
from fhir_scoring.store.interface import RESPONSE
from fhir_scoring.store.search.criteria import criterion
from fhir_scoring.store.search.in_memory import holds
from fhir_scoring.store.search.index import indexed_values
from fhir_scoring.store.search.parameters import PARAMETERS
from fhir_scoring.store.search.query import Criterion, Query
from fhir_scoring.store.tasks import Tasks
from fhir_scoring.store.versions import same_content

_SOMEONE_ELSE = {"reference": "urn:fhir-scoring:another-subject"}


@dataclass(frozen=True, slots=True)
class Restricted:
    inner: Store
    caller: Caller
    route: Route
    settling: bool = False
    """Inside a write's transaction, where what may be written may be read, to tell a resend from an edit."""

    @property
    def tasks(self) -> Tasks:
        return self.inner.tasks

    def read(self, resource_type: str, resource_id: str, version: int | None = None) -> Json | None:
        granted = self._reading(resource_type, "r")
        resource = self.inner.read(resource_type, resource_id, version)
        return resource if resource and _covers(granted, resource) else None

    def history(self, resource_type: str, resource_id: str, count: int, before: int | None) -> list[Json]:
        granted = self._reading(resource_type, "r")
        versions = self.inner.history(resource_type, resource_id, count, before)
        return [version for version in versions if _covers(granted, version)]

    def find(self, resource_type: str, ids: Collection[str] = (), keys: Collection[str] = ()) -> list[Record]:
        granted = self._reading(resource_type, "r")
        found = []
        for record in self.inner.find(resource_type, ids, keys):
            if _covers(granted, record.resource):
                found.append(record)
            elif self.settling and resource_type == RESPONSE:
                # Only that the id and the key are taken, so that one conflict does not sink a whole Bundle.
                taken = {"resourceType": RESPONSE, "id": record.resource["id"], "subject": _SOMEONE_ELSE}
                found.append(Record(taken, record.key))
        return found

    def search(self, query: Query) -> Page:
        narrowed = self._narrowed(query)
        return self.inner.search(narrowed) if narrowed else Page([], [])

    def count(self, query: Query) -> int:
        narrowed = self._narrowed(query)
        return self.inner.count(narrowed) if narrowed else 0

    def write(self, records: Sequence[Record]) -> list[Written]:
        with self.inner.transaction() as inner:
            for name in {record.resource["resourceType"] for record in records}:
                self._check(inner, name, [each for each in records if each.resource["resourceType"] == name])
            return inner.write(records)

    @contextmanager
    def transaction(self, locks: Iterable[str] = ()) -> Iterator[Store]:
        with self.inner.transaction(locks) as inner:
            yield replace(self, inner=inner, settling=self.route.access == "write")

    def close(self) -> None:
        """The store is the service's, and outlives the request."""

    def _reading(self, resource_type: str, permission: str) -> Reach:
        if resource_type in DEFINITIONS or (self.settling and resource_type == BOOKKEEPING):
            return EVERYTHING
        if granted := self._derived(resource_type):
            return granted
        # An operation that saw only some categories would compute a wrong result from them.
        filtered = self.route.interaction in SHOWING
        for each in f"cu{permission}" if self.settling else permission:
            if granted := reach(self.caller, resource_type, each, filtered=filtered):
                return granted
        raise lacking(self.caller, [(resource_type, permission)])

    @property
    def _creating(self) -> str:
        """SMART counts a PUT that creates as an update."""
        return "u" if self.route.method == "PUT" else "c"

    def _derived(self, resource_type: str) -> Reach | None:
        """Observations that follow from a response reach as far as the right to store that response."""
        if resource_type == "Observation" and self.settling and derives_observations(self.route):
            return reach(self.caller, RESPONSE, self._creating)
        return None

    def _narrowed(self, query: Query) -> Query | None:
        granted = self._reading(query.resource_type, "s")
        if granted.subject and query.subject not in (None, granted.subject):
            return None
        criteria = (*query.criteria, *_criteria(granted))
        return replace(query, subject=granted.subject or query.subject, criteria=criteria)

    def _check(self, store: Store, resource_type: str, records: list[Record]) -> None:
        if resource_type == BOOKKEEPING and self.settling:
            return
        creating, derived = self._creating, self._derived(resource_type)
        grants = {each: derived or reach(self.caller, resource_type, each) for each in (creating, "u")}
        if all(granted == EVERYTHING for granted in grants.values()):
            return
        ids, keys = [each.resource["id"] for each in records], {each.key for each in records if each.key}
        stored = store.find(resource_type, ids, keys)
        by_id = {each.resource["id"]: each.resource for each in stored}
        holders = {each.key: each.resource for each in stored if each.key}
        for record in records:
            before = by_id.get(record.resource["id"])
            permission = "u" if before and not same_content(before, record.resource) else creating
            granted = grants[permission]
            if granted is None:
                raise lacking(self.caller, [(resource_type, permission)])
            if not _covers(granted, record.resource):
                message = f"This token may store only what has the subject {granted.subject}."
                raise FhirError.of(403, "forbidden", message, f"{resource_type}.subject")
            if any(each and not _covers(granted, each) for each in (before, holders.get(record.key or ""))):
                message = "This id or identifier is already stored for another subject. Use another."
                raise FhirError.of(409, "conflict", message, f"{resource_type}.id")


def _criteria(granted: Reach) -> tuple[Criterion, ...]:
    return (criterion("Observation", "category", ",".join(granted.categories)),) if granted.categories else ()


def _covers(granted: Reach, resource: Json) -> bool:
    if granted.subject and target_of(resource.get("subject")) != granted.subject:
        return False
    category = PARAMETERS["Observation"]["category"]
    return all(holds(each, indexed_values(resource, category)) for each in _criteria(granted))
