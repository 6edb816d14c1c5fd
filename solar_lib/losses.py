"""Loss coefficients that need no iteration: the back, the edges, and Klein's fit for the top.

Each is in W/(m² K) of collector area. For the top loss from the covers' balances see `glazing`.
"""

from __future__ import annotations

from typing import Annotated

import numpy as np

from solar_lib import radiation
from solar_lib._core.checks import checked, require
from solar_lib._core.quantities import (
    Area,
    Conductivity,
    Distance,
    FilmCoefficient,
    Fraction,
    Length,
    Number,
    Rule,
    Temperature,
    Tilt,
)

__all__ = ["back_coefficient", "edge_coefficient", "klein_top_coefficient"]

_KLEIN_STEEPEST = 70.0  # degrees
_KLEIN_WINDIEST = 40.0  # W/(m² K)


@checked
def back_coefficient(k_i: Conductivity, delta_b: Length) -> Number:
    """U_b = k_i / δ_b, for insulation δ_b thick whose outer face is at ambient temperature.

    >>> round(back_coefficient(k_i=0.04, delta_b=0.05), 3)
    0.8
    """
    return k_i / delta_b


@checked
def edge_coefficient(
    k_i: Conductivity, delta_e: Length, perimeter: Length, height: Distance, A_c: Area
) -> Number:
    """U_e = (k_i / δ_e) × perimeter × height / A_c, for side walls δ_e thick.

    The walls' inner face is taken to be as hot as the absorber. Add U_e to a design's `U_b`.

    >>> round(edge_coefficient(k_i=0.04, delta_e=0.02, perimeter=6, height=0.1, A_c=2), 3)
    0.6
    """
    return k_i / delta_e * perimeter * height / A_c


@checked
def klein_top_coefficient(
    T_pm: Temperature,
    T_a: Temperature,
    eps_p: Fraction,
    h_w: FilmCoefficient,
    covers: Annotated[Number, Rule("1, 2 or 3", low=1, high=3)] = 1,
    tilt: Tilt = 45.0,
    eps_c: Fraction = 0.88,
) -> Number:
    """Klein's fit for U_t (Duffie and Beckman, equation 6.4.9, read second-hand). With N covers:

        f = (1 + 0.089 h_w − 0.1166 h_w ε_p)(1 + 0.07866 N)
        C = 520 (1 − 0.000051 β²)        e = 0.430 (1 − 100/T_pm)
        U_t = 1 / [N / ((C/T_pm) ((T_pm − T_a)/(N + f))^e) + 1/h_w]
              + σ (T_pm + T_a)(T_pm² + T_a²)
                / [1/(ε_p + 0.00591 N h_w) + (2N + f − 1 + 0.133 ε_p)/ε_c − N]

    The fit knows neither the gap nor a cold sky. A tilt β past 70° is given the value at 70°.

    Set beside `Glazing` (25 mm gaps, tilts up to 60°, sky at ambient), for plates from 20 K above
    ambient to 200 °C, it is within 10 % for h_w from 5 to 10, and within 20 % up to 20. Stronger
    wind takes it further astray and at last to a pole, so h_w above 40 is refused. So is a plate
    below ambient, where it has no value. At ambient only its radiation term is left, which is
    too low, since still air conducts. `Glazing.top_loss` serves in all these cases.

    >>> round(klein_top_coefficient(T_pm=373.15, T_a=283.15, eps_p=0.95, h_w=10), 1)
    6.6
    """
    instead = "; use Glazing.top_loss"
    require(covers % 1 == 0, "it must be 1, 2 or 3", covers=covers)
    reason = "Klein's fit has no value for a plate below ambient"
    require(T_pm >= T_a, reason + instead, T_pm=T_pm, T_a=T_a)
    reason = f"Klein's fit goes far astray above {_KLEIN_WINDIEST:g} W/(m² K)"
    require(h_w <= _KLEIN_WINDIEST, reason + instead, h_w=h_w)

    N = covers
    f = (1 + 0.089 * h_w - 0.1166 * h_w * eps_p) * (1 + 0.07866 * N)
    C = 520 * (1 - 0.000051 * np.minimum(tilt, _KLEIN_STEEPEST) ** 2)
    e = 0.430 * (1 - 100 / T_pm)
    # Both terms are multiplied through, so that T_pm = T_a and ε_c = 0 divide nothing by zero.
    h_gap = C / T_pm * ((T_pm - T_a) / (N + f)) ** e
    convection = h_gap * h_w / (N * h_w + h_gap)
    shielding = eps_c * (1 / (eps_p + 0.00591 * N * h_w) - N) + 2 * N + f - 1 + 0.133 * eps_p
    return convection + radiation.exact_coefficient(T_pm, T_a, 1.0, 1.0) * eps_c / shielding
