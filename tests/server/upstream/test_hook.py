from dataclasses import replace

import pytest
import requests

from fhir_scoring.store.sql.schema import task
from tests.server.samples import bundle, form, rating, response
from tests.server.upstream.charts import backlog, call, chart, eventually
from tests.support.server import running_server

SECRET = {"Authorization": "Bearer hook-word"}


@pytest.fixture
def hooked(make_api, ehr):
    ehr.create(form(("total",)))
    return make_api(upstream=ehr.base, hook_secret="hook-word")


def settled(api, ehr):
    eventually(lambda: not backlog(api.service))
    return chart(ehr)


@pytest.mark.parametrize(
    ("method", "path", "body"),
    [
        ("POST", "hook", None),
        ("POST", "hook", response(id="q1")),
        ("PUT", "hook/QuestionnaireResponse/q1", response(id="q1")),
        ("POST", "hook", bundle({"resourceType": "Parameters"}, response(id="q1"), kind="history")),
        (
            "POST",
            "hook",
            {"resourceType": "Bundle", "entry": [{"request": {"url": "QuestionnaireResponse/q1"}}]},
        ),
    ],
)
def test_any_kind_of_notification_scores_the_response_as_it_now_is(hooked, ehr, method, path, body):
    ehr.create(response(id="q1", b=9))  # edited since the payload was made
    hooked.call(method, path, body, headers=SECRET)
    assert settled(hooked, ehr) == {"r1#total": (10, "final")}


def test_a_payload_serves_where_there_is_nothing_to_fetch(hooked, ehr):
    hooked.post("hook", response(id="q1"), headers={"X-Hook-Secret": "hook-word"})
    assert settled(hooked, ehr) == {"r1#total": (3, "final")}


@pytest.mark.parametrize("arrival", ["after the newer is scored", "while it waits", "in one Bundle"])
@pytest.mark.parametrize(
    "metas",
    [
        ({"versionId": "9"}, {"versionId": "10"}),
        ({"lastUpdated": "2024-05-01T12:00:00+02:00"}, {"lastUpdated": "2024-05-01T11:00:00Z"}),
    ],
)
def test_an_older_payload_does_not_replace_a_newer(hooked, ehr, arrival, metas):
    older, newer = (response(id="q1", b=b, meta=meta) for b, meta in zip((2, 9), metas, strict=True))
    ehr.set(down=arrival == "while it waits")
    for body in [bundle(older, newer)] if arrival == "in one Bundle" else [newer, older]:
        hooked.post("hook", body, headers=SECRET)
        if arrival != "while it waits":
            settled(hooked, ehr)
    ehr.set(down=False)
    assert settled(hooked, ehr) == {"r1#total": (1 + 9, "final")}


def test_without_the_secret_or_with_a_bad_body_nothing_happens(hooked, ehr):
    for given in ("", "Bearer", "Bearer hook-wor", "Basic hook-word", "Bearer é"):
        hooked.post("hook", response(id="q1"), headers={"Authorization": given}, expect=401)
    hooked.post("hook", data=b"{", expect=401)
    for body in (response(), response(id=".."), {"resourceType": "Patient"}):
        hooked.post("hook", body, headers=SECRET, expect=400)
    hooked.call("PUT", "hook/QuestionnaireResponse/q2", response(id="q1"), headers=SECRET, expect=400)
    assert (backlog(hooked.service), ehr.requests()) == ({}, [])


def test_a_part_that_cannot_be_scored_takes_the_value_from_the_charts_total(hooked, ehr):
    def notify(system, percent):
        sent = ehr.create(rating(system, system, percent, encounter={"reference": "Encounter/e1"}))
        hooked.post("hook", sent, headers=SECRET)

    notify("skin", 50)
    assert settled(hooked, ehr)["whole-person"][0] == 50
    notify("vision", 750)
    eventually(lambda: chart(ehr)["whole-person"][0] is None)


def test_there_is_no_hook_without_a_secret(make_api, ehr):
    make_api(upstream=ehr.base).post("hook", expect=404)


def let_pass(store, seconds):
    """Ages every claim, pause and lease, as if that time had gone by."""
    with store.transaction() as inside, inside.connection() as connection:
        for held in inside.tasks.listed("upstream-lease", "done"):
            inside.tasks.update(replace(held, payload=str(float(held.payload) - seconds).encode()))
        connection.execute(task.update().values(due=task.c.due - seconds * 1000))


def test_an_outage_and_a_crash_in_the_middle_lose_nothing_and_double_nothing(db, ehr, make_service):
    ehr.create(form())
    ehr.set(token="ehr-word", pageSize=3)
    flags = "--upstream", ehr.base
    env = {"FHIR_SCORING_UPSTREAM_TOKEN": "ehr-word", "FHIR_SCORING_HOOK_SECRET": "hook-word"}

    def post(path, body=None, headers=None):
        reply = requests.post(f"{server.base}/{path}", json=body, headers=headers, timeout=60)
        assert reply.status_code == 200, reply.text

    def fill_in(number):
        return ehr.create(response(f"r{number}", a=number, patient=f"p{number % 3}"))

    # Not by the server, whose worker might repeat this delivery and so use up the one write that is left.
    service = make_service(ehr.base, upstream_token="ehr-word")
    call(service, f"QuestionnaireResponse/{fill_in(0)['id']}/$score")
    with running_server(db, *flags, env=env) as server:
        ehr.set(writesLeft=1)  # commits the next write, and goes down without answering
        post(f"QuestionnaireResponse/{fill_in(1)['id']}/$score")
        eventually(lambda: len(ehr.all("Provenance")) == 2)
        post("$score", response("r2", a=7, patient="p2"))
        post("$score", response("r2", a=2, patient="p2"))
        post("hook", fill_in(3), SECRET)
        for number in (4, 5):
            fill_in(number)
        post("hook", headers=SECRET)
        assert len(chart(ehr)) == 4

    let_pass(service.store.stored, 3 * service.settings.upstream_timeout)
    ehr.set(down=False)
    with running_server(db, *flags, env=env) as server:
        eventually(lambda: len(ehr.all("Provenance")) >= 7)
    status = {2: "amended"}
    assert chart(ehr) == {
        f"r{number}#{name}": (value, status.get(number, "final"))
        for number in range(6)
        for name, value in (("total", number + 2), ("twice", number * 2))
    }
    assert (len(ehr.all("QuestionnaireResponse")), len(ehr.all("Provenance"))) == (6, 7)
