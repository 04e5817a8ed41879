"""A continuous beam on rotational springs, with members of stepped stiffness. Moments are sagging positive."""

import numpy as np

from compliance.language.types import Array
from compliance.mechanics.kernel import kernel

# By segment, then by member. `bounds` has one more entry than `flexibility`, which is 1/EI, and zero where rigid.
_SEGMENTS = {"bounds": "length[][]", "flexibility": "1/force/length^2[][]"}


def _simpson(bounds: Array, flexibility: Array) -> tuple[Array, Array]:
    """Points u = x/L at the start, middle and end of each segment, and their weights in an integral over dx/EI."""
    start, end = bounds[:-1], bounds[1:]
    weights = np.array([1, 4, 1]).reshape(3, 1, 1, 1) * (end - start) * flexibility / 6
    return np.stack([start, (start + end) / 2, end]) / bounds[-1], weights


def _rotations(u: Array, weights: Array) -> tuple[Array, Array, Array, Array]:
    a, b, c = ((weights * term).sum((0, 1)) for term in ((1 - u) ** 2, u * (1 - u), u**2))
    return a, b, c, a * c - b * b


@kernel(
    takes=_SEGMENTS,
    gives={"left": "moment[]", "right": "moment[]", "carry_left": "number[]", "carry_right": "number[]"},
)
def member_stiffness(bounds: Array, flexibility: Array) -> dict[str, Array]:
    """The moment that turns each end one radian with the other fixed, and the share of it carried over."""
    a, b, c, determinant = _rotations(*_simpson(bounds, flexibility))
    return {"left": c / determinant, "right": a / determinant, "carry_left": b / c, "carry_right": b / a}


@kernel(
    takes={**_SEGMENTS, **dict.fromkeys(("at_start", "at_middle", "at_end"), "moment[][]")},
    gives={"left": "moment[]", "right": "moment[]"},
)
def fixed_end_moments(
    bounds: Array, flexibility: Array, at_start: Array, at_middle: Array, at_end: Array
) -> dict[str, Array]:
    """From the free moment at three points of each segment. It is exact where that moment is a parabola."""
    u, weights = _simpson(bounds, flexibility)
    a, b, c, determinant = _rotations(u, weights)
    free = np.stack(np.broadcast_arrays(at_start, at_middle, at_end))
    p, q = (weights * free * (1 - u)).sum((0, 1)), (weights * free * u).sum((0, 1))
    return {"left": (b * q - c * p) / determinant, "right": (b * p - a * q) / determinant}


@kernel(
    takes={
        **{"fixed_left": "moment[][]", "fixed_right": "moment[][]", "load": "line_load[][]"},
        **{"root_moment": "moment[][]", "root_shear": "force[][]", "span": "length[]"},
        **{"stiff_left": "moment[]", "stiff_right": "moment[]", "carry_left": "number[]", "carry_right": "number[]"},
        "spring": "moment[]",
    },
    gives={"left": "moment[][]", "right": "moment[][]", "unbalanced": "moment[][]", "reaction": "force[][]"},
)
def solve_frame(
    fixed_left: Array,
    fixed_right: Array,
    load: Array,
    root_moment: Array,
    root_shear: Array,
    span: Array,
    stiff_left: Array,
    stiff_right: Array,
    carry_left: Array,
    carry_right: Array,
    spring: Array,
) -> dict[str, Array]:
    """By load state, then by span or support. The roots are those of the cantilevers at the two ends.

    `unbalanced` is the moment just left of a support less that just right of it.
    """
    states, rows = max(map(len, (fixed_left, load, root_moment))), span.shape[-1]
    fixed_left, fixed_right, load = (
        np.broadcast_to(x, (states, len(span), rows)) for x in (fixed_left, fixed_right, load)
    )
    root_moment, root_shear = (np.broadcast_to(x, (states, 2, rows)) for x in (root_moment, root_shear))

    def at_supports(left_ends: Array, right_ends: Array, roots: Array) -> tuple[Array, Array]:
        return np.concatenate([roots[:, :1], right_ends], 1), np.concatenate([left_ends, roots[:, 1:]], 1)

    none = np.zeros((1, rows))
    diagonal = spring + np.vstack([stiff_left, none]) + np.vstack([none, stiff_right])
    lower, upper = carry_left * stiff_left, carry_right * stiff_right
    turn = _tridiagonal(lower, diagonal, upper, np.subtract(*at_supports(fixed_left, fixed_right, root_moment)))
    left = fixed_left + stiff_left * turn[:, :-1] + upper * turn[:, 1:]
    right = fixed_right - stiff_right * turn[:, 1:] - lower * turn[:, :-1]
    slope, half = (right - left) / span, load * span / 2
    reaction = np.add(*at_supports(half + slope, half - slope, root_shear))
    return {"left": left, "right": right, "unbalanced": spring * turn, "reaction": reaction}


def _tridiagonal(lower: Array, diagonal: Array, upper: Array, known: Array) -> Array:
    """Elimination without pivoting, which a diagonally dominant stiffness matrix allows."""
    pivots, result = diagonal.copy(), known.copy()
    for i in range(1, len(pivots)):
        factor = lower[i - 1] / pivots[i - 1]
        pivots[i] -= factor * upper[i - 1]
        result[:, i] -= factor * result[:, i - 1]
    result[:, -1] /= pivots[-1]
    for i in reversed(range(len(pivots) - 1)):
        result[:, i] = (result[:, i] - upper[i] * result[:, i + 1]) / pivots[i]
    return result
