"""HL7's DTM and FHIR's dateTime."""

import re
from datetime import UTC, datetime, timedelta, tzinfo
from typing import NamedTuple

from fhir_scoring.fhir import dates
from fhir_scoring.fhir.outcome import quote
from fhir_scoring.formats.hl7v2.faults import Condition, Place, Refusal
from fhir_scoring.formats.hl7v2.syntax import Segment

_DTM = re.compile(
    r"((?:19|20)\d\d)(?:(\d\d)(?:(\d\d)(?:(\d\d)(?:(\d\d)(\d\d(?:\.\d{1,6})?)?)?)?)?)?"
    r"(Z|[+-](?:0\d|1[0-4])[0-5]\d)?",
    re.ASCII,
)
_STEPS = {8: timedelta(days=1), 10: timedelta(hours=1), 12: timedelta(minutes=1), 14: timedelta(seconds=1)}


class Span(NamedTuple):
    """All the instants that a time may mean: 1015 is any second of that minute."""

    start: datetime
    length: timedelta
    place: Place


def date_time(text: str, zone: tzinfo | None) -> str | None:
    """None for what is no time. FHIR has no time of day without a zone, so that gives the date alone."""
    iso = text[4:5] == "-" and dates.start_of(text)
    match = _DTM.fullmatch(text)
    if match is None:
        return text if iso else None
    year, month, day, hour, minute, second, offset = match.groups()
    date = "-".join(part for part in (year, month, day) if part)
    if hour is None:
        return date if dates.start_of(date) else None
    local = f"{date}T{hour}:{minute or '00'}:{second or '00'}"
    try:
        offset = offset or datetime.fromisoformat(local).replace(tzinfo=zone).strftime("%z")
    except ValueError:
        return None
    if not offset:
        return date
    full = local + ("Z" if offset in ("Z", "+0000", "-0000") else f"{offset[:3]}:{offset[3:5]}")
    return full if dates.start_of(full) else None


def time_in(segment: Segment, field: int, zone: tzinfo | None) -> str:
    """Empty if the field is. Raises Refusal."""
    text = segment.text(field)
    found = date_time(text, zone) if text else ""
    if found is None:
        words = f"{quote(text)} is no time. Write it as 20260131, or 202601310930+0100."
        raise Refusal.of(Condition.DATA_TYPE_ERROR, words, segment.at(field))
    return found


def span_in(segment: Segment, field: int, zone: tzinfo | None) -> Span | None:
    """None unless it gives a day at least. It is compared only with the same sender's, so any zone serves."""
    text = segment.text(field)
    digits = re.split("[Z+-]", text)[0]
    timed = f"{digits}00{text[8:]}" if len(digits) == 8 else text
    found = date_time(timed, zone or UTC) or ""
    start = dates.start_of(found) if "T" in found else None
    return Span(start, _STEPS.get(len(digits), timedelta.resolution), segment.at(field)) if start else None


def zone_of(header: Segment) -> tzinfo | None:
    """MSH-7's offset, which HL7 makes the default for the whole message."""
    sent = date_time(header.text(7), None) or ""
    return datetime.fromisoformat(sent).tzinfo if "T" in sent else None


def dtm(text: str) -> str:
    """A FHIR date, dateTime or instant."""
    date, _, time = text.partition("T")
    return date.replace("-", "") + re.sub(r":|\.\d+", "", time).replace("Z", "+0000")
