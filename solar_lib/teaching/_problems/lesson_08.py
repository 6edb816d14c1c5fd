"""Practice 08: what the simplifications cost."""

from types import SimpleNamespace

import solar_lib as sl

from . import Design, Expression, Function, Given, Number, Requirement, Step, Working

_MODELS = ["dropped", "lumped", "separate", "full"]
_LUMPED = "This is the lumped model's value. Here the back loss stays on the bottom plate."
_LUMPED_F = "1 / (1 + (U_t + U_b) / (h_fp + h_r * h_fb / (h_r + h_fb)))"

_WATTS = Working(
    Given("U_s", unit="W/m²K", words="the side walls' coefficient"),
    Step("h_e", "h_fp + h_r * h_fb / (h_r + h_fb)"),
    Step("F_prime", "h_e / (h_e + U_t)"),
    Step(
        "U_l",
        "U_t + U_s / F_prime",
        also=["(F_prime * U_t + U_s) / F_prime"],
        mistakes={
            "U_t + U_s": (
                "You have lumped the leak onto the absorber. Multiply your bracket out: the air "
                "would lose only part of it."
            ),
            "U_t + F_prime * U_s": (
                "F′ is on the wrong side. Multiplied out, your bracket must give the whole leak."
            ),
            "(U_t + U_s) / F_prime": "Only the new leak skips the absorber. U_t does not.",
        },
    ),
    Step(
        "share",
        "(h_fb + h_r * F_prime) / (h_r + h_fb)",
        "",
        "the share that reaches the air",
        also=[
            "h_fb / (h_r + h_fb) + F_prime * h_r / (h_r + h_fb)",
            "(h_fb * (U_t + h_fp + h_r) + h_fp * h_r)"
            " / ((U_t + h_fp + h_r) * (h_r + h_fb) - h_r**2)",
        ],
        mistakes={
            "h_fb / (h_r + h_fb)": (
                "This is the share that goes straight into the air. The rest goes up to the "
                "absorber, and is not all lost there."
            ),
            "F_prime": "That is the worth of a watt on the absorber, next to the top loss.",
            "1": "Not all of it: a warmer bottom plate warms the absorber, which loses more.",
        },
    ),
)

_BY_HAND = Working(
    Given("A_c", 3, span=(2, 4)),
    Given("U_t", 5.0, span=(4.4, 6.5)),
    Given("U_b", 2.5, span=(1.6, 2.8)),
    Given("h_fp", 12),
    Given("h_fb", 9),
    Given("h_r", 3.0, span=(2.9, 4.2)),
    Given("S", 720),
    Given("T_a", 20, "°C"),
    Given("T_fi", 60, "°C"),
    Given("m_dot", 72, "kg/h", "the air flow"),
    Given("c_p", 1008),
    Step(
        "Sigma",
        "h_r + h_fb + U_b",
        "W/m²K",
        "the bottom plate's total",
        mistakes={"h_r + h_fb": "Σ has three terms here: the bottom plate also loses by U_b."},
    ),
    Step(
        "U_l_prime",
        "U_t + h_r * U_b / Sigma",
        "W/m²K",
        "the absorber's loss coefficient",
        mistakes={
            "U_t + U_b": _LUMPED,
            "U_t + h_fb * U_b / Sigma": (
                "You have used h_fb. The absorber reaches the back by radiation."
            ),
        },
        must={"U_t < U_l_prime < U_t + U_b": "the absorber feels all of U_t and a part of U_b"},
    ),
    Step("h_e", "h_fp + h_r * h_fb / Sigma"),
    Step(
        "F_prime",
        "1 / (1 + U_l_prime / h_e)",
        also=["h_e / (h_e + U_l_prime)"],
        mistakes={_LUMPED_F: _LUMPED},
    ),
    Step("leak", "h_fb * U_b / Sigma", "W/m²K", "the link from the air to the outdoors"),
    Step(
        "U_l_double_prime",
        "U_l_prime + leak / F_prime",
        "W/m²K",
        "the air's loss coefficient",
        also=["U_l_prime + h_fb * U_b / (F_prime * Sigma)"],
        mistakes={
            "U_t + U_b": _LUMPED,
            "U_l_prime + leak": "The air's own leak is lost in full. Where is F′?",
        },
        must={"U_l_double_prime > U_l_prime": "the air's own leak can only add to U_l′"},
    ),
    Step("capacity", "m_dot * c_p", "W/K", "the flow's heat capacity ṁ c_p"),
    Step("N", "F_prime * U_l_double_prime * A_c / capacity", "", "the size of the exponent"),
    Step(
        "F_R",
        "capacity / (A_c * U_l_double_prime) * (1 - exp(-N))",
        also=["F_prime * (1 - exp(-N)) / N"],
    ),
    Step(
        "Q_u",
        "F_R * A_c * (S - U_l_double_prime * (T_fi - T_a))",
        mistakes={
            f"F_prime = {_LUMPED_F}; U_l_double_prime = U_t + U_b": _LUMPED,
            "U_l_double_prime = U_l_prime": "F_R and Q_u take U_l″: U_l′ omits the air's own leak.",
        },
        must={"Q_u < S * A_c": "the air cannot gain more than the absorber takes in"},
    ),
)

_MARCH = Working(
    Given("n", unit="", words="the number of sections"),
    Given("U_0", unit="W/m²K", words="the loss coefficient at ambient"),
    Given("b", unit="W/m²K²", words="the loss coefficient's growth"),
    Step("area", "A_c / n", "m²", "one section's area"),
    Step(
        "U_l",
        "U_0 + b * (T_f - T_a)",
        mistakes={
            "U_0 + b * (T_fi - T_a)": (
                "Your U_l never changes. Work it out afresh inside the loop, from the latest T_f."
            )
        },
    ),
    Step("T_stagnation", "T_a + S / U_l", "K", "the stagnation temperature"),
    Step("N", "F_prime * U_l * area / (m_dot * c_p)", "", "the size of the exponent"),
    Step(
        "T_f",
        "T_stagnation - (T_stagnation - T_f) * exp(-N)",
        "K",
        "the temperature of the air that leaves",
        also=["T_f + (T_stagnation - T_f) * (1 - exp(-N))"],
        start="T_fi",
        rounds="n",
        mistakes={
            "T_f + (T_stagnation - T_f) * N": (
                "Your air warms in a straight line through each section, and could overshoot "
                "stagnation. Use the exponential."
            )
        },
    ),
)
_CASE = {"T_a": 293.0, "S": 800.0, "F_prime": 0.7, "U_0": 5.0, "b": 0.03, "A_c": 2.0}


def _kiln(model: str, insulation: float) -> SimpleNamespace:
    heater = sl.AirHeater(
        L_1=3, L_2=1, depth=0.015, tau_alpha=0.85, U_t=sl.Glazing(), U_b=40 / insulation,
        eps_p=0.95, eps_b=0.1,
    )  # fmt: skip
    c = sl.Conditions(I_T=950, T_a=293.15, T_fi=293.15, m_dot=15 / 3600)
    results = [heater.replace(U_b=0).solve(c), heater.solve(c)]
    results += [heater.solve(c, "separate"), heater.solve(c, "full")]
    outlets = [float(r.T_fo) for r in results]
    errors = {name: T_fo - outlets[-1] for name, T_fo in zip(_MODELS, outlets, strict=True)}
    return SimpleNamespace(
        model=model,
        insulation=insulation,
        outlet=outlets[-1] - 273.15,
        error=errors[model],
        simpler_serves=any(abs(errors[name]) <= 2 for name in _MODELS[: _MODELS.index(model)]),
    )


PROBLEMS = {
    "1a": Expression(
        title="A leak through the side walls",
        working=_WATTS,
        step="U_l",
        shorthands=["h_e", "F_prime"],
        hints=[
            "The plates' balances have not changed, so they still hand over what lesson 05 found.",
            "Subtract the leak from that, and bring it inside the bracket that F′ multiplies.",
        ],
    ),
    "1b": Expression(
        title="What a watt on the bottom plate is worth",
        working=_WATTS,
        step="share",
        shorthands=["h_e", "F_prime"],
        hints=[
            "Add a source to the bottom plate's balance, and solve for both plate temperatures.",
            "Put them into the air's gain, and differentiate by the source.",
            "Or follow the watt: it forks at the bottom plate, and part of it forks again.",
        ],
    ),
    "2a": Number(
        title="U_l′",
        working=_BY_HAND,
        step="U_l_prime",
        hints=["Find Σ first.", "The absorber feels all of U_t, and a share of U_b."],
    ),
    "2b": Number(
        title="F′",
        working=_BY_HAND,
        step="F_prime",
        hints=["Find h_e, with Σ in its denominator.", "F′ weighs h_e against your answer to (a)."],
    ),
    "2c": Number(
        title="U_l″",
        working=_BY_HAND,
        step="U_l_double_prime",
        hints=[
            "Start from U_l′, and add the link from the air to the outdoors.",
            "The whole bracket is multiplied by F′, which that link must undo.",
        ],
    ),
    "2d": Number(
        title="The useful heat",
        working=_BY_HAND,
        step="Q_u",
        hints=[
            "From here on it is lesson 05, with U_l″ as the loss coefficient.",
            "Turn the flow into kg/s, find F_R, and use the inlet temperature in the bracket.",
        ],
    ),
    "3": Function(
        title="A march of your own",
        working=_MARCH,
        step="T_f",
        rel=1e-5,
        cases=[
            {"n": 1, "T_fi": 310.0, **_CASE, "m_dot": 0.02, "c_p": 1008.0},
            {"n": 4, "T_fi": 293.0, **_CASE, "m_dot": 0.01, "c_p": 1008.0},
            {
                "n": 25,
                "T_fi": 330.0,
                **_CASE,
                "S": 600.0,
                "A_c": 3.0,
                "m_dot": 0.003,
                "c_p": 1008.0,
            },
        ],
        hints=[
            "Keep one variable T_f. Start it at T_fi, and update it in `for _ in range(n):`.",
            "In each pass find U_l, and from it the stagnation temperature.",
            "Shrink the gap to stagnation by lesson 05's exponential, with one section's area.",
        ],
    ),
    "4": Design(
        title="Insulation for a kiln's heater",
        choices={"model": list(_MODELS), "insulation": (5, 200)},
        model=_kiln,
        requirements=[
            Requirement(
                holds=lambda d: d.outlet >= 100,
                message=lambda d: (
                    f"By the full model the air leaves at {d.outlet:.2f} °C, short of 100 °C. "
                    "Did you allow for your model's error?"
                ),
                missed_by={"model": "separate", "insulation": 30},
            ),
            Requirement(
                holds=lambda d: d.insulation <= 40,
                message=lambda d: f"{d.insulation:g} mm does not fit in the box.",
                missed_by={"model": "separate", "insulation": 50},
            ),
            Requirement(
                holds=lambda d: abs(d.error) <= 2,
                message=lambda d: (
                    f"The {d.model} model is out by {d.error:+.1f} K for this heater."
                ),
                missed_by={"model": "lumped", "insulation": 36},
            ),
            Requirement(
                holds=lambda d: not d.simpler_serves,
                message=lambda d: "A simpler model is within 2 K as well.",
                missed_by={"model": "full", "insulation": 36},
            ),
        ],
        report=lambda d: (
            f"The air leaves at {d.outlet:.1f} °C, and your model is out by {d.error:+.1f} K."
        ),
        hints=[
            "The flow is slow and the bottom plate bright. Which shortcut does that provoke?",
            "Print the outlet temperature of every model for a few thicknesses.",
            "Choose the model first. Then aim above the target by as much as that model errs.",
        ],
    ),
}
