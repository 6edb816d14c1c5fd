"""Ordinary least squares for the efficiency line and the data sheet's curve."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from solar_lib._core.quantities import Number, Rule

CONFIDENCE = 0.95
_FINITE = Rule("a finite number")

Interval = tuple[float, float]


class Regression(NamedTuple):
    """`spread` is the covariance times t², so that its roots are half-widths of intervals."""

    values: np.ndarray
    spread: np.ndarray
    residuals: np.ndarray
    scatter: float

    def intervals(self, *names: str) -> dict[str, Interval]:
        margins = np.sqrt(np.diag(self.spread))
        return {
            name: (float(value - margin), float(value + margin))
            for name, value, margin in zip(names, self.values, margins, strict=True)
        }


def line_terms(x: Number) -> np.ndarray:
    """What multiplies F_R(τα) and F_R U_l, along a new last axis."""
    return np.stack([np.ones_like(x), -x], axis=-1)


def curve_terms(delta_T: Number, I_T: Number) -> np.ndarray:
    """What multiplies η₀, a₁ and a₂, along a new last axis."""
    x = delta_T / I_T
    return np.stack([np.ones_like(x), -x, -x * delta_T], axis=-1)


def regress(terms: np.ndarray, eta: np.ndarray) -> Regression | None:
    """None if the points cannot tell the terms apart, or leave nothing to show their scatter."""
    from scipy.linalg import pinv
    from scipy.special import stdtrit

    count, unknowns = terms.shape
    if count <= unknowns:
        return None
    sizes = np.maximum(np.linalg.norm(terms, axis=0), 1e-300)
    # Unlike `lstsq` and `linregress`, the pseudo-inverse also gives the whole covariance.
    inverse, rank = pinv(terms / sizes, rtol=1e-9, return_rank=True)
    if rank < unknowns:
        return None
    inverse /= sizes[:, None]
    values = inverse @ eta
    residuals = eta - terms @ values
    scatter = float(np.sqrt(residuals @ residuals / (count - unknowns)))
    t = stdtrit(count - unknowns, (1 + CONFIDENCE) / 2)
    return Regression(values, (t * scatter) ** 2 * inverse @ inverse.T, residuals, scatter)


@dataclass(frozen=True, kw_only=True, eq=False)
class Line:
    """η = F_R(τα) − F_R U_l x, fitted to measurements.

    Attributes:
        F_R_tau_alpha: The intercept.
        F_R_U_l: The downward slope, W/(m² K).
        intervals: The 95 % confidence interval of each coefficient, by name, as (low, high).
        scatter: The standard deviation of η about the line.
        residuals: Measured less fitted η at each point.
    """

    F_R_tau_alpha: float
    F_R_U_l: float
    intervals: dict[str, Interval]
    scatter: float
    residuals: np.ndarray = field(repr=False)
    _spread: np.ndarray = field(repr=False)

    def efficiency(self, x: Any) -> Number:
        """η on the line at x = (T_fi − T_a) / I_T."""
        return self.F_R_tau_alpha - self.F_R_U_l * _FINITE.check("x", x)

    def margin(self, x: Any) -> Number:
        """Half the width of the line's 95 % confidence band at x."""
        terms = line_terms(_FINITE.check("x", x))
        return np.sqrt(np.maximum(np.sum(terms @ self._spread * terms, axis=-1), 0))


def fit_line(x: Any, eta: Any) -> Line:
    """Fit the efficiency line to efficiencies `eta` at x = (T_fi − T_a) / I_T, in m² K/W.

    >>> line = fit_line(x=[0, 0.02, 0.04], eta=[0.70, 0.61, 0.50])
    >>> round(line.F_R_tau_alpha, 3), round(line.F_R_U_l, 3)
    (0.703, 5.0)
    """
    x, eta = np.asarray(_FINITE.check("x", x)), np.asarray(_FINITE.check("eta", eta))
    if x.ndim != 1 or x.shape != eta.shape:
        raise ValueError(f"x and eta must be rows of equal length, not {x.shape} and {eta.shape}.")
    found = regress(line_terms(x), eta)
    if found is None:
        raise ValueError("x: a line and its scatter need three points or more, not all at one x.")
    return Line(
        F_R_tau_alpha=float(found.values[0]),
        F_R_U_l=float(found.values[1]),
        intervals=found.intervals("F_R_tau_alpha", "F_R_U_l"),
        scatter=found.scatter,
        residuals=found.residuals,
        _spread=found.spread,
    )
