"""What `metadata?mode=terminology` says beyond the heading that it shares with the CapabilityStatement."""

from dataclasses import replace

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.elements import filled, text
from fhir_scoring.instruments.published import code_systems
from fhir_scoring.scoring.versions import version_order
from fhir_scoring.server.terminology.value_sets import EXPAND
from fhir_scoring.store import Store
from fhir_scoring.store.search.criteria import criterion
from fhir_scoring.store.search.query import Query
from fhir_scoring.terminology.filters import ON_HIERARCHY, ON_VALUES

_FILTERS = [
    {"code": "concept", "op": [*ON_HIERARCHY, *ON_VALUES]},
    *({"code": name, "op": list(ON_VALUES)} for name in ("display", "parent", "child")),
]


def terminology_capabilities(store: Store) -> Json:
    # Ours are read in outline, since a search would build every instrument.
    ours = f"{urls.BASE}/CodeSystem/"
    others = Query("CodeSystem", (replace(criterion("CodeSystem", "url:below", ours), negated=True),))
    outlines = (code_systems.outline(name) or {} for name in code_systems.ids())
    by_url: dict[str, list[Json]] = {}
    for system in (
        *store.search(others).resources,
        *(each for each in outlines if each["url"].startswith(ours)),
    ):
        if text(system, "url") and system.get("content") != "not-present":
            by_url.setdefault(system["url"], []).append(system)
    return {
        "codeSystem": [_code_system(url, versions) for url, versions in by_url.items()],
        "expansion": {
            "hierarchical": False,
            "paging": True,
            "incomplete": True,
            "parameter": [{"name": parameter.name} for parameter in EXPAND.parameters],
            "textFilter": "Each word must start the code or a word of the display, in any case.",
        },
        "validateCode": {"translations": False},
        "translation": {"needsMap": False},
    }


def _code_system(url: str, versions: list[Json]) -> Json:
    default = max(versions, key=version_order)
    return {
        "uri": url,
        "version": [
            filled(
                {
                    "code": text(each, "version"),
                    "isDefault": each is default,
                    "compositional": url == urls.ICF,
                    "filter": None if url.startswith(urls.BASE) else _FILTERS,
                }
            )
            for each in versions
        ],
        "subsumption": text(default, "hierarchyMeaning") in ("", "is-a"),
    }
