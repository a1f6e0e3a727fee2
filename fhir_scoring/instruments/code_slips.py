"""Finds a misspelt answer code in a formula, where it would never match and `else` would be scored."""

from collections.abc import Callable, Collection, Iterator

from fhir_scoring.fhirpath.syntax import (
    Call,
    Node,
    Operation,
    Path,
    Signed,
    Special,
    Variable,
    constant,
    walk,
)
from fhir_scoring.instruments.model import Item, Option, Rule

_Find = Callable[[str], Item | Rule | None]
_Values = list[Item | str] | None
"""The choices whose codes an expression yields, and the texts; None if it may yield anything else."""

_TESTS = ("=", "!=", "~", "!~", "in", "contains")
_FILTERS = ("where", "first", "last", "distinct")
_OVER_EACH = ("where", "select", "exists", "all")


def why_misspelt(tree: Node, find: _Find, known: Collection[str]) -> str:
    """Empty if nothing is certainly a slip.

    `known` are the codes of all items: one macro or table may serve several, each with only some of them.
    """
    written = {constant(node, str) for node in walk(tree) if isinstance(node, Node)}
    for symbol, one, other in _tests(tree, find):
        items = [value for value in one if isinstance(value, Item)]
        options = [option for item in items for option in item.options]
        for text in other if items else ():
            if isinstance(text, Item) or text in known or text in one:
                continue
            meant = [option for option in options if _spells(text, option)]
            # `%x = 'Left' or %x = 'l'` works by one of its spellings, and `~` ignores case.
            if any(option.code in written for option in meant) or (
                "~" in symbol and text.strip().casefold() in (code.casefold() for code in known)
            ):
                continue
            codes = ", ".join(dict.fromkeys(option.code for option in options))
            names = " or ".join(dict.fromkeys(item.link_id for item in items))
            return f"the answer to {names} never equals {text!r}. Its codes are: {codes}."
    return ""


def _spells(text: str, option: Option) -> bool:
    return text.casefold() in (option.code.casefold(), option.label.casefold())


def _tests(tree: Node, find: _Find) -> Iterator[tuple[str, list[Item | str], list[Item | str]]]:
    """Each comparison of which both sides are known, both ways round."""
    pending: list[tuple[Node, _Values]] = [(tree, None)]
    while pending:
        node, this = pending.pop()
        if isinstance(node, Signed):
            pending.append((node.operand, this))
        elif isinstance(node, Operation):
            pending += [(operand, this) for operand in node.operands]
            if len(node.symbols) == 1 and (symbol := node.symbols[0]) in _TESTS:
                left, right = (_values(operand, this, find) for operand in node.operands)
                if left and right:
                    yield from ((symbol, left, right), (symbol, right, left))
        elif isinstance(node, Path):
            pending += [] if node.head is None else [(node.head, this)]
            for count, step in enumerate(node.steps):
                if isinstance(step, Call):
                    before = Path(node.head, node.steps[:count])
                    inner = _values(before, this, find) if step.name in _OVER_EACH else None
                    is_plain_iif = step.name == "iif" and node.head is None and not count
                    pending += [(argument, this if is_plain_iif else inner) for argument in step.arguments]


def _values(node: Node, this: _Values, find: _Find) -> _Values:
    if isinstance(node, Variable):
        item = find(node.name.removesuffix("_code"))
        if not isinstance(item, Item) or item.type != "choice":
            return None
        return [item] if node.name.endswith("_code") or not item.weighted else None
    if isinstance(node, Special):
        return this if node.name == "$this" else None
    if isinstance(node, Operation) and set(node.symbols) == {"|"}:
        parts = list(node.operands)
    elif isinstance(node, Path) and node.head is not None:
        parts = [node.head]
        for step in node.steps:
            if not isinstance(step, Call) or step.name not in (*_FILTERS, "combine"):
                return None
            parts += step.arguments if step.name == "combine" else ()
    else:
        text = constant(node, str)
        return None if text is None else [text]
    found = [_values(part, this, find) for part in parts]
    return None if None in found else [value for values in found for value in values or ()]
