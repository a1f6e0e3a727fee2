"""What a response says about itself: its key, status, subject and date."""

from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import orjson

from fhir_scoring.fhir import RETRACTED, Json, dates, urls
from fhir_scoring.fhir.outcome import FhirError, Issue, quote
from fhir_scoring.fhir.references import ID, target_of
from fhir_scoring.fhir.shape import check_shape, wrong_type
from fhir_scoring.scoring.results import Key, Result, digest

STATUSES = {
    "completed": "final",
    "amended": "amended",
    "in-progress": "preliminary",
    "stopped": "preliminary",
    RETRACTED: RETRACTED,
}
_REFERENCES = ("subject", "encounter", "author", "source")
_CANNOT_PERFORM = ("Device", "Group")
_LONGEST_KEY = 500


@dataclass(slots=True)
class Heading:
    status: str
    """The Observations'."""
    common: Json
    """The elements that all the response's Observations share."""


def read_heading(result: Result) -> Heading:
    """Settles the result's key, subject and response. Raises a 422 for what cannot be read."""
    response, path = result.response, result.path
    common: Json = {}
    for name in _REFERENCES:
        if name in response:
            reference = response[name]
            if (
                type(reference) is not dict
                or len(reference) != 1
                or type(reference.get("reference")) is not str
            ):
                check_shape(reference, "Reference", f"{path}.{name}")
            if reference and name in ("subject", "encounter"):
                common[name] = reference
    result.subject = target_of(common.get("subject"))
    if "encounter" in common:
        result.encounter = target_of(common["encounter"])
    _settle_key(result)
    if "modifierExtension" in response:
        message = "We cannot follow a modifierExtension. Remove it."
        raise FhirError.of(422, "not-supported", message, f"{path}.modifierExtension")
    if "authored" in response:
        authored = common["effectiveDateTime"] = response["authored"]
        if type(authored) is not str or dates.start_of(authored) is None:
            message = (
                f"{quote(authored)} is no dateTime. Write 2026-01-31, or 2026-01-31T09:30:00+01:00 with "
                "its time zone."
            )
            raise FhirError.of(422, "value", message, f"{path}.authored")
    performer = response.get("author") or response.get("source")
    if performer and not _is_of_type(performer, _CANNOT_PERFORM):
        common["performer"] = [performer]
    if "contained" in response:
        _carry_contained(response, common, path)
    common["derivedFrom"] = [{"reference": f"QuestionnaireResponse/{result.response['id']}"}]
    return Heading(_status(result), common)


def settle_identity(result: Result) -> None:
    """The subject, encounter and key of a refused response, as far as they can be read."""
    for name in ("subject", "encounter"):
        reference: Any = result.response.get(name)
        # Text in place of a Reference still shows what was meant, but for a subject's type.
        if isinstance(reference, str) and ("/" in reference or name == "encounter"):
            reference = {"reference": reference if "/" in reference else f"Encounter/{reference}"}
        with suppress(FhirError):
            check_shape(reference, "Reference", "")
            setattr(result, name, target_of(reference))
    if not result.key.value:
        result.key = Key(urls.SCORE_IDENTIFIERS, _content_hash(result.response, result.path))
        _settle_key(result)


def identified(response: Json, path: str = "", *, lenient: bool = False) -> Result:
    """With its key, subject and id, but not scored. Raises a 422 for a faulty heading, unless `lenient`."""
    result = Result(path, response, Key("", ""), None)
    try:
        read_heading(result)
    except FhirError:
        if not lenient:
            raise
    return result


def _settle_key(result: Result) -> None:
    response, path = result.response, result.path
    response_id, identifier = response.get("id"), response.get("identifier")
    if response_id is not None and not (type(response_id) is str and ID.fullmatch(response_id)):
        message = (
            f"{quote(response_id)} is no FHIR id. Use up to 64 letters, digits, hyphens and dots, or send "
            "an identifier."
        )
        raise FhirError.of(422, "value", message, f"{path}.id")
    if type(identifier) is list and len(identifier) == 1:
        message = (
            "In FHIR R4 a response has one identifier, not a list. It was accepted; send the object alone."
        )
        result.issues.append(Issue("warning", "structure", message, f"{path}.identifier"))
        identifier = identifier[0]
        response = {**response, "identifier": identifier}
    if identifier is not None:
        check_shape(identifier, "Identifier", f"{path}.identifier")
    if identifier and identifier.get("value"):
        if len(identifier["value"]) > _LONGEST_KEY:
            message = f"An identifier may have {_LONGEST_KEY} characters. Shorten it."
            raise FhirError.of(422, "too-long", message, f"{path}.identifier.value")
        # Two senders may well use the same number, so the sender's system is part of ours.
        suffix = f":{digest(identifier['system'])}" if identifier.get("system") else ""
        result.key = Key(urls.SCORE_IDENTIFIERS + suffix, identifier["value"])
        response_id = response_id or result.key.digest
    else:
        response_id = response_id or _content_hash(response, path)
        result.key = Key(urls.SCORE_IDENTIFIERS, response_id)
    result.response = response if response.get("id") else {**response, "id": response_id}


def _content_hash(response: Json, path: str) -> str:
    # Without the status, so that the same answers can be completed or retracted.
    content = {name: value for name, value in response.items() if name not in ("meta", "id", "status")}
    try:
        return digest(orjson.dumps(content, option=orjson.OPT_SORT_KEYS).decode())
    except orjson.JSONEncodeError:
        raise FhirError.of(
            422, "structure", "The response holds something that is not JSON. Send plain JSON values.", path
        ) from None


def _status(result: Result) -> str:
    status = result.response.get("status")
    if type(status) is str and status in STATUSES:
        return STATUSES[status]
    found = (
        "The response has no status" if status is None else f"{quote(status)} is not a status of a response"
    )
    message = (
        f"{found}, so it is taken as in-progress and its scores are preliminary. "
        f"Use one of {', '.join(STATUSES)}."
    )
    result.issues.append(Issue("warning", "code-invalid", message, f"{result.path}.status"))
    result.response = {**result.response, "status": "in-progress"}
    return "preliminary"


def _is_of_type(reference: Json, types: tuple[str, ...]) -> bool:
    steps = reference.get("reference", "").partition("/_history/")[0].split("/")
    return reference.get("type") in types or (len(steps) > 1 and steps[-2] in types)


def _carry_contained(response: Json, common: Json, path: str) -> None:
    """A reference to a contained resource means nothing without it."""
    if type(response["contained"]) is not list:
        raise wrong_type(response["contained"], "a list", f"{path}.contained")
    check_shape(response["contained"], "*Resource", f"{path}.contained")
    used = [common.get("subject", {}), common.get("encounter", {}), *common.get("performer", ())]
    wanted = {reference.get("reference") for reference in used}
    if carried := [resource for resource in response["contained"] if f"#{resource.get('id')}" in wanted]:
        common["contained"] = carried
