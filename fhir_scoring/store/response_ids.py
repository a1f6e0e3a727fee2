"""The id under which each response is stored, and the conflicts that refuse one."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field

from fhir_scoring.fhir.outcome import quote
from fhir_scoring.fhir.references import target_of
from fhir_scoring.scoring import score_request
from fhir_scoring.scoring.results import Result, Scored, digest
from fhir_scoring.store.interface import RESPONSE, RETRACTED, Record, Store
from fhir_scoring.store.resends import as_it_stands, is_late
from fhir_scoring.store.upstream.origins import same_substance, their_id


@dataclass(slots=True)
class _Known:
    """Responses that are stored, or that this request is about to store."""

    by_id: dict[str, Record] = field(default_factory=dict)
    by_key: dict[str | None, Record] = field(default_factory=dict)

    def add(self, records: Iterable[Record]) -> None:
        for each in records:
            self.by_id[each.resource["id"]] = self.by_key[each.key] = each


def settle_ids(
    store: Store, scored: Scored, by_id: bool | Collection[str], forward: bool, current: Collection[str]
) -> list[Result]:
    """Give each response the id under which it is stored, or refuse it.

    Returns a retraction of each stored one that gives way to another key or form, for totals to let it go.
    """
    results = [result for result in scored.results if not result.refused]
    known = _Known()
    ids = {name for result in results for name in (result.response["id"], _spare_id(result))}
    known.add(store.find(RESPONSE, ids, {result.key.digest for result in results}))

    shareable: list[str] = []
    for result in filter(_shareable_ids, results):
        result.take_ids_from_identifiers()
        shareable += _shareable_ids(result)
    owners = (
        {each.resource["id"]: each.key for each in store.find("Observation", shareable)} if shareable else {}
    )

    displaced = []
    for place, result in enumerate(scored.results):
        is_put = by_id if isinstance(by_id, bool) else result.path in by_id
        response_id = None if result.refused else _id_for(result, known, is_put)
        if response_id is None or _takes_anothers_score(result, owners):
            continue
        if response_id != result.response["id"]:
            result = scored.results[place] = result.stored_as(response_id)
        holder = known.by_id.get(response_id)
        if holder and "meta" in holder.resource and result.key.digest not in current:
            if not is_put and is_late(store, holder.resource, result.response):
                result = scored.results[place] = as_it_stands(store, holder.resource, result)
            elif forward and _contradicts_upstream(store, holder, result):
                continue
        form = result.response.get("questionnaire")
        if holder and (holder.key, holder.resource.get("questionnaire")) != (result.key.digest, form):
            displaced += score_request(holder.resource | {"status": RETRACTED}).results
        known.add([Record(result.response, result.key.digest)])
        owners |= dict.fromkeys(_shareable_ids(result), result.key.digest)
    return displaced


def _shareable_ids(result: Result) -> dict[str, str]:
    """With their identifiers. The key `a#b` with the linkId `c` gives the same as `a` with `b#c`."""
    names = {each["id"]: each["identifier"][0]["value"] for each in result.observations}
    return {observation_id: name for observation_id, name in names.items() if name.count("#") > 1}


def _takes_anothers_score(result: Result, owners: dict[str, str | None]) -> bool:
    """If so, it is refused. `owners` has the key of each Observation, by its id."""
    for observation_id, name in _shareable_ids(result).items():
        if owners.get(observation_id, result.key.digest) != result.key.digest:
            cause = (
                f"One of its scores would have the identifier {quote(name)}, which a score of another "
                "response has already. Give this response another identifier."
            )
            result.refuse("conflict", cause, ".identifier" if _has_identifier(result) else ".id")
            return True
    return False


def _contradicts_upstream(store: Store, holder: Record, result: Result) -> bool:
    """If so, it is refused: the chart would have scores that the response which they cite does not give."""
    if holder.key == result.key.digest and same_substance(holder.resource, result.response):
        return False
    theirs = their_id(store, holder.resource["id"])
    if theirs:
        cause = (
            f"This would change the upstream server's {RESPONSE}/{theirs}, which has other content there. "
            "Edit it there or, if this is another response, give it an identifier and an id of its own."
        )
        result.refuse("conflict", cause, ".identifier" if _has_identifier(result) else ".id")
    return theirs is not None


def _id_for(result: Result, known: _Known, by_id: bool) -> str | None:
    """The id under which to store a response; None, and the response refused, on a conflict."""
    sent_id: str = result.response["id"]
    element = "identifier" if _has_identifier(result) else "id"
    same, holder = known.by_key.get(result.key.digest), known.by_id.get(sent_id)
    if same is not None:
        stored_id: str = same.resource["id"]
        if _subject(same) != result.subject:
            cause = (
                f"The {element} {quote(result.key.value)} is already stored for another subject. Give this "
                "response an identifier of its own. To withdraw the stored one, resend that as "
                "entered-in-error."
            )
        elif by_id and stored_id != sent_id:
            cause = f"This identifier belongs to {RESPONSE}/{stored_id}. Update that response instead."
        else:
            return stored_id
    elif holder is None or (by_id and _subject(holder) == result.subject):
        return sent_id
    elif not by_id and element == "identifier" and _spare_id(result) not in known.by_id:
        return _spare_id(result)
    else:
        element = "id"
        whose = (
            "a response with another identifier" if _subject(holder) == result.subject else "another subject"
        )
        cause = f"The id {quote(sent_id)} is already stored for {whose}. Use another id."
    result.refuse("conflict", cause, f".{element}")
    return None


def _spare_id(result: Result) -> str:
    return digest(RESPONSE, result.key.digest)


def _has_identifier(result: Result) -> bool:
    identifier = result.response.get("identifier")
    return isinstance(identifier, dict) and bool(identifier.get("value"))


def _subject(record: Record) -> str | None:
    return target_of(record.resource.get("subject"))
