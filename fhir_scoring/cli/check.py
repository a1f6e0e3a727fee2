"""`fhir-scoring check`."""

from collections.abc import Callable
from pathlib import Path

import click

from fhir_scoring.fhir import Json


@click.command("check")
@click.argument(
    "files",
    metavar="FILE...",
    nargs=-1,
    required=True,
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
)
def check(files: tuple[Path, ...]) -> None:
    """Check instrument sources, Questionnaires or site mappings. Exits 1 if one cannot be used."""
    usable = [_is_usable(path) for path in files]
    raise SystemExit(int(not all(usable)))


def _is_usable(path: Path) -> bool:
    from fhir_scoring.cli.terminal import print_issues, say
    from fhir_scoring.fhir.outcome import FhirError
    from fhir_scoring.formats.fhir_json import read_json
    from fhir_scoring.formats.fhir_xml import read_xml
    from fhir_scoring.instruments import catalogue
    from fhir_scoring.instruments.describe import icf_of
    from fhir_scoring.instruments.fields import InstrumentError
    from fhir_scoring.instruments.walk import all_items
    from fhir_scoring.scoring import check_questionnaire
    from fhir_scoring.scoring.library import Definition, Library
    from fhir_scoring.terminology import icf

    read: Callable[[bytes], Json] | None = {".json": read_json, ".xml": read_xml}.get(path.suffix.lower())
    try:
        questionnaire = read(path.read_bytes()) if read else catalogue.build_file(path)
        if questionnaire.get("resourceType") == "ConceptMap":
            if Library([Definition(questionnaire, "ConceptMap")]).riding_mapping() is None:
                raise FhirError.of(
                    422, "invalid", "Its target is none of our instruments. Name one.", "ConceptMap"
                )
            say(f"{path}: a usable mapping.")
            return True
        if questionnaire.get("resourceType") != "Questionnaire":
            raise FhirError.of(
                422, "invalid", "This is no Questionnaire. Give one, or an instrument source.", "Resource"
            )
        warnings = check_questionnaire(questionnaire)
    except InstrumentError as error:
        say(f"error: {error}", colour="red", err=True)
        return False
    except FhirError as error:
        print_issues([issue.within(str(path)) for issue in error.issues], err=True)
        return False
    print_issues([issue.within(str(path)) for issue in warnings], err=True)
    items = list(all_items(questionnaire))
    unknown = {code for item in items if not read for code in icf_of(item).split()} - icf.fragment().keys()
    if unknown:
        say(
            f"warning: {path}: not in our ICF fragment, so not checked: {', '.join(sorted(unknown))}",
            colour="yellow",
            err=True,
        )
    say(f"{path}: usable, with {len(items)} items.")
    return True
