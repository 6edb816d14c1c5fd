"""A panel that shows a heater cut along the flow, coloured by temperature."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.backend_bases import GraphicsContextBase, RendererBase

from solar_lib.teaching._figures import style
from solar_lib.teaching._figures.marks import Mark, add_line
from solar_lib.teaching._figures.numerals import write_numbers

_COLDEST, _HOTTEST = 20, 100  # °C; fixed, so that a colour means the same on both sides
_COLOURS = colormaps["plasma"]
_LEFT, _RIGHT, _TOP, _FLOOR = 0.2, 0.78, 1.0, 0.27


@dataclass(frozen=True)
class Layer:
    """A plate or a stream, with its temperature in K from inlet to outlet. A gap has none."""

    name: str
    T: Any = None


@dataclass(frozen=True)
class CrossSection:
    layers: tuple[Layer, ...]

    def frame(self, held: Any, earlier: Any) -> tuple[str, ...]:
        return tuple(layer.name for layer in self.layers)

    def draw_frame(self, ax: Axes, frame: Any) -> None:
        ax.set(xlim=(0, 1), ylim=(0, 1))
        ax.set_axis_off()
        for layer, low, high in self._placed():
            _write(ax, _LEFT - 0.015, (low + high) / 2, layer.name, "right")
        scale = np.linspace(_COLDEST, _HOTTEST, 50)
        _add_strip(ax, scale, 0.12, 0.18)
        for T in range(_COLDEST, _HOTTEST + 1, 20):
            x = np.interp(T, (_COLDEST, _HOTTEST), (_LEFT, _RIGHT))
            _write(ax, x, 0.05, f"{T}+" if T == _HOTTEST else str(T), "center")
        _write(ax, _RIGHT + 0.07, 0.05, "°C", "left")

    def draw_data(self, ax: Axes, frame: Any, earlier: Any) -> None:
        places, texts = [], []
        for layer, low, high in self._placed():
            T = np.atleast_1d(layer.T) - 273.15
            _add_strip(ax, T, low, high)
            _mark(ax, layer.name, low, high)
            places.append((_RIGHT + 0.015, (low + high) / 2))
            texts.append(f"{T[0]:.0f} → {T[-1]:.0f} °C" if T.size > 1 else f"{T[0]:.0f} °C")
        write_numbers(ax, places, texts, beside=True)

    def _placed(self) -> Iterator[tuple[Layer, float, float]]:
        """Each layer that has a temperature, with the heights of its underside and its top."""
        shares = np.array([3.2 if "air" in layer.name else 1.0 for layer in self.layers])
        edges = _TOP - (_TOP - _FLOOR) * np.cumsum([0, *shares]) / max(shares.sum(), 8)
        for layer, high, low in zip(self.layers, edges, edges[1:], strict=False):
            if layer.T is not None:
                yield layer, low + 0.004, high - 0.004


def _add_strip(ax: Axes, T: np.ndarray, low: float, high: float) -> None:
    """A band coloured from left to right by the temperatures, in °C."""

    def paint(renderer: RendererBase, pen: GraphicsContextBase) -> None:
        corners = ax.transData.transform([(_LEFT, low), (_RIGHT, high)]).round().astype(int)
        width, height = corners[1] - corners[0]
        along = T[np.arange(width) * T.size // width]
        row = _COLOURS((along - _COLDEST) / (_HOTTEST - _COLDEST), bytes=True)
        renderer.draw_image(pen, corners[0, 0], corners[0, 1], np.tile(row, (height, 1, 1)))

    ax.add_artist(Mark(ax, paint, zorder=1))


def _mark(ax: Axes, name: str, low: float, high: float) -> None:
    """Chevrons in moving air, and holes in the jet plate."""
    if "air" in name or name == "jet plate":
        marker, count, size = (">", 5, 7) if "air" in name else ("^", 12, 6)
        x = np.linspace(_LEFT, _RIGHT, 2 * count + 1)[1::2]
        y = np.full(count, (low + high) / 2)
        add_line(ax, x, y, marker=marker, markersize=size, color=style.PAPER)


def _write(ax: Axes, x: float, y: float, words: str, align: str) -> None:
    ax.text(x, y, words, ha=align, va="center", size=style.SMALL_FONT_SIZE, color=style.INK)
