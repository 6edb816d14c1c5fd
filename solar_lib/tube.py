"""Heat transfer from the wall of a round tube to the liquid in it.

Both correlations, with their ranges and the figures in the examples, are quoted second-hand from
the documentation of the `ht` library (Caleb Bell, `ht.conv_internal`).
"""

from __future__ import annotations

import numpy as np

from solar_lib import duct
from solar_lib._core.checks import checked, require
from solar_lib._core.numerics import blend
from solar_lib._core.quantities import Length, MassFlow, NotNegative, Number, Positive

__all__ = ["nusselt_gnielinski", "nusselt_hausen", "nusselt_number", "reynolds_number"]


@checked
def reynolds_number(m_dot: MassFlow, D_i: Length, mu: Positive) -> Number:
    """Re = 4 ṁ / (π D_i μ), with ṁ the flow through this one tube and μ in Pa s.

    >>> round(reynolds_number(m_dot=0.005, D_i=0.01, mu=0.001))
    637
    """
    return 4 * m_dot / (np.pi * D_i * mu)


@checked
def nusselt_hausen(Re: NotNegative, Pr: Positive, D_i: Length, L_1: Length) -> Number:
    """Mean Nu in laminar flow, entry region included, for a wall at one temperature (Hausen, 1943).

    Nu = 3.66 + 0.0668 Gz / (1 + 0.04 Gz^(2/3)), where Gz = Re Pr D_i / L₁.

    >>> round(nusselt_hausen(Re=1e5, Pr=1.1, D_i=0.5, L_1=5), 3)
    39.014
    """
    Gz = Re * Pr * D_i / L_1
    return 3.66 + 0.0668 * Gz / (1 + 0.04 * Gz ** (2 / 3))


@checked
def nusselt_gnielinski(Re: Positive, Pr: Positive, f: Positive) -> Number:
    """Nu in turbulent flow, for Re from 2,300 to 5 million and Pr from 0.5 (Gnielinski, 1976).

    Nu = (f/2) (Re − 1000) Pr / [1 + 12.7 √(f/2) (Pr^(2/3) − 1)], with f the Fanning factor.

    >>> round(nusselt_gnielinski(Re=1e5, Pr=1.2, f=0.0185 / 4), 2)
    254.63
    """
    require(Re > 1000, "it must be above 1,000, where this correlation falls to zero", Re=Re)
    return f / 2 * (Re - 1000) * Pr / (1 + 12.7 * np.sqrt(f / 2) * (Pr ** (2 / 3) - 1))


@checked
def nusselt_number(Re: NotNegative, Pr: Positive, D_i: Length, L_1: Length) -> Number:
    """Nu at any flow: Hausen's below Re 2,300, Gnielinski's from 3,000, a straight line between.

    >>> nusselt_number(Re=0, Pr=5, D_i=0.01, L_1=2)
    3.66
    """
    slow, fast = np.minimum(Re, duct.RE_LAMINAR), np.maximum(Re, duct.RE_TURBULENT)
    turbulent = nusselt_gnielinski(fast, Pr, duct.friction_blasius(fast))
    laminar = nusselt_hausen(slow, Pr, D_i, L_1)
    return blend(Re, duct.RE_LAMINAR, duct.RE_TURBULENT, laminar, turbulent)
