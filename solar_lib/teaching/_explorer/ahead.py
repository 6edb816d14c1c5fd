"""A screen that holds the scenes for a slider's next steps. `ahead.js` is its browser half."""

import threading
import time
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import anywidget
import ipywidgets as widgets
import traitlets

from solar_lib.teaching._explorer.screen import Scene, Screen

Foresight = Callable[[str, Any], tuple[Scene, str] | None]

_PAINT_SECONDS = 0.03


class _Script(anywidget.AnyWidget):
    """Runs the browser half, and is told nothing afterwards.

    An anywidget drops every message if a busy browser took over two seconds to load it.
    """

    _esm = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")
    box_id = traitlets.Unicode().tag(sync=True)
    image = traitlets.Dict().tag(sync=True)


class AheadScreen(widgets.VBox):
    """Asks `foresee(name, position)` for the scene that a move would bring, and for its basis.

    A basis names all that a scene depends on beside the controls: the faint picture and the axes.
    Scenes hold good until the basis changes.

    `plain` stands in until the browser half takes over: for good, if Jupyter lacks anywidget.
    """

    scene = traitlets.Dict().tag(sync=True)
    sharp = traitlets.Unicode().tag(sync=True)  # a finer picture of `scene`, once there is one
    control_ids = traitlets.List(traitlets.Unicode()).tag(sync=True)
    rest_ms = traitlets.Float().tag(sync=True)
    taken_over = traitlets.Bool(False).tag(sync=True)

    def __init__(
        self,
        plain: Screen,
        inputs: Mapping[str, widgets.ValueWidget],
        foresee: Foresight,
        *,
        alt: str,
        rest_seconds: float,
    ) -> None:
        ids = [widget.model_id for widget in inputs.values()]
        super().__init__(control_ids=ids, rest_ms=1000 * rest_seconds)
        self.add_class("solar-ahead")
        self._foreseen: set[tuple[str, str]] = set()  # moves whose scenes the browser holds
        self._basis = ""  # of those scenes
        self._plain, self._inputs, self._foresee = plain, inputs, foresee
        image = {"alt": alt, "width": plain.image.width, "height": plain.image.height}
        self.children = [_Script(box_id=self.model_id, image=image), plain.widget]
        self.on_msg(self._answer)

    def show(self, scene: Scene, basis: str) -> None:
        positions = [widget.value for widget in self._inputs.values()]
        if basis != self._basis:
            self._foreseen.clear()
        with self.hold_sync():
            self.scene = scene._asdict() | {"basis": basis, "positions": positions}
            self.sharp = ""
        if not self.taken_over:
            self._plain.show(scene)

    def let_it_paint(self, name: str) -> None:
        """The browser has this move's scene already, and on two cores our work would delay it."""
        value = self._inputs[name].value
        if isinstance(value, int | float) and (name, f"{value:.6g}") in self._foreseen:
            time.sleep(_PAINT_SECONDS)

    def sharpen(self, picture: str) -> None:
        self.sharp = picture
        if not self.taken_over:
            self._plain.sharpen(picture)

    @traitlets.observe("taken_over")
    def _remove_stand_in(self, _: object) -> None:
        self.children = self.children[:1]

    def _answer(self, _: object, request: dict[str, Any], __: object) -> None:
        name, slider = list(self._inputs.items())[request["control"]]
        position = type(slider.value)(request["position"])  # JSON makes 3 of 3.0.
        # Some Jupyters answer widgets on a thread, beside a running cell. Matplotlib is not safe
        # there, and a pointer that only passes over a slider must not put the cell at risk.
        alone = threading.current_thread() is threading.main_thread()
        reply = {"key": request["key"]}
        if alone and (foreseen := self._foresee(name, position)):
            scene, basis = foreseen
            if basis != self._basis:
                self._foreseen, self._basis = set(), basis
            self._foreseen.add((name, f"{position:.6g}"))
            reply["scene"] = scene._asdict() | {"basis": basis}
        self.send(reply)
