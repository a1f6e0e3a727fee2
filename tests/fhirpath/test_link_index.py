import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fhir_scoring.fhirpath import Environment, EvaluationError, compile_expression
from tests.fhirpath.forms import item, response, run

ROUTES = ["item", "repeat(item)", "descendants()", "repeat(item | answer.item)", "item.item"]
TESTS = ["linkId = 'a'", "linkId = 'c' or linkId = 'a' or linkId = 'a'", "linkId in ('d' | 'b' | 'z')"]
# `and true` and `select($this)` hide the patterns from the planner without changing their meaning.
PAIRS = [
    (
        compile_expression(f"%resource.{route}.where({test}){tail}"),
        compile_expression(
            f"%resource.{route}.where(({test}) and true){tail.replace('.', '.select($this).')}"
        ),
    )
    for route in ROUTES
    for test in TESTS
    for tail in ("", ".answer.value", ".answer.value.weight()")
]
LINK_IDS = st.sampled_from([*"abcdefghijkl", None, 1, ["a"], ["a", "b"]])
VALUES = st.sampled_from([{"valueInteger": 1}, {"valueDecimal": 0.5}, {"valueDate": "2020"}, {"x": 1}, "?"])


def items_over(children):
    answers = st.lists(VALUES | st.fixed_dictionaries({"item": children}), max_size=2)
    optional = {"item": children, "answer": answers}
    return st.lists(st.fixed_dictionaries({"linkId": LINK_IDS}, optional=optional), max_size=4)


def outcome(expression, env):
    try:
        return expression.evaluate([], env)
    except EvaluationError as error:
        return str(error)


@settings(max_examples=80)
@given(items_over(items_over(items_over(st.just([])))))
def test_indexed_and_fused_steps_give_what_plain_evaluation_gives(items):
    env = Environment({"resource": [response(*items)]})
    for indexed, plain in PAIRS:
        assert outcome(indexed, env) == outcome(plain, env), indexed.source


@pytest.mark.parametrize("size", [3, 500])
def test_items_come_in_document_order_whatever_the_order_asked(size):
    form = response(*(item(f"q{n}") for n in range(size)))
    assert run("%resource.item.where(linkId = 'q2' or linkId = 'q0').linkId", form) == ["q0", "q2"]


@pytest.mark.parametrize("route", ROUTES[:4])
def test_the_tree_is_read_once_for_an_environment_and_its_children(route):
    form = response(item("a"), item("b"))
    env = Environment({"resource": [form]})
    compile_expression(f"%resource.{route}.where(linkId = 'a')").evaluate([], env)
    form.clear()
    second = compile_expression(f"%resource.{route}.where(linkId = 'b')")
    assert second.evaluate([], env.child(env.variables)) == [item("b")]
