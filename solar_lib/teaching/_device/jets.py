"""The jet plate heater, cut along the flow."""

from __future__ import annotations

import numpy as np

from solar_lib.teaching._device import parts
from solar_lib.teaching._device.flows import OUTDOORS, SUN, USE, Flow
from solar_lib.teaching._device.parts import BASE, COVER, END, PLATE, Design, Values
from solar_lib.teaching._device.sheet import Sheet, corners
from solar_lib.teaching._figures import style

_FIRST_HOLE = 226  # The arrows stand to the left of it.
_JET = "#2E9BEA"
_UP = np.linspace(0, 1, 12)


def _flows(v: Values) -> dict[str, Flow]:
    A_c, T_a, T_pm, T_j, T_bm, T_a1 = (v[n] for n in ("A_c", "T_a", "T_pm", "T_j", "T_bm", "T_a1"))
    radiation = A_c * v["h_rpj"] * (T_pm - T_j)
    downwards = A_c * v["h_rjb"] * (T_j - T_bm)
    lower = A_c * v["h_ja1"] * (T_j - T_a1)
    top = A_c * (v["U_t"] * (T_pm - T_a) + v["q_sky"])
    # The upper air gets what is left: at low flow the model gives it less than h_pj would.
    return {
        "absorbed": Flow(SUN, "absorber", A_c * v["S"]),
        "top": Flow("absorber", OUTDOORS, top),
        "jets": Flow("absorber", "upper air", A_c * v["S"] - top - radiation),
        "radiation": Flow("absorber", "jet plate", radiation),
        "upper": Flow("jet plate", "upper air", radiation - downwards - lower),
        "lower": Flow("jet plate", "lower air", lower),
        "downwards": Flow("jet plate", "bottom plate", downwards),
        "bottom": Flow("bottom plate", "lower air", A_c * v["h_ba1"] * (T_bm - T_a1)),
        "back": Flow("bottom plate", OUTDOORS, A_c * v["U_b"] * (T_bm - T_a)),
        "carried": Flow("lower air", "upper air", A_c * v["C_1"] * (v["T_ol"] - v["T_fi"])),
        "useful": Flow("upper air", USE, v["Q_u"]),
    }


def _draw(sheet: Sheet, v: Values) -> None:
    floor = BASE + PLATE
    high = sheet.height - parts.SKY - COVER - 8 - PLATE
    under = floor + 0.42 * (high - floor - PLATE)
    over = under + PLATE
    # This model knows each channel's air only at its two ends.
    lower, upper = np.linspace(v["T_fi"], v["T_ol"], 60), np.linspace(v["T_i"], v["T_fo"], 60)
    sheet.body((0, floor, END, under), lower)
    sheet.body((0, over, END, high), upper)
    parts.plate(sheet, "bottom plate", v["T_bm"], floor - PLATE)
    parts.plate(sheet, "jet plate", v["T_j"], under)
    _draw_jets(sheet, v, under, high)
    parts.plate(sheet, "absorber", v["T_pm"], high)
    parts.glazed_top(sheet, v, high + PLATE)

    split, middle = over + 0.38 * (high - over), (floor + under) / 2
    sheet.upright("jets", "convection", 30, (high, split + 2), "to the jets", on=upper[12])
    sheet.upright("upper", "convection", 30, (over, split - 2), "", on=upper[12])
    sheet.upright("radiation", "radiation", 138, (high, over), "radiation", on=upper[28])
    sheet.upright("lower", "convection", 30, (under, middle + 1), "", on=lower[12])
    sheet.upright("bottom", "convection", 30, (floor, middle - 1), "", on=lower[12])
    sheet.upright("downwards", "radiation", 138, (under, floor), "", on=lower[28])
    sheet.upright("carried", "carried", _FIRST_HOLE, (floor + 18, under), "", on=lower[42])
    air = f"air {v['T_fi'] - 273.15:.0f} → {parts.degrees(v['T_ol'])}"
    sheet.text((END - 5, floor + 9), air, 1, on=lower[50])
    parts.back_loss(sheet, x=138)
    parts.outlet(sheet, (over + high) / 2, v["T_fo"])


def _draw_jets(sheet: Sheet, v: Values, under: float, high: float) -> None:
    """Wider with the holes, closer with their pitch, darker with speed, and bent by cross-flow."""
    over, half = under + PLATE, 900 * v["D"]
    lean = 26 * v["C_2"] / (v["C_1"] + v["C_2"])
    strength = float(np.interp(np.log(v["V_jet"]), np.log([0.5, 40]), (0.2, 0.95)))
    y = over + (high - over) * _UP
    spread = half + 2 * _UP + 8 * _UP**8
    for x in np.arange(_FIRST_HOLE, END - half - lean - 10, max(560 * v["X"], 2 * half + 4)):
        hole = corners((x - half, under - 1, x + half, over + 1))
        sheet.shape(hole, sheet.colour(v["T_ol"]) / 255)
        sheet.shape(hole, _JET, alpha=strength)
        axis = x + lean * _UP**2
        sides = np.concatenate([axis - spread, (axis + spread)[::-1]])
        sheet.shape(np.column_stack([sides, [*y, *y[::-1]]]), _JET, alpha=strength)
        for rise in (3, 7):
            chevron = [(axis[rise] + dx, y[rise] - abs(dx)) for dx in (-3, 0, 3)]
            sheet.shape(chevron, None, style.PAPER, 1)


JET_PLATE = Design(_flows, _draw)
