"""Devices cut along the flow. Each arrow is a coefficient times a difference of temperatures."""

from __future__ import annotations

from typing import Any

import numpy as np

from solar_lib.teaching._device import parts
from solar_lib.teaching._device.flows import OUTDOORS, SUN, USE, Flow
from solar_lib.teaching._device.parts import BASE, COVER, END, PLATE, Design, Values, at, mean
from solar_lib.teaching._device.sheet import Sheet, corners
from solar_lib.teaching.sketches._kit import MATERIALS


def _covered_plate_flows(v: Values) -> dict[str, Flow]:
    T_pm, T_c, T_a = v["T_pm"], v["T_c"], v["T_a"]
    return {
        "absorbed": Flow(SUN, "absorber", v["S"]),
        "convection": Flow("absorber", "cover", v["h_pc"] * (T_pm - T_c)),
        "radiation": Flow("absorber", "cover", v["h_rc"] * (T_pm - T_c)),
        "wind": Flow("cover", OUTDOORS, v["h_w"] * (T_c - T_a)),
        "sky": Flow("cover", OUTDOORS, v["h_rs"] * (T_c - v["T_s"])),
        "back": Flow("absorber", OUTDOORS, v["U_b"] * (T_pm - T_a)),
        "edges": Flow("absorber", OUTDOORS, v["U_e"] * (T_pm - T_a)),
        "useful": Flow("absorber", USE, v["q_u"]),
    }


def _draw_covered_plate(sheet: Sheet, v: Values) -> None:
    absorber, top = BASE + PLATE, sheet.height
    glass = absorber + 0.52 * (top - absorber)
    parts.plate(sheet, "absorber", v["T_pm"], BASE)
    parts.cover(sheet, v, glass)
    left = sheet.arrow("absorbed", "sunlight", (112, top), (112, absorber))[0]
    sheet.caption("absorbed", "absorbed", (left - 2, (absorber + glass) / 2), 1)
    gap, outside = (absorber, glass), (glass + COVER, top - 16)
    sheet.upright("convection", "convection", 162, gap, "convection")
    sheet.upright("radiation", "radiation", 276, gap, "radiation", y=glass - 28)
    sheet.upright("wind", "convection", 162, outside, "to the wind")
    sheet.upright("sky", "radiation", 276, outside, "to the sky")
    parts.back_loss(sheet, "back", "back", 112)
    parts.back_loss(sheet, "edges", "edges", 244)
    parts.outlet(sheet, BASE + PLATE / 2)


def _tube_flows(v: Values) -> dict[str, Flow]:
    A_c, S, U_l, T_a = v["A_c"], v["S"], v["U_l"], v["T_a"]
    gain = A_c * v["F_prime"] * (S - U_l * (mean(v["T_f"]) - T_a))
    return {
        "absorbed": Flow(SUN, "absorber", A_c * S),
        "top": Flow("absorber", OUTDOORS, A_c * U_l * (mean(v["T_pm"]) - T_a)),
        "gain": Flow("absorber", "water", gain),
        "useful": Flow("water", USE, v["Q_u"]),
    }


def _draw_tube(sheet: Sheet, v: Values) -> None:
    T_f, wall = v["T_f"], 5
    low, high = BASE + wall, BASE + 0.3 * sheet.height
    parts.stream(sheet, "water", T_f, low, high)
    for y in (low - wall, high):
        metal = MATERIALS["metal"]
        sheet.shape(corners((0, y, END, y + wall)), metal["facecolor"], metal["edgecolor"])
    parts.plate(sheet, "absorber", v["T_pm"], high + wall)
    parts.glazed_top(sheet, v, high + wall + PLATE)
    sheet.upright(
        "gain", "convection", 170, (high + wall, low + 22), "to the water", on=at(T_f, 230)
    )
    parts.outlet(sheet, (low + high) / 2, at(T_f, END))


def duct_flows(v: Values) -> dict[str, Flow]:
    """With U_t, the back loses U_b from the bottom plate. Otherwise U_l is the only loss."""
    A_c, T_a = v.get("A_c", 1), v["T_a"]
    T_pm, T_bm, T_f = mean(v["T_pm"]), mean(v["T_bm"]), mean(v["T_f"])
    flows = {
        "absorbed": Flow(SUN, "absorber", A_c * v["S"]),
        "top": Flow("absorber", OUTDOORS, A_c * v["U_t" if "U_t" in v else "U_l"] * (T_pm - T_a)),
        "direct": Flow("absorber", "air", A_c * v["h_fp"] * (T_pm - T_f)),
        "radiation": Flow("absorber", "bottom plate", A_c * v["h_r"] * (T_pm - T_bm)),
        "detour": Flow("bottom plate", "air", A_c * v["h_fb"] * (T_bm - T_f)),
        "useful": Flow("air", USE, v["Q_u" if "A_c" in v else "q_u"]),
    }
    if "U_t" in v:
        flows["back"] = Flow("bottom plate", OUTDOORS, A_c * v["U_b"] * (T_bm - T_a))
    return flows


def duct_arrows(sheet: Sheet, T_f: Any, low: float, high: float, lanes: tuple[int, int]) -> None:
    """The three flows inside a conventional duct."""
    middle = (low + high) / 2
    left, right = (at(T_f, lane + 45) for lane in lanes)
    sheet.upright("direct", "convection", lanes[0], (high, middle + 3), "convection", on=left)
    sheet.upright("detour", "convection", lanes[0], (low, middle - 3), "convection", on=left)
    sheet.upright("radiation", "radiation", lanes[1], (high, low), "radiation", on=right)


def _duct_top(sheet: Sheet, v: Values, low: float, above: float) -> float:
    """A duct fills the room that is left, or less of it if its depth `d` is small."""
    most = sheet.height - parts.SKY - above - low
    return low + float(np.interp(v.get("d", 1), (0.008, 0.04), (min(76, most), most)))


def _draw_duct(sheet: Sheet, v: Values) -> None:
    T_f, low = v["T_f"], BASE + PLATE
    high = _duct_top(sheet, v, low, PLATE + parts.GAP + COVER)
    parts.stream(sheet, "air", T_f, low, high)
    parts.plate(sheet, "bottom plate", v["T_bm"], BASE)
    parts.plate(sheet, "absorber", v["T_pm"], high)
    parts.glazed_top(sheet, v, high + PLATE)
    duct_arrows(sheet, T_f, low, high, (parts.SUN_LANE, parts.LOSS_LANE))
    parts.back_loss(sheet, x=parts.SUN_LANE)
    parts.outlet(sheet, (low + high) / 2, at(T_f, END) if np.size(T_f) > 1 else None)


def _under_cover_flows(v: Values) -> dict[str, Flow]:
    A_c, T_a = v["A_c"], v["T_a"]
    T_pm, T_c, T_f = mean(v["T_pm"]), mean(v["T_c"]), mean(v["T_f"])
    return {
        "absorbed": Flow(SUN, "absorber", A_c * v["S"]),
        "direct": Flow("absorber", "air", A_c * v["h_fp"] * (T_pm - T_f)),
        "radiation": Flow("absorber", "cover", A_c * v["h_r"] * (T_pm - T_c)),
        "back": Flow("absorber", OUTDOORS, A_c * v["U_b"] * (T_pm - T_a)),
        "detour": Flow("cover", "air", A_c * v["h_fc"] * (T_c - T_f)),
        "top": Flow("cover", OUTDOORS, A_c * v["U_t"] * (T_c - T_a)),
        "useful": Flow("air", USE, v["Q_u"]),
    }


def _draw_under_cover(sheet: Sheet, v: Values) -> None:
    T_f, low = v["T_f"], BASE + PLATE
    high = _duct_top(sheet, v, low, COVER + 0.08 * sheet.height)
    middle, ground = (low + high) / 2, at(T_f, 260)
    parts.stream(sheet, "air", T_f, low, high)
    parts.plate(sheet, "absorber", v["T_pm"], BASE)
    parts.cover(sheet, v, high)
    parts.sun_and_loss(sheet, low, high + COVER, high + COVER)
    sheet.upright("direct", "convection", 168, (low, middle - 3), "convection", on=ground)
    sheet.upright("detour", "convection", 168, (high, middle + 3), "convection", on=ground)
    sheet.upright("radiation", "radiation", 274, (low, high), "radiation", on=ground)
    parts.back_loss(sheet, x=parts.SUN_LANE)
    parts.outlet(sheet, middle, at(T_f, END))


COVERED_PLATE = Design(_covered_plate_flows, _draw_covered_plate, "W/m²")
TUBE = Design(_tube_flows, _draw_tube)
SLICE = Design(duct_flows, _draw_duct, "W/m²")
DUCT = Design(duct_flows, _draw_duct)
UNDER_COVER = Design(_under_cover_flows, _draw_under_cover)
