"""What has been entered in a form: which of its items apply, and the response that they make."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import tzinfo

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError
from fhir_scoring.scoring.answers import Answers, Entry
from fhir_scoring.scoring.evaluation import Evaluation
from fhir_scoring.scoring.form import Form, Question
from fhir_scoring.store.interface import RESPONSE
from fhir_scoring.web.forms.fields import has_entries, initial_answers, is_asked, names_of
from fhir_scoring.web.forms.typed import Posted, Unreadable, answers_in

_TOKEN = re.compile(r"[0-9]{1,9}")
_MOST_SPOTS = 5_000


@dataclass(eq=False, slots=True)
class Spot:
    """One item in one entry of the page."""

    question: Question
    name: str
    entry: Entry
    answers: list[Json] = field(default_factory=list)
    fault: str = ""
    """Why what was typed is no answer."""
    children: list["Spot"] = field(default_factory=list)
    entries: list["Spot"] | None = None
    """Of a repeating item, which then has no answers or children of its own."""
    enabled: bool = True

    def descendants(self) -> Iterator["Spot"]:
        yield self
        for inner in self.entries or self.children:
            yield from inner.descendants()

    @property
    def is_filled(self) -> bool:
        return any(spot.enabled and (spot.answers or spot.fault) for spot in self.descendants())


class Filling:
    """Skip logic is the engine's, run over every entry of the page, the blank ones too."""

    def __init__(self, form: Form, posted: Posted, zone: tzinfo, heading: Json) -> None:
        self._posted = posted
        self._zone = zone
        self._names = names_of(form)
        self._read = Answers(form, None)
        self._count = 0
        self.top = self._spots(form.top, "", self._read.root)
        self.spots = [spot for outer in self.top for spot in outer.descendants()]
        evaluation = Evaluation(form, self._read.root, heading, RESPONSE)
        for spot in self.spots:
            spot.enabled = evaluation.is_enabled(spot.question, spot.entry)
        for spot in self.spots:
            # In a response, these children stand under the answer, so without one they would be lost.
            if spot.question.type != "group" and spot.question.has_entries and spot.entries is None:
                orphaned = not spot.answers and any(child.is_filled for child in spot.children)
                spot.fault = spot.fault or (
                    "needs an answer, as items under it have one." if orphaned else ""
                )
        self.places: dict[str, Spot] = {}
        """By the path of an item or an answer in `response`."""
        items = self._items(self.top, RESPONSE)
        self.response = heading | ({"item": items} if items else {})
        """Without blank entries, or the answers to items that are skipped."""

    def spot_at(self, path: str) -> Spot | None:
        while path and path not in self.places:
            path = path.rpartition(".")[0]
        return self.places.get(path)

    def _spots(self, questions: list[Question], suffix: str, entry: Entry) -> list[Spot]:
        spots = []
        for question in questions:
            if not has_entries(question):
                spots.append(self._spot(question, suffix, entry))
                continue
            name = self._names[question] + suffix
            tokens = dict.fromkeys(filter(_TOKEN.fullmatch, self._posted.get(f"{name}-entry", ())))
            entries = [self._spot(question, f"{suffix}-{token}", entry) for token in tokens]
            spots.append(Spot(question, name, entry, entries=entries))
        return spots

    def _spot(self, question: Question, suffix: str, entry: Entry) -> Spot:
        self._count += 1
        if self._count > _MOST_SPOTS:
            raise FhirError.of(413, "too-costly", "The form has too many entries. Remove some.", RESPONSE)
        spot = Spot(question, self._names[question] + suffix, entry)
        if question.type == "group":
            inner = entry.add(question) if question.repeats else entry
        else:
            inner = self._answer(spot)
        spot.children = self._spots(question.children, suffix, inner)
        return spot

    def _answer(self, spot: Spot) -> Entry:
        """Gives the spot's answers to the engine, and returns the entry that its child items are in."""
        question, entry = spot.question, spot.entry
        if question.computed or question.type in ("display", "attachment"):
            return entry
        if all(map(is_asked, (one for one in question.lineage() if not one.computed))):
            try:
                spot.answers = answers_in(question, spot.name, self._posted, self._zone)
            except Unreadable as error:
                spot.fault = str(error)
        else:
            spot.answers = initial_answers(question)
        before = len(entry.entries.get(question.link_id, ()))
        if spot.answers:
            self._read.read([{"linkId": question.link_id, "answer": spot.answers}], entry, RESPONSE)
        if not question.has_entries:
            return entry
        return next(iter(entry.entries.get(question.link_id, [])[before:]), None) or Entry(question, entry)

    def _items(self, spots: list[Spot], path: str) -> list[Json]:
        items: list[Json] = []
        for spot in spots:
            instances = [spot] if spot.entries is None else spot.entries
            filled = [one for one in instances if one.enabled and one.is_filled]
            # A repeating group is one item for each entry; a repeating question, one item with all answers.
            for together in ([one] for one in filled) if spot.question.type == "group" else [filled]:
                if item := self._item(together, f"{path}.item[{len(items)}]"):
                    items.append(item)
        return items

    def _item(self, spots: list[Spot], path: str) -> Json | None:
        if not spots:
            return None
        question, answers = spots[0].question, list[Json]()
        item: Json = {"linkId": question.link_id} | ({"text": question.label} if question.label else {})
        for spot in spots:
            for position, answer in enumerate(spot.answers):
                here = f"{path}.answer[{len(answers)}]"
                self.places[here] = spot
                inner = [] if position else self._items(spot.children, here)
                answers.append(answer | ({"item": inner} if inner else {}))
        content = {"answer": answers}
        if not answers and not (question.repeats and question.type != "group"):
            content = {"item": self._items(spots[0].children, path)}
        if not any(content.values()):
            return None
        self.places[path] = spots[0]
        return item | content
