"""The units in which a measurement may be entered."""

from fhir_scoring.fhir import urls
from fhir_scoring.fhir.extensions import extension_values
from fhir_scoring.scoring.form import Question

_ALSO: dict[str, tuple[str, ...]] = {
    "[in_i]": ("cm",),
    "cm": ("[in_i]",),
    "[ft_i]": ("m",),
    "m": ("[ft_i]",),
    "kg": ("[lb_av]",),
    "[lb_av]": ("kg",),
    "a": ("mo",),
}


def units_of(question: Question) -> list[str]:
    """The item's own first. The engine does the converting."""
    listed = [
        found.get("code", "")
        for found in extension_values(question.source, urls.UNIT_OPTION)
        if isinstance(found, dict)
    ]
    others = listed or _ALSO.get(question.unit, ())
    return [code for code in dict.fromkeys((question.unit, *others)) if code]
