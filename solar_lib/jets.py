"""Air blown through a perforated plate at the absorber: the equations of the jet plate heater.

Equation numbers are those of Singh and Nayak, whose paper gives no correlation for the jets
themselves. The three offered here were read second-hand. Each gives Nu = h_pj D / k, where h_pj
is the mean over the absorber and acts on the temperature at which the jets leave their holes.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np

from solar_lib._core.checks import Inputs, checked, require
from solar_lib._core.quantities import (
    Efficiency,
    Finite,
    Fraction,
    Length,
    MassFlow,
    NotNegative,
    Number,
    Positive,
    Tilt,
)

__all__ = [
    "KercherTabakoff",
    "friction_channel",
    "hole_count",
    "hole_loss_coefficient",
    "nusselt_channel",
    "nusselt_cover",
    "nusselt_florschuetz",
    "nusselt_kercher_tabakoff",
    "nusselt_martin",
    "reynolds_number",
]

_Pattern: TypeAlias = Literal["inline", "staggered", "shifted"]

# C, n_x, n_y and n_z for each of A, m, B and n.
_FLORSCHUETZ = {
    "inline": (
        (1.18, -0.944, -0.642, 0.169),
        (0.612, 0.059, 0.032, -0.022),
        (0.437, -0.095, -0.219, 0.275),
        (0.092, -0.005, 0.599, 1.04),
    ),
    "staggered": (
        (1.87, -0.771, -0.999, -0.257),
        (0.571, 0.028, 0.092, 0.039),
        (1.03, -0.243, -0.307, 0.059),
        (0.442, 0.098, -0.003, 0.304),
    ),
}


@checked
def hole_count(
    L_1: Length, L_2: Length, X: Length, Y: Length, pattern: _Pattern = "inline"
) -> Number:
    """N, for holes X apart across the flow and Y apart along it.

    "inline" is a rectangular grid. "staggered" is the paper's: a second grid between the holes of
    the first and all round it. "shifted" moves every other inline row sideways and adds no hole.

    >>> hole_count(2, 1, 0.06, 0.06), hole_count(2, 1, 0.06, 0.06, "staggered")  # as printed
    (561.0, 1173.0)
    """
    rows, columns = np.maximum(np.rint(L_1 / Y), 1), np.maximum(np.rint(L_2 / X), 1)
    return rows * columns + ((rows + 1) * (columns + 1) if pattern == "staggered" else 0)


@checked
def reynolds_number(m_dot_1: MassFlow, N: Positive, D: Length, mu: Positive) -> Number:
    """Re_D = 4 ṁ₁ / (N π D μ), for ṁ₁ kg/s shared evenly by N holes.

    >>> round(reynolds_number(m_dot_1=math.pi / 100, N=100, D=0.01, mu=2e-5))
    2000
    """
    return 4 * m_dot_1 / (N * math.pi * D * mu)


@checked
def nusselt_martin(Re_D: NotNegative, Pr: Positive, phi: Efficiency, Z_over_D: Positive) -> Number:
    """Martin (1977), for Re_D 2,000 to 100,000, φ 0.004 to 0.04 and Z/D 2 to 12.

    Nu = Pr^0.42 Re_D^(2/3) [1 + ((Z/D) √φ / 0.6)⁶]^−0.05 √φ (1 − 2.2 √φ) / [1 + 0.2 (Z/D − 6) √φ],
    with φ the holes' share of the plate's area. It knows nothing of cross-flow or pattern.

    >>> round(nusselt_martin(10_000, Pr=0.7, phi=math.pi / 4 / 6**2, Z_over_D=6), 2)
    35.28
    """
    root = phi**0.5
    reason = (
        "the holes take so much of the plate that Martin's correlation gives a negative Nu. "
        "It holds for phi from 0.004 to 0.04: make D smaller or X larger"
    )
    require(2.2 * root < 1, reason, phi=phi)
    spacing = (1 + (Z_over_D * root / 0.6) ** 6) ** -0.05
    layout = root * (1 - 2.2 * root) / (1 + 0.2 * (Z_over_D - 6) * root)
    return spacing * layout * Pr**0.42 * Re_D ** (2 / 3)


@checked
def nusselt_kercher_tabakoff(
    Re_D: NotNegative, Pr: Positive, Z_over_D: Positive, F_1: Positive, F_2: Efficiency, m: Positive
) -> Number:
    """Kercher and Tabakoff's form, Nu = F₁ F₂ Re_D^m Pr^(1/3) (Z/D)^0.091.

    F₁, the cross-flow factor F₂ and m are readings from their charts, which you must supply.

    >>> nusselt_kercher_tabakoff(10_000, Pr=1, Z_over_D=1, F_1=0.5, F_2=0.5, m=0.5)  # made up
    25.0
    """
    return F_1 * F_2 * Z_over_D**0.091 * Re_D**m * Pr ** (1 / 3)


@dataclass(frozen=True, kw_only=True)
class KercherTabakoff(Inputs):
    """Your readings for `nusselt_kercher_tabakoff`, to pass as a heater's `correlation`."""

    F_1: Positive
    F_2: Efficiency
    m: Positive


@checked
def nusselt_florschuetz(
    Re_D: NotNegative,
    Pr: Positive,
    x_over_D: Positive,
    y_over_D: Positive,
    Z_over_D: Positive,
    G_ratio: NotNegative,
    pattern: Literal["inline", "staggered"] = "inline",
) -> Number:
    """Florschuetz, Truman and Metzger (1981): Nu = A Re_D^m {1 − B [(Z/D) G_c/G_j]^n} Pr^(1/3).

    Each of A, m, B and n is a product of powers of x/D, y/D and Z/D. Rows are x apart along the
    flow, and holes y apart in a row. `G_ratio` is G_c/G_j, the mass flux of the cross-flow over
    that of the jets. It holds for x/D 5 to 15 (staggered, to 10), y/D 4 to 8, Z/D 1 to 3,
    Re_D 2,500 to 70,000 and G_c/G_j up to 0.8.

    >>> round(nusselt_florschuetz(10_000, 0.7, 5, 4, 3, G_ratio=0.3), 2)
    41.17
    >>> round(nusselt_florschuetz(10_000, 0.7, 5, 4, 3, G_ratio=0.3, pattern="staggered"), 2)
    33.93
    """
    A, m, B, n = (
        C * x_over_D**n_x * y_over_D**n_y * Z_over_D**n_z
        for C, n_x, n_y, n_z in _FLORSCHUETZ[pattern]
    )
    with np.errstate(over="ignore"):
        kept = 1 - B * np.power(Z_over_D * G_ratio, n)
    reason = (
        "Florschuetz's correlation gives a negative Nu here. It holds for Z/D from 1 to 3 and "
        "G_c/G_j up to 0.8: use fewer or smaller holes, less cross-flow, or Martin's correlation"
    )
    require(kept > 0, reason, **{"Z/D": Z_over_D, "G_c/G_j": G_ratio})
    return A * kept * Re_D**m * Pr ** (1 / 3)


@checked
def hole_loss_coefficient(phi: Fraction) -> Number:
    """K in Δp = K ρ V_jet²/2 for sharp-edged holes: K = [1 − φ + 0.707 (1 − φ)^0.375]².

    Idelchik (1994), diagram 4-14, second-hand from the Modelica Standard Library's
    `sharpEdgedOrifice`. It is stated for Re_D from 100,000, and is an estimate below that.

    >>> round(hole_loss_coefficient(0) ** -0.5, 2)  # as a discharge coefficient
    0.59
    """
    return (1 - phi + 0.707 * (1 - phi) ** 0.375) ** 2


@checked
def nusselt_channel(Re: NotNegative) -> Number:
    """Nu = 0.0293 Re^0.8 on the walls of either channel: (20) and (24). Re from 3,000 to 43,000.

    >>> round(nusselt_channel(100_000))
    293
    """
    return 0.0293 * Re**0.8


@checked
def friction_channel(Re: Positive) -> Number:
    """f = 0.085 Re^−0.25, equation (30). It is a Fanning factor, 8 % above the lecture's.

    >>> round(friction_channel(10_000), 4)
    0.0085
    """
    return 0.085 * Re**-0.25


@checked
def nusselt_cover(Ra: Finite, tilt: Tilt) -> Number:
    """Nu = 0.093 Gr^0.31 between absorber and cover, equation (16), in the form a `Glazing` takes.

    Gr = Ra / 0.7 for air, and the tilt has no effect. Nu is kept from falling below 1, since
    still air conducts.

    >>> round(nusselt_cover(Ra=70_000, tilt=45), 1)
    3.3
    """
    return np.maximum(0.093 * (np.maximum(Ra, 0.0) / 0.7) ** 0.31, 1.0)
