import re
from textwrap import dedent

import pytest

from fhir_scoring.instruments.fields import InstrumentError
from tests.support.forms import HEADING, built, scored
from tests.support.needs import ROOT
from tests.support.responses import observations, said, values

ITEMS = """
scales: {five: {1: a, 2: b, 3: c, 4: d, 5: e, na: Not applicable}}
defaults: {scale: five}
items:
  q1..q2: Item $1
  q3: {label: Reversed, reverse: true}
  yes: {label: Boolean, type: boolean}
  hours: {label: Hours, type: decimal, min: 0, max: 24, unknown: [99], when: {yes: true}}
"""
SCORE = "label: S, range: [0, 1000], better: higher, icf: [d]"
ANSWERS = {"q1": 2, "q2": 5, "q3": 2, "yes": True, "hours": 1.5}


def with_score(tmp_path, rule, more=""):
    return built(tmp_path, f"{ITEMS}{more}\nscores:\n  s: {{{SCORE}, {rule}}}")


@pytest.mark.parametrize(
    ("rule", "changes", "expected"),
    [
        ("sum: [q1..q3]", {}, 11),
        ("sum: [q1..hours]", {}, 13.5),
        ("sum: [q1..hours]", {"yes": False}, 11),
        ("sum: [q1..hours]", {"hours": 99}, None),
        ("sum: [q1, hours]", {"yes": None}, None),
        ("sum: [q1..q3], needs: 2, prorate: true, then: $this.ceiling()", {"q3": "na"}, 11),
        ("mean: [q1..q3], precision: 1", {}, 3.7),
        ("percent: [q1..q3]", {}, 66.67),
        ("percent: [q1, yes], needs: 1", {}, 40),
        ("highest: [q1, q3]", {}, 4),
        ("lowest: [q2, q3]", {}, 4),
        ("count: [q1..q3]", {"q1": "na"}, 2),
        ("table: {'1, 2': 10, else: 20}, of: q1", {}, 10),
        ("table: {'1, 2': 10, else: 20}, of: q1, needs: none", {"q1": None}, None),
        ("table: {'<1.5': 1, 1.5..2: 2, '>2': 3}, of: hours", {}, 2),
        ("table: {2: [9, 8, 7, 6, 5]}, of: [q1, '%q3']", {}, 6),
        ("cases: {'%q1 > 2': 1, '%q2 > 2': 2, else: 3}", {}, 2),
        ("cases: {'%q1 > 2': 1, else: 3}", {"q1": None}, None),
        ("fhirpath: '@clamp(%q2 * 30, 0, 100) + @min(%q1, 9) + @max(%q1, 9)'", {}, 111),
        ("fhirpath: '@or(%hours, 7)'", {"yes": False}, 7),
        ("fhirpath: '@or(%hours, 7)'", {"hours": None}, None),
        ("between: ['%q1', '%q2']", {}, [2, 5]),
        ("combine: [q2, q3], base: 90", {}, 8.78),
        ("sum: [q1, q2], optional: true", {"q1": None}, None),
    ],
)
def test_rules(tmp_path, rule, changes, expected):
    assert values(scored(with_score(tmp_path, rule), ANSWERS | changes)) == {"s": expected}


@pytest.mark.parametrize("length", [3, 17, 40, 300])
@pytest.mark.parametrize(
    ("rule", "first", "row", "expected"),
    [
        ("of: hours, table", "'<2': null", "'<{}': 7", None),
        ("of: hours, table", "'<1': null", "'<{}': 7", 7),
        ("of: hours, table", "'<1': null", "'>{}': 7", 9),
        ("of: [hours, '%q1'], table", "'<2': {1: 5}", "'<{}': {{2: 7}}", None),
        ("cases", "'%hours < 2': '%q1 / (%q2 - 5)'", "'%hours < {}': 7", None),
    ],
)
def test_the_first_row_that_matches_decides_even_without_a_value(
    tmp_path, rule, first, row, expected, length
):
    rows = [first, *(row.format(limit) for limit in range(3, length + 2))]
    otherwise = "{2: 9}" if "%q1" in rule else "9"
    questionnaire = with_score(tmp_path, f"{rule}: {{{', '.join(rows)}, else: {otherwise}}}")
    assert values(scored(questionnaire, ANSWERS)) == {"s": expected}


def test_bands_read_the_unrounded_value(tmp_path):
    questionnaire = with_score(tmp_path, "fhirpath: '%hours', precision: 0, bands: {'<=20': Low, else: High}")
    found = observations(scored(questionnaire, ANSWERS | {"hours": 20.4}))["s"]
    assert (found["valueQuantity"]["value"], found["interpretation"][0]["text"]) == (20, "High")


def test_a_number_between_the_limit_and_the_unknown_value_is_refused(tmp_path):
    assert "0 to 24, or 99" in said(
        scored(with_score(tmp_path, "sum: [q1]"), ANSWERS | {"hours": 30}), "error"
    )


@pytest.fixture
def nerves(tmp_path):
    return built(
        tmp_path,
        """
        guideline: pria
        items:
          "{left,right}-arc": {label: $1 arc, type: decimal, min: 0, max: 180, unit: deg}
          nerve:
            label: Nerve
            repeats: true
            optional: true
            items:
              name: {label: Name, options: {radial: Radial, ulnar: Ulnar}}
              grade: {label: Grade, options: {1: Slight, 2: Marked}}
              figure: {label: Figure, type: decimal, min: 0, max: 100, optional: true}
        let:
          most: {label: Most, each: nerve, table: {radial: 50, ulnar: 30}, of: name}
          share: {label: Share, each: nerve, classes: {1: 2..20, 2: 30..60}, of: grade, figure: figure}
          loss: {label: Loss, each: nerve, fhirpath: "%most * %share / 100"}
        scores:
          "{left,right}": {label: $1, side: $1, optional: true, fhirpath: "(180 - %$1_arc) / 1.8", icf: [b7]}
          nerves: {label: Nerves, combine: [loss], optional: true, icf: [b7]}
          impairment: {label: Impairment, combine: [left, right, nerves], icf: [b7]}
        """,
    )


def test_equal_entries_each_count_and_a_class_without_figure_carries_a_range(nerves):
    # 1 with 1 is 2, and 10 with 10 is 19. With the arc's 50: 51, and 59.5, which is 60.
    reply = scored(nerves, {"left-arc": 90, "nerve": [{"name": "radial", "grade": 1}] * 2})
    assert values(reply) == {"left": 50, "nerves": [2, 19], "impairment": [51, 60], "whole-person": [55, 60]}


def test_a_figure_settles_its_class_and_one_outside_is_refused(nerves):
    assert (
        values(scored(nerves, {"nerve": [{"name": "ulnar", "grade": 2, "figure": 50}]}))["impairment"] == 15
    )
    assert "30 to 60" in said(
        scored(nerves, {"nerve": [{"name": "ulnar", "grade": 2, "figure": 20}]}), "error"
    )


def test_an_incomplete_entry_leaves_no_value(nerves):
    answers = {"left-arc": 90, "nerve": [{"name": "radial", "grade": 1}, {"name": "ulnar"}]}
    assert values(scored(nerves, answers))["impairment"] is None


@pytest.mark.parametrize(
    ("rule", "more", "place", "cause"),
    [
        ("sum: [q1, q9]", "", "scores.s.sum", "no question or rule is named 'q9'"),
        ("sum: [q1], neds: 1", "", "scores.s", "Did you mean 'needs'?"),
        ("sum: [q1], needs: 2", "", "scores.s.needs", "from 1 to"),
        ("fhirpath: '%q1 +'", "", "scores.s", "cannot be compiled"),
        ("fhirpath: '%s'", "", "scores.s", "depends on itself"),
        ("table: {7: 1}, of: q1", "", "scores.s.table", "none of the item's codes"),
        ("sum: [q1], bands: {'<=5': A, '<=4': B}", "", "scores.s.bands.<=4", "bands rise"),
        ("sum: [q1]", "  q4: {label: X, scale: fiev}", "items.q4.scale", "Did you mean 'five'?"),
        ("sum: [q1]", "  q4: {label: X, type: integer}", "items.q4", "needs 'min'"),
        ("sum: [q1]", "  q4: {label: X, when: {q1: 9}}", "items.q4.when.q1", "Its codes are"),
        ("sum: [q1]", "  q4: {label: X, options: {0: Mild, or none}}", "items.q4.options", "Quote a label"),
        ("sum: [q1]", "  q4: {label: X, icf: [walking]}", "items.q4.icf", "not an ICF code"),
        ("sum: [q3..q1]", "", "scores.s.sum", "from an earlier question or rule to a later one"),
        ("sum: [q1..q9]", "  q6..q4: X\n  q9: Y", "items.q6..q4", "Write q4..q6"),
        ("table: {9..1: 1, else: 2}, of: hours", "", "scores.s.table", "Write 1..9"),
        ("sum: [q1]", "  q3: Again", "line 16", "stands twice"),
        ("sum: [q1]", "  q4: [", "line", "not valid YAML"),
        ("sum: [q1]", "let: {spare: {label: X, sum: [q2]}}", "let.spare", "no score or check uses"),
    ],
)
def test_a_broken_file_is_refused_with_file_place_and_cause(tmp_path, rule, more, place, cause):
    with pytest.raises(InstrumentError) as refusal:
        with_score(tmp_path, rule, more)
    assert str(refusal.value).startswith(f"synthetic.yaml: {place}")
    assert cause in str(refusal.value)


def test_a_file_that_multiplies_itself_is_refused(tmp_path):
    levels = "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 10))
    with pytest.raises(InstrumentError, match="too large"):
        built(tmp_path, "a0: &a0 x\n" + levels, HEADING)


def test_the_example_in_the_docs_scores(tmp_path):
    example = re.search(
        r"```yaml\n(.*?)```", (ROOT / "docs" / "writing-instruments.md").read_text(), re.DOTALL
    )[1]
    reply = scored(built(tmp_path, dedent(example), heading=""), {"q1": 1, "q2": 2, "q3": "na"})
    assert values(reply) == {"disability": 75}
