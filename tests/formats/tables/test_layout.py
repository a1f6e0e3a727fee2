import pytest

from fhir_scoring.fhir.outcome import FhirError
from fhir_scoring.scoring.library import built_in
from tests.support.sheets import ODI, score_sheet


@pytest.mark.parametrize(
    "heading", ["Q1", "q_01", "odi_q1", "ODI1", "back_q1", "Pain level", "q1: Pain level"]
)
def test_an_item_is_known_by_other_spellings(heading):
    assert score_sheet(f"subject,{heading}\na,2\n", "odi").column("percent") == {2: 40}


def test_an_item_is_known_by_its_loinc_code():
    codes = [code for code, question in built_in("ces-d").by_loinc.items() if not question.computed]
    (response,) = score_sheet(f"{codes[1]},{codes[0]}\n1,2\n", "ces-d").responses
    assert response["item"] == score_sheet("q1,q2\n2,1\n", "ces-d").responses[0]["item"]


def test_the_instruments_own_prefix_keeps_other_forms_columns_out():
    assert score_sheet("q1,q2,ndi_q1,odi_q1\n5,5,5,1\n", "odi").column("percent") == {2: 20}


def test_prefix_chooses_between_sets_of_columns():
    assert score_sheet("pre_q1,post_q1\n5,1\n", "odi", prefix="post_").column("percent") == {2: 20}


@pytest.mark.parametrize(
    ("data", "instrument", "cause"),
    [
        ("q1,q2,Q1\n1,1,2\n", "odi", r"both column A \(q1\) and column C \(Q1\)"),
        ("subject,Subject,q1\na,b,1\n", "odi", "give the subject"),
        ("pre_q1,post_q1\n5,1\n", "odi", "--prefix"),
        ("ndi_q1,ndi_q2\n5,1\n", "odi", "those of ndi"),
        ("a,b\n1,2\n", "odi", "row 1 has 'a', 'b'. Head the columns q1, q2"),
        ("q1\n1\n", "", "--instrument"),
        ("q1\n1\n", "oddi", "no instrument 'oddi'.*odi"),
        ("q1\n", "odi", "holds an answer"),
        ("", "odi", "empty"),
    ],
)
def test_an_unusable_sheet_is_refused_with_the_cause(data, instrument, cause):
    with pytest.raises(FhirError, match=cause):
        score_sheet(data, instrument)


def test_a_missing_column_and_an_unknown_one_are_both_named():
    sheet = score_sheet(f"{ODI.replace('q10', 'q1O')}\n{','.join('2' * 10)}\n", "odi")
    assert sheet.said("no column for q10")
    assert sheet.said("column J (q1O)")


def test_a_sheet_of_a_longer_form_is_called_out():
    headings = ",".join(f"q{number}" for number in range(1, 31))
    assert score_sheet(f"{headings}\n{','.join('2' * 30)}\n", "quickdash").said("longer form")


def test_a_mapping_keeps_their_q1_from_passing_as_ours():
    sheet = score_sheet("q1,pain\n5,1\n", mapping="{instrument: odi, items: {pain: q1}}")
    assert sheet.column("percent") == {2: 20}


def test_subject_and_date_may_be_in_columns_of_any_name():
    sheet = score_sheet("uhid,seen,q1\n7,2026-01-05,1\n", "odi", subject_column="UHID", date_column="seen")
    assert (sheet.responses[0]["subject"], sheet.responses[0]["authored"]) == (
        {"reference": "Patient/7"},
        "2026-01-05",
    )


def test_numbered_columns_are_the_entries_of_a_repeating_group():
    data = "name.1,name.2,name.3,rating.1,rating_2,rating[3]\nRun,,Sit,3,,6\nRun,Sit,,3,eleven,\n"
    sheet = score_sheet(data, "psfs")
    assert sheet.column("mean") == {2: 4.5}
    assert sheet.errors[0].startswith("row 3, column E (rating_2)")


def test_a_column_of_totals_is_checked_and_never_trusted():
    sheet = score_sheet("q1,percent\n2,90\n", "odi")
    assert sheet.column("percent") == {2: 40}
    assert sheet.said("row 2, column B (percent)")


def test_headings_mapped_to_one_repeating_item_are_its_entries():
    mapping = "{instrument: psfs, items: {first: rating, second: rating}}"
    assert score_sheet("Second,first\n6,3\n", mapping=mapping).column("mean") == {2: 4.5}


def test_a_sheet_of_one_column_may_have_decimal_commas():
    assert score_sheet("q4\n1,5\n", "chart-sf").responses[0]["item"][0]["answer"] == [{"valueDecimal": 1.5}]


def test_a_checklists_statement_without_a_column_gets_a_warning():
    headings = ",".join(f"q{number}" for number in range(1, 24))
    assert score_sheet(f"subject,{headings}\na{',x' * 23}\n", "rmdq").said("There is no column for q24")
