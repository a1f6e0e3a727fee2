"""A database, a test client and a real server process. A conftest imports the fixtures that it needs.

With FHIR_SCORING_TEST_DB set to a PostgreSQL URL, each test gets a schema on that server, not a SQLite file.
"""

import atexit
import os
import signal
import socket
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache
from urllib.parse import urlsplit
from uuid import uuid4

import pytest
import requests
from fhir.resources.R4B import get_fhir_model_class
from flask.testing import FlaskClient
from sqlalchemy import make_url

from fhir_scoring.formats.fhir_json import write_json
from fhir_scoring.store.sql.database import connect
from tests.support.responses import resources
from tests.support.responses import said as said

FHIR_JSON = "application/fhir+json"
SERVE = [sys.executable, "-c", "from fhir_scoring.cli.serve import serve; serve()"]


@pytest.fixture
def db(tmp_path, pytestconfig):
    postgresql = os.environ.get("FHIR_SCORING_TEST_DB")
    if not postgresql:
        yield f"sqlite:///{tmp_path / 'test.db'}"
        return
    url, schema = _own_database(make_url(postgresql), pytestconfig), f"test_{uuid4().hex}"
    _execute(url, f"CREATE SCHEMA {schema}")
    yield url.update_query_dict({"options": f"-csearch_path={schema}"}).render_as_string(hide_password=False)
    _execute(url, f"DROP SCHEMA {schema} CASCADE")


@cache
def _own_database(url, config):
    """One for each test process, since PostgreSQL's advisory locks reach across a database's schemas."""
    name = f"test_{uuid4().hex}"
    _execute(url, f"CREATE DATABASE {name}")
    config.add_cleanup(lambda: _execute(url, f"DROP DATABASE {name} WITH (FORCE)"))
    return url.set(database=name)


def _execute(url, statement):
    with _engine(url).connect() as connection:
        connection.exec_driver_sql(statement)


@cache
def _engine(url):
    return connect(url, timeout=60).engine.execution_options(isolation_level="AUTOCOMMIT")


@pytest.fixture
def make_api(db):
    """Makes an `Api` on the test's database, with the settings given."""
    from fhir_scoring.server import Settings, create_app

    apps = []

    def make(**overrides):
        apps.append(app := create_app(Settings(db=db), **overrides))
        app.testing = True
        return Api(app.test_client())

    yield make
    for app in apps:
        app.extensions["fhir_scoring"].close()


@pytest.fixture
def api(make_api):
    return make_api()


def assert_valid(resource):
    get_fhir_model_class(resource["resourceType"]).model_validate(resource)


@dataclass(frozen=True)
class Api:
    """A client that checks each reply's status, and validates its resource with fhir.resources."""

    client: FlaskClient

    @property
    def service(self):
        return self.client.application.extensions["fhir_scoring"]

    def call(self, method, path, body=None, *, expect=200, **options):
        """`path` is below the base unless it starts with a slash or a scheme."""
        if body is not None:
            options = {"data": write_json(body), "content_type": FHIR_JSON} | options
        url = path if path.startswith(("/", "http")) else f"/fhir/{path}"
        reply = self.client.open(url, method=method, **options)
        assert reply.status_code == expect, reply.text
        if reply.data:
            assert_valid(reply.json)
        if expect >= 400:
            assert reply.json["resourceType"] == "OperationOutcome"
            assert all(issue["expression"] and issue["diagnostics"] for issue in reply.json["issue"])
        return reply

    def get(self, path, **options):
        return self.call("GET", path, **options).json

    def post(self, path, body=None, **options):
        return self.call("POST", path, body, **options).json

    def put(self, resource, **options):
        return self.call("PUT", f"{resource['resourceType']}/{resource['id']}", resource, **options).json

    def found(self, path, **options):
        """The matches on every page of a search."""
        matches = []
        while path:
            page = self.get(path, **options)
            matches += [each for each in resources(page) if each["resourceType"] != "OperationOutcome"]
            path = next_page(page)
        return matches


def next_page(bundle):
    links = (urlsplit(link["url"]) for link in bundle["link"] if link["relation"] == "next")
    return next((f"{link.path}?{link.query}" for link in links), None)


def free_port():
    """A loopback port on which nothing listens.

    On Linux it stays bound, so that no other process is given it. A server can still listen on it, as both
    set SO_REUSEADDR. Other systems do not allow that, so there it is released.
    """
    holder = socket.socket()
    holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    holder.bind(("127.0.0.1", 0))
    port = holder.getsockname()[1]
    if sys.platform == "linux":
        atexit.register(holder.close)
    else:
        holder.close()
    return port


@dataclass(frozen=True)
class Server:
    base: str
    process: subprocess.Popen

    def kill(self):
        """End it and its workers with no chance to tidy up."""
        with suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()


@contextmanager
def running_server(db, *flags, env=None):
    """`fhir-scoring serve` on a free loopback port, once it answers."""
    port = free_port()
    command = [*SERVE, "--port", str(port), "--db", db, *flags]
    process = subprocess.Popen(command, env=os.environ | (env or {}), start_new_session=True)
    server = Server(f"http://127.0.0.1:{port}/fhir", process)
    try:
        deadline = time.monotonic() + 60
        while not _answers(server.base):
            assert process.poll() is None, "the server ended at start"
            assert time.monotonic() < deadline, "the server did not start"
            time.sleep(0.05)
        yield server
    finally:
        server.kill()


def _answers(base):
    try:
        requests.get(f"{base}/metadata", timeout=30)
    except requests.ConnectionError:
        return False
    return True
