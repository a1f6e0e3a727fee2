"""Exact arithmetic on int, Decimal and Fraction, whatever the caller's decimal context."""

import decimal
from collections.abc import Callable
from decimal import Context, Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any

from .errors import EvaluationError
from .limits import MAX_DIGITS, number_too_large

Number = int | Decimal | Fraction
NUMBER_TYPES = frozenset({int, Decimal, Fraction})
CEILING: int = 10**MAX_DIGITS
FLOOR = -CEILING


def _context(digits: int, *traps: type[decimal.DecimalException]) -> Context:
    always = [decimal.InvalidOperation, decimal.Overflow, decimal.Underflow, decimal.DivisionByZero]
    return Context(digits, decimal.ROUND_HALF_UP, -MAX_DIGITS, MAX_DIGITS - 1, 1, 0, [], [*always, *traps])


# Threads may share these: an operation traps on its own outcome, and nothing reads the sticky flags.
EXACT = _context(MAX_DIGITS, decimal.Inexact)
APPROXIMATE = _context(40)
WORKING = _context(50)  # guard digits, so that an answer such as 1000.log(10) comes out whole
_ROUNDING = _context(2 * MAX_DIGITS + 1)
_QUANTA = {places: Decimal(f"1e-{places}") for places in range(1, 17)}
_POWER_OF_TEN = 10**48
_MOST_KEPT = 4096


def to_number(json_number: float | Decimal) -> int | Decimal:
    """The number that the JSON text meant: 0.1 is one tenth, not the nearest binary fraction."""
    if type(json_number) is int:
        return bounded(json_number)
    number = Decimal(repr(json_number)) if type(json_number) is float else json_number
    if not isinstance(number, Decimal) or not number.is_finite():
        raise EvaluationError("the resource has something other than a finite number where one belongs")
    if not -MAX_DIGITS < number.adjusted() < MAX_DIGITS:
        raise number_too_large()
    return number


def parse_number(text: str) -> int | Decimal:
    if len(text) > MAX_DIGITS:
        raise number_too_large()
    return Decimal(text) if "." in text else int(text)


def bounded(whole: int) -> int:
    if FLOOR < whole < CEILING:
        return whole
    raise number_too_large()


# A score is a quotient of small whole numbers, so few occur, and making a Fraction is slow.
@lru_cache(maxsize=_MOST_KEPT)
def from_ratio(numerator: int, denominator: int) -> Number:
    """The quotient in the simplest type that holds it exactly."""
    if not numerator % denominator:
        return bounded(numerator // denominator)
    if not numerator * _POWER_OF_TEN % denominator:
        return EXACT.divide(numerator, denominator)
    if FLOOR < numerator < CEILING and FLOOR < denominator < CEILING:
        return Fraction(numerator, denominator)
    reduced = Fraction(numerator, denominator)
    bounded(reduced.numerator)
    bounded(reduced.denominator)
    return reduced


def add(left: Any, right: Any) -> Number:
    if type(left) is int and type(right) is int:
        return bounded(left + right)
    if type(left) is Fraction or type(right) is Fraction:
        (a, b), (c, d) = left.as_integer_ratio(), right.as_integer_ratio()
        return from_ratio(a * d + c * b, b * d)
    return EXACT.add(left, right)


def negate(number: Number) -> Number:
    if isinstance(number, Decimal):
        return number.copy_negate() if number else number
    return -number


def subtract(left: Any, right: Any) -> Number:
    if type(left) is int and type(right) is int:
        return bounded(left - right)
    return add(left, negate(right))


def multiply(left: Any, right: Any) -> Number:
    if type(left) is int and type(right) is int:
        return bounded(left * right)
    if type(left) is Fraction or type(right) is Fraction:
        (a, b), (c, d) = left.as_integer_ratio(), right.as_integer_ratio()
        return from_ratio(a * c, b * d)
    product = EXACT.multiply(left, right)
    return product or product.copy_abs()  # Decimal has a negative zero; scores do not


def divide(left: Any, right: Any) -> Number | None:
    if not right:
        return None
    if type(left) is int and type(right) is int:
        return from_ratio(left, right)
    (a, b), (c, d) = left.as_integer_ratio(), right.as_integer_ratio()
    return from_ratio(a * d, b * c)


def truncated_divide(left: Any, right: Any) -> int | None:
    quotient = divide(left, right)
    return None if quotient is None else int(quotient)


def remainder(left: Any, right: Any) -> Number | None:
    times = truncated_divide(left, right)
    return None if times is None else subtract(left, multiply(times, right))


OPERATIONS: dict[str, Callable[[Any, Any], Number | None]] = {
    "+": add,
    "-": subtract,
    "*": multiply,
    "/": divide,
    "div": truncated_divide,
    "mod": remainder,
}


def round_half_up(number: Number, places: int) -> Decimal | int:
    """Ties go away from zero. An int, and any number rounded to 0 places, gives an int."""
    if not 0 <= places <= MAX_DIGITS:
        raise EvaluationError(f"round() needs from 0 to {MAX_DIGITS:,} decimal places")
    if type(number) is int:
        return number
    if places and type(number) is Decimal:
        rounded = _ROUNDING.quantize(number, _QUANTA.get(places) or Decimal(f"1e-{places}"))
        return rounded or rounded.copy_abs()
    return _rounded(*number.as_integer_ratio(), places)


@lru_cache(maxsize=_MOST_KEPT)
def _rounded(numerator: int, denominator: int, places: int) -> Decimal | int:
    digits: int = (2 * abs(numerator) * 10**places + denominator) // (2 * denominator)
    if numerator < 0:
        digits = -digits
    return _ROUNDING.scaleb(digits, -places) if places else digits


def to_decimal(number: Number, context: Context = APPROXIMATE) -> Decimal:
    if isinstance(number, Fraction):
        return context.divide(number.numerator, number.denominator)
    return Decimal(number)


def decimal_places(number: Number) -> int:
    return max(0, -int(to_decimal(number).as_tuple().exponent))


def number_text(number: Number) -> str:
    return format(to_decimal(number), "f")


def equivalent_numbers(left: Number, right: Number) -> bool:
    """Equal at the precision of the less precise, where trailing zeros do not count."""
    places = min(len(number_text(number).partition(".")[2].rstrip("0")) for number in (left, right))
    return round_half_up(left, places) == round_half_up(right, places)
