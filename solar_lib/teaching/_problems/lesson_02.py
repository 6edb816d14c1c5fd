"""Practice 02: from the sheet to the water."""

from functools import partial
from types import SimpleNamespace
from typing import Any

import numpy as np
import sympy as sp

import solar_lib as sl

from ..symbols import L_f, S, U_l, delta
from . import Design, Mistake, Requirement
from ._legacy import Expression, Function, Number
from ._networks import series

W, D, F, k, C_b = sp.symbols("W D F k C_b", positive=True)

_BOND = sl.fin_and_tube.bond_conductance(k_b=1.5, b=0.008, gamma=0.0006)
_COPPER_DENSITY = 8900  # kg/m³, as the problem gives it


def _solve(**changes: Any) -> Any:
    """The aluminium collector of problem 2. The cut in question is the one at its inlet."""
    collector = sl.LiquidCollector(
        A_c=2, L_1=2, W=0.18, D=0.012, D_i=0.01, delta=0.0004, k=205, h_fi=250, C_b=_BOND,
        U_l=6.5, tau_alpha=1,
    )  # fmt: skip
    weather = sl.Conditions(I_T=700, T_a=288.15, T_fi=323.15, m_dot=0.03)
    return collector.replace(**changes).solve(weather)


def _celsius(x: float, **changes: Any) -> float:
    return _solve(**changes).plate_temperature(x, y=0) - 273.15


def _factor(slip: str = "", **case: float) -> float:
    """F′ from the library, with one named slip or none."""
    c, sheet = SimpleNamespace(**case), sl.fin_and_tube
    stretch = {"two faces": np.sqrt(2), "whole span": 2}.get(slip, 1)
    F = sheet.fin_efficiency(stretch * sheet.fin_parameter(c.U_l, c.k, c.delta), c.W, c.D)
    C_b = {"resistance": 1 / c.C_b, "no bond": np.inf}.get(slip, c.C_b)
    D_i = c.D if slip == "outside" else c.D_i
    return float(sheet.efficiency_factor(c.U_l, c.W, c.D, D_i, F, c.h_fi, C_b))


def _absorber(pitch: float, thickness: float) -> SimpleNamespace:
    W, delta = pitch / 1000, thickness / 1000
    F_prime = _factor(W=W, D=0.01, D_i=0.009, delta=delta, k=385, U_l=6, h_fi=300, C_b=30)
    mass = _COPPER_DENSITY * (delta + np.pi / 4 * (0.01**2 - 0.009**2) / W)
    return SimpleNamespace(pitch=pitch, F_prime=F_prime, mass=mass)


_HUMP = S * L_f**2 / (2 * k * delta)
_FINS = (W - D) * F
_RESISTANCE = (
    "You have added C_b as if it were a resistance, which is what the lecture calls it. "
    "It is a conductance: a larger C_b must help."
)
_TWO_FACES = (
    "Your m has a 2 under the root, as a cooling fin's does. U_l counts both faces already."
)
_WHOLE_SPAN = "Your fin runs from tube to tube. Heat goes to the nearer one, so it ends halfway."
_NO_BOND = "This is the value for a perfect bond. Add the bond's resistance to the chain."
_OUTSIDE = "The water wets the inside of the tube, so the film takes D_i, not D."
_r = _solve()

PROBLEMS = {
    "1a": Expression(
        title="The hump with no losses",
        expected=_HUMP,
        mistakes=[
            Mistake(
                2 * _HUMP,
                "You have sent all the heat along the whole fin. Most lands nearer the tube, so "
                "the flow builds up from nothing at the middle.",
            ),
            Mistake(4 * _HUMP, _WHOLE_SPAN),
            Mistake(-_HUMP, "Check the sign in Fourier's law. The middle is the hottest place."),
            Mistake(
                _HUMP * delta,
                "The thickness is missing. Heat is conducted through a cross-section δ.",
            ),
        ],
        hints=[
            "Write the strip's balance without its loss term. The curvature is then a constant.",
            "Integrate twice, or use `sp.dsolve`. The slope is zero at x = 0, and T = T_b at L_f.",
            "Put x = 0 into your solution, and take away T_b.",
        ],
    ),
    "1b": Expression(
        title="Tubes on top of the sheet",
        expected=D + series(_FINS, C_b / U_l),
        ranges={W: (0.08, 0.3), D: (0.005, 0.02), F: (0.4, 1)},
        mistakes=[
            Mistake(
                series(D + _FINS, C_b / U_l),
                "This is the lesson's collector. Here the sunlight on the tube skips the bond.",
            ),
            Mistake(D + _FINS, _NO_BOND),
            Mistake(D + series(_FINS, 1 / (C_b * U_l)), _RESISTANCE),
            Mistake(series(_FINS, C_b / U_l), "These are the fins alone. The tube is sunlit too."),
            Mistake(
                D + series(_FINS / 2, C_b / U_l), "A tube has a fin on each side. You count one."
            ),
        ],
        hints=[
            "Only the fins' heat crosses the bond. Write it twice: as gathered, and as delivered.",
            "Eliminate T_b, as in the lesson, with the wall's T_w in the place of T_f.",
            "Add what the tube gains directly, at T_w, and divide by the bracket.",
        ],
    ),
    "2a": Number(
        title="F",
        expected=_r.F,
        unit="",
        mistakes=[
            Mistake(_solve(U_l=13).F, _TWO_FACES),
            Mistake(_solve(k=205 / 4).F, _WHOLE_SPAN),
            Mistake(_solve(delta=0.4).F, "A perfect fin? The thickness must be in metres."),
            Mistake(_solve(W=0.192).F, "The fin stops at the edge of the tube, not at its centre."),
        ],
        hints=[
            "Find m first, with every length in metres. Expect a few per metre.",
            "The fin's length is half of the bare sheet between two tubes.",
        ],
    ),
    "2b": Number(
        title="The bond conductance",
        expected=_BOND,
        unit="W/(m K)",
        mistakes=[
            Mistake(1 / _BOND, "This is the bond's resistance. C_b is its conductance."),
            Mistake(
                1.5 * 0.6 / 8,
                "Width and thickness have changed places. Heat crosses the thickness.",
            ),
            Mistake(1.5 / 0.0006, "This is for a square metre of glue. We want a metre of tube."),
        ],
        hints=[
            "A conductance is conductivity times area, over the distance that the heat goes.",
            "For one metre of tube, the area is the bond's width times one metre.",
        ],
    ),
    "2c": Number(
        title="F′",
        expected=_r.F_prime,
        unit="",
        mistakes=[
            Mistake(_solve(C_b=1 / _BOND).F_prime, _RESISTANCE),
            Mistake(_solve(C_b=np.inf).F_prime, _NO_BOND),
            Mistake(_solve(D_i=0.012).F_prime, _OUTSIDE),
            Mistake(_solve(h_fi=250 / np.pi).F_prime, "The film covers the tube's circumference."),
            Mistake(1 / _r.F_prime, "This is the reciprocal of F′. No collector beats the ideal."),
        ],
        hints=[
            "Work out three resistances, each in m K/W: sheet to outdoors, bond and film.",
            "Their sum times W is the resistance from water to outdoors, for a square metre.",
        ],
    ),
    "2d": Number(
        title="The hottest point",
        expected=_celsius(0),
        unit="°C",
        mistakes=[
            Mistake(_celsius(0.09), "This is T_b. The hump stands on top of it."),
            Mistake(
                _celsius(0, h_fi=1e9, C_b=np.inf),
                "You have taken the fin's base to be as cool as the water. Find T_b first.",
            ),
            Mistake(15 + 700 / 6.5, "This is stagnation. The tubes keep the sheet well below it."),
        ],
        hints=[
            "Find the heat per metre of tube from F′, and then T_b from the bond and the film.",
            "At the middle, the gap to stagnation is the base's gap divided by a cosh.",
        ],
    ),
    "3": Function(
        title="F′ from the drawing",
        expected=_factor,
        unit="",
        cases=[
            dict(zip(("W", "D", "D_i", "delta", "k", "U_l", "h_fi", "C_b"), case, strict=True))
            for case in [
                (0.12, 0.012, 0.01, 0.0003, 385.0, 5.0, 350.0, 40.0),
                (0.2, 0.02, 0.015, 0.001, 50.0, 8.0, 150.0, 6.0),
                (0.08, 0.008, 0.007, 0.0005, 205.0, 3.5, 1200.0, 100.0),
            ]
        ],
        mistakes=[
            Mistake(partial(_factor, "two faces"), _TWO_FACES),
            Mistake(partial(_factor, "whole span"), _WHOLE_SPAN),
            Mistake(partial(_factor, "resistance"), _RESISTANCE),
            Mistake(partial(_factor, "no bond"), _NO_BOND),
            Mistake(partial(_factor, "outside"), _OUTSIDE),
        ],
        hints=[
            "Give each step of problem 2 a line: m, the fin's length, F, the resistances, F′.",
            "You need `np.sqrt`, `np.tanh` and `np.pi`. Try your function on problem 2's numbers.",
        ],
    ),
    "4": Design(
        title="An absorber on a copper budget",
        choices={"pitch": (20, 500), "thickness": (0.02, 3)},
        model=_absorber,
        requirements=[
            Requirement(
                holds=lambda d: d.F_prime >= 0.9,
                message=lambda d: (
                    f"F′ is {d.F_prime:.4f}, short of 0.90. Which helps more for the same copper: "
                    "a thicker sheet, or closer tubes?"
                ),
                missed_by={"pitch": 150, "thickness": 0.25},
            ),
            Requirement(
                holds=lambda d: d.mass <= 3.3,
                message=lambda d: f"It takes {d.mass:.3f} kg/m² of copper, over the 3.3 allowed.",
                missed_by={"pitch": 100, "thickness": 0.5},
            ),
            Requirement(
                holds=lambda d: d.pitch >= 75,
                message=lambda d: f"A pitch of {d.pitch:g} mm is under 75: too many joints.",
                missed_by={"pitch": 60, "thickness": 0.1},
            ),
        ],
        report=lambda d: (
            f"Your absorber has F′ = {d.F_prime:.3f}, on {d.mass:.2f} kg/m² of copper."
        ),
        hints=[
            "A square metre holds 1/W metres of tube. Pick a pitch: what do its tubes weigh?",
            "Spend the rest of the copper on the sheet, and find F′ with your function.",
            "Try several pitches, starting from the closest that is allowed.",
        ],
    ),
}
