"""What a form says, in the site's wording and the reader's language."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.extensions import extension_value, extensions, value_of
from fhir_scoring.instruments import catalogue
from fhir_scoring.instruments.walk import all_items
from fhir_scoring.instruments.wording import LANGUAGE, Wording
from fhir_scoring.scoring.form import Choice, Form, Question

_TRANSLATION = "http://hl7.org/fhir/StructureDefinition/translation"


@dataclass(frozen=True, slots=True)
class Text:
    words: str
    language: str = ""
    """Empty for the page's own."""


class Texts:
    """One form's texts. Each names its language, since a translation may leave some in English."""

    def __init__(self, form: Form, worded: Json, wanted: Sequence[str] = ()) -> None:
        self._plain = form.questionnaire
        self._worded = worded
        self._wanted = wanted
        self._items = {item["linkId"]: item for item in all_items(worded)}
        self.language = _tag(worded.get("language"))
        self.kind = str(extension_value(worded, urls.WORDING) or ("unofficial" if form.ours else "own"))
        """official, partly-official or unofficial; own for a form that is not built from our labels."""

    @property
    def title(self) -> Text:
        key = next((key for key in ("title", "name", "id") if self._worded.get(key)), None)
        return self._text(self._worded, self._plain, key) if key else Text("Questionnaire")

    def label(self, question: Question) -> Text:
        item = self._items.get(question.link_id, question.source)
        if item.get("text"):
            return self._text(item, question.source, "text")
        displays = (coding.get("display") for coding in item.get("code", ()))
        return Text(str(next(filter(None, displays), question.link_id)))

    def help(self, question: Question) -> Text | None:
        worded, plain = (
            extensions(item, urls.ITEM_HELP)
            for item in (self._items.get(question.link_id, question.source), question.source)
        )
        return (
            self._text(worded[0], plain[0], "valueString") if worded and "valueString" in worded[0] else None
        )

    def option(self, question: Question, choice: Choice) -> Text:
        value = value_of(choice.answer)
        if not isinstance(value, dict):
            return Text(choice.label, self.language)
        options = self._items.get(question.link_id, {}).get("answerOption", ())
        codings = (option.get("valueCoding", {}) for option in options)
        same = (one for one in codings if all(one.get(key) == value.get(key) for key in ("system", "code")))
        worded = next(same, value)
        return self._text(worded, value, "display") if worded.get("display") else Text(choice.label)

    def _text(self, worded: Json, plain: Json, key: str) -> Text:
        translations = _translations(worded, key)
        for wanted in map(_primary, self._wanted if translations else ()):
            if wanted == _primary(self.language or "en"):
                break
            for language, words in translations.items():
                if _primary(language) == wanted:
                    return Text(words, language)
        fell_back = self._worded is not self._plain and worded[key] == plain.get(key)
        return Text(str(worded[key]), "" if fell_back else self.language)


class SiteWording:
    """The site's overlays, and the languages that each form can be shown in."""

    def __init__(self, folder: str) -> None:
        self._wording = Wording(Path(folder) if folder else None)

    def texts(self, form: Form, wanted: Sequence[str]) -> Texts:
        plain = form.questionnaire
        return Texts(form, self._wording.apply(plain, wanted) if _is_built_in(plain) else plain, wanted)

    def languages(self, form: Form) -> list[str]:
        plain = form.questionnaire
        if _is_built_in(plain):
            others = self._wording.languages(plain["id"])
        else:
            others = {language for item in all_items(plain) for language in _translations(item, "text")}
        own = _tag(plain.get("language")) or "en"
        return [own, *sorted(language for language in others if _primary(language) != _primary(own))]


def _is_built_in(questionnaire: Json) -> bool:
    return questionnaire is catalogue.questionnaire(questionnaire.get("id", ""))


def _translations(holder: Json, key: str) -> dict[str, str]:
    # Nothing has checked the shape of a primitive's extensions, since scoring never reads them.
    try:
        pairs = [
            (_tag(extension_value(found, "lang")), extension_value(found, "content"))
            for found in extensions(holder.get(f"_{key}", {}), _TRANSLATION)
        ]
    except (AttributeError, TypeError):
        return {}
    return {language: words for language, words in pairs if language and isinstance(words, str)}


def _tag(language: object) -> str:
    return language if isinstance(language, str) and LANGUAGE.fullmatch(language) else ""


def _primary(language: str) -> str:
    return language.partition("-")[0].lower()
