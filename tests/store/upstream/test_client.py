import gzip
import json
import socket
import time
from email.utils import formatdate
from threading import Thread
from types import SimpleNamespace
from urllib.parse import parse_qsl

import jwt
import pytest
import requests
import responses
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa

from fhir_scoring.store.upstream.addresses import below
from fhir_scoring.store.upstream.client import Client
from fhir_scoring.store.upstream.credentials import BackendServices, Bearer, read_key
from fhir_scoring.store.upstream.faults import Refused, Unavailable
from fhir_scoring.store.upstream.transport import NoReply, Transport

BASE = "https://ehr.test/fhir"
URL, PATIENT = f"{BASE}/Patient/p1", {"resourceType": "Patient", "id": "p1"}


@pytest.fixture
def http():
    with responses.RequestsMock(assert_all_requests_are_fired=False) as mock:
        yield mock


@pytest.fixture
def pauses(monkeypatch):
    """The client's clock moves by these alone."""
    taken = []
    clock = SimpleNamespace(sleep=taken.append, monotonic=lambda: sum(taken))
    monkeypatch.setattr("fhir_scoring.store.upstream.client.time", clock)
    return taken


def page(*ids, following=None):
    links = [{"relation": "next", "url": following}] if following else []
    return {
        "resourceType": "Bundle",
        "link": links,
        "entry": [{"resource": PATIENT | {"id": each}} for each in ids],
    }


def pem(key):
    return key.private_bytes(
        serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )


def smart_client(key_file, key_id="k1"):
    return Client(
        BASE,
        BackendServices(Transport(), BASE, "scorer", read_key(key_file, key_id), "system/*.rs"),
        retries=0,
    )


@pytest.mark.parametrize("algorithm", ["RS384", "ES384"])
def test_a_401_gets_one_new_token_for_a_fresh_signed_assertion(http, algorithm):
    if algorithm == "RS384":
        key = rsa.generate_private_key(65537, 2048)
        client = smart_client(pem(key))
    else:
        key = ec.generate_private_key(ec.SECP384R1())
        jwk = jwt.algorithms.ECAlgorithm.to_jwk(key, as_dict=True) | {"kid": "k1"}
        client = smart_client(json.dumps({"keys": [jwk]}).encode(), "")
    endpoint = "https://ehr.test/oauth/token"
    http.get(f"{BASE}/.well-known/smart-configuration", json={"token_endpoint": endpoint})
    for token in ("old", "new"):
        http.post(endpoint, json={"access_token": token, "expires_in": 300})
    http.get(URL, status=401)
    http.get(URL, json=PATIENT)
    assert client.read("Patient", "p1") == client.read("Patient", "p1") == PATIENT

    made = [each.request for each in http.calls]
    assert [each.headers["Authorization"] for each in made if each.url == URL] == [
        "Bearer old",
        "Bearer new",
        "Bearer new",
    ]
    forms = [dict(parse_qsl(each.body.decode())) for each in made if each.url == endpoint]
    assert (forms[0]["grant_type"], forms[0]["scope"]) == ("client_credentials", "system/*.rs")
    assert jwt.get_unverified_header(forms[0]["client_assertion"]) == {
        "alg": algorithm,
        "kid": "k1",
        "typ": "JWT",
    }
    first, second = (
        jwt.decode(
            each["client_assertion"], key.public_key(), [algorithm], audience=endpoint, issuer="scorer"
        )
        for each in forms
    )
    assert first["sub"] == "scorer"
    assert first["jti"] != second["jti"]
    assert first["exp"] <= time.time() + 300


def test_a_token_endpoint_on_another_host_is_not_taken_from_discovery(http):
    other = http.post("https://elsewhere.test/token", json={"access_token": "t"})
    http.get(f"{BASE}/.well-known/smart-configuration", json={"token_endpoint": other.url})
    with pytest.raises(Unavailable, match="--upstream-token-url"):
        smart_client(pem(ec.generate_private_key(ec.SECP384R1()))).read("Patient", "p1")
    assert other.call_count == 0


@pytest.mark.parametrize(
    "data",
    [
        b"",
        b"[]",
        b'{"keys": []}',
        b"-----BEGIN PUBLIC KEY-----",
        pem(ec.generate_private_key(ec.SECP256R1())),
    ],
    ids=range(5),
)
def test_a_key_that_smart_cannot_use_is_refused(data):
    with pytest.raises(ValueError, match=r"private key|P-384"):
        read_key(data, "k1")


def test_a_users_token_that_is_rejected_is_not_tried_again(http):
    http.get(URL, status=401)
    with pytest.raises(Unavailable) as fault:
        Client(BASE, Bearer("t")).read("Patient", "p1")
    assert (fault.value.status, len(http.calls)) == (401, 1)


@pytest.mark.parametrize(
    "fault", [{"status": 500}, {"status": 429}, {"body": requests.ReadTimeout()}, {"body": "<html>"}]
)
def test_retries_are_bounded_and_back_off(http, pauses, fault):
    http.get(URL, **fault)
    with pytest.raises(Unavailable):
        Client(BASE, retries=3).read("Patient", "p1")
    assert len(http.calls) == 4
    assert len(pauses) == 3
    assert pauses == sorted(pauses)


def test_a_short_retry_after_is_waited_out(http, pauses):
    http.get(URL, status=429, headers={"Retry-After": "2"})
    http.get(URL, json=PATIENT)
    assert Client(BASE).read("Patient", "p1") == PATIENT
    assert sum(pauses) > 1.5


def test_a_long_retry_after_is_passed_to_the_caller_even_as_a_date(http):
    http.get(URL, status=503, headers={"Retry-After": formatdate(time.time() + 600, usegmt=True)})
    with pytest.raises(Unavailable) as fault:
        Client(BASE).read("Patient", "p1")
    assert 500 < fault.value.after <= 600
    assert len(http.calls) == 1


def test_a_write_that_timed_out_is_not_sent_again_at_once(http):
    http.put(URL, body=requests.ReadTimeout())
    with pytest.raises(NoReply):
        Client(BASE).send("PUT", "Patient/p1", PATIENT)
    assert len(http.calls) == 1


def test_paging_goes_on_past_an_empty_page(http):
    http.get(f"{BASE}/Patient?name=x", json=page("a", following=f"{BASE}?page=2"))
    http.get(
        f"{BASE}?page=2", json={"resourceType": "Bundle", "link": page(following="Patient?page=3")["link"]}
    )
    http.get(f"{BASE}/Patient?page=3", json=page("b"))
    assert [each["id"] for each in Client(BASE).search("Patient", [("name", "x")])] == ["a", "b"]


def test_next_links_in_a_circle_end_the_search(http):
    http.get(f"{BASE}/Patient", json=page("a", following=f"{BASE}/Patient?page=2"))
    with pytest.raises(Unavailable, match="circle"):
        Client(BASE).search("Patient", [])


@pytest.mark.parametrize(
    "elsewhere",
    [
        "https://elsewhere.test/fhir/Patient",
        "//elsewhere.test/fhir/Patient",
        "http://ehr.test/fhir/Patient",
        "https://ehr.test:8443/fhir/Patient",
        "https://ehr.test/fhir-admin/Patient",
        "https://ehr.test/fhir/../admin",
        "https://ehr.test/fhir/%2e%2e/admin",
        "https://ehr.test@elsewhere.test/fhir/Patient",
        "https://elsewhere.test\\@ehr.test/fhir/Patient",
    ],
)
def test_next_links_and_redirects_that_leave_the_base_are_not_followed(http, elsewhere):
    http.get(f"{BASE}/Patient", json=page("a", following=elsewhere))
    http.get(URL, status=302, headers={"Location": elsewhere})
    client = Client(BASE, Bearer("t"), retries=0)
    with pytest.raises(Unavailable, match="outside its base"):
        client.search("Patient", [])
    with pytest.raises(Unavailable, match="outside its base"):
        client.read("Patient", "p1")
    assert len(http.calls) == 2


def test_a_redirect_within_the_base_is_followed(http):
    http.get(URL, status=307, headers={"Location": "/fhir/Patient/p1/"})
    http.get(f"{URL}/", json=PATIENT)
    assert Client(BASE).read("Patient", "p1") == PATIENT
    assert below(BASE, "https://EHR.test:443/fhir/Patient?a=b") == "/Patient?a=b"


def test_proxy_variables_netrc_and_cookies_play_no_part(http, monkeypatch, tmp_path):
    (tmp_path / "netrc").write_text("machine ehr.test login me password word\n")
    monkeypatch.setenv("NETRC", str(tmp_path / "netrc"))
    monkeypatch.setenv("HTTPS_PROXY", "http://proxy.test")
    http.get(URL, json=PATIENT, headers={"Set-Cookie": "session=1"})
    client = Client(BASE)
    for _ in range(2):
        client.read("Patient", "p1")
    request = http.calls[1].request
    assert not {"Authorization", "Cookie"} & set(request.headers)
    assert not request.req_kwargs["proxies"]


def test_the_size_limit_counts_what_a_compressed_reply_becomes(http):
    http.get(URL, body=gzip.compress(b" " * 200_000), headers={"Content-Encoding": "gzip"})
    with pytest.raises(Refused, match="larger than"):
        Client(BASE, transport=Transport(most_bytes=100_000)).read("Patient", "p1")


def test_a_reply_that_trickles_in_for_ever_is_given_up():
    def trickle():
        connection, _ = listener.accept()
        with connection:
            connection.sendall(b"HTTP/1.1 200 OK\r\nContent-Length: 100000\r\n\r\n")
            try:
                while connection.send(b" "):
                    time.sleep(0.02)
            except OSError:
                return

    with socket.create_server(("127.0.0.1", 0)) as listener:
        Thread(target=trickle, daemon=True).start()
        client = Client(f"http://127.0.0.1:{listener.getsockname()[1]}", transport=Transport(0.2), retries=0)
        with pytest.raises(NoReply):
            client.read("Patient", "p1")
