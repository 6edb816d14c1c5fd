"""Where an explorer's picture and numbers appear, in standard widgets."""

import base64
import html
import io
from typing import NamedTuple

import ipywidgets as widgets
from numpy.typing import NDArray
from PIL import Image


class Scene(NamedTuple):
    """What the screen shows. A stale picture is the last good one, under a message."""

    picture: str
    readout: str
    stale: bool = False


class Screen:
    def __init__(self, width: int, height: int, alt: str) -> None:
        self.image = widgets.Image(
            format="url", width=width, height=height, layout={"margin": "2px 0", "height": "auto"}
        )
        self.readout = widgets.HTML(layout={"margin": "0"})
        # The image widget has no alt attribute, so the words stand beside it for screen readers.
        words = f'<div class="solar-unseen" role="img" aria-label="{html.escape(alt)}"></div>'
        unseen = widgets.HTML(words, layout={"margin": "0", "height": "0"})
        self.widget = widgets.VBox([unseen, self.image, self.readout]).add_class("solar-plain")

    def show(self, scene: Scene) -> None:
        (self.image.add_class if scene.stale else self.image.remove_class)("solar-stale")
        self.image.value = scene.picture.encode("ascii")
        self.readout.value = scene.readout

    def sharpen(self, picture: str) -> None:
        """Put a finer picture of the same scene in its place."""
        self.image.value = picture.encode("ascii")


def encode(pixels: NDArray, *, exactly: bool = False) -> str:
    """The pixels as a data URL: a JPEG, which is quickly made, or `exactly`, as a PNG."""
    stream = io.BytesIO()
    size = pixels.shape[1], pixels.shape[0]
    image = Image.frombuffer("RGBX", size, pixels, "raw", "RGBX", 0, 1)
    if exactly:
        image.convert("RGB").save(stream, "png", compress_level=1)
    else:
        image.save(stream, "jpeg", quality=92, subsampling=0)
    encoded = base64.b64encode(stream.getvalue()).decode("ascii")
    return f"data:image/{'png' if exactly else 'jpeg'};base64,{encoded}"
