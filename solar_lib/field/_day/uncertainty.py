"""How far each instrument's stated error would move the result.

An instrument errs the same way all day. So its effects on the rows are added, sign and all, and
only different instruments, which are independent, combine as a root sum of squares.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

Readings = Mapping[str, np.ndarray]
_NUDGE = 1e-3  # K


@dataclass(frozen=True)
class Errors:
    """See `reduce_day`."""

    sun: float
    flow: float
    temperature: float
    area: float

    def stated(self, by_rise: bool) -> str:
        thermometers = "the temperature rise" if by_rise else "each of inlet and outlet"
        return (
            f"Instrument errors: pyranometer ±{100 * self.sun:g} % (--sun-error), flow "
            f"±{100 * self.flow:g} % (--flow-error), ±{self.temperature:g} K for {thermometers} "
            f"(--temperature-error), area ±{100 * self.area:g} % (--area-error). Give your own "
            "instruments' figures. Each is independent of the others and the same all day, so "
            "more readings or sensors do not reduce it."
        )


def thermometer_shifts(
    heat: Callable[[Readings], np.ndarray], readings: Readings, error: float, by_rise: bool
) -> np.ndarray:
    """The change in each row's Q_u if a thermometer read high by `error`: a row a thermometer.

    The whole calculation is repeated, since a temperature also sets the density and c_p.
    """
    exact = heat(readings)
    moved = [("T_fo",), ("T_fi", "T_fo") if by_rise else ("T_fi",)]
    nudged = ({**readings, **{key: readings[key] + _NUDGE for key in keys}} for keys in moved)
    return np.array([(heat(values) - exact) * error / _NUDGE for values in nudged])


def heat_budget(Q: np.ndarray, shifts: np.ndarray, errors: Errors) -> dict[str, np.ndarray]:
    """Each instrument's part in the error of a heat, whether a row's or a sum of rows."""
    return {"flow meter": errors.flow * abs(Q), "thermometers": np.linalg.norm(shifts, axis=0)}


def efficiency_budget(
    Q: np.ndarray, shifts: np.ndarray, sunlight: np.ndarray, errors: Errors
) -> dict[str, np.ndarray]:
    """The same for Q / sunlight, which is the efficiency."""
    parts = heat_budget(Q, shifts, errors)
    parts |= {"pyranometer": errors.sun * abs(Q), "area": errors.area * abs(Q)}
    return {name: part / sunlight for name, part in parts.items()}


def combined(budget: Mapping[str, np.ndarray]) -> np.ndarray:
    return np.linalg.norm(list(budget.values()), axis=0)
