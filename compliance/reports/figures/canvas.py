"""A plot on linear axes. Lines differ by dash and points by shape, as well as by color."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from html import escape

import numpy as np
from numpy.typing import ArrayLike

from compliance.language.printing import number_text
from compliance.reports.lines import printable

_WIDTH, _LEFT, _RIGHT, _TOP, _BOTTOM = 560, 66, 16, 30, 42
SLAB = "#e9edf2"  # drawn without an outline, since it goes on past the drawing
STYLES = {
    "main": 'stroke="#14508c" stroke-width="2.2"',
    "limit": 'stroke="#b3201b" stroke-width="1.6" stroke-dasharray="7 4"',
    "other": 'stroke="#1a6b35" stroke-width="1.8" stroke-dasharray="2 3"',
    "solid": 'stroke="#1c232b" stroke-width="1.4"',
    "faint": 'stroke="#8a929c" stroke-width="0.8"',
}


def _label(x: float, y: float, text: str, anchor: str = "middle", more: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"{more}>{escape(printable(text))}</text>'


def _ticks(low: float, high: float, most: int) -> list[float]:
    power = 10 ** math.floor(math.log10((high - low) / most))
    step = next(n * power for n in (1, 2, 5, 10) if (high - low) / (n * power) <= most)
    return [n * step for n in range(math.ceil(low / step), math.floor(high / step) + 1)]


@dataclass
class Canvas:
    x_label: str
    y_label: str
    height: int = 330
    to_scale: bool = False
    downward: bool = False
    shapes: list[tuple[str, np.ndarray, str]] = field(default_factory=list)
    legend: dict[str, str] = field(default_factory=dict)

    def _add(self, sort: str, x: ArrayLike, y: ArrayLike, detail: str) -> bool:
        points = np.column_stack(np.broadcast_arrays(np.ravel(x), np.ravel(y))).astype(float)
        if len(points := points[np.isfinite(points).all(1)]):
            self.shapes.append((sort, points, detail))
        return bool(len(points))

    def line(self, x: ArrayLike, y: ArrayLike, style: str = "main", label: str = "") -> None:
        if self._add("line", x, y, style) and label:
            self.legend[label] = style

    def area(self, x: ArrayLike, y: ArrayLike, fill: str) -> None:
        self._add("area", x, y, fill)

    def box(self, x: float, y: float, width: float, height: float, fill: str) -> None:
        self.area(x + np.array([-1, 1, 1, -1]) * width / 2, y + np.array([-1, -1, 1, 1]) * height / 2, fill)

    def points(self, x: ArrayLike, y: ArrayLike, text: str = "", failing: bool = False) -> None:
        self._add("cross" if failing else "dot", x, y, text)

    def svg(self, title: str) -> str:
        everything = np.vstack([points for _, points, _ in self.shapes])
        low, high = np.minimum(everything.min(0), 0), np.maximum(everything.max(0), 0)
        size = np.array([_WIDTH - _LEFT - _RIGHT, self.height - _TOP - _BOTTOM])
        span = np.where(high > low, high - low, 1.0) * 1.1
        span = size * (span / size).max() if self.to_scale else span
        start = (low + high - span) / 2

        def at(points: ArrayLike) -> np.ndarray:
            share = (np.atleast_2d(points) - start) / span
            return np.column_stack([share[:, 0], share[:, 1] if self.downward else 1 - share[:, 1]]) * size + (
                _LEFT,
                _TOP,
            )

        parts, bottom = [], self.height - _BOTTOM
        for value in _ticks(start[0], start[0] + span[0], 7):
            x = at([value, 0])[0, 0]
            parts += [
                f'<path d="M{x:.1f} {_TOP}V{bottom}" stroke="#e6e9ed"/>',
                _label(x, bottom + 15, number_text(value)),
            ]
        for value in _ticks(start[1], start[1] + span[1], max(3, self.height // 50)):
            y = at([0, value])[0, 1]
            parts += [
                f'<path d="M{_LEFT} {y:.1f}h{size[0]}" stroke="#e6e9ed"/>',
                _label(_LEFT - 5, y + 4, number_text(value), "end"),
            ]
        parts += [_shape(sort, at(points), detail) for sort, points, detail in self.shapes]
        parts.append(_label(_LEFT + size[0] / 2, self.height - 7, self.x_label))
        parts.append(_label(-_TOP - size[1] / 2, 13, self.y_label, more=' transform="rotate(-90)"'))
        x = _LEFT
        for text, style in self.legend.items():
            parts += [f'<path d="M{x} 14h26" {STYLES[style]}/>', _label(x + 31, 18, text, "start")]
            x += 48 + 7 * len(text)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {self.height}" role="img" '
            'font-size="12.5" font-family="Libertinus Serif, Cambria, serif" '
            f'aria-label="{escape(printable(title))}">{"".join(parts)}</svg>'
        )


def _shape(sort: str, points: Sequence[Sequence[float]] | np.ndarray, detail: str) -> str:
    path = "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points)
    if sort == "line":
        return f'<path d="{path}" fill="none" stroke-linejoin="round" {STYLES[detail]}/>'
    if sort == "area":
        return f'<path d="{path}Z" fill="{detail}" {STYLES["faint"] * (detail != SLAB)}/>'
    marks = "".join(
        f'<circle cx="{x:.1f}" cy="{y:.1f}" r="3.6" fill="#1c232b"/>'
        if sort == "dot"
        else f'<path d="M{x - 5:.1f} {y - 5:.1f}l10 10m0 -10l-10 10" stroke="#b3201b" stroke-width="2.6"/>'
        for x, y in dict.fromkeys((round(x, 1), round(y, 1)) for x, y in points)
    )
    x, y = points[0]
    leftward = x + 7 * len(detail) > _WIDTH - 12
    return marks + _label(x + (-8 if leftward else 8), y - 7, detail, "end" if leftward else "start") * bool(detail)
