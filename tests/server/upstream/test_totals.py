"""Totals and DRAM classes in the chart, where an encounter's forms come one by one."""

import pytest

from fhir_scoring.fhir import urls
from tests.server.samples import bundle, rating
from tests.server.upstream.charts import call, chart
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
