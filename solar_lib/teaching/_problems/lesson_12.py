"""Practice 12: from a crop to a design for its harvest."""

from typing import Any

import solar_lib as sl
from solar_lib import field

from . import Design, Expression, Function, Given, Number, Requirement, Step, Working

_RECIRCULATED = Working(
    Given("m_w", unit="kg", words="the water to remove"),
    Given("r", unit="", words="the returned share", span=(0.05, 0.95)),
    Given("T_a", span=(285, 300)),
    Given("T_e", unit="K", words="the exhaust's temperature", span=(302, 310)),
    Given("T_d", unit="K", words="the delivery temperature", span=(315, 340)),
    Step(
        "T_fi",
        "r * T_e + (1 - r) * T_a",
        words="the mixture's temperature",
        also=["T_a + r * (T_e - T_a)"],
        mistakes={
            "T_a": "This is the lesson's demand. The heater's inlet is now warmer.",
            "r * T_a + (1 - r) * T_e": (
                "Your shares have changed places. With r = 0 the heater draws only outdoor air."
            ),
        },
    ),
    Step(
        "Q_d",
        "m_w * h_fg * (T_d - T_fi) / (T_d - T_e)",
        "J",
        "the heat demand",
        also=["m_w * h_fg * (T_d - (r * T_e + (1 - r) * T_a)) / (T_d - T_e)"],
        mistakes={
            "(1 - r) * m_w * h_fg * (T_d - T_a) / (T_d - T_e)": (
                "You heat only the fresh air. The returned air has cooled, and needs heating too."
            )
        },
    ),
)

_SKY = Working(
    Given("b_0", unit="", words="the glass's constant", span=(0.05, 0.3)),
    Step(
        "grazing",
        "b_0 / (1 + b_0)",
        "",
        "the cosine at which K reaches zero",
        mistakes={
            "0": "You have let K go negative near the horizon. Stop the integral where K is zero."
        },
    ),
    Step(
        "K_sky",
        "(1 + b_0) * (1 - grazing**2) - 2 * b_0 * (1 - grazing)",
        "",
        "the sky's mean",
        also=["1 / (1 + b_0)"],
        mistakes={"K_sky / 2": "Perfect glass should give 1. Check that your weights add up to 1."},
    ),
)

_MAIZE = Working(
    Given("m_0", 150, "kg", "the fresh crop's mass"),
    Given("M_0", 26, "%", "the fresh crop's share of water", span=(22, 30)),
    Given("M_1", 13, "%", "the dried crop's share of water", span=(11, 15)),
    Given("T_a", 22, "°C", span=(18, 26)),
    Given("phi_a", 85, "%", "the outdoor humidity", span=(75, 90)),
    Given("phi_d", 35, "%", "the delivered humidity", span=(30, 40)),
    Given("T_e", 28, "°C", "the exhaust's temperature"),
    Given("h_fg", 2.418, "MJ/kg"),
    Given("R_v", 461.5, "J/kg K", "the vapour's gas constant"),
    Step("solids", "m_0 * (1 - M_0)", "kg", "the mass of the solids"),
    Step("dried", "solids / (1 - M_1)", "kg", "the dried crop's mass"),
    Step(
        "m_w",
        "m_0 - dried",
        "kg",
        "the water to remove",
        also=["m_0 * (M_0 - M_1) / (1 - M_1)"],
        mistakes={
            "m_0 * (M_0 - M_1)": "The two percentages are shares of different masses.",
            "m_0 * M_0": "This is all the water. The dried maize keeps some.",
        },
        must={"m_w < m_0 * M_0": "the crop cannot lose more water than it holds"},
    ),
    Step("fall", "R_v / h_fg * log(phi_a / phi_d)", "1/K", "the fall from 1/T_a to 1/T_d"),
    Step(
        "T_d",
        "1 / (1 / T_a - fall)",
        "°C",
        "the delivery temperature",
        must={"T_d > T_a": "air must be warmed to lower its relative humidity"},
    ),
    Step("latent", "m_w * h_fg", "kWh", "the heat that evaporates the water"),
    Step(
        "Q_d",
        "latent * (T_d - T_a) / (T_d - T_e)",
        "kWh",
        "the heat demand",
        mistakes={"latent": "This is the latent heat alone. The exhaust carries heat away too."},
        must={"Q_d > latent": "the heater must supply the latent heat, and warm the exhaust too"},
    ),
    sensible=["T_e - T_a > 4.5", "6 < T_d - T_e < 11"],  # The exhaust stays short of saturation.
)

_SLOPE = Working(
    Given("DNI", 700, "W/m²", "the direct normal irradiance"),
    Given("DHI", 150, "W/m²", "the diffuse horizontal irradiance"),
    Given("GHI", 500, "W/m²", "the global horizontal irradiance"),
    Given("beta", 50, "°", "the tilt"),
    Given("theta", 40, "°", "the beam's angle from head-on"),
    Given("albedo", 20, "%", "the share that the ground reflects"),
    Step(
        "beam",
        "DNI * cos(theta)",
        "W/m²",
        "the beam on the slope",
        mistakes={
            "DNI": "DNI is for a surface that faces the sun squarely.",
            "DNI * cos(beta)": "The beam takes the cosine of θ: not a sine, and not the tilt.",
        },
    ),
    Step("view", "(1 + cos(beta)) / 2", "", "the share of the sky that is seen"),
    Step(
        "sky",
        "DHI * view",
        "W/m²",
        "the sky's light on the slope",
        mistakes={"DHI": "A tilted collector sees only a part of the sky."},
    ),
    Step(
        "ground",
        "albedo * GHI * (1 - view)",
        "W/m²",
        "the ground's light on the slope",
        also=["albedo * GHI * (1 - cos(beta)) / 2"],
    ),
    Step("I_T", "beam + sky + ground"),
    # The three readings fix the sun's height, from which the beam must be able to strike at θ.
    sensible=["maximum(0.35, cos(beta + theta)) < (GHI - DHI) / DNI < cos(beta - theta)"],
)

_RUNS = "T_fo >= T_d and Q_u > cost"
_CONTROLLER = Working(
    Given("T_d", unit="K", words="the delivery temperature"),
    Given("price_ratio", unit="", words="the price ratio"),
    Given("still_needed", unit="Wh", words="the heat still needed"),
    Step("cost", "price_ratio * P_blower", "W", "the electricity's worth in heat"),
    Step("offered", "Q_u * hour", "Wh", "a whole hour's heat"),
    Step(
        "useful",
        f"minimum(offered, still_needed) if {_RUNS} else 0",
        "Wh",
        "the hour's useful heat",
        mistakes={
            "minimum(offered, still_needed) if Q_u > cost else 0": (
                "You count air that is too cool to use."
            ),
            "cost = 0": "Your blower runs whatever its electricity costs.",
            "offered = 3600 * offered": "One watt for one hour is one watt-hour, with no 3600.",
            f"offered if {_RUNS} else 0": "Your blower runs on after the batch is dry.",
            f"offered if {_RUNS} and offered <= still_needed else 0": (
                "If the batch needs only a part of the hour's heat, run for a part of the hour."
            ),
        },
    ),
)


def _hour(Q_u: float, T_fo: float, P_blower: float, still_needed: float) -> dict[str, float]:
    hour = {"Q_u": Q_u, "T_fo": T_fo, "P_blower": P_blower}
    return hour | {"T_d": 320.0, "price_ratio": 3.0, "still_needed": still_needed}


def _harvest(depth: float, flow: float, tilt: float) -> Any:
    """The apple dryer of problem 4, in mm, kg/h and degrees."""
    heater = sl.AirHeater(
        L_1=4, L_2=1, depth=depth / 1000, tau_alpha=0.85, U_t=sl.Glazing(), U_b=0.8,
        eps_p=0.95, eps_b=0.95, eta_blower=0.4,
    )  # fmt: skip
    duty = field.Duty(T_d=323.15, daily_kWh=9, months=[9, 10, 11])
    weather = field.typical_year("Greensboro")
    return field.run_year(heater, weather, duty, m_dot=flow / 3600, tilt=tilt)


PROBLEMS = {
    "1a": Expression(
        title="The demand with recirculation",
        working=_RECIRCULATED,
        step="Q_d",
        hints=[
            "The trays' balance has not changed, so the same mass of air passes through them.",
            "Find the temperature of the mixture that enters the heater, and heat that to T_d.",
        ],
    ),
    "1b": Expression(
        title="K for the whole sky",
        working=_SKY,
        step="K_sky",
        hints=[
            "Put c = cos θ. The weight becomes 2 c dc, and K is a simple function of c.",
            "Solve K = 0 for c, and integrate from there to c = 1.",
        ],
    ),
    "2a": Number(
        title="The water to remove",
        working=_MAIZE,
        step="m_w",
        hints=[
            "Find the mass of the solids, which does not change.",
            "What share of the dried maize are they? That gives its whole mass.",
        ],
    ),
    "2b": Number(
        title="The delivery temperature",
        working=_MAIZE,
        step="T_d",
        hints=[
            "The lesson gives 1/T_d. Keep six figures: it is a small difference.",
            "Work in kelvin, with h_fg in J/kg, and change to °C last.",
        ],
    ),
    "2c": Number(
        title="The heat demand",
        working=_MAIZE,
        step="Q_d",
        rel=0.01,
        hints=[
            "Start with the latent heat of the water from part (a).",
            "Scale it by the air's rise in the heater over its fall in the trays.",
        ],
    ),
    "2d": Number(
        title="Sunlight on the slope",
        working=_SLOPE,
        step="I_T",
        hints=[
            "Add three parts: beam, sky and ground.",
            "The ground is lit by GHI, reflects a part of it, and fills the rest of the view.",
        ],
    ),
    "3": Function(
        title="The blower's controller",
        working=_CONTROLLER,
        step="useful",
        cases=[
            _hour(2100.0, 331.0, 12.0, 9000.0),
            _hour(1150.0, 314.0, 12.0, 9000.0),
            _hour(2400.0, 335.0, 12.0, 650.0),
            _hour(1500.0, 323.0, 700.0, 9000.0),
            _hour(1500.0, 323.0, 1800.0, 9000.0),
            _hour(2400.0, 335.0, 12.0, 0.0),
        ],
        hints=[
            "Use `if` to return zero for each of the two reasons not to start.",
            "Otherwise the answer is the smaller of two amounts. Python has `min`.",
        ],
    ),
    "4": Design(
        title="A heater for the apple harvest",
        choices={"depth": (3, 100), "flow": (10, 1000), "tilt": (0, 90)},
        model=_harvest,
        requirements=[
            Requirement(
                holds=lambda year: year.solar_fraction >= 0.46,
                message=lambda year: (
                    f"The sun does {year.solar_fraction:.1%} of the job, short of 46%. The heater "
                    f"gathers {year.collected_kWh:.0f} kWh, of which {year.too_cool_kWh:.0f} kWh "
                    "are too cool. Slower air is hotter but gathers less, so the flow has a best "
                    "value. The depth and the autumn sun's height matter too."
                ),
                missed_by={"depth": 15, "flow": 200, "tilt": 25},
            ),
            Requirement(
                holds=lambda year: year.blower_kWh <= 2,
                message=lambda year: (
                    f"The blower takes {year.blower_kWh:.2f} kWh, and the panel gives 2 kWh. "
                    "The pressure drop climbs steeply in a shallow duct."
                ),
                missed_by={"depth": 5, "flow": 110, "tilt": 45},
            ),
        ],
        report=lambda year: (
            f"The sun does {year.solar_fraction:.1%} of the job, for {year.blower_kWh:.1f} kWh of "
            "electricity."
        ),
        hints=[
            "Hotter air from a smaller heater in cooler weather: will the flow be more or less?",
            "Use `field.search` on a few widely spaced values, then again around the best.",
            "`found[found.blower_kWh <= 2]` keeps the rows that the panel can power.",
        ],
    ),
}
