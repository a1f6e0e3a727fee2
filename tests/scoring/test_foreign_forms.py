"""Other people's Questionnaires."""

import gc
import sys

import pytest

from fhir_scoring.fhir import urls
from fhir_scoring.scoring import Scorer
from fhir_scoring.scoring.request import Request, Sent
from tests.support.forms import (
    SYSTEM,
    URL,
    answer,
    calculated,
    choice,
    expression,
    form,
    option,
    question,
    scored,
    variable,
    when,
)
from tests.support.responses import bundle, observations, outcome, respond, said, values

SUM = calculated("sum", "%resource.repeat(item).answer.value.weight().sum()")
ANSWERS = {"resourceType": "ValueSet", "url": "urn:answers", "compose": {"include": [{"system": SYSTEM}]}}


def code_system(weight):
    concept = {"code": "x", "property": [{"code": "itemWeight", "valueDecimal": weight}]}
    return {"resourceType": "CodeSystem", "url": SYSTEM, "content": "complete", "concept": [concept]}


def test_a_form_without_expression_is_summed_on_its_evident_total_and_blanks_are_counted():
    questionnaire = form(choice("a"), choice("b"), choice("c"), question("t", text="Total score"))
    reply = scored(questionnaire, {"a": 3, "t": 9})
    assert values(reply) == {"t": 3}
    assert "2 of its 3 items are blank" in said(reply, "warning")
    assert "claims 9" in said(reply, "warning")


def test_a_question_that_mentions_a_total_is_not_taken_for_the_score():
    questionnaire = form(choice("a"), question("sleep", text="Total hours of sleep last night"))
    assert values(scored(questionnaire, {"a": 3, "sleep": 8})) == {"total": 3}


def test_a_calculated_item_may_use_a_later_one_but_never_the_submitted_value():
    questionnaire = form(
        calculated("twice", f"{answer('part')} * 2"),
        choice("a"),
        calculated("part", f"{answer('a')}.weight()"),
    )
    assert values(scored(questionnaire, {"a": 3, "part": 40})) == {"twice": 6, "part": 3}


def test_a_sum_over_every_answer_leaves_itself_out():
    everything = calculated("sum", "%resource.item.answer.value.sum()")
    questionnaire = form(question("a"), calculated("double", f"{answer('a')} * 2"), everything)
    assert values(scored(questionnaire, {"a": 5, "sum": 100})) == {"double": 10, "sum": 15}


def test_skip_logic_may_follow_a_calculated_item():
    screen = calculated("screen", f"{answer('a')}.weight()")
    questionnaire = form(
        choice("a"), screen, choice("b", enableWhen=when("screen", ">=", answerDecimal=3)), SUM
    )
    assert values(scored(questionnaire, {"a": 3, "b": 4}))["sum"] == 7
    assert values(scored(questionnaire, {"a": 2, "b": 4}))["sum"] == 2


def test_each_entry_of_a_repeating_group_has_its_own_variables_and_score():
    own = variable("dose", "item.where(linkId = 'mg').answer.value")
    group = question(
        "drug",
        "group",
        repeats=True,
        extension=[own],
        item=[question("mg"), calculated("daily", "%dose * 3")],
    )
    assert values(scored(form(group), {"drug": [{"mg": 5}, {"mg": 20}]})) == {"daily.1": 15, "daily.2": 60}


@pytest.mark.parametrize(
    "path", ["%resource.item.where(linkId = 'typo')", "%resource.item.where(linkId != 'sum')"]
)
def test_a_zero_from_an_expression_that_reached_no_answer_is_withheld(path):
    total = calculated("sum", f"{path}.answer.value.weight().aggregate($total + $this, 0)")
    reply = scored(form(question("g", "group", item=[choice("a")]), total), {"a": 4})
    assert values(reply) == {"sum": None}
    assert "reached no answer" in said(reply, "warning")


def test_a_total_of_a_subscale_that_reached_no_answer_is_withheld_too():
    parts = [
        calculated(f"sub-{name}", f"{answer(name)}.weight().aggregate($total + $this, 0)") for name in "ab"
    ]
    total = calculated("total", f"{answer('sub-a')} + {answer('sub-b')}")
    assert values(scored(form(choice("a"), choice("b"), *parts, total), {"a": 4})) == {
        "sub-a": 4,
        "sub-b": None,
        "total": None,
    }


def test_a_missing_value_set_gives_no_value_rather_than_a_short_sum():
    questionnaire = form(choice("a"), question("b", "choice", answerValueSet="urn:answers"), SUM)
    answers = {"a": 1, "b": {"valueCoding": {"system": SYSTEM, "code": "x"}}}
    reply = scored(questionnaire, answers)
    assert values(reply) == {"sum": None}
    assert "urn:answers" in said(reply, "warning")
    assert values(scored(questionnaire, answers, ANSWERS, code_system(7))) == {"sum": 8}
    assert values(scored(questionnaire, answers, ANSWERS, code_system(20))) == {"sum": 21}


def test_a_riding_form_applies_to_its_request_alone():
    questionnaire = form(choice("a"), SUM)
    assert values(scored(questionnaire, {"a": 1})) == {"sum": 1}
    assert "No Questionnaire is known" in said(outcome(respond(questionnaire, {"a": 1})), "error")


def test_a_version_that_is_not_there_is_refused():
    assert "not '3'" in said(
        scored(form(choice("a"), SUM, version="2"), {"a": 1}, questionnaire=f"{URL}|3"), "error"
    )


def test_a_strangers_url_that_ends_like_ours_is_not_our_instrument():
    response = respond(
        "pria-rating",
        {"system": "skin", "percent": 5},
        questionnaire="https://other.example/Questionnaire/pria-rating",
    )
    assert "No Questionnaire is known" in said(outcome(response), "error")


@pytest.mark.parametrize(
    ("questionnaire", "words"),
    [
        (form(choice("a"), calculated("x", "%resource.subject.resolve().id")), "resolve"),
        (form(choice("a"), calculated("x", "1 + 2 )")), "cannot be used"),
        (form(choice("a"), calculated("x", "%patient.birthDate")), "%patient"),
        (
            form(choice("a"), calculated("x", "%v"), extension=[variable("v", "%w"), variable("w", "%v")]),
            "depends on itself",
        ),
        (form(choice("a"), choice("a")), "stands twice"),
        (form(choice("a", enableWhen=when("nowhere", "exists", answerBoolean=True))), "enableWhen"),
        (form(choice("a"), calculated("x", "1 | 2")), "gives 2 values"),
        (form(choice("a"), calculated("x", "'many'")), "gives 'many'"),
        (form(choice("a", enableWhen=when("a", "exists", answerBoolean=False)), SUM), "circle"),
        (form(choice("a", option("1", 1), option("1", 2))), "stands twice, with different weights"),
    ],
)
def test_a_form_that_cannot_be_scored_correctly_is_refused_by_name(questionnaire, words):
    assert words in said(scored(questionnaire, {"a": 1}), "error")


def test_a_variable_that_scoring_does_not_use_may_be_in_any_language():
    query = expression(urls.VARIABLE, "Observation?code=x", name="old", language="application/x-fhir-query")
    assert values(scored(form(choice("a"), SUM, extension=[query]), {"a": 1})) == {"sum": 1}


def test_a_positive_phq_item_on_self_harm_is_flagged_whatever_the_total():
    questionnaire = form(choice("q9", code=[{"system": urls.LOINC, "code": "44260-8"}]), SUM)
    reply = scored(questionnaire, {"q9": 1})
    assert "Self-harm" in said(reply, "warning")
    assert observations(reply)["sum"]["interpretation"][0]["coding"][0]["code"] == "self-harm"
    assert "interpretation" not in observations(scored(questionnaire, {"q9": 0}))["sum"]


def test_a_contained_form_is_used():
    questionnaire = form(choice("a"), SUM, id="inner")
    assert values(
        outcome(bundle(respond(questionnaire, {"a": 4}, questionnaire="#inner", contained=[questionnaire])))
    ) == {"sum": 4}


@pytest.mark.parametrize(
    "text",
    [
        "%resource.item.answer.weight().sum()",
        "%resource.item.where(linkId = 'a').answer.value.weight()",
        "%resource.repeat(item).where(linkId.startsWith('a')).answer.valueCoding.ordinal().sum()",
        "%resource.descendants().where(linkId = 'a').answer.value.code.toInteger()",
        "%resource.item.where(linkId = 'a').answer.where(value.code = '4').count()",
        "iif(%resource.item.where(linkId = 'a').answer.exists(), 0, 1)",
        f"%resource.descendants().where(url = '{urls.ORDINAL_VALUE}').valueDecimal.sum()",
    ],
)
def test_a_true_zero_stands_however_the_expression_reads_its_answers(text):
    assert values(scored(form(choice("a"), calculated("sum", text)), {"a": 0})) == {"sum": 0}


@pytest.mark.parametrize(
    "label", ["Pain score today (0-10)", "Fatigue T-score", "Mean score", "Total percent"]
)
def test_the_sum_never_takes_the_place_of_another_number(label):
    assert values(
        scored(form(choice("a"), choice("b"), question("n", text=label)), {"a": 2, "b": 3, "n": 8})
    ) == {"total": 5}


def test_a_sections_total_is_not_given_the_whole_forms_sum():
    sections = [
        question(name, "group", item=[choice(f"{name}1"), question(f"{name}-n", text=label)])
        for name, label in (("a", "Anxiety total"), ("d", "Mood"))
    ]
    assert values(scored(form(*sections), {"a1": 2, "d1": 3})) == {"total": 5}


def test_an_evident_total_is_summed_beside_an_unrelated_calculation():
    questionnaire = form(
        choice("a"),
        question("kg"),
        calculated("grams", f"{answer('kg')} * 1000"),
        question("t", text="Total score"),
    )
    assert values(scored(questionnaire, {"a": 3, "kg": 2})) == {"grams": 2000, "t": 3}


def test_a_stated_rule_is_never_replaced_by_the_sum():
    rule = f"{answer('a')}.weight() * 4"
    former = expression("http://hl7.org/fhir/StructureDefinition/questionnaire-calculatedExpression", rule)
    assert values(scored(form(choice("a"), question("t", extension=[former])), {"a": 3})) == {"t": 12}
    assert values(scored(form(choice("a"), calculated("t", rule, kind="string")), {"a": 3})) == {"t": 12}
    initial = expression(
        "http://hl7.org/fhir/uv/sdc/StructureDefinition/sdc-questionnaire-initialExpression", rule
    )
    assert "initialExpression" in said(
        scored(form(choice("a"), question("t", extension=[initial])), {"a": 3}), "error"
    )


def test_a_variable_on_a_question_sees_its_children():
    own = variable("v", "%context.answer.value + %context.answer.item.answer.value")
    parent = question("p", extension=[own], item=[question("a"), calculated("s", "%v")])
    nested = {"valueDecimal": 1, "item": [{"linkId": "a", "answer": [{"valueDecimal": 4}]}]}
    assert values(scored(form(parent), {"p": nested})) == {"s": 5}


def test_a_skipped_section_or_an_unticked_box_is_a_true_zero():
    skipped = choice("b", enableWhen=when("a", "=", answerCoding={"code": "4"}))
    parts = [
        calculated("sub", f"{answer('b')}.weight().aggregate($total + $this, 0)"),
        calculated("ticks", f"{answer('box')}.count()"),
    ]
    total = calculated("total", f"{answer('a')}.weight() + {answer('sub')} + {answer('ticks')}")
    assert values(
        scored(form(choice("a"), skipped, question("box", "boolean"), *parts, total), {"a": 2})
    ) == {"sub": 0, "ticks": 0, "total": 2}


def test_a_constant_and_an_item_filled_from_the_launch_context_are_no_obstacle():
    factor = question("k", readOnly=True, initial=[{"valueDecimal": 4}])
    name = calculated("name", "%patient.name.family", kind="string")
    product = calculated("s", f"iif(true, ({answer('a')}.weight() / 7 * {answer('k')}).round(3))")
    assert values(scored(form(choice("a"), factor, name, product), {"a": 3, "name": "Synthetic"})) == {
        "s": 1.714
    }


def test_a_unit_may_be_spelled_as_the_form_spells_it():
    years = {"url": urls.UNIT_OPTION, "valueCoding": {"system": urls.UCUM, "code": "a", "display": "years"}}
    questionnaire = form(
        question("age", "quantity", extension=[years]), calculated("s", f"{answer('age')}.value * 2")
    )
    assert values(scored(questionnaire, {"age": {"valueQuantity": {"value": 8, "unit": "years"}}})) == {
        "s": 16
    }


def test_the_phq_item_is_flagged_even_where_its_options_have_no_weights():
    item = choice(
        "q9", option("LA6571-9", system=urls.LOINC), code=[{"system": urls.LOINC, "code": "44260-8"}]
    )
    assert "Self-harm" in said(scored(form(item, choice("a"), SUM), {"q9": "LA6571-9", "a": 0}), "warning")


def answered_x(questionnaire, *riding):
    item = {"linkId": "a", "answer": [{"valueCoding": {"system": SYSTEM, "code": "x"}}]}
    return outcome(bundle(questionnaire, respond(questionnaire, {}) | {"item": [item]}, *riding))


X_OF_VERSION_1 = {"system": SYSTEM, "version": "1", "code": "x"}
VERSIONS = [code_system(7) | {"version": "2"}, code_system(3) | {"version": "1"}]
FROM_SET = question("a", "choice", answerValueSet="urn:answers")


@pytest.mark.parametrize(
    "elements",
    [
        {"compose": {"include": [{"system": SYSTEM, "version": "1"}]}},
        {"compose": {"include": [{"system": SYSTEM, "version": "1", "concept": [{"code": "x"}]}]}},
        {"expansion": {"contains": [X_OF_VERSION_1]}},
    ],
)
def test_weights_come_from_the_code_system_version_that_the_value_set_names(elements):
    assert values(answered_x(form(FROM_SET), ANSWERS | elements, *VERSIONS)) == {"total": 3}
    assert values(answered_x(form(FROM_SET, contained=VERSIONS), ANSWERS | elements)) == {"total": 3}


def test_weights_come_from_the_version_that_an_option_names_or_else_the_newest():
    assert values(answered_x(form(choice("a", {"valueCoding": X_OF_VERSION_1})), *VERSIONS)) == {"total": 3}
    assert values(answered_x(form(choice("a", option("x"))), *VERSIONS)) == {"total": 7}


def value_set(weight):
    concept = {"code": "x", "extension": option("x", weight)["extension"]}
    return ANSWERS | {"compose": {"include": [{"system": SYSTEM, "concept": [concept]}]}}


@pytest.mark.parametrize(("weighted", "others"), [(code_system, [ANSWERS]), (value_set, [])])
def test_copies_of_one_version_must_agree_on_their_weights(weighted, others):
    agreeing = answered_x(form(FROM_SET), weighted(3), weighted(3) | {"title": "Copy"}, *others)
    assert values(agreeing) == {"total": 3}
    assert "weight 'x' differently" in said(
        answered_x(form(FROM_SET), weighted(3), weighted(7), *others), "error"
    )


IN_CENTIMETRES = {"url": urls.UNIT, "valueCoding": {"system": urls.UCUM, "code": "cm"}}


def metres(value):
    return {"value": value, "system": urls.UCUM, "code": "m"}


@pytest.mark.parametrize(("height", "total"), [(100, 1), (150, 1), (150.5, 5)])
def test_skip_logic_compares_a_number_with_a_quantity_in_the_items_unit(height, total):
    tall = choice("a", enableWhen=when("height", ">", answerQuantity=metres(1.5)))
    questionnaire = form(question("height", extension=[IN_CENTIMETRES]), tall, choice("b"))
    assert values(scored(questionnaire, {"height": height, "a": 4, "b": 1})) == {"total": total}


def test_limits_that_are_given_as_quantities_hold():
    sdc = "http://hl7.org/fhir/uv/sdc/StructureDefinition/sdc-questionnaire-"
    limits = [
        {"url": f"{sdc}minQuantity", "valueQuantity": metres(0.5)},
        {"url": f"{sdc}maxQuantity", "valueQuantity": metres(2.5)},
    ]
    height = question("height", "quantity", extension=[IN_CENTIMETRES, *limits])
    questionnaire = form(height, calculated("half", f"{answer('height')}.value / 2"))

    def reply(value):
        item = {"linkId": "height", "answer": [{"valueQuantity": metres(value)}]}
        return outcome(bundle(questionnaire, respond(questionnaire, {}) | {"item": [item]}))

    assert values(reply(2.5)) == {"half": 125}
    for value in (0.49, 2.51):
        assert "takes at least 50 and at most 250 cm" in said(reply(value), "error")


def test_a_code_that_the_named_version_does_not_weight_gets_no_weight_from_a_newer_one():
    unweighted = code_system(3) | {"version": "1", "concept": [{"code": "x"}]}
    questionnaire = form(choice("a", {"valueCoding": X_OF_VERSION_1}), choice("b"), SUM)
    response = respond(questionnaire, {"a": {"valueCoding": {"system": SYSTEM, "code": "x"}}, "b": 2})
    assert values(outcome(bundle(questionnaire, response, VERSIONS[0], unweighted))) == {"sum": 2}


def test_an_option_that_is_a_reference_has_its_weight():
    reference = {"valueReference": {"reference": "Device/cane"}}
    questionnaire = form(choice("a", reference | {"extension": option("x", 2)["extension"]}))
    assert values(scored(questionnaire, {"a": reference})) == {"total": 2}


def symptoms(exclusive=True, kind="choice", **elements):
    none = option("none", 0)
    url = "http://hl7.org/fhir/StructureDefinition/questionnaire-optionExclusive"
    none["extension"].append({"url": url, "valueBoolean": exclusive})
    return choice("a", none, option("ache", 1), option("itch", 2), repeats=True, type=kind, **elements)


def ticked(questionnaire, *items):
    """Each list of codes or whole answers becomes one item `a`."""
    given = [
        {"linkId": "a", "answer": [option(one) if isinstance(one, str) else one for one in item]}
        for item in items
    ]
    return outcome(bundle(questionnaire, respond(questionnaire, {}) | {"item": given}))


@pytest.mark.parametrize(
    "items",
    [
        [["none", "ache"]],
        [["ache", "itch", "none"]],
        [["none"], ["ache"]],
        [[option("none", 5), "ache"]],
        [["none", {"valueString": "cramp"}]],
    ],
    ids=["first", "last", "in two items", "with its own weight", "free text"],
)
def test_an_exclusive_option_beside_another_answer_is_refused(items):
    reply = ticked(form(symptoms(kind="open-choice")), *items)
    assert "Item 'a' has the exclusive option 'none' together with another answer" in said(reply, "error")
    assert not values(reply)


@pytest.mark.parametrize(
    ("exclusive", "codes", "total"),
    [
        (True, ["none"], 0),
        (True, ["none", "none"], 0),
        (True, ["ache", "itch"], 3),
        (False, ["none", "itch"], 2),
    ],
)
def test_an_exclusive_option_forbids_nothing_else(exclusive, codes, total):
    assert values(ticked(form(symptoms(exclusive)), codes)) == {"total": total}


def test_an_exclusive_option_of_a_disabled_item_is_ignored():
    questionnaire = form(choice("b"), symptoms(enableWhen=when("b", "exists", answerBoolean=False)))
    assert values(scored(questionnaire, {"b": 3, "a": ["none", "ache"]})) == {"total": 3}


def test_a_long_run_does_not_keep_every_code_system_that_it_meets():
    questionnaire, request = form(question("a", "choice"), choice("b")), Request()
    request.add(questionnaire)
    request.add(code_system(7))
    scorer, response = Scorer(request), respond(questionnaire, {"b": 2})

    def total(system):
        items = [{"linkId": "a", "answer": [option("x", system=system)]}, *response["item"]]
        result = scorer.score(Sent(response | {"item": items}, "QuestionnaireResponse"))
        return result.observations[0]["valueQuantity"]["value"]

    def blocks_after(numbers):
        assert {total(f"urn:synthetic:{number}") for number in numbers} == {2}
        assert total(SYSTEM) == 7 + 2
        gc.collect()
        return sys.getallocatedblocks()

    before = blocks_after(range(1000))
    assert blocks_after(range(1000, 5000)) - before < 4000
