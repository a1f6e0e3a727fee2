"""Sends samples to a server, and compares its results with the expected ones."""

import time
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import quote
from fhir_scoring.instruments import catalogue
from fhir_scoring.testkit.notation import value_of
from fhir_scoring.testkit.samples import Sample, Score, own_code, score_of
from fhir_scoring.testkit.target import Target, Unreadable

_REFUSALS = (400, 422)
_WHOLE_PERSON = "whole-person"
_FLOAT_NOISE = 1e-9


@dataclass(frozen=True, slots=True)
class Plan:
    via: Literal["score", "extract"] = "score"
    persist: bool = False
    send_form: bool = False


@dataclass(frozen=True, slots=True)
class Verdict:
    sample: Sample
    faults: tuple[str, ...]
    """Empty for a pass. They may quote the server."""
    seconds: float


def check(target: Target, plan: Plan, sample: Sample) -> Verdict:
    """Raises Unusable."""
    started = time.monotonic()
    try:
        status, reply = target.post(*_request(plan, sample))
        try:
            faults = list(_faults(plan, sample, status, reply))
        except (AttributeError, IndexError, KeyError, TypeError):
            faults = [f"The reply, with status {status}, is not well-formed FHIR."]
    except Unreadable as error:
        faults = [str(error)]
    return Verdict(sample, tuple(faults), time.monotonic() - started)


def _request(plan: Plan, sample: Sample) -> tuple[str, Json]:
    path, name, form_name = "QuestionnaireResponse/$extract", "questionnaire-response", "questionnaire"
    if plan.via == "score":
        path, name, form_name = f"$score?persist={str(plan.persist).lower()}", "resource", "resource"
        if not plan.send_form:
            return path, sample.response
    given: list[Json] = [{"name": name, "resource": sample.response}]
    if plan.send_form:
        given.append({"name": form_name, "resource": catalogue.questionnaire(sample.instrument)})
    return path, {"resourceType": "Parameters", "parameter": given}


def _faults(plan: Plan, sample: Sample, status: int, reply: Json) -> Iterator[str]:
    resources = list(_resources(reply))
    errors = [
        issue.get("diagnostics") or issue.get("details", {}).get("text") or issue.get("code")
        for outcome in resources
        if outcome["resourceType"] == "OperationOutcome"
        for issue in outcome["issue"]
        if issue["severity"] in ("error", "fatal")
    ]
    observations = [each for each in resources if each["resourceType"] == "Observation"]
    reason = f": {str(errors[0])[:500]}" if errors else ""
    if sample.scores is None:
        if any(value_of(each) is not None for each in observations):
            yield f"It was scored, but must be refused. {sample.description}"
        elif status not in (200, *_REFUSALS) or not errors:
            yield f"It must be refused with 400 or 422 and an OperationOutcome, but got {status}{reason}"
    elif status not in (200, 201) or (errors and not observations):
        yield f"It must be scored, but got {status}{reason}"
    else:
        found = [score_of(each) for each in observations if own_code(each)]
        expected = list(sample.scores)
        if plan.via == "extract" and all(score.code != _WHOLE_PERSON for score in found):
            # It is no item of the form, so an SDC engine cannot know of it.
            expected = [score for score in expected if score.code != _WHOLE_PERSON]
        yield from _differences(expected, found)


def _resources(holder: Json) -> Iterator[Json]:
    yield holder
    for entry in (*holder.get("entry", ()), *holder.get("parameter", ())):
        if "resource" in entry:
            yield from _resources(entry["resource"])


def _differences(expected: list[Score], found: list[Score]) -> Iterator[str]:
    """A score without a value may be left out, and a repeating one may come in any order."""
    for code in dict.fromkeys(score.code for score in (*expected, *found)):
        wanted, got = (
            [score for score in scores if score.code == code and score.value is not None]
            for scores in (expected, found)
        )
        unmatched = list(got)
        for score in wanted:
            match = next((other for other in unmatched if _agree(score, other)), None)
            unmatched = [other for other in unmatched if other is not match]
        if unmatched or len(wanted) != len(got):
            yield f"{code[:100]}: expected {_shown(wanted)}, got {_shown(got)}."


def _agree(expected: Score, found: Score) -> bool:
    return _equal(expected.value, found.value) and found.unit in ("", expected.unit)


def _equal(expected: Any, found: Any) -> bool:
    if isinstance(expected, list) and isinstance(found, list):
        return len(expected) == len(found) and all(map(_equal, expected, found))
    if type(expected) in (int, float) and type(found) in (int, float):
        return bool(abs(expected - found) <= _FLOAT_NOISE)
    return type(expected) is type(found) and bool(expected == found)


def _shown(scores: list[Score]) -> str:
    return ", ".join(f"{quote(score.value)} {score.unit[:20]}".strip() for score in scores[:20]) or "no value"
