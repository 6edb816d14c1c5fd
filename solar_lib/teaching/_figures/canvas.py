"""One figure that is kept, and redrawn only where it has changed."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.legend import Legend
from matplotlib.patches import Rectangle
from matplotlib.transforms import Bbox
from numpy.typing import NDArray

from solar_lib.teaching._figures import style
from solar_lib.teaching._figures.labels import for_figure
from solar_lib.teaching._figures.panels import Drawable

HEIGHT = 330
_SINGLE_WIDTH = 680
PAD = 8


@dataclass
class _Cell:
    """One panel's share of the figure."""

    box: Bbox
    ax: Axes | None = None
    kind: type | None = None
    frame: Any = None
    background: Any = None
    legend_columns: int = 0

    def frame_for(self, panel: Drawable, earlier: Any) -> Any:
        return panel.frame(self.frame if self.kind is type(panel) else None, earlier)

    def holds(self, panel: Drawable, frame: Any) -> bool:
        return self.kind is type(panel) and frame == self.frame


def check_panels(panels: Sequence[Drawable]) -> None:
    if not 1 <= len(panels) <= 3:
        raise TypeError(f"A figure takes one to three panels, not {len(panels)}")
    for panel in panels:
        if not all(hasattr(panel, name) for name in ("frame", "draw_frame", "draw_data")):
            raise TypeError(f"Expected a Panel, Bars or Map, not {type(panel).__name__}")


def natural_width(panels: Sequence[Drawable]) -> int | None:
    """The width that the panels ask for, if each of them has a `width`."""
    widths = [getattr(panel, "width", 0) for panel in panels]
    return min(sum(widths), style.MAX_WIDTH) if all(widths) else None


class Canvas:
    """Panels side by side. Sizes are in screen pixels; `scale` is image pixels to each of them."""

    def __init__(
        self, count: int, height: int = HEIGHT, scale: float = 1.0, width: int | None = None
    ) -> None:
        self.width = width or (_SINGLE_WIDTH if count == 1 else style.MAX_WIDTH)
        self.height = height
        self.figure = style.new_figure(self.width, height)
        self.figure.set_dpi(style.DPI * scale)
        self.frames_drawn = 0
        self._scale = scale
        self._agg = FigureCanvasAgg(self.figure)
        self._cells: list[_Cell] = []

    def forget(self) -> None:
        """Let the next drawing choose its limits afresh."""
        for cell in self._cells:
            cell.kind = None

    def keeps_axes(self, panels: Sequence[Drawable], earlier: Sequence[Drawable] = ()) -> bool:
        """Whether the panels fit the present axes, so that drawing them leaves no trace."""
        return len(panels) == len(self._cells) and all(
            cell.holds(panel, cell.frame_for(panel, before))
            for cell, panel, before in self._matched(panels, earlier)
        )

    def draw(
        self,
        panels: Sequence[Drawable],
        earlier: Sequence[Drawable] = (),
        like: "Canvas | None" = None,
    ) -> NDArray:
        """Draw the panels and return the RGBA pixels, which the next drawing overwrites.

        `like` has just drawn them at another scale. Its limits and layout are kept, so that one
        picture can replace the other with nothing seen to move.
        """
        if len(panels) != len(self._cells):
            self.figure.clear()
            width, height = self._agg.get_width_height()
            edges = np.linspace(0, width, len(panels) + 1).round()
            spans = zip(edges, edges[1:], strict=False)
            self._cells = [_Cell(Bbox.from_extents(a, 0, b, height)) for a, b in spans]
        for index, (cell, panel, before) in enumerate(self._matched(panels, earlier)):
            self._draw_cell(cell, panel, before, like._cells[index] if like else None)
        return np.asarray(self._agg.buffer_rgba())

    def _matched(
        self, panels: Sequence[Drawable], earlier: Sequence[Drawable]
    ) -> Iterator[tuple[_Cell, Drawable, Any]]:
        """Each panel with its cell, and with the panel of its kind that stood there earlier."""
        for index, (cell, panel) in enumerate(zip(self._cells, panels, strict=True)):
            before = earlier[index] if index < len(earlier) else None
            yield cell, panel, before if type(before) is type(panel) else None

    def _draw_cell(self, cell: _Cell, panel: Drawable, earlier: Any, model: _Cell | None) -> None:
        frame = model.frame if model else cell.frame_for(panel, earlier)
        if cell.holds(panel, frame):
            self._agg.restore_region(cell.background)
        else:
            cell.kind = None  # If drawing fails, nothing half drawn is taken as a background.
            self._draw_frame(cell, panel, frame, model)
            cell.kind, cell.frame = type(panel), frame
            self.frames_drawn += 1
        ax = cell.ax
        assert ax is not None
        renderer = self._agg.get_renderer()
        still = set(ax.get_children())
        try:
            panel.draw_data(ax, frame, earlier)
            moving = [artist for artist in ax.get_children() if artist not in still]
            for artist in sorted(moving, key=lambda artist: artist.get_zorder()):
                artist.draw(renderer)
        finally:
            for artist in set(ax.get_children()) - still:
                artist.remove()

    def _draw_frame(self, cell: _Cell, panel: Drawable, frame: Any, model: _Cell | None) -> None:
        if cell.ax is not None:
            cell.ax.remove()
        pad = PAD * self._scale
        room = cell.box.padded(-pad)
        guess = Bbox(room.get_points() + self._scale * np.array([[56, 44], [-10, -6]]))
        ax = cell.ax = self.figure.add_axes(self._fraction(guess))
        style.style_axes(ax)
        panel.draw_frame(ax, frame)
        ax.set_autoscale_on(False)

        extras: list[Artist] = []
        renderer = self._agg.get_renderer()
        if title := ax.get_title():
            ax.set_title("")
            letters = int(room.width / self._scale / 8.6)
            x, y = self.figure.transFigure.inverted().transform((room.x0 + room.width / 2, room.y1))
            heading = ax.text(x, y, for_figure(title, letters), transform=self.figure.transFigure)
            heading.set(size=style.TITLE_SIZE, color=style.INK, ha="center", va="top")
            room.y1 -= heading.get_window_extent(renderer).height + pad
            extras.append(heading)
        cell.legend_columns = model.legend_columns if model else 0
        if legend := self._legend(cell, ax, room):
            room.y0 += legend.get_window_extent(renderer).height + pad / 2
            extras.append(legend)
        for extra in extras:
            extra.set_in_layout(False)
        if model and model.ax:
            ax.set_position(model.ax.get_position())
        else:
            self._fit(ax, room)

        blank = Rectangle(cell.box.p0, cell.box.width, cell.box.height, color=style.PAPER, lw=0)
        blank.draw(renderer)
        ax.draw(renderer)
        cell.background = self._agg.copy_from_bbox(cell.box)

    def _legend(self, cell: _Cell, ax: Axes, room: Bbox) -> Legend | None:
        """A legend under the axes, where it hides nothing, in as many columns as fit."""
        handles, names = ax.get_legend_handles_labels()
        if not handles:
            return None
        width = room.width / self._scale
        names = [for_figure(name, wrap=int((width - 44) / 7.2)) for name in names]
        renderer = self._agg.get_renderer()
        font = ax.xaxis.label.get_fontproperties().copy()
        font.set_size(style.SMALL_FONT_SIZE)
        sizes = [
            max(
                renderer.get_text_width_height_descent(line, font, line.count("$") > 1)[0]
                for line in name.split("\n")
            )
            for name in names
        ]
        handle = 3.5 * style.SMALL_FONT_SIZE * self.figure.dpi / 72
        for rows in range(1, len(names) + 1):
            columns = np.array_split(sizes, -(-len(names) // rows))
            if sum(column.max() + handle for column in columns) <= room.width + 2 * PAD:
                break
        cell.legend_columns = cell.legend_columns or len(columns)
        return ax.legend(
            handles,
            names,
            loc="lower center",
            bbox_to_anchor=self._fraction(room),
            bbox_transform=self.figure.transFigure,
            ncols=cell.legend_columns,
            prop=font,
            labelcolor=style.INK,
            frameon=False,
            borderpad=0,
            borderaxespad=0,
            handlelength=2,
            handletextpad=0.5,
            columnspacing=1,
            labelspacing=0.25,
        )

    def _fit(self, ax: Axes, room: Bbox) -> None:
        """Size the axes so that they and their labels fill the room."""
        if not ax.axison:
            return ax.set_position(self._fraction(room))
        outer = ax.get_tightbbox(self._agg.get_renderer(), for_layout_only=True) or ax.bbox
        overhang = outer.get_points() - ax.bbox.get_points()
        # Leave room for a tick label at the far ends, so that the axes stay put when one comes.
        overhang[1] = np.maximum(overhang[1], self._scale * np.array([12, 7]))
        corners = (room.get_points() - overhang).round()
        corners[1] = np.maximum(corners[1], corners[0] + 40)
        ax.set_position(self._fraction(Bbox(corners)))

    def _fraction(self, box: Bbox) -> tuple[float, float, float, float]:
        return box.transformed(self.figure.transFigure.inverted()).bounds
