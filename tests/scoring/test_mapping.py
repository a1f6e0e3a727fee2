"""A site's own forms, mapped onto our instruments."""

import pytest

from fhir_scoring.fhir import urls
from fhir_scoring.instruments import catalogue
from fhir_scoring.instruments.fields import InstrumentError
from tests.support.forms import form, question
from tests.support.responses import all_items, bundle, issues, outcome, said, values

THEIRS = "https://ehr.example/Questionnaire/neck"
NDI = urls.questionnaire_url("ndi")
LOINC = [
    item["code"][1]["code"]
    for item in all_items(catalogue.questionnaire("ndi"))
    if item["linkId"].startswith("q")
]


def response(answers, questionnaire=THEIRS):
    items = [{"linkId": link_id, "answer": [answer]} for link_id, answer in answers.items()]
    return {
        "resourceType": "QuestionnaireResponse",
        "status": "completed",
        "questionnaire": questionnaire,
        "item": [{"linkId": "page", "item": items}],
    }


def coded(code):
    return {"valueCoding": {"system": "urn:ehr", "code": str(code)}}


@pytest.fixture
def mapping(tmp_path):
    """Their items run backwards and count from 1, but for one with letters."""
    items = "".join(f"  q{number}: q{11 - number}\n" for number in range(2, 11))
    path = tmp_path / "neck.yaml"
    path.write_text(
        f"from: {THEIRS}\ninstrument: ndi\nanswers: {{1: 0, 2: 1, 3: 2, 4: 3, 5: 4, 6: 5, 99: null}}\n"
        f"items:\n  q1: {{item: q10, answers: {{A: 0, F: 5}}}}\n  clerk: null\n{items}"
    )
    return catalogue.build_file(path)


ANSWERS = {"q1": coded("F"), "clerk": {"valueString": "x"}} | {
    f"q{number}": coded(3) for number in range(2, 11)
}


def test_their_response_gets_our_rules(mapping):
    reply = outcome(bundle(response(ANSWERS, f"{THEIRS}|7"), mapping))
    assert (values(reply), said(reply)) == ({"total": 23, "percent": 46}, "")


def test_a_code_mapped_to_nothing_is_a_blank(mapping):
    # 5 + 8 x 2 = 21 of 45
    assert values(outcome(bundle(response(ANSWERS | {"q2": {"valueInteger": 99}}), mapping))) == {
        "total": None,
        "percent": 46.67,
    }


def test_a_code_outside_the_mapping_is_refused_though_it_is_one_of_ours(mapping):
    (error,) = issues(outcome(bundle(response(ANSWERS | {"q2": coded(0)}), mapping)), "error")
    assert "not in the mapping" in error["diagnostics"]
    assert error["expression"] == ["Bundle.entry[0].resource.item[0].item[2].answer[0]"]


def test_an_item_outside_the_mapping_warns_and_never_passes_by_name(mapping):
    mapping["group"][0]["element"].pop()
    reply = outcome(bundle(response(ANSWERS), mapping))
    assert values(reply)["total"] is None
    assert "q10 (not mapped)" in said(reply, "warning")


def concept_map(*elements, **group):
    listed = [
        {"code": theirs, "target": [{"code": ours, "equivalence": how}]} for theirs, ours, how in elements
    ]
    return {
        "resourceType": "ConceptMap",
        "status": "active",
        "sourceCanonical": THEIRS,
        "targetCanonical": NDI,
        "group": [{**group, "element": listed}],
    }


def test_a_concept_map_may_use_our_item_codes():
    mapped = concept_map(
        *((f"n{n}", f"ndi.q{n}", "equivalent") for n in range(1, 11)), target=urls.ITEM_CODES
    )
    assert (
        values(outcome(bundle(mapped, response({f"n{n}": {"valueInteger": 1} for n in range(1, 11)}))))[
            "total"
        ]
        == 10
    )


@pytest.mark.parametrize(
    ("maps", "words"),
    [
        ([concept_map(("a", "q11", "equivalent"))], "has no item 'q11'"),
        ([concept_map(("a", "q1", "wider"))], "equal, equivalent or unmatched"),
        ([concept_map(("a", "q1", "equal"), ("a", "q2", "equal"))], "two different"),
        ([concept_map(("a", "9", "equal"), target=f"{NDI}#answer")], "has the answer '9'"),
        (
            [concept_map(("a", "q1", "equal")), concept_map(("a", "q2", "equal"))],
            "Several different mappings",
        ),
    ],
)
def test_a_faulty_mapping_refuses_the_response(maps, words):
    assert words in said(outcome(bundle(response({"a": {"valueInteger": 1}}), *maps)), "error")


def test_a_mapping_file_for_no_instrument_is_refused(tmp_path):
    (tmp_path / "m.yaml").write_text("instrument: nid\n")
    with pytest.raises(InstrumentError, match="no instrument 'nid'"):
        catalogue.build_file(tmp_path / "m.yaml")


@pytest.mark.parametrize("named", [NDI, "http://loinc.org/q/82226-2"])
def test_loinc_codes_serve_as_link_ids(named):
    assert (
        values(outcome(response({f"/{code}": {"valueInteger": 2} for code in LOINC}, named)))["total"] == 20
    )


def test_a_loinc_coded_form_with_no_rule_of_its_own_gets_ours():
    items = [
        question(f"i{n}", "integer", code=[{"system": urls.LOINC, "code": code}])
        for n, code in enumerate(LOINC)
    ]
    theirs = form(*items, url=THEIRS, code=[{"system": urls.LOINC, "code": "82226-2"}])
    assert (
        values(outcome(bundle(theirs, response({f"i{n}": {"valueInteger": 3} for n in range(10)}))))[
            "percent"
        ]
        == 60
    )


def test_a_mistyped_item_does_not_pass_for_a_second_tick(tmp_path):
    path = tmp_path / "back.yaml"
    items = "".join(f"  c{number}: q{number}\n" for number in range(3, 11))
    path.write_text(f"from: {THEIRS}\ninstrument: odi\nitems:\n  c1: q1\n  c2: q1\n{items}")
    answers = {f"c{number}": {"valueInteger": 1} for number in range(2, 11)}
    reply = outcome(bundle(response(answers | {"c1": {"valueInteger": 5}}), catalogue.build_file(path)))
    assert values(reply) == {}
    assert "are mapped to q1, and nothing to q2" in said(reply, "error")
    # Two names for one item, of which a response uses one: 9 of 45.
    assert values(outcome(bundle(response(answers), catalogue.build_file(path)))) == {"percent": 20}
