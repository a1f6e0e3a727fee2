"""Bytes to messages: encodings, batches, and lines that are no segments."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from fhir_scoring.fhir.outcome import quote
from fhir_scoring.formats.hl7v2.faults import Condition, Fault, Place, Refusal
from fhir_scoring.formats.hl7v2.syntax import Segment, Syntax

# HL7 table 0211, and the names that senders write in its stead, all without spaces and punctuation.
_CODECS = {
    **dict.fromkeys(("UNICODEUTF8", "UTF8", "UNICODE"), "utf-8"),
    **{f"{prefix}8859{part}": f"iso8859-{part}" for part in (*range(1, 10), 15) for prefix in ("", "ISO")},
    **{f"{prefix}{page}": f"cp{page}" for page in range(1250, 1259) for prefix in ("WINDOWS", "CP")},
    "GB180302000": "gb18030",
    "KSX1001": "euc-kr",
    "BIG5": "big5",
    **dict.fromkeys(("", "ASCII", "USASCII", "ISOIR6", "UNICODEUTF16", "UNICODEUTF32"), ""),
}
_BOM = b"\xef\xbb\xbf"
_PADDING = b" \t\x0b\x1a\x1c\0"
_HEADER = re.compile(rb"MSH([!-/:-@\[-`{-~])((?:(?!\1)[!-/:-@\[-`{-~]){2,5})(?:\1|$)")
_ENVELOPE = re.compile(rb"(?:FHS|BHS|BTS|FTS)(?:[^\w\s]|$)")
# Besides line ends: a frame's start, or a header glued to a last segment that had no terminator.
_LINE_END = re.compile(rb"[\r\n]+|\x1c?\x0b(?=MSH)|(?=MSH\|\^~\\&#?\|)")
_NAME = re.compile(r"[A-Z][A-Z0-9]{2}")
_READ = ("PID", "PV1", "ORC", "OBR", "OBX", "NTE")
_MOST_STRAYS = 1000  # joining each copies the field
_VERSION = re.compile(r"2\.([3-8])(\.[0-9])?")


@dataclass(frozen=True, slots=True)
class Message:
    segments: list[Segment]
    """The first is always an MSH: an empty one where none could be read."""
    faults: list[Fault] = field(default_factory=list)

    @property
    def header(self) -> Segment:
        return self.segments[0]

    @property
    def minor_version(self) -> int | None:
        """5 for 2.5.1; None for a version that we do not read."""
        match = _VERSION.fullmatch(self.header.text(12))
        return int(match[1]) if match else None

    @property
    def content(self) -> str:
        """The same for a resend: all but MSH-7, which engines stamp anew. MSH-10 alone may be used again."""
        header = [value for number, value in enumerate(self.header.fields) if number != 7]
        return repr([header, *(segment.fields for segment in self.segments[1:])])

    def check(self) -> None:
        """Raises Refusal unless this is a readable ORU^R01."""
        header = self.header
        kind, event = header.components(9, 2)
        if errors := [fault for fault in self.faults if fault.severity == "error"]:
            raise Refusal(*errors)
        if kind != "ORU":
            text = f"The message type is {quote(kind)}. Send ORU R01."
            raise Refusal.of(Condition.UNSUPPORTED_MESSAGE_TYPE, text, header.at(9))
        if event not in ("R01", ""):
            text = f"The event is {quote(event)}. Send ORU R01."
            raise Refusal.of(Condition.UNSUPPORTED_EVENT_CODE, text, header.at(9))
        if self.minor_version is None:
            text = f"The version is {quote(header.text(12))}. Send 2.3 to 2.8."
            raise Refusal.of(Condition.UNSUPPORTED_VERSION_ID, text, header.at(12))
        for segment in self.segments:
            if segment.name in ("DSC", "ADD"):
                text = "Continued messages and segments are not read. Send each whole."
                raise Refusal.of(Condition.SEGMENT_SEQUENCE_ERROR, text, segment.at())


def read_messages(data: bytes, charset: str = "") -> Iterator[Message]:
    """Never raises. `charset` is what the transport declares, which serves where MSH-18 is empty."""
    data, is_utf8 = _narrowed(data)
    lines: list[bytes] = []
    for line in _LINE_END.split(data):
        bare = line.lstrip(_PADDING).removeprefix(_BOM)
        if not bare or _ENVELOPE.match(bare):
            continue
        if lines and (_HEADER.match(bare) or bare.startswith(b"MSH|")):
            yield _message(lines, charset, is_utf8)
            lines = []
        lines.append(bare.removesuffix(_BOM).rstrip(b"\x1a\x1c"))
    if lines:
        yield _message(lines, charset, is_utf8)


def unreadable() -> Message:
    text = "This is no HL7 v2 message. Start it with MSH, a field separator and distinct encoding characters."
    return Message([Segment(["MSH"], 1, Syntax())], [Fault(Condition.SEGMENT_SEQUENCE_ERROR, text, Place())])


def _narrowed(data: bytes) -> tuple[bytes, bool]:
    """UTF-16 and UTF-32 as UTF-8; and whether the bytes say what they are, which outranks MSH-18."""
    for codec in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"):
        if data.startswith(tuple(first.encode(codec) for first in ("\ufeff", "MS", "FH", "BH", "\x0bM"))):
            try:
                return data.decode(codec).encode(), True
            except UnicodeError:
                break
    return data, data.startswith(_BOM)


def _message(lines: list[bytes], charset: str, is_utf8: bool) -> Message:
    match = _HEADER.match(lines[0])
    if match is None or len(set(match[2])) < len(match[2]):
        return unreadable()
    plain = Syntax(match[1].decode(), match[2].decode())
    declared = _header(lines[0].decode("latin-1"), plain).text(18) or charset
    faults: list[Fault] = []
    text, codec = _decoded(b"\r".join(lines), "UTF-8" if is_utf8 else declared, faults)
    syntax = Syntax(plain.field, plain.characters, codec)
    first, *others = text.split("\r")
    segments, counts, strays = [_header(first, syntax)], Counter[str](), 0
    for line in others:
        fields, last = line.split(syntax.field), segments[-1]
        name = fields[0].strip().upper()
        if name in _READ or (len(fields) > 1 and _NAME.fullmatch(fields[0])):
            counts[name] += 1
            segments.append(Segment([name, *fields[1:]], counts[name], syntax))
            continue
        place = last.at(len(last.fields) - 1)
        strays += 1
        if strays > _MOST_STRAYS or not _may_continue(last, fields):
            words = (
                f"The line after {last.name} is no segment: it starts {quote(line[:20])}. "
                "Mend it, or escape the line break."
            )
            return Message(segments, [*faults, Fault(Condition.SEGMENT_SEQUENCE_ERROR, words, place)])
        last.fields[-1:] = [f"{last.fields[-1]}\n{fields[0]}", *fields[1:]]
        warning = Fault.warning("A line break in this field was read as text. Escape it.", place)
        faults += [] if faults[-1:] == [warning] else [warning]
    return Message(segments, faults)


def _header(line: str, syntax: Syntax) -> Segment:
    return Segment(["MSH", syntax.field, *line.split(syntax.field)[1:]], 1, syntax)


def _may_continue(last: Segment, fields: list[str]) -> bool:
    """Whether a line can be the rest of a broken text, and cannot be an answer that we would lose."""
    if len(fields) > 5 and re.fullmatch(r"[A-Z]{2,3}", fields[2]) and fields[3]:
        return False
    if last.name == "OBX":
        return last.text(2) in ("ST", "TX", "FT") and len(last.fields) == 6
    return len(last.fields) > {"PID": 4, "PV1": 20}.get(last.name, 1) and last.name not in (
        "MSH",
        "OBR",
        "ORC",
    )


def _decoded(data: bytes, declared: str, faults: list[Fault]) -> tuple[str, str]:
    codec, place = _CODECS.get(re.sub(r"[^A-Z0-9]", "", declared.upper())), Place("MSH", 1, 18)
    if codec is None and (not data.isascii() or b"\x1b" in data):
        text = f"The character set {quote(declared)} is not read. Send UNICODE UTF-8."
        faults.append(Fault(Condition.TABLE_VALUE_NOT_FOUND, text, place))
        return data.decode("latin-1"), "latin-1"
    try:
        return data.decode(codec or "utf-8"), codec or "utf-8"
    except UnicodeError:
        if codec:
            text = (
                f"The bytes are not {quote(declared)}, as declared. Declare the character set that is used."
            )
            faults.append(Fault(Condition.DATA_TYPE_ERROR, text, place))
        else:
            faults.append(Fault.warning("The text is not UTF-8, and was read as 8859/1. Declare it.", place))
        return data.decode("latin-1"), "latin-1"
