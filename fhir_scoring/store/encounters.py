"""The stored results that new ones combine with, where all of one encounter belong together.

Beside an EHR, responses come one by one, and each alone would put a total of its own into the chart.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from datetime import datetime

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.references import key_and_score, target_of
from fhir_scoring.scoring import dram, parts, whole_person
from fhir_scoring.scoring.history import History, stored_at
from fhir_scoring.scoring.results import Key, Result
from fhir_scoring.store.interface import RETRACTED


def same_encounter(results: Sequence[Result], history: History) -> list[Result]:
    """Oldest first, each with just the Observation that a total or a DRAM class is made from."""
    leading: dict[tuple[str, str, str | None], Result] = {}
    for result in results:
        is_dram = any(_has_dram_total(each) for each in result.observations)
        if result.subject and result.encounter and result.observations and (result.part or is_dram):
            guideline = result.part.guideline if result.part else None
            leading.setdefault((result.subject, result.encounter, guideline), result)
    sent = {result.key for result in results if not result.refused}
    stored = [
        each
        for (subject, _, guideline), result in leading.items()
        for each in _stored_with(result, subject, guideline, history)
        if each.key not in sent
    ]
    # A retraction may take a class with it, though the encounter still has both forms.
    retractions = {
        (result.subject, result.encounter): result
        for result in results
        if result.subject and result.encounter and result.is_accepted and not result.observations
    }
    for (subject, encounter), result in retractions.items():
        if (subject, encounter, None) not in leading:
            left = [each for each in _stored_with(result, subject, None, history) if each.key not in sent]
            stored += left if dram.has_both(each.observations[0] for each in left) else []
    return sorted(stored, key=_arrival)


def places_of(refused: Result, subject: str, history: History) -> list[tuple[Result, list[Result]]]:
    """As a part where it says that it belongs, and where its stored version counts if that is elsewhere.

    Each comes with the stored parts of that encounter and guideline, oldest first.
    """
    stored = sorted(_stored_parts(subject, refused.path, history), key=_arrival)
    places = [
        replace(refused, part=each.part, encounter=each.encounter)
        for each in stored
        if each.key == refused.key
    ]
    by_total = {(each.encounter, each.part.guideline): each for each in (*places, refused) if each.part}
    return [
        (placed, _belonging(stored, encounter, guideline) if encounter else [])
        for (encounter, guideline), placed in by_total.items()
    ]


def _arrival(result: Result) -> datetime:
    return stored_at(result.observations[0])


def _stored_with(result: Result, subject: str, guideline: str | None, history: History) -> list[Result]:
    if guideline:
        return _belonging(_stored_parts(subject, result.path, history), result.encounter, guideline)
    return [
        Result(result.path, {}, _key_of(each), subject, [each], encounter=result.encounter)
        for each in history(subject, "code", urls.SCORE_CODES, dram.TOTALS)
        if each["status"] != RETRACTED and target_of(each.get("encounter")) == result.encounter
    ]


def _stored_parts(subject: str, path: str, history: History) -> Iterator[Result]:
    for each in history(subject, "category", urls.CATEGORY_CODES, ("impairment",)):
        if each["status"] != RETRACTED and not whole_person.is_total(each):
            encounter = target_of(each.get("encounter"))
            for member in parts.recorded(each):
                yield Result(path, {}, member.key, subject, [each], part=member.part, encounter=encounter)


def _belonging(stored: Iterable[Result], encounter: str | None, guideline: str) -> list[Result]:
    return [
        each
        for each in stored
        if each.part and (each.encounter, each.part.guideline) == (encounter, guideline)
    ]


def _key_of(observation: Json) -> Key:
    return Key(observation["identifier"][0]["system"], key_and_score(observation)[0])


def _has_dram_total(observation: Json) -> bool:
    return any(
        coding.get("system") == urls.SCORE_CODES and coding.get("code") in dram.TOTALS
        for coding in observation["code"].get("coding", ())
    )
