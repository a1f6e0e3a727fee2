"""Issues, and the exception that is an OperationOutcome."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, Self

from fhir_scoring.fhir import Json

Severity = Literal["error", "warning", "information"]

_QUOTE_LIMIT = 80


@dataclass(frozen=True, slots=True)
class Issue:
    """What is wrong and how to mend it (`message`), and where (`expression`)."""

    severity: Severity
    code: str
    message: str
    expression: str

    def within(self, origin: str) -> "Issue":
        """With the file or line that `expression` is a path in."""
        return Issue(self.severity, self.code, f"{origin}: {self.message}", self.expression)

    def to_json(self) -> Json:
        return {
            "severity": self.severity,
            "code": self.code,
            "details": {"text": self.message},
            "diagnostics": self.message,
            "expression": [self.expression],
        }


def operation_outcome(issues: Iterable[Issue]) -> Json:
    return {"resourceType": "OperationOutcome", "issue": [issue.to_json() for issue in issues]}


class FhirError(Exception):
    """A refusal, with the HTTP status that it has when it ends a request."""

    def __init__(self, status: int, issues: Iterable[Issue]) -> None:
        self.status = status
        self.issues = tuple(issues)
        super().__init__(status, self.issues)

    @classmethod
    def of(cls, status: int, code: str, message: str, expression: str) -> Self:
        return cls(status, [Issue("error", code, message, expression)])

    def outcome(self) -> Json:
        return operation_outcome(self.issues)

    def __str__(self) -> str:
        return "\n".join(f"{issue.expression}: {issue.message}" for issue in self.issues)


def quote(value: object) -> str:
    """A sender's value as it may stand in a message: quoted, short and free of control characters."""
    text = repr(value)
    return text if len(text) <= _QUOTE_LIMIT else text[: _QUOTE_LIMIT - 1] + "…"


def listed(names: Iterable[object], most: int = 12) -> str:
    """For a message, which a long list would swamp."""
    texts = [str(name) for name in names]
    more = len(texts) - most
    return ", ".join(texts[:most]) + (f" and {more:,} more" if more > 0 else "")
