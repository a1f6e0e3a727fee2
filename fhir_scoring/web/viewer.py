"""Who is looking at a page, and which patients they have a right to."""

import re
from dataclasses import dataclass

import flask

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError, quote
from fhir_scoring.server.scoring import definitions_named
from fhir_scoring.server.service import Service
from fhir_scoring.settings import Settings
from fhir_scoring.settings.access import host_in, is_loopback
from fhir_scoring.store.upstream.addresses import is_id
from fhir_scoring.web import demo
from fhir_scoring.web.records import Records
from fhir_scoring.web.records.ehr import Ehr
from fhir_scoring.web.records.embedded import Embedded
from fhir_scoring.web.smart.visit import Visit, ended, open_visit

COOKIE = "fhir-scoring-"
"""Followed by a visit's id. With a cookie for each, launches in two tabs cannot disturb each other."""
_VISIT_ID = re.compile(r"[0-9a-f]{32}")
_PROXY_HEADERS = ("Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "X-Real-Ip", "Via")


@dataclass(frozen=True, slots=True)
class Viewer:
    service: Service
    visit: Visit | None = None
    is_local: bool = False
    """At the machine of a server that has no authorization, and so free to use its store."""

    @property
    def is_known(self) -> bool:
        return self.is_local or self.visit is not None or self.service.settings.demo

    @property
    def sees_store(self) -> bool:
        return self.visit is None and self.is_known

    @property
    def sees_definitions(self) -> bool:
        """The site's own are not for strangers."""
        return self.is_local or self.visit is not None

    def may_open(self, patient_id: str) -> bool:
        if self.visit:
            return patient_id == self.visit.patient
        return self.is_local or (self.service.settings.demo and patient_id in demo.patient_ids())

    def chosen_patient(self, http: flask.Request) -> str:
        """The id in the address, else the launch's; empty if there is neither."""
        return http.args.get("patient") or (self.visit.patient if self.visit else "")

    def records(self, patient_id: str) -> Records:
        if not is_id(patient_id):
            message = (
                f"{quote(patient_id)} is no patient id. One has up to 64 letters, digits, hyphens and dots."
            )
            raise FhirError.of(400, "value", message, "Patient.id")
        if not self.may_open(patient_id):
            raise self.refusal()
        return Ehr(self.visit, self.stored) if self.visit else Embedded(self.service, patient_id)

    def stored(self, resource_type: str, name: str) -> list[Json]:
        return definitions_named(self.service.store, resource_type, name) if self.sees_definitions else []

    def refusal(self) -> FhirError:
        message = (
            "This launch is for another patient. Launch the app from the chart of the one that you want."
            if self.visit
            else "This page needs a launch from your EHR. Without one, it is open only on the machine of a "
            "server that has no authorization."
        )
        return FhirError.of(403, "forbidden", message, "http")


def viewer_of(service: Service, http: flask.Request) -> Viewer:
    """Raises 401 for a visit that has ended, which must never fall back to the embedded store."""
    if "visit" not in http.args:
        return Viewer(service, is_local=_is_local(service.settings, http))
    visit = visit_named(service, http, http.args["visit"]) or _relaunched(service, http)
    if visit is None:
        raise ended()
    return Viewer(service, visit)


def visit_named(service: Service, http: flask.Request, visit_id: str) -> Visit | None:
    return open_visit(service.settings, service.store.tasks, visit_id, secret_of(http, visit_id))


def secret_of(http: flask.Request, visit_id: str) -> str:
    """Empty unless this browser has the visit's cookie."""
    return http.cookies.get(COOKIE + visit_id, "") if _VISIT_ID.fullmatch(visit_id) else ""


def visit_ids(http: flask.Request) -> list[str]:
    """Those that this browser has a cookie for, oldest first."""
    names = (name.removeprefix(COOKIE) for name in http.cookies if name.startswith(COOKIE))
    return list(filter(_VISIT_ID.fullmatch, names))


def occasion_of(visit: Visit) -> str:
    return " ".join((visit.issuer, visit.patient, visit.encounter, visit.user))


def _relaunched(service: Service, http: flask.Request) -> Visit | None:
    """A form outlives its launch if the same user launches again for the same patient and encounter."""
    occasion = http.form.get("occasion")
    visits = (visit_named(service, http, visit_id) for visit_id in reversed(visit_ids(http)) if occasion)
    return next((visit for visit in visits if visit and occasion_of(visit) == occasion), None)


def _is_local(settings: Settings, http: flask.Request) -> bool:
    # A proxy's requests come from loopback too, so any sign of one closes the store.
    names = [
        *settings.allowed_hosts,
        *(host_in(url) for url in (settings.base_url, settings.app_url) if url),
        host_in(f"//{http.headers.get('Host', '')}"),
        http.remote_addr or "",
    ]
    proxied = any(header in http.headers for header in _PROXY_HEADERS)
    return not settings.authorizes and not proxied and all(map(is_loopback, names))
