"""Translating a code with a ConceptMap, in either direction."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.elements import filled, objects, text
from fhir_scoring.fhir.outcome import FhirError, quote

NO_MATCH = ("unmatched", "disjoint")
EQUIVALENCES = (
    *("relatedto", "equivalent", "equal", "wider", "subsumes", "narrower", "specializes", "inexact"),
    *NO_MATCH,
)
_OPPOSITE = {"wider": "narrower", "narrower": "wider", "subsumes": "specializes", "specializes": "subsumes"}
_LONGEST_CHAIN = 16


@dataclass(frozen=True, slots=True)
class Question:
    system: str
    code: str
    version: str = ""
    wanted_system: str = ""
    reverse: bool = False
    dependencies: Collection[tuple[str, str, str]] = ()
    """What else is known: each element's URI, with a system and a code."""


@dataclass(frozen=True, slots=True)
class Match:
    equivalence: str
    coding: Json
    source: str
    """The map's url."""
    products: tuple[Json, ...] = ()


def translate(
    concept_map: Json, question: Question, find: Callable[[str], Json | None], within: tuple[str, ...] = ()
) -> Iterator[Match]:
    """`find` gives the map with a canonical, for a group that hands its unmapped codes on."""
    url = text(concept_map, "url")
    near, far = ("target", "source") if question.reverse else ("source", "target")
    for group in objects(concept_map, "group"):
        if (
            text(group, near) not in ("", question.system)
            or question.wanted_system not in ("", text(group, far))
            or (question.version and text(group, f"{near}Version") not in ("", question.version))
        ):
            continue
        where = {"system": text(group, far), "version": text(group, f"{far}Version")}
        elements = objects(group, "element")
        if question.reverse:
            yield from _backwards(elements, question, where, url)
        elif own := [element for element in elements if element.get("code") == question.code]:
            for target in (target for element in own for target in objects(element, "target")):
                if _applies(target, question):
                    products = tuple(objects(target, "product"))
                    yield Match(text(target, "equivalence"), _coding(where, target), url, products)
        elif isinstance(unmapped := group.get("unmapped"), dict):
            if unmapped.get("mode") == "other-map":
                yield from _handed_on(text(unmapped, "url"), question, find, within)
            elif unmapped.get("mode") == "provided":
                yield Match("equal", _coding(where, {"code": question.code}), url)
            else:
                yield Match("inexact", _coding(where, unmapped), url)


def _backwards(elements: list[Json], question: Question, where: Json, url: str) -> Iterator[Match]:
    for element in elements:
        for target in objects(element, "target"):
            if target.get("code") == question.code and _applies(target, question):
                equivalence = text(target, "equivalence")
                yield Match(_OPPOSITE.get(equivalence, equivalence), _coding(where, element), url)


def _handed_on(
    canonical: str, question: Question, find: Callable[[str], Json | None], within: tuple[str, ...]
) -> Iterator[Match]:
    path = "ConceptMap.group.unmapped.url"
    if canonical in within or len(within) >= _LONGEST_CHAIN:
        message = (
            f"Maps hand unmapped codes on in a circle or too far, through {quote(canonical)}. End the chain."
        )
        raise FhirError.of(422, "processing", message, path)
    other = find(canonical)
    if other is None:
        raise FhirError.of(
            422, "not-found", f"The map {quote(canonical)} is not known here. Store it first.", path
        )
    yield from translate(other, question, find, (*within, canonical))


def _applies(target: Json, question: Question) -> bool:
    return all(
        any(
            (element, code) == (needed.get("property"), needed.get("value"))
            and text(needed, "system") in ("", system)
            for element, system, code in question.dependencies
        )
        for needed in objects(target, "dependsOn")
    )


def _coding(where: Json, element: Json) -> Json:
    code = text(element, "code")
    return filled(where | {"code": code, "display": text(element, "display")}) if code else {}
