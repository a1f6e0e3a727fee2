"""Reads a source file into an Instrument."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from fhir_scoring.instruments.fields import Fields, Place, as_text, suggestion
from fhir_scoring.instruments.model import Condition, Instrument, Item, Macro, Rule
from fhir_scoring.instruments.read_items import (
    BUILT_IN_SCALES,
    NAME,
    check_name,
    read_condition,
    read_items,
    read_label,
    read_options,
)
from fhir_scoring.instruments.repetition import expanded
from fhir_scoring.instruments.yaml_text import read_file

AGGREGATES = ("sum", "mean", "highest", "lowest", "count", "percent", "combine")
_KINDS = (*AGGREGATES, "table", "classes", "between", "cases", "fhirpath")
_KEYS_OF_KIND = {
    "sum": {"prorate"},
    "combine": {"base", "round-steps"},
    "table": {"of"},
    "classes": {"of", "figure"},
}
_RULE_KEYS = {"label", "then", "needs", "when", "unless", "optional", "missing"}
_SCORE_KEYS = {
    *("range", "unit", "precision", "better", "options", "icf", "icf-from", "loinc", "side", "site"),
    *("bands", "change", "norms", "components", "qualifier"),
}
_SHARED_KEYS = {"scales", "tables", "macros"}
_FILE_KEYS = _SHARED_KEYS | {
    *("title", "description", "version", "owner", "source", "licence", "readings", "experimental", "region"),
    *(
        "category",
        "loinc",
        "precision",
        "side",
        "site",
        "include",
        "base",
        "guideline",
        "system",
        "limbs",
        "rates",
    ),
    *("defaults", "items", "let", "scores", "checks"),
}
_SIGNATURE = re.compile(r"(\w+)\(\s*(\w+(?:\s*,\s*\w+)*)\s*\)")
_RESERVED = {
    "resource",
    "context",
    "questionnaire",
    "qitem",
    "ucum",
    "sct",
    "loinc",
    "factory",
    "terminologies",
}


def read_heading(path: Path) -> Fields:
    return _read_file(path, _FILE_KEYS)


def read_instrument(raw: object, path: Path, shared_folder: Path) -> Instrument:
    heading = Fields(raw, Place(path.name), _FILE_KEYS)
    check_name(path.stem, heading.place, "the file's name is the id, which")
    files = [*_included(heading, (path.parent / "shared", shared_folder)), heading]
    scales = dict(BUILT_IN_SCALES)
    scales |= {
        name: read_options(raw, place) for file in files for name, raw, place in file.entries("scales")
    }
    top_items = read_items(heading, scales)
    items: dict[str, Item] = {}
    for item in _flattened(top_items):
        _claim(item.link_id, item.place, items)
        items[item.link_id] = item
    rules: dict[str, Rule] = {}
    for section in ("let", "scores"):
        for name, raw, place, _ in expanded(heading, section):
            _claim(name, place, items | rules)
            rules[name] = _rule(name, Fields(raw, place), items, is_score=section == "scores")
    if not any(rule.is_score for rule in rules.values()) and not any(item.extract for item in items.values()):
        raise heading.place.error("needs 'scores', or items with 'extract'.")
    for condition in [item.condition for item in items.values()] + [
        rule.condition for rule in rules.values()
    ]:
        if condition:
            _check_condition(condition, items)
    return Instrument(
        path.stem,
        heading,
        tuple(top_items),
        items,
        rules,
        tables={name: raw for file in files for name, raw, _ in file.entries("tables")},
        macros=dict(_macro(*entry) for file in files for entry in file.entries("macros")),
    )


def read_each(fields: Fields, items: Mapping[str, Item]) -> Item | None:
    if "each" not in fields:
        return None
    group = items.get(fields.text("each"))
    if group is None or group.repeating_group is not group:
        raise (fields.place / "each").error("must name a repeating group.")
    return group


def _read_file(path: Path, keys: set[str]) -> Fields:
    return Fields(read_file(path), Place(path.name), keys)


def _included(heading: Fields, folders: tuple[Path, ...]) -> Iterator[Fields]:
    for name in heading.texts("include"):
        paths = [folder / f"{name}.yaml" for folder in folders] if NAME.fullmatch(name) else []
        path = next((path for path in paths if path.is_file()), None)
        if path is None:
            raise (heading.place / "include").error(f"there is no file shared/{name}.yaml.")
        yield _read_file(path, _SHARED_KEYS)


def _flattened(items: list[Item]) -> Iterator[Item]:
    for item in items:
        yield item
        yield from _flattened(item.children)


def _claim(name: str, place: Place, taken: Mapping[str, object]) -> None:
    check_name(name, place, "a name")
    if name in _RESERVED:
        raise place.error(f"%{name} has a meaning of its own in FHIRPath. Choose another name.")
    if name in taken:
        raise place.error("this name is already that of an item, a group or a rule.")


def _rule(name: str, written: Fields, items: Mapping[str, Item], *, is_score: bool) -> Rule:
    kinds = [kind for kind in _KINDS if kind in written]
    allowed = _RULE_KEYS | set(_KINDS) | (_SCORE_KEYS if is_score else {"each", "range"})
    allowed = allowed.union(*(_KEYS_OF_KIND.get(kind, ()) for kind in kinds))
    fields = Fields(written.raw, written.place, allowed)
    if len(kinds) != 1:
        raise fields.place.error(f"needs exactly one of {', '.join(_KINDS)}.")
    each, optional = read_each(fields, items), fields.flag("optional")
    return Rule(name, kinds[0], read_label(fields), fields, is_score, each, optional, read_condition(fields))


def _macro(signature: str, body: object, place: Place) -> tuple[str, Macro]:
    match = _SIGNATURE.fullmatch(signature)
    if match is None:
        raise place.error("a macro's key is its name and parameters, such as loss(arc, normal).")
    return match[1], Macro(tuple(name.strip() for name in match[2].split(",")), as_text(body, place))


def _check_condition(condition: Condition, items: Mapping[str, Item]) -> None:
    for test in condition.tests:
        place = condition.place / test.item
        item = items.get(test.item)
        if item is None or item.type == "group":
            raise place.error(f"no question has this linkId.{suggestion(test.item, items)}")
        if test.operator == "exists":
            continue
        codes = [option.code for option in item.options]
        for value in test.values:
            if item.type == "choice":
                fits = test.operator in ("=", "!=") and as_text(value, place) in codes
            elif item.type == "boolean":
                fits = isinstance(value, bool)
            else:
                fits = item.limits is not None and not isinstance(value, bool | str)
            if not fits:
                known = f" Its codes are {', '.join(codes)}." if codes else ""
                raise place.error(
                    f"a {item.type} item cannot be tested with {test.operator} {value!r}.{known}"
                )
