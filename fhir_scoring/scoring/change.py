"""`$change`: each score's course from its first result to its latest."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from fhir_scoring.fhir import RETRACTED, Json, urls
from fhir_scoring.fhir.extensions import extension_value, extensions
from fhir_scoring.fhir.outcome import FhirError
from fhir_scoring.fhir.references import key_and_score, target_of
from fhir_scoring.fhirpath import to_number
from fhir_scoring.scoring import codes, whole_person
from fhir_scoring.scoring.assessments import totals_over
from fhir_scoring.scoring.history import effective, stored_at
from fhir_scoring.scoring.library import Library
from fhir_scoring.scoring.norms import number_in
from fhir_scoring.scoring.numbers import Number, quantity, shown, subtract

SETTLED = ("final", "amended", "corrected")


@dataclass(frozen=True, slots=True)
class Scale:
    better: str = ""
    least: Number | None = None
    most: Number | None = None
    detectable: Number | None = None
    source: str = ""


@dataclass(frozen=True, slots=True)
class Change:
    baseline: Json
    latest: Json
    count: int
    scale: Scale
    left_out: int
    """Results of this score that have no date, no single value, or are not final."""
    is_tied: bool = False
    """Whether another result may have the date of the baseline or of the latest."""

    @property
    def difference(self) -> Number | None:
        if _may_coincide(self.baseline, self.latest):
            return None
        return subtract(_value(self.latest), _value(self.baseline))

    @property
    def direction(self) -> str:
        if self.difference is None:
            return ""
        if self.difference == 0:
            return "unchanged"
        moved = "higher" if self.difference > 0 else "lower"
        return (
            moved
            if self.scale.better not in ("higher", "lower")
            else "better"
            if moved == self.scale.better
            else "worse"
        )

    @property
    def is_detectable(self) -> bool | None:
        if self.difference is None or self.scale.detectable is None:
            return None
        return self.difference >= self.scale.detectable or self.difference <= -self.scale.detectable

    @property
    def notes(self) -> list[str]:
        notes = ["There is only one result, so no change."] if self.count == 1 else []
        if self.is_tied:
            notes.append(
                "Several results have the same date, so their order is not known. Give each its time."
            )
        if self.left_out:
            notes.append(
                f"{self.left_out} more left out: not final, without a date, or without a single value."
            )
        scale, baseline = self.scale, _value(self.baseline)
        if scale.detectable is None:
            return [*notes, "No published minimal detectable change is recorded for this score."]
        for end, name, way in ((scale.least, "floor", "lower"), (scale.most, "ceiling", "higher")):
            if end is not None and -scale.detectable < subtract(end, baseline) < scale.detectable:
                kind = {way: "improvement", "neither": "change", "": "change"}.get(scale.better, "worsening")
                notes.append(
                    f"The baseline is too near the {name} of {shown(end)} for a detectable {kind} "
                    f"of {shown(scale.detectable)} to be possible."
                )
        return notes


def with_whole_totals(observations: list[Json], impairments: Iterable[Json] | None = None) -> list[Json]:
    """With one total for each encounter, over all of `impairments`, in place of each request's own.

    Two requests' totals may be two halves of one assessment, and their difference no change at all.
    """
    by_subject: dict[str, list[Json]] = {}
    for found in observations if impairments is None else impairments:
        if (subject := target_of(found.get("subject"))) and extensions(found, urls.IMPAIRMENT_PART):
            by_subject.setdefault(subject, []).append(found)
    shown_ones = {f"Observation/{found['id']}" for found in observations}
    wanted = {
        source["reference"]
        for found in observations
        if whole_person.is_total(found)
        for source in found["derivedFrom"]
    } | shown_ones
    totals = [total for subject, own in by_subject.items() for total, _ in totals_over(subject, own)]
    kept = [
        total for total in totals if any(source["reference"] in wanted for source in total["derivedFrom"])
    ]
    return [found for found in observations if not whole_person.is_total(found)] + kept


def changes(observations: Iterable[Json], library: Library) -> list[Change]:
    """One for each subject, score and side that has a result which can be compared."""
    courses: dict[tuple[str, ...], dict[str, Json]] = {}
    for found in observations:
        subject = target_of(found.get("subject"))
        if subject and found["status"] != RETRACTED:
            courses.setdefault((subject, *course_of(found)), {})[found["id"]] = found
    compared = []
    for _, course in sorted(courses.items()):
        usable = [
            found
            for found in course.values()
            if found["status"] in SETTLED
            and "effectiveDateTime" in found
            and "value" in found.get("valueQuantity", ())
        ]
        usable.sort(key=lambda found: (effective(found), stored_at(found)))
        unit = usable[-1]["valueQuantity"].get("code") if usable else None
        usable = [found for found in usable if found["valueQuantity"].get("code") == unit]
        if usable:
            scale = scale_of(
                usable[-1],
                lambda canonical: library.form_for({"questionnaire": canonical}, "").form.questionnaire,
            )
            is_tied = any(
                _may_coincide(end, other)
                for end in (usable[0], usable[-1])
                for other in usable
                if other is not end
            )
            compared.append(
                Change(usable[0], usable[-1], len(usable), scale, len(course) - len(usable), is_tied)
            )
    return compared


def scale_of(observation: Json, questionnaire_of: Callable[[str], Json]) -> Scale:
    if whole_person.is_total(observation):
        return Scale("lower", 0, 100)
    method = observation.get("method", {}).get("coding", [{}])[0]
    system, name = method.get("system", ""), method.get("code", "")
    canonical = (
        name
        if system == urls.URI
        else f"{system.removesuffix('/CodeSystem/instrument')}/Questionnaire/{name}"
    )
    _, link_id = key_and_score(observation)
    try:
        items = questionnaire_of(canonical + (f"|{method['version']}" if "version" in method else "")).get(
            "item", ()
        )
    except FhirError:
        return Scale()
    item: Json = next((item for item in items if item["linkId"] == link_id), {})
    rule, change = (next(iter(extensions(item, url)), {}) for url in (urls.SCORE_RULE, urls.SCORE_CHANGE))
    return Scale(
        str(extension_value(rule, "better") or ""),
        number_in(item, urls.MIN_VALUE),
        number_in(item, urls.MAX_VALUE),
        number_in(change, "detectable"),
        str(extension_value(change, "source") or ""),
    )


def change_parameters(found: Iterable[Change]) -> Json:
    parameters = [{"name": "change", "part": _parts(change)} for change in found]
    nothing = {"name": "note", "valueString": "There is no final, dated result with a value to compare."}
    return {"resourceType": "Parameters", "parameter": parameters or [nothing]}


def course_of(observation: Json) -> tuple[str, ...]:
    method = observation.get("method", {})
    coding = method.get("coding", [{}])[0]
    # Answers to another major version do not fit this one's, so neither do its scores.
    major = coding.get("version", "").partition(".")[0]
    _, score = key_and_score(observation)
    side = repr(codes.codes_in([observation.get("bodySite", {})]))
    # A rating form is about another thing for each body system.
    rated = [str(extension_value(part, "rated")) for part in extensions(observation, urls.IMPAIRMENT_PART)]
    return (
        coding.get("code") or method.get("text", ""),
        major,
        score,
        side,
        *([] if whole_person.is_total(observation) else rated),
    )


def _may_coincide(one: Json, other: Json) -> bool:
    """A day is neither before nor after a time on that day, nor a month before or after one of its days."""
    vague, exact = sorted((one["effectiveDateTime"], other["effectiveDateTime"]), key=len)
    return bool(exact.startswith(vague)) or effective(one) == effective(other)


def _value(observation: Json) -> Number:
    return to_number(observation["valueQuantity"]["value"])


def _parts(change: Change) -> list[Json]:
    latest, scale = change.latest, change.scale
    unit = latest["valueQuantity"].get("code", "1")
    parts = [
        {"name": "subject", "valueReference": latest["subject"]},
        {"name": "code", "valueCodeableConcept": latest["code"]},
        *(
            {"name": name, "valueCodeableConcept": latest[element]}
            for name, element in (("method", "method"), ("side", "bodySite"))
            if element in latest
        ),
        {"name": "results", "valueInteger": change.count},
    ]
    for name, observation in (("baseline", change.baseline), ("latest", latest)):
        parts += [
            {"name": name, "valueQuantity": observation["valueQuantity"]},
            {"name": f"{name}-date", "valueDateTime": observation["effectiveDateTime"]},
        ]
        if not whole_person.is_total(observation):  # which is worked out here, and not stored
            parts.append(
                {
                    "name": f"{name}-observation",
                    "valueReference": {"reference": f"Observation/{observation['id']}"},
                }
            )
    if change.difference is not None:
        parts += [
            {"name": "difference", "valueQuantity": quantity(change.difference, unit)},
            {"name": "direction", "valueCode": change.direction},
        ]
    if scale.detectable is not None:
        parts += [
            {"name": "threshold", "valueQuantity": quantity(scale.detectable, unit)},
            {"name": "threshold-source", "valueString": scale.source or "not named"},
        ]
    if change.is_detectable is not None:
        parts.append({"name": "detectable", "valueBoolean": change.is_detectable})
    return parts + [{"name": "note", "valueString": note} for note in change.notes]
