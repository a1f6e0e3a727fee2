"""A CodeSystem, indexed for looking codes up and walking their hierarchy."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.elements import objects, text
from fhir_scoring.fhir.extensions import value_of
from fhir_scoring.fhir.outcome import FhirError, quote
from fhir_scoring.terminology import icf_qualifiers

Subsumption = Literal["equivalent", "subsumes", "subsumed-by", "not-subsumed"]


@dataclass(frozen=True, slots=True)
class Concept:
    code: str
    display: str
    source: Json
    """Its element in the resource, with designations and properties."""
    inactive: bool = False
    abstract: bool = False
    qualifies: str = ""
    """For an ICF code with qualifiers, the code without them."""

    def values(self, name: str) -> list[str]:
        """A property's values, as a filter writes them."""
        return _property_values(self.source, name)

    def display_in(self, language: str) -> str:
        if not language:
            return self.display
        for tag in language.lower(), language.lower().partition("-")[0]:
            for designation in objects(self.source, "designation"):
                own = text(designation, "language").lower()
                if tag in (own, own.partition("-")[0]) and text(designation, "value"):
                    return text(designation, "value")
        return self.display


@dataclass(frozen=True, slots=True)
class Miss:
    """Why a code has no concept."""

    message: str
    wrong: bool = True
    """False where the code may be right, and is only not known here."""


@dataclass(frozen=True, slots=True, eq=False)
class CodeSystem:
    url: str
    version: str
    resource: Json
    concepts: Mapping[str, Concept]
    """Each before those nested in it."""
    parents: Mapping[str, Sequence[str]]
    children: Mapping[str, Sequence[str]]
    by_folded_case: Mapping[str, Concept]
    """Empty where case matters."""

    @property
    def content(self) -> str:
        return text(self.resource, "content")

    @property
    def canonical(self) -> str:
        return f"{self.url}|{self.version}" if self.version else self.url

    def find(self, code: str) -> Concept | Miss:
        if found := self.concepts.get(code) or self.by_folded_case.get(code.casefold()):
            return found
        if self.url == urls.ICF:
            try:
                base, qualifiers = icf_qualifiers.split(code)
            except ValueError as error:
                return Miss(f"{quote(code)} is not valid in the ICF: {error}.")
            if base in self.concepts:
                return _qualified(code, self.concepts[base], qualifiers)
        if self.content == "complete":
            return Miss(f"{quote(code)} is not a code of {quote(self.canonical)}.")
        held = "none" if self.content == "not-present" else "only a fragment"
        mend = " To check it, load the whole ICF with `fhir-scoring terminology import`."
        return Miss(
            f"{quote(code)} is not known here, and may be valid: this server holds {held} of "
            f"{quote(self.url)}.{mend if self.url == urls.ICF else ''}",
            wrong=False,
        )

    def require(self, code: str, path: str, status: int = 404) -> Concept:
        found = self.find(code)
        if isinstance(found, Miss):
            raise FhirError.of(status, "code-invalid" if found.wrong else "not-found", found.message, path)
        return found

    def descendants(self, concept: Concept) -> set[str]:
        return _reachable(concept.code, self.children)

    def ancestors(self, concept: Concept) -> set[str]:
        if concept.qualifies:
            return {concept.qualifies, *_reachable(concept.qualifies, self.parents)}
        return _reachable(concept.code, self.parents)

    def parents_of(self, concept: Concept) -> Sequence[str]:
        return (concept.qualifies,) if concept.qualifies else self.parents.get(concept.code, ())

    def subsumption(self, one: Concept, other: Concept) -> Subsumption:
        above, below = one.code in self.ancestors(other), other.code in self.ancestors(one)
        if one.code == other.code or (above and below):
            return "equivalent"
        return "subsumes" if above else "subsumed-by" if below else "not-subsumed"


def read_code_system(resource: Json) -> CodeSystem:
    concepts: dict[str, Concept] = {}
    links: dict[tuple[str, str], None] = {}
    for element, holder in _nested(resource, ""):
        code = text(element, "code")
        concepts.setdefault(code, _concept(element))
        above = [holder, *_property_values(element, "parent"), *_property_values(element, "subsumedBy")]
        links |= {(parent, code): None for parent in above}
        links |= {(code, child): None for child in _property_values(element, "child")}
    parents: dict[str, list[str]] = {}
    children: dict[str, list[str]] = {}
    for parent, child in links:
        if parent in concepts and child in concepts:
            parents.setdefault(child, []).append(parent)
            children.setdefault(parent, []).append(child)
    any_case = resource.get("caseSensitive") is False
    folded = {code.casefold(): concept for code, concept in concepts.items()} if any_case else {}
    url, version = text(resource, "url"), text(resource, "version")
    return CodeSystem(url, version, resource, concepts, parents, children, folded)


def _nested(holder: Json, code: str) -> Iterator[tuple[Json, str]]:
    for element in objects(holder, "concept"):
        if text(element, "code"):
            yield element, code
        yield from _nested(element, text(element, "code"))


def _concept(element: Json) -> Concept:
    return Concept(
        text(element, "code"),
        text(element, "display"),
        element,
        inactive="true" in _property_values(element, "inactive")
        or "retired" in _property_values(element, "status"),
        abstract="true" in _property_values(element, "notSelectable"),
    )


def _property_values(element: Json, name: str) -> list[str]:
    values = (value_of(each) for each in objects(element, "property") if each.get("code") == name)
    return [
        text(value, "code")
        if isinstance(value, dict)
        else str(value).lower()
        if isinstance(value, bool)
        else str(value)
        for value in values
        if value is not None
    ]


def _qualified(code: str, base: Concept, qualifiers: list[tuple[str, str]]) -> Concept:
    alone = code[0] in "be"
    words = (meaning if alone else f"{name.replace('-', ' ')}: {meaning}" for name, meaning in qualifiers)
    source = {
        # Senders commonly show a qualified code by its category's title alone.
        "designation": [{"value": base.display}] if base.display else [],
        "property": [{"code": name, "valueString": meaning} for name, meaning in qualifiers],
    }
    display = f"{base.display}: {', '.join(words)}" if alone else f"{base.display} ({'; '.join(words)})"
    return Concept(code, display, source, qualifies=base.code)


def _reachable(start: str, links: Mapping[str, Sequence[str]]) -> set[str]:
    found: set[str] = set()
    waiting = list(links.get(start, ()))
    while waiting:
        if (code := waiting.pop()) not in found:  # a site's hierarchy may loop
            found.add(code)
            waiting += links.get(code, ())
    return found - {start}
