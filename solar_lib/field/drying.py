"""From a crop to be dried to the heat, and the temperature, that its dryer needs."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from solar_lib._core.checks import Inputs, checked, require
from solar_lib._core.quantities import (
    Efficiency,
    Fraction,
    NotNegative,
    Number,
    Positive,
    Temperature,
)
from solar_lib.field.sunlight import require_single

__all__ = ["H_FG", "R_V", "Duty", "delivery_temperature", "heat_demand", "water_to_remove"]

H_FG = 2.418e6
"""Latent heat of water at 35 °C, J/kg, from CoolProp."""
R_V = 461.5
"""Gas constant of water vapour, J/(kg K)."""


@checked
def water_to_remove(m_0: NotNegative, M_0: Fraction, M_1: Fraction) -> Number:
    """m_w = m_0 (M_0 − M_1) / (1 − M_1), kg, from m_0 kg of fresh crop.

    M_0 and M_1 are water's share of the crop's whole mass, before and after.

    >>> water_to_remove(m_0=10, M_0=0.75, M_1=0.5)  # 2.5 kg of solids keep 2.5 kg of water
    5.0
    """
    reason = "the crop must hold some solids, and end no wetter than it began"
    require((M_0 < 1) & (M_1 <= M_0), reason, M_0=M_0, M_1=M_1)
    return m_0 * (M_0 - M_1) / (1 - M_1)


@checked
def delivery_temperature(T_a: Temperature, phi_a: Efficiency, phi_d: Efficiency) -> Number:
    """The T_d, in K, at which air of relative humidity phi_a at T_a has fallen to phi_d.

    1/T_d = 1/T_a − (R_v/h_fg) ln(φ_a/φ_d), from Clausius and Clapeyron with h_fg constant.
    Between 10 and 70 °C it is within 0.7 K of CoolProp's humid air.

    >>> delivery_temperature(T_a=300, phi_a=0.5, phi_d=0.5)
    300.0
    """
    require(phi_d <= phi_a, "heating can only lower the humidity", phi_a=phi_a, phi_d=phi_d)
    reciprocal = 1 / T_a - R_V / H_FG * np.log(phi_a / phi_d)
    require(reciprocal > 0, "no heating makes air this dry", phi_a=phi_a, phi_d=phi_d)
    return 1 / reciprocal


@checked
def heat_demand(m_w: NotNegative, T_a: Temperature, T_d: Temperature, T_e: Temperature) -> Number:
    """Q_d = m_w h_fg (T_d − T_a) / (T_d − T_e), J, to evaporate m_w kg of water.

    The air is heated from T_a to T_d, and leaves a well-insulated cabinet at T_e.

    >>> heat_demand(m_w=1, T_a=300, T_d=320, T_e=310) / H_FG  # half leaves with the exhaust
    2.0
    """
    reason = "the air must reach the crop warmer than it is outdoors, and than it leaves"
    require((T_d > T_a) & (T_d > T_e), reason, T_a=T_a, T_d=T_d, T_e=T_e)
    return m_w * H_FG * (T_d - T_a) / (T_d - T_e)


@dataclass(frozen=True, kw_only=True)
class Duty(Inputs):
    """What a dryer asks of its heater.

    Attributes:
        T_d: Delivery temperature, K. Cooler air is of no use.
        daily_kWh: The heat that one day's batch needs. Any more is of no use.
        months: The months in which there is a crop, from 1 to 12.
        price_ratio: How many kWh of heat one kWh of the blower's electricity is worth.
    """

    T_d: Temperature
    daily_kWh: Positive
    months: tuple | list | range = tuple(range(1, 13))
    price_ratio: NotNegative = 3.0

    def __post_init__(self) -> None:
        super().__post_init__()
        for name in ("T_d", "daily_kWh", "price_ratio"):
            require_single(name, getattr(self, name))
        if not self.months or any(month not in range(1, 13) for month in self.months):
            raise ValueError(
                f"months = {self.months!r:.60}: it must list months from 1 to 12, as in [9, 10]."
            )
        object.__setattr__(self, "months", tuple(sorted({int(month) for month in self.months})))
