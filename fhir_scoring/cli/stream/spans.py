"""Where a plain file's chunks lie, so that a worker can read its own instead of being sent them."""

import os
from contextlib import suppress
from dataclasses import dataclass

import click

from fhir_scoring.cli.sources import Source
from fhir_scoring.cli.terminal import plain
from fhir_scoring.formats.ndjson import Chunk, split_lines


@dataclass(frozen=True, slots=True)
class Span:
    path: str
    inode: int
    start: int
    length: int
    first: int
    """The number of its first line."""

    def read(self) -> Chunk:
        try:
            with open(self.path, "rb", buffering=0) as file:
                file.seek(self.start)
                data = file.read(self.length)
                if len(data) == self.length and os.fstat(file.fileno()).st_ino == self.inode:
                    return Chunk(self.first, split_lines(data))
            cause = "it was replaced or cut short"
        except OSError as error:
            cause = str(error.strerror)
        message = f"{self.path} cannot be read from line {self.first} on: {cause}. Score it again."
        raise click.ClickException(plain(message))


class Spans:
    """Gathers a source's spans while it is read through once."""

    def __init__(self, source: Source) -> None:
        self._size, self._end = source.size, 0
        self._spans: list[Span] = []
        self._file: tuple[str, int] | None = None
        with suppress(OSError):
            if source.path:
                # Another process may have another /dev/stdin.
                self._file = os.path.realpath(source.path), source.path.stat().st_ino

    def add(self, chunk: Chunk) -> None:
        if self._file:
            span = Span(*self._file, self._end, sum(map(len, chunk.texts)), chunk.first)
            # What is unzipped or decoded differs from the file at its very start.
            if chunk.fault or not (self._spans or _reads_as(span, chunk)):
                self._file = None
            self._spans.append(span)
            self._end += span.length

    def all(self) -> list[Span]:
        """None at all, unless they give exactly the chunks that were added."""
        return self._spans if self._file and self._end == self._size else []


def _reads_as(span: Span, chunk: Chunk) -> bool:
    with suppress(click.ClickException):
        return span.read() == chunk
    return False
