"""`$combine`."""

from fhir_scoring.fhir.outcome import FhirError
from fhir_scoring.scoring import combine_parameters
from fhir_scoring.server.exchange import Reply, Request
from fhir_scoring.server.parameters import input_values
from fhir_scoring.server.routes import Operation, OperationParameter, Route

COMBINE = Operation(
    "combine",
    "Combine impairment percentages",
    "Combines impairment percentages into one, by the rule of a guideline. Stores nothing.",
    (
        OperationParameter("guideline", "in", "code", "in2001 or pria.", min=1),
        OperationParameter("value", "in", "decimal", "A percentage from 0 to 100.", min=1, max="*"),
        OperationParameter("combined", "out", "decimal", "The combined percentage.", min=1),
        OperationParameter(
            "final", "out", "decimal", "The percentage after the guideline's last rounding.", min=1
        ),
        OperationParameter("guideline", "out", "code", "The guideline that was applied.", min=1),
        OperationParameter("threshold-met", "out", "boolean", "Where the guideline has a benefit threshold."),
        OperationParameter("step", "out", "string", "Each step of the arithmetic.", max="*"),
        OperationParameter("note", "out", "string", "The edition, and who certifies.", min=1),
    ),
)


def combine(request: Request) -> Reply:
    guidelines = {str(value) for value in input_values(request, "guideline")}
    if len(guidelines) > 1:
        message = "Give one guideline: the values of two never mix."
        raise FhirError.of(400, "value", message, "http.guideline")
    return Reply(combine_parameters(next(iter(guidelines), None), input_values(request, "value")))


ROUTES = (
    Route("GET", "$combine", combine, "public", operation=COMBINE),
    Route("POST", "$combine", combine, "public", operation=COMBINE, body="resource"),
)
