"""What a request needs from the upstream server: a response to score, or a form that we lack."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass

from fhir_scoring.fhir import Json
from fhir_scoring.scoring.results import Scored
from fhir_scoring.server.access import require_subject, unwrapped
from fhir_scoring.server.exchange import Request
from fhir_scoring.server.scoring import keep, score
from fhir_scoring.server.upstream.link import faults_as_outcomes
from fhir_scoring.server.upstream.sending import link_of
from fhir_scoring.store import Store
from fhir_scoring.store.interface import RESPONSE, RETRACTED
from fhir_scoring.store.recording import locks_for
from fhir_scoring.store.upstream.copies import as_ours, original_of
from fhir_scoring.store.upstream.leases import lease
from fhir_scoring.store.upstream.origins import key_of, note_origin, origin_locks, subject_of, their_id


@dataclass(frozen=True, slots=True)
class Fetched:
    response: Json
    """As we score and store it."""
    their_id: str
    is_copy: bool = False
    """Theirs is an unedited copy, and `response` is our original."""


@contextmanager
def fetched_response(request: Request, response_id: str, *, to_store: bool) -> Iterator[Fetched | None]:
    """The current one upstream, if any. While the block runs, no worker fetches and stores a newer one."""
    link = link_of(request.service)
    held = lease(request.store, f"response {response_id}", link.lease) if to_store else nullcontext()
    with faults_as_outcomes(), held:
        theirs = link.client.read(RESPONSE, response_id)
        if theirs is None:
            yield None
            return
        require_subject(request, subject_of(theirs, link.client.base))
        if original := original_of(request.store, theirs):
            yield Fetched(original, response_id, is_copy=True)
        else:
            yield Fetched(as_ours(link.client, unwrapped(request.store), theirs), response_id)


def keep_fetched(request: Request, scored: Scored, fetched: Fetched) -> None:
    _withdraw_if_moved(request, fetched)
    scored.raise_if_refused()
    locks = locks_for(scored) | origin_locks(fetched.response["id"], fetched.their_id)
    with request.store.transaction(locks) as store:
        by_id = _changes_identifier(store, fetched.response)
        current = () if fetched.is_copy else [result.key.digest for result in scored.results]
        (written,) = keep(request, store, scored, by_id=by_id, current=current)
        if not fetched.is_copy:
            note_origin(store, written.resource["id"], fetched.their_id)


def _withdraw_if_moved(request: Request, fetched: Fetched) -> None:
    """Its scores are not the first subject's, even if the conflict keeps them from being the second's."""
    stored = request.store.read(RESPONSE, fetched.response["id"])
    if (
        stored
        and stored["status"] != RETRACTED
        and subject_of(stored, "") != subject_of(fetched.response, "")
        and their_id(request.store, stored["id"]) == fetched.their_id
    ):
        withdrawn = score(request, stored | {"status": RETRACTED})
        keep(request, request.store, withdrawn, current=[each.key.digest for each in withdrawn.results])


def _changes_identifier(store: Store, fetched: Json) -> bool:
    """Whether it is a stored response whose identifier has been added or edited upstream."""
    stored = store.read(RESPONSE, fetched["id"])
    return (
        stored is not None
        and key_of(stored) != key_of(fetched)
        and subject_of(stored, "") == subject_of(fetched, "")
    )


def upstream_definitions(request: Request) -> Callable[[str, str], list[Json]]:
    """Terminology is asked for only after a form, so that our own forms are scored during an outage."""
    definitions = link_of(request.service).definitions
    has_form = False

    def named(resource_type: str, name: str) -> list[Json]:
        nonlocal has_form
        if resource_type != "Questionnaire" and not (
            has_form and resource_type in ("ValueSet", "CodeSystem")
        ):
            return []
        with faults_as_outcomes():
            found = definitions.named(resource_type, name)
        has_form |= bool(found)
        return found

    return named
