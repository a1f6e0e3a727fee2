import re
from random import Random

import pytest

from fhir_scoring.instruments import catalogue
from fhir_scoring.scoring.library import built_in
from fhir_scoring.testkit.valid_answers import valid_answers
from tests.support import forms
from tests.support.responses import bundle, resources, respond
from tests.web.pages import address_of, words

PAGE = "/app/patients/synthetic-1"


def score(client, *responses):
    assert client.post("/fhir/$score", json=bundle(*responses)).status_code == 200


def odi(points, day, **elements):
    return respond("odi", {f"q{number}": points for number in range(1, 11)}, authored=day, id=day, **elements)


def test_the_chart_places_results_by_date_and_the_margin_around_the_first(client):
    score(client, odi(1, "2026-01-11"), odi(3, "2026-01-01"), odi(2, "2026-02-10"))
    page = client.get(PAGE)
    chart = page.text.partition('class="chart"')[2]
    points = re.findall(r'<circle class="mark" cx="([0-9.]+)%" cy="([0-9.]+)%"', chart)
    # 60, 20 and 40 % on days 0, 10 and 40, between margins of 7 %; the detectable change is 16.
    assert [(float(x), float(y)) for x, y in points] == [(7, 40), (28.5, 80), (93, 60)]
    assert '<rect class="margin" y="24.0%" width="100%" height="32.0%"/>' in chart
    assert "20 points better since 1 Jan 2026. This is a detectable change." in words(page)
    assert "11 Jan 2026 20 %, Minimal disability" in words(page)


def test_a_change_inside_the_margin_is_called_so(client):
    later = respond(
        "odi", {f"q{number}": 3 if number > 1 else 5 for number in range(1, 11)}, authored="2026-02-01"
    )
    score(client, odi(3, "2026-01-01"), later)
    assert "4 points worse since 1 Jan 2026. This is less than a detectable change." in words(
        client.get(PAGE)
    )


def test_a_preliminary_result_is_marked_and_a_retracted_one_is_gone(client):
    score(client, odi(3, "2026-01-01"), odi(5, "2026-01-02"), odi(1, "2026-01-03", status="in-progress"))
    score(client, odi(5, "2026-01-02", status="entered-in-error"))
    shown = words(client.get(PAGE))
    assert "20 % Minimal disability Preliminary" in shown
    assert "2 Jan" not in shown
    assert "better since" not in shown


def test_left_and_right_are_never_one_course(client):
    answers = {f"q{number}": 2 for number in range(1, 21)}
    score(client, *(respond("lefs", answers | {"side": side}, id=side) for side in ("left", "right")))
    page = client.get(PAGE)
    assert page.text.count("<strong>40</strong>") == 4  # each side's score, and its line in the profile
    assert 'class="chart"' not in page.text


def test_an_earlier_self_harm_flag_is_still_shown_first(client):
    no = {f"q{number}": False for number in range(1, 10)}
    score(
        client,
        respond("dsm-depression", no | {"q9": True}, authored="2026-01-01"),
        respond("dsm-depression", no),
    )
    alert = client.get(PAGE).text.partition('role="alert">')[2].partition("</div>")[0]
    assert "DSM-IV depression screening checklist, 1 Jan 2026" in words(alert)


def test_the_whole_person_has_its_steps_and_a_worksheet_without_script(client):
    for system, percent in (("skin", 30), ("speech", 45)):
        score(client, respond("in2001-rating", {"system": system, "percent": percent}))
    page = client.get(PAGE)
    assert "60 % Meets the 40 % benefit threshold" in words(page)
    assert "45 + 30 × (90 − 45) / 90 = 60" in words(page)
    worksheet = client.get(address_of(page, "/worksheets/"))
    assert "Settled percentage 45" in words(worksheet)
    assert "script-src" not in worksheet.headers["Content-Security-Policy"]


def test_the_profile_has_the_chapters_of_the_operation(demo_app):
    client = demo_app.test_client()
    parameters = client.get("/fhir/Patient/demo-board/$icf-profile").json["parameter"]
    chapters = [one["part"][0]["valueCoding"]["code"] for one in parameters if one["name"] == "chapter"]
    page = client.get("/app/patients/demo-board")
    assert re.findall(r'<th scope="row"><span class="tag">(\w+)<', page.text) == chapters
    assert "b455.2 Exercise tolerance functions: moderate impairment" in words(page)


def test_a_score_is_explained_from_its_answers_for_its_own_patient_alone(client):
    score(client, odi(2, "2026-01-01"))
    address = address_of(client.get(PAGE), "/scores/")
    shown = words(client.get(address))
    assert "Self-care As usual, with added pain 2" in shown
    assert "Moderate disability This result" in shown
    assert client.get(address.replace("synthetic-1", "another")).status_code == 404


@pytest.mark.parametrize(
    "address", ["/app/patients?id=a/b", "/app/patients?id=..", "/app/forms/odi?patient=a,b"]
)
def test_what_is_no_id_is_refused(client, address):
    assert "is no patient id" in words(client.get(address))


def test_one_patient_can_have_a_result_of_every_instrument(client):
    names = catalogue.ids()
    score(client, *(respond(name, valid_answers(built_in(name), Random(2))) for name in names))
    page = client.get(PAGE)
    assert set(re.findall(r'href="/app/forms/([^"?]+)', page.text)) == set(names)
    assert page.text.count('class="card total"') == 2  # one for each guideline


def test_scores_whose_link_ids_end_alike_after_a_hash_each_have_their_own_explanation(client):
    sides = [forms.question(side, text=f"Reach, {side}") for side in ("left", "right")]
    totals = [forms.calculated(f"{side}#total", forms.answer(side)) for side in ("left", "right")]
    questionnaire = forms.form(*sides, *totals, id="own")
    assert client.put("/fhir/Questionnaire/own", json=questionnaire).status_code == 201
    score(client, respond(questionnaire, {"left": 2, "right": 2}))
    for found in resources(client.get("/fhir/Observation").json):
        shown = words(client.get(f"{PAGE}/scores/{found['id']}"))
        assert re.findall("Reach, (left|right)", shown) == [found["code"]["text"].removesuffix("#total")]
