"""One row as a response, and the way back from a path in that response to its cell."""

import re
from dataclasses import dataclass, field, replace

from fhir_scoring.fhir import Json, urls
from fhir_scoring.fhir.outcome import Issue

_UNREADABLE = f"{urls.BASE}/StructureDefinition/unreadable-cell"
_OWN_PATH = re.compile(
    r"(\.item\[\d+\])+(\.answer\[\d+\])?|\.(authored|status|subject|encounter|id|identifier|modifierExtension)\b"
)


def unreadable(cause: str) -> Json:
    """What makes the engine refuse an answer or a response.

    A row is not dropped here, because the engine must see it: it ignores answers to disabled items, and
    withholds a whole-person total of which a part was refused.
    """
    return {"modifierExtension": [{"url": _UNREADABLE, "valueString": cause}]}


def why_unreadable(answer: Json) -> str:
    """Empty for an answer that was read."""
    return answer["modifierExtension"][0]["valueString"] if "modifierExtension" in answer else ""


@dataclass(frozen=True, slots=True)
class TableRow:
    place: str
    response: Json
    columns: dict[str, str] = field(default_factory=dict)
    """By path within the response, such as `.item[2]`, the column that it came from."""
    causes: dict[str, str] = field(default_factory=dict)
    """By path, why what stands there is marked as unreadable."""

    def locate(self, issue: Issue) -> Issue:
        """The issue with the row and column in place of its path."""
        found = _OWN_PATH.search(issue.expression)
        path = found[0] if found else ""
        column = self.columns.get(path) or self.columns.get(path.partition(".answer")[0])
        issue = replace(issue, expression=f"{self.place}, {column}" if column else self.place)
        if issue.severity == "error" and path in self.causes:
            return replace(issue, code="value", message=self.causes[path])
        return issue
