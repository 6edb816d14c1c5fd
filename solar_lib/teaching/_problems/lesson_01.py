"""Practice 01: absorbed flux and losses."""

from functools import partial
from types import SimpleNamespace

import numpy as np
import sympy as sp

import solar_lib as sl

from . import Design, Mistake, Requirement
from ._legacy import Expression, Function, Number
from ._networks import series

tau, rho, h_1, h_2, S_c = sp.symbols("tau rho h_1 h_2 S_c", positive=True)
_SIGMA = sl.radiation.SIGMA

_S = sl.optics.absorbed_flux(sl.optics.transmittance_absorptance(0.86, 0.8, 0.16), 850)
_U_B = sl.losses.back_coefficient(0.045, 0.04)
_U_E = sl.losses.edge_coefficient(0.045, 0.02, perimeter=4.6, height=0.09, A_c=1.2)
_H_RC = sl.radiation.exact_coefficient(353.15, 303.15, 0.5, 0.88)
_U_T = series(3.4 + _H_RC, 13.3 + 4.7)
_Q_SKY = _U_T * 4.7 * (15 - -3) / (13.3 + 4.7)
_Q_U = _S - _Q_SKY - (_U_T + _U_B + _U_E) * (80 - 15)
_CELSIUS = "You have put °C into a radiation term. Fourth powers need kelvin."
_PRODUCT = "You have multiplied the emissivities. Radiation bounces between parallel plates."


def _top_loss(slip: str = "", **case: float) -> float:
    """The cover's balance as a quartic in T_c, with one named slip or none."""
    c = SimpleNamespace(**case)
    T_s = c.T_a if slip == "no sky" else c.T_s
    T_air = c.T_s if slip == "wind to the sky" else c.T_a
    eps = sl.radiation.effective_emissivity(c.eps_p, c.eps_c)
    inner = _SIGMA * (c.eps_p * c.eps_c if slip == "product" else eps)
    outer = _SIGMA * (1 if slip == "black glass" else c.eps_c)
    known = inner * c.T_pm**4 + outer * T_s**4 + c.h_pc * c.T_pm + c.h_w * T_air
    T_c = np.roots(np.array([inner + outer, 0, 0, c.h_pc + c.h_w, -known]))
    T_c = T_c[np.isreal(T_c)].real.max()
    return c.h_pc * (c.T_pm - T_c) + inner * (c.T_pm**4 - T_c**4)


def _dairy(covers: int, surface: str, wool: float) -> SimpleNamespace:
    alpha, eps_p, price = {"paint": (0.95, 0.95, 0), "selective": (0.92, 0.1, 25)}[surface]
    S = 800 * sl.optics.transmittance_absorptance(0.89**covers, alpha, 0.16)
    top = sl.Glazing(covers=1 if covers == 1 else 2)
    q_top = top.top_loss(T_pm=363.15, T_a=283.15, eps_p=eps_p, V_w=3).q_top
    q_back = sl.losses.back_coefficient(0.04, wool / 1000) * 80
    return SimpleNamespace(q_u=S - q_top - q_back, cost=20 * covers + price + 0.5 * wool)


_CASES = [
    (343.0, 293.0, 277.0, 0.95, 0.88, 3.2, 11.4),
    (400.0, 270.0, 245.0, 0.1, 0.8, 3.8, 20.0),
    (290.0, 290.0, 272.0, 0.5, 0.7, 1.5, 5.7),
    (280.0, 300.0, 295.0, 0.9, 0.9, 1.0, 9.0),
]
_ARGUMENTS = ("T_pm", "T_a", "T_s", "eps_p", "eps_c", "h_pc", "h_w")

PROBLEMS = {
    "1a": Expression(
        title="Light through two panes",
        expected=tau**2 / (1 - rho**2),
        ranges={tau: (0.3, 0.7), rho: (0.05, 0.3)},
        mistakes=[
            Mistake(tau**2, "This is only the light that goes straight through. Add the bounces."),
            Mistake(tau**2 / (1 - rho), "A round trip between the panes takes two reflections."),
            Mistake(tau / (1 - rho**2), "The light must pass through both panes."),
            Mistake(tau**2 * (1 + rho**2), "You have stopped after one round trip. Sum them all."),
            Mistake(tau**2 / (1 + rho**2), "Check the sign: second chances can only add light."),
        ],
        hints=[
            "Sketch a ray. How much of it passes both panes with no reflection?",
            "Follow the part that the lower pane reflects, until it meets that pane again.",
            "Each round trip multiplies the light by the same factor. Sum the series.",
        ],
    ),
    "1b": Expression(
        title="Glass that absorbs sunlight",
        expected=S_c * h_1 / (h_1 + h_2),
        mistakes=[
            Mistake(S_c, "Not all of it helps. A warmer cover also loses more to the outdoors."),
            Mistake(
                S_c * h_2 / (h_1 + h_2),
                "This is the share that goes outdoors. The plate is spared the other share.",
            ),
            Mistake(S_c / (h_1 + h_2), "This is how much the cover warms. Turn it into a flux."),
            Mistake(-S_c * h_1 / (h_1 + h_2), "Check the sign: give the fall as a positive flux."),
        ],
        hints=[
            "Add S_c to the incoming side of the cover's balance, and solve for T_c.",
            "The plate loses h_1 (T_pm − T_c). Compare that with and without S_c.",
        ],
    ),
    "2a": Number(
        title="The absorbed flux",
        expected=_S,
        unit="W/m²",
        mistakes=[
            Mistake(0.86 * 0.8 * 850, "This is τ times α. The glass sends some light back down."),
            Mistake(
                0.86 * 0.8 * 850 / (1 - 0.8 * 0.16),
                "The light that bounces is what the plate does not absorb: 1 − α, not α.",
            ),
            Mistake(_S / 850, "This is (τα). Multiply by the sunlight."),
            Mistake(_S * 1.2, "This is for the whole collector. S is for one square metre."),
        ],
        hints=["Find (τα) first, with its reflections.", "Each round trip leaves (1 − α) ρ_d."],
    ),
    "2b": Number(
        title="The back and the edges",
        expected=_U_B + _U_E,
        unit="W/m²K",
        mistakes=[
            Mistake(_U_B, "This is the back alone. Add the edges."),
            Mistake(_U_B + 0.045 / 0.02, "Scale the edges by their area over the collector's."),
            Mistake(_U_B + _U_E * 1.2, "Divide the edges' area by the collector's."),
            Mistake(_U_B + _U_E / 2, "The perimeter has four sides."),
            Mistake(series(_U_B, _U_E), "Back and edges are side by side, not in series."),
        ],
        hints=[
            "Each wall conducts k_i over its thickness, in metres, for each square metre of wall.",
            "The edges' area is the perimeter times the height.",
        ],
    ),
    "2c": Number(
        title="Radiation across the gap",
        expected=_H_RC,
        unit="W/m²K",
        mistakes=[
            Mistake(_H_RC * 110 * (80**2 + 30**2) / (656.3 * (353.15**2 + 303.15**2)), _CELSIUS),
            Mistake(sl.radiation.exact_coefficient(353.15, 303.15, 0.5 * 0.88, 1), _PRODUCT),
            Mistake(
                sl.radiation.exact_coefficient(353.15, 303.15, 0.5, 1),
                "You have taken the glass as black. Both emissivities count.",
            ),
            Mistake(_H_RC * 50, "This is the flux. Divide by the temperature difference."),
        ],
        hints=[
            "Turn both temperatures into kelvin.",
            "Divide σ (T_pm + T_c)(T_pm² + T_c²) by 1/ε_p + 1/ε_c − 1.",
        ],
    ),
    "2d": Number(
        title="The top loss coefficient",
        expected=_U_T,
        unit="W/m²K",
        mistakes=[
            Mistake(
                3.4 + _H_RC + 13.3 + 4.7,
                "You have put all four side by side. Heat must reach the glass before it leaves.",
            ),
            Mistake(
                series(3.4, _H_RC, 13.3, 4.7),
                "You have put all four in series. Convection and radiation act side by side.",
            ),
            Mistake(
                series(3.4, 13.3) + series(_H_RC, 4.7),
                "You have kept convection and radiation apart all the way. They meet at the glass.",
            ),
            Mistake(
                _U_T + _Q_SKY / 65,
                "This is the ratio of the whole loss to T_pm − T_a. Keep q_sky out of U_t.",
            ),
        ],
        hints=[
            "Draw the network: two steps, with two paths in each.",
            "Add the coefficients within a step. Then add the steps' resistances.",
        ],
    ),
    "2e": Number(
        title="The useful flux",
        expected=_Q_U,
        unit="W/m²",
        within=2,
        mistakes=[
            Mistake(_Q_U + _Q_SKY, "You have left out the cold sky."),
            Mistake(_Q_U + 2 * _Q_SKY, "Check the sign of q_sky. It is a loss."),
            Mistake(_Q_U + (_U_B + _U_E) * 65, "You have left out the back and the edges."),
            Mistake(_Q_U - _S + 850, "You have used I_T for S. Some light is never absorbed."),
        ],
        hints=[
            "Find q_sky from U_t, h_rs, h_w and the sky's distance below ambient.",
            "Take from S both q_sky and the loss through U_l.",
        ],
    ),
    "3": Function(
        title="The top loss by iteration",
        expected=_top_loss,
        unit="W/m²",
        cases=[dict(zip(_ARGUMENTS, case, strict=True)) for case in _CASES],
        mistakes=[
            Mistake(partial(_top_loss, "no sky"), "Your glass radiates to T_a. It sees the sky."),
            Mistake(
                partial(_top_loss, "wind to the sky"),
                "Your wind is as cold as the sky. It blows at T_a.",
            ),
            Mistake(partial(_top_loss, "product"), _PRODUCT),
            Mistake(partial(_top_loss, "black glass"), "ε_c is missing from the sky's term."),
        ],
        hints=[
            "Guess T_c, and start a loop with `for _ in range(20):`.",
            "Inside it, work out h_rc and h_rs, and then T_c as the weighted mean.",
            "After the loop, return the flux across the gap. Never divide by T_pm − T_a.",
        ],
    ),
    "4": Design(
        title="A collector for a dairy",
        choices={"covers": [1, 2], "surface": ["paint", "selective"], "wool": (10, 200)},
        model=_dairy,
        requirements=[
            Requirement(
                holds=lambda d: d.q_u >= 270,
                message=lambda d: (
                    f"It leaves {d.q_u:.1f} W/m², short of 270. Which of its losses is the largest?"
                ),
                missed_by={"covers": 2, "surface": "paint", "wool": 60},
            ),
            Requirement(
                holds=lambda d: d.cost <= 75,
                message=lambda d: f"It costs {d.cost:g} coins, and there are only 75.",
                missed_by={"covers": 2, "surface": "selective", "wool": 60},
            ),
        ],
        report=lambda d: f"Your collector leaves {d.q_u:.0f} W/m², for {d.cost:g} coins.",
        hints=[
            "There are only four pairs of covers and surface. Work out S − q_top for each.",
            "Spend what is left on wool, and take off the back loss.",
        ],
    ),
}
