from decimal import Decimal

import pytest

from fhir_scoring.fhirpath import Environment, Weighted, compile_expression
from tests.fhirpath.forms import item, response, run, weight_extension, weighted

ORDINAL_VALUE = "http://hl7.org/fhir/StructureDefinition/ordinalValue"
CODING = weighted(1, system="s", code="a", **weight_extension(1))
FORM = response(
    item("matched coding", weighted(1, valueCoding=CODING)),
    item("matched integer", weighted(2, valueInteger=9, _valueInteger=weight_extension(2))),
    item("on coding", {"valueCoding": {"code": "c", **weight_extension(0.3, ORDINAL_VALUE)}}),
    item("on primitive", {"valueString": "x", "_valueString": weight_extension(4)}),
    item("two", weighted(5, valueInteger=1), weighted(0, valueInteger=2)),
    item("no weight", {"valueCoding": {"code": "7"}}, {"valueInteger": 8}),
    item("blank"),
)


@pytest.mark.parametrize(
    "source",
    [
        "item.answer.value.weight()",
        "item.answer.value.ordinal()",
        "item.answer.weight()",
        "item.answer.select(weight())",
        "item.answer.value.select($this.weight())",
        "item.answer.value.where(true).take(99).weight()",
    ],
)
def test_every_route_to_an_answer_finds_the_same_weights(source):
    assert run(source, FORM) == [1, 2, Decimal("0.3"), 4, 5, 0]


def test_an_option_has_the_weight_of_its_own_extension_before_its_values():
    option = {"valueCoding": {"code": "a", **weight_extension(1)}}
    assert run("%options.weight()", options=[option | weight_extension(6), option]) == [6, 1]


def test_a_coding_keeps_its_weight_in_a_variable_and_a_number_has_none():
    assert run("%values.weight()", values=[CODING, 9]) == [1]


def test_a_primitives_extension_can_be_read_directly():
    assert run("item.answer.valueString.extension(%`ext-itemWeight`).value", FORM) == [4]


def test_an_attached_weight_does_not_stop_an_answer_equalling_its_option():
    source = "%options.where($this = %resource.item.first().answer.value).code"
    assert run(source, FORM, options=[{"system": "s", "code": code} for code in "ab"]) == ["a"]


@pytest.mark.parametrize(
    ("source", "result"),
    [
        ("%options.intersect(item.first().answer.value).code", ["a"]),
        ("%options.exclude(item.first().answer.value).code", ["b"]),
        ("item.first().answer.value.intersect(%options).weight()", [1]),
        ("item.first().answer.value.subsetOf(%options)", [True]),
    ],
)
def test_set_functions_match_an_answer_to_its_option_as_equality_does(source, result):
    assert run(source, FORM, options=[{"system": "s", "code": code} for code in "ab"]) == result


def test_leaving_codes_out_gives_what_the_plain_steps_give():
    def coded(code, weight):
        coding = Weighted(code=code)
        coding.weight = weight
        return {"valueCoding": coding}

    marked = {"extension": [{"url": "http://hl7.org/fhir/StructureDefinition/itemWeight", "valueDecimal": 8}]}
    answers = [
        [coded("a", 1)],
        [coded("na", 2)],
        [coded("b", 4), coded("x", 16)],
        [{"valueCoding": {"code": "c", **marked}}],
        [{"valueCoding": marked}],
        [{"valueInteger": 1, "_valueInteger": marked}],
        [],
    ]
    items = [{"answer": given} for given in answers]
    for test in ("code != 'na' and code != 'x'", "(code != 'na' and code != 'x') or false"):
        expression = compile_expression(f"$this.answer.value.where({test}).weight()")
        assert expression.evaluate(items, Environment({})) == [1, 4, 8]
