import re

import pytest
from click.testing import CliRunner

from fhir_scoring.cli import main
from fhir_scoring.fhir import urls
from fhir_scoring.fhir.extensions import extension_value
from fhir_scoring.instruments import catalogue
from fhir_scoring.instruments.wording import Wording, read_overlay, slots
from fhir_scoring.settings import SettingsError


def template(*arguments):
    return CliRunner().invoke(main, ["overlay-template", *arguments], catch_exceptions=False).stdout


def without_texts(questionnaire):

    return re.sub(
        r"'(text|display|title|description|language|valueString)': ('[^']*'|\"[^\"]*\")",
        "",
        repr(questionnaire["item"]),
    )


def test_a_filled_template_replaces_every_text_and_no_rule(tmp_path):
    (tmp_path / "any name.yml").write_text(template("part-o").replace('""', '"Licensed text"'))
    ours = catalogue.questionnaire("part-o")
    worded = Wording(tmp_path).apply(ours, ["fr"])
    assert {holder[key] for _, holder, key in slots(worded)} == {"Licensed text"}
    assert extension_value(worded, urls.WORDING) == "official"
    assert (without_texts(worded), worded["extension"][1:]) == (without_texts(ours), ours["extension"])
    assert ours["title"] != "Licensed text"


@pytest.mark.parametrize("instrument", ["haq-20", "fdi"])
def test_our_spanish_labels_are_complete(instrument):
    overlay = read_overlay(catalogue.FOLDER / "wording" / f"{instrument}.es.yaml")
    assert set(overlay.texts) == {slot for slot, _, _ in slots(catalogue.questionnaire(instrument))}


@pytest.mark.parametrize(
    ("accepted", "spanish"),
    [
        ("es-MX", True),
        ("fr, es;q=0.5, en;q=0.4", True),
        ("en-GB, es;q=0.9", False),
        ("es;q=0", False),
        ("*", False),
    ],
)
def test_the_language_is_chosen_by_accept_language(api, accepted, spanish):
    reply = api.call("GET", "Questionnaire/haq-20", headers={"Accept-Language": accepted})
    assert (
        reply.json["item"][1]["text"] == "Lavado del pelo",
        reply.headers.get("Content-Language") == "es",
    ) == (spanish, spanish)
    assert "Accept-Language" in reply.headers["Vary"]
    (found,) = api.found("Questionnaire?_id=haq-20", headers={"Accept-Language": accepted})
    assert found["title"] == reply.json["title"]


def test_a_sites_partial_translation_lies_over_ours(make_api, tmp_path):
    (tmp_path / "haq.yaml").write_text(
        "instrument: haq-20\nlanguage: es\nofficial: true\nitems: {q1: Texto oficial}"
    )
    served = make_api(wording=str(tmp_path)).get("Questionnaire/haq-20", headers={"Accept-Language": "es"})
    assert [item["text"] for item in served["item"][:2]] == ["Texto oficial", "Lavado del pelo"]
    assert extension_value(served, urls.WORDING) == "partly-official"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("items: {q99: x}", "items.q99"),
        ("options: {hours: {7: x}}", "options.hours.7"),
        ("scores: {}", "unknown key 'scores'"),
    ],
)
def test_a_faulty_overlay_stops_the_server_with_its_place(make_api, tmp_path, text, words):
    (tmp_path / "bad.yaml").write_text(f"instrument: part-o\nlanguage: en\n{text}")
    with pytest.raises(SettingsError, match=f"bad.yaml.*{words}"):
        make_api(wording=str(tmp_path))


def test_the_languages_are_ours_and_the_sites(tmp_path):
    (tmp_path / "brazil.yaml").write_text("instrument: fdi\nlanguage: pt-BR\ntitle: Título", encoding="utf-8")
    wording = Wording(tmp_path)
    assert (wording.languages("fdi"), wording.languages("odi")) == ({"es", "pt-BR"}, set())
