"""Decides which parts make up which whole-person total.

A request's parts for one subject, guideline and encounter form one total. Where one of them is in a stored
total already, that total is the one meant: it keeps its other parts, and is worked out again.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime

from fhir_scoring.fhir import RETRACTED, Json, urls
from fhir_scoring.fhir.outcome import Issue
from fhir_scoring.fhir.references import target_of
from fhir_scoring.scoring import doubts, parts, whole_person
from fhir_scoring.scoring.history import History, stored_at
from fhir_scoring.scoring.parts import Member
from fhir_scoring.scoring.results import Key, Result, Scored, digest

Occasion = tuple[str, str]
"""Guideline and encounter."""


@dataclass(slots=True)
class _Assessment:
    path: str
    sent: list[Member] = field(default_factory=list)
    joined: list[Member] = field(default_factory=list)
    """Stored parts of the same encounter. They count, but have not come again, and so mend nothing."""
    stored_totals: list[Json] = field(default_factory=list)


def add_totals(scored: Scored, history: History | None = None) -> None:
    by_subject: dict[str, list[Result]] = {}
    for result in scored.results:
        if result.subject:
            by_subject.setdefault(result.subject, []).append(result)
        elif result.part and result.observations:
            message = (
                "The response has no subject, so it is in no whole-person total. Give it one, as Patient/id."
            )
            result.issues.append(Issue("warning", "incomplete", message, f"{result.path}.subject"))
    in_doubt = None
    for subject, results in by_subject.items():
        # A stored part may have been amended into another form, or retracted with no form named.
        if any(result.part or result.response.get("status") in ("amended", RETRACTED) for result in results):
            stored = history(subject, "category", urls.CATEGORY_CODES, ("impairment",)) if history else ()
            current = [found for found in stored if found["status"] != RETRACTED]
            in_doubt = in_doubt or doubts.Doubts(scored, is_stored=history is not None)
            _add_for_subject(scored, subject, results, current, in_doubt)
    if in_doubt and scored.combined and len(scored.results) > 1:
        scored.issues += in_doubt.issues()


def totals_over(
    subject: str, observations: Iterable[Json], new: Sequence[Member] = ()
) -> list[tuple[Json, list[str]]]:
    """A total for each guideline and encounter among a subject's stored impairments, with its warnings.

    `new` are the parts that no stored total has seen yet, which may mend one that it has as refused.
    """
    current = [found for found in observations if found["status"] != RETRACTED]
    # Parts that were stored at one moment arrived in the order in which their total records them.
    totals = filter(whole_person.is_total, current)
    positions = {member.key: n for total in totals for n, member in enumerate(parts.recorded(total))}

    def arrival(member: Member) -> tuple[datetime, int]:
        return stored_at(member.observation or {}), positions.get(member.key, 0)

    occasions: dict[Occasion, list[Member]] = {}
    for member in sorted(_stored_members(current).values(), key=arrival):
        occasions.setdefault(_occasion_of(member, member.observation or {}), []).append(member)
    for total in filter(whole_person.is_total, current):
        for member in parts.recorded(total):
            members = occasions.get(_occasion_of(member, total))
            if members and member.observation is None and not (member in members or _is_mended(member, new)):
                members.append(member)
    doubted, made = _doubted(current), []
    for occasion, members in sorted(occasions.items()):
        total, warnings = whole_person.total(_name(subject, occasion), members)
        made.append((total, warnings + doubts.inherit(total, _holding(members, doubted))))
    return made


def _doubted(observations: Iterable[Json]) -> dict[Key, Json]:
    """The totals that may lack a part, by the key of each part that they have."""
    return {
        member.key: found
        for found in observations
        if whole_person.is_total(found) and doubts.noted(found)
        for member in parts.recorded(found)
        if member.observation
    }


def _holding(members: Iterable[Member], totals: dict[Key, Json], also: Iterable[Json] = ()) -> list[Json]:
    found = [*also, *(totals[member.key] for member in members if member.key in totals)]
    return list({total["id"]: total for total in found}.values())


def _occasion_of(member: Member, observation: Json) -> Occasion:
    return member.part.guideline, target_of(observation.get("encounter")) or ""


def _stored_members(observations: Iterable[Json]) -> dict[Key, Member]:
    return {
        member.key: member
        for found in observations
        if not whole_person.is_total(found)
        for member in parts.recorded(found)
    }


def _add_for_subject(
    scored: Scored, subject: str, results: list[Result], current: list[Json], in_doubt: doubts.Doubts
) -> None:
    assessments: dict[Occasion, _Assessment] = {}
    for result in results:
        if member := parts.member_of(result):
            occasion = member.part.guideline, result.encounter or ""
            assessment = assessments.setdefault(occasion, _Assessment(result.path))
            (assessment.sent if result.is_accepted or result.refused else assessment.joined).append(member)
    keys = {result.key for result in results}
    for total in filter(whole_person.is_total, current):
        members = parts.recorded(total)
        occasion = _occasion_of(members[0], total)
        sent = assessments[occasion].sent if occasion in assessments else []
        named = any(
            total["identifier"][0]["value"] == _name(subject, occasion, member.key) for member in sent
        )
        mending = _one_in_each_slot(sent)
        if named or any(member.key in keys or _is_mended(member, mending) for member in members):
            assessments.setdefault(occasion, _Assessment(results[0].path)).stored_totals.append(total)
    on_file, doubted = _stored_members(current), _doubted(current)
    accepted = {result.key for result in results if result.is_accepted}
    for occasion, assessment in assessments.items():
        members = _members(assessment, on_file, accepted)
        if not any(member.observation for member in members):
            # Retracting the total would lose its refusals, while these parts' earlier versions still count.
            members = _with_stored_versions(occasion, members, on_file)
        earlier = sorted(assessment.stored_totals, key=lambda total: total["id"])
        scored_keys = [member.key for member in members if member.observation]
        if scored_keys:
            first = min(scored_keys, key=lambda key: (key.value, key.system))
            # The app gives an encounter's total this name too, so that the chart has one and not two.
            own = _name(subject, occasion, None if scored.joins_encounters and occasion[1] else first)
            name = earlier.pop(0)["identifier"][0]["value"] if earlier else own
            total, warnings = whole_person.total(name, members)
            scored.combined.append(total)
            # By its parts too, since one that moves to another encounter takes the doubt along.
            warnings += in_doubt.judge(
                total, _holding(members, doubted, filter(doubts.noted, assessment.stored_totals))
            )
            warnings += _left_out(occasion, members, on_file)
            scored.issues += [
                Issue("warning", "business-rule", warning, assessment.path) for warning in warnings
            ]
        scored.combined += [{**total, "status": RETRACTED} for total in earlier]


def _name(subject: str, occasion: Occasion, key: Key | None = None) -> str:
    """Without a key, that of the total over all the occasion's parts."""
    return digest(subject, *occasion, *([key.digest] if key else [])) + whole_person.SUFFIX


def _one_in_each_slot(members: Iterable[Member]) -> list[Member]:
    """Of those that were scored. Thousands of repeats would each be compared with every refused part."""
    return list({member.part.slot: member for member in members if member.observation}.values())


def _is_mended(earlier: Member, sent: Sequence[Member]) -> bool:
    """Whether a refused part has come again. Mending changes a key that is a hash, so go by its slot."""

    return earlier.observation is None and any(member.part.slot == earlier.part.slot for member in sent)


def _members(assessment: _Assessment, on_file: dict[Key, Member], accepted: set[Key]) -> list[Member]:
    earlier = [member for total in assessment.stored_totals for member in parts.recorded(total)]
    # A part that the total had before cannot be what mends another.
    known = {member.key for member in earlier if member.observation}
    new = _one_in_each_slot(member for member in assessment.sent if member.key not in known)
    # A key has several members where its response was sent twice, and refused once.
    sent: dict[Key, list[Member]] = {}
    for member in assessment.sent:
        sent.setdefault(member.key, []).append(member)
    unmended = {
        member
        for member in earlier
        if member.observation is None
        and not (member.key in sent or member.key in accepted or _is_mended(member, new))
    }
    # The whole assessment sent anew, with a part in place of each refused one, supersedes the refusals.
    lacking = len({member.key for member in unmended})
    is_restated = known <= sent.keys() and _stand_ins(assessment.sent, earlier) >= lacking
    members: dict[Key, list[Member]] = {member.key: [] for member in (*earlier, *assessment.joined)}
    for member in earlier:
        if member.key in sent or member.key in accepted:
            continue  # sent again, retracted, or moved to another encounter or form
        if member.observation is None and not is_restated and member in unmended:
            members[member.key].append(member)
        elif member.observation and member.key in on_file:
            members[member.key].append(on_file[member.key])
    members |= sent
    for member in assessment.joined:
        if not any(version.observation for version in members[member.key]):
            members[member.key].insert(0, member)
    return [member for versions in members.values() for member in versions]


def _stand_ins(sent: Sequence[Member], earlier: Sequence[Member]) -> int:
    """How many parts neither mend nor replace an earlier one. One that is refused holds the total in turn."""
    keys, slots = {member.key for member in earlier}, {member.part.slot for member in earlier}
    filled = {member.part.slot for member in earlier if member.observation}
    others = [member for member in sent if member.key not in keys and member.part.slot not in filled]
    scored = {member.part.slot for member in others if member.observation} - slots
    return len(scored) + len({member.key for member in others if member.observation is None})


def _with_stored_versions(
    occasion: Occasion, refused: Sequence[Member], on_file: dict[Key, Member]
) -> list[Member]:
    members: dict[Key, list[Member]] = {}
    for member in refused:
        stored = on_file.get(member.key)
        first = [stored] if stored and _occasion_of(stored, stored.observation or {}) == occasion else []
        members.setdefault(member.key, first).append(member)
    return [member for versions in members.values() for member in versions]


def _left_out(occasion: Occasion, members: Sequence[Member], on_file: dict[Key, Member]) -> list[str]:
    slots = {member.part.slot for member in members}
    others = {
        member.name
        for member in on_file.values()
        if member.part.slot not in slots and _occasion_of(member, member.observation or {}) == occasion
    }
    if not others:
        return []
    return [
        "This total leaves out parts that other requests stored for the same subject: "
        f"{', '.join(sorted(others))}. "
        "If they belong together, send them in one request or ask Patient/{id}/$whole-person."
    ]
