"""A resend that arrives after the response has moved on. It must change nothing, like any other resend."""

from dataclasses import replace

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import Issue
from fhir_scoring.fhir.references import target_of
from fhir_scoring.scoring.results import Result
from fhir_scoring.store.interface import RETRACTED, Store
from fhir_scoring.store.versions import same_content, version_of

_STAGES = {"in-progress": 0, "stopped": 0, "completed": 1, "amended": 2, RETRACTED: 3}
_VERSIONS_AT_ONCE = 100


def is_late(store: Store, stored: Json, sent: Json) -> bool:
    """Only a status that goes back costs a look at the history."""
    if _STAGES[sent["status"]] >= _STAGES[stored["status"]]:
        return False
    before = version_of(stored)
    while versions := store.history(stored["resourceType"], stored["id"], _VERSIONS_AT_ONCE, before):
        if any(same_content(version, sent, ignoring=("meta",)) for version in versions):
            return True
        before = version_of(versions[-1])
    return False


def as_it_stands(store: Store, stored: Json, late: Result) -> Result:
    """The stored response and its Observations, in place of what was scored."""
    # Sent again as amended, an earlier amendment would be this same resend.
    how = "PUT it" if late.response["status"] == "amended" else "send it with the status amended, or PUT it"
    message = (
        f"This is an earlier version of a response that is now {stored['status']}, so nothing was changed. "
        f"To reinstate it, {how} to QuestionnaireResponse/{stored['id']}."
    )
    return replace(
        late,
        response=stored,
        observations=[each.resource for each in store.find("Observation", keys=[late.key.digest])],
        issues=[Issue("warning", "duplicate", message, f"{late.path}.status")],
        encounter=target_of(stored.get("encounter")),
        extras={},
        worksheet=None,
    )
