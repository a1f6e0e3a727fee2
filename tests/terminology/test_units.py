from fractions import Fraction

import pytest

from fhir_scoring.terminology.units import factor
from tests.support.responses import outcome, respond, said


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
