"""A patient in the server's own store, reached through its API so that audit and delivery apply."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from urllib.parse import parse_qsl, urlsplit

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.references import target_of
from fhir_scoring.server.exchange import Request, internal_caller
from fhir_scoring.server.service import Service
from fhir_scoring.store.interface import RESPONSE, RETRACTED
from fhir_scoring.store.upstream.addresses import is_id
from fhir_scoring.store.upstream.client import matches, next_link
from fhir_scoring.web.records import Patient, source_of
from fhir_scoring.web.results.score import day_words

_RECENT_RESPONSES = 500
_CURRENT = ("status:not", RETRACTED)


@dataclass(frozen=True, slots=True)
class Embedded:
    service: Service
    patient_id: str

    def patient(self) -> Patient:
        return _patient(self.patient_id, self.context()["subject"])

    def observations(self) -> list[Json]:
        return list(
            _search(self.service, "Observation", ("patient", self._subject), _CURRENT, ("_count", "1000"))
        )

    def response_behind(self, observation: Json) -> Json | None:
        source = source_of(observation)
        return ask(self.service, "GET", source) if source.startswith(f"{RESPONSE}/") else None

    def context(self) -> Json:
        # We keep no Patients, so the name is the one that the latest response gave.
        query = (("patient", self._subject), ("_sort", "-authored"), ("_count", "1"))
        display = next(_search(self.service, RESPONSE, *query), {}).get("subject", {}).get("display")
        return {"subject": {"reference": self._subject} | ({"display": display} if display else {})}

    def why_read_only(self) -> str:
        return ""

    def save(self, response: Json) -> None:
        ask(self.service, "POST", "$score", body=response)

    @property
    def _subject(self) -> str:
        return f"Patient/{self.patient_id}"


def recent_patients(service: Service) -> list[tuple[Patient, str]]:
    """Each with the day of the latest response."""
    query = (
        _CURRENT,
        ("_sort", "-authored"),
        ("_elements", "subject,authored"),
        ("_count", str(_RECENT_RESPONSES)),
    )
    found: dict[str, tuple[Patient, str]] = {}
    for response in islice(_search(service, RESPONSE, *query), _RECENT_RESPONSES):
        kind, _, patient_id = (target_of(response.get("subject")) or "").partition("/")
        if kind == "Patient" and is_id(patient_id) and patient_id not in found:
            found[patient_id] = (
                _patient(patient_id, response["subject"]),
                day_words(response.get("authored", "")),
            )
    return list(found.values())


def ask(service: Service, method: str, path: str, *query: tuple[str, str], body: Json | None = None) -> Json:
    request = Request(
        service, service.store, urls.BASE, method, path, query, body=body, caller=internal_caller("app")
    )
    return service.handle(request).resource or {}


def _search(service: Service, resource_type: str, *query: tuple[str, str]) -> Iterator[Json]:
    while query:
        page = ask(service, "GET", resource_type, *query)
        yield from matches(page, resource_type)
        query = tuple(parse_qsl(urlsplit(next_link(page) or "").query))


def _patient(patient_id: str, subject: Json) -> Patient:
    return Patient(patient_id, subject.get("display") or f"Patient {patient_id}", (f"Id {patient_id}",))
