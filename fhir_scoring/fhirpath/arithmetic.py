"""What the arithmetic operators mean for each pair of types."""

from typing import Any

from . import numeric, quantity, temporal
from .comparison import SLOW_VALUE_STEPS
from .environment import Environment
from .errors import EvaluationError
from .limits import check_string_length
from .numeric import NUMBER_TYPES
from .quantity import Quantity, as_quantities, as_quantity
from .temporal import Temporal
from .values import describe

_EXACT_STEPS = 8


def concatenate(left: str, right: str, env: Environment) -> str:
    check_string_length(len(left) + len(right))
    env.spend_on_text(len(left) + len(right))
    return left + right


def calculate(symbol: str, left: Any, right: Any, env: Environment) -> Any:
    if type(left) in NUMBER_TYPES and type(right) in NUMBER_TYPES:
        result = numeric.OPERATIONS[symbol](left, right)
        if type(left) is not int or type(right) is not int:
            env.spend(_EXACT_STEPS)
        return result
    if symbol == "+" and type(left) is str and type(right) is str:
        return concatenate(left, right, env)
    env.spend(SLOW_VALUE_STEPS)
    moment = temporal.parse_date(left) if type(left) is str else left
    if type(moment) is Temporal and symbol in ("+", "-") and type(right) not in NUMBER_TYPES:
        if by := as_quantity(right, calendar=True):
            return temporal.shift(moment, by, 1 if symbol == "+" else -1)
    elif symbol not in ("div", "mod") and (amounts := as_quantities(left, right)):
        return quantity.calculate(symbol, *amounts)
    raise EvaluationError(f"cannot apply {symbol} to {describe(left)} and {describe(right)}")


def signed(symbol: str, value: Any) -> Any:
    if type(value) in NUMBER_TYPES:
        return numeric.negate(value) if symbol == "-" else value
    if amount := as_quantity(value):
        return Quantity(signed(symbol, amount.value), amount.unit)
    raise EvaluationError(f"cannot put {symbol} before {describe(value)}")
