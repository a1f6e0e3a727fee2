"""Turns a chunk of lines into finished output. This is the loop that every response goes through."""

import gc
import pickle
from dataclasses import dataclass, field, replace
from zlib import crc32

import orjson

from fhir_scoring.cli.rendering import for_standard_error, render
from fhir_scoring.fhir import RESPONSE, Json
from fhir_scoring.fhir.outcome import FhirError, Issue
from fhir_scoring.formats.inputs import Inputs
from fhir_scoring.formats.ndjson import Chunk, read_line, write_lines
from fhir_scoring.formats.recurring_items import ResponseParser
from fhir_scoring.scoring import Options, Scorer, combine_results, dram
from fhir_scoring.scoring.doubts import is_nobodys_part
from fhir_scoring.scoring.library import Definition
from fhir_scoring.scoring.report import report
from fhir_scoring.scoring.request import Request, Sent
from fhir_scoring.scoring.results import Result, Scored
from fhir_scoring.scoring.scorer import sink_transactions

Entry = tuple[int, str, str, str | None, int, int, str, str]
"""An accepted response: index in `outputs`, key and key system, subject, checksum, version, origin, path."""


@dataclass(frozen=True, slots=True)
class Context:
    """What the rest of the input means for some of its responses."""

    options: Options
    definitions: list[Definition]
    """Only ever grows."""
    others: list[tuple[str, Json]]


@dataclass(slots=True)
class Piece:
    outputs: list[bytes] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)
    parts: dict[int, tuple[str, bytes]] = field(default_factory=dict)
    """By index, the subject and pickled result of each that a total or a class may need."""
    messages: dict[int, list[Issue]] = field(default_factory=dict)
    """By index, for standard error."""
    refused: int = 0
    has_unread_input: bool = False
    has_nobodys_part: bool = False


class PieceMaker:
    def __init__(self, output: str, is_terminal: bool, is_to_file: bool) -> None:
        self._output, self._is_terminal, self._is_to_file = output, is_terminal, is_to_file
        self._plain: tuple[tuple[Options, int], Scorer] | None = None
        self._parser = ResponseParser()

    def fresh(self) -> "PieceMaker":
        """Without compiled forms, which cannot be sent to another process."""
        return PieceMaker(self._output, self._is_terminal, self._is_to_file)

    def of_lines(self, chunk: Chunk, origin: str, context: Context) -> Piece:
        # Parsed lines are thousands of short-lived containers, which would set the collector off for nothing.
        gc.disable()
        try:
            return self._of_lines(chunk, origin, self._scorer(context))
        finally:
            gc.enable()

    def of_inputs(self, inputs: Inputs, context: Context) -> Piece:
        piece = Piece()
        self._add_inputs(piece, inputs, self._scorer(context))
        return piece

    def render(self, scored: Scored) -> bytes:
        return render(scored, self._output, is_terminal=self._is_terminal)

    def reports(self, scored: Scored) -> bytes:
        totals = scored.combined if self._output == "ndjson" else ()
        return write_lines(report(total, scored.results) for total in totals)

    def messages(self, issues: list[Issue]) -> list[Issue]:
        return for_standard_error(issues, self._output, is_to_file=self._is_to_file)

    def _scorer(self, context: Context) -> Scorer:
        if context.others:
            request = Request(definitions=context.definitions, others=context.others)
            return Scorer(request, options=context.options)
        state = context.options, len(context.definitions)
        if self._plain is None or self._plain[0] != state:
            request = Request(definitions=list(context.definitions))
            self._plain = state, Scorer(request, options=context.options)
        return self._plain[1]

    def _of_lines(self, chunk: Chunk, origin: str, scorer: Scorer) -> Piece:
        piece = Piece()
        if chunk.fault:
            self._add_document(piece, chunk.fault, f"{origin}, line {chunk.first}", scorer)
        for number, line in chunk.lines():
            place = f"{origin}, line {number}"
            # Depth is not measured here, as that would cost a tenth of the time. A line that proves too
            # deep to score or write is read again below, with every check.
            try:
                resource = self._parser.parse(line)
                if type(resource) is dict and resource.get("resourceType") == RESPONSE:
                    result = scorer.score(Sent(resource, RESPONSE, place))
                    if result.issues:
                        result.issues = [issue.within(place) for issue in result.issues]
                    self._add(piece, result, crc32(line.rstrip()))
                    continue
            except (orjson.JSONDecodeError, orjson.JSONEncodeError, RecursionError):
                pass
            if not line.isspace():
                self._add_document(piece, read_line(line), place, scorer)
        return piece

    def _add_document(self, piece: Piece, document: Json | FhirError, place: str, scorer: Scorer) -> None:
        inputs = Inputs()
        inputs.add(document, place)
        self._add_inputs(piece, inputs, scorer)

    def _add_inputs(self, piece: Piece, inputs: Inputs, scorer: Scorer) -> None:
        request = inputs.request
        results = [scorer.score(sent) for sent in request.responses]
        sink_transactions(results, request)
        for sent, result in zip(request.responses, results, strict=True):
            inputs.locate(result)
            self._add(piece, result, crc32(orjson.dumps(sent.response)))
        if inputs.issues:
            piece.messages[len(piece.outputs)] = self.messages(inputs.issues)
            piece.outputs.append(self.render(Scored([], issues=inputs.issues)))
        piece.refused += inputs.unreadable
        piece.has_unread_input |= bool(inputs.unreadable)

    def _add(self, piece: Piece, result: Result, checksum: int) -> None:
        index, subject, key = len(piece.outputs), result.subject, result.key
        if result.part and not subject:
            combine_results(Scored([result]))  # which says that it can be in no total
        if self._output == "ndjson" and not result.issues and not result.extras:
            output = write_lines(result.observations)
        else:
            output = self.render(Scored([result]))
        if subject and (result.part or dram.concerns(result)):
            kept = replace(
                result, response={name: result.response.get(name) for name in ("status", "questionnaire")}
            )
            piece.parts[index] = subject, pickle.dumps(kept)
        piece.outputs.append(output)
        if result.issues:
            piece.messages[index] = self.messages(result.issues)
        if result.refused:
            piece.refused += 1
            piece.has_nobodys_part |= is_nobodys_part(result)
        else:
            piece.entries.append(
                (index, key.value, key.system, subject, checksum, result.version, result.origin, result.path)
            )
