"""Requests a second for `$score`, beside a Flask route that only echoes, on one server with one worker.

Usage: python -m benchmarks.serving [DATABASE_URL ...], to store to those as well as to a SQLite file.
"""

import http.client
import os
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from multiprocessing import Event, Process
from statistics import median
from typing import Any

import flask
import orjson

from benchmarks.workload import responses
from fhir_scoring import web
from fhir_scoring.server.process import run
from fhir_scoring.settings import Settings
from tests.support.server import free_port

_ROUNDS, _EACH_ROUND, _BUNDLE = 25, 80, 100


def with_echo(settings: Settings) -> flask.Flask:
    app = web.create_app(settings)
    app.add_url_rule("/echo", "echo", lambda: flask.jsonify(flask.request.get_json()), methods=["POST"])
    app.add_url_rule("/bytes", "bytes", lambda: flask.request.get_data(), methods=["POST"])
    return app


def serve(settings: Settings, started: Any) -> None:
    os.dup2(os.open(os.devnull, os.O_WRONLY), 2)  # each request is logged, as by default
    run(settings, with_echo, lambda _: started.set())


@contextmanager
def connected(db: str) -> Iterator[http.client.HTTPConnection]:
    settings, started = Settings(db=db, port=free_port()), Event()
    server = Process(target=serve, args=(settings, started))
    server.start()
    try:
        started.wait(60)
        time.sleep(3)
        with closing(http.client.HTTPConnection("127.0.0.1", settings.port, timeout=60)) as connection:
            yield connection
    finally:
        server.terminate()
        server.join()


def rate(connection: http.client.HTTPConnection, path: str, bodies: list[bytes]) -> float:
    start = time.perf_counter()
    for body in bodies:
        connection.request("POST", path, body, {"Content-Type": "application/fhir+json"})
        reply = connection.getresponse()
        assert (reply.status, bool(reply.read())) == (200, True)
    return len(bodies) / (time.perf_counter() - start)


def measure(db: str) -> None:
    fresh = responses("dash", 10**6)
    rates: dict[str, list[float]] = {}
    with connected(db) as connection:
        for _ in range(_ROUNDS):
            singles = [orjson.dumps(next(fresh)) for _ in range(_EACH_ROUND)]
            bundles = [
                orjson.dumps(
                    {
                        "resourceType": "Bundle",
                        "type": "collection",
                        "entry": [{"resource": next(fresh)} for _ in range(_BUNDLE)],
                    }
                )
                for _ in range(2)
            ]
            for label, path, bodies, size in (
                ("echo of the JSON", "/echo", singles, 1),
                ("echo of the bytes", "/bytes", singles, 1),
                ("$score, not stored", "/fhir/$score?persist=false", singles, 1),
                ("$score, stored", "/fhir/$score", singles, 1),
                (f"stored, {_BUNDLE} to a Bundle", "/fhir/$score", bundles, _BUNDLE),
            ):
                rates.setdefault(label, []).append(size * rate(connection, path, bodies))
    print(db.partition(":")[0])
    for label, found in rates.items():
        print(
            f"  {label:26}{median(found):7,.0f} responses a "
            f"second{median(found) / median(rates['echo of the JSON']):7.2f} × the echo"
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        for url in (f"sqlite:///{folder}/benchmark.db", *sys.argv[1:]):
            measure(url)
