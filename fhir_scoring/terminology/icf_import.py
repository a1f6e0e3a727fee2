"""Checks that a file holds the whole ICF, and makes the CodeSystem that takes the fragment's place."""

from fhir_scoring.fhir import Json
from fhir_scoring.fhir.elements import filled
from fhir_scoring.fhir.outcome import quote
from fhir_scoring.terminology import icf, icf_tree
from fhir_scoring.terminology.icf_files import Entry, IcfFile, IcfFileError

CHAPTERS = tuple(
    f"{component}{number}"
    for component, last in (("b", 8), ("s", 8), ("d", 9), ("e", 5))
    for number in range(1, last + 1)
)
_FEWEST_CODES = 1400
_MOST_NAMED = 8


def whole_icf(file: IcfFile, edition: str = "") -> tuple[Json, list[str]]:
    """The resource, and what whoever imports it should know. Raises IcfFileError."""
    entries: dict[str, Entry] = {}
    others = []
    for entry in file.entries:
        if not icf.CODE.fullmatch(entry.code):
            others.append(entry.code)
        elif not entry.title:
            raise IcfFileError(f"{entry.code} has no title. Give it one.")
        elif entries.setdefault(entry.code, entry).title != entry.title:
            raise IcfFileError(f"{entry.code} is there twice, with different titles. Keep one.")
        elif icf.CODE.fullmatch(entry.parent) and not icf_tree.is_within(entry.code, entry.parent):
            raise IcfFileError(f"{entry.code} cannot have the parent {entry.parent}. Correct one of them.")
    passed_over = (
        [f"Passed over {len(others):,} that are no plain ICF codes: {_some(others)}."] if others else []
    )
    if shortfall := _shortfall(entries):
        # What is imported counts as complete, so whatever it lacks would be called wrong.
        raise IcfFileError(" ".join([f"This is not the whole ICF: it has {shortfall}.", *passed_over]))
    ours = icf_tree.fragment_concepts()
    concepts = ours | {code: _concept(entry) for code, entry in entries.items()}
    lacking = [code for code in ours if code not in entries]
    kept = f"Kept {len(lacking):,} codes of our fragment that the file lacks: {_some(lacking)}."
    resource = icf_tree.heading("complete", " ".join(edition.split()) or file.edition) | filled(
        {"copyright": file.copyright, "count": len(concepts), "concept": icf_tree.nested(concepts)}
    )
    return resource, passed_over + ([kept] if lacking else [])


def _shortfall(entries: dict[str, Entry]) -> str:
    if len(entries) < _FEWEST_CODES:
        return f"{len(entries):,} codes, where the ICF has over {_FEWEST_CODES:,}"
    present = {icf_tree.chapter_of(code) for code in entries if len(code) > 2}
    missing = [chapter for chapter in CHAPTERS if chapter not in present]
    return f"nothing in chapter {_some(missing)}" if missing else ""


def _concept(entry: Entry) -> Json:
    designations = [{"language": tag, "value": title} for tag, title in entry.translations if tag and title]
    return filled(
        {
            "code": entry.code,
            "display": entry.title,
            "definition": entry.definition,
            "designation": designations,
        }
    )


def _some(codes: list[str]) -> str:
    return ", ".join(map(quote, codes[:_MOST_NAMED])) + (", …" if len(codes) > _MOST_NAMED else "")
