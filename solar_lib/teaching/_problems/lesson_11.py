"""Practice 11: reading a collector test."""

from functools import partial
from types import SimpleNamespace
from typing import Any

import numpy as np
import sympy as sp

from ..symbols import F_R, I_T, A_c, U_l, c_p, m_dot
from . import Design, Mistake, Requirement
from ._legacy import Expression, Function, Number

eta_0, a_1, a_2 = sp.symbols(r"\eta_0 a_1 a_2", positive=True)


def _line(slip: str = "", **log: Any) -> tuple[float, float]:
    """F_R(τα) and F_R U_l, with one named slip or none."""
    c = SimpleNamespace(**log)
    eta = c.m_dot * c.c_p * (c.T_fo - c.T_fi) / (c.I_T * (1 if slip == "no area" else c.A_c))
    fluid = (c.T_fi + c.T_fo) / 2 if slip == "mean" else c.T_fi
    x = (fluid - c.T_a) / (1 if slip == "no sun" else c.I_T)
    rows = [0, -1] if slip == "ends" else slice(None)
    slope, intercept = map(float, np.polyfit(x[rows], eta[rows], 1))
    if slip == "swapped":
        return -slope, intercept
    return intercept, slope if slip == "sign" else -slope


def _log(rows: list[tuple[float, ...]], m_dot: float, c_p: float, A_c: float) -> dict[str, Any]:
    """Rows of I_T, T_a, T_fi and T_fo, in W/m² and °C."""
    I_T, *celsius = np.array(rows, dtype=float).T
    T_a, T_fi, T_fo = np.array(celsius) + 273.15
    log = {"I_T": I_T, "T_a": T_a, "T_fi": T_fi, "T_fo": T_fo}
    return log | {"m_dot": m_dot, "c_p": c_p, "A_c": A_c}


def _at_half_flow(slope: float) -> float:
    """Halving the flow squares the share of the gap to stagnation that is left."""
    return 1 - slope * 2 / _CAPACITY / 2


def _plan(coldest: float, hottest: float, points: float) -> SimpleNamespace:
    if points != round(points):
        raise ValueError("the number of points must be whole.")
    if hottest <= coldest:
        raise ValueError("the hottest inlet must be above the coldest.")
    x = (np.linspace(coldest, hottest, round(points)) - 20) / 900
    S_xx = points * x.var()
    return SimpleNamespace(
        within_reach=coldest >= 20 and hottest <= 80,
        minutes=20 * points + 2 * (hottest - coldest),
        slope=0.02 / np.sqrt(S_xx),
        intercept=0.02 * np.sqrt(1 / points + x.mean() ** 2 / S_xx),
    )


_SHARE = F_R * U_l * A_c / (m_dot * c_p)
_ROOT = sp.sqrt(a_1**2 + 4 * a_2 * eta_0 * I_T)
_CAPACITY = 200 / 3600 * 1007
_TWO_POINTS = _log([(900, 20, 25, 42.5), (950, 22, 65, 77.3)], 200 / 3600, 1007, 2)
_INTERCEPT, _SLOPE = _line(**_TWO_POINTS)
_ETA_A = _INTERCEPT - _SLOPE * 5 / 900
_MEAN = "You have used the mean fluid temperature, as a data sheet does. F_R goes with the inlet."
_NO_AREA = "I_T falls on each square metre. Divide the heat by the sunlight on the whole area."
_NO_SUN = "The horizontal axis is the temperature difference divided by I_T."

PROBLEMS = {
    "1a": Expression(
        title="The line on the outlet temperature",
        unknown=sp.Symbol("F_o", positive=True),
        expected=F_R / (1 - _SHARE),
        mistakes=[
            Mistake(
                F_R / (1 - _SHARE / 2),
                "This factor is for the mean temperature. The outlet is further from the inlet.",
            ),
            Mistake(
                F_R / (1 + _SHARE),
                "Check the sign of the rise. A hotter reference makes the bracket smaller, so the "
                "factor before it must be larger than F_R.",
            ),
            Mistake(1 / (1 - _SHARE), "This is F_o divided by F_R."),
            Mistake(F_R * (1 - _SHARE), "You have multiplied by the correction. F_o exceeds F_R."),
        ],
        hints=[
            "The measurement gives T_fo − T_fi in terms of η.",
            "Use it to replace T_fi in the inlet line. η then stands on both sides.",
            "Collect η, and compare the result with the form in the question.",
        ],
    ),
    "1b": Expression(
        title="Stagnation from a data sheet",
        expected=(_ROOT - a_1) / (2 * a_2),
        mistakes=[
            Mistake(eta_0 * I_T / a_1, "This is for a straight line. Keep the term in a_2."),
            Mistake((-_ROOT - a_1) / (2 * a_2), "This root lies below ambient. Take the other."),
            Mistake(
                (_ROOT + a_1) / (2 * a_2),
                "Check the sign before a_1. A leakier collector must stagnate cooler.",
            ),
            Mistake(
                I_T * (sp.sqrt(a_1**2 + 4 * a_2 * eta_0) - a_1) / (2 * a_2),
                "You have squared I_T along with ΔT. The last term is divided by I_T only once.",
            ),
        ],
        hints=[
            "What is the efficiency when nothing carries heat away?",
            "Multiply through by I_T. You have a quadratic in ΔT, with one sensible root.",
        ],
    ),
    "2a": Number(
        title="The efficiency at A",
        expected=_ETA_A,
        unit="",
        mistakes=[
            Mistake(2 * _ETA_A, _NO_AREA),
            Mistake(3600 * _ETA_A, "The flow is in kg/h. Turn it into kg/s."),
            Mistake(
                _ETA_A * 22.5 / 17.5,
                "You have measured the rise from ambient. The heater only adds to the inlet.",
            ),
        ],
        hints=[
            "The useful heat is what the air carries away.",
            "Divide ṁ c_p (T_fo − T_fi) by the sunlight on the whole heater.",
        ],
    ),
    "2b": Number(
        title="F_R U_l",
        expected=_SLOPE,
        unit="W/m²K",
        rel=0.01,
        mistakes=[
            Mistake(-_SLOPE, "The line falls, but its minus sign stands outside F_R U_l."),
            Mistake(_line("mean", **_TWO_POINTS)[1], _MEAN),
            Mistake(_line("no sun", **_TWO_POINTS)[1], _NO_SUN),
            Mistake(2 * _SLOPE, _NO_AREA),
        ],
        hints=[
            "Find η and x = (T_fi − T_a)/I_T at both points.",
            "Divide the fall in η by the rise in x.",
        ],
    ),
    "2c": Number(
        title="F_R(τα)",
        expected=_INTERCEPT,
        unit="",
        mistakes=[
            Mistake(_ETA_A, "This is point A, whose inlet is a little above ambient. Go on to 0."),
            Mistake(2 * _ETA_A - _INTERCEPT, "Going back to x = 0, the line rises."),
            Mistake(_line("mean", **_TWO_POINTS)[0], _MEAN),
        ],
        hints=[
            "The intercept is the efficiency with the inlet at ambient.",
            "Start at A and follow the slope back to x = 0.",
        ],
    ),
    "2d": Number(
        title="F_R(τα) at half the flow",
        expected=_INTERCEPT * _at_half_flow(_SLOPE),
        unit="",
        mistakes=[
            Mistake(_INTERCEPT, "(τα) stays the same, but F_R does not: slower air gets hotter."),
            Mistake(
                _INTERCEPT / 2, "F_R is not proportional to the flow. Half the air warms more."
            ),
            Mistake(
                _INTERCEPT / _at_half_flow(_SLOPE), "Your ratio is upside down. F_R must fall."
            ),
            Mistake(_at_half_flow(_SLOPE), "This is the ratio r. Apply it to the intercept."),
        ],
        hints=[
            "Find F′ U_l from the measured slope, with the lesson's logarithm.",
            "Put it into the formula for F_R U_l at the new flow.",
            "The intercept changes in the same ratio as the slope.",
        ],
    ),
    "3": Function(
        title="From a log to a line",
        expected=_line,
        unit="",
        cases=[
            _log(
                [
                    (880, 18, 20, 37.9),
                    (930, 19, 35, 51.2),
                    (960, 21, 50, 65.1),
                    (900, 22, 70, 80.2),
                ],
                m_dot=0.055,
                c_p=1007,
                A_c=2,
            ),
            _log(
                [(810, 8, 60, 64.3), (1010, 11, 15, 25.8), (950, 12, 41, 48.6), (720, 9, 30, 36.1)],
                m_dot=0.04,
                c_p=4180,
                A_c=2.5,
            ),
        ],
        mistakes=[
            Mistake(partial(_line, "sign"), "The fitted slope is negative. F_R U_l is its size."),
            Mistake(partial(_line, "swapped"), "Return the intercept first, and then F_R U_l."),
            Mistake(partial(_line, "mean"), _MEAN),
            Mistake(partial(_line, "no area"), _NO_AREA),
            Mistake(partial(_line, "no sun"), _NO_SUN),
            Mistake(partial(_line, "ends"), "Your line joins the first and last rows. Use all."),
        ],
        hints=[
            "Arithmetic on arrays works row by row, so η and x each take one line.",
            "`np.polyfit(x, eta, 1)` returns the slope and then the intercept.",
        ],
    ),
    "4": Design(
        title="One clear day on the test stand",
        choices={"coldest": (0, 150), "hottest": (0, 150), "points": (3, 100)},
        model=_plan,
        requirements=[
            Requirement(
                holds=lambda d: d.within_reach,
                message=lambda d: "The rig can supply only 20 to 80 °C.",
                missed_by={"coldest": 20, "hottest": 95, "points": 7},
            ),
            Requirement(
                holds=lambda d: d.minutes <= 300,
                message=lambda d: f"This takes {d.minutes:g} minutes, and the sun gives you 300.",
                missed_by={"coldest": 20, "hottest": 80, "points": 15},
            ),
            Requirement(
                holds=lambda d: d.slope <= 0.35,
                message=lambda d: (
                    f"The slope is known only to ±{d.slope:.3f} W/m²K. "
                    "Which buys more in a minute, a point or a wider range?"
                ),
                missed_by={"coldest": 20, "hottest": 40, "points": 13},
            ),
            Requirement(
                holds=lambda d: d.intercept <= 0.014,
                message=lambda d: (
                    f"The intercept is known only to ±{d.intercept:.4f}. "
                    "It needs enough points, some of them near x = 0."
                ),
                missed_by={"coldest": 26, "hottest": 80, "points": 9},
            ),
        ],
        report=lambda d: (
            f"In {d.minutes:g} minutes you get the slope to ±{d.slope:.2f} W/m²K "
            f"and the intercept to ±{d.intercept:.3f}."
        ),
        hints=[
            "Is there any reason to start above ambient?",
            "The slope's margin falls as 1 over the range, but only as 1 over the root of n.",
            "For each hottest inlet, work out how many points the remaining minutes allow.",
        ],
    ),
}
