import json
import socket
import ssl
import subprocess
import time
from datetime import UTC, datetime, timedelta
from ipaddress import ip_address
from itertools import count
from types import SimpleNamespace

import pytest
import requests
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

from fhir_scoring.server import Settings
from fhir_scoring.server.hl7v2 import forwarding, require_free_port
from fhir_scoring.settings import SettingsError
from tests.support.hl7v2 import (
    EXAMPLE,
    connect,
    exchange,
    frame,
    obr,
    oru,
    pain,
    post,
    read_frame,
    rows,
    stored,
    validated,
    verdict,
)
from tests.support.needs import PEERS, need_node
from tests.support.server import free_port, running_server


@pytest.fixture
def port():
    return free_port()


@pytest.fixture
def destination():
    with socket.create_server(("127.0.0.1", 0)) as listening:
        listening.settimeout(30)
        yield listening


def certificate(folder, name):
    """A self-signed certificate for 127.0.0.1 and its key, in one file."""
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    builder = x509.CertificateBuilder(
        subject, subject, key.public_key(), 1, now - timedelta(1), now + timedelta(1)
    )
    builder = builder.add_extension(
        x509.SubjectAlternativeName([x509.IPAddress(ip_address("127.0.0.1"))]), False
    )
    pem, path = serialization.Encoding.PEM, folder / f"{name}.pem"
    secret = key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    path.write_bytes(builder.sign(key, hashes.SHA256()).public_bytes(pem) + secret)
    return str(path)


def answer(destination, code, control_id=None, meanwhile=lambda: None):
    """Take one forwarded message, and acknowledge it."""
    connection, _ = destination.accept()
    with connection:
        message = read_frame(connection)
        meanwhile()
        ack = f"MSH|^~\\&|||||||ACK|1|P|2.5.1\rMSA|{code}|{control_id or rows(message, 'MSH')[0][10]}\r"
        connection.sendall(frame(ack.encode()))
    return message


def eventually(condition):
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def outbox(api):
    return {
        state: number
        for (queue, state), number in api.service.store.tasks.counts().items()
        if queue == forwarding.QUEUE
    }


def test_medplums_client_talks_to_a_server_of_two_workers(db, port):
    need_node("@medplum/hl7")
    messages = [EXAMPLE.replace(b"\n", b""), oru(obr(), *pain(11)), oru(msh={10: "m2", 15: "AL", 16: "NE"})]
    with running_server(db, "--mllp-port", str(port), "--workers", "2") as server:
        sent = json.dumps({"port": port, "messages": [message.decode() for message in messages]})
        replies = subprocess.check_output(
            ["node", PEERS / "mllp-client.js"], input=sent, text=True, timeout=60
        )
        assert json.loads(replies) == [["AA", "example-1"], ["AE", "m1"], ["CA", "m2"]]
        assert requests.get(f"{server.base}/Observation?patient=synthetic-1", timeout=30).json()["total"] == 7


def test_split_and_joined_frames_are_answered_in_order(make_api, port):
    make_api(mllp_port=port, hl7_max_bytes=1000)
    long = oru(obr(), *pain(), "NTE|1||" + "x" * 100_000, msh={10: "long"})
    stream = frame(oru()) + frame(long) + frame(b"\xff") + frame(oru(msh={10: "m2"}))
    with connect(port) as connection:
        connection.sendall(stream[:-1])
        acks = [read_frame(connection) for _ in range(3)]
        connection.sendall(stream[-1:])
        acks.append(read_frame(connection))
    assert [rows(ack, "MSA")[0][1:3] for ack in acks] == [
        ["AA", "m1"],
        ["AR", "long"],
        ["AR", ""],
        ["AA", "m2"],
    ]


def test_a_frame_that_never_ends_is_rejected_and_its_connection_closed(make_api, port, monkeypatch):
    clock = SimpleNamespace(monotonic=lambda: 0)
    monkeypatch.setattr("fhir_scoring.server.hl7v2.listener.time", clock)
    api = make_api(mllp_port=port, mllp_idle_timeout=30)
    with connect(port) as connection:
        connection.sendall(b"\x0b" + oru())
        clock.monotonic = count(0, 16).__next__  # only now does time pass, 16 s at each look
        assert (verdict(read_frame(connection))[0], read_frame(connection)) == ("AR", None)
    assert not stored(api)


def test_connections_are_bounded(make_api, port):
    make_api(mllp_port=port, mllp_max_connections=1)
    with connect(port) as first, connect(port) as second:
        assert read_frame(second) is None
        first.sendall(frame(oru()))
        assert verdict(read_frame(first)) == ("AA",)


def test_another_worker_takes_the_port_over(make_api, port):
    first, _ = make_api(mllp_port=port, workers=2), make_api(mllp_port=port, workers=2)
    first.service.close()

    def is_open():
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", port)) == 0

    eventually(is_open)
    assert verdict(exchange(port, oru())) == ("AA",)


def test_a_taken_port_is_named(destination):
    with pytest.raises(SettingsError, match=r"is taken.*--mllp-port"):
        require_free_port(Settings(mllp_port=destination.getsockname()[1]))


@pytest.mark.parametrize(
    ("settings", "complaint"),
    [
        ({"mllp_cert": "nowhere.pem"}, "Cannot use nowhere.pem for MLLP: No such file"),
        ({"mllp_cert": __file__}, "Give a PEM certificate"),
        ({"mllp_client_ca": "ca.pem"}, "needs --mllp-cert"),
        ({"mllp_forward": "http://127.0.0.1"}, "must look like mllp://"),
        ({"hl7_time_zone": "Mars/Olympus"}, "No time zone"),
    ],
)
def test_a_bad_setting_stops_the_start(make_api, settings, complaint):
    with pytest.raises(SettingsError, match=complaint):
        make_api(**settings)


def test_tls_admits_only_certified_clients(make_api, port, tmp_path):
    ours, engine, stranger = (certificate(tmp_path, name) for name in ("ours", "engine", "stranger"))
    api = make_api(mllp_port=port, mllp_cert=ours, mllp_client_ca=engine)

    def send(shown):
        context = ssl.create_default_context(cafile=ours)
        if shown:
            context.load_cert_chain(shown)
        try:
            with context.wrap_socket(connect(port), server_hostname="127.0.0.1") as connection:
                connection.sendall(frame(oru()))
                return read_frame(connection)
        except OSError:
            return None

    assert (send(None), send(stranger), stored(api)) == (None, None, {})
    assert verdict(send(engine)) == ("AA",)


def test_scores_are_forwarded_once_and_in_order_across_refusals_and_a_restart(make_api, destination):
    settings = {"mllp_forward": f"127.0.0.1:{destination.getsockname()[1]}"}
    api = make_api(**settings)
    post(api, oru() + oru() + oru(obr(status="C"), *pain(7, status="C")))
    stop = api.service.background.stopping.set  # before the ACK, so that this server cannot try again
    first = validated(answer(destination, "AA", control_id="another message", meanwhile=stop))
    api.service.close()

    api = make_api(**settings)
    assert [answer(destination, code) for code in ("AR", "AA")] == [first, first]
    second = answer(destination, "AA")
    means = [row for each in (first, second) for row in rows(each, "OBX") if row[3].startswith("nprs.mean")]
    assert [(row[5], row[11]) for row in means] == [("5", "F"), ("6", "C")]
    eventually(lambda: not outbox(api))


def test_scores_that_the_destination_finds_wrong_are_kept_and_hold_up_no_others(
    make_api, destination, tmp_path
):
    theirs, ours = certificate(tmp_path, "theirs"), certificate(tmp_path, "ours")
    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH, cafile=ours)
    context.verify_mode = ssl.CERT_REQUIRED
    context.load_cert_chain(theirs)
    url = f"mllps://127.0.0.1:{destination.getsockname()[1]}"
    with context.wrap_socket(destination, server_side=True) as secure:
        api = make_api(mllp_forward=url, mllp_forward_ca=theirs, mllp_forward_cert=ours)
        post(api, oru() + oru(obr(key="k2"), *pain()))
        assert [rows(answer(secure, code), "OBR")[0][29] for code in ("AE", "AA")] == ["^k1", "^k2"]
    eventually(lambda: outbox(api) == {"failed": 1})
