"""Checks a ConceptMap on its way into the store."""

from dataclasses import replace

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.elements import objects
from fhir_scoring.fhir.outcome import FhirError, quote
from fhir_scoring.instruments import catalogue
from fhir_scoring.instruments.fields import suggestion
from fhir_scoring.scoring.library import Definition, Library, built_in_id
from fhir_scoring.scoring.mapping import target_of
from fhir_scoring.server.validation import PUBLICATION, check_code
from fhir_scoring.terminology.concept_maps import EQUIVALENCES


def check_concept_map(concept_map: Json) -> None:
    """One onto an instrument of ours will steer scoring, so it is read now as scoring will read it."""
    _among(concept_map.get("status"), PUBLICATION, "ConceptMap.status")
    for first, group in enumerate(objects(concept_map, "group")):
        for second, element in enumerate(objects(group, "element")):
            for third, target in enumerate(objects(element, "target")):
                path = f"ConceptMap.group[{first}].element[{second}].target[{third}].equivalence"
                _among(target.get("equivalence"), EQUIVALENCES, path)
    form = target_of(concept_map).partition("|")[0]
    if built_in_id(form):
        try:
            Library([Definition(concept_map, "ConceptMap")]).riding_mapping()
        except FhirError as error:
            issues = (
                replace(each, expression=each.expression or "ConceptMap.target") for each in error.issues
            )
            raise FhirError(error.status, issues) from None
    elif form.startswith(urls.questionnaire_url("")):
        name = form.rpartition("/")[2]
        message = (
            f"We have no instrument {quote(name)}.{suggestion(name[:64], catalogue.ids()) or ' Correct it.'}"
        )
        raise FhirError.of(422, "not-found", message, "ConceptMap.target")


def _among(code: object, codes: tuple[str, ...], path: str) -> None:
    if issues := list(check_code(code, codes, path)):
        raise FhirError(422, issues)
