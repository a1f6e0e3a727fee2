"""The files that a command was given, and standard input."""

import os
import stat
import sys
from collections.abc import Callable, Iterator
from contextlib import nullcontext
from functools import partial
from pathlib import Path

from fhir_scoring.fhir.outcome import FhirError
from fhir_scoring.formats import ndjson
from fhir_scoring.formats.blocks import BLOCK, bounded, peek, unzipped
from fhir_scoring.formats.files import LONGEST_START, starts_as_ndjson

_LARGEST_UNZIPPED = 1024**3


class Source:
    """A `formats.files.File`, gzipped or not."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.origin = "standard input" if name == "-" else name.encode(errors="replace").decode()
        self.plain_name = name[:-3] if name.lower().endswith(".gz") else name
        self.path = None if name == "-" else Path(name)
        self.size = _size(name)
        """None for a pipe, which can be read only once."""
        self.on_read: Callable[[int], None] = lambda size: None
        self._start = sys.stdin.buffer.tell() if name == "-" and self.size is not None else 0
        start, blocks = peek(self._unzipped(), BLOCK)
        if start.count(b"\n") < 2:
            start, blocks = peek(blocks, LONGEST_START)
        self._pipe = blocks if self.size is None else None
        self.is_ndjson = starts_as_ndjson(self.plain_name, start)

    def chunks(self) -> Iterator[ndjson.Chunk]:
        return ndjson.chunks_of(self._pipe or self._unzipped())

    def data(self) -> bytes:
        """All of it. Raises FhirError."""
        advice = "Split it, or save it as NDJSON, which may have any length."
        return b"".join(bounded(self._pipe or self._unzipped(), _LARGEST_UNZIPPED, advice))

    def _unzipped(self) -> Iterator[bytes]:
        yield from unzipped(self._blocks())

    def _blocks(self) -> Iterator[bytes]:
        try:
            with nullcontext(sys.stdin.buffer) if self.name == "-" else open(self.name, "rb") as file:
                if self.size is not None:
                    file.seek(self._start)
                for block in iter(partial(file.read, BLOCK), b""):
                    self.on_read(len(block))
                    yield block
        except OSError as error:
            raise FhirError.of(
                400, "exception", f"It cannot be read: {error.strerror}.", "Resource"
            ) from None


def _size(name: str) -> int | None:
    try:
        status = os.stat(sys.stdin.buffer.fileno() if name == "-" else name)
    except OSError:
        return None
    return status.st_size if stat.S_ISREG(status.st_mode) else None
