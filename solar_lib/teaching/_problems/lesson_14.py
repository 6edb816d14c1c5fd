"""Practice 14: reducing a day's test, and planning a better one."""

import math
from types import SimpleNamespace

from solar_lib import heat_removal

from . import Design, Expression, Function, Given, Number, Requirement, Step, Working

_PLAIN_SUM = "This is the worst case. Independent errors add by their squares."
_BORE_ONCE = "The flow goes as the diameter squared, so the diameter's error counts twice over."

_METER = Working(
    Given("e_V", unit="", words="the speed's fractional error"),
    Given("e_D", unit="", words="the diameter's fractional error"),
    Step(
        "e_m",
        "sqrt(e_V**2 + (2 * e_D)**2)",
        "",
        "the flow's fractional error",
        also=["sqrt(e_V**2 + 4 * e_D**2)"],
        mistakes={
            "e_V + 2 * e_D": _PLAIN_SUM,
            "sqrt(e_V**2 + e_D**2)": _BORE_ONCE,
            "sqrt(e_V**2 + 2 * e_D**2)": (
                "You have treated D × D as two independent readings. It is one reading, so its "
                "effect doubles before it is squared."
            ),
        },
    ),
)

_WAIT = Working(
    Given("C", unit="J/m²K", words="the heat capacity"),
    Given("G", unit="W/m²K", words="the conductance to the air"),
    Given("f", unit="", words="the share still missing", span=(0.02, 0.3)),
    Step(
        "lag",
        "C / (U_l + G)",
        "s",
        "the time constant",
        mistakes={"C / U_l": "The fan is running, so the air drains the store too."},
    ),
    Step(
        "t_wait",
        "lag * log(1 / f)",
        "s",
        "the time to wait",
        also=["-lag * log(f)"],
        mistakes={
            "-lag * log(1 - f)": "By this time the share f has arrived. It should be missing."
        },
    ),
)

_READING = Working(
    Given("A_c", 1.5, span=(1.35, 1.8)),
    Given("I_T", 860, span=(780, 1000)),
    Given("T_a", 31, "°C"),
    Given("T_fo", 46.5, "°C"),
    Given("V", 5.6, "m/s", "the air's speed in the outlet pipe"),
    Given("D", 90, "mm", "the pipe's diameter", span=(80, 100)),
    Given("rho", 1.104, "kg/m³", "the density at the outlet"),
    Given("c_p", 1007),
    Given("e_m", 4, "%", "the flow's error"),
    Given("e_I", 2.5, "%", "the pyranometer's error"),
    Given("u_T", 0.8, "K", "each thermometer's error"),
    Step(
        "bore",
        "pi * D**2 / 4",
        "m²",
        "the pipe's area",
        also=["pi * (D / 2)**2"],
        mistakes={"pi * D**2": "You have used the pipe's diameter as its radius."},
    ),
    Step("m_dot", "rho * V * bore"),
    Step("rise", "T_fo - T_a", "K", "the air's rise in temperature"),
    Step("Q_u", "m_dot * c_p * rise"),
    Step("eta", "Q_u / (A_c * I_T)"),
    Step(
        "e_T",
        "sqrt(2) * u_T / rise",
        "",
        "the two thermometers' fractional effect",
        mistakes={
            "u_T / rise": "The rise needs two thermometers, and each has its own error.",
            "2 * u_T / rise": "The two thermometers are independent, so add their squares.",
            "sqrt(2) * u_T / T_fo": "A thermometer's error counts against the rise alone.",
        },
    ),
    Step(
        "e_eta",
        "sqrt(e_m**2 + e_T**2 + e_I**2)",
        "",
        "the efficiency's fractional error",
        also=["sqrt(e_m**2 + 2 * (u_T / rise)**2 + e_I**2)"],
        mistakes={"e_m + e_T + e_I": _PLAIN_SUM},
    ),
    Step("u_eta", "eta * e_eta", "", "the efficiency's uncertainty"),
    sensible=["rise > 10", "eta > 0.3", "eta < 0.65"],
)

_SHADED = Working(
    Given("t", unit="s", words="the time in the shade"),
    Given("T_start", unit="K", words="the outlet temperature at first"),
    Given("T_end", unit="K", words="the outlet temperature at the end"),
    Step(
        "ratio",
        "(T_start - T_a) / (T_end - T_a)",
        "",
        "the first rise over the last",
        mistakes={
            "T_start / T_end": "It is the rise above ambient that decays, not the temperature."
        },
    ),
    Step(
        "lag",
        "t / log(ratio)",
        "s",
        "the time constant",
        also=["-t / log((T_end - T_a) / (T_start - T_a))"],
        mistakes={
            "t / (1 - 1 / ratio)": "Your heater cools at a steady rate. A real one slows down."
        },
    ),
)


def _planned_test(buy: str, flow: float) -> SimpleNamespace:
    m_dot = flow / 3600
    eta = 0.85 * heat_removal.heat_removal_factor(0.72, 7, 2, m_dot, 1007)
    rise = eta * 900 * 2 / (m_dot * 1007)
    parts = {
        "flow meter": 0.02 if buy == "flow meter" else 0.05,
        "pyranometer": 0.015 if buy == "pyranometer" else 0.03,
        "thermometers": math.sqrt(2) * (0.1 if buy == "thermometers" else 0.5) / rise,
    }
    doubt, largest = 100 * math.hypot(*parts.values(), 0.01), max(parts, key=parts.__getitem__)
    return SimpleNamespace(eta=eta, rise=rise, doubt=doubt, largest=largest)


PROBLEMS = {
    "1a": Expression(
        title="The error of a flow from a speed",
        working=_METER,
        step="e_m",
        hints=[
            "For each reading, take the slope of the flow times its error, over the flow.",
            "If the diameter is 1 % too large, by how much is the pipe's area too large?",
        ],
    ),
    "1b": Expression(
        title="How long to wait",
        working=_WAIT,
        step="t_wait",
        hints=[
            "In the lesson's warm-up, the share still missing is the exponential.",
            "Set it equal to f, take logarithms, and write out the time constant.",
        ],
    ),
    "2a": Number(
        title="The flow",
        working=_READING,
        step="m_dot",
        hints=["Find the pipe's area in square metres.", "Speed times area is the volume flow."],
    ),
    "2b": Number(
        title="The efficiency",
        working=_READING,
        step="eta",
        hints=[
            "The heater draws outdoor air, so its inlet is at ambient.",
            "Divide the heat that the air carries off by the sunlight on the whole heater.",
        ],
    ),
    "2c": Number(
        title="Its uncertainty",
        working=_READING,
        step="u_eta",
        hints=[
            "Write each instrument's effect as a fraction. The thermometers' is of the rise.",
            "Add the squares and take the root. That is still a fraction of the efficiency.",
        ],
    ),
    "3": Function(
        title="The time constant from a shading test",
        working=_SHADED,
        step="lag",
        cases=[
            {"t": 600.0, "T_start": 323.0, "T_end": 312.0, "T_a": 300.0},
            {"t": 240.0, "T_start": 331.0, "T_end": 301.5, "T_a": 288.0},
            {"t": 1500.0, "T_start": 318.0, "T_end": 307.0, "T_a": 305.0},
        ],
        hints=[
            "With S = 0, the rise above ambient decays exponentially.",
            "Take the logarithm (`np.log`) of the ratio of the two rises.",
        ],
    ),
    "4": Design(
        title="Plan a better test",
        choices={"buy": ["flow meter", "pyranometer", "thermometers"], "flow": (10, 1000)},
        model=_planned_test,
        requirements=[
            Requirement(
                holds=lambda d: d.doubt <= 5,
                message=lambda d: (
                    f"The doubt is {d.doubt:.2f} % of the efficiency, over the 5 % allowed. "
                    f"The largest part comes from the {d.largest}."
                ),
                missed_by={"buy": "thermometers", "flow": 150},
            ),
            Requirement(
                holds=lambda d: d.eta >= 0.5,
                message=lambda d: (
                    f"The efficiency is {d.eta:.4f}, short of 0.50. So little air runs too hot."
                ),
                missed_by={"buy": "flow meter", "flow": 50},
            ),
        ],
        report=lambda d: (
            f"The air warms by {d.rise:.1f} K, and you measure an efficiency of {d.eta:.3f} to "
            f"within {d.doubt:.1f} % of itself."
        ),
        hints=[
            "Does any one instrument use up the whole allowance by itself?",
            "With that one replaced, how large a part is left for the thermometers?",
            "That sets the least rise, and so the most flow. The efficiency sets the least flow.",
        ],
    ),
}
