"""An EHR's authorization server: finding it, sending the user there, and getting tokens from it."""

import re
from base64 import b64encode, urlsafe_b64encode
from collections.abc import Mapping
from contextlib import closing
from dataclasses import dataclass
from hashlib import sha256
from urllib.parse import quote_plus, urlencode

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError, quote
from fhir_scoring.settings import Settings
from fhir_scoring.settings.smart_app import is_protected
from fhir_scoring.store.upstream.credentials import ACCEPT_JSON, FORM_HEADERS, TOKEN
from fhir_scoring.store.upstream.faults import UpstreamError
from fhir_scoring.store.upstream.transport import Answer, Transport

_ERROR = re.compile(r"[a-z_]{1,40}")
_V1 = (
    "Patient.read",
    "Observation.read",
    "Observation.write",
    "QuestionnaireResponse.read",
    "QuestionnaireResponse.write",
)
_V2 = ("Patient.r", "Observation.crus", "QuestionnaireResponse.crus")


@dataclass(frozen=True, slots=True)
class Authority:
    authorize_url: str
    token_url: str
    issuer: str
    """Its own name in OpenID Connect, if it has one."""
    capabilities: tuple[str, ...]

    def scopes(self, settings: Settings, *, from_ehr: bool) -> list[str]:
        context = ["launch"] if from_ehr else ["launch/patient"]
        if not from_ehr and "context-standalone-encounter" in self.capabilities:
            context.append("launch/encounter")
        if settings.app_scopes:
            return [*context, *settings.app_scopes]
        data = _V2 if "permission-v2" in self.capabilities else _V1
        user = ["openid", "fhirUser"] if "sso-openid-connect" in self.capabilities else []
        refresh = ["online_access"] if "permission-online" in self.capabilities else []
        return [*context, *user, *refresh, *(f"patient/{scope}" for scope in data)]

    def address(self, parameters: Mapping[str, str], verifier: str) -> str:
        challenge = urlsafe_b64encode(sha256(verifier.encode()).digest()).rstrip(b"=").decode()
        proof = {"response_type": "code", "code_challenge": challenge, "code_challenge_method": "S256"}
        joint = "&" if "?" in self.authorize_url else "?"
        return self.authorize_url + joint + urlencode({**parameters, **proof})


def client_id(settings: Settings, issuer: str) -> str:
    """Raises 403 for an issuer that is not allowed. Nothing is ever sent to one."""
    if issuer not in settings.app_clients:
        message = (
            f"The EHR {quote(issuer)} may not launch this app. An administrator can add it to --app-issuers."
        )
        raise FhirError.of(403, "forbidden", message, "http.iss")
    return settings.app_clients[issuer]


def discover(settings: Settings, issuer: str) -> Authority:
    client_id(settings, issuer)
    answer = _exchange("GET", f"{issuer}/.well-known/smart-configuration", ACCEPT_JSON)
    found = (answer.json() if answer.status == 200 else None) or {}
    authorize_url, token_url = (str(found.get(f"{name}_endpoint")) for name in ("authorization", "token"))
    if not all(
        is_protected(url.partition("?")[0]) and TOKEN.fullmatch(url) for url in (authorize_url, token_url)
    ):
        raise _failure(
            f"The EHR's .well-known/smart-configuration (status {answer.status}) does not name https "
            "endpoints for authorization and tokens."
        )
    capabilities = found.get("capabilities")
    listed = tuple(map(str, capabilities)) if isinstance(capabilities, list) else ()
    return Authority(authorize_url, token_url, str(found.get("issuer") or ""), listed)


def ask_for_token(settings: Settings, issuer: str, token_url: str, grant: Mapping[str, str]) -> Json:
    """The token response. Raises 401 if the grant is refused, and 502 if a retry may work."""
    client = client_id(settings, issuer)
    headers, form = dict(FORM_HEADERS), dict(grant)
    if settings.app_client_secret:
        pair = f"{quote_plus(client)}:{quote_plus(settings.app_client_secret)}"
        headers["Authorization"] = f"Basic {b64encode(pair.encode()).decode()}"
    else:
        form["client_id"] = client
    answer = _exchange("POST", token_url, headers, urlencode(form).encode())
    granted = answer.json() or {}
    if answer.status in (400, 401, 403):
        message = (
            f"The EHR gave no access ({error_code(granted.get('error'))}). Launch the app from it again."
        )
        raise FhirError.of(401, "login", message, "http")
    token = granted.get("access_token")
    if answer.status != 200 or not isinstance(token, str) or not TOKEN.fullmatch(token):
        raise _failure(f"The EHR's authorization server answered {answer.status}, with no token. Try again.")
    return granted


def error_code(sent: object) -> str:
    """Its code alone: a description could say anything to the user in our name."""
    return sent if isinstance(sent, str) and _ERROR.fullmatch(sent) else "no reason given"


def fault_words(fault: UpstreamError) -> str:
    """The app's users know the other server as their EHR."""
    return str(fault).replace("upstream server", "EHR")


def _exchange(method: str, url: str, headers: Mapping[str, str], data: bytes | None = None) -> Answer:
    with closing(Transport(most_bytes=1024 * 1024)) as transport:
        try:
            return transport.exchange(method, url, headers, data)
        except UpstreamError as fault:
            raise _failure(f"{fault_words(fault)} Try again.") from None


def _failure(message: str) -> FhirError:
    return FhirError.of(502, "transient", message, "http")
