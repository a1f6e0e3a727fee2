"""Write docs/catalogue.md from the instruments.

Usage: python -m tools.catalogue_page
"""

from collections.abc import Iterator
from pathlib import Path

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.extensions import extension_value, extension_values, extensions
from fhir_scoring.instruments import catalogue
from fhir_scoring.instruments.describe import score_facts

PAGE = Path(__file__).resolve().parents[1] / "docs" / "catalogue.md"
_HEADING = """\
# Catalogue

<!-- Written by `python -m tools.catalogue_page`. Change the instrument, not this page. -->

`fhir-scoring show ID` lists an instrument's items and codes. Labels are our own, not the validated wording,
and ICF links are model-labelled. A licence note says what we know; it is no permission to use an instrument.
*Experimental* means that a score itself rests on our reading of the source.
"""


def _cell(text: object) -> str:
    return " ".join(str(text).split()).replace("|", "\\|").replace("<", "\\<").replace("*", "\\*")


def _section(questionnaire: Json) -> Iterator[str]:
    source = extensions(questionnaire, urls.SOURCE)[0]
    experimental = ", *experimental*" if questionnaire.get("experimental") else ""
    yield f"### {questionnaire['id']}\n"
    yield (
        f"**{_cell(questionnaire['title'])}**, version {questionnaire['version']}{experimental}. "
        + _cell(questionnaire["description"].rpartition("\n\n")[0])
        + "\n"
    )
    items = {item["linkId"]: item for item in questionnaire["item"]}
    if facts := score_facts(questionnaire):
        yield "| score | range | better | needs | detectable change | ICF |\n|---|---|---|---|---|---|"
    for fact in facts:
        change = [
            extension_value(found, "detectable")
            for found in extensions(items[fact.link_id], urls.SCORE_CHANGE)
        ]
        cells = (f"`{fact.link_id}`", fact.scale, fact.better, fact.needs, *(change or [""]), fact.icf)
        yield f"| {' | '.join(map(_cell, cells))} |"
    yield "" if facts else "It has no score: each answer is an Observation of its own.\n"
    groups = [
        extension_value(norm, "group")
        for item in items.values()
        for norm in extensions(item, urls.SCORE_NORM)
    ]
    if groups:
        yield f"- Reference groups: {', '.join(f'`{group}`' for group in dict.fromkeys(groups))}"
    yield f"- Source: {_cell(extension_value(source, 'citation'))}"
    yield f"- {_cell(questionnaire['copyright'])}"
    yield from (
        f"- Our reading: {_cell(reading)}" for reading in extension_values(questionnaire, urls.OUR_READING)
    )
    yield ""


def page() -> str:
    built = list(catalogue.questionnaires())
    parts = {
        "Questionnaires": [found for found in built if not extensions(found, urls.GUIDELINE)],
        "Impairment forms": [found for found in built if extensions(found, urls.GUIDELINE)],
    }
    lines = [_HEADING]
    for title, forms in parts.items():
        links = ", ".join(f"[{found['id']}](#{found['id']})" for found in forms)
        lines.append(f"**{title} ({len(forms)}):** {links}\n")
    for title, forms in parts.items():
        lines += [f"## {title}\n", *(line for found in forms for line in _section(found))]
    return "\n".join(lines)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
