"""Rewrites a tree into one with the same result that is quicker to run."""

from collections.abc import Callable

from .functions import FUNCTIONS
from .limits import FREE_ITEMS
from .link_filters import filtered_link_ids, route_of
from .syntax import (
    Call,
    Literal,
    Lookup,
    Member,
    Node,
    Operation,
    Path,
    PathStep,
    Signed,
    constant,
    member_names,
)

Fold = Callable[[Node], Node]

_ANSWER_CHAINS = {
    (".answer", ".value", "weight"): "<answer.value.weight>",
    (".answer", ".value", "ordinal"): "<answer.value.weight>",
    (".answer", "weight"): "<answer.weight>",
    (".answer", "ordinal"): "<answer.weight>",
}


def plan(node: Node, fold: Fold) -> Node:
    """`fold` gives the Literal for a node that is made of constants."""
    if type(node) is Signed:
        node = Signed(node.symbol, plan(node.operand, fold))
        return fold(node) if type(node.operand) is Literal else node
    if type(node) is Operation:
        node = Operation(node.symbols, tuple([plan(operand, fold) for operand in node.operands]))
        return fold(node) if all(type(operand) is Literal for operand in node.operands) else node
    if type(node) is not Path:
        return node
    head = None if node.head is None else plan(node.head, fold)
    steps: list[PathStep] = []
    for step in node.steps:
        if type(step) is Call and filtered_link_ids(step) is None:
            step = step._replace(arguments=tuple([plan(argument, fold) for argument in step.arguments]))
        _append(steps, step)
    done = 0
    while type(head) is Literal and done < len(steps) and _is_constant(steps[done]):
        folded = fold(Path(head, (steps[done],)))
        if type(folded) is not Literal:
            break
        head, done = folded, done + 1
    return head if head is not None and done == len(steps) else Path(head, tuple(steps[done:]))


def _is_constant(step: PathStep) -> bool:
    return (
        type(step) is Call
        and FUNCTIONS[step.name].pure
        and all(type(argument) is Literal for argument in step.arguments)
    )


def _label(step: PathStep) -> str:
    return "." + step.name if type(step) is Member else step.name if type(step) is Call else ""


def _codes_left_out(steps: list[PathStep]) -> list[str]:
    """The codes in `.answer.value.where(code != 'na' and …).weight()`, if the steps are just that."""
    if tuple(map(_label, steps)) != (".answer", ".value", "where", "weight") or type(steps[2]) is not Call:
        return []
    (test,) = steps[2].arguments
    codes = []
    for part in test.operands if type(test) is Operation and set(test.symbols) == {"and"} else (test,):
        if (
            type(part) is not Operation
            or part.symbols != ("!=",)
            or member_names(part.operands[0]) != ("code",)
        ):
            return []
        codes.append(constant(part.operands[1], str))
    # The fused step does not pay for going through the codes, so a long list is left to where().
    return [] if None in codes or len(codes) > FREE_ITEMS else codes


def _append(steps: list[PathStep], step: PathStep) -> None:
    """Adds a step, merged with those before it where one step can do the work of several."""
    last = steps[-1] if steps else None
    if last is not None and (route := route_of(last)) and (link_ids := filtered_link_ids(step)):
        steps[-1] = Lookup(route, link_ids, (last, step))
    elif type(step) is Call and type(last) is Call and step.name == last.name == "combine":
        steps[-1] = last._replace(arguments=last.arguments + step.arguments)
    elif type(step) is Call and step.name == "exists" and not step.arguments:
        steps.append(Call("<exists>"))
    else:
        steps.append(step)
        if codes := _codes_left_out(steps[-4:]):
            steps[-4:] = [Call("<answer.value.other.weight>", (Literal(codes),))]
        for length in (3, 2):
            if fused := _ANSWER_CHAINS.get(tuple(map(_label, steps[-length:]))):
                steps[-length:] = [Call(fused)]
