"""A notebook's cells as the book sets them, with drawing code folded and pictures described."""

import base64
import html
import io
from collections.abc import Iterator

import numpy as np
from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_markdown_cell, new_output
from PIL import Image

from solar_lib.course.book.sliders.lessons import is_explorer
from solar_lib.course.building.sources import tags
from solar_lib.teaching._figures.labels import for_page
from solar_lib.teaching._figures.style import MAX_WIDTH

_GUTTER = 4  # image pixels of bare paper on each side of a cut


def for_reading(cells: list[NotebookNode]) -> list[NotebookNode]:
    for cell in cells:
        if cell.cell_type == "code":
            cell.outputs = [_in_panels(output) for output in cell.outputs]
    return [piece for cell in cells for part in _folded(cell) for piece in _described(part)]


def _folded(cell: NotebookNode) -> list[NotebookNode]:
    """A folded cell's code under its title, and then what it shows."""
    if "fold" not in cell.metadata or "remove-input" in tags(cell):
        return [cell]
    title = for_page(cell.metadata["fold"])
    return [
        new_markdown_cell(f'<details class="book-code">\n<summary>{title}</summary>'),
        new_code_cell(cell.source),
        new_markdown_cell("</details>"),
        *([_outputs_only(cell.outputs)] if cell.outputs else []),
    ]


def _outputs_only(outputs: list[NotebookNode]) -> NotebookNode:
    # myst-nb skips a cell with no code.
    return new_code_cell("...", outputs=outputs, metadata={"tags": ["remove-input"]})


def _in_panels(output: NotebookNode) -> NotebookNode:
    """A row of panels cut apart, so that a phone can stand them one above another."""
    look = output.get("metadata", {}).get("image/png", {})
    if look.get("width") != MAX_WIDTH or "alt" not in look or is_explorer(output):
        return output
    image = Image.open(io.BytesIO(base64.b64decode(output.data["image/png"])))
    bare = (np.asarray(image.convert("L")) == 255).all(axis=0)
    for count in (2, 3):
        edges = [round(image.width * index / count) for index in range(count + 1)]
        if all(bare[edge - _GUTTER : edge + _GUTTER].all() for edge in edges[1:-1]):
            boxes = ((a, 0, b, image.height) for a, b in zip(edges, edges[1:], strict=False))
            panels = "".join(_inline(image.crop(box)) for box in boxes)
            alt = html.escape(look["alt"])
            row = f'<div class="book-panels" role="img" aria-label="{alt}">{panels}</div>'
            return new_output("display_data", {"text/html": row})
    return output


def _inline(image: Image.Image) -> str:
    stream = io.BytesIO()
    image.save(stream, "png")
    source = f"data:image/png;base64,{base64.b64encode(stream.getvalue()).decode('ascii')}"
    return f'<img alt="" width="{image.width}" height="{image.height}" src="{source}">'


def _described(cell: NotebookNode) -> Iterator[NotebookNode]:
    """The cell, cut after each picture: myst-nb takes one text alternative from each cell."""
    outputs = cell.get("outputs", [])
    for index, output in enumerate(outputs):
        if alt := output.get("metadata", {}).get("image/png", {}).get("alt"):
            cell.outputs, later = outputs[: index + 1], outputs[index + 1 :]
            cell.metadata.setdefault("mystnb", {})["image"] = {"alt": alt}
            yield cell
            if later:
                yield from _described(_outputs_only(later))
            return
    yield cell
