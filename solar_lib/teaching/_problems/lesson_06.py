"""Practice 06: the duct and the blower."""

from functools import partial
from types import SimpleNamespace
from typing import Any

import sympy as sp
from scipy.optimize import brentq

import solar_lib as sl
from solar_lib import duct

from ..symbols import L_1, L_2, m_dot
from . import Design, Mistake, Requirement
from ._legacy import Expression, Function, Number

H, b, n, rho, mu = sp.symbols("H b n rho mu", positive=True)

_PERIMETER = b + sp.sqrt(b**2 + 4 * H**2)
_INRADIUS = b * H / _PERIMETER  # A triangle's d_e is the diameter of its inscribed circle.

# Plane Poiseuille flow: the pressure that gives the parabolic profile the flow m_dot.
_y = sp.Symbol("y")
_PROFILE_PER_PASCAL = sp.Poly(_y * (H - _y), _y)
_LAMINAR = m_dot / (rho * L_2 * _PROFILE_PER_PASCAL.integrate().eval(H) / (2 * mu * L_1))
_BLASIUS_POWER = sp.Rational(-1, 4)

_DARCY = (
    "You have used Darcy's formula with Fanning's f. Darcy's factor is four times Fanning's, so "
    "with this f the formula needs a 4."
)
_TWICE_CONVERTED = "You have allowed for Darcy's factor twice. Use 4 f once, with Fanning's f."
_NO_HALF = "The dynamic pressure is half of ρV²."
_DEPTH = "You have taken the depth for d_e. Work d_e out from the area and the wetted perimeter."
_SIDE_WALLS = "You have left the side walls out of the wetted perimeter."
_PER_HOUR = "You have used the flow in kg/h. The formulas need kg/s."


def _duct(
    flow: float = 320 / 3600,
    slip: str = "",
    L_1: float = 2.4,
    L_2: float = 0.8,
    depth: float = 0.02,
    rho: float = 1.09,
    mu: float = 1.96e-5,
) -> Any:
    """The duct of problem 2, or another, with one named slip or none."""
    area = L_2 * depth
    d_e = duct.equivalent_diameter(area, 2 * (L_2 + depth))
    d_e = {"depth": depth, "no sides": 2 * depth}.get(slip, d_e)
    Re = duct.reynolds_number(flow, d_e, area, mu)
    f = duct.friction_blasius(Re) * {"Darcy": 1 / 4, "twice": 4, "no half": 2}.get(slip, 1)
    Nu = duct.nusselt_power_law(Re)
    delta_p = duct.pressure_drop(f, L_1, d_e, rho, flow / (rho * area))
    return SimpleNamespace(
        Re=Re,
        Nu=Nu,
        h=duct.film_coefficient(Nu, 0.0281, d_e),
        delta_p=delta_p,
        power=duct.blower_power(flow, delta_p, rho, 0.6),
    )


def _flow_driven(slip: str = "", *, delta_p: float, **case: float) -> float:
    if slip == "kg/h":
        return 3600 * _flow_driven("", delta_p=delta_p, **case)
    if slip == "volume":
        return _flow_driven("", delta_p=delta_p, **case) / case["rho"]
    return brentq(lambda flow: _duct(flow, slip, **case).delta_p - delta_p, 1e-3, 2)


def _barn(depth: float, flow: float) -> Any:
    heater = sl.AirHeater(
        L_1=3, L_2=1, depth=depth / 1000, tau_alpha=0.82, U_t=5.5, U_b=0.8,
        eps_p=0.9, eps_b=0.9, eta_blower=0.5,
    )  # fmt: skip
    return heater.solve(sl.Conditions(I_T=850, T_a=298.15, T_fi=298.15, m_dot=flow / 3600))


_d = _duct()

PROBLEMS = {
    "1a": Expression(
        title="d_e of a triangular tunnel",
        expected=2 * _INRADIUS,
        mistakes=[
            Mistake(4 * _INRADIUS, "A triangle has half the area of the rectangle around it."),
            Mistake(_INRADIUS / 2, "This is area over perimeter. Try your formula on a circle."),
            Mistake(2 * b * H / (_PERIMETER - b), "The air wets the bottom plate as well."),
            Mistake(2 * b * H / (b + 2 * H), "The sloping sides are longer than H."),
            Mistake(
                2 * b * H / (b + 2 * sp.sqrt(b**2 + H**2)),
                "Each sloping side spans only half of the base.",
            ),
        ],
        hints=[
            "d_e is four times the flow area over the wetted perimeter, whatever the shape.",
            "Split the triangle down the middle, and use Pythagoras for a sloping side.",
        ],
    ),
    "1b": Expression(
        title="The pressure drop in laminar flow",
        expected=_LAMINAR,
        mistakes=[
            Mistake(_LAMINAR / 4, _DARCY),
            Mistake(
                _LAMINAR * 4,
                "Either you have taken the depth for d_e, or you have allowed for Darcy's factor "
                "twice. The air wets both plates, and 4 f is needed once.",
            ),
            Mistake(_LAMINAR * 2, _NO_HALF),
            Mistake(_LAMINAR * rho, "ṁ is a mass flow. The speed needs the density too."),
            Mistake(
                _LAMINAR * (1 + H / L_2) ** 2,
                "This is right with the side walls counted. Leave them out here, as L_2 ≫ H.",
            ),
        ],
        hints=[
            "Find d_e with only the two plates in the perimeter, and V from ṁ.",
            "Form Re, and from it f.",
            "Put f, d_e and V into the lesson's formula for Δp. Much will cancel.",
        ],
    ),
    "1c": Expression(
        title="The price of a snaking path",
        expected=n**2 * n * n**_BLASIUS_POWER,
        mistakes=[
            Mistake(n**3, "The friction factor changes too, because Re does."),
            Mistake(n**2 * n**_BLASIUS_POWER, "The air goes faster, and it also goes further."),
            Mistake(n, "The air goes further, and also faster: all of it passes down each lane."),
            Mistake(n**3 / n**_BLASIUS_POWER, "Check the sign of the power: f falls as Re rises."),
        ],
        hints=[
            "Unroll the path into one straight duct. How wide is it, and how long?",
            "d_e stays the same. Find the factors by which V, Re and f change.",
            "Δp is in proportion to f, to the length, and to V². Multiply their factors.",
        ],
    ),
    "2a": Number(
        title="The Reynolds number",
        expected=_d.Re,
        unit="",
        mistakes=[
            Mistake(_d.Re * 3600, _PER_HOUR),
            Mistake(_duct(slip="depth").Re, _DEPTH),
            Mistake(_duct(slip="no sides").Re, _SIDE_WALLS),
            Mistake(_d.Re / 1.09, "The density is missing: μ is the dynamic viscosity."),
        ],
        hints=[
            "The air flows through a rectangle of the duct's width and depth. Find its d_e.",
            "Find V from ṁ = ρ V × flow area, with ṁ in kg/s. Then Re = ρ V d_e / μ.",
        ],
    ),
    "2b": Number(
        title="The coefficient h",
        expected=_d.h,
        unit="W/m²K",
        mistakes=[
            Mistake(_d.Nu, "This is Nu, which has no units. Turn it into h."),
            Mistake(_d.h * 3600**0.8, _PER_HOUR),
            Mistake(_d.Nu * 0.0281 / 0.02, _DEPTH),
            Mistake(_d.Nu * 0.0281 / 2.4, "The length in Nu is d_e, as it is in Re."),
        ],
        hints=[
            "Put your Re into the correlation to get Nu.",
            "Nu = h d_e / k, where k is the air's conductivity.",
        ],
    ),
    "2c": Number(
        title="The pressure drop",
        expected=_d.delta_p,
        unit="Pa",
        rel=0.007,
        mistakes=[
            Mistake(_duct(slip="Darcy").delta_p, _DARCY),
            Mistake(_duct(slip="twice").delta_p, _TWICE_CONVERTED),
            Mistake(_duct(slip="no half").delta_p, _NO_HALF),
            Mistake(_duct(slip="no sides").delta_p, _SIDE_WALLS),
            Mistake(_duct(L_1=0.8).delta_p, "You have used the width. The air travels along L_1."),
        ],
        hints=[
            "Find f from your Re, and the dynamic pressure from your V.",
            "With Fanning's f, each length d_e of duct costs 4 f dynamic pressures.",
        ],
    ),
    "2d": Number(
        title="The blower's power",
        expected=_d.power,
        unit="W",
        rel=0.007,
        mistakes=[
            Mistake(_d.power * 0.6, "This is what the air receives. The blower draws more."),
            Mistake(_d.power * 0.6**2, "A poor blower must draw more power, not less."),
            Mistake(_d.power / 100, "You have used the efficiency in per cent. Use a fraction."),
            Mistake(_d.power * 1.09, "Pressure times mass flow is no power. Use the volume flow."),
            Mistake(_d.power * 3600, _PER_HOUR),
            Mistake(_d.power / 4, _DARCY),
        ],
        hints=[
            "A pascal is a joule per cubic metre. How many cubic metres pass each second?",
            "The air receives only 60 % of what the blower draws.",
        ],
    ),
    "3": Function(
        title="The flow that a pressure drives",
        expected=_flow_driven,
        unit="kg/s",
        rel=0.002,
        cases=[
            {"delta_p": 40.0, "L_1": 2.4, "L_2": 0.8, "depth": 0.02, "rho": 1.09, "mu": 1.96e-5},
            {"delta_p": 150.0, "L_1": 4.0, "L_2": 1.5, "depth": 0.012, "rho": 1.18, "mu": 1.85e-5},
            {"delta_p": 5.0, "L_1": 1.5, "L_2": 0.3, "depth": 0.05, "rho": 0.95, "mu": 2.2e-5},
        ],
        mistakes=[
            Mistake(partial(_flow_driven, slip), message)
            for slip, message in {
                "Darcy": _DARCY,
                "no half": _NO_HALF,
                "depth": _DEPTH,
                "no sides": _SIDE_WALLS,
                "kg/h": "Your function returns kg/h. Leave the flow in kg/s.",
                "volume": "Your function returns a volume flow. Turn it into a mass flow.",
            }.items()
        ],
        hints=[
            "Rearrange the formula for Δp to give V, as if f were known.",
            "Start from `f = 0.01`. Ten times over, find V, then Re, then a better f.",
            "After the loop, turn V into a mass flow.",
        ],
    ),
    "4": Design(
        title="A heater with a small blower",
        choices={"depth": (4, 200), "flow": (10, 1000)},
        model=_barn,
        requirements=[
            Requirement(
                holds=lambda r: r.T_fo >= 323.15,
                message=lambda r: f"The air leaves at {r.T_fo - 273.15:.2f} °C, short of 50 °C.",
                missed_by={"depth": 20, "flow": 300},
            ),
            Requirement(
                holds=lambda r: r.Q_u >= 1400,
                message=lambda r: (
                    f"The air carries {r.Q_u:.1f} W, short of 1400 W. "
                    f"F′ is {r.F_prime:.2f}; faster air would raise it."
                ),
                missed_by={"depth": 25, "flow": 150},
            ),
            Requirement(
                holds=lambda r: r.P_blower <= 4,
                message=lambda r: (
                    f"The blower draws {r.P_blower:.2f} W, and has only 4 W. "
                    f"The air is moving at {r.V:.1f} m/s."
                ),
                missed_by={"depth": 8, "flow": 200},
            ),
        ],
        report=lambda r: (
            f"Your heater gives {r.Q_u:.0f} W at {r.T_fo - 273.15:.1f} °C, "
            f"and its blower draws {r.P_blower:.1f} W."
        ),
        hints=[
            "Which flow would carry just the heat that is needed, at just the temperature needed?",
            "Hold that flow, and make the duct shallower until the heat is enough.",
            "Blower power grows as the cube of 1/depth, so stop soon after that.",
        ],
    ),
}
