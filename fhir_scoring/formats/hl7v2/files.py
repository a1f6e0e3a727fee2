"""A file of messages, read in order as the server would read them."""

from collections.abc import Callable, Iterator
from functools import partial

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError, Issue
from fhir_scoring.formats.hl7v2.faults import Refusal
from fhir_scoring.formats.hl7v2.message import read_messages
from fhir_scoring.formats.hl7v2.orders import Site, groups_of, read_order, read_orders
from fhir_scoring.formats.hl7v2.revisions import Earlier, revise
from fhir_scoring.scoring import Scorer
from fhir_scoring.scoring.library import Library
from fhir_scoring.scoring.request import Request, Sent
from fhir_scoring.scoring.results import digest


def read_file(
    data: bytes, library: Library, warn: Callable[[str, Issue], None]
) -> Iterator[tuple[str, Json | FhirError]]:
    """A correction comes as the whole corrected response, with the identifier of the one that it replaces."""
    versions: dict[tuple[str, ...], list[Earlier]] = {}
    taken: set[str] = set()
    owners: dict[str, str] = {}
    scorer = Scorer(Request(), library=library)
    for number, message in enumerate(read_messages(data), 1):
        if (name := digest(message.content)) in taken:
            continue
        try:
            groups = groups_of(message)
        except Refusal as refusal:
            yield f"message {number}", refusal.as_fhir()
            continue
        taken.add(name)
        for fault in message.faults:
            warn(f"message {number}", fault.issue())
        orders = read_orders(groups, partial(read_order, header=message.header, library=library, site=Site()))
        for group, order in zip(groups, orders, strict=True):
            place = f"message {number}, OBR {group.obr.sequence}"
            try:
                if isinstance(order, Refusal):
                    raise order
                if (patient := order.patient) and patient.presumed_of:
                    patient.check_owner(owners.setdefault(patient.subject["reference"], patient.presumed_of))
                revision = revise(order, _standing(versions.get(order.key, []), scorer))
            except Refusal as refusal:
                taken.discard(name)
                yield place, refusal.as_fhir()
            else:
                versions.setdefault(order.key, []).append(Earlier(revision.response, revision.reported))
                for fault in revision.warnings:
                    warn(place, fault.issue())
                yield place, revision.response


def _standing(versions: list[Earlier], scorer: Scorer) -> Earlier | None:
    """The last that can be scored, as the server stores no other. Drops those that need no second look."""
    while versions:
        if not scorer.score(Sent(versions[-1].response, "QuestionnaireResponse")).refused:
            del versions[:-1]
            return versions[0]
        versions.pop()
    return None
