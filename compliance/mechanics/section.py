"""A reinforced section under axial force and bending, by strain compatibility."""

import numpy as np

from compliance.language.types import Array
from compliance.mechanics.kernel import kernel
from compliance.mechanics.roots import bisect

# The neutral axis is sought between these multiples of the section's depth.
_BRACKET = (1e-9, 10.0)


@kernel(
    takes={
        **dict.fromkeys(("width", "depth", "flange_width", "flange_depth"), "length"),
        **{"layers": "length[]", "areas": "area[]", "block_stress": "stress", "block_ratio": "number"},
        **{"crushing": "number", "modulus": "stress", "yield_stress": "stress"},
        **{"strains": "number[]", "factors": "number[]", "axial": "force"},
    },
    gives={"found": "boolean", "c": "length", "moment": "moment", "strain": "number", "factor": "number"},
)
def strain_compatibility(
    width: Array,
    depth: Array,
    flange_width: Array,
    flange_depth: Array,
    layers: Array,
    areas: Array,
    block_stress: Array,
    block_ratio: Array,
    crushing: Array,
    modulus: Array,
    yield_stress: Array,
    strains: Array,
    factors: Array,
    axial: Array,
) -> dict[str, Array]:
    """The state at which the factored axial strength equals `axial`, compression positive.

    `layers` are depths from the compression face, where the flange is. The factor runs between the two `factors` as
    the strain of the deepest layer runs between the two `strains`. `moment` is about mid-depth and not factored. Where
    no neutral axis gives that force, `found` is false and the moment is zero.
    """

    def forces(c: Array) -> tuple[Array, Array]:
        block = np.minimum(block_ratio * c, depth)
        flange = np.minimum(block, flange_depth)
        stress = np.clip(crushing * modulus * (c - layers) / c, -yield_stress, yield_stress)
        bars = areas * (stress - block_stress * (layers < block))
        web, overhangs = block_stress * width * block, block_stress * (flange_width - width) * flange
        moment = (web * (depth - block) + overhangs * (depth - flange)) / 2 + (bars * (depth / 2 - layers)).sum(0)
        return web + overhangs + bars.sum(0), moment

    def strain(c: Array) -> Array:
        return crushing * (layers.max(0, initial=0) - c) / c

    def factor(c: Array) -> Array:
        share = np.clip((strain(c) - strains[0]) / (strains[1] - strains[0]), 0, 1)
        return factors[0] + (factors[1] - factors[0]) * share

    c = bisect(lambda c: factor(c) * forces(c)[0] - axial, _BRACKET[0] * depth, _BRACKET[1] * depth)
    found = ~np.isnan(c)
    moment = np.where(found, forces(c)[1], 0.0)
    return {"found": found.astype(float), "c": c, "moment": moment, "strain": strain(c), "factor": factor(c)}
