"""Practice 13: heaters that no lecture covers."""

from types import SimpleNamespace
from typing import Any

import solar_lib as sl
from solar_lib.network import Duct, Radiation

from . import Design, Expression, Function, Given, Number, Requirement, Step, Working

_LINER = Working(
    Given("h_g", unit="W/m²K", words="the sealed gap's coefficient"),
    Given("h", unit="W/m²K", words="the convection coefficient"),
    Step(
        "h_n",
        "h + h_r * h / (h_r + h)",
        "W/m²K",
        "the coefficient from the liner to the air, by both routes",
        also=["h + 1 / (1 / h_r + 1 / h)"],
        mistakes={"h": "The liner also radiates to the bottom plate, which warms the air too."},
    ),
    Step(
        "h_e",
        "1 / (1 / h_g + 1 / h_n)",
        also=["h_g * h_n / (h_g + h_n)"],
        mistakes={
            "h_g + h_n": "Your gap is a second route. All the heat must cross it first: in series.",
            "h + 1 / (1 / h_g + 1 / h_n)": "Your absorber still touches the air. It is sealed off.",
        },
    ),
)

_TINTED = Working(
    Given("S_c", unit="W/m²", words="the flux that the cover absorbs"),
    Given("h_i", unit="W/m²K", words="the coefficient from absorber to cover"),
    Given("h_o", unit="W/m²K", words="the coefficient from the cover to the outdoors"),
    Step(
        "kept",
        "h_i / (h_i + h_o)",
        "",
        "the share of the cover's sunlight that helps the absorber",
        mistakes={
            "1 - kept": "That share goes outdoors. A tighter link to the absorber must keep more."
        },
    ),
    Step(
        "S_e",
        "S + kept * S_c",
        "W/m²",
        "the effective absorbed flux",
        also=["S + S_c * h_i / (h_i + h_o)"],
        mistakes={
            "S + S_c": "The cover has two ways to pass on its sunlight, and one leads outdoors.",
            "S": "The cover's sunlight is not all wasted: a warmer cover draws less heat.",
        },
    ),
)

_SLICE = Working(
    Given("T_pm", 70, "°C"),
    Given("T_1", 35, "°C", "the upper air's temperature"),
    Given("T_2", 52, "°C", "the lower air's temperature"),
    Given("T_a", 15, "°C"),
    Given("U_t", 16, "W/m²K", "the coefficient from the cover to the outdoors"),
    Given("h_rc", 6.5, "W/m²K", "the radiation coefficient from absorber to cover"),
    Given("h_r", 8.5, "W/m²K", "the radiation coefficient from absorber to bottom plate"),
    Given("h_1", 11, "W/m²K", "the upper air's convection coefficient"),
    Given("h_2", 14, "W/m²K", "the lower air's convection coefficient"),
    Given("m_dot", 150, "kg/h", "the air flow"),
    Given("L_2", 1.2),
    Given("c_p", 1007),
    Step(
        "T_c",
        "(h_rc * T_pm + h_1 * T_1 + U_t * T_a) / (h_rc + h_1 + U_t)",
        "°C",
        mistakes={
            "(h_rc * T_pm + U_t * T_a) / (h_rc + U_t)": (
                "The cover has three links. The upper air washes its inner face."
            ),
            "(T_pm + T_1 + T_a) / 3": "A stronger link pulls harder: weight each neighbour.",
        },
        must={
            "T_a < T_c": "the cover must be warmer than its coldest neighbour",
            "T_c < T_pm": "the cover must be cooler than its hottest neighbour",
        },
    ),
    Step(
        "q_1",
        "h_1 * (T_pm - T_1) + h_1 * (T_c - T_1)",
        "W/m²",
        "the upper air's gain",
        also=["h_1 * (T_pm + T_c - 2 * T_1)"],
        mistakes={
            "h_1 * (T_pm - T_1)": "The upper air has two walls. Count the cover, sign and all.",
            "q_1 + h_rc * (T_pm - T_c)": "Radiation passes through the air without warming it.",
        },
    ),
    Step("T_bm", "(h_r * T_pm + h_2 * T_2) / (h_r + h_2)", "°C"),
    Step(
        "q_2",
        "h_2 * (T_pm - T_2) + h_2 * (T_bm - T_2)",
        "W/m²",
        "the lower air's gain",
        also=["(h_2 + h_r * h_2 / (h_r + h_2)) * (T_pm - T_2)"],
        mistakes={"h_2 * (T_pm - T_2)": "The lower air also gains from the bottom plate."},
    ),
    Step("capacity", "m_dot * c_p", "W/K", "the flow's heat capacity ṁ c_p"),
    Step(
        "slope",
        "-q_2 * L_2 / capacity",
        "K/m",
        "the lower air's slope",
        mistakes={
            "-slope": "The lower air warms as it travels, but which way does it travel?",
            "2 * slope": "The passes are in series, so the whole flow goes through each.",
        },
    ),
    sensible=["T_pm > T_2 + 8", "T_2 > T_1 + 5", "abs(T_c - T_1) > 1.5"],
)

_BREAK_EVEN = Working(
    Given("Q_1", unit="W", words="the heat with one pass"),
    Given("Q_2", unit="W", words="the heat with two passes"),
    Given("dp_1", unit="Pa", words="the pressure drop with one pass"),
    Given("dp_2", unit="Pa", words="the pressure drop with two passes"),
    Step("heat", "Q_2 - Q_1", "W", "the extra heat"),
    Step(
        "power",
        "m_dot * (dp_2 - dp_1) / (rho * eta_blower)",
        "W",
        "the extra electricity",
        also=["m_dot / rho * (dp_2 - dp_1) / eta_blower"],
        mistakes={
            "m_dot * dp_2 / (rho * eta_blower)": (
                "One pass needs a blower too. Charge the second only for what it adds."
            )
        },
    ),
    Step(
        "price",
        "heat / power if heat > 0 else 0",
        "",
        "the break-even price",
        mistakes={"heat / power": "Right where the second pass adds heat. Otherwise return 0."},
    ),
)
_ARGUMENTS = ("Q_1", "Q_2", "dp_1", "dp_2", "m_dot", "rho", "eta_blower")
_CASES = [
    (1410.0, 1560.0, 48.0, 97.0, 0.11, 1.16, 0.55),
    (1350.0, 1420.0, 160.0, 335.0, 0.22, 1.08, 0.4),
    (820.0, 705.0, 17.0, 36.0, 0.056, 1.02, 0.6),
]

_ROUTES: dict[str, dict[str, Any]] = {
    "over first": {"passes": ["upper", "lower"]},
    "under first": {"passes": ["lower", "upper"]},
    "side by side": {"split": {"upper": 0.5, "lower": 0.5}},
}


def _two_ducts(route: str, depth: float) -> SimpleNamespace:
    walls = [("upper", "cover"), ("upper", "absorber"), ("lower", "absorber"), ("lower", "bottom")]
    links: dict[tuple[str, str], Any] = dict.fromkeys(walls, Duct(depth / 1000))
    links |= {("cover", "ambient"): 15, ("cover", "absorber"): Radiation(0.88, 0.95)}
    links |= {("bottom", "ambient"): 0.8, ("absorber", "bottom"): Radiation(0.95, 0.95)}
    heater = sl.NetworkHeater(
        L_1=2.5, L_2=1, absorbs={"absorber": 0.85}, links=links, **_ROUTES[route]
    )
    r = heater.solve(sl.Conditions(I_T=900, T_a=298.15, T_fi=298.15, m_dot=300 / 3600))
    return SimpleNamespace(Q_u=r.Q_u, delta_p=r.delta_p, depth=depth)


PROBLEMS = {
    "1a": Expression(
        title="h_e behind a liner",
        working=_LINER,
        step="h_e",
        hints=[
            "List the links. Which is the only one that leaves the absorber downwards?",
            "Seen from the liner, the duct is Lecture 21's, with the liner for its absorber.",
            "The gap and that duct carry the same heat, one after the other.",
        ],
    ),
    "1b": Expression(
        title="A cover that absorbs sunlight",
        working=_TINTED,
        step="S_e",
        hints=[
            "Write the cover's balance with its own sunlight in it, and solve for T_c.",
            "Put T_c into what the absorber keeps, and then set T_pm equal to T_a.",
        ],
    ),
    "2a": Number(
        title="The cover's temperature",
        working=_SLICE,
        step="T_c",
        hints=[
            "The cover absorbs no sunlight here, so the flows along its three links add to zero.",
            "It settles at the mean of its neighbours, each weighted by its link.",
        ],
    ),
    "2b": Number(
        title="The upper air's gain",
        working=_SLICE,
        step="q_1",
        hints=[
            "One term for each link of the upper air. Radiation is not one of them.",
            "Each term is the coefficient times wall less air, and may be negative.",
        ],
    ),
    "2c": Number(
        title="The lower air's slope",
        working=_SLICE,
        step="slope",
        hints=[
            "Find the bottom plate's temperature, and then the lower air's gain from both walls.",
            "A strip dx long has the area L_2 dx, and its heat warms the whole flow.",
            "Is the lower air warmer at larger x, or at smaller?",
        ],
    ),
    "3": Function(
        title="The break-even price of electricity",
        working=_BREAK_EVEN,
        step="price",
        cases=[dict(zip(_ARGUMENTS, case, strict=True)) for case in _CASES],
        hints=[
            "A blower's power is the volume flow times the pressure drop, over its efficiency.",
            "At break-even, the extra heat equals the price times the extra electricity.",
        ],
    ),
    "4": Design(
        title="Two ducts for a weak fan",
        choices={"route": list(_ROUTES), "depth": (5, 60)},
        model=_two_ducts,
        requirements=[
            Requirement(
                holds=lambda d: d.Q_u >= 1530,
                message=lambda d: (
                    f"The air carries {d.Q_u:.1f} W, short of 1530 W. "
                    "Is it too slow, or is warm air next to the cover?"
                ),
                missed_by={"route": "side by side", "depth": 20},
            ),
            Requirement(
                holds=lambda d: d.delta_p <= 20,
                message=lambda d: (
                    f"The pressure drop is {d.delta_p:.1f} Pa, and the fan can give 20 Pa. "
                    "It grows with the air's speed and with the length of its journey."
                ),
                missed_by={"route": "over first", "depth": 18},
            ),
            Requirement(
                holds=lambda d: d.depth <= 20,
                message=lambda d: (
                    f"Ducts of {d.depth:g} mm do not fit. The frame allows 20 mm each."
                ),
                missed_by={"route": "over first", "depth": 26},
            ),
        ],
        report=lambda d: f"Your heater gives {d.Q_u:.0f} W for {d.delta_p:.1f} Pa.",
        hints=[
            "Describe the heater as in the lesson, with a Duct for each wall of each stream.",
            "Find the least pressure drop that each route can have within the frame.",
            "Which route halves both the air's speed and the length of its journey?",
        ],
    ),
}
