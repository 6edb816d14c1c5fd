"""The parts of a section that move. Places are in screen pixels from the lower left.

They go straight to the renderer, because a matplotlib artist for each would take ten times as long.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np
from matplotlib.backend_bases import GraphicsContextBase, RendererBase
from matplotlib.colors import LinearSegmentedColormap, to_rgba
from matplotlib.path import Path
from matplotlib.transforms import Affine2D
from numpy.typing import ArrayLike, NDArray

from solar_lib.teaching._device.flows import Flow
from solar_lib.teaching._figures import style
from solar_lib.teaching._figures.numerals import lettering

Point = tuple[float, float]
Box = tuple[float, float, float, float]  # left, bottom, right, top

WIDTH = 434
WIDEST_ARROW = 42
# Darker is always hotter, so that the colours survive a greyscale print.
_HEAT = LinearSegmentedColormap.from_list(
    "heat", ["#E4F3FD", "#FDEFB2", "#FDBE68", "#F0763F", "#C22A3E", "#65104E"]
)(np.linspace(0, 1, 256), bytes=True)
_ARROWS = {
    "sunlight": "#FFC933",
    "loss": "#8A94A0",
    "convection": style.GAIN,
    "conduction": style.GAIN,
    "radiation": "#8E5BB5",
    "carried": style.AIR,
}
REVERSED = {"useful": "given up", "lost": "gained", "top loss": "top gain"}
_LINE = 14  # from one line of a label to the next
_POINTS = style.DPI / 72


class Arrow(NamedTuple):
    flow: str
    tail: Point
    tip: Point
    width: float
    box: Box


class Sheet:
    """Collects what is to be drawn. `full` is the heat flow of the widest arrow."""

    def __init__(
        self,
        height: float,
        flows: Mapping[str, Flow],
        rounded: Mapping[str, int],
        unit: str,
        celsius: Point,
        full: float,
    ) -> None:
        self.height, self.flows, self.unit, self._celsius = height, flows, unit, celsius
        self.rounded = rounded
        self._per_watt = WIDEST_ARROW / max(full, *(abs(f.heat) for f in flows.values()), 1)
        self.arrows: list[Arrow] = []
        self.labels: list[tuple[str, Box]] = []
        self._strokes: list[Callable[[RendererBase, GraphicsContextBase, Affine2D], None]] = []

    def paint(self, renderer: RendererBase, pen: GraphicsContextBase, place: Affine2D) -> None:
        pen.set_snap(False)
        for stroke in self._strokes:
            stroke(renderer, pen, place)

    def colour(self, T: ArrayLike) -> NDArray:
        """RGBA bytes for temperatures in kelvin."""
        low, high = self._celsius
        share = (np.asarray(T) - 273.15 - low) / (high - low)
        return _HEAT[np.clip(255 * share, 0, 255).astype(int)]

    def shape(
        self, outline: Any, fill: Any = None, edge: Any = None, width: float = 0.7, alpha: float = 1
    ) -> None:
        """A Path, or the corners of a polygon. With no fill it is an open line."""
        if not isinstance(outline, Path):
            closed = fill is not None
            outline = Path([*outline, outline[0]] if closed else outline, closed=closed)
        face = None if fill is None else to_rgba(fill, alpha)

        def stroke(renderer: RendererBase, pen: GraphicsContextBase, place: Affine2D) -> None:
            pen.set_linewidth(width if edge else 0)
            pen.set_foreground(edge or style.INK)
            renderer.draw_path(pen, outline, place, face)

        self._strokes.append(stroke)

    def body(self, box: Box, T: ArrayLike, *, downwards: bool = False, edge: Any = None) -> None:
        """A rectangle coloured by temperatures, which run from left to right or `downwards`."""
        colours = self.colour(np.atleast_1d(T)).view(np.uint32)[:, 0]

        def stroke(renderer: RendererBase, pen: GraphicsContextBase, place: Affine2D) -> None:
            low, high = place.transform(np.reshape(box, (2, 2))).round().astype(int)
            width, height = np.maximum(high - low, 1)
            count = height if downwards else width
            row = colours[np.arange(count) * colours.size // count]
            image = np.empty((height, width), np.uint32)
            image[:] = row[::-1, None] if downwards else row
            renderer.draw_image(pen, low[0], low[1], image.view(np.uint8).reshape(height, width, 4))
            if edge:
                pen.set_linewidth(0.7)
                pen.set_foreground(edge)
                pen.set_snap(True)
                renderer.draw_path(pen, Path([*corners(box), box[:2]], closed=True), place)
                pen.set_snap(False)

        self._strokes.append(stroke)

    def text(
        self, at: Point, words: str, align: float = 0, *, on: Any = None, bold: bool = False
    ) -> None:
        """One line, centred in height. `align` is 0 to start at the place and 1 to end there.

        It is white if it stands `on` a temperature whose colour is dark.
        """
        outline, length = lettering(words, 9.5, bold)
        x, y = at[0] - align * length * _POINTS, at[1]
        self.labels.append((words, (x, y - 6, x + length * _POINTS, y + 6)))
        dark = on is not None and self.colour(on)[:3] @ (0.3, 0.59, 0.11) < 128
        ink = to_rgba(style.PAPER if dark else style.INK)

        def stroke(renderer: RendererBase, pen: GraphicsContextBase, place: Affine2D) -> None:
            (across, _, left), (_, up, bottom), _ = place.get_matrix()
            size, baseline = up * _POINTS, round(bottom + up * (y - 4.6))
            pen.set_linewidth(0)
            placed = Affine2D.from_values(across * _POINTS, 0, 0, size, left + across * x, baseline)
            renderer.draw_path(pen, outline, placed, ink)

        self._strokes.append(stroke)

    def tag(self, at: Point, words: str) -> None:
        """A line of text on a white ground, for a place that is hatched."""
        length = lettering(words, 9.5, False)[1] * _POINTS
        self.shape(corners((at[0] - 2, at[1] - 8, at[0] + length + 2, at[1] + 8)), style.PAPER)
        self.text(at, words)

    def width_of(self, flow: str) -> float:
        return self._per_watt * abs(self.flows[flow].heat)

    def arrow(self, flow: str, kind: str, start: Point, end: Point, share: float = 1) -> Box:
        """A level or upright arrow for a `share` of the flow. A negative one turns round."""
        tail, tip = np.array(
            (start, end) if self.flows[flow].heat >= 0 else (end, start), dtype=float
        )
        length, half = float(abs(tip - tail).sum()), share * self.width_of(flow) / 2
        along = (tip - tail) / length
        barb, neck = half + 4, length - min(7 + 0.45 * half, 0.6 * length)

        def placed(points: Any) -> NDArray:
            return tail + np.asarray(points) @ [along, (-along[1], along[0])]

        if self.rounded[flow]:
            side = [(0, half), (neck, half), (neck, barb)]
            outline = placed([*side, (length, 0), *((a, -b) for a, b in reversed(side))])
            self.shape(outline, _ARROWS[kind], style.PAPER, 1.6)
            self.shape(outline, _ARROWS[kind], _ARROWS[kind], 0.3)
            if kind == "radiation" and half > 3.5:
                run = np.arange(2, neck, 0.8)
                wave = np.column_stack([run, 1.8 * np.sin(run / 1.6)])
                self.shape(placed(wave), None, style.PAPER, 0.8)
        else:  # The path is there, but nothing takes it.
            for dot in np.arange(1, length - 2, 5):
                self.shape(placed([(dot, 0), (dot + 2, 0)]), None, style.MUTED)
        ends = placed([(0, -barb), (length, barb)])
        (left, bottom), (right, top) = ends.min(axis=0), ends.max(axis=0)
        box = left, bottom, right, top
        self.arrows.append(Arrow(flow, tuple(tail), tuple(tip), 2 * half, box))
        return box

    def caption(self, flow: str, name: str, at: Point, align: float = 0, on: Any = None) -> None:
        """The size of a flow, under its name if it is given one."""
        x, y = at
        if self.rounded[flow] < 0:
            name = REVERSED.get(name, name.replace("to the", "from the"))
        if name:
            self.text((x, y + _LINE / 2), name, align, on=on)
        size = f"{abs(self.rounded[flow])} {self.unit}"
        self.text((x, y - _LINE / 2 * bool(name)), size, align, on=on, bold=True)

    def upright(
        self, flow: str, kind: str, x: float, ys: Point, name: str, *, y: Any = None, on: Any = None
    ) -> None:
        """An arrow from one height to another, with its caption to the right."""
        right = self.arrow(flow, kind, (x, ys[0]), (x, ys[1]))[2]
        self.caption(flow, name, (right + 3, y or sum(ys) / 2), on=on)


def corners(box: Box) -> list[Point]:
    left, bottom, right, top = box
    return [(left, bottom), (right, bottom), (right, top), (left, top)]
