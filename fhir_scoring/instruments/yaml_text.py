"""YAML without its surprises: `no` is text, `010` is not 8, 0.1 is exact, and a key cannot stand twice."""

from pathlib import Path
from typing import Any

import yaml

from fhir_scoring.instruments.fields import Place, parse_number

_WORDS = {"true": True, "false": False, "True": True, "False": False, "null": None, "~": None, "": None}
_MOST_NODES = 200_000  # aliases can multiply a small file without bound
_DEEPEST = 40


def read_file(path: Path) -> Any:
    try:
        return read_yaml(path.read_bytes(), Place(path.name))
    except OSError as error:
        raise Place(path.name).error(f"cannot be read: {error.strerror}.") from None


def read_yaml(data: bytes, place: Place) -> Any:
    """The document as dicts with text keys, lists, text, booleans, integers and Decimals."""
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    try:
        _check_depth(data, loader, place)
        root = yaml.compose(data, Loader=loader)
    except yaml.MarkedYAMLError as error:
        line = f"line {error.problem_mark.line + 1}: " if error.problem_mark else ""
        raise place.error(f"{line}not valid YAML: {error.problem}.") from None
    except yaml.YAMLError:
        raise place.error("is not text in UTF-8 or UTF-16. Save it as UTF-8.") from None
    if root is None:
        raise place.error("is empty.")
    return _Converter(place).convert(root, 0)


def _check_depth(data: bytes, loader: Any, place: Place) -> None:
    # The composer recurses in C, where too deep a document would crash the process.
    depth = 0
    for event in yaml.parse(data, Loader=loader):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        if depth > _DEEPEST:
            raise place.error(f"nests deeper than {_DEEPEST} levels.")


def _is_split_number(before: yaml.Node, key: yaml.Node, value: yaml.Node) -> bool:
    """YAML reads `{1: 2,5}` as the value 2, and then a key 5 without one."""
    return (
        isinstance(before.value, str)
        and before.value.lstrip("-").isdigit()
        and key.value.isdigit()
        and before.end_mark.index + 1 == key.start_mark.index
        and key.end_mark.index == value.end_mark.index
    )


class _Converter:
    def __init__(self, place: Place) -> None:
        self.place = place
        self.nodes = 0

    def convert(self, node: yaml.Node, depth: int) -> Any:
        self.nodes += 1
        if self.nodes > _MOST_NODES or depth > _DEEPEST:
            raise self.place.error("grows too large once its aliases are filled in.")
        if isinstance(node, yaml.SequenceNode):
            return [self.convert(child, depth + 1) for child in node.value]
        if isinstance(node, yaml.MappingNode):
            return self._mapping(node, depth)
        if getattr(node, "style", None):
            return node.value
        if node.value in _WORDS:
            return _WORDS[node.value]
        number = parse_number(node.value)
        return node.value if number is None else number

    def _mapping(self, node: yaml.MappingNode, depth: int) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        before: yaml.Node | None = None
        for key, value in node.value:
            line = f"line {key.start_mark.line + 1}"
            if not isinstance(key, yaml.ScalarNode):
                raise self.place.error(f"{line}: a key must be text. Quote one that starts with a brace.")
            if before and _is_split_number(before, key, value):
                number = f"{before.value},{key.value}"
                raise self.place.error(f"{line}: write {number} as {number.replace(',', '.')}.")
            before = value
            if key.value in mapping:
                raise self.place.error(f"{line}: the key {key.value!r} stands twice.")
            mapping[key.value] = self.convert(value, depth + 1)
        merged = mapping.pop("<<", {})
        if not isinstance(merged, dict):
            raise self.place.error(f"line {node.start_mark.line + 1}: '<<' takes one mapping.")
        return merged | mapping
