"""Beside an EHR, keeps refused parts while their encounter has no total to record them."""

from collections.abc import Sequence

import orjson

from fhir_scoring.fhir import RETRACTED, Json
from fhir_scoring.fhir.references import target_of
from fhir_scoring.scoring import parts
from fhir_scoring.scoring.results import Result, Scored, digest
from fhir_scoring.store.interface import Store
from fhir_scoring.store.tasks import Task
from fhir_scoring.store.upstream.queues import lock_name

_QUEUE = "upstream-refused"


def refusals_lock(subject: str) -> str:
    return lock_name(_QUEUE, digest(subject))


def put_aside(store: Store, refused: Result) -> None:
    """Without an encounter, no later part can belong with it."""
    if refused.subject and refused.encounter:
        others = [each for each in _waiting(store, refused.subject, "") if each.key != refused.key]
        _keep(store, refused.subject, [*others, refused])


def put_back(store: Store, scored: Scored) -> None:
    """Keeps the refusals of each total that is retracted for want of a scored part."""
    totals = [(each, member) for each in scored.combined for member in parts.recorded(each)]
    settled = {result.key for result in scored.results if result.is_accepted}
    standing = {_place(total, member) for total, member in totals if total["status"] != RETRACTED}
    for total, member in totals:
        subject, encounter, _ = place = _place(total, member)
        if not (member.observation or member.key in settled or place in standing):
            put_aside(store, _refused(member, subject, encounter, ""))


def _place(total: Json, member: parts.Member) -> tuple[str | None, str | None, str]:
    return target_of(total.get("subject")), target_of(total.get("encounter")), member.part.guideline


def _refused(member: parts.Member, subject: str | None, encounter: str | None, path: str) -> Result:
    return Result(path, {}, member.key, subject, refused=True, part=member.part, encounter=encounter)


def take_refusals(store: Store, results: Sequence[Result]) -> list[Result]:
    """Those that belong in a total with `results`. Any that these mend or retract are dropped."""
    accepted: dict[str, list[Result]] = {}
    for result in results:
        if result.subject and result.is_accepted:
            accepted.setdefault(result.subject, []).append(result)
    taken: list[Result] = []
    for subject, own in accepted.items():
        waiting = _waiting(store, subject, own[0].path)
        left: list[Result] = []
        for refused in waiting:
            slots = _slots_beside(refused, own)
            if any(each.key == refused.key for each in own) or (refused.part and refused.part.slot in slots):
                continue
            (taken if slots else left).append(refused)
        if len(left) < len(waiting):
            _keep(store, subject, left)
    return taken


def _slots_beside(refused: Result, results: Sequence[Result]) -> set[tuple[str, str, str]]:
    """Those of the scored parts of its encounter and guideline."""
    assert refused.part is not None
    return {
        each.part.slot
        for each in results
        if each.part
        and each.observations
        and (each.encounter, each.part.guideline) == (refused.encounter, refused.part.guideline)
    }


def _waiting(store: Store, subject: str, path: str) -> list[Result]:
    task = store.tasks.get(_QUEUE, digest(subject))
    return [
        _refused(member, subject, entry["encounter"], path)
        for entry in (orjson.loads(task.payload) if task else ())
        for member in parts.recorded(entry)
    ]


def _keep(store: Store, subject: str, refused: Sequence[Result]) -> None:
    entries: list[Json] = [
        {"encounter": each.encounter, "extension": [parts.record(member)]}
        for each in refused
        if (member := parts.member_of(each))
    ]
    if entries:
        store.tasks.put(Task(_QUEUE, digest(subject), orjson.dumps(entries), "done"))
    else:
        store.tasks.remove(_QUEUE, digest(subject))
