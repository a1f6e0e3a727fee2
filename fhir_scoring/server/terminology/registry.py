"""Finds the terminology that a request names, built-in or stored."""

from collections import OrderedDict
from threading import Lock

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.elements import text
from fhir_scoring.fhir.outcome import FhirError, quote
from fhir_scoring.scoring.versions import version_order
from fhir_scoring.server.exchange import Request
from fhir_scoring.server.interactions.read import current
from fhir_scoring.server.terminology.inputs import Inputs
from fhir_scoring.store import Store
from fhir_scoring.store.search.criteria import equal_to
from fhir_scoring.store.search.query import Query
from fhir_scoring.terminology.code_systems import CodeSystem, read_code_system

_MOST_INDEXED = 32
_indexed: OrderedDict[tuple[object, ...], CodeSystem] = OrderedDict()
_indexed_lock = Lock()


def versions_of(store: Store, resource_type: str, url: str) -> list[Json]:
    return store.search(Query(resource_type, (equal_to("url", url),))).resources


def find(store: Store, resource_type: str, canonical: str, version: str = "") -> Json | None:
    """That version, else one that states none. With no version asked for, the latest that is in use."""
    url, _, own = canonical.partition("|")
    version = version or own
    found = versions_of(store, resource_type, url)
    if version:
        exact = [each for each in found if each.get("version") == version]
        found = exact or [each for each in found if not each.get("version")]
    return max(found, key=version_order, default=None)


def require(store: Store, resource_type: str, canonical: str, version: str, path: str) -> Json:
    if found := find(store, resource_type, canonical, version):
        return found
    url, _, own = canonical.partition("|")
    if held := sorted(text(each, "version") for each in versions_of(store, resource_type, url)):
        message = (
            f"{quote(url)} is known in version {quote(', '.join(held))}, not {quote(version or own)}. "
            "Use that, or store this one."
        )
    else:
        message = f"The {resource_type} {quote(url)} is not known here. Check its url, or store it first."
    raise FhirError.of(404, "not-found", message, path)


def named(request: Request, inputs: Inputs, resource_type: str, version: str) -> Json | None:
    """The resource that an operation is on: in its path, inline, or by `url` and the parameter `version`."""
    inline_name = resource_type[0].lower() + resource_type[1:]
    inline, url = inputs.one(inline_name), inputs.text("url")
    if "id" in request.arguments:
        resource = current(request.store, resource_type, request.arguments["id"])
    elif inline is None:
        return (
            require(request.store, resource_type, url, inputs.text(version), inputs.path("url"))
            if url
            else None
        )
    else:
        resource = inline
    if (inline and inline is not resource) or url.partition("|")[0] not in ("", resource.get("url")):
        message = (
            f"The request names two {resource_type}s. Give one of: an id in the path, url, {inline_name}."
        )
        raise FhirError.of(400, "invalid", message, inputs.path(inline_name, "url"))
    return resource


def indexed(resource: Json) -> CodeSystem:
    """Kept between requests. A new version in the store has another key, so it is seen at once."""
    meta = resource.get("meta")
    if not meta or resource.get("content") == "not-present":
        return read_code_system(resource)  # inline, or nothing to index
    key = (resource.get("url"), resource["id"], meta["versionId"], meta.get("lastUpdated"))
    with _indexed_lock:
        if key in _indexed:
            _indexed.move_to_end(key)
            return _indexed[key]
    system = read_code_system(resource)
    with _indexed_lock:
        _indexed[key] = system
        if len(_indexed) > _MOST_INDEXED:
            _indexed.popitem(last=False)
    return system


def code_system(store: Store, url: str, version: str) -> CodeSystem | None:
    resource = find(store, "CodeSystem", url, version)
    return indexed(resource) if resource else None
