"""A site mapping's short form, which is read into the ConceptMap that the engine uses."""

import re
from collections.abc import Collection

from fhir_scoring.fhir import Json, urls
from fhir_scoring.instruments.fields import Fields, Place, as_text


def concept_map(raw: object, place: Place, instruments: Collection[str]) -> Json:
    """Raises InstrumentError."""
    fields = Fields(raw, place, {"from", "instrument", "items", "answers"})
    instrument = fields.known("instrument", instruments)
    url = urls.questionnaire_url(instrument)
    items, answers = [], [_element(theirs, ours, at) for theirs, ours, at in fields.entries("answers")]
    for theirs, ours, at in fields.entries("items"):
        if isinstance(ours, dict):
            own = Fields(ours, at, {"item", "answers"})
            ours = own.text("item")
            answers += [_element(*entry, only=ours) for entry in own.entries("answers")]
        items.append(_element(theirs, ours, at))
    groups = [
        {"target": target, "element": elements}
        for target, elements in ((url, items), (f"{url}#answer", answers))
        if elements
    ]
    return {
        "resourceType": "ConceptMap",
        "id": re.sub(r"[^A-Za-z0-9.-]+", "-", place.file.rpartition(".")[0])[:64] or "mapping",
        "status": "active",
        "sourceUri": fields.text("from", f"urn:fhir-scoring:mapping:{instrument}"),
        "targetCanonical": url,
    } | ({"group": groups} if groups else {})


def _element(theirs: str, ours: object, place: Place, only: str = "") -> Json:
    target: Json = (
        {"equivalence": "unmatched"}
        if ours is None
        else {"code": as_text(ours, place), "equivalence": "equivalent"}
    )
    if only:
        target["dependsOn"] = [{"property": urls.ITEM_CODES, "value": only}]
    return {"code": theirs, "target": [target]}
