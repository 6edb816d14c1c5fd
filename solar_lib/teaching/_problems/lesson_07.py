"""Practice 07: fins."""

from functools import partial
from types import SimpleNamespace
from typing import Any

import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib import fins, plates

from ..symbols import L_f, T_bm, T_f, T_pm, delta_f, h_ff, h_fp, k_f, phi_f, w
from . import Design, Mistake, Requirement
from ._legacy import Expression, Function, Number

m, _y = sp.symbols("m y", positive=True)

_BARE, _ONE_SIDE = h_fp * (1 - delta_f / w), h_ff * phi_f * L_f / w


def _root_heat(root: sp.Expr, tip: sp.Expr) -> sp.Expr:
    """Superpose two fins, each warm at one end and at the air's temperature at the other."""
    theta = (root * sp.sinh(m * (L_f - _y)) + tip * sp.sinh(m * _y)) / sp.sinh(m * L_f)
    return -k_f * delta_f * theta.diff(_y).subs(_y, 0)


_WELDED = _root_heat(T_pm - T_f, T_bm - T_f)
_ONE_FACE = "You have counted one face of the fin. The air touches both."
_ONE_FACE_IN_M = "Your m allows for one face of the fin. A slice loses heat from both."
_PERFECT = "You have left out φ_f. The fin is cooler than the absorber, and so gives less."
_MILLIMETRES = "You have left the thickness in millimetres. Use metres."
_RECIPROCAL = "This is the reciprocal of F′, which cannot exceed 1."
_PARALLEL = "You have added h_r and h_fb in parallel. Heat takes those two steps in series."
_STAINLESS = {
    "L_f": 0.025, "w": 0.03, "delta_f": 0.001, "k_f": 16.0,
    "h_fp": 15.0, "h_ff": 15.0, "h_fb": 15.0, "h_r": 7.0, "U_l": 6.5,
}  # fmt: skip


def _chain(slip: str = "", **case: float) -> Any:
    """Go from the fins to F′, with one named slip or none."""
    c = SimpleNamespace(**(_STAINLESS | case))
    h_fin = c.h_fp if slip == "h_fp" else c.h_ff
    in_m = h_fin / 2 if slip in ("one face in m", "one face") else h_fin
    m = fins.fin_parameter(in_m, c.k_f, c.delta_f * (1000 if slip == "mm" else 1))
    phi = 1.0 if slip == "perfect" else fins.fin_efficiency(m, c.L_f)
    height = c.L_f / 2 if slip in ("one face in area", "one face") else c.L_f
    h = fins.modified_coefficient(c.h_fp, h_fin, height, c.w, phi)
    h_e = plates.effective_coefficient(h, c.h_fb, c.h_r)
    h_e = {"parallel": h + c.h_r + c.h_fb, "no bottom": h}.get(slip, h_e)
    return SimpleNamespace(m=m, phi=phi, h=h, F_prime=plates.efficiency_factor(c.U_l, h_e))


def _factor(slip: str = "", **case: float) -> float:
    if slip == "0/0" and case["L_f"] == 0:
        return np.nan
    return _chain(slip, **case).F_prime ** (-1 if slip == "reciprocal" else 1)


def _refit(height: float, pitch: float, thickness: float) -> Any:
    steel = sl.Fins(L_f=height / 1000, w=pitch / 1000, delta_f=thickness / 1000, k_f=50)
    heater = sl.AirHeater(
        L_1=2.5, L_2=1, depth=0.025, tau_alpha=0.82, U_t=5.5, U_b=0.8,
        eps_p=0.9, eps_b=0.9, fins=steel,
    )  # fmt: skip
    r = heater.solve(sl.Conditions(I_T=850, T_a=298.15, T_fi=308.15, m_dot=300 / 3600))
    mass = 7850 * heater.A_c * steel.L_f * steel.delta_f / steel.w
    return SimpleNamespace(eta=r.eta, delta_p=r.delta_p, phi_f=r.phi_f, mass=mass)


_c = _chain()

PROBLEMS = {
    "1a": Expression(
        title="The modified h_fp for thick fins",
        expected=_BARE + 2 * _ONE_SIDE,
        mistakes=[
            Mistake(_BARE + _ONE_SIDE, _ONE_FACE),
            Mistake(_BARE + 2 * _ONE_SIDE / phi_f, _PERFECT),
            Mistake(
                h_fp + 2 * _ONE_SIDE, "This is the lecture's. Take out the strip under the root."
            ),
            Mistake(
                h_fp * (1 - 2 * delta_f / w) + 2 * _ONE_SIDE,
                "One pitch holds one root: half of a fin at each side.",
            ),
            Mistake(
                (_BARE + 2 * _ONE_SIDE) * w,
                "This is for a whole pitch. The coefficient is per square metre of absorber.",
            ),
        ],
        hints=[
            "Take one pitch, and one metre along the flow. How much bare absorber is there?",
            "Add the heat from the bare strip to the heat from one fin.",
            "Divide by the area of the whole pitch, and by T_pm − T_f.",
        ],
    ),
    "1b": Expression(
        title="A fin welded at both ends",
        expected=_WELDED,
        definitions={h_ff: m**2 * k_f * delta_f / 2},
        mistakes=[
            Mistake(
                -_WELDED,
                "Check the sign. Heat flows down the slope, so Fourier's law has a minus in it.",
            ),
            Mistake(
                k_f * delta_f * m * (T_pm - T_f) * sp.tanh(m * L_f),
                "This is the lesson's fin, with an insulated tip. Here the tip is at T_bm.",
            ),
            Mistake(
                _root_heat(T_pm, T_bm), "θ is measured from the air's temperature at both ends."
            ),
            Mistake(
                _root_heat(T_pm - T_f, 0), "Your tip is at the air's temperature, not at T_bm."
            ),
            Mistake(_WELDED / delta_f, "This is a flux. Multiply by the fin's cross-section."),
            Mistake(
                _WELDED + _root_heat(T_bm - T_f, T_pm - T_f),
                "This is what the air receives. The root also feeds the bottom plate.",
            ),
        ],
        hints=[
            "The general solution is a sum of cosh(m y) and sinh(m y), with two constants.",
            "The root's temperature fixes one constant at once. The tip's then fixes the other.",
            "Apply Fourier's law at y = 0. The cross-section is δ_f for each metre of fin.",
        ],
    ),
    "2a": Number(
        title="m",
        expected=_c.m,
        unit="1/m",
        mistakes=[
            Mistake(_chain("one face in m").m, _ONE_FACE_IN_M),
            Mistake(_chain("mm").m, _MILLIMETRES),
            Mistake(_c.m**2, "This is m². Take the square root."),
            Mistake(_c.m * 0.025, "This is m L_f, which has no units. Give m itself."),
        ],
        hints=[
            "m² compares the loss from the fin's faces with the conduction along it.",
            "The faces lose 2 h_ff, and the metal conducts k_f δ_f, with δ_f in metres.",
        ],
    ),
    "2b": Number(
        title="The fin efficiency",
        expected=_c.phi,
        unit="",
        mistakes=[
            Mistake(_chain("one face in m").phi, _ONE_FACE_IN_M),
            Mistake(100 * _c.phi, "That looks like per cent. Give φ_f as a fraction."),
            Mistake(np.tanh(_c.m * 0.025), "This is the numerator alone. Divide by m L_f."),
            Mistake(np.tan(_c.m * 0.025) / (_c.m * 0.025), "You have pressed tan, and need tanh."),
            Mistake(
                _chain(L_f=0.0125).phi,
                "You have halved the height. This fin is heated from one end, so all of it counts.",
            ),
        ],
        hints=[
            "Form m L_f, with L_f in metres.",
            "Divide the hyperbolic tangent of that number by the number itself.",
        ],
    ),
    "2c": Number(
        title="The modified h_fp",
        expected=_c.h,
        unit="W/m²K",
        mistakes=[
            Mistake(_chain("one face in area").h, _ONE_FACE),
            Mistake(_chain("perfect").h, _PERFECT),
            Mistake(_c.h - 15, "This is the fins' share. The absorber between them counts too."),
            Mistake(_c.h / 15, "This is the factor by which h_fp grows. Give the coefficient."),
        ],
        hints=[
            "How much fin surface is there for each pitch of absorber?",
            "Weight that surface by φ_f, add the absorber's own, and scale h_fp to match.",
        ],
    ),
    "2d": Number(
        title="F′ with fins",
        expected=_c.F_prime,
        unit="",
        rel=0.003,
        mistakes=[
            Mistake(1 / _c.F_prime, _RECIPROCAL),
            Mistake(_chain("parallel").F_prime, _PARALLEL),
            Mistake(_chain("no bottom").F_prime, "h_e has a route through the bottom plate too."),
            Mistake(_chain(L_f=0).F_prime, "This is F′ without fins. Use the modified h_fp."),
        ],
        hints=[
            "Find h_e as for a plain heater, with the modified h_fp in place of h_fp.",
            "F′ follows from U_l and h_e, just as in lesson 05.",
        ],
    ),
    "3": Function(
        title="F′ for any fins",
        expected=_factor,
        unit="",
        cases=[
            _STAINLESS,
            _STAINLESS | {"L_f": 0.04, "k_f": 50.0, "h_fp": 9.0, "h_ff": 12.0, "h_fb": 7.0},
            _STAINLESS | {"w": 0.06, "delta_f": 0.0004, "h_ff": 25.0, "h_r": 2.0, "U_l": 9.0},
            _STAINLESS | {"L_f": 0.0},
        ],
        mistakes=[
            Mistake(partial(_factor, slip), message)
            for slip, message in {
                "0/0": "Right with fins. With `L_f = 0` your φ_f is 0/0: what is its limit?",
                "one face in area": _ONE_FACE,
                "one face in m": _ONE_FACE_IN_M,
                "one face": "You have counted one face of the fin, both in m and in its area.",
                "perfect": _PERFECT,
                "h_fp": "Your fins use h_fp. They have their own coefficient, h_ff.",
                "parallel": _PARALLEL,
                "reciprocal": _RECIPROCAL,
            }.items()
        ],
        hints=[
            "Follow problem 2, a line for each step: m, φ_f, the modified h_fp, h_e, F′.",
            "The fins use h_ff, the bare absorber h_fp, and the bottom plate h_fb.",
            "For `L_f == 0` use `if`, or multiply φ_f by L_f on paper first and see what cancels.",
        ],
    ),
    "4": Design(
        title="Fins for an old heater",
        choices={"height": (0, 24), "pitch": (3, 500), "thickness": (0.3, 10)},
        model=_refit,
        requirements=[
            Requirement(
                holds=lambda d: d.eta >= 0.595,
                message=lambda d: (
                    f"The efficiency is {d.eta:.4f}, short of 0.595. Your fins have "
                    f"φ_f = {d.phi_f:.2f}: is it their efficiency or their area that is lacking?"
                ),
                missed_by={"height": 10, "pitch": 50, "thickness": 0.5},
            ),
            Requirement(
                holds=lambda d: d.delta_p <= 22,
                message=lambda d: (
                    f"The pressure drop is {d.delta_p:.2f} Pa, over the 22 Pa "
                    "allowed. Every face that heats the air also drags on it."
                ),
                missed_by={"height": 24, "pitch": 12, "thickness": 0.3},
            ),
            Requirement(
                holds=lambda d: d.mass <= 8,
                message=lambda d: f"The fins weigh {d.mass:.2f} kg, over the 8 kg allowed.",
                missed_by={"height": 24, "pitch": 25, "thickness": 1},
            ),
        ],
        report=lambda d: (
            f"Your fins give an efficiency of {d.eta:.3f} for {d.delta_p:.1f} Pa "
            f"and {d.mass:.1f} kg."
        ),
        hints=[
            "Which dimension adds weight but no surface?",
            "Start with thin sheet. The fins' surface then depends on height over pitch.",
            "Fix the height, and close up the pitch until the efficiency is just reached.",
        ],
    ),
}
