"""The pages know some of the engine's messages by their words. Rewording one must fail here."""

import pytest

from fhir_scoring.fhir import urls
from fhir_scoring.web.results.score import read_score
from tests.support import forms
from tests.support.responses import bundle, resources, respond
from tests.web.pages import OpenForm, controls, words

PAGE = "/app/patients/synthetic-1"


def opened(client, *items, **elements):
    assert (
        client.put("/fhir/Questionnaire/own", json=forms.form(*items, id="own", **elements)).status_code
        == 201
    )
    return OpenForm(client, "/app/forms/own?patient=p1")


def score(client, *sent):
    reply = client.post("/fhir/$score", json=bundle(*sent))
    assert reply.status_code == 200
    return [one for one in resources(reply.json) if one["resourceType"] == "Observation"]


def odi(points, day):
    return respond("odi", {f"q{number}": points for number in range(1, 11)}, authored=day, id=day)


def test_a_flag_that_only_the_engine_sees_is_an_alert(client):
    # Without weights, only the engine knows that "nearly every day" is a positive answer.
    ninth = forms.choice(
        "q9", forms.option("LA6571-9", system=urls.LOINC), code=[{"system": urls.LOINC, "code": "44260-8"}]
    )
    state = opened(client, ninth, forms.choice("a"), forms.calculated("sum", "1")).preview(
        {"q0": "0", "q1": "1"}
    )
    assert [(one["severity"], one["name"]) for one in state["messages"]] == [("alert", "q0")]


def test_a_score_without_a_value_is_not_a_warning_too(client):
    state = OpenForm(client, "/app/forms/nprs").preview(controls("nprs", {"q1": 4, "q2": 8}))
    assert state["messages"] == []


def test_a_fault_names_its_item_by_the_label(client):
    posted = controls("in2001-rating", {"system": "skin", "percent": 101})
    (message,) = OpenForm(client, "/app/forms/in2001-rating").preview(posted)["messages"]
    assert message["text"].startswith("“")
    assert "'percent'" not in message["text"]


@pytest.mark.parametrize("severity", ["error", "warning"])
@pytest.mark.parametrize(
    "text", ["Self-harm flag: ask about it.", "Score 0 has no value: choose another.", "Item 'a' is too low."]
)
def test_a_forms_own_check_cannot_pass_for_the_engine(client, text, severity):
    item = forms.choice("a", extension=[forms.failing_check(text, severity)])
    state = opened(client, item).preview({"q0": "0"})
    assert [(one["severity"], one["text"]) for one in state["messages"]] == [(severity, text)]


def test_a_recorded_score_without_a_value_names_no_link_ids(client):
    found = score(client, respond("nprs", {"q1": 4, "q2": 8}))
    reasons = [reason for one in found if (reason := read_score(one).reason)]
    assert reasons
    assert all(reason.startswith("This score needs") and "q3" not in reason for reason in reasons)


def test_a_baseline_near_the_floor_is_pointed_out(client):
    # 0 %, which cannot fall by the detectable 16.
    score(client, odi(0, "2026-01-01"), odi(2, "2026-02-01"))
    assert "too near the floor" in words(client.get(PAGE))


def test_the_axis_has_the_scales_limits_direction_and_bands(client):
    (found,) = score(client, odi(2, "2026-01-01"))
    axis = read_score(found).axis
    assert (axis.least, axis.most, axis.better) == (0, 100, "lower")
    (span,) = [band.span for band in axis.bands if band.current]
    assert span.startswith("above 20")
    assert span.endswith(" 40")


def test_a_bands_name_cannot_pass_for_the_scales_limits(client, tmp_path):
    source = """\
        items:
          q1: {label: Steps, type: integer, min: 0, max: 100}
        scores:
          steps:
            label: Steps
            fhirpath: "%q1"
            range: [null, null]
            better: higher
            icf: [d450]
            bands: {"<=10": Few, "<=20": Limits of the scale reached, else: Many}
        """
    questionnaire = forms.built(tmp_path, source)
    (found,) = score(client, questionnaire, respond(questionnaire, {"q1": 15}))
    assert read_score(found).axis is None
