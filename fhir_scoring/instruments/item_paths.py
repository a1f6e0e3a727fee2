"""The FHIRPath that reads items' answers from a response."""

from collections.abc import Sequence
from itertools import pairwise

from fhir_scoring.instruments.model import Item, Rule


def variable_name(name: str) -> str:
    return name.replace("-", "_")


def variable_of(subject: Item | Rule) -> str:
    return variable_name(subject.link_id if isinstance(subject, Item) else subject.name)


def lookup(items: Sequence[Item], within: Item | None = None) -> str:
    """The response items of `items`, which share a repeating group or have none.

    Seen from the root of the response, or from one entry of the repeating group `within`.
    """
    group = items[0].repeating_group
    chosen = " or ".join(f"linkId = '{item.link_id}'" for item in items)
    if group is items[0]:
        # repeat() drops equal items, and two entries may well be equal.
        holder = lookup([group.parent]) if group.parent else "%resource"
        return f"{holder}.item.where({chosen})"
    step = "item" if all(item.parent is group for item in items) else "repeat(item)"
    if group is None:
        return f"%resource.{step}.where({chosen})"
    inner = f"{step}.where({chosen})"
    return inner if within is group else f"{lookup([group])}.select({inner})"


def value_steps(item: Item, *, as_points: bool = False) -> str:
    """From a response item to its value."""
    if item.type == "boolean" and (as_points or item.yes_no_points):
        yes, no = item.yes_no_points or (1, 0)
        return f".answer.value.select(iif($this, {yes}, {no}))"
    if item.type != "choice":
        known = " and ".join(f"$this != {value}" for value in item.unknown)
        return f".answer.value.where({known})" if known else ".answer.value"
    if not item.weighted:
        return ".answer.value.code"
    # Asked for a weight that the option lacks, other engines go to a terminology server.
    scored = " and ".join(f"code != '{option.code}'" for option in item.options if option.points is None)
    weights = f"answer.value.where({scored}).weight()" if scored else "answer.value.weight()"
    if item.ticks == "highest":
        return f".select({weights}.max())"
    if item.ticks == "adjacent":
        return f".select(iif({_neighbours(item, weights)}, {weights}.max()))"
    return f".{weights}"


def _neighbours(item: Item, weights: str) -> str:
    least, most = f"{weights}.min()", f"{weights}.max()"
    pairs = list(pairwise(sorted({option.points for option in item.options if option.points is not None})))
    steps = {high - low for low, high in pairs}
    if len(steps) == 1 and isinstance(step := steps.pop(), int):
        return f"{most} - {least} <= {step}"
    return " or ".join(
        [f"{least} = {most}", *(f"({least} = {low} and {most} = {high})" for low, high in pairs)]
    )


def value(item: Item, within: Item | None) -> str:
    group = item.repeating_group
    if item.blank and group and within is not group:
        return f"{lookup([group])}.select({value(item, group)})"
    found = lookup([item], within) + value_steps(item)
    if not item.blank:
        return found
    if item.repeats and not item.ticks:
        return f"iif({found}.exists(), {found}, {item.blank})"
    return f"{found}.combine({item.blank}).first()"


def answer(item: Item, within: Item | None) -> str:
    """The answer as given, which is what skip logic sees."""
    return lookup([item], within) + ".answer.value"


def code(item: Item, within: Item | None) -> str:
    return answer(item, within) + ".code"


def counted_code(item: Item) -> str:
    """A formula for the code of the tick that counts, among several."""
    name = f"%{variable_of(item)}"
    scored = (option for option in item.options if option.points is not None)
    counts = " or ".join(f"($this = '{option.code}' and {name} = {option.points})" for option in scored)
    without_points = f"iif({name}_code.count() = 1, {name}_code)"
    return f"iif({name}.exists(), {name}_code.where({counts}).first(), {without_points})"


def any_answered(items: Sequence[Item], within: Item | None) -> str:
    by_group: dict[Item | None, list[Item]] = {}
    for item in items:
        by_group.setdefault(item.repeating_group, []).append(item)
    return " or ".join(f"{lookup(members, within)}.answer.exists()" for members in by_group.values())
