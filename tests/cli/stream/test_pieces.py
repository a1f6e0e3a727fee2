"""A stream shares parsed items, and their readings, between lines. That must change no result."""

from copy import deepcopy

import pytest

import fhir_scoring
from fhir_scoring.fhir import urls
from fhir_scoring.instruments import catalogue
from tests.support.bulk import lines, loaded, run
from tests.support.cases import random_answers
from tests.support.forms import calculated, form, question
from tests.support.responses import bundle, issues, outcome, resources, respond


@pytest.fixture
def stream(tmp_path):
    def stream(responses, *definitions):
        numbered = [one | {"id": f"r{number}", "subject": {}} for number, one in enumerate(responses)]
        (tmp_path / "in.ndjson").write_bytes(lines(*definitions, *numbered))
        found = loaded(run("score", tmp_path / "in.ndjson", "--format", "ndjson").stdout)
        alone = [outcome(bundle(*definitions, one)) for one in numbered]
        observations = [one for one in found if one["resourceType"] == "Observation"]
        assert observations == [one for reply in alone for one in resources(reply, "Observation")]
        assert [issue["code"] for issue in issues(bundle(*found))] == [
            issue["code"] for reply in alone for issue in issues(reply)
        ]
        return [one.get("valueQuantity", {}).get("value") for one in observations]

    return stream


@pytest.mark.parametrize("instrument", catalogue.ids())
def test_each_line_scores_as_it_would_alone(stream, instrument):
    responses = [respond(instrument, answers) for answers in random_answers(instrument, 6)]
    assert stream(responses * 3)


def test_an_item_that_is_known_is_still_checked_against_the_rest_of_its_response(stream):
    """DASH: thirty 1s score 0, and one 5 among them (34 / 30 - 1) × 25."""
    ones, five = (respond("dash", {f"q{n}": 1 for n in range(2, 31)} | {"q1": first}) for first in (1, 5))
    conflicting = ones | {"item": [five["item"][0], *ones["item"]]}
    doubled = five | {"item": [five["item"][0], *five["item"]]}
    backwards = five | {"item": five["item"][::-1]}
    as_quickdash = ones | {"questionnaire": fhir_scoring.questionnaire("quickdash")["url"]}
    responses = [ones, five] * 2 + [conflicting, doubled, backwards, as_quickdash, ones]
    assert stream(responses) == [0, 3.33, 0, 3.33, 3.33, 3.33, 0]


def test_our_weights_hold_for_recurring_answers_that_carry_their_own(stream):
    response = deepcopy(respond("dash", {f"q{n}": 3 for n in range(1, 31)}))
    for item in response["item"]:
        item["answer"][0]["valueCoding"]["extension"] = [{"url": urls.ITEM_WEIGHT, "valueDecimal": 9}]
    assert stream([response] * 3) == [50] * 3


def test_a_recurring_answer_takes_its_weight_from_each_responses_own_code_system(stream):
    coding = {"system": "urn:scale", "code": "x"}
    asked = [question(name, "choice", answerOption=[{"valueCoding": coding}]) for name in "abc"]
    theirs = form(*asked, calculated("total", "%resource.item.answer.value.weight().sum()"))
    response = respond(theirs, {name: {"valueCoding": coding} for name in "abc"})

    def weighing(weight):
        concept = {"code": "x", "extension": [{"url": urls.ITEM_WEIGHT, "valueDecimal": weight}]}
        system = {"resourceType": "CodeSystem", "id": "s", "url": "urn:scale", "concept": [concept]}
        return response | {"contained": [system]}

    assert stream([weighing(1), weighing(1), weighing(2), weighing(5)], theirs) == [3, 3, 6, 15]


def test_items_under_a_recurring_answer_are_read_each_time(stream):
    """CAGE: one point for each yes."""
    response = respond("cage", {"q1": True, "q2": True, "q3": False, "q4": False})
    inner = [{"answer": item["answer"], "linkId": item["linkId"]} for item in response["item"][:2]]
    response["item"][:2] = [{"linkId": "q1", "answer": [{"item": inner}]}]
    assert stream([response] * 3) == [2] * 3


def test_a_null_system_is_refused_even_after_an_answer_without_one(stream):
    """LEFS: the sum of 20 items."""
    sound, faulty = (
        respond("lefs", {f"q{n}": {"valueCoding": {"code": "1", **system}} for n in range(1, 21)})
        for system in ({}, {"system": None})
    )
    assert stream([sound, faulty, sound]) == [20, 20]
