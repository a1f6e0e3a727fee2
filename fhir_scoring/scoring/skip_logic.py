"""One `enableWhen` comparison, as FHIR R4 defines it."""

import operator
from typing import Any

from fhir_scoring.fhir import Json, dates
from fhir_scoring.fhir.extensions import value_of
from fhir_scoring.fhirpath import to_number
from fhir_scoring.scoring.form import Test
from fhir_scoring.scoring.numbers import NUMBER_TYPES
from fhir_scoring.scoring.values import amount_in
from fhir_scoring.terminology import units

_ORDERS = {">": operator.gt, "<": operator.lt, ">=": operator.ge, "<=": operator.le}


def passes(test: Test, answers: list[Json]) -> bool:
    if test.operator == "exists":
        return bool(answers) == bool(test.answer)
    pairs = [_comparable(value_of(answer), test.answer, test.question.unit) for answer in answers]
    if test.operator in _ORDERS:
        return any(pair is not None and _ORDERS[test.operator](*pair) for pair in pairs)
    equal = any(pair is not None and pair[0] == pair[1] for pair in pairs)
    # R4: != holds when no answer is equal, and so also when there is none.
    return equal if test.operator == "=" else not equal


def _comparable(given: Any, wanted: Any, unit: str) -> tuple[Any, Any] | None:
    """The two as values of one type, or None where they cannot be compared. A bare number is in `unit`."""
    if isinstance(given, dict) and isinstance(wanted, dict):
        return _complex(given, wanted)
    if unit and isinstance(wanted, dict) and (amount := amount_in(wanted, unit)) is not None:
        wanted = amount
    given, wanted = _plain(given), _plain(wanted)
    if type(given) in NUMBER_TYPES and type(wanted) in NUMBER_TYPES:
        return given, wanted
    if isinstance(given, str) and isinstance(wanted, str):
        instants = dates.start_of(given), dates.start_of(wanted)
        return instants if None not in instants else (given, wanted)
    return (given, wanted) if isinstance(given, bool) and isinstance(wanted, bool) else None


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        value = value.get("value", value.get("code"))
    return to_number(value) if isinstance(value, float) else value


def _complex(given: Json, wanted: Json) -> tuple[Any, Any] | None:
    if "value" in given and "value" in wanted:
        source, target = (side.get("code") or side.get("unit") or "" for side in (given, wanted))
        factor = units.factor(source, target) if source and target else units.factor("1", "1")
        return (
            None
            if factor is None
            else (_plain(given) * factor.numerator, _plain(wanted) * factor.denominator)
        )
    if "system" in given and "system" in wanted and given["system"] != wanted["system"]:
        return None
    named = [side.get("code") or side.get("reference") for side in (given, wanted)]
    return None if None in named else (named[0], named[1])
