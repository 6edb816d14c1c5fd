"""Lines, points and shapes that move, given straight to the renderer.

They look like matplotlib's own, whose bookkeeping costs several times more than their drawing.
"""

from collections.abc import Callable
from functools import cache
from typing import Any, cast

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backend_bases import GraphicsContextBase, RendererBase
from matplotlib.colors import to_rgba
from matplotlib.markers import MarkerStyle
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, Bbox, IdentityTransform
from numpy.typing import ArrayLike

Dashes = str | tuple[float, tuple[float, ...]]
Paint = Callable[[RendererBase, GraphicsContextBase], None]

_PIXELS = IdentityTransform()
_marker = cache(MarkerStyle)


class Mark(Artist):
    """An artist that calls `paint`, clipped to its axes and `margin` points beyond them."""

    def __init__(self, ax: Axes, paint: Paint, zorder: float, margin: float | None = 0) -> None:
        super().__init__()
        self._box, self._paint, self._margin, self.zorder = ax.bbox, paint, margin, zorder
        self.set_in_layout(False)

    def set_clip_path(self, path: Any, transform: Any = None) -> None:
        """`draw` does the clipping."""

    def draw(self, renderer: RendererBase) -> None:
        pen = renderer.new_gc()
        if self._margin is not None:
            pad = pixels(renderer, self._margin)
            pen.set_clip_rectangle(Bbox(self._box.get_points() + [[-pad], [pad]]))
        self._paint(renderer, pen)
        pen.restore()


def pixels(renderer: RendererBase, points: float) -> float:
    return cast(float, renderer.points_to_pixels(points))


def add_line(ax: Axes, x: ArrayLike, y: ArrayLike, **style: Any) -> None:
    """Like ``ax.plot``, for a line or for markers alone."""
    add = _add_markers if "marker" in style else _add_curve
    add(ax, Path(np.column_stack([x, y])), **style)


def add_shape(
    ax: Axes,
    outline: Path,
    *,
    facecolor: Any = "none",
    edgecolor: Any = "none",
    linewidth: float = 0,
    linestyle: Dashes = "solid",
    hatch: str = "",
    alpha: float | None = None,
    zorder: float = 1,
) -> None:
    """Like a patch, in data coordinates, with its edges on whole pixels."""

    def paint(renderer: RendererBase, pen: GraphicsContextBase) -> None:
        _set_stroke(pen, to_rgba(edgecolor, alpha), linewidth, linestyle)
        pen.set_snap(True)
        if hatch:
            pen.set_hatch(hatch)
            pen.set_hatch_color(to_rgba(edgecolor))
        fill = None if facecolor == "none" else to_rgba(facecolor, alpha)
        renderer.draw_path(pen, _in_pixels(ax, outline), _PIXELS, fill)

    ax.add_artist(Mark(ax, paint, zorder))


def _add_curve(
    ax: Axes,
    path: Path,
    *,
    color: Any,
    linewidth: float,
    linestyle: Dashes,
    alpha: float | None = None,
    zorder: float = 2,
) -> None:
    def paint(renderer: RendererBase, pen: GraphicsContextBase) -> None:
        _set_stroke(pen, to_rgba(color, alpha), linewidth, linestyle)
        pen.set_capstyle("projecting" if linestyle == "solid" else "butt")
        renderer.draw_path(pen, _in_pixels(ax, path), _PIXELS)

    ax.add_artist(Mark(ax, paint, zorder))


def _add_markers(
    ax: Axes,
    path: Path,
    *,
    marker: str,
    markersize: float,
    color: Any,
    markeredgecolor: Any = "none",
    markeredgewidth: float = 0,
    linestyle: str = "none",
    alpha: float | None = None,
    zorder: float = 2,
) -> None:
    shape = _marker(marker)

    def paint(renderer: RendererBase, pen: GraphicsContextBase) -> None:
        _set_stroke(pen, to_rgba(markeredgecolor, alpha), markeredgewidth, "solid")
        size = pixels(renderer, markersize)
        threshold = shape.get_snap_threshold()
        pen.set_snap(None if threshold is None else bool(size >= threshold))
        pen.set_joinstyle(shape.get_joinstyle())
        sized = Affine2D(shape.get_transform().get_matrix()).scale(size)
        places, fill = _in_pixels(ax, path), to_rgba(color, alpha)
        renderer.draw_markers(pen, shape.get_path(), sized, places, _PIXELS, fill)

    # A point on the edge of the axes is shown whole.
    ax.add_artist(Mark(ax, paint, zorder, margin=0.72 * markersize))


def _set_stroke(pen: GraphicsContextBase, colour: Any, width: float, dashes: Dashes) -> None:
    pen.set_foreground(colour)
    pen.set_linewidth(width)
    if not isinstance(dashes, str):
        pen.set_dashes(dashes[0] * width, [length * width for length in dashes[1]])


def _in_pixels(ax: Axes, path: Path) -> Path:
    return Path(ax.transData.transform(path.vertices), path.codes)
