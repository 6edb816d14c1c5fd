"""The heaters on the bench. They share their size, glazing, paint, insulation and blower."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

import solar_lib as sl
from solar_lib.result import AirResult
from solar_lib.teaching._device.chain import Chain, Worked
from solar_lib.teaching._device.section import Section

T_A = 293.15
BRIGHTEST = 1100
_AREA = 2
SHARED = (
    "Each is 2 m × 1 m and black, under one cover, with (τα) = 0.85, U_b = 0.8 W/m²K and a blower "
    "of 50 % efficiency. Air and sky outdoors are at 20 °C, in a wind of 1.5 m/s."
)
# With the sky at ambient there is no q_sky, and the formulas are exactly the lecture's.
_GLAZING = sl.Glazing(sky=lambda T_a: T_a)
_COMMON: dict[str, Any] = {"L_1": 2, "L_2": 1, "tau_alpha": 0.85, "U_t": _GLAZING, "U_b": 0.8}
_COMMON |= {"eps_p": 0.95, "eta_blower": 0.5}
_ALONG = np.linspace(0, 2, 201)

_H = "W/m²K"
_EXPONENT = "-F_prime * U_l * A_c / (m_dot * c_p)"
_TO_Q_U = (
    (f"F_R = m_dot * c_p / (U_l * A_c) * (1 - exp({_EXPONENT}))", ""),
    ("Q_u = F_R * A_c * (S - U_l * (T_fi - T_a))", "W"),
)
_F_PRIME = ("F_prime = (1 + U_l / h_e) ** -1", "")
_PLAIN = Chain(
    ("U_l = U_t + U_b", _H), ("h_e = h_fp + h_r * h_fb / (h_r + h_fb)", _H), _F_PRIME, *_TO_Q_U
)
_FINNED = Chain(
    ("h_fp_prime = h_fp + 2 * L_f * phi_f * h_ff / w", _H),
    ("h_e = h_fp_prime + h_r * h_fb / (h_r + h_fb)", _H),
    _F_PRIME,
    *_TO_Q_U,
)
_UNDER_COVER = Chain(
    ("H = h_fc * h_fp + h_r * (h_fc + h_fp)", ""),
    ("F_prime = (H + h_fp * U_t) / ((U_t + h_r + h_fc) * (U_b + h_fp + h_r) - h_r**2)", ""),
    ("U_l = ((U_t + U_b) * H + U_t * U_b * (h_fc + h_fp)) / (H + h_fp * U_t)", _H),
    *_TO_Q_U,
)
_JETS = Chain(
    ("h_pj = Nu_pj * k / D", _H),
    ("Q_top = U_t * A_c * (T_pm - T_a)", "W"),
    ("Q_back = U_b * A_c * (T_bm - T_a)", "W"),
    ("Q_u = A_c * S - Q_top - Q_back", "W"),
    ("T_fo = T_fi + Q_u / (m_dot * c_p)", "°C"),
)


@dataclass(frozen=True)
class Case:
    """A solved heater, with its section and its chain of formulas."""

    result: AirResult
    section: Section
    chain: Worked


def _conventional(conditions: sl.Conditions, depth: float, finned: bool = False) -> Case:
    fins = sl.Fins(L_f=depth - 0.002, w=0.025, delta_f=0.003, k_f=50) if finned else None
    heater = sl.AirHeater(**_COMMON, depth=depth, eps_b=0.95, fins=fins)
    r = heater.solve(conditions)
    chain = (_FINNED if fins else _PLAIN)(_values(fins, heater, conditions, r))
    cover = _GLAZING.top_loss(T_pm=r.T_pm, T_a=T_A, eps_p=heater.eps_p).T_c1
    values = chain | _values(r.profile(_ALONG)) | {"T_c": cover, "d": depth}
    del values["U_t"]  # The lecture's model has one loss, U_l, which leaves from the absorber.
    return Case(r, _section("fins" if fins else "duct", values), chain)


def _under_cover(conditions: sl.Conditions, depth: float) -> Case:
    heater = sl.CoverChannelAirHeater(**_COMMON, depth=depth)
    r = heater.solve(conditions)
    chain = _UNDER_COVER(_values(heater, conditions, r))
    values = chain | _values(r.profile(_ALONG)) | {"d": depth}
    return Case(r, _section("air under cover", values), chain)


def _jet_plate(conditions: sl.Conditions, depth: float, cross_flow: float = 0.0) -> Case:
    heater = sl.JetPlateAirHeater(
        **_COMMON, D=0.006, X=0.06, Z_1=depth, Z_2=depth, cross_flow_fraction=cross_flow
    )
    r = heater.solve(conditions)
    chain = _JETS(_values(heater, conditions, r) | {"k": sl.air.conductivity(r.T_ol)})
    carried = conditions.m_dot * r.c_p / _AREA
    streams = {"C_1": (1 - cross_flow) * carried, "C_2": cross_flow * carried}
    return Case(r, _section("jet plate", chain | streams), chain)


def _section(device: str, values: dict[str, Any]) -> Section:
    # The scales are fixed, so that a colour or a width means the same on both sides.
    return Section(device, values, celsius=(20, 100), full=_AREA * 0.85 * BRIGHTEST)


def _values(*sources: Any) -> dict[str, Any]:
    """The numbers of designs, conditions and results; a later one's value wins."""
    return {"A_c": _AREA} | {
        name: value
        for source in filter(None, sources)
        for name, value in vars(source).items()
        if isinstance(value, int | float | np.ndarray)
    }


DESIGNS: dict[str, Callable[[sl.Conditions, float], Case]] = {
    "Plain duct": _conventional,
    "Steel fins at 25 mm": partial(_conventional, finned=True),
    "Air under the cover": _under_cover,
    "Jet plate, 6 mm holes": _jet_plate,
    "Jet plate, 40 % cross-flow": partial(_jet_plate, cross_flow=0.4),
}
