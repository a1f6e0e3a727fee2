"""A Questionnaire, compiled once for scoring."""

from dataclasses import dataclass, field
from typing import Any

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import Issue
from fhir_scoring.fhirpath import Expression
from fhir_scoring.scoring.norms import Norm
from fhir_scoring.scoring.numbers import Number, Weight

NUMERIC = ("decimal", "integer", "quantity")


@dataclass(frozen=True, slots=True)
class Choice:
    """One permitted answer."""

    label: str
    """Its code, or its value where it is no Coding."""
    answer: Json
    """The answer as expressions see it, with its weight attached."""
    node: Json
    """A whole response item with this one answer, shared by all responses that give it."""
    weight: Weight | None
    disagreement: str = ""
    absent: str = ""
    flag: str = ""
    icf: tuple[Json, ...] = ()
    version: str = ""
    """Of its CodeSystem, where the form or its ValueSet names one."""


@dataclass(frozen=True, slots=True)
class Formula:
    """An expression, and what it reads through all the variables that it uses."""

    expression: Expression
    path: str
    reads: frozenset[str] | None
    """LinkIds; None where it may read any item."""
    description: str = ""
    working: str = ""
    each: str = ""
    """The repeating group for each of whose entries it has a value."""
    position: int = 0
    """A variable's place among those declared with it."""
    steps: int = 1
    """The work of running it once, apart from its loops, which meter themselves."""
    if_blank: list[list[Any]] | None = None
    """Once known, its value while all that it reads is blank. None where more than items decide that."""


@dataclass(frozen=True, eq=False, slots=True)
class Test:
    question: "Question"
    operator: str
    answer: Any


@dataclass(eq=False, slots=True)
class Question:
    """Any item of the form: a group, a question or a calculated item."""

    link_id: str
    type: str
    source: Json
    path: str
    parent: "Question | None"
    repeats: bool
    owner: "Question | None" = None
    """The nearest repeating item around it, each of whose entries has this item anew."""
    children: list["Question"] = field(default_factory=list)
    choices: list[Choice] = field(default_factory=list)
    matches: dict[tuple[str | None, Any], Choice] = field(default_factory=dict)
    """By system and code; also by None and code, where the code alone is unambiguous."""
    exclusive: dict[object, str] = field(default_factory=dict)
    """By `answer_identity`, the label of each option that may only be chosen alone."""
    open_set: str = ""
    """A ValueSet whose codes we cannot list, so that any code is taken."""
    weighted: bool = False
    minimum: Number | None = None
    maximum: Number | None = None
    unit: str = ""
    unit_name: str = ""
    """How the form spells its unit."""
    unknown: tuple[Number, ...] = ()
    tests: tuple[Test, ...] = ()
    any_test: bool = False
    condition: Formula | None = None
    calculation: Formula | None = None
    is_total: bool = False
    """The item on which a form without expressions gets the sum of its weights."""
    variables: dict[str, Formula] = field(default_factory=dict)
    conditional: bool = False
    """Whether it, or an item around it, has skip logic."""
    scoped: bool = True
    """Whether its expressions may depend on where it stands, rather than on the form's variables alone."""

    @property
    def label(self) -> str:
        text: str = self.source.get("text", self.link_id)
        return text

    @property
    def has_entries(self) -> bool:
        return self.repeats and bool(self.children)

    @property
    def computed(self) -> bool:
        return self.calculation is not None or self.is_total

    def lineage(self) -> list["Question"]:
        """This item, then each around it."""
        return [self, *self.parent.lineage()] if self.parent else [self]


@dataclass(frozen=True, slots=True)
class Band:
    interpretation: list[Json]
    limit: Number | None
    inclusive: bool


@dataclass(frozen=True, slots=True)
class Component:
    code: Json
    value: Formula
    unit: str


@dataclass(frozen=True, slots=True)
class Side:
    formula: Formula | None
    site: str


@dataclass(frozen=True, slots=True)
class Output:
    """An item that becomes an Observation: a score, or an answer that is extracted."""

    question: Question
    code: Json
    categories: list[Json]
    icf: tuple[Json, ...]
    unit: str
    precision: int
    reference_range: list[Json]
    categories_with_icf: list[Json]
    side: Side | None = None
    inputs: frozenset[str] = frozenset()
    optional_inputs: frozenset[str] = frozenset()
    deciders: frozenset[str] = frozenset()
    sections: tuple[frozenset[str], ...] = ()
    """Sets of inputs that may be left blank as a whole."""
    needs: str = ""
    ends: tuple[Formula, Formula] | None = None
    """The unrounded lower and upper end; the same formula twice where it is never a range."""
    bands: tuple[Band, ...] = ()
    components: tuple[Component, ...] = ()
    icf_from: tuple[Question, ...] = ()
    qualifier: bool = False
    norms: tuple[Norm, ...] = ()


@dataclass(frozen=True, slots=True)
class Constraint:
    holder: Question | None
    formula: Formula
    is_error: bool
    message: str
    link_id: str


@dataclass(frozen=True, slots=True)
class Guideline:
    code: str
    systems: tuple[str, ...]
    rates: Formula | None
    limbs: Formula | None


@dataclass(eq=False, slots=True)
class Form:
    questionnaire: Json
    name: str
    """What messages call it."""
    ours: bool
    """Built from our source format, whether or not it is in the catalogue."""
    built_in: bool = False
    """In the catalogue, so that its work is known to grow only with the size of the response."""
    weight_urls: tuple[str, ...] = ()
    weight_on_answer: bool = False
    reads_weights: bool = False
    top: list[Question] = field(default_factory=list)
    questions: dict[str, Question] = field(default_factory=dict)
    variables: dict[str, Formula] = field(default_factory=dict)
    by_loinc: dict[str, Question] = field(default_factory=dict)
    """Ours alone: an item's LOINC code serves as its linkId too."""
    readings: dict[Question | None, dict[str, dict[Any, Json]]] = field(default_factory=dict)
    """By repeating item, linkId and bare answer: the response item that reading it has given before."""
    skippable: list[Question] = field(default_factory=list)
    """Items with skip logic of their own that can change what expressions see."""
    skippable_ids: frozenset[str] = frozenset()
    """Those of these items, and of all inside them."""
    flat: tuple[str, ...] | None = None
    """The linkIds of its questions, if it has no groups and nothing reads a calculated item."""
    deciders: frozenset[str] | None = None
    """The linkIds that their skip logic reads; None where it may read any."""
    calculated: list[Question] = field(default_factory=list)
    may_not_count: list[Question] = field(default_factory=list)
    """Questions with an answer, such as "not applicable", that counts as none."""
    feeds_back: bool = False
    """Whether anything reads a calculated item, so that they must be settled together."""
    in_entries: int = 0
    """How many of its items stand inside a repeating one."""
    cost: int = 0
    """The steps that compiling it took."""
    outputs: list[Output] = field(default_factory=list)
    has_hash_in_output: bool = False
    """Whether an output's linkId holds a `#`, so that its identifier does not show where the key ends."""
    constraints: list[Constraint] = field(default_factory=list)
    constants: list[tuple[Question, Json]] = field(default_factory=list)
    """Items that nobody can answer, each with its `initial` value."""
    alerts: list[Question] = field(default_factory=list)
    guideline: Guideline | None = None
    side: Side | None = None
    method: Json = field(default_factory=dict)
    warnings: list[Issue] = field(default_factory=list)
