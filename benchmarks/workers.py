"""Two workers against one, beside two separate commands, which show what the second core can give at all.

Usage: python -m benchmarks.workers [COUNT ...]
"""

import shlex
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

from benchmarks.workload import SCORE, quickest, write_responses

_ONE = "one worker"
_TURNS = 25


def run(count: int, folder: Path) -> None:
    whole, half = folder / "whole.ndjson", folder / "half.ndjson"
    write_responses("dash", count, whole)
    write_responses("dash", count // 2, half)
    each = shlex.join([*SCORE, str(half)])
    commands: dict[str, Sequence[object]] = {
        _ONE: [*SCORE, whole, "--workers", 1],
        "two workers": [*SCORE, whole, "--workers", 2],
        "two commands, half each": ["sh", "-c", f"{each} > {shlex.quote(f'{half}.out')} & {each}; wait"],
    }
    # Many turns, since few of them find both cores undisturbed from start to end.
    taken = quickest(commands, folder, rounds=_TURNS)
    print(f"{count:,} DASH responses")
    for label, duration in taken.items():
        print(
            f"  {label:24}{count / duration:9,.0f} a second{taken[_ONE] / duration:8.2f} × one worker's rate"
        )


if __name__ == "__main__":
    for written in sys.argv[1:] or (30_000, 120_000):
        with tempfile.TemporaryDirectory() as temporary:
            run(int(written), Path(temporary))
