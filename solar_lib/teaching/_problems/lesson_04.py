"""Practice 04: the three balances."""

from types import SimpleNamespace

from scipy.optimize import brentq

from . import Design, Equation, Expression, Function, Given, Number, Requirement, Step, Working
from ._plates import emissivity_term

_NO_BACK_LOSS = "Some of what the bottom plate receives leaks through the insulation."
_AIR = Given("T_f", words="the air's temperature")
_GREY = emissivity_term("eps_b")
_RADIATION = Step(
    "q_r",
    "sigma * (T_pm**4 - T_bm**4) / grey",
    "W/m²",
    "the radiation between the plates",
    mistakes={
        "sigma * (T_pm - T_bm)**4 / grey": (
            "You have raised the difference to the fourth power. Each plate radiates by its own "
            "temperature, so raise each first."
        )
    },
)
# The lesson's 4 σ T_av³ is not exact, so its slips cannot come from `also`.
_SHORT_CUT = {
    "4 * sigma * ((T_pm + T_bm) / 2 - 273.15)**3 / grey": "A power of temperature needs kelvin.",
    "sigma * ((T_pm + T_bm) / 2)**3 / grey": "Your h_r has lost a factor. What is the slope of T⁴?",
    "4 * sigma * (T_pm + T_bm / 2)**3 / grey": "In T_av, the sum needs its own brackets.",
}
_BACK = Step(
    "q_b",
    "U_b * (T_bm - T_a)",
    "W/m²",
    "the back loss",
    mistakes={
        "0": _NO_BACK_LOSS,
        "U_b * (T_pm - T_a)": (
            "Your back loss starts from the absorber. Which plate does the insulation touch?"
        ),
    },
)

_SLOTTED = Working(
    _AIR,
    _GREY,
    _RADIATION,
    _BACK,
    Step(
        "q_f",
        "h_fb * (T_bm - T_f)",
        "W/m²",
        "the heat to the air",
        mistakes={
            "h_fb * (T_bm - T_a)": (
                "Your h_fb leads to the surroundings, as in the lecture's transcript. It joins the "
                "plate to the air in the duct."
            )
        },
    ),
    Step(
        "S_b",
        "S_b + q_r == q_f + q_b",
        "W/m²",
        "the sunlight on the bottom plate",
        mistakes={
            "S_b == q_r + q_f + q_b": "Check the radiation's sign. It comes from the absorber.",
            "q_r == S_b + q_f + q_b": "Check the sign of S_b. Sunlight is a gain to the plate.",
        },
    ),
)

_STOPPED = Working(
    Step(
        "h_air",
        "1 / (1 / h_fp + 1 / h_fb)",
        "W/m²K",
        "the path through the air",
        also=["h_fp * h_fb / (h_fp + h_fb)"],
        mistakes={
            "h_fp + h_fb": (
                "You have added h_fp and h_fb in parallel. Heat enters the air and then leaves it."
            ),
            "0": "The air is a second path across the duct.",
        },
    ),
    Step(
        "h_gap",
        "h_r + h_air",
        "W/m²K",
        "the coefficient across the duct",
        mistakes={
            "h_air": "Radiation still crosses the duct.",
            "1 / (1 / h_r + 1 / h_air)": (
                "You have put the radiation in series with the air. It passes straight through."
            ),
        },
    ),
    Step(
        "U",
        "U_t + 1 / (1 / h_gap + 1 / U_b)",
        "W/m²K",
        "the single loss coefficient",
        also=["U_t + h_gap * U_b / (h_gap + U_b)"],
        mistakes={
            "U_t + U_b": (
                "U_t and U_b start from different plates, so they cannot simply be added. Heat "
                "must cross the duct before it reaches the insulation."
            ),
            "U_t + h_gap + U_b": (
                "You have put the duct and the insulation side by side. Heat crosses one and then "
                "the other."
            ),
            "1 / (1 / U_t + 1 / h_gap + 1 / U_b)": (
                "You have put the top in series with the back. Heat leaves the absorber by either."
            ),
        },
    ),
)

_MEASURED = Working(
    Given("T_pm", 75, "°C"),
    Given("T_bm", 55, "°C", span=(51, 59)),
    Given("T_f", 46, "°C", "the air's temperature", span=(42, 49)),
    Given("T_a", 25, "°C"),
    Given("eps_p", 0.9),
    Given("eps_b", 0.8, span=(0.65, 0.88)),
    Given("U_b", 0.8),
    Given("L_2", 1.2),
    Given("m_dot", 200, "kg/h", "the air flow"),
    Given("c_p", 1007),
    _GREY,
    _RADIATION,
    Step(
        "h_r",
        "q_r / (T_pm - T_bm)",
        also=["sigma * (T_pm**2 + T_bm**2) * (T_pm + T_bm) / grey"],
        mistakes=_SHORT_CUT,
    ),
    _BACK,
    Step(
        "h_fb",
        "(q_r - q_b) / (T_bm - T_f)",
        also=["(h_r * (T_pm - T_bm) - q_b) / (T_bm - T_f)"],
    ),
    Step(
        "gain",
        "h_fb * (T_pm - T_f) + h_fb * (T_bm - T_f)",
        "W/m²",
        "the air's gain from both plates",
        also=["h_fb * (T_pm + T_bm - 2 * T_f)", "h_fb * (T_pm - T_f) + q_r - q_b"],
        mistakes={"h_fb * (T_pm - T_f)": "The bottom plate warms the air too."},
    ),
    Step("slope", "gain * L_2 / (m_dot * c_p)", "K/m", "the air's warming per metre"),
    sensible=["8 < h_fb < 18"],
)

_BOTTOM = Working(
    _AIR,
    _GREY,
    Step(
        "h_r",
        "sigma * (T_pm**2 + T_bm**2) * (T_pm + T_bm) / grey",
        also=["sigma * (T_pm**4 - T_bm**4) / (grey * (T_pm - T_bm))"],
        mistakes=_SHORT_CUT,
    ),
    Step(
        "T_bm",
        "(h_r * T_pm + h_fb * T_f + U_b * T_a) / (h_r + h_fb + U_b)",
        start="T_f",
        rounds="20",
        mistakes={
            "U_b = 0": _NO_BACK_LOSS,
            "U_b = -U_b": "Check the sign of the back loss. Poor insulation must cool the plate.",
            "(h_r * (T_pm - T_bm) + h_fb * T_f + U_b * T_a) / (h_fb + U_b)": (
                "Your balance is right, but with T_bm on both sides the guesses can swing ever "
                "wider. Collect every T_bm on the left, except those inside h_r."
            ),
        },
    ),
)


def _case(*values: float) -> dict[str, float]:
    return dict(zip(["T_pm", "T_f", "T_a", "h_fb", "U_b", "eps_p", "eps_b"], values, strict=True))


_FINISHES = {"bare": (0.1, 0), "dulled": (0.3, 0.5), "black": (0.95, 2)}  # ε_b and price


def _back(finish: str, insulation: float) -> SimpleNamespace:
    emissivity, price = _FINISHES[finish]
    leak = 0.04 / (insulation / 1000)

    def flows(T: float) -> tuple[float, float]:
        """The air's gain and the heater's loss, with the absorber at T."""
        lower = _BOTTOM.solve(_case(T, 319.15, 298.15, 12, leak, 0.9, emissivity))["T_bm"]
        return 12 * (T + lower - 2 * 319.15), 6 * (T - 298.15) + leak * (lower - 298.15)

    absorber = brentq(lambda T: sum(flows(T)) - 760, 300, 450)
    return SimpleNamespace(gain=flows(absorber)[0], cost=price + insulation / 10)


PROBLEMS = {
    "1a": Equation(
        title="The bottom plate under a slotted absorber",
        working=_SLOTTED,
        step="S_b",
        hints=[
            "Draw the bottom plate alone, with an arrow for each flow of heat. There are four.",
            "Put what arrives on the left and what leaves on the right.",
            "Three of the terms are in the lesson's balance for this plate. S_b is the fourth.",
        ],
    ),
    "1b": Expression(
        title="The loss coefficient with the blower off",
        working=_STOPPED,
        step="U",
        hints=[
            "Draw the network. With no flow, the air is just a node between two resistances.",
            "Reduce the two paths from the absorber to the bottom plate to one coefficient.",
            "That coefficient is in series with U_b, and the pair is in parallel with U_t.",
        ],
    ),
    "2a": Number(
        title="The radiation between the plates",
        working=_MEASURED,
        step="q_r",
        hints=[
            "Turn both plate temperatures into kelvin.",
            "Find the exchange between black plates, and divide by 1/ε_p + 1/ε_b − 1.",
        ],
    ),
    "2b": Number(
        title="h_r",
        working=_MEASURED,
        step="h_r",
        hints=[
            "h_r is defined so that radiation looks like convection between the two plates.",
            "Divide your answer to (a) by the difference between the plates' temperatures.",
        ],
    ),
    "2c": Number(
        title="h_fb from the bottom plate's balance",
        working=_MEASURED,
        step="h_fb",
        hints=[
            "The radiation from (a) is all that the bottom plate gains. It leaves in two ways.",
            "Take away the loss through the insulation. The rest is h_fb (T_bm − T_f).",
        ],
    ),
    "2d": Number(
        title="How fast the air warms",
        working=_MEASURED,
        step="slope",
        rel=0.007,
        hints=[
            "Add the heat that the air gains from each plate, per square metre.",
            "Over a strip of area L_2 dx, that gain equals ṁ c_p dT_f.",
        ],
    ),
    "3": Function(
        title="The bottom plate's temperature",
        working=_BOTTOM,
        step="T_bm",
        rel=0,
        within=0.1,
        cases=[
            _case(350.0, 320.0, 295.0, 12.0, 0.8, 0.9, 0.8),
            _case(390.0, 330.0, 285.0, 6.0, 1.5, 0.95, 0.95),
            _case(345.0, 325.0, 275.0, 8.0, 2.0, 0.5, 0.2),
            _case(300.0, 330.0, 290.0, 10.0, 0.5, 0.9, 0.6),
        ],
        hints=[
            "Write the balance with h_r, and solve it for T_bm as if h_r were known.",
            "h_r is the lesson's, from the two plates' temperatures and emissivities.",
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
