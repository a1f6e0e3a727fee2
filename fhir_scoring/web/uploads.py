"""Pasted text and uploaded files, scored together."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from fhir_scoring.fhir.outcome import FhirError
from fhir_scoring.formats import ndjson
from fhir_scoring.formats.blocks import blocks_of
from fhir_scoring.formats.files import LONGEST_START, read_files, starts_as_ndjson
from fhir_scoring.formats.inputs import Allowance, TooMany
from fhir_scoring.formats.tables import TableOptions
from fhir_scoring.scoring import Options, score_all
from fhir_scoring.scoring.library import Stored
from fhir_scoring.scoring.request import nothing_to_score
from fhir_scoring.scoring.results import Scored

MOST_RESPONSES = 200


class _Upload:
    """A `formats.files.File`. It is never unzipped, so the limit on a request's body bounds it."""

    path: Path | None = None

    def __init__(self, name: str, data: bytes) -> None:
        self.origin = self.plain_name = name
        self.is_ndjson = starts_as_ndjson(name, data[:LONGEST_START])
        self._data = data

    def chunks(self) -> Iterator[ndjson.Chunk]:
        return ndjson.chunks_of(blocks_of(self._data))

    def data(self) -> bytes:
        return self._data


def score_uploads(files: Sequence[tuple[str, bytes]], options: TableOptions, stored: Stored) -> Scored:
    """Stores nothing. What could not be read is among the result's own issues."""
    allowance = Allowance(responses=MOST_RESPONSES, issues=MOST_RESPONSES)
    try:
        inputs = read_files([_Upload(*file) for file in files], options, stored, allowance)
    except TooMany:
        message = f"This page takes up to {MOST_RESPONSES} responses. For more, use `fhir-scoring score`."
        raise FhirError.of(413, "too-costly", message, "") from None
    scored = score_all(inputs.request, stored, Options(explain=True))
    for result in scored.results:
        inputs.locate(result, names_file=False)  # the page heads each result with its file
    if scored.atomic and any(result.refused for result in scored.results):
        for result in scored.results:
            if not result.refused:
                result.refuse("processing", "Another response of its transaction Bundle was refused.")
    else:
        inputs.combine(scored)
    scored.issues[:0] = inputs.issues or ([] if scored.results else nothing_to_score("").issues)
    return scored
