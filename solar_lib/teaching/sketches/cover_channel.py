"""The air heater with its duct between the cover and the absorber."""

from __future__ import annotations

from solar_lib.teaching._figures.pictures import Picture
from solar_lib.teaching._figures.style import AIR, GAIN, LOSS, MUTED, SUN
from solar_lib.teaching.sketches._kit import Sketch, layers

__all__ = ["network", "two_designs"]


def two_designs() -> Picture:
    """The conventional heater beside the one with air under its cover."""
    s = Sketch(880, 290)
    s.text((210, 274), "Conventional: air under the absorber")
    layers(s, 60, 340, cover=185, absorber=130, bottom=65, ground=25)
    s.text((255, 162), "still air", colour=MUTED)
    for y, name in ((190, "cover"), (134, "absorber"), (66, "bottom plate"), (40, "insulation")):
        s.text((348, y), name, "right")

    s.text((650, 274), "This lesson: air under the cover")
    s.slab((510, 130), (790, 185), "fluid")
    s.slab((510, 90), (790, 130), "insulation")
    s.slab((510, 122), (790, 130), "absorber")
    s.slab((510, 185), (790, 193), "glass")
    for y, name in ((190, "cover"), (128, "absorber"), (103, "insulation")):
        s.text((798, y), name, "right")
    s.text((650, 55), "one sheet of metal fewer,\nand no blanket of still air", colour=MUTED)

    for left, duct, absorber in ((60, 100, 140), (510, 158, 132)):
        s.sun((left + 50, 230))
        s.arrow((left + 80, 220), (left + 125, absorber), SUN, wavy=True)
        s.arrow((left - 42, duct), (left + 45, duct), AIR, width=4)
        s.arrow((left + 215, duct), (left + 305, duct), LOSS, width=4)
    return s.show(
        "Two heaters cut along the flow. The conventional one has a cover, still air, the "
        "absorber, the duct, a bottom plate and insulation. The other has a cover, the duct, the "
        "absorber and insulation."
    )


def network() -> Picture:
    """A slice with every heat flow, and its thermal network."""
    s = Sketch(880, 350)
    s.slab((30, 110), (400, 245), "fluid")
    s.slab((30, 68), (400, 102), "insulation")
    s.slab((30, 102), (400, 110), "absorber")
    s.slab((30, 245), (400, 253), "glass")
    s.arrow((65, 335), (65, 112), SUN, width=4)
    s.text((56, 300), "$S$", "left")
    s.arrow((115, 111), (115, 165), GAIN, "$h_{fp}\\,(T_{pm} - T_f)$")
    s.arrow((115, 244), (115, 190), GAIN, "$h_{fc}\\,(T_c - T_f)$")
    s.arrow((262, 111), (262, 244), LOSS, "$h_r\\,(T_{pm} - T_c)$", wavy=True)
    s.arrow((262, 254), (262, 335), LOSS, "$U_t\\,(T_c - T_a)$")
    s.arrow((262, 101), (262, 15), LOSS)
    s.text((270, 40), "$U_b\\,(T_{pm} - T_a)$", "right")
    for y, name in ((249, "cover, $T_c$"), (178, "air, $T_f$"), (106, "absorber, $T_{pm}$")):
        s.text((408, y), name, "right")

    cover, absorber, air = (640, 240), (640, 115), (790, 178)
    s.resistor(cover, (640, 328), "$1/U_t$", "left", LOSS)
    s.resistor(absorber, cover, "$1/h_r$", "left")
    s.resistor((640, 22), absorber, "$1/U_b$", "right", LOSS)
    s.resistor(cover, air, "      $1/h_{fc}$", "above", GAIN)
    s.resistor(absorber, air, "      $1/h_{fp}$", "below", GAIN)
    s.arrow((575, 62), (631, 108), SUN, width=3)
    s.text((565, 55), "$S$")
    s.node(cover, "$T_c$", "left")
    s.node(absorber, "")
    s.text((626, 124), "$T_{pm}$", "left")
    s.node(air, "$T_f$", "right", AIR)
    for outdoors in ((640, 328), (640, 22)):
        s.node(outdoors, "$T_a$", "right")
    return s.show(
        "A slice and its network. The absorber takes in S and gives heat to the air, to the back "
        "and, by radiation, to the cover. The cover gives heat to the air and to the outdoors. "
        "U_t starts at the cover, not at the absorber."
    )
