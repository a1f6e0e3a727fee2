"""HL7 v2: ORU^R01 to QuestionnaireResponses, and ACKs and scores back. Importing this costs nothing."""

import re
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError, Issue

if TYPE_CHECKING:
    from fhir_scoring.scoring.library import Library

# The usual separator, or any followed by encoding characters: a sheet's first column may be called MSH too.
_START = re.compile(rb"[\s\xef\xbb\xbf\xfe\xff]*(?:MSH|FHS|BHS)(?:\||([^\w\s])(?:(?!\1)[^\w\s]){2,5}\1)")


def is_hl7v2(data: bytes) -> bool:
    """Judged from the first bytes, in any encoding that a message may have."""
    return _START.match(data[:1024].replace(b"\0", b"")) is not None


def read_responses(
    data: bytes, library: "Library", warn: Callable[[str, Issue], None] = lambda place, issue: None
) -> Iterator[tuple[str, Json | FhirError]]:
    """Each OBR of a file, as a place such as "message 2, OBR 1" with its response or its error.

    `warn` gets what an ACK would have warned of, after its place.
    """
    from fhir_scoring.formats.hl7v2.files import read_file

    return read_file(data, library, warn)
