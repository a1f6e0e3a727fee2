"""Makes pieces in several processes, and hands them back in order.

Not a multiprocessing pool, which reads its input ahead without bound and waits for ever on a killed worker.
"""

import pickle
import signal
import sys
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

import click

from fhir_scoring.cli.stream.pieces import Context, Piece, PieceMaker
from fhir_scoring.cli.stream.spans import Span
from fhir_scoring.formats.blocks import BLOCK
from fhir_scoring.formats.ndjson import Chunk
from fhir_scoring.scoring.library import Definition

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

Job = tuple[Chunk | Span, str, Context]

_SMALL_JOB = 2048
"""In bytes. A few of these fit any pipe, so sending one cannot block on a worker that is itself sending."""
_MOST_IN_HAND = 3
_MOST_WAITING = 6
"""For each worker: how far the others may run ahead of a slow one."""


@dataclass(slots=True)
class _Turn:
    piece: Piece | click.ClickException | None = None


@dataclass(slots=True)
class _Worker:
    connection: "Connection"
    definitions_sent: int = 0
    turns: deque[_Turn] = field(default_factory=deque)

    def give(self, job: Job) -> _Turn | None:
        """None if it cannot take the job now."""
        lines, origin, context = job
        if len(self.turns) >= (_MOST_IN_HAND if isinstance(lines, Span) else 1):
            return None
        new = context.definitions[self.definitions_sent :]
        message = pickle.dumps((lines, origin, replace(context, definitions=new)))
        if self.turns and len(message) > _SMALL_JOB:
            return None
        try:
            self.connection.send_bytes(message)
        except OSError:
            raise _lost() from None
        self.definitions_sent += len(new)
        self.turns.append(turn := _Turn())
        return turn

    def take(self) -> None:
        try:
            self.turns.popleft().piece = self.connection.recv()
        except (EOFError, OSError):
            raise _lost() from None


class Workers:
    """Each starts when it is first needed. This process is one of them while it has no input to read."""

    def __init__(self, maker: PieceMaker, count: int) -> None:
        self._maker, self._count = maker, count
        self._started: list[_Worker] = []

    def close(self) -> None:
        for worker in self._started:
            worker.connection.close()

    def warm_up(self, job: Job) -> None:
        """Has one more of them compile the job's forms while this process is busy. The piece is dropped."""
        if len(self._started) < self._count - 1:
            self._give(job)

    def pieces(self, jobs: Iterable[Job | Piece]) -> Iterator[Piece]:
        """In order. A piece among the jobs passes through in its turn."""
        waiting: deque[_Turn] = deque()
        for job in jobs:
            if self._count == 1:
                yield job if isinstance(job, Piece) else _made(job, self._maker)
                continue
            waiting.append(_Turn(job) if isinstance(job, Piece) else self._give(job))
            while waiting and (waiting[0].piece or len(waiting) > _MOST_WAITING * self._count):
                yield self._awaited(waiting.popleft())
        while waiting:
            yield self._awaited(waiting.popleft())

    def _give(self, job: Job) -> _Turn:
        is_among_them = isinstance(job[0], Span) and len(self._started) < self._count
        if len(self._started) < self._count - is_among_them:
            self._started.append(_start(self._maker.fresh(), self._started))
        self._take_ready(timeout=0)
        while not (turn := min(self._started, key=lambda worker: len(worker.turns)).give(job)):
            if is_among_them:
                return _Turn(_made_or_not(job, self._maker))
            self._take_ready()
        return turn

    def _awaited(self, turn: _Turn) -> Piece:
        while turn.piece is None:
            self._take_ready()
        if isinstance(turn.piece, click.ClickException):
            raise turn.piece
        return turn.piece

    def _take_ready(self, timeout: float | None = None) -> None:
        """One from each that has one. Without a timeout, it waits for the first."""
        from multiprocessing.connection import wait

        ready = wait([worker.connection for worker in self._started if worker.turns], timeout)
        for worker in self._started:
            if worker.connection in ready:
                worker.take()


def _made(job: Job, maker: PieceMaker) -> Piece:
    lines, origin, context = job
    return maker.of_lines(lines.read() if isinstance(lines, Span) else lines, origin, context)


def _made_or_not(job: Job, maker: PieceMaker) -> Piece | click.ClickException:
    """A fault waits its turn, so that all before it is written."""
    try:
        return _made(job, maker)
    except click.ClickException as error:
        return error


def _start(maker: PieceMaker, siblings: list[_Worker]) -> _Worker:
    import multiprocessing

    ours, theirs = multiprocessing.Pipe()
    if sys.platform == "linux":
        for end in (ours, theirs):
            _widen(end)
        inherited = [ours, *(sibling.connection for sibling in siblings)]
        multiprocessing.get_context("fork").Process(
            target=_work, args=(theirs, maker, inherited), daemon=True
        ).start()
    else:
        multiprocessing.get_context("spawn").Process(
            target=_work, args=(theirs, maker, []), daemon=True
        ).start()
    theirs.close()
    return _Worker(ours)


def _widen(end: "Connection") -> None:
    """With room for a whole piece, a worker goes on to its next job without waiting to be read."""
    import socket

    with socket.fromfd(end.fileno(), socket.AF_UNIX, socket.SOCK_STREAM) as same:
        same.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, 2 * BLOCK)


def _work(connection: "Connection", maker: PieceMaker, inherited: "list[Connection]") -> None:
    """Ends when the main process closes its end, or dies."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    for each in inherited:
        each.close()
    definitions: list[Definition] = []
    with suppress(EOFError, ConnectionError):
        while True:
            lines, origin, context = connection.recv()
            definitions += context.definitions
            connection.send(_made_or_not((lines, origin, replace(context, definitions=definitions)), maker))


def _lost() -> click.ClickException:
    return click.ClickException("A worker ended early, so the output is incomplete. Try fewer --workers.")
