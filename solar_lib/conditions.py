"""The weather and the flow that a collector works under."""

from __future__ import annotations

from dataclasses import dataclass

from solar_lib._core.checks import Inputs
from solar_lib._core.quantities import Flux, MassFlow, Speed, Temperature

__all__ = ["Conditions"]


@dataclass(frozen=True, kw_only=True)
class Conditions(Inputs):
    """One steady operating point, or an array of them.

    Attributes:
        I_T: Sunlight on the plane of the collector, W/m².
        T_a: Ambient temperature, K.
        T_fi: Temperature of the fluid at the inlet, K.
        m_dot: Mass flow through the whole collector, kg/s. Zero means stagnation.
        V_w: Wind speed, m/s. It has no effect where the top loss is a given number.

    >>> noon = Conditions(I_T=950, T_a=293.15, T_fi=323.15, m_dot=200 / 3600)
    >>> noon.replace(I_T=400).I_T
    400.0
    """

    I_T: Flux
    T_a: Temperature
    T_fi: Temperature
    m_dot: MassFlow
    V_w: Speed = 1.5
