"""The instruments that we publish, each built on first use."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from fhir_scoring.fhir import Json

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries the folder inside the package; a checkout has it beside.
FOLDER = (
    _PACKAGE / "questionnaires"
    if (_PACKAGE / "questionnaires").is_dir()
    else _PACKAGE.parent / "questionnaires"
)


@dataclass(frozen=True, slots=True)
class Summary:
    id: str
    version: str
    title: str
    scores: tuple[str, ...]
    regions: tuple[str, ...]
    loinc: tuple[str, ...]
    """The codes of its panel and its scores."""


@cache
def ids() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in FOLDER.glob("*.yaml")))


def questionnaire(instrument_id: str) -> Json | None:
    """The published Questionnaire. It is shared between callers, so never change it."""
    return _built(instrument_id) if instrument_id in ids() else None


def questionnaires() -> Iterator[Json]:
    return map(_built, ids())


@cache
def summaries() -> tuple[Summary, ...]:
    """What a list of the instruments needs, which is far quicker to read than to build."""
    from fhir_scoring.instruments.read import read_heading
    from fhir_scoring.instruments.repetition import expanded

    found = []
    for name in ids():
        heading = read_heading(FOLDER / f"{name}.yaml")
        scores = {score: raw for score, raw, _, _ in expanded(heading, "scores")}
        loinc = (*heading.texts("loinc"), *(raw["loinc"] for raw in scores.values() if "loinc" in raw))
        found.append(
            Summary(
                name,
                heading.text("version"),
                heading.text("title"),
                tuple(scores),
                heading.texts("region"),
                loinc,
            )
        )
    return tuple(found)


def id_of_loinc(code: str) -> str | None:
    """The one instrument that has this code on its panel or on a score."""
    having = [summary.id for summary in summaries() if code in summary.loinc]
    return having[0] if len(having) == 1 else None


def build_file(path: Path) -> Json:
    """An instrument source's Questionnaire, or a site mapping's ConceptMap. Raises InstrumentError."""
    # Imported here so that scoring other people's forms does not pay for YAML.
    from fhir_scoring.instruments.build import build_questionnaire
    from fhir_scoring.instruments.fields import Place
    from fhir_scoring.instruments.mapping_file import concept_map
    from fhir_scoring.instruments.read import read_instrument
    from fhir_scoring.instruments.yaml_text import read_file

    raw = read_file(path)
    if isinstance(raw, dict) and "instrument" in raw:
        return concept_map(raw, Place(path.name), ids())
    try:
        return build_questionnaire(read_instrument(raw, path, FOLDER / "shared"))
    except RecursionError:
        raise Place(path.name).error("has too long a chain of rules, each resting on the next.") from None


@cache
def _built(instrument_id: str) -> Json:
    return build_file(FOLDER / f"{instrument_id}.yaml")
