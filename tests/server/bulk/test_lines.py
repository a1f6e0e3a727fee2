import gzip

import pytest

from tests.server.samples import form, response
from tests.support.bulk import lines, loaded, part, totals
from tests.support.example import EXAMPLE, assert_example_scored
from tests.support.responses import bundle, issues, resources, said

NDJSON = "application/fhir+ndjson"
LINES = (EXAMPLE.parent / "responses.ndjson").read_bytes()


@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_ndjson_is_scored_and_stored_as_one_request(api, pack):
    assert_example_scored(api.post("$score", data=pack(LINES), content_type=NDJSON))
    assert len(api.found("Observation")) == 10


def test_the_reply_may_be_ndjson_too(api):
    reply = api.client.post("/fhir/$score", data=LINES, content_type=NDJSON, headers={"Accept": NDJSON})
    assert_example_scored(bundle(*loaded(reply.data)))


@pytest.mark.parametrize(("others", "status"), [((), 422), ((part("b", "b", "skin", 5),), 200)])
def test_a_refusal_names_its_line(api, others, status):
    data = lines("", part("a", "a", "skin", 500), *others)
    (issue,) = issues(api.post("$score", data=data, content_type=NDJSON, expect=status), "error")
    assert issue["diagnostics"].startswith("line 2: ")
    assert issue["expression"][0].startswith("QuestionnaireResponse.item[")


def test_an_unreadable_line_holds_back_impairments_but_nothing_else(api):
    reply = api.post("$score", data=LINES + b"{broken\n", content_type=NDJSON)
    assert len(resources(reply, "Observation")) == len(api.found("Observation")) == 7
    assert [line[:6] for line in said(reply, "error").splitlines()] == ["line 4", "line 2", "line 3"]


def test_references_are_resolved_across_lines(api):
    by_number = part("a1", "", "skin", 45, subject={"reference": "Patient?identifier=7"})
    patient = {"resourceType": "Patient", "id": "a", "identifier": [{"value": "7"}]}
    reply = api.post(
        "$score", data=lines(by_number, part("a2", "a", "hearing", 20), patient), content_type=NDJSON
    )
    assert totals(resources(reply, "Observation")) == {"Patient/a": (60, "final")}


@pytest.mark.parametrize(
    ("path", "data", "status"),
    [
        ("QuestionnaireResponse", LINES, 415),
        ("$score", gzip.compress(LINES + b" " * 200_000), 413),
        ("$score", gzip.compress(LINES)[:-9], 400),
        ("$score", b"{broken\n", 400),
        ("$score", LINES + b"x\n" * 1000, 400),
        ("$score", LINES + lines(bundle(kind="transaction")), 400),
        (
            "$score",
            LINES
            + lines(
                {"resourceType": "Parameters", "parameter": [{"name": "persist", "valueBoolean": False}]}
            ),
            400,
        ),
    ],
    ids=range(7),
)
def test_a_body_that_is_unusable_as_a_whole_stores_nothing(make_api, path, data, status):
    api = make_api(max_body_bytes=100_000)
    api.post(path, data=data, content_type=NDJSON, expect=status)
    assert api.found("QuestionnaireResponse") == []


@pytest.mark.parametrize(
    ("other", "expected"),
    [(response(), {"Patient/a": (45, "final")}), (part("b", "a", "hearing", 20), {})],
    ids=["questionnaire", "impairment"],
)
def test_an_ambiguous_urn_holds_back_impairments_only_if_it_is_in_one(api, other, expected):
    urn = "urn:uuid:00000000-0000-4000-8000-000000000001"
    patients = bundle(*({"resourceType": "Patient", "id": name} for name in "ab"))
    for entry in patients["entry"]:
        entry["fullUrl"] = urn
    sent = form(), response("r2"), part("a", "a", "skin", 45), other | {"subject": {"reference": urn}}
    reply = api.post("$score", data=lines(patients, *sent), content_type=NDJSON)
    assert totals(resources(reply, "Observation")) == expected
    assert "line 5: Different entries have the fullUrl" in said(reply, "error")
