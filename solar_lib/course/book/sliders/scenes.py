"""One explorer, drawn at every stop of each control while the others stay as they open."""

import hashlib
import io
import json
from collections.abc import Iterable, Iterator
from importlib import resources
from pathlib import Path
from typing import Any

import jinja2
from numpy.typing import NDArray
from PIL import Image

from solar_lib import ConvergenceError
from solar_lib.course.book.sliders.stops import stops
from solar_lib.teaching import Choice, Explorer, View
from solar_lib.teaching._explorer.view import notes_html, number_columns, numbers_html
from solar_lib.teaching._figures.canvas import Canvas, natural_width
from solar_lib.teaching._figures.labels import for_page
from solar_lib.teaching._figures.pictures import SCALE, in_a_palette

# Each panel is a picture of its own, about as wide as a phone, where they stand one above another.
PANEL_WIDTH = 400

Scene = dict[str, Any]


def draw_explorer(explorer: Explorer, named: Iterable[float], folder: Path, address: str) -> str:
    """Write the explorer's files into `folder`, which its page knows as `address`.

    Returns its HTML. The stops include the `named` values.
    """
    studio, controls = _Studio(explorer, folder), []
    for name, control in explorer.controls.items():
        values = stops(control, named)
        opening = values.index(control.value)
        # Outwards from the opening value, so that the axes change as they would under a hand.
        below = list(studio.sweep(name, values[:opening][::-1]))[::-1]
        scenes = [*below, None, *studio.sweep(name, values[opening + 1 :])]
        # A script, because a page opened from a file may not fetch JSON.
        script = f"document.currentScript.scenes = {json.dumps(scenes, ensure_ascii=False)};\n"
        controls.append(
            {
                "label": for_page(control.label),
                "is_menu": isinstance(control, Choice),
                "words": [control.describe(value) for value in values],
                "opening": opening,
                "script": _store(folder, script.encode("utf-8"), ".js"),
            }
        )
    page = resources.files(__package__).joinpath("explorer.html").read_text(encoding="utf-8")
    return jinja2.Template(page, autoescape=True, trim_blocks=True, lstrip_blocks=True).render(
        address=address,
        alt=explorer.alt,
        controls=controls,
        opening=studio.opening_scene,
        size=studio.size,
    )


class _Studio:
    """Draws the scenes of one explorer: each one's pictures, and the HTML that goes with them."""

    def __init__(self, explorer: Explorer, folder: Path) -> None:
        self._explorer, self._folder = explorer, folder
        self._settings = {name: control.value for name, control in explorer.controls.items()}
        self._opening = explorer.function(**self._settings)
        self._columns = number_columns(self._opening)
        width = max(natural_width([panel]) or PANEL_WIDTH for panel in self._opening.panels)
        self.size = (width, explorer.height)
        self._canvases: list[Canvas] = []
        self._stored: dict[bytes, str] = {}
        self.opening_scene = self._scene(self._opening)

    def sweep(self, name: str, values: list[Any]) -> Iterator[Scene]:
        control = self._explorer.controls[name]
        comparison = f"{control.label} = {control.describe(control.value)}"
        for canvas in self._canvases:
            canvas.forget()
        self._draw(self._opening, None)
        for value in values:
            try:
                view = self._explorer.function(**self._settings | {name: value})
            except (ValueError, ConvergenceError) as error:
                yield self._refusal(str(error) or type(error).__name__)
            else:
                yield self._scene(view, self._opening, comparison)

    def _scene(self, view: View, earlier: View | None = None, comparison: str = "") -> Scene:
        return {
            "pictures": self._draw(view, earlier),
            "numbers": numbers_html(view, earlier, self._columns, stale=False),
            "working": view.html,
            "notes": notes_html(view, "", comparison),
        }

    def _refusal(self, message: str) -> Scene:
        return self.opening_scene | {
            "numbers": numbers_html(self._opening, None, self._columns, stale=True),
            "notes": notes_html(self._opening, message, ""),
            "stale": True,
        }

    def _draw(self, view: View, earlier: View | None) -> list[str]:
        names = []
        for index, panel in enumerate(view.panels):
            if index == len(self._canvases):
                self._canvases.append(Canvas(1, self.size[1], SCALE, width=self.size[0]))
            before = earlier.panels[index : index + 1] if earlier else ()
            pixels = self._canvases[index].draw([panel], before)
            # Many a slider leaves one panel as it was, and packing is what takes the time.
            if (key := hashlib.sha256(pixels.data).digest()) not in self._stored:
                self._stored[key] = _store(self._folder, _packed(pixels), ".webp")
            names.append(self._stored[key])
        return names


def _packed(pixels: NDArray) -> bytes:
    """Lossless WebP in a palette: two thirds the size of a PNG, or of a lossy WebP."""
    indexed = in_a_palette(Image.fromarray(pixels).convert("RGB"))
    stream = io.BytesIO()
    indexed.save(stream, "webp", lossless=True, method=2, quality=30)
    return stream.getvalue()


def _store(folder: Path, content: bytes, suffix: str) -> str:
    """Named by its content, so that a browser never shows one that it kept from an older book."""
    name = hashlib.sha256(content).hexdigest()[:16] + suffix
    folder.mkdir(parents=True, exist_ok=True)
    (folder / name).write_bytes(content)
    return name
