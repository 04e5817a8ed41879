import numpy as np
import pytest

from compliance.mechanics.perimeter import effective_section, shortest_section


def rows(*values):
    return [np.array([value], float) for value in values]


@pytest.mark.parametrize(
    ("edges", "length", "opened"),
    [
        ((np.inf, np.inf), 2000, (0, 0)),
        ((200, np.inf), 1400, (1, 0)),
        ((500, np.inf), 2000, (1, 0)),
        ((501, np.inf), 2000, (0, 0)),
        ((200, 100), 800, (1, 1)),
        ((5000, 100), 1200, (0, 1)),
    ],
)
def test_shortest_form_is_taken_and_open_wins_a_tie(edges, length, opened):
    found = shortest_section(*rows(300, 200, 300, 200, *edges))
    assert (found["length"][0], (found["open_x"][0], found["open_y"][0])) == (pytest.approx(length), opened)


@pytest.mark.parametrize("seed", range(12))
def test_section_with_openings_agrees_with_rays_cast_through_sampled_points(seed):
    random = np.random.default_rng(seed)
    edges = [(np.inf, np.inf), (250, np.inf), (250, 220)][seed % 3]
    pieces = [shortest_section(*rows(900, 800, 250, 200, *edges))[name] for name in ("xa", "ya", "xb", "yb")]
    angle, distance = random.uniform(-np.pi, np.pi, (3, 1)), random.uniform(900, 2000, (3, 1))
    x, y, sizes = distance * np.cos(angle), distance * np.sin(angle), random.uniform(200, 700, (2, 3, 1))
    with np.errstate(all="ignore"):
        found = effective_section(*pieces, x, y, *sizes, np.ones((3, 1)))

    xa, ya, xb, yb = pieces
    along = (np.arange(20_000) + 0.5) / 20_000
    px, py = xa + along * (xb - xa), ya + along * (yb - ya)
    weight = np.hypot(xb - xa, yb - ya) / len(along) * np.ones_like(px)
    for cx, cy, sx, sy in zip(x, y, *sizes, strict=True):
        tx, ty = (
            np.sort([(c - size / 2) / p, (c + size / 2) / p], axis=0) for c, size, p in ((cx, sx, px), (cy, sy, py))
        )
        weight *= ~(np.maximum(np.maximum(tx[0], ty[0]), 0) <= np.minimum(tx[1], ty[1]))
    px, py = px - np.average(px, weights=weight), py - np.average(py, weights=weight)
    assert found["length"][0] == pytest.approx(weight.sum(), rel=1e-3)
    expected = [(weight * term).sum() for term in (px * px, py * py, px * py)]
    assert [found[name][0] for name in ("xx", "yy", "xy")] == pytest.approx(expected, abs=1e-3 * max(expected))
