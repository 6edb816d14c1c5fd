"""The properties that turn a flow and a temperature rise into heat."""

import numpy as np

from solar_lib import air, water

FLUIDS = ("air", "water")


def specific_heat(fluid: str, T: np.ndarray) -> np.ndarray:
    return np.asarray((air if fluid == "air" else water).specific_heat(T))


def density(fluid: str, T: np.ndarray) -> np.ndarray:
    if fluid == "air":
        return np.asarray(air.density(T))
    # A least-squares fit to CoolProp's saturated liquid from 0 to 200 °C.
    hundreds = np.clip(T - 273.15, 0, 200) / 100
    return np.polyval([4.31765, -38.4558, -8.16247, 1000.955], hundreds)
