"""What a stream must remember, in a temporary database that only this process can reach."""

import pickle
import sqlite3
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from fhir_scoring.cli.stream.pieces import Entry
from fhir_scoring.fhir import Json
from fhir_scoring.scoring.doubts import short_name
from fhir_scoring.scoring.results import Result

_SCHEMA = """
PRAGMA journal_mode = OFF;
PRAGMA cache_size = -24000;
PRAGMA temp_store = FILE;
CREATE TABLE seen (
    key, system, subject, checksum, version, origin, position, PRIMARY KEY (key, system)
) WITHOUT ROWID;
CREATE TABLE part (position INTEGER PRIMARY KEY, subject, short_name, result);
CREATE INDEX part_short_name ON part (short_name);
CREATE TABLE other (name, position, entry, PRIMARY KEY (name, position)) WITHOUT ROWID;
CREATE TABLE deferred (output);
"""
_SUBJECTS_IN_ORDER = """
SELECT short_name FROM (
    SELECT short_name, position FROM part
    UNION ALL SELECT short_name, position
    FROM seen JOIN (SELECT DISTINCT subject, short_name FROM part) USING (subject)
) GROUP BY short_name ORDER BY min(position)
"""


@dataclass(frozen=True, slots=True)
class Holder:
    """The response that has a key so far."""

    subject: str | None
    checksum: int
    version: int
    origin: str
    position: int


class Ledger:
    def __init__(self) -> None:
        # With no name, SQLite keeps it in its cache, and beyond that in a file that it has unlinked.
        self._db = sqlite3.connect("")
        self._db.executescript(_SCHEMA)
        self._systems: dict[str, int] = {}
        self.others = 0

    def close(self) -> None:
        self._db.close()

    def enter(self, entries: list[Entry], start: int) -> bool:
        """Notes each key that is new, at `start` plus its index, and says whether all were."""
        rows = [
            (key, self._system(system), subject, checksum, version, origin, start + index)
            for index, key, system, subject, checksum, version, origin, _ in entries
        ]
        added = self._db.executemany("INSERT OR IGNORE INTO seen VALUES (?, ?, ?, ?, ?, ?, ?)", rows)
        return not rows or added.rowcount == len(rows)

    def holder(self, key: str, system: str) -> Holder:
        query = "SELECT subject, checksum, version, origin, position FROM seen WHERE key = ? AND system = ?"
        return Holder(*self._db.execute(query, (key, self._system(system))).fetchone())

    def supersede(self, key: str, system: str, later: Holder) -> None:
        """The later response takes the earlier one's position, and that one leaves the totals."""
        change = "UPDATE seen SET checksum = ?, version = ?, origin = ? WHERE key = ? AND system = ?"
        self._db.execute(change, (later.checksum, later.version, later.origin, key, self._system(system)))
        self._db.execute("DELETE FROM part WHERE position = ?", (later.position,))

    def keep_part(self, position: int, subject: str, result: bytes) -> None:
        self._db.execute(
            "INSERT INTO part VALUES (?, ?, ?, ?)", (position, subject, short_name(subject), result)
        )

    def parts_by_subject(self) -> Iterator[list[Result]]:
        """In the order in which the subjects first appeared. Those that may be one person come together."""
        if self._db.execute("SELECT 1 FROM part").fetchone() is None:
            return
        for name in self._db.execute(_SUBJECTS_IN_ORDER):
            rows = self._db.execute("SELECT result FROM part WHERE short_name = ? ORDER BY position", name)
            yield [pickle.loads(result) for (result,) in rows]

    def keep_other(self, names: Iterable[str], entry: tuple[str, Json]) -> None:
        self.others += 1
        rows = [(name, self.others, pickle.dumps(entry)) for name in set(names) if name]
        self._db.executemany("INSERT INTO other VALUES (?, ?, ?)", rows)

    def others_named(self, names: Iterable[str]) -> list[tuple[str, Json]]:
        query = "SELECT position, entry FROM other WHERE name = ?"
        found = {row for name in names for row in self._db.execute(query, (name,))}
        return [pickle.loads(entry) for _, entry in sorted(found)]

    def defer(self, output: bytes) -> None:
        self._db.execute("INSERT INTO deferred VALUES (?)", (output,))

    def deferred(self) -> Iterator[bytes]:
        return (output for (output,) in self._db.execute("SELECT output FROM deferred ORDER BY rowid"))

    def _system(self, system: str) -> int | str:
        """The first few are numbered, to keep the rows short."""
        if system not in self._systems and len(self._systems) < 100:
            self._systems[system] = len(self._systems)
        return self._systems.get(system, system)
