"""Totals and classes that may lack a part, and what it takes to make them final."""

import pytest

from fhir_scoring.scoring import score_request
from fhir_scoring.server.bulk import running
from fhir_scoring.store.interface import Record
from fhir_scoring.store.recording import record
from tests.support.bulk import finished, lines, loaded, part, run, totals
from tests.support.responses import bundle, resources, respond, said

NDJSON = "application/fhir+ndjson"
# 45 with 20 is 56, which goes up to 60.
SKIN, HEARING = part("skin", "a", "skin", 45), part("hearing", "a", "hearing", 20)
OTHERS = part("other", "b", "skin", 10)
NOBODYS = HEARING | {"subject": {"reference": 7}}
BY_URL = part("by-url", "", "hearing", 20, subject={"reference": "https://ehr.example/fhir/Patient/a"})
ZUNG, MSPQ = (
    respond(name, {f"q{number}": 1 for number in range(1, count + 1)}, id=name)
    for name, count in (("zung-modified", 23), ("mspq", 22))
)


def as_bundle(api, *sent):
    return resources(api.post("$score", bundle(*sent)))


def as_lines(api, *sent, path="$score"):
    return resources(api.post(path, data=lines(*sent), content_type=NDJSON))


def as_unstored_lines(api, *sent):
    return as_lines(api, *sent, path="$score?persist=false")


def as_job(api, *sent):
    """With a batch for each subject."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(running, "BATCH", 1)
        headers = {"Prefer": "respond-async"}
        accepted = api.call(
            "POST", "$score", data=lines(*sent), content_type=NDJSON, headers=headers, expect=202
        )
        manifest = finished(api, accepted.headers["Content-Location"]).json
    files = manifest["output"] + manifest["error"]
    return [found for file in files for found in loaded(api.client.get(file["url"]).data)]


def as_stream(_, *sent):
    return loaded(run("score", "-", "--format", "ndjson", stdin=lines(*sent)).stdout)


def whole_person(api):
    return api.get("Patient/a/$whole-person")


def dram(found):
    (one,) = (each for each in found if each.get("identifier", [{}])[0].get("value", "").endswith("#dram"))
    return one


@pytest.mark.parametrize("stray", [NOBODYS, BY_URL])
def test_whole_person_keeps_the_doubt_of_a_stored_total(api, stray):
    as_bundle(api, SKIN, stray)
    reply = whole_person(api)
    assert totals(resources(reply)) == {"Patient/a": (45, "preliminary")}
    assert "in this total" in said(reply, "warning")
    assert "in this total" in api.client.get("/fhir/Patient/a/$worksheet").text


@pytest.mark.parametrize("send", [as_bundle, as_job])
@pytest.mark.parametrize("again", [[SKIN], [SKIN, OTHERS], [SKIN, OTHERS, NOBODYS]])
def test_a_resend_without_the_missing_part_changes_nothing(api, send, again):
    send(api, SKIN, OTHERS, NOBODYS)
    before = api.found("Observation")
    found = send(api, *again)
    assert totals(found)["Patient/a"] == (45, "preliminary")
    assert "may hold a part" in said(bundle(*found), "warning")
    assert api.found("Observation") == before


@pytest.mark.parametrize("edit", [{"status": "amended"}, {"encounter": {"reference": "Encounter/e"}}])
def test_an_edit_of_a_part_keeps_the_doubt(api, edit):
    as_bundle(api, SKIN, NOBODYS)
    api.put(part("skin", "a", "skin", 50, **edit))
    assert totals(resources(whole_person(api))) == {"Patient/a": (50, "preliminary")}


@pytest.mark.parametrize("send", [as_bundle, as_job])
def test_the_mended_whole_makes_every_total_final(api, send):
    send(api, SKIN, OTHERS, NOBODYS)
    found = send(api, SKIN, OTHERS, HEARING)
    expected = {"Patient/a": (60, "final"), "Patient/b": (10, "final")}
    assert totals(found) == totals(api.found("Observation")) == expected
    assert "taken as complete" in said(bundle(*found), "warning")
    assert totals(resources(whole_person(api))) == {"Patient/a": (60, "final")}


def test_all_parts_with_a_new_one_settle_that_total_alone(api):
    as_bundle(api, SKIN, OTHERS, NOBODYS)
    as_bundle(api, SKIN, HEARING)
    assert totals(api.found("Observation")) == {"Patient/a": (60, "final"), "Patient/b": (10, "preliminary")}


def test_a_large_request_without_all_its_parts_does_not_settle_a_total(api):
    as_bundle(api, SKIN, HEARING, NOBODYS | {"id": "nobodys"})
    assert totals(as_bundle(api, SKIN, OTHERS, ZUNG, MSPQ))["Patient/a"] == (60, "preliminary")


def test_a_retracted_spelling_raises_no_doubt(api):
    as_bundle(api, SKIN, BY_URL)
    found = as_bundle(api, SKIN, HEARING, BY_URL | {"status": "entered-in-error"})
    assert totals(found)["Patient/a"] == (60, "final")


def test_parts_that_are_retracted_and_reinstated_start_afresh(api):
    as_bundle(api, SKIN, NOBODYS)
    as_bundle(api, SKIN | {"status": "entered-in-error"})
    assert totals(as_bundle(api, SKIN | {"status": "amended"})) == {"Patient/a": (45, "amended")}


def test_a_part_that_was_only_unfinished_leaves_no_doubt(api):
    as_bundle(api, SKIN, HEARING | {"status": "in-progress"})
    assert totals(as_bundle(api, HEARING)) == {"Patient/a": (60, "final")}


@pytest.mark.parametrize(
    "note",
    [
        "A refused response has no readable subject or encounter, and may hold a part that belongs in "
        "this total. Mend it and send all again.",
        "The subject is also written 'https://ehr.example/fhir/Patient/a' here, and those parts are not in "
        "this total. If it is one person, write it one way.",
    ],
)
def test_a_stored_doubt_that_names_no_size_holds_too(api, note):
    total = as_bundle(api, SKIN)[-1]
    api.service.store.write(
        [Record(total | {"status": "preliminary", "note": [*total["note"], {"text": note}]})]
    )
    assert totals(as_bundle(api, SKIN)) == {"Patient/a": (45, "preliminary")}
    assert totals(as_bundle(api, SKIN, OTHERS))["Patient/a"] == (45, "final")


@pytest.mark.parametrize("send", [as_stream, as_lines, as_unstored_lines, as_job])
def test_a_class_is_preliminary_beside_an_unreadable_line(api, send):
    found = send(api, ZUNG, "{broken", MSPQ)
    assert dram(found)["status"] == "preliminary"
    assert "could not be read" in dram(found)["note"][-1]["text"]
    assert "so they are preliminary" in said(bundle(*found), "warning")
    assert dram(send(api, ZUNG, MSPQ))["status"] == "final"


def test_one_form_sent_again_does_not_settle_a_class(api):
    as_lines(api, ZUNG, "{broken", MSPQ)
    before = dram(api.found("Observation"))
    assert dram(as_bundle(api, MSPQ)) == before
    assert before["status"] == "preliminary"


def test_beside_an_ehr_the_stored_forms_of_an_encounter_do_not_count_as_sent(api):
    visit = {"encounter": {"reference": "Encounter/e"}}
    as_lines(api, ZUNG | visit, "{broken", MSPQ | visit)
    as_bundle(api, SKIN | visit, HEARING | visit, NOBODYS | {"id": "nobodys"})
    scored = score_request(bundle(MSPQ | visit, SKIN | visit, OTHERS))
    record(api.service.store, scored, forward=True)
    assert dram(scored.combined)["status"] == "preliminary"
    assert totals(scored.combined)["Patient/a"] == (60, "preliminary")


def at(encounter, response):
    return response | {"encounter": {"reference": encounter}}


def whole_persons(found):
    current = (each for each in found if each.get("status") != "entered-in-error")
    return sorted(totals([each])["Patient/a"] for each in current if totals([each]))


@pytest.mark.parametrize("send", [as_bundle, as_lines, as_job, as_stream])
def test_an_encounter_written_two_ways_has_preliminary_totals(api, send):
    found = send(api, at("Encounter/e", SKIN), at("https://ehr.example/fhir/Encounter/e", HEARING))
    assert whole_persons(found) == [(20, "preliminary"), (45, "preliminary")]
    assert "encounter is also written 'Encounter/e'" in said(bundle(*found), "warning")


def test_writing_the_encounter_one_way_settles_its_total(api):
    skin = at("Encounter/e", SKIN)
    as_bundle(api, skin, at("https://ehr.example/fhir/Encounter/e", HEARING))
    assert whole_persons(as_bundle(api, skin)) == [(45, "preliminary")]
    assert whole_persons(as_bundle(api, skin, at("Encounter/e", HEARING))) == [(60, "final")]
