"""The built-in functions on numbers and lists: what each accepts, and how it is computed."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from typing import Literal

import numpy as np

from compliance import limits
from compliance.errors import InputError
from compliance.language import arithmetic
from compliance.language.types import SLACK, UNKNOWN, Array, constant

# alike: arguments of one type, which the result has too.  pure: plain numbers.  angle: alike in, an angle out.
# fold: one list to one of its items.  test: a list of truths to one.  tally: one list to a plain number.
# reshape: one list to another.  The others are typed one by one.
Typing = Literal["alike", "pure", "angle", "fold", "test", "tally", "reshape", "own"]


@dataclass(frozen=True)
class Builtin:
    typing: Typing
    compute: Callable[..., Array]
    least: int = 1
    most: int = 1


def _extreme(pick: np.ufunc) -> Callable[..., Array]:
    def compute(*args: Array) -> Array:
        if len(args) > 1:
            return reduce(pick, args)
        return pick.reduce(args[0]) if len(args[0]) else UNKNOWN

    return compute


def _rounding(step: np.ufunc, lean: float) -> Callable[[Array], Array]:
    """A value that misses a whole number only by the slack is that number."""
    return lambda x: step(x + lean * SLACK * np.abs(x))


def _position_of(pick: np.ufunc) -> Callable[[Array], Array]:
    """The first position that holds the extreme value, ties being judged with the slack."""

    def compute(values: Array) -> Array:
        if not len(values):
            return UNKNOWN
        best = pick.reduce(values)
        near = np.abs(values - best) <= SLACK * np.abs(values).max(0)
        return np.where(np.isnan(best), np.nan, (near | (values == best)).argmax(0) + 1.0)

    return compute


def _whole(compute: Callable[..., Array]) -> Callable[..., Array]:
    """For functions that depend on a list's length."""

    def guarded(*args: Array) -> Array:
        if any(arg.ndim > 2 and arithmetic.unknown_list(arg) for arg in args):
            return constant(np.nan, max(arg.ndim - 2 for arg in args))
        return compute(*args)

    return guarded


def _join(*parts: Array) -> Array:
    depth = max(3, *(part.ndim for part in parts))
    items = [row for part in parts for row in (part if part.ndim == depth else [part])]
    return arithmetic.stacked(items)


def list_length(length: Array) -> int | None:
    """The length of a list, or None if it is unknown. The engine batches elements so that they agree on it."""
    size = float(length.flat[0])
    if np.isnan(size):
        return None
    if size > limits.LIST_ITEMS:
        raise InputError(f"a list of {size:g} items is over the limit of {limits.LIST_ITEMS}. Check the counts.")
    return max(0, round(size))


def _sequence(length: Array) -> Array:
    size = list_length(length)
    return constant(np.nan, 1) if size is None else np.arange(1.0, size + 1).reshape(-1, 1, 1)


BUILTINS = {
    "min": Builtin("alike", _extreme(np.minimum), 1, 99),
    "max": Builtin("alike", _extreme(np.maximum), 1, 99),
    "clamp": Builtin("alike", lambda x, low, high: np.minimum(np.maximum(x, low), high), 3, 3),
    "abs": Builtin("alike", np.abs),
    "hypot": Builtin("alike", lambda x, y: np.sqrt(x * x + y * y), 2, 2),
    "mod": Builtin("alike", np.mod, 2, 2),
    "sqrt": Builtin("own", np.sqrt),
    "sign": Builtin("own", np.sign),
    "holds": Builtin("own", lambda x: x),
    "exp": Builtin("pure", np.exp),
    "log": Builtin("pure", np.log),
    "log10": Builtin("pure", np.log10),
    "sin": Builtin("pure", np.sin),
    "cos": Builtin("pure", np.cos),
    "tan": Builtin("pure", np.tan),
    "floor": Builtin("pure", _rounding(np.floor, 1)),
    "ceil": Builtin("pure", _rounding(np.ceil, -1)),
    "atan2": Builtin("angle", np.arctan2, 2, 2),
    "sum": Builtin("fold", lambda x: x.sum(0)),
    "product": Builtin("tally", lambda x: x.prod(0)),
    "mean": Builtin("fold", lambda x: x.mean(0) if len(x) else UNKNOWN),
    "any": Builtin("test", arithmetic.some),
    "all": Builtin("test", arithmetic.every),
    "count": Builtin("own", lambda x: UNKNOWN if arithmetic.unknown_list(x) else constant(len(x))),
    "argmax": Builtin("tally", _position_of(np.maximum)),
    "argmin": Builtin("tally", _position_of(np.minimum)),
    "but_first": Builtin("reshape", _whole(lambda x: x[1:])),
    "but_last": Builtin("reshape", _whole(lambda x: x[:-1])),
    "reverse": Builtin("reshape", lambda x: x[::-1]),
    "transpose": Builtin("own", lambda x: x.swapaxes(0, 1)),
    "join": Builtin("own", _whole(_join), 2, 99),
    "sequence": Builtin("own", _sequence),
}

# Over an element's load cases, each with an optional filter as its second argument.
CASE_AGGREGATES = {"max_cases": "max", "min_cases": "min", "any_case": "any", "all_cases": "all"}
RELATION_AGGREGATES = ("sum", "mean", "max", "min", "any", "all")
