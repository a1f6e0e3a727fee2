"""FHIR's date and dateTime."""

import re
from datetime import UTC, datetime

_DATE_TIME = re.compile(
    r"[0-9]{4}(-[0-9]{2}(-[0-9]{2}(T[0-9]{2}:[0-9]{2}:[0-9]{2}(\.[0-9]{1,9})?(Z|[+-][0-9]{2}:[0-9]{2}))?)?)?"
)
EARLIEST = datetime.min.replace(tzinfo=UTC)


def start_of(text: str) -> datetime | None:
    """The first instant of a date or dateTime, reading a date as UTC; None if it is neither."""
    match = _DATE_TIME.fullmatch(text)
    if match is None:
        return None
    try:
        return datetime.fromisoformat(text if match[3] else (text + "-01-01")[:10] + "T00:00Z")
    except ValueError:
        return None
