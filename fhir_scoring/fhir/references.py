"""What a Reference points at, and what a score's identifier names."""

import re

from fhir_scoring.fhir import Json, urls

ID = re.compile(r"[A-Za-z0-9\-.]{1,64}")
"""A resource id, for `fullmatch`."""


def target_of(reference: Json | None) -> str | None:
    """Text that is equal for two References to the same thing; None where one identifies nothing.

    A contained resource (`#p1`) and a bare display mean nothing outside their own resource.
    """
    if not reference:
        return None
    literal: str | None = reference.get("reference")
    if literal and not literal.startswith("#"):
        return literal.partition("/_history/")[0]
    identifier = reference.get("identifier")
    if identifier and identifier.get("value"):
        return f"?identifier={identifier.get('system', '')}|{identifier['value']}"
    return None


def key_and_score(observation: Json) -> tuple[str, str]:
    """The two halves of `<response key>#<score>`, the identifier of one of our Observations.

    Any key may hold a `#`. So may a linkId of another's form, whose code `<url>#<linkId>` then shows it.
    """
    key, _, score = observation["identifier"][0]["value"].rpartition("#")
    if "#" in key:
        codings = observation["code"].get("coding", ())
        named = [found.get("code", "") for found in codings if found.get("system") == urls.FORM_ITEM_CODES]
        for piece in reversed(named[-1].split("#")[1:-1]) if named else ():
            rest, mark, last = key.rpartition("#")
            if not mark or last.split() != piece.split():  # a code has no runs of spaces
                break
            key, score = rest, f"{last}#{score}"
    return key, score
