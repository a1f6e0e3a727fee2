"""Makes totals and classes preliminary where a part of them may be missing.

A stored result's notes are the record of its doubt, so `_DOUBT` and `_SIZE` must go on matching every
wording that has been stored.
"""

import re
from collections.abc import Iterable, Sequence
from functools import cached_property

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import Issue, quote
from fhir_scoring.fhir.references import target_of
from fhir_scoring.scoring import parts
from fhir_scoring.scoring.bundle_references import is_unresolved
from fhir_scoring.scoring.results import Key, Result, Scored

MAY_LACK_A_PART = Issue(
    "warning",
    "incomplete",
    "What could not be read may hold a part that the combined results lack, so they are preliminary. "
    "Mend it before relying on them.",
    "Resource",
)
_UNREAD = "Some of the input could not be read. If it held a part of this result, the result is wrong."
_NOBODYS = (
    "A refused response has no readable subject or encounter, and may hold a part that belongs in "
    "this total. Mend it and send all again."
)
_SETTLED = (
    "This total was preliminary because a part might be missing. All its parts have come again with nothing "
    "in doubt, so it is taken as complete."
)
_DOUBT = re.compile(
    "Some of the input could not|A refused response has no|The (subject|encounter) is also written"
)
_SIZE = re.compile(r"It stays preliminary until .* at least ([0-9]{1,9}) responses\.")


def is_nobodys_part(result: Result) -> bool:
    """Whether an impairment was refused before its subject could be read, or its encounter resolved."""
    subject, encounter = result.response.get("subject"), result.response.get("encounter")
    is_unplaced = not result.subject or is_unresolved(subject) or is_unresolved(encounter)
    return bool(result.refused and result.part and subject and is_unplaced)


def short_name(subject: str) -> str:
    """Without a server's address. Subjects that share it must be combined in one call, to be doubted."""
    return "/".join(subject.split("/")[-2:])


def noted(observation: Json) -> list[str]:
    """Why a stored result may lack a part, if it may."""
    return [text for text in _notes(observation) if _DOUBT.match(text)]


def inherit(total: Json, stored: Sequence[Json]) -> list[str]:
    """Gives a total the doubts of the stored ones that it stands for, and returns them as warnings."""
    reasons = [reason for each in stored for reason in noted(each)]
    return _mark(total, [*reasons, _remedy(_size_needed(stored))]) if reasons else []


def judge_class(found: Json, scored: Scored, stored: Json | None, *, is_restated: bool) -> list[str]:
    """Returns warnings. A class has two parts and no more, so it is settled when both come again."""
    kept = noted(stored) if stored and not is_restated else []
    _mark(found, [*kept, _UNREAD] if scored.has_unread_input else kept)
    return [
        f"The DRAM class stays preliminary until both its forms come in one request. {why}" for why in kept
    ]


class Doubts:
    """What one request leaves in doubt about whole-person totals, and what it settles."""

    def __init__(self, scored: Scored, *, is_stored: bool) -> None:
        self._scored, self._is_stored = scored, is_stored

    def issues(self) -> list[Issue]:
        return [*self._spellings.values(), *self._encounter_spellings.values(), *self._nobodys]

    def judge(self, total: Json, stored: Sequence[Json]) -> list[str]:
        """Returns warnings. `stored` has the totals in doubt that this one succeeds."""
        subject, encounter = target_of(total.get("subject")), target_of(total.get("encounter"))
        own = self._spellings.get(subject or "") or self._encounter_spellings.get((subject, encounter))
        raised = [issue.message for issue in ([own] if own else self._nobodys)]
        raised += [_NOBODYS] if self._scored.has_nobodys_part and not raised else []
        raised += [_UNREAD] if self._scored.has_unread_input else []
        if not raised:
            return [_SETTLED] if stored and self._settles(total, stored) else inherit(total, stored)
        remedy = [_remedy(max(self._scored.size, _size_needed(stored)))] if self._is_stored else []
        _mark(total, [*(reason for each in stored for reason in noted(each)), *raised, *remedy])
        return []

    def _settles(self, total: Json, stored: Sequence[Json]) -> bool:
        """The missing part may prove to be another subject's, and then only the request's size shows it."""
        before = [member for each in stored for member in parts.recorded(each)]
        if any(member.observation and member.key not in self._sent for member in before):
            return False
        keys, slots = {member.key for member in before}, {member.part.slot for member in before}
        return self._scored.size >= _size_needed(stored) or any(
            member.key in self._sent and member.key not in keys and member.part.slot not in slots
            for member in parts.recorded(total)
        )

    @cached_property
    def _sent(self) -> set[Key]:
        return {result.key for result in self._scored.results if result.is_accepted}

    @cached_property
    def _nobodys(self) -> list[Issue]:
        first = next(filter(is_nobodys_part, self._scored.results), None)
        return [Issue("warning", "incomplete", _NOBODYS, first.path)] if first else []

    @cached_property
    def _spellings(self) -> dict[str, Issue]:
        """For each subject that the request also writes another way."""
        paths = {result.subject: result.path for result in self._parts if result.subject}
        return _written_two_ways(paths, "subject", "person")

    @cached_property
    def _encounter_spellings(self) -> dict[tuple[str | None, str | None], Issue]:
        """By subject and encounter."""
        paths: dict[str, dict[str, str]] = {}
        for result in self._parts:
            if result.subject and result.encounter:
                paths.setdefault(result.subject, {})[result.encounter] = result.path
        return {
            (subject, encounter): issue
            for subject, own in paths.items()
            for encounter, issue in _written_two_ways(own, "encounter", "encounter").items()
        }

    @cached_property
    def _parts(self) -> list[Result]:
        return [each for each in self._scored.results if each.part and (each.observations or each.refused)]


def _written_two_ways(paths: dict[str, str], element: str, thing: str) -> dict[str, Issue]:
    """For the references among `paths` that are there both with a server's address and without."""
    spellings: dict[str, list[str]] = {}
    for name in paths:
        spellings.setdefault(short_name(name), []).append(name)
    return {
        own: Issue(
            "warning",
            "incomplete",
            f"The {element} is also written {quote(next(name for name in names if name != own))} here, "
            f"and those parts are not in this total. If it is one {thing}, write it one way.",
            paths[own],
        )
        for tail, names in spellings.items()
        if len(names) > 1 and tail in names
        for own in names
    }


def _notes(observation: Json) -> list[str]:
    return [note.get("text", "") for note in observation.get("note", ())]


def _mark(observation: Json, reasons: Iterable[str]) -> list[str]:
    if texts := list(dict.fromkeys(reasons)):
        observation["status"] = "preliminary"
        observation["note"] = [*observation["note"], *({"text": text} for text in texts)]
    return texts


def _remedy(size: int) -> str:
    return (
        "It stays preliminary until all its parts are sent again in one request, either with the part that "
        f"was missing or among at least {size} responses."
    )


def _size_needed(stored: Iterable[Json]) -> int:
    """That of the request which raised the doubt. It had more than the total's parts, if no note says."""
    sizes = [0]
    for total in stored:
        stated = [int(found[1]) for found in map(_SIZE.fullmatch, _notes(total)) if found]
        sizes += stated or [len(parts.recorded(total)) + 1]
    return max(sizes)
