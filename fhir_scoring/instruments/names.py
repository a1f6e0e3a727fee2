"""What each `%name` in a formula stands for, and the slips that people make in naming one."""

from collections.abc import Callable
from decimal import Decimal

from fhir_scoring.fhirpath import FhirPathError
from fhir_scoring.fhirpath.functions import FUNCTIONS
from fhir_scoring.fhirpath.parser import parse
from fhir_scoring.fhirpath.syntax import Literal, Node, Operation, Variable, member_names, walk
from fhir_scoring.instruments import item_paths
from fhir_scoring.instruments.code_slips import why_misspelt
from fhir_scoring.instruments.fields import Place, as_text, suggestion
from fhir_scoring.instruments.item_paths import variable_name
from fhir_scoring.instruments.macros import expand, variables_in
from fhir_scoring.instruments.model import Instrument, Item, Rule
from fhir_scoring.instruments.variables import ENDS, PER_ENTRY, STANDARD, Definition, published

_LONGEST_NAME = 48
_ITEM_VIEWS = ("_code", "_answer")
_RESERVED_ENDINGS = (*ENDS, *_ITEM_VIEWS, PER_ENTRY, "_terms", "_given", "_begun", "_from", "_to")

_Find = Callable[[str], Item | Rule | None]

# In their arguments, a word is an element of whatever they are applied to.
_REFOCUSING = {name for name, function in FUNCTIONS.items() if function.focused_arguments} - {"iif"}
_ELEMENTS = {
    *("id", "language", "questionnaire", "status", "subject", "encounter", "authored", "author", "source"),
    *("identifier", "extension", "item", "linkId", "text", "answer", "value", "system", "code", "display"),
}
_KINDS = {bool: "true or false", int: "a number", Decimal: "a number", str: "text in single quotes"}


class Names:
    def __init__(self, instrument: Instrument) -> None:
        self.items = instrument.items
        self._macros = instrument.macros
        self._added: dict[str, Definition] = {}
        self._checked: set[str] = set()
        self._codes = {option.code for item in self.items.values() for option in item.options}
        self._codes |= {item.blank.strip("'") for item in self.items.values()}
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
        if raw == "":
            return ""
        formula = expand(as_text(raw, place), self._macros, place)
        if formula not in self._checked:
            _refuse_slips(formula, self.find, self._codes, place)
            self._checked.add(formula)
        return formula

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


def _refuse_slips(formula: str, find: _Find, codes: set[str], place: Place) -> None:
    """Valid FHIRPath that cannot be meant: it would be empty or false, so `else` would be scored."""
    try:
        tree = parse(formula)
    except FhirPathError:
        return  # compiling it says what is wrong
    harmless: list[Node] = []
    for node in walk(tree, _REFOCUSING):
        if isinstance(node, Node) and (word := _word(node)) and find(word):
            raise place.error(f"{word!r} has no value here. Write %{variable_name(word)}.")
        if not isinstance(node, Operation):
            continue
        if word := next(filter(None, map(_word, node.operands)), ""):
            raise place.error(
                f"{word!r} has no value here. Write an item or rule as %name, with _ for -; "
                "a code in single quotes; and yes or no as true or false."
            )
        if "or" in node.symbols:
            # `%q1 = true or %q1 = 1` works, by one of its spellings.
            tests = [(one, test) for one in node.operands if (test := _compared(one))]
            sound = {name for _, (name, value) in tests if not _why_unequal(name, value, find)}
            harmless += [one for one, (name, _) in tests if name in sound]
        test = _compared(node)
        if test and (cause := _why_unequal(*test, find)) and not any(node is one for one in harmless):
            raise place.error(cause)
    if "'" in formula and (cause := why_misspelt(tree, find, codes)):
        raise place.error(cause)


def _word(node: Node) -> str:
    names = member_names(node) or ()
    return names[0] if len(names) == 1 and names[0] not in _ELEMENTS else ""


def _compared(node: Node) -> tuple[str, object] | None:
    """The name and the constant of a test such as `%q1 = 2`."""
    if isinstance(node, Operation) and node.symbols in (("=",), ("!=",)):
        for one, other in (node.operands, node.operands[::-1]):
            if isinstance(one, Variable) and isinstance(other, Literal) and len(other.values) == 1:
                return one.name, other.values[0]
    return None


def _why_unequal(name: str, value: object, find: _Find) -> str:
    """Empty if they can be equal."""
    item = find(name.removesuffix("_code"))
    if not isinstance(item, Item) or item.type in ("group", "date") or type(value) not in _KINDS:
        return ""
    if name.endswith("_code") or item.limits is None:
        kind = _KINDS[str]
    else:
        kind = _KINDS[bool if item.type == "boolean" and not item.yes_no_points else int]
    if _KINDS[type(value)] != kind:
        shown = repr(value) if isinstance(value, str) else str(value).lower()
        return f"%{name} is {kind}, so it never equals {shown}."
    if isinstance(value, str) and value not in (item.blank.strip("'"), *(one.code for one in item.options)):
        for option in item.options:
            if value.casefold() in (option.code.casefold(), option.label.casefold()):
                return f"%{name} never equals {value!r}. Write the code, {option.code!r}."
    return ""
