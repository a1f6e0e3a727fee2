"""Sending writes: as one transaction, or one by one where that is not taken."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.elements import objects
from fhir_scoring.store.upstream.addresses import id_in, is_id
from fhir_scoring.store.upstream.client import Client, matches
from fhir_scoring.store.upstream.faults import Refused, Unavailable, UpstreamError, fault_for
from fhir_scoring.store.upstream.transaction import Write, relinked, sources_of, transaction

CONFLICTS = (409, 412)
_NO_TRANSACTIONS = (404, 405, 501)
_LARGEST_TRANSACTION = 200  # a much larger one could outlast the time-out on every try


@dataclass(frozen=True, slots=True)
class Placed:
    name: str
    """Their `Type/id`. Empty if they did not say, and nothing needed to know."""
    created: bool


def write(
    client: Client,
    writes: Sequence[Write],
    names: Mapping[str, str] | None = None,
    before_each: Callable[[], None] = lambda: None,
) -> dict[str, Placed]:
    """Where each write went, by our name for it. `names` is as for `transaction`. Raises UpstreamError."""
    if 0 < len(writes) <= _LARGEST_TRANSACTION and client.takes_transactions:
        before_each()
        try:
            return _together(client, writes, names or {})
        except UpstreamError as fault:
            if fault.status in _NO_TRANSACTIONS and isinstance(fault, Refused):
                client.takes_transactions = False
            # Servers refuse a transaction for its size, its kind or one entry, with the same statuses.
            lasting = isinstance(fault, Refused) or fault.status in (*_NO_TRANSACTIONS, 413)
            if fault.status in CONFLICTS or not lasting:
                raise
    return _singly(client, writes, dict(names or {}), before_each)


def _together(client: Client, writes: Sequence[Write], names: Mapping[str, str]) -> dict[str, Placed]:
    reply = client.send("POST", "", transaction(writes, names)).resource
    entries = objects(reply, "entry")
    if len(entries) != len(writes):
        raise Unavailable("The upstream server's reply does not account for each entry of the transaction.")
    placed = {}
    for each, entry in zip(writes, entries, strict=True):
        response = entry["response"] if isinstance(entry.get("response"), dict) else {}
        code = str(response.get("status"))[:3]
        status = int(code) if code.isdecimal() else 0
        if not 200 <= status < 300:  # some servers run a transaction as a batch
            fault = fault_for(status, "an entry of a transaction", response.get("outcome"))
            # This 404 or 405 is about the entry, not about transactions.
            raise Refused(str(fault)) if status in _NO_TRANSACTIONS else fault
        name = _name(client, each, str(response.get("location")), entry.get("resource"))
        placed[each.name] = Placed(name, status == 201)
    return placed


def _singly(
    client: Client, writes: Sequence[Write], names: dict[str, str], before_each: Callable[[], None]
) -> dict[str, Placed]:
    """Goes on past a refusal, but for what refers to the refused resource, and raises it at the end."""
    placed: dict[str, Placed] = {}
    refusals: list[Refused] = []
    missing: set[str] = set()
    for each in writes:
        if not missing.isdisjoint(sources_of(each.resource)):
            missing.add(each.name)
            continue
        before_each()
        try:
            placed[each.name] = _one(client, each, names)
            names[each.name] = placed[each.name].name
        except Refused as refusal:
            message = f"The upstream server refused one {each.resource['resourceType']} ({refusal.status})."
            refusals.append(Refused(message, refusal.status, refusal.detail))
            missing.add(each.name)
    if refusals:
        raise refusals[0]
    return placed


def _one(client: Client, each: Write, names: Mapping[str, str]) -> Placed:
    request, kind = each.request, each.resource["resourceType"]
    conditions = {"ifNoneExist": "If-None-Exist", "ifMatch": "If-Match"}
    headers = {header: request[name] for name, header in conditions.items() if name in request}
    reply = client.send(request["method"], request["url"], relinked(each.resource, names), headers)
    name = _name(client, each, reply.location, reply.resource)
    if not name and kind != "Provenance":
        found = matches(client.send("GET", f"{kind}?{each.condition}").resource, kind)
        if len(found) != 1:
            raise Unavailable(f"The upstream server does not say where it put the {kind}.")
        name = f"{kind}/{found[0]['id']}"
    return Placed(name, reply.status == 201)


def _name(client: Client, each: Write, location: str, resource: Json | None) -> str:
    kind = each.resource["resourceType"]
    if isinstance(resource, dict) and resource.get("resourceType") == kind and is_id(resource.get("id")):
        return f"{kind}/{resource['id']}"
    found = id_in(client.base, location, kind)
    return f"{kind}/{found}" if found else ""
