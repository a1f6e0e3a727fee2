"""SMART scopes, v1 and v2, and how far they reach."""

import re
from dataclasses import dataclass
from functools import lru_cache
from urllib.parse import unquote

from fhir_scoring.fhir.outcome import FhirError
from fhir_scoring.server.exchange import Caller, HttpRefusal
from fhir_scoring.store.interface import RESPONSE

DEFINITIONS = frozenset(
    {"CodeSystem", "ConceptMap", "OperationDefinition", "Questionnaire", "StructureDefinition", "ValueSet"}
)
"""They hold no patient's data, and scoring cannot do without them."""
IN_COMPARTMENT = frozenset({"Observation", RESPONSE})
"""The types that their `subject` gives to a patient. A patient scope reaches no other."""

_SCOPE = re.compile(
    r"(patient|user|system)/(\*|[A-Z][A-Za-z]+)\.(read|write|\*|(?=[cruds])c?r?u?d?s?)(?:\?category=([^&]+))?"
)
_V1 = {"read": "rs", "write": "cud", "*": "cruds"}
_VERBS = {"c": "create", "r": "read", "u": "update", "d": "delete", "s": "search"}


@dataclass(frozen=True, slots=True)
class Scope:
    context: str
    resource_type: str
    permissions: str
    category: str = ""


@dataclass(frozen=True, slots=True)
class Reach:
    """Which resources of a type a permission covers."""

    subject: str | None = None
    """Only those of this `target_of`."""
    categories: tuple[str, ...] = ()
    """Only those in one of these, in search syntax."""


EVERYTHING = Reach()


@lru_cache(maxsize=256)
def parse(texts: tuple[str, ...]) -> tuple[Scope, ...]:
    """Those that we can enforce. Any other, such as one with a filter that we lack, grants nothing."""
    matches = (_SCOPE.fullmatch(text) for text in texts)
    return tuple(
        Scope(match[1], match[2], _V1.get(match[3], match[3]), unquote(match[4] or ""))
        for match in matches
        if match and (not match[4] or match[2] == "Observation")
    )


def reach(caller: Caller, resource_type: str, permission: str, *, filtered: bool = False) -> Reach | None:
    """The widest grant, if there is any. Scopes with a category count only if `filtered`."""
    granted = [
        scope
        for scope in parse(caller.scopes)
        if scope.resource_type in ("*", resource_type) and permission in scope.permissions
    ]
    tiers: list[tuple[str | None, list[Scope]]] = [(None, [s for s in granted if s.context != "patient"])]
    if caller.patient and resource_type in IN_COMPARTMENT:
        tiers.append((f"Patient/{caller.patient}", [s for s in granted if s.context == "patient"]))
    for subject, scopes in tiers:
        if any(not scope.category for scope in scopes):
            return Reach(subject)
    for subject, scopes in tiers if filtered else ():
        if scopes:
            return Reach(subject, tuple(scope.category for scope in scopes))
    return None


def lacking(caller: Caller, needs: list[tuple[str, str]]) -> FhirError:
    """The refusal that names the scopes to ask for, given each type and permission that is missing."""
    contexts = {scope.context for scope in parse(caller.scopes)}
    wide = "system" if "system" in contexts else "user"
    own = "patient" in contexts or (caller.patient and not contexts)
    scopes = " ".join(
        f"{'patient' if own and name in IN_COMPARTMENT else wide}/{name}.{permission}"
        for name, permission in needs
    )
    acts = " or ".join(f"{_VERBS[permission]} {name}" for name, permission in needs)
    message = f"The token's scopes do not let it {acts}. Ask for {scopes}."
    if own and not caller.patient:
        message += " Its patient scopes grant nothing, since it names no patient."
    challenge = f'Bearer error="insufficient_scope", scope="{scopes}"'
    refusal = HttpRefusal.of(403, "forbidden", message, "http.Authorization")
    return refusal.with_headers({"WWW-Authenticate": challenge})
