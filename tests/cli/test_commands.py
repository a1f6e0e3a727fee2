import csv
import io
import json

import pytest

import fhir_scoring
from fhir_scoring.instruments import catalogue
from tests.support import public_cases
from tests.support.bulk import run
from tests.support.example import EXAMPLE, assert_example_scored
from tests.support.forms import HEADING, rating
from tests.support.instruments import lefs
from tests.support.responses import bundle, resources, said, values


def saved(tmp_path, name, resource):
    (tmp_path / name).write_text(json.dumps(resource))
    return tmp_path / name


def test_the_table_shows_subscales_the_whole_person_and_icf_codes():
    result = run("score", EXAMPLE)
    assert result.exit_code == 0
    for words in (
        "Social integration",
        "80.5",
        "Whole-person impairment",
        "60 %",
        "b230.1",
        "3 scored, 0 refused",
    ):
        assert words in result.stdout


def test_fhir_output_is_the_bundle_that_the_api_returns():
    printed = json.loads(run("score", "-", "--format", "fhir", stdin=EXAMPLE.read_bytes()).stdout)
    assert printed == fhir_scoring.score(json.loads(EXAMPLE.read_bytes()))
    assert_example_scored(printed)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_ndjson_in_and_out(encoding):
    lines = "\r\n\r\n".join(
        json.dumps(entry["resource"]) for entry in json.loads(EXAMPLE.read_bytes())["entry"]
    )
    printed = run("score", "-", "--format", "ndjson", stdin=lines.encode(encoding)).stdout
    assert_example_scored(bundle(*map(json.loads, printed.splitlines())))


@pytest.mark.parametrize("case", public_cases.RESULTS)
def test_definitions_may_be_in_files_of_their_own(case):
    result = run("score", *public_cases.files_of(case), "--format", "fhir")
    public_cases.assert_right(case, json.loads(result.stdout))
    assert result.exit_code == (public_cases.RESULTS[case][0] is None)


def test_a_bad_line_is_named_and_the_others_are_scored(tmp_path):
    lines = [
        json.dumps(rating("a", "skin", 5)),
        "{broken",
        json.dumps(rating("c", "skin", 500, subject=None)),
    ]
    (tmp_path / "in.ndjson").write_text("\n".join(lines))
    result = run("score", tmp_path / "in.ndjson", "--format", "fhir")
    assert (result.exit_code, values(json.loads(result.stdout))["impairment"]) == (1, 5)
    assert "in.ndjson, line 2" in result.stderr
    assert "in.ndjson, line 3: Item 'percent'" in result.stderr


def test_a_refusal_sinks_its_own_transaction_but_no_other_file(tmp_path):
    sunk = bundle(
        rating("a", "skin", 5, subject=None), rating("b", "skin", 500, subject=None), kind="transaction"
    )
    files = (
        saved(tmp_path, "sunk.json", sunk),
        saved(tmp_path, "fine.json", rating("c", "skin", 7, subject=None)),
    )
    reply = json.loads(run("score", *files, "--format", "fhir").stdout)
    assert [found["identifier"][0]["value"] for found in resources(reply, "Observation")] == ["c#impairment"]


def test_users_text_stays_text_in_csv_and_at_the_terminal(tmp_path):
    path = saved(tmp_path, "r.json", rating("a", "skin", 5, identifier={"value": "=1+1 [red]\x1b[2J"}))
    first = next(csv.DictReader(io.StringIO(run("score", path, "--format", "csv").stdout)))
    assert (first["response"][:5], first["value"], first["unit"]) == ("'=1+1", "5", "%")
    assert "=1+1 [red] [2J" in run("score", path).stdout


@pytest.mark.parametrize("content", [b"", b"[1]", b"\xff\xfe\x00", b'{"resourceType": "Patient"}', b"{}"])
def test_a_file_with_nothing_to_score_exits_1_with_an_outcome(content):
    result = run("score", "-", "--format", "fhir", stdin=content)
    assert result.exit_code == 1
    assert said(json.loads(result.stdout), "error") in result.stderr


@pytest.mark.parametrize(
    "arguments",
    [("score",), ("score", "no-such.json"), ("score", EXAMPLE, "--format", "pdf"), ("show", "chrat")],
)
def test_wrong_usage_exits_2(arguments):
    assert run(*arguments).exit_code == 2


def test_list_and_show():
    listed = {line.split()[0] for line in run("list").stdout.splitlines() if line.strip()}
    assert set(catalogue.ids()) <= listed
    assert "1 [1.25] 1 or 2 days" in run("show", "part-o").stdout
    assert json.loads(run("show", "part-o", "--format", "fhir").stdout) == fhir_scoring.questionnaire(
        "part-o"
    )


def test_a_sites_own_instrument_is_checked_and_scored(tmp_path):
    source = tmp_path / "own.yaml"
    body = (
        "items: {q1: {label: One, options: {0: a, 3: b}}}\nscores: {s: {label: S, sum: [%s], better: "
        "lower, icf: [d]}}"
    )
    source.write_text(HEADING + body % "q2")
    broken = run("check", source)
    assert (broken.exit_code, "own.yaml: scores.s.sum: no question" in broken.stderr) == (1, True)
    source.write_text(HEADING + body % "q1")
    assert run("check", source).exit_code == 0
    response = {
        "resourceType": "QuestionnaireResponse",
        "questionnaire": "own",
        "item": [{"linkId": "q1", "answer": [{"valueInteger": 3}]}],
    }
    assert values(
        json.loads(run("score", source, saved(tmp_path, "r.json", response), "--format", "fhir").stdout)
    ) == {"s": 3}


def test_change_over_files(tmp_path):
    files = [
        saved(tmp_path, f"{total}.json", lefs(total, date))
        for total, date in ((55, "2026-03-01"), (40, "2026-01-01"))
    ]
    printed = run("change", *files).stdout
    assert "+15 better" in printed
    assert "yes (needs 9)" in printed
    parts = json.loads(run("change", *files, "--format", "fhir").stdout)["parameter"][0]["part"]
    assert {"name": "detectable", "valueBoolean": True} in parts


def test_explain_norms_and_worksheets(tmp_path):
    printed = run("score", EXAMPLE, "--explain", "--norms", "general", "--worksheets", tmp_path).stdout
    assert "100 - (2 + 1.5) × 4 → 86" in printed
    assert "z = -5.34" in printed
    (page,) = tmp_path.glob("*.html")
    assert "45 + 20 × (100 − 45) / 100 = 56" in page.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("first", "is_ordered"),
    [("2026-03-02", False), ("2026-03", False), ("2026", False), ("2026-03-01", True)],
)
def test_change_gives_no_direction_from_a_date_to_a_time_within_it(tmp_path, first, is_ordered):
    later = lefs(20, "2026-03-02") | {"id": "later", "authored": "2026-03-02T09:00:00Z"}
    printed = run("change", saved(tmp_path, "two.json", bundle(lefs(60, first), later))).stdout
    assert ("-40 worse" in printed, "order is not known" in printed) == (is_ordered, not is_ordered)


@pytest.mark.parametrize("command", ["template", "overlay-template"])
def test_a_site_mapping_is_not_taken_for_an_instrument(command):
    result = run(command, EXAMPLE.with_name("redcap-mapping.yaml"))
    assert (result.exit_code, result.stdout, "is a site mapping" in result.stderr) == (2, "", True)


def test_check_reads_a_questionnaire_in_xml(tmp_path):
    path = tmp_path / "form.xml"
    item = '<item><linkId value="a"/><type value="%s"/></item>'
    xml = f'<Questionnaire xmlns="http://hl7.org/fhir">{item}</Questionnaire>'
    path.write_text(xml % "decimal")
    assert "usable, with 1 items" in run("check", path).stdout
    path.write_text(xml % "number")
    assert "has the type 'number'" in run("check", path).stderr
