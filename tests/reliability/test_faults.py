"""A real server is killed, fills its disk or loses its database, while four clients send to it."""

import os
import resource
import sys
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from uuid import uuid4

import pytest
import requests
from sqlalchemy import make_url, text

from fhir_scoring.store.search.query import Query
from fhir_scoring.store.sql.database import connect
from fhir_scoring.store.sql.opening import open_store
from tests.server.samples import bundle, rating
from tests.support.server import running_server

PATIENTS = range(60)
QUIET = ("--log-level", "error")
# 45 with 20 is 56, and goes up to 60. Each is its first version, so nothing was written twice.
WHOLE = Counter(
    [
        *[("QuestionnaireResponse", None, "1")] * 2,
        *(("Observation", value, "1") for value in (45, 20, 60)),
        ("Provenance", None, "1"),
    ]
)
# Not `need`: in CI, `make test` runs on SQLite and `make test-postgresql` runs these.
ON_POSTGRESQL = bool(os.environ.get("FHIR_SCORING_TEST_DB"))


def send(server, number):
    """The status, or None where the connection broke."""
    parts = [("locomotor", 45), ("hearing", 20)]
    sent = bundle(
        *(rating(f"{number}-{system}", system, value, patient=f"p{number}") for system, value in parts)
    )
    try:
        reply = requests.post(f"{server.base}/$score", json=sent, timeout=60)
    except (requests.ConnectionError, requests.exceptions.ChunkedEncodingError):
        return None
    if reply.status_code == 503:
        assert reply.headers["Retry-After"]
        assert reply.json()["issue"][0]["code"] == "transient"
    return reply.status_code


@contextmanager
def under_load(server, send_last=send):
    """Yields each patient's status as it comes, once a few requests have been acknowledged.

    The last patient is sent after the block, so that the load cannot be over before the fault comes.
    """
    statuses, (*others, last) = {}, PATIENTS
    with ThreadPoolExecutor(4) as pool:
        sending = pool.map(lambda number: statuses.update({number: send(server, number)}), others)
        deadline = time.monotonic() + 60
        while len(statuses) < 5 and time.monotonic() < deadline:
            time.sleep(0.002)
        yield statuses
        list(sending)
    statuses[last] = send_last(server, last)


def stored(db):
    """What there is of each patient, and the responses that AuditEvents name."""
    store = open_store(db)
    kinds = ("QuestionnaireResponse", "Observation", "Provenance", "AuditEvent")
    # A killed server's last commit may land between two searches. Two equal readings are of one state.
    before, found = None, {}
    while found != before:
        before, found = found, {kind: store.search(Query(kind)).resources for kind in kinds}
    store.close()
    patients, owners = {}, {}
    for each in (*found["QuestionnaireResponse"], *found["Observation"], *found["Provenance"]):
        kind = each["resourceType"]
        if kind == "Provenance":
            number = owners[each["target"][0]["reference"].split("/")[1]]
        else:
            number = owners[each["id"]] = int(each["subject"]["reference"].removeprefix("Patient/p"))
        value = each.get("valueQuantity", {}).get("value")
        patients.setdefault(number, Counter())[kind, value, each["meta"]["versionId"]] += 1
    audit = str(found["AuditEvent"])
    assert all(each["id"] in audit for each in found["QuestionnaireResponse"])
    return patients


def assert_nothing_lost_or_torn(db, statuses, failure):
    assert set(statuses.values()) == {200, failure}
    patients = stored(db)
    assert {number for number, status in statuses.items() if status == 200} <= set(patients)
    assert patients == dict.fromkeys(patients, WHOLE)


def assert_a_retry_completes(db, statuses, server):
    again = [0, *(number for number, status in statuses.items() if status != 200)]
    assert {send(server, number) for number in again} == {200}
    assert stored(db) == dict.fromkeys(PATIENTS, WHOLE)


def test_a_server_killed_under_load_keeps_what_it_acknowledged(db):
    with running_server(db, *QUIET, "--workers", "2") as server, under_load(server) as statuses:
        server.kill()
    assert_nothing_lost_or_torn(db, statuses, None)
    with running_server(db, *QUIET) as server:
        assert_a_retry_completes(db, statuses, server)


def limit_file_size(server, size):
    for pid in map(int, filter(str.isdigit, os.listdir("/proc"))):
        with suppress(ProcessLookupError):
            if os.getpgid(pid) == server.process.pid:
                resource.prlimit(pid, resource.RLIMIT_FSIZE, (size, resource.RLIM_INFINITY))


@pytest.mark.skipif(ON_POSTGRESQL, reason="PostgreSQL's files are not the server's; the SQLite run has this")
@pytest.mark.skipif(sys.platform != "linux", reason="only Linux can limit another process's files")
def test_a_full_disk_is_a_503_until_there_is_room_again(db):
    with running_server(db, *QUIET) as server:
        limit_file_size(server, 2**20)
        with under_load(server) as statuses:
            pass
        assert requests.get(f"{server.base}/Questionnaire/nprs", timeout=60).status_code == 200
        assert_nothing_lost_or_torn(db, statuses, 503)
        limit_file_size(server, resource.RLIM_INFINITY)
        assert_a_retry_completes(db, statuses, server)


@pytest.mark.skipif(not ON_POSTGRESQL, reason="needs FHIR_SCORING_TEST_DB: run `make test-postgresql`")
def test_dropped_database_connections_are_a_503_and_are_made_again(db):
    name = uuid4().hex  # so that only this server's connections are dropped
    named = make_url(db).update_query_dict({"application_name": name}).render_as_string(hide_password=False)
    database = connect(make_url(db), timeout=60)

    def drop(condition="true"):
        ending = "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = :name"
        with database.transaction() as connection:
            return connection.execute(text(f"{ending} AND {condition}"), {"name": name}).all()

    def send_and_drop(server, number):
        """An idle connection is replaced unnoticed, so a lock holds this request until it is cut off."""
        with ThreadPoolExecutor(1) as pool, database.transaction() as connection:
            connection.execute(text("LOCK TABLE resource IN EXCLUSIVE MODE"))
            status = pool.submit(send, server, number)
            while not drop("wait_event = 'relation'"):
                assert not status.done()
                time.sleep(0.01)
            assert status.result() == 503
        return status.result()

    with running_server(named, *QUIET) as server:
        with under_load(server, send_and_drop) as statuses:
            deadline = time.monotonic() + 60
            while len(statuses) < len(PATIENTS) * 2 // 3 and time.monotonic() < deadline:
                drop()
                time.sleep(0.05)
        database.engine.dispose()
        assert_nothing_lost_or_torn(db, statuses, 503)
        assert_a_retry_completes(db, statuses, server)
