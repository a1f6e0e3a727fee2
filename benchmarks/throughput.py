"""JSON in to Observations out, beside fhirpath.js and bare orjson, each as a whole process.

Usage: python -m benchmarks.throughput [ID=COUNT ...]
"""

import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

import orjson

from benchmarks.workload import SCORE, quickest, write_responses
from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.extensions import extension_values
from fhir_scoring.instruments import catalogue

_RUNS = ("dash=30000", "chart=1000", "in2001-upper-limb=200")
_OURS = "one worker"
_ECHO = (
    "import orjson, sys\n"
    "for line in open(sys.argv[1], 'rb'): sys.stdout.buffer.write(orjson.dumps(orjson.loads(line)))"
)
_DASH_EXPRESSIONS = {
    # Right only for these responses: it would count a module's items, and score a form that is mostly blank.
    "fhirpath.js, mean alone": "((item.answer.value.weight().avg() - 1) * 25).round(2)",
    "fhirpath.js, whole rule": (
        "defineVariable('w', item.where(linkId.startsWith('q')).answer.value.weight())"
        ".select(iif(%w.count() >= 27, ((%w.sum() - %w.count()) * 25 / %w.count()).round(2)))"
    ),
}


def peer_jobs(instrument: str) -> dict[str, Json]:
    """For the DASH, one lean expression; for the others, the published ones."""
    questionnaire = catalogue.questionnaire(instrument) or {}
    if instrument == "dash":
        return {
            label: {"questionnaire": questionnaire, "variables": {}, "scores": [text]}
            for label, text in _DASH_EXPRESSIONS.items()
        }
    variables = {
        found["name"]: found["expression"] for found in extension_values(questionnaire, urls.VARIABLE)
    }
    scores = [
        found["expression"]
        for item in questionnaire["item"]
        for found in extension_values(item, urls.CALCULATED_EXPRESSION)
    ]
    return {"fhirpath.js": {"questionnaire": questionnaire, "variables": variables, "scores": scores}}


def agreeing(ours: Path, theirs: Path) -> int:
    values = (orjson.loads(line)["valueQuantity"]["value"] for line in ours.read_bytes().splitlines())
    return sum(value == float(text) for value, text in zip(values, theirs.read_text().split(), strict=True))


def with_unique_items(responses: Path, path: Path) -> Path:
    """Our worst case: each item gets an id, so that none is like another."""
    with responses.open("rb") as lines, path.open("wb") as out:
        for number, line in enumerate(lines):
            out.write(line.replace(b',"answer":', b',"id":"%d","answer":' % number))
    return path


def run(instrument: str, count: int, folder: Path) -> None:
    responses = folder / "in.ndjson"
    write_responses(instrument, count, responses)
    commands: dict[str, Sequence[object]] = {
        _OURS: [*SCORE, responses, "--workers", 1],
        "orjson alone": [sys.executable, "-c", _ECHO, responses],
    }
    if instrument == "dash":
        commands["no item recurs"] = [*SCORE, with_unique_items(responses, folder / "unique.ndjson")]
    for label, job in peer_jobs(instrument).items():
        (folder / f"{label}.json").write_bytes(orjson.dumps(job))
        commands[label] = ["node", Path(__file__).with_name("peer.mjs"), folder / f"{label}.json", responses]
    taken = quickest(commands, folder, rounds=7 if instrument == "dash" else 1)
    print(f"{count:,} responses to {instrument}")
    for label, duration in taken.items():
        agreed = (
            f"; {agreeing(folder / _OURS, folder / label):,} scores agree"
            if label in _DASH_EXPRESSIONS
            else ""
        )
        print(
            f"  {label:24}{count / duration:9,.0f} a second{duration / taken[_OURS]:8.2f} × one worker's "
            f"time{agreed}"
        )


if __name__ == "__main__":
    for written in sys.argv[1:] or _RUNS:
        name, _, number = written.partition("=")
        with tempfile.TemporaryDirectory() as temporary:
            run(name, int(number or 10_000), Path(temporary))
