"""Which version of a definition is the newest, and which of ours a response may be scored by."""

import re
from dataclasses import dataclass
from functools import cache

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.elements import text
from fhir_scoring.fhir.outcome import FhirError, Issue, Severity, quote
from fhir_scoring.instruments import catalogue
from fhir_scoring.scoring.compile import compile_form
from fhir_scoring.scoring.form import Form
from fhir_scoring.scoring.mapping import Mapping


@dataclass(frozen=True, slots=True)
class Found:
    form: Form
    remarks: tuple[Issue, ...] = ()
    """With `expression` still to be set to the response's."""
    mapping: Mapping | None = None


@cache
def built_in(instrument_id: str) -> Form | None:
    questionnaire = catalogue.questionnaire(instrument_id)
    if not questionnaire:
        return None
    form = compile_form(questionnaire, lambda kind, canonical: None, ours=True)
    form.built_in = True
    return form


def built_in_id(name: str) -> str | None:
    """The instrument that a canonical without version, an id or `Questionnaire/id` names."""
    instrument_id = name.removeprefix(f"{urls.BASE}/").removeprefix("Questionnaire/")
    return instrument_id if instrument_id in catalogue.ids() else None


def version_order(resource: Json) -> tuple[bool, list[tuple[bool, int, str]]]:
    parts = re.findall(r"[0-9]{1,18}|[^0-9.]+", text(resource, "version"))
    numbered = [
        (True, int(part), "") if part.isascii() and part.isdigit() else (False, 0, part) for part in parts
    ]
    # The closing part puts 1.0.0 after 1.0.0-ballot, and before 1.0.0.1.
    return resource.get("status") not in ("draft", "retired"), [*numbered, (True, -1, "")]


def remark(severity: Severity, message: str) -> Issue:
    return Issue(severity, "informational", message, "")


def found_built_in(instrument_id: str, version: str, copies: list[Json]) -> Found:
    form = built_in(instrument_id)
    assert form is not None
    current, remarks = form.questionnaire["version"], []
    if version and version != current:
        older = version_order({"version": version}) < version_order({"version": current})
        if not older or version.partition(".")[0] != current.partition(".")[0]:
            message = (
                f"{instrument_id} is at version {current}, which cannot score answers to {quote(version)}. "
                "Use the current form."
            )
            raise FhirError.of(422, "not-found", message, "")
        remarks.append(
            remark(
                "information",
                f"The response names version {quote(version)}; it is scored by {current}. "
                "Name that from now on.",
            )
        )
    if any(
        copy.get(part) != form.questionnaire.get(part) for copy in copies for part in ("item", "extension")
    ):
        message = (
            f"The request holds its own copy of {instrument_id}, but ours is used. "
            "Give a changed form a url of its own."
        )
        remarks.append(remark("warning", message))
    return Found(form, tuple(remarks))
