"""Practice 01: absorbed flux and losses."""

from types import SimpleNamespace

import solar_lib as sl

from . import Design, Expression, Function, Given, Number, Requirement, Step, Working
from ._plates import emissivity_term

_PANES = Working(
    Given("tau", span=(0.3, 0.7)),
    Given("rho", unit="", words="the reflectance", span=(0.05, 0.3)),
    Step(
        "tau_two",
        "tau**2 / (1 - rho**2)",
        "",
        "the share that passes",
        mistakes={
            "tau**2": "This is only the light that goes straight through. Add the bounces.",
            "tau**2 / (1 - rho)": "A round trip between the panes takes two reflections.",
            "tau_two / tau": "The light must pass through both panes.",
            "tau**2 * (1 + rho**2)": "You have stopped after one round trip. Sum them all.",
        },
    ),
)

_WARM_GLASS = Working(
    Given("S_c", unit="W/m²", words="the sunlight absorbed in the glass"),
    Given("h_1", unit="W/m²K", words="the inner coefficient"),
    Given("h_2", unit="W/m²K", words="the outer coefficient"),
    Step("warming", "S_c / (h_1 + h_2)", "K", "the cover's rise in temperature"),
    Step(
        "saving",
        "h_1 * warming",
        "W/m²",
        "the fall in the plate's loss",
        also=["S_c * h_1 / (h_1 + h_2)", "S_c / (1 + h_2 / h_1)"],
        mistakes={
            "S_c": "Not all of it helps. A warmer cover also loses more to the outdoors.",
            "h_2 * warming": "This is the share that goes outdoors. The plate is spared the other.",
        },
    ),
)

_COEFFICIENTS = {"h_pc": "the gap's convection coefficient", "h_rs": "the sky's coefficient"}
_GAP = (
    emissivity_term("eps_c"),
    Step(
        "h_rc",
        "sigma * (T_pm + T_c) * (T_pm**2 + T_c**2) / grey",
        "W/m²K",
        "the gap's radiation coefficient",
        also=["sigma * (T_pm**4 - T_c**4) / (grey * (T_pm - T_c))"],
    ),
    Step("h_gap", "h_pc + h_rc", "W/m²K", "the whole coefficient across the gap"),
)

_SMALL = Working(
    Given("L_1", 1.5),
    Given("L_2", 0.8),
    Given("height", 90, "mm", "the box's height", span=(80, 120)),
    Given("tau", 0.86),
    Given("alpha", 0.8),
    Given("rho_d", 0.16, "", "the cover's diffuse reflectance", fixed=True),
    Given("eps_p", 0.5, span=(0.42, 0.58)),
    Given("eps_c", 0.88, fixed=True),
    Given("k_i", 0.045, "W/(m K)", "the insulation's conductivity"),
    Given("back", 40, "mm", "the thickness at the back"),
    Given("edge", 20, "mm", "the thickness at the edges"),
    Given("I_T", 850, span=(800, 1000)),
    Given("T_pm", 80, "°C", span=(76, 84)),
    Given("T_c", 30, "°C", span=(29, 31)),
    Given("T_a", 15, "°C", span=(14, 16)),
    Given("T_s", -3, "°C", span=(-4, -2)),
    Given("h_pc", 3.4, "W/m²K", _COEFFICIENTS["h_pc"], span=(3.2, 3.6)),
    Given("h_w", 13.3, span=(12, 15)),
    Given("h_rs", 4.7, "W/m²K", _COEFFICIENTS["h_rs"], fixed=True),
    Step(
        "tau_alpha",
        "tau * alpha / (1 - (1 - alpha) * rho_d)",
        mistakes={
            "tau * alpha": "You have taken τ times α. The glass sends some light back down.",
            "tau * alpha / (1 - alpha * rho_d)": (
                "The light that bounces is what the plate does not absorb: 1 − α, not α."
            ),
        },
    ),
    Step("S", "tau_alpha * I_T", must={"S < I_T": "the plate cannot absorb more than arrives"}),
    Step("U_b", "k_i / back"),
    Step("A_c", "L_1 * L_2"),
    Step("A_e", "2 * (L_1 + L_2) * height", "m²", "the edges' area"),
    Step(
        "U_e",
        "k_i / edge * A_e / A_c",
        "W/m²K",
        "the edge loss coefficient",
        also=["k_i * A_e / (edge * A_c)"],
        mistakes={"k_i / edge": "Scale the edges by their area over the collector's."},
    ),
    Step(
        "U_box",
        "U_b + U_e",
        "W/m²K",
        "the coefficient of back and edges together",
        also=["k_i / back + k_i / edge * A_e / A_c"],
        mistakes={"1 / (1 / U_b + 1 / U_e)": "Back and edges are side by side, not in series."},
    ),
    *_GAP,
    Step("h_out", "h_w + h_rs", "W/m²K", "the whole coefficient outside the glass"),
    Step(
        "U_t",
        "1 / (1 / h_gap + 1 / h_out)",
        also=["h_gap * h_out / (h_gap + h_out)"],
        mistakes={
            "h_gap + h_out": (
                "You have put all four side by side. Heat must reach the glass before it leaves."
            ),
            "1 / (1 / h_pc + 1 / h_rc + 1 / h_w + 1 / h_rs)": (
                "You have put all four in series. Convection and radiation act side by side."
            ),
            "1 / (1 / h_pc + 1 / h_w) + 1 / (1 / h_rc + 1 / h_rs)": (
                "You have kept convection and radiation apart all the way. They meet at the glass."
            ),
            "U_t * (1 + h_rs * (T_a - T_s) / (h_out * (T_pm - T_a)))": (
                "This is the ratio of the whole loss to T_pm − T_a. Keep q_sky out of U_t."
            ),
        },
        must={"U_t < h_gap": "two steps in series pass less heat than either would alone"},
    ),
    Step("q_sky", "U_t * h_rs * (T_a - T_s) / h_out", "W/m²", "the cold sky's extra loss"),
    Step("U_l", "U_t + U_box"),
    Step(
        "q_u",
        "S - q_sky - U_l * (T_pm - T_a)",
        "W/m²",
        "the useful flux",
        mistakes={"q_u + q_sky": "You have left out the cold sky."},
        must={"q_u < S": "a plate this hot must lose some of what it absorbs"},
    ),
    # The measured T_c must suit the cover's balance, or other right routes would disagree.
    sensible=["abs(h_gap * (T_pm - T_c) - h_w * (T_c - T_a) - h_rs * (T_c - T_s)) < 4.2"],
)

_TOP = Working(
    Given("h_pc", unit="W/m²K", words=_COEFFICIENTS["h_pc"]),
    *_GAP,
    Step("h_rs", "eps_c * sigma * (T_c + T_s) * (T_c**2 + T_s**2)", "W/m²K", _COEFFICIENTS["h_rs"]),
    Step(
        "T_c",
        "(h_gap * T_pm + h_w * T_a + h_rs * T_s) / (h_gap + h_w + h_rs)",
        start="(T_pm + T_a) / 2",
        rounds="20",
        mistakes={
            "T_s = T_a": "Your glass radiates to T_a. It sees the sky.",
            "T_a = T_s": "Your wind is as cold as the sky. It blows at T_a.",
        },
    ),
    Step(
        "q_top",
        "h_gap * (T_pm - T_c)",
        "W/m²",
        "the top loss",
        also=["h_w * (T_c - T_a) + h_rs * (T_c - T_s)"],
        mistakes={
            "(T_pm - T_a) / (1 / h_gap + 1 / (h_w + h_rs))": (
                "This is U_t (T_pm − T_a) alone. The cold sky draws q_sky as well."
            )
        },
    ),
)
_CASES = [
    (343.0, 293.0, 277.0, 0.95, 0.88, 3.2, 11.4),
    (400.0, 270.0, 245.0, 0.1, 0.8, 3.8, 20.0),
    (290.0, 290.0, 272.0, 0.5, 0.7, 1.5, 5.7),
    (280.0, 300.0, 295.0, 0.9, 0.9, 1.0, 9.0),
]
_ARGUMENTS = ("T_pm", "T_a", "T_s", "eps_p", "eps_c", "h_pc", "h_w")


def _dairy(covers: int, surface: str, wool: float) -> SimpleNamespace:
    alpha, eps_p, price = {"paint": (0.95, 0.95, 0), "selective": (0.92, 0.1, 25)}[surface]
    S = 800 * sl.optics.transmittance_absorptance(0.89**covers, alpha, 0.16)
    top = sl.Glazing(covers=1 if covers == 1 else 2)
    q_top = top.top_loss(T_pm=363.15, T_a=283.15, eps_p=eps_p, V_w=3).q_top
    q_back = sl.losses.back_coefficient(0.04, wool / 1000) * 80
    return SimpleNamespace(q_u=S - q_top - q_back, cost=20 * covers + price + 0.5 * wool)


PROBLEMS = {
    "1a": Expression(
        title="Light through two panes",
        working=_PANES,
        step="tau_two",
        hints=[
            "Sketch a ray. How much of it passes both panes with no reflection?",
            "Follow the part that the lower pane reflects, until it meets that pane again.",
            "Each round trip multiplies the light by the same factor. Sum the series.",
        ],
    ),
    "1b": Expression(
        title="Glass that absorbs sunlight",
        working=_WARM_GLASS,
        step="saving",
        hints=[
            "Add S_c to the incoming side of the cover's balance, and solve for T_c.",
            "The plate loses h_1 (T_pm − T_c). Compare that with and without S_c.",
        ],
    ),
    "2a": Number(
        title="The absorbed flux",
        working=_SMALL,
        step="S",
        hints=["Find (τα) first, with its reflections.", "Each round trip leaves (1 − α) ρ_d."],
    ),
    "2b": Number(
        title="The back and the edges",
        working=_SMALL,
        step="U_box",
        hints=[
            "Each wall conducts k_i over its thickness, in metres, for each square metre of wall.",
            "The edges' area is the perimeter times the height.",
        ],
    ),
    "2c": Number(
        title="Radiation across the gap",
        working=_SMALL,
        step="h_rc",
        hints=[
            "Turn both temperatures into kelvin.",
            "Divide σ (T_pm + T_c)(T_pm² + T_c²) by 1/ε_p + 1/ε_c − 1.",
        ],
    ),
    "2d": Number(
        title="The top loss coefficient",
        working=_SMALL,
        step="U_t",
        hints=[
            "Draw the network: two steps, with two paths in each.",
            "Add the coefficients within a step. Then add the steps' resistances.",
        ],
    ),
    "2e": Number(
        title="The useful flux",
        working=_SMALL,
        step="q_u",
        within=3.2,
        hints=[
            "Find q_sky from U_t, h_rs, h_w and the sky's distance below ambient.",
            "Take from S both q_sky and the loss through U_l.",
        ],
    ),
    "3": Function(
        title="The top loss by iteration",
        working=_TOP,
        step="q_top",
        cases=[dict(zip(_ARGUMENTS, case, strict=True)) for case in _CASES],
        hints=[
            "Each round takes the latest guess of T_c, and makes a better one.",
            "Work out h_rc and h_rs, and then T_c as the weighted mean.",
            "After the loop, return the flux across the gap. Never divide by T_pm − T_a.",
        ],
    ),
    "4": Design(
        title="A collector for a dairy",
        choices={"covers": [1, 2], "surface": ["paint", "selective"], "wool": (10, 200)},
        model=_dairy,
        requirements=[
            Requirement(
                holds=lambda d: d.q_u >= 270,
                message=lambda d: (
                    f"It leaves {d.q_u:.1f} W/m², short of 270. Which of its losses is the largest?"
                ),
                missed_by={"covers": 2, "surface": "paint", "wool": 60},
            ),
            Requirement(
                holds=lambda d: d.cost <= 75,
                message=lambda d: f"It costs {d.cost:g} coins, and there are only 75.",
                missed_by={"covers": 2, "surface": "selective", "wool": 60},
            ),
        ],
        report=lambda d: f"Your collector leaves {d.q_u:.0f} W/m², for {d.cost:g} coins.",
        hints=[
            "There are only four pairs of covers and surface. Work out S − q_top for each.",
            "Spend what is left on wool, and take off the back loss.",
        ],
    ),
}
