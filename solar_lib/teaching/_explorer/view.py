"""What an explorer shows for one setting of its controls, as HTML and as a static picture."""

import html
import math
import textwrap
from collections.abc import Iterable, Mapping

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from numpy.typing import NDArray

from solar_lib.teaching._device.chain import Worked
from solar_lib.teaching._figures import style
from solar_lib.teaching._figures.canvas import check_panels, natural_width
from solar_lib.teaching._figures.labels import for_figure, for_page
from solar_lib.teaching._figures.panels import Drawable
from solar_lib.teaching._figures.pictures import SCALE, Picture, from_pixels

_NUMBERS_IN_A_ROW = 6
_CHAIN_WIDTH = 400


class View:
    """One to three panels, the numbers to show with them, and notes on the model's range.

    `numbers` and `notes` are plain text. `html` is the author's own markup, shown as it is.
    `chain` is what a Chain returned, and stands beside the picture.
    """

    def __init__(
        self,
        *panels: Drawable,
        numbers: Mapping[str, object] | None = None,
        notes: Iterable[str] = (),
        html: str = "",
        chain: Worked | None = None,
    ) -> None:
        check_panels(panels)
        self.panels = panels
        self.numbers = {
            name: f"{value:.4g}" if isinstance(value, float) else str(value)
            for name, value in (numbers or {}).items()
        }
        self.notes = tuple(dict.fromkeys([notes] if isinstance(notes, str) else map(str, notes)))
        if chain is not None and not isinstance(chain, Worked):
            raise TypeError("chain takes what a Chain returns when it is called with values")
        self.chain = chain
        self.html = html if chain is None else chain.html() + html


def number_columns(view: View) -> str:
    """CSS columns that suit the view's numbers, to be kept so that the tiles do not shuffle."""
    letters = [max(len(name), 1.4 * len(value)) + 3 for name, value in view.numbers.items()]
    rows = math.ceil(len(letters) / _NUMBERS_IN_A_ROW)
    count = math.ceil(len(letters) / max(rows, 1))
    return " ".join(f"minmax(0,{max(letters[i::count]):.0f}fr)" for i in range(count))


def numbers_html(view: View, earlier: View | None, columns: str, *, stale: bool) -> str:
    """The numbers as tiles of a fixed height, each with its earlier value if that differs."""
    if not view.numbers:
        return ""
    tiles = []
    for name, value in view.numbers.items():
        before = earlier.numbers.get(name, value) if earlier else value
        was = f"<small>was {html.escape(before)}</small>" if before != value and not stale else ""
        shown = "–" if stale else html.escape(value)
        tiles.append(f"<div><span>{for_page(name)}</span><b>{shown}</b>{was}</div>")
    look = f"grid-template-columns:{columns}"
    return f'<div class="solar-numbers" style="{look}">{"".join(tiles)}</div>'


def notes_html(view: View, message: str, comparison: str) -> str:
    """The message if there is one, or else the notes, in a box of a fixed height."""
    if message:
        text = f"<b>This setting cannot be shown.</b> {html.escape(message)}"
        lines = [f'<div class="solar-message" role="alert">{text}</div>']
    else:
        lines = [f'<div class="solar-note">{html.escape(note)}</div>' for note in view.notes]
        if comparison:
            what = "Compared with" if natural_width(view.panels) else "Faint picture"
            lines.append(f'<div class="solar-earlier">{what}: {for_page(comparison)}</div>')
    return f'<div class="solar-notes">{"".join(lines)}</div>'


def still(view: View, pixels: NDArray, settings: Mapping[str, str], alt: str) -> Picture:
    """The view's panels, drawn at `SCALE`, with its chain, its numbers and its settings."""
    height, width = (size // SCALE for size in pixels.shape[:2])
    if view.chain is not None and (room := style.MAX_WIDTH - width) >= _CHAIN_WIDTH:
        pixels, width = np.hstack([pixels, view.chain.pixels(room, height, SCALE)]), width + room
    elif view.chain is not None:
        pixels = np.vstack([pixels, view.chain.pixels(width, height, SCALE)])
    letters = int(width / 7.9)
    numbers = [f"{name}: {value}" for name, value in view.numbers.items()]
    controls = [f"{name}: {value}" for name, value in settings.items()]
    lines = [(line, style.INK, "bold") for line in _rows(numbers, int(letters * 0.88))]
    for note in view.notes:
        lines += [(line, style.INK, "normal") for line in textwrap.wrap(f"Note: {note}", letters)]
    footer = [*_rows(controls, letters), "Run this cell in Jupyter to move the controls."]
    lines += [(line, style.MUTED, "normal") for line in footer]

    strip = style.new_figure(width, 20 * len(lines) + 8)
    strip.set_dpi(style.DPI * SCALE)
    for index, (line, colour, weight) in enumerate(lines):
        y = 1 - (20 * index + 16) / (20 * len(lines) + 8)
        look = {"size": style.SMALL_FONT_SIZE, "color": colour, "weight": weight}
        strip.text(0.015, y, for_figure(line.replace("$", "")), look)
    agg = FigureCanvasAgg(strip)
    agg.draw()
    pixels = np.vstack([pixels, np.asarray(agg.buffer_rgba())])
    facts = (view.chain.results() if view.chain else []) + numbers + controls
    return from_pixels(pixels, " ".join([alt, *(f"{fact}." for fact in facts)]), view.panels)


def _rows(items: list[str], letters: int) -> list[str]:
    """Items joined into lines, none split between two."""
    rows: list[str] = []
    for item in items:
        if rows and len(rows[-1]) + len(item) + 5 <= letters:
            rows[-1] += f"  |  {item}"
        else:
            rows.append(item)
    return rows
