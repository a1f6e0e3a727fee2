import dataclasses
import gzip
import multiprocessing
from types import SimpleNamespace

import click
import pytest

from fhir_scoring.cli.sources import Source
from fhir_scoring.cli.stream import flow, workers
from fhir_scoring.cli.stream.spans import Span, Spans
from fhir_scoring.formats import ndjson
from tests.support.bulk import lines, loaded, part, run, totals

PARTS = [part(f"r{number}", number, "skin", 5 * (number % 20)) for number in range(60)]
PLAIN = lines(*PARTS)


@pytest.fixture(autouse=True)
def small_chunks(monkeypatch):
    monkeypatch.setattr(ndjson, "_MOST_LINES", 2)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "in.ndjson"


def spans_of(path):
    spans = Spans(source := Source(str(path)))
    for chunk in source.chunks():
        spans.add(chunk)
    return spans.all()


@pytest.mark.parametrize(
    ("data", "is_read_in_place"),
    [
        (PLAIN, True),
        (PLAIN.rstrip(), True),
        (PLAIN.replace(b"\n", b"\r\n\r\n"), True),
        (PLAIN.replace(b"\n", b"\r"), False),
        (PLAIN.decode().encode("utf-8-sig"), False),
        (PLAIN.decode().encode("utf-16-le"), False),
        (gzip.compress(PLAIN), False),
        (PLAIN + b"x" * (ndjson.LONGEST_LINE + 1) + b"\n" + PLAIN, False),
    ],
    ids=["plain", "unended", "crlf", "cr", "bom", "utf-16", "gzip", "long line"],
)
def test_workers_give_what_one_process_gives_however_the_file_is_saved(path, data, is_read_in_place):
    path.write_bytes(data)
    alone, together = (run("score", path, "--format", "ndjson", "--workers", count) for count in (1, 3))
    assert (together.stdout, together.stderr) == (alone.stdout, alone.stderr)
    assert [value for value, _ in totals(loaded(together.stdout)).values()] == [*range(0, 100, 5)] * 3
    assert bool(spans_of(path)) == is_read_in_place


def test_workers_that_are_spawned_as_on_windows_and_macos_do_too(path, monkeypatch):
    path.write_bytes(PLAIN)
    alone = run("score", path, "--format", "ndjson")
    monkeypatch.setattr(workers, "sys", SimpleNamespace(platform="darwin"))
    assert run("score", path, "--format", "ndjson", "--workers", 2).stdout == alone.stdout


@pytest.mark.parametrize(("data", "expected"), [(PLAIN, 2), (gzip.compress(PLAIN), 3)], ids=["plain", "gzip"])
def test_the_first_process_is_one_of_the_workers_unless_it_must_read_for_them(
    path, monkeypatch, data, expected
):
    path.write_bytes(data)
    started, start = [], workers._start
    monkeypatch.setattr(workers, "_start", lambda *given: started.append(1) or start(*given))
    assert run("score", path, "--format", "ndjson", "--workers", 3).exit_code == 0
    assert len(started) == expected


def test_pieces_and_faults_of_the_first_process_wait_their_turn(path, monkeypatch):
    """The worker's pieces are taken only when awaited, so that this process makes all but its first few."""
    path.write_bytes(PLAIN)
    alone, take_ready, read = run("score", path, "--format", "ndjson"), workers.Workers._take_ready, Span.read
    monkeypatch.setattr(
        workers.Workers, "_take_ready", lambda self, timeout=None: timeout == 0 or take_ready(self)
    )
    assert run("score", path, "--format", "ndjson", "--workers", 2).stdout == alone.stdout
    monkeypatch.setattr(
        Span, "read", lambda span: read(dataclasses.replace(span, inode=0) if span.first == 9 else span)
    )
    result = run("score", path, "--format", "ndjson", "--workers", 2)
    assert (result.stdout.splitlines(), "from line 9 on" in result.stderr) == (
        alone.stdout.splitlines()[:8],
        True,
    )


def cut_short(path):
    path.write_bytes(PLAIN[:-10])


def replace(path):
    path.with_name("new").write_bytes(PLAIN)
    path.with_name("new").replace(path)


@pytest.mark.parametrize("change", [cut_short, replace, lambda path: path.unlink()])
def test_a_file_that_changes_between_the_two_readings_is_not_misread(path, change):
    path.write_bytes(PLAIN)
    last = spans_of(path)[-1]
    assert last.read().texts == PLAIN.splitlines(keepends=True)[-2:]
    change(path)
    with pytest.raises(click.ClickException, match="cannot be read from line 59 on"):
        last.read()


@pytest.mark.parametrize("words", ["it was replaced or cut short", "A worker ended early"])
def test_a_fault_in_a_worker_is_told_and_leaves_the_earlier_output(path, monkeypatch, words):
    path.write_bytes(PLAIN)
    (output := path.with_name("out.ndjson")).write_text("earlier")
    others, settle = set(multiprocessing.active_children()), flow.settle

    def settle_after_the_fault(piece, start, *rest):
        if start == 0 and "cut short" in words:
            cut_short(path)
        elif start == 0:
            (set(multiprocessing.active_children()) - others).pop().kill()
        settle(piece, start, *rest)

    monkeypatch.setattr(flow, "settle", settle_after_the_fault)
    result = run("score", path, "--output", output, "--workers", 2)
    assert (result.exit_code, words in result.stderr, output.read_text()) == (1, True, "earlier")
