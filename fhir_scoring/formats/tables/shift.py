"""Notices columns that count from 1 where the instrument counts from 0, or the reverse."""

from collections import Counter, defaultdict
from dataclasses import dataclass

from fhir_scoring.fhir.outcome import listed
from fhir_scoring.formats.tables.cells import CellReader
from fhir_scoring.formats.tables.grid import Cell
from fhir_scoring.formats.tables.layout import ItemColumn
from fhir_scoring.formats.tables.numbers import bare_number

_TOO_MANY_FOR_SLIPS = 3


@dataclass(frozen=True, slots=True)
class Shift:
    finding: str
    doubted: list[ItemColumn]
    """The columns whose answers it puts in doubt, in range though they are."""
    systematic: bool
    """Whether a slip of the finger is no longer a likely cause."""


@dataclass(frozen=True, slots=True)
class _Scale:
    lowest: int
    highest: int
    codes: frozenset[int]


def find_shifts(readers: list[CellReader], held: dict[int, Counter[Cell]]) -> list[Shift]:
    by_scale: dict[_Scale, dict[ItemColumn, Counter[int]]] = defaultdict(dict)
    for reader in readers:
        if scale := _scale(reader):
            counts = by_scale[scale][reader.column] = Counter()
            for cell, times in held[reader.column.index].items():
                if (number := _whole(cell)) is not None:
                    counts[number] += times
    found = [_shift(scale, columns, step) for scale, columns in by_scale.items() for step in (1, -1)]
    return [shift for shift in found if shift]


def _whole(cell: Cell) -> int | None:
    number = bare_number(cell)
    return int(number) if number is not None and number.is_finite() and number == int(number) else None


def _scale(reader: CellReader) -> _Scale | None:
    question, mapping = reader.column.question, reader.mapping
    if reader.column.tick or question.computed:
        return None
    absent = {choice.label for choice in question.choices if choice.absent}
    if mapping and reader.their_codes:
        codes = {
            theirs: ours not in {"", *absent}
            for (_, theirs), ours in mapping.answers[question.link_id].items()
        }
    elif question.type == "boolean":
        codes = {"0": True, "1": True}
    else:
        codes = {choice.label: not choice.absent for choice in question.choices}
    numbers = {number: counts for code, counts in codes.items() if (number := _whole(code)) is not None}
    points = [number for number, counts in numbers.items() if counts]
    return _Scale(min(points), max(points), frozenset(numbers)) if len(points) > 1 else None


def _shift(scale: _Scale, columns: dict[ItemColumn, Counter[int]], step: int) -> Shift | None:
    unused, beyond = (scale.lowest, scale.highest + 1) if step > 0 else (scale.highest, scale.lowest - 1)
    shifted = [column for column, counts in columns.items() if counts[beyond] and not counts[unused]]
    if not shifted or beyond in scale.codes:
        return None
    # Items on one scale are coded alike, unless one of them shows that it does use the end in question.
    alike = not any(counts[unused] for counts in columns.values())
    strays = [columns[column][beyond] for column in shifted]
    finding = (
        f"Probably shifted by one: {listed(column.name for column in shifted)} never "
        f"hold{'s' * (len(shifted) == 1)} {unused} but {'does' if len(shifted) == 1 else 'do'} hold "
        f"{beyond}, as "
        f"if coded {scale.lowest + step} to {scale.highest + step} in place of {scale.lowest} to "
        f"{scale.highest}."
    )
    systematic = max(strays) >= _TOO_MANY_FOR_SLIPS or (alike and len(shifted) > 1)
    return Shift(finding, list(columns) if alike else shifted, systematic)
