"""The pages as one blueprint, beside the API's."""

import logging

import flask
from flask.blueprints import BlueprintSetupState
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException

from fhir_scoring.fhir.outcome import FhirError
from fhir_scoring.server.blueprint import EXTENSION
from fhir_scoring.server.monitoring.logs import log_failure
from fhir_scoring.web import demo, protection
from fhir_scoring.web.pages import catalogue, form, launch, patient, trial
from fhir_scoring.web.rendering import NAME, STATIC, render, service
from fhir_scoring.web.viewer import viewer_of

log = logging.getLogger(__name__)

_YEAR = 365 * 86400
_MOST_FORM_PARTS = 20_000
_LARGEST_FORM = 1024 * 1024
_HEADINGS = {401: "Launch the app again", 403: "No access", 404: "Not found", 502: "The EHR has a problem"}


def create_blueprint() -> flask.Blueprint:
    """The pages at `/` and under `/app`. Register it after the API's blueprint, whose service it shares."""
    blueprint = flask.Blueprint(NAME, __name__)
    for page in (catalogue, form, patient, trial, launch):
        blueprint.register_blueprint(page.blueprint)
    blueprint.add_url_rule("/app/static/<version>/<name>", "asset", _asset)
    blueprint.add_url_rule("/app/<path:_>", "missing", _missing)
    blueprint.record_once(_start)
    blueprint.before_request(_admit)
    blueprint.after_request(_protect)
    # An app's handler for a class of error would otherwise come before ours for its parent class.
    for kind in (FhirError, HTTPException, Exception):
        blueprint.register_error_handler(kind, _refuse)
    return blueprint


def _start(state: BlueprintSetupState) -> None:
    if EXTENSION not in state.app.extensions:
        raise RuntimeError("Register the API's blueprint before that of the pages.")
    if state.app.extensions[EXTENSION].settings.demo:
        demo.fill(state.app.extensions[EXTENSION])


def _admit() -> None:
    http, settings = flask.request, service().settings
    http.max_content_length = http.max_form_memory_size = min(settings.max_body_bytes, _LARGEST_FORM)
    http.max_form_parts = _MOST_FORM_PARTS
    protection.refuse_cross_site(settings, http)
    flask.g.fhir_scoring_viewer = viewer_of(service(), http)


def _protect(response: flask.Response) -> flask.Response:
    protection.add_headers(service().settings, response)
    return response


def _asset(version: str, name: str) -> flask.Response:
    # Some systems' tables of types call scripts plain text, which a browser then will not run.
    kind = "text/javascript" if name.endswith(".js") else None
    return flask.send_from_directory(STATIC, name, mimetype=kind, max_age=_YEAR)


def _missing(_: str) -> ResponseReturnValue:
    raise FhirError.of(404, "not-found", "There is no page at this address.", "http.url")


def _refuse(error: Exception) -> ResponseReturnValue:
    if isinstance(error, FhirError):
        status, messages = (
            error.status,
            [issue.message for issue in error.issues if issue.severity == "error"],
        )
    elif isinstance(error, HTTPException):
        status, messages = error.code or 500, [error.description or error.name]
    elif flask.current_app.testing:
        raise error
    else:
        status, messages = 500, [log_failure(log, error)]
    if flask.request.accept_mimetypes.best == "application/json":
        if status == 401 and flask.request.form.get("occasion"):
            messages.append("Keep this page open: once you have launched in another tab, it works again.")
        return {"errors": [{"text": message} for message in messages]}, status
    return render(
        "refusal.html", heading=_HEADINGS.get(status, "That did not work"), messages=messages
    ), status
