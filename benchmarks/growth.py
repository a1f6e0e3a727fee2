"""Start-up, and how time and memory grow with the responses in a file and the Observations in a store.

Usage: python -m benchmarks.growth [OBSERVATIONS]. A million, the default, takes minutes and 6 GB of disk.
"""

import os
import random
import subprocess
import sys
import tempfile
import time
from itertools import islice
from pathlib import Path
from statistics import median

from flask import Flask

import fhir_scoring
from benchmarks.workload import SCORE, quickest, responses, write_responses
from fhir_scoring.store import Record

_EXAMPLE = Path(__file__).resolve().parents[1] / "examples" / "response.json"
_EACH_PATIENT = 20


def start_up(folder: Path) -> None:
    taken = quickest(
        {"python alone": [sys.executable, "-c", "pass"], "one response": [*SCORE[:4], _EXAMPLE]},
        folder,
        rounds=7,
    )
    print("Start-up:", ", ".join(f"{label} {duration:.2f} s" for label, duration in taken.items()))


def bulk(folder: Path) -> None:
    first = 0.0
    for count in (30_000, 300_000):
        write_responses("dash", count, folder / "in.ndjson")
        start = time.perf_counter()
        process = subprocess.Popen(
            [*SCORE, folder / "in.ndjson"], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        )
        peak = 0
        while process.poll() is None:  # getrusage would count this process's memory too, from before exec
            status = Path(f"/proc/{process.pid}/status").read_text().splitlines()
            peak = next((int(line.split()[1]) for line in status if line.startswith("VmHWM")), peak)
            time.sleep(0.02)
        duration = time.perf_counter() - start
        first = first or duration
        print(
            f"{count:,} DASH responses: {duration:.1f} s, {duration / first:.1f} × the first, "
            f"{peak / 1024:.0f} MB at most"
        )


def search(folder: Path, most: int) -> None:
    (model,) = [entry["resource"] for entry in fhir_scoring.score(next(responses("dash", 1)))["entry"]]
    apps = {
        size: fhir_scoring.create_app(db=os.fspath(folder / f"{size}.db"), audit="off")
        for size in (10_000, most)
    }
    for size, app in apps.items():
        records = (
            Record(
                model
                | {
                    "id": f"o{n}",
                    "identifier": [{"value": f"r{n}"}],
                    "subject": {"reference": f"Patient/p{n % (size // _EACH_PATIENT)}"},
                }
            )
            for n in range(size)
        )
        while batch := list(islice(records, 20_000)):
            app.extensions["fhir_scoring"].store.write(batch)
    # The same patients twice, since a large file's pages may have to come from the disk at first.
    for label in ("first", "repeated"):
        taken = _median_searches(apps)
        for size, duration in taken.items():
            print(
                f"A patient's {label} search among {size:,}: {duration * 1000:.1f} ms, "
                f"{duration / taken[10_000]:.2f} × that among 10,000"
            )
    for app in apps.values():
        app.extensions["fhir_scoring"].close()


def _median_searches(apps: dict[int, Flask]) -> dict[int, float]:
    taken: dict[int, list[float]] = {size: [] for size in apps}
    rng = random.Random(1)
    for _ in range(300):
        for size, app in apps.items():
            patient = rng.randrange(size // _EACH_PATIENT)
            url = f"/fhir/Observation?patient=p{patient}&code=dash.disability&_sort=-date"
            start = time.perf_counter()
            total = app.test_client().get(url).get_json()["total"]
            taken[size].append(time.perf_counter() - start)
            assert total == _EACH_PATIENT
    return {size: median(times) for size, times in taken.items()}


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        start_up(Path(temporary))
        bulk(Path(temporary))
        search(Path(temporary), int(sys.argv[1]) if sys.argv[1:] else 1_000_000)
