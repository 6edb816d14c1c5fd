"""The arrangements that practice sets 08 to 12 ask about."""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from solar_lib.teaching._figures.pictures import Picture
from solar_lib.teaching._figures.style import AIR, GAIN, GLASS, INK, LOSS, MUTED, SUN
from solar_lib.teaching.sketches._kit import Sketch, layers

__all__ = ["dust", "leak_and_wire", "recirculation", "ribs", "sky_dome", "two_gaps"]


def leak_and_wire() -> Picture:
    """A duct that leaks through its sides, beside one with a wire on its bottom plate."""
    s = Sketch(880, 270)
    for left, title in ((40, "(a) Thin side walls"), (530, "(b) A wire on the bottom plate")):
        layers(s, left, left + 240, cover=None, absorber=165, bottom=60, ground=25)
        s.text((left + 120, 255), f"{title}, seen end-on")
        s.arrow((left + 50, 230), (left + 50, 175), SUN, "$S$", "left", width=4)
        s.arrow((left + 130, 174), (left + 130, 230), LOSS, "$U_t\\,(T_{pm} - T_a)$")
    for x in (36, 280):
        s.slab((x, 60), (x + 4, 173), "metal")
    s.text((150, 115), "air, $T_f$")
    s.arrow((235, 115), (330, 115), LOSS, width=3)
    s.text((336, 115), "$U_s\\,(T_f - T_a)$", "right")
    s.arrow((570, 164), (570, 124), GAIN, "$h_{fp}$")
    s.arrow((570, 67), (570, 107), GAIN, "$h_{fb}$")
    s.arrow((735, 67), (735, 164), INK, "$h_r$", wavy=True)
    s.text((655, 135), "air, $T_f$")
    s.node((660, 70), "one watt", colour=LOSS)
    for y, name in ((169, "absorber"), (66, "bottom plate"), (40, "$U_b = 0$")):
        s.text((778, y), name, "right")
    return s.show(
        "Two ducts seen end-on. In the first, the air loses heat straight outdoors through the "
        "side walls. In the second, a wire puts one watt on the bottom plate, which touches the "
        "air and sees the absorber."
    )


def _under_cover(s: Sketch) -> None:
    s.slab((130, 62), (600, 165), "fluid")
    s.slab((130, 28), (600, 54), "insulation")
    s.slab((130, 54), (600, 62), "absorber")
    s.slab((130, 165), (600, 173), "glass")
    s.arrow((175, 235), (175, 64), SUN, width=4)
    s.text((166, 210), "$S$", "left")
    s.arrow((300, 164), (300, 126), GAIN, "$h_{fc}$")
    s.arrow((300, 63), (300, 112), GAIN, "$h_{fp}$")
    s.arrow((500, 63), (500, 164), LOSS, "$h_r$", wavy=True)
    s.arrow((500, 174), (500, 235), LOSS, "$U_t\\,(T_c - T_a)$")
    for y, name in ((169, "cover, $T_c$"), (115, "air, $T_f$"), (58, "absorber, $T_{pm}$")):
        s.text((608, y), name, "right")


def dust() -> Picture:
    """Air under a cover that absorbs some sunlight."""
    s = Sketch(820, 245)
    _under_cover(s)
    s.ax.scatter(np.linspace(136, 594, 60), np.full(60, 176), s=5, color=MUTED)
    s.arrow((250, 235), (250, 181), SUN, "absorbed by the dust", width=2)
    s.text((608, 34), "$U_b = 0$", "right")
    return s.show(
        "Air flows between a cover and an absorber. Most sunlight reaches the absorber, and dust "
        "on the cover takes in a little. Both walls touch the air, and the cover loses heat."
    )


def ribs() -> Picture:
    """Air under a cover, over a ribbed absorber."""
    s = Sketch(820, 245)
    _under_cover(s)
    for x in range(145, 590, 45):
        s.slab((x, 62), (x + 7, 72), "absorber")
    s.arrow((20, 115), (150, 115), AIR, "$\\dot{m}$ at $T_{fi}$", "above", width=4)
    s.arrow((500, 53), (500, 2), LOSS)
    s.text((508, 13), "$U_b\\,(T_{pm} - T_a)$", "right")
    return s.show(
        "Air flows between a smooth cover and an absorber with small ribs across the flow. The "
        "cover loses heat by U_t, and the absorber by U_b."
    )


def two_gaps() -> Picture:
    """One jet plate, with the absorber at two distances."""
    s = Sketch(860, 235)
    for left, top, title in ((150, 135, "(a) to (c)"), (560, 185, "(d)")):
        holes = (left + 70, left + 150)
        s.slab((left, 10), (left + 260, top), "fluid")
        s.slab((left, top), (left + 260, top + 8), "absorber")
        for start, end in pairwise((left - 7, *holes, left + 267)):
            s.slab((start + 7, 54), (end - 7, 60), "metal")
        for x in holes:
            s.arrow((x, 38), (x, top - 2), AIR, width=2.5)
        s.arrow((left - 60, 98), (left + 35, 98), AIR)
        s.arrow((left - 60, 28), (left + 35, 28), AIR, width=4)
        s.dimension((left + 225, 61), (left + 225, top - 1), "$Z_1$", "left")
        s.text((left + 130, top + 14), f"{title}: absorber", "above")
        s.text((left + 150, 24), "jet plate, $N$ holes")
    s.text((75, 106), "cross-flow", "above")
    s.text((75, 36), "to the holes", "above")
    return s.show(
        "Jets rise from holes in a plate and cross the gap Z_1 to the absorber. The cross-flow "
        "enters above the plate. In part (d) the gap is wider, and nothing else changes."
    )


def recirculation() -> Picture:
    """A dryer that leads a share of its exhaust back to the heater."""
    s = Sketch(820, 175)
    for left, name in ((250, "heater"), (480, "trays")):
        s.slab((left, 95), (left + 120, 155), "fluid")
        s.slab((left, 95), (left + 120, 155), "slice")
        s.text((left + 60, 125), name)
    s.arrow((20, 125), (173, 125), AIR, "share $1 - r$, at $T_a$", "above", width=3)
    s.node((180, 125), "", colour=AIR)
    s.text((186, 102), "mixture", "right")
    s.arrow((187, 125), (250, 125), AIR, width=4)
    s.arrow((370, 125), (480, 125), LOSS, "$T_d$", "above", width=4)
    s.arrow((600, 125), (663, 125), AIR, "$T_e$", "above", width=4)
    s.node((670, 125), "", colour=AIR)
    s.arrow((677, 125), (800, 125), AIR, "exhaust", "above", width=3)
    s.line((670, 125), (670, 40), (180, 40), colour=AIR, width=2)
    s.arrow((180, 40), (180, 118), AIR)
    s.text((425, 32), "share $r$ returns, at $T_e$", "below")
    return s.show(
        "Outdoor air mixes with a share r of the exhaust. The mixture passes the heater, enters "
        "the trays at T_d and leaves them at T_e."
    )


def sky_dome() -> Picture:
    """A level collector, and the ring of sky at one angle from overhead."""
    s = Sketch(820, 235)

    def towards(degrees: float, distance: float) -> tuple[float, float]:
        angle = np.radians(degrees)
        return 410 + distance * np.sin(angle), 35 + distance * np.cos(angle)

    s.line(*(towards(angle, 170) for angle in range(-90, 91, 3)), colour=GLASS)
    s.line((200, 27), (620, 27), colour=MUTED, width=1)
    s.slab((360, 27), (460, 35), "glass")
    s.text((410, 22), "level collector", "below")
    s.line(towards(0, 0), towards(0, 170), colour=MUTED, width=1)
    s.text(towards(0, 176), "head-on", "above", MUTED)
    for side in (-1, 1):
        s.line(*(towards(side * angle, 170) for angle in range(45, 56)), colour=SUN, width=6)
        s.arrow(towards(side * 50, 164), towards(side * 50, 8), SUN)
    s.line(*(towards(angle, 60) for angle in range(0, 51, 5)), colour=MUTED, width=1)
    s.text(towards(25, 76), "$\\theta$")
    s.text(towards(52, 186), "a ring of sky, $d\\theta$ wide", "right")
    s.text(towards(-70, 184), "evenly bright sky", "left")
    return s.show(
        "A level collector under the dome of the sky. A ring of sky, at the angle theta from "
        "overhead, sends light to it from all sides."
    )
