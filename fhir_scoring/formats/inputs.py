"""What several files hold together: one request, and what could not be read."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError, Issue
from fhir_scoring.formats.documents import request_in
from fhir_scoring.scoring import combine_results
from fhir_scoring.scoring.request import Request, parameter_values
from fhir_scoring.scoring.results import Result, Scored


class TooMany(Exception):
    """No FhirError, which would pass for one file's fault while the reading went on."""


@dataclass(slots=True)
class Allowance:
    """How many more of each may be read."""

    responses: int
    issues: int

    def take(self, *, responses: int = 0, issues: int = 0) -> None:
        self.responses -= responses
        self.issues -= issues
        if min(self.responses, self.issues) < 0:
            raise TooMany


@dataclass(slots=True)
class Inputs:
    request: Request = field(default_factory=Request)
    parameters: dict[str, str] = field(default_factory=dict)
    issues: list[Issue] = field(default_factory=list)
    """Of what could not be read, and of sheets as a whole. Each names its file."""
    unreadable: int = 0
    is_one_document: bool = False
    rows: dict[str, tuple[str, Callable[[Issue], Issue]]] = field(default_factory=dict)
    """By origin, a row's file, and what turns a path in its response into the row and column."""
    unconverted: bytes | None = None
    """A sheet or HL7 v2, which cannot be read until all the definitions are known."""
    allowance: Allowance | None = None

    def add(self, document: Json | FhirError, origin: str) -> None:
        if isinstance(document, FhirError):
            self.refuse(issue.within(origin) for issue in document.issues)
            return
        try:
            request = request_in(document, origin)
            self.parameters |= parameter_values(document)
        except FhirError as error:
            self.add(error, origin)
            return
        if self.allowance:
            self.allowance.take(responses=len(request.responses))
        self.request.extend(request)

    def remark(self, issue: Issue) -> None:
        if self.allowance:
            self.allowance.take(issues=1)
        self.issues.append(issue)

    def refuse(self, issues: Iterable[Issue]) -> None:
        for issue in issues:
            self.remark(issue)
        self.unreadable += 1

    def extend(self, other: "Inputs") -> None:
        self.request.extend(other.request)
        self.parameters |= other.parameters
        self.issues += other.issues
        self.unreadable += other.unreadable
        self.rows |= other.rows

    def locate(self, result: Result, *, names_file: bool = True) -> None:
        """Makes a result's issues name its file and line, or its row and column."""
        origin = result.origin
        if origin in self.rows:
            origin, in_row = self.rows[origin]
            result.issues = list(map(in_row, result.issues))
        if names_file and not self.is_one_document:
            result.issues = [issue.within(origin) for issue in result.issues]

    def combine(self, scored: Scored) -> None:
        """Adds the totals and classes, which anything that could not be read puts in doubt."""
        scored.has_unread_input = bool(self.unreadable)
        combine_results(scored)
