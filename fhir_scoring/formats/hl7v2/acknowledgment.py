"""ACKs, in the version, delimiters and character set of the message that they answer."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from secrets import token_hex
from typing import Self

from fhir_scoring.formats.hl7v2.faults import Fault
from fhir_scoring.formats.hl7v2.message import Message
from fhir_scoring.formats.hl7v2.syntax import Segment, Syntax, Value, composite

APPLICATION = "FHIR-SCORING"
VERSION = "2.5.1"

_MOST_FAULTS = 20
_SEVERITIES = {"error": "E", "warning": "W", "information": "I"}
_WANTS = {"AL": ("AA", "AE", "AR"), "SU": ("AA",), "ER": ("AE", "AR"), "NE": ()}


@dataclass(frozen=True, slots=True)
class Stamp:
    """MSH-7 and MSH-10 of what we send."""

    time: str
    control_id: str

    @classmethod
    def now(cls) -> Self:
        return cls(f"{datetime.now(UTC):%Y%m%d%H%M%S%z}", token_hex(9))


@dataclass(frozen=True, slots=True)
class Verdict:
    code: str
    """AA, AE or AR."""
    faults: Sequence[Fault]
    stamp: Stamp


def reply_header(sent: Segment, stamp: Stamp) -> dict[int, Value]:
    """MSH-4 to MSH-7 of a message from us to whoever sent this header."""
    return {
        4: sent.repetitions(6),
        5: sent.repetitions(3),
        6: sent.repetitions(4),
        7: stamp.time,
    }


def acknowledgments(message: Message, verdict: Verdict) -> list[bytes]:
    """One in the original mode. In the enhanced mode, those that MSH-15 and MSH-16 ask for."""
    accept, application = (message.header.text(field).upper() for field in (15, 16))
    if accept not in _WANTS:
        accept = "NE"
        application = application if application in _WANTS else "AL"
    elif application not in _WANTS:
        application = "AL" if accept == "NE" else "NE"
    replies = []
    if verdict.code in _WANTS[accept]:
        unsupported = any(fault.condition.is_unsupported for fault in verdict.faults)
        replies.append(
            acknowledgment(message, verdict, "CA" if verdict.code == "AA" else "CR" if unsupported else "CE")
        )
        if verdict.code != "AA":
            return replies  # what was not accepted never reached the application
    return replies + ([acknowledgment(message, verdict)] if verdict.code in _WANTS[application] else [])


def acknowledgment(message: Message, verdict: Verdict, code: str = "") -> bytes:
    sent, minor = message.header, message.minor_version or 5
    syntax = sent.syntax
    if len(syntax.characters) < 4 or (len(syntax.characters) > 4 and minor < 7):
        syntax = Syntax(codec=syntax.codec)
    version = sent.text(12) if message.minor_version else VERSION
    header: dict[int, Value] = {
        3: sent.repetitions(5) if sent.text(5) else APPLICATION,
        **reply_header(sent, verdict.stamp),
        9: composite("ACK", sent.components(9, 2)[1][:3] or "R01", "" if version == "2.3" else "ACK"),
        10: verdict.stamp.control_id + ("C" if code else "A"),
        11: sent.text(11) if sent.text(11) in ("P", "T", "D") else "P",
        12: version,
        18: "UNICODE UTF-8" if syntax.codec == "utf-8" and "UNICODE" in sent.text(18) else sent.text(18),
    }
    faults = sorted(verdict.faults, key=lambda fault: list(_SEVERITIES).index(fault.severity))[:_MOST_FAULTS]
    summary = _cut(faults[0].text, 80) if faults and minor < 7 else ""
    segments = [
        syntax.write("MSH", header),
        syntax.write("MSA", {1: code or verdict.code, 2: sent.syntax.text(sent.raw(10)), 3: summary}),
    ]
    if minor >= 5:
        segments += [syntax.write("ERR", _error(fault)) for fault in faults]
    elif errors := [_older_error(fault) for fault in faults if fault.severity == "error"]:
        segments.append(syntax.write("ERR", {1: errors}))
    text = "".join(segments).replace("…", "...")
    return text.encode(syntax.codec, "replace")


def _location(fault: Fault) -> list[str]:
    segment, sequence, field = fault.place
    return [segment, str(sequence), str(field or "")]


def _error(fault: Fault) -> dict[int, Value]:
    words = fault.condition.name.replace("_", " ").capitalize()
    return {
        2: composite(*_location(fault)),
        3: composite(str(fault.condition.value), words, "HL70357"),
        4: _SEVERITIES[fault.severity],
        7: _cut(fault.text, 2048) if len(fault.text) > 250 else "",
        8: _cut(fault.text, 250),
    }


def _older_error(fault: Fault) -> Value:
    """Before 2.5 there is one ERR, whose one field repeats and has no severity."""
    return [*_location(fault), [str(fault.condition.value), _cut(fault.text, 160), "HL70357"]]


def _cut(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 3] + "..."
