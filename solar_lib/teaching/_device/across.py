"""Devices cut across the flow, where their fins show."""

from __future__ import annotations

import numpy as np
from matplotlib.path import Path

from solar_lib.teaching._device import along, parts
from solar_lib.teaching._device.flows import OUTDOORS, SUN, USE, Flow
from solar_lib.teaching._device.parts import END, FLOOR, PLATE, Design, Values, degrees, mean
from solar_lib.teaching._device.sheet import WIDTH, Sheet, corners
from solar_lib.teaching._figures import style
from solar_lib.teaching.sketches._kit import MATERIALS

_TUBE_RADIUS = 36
_DOWN_A_FIN = np.linspace(0, 1, 40)


def _fin_and_tube_flows(v: Values) -> dict[str, Flow]:
    """`T` is the sheet's temperature from midway between two tubes to the edge of one."""
    W, D, S, U_l, T_a = v["W"], v["D"], v["S"], v["U_l"], v["T_a"]
    fins, strip = mean(v["T"]) - T_a, v["T_b"] - T_a
    return {
        "absorbed": Flow(SUN, "sheet", W * S),
        "top": Flow("sheet", OUTDOORS, U_l * ((W - D) * fins + D * strip)),
        "fins": Flow("sheet", "bond", (W - D) * v["F"] * (S - U_l * strip)),
        "strip": Flow("sheet", "bond", D * (S - U_l * strip)),
        "useful": Flow("bond", USE, v["q_u_prime"]),
    }


def _draw_fin_and_tube(sheet: Sheet, v: Values) -> None:
    T, T_b, T_f, centre = v["T"], v["T_b"], v["T_f"], WIDTH / 2
    reach = float(np.interp(v["W"], (0.03, 0.3), (140, centre)))
    water = FLOOR + _TUBE_RADIUS + 2
    low = water + _TUBE_RADIUS + 44
    high = low + float(np.interp(v["delta"], (0.0001, 0.002), (15, 28)))
    top, middle = sheet.height, (low + high) / 2

    metal = MATERIALS["metal"]
    bond = corners((centre - 26, water, centre + 26, low))
    sheet.shape(bond, sheet.colour(T_b) / 255, style.ABSORBER)
    sheet.shape(Path.circle((centre, water), _TUBE_RADIUS), metal["facecolor"], style.ABSORBER)
    sheet.shape(Path.circle((centre, water), _TUBE_RADIUS - 4), sheet.colour(T_f) / 255)
    sheet.text((centre, water - 1), "water", 0.5, on=T_f)
    sheet.text((centre, water - 15), degrees(T_f), 0.5, on=T_f)
    profile = np.concatenate([T, np.full(np.size(T) // 4, T_b), T[::-1]])
    sheet.body((centre - reach, low, centre + reach, high), profile, edge=style.ABSORBER)
    sheet.text((centre - reach + 5, middle), f"sheet {degrees(T[0])}", on=T[0])
    sheet.text((centre + reach - 5, middle), degrees(T[0]), 1, on=T[0])
    sheet.text((centre, middle), degrees(T_b), 0.5, on=T_b)

    sheet.upright("absorbed", "sunlight", 105, (top, high), "absorbed", y=top - 20)
    sheet.upright("top", "loss", WIDTH - 105, (high, top), "lost", y=top - 20)
    sheet.arrow("strip", "conduction", (centre, high + 26), (centre, high))
    sheet.caption("strip", "kept above the tube", (centre, high + 42), 0.5)
    for side in (-1, 1):
        ends = (centre + side * (reach - 8), low - 19), (centre + side * 30, low - 19)
        sheet.arrow("fins", "conduction", *ends, share=0.5)
    sheet.caption("fins", "along both fins", (centre - _TUBE_RADIUS - 10, low - 52), 1)
    sheet.arrow("useful", "carried", (centre, low), (centre, water + 9))
    sheet.caption("useful", "to the water", (centre + _TUBE_RADIUS + 10, water))


def _fins_flows(v: Values) -> dict[str, Flow]:
    coefficient = 2 * v["L_f"] * v["phi_f"] * v["h_ff"] / v["w"]
    heat = v["A_c"] * coefficient * (mean(v["T_pm"]) - mean(v["T_f"]))
    return along.duct_flows(v) | {"fins": Flow("absorber", "air", heat)}


def _draw_fins(sheet: Sheet, v: Values) -> None:
    """One fin and the flows round it, at the mean temperatures; below, the duct to scale."""
    T_pm, T_bm, T_f = mean(v["T_pm"]), mean(v["T_bm"]), mean(v["T_f"])
    size = v["L_f"] * np.sqrt(2 * v["h_ff"] / (v["k_f"] * v["delta_f"]))
    fin = T_f + (T_pm - T_f) * np.cosh(size * (1 - _DOWN_A_FIN)) / np.cosh(size)
    roomy = sheet.height > 320
    base = FLOOR + (70 if roomy else 0)
    low = base + PLATE
    high = sheet.height - parts.SKY - parts.COVER - 10 - PLATE

    sheet.body((0, low, END, high), T_f)
    parts.plate(sheet, "bottom plate", T_bm, base)
    thickness = float(np.interp(v["delta_f"], (0, 0.006), (5, 26)))
    length = (high - low) * v["L_f"] / v["d"]
    outline = (20 - thickness / 2, high - length, 20 + thickness / 2, high)
    sheet.body(outline, fin, downwards=True, edge=style.ABSORBER)
    parts.plate(sheet, "absorber", T_pm, high)
    parts.glazed_top(sheet, v, high + PLATE)
    y = high - max(length / 2, sheet.width_of("fins") / 2 + 5)
    sheet.arrow("fins", "convection", (outline[2], y), (66, y))
    sheet.caption("fins", "fins", (69, min(y, high - 18)), on=T_f)
    sheet.text((69, low + 11), f"air {degrees(T_f)}", on=T_f)
    along.duct_arrows(sheet, T_f, low, high, (162, 280))
    parts.outlet(sheet, (low + high) / 2, v["T_fo"])
    if roomy:
        _draw_to_scale(sheet, v, fin, (T_pm, T_f, T_bm))


def _draw_to_scale(sheet: Sheet, v: Values, fin: np.ndarray, T: tuple[float, ...]) -> None:
    depth = 42
    low, high, per_metre = FLOOR + 3, FLOOR + 3 + depth, depth / v["d"]
    for temperature, (a, b) in zip(T, [(high, high + 3), (low, high), (low - 3, low)], strict=True):
        sheet.body((0, a, WIDTH, b), temperature)
    half, tip = per_metre * v["delta_f"] / 2, high - per_metre * v["L_f"]
    for x in np.arange(half + 6, WIDTH - half, per_metre * v["w"]):
        sheet.body((x - half, tip, x + half, high), fin, downwards=True, edge=style.ABSORBER)
    sheet.shape([(0, high + 3), (WIDTH, high + 3)], None, style.ABSORBER)
    sheet.shape([(0, low - 3), (WIDTH, low - 3)], None, style.ABSORBER)
    sheet.text(
        (0, high + 12), f"To scale, from the inlet: {1000 * WIDTH / per_metre:.0f} mm of the duct"
    )


FIN_AND_TUBE = Design(_fin_and_tube_flows, _draw_fin_and_tube, "W/m", insulated=False)
FINS = Design(_fins_flows, _draw_fins, insulated=False)
