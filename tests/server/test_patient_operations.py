"""`$change`, `$whole-person`, `$worksheet`, and stored results that span several responses."""

from base64 import b64decode

import pytest

from fhir_scoring import score
from fhir_scoring.fhir import urls
from fhir_scoring.scoring.assessments import totals_over
from tests.support.forms import built, rating
from tests.support.instruments import lefs, mspq, zung
from tests.support.responses import bundle, observations, resources, respond, said, value_of, values

PATIENT = "Patient/synthetic-1"
HEARING = {
    f"{side}-{tone}": level
    for side, level in (("right", 45), ("left", 85))
    for tone in (500, 1000, 2000, 3000, 4000)
}


def changes(api, query=""):
    found = []
    for change in api.get(f"{PATIENT}/$change{query}")["parameter"]:
        parts = {part["name"]: value_of(part) for part in change["part"] if part["name"] != "side"}
        found.append(
            parts
            | {"note": " ".join(part["valueString"] for part in change["part"] if part["name"] == "note")}
        )
    return found


@pytest.mark.parametrize(
    ("latest", "direction", "detectable"),
    [(49, "better", True), (48, "better", False), (31, "worse", True), (40, "unchanged", False)],
)
def test_change_is_judged_against_the_minimal_detectable_change(api, latest, direction, detectable):
    api.post("$score", bundle(lefs(latest, "2026-03-01"), lefs(40, "2026-01-01"), lefs(70, "2026-02-01")))
    (change,) = changes(api)
    assert (change["baseline"], change["latest"], change["difference"]) == (40, latest, latest - 40)
    assert (change["direction"], change["detectable"], change["threshold"], change["note"]) == (
        direction,
        detectable,
        9,
        "",
    )
    assert "Noteboom" in change["threshold-source"]


def test_sides_and_patients_are_kept_apart_and_dates_narrow_the_course(api):
    other = {"subject": {"reference": "Patient/synthetic-2"}}
    left = [lefs(total, f"2026-0{month}-01", "left") for month, total in ((1, 10), (2, 20), (3, 50))]
    api.post("$score", bundle(*left, lefs(60, "2026-04-01", "right"), lefs(0, "2026-05-01", "left", **other)))
    assert sorted((change["baseline"], change["latest"]) for change in changes(api)) == [(10, 50), (60, 60)]
    assert [change["difference"] for change in changes(api, "?instrument=lefs&from=2026-02&to=2026-03")] == [
        30
    ]
    api.get(f"{PATIENT}/$change?form=2026", expect=400)


@pytest.mark.parametrize(
    ("baseline", "words"),
    [(72, "ceiling of 80 for a detectable improvement"), (8, "floor of 0 for a detectable worsening")],
)
def test_a_baseline_too_near_an_end_is_said_to_be(api, baseline, words):
    api.post("$score", bundle(lefs(baseline, "2026-01-01"), lefs(40, "2026-02-01")))
    assert words in changes(api)[0]["note"]


def test_no_threshold_and_results_left_out_are_said(api):
    first, second = zung(30, id="a", authored="2026-01-01"), zung(10, id="b", authored="2026-02-01")
    api.post("$score", bundle(first, second, zung(60, id="c", authored="2026-03-01", status="in-progress")))
    (change,) = changes(api)
    assert (change["difference"], change["direction"], "detectable" in change) == (-20, "better", False)
    assert "No published minimal detectable change" in change["note"]
    assert "1 more left out" in change["note"]


def test_a_stored_dram_class_follows_its_forms(api):
    first = observations(api.post("$score", bundle(zung(20), mspq(5))))["dram"]
    second = observations(api.post("$score", mspq(20)))["dram"]
    assert (second["id"], value_of(second), second["status"]) == (
        first["id"],
        "distressed-somatic",
        "amended",
    )
    api.post("$score", zung(20, status="entered-in-error"))
    assert api.get(f"Observation/{first['id']}")["status"] == "entered-in-error"


def test_asking_for_more_changes_nothing_stored(api):
    api.post("$score", rating("a", "skin", 30))
    reply = api.post("$score?explain=true&norms=all&report=true", rating("a", "skin", 30))
    assert "Step 1" in observations(reply)["impairment"]["note"][-1]["text"]
    assert {(found["meta"]["versionId"], len(found["note"])) for found in api.found("Observation")} == {
        ("1", 1)
    }


def totals(api, query=""):
    return [value_of(found) for found in resources(api.get(f"{PATIENT}/$whole-person{query}"), "Observation")]


def test_whole_person_combines_what_separate_requests_stored_and_follows_it(api):
    assert totals(api) == []
    api.post("$score", rating("a", "skin", 75))
    assert "leaves out" in said(api.post("$score", rating("b", "vision", 50)), "warning")
    api.post("$score", rating("c", "vision", 30, "in2001"))
    assert totals(api, "?guideline=pria") == [90]
    api.post("$score", rating("a", "skin", 25))
    assert sorted(totals(api)) == [30, 65]
    api.post("$score", rating("b", "vision", 50, status="entered-in-error"))
    assert totals(api, "?guideline=pria&encounter=none") == [25]


def test_a_refused_part_withholds_the_stored_total_until_it_is_mended(api):
    api.post("$score", bundle(rating("a", "skin", 75), rating(None, "vision", 500)))
    assert totals(api) == [None]
    assert values(api.post("$score", rating("a", "skin", 70)))["whole-person"] is None
    assert values(api.post("$score", rating(None, "vision", 50)))["whole-person"] == 85
    assert totals(api) == [85]


def test_the_same_loss_entered_twice_warns(api):
    reply = api.post("$score", bundle(respond("pria-hearing", HEARING), rating("r", "hearing", 10)))
    assert "both rate the hearing system" in said(reply, "warning")


def test_a_limb_form_and_an_amputation_of_that_limb_warn(api):
    def limb(side):
        return respond(
            "in2001-lower-limb", {"side": side, "hip-flexion": 70, "hip-abduction": 30, "hip-rotation": 30}
        )

    stump = respond(
        "in2001-amputation", {"amputation": [{"side": "left", "level": "syme", "prosthesis-unfit": False}]}
    )
    assert "both rate the left lower limb" in said(
        api.post("$score?persist=false", bundle(limb("left"), stump)), "warning"
    )
    assert "both rate" not in said(api.post("$score?persist=false", bundle(limb("right"), stump)))


@pytest.mark.parametrize(
    ("span", "total", "verdict"),
    [
        ("10..20", [18.9, 27.8], "not-met"),
        ("30..40", [36.7, 45.6], "undecided"),
        ("40..50", [45.6, 54.4], "met"),
    ],
)
def test_a_range_carries_through_to_the_total_and_the_threshold(api, tmp_path, span, total, verdict):
    source = f"""
    guideline: in2001
    items: {{grade: {{label: Class, options: {{1: One}}}}}}
    scores: {{impairment: {{label: Impairment, classes: {{1: {span}}}, of: grade, icf: [b8]}}}}
    """
    questionnaire = built(tmp_path, source)
    reply = api.post(
        "$score",
        bundle(questionnaire, respond(questionnaire, {"grade": 1}), rating("r", "vision", 10, "in2001")),
    )
    found = observations(reply)["whole-person"]
    assert (value_of(found), found["interpretation"][0]["coding"][0]["code"]) == (
        total,
        f"threshold-{verdict}",
    )
    assert totals(api) == [total]


def test_the_report_groups_parts_and_total_with_a_worksheet_in_which_text_stays_text(api):
    # Ears 30 and 90 give (5 x 30 + 90) / 6 = 40; with 20 that is 52, and goes up to 55.
    subject = {"reference": PATIENT, "display": "<script>alert(1)</script>"}
    api.post(
        "$score",
        bundle(respond("pria-hearing", HEARING, id="ears", subject=subject), rating("r", "skin", 10)),
    )
    reply = api.post("$score?report=true", rating("r", "skin", 20, subject=subject, identifier=None))
    (report,) = resources(reply, "DiagnosticReport")
    total = observations(reply)["whole-person"]
    assert {source["reference"] for source in total["derivedFrom"]} < {
        found["reference"] for found in report["result"]
    }
    assert report["category"][0]["coding"][0]["system"] == urls.CATEGORY_CODES
    page = b64decode(report["presentedForm"][0]["data"]).decode()
    for words in (
        "85 dB",
        "(5 × min(30, 90) + max(30, 90)) / 6",
        "40 + 20 × (100 − 40) / 100 = 52",
        "55 %",
        "of 1996",
        "Signature",
    ):
        assert words in page
    assert "<script>" not in page
    assert "&lt;script&gt;" in page
    printed = api.client.get(f"/fhir/{PATIENT}/$worksheet", headers={"Accept": "text/html"})
    assert (printed.mimetype, "default-src 'none'" in printed.headers["Content-Security-Policy"]) == (
        "text/html",
        True,
    )
    assert "40 + 20 × (100 − 40) / 100 = 52" in printed.text


@pytest.mark.parametrize("key", ["b", None])
def test_an_unrelated_part_does_not_mend_a_refused_one_but_a_retraction_lifts_it(api, key):
    refused = rating(key, "vision", 600, authored="2026-03-02" if key is None else "01/02/2026")
    api.post("$score", bundle(rating("a", "hearing", 20), refused))
    api.post("$score", rating("c", "skin", 5))
    assert totals(api) == [None]
    api.post("$score", refused | {"status": "entered-in-error", "authored": "2026-03-02"})
    assert totals(api) == [25]  # 20 with 5 is 24


def test_a_whole_assessment_sent_anew_supersedes_its_refused_part(api):
    api.post("$score", bundle(rating(None, "hearing", 20), rating(None, "eyes", 50)))
    assert (
        values(api.post("$score", bundle(rating(None, "hearing", 20), rating(None, "vision", 50))))[
            "whole-person"
        ]
        == 60
    )
    assert totals(api) == [60]


@pytest.mark.parametrize("keys", ["ab", "ba"])
def test_of_two_ratings_of_one_date_the_later_sent_counts_everywhere(api, keys):
    reply = api.post("$score", bundle(rating(keys[0], "vision", 60), rating(keys[1], "vision", 10)))
    assert [values(reply)["whole-person"]] == totals(api) == [10]


@pytest.mark.parametrize("order", [1, -1])
def test_a_part_that_is_both_scored_and_refused_holds_the_total_until_it_comes_again(api, order):
    skin, vision = rating("a", "skin", 45), rating("b", "vision", 20)
    sent = bundle(skin, *[vision, rating("b", "vision", 600)][::order])
    api.post("$score", sent)
    before = api.found("Observation")
    api.post("$score", sent)
    assert api.found("Observation") == before
    assert [values(api.post("$score", skin))["whole-person"]] == totals(api) == [None]
    assert [values(api.post("$score", vision))["whole-person"]] == totals(api) == [60]


@pytest.mark.parametrize("key", ["b", None])
def test_mending_one_refused_part_does_not_lift_another(api, key):
    skin = rating("a", "skin", 15)
    api.post("$score", bundle(skin, rating(key, "vision", 700), rating("c", "hearing", 500)))
    reply = api.post("$score", bundle(skin, rating(key, "vision", 7)))
    assert [values(reply)["whole-person"]] == totals(api) == [None]
    assert [values(api.post("$score", rating("c", "hearing", 5)))["whole-person"]] == totals(api) == [25]


@pytest.mark.parametrize(
    ("refused", "new"), [(["vision", "hearing"], "blood"), (["eyes", "ears"], "vision"), (["vision"], "skin")]
)
def test_each_refused_part_needs_another_in_its_place(api, refused, new):
    skin = rating("a", "skin", 45)
    api.post("$score", bundle(skin, *(rating(None, system, 600) for system in refused)))
    reply = api.post("$score", bundle(skin, rating(None, new, 20)))
    assert [values(reply)["whole-person"]] == totals(api) == [None]


def test_a_failed_attempt_at_mending_takes_the_place_of_the_refused_part(api):
    for system in ("eyes", "eye", "vision"):
        api.post("$score", bundle(rating(None, "skin", 45), rating(None, system, 20)))
    assert totals(api) == [60]


@pytest.mark.parametrize("is_other_retracted", [False, True])
def test_a_total_whose_every_part_has_a_refused_amendment_has_no_value(api, is_other_retracted):
    first = api.post("$score", bundle(rating("a", "skin", 30), rating("b", "vision", 10)))
    other = rating("a", "skin", 450, status="entered-in-error" if is_other_retracted else "amended")
    anothers = rating("z", "skin", 5, subject={"reference": "Patient/synthetic-2"})
    api.post("$score", bundle(other, rating("b", "vision", 200, status="amended"), anothers))
    address = f"Observation/{observations(first)['whole-person']['id']}"
    assert [value_of(api.get(address))] == totals(api) == [None]
    api.post("$score", rating("a", "skin", 45, status="amended"))
    assert totals(api) == [None]
    api.post("$score", rating("b", "vision", 20, status="amended"))
    assert totals(api) == [60]


def test_of_two_ratings_of_one_date_an_amended_one_is_the_later_sent(api):
    api.post("$score", bundle(rating("a", "vision", 60), rating("b", "vision", 10)))
    reply = api.post("$score", rating("a", "vision", 50, status="amended"))
    assert [values(reply)["whole-person"]] == totals(api) == [50]
    assert [values(api.post("$score", rating("b", "vision", 10)))["whole-person"]] == totals(api) == [50]


@pytest.mark.parametrize("keys", ["ab", "ba"])
def test_the_later_sent_rating_still_counts_when_two_totals_become_one(api, keys):
    earlier, later = rating(keys[0], "vision", 60), rating(keys[1], "vision", 10)
    api.post("$score", earlier)
    api.post("$score", later)
    found = resources(api.post("$score", bundle(earlier, later)), "Observation")
    (total,) = (each for each in found[2:] if each["status"] != "entered-in-error")
    assert [value_of(total)] == totals(api) == [10]


def test_change_compares_whole_assessments_and_not_their_halves(api):
    for key, system, percent, visit, date in (
        ("a", "vision", 60, "e1", "01-01"),
        ("b", "hearing", 20, "e1", "01-02"),
        ("c", "vision", 50, "e2", "06-01"),
    ):
        api.post(
            "$score",
            rating(
                key, system, percent, encounter={"reference": f"Encounter/{visit}"}, authored=f"2026-{date}"
            ),
        )
    for query in ("", "?from=2026-01-02"):
        (total,) = [change for change in changes(api, query) if change["code"] == "whole-person"]
        assert (total["baseline"], total["latest"]) == (70, 50)  # 60 with 20 is 68


def test_results_of_one_date_give_no_direction(api):
    api.post("$score", bundle(lefs(20, "2026-01-01") | {"id": "b"}, lefs(60, "2026-01-01") | {"id": "a"}))
    (change,) = changes(api)
    assert ("direction" in change, "same date" in change["note"]) == (False, True)


def test_the_later_stored_rating_is_told_by_the_instant_and_not_by_its_text():
    """As an EHR stamps them in the night when the clocks go back."""
    stamps = {60: "2026-10-25T02:45:00+02:00", 10: "2026-10-25T02:15:00+01:00"}
    stored = [
        observations(score(rating(f"r{percent}", "vision", percent)))["impairment"]
        | {"meta": {"lastUpdated": stamp}}
        for percent, stamp in stamps.items()
    ]
    ((total, _),) = totals_over(PATIENT, stored)
    assert value_of(total) == 10
