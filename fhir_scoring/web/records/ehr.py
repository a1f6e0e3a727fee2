"""The patient of a launch, read from and written to the EHR with the user's token."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.elements import objects
from fhir_scoring.fhir.outcome import FhirError
from fhir_scoring.fhir.references import key_and_score, target_of
from fhir_scoring.scoring import codes, dram, score_request, whole_person
from fhir_scoring.scoring.assessments import totals_over
from fhir_scoring.scoring.library import Stored
from fhir_scoring.scoring.parts import recorded
from fhir_scoring.scoring.results import Key, Result, digest
from fhir_scoring.store.interface import RESPONSE, RETRACTED
from fhir_scoring.store.upstream.addresses import id_in
from fhir_scoring.store.upstream.client import Client
from fhir_scoring.store.upstream.faults import Refused, UpstreamError
from fhir_scoring.store.upstream.transaction import writes_for
from fhir_scoring.store.upstream.writing import write
from fhir_scoring.web.records import Patient, source_of
from fhir_scoring.web.results.score import day_words
from fhir_scoring.web.smart.authority import fault_words
from fhir_scoring.web.smart.visit import Visit, ended


@dataclass(frozen=True, slots=True)
class Ehr:
    visit: Visit
    stored: Stored
    _names: dict[str, str] = field(default_factory=dict)
    """The EHR's `Type/id` for ours."""

    def patient(self) -> Patient:
        patient_id = self.visit.patient
        if lacking := self.visit.lacks("Patient", "r"):
            return Patient(patient_id, f"Patient {patient_id}", (f"The name needs the scope {lacking[0]}",))
        with self._client() as client:
            found = client.read("Patient", patient_id)
        if found is None:
            raise FhirError.of(
                404, "not-found", "The EHR does not have the patient that it named.", "Patient"
            )
        return _described(found)

    def observations(self) -> list[Json]:
        self._require("show results", self.visit.lacks("Observation", "s"))
        survey = "|".join(codes.SURVEY_CODE)
        with self._client() as client:
            found = client.search(
                "Observation", [("patient", self._subject), ("category", survey), ("_count", "200")]
            )
        # The subject is checked again, since a server may ignore a search parameter.
        current = (one for one in found if self._is_about_patient(one) and one.get("status") != RETRACTED)
        return [ours for one in current if (ours := self._as_ours(one))]

    def response_behind(self, observation: Json) -> Json | None:
        self._require("explain a score", self.visit.lacks(RESPONSE, "r"))
        response_id = id_in(self.visit.issuer, source_of(observation), RESPONSE)
        with self._client() as client:
            found = client.read(RESPONSE, response_id) if response_id else None
        return found if found and self._is_about_patient(found) else None

    def context(self) -> Json:
        visit = self.visit
        named = {
            "subject": self._subject,
            "encounter": visit.encounter and f"Encounter/{visit.encounter}",
            "author": visit.user,
        }
        return {element: {"reference": reference} for element, reference in named.items() if reference}

    def why_read_only(self) -> str:
        # Writes are conditional updates, which search, and then create or update.
        lacking = [
            scope
            for kind in (RESPONSE, "Observation")
            for permissions in ("cu", "s")
            for scope in self.visit.lacks(kind, permissions)
        ]
        return _without(lacking, "save") if lacking else ""

    def save(self, response: Json) -> None:
        if reason := self.why_read_only():
            raise FhirError.of(403, "forbidden", reason, "http")
        scored = score_request(response, self.stored)
        scored.raise_if_refused()
        (result,) = scored.results
        result.take_ids_from_identifiers()
        earlier = self.observations()
        others = [one for one in earlier if not _is_of(one, result)]
        # A save whose reply was lost may have left scores that the answers, changed since, no longer give.
        now = {one["id"] for one in result.observations}
        gone = [
            one | {"status": RETRACTED} for one in earlier if _is_of(one, result) and one["id"] not in now
        ]

        def history(subject: str, name: str, system: str, wanted: Sequence[str]) -> list[Json]:
            def having(one: Json) -> list[tuple[str | None, str | None]]:
                return codes.codes_in([one["code"]] if name == "code" else one.get(name, ()))

            return [one for one in earlier if any((system, code) in having(one) for code in wanted)]

        dram.add_classes(scored, history)
        resources = [
            result.response,
            *result.observations,
            *gone,
            *scored.combined,
            *self._total(result, others),
        ]
        with self._client() as client:
            write(client, writes_for(resources), self._names)

    def _total(self, result: Result, others: list[Json]) -> list[Json]:
        """Over the whole encounter. Without one, nothing says which of a patient's forms belong together."""
        if not (result.part and result.encounter):
            return []
        # Marked as the last to arrive, which settles a tie between two ratings of one part.
        new = [one | {"meta": {"lastUpdated": "9999"}} for one in result.observations]
        parts = [one for one in others + new if target_of(one.get("encounter")) == result.encounter]
        totals = totals_over(self._subject, parts, [member for one in new for member in recorded(one)])
        guideline = result.part.guideline
        charted = [one for one in filter(whole_person.is_total, parts) if _guideline(one) == guideline]
        return next((_in_place_of(charted, one) for one, _ in totals if _guideline(one) == guideline), [])

    @property
    def _subject(self) -> str:
        return f"Patient/{self.visit.patient}"

    def _id_in(self, resource: Json, element: str, kind: str) -> str | None:
        reference = resource.get(element)
        return (
            id_in(self.visit.issuer, str(reference.get("reference")), kind)
            if isinstance(reference, dict)
            else None
        )

    def _is_about_patient(self, resource: Json) -> bool:
        return self._id_in(resource, "subject", "Patient") == self.visit.patient

    def _as_ours(self, observation: Json) -> Json | None:
        """With the id and the relative references that the engine gave it; None if it is not ours."""
        for identifier in objects(observation, "identifier"):
            system, value = identifier.get("system"), identifier.get("value")
            if (
                str(system).startswith(urls.SCORE_IDENTIFIERS)
                and isinstance(value, str)
                and "code" in observation
            ):
                own_id = digest(str(system), value)
                self._names[f"Observation/{own_id}"] = f"Observation/{observation['id']}"
                ours = {"id": own_id, "identifier": [identifier], "subject": {"reference": self._subject}}
                if encounter := self._id_in(observation, "encounter", "Encounter"):
                    ours["encounter"] = {"reference": f"Encounter/{encounter}"}
                return observation | ours
        return None

    def _require(self, purpose: str, lacking: list[str]) -> None:
        if lacking:
            raise FhirError.of(403, "forbidden", _without(lacking, purpose), "http")

    @contextmanager
    def _client(self) -> Iterator[Client]:
        client = Client(self.visit.issuer, self.visit, retries=1)
        try:
            yield client
        except UpstreamError as fault:
            if fault.status == 401:
                raise ended() from None
            advice = fault.detail if isinstance(fault, Refused) else "Try again."
            message = f"{fault_words(fault)} {advice}".strip()
            raise FhirError.of(403 if fault.status == 403 else 502, "processing", message, "http") from None
        finally:
            client.close()


def _guideline(total: Json) -> str | None:
    return next((member.part.guideline for member in recorded(total)), None)


def _in_place_of(charted: list[Json], total: Json) -> list[Json]:
    """One total for the encounter. A name that a server gave is kept, since it goes on writing under it."""
    if not charted:
        return [total]
    kept, *others = sorted(charted, key=lambda one: (one["id"] == total["id"], one["id"]))
    renamed = total | {"id": kept["id"], "identifier": kept["identifier"]}
    return [renamed, *(one | {"status": RETRACTED} for one in others)]


def _is_of(observation: Json, result: Result) -> bool:
    return Key(observation["identifier"][0]["system"], key_and_score(observation)[0]) == result.key


def _without(scopes: list[str], purpose: str) -> str:
    return (
        f"The EHR did not grant {' or '.join(scopes)}, which the app needs to {purpose}. "
        "Ask its administrator to allow that, and launch the app again."
    )


def _described(patient: Json) -> Patient:
    names = sorted(
        objects(patient, "name"), key=lambda one: {"official": 0, "old": 2}.get(str(one.get("use")), 1)
    )
    name = names[0] if names else {}
    given = name["given"] if isinstance(name.get("given"), list) else []
    words = name.get("text") or " ".join(str(part) for part in (*given, name.get("family")) if part)
    numbers = [
        one.get("value")
        for one in objects(patient, "identifier")
        if isinstance(one.get("type"), dict)
        and any(code.get("code") == "MR" for code in objects(one["type"], "coding"))
    ]
    facts = (
        f"Born {day_words(str(patient['birthDate']))}" if "birthDate" in patient else "",
        str(patient.get("gender", "")).capitalize(),
        f"Record number {numbers[0]}" if numbers else f"Id {patient['id']}",
    )
    return Patient(patient["id"], str(words or f"Patient {patient['id']}"), tuple(filter(None, facts)))
