"""`/app/patients`: a patient's results, the explanation of each, and the worksheet."""

import flask
from flask.typing import ResponseReturnValue

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError
from fhir_scoring.fhir.references import key_and_score
from fhir_scoring.scoring import Options, report, score_request
from fhir_scoring.scoring.change import scale_of
from fhir_scoring.scoring.explanation import Explanation
from fhir_scoring.scoring.library import Library
from fhir_scoring.scoring.results import Key, Result, digest
from fhir_scoring.web import protection
from fhir_scoring.web.records import Records
from fhir_scoring.web.records.embedded import recent_patients
from fhir_scoring.web.rendering import link, render, service, viewer
from fhir_scoring.web.results.profile import profile_of
from fhir_scoring.web.results.record import instrument_of, record_of, totals_of
from fhir_scoring.web.results.score import concept_words, explanation_of, read_score

blueprint = flask.Blueprint("patient", __name__, url_prefix="/app/patients")


@blueprint.get("")
def listing() -> ResponseReturnValue:
    looking = viewer()
    patient_id = looking.visit.patient if looking.visit else flask.request.args.get("id", "").strip()
    if patient_id:
        looking.records(patient_id)  # refuses what is no id before it goes into a path
        return flask.redirect(link("patient.results", patient_id=patient_id))
    if not looking.sees_store:
        raise looking.refusal()
    patients = [found for found in recent_patients(service()) if looking.may_open(found[0].id)]
    return render("patients.html", patients=patients)


@blueprint.get("/<patient_id>")
def results(patient_id: str) -> ResponseReturnValue:
    records = viewer().records(patient_id)
    observations = records.observations()
    # Said only of what has been read back, so that a link cannot claim it.
    key = f"urn:uuid:{flask.request.args.get('saved')}"
    saved = [instrument_of(one) for one in observations if key_and_score(one)[0] == key]
    return render(
        "patient.html",
        patient=records.patient(),
        record=record_of(f"Patient/{patient_id}", observations, Library(stored=viewer().stored)),
        profile=profile_of(observations),
        saved=next(iter(saved), ""),
        awaited="saved" in flask.request.args and not saved,
    )


@blueprint.get("/<patient_id>/scores/<observation_id>")
def explanation(patient_id: str, observation_id: str) -> ResponseReturnValue:
    records, library = viewer().records(patient_id), Library(stored=viewer().stored)
    observation = _one_of(records.observations(), observation_id)
    account = _explained(records, observation)
    return render(
        "explanation.html",
        patient=records.patient(),
        score=read_score(observation),
        instrument=concept_words(observation.get("method", {})),
        scale=scale_of(
            observation, lambda url: library.form_for({"questionnaire": url}, "").form.questionnaire
        ),
        explanation=account if isinstance(account, Explanation) else None,
        fault=account,
    )


@blueprint.get("/<patient_id>/worksheets/<total_id>")
def worksheet(patient_id: str, total_id: str) -> ResponseReturnValue:
    records = viewer().records(patient_id)
    observations = records.observations()
    total = _one_of(totals_of(f"Patient/{patient_id}", observations), total_id)

    def rescore(key: Key) -> Result | None:
        part = _one_of(observations, digest(key.system, f"{key.value}#impairment"))
        return _rescored(records, part, Options(report=True))

    named = total | {"subject": total["subject"] | {"display": records.patient().name}}
    policy = protection.policy(service().settings, protection.WORKSHEET_POLICY)
    return report.worksheet(named, [], rescore), {"Content-Security-Policy": policy}


def _one_of(observations: list[Json], observation_id: str) -> Json:
    for observation in observations:
        if observation["id"] == observation_id:
            return observation
    raise FhirError.of(404, "not-found", "This patient has no such result, or it was retracted.", "http.url")


def _rescored(records: Records, observation: Json, options: Options) -> Result | None:
    response = records.response_behind(observation)
    return score_request(response, viewer().stored, options).results[0] if response else None


def _explained(records: Records, observation: Json) -> Explanation | str:
    """The account of a score, or words in its place."""
    result = _rescored(records, observation, Options(explain=True))
    if result is None:
        notes = " ".join(note.get("text", "") for note in observation.get("note", ()))
        return f"This result does not come from one response that is on record. {notes}".strip()
    name = key_and_score(observation)[1]
    for again in result.replied():
        same_score = key_and_score(again)[1] == name
        # Steps that end elsewhere than the recorded value would mislead.
        if same_score and read_score(again).words == read_score(observation).words:
            return explanation_of(again)
    return (
        "Its steps cannot be shown: the answers or the form have changed since it was scored, or the "
        "form is gone."
    )
