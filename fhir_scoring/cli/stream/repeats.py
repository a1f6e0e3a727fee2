"""Settles responses whose key an earlier line had, as far as that can be done once output is written."""

import pickle
from dataclasses import replace

from fhir_scoring.cli.score_order import Count
from fhir_scoring.cli.stream.ledger import Holder, Ledger
from fhir_scoring.cli.stream.pieces import Piece, PieceMaker
from fhir_scoring.fhir.outcome import Issue, quote
from fhir_scoring.scoring.results import Scored, is_outdated


def settle(piece: Piece, start: int, ledger: Ledger, maker: PieceMaker, count: Count) -> None:
    """Enters a piece whose first output is at position `start`, and mends its outputs where a key repeats."""
    count.scored += len(piece.entries)
    count.refused += piece.refused
    for entry in () if ledger.enter(piece.entries, start) else piece.entries:
        index, key, system, subject, checksum, version, origin, path = entry
        earlier = ledger.holder(key, system)
        if earlier.position == start + index:
            continue
        count.scored -= 1
        if earlier.subject != subject:
            count.refused += 1
            _refuse(piece, index, _conflict(key, earlier, path).within(origin), maker)
        elif earlier.checksum == checksum or is_outdated(version, earlier.version):
            piece.outputs[index] = b""
            piece.messages.pop(index, None)
            piece.parts.pop(index, None)
        else:
            count.replaced += 1
            issues = [_duplicate(key, earlier, path).within(origin)]
            piece.outputs[index] += maker.render(Scored([], issues=issues))
            piece.messages[index] = piece.messages.get(index, []) + maker.messages(issues)
            piece.parts.pop(earlier.position - start, None)
            ledger.supersede(key, system, replace(earlier, checksum=checksum, version=version, origin=origin))
            if index in piece.parts:
                ledger.keep_part(earlier.position, *piece.parts.pop(index))
    for index, part in piece.parts.items():
        ledger.keep_part(start + index, *part)


def _refuse(piece: Piece, index: int, issue: Issue, maker: PieceMaker) -> None:
    piece.outputs[index] = maker.render(Scored([], issues=[issue]))
    piece.messages[index] = maker.messages([issue])
    if index in piece.parts:
        subject, pickled = piece.parts[index]
        result = pickle.loads(pickled)
        result.refuse(issue.code, issue.message)
        piece.parts[index] = subject, pickle.dumps(result)


def _conflict(key: str, earlier: Holder, path: str) -> Issue:
    cause = f"The key {quote(key)} is also that of another subject's response, at {earlier.origin}."
    return Issue("error", "conflict", f"{cause} Give each its own.", path)


def _duplicate(key: str, earlier: Holder, path: str) -> Issue:
    message = (
        f"This response has the same key, {quote(key)}, as the one at {earlier.origin}, and replaces it. "
        "That one's results are written already: discard them. Give different responses different ids."
    )
    return Issue("warning", "duplicate", message, path)
