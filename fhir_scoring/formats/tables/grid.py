"""Rows of cells, whichever kind of file they came from."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from fhir_scoring.fhir.outcome import FhirError, listed

WHOLE_SHEET = "sheet"
EXCEL_EPOCH = datetime(1899, 12, 30)
_INVISIBLE = re.compile("[\u200b-\u200f\u202a-\u202e\u2060\ufeff\xad]")


@dataclass(frozen=True, slots=True)
class Numeric:
    """A workbook's number, whose decimal mark is not in doubt."""

    value: Decimal
    shown: str
    """With the leading zeros or percent sign that its format adds."""
    unit: str = ""

    def __str__(self) -> str:
        return self.shown


@dataclass(frozen=True, slots=True)
class Broken:
    """A workbook's cell that has no value to read."""

    shown: str
    cause: str

    def __str__(self) -> str:
        return self.shown


Cell = str | Numeric | datetime | Broken


class CellError(Exception):
    """Why a cell cannot be read, and how to mend it."""


class Line(NamedTuple):
    number: int
    """As a spreadsheet program shows it."""
    cells: Sequence[Cell]
    fault: str = ""

    def at(self, index: int) -> Cell:
        return self.cells[index] if index < len(self.cells) else ""


@dataclass(frozen=True, slots=True)
class Grid:
    lines: Callable[[], Iterator[Line]]
    """Those that hold anything, from the top each time."""
    title: str = ""
    separator: str = ""
    """Empty for a workbook's sheet."""
    ends_abruptly: bool = False
    epoch: datetime = EXCEL_EPOCH


def tidy(text: str) -> str:
    if not text.isascii():
        text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text))
    text = text.strip()
    # How exports keep Excel from dropping leading zeros.
    return text[2:-1] if text.startswith('="') and text.endswith('"') and text.count('"') == 2 else text


def letters(index: int) -> str:
    """A column's name in a spreadsheet program: A for 0."""
    before, last = divmod(index, 26)
    return (letters(before - 1) if before else "") + chr(ord("A") + last)


def rows_named(numbers: Sequence[int]) -> str:
    return f"row{'s' * (len(numbers) > 1)} {listed(numbers)}"


def unusable(message: str, code: str = "structure", where: str = WHOLE_SHEET) -> FhirError:
    return FhirError.of(413 if code == "too-costly" else 422, code, message, where)
