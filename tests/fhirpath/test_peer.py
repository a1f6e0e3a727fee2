"""Where the specification leaves room, fhirpath.js decides, since it must score our forms alike."""

import json
import subprocess

import pytest

from tests.fhirpath.forms import RESPONSE, item, response, run
from tests.support.needs import PEERS, need_node

SCRIPT = """
const fhirpath = require("fhirpath"), model = require("fhirpath/fhir-context/r4");
const [resource, sources] = JSON.parse(require("fs").readFileSync(0, "utf8"));
const run = source => fhirpath.evaluate(resource, source, {resource}, model, {preciseMath: true});
console.log(JSON.stringify(sources.map(run)));
"""
SOURCES = [
    *(
        f"{items}.{name}()"
        for items in ("{}", "(3 | 1.5 | 3 | 6)")
        for name in ("sum", "avg", "min", "max", "count")
    ),
    "(-2.5).round() | 1.005.round(2) | 2.power(-1) | (-5 mod 2)",
    "(4 / 2).toInteger() | (4 / 2).toString() | 2.0.toInteger()",
    "%resource.repeat(item).linkId",
    "%resource.repeat(item | answer.item).linkId",
    "%resource.descendants().linkId",
    "%resource.descendants().where(linkId = 'why' or linkId = 'blank' or linkId = 'tenth').linkId",
    "item.answer.value.ofType(Coding).code | item.answer.value.ofType(Integer)",
    "item.answer.where(value is Quantity).value.value",
    "item.answer.value.ofType(integer).extension.value",
    "item.first().linkId.combine(item.last().linkId)",
    "item.linkId.sort($this desc)",
    "item.sort(answer.count() desc, linkId).linkId",
    "(1 | 2).sort(iif($this = 1, {}, 1))",
    "(1 | 2).sort(iif($this = 2, {}, 1) desc)",
    "(10 | 30 | 20).sort(-$this).aggregate($total + $this * (100 - $total) / 100, 0)",
    "(1 | 2).aggregate($this + $total)",
    "(1 | 2).defineVariable('a').select(%a.count() + $index)",
    "coalesce({}, item.where(linkId = 'blank').answer, 2, 3)",
    "(1 | 2).where(0) | {}.join() | {}.allTrue() | (1 in {})",
    "iif({}, 1, 2) | iif(false, 3)",
    "'2024-03'.replaceMatches('(\\\\d+)-(\\\\d+)', '$2/$1')",
]


def amount(value, code, **more):
    return {"valueQuantity": {"value": value, "system": "http://unitsofmeasure.org", "code": code, **more}}


AMOUNTS = response(
    item("kg", amount(2, "kg")),
    item("kilos", amount(2, "kg", unit="kilos")),
    item("g", amount(2000, "g")),
    item("age", amount(70, "a")),
)
KG, KILOS, GRAMS, AGE = (f"item[{position}].answer.value" for position in range(4))
ON_AMOUNTS = [
    f"{KG} = {KILOS}",
    f"{KG} in {KILOS}",
    f"({KG} | {KILOS} | {GRAMS} | {AGE} | 2 'kg').count()",
    f"{KG}.exclude({GRAMS}).count()",
    f"{AGE} >= 65 years",
    f"{AGE} = 840 months",
    f"{AGE} = 70 'a'",
    f"{AGE} + 1 year = 71 years",
    f"{AGE}.comparable(1 year)",
    f"{AGE}.toQuantity('month') = 840 months",
    f"@1950-03-01 + {AGE} = @2020-03-01",
    "2 years > 1 'a'",
    "2 * 5 'cm[H2O]' = 10 'cm[H2O]'",
]


@pytest.mark.parametrize(
    ("resource", "sources"), [(RESPONSE, SOURCES), (AMOUNTS, ON_AMOUNTS)], ids=["general", "quantities"]
)
def test_open_behaviour_matches_fhirpath_js(resource, sources):
    need_node("fhirpath")
    given = json.dumps([resource, sources])
    node = subprocess.run(
        ["node", "-e", SCRIPT], cwd=PEERS, input=given, text=True, capture_output=True, check=True
    )
    ours = {source: json.loads(json.dumps(run(source, resource), default=float)) for source in sources}
    assert ours == dict(zip(sources, json.loads(node.stdout), strict=True))
