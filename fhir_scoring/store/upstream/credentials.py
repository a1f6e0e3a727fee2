"""How we prove who we are: a token that we were given, or SMART Backend Services."""

import json
import re
import time
from dataclasses import dataclass, field
from threading import Lock
from typing import Any, Protocol
from urllib.parse import urlencode
from uuid import uuid4

from fhir_scoring.store.upstream.addresses import origin_of
from fhir_scoring.store.upstream.faults import Unavailable
from fhir_scoring.store.upstream.transport import Transport

_ASSERTION_LIFE = 240  # SMART allows five minutes; the rest is for clocks that differ
TOKEN = re.compile(r"[!-~]+")
_OAUTH_ERRORS = ("invalid_request", "invalid_client", "invalid_grant", "invalid_scope", "unauthorized_client")
ACCEPT_JSON = {"Accept": "application/json"}
FORM_HEADERS = ACCEPT_JSON | {"Content-Type": "application/x-www-form-urlencoded"}


class Credentials(Protocol):
    def token(self, rejected: str | None = None) -> str:
        """A bearer token: another than `rejected`, if one can be had."""


@dataclass(frozen=True, slots=True)
class Bearer:
    value: str = field(repr=False)

    def __post_init__(self) -> None:
        if not TOKEN.fullmatch(self.value):
            raise ValueError("A bearer token is printable ASCII without spaces.")

    def token(self, rejected: str | None = None) -> str:
        return self.value


@dataclass(frozen=True, slots=True)
class SigningKey:
    key: Any = field(repr=False)
    algorithm: str
    id: str


def read_key(data: bytes, key_id: str = "") -> SigningKey:
    """A private key in PEM, or as a JWK or JWK Set. Raises ValueError with what is wrong."""
    import jwt
    from cryptography.exceptions import UnsupportedAlgorithm
    from cryptography.hazmat.primitives.asymmetric import ec, rsa
    from cryptography.hazmat.primitives.serialization import load_pem_private_key

    try:
        text = data.decode(json.detect_encoding(data))  # Windows tools write a byte-order mark, or UTF-16
        if "-----BEGIN" in text:
            key = load_pem_private_key(text.encode(), None)
        else:
            parsed = json.loads(text)
            private = [each for each in parsed.get("keys", [parsed]) if "d" in each]
            (chosen,) = [each for each in private if not key_id or each.get("kid", key_id) == key_id]
            key, key_id = jwt.PyJWK(chosen).key, key_id or chosen.get("kid", "")
    except (ValueError, TypeError, AttributeError, UnsupportedAlgorithm, jwt.PyJWTError):
        raise ValueError("it must hold one private key, without a passphrase, as PEM or JWK") from None
    if not key_id:
        raise ValueError("the key has no id, so give the registered one with --upstream-key-id")
    if isinstance(key, rsa.RSAPrivateKey):
        return SigningKey(key, "RS384", key_id)
    if isinstance(key, ec.EllipticCurvePrivateKey) and key.curve.name == "secp384r1":
        return SigningKey(key, "ES384", key_id)
    raise ValueError("SMART needs an RSA or a P-384 key")


@dataclass(slots=True)
class BackendServices:
    transport: Transport
    base: str
    client_id: str
    key: SigningKey
    scope: str
    token_url: str = ""
    _token: str = field(default="", repr=False)
    _good_until: float = 0
    _lock: Lock = field(default_factory=Lock)

    def token(self, rejected: str | None = None) -> str:
        with self._lock:
            if self._token == rejected or time.monotonic() >= self._good_until:
                self._renew()
            return self._token

    def _renew(self) -> None:
        self.token_url = self.token_url or self._discover()
        form = {
            "grant_type": "client_credentials",
            "scope": self.scope,
            "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
            "client_assertion": self._assertion(),
        }
        answer = self.transport.exchange("POST", self.token_url, FORM_HEADERS, urlencode(form).encode())
        granted = answer.json() or {}
        token = granted.get("access_token")
        if answer.status != 200 or not isinstance(token, str) or not TOKEN.fullmatch(token):
            cause = f", {granted['error']}" if granted.get("error") in _OAUTH_ERRORS else ""
            message = (
                f"The token endpoint gave no token ({answer.status}{cause}). "
                "Check the client id, key and scope."
            )
            raise Unavailable(message).waiting(answer.retry_after)
        life = str(granted.get("expires_in"))
        self._token = token
        self._good_until = time.monotonic() + 0.9 * (float(life) if life.isdecimal() else 300)

    def _assertion(self) -> str:
        import jwt

        now = int(time.time())
        claims = {"iss": self.client_id, "sub": self.client_id, "aud": self.token_url}
        fresh = {"iat": now, "exp": now + _ASSERTION_LIFE, "jti": str(uuid4())}
        return jwt.encode(claims | fresh, self.key.key, self.key.algorithm, {"kid": self.key.id})

    def _discover(self) -> str:
        answer = self.transport.exchange("GET", f"{self.base}/.well-known/smart-configuration", ACCEPT_JSON)
        url = (answer.json() or {}).get("token_endpoint")
        if not isinstance(url, str) or origin_of(url) != origin_of(self.base):
            raise Unavailable(
                "The upstream server's smart-configuration names no token endpoint on its own host. "
                "Give it with --upstream-token-url."
            )
        return url
