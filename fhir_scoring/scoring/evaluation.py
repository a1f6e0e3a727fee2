"""Runs a form over one response's answers: skip logic, then calculated items."""

from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError, quote
from fhir_scoring.fhirpath import MAX_WORK, Environment, EvaluationError, LimitError, Work
from fhir_scoring.scoring.answers import Entry
from fhir_scoring.scoring.budget import response_too_costly
from fhir_scoring.scoring.choices import item_node
from fhir_scoring.scoring.form import Form, Formula, Question, Test
from fhir_scoring.scoring.skip_logic import passes
from fhir_scoring.scoring.values import as_answer

Values = list[Any]
Spot = tuple[Entry, str]
"""One item in one entry."""

_NO_ITEMS: frozenset[str] = frozenset()


class _Variables(dict[str, Values]):
    """The variables declared at one level of the form, each evaluated when first used."""

    __slots__ = ("declared", "env", "outer")
    declared: dict[str, Formula]
    env: Environment
    outer: "_Variables | None"

    def __missing__(self, name: str) -> Values:
        formula = self.declared.get(name)
        if formula is not None:
            self.env.spend(formula.steps)
            value = self[name] = formula.expression.evaluate(self["context"], self.env)
            return value
        if self.outer is None:
            raise KeyError(name)
        return self.outer[name]


class Evaluation:
    """Expressions see the response in the form's own shape, without disabled answers or submitted scores."""

    __slots__ = (
        "_calculated",
        "_groups",
        "_scopes",
        "_top",
        "_verdicts",
        "form",
        "hidden",
        "path",
        "response",
        "root",
        "size",
        "work",
    )

    def __init__(self, form: Form, root: Entry, response: Json, path: str, work: Work | None = None) -> None:
        self.form = form
        self.root = root
        self.response = response
        self.path = path
        self.hidden: set[Spot] = set()
        """Disabled items that have answers, and everything inside them."""
        self._calculated: dict[Spot, Values] = {}
        self._verdicts: dict[tuple[Entry, Test], bool] = {}
        self._top: _Variables | None = None
        self.work = work or [MAX_WORK]
        """One allowance for the response, however often its variables are forgotten."""
        self.size = len(form.questions)
        """The steps of one pass over every item in every entry, at most."""
        if root.entries:
            self.size += len(root.with_all_below()) * form.in_entries
        self.spend(self.size)
        if form.feeds_back or root.entries or not root.nodes.keys().isdisjoint(form.skippable_ids):
            self._settle()

    def spend(self, steps: int) -> None:
        self.work[0] -= steps
        if self.work[0] < 0:
            raise response_too_costly(self.form.name, self.path)

    def close(self) -> None:
        """Part the variables from their environment, so that they are freed without the cycle collector."""
        if self._top is not None:
            del self._top.env
            for scope in self._scopes.values():
                del scope.env
            self._top = None

    def evaluate(
        self, formula: Formula, holder: Question | None = None, entry: Entry | None = None
    ) -> Values:
        # Most responses leave an optional module, a side or a section blank, which always comes to the same.
        known, root = formula.if_blank if self.form.built_in else None, self.root
        if known is None or root.entries or not root.nodes.keys().isdisjoint(formula.reads or _NO_ITEMS):
            return self._evaluate(formula, holder, entry)
        if not known:
            known.append(self._evaluate(formula, holder, entry))
        return known[0]

    def _evaluate(self, formula: Formula, holder: Question | None, entry: Entry | None) -> Values:
        self.spend(formula.steps)
        scope = self._top or self.rebuild()
        if holder is not None and holder.scoped:
            scope = self._scope(holder, entry or self.root, scope)
        try:
            return formula.expression.evaluate(scope["context"], scope.env)
        except (EvaluationError, RecursionError) as error:
            code = "too-costly" if isinstance(error, LimitError | RecursionError) else "processing"
            where = f"item {quote(holder.link_id)} of " if holder else ""
            message = (
                f"An expression of {where}{self.form.name} failed on these answers: {error}. "
                "Mend the form's expression."
            )
            raise FhirError.of(422, code, message, self.path) from None

    def calculated(self, question: Question, entry: Entry) -> Values:
        known = self._calculated.get((entry, question.link_id)) if self.form.feeds_back else None
        if known is not None or question.calculation is None:
            return known or []
        return self.evaluate(question.calculation, question, entry)

    def answers(self, question: Question, entry: Entry) -> list[Json]:
        """The answers that count, in the question's own entry."""
        if self.hidden and (entry, question.link_id) in self.hidden:
            return []
        if question.calculation:
            return [
                as_answer(question, value) for value in self._calculated.get((entry, question.link_id), ())
            ]
        node = entry.nodes.get(question.link_id)
        return node["answer"] if node else []

    def all_answers(self, question: Question) -> list[Json]:
        if question.owner is None:
            return self.answers(question, self.root)
        return self._answers_around(question, self.root)

    def _answers_around(self, question: Question, entry: Entry) -> list[Json]:
        entries = list(entry.holding(question))
        self.spend(2 * len(entries))
        return [answer for found in entries for answer in self.answers(question, found)]

    def is_enabled(self, question: Question, entry: Entry) -> bool:
        if not question.conditional:
            return True
        if question.parent is None:
            return self._holds(question, self.root)
        return all(self._holds(item, entry.around(item.owner) or self.root) for item in question.lineage())

    def aggregated(self, formula: Formula) -> list[tuple[Values, Values, Values]]:
        """Each step of the aggregate() in a variable that has been evaluated: total, item, new total."""
        steps: list[Any] = []
        env = (self._top or self.rebuild()).env
        env.observer = lambda event, *details: steps.append(details) if event == "aggregate" else None
        try:
            self.evaluate(formula)
        finally:
            env.observer = None
        return [(before, item if isinstance(item, list) else [item], after) for before, item, after in steps]

    def _settle(self) -> None:
        # Hiding one answer can hide or bring back another, so go round until nothing moves.
        form = self.form
        for _ in range(len(form.skippable) + len(form.calculated) + 2):
            self.spend(2 * self.size)
            moved = form.feeds_back and self._recalculate()
            hidden: set[Spot] = set()
            for question in form.skippable:
                for entry in self.root.holding(question) if question.owner else (self.root,):
                    filled = question.link_id in entry.nodes or (
                        (question.children or question.calculation) and self.has_content(question, entry)
                    )
                    if (
                        filled
                        and (entry, question.link_id) not in hidden
                        and not self._holds(question, entry)
                    ):
                        hidden.update(_spots(question, entry))
            changed = {link_id for _, link_id in hidden ^ self.hidden} if hidden or self.hidden else None
            if changed:
                self.hidden = hidden
                self._forget()
            if not moved and not (
                changed and (form.deciders is None or not changed.isdisjoint(form.deciders))
            ):
                return
        message = (
            f"The skip logic or calculated items of {form.name} depend on each other in a circle. Break it."
        )
        raise FhirError.of(422, "processing", message, self.path)

    def _recalculate(self) -> bool:
        moved = False
        for question in self.form.calculated:
            for entry in self.root.holding(question):
                spot = entry, question.link_id
                before = self._calculated.pop(spot, [])
                if before:
                    self._forget()  # an item never counts towards itself
                after = self._calculated[spot] = (
                    [] if spot in self.hidden else self.calculated(question, entry)
                )
                if after:
                    self._forget()
                moved = moved or after != before
        return moved

    def has_content(self, question: Question, entry: Entry) -> bool:
        return (
            question.link_id in entry.nodes
            or question.link_id in entry.entries
            or question.calculation is not None
            or any(self.has_content(child, entry) for child in question.children)
        )

    def _holds(self, question: Question, entry: Entry) -> bool:
        self.spend(2 + len(question.tests))
        for test in question.tests:
            verdict = self._verdicts.get((entry, test))
            if verdict is None:
                seen = self._seen_from(entry, test.question)
                self.spend(8 + 8 * len(seen))
                verdict = self._verdicts[entry, test] = passes(test, seen)
            if verdict is question.any_test:
                break
        if question.tests and not verdict:
            return False
        if question.condition is None:
            return True
        values = self.evaluate(question.condition, question, entry)
        return values[0] is not False if len(values) == 1 else any(value is not False for value in values)

    def _seen_from(self, entry: Entry, question: Question) -> list[Json]:
        if entry is self.root:
            return self.all_answers(question)
        answers = self._answers_around(question, entry)
        # Under one answer of a repeating question, a child item sees that answer alone.
        own = entry.around(question)
        position = int(own.number.rpartition(".")[2] or 0) if own else 0
        return answers[position - 1 : position] if own else answers

    def _forget(self) -> None:
        self._verdicts.clear()
        self.close()

    def rebuild(self, wrap: Callable[[Json], Json] | None = None) -> _Variables:
        """Forget all variables, and make the response anew with each item passed through `wrap`."""
        self.spend(2 * self.size)
        self._groups: dict[Spot, Json] = {}
        self._scopes: dict[Spot, _Variables] = {}
        form, nodes = self.form, self.root.nodes
        is_flat = form.flat is not None and not (self.hidden or wrap)
        as_sent = is_flat and form.built_in and _is_in_order(form, tuple(nodes))
        items = list(nodes.values()) if as_sent else self._items(form.top, self.root, wrap)
        resource = [{**self.response, "item": items}]
        top = self._top = _Variables(
            resource=resource, rootResource=resource, context=resource, questionnaire=[form.questionnaire]
        )
        top.declared, top.outer, top.env = form.variables, None, Environment(top, None, self.work)
        if as_sent:
            top.env.index(resource[0], nodes)
        return top

    def _items(
        self, questions: list[Question], entry: Entry, wrap: Callable[[Json], Json] | None
    ) -> list[Json]:
        nodes = entry.nodes
        if self.hidden:
            questions = [one for one in questions if (entry, one.link_id) not in self.hidden]
        items: list[Json] = []
        for question in questions:
            if question.children or question.calculation:
                if question.children or self._calculated:
                    items += self._composed(question, entry, wrap)
            elif question.link_id in nodes:
                items.append(nodes[question.link_id])
        return [wrap(item) for item in items] if wrap else items

    def _composed(
        self, question: Question, entry: Entry, wrap: Callable[[Json], Json] | None
    ) -> Iterator[Json]:
        entries = entry.entries.get(question.link_id, []) if question.repeats else [entry]
        inner = [self._items(question.children, own, wrap) for own in entries]
        if answers := self.answers(question, entry):
            nested = [_with_items(answer, items) for answer, items in zip(answers, inner, strict=False)]
            node = self._groups[entry, question.link_id] = item_node(
                question, nested + answers[len(nested) :]
            )
            yield node
            return
        for own, items in zip(entries, inner, strict=True):
            if items:
                node = self._groups[own, question.link_id] = {"linkId": question.link_id, "item": items}
                yield node

    def _scope(self, question: Question, entry: Entry, top: _Variables) -> _Variables:
        own = (
            (entry.around(question) if question.type == "group" else None)
            or entry.around(question.owner)
            or self.root
        )
        scope = self._scopes.get((own, question.link_id))
        if scope is None:
            node = (
                self._groups.get((own, question.link_id))
                or own.nodes.get(question.link_id)
                or {"linkId": question.link_id}
            )
            scope = self._scopes[own, question.link_id] = _Variables(context=[node], qitem=[question.source])
            scope.declared = question.variables
            scope.outer = self._scope(question.parent, own, top) if question.parent else top
            scope.env = top.env.child(scope)
        return scope


@lru_cache(maxsize=1024)
def _is_in_order(form: Form, link_ids: tuple[str, ...]) -> bool:
    """Whether a flat form's items are already as `_items` puts them. The cache keeps `form` alive."""
    remaining = iter(form.flat or ())
    return all(link_id in remaining for link_id in link_ids)


def _spots(question: Question, entry: Entry) -> Iterator[Spot]:
    yield entry, question.link_id
    for own in entry.entries.get(question.link_id, ()) if question.repeats else (entry,):
        for child in question.children:
            yield from _spots(child, own)


def _with_items(answer: Json, items: list[Json]) -> Json:
    if not items:
        return answer
    nested = type(answer)(answer, item=items)
    if hasattr(answer, "weight"):
        nested.weight = answer.weight  # type: ignore[attr-defined]
    return nested
