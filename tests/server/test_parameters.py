"""What the operations that take Parameters make of its structure."""

import pytest

from tests.server.samples import response, scores

STORED = "QuestionnaireResponse/r"
OPERATIONS = (
    "$combine",
    f"{STORED}/$score",
    f"{STORED}/$extract",
    f"{STORED}/$validate",
    "Questionnaire/pair/$populate",
    "CodeSystem/$lookup",
)


@pytest.fixture
def stored(site):
    site.put(response(id="r"), expect=201)
    return site


def body(listed):
    return {"resourceType": "Parameters", "parameter": listed}


@pytest.mark.parametrize(
    ("listed", "place"),
    [({"name": "a"}, "Parameters.parameter"), ([{"name": "a"}, 5], "Parameters.parameter[1]")],
)
def test_every_operation_refuses_a_malformed_list_at_the_fault(stored, listed, place):
    places = {
        path: stored.post(path, body(listed), expect=400)["issue"][0]["expression"] for path in OPERATIONS
    }
    assert places == {path: [place] for path in OPERATIONS}


@pytest.mark.parametrize("path", ["$combine?guideline=pria&value=25", "CodeSystem/$lookup"])
def test_a_value_without_a_name_is_refused_where_dropping_it_would_change_the_answer(api, path):
    refusal = api.post(path, body([{"valueDecimal": 50}]), expect=400)
    assert refusal["issue"][0]["expression"] == ["Parameters.parameter[0]"]


@pytest.mark.parametrize("sent", [{}, body([{"valueString": "unnamed"}])])
def test_a_stored_response_is_scored_when_the_body_asks_for_nothing(stored, sent):
    assert scores(stored.post(f"{STORED}/$score", sent))["total"][0] == 3
