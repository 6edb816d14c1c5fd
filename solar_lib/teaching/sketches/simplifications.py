"""What the lecture's shortcuts do to the conventional heater's network."""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from solar_lib.teaching._figures.pictures import Picture
from solar_lib.teaching._figures.style import AIR, GAIN, LOSS, MUTED, SUN
from solar_lib.teaching.sketches._kit import Sketch, layers

__all__ = ["bottom_plate_removed", "sections", "three_networks"]


def three_networks() -> Picture:
    """The back loss dropped, lumped onto the absorber, and kept separate."""
    s = Sketch(880, 340)
    for x, title, top in (
        (120, "Dropped", "$1/U_t$"),
        (420, "Lumped", "$1/(U_t + U_b)$"),
        (700, "Separate, as built", "$1/U_t$"),
    ):
        s.text((x + 20, 324), title)
        absorber, bottom, air = (x, 200), (x, 110), (x + 125, 155)
        s.resistor(absorber, (x, 285), top, "right", LOSS)
        s.node((x, 285), "$T_a$", "left")
        s.arrow((x - 62, 250), (x - 9, 207), SUN, width=3)
        s.text((x - 72, 256), "$S$")
        s.resistor(bottom, absorber, "$1/h_r$", "left")
        s.resistor(absorber, air, "      $1/h_{fp}$", "above", GAIN)
        s.resistor(bottom, air, "      $1/h_{fb}$", "below", GAIN)
        s.node(absorber, "")
        s.text((x - 14, 192), "$T_{pm}$", "left")
        s.node(bottom, "$T_{bm}$", "left")
        s.node(air, "$T_f$", "right", AIR)
    s.resistor((700, 25), (700, 110), "$1/U_b$", "left", LOSS)
    s.node((700, 25), "$T_a$", "left")
    s.text((140, 55), "the back loses nothing", colour=MUTED)
    s.text((440, 55), "the absorber pays for the back", colour=MUTED)
    return s.show(
        "Three networks of absorber, bottom plate and air. Dropped: only U_t leads outdoors. "
        "Lumped: U_t + U_b leads outdoors from the absorber. Separate: U_t leads outdoors from the "
        "absorber, and U_b from the bottom plate."
    )


def bottom_plate_removed() -> Picture:
    """The bottom plate's three links, and the three direct ones that replace them."""
    s = Sketch(860, 270)
    for x in (200, 650):
        s.node((x - 120, 215), "$T_{pm}$", "left")
        s.node((x + 120, 215), "$T_f$", "right", AIR)
        s.node((x, 35), "$T_a$", "below")
    s.resistor((80, 215), (200, 145), "$h_r$   ", "below")
    s.resistor((200, 145), (320, 215), "    $h_{fb}$", "below", GAIN)
    s.resistor((200, 35), (200, 145), "$U_b$", "right", LOSS)
    s.node((200, 145), "$T_{bm}$")
    s.arrow((365, 110), (455, 110), MUTED, "the same as", "above")
    s.resistor((530, 215), (770, 215), "$h_r\\,h_{fb}\\,/\\,\\Sigma$", colour=GAIN)
    s.resistor((530, 215), (650, 35), "$h_r\\,U_b\\,/\\,\\Sigma$  ", "left", LOSS)
    s.resistor((770, 215), (650, 35), "  $h_{fb}\\,U_b\\,/\\,\\Sigma$", "right", LOSS)
    s.text((770, 80), "new: the air\nitself leaks", colour=MUTED)
    return s.show(
        "On the left the bottom plate is the centre of a star, linked to the absorber, the air and "
        "the outdoors. On the right it is gone, and a triangle links those three directly. The "
        "link from the air to the outdoors is new."
    )


def sections() -> Picture:
    """The full model's chain of short heaters."""
    s = Sketch(820, 200)
    layers(s, 110, 710, cover=None, absorber=135, bottom=75, ground=48)
    edges = 110 + 600 * np.linspace(0, 1, 7) ** 1.25
    for x in edges:
        s.line((x, 42), (x, 150), width=1)
    for left, right in pairwise(edges):
        s.arrow((left + 14, 108), (right - 14, 108), AIR)
        s.arrow(((left + right) / 2, 190), ((left + right) / 2, 147), SUN, wavy=True)
    s.text((100, 108), "in at $T_{fi}$", "left")
    s.text((720, 108), "out at $T_{fo}$", "right")
    s.text((410, 22), "Each section has its own coefficients, and hands its air on to the next.")
    return s.show("The heater cut into six sections along the flow, the shortest at the inlet.")
