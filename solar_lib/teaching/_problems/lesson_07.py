"""Practice 07: fins."""

from dataclasses import replace
from types import SimpleNamespace

import solar_lib as sl

from . import Design, Expression, Function, Given, Number, Requirement, Step, Working, lesson_05
from ._duct import ONE_FACE, ONE_PITCH

_FINS = Step(
    "fins",
    "2 * L_f * phi_f * h_ff / w",
    "W/m²K",
    "the fins' addition to h_fp",
    mistakes={
        "fins / 2": ONE_FACE,
        "2 * L_f * h_ff / w": (
            "You have left out φ_f. The fin is cooler than the absorber, and so gives less."
        ),
    },
)

_THICK = Working(
    Given("delta_f", span=(0.1, 0.4)),
    _FINS,
    Step(
        "h_thick",
        "h_fp * (w - delta_f) / w + fins",
        "W/m²K",
        "the modified coefficient",
        also=[
            "h_fp * (1 - delta_f / w) + fins",
            "(h_fp * (w - delta_f) + 2 * L_f * phi_f * h_ff) / w",
        ],
        mistakes={
            "h_fp + fins": "This is the lecture's. Take out the strip under the root.",
            "delta_f = 2 * delta_f": "One pitch holds one root: half of a fin at each side.",
            "h_thick * w": (
                "This is for a whole pitch. The coefficient is per square metre of absorber."
            ),
        },
    ),
)

_WELDED = Working(
    Given("T_f", words="the air's temperature"),
    Step("h_ff", "m**2 * k_f * delta_f / 2"),
    Step("root", "T_pm - T_f", "K", "the root's excess temperature"),
    Step(
        "tip",
        "T_bm - T_f",
        "K",
        "the tip's excess temperature",
        mistakes={"0": "Your tip is at the air's temperature, not at T_bm."},
    ),
    Step(
        "q",
        "k_f * delta_f * m * (root * cosh(m * L_f) - tip) / sinh(m * L_f)",
        "W/m",
        "the heat at the root",
        also=["k_f * delta_f * m * (root / tanh(m * L_f) - tip / sinh(m * L_f))"],
        mistakes={
            "-q": "Check the sign. Heat flows down the slope, so Fourier's law has a minus in it.",
            "k_f * delta_f * m * root * tanh(m * L_f)": (
                "This is the lesson's fin, with an insulated tip. Here the tip is at T_bm."
            ),
            "T_f = 0": "θ is measured from the air's temperature at both ends.",
            "k_f * delta_f * m * (root + tip) * tanh(m * L_f / 2)": (
                "This is what the air receives. The root also feeds the bottom plate."
            ),
        },
    ),
)

_M = Step(
    "m",
    "sqrt(2 * h_ff / (k_f * delta_f))",
    mistakes={
        "m / sqrt(2)": "Your m allows for one face of the fin. A slice loses heat from both."
    },
)
_PRODUCT = Step(
    "product",
    "m * L_f",
    "",
    "the product m L_f",
    mistakes={
        "product / 2": "You have halved the height. This fin is heated from one end, so all counts."
    },
)
_PHI = Step("phi_f", "tanh(product) / product")
_TO_F_PRIME = (
    _FINS,
    Step(
        "h_modified",
        "h_fp + fins",
        "W/m²K",
        "the finned absorber's coefficient",
        also=[
            "h_fp * (1 + 2 * L_f * phi_f * h_ff / (w * h_fp))",
            "(h_fp * w + 2 * L_f * phi_f * h_ff) / w",
        ],
        must={"h_modified >= h_fp": "fins can only add to h_fp"},
    ),
    Step(
        "h_e",
        "h_modified + 1 / (1 / h_r + 1 / h_fb)",
        also=["h_modified + h_r * h_fb / (h_r + h_fb)"],
        mistakes={
            "h_modified + h_r + h_fb": lesson_05.PARALLEL,
            "h_modified": "h_e has a route through the bottom plate too.",
            "h_e - h_modified + h_fp": "This is without fins. Use the modified h_fp.",
        },
    ),
    lesson_05.BY_HAND.steps["F_prime"],
)

_STAINLESS = Working(
    Given("L_f", 25, "mm"),
    Given("w", 30, "mm"),
    Given("delta_f", 1.0, "mm", span=(0.6, 1.5)),
    Given("k_f", 16),
    Given("h_fp", 15),
    Given("h_fb", 15),
    Given("h_ff", 15),
    Given("h_r", 7),
    Given("U_l", 6.5),
    _M,
    _PRODUCT,
    _PHI,
    *_TO_F_PRIME,
)
_ANY_FINS = Working(
    _M,
    _PRODUCT,
    replace(
        _PHI,
        formula="tanh(product) / product if L_f > 0 else 1",
        mistakes={
            _PHI.formula: "Right with fins. With `L_f = 0` your φ_f is 0/0: what is its limit?"
        },
    ),
    *_TO_F_PRIME,
)
_CASE = {
    "L_f": 0.025, "w": 0.03, "delta_f": 0.001, "k_f": 16.0,
    "h_fp": 15.0, "h_ff": 15.0, "h_fb": 15.0, "h_r": 7.0, "U_l": 6.5,
}  # fmt: skip


def _refit(height: float, pitch: float, thickness: float) -> SimpleNamespace:
    steel = sl.Fins(L_f=height / 1000, w=pitch / 1000, delta_f=thickness / 1000, k_f=50)
    heater = sl.AirHeater(
        L_1=2.5, L_2=1, depth=0.025, tau_alpha=0.82, U_t=5.5, U_b=0.8,
        eps_p=0.9, eps_b=0.9, fins=steel,
    )  # fmt: skip
    r = heater.solve(sl.Conditions(I_T=850, T_a=298.15, T_fi=308.15, m_dot=300 / 3600))
    mass = 7850 * heater.A_c * steel.L_f * steel.delta_f / steel.w
    advice = f"Your fins have φ_f = {r.phi_f:.2f}: do they lack efficiency, or area?"
    if r.Re < sl.duct.RE_TURBULENT:
        advice = f"So much wall has brought Re down to {r.Re:.0f}, and turbulence is dying away."
    return SimpleNamespace(eta=r.eta, delta_p=r.delta_p, mass=mass, advice=advice)


PROBLEMS = {
    "1a": Expression(
        title="The modified h_fp for thick fins",
        working=_THICK,
        step="h_thick",
        hints=[
            "Take one pitch, and one metre along the flow. How much bare absorber is there?",
            "Add the heat from the bare strip to the heat from one fin.",
            "Divide by the area of the whole pitch, and by T_pm − T_f.",
        ],
    ),
    "1b": Expression(
        title="A fin welded at both ends",
        working=_WELDED,
        step="q",
        shorthands=["h_ff"],
        hints=[
            "The general solution is a sum of cosh(m y) and sinh(m y), with two constants.",
            "The root's temperature fixes one constant at once. The tip's then fixes the other.",
            "Apply Fourier's law at y = 0. The cross-section is δ_f for each metre of fin.",
        ],
    ),
    "1c": Expression(
        title="d_e of a finned duct",
        working=ONE_PITCH,
        step="d_e",
        hints=[
            "All pitches are alike. For one, d_e is four times the flow area over the perimeter.",
            "The flow area is a rectangle, less the part that the fin fills.",
            "Run a finger along all the metal that the air touches. What becomes of δ_f?",
        ],
    ),
    "2a": Number(
        title="m",
        working=_STAINLESS,
        step="m",
        hints=[
            "m² compares the loss from the fin's faces with the conduction along it.",
            "The faces lose 2 h_ff, and the metal conducts k_f δ_f, with δ_f in metres.",
        ],
    ),
    "2b": Number(
        title="The fin efficiency",
        working=_STAINLESS,
        step="phi_f",
        hints=[
            "Form m L_f, with L_f in metres.",
            "Divide the hyperbolic tangent of that number by the number itself.",
        ],
    ),
    "2c": Number(
        title="The modified h_fp",
        working=_STAINLESS,
        step="h_modified",
        hints=[
            "How much fin surface is there for each pitch of absorber?",
            "Weight that surface by φ_f, add the absorber's own, and scale h_fp to match.",
        ],
    ),
    "2d": Number(
        title="F′ with fins",
        working=_STAINLESS,
        step="F_prime",
        rel=0.003,
        hints=[
            "Find h_e as for a plain heater, with the modified h_fp in place of h_fp.",
            "F′ follows from U_l and h_e, just as in lesson 05.",
        ],
    ),
    "3": Function(
        title="F′ for any fins",
        working=_ANY_FINS,
        step="F_prime",
        cases=[
            _CASE,
            _CASE | {"L_f": 0.04, "k_f": 50.0, "h_fp": 9.0, "h_ff": 12.0, "h_fb": 7.0},
            _CASE | {"w": 0.06, "delta_f": 0.0004, "h_ff": 25.0, "h_r": 2.0, "U_l": 9.0},
            _CASE | {"L_f": 0.0},
        ],
        hints=[
            "Follow problem 2, a line for each step: m, φ_f, the modified h_fp, h_e, F′.",
            "The fins use h_ff, the bare absorber h_fp, and the bottom plate h_fb.",
            "With no height φ_f is 0/0. But is a very short fin any cooler than its root?",
        ],
    ),
    "4": Design(
        title="Fins for an old heater",
        choices={"height": (0, 24), "pitch": (3, 500), "thickness": (0.3, 10)},
        model=_refit,
        requirements=[
            Requirement(
                holds=lambda d: d.eta >= 0.595,
                message=lambda d: f"The efficiency is {d.eta:.4f}, short of 0.595. {d.advice}",
                missed_by={"height": 10, "pitch": 50, "thickness": 0.5},
            ),
            Requirement(
                holds=lambda d: d.delta_p <= 22,
                message=lambda d: (
                    f"The pressure drop is {d.delta_p:.2f} Pa, over the 22 Pa "
                    "allowed. Every face that heats the air also drags on it."
                ),
                missed_by={"height": 24, "pitch": 12, "thickness": 0.3},
            ),
            Requirement(
                holds=lambda d: d.mass <= 8,
                message=lambda d: f"The fins weigh {d.mass:.2f} kg, over the 8 kg allowed.",
                missed_by={"height": 24, "pitch": 25, "thickness": 1},
            ),
        ],
        report=lambda d: (
            f"Your fins give an efficiency of {d.eta:.3f} for {d.delta_p:.1f} Pa "
            f"and {d.mass:.1f} kg."
        ),
        hints=[
            "Which dimension adds weight but no surface?",
            "Start with thin sheet. The fins' surface then depends on height over pitch.",
            "Fix the height, and close up the pitch until the efficiency is just reached.",
        ],
    ),
}
