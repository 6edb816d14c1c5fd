"""The jet plate air heater: its section, its hole patterns and its thermal network."""

from __future__ import annotations

from itertools import pairwise

from matplotlib.patches import Circle

from solar_lib.teaching._figures.pictures import Picture
from solar_lib.teaching._figures.style import AIR, GAIN, INK, LOSS, MUTED, PAPER, SUN
from solar_lib.teaching.sketches._kit import Sketch

__all__ = ["heater", "network", "patterns"]


def heater() -> Picture:
    """The heater cut along the flow, with its six temperatures."""
    s = Sketch(860, 375)
    left, right, holes = 190, 640, (290, 380, 470, 560)
    s.slab((left, 50), (right, 240), "fluid")
    s.slab((left, 15), (right, 50), "insulation")
    s.slab((left, 50), (right, 56), "metal")
    s.slab((right - 6, 56), (right, 140), "metal")
    for start, end in pairwise((left - 9, *holes, right + 9)):
        s.slab((start + 9, 140), (end - 9, 146), "metal")
    s.slab((left, 240), (right, 248), "absorber")
    s.slab((left, 285), (right, 293), "glass")
    s.sun((215, 345))
    for x in (280, 330):
        s.arrow((x - 25, 345), (x + 20, 249), SUN, wavy=True)
    s.text((335, 332), "sunlight, $I_T$", "right")
    s.text((570, 332), "outdoors, $T_a$")
    for x in holes:
        s.arrow((x, 116), (x, 237), AIR, width=2.5)
        for side in (-1, 1):
            s.arrow((x + 8 * side, 232), (x + 36 * side, 228), AIR, width=1.2)
    s.text((425, 178), "jets\nat $T_{ol}$")
    s.arrow((25, 88), (225, 88), AIR, width=4)
    s.text((95, 96), "$\\dot{m}_1$ at $T_{fi}$", "above")
    s.arrow((25, 185), (225, 185), AIR, width=3)
    s.text((95, 193), "cross-flow, if any:\n$\\dot{m}_2$ at $T_{fi}$", "above")
    s.arrow((615, 195), (700, 195), LOSS, width=4)
    s.text((708, 195), "$\\dot{m}_1 + \\dot{m}_2$ at $T_{fo}$", "right")
    s.text((400, 86), "lower channel, $T_{a1}$")
    s.text((515, 178), "upper,\n$T_{a2}$")
    s.dimension((604, 57), (604, 139), "$Z_2$", "left")
    s.dimension((604, 147), (604, 239), "$Z_1$", "left")
    names = {289: "cover, $T_c$", 244: "absorber, $T_{pm}$", 143: "jet plate, $T_j$"}
    for y, name in {**names, 56: "bottom plate, $T_{bm}$", 28: "insulation"}.items():
        s.text((right + 10, y), name, "right")
    return s.show(
        "A jet plate heater cut along the flow. Air enters a lower channel that is closed at its "
        "far end, rises through holes in the jet plate, strikes the absorber, and leaves along the "
        "upper channel. Cross-flow may enter the upper channel directly."
    )


def patterns() -> Picture:
    """A corner of each kind of plate, seen from above."""
    s, pitch = Sketch(860, 235), 44
    grid = [(i + 0.5, j + 0.5) for i in range(5) for j in range(3)]
    plates = {
        "inline: 561 holes": grid,
        "staggered: 1173 holes": grid + [(i, j) for i in range(6) for j in range(4)],
        "shifted: 561 holes": [(i, j + (0.25 if int(i) % 2 else -0.25)) for i, j in grid],
    }
    for place, (name, holes) in enumerate(plates.items()):
        x, y = 50 + 282 * place, 52
        s.slab((x - 12, y - 12), (x + 5 * pitch + 12, y + 3 * pitch + 12), "metal")
        for i, j in holes:
            s.ax.add_patch(Circle((x + i * pitch, y + j * pitch), 5.5, fc=PAPER, ec=INK))
        s.text((x + 2.5 * pitch, 215), name)
    s.dimension((28, 74), (28, 118), "$X$", "left")
    s.dimension((72, 30), (116, 30), "$Y$")
    s.arrow((370, 18), (480, 18), AIR, width=2.5)
    s.text((488, 18), "flow", "right", MUTED)
    return s.show(
        "Three hole patterns. Inline is a square grid. Staggered adds a second grid between the "
        "holes of the first. Shifted keeps the inline holes and moves every other row sideways."
    )


def network() -> Picture:
    """The four solid nodes in a row, with the air passing under them against the heat."""
    s, top, low = Sketch(860, 300), 215, 70
    solids = {40: "$T_a$", 160: "$T_c$", 290: "$T_{pm}$", 545: "$T_j$", 705: "$T_{bm}$"}
    solids[825] = "$T_a$"
    links = ("$1/h_{cs}$", "$1/h_{pc}$", "$1/h_{rpj}$", "$1/h_{rjb}$", "$1/U_b$")
    colours = (LOSS, LOSS, INK, INK, LOSS)
    for (start, end), label, colour in zip(pairwise(solids), links, colours, strict=True):
        s.resistor((start, top), (end, top), label, colour=colour)
    for x, name in solids.items():
        s.node((x, top), "" if x == 290 else name)
    s.text((318, top + 22), "$T_{pm}$")
    s.arrow((290, top + 72), (290, top + 9), SUN, "$S$", "left", width=3)
    upper, lower = (390, low), (665, low)
    s.resistor((290, top), upper, "$h_{pj}\\,(T_{pm} - T_{ol})$  ", "left", GAIN)
    s.resistor((545, top), upper, "$1/h_{ja2}$   ", "left", GAIN)
    s.resistor((545, top), lower, "$1/h_{ja1}$   ", "left", GAIN)
    s.resistor((705, top), lower, "$1/h_{ba1}$", "right", GAIN)
    s.node(upper, "", colour=AIR)
    s.text((385, low - 22), "upper air, $T_{a2}$", "left")
    s.arrow((440, 18), (397, low - 9), AIR)
    s.text((446, 16), "cross-flow, $T_{fi}$", "right")
    s.node(lower, "lower air, $T_{a1}$", "below", AIR)
    s.arrow((800, low), (678, low), AIR, width=3)
    s.text((808, low), "$T_{fi}$", "right")
    s.arrow((652, low), (403, low), AIR, "through the holes, $T_{ol}$", "above", width=3)
    s.arrow((377, low), (230, low), AIR, width=3)
    s.text((222, low), "$T_{fo}$", "left")
    return s.show(
        "A thermal network. Cover, absorber, jet plate and bottom plate form a chain between the "
        "outdoors at each end. The bottom plate and jet plate warm the lower air, which passes "
        "through the holes and is then warmed by the absorber and the jet plate."
    )
