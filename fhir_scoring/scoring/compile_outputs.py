"""Compiles what a form's Observations have in common from one response to the next."""

import re
from collections.abc import Iterator
from typing import Any

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.extensions import extension_value, extension_values, extensions
from fhir_scoring.scoring import codes
from fhir_scoring.scoring.choices import icf_links
from fhir_scoring.scoring.form import NUMERIC, Band, Component, Form, Formula, Output, Question, Side
from fhir_scoring.scoring.formulas import FormulaCompiler
from fhir_scoring.scoring.norms import number_in, read_norms
from fhir_scoring.scoring.numbers import Number, quantity, shown
from fhir_scoring.scoring.weight_sum import total_item

_ROUNDING = re.compile(r"\.round\(\s*([0-9]{1,2})\s*\)")
_BAND_WORDS = {"above": "above", "atLeast": "from", "atMost": "up to", "below": "below"}


def compile_outputs(form: Form, formulas: FormulaCompiler, path: str) -> list[Output]:
    questions = list(form.questions.values())
    if total := total_item(form, path):
        total.is_total = True
        questions += [] if total in questions else [total]
    # Each item may look through the form's own extensions for what it inherits.
    formulas.spend(len(questions) * len(form.questionnaire.get("extension", ())) // 4)
    return [_output(question, form, formulas) for question in questions if _is_output(question, form)]


def compile_side(element: Json, holder: Question | None, formulas: FormulaCompiler) -> Side | None:
    for found in extensions(element, urls.BODY_SIDE):
        return Side(formulas.of(found, "side", holder), str(extension_value(found, "site") or ""))
    return None


def _inherited(question: Question, form: Form, url: str) -> list[Any]:
    holders = [*(holder.source for holder in question.lineage()), form.questionnaire]
    return next((values for holder in holders if (values := extension_values(holder, url))), [])


def _is_output(question: Question, form: Form) -> bool:
    if question.type in ("group", "display", "attachment", "reference", "url"):
        return False
    own = extension_value(question.source, urls.OBSERVATION_EXTRACT)
    if question.is_total or own is not None:
        return question.is_total or own is not False
    coded = bool(question.source.get("code"))
    if question.calculation:
        if question.repeats and question.type not in NUMERIC:
            return False
        # A form may keep its one score as text.
        is_the_score = form.reads_weights and not any(other.type in NUMERIC for other in form.calculated)
        return coded or question.type in NUMERIC or is_the_score
    return coded and _inherited(question, form, urls.OBSERVATION_EXTRACT) == [True]


def _output(question: Question, form: Form, formulas: FormulaCompiler) -> Output:
    item = question.source
    unit = question.unit or ("{score}" if question.computed else "1")
    rule = next(iter(extensions(item, urls.SCORE_RULE)), {})
    optional = frozenset(map(str, extension_values(rule, "optionalInput")))
    named = {*map(str, extension_values(rule, "input")), *optional}
    inputs = frozenset(link_id for link_id in (form.questions if named else ()) if link_id in named)
    formulas.spend(len(form.questions) // 4 if named else 0)
    bands = [
        band for band in extensions(item, urls.SCORE_BAND) if isinstance(extension_value(band, "code"), dict)
    ]
    norms = tuple(read_norms(item))
    means = [found for norm in norms if not norm.percentiles for found in norm.reference_range()]
    categories = [
        found for found in _inherited(question, form, urls.EXTRACT_CATEGORY) if isinstance(found, dict)
    ]
    if form.guideline and question.link_id == "impairment":
        categories.append(codes.IMPAIRMENT_CATEGORY)
    if codes.SURVEY_CODE not in codes.codes_in(categories):
        categories.insert(0, codes.SURVEY)
    return Output(
        question,
        _code(question, form),
        categories,
        icf_links(item),
        unit,
        _precision(question),
        [
            *_scale(question, unit, extension_value(rule, "better")),
            *(_band_range(band, unit) for band in bands),
            *means,
        ],
        codes.with_icf(categories, icf_links(item)),
        side=compile_side(item, question, formulas) or form.side,
        inputs=inputs,
        optional_inputs=optional,
        deciders=frozenset(map(str, extension_values(rule, "decider"))),
        sections=tuple(frozenset(str(section).split()) for section in extension_values(rule, "section")),
        needs=str(extension_value(rule, "needs") or ""),
        ends=_ends(rule, question, formulas),
        bands=tuple(map(_band, bands)),
        components=tuple(_components(question, formulas)),
        icf_from=tuple(
            form.questions[name]
            for name in map(str, extension_values(item, urls.ICF_FROM))
            if name in form.questions
        ),
        qualifier=extension_value(rule, "qualifier") is True,
        norms=norms,
    )


def _code(question: Question, form: Form) -> Json:
    codings = [coding for coding in question.source.get("code", ()) if coding.get("code")]
    if not form.ours:
        # Every other form has a "total", so the form's own name is part of the code.
        owner = form.questionnaire.get("url") or form.questionnaire.get("id") or ""
        codings.append(
            {"system": urls.FORM_ITEM_CODES, "code": " ".join(f"{owner}#{question.link_id}".split())}
        )
    return {"coding": codings, "text": question.label}


def _precision(question: Question) -> int:
    stated = extension_value(question.source, urls.MAX_DECIMAL_PLACES)
    if question.type == "integer":
        return 0
    if type(stated) is int and 0 <= stated <= 28:
        return stated
    if question.calculation is None:
        return 2
    expression = question.calculation.expression
    if expression.precision is not None:
        return expression.precision
    # A rounding inside iif() is the form's precision too.
    return max([2, *map(int, _ROUNDING.findall(expression.source))])


def _ends(rule: Json, question: Question, formulas: FormulaCompiler) -> tuple[Formula, Formula] | None:
    unrounded = formulas.of(rule, "unrounded", question)
    low, high = (
        formulas.of(rule, "low", question) or unrounded,
        formulas.of(rule, "high", question) or unrounded,
    )
    return (low, high) if low and high else None


def _scale(question: Question, unit: str, better: object) -> list[Json]:
    ends = {"low": question.minimum, "high": question.maximum}
    limits: Json = {name: quantity(end, unit) for name, end in ends.items() if end is not None}
    if not limits or not question.computed:
        return []
    direction = f"; {better} is better" if better in ("higher", "lower") else ""
    return [limits | {"text": f"Limits of the scale{direction}"}]


def _band_ends(band: Json) -> dict[str, Number]:
    return {name: end for name in _BAND_WORDS if (end := number_in(band, name)) is not None}


def _band_range(band: Json, unit: str) -> Json:
    ends, coding = _band_ends(band), extension_value(band, "code")
    limits = {
        "low" if name in ("above", "atLeast") else "high": quantity(end, unit) for name, end in ends.items()
    }
    words = ", ".join(f"{_BAND_WORDS[name]} {shown(end)}" for name, end in ends.items())
    return limits | {"type": {"coding": [coding]}, "text": f"{coding.get('display')}: {words or 'any score'}"}


def _band(band: Json) -> Band:
    ends, coding, flag = _band_ends(band), extension_value(band, "code"), extension_value(band, "flag")
    flags = [{"system": urls.INTERPRETATION, "code": flag}] if isinstance(flag, str) else []
    concept = {"coding": [coding, *flags], "text": coding.get("display") or coding.get("code", "Band")}
    return Band([concept], ends.get("atMost", ends.get("below")), "atMost" in ends)


def _components(question: Question, formulas: FormulaCompiler) -> Iterator[Component]:
    for found in extensions(question.source, urls.SCORE_COMPONENT):
        coding, value = extension_value(found, "code"), formulas.of(found, "value", question)
        if isinstance(coding, dict) and value:
            code = {"coding": [coding], "text": coding.get("display") or coding.get("code", "Component")}
            yield Component(code, value, str(extension_value(found, "unit") or "{score}"))
