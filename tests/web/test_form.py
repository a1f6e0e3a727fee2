import json
import re

import pytest

from fhir_scoring.fhir import urls
from fhir_scoring.instruments import catalogue
from fhir_scoring.scoring.library import built_in
from fhir_scoring.web.forms.fields import names_of
from tests.support.forms import question
from tests.support.needs import shared
from tests.support.responses import resources
from tests.support.server import assert_valid
from tests.web.pages import OpenForm, controls, errors, words

NPRS = controls("nprs", {"q1": 4, "q2": 8, "q3": 3})
MARKUP = "<img src=x>\"'&"


def stored(client, resource_type):
    return resources(client.get(f"/fhir/{resource_type}").json)


def site_form(client, *items, **elements):
    questionnaire = {"resourceType": "Questionnaire", "id": "site", "status": "active", "item": list(items)}
    reply = client.put(
        "/fhir/Questionnaire/site", json=questionnaire | {"url": "urn:example:site"} | elements
    )
    assert reply.status_code == 201, reply.text
    return OpenForm(client, "/app/forms/site?patient=p1")


def item(link_id, kind, **elements):
    return question(link_id, kind, text=link_id, **elements)


def points(*weights):
    url = "http://hl7.org/fhir/StructureDefinition/itemWeight"
    coded = ({"system": "urn:example:points", "code": str(weight)} for weight in weights)
    options = [
        {"valueCoding": one, "extension": [{"url": url, "valueDecimal": int(one["code"])}]} for one in coded
    ]
    return {"answerOption": options}


@pytest.mark.parametrize("instrument", catalogue.ids())
def test_every_published_form_has_a_control_for_each_question(demo_app, instrument):
    form = OpenForm(demo_app.test_client(), f"/app/forms/{instrument}")
    names = names_of(built_in(instrument))
    asked = {name for question, name in names.items() if question.type != "group" and not question.computed}
    assert set(re.findall(r' name="(q[0-9]+)(?:-@)*"', form.page.text)) == asked
    entries = {f"{name}-entry": "1" for question, name in names.items() if question.has_entries}
    state = form.preview(entries)
    assert state["messages"] == []
    assert state["summary"] == "No score yet."


def test_the_preview_scores_and_stores_nothing(client):
    answers = {f"q{number}": 2 for number in range(1, 11)}
    state = OpenForm(client, "/app/forms/odi?patient=p1").preview(controls("odi", answers))
    assert state["summary"] == "Disability: 40 %, Moderate disability."  # 20 of 50
    assert stored(client, "Observation") == []


def test_saving_twice_stores_once_with_the_users_own_time(client):
    form = OpenForm(client, "/app/forms/nprs?patient=p1")
    first, second = form.save(NPRS), form.save(NPRS)
    assert first.json == second.json
    (response,) = stored(client, "QuestionnaireResponse")
    assert_valid(response)
    assert (response["meta"]["versionId"], response["authored"]) == ("1", "2026-03-02T09:30:00+05:30")
    assert sorted(one["valueQuantity"]["value"] for one in stored(client, "Observation")) == [3, 4, 5, 8]
    assert "Saved: Numeric Pain Rating Scale" in words(client.get(first.json["location"]))


def test_a_link_cannot_claim_that_something_was_saved(client):
    assert "Saved" not in words(client.get("/app/patients/p1?saved=1"))


def test_an_earlier_day_is_kept_and_a_later_or_missing_one_refused(client):
    form = OpenForm(client, "/app/forms/nprs?patient=p1")
    for day in ("2999-01-01", "", "0026-01-01"):
        assert "today or an earlier day" in errors(form.save(NPRS | {"day": day}))
    form.save(NPRS | {"day": "2025-12-31"})
    assert stored(client, "QuestionnaireResponse")[0]["authored"] == "2025-12-31"


def test_a_score_without_a_value_is_saved_only_once_confirmed(client):
    form, partial = OpenForm(client, "/app/forms/nprs?patient=p1"), controls("nprs", {"q1": 4, "q2": 8})
    assert "Waiting for: Least pain" in words(form.preview(partial)["html"])
    assert form.save(partial).json["confirm"]
    assert stored(client, "Observation") == []
    assert form.save(partial | {"anyway": "yes"}).status_code == 200
    assert "nothing to save" in errors(form.save({"anyway": "yes"}))


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("101", "at most 100 %"),
        ("1,500", "needs a number"),
        ("NaN", "needs a number"),
        ("1" * 16, "15 digits"),
    ],
)
def test_a_bad_number_is_named_at_its_item_and_gives_no_score(client, typed, said):
    form = OpenForm(client, "/app/forms/in2001-rating?patient=p1")
    posted = controls("in2001-rating", {"system": "skin", "percent": typed})
    state = form.preview(posted)
    (message,) = state["messages"]
    assert (message["name"], message["severity"]) == ("q2", "error")
    assert said in message["text"]
    assert "No value" in words(state["html"])
    assert form.save(posted | {"anyway": "yes"}).status_code == 422


def test_a_decimal_comma_is_read(client):
    posted = controls("in2001-rating", {"system": "skin", "percent": " 12,5 "})
    assert OpenForm(client, "/app/forms/in2001-rating").preview(posted)["summary"] == "Impairment: 12.5 %."


def test_another_unit_is_converted(client):
    answers = {"sex": "male", "age": 30, "height": 127, "disproportionate": True, "pathology": True}
    posted = controls("in2001-short-stature", answers) | {"q2-unit": "cm"}
    # 127 cm is 50 in, 9.84 below the limit of 64.64 - 2 x 2.40: nine whole inches at 4 %.
    assert "36 %" in OpenForm(client, "/app/forms/in2001-short-stature").preview(posted)["summary"]


def test_a_forms_own_check_warns_at_the_item_that_it_names(client):
    (message,) = OpenForm(client, "/app/forms/nprs").preview(controls("nprs", {"q1": 9, "q2": 8, "q3": 1}))[
        "messages"
    ]
    assert (message["name"], message["severity"]) == ("q1", "warning")


def test_the_self_harm_flag_stands_despite_an_error_elsewhere(client):
    posted = controls("dsm-depression", {"q1": "perhaps", "q9": True})
    state = OpenForm(client, "/app/forms/dsm-depression").preview(posted)
    assert [message["severity"] for message in state["messages"]] == ["error", "alert"]
    assert state["summary"].startswith("Self-harm flag.")


def test_skip_logic_is_settled_in_each_entry_and_skipped_answers_are_not_saved(client):
    when = [{"question": "hurts", "operator": "=", "answerBoolean": True}]
    inner = [item("hurts", "boolean"), item("how", "choice", enableWhen=when, **points(1, 5))]
    form = site_form(client, item("joint", "group", repeats=True, item=inner))
    posted = {"q0-entry": ["3", "4", "9"], "q1-4": "yes", "q2-4": "1", "q1-9": "no", "q2-9": "0"}
    state = form.preview(posted)
    assert [state["enabled"][f"q2-{token}"] for token in (3, 4, 9)] == [False, True, False]
    form.save(posted)
    (response,) = stored(client, "QuestionnaireResponse")
    assert [[one["linkId"] for one in entry["item"]] for entry in response["item"]] == [
        ["hurts", "how"],
        ["hurts"],
    ]
    assert stored(client, "Observation")[0]["valueQuantity"]["value"] == 5


def test_each_type_of_item_is_saved_as_valid_fhir(client):
    typed = {
        "date": ("2026-01-31", {"valueDate": "2026-01-31"}),
        "dateTime": ("2026-01-31T10:00", {"valueDateTime": "2026-01-31T10:00:00+05:30"}),
        "time": ("14:30", {"valueTime": "14:30:00"}),
        "text": ("Two\nlines", {"valueString": "Two\nlines"}),
        "url": ("urn:example:a", {"valueUri": "urn:example:a"}),
        "integer": ("-3", {"valueInteger": -3}),
        "quantity": ("1.5", {"valueQuantity": {"value": 1.5}}),
        "reference": ("Practitioner/1", {"valueReference": {"reference": "Practitioner/1"}}),
    }
    others = [item("open", "open-choice", **points(1)), item("points", "choice", **points(2))]
    form = site_form(client, *(item(kind, kind) for kind in typed), *others)
    posted = {f"q{number}": text for number, (text, _) in enumerate(typed.values())}
    assert form.save(posted | {"q8-other": "Mine", "q9": "0"}).status_code == 200
    (response,) = stored(client, "QuestionnaireResponse")
    assert_valid(response)
    expected = [answer for _, answer in typed.values()] + [{"valueString": "Mine"}]
    assert [one["answer"][0] for one in response["item"][:-1]] == expected


def test_children_stand_under_the_answer_of_their_own_entry(client):
    form = site_form(
        client, item("drug", "string", repeats=True, item=[item("help", "choice", **points(1, 2))])
    )
    posted = {"q0-entry": ["1", "2"], "q0-1": "A", "q1-2": "1"}
    assert "needs an answer, as items under it have one" in errors(form.save(posted))
    form.save(posted | {"q0-2": "B"})
    first, second = stored(client, "QuestionnaireResponse")[0]["item"][0]["answer"]
    assert first == {"valueString": "A"}
    assert second["item"][0]["answer"][0]["valueCoding"]["code"] == "2"


@pytest.mark.parametrize(
    "fixed", [{"readOnly": True}, {"extension": [{"url": urls.HIDDEN, "valueBoolean": True}]}]
)
def test_a_choice_that_nobody_is_asked_counts_with_its_selected_option(client, fixed):
    options = points(1, 4)
    options["answerOption"][1]["initialSelected"] = True
    form = site_form(client, item("a", "choice", **points(2)), item("b", "choice", **options, **fixed))
    assert form.save({"q0": "0", "q1": "0"}).status_code == 200
    assert stored(client, "Observation")[0]["valueQuantity"]["value"] == 6
    (response,) = stored(client, "QuestionnaireResponse")
    assert response["item"][1]["answer"] == [{"valueCoding": {"system": "urn:example:points", "code": "4"}}]


def test_a_required_blank_is_an_error_only_on_saving(client):
    form = site_form(client, item("a", "choice", **points(1)), item("why", "string", required=True))
    assert not [one for one in form.preview({"q0": "0"})["messages"] if one["severity"] == "error"]
    assert errors(form.save({"q0": "0"})) == "“why” needs an answer."


def test_a_form_that_changed_under_the_page_is_not_saved(client):
    form = site_form(client, item("a", "choice", **points(1, 2)))
    changed = client.get("/fhir/Questionnaire/site").json | {
        "version": "2",
        "item": [item("a", "choice", **points(2, 1))],
    }
    assert client.put("/fhir/Questionnaire/site", json=changed).status_code == 200
    assert "The form has changed" in errors(form.save({"q0": "0"}))


def test_an_uploaded_forms_text_stays_text_on_every_page(client):
    options = points(1)
    options["answerOption"][0]["valueCoding"]["display"] = MARKUP
    form = site_form(
        client, item(MARKUP, "choice", prefix=MARKUP, **options), title=MARKUP, description=MARKUP
    )
    results = client.get(form.save({"q0": "0"}).json["location"])
    explanation = client.get(re.search(r'href="([^"]*/scores/[^"]*)"', results.text)[1])
    for page in (form.page, client.get("/"), results, explanation):
        assert MARKUP in words(page)
        assert "<img src=x" not in page.text


def test_our_labels_are_said_not_to_be_the_owners_wording(client):
    assert "For entering answers from the owner's form" in words(client.get("/app/forms/nprs"))


def test_a_translation_is_chosen_by_the_browser_or_the_link_and_marked(client):
    assert (
        '<span dir="auto" lang="es">'
        in client.get("/app/forms/fdi", headers={"Accept-Language": "es-MX"}).text
    )
    assert '<span dir="auto" lang="es">' in client.get("/app/forms/fdi?lang=es").text
    english = client.get("/app/forms/fdi?lang=en", headers={"Accept-Language": "es"})
    assert '<span dir="auto" lang=' not in english.text


@pytest.mark.parametrize(("count", "is_whole"), [(4, True), (3, False)])
def test_only_whole_official_wording_drops_the_notice(make_app, tmp_path, count, is_whole):
    items = "".join(f"  q{number}: Frage {number}\n" for number in range(1, count + 1))
    (tmp_path / "cage.yaml").write_text(f"instrument: cage\nlanguage: de\nofficial: true\nitems:\n{items}")
    page = make_app(wording=str(tmp_path)).test_client().get("/app/forms/cage?lang=de")
    assert page.text.count('<span dir="auto" lang="de">') == 2 * count  # each label and its Clear button
    assert ("For entering answers" not in page.text) is is_whole


def test_a_form_is_scored_by_its_own_rule_and_not_by_a_later_version(client):
    form = site_form(client, item("a", "choice", **points(1, 2)))
    later = client.get("/fhir/Questionnaire/site").json | {
        "id": "later",
        "version": "2",
        "item": [item("a", "choice", **points(7))],
    }
    assert client.put("/fhir/Questionnaire/later", json=later).status_code == 201
    assert form.preview({"q0": "1"})["summary"].startswith("Total: 2.")


def test_other_peoples_forms_are_shown_and_scored(client):
    found = [json.loads(path.read_text()) for path in shared("public-cases", "uscore-phq9").glob("*.json")]
    (phq,) = [one for one in found if one.get("resourceType") == "Questionnaire"]
    assert client.put(f"/fhir/Questionnaire/{phq['id']}", json=phq).status_code == 201
    form = OpenForm(client, f"/app/forms/{phq['id']}")
    names = list(dict.fromkeys(re.findall(r'type="radio" name="(q[0-9]+)"', form.page.text)))
    summary = form.preview(dict.fromkeys(names[:9], "1"))["summary"]
    assert summary.startswith("Self-harm flag.")
    assert ": 9." in summary
