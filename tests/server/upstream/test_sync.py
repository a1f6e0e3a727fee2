import pytest
import responses
from click.testing import CliRunner

from fhir_scoring.cli.sync import sync as sync_command
from tests.server.samples import form, rating, response
from tests.server.upstream.charts import chart

NOON = "2024-05-01T12:00:00.000Z"


def at(instant, key, **changes):
    return response(key, id=key, meta={"lastUpdated": instant}, **changes)


@pytest.fixture(autouse=True)
def with_the_form(ehr):
    ehr.create(form(("total",)))


def test_a_backfill_pages_through_one_instant_and_the_next_run_fetches_nothing_again(ehr, sync):
    ehr.set(pageSize=2)
    for number in range(5):
        ehr.create(at(NOON, f"r{number}", b=number))
    assert "up to date: 5" in sync()
    assert chart(ehr) == {f"r{number}#total": (1 + number, "final") for number in range(5)}
    before = len(ehr.requests())
    assert "up to date: 0" in sync()
    assert all("_lastUpdated=ge2024-05-01T11" in each["url"] for each in ehr.requests()[before:])


def test_responses_that_commit_late_or_at_the_cursors_instant_are_found(ehr, sync):
    ehr.create(at(NOON, "r1"))
    sync()
    ehr.create(at(NOON, "same"))
    ehr.create(at("2024-05-01T11:57:00.000Z", "late"))
    assert "up to date: 2" in sync()
    assert set(chart(ehr)) == {"r1#total", "same#total", "late#total"}


def test_a_response_dated_in_the_future_hides_none(ehr, sync):
    ehr.create(at("2999-01-01T00:00:00.000Z", "r1"))
    sync()
    ehr.create(response("r2"))
    assert "up to date: 1" in sync()


def test_it_goes_on_past_a_response_that_cannot_be_scored_until_that_is_mended(ehr, sync):
    ehr.create(at(NOON, "bad", a="many"))
    ehr.create(at(NOON, "good"))
    assert "To score: 0 waiting, 1 failed" in sync(exit_code=1)
    assert set(chart(ehr)) == {"good#total"}
    assert "failed QuestionnaireResponse/bad: The response could not be scored." in sync(
        "--status", exit_code=1
    )
    ehr.put(response("bad", id="bad"))
    sync()
    assert len(chart(ehr)) == 2


def test_since_and_the_filter_narrow_it_and_an_earlier_since_goes_back(ehr, sync):
    ehr.create(at("2020-01-01T00:00:00.000Z", "old"))
    ehr.create(at(NOON, "new"))
    ehr.create(at(NOON, "draft", status="in-progress"))
    completed = "--upstream-filter", "status=completed"
    sync("--since", "2024", *completed)
    sync(*completed)
    assert set(chart(ehr)) == {"new#total"}
    sync("--since", "2019-06-01", *completed)
    assert set(chart(ehr)) == {"new#total", "old#total"}


def test_the_parts_of_one_encounter_make_one_total_though_they_come_singly(ehr, sync):
    for key, system, percent in (("r1", "vision", 75), ("r2", "hearing", 50)):
        ehr.create(rating(key, system, percent, encounter={"reference": "Encounter/e1"}))
        sync()
    assert chart(ehr)["whole-person"] == (90, "amended")


def test_an_identifier_that_is_added_later_does_not_leave_two_current_scores(ehr, sync):
    ehr.create(response(id="q1", identifier=None))
    sync()
    ehr.put(response(id="q1"))
    sync()
    assert chart(ehr) == {"q1#total": (3, "entered-in-error"), "r1#total": (3, "final")}


def test_a_response_that_moves_to_another_patient_leaves_no_score_with_the_first(ehr, sync):
    def statuses():
        found = ehr.all("Observation")
        return sorted((each["subject"]["reference"], each["status"]) for each in found)

    ehr.create(response(id="q1"))
    sync()
    ehr.put(response(id="q1", patient="p2"))
    assert "To score: 0 waiting, 1 failed\nTo send: 0 waiting, 0 failed" in sync(exit_code=1)
    assert statuses() == [("Patient/p1", "entered-in-error")]
    ehr.put(response(id="q1"))
    sync()
    assert statuses() == [("Patient/p1", "amended")]
    ehr.put(response("r2", id="q1", patient="p2"))
    sync()
    assert statuses() == [("Patient/p1", "entered-in-error"), ("Patient/p2", "final")]


def test_an_outage_is_reported_and_moves_no_cursor(ehr, sync):
    ehr.create(at(NOON, "r1"))
    ehr.set(down=True)
    assert "cannot be reached" in sync(exit_code=1)
    ehr.set(down=False)
    assert "up to date: 1" in sync()


def test_follow_scores_what_appears_until_it_is_interrupted(ehr, sync, monkeypatch):
    pauses = []

    def pause(seconds):
        pauses.append(seconds)
        if len(pauses) == 2:
            raise KeyboardInterrupt
        ehr.create(response())

    monkeypatch.setattr("fhir_scoring.cli.sync.sleep", pause)
    sync("--follow", "--interval", "3")
    assert (pauses, set(chart(ehr))) == ([3, 3], {"r1#total"})


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ([], "--upstream"),
        (["--since", "yesterday"], "--since"),
        (["--upstream", "ehr.test"], "must look like"),
        (["--upstream", "https://me:word@ehr.test"], "no password"),
        (["--upstream", "https://ehr.test:port"], "cannot be used"),
        (["--upstream", "https://ehr.test", "--upstream-client-id", "c"], "both"),
        (
            ["--upstream", "https://ehr.test", "--upstream-client-id", "c", "--upstream-key", "none.pem"],
            "No such file",
        ),
        (["--upstream", "https://ehr.test", "--upstream-token", "Bearer x"], "without spaces"),
        (["--upstream", "https://ehr.test", "--upstream-skip", "Observation"], "takes only"),
    ],
)
def test_wrong_usage_says_how_to_mend_it(db, flags, cause):
    with responses.RequestsMock():
        result = CliRunner().invoke(sync_command, ["--db", db, *flags])
    assert (result.exit_code, cause in result.output) == (2, True), result.output
