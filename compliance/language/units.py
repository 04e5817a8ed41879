"""Dimensions and units. Values are held in N, mm and s, so a stress is in MPa."""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from compliance.errors import InputError, suggestion
from compliance.files.cache import kept

_DEFINITIONS = Path(__file__).with_name("units.txt")
UNIT_NAMES = tuple(
    name
    for line in _DEFINITIONS.read_text(encoding="utf-8").splitlines()
    if "=" in line and not line.startswith("#")
    for index, name in enumerate(line.split(" = "))
    if index != 1 and name != "_"
)
_NAME = "(?:" + "|".join(sorted(UNIT_NAMES, key=len, reverse=True)) + r")(?:\^-?\d(?!\.?\d))?(?![\w(])"
UNIT_PATTERN = rf"{_NAME}(?:[*/]{_NAME}){{0,5}}"


@dataclass(frozen=True, slots=True)
class Dimension:
    force: Fraction | int = 0
    length: Fraction | int = 0
    time: Fraction | int = 0

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(self.force + other.force, self.length + other.length, self.time + other.time)

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, power: Fraction | int) -> "Dimension":
        return Dimension(self.force * power, self.length * power, self.time * power)

    def spelled(self, force: str, length: str, time: str) -> str:
        """As a product of the three names, such as `N*mm^2/s`."""
        powers = ((force, self.force), (length, self.length), (time, self.time))
        above, below = (
            [name + ("" if abs(p) == 1 else f"^{float(abs(p)):g}") for name, p in powers if p * sign > 0]
            for sign in (1, -1)
        )
        return "/".join(["*".join(above) or "1", *below])


NUMBER = Dimension()


@dataclass(frozen=True, slots=True)
class Unit:
    text: str
    size: float
    dimension: Dimension


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry(str(_DEFINITIONS))


@lru_cache(maxsize=1024)
@kept
def unit(text: str) -> Unit:
    """A unit in its standard spelling: known names joined by `*`, `/` and `^`."""
    if text in ("", "1"):
        return Unit("", 1.0, NUMBER)
    if not re.fullmatch(rf"(?:1/)?{UNIT_PATTERN}", text):
        raise InputError(f'"{text}" is not a known unit.{suggestion(text, UNIT_NAMES)}')
    base = _registry().Quantity(1.0, re.sub(r"\bin\b", "inch", text)).to_root_units()
    powers = (int(base.dimensionality.get(f"[{name}]", 0)) for name in ("force", "length", "time"))
    return Unit(text, float(f"{base.magnitude:.15g}"), Dimension(*powers))
