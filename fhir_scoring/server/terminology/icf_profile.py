"""`Patient/{id}/$icf-profile`: the latest results of all instruments, by ICF chapter."""

from collections.abc import Iterable

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.elements import filled
from fhir_scoring.fhir.extensions import extension_value, extensions, json_number
from fhir_scoring.fhir.outcome import FhirError, quote
from fhir_scoring.fhir.references import key_and_score
from fhir_scoring.scoring import codes, whole_person
from fhir_scoring.scoring.change import SETTLED, Scale, scale_of
from fhir_scoring.scoring.history import effective
from fhir_scoring.scoring.library import Library
from fhir_scoring.server.exchange import Reply, Request
from fhir_scoring.server.operations.patient import PERIOD, inputs, observations_of, patient_routes
from fhir_scoring.server.routes import Operation, OperationParameter
from fhir_scoring.server.scoring import stored_definitions
from fhir_scoring.server.terminology import registry
from fhir_scoring.server.terminology.verdicts import parameters, part
from fhir_scoring.terminology import icf, icf_qualifiers, icf_tree

_RESULT = (
    OperationParameter("observation", "out", "Reference", "The Observation.", min=1),
    OperationParameter("code", "out", "CodeableConcept", "The score.", min=1),
    OperationParameter("method", "out", "CodeableConcept", "Its instrument."),
    OperationParameter("side", "out", "CodeableConcept", "Its side or site, where one applies."),
    OperationParameter("status", "out", "code", "The Observation's status.", min=1),
    OperationParameter("date", "out", "dateTime", "Its date."),
    OperationParameter("value", "out", "Element", "Its value, in the type that the Observation has."),
    OperationParameter("absent", "out", "CodeableConcept", "Why it has no value."),
    OperationParameter("interpretation", "out", "CodeableConcept", "Its band or flag.", max="*"),
    OperationParameter("least", "out", "decimal", "The low end of its scale."),
    OperationParameter("most", "out", "decimal", "The high end of its scale."),
    OperationParameter("better", "out", "code", "Which way is better: higher, lower or neither."),
    OperationParameter("icf", "out", "Coding", "Its ICF codes in this chapter.", min=1, max="*"),
    OperationParameter(
        "qualified", "out", "Coding", "Those with WHO's qualifier, for an impairment.", max="*"
    ),
)
ICF_PROFILE = Operation(
    "icf-profile",
    "Functioning by ICF chapter",
    "Groups the latest stored result of each of a patient's scores and sides by ICF chapter.",
    (
        OperationParameter("icf", "in", "code", "Only results at or below this ICF code."),
        *PERIOD,
        OperationParameter(
            "chapter",
            "out",
            None,
            "A chapter that has results, in WHO's order.",
            max="*",
            parts=(
                OperationParameter("code", "out", "Coding", "The chapter.", min=1),
                OperationParameter(
                    "result", "out", None, "One score and side, newest first.", 1, "*", _RESULT
                ),
            ),
        ),
        OperationParameter(
            "note", "out", "string", "What the grouping rests on, or that it is empty.", min=1
        ),
    ),
)


def icf_profile(request: Request) -> Reply:
    given = inputs(request, ICF_PROFILE)
    within = given.get("icf", "").removeprefix(f"{urls.ICF}|")
    if within and not icf.CODE.fullmatch(within):
        message = f"icf takes an ICF code without qualifiers, such as d4, not {quote(within)}."
        raise FhirError.of(400, "value", message, "http.icf")
    period = [
        ("date", prefix + given[name]) for name, prefix in (("from", "ge"), ("to", "le")) if name in given
    ]
    chapters: dict[str, list[Json]] = {}
    with stored_definitions(request.store) as stored:
        library = Library(stored=stored)
        for observation in latest_of(observations_of(request, period)):
            scale = scale_of(
                observation, lambda url: library.form_for({"questionnaire": url}, "").form.questionnaire
            )
            for chapter, links in links_of(observation, within).items():
                chapters.setdefault(chapter, []).append(_result(observation, links, scale))
    system = registry.code_system(request.store, urls.ICF, "")
    titles = {code: system.concepts[code].display for code in chapters if system and code in system.concepts}
    note = (
        "Our links to the ICF are model-labelled."
        if chapters
        else "There is no result with such an ICF code."
    )
    return Reply(
        parameters(
            *(
                {"name": "chapter", "part": [_coded(code, titles.get(code, "")), *chapters[code]]}
                for code in icf.in_order(chapters)
            ),
            part("note", "valueString", note),
        )
    )


def _coded(code: str, title: str) -> Json:
    return {"name": "code", "valueCoding": filled({"system": urls.ICF, "code": code, "display": title})}


def latest_of(observations: Iterable[Json]) -> list[Json]:
    """A form that is half filled in, or too blank to score, does not hide the last real result."""
    in_time = sorted(
        observations, key=lambda each: (effective(each), each.get("meta", {}).get("lastUpdated", ""))
    )
    by_merit = sorted(in_time, key=lambda each: ("dataAbsentReason" not in each, each["status"] in SETTLED))
    chosen = {each["id"] for each in {_series(each): each for each in by_merit}.values()}
    return [each for each in reversed(in_time) if each["id"] in chosen]


def _series(observation: Json) -> tuple[object, ...]:
    method = observation.get("method", {})
    parts = [] if whole_person.is_total(observation) else extensions(observation, urls.IMPAIRMENT_PART)
    return (
        *(codes.codes_in([method]) or [method.get("text")]),
        key_and_score(observation)[1],
        *codes.codes_in([observation.get("bodySite", {})]),
        *(extension_value(each, "rated") for each in parts),  # a rating form serves every body system
    )


def links_of(observation: Json, within: str) -> dict[str, list[Json]]:
    links: dict[str, list[Json]] = {}
    for coding in _icf_codings(observation.get("category", ())):
        try:
            code, _ = icf_qualifiers.split(coding["code"])
        except ValueError:
            continue  # another's form may hold anything
        if not within or icf_tree.is_within(code, within):
            links.setdefault(icf_tree.chapter_of(code), []).append(coding)
    return links


def _icf_codings(concepts: Iterable[Json]) -> list[Json]:
    codings = (coding for concept in concepts for coding in concept.get("coding", ()))
    return [coding for coding in codings if coding.get("system") == urls.ICF and "code" in coding]


def _result(observation: Json, links: list[Json], scale: Scale) -> Json:
    linked = {link["code"] for link in links}
    qualified = _icf_codings(
        each.get("valueCodeableConcept", {}) for each in observation.get("component", ())
    )
    parts = [
        part("observation", "valueReference", {"reference": f"Observation/{observation['id']}"}),
        part("code", "valueCodeableConcept", observation["code"]),
        part("method", "valueCodeableConcept", observation.get("method")),
        part("side", "valueCodeableConcept", observation.get("bodySite")),
        part("status", "valueCode", observation["status"]),
        part("date", "valueDateTime", observation.get("effectiveDateTime")),
        *(part("value", kind, value) for kind, value in observation.items() if kind.startswith("value")),
        part("absent", "valueCodeableConcept", observation.get("dataAbsentReason")),
        *(
            part("interpretation", "valueCodeableConcept", each)
            for each in observation.get("interpretation", ())
        ),
        *(
            part(name, "valueDecimal", json_number(end))
            for name, end in (("least", scale.least), ("most", scale.most))
            if end is not None
        ),
        part("better", "valueCode", scale.better),
        *(part("icf", "valueCoding", link) for link in links),
        *(
            part("qualified", "valueCoding", each)
            for each in qualified
            if each["code"].partition(".")[0] in linked
        ),
    ]
    return {"name": "result", "part": list(filter(None, parts))}


ROUTES = patient_routes(ICF_PROFILE, icf_profile)
