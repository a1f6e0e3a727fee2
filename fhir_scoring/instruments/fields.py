"""Typed access to a YAML mapping, with errors that name the file, the place and the cause."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from difflib import get_close_matches
from typing import Any

Number = int | Decimal
_NUMBER = re.compile(r"[-+]?(0|[1-9][0-9]{0,17})(\.[0-9]{1,18})?")


def parse_number(text: str) -> Number | None:
    match = _NUMBER.fullmatch(text)
    if match is None:
        return None
    return Decimal(text) if match[2] else int(text)


class InstrumentError(ValueError):
    """A mistake in an instrument's source."""

    def __init__(self, place: "Place", cause: str) -> None:
        super().__init__(place, cause)
        self.place = place
        self.cause = cause

    def __str__(self) -> str:
        return f"{self.place}: {self.cause}"


@dataclass(frozen=True, slots=True)
class Place:
    file: str
    path: str = ""

    def __truediv__(self, key: object) -> "Place":
        return Place(self.file, f"{self.path}.{key}" if self.path else str(key))

    def __str__(self) -> str:
        return f"{self.file}: {self.path}" if self.path else self.file

    def error(self, cause: str) -> InstrumentError:
        return InstrumentError(self, cause)


def suggestion(name: str, known: Collection[str]) -> str:
    close = get_close_matches(name, list(known), n=1)
    return f" Did you mean {close[0]!r}?" if close else ""


def as_number(value: object, place: Place) -> Number:
    if isinstance(value, bool) or not isinstance(value, int | Decimal):
        raise place.error(f"must be a number, not {value!r}.")
    return value


def as_text(value: object, place: Place) -> str:
    """Text, or a scalar that YAML read as something else (the label `10`, the formula `true`)."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str | int | Decimal) and str(value).strip():
        return str(value).strip()
    raise place.error(f"must be text, not {value!r}. Quote it if it holds a colon, comma or brace.")


class Fields:
    """One mapping of a source file. A key outside `allowed` is refused, since a typo would change a score."""

    def __init__(self, raw: object, place: Place, allowed: Collection[str] | None = None) -> None:
        if not isinstance(raw, Mapping):
            raise place.error(f"must be a mapping of keys to values, not {raw!r}.")
        self.raw: Mapping[str, Any] = raw
        self.place = place
        for key in raw:
            if allowed is not None and key not in allowed:
                hint = suggestion(key, allowed) or " If it is part of a text with a comma, quote that text."
                raise place.error(f"has the unknown key {key!r}.{hint}")

    def __contains__(self, key: str) -> bool:
        return key in self.raw

    def text(self, key: str, default: str | None = None) -> str:
        if key in self.raw:
            return as_text(self.raw[key], self.place / key)
        if default is None:
            raise self.place.error(f"needs {key!r}.")
        return default

    def choice(self, key: str, allowed: Collection[str], default: str | None = None) -> str:
        value = self.text(key, default)
        if key in self.raw and value not in allowed:
            raise (self.place / key).error(f"must be one of {', '.join(allowed)}, not {value!r}.")
        return value

    def known(self, key: str, names: Collection[str]) -> str:
        """As `choice`, where the names are too many to list."""
        name = self.text(key)
        if name not in names:
            raise (self.place / key).error(f"there is no {key} {name!r}.{suggestion(name, names)}")
        return name

    def flag(self, key: str, default: bool = False) -> bool:
        value = self.raw.get(key, default)
        if not isinstance(value, bool):
            raise (self.place / key).error(f"must be true or false, not {value!r}.")
        return value

    def number(self, key: str) -> Number | None:
        value = self.raw.get(key)
        return None if value is None else as_number(value, self.place / key)

    def whole(self, key: str, default: int, most: int) -> int:
        value = self.raw.get(key, default)
        if type(value) is not int or not 0 <= value <= most:
            raise (self.place / key).error(f"must be a whole number from 0 to {most}, not {value!r}.")
        return value

    def values(self, key: str) -> list[Any]:
        """A list, of which a lone value is the short form."""
        value = self.raw.get(key, [])
        return value if isinstance(value, list) else [value]

    def texts(self, key: str) -> tuple[str, ...]:
        return tuple(as_text(value, self.place / key) for value in self.values(key))

    def entries(self, key: str) -> Iterator[tuple[str, Any, Place]]:
        inner = Fields(self.raw.get(key, {}), self.place / key)
        for name, value in inner.raw.items():
            yield name, value, inner.place / name
