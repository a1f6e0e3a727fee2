"""Builds an instrument into the SDC Questionnaire that is its whole scoring rule."""

import re
from collections.abc import Iterator

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.extensions import complex_extension, expression_extension, extension, text_part
from fhir_scoring.instruments.build_items import build_item, own, without_blanks
from fhir_scoring.instruments.build_scores import body_side, build_score
from fhir_scoring.instruments.fields import Fields
from fhir_scoring.instruments.formulas import Check, Formulas
from fhir_scoring.instruments.item_paths import variable_name
from fhir_scoring.instruments.model import Instrument
from fhir_scoring.instruments.read import read_each
from fhir_scoring.instruments.read_items import read_loinc
from fhir_scoring.instruments.variables import Variable

REGIONS = (
    *("general", "mental", "head", "eye", "ear", "neck", "back", "chest", "abdomen", "pelvis", "skin"),
    *("upper-limb", "shoulder", "elbow", "wrist", "hand", "lower-limb", "hip", "knee", "ankle", "foot"),
)
BODY_SYSTEMS = (
    *("locomotor", "neurological", "vision", "hearing", "speech", "intellectual", "mental", "skin"),
    *("respiratory", "cardiovascular", "urinary", "reproductive", "digestive", "blood", "endocrine"),
)
_CATEGORIES = ("functional-status", "disability-status", "cognitive-status")
_VERSION = re.compile(r"[0-9]+\.[0-9]+\.[0-9]+")
_NOTICE = (
    "The labels are our own short ones, not the validated wording: give the owner's form to patients. "
    "The ICF links are model-labelled; neither WHO nor the owner has reviewed them."
)


def build_questionnaire(instrument: Instrument) -> Json:
    heading = instrument.heading
    if not _VERSION.fullmatch(heading.text("version")):
        raise (heading.place / "version").error("must be major.minor.patch, such as 1.0.0.")
    formulas = Formulas(instrument)
    items = [build_item(item, formulas) for item in instrument.top_items]
    items += [build_score(rule, formulas) for rule in instrument.rules.values() if rule.is_score]
    about = [*_about(heading), *_guideline(formulas), *body_side(heading, formulas), *_constraints(formulas)]
    _refuse_unused_rules(formulas)
    variables = list(map(_variable, formulas.variables.emitted.values()))
    title, loinc = heading.text("title"), read_loinc(heading)
    return without_blanks(
        {
            "resourceType": "Questionnaire",
            "id": instrument.id,
            "extension": about + variables,
            "url": own(urls.questionnaire_url(instrument.id), instrument),
            "version": heading.text("version"),
            "name": "".join(word.capitalize() for word in instrument.id.split("-")),
            "title": title,
            "status": "active",
            "experimental": heading.flag("experimental"),
            "subjectType": ["Patient"],
            "publisher": "" if "base" in heading else "fhir-scoring",
            "description": f"{heading.text('description')}\n\n{_NOTICE}",
            "copyright": f"Owner: {heading.text('owner').rstrip('.')}. {heading.text('licence')}",
            "code": [
                {"system": own(urls.INSTRUMENT_CODES, instrument), "code": instrument.id, "display": title}
            ]
            + ([{"system": urls.LOINC, "code": loinc}] if loinc else []),
            "item": items,
        }
    )


def _variable(variable: Variable) -> Json:
    built = expression_extension(
        urls.VARIABLE, variable.expression, description=variable.description, name=variable.name
    )
    if variable.description and (variable.working or variable.each):
        working = complex_extension(
            urls.WORKING, text_part("text", variable.working), text_part("each", variable.each)
        )
        built["valueExpression"] = {"extension": [working], **built["valueExpression"]}
    return built


def _about(heading: Fields) -> Iterator[Json]:
    yield complex_extension(
        urls.SOURCE,
        text_part("citation", heading.text("source")),
        text_part("owner", heading.text("owner")),
        text_part("licence", heading.text("licence")),
    )
    for reading in heading.texts("readings"):
        yield extension(urls.OUR_READING, valueString=reading)
    for region in _among(heading, "region", REGIONS):
        yield extension(urls.BODY_REGION, valueCode=region)
    default = "disability-status" if "guideline" in heading else "functional-status"
    category = {"system": urls.US_CORE_CATEGORY, "code": heading.choice("category", _CATEGORIES, default)}
    for coding in ({"system": urls.OBSERVATION_CATEGORY, "code": "survey"}, category):
        yield extension(urls.EXTRACT_CATEGORY, valueCodeableConcept={"coding": [coding]})


def _among(heading: Fields, key: str, allowed: tuple[str, ...]) -> tuple[str, ...]:
    for value in heading.texts(key):
        if value not in allowed:
            raise (heading.place / key).error(f"{value!r} is none of {', '.join(allowed)}.")
    return heading.texts(key)


def _guideline(formulas: Formulas) -> list[Json]:
    instrument, heading = formulas.instrument, formulas.instrument.heading
    if not heading.choice("guideline", ("in2001", "pria"), ""):
        return []
    if "impairment" not in instrument.rules or not instrument.rules["impairment"].is_score:
        raise heading.place.error("a form under a guideline needs the score 'impairment'.")
    parts = [extension("code", valueCode=instrument.guideline)]
    parts += [extension("system", valueCode=system) for system in _among(heading, "system", BODY_SYSTEMS)]
    if "rates" in heading:
        rated = formulas.expression(f"%{variable_name(heading.text('rates'))}_code", heading.place / "rates")
        parts.append(expression_extension("rates", rated))
    if "limbs" in heading:
        parts.append(
            expression_extension("limbs", formulas.expression(heading.text("limbs"), heading.place / "limbs"))
        )
    return [complex_extension(urls.GUIDELINE, *parts)]


def _constraints(formulas: Formulas) -> Iterator[Json]:
    checks = [*_written_checks(formulas), *_limit_checks(formulas.instrument), *formulas.class_checks]
    for number, check in enumerate(checks, 1):
        results = formulas.variables.expression(check.formula, check.place, check.group)
        yield complex_extension(
            urls.CONSTRAINT,
            extension("key", valueId=f"check-{number}"),
            extension("severity", valueCode=check.severity),
            expression_extension("expression", f"({results}).allTrue()"),
            text_part("human", check.message),
            text_part(
                "location",
                f"%resource.repeat(item).where(linkId = '{check.item.link_id}')" if check.item else "",
            ),
        )


def _written_checks(formulas: Formulas) -> Iterator[Check]:
    heading, items = formulas.instrument.heading, formulas.instrument.items
    for number, raw in enumerate(heading.values("checks"), 1):
        fields = Fields(
            raw, heading.place / "checks" / number, {"rule", "message", "item", "severity", "each"}
        )
        if "item" in fields and fields.text("item") not in items:
            raise (fields.place / "item").error("no item has this linkId.")
        yield Check(
            formulas.names.formula(fields.text("rule"), fields.place / "rule"),
            fields.text("message"),
            fields.place,
            items.get(fields.text("item", "")),
            read_each(fields, items),
            fields.choice("severity", ("error", "warning"), "error"),
        )


def _limit_checks(instrument: Instrument) -> Iterator[Check]:
    for item in instrument.items.values():
        if item.unknown:
            unknown = " or ".join(map(str, item.unknown))
            yield Check(
                f"%{variable_name(item.link_id)}.select($this >= {item.minimum} and $this <= {item.maximum})",
                f"Item {item.link_id} takes {item.minimum} to {item.maximum}, or {unknown} if it is "
                "not known.",
                item.place,
                item,
            )


def _refuse_unused_rules(formulas: Formulas) -> None:
    for rule in formulas.instrument.rules.values():
        name = variable_name(rule.name)
        if not {name, f"{name}_low", f"{name}_high"} & formulas.variables.emitted.keys():
            raise rule.place.error("no score or check uses this rule.")
