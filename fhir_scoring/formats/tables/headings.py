"""Which item a column's heading names."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

from fhir_scoring.formats.tables.numbers import unit_named
from fhir_scoring.scoring.form import Form, Question
from fhir_scoring.scoring.mapping import Mapping
from fhir_scoring.terminology import units

LONGEST = 300
_NOTED = re.compile(r"(.+?)(?:\s*\((.+)\)|\s*\[(.+)\]|(?::|\.\s|\s-\s)\s*(.+))")
_NUMBERED = re.compile(r"(.+?)\.?([0-9]{1,2})")


@dataclass(frozen=True, slots=True)
class Target:
    question: Question | None
    """None for a column that a mapping leaves out on purpose."""
    entry: int = 1
    tick: str = ""
    """The code that a checkbox column stands for, as REDCap spells it."""
    unit: str = ""


@lru_cache(maxsize=4096)
def fold(heading: str) -> str:
    """Equal for headings that differ in case, punctuation or leading zeros. `q1-1` stays apart from `q11`."""
    text = unicodedata.normalize("NFKC", heading).casefold()
    text = re.sub(r"(?<![0-9])0+(?=[0-9])", "", text)
    return re.sub(r"[\W_]+", lambda gap: "." * _between_digits(text, gap), text)


def _between_digits(text: str, gap: re.Match[str]) -> bool:
    return text[gap.start() - 1 : gap.start()].isdigit() and text[gap.end() : gap.end() + 1].isdigit()


def _unique(pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
    found = defaultdict(set)
    for name, link_id in pairs:
        found[fold(name)].add(link_id)
    return {name: link_ids.pop() for name, link_ids in found.items() if name and len(link_ids) == 1}


class Names:
    """All that a heading may call the items of one form."""

    def __init__(self, form: Form, mapping: Mapping | None) -> None:
        self.form = form
        self.own_prefix = fold(str(form.questionnaire.get("id", "")))
        self.mapped = bool(mapping and mapping.items)
        asked = {name: one for name, one in form.questions.items() if one.type not in ("group", "display")}
        loinc = {code: question.link_id for code, question in form.by_loinc.items()}
        # Their q1 need not be our q1, so once any item is mapped, none passes by its name alone.
        self._exact = loinc | (mapping.items if mapping and mapping.items else {name: name for name in asked})
        labels = [(one.label, name) for name, one in asked.items() if not (self.mapped or one.computed)]
        self._folded = _unique(labels) | _unique(self._exact.items())
        # Several headings that are mapped to one item of a repeating group are its entries, in their order.
        self._entries: dict[str, int] = {}
        seen: Counter[str] = Counter()
        for theirs, ours in mapping.items.items() if mapping else ():
            if ours and form.questions[ours].owner:
                seen[ours] += 1
                self._entries[fold(theirs)] = seen[ours]

    def target(self, heading: str) -> Target | None:
        if not heading or len(heading) > LONGEST:
            return None
        if heading in self._exact:
            return Target(self.form.questions.get(self._exact[heading]), self._entries.get(fold(heading), 1))
        name, _, tick = heading.partition("___")
        if tick and (found := self._plain(name)):
            return replace(found, tick=tick)
        return self._plain(heading) or self._noted(heading)

    def _plain(self, heading: str) -> Target | None:
        name = fold(heading)
        link_id = self._folded.get(name)
        if link_id is not None:
            return Target(self.form.questions.get(link_id), self._entries.get(name, 1))
        numbered = _NUMBERED.fullmatch(name)
        question = self.form.questions.get(self._folded.get(numbered[1], "")) if numbered else None
        return Target(question, int(numbered[2])) if numbered and question and question.owner else None

    def _noted(self, heading: str) -> Target | None:
        """`q4 (minutes)`, or a linkId with its own label. Any other note may make it another question."""
        parts = _NOTED.fullmatch(heading)
        found = self._plain(parts[1]) if parts else None
        if not parts or not found or not found.question:
            return None
        note = parts[2] or parts[3] or parts[4]
        if found.question.unit and units.factor(unit_named(note), found.question.unit):
            return replace(found, unit=unit_named(note))
        return found if fold(note) == fold(found.question.label) else None
