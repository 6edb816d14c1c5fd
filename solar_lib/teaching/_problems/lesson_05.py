"""Practice 05: from h_e to the outlet temperature."""

from types import SimpleNamespace

import solar_lib as sl

from . import Design, Expression, Function, Given, Number, Requirement, Step, Working

_RECIPROCAL = (
    "You have used the reciprocal of F′, as the lecture's transcript prints it. F′ compares the "
    "real heater with an ideal one, so it cannot exceed 1."
)
PARALLEL = (
    "You have added h_r and h_fb in parallel. Heat must cross the gap first and then enter the "
    "air, one step after the other."
)
_NO_F_PRIME = "F′ is missing. The absorber is hotter than the air, so the air warms more slowly."

_SPACERS = Working(
    Given("h_s", unit="W/m²K", words="the spacers' coefficient"),
    Step(
        "h_e",
        "h_fp + 1 / (1 / (h_r + h_s) + 1 / h_fb)",
        also=["h_fp + (h_r + h_s) * h_fb / (h_r + h_s + h_fb)"],
        mistakes={
            "h_fp + h_r + h_s + h_fb": PARALLEL,
            "h_fp + 1 / (1 / h_r + 1 / h_s + 1 / h_fb)": (
                "You have put the spacers in series with the radiation. Both join the same two "
                "plates, and heat may take either."
            ),
            "h_fp + h_s + 1 / (1 / h_r + 1 / h_fb)": (
                "Your spacers heat the air directly. They only reach the bottom plate."
            ),
            "h_s = 0": "This is the lesson's h_e. Where are the spacers?",
            "h_e - h_fp": "This is only the route through the bottom plate. Add the direct one.",
        },
    ),
)

_DECAY = Step(
    "decay",
    "m_dot * c_p / (L_2 * F_prime * U_l)",
    "m",
    "the decay length",
    mistakes={"decay * F_prime": _NO_F_PRIME, "decay * F_prime**2": _RECIPROCAL},
)
_HALFWAY = Working(
    _DECAY,
    Step(
        "x_half",
        "decay * log(2)",
        "m",
        "the halfway distance",
        mistakes={
            "decay": "At this distance 1/e of the gap is left, not a half.",
            "decay / 2": (
                "This supposes that the air keeps warming as fast as at the inlet. It slows down."
            ),
        },
    ),
)

BY_HAND = Working(
    Given("L_1", 2.5),
    Given("L_2", 1.2),
    Given("tau_alpha", 0.82, span=(0.74, 0.88)),
    Given("U_l", 6.5),
    Given("h_fp", 12),
    Given("h_fb", 12),
    Given("h_r", 7.5),
    Given("I_T", 900, span=(700, 1000)),
    Given("T_a", 25, "°C"),
    Given("T_fi", 40, "°C"),
    Given("m_dot", 180, "kg/h", "the air flow"),
    Given("c_p", 1007),
    Step(
        "h_e",
        "h_fp + 1 / (1 / h_r + 1 / h_fb)",
        also=["h_fp + h_r * h_fb / (h_r + h_fb)"],
        mistakes={
            "h_fp + h_r + h_fb": PARALLEL,
            "h_fp + h_r": "Radiation reaches only the bottom plate. It has yet to reach the air.",
            "1 / (1 / h_fp + 1 / h_r + 1 / h_fb)": (
                "You have put all three in series. The direct route bypasses the bottom plate."
            ),
        },
        must={"h_e > h_fp": "a second route to the air can only add to h_fp"},
    ),
    Step(
        "F_prime",
        "1 / (1 + U_l / h_e)",
        also=["h_e / (h_e + U_l)"],
        mistakes={"1 / F_prime": _RECIPROCAL},
    ),
    Step("A_c", "L_1 * L_2"),
    Step("capacity", "m_dot * c_p", "W/K", "the flow's heat capacity ṁ c_p"),
    Step("N", "F_prime * U_l * A_c / capacity", "", "the size of the exponent"),
    Step("F_double_prime", "(1 - exp(-N)) / N"),
    Step(
        "F_R",
        "capacity / (A_c * U_l) * (1 - exp(-N))",
        also=["F_prime * F_double_prime"],
        must={"F_R < F_prime": "the air warms on its way, so F_R must be below F′"},
    ),
    Step(
        "S",
        "tau_alpha * I_T",
        mistakes={"I_T": "You have used I_T for S. The cover and the absorber let some light go."},
    ),
    Step("Q_u", "F_R * A_c * (S - U_l * (T_fi - T_a))"),
    Step("rise", "Q_u / capacity", "K", "the air's rise in temperature"),
    Step(
        "T_fo",
        "T_fi + rise",
        "°C",
        also=["T_a + S / U_l - (T_a + S / U_l - T_fi) * exp(-N)"],
        must={
            "T_fo > T_fi": "in this sun the air must leave warmer than it enters",
            "T_fo < T_a + S / U_l": "the air cannot pass the stagnation temperature",
        },
    ),
    Step(
        "eta",
        "Q_u / (I_T * A_c)",
        also=[
            "capacity * (T_fo - T_fi) / (I_T * A_c)",
            "F_R * (tau_alpha - U_l * (T_fi - T_a) / I_T)",
        ],
        mistakes={"Q_u / (S * A_c)": "You have divided by S. Count all the sunlight that arrives."},
        must={"eta < tau_alpha": "the air cannot gain more than the share (τα) that is absorbed"},
    ),
)

_LENGTH = Working(
    Step("T_stagnation", "T_a + S / U_l", "K", "the stagnation temperature"),
    _DECAY,
    Step(
        "lengths",
        "log((T_stagnation - T_fi) / (T_stagnation - T_fo))",
        "",
        "the number of decay lengths",
        also=[
            "-log(1 - (T_fo - T_fi) / (T_stagnation - T_fi))",
            "log((S - U_l * (T_fi - T_a)) / (S - U_l * (T_fo - T_a)))",
        ],
        mistakes={
            "(T_fo - T_fi) / (T_stagnation - T_fi)": (
                "Your air gains as much in the last metre as in the first. Hot air loses more."
            )
        },
    ),
    Step(
        "L_1",
        "inf if T_fo >= T_stagnation else decay * lengths",
        mistakes={
            "decay * lengths": (
                "Right wherever the target can be reached. Above stagnation, return `np.inf`."
            )
        },
    ),
)
_HEATER = {"U_l": 6.5, "F_prime": 0.72, "m_dot": 0.05, "L_2": 1.2, "c_p": 1007.0}
_OTHER = {"U_l": 4.0, "F_prime": 0.85, "m_dot": 0.02, "L_2": 0.8, "c_p": 1010.0}


def _dryer(length: float, flow: float) -> SimpleNamespace:
    # With the coefficients given, the depth and the emissivities play no part.
    heater = sl.AirHeater(
        L_1=length, L_2=1.2, depth=0.02, tau_alpha=0.82, U_t=6.5, U_b=0, eps_p=1, eps_b=1,
        h_fp=12, h_fb=12, h_r=7.5, c_p=1007,
    )  # fmt: skip
    r = heater.solve(sl.Conditions(I_T=900, T_a=298.15, T_fi=298.15, m_dot=flow / 3600))
    return SimpleNamespace(length=length, outlet=r.T_fo - 273.15, Q_u=r.Q_u, eta=r.eta)


PROBLEMS = {
    "1a": Expression(
        title="h_e with metal spacers",
        working=_SPACERS,
        step="h_e",
        hints=[
            "Draw the network: absorber, bottom plate, air. Which two nodes do the spacers join?",
            "Write the bottom plate's balance with its new term, and solve it for T_bm.",
            "Put that T_bm into the air's gain from both plates, and divide by T_pm − T_f.",
        ],
    ),
    "1b": Expression(
        title="The halfway point",
        working=_HALFWAY,
        step="x_half",
        hints=[
            "Find the stagnation temperature by setting the slope to zero.",
            "Write the equation for the gap between stagnation and T_f. It decays exponentially.",
            "Set the exponential equal to a half, and take logarithms.",
        ],
    ),
    "2a": Number(
        title="h_e",
        working=BY_HAND,
        step="h_e",
        hints=[
            "There are two routes from the absorber to the air. Which has two steps?",
            "In series, resistances (1/h) add. In parallel, coefficients add.",
        ],
    ),
    "2b": Number(
        title="F′",
        working=BY_HAND,
        step="F_prime",
        hints=[
            "F′ depends on the ratio of U_l to h_e, and on nothing else.",
            "It is the share of one extra watt on the absorber that goes to the air, not the sky.",
        ],
    ),
    "2c": Number(
        title="F_R",
        working=BY_HAND,
        step="F_R",
        hints=[
            "Find A_c, and ṁ c_p in W/K with the flow in kg/s.",
            "The exponent is −F′ U_l A_c / (ṁ c_p). F_R must come out a little below F′.",
        ],
    ),
    "2d": Number(
        title="The outlet temperature",
        working=BY_HAND,
        step="T_fo",
        hints=[
            "Find S first, and then Q_u from F_R.",
            "All of Q_u goes into warming the air: Q_u = ṁ c_p (T_fo − T_fi).",
        ],
    ),
    "2e": Number(
        title="The efficiency",
        working=BY_HAND,
        step="eta",
        hints=[
            "Efficiency is what you get over what arrives, both in watts.",
            "What arrives is I_T on every square metre of A_c.",
        ],
    ),
    "3": Function(
        title="The length for a wanted outlet temperature",
        working=_LENGTH,
        step="L_1",
        cases=[
            {"T_fo": 333.0, "T_fi": 298.0, "T_a": 298.0, "S": 740.0, **_HEATER},
            {"T_fo": 390.0, "T_fi": 320.0, "T_a": 285.0, "S": 600.0, **_OTHER},
            {"T_fo": 300.0, "T_fi": 280.0, "T_a": 295.0, "S": 200.0, **_OTHER},
            {"T_fo": 420.0, "T_fi": 298.0, "T_a": 298.0, "S": 740.0, **_HEATER},
        ],
        hints=[
            "Start from the lesson's T_f(x), with x = L_1 and T_f = T_fo.",
            "Compute the stagnation temperature first, and use `if` for a target above it.",
            "Take the logarithm (`np.log`) of the ratio of the two gaps to stagnation.",
        ],
    ),
    "4": Design(
        title="A heater for a fruit dryer",
        choices={"length": (0.2, 20), "flow": (10, 2000)},
        model=_dryer,
        requirements=[
            Requirement(
                holds=lambda d: d.outlet >= 60,
                message=lambda d: (
                    f"The air leaves at {d.outlet:.2f} °C, short of 60 °C. "
                    "Each kilogram of air needs more collector."
                ),
                missed_by={"length": 3.5, "flow": 300},
            ),
            Requirement(
                holds=lambda d: d.Q_u >= 1800,
                message=lambda d: f"The air carries {d.Q_u:.1f} W, short of 1800 W.",
                missed_by={"length": 2, "flow": 100},
            ),
            Requirement(
                holds=lambda d: d.eta >= 0.47,
                message=lambda d: (
                    f"The efficiency is {d.eta:.4f}, short of 0.47. "
                    "The heater runs hotter than it needs to."
                ),
                missed_by={"length": 4, "flow": 140},
            ),
            Requirement(
                holds=lambda d: d.length <= 4,
                message=lambda d: f"At {d.length:g} m the heater overhangs the 4 m roof.",
                missed_by={"length": 5, "flow": 250},
            ),
        ],
        report=lambda d: (
            f"Your heater gives {d.Q_u:.0f} W at {d.outlet:.1f} °C, "
            f"with an efficiency of {d.eta:.3f}."
        ),
        hints=[
            "Pick an outlet temperature first. Should it be just above the limit, or well above?",
            "The heat and the temperature rise together fix the flow.",
            "Your `length_needed` then gives the length. It takes kelvin and kg/s.",
        ],
    ),
}
