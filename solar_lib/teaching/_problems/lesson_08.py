"""Practice 08: what the simplifications cost."""

from functools import partial
from types import SimpleNamespace
from typing import Any

import sympy as sp

import solar_lib as sl

from ..symbols import F_prime, U_l, U_t, h_e, h_fb, h_fp, h_r
from . import Design, Mistake, Requirement
from ._legacy import Expression, Function, Number
from ._networks import series

U_s = sp.Symbol("U_s", positive=True)
_MODELS = ["dropped", "lumped", "separate", "full"]


def _solve(model: Any = "separate", flow: float = 72, **changes: Any) -> Any:
    """The heater of problem 2. With the coefficients given, depth and emissivity play no part."""
    heater = sl.AirHeater(
        L_1=3, L_2=1, depth=0.02, tau_alpha=0.8, U_t=5, U_b=2.5, eps_p=1, eps_b=1,
        h_fp=12, h_fb=9, h_r=3, c_p=1008,
    )  # fmt: skip
    weather = sl.Conditions(I_T=900, T_a=293.15, T_fi=333.15, m_dot=flow / 3600)
    return heater.replace(**changes).solve(weather, model)


def _heat(F: float, U: float) -> float:
    F_R = sl.heat_removal.heat_removal_factor(F, U, A_c=3, m_dot=0.02, c_p=1008)
    return float(sl.heat_removal.useful_heat(F_R, 3, 720, U, T_fi=333.15, T_a=293.15))


def _outlet(slip: str = "", **case: Any) -> float:
    """March through the sections, with one named slip or none."""
    c = SimpleNamespace(**case)
    area, T_f = c.A_c if slip == "whole area" else c.A_c / c.n, c.T_fi
    for _ in range(c.n):
        excess = (c.T_fi if slip == "stale" else T_f) - (0 if slip == "absolute" else c.T_a)
        U = c.U_0 + c.b * excess
        if slip == "straight":
            T_f += c.F_prime * area * (c.S - U * (T_f - c.T_a)) / (c.m_dot * c.c_p)
        else:
            T_f = sl.heat_removal.fluid_temperature(
                1, area, c.F_prime, U, c.S, c.m_dot, c.c_p, T_f, c.T_a
            )
    return T_f


def _kiln(model: str, insulation: float) -> SimpleNamespace:
    heater = sl.AirHeater(
        L_1=3, L_2=1, depth=0.015, tau_alpha=0.85, U_t=sl.Glazing(), U_b=40 / insulation,
        eps_p=0.95, eps_b=0.1,
    )  # fmt: skip
    c = sl.Conditions(I_T=950, T_a=293.15, T_fi=293.15, m_dot=15 / 3600)
    results = [heater.replace(U_b=0).solve(c), heater.solve(c)]
    results += [heater.solve(c, "separate"), heater.solve(c, "full")]
    outlets = [float(r.T_fo) for r in results]
    errors = {name: T_fo - outlets[-1] for name, T_fo in zip(_MODELS, outlets, strict=True)}
    return SimpleNamespace(
        model=model,
        insulation=insulation,
        outlet=outlets[-1] - 273.15,
        error=errors[model],
        simpler_serves=any(abs(errors[name]) <= 2 for name in _MODELS[: _MODELS.index(model)]),
    )


_SHORTHANDS = {h_e: h_fp + series(h_r, h_fb), F_prime: h_e / (h_e + U_t)}
_CASE = {"T_a": 293.0, "S": 800.0, "F_prime": 0.7, "U_0": 5.0, "b": 0.03, "A_c": 2.0, "c_p": 1008.0}
_r = _solve()
_U_ABSORBER = float(sl.plates.absorber_loss_coefficient(U_t=5, U_b=2.5, h_fb=9, h_r=3))
_LEAK = 9 * 2.5 / 14.5
_LUMPED = "This is the lumped model's value. Here the back loss stays on the bottom plate."

PROBLEMS = {
    "1a": Expression(
        title="A leak through the side walls",
        unknown=U_l,
        expected=U_t + U_s / F_prime,
        definitions=_SHORTHANDS,
        mistakes=[
            Mistake(
                U_t + U_s,
                "You have lumped the leak onto the absorber. Multiply your bracket out: the air "
                "would lose only part of it.",
            ),
            Mistake(
                U_t + F_prime * U_s,
                "F′ is on the wrong side. Multiplied out, your bracket must give the whole leak.",
            ),
            Mistake((U_t + U_s) / F_prime, "Only the new leak skips the absorber. U_t does not."),
            Mistake(U_t - U_s / F_prime, "Check the sign: your leak warms the air."),
        ],
        hints=[
            "The plates' balances have not changed, so they still hand over what lesson 05 found.",
            "Subtract the leak from that, and bring it inside the bracket that F′ multiplies.",
        ],
    ),
    "1b": Expression(
        title="What a watt on the bottom plate is worth",
        expected=(h_fb + h_r * F_prime) / (h_r + h_fb),
        definitions=_SHORTHANDS,
        mistakes=[
            Mistake(
                h_fb / (h_r + h_fb),
                "This is the share that goes straight into the air. The rest goes up to the "
                "absorber, and is not all lost there.",
            ),
            Mistake(F_prime, "That is the worth of a watt on the absorber, next to the top loss."),
            Mistake(
                (h_r + h_fb * F_prime) / (h_r + h_fb),
                "h_r and h_fb have changed places. With no radiation, it must all reach the air.",
            ),
            Mistake(
                sp.Integer(1),
                "Not all of it: a warmer bottom plate warms the absorber, which loses more.",
            ),
        ],
        hints=[
            "Add a source to the bottom plate's balance, and solve for both plate temperatures.",
            "Put them into the air's gain, and differentiate by the source.",
            "Or follow the watt: it forks at the bottom plate, and part of it forks again.",
        ],
    ),
    "2a": Number(
        title="U_l′",
        expected=_U_ABSORBER,
        unit="W/m²K",
        mistakes=[
            Mistake(7.5, _LUMPED),
            Mistake(5 + _LEAK, "You have used h_fb. The absorber reaches the back by radiation."),
            Mistake(5 + 3 * 2.5 / 12, "Σ has three terms here. You have left out U_b."),
            Mistake(
                5 + series(3, 2.5), "Σ has three terms. The air pulls on the bottom plate too."
            ),
        ],
        hints=["Find Σ first.", "The absorber feels all of U_t, and a share of U_b."],
    ),
    "2b": Number(
        title="F′",
        expected=_r.F_prime,
        unit="",
        mistakes=[
            Mistake(_solve("lumped").F_prime, _LUMPED),
            Mistake(_r.h_e / (_r.h_e + _r.U_l), "F′ takes U_l′, the loss that the absorber feels."),
            Mistake(14.25 / (14.25 + _U_ABSORBER), "That is lesson 05's h_e. Σ now holds U_b too."),
            Mistake(1 / _r.F_prime, "That is the reciprocal. F′ cannot exceed 1."),
        ],
        hints=["Find h_e, with Σ in its denominator.", "F′ weighs h_e against your answer to (a)."],
    ),
    "2c": Number(
        title="U_l″",
        expected=_r.U_l,
        unit="W/m²K",
        mistakes=[
            Mistake(7.5, _LUMPED),
            Mistake(_U_ABSORBER + _LEAK, "The air's own leak is lost in full. Where is F′?"),
            Mistake(_U_ABSORBER + _LEAK * _r.F_prime, "You have multiplied the leak by F′."),
        ],
        hints=[
            "Start from U_l′, and add the link from the air to the outdoors.",
            "The whole bracket is multiplied by F′, which that link must undo.",
        ],
    ),
    "2d": Number(
        title="The useful heat",
        expected=_r.Q_u,
        unit="W",
        mistakes=[
            Mistake(_solve("lumped").Q_u, _LUMPED),
            Mistake(_heat(_r.F_prime, _U_ABSORBER), "F_R and Q_u take U_l″, not U_l′."),
            Mistake(
                _solve(flow=72 * 3600).Q_u,
                "Your air hardly warms on its way. Did you use kg/h for kg/s, or F′ for F_R?",
            ),
        ],
        hints=[
            "From here on it is lesson 05, with U_l″ as the loss coefficient.",
            "Turn the flow into kg/s, find F_R, and use the inlet temperature in the bracket.",
        ],
    ),
    "3": Function(
        title="A march of your own",
        expected=_outlet,
        unit="K",
        rel=1e-5,
        cases=[
            {"n": 1, "m_dot": 0.02, "T_fi": 310.0, **_CASE},
            {"n": 4, "m_dot": 0.01, "T_fi": 293.0, **_CASE},
            {"n": 25, "m_dot": 0.003, "T_fi": 330.0, **_CASE, "S": 600.0, "A_c": 3.0},
        ],
        mistakes=[
            Mistake(
                partial(_outlet, "stale"),
                "Your U_l never changes. Work it out afresh inside the loop, from the latest T_f.",
            ),
            Mistake(partial(_outlet, "whole area"), "Each of your sections is a whole heater."),
            Mistake(
                partial(_outlet, "straight"),
                "Your air warms in a straight line through each section, and could overshoot "
                "stagnation. Use the exponential.",
            ),
            Mistake(
                partial(_outlet, "absolute"),
                "U_l grows with the air's excess over ambient, not with its temperature in kelvin.",
            ),
        ],
        hints=[
            "Keep one variable T_f. Start it at T_fi, and update it in `for _ in range(n):`.",
            "In each pass find U_l, and from it the stagnation temperature.",
            "Shrink the gap to stagnation by lesson 05's exponential, with one section's area.",
        ],
    ),
    "4": Design(
        title="Insulation for a kiln's heater",
        choices={"model": list(_MODELS), "insulation": (5, 200)},
        model=_kiln,
        requirements=[
            Requirement(
                holds=lambda d: d.outlet >= 100,
                message=lambda d: (
                    f"By the full model the air leaves at {d.outlet:.2f} °C, short of 100 °C. "
                    "Did you allow for your model's error?"
                ),
                missed_by={"model": "separate", "insulation": 30},
            ),
            Requirement(
                holds=lambda d: d.insulation <= 40,
                message=lambda d: f"{d.insulation:g} mm does not fit in the box.",
                missed_by={"model": "separate", "insulation": 50},
            ),
            Requirement(
                holds=lambda d: abs(d.error) <= 2,
                message=lambda d: (
                    f"The {d.model} model is out by {d.error:+.1f} K for this heater."
                ),
                missed_by={"model": "lumped", "insulation": 36},
            ),
            Requirement(
                holds=lambda d: not d.simpler_serves,
                message=lambda d: "A simpler model is within 2 K as well.",
                missed_by={"model": "full", "insulation": 36},
            ),
        ],
        report=lambda d: (
            f"The air leaves at {d.outlet:.1f} °C, and your model is out by {d.error:+.1f} K."
        ),
        hints=[
            "The flow is slow and the bottom plate bright. Which shortcut does that provoke?",
            "Print the outlet temperature of every model for a few thicknesses.",
            "Choose the model first. Then aim above the target by as much as that model errs.",
        ],
    ),
}
