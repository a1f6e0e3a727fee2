"""An operation's inputs, from its Parameters body and its query."""

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError
from fhir_scoring.scoring.request import parameter_values
from fhir_scoring.server.exchange import Request

_PATH = "Parameters.parameter"


def parameters_in(request: Request) -> list[tuple[Json, str]]:
    """Each parameter with its path; none without a body. A body that is no Parameters is refused."""
    if request.body is None:
        return []
    return with_paths(request.resource("Parameters").get("parameter", []), _PATH)


def with_paths(listed: object, path: str) -> list[tuple[Json, str]]:
    """The parameters, or the parts of one, that stand at `path`."""
    if not isinstance(listed, list):
        raise FhirError.of(400, "structure", "This must be an array of objects. Put it in [ ].", path)
    found = [(each, f"{path}[{number}]") for number, each in enumerate(listed)]
    for each, here in found:
        if not isinstance(each, dict):
            raise FhirError.of(400, "structure", "A parameter must be an object. Mend or remove it.", here)
    return found


def unnamed(path: str) -> FhirError:
    return FhirError.of(400, "structure", "A parameter must have a name, as text. Give it one.", path)


def option_values(request: Request) -> dict[str, str]:
    """The primitive values of a Parameters body, under those of the query."""
    return parameter_values(request.body) | dict(request.query)


def input_values(request: Request, name: str) -> list[str | int | float]:
    """Every text or number given as `name`. One of another shape is refused, never dropped."""
    values: list[str | int | float] = [value for each, value in request.query if each == name]
    for each, path in parameters_in(request):
        if "name" not in each:
            raise unnamed(path)
        if each["name"] == name:
            given = [value for element, value in each.items() if element.startswith("value")]
            if len(given) != 1 or type(given[0]) not in (str, int, float):
                raise FhirError.of(400, "value", f"Give {name} one value, as text or a number.", path)
            values += given
    return values


def parameter(request: Request, *names: str) -> tuple[Json, str]:
    """The one parameter that has one of `names`, and its path. Empty if there is none."""
    found = [(each, path) for each, path in parameters_in(request) if each.get("name") in names]
    if len(found) > 1:
        raise FhirError.of(400, "value", f"Give {names[0]} only once.", found[1][1])
    return found[0] if found else ({}, _PATH)


def resource_in(given: Json, resource_type: str, path: str) -> Json:
    resource = given.get("resource")
    if not isinstance(resource, dict) or resource.get("resourceType") != resource_type:
        raise FhirError.of(400, "required", f"Give a {resource_type} as this parameter's resource.", path)
    return resource
