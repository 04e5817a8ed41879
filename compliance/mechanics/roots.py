"""A bracketed root-find over whole columns."""

from collections.abc import Callable

import numpy as np

from compliance.language.types import Array

_HALVINGS = 50


def bisect(function: Callable[[Array], Array], low: Array, high: Array) -> Array:
    """Where `function` changes sign between the ends, or NaN if it does not.

    Every row takes the same number of steps, so its root does not depend on the rows beside it.
    """
    at_low, at_high = function(low), function(high)
    bracketed = np.sign(at_low) * np.sign(at_high) <= 0
    if not bracketed.any():
        return np.full(bracketed.shape, np.nan)
    rising = np.sign(at_high - at_low)
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        value = function(middle) * rising
        bracketed = bracketed & ~np.isnan(value)
        low, high = np.where(value < 0, middle, low), np.where(value < 0, high, middle)
    return np.where(bracketed, (low + high) / 2, np.nan)
