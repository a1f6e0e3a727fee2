"""Numbers as people write them: with either decimal mark, grouped digits, and a unit."""

import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache

from fhir_scoring.formats.tables.grid import Cell, Numeric

TOO_LONG = 10**15
"""A spreadsheet keeps 15 digits of a number."""
_AMOUNT = re.compile(
    r"(\$?) ?([+-]?[0-9.,](?:[0-9.,' ]{0,30}[0-9])?(?:[eE][+-]?[0-9]{1,2})?) ?([^0-9]{0,24})"
)
_SPELLINGS = {
    mark: re.compile(
        rf"[+-]?([0-9]*|[1-9][0-9]{{0,2}}([{group}' ][0-9]{{3}})+"
        rf"|[1-9][0-9]?([{group}][0-9]{{2}})+[{group}][0-9]{{3}})"  # lakhs: 1,20,000
        rf"([{mark}][0-9]+)?(?<=[0-9])([eE][+-]?[0-9]+)?"
    )
    for mark, group in (".,", ",.")
}
_SIGNS = str.maketrans({"\u2212": "-", "\u2019": "'", "º": "°"})
_UNITS = {
    word: unit
    for unit, words in {
        "h": "h hr hrs hour hours",
        "min": "min mins minute minutes",
        "d": "day days",
        "wk": "week weeks",
        "mo": "month months",
        "a": "y yr yrs year years",
        "deg": "° deg degree degrees",
        "[in_i]": 'in inch inches "',
        "[lb_av]": "lb lbs",
        "kg": "kg kgs",
        "cm": "cm",
        "dB": "db",
        "mm[Hg]": "mmhg",
        "{USD}": "$ usd",
    }.items()
    for word in words.split()
}


def unit_named(text: str) -> str:
    """The UCUM code for a unit's everyday name; anything else as it is."""
    return "/".join(_UNITS.get(part.strip().lower(), part.strip()) for part in text.split("/"))


@lru_cache(maxsize=4096)
def readings(cell: Cell) -> tuple[dict[str, Decimal], str]:
    """A cell's value under each decimal mark that it can be read with, and its unit."""
    if isinstance(cell, Numeric):
        return dict.fromkeys(_SPELLINGS, cell.value), cell.unit
    if not isinstance(cell, str) or any(unicodedata.category(sign) == "No" for sign in cell):
        return {}, ""  # normalizing would make 102 of 10²
    found = _AMOUNT.fullmatch(unicodedata.normalize("NFKC", cell.translate(_SIGNS)))
    if not found or (found[1] and found[3]):
        return {}, ""
    values = {
        mark: Decimal(re.sub(rf"[^0-9eE+{mark}-]", "", found[2]).replace(mark, "."))
        for mark, spelling in _SPELLINGS.items()
        if spelling.fullmatch(found[2])
    }
    return values, unit_named(found[1] or found[3])


def marks_shown(cells: Iterable[Cell]) -> set[str]:
    """The decimal marks of those cells that can be read in one way only."""
    return {mark for cell in cells if len(values := readings(cell)[0]) == 1 for mark in values}


def bare_number(cell: Cell) -> Decimal | None:
    """For a code, such as 3, 3.0 or 0,5, in which a mark is a decimal one unless it can only group digits."""
    values, unit = readings(cell)
    return None if unit else min(values.values(), key=abs, default=None)
