"""Feeds mutated input to the parsers that we wrote, and reports any error that is not a clear refusal.

    python tools/fuzz.py --seconds 40 --seed 1 [TARGET ...]

A case depends on its target, seed and number alone, so a find can be made again with `--case`.
"""

import argparse
import copy
import io
import random
import re
import signal
import sys
import tempfile
import time
import traceback
import zipfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from types import FrameType
from typing import Any

import openpyxl
import orjson

import fhir_scoring
from fhir_scoring import FhirError
from fhir_scoring.fhirpath import Environment, FhirPathError, compile_expression
from fhir_scoring.formats import hl7v2, tables
from fhir_scoring.formats.fhir_json import read_json, write_json
from fhir_scoring.formats.fhir_xml import read_xml, write_xml
from fhir_scoring.formats.hl7v2.acknowledgment import Stamp, Verdict, acknowledgments
from fhir_scoring.formats.hl7v2.message import read_messages
from fhir_scoring.formats.recurring_items import ResponseParser
from fhir_scoring.instruments import catalogue
from fhir_scoring.instruments.fields import InstrumentError
from fhir_scoring.scoring.library import Library
from fhir_scoring.scoring.scorer import check_questionnaire
from fhir_scoring.testkit.notation import response_items
from fhir_scoring.testkit.random_answers import draw_answers

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
STRANGER = Path(__file__).with_name("fuzz_seed.json")
FORMS = ("nprs", "psfs", "cage", "lysholm", "pria-rating", "edss")
SECONDS_FOR_A_CASE = 10
PIECES = [
    *(bytes([byte]) for byte in b"\0\r\n\t\"'\\|^~&<>,;:()[]{}%$@*#-. \xff"),
    *b"0 -1 1e999 1e-999 .nan NaN 0x10 null true 0000-00-00 9999-12-31 24:00 +9999 &#0; \\X00\\".split(),
    *("²".encode(), "٣".encode(), "\ufeff".encode(), b"\\ud800", b"9" * 30, b"9" * 5000, b"a" * 3000),
]
VALUES: list[Any] = [
    None,
    True,
    0,
    -1,
    2**63,
    1e308,
    1e-320,
    0.5,
    "",
    " ",
    "#",
    "²",
    "\0",
    "9" * 5000,
    [],
    {},
    [[]],
    [{}],
]


def mutated_bytes(data: bytes, chance: random.Random) -> bytes:
    words = re.findall(rb"[\w.]+|.", data, re.DOTALL)
    for _ in range(chance.choice((1, 1, 2, 4))):
        at, other = chance.randrange(len(words)), chance.randrange(len(words))
        run = words[other : other + chance.choice((1, 1, 5, 40))]
        new = chance.choice(([b""], [chance.choice(PIECES)], [chance.choice(PIECES)], run, run * 30))
        words[at : at + chance.choice((0, 1, 1, 3))] = new
    return b"".join(words)


def _places(holder: Any) -> Iterator[tuple[Any, Any]]:
    for key in list(holder) if isinstance(holder, dict) else range(len(holder)):
        yield holder, key
        if isinstance(holder[key], dict | list):
            yield from _places(holder[key])


def mutated_json(data: bytes, chance: random.Random) -> bytes:
    """Still JSON, so that it gets past orjson to our own code."""
    document = orjson.loads(data)
    for _ in range(chance.choice((1, 1, 2, 3))):
        places = list(_places(document))
        (holder, key), (donor, name) = chance.choice(places), chance.choice(places)
        move, value = chance.randrange(5), holder[key]
        if move == 0 and holder is not document:
            del holder[key]
        elif move == 1 and isinstance(holder, dict) and isinstance(name, str):
            holder[name] = copy.deepcopy(donor[name])
        elif move == 2 and isinstance(value, str) and value:
            holder[key] = mutated_bytes(value.encode(), chance).decode(errors="replace")
        else:
            holder[key] = copy.deepcopy(donor[name] if move == 3 else chance.choice(VALUES))
    return orjson.dumps(document)


def mutated_sheet(data: bytes, chance: random.Random) -> bytes:
    if not data.startswith(b"PK"):
        return mutated_bytes(data, chance)
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(packed, "w") as new:
        victim = chance.choice([*old.namelist(), *["xl/worksheets/sheet1.xml"] * 8])
        for name in old.namelist():
            new.writestr(name, mutated_bytes(old.read(name), chance) if name == victim else old.read(name))
    return packed.getvalue()


def _examples(pattern: str) -> list[bytes]:
    return [path.read_bytes() for path in sorted(EXAMPLES.glob(pattern))]


@cache
def _answered(name: str) -> tuple[Any, Any]:
    form = fhir_scoring.questionnaire(name)
    response: dict[str, Any] = {"resourceType": "QuestionnaireResponse", "id": name, "status": "completed"}
    response |= {"questionnaire": form["url"], "subject": {"reference": "Patient/1"}, "authored": "2026"}
    return form, response | {"item": response_items(form, draw_answers(form, random.Random(1), 0))}


def _expressions() -> list[bytes]:
    holders = (place for name in FORMS for place in _places(_answered(name)[0]))
    return sorted({str(holder[key]).encode() for holder, key in holders if key == "expression"})


def _requests() -> list[bytes]:
    """Responses to our forms, and to riding copies, both as we build them and as a stranger's."""
    found = [*_examples("*.json"), *[STRANGER.read_bytes()] * len(FORMS) * 3]
    for name in FORMS:
        form, response = _answered(name)
        own = form | {"url": "urn:own", "id": "own"}
        for riding in (own, own | {"code": []}):
            entries = [{"resource": each} for each in (riding, response | {"questionnaire": "urn:own"})]
            asked = [{"name": flag, "valueBoolean": True} for flag in ("explain", "report", "norms")]
            found.append(orjson.dumps({"resourceType": "Parameters", "parameter": entries + asked}))
        found.append(orjson.dumps(response))
    return found


def _sheets() -> list[bytes]:
    book, packed = openpyxl.Workbook(), io.BytesIO()
    for line in (EXAMPLES / "quickdash.csv").read_text().splitlines():
        book.worksheets[0].append([int(cell) if cell.isdigit() else cell for cell in line.split(",")])
    book.save(packed)
    return [(EXAMPLES / "quickdash.csv").read_bytes(), packed.getvalue()]


def _sources() -> list[bytes]:
    return [(catalogue.FOLDER / f"{name}.yaml").read_bytes() for name in FORMS] + _examples("*.yaml")


def _score(resource: Any) -> None:
    try:
        reply = fhir_scoring.score(resource)
    except FhirError as error:
        write_xml(error.outcome())
        raise
    write_json(reply)
    write_xml(reply)


def _evaluate(data: bytes) -> None:
    expression, (form, response) = compile_expression(data.decode(errors="replace")), _answered("psfs")
    variables = {name: [2] for name in expression.variables} | {
        "resource": [response],
        "questionnaire": [form],
    }
    expression.evaluate([response], Environment(variables))


def _lines() -> list[bytes]:
    responses = [_answered(name)[1] for name in FORMS]
    return [orjson.dumps(one, option=option) for one in responses for option in (None, orjson.OPT_SORT_KEYS)]


def _parse_line(data: bytes) -> None:
    """orjson's own reading, or refusal, is the right one."""
    parser, readings = ResponseParser(), []
    for parse in (orjson.loads, parser.parse, parser.parse):
        try:
            readings.append(repr(parse(data)))
        except orjson.JSONDecodeError as error:
            readings.append(str(error))
    assert len(set(readings)) == 1


def _read_v2(data: bytes) -> None:
    for message in read_messages(data):
        acknowledgments(message, Verdict("AE", message.faults, Stamp.now()))
    for _, found in hl7v2.read_responses(data, Library()):
        if isinstance(found, dict):
            _score(found)


def _read_sheet(data: bytes) -> None:
    for row in tables.read_table(data, "sheet", Library(), tables.TableOptions("quickdash")):
        if isinstance(row, tables.TableRow):
            _score(row.response)


def _build(data: bytes) -> None:
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "fuzzed.yaml")).write_bytes(data)
        built = catalogue.build_file(path)
    write_json(built)
    if built["resourceType"] == "Questionnaire":
        check_questionnaire(built)


@dataclass(frozen=True)
class Target:
    seeds: Callable[[], list[bytes]]
    mutate: Callable[[bytes, random.Random], bytes]
    read: Callable[[bytes], None]
    refusal: type[Exception] = FhirError


TARGETS = {
    "fhirpath": Target(_expressions, mutated_bytes, _evaluate, FhirPathError),
    "v2": Target(lambda: _examples("*.hl7"), mutated_bytes, _read_v2),
    "requests": Target(_requests, mutated_json, lambda data: _score(read_json(data))),
    "lines": Target(_lines, mutated_bytes, _parse_line),
    "xml": Target(lambda: _examples("*.xml"), mutated_bytes, lambda data: _score(read_xml(data))),
    "tables": Target(_sheets, mutated_sheet, _read_sheet),
    "yaml": Target(_sources, mutated_bytes, _build, InstrumentError),
}


class Hung(BaseException):
    """Not an Exception, so that no reader takes it for a fault of its input."""


def _hung(number: int, frame: FrameType | None) -> None:
    raise Hung(f"over {SECONDS_FOR_A_CASE} s of processor time")


@cache
def _seeds(name: str) -> list[bytes]:
    return TARGETS[name].seeds()


def case(name: str, seed: int, number: int) -> bytes:
    chance = random.Random(f"{name} {seed} {number}")
    return TARGETS[name].mutate(chance.choice(_seeds(name)), chance)


def fuzz(name: str, seed: int, seconds: float) -> int:
    """Prints one case for each place that fails, and returns how many those are."""
    target, places, number, read = TARGETS[name], set(), 0, 0
    _seeds(name)
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        data = case(name, seed, number := number + 1)
        signal.setitimer(signal.ITIMER_VIRTUAL, SECONDS_FOR_A_CASE)
        try:
            with suppress(target.refusal, FhirError):
                target.read(data)
                read += 1
        except (Exception, Hung) as error:
            frames = traceback.extract_tb(error.__traceback__)
            last = [frame for frame in frames if "fhir_scoring" in frame.filename or frame is frames[0]][-1]
            if (place := f"{last.filename}:{last.lineno}") not in places:
                places.add(place)
                print(f"{name} --seed {seed} --case {number}: {repr(error)[:200]} at {place}", flush=True)
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    print(f"{name}: {number:,} cases, {read:,} read to the end, {len(places)} finds", flush=True)
    return len(places)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=f"{', '.join(TARGETS)}; all by default")
    parser.add_argument("--seconds", type=float, default=40, help="for each target")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--case", type=int, help="write this one input to standard output")
    asked = parser.parse_args()
    names = asked.targets or list(TARGETS)
    if unknown := set(names) - set(TARGETS):
        parser.error(f"there is no target {min(unknown)}")
    if asked.case:
        sys.stdout.buffer.write(case(names[0], asked.seed, asked.case))
        return
    signal.signal(signal.SIGVTALRM, _hung)
    sys.exit(1 if sum(fuzz(name, asked.seed, asked.seconds) for name in names) else 0)


if __name__ == "__main__":
    main()
