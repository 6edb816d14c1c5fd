"""Straight fins that hang from the absorber along the flow (Lecture 21, from 42:49)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from solar_lib._core.checks import Inputs, checked, require
from solar_lib._core.numerics import divide
from solar_lib._core.quantities import (
    Conductivity,
    Distance,
    Efficiency,
    FilmCoefficient,
    Length,
    NotNegative,
    Number,
)

__all__ = ["Fins", "fin_efficiency", "fin_parameter", "modified_coefficient"]


@dataclass(frozen=True, kw_only=True)
class Fins(Inputs):
    """A row of fins across the whole width of a heater.

    Attributes:
        L_f: How far each fin reaches into the duct, m. Zero means no fins.
        w: Pitch, from the middle of one fin to the middle of the next, m.
        delta_f: Thickness, m.
        k_f: Thermal conductivity of the fins, W/(m K).
    """

    L_f: Distance
    w: Length
    delta_f: Length
    k_f: Conductivity

    def __post_init__(self) -> None:
        super().__post_init__()
        reason = "a fin must be thinner than its pitch"
        require(self.delta_f < self.w, reason, delta_f=self.delta_f, w=self.w)


@checked
def fin_parameter(h_ff: FilmCoefficient, k_f: Conductivity, delta_f: Length) -> Number:
    """m = √(2 h_ff / (k_f δ_f)), 1/m. The 2 is for the fin's two faces.

    >>> round(fin_parameter(h_ff=20, k_f=50, delta_f=0.002))
    20
    """
    return np.sqrt(2 * h_ff / (k_f * delta_f))


@checked
def fin_efficiency(m: NotNegative, L_f: Distance) -> Number:
    """φ_f = tanh(m L_f) / (m L_f), for a thin fin that loses nothing at its tip.

    >>> round(fin_efficiency(m=20, L_f=0.05), 4)  # tanh 1
    0.7616
    """
    return divide(np.tanh(m * L_f), m * L_f, 1.0)


@checked
def modified_coefficient(
    h_fp: FilmCoefficient, h_ff: FilmCoefficient, L_f: Distance, w: Length, phi_f: Efficiency
) -> Number:
    """h_fp (1 + 2 L_f φ_f h_ff / (w h_fp)), W/(m² K): what stands for h_fp once there are fins.

    >>> modified_coefficient(h_fp=20, h_ff=20, L_f=0.01, w=0.02, phi_f=1)  # twice the surface
    40.0
    """
    return h_fp + 2 * L_f / w * phi_f * h_ff
