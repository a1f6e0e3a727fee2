"""XML as such: parsing it safely, and escaping text."""

import json
import re
from xml.etree.ElementTree import Element, ParseError, TreeBuilder

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import DefusedXMLParser

from fhir_scoring.fhir.outcome import FhirError
from fhir_scoring.formats.fhir_json import MAX_DEPTH, unknown_charset

FHIR = "http://hl7.org/fhir"
XHTML = "http://www.w3.org/1999/xhtml"

_DECLARED = re.compile(rb"\s*<\?xml[^>]{0,200}?encoding\s*=\s*[\"']([\w.:-]+)")
_LATE_DECLARATION = re.compile(r"\A(\s+)<\?xml\s[^>]*>")
_ESCAPES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\t": "&#9;", "\n": "&#10;", "\r": "&#13;"}
_IN_ATTRIBUTE = re.compile(r'[&<>"\x00-\x1f\ud800-\udfff\ufffe\uffff]')
_IN_TEXT = re.compile(r"[&<>\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


class _BoundedTree(TreeBuilder):
    depth = 0

    def start(self, tag: str, attributes: dict[str, str], /) -> Element:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise too_deep("Resource")
        return super().start(tag, attributes)

    def end(self, tag: str, /) -> Element:
        self.depth -= 1
        return super().end(tag)


def parse(text: str) -> Element:
    parser = DefusedXMLParser(target=_BoundedTree(), forbid_dtd=True)
    try:
        parser.feed(_LATE_DECLARATION.sub(r"\1", text))
        root: Element = parser.close()
    except DefusedXmlException:
        raise unreadable("it has a DOCTYPE, and FHIR allows no DTD or entities; remove it") from None
    except (ParseError, UnicodeError) as error:
        raise unreadable(str(error)) from None
    return root


def decode(data: bytes, charset: str | None) -> str:
    """By what the bytes themselves mark, else `charset`, else the XML declaration, as RFC 7303 has it."""
    encoding: str = json.detect_encoding(data)
    if encoding == "utf-8":
        declared = _DECLARED.match(data)
        named = charset or (declared[1].decode() if declared else encoding)
        # .NET declares UTF-16 in any XML that it wrote to a string, however that is then saved.
        encoding = encoding if named.lower().startswith("utf-16") else named
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line, byte = data.count(b"\n", 0, error.start) + 1, error.object[error.start]
        cause = f"the byte 0x{byte:02x} in line {line} is not {encoding.upper()}; save it as UTF-8"
        raise unreadable(cause) from None
    except (LookupError, ValueError):
        raise unknown_charset(encoding) from None


def split_name(tag: str) -> tuple[str, str]:
    """Namespace and local name."""
    namespace, _, name = tag.rpartition("}")
    return namespace[1:], name


def escape_attribute(text: str) -> str:
    return _IN_ATTRIBUTE.sub(_escaped, text)


def escape_text(text: str) -> str:
    return _IN_TEXT.sub(_escaped, text)


def _escaped(found: re.Match[str]) -> str:
    # XML has no way at all to write the other control characters.
    return _ESCAPES.get(found[0], "\ufffd")


def too_deep(path: str) -> FhirError:
    return unreadable(f"it is nested more than {MAX_DEPTH} levels deep", path)


def unreadable(cause: str, path: str = "Resource") -> FhirError:
    return FhirError.of(400, "structure", f"The XML cannot be read: {cause}.", path)
