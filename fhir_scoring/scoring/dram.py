"""The DRAM class, from the modified Zung index and the MSPQ of one subject (Main and others, 1992)."""

from collections.abc import Iterable, Iterator

from fhir_scoring.fhir import RETRACTED, Json, urls
from fhir_scoring.fhir.outcome import Issue
from fhir_scoring.fhir.references import key_and_score, target_of
from fhir_scoring.scoring import codes, doubts
from fhir_scoring.scoring.history import History, effective, stored_at
from fhir_scoring.scoring.observations import new_observation
from fhir_scoring.scoring.results import Result, Scored, digest
from fhir_scoring.terminology import icf

_ZUNG, _MSPQ, _DRAM = "zung-modified.total", "mspq.total", "dram"
TOTALS = (_ZUNG, _MSPQ)
_CODE = codes.own_concept(urls.SCORE_CODES, _DRAM, "Distress and Risk Assessment Method (DRAM) class")
_METHOD = codes.own_concept(urls.INSTRUMENT_CODES, _DRAM, "Distress and Risk Assessment Method (DRAM)")
_CLASSES = {
    code: codes.own_concept(urls.RESULT_CODES, code, display)
    for code, display in {
        "normal": "Normal",
        "at-risk": "At risk",
        "distressed-somatic": "Distressed, somatic",
        "distressed-depressive": "Distressed, depressive",
    }.items()
}
_RULE = (
    "Modified Zung below 17 is normal, and above 33 distressed-depressive. "
    "From 17 to 33, an MSPQ of 12 or less is at "
    "risk, and above 12 distressed-somatic."
)


def concerns(result: Result) -> bool:
    """Whether a class may rest on this response, or be missing because it was refused."""
    if result.observations:
        codings = result.observations[0]["code"].get("coding")
        return bool(codings) and codings[0].get("code") in TOTALS
    named = str(result.response.get("questionnaire", "")).partition("|")[0].rpartition("/")[2]
    return not result.refused or f"{named}.total" in TOTALS


def has_both(observations: Iterable[Json]) -> bool:
    return {_ZUNG, _MSPQ} <= set(map(_code, observations))


def add_classes(scored: Scored, history: History | None) -> None:
    by_subject: dict[str, list[Result]] = {}
    for result in scored.results:
        if result.subject and concerns(result):
            by_subject.setdefault(result.subject, []).append(result)
    for subject, results in by_subject.items():
        stored = history(subject, "code", urls.SCORE_CODES, (_ZUNG, _MSPQ, _DRAM)) if history else ()
        current = {f"Observation/{found['id']}": found for found in stored if found["status"] != RETRACTED}
        standing = [found for found in current.values() if _code(found) == _DRAM]
        paired = {source["reference"] for found in standing for source in found["derivedFrom"]}
        classes = {found["id"]: found for found in (_class(*pair) for pair in _pairs(results, paired))}
        touched = {
            f"Observation/{digest(result.key.system, f'{result.key.value}#total')}"
            for result in results
            if not result.refused
        }
        for earlier in standing:
            references = [source["reference"] for source in earlier["derivedFrom"]]
            if earlier["id"] not in classes and not touched.isdisjoint(references):
                sources = [current[reference] for reference in references if reference in current]
                still = list(map(_code, sources)) == [_ZUNG, _MSPQ]
                classes[earlier["id"]] = _class(*sources) if still else {**earlier, "status": RETRACTED}
        sent = {
            f"Observation/{found['id']}"
            for result in results
            if result.is_accepted
            for found in result.observations
        }
        for found in (found for found in classes.values() if found["status"] != RETRACTED):
            is_restated = sent.issuperset(source["reference"] for source in found["derivedFrom"])
            before = current.get(f"Observation/{found['id']}")
            for warning in doubts.judge_class(found, scored, before, is_restated=is_restated):
                scored.issues.append(Issue("warning", "incomplete", warning, results[0].path))
        scored.combined += classes.values()


def _pairs(results: list[Result], paired: set[str]) -> Iterator[tuple[Json, Json]]:
    """One for each encounter, or day, that has both forms; failing any, the newest of each."""
    sent = [found for result in results for found in result.observations]
    visits: dict[str, list[Json]] = {}
    for found in sent:
        visits.setdefault(target_of(found.get("encounter")) or _day(found), []).append(found)
    complete = [found for found in visits.values() if has_both(found)]
    # An older form is no stand-in for one that was refused.
    for visit in complete or ([] if any(result.refused for result in results) else [sent]):
        zung, mspq = _newest(visit, _ZUNG, paired), _newest(visit, _MSPQ, paired)
        if zung and mspq:
            yield zung, mspq


def _day(observation: Json) -> str:
    day: str = observation.get("effectiveDateTime", "")[:10]
    return day


def _code(observation: Json) -> str | None:
    return next(
        (code for system, code in codes.codes_in([observation["code"]]) if system == urls.SCORE_CODES), None
    )


def _newest(observations: Iterable[Json], code: str, paired: set[str]) -> Json | None:
    """Of one date, the later stored, then the one in a stored class, so that a resend changes nothing."""
    return max(
        reversed([found for found in observations if _code(found) == code]),
        key=lambda found: (effective(found), stored_at(found), f"Observation/{found['id']}" in paired),
        default=None,
    )


def _class(zung: Json, mspq: Json) -> Json:
    key, _ = key_and_score(zung)
    status = "preliminary" if "preliminary" in (zung["status"], mspq["status"]) else "final"
    observation = new_observation(zung["identifier"][0]["system"], f"{key}#{_DRAM}", status)
    observation["category"] = [
        *(found for found in zung["category"] if found["coding"][0].get("system") != urls.ICF),
        {"coding": [icf.coding("b152")]},
    ]
    observation["code"] = _CODE
    later = max(zung, mspq, key=effective)
    observation |= {
        name: later[name] for name in ("subject", "encounter", "effectiveDateTime") if name in later
    }
    observation["derivedFrom"] = [{"reference": f"Observation/{found['id']}"} for found in (zung, mspq)]
    observation["method"] = _METHOD
    depression, somatic = (found.get("valueQuantity", {}).get("value") for found in (zung, mspq))
    if depression is None or (somatic is None and 17 <= depression <= 33):
        lacking = "modified Zung" if depression is None else "MSPQ"
        observation["dataAbsentReason"] = codes.absent_reason(
            "unknown", f"The class needs the {lacking} total, which has no value."
        )
    elif 17 <= depression <= 33:
        observation["valueCodeableConcept"] = _CLASSES["distressed-somatic" if somatic > 12 else "at-risk"]
    else:
        observation["valueCodeableConcept"] = _CLASSES[
            "normal" if depression < 17 else "distressed-depressive"
        ]
    observation["note"] = [{"text": _RULE}]
    if _day(zung) and _day(mspq) and _day(zung) != _day(mspq):
        apart = (
            f"The modified Zung is of {_day(zung)} and the MSPQ of {_day(mspq)}. "
            "Check that they belong together."
        )
        observation["note"].append({"text": apart})
    if any(codes.SELF_HARM in found.get("interpretation", ()) for found in (zung, mspq)):
        observation["interpretation"] = [codes.SELF_HARM]
    return observation
