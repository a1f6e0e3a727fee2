"""Resolves references that mean something only inside their Bundle.

We keep no Patients or Encounters, so one that has no id is referred to by its identifier.
"""

from collections.abc import Iterable
from typing import Any
from urllib.parse import parse_qsl

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.outcome import FhirError, Issue, quote
from fhir_scoring.fhir.references import ID
from fhir_scoring.scoring.results import Result

_SINGLE = ("subject", "encounter", "author", "source")
_LISTS = ("basedOn", "partOf")
_LOCAL = ("urn:uuid:", "urn:oid:")


class References:
    def __init__(self, others: Iterable[tuple[str, Json]] = ()) -> None:
        self._by_url: dict[str, Json | None] = {}
        """None where entries with one fullUrl are different things."""
        self._by_identifier: dict[tuple[str, str | None, str], dict[str, Json]] = {}
        for full_url, resource in others:
            target = _reference_to(resource, full_url)
            self._by_url[full_url] = target if self._by_url.get(full_url, target) == target else None
            for identifier in _identifiers(resource):
                for system in (identifier.get("system", ""), None):
                    found = self._by_identifier.setdefault(
                        (resource["resourceType"], system, identifier["value"]), {}
                    )
                    found[repr(target)] = target

    def bound(self, response: Json) -> Json:
        """With the references that these entries settle resolved, and all others as they were."""

        def bind(value: Any) -> Any:
            literal = value.get("reference") if isinstance(value, dict) else None
            target = (
                self._by_url.get(literal) if type(literal) is str and literal.startswith(_LOCAL) else None
            )
            return _apart_from_literal(value) | target if target else value

        return response | {
            name: list(map(bind, value)) if isinstance(value := response[name], list) else bind(value)
            for name in (*_SINGLE, *_LISTS)
            if name in response
        }

    def resolve(self, result: Result) -> None:
        response = result.response
        for name in _SINGLE:
            if name in response and (resolved := self._resolved(response[name], result, name)):
                response = result.response = {**response, name: resolved}
        for name in _LISTS:
            if name in response and isinstance(response[name], list):
                listed = [
                    self._resolved(one, result, f"{name}[{n}]") or one for n, one in enumerate(response[name])
                ]
                response = {**response, name: listed}
        result.response = response

    def _resolved(self, reference: Any, result: Result, element: str) -> Json | None:
        if not is_unresolved(reference):
            return None
        literal, path = reference["reference"], f"{result.path}.{element}"
        kept = _apart_from_literal(reference)
        if "?" in literal:
            return kept | self._conditional(literal, path)
        if target := self._by_url.get(literal):
            return kept | target
        if literal not in self._by_url:
            message = (
                f"No entry has the fullUrl {quote(literal)}, so it is kept as an identifier. "
                "Add that entry, or refer to it as Type/id."
            )
            result.issues.append(Issue("warning", "not-found", message, path))
        elif element in _SINGLE:
            message = f"Different entries have the fullUrl {quote(literal)}. Give each its own."
            raise FhirError.of(422, "multiple-matches", message, path)
        return {"identifier": {"system": urls.URI, "value": literal}} | kept

    def _conditional(self, literal: str, path: str) -> Json:
        kind, _, query = literal.partition("?")
        criteria = parse_qsl(query.replace("+", "%2B"))
        name, token = criteria[0] if len(criteria) == 1 and kind.isalpha() else ("", "")
        if name == "_id" and ID.fullmatch(token):
            return {"reference": f"{kind}/{token}"}
        system, bar, value = token.rpartition("|")
        if name != "identifier" or not value:
            message = (
                f"The conditional reference {quote(literal)} cannot be resolved here. "
                "Use Type?identifier=system|value, or Type/id."
            )
            raise FhirError.of(422, "not-supported", message, path)
        targets = list(self._by_identifier.get((kind, system if bar else None, value), {}).values())
        if len(targets) > 1:
            raise FhirError.of(
                422,
                "multiple-matches",
                f"Several entries match {quote(literal)}. Refer to one by its fullUrl.",
                path,
            )
        return (
            targets[0]
            if targets
            else {"type": kind, "identifier": ({"system": system} if system else {}) | {"value": value}}
        )


def is_unresolved(reference: Any) -> bool:
    literal = reference.get("reference") if isinstance(reference, dict) else None
    return type(literal) is str and (literal.startswith(_LOCAL) or "?" in literal)


def _apart_from_literal(reference: Json) -> Json:
    return {name: value for name, value in reference.items() if name != "reference"}


def _identifiers(resource: Json) -> list[Json]:
    listed = resource.get("identifier")
    return [
        {name: found[name] for name in ("system", "value") if name in found}
        for found in (listed if isinstance(listed, list) else [listed])
        if isinstance(found, dict)
        and found.get("value")
        and isinstance(found["value"], str)
        and isinstance(found.get("system", ""), str)
    ]


def _reference_to(resource: Json, full_url: str) -> Json:
    kind, resource_id = resource["resourceType"], resource.get("id")
    if isinstance(resource_id, str) and ID.fullmatch(resource_id):
        return {"reference": f"{kind}/{resource_id}"}
    return {
        "type": kind,
        "identifier": next(iter(_identifiers(resource)), {"system": urls.URI, "value": full_url}),
    }
