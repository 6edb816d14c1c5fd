"""What the notebooks use beside the models: symbols, proofs, figures and answer checks."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from solar_lib.teaching._by_hand.chain import by_hand
from solar_lib.teaching._live.fill import enable_fill
from solar_lib.teaching._progress.course import progress
from solar_lib.teaching._questions.form import ask
from solar_lib.teaching._table import table

from .practice import Practice
from .printing import use_lecture_notation
from .proofs import confirm, prove

if TYPE_CHECKING:
    from solar_lib.teaching._device.chain import Chain
    from solar_lib.teaching._device.section import Section
    from solar_lib.teaching._explorer.controls import Choice, Slider
    from solar_lib.teaching._explorer.explorer import Explorer
    from solar_lib.teaching._explorer.view import View
    from solar_lib.teaching._figures.bars import Bars
    from solar_lib.teaching._figures.day_plot import plot_day
    from solar_lib.teaching._figures.fit_plot import plot_fit
    from solar_lib.teaching._figures.map import Map
    from solar_lib.teaching._figures.panels import Panel
    from solar_lib.teaching._figures.pictures import picture, plot
    from solar_lib.teaching._network.drawing import draw_network
    from solar_lib.teaching._network.equations import balances

    from ._bench import comparison_bench

__all__ = [
    "Bars",
    "Chain",
    "Choice",
    "Explorer",
    "Map",
    "Panel",
    "Practice",
    "Section",
    "Slider",
    "View",
    "ask",
    "balances",
    "by_hand",
    "comparison_bench",
    "confirm",
    "draw_network",
    "enable_fill",
    "picture",
    "plot",
    "plot_day",
    "plot_fit",
    "progress",
    "prove",
    "table",
    "use_lecture_notation",
]

# Loaded on first use: an exercise or a graded notebook that draws nothing need not wait for them.
_DRAWING = {
    "Bars": "._figures.bars",
    "Chain": "._device.chain",
    "Choice": "._explorer.controls",
    "Explorer": "._explorer.explorer",
    "Map": "._figures.map",
    "Panel": "._figures.panels",
    "Section": "._device.section",
    "Slider": "._explorer.controls",
    "View": "._explorer.view",
    "balances": "._network.equations",
    "comparison_bench": "._bench",
    "draw_network": "._network.drawing",
    "picture": "._figures.pictures",
    "plot": "._figures.pictures",
    "plot_day": "._figures.day_plot",
    "plot_fit": "._figures.fit_plot",
}


def __getattr__(name: str) -> Any:
    if name not in _DRAWING:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_DRAWING[name], __name__), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
