"""What is wrong with a message, and in which field."""

from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple, Self

from fhir_scoring.fhir.outcome import FhirError, Issue, Severity


class Condition(IntEnum):
    """HL7 table 0357, whose words the names spell."""

    MESSAGE_ACCEPTED = 0
    SEGMENT_SEQUENCE_ERROR = 100
    REQUIRED_FIELD_MISSING = 101
    DATA_TYPE_ERROR = 102
    TABLE_VALUE_NOT_FOUND = 103
    UNSUPPORTED_MESSAGE_TYPE = 200
    UNSUPPORTED_EVENT_CODE = 201
    UNSUPPORTED_PROCESSING_ID = 202
    UNSUPPORTED_VERSION_ID = 203
    UNKNOWN_KEY_IDENTIFIER = 204
    DUPLICATE_KEY_IDENTIFIER = 205
    APPLICATION_INTERNAL_ERROR = 207

    @property
    def is_unsupported(self) -> bool:
        """Whether the channel is at fault, and not the message's content."""
        return Condition.UNSUPPORTED_MESSAGE_TYPE <= self <= Condition.UNSUPPORTED_VERSION_ID


_ISSUE_CODES = {
    "structure": Condition.SEGMENT_SEQUENCE_ERROR,
    "required": Condition.REQUIRED_FIELD_MISSING,
    "value": Condition.DATA_TYPE_ERROR,
    "code-invalid": Condition.TABLE_VALUE_NOT_FOUND,
    "not-found": Condition.TABLE_VALUE_NOT_FOUND,
    "conflict": Condition.DUPLICATE_KEY_IDENTIFIER,
}


class Place(NamedTuple):
    segment: str = "MSH"
    sequence: int = 1
    """Among the message's segments of that name, whatever their set ids say."""
    field: int = 0

    def __str__(self) -> str:
        return f"{self.segment}[{self.sequence}]" + (f"-{self.field}" if self.field else "")


@dataclass(frozen=True, slots=True)
class Fault:
    condition: Condition
    text: str
    place: Place
    severity: Severity = "error"

    @classmethod
    def warning(cls, text: str, place: Place) -> Self:
        return cls(Condition.MESSAGE_ACCEPTED, text, place, "warning")

    @classmethod
    def of_issue(cls, issue: Issue, place: Place) -> Self:
        condition = _ISSUE_CODES.get(issue.code, Condition.DATA_TYPE_ERROR)
        failed = issue.severity == "error"
        return cls(condition if failed else Condition.MESSAGE_ACCEPTED, issue.message, place, issue.severity)

    def issue(self) -> Issue:
        code = next((code for code, known in _ISSUE_CODES.items() if known is self.condition), "processing")
        return Issue(self.severity, code, self.text, str(self.place))


class Refusal(Exception):
    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = faults

    @classmethod
    def of(cls, condition: Condition, text: str, place: Place) -> Self:
        return cls(Fault(condition, text, place))

    def as_fhir(self) -> FhirError:
        return FhirError(422, [fault.issue() for fault in self.faults])
