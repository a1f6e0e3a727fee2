from decimal import Decimal
from fractions import Fraction

import pytest

from fhir_scoring.fhirpath import (
    Environment,
    EvaluationError,
    FhirPathSyntaxError,
    UnsupportedError,
    compile_expression,
)
from tests.fhirpath.forms import RESPONSE, run


@pytest.mark.parametrize(
    ("source", "position"),
    [
        ("1 + 2 )", 6),
        ("1 +", 3),
        ("'open", 0),
        ('a = "b"', 4),
        ("a.count(1)", 2),
        ("@2023-02-29", 0),
        ("", 0),
    ],
)
def test_a_syntax_error_gives_its_position(source, position):
    with pytest.raises(FhirPathSyntaxError) as caught:
        compile_expression(source)
    assert caught.value.position == position


@pytest.mark.parametrize(
    ("source", "name"),
    [
        ("iif(false, subject.resolve())", "resolve"),
        ("code.memberOf('x')", "memberOf"),
        ("%terminologies.x", "terminologies"),
        ("defineVariable(a, 1)", "computed name"),
        ("a.matches('(?=x)')", "regular expression"),
    ],
)
def test_what_is_unsupported_is_refused_by_name_when_compiled(source, name):
    with pytest.raises(UnsupportedError, match=name):
        compile_expression(source)


def test_variables_are_the_free_ones():
    expression = compile_expression("defineVariable('a', %b).select(%a + %`c d`) | %ucum | %resource.id")
    assert expression.variables == {"b", "c d", "resource"}
    assert expression.defined == ("a",)


@pytest.mark.parametrize(
    ("source", "places"),
    [
        ("(%a / 2).round(1)", 1),
        ("%a.round()", 0),
        ("1.25.round(1)", 1),
        ("%a.round(%n)", None),
        ("1 + %a.round(1)", None),
    ],
)
def test_precision_is_that_of_an_outermost_round(source, places):
    assert compile_expression(source).precision == places


@pytest.mark.parametrize(
    ("source", "link_ids"),
    [
        ("%resource.item.where(linkId = 'a' or 'b' = linkId).answer.value", "ab"),
        ("%rootResource.repeat(item).where(linkId in ('a' | 'b')).answer.where(value > 1)", "ab"),
        ("%resource.descendants().where(linkId = 'a').item.where(linkId = 'b')", "ab"),
        ("%resource.item.item.where(linkId = 'a')", "a"),
        ("%group.item.where(linkId = 'a')", "a"),
        ("defineVariable('x', %resource.item.where(linkId = 'a')).select(iif(%x.exists(), 1))", "a"),
        (
            "%questionnaire.item.where(linkId = 'q').answerOption.where(%resource.item.where(linkId = 'a'))",
            "a",
        ),
        ("%questionnaire.repeat(item).where(item.exists())", ""),
        ("iif(%resource.authored < today(), %resource.subject, %a)", ""),
        ("%resource.item.answer", None),
        ("%resource.item.where(linkId != 'x')", None),
        ("%resource.item.where(linkId = 'a' or answer.exists())", None),
        ("%resource.item.where(linkId = 'g').item.answer", None),
        ("%resource.select(item)", None),
        ("%resource.children()", None),
        ("%resource", None),
        ("%group.item.answer", None),
        ("%context.answer", None),
        ("item.where(linkId = 'a')", None),
        ("iif(answer.exists(), 1)", None),
        ("%a.combine(answer)", None),
    ],
)
def test_link_ids_are_known_only_when_items_are_picked_by_name(source, link_ids):
    assert compile_expression(source).link_ids == (None if link_ids is None else set(link_ids))


def test_an_undefined_variable_is_named():
    with pytest.raises(EvaluationError, match="%nowhere"):
        run("%nowhere + 1")


def test_a_lazy_variable_may_run_a_loop_inside_a_loop():
    class Lazy(dict):
        def __missing__(self, name):
            return compile_expression("(10 | 20).aggregate($total + $this + $index, 0)").evaluate([], env)

    env = Environment(Lazy())
    assert compile_expression("(1 | 2).aggregate(%inner + $total + $index, 0)").evaluate([], env) == [63]


def test_a_child_has_its_own_variables():
    parent, read = Environment({"a": [1]}), compile_expression("%a")
    assert (read.evaluate([], parent.child({"a": [2]})), read.evaluate([], parent)) == ([2], [1])


def test_the_observer_sees_definitions_and_each_step_of_aggregate():
    events = []
    run(
        "defineVariable('v', 2 | 3).select(%v.aggregate($total * $this, 1))",
        observer=lambda *e: events.append(e),
    )
    assert events == [("define", "v", [2, 3]), ("aggregate", [1], 2, [2]), ("aggregate", [2], 3, [6])]


def test_a_defined_variable_ends_with_its_path():
    with pytest.raises(EvaluationError, match="%v"):
        run("defineVariable('v', 1).select(%v) + %v")
    with pytest.raises(FhirPathSyntaxError, match="again"):
        run("defineVariable('v', 1).defineVariable('v', 2)")


def test_results_are_plain_even_when_types_were_inspected():
    values = run("repeat(item).answer.value.where($this is integer or $this is decimal)", RESPONSE)
    assert [(type(value), value) for value in values] == [(int, 7), (Decimal, Decimal("0.1"))]


@pytest.mark.parametrize(
    ("source", "result"),
    [
        (" + ".join(["%a"] * 10_000), 10_000),
        (" and ".join(["%a = 1"] * 5_000), True),
        ("%a" + ".combine(%a)" * 5_000 + ".sum()", 5_001),
        ("item.where(" + " or ".join(f"linkId = 'q{n}'" for n in range(3_000)) + ").count()", 0),
        ("iif(%a = 0, 0, " * 100 + "5" + ")" * 100, 5),
        ("iif(%a = 1, 1 + " * 50 + "0" + ", 0)" * 50, 50),
    ],
    ids=["sum", "and", "combine", "or", "iif ladder", "iif nest"],
)
def test_long_generated_expressions_run(source, result):
    assert run(source, a=[1]) == [result]


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("item.answer.value + 1", "one value but found 4"),
        ("'a' < 1", "a String with an Integer"),
        ("iif(1, 2, 3)", "Boolean condition"),
        ("item.linkId.sum()", "numbers or quantities"),
        ("true.combine(true).sum()", "numbers or quantities"),
        ("1 'kg' + 1 'm'", "units"),
        ("30 weeks > 3 months", "between weeks and months"),
        ("@9999-12-31 + 1 day", "years 1 to 9999"),
        ("item.first().linkId is code", "FHIR model"),
    ],
)
def test_a_fault_in_the_data_says_what_was_wrong(source, message):
    with pytest.raises(EvaluationError, match=message):
        run(source)


@pytest.mark.parametrize(
    "source",
    [
        "%resource.authored > @2024-03-01T10:30:00+01:00",
        "item.item.answer.valueDate + 1 year = @2025-02-28",
        "@2014 + 23 months = @2015 and @T23:30 + 1 hour = @T00:30",
        "'abcab'.lastIndexOf('ab') = 3 and 'abc'.lastIndexOf('x') = -1",
        "(@2024-03 < @2024-03-15).empty()",
        "item.where(linkId = 'grip').answer.value > 45 '[lb_av]'",
        "1 'h' + 30 'min' = 90 minutes and (1 year = 1 'a').empty()",
        "'é1é'.replaceMatches('x*', '-') = '-é-1-é-'",
    ],
)
def test_dates_units_and_text_follow_their_own_rules(source):
    assert run(source) == [True]


def test_an_answer_converted_to_a_fraction_of_its_unit_is_still_a_quantity():
    in_pounds = {"value": 70 / Fraction("0.45359237"), "code": "[lb_av]"}
    assert run("%mass = 70 'kg'", mass=[in_pounds]) == [True]
