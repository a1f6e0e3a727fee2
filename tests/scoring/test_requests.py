"""The contract of `$score`, apart from HTTP and storage."""

import copy
import random

import pytest

import fhir_scoring
from fhir_scoring.fhir import urls
from tests.support.bulk import totals
from tests.support.forms import (
    answer,
    calculated,
    choice,
    expression,
    form,
    option,
    question,
    rating,
    variable,
    when,
)
from tests.support.responses import bundle, issues, observations, outcome, resources, respond, said, values


def impairment(response, *others):
    return observations(outcome(bundle(response, *others)))["impairment"]


def test_the_observation_carries_the_responses_context():
    context = {"encounter": {"reference": "Encounter/e"}, "author": {"reference": "Practitioner/p"}}
    found = impairment(rating("r1", "hearing", 30, side="right", **context))
    assert found["identifier"][0]["value"] == "r1#impairment"
    assert (found["subject"], found["effectiveDateTime"]) == (
        {"reference": "Patient/synthetic-1"},
        "2026-03-02",
    )
    assert (found["encounter"], found["performer"]) == (context["encounter"], [context["author"]])
    assert found["derivedFrom"] == [{"reference": "QuestionnaireResponse/r1"}]
    assert found["method"]["coding"][0]["version"] == "1.0.0"
    assert found["bodySite"]["coding"][0]["code"] == "24028007"
    assert {"survey", "disability-status", "b230"} <= {
        category["coding"][0]["code"] for category in found["category"]
    }


def test_the_key_is_the_identifier_then_the_id_then_the_content():
    def named(system):
        return impairment(rating("r1", "skin", 5, identifier={"system": system, "value": "A-1"}))

    assert named("urn:one")["identifier"][0]["value"] == "A-1#impairment"
    assert named("urn:one")["id"] != named("urn:two")["id"]
    assert impairment(rating("r1", "skin", 5))["id"] == impairment(rating("r1", "skin", 6))["id"]
    assert (
        impairment(rating(None, "skin", 5))["id"]
        == impairment(rating(None, "skin", 5, meta={"versionId": "2"}))["id"]
    )
    assert impairment(rating(None, "skin", 5))["id"] != impairment(rating(None, "skin", 6))["id"]


@pytest.mark.parametrize(
    ("sent", "status"), [("in-progress", "preliminary"), ("amended", "amended"), ("completed", "final")]
)
def test_status_follows_the_response(sent, status):
    assert impairment(rating("r1", "skin", 5, status=sent))["status"] == status


def test_one_bad_response_sinks_only_a_transaction():
    good, bad = (
        rating("good", "skin", 5),
        rating("bad", "skin", 500, subject={"reference": "Patient/synthetic-2"}),
    )
    reply = outcome(bundle(good, bad))
    assert values(reply)["impairment"] == 5
    assert issues(reply, "error")[0]["expression"] == ["Bundle.entry[1].resource.item[1].answer[0]"]
    with pytest.raises(fhir_scoring.FhirError) as refusal:
        fhir_scoring.score(bundle(good, bad, kind="transaction"))
    assert refusal.value.status == 422


def test_parameters_may_hold_responses_and_bundles():
    held = [
        {"name": "response", "resource": rating("a", "skin", 50)},
        {"name": "bundle", "resource": bundle(rating("b", "blood", 50))},
    ]
    assert values(outcome({"resourceType": "Parameters", "parameter": held}))["whole-person"] == 75


def test_one_key_twice_is_one_result_and_never_two_subjects():
    assert len(resources(outcome(bundle(rating("a", "skin", 5), rating("a", "skin", 5))), "Observation")) == 2
    other = rating("a", "skin", 9, subject={"reference": "Patient/synthetic-2"})
    reply = outcome(bundle(rating("a", "skin", 5), other))
    assert (values(reply)["impairment"], issues(reply, "error")[0]["code"]) == (5, "conflict")


@pytest.mark.parametrize(
    ("patient", "reference", "expected"),
    [
        ({"id": "p"}, "urn:uuid:0001", {"reference": "Patient/p"}),
        (
            {"id": "p", "identifier": [{"system": "urn:mrn", "value": "7"}]},
            "Patient?identifier=urn:mrn|7",
            {"reference": "Patient/p"},
        ),
        (
            {"identifier": [{"system": "urn:mrn", "value": "7"}]},
            "urn:uuid:0001",
            {"type": "Patient", "identifier": {"system": "urn:mrn", "value": "7"}},
        ),
        (
            {},
            "Patient?identifier=urn:mrn|8",
            {"type": "Patient", "identifier": {"system": "urn:mrn", "value": "8"}},
        ),
    ],
)
def test_references_within_a_bundle_are_resolved(patient, reference, expected):
    request = bundle(
        rating("a", "skin", 5, subject={"reference": reference}), {"resourceType": "Patient", **patient}
    )
    request["entry"][1]["fullUrl"] = "urn:uuid:0001"
    assert observations(outcome(request))["impairment"]["subject"] == expected


def test_an_older_version_of_the_same_major_is_scored_and_others_are_not():
    url = urls.questionnaire_url("pria-rating")
    assert "scored by 1.0.0" in said(
        outcome(rating("a", "skin", 5, questionnaire=f"{url}|1.0")), "information"
    )
    for version in ("0.9.0", "1.1.0", "2.0.0"):
        assert "cannot score" in said(
            outcome(rating("a", "skin", 5, questionnaire=f"{url}|{version}")), "error"
        )


def test_a_changed_copy_of_our_form_does_not_change_our_score():
    tampered = fhir_scoring.questionnaire("pria-rating") | {"extension": [variable("impairment", "99")]}
    reply = outcome(bundle(tampered, rating("a", "skin", 5)))
    assert values(reply)["impairment"] == 5
    assert "ours is used" in said(reply, "warning")


@pytest.mark.parametrize(
    ("percent", "words"),
    [
        ({"valueString": "5"}, "Send valueDecimal"),
        ({"valueBoolean": True}, "Send valueDecimal"),
        ({"valueDecimal": "5"}, "where FHIR has a number"),
        ({"valueInteger": True}, "where FHIR has a whole number"),
        ({"valueDecimal": float("nan")}, "where FHIR has a number"),
        ({"valueDecimal": -1}, "at least 0"),
        ({"valueQuantity": {"value": 5, "comparator": "<"}}, "exact value"),
        ([5, 6], "two different answers"),
    ],
)
def test_a_bad_answer_refuses_the_response(percent, words):
    assert words in said(outcome(rating("a", "skin", percent)), "error")


def test_an_unknown_link_id_warns():
    response = rating("a", "skin", 5)
    response["item"].append({"linkId": "colour", "answer": [{"valueString": "blue"}]})
    reply = outcome(response)
    assert (values(reply)["impairment"], issues(reply, "warning")[0]["expression"]) == (
        5,
        ["QuestionnaireResponse.item[2]"],
    )


def test_neither_the_input_nor_later_results_can_be_changed_through_a_call():
    request = bundle(rating(None, "skin", 5, status="draft", identifier=[{"value": "x"}]))
    before = copy.deepcopy(request)
    first = fhir_scoring.score(request)
    expected = copy.deepcopy(first)
    resources(first, "Observation")[0]["code"]["coding"].clear()
    assert request == before
    assert fhir_scoring.score(request) == expected


def places(value):
    children = (
        value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
    )
    for key, inner in children:
        yield value, key
        yield from places(inner)


def test_any_damage_to_a_request_gets_an_outcome_and_never_a_crash():
    gate = when("a", "=", answerCoding={"code": "1"})
    group = question(
        "g",
        "group",
        repeats=True,
        item=[question("n", enableWhen=gate, extension=[{"url": urls.MAX_VALUE, "valueInteger": 9}])],
    )
    inner = {
        "resourceType": "ValueSet",
        "id": "v",
        "compose": {"include": [{"system": "urn:s", "concept": [{"code": "x"}]}]},
    }
    extracted = question(
        "v",
        "choice",
        answerValueSet="#v",
        code=[{"code": "v"}],
        extension=[{"url": urls.OBSERVATION_EXTRACT, "valueBoolean": True}],
    )
    total = calculated("t", f"%w + {answer('n')}.sum()", expression(urls.ENABLE_WHEN_EXPRESSION, "true"))
    questionnaire = form(
        choice("a", option("1", 1)),
        group,
        extracted,
        total,
        contained=[inner],
        extension=[variable("w", f"{answer('a')}.weight()")],
    )
    ours = fhir_scoring.questionnaire("pria-rating") | {"url": "urn:copy", "id": "copy"}
    whole = bundle(
        questionnaire,
        respond(
            questionnaire,
            {"a": 1, "g": [{"n": 2}], "v": {"valueCoding": {"code": "x"}}, "t": 3},
            identifier={"value": "1"},
        ),
        rating(
            "a",
            "skin",
            5,
            author={"reference": "#p"},
            contained=[{"resourceType": "Practitioner", "id": "p"}],
        ),
        ours,
        respond(ours, {"system": "skin", "percent": 5}, subject={"reference": "Patient?identifier=a|b"}),
    )
    junk = [
        None,
        True,
        -1,
        1.5,
        1e300,
        "",
        "x",
        "#",
        [],
        [None],
        [[]],
        ["x"],
        {},
        [{}],
        {"code": []},
        {"valueString": "x"},
    ]
    rng = random.Random(1)
    for _ in range(1000):
        request = copy.deepcopy(whole)
        holder, key = rng.choice(list(places(request)))
        if rng.random() < 0.2:
            del holder[key]
        else:
            holder[key] = copy.deepcopy(rng.choice(junk))
        assert all(issue["expression"][0] and issue["diagnostics"] for issue in issues(outcome(request)))


@pytest.mark.parametrize(
    "bad", [{"valueInteger": True}, {"valueInteger": 1.0}, {"valueInteger": 1, "valueDecimal": 2}]
)
def test_an_earlier_response_never_changes_how_a_later_one_is_read(bad):
    assert values(outcome(rating("a", "skin", {"valueInteger": 1})))["impairment"] == 1
    assert issues(outcome(rating("a", "skin", bad)), "error")


def test_of_two_versions_in_a_history_bundle_the_higher_counts():
    newer, older = (
        rating("a", "skin", percent, meta={"versionId": version})
        for percent, version in ((60, "10"), (30, "9"))
    )
    assert values(outcome(bundle(newer, older, kind="history")))["impairment"] == 60


def with_patient(key, patient, percent):
    request = bundle(
        rating(key, "skin", percent, subject={"reference": "urn:uuid:0001"}),
        {"resourceType": "Patient", "id": patient},
    )
    request["entry"][1]["fullUrl"] = "urn:uuid:0001"
    return request


def test_a_reference_means_the_entry_of_its_own_bundle():
    reply = outcome(bundle(with_patient("a", "p", 10), with_patient("b", "q", 50)))
    assert totals(resources(reply)) == {"Patient/p": (10, "final"), "Patient/q": (50, "final")}


def test_a_reference_to_a_full_url_that_two_patients_have_is_refused():
    request = with_patient("a", "p", 10)
    request["entry"].append(request["entry"][1])
    assert totals(resources(outcome(request))) == {"Patient/p": (10, "final")}
    request["entry"].append(with_patient("b", "q", 50)["entry"][1])
    assert [issue["code"] for issue in issues(outcome(request), "error")] == ["multiple-matches"]
