"""The controls that stand for a form's items.

A control is named by its item's position and, inside repeating items, by a token for each entry around it:
`q7`, `q7-2`. LinkIds may hold any text, so they never name anything in the page.
"""

from dataclasses import dataclass

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.extensions import extension_value, value_of
from fhir_scoring.scoring.form import NUMERIC, Form, Question
from fhir_scoring.scoring.numbers import shown
from fhir_scoring.web.forms.texts import Text, Texts
from fhir_scoring.web.forms.units import units_of
from fhir_scoring.web.results.units import unit_words

_MOST_RADIOS = 12
_INPUTS = {"date": "date", "dateTime": "datetime-local", "time": "time", "url": "url"}
_HINTS = {"reference": "A FHIR reference, such as Practitioner/12."}
YES, NO = "yes", "no"


@dataclass(frozen=True, slots=True)
class Option:
    value: str
    text: Text
    chosen: bool = False


@dataclass(frozen=True, slots=True)
class Field:
    name: str
    control: str
    """group, display, radio, checkbox, select, number, textarea, attachment, or the type of an input."""
    label: Text
    prefix: str
    help: Text | None
    hint: str
    options: tuple[Option, ...]
    layout: str
    units: tuple[tuple[str, str], ...]
    keyboard: str
    initial: str
    required: bool
    repeats: bool
    """Whether entries can be added. Several choices of one list are checkboxes instead."""
    takes_other: bool
    conditional: bool
    children: tuple["Field", ...]


def names_of(form: Form) -> dict[Question, str]:
    return {question: f"q{position}" for position, question in enumerate(form.questions.values())}


def is_asked(question: Question) -> bool:
    """Whether a person answers it, rather than the form or its author."""
    item = question.source
    fixed = item.get("readOnly") is True and question.type not in ("group", "display")
    return not (question.computed or fixed or extension_value(item, urls.HIDDEN) is True)


def has_entries(question: Question) -> bool:
    is_list = question.choices and not question.children
    return question.repeats and not is_list and question.type not in ("display", "attachment")


def initial_answers(question: Question) -> list[Json]:
    """FHIR allows an item with options no `initial`, so its default is on an option."""
    item = question.source
    selected = [one for one in item.get("answerOption", ()) if one.get("initialSelected") is True]
    values = [{key: value for key, value in one.items() if key.startswith("value")} for one in selected]
    return [*item.get("initial", ()), *values]


def fields_of(form: Form, texts: Texts) -> tuple[Field, ...]:
    names = names_of(form)

    def shown_of(questions: list[Question]) -> tuple[Field, ...]:
        fields: list[Field] = []
        for question in questions:
            children = shown_of(question.children)
            if question.computed and not has_entries(question):
                fields += children
            elif is_asked(question) and (children or question.type != "group"):
                fields.append(_field(question, names[question], texts, children))
        return tuple(fields)

    return shown_of(form.top)


def _field(question: Question, name: str, texts: Texts, children: tuple[Field, ...]) -> Field:
    control, options = _control(question), _options(question, texts)
    numeric = control == "number"
    # Phones' numeric keyboards have no minus sign.
    unsigned = numeric and question.minimum is not None and question.minimum >= 0
    return Field(
        name,
        control,
        texts.label(question),
        str(question.source.get("prefix", "")),
        texts.help(question),
        _hint(question, control),
        options,
        _layout(options),
        tuple((code, unit_words(code)) for code in units_of(question) if numeric and unit_words(code)),
        ("numeric" if question.type == "integer" else "decimal") if unsigned else "",
        "" if options else next(map(_as_typed, initial_answers(question)), ""),
        question.source.get("required") is True,
        has_entries(question),
        question.type == "open-choice" and bool(options),
        question.conditional,
        children,
    )


def _control(question: Question) -> str:
    if question.type in ("group", "display", "attachment"):
        return question.type
    if question.choices and question.repeats and not question.children:
        return "checkbox"
    if question.choices or question.type == "boolean":
        return (
            "select" if len(question.choices) > _MOST_RADIOS and question.type != "open-choice" else "radio"
        )
    if question.type in NUMERIC:
        return "number"
    return "textarea" if question.type == "text" else _INPUTS.get(question.type, "text")


def _options(question: Question, texts: Texts) -> tuple[Option, ...]:
    initial = list(map(_as_typed, initial_answers(question)))
    if question.type == "boolean":
        return tuple(Option(value, Text(value.capitalize()), value in initial) for value in (YES, NO))
    return tuple(
        Option(str(position), texts.option(question, choice), choice.label in initial)
        for position, choice in enumerate(question.choices)
    )


def _layout(options: tuple[Option, ...]) -> str:
    lengths = sorted(len(option.text.words) for option in options)
    mostly_numbers = lengths and lengths[len(lengths) // 2] <= 3
    return "row" if mostly_numbers or sum(lengths) + 7 * len(lengths) <= 80 else "column"


def _as_typed(answer: Json) -> str:
    value = value_of(answer)
    if isinstance(value, dict):
        value = value.get("value", value.get("code", value.get("reference")))
    return "" if value is None else (YES if value else NO) if isinstance(value, bool) else str(value)


def _hint(question: Question, control: str) -> str:
    if control == "checkbox":
        return "More than one may be ticked."
    if question.type == "choice" and not question.choices:
        return "This server cannot list the choices. Enter the code, as system|code."
    if control != "number":
        return _HINTS.get(question.type, "")
    unknown = " ".join(f"Enter {shown(value)} if it is not known." for value in question.unknown)
    # A limit that was widened to let "not known" through is not the item's real one.
    low, high = (None if end in question.unknown else end for end in (question.minimum, question.maximum))
    if low is not None and high is not None:
        span = f"{shown(low)} to {shown(high)}"
    else:
        span = (
            f"At least {shown(low)}" if low is not None else "" if high is None else f"At most {shown(high)}"
        )
    limits = f"{span} {unit_words(question.unit)}".strip() + "." if span else ""
    return f"{limits} {unknown}".strip()
