"""Practice 11: reading a collector test."""

from types import SimpleNamespace
from typing import Any

import numpy as np

from . import Design, Expression, Function, Given, Number, Requirement, Step, Working

_MEAN = "You have used the mean fluid temperature, as a data sheet does. F_R goes with the inlet."
_SIZE = "The line falls, but its minus sign stands outside F_R U_l, which is positive."
_SLOPE, _INTERCEPT = "the slope F_R U_l", "the intercept F_R(τα)"

_ON_OUTLET = Working(
    Step(
        "F_o",
        "F_R / (1 - F_R * U_l * A_c / (m_dot * c_p))",
        "",
        "the outlet factor",
        also=[
            "F_R * m_dot * c_p / (m_dot * c_p - F_R * U_l * A_c)",
            "1 / (1 / F_R - U_l * A_c / (m_dot * c_p))",
        ],
        mistakes={
            "F_R / (1 - F_R * U_l * A_c / (2 * m_dot * c_p))": (
                "This factor is for the mean temperature. The outlet is further from the inlet."
            ),
            "F_R / (1 + F_R * U_l * A_c / (m_dot * c_p))": (
                "Check the sign of the rise. A hotter reference makes the bracket smaller, so the "
                "factor before it must be larger than F_R."
            ),
        },
    )
)

_STAGNATION = Working(
    Given("eta_0", unit="", words="the peak efficiency"),
    Given("a_1", unit="W/m²K", words="the linear loss coefficient"),
    Given("a_2", unit="W/m²K²", words="the quadratic loss coefficient"),
    Step(
        "Delta_T",
        "(-a_1 + sqrt(a_1**2 + 4 * a_2 * eta_0 * I_T)) / (2 * a_2)",
        "K",
        "the excess over ambient",
        also=["-a_1 / (2 * a_2) + sqrt((a_1 / (2 * a_2))**2 + eta_0 * I_T / a_2)"],
        mistakes={
            "eta_0 * I_T / a_1": "This is for a straight line. Keep the term in a_2.",
            "-Delta_T - a_1 / a_2": "This root lies below ambient. Take the other.",
            "I_T * (sqrt(a_1**2 + 4 * a_2 * eta_0) - a_1) / (2 * a_2)": (
                "You have squared I_T along with ΔT. The last term is divided by I_T only once."
            ),
        },
    ),
)


def _reading(at: str, sun: int, ambient: int, inlet: int, outlet: float) -> list[Given | Step]:
    """A row of the table, and the point that it gives on the plot."""
    return [
        Given(f"I_{at}", sun, "W/m²", f"{at}'s irradiance", span=(820, 1000)),
        Given(f"T_a{at}", ambient, "°C", f"{at}'s ambient", span=(ambient - 3, ambient + 1)),
        Given(f"T_i{at}", inlet, "°C", f"{at}'s inlet", span=(inlet - 1, inlet + 4)),
        Given(f"T_o{at}", outlet, "°C", f"{at}'s outlet"),
        Step(
            f"eta_{at}",
            f"capacity * (T_o{at} - T_i{at}) / (A_c * I_{at})",
            "",
            f"{at}'s efficiency",
            mistakes={
                f"capacity * (T_o{at} - T_a{at}) / (A_c * I_{at})": (
                    "You have measured the rise from ambient. The heater only adds to the inlet."
                )
            },
        ),
        Step(f"x_{at}", f"(T_i{at} - T_a{at}) / I_{at}", "m²K/W", f"{at}'s reduced temperature"),
    ]


_TWO_POINTS = Working(
    Given("A_c", 2.0, span=(1.6, 2.5)),
    Given("m_dot", 200, "kg/h", "the test's flow"),
    Given("m_new", 100, "kg/h", "the new flow"),
    Given("c_p", 1007),
    Step("capacity", "m_dot * c_p", "W/K", "the flow's heat capacity ṁ c_p"),
    *_reading("A", 900, 20, 25, 42.5),
    *_reading("B", 950, 22, 65, 77.3),
    Step(
        "slope",
        "(eta_A - eta_B) / (x_B - x_A)",
        "W/m²K",
        _SLOPE,
        mistakes={
            "A_c = 1": "The area is missing from η. I_T is the sunlight on each square metre.",
            "-slope": _SIZE,
            "x_A = x_A + (T_oA - T_iA) / (2 * I_A); x_B = x_B + (T_oB - T_iB) / (2 * I_B)": _MEAN,
            "x_A = T_iA - T_aA; x_B = T_iB - T_aB": (
                "The horizontal axis is the temperature difference divided by I_T."
            ),
        },
    ),
    Step(
        "intercept",
        "eta_A + slope * x_A",
        "",
        _INTERCEPT,
        also=["eta_B + slope * x_B"],
        mistakes={
            "eta_A - slope * x_A": "F_R U_l is positive, and going back to x = 0 the line rises.",
            "eta_A": "This is point A, whose inlet is a little above ambient. Go on to 0.",
        },
        must={"eta_A < intercept < 1": "the line rises from A back to x = 0, and stays below 1"},
    ),
    Step(
        "loss",
        "-capacity / A_c * log(1 - slope * A_c / capacity)",
        "W/m²K",
        "the product F′ U_l",
        mistakes={"slope": "You have taken the measured F_R U_l for F′ U_l, which is larger."},
    ),
    Step("new_capacity", "m_new * c_p", "W/K", "the new flow's heat capacity"),
    Step(
        "new_slope",
        "new_capacity / A_c * (1 - exp(-loss * A_c / new_capacity))",
        "W/m²K",
        "the slope at the new flow",
    ),
    Step("r", "new_slope / slope", "", "the flow correction"),
    Step(
        "new_intercept",
        "intercept * r",
        "",
        "the intercept at the new flow",
        mistakes={
            "intercept": "(τα) stays the same, but F_R does not: slower air gets hotter.",
            "intercept * m_new / m_dot": "F_R does not follow the flow: less air warms more.",
        },
        must={"new_intercept < intercept": "slower air runs hotter, so F_R must fall"},
    ),
    sensible=["3.5 < slope < 6", "0.5 < intercept < 0.68"],
)

_FIT = Working(
    Step("eta", "m_dot * c_p * (T_fo - T_fi) / (A_c * I_T)"),
    Step(
        "x",
        "(T_fi - T_a) / I_T",
        "m²K/W",
        "the reduced temperature",
        mistakes={"((T_fi + T_fo) / 2 - T_a) / I_T": _MEAN},
    ),
    Step(
        "slope",
        "-sum((x - mean(x)) * (eta - mean(eta))) / sum((x - mean(x))**2)",
        "W/m²K",
        _SLOPE,
        mistakes={
            "slope = -slope; intercept = mean(eta) - slope * mean(x)": _SIZE,
            "slope = mean(eta) + slope * mean(x); intercept = (mean(eta) - slope) / mean(x)": (
                "This is the pair as `np.polyfit` gives it. Return the intercept first, and then "
                "F_R U_l, which is the size of the falling slope."
            ),
            "slope = (eta[0] - eta[-1]) / (x[-1] - x[0]); intercept = eta[0] + slope * x[0]": (
                "Your line joins the first and last rows. Use all."
            ),
        },
    ),
    Step("intercept", "mean(eta) + slope * mean(x)", "", _INTERCEPT),
)
_AIR_ROWS = [(880, 18, 20, 37.9), (930, 19, 35, 51.2), (960, 21, 50, 65.1), (900, 22, 70, 80.2)]
_WATER_ROWS = [(810, 8, 60, 64.3), (1010, 11, 15, 25.8), (950, 12, 41, 48.6), (720, 9, 30, 36.1)]


def _log(rows: list[Any], m_dot: float, c_p: float, A_c: float) -> dict[str, Any]:
    """Rows of I_T, T_a, T_fi and T_fo, in W/m² and °C."""
    I_T, *celsius = np.array(rows, dtype=float).T
    T_a, T_fi, T_fo = np.array(celsius) + 273.15
    log = {"I_T": I_T, "T_a": T_a, "T_fi": T_fi, "T_fo": T_fo}
    return log | {"m_dot": m_dot, "c_p": c_p, "A_c": A_c}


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


PROBLEMS = {
    "1a": Expression(
        title="The line on the outlet temperature",
        working=_ON_OUTLET,
        step="F_o",
        hints=[
            "The measurement gives T_fo − T_fi in terms of η.",
            "Use it to replace T_fi in the inlet line. η then stands on both sides.",
            "Collect η, and compare the result with the form in the question.",
        ],
    ),
    "1b": Expression(
        title="Stagnation from a data sheet",
        working=_STAGNATION,
        step="Delta_T",
        hints=[
            "What is the efficiency when nothing carries heat away?",
            "Multiply through by I_T. You have a quadratic in ΔT, with one sensible root.",
        ],
    ),
    "2a": Number(
        title="The efficiency at A",
        working=_TWO_POINTS,
        step="eta_A",
        hints=[
            "The useful heat is what the air carries away.",
            "Divide ṁ c_p (T_fo − T_fi) by the sunlight on the whole heater.",
        ],
    ),
    "2b": Number(
        title="F_R U_l",
        working=_TWO_POINTS,
        step="slope",
        rel=0.01,
        hints=[
            "Find η and x = (T_fi − T_a)/I_T at both points.",
            "Divide the fall in η by the rise in x.",
        ],
    ),
    "2c": Number(
        title="F_R(τα)",
        working=_TWO_POINTS,
        step="intercept",
        hints=[
            "The intercept is the efficiency with the inlet at ambient.",
            "Start at A and follow the slope back to x = 0.",
        ],
    ),
    "2d": Number(
        title="F_R(τα) at half the flow",
        working=_TWO_POINTS,
        step="new_intercept",
        hints=[
            "Find F′ U_l from the measured slope, with the lesson's logarithm.",
            "Put it into the formula for F_R U_l at the new flow.",
            "The intercept changes in the same ratio as the slope.",
        ],
    ),
    "3": Function(
        title="From a log to a line",
        working=_FIT,
        step=("intercept", "slope"),
        cases=[
            _log(_AIR_ROWS, m_dot=0.055, c_p=1007, A_c=2),
            _log(_WATER_ROWS, m_dot=0.04, c_p=4180, A_c=2.5),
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
