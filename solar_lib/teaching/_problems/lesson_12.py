"""Practice 12: from a crop to a design for its harvest."""

from functools import partial
from math import cos, log, radians
from types import SimpleNamespace
from typing import Any

import sympy as sp

import solar_lib as sl
from solar_lib import field
from solar_lib.field import drying

from ..symbols import T_a
from . import Design, Mistake, Requirement
from ._legacy import Expression, Function, Number

m_w, h_fg, T_d, T_e, r, b_0 = sp.symbols("m_w h_{fg} T_d T_e r b_0", positive=True)


def _demand(T_inlet: sp.Expr) -> sp.Expr:
    return m_w * h_fg * (T_d - T_inlet) / (T_d - T_e)


def _useful(slip: str = "", **case: float) -> float:
    """One hour under the lesson's controller, with one named slip or none."""
    c = SimpleNamespace(**case)
    hot = c.T_fo >= c.T_d or slip == "any temperature"
    price = {"free": 0, "at par": 1}.get(slip, c.price_ratio)
    if not (hot and c.Q_u > price * c.P_blower):
        return 0.0
    if slip == "all or nothing":
        return c.Q_u if c.Q_u <= c.still_needed else 0.0
    return c.Q_u if slip == "no cap" else min(c.Q_u, c.still_needed)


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


_WATER = drying.water_to_remove(m_0=150, M_0=0.26, M_1=0.13)
_HOT = drying.delivery_temperature(T_a=295.15, phi_a=0.85, phi_d=0.35)
_PER_KELVIN = drying.R_V / drying.H_FG
_LATENT = _WATER * drying.H_FG / 3.6e6
_BEAM, _SKY = 700 * cos(radians(40)), 150 * (1 + cos(radians(50))) / 2
_GROUND = 0.2 * 500 * (1 - cos(radians(50))) / 2

PROBLEMS = {
    "1a": Expression(
        title="The demand with recirculation",
        expected=_demand(T_a + r * (T_e - T_a)),
        ranges={r: (0.05, 0.95), T_a: (285, 300), T_e: (302, 310), T_d: (315, 340)},
        mistakes=[
            Mistake(_demand(T_a), "This is the lesson's demand. The heater's inlet is now warmer."),
            Mistake(
                _demand(T_e + r * (T_a - T_e)),
                "Your shares have changed places. With r = 0 the heater draws only outdoor air.",
            ),
            Mistake(
                (1 - r) * _demand(T_a),
                "You heat only the fresh air. The returned air has cooled, and needs heating too.",
            ),
        ],
        hints=[
            "The trays' balance has not changed, so the same mass of air passes through them.",
            "Find the temperature of the mixture that enters the heater, and heat that to T_d.",
        ],
    ),
    "1b": Expression(
        title="K for the whole sky",
        expected=1 / (1 + b_0),
        ranges={b_0: (0.05, 0.3)},
        mistakes=[
            Mistake(
                1 - b_0,
                "You have let K go negative near the horizon. Stop the integral where K is zero.",
            ),
            Mistake(
                1 / (2 * (1 + b_0)),
                "Perfect glass should give 1. Check that your weights add up to 1.",
            ),
        ],
        hints=[
            "Put c = cos θ. The weight becomes 2 c dc, and K is a simple function of c.",
            "Solve K = 0 for c, and integrate from there to c = 1.",
        ],
    ),
    "2a": Number(
        title="The water to remove",
        expected=_WATER,
        unit="kg",
        mistakes=[
            Mistake(150 * 0.13, "The two percentages are shares of different masses."),
            Mistake(150 * 0.26, "This is all the water. The dried maize keeps some."),
            Mistake(150 - _WATER, "This is the mass of the dried maize, not of what it lost."),
            Mistake(150 * 0.13 / 0.74, "You have divided by the fresh crop's share of solids."),
        ],
        hints=[
            "Find the mass of the solids, which does not change.",
            "What share of the dried maize are they? That gives its whole mass.",
        ],
    ),
    "2b": Number(
        title="The delivery temperature",
        expected=_HOT - 273.15,
        unit="°C",
        mistakes=[
            Mistake(
                1 / (1 / 22 - _PER_KELVIN * log(0.85 / 0.35)),
                "You have put °C into 1/T. Clausius and Clapeyron's law needs kelvin.",
            ),
            Mistake(
                1 / (1 / 295.15 + _PER_KELVIN * log(0.85 / 0.35)) - 273.15,
                "This is colder than the outdoors. Turn the ratio of humidities over.",
            ),
            Mistake(
                1 / (1 / 295.15 - _PER_KELVIN * log(0.85 / 0.35, 10)) - 273.15,
                "You have used the logarithm to base ten. It is the natural one.",
            ),
        ],
        hints=[
            "The lesson gives 1/T_d. Keep six figures: it is a small difference.",
            "Work in kelvin, with h_fg in J/kg, and change to °C last.",
        ],
    ),
    "2c": Number(
        title="The heat demand",
        expected=drying.heat_demand(_WATER, T_a=295.15, T_d=_HOT, T_e=301.15) / 3.6e6,
        unit="kWh",
        rel=0.01,
        mistakes=[
            Mistake(_LATENT, "This is the latent heat alone. The exhaust carries heat away too."),
            Mistake(
                _LATENT * (_HOT - 301.15) / (_HOT - 295.15),
                "This is less than the latent heat. Your ratio of temperatures is upside down.",
            ),
            Mistake(
                3.6 * _LATENT * (_HOT - 295.15) / (_HOT - 301.15), "That is in MJ. Give it in kWh."
            ),
        ],
        hints=[
            "Start with the latent heat of the water from part (a).",
            "Scale it by the air's rise in the heater over its fall in the trays.",
        ],
    ),
    "2d": Number(
        title="Sunlight on the slope",
        expected=_BEAM + _SKY + _GROUND,
        unit="W/m²",
        mistakes=[
            Mistake(700 + _SKY + _GROUND, "DNI is for a surface that faces the sun squarely."),
            Mistake(_BEAM + 150 + _GROUND, "A tilted collector sees only a part of the sky."),
            Mistake(_BEAM + _SKY, "You have left out the light that the ground reflects."),
            Mistake(
                700 * cos(radians(50)) + _SKY + _GROUND,
                "The beam's cosine is that of the angle θ at which it strikes, not of the tilt.",
            ),
        ],
        hints=[
            "Add three parts: beam, sky and ground.",
            "The ground is lit by GHI, reflects a fifth, and fills the rest of the view.",
        ],
    ),
    "3": Function(
        title="The blower's controller",
        expected=_useful,
        unit="Wh",
        cases=[
            _hour(2100.0, 331.0, 12.0, 9000.0),
            _hour(1150.0, 314.0, 12.0, 9000.0),
            _hour(2400.0, 335.0, 12.0, 650.0),
            _hour(1500.0, 323.0, 700.0, 9000.0),
            _hour(1500.0, 323.0, 1800.0, 9000.0),
            _hour(2400.0, 335.0, 12.0, 0.0),
        ],
        mistakes=[
            Mistake(partial(_useful, "any temperature"), "You count air that is too cool to use."),
            Mistake(partial(_useful, "no cap"), "Your blower runs on after the batch is dry."),
            Mistake(
                partial(_useful, "all or nothing"),
                "If the batch needs only a part of the hour's heat, run for a part of the hour.",
            ),
            Mistake(partial(_useful, "free"), "Your blower runs whatever its electricity costs."),
            Mistake(
                partial(_useful, "at par"),
                "You compare heat with electricity watt for watt. Use `price_ratio`.",
            ),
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
                    "are too cool. Think of the autumn sun's height, too."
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
