"""Totals and DRAM classes in the chart, where an encounter's forms come one by one."""

import pytest

from fhir_scoring.fhir import urls
from fhir_scoring.server.upstream.sync import sync_once
from tests.server.samples import bundle, rating
from tests.server.upstream.charts import backlog, call, chart
from tests.support.instruments import mspq, zung
from tests.support.responses import value_of

VISIT = {"encounter": {"reference": "Encounter/e1"}}
SKIN, HEARING = rating("skin", "skin", 50, **VISIT), rating("hearing", "hearing", 20, **VISIT)
VISION, REFUSED = rating("vision", "vision", 75, **VISIT), rating("vision", "vision", 750, **VISIT)


@pytest.fixture
def service(make_service, ehr):
    return make_service(ehr.base, upstream_retries=0)


@pytest.mark.parametrize("before", [[], [VISION]], ids=["new part", "amendment"])
def test_a_further_part_of_the_encounter_does_not_lift_a_refusal(service, ehr, before):
    for sent in (*before, bundle(SKIN, REFUSED), HEARING):
        call(service, "$score", sent)
    assert chart(ehr)["whole-person"][0] is None
    call(service, "$score", VISION)
    assert chart(ehr)["whole-person"][0] == 90  # 75 with 50 is 88, and with 20 is 90


def test_the_whole_assessment_sent_anew_lifts_a_refusal(service, ehr):
    call(service, "$score", bundle(SKIN, REFUSED))
    call(service, "$score", bundle(SKIN, HEARING))
    assert chart(ehr)["whole-person"][0] == 60  # 50 + 20 x (100 - 50) / 100


def fetched(service, ehr, *responses):
    for each in responses:
        ehr.put(each)
        call(service, f"QuestionnaireResponse/{each['id']}/$score")


def current(ehr, code):
    found = [each for each in ehr.all("Observation") if each["code"]["coding"][0]["code"] == code]
    return sorted(value_of(each) for each in found if each["status"] != "entered-in-error")


def test_a_part_whose_identifier_and_form_change_together_leaves_the_total(service, ehr):
    other = rating("other", "vision", 75, id="b", **VISIT)
    other["questionnaire"] = urls.questionnaire_url("in2001-rating")
    fetched(service, ehr, SKIN | {"id": "a"}, VISION | {"id": "b"}, other)
    assert current(ehr, "whole-person") == [50, 75]  # one part under each guideline


def test_retracting_a_repeated_form_gives_the_class_of_those_that_remain(service, ehr):
    first, second = ({"authored": day, **VISIT} for day in ("2026-03-01", "2026-03-02"))
    mistaken = mspq(5, id="mistaken", **second)
    fetched(service, ehr, mspq(13, **first), zung(20, **first), mistaken)
    assert current(ehr, "dram") == ["at-risk"]
    fetched(service, ehr, mistaken | {"status": "entered-in-error"})
    assert current(ehr, "dram") == ["distressed-somatic"]  # Zung from 17 to 33, and MSPQ above 12


@pytest.mark.parametrize("together", [False, True])
def test_resending_the_earlier_of_two_forms_of_one_date_leaves_the_class(service, ehr, together):
    visit = {"authored": "2026-03-01", **VISIT}
    forms = zung(20, **visit), mspq(5, id="earlier", **visit), mspq(13, **visit)
    for sent in [bundle(*forms)] if together else forms:
        call(service, "$score", sent)
    call(service, "$score", forms[1])
    assert current(ehr, "dram") == ["distressed-somatic"]  # Zung from 17 to 33, and MSPQ above 12


def synced(service, ehr, *responses):
    for each in responses:
        ehr.put(each)
        sync_once(service)


def with_id(response, **changes):
    return response | {"id": response["identifier"]["value"]} | changes


@pytest.mark.parametrize(
    "sent",
    [(SKIN, REFUSED), (REFUSED, SKIN), (SKIN, VISION, REFUSED), (VISION, REFUSED, SKIN)],
    ids=["last", "first", "an edit", "an edit of the only part"],
)
def test_a_part_that_sync_cannot_score_holds_the_total_until_it_is_mended(service, ehr, sent):
    synced(service, ehr, *map(with_id, sent))
    assert chart(ehr)["whole-person"][0] is None
    synced(service, ehr, with_id(HEARING))
    assert chart(ehr)["whole-person"][0] is None
    synced(service, ehr, with_id(VISION))
    assert chart(ehr)["whole-person"][0] == 90  # 75 with 50 is 88, and with 20 is 90
    assert not backlog(service)


@pytest.mark.parametrize("is_first", [True, False], ids=["before any total", "after"])
@pytest.mark.parametrize(
    ("remedy", "expected"),
    [
        (with_id(REFUSED, status="entered-in-error"), [50]),
        (with_id(VISION, encounter={"reference": "Encounter/e2"}), [50, 75]),
        (
            with_id(rating("again", "vision", 75, **VISIT)),
            [90],
        ),  # 75 with 50 is 88, and the next multiple of 5 is 90
    ],
    ids=["retracted", "moved", "entered anew"],
)
def test_a_part_that_sync_cannot_score_can_be_put_right_in_other_ways(
    service, ehr, is_first, remedy, expected
):
    sent = [with_id(REFUSED), remedy]
    synced(service, ehr, *([*sent, with_id(SKIN)] if is_first else [with_id(SKIN), *sent]))
    assert current(ehr, "whole-person") == expected


@pytest.mark.parametrize(
    "elsewhere",
    [
        {"encounter": {"reference": "Encounter/e2"}},
        {"subject": {"reference": "Patient/synthetic-2"}},
        {"questionnaire": urls.questionnaire_url("in2001-rating")},
    ],
    ids=["encounter", "patient", "guideline"],
)
def test_it_holds_no_other_total(service, ehr, elsewhere):
    synced(service, ehr, with_id(REFUSED, **elsewhere), with_id(SKIN))
    assert current(ehr, "whole-person") == [50]


def test_a_part_that_is_moved_to_another_patient_holds_that_total_until_it_is_entered_anew(service, ehr):
    mistaken = with_id(VISION, subject={"reference": "Patient/synthetic-2"})
    synced(service, ehr, with_id(SKIN), mistaken, with_id(VISION))
    assert current(ehr, "whole-person") == [None]
    synced(service, ehr, with_id(rating("again", "vision", 75, **VISIT)))
    assert current(ehr, "whole-person") == [90]


@pytest.mark.parametrize(
    "edit", [{"encounter": {"reference": "Encounter/e2"}}, {"questionnaire": "urn:example:unknown"}]
)
def test_an_edit_that_cannot_be_scored_holds_the_total_that_counts_its_earlier_version(service, ehr, edit):
    synced(service, ehr, with_id(SKIN), with_id(VISION), with_id(REFUSED, **edit))
    assert current(ehr, "whole-person") == [None]
    synced(service, ehr, with_id(VISION))
    assert current(ehr, "whole-person") == [90]


def test_a_refusal_outlasts_the_retraction_of_every_scored_part(service, ehr):
    retracted = with_id(SKIN, status="entered-in-error")
    synced(service, ehr, with_id(SKIN), with_id(REFUSED), retracted, with_id(HEARING))
    assert current(ehr, "whole-person") == [None]
    synced(service, ehr, with_id(VISION))
    assert current(ehr, "whole-person") == [80]  # 75 + 20 x (100 - 75) / 100
