import numpy as np
import pycba
import pytest

from compliance.mechanics.frame import fixed_end_moments, member_stiffness, solve_frame


def by_pycba(bounds, stiffness, loads, springs):
    """Each segment is a member of its own, joined to the next at a free node. Gives the moments at the spans' ends."""
    lengths, per_span = np.diff(bounds, axis=0).T.ravel(), len(stiffness)
    restraints = []
    for node in range(len(lengths) + 1):
        restraints += [-1, springs[node // per_span]] if node % per_span == 0 else [0, 0]
    uniform = [[member + 1, 1, loads[member // per_span], 0, 0] for member in range(len(lengths))]
    beam = pycba.BeamAnalysis(list(lengths), list(stiffness.T.ravel()), restraints, uniform)
    beam.analyze()
    members = beam.beam_results.vRes
    left, right = [m.M[1] for m in members[::per_span]], [m.M[-2] for m in members[per_span - 1 :: per_span]]
    return left, right, beam.beam_results.R


@pytest.mark.parametrize("seed", range(8))
def test_stepped_beam_on_springs_agrees_with_pycba(seed):
    random = np.random.default_rng(seed)
    count = 1 + seed % 5
    spans, loads = random.uniform(4, 9, count), random.uniform(10, 60, count)
    bounds = np.array([0, 0.05, 0.2, 0.8, 0.95, 1])[:, None] * spans
    stiffness, springs = random.uniform(2e4, 9e4, (5, count)), random.uniform(1e4, 2e5, count + 1)

    segments = bounds[..., None], 1 / stiffness[..., None]
    free = [(loads * x * (spans - x) / 2)[..., None] for x in (bounds[:-1], (bounds[:-1] + bounds[1:]) / 2, bounds[1:])]
    fixed, member, none = fixed_end_moments(*segments, *free), member_stiffness(*segments), np.zeros((1, 2, 1))
    found = solve_frame(
        *(fixed["left"][None], fixed["right"][None], loads[None, :, None], none, none, spans[:, None]),
        *(member[name] for name in ("left", "right", "carry_left", "carry_right")),
        springs[:, None],
    )

    left, right, reactions = by_pycba(bounds, stiffness, loads, springs)
    assert found["left"].ravel() == pytest.approx(left, rel=1e-6)
    assert found["right"].ravel() == pytest.approx(right, rel=1e-6)
    assert found["reaction"].ravel() == pytest.approx(reactions, rel=1e-6)
