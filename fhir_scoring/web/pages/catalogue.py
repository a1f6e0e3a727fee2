"""`/`: the instruments, by name, body region and ICF code."""

import re
from dataclasses import dataclass

import flask
from flask.typing import ResponseReturnValue

from fhir_scoring.fhir import urls
from fhir_scoring.fhir.extensions import extension_values
from fhir_scoring.fhir.outcome import quote
from fhir_scoring.instruments import catalogue
from fhir_scoring.scoring.guidelines import GUIDELINES
from fhir_scoring.server.interactions.search import criteria_of
from fhir_scoring.store.published import WithPublished
from fhir_scoring.store.search.query import Query
from fhir_scoring.terminology import icf
from fhir_scoring.web.rendering import render, service, viewer

blueprint = flask.Blueprint("catalogue", __name__)

_OURS, _THE_SITES = "Questionnaires and scales", "This site's own forms"


@dataclass(frozen=True, slots=True)
class Listed:
    id: str
    title: str
    regions: tuple[str, ...]
    section: str


@blueprint.get("/")
def search() -> ResponseReturnValue:
    http, looking = flask.request, viewer()
    asked = {name: http.args.get(name, "").strip() for name in ("name", "region", "icf")}
    code, everything = asked["icf"].lower(), _everything()
    found = [
        one
        for one in everything
        if all(word in _plain(f"{one.title} {one.id}") for word in map(_plain, asked["name"].split()))
        and asked["region"] in ("", *one.regions)
    ]
    fault = ""
    if code and not icf.CODE.fullmatch(code):
        found, fault = (
            [],
            f"{quote(asked['icf'])} is no ICF code. Write one as b280, d4 or d450, with no qualifier",
        )
    elif code:
        query = Query("Questionnaire", criteria_of("Questionnaire", [("icf", code)], urls.BASE))
        linked = {questionnaire["id"] for questionnaire in service().store.search(query).resources}
        found = [one for one in found if one.id in linked]
    headings = (_THE_SITES, _OURS, *map(_impairment_heading, GUIDELINES))
    patient_id = looking.chosen_patient(http)
    return render(
        "catalogue.html",
        asked=asked,
        regions=sorted({region for one in everything for region in one.regions}),
        sections={heading: [one for one in found if one.section == heading] for heading in headings},
        count=len(found),
        fault=fault,
        concept=icf.fragment().get(code),
        patient=looking.records(patient_id).patient() if patient_id else None,
    )


def _everything() -> list[Listed]:
    listed = [Listed(one.id, one.title, one.regions, _section_of(one.id)) for one in catalogue.summaries()]
    if viewer().sees_definitions:
        store = service().store
        # Past the built-in forms, which a search would build, all of them.
        own = store.stored if isinstance(store, WithPublished) else store
        listed += [
            Listed(
                one["id"],
                one.get("title") or one.get("name") or one["id"],
                tuple(map(str, extension_values(one, urls.BODY_REGION))),
                _THE_SITES,
            )
            for one in own.search(Query("Questionnaire")).resources
            if one.get("status") != "retired"
        ]
    return sorted(listed, key=lambda one: one.title.casefold())


def _section_of(instrument_id: str) -> str:
    guideline = instrument_id.partition("-")[0]
    return _impairment_heading(guideline) if guideline in GUIDELINES else _OURS


def _impairment_heading(guideline: str) -> str:
    return f"Impairment: {GUIDELINES[guideline].title}"


def _plain(text: str) -> str:
    """So that cesd finds CES-D."""
    return re.sub(r"[^\w ]", "", text.casefold())
