"""What every kind of panel provides, and the commonest kind: curves."""

from collections.abc import Iterable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, Protocol, Self, runtime_checkable

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.path import Path
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullFormatter
from numpy.typing import ArrayLike, NDArray

from solar_lib.teaching._figures import style
from solar_lib.teaching._figures.labels import for_figure
from solar_lib.teaching._figures.limits import Span, Wanted, steady_limits
from solar_lib.teaching._figures.marks import add_line, add_shape

Pair = tuple[ArrayLike, ArrayLike]
FAINT = 0.3


@runtime_checkable
class Drawable(Protocol):
    """A panel. Its frame is drawn when it changes; its data are drawn at every move.

    `earlier` is the panel of the same kind that stood here before the present drag, if any.
    A panel may also have a `width` in pixels, and `shaded = True` to keep every colour in a
    static picture.
    """

    def frame(self, held: Any, earlier: Self | None) -> Any:
        """A value, compared by ``==``, for all that `draw_frame` draws. `held` is the last one."""

    def draw_frame(self, ax: Axes, frame: Any) -> None:
        """Set limits and labels on empty axes. Artists with a label make the legend."""

    def draw_data(self, ax: Axes, frame: Any, earlier: Self | None) -> None:
        """Add the artists that move."""


@dataclass(frozen=True)
class Frame:
    """The limits of a panel, and everything else that stands still in it."""

    xlim: Span
    ylim: Span
    fixtures: tuple[Any, ...]
    zlim: Span | None = None


def label_axes(ax: Axes, x_label: str, y_label: str, title: str) -> None:
    ax.set_xlabel(for_figure(x_label), size=style.FONT_SIZE, color=style.INK)
    ax.set_ylabel(for_figure(y_label, wrap=30), size=style.FONT_SIZE, color=style.INK)
    ax.set_title(title)


def scale_axes(ax: Axes, frame: Frame, log_x: bool, log_y: bool) -> None:
    for axis, set_scale, log, ends in (
        (ax.xaxis, ax.set_xscale, log_x, frame.xlim),
        (ax.yaxis, ax.set_yscale, log_y, frame.ylim),
    ):
        if log:
            set_scale("log")
            decades = abs(np.log10(ends[1] / ends[0]))
            steps = (1, 2, 3, 5, 7) if decades < 0.8 else (1, 2, 5) if decades < 2.1 else (1,)
            axis.set_major_locator(LogLocator(subs=steps, numticks=7))
            axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
            axis.set_minor_formatter(NullFormatter())
        else:
            axis.set_major_locator(MaxNLocator(6, steps=[1, 2, 5, 10]))
            axis.get_major_formatter().set_useOffset(False)  # type: ignore[attr-defined]
    ax.set(xlim=frame.xlim, ylim=frame.ylim)


def pairs(named: Mapping[str, Pair]) -> dict[str, tuple[NDArray, NDArray]]:
    """Each named (x, y) as two arrays of one length; a lone number is repeated."""
    checked = {}
    for name, pair in named.items():
        try:
            x, y = np.broadcast_arrays(*(np.array(part, dtype=float, ndmin=1) for part in pair))
        except (TypeError, ValueError) as error:
            raise ValueError(f"{name!r} must be (x, y), numbers of equal length: {error}") from None
        if x.ndim != 1:
            raise ValueError(f"{name!r} must be one row of numbers, not of shape {x.shape}")
        checked[name] = (x, y)
    return checked


def colour_of(name: str, index: int, chosen: Mapping[str, str]) -> str:
    colour = chosen.get(name, style.PALETTE[index % len(style.PALETTE)])
    return style.NAMED.get(colour, colour)


def point_style(index: int, count: int, colour: str | None = None) -> dict[str, Any]:
    """A large mark for a point or a few, small ones for a cloud of measurements."""
    few = count <= 12
    return {
        "linestyle": "none",
        "marker": style.MARKERS[index % len(style.MARKERS)],
        "markersize": 9 if few else 4.5,
        "color": colour or style.INK,
        "markeredgecolor": style.PAPER,
        "markeredgewidth": 1 if few else 0.3,
        "zorder": 4,
    }


def level_style(index: int) -> dict[str, Any]:
    dashes = style.DASHES[1 + index % (len(style.DASHES) - 1)]
    return {"color": style.MUTED, "linewidth": 1.3, "linestyle": dashes, "zorder": 1.8}


def add_legend_entries(ax: Axes, styles: Iterable[tuple[str, dict[str, Any]]]) -> None:
    for name, look in styles:
        ax.add_artist(Line2D([], [], label=name, **look))


def name_bands(ax: Axes, bands: Mapping[str, Span], colours: Mapping[str, str]) -> None:
    for index, name in enumerate(bands):
        ax.fill([], [], label=name, **_band_style(name, index, colours))


def shade_bands(
    ax: Axes, frame: Frame, bands: Mapping[str, Span], colours: Mapping[str, str]
) -> None:
    low, high = frame.ylim
    for index, (name, (start, end)) in enumerate(bands.items()):
        band = Path([(start, low), (end, low), (end, high), (start, high)])
        add_shape(ax, band, **_band_style(name, index, colours))


def _band_style(name: str, index: int, colours: Mapping[str, str]) -> dict[str, Any]:
    shades = (style.MUTED, style.SUN, style.GLASS, style.INSULATION)
    colour = colour_of(name, 0, {name: shades[index % len(shades)], **colours})
    return {"facecolor": colour, "alpha": 0.16, "linewidth": 0, "zorder": 1.2}


@dataclass(frozen=True, eq=False)
class Panel:
    """Curves on one pair of axes, with marked points, level lines and shaded bands of x.

    A name that starts with an underscore stays out of the legend, and NaN leaves a gap.

    Attributes:
        curves, points: Each name's (x, y). Points may be one, or arrays of measurements.
        levels: Each name's y, for a horizontal line.
        bands: Each name's (x0, x1), which may move with a slider.
        colours: Each name's matplotlib colour, or one of "sun", "air", "absorber", "glass",
            "insulation", "loss", "gain", "ink" and "muted".
        xlim, ylim: Fixed limits. `(0, None)` fixes one end.
    """

    x_label: str
    y_label: str
    curves: Mapping[str, Pair] = field(default_factory=dict)
    _: KW_ONLY
    points: Mapping[str, Pair] = field(default_factory=dict)
    levels: Mapping[str, float] = field(default_factory=dict)
    bands: Mapping[str, Span] = field(default_factory=dict)
    colours: Mapping[str, str] = field(default_factory=dict)
    title: str = ""
    xlim: Wanted = None
    ylim: Wanted = None
    log_x: bool = False
    log_y: bool = False

    def __post_init__(self) -> None:
        object.__setattr__(self, "curves", pairs(self.curves))
        object.__setattr__(self, "points", pairs(self.points))

    def frame(self, held: Frame | None, earlier: Self | None) -> Frame:
        words = (self.x_label, self.y_label, self.log_x, self.log_y)
        held_x, held_y = (
            (held.xlim, held.ylim) if held and held.fixtures[0] == words else (None, None)
        )
        shown = [self, earlier] if earlier and self._comparable(earlier) else [self]
        data = [xy for panel in shown for xy in (*panel.curves.values(), *panel.points.values())]
        xs, ys = [x for x, _ in data], [y for _, y in data]
        ys.append(list(self.levels.values()))
        tight = bool(self.curves)
        return Frame(
            steady_limits(xs, held_x, self.xlim, log=self.log_x, tight=tight),
            steady_limits(ys, held_y, self.ylim, log=self.log_y),
            (words, self.title, self._styles(), tuple(self.bands)),
        )

    def draw_frame(self, ax: Axes, frame: Frame) -> None:
        label_axes(ax, self.x_label, self.y_label, self.title)
        scale_axes(ax, frame, self.log_x, self.log_y)
        ax.grid(color=style.GRID, linewidth=0.8)
        add_legend_entries(ax, self._styles())
        name_bands(ax, self.bands, self.colours)

    def draw_data(self, ax: Axes, frame: Frame, earlier: Self | None) -> None:
        shade_bands(ax, frame, self.bands, self.colours)
        now = self._series(frame)
        if earlier and self._comparable(earlier):
            before = zip(earlier._styles(), earlier._series(frame), strict=True)
            for index, ((_, look), xy) in enumerate(before):
                if index >= len(now) or not np.array_equal(xy, now[index]):
                    add_line(ax, *xy, **(look | {"alpha": FAINT, "zorder": 1.5}))
        for (_, look), xy in zip(self._styles(), now, strict=True):
            add_line(ax, *xy, **look)

    def _comparable(self, other: "Panel") -> bool:
        return (self.x_label, self.y_label) == (other.x_label, other.y_label)

    def _series(self, frame: Frame) -> list[Any]:
        levels = [(frame.xlim, (y, y)) for y in self.levels.values()]
        return [*self.curves.values(), *self.points.values(), *levels]

    def _styles(self) -> list[tuple[str, dict[str, Any]]]:
        styles: list[tuple[str, dict[str, Any]]] = []
        for index, name in enumerate(self.curves):
            dashes = style.DASHES[index % len(style.DASHES)]
            colour = colour_of(name, index, self.colours)
            look = {"color": colour, "linestyle": dashes, "linewidth": style.LINE_WIDTH}
            styles.append((name, look))
        for index, (name, (x, _)) in enumerate(self.points.items()):
            count = np.size(x)
            coloured = count > 1 or name in self.colours
            shade = colour_of(name, len(self.curves) + index, self.colours) if coloured else None
            styles.append((name, point_style(index, count, shade)))
        for index, name in enumerate(self.levels):
            chosen = {"color": colour_of(name, 0, self.colours)} if name in self.colours else {}
            styles.append((name, level_style(index) | chosen))
        return styles
