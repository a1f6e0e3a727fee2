"""Writes sums, means, percentages and combined values as FHIRPath."""

from collections.abc import Sequence

from fhir_scoring.instruments import item_paths
from fhir_scoring.instruments.fields import Number, Place, as_number
from fhir_scoring.instruments.item_paths import variable_of
from fhir_scoring.instruments.macros import listed
from fhir_scoring.instruments.model import Item, Rule
from fhir_scoring.instruments.names import Names
from fhir_scoring.instruments.needs import group_of
from fhir_scoring.instruments.read import AGGREGATES
from fhir_scoring.instruments.workings import figure

Term = Item | Rule
Limits = tuple[Number | None, Number | None]

_FUNCTIONS = {"sum": "sum", "highest": "max", "lowest": "min", "count": "count"}


def terms_of(rule: Rule, names: Names) -> list[Term]:
    place = rule.place / rule.kind
    terms = names.listed(rule.fields.texts(rule.kind), place)
    for term in terms:
        if isinstance(term, Item) and term.limits is None and rule.kind != "count":
            raise place.error(f"{term.link_id} has no points.")
    return terms


def is_single(term: Term) -> bool:
    """Whether it always gives one value or none, straight from the response."""
    return (
        isinstance(term, Item)
        and not term.blank
        and term.repeating_group is None
        and (not term.repeats or bool(term.ticks))
    )


def collection(terms: Sequence[Term]) -> str:
    """The terms' values. Items that are read alike share one look-up."""
    alike: dict[str, list[Item]] = {}
    others = []
    for term in terms:
        if isinstance(term, Item) and is_single(term):
            alike.setdefault(item_paths.value_steps(term, as_points=True), []).append(term)
        elif isinstance(term, Item) and term.type == "boolean" and not term.yes_no_points:
            others.append(f"{_reference(term)}.select(iif($this, 1, 0))")
        else:
            others.append(_reference(term))
    parts = [item_paths.lookup(items) + steps for steps, items in alike.items()] + others
    return parts[0] if len(parts) == 1 else listed(parts)


def answered(terms: Sequence[Term], values: str, within: Item | None) -> str:
    """How many of the terms have a value. One with several ticks or entries is still one term."""
    if len(terms) == 1 or not any(_is_list(term, within) for term in terms):
        return f"{values}.count()"
    return listed([f"{_reference(term)}.first()" for term in terms]) + ".count()"


def aggregate(
    rule: Rule, terms: Sequence[Term], values: str, names: Names, guideline: str
) -> tuple[str, str]:
    """The formula, and its working."""
    each, total, count = figure(values), figure(f"{values}.sum()"), figure(f"{values}.count()")
    if rule.kind == "percent":
        return _percent(terms, values, names, rule.place)
    if rule.kind == "combine":
        return _combined(rule, values, guideline)
    if rule.fields.flag("prorate"):
        given = answered(terms, values, rule.each)
        return (
            f"{values}.sum() * {len(terms)} / {given}",
            f"the sum of {each} is {total}; {total} × {len(terms)} / {figure(given)}",
        )
    if rule.kind == "mean":
        return f"{values}.sum() / {values}.count()", f"the sum of {each} is {total}; {total} / {count}"
    return f"{values}.{_FUNCTIONS[rule.kind]}()", f"the {rule.kind} of {each}"


def limits_of(term: Term, names: Names, through: tuple[Rule, ...] = ()) -> Limits:
    if isinstance(term, Item):
        return term.limits or (None, None)
    fields = term.fields
    if "range" in fields:
        ends = [
            None if end is None else as_number(end, fields.place / "range") for end in fields.values("range")
        ]
        if len(ends) != 2 or (ends[0] is not None and ends[1] is not None and ends[0] > ends[1]):
            raise (fields.place / "range").error("must be [least, most].")
        return ends[0], ends[1]
    if "then" in fields or term.kind not in AGGREGATES or term.kind == "count":
        return None, None
    if term.kind in ("percent", "combine"):
        return 0, 100
    if term in through:
        raise term.place.error("depends on itself.")
    terms = terms_of(term, names)
    pairs = [limits_of(inner, names, (*through, term)) for inner in terms]
    lows, highs = (
        [low for low, _ in pairs if low is not None],
        [high for _, high in pairs if high is not None],
    )
    if len(lows) < len(terms) or len(highs) < len(terms):
        return None, None
    if term.kind != "sum":
        return min(lows), max(highs)
    several = any(_is_list(inner, term.each) for inner in terms)
    return (None, None) if several else (sum(lows), sum(highs))


def _is_list(term: Term, within: Item | None) -> bool:
    ticked = isinstance(term, Item) and term.repeats and not term.ticks
    return ticked or group_of(term) not in (None, within)


def _reference(term: Term) -> str:
    return f"%{variable_of(term)}"


def _percent(terms: Sequence[Term], values: str, names: Names, place: Place) -> tuple[str, str]:
    limits = [limits_of(term, names) for term in terms]
    spans = [(low, high - low) for low, high in limits if low is not None and high is not None]
    if len(spans) < len(terms):
        raise (place / "percent").error("each rule among its terms needs a 'range'.")

    def total(amounts: list[Number]) -> str:
        if len(set(amounts)) == 1:
            return f"{values}.count() * {amounts[0]}"
        each = [f"{_reference(term)}.select({amount})" for term, amount in zip(terms, amounts, strict=True)]
        return f"{listed(each)}.sum()"

    lows = [low for low, _ in spans]
    least, width = total(lows), total([width for _, width in spans])
    gained = f"({values}.sum() - {least})" if any(lows) else f"{values}.sum()"
    summed = figure(f"{values}.sum()")
    shown = f"({summed} - {figure(least)})" if any(lows) else summed
    scale = f"the answered items allow {figure(least)} to {figure(f'{least} + {width}')}"
    working = f"the sum of {figure(values)} is {summed}, where {scale}; {shown} × 100 / {figure(width)}"
    return f"{gained} * 100 / ({width})", working


def _combined(rule: Rule, values: str, guideline: str) -> tuple[str, str]:
    base = rule.fields.choice("base", ("90", "100"), "90" if guideline == "in2001" else "100")
    rounded = ".round()" if rule.fields.flag("round-steps", guideline == "pria") else ""
    step = f"($total + $this{rounded} * ({base} - $total) / {base}){rounded}"
    first = f"iif($this > 100, 100, $this{rounded})"
    steps = f"iif($total.empty(), {first}, iif($total >= {base}, $total, {step}))"
    how = f"a + b × ({base} - a) / {base}" + (", each to a whole number" if rounded else "")
    return (
        f"{values}.sort($this desc).aggregate({steps})",
        f"{figure(values)} combined, largest first, as {how}",
    )
