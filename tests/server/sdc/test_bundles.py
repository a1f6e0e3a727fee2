import pytest

from fhir_scoring.server.sdc import bundles
from tests.server.samples import FORM, form, rating, response, scores
from tests.support.responses import said
from tests.support.tokens import Issuer

RESPONSE = "QuestionnaireResponse"
URN = "urn:uuid:00000000-0000-4000-8000-00000000000{}".format
MRN = {"system": "urn:example:mrn", "value": "7"}
BY_KEY = "identifier=urn:example:responses|{}".format


def post(resource, full_url=None, **request):
    entry = {"resource": resource, "request": {"method": "POST", "url": resource["resourceType"], **request}}
    return entry | ({"fullUrl": full_url} if full_url else {})


def put(resource, full_url=None, **request):
    url = f"{resource['resourceType']}/{resource.get('id')}"
    return post(resource, full_url, **{"method": "PUT", "url": url} | request)


def get(url, method="GET"):
    return {"request": {"method": method, "url": url}}


def send(api, *entries, kind="transaction", **options):
    return api.post("", {"resourceType": "Bundle", "type": kind, "entry": list(entries)}, **options)


def statuses(reply):
    return [int(entry["response"]["status"][:3]) for entry in reply["entry"]]


def totals(api, **options):
    found = api.found("Observation?code=whole-person", **options)
    return [(each["valueQuantity"]["value"], each["status"], each["meta"]["versionId"]) for each in found]


def test_writes_come_before_reads_and_forms_before_their_responses(api):
    reply = send(api, get("Observation?patient=p1"), post(response()), put(form()))
    assert (reply["type"], statuses(reply)) == ("transaction-response", [200, 201, 201])
    assert scores(reply["entry"][0]["resource"]) == {"total": (3, "final", 1), "twice": (2, "final", 1)}
    written = reply["entry"][1]["response"]
    assert written["etag"] == 'W/"1"'
    assert api.get(written["location"])["meta"]["lastUpdated"] == written["lastModified"]


@pytest.mark.parametrize(
    ("bad", "status", "where"),
    [
        (post(response("r2", a="x", patient="p2")), 422, "Bundle.entry[2].resource.item[0]"),
        (post(response("r2", a="x")), 422, "Bundle.entry[2].resource.item[0]"),
        (post(response(a=5)), 400, "Bundle.entry[2].resource"),
        (put(response("r2", id="x"), ifMatch='W/"4"'), 412, "Bundle.entry[2].request"),
        (put(form()), 400, "Bundle.entry[2].request.url"),
        (get("Observation/none"), 404, "Bundle.entry[2].resource"),
        (get("Observation/none", "DELETE"), 405, "Bundle.entry[2].request"),
        (get("https://elsewhere.example/fhir/Observation"), 400, "Bundle.entry[2].request.url"),
        (get("", "POST"), 400, "Bundle.entry[2].request.url"),
        ({"resource": response("r2")}, 400, "Bundle.entry[2].request"),
        ({"resource": [], **get(RESPONSE, "POST")}, 400, "Bundle.entry[2].resource"),
        (None, 400, "Bundle.entry[2].request"),
    ],
)
def test_one_bad_entry_undoes_a_transaction(api, bad, status, where):
    outcome = send(api, put(form()), post(response()), bad, expect=status)
    assert outcome["issue"][0]["expression"][0].startswith(where)
    assert api.found(RESPONSE) == api.found("Observation") == api.found(f"Questionnaire?url={FORM}") == []


def test_the_entries_of_a_batch_succeed_and_fail_alone(site):
    entries = (
        post(response()),
        post(response("r2", a="x")),
        {},
        get("Observation/none"),
        get("metadata", "HEAD"),
    )
    reply = send(site, *entries, kind="batch")
    assert (reply["type"], statuses(reply)) == ("batch-response", [201, 422, 400, 404, 200])
    assert reply["entry"][1]["response"]["outcome"]["issue"][0]["expression"][0].startswith(
        "Bundle.entry[1]."
    )
    assert "resource" not in reply["entry"][4]
    assert len(site.found(RESPONSE)) == 1


def test_impairment_forms_make_one_total_and_a_resend_changes_nothing(api):
    # PRIA's worked example: 45 with 20 is 56, and goes up to 60.
    entries = post(rating("a", "hearing", 20)), put(rating("b", "skin", 45, id="b"))
    first = send(api, *entries)
    assert statuses(first) == [201, 201]
    assert "leaves out" not in str(first)
    assert totals(api) == [(60, "final", "1")]
    again = send(api, *entries)
    assert statuses(again) == [200, 200]
    assert [each["resource"] for each in again["entry"]] == [each["resource"] for each in first["entry"]]
    assert totals(api) == [(60, "final", "1")]


def test_amending_two_parts_gives_no_total_in_between(api):
    send(api, put(rating("a", "hearing", 20, id="a")), put(rating("b", "skin", 45, id="b")))
    amended = (
        put(rating(key, system, 50, id=key), ifMatch='W/"1"')
        for key, system in (["a", "hearing"], ["b", "skin"])
    )
    assert statuses(send(api, *amended)) == [200, 200]
    assert totals(api) == [(75, "amended", "2")]  # 50 + 50 % of the other 50


def test_responses_without_any_key_are_stored_once(api):
    parts = (
        rating("", system, percent, identifier=None, id="same")
        for system, percent in (("hearing", 20), ("skin", 45))
    )
    assert statuses(send(api, *map(post, parts))) == [201, 201]
    assert len(api.found(RESPONSE)) == 2
    assert totals(api) == [(60, "final", "1")]


def test_conditional_creates_find_what_is_stored_and_each_other(site):
    site.post(RESPONSE, response(), expect=201)
    reply = send(
        site,
        post(response(a=9), ifNoneExist=BY_KEY("r1")),
        post(response("ré"), ifNoneExist=BY_KEY("ré")),
        post(response("ré", a=7), ifNoneExist=BY_KEY("ré")),
        post(response("r3")),
    )
    assert statuses(reply) == [200, 201, 200, 201]
    assert [each["item"][0]["answer"] for each in site.found(RESPONSE)] == [[{"valueInteger": 1}]] * 3


@pytest.mark.parametrize("kind", ["transaction", "batch"])
def test_a_conditional_update_creates_and_then_updates(site, kind):
    url = f"{RESPONSE}?{BY_KEY('r1')}"
    replies = [send(site, put(response(a=a), url=url), kind=kind) for a in (1, 5)]
    assert [statuses(reply) for reply in replies] == [[201], [200]]
    assert scores(site.found("Observation"))["total"] == (7, "amended", 2)


def test_a_conditional_update_must_name_one_resource(site):
    send(site, post(response()), post(response("r2")))
    send(site, put(response(), url=f"{RESPONSE}?patient=p1"), expect=412)
    send(site, put(response(), url=RESPONSE), expect=400)


def test_patients_and_encounters_resolve_references_and_are_not_stored(site):
    about = {"subject": {"reference": URN(1)}, "encounter": {"reference": URN(2)}}
    reply = send(
        site,
        post(response(**about)),
        post({"resourceType": "Patient", "identifier": [MRN]}, URN(1)),
        put({"resourceType": "Encounter", "id": "e1"}, URN(2)),
        post({"resourceType": "Observation", "status": "final", "code": {"text": "theirs"}}),
        post(response("r2", subject={"reference": "Patient?identifier=urn:example:mrn|7"})),
    )
    assert statuses(reply) == [201, 200, 200, 200, 201]
    for entry in reply["entry"][1:4]:
        assert "location" not in entry["response"]
        assert "stores no" in said(entry["response"]["outcome"])
    assert reply["entry"][0]["resource"]["encounter"] == {"reference": "Encounter/e1"}
    assert [each["subject"] for each in site.found("Observation")] == [
        {"type": "Patient", "identifier": MRN}
    ] * 4


def test_a_bundle_of_which_nothing_is_stored_does_not_succeed(api):
    entry = post({"resourceType": "Observation", "status": "final", "code": {"text": "theirs"}})
    assert "stores no 'Observation'" in said(send(api, entry, expect=422))
    assert statuses(send(api, entry, kind="batch")) == [405]


def test_references_between_stored_entries_become_their_ids(api):
    def pointing(key, *targets, **elements):
        links = [
            {"url": "https://clinic.example/see", "valueReference": {"reference": each}} for each in targets
        ]
        return response(key, extension=links, **elements)

    nameless = {name: value for name, value in form().items() if name != "url"}
    entries = (
        post(pointing("r1", URN(2), questionnaire=URN(1))),
        post(response("r2", questionnaire=URN(1)), URN(2)),
    )
    first, second, stored_form = (
        each["resource"] for each in send(api, *entries, post(nameless, URN(1)))["entry"]
    )
    assert first["questionnaire"] == f"Questionnaire/{stored_form['id']}"
    assert first["extension"][0]["valueReference"] == {"reference": f"{RESPONSE}/{second['id']}"}

    api.put(form(), expect=201)
    found = send(api, post(pointing("r3", f"{RESPONSE}?{BY_KEY('r2')}")))["entry"][0]["resource"]
    assert found["extension"] == first["extension"]
    send(api, post(pointing("r4", f"{RESPONSE}?{BY_KEY('none')}")), expect=412)
    circle = post(pointing("r5", URN(6)), URN(5)), post(pointing("r6", URN(5)), URN(6))
    assert "by PUT" in said(send(api, *circle, expect=400))
    assert statuses(send(api, *circle, kind="batch")) == [400, 400]


def test_operations_run_as_entries(api):
    reply = send(
        api,
        post(rating("a", "skin", 45), url="$score"),
        get("$combine?guideline=pria&value=50&value=50"),
        get("Patient/p1/$worksheet"),
    )
    scored, combined, page = (entry["resource"] for entry in reply["entry"])
    assert scores(scored)["impairment"][0] == 45
    assert {"name": "combined", "valueDecimal": 75} in combined["parameter"]
    assert (page["resourceType"], page["contentType"][:9]) == ("Binary", "text/html")


def test_prefer_applies_to_each_entry(site):
    reply = send(site, post(response()), headers={"Prefer": "return=minimal"})
    assert list(reply["entry"][0]) == ["response"]
    send(site, post(response("r2", colour="red")), headers={"Prefer": "handling=strict"}, expect=422)


def test_bundles_that_are_no_batch_or_too_large_are_refused(api, monkeypatch):
    assert "$score" in said(send(api, kind="collection", expect=400))
    send(api, *[get("metadata")] * (bundles.MOST_ENTRIES + 1), expect=413)
    api.post("?persist=false", {"resourceType": "Bundle", "type": "batch"}, expect=400)
    assert "entry" not in send(api)
    monkeypatch.setattr(bundles, "MOST_RETURNED", 0)
    assert statuses(send(api, *[get("Questionnaire?_id=cage")] * 2, kind="batch")) == [200, 413]


def test_each_entry_is_authorized_as_the_sender(make_api, tmp_path):
    issuer = Issuer()
    api = make_api(**issuer.settings(tmp_path))
    own = issuer.headers("patient/QuestionnaireResponse.c patient/Observation.c", patient="p1")
    parts = post(rating("a", "hearing", 20)), post(rating("b", "skin", 45))
    stranger = post(rating("c", "skin", 45, patient="p2"))
    send(api, *parts, expect=401)
    send(api, *parts, stranger, headers=own, expect=403)
    send(api, *parts, put(form()), headers=own, expect=403)
    assert api.found(RESPONSE, headers=issuer.headers()) == []
    assert statuses(send(api, *parts, headers=own)) == [201, 201]
    assert totals(api, headers=issuer.headers()) == [(60, "final", "1")]
    assert statuses(send(api, stranger, get("Observation"), kind="batch", headers=own)) == [403, 403]


@pytest.mark.parametrize(("more", "value"), [((), 45), ([post(rating("c", "vision", 20))], 60)])
def test_a_subject_written_two_ways_has_preliminary_totals(api, more, value):
    by_url = rating("b", "hearing", 10, subject={"reference": "https://ehr.example/fhir/Patient/p1"})
    reply = send(api, post(rating("a", "skin", 45)), *more, post(by_url))
    assert sorted(totals(api)) == [(10, "preliminary", "1"), (value, "preliminary", "1")]
    assert "also written 'Patient/p1'" in said(reply["entry"][-1]["response"]["outcome"], "warning")


def test_a_part_that_is_given_another_identifier_makes_one_total_with_the_others(api):
    api.put(rating("old", "skin", 45, id="a"), expect=201)
    reply = send(api, put(rating("new", "skin", 45, id="a")), put(rating("b", "hearing", 20, id="b")))
    assert statuses(reply) == [200, 201]
    assert totals(api) == [(60, "amended", "2")]  # 45 with 20 is 56, and goes up to 60


def test_a_part_that_is_reinstated_makes_one_total_with_the_others(api):
    parts = put(rating("a", "hearing", 20, id="a")), put(rating("b", "skin", 45, id="b"))
    send(api, *parts)
    api.put(rating("b", "skin", 45, id="b", status="entered-in-error"))
    send(api, *parts)
    assert totals(api) == [(60, "amended", "3")]


def test_a_response_cannot_be_written_under_its_old_identifier_and_a_new_one(site):
    site.put(response("old", id="a"), expect=201)
    send(site, post(response("old", b=9)), put(response("new", id="a")), expect=400)
    assert scores(site.found("Observation"))["total"] == (1 + 2, "final", 1)
