"""Air flowing in a flat duct: heat transfer and pressure drop (Lecture 21, 35:19 to 42:49)."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from solar_lib._core.checks import checked, require
from solar_lib._core.correlations import call_correlation
from solar_lib._core.numerics import blend, clip, divide
from solar_lib._core.quantities import (
    Area,
    Conductivity,
    Efficiency,
    Finite,
    Flux,
    Length,
    MassFlow,
    NotNegative,
    Number,
    Positive,
    Speed,
)
from solar_lib.heat_removal import efficiency

__all__ = [
    "F_RE_LAMINAR",
    "NU_LAMINAR",
    "RE_LAMINAR",
    "RE_TURBULENT",
    "blend_range",
    "blower_power",
    "equivalent_diameter",
    "film_coefficient",
    "friction_blasius",
    "friction_factor",
    "net_efficiency",
    "nusselt_entrance",
    "nusselt_number",
    "nusselt_power_law",
    "nusselt_rational",
    "pressure_drop",
    "reynolds_number",
]

RE_LAMINAR = 2300.0
"""Below this Reynolds number the laminar values are used."""
RE_TURBULENT = 3000.0
"""From this Reynolds number up the turbulent correlations are used."""
NU_LAMINAR = 5.385
"""Nu in developed laminar flow between parallel plates, one heated evenly and one insulated."""
F_RE_LAMINAR = 24.0
"""Fanning's f times Re in the same flow."""


@checked
def equivalent_diameter(area: Area, perimeter: Length) -> Number:
    """d_e = 4 × flow area / wetted perimeter, m.

    >>> equivalent_diameter(area=0.5 * 0.5, perimeter=4 * 0.5)  # a square's is its side
    0.5
    """
    return 4 * area / perimeter


@checked
def reynolds_number(m_dot: MassFlow, d_e: Length, area: Area, mu: Positive) -> Number:
    """Re = ρ V d_e / μ = ṁ d_e / (area μ), with `area` the flow area and μ in Pa s.

    >>> round(reynolds_number(m_dot=0.1, d_e=0.03, area=0.015, mu=2e-5))
    10000
    """
    return m_dot * d_e / area / mu


@checked
def blend_range(x: Finite, Re: NotNegative) -> tuple[float, float]:
    """The stretch of a sweep of x over which Re lies between 2,300 and 3,000, to shade on a plot.

    Re must only rise or only fall with x. A sweep that misses the blend gets a stretch of no width.

    >>> blend_range(x=[0, 100], Re=[0, 5000])
    (46.0, 60.0)
    """
    x, Re = (np.ravel(values) for values in np.broadcast_arrays(x, Re))
    rising = np.argsort(Re)
    ends = np.interp([RE_LAMINAR, RE_TURBULENT], Re[rising], x[rising])
    return float(ends.min()), float(ends.max())


@checked
def nusselt_power_law(Re: NotNegative) -> Number:
    """The lecture's first correlation, Nu = 0.0158 Re^0.8, for Re from 10,000 to 20,000.

    >>> round(nusselt_power_law(10_000), 1)
    25.0
    """
    return 0.0158 * Re**0.8


@checked
def nusselt_rational(Re: Positive) -> Number:
    """The lecture's second correlation, for Re from 10,000 to 20,000.

    Nu = 0.01344 Re^0.75 / (1 − 1.586 Re^−0.125).

    >>> round(nusselt_rational(10_000), 1)
    27.0
    """
    denominator = 1 - 1.586 * Re**-0.125
    require(denominator > 0, "it must be above this correlation's pole, near Re = 40", Re=Re)
    return 0.01344 * Re**0.75 / denominator


@checked
def nusselt_number(
    Re: NotNegative,
    turbulent: Callable[[Number], Number] = nusselt_power_law,
    laminar: Positive = NU_LAMINAR,
) -> Number:
    """Nu in developed flow: `laminar` below Re 2,300, `turbulent(Re)` from 3,000, a line between.

    >>> nusselt_number(1000)
    5.385
    """
    fast = call_correlation("nusselt", turbulent, clip(Re, RE_TURBULENT, math.inf))
    return blend(Re, RE_LAMINAR, RE_TURBULENT, laminar, fast)


@checked
def nusselt_entrance(
    Re: NotNegative,
    Pr: Positive,
    d_e: Length,
    L_1: Length,
    turbulent: Callable[[Number], Number] = nusselt_power_law,
    laminar: Positive = NU_LAMINAR,
) -> Number:
    """`nusselt_number` raised for the thin boundary layer near the inlet: the mean over L₁.

    Laminar: Nu = (Nu_∞³ + 1.849³ Gz)^(1/3) with Gz = Re Pr d_e/L₁, which is our own join of the
    developed value and Lévêque's thin-layer limit. Turbulent: Nu = Nu_∞ [1 + (d_e/L₁)^(2/3)],
    Hausen's factor for tubes, second-hand from `ht.conv_internal.turbulent_entry_Hausen`.

    >>> round(nusselt_entrance(1000, Pr=0.7, d_e=0.03, L_1=1e6), 3)  # a very long duct
    5.385
    """
    Gz = clip(Re, 0.0, RE_LAMINAR) * Pr * (d_e / L_1)
    slow = np.cbrt(laminar**3 + 1.849**3 * Gz)
    fast = call_correlation("nusselt", turbulent, clip(Re, RE_TURBULENT, math.inf))
    return blend(Re, RE_LAMINAR, RE_TURBULENT, slow, fast * (1 + (d_e / L_1) ** (2 / 3)))


@checked
def film_coefficient(Nu: Positive, k: Conductivity, d_e: Length) -> Number:
    """h = Nu k / d_e in W/(m² K), with k the air's thermal conductivity.

    >>> round(film_coefficient(Nu=25, k=0.03, d_e=0.03))
    25
    """
    return Nu * k / d_e


@checked
def friction_blasius(Re: Positive) -> Number:
    """The lecture's turbulent friction factor, f = 0.079 Re^−0.25. It is a Fanning factor.

    >>> round(friction_blasius(10_000), 4)
    0.0079
    """
    return 0.079 * Re**-0.25


@checked
def friction_factor(
    Re: NotNegative,
    turbulent: Callable[[Number], Number] = friction_blasius,
    f_Re: Positive = F_RE_LAMINAR,
) -> Number:
    """Fanning's f: `f_Re`/Re below Re 2,300, `turbulent(Re)` from 3,000, a straight line between.

    It is infinite at Re = 0, where the pressure drop is zero all the same.

    >>> friction_factor(1000)
    0.024
    """
    slow = divide(f_Re, clip(Re, 0.0, RE_LAMINAR), np.inf)
    fast = call_correlation("friction", turbulent, clip(Re, RE_TURBULENT, math.inf))
    return blend(Re, RE_LAMINAR, RE_TURBULENT, slow, fast)


@checked
def pressure_drop(f: NotNegative, L_1: Length, d_e: Length, rho: Positive, V: Speed) -> Number:
    """Δp = 4 f (L₁/d_e) ρ V²/2 in Pa, with f the Fanning factor. Darcy's factor is 4 f.

    >>> round(pressure_drop(f=0.01, L_1=2, d_e=0.04, rho=1.0, V=5))
    25
    """
    return 4 * f * (L_1 / d_e) * rho * V**2 / 2


@checked
def blower_power(
    m_dot: MassFlow, delta_p: NotNegative, rho: Positive, eta_blower: Efficiency = 1.0
) -> Number:
    """Volume flow × pressure drop / blower efficiency, W.

    >>> round(blower_power(m_dot=0.12, delta_p=50, rho=1.2, eta_blower=0.5))
    10
    """
    return m_dot / rho * delta_p / eta_blower


@checked
def net_efficiency(
    Q_u: Finite, P_blower: NotNegative, I_T: Flux, A_c: Area, weight: NotNegative = 1.0
) -> Number:
    """(Q_u − weight × P_blower) / (I_T A_c): the efficiency once the blower is paid for.

    `weight` is the number of watts of heat that a watt of electricity is worth to you.

    >>> net_efficiency(Q_u=1000, P_blower=50, I_T=1000, A_c=2, weight=4)
    0.4
    """
    return efficiency(Q_u - weight * P_blower, I_T, A_c)
