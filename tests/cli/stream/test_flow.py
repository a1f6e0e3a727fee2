"""Totals are PRIA's: 45 with 20 is 56, which goes up to 60."""

import gzip
import json
import os
import pty
import signal
import subprocess
import sys
from contextlib import suppress

import pytest

import fhir_scoring
from fhir_scoring.formats import ndjson
from tests.support import public_cases
from tests.support.bulk import lines, loaded, part, run, totals
from tests.support.example import EXAMPLE
from tests.support.needs import ROOT
from tests.support.responses import all_items, bundle, resources, respond

SCORE = [sys.executable, "-m", "fhir_scoring", "score"]


@pytest.fixture(autouse=True)
def small_chunks(monkeypatch):
    monkeypatch.setattr(ndjson, "_MOST_LINES", 2)


@pytest.fixture
def score(tmp_path):
    def score(*documents, flags=(), output="ndjson"):
        (tmp_path / "in.ndjson").write_bytes(lines(*documents))
        return run("score", tmp_path / "in.ndjson", "--format", output, *flags)

    return score


def first_options(instrument, key):
    items = all_items(fhir_scoring.questionnaire(instrument))
    answers = {one["linkId"]: one["answerOption"][0] for one in items if "answerOption" in one}
    answers = {name: {"valueCoding": {"code": one["valueCoding"]["code"]}} for name, one in answers.items()}
    return respond(instrument, answers, id=key, subject={"reference": "Patient/b"})


def printed_as(output, result):
    return (
        loaded(result.stdout) if output == "ndjson" else resources(json.loads(result.stdout), "Observation")
    )


def observations(found):
    return [one for one in found if one["resourceType"] == "Observation"]


@pytest.mark.parametrize("workers", [1, 3])
@pytest.mark.parametrize("flags", [(), ("--explain",)])
def test_a_stream_gives_what_one_bundle_gives_in_the_same_order(score, workers, flags):
    by_number = {"reference": "Patient?identifier=https://ehr.example/mrn|7"}
    documents = [
        first_options("mspq", "m"),
        part("a1", "a", "skin", 45),
        part("b1", "b", "skin", 10),
        part("c1", "c", "skin", 45, subject=by_number),
        part("d1", "d", "skin", 500),
        part("a1", "a", "skin", 45),
        bundle(part("d2", "d", "hearing", 20), part("a2", "a", "hearing", 20)),
        bundle(part("e1", "e", "skin", 5), part("e2", "e", "hearing", 500), kind="transaction"),
        part("b1", "a2", "skin", 10),
        part("c2", "c", "hearing", 20),
        first_options("zung-modified", "z"),
        {
            "resourceType": "Patient",
            "id": "c",
            "identifier": [{"system": "https://ehr.example/mrn", "value": "7"}],
        },
    ]
    streamed = score(*documents, flags=("--workers", workers, *flags))
    at_once = score(*documents, flags=flags, output="fhir")
    found = observations(loaded(streamed.stdout))
    assert found == resources(json.loads(at_once.stdout), "Observation")
    assert [totals(found)[f"Patient/{name}"][0] for name in "abcd"] == [60, 10, 60, None]
    assert found[-1]["identifier"][0]["value"] == "z#dram"
    assert streamed.exit_code == at_once.exit_code == 1
    assert streamed.stderr.splitlines()[-1] == at_once.stderr.splitlines()[-1] == "8 scored, 4 refused."


@pytest.mark.parametrize("output", ["table", "csv", "ndjson"])
def test_the_example_prints_the_same_as_ndjson_and_as_a_bundle(output):
    streamed = run("score", ROOT / "examples/responses.ndjson", "--format", output, "--report")
    assert streamed.stdout == run("score", EXAMPLE, "--format", output, "--report").stdout
    assert streamed.stderr == "3 scored, 0 refused.\n"


@pytest.mark.parametrize("case", public_cases.RESULTS)
def test_definitions_may_follow_the_responses(score, case):
    documents = [json.loads(path.read_bytes()) for path in public_cases.files_of(case)]
    documents.sort(key=lambda one: one["resourceType"] != "QuestionnaireResponse")
    printed = score(documents[0], "", "", *documents[1:], flags=("--workers", 2)).stdout
    public_cases.assert_right(case, bundle(*loaded(printed)))


def test_other_files_join_the_stream_in_their_turn(tmp_path):
    (tmp_path / "a.ndjson.gz").write_bytes(gzip.compress(lines(part("a1", "a", "skin", 45))))
    (tmp_path / "b.json").write_bytes(lines(part("a2", "a", "hearing", 20)))
    piped = gzip.compress(lines(*(part(f"b{n}", n, "skin", 5) for n in range(5))))
    files = (tmp_path / "a.ndjson.gz", tmp_path / "b.json", "-")
    found = loaded(run("score", *files, "--format", "ndjson", "--workers", 2, stdin=piped).stdout)
    keys = [one["identifier"][0]["value"].partition("#")[0] for one in found[:7]]
    assert keys == ["a1", "a2", "b0", "b1", "b2", "b3", "b4"]
    assert totals(found)["Patient/a"] == (60, "final")


@pytest.mark.parametrize("between", [0, 3])
def test_of_two_responses_with_one_key_the_later_counts_and_says_so(score, between):
    edited = [part("a1", "a", "skin", 5), *[""] * between, part("a1", "a", "skin", 45)]
    result = score(*edited, part("a2", "a", "hearing", 20))
    assert totals(loaded(result.stdout)) == {"Patient/a": (60, "final")}
    assert "in.ndjson, line 1, and replaces it" in result.stdout
    assert result.stderr.startswith("2 scored, 0 refused. 1 more had been written")


@pytest.mark.parametrize("output", ["ndjson", "fhir"])
@pytest.mark.parametrize("order", [(3, 2, 1), (1, 3, 2), (2, 1, 3)])
def test_of_a_responses_versions_the_newest_counts_in_any_order(score, output, order):
    versions = [part("a1", "a", "skin", 10 * number, meta={"versionId": str(number)}) for number in order]
    assert totals(printed_as(output, score(*versions, output=output))) == {"Patient/a": (30, "final")}


@pytest.mark.parametrize("output", ["ndjson", "fhir"])
def test_a_subject_that_is_written_two_ways_makes_its_totals_preliminary(score, output):
    in_full = "https://ehr.example/fhir/Patient/a"
    parts = [part("a1", "a", "skin", 45), part("b1", "b", "skin", 5)]
    result = score(*parts, part("a2", "", "hearing", 20, subject={"reference": in_full}), output=output)
    assert totals(printed_as(output, result)) == {
        "Patient/a": (45, "preliminary"),
        in_full: (20, "preliminary"),
        "Patient/b": (5, "final"),
    }


@pytest.mark.parametrize("output", ["ndjson", "fhir"])
def test_a_urn_that_two_patients_of_a_bundle_have_refuses_its_response_alone(score, output):
    sent = bundle(part("a1", "", "skin", 5, subject={"reference": "urn:uuid:1"}), part("c1", "c", "skin", 45))
    sent["entry"] += [
        {"fullUrl": "urn:uuid:1", "resource": {"resourceType": "Patient", "id": name}} for name in "ab"
    ]
    result = score(sent, "", output=output)
    assert totals(printed_as(output, result)).keys() == {"Patient/c"}
    assert "Different entries have the fullUrl" in result.stderr


@pytest.mark.parametrize("output", ["ndjson", "fhir"])
@pytest.mark.parametrize("element", ["subject", "encounter"])
def test_a_part_whose_reference_cannot_be_resolved_makes_totals_preliminary(score, output, element):
    unresolved = part("a2", "a", "hearing", 20, **{element: {"reference": "Patient?name=a"}})
    result = score(part("a1", "a", "skin", 45), unresolved, output=output)
    assert totals(printed_as(output, result)) == {"Patient/a": (45, "preliminary")}


def test_a_part_of_nobody_casts_doubt_on_totals_alone_as_in_a_bundle(score):
    nobodys = part("x", "a", "hearing", 20, subject="a")
    sent = [
        part("b1", "b", "skin", 45),
        first_options("mspq", "m"),
        first_options("zung-modified", "z"),
        nobodys,
    ]
    found = printed_as("ndjson", score(*sent))
    assert [one["status"] for one in observations(found)[-2:]] == ["preliminary", "final"]
    assert observations(found) == printed_as("fhir", score(*sent, output="fhir"))


def test_a_retracted_part_leaves_the_total(score):
    parts = [part("a1", "a", "skin", 45), part("a2", "a", "hearing", 20)]
    printed = score(*parts, parts[1] | {"status": "entered-in-error"}).stdout
    assert totals(loaded(printed)) == {"Patient/a": (45, "final")}


@pytest.mark.parametrize("output", ["ndjson", "fhir"])
@pytest.mark.parametrize(
    "bad", ["{broken", "[1]", "[" * 5000, part("a2", "a", "hearing", 20, subject="a")], ids=range(4)
)
def test_a_line_that_may_have_been_a_part_makes_totals_preliminary(score, output, bad):
    result = score(part("a1", "a", "skin", 45), bad, output=output)
    assert totals(printed_as(output, result)) == {"Patient/a": (45, "preliminary")}
    assert (result.exit_code, "in.ndjson, line 2" in result.stderr) == (1, True)
    assert "may hold a part" in result.stdout


@pytest.mark.parametrize("output", ["ndjson", "fhir"])
def test_bundles_that_reuse_a_urn_keep_their_own_patients(score, output):
    def visit(name):
        sent = bundle(part(name, "", "skin", 5, subject={"reference": "urn:uuid:1"}))
        sent["entry"].append({"fullUrl": "urn:uuid:1", "resource": {"resourceType": "Patient", "id": name}})
        return sent

    found = printed_as(output, score(visit("a"), visit("b"), output=output))
    assert totals(found).keys() == {"Patient/a", "Patient/b"}


def test_a_line_too_deep_to_write_is_refused_alone(score):
    deep = json.loads("[" * 300 + "]" * 300)
    contained = [{"resourceType": "Patient", "id": "p", "own": deep}]
    result = score(
        part("a", "", "skin", 5, subject={"reference": "#p"}, contained=contained), part("b", "b", "skin", 5)
    )
    assert "line 1: The JSON cannot be read" in result.stderr
    assert result.stderr.endswith("1 scored, 1 refused.\n")


def test_lines_with_no_response_are_an_error(score):
    result = score({"resourceType": "Patient"}, {"resourceType": "Patient"})
    assert (result.exit_code, "no QuestionnaireResponse" in result.stderr) == (1, True)


@pytest.fixture(scope="module")
def many(tmp_path_factory):
    path = tmp_path_factory.mktemp("many") / "many.ndjson"
    one = json.loads(EXAMPLE.read_bytes())["entry"][0]["resource"]
    path.write_bytes(lines(*(one | {"id": f"r{number}"} for number in range(1500))))
    return path


@pytest.mark.parametrize(
    ("ending", "status", "words"), [("close", 141, b""), ("interrupt", 130, b"Interrupted.")]
)
def test_a_closed_pipe_or_ctrl_c_ends_it_and_its_workers_without_a_traceback(many, ending, status, words):
    command = [*SCORE, many, "--format", "ndjson", "--workers", "2"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, start_new_session=True
    ) as process:
        assert json.loads(process.stdout.readline())["resourceType"] == "Observation"
        if ending == "close":
            process.stdout.close()
        else:
            os.killpg(process.pid, signal.SIGINT)
            process.stdout.read()
        # Standard error ends only when the workers, which share it, have ended too.
        assert (process.stderr.read().strip(), process.wait()) == (words, status)


def test_output_starts_before_a_pipe_ends(many):
    command = [*SCORE, "-", "--format", "ndjson"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        process.stdin.write(many.read_bytes()[:550_000])
        process.stdin.flush()
        assert json.loads(process.stdout.readline())["identifier"][0]["value"] == "r0#physical"
        process.kill()


def test_a_terminal_gets_a_progress_bar():
    ours, theirs = pty.openpty()
    command = [*SCORE, ROOT / "examples/responses.ndjson", "--format", "csv"]
    subprocess.run(command, stdout=subprocess.DEVNULL, stderr=theirs, check=True)
    os.close(theirs)
    shown = b""
    with suppress(OSError), open(ours, "rb", buffering=0) as terminal:
        while more := terminal.read(4096):
            shown += more
    assert b"#] 100%" in shown
    assert b"3 scored, 0 refused." in shown.splitlines()[-1]
