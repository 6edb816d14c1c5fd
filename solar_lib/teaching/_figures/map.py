"""A panel that colours a quantity over two others."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, Self

import numpy as np
from contourpy import contour_generator
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import BoundaryNorm, ListedColormap
from matplotlib.ticker import MaxNLocator
from numpy.typing import ArrayLike, NDArray

from solar_lib.teaching._figures import style
from solar_lib.teaching._figures.labels import for_figure
from solar_lib.teaching._figures.limits import Span, steady_limits
from solar_lib.teaching._figures.marks import add_line
from solar_lib.teaching._figures.panels import (
    FAINT,
    Frame,
    Pair,
    add_legend_entries,
    label_axes,
    name_bands,
    pairs,
    point_style,
    scale_axes,
    shade_bands,
)


@dataclass(frozen=True, eq=False)
class Map:
    """Filled contours of ``z[row of y, column of x]``, with a colour bar. NaN is left white.

    `levels` are the edges of the colour steps; `outlines` names values of z to trace in ink.
    `diverging` puts white at zero, for a signed error. `bands` shades ranges of x.
    """

    x_label: str
    y_label: str
    z_label: str
    x: ArrayLike
    y: ArrayLike
    z: ArrayLike
    _: KW_ONLY
    levels: Sequence[float] | None = None
    diverging: bool = False
    outlines: Mapping[str, float] = field(default_factory=dict)
    points: Mapping[str, Pair] = field(default_factory=dict)
    bands: Mapping[str, Span] = field(default_factory=dict)
    title: str = ""
    log_x: bool = False
    log_y: bool = False

    def __post_init__(self) -> None:
        x, y, z = (np.array(part, dtype=float) for part in (self.x, self.y, self.z))
        x = x[0] if x.ndim == 2 else x
        y = y[:, 0] if y.ndim == 2 else y
        if z.shape != (y.size, x.size) or min(z.shape) < 2:
            raise ValueError(
                f"z must have a row for each y and a column for each x, two or more of each: "
                f"shape {(y.size, x.size)}, not {z.shape}"
            )
        if self.levels is not None and (len(self.levels) < 2 or min(np.diff(self.levels)) <= 0):
            raise ValueError(f"levels must be two or more rising numbers, not {self.levels}")
        for name, value in (("x", x), ("y", y), ("z", z), ("points", pairs(self.points))):
            object.__setattr__(self, name, value)

    def frame(self, held: Frame | None, earlier: Self | None) -> Frame:
        held_z = held.zlim if held and held.fixtures[0] == self.z_label else None
        z = np.asarray(self.z)
        data = [z, -z] if self.diverging else [z]
        zlim = steady_limits(data, held_z, tight=True) if self.levels is None else None
        words = (self.z_label, self.x_label, self.y_label, self.title, tuple(self.bands))
        scales = (self.log_x, self.log_y, self.diverging, tuple(self._edges(zlim)))
        return Frame(_ends(self.x), _ends(self.y), (*words, *scales, self._legend()), zlim)

    def draw_frame(self, ax: Axes, frame: Frame) -> None:
        label_axes(ax, self.x_label, self.y_label, self.title)
        scale_axes(ax, frame, self.log_x, self.log_y)
        add_legend_entries(ax, self._legend())
        name_bands(ax, self.bands, self._band_colours())
        edges = self._edges(frame.zlim)
        under, *steps, over = self._colours(edges)
        bar = ax.figure.colorbar(
            ScalarMappable(
                BoundaryNorm(edges, len(steps)),
                ListedColormap(steps).with_extremes(under=under, over=over),
            ),
            cax=ax.inset_axes((1.04, 0, 0.05, 1)),
            extend="neither" if self.levels is None else "both",
            format="{x:g}",
        )
        bar.set_label(for_figure(self.z_label, wrap=30), size=style.FONT_SIZE, color=style.INK)
        bar.ax.tick_params(color=style.MUTED, colors=style.INK, labelsize=style.SMALL_FONT_SIZE)

    def draw_data(self, ax: Axes, frame: Frame, earlier: Self | None) -> None:
        edges = self._edges(frame.zlim)
        z = np.ma.masked_invalid(self.z)
        if z.count():
            ax.contourf(self.x, self.y, z, edges, colors=self._colours(edges), extend="both")
        shade_bands(ax, frame, self.bands, self._band_colours())
        if earlier and (earlier.x_label, earlier.y_label) == (self.x_label, self.y_label):
            earlier._draw_marks(ax, alpha=1.5 * FAINT)
        self._draw_marks(ax, alpha=1.0)

    def _band_colours(self) -> dict[str, str]:
        """Any hue would be read off the colour bar."""
        return dict.fromkeys(self.bands, "ink")

    def _draw_marks(self, ax: Axes, alpha: float) -> None:
        series = [*map(self._trace, self.outlines.values()), *self.points.values()]
        for (_, look), xy in zip(self._legend(), series, strict=True):
            add_line(ax, *xy, alpha=alpha, **look)

    def _trace(self, level: float) -> Pair:
        z = np.ma.masked_invalid(self.z)
        lines = contour_generator(self.x, self.y, z, line_type="ChunkCombinedNan").lines(level)
        path: Any = lines[0][0]
        return ([], []) if path is None else (path[:, 0], path[:, 1])

    def _legend(self) -> list[tuple[str, dict[str, Any]]]:
        dashes = style.DASHES
        outlines = [
            (name, {"color": style.INK, "linewidth": 1.8, "linestyle": dashes[i % len(dashes)]})
            for i, name in enumerate(self.outlines)
        ]
        marks = enumerate(self.points.items())
        return outlines + [(name, point_style(i, np.size(xy[0]))) for i, (name, xy) in marks]

    def _edges(self, zlim: Span | None) -> NDArray:
        if zlim is None:
            return np.asarray(self.levels, dtype=float)
        locator = MaxNLocator(10, steps=[1, 2, 2.5, 5, 10], symmetric=self.diverging)
        return np.asarray(locator.tick_values(*zlim))

    def _colours(self, edges: NDArray) -> list[Any]:
        """A colour for each step and for beyond each end, all pale enough to show ink."""
        if not self.diverging:
            return list(colormaps["YlOrRd"](np.linspace(0.0, 0.85, edges.size + 1)))
        rank = np.arange(edges.size + 1) - np.sum(edges < 0) - 0.5 * np.sum(edges == 0)
        return list(colormaps["RdBu_r"](0.5 + 0.4 * rank / np.abs(rank).max()))


def _ends(values: ArrayLike) -> Span:
    return float(np.min(values)), float(np.max(values))
