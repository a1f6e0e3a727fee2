"""Reads `scales` and `items`."""

import re
from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Any

from fhir_scoring.instruments.fields import (
    Fields,
    Number,
    Place,
    as_number,
    parse_number,
    suggestion,
)
from fhir_scoring.instruments.model import Condition, Item, Option, Test
from fhir_scoring.instruments.repetition import expanded
from fhir_scoring.terminology import icf

Scales = Mapping[str, tuple[Option, ...]]

_SIDES = (Option("left", "Left"), Option("right", "Right"), Option("bilateral", "Both sides"))
BUILT_IN_SCALES: Scales = {"side": _SIDES[:2], "sides": _SIDES}

NAME = re.compile(r"[a-z][a-z0-9]*(-[a-z0-9]+)*")
_CODE = re.compile(r"[A-Za-z0-9.+/_-]+")
_LOOSE_NUMBER = re.compile(r"[-+]?[0-9]{0,17}\.?[0-9]{1,18}")
_YES_NO = {"true": True, "yes": True, "false": False, "no": False}
_LOINC = re.compile(r"(LA)?[0-9]{1,7}-[0-9]")
FLAGS = ("N", "A", "AA", "H", "HH", "L", "LL", "POS", "NEG")
_PRINTED_NUMBER = re.compile(r"q([0-9]+[a-z]?)")

_ANY_ITEM = {"label", "help", "number", "optional", "repeats", "when", "unless"}
_GROUP_KEYS = _ANY_ITEM | {"items", "defaults"}
_ANSWER_KINDS = {"type", "scale", "options"}
_ANSWER_KEYS = _ANSWER_KINDS | {
    "min",
    "max",
    "unit",
    "unknown",
    "reverse",
    "points",
    "ticks",
    "blank",
    "repeats",
}
_QUESTION_KEYS = _ANY_ITEM | _ANSWER_KEYS | {"icf", "loinc", "extract", "alert"}
_ONLY_FOR = {
    "min": ("integer", "decimal"),
    "max": ("integer", "decimal"),
    "unit": ("integer", "decimal"),
    "unknown": ("integer", "decimal"),
    "reverse": ("choice",),
    "ticks": ("choice",),
    "repeats": ("choice",),
    "points": ("choice", "boolean"),
}
_COMPARISONS = {"above": ">", "below": "<", "at-least": ">=", "at-most": "<=", "answered": "exists"}


def check_name(name: str, place: Place, what: str) -> None:
    if not NAME.fullmatch(name):
        raise place.error(f"{what} is lower-case letters and digits, joined by hyphens.")


def labelled(raw: object) -> dict[str, Any]:
    """A mapping, of which a lone label is the short form."""
    return raw if isinstance(raw, dict) else {"label": raw}


def read_label(fields: Fields) -> str:
    label = fields.text("label")
    return label[0].upper() + label[1:]


def read_icf(fields: Fields) -> tuple[str, ...]:
    codes = fields.texts("icf")
    for code in codes:
        if not icf.CODE.fullmatch(code):
            raise (fields.place / "icf").error(f"{code!r} is not an ICF code such as d450 or b28013.")
    return codes


def read_loinc(fields: Fields) -> str:
    code = fields.text("loinc", "")
    if code and not _LOINC.fullmatch(code):
        raise (fields.place / "loinc").error(f"{code!r} is not a LOINC code such as 44261-6.")
    return code


def read_options(raw: object, place: Place) -> tuple[Option, ...]:
    options, written = [], Fields(raw, place).raw
    # 01 and 02 alone may be mere names, but beside a 10 that is its own points they are numbers.
    counting = any(
        parse_number(code) is not None and "points" not in labelled(written[code]) for code in written
    )
    for code, value in written.items():
        if value is None or not _CODE.fullmatch(code):
            raise place.error(f"{code!r} is not a code with a label. Quote a label that holds a comma.")
        fields = Fields(labelled(value), place / code, {"label", "points", "icf", "absent", "loinc", "flag"})
        absent = fields.choice(
            "absent", ("unknown", "not-applicable"), "not-applicable" if code == "na" else ""
        )
        points = fields.number("points") if "points" in fields or absent else parse_number(code)
        if (
            points is None
            and counting
            and not absent
            and "points" not in fields
            and _LOOSE_NUMBER.fullmatch(code)
        ):
            points = Decimal(code)
        options.append(
            Option(
                code,
                read_label(fields),
                points,
                read_icf(fields),
                absent,
                read_loinc(fields),
                fields.choice("flag", FLAGS, ""),
            )
        )
    if not options:
        raise place.error("needs at least one option.")
    return tuple(options)


def read_condition(fields: Fields) -> Condition | None:
    if "when" not in fields and "unless" not in fields:
        return None
    formula = fields.text("when") if isinstance(fields.raw.get("when"), str) else ""
    tests = [] if formula else [test for entry in fields.entries("when") for test in _tests(*entry, "=")]
    tests += [test for entry in fields.entries("unless") for test in _tests(*entry, "!=")]
    return Condition(fields.place / "when", tuple(tests), formula)


def _tests(item: str, wanted: Any, place: Place, operator: str) -> list[Test]:
    if isinstance(wanted, dict) and operator == "=":
        fields = Fields(wanted, place, _COMPARISONS)
        return [
            Test(
                item, _COMPARISONS[key], (fields.flag(key) if key == "answered" else as_number(value, place),)
            )
            for key, value in wanted.items()
        ]
    values = wanted if isinstance(wanted, list) else [wanted]
    if not values or any(value is None or isinstance(value, dict | list) for value in values):
        raise place.error("must be an answer or a list of answers.")
    return [Test(item, operator, tuple(values))]


def read_items(
    holder: Fields,
    scales: Scales,
    parent: Item | None = None,
    inherited: Mapping[str, Any] | None = None,
    words: tuple[str, ...] = (),
) -> list[Item]:
    own = Fields(holder.raw.get("defaults", {}), holder.place / "defaults", _QUESTION_KEYS).raw
    defaults = _with_defaults(own, inherited or {})
    items = []
    for link_id, raw, place, inner_words in expanded(holder, "items", words):
        check_name(link_id, place, "a linkId")
        written = labelled(raw)
        if "items" in written:
            fields = Fields(written, place, _GROUP_KEYS)
            item = _item(link_id, "group", fields, parent)
            if item.repeats and parent and parent.repeating_group:
                raise place.error("a repeating group cannot stand inside another.")
            item.children = read_items(fields, scales, item, defaults, inner_words)
        else:
            item = _question(
                link_id, Fields(_with_defaults(written, defaults), place, _QUESTION_KEYS), scales, parent
            )
        items.append(item)
    if not items:
        raise holder.place.error("needs 'items'.")
    return items


def _with_defaults(own: Mapping[str, Any], defaults: Mapping[str, Any]) -> dict[str, Any]:
    if _ANSWER_KINDS & own.keys():
        defaults = {key: value for key, value in defaults.items() if key not in _ANSWER_KEYS}
    return {**defaults, **own}


def _item(link_id: str, kind: str, fields: Fields, parent: Item | None) -> Item:
    printed = _PRINTED_NUMBER.fullmatch(link_id)
    return Item(
        link_id,
        fields.place,
        kind,
        read_label(fields),
        parent,
        number=fields.text("number", printed[1] if printed else ""),
        help=fields.text("help", ""),
        repeats=fields.flag("repeats"),
        optional=fields.flag("optional"),
        condition=read_condition(fields),
    )


def _question(link_id: str, fields: Fields, scales: Scales, parent: Item | None) -> Item:
    if len(_ANSWER_KINDS & fields.raw.keys()) != 1:
        raise fields.place.error("needs exactly one of 'type', 'scale' and 'options'.")
    kind = fields.choice("type", ("boolean", "integer", "decimal", "string", "date"), "choice")
    for key, kinds in _ONLY_FOR.items():
        if key in fields and kind not in kinds:
            raise (fields.place / key).error(f"does not apply to a {kind} item.")
    item = _item(link_id, kind, fields, parent)
    item.icf, item.loinc = read_icf(fields), read_loinc(fields)
    item.extract = fields.flag("extract")
    item.alert = fields.choice("alert", ("self-harm",), "")
    if kind == "choice":
        _read_choice(item, fields, scales)
    elif kind == "boolean" and "points" in fields:
        points = Fields(fields.raw["points"], fields.place / "points", {"true", "false"})
        item.yes_no_points = (points.number("true") or 0, points.number("false") or 0)
    elif kind in ("integer", "decimal"):
        _read_amount(item, fields)
    if "blank" in fields:
        item.blank = _blank(item, fields.text("blank"), fields.place / "blank")
    if item.extract and not item.icf:
        raise fields.place.error("is an Observation of its own, so it needs 'icf'.")
    return item


def _blank(item: Item, written: str, place: Place) -> str:
    """As a formula. A bare word there would have no value, and the item would drop out of its score."""
    if item.type == "choice" and not item.weighted:
        return f"'{written}'"
    if item.type == "boolean":
        answer = _YES_NO.get(
            written.lower(), None if item.yes_no_points else {"1": True, "0": False}.get(written)
        )
        if answer is not None:
            return str(item.yes_no_points[not answer]) if item.yes_no_points else str(answer).lower()
    if item.limits is None or not re.fullmatch(r"[A-Za-z][\w /-]*", written):
        return written
    for option in item.options:
        if option.code == written:
            return "{}" if option.points is None else str(option.points)
    raise place.error(
        f"{written!r} is no value of this item. Give a number, one of its codes, or true or false."
    )


def _read_amount(item: Item, fields: Fields) -> None:
    item.minimum, item.maximum = fields.number("min"), fields.number("max")
    if item.minimum is None or item.maximum is None or item.minimum >= item.maximum:
        raise fields.place.error("needs 'min' and a greater 'max', so that impossible answers are refused.")
    item.unit = fields.text("unit", "")
    item.unknown = tuple(as_number(value, fields.place / "unknown") for value in fields.values("unknown"))


def _read_choice(item: Item, fields: Fields, scales: Scales) -> None:
    if "options" in fields:
        if item.link_id in scales:
            raise fields.place.error(
                "has options of its own, but a scale has the same name. Rename the scale."
            )
        item.scale, options = item.link_id, read_options(fields.raw["options"], fields.place / "options")
    else:
        item.scale = fields.text("scale")
        if item.scale not in scales:
            raise (fields.place / "scale").error(
                f"no scale is named {item.scale!r}.{suggestion(item.scale, scales)}"
            )
        options = scales[item.scale]
    points: list[Number | None] = [option.points for option in options]
    if "points" in fields:
        place = fields.place / "points"
        points = [None if value is None else as_number(value, place) for value in fields.values("points")]
        if len(points) != len(options):
            raise place.error(
                f"needs one value for each of the {len(options)} options; null gives one no points."
            )
    if fields.flag("reverse"):
        given = [value for value in points if value is not None]
        points = [None if value is None else min(given) + max(given) - value for value in points]
    item.options = tuple(replace(option, points=value) for option, value in zip(options, points, strict=True))
    item.ticks = fields.choice("ticks", ("highest", "adjacent"), "")
    if item.ticks and not item.weighted:
        raise (fields.place / "ticks").error("needs options with points.")
    item.repeats = item.repeats or bool(item.ticks)
