"""What the rest of the program asks of a store."""

from collections.abc import Collection, Iterable, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import Literal, Protocol

from fhir_scoring.fhir import RESPONSE as RESPONSE
from fhir_scoring.fhir import RETRACTED as RETRACTED
from fhir_scoring.fhir import Json
from fhir_scoring.store.search.query import Position, Query
from fhir_scoring.store.tasks import Tasks


class UnusableStore(Exception):
    """A store cannot be opened. The message is for whoever starts the server."""


@dataclass(frozen=True, slots=True)
class Record:
    resource: Json
    key: str | None = None
    """For a response and for its Observations, the digest of the response's key."""


@dataclass(frozen=True, slots=True)
class Written:
    resource: Json
    """As it now stands in the store, with its `meta`."""
    change: Literal["created", "updated", "unchanged"]


@dataclass(frozen=True, slots=True)
class Page:
    resources: list[Json]
    positions: list[Position]
    """Each resource's place in the query's order, from which a later query can go on."""


class Store(Protocol):
    """Versioned resources. A fault that a retry may mend is raised as a FhirError with status 503."""

    @property
    def tasks(self) -> Tasks: ...

    def read(self, resource_type: str, resource_id: str, version: int | None = None) -> Json | None:
        """One version of a resource, by default the current one."""

    def history(self, resource_type: str, resource_id: str, count: int, before: int | None) -> list[Json]:
        """Up to `count` versions with a number below `before`, newest first."""

    def find(self, resource_type: str, ids: Collection[str] = (), keys: Collection[str] = ()) -> list[Record]:
        """The current resources that have one of `ids` or one of `keys`."""

    def search(self, query: Query) -> Page: ...

    def count(self, query: Query) -> int:
        """How many resources match, on all pages."""

    def write(self, records: Sequence[Record]) -> list[Written]:
        """Create or update distinct resources, all or none. Unchanged content makes no new version."""

    def transaction(self, locks: Iterable[str] = ()) -> AbstractContextManager["Store"]:
        """A store whose writes commit together when the block ends, or not at all if it raises.

        Transactions that name the same lock run one after the other. One opened inside another joins it.
        """

    def close(self) -> None: ...
