"""Functions that run an expression for each item."""

from collections.abc import Callable
from dataclasses import replace
from functools import cmp_to_key
from typing import Any

from ..comparison import Seen, order
from ..elements import unwrap
from ..environment import Collection, Environment, Items, Scalar, Step
from ..errors import EvaluationError
from ..limits import FREE_ITEMS
from ..scope import Scope, Slot
from ..syntax import Call, Lookup, Node, Signed, Special, walk
from .definition import MANY, Function

_METERED = frozenset({"where", "select", "exists", "all", "repeat", "sort"})
_Loop = Callable[[Items, Environment], Items]


def _cost(body: Node) -> int:
    """The work charged for one turn of a loop, by the size of its body. Inner loops pay for themselves."""
    return 1 + sum(len(node.link_ids) if type(node) is Lookup else 1 for node in walk(body, _METERED))


def _each(scope: Scope, body: Node, *, flatten: bool) -> _Loop:
    """Gives all that the body selects if `flatten`, else one value or None for each item."""
    index, cost = Slot(), _cost(body)
    inner = scope.binding({"$index": index})
    code = inner.elements(body) if flatten else inner.scalar(body)

    def loop(items: Items, env: Environment) -> Items:
        env.spend(cost * len(items))
        results: Items = []
        for position, item in enumerate(items):
            if index.used:
                env.slots[index] = [position]
            result = code([item], env)
            if not flatten:
                results.append(result)
                continue
            if len(result) > FREE_ITEMS:
                env.spend(len(result))
            results += result
        return results

    return loop


def _where(scope: Scope, call: Call) -> Step:
    test = _each(scope, call.arguments[0], flatten=False)
    return lambda items, this, env: [
        item
        for item, kept in zip(items, test(items, env), strict=True)
        if kept is not None and kept is not False
    ]


def _select(scope: Scope, call: Call) -> Step:
    project = _each(scope, call.arguments[0], flatten=True)
    return lambda items, this, env: project(items, env)


def _exists(scope: Scope, call: Call) -> Step:
    if not call.arguments:
        return lambda items, this, env: [bool(unwrap(items))]
    where = _where(scope, call)
    return lambda items, this, env: [bool(where(items, this, env))]


def _exists_scalar(scope: Scope, source: Collection, call: Call) -> Scalar:
    return lambda this, env: bool(source(this, env))


def _all(scope: Scope, call: Call) -> Step:
    where = _where(scope, call)
    return lambda items, this, env: [len(where(items, this, env)) == len(items)]


def _repeat(scope: Scope, call: Call) -> Step:
    project = _each(scope, call.arguments[0], flatten=True)

    def repeat(items: Items, this: Items, env: Environment) -> Items:
        is_new = Seen(env).add
        found: Items = []
        while items := list(filter(is_new, project(items, env))):
            env.spend(2 + len(items))
            found += items
        return found

    return repeat


def _aggregate(scope: Scope, call: Call) -> Step:
    index, running, cost = Slot(), Slot(), _cost(call.arguments[0])
    body = scope.binding({"$index": index, "$total": running}).collection(call.arguments[0])
    initial = scope.collection(call.arguments[1]) if len(call.arguments) == 2 else None

    def aggregate(items: Items, this: Items, env: Environment) -> Items:
        env.spend(cost * len(items))
        total = initial(this, env) if initial else []
        slots, observer = env.slots, env.observer
        for position, item in enumerate(items):
            slots[index], slots[running] = [position], total
            before, total = total, body([item], env)
            if observer is not None:
                observer("aggregate", before, next(iter(unwrap([item])), None), total)
        return total

    return aggregate


def _sort_order(left: Any, right: Any, env: Environment) -> int:
    sign = left - right if type(left) is bool and type(right) is bool else order(left, right, env)
    if sign is None:
        raise EvaluationError("sort() met two values whose order cannot be known")
    return sign


def _sort(scope: Scope, call: Call) -> Step:
    keys = []
    for node in call.arguments or (Special("$this"),):
        # An empty key is the lowest, and stays so under a minus sign, but `desc` reverses everything.
        direction = 1
        if type(node) is Signed and node.symbol == "desc":
            node, direction = node.operand, -1
        empty_last = direction < 0
        while type(node) is Signed and node.symbol == "-":
            node, direction = node.operand, -direction
        keys.append((_each(scope, node, flatten=False), direction, empty_last))

    def sort(items: Items, this: Items, env: Environment) -> Items:
        columns = [(key(items, env), direction, empty_last) for key, direction, empty_last in keys]

        def compare(left: int, right: int) -> int:
            for column, direction, empty_last in columns:
                env.spend(2)
                first, second = column[left], column[right]
                if (first is None) != (second is None):
                    return 1 if (first is None) == empty_last else -1
                if first is not None and (sign := _sort_order(first, second, env)):
                    return sign * direction
            return 0

        return [items[position] for position in sorted(range(len(items)), key=cmp_to_key(compare))]

    return sort


def _loop(step: Callable[[Scope, Call], Step], fewest: int = 1, most: int = 1, focused: int = 1) -> Function:
    return Function(step, (fewest, most), focused_arguments=focused, accepts_elements=True, pure=False)


FUNCTIONS = {
    "where": _loop(_where),
    "select": _loop(_select),
    "exists": _loop(_exists, 0),
    "<exists>": replace(_loop(_exists, 0), scalar=_exists_scalar),
    "all": _loop(_all),
    "repeat": _loop(_repeat),
    "aggregate": _loop(_aggregate, 1, 2),
    "sort": _loop(_sort, 0, MANY, MANY),
}
