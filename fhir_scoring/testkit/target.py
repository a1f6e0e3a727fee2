"""The server under test: the one address that the runner contacts."""

import re
import time
from dataclasses import dataclass, field
from urllib.parse import urlsplit

import requests

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError, quote
from fhir_scoring.formats.fhir_json import FHIR_JSON, read_json, write_json
from fhir_scoring.settings.access import is_loopback

_LARGEST_REPLY = 16 * 2**20
_TOKEN = re.compile(r"[\x21-\x7e]*")


class Unusable(Exception):
    """The server cannot be tested at all. The message says why, and never holds the token."""


class Unreadable(Exception):
    """One reply is no FHIR resource."""


@dataclass(frozen=True, slots=True)
class Target:
    base: str
    token: str = field(default="", repr=False)
    timeout: float = 30
    ca_bundle: str | None = None
    _session: requests.Session = field(default_factory=requests.Session, repr=False)

    def __post_init__(self) -> None:
        try:
            parts = urlsplit(self.base)
            host, _ = parts.hostname, parts.port
        except ValueError:
            host = None
        if not host or parts.scheme not in ("http", "https") or re.search(r"[@?#\\\s]", self.base):
            raise Unusable(
                "Give the server's FHIR base, such as http://127.0.0.1:8080/fhir, with no password or query."
            )
        if not _TOKEN.fullmatch(self.token):
            raise Unusable("The token holds a space or a character that no token has. Give the token alone.")
        if self.token and parts.scheme == "http" and not is_loopback(host):
            raise Unusable("A token would cross the network unencrypted. Use an https URL.")
        # No proxy from the environment, and no password from .netrc.
        self._session.trust_env = False

    def close(self) -> None:
        self._session.close()

    def post(self, path: str, resource: Json) -> tuple[int, Json]:
        headers = {"Content-Type": FHIR_JSON, "Accept": FHIR_JSON}
        headers |= {"Authorization": f"Bearer {self.token}"} if self.token else {}
        try:
            with self._session.post(
                f"{self.base.rstrip('/')}/{path}",
                data=write_json(resource),
                headers=headers,
                timeout=self.timeout,
                verify=self.ca_bundle or True,
                allow_redirects=False,
                stream=True,
            ) as reply:
                _require_service(reply, path)
                data = self._body(reply)
        except requests.RequestException as error:
            cause = {
                requests.exceptions.SSLError: "Its certificate is not trusted: see --ca-bundle",
                requests.ReadTimeout: f"It took more than {self.timeout:g} s: see --timeout",
            }.get(type(error), "Check the URL, and that it is running")
            raise Unusable(f"The server did not answer ({type(error).__name__}). {cause}.") from None
        try:
            # A server that echoes the token must not get it into a report.
            return reply.status_code, read_json(
                data.replace(self.token.encode(), b"***") if self.token else data
            )
        except FhirError:
            raise Unreadable(f"The reply, with status {reply.status_code}, is not FHIR JSON.") from None

    def _body(self, reply: requests.Response) -> bytes:
        data, deadline = bytearray(), time.monotonic() + self.timeout
        for chunk in reply.iter_content(2**14):
            data += chunk
            if len(data) > _LARGEST_REPLY or time.monotonic() > deadline:
                raise Unreadable("The reply is too long, or too slow.")
        return bytes(data)


def _require_service(reply: requests.Response, path: str) -> None:
    status = reply.status_code
    if 300 <= status < 400:
        place = quote(reply.headers.get("Location", "").partition("?")[0])
        raise Unusable(
            f"The server redirects ({status}) to {place}, which is not followed. Give its real base."
        )
    if status in (401, 403):
        raise Unusable(f"The server refuses us ({status}). Put a token that allows {path} in the variable.")
