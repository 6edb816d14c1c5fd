"""The coefficients that a data sheet would print for one of our designs."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from solar_lib._core.checks import common_shape, of_shape, require
from solar_lib._core.quantities import Number, Rule, positive
from solar_lib.conditions import Conditions
from solar_lib.field._fit.regression import curve_terms, line_terms
from solar_lib.result import Table, quantity

_INLETS_ABOVE_AMBIENT = np.linspace(0, 60, 7)  # K; water that enters hotter would near its boil


@dataclass(frozen=True, kw_only=True, repr=False)
class DataSheet(Table):
    """η = η₀ − a₁ ΔT / I_T − a₂ ΔT² / I_T, where ΔT = (T_fi + T_fo) / 2 − T_a.

    Type in a maker's figures, or get a design's from `data_sheet`.

    >>> round(DataSheet(eta_0=0.8, a_1=4, a_2=0.01).efficiency(delta_T=50, I_T=1000), 3)
    0.575
    """

    eta_0: Number = quantity("η_0", "", "Efficiency with the fluid at ambient")
    a_1: Number = quantity("a_1", "W/(m² K)", "Loss coefficient")
    a_2: Number = quantity("a_2", "W/(m² K²)", "Its growth with temperature")
    F_R_tau_alpha: Number | None = quantity("F_R(τα)", "", "Inlet line: intercept", default=None)
    F_R_U_l: Number | None = quantity("F_R·Uₗ", "W/(m² K)", "Inlet line: slope", default=None)

    def __post_init__(self) -> None:
        finite = Rule("a finite number")
        rules = {"eta_0": Rule("a fraction, not per cent", high=1.5), "a_1": finite, "a_2": finite}
        for name, rule in rules.items():
            object.__setattr__(self, name, rule.check(name, getattr(self, name)))

    def efficiency(self, delta_T: Any, I_T: Any = 1000.0) -> Number:
        """η with the mean fluid temperature `delta_T` kelvin above ambient, under I_T W/m²."""
        delta_T = Rule("a finite number").check("delta_T", delta_T)
        I_T = positive("a flux in W/m²").check("I_T", I_T)
        return self.eta_0 - (self.a_1 + self.a_2 * delta_T) * delta_T / I_T


def data_sheet(
    design: Any,
    *,
    m_dot: Any,
    I_T: Any = 1000.0,
    T_a: Any = 293.15,
    V_w: Any = 3.0,
    gross_area: Any = None,
    **options: Any,
) -> DataSheet:
    """Test a design as a laboratory would, with inlets from ambient to 60 K above it.

    Args:
        design: Any collector of `solar_lib`. Its numbers, and those below, may be arrays.
        m_dot: The flow of the test, kg/s.
        I_T, T_a, V_w: The weather of the test, as in `Conditions`.
        gross_area: Refer the coefficients to this area, frame included, instead of to A_c. m².
        options: Passed to the design's `solve`, as in `model="full"`.
    """
    if not hasattr(design, "solve"):
        raise ValueError(f"design = {design!r:.60}: it must be a collector, such as an AirHeater.")
    test = Conditions(I_T=I_T, T_a=T_a, T_fi=T_a, m_dot=m_dot, V_w=V_w)
    lit = (test.I_T > 0) & (test.m_dot > 0)
    require(lit, "a test needs sun and flow", I_T=test.I_T, m_dot=test.m_dot)
    share = 1.0
    if gross_area is not None:
        gross_area = positive("an area in square metres").check("gross_area", gross_area)
        share = design.A_c / gross_area
        require(share <= 1 + 1e-12, "it cannot be less than A_c", gross_area=gross_area)
    shape = common_shape(design=design, conditions=test, gross_area=gross_area)
    above = _INLETS_ABOVE_AMBIENT.reshape(-1, *[1] * len(shape)) + np.zeros(shape)
    r = design.solve(test.replace(T_fi=test.T_a + above), **options)
    mean_above = (above + r.T_fo - test.T_a) / 2
    eta_0, a_1, a_2 = _coefficients(curve_terms(mean_above, test.I_T), share * r.eta)
    intercept, slope = _coefficients(line_terms(above / test.I_T), share * r.eta)
    return of_shape(
        DataSheet,
        shape,
        eta_0=eta_0,
        a_1=a_1,
        a_2=a_2,
        F_R_tau_alpha=intercept,
        F_R_U_l=slope,
        notes=r.notes,
    )


def _coefficients(terms: np.ndarray, eta: np.ndarray) -> np.ndarray:
    """Least squares along the first axis, for every design at once."""
    found = np.linalg.pinv(np.moveaxis(terms, 0, -2)) @ np.moveaxis(eta, 0, -1)[..., None]
    return np.moveaxis(found[..., 0], -1, 0)
