"""Scores a command's files and writes the results."""

import sys
from collections.abc import Generator, Sequence
from contextlib import closing
from itertools import chain

from fhir_scoring.cli.destination import opened
from fhir_scoring.cli.rendering import STREAMED, for_standard_error, render, write_pieces
from fhir_scoring.cli.score_order import Count, Order
from fhir_scoring.cli.sources import Source
from fhir_scoring.cli.terminal import print_issues, say
from fhir_scoring.cli.worksheets import write_worksheets
from fhir_scoring.fhir.outcome import FhirError
from fhir_scoring.formats.fhir_json import write_json
from fhir_scoring.formats.files import read_files
from fhir_scoring.formats.inputs import Inputs
from fhir_scoring.scoring import Options, score_all
from fhir_scoring.scoring.request import nothing_to_score
from fhir_scoring.scoring.results import Scored


def run(names: Sequence[str], order: Order) -> int:
    """The exit status."""
    sources, count = [Source(name) for name in dict.fromkeys(names)], Count()
    is_streamed = order.output in STREAMED and any(source.is_ndjson for source in sources)
    if is_streamed:
        from fhir_scoring.cli.stream.flow import stream
    try:
        pieces = (stream if is_streamed else _at_once)(sources, order, count)
        with closing(pieces), opened(order.path) as file:
            # Input that is refused as a whole is known to be so before even a heading is written.
            write_pieces(chain([next(pieces, b"")], pieces), order.output, file)
            if order.path and not count.scored:
                message = f"Nothing was scored, so {order.path} is not written."
                raise FhirError.of(422, "processing", message, "Resource")
            if order.output == "table":
                file.write(f"{count}\n".encode())
    except FhirError as error:
        if order.path is None:
            sys.stdout.buffer.write(_outcome(error, order.output))
        print_issues(error.issues, err=True)
        return 1
    if order.output != "table" or order.path or (is_streamed and not order.is_to_terminal):
        say(str(count), err=True)
    return int(count.refused > 0)


def score_inputs(inputs: Inputs) -> Scored:
    if not inputs.request.responses:
        raise FhirError(
            422, [*inputs.issues, *(() if inputs.unreadable else nothing_to_score("Resource").issues)]
        )
    scored = score_all(inputs.request, options=Options.from_parameters(inputs.parameters))
    for result in scored.results:
        inputs.locate(result)
    scored.issues += inputs.issues
    scored.raise_if_refused()
    inputs.combine(scored)
    return scored


def _at_once(sources: Sequence[Source], order: Order, count: Count) -> Generator[bytes, None, None]:
    inputs = read_files(sources, order.sheet)
    inputs.parameters |= order.parameters
    scored = score_inputs(inputs)
    count.scored = sum(not result.refused for result in scored.results)
    count.refused = len(scored.results) - count.scored + inputs.unreadable
    yield render(scored, order.output, is_terminal=order.is_to_terminal)
    issues = [*(issue for result in scored.results for issue in result.issues), *scored.issues]
    print_issues(for_standard_error(issues, order.output, is_to_file=order.path is not None), err=True)
    if order.worksheets:
        write_worksheets(scored, order.worksheets)


def _outcome(error: FhirError, output: str) -> bytes:
    if output == "xml":
        from fhir_scoring.formats.fhir_xml import write_xml

        return write_xml(error.outcome(), pretty=True)
    if output in ("fhir", "ndjson"):
        return write_json(error.outcome(), pretty=output == "fhir").rstrip() + b"\n"
    return b""
