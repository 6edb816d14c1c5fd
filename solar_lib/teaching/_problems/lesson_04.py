"""Practice 04: the three balances."""

from functools import partial
from types import SimpleNamespace
from typing import Any

import sympy as sp
from scipy.optimize import brentq

from solar_lib import plates, radiation

from ..symbols import T_a, T_bm, T_f, T_pm, U_b, U_t, eps_b, eps_p, h_fb, h_fp, h_r, sigma
from . import Design, Mistake, Requirement
from ._legacy import Equation, Expression, Function, Number
from ._networks import series

S_b = sp.Symbol("S_b", positive=True)

_BLACK = sigma * (T_pm**4 - T_bm**4)
_GREY = _BLACK * eps_p * eps_b / (eps_p + eps_b - eps_p * eps_b)
_TO_AIR, _TO_BACK = h_fb * (T_bm - T_f), U_b * (T_bm - T_a)
_CELSIUS = "You have put °C into a radiation term. Powers of temperature need kelvin."
_PRODUCT = (
    "You have multiplied the emissivities. That forgets the radiation that is reflected to and "
    "fro between the plates."
)
_NO_EMISSIVITY = "This is for two black plates. Bring in the emissivities."
_NO_BACK_LOSS = "Some of what the bottom plate receives leaks through the insulation."

_flux = radiation.flux(348.15, 328.15, 0.9, 0.8)
_h_r = radiation.exact_coefficient(348.15, 328.15, 0.9, 0.8)
_emissivity = radiation.effective_emissivity(0.9, 0.8)
# The library refuses °C, so the mistake has to be spelled out.
_flux_in_celsius = radiation.SIGMA * _emissivity * (75**4 - 55**4)
_h_fb = brentq(
    lambda h: plates.bottom_temperature(348.15, 319.15, _h_r, h, 0.8, 298.15) - 328.15, 1, 100
)
_slope_per_kelvin = _h_fb * 1.2 / (200 / 3600 * 1007)
_slope = _slope_per_kelvin * (75 + 55 - 2 * 46)


def _bottom_temperature(slip: str = "", **case: float) -> float:
    """Find the root of the bottom plate's balance, with one named slip or none."""
    c = SimpleNamespace(**case)
    emissivity = radiation.effective_emissivity(c.eps_p, c.eps_b)
    emissivity = {"product": c.eps_p * c.eps_b, "black": 1}.get(slip, emissivity)
    zero = 273.15 if slip == "celsius" else 0
    leak = {"no leak": 0, "sign": -c.U_b}.get(slip, c.U_b)

    def surplus(T: float) -> float:
        gain = radiation.SIGMA * emissivity * ((c.T_pm - zero) ** 4 - (T - zero) ** 4)
        if slip == "one round":
            gain = radiation.exact_coefficient(c.T_pm, c.T_f, c.eps_p, c.eps_b) * (c.T_pm - T)
        return gain - c.h_fb * (T - c.T_f) - leak * (T - c.T_a)

    return brentq(surplus, 250, 500)


def _case(*values: float) -> dict[str, float]:
    return dict(zip(["T_pm", "T_f", "T_a", "h_fb", "U_b", "eps_p", "eps_b"], values, strict=True))


_FINISHES = {"bare": (0.1, 0), "dulled": (0.3, 0.5), "black": (0.95, 2)}  # ε_b and price


def _back(finish: str, insulation: float) -> Any:
    emissivity, price = _FINISHES[finish]
    leak = 0.04 / (insulation / 1000)

    def flows(T: float) -> tuple[float, float]:
        """The air's gain and the heater's loss, with the absorber at T."""
        lower = _bottom_temperature("", **_case(T, 319.15, 298.15, 12, leak, 0.9, emissivity))
        return 12 * (T + lower - 2 * 319.15), 6 * (T - 298.15) + leak * (lower - 298.15)

    absorber = brentq(lambda T: sum(flows(T)) - 760, 300, 450)
    return SimpleNamespace(gain=flows(absorber)[0], cost=price + insulation / 10)


PROBLEMS = {
    "1a": Equation(
        title="The bottom plate under a slotted absorber",
        unknown=S_b,
        expected=_TO_AIR + _TO_BACK - _GREY,
        ranges={eps_p: (0.1, 1), eps_b: (0.1, 1)},
        mistakes=[
            Mistake(
                _TO_AIR + _TO_BACK + _GREY,
                "Check the sign of the radiation. A hotter absorber must warm the bottom plate.",
            ),
            Mistake(
                _GREY - _TO_AIR - _TO_BACK,
                "Check the sign of S_b. Sunlight is a gain to the plate.",
            ),
            Mistake(
                h_fb * (T_bm - T_a) + _TO_BACK - _GREY,
                "Your h_fb leads to the surroundings, as in the lecture's transcript. It joins the "
                "plate to the air in the duct.",
            ),
            Mistake(
                _TO_AIR + U_b * (T_pm - T_a) - _GREY,
                "Your back loss starts from the absorber. Which plate does the insulation touch?",
            ),
            Mistake(_TO_AIR - _GREY, _NO_BACK_LOSS),
            Mistake(_TO_AIR + _TO_BACK - _BLACK * eps_p * eps_b, _PRODUCT),
            Mistake(_TO_AIR + _TO_BACK - _BLACK, _NO_EMISSIVITY),
        ],
        hints=[
            "Draw the bottom plate alone, with an arrow for each flow of heat. There are four.",
            "Put what arrives on the left and what leaves on the right.",
            "Three of the terms are in the lesson's balance for this plate. S_b is the fourth.",
        ],
    ),
    "1b": Expression(
        title="The loss coefficient with the blower off",
        expected=U_t + series(h_r + series(h_fp, h_fb), U_b),
        mistakes=[
            Mistake(
                U_t + U_b,
                "U_t and U_b start from different plates, so they cannot simply be added. Heat "
                "must cross the duct before it reaches the insulation.",
            ),
            Mistake(U_t + series(h_r, U_b), "The air is a second path across the duct."),
            Mistake(U_t + series(h_fp, h_fb, U_b), "Radiation still crosses the duct."),
            Mistake(
                U_t + series(h_r + h_fp + h_fb, U_b),
                "You have added h_fp and h_fb in parallel. Heat enters the air and then leaves it.",
            ),
            Mistake(
                U_t + series(h_r, h_fp, h_fb, U_b),
                "You have put the radiation in series with the air. It passes straight through.",
            ),
            Mistake(
                series(h_r + series(h_fp, h_fb), U_b), "This is the way down alone. Add the way up."
            ),
        ],
        hints=[
            "Draw the network. With no flow, the air is just a node between two resistances.",
            "Reduce the two paths from the absorber to the bottom plate to one coefficient.",
            "That coefficient is in series with U_b, and the pair is in parallel with U_t.",
        ],
    ),
    "2a": Number(
        title="The radiation between the plates",
        expected=_flux,
        unit="W/m²",
        mistakes=[
            Mistake(_flux_in_celsius, _CELSIUS),
            Mistake(_flux / _emissivity * 0.9 * 0.8, _PRODUCT),
            Mistake(_flux / _emissivity, _NO_EMISSIVITY),
            Mistake(
                radiation.SIGMA * _emissivity * 20**4,
                "You have raised the difference to the fourth power. Raise each temperature first.",
            ),
        ],
        hints=[
            "Turn both plate temperatures into kelvin.",
            "Find the exchange between black plates, and divide by 1/ε_p + 1/ε_b − 1.",
        ],
    ),
    "2b": Number(
        title="h_r",
        expected=_h_r,
        unit="W/m²K",
        mistakes=[
            Mistake(4 * radiation.SIGMA * _emissivity * 65**3, _CELSIUS),
            Mistake(_h_r / 4, "A factor is missing. What is the slope of T⁴?"),
            Mistake(_h_r / _emissivity, _NO_EMISSIVITY),
            Mistake(
                _flux / (75 - 46),
                "You have used the air's temperature. Radiation runs from plate to plate.",
            ),
        ],
        hints=[
            "h_r is defined so that radiation looks like convection between the two plates.",
            "Divide your answer to (a) by the difference between the plates' temperatures.",
        ],
    ),
    "2c": Number(
        title="h_fb from the bottom plate's balance",
        expected=_h_fb,
        unit="W/m²K",
        mistakes=[
            Mistake(_flux / 9, _NO_BACK_LOSS),
            Mistake(
                (_flux + 0.8 * 30) / 9, "Check the sign of the back loss. It leaves the plate."
            ),
            Mistake(_h_fb * 9 / 30, "h_fb works on the difference from the duct's air, not T_a."),
        ],
        hints=[
            "The radiation from (a) is all that the bottom plate gains. It leaves in two ways.",
            "Take away the loss through the insulation. The rest is h_fb (T_bm − T_f).",
        ],
    ),
    "2d": Number(
        title="How fast the air warms",
        expected=_slope,
        unit="K/m",
        rel=0.007,
        mistakes=[
            Mistake(_slope / 3600, "You have used the flow in kg/h. A watt needs kg/s."),
            Mistake(_slope_per_kelvin * (75 - 46), "The bottom plate warms the air too."),
            Mistake(_slope / 1.2, "The fluxes are per square metre. How wide is the strip?"),
        ],
        hints=[
            "Add the heat that the air gains from each plate, per square metre.",
            "Over a strip of area L_2 dx, that gain equals ṁ c_p dT_f.",
        ],
    ),
    "3": Function(
        title="The bottom plate's temperature",
        expected=_bottom_temperature,
        unit="K",
        rel=0,
        within=0.1,
        cases=[
            _case(350.0, 320.0, 295.0, 12.0, 0.8, 0.9, 0.8),
            _case(390.0, 330.0, 285.0, 6.0, 1.5, 0.95, 0.95),
            _case(345.0, 325.0, 275.0, 8.0, 2.0, 0.5, 0.2),
            _case(300.0, 330.0, 290.0, 10.0, 0.5, 0.9, 0.6),
        ],
        mistakes=[
            Mistake(partial(_bottom_temperature, slip), message)
            for slip, message in {
                "celsius": _CELSIUS,
                "product": _PRODUCT,
                "black": _NO_EMISSIVITY,
                "no leak": _NO_BACK_LOSS,
                "sign": "Check the sign of the back loss. Poor insulation must cool the plate.",
                "one round": "You stop after one round. Find h_r again from your new T_bm.",
            }.items()
        ],
        hints=[
            "Write the balance with h_r, and solve it for T_bm as if h_r were known.",
            "Start from the guess `T_bm = T_f`, and work out h_r from it.",
            "Inside the loop, update h_r and then T_bm. Return T_bm after the loop has ended.",
        ],
    ),
    "4": Design(
        title="Paint or insulation",
        choices={"finish": list(_FINISHES), "insulation": (1, 1000)},
        model=_back,
        requirements=[
            Requirement(
                holds=lambda d: d.gain >= 433,
                message=lambda d: (
                    f"The air gains {d.gain:.1f} W/m², short of 433. Where does the "
                    "rest go, and which loss is the larger?"
                ),
                missed_by={"finish": "bare", "insulation": 60},
            ),
            Requirement(
                holds=lambda d: d.cost <= 6 + 1e-9,
                message=lambda d: f"This costs {d.cost:g} coins, and you have 6.",
                missed_by={"finish": "black", "insulation": 60},
            ),
        ],
        report=lambda d: f"The air gains {d.gain:.0f} W/m², for {d.cost:g} coins.",
        hints=[
            "For each finish, how much insulation can you still afford?",
            "The air can take heat from two walls. What warms the lower one?",
            "Call `gain_of_air` for the three designs that spend the whole budget.",
        ],
    ),
}
