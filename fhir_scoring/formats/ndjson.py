"""NDJSON: one FHIR resource to a line."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from io import BytesIO
from itertools import islice

import orjson

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError
from fhir_scoring.formats.blocks import BLOCK, in_utf8, peek
from fhir_scoring.formats.fhir_json import read_json, with_every_digit

MEDIA_TYPES = ("application/fhir+ndjson", "application/ndjson", "application/x-ndjson")
LONGEST_LINE = 8 * 1024 * 1024
_MOST_LINES = 1000
"""In one chunk, since what is said of a short line can be far longer than the line."""


@dataclass(frozen=True, slots=True)
class Chunk:
    """Whole lines."""

    first: int
    texts: list[bytes]
    fault: FhirError | None = None
    """Why line `first` could not be had. There are no texts then."""
    is_last: bool = False
    """Whether that fault ended the input."""

    def lines(self) -> Iterator[tuple[int, bytes]]:
        """Each with its number, blank ones too."""
        return enumerate(self.texts, self.first)


def chunks_of(blocks: Iterable[bytes], charset: str | None = None) -> Iterator[Chunk]:
    """A line that is too long, or a fault that ends the input early, is a chunk with a `fault`."""
    number, pending, skipping = 1, b"", False
    try:
        for block in _with_line_feeds(in_utf8(blocks, charset)):
            end = block.find(b"\n")
            if not skipping and len(pending) + (len(block) if end < 0 else end) > LONGEST_LINE:
                message = f"The line is longer than {LONGEST_LINE:,} bytes. Put one response on each line."
                yield Chunk(number, [], FhirError.of(413, "too-long", message, "Resource"))
                number, pending, skipping = number + 1, b"", True
            if skipping:
                block, skipping = (b"", True) if end < 0 else (block[end + 1 :], False)
            lines = split_lines(block) or [b""]
            lines[0] = pending + lines[0]
            pending = b"" if lines[-1].endswith(b"\n") else lines.pop()
            for start in range(0, len(lines), _MOST_LINES):
                yield Chunk(number + start, lines[start : start + _MOST_LINES])
            number += len(lines)
    except FhirError as error:
        yield Chunk(number, [], error, is_last=True)
    else:
        if pending:
            yield Chunk(number, [pending])


def split_lines(data: bytes) -> list[bytes]:
    """Each with its line feed. Several times quicker than `splitlines`, which also ends one at a return."""
    return BytesIO(data).readlines()


def _with_line_feeds(blocks: Iterable[bytes]) -> Iterator[bytes]:
    first, blocks = peek(blocks, BLOCK)
    if b"\n" not in first and b"\r" in first[:-1]:
        return (block.replace(b"\r", b"\n") for block in blocks)
    return blocks


def resources_in(chunks: Iterable[Chunk]) -> Iterator[tuple[int, Json | FhirError]]:
    """What each line that is not blank holds, after its number."""
    for chunk in chunks:
        if chunk.fault:
            yield chunk.first, chunk.fault
        yield from ((number, read_line(line)) for number, line in chunk.lines() if not line.isspace())


def read_line(line: bytes) -> Json | FhirError:
    try:
        return read_json(line.rstrip(b"\r\n"))
    except FhirError as error:
        issues = (replace(one, message=one.message.replace("line 1, ", "", 1)) for one in error.issues)
        return FhirError(error.status, issues)


def is_ndjson(start: bytes, *, named_so: bool = False) -> bool:
    """From the first bytes, in UTF-8. One damaged line among the first does not hide it."""
    lines = list(islice(filter(None, map(bytes.strip, start.splitlines())), 3))
    if not lines or lines[0] in (b"{", b"["):
        return False
    if named_so:
        return any(line.startswith(b"{") for line in lines)
    opens_each = all(line.startswith(b"{") for line in lines)
    return len(lines) > 1 and any(map(_is_resource, lines if opens_each else lines[:1]))


def _is_resource(line: bytes) -> bool:
    try:
        return line.startswith(b"{") and "resourceType" in orjson.loads(line)
    except ValueError:
        return False


def write_lines(resources: Iterable[Json]) -> bytes:
    return b"".join([orjson.dumps(each, with_every_digit, orjson.OPT_APPEND_NEWLINE) for each in resources])
