"""Dates and times of partial precision."""

import re
from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta
from typing import Any

from . import numeric
from .errors import EvaluationError
from .quantity import Quantity
from .units import CALENDAR_UNITS, UNEVEN_UNITS

TIME_PATTERN = r"(\d\d)(?::(\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)?)?"
DATE_TIME_PATTERN = rf"(\d{{4}})(?:-(\d\d)(?:-(\d\d))?)?(T(?:{TIME_PATTERN}(Z|[+-]\d\d:\d\d)?)?)?"
_TIME = re.compile(TIME_PATTERN, re.ASCII)
_DATE_TIME = re.compile(DATE_TIME_PATTERN, re.ASCII)
LOWEST = (1, 1, 1, 0, 0, 0)
_ANY_DAY = (2000, 1, 1)
_FIELDS = ("year", "month", "day", "hour", "minute", "second")
_WORDS = {code: word for word, code in CALENDAR_UNITS.items() if word not in UNEVEN_UNITS}
_DAY = 86_400_000
_MILLISECONDS = {
    "year": 365 * _DAY,
    "month": 30 * _DAY,
    "week": 7 * _DAY,
    "day": _DAY,
    "hour": 3_600_000,
    "minute": 60_000,
    "second": 1_000,
    "millisecond": 1,
}


@dataclass(frozen=True, slots=True)
class Temporal:
    """A Date, DateTime or Time. `str()` gives it as FHIR JSON writes it."""

    kind: str
    fields: tuple[int, ...]  # from the year, as far as known; a Time sits on an arbitrary day
    fraction: str = ""  # the digits after the second
    zone: str = ""

    def __str__(self) -> str:
        day = "-".join([f"{self.fields[0]:04}", *(f"{field:02}" for field in self.fields[1:3])])
        clock = ":".join(f"{field:02}" for field in self.fields[3:])
        if self.fraction:
            clock += "." + self.fraction
        if self.kind == "Time":
            return clock
        return f"{day}T{clock}{self.zone}" if clock else day

    def start(self) -> datetime:
        year, month, day, hour, minute, second = self.fields + LOWEST[len(self.fields) :]
        return datetime(year, month, day, hour, minute, second)

    def span(self) -> tuple[int, int]:
        """The first and last nanosecond, in UTC if there is a zone. A second is a point, not a range."""
        first = (self.start() - datetime.min) // timedelta(seconds=1)
        if len(self.zone) > 1:
            first -= int(self.zone[0] + "60") * (int(self.zone[1:3]) * 60 + int(self.zone[4:]))
        first = first * 10**9 + int(self.fraction.ljust(9, "0"))
        if len(self.fields) == 6:
            return first, first
        length = _MILLISECONDS[_FIELDS[len(self.fields) - 1]]
        if len(self.fields) == 1:
            length = (337 + days_in_month(self.fields[0], 2)) * _DAY
        elif len(self.fields) == 2:
            length = days_in_month(*self.fields) * _DAY
        return first, first + length * 10**6 - 1


def days_in_month(year: int, month: int) -> int:
    return 31 if month == 12 else (date(year, month + 1, 1) - date(year, month, 1)).days


def _valid(value: Temporal) -> Temporal | None:
    try:
        value.start()
    except ValueError:
        return None
    return None if value.zone[1:] > "14:00" or value.zone[4:] > "59" else value


def parse_time(text: str) -> Temporal | None:
    match = _TIME.fullmatch(text)
    if not match:
        return None
    *clock, fraction = match.groups("")
    return _valid(Temporal("Time", _ANY_DAY + tuple(int(field) for field in clock if field), fraction))


def parse_date(text: str, kind: str = "Date") -> Temporal | None:
    """A DateTime if the text has a `T`, else a value of `kind`."""
    match = _DATE_TIME.fullmatch(text)
    if not match:
        return None
    year, month, day, clock, hour, minute, second, fraction, zone = match.groups("")
    if hour and not day:
        return None
    fields = tuple(int(field) for field in (year, month, day, hour, minute, second) if field)
    return _valid(Temporal("DateTime" if clock else kind, fields, fraction, zone))


def comparable_pair(left: Any, right: Any) -> tuple[Temporal, Temporal] | None:
    """Both as dates or both as times, given that one is. JSON has no date type, so a string may serve."""
    is_time = (left if type(left) is Temporal else right).kind == "Time"
    parse = parse_time if is_time else parse_date
    first, second = (parse(value) if type(value) is str else value for value in (left, right))
    if type(first) is Temporal and type(second) is Temporal and [first.kind, second.kind].count("Time") != 1:
        return first, second
    return None


def compare(left: Temporal, right: Temporal) -> int | None:
    """-1, 0 or 1; None when a difference in precision or a missing zone leaves the order open."""
    doubt = 0
    if len(left.fields) <= 3 or len(right.fields) <= 3:
        left, right = replace(left, zone=""), replace(right, zone="")
    elif bool(left.zone) != bool(right.zone):
        doubt = 14 * 3600 * 10**9
    first, second = left.span(), right.span()
    if first[1] + doubt < second[0]:
        return -1
    if second[1] + doubt < first[0]:
        return 1
    return 0 if first == second and not doubt else None


def shift(value: Temporal, by: Quantity, sign: int) -> Temporal:
    """Calendar arithmetic. Whatever is finer than the value's own precision is dropped."""
    unit = _WORDS.get(by.unit, by.unit)
    if unit not in _MILLISECONDS or (value.kind == "Time" and _MILLISECONDS[unit] >= _DAY):
        raise EvaluationError(f"cannot move a {value.kind} by '{by.unit:.64}': use a calendar unit")
    amount = sign * int(by.value)
    known = len(value.fields)
    finest = "millisecond" if value.fraction else _FIELDS[known - 1]
    if _MILLISECONDS[unit] < _MILLISECONDS[finest]:
        per_step = 12 * _MILLISECONDS[unit] if unit == "month" else _MILLISECONDS[finest]
        amount, unit = numeric.truncated_divide(amount * _MILLISECONDS[unit], per_step) or 0, finest
    moment, fraction = value.start(), value.fraction
    try:
        if unit in UNEVEN_UNITS:
            months = moment.year * 12 + moment.month - 1 + amount * (12 if unit == "year" else 1)
            year, month = months // 12, months % 12 + 1
            moment = moment.replace(year, month, min(moment.day, days_in_month(year, month)))
        else:
            milliseconds = amount * _MILLISECONDS[unit] + int(fraction[:3].ljust(3, "0"))
            seconds, rest = divmod(milliseconds % _DAY if value.kind == "Time" else milliseconds, 1000)
            moment += timedelta(seconds=seconds)
            fraction = fraction and f"{rest:03}{fraction[3:]}"
    except (ValueError, OverflowError):
        raise EvaluationError("the date would fall outside the years 1 to 9999") from None
    if value.kind == "Time":
        moment = moment.replace(*_ANY_DAY)
    return replace(value, fields=moment.timetuple()[:known], fraction=fraction)
