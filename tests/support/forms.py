"""Small Questionnaires of the kind that other people write, and instrument sources of ours."""

from textwrap import dedent

from fhir_scoring.fhir import urls
from fhir_scoring.instruments import catalogue
from tests.support.responses import bundle, outcome, respond

URL = "https://clinic.example/Questionnaire/synthetic"
SYSTEM = "https://clinic.example/answers"
HEADING = """\
title: Synthetic instrument
version: 1.0.0
description: For tests.
owner: Nobody
source: None
licence: Free
base: https://clinic.example/fhir
"""


def expression(url, text, **about):
    return {"url": url, "valueExpression": {"language": "text/fhirpath", "expression": text, **about}}


def variable(name, text):
    return expression(urls.VARIABLE, text, name=name)


def form(*items, **elements):
    return {"resourceType": "Questionnaire", "url": URL, "status": "active", "item": list(items), **elements}


def option(code, weight=None, url=urls.ITEM_WEIGHT, system=SYSTEM):
    weighted = {} if weight is None else {"extension": [{"url": url, "valueDecimal": weight}]}
    return {"valueCoding": {"system": system, "code": code}, **weighted}


def choice(link_id, *options, **elements):
    """By default, the codes 0 to 4 with those weights."""
    options = options or [option(str(points), points) for points in range(5)]
    return {"linkId": link_id, "type": "choice", "answerOption": list(options), **elements}


def question(link_id, kind="decimal", **elements):
    return {"linkId": link_id, "type": kind, **elements}


def calculated(link_id, text, *more, kind="decimal", **elements):
    return question(
        link_id, kind, extension=[expression(urls.CALCULATED_EXPRESSION, text), *more], **elements
    )


def failing_check(words, severity):
    parts = [
        {"url": "key", "valueId": "never"},
        {"url": "severity", "valueCode": severity},
        expression("expression", "false"),
        {"url": "human", "valueString": words},
    ]
    return {"url": urls.CONSTRAINT, "extension": parts}


def answer(link_id):
    return f"%resource.repeat(item).where(linkId = '{link_id}').answer.value"


def when(link_id, operator, **wanted):
    return [{"question": link_id, "operator": operator, **wanted}]


def scored(questionnaire, answers, /, *riding, **elements):
    return outcome(bundle(questionnaire, respond(questionnaire, answers, **elements), *riding))


def built(tmp_path, text, heading=HEADING):
    path = tmp_path / "synthetic.yaml"
    path.write_text(heading + dedent(text), encoding="utf-8")
    return catalogue.build_file(path)


def rating(key, system, percent, guideline="pria", side=None, **elements):
    return respond(
        f"{guideline}-rating", {"system": system, "side": side, "percent": percent}, id=key, **elements
    )
