"""Named dimensions, and the unit in which each is shown. Several measures may share one dimension."""

import re
from fractions import Fraction
from functools import cache

from compliance.errors import InputError, suggestion
from compliance.language.units import NUMBER, Dimension, Unit, unit

SYSTEMS = ("us", "si", "mks")

# The first measure of a dimension is the one assumed.
MEASURES = {
    "number": ("", "", ""),
    "count": ("", "", ""),
    "angle": ("deg", "deg", "deg"),
    "length": ("in", "mm", "cm"),
    "span": ("ft", "m", "m"),
    "diameter": ("in", "mm", "mm"),
    "area_per_width": ("in^2/ft", "mm^2/m", "cm^2/m"),
    "area": ("in^2", "mm^2", "cm^2"),
    "floor_area": ("ft^2", "m^2", "m^2"),
    "modulus_per_width": ("in^3/ft", "cm^3/m", "cm^3/m"),
    "volume": ("in^3", "mm^3", "cm^3"),
    "inertia_per_width": ("in^4/ft", "cm^4/m", "cm^4/m"),
    "inertia": ("in^4", "mm^4", "cm^4"),
    "force": ("kip", "kN", "tf"),
    "moment_per_width": ("kip*ft/ft", "kN*m/m", "tf*m/m"),
    "moment": ("kip*ft", "kN*m", "tf*m"),
    "line_load": ("plf", "kN/m", "kgf/m"),
    "stiffness": ("kip/in", "kN/mm", "tf/cm"),
    "stress": ("psi", "MPa", "kgf/cm^2"),
    "pressure": ("psf", "kPa", "kgf/m^2"),
    "unit_weight": ("pcf", "kN/m^3", "kgf/m^3"),
    "density": ("pcf", "kgf/m^3", "kgf/m^3"),
    "flexural_stiffness": ("kip*ft^2", "kN*m^2", "tf*m^2"),
    "per_length": ("1/ft", "1/m", "1/m"),
    "per_area": ("1/ft^2", "1/m^2", "1/m^2"),
    "time": ("s", "s", "s"),
    "frequency": ("Hz", "Hz", "Hz"),
}
_BASES = {"us": ("lbf", "in", "s"), "si": ("N", "mm", "s"), "mks": ("kgf", "cm", "s")}


@cache
def dimension_named(text: str) -> Dimension:
    """The dimension of a measure, or of a product of them such as `force/length^3`."""
    dimension = NUMBER
    for part in re.split(r"(?=[*/])", text.replace(" ", "")):
        match = re.fullmatch(r"([*/]?)(\w+)(?:\^(-?\d))?", part)
        if not match or match[2] not in (*MEASURES, "1"):
            raise InputError(f'"{text}" is not a dimension.{suggestion(text, MEASURES, len(MEASURES))}')
        base = NUMBER if match[2] == "1" else unit(MEASURES[match[2]][1]).dimension
        dimension *= base ** (int(match[3] or 1) * (-1 if match[1] == "/" else 1))
    return dimension


@cache
def measure_of(dimension: Dimension) -> str | None:
    return next((name for name in MEASURES if dimension_named(name) == dimension), None)


def describe(dimension: Dimension, measure: str | None = None) -> str:
    """For messages: `a stress`, `an area per width`."""
    name = (measure or measure_of(dimension) or dimension.spelled("force", "length", "time")).replace("_", " ")
    return ("an " if name[0] in "aeio" else "a ") + name


@cache
def display_unit(dimension: Dimension, measure: str | None, system: str) -> Unit:
    if name := measure or measure_of(dimension):
        return unit(MEASURES[name][SYSTEMS.index(system)])
    bases = _BASES[system]
    powers = (dimension.force, dimension.length, dimension.time)
    size = 1.0
    for base, power in zip(bases, powers, strict=True):
        size *= unit(base).size ** float(Fraction(power))
    return Unit(dimension.spelled(*bases), size, dimension)
