"""One Observation, ready to show."""

from dataclasses import dataclass
from datetime import date

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.extensions import extension_value, extension_values, extensions, value_of
from fhir_scoring.formats.score_rows import unit_of
from fhir_scoring.scoring import codes, whole_person
from fhir_scoring.scoring.explanation import Answer, Explanation, Step
from fhir_scoring.web.results.units import unit_words

_SELF_HARM = codes.codes_in([codes.SELF_HARM])[0]
_LIMITS = "Limits of the scale"


@dataclass(frozen=True, slots=True)
class Band:
    name: str
    span: str
    """In words, which alone say whether an end belongs to it."""
    low: float
    high: float
    current: bool


@dataclass(frozen=True, slots=True)
class Axis:
    least: float
    most: float
    better: str = ""
    bands: tuple[Band, ...] = ()

    def at(self, value: float) -> float:
        """As a percentage of its length."""
        return round(min(max((value - self.least) / (self.most - self.least), 0), 1) * 100, 2)


@dataclass(frozen=True, slots=True)
class Score:
    label: str
    language: str = ""
    value: str = ""
    unit: str = ""
    ends: tuple[float, float] | None = None
    """The same number twice, unless the value is a range."""
    band: str = ""
    reason: str = ""
    """Why it has no value."""
    axis: Axis | None = None
    self_harm: bool = False
    provisional: bool = False
    day: str = ""
    id: str = ""
    site: str = ""
    """Its side, or the body system that a rating is of."""

    @property
    def words(self) -> str:
        return f"{self.value} {self.unit}".strip() or "no value"

    @property
    def out_of(self) -> str:
        """What gives a bare number its meaning."""
        is_bare = self.ends and not self.unit
        return f"of {figure(self.axis.most)}" if is_bare and self.axis and self.axis.least == 0 else ""


def read_score(observation: Json) -> Score:
    ends = _ends(observation)
    verdicts = [one for one in observation.get("interpretation", ()) if not _is_self_harm(one)]
    reason = concept_words(observation.get("dataAbsentReason", {}))
    label = concept_words(observation["code"]) or "Score"
    value = " to ".join(dict.fromkeys(map(figure, ends))) if ends else _other_value(observation)
    return Score(
        label,
        value=value,
        unit=unit_words(unit_of(observation)),
        ends=ends,
        band=_unless_said("; ".join(map(concept_words, verdicts)), value),
        reason=reason.partition(" Unanswered or without points")[0],
        axis=_axis(observation),
        self_harm=any(map(_is_self_harm, observation.get("interpretation", ()))),
        provisional=observation.get("status") == "preliminary",
        day=day_words(observation.get("effectiveDateTime", "")),
        id=observation.get("id", ""),
        site=_unless_said(_site(observation), label),
    )


def explanation_of(observation: Json) -> Explanation:
    found: Json = next(iter(extensions(observation, urls.EXPLANATION)), {})

    def rows(name: str, *parts: str) -> list[list[str]]:
        return [[extension_value(row, part) or "" for part in parts] for row in extensions(found, name)]

    return Explanation(
        tuple(Answer(*row) for row in rows("answer", "linkId", "label", "answer", "points")),
        tuple(extension_values(found, "missing")),
        tuple(extension_values(found, "ignored")),
        tuple(Step(*row) for row in rows("step", "label", "working", "value")),
    )


def concept_words(concept: Json) -> str:
    coding = (concept.get("coding") or [{}])[0]
    return str(concept.get("text") or coding.get("display") or coding.get("code", ""))


def figure(number: float) -> str:
    return f"{number:.15g}"


def day_words(text: str) -> str:
    """The day as it was where it was recorded, with the month in letters so that no country misreads it."""
    try:
        day = date.fromisoformat(text[:10])
    except ValueError:
        return text
    return f"{day.day} {day:%b} {day.year}"


def _unless_said(words: str, beside: str) -> str:
    return "" if f" {words.lower()} " in f" {beside.lower()} " else words


def _site(observation: Json) -> str:
    parts = [] if whole_person.is_total(observation) else extensions(observation, urls.IMPAIRMENT_PART)
    rated = [extension_value(part, "rated") for part in parts]
    return ", ".join(filter(None, (*rated, concept_words(observation.get("bodySite", {}))))).capitalize()


def _is_self_harm(concept: Json) -> bool:
    return _SELF_HARM in codes.codes_in([concept])


def _ends(observation: Json) -> tuple[float, float] | None:
    single, span = observation.get("valueQuantity"), observation.get("valueRange", {})
    low, high = ((single or span.get(end, {})).get("value") for end in ("low", "high"))
    return None if low is None or high is None else (low, high)


def _other_value(observation: Json) -> str:
    value = value_of(observation)
    if isinstance(value, bool):
        return "Yes" if value else "No"
    return concept_words(value) if isinstance(value, dict) else "" if value is None else str(value)


def _axis(observation: Json) -> Axis | None:
    ranges = observation.get("referenceRange", ())
    # A band has a type, and a text that starts with whatever its author called it.
    limits: Json = next(
        (one for one in ranges if "type" not in one and one.get("text", "").startswith(_LIMITS)), {}
    )
    least, most = (limits.get(end, {}).get("value") for end in ("low", "high"))
    if least is None or most is None or least >= most:
        return None
    current = set(codes.codes_in(observation.get("interpretation", ())))
    bands = tuple(
        Band(
            concept_words(one["type"]),
            one.get("text", "").rpartition(": ")[2],
            one.get("low", {}).get("value", least),
            one.get("high", {}).get("value", most),
            not current.isdisjoint(codes.codes_in([one["type"]])),
        )
        for one in ranges
        if any(
            str(system).endswith("/CodeSystem/band") for system, _ in codes.codes_in([one.get("type", {})])
        )
    )
    better = next((way for way in ("higher", "lower") if f"{way} is better" in limits["text"]), "")
    return Axis(least, most, better, bands)
