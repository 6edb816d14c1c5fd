"""Practice 09: air between the cover and the absorber."""

from functools import partial
from types import SimpleNamespace
from typing import Any

import numpy as np
import sympy as sp

import solar_lib as sl

from ..symbols import S, T_a, T_f, U_t, h_fp, h_r
from . import Design, Mistake, Requirement
from ._legacy import Expression, Function, Number
from ._networks import series

h_fc, H = sp.symbols("h_{fc} H", positive=True)


def _solve(flow: float = 144, **changes: Any) -> Any:
    """The heater of problem 2. With the coefficients given, depth and emissivity play no part."""
    heater = sl.CoverChannelAirHeater(
        L_1=2.5, L_2=1, depth=0.02, tau_alpha=0.8, U_t=18, U_b=1, eps_p=1, eps_c=1,
        h_fp=16, h_fc=10, h_r=7, c_p=1007,
    )  # fmt: skip
    weather = sl.Conditions(I_T=900, T_a=298.15, T_fi=308.15, m_dot=flow / 3600)
    return heater.replace(**changes).solve(weather)


def _heat(F: float, U: float) -> float:
    F_R = sl.heat_removal.heat_removal_factor(F, U, A_c=2.5, m_dot=0.04, c_p=1007)
    return float(sl.heat_removal.useful_heat(F_R, 2.5, 720, U, T_fi=308.15, T_a=298.15))


def _walls(slip: str = "", **case: float) -> tuple[float, float]:
    """T_pm and T_c from their two balances, with one named slip or none."""
    c = SimpleNamespace(**case)
    back, top = (c.U_t, c.U_b) if slip == "losses" else (c.U_b, c.U_t)
    back = 0 if slip == "no back" else back
    h_fc = 0 if slip == "no film" else c.h_fc
    matrix = [[back + c.h_fp + c.h_r, -c.h_r], [-c.h_r, top + h_fc + c.h_r]]
    sources = [c.S + back * c.T_a + c.h_fp * c.T_f, top * c.T_a + h_fc * c.T_f]
    T_pm, T_c = np.linalg.solve(matrix, sources)
    return (T_c, T_pm) if slip == "order" else (T_pm, T_c)


def _job(inlet: float, layout: str, covers: Any, flow: float) -> SimpleNamespace:
    shared: dict[str, Any] = {"L_1": 2, "L_2": 1, "depth": 0.015, "U_b": 0.8, "eps_p": 0.95}
    shared |= {"U_t": sl.Glazing(covers=covers), "tau_alpha": 0.85 if covers == 1 else 0.77}
    c = sl.Conditions(I_T=900, T_a=293.15, T_fi=inlet + 273.15, m_dot=flow / 3600)
    r: sl.result.Result
    if layout == "conventional":
        r = sl.AirHeater(**shared, eps_b=0.95).solve(c, model="separate")
    else:
        r = sl.CoverChannelAirHeater(**shared).solve(c)
    price = 10 + 3 * covers + 4 * (layout == "conventional")
    return SimpleNamespace(Q_u=r.Q_u, outlet=r.T_fo - 273.15, price=price)


def _choose(title: str, inlet: float, heat: float, outlet: float, *more: Requirement) -> Design:
    return Design(
        title=title,
        choices={"layout": ["conventional", "under cover"], "covers": [1, 2], "flow": (20, 800)},
        model=partial(_job, inlet),
        requirements=[
            Requirement(
                holds=lambda d: d.Q_u >= heat,
                message=lambda d: f"The air gains {d.Q_u:.1f} W, short of {heat} W.",
                missed_by={"layout": "under cover", "covers": 1, "flow": 60},
            ),
            Requirement(
                holds=lambda d: d.outlet >= outlet,
                message=lambda d: f"The air leaves at {d.outlet:.2f} °C, short of {outlet} °C.",
                missed_by={"layout": "under cover", "covers": 2, "flow": 700},
            ),
            *more,
        ],
        report=lambda d: f"It gives {d.Q_u:.0f} W at {d.outlet:.1f} °C, for {d.price} coins.",
        hints=[
            "The heat and the temperature rise together tell you roughly what flow you need.",
            "Is this a job for the gift or for the leak? Try your favourites at that flow.",
        ],
    )


_BUDGET = Requirement(
    holds=lambda d: d.price <= 17,
    message=lambda d: f"This heater costs {d.price} coins, and you have 17.",
    missed_by={"layout": "conventional", "covers": 2, "flow": 200},
)
_SHORTHANDS = {H: h_fp * h_fc + h_fp * h_r + h_fc * h_r}
_CASE = {"S": 800.0, "T_a": 293.0, "U_t": 15.0, "U_b": 0.8, "h_fp": 18.0, "h_fc": 12.0, "h_r": 7.0}
_r = _solve()
_SWAPPED = "h_fp and h_fc have changed places. The absorber's is h_fp."
_SUM = "You have used the plain sum of U_t and U_b. They leave from different nodes."

PROBLEMS = {
    "1a": Expression(
        title="What a watt in the cover is worth",
        expected=H / (H + U_t * (h_fp + h_r)),
        definitions=_SHORTHANDS,
        mistakes=[
            Mistake(
                h_fc / (h_fc + U_t),
                "You have held the radiation fixed. A warmer cover takes less from the absorber, "
                "which then gives the air more.",
            ),
            Mistake(
                h_fc / (h_fc + U_t + h_r),
                "You count what goes down to the absorber as lost. It can only go into the air.",
            ),
            Mistake(
                (h_fc + h_r) / (h_fc + h_r + U_t),
                "Radiation reaches only the absorber. The film h_fp follows it, in series.",
            ),
            Mistake(
                (H + h_fp * U_t) / (H + U_t * (h_fp + h_r)),
                "This is F′, the worth of a watt on the absorber. Yours starts in the cover.",
            ),
        ],
        hints=[
            "Add a source to the cover's balance, solve both balances, and differentiate the gain.",
            "Or use the network: from the cover there are two ways to the air, and one outdoors.",
        ],
    ),
    "1b": Expression(
        title="Where the cover stops helping",
        unknown=T_f,
        expected=T_a + h_r * S / (U_t * (h_fp + h_r)),
        mistakes=[
            Mistake(T_a + S / U_t, "Only part of the sunlight is radiated to the cover."),
            Mistake(
                T_a + h_fp * S / (U_t * (h_fp + h_r)),
                "You have taken the share that goes to the air. The cover gets the other share.",
            ),
            Mistake(
                h_r * S / (U_t * (h_fp + h_r)),
                "This is the excess over ambient. Give the temperature itself.",
            ),
            Mistake(
                T_a + h_r * S / (U_t * h_fp),
                "The absorber sheds its sunlight by two paths, and you have counted one.",
            ),
        ],
        hints=[
            "No heat passes between cover and air when they are at the same temperature.",
            "Put T_c = T_f into both balances, and solve them for T_pm and T_f.",
        ],
    ),
    "2a": Number(
        title="F′",
        expected=_r.F_prime,
        unit="",
        mistakes=[
            Mistake(_solve(h_fp=10, h_fc=16).F_prime, _SWAPPED),
            Mistake(1 / (1 + 19 / (16 + series(7, 10))), _SUM),
            Mistake(
                _r.F_prime * (1 - 7**2 / (35 * 24)), "You have left h_r² out of the denominator."
            ),
            Mistake(1 / _r.F_prime, "That is the reciprocal. F′ cannot exceed 1."),
        ],
        hints=[
            "Work out H first: the three products of the coefficients inside the duct.",
            "Each bracket in the denominator is the sum of all the coefficients at one wall.",
        ],
    ),
    "2b": Number(
        title="U_l",
        expected=_r.U_l,
        unit="W/m²K",
        mistakes=[
            Mistake(19, _SUM),
            Mistake(_solve(h_fp=10, h_fc=16).U_l, _SWAPPED),
            Mistake(_r.U_l * _r.F_prime, "This is F′ U_l, the loss for each kelvin of the air."),
            Mistake(
                1 + series(10, 18), "This is the leak and the back alone. Radiation adds more."
            ),
        ],
        hints=[
            "The denominator of U_l is the numerator of F′.",
            "Expect less than U_t + U_b, and more than h_fc and U_t in series.",
        ],
    ),
    "2c": Number(
        title="The useful heat",
        expected=_r.Q_u,
        unit="W",
        mistakes=[
            Mistake(_heat(_r.F_prime, 19), _SUM),
            Mistake(
                _solve(flow=144 * 3600).Q_u,
                "Your air hardly warms on its way. Did you use kg/h for kg/s, or F′ for F_R?",
            ),
            Mistake(
                _r.F_R * 2.5 * 720, "The air enters above ambient, so it loses from the start."
            ),
        ],
        hints=[
            "With F′ and U_l in hand, this heater is like any other.",
            "Turn the flow into kg/s, find F_R, and use the inlet temperature in the bracket.",
        ],
    ),
    "3": Function(
        title="The temperatures of absorber and cover",
        expected=_walls,
        unit="K",
        cases=[
            {"T_f": 300.0, **_CASE},
            {"T_f": 350.0, **_CASE, "U_b": 2.0},
            {"T_f": 320.0, **_CASE, "S": 0.0, "h_r": 0.0},
        ],
        mistakes=[
            Mistake(partial(_walls, "order"), "Return the absorber first, and then the cover."),
            Mistake(
                partial(_walls, "losses"),
                "U_t and U_b have changed places. In this design U_t starts at the cover.",
            ),
            Mistake(partial(_walls, "no back"), "The absorber also loses heat through the back."),
            Mistake(partial(_walls, "no film"), "The air touches the cover too. Where is h_fc?"),
        ],
        hints=[
            "Write each balance as (a number) × T_pm + (a number) × T_c = (what is known).",
            "`np.linalg.solve([[a, b], [c, d]], [e, f])` solves two such equations.",
        ],
    ),
    "4a": _choose("A heater for a grain dryer", 20, 1090, 39, _BUDGET),
    "4b": _choose("A heater for a closed loop", 80, 550, 87),
}
