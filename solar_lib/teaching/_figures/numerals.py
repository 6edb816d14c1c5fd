"""Short numbers written on a panel from cached letter shapes, far sooner than ``ax.text``."""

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
            placed = Affine2D.from_values(size, 0, 0, size, x, round(y))
            renderer.draw_path(pen, _outline(text, beside), placed, to_rgba(style.INK))

    if texts:
        ax.add_artist(Mark(ax, paint, zorder=3, margin=None if beside else 0))


@lru_cache(maxsize=1000)
def _outline(text: str, beside: bool) -> Path:
    glyphs = [_glyph(letter) for letter in text.replace("-", "−")]
    starts = np.cumsum([0.0, *(advance for _, advance in glyphs)])
    shifts = starts[:-1] - (0 if beside else starts[-1] / 2)
    rise = -3.6 if beside else 2.16  # points; whole pixels, so that the baseline is sharp
    return Path.make_compound_path(
        *(
            Path(np.add(shape.vertices, (shift, rise)), shape.codes)
            for (shape, _), shift in zip(glyphs, shifts, strict=True)
            if shape is not None
        )
    )


@cache
def _glyph(letter: str) -> tuple[Path | None, float]:
    """A letter's outline, and how far it moves the pen, in points."""
    font = FontProperties(size=style.SMALL_FONT_SIZE)
    padded, bare = (
        text_to_path.get_text_width_height_descent(text, font, False)[0]
        for text in (f"|{letter}|", "||")
    )
    return None if letter.isspace() else TextPath((0, 0), letter, prop=font), padded - bare
