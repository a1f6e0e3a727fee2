"""`/app/forms/{id}`: the form, its live scores, and saving it."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass
from datetime import UTC, date, datetime, timedelta
from functools import cache
from uuid import UUID, uuid4

import flask
from flask.typing import ResponseReturnValue

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.extensions import extension_value, extension_values, extensions
from fhir_scoring.fhir.outcome import FhirError, quote
from fhir_scoring.scoring.form import Form
from fhir_scoring.scoring.library import Library, built_in
from fhir_scoring.scoring.results import digest
from fhir_scoring.store.upstream.addresses import is_id
from fhir_scoring.web.forms.fields import fields_of
from fhir_scoring.web.forms.filling import Filling
from fhir_scoring.web.forms.preview import Preview, preview
from fhir_scoring.web.forms.texts import SiteWording, Texts
from fhir_scoring.web.rendering import link, render, service, viewer
from fhir_scoring.web.viewer import occasion_of

blueprint = flask.Blueprint("form", __name__, url_prefix="/app/forms/<form_id>")

_wording = cache(SiteWording)
_MOST_ANNOUNCED = 3
_CLOCK_SKEW = timedelta(hours=1)


@dataclass(frozen=True, slots=True)
class _State:
    texts: Texts
    filling: Filling
    preview: Preview

    def to_json(self) -> Json:
        return {
            "enabled": {spot.name: spot.enabled for spot in self.filling.spots},
            "messages": [asdict(message) for message in self.preview.messages],
            "html": render("form_scores.html", state=self.preview),
            "summary": _summary(self.preview),
        }


@blueprint.get("")
def show(form_id: str) -> ResponseReturnValue:
    looking, form = viewer(), _form(form_id)
    patient_id = looking.chosen_patient(flask.request)
    records = looking.records(patient_id) if patient_id else None
    state = _state(form, {})
    hidden = {"patient": patient_id, "response": uuid4().hex, "opened": "", "rules": _rules(form)}
    description = str(form.questionnaire.get("description", ""))
    return render(
        "form.html",
        form_id=form_id,
        texts=state.texts,
        # The last paragraph of ours is about the wording, which the page has a notice for.
        description=description.partition("\n\n")[0] if form.ours else description,
        fields=fields_of(form, state.texts),
        skipped={spot.name for spot in state.filling.spots if not spot.enabled},
        state=state.preview,
        patient=records.patient() if records else None,
        cannot_save=records.why_read_only() if records else "",
        hidden=hidden | ({"occasion": occasion_of(looking.visit)} if looking.visit else {}),
        language=flask.request.args.get("lang"),
        languages=_wording(service().settings.wording).languages(form),
        about=list(_about(form.questionnaire)),
    )


@blueprint.post("/preview")
def update(form_id: str) -> ResponseReturnValue:
    return {"state": _state(_posted_form(form_id), {}).to_json()}


@blueprint.post("")
def save(form_id: str) -> ResponseReturnValue:
    posted, form = flask.request.form, _posted_form(form_id)
    patient_id = posted.get("patient", "")
    records = viewer().records(patient_id)
    if not posted.get("response"):
        raise _reload("The page does not say which response this is.")
    # One for each time the form is opened, so a retry stores nothing twice; and never another patient's.
    name = UUID(digest(patient_id, form_id, posted["response"]), version=4).urn
    heading = {
        "identifier": {"system": urls.URI, "value": name},
        **records.context(),
        "authored": _authored(),
    }
    state = _state(form, heading, saving=True)
    errors = [asdict(message) for message in state.preview.having("error")]
    blank = [score.label for score in state.preview.scores if not score.value]
    if errors:
        return {"errors": errors, "state": state.to_json()}, 422
    if blank and not posted.get("anyway"):
        text = (
            f"There is no value for: {'; '.join(blank)}. Answer more, or tick the box below and save again."
        )
        return {"errors": [{"text": text}], "state": state.to_json(), "confirm": True}, 422
    records.save(state.filling.response)
    return {"location": link("patient.results", patient_id=patient_id, saved=name.rpartition(":")[2])}


def _form(form_id: str) -> Form:
    if form := built_in(form_id):
        return form
    found = viewer().stored("Questionnaire", form_id) if is_id(form_id) else []
    for questionnaire in found:
        if questionnaire["id"] == form_id:
            return Library(stored=viewer().stored).compile(questionnaire, "Questionnaire")
    raise FhirError.of(404, "not-found", f"There is no form {quote(form_id)}.", "http.url")


def _rules(form: Form) -> str:
    """Controls are named by position, so they mean other items once the form or its choices change."""
    return digest(
        *(f"{one.link_id}{[choice.label for choice in one.choices]}" for one in form.questions.values())
    )


def _posted_form(form_id: str) -> Form:
    form = _form(form_id)
    if flask.request.form.get("rules") != _rules(form):
        raise _reload("The form has changed since this page was opened.")
    return form


def _reload(cause: str) -> FhirError:
    return FhirError.of(409, "conflict", f"{cause} Open it in a new tab, and copy the answers there.", "http")


def _state(form: Form, heading: Json, *, saving: bool = False) -> _State:
    http = flask.request
    wanted = [http.args["lang"]] if http.args.get("lang") else list(http.accept_languages.values())
    texts = _wording(service().settings.wording).texts(form, wanted)
    named = {
        "resourceType": "QuestionnaireResponse",
        "questionnaire": _canonical(form.questionnaire),
        "status": "completed",
    }
    filling = Filling(form, http.form.to_dict(flat=False), _opened().tzinfo or UTC, named | heading)
    return _State(texts, filling, preview(form, filling, texts, viewer().stored, saving=saving))


def _canonical(questionnaire: Json) -> str:
    """What names this form and no other: a url alone stands for its highest version."""
    url, version = questionnaire.get("url"), questionnaire.get("version")
    if url and version:
        return f"{url}|{version}"
    return (
        url
        if url and len(viewer().stored("Questionnaire", url)) == 1
        else f"Questionnaire/{questionnaire['id']}"
    )


def _opened() -> datetime:
    """When the form was opened, in the user's own time zone."""
    try:
        opened = datetime.fromisoformat(flask.request.form.get("opened", ""))
    except ValueError:
        return datetime.now(UTC).replace(microsecond=0)
    return opened if opened.tzinfo else opened.replace(tzinfo=UTC)


def _authored() -> str:
    opened = _opened()
    try:
        day = date.fromisoformat(flask.request.form.get("day", ""))
    except ValueError:
        day = None
    if day is None or not date(1900, 1, 1) <= day <= (datetime.now(opened.tzinfo) + _CLOCK_SKEW).date():
        message = "The date of assessment must be today or an earlier day."
        raise FhirError.of(422, "value", message, "QuestionnaireResponse.authored")
    return opened.isoformat() if day == opened.date() else day.isoformat()


def _summary(state: Preview) -> str:
    """One line for a screen reader, and for the bar at the foot of a narrow screen."""
    flag = ["Self-harm flag."] if state.having("alert") else []
    if errors := state.having("error"):
        return " ".join([*flag, f"Error: {errors[0].text}"])
    valued = [score for score in state.scores if score.value][:_MOST_ANNOUNCED]
    scores = [f"{score.label}: {', '.join(filter(None, (score.words, score.band)))}." for score in valued]
    warnings = [f"Warning: {message.text}" for message in state.having("warning")[:1]]
    return " ".join([*flag, *(scores or ["No score yet."]), *warnings])


def _about(questionnaire: Json) -> Iterator[tuple[str, str]]:
    source: Json = next(iter(extensions(questionnaire, urls.SOURCE)), {})
    facts = [
        ("Version", questionnaire.get("version")),
        ("Source", extension_value(source, "citation")),
        ("Copyright", questionnaire.get("copyright")),
        *(("Our reading", words) for words in extension_values(questionnaire, urls.OUR_READING)),
    ]
    return ((name, str(words)) for name, words in facts if words)
