"""Builds the whole-person Observation from its parts."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from fractions import Fraction
from itertools import combinations, islice

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.outcome import quote
from fhir_scoring.scoring import codes, parts
from fhir_scoring.scoring.guidelines import GUIDELINES, Rules, combine
from fhir_scoring.scoring.history import effective, stored_at
from fhir_scoring.scoring.numbers import amount, quantity, shown
from fhir_scoring.scoring.observations import new_observation
from fhir_scoring.scoring.parts import Member
from fhir_scoring.terminology import icf

SUFFIX = "#whole-person"
CODE = codes.own_concept(urls.SCORE_CODES, "whole-person", "Whole-person impairment")
MOST_PARTS = 100  # each pair is compared
_MOST_DIGITS = 4_000  # the exact total gains those of every part
_MOST_OVERLAPS_NAMED = 50
_PART = codes.own_concept(urls.COMPONENT_CODES, "part", "Part of the whole person")
_COMBINED = codes.own_concept(urls.COMPONENT_CODES, "combined", "Combined value, before the final rounding")
_STEP = codes.own_concept(urls.COMPONENT_CODES, "step", "Combining step")
_MET = codes.own_concept(urls.RESULT_CODES, "threshold-met", "Meets the 40 % benefit threshold")
_NOT_MET = codes.own_concept(urls.RESULT_CODES, "threshold-not-met", "Below the 40 % benefit threshold")
_UNDECIDED = codes.own_concept(
    urls.RESULT_CODES, "threshold-undecided", "The range spans the 40 % benefit threshold"
)
_METHODS = {
    code: codes.own_concept(urls.INSTRUMENT_CODES, code, rules.title) for code, rules in GUIDELINES.items()
}
_SCALE = [
    {"low": quantity(0, "%"), "high": quantity(100, "%"), "text": "Limits of the scale; lower is better"}
]


def is_total(observation: Json) -> bool:
    return codes.codes_in([observation["code"]]) == codes.codes_in([CODE])


def total(name: str, members: Sequence[Member]) -> tuple[Json, list[str]]:
    """The Observation, and warnings. `members` are in order of arrival, and at least one was scored."""
    guideline = members[0].part.guideline
    rules = GUIDELINES[guideline]
    counted, warnings = _newest_in_each_slot(members)
    sources = [member.observation for member in counted if member.observation]
    if len(sources) <= MOST_PARTS:
        warnings += islice(_entered_twice(counted), _MOST_OVERLAPS_NAMED)
    status = "preliminary" if any(source["status"] == "preliminary" for source in sources) else "final"
    observation = new_observation(urls.SCORE_IDENTIFIERS, name, status)
    observation["extension"] = [parts.record(member) for member in members]
    observation["category"] = [
        codes.SURVEY,
        codes.DISABILITY_STATUS,
        codes.IMPAIRMENT_CATEGORY,
        *_icf_categories(sources),
    ]
    observation["code"] = CODE
    newest = max(sources, key=effective)
    observation |= {
        element: newest[element]
        for element in ("subject", "encounter", "effectiveDateTime")
        if element in newest
    }
    performers = [
        found
        for source in sources
        for found in source.get("performer", ())
        if not found.get("reference", "").startswith("#")
    ]
    if performers:
        observation["performer"] = list({repr(found): found for found in performers}.values())
    observation["derivedFrom"] = [{"reference": f"Observation/{source['id']}"} for source in sources]
    observation["method"] = _METHODS[guideline]
    observation["referenceRange"] = _SCALE
    observation["component"] = [
        {"code": _PART, "valueString": f"{member.name}: {value_of(member)}"} for member in counted
    ]
    if lacking := [member for member in counted if member.ends is None]:
        causes = "; ".join(
            f"{member.name} ({quote(member.key.value)}) {value_of(member)}" for member in lacking[:MOST_PARTS]
        )
        reason = (
            f"The whole person has no value, as the other parts alone would underrate it: {causes}. "
            "Mend that part and send it again, or retract it."
        )
        observation["dataAbsentReason"] = codes.absent_reason("unknown", reason)
        issues = [*warnings, reason]
    elif reason := _too_costly(counted):
        observation["dataAbsentReason"] = codes.absent_reason("error", reason)
        issues = [*warnings, reason]
    else:
        _add_value(observation, counted, rules)
        issues = warnings
    observation["note"] = [{"text": text} for text in (rules.notice, *warnings)]
    return observation, issues


def _too_costly(members: Sequence[Member]) -> str:
    if len(members) > MOST_PARTS:
        return (
            f"The whole person has no value, as it has {len(members):,} different parts, over the limit of "
            f"{MOST_PARTS}. Check that each response names its own subject and encounter."
        )
    digits = (
        max(len(str(Fraction(end).denominator)) for end in member.ends) for member in members if member.ends
    )
    if sum(digits) > _MOST_DIGITS:
        return (
            f"The whole person has no value, as its parts' exact values need more than the limit of "
            f"{_MOST_DIGITS:,} digits. Round the impairment in their forms."
        )
    return ""


def _newest_in_each_slot(members: Sequence[Member]) -> tuple[list[Member], list[str]]:
    slots: dict[object, list[tuple[datetime, datetime, int, Member]]] = {}
    for position, member in enumerate(members):
        # A refused part is never superseded: nobody knows what it would have said.
        slot = member.part.slot if member.observation else position
        observation = member.observation or {}
        # A stored total's order does not show which part was amended last, or came first among merged totals.
        slots.setdefault(slot, []).append((effective(observation), stored_at(observation), position, member))
    counted, warnings = [], []
    for rivals in slots.values():
        *older, newest = (member for *_, member in sorted(rivals, key=lambda rival: rival[:3]))
        counted.append(newest)
        if older:
            left_out = ", ".join(quote(member.key.value) for member in older[:10])
            warnings.append(
                f"{len(rivals)} responses rate {newest.name}. "
                f"The newer, {quote(newest.key.value)}, counts and {left_out} "
                "does not. If they are different losses, give each its side; if one is wrong, retract it."
            )
    return sorted(
        counted, key=lambda member: (-(member.ends or (0,))[0], member.part.slot, member.key.value)
    ), warnings


def _entered_twice(members: Sequence[Member]) -> Iterator[str]:
    for one, other in combinations([member for member in members if member.observation], 2):
        limbs = sorted(set(one.part.limbs).intersection(other.part.limbs))
        shared = [f"the {limb.replace('-', ' ')} limb" for limb in limbs]
        for rating, form in ((one.part, other.part), (other.part, one.part)):
            sides = {form.side} if form.side else {limb.partition("-")[0] for limb in form.limbs}
            same_side = not sides or rating.side in ("", "bilateral", *sides) or "bilateral" in sides
            if rating.rated and rating.rated in (form.rated, *form.systems) and same_side:
                shared.append(f"the {rating.rated} system")
        if shared:
            yield (
                f"{one.name} and {other.name} both rate {' and '.join(dict.fromkeys(shared))}, and "
                "both count. "
                "If it is the same loss entered twice, retract one."
            )


def _icf_categories(sources: list[Json]) -> list[Json]:
    found = {
        code: None
        for source in sources
        for system, code in codes.codes_in(source["category"])
        if system == urls.ICF and code
    }
    return [{"coding": [icf.coding(code)]} for code in found or ("b",)]


def value_of(member: Member) -> str:
    if member.ends is None:
        return "has no value" if member.observation else "was refused"
    return " to ".join(dict.fromkeys(map(shown, member.ends))) + " %"


def _add_value(observation: Json, members: Sequence[Member], rules: Rules) -> None:
    ends = [member.ends for member in members if member.ends]
    low, high = combine(rules, [end[0] for end in ends]), combine(rules, [end[1] for end in ends])
    observation |= amount(low.final, high.final, "%")
    if rules.threshold is not None:
        verdict = (
            _MET if low.final >= rules.threshold else _NOT_MET if high.final < rules.threshold else _UNDECIDED
        )
        observation["interpretation"] = [verdict]
    steps = list(low.steps)
    if low != high:
        steps = [f"Least. {step}" for step in low.steps] + [f"Most. {step}" for step in high.steps]
    observation["component"] += [
        {"code": _COMBINED, **amount(low.combined, high.combined, "%")},
        *({"code": _STEP, "valueString": step} for step in steps),
    ]
