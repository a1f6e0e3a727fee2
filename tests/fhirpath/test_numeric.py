import decimal
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fhir_scoring.fhirpath import EvaluationError, round_half_up, to_number
from tests.fhirpath.forms import run


@pytest.mark.parametrize(
    "source",
    [
        "(1 / 3) * 3 = 1",
        "0.1 + 0.2 = 0.3",
        "item.item.answer.value.first() * 3 = 0.3",
        "((1 / 3) * 3).ceiling() = 1 and ((2 / 3) * 3).floor() = 2",
        "((1 / 3 + 2 / 3) / 8).round(2) = 0.13",
        "(1 / 3).combine(1 / 6).avg().round(1) = 0.3",
        "1 / 3 > 0.33333333333333333333333333333333333333333333333333",
        "(4 / 9).sqrt() = 2 / 3 and 1.44.sqrt() = 1.2 and (1 / 9).power(0.5) = 1 / 3",
        "1000.log(10) = 3 and 8.power(1 / 3) = 2 and 3.power(-1) = 1 / 3",
        "2.sqrt().round(20) = 1.41421356237309504880",
        "1.exp().round(15) = 2.718281828459045",
        "-5 div 2 = -2 and -5 mod 2 = -1 and 5.5 mod 0.7 = 0.6",
        "(0 * -1.5).toString() = '0.0' and (-0.001).round(2).toString() = '0.00'",
    ],
)
def test_arithmetic_is_exact(source):
    assert run(source) == [True]


@pytest.mark.parametrize(
    "source", ["1 / 0", "1.5 div 0", "1 mod 0.0", "(-1).sqrt()", "0.ln()", "0.power(-1)"]
)
def test_an_undefined_result_is_empty(source):
    assert run(source) == []


@pytest.mark.parametrize(
    ("number", "places", "text"),
    [
        (Decimal("2.5"), 0, "3"),
        (Decimal("-2.5"), 0, "-3"),
        (Decimal("1.005"), 2, "1.01"),
        (Fraction(-1, 8), 2, "-0.13"),
        (Fraction(2, 3), 1, "0.7"),
        (7, 2, "7"),
    ],
)
def test_ties_round_away_from_zero(number, places, text):
    assert str(round_half_up(number, places)) == text


def test_json_numbers_mean_what_was_written():
    assert [repr(to_number(number)) for number in (0.1, 3)] == ["Decimal('0.1')", "3"]
    for bad in (float("nan"), float("inf"), True, "1"):
        with pytest.raises(EvaluationError):
            to_number(bad)


def test_results_ignore_the_decimal_context_of_any_thread():
    source = "(-(%a.sum() * 1.11 - 0.001) / 8).abs().round(5) | %a.first().sqrt().round(4)"

    def evaluate(digits):
        with decimal.localcontext(prec=digits, rounding=decimal.ROUND_DOWN, traps=[decimal.Inexact]):
            return run(source, a=[Decimal("123.456"), 1])

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(evaluate, range(1, 21))) == [[Decimal("17.26815"), Decimal("11.1111")]] * 20


NUMBERS = st.integers(-99, 99) | st.decimals(-99, 99, places=3) | st.fractions(-9, 9, max_denominator=30)


@given(NUMBERS, NUMBERS, NUMBERS.filter(bool))
def test_mixed_number_types_agree_with_rational_arithmetic(a, b, c):
    (result,) = run("(%a - %b) * %a / %c + %b", a=[a], b=[b], c=[c])
    assert Fraction(result) == (Fraction(a) - Fraction(b)) * Fraction(a) / Fraction(c) + Fraction(b)
