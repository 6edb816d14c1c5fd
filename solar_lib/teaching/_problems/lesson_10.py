"""Practice 10: the jet plate."""

from typing import Any

import solar_lib as sl

from . import (
    Design,
    Expression,
    Function,
    Given,
    Mistake,
    MultipleChoice,
    Number,
    Requirement,
    Step,
    Working,
)
from ._jet_holes import HOLE_LOSS, ONE_PLATE

_CHANNEL = Working(
    Given("h_1", unit="W/m²K", words="the lower channel's coefficient", span=(2, 20)),
    Given("C_1", unit="W/m²K", words="the flow's heat capacity", span=(4, 40)),
    Step(
        "e_1",
        "1 - exp(-h_1 / C_1)",
        "",
        "the effectiveness",
        mistakes={
            "exp(-h_1 / C_1)": "This is the share of the gap that is left, not closed.",
            "h_1 / (C_1 + h_1 / 2)": "This is the lesson's, which assumed a halfway mean.",
            "1 - exp(-C_1 / h_1)": "The exponent is upside down. Fast air warms less.",
            "h_1 / C_1": "Your air warms as fast at the end as at the start. It slows.",
        },
    ),
)


_UPPER_AIR = "(C_1 + C_2) * (T_fo - T_i) == h_pj * (T_pm - {jets}) + h_ja2 * (T_j - {air})"
_MEAN = "(T_i + T_fo) / 2"
_UNMIXED = "Right with no cross-flow. With it, the upper channel starts at the mixture's T_i."
_OUTLET = Working(
    Given("T_j", unit="K", words="the jet plate's temperature"),
    Given("T_ol", unit="K", words="the jets' temperature"),
    Given("C_1", unit="W/m²K", words="the jets' heat capacity"),
    Given("C_2", unit="W/m²K", words="the cross-flow's heat capacity"),
    Given("h_pj", unit="W/m²K", words="the jets' coefficient"),
    Given("h_ja2", unit="W/m²K", words="the jet plate's coefficient"),
    Step(
        "T_i",
        "(C_1 * T_ol + C_2 * T_fi) / (C_1 + C_2)",
        "K",
        "the mixture's temperature",
        mistakes={
            "T_ol": _UNMIXED,
            "(T_ol + T_fi) / 2": "The two streams are unequal. Weight each by its heat capacity.",
        },
    ),
    Step(
        "offered",
        "h_pj * (T_pm - T_ol) + h_ja2 * (T_j - T_i)",
        "W/m²",
        "the heat that the air would gain if it stayed at T_i",
    ),
    Step("rise", "offered / (C_1 + C_2 + h_ja2 / 2)", "K", "the rise from T_i"),
    Step(
        "T_fo",
        "T_i + rise",
        also=[_UPPER_AIR.format(jets="T_ol", air=_MEAN)],
        start="T_fi",
        mistakes={
            _UPPER_AIR.format(jets="T_ol", air="(T_j + T_fo) / 2"): (
                "You have used (7) as our copy prints it. The air does not enter at T_j."
            ),
            _UPPER_AIR.format(jets=_MEAN, air=_MEAN): (
                "Your jets strike at the channel's mean temperature. They arrive at T_ol."
            ),
            _UPPER_AIR.format(jets="T_ol", air="(T_ol + T_fo) / 2"): _UNMIXED,
            _UPPER_AIR.format(jets="T_ol", air="T_i"): (
                "Your jet plate sees the air at its entry temperature. It sees the mean, T_a2."
            ),
        },
    ),
)
_TRIALS = [
    (330.0, 315.0, 304.0, 300.0, 20.0, 12.0, 15.0, 8.0),
    (320.0, 308.0, 302.0, 299.0, 45.0, 0.0, 30.0, 10.0),
    (345.0, 322.0, 305.0, 290.0, 12.0, 18.0, 9.0, 14.0),
]
_ARGUMENTS = ("T_pm", "T_j", "T_ol", "T_fi", "C_1", "C_2", "h_pj", "h_ja2")


def _drilled(hole: float, pitch: float) -> Any:
    heater = sl.JetPlateAirHeater(
        L_1=2, L_2=1, D=hole / 1000, X=pitch / 1000, Z_1=0.06, Z_2=0.08, tau_alpha=0.8
    )
    return heater.solve(sl.Conditions(I_T=800, T_a=300, T_fi=300, m_dot=500 / 3600))


def _remedy(r: Any) -> str:
    """Fan pressure buys speed. Once it is spent, only a thicker jet helps."""
    if r.delta_p < 0.8 * 45:
        return "The jets are too slow. Widen the pitch, so that fewer holes share the air."
    return "The jets are fast enough, but too thin. Enlarge the hole and the pitch in proportion."


PROBLEMS = {
    "1a": Expression(
        title="The pressure lost in the holes",
        working=HOLE_LOSS,
        step="delta_p",
        hints=[
            "Find the speed in a hole first: the volume flow over the open area.",
            "The volume flow is the mass flow over the density, and all the holes share it.",
        ],
    ),
    "1b": Expression(
        title="A lower channel that cannot overshoot",
        working=_CHANNEL,
        step="e_1",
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
        working=ONE_PLATE,
        step="Re_D",
        hints=[
            "Find the flow through one hole, in kg/s.",
            "Re_D is that flow over the hole's area, times D, over μ.",
        ],
    ),
    "2b": Number(
        title="h_pj",
        working=ONE_PLATE,
        step="h_pj",
        rel=0.007,
        hints=[
            "φ is the area of all the holes over the area of the plate. The formula uses its root.",
            "Work out Martin's factors one at a time. Then h_pj = Nu k / D.",
        ],
    ),
    "2c": Number(
        title="The holes' pressure drop",
        working=ONE_PLATE,
        step="delta_p",
        hints=["Use your formula from 1(a), or find the speed first.", "Work in kg/s and metres."],
    ),
    "2d": Number(
        title="h_pj across a wider gap",
        working=ONE_PLATE,
        step="h_wide",
        rel=0.007,
        hints=[
            "Re_D and φ do not change. Which of Martin's factors hold the gap?",
            "Two do: the square bracket and the denominator. Both now lower Nu.",
        ],
    ),
    "3": Function(
        title="The outlet temperature",
        working=_OUTLET,
        step="T_fo",
        rel=0,
        within=0.005,
        cases=[dict(zip(_ARGUMENTS, trial, strict=True)) for trial in _TRIALS],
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
                message=lambda r: f"The efficiency is {r.eta:.4f}, short of 0.68. {_remedy(r)}",
                missed_by={"hole": 10, "pitch": 60},
            ),
            Requirement(
                holds=lambda r: r.delta_p <= 45,
                message=lambda r: (
                    f"It needs {r.delta_p:.1f} Pa, and the fan gives 45. "
                    "Lower the ratio of pitch to hole, to open up more of the plate."
                ),
                missed_by={"hole": 6, "pitch": 60},
            ),
            Requirement(
                holds=lambda r: r.Re_D >= 2000,
                message=lambda r: f"Re_D is {r.Re_D:.0f}, below Martin's range. {_remedy(r)}",
                missed_by={"hole": 5, "pitch": 40},
            ),
        ],
        report=lambda r: (
            f"Your plate gives η = {r.eta:.3f} for {r.delta_p:.0f} Pa, at Re_D = {r.Re_D:.0f}."
        ),
        hints=[
            "By 1(a), the pressure drop fixes the open area, and so the ratio of pitch to hole.",
            "Enlarging hole and pitch together raises Re_D. Enlarging the hole alone lowers it.",
            "Try a few sizes at that ratio with `heater.replace`. The largest is not the best.",
        ],
    ),
}
