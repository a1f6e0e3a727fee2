"""toX() and convertsToX(), and the clock."""

import re
from collections.abc import Callable
from dataclasses import replace
from datetime import datetime
from decimal import Decimal
from typing import Any

from ..environment import Environment, Items
from ..numeric import NUMBER_TYPES, parse_number
from ..quantity import Quantity, as_quantity
from ..temporal import Temporal, parse_date, parse_time
from ..units import CALENDAR_UNITS, UNEVEN_UNITS
from ..values import need_string, text_of
from .definition import Function, on_collection, on_value

_INTEGER = re.compile(r"[+-]?[0-9]+")
_DECIMAL = re.compile(r"[+-]?[0-9]++(?:\.[0-9]++)?")
_QUANTITY = re.compile(rf"({_DECIMAL.pattern})\s*+(?:'([^']++)'|([a-z]++))?")
_TRUTHS: dict[Any, bool] = {
    **dict.fromkeys((1, "true", "t", "yes", "y", "1", "1.0"), True),
    **dict.fromkeys((0, "false", "f", "no", "n", "0", "0.0"), False),
}


def _boolean(value: Any) -> bool | None:
    return (
        None
        if isinstance(value, dict | list)
        else _TRUTHS.get(value.lower() if type(value) is str else value)
    )


def _integer(value: Any) -> Any:
    if type(value) is str:
        return parse_number(value) if _INTEGER.fullmatch(value) else None
    return int(value) if isinstance(value, int) else None


def _decimal(value: Any) -> Any:
    if type(value) is str:
        return Decimal(parse_number(value)) if _DECIMAL.fullmatch(value) else None
    if isinstance(value, int):
        return Decimal(value)
    return value if type(value) in NUMBER_TYPES else None


def _string(value: Any) -> str | None:
    return text_of(as_quantity(value) if isinstance(value, dict) else value)


def _date_time(value: Any) -> Temporal | None:
    if type(value) is str:
        return parse_date(value, "DateTime")
    return replace(value, kind="DateTime") if type(value) is Temporal and value.kind != "Time" else None


def _date(value: Any) -> Temporal | None:
    moment = _date_time(value)
    return moment and Temporal("Date", moment.fields[:3])


def _time(value: Any) -> Temporal | None:
    if type(value) is str:
        return parse_time(value.removeprefix("T"))
    return value if type(value) is Temporal and value.kind == "Time" else None


def _parse_quantity(text: str) -> Quantity | None:
    match = _QUANTITY.fullmatch(text)
    if not match:
        return None
    number, code, word = match.groups("")
    if word and word.removesuffix("s") not in CALENDAR_UNITS:
        return None
    return Quantity(parse_number(number), code or word.removesuffix("s") or "1")


def _quantity(value: Any, unit: Any = None) -> Quantity | None:
    if type(value) is bool:
        value = Decimal("1.0" if value else "0.0")
    if unit is not None:
        unit = need_string(unit, "toQuantity()")
        if unit.removesuffix("s") in CALENDAR_UNITS:
            unit = unit.removesuffix("s")
    amount = (
        _parse_quantity(value) if type(value) is str else as_quantity(value, calendar=unit in UNEVEN_UNITS)
    )
    if amount is None or unit is None:
        return amount
    converted = amount.value_in(unit)
    return None if converted is None else Quantity(converted, unit)


def _conversions(name: str, convert: Callable[..., Any], most: int = 0) -> dict[str, Function]:
    def to(env: Environment, value: Any, *arguments: Any) -> Any:
        env.spend_on_text(64 + len(value) if type(value) is str else 64)
        return convert(value, *arguments)

    return {
        f"to{name}": on_value(to, 0, most),
        f"convertsTo{name}": on_value(lambda *given: to(*given) is not None, 0, most),
    }


def _clock(read: Callable[[str], Temporal | None]) -> Function:
    def tell(env: Environment, items: Items) -> Items:
        if "now" not in env.cache:  # one response is scored at one moment
            env.cache["now"] = datetime.now().astimezone().isoformat(timespec="milliseconds")
        env.spend(8)
        return [read(env.cache["now"])]

    return on_collection(tell, pure=False)


FUNCTIONS = {
    **_conversions("Boolean", _boolean),
    **_conversions("Integer", _integer),
    **_conversions("Decimal", _decimal),
    **_conversions("String", _string),
    **_conversions("Date", _date),
    **_conversions("DateTime", _date_time),
    **_conversions("Time", _time),
    **_conversions("Quantity", _quantity, 1),
    "now": _clock(parse_date),
    "today": _clock(_date),
    "timeOfDay": _clock(lambda text: parse_time(text[11:23])),
}
