"""The ICF profile, grouped as `$icf-profile` groups it, for results that may be in an EHR."""

from dataclasses import dataclass

from fhir_scoring.fhir import Json, urls
from fhir_scoring.scoring import codes, whole_person
from fhir_scoring.server.terminology.icf_profile import latest_of, links_of
from fhir_scoring.terminology import icf
from fhir_scoring.web.results.record import instrument_of
from fhir_scoring.web.results.score import Score, concept_words, read_score


@dataclass(frozen=True, slots=True)
class Finding:
    instrument: str
    scores: list[Score]
    categories: list[str]


@dataclass(frozen=True, slots=True)
class Chapter:
    code: str
    title: str
    findings: list[Finding]


def profile_of(observations: list[Json]) -> list[Chapter]:
    chapters: dict[str, dict[str, Finding]] = {}
    for observation in latest_of(one for one in observations if not whole_person.is_total(one)):
        name = instrument_of(observation)
        for chapter, links in links_of(observation, "").items():
            finding = chapters.setdefault(chapter, {}).setdefault(name, Finding(name, [], []))
            finding.scores.append(read_score(observation))
            named = (_category(link, observation) for link in links if link["code"] != chapter)
            finding.categories[:] = dict.fromkeys([*finding.categories, *named])
    return [
        Chapter(code, icf.coding(code).get("display", "").capitalize(), list(chapters[code].values()))
        for code in icf.in_order(chapters)
    ]


def _category(link: Json, observation: Json) -> str:
    for component in observation.get("component", ()):
        concept = component.get("valueCodeableConcept", {})
        for system, code in codes.codes_in([concept]):
            if system == urls.ICF and str(code).startswith(f"{link['code']}."):
                return f"{code} {concept_words(concept)}"
    return f"{link['code']} {link.get('display', '')}".strip()
