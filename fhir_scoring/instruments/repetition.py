"""Keys that stand for several: `q1..q24` and `{left,right}-500`."""

import re
from collections.abc import Iterator
from itertools import product
from typing import Any

from fhir_scoring.instruments.fields import Fields, Place, parse_number

_NUMBERED = re.compile(r"(\D*)(\d{1,3})\.\.\1(\d{1,3})")
_BRACES = re.compile(r"\{([^{}]+)\}")
_VARIABLE_OR_SLOT = re.compile(r"%[\w$]+|\$[1-9]")
_SLOT = re.compile(r"\$([1-9])")


def expanded(
    parent: Fields, key: str, outer: tuple[str, ...] = ()
) -> Iterator[tuple[str, Any, Place, tuple[str, ...]]]:
    """The entries under `key`, each with the words that `$1`, `$2`, … stood for in it."""
    for pattern, value, _ in parent.entries(key):
        for name, own in _names(pattern, parent.place / key / pattern):
            words = outer + own
            yield name, _filled(value, words) if own else value, parent.place / key / name, words


def _names(pattern: str, place: Place) -> Iterator[tuple[str, tuple[str, ...]]]:
    if numbered := _NUMBERED.fullmatch(pattern):
        first, last = int(numbered[2]), int(numbered[3])
        if first > last:
            raise place.error(f"a range runs upwards. Write {numbered[1]}{last}..{numbered[1]}{first}.")
        for number in range(first, last + 1):
            yield f"{numbered[1]}{number}", (str(number),)
        return
    choices = [[word.strip() for word in group.split(",")] for group in _BRACES.findall(pattern)]
    for words in product(*choices):
        name = pattern
        for word in words:
            name = _BRACES.sub(word.replace("\\", ""), name, count=1)
        yield name, words


def _filled(value: Any, words: tuple[str, ...]) -> Any:
    if isinstance(value, dict):
        return {_fill(key, words): _filled(inner, words) for key, inner in value.items()}
    if isinstance(value, list):
        return [_filled(inner, words) for inner in value]
    if isinstance(value, str):
        text = _fill(value, words)
        number = parse_number(text) if text != value else None
        return text if number is None else number
    return value


def _fill(text: str, words: tuple[str, ...]) -> str:
    def word(slot: re.Match[str]) -> str:
        index = int(slot[1]) - 1
        return words[index] if index < len(words) else slot[0]

    def token(match: re.Match[str]) -> str:
        filled = _SLOT.sub(word, match[0])
        return filled.replace("-", "_") if filled.startswith("%") else filled

    return _VARIABLE_OR_SLOT.sub(token, text)
