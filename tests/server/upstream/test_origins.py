"""Responses that clients send, beside those that the EHR holds."""

import pytest
import requests

from fhir_scoring.fhir.outcome import FhirError
from fhir_scoring.server.exchange import Caller, Request
from fhir_scoring.server.upstream.sync import sync_once
from tests.server.samples import FORM, bundle, form, rating, response, scores
from tests.server.upstream.charts import backlog, call, chart
from tests.support.hl7v2 import ER7, obr, obx, oru, pain, verdict
from tests.support.responses import said

QR = "QuestionnaireResponse"
NAMINGS = [{"identifier": None}, {}]
VISIT = {"encounter": {"reference": "Encounter/e1"}}


@pytest.fixture
def service(make_service, ehr):
    ehr.create(form(("total",)))
    return make_service(ehr.base, upstream_retries=0)


def totals(ehr):
    """Each current total with its patient, having checked it against the answers that it cites."""
    found = []
    for each in ehr.all("Observation"):
        source = ehr.get(each["derivedFrom"][0]["reference"])
        assert each["status"] != "entered-in-error"
        assert each["subject"] == source["subject"]
        assert each["valueQuantity"]["value"] == sum(
            one["answer"][0]["valueInteger"] for one in source["item"]
        )
        found.append((each["subject"]["reference"][-2:], each["valueQuantity"]["value"]))
    return sorted(found)


def transaction(*members):
    entries = [{"resource": each, "request": {"method": "POST", "url": QR}} for each in members]
    return bundle(kind="transaction") | {"entry": entries}


@pytest.mark.parametrize("patient", ["p1", "p2"])
@pytest.mark.parametrize("theirs", NAMINGS)
@pytest.mark.parametrize("ours", [None, {"system": "urn:own", "value": "own"}, {"value": "2"}])
def test_a_sent_response_does_not_block_the_ehrs_of_that_id(service, ehr, ours, theirs, patient):
    call(service, "$score", response(id="2", identifier=ours))
    ehr.create(response(id="2", patient=patient, b=5, **theirs))
    sync_once(service)
    assert totals(ehr) == [("p1", 3), (patient, 6)]
    edited = ehr.put(response(id="2", patient=patient, b=8, **theirs))
    call(service, "$score", edited)
    assert scores(call(service, f"{QR}/2/$score"))["total"][0] == 9
    call(service, "$score", response(id="2", identifier=ours, b=3))
    assert (totals(ehr), backlog(service)) == ([("p1", 4), (patient, 9)], {})


@pytest.mark.parametrize("patient", ["p1", "p2"])
def test_two_of_the_ehrs_responses_with_one_identifier_keep_their_own_scores(service, ehr, patient):
    for each in (response(id="q1"), response(id="q2", patient=patient, b=5)):
        ehr.create(each)
        sync_once(service)
    assert totals(ehr) == [("p1", 1 + 2), (patient, 1 + 5)]
    ehr.put(response(id="q1", status="entered-in-error"))
    sync_once(service)
    assert chart(ehr) == {"r1#total": (3, "entered-in-error"), "q2#total": (6, "final")}
    requests.delete(f"{ehr.base}/{QR}/q1", timeout=30).raise_for_status()
    ehr.put(response(id="q2", patient=patient, b=8))
    sync_once(service)
    found = sorted((each["valueQuantity"]["value"], each["status"]) for each in ehr.all("Observation"))
    assert (found, backlog(service)) == ([(3, "entered-in-error"), (1 + 8, "amended")], {})


def test_a_response_that_the_ehr_deletes_and_makes_anew_amends_the_same_scores(service, ehr):
    ehr.create(response(id="q1"))
    sync_once(service)
    requests.delete(f"{ehr.base}/{QR}/q1", timeout=30).raise_for_status()
    ehr.create(response(id="q2", b=5))
    sync_once(service)
    assert totals(ehr) == [("p1", 1 + 5)]


def test_a_sent_identifier_does_not_block_another_patients_response(service, ehr):
    call(service, "$score", response())
    for b in (5, 8):
        ehr.put(response(id="q1", patient="p2", b=b))
        call(service, f"{QR}/q1/$score")
        assert totals(ehr) == [("p1", 3), ("p2", 1 + b)]


@pytest.mark.parametrize("naming", NAMINGS)
@pytest.mark.parametrize(("method", "path"), [("POST", "$score"), ("PUT", f"{QR}/1")])
def test_the_ehrs_response_is_edited_only_there(service, ehr, naming, method, path):
    ehr.create(response(id="1", **naming))
    sync_once(service)
    edit = response(id="1", b=9, **naming)
    with pytest.raises(FhirError) as refusal:
        call(service, path, edit, method)
    assert (refusal.value.status, totals(ehr)) == (409, [("p1", 3)])
    ehr.put(edit)
    call(service, path, edit, method)
    assert totals(ehr) == [("p1", 10)]


def test_other_answers_under_the_id_of_one_not_yet_fetched_are_another_response(service, ehr):
    ehr.create(response(id="1", identifier=None))
    call(service, "$score", response(id="1", identifier=None, b=9))
    sync_once(service)
    assert totals(ehr) == [("p1", 3), ("p1", 10)]


def test_other_answers_under_the_identifier_of_one_not_yet_fetched_stay_out_of_the_chart(service, ehr):
    ehr.create(response(id="1"))
    assert "Edit it there" in said(call(service, "$score", response(b=9)), "warning")
    assert totals(ehr) == []
    sync_once(service)
    assert (totals(ehr), backlog(service)) == ([("p1", 3)], {})


@pytest.mark.parametrize("naming", NAMINGS)
@pytest.mark.parametrize("before", ["nothing", "fetched", "id taken"])
def test_the_very_response_that_the_ehr_holds_has_one_set_of_scores(service, ehr, naming, before):
    others = [("p2", 3)] if before == "id taken" else []
    if others:
        call(service, "$score", response(id="1", identifier=None, patient="p2"))
    theirs = ehr.create(response(id="1", **naming))
    if before == "fetched":
        sync_once(service)
    call(service, "$score", theirs)
    assert totals(ehr) == [("p1", 3), *others]
    ehr.put(response(id="1", b=9, **naming))
    sync_once(service)
    assert totals(ehr) == [("p1", 10), *others]


def test_the_ehr_may_go_back_to_an_earlier_version(service, ehr):
    for version in response(id="1"), response(id="1", b=9, status="amended"), response(id="1"):
        ehr.put(version)
        sync_once(service)
    assert totals(ehr) == [("p1", 3)]


@pytest.mark.parametrize("route", ["$score", "create", "update", "transaction", "fetch"])
def test_the_parts_of_one_encounter_make_one_total_by_every_route(service, ehr, route):
    for key, system, percent in (("r1", "vision", 75), ("r2", "hearing", 50)):
        part = rating(key, system, percent, id=key, **VISIT)
        if route == "fetch":
            ehr.create(part)
        arguments = {
            "$score": ("$score", part),
            "create": (QR, part),
            "update": (f"{QR}/{key}", part, "PUT"),
            "transaction": ("", transaction(part)),
            "fetch": (f"{QR}/{key}/$score",),
        }
        call(service, *arguments[route])
    assert chart(ehr)["whole-person"] == (90, "amended")  # 75 with 50 is 88, so 90


def test_another_encounters_parts_stay_out_of_a_total(service):
    call(service, "$score", rating("r1", "vision", 75, encounter={"reference": "Encounter/e0"}))
    assert scores(call(service, "$score", rating("r2", "hearing", 50, **VISIT)))["whole-person"][0] == 50


def test_an_absolute_subject_is_the_same_patient(service, ehr):
    own, subject = Caller("z", ("patient/*.cruds",), "z"), {"reference": f"{ehr.base}/Patient/z"}
    ehr.create(response(id="q1", subject=subject))
    call(service, f"{QR}/q1/$score", caller=own)
    call(
        service,
        "",
        transaction(*(response(identifier=None, subject=subject, b=b) for b in (5, 8))),
        caller=own,
    )
    assert call(service, "Observation", method="GET", query=(("patient", "z"),), caller=own)["total"] == 3


def test_extract_takes_the_response_as_it_now_is_upstream(service, ehr):
    call(service, "$score", response(id="q1", identifier=None, patient="p2"))
    for b in (5, 8):
        ehr.put(response(id="q1", identifier=None, b=b))
        extracted = call(service, f"{QR}/q1/$extract", method="GET")["parameter"][0]["resource"]
        (total,) = (entry["resource"] for entry in extracted["entry"])
        assert (total["valueQuantity"]["value"], total["derivedFrom"]) == (1 + b, [{"reference": f"{QR}/q1"}])


def test_validate_and_populate_fetch_a_form(service):
    assert said(call(service, f"{QR}/$validate", response()), "error") == ""
    for path, query in (
        ("Questionnaire/$populate", (("questionnaire", FORM),)),
        ("Questionnaire/pair/$populate", ()),
    ):
        blank = call(service, path, method="GET", query=query)["parameter"][0]["resource"]
        assert blank["questionnaire"] == f"{FORM}|1"


def test_v2_fetches_a_form_but_needs_no_ehr_for_one_of_ours(service, ehr):
    def send(message):
        request = Request(
            service, service.store, "", "POST", "$hl7v2", headers={"content-type": ER7}, data=message
        )
        return verdict(service.handle(request).data)

    assert send(oru(obr("pair"), obx("a", 1), obx("b", 2))) == ("AA",)
    assert totals(ehr) == [("p1", 3)]
    ehr.set(down=True)
    assert send(oru(obr("PAIN^^L^nprs"), *pain())) == ("AA",)
