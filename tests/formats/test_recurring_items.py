"""orjson's reading of the whole line is the right one."""

import json

import orjson
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fhir_scoring.formats import recurring_items
from fhir_scoring.formats.recurring_items import ResponseParser

A, B, C = (f'{{"linkId":"{name}","answer":[{{"valueInteger":1}}]}}' for name in "abc")
GROUP = f'{{"linkId":"g","item":[{A},{B},{C}]}}'


def reading(parse, line):
    """As text, in which the order of names and the types of numbers show too."""
    try:
        return repr(parse(line))
    except orjson.JSONDecodeError as error:
        return str(error)


@pytest.mark.parametrize(
    "text",
    [
        f'{{"item":[{A},{B},{C}],"id":"x"}}\r\n',
        f'{{"item": [ {A} ,\t{B} , {C} ] }}',
        f'{{"item":[{A},{GROUP},{B},{C}]}}',
        f'{{"item":[{GROUP},{A},{B}]}}',
        f'{{"item":[{A},1,{B},{C}]}}',
        f'{{"item":[1,{A},{B},{C}]}}',
        f'{{"contained":[{{"item":[{A},{B}]}}],"item":[{C},{A}]}}',
        f'{{"item":[{A},{B}],"item":[{C}]}}',
        f'{{"item":[{C}],"item":[{A},{B}]}}',
        f'{{"other":[{A},{B}],"item":"text"}}',
        f'{{"other":[{A},{B}],"item":{{}}}}',
        f'{{"other":[{A},{B}]}}',
        f"[{A},{B}]",
        f'{{"item":[{A},{B},]}}',
        f'{{"item":[{A},{B},1]}}',
        f'{{"item":[{A},{B}]]}}',
        f'{{"item":[{A},{{"linkId":"}}]}}]"}}]}}',
        f'{{"item":[{A},{{"linkId":"b"}}],"other":[{{"x":[{{}}]}}]}}',
        f'{{"item":[{A},{{"linkId":"b","x":[{{"y":[{{}}]}}]}}]}}',
        f'{{"item":[{A}{B},{C}]}}',
        f'{{"item":[{A},,{B},{C}]}}',
        f'{{"item":[{A},\x0c{B},{C}]}}',
        f'{{"item":{A},{B}}}',
        f'{{"item":["{A},{B}"]}}',
        f'{{"item":["\\{A},{B}]}}',
        f'{{"item":[{A},{B}]}} {{}}',
        f'{{"item":[{{"linkId":"\\ud800"}},{B}]}}',
        f'{{"item":[{{"linkId":{"[" * 1022}{"]" * 1022}}},{B}]}}',
    ],
    ids=lambda text: text.replace(A, "A").replace(B, "B").replace(C, "C")[:50],
)
def test_a_line_reads_as_orjson_reads_it_the_first_time_and_the_next(text):
    parser, line = ResponseParser(), text.encode()
    assert [reading(parser.parse, line) for _ in range(3)] == [reading(orjson.loads, line)] * 3


TOKENS = [f"{A},", f"{B}, ", C, GROUP, '{"linkId"', '"item":[', '"x":[', *'{}[],:"\\ ', "]}", "],", "1.0"]


@settings(max_examples=500)
@given(st.lists(st.tuples(st.integers(0, 7), st.sampled_from(["", *TOKENS])), max_size=3))
def test_so_does_a_line_with_its_parts_changed(changes):
    parser, parts = ResponseParser(), ["{", "", '"item":[', f"{A},", f"{B},", C, "]", "}"]
    for position, token in changes:
        parts[position] = token
        line = "".join(parts).encode()
        assert reading(parser.parse, line) == reading(orjson.loads, line)


def line_of(*values, **style):
    items = [{"linkId": f"q{n}", "answer": [{"valueInteger": value}]} for n, value in enumerate(values)]
    return json.dumps({"item": items}, **style).encode()


@pytest.mark.parametrize("style", [{}, {"separators": (",", ":")}, {"sort_keys": True}])
def test_an_item_that_recurs_is_parsed_once(style):
    parser = ResponseParser()
    _, first, second = (parser.parse(line_of(1, value, 3, **style))["item"] for value in (0, 1, 2))
    assert first[0] is second[0]
    assert first[2] is second[2] or "sort_keys" in style
    assert [items[1]["answer"] for items in (first, second)] == [[{"valueInteger": 1}], [{"valueInteger": 2}]]


def test_old_items_are_forgotten_so_that_memory_is_bounded(monkeypatch):
    monkeypatch.setattr(recurring_items, "_MOST_BYTES", 1000)
    parser = ResponseParser()
    first, *_, last = (parser.parse(line_of(1, value, 3))["item"][0] for value in range(50))
    assert first == last
    assert first is not last


def test_it_stops_looking_while_items_do_not_recur_and_starts_again_when_they_do(monkeypatch):
    monkeypatch.setattr(recurring_items, "_MOST_CREDIT", 100)
    parser = ResponseParser()

    def looked_for(lines):
        return sum(type(parser.parse(line)["item"][0]) is not dict for line in lines)

    assert looked_for(line_of(*[value] * 10) for value in range(1000)) < 50
    assert looked_for([line_of(*[1] * 10)] * 1000) > 850
