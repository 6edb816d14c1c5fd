"""Static pictures that carry a text alternative."""

import base64
import html
import io
import sys
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from numpy.typing import NDArray
from PIL import Image

from solar_lib.teaching._figures import style
from solar_lib.teaching._figures.canvas import HEIGHT, Canvas, check_panels, natural_width
from solar_lib.teaching._figures.panels import Drawable

# Image pixels to a screen pixel: sharp on a dense screen and on a zoomed projector.
SCALE = 2


def check_alt(alt: str) -> str:
    if not isinstance(alt, str) or not alt.strip():
        raise ValueError("alt must say what the picture shows, for readers who cannot see it")
    return " ".join(alt.split())


@dataclass(frozen=True, repr=False)
class Picture:
    """A PNG that a notebook shows `width` pixels wide."""

    png: bytes = field(repr=False)
    alt: str
    width: int

    def __repr__(self) -> str:
        return f"<Picture: {self.alt}>"

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        # Sphinx and nbconvert read alt from the PNG's metadata. JupyterLab does not, so it gets
        # the same picture as HTML; a saved notebook needs only the PNG.
        encoded = base64.b64encode(self.png).decode("ascii")
        tag = (
            f'<img alt="{html.escape(self.alt)}" width="{self.width}" '
            f'style="max-width:100%;height:auto" src="data:image/png;base64,{encoded}">'
        )
        data = {"image/png": encoded, "text/html": tag, "text/plain": repr(self)}
        return data, {"image/png": {"alt": self.alt, "width": self.width}}


def from_pixels(pixels: NDArray, alt: str, panels: Sequence[Drawable] = ()) -> Picture:
    """A picture from RGBA pixels drawn at `SCALE`, which show these panels."""
    image = Image.fromarray(pixels).convert("RGB")
    if not any(getattr(panel, "shaded", False) for panel in panels):
        image = in_a_palette(image)
    stream = io.BytesIO()
    image.save(stream, "png")
    return Picture(stream.getvalue(), alt, min(round(image.width / SCALE), style.MAX_WIDTH))


def in_a_palette(image: Image.Image) -> Image.Image:
    """It makes a file a third of the size, but would break smooth shading into stripes."""
    indexed = image.quantize(255, Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE)
    # The palette averages near-whites into the paper; give pure white an entry of its own.
    indices = np.array(indexed)
    red, green, blue = (np.asarray(band) for band in image.split())
    indices[red & green & blue == 255] = 255
    palette = (indexed.getpalette() or [])[: 3 * 255]
    indexed = Image.fromarray(indices)
    indexed.putpalette(palette + [255] * (3 * 256 - len(palette)))
    return indexed


def plot(*panels: Drawable, alt: str, height: int = HEIGHT) -> Picture:
    """One to three panels side by side. `alt` says what they show; `height` is in pixels."""
    check_panels(panels)
    alt = check_alt(alt)
    canvas = Canvas(len(panels), height, SCALE, natural_width(panels))
    return from_pixels(canvas.draw(panels), alt, panels)


def picture(figure: Figure, *, alt: str) -> Picture:
    """Any matplotlib figure, trimmed and on white. `alt` says what it shows."""
    alt = check_alt(alt)
    stream = io.BytesIO()
    figure.savefig(
        stream,
        format="png",
        dpi=style.DPI * SCALE,
        facecolor=style.PAPER,
        transparent=False,
        bbox_inches="tight",
        pad_inches=0.08,
        pil_kwargs={"compress_level": 0},
    )
    if pyplot := sys.modules.get("matplotlib.pyplot"):
        pyplot.close(figure)  # Or the notebook would show a pyplot figure a second time.
    return from_pixels(np.asarray(Image.open(stream).convert("RGBA")), alt)
