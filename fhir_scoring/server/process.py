"""Running the app under granian, after checking all that would make its workers fail."""

import logging
import os
import socket
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from tempfile import TemporaryDirectory

from flask import Flask
from granian import Granian
from granian.constants import Interfaces
from granian.log import LogLevels

from fhir_scoring.server import hl7v2
from fhir_scoring.server.assembly import open_service
from fhir_scoring.server.monitoring.logs import logging_config
from fhir_scoring.server.ports import cannot_listen
from fhir_scoring.settings import Settings, SettingsError
from fhir_scoring.settings.access import is_loopback
from fhir_scoring.store.sql.database import is_in_memory
from fhir_scoring.store.sql.opening import database_url

log = logging.getLogger(__name__)

# Scoring holds the interpreter lock, so more threads only serve to wait on the database.
_THREADS_PER_WORKER = 4


def run(settings: Settings, create_app: Callable[[Settings], Flask], announce: Callable[[str], None]) -> None:
    """Serve until interrupted. Raises SettingsError or UnusableStore before anything listens."""
    address = _address(settings)
    if settings.workers > 1 and is_in_memory(database_url(settings.db)):
        raise SettingsError("Workers cannot share a database in memory. Use a file, or one worker.")
    _require_free(address, settings.port)
    hl7v2.require_free_port(settings)
    open_service(settings, background=False).close()

    server = Granian(
        "fhir_scoring",
        address=address,
        port=settings.port,
        interface=Interfaces.WSGI,
        workers=settings.workers,
        blocking_threads=_THREADS_PER_WORKER,
        websockets=False,
        log_level=LogLevels.warning,
        log_dictconfig=logging_config(settings),
        respawn_failed_workers=True,
        workers_kill_timeout=round(settings.db_timeout) + 5,
    )
    host = f"[{address}]" if ":" in address else address
    server.on_startup(partial(announce, f"http://{host}:{settings.port}"))
    if not settings.authorizes and not is_loopback(address):
        log.warning("There is no authorization: anyone who can reach %s can read patients' data.", address)
    with _shared_metrics(settings.workers):
        server.serve(target_loader=partial(create_app, settings), wrap_loader=False)


@contextmanager
def _shared_metrics(workers: int) -> Iterator[None]:
    """A folder in which the workers count, so that any one of them can report for all."""
    variable = "PROMETHEUS_MULTIPROC_DIR"
    if workers == 1 or os.environ.get(variable):
        yield
        return
    with TemporaryDirectory(prefix="fhir-scoring-metrics-") as os.environ[variable]:
        try:
            yield
        finally:
            del os.environ[variable]


def _address(settings: Settings) -> str:
    host = settings.host.strip("[]")
    if settings.loopback_only and not is_loopback(host):
        raise SettingsError(
            f"Will not listen on {settings.host!r}: without authorization, anyone who can reach it could "
            "read patients' data. Use 127.0.0.1, or give --auth-jwks or --auth-introspect. If something "
            "else guards the port, add --insecure."
        )
    return "127.0.0.1" if host.lower().startswith("localhost") else host


def _require_free(address: str, port: int) -> None:
    # Granian sets SO_REUSEPORT, so it would share a port with an earlier server in silence.
    try:
        with socket.socket(socket.AF_INET6 if ":" in address else socket.AF_INET) as probe:
            if os.name == "posix":
                probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            probe.bind((address, port))
    except OSError as error:
        raise cannot_listen(error, address, port, "--port") from None
