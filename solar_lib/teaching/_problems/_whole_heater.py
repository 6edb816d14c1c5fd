"""Problem 5 of practice 06: a whole heater by hand, from its drawing to its outlet."""

from dataclasses import replace

from . import Given, Number, Step, Working, lesson_05
from ._duct import COEFFICIENT, DIAMETER, NUSSELT, PERIMETER, REYNOLDS, SECTION, SPEED
from ._plates import emissivity_term

_CHAIN = lesson_05.BY_HAND.steps
_NO_FLOW_FACTOR = (
    "This is the heat with F′ in the place of F_R. That leaves the air at its inlet temperature "
    "all the way, but it warms and loses more."
)

_HEATER = Working(
    Given("L_1", 3.6),
    Given("L_2", 0.7),
    Given("depth", 22, "mm"),
    Given("tau_alpha", 0.84, span=(0.78, 0.88)),
    Given("U_t", 5.8),
    Given("U_b", 0.7),
    Given("eps_p", 0.92),
    Given("eps_b", 0.85, span=(0.7, 0.9)),
    Given("I_T", 880, span=(750, 1000)),
    Given("T_a", 22, "°C", span=(15, 26)),
    Given("T_fi", 30, "°C", span=(27, 35)),
    Given("m_dot", 270, "kg/h", "the air flow"),
    Given("T_av", 55, "°C", "the guess for the plates' average temperature", span=(50, 58)),
    Given("rho", 1.13),
    Given("mu", 1.91e-5),
    Given("k", 0.0273, words="the air's conductivity"),
    Given("c_p", 1007),
    SECTION,
    PERIMETER,
    DIAMETER,
    SPEED,
    REYNOLDS,
    NUSSELT,
    COEFFICIENT,
    emissivity_term("eps_b"),
    Step("h_r", "4 * sigma * T_av**3 / grey"),
    Step(
        "h_e",
        "h + 1 / (1 / h_r + 1 / h)",
        also=["h + h_r * h / (h_r + h)"],
        mistakes={
            "2 * h + h_r": lesson_05.PARALLEL,
            "h + h_r": "Radiation reaches only the bottom plate. It has yet to reach the air.",
            "h": "You have used h alone. h_e has a route through the bottom plate too.",
        },
        must={"h_e > h": "a second route to the air can only add to h"},
    ),
    Step("U_l", "U_t + U_b"),
    *(_CHAIN[name] for name in ("F_prime", "A_c", "capacity", "N", "F_double_prime", "F_R", "S")),
    replace(_CHAIN["Q_u"], mistakes={"Q_u * F_prime / F_R": _NO_FLOW_FACTOR}),
    _CHAIN["rise"],
    _CHAIN["T_fo"],
    sensible=[
        "10_000 < Re < 20_000",
        # The guess stays a fair one: the plates average about 0.6 of the absorber's excess.
        "abs(T_fi + rise / 2 + 0.6 * Q_u / (A_c * h_e) - T_av) < 4",
    ],
)


def _part(step: str, title: str, *hints: str) -> Number:
    return Number(title=title, working=_HEATER, step=step, hints=hints)


PARTS = {
    "5a": _part(
        "Re",
        "A whole heater: Re",
        "Start as in problem 2: the flow area, the wetted perimeter, d_e.",
        "Re = ρ V d_e / μ, with V from ṁ in kg/s.",
    ),
    "5b": _part(
        "h",
        "A whole heater: h",
        "Is your Re in the range of the correlation? Then use it to get Nu.",
        "Nu = h d_e / k, with d_e in metres.",
    ),
    "5c": _part(
        "h_r",
        "A whole heater: h_r",
        "You know only the plates' average temperature, so use lesson 04's short cut.",
        "Divide 4 σ T_av³, in kelvin, by 1/ε_p + 1/ε_b − 1.",
    ),
    "5d": _part(
        "F_prime",
        "A whole heater: F′",
        "Find h_e first. Your h stands for both h_fp and h_fb.",
        "F′ weighs h_e against U_l, which the lecture takes as the top and back losses together.",
    ),
    "5e": _part(
        "F_R",
        "A whole heater: F_R",
        "The area here is the one under the sun. Find it, and ṁ c_p in W/K.",
        "The exponent is −F′ U_l A_c / (ṁ c_p). F_R must come out a little below F′.",
    ),
    "5f": _part(
        "Q_u",
        "A whole heater: the useful heat",
        "What would the heater collect if all of its absorber were at the inlet temperature?",
        "That is S less the loss, over the whole area. The heater delivers the share F_R of it.",
    ),
    "5g": _part(
        "T_fo",
        "A whole heater: the outlet temperature",
        "All of Q_u goes into warming the air.",
        "Divide Q_u by ṁ c_p, and add that rise to the inlet temperature.",
    ),
}
