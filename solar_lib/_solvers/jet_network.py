"""Singh and Nayak's balances (2) to (6), solved for given coefficients. The cover is in U_t."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from solar_lib._core.checks import require
from solar_lib._core.numerics import divide
from solar_lib._core.quantities import Number


class Nodes(NamedTuple):
    T_pm: Number
    T_j: Number
    T_bm: Number
    T_a1: Number
    T_ol: Number
    T_i: Number
    T_fm: Number
    T_fo: Number


class Network(NamedTuple):
    """Conductances in W/(m² K). A channel's mean air is the share w of the way to its exit."""

    C: Number  # ṁ c_p / A_c
    jet_share: Number  # ṁ₁ / ṁ
    U_t: Number
    U_b: Number
    h_pj: Number
    h_ja1: Number
    h_ja2: Number
    h_ba1: Number
    h_rpj: Number
    h_rjb: Number
    w_1: Number = 0.5
    w_2: Number = 0.5

    def bounded(self) -> Network:
        """The least change that keeps slow air from getting hotter than what heats it.

        Air cannot take more than C for each kelvin that it starts below a wall. And air that
        reaches its walls' temperature early spends most of the channel near its exit temperature.
        """
        h_pj = np.minimum(self.h_pj, self.C)
        return self._replace(
            h_pj=h_pj,
            w_1=np.maximum(1 - self.jet_share * self.C / (self.h_ja1 + self.h_ba1), 0.5),
            w_2=np.maximum(1 - (self.C - h_pj) / self.h_ja2, 0.5),
        )

    def solve(self, S: Number, T_fi: Number, T_a: Number) -> Nodes:
        """Eliminate from the bottom up, then substitute back. S is net of the loss to the sky.

        Temperatures are counted from the inlet's. A name such as `b_j` is the kelvins that T_b
        gains for each kelvin of T_j, and `b_0` is the part that depends on no other node.
        """
        C, jet_share, U_t, U_b, h_pj, h_ja1, h_ja2, h_ba1, h_rpj, h_rjb, w_1, w_2 = self
        ambient, C_1 = T_a - T_fi, jet_share * C
        self._require_a_way_out(S)

        # (5) and (4): the air at the holes and the bottom plate follow the jet plate.
        lower = C_1 + w_1 * (h_ja1 + h_ba1)
        by_jet_plate, by_bottom = h_ja1 / lower, h_ba1 / lower
        bottom = h_rjb + h_ba1 * (1 - w_1 * by_bottom) + U_b
        b_j, b_0 = (h_rjb + h_ba1 * w_1 * by_jet_plate) / bottom, U_b * ambient / bottom
        ol_j, ol_0 = by_jet_plate + by_bottom * b_j, by_bottom * b_0

        # (6) and (7): the outlet and the upper channel's mean.
        upper = C + w_2 * h_ja2
        o_ol = (jet_share * (C - (1 - w_2) * h_ja2) - h_pj) / upper
        o_p, o_j = h_pj / upper, h_ja2 / upper
        mean_ol = (1 - w_2) * jet_share + w_2 * o_ol

        # (3): all that the jet plate sends down ends in the lower stream or the back loss.
        drawn_by_ol = C_1 - h_ja2 * mean_ol
        jet_plate = h_rpj + h_ja2 * (1 - w_2 * o_j) + drawn_by_ol * ol_j + U_b * b_j
        j_p = divide(h_rpj + h_ja2 * w_2 * o_p, jet_plate, 0.0)
        j_0 = divide(U_b * (ambient - b_0) - drawn_by_ol * ol_0, jet_plate, 0.0)

        # (2): the absorber.
        held_by_j = h_rpj + h_pj * ol_j
        gain = S + U_t * ambient + held_by_j * j_0 + h_pj * ol_0
        p = divide(gain, U_t + h_pj + h_rpj - held_by_j * j_p, 0.0)

        j = j_p * p + j_0
        ol = ol_j * j + ol_0
        o, i = o_p * p + o_j * j + o_ol * ol, jet_share * ol
        rises = p, j, b_j * j + b_0, w_1 * ol, ol, i, i + w_2 * (o - i), o
        return Nodes(*(T_fi + rise for rise in rises))

    def _require_a_way_out(self, S: Number) -> None:
        if not np.count_nonzero(self.U_t == 0):
            return
        no_way_down = (self.U_b == 0) | (self.h_rpj + self.h_pj == 0)
        require(
            (self.U_t > 0) | (self.C > 0) | np.logical_not(no_way_down) | (S == 0),
            "with sun but no flow and no losses the absorber heats up for ever, so m_dot or "
            "U_t must be above zero",
            m_dot=0.0,
            U_t=self.U_t,
        )
