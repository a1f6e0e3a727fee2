"""A number with a unit."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from . import numeric, units
from .errors import EvaluationError, UndecidableError
from .numeric import NUMBER_TYPES, Number


@dataclass(frozen=True, slots=True)
class Quantity:
    """`unit` is a UCUM code, or a calendar word in the singular such as `year`."""

    value: Number
    unit: str

    def __str__(self) -> str:
        number = numeric.number_text(self.value)
        if self.unit in units.CALENDAR_UNITS:
            return f"{number} {self.unit}{'' if abs(int(self.value)) == 1 else 's'}"
        return f"{number} '{self.unit}'"

    def value_in(self, unit: str) -> Number | None:
        """The value in another unit; None if that measures something else."""
        if unit == self.unit:
            return self.value
        (own, dimension), (other, other_dimension) = units.scale(self.unit), units.scale(unit)
        if dimension != other_dimension:
            if unit in units.CALENDAR_UNITS and self.unit in units.CALENDAR_UNITS:
                # Other engines take a month as 30 days, so an empty result would give another score.
                raise UndecidableError(f"converting between {self.unit}s and {unit}s is not supported")
            return None
        return numeric.multiply(self.value, numeric.from_ratio(*(own / other).as_integer_ratio()))


def as_quantity(value: Any, *, calendar: bool = False) -> Quantity | None:
    """A Quantity, a number or a FHIR Quantity element as a Quantity; None for anything else.

    An element has only `a` and `mo` with which to write years and months. `calendar` reads them as such.
    """
    if type(value) is Quantity:
        return value
    if type(value) in NUMBER_TYPES:
        return Quantity(value, "1")
    if not isinstance(value, dict):
        return None
    number, unit = value.get("value"), value.get("code", value.get("unit", "1"))
    if not isinstance(unit, str) or not (type(number) is float or type(number) in NUMBER_TYPES):
        return None
    if "comparator" in value:
        raise UndecidableError("calculating with a Quantity that has a comparator is not supported")
    # An answer that was converted to its item's unit may hold a Fraction, which JSON cannot.
    exact = number if type(number) is Fraction else numeric.to_number(value["value"])
    return Quantity(exact, units.CALENDAR_WORDS.get(unit, unit) if calendar else unit)


def as_quantities(left: Any, right: Any) -> tuple[Quantity, Quantity] | None:
    """Two operands as Quantities; None unless both can be."""
    calendar = any(type(side) is Quantity and side.unit in units.UNEVEN_UNITS for side in (left, right))
    first, second = as_quantity(left, calendar=calendar), as_quantity(right, calendar=calendar)
    return None if first is None or second is None else (first, second)


def in_common_unit(left: Quantity, right: Quantity, *, finer: bool = True) -> tuple[Any, Any, str] | None:
    """Both values in the finer (or coarser) of their units; None if they measure different things."""
    if left.unit == right.unit:
        return left.value, right.value, left.unit
    unit = left.unit if (units.scale(left.unit)[0] <= units.scale(right.unit)[0]) == finer else right.unit
    first, second = left.value_in(unit), right.value_in(unit)
    return None if first is None or second is None else (first, second, unit)


def calculate(symbol: str, left: Quantity, right: Quantity) -> Quantity | None:
    if symbol in ("+", "-"):
        common = in_common_unit(left, right)
        if common is None:
            raise EvaluationError(f"cannot apply {symbol} to units '{left.unit:.64}' and '{right.unit:.64}'")
        first, second, unit = common
    else:
        first, second = left.value, right.value
        unit = left.unit
        if unit == "1" and symbol == "*":
            unit = right.unit
        elif right.unit != "1":
            unit = units.product(left.unit, right.unit, 1 if symbol == "*" else -1)
    value = numeric.OPERATIONS[symbol](first, second)
    return None if value is None else Quantity(value, unit)
