"""`/app/launch`, its callback, and signing out."""

from urllib.parse import urljoin

import flask
from flask.typing import ResponseReturnValue
from werkzeug import Response

from fhir_scoring.fhir.outcome import FhirError
from fhir_scoring.settings.smart_app import is_protected
from fhir_scoring.web.rendering import link, render, service, viewer
from fhir_scoring.web.smart import handshake
from fhir_scoring.web.viewer import COOKIE, secret_of, visit_ids, visit_named

blueprint = flask.Blueprint("launch", __name__, url_prefix="/app")

_MOST_VISITS = 20
"""In one browser, whose cookies would otherwise outgrow a request's headers within a day's clinic."""


@blueprint.get("/launch")
def begin() -> ResponseReturnValue:
    settings, asked = service().settings, flask.request.args
    if not asked.get("iss"):
        if not settings.app_issuers:
            message = "No EHR may launch this app yet. An administrator can name one with --app-issuers."
            raise FhirError.of(404, "not-found", message, "http.iss")
        return render("launch.html", issuers=list(settings.app_clients))
    if not is_protected(_callback()):
        message = "The app must be served over https. Behind a proxy, give its address with --app-url."
        raise FhirError.of(403, "security", message, "http")
    begun = handshake.begin(
        settings, service().store.tasks, asked["iss"], asked.get("launch", ""), _callback()
    )
    response = flask.redirect(begun.address)
    _set_cookie(response, begun.state, begun.secret, handshake.SIGN_IN_SECONDS)
    return response


@blueprint.get("/callback")
def finish() -> ResponseReturnValue:
    http = flask.request
    state = http.args.get("state", "")
    secret = secret_of(http, state)
    patient_id = handshake.finish(service().settings, service().store.tasks, http.args, secret)
    response = flask.redirect(link("patient.results", patient_id=patient_id, visit=state), 303)
    _set_cookie(response, state, secret, None)
    for visit_id in [one for one in visit_ids(http) if one != state][: 1 - _MOST_VISITS]:
        _forget(response, visit_id)
    return response


@blueprint.post("/sign-out")
def end() -> ResponseReturnValue:
    response = flask.redirect(link("launch.ended", visit=None), 303)
    if visit := viewer().visit:
        _forget(response, visit.id)
    return response


@blueprint.get("/signed-out")
def ended() -> ResponseReturnValue:
    return render("signed_out.html")


def _callback() -> str:
    return urljoin(service().settings.app_url or flask.request.host_url, link("launch.finish", visit=None))


def _forget(response: Response, visit_id: str) -> None:
    if visit := visit_named(service(), flask.request, visit_id):
        visit.vault.remove()
    _set_cookie(response, visit_id, "", 0)


def _set_cookie(response: Response, visit_id: str, secret: str, seconds: int | None) -> None:
    # In another site's frame, browsers keep only a cookie that is partitioned by that site.
    framed = bool(service().settings.app_frame_ancestors)
    response.set_cookie(
        COOKIE + visit_id,
        secret,
        max_age=seconds,
        path=link("catalogue.search", visit=None),
        httponly=True,
        secure=framed or _callback().startswith("https:"),
        samesite="None" if framed else "Lax",
        partitioned=framed,
    )
