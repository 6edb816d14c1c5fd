"""Practice 06: the duct and the blower."""

from typing import Any

import solar_lib as sl

from . import Design, Expression, Function, Given, Number, Requirement, Step, Working, _duct
from ._whole_heater import PARTS

_TUNNEL = Working(
    Given("b", unit="m", words="the base"),
    Given("H", unit="m", words="the height"),
    Step("area", "b * H / 2", "m²", "the triangle's area"),
    Step(
        "side",
        "sqrt(H**2 + (b / 2)**2)",
        "m",
        "the length of a sloping side",
        also=["sqrt(H**2 + b**2 / 4)"],
        mistakes={
            "H": "The sloping sides are longer than H.",
            "sqrt(H**2 + b**2)": "Each sloping side spans only half of the base.",
        },
    ),
    Step(
        "perimeter",
        "b + 2 * side",
        "m",
        "the wetted perimeter",
        mistakes={"2 * side": "The air wets the bottom plate as well."},
    ),
    Step(
        "d_e",
        "4 * area / perimeter",
        mistakes={
            "d_e / 4": "This is area over perimeter. Try your formula on a circle.",
            "2 * d_e": "A triangle has half the area of the rectangle around it.",
        },
    ),
)

_DROP = "4 * f * (L_1 / d_e) * rho * V**2 / 2"
_LAMINAR = Working(
    Given("H", unit="m", words="the depth"),
    Step(
        "d_e",
        "2 * H",
        mistakes={
            "H": (
                "Either you have taken the depth for d_e, or you have allowed for Darcy's factor "
                "twice. The air wets both plates, and 4 f is needed once."
            ),
            "2 * L_2 * H / (L_2 + H)": (
                "This is right with the side walls counted. Leave them out here, as L_2 ≫ H."
            ),
        },
    ),
    Step("V", "m_dot / (rho * L_2 * H)"),
    Step("Re", "rho * V * d_e / mu"),
    Step("f", "24 / Re"),
    Step("delta_p", _DROP, mistakes={"delta_p / 4": _duct.DARCY}),
)

_SNAKE = Working(
    Given("n", unit="", words="the number of lanes", span=(2, 6)),
    Step(
        "faster",
        "n",
        "",
        "the factor on the speed",
        mistakes={"1": "The air goes further, and also faster: all of it passes down each lane."},
    ),
    Step(
        "friction",
        "faster**(-1 / 4)",
        "",
        "the factor on f",
        mistakes={"1": "The friction factor changes too, because Re does."},
    ),
    Step(
        "growth",
        "friction * n * faster**2",
        "",
        "the factor on the pressure drop",
        mistakes={"growth / n": "The air goes faster, and it also goes further."},
    ),
)

_BLOWER = Working(
    Given("L_1", 2.4),
    Given("L_2", 0.8),
    Given("depth", 20, "mm"),
    Given("m_dot", 320, "kg/h", "the air flow"),
    Given("eta_blower", 60, "%"),
    Given("rho", 1.09),
    Given("mu", 1.96e-5),
    Given("k", 0.0281, words="the air's conductivity"),
    _duct.SECTION,
    _duct.PERIMETER,
    _duct.DIAMETER,
    _duct.SPEED,
    _duct.REYNOLDS,
    _duct.NUSSELT,
    _duct.COEFFICIENT,
    _duct.FRICTION,
    Step(
        "delta_p",
        _DROP,
        also=["2 * f * L_1 * rho * V**2 / d_e", "4 * f * L_1 * rho * V**2 / (2 * d_e)"],
        mistakes={
            "delta_p / 4": _duct.DARCY,
            "delta_p * 4": "You have allowed for Darcy's factor twice. Use 4 f once.",
        },
    ),
    Step(
        "volume",
        "m_dot / rho",
        "m³/s",
        "the volume flow",
        also=["V * section"],
        mistakes={"m_dot": "Pressure times mass flow is no power. Use the volume flow."},
    ),
    Step(
        "P_blower",
        "volume * delta_p / eta_blower",
        also=["m_dot * delta_p / (rho * eta_blower)"],
        mistakes={
            "volume * delta_p": "This is what the air receives. The blower draws more.",
            "volume * delta_p * eta_blower": "A poor blower must draw more power, not less.",
        },
    ),
    sensible=["10_000 < Re < 20_000"],
)

_DRIVEN = Working(
    _duct.SECTION,
    _duct.PERIMETER,
    _duct.DIAMETER,
    Step("Re", "rho * V * d_e / mu"),
    _duct.FRICTION,
    Step(
        "V",
        "sqrt(2 * delta_p * d_e / (4 * f * L_1 * rho))",
        also=["(delta_p * d_e**1.25 / (2 * 0.079 * L_1 * rho**0.75 * mu**0.25))**(1 / 1.75)"],
        start="sqrt(2 * delta_p * d_e / (4 * 0.01 * L_1 * rho))",
        rounds="10",
        mistakes={"sqrt(2 * delta_p * d_e / (f * L_1 * rho))": _duct.DARCY},
    ),
    Step("m_dot", "rho * V * section"),
)


def _barn(depth: float, flow: float) -> Any:
    heater = sl.AirHeater(
        L_1=3, L_2=1, depth=depth / 1000, tau_alpha=0.82, U_t=5.5, U_b=0.8,
        eps_p=0.9, eps_b=0.9, eta_blower=0.5,
    )  # fmt: skip
    return heater.solve(sl.Conditions(I_T=850, T_a=298.15, T_fi=298.15, m_dot=flow / 3600))


PROBLEMS = {
    "1a": Expression(
        title="d_e of a triangular tunnel",
        working=_TUNNEL,
        step="d_e",
        hints=[
            "d_e is four times the flow area over the wetted perimeter, whatever the shape.",
            "Split the triangle down the middle, and use Pythagoras for a sloping side.",
        ],
    ),
    "1b": Expression(
        title="The pressure drop in laminar flow",
        working=_LAMINAR,
        step="delta_p",
        hints=[
            "Find d_e with only the two plates in the perimeter, and V from ṁ.",
            "Form Re, and from it f.",
            "Put f, d_e and V into the lesson's formula for Δp. Much will cancel.",
        ],
    ),
    "1c": Expression(
        title="The price of a snaking path",
        working=_SNAKE,
        step="growth",
        hints=[
            "Unroll the path into one straight duct. How wide is it, and how long?",
            "d_e stays the same. Find the factors by which V, Re and f change.",
            "Δp is in proportion to f, to the length, and to V². Multiply their factors.",
        ],
    ),
    "2a": Number(
        title="The Reynolds number",
        working=_BLOWER,
        step="Re",
        hints=[
            "The air flows through a rectangle of the duct's width and depth. Find its d_e.",
            "Find V from ṁ = ρ V × flow area, with ṁ in kg/s. Then Re = ρ V d_e / μ.",
        ],
    ),
    "2b": Number(
        title="The coefficient h",
        working=_BLOWER,
        step="h",
        hints=[
            "Put your Re into the correlation to get Nu.",
            "Nu = h d_e / k, where k is the air's conductivity.",
        ],
    ),
    "2c": Number(
        title="The pressure drop",
        working=_BLOWER,
        step="delta_p",
        rel=0.007,
        hints=[
            "Find f from your Re, and the dynamic pressure from your V.",
            "With Fanning's f, each length d_e of duct costs 4 f dynamic pressures.",
        ],
    ),
    "2d": Number(
        title="The blower's power",
        working=_BLOWER,
        step="P_blower",
        rel=0.007,
        hints=[
            "A pascal is a joule per cubic metre. How many cubic metres pass each second?",
            "The air receives only a part of what the blower draws. The efficiency says how much.",
        ],
    ),
    "3": Function(
        title="The flow that a pressure drives",
        working=_DRIVEN,
        step="m_dot",
        rel=0.002,
        cases=[
            {"delta_p": 40.0, "L_1": 2.4, "L_2": 0.8, "depth": 0.02, "rho": 1.09, "mu": 1.96e-5},
            {"delta_p": 150.0, "L_1": 4.0, "L_2": 1.5, "depth": 0.012, "rho": 1.18, "mu": 1.85e-5},
            {"delta_p": 5.0, "L_1": 1.5, "L_2": 0.3, "depth": 0.05, "rho": 0.95, "mu": 2.2e-5},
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
    **PARTS,
}
