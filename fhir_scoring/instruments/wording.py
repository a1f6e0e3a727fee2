"""Overlays of official wording and translations. They change what is shown, and never a score."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import orjson

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.extensions import extension, extensions
from fhir_scoring.instruments import catalogue
from fhir_scoring.instruments.fields import Fields, Place, as_text
from fhir_scoring.instruments.walk import all_items
from fhir_scoring.instruments.yaml_text import read_file

Slot = tuple[str, ...]
"""One text of an instrument: ("title",), ("items", linkId), ("help", linkId) or ("options", scale, code)."""

LANGUAGE = re.compile(r"[A-Za-z]{2,3}(-[A-Za-z0-9]{2,8})*")
_OFFICIAL_NOTICE = (
    "The wording is the official one that this site has loaded. The ICF links are model-labelled."
)


@dataclass(frozen=True, slots=True)
class Overlay:
    instrument: str
    language: str
    official: bool
    texts: Mapping[Slot, str]


def slots(questionnaire: Json) -> Iterator[tuple[Slot, Json, str]]:
    """Each text that an overlay may replace, with the element and the key that hold it."""
    yield ("title",), questionnaire, "title"
    for item in all_items(questionnaire):
        yield ("items", item["linkId"]), item, "text"
        for found in extensions(item, urls.ITEM_HELP):
            yield ("help", item["linkId"]), found, "valueString"
        for option in item.get("answerOption", ()):
            coding = option["valueCoding"]
            yield ("options", coding["system"].rpartition(".")[2], coding["code"]), coding, "display"


def read_overlay(path: Path) -> Overlay:
    """Raises InstrumentError."""
    place = Place(path.name)
    fields = Fields(
        read_file(path),
        place,
        {"instrument", "language", "official", "title", "items", "help", "options"},
    )
    name, language = fields.known("instrument", catalogue.ids()), fields.text("language")
    if not LANGUAGE.fullmatch(language):
        raise (place / "language").error(f"must be a language tag such as es or pt-BR, not {language!r}.")
    written: list[tuple[Slot, object, Place]] = [(("title",), fields.raw.get("title"), place / "title")]
    written += [
        ((part, key), text, at) for part in ("items", "help") for key, text, at in fields.entries(part)
    ]
    for scale, options, at in fields.entries("options"):
        written += [
            (("options", scale, code), text, at / code) for code, text in Fields(options, at).raw.items()
        ]
    known = {slot for slot, _, _ in slots(catalogue.questionnaire(name) or {})}
    for slot, _, at in written:
        if slot not in known:
            raise at.error(
                f"{name} has no such text. `fhir-scoring overlay-template {name}` lists those that it has."
            )
    texts = {slot: as_text(text, at) for slot, text, at in written if text not in (None, "")}
    return Overlay(name, language, fields.flag("official"), texts)


def template(questionnaire: Json, language: str) -> str:
    """An overlay to fill in, with our label beside each blank."""
    lines = [
        "# Write each text between its quotes. One that is left blank keeps our label.",
        f"instrument: {questionnaire['id']}",
        f"language: {language}",
        "official: true  # false if this is not the owner's wording or an approved translation",
    ]
    labels = {slot: holder[key] for slot, holder, key in slots(questionnaire)}
    opened: Slot = ()
    for slot in sorted(labels, key=lambda slot: ("title", "items", "help", "options").index(slot[0])):
        for depth in range(len(slot) - 1):
            if opened[: depth + 1] != slot[: depth + 1]:
                lines.append(f"{'  ' * depth}{slot[depth]}:")
        opened = slot[:-1]
        lines.append(f'{"  " * len(opened)}{slot[-1]}: ""  # {" ".join(labels[slot].split())}')
    return "\n".join(lines) + "\n"


@cache
def _ours(instrument: str) -> list[Overlay]:
    return [
        read_overlay(path) for path in sorted((catalogue.FOLDER / "wording").glob(f"{instrument}.*.yaml"))
    ]


class Wording:
    """A site's overlays, over the translations that we ship."""

    def __init__(self, folder: Path | None = None) -> None:
        """Reads and checks the whole folder. Raises InstrumentError."""
        self._site: dict[tuple[str, str], Overlay] = {}
        if folder and not folder.is_dir():
            raise Place(str(folder)).error("is not a folder.")
        for path in sorted(folder.rglob("*")) if folder else ():
            if path.suffix.lower() in (".yaml", ".yml") and not path.name.startswith("."):
                overlay = read_overlay(path)
                if (
                    self._site.setdefault((overlay.instrument, overlay.language.lower()), overlay)
                    is not overlay
                ):
                    raise Place(path.name).error(
                        f"another file has {overlay.instrument} in {overlay.language} too."
                    )

    def languages(self, instrument: str) -> set[str]:
        return {overlay.language for overlay in self._overlays(instrument).values()}

    def _overlays(self, instrument: str) -> dict[str, Overlay]:
        ours = {overlay.language.lower(): overlay for overlay in _ours(instrument)}
        return ours | {language: one for (name, language), one in self._site.items() if name == instrument}

    def apply(self, questionnaire: Json, wanted: Iterable[str] = ()) -> Json:
        """One of our Questionnaires in the first of the `wanted` languages that it has, else in English."""
        name = questionnaire["id"]
        overlays = self._overlays(name)
        chosen = next((found for tag in wanted if (found := _nearest(tag.lower(), [*overlays, "en"]))), "en")
        english = _nearest("en", list(overlays))
        # Blanks fall back to our own labels in that language, then to the site's English.
        ours = [overlay for overlay in _ours(name) if _nearest(chosen, [overlay.language.lower()])]
        top = overlays.get(chosen) or overlays.get(english or "")
        if top is None:
            return questionnaire
        return _worded(questionnaire, [*([overlays[english]] if english else []), *ours, top])


def _nearest(tag: str, available: list[str]) -> str | None:
    primary = tag.partition("-")[0]
    ranked = [[tag], [primary], [found for found in available if found.partition("-")[0] == primary]]
    return next((found for group in ranked for found in group if found in available), None)


def _worded(questionnaire: Json, layers: list[Overlay]) -> Json:
    worded: Json = orjson.loads(orjson.dumps(questionnaire))
    texts = {slot: text for layer in layers for slot, text in layer.texts.items()}
    top = layers[-1]
    for slot, holder, key in slots(worded):
        holder[key] = texts.get(slot, holder[key])
    asked = {
        **questionnaire,
        "item": [item for item in questionnaire.get("item", ()) if not item.get("readOnly")],
    }
    needed = {slot for slot, _, _ in slots(asked) if slot[0] in ("items", "options")}
    kind = (
        "unofficial" if not top.official else "official" if needed <= top.texts.keys() else "partly-official"
    )
    if kind == "official" and "description" in worded:
        worded["description"] = worded["description"].rpartition("\n\n")[0] + f"\n\n{_OFFICIAL_NOTICE}"
    worded["language"] = top.language
    worded["extension"] = [extension(urls.WORDING, valueCode=kind), *worded.get("extension", ())]
    return worded
