"""Equality, equivalence, order, and the removal of duplicates."""

from collections.abc import Hashable
from typing import Any

from . import temporal, units
from .elements import Element, Weighted
from .environment import Environment, Items
from .errors import EvaluationError, UndecidableError
from .numeric import NUMBER_TYPES, Number, equivalent_numbers, multiply, to_number
from .quantity import Quantity, as_quantities, as_quantity, in_common_unit
from .temporal import Temporal
from .values import describe

# Dates and quantities take this many times as long to compare as plain values.
SLOW_VALUE_STEPS = 20
_LONG_TEXT = 1000
_CODING_KEYS = frozenset({"id", "extension", "system", "version", "code", "display", "userSelected"})


def is_coding(node: dict[str, Any]) -> bool:
    return type(node.get("code")) is str and node.keys() <= _CODING_KEYS


def _number_key(number: Number) -> Hashable:
    """Python's hashes of large numbers are easily made to collide; those of strings are not."""
    numerator, denominator = number.as_integer_ratio()
    if denominator == 1 and abs(numerator) < 2**60:
        return numerator
    return hex(numerator), hex(denominator)


def _key(value: Any, env: Environment) -> Any:
    """A stand-in that is the same for equal values."""
    kind = type(value)
    if kind is str:
        if len(value) > _LONG_TEXT:
            env.spend_on_text(len(value))
        return value
    if kind in NUMBER_TYPES:
        env.spend(1 if kind is int else 4)
        return _number_key(value)
    if kind is Element:
        return _key(value.sibling if value.value is None else value.value, env)
    if kind is float:
        return _key(to_number(value), env)
    if isinstance(value, dict):
        env.spend(2 * len(value) + 1)
        return frozenset([(name, _key(child, env)) for name, child in value.items()])
    if kind is list:
        env.spend(len(value) + 1)
        return tuple([_key(child, env) for child in value])
    if kind is Temporal:
        env.spend(SLOW_VALUE_STEPS)
        return Temporal, value.kind == "Time", bool(value.zone), str(value.span())
    if kind is Quantity:
        env.spend(SLOW_VALUE_STEPS)
        try:
            factor, dimension = units.scale(value.unit)
        except UndecidableError:
            return Quantity, _number_key(value.value), value.unit
        size = _number_key(multiply(value.value, factor))
        return (Quantity, size, dimension) if dimension else size
    return kind, value  # Python holds that True == 1


def _item_key(item: Any, env: Environment) -> Any:
    """As with `=`, a coded Quantity element counts by its amount, however its unit is spelt out."""
    value = item.value if type(item) is Element else item
    if type(value) is dict and "value" in value and "code" in value and "comparator" not in value:
        item = as_quantity(value) or item
    return _key(item, env)


class Seen:
    """A set under FHIRPath equality."""

    def __init__(self, env: Environment) -> None:
        self._env = env
        self._keys: set[Hashable] = set()
        # An item is only taken apart once another turns up with its linkId, which is rare.
        self._unopened: dict[str, Any] = {}

    def add(self, value: Any) -> bool:
        """Whether the value is new."""
        if type(value) is dict and type(link_id := value.get("linkId")) is str:
            if link_id not in self._unopened:
                self._unopened[link_id] = value
                return True
            if (earlier := self._unopened[link_id]) is not None:
                self._keys.add(_key(earlier, self._env))
                self._unopened[link_id] = None
        size = len(self._keys)
        self._keys.add(_item_key(value, self._env))
        return len(self._keys) > size


def distinct(env: Environment, items: Items) -> Items:
    env.spend(len(items))
    return list(filter(Seen(env).add, items))


def found_in(env: Environment, items: Items, others: Items) -> list[bool]:
    """For each of `items`, whether `others` holds its equal."""
    env.spend(len(items) + len(others))
    values = [item.value if type(item) is Element else item for item in items]
    if Weighted in map(type, values + others):  # no key can say that an answer equals its option
        env.spend(len(values) * len(others))
        return [any(equal(value, other, env) for other in others) for value in values]
    keys = {_item_key(other, env) for other in others}
    return [_item_key(item, env) in keys for item in items]


def _quantities(left: Any, right: Any, env: Environment) -> tuple[Quantity, Quantity] | None:
    if quantities := as_quantities(left, right):
        env.spend(SLOW_VALUE_STEPS)
    return quantities


def _dates(left: Any, right: Any, env: Environment) -> tuple[Temporal, Temporal] | None:
    if type(left) is not Temporal and type(right) is not Temporal:
        return None
    env.spend(SLOW_VALUE_STEPS)
    return temporal.comparable_pair(left, right)


def equal(left: Any, right: Any, env: Environment) -> bool | None:
    kind, other = type(left), type(right)
    if kind is str and other is str:
        if len(left) > _LONG_TEXT:
            env.spend_on_text(len(left))
        return bool(left == right)
    if (kind in NUMBER_TYPES and other in NUMBER_TYPES) or (kind is bool and other is bool):
        return bool(left == right)
    if isinstance(left, dict) and isinstance(right, dict):
        if (kind is Weighted) != (other is Weighted):
            # The weight that was attached to an answer must not stop it from equalling its option.
            env.spend(len(left) + len(right))
            left, right = left | {"extension": None}, right | {"extension": None}
        if _key(left, env) == _key(right, env):
            return True
        if "code" not in left or "code" not in right:
            return False
    if dates := _dates(left, right, env):
        sign = temporal.compare(*dates)
        return None if sign is None else sign == 0
    if quantities := _quantities(left, right, env):
        common = in_common_unit(*quantities)
        return None if common is None else bool(common[0] == common[1])
    return False


def equal_collections(left: Items, right: Items, env: Environment) -> bool | None:
    if not left or not right:
        return None
    if len(left) != len(right):
        return False
    if len(left) == 1:
        return equal(left[0], right[0], env)
    env.spend(len(left))
    results = [equal(first, second, env) for first, second in zip(left, right, strict=True)]
    return False if False in results else None if None in results else True


def _as_collection(json: Any) -> Items:
    return [to_number(v) if type(v) is float else v for v in (json if type(json) is list else [json])]


def _equivalent(left: Any, right: Any, env: Environment) -> bool:
    env.spend(4)
    if type(left) is str and type(right) is str:
        env.spend_on_text(len(left) + len(right))
        return left.casefold().split() == right.casefold().split()
    if type(left) in NUMBER_TYPES and type(right) in NUMBER_TYPES:
        env.spend(SLOW_VALUE_STEPS)
        return equivalent_numbers(left, right)
    if quantities := _quantities(left, right, env):
        common = in_common_unit(*quantities, finer=False)
        return common is not None and equivalent_numbers(common[0], common[1])
    if isinstance(left, dict) and isinstance(right, dict):
        env.spend(len(left) + len(right))
        names = {"system", "code"} if is_coding(left) and is_coding(right) else {*left, *right} - {"id"}
        return all(
            equivalent_collections(_as_collection(left.get(name)), _as_collection(right.get(name)), env)
            for name in names
        )
    return left is right or equal(left, right, env) is True


def equivalent_collections(left: Items, right: Items, env: Environment) -> bool:
    env.spend(len(left) + len(right))
    if len(left) != len(right):
        return False
    unmatched = list(right)
    for item in left:
        position = next((n for n, other in enumerate(unmatched) if _equivalent(item, other, env)), None)
        if position is None:
            return False
        del unmatched[position]
    return True


def order(left: Any, right: Any, env: Environment) -> int | None:
    """-1, 0 or 1; None when the order cannot be known."""
    if type(left) is str and type(right) is str:
        env.spend_on_text(min(len(left), len(right)))
    elif type(left) not in NUMBER_TYPES or type(right) not in NUMBER_TYPES:
        if dates := _dates(left, right, env):
            return temporal.compare(*dates)
        quantities = _quantities(left, right, env)
        if quantities is None:
            raise EvaluationError(f"cannot compare {describe(left)} with {describe(right)}")
        common = in_common_unit(*quantities)
        if common is None:
            return None
        left, right, _ = common
    return int(left > right) - int(left < right)
