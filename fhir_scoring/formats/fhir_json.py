"""FHIR JSON."""

import json
import re
from decimal import Decimal

import orjson

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError, quote

FHIR_JSON = "application/fhir+json"
MAX_DEPTH = 100
"""Objects and arrays inside each other. An item under an answer costs four, so 24 such levels fit."""

_AS_SQUARE = bytes.maketrans(b"{}", b"[]")
_NOT_STRUCTURE = bytes(set(range(256)) - set(b'[]{}"'))
_TOKEN = re.compile(r'"(?:[^"\\]|\\.)*+"?|[\[\]{}]', re.DOTALL)


def read_json(data: bytes, charset: str | None = None) -> Json:
    """The JSON object in `data`. What the bytes themselves mark of their encoding outranks `charset`."""
    data = _as_utf8(data, charset)
    try:
        value = orjson.loads(data)
    except orjson.JSONDecodeError as error:
        raise _why_unreadable(data, error) from None
    if _is_too_deep(data):
        raise _too_deep(data.decode())
    if not isinstance(value, dict):
        cause = "a FHIR resource is a JSON object; put several resources in a Bundle"
        raise _unreadable(cause, "", 0)
    return value


def write_json(resource: Json, pretty: bool = False) -> bytes:
    options = orjson.OPT_INDENT_2 | orjson.OPT_APPEND_NEWLINE if pretty else None
    return orjson.dumps(resource, default=with_every_digit, option=options)


def with_every_digit(value: object) -> orjson.Fragment:
    if isinstance(value, Decimal) and value.is_finite():
        return orjson.Fragment(str(value))
    raise TypeError(f"{type(value).__name__} has no JSON form")


def unknown_charset(name: str) -> FhirError:
    message = f"The character set {quote(name)} is not known. Send UTF-8."
    return FhirError.of(415, "not-supported", message, "http.Content-Type")


def _as_utf8(data: bytes, charset: str | None) -> bytes:
    encoding: str = json.detect_encoding(data)
    if encoding == "utf-8":
        if charset is None or charset.lower() == "utf-8":
            return data
        encoding = charset
    try:
        return data.decode(encoding).encode()
    except UnicodeDecodeError as error:
        raise _misencoded(error) from None
    except (LookupError, ValueError):
        raise unknown_charset(encoding) from None


def _why_unreadable(data: bytes, error: orjson.JSONDecodeError) -> FhirError:
    try:
        text = data.decode()
    except UnicodeDecodeError as misencoded:
        return _misencoded(misencoded)
    if not text.strip():
        return _unreadable("it is empty; send a FHIR resource", "", 0)
    if "depth" in error.msg or "recursion" in error.msg:
        return _too_deep(text)
    return _unreadable(error.msg, text, error.pos)


def _misencoded(error: UnicodeDecodeError) -> FhirError:
    before = error.object[: error.start].decode(error.encoding, errors="replace")
    cause = f"the byte 0x{error.object[error.start]:02x} is not {error.encoding.upper()}; save it as UTF-8"
    return _unreadable(cause, before, len(before))


def _is_too_deep(data: bytes) -> bool:
    """Measured on the brackets alone, because walking the parsed value costs more than parsing did."""
    if b"\\" in data:
        data = data.replace(b"\\\\", b"").replace(b'\\"', b"")
    marks = data.translate(_AS_SQUARE, _NOT_STRUCTURE).replace(b'""', b"")
    brackets = b"".join(marks.split(b'"')[::2])
    for _ in range(MAX_DEPTH):
        brackets = brackets.replace(b"[]", b"")
        if not brackets:
            return False
    return True


def _too_deep(text: str) -> FhirError:
    depth = position = 0
    for token in _TOKEN.finditer(text):
        depth += (token[0] in "[{") - (token[0] in "]}")
        if depth > MAX_DEPTH:
            position = token.start()
            break
    return _unreadable(f"it is nested more than {MAX_DEPTH} levels deep", text, position)


def _unreadable(cause: str, text: str, position: int) -> FhirError:
    line = text.count("\n", 0, position) + 1
    column = position - text.rfind("\n", 0, position)
    message = f"The JSON cannot be read at line {line}, column {column}: {cause}."
    return FhirError.of(400, "structure", message, "Resource")
