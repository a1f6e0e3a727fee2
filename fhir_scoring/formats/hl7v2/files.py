"""A file of messages, read in order as the server would read them."""

from collections.abc import Iterator

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError
from fhir_scoring.formats.hl7v2.faults import Refusal
from fhir_scoring.formats.hl7v2.message import read_messages
from fhir_scoring.formats.hl7v2.orders import Order, Site, groups_of, read_order
from fhir_scoring.formats.hl7v2.revisions import Earlier, check_distinct, revise
from fhir_scoring.scoring.library import Library


def read_file(data: bytes, library: Library) -> Iterator[tuple[str, Json | FhirError]]:
    """A correction comes as the whole corrected response, with the identifier of the one that it replaces."""
    earlier: dict[tuple[str, ...], Earlier] = {}
    owners: dict[str, str] = {}
    for number, message in enumerate(read_messages(data), 1):
        try:
            groups = groups_of(message)
        except Refusal as refusal:
            yield f"message {number}", refusal.as_fhir()
            continue
        in_message: dict[tuple[str, ...], Order] = {}
        for group in groups:
            place = f"message {number}, OBR {group.obr.sequence}"
            try:
                order = read_order(group, message.header, library, Site())
                key = order.key
                check_distinct([in_message[key], order] if key in in_message else [])
                in_message[key] = order
                if (patient := order.patient) and patient.presumed_of:
                    patient.check_owner(owners.setdefault(patient.subject["reference"], patient.presumed_of))
                revision = revise(order, earlier.get(key))
            except Refusal as refusal:
                yield place, refusal.as_fhir()
            else:
                earlier[key] = Earlier(revision.response, revision.reported)
                yield place, revision.response
