import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fhir_scoring.fhirpath import Environment, FhirPathError, LimitError, UnsupportedError, compile_expression
from fhir_scoring.fhirpath.functions import FUNCTIONS
from fhir_scoring.fhirpath.limits import MAX_WORK
from tests.fhirpath.forms import RESPONSE, item, response, run, weighted

MANY = list(range(2_000))


def nearly_spent(variables, steps=50_000):
    """So that a test of the work limit need not do all the work."""
    env = Environment(variables)
    env.spend(MAX_WORK - steps)
    return env


@pytest.mark.parametrize(
    ("source", "limit"),
    [
        ("1" + " " * 200_000, "longer"),
        ("(" * 200 + "1" + ")" * 200, "nested"),
        ("-" * 200 + "1", "nested"),
        ("9" * 5_000, "digits"),
        (f"a.matches('{'a' * 2_001}')", "pattern"),
    ],
    ids=["length", "brackets", "signs", "number", "pattern"],
)
def test_an_oversized_expression_is_refused_when_compiled(source, limit):
    with pytest.raises(UnsupportedError, match=limit) as caught:
        compile_expression(source)
    assert isinstance(caught.value, LimitError)


@pytest.mark.parametrize(
    ("source", "limit"),
    [
        ("9.power(9.power(9))", "digits"),
        ("999999.exp()", "digits"),
        ("%many.aggregate($total * $total, 2)", "digits"),
        ("%many.aggregate($total * $total, 1.1)", "digits"),
        ("%many.aggregate($total * $total, 1 / 3)", "digits"),
        ("%many.aggregate($total & $total, 'a')", "characters"),
        ("%many.aggregate($total.replace('', $total), 'ab')", "characters"),
        ("%many.select('a').join(%many.select('b').join())", "characters"),
    ],
)
def test_runaway_growth_is_stopped(source, limit):
    with pytest.raises(LimitError, match=limit):
        run(source, many=MANY)


@pytest.mark.parametrize(
    "source",
    [
        "1.repeat($this + 1)",
        "%many.select(%many.select(%many))",
        "%many.select(%many.sum())",
        "%many.where($this in %many)",
        "%many.aggregate($total.combine($total), 1)",
        "%many.select($this.ln())",
        "%many ~ %many.sort(-$this)",
    ],
)
def test_runaway_work_is_stopped(source):
    with pytest.raises(LimitError, match="steps of work"):
        compile_expression(source).evaluate([], nearly_spent({"many": MANY}))


@pytest.mark.parametrize(
    "source",
    [
        "%many.select(%form.item.where(" + " or ".join(f"linkId = 'z{n}'" for n in range(500)) + ").count())",
        "%form.item.answer.value.where(" + " and ".join(f"code != 'z{n}'" for n in range(500)) + ").weight()",
        "%many.select((%text | %text).count())",
    ],
    ids=["linkIds", "codes", "text"],
)
def test_a_long_operand_is_paid_for_each_time_that_it_is_read(source):
    answer = weighted(1, valueCoding=weighted(1, code="a"))
    form = response(*(item(f"q{n}", answer) for n in range(500)))
    with pytest.raises(LimitError, match="steps of work"):
        compile_expression(source).evaluate(
            [], nearly_spent({"many": MANY, "form": [form], "text": ["a" * 9_999]})
        )


def test_children_draw_on_the_same_budget():
    env, total = nearly_spent({}, 3_000), compile_expression("%many.sum()")
    assert total.evaluate([], env.child({"many": MANY})) == [1_999_000]
    with pytest.raises(LimitError):
        total.evaluate([], env.child({"many": MANY}))


def test_a_catastrophic_pattern_just_fails_to_match():
    assert run("%text.matches('^(a+)+$')", text=["a" * 5_000 + "!"]) == [False]


def test_a_cycle_of_lazy_variables_is_a_limit_error():
    class Cyclic(dict):
        def __missing__(self, name):
            return expression.evaluate([], env)

    env, expression = Environment(Cyclic()), compile_expression("%a + 1")
    with pytest.raises(LimitError, match="too deeply"):
        expression.evaluate([], env)


NAMES = "item answer value valueCoding valueQuantity _valueInteger linkId extension url code start id unit"
ATOMS = [
    *NAMES.split(),
    *[
        "0",
        "1",
        "-1",
        "2.50",
        "(1/3)",
        "99999999999999999999",
        "true",
        "{}",
        "''",
        "'a'",
        "'1'",
        "'('",
        "'$1'",
        "'hex'",
        "'json'",
        "'\\ud800'",
    ],
    *[
        "@2020",
        "@2020-02-29T23:59:59.9Z",
        "@0001-01-01",
        "@T10",
        "$this",
        "$index",
        "$total",
        "%resource",
        "%missing",
    ],
    *["(1 'kg')", "(2 years)", "(0 'x/')", "(1 | 'a')", "Quantity", "integer", "descendants()"],
]
SYMBOLS = [
    "+",
    "-",
    "*",
    "/",
    "div",
    "mod",
    "&",
    "|",
    "=",
    "!=",
    "~",
    "!~",
    "<",
    ">=",
    "in",
    "contains",
    "and",
    "or",
    "xor",
    "implies",
]
CALLABLE = {name: function.arity for name, function in sorted(FUNCTIONS.items()) if name.isidentifier()}


def grown(inner):
    def call(name):
        fewest, most = CALLABLE[name]
        arguments = st.lists(inner, min_size=fewest, max_size=min(most, 3)).map(", ".join)
        return st.builds(f"({{}}).{name}({{}})".format, inner, arguments)

    operation = st.builds("({} {} {})".format, inner, st.sampled_from(SYMBOLS), inner)
    return st.sampled_from(list(CALLABLE)).flatmap(call) | operation


PIECES = st.sampled_from([*ATOMS, *SYMBOLS, *CALLABLE, *"().,[]'`%@\\ ", "is", "/*"])
SOURCES = st.text(max_size=20) | st.lists(PIECES).map("".join) | grown(grown(st.sampled_from(ATOMS)))
JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=4),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(NAMES.split()), inner),
    max_leaves=8,
)


@settings(max_examples=400)
@given(SOURCES, st.just(RESPONSE) | JSON)
def test_garbage_only_ever_raises_our_errors(source, resource):
    try:
        result = compile_expression(source).evaluate([resource], nearly_spent({"resource": [resource]}))
    except FhirPathError as error:
        result = [str(error)]
    assert type(result) is list
