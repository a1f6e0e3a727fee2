"""The fragment of WHO's ICF that we ship: the codes that our instruments use, and their ancestors."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cache
from pathlib import Path

from fhir_scoring.fhir import Json, urls

FRAGMENT = Path(__file__).with_name("icf_fragment.tsv")
CODE = re.compile(r"[bsde]([0-9]([0-9]{2,4})?)?|([bsde])[0-9]{3}-\3[0-9]{3}")
"""A component, chapter, category or block, without qualifiers."""

QUALIFIERS = (
    "no impairment",
    "mild impairment",
    "moderate impairment",
    "severe impairment",
    "complete impairment",
)
_QUALIFIER_STARTS = (5, 25, 50, 96)


@dataclass(frozen=True, slots=True)
class Concept:
    code: str
    title: str
    parent: str


def read_table(text: str) -> dict[str, Concept]:
    """Concepts from tab-separated code, title and parent under one heading row."""
    rows = [line.split("\t") for line in text.splitlines() if line and not line.startswith("#")]
    return {row[0]: Concept(*row[:3]) for row in rows[1:]}


@cache
def fragment() -> dict[str, Concept]:
    return read_table(FRAGMENT.read_text(encoding="utf-8"))


def coding(code: str) -> Json:
    concept = fragment().get(code)
    return {"system": urls.ICF, "code": code} | ({"display": concept.title} if concept else {})


def in_order(codes: Iterable[str]) -> list[str]:
    """WHO's, in which structures come before activities."""
    return sorted(codes, key=lambda code: ("bsde".index(code[0]), code))


def qualifier(percent: int | Decimal | Fraction) -> int:
    """WHO's first qualifier. Its table has whole percentages; a fraction stays in the lower class."""
    return sum(percent >= start for start in _QUALIFIER_STARTS)
