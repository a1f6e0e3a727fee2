"""How precise a value is: precision, lowBoundary and highBoundary; and whether units compare."""

from decimal import Decimal
from typing import Any

from .. import numeric
from ..comparison import SLOW_VALUE_STEPS
from ..environment import Environment
from ..errors import EvaluationError, UndecidableError
from ..numeric import NUMBER_TYPES, Number
from ..quantity import Quantity, as_quantities, as_quantity
from ..temporal import LOWEST, Temporal, days_in_month
from ..values import describe, need_integer
from .definition import Function, on_value

_DIGITS = (4, 6, 8, 10, 12, 14, 17)  # written down to the year, the month, and so on to the millisecond
_DATE_DIGITS = 8
_MOST_PLACES = 28


def _need_quantity(value: Any, name: str) -> Quantity:
    if amount := as_quantity(value):
        return amount
    raise EvaluationError(f"{name}() does not apply to {describe(value)}")


def _precision(env: Environment, value: Any) -> int:
    if type(value) is not Temporal:
        return numeric.decimal_places(_need_quantity(value, "precision").value)
    digits = _DIGITS[len(value.fields) - 1] + len(value.fraction)
    return digits - _DATE_DIGITS if value.kind == "Time" else digits


def _number_boundary(number: Number, places: int, high: bool) -> Decimal | None:
    if not 0 <= places <= _MOST_PLACES:
        return None
    # Here, and for an hour without minutes, HL7's suite expects a result that is no boundary.
    if number and not numeric.round_half_up(number, places):
        raise UndecidableError(
            "lowBoundary() or highBoundary() of a number that rounds to 0 is not supported"
        )
    half = Decimal(f"{'' if high else '-'}5e-{numeric.decimal_places(number) + 1}")
    top, bottom = numeric.add(number, half).as_integer_ratio()
    digits = -(-top * 10**places // bottom) if high else top * 10**places // bottom
    return numeric.EXACT.scaleb(digits, -places)


def _moment_boundary(value: Temporal, digits: int | None, high: bool) -> Temporal | None:
    most = _DATE_DIGITS if value.kind == "Date" else _DIGITS[-1]
    skipped = _DATE_DIGITS if value.kind == "Time" else 0
    digits = most if digits is None else digits + skipped
    if digits not in _DIGITS or not skipped < digits <= most:
        return None
    if high and len(value.fields) == 4:
        raise UndecidableError("highBoundary() of an hour without minutes is not supported")
    year, month = (*value.fields, 12)[:2]
    extremes = (year, 12, days_in_month(year, month), 23, 59, 59) if high else LOWEST
    fields = (value.fields + extremes[len(value.fields) :])[: _DIGITS.index(digits) + 1]
    fraction = value.fraction[:3].ljust(3, "9" if high else "0") if digits == _DIGITS[-1] else ""
    has_zone = value.kind == "DateTime" and len(fields) > 3
    zone = (value.zone or ("-12:00" if high else "+14:00")) if has_zone else ""
    return Temporal(value.kind, fields, fraction, zone)


def _boundary(name: str, high: bool) -> Function:
    def find(env: Environment, value: Any, precision: Any = None) -> Any:
        env.spend(SLOW_VALUE_STEPS)
        digits = None if precision is None else need_integer(precision, f"{name}()")
        if type(value) is Temporal:
            return _moment_boundary(value, digits, high)
        amount = _need_quantity(value, name)
        edge = _number_boundary(amount.value, 8 if digits is None else digits, high)
        return edge if edge is None or type(value) in NUMBER_TYPES else Quantity(edge, amount.unit)

    return on_value(find, 0, 1)


def _comparable(env: Environment, left: Any, right: Any) -> bool:
    env.spend(SLOW_VALUE_STEPS)
    amounts = as_quantities(left, right)
    if amounts is None:
        raise EvaluationError(f"comparable() does not apply to {describe(left)} and {describe(right)}")
    return amounts[0].value_in(amounts[1].unit) is not None


FUNCTIONS = {
    "precision": on_value(_precision),
    "lowBoundary": _boundary("lowBoundary", False),
    "highBoundary": _boundary("highBoundary", True),
    "comparable": on_value(_comparable, 1),
}
