"""Threads that work off a queue of durable tasks until the service closes."""

import logging
from collections.abc import Callable
from dataclasses import replace
from threading import Event, Lock, Thread

from fhir_scoring.store import Store
from fhir_scoring.store.tasks import Task, backoff

log = logging.getLogger(__name__)

_IDLE = 1.0  # how soon another process's task, or a retry, is noticed


class Retry(Exception):
    """The task could not be done now. The message is kept with it, so it must hold no patient data."""

    def __init__(self, message: str, after: float = 0) -> None:
        super().__init__(message)
        self.after = after


class Background:
    def __init__(self) -> None:
        self.stopping = Event()
        self._threads: dict[str, Thread] = {}
        self._wakers: dict[str, Event] = {}
        self._lock = Lock()

    def spawn(self, name: str, work: Callable[[], None]) -> None:
        """Run `work`, which returns once `stopping` is set, unless a thread of that name runs already."""
        with self._lock:
            if name not in self._threads:
                self._threads[name] = Thread(target=work, name=name, daemon=True)
                self._threads[name].start()

    def drain(
        self,
        store: Store,
        queue: str,
        do: Callable[[Task], object],
        lease: float = 120,
        *,
        in_order: bool = False,
    ) -> None:
        """Keep giving the queue's tasks to `do`, and look at once if that is being done already.

        `do` removes or updates a task that it has finished. If it raises, the task is tried again later.
        """
        waker = self._wakers.setdefault(queue, Event())
        waker.set()

        def work() -> None:
            while not self.stopping.is_set():
                waker.clear()
                try:
                    busy = attempt(store, queue, do, lease, in_order=in_order)
                except Exception as error:  # the database is away; the lease brings the task back
                    log.error("The queue %s cannot be worked on: %s", queue, type(error).__name__)
                    busy = False
                if not busy:
                    waker.wait(_IDLE)

        self.spawn(queue, work)

    def stop(self, timeout: float = 5) -> None:
        self.stopping.set()
        for waker in list(self._wakers.values()):
            waker.set()
        for thread in list(self._threads.values()):
            thread.join(timeout)


def attempt(
    store: Store, queue: str, do: Callable[[Task], object], lease: float = 120, *, in_order: bool = False
) -> bool:
    """Try the next task that is due, and say whether there was one."""
    task = store.tasks.claim(queue, lease, in_order=in_order)
    if task is None:
        return False
    try:
        do(task)
    except Exception as error:
        # Another exception's text may quote a patient's answers.
        note, asked = (str(error), error.after) if isinstance(error, Retry) else (type(error).__name__, 0)
        log.warning("A task in %s failed, on attempt %d: %s", queue, task.attempts, note)
        store.tasks.update(replace(task, note=note), max(asked, backoff(task, first=0.5)))
    return True
