"""Durable work: what must still be sent or done after a restart, and small notes such as a cursor."""

import random
from dataclasses import dataclass
from typing import Literal, Protocol

State = Literal["waiting", "done", "failed"]

_LONGEST_BACKOFF = 60.0


@dataclass(frozen=True, slots=True)
class Task:
    queue: str
    id: str
    payload: bytes = b""
    state: State = "waiting"
    result: bytes = b""
    note: str = ""
    """Progress, or the last fault. Never patient data."""
    attempts: int = 0
    revision: int = 0
    """Rises with each change, so that a worker which has lost its claim cannot overwrite another's work."""


def backoff(task: Task, first: float) -> float:
    """Seconds until its next try: `first`, doubled for each later attempt, with jitter."""
    return min(first * 2.0 ** min(task.attempts - 1, 10), _LONGEST_BACKOFF) * random.uniform(0.75, 1)


class Tasks(Protocol):
    """Inside a store's transaction, these commit with its resources."""

    def put(self, task: Task) -> None:
        """Add it at the back of its queue, in place of any with the same id."""

    def get(self, queue: str, task_id: str) -> Task | None: ...

    def listed(self, queue: str, state: State, limit: int | None = None) -> list[Task]:
        """Oldest first."""

    def claim(self, queue: str, lease: float, *, in_order: bool = False) -> Task | None:
        """The oldest waiting task that is due, kept from other workers for `lease` seconds.

        With `in_order`, nothing overtakes an older task that is claimed or not yet due.
        """

    def update(self, task: Task, delay: float = 0) -> Task | None:
        """Save a claimed task, due again after `delay` seconds. None if it has changed or gone since."""

    def remove(self, queue: str, task_id: str, revision: int | None = None) -> bool:
        """Whether it was there, at that revision if one is given."""

    def purge(self, queue: str, age: float) -> None:
        """Remove those that have been done for `age` seconds."""

    def counts(self) -> dict[tuple[str, str], int]:
        """By queue and state."""
