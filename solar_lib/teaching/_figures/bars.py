"""A panel of grouped or stacked bars."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, Self

import numpy as np
from matplotlib.axes import Axes
from matplotlib.path import Path
from numpy.typing import ArrayLike, NDArray

from solar_lib.teaching._figures import style
from solar_lib.teaching._figures.labels import for_figure
from solar_lib.teaching._figures.limits import Wanted, steady_limits
from solar_lib.teaching._figures.marks import add_line, add_shape
from solar_lib.teaching._figures.numerals import write_numbers
from solar_lib.teaching._figures.panels import (
    Frame,
    add_legend_entries,
    colour_of,
    label_axes,
    level_style,
    scale_axes,
)


@dataclass(frozen=True, eq=False)
class Bars:
    """One bar for each category in each series, side by side or stacked.

    `values` is a format such as ``"{:.0f}"`` that writes each bar's (or stack's) value on it.
    A stack's negative parts go downwards. `levels`, `colours` and `ylim` are as for `Panel`.
    """

    y_label: str
    categories: Sequence[str]
    series: Mapping[str, ArrayLike]
    _: KW_ONLY
    stacked: bool = False
    values: str = ""
    levels: Mapping[str, float] = field(default_factory=dict)
    colours: Mapping[str, str] = field(default_factory=dict)
    x_label: str = ""
    title: str = ""
    ylim: Wanted = None

    def __post_init__(self) -> None:
        categories = tuple(str(category) for category in self.categories)
        series = {name: np.array(row, dtype=float, ndmin=1) for name, row in self.series.items()}
        if not categories or not series:
            raise ValueError("Bars needs at least one category and one series")
        for name, row in series.items():
            if row.shape != (len(categories),):
                raise ValueError(f"{name!r} has {row.size} values for {len(categories)} categories")
        object.__setattr__(self, "categories", categories)
        object.__setattr__(self, "series", series)

    def frame(self, held: Frame | None, earlier: Self | None) -> Frame:
        held_y = held.ylim if held and held.fixtures[0] == self.y_label else None
        shown = [self, earlier] if earlier and self._comparable(earlier) else [self]
        room = 1.06 if self.values else 1.0
        tops = [top * room for panel in shown for _, _, _, top in panel._bars()]
        heights = [[0.0, *self.levels.values()], *tops]
        ylim = steady_limits(heights, held_y, self.ylim)
        words = (self.y_label, self.x_label, self.title, self.categories)
        names = (tuple(self.series), tuple(self.levels), dict(self.colours))
        return Frame((-0.6, len(self.categories) - 0.4), ylim, (*words, *names))

    def draw_frame(self, ax: Axes, frame: Frame) -> None:
        label_axes(ax, self.x_label, self.y_label, self.title)
        scale_axes(ax, frame, False, False)
        letters = max(4, int(ax.bbox.width / ax.figure.dpi * 12 / len(self.categories)))
        names = [for_figure(category, wrap=letters) for category in self.categories]
        ax.set_xticks(range(len(names)), names)
        ax.tick_params(axis="x", length=0)
        ax.grid(axis="y", color=style.GRID, linewidth=0.8)
        if len(self.series) > 1:
            for index, name in enumerate(self.series):
                ax.fill([], [], label=name, **self._style(name, index))
        add_legend_entries(ax, ((name, level_style(i)) for i, name in enumerate(self.levels)))

    def draw_data(self, ax: Axes, frame: Frame, earlier: Self | None) -> None:
        bars = list(self._bars())
        for index, (name, edges) in enumerate(zip(self.series, bars, strict=True)):
            add_shape(ax, _boxes(*edges), **self._style(name, index))
        if earlier and self._comparable(earlier):
            before = np.concatenate(list(earlier._bars()), axis=1)
            dots = (0, (1, 1.65))
            add_shape(
                ax, _boxes(*before), edgecolor=style.INK, linewidth=1, linestyle=dots, alpha=0.55
            )
        for index, level in enumerate(self.levels.values()):
            add_line(ax, frame.xlim, (level, level), **level_style(index))
        if self.values:
            self._write_values(ax, frame, bars)

    def _write_values(self, ax: Axes, frame: Frame, bars: Sequence[tuple[NDArray, ...]]) -> None:
        left, right, _, top = np.concatenate(bars[:1] if self.stacked else bars, axis=1)
        value = top
        if self.stacked:
            value = np.nansum(np.array(list(self.series.values())), axis=0)
            top = np.fmax.reduce([bar[3] for bar in bars])
        gap = 0.01 * (frame.ylim[1] - frame.ylim[0])
        heights = np.clip(np.maximum(top, 0.0), frame.ylim[0], frame.ylim[1] - 8 * gap) + gap
        known = np.isfinite(heights)
        places = list(zip(((left + right) / 2)[known], heights[known], strict=True))
        write_numbers(ax, places, [self.values.format(number) for number in value[known]])

    def _comparable(self, other: "Bars") -> bool:
        return (self.y_label, self.categories) == (other.y_label, other.categories)

    def _bars(self) -> Iterator[tuple[NDArray, NDArray, NDArray, NDArray]]:
        """The left, right, bottom and top of each series' bars. Negative parts stack downwards."""
        centres = np.arange(len(self.categories), dtype=float)
        width = 0.7 if self.stacked else 0.76 / len(self.series)
        above, below = np.zeros((2, centres.size))
        for index, row in enumerate(np.asarray(row) for row in self.series.values()):
            left = centres - 0.35 if self.stacked else centres - 0.38 + index * width
            bottom = np.where(row < 0, below, above)
            yield left, left + width, bottom, bottom + row
            if self.stacked:
                above, below = above + np.fmax(row, 0), below + np.fmin(row, 0)

    def _style(self, name: str, index: int) -> dict[str, Any]:
        return {
            "facecolor": colour_of(name, index, self.colours),
            "edgecolor": style.PAPER,
            "hatch": style.HATCHES[index % len(style.HATCHES)],
            "linewidth": 0.8,
        }


def _boxes(left: NDArray, right: NDArray, bottom: NDArray, top: NDArray) -> Path:
    """The bars as a single path, because a hatch is drawn afresh for each path."""
    corners = np.array([(left, bottom), (left, top), (right, top), (right, bottom)])
    known = corners.transpose(2, 0, 1)[np.isfinite(top)]
    return Path.make_compound_path_from_polys(known)
