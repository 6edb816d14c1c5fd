"""A crop dryer fed by an air heater, and the sunlight that reaches a tilted collector."""

from __future__ import annotations

import numpy as np
from matplotlib.patches import Circle

from solar_lib.teaching._figures.pictures import Picture
from solar_lib.teaching._figures.style import (
    ABSORBER,
    AIR,
    GAIN,
    GLASS,
    INK,
    LOSS,
    MUTED,
    PAPER,
    SUN,
)
from solar_lib.teaching.sketches._kit import Sketch

__all__ = ["dryer", "three_lights"]


def dryer() -> Picture:
    """The air's way from outdoors, through the heater and the trays, to the exhaust."""
    s = Sketch(820, 340)
    s.line((20, 22), (800, 22), colour=MUTED, width=1)
    _collector(s, (170, 50), (470, 150))
    s.sun((150, 270))
    for x in (200, 250):
        s.arrow((x, 255), (x + 75, 122 + (x - 200) / 3), SUN, wavy=True)
    s.text((275, 245), "sunlight", "right")
    s.arrow((45, 56), (128, 56), AIR, width=4)
    s.ax.add_patch(Circle((150, 56), 18, facecolor=PAPER, edgecolor=INK, linewidth=1.6))
    for across in (-12, 12):
        s.line((150 - across, 44), (150 + across, 68))
    s.text((178, 36), "blower", "right")
    s.text((72, 70), "outdoor air, $\\dot{m}$\nat $T_a$ and $\\varphi_a$", "above")
    s.text((385, 80), "heater: adds heat,\nbut no water", "below")

    s.line((470, 150), (500, 150), (500, 120), (640, 120), (640, 290), (595, 290))
    s.line((470, 176), (500, 176), (500, 290), (545, 290))
    for x in (510, 630):
        s.line((x, 120), (x, 22), colour=MUTED)
    for y in (195, 225, 255):
        s.line((506, y), (634, y), colour=MUTED)
        for x in np.linspace(516, 624, 8):
            s.node((x, y + 7), "", colour=GAIN)
    s.arrow((475, 163), (570, 163), LOSS, width=4)
    s.text((650, 155), "hot, dry air\nat $T_d$ and $\\varphi_d$", "right")
    s.text((650, 228), "trays: the air trades\nheat for water", "right")
    s.arrow((570, 275), (570, 332), AIR, width=4)
    s.text((650, 310), "damp exhaust at $T_e$", "right")
    return s.show(
        "Outdoor air rises through a tilted solar air heater, enters a cabinet hot and dry, passes "
        "up through trays of crop, and leaves at the top, cooler and damp."
    )


def three_lights() -> Picture:
    """Beam, sky and ground light on a tilted collector, with the angles β and θ."""
    s = Sketch(820, 270)
    foot, top, middle = (430, 30), (660, 136), np.array([535, 108])
    s.line((60, 30), (760, 30), colour=MUTED, width=1)
    _collector(s, foot, top)
    s.text((525, 47), "tilt, $\\beta$", "right")

    def towards(degrees: float, distance: float) -> tuple[float, float]:
        angle = np.radians(degrees)
        return middle[0] + distance * np.cos(angle), middle[1] + distance * np.sin(angle)

    s.line(towards(115, 0), towards(115, 135), colour=MUTED, width=1)
    s.text(towards(115, 138), "head-on", "above", MUTED)
    s.line(*(towards(angle, 62) for angle in np.linspace(115, 158, 20)), colour=MUTED, width=1)
    s.text(towards(136, 78), "$\\theta$")
    s.sun(towards(158, 310))
    s.arrow(towards(158, 275), towards(158, 4), SUN, width=4)
    s.text((205, 224), "beam, from the\nsun's disc", "left")
    for x in (590, 630, 670):
        s.arrow((x + 10, 235), (x - 25, 129 + 0.46 * (x - 590)), GLASS, wavy=True)
    s.text((640, 240), "from all over the sky", "above")
    s.arrow((250, 32), (455, 78), GAIN, wavy=True)
    s.text((255, 52), "reflected by the ground", "left")
    return s.show(
        "A collector tilted by beta takes light from the sun's disc, which strikes at an angle "
        "theta from head-on, from the whole sky, and from the ground in front."
    )


def _collector(s: Sketch, foot: tuple[float, float], top: tuple[float, float]) -> None:
    for rise, colour, width in ((0, MUTED, 3), (19, ABSORBER, 4), (27, GLASS, 3)):
        s.line((foot[0], foot[1] + rise), (top[0], top[1] + rise), colour=colour, width=width)
