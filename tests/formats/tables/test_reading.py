import csv
import io
import json
import random

import pytest

import fhir_scoring
from fhir_scoring.fhir.outcome import FhirError
from fhir_scoring.formats.tables import is_table
from tests.support.sheets import EXAMPLES, ODI, saved, score_sheet, values, workbook

CHART = (EXAMPLES / "chart-sf.csv").read_text()
MAPPING = (EXAMPLES / "redcap-mapping.yaml").read_text()
TWOS = ",".join("2" * 10)  # 20 of 50 points


def test_a_row_scores_as_the_same_response_in_json_does():
    response = json.loads((EXAMPLES / "bundle.json").read_text())["entry"][0]["resource"]
    entries = [entry["resource"] for entry in fhir_scoring.score(response)["entry"]]
    expected = values(found for found in entries if found["resourceType"] == "Observation")
    assert expected["total"] is not None
    for data in (CHART, saved(workbook(*csv.reader(io.StringIO(CHART))))):
        assert score_sheet(data, "chart-sf").scores == {2: expected}


@pytest.mark.parametrize(
    "data",
    [
        CHART.encode("utf-8-sig"),
        CHART.encode("utf-16"),
        CHART.encode("utf-16-be"),
        ("Clínica Sur\n" + CHART).encode("cp1252"),
        CHART.replace("\n", "\r"),
        CHART.replace(",", ";").replace("1.5", "1,5"),
        CHART.replace(",", "\t"),
        "sep=|\n" + CHART.replace(",", " | "),
        CHART.replace("q", "Q").replace("-paid", "_Paid").replace(",no,", ",FALSE,"),
        CHART.replace(",q", ",chart_sf_q").replace("30000,1750", '"30,000",1750.0'),
        "Outcomes, March\n\n,,,\n" + CHART.replace("\n", "\n\n"),
        CHART + CHART.splitlines()[0] + "\n,,\nExported on Monday\n",
        CHART.replace("\n", "\n,,,hours,hours" + "," * 18 + "\n", 1),
    ],
    ids=lambda data: "",
)
def test_another_way_of_saving_gives_the_same_response(data):
    assert score_sheet(data, "chart-sf").responses == score_sheet(CHART, "chart-sf").responses


def test_a_bad_row_is_named_by_row_and_column_and_the_others_are_scored():
    sheet = score_sheet(f"Title\nsubject,{ODI}\na,{TWOS}\n\nb,2,x,{TWOS[4:]}\nc,{TWOS}\n", "odi")
    assert sheet.column("percent") == {3: 40, 6: 40}
    (error,) = sheet.errors
    assert error.startswith("row 5, column C (q2): Item 'q2': 'x' is not one of its codes: 0, 1, 2, 3, 4, 5")


@pytest.mark.parametrize(
    "row", ["p1,2026-01-05,hearing,lots", "p1,someday,hearing,20", "p1,2026-01-05,hearing,20,5"]
)
def test_a_refused_part_withholds_the_whole_person_total(row):
    good = "subject,authored,system,percent\np1,2026-01-05,vision,50\np1,2026-01-05,skin,20\n"
    assert score_sheet(good, "pria-rating").totals == [60]
    assert not any(score_sheet(f"{good}{row}\n", "pria-rating").totals)


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (f"b,1,5,{TWOS[2:]},", "13 cells and the header 12"),
        (f"b,{TWOS[2:]},", "11 cells and the header 12"),
        (f'"b,{TWOS},', "quotation mark"),
    ],
)
def test_a_row_whose_cells_may_have_slipped_is_refused(row, cause):
    sheet = score_sheet(f"subject,{ODI},note\na,{TWOS},\n{row}\nc,{TWOS},\n", "odi")
    assert sheet.column("percent") == {2: 40, 4: 40}
    assert cause in sheet.errors[0]


def test_two_stray_quotes_do_not_swallow_the_rows_between_them():
    sheet = score_sheet(f'subject,{ODI},note\na,{TWOS},"big\nb,{TWOS},\nc,{TWOS},5"\n', "odi")
    assert (sheet.column("percent"), len(sheet.errors)) == ({3: 40, 4: 40}, 1)


def test_a_file_that_is_cut_off_has_its_last_row_refused():
    sheet = score_sheet(f"subject,{ODI}\na,{TWOS}\nb,{TWOS[:-2]}", "odi")
    assert sheet.column("percent") == {2: 40}


def test_a_row_of_totals_is_no_patient():
    sheet = score_sheet(f"subject,{ODI}\na,{TWOS}\nMean,{TWOS}\n", "odi")
    assert list(sheet.scores) == [2]
    assert sheet.said("summary of other rows: row 3")


def every(code):
    return ",".join([str(code)] * 10)


@pytest.mark.parametrize(
    ("label", "code"),
    [("Mean score", 2), ("Grand Total:", 4), ("Average (n=2)", 2), ("Max", 3), ("MIN.", 1), ("N", 2)],
)
def test_a_summary_is_known_by_its_label_in_any_subject_column(label, code):
    text = f"{ODI},subject\n{every(1)},a\n{every(3)},b\n{every(code)},{label}\n"
    for data in (text, saved(workbook(*csv.reader(io.StringIO(text))))):
        sheet = score_sheet(data, "odi")
        assert sheet.column("percent") == {2: 20, 3: 60}
        assert sheet.said("summary of other rows: row 4")


def test_summaries_are_no_evidence_about_each_other():
    rows = f"Max,{every(3)}\na,{every(1)}\nb,{every(3)}\nTotal,{every(4)}\nMin,{every(1)}\n"
    assert score_sheet(f"subject,{ODI}\n{rows}", "odi").column("percent") == {3: 20, 4: 60}


@pytest.mark.parametrize(
    ("name", "date", "code", "doubted"),
    [
        ("Max", "", 2, True),
        ("Max", "", 4, True),
        ("SD", "", 1, True),
        ("Max", "2026-03-02", 3, True),
        ("Mean score", "2026-03-02", 2, True),
        ("Max", "2026-03-02", 2, False),
        ("Patient/Max", "", 3, False),
        ("Max Synthetic", "", 3, False),
    ],
)
def test_a_subject_who_is_named_like_a_summary_is_scored(name, date, code, doubted):
    rows = f"a,,{every(1)}\n{name},{date},{every(code)}\nb,,{every(3)}\n"
    sheet = score_sheet(f"subject,date,{ODI}\n{rows}", "odi")
    assert sheet.column("percent") == {2: 20, 3: code * 20, 4: 60}
    assert sheet.said("labelled like a summary: row 3") == doubted


def test_max_alone_in_a_sheet_is_scored():
    assert score_sheet(f"subject,{ODI}\nMax,{TWOS}\n", "odi").column("percent") == {2: 40}


def test_a_word_in_another_column_does_not_make_a_subjects_row_a_summary():
    assert score_sheet(f"effort,subject,{ODI}\nMaximum,a,{TWOS}\n", "odi").column("percent") == {2: 40}


@pytest.mark.parametrize(
    ("heading", "cell", "subject"),
    [
        ("subject", "00417", {"reference": "Patient/00417"}),
        ("subject", '"=""00417"""', {"reference": "Patient/00417"}),
        ("Patient ID", "Patient/x", {"reference": "Patient/x"}),
        ("MRN", "00417", {"type": "Patient", "identifier": {"value": "00417"}}),
        (
            "subject",
            "urn:oid:1.2|7",
            {"type": "Patient", "identifier": {"system": "urn:oid:1.2", "value": "7"}},
        ),
    ],
)
def test_a_subject_is_an_id_a_reference_or_an_identifier(heading, cell, subject):
    assert score_sheet(f"{heading},q1\n{cell},2\n", "odi").responses[0]["subject"] == subject


def test_a_record_number_that_a_spreadsheet_rounded_is_refused():
    assert "has rounded" in score_sheet("subject,q1\n1.23457E+15,2\n", "odi").errors[0]


def test_id_encounter_and_status_are_carried():
    (response,) = score_sheet("id,encounter,status,q1\nr1,e1,In progress,2\n", "odi").responses
    assert (response["id"], response["status"]) == ("r1", "in-progress")
    assert response["encounter"] == {"reference": "Encounter/e1"}


def test_identical_anonymous_rows_are_separate_responses_in_one_file_or_two():
    data = f"{ODI}\n{TWOS}\n{TWOS}\n"
    assert score_sheet(data, "odi").column("percent") == {2: 40, 3: 40}
    first, second = (score_sheet(data, "odi", name=name).responses[0] for name in ("a.csv", "b.csv"))
    assert first["identifier"] != second["identifier"]


def test_a_row_entered_twice_counts_once_unless_its_time_differs():
    rows = "".join(f"a,2026-01-05 {clock},{TWOS}\n" for clock in ("09:00", "09:00", "17:00"))
    sheet = score_sheet(f"subject,authored,{ODI}\n{rows}", "odi")
    assert len(sheet.scores) == 2
    assert sheet.said("so one response: row 3")


def test_different_rows_with_one_id_are_refused_unless_one_amends():
    assert len(score_sheet("id,q1\n7,1\n7,2\n", "odi").errors) == 2
    assert score_sheet("id,status,q1\n7,,1\n7,amended,2\n", "odi").column("percent") == {3: 40}


def test_a_row_that_names_another_instrument_is_refused():
    sheet = score_sheet("instrument,q1\nodi,1\nndi,1\n", "odi")
    assert (list(sheet.scores), "answers ndi" in sheet.errors[0]) == ([2], True)


def test_a_redcap_export_is_read_through_its_mapping():
    sheet = score_sheet((EXAMPLES / "redcap-export.csv").read_bytes(), mapping=MAPPING)
    # 25 of 50, 8 of 50, 35 of 45 and 15 of 40 points, counted from 0.
    assert sheet.column("percent") == {2: 50, 3: 16, 4: 77.78, 5: 37.5}
    assert [(one.get("authored"), one["status"]) for one in sheet.responses[2:]] == [
        ("2026-01-26", "completed"),
        (None, "in-progress"),
    ]
    assert sheet.responses[1]["identifier"]["value"] == "odi/001/week_6_arm_1"
    assert not sheet.errors


def test_a_code_outside_the_mapping_is_refused_though_the_instrument_has_it():
    sheet = score_sheet("bk_pain,bk_care\n0,1\n", mapping=MAPPING)
    assert "'0' is not in the mapping" in sheet.errors[0]


def test_repeat_instances_are_responses_of_the_subject_on_the_records_first_row():
    sheet = score_sheet(
        "study_no,redcap_repeat_instrument,redcap_repeat_instance,subject,intake_complete,odi_q1,odi_complete\n"
        "1,,,p9,2,,\n1,odi,1,,,2,2\n1,odi,2,,,2,2\n1,labs,1,,,,\n",
        "odi",
    )
    assert sheet.column("percent") == {3: 40, 4: 40}
    assert {one["subject"]["reference"] for one in sheet.responses} == {"Patient/p9"}


def test_a_sheet_is_told_by_its_name_or_its_start():
    assert is_table("A.CSV", b"")
    assert is_table("-", CHART.encode("utf-16"))
    assert is_table("-", b"PK\x03\x04")
    for data in (b'\xef\xbb\xbf {"a":1,\n', b"<a>,\n", b"MSH|^~\\&|\r", b"nonsense"):
        assert not is_table("-", data)


def test_any_bytes_give_rows_or_a_clear_error():
    chance = random.Random(7)
    book = saved(workbook(*csv.reader(io.StringIO(CHART))))
    samples = [
        (CHART.encode(), {"instrument": "chart-sf"}),
        (CHART.encode("utf-16"), {"instrument": "chart-sf"}),
        (b"subject;date;name.1;rating.1;rating___2\na;1 Mar 26 9:30 pm;x;3;1\n", {"instrument": "psfs"}),
        ((EXAMPLES / "redcap-export.csv").read_bytes(), {"mapping": MAPPING}),
        (book, {"instrument": "chart-sf"}),
    ]
    pieces = [
        b"",
        b'"',
        b",",
        b";",
        b"\n",
        b"\r",
        b"\0",
        b"\xff",
        b"e99",
        b"9" * 30,
        b"___",
        "²٣".encode(),
        b"/",
        b":",
    ]
    outcomes, refusals = set(), []
    for _ in range(400):
        data, options = chance.choice(samples)
        for _ in range(chance.randint(1, 4)):
            at = chance.randrange(len(data) + 1)
            data = (
                data[:at]
                + chance.choice([*pieces, chance.randbytes(3)])
                + data[at + chance.choice((0, 1, 9)) :]
            )
        try:
            sheet = score_sheet(data, **options)
        except FhirError as error:
            outcomes.add("unusable")
            refusals += error.issues
        else:
            outcomes.add("refused" if sheet.errors else "scored")
            assert sheet.responses or sheet.remarks, data
            assert all(error.startswith("row ") and "modifierExt" not in error for error in sheet.errors), (
                data
            )
    assert outcomes == {"unusable", "refused", "scored"}
    assert all(issue.message.endswith((".", "?")) and issue.expression for issue in refusals)


def test_a_redcap_export_with_its_columns_moved_keeps_its_dates_and_statuses():
    text, out = (EXAMPLES / "redcap-export.csv").read_text(encoding="utf-8"), io.StringIO()
    csv.writer(out).writerows(row[::-1] for row in csv.reader(io.StringIO(text)))
    moved, original = (score_sheet(data, mapping=MAPPING) for data in (out.getvalue(), text))
    assert moved.responses == original.responses


@pytest.mark.parametrize(("blank", "cell"), [("9", "9.0"), ("9", '"9,00"'), ("9.0", "9")])
def test_a_number_for_no_answer_is_a_blank_with_or_without_decimals(blank, cell):
    sheet = score_sheet(f"subject,q1,q2,q3,q4,q5\n9.0,{cell},1,1,1,1\n", "ffi", blanks=(blank,))
    assert [item["linkId"] for item in sheet.responses[0]["item"]] == ["q2", "q3", "q4", "q5"]
    assert sheet.responses[0]["subject"] == {"reference": "Patient/9.0"}


def test_a_complete_redcap_checklist_without_a_tick_scores_0():
    headings = ",".join(f"rm___{number}" for number in range(1, 25))
    mapping = "instrument: rmdq\nitems:\n" + "".join(f"  rm___{n}: q{n}\n" for n in range(1, 25))
    sheet = score_sheet(
        f"record_id,{headings},rm_complete\n1,{'0,' * 24}2\n2,{'0,' * 24}0\n", mapping=mapping
    )
    assert sheet.column("total") == {2: 0}


def test_a_mapping_for_another_instrument_is_not_dropped_in_silence():
    data, mapping = f"subject,{ODI}\na{',1' * 10}\n", "instrument: odi\nanswers: {1: 0}"
    assert score_sheet(data, "ndi", mapping).said("read without it")
    assert not score_sheet(data, "odi", mapping).said("read without it")


def test_a_workbooks_cell_beyond_the_header_is_called_out():
    book = workbook(["subject", *ODI.split(",")], ["a", *[1] * 11])
    assert score_sheet(saved(book), "odi").said("column L: This column has values but no heading")


def test_rows_below_a_second_header_with_other_columns_are_not_read_by_the_first():
    header, backwards = f"subject,{ODI}", "subject," + ",".join(ODI.upper().split(",")[::-1])
    rows = [header, f"a,{TWOS}", backwards, f"b,{TWOS}", header.upper(), f"c,{TWOS}"]
    sheet = score_sheet("\n".join(rows) + "\n", "odi")
    assert list(sheet.scores) == [2, 6]
    assert sheet.errors[-1].startswith("row 4: Row 3 is a second header")
