"""The DiagnosticReport of a whole-person total, with its printable worksheet."""

from base64 import b64encode
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING

from fhir_scoring.fhir import RETRACTED, Json, urls
from fhir_scoring.fhir.references import target_of
from fhir_scoring.scoring import codes, parts, whole_person
from fhir_scoring.scoring.explanation import Explanation
from fhir_scoring.scoring.guidelines import GUIDELINES
from fhir_scoring.scoring.results import Key, Result, digest

if TYPE_CHECKING:
    from jinja2 import Template

Rescore = Callable[[Key], Result | None]
"""A stored response, scored again with its worksheet."""

_CODE = codes.own_concept(urls.SCORE_CODES, "impairment-report", "Whole-person impairment assessment")


@dataclass(frozen=True, slots=True)
class _Section:
    name: str
    key: str
    value: str
    observations: list[Json]
    worksheet: Explanation | None
    faults: list[str]


def report(total: Json, results: list[Result], rescore: Rescore | None = None) -> Json:
    sections = _sections(total, results, rescore)
    name = total["identifier"][0]["value"].removesuffix(whole_person.SUFFIX) + "#report"
    details = [found["id"] for section in sections for found in section.observations]
    sources = [source["reference"] for source in total["derivedFrom"]]
    listed = dict.fromkeys(
        [f"Observation/{total['id']}", *sources, *(f"Observation/{found}" for found in details)]
    )
    conclusion = [
        f"Whole-person impairment: {value_in_words(total)}.",
        *(f"{found['text']}." for found in total.get("interpretation", ())),
    ]
    html = _html(total, sections)
    return {
        "resourceType": "DiagnosticReport",
        "id": digest(urls.SCORE_IDENTIFIERS, name),
        "identifier": [{"system": urls.SCORE_IDENTIFIERS, "value": name}],
        "status": "partial" if "dataAbsentReason" in total else total["status"],
        "category": [codes.IMPAIRMENT_CATEGORY],
        "code": _CODE,
        **{
            element: total[element]
            for element in ("subject", "encounter", "effectiveDateTime")
            if element in total
        },
        "result": [{"reference": reference} for reference in listed],
        "conclusion": " ".join([*conclusion, total["note"][0]["text"]]),
        "presentedForm": [
            {
                "contentType": "text/html; charset=utf-8",
                "language": "en",
                "data": b64encode(html.encode(errors="replace")).decode(),
                "title": "Worksheet",
            }
        ],
    }


def worksheet(total: Json, results: list[Result], rescore: Rescore | None = None) -> str:
    return _html(total, _sections(total, results, rescore))


def value_in_words(observation: Json) -> str:
    if span := observation.get("valueRange"):
        return f"{span['low']['value']} to {span['high']['value']} {span['low']['unit']}"
    if amount := observation.get("valueQuantity"):
        return f"{amount['value']} {amount['unit']}".removesuffix(" score")
    return str(observation.get("valueCodeableConcept", {}).get("coding", [{}])[0].get("display", "no value"))


def _sections(total: Json, results: list[Result], rescore: Rescore | None) -> list[_Section]:
    sent = {result.key: result for result in results}
    counted = {source["reference"] for source in total["derivedFrom"]}
    sections = []
    for member in parts.recorded(total):
        if member.observation is None:
            faults = (
                [issue.message for issue in sent[member.key].issues if issue.severity == "error"]
                if member.key in sent
                else []
            )
            sections.append(_Section(member.name, member.key.value, "refused", [], None, faults))
        elif f"Observation/{digest(member.key.system, f'{member.key.value}#impairment')}" in counted:
            result = sent.get(member.key) or (rescore(member.key) if rescore else None)
            now = parts.member_of(result) if result else None
            if result and now and now.observation and now.ends == member.ends:
                observations = [found for found in result.observations if found["status"] != RETRACTED]
                warnings = [issue.message for issue in result.issues if issue.severity == "warning"]
                sections.append(
                    _Section(
                        member.name,
                        member.key.value,
                        value_in_words(now.observation),
                        observations,
                        result.worksheet,
                        warnings,
                    )
                )
            else:
                # Steps that end elsewhere than the figure in the total would mislead a board.
                fault = (
                    "Its steps cannot be shown, because its form is not here or now gives another value. "
                    "Send it again."
                )
                sections.append(
                    _Section(member.name, member.key.value, whole_person.value_of(member), [], None, [fault])
                )
    return sections


@cache
def _template() -> "Template":
    from jinja2 import Environment, PackageLoader, StrictUndefined

    loader = PackageLoader("fhir_scoring.scoring", "templates")
    environment = Environment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    return environment.get_template("worksheet.html", globals={"value_in_words": value_in_words})


def _html(total: Json, sections: list[_Section]) -> str:
    def named(reference: Json | None) -> str:
        target = (target_of(reference) or "").removeprefix("?identifier=")
        display = (reference or {}).get("display")
        return f"{display} ({target})" if display and target else display or target

    return _template().render(
        total=total,
        rules=GUIDELINES[total["method"]["coding"][0]["code"]],
        subject=named(total.get("subject")),
        encounter=named(total.get("encounter")),
        examiners=", ".join(map(named, total.get("performer", ()))),
        sections=sections,
        steps=[found["valueString"] for found in total["component"] if "valueString" in found],
    )
