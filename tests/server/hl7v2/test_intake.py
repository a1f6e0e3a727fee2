import random
import re
from concurrent.futures import ThreadPoolExecutor

import pytest

from fhir_scoring.fhir.outcome import FhirError
from fhir_scoring.formats.hl7v2.mllp import Frame
from fhir_scoring.server.hl7v2 import ledger
from fhir_scoring.server.hl7v2.transports import answer_frame
from tests.support import forms
from tests.support.example import EXPECTED
from tests.support.hl7v2 import ER7, EXAMPLE, obr, obx, oru, pain, post, rows, stored, validated, verdict
from tests.support.tokens import Issuer

ACCEPTED = ("AA",)


def correction(*lines, status="C", **msh):
    return oru(obr(status=status, **msh), *lines, msh={10: "m2"})


def subjects(api):
    return {each["identifier"]["value"]: each["subject"] for each in api.found("QuestionnaireResponse")}


def test_the_example_is_stored_for_its_patient_and_acknowledged(api):
    ack = validated(post(api, EXAMPLE))
    assert rows(ack, "MSA")[0][1:3] == ["AA", "example-1"]
    assert rows(ack, "MSH")[0][3:7] == ["FHIR-SCORING", "", "FORMS", "EXAMPLE-CLINIC"]
    assert sorted(value for value, _ in stored(api, "?patient=synthetic-1").values()) == sorted(EXPECTED[:7])


@pytest.mark.parametrize("version", ["2.3", "2.3.1", "2.4", "2.5", "2.5.1", "2.6", "2.7", "2.8"])
def test_acks_are_valid_in_the_senders_version_and_name_the_field(api, version):
    good = validated(post(api, oru(msh={12: version})))
    bad = validated(post(api, oru(obr(key="k2"), *pain(worst=11), msh={12: version})))
    assert (rows(good, "MSH")[0][12], verdict(good), verdict(bad)[0]) == (version, ACCEPTED, "AE")
    assert b"OBX^2^5" in bad
    assert b"has no option '11'" in bad


def test_the_ack_has_the_senders_delimiters_and_character_set(api):
    message = oru(msh={4: "TROMSØ", 10: "a\\F\\b", 18: "8859/1"}, codec="latin-1")
    ack = post(api, message.translate(bytes.maketrans(b"|^~\\&", b"*!@%$")))
    assert ack.startswith(b"MSH*!@%$*FHIR-SCORING**APP*TROMS\xd8*")
    assert b"\rMSA*AA*a%F%b\r" in ack


@pytest.mark.parametrize(
    ("message", "expected"),
    [
        (b"", ("AR", ("MSH^1", "100"))),
        (oru(msh={9: "ADT^A01"}), ("AR", ("MSH^1^9", "200"))),
        (oru(msh={9: "ORU^R30"}), ("AR", ("MSH^1^9", "201"))),
        (oru(msh={11: "T"}), ("AR", ("MSH^1^11", "202"))),
        (oru(msh={12: "2.1"}), ("AR", ("MSH^1^12", "203"))),
        (oru(*pain()), ("AE", ("OBX^1", "100"))),
        (oru(patient=""), ("AE", ("PID^1^3", "101"))),
        (oru(obr(key=""), *pain()), ("AE", ("OBR^1^3", "101"))),
        (oru(obr("^nprs"), *pain()), ("AE", ("OBR^1^4", "101"))),
        (oru(obr("nprz"), *pain()), ("AE", ("OBR^1^4", "103"))),
        (oru(obr()), ("AE", ("OBR^1", "101"))),
        (oru(obr(), *pain(), obr(), *pain()), ("AE", ("OBR^2^3", "205"))),
        (oru(obr(), *pain(), obr(key="k2"), *pain(least=12)), ("AE", ("OBX^6^5", "103"))),
        (oru(obr("chart-sf"), obx("q4", 5, unit="kg")), ("AE", ("OBX^1^5", "102"))),
    ],
)
def test_a_refused_message_names_the_field_and_stores_nothing(api, message, expected):
    assert verdict(post(api, message)) == expected
    assert not api.found("QuestionnaireResponse")


def test_a_test_server_takes_test_messages_and_no_others(make_api):
    api = make_api(hl7_processing_id=("T",))
    assert (verdict(post(api, oru(msh={11: "T"}))), verdict(post(api, oru()))[0]) == (ACCEPTED, "AR")


def test_a_slow_ack_makes_the_engine_resend_and_there_is_one_result_and_the_same_ack(api):
    def send(second):
        return list(answer_frame(api.service, Frame(oru(msh={7: f"2026030212000{second}"}))))

    with ThreadPoolExecutor(4) as pool:
        acks = list(pool.map(send, range(4)))
    assert acks == [send(9)] * 4
    assert verdict(acks[0][0]) == ACCEPTED
    assert [each["meta"]["versionId"] for each in api.found("Observation")] == ["1"] * 4


def test_a_refused_message_gets_the_same_ack_until_its_cause_is_mended(api):
    message = oru(obr("own"), obx("a", 3))
    assert post(api, message) == post(api, message)
    api.put(forms.form(forms.choice("a"), id="own"), expect=201)
    assert verdict(post(api, message)) == ACCEPTED
    assert stored(api) == {"k1#total": (3, "final")}


def test_a_control_id_that_is_used_again_hides_no_message(api):
    post(api, oru() + oru(obr(key="k2"), *pain()))
    assert set(subjects(api)) == {"k1", "k2"}


@pytest.mark.parametrize(
    "message",
    [
        oru().rstrip(),
        oru(obr(), "NTE|1||first line\rsecond line", *pain()),
        oru().replace(b"^Pat", b"^Pat\r"),
    ],
    ids=["no terminator", "in a note", "in a name"],
)
def test_a_stray_carriage_return_or_a_missing_terminator_gets_a_well_terminated_ack(api, message):
    assert verdict(validated(post(api, message))) == ACCEPTED
    assert stored(api)["k1#mean"] == (5, "final")


def test_a_stray_carriage_return_in_an_answer_gets_an_ack_and_no_score(api):
    assert verdict(validated(post(api, oru(obr(), *pain(worst="1\r0"))))) == ("AE", ("OBX^2^5", "100"))


def test_a_database_fault_midway_gets_ar_and_the_retry_succeeds(api, monkeypatch):
    def fail(*_):
        raise FhirError.of(503, "transient", "The database is busy.", "http")

    with monkeypatch.context() as patch:
        patch.setattr(ledger, "keep", fail)
        assert verdict(post(api, oru(), expect=503)) == ("AR", ("MSH^1", "207"))
    assert not stored(api)
    assert verdict(post(api, oru())) == ACCEPTED


def test_preliminary_becomes_final_without_sending_the_answers_again(api):
    post(api, oru(obr(status=""), *pain(status="P")))
    assert stored(api)["k1#mean"] == (5, "preliminary")
    post(api, correction(*pain("", "", "", "U"), status="F"))
    assert stored(api)["k1#mean"] == (5, "final")


@pytest.mark.parametrize(
    ("lines", "mean", "warning"),
    [
        ([obx("q1", 7, status="C")], 6, b"are kept: q2, q3"),
        ([obx("q1", 7, status="C"), *pain()[1:]], 6, b""),
        ([obx("q1", 4, status="D")], None, b"are kept"),
        (pain()[:2], None, b"are dropped: q3"),
    ],
)
def test_a_correction_amends_the_same_observations(api, lines, mean, warning):
    post(api, oru())
    ack = validated(post(api, correction(*lines)))
    assert (verdict(ack), warning in ack) == (ACCEPTED, True)
    assert (len(stored(api)), stored(api)["k1#mean"]) == (4, (mean, "amended"))


def test_an_answer_made_final_without_its_value_stands_beside_those_that_are_sent(api):
    final = oru(obr("psfs"), obx("rating", "", sub=1, status="U"), obx("rating", 9, sub=2))
    assert (verdict(post(api, final)), stored(api)) == (("AE", ("OBX^1^11", "204")), {})
    post(api, oru(obr("psfs", status="P"), obx("rating", 2, sub=1, status="P")))
    assert verdict(post(api, final)) == ACCEPTED
    assert stored(api) == {"k1#mean": ((2 + 9) / 2, "final")}


@pytest.mark.parametrize(
    ("changes", "ack", "total"),
    [
        ([(2, "D"), (4, "C")], ACCEPTED, 1 + 4),
        ([(4, "C"), (1, "U"), (2, "D")], ACCEPTED, 1 + 4),
        ([("3~4", "C")], ACCEPTED, 3 + 4),
        ([("", "U"), (4, "C")], ("AE", ("OBX^1^5", "101")), 1 + 2),
    ],
)
def test_a_change_to_one_of_several_answers_loses_no_other(api, changes, ack, total):
    api.put(forms.form(forms.choice("a", repeats=True), id="own"), expect=201)
    post(api, oru(obr("own"), obx("a", "1~2")))
    lines = [obx("a", value, status=status) for value, status in changes]
    assert verdict(post(api, oru(obr("own", status="C"), *lines))) == ack
    assert stored(api)["k1#total"][0] == total


@pytest.mark.parametrize("note", [[], [obx("note", "wrong chart", "ST")]])
def test_an_item_that_the_form_lacks_does_not_keep_deleted_answers_alive(api, note):
    post(api, oru(obr(), *pain(), obx("note", "seen", "ST")))
    post(api, correction(obx("q1", 4, status="D"), *note))
    assert stored(api)["k1#worst"][0] == 8
    assert verdict(post(api, correction(*pain(status="D"), *note))) == ACCEPTED
    assert {status for _, status in stored(api).values()} == {"entered-in-error"}


def test_a_correction_finds_its_entry_by_sub_id(api):
    post(api, oru(obr("psfs"), obx("rating", 2, sub=3), obx("rating", 4, sub=7)))
    post(api, oru(obr("psfs", status="C"), obx("rating", 8, sub=7, status="C")))
    assert stored(api) == {"k1#mean": (5, "amended")}


@pytest.mark.parametrize(
    "withdrawal",
    [correction(status="X"), correction(*pain(status="W")), correction(*pain(status="D"), status="F")],
)
def test_a_withdrawal_retracts_the_scores(api, withdrawal):
    post(api, oru())
    reply = validated(post(api, withdrawal, "?reply=scores"))
    assert {status for _, status in stored(api).values()} == {"entered-in-error"}
    assert (rows(reply, "OBR")[0][25], {(row[5], row[11]) for row in rows(reply, "OBX")}) == (
        "X",
        {('""', "W")},
    )


def version(number, status, reported, *lines):
    return oru(obr(status=status, reported=reported), *lines, msh={10: number})


@pytest.mark.parametrize(("first", "lines"), [("F", "F"), ("C", "F"), ("C", "C")])
def test_a_correction_reinstates_the_answers_that_were_withdrawn(api, first, lines):
    post(api, version(1, first, "202603021300", *pain(status=lines)))
    post(api, version(2, "X", "202603021400"))
    again = version(3, "C", "202603021500", *pain(status=lines))
    ack = validated(post(api, again))
    assert (verdict(ack), b"nothing was changed" in ack) == (ACCEPTED, False)
    assert stored(api)["k1#mean"] == ((4 + 8 + 3) / 3, "amended")
    assert [each["status"] for each in api.found("QuestionnaireResponse")] == ["amended"]
    assert {row[11] for row in rows(post(api, again, "?reply=scores"), "OBX")} == {"C"}


def test_a_reinstated_part_returns_to_the_whole_person(api):
    def parts(status, reported):
        return [
            line
            for key, system, percent in (("a", "locomotor", 50), ("b", "hearing", 20))
            for line in (
                obr("pria-rating", key, status, reported=reported),
                obx("system", system, "ST"),
                obx("percent", percent),
            )
        ]

    def totals():
        return [found for name, found in stored(api).items() if name.endswith("#whole-person")]

    post(api, oru(*parts("C", "202603021300")))
    post(api, oru(obr("pria-rating", "a", "X", reported="202603021400")))
    assert verdict(post(api, oru(*parts("C", "202603021500")))) == ACCEPTED
    assert totals() == [(50 + 20 * (100 - 50) / 100, "amended")]


def test_a_correction_that_may_be_a_replay_does_not_undo_its_withdrawal(api):
    post(api, version(1, "C", "20260302", *pain()))
    post(api, version(2, "X", "20260302"))
    assert verdict(post(api, version(3, "C", "20260302", *pain()))) == ("AE", ("OBR^1^22", "205"))
    assert stored(api)["k1#mean"][1] == "entered-in-error"


def test_an_old_message_never_undoes_its_correction(api):
    first = post(api, oru())
    post(api, correction(*pain(7, status="C"), reported="202603021300"))
    assert post(api, oru()) == first
    api.service.store.tasks.purge(ledger.RECEIPTS, -1)
    assert verdict(post(api, oru())) == ("AE", ("MSH^1^7", "205"))
    assert verdict(post(api, oru(msh={7: "20260401000000"}))) == ("AE", ("OBR^1^25", "205"))
    assert verdict(post(api, correction(*pain(1, status="C"), reported="202603021230"))) == (
        "AE",
        ("OBR^1^22", "205"),
    )
    assert stored(api)["k1#mean"] == (6, "amended")


@pytest.mark.parametrize(
    ("times", "place"),
    [
        ([("20260305", ""), ("20260304", "")], "OBR^1^22"),
        ([("202603051400", ""), ("20260305", ""), ("202603051000", "")], "OBR^1^22"),
        ([("05/03/2026", "20260305100000"), ("04/03/2026", "20260304100000")], "MSH^1^7"),
        ([("", "20260305100030"), ("202603051000", ""), ("202603050959", "")], "OBR^1^22"),
    ],
    ids=["days", "a day among times", "unreadable", "a minute among seconds"],
)
def test_versions_are_ordered_as_finely_as_their_times_are_written(api, times, place):
    acks = []
    for number, (reported, sent) in enumerate(times, 1):
        lines = pain(now=7 if number < len(times) else 4)
        acks.append(post(api, oru(obr(status="C", reported=reported), *lines, msh={7: sent, 10: number})))
    assert [verdict(ack) for ack in acks] == [*[ACCEPTED] * (len(times) - 1), ("AE", (place, "205"))]
    assert stored(api)["k1#mean"][0] == (7 + 8 + 3) / 3


def test_a_key_cannot_move_to_another_patient(api):
    post(api, oru())
    assert verdict(post(api, oru(obr(status="C"), obx("q1", 7, status="C"), patient="p2"))) == (
        "AE",
        ("OBR^1^3", "205"),
    )


def test_one_order_number_from_two_senders_or_for_two_instruments_is_several_responses(api):
    post(
        api,
        oru(obr(), *pain(), obr("faces"), obx("q1", 2))
        + oru(msh={3: "OTHER"})
        + oru(obr(key="k1^NS"), *pain()),
    )
    assert len(api.found("QuestionnaireResponse")) == 4


def test_two_hospitals_numbers_are_two_patients(api):
    post(
        api,
        oru(patient="123^^^NORTH^MR") + oru(obr(key="k2"), *pain(), patient="9^^^US^SS~123^^^&1.2.3&ISO^MR"),
    )
    assert [subjects(api)[key]["identifier"] for key in ("k1", "k2")] == [
        {"system": "urn:fhir-scoring:hl7v2:authority:NORTH", "value": "123"},
        {"system": "urn:oid:1.2.3", "value": "123"},
    ]
    assert len(api.found("Observation?subject:identifier=urn:oid:1.2.3|123")) == 4


def test_a_second_facility_may_not_use_the_same_plain_number(api):
    post(api, oru(patient="123"))
    assert verdict(post(api, oru(patient="123", msh={4: "SOUTH"}))) == ("AE", ("PID^1^3", "205"))


def test_the_named_authoritys_numbers_are_patient_ids(make_api):
    api = make_api(hl7_patient_authority=("NORTH",))
    sent = {
        "a": ("7^^^SOUTH^MR~123^^^NORTH^PI", "SOUTH"),
        "b": ("123", "NORTH"),
        "c": ("123", "SOUTH"),
        "d": ("123^^^NORTH^AN", "NORTH"),
    }
    for key, (patient, facility) in sent.items():
        post(api, oru(obr(key=key), *pain(), patient=patient, msh={4: facility}))
    assert {key for key, subject in subjects(api).items() if subject == {"reference": "Patient/123"}} == {
        "a",
        "b",
    }
    assert len(subjects(api)) == 4


def test_the_sites_zone_serves_where_the_message_has_none(make_api):
    api = make_api(hl7_time_zone="Europe/Oslo")
    post(api, oru(obr(time="202607011200"), *pain()))
    assert api.found("QuestionnaireResponse")[0]["authored"] == "2026-07-01T12:00:00+02:00"


@pytest.mark.parametrize(
    ("accept", "application", "good", "bad"),
    [
        ("AL", "NE", ["CA"], ["CE"]),
        ("AL", "AL", ["CA", "AA"], ["CE"]),
        ("NE", "AL", ["AA"], ["AE"]),
        ("ER", "ER", [], ["CE"]),
        ("NE", "NE", [], []),
        ("AL", "", ["CA"], ["CE"]),
    ],
)
def test_the_enhanced_mode_gets_the_acks_that_it_asks_for(api, accept, application, good, bad):
    for worst, expected in ((8, good), (11, bad)):
        message = oru(obr(), *pain(worst=worst), msh={15: accept, 16: application})
        assert [verdict(ack)[0] for ack in answer_frame(api.service, Frame(message))] == expected


def test_scores_come_back_as_a_valid_oru_with_icf_codes(api):
    reply = validated(post(api, EXAMPLE, "?reply=scores"))
    results = rows(reply, "OBX")
    assert [float(row[5]) for row in results if row[3].startswith("chart-sf.")] == EXPECTED[:7]
    assert ("1", "d5^SELF-CARE^ICF") in [(row[4], row[5]) for row in results]
    assert (rows(reply, "PID")[0][3], rows(reply, "OBR")[0][29]) == ("synthetic-1", "^example-chart-sf")
    assert post(api, EXAMPLE, "?reply=scores") == reply


def test_a_messages_parts_combine_into_the_whole_person(api):
    arm = [
        obr("pria-rating", "a"),
        obx("system", "locomotor", "ST"),
        obx("side", "right", "ST"),
        obx("percent", 45),
    ]
    ear = [obr("pria-rating", "b"), obx("system", "hearing", "ST"), obx("percent", 20, unit="%")]
    reply = validated(post(api, oru(*arm, *ear), "?reply=scores"))
    assert [float(row[5]) for row in rows(reply, "OBX") if row[7] == "0-100"] == EXPECTED[7:]


def test_a_missing_score_says_why_and_a_self_harm_flag_is_in_the_ack_and_the_scores(api):
    message = oru(obr("bai"), obx("q16", 3))
    assert rows(validated(post(api, message)), "MSA")[0][3].startswith("Self-harm")
    reply = validated(post(api, message, "?reply=scores"))
    first = rows(reply, "OBX")[0]
    assert (first[5], first[8], first[11]) == ("", "AA", "X")
    assert any(row[3].startswith("This score") for row in rows(reply, "NTE"))


@pytest.mark.parametrize(
    "media_type", ["text/plain", "application/x-www-form-urlencoded", "multipart/form-data", ""]
)
def test_what_a_web_page_can_post_unasked_is_refused(api, media_type):
    post(api, oru(), expect=415, content_type=media_type)
    assert not stored(api)


def test_persist_false_is_refused_rather_than_ignored(api):
    post(api, oru(), "?persist=false", expect=400)
    assert not stored(api)


def test_any_bytes_get_a_well_formed_ack(api):
    chance = random.Random(7)
    seeds = [oru(), oru(obr("psfs"), obx("rating", 2, sub=1), obx("name", "x", "ST")), EXAMPLE]
    pieces = [
        *(bytes([byte]) for byte in b"|^~\\&\r\n\x0b\x1c\0\xff\xc3.-09"),
        b"MSH",
        b"OBR|",
        b"\\X",
        b'""',
        b"C",
    ]
    codes = set()
    for round_number in range(500):
        data = bytearray(
            chance.choice(seeds) if round_number % 10 else chance.randbytes(chance.randrange(80))
        )
        for _ in range(chance.randint(1, 5)):
            at = chance.randrange(chance.choice([80, len(data) + 1]))
            data[at : at + chance.choice([0, 1, 1, 9])] = chance.choice(pieces)
        acks = list(answer_frame(api.service, Frame(bytes(data))))
        assert acks, data
        for ack in acks:
            shape = rb"MSH(\W)[^\r]+\rMSA\1(A[AER])(?:\1[^\r]*)?\r(?:ERR\1[^\r]+\r)*"
            match = re.fullmatch(shape, ack)
            assert match, data
            assert not re.search(rb"[\x00-\x0c\x0e-\x1f]|The server failed", ack), data
            codes.add(match[2])
    assert codes == {b"AA", b"AE", b"AR"}


def test_over_http_a_message_needs_the_scopes_that_score_does(make_api, tmp_path):
    issuer = Issuer()
    api = make_api(**issuer.settings(tmp_path))
    own = issuer.headers(scope="patient/*.cruds", patient="p1")
    post(api, oru(), expect=401)
    post(api, oru(), expect=403, headers=issuer.headers(scope="system/*.rs"))
    post(api, oru(patient="p2"), expect=403, headers=own)
    assert verdict(post(api, oru(), headers=own)) == ACCEPTED


def as_token(api, message, headers):
    return api.client.post("/fhir/$hl7v2?reply=scores", data=message, content_type=ER7, headers=headers)


def test_a_receipt_is_not_given_to_another_patients_token(make_api, tmp_path):
    issuer = Issuer()
    api = make_api(**issuer.settings(tmp_path))
    own, other = (issuer.headers("patient/*.cruds", patient=name) for name in ("p1", "p2"))
    first = as_token(api, oru(), own)
    assert rows(first.data, "OBX")
    assert as_token(api, oru(), own).data == first.data
    assert b"OBX|" not in as_token(api, oru(), other).data


def test_a_patients_token_claims_no_number_for_a_facility(make_api, tmp_path):
    issuer = Issuer()
    api = make_api(**issuer.settings(tmp_path))
    patient = issuer.headers("patient/*.cruds", patient="p1")
    for key, (facility, headers) in enumerate(
        [("HOME", patient), ("NORTH", issuer.headers()), ("HOME", patient)]
    ):
        assert rows(as_token(api, oru(obr(key=key), *pain(), msh={4: facility}), headers).data, "OBX")
    assert verdict(as_token(api, oru(msh={4: "SOUTH"}), issuer.headers()).data)[0] == "AE"


def test_a_forms_own_warning_cannot_take_the_self_harm_flags_place(api):
    check = forms.failing_check("Self-harm leaflet not handed out.", "warning")
    api.put(forms.form(forms.choice("a"), id="own", extension=[check]), expect=201)
    message = oru(obr("own"), obx("a", 3), obr("bai", key="k2"), obx("q16", 3))
    assert "'q16' is positive" in rows(post(api, message), "MSA")[0][3]


def test_a_score_whose_link_id_holds_a_hash_is_reported_with_its_order(api):
    twice = forms.calculated("left#twice", f"{forms.answer('a')} * 2")
    api.put(forms.form(forms.question("a"), twice, id="own"), expect=201)
    reply = post(api, oru(obr("own", key="k#1"), obx("a", 3)), "?reply=scores")
    assert "k#1" in rows(reply, "OBR")[0][29]
    assert rows(reply, "OBX")[0][5] == "6"
