"""Practice 03: flow, mean temperatures and stagnation."""

from types import SimpleNamespace

import numpy as np

import solar_lib as sl

from . import Design, Expression, Function, Given, Number, Requirement, Step, Working

_PAIR = Working(
    Step(
        "K",
        "A_c * F_R * U_l / (m_dot * c_p)",
        "",
        "the share of the first collector's heat that the second loses",
    ),
    Step(
        "F_pair",
        "F_R * (1 - K / 2)",
        "",
        "the pair's heat removal factor",
        also=[
            "F_R * (1 - A_c * F_R * U_l / (2 * m_dot * c_p))",
            "F_R - A_c * F_R**2 * U_l / (2 * m_dot * c_p)",
            "(F_R + F_R * (1 - K)) / 2",
        ],
        mistakes={
            "F_R": "Your second collector gets cold water. It gets the first one's outlet.",
            "F_R * (1 - K)": (
                "This is the second collector's share alone, or you have lost a 2. Add the two "
                "collectors' heats, and divide by twice the area."
            ),
            "F_R * (2 - K)": "A factor of 2 is missing. The pair has twice the area of one.",
            "F_R * (1 + K / 2)": (
                "Check the sign. Warmer water must make the second collector gain less."
            ),
        },
    ),
)

_PUMP = Working(
    Given("Delta_T", unit="K", words="the least rise"),
    Step(
        "S",
        "U_l * (T_fi - T_a) + m_dot * c_p * Delta_T / (F_R * A_c)",
        also=["(m_dot * c_p * Delta_T + F_R * A_c * U_l * (T_fi - T_a)) / (F_R * A_c)"],
        mistakes={
            "Delta_T = 0": "At this flux the water only just stops cooling. It must warm by ΔT.",
            "U_l = 0": "The loss is missing. The sun must also pay for it, at the inlet.",
            "(U_l * (T_fi - T_a) + m_dot * c_p * Delta_T / A_c) / F_R": (
                "F_R multiplies the whole bracket: the loss as well as S."
            ),
        },
    ),
)

_ABSORBED = Step(
    "S",
    "tau_alpha * I_T",
    mistakes={
        "I_T": "You have used I_T for S. (τα) is missing: some of the light is not absorbed."
    },
)

_BY_HAND = Working(
    Given("A_c", 3.0),
    Given("tau_alpha", 0.8, span=(0.74, 0.88)),
    Given("U_l", 5.5),
    Given("F_prime", 0.88, span=(0.82, 0.94)),
    Given("I_T", 850, span=(700, 1000)),
    Given("T_a", 20, "°C"),
    Given("T_fi", 35, "°C"),
    Given("m_dot", 45, "kg/h", "the water flow", span=(25, 70)),
    Given("c_p", 4180),
    Step("capacity", "m_dot * c_p", "W/K", "the flow's heat capacity ṁ c_p"),
    Step("M", "capacity / (A_c * U_l * F_prime)", "", "the dimensionless flow"),
    Step(
        "F_double_prime",
        "M * (1 - exp(-1 / M))",
        also=["capacity / (A_c * U_l * F_prime) * (1 - exp(-A_c * U_l * F_prime / capacity))"],
    ),
    Step(
        "F_R",
        "F_prime * F_double_prime",
        also=["capacity / (A_c * U_l) * (1 - exp(-A_c * U_l * F_prime / capacity))"],
        mistakes={
            "F_double_prime": "You have used F″ alone. F_R holds F′ too.",
            "F_prime": "You have used F′ for F_R. The inlet temperature goes with F_R.",
        },
    ),
    _ABSORBED,
    Step(
        "Q_u",
        "F_R * A_c * (S - U_l * (T_fi - T_a))",
        must={
            "Q_u < A_c * S": "the water cannot gain more than the plate absorbs",
            "Q_u > 0": "this sun more than pays for the loss, so the water must gain heat",
        },
    ),
    Step(
        "T_stagnation",
        "T_a + S / U_l",
        "°C",
        "the stagnation temperature",
        mistakes={
            "T_fi + S / U_l": "Start from ambient. With no flow the inlet plays no part.",
            "T_a + F_prime * S / U_l": "F′ has no place here. No heat is going to the water.",
        },
        must={"T_stagnation > T_fi": "a plate that can warm the water must stagnate above it"},
    ),
    Step(
        "T_pm",
        "T_fi + Q_u / (A_c * F_R * U_l) * (1 - F_R)",
        "°C",
        "the mean plate temperature",
        also=[
            "T_fi + (Q_u / A_c) / (F_R * U_l) * (1 - F_R)",
            "T_a + (S - Q_u / A_c) / U_l",
            "T_fi + (1 - F_R) * (T_stagnation - T_fi)",
        ],
        mistakes={
            "T_fi + Q_u / (A_c * F_R * U_l) * (1 - F_double_prime)": (
                "This is the water's mean. The plate's formula has F_R, not F″."
            ),
            "T_fi + (1 - F_prime) * (T_stagnation - T_fi)": (
                "This is the plate at the inlet end, from F′. The mean takes F_R."
            ),
        },
        must={
            "T_pm > T_fi": "the plate must be hotter than the water that it warms",
            "T_pm < T_stagnation": "a plate that is being cooled stays below stagnation",
        },
    ),
)

_DAY = Working(
    _ABSORBED,
    Step("Q_u", "F_R * A_c * (S - U_l * (T_fi - T_a))", words="each hour's useful heat"),
    Step(
        "day",
        "sum(maximum(Q_u, 0)) * hour",
        "kWh",
        "the day's heat",
        mistakes={
            "sum(Q_u) * hour": (
                "Your pump never stops, so the dull hours take heat back out of the tank."
            ),
            "maximum(sum(Q_u), 0) * hour": (
                "You add the hours up first. Stop the pump in each dull hour, and then add."
            ),
            "sum(Q_u * (I_T > 0)) * hour": (
                "Your pump runs whenever there is light. Weak sun does not cover the loss."
            ),
        },
    ),
)
_SUN = np.array([0.0, 90, 310, 560, 780, 900, 870, 700, 450, 180, 30, 0])
_AIR = np.array([279.0, 280, 282, 284, 287, 289, 291, 292, 291, 289, 286, 284])

# Covers, emissivity and (τα) of each collector on offer in problem 4.
_BUILDS = {"A": (1, 0.95, 0.85), "B": (2, 0.95, 0.77), "C": (1, 0.1, 0.83), "D": (2, 0.1, 0.75)}


def _choice(build: str, flow: float) -> SimpleNamespace:
    covers, eps_p, tau_alpha = _BUILDS[build]
    collector = sl.LiquidCollector(
        A_c=2, W=0.1, D=0.01, D_i=0.009, delta=0.0004, k=385, h_fi=300,
        U_l=sl.Glazing(covers=1 if covers == 1 else 2), eps_p=eps_p, U_b=0.8, tau_alpha=tau_alpha,
    )  # fmt: skip
    spring = sl.Conditions(I_T=800, T_a=283.15, T_fi=328.15, m_dot=flow / 3600)
    working = collector.solve(spring)
    stopped = collector.solve(spring.replace(I_T=1000, T_a=308.15, m_dot=0))
    return SimpleNamespace(
        outlet=working.T_fo - 273.15, Q_u=working.Q_u, stagnation=stopped.T_pm - 273.15
    )


PROBLEMS = {
    "1a": Expression(
        title="Two collectors in a row",
        working=_PAIR,
        step="F_pair",
        hints=[
            "Write Q_u for the first collector, and from it the temperature of its outlet.",
            "That is the second one's inlet. It has the same flow, and so the same F_R.",
            "Add the two heats, and divide by what the pair would gain if it were all at T_fi.",
        ],
    ),
    "1b": Expression(
        title="The flux that starts the pump",
        working=_PUMP,
        step="S",
        hints=[
            "Write the useful heat in two ways: from the temperature rise, and from F_R.",
            "Set the two equal, and solve for S.",
        ],
    ),
    "2a": Number(
        title="F″",
        working=_BY_HAND,
        step="F_double_prime",
        hints=[
            "Find the dimensionless flow M first, with the flow in kg/s.",
            "M is only a few here, so use the whole formula, not the one for a torrent.",
        ],
    ),
    "2b": Number(
        title="The useful heat",
        working=_BY_HAND,
        step="Q_u",
        hints=[
            "Find F_R from F′ and F″, and S from the sunlight.",
            "Work out the gain of a plate that is all at the inlet temperature, then apply F_R.",
        ],
    ),
    "2c": Number(
        title="The mean plate temperature",
        working=_BY_HAND,
        step="T_pm",
        hints=[
            "What is absorbed and not delivered is lost.",
            "How far above ambient must the plate be, to lose that much?",
        ],
    ),
    "2d": Number(
        title="The stagnation temperature",
        working=_BY_HAND,
        step="T_stagnation",
        hints=[
            "With the pump stopped, where does all the absorbed sunlight go?",
            "Set the loss of a square metre equal to S.",
        ],
    ),
    "3": Function(
        title="A day's heat",
        working=_DAY,
        step="day",
        cases=[
            dict(zip(("I_T", "T_a", "T_fi", "F_R", "tau_alpha", "U_l", "A_c"), case, strict=True))
            for case in [
                (_SUN, _AIR, 323.0, 0.8, 0.85, 6.0, 2.0),
                (0.5 * _SUN, _AIR - 10, 308.0, 0.9, 0.75, 3.5, 5.0),
                (0.2 * _SUN, _AIR, 343.0, 0.75, 0.85, 8.0, 2.0),
            ]
        ],
        hints=[
            "Find Q_u for every hour. numpy does arithmetic on whole arrays at once.",
            "`np.maximum(Q_u, 0)` stops the pump in the bad hours, and `np.sum` adds them up.",
            "A watt for one hour is a watt-hour.",
        ],
    ),
    "4": Design(
        title="A collector that survives a power cut",
        choices={"build": list(_BUILDS), "flow": (5, 1000)},
        model=_choice,
        requirements=[
            Requirement(
                holds=lambda d: d.outlet >= 68,
                message=lambda d: f"The water leaves at {d.outlet:.2f} °C, short of 68 °C.",
                missed_by={"build": "B", "flow": 100},
            ),
            Requirement(
                holds=lambda d: d.Q_u >= 680,
                message=lambda d: f"The water gains {d.Q_u:.1f} W, short of 680 W.",
                missed_by={"build": "A", "flow": 30},
            ),
            Requirement(
                holds=lambda d: d.stagnation <= 170,
                message=lambda d: (
                    f"In the power cut the plate reaches {d.stagnation:.0f} °C, past 170 °C. "
                    "No choice of flow can mend that."
                ),
                missed_by={"build": "C", "flow": 40},
            ),
        ],
        report=lambda d: (
            f"Your collector gives {d.Q_u:.0f} W at {d.outlet:.1f} °C, "
            f"and stagnates at {d.stagnation:.0f} °C."
        ),
        hints=[
            "One requirement does not depend on the flow. Test all four builds against it first.",
            "Stagnation is a solve with `m_dot=0`, in the summer's sun and air.",
            "Heat and temperature rise together suggest a flow. Try some on either side of it.",
        ],
    ),
}
