"""What `$score` stores."""

from concurrent.futures import ThreadPoolExecutor
from hashlib import blake2b
from threading import Barrier

import pytest
from sqlalchemy import event, exc

from tests.server.samples import bundle, form, rating, response, scores
from tests.support.server import resources, said

FIRST = {"total": (3, "final", 1), "twice": (2, "final", 1)}


def stored(api):
    return api.found("QuestionnaireResponse"), api.found("Observation")


def at_once(apis, bodies):
    barrier = Barrier(len(bodies))

    def send(api, body):
        barrier.wait()
        return api.client.post("/fhir/$score", json=body)

    with ThreadPoolExecutor(len(bodies)) as pool:
        return list(pool.map(send, apis, bodies))


def test_the_reply_shows_what_is_stored(site):
    reply = site.post("$score", response())
    assert scores(reply) == FIRST
    for observation in resources(reply, "Observation"):
        assert site.get(f"Observation/{observation['id']}") == observation
        assert site.get(observation["derivedFrom"][0]["reference"])["item"] == response()["item"]


@pytest.mark.parametrize(
    "sent", [response(), response(identifier=None, id="own"), response(identifier=None, authored=None)]
)
def test_a_resend_changes_nothing(site, sent):
    first, before = site.post("$score", sent), stored(site)
    assert resources(site.post("QuestionnaireResponse/$score", sent)) == resources(first)
    assert stored(site) == before


def test_the_same_response_at_once_on_several_servers_is_stored_once(site, make_api):
    replies = at_once([site, site, make_api(), make_api()], [response()] * 4)
    assert [scores(reply.json) for reply in replies] == [FIRST] * 4
    assert [len(each) for each in stored(site)] == [1, 2]


def test_a_response_twice_in_one_bundle_is_stored_once(site):
    for _ in range(2):
        reply = site.post("$score", bundle(response(), response()))
        assert len(resources(reply, "Observation")) == 2
        assert scores(site.found("Observation")) == FIRST


def test_an_edit_amends_the_scores_that_it_changes_and_keeps_their_history(site):
    site.post("$score", response())
    for _ in range(2):
        reply = site.post("$score", response(b=5))
        assert scores(reply) == {"total": (6, "amended", 2), "twice": (2, "final", 1)}
    (total,) = site.found("Observation?status=amended")
    versions = resources(site.get(f"Observation/{total['id']}/_history"))
    assert [each["valueQuantity"]["value"] for each in versions] == [6, 3]
    assert [len(each) for each in stored(site)] == [1, 2]


def test_a_response_marked_amended_amends_all_its_scores(site):
    site.post("$score", response())
    reply = site.post("$score", response(b=5, status="amended"))
    assert scores(reply) == {"total": (6, "amended", 2), "twice": (2, "amended", 2)}


def test_finishing_a_response_makes_its_scores_final(site):
    assert scores(site.post("$score", response(status="in-progress")))["total"] == (3, "preliminary", 1)
    for _ in range(2):
        assert scores(site.post("$score", response(b=5)))["total"] == (6, "final", 2)


def test_a_score_that_no_longer_exists_is_retracted_until_it_returns(site):
    site.post("$score", response())
    site.put(form(scores=["total"]))
    for _ in range(2):
        assert scores(site.post("$score", response()))["twice"] == (2, "entered-in-error", 2)
    site.put(form())
    assert scores(site.post("$score", response()))["twice"] == (2, "amended", 3)


def test_entered_in_error_retracts_every_score(site):
    site.post("$score", response())
    for _ in range(2):
        reply = site.post("$score", response(status="entered-in-error"))
        assert scores(reply) == {"total": (3, "entered-in-error", 2), "twice": (2, "entered-in-error", 2)}
    assert site.found("Observation?status:not=entered-in-error") == []


@pytest.mark.parametrize("elements", [{}, {"identifier": None, "id": "own"}])
@pytest.mark.parametrize(
    "other", [{"patient": "p2"}, {"subject": None}, {"patient": "p2", "status": "entered-in-error"}]
)
def test_a_key_stored_for_another_subject_is_a_conflict(site, elements, other):
    site.post("$score", response(**elements))
    before = stored(site)
    assert "another subject" in said(site.post("$score", response(a=9, **other, **elements), expect=409))
    assert stored(site) == before


def test_a_conflict_sinks_its_neighbours_only_in_a_transaction(site):
    site.post("$score", response())
    members = response(patient="p2"), response("r2", patient="p2")
    site.post("$score", bundle(*members, kind="transaction"), expect=409)
    assert site.found("Observation?patient=p2") == []
    assert "another subject" in said(resources(site.post("$score", bundle(*members)), "OperationOutcome")[0])
    assert scores(site.found("Observation?patient=p2")) == FIRST


def test_a_new_identifier_whose_id_is_taken_gets_another_id(site):
    site.post("$score", response(id="1"))
    for _ in range(2):
        reply = site.post("$score", response("r2", patient="p2", id="1"))
        assert scores(reply) == FIRST
    source = resources(reply, "Observation")[0]["derivedFrom"][0]["reference"]
    assert site.get(source)["subject"] == {"reference": "Patient/p2"}
    assert site.get("QuestionnaireResponse/1")["subject"] == {"reference": "Patient/p1"}


def test_an_id_that_belongs_to_another_key_is_a_conflict(site):
    site.post("$score", response(id="1"))
    site.post("$score", response(identifier=None, id="1"), expect=409)


def test_a_refused_response_stores_nothing(site):
    site.post("$score", response(a="many"), expect=422)
    assert stored(site) == ([], [])
    site.post("$score", bundle(response(a="many"), response("r2")))
    assert [each["identifier"]["value"] for each in site.found("QuestionnaireResponse")] == ["r2"]


def test_a_failure_at_any_statement_stores_nothing_and_a_retry_stores_once(site):
    sent = bundle(rating("r1", "vision", 75), rating("r2", "hearing", 50), response("r3"))
    left = None

    @event.listens_for(site.service.store.stored.database.engine, "before_cursor_execute")
    def fail(*_):
        nonlocal left
        if left is not None and (left := left - 1) == 0:
            raise exc.OperationalError("", (), OSError("disk I/O error"))

    for statement in range(1, 100):
        left = statement
        reply = site.client.post("/fhir/$score", json=sent)
        left = None
        if reply.status_code == 200:
            break
        assert (reply.status_code, reply.headers["Retry-After"]) == (503, "1")
        assert stored(site) == ([], [])
    assert statement > 10
    assert [len(each) for each in stored(site)] == [3, 5]


def test_references_within_a_bundle_are_stored_resolved(site):
    uuid = "urn:uuid:0c3151bd-1cbf-4d64-b04d-cd9187a4c6e0"
    sent = bundle(
        {"resourceType": "Patient", "id": "p7"},
        response(subject={"reference": uuid}),
        response("r2", subject={"reference": "Patient?identifier=urn:example:mrn|42"}),
    )
    sent["entry"][0]["fullUrl"] = uuid
    site.post("$score", sent)
    assert scores(site.found("Observation?patient=p7")) == FIRST
    assert scores(site.found("Observation?patient:identifier=urn:example:mrn|42")) == FIRST
    assert "urn:uuid" not in str([each["subject"] for kind in stored(site) for each in kind])


def test_an_identifier_sent_as_an_array_of_one_is_accepted_with_a_warning(site):
    reply = site.post("$score", response(identifier=[response()["identifier"]]))
    assert "identifier" in said(resources(reply, "OperationOutcome")[0])
    assert scores(site.post("$score", response())) == FIRST
    assert len(site.found("QuestionnaireResponse?identifier=urn:example:responses|r1")) == 1


def test_the_stored_whole_person_follows_its_parts(api):
    def total(sent):
        return scores(api.post("$score", sent))["whole-person"]

    # 75 with 50 is 88, so 90; 75 with 20 is 80.
    both = bundle(rating("r1", "vision", 75), rating("r2", "hearing", 50))
    assert total(both) == total(both) == (90, "final", 1)
    assert total(rating("r2", "hearing", 20)) == (80, "amended", 2)
    assert total(rating("r2", "hearing", 20, status="entered-in-error")) == (75, "amended", 3)
    assert total(rating("r1", "vision", 75, status="entered-in-error"))[1] == "entered-in-error"


def test_a_part_that_changes_its_key_or_its_form_leaves_the_total(site):
    def totals():
        current = site.found("Observation?code=whole-person&status:not=entered-in-error")
        return [each["valueQuantity"]["value"] for each in current]

    site.post("$score", bundle(rating("r1", "vision", 75), rating("r2", "hearing", 50, id="2")))
    site.put(rating("r3", "hearing", 20, id="2"))
    assert totals() == [80]
    site.put(response("r3", id="2"))
    assert totals() == [75]


def test_parts_that_are_edited_at_once_all_reach_the_total(api, make_api):
    systems = "vision", "hearing", "speech"
    api.post("$score", bundle(*(rating(system, system, 10) for system in systems)))
    parts = [rating(system, system, 50) for system in systems]
    assert [reply.status_code for reply in at_once([api, make_api(), make_api()], parts)] == [200] * 3
    # 50 with 50 is 75; with 50 again, 88, so 90.
    assert scores(api.found("Observation"))["whole-person"][0] == 90


def hashed_form():
    hashed = form()
    hashed["item"][-1]["linkId"] = "x#total"
    return hashed


def id_from_identifier(observation):
    (identifier,) = observation["identifier"]
    return blake2b(f"{identifier['system']}\0{identifier['value']}".encode(), digest_size=16).hexdigest()


def test_unstored_scores_that_share_an_identifier_have_ids_of_their_own(api):
    sent = bundle(hashed_form(), response("k"), response("k#x", a=7, patient="p2"))
    found = resources(api.post("$score?persist=false&explain=true", sent), "Observation")
    assert [each["identifier"][0]["value"] for each in found] == [
        "k#total",
        "k#x#total",
        "k#x#total",
        "k#x#x#total",
    ]
    assert len({each["id"] for each in found}) == 4
    assert [each["id"] == id_from_identifier(each) for each in found] == [True, False, True, False]


def test_a_stored_score_has_the_id_of_its_identifier_whatever_its_link_id(api):
    found = resources(api.post("$score?explain=true", bundle(hashed_form(), response("k"))), "Observation")
    assert [(each["id"] == id_from_identifier(each), "extension" in each) for each in found] == [
        (True, True)
    ] * 2


@pytest.mark.parametrize("together", [True, False])
def test_a_key_and_a_link_id_that_hold_a_hash_never_take_another_responses_score(api, together):
    api.put(hashed_form(), expect=201)
    # Both have a score named k#x#total.
    first, second = response("k"), response("k#x", a=7, patient="p2")
    if not together:
        api.post("$score", first)
    reply = api.post("$score", bundle(first, second) if together else second, expect=200 if together else 409)
    assert "'k#x#total'" in said(reply, "error")
    api.post("$score", first)
    assert {
        each["identifier"][0]["value"]: (
            each["subject"]["reference"],
            each["valueQuantity"]["value"],
            each["meta"]["versionId"],
        )
        for each in api.found("Observation")
    } == {"k#total": ("Patient/p1", 1 + 2, "1"), "k#x#total": ("Patient/p1", 2 * 1, "1")}
