"""The steps from a duct's size and flow to its coefficient and its pressure drop."""

from solar_lib.teaching._answers.working import Given, Step, Working

ONE_FACE = "You have counted one face of the fin. The air touches both."
DARCY = (
    "You have used Darcy's formula with Fanning's f. Darcy's factor is four times Fanning's, so "
    "with this f the formula needs a 4."
)

SECTION = Step("section", "L_2 * depth", "m²", "the flow area")
PERIMETER = Step(
    "perimeter",
    "2 * (L_2 + depth)",
    "m",
    "the wetted perimeter",
    mistakes={"2 * L_2": "You have left the side walls out of the wetted perimeter."},
)
DIAMETER = Step(
    "d_e",
    "4 * section / perimeter",
    also=["2 * L_2 * depth / (L_2 + depth)"],
    mistakes={
        "depth": "You have taken the depth for d_e. Work it out from the area and the perimeter."
    },
    must={"d_e <= 2 * depth": "even an endlessly wide duct has a d_e of only twice its depth"},
)
SPEED = Step(
    "V",
    "m_dot / (rho * section)",
    mistakes={
        "m_dot / (rho * L_1 * L_2)": (
            "You have used the area under the sun. The air passes through the duct's end."
        )
    },
)
REYNOLDS = Step(
    "Re",
    "rho * V * d_e / mu",
    also=[
        "m_dot * d_e / (section * mu)",
        "2 * m_dot / (mu * (L_2 + depth))",
        "4 * m_dot / (mu * perimeter)",
    ],
)
NUSSELT = Step("Nu", "0.0158 * Re**0.8")
COEFFICIENT = Step("h", "Nu * k / d_e", "W/m²K", "the convection coefficient")
FRICTION = Step("f", "0.079 * Re**-0.25", also=["0.079 / Re**0.25"])

ONE_PITCH = Working(
    Given("d", unit="m", words="the duct's depth", span=(1.5, 2.5)),
    Given("L_f", span=(0.5, 1.4)),
    Given("delta_f", span=(0.1, 0.4)),
    Step(
        "area",
        "w * d - delta_f * L_f",
        "m²",
        "the flow area",
        mistakes={"w * d": "No air flows through the fin. Take its section out of the flow area."},
    ),
    Step(
        "perimeter",
        "2 * w + 2 * L_f",
        "m",
        "the wetted perimeter",
        also=["2 * (w + L_f)"],
        mistakes={
            "2 * w + L_f": ONE_FACE,
            "w + 2 * L_f": "The air rubs on the bottom plate as well as on the absorber.",
            "perimeter + 2 * d": "The sides of one pitch are open air, not walls.",
            "perimeter - delta_f": "The fin's tip may pass no heat, but the air still rubs on it.",
            "perimeter + delta_f": "You count the tip, and also the strip that the root hides.",
        },
    ),
    Step(
        "d_e",
        "4 * area / perimeter",
        also=["2 * area / (w + L_f)"],
        mistakes={"2 * d": "This is the plain duct's. The fins take area and add perimeter."},
    ),
)
