"""Synthetic responses, each with the result that our engine gives it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import islice
from random import Random
from typing import Any

from fhir_scoring.fhir import Json, urls
from fhir_scoring.formats.score_rows import quantity_of
from fhir_scoring.scoring import combine_results, score_request
from fhir_scoring.scoring.form import Form
from fhir_scoring.scoring.library import built_in
from fhir_scoring.testkit.faults import FAULTS
from fhir_scoring.testkit.notation import Notation, value_of
from fhir_scoring.testkit.valid_answers import (
    NoSample,
    bare_response,
    copied,
    places,
    try_answers,
    valid_answers,
)

IDENTIFIERS = "urn:fhir-scoring:sample"
TEST_DATA = {
    "system": "http://terminology.hl7.org/CodeSystem/v3-ActReason",
    "code": "HTEST",
    "display": "test health data",
}
_FIRST_DAY = date(2024, 1, 1)
_TRIES = 50


@dataclass(frozen=True, slots=True)
class Score:
    code: str
    """Ours, such as `quickdash.total`."""
    value: Any
    """A number, [low, high], a code, text or a boolean. None where too little was answered."""
    unit: str = ""


@dataclass(frozen=True, slots=True)
class Sample:
    name: str
    instrument: str
    kind: str
    description: str
    response: Json
    scores: tuple[Score, ...] | None
    """None for a response that must be refused."""

    def expectation(self) -> Json:
        scores = [
            {"code": score.code, "value": score.value} | ({"unit": score.unit} if score.unit else {})
            for score in self.scores or ()
        ]
        about = {"name": self.name, "instrument": self.instrument, "kind": self.kind}
        return about | {"description": self.description, "refused": self.scores is None, "scores": scores}


def kinds_for(instrument: str, wanted: Sequence[str]) -> list[str]:
    """Those of `wanted` that the instrument allows, with `invalid` spelt out."""
    form = _form(instrument)
    names = [name for kind in wanted for name in (FAULTS if kind == "invalid" else (kind,))]
    return [name for name in dict.fromkeys(names) if name not in FAULTS or FAULTS[name].applies(form)]


def samples(
    instrument: str, count: int, seed: int = 1, kinds: Sequence[str] = ("valid",)
) -> Iterator[Sample]:
    """`count` of them, taking in turn the kinds that the instrument allows."""
    numbered = ((kind, turn) for turn in range(1, count + 1) for kind in kinds_for(instrument, kinds))
    for kind, number in islice(numbered, count):
        yield sample(instrument, kind, seed, number)


def sample(instrument: str, kind: str, seed: int, number: int) -> Sample:
    """The same arguments always give the same sample. Raises NoSample."""
    form, name = _form(instrument), f"{instrument}-{kind}-{seed}-{number}"
    rng = Random(name)
    for _ in range(_TRIES):
        answers = valid_answers(form, rng)
        if kind in FAULTS:
            if spoilt := FAULTS[kind].spoil(form, answers, rng):
                response = _headed(bare_response(form, {}) | {"item": spoilt.items}, name, rng)
                return Sample(name, instrument, kind, spoilt.description, response, _scores(response))
            continue
        description = "Follows the skip logic, passes every check and gives every score a value."
        if kind == "incomplete":
            fewer = _with_blanks(form, answers, rng)
            if fewer is None:
                continue
            answers, description = fewer, "Valid, but with some answers left out."
        response = _headed(bare_response(form, answers), name, rng)
        return Sample(name, instrument, kind, description, response, _scores(response))
    raise NoSample(f"No {kind} response to {instrument} was found. Try another kind or seed.")


def score_of(observation: Json) -> Score:
    # The unit's code alone, since another server may word the unit as it likes.
    unit = str(quantity_of(observation).get("code", ""))
    return Score(own_code(observation) or "", value_of(observation), unit)


def own_code(observation: Json) -> str | None:
    """The Observation's code among our scores and items."""
    ours = (urls.SCORE_CODES, urls.ITEM_CODES)
    codings = observation["code"].get("coding", ())
    return next((str(coding["code"]) for coding in codings if coding.get("system") in ours), None)


def _form(instrument: str) -> Form:
    form = built_in(instrument)
    if form is None:
        raise KeyError(instrument)
    return form


def _with_blanks(form: Form, answers: Notation, rng: Random) -> Notation | None:
    """Often with just a few blanks, since that is where the limits on missing items lie."""
    fewer = copied(answers)
    given = [
        (item["linkId"], holder)
        for item, holder in places(form.questionnaire, fewer)
        if item["linkId"] in holder and item["type"] != "group"
    ]
    blanks = rng.choice((1, 1, 2, 3, 4, rng.randint(1, len(given))))
    for link_id, holder in rng.sample(given, min(blanks, len(given))):
        del holder[link_id]
    trial = try_answers(form, fewer)
    return None if trial.faults[0] else trial.answers


def _headed(response: Json, name: str, rng: Random) -> Json:
    # A patient for each, so that stored samples never combine with each other.
    patient = f"synthetic-{rng.getrandbits(48):012x}"
    heading = {
        "resourceType": "QuestionnaireResponse",
        "meta": {"security": [dict(TEST_DATA)]},
        "identifier": {"system": IDENTIFIERS, "value": name},
        "questionnaire": response["questionnaire"],
        "status": response["status"],
        "subject": {"reference": f"Patient/{patient}", "display": "Synthetic patient"},
        "authored": (_FIRST_DAY + timedelta(rng.randrange(366))).isoformat(),
    }
    return heading | response


def _scores(response: Json) -> tuple[Score, ...] | None:
    scored = score_request(response)
    if scored.results[0].refused:
        return None
    combine_results(scored)
    return tuple(map(score_of, (*scored.results[0].observations, *scored.combined)))
