import subprocess
import sys

import pytest

from fhir_scoring.fhir import urls
from fhir_scoring.fhir.outcome import FhirError
from fhir_scoring.formats.hl7v2 import is_hl7v2, read_responses
from fhir_scoring.formats.hl7v2.syntax import Syntax
from fhir_scoring.scoring.library import Definition, Library
from tests.support import forms
from tests.support.bulk import run
from tests.support.example import EXPECTED
from tests.support.hl7v2 import EXAMPLE, frame, obr, obx, oru, pain
from tests.support.responses import bundle, outcome, said, values
from tests.support.server import assert_valid


def read(data, *riding):
    return [
        found for _, found in read_responses(data, Library([Definition(each, "Resource") for each in riding]))
    ]


def response(data, *riding):
    (found,) = read(data, *riding)
    assert not isinstance(found, FhirError), found
    assert_valid(found)
    return found


def scores(data, *riding):
    return values(outcome(response(data, *riding)))


def refusal(data, *riding):
    (found,) = read(data, *riding)
    assert isinstance(found, FhirError)
    return str(found)


TEXT = EXAMPLE.decode()
SPELLINGS = {
    "as shipped": EXAMPLE,
    "CR": EXAMPLE.replace(b"\n", b""),
    "LF": EXAMPLE.replace(b"\r", b""),
    "no last terminator": EXAMPLE.rstrip(),
    "framed": frame(EXAMPLE),
    "batch": b"FHS|^~\\&|A\rBHS|^~\\&|A\r" + EXAMPLE + b"BTS|1\rFTS|1\r",
    "other delimiters": EXAMPLE.translate(bytes.maketrans(b"|^~\\&", b"*!@%$")),
    "truncation character": EXAMPLE.replace(b"^~\\&", b"^~\\&#").replace(b"2.5.1", b"2.8"),
    "upper case": EXAMPLE.replace(b"|q", b"|Q").replace(b"|chart-sf", b"|CHART-SF"),
    "minutes": EXAMPLE.replace(b"|1.5|h^", b"|90|min^"),
    **{codec: TEXT.encode(codec) for codec in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32")},
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_the_example_scores_as_its_fhir_twin_however_it_is_saved(spelling):
    assert is_hl7v2(SPELLINGS[spelling])
    assert list(scores(SPELLINGS[spelling]).values()) == EXPECTED[:7]


@pytest.mark.parametrize("data", [b"", b"{}", b"<Bundle/>", b"MSH,subject,q1", b"PK\x03\x04"])
def test_other_formats_are_not_taken_for_v2(data):
    assert not is_hl7v2(data)


def test_asking_what_a_file_is_loads_no_reader():
    code = (
        "import sys, fhir_scoring.formats.hl7v2; print('fhir_scoring.formats.hl7v2.message' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"


def test_each_obr_of_each_message_has_its_place_and_a_bad_one_stops_no_other():
    data = (
        oru().rstrip() + oru(obr("nonesuch", "k2"), *pain(), obr(key="k3"), *pain()) + oru(msh={9: "ADT^A01"})
    )
    found = [(place, isinstance(each, FhirError)) for place, each in read_responses(data, Library())]
    assert found == [
        ("message 1, OBR 1", False),
        ("message 2, OBR 1", True),
        ("message 2, OBR 2", False),
        ("message 3", True),
    ]


@pytest.mark.parametrize(
    ("kind", "value"),
    [
        ("NM", "4"),
        ("NM", "+04.0"),
        ("ST", " 4 "),
        ("CE", "4^Nine^L"),
        ("CWE", "x^^L^4^^99Z"),
        ("SN", "=^4"),
        ("", "4"),
    ],
)
def test_an_option_is_matched_by_its_code(kind, value):
    assert scores(oru(obr(), obx("q1", value, kind)))["current"] == 4


@pytest.mark.parametrize(
    ("line", "complaint"),
    [
        (obx("q2", "^4", "CWE"), "OBX[1]-5: Item 'q2' has an answer without a code"),
        (obx("q2", "4^^L^5^^L", "CWE"), "different options"),
        (obx("^Hours out of bed", "4"), "OBX[1]-3"),
        (obx("q4", "1,5"), "decimal point"),
        (obx("q4", ">^5", "SN"), "exact"),
        (obx("q4", "5^6"), "Send a number"),
        (obx("q13", "maybe", "ST"), "Y or N"),
        (obx("q4", "5", status="Z"), "OBX[1]-11"),
        (obx("q4", "1\r5"), "OBX[1]-5: The line after OBX is no segment"),
        ("NTE|1||note\rOB|1|NM|q4||5||||||F", "is no segment"),
    ],
)
def test_an_answer_that_could_be_misread_is_refused(line, complaint):
    assert complaint in refusal(oru(obr("chart-sf"), line))


@pytest.mark.parametrize(
    "blank", [obx("q1", '""'), obx("q1", ""), obx("q1", 9, status="X"), obx("q1", 9, status="N")]
)
def test_a_null_or_unobtained_answer_is_blank_and_never_zero(blank):
    found = scores(oru(obr(), blank, *pain()[1:]))
    assert (found["current"], found["worst"], found["mean"]) == (None, 8, None)


def test_loinc_names_the_instrument_and_its_items():
    # CES-D: items 4, 8, 12 and 16 are reversed, so twenty 1s give 16 + 4 x 2.
    form = Library().form_for({"questionnaire": "ces-d"}, "").form
    codes = [code for code, question in form.by_loinc.items() if not question.computed]
    data = oru(obr("100766-5^CES-D^LN"), *(obx(f"q1^local^L^{code}^^LN", 1) for code in codes))
    assert scores(data)["total"] == 24


def test_entries_of_a_repeating_group_go_by_sub_id():
    ratings = [obx("rating", value, sub=sub) for sub, value in (("10", 2), ("1", 7), ("2", 3))]
    data = oru(obr("psfs"), *ratings, obx("name", "Stairs \\T\\ hills\\.br\\C:\\dir", "ST", sub="2"))
    assert scores(data)["mean"] == 4
    assert response(data)["item"][1]["item"][0]["answer"] == [{"valueString": "Stairs & hills\nC:\\dir"}]
    assert "OBX[2]-4" in refusal(oru(obr("psfs"), obx("rating", 5), obx("rating", 5)))


def test_several_answers_come_as_repetitions_or_as_segments():
    one = response(oru(obr("haq-20"), obx("aids1", "cane~walker", "CWE")))
    two = response(
        oru(obr("haq-20"), obx("aids1", "cane", "CWE", sub=1), obx("aids1", "walker", "CWE", sub=2))
    )
    assert one == two
    assert [answer["valueCoding"]["code"] for answer in one["item"][0]["answer"]] == ["cane", "walker"]


def test_an_unknown_item_is_kept_and_warned_of():
    assert "no item 'mood'" in said(
        outcome(response(oru(obr(), *pain(), obx("mood", "low", "ST")))), "warning"
    )


def test_a_site_mapping_gives_our_link_ids_and_codes():
    url = urls.questionnaire_url("nprs")
    groups = [(url, {"NOW": "q1", "q1": "q2"}), (f"{url}#answer", {"5": "4", "9": "8"})]
    mapping = {
        "resourceType": "ConceptMap",
        "sourceUri": "PAIN3",
        "targetCanonical": url,
        "group": [
            {"target": target, "element": [{"code": a, "target": [{"code": b}]} for a, b in pairs.items()]}
            for target, pairs in groups
        ],
    }
    found = scores(oru(obr("PAIN3"), obx("NOW", "5.0"), obx("q1", 9), obx("q3", 5)), mapping)
    assert (found["current"], found["worst"], found["best"]) == (4, 8, None)
    assert "not in the mapping" in refusal(oru(obr("PAIN3"), obx("NOW", 4)), mapping)


def test_a_sites_own_form_is_found_by_its_id():
    form = forms.form(forms.choice("a"), forms.choice("b"), id="own")
    found = response(oru(obr("own"), obx("a", 1), obx("b", "3^^L", "CE")), form)
    assert values(outcome(bundle(form, found))) == {"total": 4}


@pytest.mark.parametrize(
    ("sent", "header", "authored"),
    [
        ("20260302", "20260302", "2026-03-02"),
        ("20260302101530.12-0330", "", "2026-03-02T10:15:30.12-03:30"),
        ("202603022330", "20260303000000+0530", "2026-03-02T23:30:00+05:30"),
        ("202603022330", "20260303000000", "2026-03-02"),
    ],
)
def test_no_time_zone_is_invented(sent, header, authored):
    assert response(oru(obr(time=sent), *pain(), msh={7: header}))["authored"] == authored


@pytest.mark.parametrize("time", ["20260230", "03/02/2026", "260302", "03022026", "202603022500"])
def test_what_is_no_time_is_refused(time):
    assert "OBR[1]-7" in refusal(oru(obr(time=time), *pain()))


@pytest.mark.parametrize(
    ("charset", "codec", "text"),
    [("8859/1", "latin-1", "Å"), ("8859/5", "iso8859-5", "Ж"), ("", "utf-8", "Å"), ("BIG-5", "big5", "功")],
)
def test_msh_18_is_honoured_in_text_and_in_hex_escapes(charset, codec, text):
    name = obx("name", f"{text}\\X{text.encode(codec).hex()}\\", "ST")
    found = response(oru(obr("psfs"), name, msh={18: charset}, codec=codec))
    assert found["item"][0]["item"][0]["answer"] == [{"valueString": text * 2}]


def test_bytes_that_belie_msh_18_are_refused():
    assert "MSH[1]-18" in refusal(oru(patient="Å", msh={18: "UNICODE UTF-8"}, codec="latin-1"))


def test_text_cannot_leave_its_field():
    assert (
        Syntax().write("NTE", {3: "a|b^c~d\\e&f\rOBX\x1c"})
        == "NTE|||a\\F\\b\\S\\c\\R\\d\\E\\e\\T\\f\\X0D\\OBX\\X1C\\\r"
    )


def test_a_correction_in_a_file_comes_as_the_whole_response():
    first, second = read(oru() + oru(obr(status="C"), obx("q1", 7, status="C")))
    assert (second["identifier"], second["status"]) == (first["identifier"], "amended")
    assert values(outcome(second))["mean"] == 6


def test_a_correction_in_a_file_takes_nothing_from_one_that_is_refused():
    refused = oru(obr(status="C", reported="202603021400"), *pain(now=10, worst=11))
    *_, last = read(oru() + refused + oru(obr(status="C"), obx("q2", 5, status="C")))
    assert values(outcome(last))["mean"] == (4 + 5 + 3) / 3


def test_a_resend_in_a_file_undoes_no_correction():
    def version(number, now, sent):
        return oru(obr(status="C"), *pain(now), msh={7: f"20260302{sent}", 10: number})

    found = read(oru() + version(2, 7, "1300") + version(3, 1, "1400") + version(2, 7, "1500") + oru())
    assert [values(outcome(each))["current"] for each in found] == [4, 7, 1]


def test_a_file_warns_as_an_ack_would():
    partial = oru(obr(status="C"), obx("q1", 7, status="C"))
    result = run("score", "-", "--format", "csv", stdin=partial + b"NTE|1||caf\xe9\r")
    assert "message 1: The text is not UTF-8" in result.stderr
    assert "message 1, OBR 1: " in next(line for line in result.stderr.splitlines() if "alone" in line)
