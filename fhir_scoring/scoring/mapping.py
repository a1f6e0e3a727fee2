"""A site's own linkIds, column names and answer codes, mapped onto one of our instruments by a ConceptMap."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.extensions import json_number, value_of
from fhir_scoring.fhir.outcome import FhirError, quote
from fhir_scoring.fhir.shape import DEEPEST, check_shape
from fhir_scoring.instruments.fields import suggestion
from fhir_scoring.scoring.form import Form, Question

PASSED_OVER = ""
"""The linkId of an item that a mapping leaves out on purpose."""

_SAME = ("equal", "equivalent")
_NONE = ("unmatched", "disjoint")
_NUMBER = re.compile(r"-?[0-9]{1,15}(\.[0-9]{1,15})?")


@dataclass(frozen=True, slots=True)
class Mapping:
    name: str
    form: Form
    items: dict[str, str] = field(default_factory=dict)
    """Empty where the site uses our linkIds."""
    answers: dict[str, dict[tuple[str | None, str], str]] = field(default_factory=dict)
    """By our linkId, then their system and code. An empty code of ours is a blank."""
    doubled: dict[str, str] = field(default_factory=dict)
    """Each of our items that several of theirs map to, with one of the same score that none maps to."""

    def link_id(self, theirs: str) -> str | None:
        """Ours, PASSED_OVER, or None if the mapping does not know it."""
        # Their q1 need not be our q1, so once any item is mapped, none passes by its name alone.
        return self.items.get(theirs) if self.items else theirs if theirs in self.form.questions else None

    def answer(self, link_id: str, code: str, system: str | None = None) -> Json | None:
        """Our answer for their code, empty for a blank; None if the item's answers are not mapped.

        Raises LookupError with the cause for a code that is not in the mapping: passed on as it is, a scale
        counted from 1 would be scored as one counted from 0.
        """
        table = self.answers.get(link_id)
        if table is None:
            return None
        found = {
            ours
            for (known, theirs), ours in table.items()
            if theirs == code and (None in (known, system) or known == system)
        }
        if len(found) != 1:
            listed = ", ".join(list(dict.fromkeys(theirs for _, theirs in table))[:16])
            cause = (
                "is ambiguous without its system" if found else f"is not in the mapping, which has: {listed}"
            )
            raise LookupError(
                f"The answer {quote(code)} to item {quote(link_id)} {cause}. "
                f"Correct it, or the mapping {self.name}."
            )
        return _typed(self.form.questions[link_id], found.pop()) or {}

    def translate(self, items: Any, path: str, depth: int = 0) -> Any:
        """A response's items as ours, each in its place so that issues point into what was sent."""
        if not isinstance(items, list) or depth > DEEPEST:
            return items  # reading them says what is wrong
        ours = [self._item(item, f"{path}.item[{index}]", depth) for index, item in enumerate(items)]
        if self.doubled and not depth:
            self._refuse_doubles(items, path)
        return ours

    def _refuse_doubles(self, items: list[Any], path: str) -> None:
        """Where our item takes several ticks, the answer to a mistyped one would pass for another tick."""
        first: dict[str, str] = {}
        for theirs in _answered(items):
            ours = self.items.get(theirs, PASSED_OVER)
            if ours in self.doubled and first.setdefault(ours, theirs) != theirs:
                cause = (
                    f"both {quote(first[ours])} and {quote(theirs)} are mapped to {ours}, "
                    f"and nothing to {self.doubled[ours]}"
                )
                raise _invalid(self, cause, path)

    def _item(self, item: Any, path: str, depth: int) -> Any:
        if not isinstance(item, dict) or not isinstance(item.get("linkId"), str):
            return item
        link_id = self.link_id(item["linkId"])
        if link_id is None:
            link_id = f"{item['linkId']} (not mapped)" if item.get("answer") else PASSED_OVER
        ours = item | {"linkId": link_id}
        if "item" in item:
            ours["item"] = self.translate(item["item"], path, depth + 1)
        if "answer" in item:
            check_shape(item["answer"], "*GivenAnswer", f"{path}.answer")
            ours["answer"] = [
                self._answer(link_id, answer, f"{path}.answer[{index}]", depth)
                for index, answer in enumerate(item["answer"])
            ]
        return ours

    def _answer(self, link_id: str, answer: Json, path: str, depth: int) -> Json:
        value, ours = value_of(answer), None
        if value is not None and sum(key.startswith("value") for key in answer) == 1:
            coding = answer.get("valueCoding", {})
            code = (
                coding.get("code", "")
                if coding
                else str(value).lower()
                if isinstance(value, bool)
                else str(json_number(Decimal(repr(value))) if isinstance(value, float) else value)
            )
            try:
                ours = self.answer(link_id, code, coding.get("system"))
            except LookupError as error:
                raise FhirError.of(422, "code-invalid", str(error), path) from None
        kept = (
            answer
            if ours is None
            else {key: inner for key, inner in answer.items() if "value" not in key} | ours
        )
        return kept | {"item": self.translate(answer["item"], path, depth + 1)} if "item" in answer else kept


def _answered(items: Any, depth: int = 0) -> Iterator[str]:
    for item in items if isinstance(items, list) and depth <= DEEPEST else ():
        if isinstance(item, dict) and isinstance(item.get("linkId"), str):
            if item.get("answer"):
                yield item["linkId"]
            for holder in (item, *item.get("answer", ())):
                yield from _answered(holder.get("item"), depth + 1)


def source_of(concept_map: Json) -> str:
    return str(concept_map.get("sourceCanonical") or concept_map.get("sourceUri") or "")


def target_of(concept_map: Json) -> str:
    return str(concept_map.get("targetCanonical") or concept_map.get("targetUri") or "")


def read_mapping(concept_map: Json, form: Form, path: str) -> Mapping:
    """`concept_map` has passed `check_shape`, and has `form` as its target. Raises a 422."""
    mapping = Mapping(quote(concept_map.get("url") or concept_map.get("id") or source_of(concept_map)), form)
    instrument = form.questionnaire["id"]
    own_answers: dict[str, dict[tuple[str | None, str], str]] = {}
    for group, theirs, ours, only, here in _pairs(concept_map, mapping, path):
        system = group.get("target", urls.ITEM_CODES).partition("|")[0]
        if system in (urls.ITEM_CODES, form.questionnaire["url"]):
            link_id = ours and _question(ours.removeprefix(f"{instrument}."), mapping, here).link_id
            _enter(mapping.items, theirs, link_id, mapping, here)
            continue
        questions = [_question(only, mapping, here)] if only else _answered_from(system, form)
        fitting = [question for question in questions if not ours or _typed(question, ours)]
        if not fitting:
            raise _invalid(
                mapping, f"no item of {instrument} that it applies to has the answer {quote(ours)}", here
            )
        for question in questions:
            table = (own_answers if only else mapping.answers).setdefault(question.link_id, {})
            if question in fitting:
                _enter(table, (group.get("source"), theirs), ours, mapping, here)
    mapping.answers.update(own_answers)
    mapping.doubled.update(_doubled(mapping))
    return mapping


def _doubled(mapping: Mapping) -> Iterator[tuple[str, str]]:
    times, questions = Counter(mapping.items.values()), mapping.form.questions
    for output in mapping.form.outputs if mapping.items else ():
        needed = sorted(output.inputs - output.optional_inputs)
        lacking = [name for name in needed if not times[name] and not questions[name].conditional]
        for name in needed if lacking else ():
            if times[name] > 1 and not questions[name].owner:
                yield name, lacking[0]


def by_loinc(theirs: Form, ours: Form) -> Mapping | None:
    """For another's form whose items carry the LOINC code of every item that ours has one for."""
    items = {
        question.link_id: ours.by_loinc[coding["code"]].link_id
        for question in theirs.questions.values()
        for coding in question.source.get("code", ())
        if coding.get("system") == urls.LOINC and coding.get("code") in ours.by_loinc
    }
    wanted = {question.link_id for question in ours.by_loinc.values() if not question.computed}
    return Mapping("made from LOINC codes", ours, items) if wanted and wanted <= set(items.values()) else None


def _pairs(concept_map: Json, mapping: Mapping, path: str) -> Iterator[tuple[Json, str, str, str, str]]:
    """Each group, their code, ours (empty for none), the one item that it holds for, and where it stands."""
    for group_index, group in enumerate(concept_map.get("group", ())):
        for index, element in enumerate(group.get("element", ())):
            here = f"{path}.group[{group_index}].element[{index}]"
            for target in element.get("target") or [{}]:
                equivalence = target.get("equivalence", "equivalent")
                if (
                    "code" not in element
                    or equivalence not in _SAME + _NONE
                    or (equivalence in _SAME and not target.get("code"))
                ):
                    raise _invalid(
                        mapping,
                        "each element needs a code and a target that is equal, equivalent or unmatched",
                        here,
                    )
                only = next((found.get("value", "") for found in target.get("dependsOn", ())), "")
                yield group, element["code"], target["code"] if equivalence in _SAME else "", only, here


def _answered_from(system: str, form: Form) -> list[Question]:
    """The items whose options are in a system of ours; `<our url>#answer` stands for all choices."""
    any_choice = system == f"{form.questionnaire['url']}#answer"
    questions = [
        question for question in form.questions.values() if question.choices and not question.computed
    ]
    # A side is no point on the scale that the other items share.
    return [
        question
        for question in questions
        if (any_choice and question.weighted) or any(known == system for known, _ in question.matches)
    ]


def _question(link_id: str, mapping: Mapping, path: str) -> Question:
    questions = mapping.form.questions
    if link_id not in questions:
        hint = suggestion(link_id[:64], questions)
        raise _invalid(
            mapping, f"{mapping.form.questionnaire['id']} has no item {quote(link_id)}", path, hint
        )
    return questions[link_id]


def _typed(question: Question, code: str) -> Json | None:
    if question.choices:
        return {"valueCoding": {"code": code}} if (None, code) in question.matches else None
    if question.type == "boolean":
        return {"valueBoolean": code == "true"} if code in ("true", "false") else None
    if question.type in ("integer", "decimal"):
        return {"valueDecimal": json_number(Decimal(code))} if _NUMBER.fullmatch(code) else None
    return {"valueString": code} if code else None


def _enter(table: dict[Any, str], theirs: Any, ours: str, mapping: Mapping, path: str) -> None:
    if table.setdefault(theirs, ours) != ours:
        raise _invalid(mapping, "one code is mapped to two different ones", path)


def _invalid(mapping: Mapping, cause: str, path: str, hint: str = "") -> FhirError:
    return FhirError.of(
        422, "invalid", f"The mapping {mapping.name} cannot be used: {cause}.{hint or ' Correct it.'}", path
    )
