"""What a clinic writes from the docs alone: it scores as by hand, or is refused when it is loaded."""

import pytest

from fhir_scoring.fhir import urls
from fhir_scoring.fhir.extensions import extension_value, extensions
from fhir_scoring.instruments.fields import InstrumentError
from tests.support.forms import built, scored
from tests.support.responses import values

BOOLEAN = "type: boolean"
NUMBER = "type: integer, min: 0, max: 99"
SIDE = "options: {l: Left, r: Right}"


def instrument(tmp_path, x, rule, more=""):
    return built(
        tmp_path,
        "scales: {five: {1: a, 2: b, 3: c, 4: d, 5: e, na: Not applicable}}\n"
        "defaults: {scale: five}\n"
        f"items:\n  q1..q2: Item $1\n  n: {{label: N, {NUMBER}}}\n  x: {{label: X, {x}}}\n{more}\n"
        f"scores:\n  s: {{label: S, range: [0, 1000], better: higher, icf: [d], {rule}}}\n",
    )


def score(tmp_path, x, rule, answers):
    return values(scored(instrument(tmp_path, x, rule), {"q1": 2, "q2": 4} | answers))["s"]


@pytest.mark.parametrize(
    ("x", "expected"),
    [
        (f"{BOOLEAN}, blank: no", 1),
        (f"{BOOLEAN}, blank: 0", 1),
        (f"{BOOLEAN}, blank: yes", 1.5),
        (f"{BOOLEAN}, points: {{true: 5, false: 3}}, blank: false", 2.5),
        (f"{BOOLEAN}, points: {{true: 5}}, blank: 1", 1.5),
        ("options: {none: {label: N, points: 0}, much: {label: M, points: 4}}, blank: none", 1),
        ("blank: na", 2),
        ("blank: 1, when: {q2: 1}", 1.5),
    ],
)
def test_a_blank_enters_a_mean_with_the_value_that_it_stands_for(tmp_path, x, expected):
    assert score(tmp_path, x, "mean: [q1, x]", {}) == expected


@pytest.mark.parametrize(
    ("points", "ticks", "expected"),
    [
        ("0, 25, 50, 75, 100", [2, 3], 50),
        ("0, 25, 50, 75, 100", [2, 4], None),
        ("0, 0.5, 1, 1.5, 2", [1, 3], None),
        ("0, 0.5, 1, 1.5, 2", [1, 2], 0.5),
        ("0, 1, 2, 4, 8", [4, 5], 8),
        ("0, 1, 2, 4, 8", [1, 3], None),
        ("0, 1, 2, 4, 8", [4], 4),
    ],
)
def test_adjacent_ticks_are_neighbours_however_far_apart_their_points(tmp_path, points, ticks, expected):
    assert score(tmp_path, f"points: [{points}, null], ticks: adjacent", "sum: [x]", {"x": ticks}) == expected


@pytest.mark.parametrize(
    ("x", "rule", "answers", "expected"),
    [
        ("options: {08: a, 09: b, 10: c}", "mean: [q1, x], needs: 1", {"x": "08"}, 5),
        ("options: {0: a, .5: b, 1: c}", "mean: [q1, x], needs: 1", {"x": ".5"}, 1.25),
        ("options: {01: a, 02: b}", """cases: {"%x = '02'": 7, else: 0}""", {"x": "02"}, 7),
        ("ticks: highest", "table: {1: 10, 2: 20, else: 0}, of: x", {"x": [1, 2]}, 20),
        ("ticks: highest", "table: {1: 10, 2: 20, else: 0}, of: x", {"x": [1]}, 10),
        ("ticks: adjacent", "table: {1: 10, 3: 30, else: 0}, of: x", {"x": [1, 3]}, None),
        ("repeats: true", "sum: [q1, x], needs: 2", {"q1": None, "x": [1, 2]}, None),
        ("repeats: true", "sum: [q1, x], prorate: true", {"x": [1, 2]}, 5),
        ("repeats: true", "sum: [q1, q2, x], needs: 2, prorate: true", {"q1": None, "x": [1, 3]}, 12),
        ("unless: {q1: na}", "sum: [q2, x]", {"q1": "na"}, 4),
        ("unless: {q1: na}", "sum: [q2, x]", {"q1": None, "x": 1}, None),
        ("when: {q1: na}", "sum: [q2, x]", {"q1": "na", "x": 1}, 5),
        ("when: {q1: 1}", "sum: [q2, x]", {"q1": "na"}, None),
        ("when: {n: {above: 0.5}}", "sum: [q1, x]", {"n": 1, "x": 1}, 3),
        ("when: {n: {above: 0.5}}", "sum: [q1, x]", {"n": 0, "x": 1}, 2),
        (NUMBER, "sum: [q1], then: '@clamp(%q2, 0, $this)'", {}, 2),
        (BOOLEAN, "count: [q1, x]", {"x": False}, 2),
    ],
)
def test_it_scores_as_by_hand(tmp_path, x, rule, answers, expected):
    assert score(tmp_path, x, rule, answers) == expected


@pytest.mark.parametrize(
    ("x", "rule", "answer"),
    [
        (BOOLEAN, "cases: {'%x = true or %x = 1': 7, else: 0}", True),
        (NUMBER, "fhirpath: 'iif(%x > 1, 7, null)'", 2),
        (NUMBER, """cases: {"status = 'completed'": 7, else: 0}""", 2),
        (SIDE, """cases: {"%x = 'Left' or %x = 'l'": 7, else: 0}""", "l"),
        (SIDE, """cases: {"%x ~ 'L'": 7, else: 0}""", "l"),
        (SIDE, """cases: {"@or(%x, 'none') = 'none'": 0, else: 7}""", "l"),
        (SIDE, """cases: {"%x.select($this + 'x').where($this = 'lx').exists()": 7, else: 0}""", "l"),
        (SIDE, """cases: {"%x.where(%q1_code.exists($this = '2')).exists()": 7, else: 0}""", "l"),
        (NUMBER, "table: {na: 0, 2: 7}, of: x", 2),
        (NUMBER, "table: {'>=20': 7, '>=10': 1, else: 0}, of: x", 20),
        (NUMBER, "table: {'<20': 1, '<=20': 7, 5: 1}, of: x", 20),
        (NUMBER, "table: {1: 2,2: 7,3: null}, of: x", 2),
    ],
)
def test_what_only_looks_like_a_slip_is_scored(tmp_path, x, rule, answer):
    assert score(tmp_path, x, rule, {"x": answer}) == 7


@pytest.mark.parametrize(
    ("x", "rule", "cause"),
    [
        (NUMBER, "cases: {'q1 > 1': 10, else: 0}", "'q1' has no value here"),
        ("when: q1 > 1", "sum: [q1, x]", "'q1' has no value here"),
        ("when: q1", "sum: [q1, x]", "Write %q1"),
        (NUMBER, "cases: {'%q1-paid > 1': 10, else: 0}", "'paid' has no value here"),
        (BOOLEAN, "cases: {'%x = yes': 10, else: 0}", "'yes' has no value here"),
        (BOOLEAN, "cases: {'%x = 1': 10, else: 0}", "never equals 1"),
        (NUMBER, "cases: {'%q1_code = 2': 10, else: 0}", "never equals 2"),
        (SIDE, """cases: {"%x = 'left'": 10, else: 0}""", "Write the code, 'l'"),
        (SIDE, """cases: {"%x = 'lft'": 10, else: 0}""", "never equals 'lft'. Its codes are: l, r"),
        (SIDE, """cases: {"%x = 'l' or %x_code = 'rr'": 10, else: 0}""", "never equals 'rr'"),
        (SIDE, """cases: {"%x in ('l' | 'rr')": 10, else: 0}""", "never equals 'rr'"),
        (SIDE, """cases: {"%x_code contains 'rr'": 10, else: 0}""", "never equals 'rr'"),
        (SIDE, """fhirpath: "%x.where($this != 'rr').count()" """, "never equals 'rr'"),
        (SIDE, """cases: {"%x ~ 'rr'": 10, else: 0}""", "never equals 'rr'"),
        (SIDE, """cases: {"@or(%x, 'l') = 'rr'": 10, else: 0}""", "never equals 'rr'"),
        ("when: \"%q1_code != 'nA1'\"", "sum: [q1, x]", "never equals 'nA1'"),
        (BOOLEAN, "table: {yes: 10, else: 0}, of: x", "never equals 'yes'"),
        (BOOLEAN, "table: {1: 10, 0: 5, else: 0}, of: x", "is true or false, so it never equals 0"),
        (f"{BOOLEAN}, points: {{true: 5}}", "table: {true: 10, else: 0}, of: x", "never equals true"),
        (NUMBER, "table: {'>=10': 1, '>=20': 2, else: 0}, of: x", "'>=20' is never reached"),
        (NUMBER, "table: {0..10: 1, 10: 2}, of: x", "'10' is never reached"),
        (NUMBER, "table: {2: 2,5}, of: q1", "write 2,5 as 2.5"),
        (f"{NUMBER}, blank: zero", "sum: [x]", "'zero' is no value of this item"),
    ],
)
def test_a_slip_that_would_change_a_score_is_refused(tmp_path, x, rule, cause):
    with pytest.raises(InstrumentError, match=cause):
        instrument(tmp_path, x, rule)


@pytest.mark.parametrize(
    ("rules", "cause"),
    [
        ("c0: {label: C, sum: [c1]}, c1: {label: C, sum: [c0]}", "let.c0: depends on itself"),
        ("c0: {label: C, sum: [q1], range: [5, 1]}", "let.c0.range: must be"),
        (
            "".join(f"c{n}: {{label: C, sum: [c{n + 1}]}}, " for n in range(300))
            + "c300: {label: C, sum: [q1]}",
            "too long a chain",
        ),
    ],
    ids=["circle", "falling range", "chain"],
)
def test_rules_that_cannot_be_worked_out_are_refused(tmp_path, rules, cause):
    with pytest.raises(InstrumentError, match=cause):
        instrument(tmp_path, NUMBER, "percent: [c0]", f"let: {{{rules}}}")


def test_bands_in_another_script_have_codes_of_their_own(tmp_path):
    item = instrument(tmp_path, NUMBER, "sum: [q1], bands: {'<=1': 軽度, else: 重度}")["item"][-1]
    codes = [extension_value(band, "code")["code"] for band in extensions(item, urls.SCORE_BAND)]
    assert codes == ["synthetic.s.軽度", "synthetic.s.重度"]
