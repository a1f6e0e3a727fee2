"""All of one patient's results: each score's course, the whole person, and any flag."""

import re
from dataclasses import dataclass
from itertools import groupby

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.references import key_and_score
from fhir_scoring.scoring import codes, parts, whole_person
from fhir_scoring.scoring.assessments import totals_over
from fhir_scoring.scoring.change import Change, changes, course_of
from fhir_scoring.scoring.form import Form
from fhir_scoring.scoring.history import effective, stored_at
from fhir_scoring.scoring.library import Library, built_in
from fhir_scoring.scoring.numbers import shown
from fhir_scoring.web.results.chart import Chart, chart_of
from fhir_scoring.web.results.score import Score, concept_words, day_words, read_score

_NEAR_AN_END = "The baseline is too near"


@dataclass(frozen=True, slots=True)
class Course:
    results: list[Score]
    """Oldest first."""
    chart: Chart | None
    change: str = ""
    verdict: str = ""
    detectable: str = ""
    notes: tuple[str, ...] = ()

    @property
    def latest(self) -> Score:
        return self.results[-1]


@dataclass(frozen=True, slots=True)
class Instrument:
    title: str
    day: str
    """Of the latest result."""
    form_id: str
    """Empty unless it is one of ours."""
    courses: list[Course]
    answers: list[Score]
    """The latest of each item that is recorded as it was answered."""

    @property
    def charted(self) -> int:
        return sum(course.chart is not None for course in self.courses)


@dataclass(frozen=True, slots=True)
class Total:
    score: Score
    guideline: str
    parts: list[tuple[str, Score]]
    steps: list[str]
    notice: str
    warnings: list[str]


@dataclass(frozen=True, slots=True)
class Record:
    totals: list[Total]
    instruments: list[Instrument]
    """The most recently used first."""
    flags: list[str]


def record_of(subject: str, observations: list[Json], library: Library) -> Record:
    scores = sorted((one for one in observations if not whole_person.is_total(one)), key=_time)
    by_instrument: dict[str, list[Json]] = {}
    for observation in scores:
        by_instrument.setdefault(course_of(observation)[0], []).append(observation)
    newest_first = sorted(by_instrument.values(), key=_prominence, reverse=True)
    flagged = [(one, score) for one in reversed(scores) if (score := read_score(one)).self_harm]
    by_id = {one["id"]: one for one in scores}
    return Record(
        [_total(total, by_id) for total in totals_of(subject, observations)],
        [_instrument(found, library) for found in newest_first],
        list(dict.fromkeys(f"{instrument_of(one)}, {score.day or 'no date'}" for one, score in flagged)),
    )


def totals_of(subject: str, observations: list[Json]) -> list[Json]:
    """Worked out from the parts on record, as `$whole-person` does; the newest first."""
    return sorted((total for total, _ in totals_over(subject, observations)), key=effective, reverse=True)


def instrument_of(observation: Json) -> str:
    return re.sub(r", version \S+$", "", concept_words(observation.get("method", {}))) or "Unnamed form"


def _time(observation: Json) -> tuple[object, ...]:
    return effective(observation), stored_at(observation)


def _prominence(observations: list[Json]) -> tuple[object, ...]:
    """The day of the latest result; then how often it was used; then the fewest scores, which fit abreast."""
    return effective(observations[-1]).date(), len(set(map(effective, observations))), -len(observations)


def _instrument(observations: list[Json], library: Library) -> Instrument:
    form = built_in(course_of(observations[-1])[0])
    in_order = sorted(observations, key=lambda one: (_position(one, form), course_of(one)))
    series = [list(found) for _, found in groupby(in_order, key=course_of)]
    return Instrument(
        instrument_of(observations[-1]),
        read_score(observations[-1]).day,
        form.questionnaire["id"] if form else "",
        [_course(found, library) for found in series if not _is_answer(found[-1])],
        [read_score(found[-1]) for found in series if _is_answer(found[-1])],
    )


def _position(observation: Json, form: Form | None) -> int:
    link_ids = [output.question.link_id for output in form.outputs] if form else []
    link_id = key_and_score(observation)[1].partition(".")[0]
    return link_ids.index(link_id) if link_id in link_ids else len(link_ids)


def _is_answer(observation: Json) -> bool:
    return any(
        str(system).endswith("/CodeSystem/item") for system, _ in codes.codes_in([observation["code"]])
    )


def _course(observations: list[Json], library: Library) -> Course:
    results = list(map(read_score, observations))
    # Results in another unit, or with no date, have no place on the latest one's axes.
    unit = next((score.unit for score in reversed(results) if score.ends), "")
    timed = [
        (effective(one), score)
        for one, score in zip(observations, results, strict=True)
        if "effectiveDateTime" in one and score.unit == unit
    ]
    change = next(iter(changes(observations, library)), None)
    if change is None or change.difference is None:
        return Course(results, chart_of(timed, None))
    margin, detectable = None, change.scale.detectable
    if detectable is not None:
        baseline = change.baseline["valueQuantity"]["value"]
        margin = baseline - float(detectable), baseline + float(detectable)
    return Course(
        results,
        chart_of(timed, margin),
        _change_words(change, unit, is_latest=change.latest is observations[-1]),
        {True: "This is a detectable change.", False: "This is less than a detectable change.", None: ""}[
            change.is_detectable if change.difference else None
        ],
        "" if detectable is None else f"{shown(detectable)} {_points(unit)}",
        tuple(note for note in change.notes if note.startswith(_NEAR_AN_END)),
    )


def _points(unit: str, amount: str = "") -> str:
    return unit if unit not in ("", "%") else "point" if amount == "1" else "points"


def _change_words(change: Change, unit: str, *, is_latest: bool) -> str:
    first, last = (day_words(one["effectiveDateTime"]) for one in (change.baseline, change.latest))
    period = f"since {first}" if is_latest else f"from {first} to {last}"
    if not change.difference:
        return f"Unchanged {period}."
    amount = shown(change.difference).removeprefix("-")
    return f"{amount} {_points(unit, amount)} {change.direction} {period}."


def _total(total: Json, by_id: dict[str, Json]) -> Total:
    sources = [by_id[source["reference"].rpartition("/")[2]] for source in total["derivedFrom"]]
    notice, *warnings = (note["text"] for note in total["note"])
    return Total(
        read_score(total),
        instrument_of(total),
        [(_part_name(source), read_score(source)) for source in sources],
        [one["valueString"] for one in total["component"] if one["code"]["coding"][0]["code"] == "step"],
        notice,
        warnings,
    )


def _part_name(observation: Json) -> str:
    part = parts.recorded(observation)[0].part
    return ", ".join(filter(None, (instrument_of(observation), part.rated, part.side)))
