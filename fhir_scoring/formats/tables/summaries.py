"""Tells a row that sums up the others from a subject who is called the same."""

import re
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal

from fhir_scoring.formats.tables.grid import Line
from fhir_scoring.formats.tables.numbers import bare_number

COMMON = ("total", "totals", "sum", "mean", "average", "median")
_LABEL = re.compile(
    r"(?:(?:grand|overall|group|column|sub)[ _-]?)?"
    r"(?:totals?|sum|mean|average|avg|median|mode|count|range|variance|m(?:ax|in)(?:imum)?|highest|lowest"
    r"|n|sd|std|st(?:d|andard)?[ ._]*dev(?:iation)?)"
    r"\.?(?:[ _](?:score|value)s?)?(?: ?\([^()]*\))?[ :]*"
)
# Also names or initials, each with what a column of numbers would give under it.
_NAMES: dict[str, Callable[[Sequence[Decimal]], Decimal | int | None]] = {
    "max": max,
    "min": min,
    "n": len,
    "sd": lambda numbers: None,
}


def is_label(text: str) -> bool:
    return _LABEL.fullmatch(text.lower()) is not None


def may_be_name(label: str) -> bool:
    return _word(label) in _NAMES


def _word(label: str) -> str:
    return label.lower().partition("(")[0].rstrip(".: ")


def figures(label: str, columns: Mapping[int, Sequence[Decimal]]) -> dict[int, Decimal | int | None]:
    """By column, what the row would hold if it were a summary. A spreadsheet gives 0 for no numbers."""
    return {index: _NAMES[_word(label)](numbers) if numbers else 0 for index, numbers in columns.items()}


def holds(line: Line, expected: Mapping[int, Decimal | int | None]) -> bool:
    found = {index: bare_number(line.at(index)) if line.at(index) else 0 for index in expected}
    return any(expected.values()) and None not in expected.values() and found == expected
