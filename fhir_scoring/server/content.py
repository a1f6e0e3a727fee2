"""The one place where bodies are parsed, and the one where replies are rendered."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from urllib.parse import parse_qsl

from werkzeug.datastructures import MIMEAccept
from werkzeug.http import parse_accept_header, parse_options_header

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError, quote
from fhir_scoring.formats import ndjson
from fhir_scoring.formats.blocks import blocks_of, bounded, unzipped
from fhir_scoring.formats.fhir_json import FHIR_JSON, read_json, write_json
from fhir_scoring.formats.fhir_xml import read_xml, write_xml

RENDERING_PARAMETERS = ("_format", "_pretty")
"""Those that `negotiate` reads, and that every route therefore takes."""
_FORM = "application/x-www-form-urlencoded"
_MAX_FIELDS = 1000
_GZIP = ("gzip", "x-gzip")


@dataclass(frozen=True, slots=True)
class Format:
    name: str
    media_types: tuple[str, ...]
    """FHIR's own first. None may be one that a web page can post unasked: plain text or a form."""
    read: Callable[[bytes, str | None], Json]
    write: Callable[[Json, bool], bytes]


class Lines(dict[str, object]):
    """An NDJSON body, still unread and perhaps gzipped. The bulk step unpacks it before any handler runs."""

    def __init__(self, data: bytes, charset: str | None) -> None:
        super().__init__()
        self.data, self.charset = data, charset


def _write_ndjson(resource: Json, pretty: bool) -> bytes:
    """Any other Bundle stays whole, since its links and statuses would be lost."""
    if (resource["resourceType"], resource.get("type")) == ("Bundle", "collection"):
        return ndjson.write_lines(entry["resource"] for entry in resource.get("entry", ()))
    return ndjson.write_lines([resource])


FORMATS = (
    Format("json", (FHIR_JSON, "application/json", "application/json+fhir"), read_json, write_json),
    Format(
        "xml",
        ("application/fhir+xml", "application/xml", "application/xml+fhir", "text/xml"),
        read_xml,
        write_xml,
    ),
)
"""Those that every interaction takes and gives."""
_ALL_FORMATS = (*FORMATS, Format("ndjson", ndjson.MEDIA_TYPES, Lines, _write_ndjson))
_BY_MEDIA_TYPE = {media_type: each for each in _ALL_FORMATS for media_type in each.media_types}
_OFFERED = " or ".join(each.media_types[0] for each in FORMATS)


@dataclass(frozen=True, slots=True)
class Rendering:
    media_type: str = FORMATS[0].media_types[0]
    pretty: bool = False

    @property
    def content_type(self) -> str:
        return f"{self.media_type}; charset=utf-8"

    def render(self, resource: Json) -> bytes:
        return _BY_MEDIA_TYPE[self.media_type].write(resource, self.pretty)


def negotiate(query: Mapping[str, str], headers: Mapping[str, str], *, strictly: bool = True) -> Rendering:
    """How the client wants its reply: by `_format`, else by Accept, else as it sent. Raises 406."""
    # An unescaped + in a query arrives as a space.
    wanted = query.get("_format", "").partition(";")[0].strip().replace(" ", "+").lower()
    if wanted:
        names = {each.name: each.media_types[0] for each in _ALL_FORMATS}
        media_type, where = names.get(wanted, wanted), "http._format"
    else:
        wanted = headers.get("accept", "").strip() or "*/*"
        sent = headers.get("content-type", "").partition(";")[0].strip().lower()
        media_type, where = _accepted(wanted, sent in FORMATS[1].media_types), "http.Accept"
    if media_type not in _BY_MEDIA_TYPE and not strictly:
        return Rendering()
    if media_type not in _BY_MEDIA_TYPE:
        message = f"Replies cannot be given as {quote(wanted)}. Ask for {_OFFERED}."
        raise FhirError.of(406, "not-supported", message, where)
    return Rendering(media_type, query.get("_pretty") == "true")


@lru_cache(maxsize=64)
def _accepted(accept: str, sent_xml: bool) -> str:
    # Werkzeug would match parameters too, and clients add such as `charset` and `fhirVersion`.
    accepted = MIMEAccept(
        [(each.partition(";")[0], quality) for each, quality in parse_accept_header(accept)]
    )
    if {"text/html", "*/*"} <= set(accepted.values()) and "fhir" not in accept:
        return FORMATS[0].media_types[0]  # a browser, which names XML without meaning FHIR's
    return accepted.best_match([*(FORMATS[1].media_types if sent_xml else ()), *_BY_MEDIA_TYPE], "")


def parse_resource(data: bytes, headers: Mapping[str, str], limit: int) -> Json | None:
    """The resource in a body, or None if it is empty. With no Content-Type it is taken for JSON.

    `limit` is on its size once unzipped.
    """
    if not data:
        return None
    media_type, charset = _declared(headers, _GZIP)
    known = _BY_MEDIA_TYPE.get(media_type) if media_type else FORMATS[0]
    if known is None:
        raise _unsupported(media_type, _OFFERED)
    if known.read is not Lines and headers.get("content-encoding", "").lower() in _GZIP:
        advice = "Send it in parts, or as NDJSON with respond-async."
        data = b"".join(bounded(unzipped(blocks_of(data)), limit, advice))
    return known.read(data, charset)


def parse_form(data: bytes, headers: Mapping[str, str]) -> list[tuple[str, str]]:
    media_type, charset = _declared(headers)
    if data and media_type != _FORM:
        raise _unsupported(media_type, _FORM)
    return parse_query(data, charset or "utf-8")


def parse_query(data: bytes, charset: str = "utf-8") -> list[tuple[str, str]]:
    try:
        text = data.decode(charset)
        return parse_qsl(text, True, encoding=charset, errors="strict", max_num_fields=_MAX_FIELDS)
    except (UnicodeError, LookupError):
        message = "The parameters cannot be decoded. Percent-encode them as UTF-8."
    except ValueError:
        message = f"There are more than {_MAX_FIELDS} parameters. Send fewer."
    raise FhirError.of(400, "structure", message, "http.url")


def _declared(headers: Mapping[str, str], encodings: tuple[str, ...] = ()) -> tuple[str, str | None]:
    encoding = headers.get("content-encoding", "").lower()
    if encoding not in ("", "identity", *encodings):
        message = f"The Content-Encoding {quote(encoding)} is not supported. Send the body uncompressed."
        raise FhirError.of(415, "not-supported", message, "http.Content-Encoding")
    media_type, options = parse_options_header(headers.get("content-type"))
    return media_type.lower(), options.get("charset") or None


def _unsupported(media_type: str, wanted: str) -> FhirError:
    message = f"A body of type {quote(media_type)} is not read here. Set Content-Type to {wanted}."
    return FhirError.of(415, "not-supported", message, "http.Content-Type")
