"""Writes look-up tables and lists of cases as FHIRPath."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from math import inf

from fhir_scoring.instruments.fields import Fields, Number, Place, parse_number
from fhir_scoring.instruments.macros import bracketed, listed

_BOUND = re.compile(r"(<=|>=|<|>)\s*(\S+)")
_RANGED = re.compile(r"[<>]|\.\.")
_CHAIN = 16  # other engines recurse once for each nested iif
_CONSTANT = re.compile(r"[-+*0-9. ]+|'[^']*'")
_CONSTANT_RESULT = re.compile(rf"(?<=, )(?:{_CONSTANT.pattern})(?=[,)])")
_NO_VALUE = "'no value'"  # no option's code has a space

Cell = Callable[[object, Place], str]
_End = tuple[Number | float, int]
"""A number, and -1 or 1 for just below or above it."""


@dataclass(frozen=True, slots=True)
class Axis:
    """What a table is looked up by. `codes` are a choice's, which its rows must keep to."""

    formula: str
    codes: tuple[str, ...] = ()


def parse_span(text: str) -> tuple[Number, Number] | None:
    low, _, high = (parse_number(part.strip()) for part in text.partition(".."))
    return None if low is None or high is None else (low, high)


def first_match(cases: Sequence[tuple[str, str]], otherwise: str = "", *, alike: bool = False) -> str:
    """The value of the first case whose condition is true, even if that value is empty.

    `alike` says that the values are empty all together or not at all, so that the first to exist will do.
    """
    if len(cases) > _CHAIN:
        if not alike:
            # The chains' values are gathered, so an empty one would let a later case take its place.
            held = [(condition, _never_empty(value)) for condition, value in cases]
            return f"{first_match(held, otherwise, alike=True)}.where($this != {_NO_VALUE})"
        chains = [first_match(cases[start : start + _CHAIN]) for start in range(0, len(cases), _CHAIN)]
        return listed(chains + ([otherwise] if otherwise else [])) + ".first()"
    formula = otherwise
    for condition, value in reversed(cases):
        formula = f"iif({condition}, {value}, {formula})" if formula else f"iif({condition}, {value})"
    return formula


def _never_empty(value: str) -> str:
    return value if _CONSTANT.fullmatch(value) else f"{bracketed(value)}.combine({_NO_VALUE})"


def lookup(rows: object, axes: Sequence[Axis], place: Place, cell: Cell) -> str:
    if not axes:
        return cell(rows, place)
    values = {key: lookup(value, axes[1:], place / key, cell) for key, value in _keyed(rows, place).items()}
    if not values or "else" in list(values)[:-1]:
        raise place.error("needs rows, with any 'else' last.")
    subject = bracketed(axes[0].formula)
    exact = [(number, value) for key, value in values.items() if (number := parse_number(key)) is not None]
    if len(exact) == len(values) and not axes[0].codes:
        return _bisected(subject, sorted(exact))
    alike = _differ_only_in_constants(values.values())
    otherwise = values.pop("else", "")
    cases = [(_matches(subject, key, axes[0], place), value) for key, value in values.items()]
    return first_match(cases, otherwise and f"iif({subject}.exists(), {otherwise})", alike=alike)


def _keyed(rows: object, place: Place) -> Mapping[str, object]:
    if isinstance(rows, list):
        return {str(position): value for position, value in enumerate(rows, 1)}
    return Fields(rows, place).raw


def check_rows(rows: object, axes: Sequence[Axis], place: Place, check: Cell) -> None:
    """Refuses rows that cannot be reached. `check` raises for a condition that can never hold."""
    if not axes:
        return
    values = _keyed(rows, place)
    for key, inner in values.items():
        check_rows(inner, axes[1:], place / key, check)
    keys = [key for key in values if key != "else"]
    if axes[0].codes or not keys:
        return
    if any(map(_RANGED.search, keys)):
        _refuse_hidden_rows(values, place)
        return
    # Joined by `or`, a stray row passes among sound ones. One number stands for all.
    tried = {"" if parse_number(key) is not None else key: key for key in keys}.values()
    check(_matches(bracketed(axes[0].formula), ",".join(tried), axes[0], place), place)


def _refuse_hidden_rows(values: Mapping[str, object], place: Place) -> None:
    spans: list[tuple[str, _End, _End]] = []
    for key in values:
        if (ends := _ends(key)) is None:
            continue
        earlier = next((row for row, low, high in spans if low <= ends[0] <= ends[1] <= high), key)
        if values[earlier] != values[key]:
            raise place.error(f"the row {key!r} is never reached, as {earlier!r} matches first. Move it up.")
        if ends[0] < ends[1]:
            spans.append((key, *ends))


def _ends(key: str) -> tuple[_End, _End] | None:
    if (bound := _BOUND.fullmatch(key)) and (limit := parse_number(bound[2])) is not None:
        if "<" in bound[1]:
            return (-inf, 0), (limit, -(bound[1] == "<"))
        return (limit, int(bound[1] == ">")), (inf, 0)
    span = parse_span(key if ".." in key else f"{key}..{key}")
    return span and ((span[0], 0), (span[1], 0))


def _differ_only_in_constants(values: Iterable[str]) -> bool:
    return len({_CONSTANT_RESULT.sub("", f", {value})") for value in values}) == 1


def _bisected(subject: str, rows: list[tuple[Number, str]]) -> str:
    if len(rows) <= 3:
        return first_match([(f"{subject} = {key}", value) for key, value in rows])
    half = len(rows) // 2
    return (
        f"iif({subject} < {rows[half][0]}, {_bisected(subject, rows[:half])}, "
        f"{_bisected(subject, rows[half:])})"
    )


def _matches(subject: str, key: str, axis: Axis, place: Place) -> str:
    return " or ".join(_matches_one(subject, part.strip(), axis, place) for part in key.split(","))


def _matches_one(subject: str, key: str, axis: Axis, place: Place) -> str:
    if axis.codes:
        if key not in axis.codes:
            raise place.error(f"the row {key!r} is none of the item's codes: {', '.join(axis.codes)}.")
        return f"{subject} = '{key}'"
    if (bound := _BOUND.fullmatch(key)) and parse_number(bound[2]) is not None:
        return f"{subject} {bound[1]} {bound[2]}"
    if span := parse_span(key):
        if span[0] > span[1]:
            raise place.error(f"the row {key!r} can match nothing. Write {span[1]}..{span[0]}.")
        return f"({subject} >= {span[0]} and {subject} <= {span[1]})"
    if parse_number(key) is not None or key in ("true", "false"):
        return f"{subject} = {key}"
    if not re.fullmatch(r"[A-Za-z][\w+/-]*", key):
        raise place.error(f"the row {key!r} is no value, span (5..9) or bound (<=5).")
    return f"{subject} = '{key}'"
