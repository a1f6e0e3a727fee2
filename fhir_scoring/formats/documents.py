"""Several documents, such as files or NDJSON lines, that together make one request."""

import orjson

from fhir_scoring.fhir import Json
from fhir_scoring.scoring.bundle_references import References
from fhir_scoring.scoring.library import Definition
from fhir_scoring.scoring.request import Request, Sent
from fhir_scoring.scoring.results import Key, Result, digest


def request_in(document: Json, origin: str) -> Request:
    """With the references to its own entries resolved."""
    request = Request()
    request.add(document, origin=origin)
    request.bind_references()
    return request


def with_references_resolved(sent: Sent, references: References) -> Result:
    """Not yet scored. Raises FhirError."""
    result = Result(sent.path, sent.response, Key("", ""), None, origin=sent.origin)
    references.resolve(result)
    return result


class Definitions:
    """Each once, however many documents repeat it."""

    def __init__(self) -> None:
        self.all: list[Definition] = []
        self._known: set[str] = set()

    def add(self, definitions: list[Definition]) -> list[Definition]:
        """Returns those that are new."""
        before = len(self.all)
        for definition in definitions:
            content = orjson.dumps(definition.resource, option=orjson.OPT_SORT_KEYS).decode()
            if (name := digest(definition.full_url, content)) not in self._known:
                self._known.add(name)
                self.all.append(definition)
        return self.all[before:]
