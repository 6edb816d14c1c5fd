"""Where a control stops in the book. Each stop costs a picture, so a long slider is thinned."""

import math
import re
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from matplotlib.ticker import MaxNLocator

from solar_lib.teaching import Choice, Slider

MOST_STEPS = 20
_NUMBER = re.compile(r"(?<![\w.])[-−]?\d+(?:\.\d+)?")


def numbers_in(text: str) -> set[float]:
    """
    >>> sorted(numbers_in("L_1 goes from 2.5 to −3 m, or 20-30."))
    [-3.0, 2.5, 20.0, 30.0]
    """
    return {float(number.replace("−", "-")) for number in _NUMBER.findall(text)}


def stops(control: Slider | Choice, named: Iterable[float] = ()) -> list[Any]:
    """The values to draw, in order: every one, if there are few.

    A long slider keeps its ends, its opening value, half and double that, round numbers between,
    and each `named` value at which it can stand.

    >>> stops(Slider("Tilt", 0, 45, value=15, step=1), named=[23, 23.5, 90])
    [0, 5, 8, 10, 15, 20, 23, 25, 30, 35, 40, 45]
    """
    if isinstance(control, Choice):
        return list(control.ends)
    low, high, opening = control.low, control.high, control.value
    widget = control.widget()
    kind, step = type(widget.value), None if control.log else widget.step

    def nearest(value: float) -> float:
        if step:  # in decimals, or a step through zero would land a speck away from it
            value = float(Decimal(str(low)) + round((value - low) / step) * Decimal(str(step)))
        return control.read(kind(min(max(value, low), high)))

    if step is None:
        decades = range(math.floor(math.log10(low)), math.ceil(math.log10(high)))
        leads = (1, 1.5, 2, 3, 5, 7) if high / low < 1000 else (1, 2, 5)
        spread = [lead * 10.0**decade for decade in decades for lead in leads]
    elif (steps := round((high - low) / step)) <= MOST_STEPS:
        spread = [low + count * step for count in range(steps + 1)]
    else:
        spread = list(MaxNLocator(MOST_STEPS, steps=[1, 2, 5, 10]).tick_values(low, high))
    wanted = [value for value in named if math.isclose(nearest(value), value)]
    exact = map(kind, (low, opening, high))  # The top end may lie between two steps.
    return sorted({*exact, *map(nearest, (opening / 2, opening * 2, *spread, *wanted))})
