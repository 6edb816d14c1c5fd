"""How much of the sunlight on a collector its absorber takes in."""

from __future__ import annotations

from solar_lib._core.checks import checked
from solar_lib._core.numerics import divide
from solar_lib._core.quantities import Flux, Fraction, Number

__all__ = ["absorbed_flux", "transmittance_absorptance"]


@checked
def transmittance_absorptance(tau: Fraction, alpha: Fraction, rho_d: Fraction) -> Number:
    """(τα) = τ α / (1 − (1 − α) ρ_d), with every reflection between absorber and covers counted.

    Args:
        tau: Transmittance of all the covers together.
        alpha: The absorber's absorptance for sunlight.
        rho_d: The share of the light scattered by the absorber that the covers send back to it.

    >>> round(transmittance_absorptance(tau=0.9, alpha=0.5, rho_d=0.2), 3)
    0.5
    """
    return divide(tau * alpha, 1 - (1 - alpha) * rho_d, 0.0)


@checked
def absorbed_flux(tau_alpha: Fraction, I_T: Flux) -> Number:
    """S = (τα) I_T, W/m².

    >>> absorbed_flux(tau_alpha=0.75, I_T=800)
    600.0
    """
    return tau_alpha * I_T
