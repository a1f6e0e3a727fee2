"""Expands `@name(…)` in formulas into plain FHIRPath."""

import re
from collections.abc import Callable, Mapping, Sequence

from fhir_scoring.instruments.fields import Place, suggestion
from fhir_scoring.instruments.model import Macro

_STRING = r"'(?:[^'\\]|\\.)*'"
_CALL = re.compile(_STRING + r"|@([A-Za-z_]\w*)\(")
_PUNCTUATION = re.compile(_STRING + r"|[(),]")
_VARIABLE = re.compile(_STRING + r"|%([A-Za-z_]\w*)")
_ATOM = re.compile(r"[%$]\w+|[0-9]+(\.[0-9]+)?|'[^'\\]*'")
_MOST_CALLS = 2000

# Each is empty when an argument is: a missing value must never lose a comparison and vanish.
_BUILT_IN = {
    "min": Macro(("a", "b"), "iif(%a <= %b, %a, iif(%a > %b, %b))"),
    "max": Macro(("a", "b"), "iif(%a >= %b, %a, iif(%a < %b, %b))"),
    "clamp": Macro(
        ("x", "low", "high"), "%x.select(iif($this < %low, %low, iif($this > %high, %high, $this)))"
    ),
    "or": Macro(("x", "fallback"), "%x.combine(%fallback).first()"),
}


def bracketed(formula: str) -> str:
    return formula if _ATOM.fullmatch(formula) else f"({formula})"


def listed(formulas: Sequence[str]) -> str:
    """One collection that keeps equal values, which `|` would drop."""
    return bracketed(formulas[0]) + "".join(f".combine({formula})" for formula in formulas[1:])


def substitute(formula: str, replace: Callable[[str], str]) -> str:
    """`formula` with each `%name` outside a string replaced."""
    return _VARIABLE.sub(lambda match: replace(match[1]) if match[1] else match[0], formula)


def variables_in(formula: str) -> list[str]:
    return [match[1] for match in _VARIABLE.finditer(formula) if match[1]]


def expand(formula: str, macros: Mapping[str, Macro], place: Place, *, built_in: bool = True) -> str:
    known = {**_BUILT_IN, **macros}
    for _ in range(_MOST_CALLS):
        calls = (match for match in _CALL.finditer(formula) if match[1])
        call = next((match for match in calls if built_in or match[1] in macros), None)
        if call is None:
            return formula
        arguments, end = _arguments(formula, call.end(), place)
        formula = f"{formula[: call.start()]}({_applied(call[1], arguments, known, place)}){formula[end:]}"
        if len(formula) > 100_000:
            break
    raise place.error("its macros expand without end.")


def _applied(name: str, arguments: list[str], known: Mapping[str, Macro], place: Place) -> str:
    if name == "list":
        return listed(arguments)
    if name not in known:
        raise place.error(f"no macro is named @{name}.{suggestion(name, known)}")
    macro = known[name]
    if len(arguments) != len(macro.parameters):
        raise place.error(f"@{name} takes ({', '.join(macro.parameters)}).")
    if macro is _BUILT_IN["clamp"] and any("$this" in bound for bound in arguments[1:]):
        # Inside select(), $this would be x and not the caller's.
        macro = Macro(macro.parameters, "iif(%x < %low, %low, iif(%x > %high, %high, %x))")
    given = dict(zip(macro.parameters, map(bracketed, arguments), strict=True))
    return substitute(macro.body, lambda variable: given.get(variable, f"%{variable}"))


def _arguments(formula: str, start: int, place: Place) -> tuple[list[str], int]:
    arguments, depth = [], 0
    for mark in _PUNCTUATION.finditer(formula, start):
        if depth == 0 and mark[0] in (",", ")"):
            arguments.append(formula[start : mark.start()].strip())
            start = mark.end()
            if mark[0] == ")":
                return arguments, start
        depth += (mark[0] == "(") - (mark[0] == ")")
    raise place.error("a macro's bracket is never closed.")
