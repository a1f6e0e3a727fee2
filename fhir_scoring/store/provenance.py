"""The Provenance of one write: what made these versions, and from what."""

from collections.abc import Sequence

from fhir_scoring.fhir import Json
from fhir_scoring.scoring.results import digest
from fhir_scoring.store.interface import RETRACTED
from fhir_scoring.version import __version__

_OPERATIONS = "http://terminology.hl7.org/CodeSystem/v3-DataOperation"
_PARTICIPANTS = "http://terminology.hl7.org/CodeSystem/provenance-participant-type"
_ENGINE = {
    "type": {"coding": [{"system": _PARTICIPANTS, "code": "assembler"}]},
    "who": {
        "type": "Device",
        "identifier": {"system": "urn:fhir-scoring:engine", "value": __version__},
        "display": f"fhir-scoring {__version__}",
    },
}


def provenance(changed: Sequence[Json], responses: Sequence[Json], observations: Sequence[Json]) -> Json:
    """For the `changed` resources of one subject, of a write that left `responses` and `observations` so."""
    targets = [each for each in changed if each["resourceType"] == "Observation"] or changed
    names = [_version_name(each) for each in targets]
    is_new = all(each["meta"]["versionId"] == "1" for each in targets)
    # A retracted score was not worked out by this write, so its instrument's version says nothing of it.
    methods = [each["method"] for each in observations if each["status"] != RETRACTED]
    instruments = {method["text"]: _instrument(method) for method in methods if "text" in method}
    sources = [{"reference": _version_name(each)} for each in responses if each not in targets]
    entities = [{"role": "source", "what": what} for what in (*sources, *instruments.values())]
    return {
        "resourceType": "Provenance",
        "id": digest("Provenance", *names),
        "target": [{"reference": name} for name in names],
        "recorded": max(each["meta"]["lastUpdated"] for each in targets),
        "activity": {"coding": [{"system": _OPERATIONS, "code": "CREATE" if is_new else "UPDATE"}]},
        "agent": [_ENGINE],
    } | ({"entity": entities} if entities else {})


def _version_name(resource: Json) -> str:
    return f"{resource['resourceType']}/{resource['id']}/_history/{resource['meta']['versionId']}"


def _instrument(method: Json) -> Json:
    """By identifier, since the Questionnaire may be on no server that the Provenance is sent to."""
    coding = method.get("coding", [{}])[0]
    if "system" not in coding or "code" not in coding:
        return {"display": method["text"]}
    value = coding["code"] + (f"|{coding['version']}" if "version" in coding else "")
    return {"identifier": {"system": coding["system"], "value": value}, "display": method["text"]}
