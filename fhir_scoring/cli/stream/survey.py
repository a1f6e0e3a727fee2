"""Reads ahead for what is not a response: definitions, options, and the Patients that references name."""

import re
from contextlib import suppress
from urllib.parse import unquote

import orjson

from fhir_scoring.cli.stream.ledger import Ledger
from fhir_scoring.cli.stream.pieces import Context
from fhir_scoring.fhir import Json
from fhir_scoring.formats.documents import Definitions
from fhir_scoring.formats.inputs import Inputs
from fhir_scoring.formats.ndjson import Chunk, read_line
from fhir_scoring.scoring import Options
from fhir_scoring.scoring.library import Library

_USUAL_STARTS = (b'{"resourceType":"QuestionnaireResponse"', b'{"resourceType": "QuestionnaireResponse"')
_A_RESPONSE = re.compile(rb'"resourceType"\s*:\s*"QuestionnaireResponse"')
_REFERENCE = re.compile(rb'"reference"\s*:\s*("(?:[^"\\]|\\.)*+")')


class Survey:
    def __init__(self, ledger: Ledger, asked: dict[str, str]) -> None:
        self.definitions = Definitions()
        self._ledger = ledger
        self._asked = asked
        self._parameters: dict[str, str] = {}

    def read_lines(self, chunk: Chunk) -> None:
        """Lines that cannot be read are reported when their turn comes to be scored."""
        for line in chunk.texts:
            if line.startswith(_USUAL_STARTS) or line.isspace():
                continue
            if line.count(b'"resourceType"') != 1 or not _A_RESPONSE.search(line):
                inputs = Inputs()
                inputs.add(read_line(line), "")
                self.read_inputs(inputs)

    def read_inputs(self, inputs: Inputs) -> None:
        """Raises FhirError if a definition is malformed."""
        Library(self.definitions.add(inputs.request.definitions))
        self._parameters |= inputs.parameters
        for url, resource in inputs.request.others:
            named: Json = {
                name: resource[name] for name in ("resourceType", "id", "identifier") if name in resource
            }
            self._ledger.keep_other([url, *_identifier_values(resource)], (url, named))

    def context_for(self, *texts: bytes) -> Context:
        """For the responses in some JSON."""
        others = self._ledger.others_named(_names_referred_to(b"".join(texts))) if self._ledger.others else []
        return Context(Options.from_parameters(self._parameters | self._asked), self.definitions.all, others)


def _identifier_values(resource: Json) -> list[str]:
    listed = resource.get("identifier")
    found = listed if isinstance(listed, list) else [listed]
    return [one["value"] for one in found if isinstance(one, dict) and isinstance(one.get("value"), str)]


def _names_referred_to(data: bytes) -> set[str]:
    """Each fullUrl and identifier value that may be meant. The engine does the matching."""
    names = set()
    for quoted in set(_REFERENCE.findall(data)):
        with suppress(orjson.JSONDecodeError):
            literal = orjson.loads(quoted)
            if "?" in literal:
                names |= {unquote(one.partition("=")[2]).rpartition("|")[2] for one in literal.split("&")}
            elif literal.startswith("urn:"):
                names.add(literal)
    return names
