"""Reads a response's items, nested or flat, into the shape of its form."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError, Issue, Severity, quote
from fhir_scoring.fhir.shape import DEEPEST, check_shape, wrong_type
from fhir_scoring.fhirpath import MAX_WORK, Work
from fhir_scoring.scoring import weights
from fhir_scoring.scoring.budget import response_too_costly
from fhir_scoring.scoring.choices import Terminology, answer_identity, item_node
from fhir_scoring.scoring.form import Choice, Form, Question
from fhir_scoring.scoring.numbers import Weight, shown
from fhir_scoring.scoring.values import AnswerError, match_choice, plain_answer

MOST_ITEMS = 10_000
_MOST_READINGS = 256
_UNSAID = object()
"""Unlike a null, which is refused."""
_NOTHING_KNOWN: dict[str, dict[Any, Json]] = {}


class RecurringItem(dict[str, Any]):
    """A response item that many responses share and nobody changes, so that it can keep its reading."""

    __slots__ = ("link_id", "node", "read_among")
    link_id: str
    node: Json

    def __init__(self, item: Json) -> None:
        super().__init__(item)
        self.read_among: object = None
        """The form's readings for which `node` holds."""

    def keep(self, node: Json, readings: object) -> None:
        self.link_id, self.node, self.read_among = node["linkId"], node, readings


@dataclass(eq=False, slots=True)
class Entry:
    """The answers of the whole response, or of one entry of a repeating item."""

    owner: Question | None = None
    parent: "Entry | None" = None
    number: str = ""
    """Its position, such as `.2` or `.2.1`, for identifiers."""
    nodes: dict[str, Json] = field(default_factory=dict)
    """Response items by linkId, checked and weighted."""
    entries: dict[str, list["Entry"]] = field(default_factory=dict)

    def add(self, owner: Question) -> "Entry":
        siblings = self.entries.setdefault(owner.link_id, [])
        siblings.append(Entry(owner, self, f"{self.number}.{len(siblings) + 1}"))
        return siblings[-1]

    def with_all_below(self) -> list["Entry"]:
        found = [self]
        for entry in found:  # grows as it is read
            for siblings in entry.entries.values():
                found += siblings
        return found

    def around(self, owner: Question | None) -> "Entry | None":
        entry: Entry | None = self
        while entry and entry.owner is not owner:
            entry = entry.parent
        return entry

    def holding(self, question: Question) -> Iterator["Entry"]:
        """The entries in which `question` is asked, seen from this one: its own, else all below."""
        if near := self.around(question.owner):
            yield near
        elif question.owner:
            for outer in self.holding(question.owner):
                yield from outer.entries.get(question.owner.link_id, ())


@dataclass(frozen=True, slots=True)
class Remark:
    """An issue with an answer, which stands only if skip logic leaves the item enabled."""

    question: Question
    entry: Entry
    issue: Issue


class Answers:
    """What one response says."""

    __slots__ = (
        "_read",
        "_work",
        "claims",
        "doubtful",
        "form",
        "mapped",
        "matched",
        "remarks",
        "root",
        "terminology",
        "unknown",
    )

    def __init__(
        self, form: Form, terminology: Terminology | None, *, mapped: bool = False, work: Work | None = None
    ) -> None:
        self._work = work or [MAX_WORK]
        self.form = form
        self.terminology = terminology
        self.mapped = mapped
        self.root = Entry()
        self.remarks: list[Remark] = []
        self.unknown: list[tuple[str, str]] = []
        self.matched = False
        self._read = 0
        self.claims: dict[tuple[Entry, str], tuple[Json, str]] = {}
        """Submitted values of calculated items, with where they stood."""
        self.doubtful: list[tuple[Question, Entry]] = []
        """Answers whose weight may be in a ValueSet that we lack."""

    def read(self, items: Any, entry: Entry, path: str, depth: int = 0) -> None:
        if type(items) is not list:
            raise wrong_type(items, "a list", f"{path}.item")
        if depth > DEEPEST:
            raise FhirError.of(
                422, "too-costly", f"Items nest deeper than {DEEPEST} levels. Flatten them.", path
            )
        known, nodes = self.form.readings.get(entry.owner, _NOTHING_KNOWN), entry.nodes
        if items and type(items[-1]) is RecurringItem and not nodes:
            nodes |= {
                item.link_id: item.node
                for item in items
                if type(item) is RecurringItem and item.read_among is known
            }
            if len(nodes) == len(items):
                return
            nodes.clear()
        for index, item in enumerate(items):
            if type(item) is RecurringItem and item.read_among is known and item.link_id not in nodes:
                nodes[item.link_id] = item.node
                continue
            # Nearly every item is one bare answer, which has been read before in another response.
            bare: Any = None
            try:
                link_id = item["linkId"]
                (answer,) = item["answer"]
                (name,) = answer
                value = answer[name]
                if name == "valueCoding":
                    bare = "extension" not in value and (value.get("system", _UNSAID), value["code"])
                else:
                    bare = name, type(value), value
                if link_id in nodes or (len(item) > 2 and ("item" in item or "modifierExtension" in item)):
                    bare = None
                else:
                    node = known[link_id][bare]
                    # The form's own string is quicker to find again than an equal one.
                    nodes[node["linkId"]] = node
                    if type(item) is RecurringItem:
                        item.keep(node, known)
                    continue
            except KeyError:
                pass
            except (TypeError, ValueError, AttributeError):
                bare = None  # such as a Quantity, a Reference or nested items, which make no key
            said = len(self.remarks)
            self._item(item, entry, f"{path}.item[{index}]", depth)
            if bare is not None and said == len(self.remarks) and link_id in known and link_id in nodes:
                if bare:
                    self._remember(known[link_id], bare, link_id, nodes[link_id])
                # On our forms nothing else in a response bears on an answer, whatever extensions it has.
                if type(item) is RecurringItem and self.form.ours:
                    item.keep(nodes[link_id], known)

    def add_constants(self) -> None:
        """A renderer would have filled these in, and some leave them out of the response."""
        for question, initial in self.form.constants:
            if question.link_id not in self.root.nodes and not question.computed:
                self._answer(question, initial, self.root, question.path)

    def _remember(self, readings: dict[Any, Json], bare: Any, link_id: str, node: Json) -> None:
        """Keep a reading that cannot differ from one response to the next, and is no free text."""
        question, (answer,) = self.form.questions[link_id], node["answer"]
        listed = any(answer is choice.answer for choice in question.choices[:_MOST_READINGS])
        # Another form's option without a weight may get one from a CodeSystem inside the response.
        settled = listed and (self.form.ours or hasattr(answer, "weight"))
        plain = not (question.choices or question.open_set) and bare[1] in (bool, int, float)
        if (settled or plain) and len(readings) < _MOST_READINGS:
            readings[bare] = node

    def _item(self, item: Any, entry: Entry, path: str, depth: int) -> None:
        if not isinstance(item, dict):
            raise wrong_type(item, "an object", path)
        link_id, answers = item.get("linkId"), item.get("answer", [])
        if not isinstance(link_id, str):
            raise FhirError.of(
                422, "structure", "This item needs a linkId, as text. Add its question's.", path
            )
        if "modifierExtension" in item:
            raise FhirError.of(422, "not-supported", "We cannot follow a modifierExtension. Remove it.", path)
        check_shape(answers, "*GivenAnswer", f"{path}.answer")
        self._read += 1 + len(answers)
        if self._read > MOST_ITEMS:
            message = f"A response may hold {MOST_ITEMS:,} items and answers. Split it."
            raise FhirError.of(422, "too-costly", message, path)
        # LHC-Forms writes a LOINC item's linkId as /panel/code.
        question = self.form.questions.get(link_id) or self.form.by_loinc.get(link_id.rpartition("/")[2])
        if question is None:
            self.unknown += [(link_id, path)] if link_id or not self.mapped else []
        else:
            self.matched = self.matched or not (question.computed or question.type in ("group", "display"))
            entry = self._home(question, entry, path)
            if question.type == "group" and question.repeats:
                entry = entry.add(question)
        for index, answer in enumerate(answers):
            here = f"{path}.answer[{index}]"
            inner = self._answer(question, answer, entry, here) if question else entry
            if "item" in answer:
                self.read(answer["item"], inner, here, depth + 1)
        if "item" in item:
            self.read(item["item"], entry, path, depth + 1)

    def _home(self, question: Question, entry: Entry, path: str) -> Entry:
        """The entry that an item belongs to, even where it arrives outside its repeating parent."""
        home = entry.around(question.owner)
        if home or question.owner is None:
            return home or self.root
        outer = self._home(question.owner, entry, path)
        siblings = outer.entries.get(question.owner.link_id, [])
        if len(siblings) > 1 or (not siblings and question.owner.type != "group"):
            message = (
                f"Item {quote(question.link_id)} stands outside {quote(question.owner.link_id)}, "
                "which repeats, "
                "so its entry is unclear. Nest it under the entry or answer that it belongs to."
            )
            raise FhirError.of(422, "structure", message, path)
        return siblings[0] if siblings else outer.add(question.owner)

    def _answer(self, question: Question, answer: Json, entry: Entry, path: str) -> Entry:
        """Records one answer, and returns the entry that its child items go to."""
        keys = [key for key in answer if key.startswith("value")]
        if keys and question.computed:
            self.claims[entry, question.link_id] = answer, path
        elif keys:
            if question.repeats and question.link_id in entry.nodes:
                # A choice is compared with each earlier one; any other answer only joins a copy of them.
                earlier = len(entry.nodes[question.link_id]["answer"])
                self._spend(2 * earlier if question.choices else earlier // 64, path)
            try:
                if len(keys) > 1 or "modifierExtension" in answer:
                    raise AnswerError(
                        "structure",
                        "has an answer with two values or a modifierExtension. Send one plain value.",
                    )
                if question.type in ("group", "display"):
                    raise AnswerError(
                        "structure",
                        f"is a {question.type}, which takes no answer. Move the answer to a question.",
                    )
                self._record(question, self._checked(question, keys[0], answer, entry, path), entry)
                if question.has_entries:
                    return entry.add(question)
            except AnswerError as error:
                self._spend(len(question.choices), path)  # its message looks through them
                self._remark("error", error.code, error.message, question, entry, path)
        # Children of an answer that is not kept must not land in another's entry.
        return Entry(question, entry) if question.has_entries and question.type != "group" else entry

    def _spend(self, steps: int, path: str) -> None:
        self._work[0] -= steps
        if self._work[0] < 0:
            raise response_too_costly(self.form.name, path)

    def _checked(self, question: Question, key: str, answer: Json, entry: Entry, path: str) -> Json:
        value = answer[key]
        choice = match_choice(question, key, value, ours=self.form.ours) if question.choices else None
        checked = choice.answer if choice else plain_answer(question, key, value)
        if self.form.ours:
            return checked
        own, listed = weights.answer_weight(answer), self._listed_weight(choice, key, value)
        if own is not None and listed is not None and own != listed:
            words = (
                f"carries the weight {shown(own)}, which is used, but the form gives {shown(listed)}. "
                "Make them agree."
            )
            self._remark("warning", "business-rule", words, question, entry, path)
        elif own is None and choice and choice.disagreement:
            words = f"is weighted twice: {choice.disagreement}. The form's is used. Make them agree."
            self._remark("warning", "business-rule", words, question, entry, path)
        weight = listed if own is None else own
        if weight is None and question.open_set:
            self.doubtful.append((question, entry))
        if weight is None or (choice and weight == choice.weight):
            return checked
        key = next(key for key in checked if key.startswith("value"))
        return weights.with_weight(key, checked[key], weight, self.form)

    def _listed_weight(self, choice: Choice | None, key: str, value: Any) -> Weight | None:
        if choice and choice.weight is not None:
            return choice.weight
        if key != "valueCoding" or self.terminology is None or "system" not in value:
            return None
        defined = self.terminology.weights(value["system"], choice.version if choice else "")
        return (defined or {}).get(value.get("code"))

    def _record(self, question: Question, answer: Json, entry: Entry) -> None:
        earlier = entry.nodes.get(question.link_id)
        given = earlier["answer"] if earlier else []
        if (not question.repeats or (question.choices and not question.children)) and answer in given:
            return
        if given and not question.repeats:
            raise AnswerError(
                "multiple-matches", "has two different answers, but takes one. Remove the wrong one."
            )
        if given and question.exclusive:
            # An exclusive option that was recorded has no other beside it, so the first stands for all.
            first, this = answer_identity(given[0]), answer_identity(answer)
            if first != this and (label := question.exclusive.get(first) or question.exclusive.get(this)):
                raise AnswerError(
                    "business-rule",
                    f"has the exclusive option {quote(label)} together with another answer. "
                    "Send it alone, or leave it out.",
                )
        entry.nodes[question.link_id] = item_node(question, [*given, answer])

    def _remark(
        self, severity: Severity, code: str, words: str, question: Question, entry: Entry, path: str
    ) -> None:
        issue = Issue(severity, code, f"Item {quote(question.link_id)} {words}", path)
        self.remarks.append(Remark(question, entry, issue))


def locate(holder: Json, link_id: str, path: str) -> str | None:
    """Where an item stands in a response that has been read."""
    for index, item in enumerate(holder.get("item", ())):
        here = f"{path}.item[{index}]"
        if item["linkId"] == link_id:
            return here
        inner = [
            (item, here),
            *((answer, f"{here}.answer[{n}]") for n, answer in enumerate(item.get("answer", ()))),
        ]
        for child, child_path in inner:
            if found := locate(child, link_id, child_path):
                return found
    return None
