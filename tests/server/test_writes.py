"""Create and update."""

import pytest

from fhir_scoring.fhir import urls
from tests.server.samples import FORM, form, response, scores
from tests.support.forms import question
from tests.support.server import said


def test_post_ignores_the_clients_id_and_scores_the_response(site):
    reply = site.call("POST", "QuestionnaireResponse", response(id="mine"), expect=201)
    assert reply.json["id"] != "mine"
    assert reply.headers["ETag"] == 'W/"1"'
    assert site.get(reply.headers["Location"]) == reply.json
    assert (
        scores(site.found(f"Observation?derived-from=QuestionnaireResponse/{reply.json['id']}"))["total"][0]
        == 3
    )
    assert site.post("QuestionnaireResponse", response(id="other")) == reply.json


@pytest.mark.parametrize("elements", [{}, {"identifier": None}])
def test_put_of_a_posted_response_amends_the_same_observations(site, elements):
    created = site.post("QuestionnaireResponse", response(**elements), expect=201)
    assert site.put(created) == created
    assert site.put(created | {"item": response(b=5)["item"]})["meta"]["versionId"] == "2"
    observations = site.found("Observation")
    assert len(observations) == 2
    assert scores(observations)["total"] == (6, "amended", 2)


def test_put_with_a_new_identifier_retracts_the_old_ones_observations(site):
    site.put(response(id="1"), expect=201)
    site.put(response("r2", a=4, id="1"))
    assert scores(site.found("Observation?status=final"))["total"][0] == 6
    assert scores(site.found("Observation?status=entered-in-error"))["total"][0] == 3


def test_put_takes_neither_another_subjects_id_nor_another_responses_identifier(site):
    created = site.put(response(id="1"), expect=201)
    site.put(response("r2", patient="p2", id="1"), expect=409)
    assert "QuestionnaireResponse/1" in said(site.put(response(id="2"), expect=409))
    assert site.found("QuestionnaireResponse") == [created]


def test_a_refused_edit_leaves_the_stored_response(site):
    created = site.put(response(id="1"), expect=201)
    site.put(response(a="many", id="1"), expect=422)
    assert site.get("QuestionnaireResponse/1") == created


def test_if_match_guards_against_a_lost_update(site):
    site.put(response(id="1"), headers={"If-Match": 'W/"1"'}, expect=412)
    site.put(response(id="1"), expect=201)
    site.put(response(a=2, id="1"), headers={"If-Match": 'W/"1"'})
    assert 'W/"2"' in said(site.put(response(a=3, id="1"), headers={"If-Match": 'W/"1"'}, expect=412))
    assert scores(site.found("Observation"))["total"][0] == 4


def test_if_none_exist_creates_only_where_nothing_matches(site):
    def post(key, condition, expect):
        return site.post(
            "QuestionnaireResponse", response(key), headers={"If-None-Exist": condition}, expect=expect
        )

    first = post("r1", "patient=p1", 201)
    assert post("r2", "QuestionnaireResponse?patient=p1", 200) == first
    post("r2", "identifier=urn:example:responses|r2", 201)
    post("r3", "patient=p1", 412)
    post("r3", "colour=red", 400)
    post("r3", "", 400)


def test_prefer_return_chooses_the_body(site):
    sent = response(id="1", item=[*response()["item"], {"linkId": "stray", "answer": [{"valueInteger": 1}]}])
    minimal = site.call(
        "PUT", "QuestionnaireResponse/1", sent, headers={"Prefer": "return=minimal"}, expect=201
    )
    assert minimal.data == b""
    assert "stray" in said(site.put(sent, headers={"Prefer": "handling=strict, return=OperationOutcome"}))


@pytest.mark.parametrize(
    ("path", "body"),
    [
        ("Questionnaire/other", form()),
        ("Questionnaire/a_b", form(id="a_b")),
        ("ValueSet/pair", form()),
        ("QuestionnaireResponse/1", response()),
        ("QuestionnaireResponse/1", None),
    ],
)
def test_put_needs_the_type_and_id_of_its_url(api, path, body):
    api.call("PUT", path, body, expect=400)


BROKEN = {
    "url": urls.CALCULATED_EXPRESSION,
    "valueExpression": {"language": "text/fhirpath", "expression": "1 +"},
}


@pytest.mark.parametrize(
    ("elements", "place"),
    [
        ({"status": "finished"}, "Questionnaire.status"),
        ({"colour": "red"}, "Questionnaire.colour"),
        ({"item": [question("a", "slider")]}, "Questionnaire.item[0].type"),
        ({"item": [question("a", "integer", required="perhaps")]}, "Questionnaire.item[0].required"),
        (
            {"item": [question("a", "group", item=[question("a", "integer")])]},
            "Questionnaire.item[0].item[0].linkId",
        ),
        ({"item": [question("a", "integer", extension=[BROKEN])]}, "Questionnaire.item"),
        ({"item": [7]}, "Questionnaire"),
        ({"contained": [{"resourceType": "Nothing"}]}, "Questionnaire"),
    ],
)
def test_a_faulty_questionnaire_is_refused_at_the_fault(api, elements, place):
    assert api.put(form(**elements), expect=422)["issue"][0]["expression"][0].startswith(place)
    api.get("Questionnaire/pair", expect=404)


def test_a_missing_status_is_supplied_with_a_warning_unless_handling_is_strict(api):
    sent = form(contained=[{"resourceType": "ValueSet", "id": "v"}])
    del sent["status"]
    api.put(sent, headers={"Prefer": "handling=strict"}, expect=422)
    assert "status" in said(api.put(sent, headers={"Prefer": "return=OperationOutcome"}, expect=201))
    stored = api.get("Questionnaire/pair")
    assert stored["status"] == stored["contained"][0]["status"] == "unknown"


@pytest.mark.parametrize("taken", [{"id": "pria-rating"}, {"url": urls.questionnaire_url("pria-rating")}])
def test_a_built_in_questionnaire_cannot_be_replaced(api, taken):
    assert "built-in" in said(api.put(form(**taken), expect=409))


def test_one_url_and_version_names_one_questionnaire(site):
    assert site.post("Questionnaire", form())["id"] == "pair"
    site.post("Questionnaire", form(scores=["twice"]), expect=409)
    site.put(form(id="copy"), expect=409)
    site.post("Questionnaire", form(scores=["twice"], version="2"), expect=201)
    assert list(scores(site.post("$score", response(questionnaire=f"{FORM}|2")))) == ["twice"]
    assert "total" in scores(site.post("$score", response("r2", questionnaire=f"{FORM}|1")))
    assert "total" in scores(site.post("$score", response("r3", questionnaire="Questionnaire/pair")))


def test_a_stored_form_takes_its_weights_from_stored_terminology_as_it_changes(api):
    def weigh(weight, expect):
        concept = {"code": "often", "extension": [{"url": urls.ORDINAL_VALUE, "valueDecimal": weight}]}
        codes = {"resourceType": "CodeSystem", "id": "c", "url": "urn:example:codes", "status": "active"}
        api.put(codes | {"content": "complete", "concept": [concept]}, expect=expect)

    weigh(4, 201)
    values = {"resourceType": "ValueSet", "url": "urn:example:values", "status": "active"}
    api.post("ValueSet", values | {"compose": {"include": [{"system": "urn:example:codes"}]}}, expect=201)
    api.put(form(item=[question("a", "choice", answerValueSet="urn:example:values")]), expect=201)
    sent = response(
        item=[{"linkId": "a", "answer": [{"valueCoding": {"system": "urn:example:codes", "code": "often"}}]}]
    )
    assert scores(api.post("$score", sent))["total"][0] == 4
    weigh(7, 200)
    assert scores(api.post("$score", sent))["total"][0] == 7
