"""Practice 03: flow, mean temperatures and stagnation."""

from functools import partial
from types import SimpleNamespace
from typing import Any

import numpy as np
import sympy as sp

import solar_lib as sl

from ..symbols import F_R, A_c, S, T_a, T_fi, U_l, c_p, m_dot
from . import Design, Mistake, Requirement
from ._legacy import Expression, Function, Number

Delta_T = sp.Symbol(r"\Delta T", positive=True)

# Covers, emissivity and (τα) of each collector on offer in problem 4.
_BUILDS = {"A": (1, 0.95, 0.85), "B": (2, 0.95, 0.77), "C": (1, 0.1, 0.83), "D": (2, 0.1, 0.75)}


def _by_hand(flow: float = 45, F_prime: float = 0.88, tau_alpha: float = 0.8) -> SimpleNamespace:
    """The collector of problem 2, in kg/h and °C."""
    S, m_dot, chain = tau_alpha * 850, flow / 3600, sl.heat_removal
    factor = chain.flow_factor(F_prime, 5.5, 3, m_dot, 4180)
    Q_u = chain.useful_heat(F_prime * factor, 3, S, 5.5, 308.15, 293.15)
    T_fm = chain.mean_fluid_temperature(F_prime, 5.5, 3, S, m_dot, 4180, 308.15, 293.15)
    return SimpleNamespace(
        flow_factor=factor,
        Q_u=Q_u,
        water=T_fm - 273.15,
        plate=20 + (S - Q_u / 3) / 5.5,
        stagnation=chain.stagnation_temperature(S, 5.5, 293.15) - 273.15,
    )


def _day(slip: str = "", **case: Any) -> float:
    """A day's heat in kWh, with one named slip or none."""
    c = SimpleNamespace(**case)
    S = c.I_T * (1 if slip == "no optics" else c.tau_alpha)
    hourly = sl.heat_removal.useful_heat(c.F_R, c.A_c, S, c.U_l, c.T_fi, c.T_a)
    pumping = {"always on": True, "on in daylight": c.I_T > 0}.get(slip, hourly > 0)
    return np.sum(hourly * pumping) / 1000


def _choice(build: str, flow: float) -> SimpleNamespace:
    covers, eps_p, tau_alpha = _BUILDS[build]
    collector = sl.LiquidCollector(
        A_c=2, W=0.1, D=0.01, D_i=0.009, delta=0.0004, k=385, h_fi=300,
        U_l=sl.Glazing(covers=1 if covers == 1 else 2), eps_p=eps_p, U_b=0.8, tau_alpha=tau_alpha,
    )  # fmt: skip
    spring = sl.Conditions(I_T=800, T_a=283.15, T_fi=328.15, m_dot=flow / 3600)
    working = collector.solve(spring)
    stopped = collector.solve(spring.replace(I_T=1000, T_a=308.15, m_dot=0))
    return SimpleNamespace(
        outlet=working.T_fo - 273.15, Q_u=working.Q_u, stagnation=stopped.T_pm - 273.15
    )


_K = A_c * F_R * U_l / (m_dot * c_p)
_INLET_LOSS = U_l * (T_fi - T_a)
_CARRIED = m_dot * c_p * Delta_T
_SUN = np.array([0.0, 90, 310, 560, 780, 900, 870, 700, 450, 180, 30, 0])
_AIR = np.array([279.0, 280, 282, 284, 287, 289, 291, 292, 291, 289, 286, 284])
_NO_OPTICS = "You have used I_T for S. The cover and the absorber let some sunlight go."
_r = _by_hand()

PROBLEMS = {
    "1a": Expression(
        title="Two collectors in a row",
        expected=F_R * (1 - _K / 2),
        mistakes=[
            Mistake(F_R, "Your second collector gets cold water. It gets the first one's outlet."),
            Mistake(F_R * (1 - _K), "This is the second collector's share alone. Add the first's."),
            Mistake(F_R * (2 - _K), "The pair has twice the area, so divide by 2 A_c."),
            Mistake(
                F_R * (1 + _K / 2),
                "Check the sign. Warmer water must make the second collector gain less.",
            ),
        ],
        hints=[
            "Write Q_u for the first collector, and from it the temperature of its outlet.",
            "That is the second one's inlet. It has the same flow, and so the same F_R.",
            "Add the two heats, and divide by what the pair would gain if it were all at T_fi.",
        ],
    ),
    "1b": Expression(
        title="The flux that starts the pump",
        unknown=S,
        expected=_INLET_LOSS + _CARRIED / (A_c * F_R),
        mistakes=[
            Mistake(_INLET_LOSS, "At this flux the water only just stops cooling. It must warm."),
            Mistake(
                _CARRIED / (A_c * F_R),
                "The sun must also pay for the loss at the inlet temperature.",
            ),
            Mistake(_INLET_LOSS + _CARRIED / A_c, "F_R is missing. The plate is hotter than T_fi."),
            Mistake(
                _INLET_LOSS / F_R + _CARRIED / (A_c * F_R),
                "F_R multiplies the whole bracket: the loss as well as S.",
            ),
        ],
        hints=[
            "Write the useful heat in two ways: from the temperature rise, and from F_R.",
            "Set the two equal, and solve for S.",
        ],
    ),
    "2a": Number(
        title="F″",
        expected=_r.flow_factor,
        unit="",
        mistakes=[
            Mistake(
                _by_hand(flow=45 * 3600).flow_factor,
                "This says that the water never warms. Did you use kg/h for kg/s?",
            ),
            Mistake(0.88 * _r.flow_factor, "This is F_R. The flow factor leaves F′ out of it."),
            Mistake(_by_hand(F_prime=1).flow_factor, "F′ is missing from the dimensionless flow."),
        ],
        hints=[
            "Find the dimensionless flow M first, with the flow in kg/s.",
            "M is only a few here, so use the whole formula, not the one for a torrent.",
        ],
    ),
    "2b": Number(
        title="The useful heat",
        expected=_r.Q_u,
        unit="W",
        mistakes=[
            Mistake(_r.Q_u / 0.88, "You have used F″ alone. F_R holds F′ too."),
            Mistake(
                _r.Q_u / _r.flow_factor, "You have used F′. The inlet temperature goes with F_R."
            ),
            Mistake(_by_hand(tau_alpha=1).Q_u, _NO_OPTICS),
            Mistake(_r.Q_u / 3, "This is for one square metre."),
        ],
        hints=[
            "Find F_R from F′ and F″, and S from the sunlight.",
            "Work out the gain of a plate that is all at the inlet temperature, then apply F_R.",
        ],
    ),
    "2c": Number(
        title="The mean plate temperature",
        expected=_r.plate,
        unit="°C",
        mistakes=[
            Mistake(_r.water, "This is the water's mean. The plate's formula has F_R, not F″."),
            Mistake(_r.plate - 35, "This is the excess over the inlet. Add the inlet temperature."),
            Mistake(
                35 + 0.12 * (_r.stagnation - 35),
                "This is the plate at the inlet end, from F′. The mean takes F_R.",
            ),
        ],
        hints=[
            "What is absorbed and not delivered is lost.",
            "How far above ambient must the plate be, to lose that much?",
        ],
    ),
    "2d": Number(
        title="The stagnation temperature",
        expected=_r.stagnation,
        unit="°C",
        mistakes=[
            Mistake(_by_hand(tau_alpha=1).stagnation, _NO_OPTICS),
            Mistake(_r.stagnation - 20, "This is the excess over ambient. Add T_a."),
            Mistake(
                _r.stagnation + 15, "Start from ambient. With no flow the inlet plays no part."
            ),
            Mistake(
                20 + 0.88 * (_r.stagnation - 20),
                "F′ has no place here. No heat is going to the water.",
            ),
        ],
        hints=[
            "With the pump stopped, where does all the absorbed sunlight go?",
            "Set the loss of a square metre equal to S.",
        ],
    ),
    "3": Function(
        title="A day's heat",
        expected=_day,
        unit="kWh",
        cases=[
            dict(zip(("I_T", "T_a", "T_fi", "F_R", "tau_alpha", "U_l", "A_c"), case, strict=True))
            for case in [
                (_SUN, _AIR, 323.0, 0.8, 0.85, 6.0, 2.0),
                (0.5 * _SUN, _AIR - 10, 308.0, 0.9, 0.75, 3.5, 5.0),
                (0.2 * _SUN, _AIR, 343.0, 0.75, 0.85, 8.0, 2.0),
            ]
        ],
        mistakes=[
            Mistake(
                partial(_day, "always on"),
                "Your pump never stops, so the dull hours take heat back out of the tank.",
            ),
            Mistake(
                partial(_day, "on in daylight"),
                "Your pump runs whenever there is light. Weak sun does not cover the loss.",
            ),
            Mistake(partial(_day, "no optics"), _NO_OPTICS),
        ],
        hints=[
            "Find Q_u for every hour. numpy does arithmetic on whole arrays at once.",
            "`np.maximum(Q_u, 0)` stops the pump in the bad hours, and `np.sum` adds them up.",
            "A watt for one hour is a watt-hour.",
        ],
    ),
    "4": Design(
        title="A collector that survives a power cut",
        choices={"build": list(_BUILDS), "flow": (5, 1000)},
        model=_choice,
        requirements=[
            Requirement(
                holds=lambda d: d.outlet >= 68,
                message=lambda d: f"The water leaves at {d.outlet:.2f} °C, short of 68 °C.",
                missed_by={"build": "B", "flow": 100},
            ),
            Requirement(
                holds=lambda d: d.Q_u >= 680,
                message=lambda d: f"The water gains {d.Q_u:.1f} W, short of 680 W.",
                missed_by={"build": "A", "flow": 30},
            ),
            Requirement(
                holds=lambda d: d.stagnation <= 170,
                message=lambda d: (
                    f"In the power cut the plate reaches {d.stagnation:.0f} °C, past 170 °C. "
                    "No choice of flow can mend that."
                ),
                missed_by={"build": "C", "flow": 40},
            ),
        ],
        report=lambda d: (
            f"Your collector gives {d.Q_u:.0f} W at {d.outlet:.1f} °C, "
            f"and stagnates at {d.stagnation:.0f} °C."
        ),
        hints=[
            "One requirement does not depend on the flow. Test all four builds against it first.",
            "Stagnation is a solve with `m_dot=0`, in the summer's sun and air.",
            "Heat and temperature rise together suggest a flow. Try some on either side of it.",
        ],
    ),
}
