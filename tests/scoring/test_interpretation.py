"""Explanations, norms, the DRAM class and change."""

import re

import pytest

from fhir_scoring.fhir import urls
from fhir_scoring.fhir.extensions import extension_value, extension_values, extensions
from fhir_scoring.instruments import catalogue
from fhir_scoring.scoring.change import changes
from fhir_scoring.scoring.library import Library
from tests.support.cases import answers_of, case_file
from tests.support.forms import answer, calculated, choice, form, variable
from tests.support.instruments import mspq, with_options, zung
from tests.support.responses import (
    bundle,
    components,
    observations,
    outcome,
    resources,
    respond,
    said,
    value_of,
    values,
)


def explained(resource, score):
    return observations(outcome(with_options(resource, explain=True)))[score]


def lines(observation):
    return observation["note"][-1]["text"].splitlines()


def test_an_explanation_gives_answers_points_blanks_and_arithmetic():
    # Nine answers of 2 and one of 5 sum to 23: (23 / 10 - 1) x 25 = 32.5.
    answers = {f"q{number}": 2 for number in range(1, 10)} | {"q11": 5}
    found = explained(respond("quickdash", answers), "disability")
    (account,) = extensions(found, urls.EXPLANATION)
    assert [extension_value(one, "points") for one in extensions(account, "answer")] == ["2"] * 9 + ["5"]
    assert extension_values(account, "missing") == ["q10"]
    assert lines(found)[-2].endswith("(23 - 10) × 100 / 40 → 32.5")


def test_it_names_an_answer_that_skip_logic_ignored():
    found = explained(respond("part-o", {"q4": 1, "q5": 1, "q15": 5, "q16": 0}), "social")
    assert (value_of(found), "Ignored, as skipped: q16" in lines(found)) == (3, True)


def test_it_works_each_entry_and_each_combining_step():
    cases = case_file("pria-peripheral-nerve")["cases"]
    case = cases["worked example, the sciatic nerve after a fractured femur"]
    text = "\n".join(
        lines(
            explained(
                respond("pria-peripheral-nerve", answers_of("pria-peripheral-nerve", case)), "impairment"
            )
        )
    )
    assert re.search(r"limb 1: .*(25\D+60|60\D+25).* → 15$", text, re.MULTILINE)  # 60 % of the nerve's 25
    assert "15 with 7 is 21" in text
    assert "the row for 25 → 10" in text


def test_another_form_is_explained_by_its_variables():
    questionnaire = form(
        choice("a"), calculated("twice", "%w * 2"), extension=[variable("w", f"{answer('a')}.weight()")]
    )
    found = explained(bundle(questionnaire, respond(questionnaire, {"a": 3})), "twice")
    assert [line.rpartition(" ")[2] for line in lines(found)] == ["3)", "3", "6", "6"]


@pytest.mark.parametrize("instrument", catalogue.ids())
def test_every_instrument_can_be_explained_without_changing_a_score(instrument):
    cases = [case for case in case_file(instrument)["cases"].values() if "scores" in case]
    for case in cases[:: max(1, len(cases) // 3)]:
        response = respond(instrument, answers_of(instrument, case))
        reply = outcome(with_options(response, explain=True, norms="all", report=True))
        assert values(reply) == values(outcome(response))
        for name, found in observations(reply).items():
            assert name == "whole-person" or (
                "Result" in lines(found)[-1] and "{{" not in found["note"][-1]["text"]
            )


# The CHART guide's table 7, spinal cord injury: percentiles 10, 25, 50, 75, 90 are 50, 80, 93, 100, 100.
@pytest.mark.parametrize(("hours", "place"), [(0, [75, 90]), (4, [25, 50]), (5, 25), (20, [0, 10])])
def test_a_chart_score_is_placed_among_a_groups_percentiles(hours, place):
    answers = {"q1-paid": hours, "q1-unpaid": 0, "q2": 0, "q3": 2}
    found = observations(outcome(with_options(respond("chart", answers), norms="sci")))["physical"]
    assert components(found, "percentile") == [place]


def test_an_unknown_group_warns_with_those_that_there_are():
    reply = outcome(with_options(respond("chart", {"q1-paid": 0}), norms="astronauts"))
    assert "sci, tbi" in said(reply, "warning")


def test_published_means_stand_beside_their_scores():
    # (86 - 99.88) / 2.60 = -5.338
    response = respond("chart-sf", {"q1-paid": 3.5, "q1-unpaid": 0})
    assert (
        "mean 99.88, standard deviation 2.6"
        in observations(outcome(response))["physical"]["referenceRange"][-1]["text"]
    )
    assert components(
        observations(outcome(with_options(response, norms="general")))["physical"], "z-score"
    ) == [-5.34]
    assert (
        components(
            observations(outcome(with_options(response, norms="no-limitation")))["physical"], "z-score"
        )
        == []
    )


@pytest.mark.parametrize(
    ("depression", "somatic", "expected"),
    [
        (16, 39, "normal"),
        (17, 12, "at-risk"),
        (33, 12, "at-risk"),
        (17, 13, "distressed-somatic"),
        (33, 13, "distressed-somatic"),
        (34, 0, "distressed-depressive"),
    ],
)
def test_the_dram_class(depression, somatic, expected):
    assert values(outcome(bundle(zung(depression), mspq(somatic))))["dram"] == expected


def test_the_dram_class_needs_both_forms_of_one_subject():
    other = {"reference": "Patient/synthetic-2"}
    assert "dram" not in values(outcome(bundle(zung(20), mspq(5, subject=other))))
    assert "dram" not in values(outcome(bundle(zung(20, subject=None), mspq(5, subject=None))))
    assert values(outcome(bundle(zung(20), respond("mspq", {"q2": 1}))))["dram"] is None


def test_only_the_items_of_a_begun_section_are_asked_for():
    reply = outcome(respond("in2001-lower-limb", {"side": "left", "hip-flexion": 70}))
    reason = observations(reply)["impairment"]["dataAbsentReason"]["text"]
    assert "hip-abduction" in reason
    assert "knee" not in reason


def test_each_visit_has_its_own_dram_class_and_no_old_form_stands_in_for_a_refused_one():
    def classes(*responses):
        found = resources(outcome(bundle(*responses)), "Observation")
        return [one for one in found if one["identifier"][0]["value"].endswith("#dram")]

    january = zung(10, id="z1", authored="2026-01-05"), mspq(5, id="m1", authored="2026-01-05")
    june = zung(20, id="z2", authored="2026-06-05"), mspq(20, id="m2", authored="2026-06-05")
    assert list(map(value_of, classes(*january, *june))) == ["normal", "distressed-somatic"]
    assert classes(june[0], january[1], respond("mspq", {"q2": 9}, authored="2026-06-05")) == []
    assert "belong together" in classes(june[0], january[1])[0]["note"][-1]["text"]


def test_two_scores_whose_link_ids_end_alike_are_not_one_course():
    sides = {"left": 4, "right": 1}
    totals = [calculated(f"{side}#total", f"{answer(side)}.weight()") for side in sides]
    questionnaire = form(*map(choice, sides), *totals)
    found = resources(outcome(bundle(questionnaire, respond(questionnaire, sides))), "Observation")
    assert [(value_of(one.baseline), value_of(one.latest)) for one in changes(found, Library())] == [
        (4, 4),
        (1, 1),
    ]
