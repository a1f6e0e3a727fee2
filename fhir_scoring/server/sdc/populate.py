"""SDC's `Questionnaire/$populate`: a blank response, with the form's own defaults."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import UTC, datetime

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.extensions import value_of
from fhir_scoring.fhir.outcome import FhirError, Issue, operation_outcome, quote
from fhir_scoring.fhir.shape import check_shape
from fhir_scoring.scoring.library import Library, built_in_id
from fhir_scoring.server.exchange import Reply, Request
from fhir_scoring.server.parameters import option_values, parameter, parameters_in, resource_in
from fhir_scoring.server.routes import Operation, reading_routes
from fhir_scoring.server.scoring import definitions_for
from fhir_scoring.server.validation import validate
from fhir_scoring.store.upstream.addresses import escaped

POPULATE = Operation(
    "populate",
    "Blank response",
    "A response with an item for each of the form's, its default answers and the subject. Stores nothing.",
    defined_at="http://hl7.org/fhir/uv/sdc/OperationDefinition/Questionnaire-populate",
)
# The last two are how earlier editions of SDC name a form.
_FORM_NAMES = ("questionnaire", "canonical", "questionnaireRef")
_FILLING = ("initialExpression", "itemPopulationContext", "observationLinkPeriod", "sourceQueries")


def populate(request: Request) -> Reply:
    issues: list[Issue] = []
    form = _form(request, issues)
    version = f"|{form['version']}" if "version" in form else ""
    canonical = f"{form['url']}{version}" if "url" in form else None
    elements = {
        "resourceType": "QuestionnaireResponse",
        "language": form.get("language"),
        "questionnaire": canonical or (f"Questionnaire/{form['id']}" if "id" in form else None),
        "status": "in-progress",
        "subject": _subject(request),
        "authored": datetime.now(UTC).isoformat(timespec="seconds"),
        "item": _blank_items(form),
    }
    response = {name: value for name, value in elements.items() if value}
    if errors := validate(response, "QuestionnaireResponse"):
        raise FhirError(400, errors)
    if option_values(request).get("local") == "true" or _has_context(request) or any(_asks_for_filling(form)):
        message = (
            "Nothing is filled in from a context or a record, only the form's defaults. Fill in the rest."
        )
        issues.append(Issue("warning", "not-supported", message, "QuestionnaireResponse.item"))
    out = [{"name": "response", "resource": response}]
    out += [{"name": "issues", "resource": operation_outcome(issues)}] if issues else []
    return Reply({"resourceType": "Parameters", "parameter": out})


def _form(request: Request, issues: list[Issue]) -> Json:
    if "id" in request.arguments:
        return _with_id(request, request.arguments["id"])
    given, path = parameter(request, *_FORM_NAMES)
    if "resource" in given:
        form = resource_in(given, "Questionnaire", path)
        if errors := validate({"status": "unknown"} | form, "Questionnaire", f"{path}.resource"):
            raise FhirError(422, errors)
        return form
    name = value_of(given) or request.parameter("questionnaire") or request.parameter("canonical")
    if isinstance(name, dict):
        name = name.get("reference")
    if isinstance(name, str):
        return _named(request, name.removeprefix(f"{request.base}/"), path if given else "http.url", issues)
    return _identified(request)


def _named(request: Request, name: str, path: str, issues: list[Issue]) -> Json:
    """The form by which a response that names it would be scored."""
    try:
        with definitions_for(request) as stored:
            found = Library(stored=stored, spend=request.budget.spend).form_for({"questionnaire": name}, path)
    except FhirError as error:
        unknown = all(issue.code == "not-found" for issue in error.issues)
        located = [replace(issue, expression=path) for issue in error.issues]
        raise FhirError(404 if unknown else error.status, located) from None
    form = found.form.questionnaire
    if found.mapping:
        # It is scored by our rule, but answered in the site's own items.
        url, _, version = name.partition("|")
        with definitions_for(request) as stored:
            own = stored("Questionnaire", url.removeprefix("Questionnaire/"))
        form = _only([each for each in own if version in ("", each.get("version"))], name, path)
    issues += [replace(remark, expression=path) for remark in found.remarks]
    return _worded(request, form)


def _with_id(request: Request, form_id: str) -> Json:
    if request.store.read("Questionnaire", form_id) is None:
        with definitions_for(request) as stored:
            for form in stored("Questionnaire", form_id):
                return form
    return _get(request, f"Questionnaire/{form_id}")


def _worded(request: Request, form: Json) -> Json:
    """Only our own have a wording. The id of one from upstream may be another form's here."""
    name = built_in_id(form.get("url", ""))
    return _get(request, f"Questionnaire/{name}") if name else form


def _identified(request: Request) -> Json:
    given, path = parameter(request, "identifier")
    token = request.parameter("identifier")
    if given:
        check_shape(identifier := given.get("valueIdentifier"), "Identifier", path)
        parts = [identifier[name] for name in ("system", "value") if name in identifier] if identifier else []
        token = "|".join(map(escaped, parts))
    if not token:
        message = (
            "Name the form in the parameter questionnaire or identifier, or use Questionnaire/{id}/$populate."
        )
        raise FhirError.of(400, "required", message, "Parameters.parameter")
    page = _get(request, "Questionnaire", ("identifier", token), ("_count", "2"))
    return _only([each["resource"] for each in page.get("entry", ())], token, path)


def _only(forms: list[Json], name: str, path: str) -> Json:
    if not forms:
        raise FhirError.of(
            404, "not-found", f"No Questionnaire is known as {quote(name)}. Store it first.", path
        )
    if len(forms) > 1:
        message = f"Several Questionnaires are known as {quote(name)}. Name one as url|version."
        raise FhirError.of(422, "multiple-matches", message, path)
    return forms[0]


def _get(request: Request, path: str, *query: tuple[str, str]) -> Json:
    """Through the service, so that a site's wording and the caller's language apply."""
    read = replace(request, method="GET", path=path, query=query, body=None)
    return request.service.handle(read).resource or {}


def _subject(request: Request) -> Json | None:
    given, path = parameter(request, "subject")
    subject = value_of(given) if given else request.parameter("subject")
    if isinstance(subject, str):
        return {"reference": subject}
    if given and "valueReference" not in given:
        raise FhirError.of(400, "value", "Give subject as a valueReference, such as Patient/id.", path)
    return subject


def _has_context(request: Request) -> bool:
    return any(each.get("name") == "context" for each, _ in parameters_in(request))


def _asks_for_filling(holder: Json) -> Iterator[bool]:
    yield any(str(each.get("url")).endswith(_FILLING) for each in holder.get("extension") or ())
    for item in holder.get("item") or ():
        yield from _asks_for_filling(item)


def _blank_items(holder: Json) -> list[Json]:
    return [_blank_item(item) for item in holder.get("item") or ()]


def _blank_item(item: Json) -> Json:
    blank = {name: item[name] for name in ("linkId", "definition", "text") if name in item}
    selected = [option for option in item.get("answerOption") or () if option.get("initialSelected")]
    answers = [
        {name: value for name, value in default.items() if name.startswith("value")}
        for default in (*(item.get("initial") or ()), *selected)
    ]
    children = _blank_items(item)
    if item["type"] == "group":
        return blank | ({"item": children} if children else {})
    if children:
        # FHIR nests the children of a question in its answers.
        answers = [answer | {"item": children} for answer in answers or [{}]]
    return blank | ({"answer": answers} if answers else {})


ROUTES = (
    *reading_routes("Questionnaire/$populate", populate, "Questionnaire", POPULATE),
    *reading_routes("Questionnaire/{id}/$populate", populate, "Questionnaire", POPULATE),
)
