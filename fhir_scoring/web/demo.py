"""The synthetic patients of `--demo`."""

from collections.abc import Iterator
from datetime import date, timedelta
from functools import cache
from pathlib import Path

import yaml

from fhir_scoring.fhir import Json
from fhir_scoring.instruments import catalogue
from fhir_scoring.server.service import Service
from fhir_scoring.testkit.notation import response_items
from fhir_scoring.testkit.samples import TEST_DATA
from fhir_scoring.web.records.embedded import ask


@cache
def _patients() -> Json:
    return dict(yaml.safe_load(Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8")))


def patient_ids() -> list[str]:
    return list(_patients())


def fill(service: Service) -> None:
    """Leaves alone a patient who is there already, so that a later start moves no date."""
    for patient_id in _patients():
        if not service.store.find("QuestionnaireResponse", [f"{patient_id}-1"]):
            entries = [{"resource": response} for response in responses(patient_id, date.today())]
            ask(
                service,
                "POST",
                "$score",
                body={"resourceType": "Bundle", "type": "transaction", "entry": entries},
            )


def responses(patient_id: str, today: date) -> Iterator[Json]:
    patient = _patients()[patient_id]
    for number, (days, instrument, given) in enumerate(patient["assessments"], 1):
        questionnaire = catalogue.questionnaire(instrument) or {}
        answers = given | {f"q{item}": value for item, value in enumerate(given.get("q", ()), 1)}
        yield {
            "resourceType": "QuestionnaireResponse",
            "id": f"{patient_id}-{number}",
            "meta": {"security": [TEST_DATA]},
            "questionnaire": questionnaire["url"],
            "status": "completed",
            "subject": {"reference": f"Patient/{patient_id}", "display": patient["name"]},
            "authored": (today - timedelta(days)).isoformat(),
            "item": response_items(questionnaire, answers),
        }
