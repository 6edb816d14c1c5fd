"""The liquid collector: a sheet with parallel tubes bonded to it (Lecture 14, §12.8 to §12.10)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Annotated, Any, NamedTuple

import numpy as np

from solar_lib import duct, fin_and_tube, tube, water
from solar_lib._core.checks import Inputs, checked, common_shape, require
from solar_lib._core.numerics import settle
from solar_lib._core.quantities import (
    Area,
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
from solar_lib._solvers.stream import Stream, sun_notes
from solar_lib.conditions import Conditions
from solar_lib.glazing import Glazing, _Covers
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
    _section: _Section = field(compare=False)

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
            return self._section.plate_temperature(x, self.T_fm)
        self._require_length()
        reason = "y must lie between the inlet and the outlet"
        require(y <= self._length * (1 + 1e-12), reason, y=y, length=self._length)
        return self._section.plate_temperature(x, self.profile(y).T_f)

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
    C_b: fin_and_tube._Bond = math.inf
    L_1: Length | None = None
    n: Annotated[Number, Rule("a number of tubes, 1 or more", low=1)] | None = None
    h_fi: FilmCoefficient | None = None
    c_p: SpecificHeat | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        fin_and_tube._require_fit(self.W, self.D, self.D_i)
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
        c, S, A_c = conditions, self.tau_alpha * conditions.I_T, self.A_c
        covers = _Covers(self.U_l, 0.0 if self.eps_p is None else self.eps_p, c.T_a, c.V_w)
        U_b = 0.0 if self.U_b is None else self.U_b

        def update(T_fm: Number, T_pm: Number, *T_covers: Number) -> tuple[Sequence[Number], tuple]:
            film, top = self._film(c.m_dot, T_fm), covers.step(T_pm, T_covers)
            section = _Section.reduce(self, S - top.q_sky, top.U_t + U_b, film.h_fi, c.T_a)
            stream = Stream(
                F_prime=section.F_prime,
                U_l=section.U_l,
                S=section.S,
                A_c=A_c,
                c_p=water.specific_heat(T_fm) if self.c_p is None else self.c_p,
                conditions=c,
            )
            means = section.temperatures(stream.mean_temperature())
            return [*means.values(), *top.T_covers], (film, top, section, stream, means)

        film, top, section, stream, means = settle(update, [c.T_fi, c.T_fi, *covers.start])
        T_fm, T_pm = means.values()
        Q_top, Q_back = A_c * (top.U_t * (T_pm - c.T_a) + top.q_sky), A_c * U_b * (T_pm - c.T_a)
        split = {"Q_top": Q_top, "Q_back": Q_back, "U_t": top.U_t, "q_sky": top.q_sky}
        heat, length = stream.quantities(), self._length()
        notes = water._phase_notes(c.T_fi, heat["T_fo"])
        if self.h_fi is None or self.c_p is None:
            notes += water._range_notes(T_fm)
        if film.Re is not None:
            notes += tube._range_notes(film.Re, length / self.D_i)
        return LiquidResult._of_shape(
            common_shape(collector=self, conditions=c),
            **heat,
            **film._asdict(),
            **(split if isinstance(self.U_l, Glazing) else {}),
            T_fm=T_fm,
            T_pm=T_pm,
            T_b=section.base_temperature(T_fm),
            S=S,
            Q_absorbed=S * A_c,
            Q_loss=Q_top + Q_back,
            m=section.m,
            F=section.F,
            U_o=section.F_prime * section.U_l,
            notes=notes + covers.notes() + sun_notes(c),
            _section=section,
            _length=length,
            _temperatures_at=_Along(section, stream, length),
        )

    def _length(self) -> Number:
        """The length of a tube, or NaN if it is not known."""
        if self.L_1 is not None:
            return self.L_1
        return math.nan if self.n is None else self.A_c / (self.n * self.W)

    def _film(self, m_dot: Number, T_f: Number) -> _Film:
        if self.h_fi is not None:
            return _Film(self.h_fi)
        length = self._length()
        share = self.W * length / self.A_c
        Re = tube.reynolds_number(m_dot * share, self.D_i, water.viscosity(T_f))
        Nu = tube.nusselt_number(Re, water.prandtl_number(T_f), self.D_i, length)
        return _Film(duct.film_coefficient(Nu, water.conductivity(T_f), self.D_i), Re, Nu)


class _Film(NamedTuple):
    h_fi: Number
    Re: Number | None = None
    Nu: Number | None = None


class _Section(NamedTuple):
    """A cut across one tube and its two half fins. S is net of any extra loss to the sky."""

    collector: LiquidCollector
    S: Number
    U_l: Number
    h_fi: Number
    T_a: Number
    m: Number
    F: Number
    F_prime: Number

    @classmethod
    def reduce(
        cls, c: LiquidCollector, S: Number, U_l: Number, h_fi: Number, T_a: Number
    ) -> _Section:
        m = fin_and_tube.fin_parameter(U_l, c.k, c.delta)
        F = fin_and_tube.fin_efficiency(m, c.W, c.D)
        F_prime = fin_and_tube.efficiency_factor(U_l, c.W, c.D, c.D_i, F, h_fi, c.C_b)
        return cls(c, S, U_l, h_fi, T_a, m, F, F_prime)

    def base_temperature(self, T_f: Number) -> Number:
        c = self.collector
        q_u = fin_and_tube.gain_per_length(self.F_prime, c.W, self.S, self.U_l, T_f, self.T_a)
        return fin_and_tube.base_temperature(q_u, T_f, c.D_i, self.h_fi, c.C_b)

    def plate_temperature(self, x: Number, T_f: Number) -> Number:
        c, T_b = self.collector, self.base_temperature(T_f)
        return fin_and_tube.plate_temperature(
            x, c.W, c.D, c.k, c.delta, self.U_l, self.S, T_b, self.T_a
        )

    def temperatures(self, T_f: Number) -> dict[str, Number]:
        # From the fin's own profile, which unlike the energy balance holds with no losses too.
        c, T_b = self.collector, self.base_temperature(T_f)
        gain = self.S - self.U_l * (T_b - self.T_a)
        hump = fin_and_tube._mean_hump(self.m, c.W, c.D)
        return {"T_f": T_f, "T_pm": T_b + gain / (c.k * c.delta) * hump}


class _Along(NamedTuple):
    section: _Section
    stream: Stream
    length: Number

    def __call__(self, y: Number) -> dict[str, Number]:
        return self.section.temperatures(self.stream.temperature(y / self.length))
