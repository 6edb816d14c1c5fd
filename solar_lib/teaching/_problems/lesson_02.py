"""Practice 02: from the sheet to the water."""

from types import SimpleNamespace

import numpy as np

from . import Design, Expression, Function, Given, Number, Requirement, Step, Working

_COPPER_DENSITY = 8900  # kg/m³, as the problem gives it
_RESISTANCE = (
    "You have added C_b as if it were a resistance, which is what the lecture calls it. "
    "It is a conductance: a larger C_b must help."
)
_WHOLE_SPAN = "Your fin runs from tube to tube. Heat goes to the nearer one, so it ends halfway."
_NO_BOND = "This is the value for a perfect bond. Add the bond's resistance to the chain."

_NO_LOSS = Working(
    Given("L_f", words="the fin's length"),
    Step(
        "hump",
        "S * L_f**2 / (2 * k * delta)",
        "K",
        "the height of the hump",
        mistakes={
            "2 * hump": (
                "You have sent all the heat along the whole fin. Most lands nearer the tube, so "
                "the flow builds up from nothing at the middle."
            ),
            "4 * hump": _WHOLE_SPAN,
            "-hump": "Check the sign in Fourier's law. The middle is the hottest place.",
        },
    ),
)

_ON_TOP = Working(
    Given("W", span=(0.08, 0.3)),
    Given("D", span=(0.005, 0.02)),
    Given("F", span=(0.4, 1)),
    Step(
        "fins",
        "(W - D) * F",
        "m",
        "the fins' effective width",
        mistakes={"fins / 2": "A tube has a fin on each side. You count one."},
    ),
    Step(
        "W_e",
        "D + 1 / (1 / fins + U_l / C_b)",
        "m",
        "the effective width",
        also=["D + fins * C_b / (C_b + U_l * fins)", "D + fins / (1 + U_l * fins / C_b)"],
        mistakes={
            "1 / (1 / (D + fins) + U_l / C_b)": (
                "This is the lesson's collector. Here the sunlight on the tube skips the bond."
            ),
            "D + fins": _NO_BOND,
            "C_b = 1 / C_b": _RESISTANCE,
            "W_e - D": "These are the fins alone. The tube is sunlit too.",
        },
    ),
)

_FIN = (
    Step(
        "m",
        "sqrt(U_l / (k * delta))",
        mistakes={
            "m * sqrt(2)": (
                "Your m has a 2 under the root, as a cooling fin's does. U_l counts both faces "
                "already."
            )
        },
    ),
    Step(
        "L_f",
        "(W - D) / 2",
        words="the fin's length",
        mistakes={
            "W - D": _WHOLE_SPAN,
            "W / 2": "The fin stops at the edge of the tube, not at its centre.",
        },
    ),
    Step("F", "tanh(m * L_f) / (m * L_f)"),
)
_CHAIN = (
    Step("R_loss", "1 / (U_l * (D + (W - D) * F))", "m K/W", "the resistance to the outdoors"),
    Step(
        "R_bond",
        "1 / C_b",
        "m K/W",
        "the bond's resistance",
        mistakes={"C_b": _RESISTANCE, "0": _NO_BOND},
    ),
    Step(
        "R_film",
        "1 / (pi * D_i * h_fi)",
        "m K/W",
        "the water film's resistance",
        mistakes={
            "D_i = D": "The water wets the inside of the tube, so the film takes D_i, not D."
        },
    ),
    Step(
        "F_prime",
        "1 / (U_l * W * (R_loss + R_bond + R_film))",
        also=["(1 / U_l) / (W * (R_loss + R_bond + R_film))"],
    ),
)

_GLUED = Working(
    Given("W", 180, "mm"),
    Given("D", 12, "mm", "the tube's outside diameter", span=(12, 14)),
    Given("D_i", 10, "mm", span=(10, 11)),
    Given("delta", 0.4, "mm"),
    Given("k", 205, words="the sheet's conductivity"),
    Given("b", 8, "mm", "the glue's width"),
    Given("gamma", 0.6, "mm", "the glue's thickness"),
    Given("k_b", 1.5, "W/(m K)", "the glue's conductivity"),
    Given("S", 700),
    Given("U_l", 6.5),
    Given("h_fi", 250),
    Given("T_f", 50, "°C", "the water's temperature"),
    Given("T_a", 15, "°C"),
    *_FIN,
    Step("C_b", "k_b * b / gamma"),
    *_CHAIN,
    Step("gain", "W * F_prime * (S - U_l * (T_f - T_a))", "W/m", "the heat per metre of tube"),
    Step(
        "T_b",
        "T_f + gain * (R_bond + R_film)",
        "°C",
        "the temperature of the fin's base",
        also=["T_a + (S - gain / (D + (W - D) * F)) / U_l"],
        mistakes={
            "T_f": "You have taken the fin's base to be as cool as the water. Find T_b first."
        },
    ),
    Step("T_stagnation", "T_a + S / U_l", "°C", "the stagnation temperature"),
    Step(
        "T_middle",
        "T_stagnation - (T_stagnation - T_b) / cosh(m * L_f)",
        "°C",
        "the temperature midway between the tubes",
        also=["T_a + S / U_l + (T_b - T_a - S / U_l) / cosh(m * L_f)"],
        must={
            "T_middle > T_f": "heat flows from the sheet to the water, so the sheet is the hotter",
            "T_middle < T_stagnation": "the tubes keep the sheet below stagnation",
        },
    ),
    sensible=["T_middle < 273.15 + 95"],
)
_DRAWING = Working(*_FIN, *_CHAIN)


def _absorber(pitch: float, thickness: float) -> SimpleNamespace:
    W, delta = pitch / 1000, thickness / 1000
    copper = {"D": 0.01, "D_i": 0.009, "k": 385, "U_l": 6, "h_fi": 300, "C_b": 30}
    F_prime = _DRAWING.solve(copper | {"W": W, "delta": delta})["F_prime"]
    mass = _COPPER_DENSITY * (delta + np.pi / 4 * (0.01**2 - 0.009**2) / W)
    return SimpleNamespace(pitch=pitch, F_prime=F_prime, mass=mass)


PROBLEMS = {
    "1a": Expression(
        title="The hump with no losses",
        working=_NO_LOSS,
        step="hump",
        hints=[
            "Write the strip's balance without its loss term. The curvature is then a constant.",
            "Integrate twice, or use `sp.dsolve`. The slope is zero at x = 0, and T = T_b at L_f.",
            "Put x = 0 into your solution, and take away T_b.",
        ],
    ),
    "1b": Expression(
        title="Tubes on top of the sheet",
        working=_ON_TOP,
        step="W_e",
        hints=[
            "Only the fins' heat crosses the bond. Write it twice: as gathered, and as delivered.",
            "Eliminate T_b, as in the lesson, with the wall's T_w in the place of T_f.",
            "Add what the tube gains directly, at T_w, and divide by the bracket.",
        ],
    ),
    "2a": Number(
        title="F",
        working=_GLUED,
        step="F",
        hints=[
            "Find m first, with every length in metres. Expect a few per metre.",
            "The fin's length is half of the bare sheet between two tubes.",
        ],
    ),
    "2b": Number(
        title="The bond conductance",
        working=_GLUED,
        step="C_b",
        hints=[
            "A conductance is conductivity times area, over the distance that the heat goes.",
            "For one metre of tube, the area is the bond's width times one metre.",
        ],
    ),
    "2c": Number(
        title="F′",
        working=_GLUED,
        step="F_prime",
        hints=[
            "Work out three resistances, each in m K/W: sheet to outdoors, bond and film.",
            "Their sum times W is the resistance from water to outdoors, for a square metre.",
        ],
    ),
    "2d": Number(
        title="The hottest point",
        working=_GLUED,
        step="T_middle",
        hints=[
            "Find the heat per metre of tube from F′, and then T_b from the bond and the film.",
            "At the middle, the gap to stagnation is the base's gap divided by a cosh.",
        ],
    ),
    "3": Function(
        title="F′ from the drawing",
        working=_DRAWING,
        step="F_prime",
        cases=[
            dict(zip(("W", "D", "D_i", "delta", "k", "U_l", "h_fi", "C_b"), case, strict=True))
            for case in [
                (0.12, 0.012, 0.01, 0.0003, 385.0, 5.0, 350.0, 40.0),
                (0.2, 0.02, 0.015, 0.001, 50.0, 8.0, 150.0, 6.0),
                (0.08, 0.008, 0.007, 0.0005, 205.0, 3.5, 1200.0, 100.0),
            ]
        ],
        hints=[
            "Give each step of problem 2 a line: m, the fin's length, F, the resistances, F′.",
            "You need `np.sqrt`, `np.tanh` and `np.pi`. Try your function on problem 2's numbers.",
        ],
    ),
    "4": Design(
        title="An absorber on a copper budget",
        choices={"pitch": (20, 500), "thickness": (0.02, 3)},
        model=_absorber,
        requirements=[
            Requirement(
                holds=lambda d: d.F_prime >= 0.9,
                message=lambda d: (
                    f"F′ is {d.F_prime:.4f}, short of 0.90. Which helps more for the same copper: "
                    "a thicker sheet, or closer tubes?"
                ),
                missed_by={"pitch": 150, "thickness": 0.25},
            ),
            Requirement(
                holds=lambda d: d.mass <= 3.3,
                message=lambda d: f"It takes {d.mass:.3f} kg/m² of copper, over the 3.3 allowed.",
                missed_by={"pitch": 100, "thickness": 0.5},
            ),
            Requirement(
                holds=lambda d: d.pitch >= 75,
                message=lambda d: f"A pitch of {d.pitch:g} mm is under 75: too many joints.",
                missed_by={"pitch": 60, "thickness": 0.1},
            ),
        ],
        report=lambda d: (
            f"Your absorber has F′ = {d.F_prime:.3f}, on {d.mass:.2f} kg/m² of copper."
        ),
        hints=[
            "A square metre holds 1/W metres of tube. Pick a pitch: what do its tubes weigh?",
            "Spend the rest of the copper on the sheet, and find F′ with your function.",
            "Try several pitches, starting from the closest that is allowed.",
        ],
    ),
}
