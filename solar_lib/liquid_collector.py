"""The liquid collector: a sheet with parallel tubes bonded to it (Lecture 14, §12.8 to §12.10)."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Annotated, Any, NamedTuple

import numpy as np

from solar_lib import duct, fin_and_tube, heat_removal, tube, water
from solar_lib._core.checks import (
    Inputs,
    checked,
    common_shape,
    given_or,
    of_shape,
    require,
    require_tube_fits,
)
from solar_lib._core.numerics import Guesses
from solar_lib._core.quantities import (
    Area,
    Bond,
    Coefficient,
    Conductivity,
    Distance,
    FilmCoefficient,
    Finite,
    Fraction,
    Length,
    Number,
    Rule,
    SpecificHeat,
)
from solar_lib._solvers import remarks
from solar_lib._solvers.covers import Covers
from solar_lib._solvers.stream import Stream
from solar_lib.conditions import Conditions
from solar_lib.glazing import Glazing
from solar_lib.result import FactorResult, Profile, quantity

__all__ = ["LiquidCollector", "LiquidResult"]


@dataclass(frozen=True, kw_only=True, repr=False)
class LiquidResult(FactorResult):
    """The result of `LiquidCollector.solve`. Re and Nu are None if h_fi was given."""

    m: Number = quantity("m", "1/m", "Fin parameter")
    F: Number = quantity("F", "", "Fin efficiency")
    U_o: Number = quantity("U_o", "W/(m² K)", "Fluid to ambient")
    T_b: Number = quantity("T_b", "K", "Mean temperature above the tubes")
    h_fi: Number = quantity("h_fi", "W/(m² K)", "Tube wall to fluid")
    Re: Number | None = quantity("Re", "", "Reynolds number in a tube")
    Nu: Number | None = quantity("Nu", "", "Nusselt number in a tube")
    _sheet: _Sheet = field(compare=False)

    def profile(self, x: Any) -> Profile:
        """The temperatures x metres from the inlet (Lecture 14's y). T_pm is the mean across."""
        self._require_length()
        return super().profile(x)

    @checked
    def plate_temperature(self, x: Finite, y: Distance | None = None) -> Number:
        """The absorber's temperature at one place, K. x and y broadcast against the inputs.

        Args:
            x: Metres across the tubes, from a line midway between two of them.
            y: Metres from the inlet. Leave it out for the mean along the flow.
        """
        common_shape(x=x, y=y, result=self.Q_u)
        if y is None:
            return self._sheet.plate_temperature(x, self.T_fm)
        self._require_length()
        reason = "y must lie between the inlet and the outlet"
        require(y <= self._length * (1 + 1e-12), reason, y=y, length=self._length)
        return self._sheet.plate_temperature(x, self.profile(y).T_f)

    def _require_length(self) -> None:
        if np.any(np.isnan(self._length)):
            raise ValueError(
                "L_1 = None: a place along the tubes needs their length. "
                "Give the collector L_1, or the number of tubes n."
            )


@dataclass(frozen=True, kw_only=True)
class LiquidCollector(Inputs):
    """A fin-and-tube collector whose tubes share the flow equally.

    Attributes:
        A_c: Collector area, m².
        W: Tube pitch, from the middle of one tube to the middle of the next, m.
        D: Outside diameter of a tube, m.
        D_i: Inside diameter of a tube, m.
        delta: Thickness of the sheet, m.
        k: Thermal conductivity of the sheet, W/(m K).
        tau_alpha: (τα), the share of the sunlight that the absorber takes in.
        U_l: Overall loss coefficient in W/(m² K), or a `Glazing` to work the top loss out from.
        eps_p: Emissivity of the absorber's sunny face. Only a `Glazing` uses it.
        U_b: Loss through the back and edges, W/(m² K). Give it only with a `Glazing`.
        C_b: Conductance of the bond for each metre of tube, W/(m K). The default is a perfect bond.
        L_1: Length of each tube, m. Profiles along the flow need it, or n.
        n: Number of tubes side by side, in place of L_1: A_c = n W L₁.
        h_fi: Tube wall to fluid, W/(m² K). Left out, it is worked out for water from L_1 or n.
        c_p: Specific heat of the fluid, J/(kg K). Left out, it is water's.

    Duffie and Beckman's collector (chapter 6, quoted second-hand):

    >>> collector = LiquidCollector(
    ...     A_c=2, W=0.15, D=0.01, D_i=0.01, delta=0.0005, k=385, h_fi=300, U_l=8, tau_alpha=0.85
    ... )
    >>> result = collector.solve(Conditions(I_T=950, T_a=276.15, T_fi=313.15, m_dot=0.03))
    >>> round(result.F_prime, 3), round(result.F_R, 3)
    (0.841, 0.797)
    """

    A_c: Area
    W: Length
    D: Length
    D_i: Length
    delta: Length
    k: Conductivity
    tau_alpha: Fraction
    U_l: Coefficient | Glazing
    eps_p: Fraction | None = None
    U_b: Coefficient | None = None
    C_b: Bond = math.inf
    L_1: Length | None = None
    n: Annotated[Number, Rule("a number of tubes, 1 or more", low=1)] | None = None
    h_fi: FilmCoefficient | None = None
    c_p: SpecificHeat | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        require_tube_fits(self.W, self.D, self.D_i)
        if isinstance(self.U_l, Glazing):
            for name, what in (("eps_p", "absorber's emissivity"), ("U_b", "back loss")):
                if getattr(self, name) is None:
                    raise ValueError(f"{name} = None: with a Glazing as U_l, give the {what} too.")
        elif self.U_b is not None:
            raise ValueError("U_b: a number for U_l already holds the back loss, so leave U_b out.")
        if self.L_1 is not None:
            if self.n is not None:
                raise ValueError("L_1 and n: give only one, since A_c = n W L_1 fixes the other.")
            reason = "the area must hold at least one tube, which takes W times L_1"
            fits = self.A_c * (1 + 1e-12) >= self.W * self.L_1
            require(fits, reason, L_1=self.L_1, W=self.W, A_c=self.A_c)
        elif self.n is None and self.h_fi is None:
            raise ValueError(
                "h_fi = None: give it, or give the tubes' length L_1 or their number n "
                "to have it worked out for water."
            )

    @checked
    def solve(self, conditions: Conditions) -> LiquidResult:
        """Work out the collector's steady state under this sun, temperatures and flow."""
        I_T, T_a, T_fi, m_dot = conditions.I_T, conditions.T_a, conditions.T_fi, conditions.m_dot
        S, A_c, W, D, D_i = self.tau_alpha * I_T, self.A_c, self.W, self.D, self.D_i
        U_b, L_1 = given_or(self.U_b, 0.0), self._length()
        covers = Covers(self.U_l, given_or(self.eps_p, 0.0), T_a, conditions.V_w)

        # Guess the mean temperatures of the fluid, the absorber and any covers.
        guesses = Guesses(T_fi, T_fi, *covers.start)
        for T_fm, T_pm, *T_covers in guesses:
            # From the flow in one tube to h.
            c_p = water.specific_heat(T_fm) if self.c_p is None else self.c_p
            h_fi, Re, Nu = self.h_fi, None, None
            if h_fi is None:
                Re = tube.reynolds_number(m_dot * (W * L_1 / A_c), D_i, water.viscosity(T_fm))
                Nu = tube.nusselt_number(Re, water.prandtl_number(T_fm), D_i, L_1)
                h_fi = duct.film_coefficient(Nu, water.conductivity(T_fm), D_i)

            # The losses (lesson 01).
            U_t, q_sky, T_covers = covers.loss(T_pm, T_covers)
            U_l, S_net = U_t + U_b, S - q_sky

            # The sheet as a fin (lesson 02), and along the flow (lesson 03).
            m = fin_and_tube.fin_parameter(U_l, self.k, self.delta)
            F = fin_and_tube.fin_efficiency(m, W, D)
            F_prime = fin_and_tube.efficiency_factor(U_l, W, D, D_i, F, h_fi, self.C_b)
            F_R = heat_removal.heat_removal_factor(F_prime, U_l, A_c, m_dot, c_p)
            Q_u = heat_removal.useful_heat(F_R, A_c, S_net, U_l, T_fi, T_a)

            # Better temperatures. The loop repeats until they stop changing.
            stream = Stream(F_prime, U_l, A_c, S_net, m_dot, c_p, T_fi, T_a)
            sheet = _Sheet(self, stream, h_fi)
            T_fm = heat_removal.mean_fluid_temperature(*stream, F_R)
            T_pm = sheet.mean_temperature(T_fm)
            guesses.improve(T_fm, T_pm, *T_covers)

        T_fo = stream.temperature(1.0)
        Q_top, Q_back = A_c * (U_t * (T_pm - T_a) + q_sky), A_c * U_b * (T_pm - T_a)
        split = {"Q_top": Q_top, "Q_back": Q_back, "U_t": U_t, "q_sky": q_sky}

        is_water = self.h_fi is None or self.c_p is None
        notes = remarks.on_water(T_fi, T_fo, T_fm if is_water else None)
        if Re is not None:
            notes += remarks.on_tubes(Re, L_1 / D_i)
        return of_shape(
            LiquidResult, common_shape(collector=self, conditions=conditions),
            Q_u=Q_u, Q_loss=Q_top + Q_back, Q_absorbed=S * A_c, **({} if covers.given else split),
            eta=heat_removal.efficiency(Q_u, I_T, A_c), S=S, U_l=U_l, U_o=F_prime * U_l,
            m=m, F=F, F_prime=F_prime, F_R=F_R, F_double_prime=F_R / F_prime,
            T_fo=T_fo, T_fm=T_fm, T_pm=T_pm, T_b=sheet.base_temperature(T_fm),
            c_p=c_p, h_fi=h_fi, Re=Re, Nu=Nu,
            notes=notes + covers.notes + remarks.on_sun(I_T),
            _length=L_1, _sheet=sheet, _temperatures_at=sheet.profile,
        )  # fmt: skip

    def _length(self) -> Number:
        """The length of a tube, or NaN if it is not known."""
        if self.L_1 is not None:
            return self.L_1
        return math.nan if self.n is None else self.A_c / (self.n * self.W)


class _Sheet(NamedTuple):
    """The temperatures of a solved collector's sheet, where the fluid under it is at T_f."""

    collector: LiquidCollector
    stream: Stream
    h_fi: Number

    def base_temperature(self, T_f: Number) -> Number:
        c, s = self.collector, self.stream
        q_u = fin_and_tube.gain_per_length(s.F_prime, c.W, s.S, s.U_l, T_f, s.T_a)
        return fin_and_tube.base_temperature(q_u, T_f, c.D_i, self.h_fi, c.C_b)

    def plate_temperature(self, x: Number, T_f: Number) -> Number:
        return fin_and_tube.plate_temperature(x, *self._fin(T_f))

    def mean_temperature(self, T_f: Number) -> Number:
        # From the fin's own profile, which unlike the energy balance holds with no losses too.
        return fin_and_tube.mean_plate_temperature(*self._fin(T_f))

    def profile(self, share: Number) -> dict[str, Number]:
        T_f = self.stream.temperature(share)
        return {"T_f": T_f, "T_pm": self.mean_temperature(T_f)}

    def _fin(self, T_f: Number) -> tuple[Number, ...]:
        c, s = self.collector, self.stream
        return c.W, c.D, c.k, c.delta, s.U_l, s.S, self.base_temperature(T_f), s.T_a
