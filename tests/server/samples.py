"""A small form with two scores, `total` = a + b and `twice` = 2a, and responses to it."""

from fhir_scoring.fhir import urls
from tests.support.responses import bundle as bundle
from tests.support.server import resources

FORM = "https://clinic.example/Questionnaire/pair"
_A, _B = (f"%resource.item.where(linkId='{name}').answer.value" for name in "ab")
_SCORES = {"total": f"{_A} + {_B}", "twice": f"{_A} * 2"}


def form(scores=("total", "twice"), **elements):
    items = [{"linkId": name, "text": name, "type": "integer"} for name in "ab"]
    for name in scores:
        expression = {"language": "text/fhirpath", "expression": _SCORES[name]}
        extension = {"url": urls.CALCULATED_EXPRESSION, "valueExpression": expression}
        items.append({"linkId": name, "text": name, "type": "decimal", "extension": [extension]})
    resource = {"resourceType": "Questionnaire", "id": "pair", "url": FORM, "version": "1", "name": "Pair"}
    return resource | {"status": "active", "item": items} | elements


def response(key="r1", a=1, b=2, patient="p1", **elements):
    """An element given as None is left out."""
    resource = {
        "resourceType": "QuestionnaireResponse",
        "identifier": {"system": "urn:example:responses", "value": key},
        "questionnaire": FORM,
        "status": "completed",
        "subject": {"reference": f"Patient/{patient}"},
        "authored": "2024-05-01T10:00:00Z",
        "item": [{"linkId": name, "answer": [{"valueInteger": n}]} for name, n in (("a", a), ("b", b))],
    }
    return {name: value for name, value in (resource | elements).items() if value is not None}


def rating(key, system, percent, **elements):
    items = [
        {"linkId": "system", "answer": [{"valueCoding": {"code": system}}]},
        {"linkId": "percent", "answer": [{"valueDecimal": percent}]},
    ]
    return response(key, questionnaire=urls.questionnaire_url("pria-rating"), item=items, **elements)


def scores(observations):
    """Value, status and version by score, of a list or a Bundle."""
    if isinstance(observations, dict):
        observations = resources(observations, "Observation")
    return {
        each["identifier"][0]["value"].rpartition("#")[2]: (
            each.get("valueQuantity", {}).get("value"),
            each["status"],
            int(each.get("meta", {}).get("versionId", 0)),
        )
        for each in observations
    }
