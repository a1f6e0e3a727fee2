import gzip
import json

import pytest

from fhir_scoring import FhirError
from fhir_scoring.server.background import attempt
from fhir_scoring.server.bulk import intake, jobs, running
from fhir_scoring.server.exchange import Caller, Request
from tests.support.bulk import finished, lines, loaded, part, totals
from tests.support.example import EXAMPLE, assert_example_scored
from tests.support.responses import bundle, issues, said
from tests.support.server import assert_valid

ASYNC = {"Prefer": "respond-async"}
SENT = json.loads(EXAMPLE.read_bytes())
# Each patient's parts lie far apart. 45 with 20 is 56, which goes up to 60.
PARTS = [
    part(f"{system}-{n}", n, system, percent)
    for system, percent in (("skin", 45), ("hearing", 20))
    for n in range(3)
]
TOTALS = {f"Patient/{n}": (60, "final") for n in range(3)}


@pytest.fixture(autouse=True)
def small_batches(monkeypatch):
    monkeypatch.setattr(running, "BATCH", 2)


@pytest.fixture
def paused(make_api):
    """A server whose jobs advance only by `step`."""
    api = make_api()
    api.service.background.stop()
    return api


def step(api, times=1):
    for _ in range(times):
        assert attempt(api.service.store, jobs.JOBS, lambda task: running.advance(api.service, task))


def start(api, body, path="$score"):
    if isinstance(body, bytes):
        reply = api.call(
            "POST", path, data=body, content_type="application/fhir+ndjson", headers=ASYNC, expect=202
        )
    else:
        reply = api.call("POST", path, body, headers=ASYNC, expect=202)
    return reply.headers["Content-Location"]


def fetched(api, files):
    found = []
    for file in files:
        listed = loaded(api.client.get(file["url"]).data)
        assert [one["resourceType"] for one in listed] == [file["type"]] * file["count"]
        found += listed
    return found


def tasks(api):
    return {
        queue: count for (queue, _), count in api.service.store.tasks.counts().items() if "score-job" in queue
    }


def test_a_bundle_is_answered_later_in_a_batch_response(api):
    reply = finished(api, start(api, SENT))
    assert_valid(reply.json)
    (entry,) = reply.json["entry"]
    assert (reply.json["type"], entry["response"]["status"], "Expires" in reply.headers) == (
        "batch-response",
        "200 OK",
        True,
    )
    assert_example_scored(entry["resource"])
    assert len(api.found("Observation")) == 10


def test_a_stored_response_is_scored_again_later(api):
    api.put(PARTS[0], expect=201)
    reply = finished(api, start(api, None, "QuestionnaireResponse/skin-0/$score"))
    assert reply.json["entry"][0]["resource"]["entry"][0]["resource"]["valueQuantity"]["value"] == 45


def test_a_refusal_is_the_outcome_of_the_entry(api):
    response = finished(api, start(api, part("a", "a", "skin", 500))).json["entry"][0]["response"]
    assert (response["status"][:3], "percent" in said(response["outcome"])) == ("422", True)


def test_output_format_asks_for_a_manifest_and_options_apply(api):
    manifest = finished(api, start(api, SENT, "$score?_outputFormat=ndjson&persist=false")).json
    assert_example_scored(bundle(*fetched(api, manifest["output"])))
    assert api.found("Observation") == []


def test_ndjson_gives_a_manifest_with_whole_totals_and_refusals_by_line(api):
    manifest = finished(api, start(api, gzip.compress(lines(*PARTS, part("x", "x", "skin", 500))))).json
    assert (manifest["request"], manifest["requiresAccessToken"]) == ("http://localhost/fhir/$score", False)
    assert totals(fetched(api, manifest["output"])) == totals(api.found("Observation")) == TOTALS
    assert said(bundle(*fetched(api, manifest["error"]))).startswith("line 7: ")


def test_ndjson_that_unzips_past_the_limit_fails_its_job(make_api):
    api = make_api(max_body_bytes=10_000)
    reply = finished(api, start(api, gzip.compress(lines(*PARTS) + b" " * 80_000)))
    assert (reply.status_code, api.found("Observation")) == (413, [])


@pytest.mark.parametrize(
    ("path", "body", "status"),
    [("$score?persist=maybe", SENT, 400), ("$score?_outputFormat=csv", SENT, 400), ("$score", bundle(), 422)],
)
def test_an_evident_fault_is_refused_at_once(api, path, body, status):
    api.post(path, body, headers=ASYNC, expect=status)
    assert tasks(api) == {}


def test_a_job_killed_between_storing_and_noting_it_resumes_without_doubling(paused, make_api, monkeypatch):
    url = start(paused, lines(*PARTS))
    step(paused, 2)
    assert paused.call("GET", url, expect=202).headers["X-Progress"] == "2 of 6 responses"
    with monkeypatch.context() as patch:
        patch.setattr(running, "_LEASE", 0)
        patch.setattr(jobs, "save", lambda *arguments: None)
        step(paused)
    assert len(paused.found("Observation")) == 6
    paused.service.close()

    restarted = make_api()
    found, stored = (
        fetched(restarted, finished(restarted, url).json["output"]),
        restarted.found("Observation"),
    )
    assert (len(found), totals(found)) == (9, TOTALS)
    assert [one["meta"]["versionId"] for one in stored] == ["1"] * 9


def test_a_batch_that_meets_a_busy_store_is_tried_again(paused, monkeypatch):
    def busy(*arguments):
        raise FhirError.of(503, "transient", "Busy.", "http")

    url = start(paused, SENT)
    with monkeypatch.context() as patch:
        patch.setattr(running, "_reply", busy)
        patch.setattr(running, "_LEASE", 0)
        step(paused)
    paused.call("GET", url, expect=202)
    step(paused)
    assert_example_scored(paused.get(url)["entry"][0]["resource"])


def test_delete_stops_a_job_and_leaves_nothing_of_it(paused):
    url = start(paused, lines(*PARTS))
    step(paused, 2)
    claimed = paused.service.store.tasks.claim(jobs.JOBS, 60)
    paused.call("DELETE", url, expect=202)
    jobs.save(paused.service.store, claimed, jobs.Job.of(claimed), {"late": b"x"}, [])
    paused.get(url, expect=404)
    assert (tasks(paused), len(paused.found("Observation"))) == ({}, 3)


def test_results_expire(paused, monkeypatch):
    monkeypatch.setattr(jobs, "KEPT_FOR", -1)
    url, store = start(paused, lines(*PARTS)), paused.service.store
    step(paused, 4)
    paused.get(url, expect=404)
    assert attempt(store, jobs.EXPIRY, lambda task: jobs.remove(store, task.id))
    assert tasks(paused) == {}


def test_a_full_queue_asks_to_come_back(paused, monkeypatch):
    monkeypatch.setattr(intake, "MOST_WAITING", 1)
    start(paused, SENT)
    assert paused.call("POST", "$score", SENT, headers=ASYNC, expect=429).headers["Retry-After"]


def test_a_job_runs_as_its_caller_and_is_theirs_alone(paused):
    def ask(caller, method, path, body=None):
        service, headers = paused.service, {"prefer": "respond-async"}
        try:
            return service.handle(
                Request(service, service.store, "", method, path, (), headers, body, caller=caller)
            )
        except FhirError as error:
            return error

    owner = Caller("one", ("patient/*.cruds",), "0", "app")
    own, other = (ask(owner, "POST", "$score", one).headers["Content-Location"][1:] for one in PARTS[:2])
    step(paused, 2)
    statuses = [ask(owner, "GET", path).resource["entry"][0]["response"]["status"] for path in (own, other)]
    assert statuses == ["200 OK", "403 Forbidden"]
    for stranger in (Caller("two", ("system/*.cruds",), "0", "app"), Caller("one", owner.scopes, "1", "app")):
        assert [ask(stranger, method, own).status for method in ("GET", "DELETE")] == [404, 404]
    assert ask(Caller("one", ("patient/Questionnaire.r",), "0", "app"), "GET", own).status == 403
    assert ask(owner, "DELETE", own).status == 202


def results(api, documents, path="$score"):
    """With a batch border wherever there can be one."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(running, "BATCH", 1)
        manifest = finished(api, start(api, lines(*documents), path)).json
    return fetched(api, manifest["output"]), bundle(*fetched(api, manifest["error"]))


def test_a_subject_written_two_ways_has_preliminary_totals(api):
    url = "https://ehr.example/fhir/Patient/1"
    sent = part("a", 1, "skin", 45), part("b", 1, "hearing", 20, subject={"reference": url})
    found, remarks = results(api, sent)
    assert totals(found) == {"Patient/1": (45, "preliminary"), url: (20, "preliminary")}
    assert "also written" in said(remarks, "warning")


def test_a_refused_part_whose_subject_is_text_leaves_that_total_without_a_value(api):
    found, _ = results(api, [*PARTS, part("x", 1, "vision", 30, subject="Patient/1")])
    assert totals(found) == TOTALS | {"Patient/1": (None, "final")}


@pytest.mark.parametrize(("subject", "percent"), [(7, 30), ({"display": "A. Nonymous"}, 500)])
def test_a_refused_part_that_may_be_anyones_puts_every_batch_in_doubt(api, subject, percent):
    found, remarks = results(api, [*PARTS, part("x", 1, "vision", percent, subject=subject)])
    doubted = dict.fromkeys(TOTALS, (60, "preliminary"))
    assert totals(found) == totals(api.found("Observation")) == doubted
    assert [issue["diagnostics"][:6] for issue in issues(remarks, "error")] == ["line 7"]
    assert "line 7: A refused response has no readable subject" in said(remarks, "warning")


def test_a_scored_part_that_names_nobody_puts_no_total_in_doubt(api):
    found, _ = results(api, [*PARTS, part("x", 1, "vision", 30, subject={"display": "A. Nonymous"})])
    assert totals(found) == TOTALS


@pytest.mark.parametrize("path", ["$score", "$score?persist=false"])
def test_only_the_newest_version_of_a_response_without_a_subject_counts(api, path):
    history = [
        part("a", 1, "skin", percent, subject=None, meta={"versionId": version})
        for version, percent in (("2", 45), ("1", 10))
    ]
    found, _ = results(api, history, path)
    assert [(one["valueQuantity"]["value"], one["status"]) for one in found] == [(45, "final")]
