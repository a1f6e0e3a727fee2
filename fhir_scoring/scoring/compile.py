"""Compiles any Questionnaire, ours or a stranger's, into a Form."""

import re
from collections.abc import Iterator

import orjson

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.extensions import extension_value, extension_values, extensions
from fhir_scoring.fhir.outcome import FhirError, Issue, quote
from fhir_scoring.fhirpath import to_number
from fhir_scoring.scoring.budget import FormMeter
from fhir_scoring.scoring.choices import Finder, Terminology, compile_choices
from fhir_scoring.scoring.compile_outputs import compile_outputs, compile_side
from fhir_scoring.scoring.form import NUMERIC, Constraint, Form, Formula, Guideline, Question, Test
from fhir_scoring.scoring.formulas import FormulaCompiler
from fhir_scoring.scoring.guidelines import GUIDELINES
from fhir_scoring.scoring.numbers import Number
from fhir_scoring.scoring.values import VALUE_KEYS, amount_in

_STEPS_FOR_ITEM = 250
_FORMER_CALCULATION = "http://hl7.org/fhir/StructureDefinition/questionnaire-calculatedExpression"
_MIN_QUANTITY = "http://hl7.org/fhir/uv/sdc/StructureDefinition/sdc-questionnaire-minQuantity"
_MAX_QUANTITY = "http://hl7.org/fhir/uv/sdc/StructureDefinition/sdc-questionnaire-maxQuantity"
_TEXTS = ("string", "text", "date", "dateTime", "time", "url", "reference")
_OPERATORS = ("exists", "=", "!=", ">", "<", ">=", "<=")
_PHQ_SELF_HARM = (urls.LOINC, "44260-8")
_LOCATED = re.compile(r"linkId\s*=\s*'([^']+)'")
_WEIGHT_ON_ANSWER = re.compile(rb"answer\s*\.\s*extension")


def compile_form(
    questionnaire: Json,
    find: Finder,
    path: str = "Questionnaire",
    *,
    ours: bool = False,
    meter: FormMeter | None = None,
) -> Form:
    """`questionnaire` has passed `check_shape`. Raises a 422 where it cannot be scored correctly."""
    named = questionnaire.get("id") if ours else questionnaire.get("url") or questionnaire.get("id")
    form = Form(questionnaire, f"the form {quote(named)}" if named else "the form", ours)
    meter = meter or FormMeter(path)
    _place_weights(form)
    form.top = _questions(questionnaire, None, path, form)
    meter.spend(_STEPS_FOR_ITEM * len(form.questions))
    formulas = FormulaCompiler(form, path, meter.spend)
    terminology = Terminology(questionnaire, find, meter.spend)
    tests: dict[object, Test] = {}  # items that share a test share its verdict
    for question in form.questions.values():
        compile_choices(question, form, terminology)
        _read_limits(question)
        question.tests = tuple(tests.setdefault(_identity(test), test) for test in _tests(question, form))
        question.any_test = question.source.get("enableBehavior") == "any"
        question.condition = formulas.of(question.source, urls.ENABLE_WHEN_EXPRESSION, question)
        question.conditional = bool(
            question.tests or question.condition or (question.parent and question.parent.conditional)
        )
        question.scoped = not ours
        if question.type not in ("group", "display"):
            question.calculation = _calculation(question, form, formulas)
    questions = form.questions.values()
    form.calculated = [question for question in questions if question.calculation]
    form.may_not_count = [question for question in questions if _may_not_count(question)]
    form.constants = [(question, initial) for question in questions for initial in _constant(question)]
    form.alerts = [question for question in questions if _asks_of_self_harm(question)]
    form.constraints = [
        found for holder in (None, *questions) for found in _constraints(holder, form, formulas)
    ]
    form.guideline = _guideline(form, formulas, path)
    form.side = compile_side(questionnaire, None, formulas)
    form.method = _method(form)
    form.outputs = compile_outputs(form, formulas, path)
    form.has_hash_in_output = any("#" in output.question.link_id for output in form.outputs)
    form.by_loinc = {
        coding["code"]: question
        for question in (questions if ours else ())
        for coding in question.source.get("code", ())
        if coding.get("system") == urls.LOINC and "code" in coding
    }
    for question in questions:
        if not (question.computed or question.children):
            form.readings.setdefault(question.owner, {})[question.link_id] = {}
    conditional = [question for question in questions if question.tests or question.condition]
    form.feeds_back = _feeds_back(form, conditional)
    form.skippable = [question for question in conditional if form.feeds_back or not question.calculation]
    if not form.feeds_back and not any(question.condition for question in form.skippable):
        form.deciders = frozenset(test.question.link_id for test in tests.values())
    skippable = set(form.skippable)
    form.skippable_ids = frozenset(
        one.link_id for one in questions if one.conditional and not skippable.isdisjoint(one.lineage())
    )
    if not form.feeds_back and len(form.top) == len(questions):
        form.flat = tuple(question.link_id for question in questions if not question.calculation)
    form.in_entries = sum(question.owner is not None for question in questions)
    form.cost = meter.steps
    return form


def _questions(holder: Json, parent: Question | None, path: str, form: Form) -> list[Question]:
    questions = []
    for index, item in enumerate(holder.get("item", ())):
        here = f"{path}.item[{index}]"
        link_id, kind = item.get("linkId"), item.get("type")
        if not link_id or link_id in form.questions:
            found = f"the linkId {quote(link_id)} stands twice" if link_id else "an item has no linkId"
            raise FhirError.of(422, "invalid", f"In {form.name}, {found}. Give each item its own.", here)
        if kind not in VALUE_KEYS and kind not in ("group", "display"):
            message = f"Item {quote(link_id)} has the type {quote(kind)}. Use one of FHIR R4's item types."
            raise FhirError.of(422, "invalid", message, here)
        if "modifierExtension" in item:
            message = f"Item {quote(link_id)} has a modifierExtension, which we cannot follow. Remove it."
            raise FhirError.of(422, "not-supported", message, here)
        question = form.questions[link_id] = Question(
            link_id, kind, item, here, parent, item.get("repeats", False)
        )
        question.owner = parent and (parent if parent.repeats else parent.owner)
        question.children = _questions(item, question, here, form)
        questions.append(question)
    return questions


def _place_weights(form: Form) -> None:
    """Attach weights under the names, and in the place, that the form's expressions read.

    Under both names at once, an expression that sums every extension would count each twice.
    """
    texts = (
        b""
        if form.ours
        else b" ".join(re.findall(rb'"expression":"(?:[^"\\]|\\.)*"', orjson.dumps(form.questionnaire)))
    )
    named = [
        url for url in (urls.ITEM_WEIGHT, urls.ORDINAL_VALUE) if url.rpartition("/")[2].encode() in texts
    ]
    form.weight_urls = tuple(named) or (urls.ITEM_WEIGHT,)
    form.reads_weights = re.search(rb"(?i)weight|ordinal", texts) is not None
    form.weight_on_answer = _WEIGHT_ON_ANSWER.search(texts) is not None


def _read_limits(question: Question) -> None:
    def numbers(url: str) -> list[Number]:
        return [
            to_number(value)
            for value in extension_values(question.source, url)
            if type(value) in (int, float)
        ]

    question.minimum = next(iter(numbers(urls.MIN_VALUE)), None)
    question.maximum = next(iter(numbers(urls.MAX_VALUE)), None)
    question.unknown = tuple(numbers(urls.UNKNOWN_VALUE))
    units = extension_values(question.source, urls.UNIT) or extension_values(
        question.source, urls.UNIT_OPTION
    )
    if len(units) == 1 and isinstance(units[0], dict):
        question.unit = units[0].get("code") or units[0].get("display", "")
        question.unit_name = units[0].get("display", "")
        question.minimum = _limit(question, _MIN_QUANTITY) if question.minimum is None else question.minimum
        question.maximum = _limit(question, _MAX_QUANTITY) if question.maximum is None else question.maximum


def _limit(question: Question, url: str) -> Number | None:
    stated = (found.get("valueQuantity", {}) for found in extensions(question.source, url))
    return amount_in(next(stated, {}), question.unit)


def _tests(question: Question, form: Form) -> Iterator[Test]:
    for index, written in enumerate(question.source.get("enableWhen", ())):
        asked, operator = form.questions.get(written.get("question", "")), written.get("operator")
        answers = [value for key, value in written.items() if key.startswith("answer")]
        if asked is None or operator not in _OPERATORS or len(answers) != 1:
            message = (
                f"The enableWhen of item {quote(question.link_id)} needs a question that is in the form, "
                "one of FHIR's operators and one answer."
            )
            raise FhirError.of(422, "invalid", message, f"{question.path}.enableWhen[{index}]")
        yield Test(asked, operator, answers[0])


def _calculation(question: Question, form: Form, formulas: FormulaCompiler) -> Formula | None:
    try:
        stated = formulas.of(question.source, urls.CALCULATED_EXPRESSION, question)
        return stated or formulas.of(question.source, _FORMER_CALCULATION, question)
    except FhirError as error:
        (issue, *_), written = error.issues, str(question.source.get("extension"))
        # A name or a date filled in from the launch context is no score, and is taken as it was sent.
        if (
            issue.code != "not-supported"
            or question.type not in _TEXTS
            or re.search("(?i)weight|ordinal", written)
        ):
            raise
        form.warnings.append(
            Issue("warning", issue.code, f"An item is not calculated. {issue.message}", issue.expression)
        )
        return None


def _constant(question: Question) -> list[Json]:
    fixed = question.source.get("readOnly") or extension_value(question.source, urls.HIDDEN) is True
    initial: list[Json] = question.source.get("initial", [])
    return (
        initial
        if fixed and question.type in (*NUMERIC, "boolean") and not (question.calculation or question.owner)
        else []
    )


def _identity(test: Test) -> object:
    return test.question, test.operator, repr(test.answer)


def _may_not_count(question: Question) -> bool:
    return bool(question.unknown) or (
        question.weighted and any(choice.weight is None for choice in question.choices)
    )


def _asks_of_self_harm(question: Question) -> bool:
    codes = [(coding.get("system"), coding.get("code")) for coding in question.source.get("code", ())]
    return extension_value(question.source, urls.ALERT) == "self-harm" or _PHQ_SELF_HARM in codes


def _constraints(holder: Question | None, form: Form, formulas: FormulaCompiler) -> Iterator[Constraint]:
    for found in extensions(
        holder.source if holder else form.questionnaire, urls.CONSTRAINT, urls.CONSTRAINT_R4
    ):
        written = extension_value(found, "expression")
        try:
            formula = formulas.compile(
                written if isinstance(written, dict) else {"expression": str(written or "")}, holder
            )
        except FhirError as error:
            formulas.spend(0)  # raises again if the limit of the whole form or request was the cause
            # A constraint that we cannot check changes no score.
            unchecked = error.issues[0]
            form.warnings.append(
                Issue(
                    "warning",
                    "not-supported",
                    f"A constraint is not checked. {unchecked.message}",
                    unchecked.expression,
                )
            )
            continue
        located = _LOCATED.search(str(extension_value(found, "location")))
        message = str(
            extension_value(found, "human") or "The answers break a constraint of the form. Correct them."
        )
        link_id = located[1] if located else holder.link_id if holder else ""
        yield Constraint(holder, formula, extension_value(found, "severity") != "warning", message, link_id)


def _guideline(form: Form, formulas: FormulaCompiler, path: str) -> Guideline | None:
    for found in extensions(form.questionnaire, urls.GUIDELINE):
        code, impairment = str(extension_value(found, "code")), form.questions.get("impairment")
        if (
            code not in GUIDELINES
            or impairment is None
            or not impairment.calculation
            or impairment.type != "decimal"
        ):
            message = (
                f"A form under a guideline ({', '.join(GUIDELINES)}) needs the calculated decimal item "
                "'impairment'."
            )
            raise FhirError.of(422, "invalid", message, path)
        systems = tuple(map(str, extension_values(found, "system")))
        return Guideline(code, systems, formulas.of(found, "rates", None), formulas.of(found, "limbs", None))
    return None


def _method(form: Form) -> Json:
    questionnaire = form.questionnaire
    title = (
        questionnaire.get("title") or questionnaire.get("name") or questionnaire.get("id") or "Unnamed form"
    )
    version = {"version": questionnaire["version"]} if questionnaire.get("version") else {}
    text = f"{title}, version {questionnaire['version']}" if version else title
    if form.ours:
        return {"coding": [questionnaire["code"][0] | version], "text": text}
    url = "".join(questionnaire.get("url", "").split())
    return ({"coding": [{"system": urls.URI, "code": url} | version]} if url else {}) | {"text": text}


def _feeds_back(form: Form, conditional: list[Question]) -> bool:
    holders = {holder.link_id for question in form.calculated for holder in question.lineage()}

    def reads_one(formula: Formula | None) -> bool:
        return formula is not None and (formula.reads is None or not holders.isdisjoint(formula.reads))

    conditions = [question.condition for question in conditional] + [
        found.formula for found in form.constraints
    ]
    return bool(holders) and (
        any(test.question.calculation for question in conditional for test in question.tests)
        or any(map(reads_one, conditions))
        or any(question.children for question in form.calculated)
        or (len(form.calculated) > 1 and any(reads_one(question.calculation) for question in form.calculated))
    )
