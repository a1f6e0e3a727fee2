"""Our CodeSystems and the ICF fragment, and for each a ValueSet of all its codes, with the same id."""

from collections.abc import Iterator, Mapping

from fhir_scoring.fhir import Json, urls
from fhir_scoring.instruments import catalogue
from fhir_scoring.instruments.published import contents
from fhir_scoring.instruments.published.heading import heading
from fhir_scoring.terminology import icf_tree

_SYSTEMS = {
    urls.BAND_CODES: ("Score bands", "The band that a score falls in, as `<instrument>.<score>.<band>`."),
    urls.CATEGORY_CODES: ("Observation categories", "Categories that FHIR and US Core lack."),
    urls.COMPONENT_CODES: ("Observation components", "What an Observation gives beside its score."),
    urls.FORM_ITEM_CODES: (
        "Items of other forms",
        "An item with no code of its own in a form that is not ours, as `<the form's url or id>#<linkId>`.",
    ),
    urls.INSTRUMENT_CODES: (
        "Instruments",
        "The instruments and guidelines. In Observation.method, the coding's version is the instrument's.",
    ),
    urls.ITEM_CODES: ("Items", "Each question, as `<instrument>.<linkId>`. The labels are our own."),
    urls.RESULT_CODES: ("Results", "Classes and verdicts that no one instrument defines."),
    urls.SCORE_CODES: (
        "Scores",
        "Each score, as `<instrument>.<linkId>`, and those that span several responses.",
    ),
}
_OURS = f"{urls.BASE}/CodeSystem/"
_ENGINES_ALONE = (urls.CATEGORY_CODES, urls.RESULT_CODES)


def ids() -> Iterator[str]:
    yield icf_tree.ID
    yield from (url.removeprefix(_OURS) for url in _SYSTEMS)
    for instrument in catalogue.ids():
        yield from (f"{instrument}.{scale}" for scale in contents.scales_of(instrument).names)


def outline(name: str) -> Json | None:
    url = _OURS + name
    instrument, dot, scale = name.partition(".")
    if name == icf_tree.ID:
        return icf_tree.heading("fragment", icf_tree.FRAGMENT_VERSION)
    if url in _SYSTEMS:
        found = heading("CodeSystem", name, *_SYSTEMS[url])
        if url == urls.INSTRUMENT_CODES:
            del found["version"]  # so that a coding with any instrument's version resolves
    elif dot and instrument in catalogue.ids() and scale in (scales := contents.scales_of(instrument)).names:
        about = "The labels are our own, not the validated wording. The points are in the Questionnaire."
        found = heading("CodeSystem", name, f"{scales.title}: answers ({scale})", about, scales.version)
    else:
        return None
    content = "not-present" if url == urls.FORM_ITEM_CODES else "complete"
    return found | {"caseSensitive": True, "valueSet": f"{urls.BASE}/ValueSet/{name}", "content": content}


def build(name: str, engines: Mapping[str, Mapping[str, str]]) -> Json | None:
    """`engines` has, by system, the codes that no Questionnaire holds, with their displays."""
    found = outline(name)
    if found is None or found["content"] == "not-present":
        return found
    if name == icf_tree.ID:
        return found | {"concept": icf_tree.nested(icf_tree.fragment_concepts())}
    displays = dict(engines.get(found["url"], {}))
    for code, display in _in_forms(name, found["url"]):
        displays.setdefault(code, display)
    concepts = [{"code": code, "display": display} for code, display in displays.items()]
    return found | {"count": len(concepts), "concept": concepts}


def _in_forms(name: str, url: str) -> list[tuple[str, str]]:
    if url in _ENGINES_ALONE:
        return []
    if url == urls.INSTRUMENT_CODES:
        return [(summary.id, summary.title) for summary in catalogue.summaries()]
    forms = (
        catalogue.questionnaires()
        if url in _SYSTEMS
        else [catalogue.questionnaire(name.partition(".")[0]) or {}]
    )
    return [
        (coding["code"], coding["display"])
        for form in forms
        for coding in contents.codings(form)
        if coding["system"] == url
    ]


def value_set(name: str) -> Json | None:
    system = outline(name)
    if system is None:
        return None
    about = f"Every code of {system['url']}."
    if name == icf_tree.ID:
        found = heading("ValueSet", name, system["title"], about) | {"copyright": system["copyright"]}
    else:
        found = heading("ValueSet", name, system["title"], about, system.get("version", ""))
    return found | {"compose": {"include": [{"system": system["url"]}]}}
