"""`Patient/{id}/$change`."""

from fhir_scoring.fhir import urls
from fhir_scoring.scoring.change import change_parameters, changes, with_whole_totals
from fhir_scoring.scoring.library import Library
from fhir_scoring.server.exchange import Reply, Request
from fhir_scoring.server.operations.patient import PERIOD, inputs, observations_of, patient_routes
from fhir_scoring.server.routes import Operation, OperationParameter
from fhir_scoring.server.scoring import stored_definitions

_PARTS = (
    ("subject", "Reference", "The patient."),
    ("code", "CodeableConcept", "The score."),
    ("method", "CodeableConcept", "Its instrument."),
    ("side", "CodeableConcept", "Its side or site, where one applies."),
    ("results", "integer", "How many final, dated results with a value there are."),
    ("baseline", "Quantity", "The first of them."),
    ("baseline-date", "dateTime", "Its date."),
    ("baseline-observation", "Reference", "Its Observation."),
    ("latest", "Quantity", "The last of them."),
    ("latest-date", "dateTime", "Its date."),
    ("latest-observation", "Reference", "Its Observation."),
    ("difference", "Quantity", "Latest less baseline, if there are two results."),
    ("direction", "code", "better, worse or unchanged; higher or lower where the score has no better end."),
    ("threshold", "Quantity", "The minimal detectable change, if one is published."),
    ("threshold-source", "string", "Where it was published."),
    ("detectable", "boolean", "Whether the difference is at least the threshold."),
)
CHANGE = Operation(
    "change",
    "Change over time",
    "Compares the first and the latest stored result of each of a patient's scores and sides.",
    (
        OperationParameter(
            "instrument", "in", "string", "Only this instrument: our id, or another form's url."
        ),
        *PERIOD,
        OperationParameter(
            "change",
            "out",
            None,
            "One score and side.",
            max="*",
            parts=(
                *(OperationParameter(name, "out", kind, about) for name, kind, about in _PARTS),
                OperationParameter("note", "out", "string", "What limits the comparison.", max="*"),
            ),
        ),
        OperationParameter("note", "out", "string", "Given when there is nothing to compare."),
    ),
)
_SEARCH = {"instrument": ("method", ""), "from": ("date", "ge"), "to": ("date", "le")}


def change(request: Request) -> Reply:
    given = inputs(request, CHANGE)
    search = [
        (name, prefix + given[parameter])
        for parameter, (name, prefix) in _SEARCH.items()
        if parameter in given
    ]
    impairments = (
        observations_of(request, [("category", f"{urls.CATEGORY_CODES}|impairment")]) if search else None
    )
    observations = with_whole_totals(observations_of(request, search), impairments)
    with stored_definitions(request.store) as stored:
        return Reply(change_parameters(changes(observations, Library(stored=stored))))


ROUTES = patient_routes(CHANGE, change)
