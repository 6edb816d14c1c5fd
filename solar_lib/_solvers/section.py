"""A length of the conventional air heater, short enough for one set of coefficients to serve.

The lumped and separate models treat the whole heater as one section. The full model chains many.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from solar_lib import air, plates, radiation
from solar_lib._core.numerics import settle
from solar_lib._core.quantities import Number
from solar_lib._solvers.channel import Channel, Convection
from solar_lib._solvers.stream import Stream
from solar_lib.conditions import Conditions
from solar_lib.fins import fin_efficiency, fin_parameter, modified_coefficient
from solar_lib.glazing import _Covers, _Top

if TYPE_CHECKING:
    from solar_lib.air_heater import AirHeater


class Balances:
    """The three balances of one heater in one weather, as one of the models writes them."""

    def __init__(self, heater: AirHeater, conditions: Conditions, model: str) -> None:
        self.heater, self.conditions, self.model = heater, conditions, model
        self.S = heater.tau_alpha * conditions.I_T
        self.channel = _channel(heater)
        eps_top = heater.eps_p if heater.eps_top is None else heater.eps_top
        self.covers = _Covers(heater.U_t, eps_top, conditions.T_a, conditions.V_w)

    def section(self, area: Number, inlet: Conditions, start: Sequence[Number] = ()) -> Section:
        """Solve `area` m² of the heater. `start` is a guess at the section's `means`."""

        def update(*means: Number) -> tuple[Sequence[Number], Section]:
            films, top, network = self._coefficients(*means)
            stream = Stream(
                F_prime=network.F_prime,
                U_l=network.U_l,
                S=network.S,
                A_c=area,
                c_p=air.specific_heat(means[0]) if self.heater.c_p is None else self.heater.c_p,
                conditions=inlet,
            )
            better = [*network.temperatures(stream.mean_temperature()).values(), *top.T_covers]
            return better, Section(films, top, network, stream, better)

        return settle(update, start or [inlet.T_fi] * 3 + [*self.covers.start])

    def beside(self, T_f: Number) -> dict[str, Number]:
        """The temperatures at the place where the air is at T_f."""

        def update(*surfaces: Number) -> tuple[Sequence[Number], dict[str, Number]]:
            _, top, network = self._coefficients(T_f, *surfaces)
            local = network.temperatures(T_f)
            return [local["T_pm"], local["T_bm"], *top.T_covers], local

        return settle(update, [T_f, T_f, *self.covers.start])

    def quantities(self, section: Section) -> dict[str, Any]:
        """The fields of a result, as they would be if the whole heater were like this section."""
        heater, c, A_c = self.heater, self.conditions, self.heater.A_c
        films, top, network, stream, (T_fm, T_pm, T_bm, *_) = section
        Q_top = A_c * (top.U_t * (T_pm - c.T_a) + top.q_sky)
        Q_back = A_c * heater.U_b * ((T_pm if self.model == "lumped" else T_bm) - c.T_a)
        heat = stream.quantities()
        heat["Q_u"] = heat["Q_u"] * (A_c / stream.A_c)
        return {
            **heat,
            **self.channel.quantities(
                c, T_fm, films.convection, heat["Q_u"], A_c, heater.eta_blower
            ),
            **films.quantities(),
            "T_fm": T_fm,
            "T_pm": T_pm,
            "T_bm": T_bm,
            "Q_loss": Q_top + Q_back,
            "Q_top": Q_top,
            "Q_back": Q_back,
            "U_t": top.U_t,
            "q_sky": top.q_sky,
            "h_r": network.h_r,
            "h_e": network.h_e,
        }

    def notes(self, Re: Number, V: Number, T_f: Number) -> tuple[str, ...]:
        heater = self.heater
        films = [heater.h_fp, heater.h_fb] + ([] if heater.fins is None else [heater.h_ff])
        flow = self.channel.notes(Re, V, heat=any(h is None for h in films))
        return flow + self.covers.notes() + air._range_notes(T_f)

    def _coefficients(
        self, T_f: Number, T_pm: Number, T_bm: Number, *T_covers: Number
    ) -> tuple[Films, _Top, Network]:
        heater, h_r = self.heater, self.heater.h_r
        films, top = self._films(T_f), self.covers.step(T_pm, T_covers)
        if h_r is None:
            exact = self.model == "full"
            coefficient = radiation.exact_coefficient if exact else radiation.linear_coefficient
            h_r = coefficient(T_pm, T_bm, heater.eps_p, heater.eps_b)
        S, T_a = self.S - top.q_sky, self.conditions.T_a
        return films, top, Network.reduce(self.model, S, top.U_t, heater.U_b, films, h_r, T_a)

    def _films(self, T_f: Number) -> Films:
        heater, fins = self.heater, self.heater.fins
        convection = self.channel.convection(self.conditions.m_dot, T_f)
        h_fp, h_fb, h_ff = (
            convection.h if h is None else h for h in (heater.h_fp, heater.h_fb, heater.h_ff)
        )
        if fins is None:
            return Films(convection, h_fp, h_fb, h_fp)
        phi_f = fin_efficiency(fin_parameter(h_ff, fins.k_f, fins.delta_f), fins.L_f)
        modified = modified_coefficient(h_fp, h_ff, fins.L_f, fins.w, phi_f)
        return Films(convection, h_fp, h_fb, modified, h_ff, phi_f)


def _channel(heater: AirHeater) -> Channel:
    area, perimeter = heater.L_2 * heater.depth, 2 * (heater.L_2 + heater.depth)
    if heater.fins is not None:
        count = heater.L_2 / heater.fins.w
        area = area - count * heater.fins.delta_f * heater.fins.L_f
        perimeter = perimeter + 2 * count * heater.fins.L_f
    return Channel(length=heater.L_1, area=area, perimeter=perimeter, nusselt=heater.nusselt)


class Section(NamedTuple):
    """A solved section."""

    films: Films
    top: _Top
    network: Network
    stream: Stream
    means: Sequence[Number]  # T_fm, T_pm, T_bm, then the covers

    def temperatures_at(self, length: Number, x: Number) -> dict[str, Number]:
        return self.network.temperatures(self.stream.temperature(x / length))


class Films(NamedTuple):
    """The coefficients between the air and the surfaces that it touches."""

    convection: Convection
    h_fp: Number
    h_fb: Number
    h_absorber: Number  # h_fp, modified if there are fins
    h_ff: Number | None = None
    phi_f: Number | None = None

    def quantities(self) -> dict[str, Any]:
        return {
            "h_fp": self.h_fp,
            "h_fb": self.h_fb,
            "h_ff": self.h_ff,
            "phi_f": self.phi_f,
            "h_fp_modified": None if self.phi_f is None else self.h_absorber,
        }


class Network(NamedTuple):
    """The thermal network of one slice of the heater, with both plates eliminated."""

    S: Number
    T_a: Number
    h_r: Number
    h_fb: Number
    U_bottom: Number  # the loss that is left on the bottom plate
    U_absorber: Number
    h_e: Number
    F_prime: Number
    U_l: Number

    @classmethod
    def reduce(
        cls,
        model: str,
        S: Number,
        U_t: Number,
        U_b: Number,
        films: Films,
        h_r: Number,
        T_a: Number,
    ) -> Network:
        h_fp, h_fb = films.h_absorber, films.h_fb
        if model == "lumped":
            U_l = U_absorber = U_t + U_b
            U_b = 0.0
        else:
            U_absorber = plates.absorber_loss_coefficient(U_t, U_b, h_fb, h_r)
            U_l = plates.overall_loss_coefficient(U_t, U_b, h_fp, h_fb, h_r)
        h_e = plates.effective_coefficient(h_fp, h_fb, h_r, U_b)
        F_prime = plates.efficiency_factor(U_absorber, h_e)
        return cls(S, T_a, h_r, h_fb, U_b, U_absorber, h_e, F_prime, U_l)

    def temperatures(self, T_f: Number) -> dict[str, Number]:
        T_pm = plates.absorber_temperature(self.S, self.U_absorber, self.h_e, self.T_a, T_f)
        T_bm = plates.bottom_temperature(T_pm, T_f, self.h_r, self.h_fb, self.U_bottom, self.T_a)
        return {"T_f": T_f, "T_pm": T_pm, "T_bm": T_bm}
