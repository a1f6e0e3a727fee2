"""Which codes a ValueSet has. Expanding it and testing one code follow the same path."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.elements import objects, text
from fhir_scoring.fhir.outcome import FhirError, quote
from fhir_scoring.terminology.code_systems import CodeSystem, Concept, Miss
from fhir_scoring.terminology.filters import read_filter

Members = dict[tuple[str, str], Concept]
"""By system and code, in the order of the definition."""

DEEPEST = 16
MOST_NAMED = 200
MOST_WORK = 500_000
"""Concepts looked at for one request."""


@dataclass(slots=True)
class Selection:
    """The work on one ValueSet and those that it imports."""

    code_system: Callable[[str, str], CodeSystem | None]
    """From a url and a version, which may be empty."""
    value_set: Callable[[str], Json | None]
    """From a canonical."""
    only: tuple[str, str] | None = None
    """The one system and code that is asked about. An empty system is any."""
    systems: dict[tuple[str, str], CodeSystem | None] = field(default_factory=dict)
    """Those that were used, by url and version. None for one that this server lacks."""
    open_ended: dict[str, CodeSystem] = field(default_factory=dict)
    """The fragments that were selected from by a rule, so that the real set may be larger."""
    misses: list[Miss] = field(default_factory=list)
    """Why a system that the set draws on does not have the code that is asked about."""
    _imported: dict[str, Members] = field(default_factory=dict)
    _work: int = 0

    def members(
        self, value_set: Json, within: tuple[str, ...] = (), container: Json | None = None
    ) -> Members:
        """Raises a 422 if the set cannot be worked out."""
        compose, container = value_set.get("compose"), container or value_set
        within = within or (text(value_set, "url"),)
        if not isinstance(compose, dict):
            return self._expanded_already(value_set)
        found: Members = {}
        for number, rule in enumerate(objects(compose, "include")):
            chosen = self._chosen(rule, f"ValueSet.compose.include[{number}]", within, container)
            found |= {key: chosen[key] for key in chosen if key not in found} if found else chosen
        for number, rule in enumerate(objects(compose, "exclude")):
            for key in self._chosen(rule, f"ValueSet.compose.exclude[{number}]", within, container, True):
                found.pop(key, None)
        if compose.get("inactive") is False:
            return {key: concept for key, concept in found.items() if not concept.inactive}
        return found

    def _chosen(
        self, rule: Json, path: str, within: tuple[str, ...], container: Json, excluding: bool = False
    ) -> Members:
        canonicals = rule.get("valueSet") or ()
        parts = [self._import(str(each), f"{path}.valueSet", within, container) for each in canonicals]
        if text(rule, "system"):
            parts.insert(0, self._from_system(rule, path, excluding))
        elif not parts or rule.get("concept") or rule.get("filter"):
            message = (
                "Give this rule a system. Only one that names nothing but other ValueSets may go without."
            )
            raise FhirError.of(422, "invariant", message, path)
        self._spend(1 + sum(map(len, parts)), path)
        first, *others = parts
        for other in others:
            first = {key: concept for key, concept in first.items() if key in other}
        return first

    def _import(self, canonical: str, path: str, within: tuple[str, ...], container: Json) -> Members:
        is_contained = canonical.startswith("#")
        name = text(container, "url") + canonical if is_contained else canonical
        if name in within:
            circle = " → ".join(map(quote, (*within[within.index(name) :], name)))
            message = f"ValueSets include one another in a circle: {circle}. Remove one of these links."
            raise FhirError.of(422, "processing", message, path)
        if len(within) > DEEPEST:
            raise _too_costly(f"nests others more than {DEEPEST} deep", path)
        if name not in self._imported:
            self._name_one_more(path)
            held = (each for each in objects(container, "contained") if each.get("id") == canonical[1:])
            imported = next(held, None) if is_contained else self.value_set(canonical)
            if imported is None or imported.get("resourceType") != "ValueSet":
                message = f"The ValueSet {quote(canonical)} is not known here. Store it first."
                raise FhirError.of(422, "not-found", message, path)
            self._imported[name] = self.members(
                imported, (*within, name), container if is_contained else None
            )
        return self._imported[name]

    def _from_system(self, rule: Json, path: str, excluding: bool) -> Members:
        url, version = text(rule, "system"), text(rule, "version")
        if self.only and self.only[0] not in ("", url):
            return {}
        if (url, version) not in self.systems:
            self._name_one_more(path)
            self.systems[url, version] = self.code_system(url, version)
        system, listed, filters = (
            self.systems[url, version],
            objects(rule, "concept"),
            objects(rule, "filter"),
        )
        if listed and filters:
            raise FhirError.of(422, "invariant", "Give concepts or filters, not both in one rule.", path)
        if listed:
            self._spend(len(listed), path)
            return {(url, each.code): each for each in self._listed(listed, system, path, excluding)}
        if system is None or (system.content == "not-present" and not self.only):
            named = f"{url}|{version}" if version else url
            message = (
                f"The codes of {quote(named)} are not known here. "
                "Store that CodeSystem, or list the concepts."
            )
            raise FhirError.of(422, "not-found", message, f"{path}.system")
        if system.content != "complete":
            self.open_ended[url] = system
        self._spend(len(system.concepts) * (len(filters) + (not self.only)), path)
        concepts: Iterable[Concept] = self._asked(system) if self.only else system.concepts.values()
        for number, written in enumerate(filters):
            concepts = list(filter(read_filter(written, system, f"{path}.filter[{number}]"), concepts))
        return {(url, concept.code): concept for concept in concepts}

    def _asked(self, system: CodeSystem) -> list[Concept]:
        found = system.find(self.only[1] if self.only else "")
        if isinstance(found, Miss):
            self.misses.append(found)
            return []
        return [found]

    def _listed(
        self, listed: list[Json], system: CodeSystem | None, path: str, excluding: bool
    ) -> Iterator[Concept]:
        asked = system.find(self.only[1]) if system and self.only else None
        for number, element in enumerate(listed):
            code, display = text(element, "code"), text(element, "display")
            found = system.find(code) if system else Miss("", wrong=False)
            if self.only and self.only[1] != code and not (isinstance(found, Concept) and found is asked):
                continue
            if isinstance(found, Concept):
                yield _as_listed(found, element)
            elif not found.wrong:
                yield Concept(code, display, element)  # the author's word is all that there is
            elif self.only:
                self.misses.append(found)
            elif not excluding:
                raise FhirError.of(422, "code-invalid", found.message, f"{path}.concept[{number}].code")

    def _expanded_already(self, value_set: Json) -> Members:
        expansion = value_set.get("expansion")
        entries = list(_contained(expansion)) if isinstance(expansion, dict) else []
        total = expansion.get("total") if isinstance(expansion, dict) else None
        if not entries or (isinstance(total, int) and total > len(entries)):
            message = (
                f"The ValueSet {quote(text(value_set, 'url'))} has no compose and no whole expansion. "
                "Give it one."
            )
            raise FhirError.of(422, "required", message, "ValueSet.compose")
        self._spend(len(entries), "ValueSet.expansion")
        return {
            (text(each, "system"), each["code"]): Concept(
                each["code"],
                text(each, "display"),
                each,
                each.get("inactive") is True,
                each.get("abstract") is True,
            )
            for each in entries
            if not self.only or self.only in (("", each["code"]), (each.get("system"), each["code"]))
        }

    def _name_one_more(self, path: str) -> None:
        if len(self.systems) + len(self._imported) >= MOST_NAMED:
            raise _too_costly(f"draws on more than {MOST_NAMED} code systems and ValueSets", path)

    def _spend(self, work: int, path: str) -> None:
        self._work += work
        if self._work > MOST_WORK:
            raise _too_costly(f"needs more than {MOST_WORK:,} concepts to be looked at", path)


def _as_listed(concept: Concept, element: Json) -> Concept:
    """With the ValueSet's own words for it first. The system's stay valid."""
    display, designations = text(element, "display"), objects(element, "designation")
    if display and concept.display and display != concept.display:
        designations.append({"value": concept.display})
    source = concept.source | {"designation": designations + objects(concept.source, "designation")}
    return replace(concept, display=display or concept.display, source=source)


def _contained(holder: Json) -> Iterator[Json]:
    for entry in objects(holder, "contains"):
        if text(entry, "code"):
            yield entry
        yield from _contained(entry)


def _too_costly(cause: str, path: str) -> FhirError:
    return FhirError.of(422, "too-costly", f"This ValueSet {cause}. Simplify or split it.", path)
