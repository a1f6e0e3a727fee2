import logging
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from urllib.parse import parse_qs

import pytest

import fhir_scoring
from fhir_scoring.server.assembly import open_service
from fhir_scoring.server.upstream.sync import sync_once
from fhir_scoring.settings import Settings
from fhir_scoring.web.smart.visit import open_visit
from tests.support.bulk import totals
from tests.support.responses import bundle, resources, respond, value_of
from tests.support.server import assert_valid
from tests.web.authorization import CLIENT
from tests.web.pages import OpenForm, address_of, authorize, controls, errors, launch, words

NPRS = controls("nprs", {"q1": 4, "q2": 8, "q3": 3})


@pytest.fixture
def client(make_launchable):
    return make_launchable().test_client()


@pytest.fixture
def later(monkeypatch):
    """Moves the clock on."""
    now = time.time
    return lambda seconds: monkeypatch.setattr(time, "time", lambda: now() + seconds)


def test_a_launch_saves_to_its_patient_and_encounter_as_its_user(client, ehr):
    form = OpenForm(client, f"/app/forms/nprs?{launch(client, ehr.base)}")
    assert "Synthetic Alpha Born 31 Jan 1970" in words(form.page)
    assert form.save(NPRS).json == form.save(NPRS).json
    (response,) = ehr.all("QuestionnaireResponse")
    named = [response[element]["reference"] for element in ("subject", "encounter", "author")]
    assert named == ["Patient/ada", "Encounter/visit-1", "Practitioner/examiner"]
    assert len(ehr.all("Observation")) == 4
    for observation in ehr.all("Observation"):
        assert_valid(observation)
        assert observation["derivedFrom"] == [{"reference": f"QuestionnaireResponse/{response['id']}"}]
    assert client.get("/fhir/Observation").json["total"] == 0


def test_a_standalone_launch_asks_for_a_patient(client, ehr, authorization):
    assert ehr.base in words(client.get("/app/launch"))
    launch(client, ehr.base + "/", handle="")
    assert authorization.asked[0]["scope"].startswith("launch/patient launch/encounter openid fhirUser")


def test_an_ehr_without_v2_scopes_is_asked_for_v1(client, ehr, authorization):
    authorization.advertise(capabilities=["launch-ehr"])
    assert OpenForm(client, f"/app/forms/nprs?{launch(client, ehr.base)}").save(NPRS).status_code == 200
    assert "patient/Observation.write" in authorization.asked[0]["scope"]


def test_a_confidential_client_sends_its_secret(make_launchable, ehr, authorization):
    authorization.secret = "sesame"
    client = make_launchable().test_client()
    assert "invalid_client" in words(client.get(authorize(client, ehr.base)))
    assert launch(make_launchable(app_client_secret="sesame").test_client(), ehr.base)


def test_nothing_is_sent_to_an_issuer_that_is_not_listed(client, ehr):
    for issuer in (f"{ehr.base}/other", ehr.origin):
        refusal = client.get("/app/launch", query_string={"iss": issuer, "launch": "for-ada"})
        assert (refusal.status_code, "--app-issuers" in refusal.text) == (403, True)
    assert ehr.requests() == []


def test_a_configuration_without_endpoints_is_named(client, ehr, authorization):
    authorization.advertise(token_endpoint=None)
    assert "smart-configuration" in words(client.get("/app/launch", query_string={"iss": ehr.base}))


def test_a_callback_works_once_and_only_in_the_browser_that_began_it(client, ehr, authorization):
    callback = authorize(client, ehr.base)
    assert client.application.test_client().get(callback).status_code == 401
    assert client.get(callback.replace("state=", "state=0")).status_code == 401
    assert [client.get(callback).status_code for _ in range(2)] == [303, 401]
    assert authorization.grants == ["authorization_code"]


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"denies": True}, "access_denied"),
        ({"launches": {"for-ada": {}}}, "named no patient"),
        ({"claims": {"aud": "another-app"}}, "not meant for this app"),
    ],
)
def test_a_launch_that_grants_too_little_says_why(client, ehr, authorization, change, said):
    vars(authorization).update(change)
    assert said in words(client.get(authorize(client, ehr.base)))


def test_a_missing_scope_is_named_before_anything_is_typed(client, ehr, authorization):
    authorization.withheld = ("patient/Observation.crus", "patient/Patient.r")
    visit = launch(client, ehr.base)
    assert "did not grant patient/Observation.s" in words(client.get(f"/app/patients/ada?{visit}"))
    form = OpenForm(client, f"/app/forms/nprs?{visit}")
    assert "patient/Observation.cu" in words(form.page)
    assert "needs the scope patient/Patient.r" in words(form.page)
    assert "patient/Observation.cu" in errors(form.save(NPRS))
    assert ehr.all("QuestionnaireResponse") == []


def test_two_tabs_each_keep_their_own_patient(client, ehr):
    ada = OpenForm(client, f"/app/forms/nprs?{launch(client, ehr.base)}")
    visit = launch(client, ehr.base, "for-bo")
    assert ada.save(NPRS | {"patient": "bo"}).status_code == 403
    assert client.get(f"/app/patients/ada?{visit}").status_code == 403
    assert ada.save(NPRS).status_code == 200
    assert {one["subject"]["reference"] for one in ehr.all("Observation")} == {"Patient/ada"}
    assert "No scores are recorded" in words(client.get(f"/app/patients/bo?{visit}"))


def test_a_visit_needs_its_cookie_and_works_on_another_replica(client, make_launchable, ehr):
    visit, replica = launch(client, ehr.base), make_launchable().test_client()
    assert replica.get(f"/app/patients/ada?{visit}").status_code == 401
    cookie = client.get_cookie(f"fhir-scoring-{parse_qs(visit)['visit'][0]}")
    assert (cookie.http_only, cookie.same_site) == (True, "Lax")
    replica.set_cookie(cookie.key, cookie.value)
    assert "Synthetic Alpha" in words(replica.get(f"/app/patients/ada?{visit}"))


def test_a_launch_works_where_the_api_demands_tokens(make_launchable, ehr):
    client = make_launchable(auth_introspect="http://127.0.0.1/never-asked").test_client()
    assert OpenForm(client, f"/app/forms/nprs?{launch(client, ehr.base)}").save(NPRS).status_code == 200


def test_tokens_are_in_no_page_address_log_or_database_file(client, ehr, authorization, caplog, tmp_path):
    caplog.set_level(logging.DEBUG)
    form = OpenForm(client, f"/app/forms/nprs?{launch(client, ehr.base)}")
    page = client.get(form.save(NPRS).json["location"])
    files = [path.read_bytes().decode("latin-1") for path in tmp_path.glob("test.db*")]
    addresses = [request["url"] for request in ehr.requests()]
    seen = " ".join([form.page.text, page.text, str(page.headers), caplog.text, *files, *addresses])
    assert authorization.issued
    assert not [token for token in authorization.issued if token in seen]


def test_a_token_that_the_ehr_rejects_is_renewed(client, ehr, authorization):
    visit = launch(client, ehr.base)
    ehr.set(token=["revoked"])
    assert client.get(f"/app/patients/ada?{visit}").status_code == 200
    assert authorization.grants == ["authorization_code", "refresh_token"]


def test_requests_that_meet_an_expired_token_together_renew_it_once(client, ehr, authorization, later):
    visit_id = parse_qs(launch(client, ehr.base))["visit"][0]
    service = client.application.extensions["fhir_scoring"]
    visit = open_visit(
        service.settings, service.store.tasks, visit_id, client.get_cookie(f"fhir-scoring-{visit_id}").value
    )
    later(3601)
    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(lambda _: visit.token(), range(4))) == {authorization.issued[2]}
    assert authorization.grants.count("refresh_token") == 1


def test_an_ended_launch_never_saves_elsewhere(client, ehr, later):
    form = OpenForm(client, f"/app/forms/nprs?{launch(client, ehr.base)}")
    later(4 * 3600 + 1)
    launch(client, ehr.base, "for-bo")
    assert "Keep this page open" in errors(form.save(NPRS))
    assert (ehr.all("Observation"), client.get("/fhir/Observation").json["total"]) == ([], 0)


def test_launching_again_for_the_same_patient_revives_an_open_form(client, ehr):
    visit = launch(client, ehr.base)
    form = OpenForm(client, f"/app/forms/nprs?{visit}")
    assert client.post(f"/app/sign-out?{visit}").status_code == 303
    assert form.save(NPRS).status_code == 401
    launch(client, ehr.base)
    assert "Saved" in words(client.get(form.save(NPRS).json["location"]))


def test_a_browser_keeps_its_twenty_latest_launches(client, ehr):
    visits = [launch(client, ehr.base) for _ in range(21)]
    assert [client.get(f"/app/forms/nprs?{visit}").status_code for visit in visits[:2]] == [401, 200]


def test_a_retry_after_a_lost_reply_leaves_only_the_latest_answers_scores(client, ehr):
    form = OpenForm(client, f"/app/forms/quickdash?{launch(client, ehr.base)}")
    core = controls("quickdash", {f"q{number}": 3 for number in range(1, 12)})
    ehr.set(writesLeft=1)
    assert (
        form.save(core | controls("quickdash", {f"work{number}": 5 for number in range(1, 5)})).status_code
        == 502
    )
    ehr.set(down=False)
    assert form.save(core).status_code == 200
    assert len(ehr.all("QuestionnaireResponse")) == 1
    kept = {one["valueQuantity"]["value"]: one["status"] for one in ehr.all("Observation")}
    assert kept == {50: "final", 100: "entered-in-error"}


@pytest.mark.parametrize("transactions", [True, False])
def test_the_ehr_has_one_whole_person_for_the_encounter(client, ehr, transactions):
    ehr.set(transactions=transactions, pageSize=1)
    visit = launch(client, ehr.base)
    for system, percent in (("skin", 30), ("speech", 45)):
        posted = controls("in2001-rating", {"system": system, "percent": percent})
        assert OpenForm(client, f"/app/forms/in2001-rating?{visit}").save(posted).status_code == 200
    by_value = {one["valueQuantity"]["value"]: one for one in ehr.all("Observation")}
    assert sorted(by_value) == [30, 45, 60]  # 45 + 30 x (90 - 45) / 90
    sources = [one["reference"] for one in by_value[60]["derivedFrom"]]
    assert sources == [f"Observation/{by_value[part]['id']}" for part in (45, 30)]
    page = client.get(f"/app/patients/ada?{visit}")
    assert "Settled percentage 45" in words(client.get(address_of(page, "/worksheets/")))


def total_after_saving(client, ehr, sent, system, percent):
    """`sent` was scored elsewhere, and its Observations are in the chart."""
    for observation in resources(fhir_scoring.score(bundle(*sent)), "Observation"):
        ehr.create(observation)
    save_rating(client, ehr, system, percent)
    return totals(ehr.all("Observation"))["Patient/ada"]


def save_rating(client, ehr, system, percent):
    form = OpenForm(client, f"/app/forms/in2001-rating?{launch(client, ehr.base)}")
    assert form.save(controls("in2001-rating", {"system": system, "percent": percent})).status_code == 200


def current_totals(ehr):
    current = (one for one in ehr.all("Observation") if one["status"] != "entered-in-error")
    return [value_of(one) for one in current if totals([one])]


def rated(system, percent, subject="Patient/ada"):
    about = {"subject": {"reference": subject}, "encounter": {"reference": "Encounter/visit-1"}}
    return respond("in2001-rating", {"system": system, "percent": percent}, id=system, **about)


@pytest.mark.parametrize(("system", "value"), [("hearing", None), ("speech", 60)])
def test_a_refused_part_in_the_chart_withholds_the_total_until_it_is_mended(client, ehr, system, value):
    sent = [rated("skin", 30), rated("speech", 450)]
    assert total_after_saving(client, ehr, sent, system, 45)[0] == value


def test_a_total_in_the_chart_that_may_lack_a_part_stays_preliminary(client, ehr):
    sent = [rated("skin", 30), rated("hearing", 20, "https://ehr.example/Patient/ada")]
    assert total_after_saving(client, ehr, sent, "speech", 45) == (60, "preliminary")


def test_a_save_leaves_no_earlier_total_of_the_encounter_standing(client, ehr):
    for sent in (rated("skin", 30), rated("speech", 45)):
        for observation in resources(fhir_scoring.score(sent), "Observation"):
            ehr.create(observation)
    save_rating(client, ehr, "hearing", 30)
    assert current_totals(ehr) == [70]  # 45 with 30 is 60, and 60 + 30 x (90 - 60) / 90


def test_the_apps_total_follows_a_part_that_is_retracted_in_the_ehr(client, ehr, db):
    save_rating(client, ehr, "skin", 30)
    (skin,) = ehr.all("QuestionnaireResponse")
    save_rating(client, ehr, "speech", 45)
    ehr.put(skin | {"status": "entered-in-error"})
    ehr.set(token="for-sync")
    settings = Settings(db=db, upstream=ehr.base, upstream_token="for-sync")
    with closing(open_service(settings, background=False)) as service:
        sync_once(service)
    assert current_totals(ehr) == [45]


def test_steps_are_not_shown_for_a_value_that_the_answers_no_longer_give(client, ehr):
    visit = launch(client, ehr.base)
    OpenForm(client, f"/app/forms/nprs?{visit}").save(NPRS)
    ehr.create(
        {
            "resourceType": "Observation",
            "status": "final",
            "code": {"text": "Not ours"},
            "subject": {"reference": "Patient/ada"},
            "category": ehr.all("Observation")[0]["category"],
        }
    )
    page = client.get(f"/app/patients/ada?{visit}")
    assert "Not ours" not in page.text
    address = address_of(page, "/scores/")
    assert "Steps" in words(client.get(address))
    (response,) = ehr.all("QuestionnaireResponse")
    response["item"][0]["answer"][0]["valueCoding"]["code"] = "5"
    ehr.put(response)
    assert "Its steps cannot be shown" in words(client.get(address))


def test_behind_a_proxy_the_callback_is_the_public_one(make_app, ehr, authorization):
    app = make_app(app_issuers=(f"{ehr.base}={CLIENT}",), app_url="https://scores.example/clinic")
    sent = app.test_client().get("/app/launch", query_string={"iss": ehr.base})
    assert parse_qs(sent.location)["redirect_uri"] == ["https://scores.example/clinic/app/callback"]
    assert "Secure; HttpOnly; Path=/clinic/" in sent.headers["Set-Cookie"]
