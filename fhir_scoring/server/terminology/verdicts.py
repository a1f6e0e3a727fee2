"""What `$validate-code` says, on a CodeSystem or a ValueSet alike."""

from collections.abc import Sequence

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.elements import objects, text
from fhir_scoring.fhir.outcome import Issue, operation_outcome, quote
from fhir_scoring.server.exchange import Request
from fhir_scoring.server.terminology.inputs import Coding, Inputs
from fhir_scoring.server.terminology.overlays import overlaid_displays
from fhir_scoring.terminology.code_systems import Concept, Miss


def parameters(*parts: Json | None) -> Json:
    return {"resourceType": "Parameters", "parameter": [each for each in parts if each]}


def part(name: str, kind: str, value: object) -> Json | None:
    return None if value in (None, "", {}, []) else {"name": name, kind: value}


def verdict(request: Request, findings: Sequence[tuple[Coding, Concept | Miss]], inputs: Inputs) -> Json:
    """True if any of the codings is good."""
    judged = [(found, _fault(request, coding, found, inputs)) for coding, found in findings]
    valid = any(fault is None for _, fault in judged)
    shown = next((found for found, fault in judged if fault is None), judged[0][0])
    faults = [] if valid else [fault for _, fault in judged if fault]
    path = inputs.path("code", "coding", "codeableConcept")
    issues = [
        Issue("error", "code-invalid", fault.message, path)
        if fault.wrong
        else Issue("warning", "not-found", fault.message, path)
        for fault in faults
    ]
    remarks = [fault.message for fault in faults]
    if isinstance(shown, Concept) and shown.inactive:
        remarks.append(f"{quote(shown.code)} is inactive.")
    return parameters(
        part("result", "valueBoolean", valid),
        part("message", "valueString", " ".join(remarks)),
        part(
            "display",
            "valueString",
            shown.display_in(inputs.text("displayLanguage")) if isinstance(shown, Concept) else "",
        ),
        part("issues", "resource", operation_outcome(issues) if issues else None),
    )


def _fault(request: Request, coding: Coding, found: Concept | Miss, inputs: Inputs) -> Miss | None:
    if isinstance(found, Miss):
        return found
    if found.abstract and not inputs.one("abstract"):
        return Miss(
            f"{quote(found.code)} only groups other codes. Choose one of those, or pass abstract=true."
        )
    displays = [found.display, *(text(each, "value") for each in objects(found.source, "designation"))]
    if coding.display and coding.system.startswith(urls.BASE):
        displays += overlaid_displays(request.service.settings.wording).get((coding.system, found.code), ())
    if coding.display and found.display and _loosely(coding.display) not in map(_loosely, displays):
        return Miss(
            f"The display of {quote(found.code)} is {quote(found.display)}, not {quote(coding.display)}."
        )
    return None


def _loosely(display: str) -> list[str]:
    return display.casefold().split()
