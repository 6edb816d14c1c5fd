"""Short texts written on a panel from cached letter shapes, far sooner than ``ax.text``."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backend_bases import GraphicsContextBase, RendererBase
from matplotlib.colors import to_rgba
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.textpath import TextPath, text_to_path
from matplotlib.transforms import Affine2D

from solar_lib.teaching._figures import style
from solar_lib.teaching._figures.marks import Mark, pixels


def write_numbers(
    ax: Axes, places: Sequence[tuple[float, float]], texts: Sequence[str], *, beside: bool = False
) -> None:
    """Centre each line of plain text above its place, or set it `beside` it, to the right.

    Places are in data coordinates.
    """

    def paint(renderer: RendererBase, pen: GraphicsContextBase) -> None:
        pen.set_linewidth(0)
        pen.set_snap(False)
        size = pixels(renderer, 1)
        for (x, y), text in zip(ax.transData.transform(places), texts, strict=True):
            outline, length = lettering(text, style.SMALL_FONT_SIZE)
            left = x - (0 if beside else size * length / 2)
            rise = -3.6 if beside else 2.16  # points; whole pixels, so that the baseline is sharp
            placed = Affine2D.from_values(size, 0, 0, size, left, round(y) + size * rise)
            renderer.draw_path(pen, outline, placed, to_rgba(style.INK))

    if texts:
        ax.add_artist(Mark(ax, paint, zorder=3, margin=None if beside else 0))


@lru_cache(maxsize=2000)
def lettering(text: str, size: float, bold: bool = False) -> tuple[Path, float]:
    """The outline of a line of text that starts at the origin, and its length, in points."""
    glyphs = [_glyph(letter, size, bold) for letter in re.sub(r"-(?=\d)", "−", text)]
    starts = np.cumsum([0.0, *(advance for _, advance in glyphs)])
    inked = [(shape, x) for (shape, _), x in zip(glyphs, starts, strict=False) if shape is not None]
    if not inked:
        return Path(np.empty((0, 2))), starts[-1]
    points = np.concatenate([np.add(shape.vertices, (x, 0)) for shape, x in inked])
    return Path(points, np.concatenate([np.asarray(shape.codes) for shape, _ in inked])), starts[-1]


@cache
def _glyph(letter: str, size: float, bold: bool) -> tuple[Path | None, float]:
    """A letter's outline, and how far it moves the pen, in points."""
    font = FontProperties(size=size, weight="bold" if bold else "normal")
    padded, bare = (
        text_to_path.get_text_width_height_descent(text, font, False)[0]
        for text in (f"|{letter}|", "||")
    )
    return None if letter.isspace() else TextPath((0, 0), letter, prop=font), padded - bare
