"""A sheet with tubes bonded to it, reduced to F and F′ (Lecture 14, §12.8).

W is the tube pitch, D and D_i the tube's outside and inside diameters, and δ the sheet's
thickness, all in metres. Temperatures are in K.
"""

from __future__ import annotations

import math

import numpy as np

from solar_lib import fins
from solar_lib._core.checks import checked, require_tube_fits
from solar_lib._core.numerics import divide
from solar_lib._core.quantities import (
    Bond,
    Coefficient,
    Conductivity,
    Efficiency,
    FilmCoefficient,
    Finite,
    Length,
    NotNegative,
    Number,
    Temperature,
)

__all__ = [
    "base_temperature",
    "bond_conductance",
    "efficiency_factor",
    "fin_efficiency",
    "fin_parameter",
    "gain_per_length",
    "mean_plate_temperature",
    "plate_temperature",
]


@checked
def fin_parameter(U_l: Coefficient, k: Conductivity, delta: Length) -> Number:
    """m = √(U_l / (k δ)), 1/m. There is no 2, because U_l already counts both faces.

    >>> round(fin_parameter(U_l=5, k=200, delta=0.001))
    5
    """
    return np.sqrt(U_l / (k * delta))


@checked
def fin_efficiency(m: NotNegative, W: Length, D: Length) -> Number:
    """F = tanh(m (W − D)/2) / (m (W − D)/2).

    >>> round(fin_efficiency(m=10, W=0.21, D=0.01), 4)  # tanh 1
    0.7616
    """
    require_tube_fits(W, D)
    return fins.fin_efficiency(m, (W - D) / 2)


@checked
def bond_conductance(k_b: Conductivity, b: Length, gamma: Length) -> Number:
    """C_b = k_b b / γ in W/(m K), for a bond of conductivity k_b, width b and thickness γ.

    >>> round(bond_conductance(k_b=1, b=0.005, gamma=0.0005))
    10
    """
    return k_b * b / gamma


@checked
def efficiency_factor(
    U_l: Coefficient,
    W: Length,
    D: Length,
    D_i: Length,
    F: Efficiency,
    h_fi: FilmCoefficient,
    C_b: Bond = math.inf,
) -> Number:
    """F′ = (1/U_l) / (W [1/(U_l (D + (W − D) F)) + 1/C_b + 1/(π D_i h_fi)]).

    The figure here is Duffie and Beckman's (chapter 6, quoted second-hand):

    >>> F = fin_efficiency(fin_parameter(U_l=8, k=385, delta=0.0005), W=0.15, D=0.01)
    >>> round(efficiency_factor(U_l=8, W=0.15, D=0.01, D_i=0.01, F=F, h_fi=300), 3)
    0.841
    """
    require_tube_fits(W, D, D_i)
    return 1 / (W / (D + (W - D) * F) + U_l * W * _tube_resistance(D_i, h_fi, C_b))


@checked
def gain_per_length(
    F_prime: Efficiency, W: Length, S: Finite, U_l: Coefficient, T_f: Temperature, T_a: Temperature
) -> Number:
    """q′_u = W F′ [S − U_l (T_f − T_a)], in watts for each metre of one tube.

    >>> round(gain_per_length(F_prime=0.8, W=0.1, S=800, U_l=5, T_f=360, T_a=300))
    40
    """
    return W * F_prime * (S - U_l * (T_f - T_a))


@checked
def base_temperature(
    q_u: Finite, T_f: Temperature, D_i: Length, h_fi: FilmCoefficient, C_b: Bond = math.inf
) -> Number:
    """T_b = T_f + q′_u [1/C_b + 1/(π D_i h_fi)]: the sheet above a tube that takes q′_u W/m.

    >>> round(base_temperature(q_u=60, T_f=300, D_i=0.01, h_fi=1e9, C_b=30))  # the bond alone
    302
    """
    return T_f + q_u * _tube_resistance(D_i, h_fi, C_b)


@checked
def plate_temperature(
    x: Finite,
    W: Length,
    D: Length,
    k: Conductivity,
    delta: Length,
    U_l: Coefficient,
    S: Finite,
    T_b: Temperature,
    T_a: Temperature,
) -> Number:
    """The sheet's temperature x metres across the tubes, from a line midway between two of them.

    (T − T_a − S/U_l) / (T_b − T_a − S/U_l) = cosh(m x) / cosh(m (W − D)/2) on a fin, and T = T_b
    above a tube. The pattern repeats every W.

    >>> sheet = dict(W=0.11, D=0.01, k=200, delta=0.0005, S=800, T_b=300, T_a=300)
    >>> round(plate_temperature(x=0, U_l=0, **sheet))  # a parabola, S (0.05 m)² / (2 k δ) high
    310
    """
    require_tube_fits(W, D)
    m, length = fin_parameter(U_l, k, delta), (W - D) / 2
    x = np.minimum(np.abs((x + W / 2) % W - W / 2), length)
    # (1 − cosh mx / cosh m·length) / m², in factors that neither overflow nor cancel.
    near, far = (divide(-np.expm1(-m * d), m, d) for d in (length - x, length + x))
    hump = near * far / (1 + np.exp(-2 * m * length))
    return T_b + (S - U_l * (T_b - T_a)) / (k * delta) * hump


@checked
def mean_plate_temperature(
    W: Length,
    D: Length,
    k: Conductivity,
    delta: Length,
    U_l: Coefficient,
    S: Finite,
    T_b: Temperature,
    T_a: Temperature,
) -> Number:
    """The mean of `plate_temperature` across a pitch: T_b + (1 − D/W)(1 − F)(T_a + S/U_l − T_b).

    >>> sheet = dict(W=0.1, D=1e-9, k=200, delta=0.0005, S=720, T_b=300, T_a=300)
    >>> round(mean_plate_temperature(U_l=0, **sheet))  # two thirds of a parabola 9 K high
    306
    """
    require_tube_fits(W, D)
    length = (W - D) / 2
    z = fin_parameter(U_l, k, delta) * length
    wide = np.maximum(z, 1e-2)  # below that 1 − F is mostly rounding error: use its series
    shape = np.where(z < 1e-2, 1 / 3 - 2 * z**2 / 15, (1 - np.tanh(wide) / wide) / wide**2)
    return T_b + (S - U_l * (T_b - T_a)) * ((W - D) / W * length**2 * shape / (k * delta))


def _tube_resistance(D_i: Number, h_fi: Number, C_b: Number) -> Number:
    return 1 / C_b + 1 / (np.pi * D_i * h_fi)
