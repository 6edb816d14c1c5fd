"""Practice 10: the jet plate."""

from functools import partial
from types import SimpleNamespace
from typing import Any

import numpy as np
import sympy as sp

import solar_lib as sl

from ..symbols import m_dot
from . import Design, Mistake, MultipleChoice, Requirement
from ._legacy import Expression, Function, Number

K, N, D, rho, h_1, C_1 = sp.symbols("K N D rho h_1 C_1", positive=True)


def _plate(flow: float = 300, holes: float = 480, diameter: float = 0.005) -> SimpleNamespace:
    """The plate of problem 2, with `flow` kg/h through its holes."""
    open_area = holes * np.pi * diameter**2 / 4
    Re_D = sl.jets.reynolds_number(flow / 3600, holes, diameter, 1.87e-5)
    Nu = sl.jets.nusselt_martin(Re_D, 0.71, open_area / 1.2, 0.03 / diameter)
    delta_p = 2.88 * (flow / 3600 / open_area) ** 2 / (2 * 1.16)
    return SimpleNamespace(Re_D=Re_D, Nu=Nu, h_pj=Nu * 0.0266 / diameter, delta_p=delta_p)


def _outlet(slip: str = "", **case: float) -> float:
    """The root of the upper air's balance, with one named slip or none."""
    c = SimpleNamespace(**case)
    mixed = np.average([c.T_ol, c.T_fi], weights=[c.C_1, c.C_2])
    entry = {"damaged": c.T_j, "unmixed": c.T_ol}.get(slip, mixed)

    def surplus(T_fo: float) -> float:
        T_a2 = entry if slip == "entry" else (entry + T_fo) / 2
        jets = c.h_pj * (c.T_pm - (T_a2 if slip == "mean" else c.T_ol))
        return jets + c.h_ja2 * (c.T_j - T_a2) - (c.C_1 + c.C_2) * (T_fo - mixed)

    return surplus(0) / (surplus(0) - surplus(1))  # it is a straight line


def _drilled(hole: float, pitch: float) -> Any:
    heater = sl.JetPlateAirHeater(
        L_1=2, L_2=1, D=hole / 1000, X=pitch / 1000, Z_1=0.06, Z_2=0.08, tau_alpha=0.8
    )
    return heater.solve(sl.Conditions(I_T=800, T_a=300, T_fi=300, m_dot=500 / 3600))


_LOSS = 8 * K * m_dot**2 / (rho * sp.pi**2 * N**2 * D**4)
_ALL_THE_AIR = "You have sent all the air through the holes. The cross-flow goes round them."
_RADIUS = "You have taken π D² for a hole's area. D is the diameter, not the radius."
_NO_HALF = "The kinetic energy of a cubic metre of air has a half in it."
_TRIALS = [
    (330.0, 315.0, 304.0, 300.0, 20.0, 12.0, 15.0, 8.0),
    (320.0, 308.0, 302.0, 299.0, 45.0, 0.0, 30.0, 10.0),
    (345.0, 322.0, 305.0, 290.0, 12.0, 18.0, 9.0, 14.0),
]
_ARGUMENTS = ("T_pm", "T_j", "T_ol", "T_fi", "C_1", "C_2", "h_pj", "h_ja2")
_p = _plate()

PROBLEMS = {
    "1a": Expression(
        title="The pressure lost in the holes",
        expected=_LOSS,
        mistakes=[
            Mistake(_LOSS / 16, _RADIUS),
            Mistake(_LOSS * 2, _NO_HALF),
            Mistake(_LOSS * N**2, "You have sent the whole flow through one hole."),
            Mistake(
                _LOSS * N,
                "You have added up the holes' losses. They stand side by side, so each has the "
                "same pressure drop, and the air passes only one.",
            ),
            Mistake(_LOSS * rho**2, "You have divided a mass flow by an area and called it speed."),
        ],
        hints=[
            "Find the speed in a hole first: the volume flow over the open area.",
            "The volume flow is the mass flow over the density, and all the holes share it.",
        ],
    ),
    "1b": Expression(
        title="A lower channel that cannot overshoot",
        expected=1 - sp.exp(-h_1 / C_1),
        ranges={h_1: (2, 20), C_1: (4, 40)},
        mistakes=[
            Mistake(sp.exp(-h_1 / C_1), "This is the share of the gap that is left, not closed."),
            Mistake(h_1 / (C_1 + h_1 / 2), "This is the lesson's, which assumed a halfway mean."),
            Mistake(1 - sp.exp(-C_1 / h_1), "The exponent is upside down. Fast air warms less."),
            Mistake(1 - sp.exp(h_1 / C_1), "Check the exponent's sign. The gap must shrink."),
            Mistake(h_1 / C_1, "Your air warms as fast at the end as at the start. It slows."),
        ],
        hints=[
            "This is lesson 05's equation, with T_j in place of the stagnation temperature.",
            "Use `sp.dsolve` with T(0) = T_fi, and put s = 1 to find T_ol.",
        ],
    ),
    "1c": MultipleChoice(
        title="Which copy is sound?",
        expected="C",
        mistakes=[
            Mistake("A", "Check the units: a pressure times a mass flow is not a power."),
            Mistake("B", "Its units are right, but try a limit: a useless blower would need none."),
            Mistake("D", "Check the units: the density is on the wrong side of the fraction bar."),
        ],
        hints=[
            "A pascal is a joule per cubic metre. What must multiply it to give watts?",
            "Two of them pass on units. Which needs more power when the blower is worse?",
        ],
    ),
    "2a": Number(
        title="Re_D",
        expected=_p.Re_D,
        unit="",
        mistakes=[
            Mistake(_plate(flow=400).Re_D, _ALL_THE_AIR),
            Mistake(_p.Re_D * 480, "This is for one hole taking all the jets' air."),
            Mistake(_p.Re_D * 3600, "The flow is in kg/h, and the viscosity needs kg/s."),
            Mistake(_p.Re_D / 4, _RADIUS),
        ],
        hints=[
            "Find the flow through one hole, in kg/s.",
            "Re_D is that flow over the hole's area, times D, over μ.",
        ],
    ),
    "2b": Number(
        title="h_pj",
        expected=_p.h_pj,
        unit="W/m²K",
        rel=0.007,
        mistakes=[
            Mistake(_plate(flow=400).h_pj, _ALL_THE_AIR),
            Mistake(_p.Nu, "This is the Nusselt number. Turn it into a coefficient."),
            Mistake(_p.h_pj / 6, "You have divided by the gap. A jet's Nu is based on its hole."),
        ],
        hints=[
            "φ is the area of all the holes over the area of the plate. The formula uses its root.",
            "With the gap at six diameters, the last bracket is one. Then h_pj = Nu k / D.",
        ],
    ),
    "2c": Number(
        title="The holes' pressure drop",
        expected=_p.delta_p,
        unit="Pa",
        mistakes=[
            Mistake(_plate(flow=400).delta_p, _ALL_THE_AIR),
            Mistake(_p.delta_p * 2, _NO_HALF),
            Mistake(_p.delta_p / 16, _RADIUS),
            Mistake(_p.delta_p / 2.88, "This is the jet's dynamic pressure. K is missing."),
        ],
        hints=["Use your formula from 1(a), or find the speed first.", "Work in kg/s and metres."],
    ),
    "3": Function(
        title="The outlet temperature",
        expected=_outlet,
        unit="K",
        rel=0,
        within=0.005,
        cases=[dict(zip(_ARGUMENTS, trial, strict=True)) for trial in _TRIALS],
        mistakes=[
            Mistake(
                partial(_outlet, "damaged"),
                "You have used (7) as our copy prints it. The air does not enter at T_j.",
            ),
            Mistake(
                partial(_outlet, "mean"),
                "Your jets strike at the channel's mean temperature. They arrive at T_ol.",
            ),
            Mistake(
                partial(_outlet, "unmixed"),
                "Right with no cross-flow. With it, the upper channel starts at the mixture's T_i.",
            ),
            Mistake(
                partial(_outlet, "entry"),
                "Your jet plate sees the air at its entry temperature. It sees the mean, T_a2.",
            ),
        ],
        hints=[
            "Find T_i first. The left of (6) is then (C_1 + C_2) times the rise from T_i.",
            "T_a2 holds T_fo too. Write it as T_i plus half the rise, and solve for the rise.",
        ],
    ),
    "4": Design(
        title="A plate for a small fan",
        choices={"hole": (2, 12), "pitch": (20, 150)},
        model=_drilled,
        requirements=[
            Requirement(
                holds=lambda r: r.eta >= 0.68,
                message=lambda r: (
                    f"The efficiency is {r.eta:.4f}, short of 0.68. The jets are too slow."
                ),
                missed_by={"hole": 10, "pitch": 60},
            ),
            Requirement(
                holds=lambda r: r.delta_p <= 45,
                message=lambda r: (
                    f"It needs {r.delta_p:.1f} Pa, and the fan gives 45. Open up more of the plate."
                ),
                missed_by={"hole": 6, "pitch": 60},
            ),
            Requirement(
                holds=lambda r: r.Re_D >= 2000,
                message=lambda r: (
                    f"Re_D is {r.Re_D:.0f}, below Martin's range. Use fewer, larger holes."
                ),
                missed_by={"hole": 5, "pitch": 40},
            ),
        ],
        report=lambda r: (
            f"Your plate gives η = {r.eta:.3f} for {r.delta_p:.0f} Pa, at Re_D = {r.Re_D:.0f}."
        ),
        hints=[
            "By 1(a), the pressure drop fixes the open area, and so the ratio of pitch to hole.",
            "At that ratio, larger holes raise Re_D. Try a few sizes with `heater.replace`.",
        ],
    ),
}
