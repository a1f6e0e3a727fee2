"""`fhir-scoring score`."""

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import click
from click.core import ParameterSource

from fhir_scoring.cli.destination import ending_quietly, refuse_to_overwrite
from fhir_scoring.cli.file_options import FILES, checked_mappings, mapping_option
from fhir_scoring.cli.sheet_options import sheet_options

if TYPE_CHECKING:
    from fhir_scoring.formats.tables import TableOptions

_BY_SUFFIX = {
    ".txt": "table",
    ".json": "fhir",
    ".xml": "xml",
    ".ndjson": "ndjson",
    ".jsonl": "ndjson",
    ".csv": "csv",
    ".xlsx": "xlsx",
}


@click.command("score")
@click.argument("files", metavar="FILE...", nargs=-1, required=True, type=FILES)
@click.option(
    "--format",
    "output",
    type=click.Choice(list(dict.fromkeys(_BY_SUFFIX.values()))),
    default="table",
    show_default=True,
    envvar="FHIR_SCORING_FORMAT",
    help="fhir and xml are the Bundle that $score returns; ndjson is its resources, one to a line.",
)
@click.option(
    "--output",
    "-o",
    "path",
    metavar="FILE",
    type=click.Path(dir_okay=False, allow_dash=True, path_type=Path),
    help="Write here, in the format that the suffix names. Add .gz to compress.",
)
@click.option(
    "--workers",
    metavar="N",
    type=click.IntRange(1, 256),
    default=1,
    show_default=True,
    help="Processes that score NDJSON.",
)
@mapping_option
@click.option("--explain", is_flag=True, help="Show each score's answers, points and steps.")
@click.option(
    "--norms", metavar="GROUP", default="", help="Place each score in this reference group, or in all."
)
@click.option(
    "--report", is_flag=True, help="Add a DiagnosticReport for each whole-person total to FHIR output."
)
@click.option(
    "--worksheets",
    metavar="FOLDER",
    type=click.Path(file_okay=False, path_type=Path),
    help="Write each whole-person total's printable worksheet here.",
)
@sheet_options
def score(
    files: tuple[str, ...],
    output: str,
    path: Path | None,
    workers: int,
    mappings: tuple[str, ...],
    explain: bool,
    norms: str,
    report: bool,
    worksheets: Path | None,
    sheet: "TableOptions",
) -> None:
    """Score responses, and store nothing.

    Each FILE is FHIR JSON, XML or NDJSON, HL7 v2, CSV or xlsx, gzipped or not; - is standard input. Give the
    Questionnaires, ValueSets, CodeSystems and instrument sources that they need as FILEs too. Exits 0 if all
    was scored, and 1 if anything was refused.
    """
    if path == Path("-"):
        path = None
    if path:
        refuse_to_overwrite(path, mappings + files)
        if click.get_current_context().get_parameter_source("output") != ParameterSource.COMMANDLINE:
            output = _format_of(path)
    elif output == "xlsx" and sys.stdout.isatty():
        raise click.UsageError("A workbook cannot be shown here. Add --output scores.xlsx.")
    asked = {"explain": "true" * explain, "norms": norms, "report": "true" * bool(report or worksheets)}
    parameters = {name: text for name, text in asked.items() if text}
    with ending_quietly(path):
        with _loading():
            from fhir_scoring.cli.score_order import Order
            from fhir_scoring.cli.score_run import run

        order = Order(output, path, parameters, sheet, worksheets, workers)
        raise SystemExit(run([*checked_mappings(mappings), *files], order))


@contextmanager
def _loading() -> Iterator[None]:
    """Modules last as long as the process, so the collector need not look through them, now or at exit."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


def _format_of(path: Path) -> str:
    suffix = Path(path.name.lower().removesuffix(".gz")).suffix
    if suffix not in _BY_SUFFIX:
        message = f"Add --format, or end the name in one of {', '.join(_BY_SUFFIX)}."
        raise click.BadParameter(message, param_hint="--output")
    return _BY_SUFFIX[suffix]
