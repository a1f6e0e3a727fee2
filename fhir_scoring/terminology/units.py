"""Exact conversion between the UCUM units that examiners and patients measure in.

The UCUM libraries compute in floating point, which would move a value across a class boundary.
"""

import re
from fractions import Fraction
from functools import lru_cache

_PI = Fraction("3.14159265358979323846264338327950288")
_PREFIXES = {
    "k": Fraction(1000),
    "d": Fraction(1, 10),
    "c": Fraction(1, 100),
    "m": Fraction(1, 1000),
    "u": Fraction(1, 10**6),
}
_METRIC = {
    "m": ("length", Fraction(1)),
    "g": ("mass", Fraction(1)),
    "s": ("time", Fraction(1)),
    "L": ("volume", Fraction(1)),
    "l": ("volume", Fraction(1)),
    "Pa": ("pressure", Fraction(1)),
    "m[Hg]": ("pressure", Fraction(133322)),
    "mol": ("amount", Fraction(1)),
    "Hz": ("frequency", Fraction(1)),
    "B": ("level", Fraction(1)),
    "rad": ("angle", 180 / _PI),
}
_ATOMS = {
    **{
        prefix + name: (kind, size * scale)
        for name, (kind, size) in _METRIC.items()
        for prefix, scale in _PREFIXES.items()
    },
    **_METRIC,
    "deg": ("angle", Fraction(1)),
    "gon": ("angle", Fraction(9, 10)),
    "[in_i]": ("length", Fraction("0.0254")),
    "[ft_i]": ("length", Fraction("0.3048")),
    "[yd_i]": ("length", Fraction("0.9144")),
    "[mi_i]": ("length", Fraction("1609.344")),
    "[lb_av]": ("mass", Fraction("453.59237")),
    "[oz_av]": ("mass", Fraction("453.59237") / 16),
    "min": ("time", Fraction(60)),
    "h": ("time", Fraction(3600)),
    "d": ("time", Fraction(86400)),
    "wk": ("time", Fraction(604800)),
    "mo": ("time", Fraction(2629800)),
    "a": ("time", Fraction(31557600)),
    "%": ("percent", Fraction(1)),
    "": ("count", Fraction(1)),
    "1": ("count", Fraction(1)),
    **{f"10{mark}{power}": ("count", Fraction(10**power)) for mark in "*^" for power in (3, 6, 9, 12)},
    "mm3": ("volume", Fraction(1, 10**6)),
    "cm3": ("volume", Fraction(1, 1000)),
    "(24.h)": ("time", Fraction(86400)),
}
_ANNOTATION = re.compile(r"\{[^{}]*\}")
_CURRENCY = re.compile(r"\{[A-Z]{3}\}")
_SPELLED = {
    "°": "deg",
    "degree": "deg",
    "degrees": "deg",
    "inch": "[in_i]",
    "inches": "[in_i]",
    "mmHg": "mm[Hg]",
    "percent": "%",
}


@lru_cache(maxsize=256)
def factor(source: str, target: str) -> Fraction | None:
    """What an amount in `source` is multiplied by to be in `target`; None if we know no such conversion."""
    if source == target:
        return Fraction(1)
    # UCUM gives annotations no meaning, which would make a euro a dollar.
    given, wanted = _CURRENCY.findall(source), _CURRENCY.findall(target)
    if given and wanted and given != wanted:
        return None
    ours, theirs = _parsed(target), _parsed(_SPELLED.get(source, source))
    if ours is None or theirs is None or ours[0] != theirs[0]:
        return None
    return theirs[1] / ours[1]


def is_money(unit: str) -> bool:
    return _CURRENCY.search(unit) is not None


def annotated_alike(source: str, target: str) -> bool:
    """Whether `source` has no annotation, or those of `target`."""
    return _ANNOTATION.findall(source.upper()) in ([], _ANNOTATION.findall(target.upper()))


def _parsed(unit: str) -> tuple[tuple[str, ...], Fraction] | None:
    # Kinds are not cancelled: hours a day convert to hours a week, but never to a percentage.
    atoms = [_ATOMS.get(part) for part in _ANNOTATION.sub("", unit).split("/", 3)]
    known = [atom for atom in atoms if atom]
    if len(known) < len(atoms):
        return None
    size = known[0][1]
    for _, divisor in known[1:]:
        size /= divisor
    return tuple(kind for kind, _ in known), size
