"""The part of UCUM that clinical forms use: length, mass, time, volume, force, pressure and angle."""

import re
from fractions import Fraction
from functools import lru_cache

from .errors import UndecidableError

Powers = dict[str, int]
Scale = tuple[Fraction, frozenset[tuple[str, int]]]

CALENDAR_UNITS = {
    "year": "a",
    "month": "mo",
    "week": "wk",
    "day": "d",
    "hour": "h",
    "minute": "min",
    "second": "s",
    "millisecond": "ms",
}
CALENDAR_WORDS = {code: word for word, code in CALENDAR_UNITS.items()}
UNEVEN_UNITS = ("year", "month")  # UCUM's `a` and `mo` are only their mean lengths
_PREFIXES = {"G": 9, "M": 6, "k": 3, "h": 2, "da": 1, "d": -1, "c": -2, "m": -3, "u": -6, "n": -9, "p": -12}
_METRIC = frozenset({"m", "g", "s", "mol", "L", "l", "N", "gf", "Pa", "J", "W", "Hz", "cal", "m[Hg]"})
# A calendar month has no fixed length, so it is a dimension of its own, shared only with the calendar year.
_BASE = frozenset({"m", "g", "s", "mol", "deg", "month"})
_DERIVED = {
    "%": ("0.01", "1"),
    "year": ("12", "month"),
    "min": ("60", "s"),
    "h": ("60", "min"),
    "d": ("24", "h"),
    "wk": ("7", "d"),
    "a": ("365.25", "d"),
    "mo": ("1/12", "a"),
    "L": ("1", "dm3"),
    "l": ("1", "dm3"),
    "N": ("1", "kg.m/s2"),
    "gf": ("9.80665", "g.m/s2"),
    "Pa": ("1", "N/m2"),
    "J": ("1", "N.m"),
    "W": ("1", "J/s"),
    "Hz": ("1", "1/s"),
    "cal": ("4.184", "J"),
    "m[Hg]": ("133.322", "kPa"),
    "[in_i]": ("2.54", "cm"),
    "[ft_i]": ("12", "[in_i]"),
    "[yd_i]": ("3", "[ft_i]"),
    "[mi_i]": ("5280", "[ft_i]"),
    "[lb_av]": ("453.59237", "g"),
    "[oz_av]": ("1/16", "[lb_av]"),
    "[stone_av]": ("14", "[lb_av]"),
    "[lbf_av]": ("453.59237", "gf"),
} | {word: ("1", code) for word, code in CALENDAR_UNITS.items() if word not in UNEVEN_UNITS}
_FACTOR = re.compile(r"([./])(?:1|([A-Za-z%\[\]_]+|\{[^{}]*\})(-?[1-9])?)")
_LONGEST_UNIT = 64


def _unknown(unit: str) -> UndecidableError:
    return UndecidableError(f"converting or combining the unit '{unit:.64}' is not supported")


def _powers(unit: str) -> Powers:
    text = unit if unit.startswith("/") else "." + unit
    powers: Powers = {}
    position = 0
    while position < len(text):
        match = _FACTOR.match(text, position)
        if not match or len(unit) > _LONGEST_UNIT:
            raise _unknown(unit)
        sign, atom, exponent = match.groups()
        if atom:
            powers[atom] = powers.get(atom, 0) + int(exponent or 1) * (1 if sign == "." else -1)
        position = match.end()
    return powers


def _atom_scale(atom: str) -> Scale:
    if atom in _BASE:
        return Fraction(1), frozenset({(atom, 1)})
    if atom.startswith("{"):
        return Fraction(1), frozenset()
    if atom in _DERIVED:
        times, unit = _DERIVED[atom]
        factor, dimension = scale(unit)
        return factor * Fraction(times), dimension
    for prefix, exponent in _PREFIXES.items():
        if atom.startswith(prefix) and atom[len(prefix) :] in _METRIC:
            factor, dimension = _atom_scale(atom[len(prefix) :])
            return factor * Fraction(10) ** exponent, dimension
    raise _unknown(atom)


@lru_cache(maxsize=256)
def scale(unit: str) -> Scale:
    """The size of a unit in base units, and its dimension."""
    factor = Fraction(1)
    dimension: Powers = {}
    for atom, exponent in _powers(unit).items():
        atom_factor, bases = _atom_scale(atom)
        factor *= atom_factor**exponent
        for base, power in bases:
            dimension[base] = dimension.get(base, 0) + power * exponent
    return factor, frozenset(pair for pair in dimension.items() if pair[1])


def product(left: str, right: str, exponent: int) -> str:
    """The unit of `left` times (exponent 1) or divided by (exponent -1) `right`."""
    powers = _powers(left)
    for atom, power in _powers(right).items():
        powers[atom] = powers.get(atom, 0) + power * exponent
    terms = [(atom + (str(abs(n)) if abs(n) > 1 else ""), n) for atom, n in powers.items()]
    above = ".".join(term for term, power in terms if power > 0)
    return "/".join([above or "1", *(term for term, power in terms if power < 0)])
