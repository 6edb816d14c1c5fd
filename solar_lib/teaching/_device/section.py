"""A panel: a device in section, coloured by temperature, with its heat flows as arrows."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.transforms import Affine2D

from solar_lib.teaching._device import across, along, jets
from solar_lib.teaching._device.flows import OUTDOORS, SUN, USE, whole_numbers
from solar_lib.teaching._device.parts import BASE, END, FLOOR, Values
from solar_lib.teaching._device.sheet import REVERSED, WIDTH, Sheet
from solar_lib.teaching._figures import style
from solar_lib.teaching._figures.canvas import PAD
from solar_lib.teaching._figures.marks import Mark
from solar_lib.teaching.sketches._kit import Sketch

_DESIGNS = {
    "covered plate": along.COVERED_PLATE,
    "fin and tube": across.FIN_AND_TUBE,
    "tube": along.TUBE,
    "slice": along.SLICE,
    "duct": along.DUCT,
    "fins": across.FINS,
    "air under cover": along.UNDER_COVER,
    "jet plate": jets.JET_PLATE,
}


class Section:
    """A `device` such as "duct", drawn from `values` under the lecture's names, in SI units.

    `celsius` gives the ends of the colour scale. `full` is the heat flow of the widest arrow, so
    that widths can be compared from one setting to the next; a larger flow takes its place.

    Every device reads S, T_a and T_pm, and also:

        "covered plate"    T_c T_s h_pc h_rc h_w h_rs U_b U_e q_u
        "fin and tube"     W D delta U_l F T_b T_f q_u_prime; for T_pm, T from mid-fin to tube
        "tube"             A_c U_l F_prime T_f Q_u
        "duct"             A_c h_fp h_fb h_r T_bm T_f Q_u; U_l, or U_t and U_b; T_c and d if known
        "slice"            as the duct, with q_u for A_c and Q_u
        "fins"             as the duct, and d L_f w delta_f k_f h_ff phi_f T_fo
        "air under cover"  A_c h_fp h_fc h_r U_t U_b T_c T_f Q_u
        "jet plate"        A_c D X C_1 C_2 T_fi U_b, and the jet plate's result

    A temperature along the flow is an array at even steps from inlet to outlet; 201 are enough.
    Thicknesses are not to scale, except in the strip under the fins.
    """

    width = WIDTH + 2 * PAD
    shaded = True

    def __init__(
        self,
        device: str,
        values: Values,
        *,
        celsius: tuple[float, float] = (30, 110),
        full: float = 0,
    ) -> None:
        if device not in _DESIGNS:
            raise ValueError(f"No device {device!r}; there are {', '.join(map(repr, _DESIGNS))}")
        if not celsius[0] < celsius[1]:
            raise ValueError(f"celsius must run from a low temperature to a high one: {celsius}")
        self._device, self._values, self._celsius, self._full = device, values, celsius, full
        self._design = _DESIGNS[device]
        try:
            self._flows = self._design.flows(values)
        except KeyError as error:
            raise self._lacking(error) from None
        self._rounded = whole_numbers(self._flows)

    def frame(self, held: Any, earlier: Any) -> tuple[Any, ...]:
        return self._design.insulated, self._celsius

    def draw_frame(self, ax: Axes, frame: Any) -> None:
        height = ax.figure.bbox.height * style.DPI / ax.figure.dpi - 2 * PAD
        sketch = Sketch(WIDTH, height, ax=ax)
        sketch.sun((45, height - 17), size=0.7)
        if self._design.insulated:
            sketch.slab((0, FLOOR), (END, BASE), "insulation")
        scale = self._blank(height)
        low, high = self._celsius
        scale.body((0, 0, WIDTH, 16), np.linspace(low, high, 256) + 273.15)
        for share in np.linspace(0, 1, 6 if (high - low) % 25 == 0 else 5):
            T = low + share * (high - low)
            words = {0: "≤ ", 1: "≥ "}.get(share, "") + f"{T:g} °C"
            scale.text((4 + share * (WIDTH - 8), 8), words, share, on=T + 273.15)
        _add(ax, scale)

    def draw_data(self, ax: Axes, frame: Any, earlier: Any) -> None:
        _add(ax, self._drawn(ax.get_ylim()[1]))

    def _blank(self, height: float) -> Sheet:
        unit = self._design.unit
        return Sheet(height, self._flows, self._rounded, unit, self._celsius, self._full)

    def _drawn(self, height: float) -> Sheet:
        sheet = self._blank(height)
        try:
            self._design.draw(sheet, self._values)
        except KeyError as error:
            raise self._lacking(error) from None
        sheet.text((WIDTH / 2, 27), self._sum(), 0.5)
        return sheet

    def _sum(self) -> str:
        absorbed, lost, useful = (
            sum(self._rounded[name] for name, flow in self._flows.items() if end in flow[:2])
            for end in (SUN, OUTDOORS, USE)
        )
        entering, leaving = [f"{absorbed} absorbed"], []
        for name, heat in (("useful", useful), ("lost", lost)):
            if heat < 0:
                entering.append(f"{-heat} {REVERSED[name]}")
            else:
                leaving.append(f"{heat} {name}")
        return f"{' + '.join(entering)} = {' + '.join(leaving)}, in {self._design.unit}"

    def _lacking(self, error: KeyError) -> ValueError:
        return ValueError(f"The section {self._device!r} needs a value for {error.args[0]}")


def _add(ax: Axes, sheet: Sheet) -> None:
    def paint(renderer: Any, pen: Any) -> None:
        sheet.paint(renderer, pen, Affine2D(ax.transData.get_affine().get_matrix()))

    ax.add_artist(Mark(ax, paint, zorder=4, margin=None))
