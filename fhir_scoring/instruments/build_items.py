"""Builds the Questionnaire's questions and groups."""

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.extensions import expression_extension, extension, json_number
from fhir_scoring.instruments.fields import Number, as_text
from fhir_scoring.instruments.formulas import Formulas
from fhir_scoring.instruments.model import Condition, Instrument, Item, Option, Test
from fhir_scoring.terminology import icf

_ABSENT_REASONS = {"unknown": "asked-unknown", "not-applicable": "not-applicable"}


def own(url: str, instrument: Instrument) -> str:
    """One of our canonical URLs, moved under a site's base if the instrument is theirs."""
    return instrument.heading.text("base", urls.BASE).rstrip("/") + url.removeprefix(urls.BASE)


def icf_links(codes: tuple[str, ...]) -> list[Json]:
    return [extension(urls.ICF_LINK, valueCoding=icf.coding(code)) for code in codes]


def codes(system: str, instrument: Instrument, name: str, display: str, loinc: str) -> list[Json]:
    ours = {"system": own(system, instrument), "code": f"{instrument.id}.{name}", "display": display}
    return [ours, {"system": urls.LOINC, "code": loinc}] if loinc else [ours]


def unit(code: str) -> Json:
    display = "score" if code == "{score}" else code
    return extension(urls.UNIT, valueCoding={"system": urls.UCUM, "code": code, "display": display})


def limits(least: Number | None, most: Number | None, kind: str = "valueDecimal") -> list[Json]:
    ends = {urls.MIN_VALUE: least, urls.MAX_VALUE: most}
    return [{"url": url, kind: json_number(end)} for url, end in ends.items() if end is not None]


def answer_option(option: Option, system: str) -> Json:
    about = icf_links(option.icf)
    if option.points is not None:
        points = json_number(option.points)
        about[:0] = [extension(url, valueDecimal=points) for url in (urls.ITEM_WEIGHT, urls.ORDINAL_VALUE)]
    if option.loinc:
        about.append(extension(urls.SAME_ANSWER, valueCoding={"system": urls.LOINC, "code": option.loinc}))
    if option.flag:
        about.append(extension(urls.CLASS_FLAG, valueCode=option.flag))
    if option.absent:
        about.append(extension(urls.ABSENT_ANSWER, valueCode=_ABSENT_REASONS[option.absent]))
    coding = {"system": system, "code": option.code, "display": option.label}
    return without_blanks({"extension": about, "valueCoding": coding})


def without_blanks(element: Json) -> Json:
    return {key: value for key, value in element.items() if value}


def build_item(item: Item, formulas: Formulas) -> Json:
    instrument = formulas.instrument
    skip_logic = _skip_logic(item, item.condition, formulas) if item.condition else {}
    system = own(urls.answer_system(instrument.id, item.scale), instrument)
    is_group = item.type == "group"
    return without_blanks(
        {
            "extension": _about(item) + skip_logic.pop("extension", []),
            "linkId": item.link_id,
            "code": []
            if is_group
            else codes(urls.ITEM_CODES, instrument, item.link_id, item.label, item.loinc),
            "prefix": item.number,
            "text": item.label,
            "type": item.type,
            **skip_logic,
            "repeats": item.repeats,
            "answerOption": [answer_option(option, system) for option in item.options],
            "item": [build_item(child, formulas) for child in item.children],
        }
    )


def _about(item: Item) -> list[Json]:
    about = icf_links(item.icf)
    if item.help:
        about.append(extension(urls.ITEM_HELP, valueString=item.help))
    if item.minimum is not None and item.maximum is not None:
        # A renderer must let the unknown value through; a constraint keeps the real limits.
        kind = "valueInteger" if item.type == "integer" else "valueDecimal"
        about += limits(
            min(item.minimum, *item.unknown, item.maximum),
            max(item.maximum, *item.unknown, item.minimum),
            kind,
        )
        about += [extension(urls.UNKNOWN_VALUE, valueDecimal=json_number(value)) for value in item.unknown]
    if item.unit:
        about.append(unit(item.unit))
    if item.extract:
        about.append(extension(urls.OBSERVATION_EXTRACT, valueBoolean=True))
    if item.alert:
        about.append(extension(urls.ALERT, valueCode=item.alert))
    return about


def _skip_logic(item: Item, condition: Condition, formulas: Formulas) -> Json:
    alternatives = any(test.operator == "=" and len(test.values) > 1 for test in condition.tests)
    if condition.formula or (alternatives and len(condition.tests) > 1):
        if item.repeating_group not in (None, item):
            raise condition.place.error(
                "inside a repeating group this takes one list of answers, or several single tests. "
                "Put the rest on a group around the item."
            )
        expression = formulas.variables.expression(formulas.needs.holds(condition), condition.place)
        return {"extension": [expression_extension(urls.ENABLE_WHEN_EXPRESSION, expression)]}
    entries = [entry for test in condition.tests for entry in _enable_when(test, formulas.instrument)]
    behaviour = "any" if alternatives else "all"
    return {"enableWhen": entries, "enableBehavior": behaviour if len(entries) > 1 else ""}


def _enable_when(test: Test, instrument: Instrument) -> list[Json]:
    question = instrument.items[test.item]
    entries = []
    for value in test.values:
        answer: Json
        if isinstance(value, bool) and (question.type == "boolean" or test.operator == "exists"):
            answer = {"answerBoolean": value}
        elif isinstance(value, str) or question.type == "choice":
            system = own(urls.answer_system(instrument.id, question.scale), instrument)
            answer = {"answerCoding": {"system": system, "code": as_text(value, question.place)}}
        else:
            whole = question.type == "integer" and value == int(value)
            answer = {"answerInteger" if whole else "answerDecimal": json_number(value)}
        entries.append({"question": test.item, "operator": test.operator, **answer})
    return entries
