"""The workings of practice 10 that follow the air through the holes of a jet plate."""

from . import Given, Step, Working

_OPEN_AREA = Step(
    "open_area",
    "N * pi * D**2 / 4",
    "m²",
    "the area of all the holes",
    also=["N * pi * (D / 2)**2"],
    mistakes={
        "N * pi * D**2": "You have taken π D² for a hole's area. D is the diameter, not the radius."
    },
)
_SPEED = "the speed in a hole"

HOLE_LOSS = Working(
    Given("K", unit="", words="the holes' loss coefficient"),
    Given("N", unit="", words="the number of holes"),
    _OPEN_AREA,
    Step("V", "m_dot / (rho * open_area)", words=_SPEED, also=["m_dot / rho / open_area"]),
    Step(
        "delta_p",
        "K * rho * V**2 / 2",
        also=["8 * K * m_dot**2 / (rho * pi**2 * N**2 * D**4)"],
        mistakes={
            "delta_p * N**2": "You have sent the whole flow through one hole.",
            "delta_p * N": (
                "You have added up the holes' losses. They stand side by side, so each has the "
                "same pressure drop, and the air passes only one."
            ),
        },
    ),
)


def _martin(tag: str, gap: str, the: str) -> list[Step]:
    """Martin's correlation at one gap. `tag` ends each step's name, and `the` starts its words."""
    ratio, bracket, below, Nu = (name + tag for name in ("ratio", "bracket", "denominator", "Nu"))
    return [
        Step(ratio, f"{gap} / D", "", f"{the} gap in diameters"),
        Step(
            bracket,
            f"(1 + ({ratio} * root / 0.6)**6)**-0.05",
            "",
            f"{the} square bracket with its power",
        ),
        Step(
            below, f"1 + 0.2 * ({ratio} - 6) * root", "", f"{the} denominator of Martin's formula"
        ),
        Step(
            Nu,
            f"Pr**0.42 * Re_D**(2 / 3) * {bracket} * root * (1 - 2.2 * root) / {below}",
            "",
            f"{the} Nusselt number",
        ),
    ]


_ON_THE_HOLE = "You have divided by the gap. A jet's Nu is based on its hole."
ONE_PLATE = Working(
    Given("L_1", 1.5, words="the plate's length"),
    Given("L_2", 0.8, words="the plate's width"),
    Given("N", 480, "", "the number of holes"),
    Given("D", 5, "mm", "the holes' diameter"),
    Given("Z_1", 30, "mm", "the gap", span=(18, 36)),
    Given("Z_wide", 50, "mm", "the widened gap", span=(42, 60)),
    Given("m_dot", 400, "kg/h", "the total flow", span=(350, 550)),
    Given("cross", 25, "%", "the cross-flow's share"),
    Given("mu", 1.87e-5),
    Given("k", 0.0266),
    Given("Pr", 0.71),
    Given("rho", 1.16),
    Given("K", 2.88, "", "the holes' loss coefficient", fixed=True),
    Step(
        "jet_flow",
        "m_dot * (1 - cross)",
        "kg/s",
        "the flow through the holes",
        mistakes={
            "m_dot": "You have sent all the air through the holes. The cross-flow goes round them."
        },
    ),
    _OPEN_AREA,
    Step("V", "jet_flow / (rho * open_area)", words=_SPEED),
    Step(
        "Re_D",
        "rho * V * D / mu",
        "",
        "the Reynolds number",
        also=["4 * jet_flow / (pi * N * D * mu)", "jet_flow * D / (open_area * mu)"],
    ),
    Step("phi", "open_area / (L_1 * L_2)", "", "the holes' share of the plate"),
    Step("root", "sqrt(phi)", "", "the square root of φ"),
    *_martin("", "Z_1", "the"),
    Step(
        "h_pj",
        "Nu * k / D",
        "W/m²K",
        "the jets' coefficient",
        mistakes={"Nu * k / Z_1": _ON_THE_HOLE},
    ),
    Step("delta_p", "K * rho * V**2 / 2", also=["K * (jet_flow / open_area)**2 / (2 * rho)"]),
    *_martin("_wide", "Z_wide", "the new"),
    Step(
        "h_wide",
        "Nu_wide * k / D",
        "W/m²K",
        "the jets' new coefficient",
        also=["h_pj * bracket_wide / bracket * denominator / denominator_wide"],
        mistakes={
            "Nu_wide * k / Z_wide": _ON_THE_HOLE,
            "h_wide * denominator_wide": (
                "Martin's denominator is missing. It is 1 only at a gap of six diameters."
            ),
            "bracket_wide = bracket": "The square bracket holds the gap too. Work it out afresh.",
        },
        must={"h_wide < h_pj": "jets that cross a wider gap arrive slower, and take less heat"},
    ),
    sensible=["Re_D > 2000", "0.004 < phi < 0.04", "ratio > 2", "8 < ratio_wide < 12"],
)
