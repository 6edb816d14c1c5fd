"""Practice 09: air between the cover and the absorber."""

from functools import partial
from types import SimpleNamespace
from typing import Any

import solar_lib as sl

from . import Design, Expression, Function, Given, Number, Requirement, Step, Working

_SUM = "You have used the plain sum of U_t and U_b. They leave from different nodes."
_FILM = Given("h_fc", unit="W/m²K", words="the cover's coefficient")
_H = Step("H", "h_fp * h_fc + h_fp * h_r + h_fc * h_r", "W²/m⁴K²", "the sum of three products")
_AT_ABSORBER = Step("absorber_sum", "U_b + h_fp + h_r", "W/m²K", "the absorber's total coefficient")
_AT_COVER = Step("cover_sum", "U_t + h_fc + h_r", "W/m²K", "the cover's total coefficient")

_DUST = Working(
    _FILM,
    _H,
    Step("to_air", "h_fc + h_r * h_fp / (h_r + h_fp)", "W/m²K", "the cover's way to the air"),
    Step(
        "share",
        "H / (H + U_t * (h_fp + h_r))",
        "",
        "the share that reaches the air",
        also=["to_air / (to_air + U_t)", "H / ((U_t + h_fc + h_r) * (h_fp + h_r) - h_r**2)"],
        mistakes={
            "h_fc / (h_fc + U_t)": (
                "You have held the radiation fixed. A warmer cover takes less from the absorber, "
                "which then gives the air more."
            ),
            "h_fc / (h_fc + U_t + h_r)": (
                "You count what goes down to the absorber as lost. It can only go into the air."
            ),
            "(h_fc + h_r) / (h_fc + h_r + U_t)": (
                "Radiation reaches only the absorber. The film h_fp follows it, in series."
            ),
            "(H + h_fp * U_t) / (H + U_t * (h_fp + h_r))": (
                "This is F′, the worth of a watt on the absorber. Yours starts in the cover."
            ),
        },
    ),
)

_BREAK_EVEN = Working(
    _FILM,
    Step(
        "q_r",
        "S * h_r / (h_fp + h_r)",
        "W/m²",
        "the radiation to the cover",
        mistakes={
            "S": "Only part of the sunlight is radiated to the cover.",
            "S * h_r / h_fp": "The absorber sheds its sunlight by two paths, and you count one.",
            "S * h_fp / (h_fp + h_r)": (
                "You have taken the share that goes to the air. The cover gets the other share."
            ),
        },
    ),
    Step(
        "T_f",
        "T_a + q_r / U_t",
        words="the break-even temperature",
        also=["T_a + h_r * S / (U_t * (h_fp + h_r))"],
    ),
)

_BY_HAND = Working(
    Given("A_c", 2.5),
    Given("U_t", 18, words="the cover's loss coefficient", span=(17, 24)),
    Given("U_b", 1.0, span=(0.6, 1.5)),
    Given("h_fp", 16),
    Given("h_fc", 10, "W/m²K", "the cover's coefficient"),
    Given("h_r", 7),
    Given("S", 720),
    Given("T_a", 25, "°C"),
    Given("T_fi", 35, "°C"),
    Given("m_dot", 144, "kg/h", "the air flow"),
    Given("c_p", 1007),
    _H,
    Step("numerator", "H + h_fp * U_t", "W²/m⁴K²", "the numerator of F′"),
    _AT_COVER,
    _AT_ABSORBER,
    Step(
        "F_prime",
        "numerator / (cover_sum * absorber_sum - h_r**2)",
        mistakes={
            "1 / (1 + (U_t + U_b) / (h_fp + h_r * h_fc / (h_r + h_fc)))": (
                "This is the conventional heater's F′. Here U_t starts at the cover."
            )
        },
    ),
    Step(
        "U_l",
        "((U_t + U_b) * H + U_t * U_b * (h_fc + h_fp)) / numerator",
        mistakes={
            "U_t + U_b": _SUM,
            "U_b + h_fc * U_t / (h_fc + U_t)": (
                "This is the leak and the back alone. Radiation adds more."
            ),
        },
    ),
    Step("capacity", "m_dot * c_p", "W/K", "the flow's heat capacity ṁ c_p"),
    Step("N", "F_prime * U_l * A_c / capacity", "", "the size of the exponent"),
    Step("F_R", "capacity / (A_c * U_l) * (1 - exp(-N))", also=["F_prime * (1 - exp(-N)) / N"]),
    Step(
        "Q_u",
        "F_R * A_c * (S - U_l * (T_fi - T_a))",
        mistakes={"F_R * A_c * S": "The air enters above ambient, so it loses from the start."},
        must={"Q_u < S * A_c": "the air cannot gain more than the absorber takes in"},
    ),
)

_WALLS = Working(
    _FILM,
    _AT_ABSORBER,
    _AT_COVER,
    Step(
        "absorber_known",
        "S + U_b * T_a + h_fp * T_f",
        "W/m²",
        "the known side of the absorber's balance",
    ),
    Step("cover_known", "U_t * T_a + h_fc * T_f", "W/m²", "the known side of the cover's balance"),
    Step(
        "T_pm",
        "(absorber_known * cover_sum + h_r * cover_known) / (absorber_sum * cover_sum - h_r**2)",
        mistakes={
            "U_b = 0": "The absorber also loses heat through the back.",
            "absorber_known = absorber_known - S; cover_known = cover_known + S": (
                "Your sunlight stops in the cover. It passes the glass, and heats the absorber."
            ),
            "h_fc = 0": "The air touches the cover too. Where is h_fc?",
            "T_pm = (absorber_known * cover_sum - h_r * cover_known)"
            " / (absorber_sum * cover_sum - h_r**2);"
            "T_c = (cover_known - h_r * T_pm) / cover_sum": (
                "In each balance, h_r times the other wall's temperature has the wrong sign. A "
                "hotter neighbour must make a wall hotter."
            ),
        },
    ),
    Step("T_c", "(cover_known + h_r * T_pm) / cover_sum"),
)
_CASE = {"T_a": 293.0, "S": 800.0, "U_t": 15.0, "U_b": 0.8, "h_fp": 18.0, "h_fc": 12.0, "h_r": 7.0}


def _job(inlet: float, layout: str, covers: Any, flow: float) -> SimpleNamespace:
    shared: dict[str, Any] = {"L_1": 2, "L_2": 1, "depth": 0.015, "U_b": 0.8, "eps_p": 0.95}
    shared |= {"U_t": sl.Glazing(covers=covers), "tau_alpha": 0.85 if covers == 1 else 0.77}
    c = sl.Conditions(I_T=900, T_a=293.15, T_fi=inlet + 273.15, m_dot=flow / 3600)
    r: sl.result.Result
    if layout == "conventional":
        r = sl.AirHeater(**shared, eps_b=0.95).solve(c, model="separate")
    else:
        r = sl.CoverChannelAirHeater(**shared).solve(c)
    price = 10 + 3 * covers + 4 * (layout == "conventional")
    return SimpleNamespace(Q_u=r.Q_u, outlet=r.T_fo - 273.15, price=price)


def _choose(title: str, inlet: float, heat: float, outlet: float, *more: Requirement) -> Design:
    return Design(
        title=title,
        choices={"layout": ["conventional", "under cover"], "covers": [1, 2], "flow": (20, 800)},
        model=partial(_job, inlet),
        requirements=[
            Requirement(
                holds=lambda d: d.Q_u >= heat,
                message=lambda d: f"The air gains {d.Q_u:.1f} W, short of {heat} W.",
                missed_by={"layout": "under cover", "covers": 1, "flow": 60},
            ),
            Requirement(
                holds=lambda d: d.outlet >= outlet,
                message=lambda d: f"The air leaves at {d.outlet:.2f} °C, short of {outlet} °C.",
                missed_by={"layout": "under cover", "covers": 2, "flow": 700},
            ),
            *more,
        ],
        report=lambda d: f"It gives {d.Q_u:.0f} W at {d.outlet:.1f} °C, for {d.price} coins.",
        hints=[
            "The heat and the temperature rise together tell you roughly what flow you need.",
            "Is this a job for the gift or for the leak? Try your favourites at that flow.",
        ],
    )


_BUDGET = Requirement(
    holds=lambda d: d.price <= 17,
    message=lambda d: f"This heater costs {d.price} coins, and you have 17.",
    missed_by={"layout": "conventional", "covers": 2, "flow": 200},
)

PROBLEMS = {
    "1a": Expression(
        title="What a watt in the cover is worth",
        working=_DUST,
        step="share",
        shorthands=["H"],
        hints=[
            "Add a source to the cover's balance, solve both balances, and differentiate the gain.",
            "Or use the network: from the cover there are two ways to the air, and one outdoors.",
        ],
    ),
    "1b": Expression(
        title="Where the cover stops helping",
        working=_BREAK_EVEN,
        step="T_f",
        hints=[
            "No heat passes between cover and air when they are at the same temperature.",
            "Put T_c = T_f into both balances, and solve them for T_pm and T_f.",
        ],
    ),
    "2a": Number(
        title="F′",
        working=_BY_HAND,
        step="F_prime",
        hints=[
            "Work out H first: the three products of the coefficients inside the duct.",
            "Each bracket in the denominator is the sum of all the coefficients at one wall.",
        ],
    ),
    "2b": Number(
        title="U_l",
        working=_BY_HAND,
        step="U_l",
        hints=[
            "The denominator of U_l is the numerator of F′.",
            "Expect less than U_t + U_b, and more than h_fc and U_t in series.",
        ],
    ),
    "2c": Number(
        title="The useful heat",
        working=_BY_HAND,
        step="Q_u",
        hints=[
            "With F′ and U_l in hand, this heater is like any other.",
            "Turn the flow into kg/s, find F_R, and use the inlet temperature in the bracket.",
        ],
    ),
    "3": Function(
        title="The temperatures of absorber and cover",
        working=_WALLS,
        step=("T_pm", "T_c"),
        cases=[
            {"T_f": 300.0, **_CASE},
            {"T_f": 350.0, **_CASE, "U_b": 2.0},
            {"T_f": 320.0, **_CASE, "S": 0.0, "h_r": 0.0},
        ],
        hints=[
            "Write each balance as (a number) × T_pm + (a number) × T_c = (what is known).",
            "`np.linalg.solve([[a, b], [c, d]], [e, f])` solves two such equations.",
        ],
    ),
    "4a": _choose("A heater for a grain dryer", 20, 1090, 39, _BUDGET),
    "4b": _choose("A heater for a closed loop", 80, 550, 87),
}
