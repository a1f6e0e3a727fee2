"""The MLLP port: a thread for each connection, whose messages are answered in order."""

import logging
import socket
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from threading import Event, Thread

from fhir_scoring.formats.hl7v2.mllp import Frame, Frames, framed
from fhir_scoring.server.hl7v2.tls import listening_context
from fhir_scoring.server.ports import cannot_listen
from fhir_scoring.settings import Settings, SettingsError

log = logging.getLogger(__name__)

_POLL = 0.2  # how soon a stop is noticed
_TAKE_OVER = 1.0
_HANDSHAKE = 10.0


def bind(settings: Settings) -> socket.socket:
    """Raises SettingsError."""
    host, port = settings.mllp_host.strip("[]"), settings.mllp_port
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        raise cannot_listen(error, host, port, "--mllp-port") from None


class Listener:
    """Of several workers, the first to bind listens, and another takes over if that one ends."""

    def __init__(
        self, settings: Settings, answer: Callable[[Frame], Iterable[bytes]], stopping: Event
    ) -> None:
        self._settings = settings
        self._answer = answer
        self._stopping = stopping
        self._tls = listening_context(settings)
        self._threads: set[Thread] = set()
        self._port = self._bound(logging.ERROR if settings.workers == 1 else logging.DEBUG)

    def _bound(self, level: int = logging.DEBUG) -> socket.socket | None:
        try:
            return bind(self._settings)
        except SettingsError as error:
            log.log(level, "%s This process will listen as soon as it can.", error)
            return None

    def run(self) -> None:
        while self._port is None:
            if self._stopping.wait(_TAKE_OVER):
                return
            self._port = self._bound()
        with self._port as port:
            port.settimeout(_POLL)
            while not self._stopping.is_set():
                try:
                    self._admit(*port.accept())
                except TimeoutError:
                    continue
                except (OSError, RuntimeError) as error:  # out of descriptors or threads, which passes
                    log.error("An MLLP connection could not be taken: %s", error)
                    self._stopping.wait(_POLL)
        for thread in self._threads:
            thread.join(_HANDSHAKE)

    def _admit(self, connection: socket.socket, address: tuple[str, int]) -> None:
        self._threads = {thread for thread in self._threads if thread.is_alive()}
        if len(self._threads) >= self._settings.mllp_max_connections:
            log.warning("An MLLP connection from %s was closed: too many are open.", address[0])
            connection.close()
            return
        thread = Thread(
            target=self._serve, args=(connection, address[0]), name="mllp-connection", daemon=True
        )
        thread.start()
        self._threads.add(thread)

    def _serve(self, plain: socket.socket, peer: str) -> None:
        try:
            with plain:
                plain.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                plain.settimeout(min(_HANDSHAKE, self._settings.mllp_idle_timeout))
                with self._tls.wrap_socket(plain, server_side=True) if self._tls else plain as connection:
                    self._converse(connection, peer)
        except OSError as error:
            log.warning("The MLLP connection from %s failed: %s", peer, error)

    def _converse(self, connection: socket.socket, peer: str) -> None:
        frames, idle = Frames(self._settings.hl7_max_bytes), self._settings.mllp_idle_timeout
        deadline = time.monotonic() + idle
        while time.monotonic() < deadline and not self._stopping.is_set():
            connection.settimeout(_POLL)
            try:
                data = connection.recv(65536)
            except TimeoutError:
                continue
            if not data:
                break
            was_inside, complete = frames.inside, frames.feed(data)
            if frames.is_other_protocol:
                log.warning("%s spoke HTTP or TLS, not MLLP, and was cut off.", peer)
                return
            self._reply(connection, complete)
            # Not for every byte, or a trickle could hold a connection for ever.
            if complete or (frames.inside and not was_inside):
                deadline = time.monotonic() + idle
        with suppress(OSError):
            self._reply(connection, frames.rest())

    def _reply(self, connection: socket.socket, frames: list[Frame]) -> None:
        connection.settimeout(self._settings.mllp_idle_timeout)
        for frame in frames:
            for reply in self._answer(frame):
                connection.sendall(framed(reply))
