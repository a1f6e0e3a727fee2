"""An instrument as its source file states it, read and checked."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from fhir_scoring.instruments.fields import Fields, Number, Place


@dataclass(frozen=True, slots=True)
class Option:
    code: str
    label: str
    points: Number | None = None
    icf: tuple[str, ...] = ()
    absent: str = ""
    loinc: str = ""
    flag: str = ""


@dataclass(frozen=True, slots=True)
class Test:
    """One comparison of skip logic. With `=`, any of the values will do; with `!=`, none may be given."""

    item: str
    operator: str
    values: tuple[str | bool | Number, ...]


@dataclass(frozen=True, slots=True)
class Condition:
    place: Place
    tests: tuple[Test, ...] = ()
    formula: str = ""


@dataclass(eq=False, slots=True)
class Item:
    link_id: str
    place: Place
    type: str
    label: str
    parent: "Item | None" = None
    children: list["Item"] = field(default_factory=list)
    number: str = ""
    help: str = ""
    scale: str = ""
    options: tuple[Option, ...] = ()
    yes_no_points: tuple[Number, Number] | None = None
    minimum: Number | None = None
    maximum: Number | None = None
    unit: str = ""
    unknown: tuple[Number, ...] = ()
    repeats: bool = False
    ticks: str = ""
    optional: bool = False
    blank: str = ""
    condition: Condition | None = None
    icf: tuple[str, ...] = ()
    loinc: str = ""
    extract: bool = False
    alert: str = ""

    def lineage(self) -> Iterator["Item"]:
        """This item, then each group around it."""
        item: Item | None = self
        while item:
            yield item
            item = item.parent

    def questions(self) -> Iterator["Item"]:
        if self.type != "group":
            yield self
        for child in self.children:
            yield from child.questions()

    @property
    def repeating_group(self) -> "Item | None":
        return next((item for item in self.lineage() if item.type == "group" and item.repeats), None)

    @property
    def weighted(self) -> bool:
        return any(option.points is not None for option in self.options)

    @property
    def limits(self) -> tuple[Number, Number] | None:
        """The least and the most that one answer can count."""
        if self.weighted:
            points = [option.points for option in self.options if option.points is not None]
            return min(points), max(points)
        if self.type == "boolean":
            yes, no = self.yes_no_points or (1, 0)
            return min(yes, no), max(yes, no)
        if self.minimum is not None and self.maximum is not None:
            return self.minimum, self.maximum
        return None


@dataclass(eq=False, slots=True)
class Rule:
    """An intermediate value or a score. `fields` holds the keys that only one kind of rule reads."""

    name: str
    kind: str
    label: str
    fields: Fields
    is_score: bool = False
    each: Item | None = None
    optional: bool = False
    condition: Condition | None = None

    @property
    def place(self) -> Place:
        return self.fields.place


@dataclass(frozen=True, slots=True)
class Macro:
    parameters: tuple[str, ...]
    body: str


@dataclass(frozen=True, slots=True)
class Instrument:
    id: str
    heading: Fields
    top_items: tuple[Item, ...]
    items: Mapping[str, Item]
    rules: Mapping[str, Rule]
    tables: Mapping[str, Any]
    macros: Mapping[str, Macro]

    @property
    def guideline(self) -> str:
        return self.heading.text("guideline", "")
