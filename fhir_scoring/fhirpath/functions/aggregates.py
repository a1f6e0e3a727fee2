"""count, sum, avg, min and max. As in fhirpath.js, all but count give nothing for nothing."""

from operator import countOf
from typing import Any

from ..arithmetic import calculate
from ..comparison import order
from ..environment import Collection, Environment, Items, Scalar
from ..errors import EvaluationError
from ..limits import FREE_ITEMS
from ..numeric import NUMBER_TYPES, bounded
from ..quantity import as_quantity
from ..scope import Scope
from ..syntax import Call
from ..values import describe
from .definition import Function, reducing


def _sum(env: Environment, items: Items) -> Any:
    if len(items) > FREE_ITEMS:
        env.spend(len(items))
    if countOf(map(type, items), int) == len(items):
        return bounded(sum(items)) if items else None
    total = items[0] if type(items[0]) in NUMBER_TYPES else as_quantity(items[0])
    if total is None:
        raise EvaluationError(f"sum() and avg() need numbers or quantities, not {describe(items[0])}")
    for item in items[1:]:
        total = calculate("+", total, item, env)
    return total


def _average(env: Environment, items: Items) -> Any:
    return calculate("/", _sum(env, items), len(items), env) if items else None


def _extreme(sign: int) -> Function:
    def find(env: Environment, items: Items) -> Any:
        if not items:
            return None
        env.spend(len(items))
        best = items[0]
        for item in items[1:]:
            found = order(item, best, env)
            if found is None:
                return None
            if found == sign:
                best = item
        return best

    return reducing(find)


def _count(scope: Scope, source: Collection, call: Call) -> Scalar:
    return lambda this, env: len(source(this, env))


FUNCTIONS = {
    "count": Function(lambda scope, call: lambda items, this, env: [len(items)], scalar=_count),
    "sum": reducing(_sum),
    "avg": reducing(_average),
    "min": _extreme(-1),
    "max": _extreme(1),
}
