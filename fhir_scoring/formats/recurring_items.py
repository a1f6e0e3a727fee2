"""Parses responses that repeat each other's items, each distinct item once.

A form has few questions with few options, so nearly every item of a large file is, byte for byte, one that an
earlier line had. Whether or not any is, the result equals `orjson.loads` of the line.
"""

import os
from contextlib import suppress
from itertools import takewhile
from operator import truth
from typing import Any

import orjson

from fhir_scoring.scoring.answers import RecurringItem

_MOST_BYTES = 2 * 2**20
_LONGEST_ITEM = 1000
"""In bytes, which also keeps it far from the depth at which orjson gives up."""
_USUAL_END = b"}]}]"
"""Of an answer, the answers, the last item and the items."""
_SPACE = b" \t\r\n"
# Roughly, in the time that one known item saves.
_MOST_CREDIT, _COST_OF_A_NEW_ITEM, _COST_OF_A_VAIN_TRY = 50_000, 5, 50


class _Items(dict[bytes, RecurringItem | None]):
    """By the text between one `opening` and the next: the item, if that makes one object and a comma."""

    def __init__(self, opening: bytes, credit: int) -> None:
        self.opening = opening
        self.credit = credit
        """Below zero, items recur too seldom to be worth looking for in every line."""
        self._bytes = 0

    def leading(self, pieces: list[bytes]) -> list[Any]:
        """The items from the first piece on, as far as they are whole."""
        return [*takewhile(truth, map(self.__getitem__, pieces))]

    def __missing__(self, rest: bytes) -> RecurringItem | None:
        if len(self.opening) + len(rest) > _LONGEST_ITEM:
            return None
        if self._bytes > _MOST_BYTES:
            self.clear()
            self._bytes = 0
        text, item = (self.opening + rest).rstrip(_SPACE), None
        if text.endswith(b","):
            with suppress(orjson.JSONDecodeError):
                item = RecurringItem(orjson.loads(text[:-1]))
        self[rest] = item
        self._bytes += len(self.opening) + len(rest)
        self.credit -= _COST_OF_A_NEW_ITEM
        return item


class ResponseParser:
    """Belongs to one thread. What it returns shares its items with other lines, so never change them."""

    def __init__(self) -> None:
        self._items = _Items(b'{"linkId"', _MOST_CREDIT)
        # No input can know it, so where it turns up in the result is where it was put.
        self._mark = os.urandom(12).hex()
        self._stand_in = b'"%s"' % self._mark.encode()

    def parse(self, line: bytes) -> Any:
        """Raises orjson.JSONDecodeError."""
        known = self._items
        if known.credit < 0:
            known.credit += 1
            return orjson.loads(line)
        pieces = line.split(known.opening)
        items = known.leading(pieces[1:-1])
        if items:
            # At the start of an array, objects with their commas may stand just where a string with one may.
            start, rest = pieces[0] + self._stand_in, pieces[len(items) + 1 :]
            # The last piece runs to the end of the response.
            body, end, after = rest[-1].partition(_USUAL_END)
            if len(rest) == 1 and end and (last := known[body + b"}]},"]):
                items.append(last)
                shortened = start + b"]" + after
            else:
                shortened = known.opening.join([start + b",", *rest])
            try:
                resource = orjson.loads(shortened)
                if resource["item"][0] == self._mark:
                    resource["item"][:1] = items
                    if known.credit < _MOST_CREDIT:
                        known.credit += len(items)
                    return resource
            except (orjson.JSONDecodeError, LookupError, TypeError):
                pass
        known.credit -= _COST_OF_A_VAIN_TRY
        resource = orjson.loads(line)
        if len(pieces) == 1:
            self._follow(resource)
        return resource

    def _follow(self, resource: Any) -> None:
        """Some senders start each item with another name than `linkId`."""
        with suppress(LookupError, TypeError, AttributeError, StopIteration):
            name = next(iter(resource["item"][0].keys()))
            self._items = _Items(b"{" + orjson.dumps(name), self._items.credit)
