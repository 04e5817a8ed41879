"""The plan of a punching section, and a frame's moments and tendon."""

import numpy as np

from compliance.reports.figures.canvas import SLAB, Canvas
from compliance.reports.figures.subject import Subject


def punching_plan(joint: Subject) -> Canvas | None:
    if not joint.has("section", "worst_1", "edge_1", "vu") or np.isnan(joint.value("section")["length"]):
        return None
    size, case = joint.size("length"), joint.governing("punching_shear")
    canvas = Canvas(joint.axis("1", "length"), joint.axis("2", "length"), 380, to_scale=True)
    sections = [("section", "main", "b0")]
    sections += [("section_drop", "other", "b0, drop")] * bool(joint.formula("thickening != 'none'") == 1)
    sections += [("section_outer", "limit", "b0, outer")] * bool(joint.value("has_shear_bars") == 1)
    lines = [
        (found, style, label)
        for name, style, label in sections
        if np.isfinite((found := joint.value(name, case))["length"])
    ]
    openings = np.nan_to_num(
        np.broadcast_arrays(*(joint.value(f"opening_{n}") for n in ("x", "y", "size_1", "size_2")))
    )
    reach = max(float(np.abs(f[f"{a}a"] + f[f"center_{a}"]).max()) for f, _, _ in lines for a in "xy")
    far = 1.2 * max(reach, float((np.abs(openings[:2]) + openings[2:] / 2).max(initial=0)))
    left, bottom = (-min(float(joint.value(f"edge_{n}")), far) for n in "12")
    canvas.area(np.array([left, far, far, left]) / size, np.array([bottom, bottom, far, far]) / size, SLAB)
    for free, x, y in ((left > -far, [left, left], [bottom, far]), (bottom > -far, [left, far], [bottom, bottom])):
        if free:
            canvas.line(np.array(x) / size, np.array(y) / size, "solid")
    if np.isfinite(radius := joint.value("column_diameter") / 2 / size):
        turn = np.linspace(0, 2 * np.pi, 49)
        canvas.area(radius * np.cos(turn), radius * np.sin(turn), "#9aa3ae")
    else:
        canvas.box(0, 0, joint.value("c1") / size, joint.value("c2") / size, "#9aa3ae")
    for x, y, width, height in openings.T / size:
        canvas.box(x, y, width, height, "#ffffff")
        for slope in (1, -1):
            canvas.line([x - width / 2, x + width / 2], [y - slope * height / 2, y + slope * height / 2], "faint")
    section = lines[0][0]
    for found, style, label in lines:
        if found is section and joint.has("is_circle") and joint.value("is_circle") == 1:
            turn, radius = np.linspace(0, 2 * np.pi, 49), joint.value("r_circle") / size
            canvas.line(radius * np.cos(turn), radius * np.sin(turn), style, label)
            return canvas
        for xa, ya, xb, yb in zip(*(found[name] for name in ("xa", "ya", "xb", "yb")), strict=True):
            if (xa, ya) != (xb, yb):
                x, y = np.array([xa, xb]) + found["center_x"], np.array([ya, yb]) + found["center_y"]
                canvas.line(x / size, y / size, style, f"{label} = {joint.shown(found['length'], 'length')}")
    worst = ((joint.value(f"worst_{n}", case) + section[f"center_{axis}"]) / size for n, axis in ("1x", "2y"))
    canvas.points(*worst, text=f"vu = {joint.shown(joint.value('vu', case), 'stress')}")  # type: ignore[misc]
    return canvas


def _along(frame: Subject, formula: str) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The supports, points along every span, and a formula of x at each of them."""
    spans, shares = frame.value("l1"), np.linspace(0, 1, 21)
    supports = np.concatenate([[0], np.cumsum(spans)])
    values = np.array([frame.formula(formula.format(f"l1 * {share:.2f}")) for share in shares])
    size = frame.size("span")
    return supports / size, (supports[:-1] + shares[:, None] * spans).T.ravel() / size, values.T.ravel()


def moment_envelope(frame: Subject) -> Canvas | None:
    if "factored_moment" not in frame.element.kind.functions or np.isnan(frame.value("M_pos")).any():
        return None
    canvas, size = Canvas(frame.axis("x", "span"), frame.axis("Mu", "moment"), 300, downward=True), frame.size("moment")
    for name, style in (("max", "main"), ("min", "limit")):
        supports, x, moments = _along(frame, name + "(factored_moment({}))")
        canvas.line(x, moments / size, style, name)
    canvas.line(supports, 0, "solid")
    canvas.points(supports, 0)
    return canvas


def tendon_profile(frame: Subject) -> Canvas | None:
    if "tendon_height" not in frame.element.kind.functions or np.isnan(frame.value("drape")).any():
        return None
    canvas, size = Canvas(frame.axis("x", "span"), frame.axis("y", "length"), 200), frame.size("length")
    supports, x, heights = _along(frame, "tendon_height({})")
    depth = np.fmax(frame.value("h"), frame.value("hb")) / size
    canvas.box(supports[-1] / 2, depth / 2, supports[-1], depth, "#f0f2f5")
    canvas.line(supports, frame.value("y_centroid") / size, "faint")
    canvas.line(x, heights / size)
    canvas.points(supports, 0)
    return canvas
