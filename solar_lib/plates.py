"""The absorber and bottom plate of an air heater, reduced to h_e, F′ and U_l.

With U_b left at zero these are the equations of Lecture 21, 17:49 to 28:32. With U_b they are
Module 14's (14.19) to (14.22), which keep the bottom loss on the bottom plate.
Coefficients are in W/(m² K), and temperatures in K.
"""

from __future__ import annotations

from solar_lib._core.checks import checked, require
from solar_lib._core.quantities import Coefficient, FilmCoefficient, Finite, Number, Temperature

__all__ = [
    "absorber_loss_coefficient",
    "absorber_temperature",
    "bottom_temperature",
    "effective_coefficient",
    "efficiency_factor",
    "overall_loss_coefficient",
]


@checked
def effective_coefficient(
    h_fp: FilmCoefficient, h_fb: FilmCoefficient, h_r: Coefficient, U_b: Coefficient = 0.0
) -> Number:
    """h_e = h_fp + h_r h_fb / (h_r + h_fb + U_b): absorber to air, directly and by the bottom.

    >>> effective_coefficient(h_fp=12, h_fb=12, h_r=6)
    16.0
    """
    return h_fp + h_r * h_fb / (h_r + h_fb + U_b)


@checked
def efficiency_factor(U_l: Coefficient, h_e: FilmCoefficient) -> Number:
    """F′ = 1 / (1 + U_l / h_e). Where U_b is kept separate, pass U_l′ as U_l.

    >>> efficiency_factor(U_l=4, h_e=16)
    0.8
    """
    return h_e / (h_e + U_l)


@checked
def absorber_temperature(
    S: Finite, U_l: Coefficient, h_e: FilmCoefficient, T_a: Temperature, T_f: Temperature
) -> Number:
    """T_pm = (S + U_l T_a + h_e T_f) / (U_l + h_e). Where U_b is kept separate, pass U_l′ as U_l.

    >>> absorber_temperature(S=800, U_l=4, h_e=16, T_a=300, T_f=300)
    340.0
    """
    return (S + U_l * T_a + h_e * T_f) / (U_l + h_e)


@checked
def bottom_temperature(
    T_pm: Temperature,
    T_f: Temperature,
    h_r: Coefficient,
    h_fb: FilmCoefficient,
    U_b: Coefficient = 0.0,
    T_a: Temperature | None = None,
) -> Number:
    """T_bm = (h_r T_pm + h_fb T_f + U_b T_a) / (h_r + h_fb + U_b). T_a is needed only with U_b.

    >>> bottom_temperature(T_pm=330, T_f=300, h_r=6, h_fb=12)
    310.0
    """
    if T_a is None:
        require(U_b == 0, "a bottom loss needs the ambient temperature T_a too", U_b=U_b)
        T_a = 0.0
    return (h_r * T_pm + h_fb * T_f + U_b * T_a) / (h_r + h_fb + U_b)


@checked
def absorber_loss_coefficient(
    U_t: Coefficient, U_b: Coefficient, h_fb: FilmCoefficient, h_r: Coefficient
) -> Number:
    """U_l′ = U_t + h_r U_b / (h_r + h_fb + U_b): the loss that the absorber feels.

    >>> absorber_loss_coefficient(U_t=4, U_b=2, h_fb=13, h_r=5)
    4.5
    """
    return U_t + h_r * U_b / (h_r + h_fb + U_b)


@checked
def overall_loss_coefficient(
    U_t: Coefficient,
    U_b: Coefficient,
    h_fp: FilmCoefficient,
    h_fb: FilmCoefficient,
    h_r: Coefficient,
) -> Number:
    """U_l″ = U_l′ + h_fb U_b / (F′ (h_r + h_fb + U_b)): the loss that the air feels.

    >>> overall_loss_coefficient(U_t=4, U_b=0, h_fp=12, h_fb=12, h_r=6)
    4.0
    """
    ways_out = h_r + h_fb + U_b  # of the bottom plate
    to_air = h_fb / ways_out
    U_l_prime, h_e = U_t + h_r * U_b / ways_out, h_fp + h_r * to_air
    return U_l_prime + to_air * U_b / efficiency_factor(U_l_prime, h_e)
