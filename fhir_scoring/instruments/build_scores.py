"""Builds the Questionnaire's calculated items."""

import re
from collections.abc import Iterator
from dataclasses import replace

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.extensions import (
    complex_extension,
    expression_extension,
    extension,
    number_part,
    text_part,
)
from fhir_scoring.instruments import build_items
from fhir_scoring.instruments.aggregates import limits_of
from fhir_scoring.instruments.fields import Fields, Number, Place, as_number, parse_number
from fhir_scoring.instruments.formulas import Formulas
from fhir_scoring.instruments.item_paths import variable_name
from fhir_scoring.instruments.model import Item, Rule
from fhir_scoring.instruments.read_items import (
    FLAGS,
    check_name,
    labelled,
    read_icf,
    read_label,
    read_loinc,
    read_options,
)

_BAND_END = re.compile(r"(<=|<)\s*(\S+)")


def build_score(rule: Rule, formulas: Formulas) -> Json:
    fields, instrument = rule.fields, formulas.instrument
    if not read_icf(fields):
        raise fields.place.error("needs 'icf': every score has at least one ICF code.")
    options = read_options(fields.raw["options"], fields.place / "options") if "options" in fields else ()
    system = build_items.own(urls.answer_system(instrument.id, rule.name), instrument)
    applies = formulas.needs.applies(rule)
    about = [
        *(_class(rule, formulas) if options else _amount(rule, formulas)),
        *build_items.icf_links(read_icf(fields)),
        *(extension(urls.ICF_FROM, valueString=item.link_id) for item in _icf_sources(rule, formulas)),
        *body_side(fields, formulas),
        *_components(fields, formulas),
        extension(urls.OBSERVATION_EXTRACT, valueBoolean=True),
    ]
    if applies:
        expression = formulas.variables.expression(applies, fields.place / "when")
        about.append(expression_extension(urls.ENABLE_WHEN_EXPRESSION, expression))
    display = f"{instrument.heading.text('title')}: {rule.label}"
    return build_items.without_blanks(
        {
            "extension": about,
            "linkId": rule.name,
            "code": build_items.codes(urls.SCORE_CODES, instrument, rule.name, display, read_loinc(fields)),
            "text": rule.label,
            "type": "choice" if options else "decimal",
            "readOnly": True,
            "answerOption": [
                build_items.answer_option(replace(option, points=None), system) for option in options
            ],
        }
    )


def body_side(fields: Fields, formulas: Formulas) -> list[Json]:
    side, site = fields.text("side", ""), fields.text("site", "")
    if not side and not site:
        return []
    formula = f"'{side}'" if side in ("left", "right", "bilateral") else side
    if formula and "%" not in formula and formula == side:
        raise (fields.place / "side").error(f"must be left, right, bilateral or a formula such as %{side}.")
    expression = formula and formulas.expression(formula, fields.place / "side")
    return [
        complex_extension(
            urls.BODY_SIDE,
            expression_extension("side", expression) if expression else None,
            text_part("site", site),
        )
    ]


def _class(rule: Rule, formulas: Formulas) -> list[Json]:
    code = formulas.expression(f"%{variable_name(rule.name)}", rule.place)
    options = f"%questionnaire.item.where(linkId = '{rule.name}').answerOption.valueCoding"
    chosen = expression_extension(urls.CALCULATED_EXPRESSION, f"{options}.where(code = {code}.toString())")
    return [chosen, _rule(rule, formulas, [])]


def _amount(rule: Rule, formulas: Formulas) -> list[Json]:
    fields, instrument, name = rule.fields, formulas.instrument, variable_name(rule.name)
    precision = fields.whole("precision", instrument.heading.whole("precision", 2, 8), 8)
    if formulas.variables.is_range(name, fields.place):
        low, high = (formulas.expression(f"%{name}_{end}", fields.place) for end in ("low", "high"))
        exact = f"iif({low} = {high}, {low})"
        unrounded = [expression_extension("low", low), expression_extension("high", high)]
    else:
        exact = formulas.expression(f"%{name}", fields.place)
        unrounded = [expression_extension("unrounded", exact)]
    least, most = limits_of(rule, formulas.names)
    unit = fields.text("unit", "%" if rule.kind == "percent" or instrument.guideline else "{score}")
    if least is None and most is None and "range" not in fields:
        if not (instrument.guideline and unit == "%"):
            raise fields.place.error("needs 'range': [least, most].")
        least, most = 0, 100
    better = fields.choice(
        "better", ("higher", "lower", "neither"), "lower" if instrument.guideline else None
    )
    more = [*unrounded, extension("better", valueCode=better)]
    if instrument.guideline and unit == "%" and fields.flag("qualifier", True):
        more.append(extension("qualifier", valueBoolean=True))
    return [
        expression_extension(urls.CALCULATED_EXPRESSION, f"{exact}.round({precision})"),
        build_items.unit(unit),
        *build_items.limits(least, most),
        _rule(rule, formulas, more),
        *_bands(rule, formulas),
        *_change(fields),
        *(_norm(*entry) for entry in fields.entries("norms")),
    ]


def _rule(rule: Rule, formulas: Formulas, more: list[Json]) -> Json:
    inputs = [
        extension("optionalInput" if item.optional or item.blank else "input", valueString=item.link_id)
        for item in formulas.inputs(rule)
    ]
    inputs += [extension("decider", valueString=item.link_id) for item in formulas.deciders(rule)]
    inputs += [extension("section", valueString=" ".join(section)) for section in formulas.sections(rule)]
    return complex_extension(urls.SCORE_RULE, *more, text_part("needs", formulas.missing_rule(rule)), *inputs)


def _icf_sources(rule: Rule, formulas: Formulas) -> list[Item]:
    if "icf-from" not in rule.fields:
        return []
    place = rule.place / "icf-from"
    sources = formulas.names.listed(rule.fields.texts("icf-from"), place)
    if not all(isinstance(source, Item) for source in sources):
        raise place.error("takes items, not rules.")
    return [source for source in sources if isinstance(source, Item)]


def _bands(rule: Rule, formulas: Formulas) -> Iterator[Json]:
    start: Json | None = None
    previous: tuple[Number, bool] | None = None
    entries = list(rule.fields.entries("bands"))
    for key, raw, place in entries:
        fields = Fields(labelled(raw), place, {"label", "flag"})
        written = _BAND_END.fullmatch(key)
        limit = parse_number(written[2]) if written else None
        inclusive = key.startswith("<=")
        last = key == "else" == entries[-1][0]
        if not last and (limit is None or (previous and (limit, inclusive) <= previous)):
            raise place.error("bands rise, each keyed '<=n' or '<n', with any 'else' last.")
        label = read_label(fields)
        slug = "-".join(re.findall(r"[a-z0-9]+", label.lower()) or label.lower().split())
        coding = build_items.codes(urls.BAND_CODES, formulas.instrument, f"{rule.name}.{slug}", label, "")[0]
        yield complex_extension(
            urls.SCORE_BAND,
            extension("code", valueCoding=coding),
            start,
            number_part("atMost" if inclusive else "below", limit),
            text_part("flag", fields.choice("flag", FLAGS, ""), "valueCode"),
        )
        start = number_part("above" if inclusive else "atLeast", limit)
        previous = None if limit is None else (limit, inclusive)


def _change(score: Fields) -> list[Json]:
    if "change" not in score:
        return []
    fields = Fields(score.raw["change"], score.place / "change", {"detectable", "source"})
    detectable = as_number(fields.raw.get("detectable"), fields.place / "detectable")
    return [
        complex_extension(
            urls.SCORE_CHANGE,
            number_part("detectable", detectable),
            text_part("source", fields.text("source")),
        )
    ]


def _norm(group: str, raw: object, place: Place) -> Json:
    fields = Fields(raw, place, {"label", "source", "n", "mean", "sd", "percentiles"})
    check_name(group, place, "a group's id")
    points = [
        (as_number(parse_number(rank), at), as_number(value, at))
        for rank, value, at in fields.entries("percentiles")
    ]
    if points != sorted(points) or [value for _, value in points] != sorted(value for _, value in points):
        raise (place / "percentiles").error("must not fall as the percentile rises.")
    return complex_extension(
        urls.SCORE_NORM,
        extension("group", valueCode=group),
        text_part("label", read_label(fields)),
        text_part("source", fields.text("source")),
        *(number_part(key, fields.number(key)) for key in ("n", "mean", "sd")),
        *(
            complex_extension("percentile", number_part("rank", rank), number_part("score", value))
            for rank, value in points
        ),
    )


def _components(score: Fields, formulas: Formulas) -> Iterator[Json]:
    for code, raw, place in score.entries("components"):
        fields = Fields(raw, place, {"label", "value", "unit"})
        check_name(code, place, "a component's code")
        system = build_items.own(urls.COMPONENT_CODES, formulas.instrument)
        yield complex_extension(
            urls.SCORE_COMPONENT,
            extension("code", valueCoding={"system": system, "code": code, "display": read_label(fields)}),
            expression_extension("value", formulas.expression(fields.text("value"), place / "value")),
            text_part("unit", fields.text("unit", ""), "valueCode"),
        )
