"""Sliders, a picture and live numbers, from a function that returns a View."""

import asyncio
import re
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from time import monotonic
from typing import TYPE_CHECKING, Any, NamedTuple

import ipywidgets as widgets

from solar_lib import ConvergenceError
from solar_lib.teaching._explorer.controls import Choice, Slider
from solar_lib.teaching._explorer.screen import Scene, Screen, encode
from solar_lib.teaching._explorer.view import View, notes_html, number_columns, numbers_html, still
from solar_lib.teaching._figures.canvas import HEIGHT, Canvas, natural_width
from solar_lib.teaching._figures.labels import for_page
from solar_lib.teaching._figures.pictures import SCALE, Picture, check_alt

if TYPE_CHECKING:
    from solar_lib.teaching._explorer.ahead import AheadScreen

# A kernel is not told when the mouse is let go, so a slider left alone this long has been dropped.
_REST_SECONDS = 2.0
# A picture that has stood this long is drawn again, finely. It is longer than between key presses.
_SHARPEN_SECONDS = 0.5
_STYLE_SHEET = re.compile("<style>.*?</style>", re.DOTALL)
_CSS = f"<style>{Path(__file__).with_suffix('.css').read_text(encoding='utf-8')}</style>"


class _Case(NamedTuple):
    """A view, and the settings that gave it."""

    view: View
    settings: dict[str, Any]


class Explorer:
    """Calls ``view(**settings)`` whenever a control moves, and shows the View that it returns.

    Each other keyword names an argument of `view` and gives its Slider or Choice. A ValueError or
    ConvergenceError from `view` is shown as a message.

    `draw_ahead=True` also calls `view` for a slider's next steps while nothing moves, so that they
    show at once. It suits a quick view that changes nothing outside itself.
    """

    def __init__(
        self,
        view: Callable[..., View],
        /,
        *,
        alt: str,
        height: int = HEIGHT,
        draw_ahead: bool | Slider | Choice = False,
        **controls: Slider | Choice,
    ) -> None:
        for name, value in (("alt", alt), ("height", height)):
            if isinstance(value, Slider | Choice):
                raise TypeError(
                    f"A control cannot be called {name}, which sets the picture's own {name}. "
                    f"Give it another name, such as {name}_, here and in the view function."
                )
        if isinstance(draw_ahead, Slider | Choice):  # The name is free for a control too.
            controls["draw_ahead"], draw_ahead = draw_ahead, False
        if not controls:
            raise TypeError("An explorer needs at least one Slider or Choice")
        for name, control in controls.items():
            if not isinstance(control, Slider | Choice):
                raise TypeError(f"{name} must be a Slider or a Choice, not {control!r}")
        self.alt = check_alt(alt)
        self.controls = controls
        self.message = ""
        self._function = view
        self._inputs = {name: control.widget() for name, control in controls.items()}
        self.view, self._shown_settings = self._evaluate(self.settings)
        self._earlier: _Case | None = None
        self._dragged: str | None = None
        self._moved_at = 0.0
        self._listening = True
        self._home = _running_loop()
        self._canvas = Canvas(len(self.view.panels), height, width=natural_width(self.view.panels))
        self._fine_canvas = Canvas(len(self.view.panels), height, SCALE, self._canvas.width)
        self._sharpening: asyncio.TimerHandle | None = None
        self._columns = number_columns(self.view)
        self._screen = Screen(self._canvas.width, height, self.alt)
        self._ahead = self._ahead_screen() if draw_ahead else None
        self.widget = self._lay_out()
        self._show()

    @property
    def settings(self) -> dict[str, Any]:
        """The arguments that the controls now give to the view."""
        return {name: self.controls[name].read(w.value) for name, w in self._inputs.items()}

    @property
    def function(self) -> Callable[..., View]:
        """The view function, which gives the View for any settings without moving a control."""
        return self._function

    @property
    def height(self) -> int:
        """The picture's height, in screen pixels."""
        return self._canvas.height

    def set(self, **settings: Any) -> None:
        """Move some controls at once, as in ``explorer.set(flow=400)``."""
        if unknown := settings.keys() - self.controls.keys():
            raise ValueError(f"No control {min(unknown)!r}; there are {', '.join(self.controls)}")
        self._place(settings)
        self._earlier, self._dragged = self._shown, None
        self._update()

    def reset(self) -> None:
        """Go back to the first picture."""
        self._place({name: control.value for name, control in self.controls.items()})
        self._earlier = self._dragged = None
        self._canvas.forget()
        self._update()

    def picture(self) -> Picture:
        """The present view, with its numbers and settings, as a static picture."""
        words = self._words(self._shown_settings)
        settings = {self.controls[name].label: value for name, value in words.items()}
        pixels = self._fine_canvas.draw(self.view.panels, like=self._canvas)
        return still(self.view, pixels, settings, self.alt)

    def __repr__(self) -> str:
        return f"<Explorer: {self.alt}>"

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data, metadata = self.picture()._repr_mimebundle_()
        return self.widget._repr_mimebundle_() | data | {"text/plain": repr(self)}, metadata

    @property
    def _shown(self) -> _Case:
        return _Case(self.view, self._shown_settings)

    def _ahead_screen(self) -> "AheadScreen":
        from solar_lib.teaching._explorer.ahead import AheadScreen

        return AheadScreen(
            self._screen, self._inputs, self._foresee, alt=self.alt, rest_seconds=_REST_SECONDS
        )

    def _lay_out(self) -> widgets.Widget:
        rows = []
        for name, widget in self._inputs.items():
            label = self.controls[name].label
            widget.description = for_page(label)
            widget.description_allow_html = True
            widget.style.description_width = "175px"
            widget.layout.width = "auto"
            widget.observe(lambda _, name=name: self._at_home(self._moved, name), "value")
            rows.append(widget.add_class("solar-control"))
        reset = widgets.Button(description="Reset", tooltip="Go back to the first picture")
        reset.on_click(lambda _: self._at_home(self.reset))
        columns = "repeat(auto-fill, minmax(min(380px, 100%), 1fr))"
        grid = widgets.GridBox(rows, layout={"grid_template_columns": columns})
        self._preamble = widgets.HTML(layout={"margin": "0", "height": "0"})
        box = widgets.VBox(
            [self._preamble, grid, self._ahead or self._screen.widget, reset],
            layout={"max_width": "900px", "width": "100%"},
        )
        box.add_class("solar-explorer")
        if self.view.chain is not None:
            box.add_class("solar-beside")
        return box

    def _place(self, settings: dict[str, Any]) -> None:
        positions = {name: self.controls[name].position(value) for name, value in settings.items()}
        self._listening = False
        try:
            for name, position in positions.items():
                self._inputs[name].value = position
        finally:
            self._listening = True

    def _at_home(self, action: Callable[..., None], *arguments: Any) -> None:
        """Some Jupyters answer widgets on a second thread, where matplotlib is not safe."""
        if self._home and self._home.is_running() and _running_loop() is not self._home:
            self._home.call_soon_threadsafe(action, *arguments)
        else:
            action(*arguments)

    def _moved(self, name: str) -> None:
        if not self._listening or (self._unmoved(name) and not self.message):
            return
        if self._ahead:
            self._ahead.let_it_paint(name)
        self._earlier, self._dragged = self._earlier_if_moved(name), name
        self._update()
        self._moved_at = monotonic()

    def _earlier_if_moved(self, name: str) -> _Case | None:
        """What a move of this control is compared with: the view from before the drag."""
        dragging = name == self._dragged and monotonic() - self._moved_at < _REST_SECONDS
        return (
            self._earlier if dragging and isinstance(self.controls[name], Slider) else self._shown
        )

    def _unmoved(self, name: str) -> bool:
        """A slider reports its value afresh, with rounding dust, when it first appears."""
        return self._words(self.settings)[name] == self._words(self._shown_settings)[name]

    def _words(self, settings: dict[str, Any]) -> dict[str, str]:
        return {name: self.controls[name].describe(value) for name, value in settings.items()}

    def _evaluate(self, settings: dict[str, Any]) -> _Case:
        view = self._function(**settings)
        if not isinstance(view, View):
            raise TypeError(f"The view function must return a View, not {type(view).__name__}")
        return _Case(view, settings)

    def _update(self) -> None:
        try:
            self.view, self._shown_settings = self._evaluate(self.settings)
            self.message = ""
        except (ValueError, ConvergenceError) as error:
            self.message = str(error) or type(error).__name__
        except Exception as error:
            # JupyterLab hides a callback's traceback in its log, and the picture would just freeze.
            self.message = f"The view function failed with {type(error).__name__}: {error}"
            raise
        finally:
            self._show()

    def _show(self) -> None:
        # A browser restyles the page for each new style sheet, so one is sent only if it changes.
        self._preamble.value = _CSS + _style_sheets(self.view)
        earlier, changes = self._compare(self._shown, self._earlier)
        if not self.message:
            self._picture = self._draw(self.view, earlier)
        readout = self._readout(self.view, earlier, changes, self.message)
        scene = Scene(self._picture, readout, stale=bool(self.message))
        if self._ahead:
            self._ahead.show(scene, self._basis(self._earlier))
        else:
            self._screen.show(scene)
        self._sharpen_at_rest(earlier)

    def _sharpen_at_rest(self, earlier: View | None) -> None:
        """The kernel's event loop does it, between messages and never beside a running cell."""
        if self._sharpening:
            self._sharpening.cancel()
        if self.message or threading.current_thread() is not threading.main_thread():
            return
        if loop := _running_loop():
            self._sharpening = loop.call_later(_SHARPEN_SECONDS, self._sharpen, earlier)

    def _sharpen(self, earlier: View | None) -> None:
        faint = earlier.panels if earlier else ()
        pixels = self._fine_canvas.draw(self.view.panels, faint, like=self._canvas)
        (self._ahead or self._screen).sharpen(encode(pixels, exactly=True))

    def _foresee(self, name: str, position: Any) -> tuple[Scene, str] | None:
        """The scene that a move would bring, and its basis. None if it needs more than new data."""
        before = self._earlier_if_moved(name)
        with suppress(Exception):  # The move itself will report it, if it is ever made.
            case = self._evaluate(self.settings | {name: self.controls[name].read(position)})
            earlier, changes = self._compare(case, before)
            fits = self._canvas.keeps_axes(case.view.panels, earlier.panels if earlier else ())
            if fits and _style_sheets(case.view) == _style_sheets(self.view):
                readout = self._readout(case.view, earlier, changes, "")
                return Scene(self._draw(case.view, earlier), readout), self._basis(before)
        return None

    def _basis(self, earlier: _Case | None) -> str:
        return repr((earlier and self._words(earlier.settings), self._canvas.frames_drawn))

    def _compare(self, case: _Case, earlier: _Case | None) -> tuple[View | None, str]:
        """The view to show faintly, if its settings differ, and those that do."""
        now, before = self._words(case.settings), self._words((earlier or case).settings)
        changes = [f"{self.controls[n].label} = {before[n]}" for n in now if now[n] != before[n]]
        return earlier.view if earlier and changes else None, "; ".join(changes)

    def _draw(self, view: View, earlier: View | None) -> str:
        return encode(self._canvas.draw(view.panels, earlier.panels if earlier else ()))

    def _readout(self, view: View, earlier: View | None, changes: str, message: str) -> str:
        return (
            numbers_html(view, earlier, self._columns, stale=bool(message))
            + _STYLE_SHEET.sub("", view.html)
            + notes_html(view, message, changes)
        )


def _running_loop() -> asyncio.AbstractEventLoop | None:
    with suppress(RuntimeError):  # There is none outside a kernel.
        return asyncio.get_running_loop()
    return None


def _style_sheets(view: View) -> str:
    return "".join(_STYLE_SHEET.findall(view.html))
