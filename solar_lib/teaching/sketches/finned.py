"""The air heater with longitudinal fins."""

from __future__ import annotations

from solar_lib.teaching._figures.pictures import Picture
from solar_lib.teaching._figures.style import AIR, GAIN, LOSS, MUTED, SUN
from solar_lib.teaching.sketches._kit import Sketch

__all__ = ["cross_section", "network", "one_fin"]


def cross_section() -> Picture:
    """The finned heater seen from the inlet."""
    s = Sketch(840, 330)
    s.slab((90, 90), (690, 215), "fluid")
    s.slab((90, 55), (690, 84), "insulation")
    s.slab((90, 84), (690, 90), "metal")
    s.slab((90, 215), (690, 223), "absorber")
    s.slab((90, 280), (690, 288), "glass")
    for x in (165, 315, 465, 615):
        s.slab((x - 7, 115), (x + 7, 215), "absorber")
    for y, name in {284: "glass cover", 219: "absorber", 92: "bottom plate"}.items():
        s.text((700, y), name, "right")
    s.arrow((540, 325), (540, 226), SUN, wavy=True)
    s.dimension((165, 238), (315, 238), "$w$", "above")
    s.dimension((140, 115), (140, 215), "$L_f$", "left")
    s.dimension((72, 90), (72, 215), "$d$", "left")
    s.arrow((585, 165), (608, 165), MUTED, width=1)
    s.arrow((645, 165), (622, 165), MUTED, width=1)
    s.text((650, 165), "$\\delta_f$", "right")
    s.arrow((345, 214), (345, 180), GAIN, "$h_{fp}$")
    s.arrow((345, 91), (345, 125), GAIN, "$h_{fb}$")
    s.arrow((458, 150), (420, 150), GAIN, "$h_{ff}$", "above")
    s.arrow((472, 150), (510, 150), GAIN, "$h_{ff}$", "above")
    s.text((243, 165), "$\\otimes$", colour=AIR)
    s.text((243, 138), "air, into\nthe page", colour=AIR)
    s.dimension((90, 35), (690, 35), "$L_2$")
    return s.show(
        "Seen from the inlet, fins of height L_f and thickness δ_f hang from the absorber at a "
        "pitch w. Air flows between them, into the page, and takes heat from both faces of each."
    )


def one_fin() -> Picture:
    """A thin strip of one fin, and the heat that enters and leaves it."""
    s = Sketch(700, 290)
    s.slab((130, 20), (570, 255), "fluid")
    s.slab((130, 255), (570, 265), "absorber")
    s.slab((310, 40), (390, 255), "metal")
    s.slab((310, 130), (390, 165), "slice")
    s.arrow((350, 225), (350, 167), LOSS, width=5)
    s.arrow((350, 128), (350, 80), LOSS, width=3)
    s.text((398, 205), "conducted in", "right")
    s.text((398, 95), "conducted out", "right")
    s.arrow((309, 148), (250, 148), GAIN)
    s.arrow((391, 148), (450, 148), GAIN)
    s.text((244, 148), "$h_{ff}\\,\\theta\\,dy$", "left")
    s.text((456, 148), "$h_{ff}\\,\\theta\\,dy$", "right")
    s.arrow((100, 255), (100, 150), MUTED, "$y$", "left", width=1)
    s.text((580, 258), "root: $\\theta = \\theta_0$", "right")
    s.text((580, 40), "tip: $y = L_f$", "right")
    s.text((200, 50), "air at $T_f$", colour=AIR)
    return s.show(
        "Heat is conducted down a fin from its root. A thin strip gives some to the air from each "
        "of its two faces, and passes the rest on towards the tip."
    )


def network() -> Picture:
    """The fins as one more path in parallel."""
    s = Sketch(820, 270)
    absorber, air, bottom = (330, 195), (330, 65), (600, 195)
    s.resistor((90, 195), absorber, "$1/U_l$", colour=LOSS)
    s.resistor(absorber, bottom, "$1/h_r$")
    s.resistor(absorber, air, "$1/h_{fp}$", "right", GAIN)
    s.resistor(bottom, (600, 65), "$1/h_{fb}$", "right", GAIN)
    s.line((600, 65), air, colour=GAIN)
    s.line(absorber, (250, 170), colour=GAIN)
    s.resistor((250, 170), (250, 90), "the fins:\n$w/(2 L_f\\,\\phi_f\\,h_{ff})$", "left", GAIN)
    s.line((250, 90), air, colour=GAIN)
    s.arrow((330, 260), (330, 204), SUN, "$S$", "left", width=3)
    s.arrow(air, (330, 8), AIR, "to the air", width=3)
    s.node((90, 195), "$T_a$", "left")
    s.node(absorber, "")
    s.text((356, 213), "$T_{pm}$")
    s.node(bottom, "$T_{bm}$")
    s.node(air, "", colour=AIR)
    s.text((305, 52), "$T_f$")
    return s.show(
        "The plain heater's network with one more resistance, the fins, in parallel with 1/h_fp "
        "between the absorber and the air."
    )
