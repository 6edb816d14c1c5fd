"""The conventional air heater: air flows between the absorber and a bottom plate (Lecture 21)."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Literal

from solar_lib import duct
from solar_lib._core.checks import Inputs, checked, common_shape, require
from solar_lib._core.quantities import (
    Coefficient,
    Efficiency,
    FilmCoefficient,
    Fraction,
    Length,
    Number,
    SpecificHeat,
)
from solar_lib._solvers.full_model import march
from solar_lib._solvers.section import Balances
from solar_lib._solvers.stream import sun_notes
from solar_lib.conditions import Conditions
from solar_lib.fins import Fins
from solar_lib.glazing import Glazing
from solar_lib.result import AirResult, FactorResult, quantity

__all__ = ["AirHeater", "AirHeaterResult"]


@dataclass(frozen=True, kw_only=True, repr=False)
class AirHeaterResult(AirResult, FactorResult):
    """The result of `AirHeater.solve`. The fins' quantities are None if there are no fins."""

    T_bm: Number = quantity("T_bm", "K", "Mean bottom plate temperature")
    h_fp: Number = quantity("h_fp", "W/(m² K)", "Absorber to air")
    h_fb: Number = quantity("h_fb", "W/(m² K)", "Bottom plate to air")
    h_r: Number = quantity("h_r", "W/(m² K)", "Absorber to bottom plate, by radiation")
    h_e: Number = quantity("h_e", "W/(m² K)", "Absorber to air, by every path")
    h_ff: Number | None = quantity("h_ff", "W/(m² K)", "Fin to air")
    phi_f: Number | None = quantity("φ_f", "", "Fin efficiency")
    h_fp_modified: Number | None = quantity("h′_fp", "W/(m² K)", "Absorber and fins to air")


@dataclass(frozen=True, kw_only=True)
class AirHeater(Inputs):
    """A flat air heater with its duct under the absorber.

    Attributes:
        L_1: Length along the flow, m.
        L_2: Width across the flow, m.
        depth: Distance from the absorber to the bottom plate, m.
        tau_alpha: (τα), the share of the sunlight that the absorber takes in.
        U_t: Top loss coefficient in W/(m² K), or a `Glazing` to work it out from.
        U_b: Bottom loss coefficient, W/(m² K).
        eps_p: Emissivity of the absorber.
        eps_b: Emissivity of the bottom plate.
        eps_top: Emissivity of the absorber's sunny face, if a coating makes it differ from eps_p.
            Only a `Glazing` uses it.
        fins: `Fins` under the absorber, if any.
        nusselt: Nu as a function of Re, used in turbulent flow.
        h_fp, h_fb, h_ff, h_r, c_p: Each one that you give is used instead of being worked out.
        eta_blower: Efficiency of the blower. At 1, P_blower is the power that the air receives.

    >>> heater = AirHeater(
    ...     L_1=2, L_2=1, depth=0.015, tau_alpha=0.85, U_t=6.2, U_b=0.8, eps_p=0.95, eps_b=0.95
    ... )
    >>> noon = Conditions(I_T=950, T_a=293.15, T_fi=323.15, m_dot=200 / 3600)
    >>> round(heater.solve(noon).Q_u)
    811
    """

    L_1: Length
    L_2: Length
    depth: Length
    tau_alpha: Fraction
    U_t: Coefficient | Glazing
    U_b: Coefficient
    eps_p: Fraction
    eps_b: Fraction
    eps_top: Fraction | None = None
    fins: Fins | None = None
    nusselt: Callable[[Number], Number] = duct.nusselt_power_law
    h_fp: FilmCoefficient | None = None
    h_fb: FilmCoefficient | None = None
    h_ff: FilmCoefficient | None = None
    h_r: Coefficient | None = None
    c_p: SpecificHeat | None = None
    eta_blower: Efficiency = 1.0

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.fins is not None:
            reason = "a fin cannot be taller than the duct is deep"
            require(self.fins.L_f <= self.depth, reason, L_f=self.fins.L_f, depth=self.depth)

    @property
    def A_c(self) -> Number:
        """Collector area, m²."""
        return self.L_1 * self.L_2

    @checked
    def solve(
        self, conditions: Conditions, model: Literal["lumped", "separate", "full"] = "lumped"
    ) -> AirHeaterResult:
        """Work out the heater's steady state.

        Args:
            conditions: Sun, temperatures and flow.
            model: "lumped" is the lecture's: the absorber loses U_l = U_t + U_b.
                "separate" keeps U_b on the bottom plate, and reports U_l″ as U_l.
                "full" also keeps T⁴, and lets every coefficient that you did not give follow the
                temperatures along the duct. Its F′, h_e, U_l and other coefficients are means over
                the length of the separate model's local ones, and its F_R follows from those
                means. They describe the heater, but Q_u is not worked out from them: it is close
                to F_R A_c [S − U_l (T_fi − T_a)], not equal to it.
        """
        balances = Balances(self, conditions, model)
        whole = balances.section(self.A_c, conditions)
        if model == "full":
            quantities, notes, temperatures_at = march(balances, whole)
        else:
            quantities = balances.quantities(whole)
            notes = balances.notes(quantities["Re"], quantities["V"], quantities["T_fm"])
            temperatures_at = partial(whole.temperatures_at, self.L_1)
        return AirHeaterResult._of_shape(
            common_shape(heater=self, conditions=conditions),
            **quantities,
            S=balances.S,
            Q_absorbed=balances.S * self.A_c,
            notes=notes + sun_notes(conditions),
            _length=self.L_1,
            _temperatures_at=temperatures_at,
        )
