"""What the operations on one patient's stored results have in common."""

from collections.abc import Iterable

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError, quote
from fhir_scoring.fhir.references import ID
from fhir_scoring.server.content import RENDERING_PARAMETERS
from fhir_scoring.server.exchange import Request
from fhir_scoring.server.interactions.search import criteria_of
from fhir_scoring.server.parameters import option_values
from fhir_scoring.server.routes import Handler, Operation, OperationParameter, Route, reading_routes
from fhir_scoring.store.interface import RETRACTED
from fhir_scoring.store.search.query import Query

PERIOD = (
    OperationParameter("from", "in", "dateTime", "Only results from this date on."),
    OperationParameter("to", "in", "dateTime", "Only results up to this date."),
)


def patient_routes(
    operation: Operation, handler: Handler, *, renders_itself: bool = False
) -> tuple[Route, ...]:
    """They read the Observations of the patient in the path, and write nothing."""
    path = f"Patient/{{id}}/${operation.code}"
    return reading_routes(path, handler, "Patient", operation, renders_itself=renders_itself)


def inputs(request: Request, operation: Operation) -> dict[str, str]:
    """The operation's parameters. A mistyped one is refused, since ignoring it would change the answer."""
    known = [parameter.name for parameter in operation.parameters if parameter.use == "in"]
    values = option_values(request)
    if request.body is not None:
        request.resource("Parameters")
    for name in values:
        request.parameter(name)  # refuses two that disagree
        if name not in (*known, *RENDERING_PARAMETERS):
            message = (
                f"${operation.code} has no parameter {quote(name)}. It takes: {', '.join(known) or 'none'}."
            )
            raise FhirError.of(400, "not-supported", message, "http.url")
    return values


def subject_of(request: Request) -> str:
    patient = request.arguments["id"]
    if not ID.fullmatch(patient):
        raise FhirError.of(
            400, "value", f"{quote(patient)} is no FHIR id. Use the Patient's id.", "Patient.id"
        )
    return f"Patient/{patient}"


def observations_of(request: Request, search: Iterable[tuple[str, str]] = ()) -> list[Json]:
    """The patient's Observations that are not retracted and that match `search`."""
    pairs = [("subject", subject_of(request)), ("status:not", RETRACTED), *search]
    return request.store.search(
        Query("Observation", criteria_of("Observation", pairs, request.base))
    ).resources
