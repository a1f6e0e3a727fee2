"""`fhir-scoring list`, `show` and `overlay-template`."""

import os
import sys
from pathlib import Path
from typing import TextIO

import click

from fhir_scoring.fhir import Json


def questionnaire_named(name: str) -> Json:
    found = _resource_named(name)
    if found["resourceType"] != "Questionnaire":
        raise click.UsageError(f"{name!r} is a site mapping. Name the instrument that it maps onto.")
    return found


def _resource_named(name: str) -> Json:
    """One of ours by id, or the build of a source file, which may be a site mapping."""
    from fhir_scoring.instruments import catalogue
    from fhir_scoring.instruments.fields import InstrumentError, suggestion

    if found := catalogue.questionnaire(name):
        return found
    if not os.path.isfile(name):
        hint = suggestion(name, catalogue.ids()) or " `fhir-scoring list` shows them."
        raise click.UsageError(f"{name!r} is neither an instrument nor a file.{hint}")
    try:
        return catalogue.build_file(Path(name))
    except InstrumentError as error:
        raise click.ClickException(str(error)) from None


@click.command("list")
def list_instruments() -> None:
    """List the instruments."""
    from fhir_scoring.cli.terminal import print_table
    from fhir_scoring.instruments import catalogue

    rows = [
        (found.id, found.version, found.title, ", ".join(found.scores)) for found in catalogue.summaries()
    ]
    print_table(("Id", "Version", "Title", "Scores"), rows)


@click.command("show")
@click.argument("instrument", metavar="ID|FILE")
@click.option("--format", "output", type=click.Choice(["table", "fhir"]), default="table", show_default=True)
def show(instrument: str, output: str) -> None:
    """Show an instrument's items, codes and scores, or its Questionnaire."""
    questionnaire = _resource_named(instrument)
    if output == "fhir" or questionnaire["resourceType"] != "Questionnaire":
        from fhir_scoring.formats.fhir_json import write_json

        sys.stdout.buffer.write(write_json(questionnaire, pretty=True))
    else:
        from fhir_scoring.cli.instrument_table import print_instrument

        print_instrument(questionnaire)


@click.command("overlay-template")
@click.argument("instrument", metavar="ID")
@click.option("--language", default="en", show_default=True, metavar="TAG", help="Such as es or pt-BR.")
@click.option(
    "--output",
    "-o",
    type=click.File("x", encoding="utf-8"),
    default="-",
    help="A new file to write, in place of standard output.",
)
def overlay_template(instrument: str, language: str, output: TextIO) -> None:
    """Write the file in which a site puts an instrument's official wording, or a translation."""
    from fhir_scoring.instruments import wording

    if not wording.LANGUAGE.fullmatch(language):
        raise click.BadParameter("must be a language tag such as es or pt-BR.", param_hint="--language")
    output.write(wording.template(questionnaire_named(instrument), language))
