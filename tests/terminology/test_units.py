from fractions import Fraction

import pytest

from fhir_scoring.fhir import urls
from fhir_scoring.terminology.units import factor
from tests.support.forms import answer, calculated, form, question
from tests.support.responses import bundle, outcome, respond, said, values


@pytest.mark.parametrize(
    ("source", "target", "expected"),
    [
        ("[in_i]", "cm", "2.54"),
        ("min/d", "h/d", "1/60"),
        ("h/d", "h/wk", "7"),
        ("g/L", "g/dL", "0.1"),
        ("B", "dB", "10"),
        ("10*9/L", "/mm3", "1000"),
        ("L/(24.h)", "mL/d", "1000"),
        ("°", "deg", "1"),
        ("{score}", "1", "1"),
        ("{points}", "{score}", "1"),
        ("1", "{USD}", "1"),
        ("{USD}/mo", "{USD}/a", "12"),
    ],
)
def test_conversions_are_exact(source, target, expected):
    assert factor(source, target) == Fraction(expected)


@pytest.mark.parametrize(
    ("source", "target"), [("kg", "cm"), ("h/d", "%"), ("furlong", "m"), ("h", "h/d"), ("1", "deg")]
)
def test_other_kinds_do_not_convert(source, target):
    assert factor(source, target) is None


def test_a_rate_in_another_currency_does_not_convert():
    assert factor("{EUR}/mo", "{USD}/a") is None


@pytest.mark.parametrize(
    ("system", "code"), [("http://unitsofmeasure.org", "{EUR}"), ("urn:iso:std:iso:4217", "EUR")]
)
def test_an_income_in_euros_is_not_scored_as_dollars(system, code):
    income = {
        "linkId": "q31",
        "answer": [{"valueQuantity": {"value": 15000, "system": system, "code": code}}],
    }
    refusal = said(outcome(respond("chart", {}) | {"item": [income]}), "error")
    assert f"is given in '{code}', which we cannot convert. Send it in the UCUM unit '{{USD}}'" in refusal


def chart(unit):
    """An income of 1.75 times the poverty level, for which the guide gives 75 points."""
    response = respond("chart", {"q32": 0, "poverty-level": 20000})
    response["item"].append({"linkId": "q31", "answer": [{"valueQuantity": {"value": 35000, **unit}}]})
    return outcome(response)


@pytest.mark.parametrize(
    "unit",
    [
        {"code": "{euro}"},
        {"code": "1{eur}"},
        {"code": "{dollars}"},
        {"code": "{USD}{monthly}"},
        {"unit": "{thousands}"},
        {"code": "1", "unit": "euro"},
    ],
    ids=str,
)
def test_money_that_is_not_plainly_in_the_currency_asked_for_is_refused(unit):
    assert "Send it in the UCUM unit '{USD}'" in said(chart(unit), "error")


@pytest.mark.parametrize(
    "unit",
    [{"code": "{USD}", "unit": "US dollars"}, {"code": "{usd}"}, {"code": "1"}, {"code": "1", "unit": "USD"}],
    ids=str,
)
def test_money_in_the_currency_asked_for_or_in_none_is_scored(unit):
    assert values(chart(unit))["economic"] == 75


@pytest.mark.parametrize("code", ["{people}", "{ADL}", "1"])
def test_a_count_takes_any_annotation(code):
    persons = {"url": urls.UNIT, "valueCoding": {"system": urls.UCUM, "code": "{persons}"}}
    questionnaire = form(question("n", extension=[persons]), calculated("twice", f"{answer('n')} * 2"))
    given = {"linkId": "n", "answer": [{"valueQuantity": {"value": 3, "code": code, "unit": "friends"}}]}
    assert values(outcome(bundle(questionnaire, respond(questionnaire, {}) | {"item": [given]}))) == {
        "twice": 6
    }
