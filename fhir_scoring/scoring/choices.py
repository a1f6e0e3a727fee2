"""Compiles an item's permitted answers, from its options or its ValueSet, with their weights."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.extensions import extension_value, extension_values, extensions
from fhir_scoring.fhir.outcome import FhirError, quote
from fhir_scoring.scoring import weights
from fhir_scoring.scoring.budget import Spend, unmetered
from fhir_scoring.scoring.form import Choice, Form, Question
from fhir_scoring.scoring.numbers import Weight, shown

Finder = Callable[[str, str], Json | None]
"""From a resource type and a canonical to that resource."""

MOST_LOOKUPS = 1024
"""How many a cache of terminology keeps, since every response of a stream may name another system."""
_MOST_CHOICES = 20_000
_DEEPEST_IMPORT = 8
_STEPS_FOR_OPTION, _STEPS_FOR_CONCEPT = 50, 10


@dataclass(frozen=True, slots=True)
class _Option:
    key: str
    value: object
    weight: Weight | None
    source: Json
    version: str = ""
    """Of its CodeSystem, where the form or its ValueSet names one."""


class Terminology:
    """The ValueSets and CodeSystems that a resource contains, then those that `find` knows."""

    def __init__(self, container: Json, find: Finder, spend: Spend = unmetered) -> None:
        self.spend = spend
        self._contained = container.get("contained", ())
        self._find = find
        self._weights: dict[tuple[str, str], dict[str, Weight | None] | None] = {}
        self._listed: dict[str, list[_Option] | None] = {}

    def resource(self, kind: str, canonical: str) -> Json | None:
        url, _, version = canonical.partition("|")
        self.spend(len(self._contained))
        contained: list[Json] = [
            found
            for found in self._contained
            if found.get("resourceType") == kind and url in (found.get("url"), f"#{found.get('id')}")
        ]
        if contained:
            return next((found for found in contained if found.get("version") == version), contained[0])
        return None if url.startswith("#") else self._find(kind, canonical)

    def weights(self, system: str, version: str = "") -> dict[str, Weight | None] | None:
        key = system, version
        if key not in self._weights:
            if len(self._weights) >= MOST_LOOKUPS:
                self._weights.clear()
            code_system = self._code_system(system, version)
            self._weights[key] = weights.code_system_weights(code_system) if code_system else None
            self.spend(_STEPS_FOR_CONCEPT * len(self._weights[key] or ()))
        return self._weights[key]

    def _code_system(self, system: str, version: str) -> Json | None:
        """That version if it is at hand, else the newest."""
        named = self.resource("CodeSystem", f"{system}|{version}") if version else None
        return named or self.resource("CodeSystem", system)

    def options(self, canonical: str, depth: int = 0) -> list[_Option] | None:
        """A ValueSet's codes; None where they cannot all be listed."""
        if canonical not in self._listed:
            self._listed[canonical] = None  # so that a ValueSet which includes itself ends
            value_set = self.resource("ValueSet", canonical) if depth < _DEEPEST_IMPORT else None
            self._listed[canonical] = self._options(value_set, depth) if value_set else None
        return self._listed[canonical]

    def _options(self, value_set: Json, depth: int) -> list[_Option] | None:
        compose = value_set.get("compose", {})
        included = [self._included(include, depth) for include in compose.get("include", ())]
        excluded = [self._included(exclude, depth) for exclude in compose.get("exclude", ())]
        composed = {_identity(option): option for options in included for option in options or ()}
        expansion = [
            concept
            for concept in weights.nested(value_set.get("expansion", {}), "contains")
            if "code" in concept
        ]
        self.spend(_STEPS_FOR_CONCEPT * len(expansion))
        if expansion:
            listed = [_coded(concept.get("system"), concept, concept.get("version")) for concept in expansion]
            return [_completed(option, composed.get(_identity(option))) for option in listed]
        if not included or None in included + excluded:
            return None
        gone = {_identity(option) for options in excluded for option in options or ()}
        return [option for identity, option in composed.items() if identity not in gone]

    def _included(self, include: Json, depth: int) -> list[_Option] | None:
        system, version = include.get("system"), include.get("version", "")
        if "filter" in include:
            return None
        sets = [self.options(canonical, depth + 1) for canonical in include.get("valueSet", ())]
        if "concept" in include:
            concepts = [concept for concept in include["concept"] if "code" in concept]
            sets.insert(0, [_coded(system, concept, version) for concept in concepts])
        elif system:
            whole = self._code_system(system, version) or {}
            concepts = [concept for concept in weights.nested(whole, "concept") if "code" in concept]
            complete = concepts and whole.get("content", "complete") == "complete"
            # Their weights are looked up later, when an expansion may have named another version.
            listed = [replace(_coded(system, concept, version), weight=None) for concept in concepts]
            sets.insert(0, listed if complete else None)
        self.spend(_STEPS_FOR_CONCEPT * sum(len(options or ()) for options in sets))
        if not sets or None in sets:
            return None
        others = [{_identity(option) for option in options or ()} for options in sets[1:]]
        return [option for option in sets[0] or () if all(_identity(option) in other for other in others)]


def _coded(system: str | None, concept: Json, version: object) -> _Option:
    coding = {"system": system, "code": concept["code"], "display": concept.get("display")}
    given = {key: value for key, value in coding.items() if value}
    return _Option("valueCoding", given, weights.concept_weight(concept), {}, str(version or ""))


def _completed(expanded: _Option, composed: _Option | None) -> _Option:
    """An expansion often leaves out the weights and versions of the definition that it was made from."""
    if expanded.weight is not None or composed is None:
        return expanded
    return replace(composed, version=expanded.version or composed.version)


def _identity(option: _Option) -> tuple[str | None, object]:
    if option.key == "valueCoding" and isinstance(option.value, dict):
        return option.value.get("system"), option.value.get("code")
    return option.key, option.value.get("reference") if isinstance(option.value, dict) else option.value


def answer_identity(answer: Json) -> object:
    """Equal for checked answers that name one option, whatever weights they carry."""
    key = next(key for key in answer if key.startswith("value"))
    return _identity(_Option(key, answer[key], None, {}))


def compile_choices(question: Question, form: Form, terminology: Terminology) -> None:
    item = question.source
    options = [
        _Option(
            key,
            value,
            weights.answer_weight(option),
            option,
            option.get("valueCoding", {}).get("version", ""),
        )
        for option in item.get("answerOption", ())
        for key, value in option.items()
        if key
        in (
            "valueCoding",
            "valueInteger",
            "valueDecimal",
            "valueString",
            "valueDate",
            "valueTime",
            "valueReference",
        )
    ]
    if not options and "answerValueSet" in item:
        listed = terminology.options(item["answerValueSet"])
        question.open_set = item["answerValueSet"] if listed is None else ""
        options = listed or []
    if len(options) > _MOST_CHOICES:
        raise FhirError.of(
            422, "too-costly", f"An item may have {_MOST_CHOICES:,} options at most.", question.path
        )
    terminology.spend(_STEPS_FOR_OPTION * len(options))
    by_code = Counter(
        code for _, code in {_identity(option) for option in options if option.key == "valueCoding"}
    )
    for option in options:
        choice = _choice(option, question, form, terminology)
        system, code = identity = _identity(option)
        if code is None:
            continue  # a display alone, which nothing can match
        earlier = question.matches.get(identity)
        if earlier and earlier.weight != choice.weight:
            message = (
                f"The option {quote(code)} stands twice, with different weights. Give each its own code."
            )
            raise FhirError.of(422, "invalid", message, question.path)
        question.choices.append(choice)
        if question.repeats and extension_value(option.source, urls.OPTION_EXCLUSIVE) is True:
            question.exclusive[answer_identity(choice.answer)] = choice.label
        if system is not None:
            question.matches[identity] = choice
        for same in extensions(option.source, urls.SAME_ANSWER):
            coding = same.get("valueCoding", {})
            for named in {coding.get("system"), None} if coding.get("code") not in by_code else ():
                question.matches.setdefault((named, coding.get("code")), choice)
        if option.key == "valueCoding" and by_code[code] == 1:
            question.matches[None, code] = choice
    question.weighted = any(choice.weight is not None for choice in question.choices)


def _choice(option: _Option, question: Question, form: Form, terminology: Terminology) -> Choice:
    system, code = _identity(option)
    weight, disagreement = option.weight, ""
    if not form.ours and option.key == "valueCoding" and system:
        defined = (terminology.weights(system, option.version) or {}).get(str(code))
        if weight is None:
            weight = defined
        elif defined is not None and defined != weight:
            disagreement = (
                f"the form gives {quote(code)} the weight {shown(weight)}, but its CodeSystem "
                f"{shown(defined)}"
            )
    answer = weights.with_weight(option.key, option.value, weight, form)
    return Choice(
        str(code),
        answer,
        item_node(question, [answer]),
        weight,
        disagreement,
        absent=str(extension_value(option.source, urls.ABSENT_ANSWER) or ""),
        flag=str(extension_value(option.source, urls.CLASS_FLAG) or ""),
        icf=icf_links(option.source),
        version=option.version,
    )


def item_node(question: Question, answers: list[Json]) -> Json:
    node: Json = {"linkId": question.link_id, "answer": answers}
    if "text" in question.source:
        node["text"] = question.source["text"]
    return node


def icf_links(item: Json) -> tuple[Json, ...]:
    linked = [*extension_values(item, urls.ICF_LINK), *(item.get("code", ()) if "linkId" in item else ())]
    return tuple(
        found
        for found in linked
        if isinstance(found, dict) and found.get("system") == urls.ICF and found.get("code")
    )
