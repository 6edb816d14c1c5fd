"""What a careful reader would say about a fit before believing it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

import numpy as np

from solar_lib.field._fit.regression import Interval, Line
from solar_lib.field._fit.report import line_ranges

if TYPE_CHECKING:
    from pandas import DataFrame


def cautions(line: Line, intervals: Mapping[str, Interval], used: DataFrame) -> Iterator[str]:
    if not 0.25 <= line.F_R_tau_alpha <= 1:
        yield "The intercept is implausible. Check the area, the fluid and the unit of the flow."
    low, high = intervals["F_R_U_l"]
    if line.F_R_U_l <= 0:
        yield "The efficiency does not fall as the inlet warms, as any collector's must."
    elif high - low > 0.5 * line.F_R_U_l:
        yield "The slope is uncertain by over 25 %. Test over a wider range of inlet temperatures."
    if used.x.min() > 0.5 * np.ptp(used.x):
        yield (
            "No row has its inlet near ambient. The intercept lies far outside the data, and any "
            "error in the slope moves it."
        )
    if "a_2" not in intervals:
        yield "There are too few distinct points to fit the curve."
    elif intervals["a_2"][0] <= 0:
        yield "These rows do not show that a_2 is above zero. Prefer the straight line."
    if np.ptp(used.m_dot) > 0.2 * used.m_dot.median():
        yield (
            f"The flow runs from {used.m_dot.min():.3g} to {used.m_dot.max():.3g} kg/s. F_R "
            "depends on it, so fit each flow apart."
        )
    if line.scatter > 1e-4:  # below this the residuals are rounding
        yield from _on_residuals(line.residuals, used.index.to_numpy())


def _on_residuals(residuals: np.ndarray, lines: np.ndarray) -> Iterator[str]:
    # 1.4826 median deviations are one standard deviation, which no wild point can inflate.
    off = abs(residuals - np.median(residuals))
    wild = off > max(5 * 1.4826 * np.median(off), 0.02)
    if wild.any():
        yield f"Far from the line, but kept: {line_ranges(lines[wild])}. Look for a misreading."
    # Independent errors would correlate with their neighbours by about 1/√n.
    correlation = residuals[1:] @ residuals[:-1] / (residuals @ residuals)
    if correlation > max(0.2, 3 / np.sqrt(len(residuals))):
        yield (
            "Neighbouring rows err the same way, so they are not independent and the intervals "
            "are too narrow."
        )
