"""The ICF's hierarchy, which its codes spell out, and the ICF as a CodeSystem."""

from collections.abc import Collection, Iterator, Mapping

from fhir_scoring.fhir import Json, urls
from fhir_scoring.terminology import icf

ID = "icf"
"""Of the CodeSystem, whether it is our fragment or a site's import."""
FRAGMENT_VERSION = "2017a"
VALUE_SET = f"{urls.BASE}/ValueSet/{ID}"


def chapter_of(code: str) -> str:
    """`b2` for `b230.1` or `b210-b229`. A component stands for itself."""
    return code[:2]


def is_within(code: str, ancestor: str) -> bool:
    """Whether `code` is `ancestor` or lies below it. Neither has qualifiers."""
    start, _, end = ancestor.partition("-")
    if end:
        return len(code) >= len(start) and start <= code[:4] and code.rpartition("-")[2][:4] <= end
    return code.startswith(ancestor) and ("-" not in code or len(ancestor) <= 2)


def parents(codes: Collection[str]) -> dict[str, str]:
    """The nearest of `codes` above each of them; empty for a component."""
    blocks = sorted(
        (code for code in codes if "-" in code), key=lambda block: int(block[6:]) - int(block[1:4])
    )

    def above(code: str) -> Iterator[str]:
        if "-" not in code:
            yield from (code[:length] for length in range(len(code) - 1, 3, -1))
        yield from (block for block in blocks if is_within(code, block))
        yield from (code[:2], code[:1])

    return {
        code: next((other for other in above(code) if other != code and other in codes), "") for code in codes
    }


def heading(content: str, version: str) -> Json:
    part = "Only the codes that our instruments use, and their ancestors. " if content == "fragment" else ""
    return {
        "resourceType": "CodeSystem",
        "id": ID,
        "url": urls.ICF,
        "identifier": [{"system": urls.URI, "value": "urn:oid:2.16.840.1.113883.6.254"}],
        **({"version": version} if version else {}),
        "name": "ICF",
        "title": "International Classification of Functioning, Disability and Health (ICF)",
        "status": "active",
        "publisher": "World Health Organization",
        "description": f"{part}A code may be followed by qualifiers, as in b230.2.",
        "copyright": "© World Health Organization",
        "caseSensitive": True,
        "hierarchyMeaning": "is-a",
        "compositional": True,
        "content": content,
    }


def nested(concepts: Mapping[str, Json]) -> list[Json]:
    """CodeSystem concepts, given by code, each put inside its parent, in WHO's order."""
    order = icf.in_order(concepts)
    copies = {code: dict(concepts[code]) for code in order}
    root: Json = {}
    for code, parent in parents(copies).items():
        copies.get(parent, root).setdefault("concept", []).append(copies[code])
    return list(root.get("concept", ()))


def fragment_concepts() -> dict[str, Json]:
    return {code: {"code": code, "display": concept.title} for code, concept in icf.fragment().items()}
