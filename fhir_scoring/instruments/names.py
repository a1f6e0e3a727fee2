"""What each `%name` in a formula stands for."""

from fhir_scoring.instruments import item_paths
from fhir_scoring.instruments.fields import Place, as_text, suggestion
from fhir_scoring.instruments.item_paths import variable_name
from fhir_scoring.instruments.macros import expand, variables_in
from fhir_scoring.instruments.model import Instrument, Item, Rule
from fhir_scoring.instruments.variables import ENDS, PER_ENTRY, STANDARD, Definition, published

_LONGEST_NAME = 48
_ITEM_VIEWS = ("_code", "_answer")
_RESERVED_ENDINGS = (*ENDS, *_ITEM_VIEWS, PER_ENTRY, "_terms", "_given", "_begun", "_from", "_to")


class Names:
    def __init__(self, instrument: Instrument) -> None:
        self.items = instrument.items
        self._macros = instrument.macros
        self._added: dict[str, Definition] = {}
        self._subjects: dict[str, Item | Rule] = {
            variable_name(name): item for name, item in self.items.items()
        }
        self._subjects |= {variable_name(name): rule for name, rule in instrument.rules.items()}
        spellings = set()
        for name, subject in self._subjects.items():
            place = subject.place
            if published(name) in spellings or len(name) > _LONGEST_NAME:
                raise place.error(
                    f"a name has {_LONGEST_NAME} letters at most, and -n1 cannot stand beside -1."
                )
            spellings.add(published(name))
            if name.endswith(_RESERVED_ENDINGS):
                raise place.error(f"a name cannot end in -{name.rpartition('_')[2]}, which formulas use.")

    def formula(self, raw: object, place: Place) -> str:
        return expand(as_text(raw, place), self._macros, place) if raw != "" else ""

    def readable(self, raw: object, place: Place) -> str:
        """A formula with only the file's own macros expanded."""
        return expand(as_text(raw, place), self._macros, place, built_in=False)

    def add(self, name: str, definition: Definition) -> str:
        self._added[name] = definition
        return f"%{name}"

    def find(self, name: str) -> Item | Rule | None:
        return self._subjects.get(variable_name(name))

    def subject(self, name: str, place: Place) -> Item | Rule:
        """The question or rule behind a name such as `q1`, `q1_code` or `total_low`."""
        stem, _, ending = name.rpartition("_")
        found = self.find(name)
        if found is None and isinstance(self.find(stem), Item if f"_{ending}" in _ITEM_VIEWS else Rule):
            found = self.find(stem) if f"_{ending}" in (*_ITEM_VIEWS, *ENDS) else None
        if found is None or (isinstance(found, Item) and found.type == "group"):
            raise place.error(f"no question or rule is named {name!r}.{suggestion(name, self._subjects)}")
        return found

    def named_in(self, formula: str, place: Place) -> list[Item | Rule]:
        names = [name for name in variables_in(formula) if name not in STANDARD and name not in self._added]
        return list(dict.fromkeys(self.subject(name, place) for name in names))

    def listed(self, names: tuple[str, ...], place: Place) -> list[Item | Rule]:
        """The questions and rules in a list, where `a..b` is each from a to b."""
        ordered = [one for one in self._subjects.values() if isinstance(one, Rule) or one.type != "group"]
        found: list[Item | Rule] = []
        for name in names:
            ends = [self.subject(end, place) for end in name.split("..", 1)]
            if len(ends) == 1:
                found += ends
                continue
            first, last = map(ordered.index, ends)
            if type(ends[0]) is not type(ends[1]) or first >= last:
                raise place.error(f"{name!r} must run from an earlier question or rule to a later one.")
            found += ordered[first : last + 1]
        if not found or len(set(found)) != len(found):
            raise place.error("must list at least one item or rule, and none twice.")
        return found

    def definition(self, name: str, place: Place) -> Definition | Rule:
        """A rule is handed back for its owner to write."""
        if name in self._added:
            return self._added[name]
        subject = self.subject(name, place)
        if isinstance(subject, Rule):
            return subject
        read = item_paths.value
        if name.endswith("_answer"):
            read = item_paths.answer
        elif name.endswith("_code"):
            if subject.type != "choice":
                raise place.error(f"%{name}: only a choice has a code.")
            read = item_paths.code
        group = subject.repeating_group
        return Definition(subject.place, read(subject, group), group=group, outside=read(subject, None))
