"""The inputs of an explorer."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any

import ipywidgets as widgets
import traitlets


# Sliders whose moves the kernel does not echo, which is one message fewer at each.
class _IntSlider(widgets.IntSlider):
    value = traitlets.CInt(0).tag(sync=True, echo_update=False)


class _FloatSlider(widgets.FloatSlider):
    value = traitlets.CFloat(0.0).tag(sync=True, echo_update=False)


class _FloatLogSlider(widgets.FloatLogSlider):
    value = traitlets.CFloat(1.0).tag(sync=True, echo_update=False)


@dataclass(frozen=True)
class Slider:
    """A number between two ends. Put its unit in the label: ``"Air flow, kg/h"``.

    It gives ints when the ends, the value and the step are all ints. A `log` slider takes no step
    and gives three significant figures.
    """

    label: str
    low: float
    high: float
    _: KW_ONLY
    value: float
    step: float | None = None
    log: bool = False

    def __post_init__(self) -> None:
        if not (math.isfinite(self.high - self.low) and self.low < self.high):
            raise ValueError(f"{self.label}: low ({self.low}) must be below high ({self.high})")
        if self.log and (self.low <= 0 or self.step is not None):
            raise ValueError(f"{self.label}: a log slider needs low above zero, and takes no step")
        if self.step is not None and not 0 < self.step <= self.high - self.low:
            raise ValueError(
                f"{self.label}: step ({self.step}) must be above zero and fit the range"
            )
        self.position(self.value)
        if self.step is not None and not self._stops_at_value(self.step):
            raise ValueError(
                f"{self.label}: value ({self.value}) must be low ({self.low}) plus a whole number "
                f"of steps ({self.step}), or the slider cannot stand there"
            )

    @property
    def ends(self) -> tuple[float, ...]:
        """The settings that a test of the extremes should try."""
        return self.low, self.high

    def position(self, value: float) -> float:
        """What the widget holds when the view gets `value`."""
        if not self.low <= value <= self.high:
            raise ValueError(f"{self.label}: {value} is outside {self.low} to {self.high}")
        return value

    def read(self, position: float) -> float:
        """What the view gets when the widget holds `position`, free of rounding dust."""
        if isinstance(position, int):
            return position
        for exact in (self.value, *self.ends):
            if math.isclose(position, exact, rel_tol=1e-9):
                return float(exact)
        rounded = float(f"{position:.3g}" if self.log else f"{position:.12g}")
        return min(max(rounded, self.low), self.high)

    def describe(self, value: float) -> str:
        return f"{value:.10g}"

    def widget(self) -> widgets.ValueWidget:
        # The browser snaps the handle to a step, so the steps must pass through the opening value.
        if self.log:
            low, high, value = (math.log10(n) for n in (self.low, self.high, self.value))
            rise = value - low or high - low
            step = rise / math.ceil(60 * rise / (high - low))
            return _FloatLogSlider(self.value, min=low, max=high, step=step, readout_format=".3r")
        step = self.step or 10 ** math.floor(math.log10((self.high - self.low) / 20))
        while not self._stops_at_value(step):
            step /= 10
        numbers = (self.low, self.high, self.value, step)
        if all(isinstance(number, int) for number in numbers):
            return _IntSlider(self.value, self.low, self.high, step)
        decimals = max(len(f"{number:.9f}".rstrip("0").partition(".")[2]) for number in numbers)
        return _FloatSlider(
            self.value, min=self.low, max=self.high, step=step, readout_format=f".{decimals}f"
        )

    def _stops_at_value(self, step: float) -> bool:
        steps = (self.value - self.low) / step
        return self.value == self.high or math.isclose(steps, round(steps), abs_tol=1e-6)


class Choice:
    """One of a few options: a list, or a dict from the words shown to what the view gets."""

    def __init__(
        self, label: str, options: Sequence[Any] | Mapping[str, Any], *, value: Any = None
    ) -> None:
        self.label = label
        named = options if isinstance(options, Mapping) else {str(o): o for o in options}
        if len(named) < 2:
            raise ValueError(f"{label}: a choice needs two or more different options")
        self._names = [str(name) for name in named]
        self.ends = tuple(named.values())
        self.value = self.ends[0] if value is None else self.read(self.position(value))

    def position(self, value: Any) -> int:
        """What the widget holds when the view gets `value`, which may also be an option's name."""
        for known in (self.ends, self._names):
            if value in known:
                return known.index(value)
        raise ValueError(f"{self.label}: {value!r} is not one of {', '.join(self._names)}")

    def read(self, position: int) -> Any:
        return self.ends[position]

    def describe(self, value: Any) -> str:
        return self._names[self.position(value)]

    def widget(self) -> widgets.ValueWidget:
        options = [(name, index) for index, name in enumerate(self._names)]
        return widgets.Dropdown(options=options, value=self.position(self.value))
