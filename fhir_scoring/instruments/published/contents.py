"""What the instruments hold that is coded."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.extensions import extension_values, extensions
from fhir_scoring.instruments import catalogue
from fhir_scoring.instruments.walk import all_items


@dataclass(frozen=True, slots=True)
class Scales:
    title: str
    version: str
    names: tuple[str, ...]


@cache
def scales_of(instrument_id: str) -> Scales:
    """From the source alone, which is read in a fraction of the time that building takes."""
    from fhir_scoring.instruments.read import read_instrument
    from fhir_scoring.instruments.yaml_text import read_file

    path = catalogue.FOLDER / f"{instrument_id}.yaml"
    instrument = read_instrument(read_file(path), path, catalogue.FOLDER / "shared")
    names = [item.scale for item in instrument.items.values() if item.options]
    names += [rule.name for rule in instrument.rules.values() if rule.is_score and "options" in rule.fields]
    heading = instrument.heading
    return Scales(heading.text("title"), heading.text("version"), tuple(dict.fromkeys(names)))


def codings(questionnaire: Json) -> Iterator[Json]:
    """Every coding that the form defines or uses as a name."""
    yield from questionnaire["code"]
    for item in all_items(questionnaire):
        yield from item.get("code", ())
        yield from (option["valueCoding"] for option in item.get("answerOption", ()))
        for holder in extensions(item, urls.SCORE_BAND, urls.SCORE_COMPONENT):
            yield from extension_values(holder, "code")
