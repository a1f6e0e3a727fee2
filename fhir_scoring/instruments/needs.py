"""Where an item or a rule applies, and what must be answered before it can be used."""

from collections.abc import Callable, Iterable

from fhir_scoring.instruments import item_paths
from fhir_scoring.instruments.fields import Place, as_text
from fhir_scoring.instruments.item_paths import variable_name, variable_of
from fhir_scoring.instruments.model import Condition, Item, Rule, Test
from fhir_scoring.instruments.names import Names
from fhir_scoring.instruments.variables import Definition


def group_of(subject: Item | Rule) -> Item | None:
    return subject.repeating_group if isinstance(subject, Item) else subject.each


def all_of(formulas: Iterable[str]) -> str:
    return " and ".join(dict.fromkeys(formula for formula in formulas if formula))


class Needs:
    """Writes formulas that are true or false, never empty."""

    def __init__(self, names: Names, inputs: Callable[[Rule], list[Item]]) -> None:
        self._names = names
        self._inputs = inputs
        self._open: set[Item | Rule] = set()

    def holds(self, condition: Condition) -> str:
        written = (
            f"iif({self._names.formula(condition.formula, condition.place)}, true, false)"
            if condition.formula
            else ""
        )
        return all_of([written, *map(self._passes, condition.tests)])

    def applies(self, subject: Item | Rule) -> str:
        """Empty text where it always does. Within a repeating group, this speaks of one entry."""
        if isinstance(subject, Rule):
            begun = (
                self._begun(subject.name, subject.place, self._inputs(subject), subject.each)
                if subject.optional
                else ""
            )
            return all_of([self.holds(subject.condition) if subject.condition else "", begun])
        parts = []
        for item in _own_lineage(subject):
            if item.condition:
                parts.append(self.holds(item.condition))
            if item.optional and item.type == "group" and not item.repeats:
                parts.append(
                    self._begun(item.link_id, item.place, list(item.questions()), item.repeating_group)
                )
        return all_of(parts)

    def of(self, subject: Item | Rule, within: Item | None) -> list[str]:
        """What must hold for a rule, evaluated per entry of `within` if given, to rely on `subject`."""
        group = group_of(subject)
        if group is None or group is within:
            return self._given(subject)
        inner = all_of(self._given(subject))
        if not inner:
            return self._given(group)
        complete = self._names.add(
            f"{variable_of(subject)}_given", Definition(subject.place, inner, group=group)
        )
        return [*self._given(group), f"{complete}.allTrue()"]

    def of_all(self, terms: list[Item], counted: str) -> list[str]:
        """The same for items that are asked together and have one answer each, given their count."""
        needed = self._decided(terms[0], None)
        applies = self.applies(terms[0])
        complete = f"{counted} = {len(terms)}"
        return [*needed, f"({complete} or ({applies}).not())" if applies else complete]

    def _given(self, subject: Item | Rule) -> list[str]:
        if subject in self._open:
            raise subject.place.error("its skip logic depends on itself.")
        self._open.add(subject)
        is_group = isinstance(subject, Item) and subject.type == "group"
        within = None if is_group else group_of(subject)
        needed = self._decided(subject, within)
        self._open.remove(subject)
        if isinstance(subject, Item) and (subject.optional or subject.blank):
            return needed
        present = f"%{variable_of(subject)}.exists()"
        if isinstance(subject, Item) and is_group:
            present = f"{item_paths.lookup([subject])}.exists()"
        applies = self.applies(subject)
        return [*needed, f"({present} or ({applies}).not())" if applies else present]

    def _decided(self, subject: Item | Rule, within: Item | None) -> list[str]:
        """What must hold for it to be known whether `subject` applies."""
        tests = [test for condition in _conditions(subject) for test in condition.tests]
        needed = []
        for decider in self.deciders(subject):
            given = self.of(decider, within)
            if (
                given
                and isinstance(decider, Item)
                and decider.weighted
                and group_of(decider) in (None, within)
            ):
                # An option without points counts as unanswered, yet it settles skip logic that names it.
                named = {
                    str(value) for test in tests if test.item == decider.link_id for value in test.values
                }
                codes = tuple(one.code for one in decider.options if one.points is None and one.code in named)
                if codes:
                    given = [f"({all_of(given)} or {self._passes(Test(decider.link_id, '=', codes))})"]
            needed += given
        return needed

    def deciders(self, subject: Item | Rule) -> list[Item | Rule]:
        deciders: list[Item | Rule] = []
        for condition in _conditions(subject):
            deciders += [
                self._names.items[test.item] for test in condition.tests if test.operator != "exists"
            ]
            deciders += self._names.named_in(
                self._names.formula(condition.formula, condition.place), condition.place
            )
        return deciders

    def _begun(self, name: str, place: Place, items: list[Item], within: Item | None) -> str:
        if not items:
            raise place.error("is optional, but uses no item.")
        answered = item_paths.any_answered(items, within)
        return self._names.add(f"{variable_name(name)}_begun", Definition(place, answered, group=within))

    def _passes(self, test: Test) -> str:
        item = self._names.items[test.item]
        value = f"%{variable_name(item.link_id)}_answer"
        if test.operator == "exists":
            return f"{value}.exists()" if test.values[0] else f"{value}.empty()"
        literals = [as_text(wanted, item.place) for wanted in test.values]
        if item.type == "choice":
            value, literals = f"%{variable_name(item.link_id)}_code", [f"'{code}'" for code in literals]
        operator = "=" if test.operator == "!=" else test.operator
        if not item.repeats and item.repeating_group is None:
            holds = " or ".join(f"{value} {operator} {literal}" for literal in literals)
            return f"iif({holds}, false, true)" if test.operator == "!=" else f"iif({holds}, true, false)"
        matching = f"{value}.where({' or '.join(f'$this {operator} {literal}' for literal in literals)})"
        return f"{matching}.empty()" if test.operator == "!=" else f"{matching}.exists()"


def _conditions(subject: Item | Rule) -> list[Condition]:
    owners: list[Item | Rule] = [subject] if isinstance(subject, Rule) else list(_own_lineage(subject))
    return [owner.condition for owner in owners if owner.condition]


def _own_lineage(item: Item) -> Iterable[Item]:
    """The item and its groups, short of a repeating group whose entry it is in."""
    for owner in item.lineage():
        if owner is not item and owner is item.repeating_group:
            return
        yield owner
