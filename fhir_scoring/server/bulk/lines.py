"""An NDJSON body as Bundles for `$score`, and their replies in terms of its lines."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache

import orjson

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.outcome import FhirError, Issue
from fhir_scoring.fhir.references import target_of
from fhir_scoring.fhir.shape import check_shape
from fhir_scoring.formats import ndjson
from fhir_scoring.formats.blocks import blocks_of, bounded, unzipped
from fhir_scoring.formats.documents import Definitions, request_in, with_references_resolved
from fhir_scoring.scoring import parts
from fhir_scoring.scoring.bundle_references import References
from fhir_scoring.scoring.doubts import is_nobodys_part, short_name
from fhir_scoring.scoring.heading import identified, settle_identity
from fhir_scoring.scoring.library import Library, Stored
from fhir_scoring.scoring.request import Request, Sent, nothing_to_score, parameter_values
from fhir_scoring.scoring.results import Key, Result
from fhir_scoring.scoring.scorer import Scorer
from fhir_scoring.server.content import Lines
from fhir_scoring.server.scoring import stored_definitions
from fhir_scoring.store import Store

MOST_LINES = 1_000_000
_MOST_UNREADABLE = 1000
_ENTRY = re.compile(r"Bundle\.entry\[([0-9]{1,9})\]\.resource")
_HELD_BACK = (
    "A line that could not be read may be another part of this whole person, so this impairment is not "
    "scored: the total could be too low. Mend that line and send both again."
)


@dataclass(slots=True)
class Unpacked:
    """Resources are kept as bytes, each `[line, path, resource]`, in a tenth of the memory."""

    definitions: list[bytes] = field(default_factory=list)
    responses: list[tuple[str | None, bytes]] = field(default_factory=list)
    """Each after its subject."""
    issues: list[Issue] = field(default_factory=list)
    brought: Definitions = field(default_factory=Definitions)
    has_unread_lines: bool = False

    def batches(self, size: int) -> Iterator[list[bytes]]:
        """What only one request can settle stays together: a subject's totals, and a response's versions."""
        groups: dict[str | Key, list[bytes]] = {}
        for subject, entry in self.responses:
            name = short_name(subject) if subject else _identity(_sent(entry).response).key
            groups.setdefault(name, []).append(entry)
        batch: list[bytes] = []
        for group in groups.values():
            if batch and len(batch) + len(group) > size:
                yield batch
                batch = []
            batch += group
        if batch:
            yield batch

    def nobodys_part(self, stored: Stored) -> bytes | None:
        """The first impairment that will be refused with no readable subject, and so may be anyone's."""
        scorer = Scorer(Request(definitions=self.brought.all), stored)
        for subject, entry in self.responses:
            if subject or not (sent := _sent(entry)).response.get("subject"):
                continue
            if _is_impairment(sent, scorer.library) and is_nobodys_part(scorer.score(sent)):
                return entry
        return None


def unpack(body: Lines, limit: int, store: Store) -> Unpacked:
    """Raises where the body is unusable as a whole, before anything of it is stored."""
    unpacked, others = Unpacked(), []
    for origin, request in _requests(body, limit, unpacked.issues):
        for new in unpacked.brought.add(request.definitions):
            unpacked.definitions.append(_packed(origin, new.path, new.resource, new.full_url))
        others += request.others
    may_lack_a_part = unpacked.has_unread_lines = bool(unpacked.issues)
    with stored_definitions(store) as stored:
        library = cache(lambda: Library(unpacked.brought.all, stored))
        for sent, is_resolved in _resolved(body, limit, References(others), unpacked.issues):
            if is_resolved:
                entry = _packed(sent.origin, sent.path, sent.response)
                unpacked.responses.append((_subject(sent.response), entry))
            elif not may_lack_a_part:
                may_lack_a_part = _is_impairment(sent, library())
        if may_lack_a_part:
            _hold_back_impairments(unpacked, library())
    if not unpacked.responses:
        raise FhirError(400, unpacked.issues) if unpacked.issues else nothing_to_score("Resource")
    return unpacked


def bundle_of(entries: Sequence[bytes]) -> tuple[Json, list[tuple[str, str]]]:
    """With each entry's line, and its path in that line."""
    loaded = [orjson.loads(entry) for entry in entries]
    listed = [({"fullUrl": url} if url else {}) | {"resource": resource} for _, _, resource, url in loaded]
    bundle = {"resourceType": "Bundle", "type": "collection", "entry": listed}
    return bundle, [(origin, path) for origin, path, _, _ in loaded]


def located(issue: Issue, places: Sequence[tuple[str, str]]) -> Issue:
    def place(found: re.Match[str]) -> tuple[str, str]:
        return places[int(found[1])] if int(found[1]) < len(places) else (found[0], found[0])

    entry = _ENTRY.match(issue.expression)
    if entry is None or not places:
        return issue
    origin, path = place(entry)
    message = _ENTRY.sub(lambda found: place(found)[0], issue.message)
    return replace(issue, message=message, expression=path + issue.expression[entry.end() :]).within(origin)


def located_outcome(resource: Json, places: Sequence[tuple[str, str]]) -> Json:
    """Other resources pass through."""
    if resource["resourceType"] != "OperationOutcome":
        return resource
    issues = (
        Issue(one["severity"], one["code"], one["diagnostics"], one["expression"][0])
        for one in resource["issue"]
    )
    return resource | {"issue": [located(issue, places).to_json() for issue in issues]}


def _requests(body: Lines, limit: int, unreadable: list[Issue]) -> Iterator[tuple[str, Request]]:
    for number, document in ndjson.resources_in(_chunks(body, limit)):
        origin = f"line {number}"
        try:
            if isinstance(document, FhirError):
                raise document
            request, options = request_in(document, origin), parameter_values(document)
        except FhirError as error:
            unreadable += [issue.within(origin) for issue in error.issues]
            if len(unreadable) >= _MOST_UNREADABLE:
                message = "So many lines cannot be read that none is scored. Put one resource on each line."
                raise FhirError(
                    400, [Issue("error", "structure", message, "Resource"), *unreadable[:10]]
                ) from None
            continue
        if options or request.transactions:
            message = (
                f"{origin}: NDJSON holds no transaction Bundle and no options. Send such a Bundle in a "
                "request of its own, and put options in the query."
            )
            raise FhirError.of(400, "not-supported", message, "Resource")
        yield origin, request


def _chunks(body: Lines, limit: int) -> Iterator[ndjson.Chunk]:
    """A fault of the body as a whole is raised, where a chunk would pass it off as one line's."""
    advice = "Send it in parts, ask for respond-async, or raise FHIR_SCORING_MAX_BODY_BYTES."
    blocks = bounded(unzipped(blocks_of(body.data)), limit, advice)
    for chunk in ndjson.chunks_of(blocks, body.charset):
        if chunk.fault and chunk.is_last:
            raise chunk.fault
        if chunk.first > MOST_LINES:
            message = f"There are more than {MOST_LINES:,} lines. Send them in parts."
            raise FhirError.of(413, "too-long", message, "http.body")
        yield chunk


def _resolved(
    body: Lines, limit: int, references: References, issues: list[Issue]
) -> Iterator[tuple[Sent, bool]]:
    """References are resolved here, so that no batch needs the Patients of all the others."""
    for origin, request in _requests(body, limit, []):
        for sent in request.responses:
            try:
                result = with_references_resolved(sent, references)
            except FhirError as error:
                issues += [issue.within(origin) for issue in error.issues]
                yield sent, False
            else:
                issues += [issue.within(origin) for issue in result.issues]
                yield replace(sent, response=result.response), True


def _packed(origin: str, path: str, resource: Json, full_url: str = "") -> bytes:
    # A copy, as orjson's own result keeps the spare room of its buffer.
    return bytes(memoryview(orjson.dumps([origin, path, resource, full_url])))


def _sent(entry: bytes) -> Sent:
    origin, path, response, _ = orjson.loads(entry)
    return Sent(response, path, origin)


def _identity(response: Json) -> Result:
    """The key and subject that scoring will give it, even if it is refused."""
    result = identified(response, lenient=True)
    with suppress(FhirError):
        settle_identity(result)
    return result


def _subject(response: Json) -> str | None:
    try:
        check_shape(response.get("subject", {}), "Reference", "")
    except FhirError:
        return _identity(response).subject
    return target_of(response.get("subject"))


def _hold_back_impairments(unpacked: Unpacked, library: Library) -> None:
    responses, unpacked.responses = unpacked.responses, []
    for subject, entry in responses:
        sent = _sent(entry)
        if subject and _is_impairment(sent, library):
            unpacked.issues.append(Issue("error", "incomplete", _HELD_BACK, sent.path).within(sent.origin))
        else:
            unpacked.responses.append((subject, entry))


def _is_impairment(sent: Sent, library: Library) -> bool:
    try:
        check_shape(sent.response.get("contained", []), "*Resource", sent.path)
        return library.form_for(sent.response, sent.path).form.guideline is not None
    except FhirError:
        return parts.presumed_part(sent.response) is not None
