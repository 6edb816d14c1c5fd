"""The notes that more than one design makes on its result."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from solar_lib import duct
from solar_lib._core.notes import note, outside
from solar_lib._core.quantities import AIR_RANGE, ICE_POINT, WATER_RANGE, Number
from solar_lib._solvers.channel import Channel

_LECTURE_RE = 10_000, 20_000
_LECTURE_NU = duct.nusselt_power_law, duct.nusselt_rational
_Correlation = Callable[[Number], Number]


def on_sun(I_T: Number) -> tuple[str, ...]:
    return note(I_T == 0, "I_T", I_T, "W/m²: with no sun an efficiency has no meaning, and reads 0")


def on_air(T: Number) -> tuple[str, ...]:
    return outside("Air temperature", T, *AIR_RANGE, "the air properties in kelvin")


def on_water(T_fi: Number, T_fo: Number, T_properties: Number | None) -> tuple[str, ...]:
    coldest, hottest = np.minimum(T_fi, T_fo) - ICE_POINT, np.maximum(T_fi, T_fo) - ICE_POINT
    freezes = "°C is cold enough to freeze water: the model keeps it liquid"
    boils = "°C is hot enough to boil water at one atmosphere: the model keeps it liquid"
    notes = note(coldest < 0, "T_f", coldest, freezes) + note(hottest > 100, "T_f", hottest, boils)
    if T_properties is None:
        return notes
    celsius = T_properties - ICE_POINT
    remark = "°C is above 200, where water's properties end: their values at 200 are used"
    return notes + note(celsius > WATER_RANGE[1], "T_fm", celsius, remark)


def on_blend(Re: Number, name: str = "Re") -> tuple[str, ...]:
    remark = (
        "is transitional: laminar and turbulent values are blended, and h climbs so fast that "
        "the outlet can get hotter as the flow rises"
    )
    return note((Re >= duct.RE_LAMINAR) & (Re < duct.RE_TURBULENT), name, Re, remark)


def on_tubes(Re: Number, slenderness: Number) -> tuple[str, ...]:
    short = "is below 10: the tubes are too short for these correlations"
    return (
        on_blend(Re)
        + note(Re > 1e5, "Re", Re, "is above 100,000, where Blasius's f, and so Nu, run low")
        + note(slenderness < 10, "L_1/D_i", slenderness, short)
    )


def on_duct(Re: Number, V: Number, slenderness: Number, name: str = "Re") -> tuple[str, ...]:
    short = "is below 10: the duct is too short for fully developed flow"
    return (
        note(Re < duct.RE_LAMINAR, name, Re, "is laminar: laminar values are used")
        + on_blend(Re, name)
        + note(Re > 1e5, name, Re, "is above 100,000, where Blasius's f runs low")
        + note(V > 100, "V", V, "m/s is too fast for this model: is m_dot in kg/s?")
        + note(slenderness < 10, "L_1/d_e", slenderness, short)
    )


def on_lecture_range(Re: Number, nusselt: _Correlation, name: str = "Re") -> tuple[str, ...]:
    low, high = _LECTURE_RE
    beyond = (Re >= duct.RE_TURBULENT) & ((Re < low) | (Re > high)) & (nusselt in _LECTURE_NU)
    return note(beyond, name, Re, f"is outside {low:,} to {high:,}, the lecture's range for Nu")


def on_entrance(
    channel: Channel,
    Re: Number,
    Nu: Number,
    nusselt: _Correlation,
    remedy: str = ": entrance=True would count it",
) -> tuple[str, ...]:
    Pr = 0.7  # within 4 % for air at any temperature, and only its cube root counts
    short = duct.nusselt_entrance(Re, Pr, channel.d_e, channel.L_1, nusselt, channel.Nu_laminar)
    gain = short / Nu
    remark = f"times the developed flow's, which is used{remedy}"
    return note(gain > 1.1, "With the entrance region, h", gain, remark)


def on_roughness(nusselt: _Correlation, friction: _Correlation | None) -> tuple[str, ...]:
    """What raises h raises f too, so a correlation of the user's own needs its partner."""
    if nusselt not in _LECTURE_NU and friction is None:
        return ("nusselt is given without friction: a rough duct would gain its heat for free.",)
    if nusselt in _LECTURE_NU and friction not in (None, duct.friction_blasius):
        return ("friction is given without nusselt: a rough duct would pay and gain nothing.",)
    return ()
