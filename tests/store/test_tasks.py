from contextlib import closing
from dataclasses import replace

import pytest

from fhir_scoring.server.background import Retry, attempt
from fhir_scoring.store.sql import open_store
from fhir_scoring.store.tasks import Task, backoff


@pytest.fixture
def store(db):
    with closing(open_store(db)) as opened:
        opened.tasks.put(Task("q", "first", b"1"))
        opened.tasks.put(Task("q", "second", b"2"))
        yield opened


def test_a_claimed_task_is_kept_from_others_and_nothing_overtakes_it_in_an_ordered_queue(store):
    assert store.tasks.claim("q", 60).payload == b"1"
    assert store.tasks.claim("q", 60, in_order=True) is None
    assert store.tasks.claim("q", 60).payload == b"2"
    assert store.tasks.claim("q", 60) is None


def test_a_task_comes_back_when_its_lease_ends_and_the_old_worker_cannot_finish_it(store):
    lost = store.tasks.claim("q", -1)
    assert store.tasks.claim("q", 60).attempts == 2
    assert store.tasks.update(replace(lost, state="done")) is None
    assert not store.tasks.remove("q", lost.id, lost.revision)


def test_a_task_replaced_while_claimed_is_not_removed_by_its_worker(store):
    claimed = store.tasks.claim("q", 60)
    store.tasks.put(Task("q", "first", b"newer"))
    assert not store.tasks.remove("q", "first", claimed.revision)
    assert store.tasks.get("q", "first").payload == b"newer"


def test_a_task_rolls_back_with_its_transaction(store):
    def fail():
        with store.transaction() as inner:
            inner.tasks.put(Task("q", "third"))
            raise KeyError

    with pytest.raises(KeyError):
        fail()
    assert store.tasks.counts() == {("q", "waiting"): 2}


def test_a_failed_attempt_is_noted_and_put_off(store):
    def refuse(task):
        raise Retry("the other side is away", after=30)

    assert attempt(store, "q", refuse, in_order=True)
    assert store.tasks.get("q", "first").note == "the other side is away"
    assert not attempt(store, "q", refuse, in_order=True)


def test_only_finished_tasks_are_purged(store):
    store.tasks.update(replace(store.tasks.claim("q", 60), state="done"))
    store.tasks.purge("q", -10)
    assert store.tasks.counts() == {("q", "waiting"): 1}


@pytest.mark.parametrize(("attempts", "longest"), [(1, 0.5), (2, 1), (7, 32), (8, 60), (5000, 60)])
def test_the_wait_before_a_retry_doubles_up_to_a_minute(attempts, longest):
    assert 0.75 * longest <= backoff(Task("q", "id", attempts=attempts), first=0.5) <= longest
