"""One cell as the answers to its column's item."""

import re
import unicodedata
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.extensions import bare_answer, json_number
from fhir_scoring.fhir.outcome import listed, quote
from fhir_scoring.formats.tables.dates import DateStyle, read_date
from fhir_scoring.formats.tables.grid import Broken, Cell, CellError
from fhir_scoring.formats.tables.headings import fold
from fhir_scoring.formats.tables.layout import ItemColumn
from fhir_scoring.formats.tables.numbers import TOO_LONG, bare_number, readings
from fhir_scoring.formats.tables.table_row import unreadable
from fhir_scoring.scoring.form import NUMERIC, Choice
from fhir_scoring.scoring.mapping import Mapping

_YES = ("yes", "y", "true", "t", "checked", "x", "✓", "✔", "wahr", "vrai", "verdadero", "ja", "oui", "sí")
_NO = ("no", "n", "false", "f", "unchecked", "falsch", "faux", "falso", "nein", "non")
_NOT_APPLICABLE = re.compile(r"n[/.]?a\.?|not applicable", re.IGNORECASE)
_NO_VALUE = re.compile(r"n[/.]?a\.?|nan|null|none|missing|unk|[-.?\u2013\u2014]+|-?99+", re.IGNORECASE)
_TICKS = re.compile(r"\s*[;|,\n]\s*")
_MOST_REMEMBERED = 2_000


def truth(cell: Cell) -> bool | None:
    text, number = _spelling(str(cell)), bare_number(cell)
    return True if text in _YES or number == 1 else False if text in _NO or number == 0 else None


def code_among(cell: Cell, codes: list[str]) -> str | None:
    """The one code that a cell spells, in whatever case or notation."""
    text, (values, unit) = str(cell), readings(cell)
    if text in codes:
        return text
    numbers = () if unit else values.values()
    same = [code for code in codes if _spelling(code) == _spelling(text) or bare_number(code) in numbers]
    return same[0] if len(same) == 1 else None


def _spelling(text: str) -> str:
    text = unicodedata.normalize("NFKC", text).casefold()
    return re.sub("[ _]", "-", text.removesuffix(".")) if text[:1].isalpha() else text


@dataclass(slots=True)
class CellReader:
    """Reads one column. Its cells repeat, so each is worked out once."""

    column: ItemColumn
    mapping: Mapping | None
    decimal_mark: str
    dates: DateStyle
    _known: dict[Cell, list[Json]] = field(default_factory=dict)

    @property
    def their_codes(self) -> list[str]:
        """Empty unless a mapping gives this item's answers."""
        table = self.mapping.answers.get(self.column.question.link_id, {}) if self.mapping else {}
        return list(dict.fromkeys(code for _, code in table))

    def answers(self, cell: Cell) -> list[Json]:
        """A cell that cannot be read gives an answer that the engine will refuse."""
        found = self._known.get(cell)
        if found is None:
            question = self.column.question
            try:
                found = [answer for answer in self._read(cell) if answer]
            except CellError as error:
                cause = f"Item {quote(question.link_id)}: {quote(str(cell))} {error}"
                if _NO_VALUE.fullmatch(str(cell)):
                    cause += f" If it means no answer, give --blank {quote(str(cell))}."
                found = [] if question.computed else [{"valueString": str(cell), **unreadable(cause)}]
            if len(self._known) < _MOST_REMEMBERED:
                self._known[cell] = found
        return found

    def _read(self, cell: Cell) -> list[Json]:
        question = self.column.question
        if isinstance(cell, Broken):
            raise CellError(cell.cause)
        if self.column.tick:
            return [self._ticked()] if self._boolean(cell) else []
        if question.type in ("date", "dateTime") and not self.their_codes:
            moment = read_date(cell, self.dates)[0]
            return [{"valueDate": moment[:10]} if question.type == "date" else {"valueDateTime": moment}]
        if isinstance(cell, datetime) and (question.choices or question.type in NUMERIC):
            raise CellError(
                "is a date, which a spreadsheet makes of entries such as 6/12 or 1.5. "
                "Format the column as text, and enter it again."
            )
        if question.choices or self.their_codes:
            return self._coded(cell)
        if question.type == "boolean":
            return [{"valueBoolean": self._boolean(cell)}]
        parts: list[Cell] = (
            [*re.split(r"\s*[;|]\s*", cell)] if question.repeats and isinstance(cell, str) else [cell]
        )
        if question.type in NUMERIC:
            return [self._amount(part) for part in parts]
        key = {"time": "valueTime", "url": "valueUri"}.get(question.type, "valueString")
        return [{key: str(part)} for part in parts if part]

    def _boolean(self, cell: Cell) -> bool:
        value = truth(cell)
        if value is None:
            raise CellError("is neither yes nor no. Write yes, no, 1 or 0.")
        return value

    def _ticked(self) -> Json:
        codes = self.their_codes or [choice.label for choice in self.column.question.choices]
        same = [code for code in codes if re.sub(r"\W", "_", code.lower()) == self.column.tick.lower()]
        answer = self._one(same[0] if len(same) == 1 else self.column.tick)
        if answer is None:
            raise CellError(f"ticks {quote(self.column.tick)}, which {self._no_code()}")
        return answer

    def _coded(self, cell: Cell) -> list[Json]:
        question, whole = self.column.question, self._one(cell)
        several = isinstance(cell, str) and _TICKS.search(cell)
        parts = [self._one(part) for part in _TICKS.split(str(cell)) if part] if several else []
        ticks = [part for part in parts if part is not None]
        # Where several may be ticked, 1,0 is two ticks unless the sheet has decimal commas.
        if len(ticks) == len(parts) > 1 and question.repeats and (whole is None or self.decimal_mark != ","):
            return ticks
        if whole is not None:
            return [whole]
        if question.type == "open-choice" and not self.their_codes:
            return [{"valueString": str(cell)}]
        if len(ticks) == len(parts) > 1:
            raise CellError("is several answers, but the item takes one. Keep the right one.")
        raise CellError(self._no_code())

    def _no_code(self) -> str:
        if self.mapping and self.their_codes:
            return (
                f"is not in the mapping, which has: {listed(self.their_codes)}. Correct it, or the mapping."
            )
        return f"is not one of its codes: {listed(choice.label for choice in self.column.question.choices)}."

    def _one(self, cell: Cell) -> Json | None:
        """The answer for one code; empty where a mapping makes it a blank."""
        question = self.column.question
        if self.mapping and (theirs := self.their_codes):
            code = code_among(cell, theirs)
            try:
                return None if code is None else self.mapping.answer(question.link_id, code)
            except LookupError:
                raise CellError("stands for different answers in the mapping. Keep one of them.") from None
        if exact := question.matches.get((None, cell)):
            return bare_answer(exact.answer)
        by_code: dict[str, list[Choice]] = {}
        for (_, known), choice in question.matches.items():
            if choice not in by_code.setdefault(str(known), []):
                by_code[str(known)].append(choice)
        code = code_among(cell, list(by_code))
        found = by_code[code] if code is not None else [one for one in question.choices if _names(cell, one)]
        return bare_answer(found[0].answer) if len(found) == 1 else None

    def _amount(self, cell: Cell) -> Json:
        question = self.column.question
        values, unit = readings(cell)
        unit = unit or self.column.unit
        if not values or not all(value.is_finite() for value in values.values()):
            raise CellError("is no number. Write one such as 12 or 1.5.")
        possible = set(values.values())
        if len(possible) > 1 and self.decimal_mark:
            possible = {values[self.decimal_mark]}
        elif len(possible) > 1 and unit in ("", question.unit):
            possible = {value for value in possible if self._fits(value)} or {max(possible)}
        if len(possible) > 1:
            raise CellError(
                f"is ambiguous: it may be {' or '.join(f'{one.normalize():f}' for one in sorted(possible))}, "
                "and no other cell shows the decimal mark. Give --decimal-mark point or comma."
            )
        value = possible.pop()
        if abs(value) >= TOO_LONG:
            raise CellError("has more than 15 digits. Correct it.")
        number = json_number(value)
        if unit and unit != question.unit:
            return {"valueQuantity": {"value": number, "unit": unit}}
        return {
            "valueInteger"
            if question.type == "integer" and isinstance(number, int)
            else "valueDecimal": number
        }

    def _fits(self, value: Decimal) -> bool:
        question = self.column.question
        return (
            (question.type != "integer" or value == int(value))
            and (question.minimum is None or value >= question.minimum)
            and (question.maximum is None or value <= question.maximum)
        )


def _names(cell: Cell, choice: Choice) -> bool:
    """NA for "not applicable", or a code with its own label after it. A label alone is never matched."""
    if choice.absent == "not-applicable" and _NOT_APPLICABLE.fullmatch(str(cell)):
        return True
    display = choice.answer.get("valueCoding", {}).get("display")
    text = str(cell)
    return bool(display) and text.startswith(choice.label) and fold(text) == fold(f"{choice.label} {display}")
