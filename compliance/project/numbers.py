"""Numbers with units as people type them. What could be read in two ways is refused, with both readings."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Literal

from compliance import limits
from compliance.errors import InputError
from compliance.language.measures import SYSTEMS, describe
from compliance.language.printing import number_text
from compliance.language.types import Type
from compliance.language.units import NUMBER, UNIT_NAMES, Unit, unit
from compliance.project.bars import bar_notation
from compliance.project.spelling import is_us, plain, typed_unit

_NUMBER = r"(?:\d{1,3}(?:[ '٬]\d{3})+(?![\d/])(?:[.,٫]\d+)?|[\d.,٫]*\d\.?)(?:[eE][-+]?\d+)?"
_FRACTION = r"(?:(\d+)[ -])?(\d+)/(\d+)"
_FEET_INCHES = re.compile(
    rf"([\d.]+) ?(?:'|ft\.?|feet|foot) ?-? ?({_FRACTION}|[\d.]+) ?(?:\"|''|in\.?|inch|inches)?", re.IGNORECASE
)
_VALUE = re.compile(rf"({_FRACTION}|{_NUMBER}) ?(.*)")
_GROUPED = r"[1-9]\d{0,2}(?:%s\d{3})+"


@dataclass(frozen=True)
class Habits:
    """What is known about how a file was written."""

    system: str = "si"
    decimal: Literal[".", ",", None] = None


def decimal_mark(texts: Iterable[str]) -> Literal[".", ",", None]:
    """The decimal mark, if the numbers that leave no doubt all use the same one."""
    marks = set()
    for text in texts:
        if ("." in text or "," in text) and (match := re.match(r"-?(\d*)([.,])(\d+)(?![\d.,])", plain(text[:40]))):
            whole, mark, part = match.groups()
            if len(part) != 3 or len(whole) > 3 or not whole.strip("0"):
                marks.add(mark)
    return "." if marks == {"."} else "," if marks == {","} else None


@dataclass(frozen=True, slots=True)
class Reading:
    value: float  # in N, mm and s
    unit: Unit


def read_number(text: str, name: str, type_: Type, habits: Habits, assumed: Unit | None = None) -> Reading:
    """`assumed` is the unit of a bare number, where a table's header gives one."""
    if len(text) > limits.VALUE_CHARACTERS:
        raise InputError(f'"{text[:30]}…" is too long to be a value.')
    typed = plain(text)
    shown = type_.unit(habits.system)
    if (bars := bar_notation(typed, type_)) is not None:
        return Reading(bars, shown)
    sign, body = -1 if typed.startswith("-") else 1, re.sub(r"^[-+] ?", "", typed)
    if match := _FEET_INCHES.fullmatch(body):
        written = unit("in")
        amount = 12 * _decimal(match[1], text, written, habits) + _amount(match[2], text, written, habits)
    elif match := _VALUE.fullmatch(body):
        written = _unit(match[5], text, name, type_, habits, assumed, match[1])
        amount = _amount(match[1], text, written, habits)
    else:
        example = f"12.5 {shown.text}".strip()
        raise InputError(f'"{text}" is not a number. {name} is {_described(type_)}, written like "{example}".')
    if written.dimension != type_.dimension:
        raise InputError(
            f'"{text}" is {describe(written.dimension)}, but {name} is {_described(type_)}. {_usual_units(type_)}'
        )
    if not math.isfinite(value := sign * amount * written.size) or abs(value) > 1e60:
        raise InputError(f'"{text}" is too large a number.')
    return Reading(value, written)


def _described(type_: Type) -> str:
    return describe(type_.dimension or NUMBER, type_.measure)


def _usual_units(type_: Type) -> str:
    units = [text for text in dict.fromkeys(type_.unit(system).text for system in SYSTEMS) if text]
    return f"Use a unit such as {', '.join(units)}." if units else "Write it without a unit."


def _unit(spelled: str, text: str, name: str, type_: Type, habits: Habits, assumed: Unit | None, digits: str) -> Unit:
    if spelled == "%" and type_.dimension == NUMBER and type_.measure != "count":
        return Unit("%", 0.01, NUMBER)
    shown = type_.unit(habits.system)
    if not spelled:
        if assumed or not shown.text:
            return assumed or shown
        raise InputError(f'"{text}" has no unit. {name} is {_described(type_)}; write "{digits} {shown.text}", say.')
    if written := typed_unit(spelled.replace("''", '"'), habits.system):
        return written
    fitting = [*(type_.unit(system).text for system in SYSTEMS), *UNIT_NAMES]
    options = {option.lower(): option for option in fitting if unit(option).dimension == type_.dimension}
    near = get_close_matches(spelled.lower(), options, 5, 0.6)
    near.sort(key=lambda option: option[0] != spelled[0].lower())
    fix = f'; did you mean "{digits} {options[near[0]]}"?' if near else f". {_usual_units(type_)}"
    raise InputError(f'"{text}" has an unknown unit. {name} is {_described(type_)}{fix}')


def _amount(digits: str, text: str, written: Unit, habits: Habits) -> float:
    if not (match := re.fullmatch(_FRACTION, digits)):
        return _decimal(digits, text, written, habits)
    whole, top, bottom = match.groups()
    as_point = float(f"{top}.{bottom}")
    if whole is None and re.search(r"[۰-۹٠-٩]/[۰-۹٠-٩]", text):
        return as_point
    if not int(bottom):
        raise InputError(f'"{text}" divides by zero. Write it with a decimal point.')
    fraction = int(whole or 0) + int(top) / int(bottom)
    if written.text in ("in", "ft") or whole is not None or (not text.isascii() and "/" not in text):
        return fraction
    raise InputError(f'"{text}" could be {number_text(fraction)} or {as_point:g}. Write the one you mean.')


def _decimal(digits: str, text: str, written: Unit, habits: Habits) -> float:
    mantissa, _, exponent = re.sub(r"[ '٬]", "", digits.lower()).partition("e")
    if "," in mantissa and "." in mantissa:
        group = "," if mantissa.rfind(".") > mantissa.rfind(",") else "."
        grouped = re.fullmatch(_GROUPED % re.escape(group) + r"[.,]\d*", mantissa)
        mantissa = mantissa.replace(group, "") if grouped else "invalid"
    elif mark := next((m for m in ",." if re.fullmatch(_GROUPED % re.escape(m), mantissa)), None):
        certain = mantissa.count(mark) > 1
        as_group, as_point = mantissa.replace(mark, ""), mantissa.replace(mark, ".")
        if certain or (mark == "," and (is_us(written) or habits.decimal == ".")):
            mantissa = as_group
        elif (mark == ",") != (habits.decimal == ",") and not (exponent or re.search(r"[ '٬]", digits)):
            raise InputError(f'"{text}" could be {as_group} or {float(as_point):g}. Write the one you mean.')
    try:
        return float(re.sub("[,٫]", ".", mantissa) + (f"e{exponent}" if exponent else ""))
    except ValueError:
        raise InputError(f'"{text}" is not a number. Use one decimal point and no other marks.') from None
