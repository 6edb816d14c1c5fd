"""The parts that sketches are drawn from. Places are in screen pixels from the lower left."""

from __future__ import annotations

from typing import Any, cast

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, FancyArrowPatch, Rectangle

from solar_lib.teaching._figures import style
from solar_lib.teaching._figures.pictures import Picture, picture
from solar_lib.teaching._figures.style import INK, MUTED, PAPER, SUN

Point = tuple[float, float]

MATERIALS: dict[str, dict[str, Any]] = {
    "glass": {"facecolor": "#CDE8F8", "edgecolor": style.GLASS},
    "absorber": {"facecolor": style.ABSORBER, "edgecolor": style.ABSORBER},
    "metal": {"facecolor": "#A6A6A6", "edgecolor": MUTED},
    "insulation": {"facecolor": "#F8EAF2", "edgecolor": style.INSULATION, "hatch": "///"},
    "fluid": {"facecolor": "#E6F1F8", "edgecolor": "none"},
    "slice": {"facecolor": "none", "edgecolor": INK, "linestyle": (0, (4, 3)), "zorder": 2.5},
}
# Where a label stands relative to its point: the offset's direction, and the text's alignment.
_SIDES = {
    "centre": (0, 0, "center", "center"),
    "above": (0, 1, "center", "bottom"),
    "below": (0, -1, "center", "top"),
    "left": (-1, 0, "right", "center"),
    "right": (1, 0, "left", "center"),
}


class Sketch:
    """A blank sheet or axes. Labels take matplotlib's $maths$; `side` is a key of `_SIDES`."""

    def __init__(self, width: float = 820, height: float = 320, *, ax: Axes | None = None) -> None:
        self.ax = ax or style.new_figure(width, height).add_axes((0, 0, 1, 1))
        self.figure = cast(Figure, self.ax.figure)
        self.ax.set(xlim=(0, width), ylim=(0, height))
        self.ax.set_axis_off()

    def show(self, alt: str) -> Picture:
        return picture(self.figure, alt=alt)

    def text(
        self, at: Point, words: str, side: str = "centre", colour: str = INK, gap: float = 0
    ) -> None:
        dx, dy, across, up = _SIDES[side]
        size = style.FONT_SIZE + (1 if words.startswith("$") else 0)
        x, y = at[0] + gap * dx, at[1] + gap * dy
        self.ax.text(x, y, words, color=colour, ha=across, va=up, fontsize=size, zorder=6)

    def slab(self, corner: Point, opposite: Point, material: str) -> None:
        """A rectangle of glass, absorber, metal, insulation or fluid, or a dashed "slice"."""
        size = opposite[0] - corner[0], opposite[1] - corner[1]
        self.ax.add_patch(Rectangle(corner, *size, linewidth=1, **MATERIALS[material]))

    def line(self, *points: Point, colour: str = INK, width: float = 1.6) -> None:
        self.ax.plot(*zip(*points, strict=True), color=colour, linewidth=width, zorder=3)

    def arrow(
        self,
        start: Point,
        end: Point,
        colour: str,
        label: str = "",
        side: str = "right",
        *,
        width: float = 2,
        wavy: bool = False,
    ) -> None:
        """A flow of heat or fluid. Radiation is drawn wavy."""
        self.text(_middle(start, end), label, side, gap=8)
        if wavy:
            length = _distance(start, end)
            along = np.linspace(0, length - 13, 120)
            waves = max(round((length - 13) / 13), 1)
            across = 3 * np.sin(2 * np.pi * waves * along / along[-1])
            points = _along(start, end, along, across)
            self.line(*points, colour=colour, width=0.8 * width)
            start = points[-1]
        self._head(start, end, "-|>", colour, width, size=10 + 2.5 * width)

    def dimension(self, start: Point, end: Point, label: str, side: str = "below") -> None:
        self._head(start, end, "<|-|>", MUTED, 1, size=8)
        self.text(_middle(start, end), label, side, gap=5)

    def sun(self, at: Point, size: float = 1) -> None:
        self.ax.add_patch(Circle(at, 12 * size, color=SUN, zorder=3))
        for angle in np.linspace(0, 2 * np.pi, 10, endpoint=False):
            dx, dy = size * np.cos(angle), size * np.sin(angle)
            ray = [(at[0] + r * dx, at[1] + r * dy) for r in (17, 23)]
            self.line(*ray, colour=SUN)

    def node(self, at: Point, label: str, side: str = "above", colour: str = INK) -> None:
        """A temperature in a thermal network."""
        self.ax.add_patch(Circle(at, 6.5, facecolor=colour, edgecolor=PAPER, zorder=5))
        self.text(at, label, side, gap=11)

    def resistor(
        self, start: Point, end: Point, label: str, side: str = "above", colour: str = INK
    ) -> None:
        """A thermal resistance between two nodes. Label it with the resistance: 1/h, not h."""
        length = _distance(start, end)
        body = min(48, 0.6 * length)
        teeth = (length - body) / 2 + body * np.array([0, 1, 3, 5, 7, 9, 11, 12]) / 12
        points = _along(start, end, teeth, 7 * np.array([0, 1, -1, 1, -1, 1, -1, 0]))
        self.line(start, *points, end, colour=colour)
        self.text(_middle(start, end), label, side, gap=14)

    def _head(
        self, start: Point, end: Point, heads: str, colour: str, width: float, size: float
    ) -> None:
        self.ax.add_patch(
            FancyArrowPatch(
                start,
                end,
                arrowstyle=heads,
                mutation_scale=size,
                color=colour,
                linewidth=width,
                shrinkA=0,
                shrinkB=0,
                joinstyle="miter",
                zorder=4,
            )
        )


def _middle(start: Point, end: Point) -> Point:
    return (start[0] + end[0]) / 2, (start[1] + end[1]) / 2


def _distance(start: Point, end: Point) -> float:
    return float(np.hypot(end[0] - start[0], end[1] - start[1]))


def _along(start: Point, end: Point, along: np.ndarray, across: np.ndarray) -> list[Point]:
    """Points measured along the line from `start` to `end`, and across it."""
    dx, dy = (np.array(end) - start) / _distance(start, end)
    x, y = start[0] + along * dx - across * dy, start[1] + along * dy + across * dx
    return list(zip(x, y, strict=True))


def layers(
    s: Sketch,
    left: float,
    right: float,
    *,
    cover: float | None,
    absorber: float,
    bottom: float,
    ground: float,
) -> None:
    s.slab((left, bottom), (right, absorber), "fluid")
    s.slab((left, ground), (right, bottom), "insulation")
    s.slab((left, bottom), (right, bottom + 6), "metal")
    s.slab((left, absorber), (right, absorber + 8), "absorber")
    if cover is not None:
        s.slab((left, cover), (right, cover + 8), "glass")
