import sqlite3
import stat
import subprocess
import sys
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import Engine, event

from fhir_scoring.fhir.outcome import FhirError
from fhir_scoring.store import Record, UnusableStore
from fhir_scoring.store.search.criteria import criterion, orders
from fhir_scoring.store.search.parameters import PARAMETERS, SearchParameter
from fhir_scoring.store.search.query import Query
from fhir_scoring.store.sql import open_store
from fhir_scoring.store.sql.schema import metadata


def observation(name, patient="p", **elements):
    resource = {
        "resourceType": "Observation",
        "id": name,
        "status": "final",
        "code": {"coding": [{"code": "total"}]},
        "category": [{"coding": [{"code": "survey"}]}],
        "subject": {"reference": f"Patient/{patient}"},
        "effectiveDateTime": "2024-05-01",
    }
    return Record(resource | elements, key=f"key-{name}")


def query(sort="", **parameters):
    criteria = tuple(criterion("Observation", name, text) for name, text in parameters.items())
    return Query("Observation", criteria, sort=orders("Observation", sort) if sort else (), limit=50)


@pytest.fixture
def file(tmp_path):
    return tmp_path / "own.db"


def test_the_migrations_build_the_declared_schema(store):
    with store.connection() as connection:
        assert compare_metadata(MigrationContext.configure(connection), metadata) == []


def test_a_change_makes_a_version_and_the_same_content_does_not(store):
    stamped_by_sender = observation("a", meta={"versionId": "9"})
    writes = [observation("a"), stamped_by_sender, observation("a", status="amended")]
    assert [store.write([each])[0].change for each in writes] == ["created", "unchanged", "updated"]
    assert [each["status"] for each in store.history("Observation", "a", 10, None)] == ["amended", "final"]
    assert store.read("Observation", "a", 1)["status"] == "final"
    assert store.read("Observation", "a", 3) is None
    assert (store.count(query(status="final")), store.count(query(status="amended"))) == (0, 1)


def test_a_transaction_that_raises_leaves_nothing_even_of_one_inside_it(store):
    def fail():
        with store.transaction() as outer:
            with outer.transaction() as inner:
                inner.write([observation("a")])
            assert outer.read("Observation", "a")
            raise RuntimeError

    with pytest.raises(RuntimeError):
        fail()
    assert store.read("Observation", "a") is None


def test_writing_many_takes_no_more_statements_than_writing_two(store):
    statements = []
    event.listen(store.database.engine, "before_cursor_execute", lambda *call: statements.append(call[2]))
    store.write([observation("a"), observation("b")])
    for_two = len(statements)
    store.write([observation(f"n{number}") for number in range(300)])
    assert len(statements) == 2 * for_two


def test_very_long_values_and_nul_are_stored_and_found(store):
    values = ["x" * 9000 + "a", "x" * 9000 + "b", "a\0b"]
    store.write([observation(f"n{n}", identifier=[{"value": value}]) for n, value in enumerate(values)])
    assert [store.count(query(identifier=value)) for value in values] == [1, 1, 1]


def test_a_new_search_parameter_finds_what_was_stored_before_it(store, db, monkeypatch):
    store.write([observation("a", focus=[{"reference": "Condition/c"}])])
    monkeypatch.setitem(PARAMETERS["Observation"], "focus", SearchParameter("focus", "reference", ("focus",)))
    with closing(open_store(db)) as upgraded:
        assert upgraded.count(query(focus="Condition/c", code="total")) == 1


def test_a_patients_search_does_no_more_work_among_more_patients():
    with closing(open_store("sqlite://")) as store:
        searches = [
            query(category="survey", code="total", date="ge2020", patient="mine", sort="-date"),
            query(status="final", subject="Patient/mine,Patient/other", sort="date,code"),
            query(patient="mine", _lastUpdated="gt2020", sort="-_lastUpdated"),
            query(patient="mine"),
            query(category="survey", _id="m1"),
            Query("Observation", query(category="survey").criteria, subject="Patient/mine"),
        ]

        def steps():
            counted = []
            with store.connection() as connection:
                connection.connection.driver_connection.set_progress_handler(lambda: counted.append(1), 10)
            assert all(store.search(each).resources and store.count(each) for each in searches)
            assert store.find("Observation", ["m0"], ["key-m1"])
            return len(counted)

        store.write([observation(f"m{number}", "mine") for number in range(10)])
        alone = steps()
        store.write([observation(f"n{number}", f"p{number}") for number in range(2000)])
        assert steps() < 1.2 * alone


def test_several_processes_can_create_one_database_at_once(db):
    script = (
        "import sys; from fhir_scoring.store.sql import open_store as o; print(); input(); o(sys.argv[1])"
    )
    command = [sys.executable, "-uc", script, db]
    workers = [subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) for _ in range(3)]
    for worker in workers:
        worker.stdout.readline()
    for worker in workers:
        worker.stdin.write(b"\n")
        worker.stdin.flush()
    for worker in workers:
        worker.communicate(timeout=60)
    assert [worker.returncode for worker in workers] == [0, 0, 0]


def test_a_sqlite_file_is_private_and_its_commits_are_durable(file):
    with closing(open_store(str(file))) as store, store.connection() as connection:
        assert connection.exec_driver_sql("PRAGMA journal_mode").scalar() == "wal"
        assert connection.exec_driver_sql("PRAGMA synchronous").scalar() == 2
    assert stat.S_IMODE(file.stat().st_mode) == 0o600


@pytest.fixture
def patient_connecting():
    """A short wait for locks also gives PostgreSQL just 2 s to connect, which a busy machine can miss."""

    def lengthen(dialect, record, arguments, options):
        if "connect_timeout" in options:
            options["connect_timeout"] = 60

    event.listen(Engine, "do_connect", lengthen)
    yield
    event.remove(Engine, "do_connect", lengthen)


def test_a_locked_database_is_a_503_until_it_is_free(db, store, patient_connecting):
    with closing(open_store(db, timeout=0.05)) as impatient:
        with store.transaction(["x"]), pytest.raises(FhirError) as raised, impatient.transaction(["x"]):
            pass
        assert raised.value.status == 503
        assert impatient.write([observation("a")])[0].change == "created"


def test_a_full_database_is_a_503_and_keeps_what_it_had():
    with closing(open_store("sqlite://")) as store:
        store.write([observation("a")])
        with store.connection() as connection:
            connection.exec_driver_sql("PRAGMA max_page_count = 1")
        with pytest.raises(FhirError) as raised:
            store.write([observation(f"n{number}") for number in range(200)])
        assert raised.value.status == 503
        assert store.count(query()) == 1


def test_a_database_from_a_later_release_is_left_alone(file):
    open_store(str(file)).close()
    with closing(sqlite3.connect(file)) as connection, connection:
        connection.execute("UPDATE alembic_version SET version_num = 'future'")
    with pytest.raises(UnusableStore, match="newer fhir-scoring"):
        open_store(str(file))


def test_an_unusable_database_is_named_with_the_cause_and_without_its_password(file):
    file.write_text("not a database, but long enough for SQLite to tell" * 9)
    for url, words in [
        (f"sqlite:///{file}", "not a database"),
        (f"sqlite:///{file.parent}/absent/x.db", "No such file"),
        ("mysql://u:secret@/x", "not supported"),
        (f"postgresql://u:secret@/x?host={file.parent}", "cannot be used"),
        ("sqlite:x", "cannot be read"),
    ]:
        with pytest.raises(UnusableStore, match=words) as raised:
            open_store(url)
        assert "secret" not in str(raised.value)
