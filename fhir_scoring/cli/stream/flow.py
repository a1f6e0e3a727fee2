"""From the command's files to its output, piece by piece."""

import sqlite3
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing
from dataclasses import replace

import click
import orjson

from fhir_scoring.cli.score_order import Count, Order
from fhir_scoring.cli.sources import Source
from fhir_scoring.cli.stream.ledger import Ledger
from fhir_scoring.cli.stream.pieces import Context, Piece, PieceMaker
from fhir_scoring.cli.stream.progress import Progress
from fhir_scoring.cli.stream.repeats import settle
from fhir_scoring.cli.stream.spans import Span, Spans
from fhir_scoring.cli.stream.survey import Survey
from fhir_scoring.cli.stream.workers import Job, Workers
from fhir_scoring.cli.terminal import print_issues
from fhir_scoring.cli.worksheets import write_worksheets
from fhir_scoring.fhir.outcome import Issue
from fhir_scoring.formats.blocks import BLOCK
from fhir_scoring.formats.files import convert, read_fhir
from fhir_scoring.formats.inputs import Inputs
from fhir_scoring.formats.ndjson import Chunk
from fhir_scoring.scoring import Options, combine_results
from fhir_scoring.scoring.doubts import MAY_LACK_A_PART
from fhir_scoring.scoring.library import Library
from fhir_scoring.scoring.reply import current_totals
from fhir_scoring.scoring.request import nothing_to_score
from fhir_scoring.scoring.results import Scored

_NO_CONTEXT = Context(Options(), [], [])


def stream(sources: Sequence[Source], order: Order, count: Count) -> Generator[bytes, None, None]:
    """Raises FhirError if there is no response, or a definition or an option is malformed."""
    # Having once freed this much, glibc keeps its heap instead of mapping each chunk's pages anew.
    bytes(16 * BLOCK)
    maker = PieceMaker(order.output, order.is_to_terminal, order.path is not None)
    try:
        with closing(Ledger()) as ledger, closing(Workers(maker, order.workers)) as workers:
            yield from _Flow(order, ledger, maker, workers, count).outputs(sources)
    except sqlite3.OperationalError as error:
        message = f"A temporary file cannot be written: {error}. Set TMPDIR to a folder with more room."
        raise click.ClickException(message) from None


class _Flow:
    def __init__(
        self, order: Order, ledger: Ledger, maker: PieceMaker, workers: Workers, count: Count
    ) -> None:
        self._order, self._ledger, self._count = order, ledger, count
        self._survey = Survey(ledger, order.parameters)
        self._maker, self._workers = maker, workers
        self._spans: dict[Source, list[Span]] = {}

    def outputs(self, sources: Sequence[Source]) -> Iterator[bytes]:
        documents = {source: self._read_ahead(source) for source in sources}
        position, has_unread_input, has_nobodys_part = 0, False, False
        with closing(Progress(sources, self._count, is_wanted=not self._order.is_to_terminal)) as progress:
            for piece in self._workers.pieces(self._jobs(documents)):
                settle(piece, position, self._ledger, self._maker, self._count)
                position += len(piece.outputs)
                has_unread_input |= piece.has_unread_input
                has_nobodys_part |= piece.has_nobodys_part
                yield b"".join(piece.outputs)
                if messages := [issue for _, issues in sorted(piece.messages.items()) for issue in issues]:
                    progress.clear()
                    print_issues(messages, err=True)
                progress.show()
        if not self._count.scored and not self._count.refused:
            raise nothing_to_score("Resource")
        yield from self._combined(has_unread_input, has_nobodys_part)

    def _read_ahead(self, source: Source) -> Inputs | None:
        """What a file holds, unless it is NDJSON."""
        if not source.is_ndjson:
            inputs = read_fhir(source)
            inputs.is_one_document = False
            self._survey.read_inputs(inputs)
            return inputs
        spans = Spans(source)
        for chunk in () if source.size is None else source.chunks():
            self._survey.read_lines(chunk)
            if self._order.workers > 1:
                spans.add(chunk)
                self._workers.warm_up((Chunk(chunk.first, chunk.texts[:1]), "", _NO_CONTEXT))
        self._spans[source] = spans.all()
        return None

    def _jobs(self, documents: dict[Source, Inputs | None]) -> Iterator[Job | Piece]:
        survey = self._survey
        for source, inputs in documents.items():
            if inputs:
                convert(inputs, source, Library(survey.definitions.all), self._order.sheet)
                responses = orjson.dumps([sent.response for sent in inputs.request.responses])
                yield self._maker.of_inputs(inputs, survey.context_for(responses))
            elif self._spans[source] and not self._ledger.others:
                # With no Patients to find for its references, this process need not see a line again.
                context = survey.context_for()
                for span in self._spans[source]:
                    source.on_read(span.length)
                    yield span, source.origin, context
            else:
                for chunk in source.chunks():
                    if source.size is None:
                        survey.read_lines(chunk)
                    yield chunk, source.origin, survey.context_for(*chunk.texts)

    def _combined(self, has_unread_input: bool, has_nobodys_part: bool) -> Iterator[bytes]:
        """The totals and then the classes, as in a Bundle."""
        wants_report, is_in_doubt = self._survey.context_for().options.report, False
        for results in self._ledger.parts_by_subject():
            scored = Scored(results, has_unread_input=has_unread_input, has_nobodys_part=has_nobodys_part)
            combine_results(scored)
            totals = current_totals(scored)
            is_in_doubt |= MAY_LACK_A_PART in scored.issues or (has_nobodys_part and bool(totals))
            issues = [issue for issue in scored.issues if issue != MAY_LACK_A_PART]  # said once, at the end
            if classes := [found for found in scored.combined if found not in totals]:
                self._ledger.defer(self._maker.render(Scored([], combined=classes)))
            yield self._maker.render(Scored([], combined=totals)) + self._said(issues)
            if wants_report:
                yield self._maker.reports(replace(scored, combined=totals))
            if self._order.worksheets:
                write_worksheets(scored, self._order.worksheets)
        yield from self._ledger.deferred()
        if is_in_doubt:
            yield self._said([MAY_LACK_A_PART])

    def _said(self, issues: list[Issue]) -> bytes:
        print_issues(self._maker.messages(issues), err=True)
        return self._maker.render(Scored([], issues=issues))
