"""Steady models of flat-plate solar collectors and solar air heaters.

Units are SI, with temperatures in kelvin. Every number may be an array, and arrays broadcast.
Describe a design, describe the `Conditions`, and call the design's `solve`. The equations that
it uses are small functions in the modules below, which can be called alone.
"""

from solar_lib import (
    air,
    cover_channel,
    duct,
    fin_and_tube,
    fins,
    glazing,
    heat_removal,
    jets,
    losses,
    network,
    optics,
    plates,
    radiation,
    tube,
    water,
)
from solar_lib._core.numerics import ConvergenceError
from solar_lib.air_heater import AirHeater
from solar_lib.conditions import Conditions
from solar_lib.cover_channel import CoverChannelAirHeater
from solar_lib.fins import Fins
from solar_lib.glazing import Glazing
from solar_lib.jet_plate import JetPlateAirHeater
from solar_lib.liquid_collector import LiquidCollector
from solar_lib.network import NetworkHeater

__all__ = [
    "AirHeater",
    "Conditions",
    "ConvergenceError",
    "CoverChannelAirHeater",
    "Fins",
    "Glazing",
    "JetPlateAirHeater",
    "LiquidCollector",
    "NetworkHeater",
    "air",
    "cover_channel",
    "duct",
    "fin_and_tube",
    "fins",
    "glazing",
    "heat_removal",
    "jets",
    "losses",
    "network",
    "optics",
    "plates",
    "radiation",
    "tube",
    "water",
]
