"""Sunlight on a tilted collector, and the part of it that the glass turns away."""

from __future__ import annotations

import functools
from dataclasses import dataclass
from typing import Annotated, TypeAlias

import numpy as np

from solar_lib._core.checks import Inputs, checked
from solar_lib._core.optional import require_packages
from solar_lib._core.quantities import Finite, Fraction, Number, Rule, Tilt
from solar_lib.field.weather import Weather

__all__ = ["Sunlight", "incidence_modifier", "on_plane"]

Bearing: TypeAlias = Annotated[
    Number, Rule("a bearing in degrees clockwise from north, from 0 to 360", low=0, high=360)
]


@dataclass(frozen=True, kw_only=True, eq=False)
class Sunlight:
    """Irradiance on a collector in each hour of a year, W/m².

    Attributes:
        beam, sky, ground: What comes from the sun's disc, from the sky, and from the ground.
        I_T: Their sum.
        I_eff: The sum of each times its K. Head-on sunlight of this size would heat as much.
    """

    beam: np.ndarray
    sky: np.ndarray
    ground: np.ndarray
    I_T: np.ndarray
    I_eff: np.ndarray


@checked
def incidence_modifier(theta: Finite, b_0: Fraction = 0.1) -> Number:
    """K = 1 − b_0 (1/cos θ − 1), and never below zero: (τα) at θ degrees over (τα) head-on.

    >>> round(incidence_modifier(60), 3)  # 1/cos 60° is 2
    0.9
    """
    require_packages("pvlib")
    from pvlib.iam import ashrae

    return ashrae(theta, b_0)


@checked
def on_plane(
    weather: Weather,
    *,
    tilt: Tilt,
    azimuth: Bearing | None = None,
    albedo: Fraction = 0.2,
    b_0: Fraction = 0.1,
) -> Sunlight:
    """The year's sunlight on one plane, under a sky that is equally bright all over.

    Args:
        weather: The year.
        tilt: Slope from the horizontal, degrees.
        azimuth: The bearing that the plane faces. By default it faces the equator.
        albedo: The share of its sunlight that the ground reflects.
        b_0: The glazing's constant in `incidence_modifier`.
    """
    if azimuth is None:
        azimuth = 180.0 if weather.latitude >= 0 else 0.0
    for name, value in {"tilt": tilt, "azimuth": azimuth, "albedo": albedo, "b_0": b_0}.items():
        require_single(name, value)
    return _on_plane(weather, float(tilt), float(azimuth), float(albedo), float(b_0))


# A search comes back to the same few tilts for every design.
@functools.lru_cache(maxsize=32)
def _on_plane(weather: Weather, tilt: float, azimuth: float, albedo: float, b_0: float) -> Sunlight:
    from pvlib import irradiance

    theta = irradiance.aoi(tilt, azimuth, weather.zenith, weather.azimuth)
    beam = weather.DNI * np.maximum(np.cos(np.radians(theta)), 0)
    sky = irradiance.isotropic(tilt, weather.DHI)
    ground = irradiance.get_ground_diffuse(tilt, weather.GHI, albedo)
    K_sky, K_ground = _diffuse_modifiers(tilt, b_0)
    I_eff = incidence_modifier(theta, b_0) * beam + K_sky * sky + K_ground * ground
    sunlight = Sunlight(beam=beam, sky=sky, ground=ground, I_T=beam + sky + ground, I_eff=I_eff)
    for hours in vars(sunlight).values():
        hours.flags.writeable = False
    return sunlight


def require_single(name: str, value: Number | Inputs) -> None:
    if isinstance(value, Inputs):
        for inner, held in vars(value).items():
            require_single(f"{name}.{inner}", held)
    elif np.ndim(value):
        raise ValueError(
            f"{name} is an array, but a year takes one design at a time. Use search to try many."
        )


def _diffuse_modifiers(tilt: float, b_0: float) -> tuple[float, float]:
    """K averaged over the directions in which the plane sees sky, and sees ground."""
    from pvlib.iam import ashrae, marion_integrate

    K = functools.partial(ashrae, b=b_0)
    sky, ground = (marion_integrate(K, tilt, region, num=40) for region in ("sky", "ground"))
    return float(sky), float(ground)
