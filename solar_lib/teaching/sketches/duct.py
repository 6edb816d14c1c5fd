"""The air duct: its cross-section, the forces on its air, and the order of the calculation."""

from __future__ import annotations

from solar_lib.teaching._figures.pictures import Picture
from solar_lib.teaching._figures.style import AIR, GAIN, LOSS, MUTED
from solar_lib.teaching.sketches._kit import Sketch

__all__ = ["calculation", "cross_section", "forces"]


def cross_section() -> Picture:
    """The duct seen from the inlet, beside the part of the network that the flow sets."""
    s = Sketch(840, 220)
    s.slab((70, 75), (500, 155), "fluid")
    s.slab((70, 155), (500, 163), "absorber")
    s.slab((70, 69), (500, 75), "metal")
    s.line((72, 77), (498, 77), (498, 153), (72, 153), (72, 77), colour=AIR, width=2.5)
    s.text((285, 115), "flow area; the air moves into the page")
    s.text((285, 168), "absorber", "above")
    s.arrow((465, 195), (465, 150), AIR, width=1)
    s.text((465, 197), "wetted perimeter", "above", AIR)
    s.dimension((70, 48), (500, 48), "$L_2$")
    s.dimension((52, 75), (52, 155), "$d$", "left")
    s.resistor((690, 200), (690, 115), "$1/h_{fp}$", "right", GAIN)
    s.resistor((690, 115), (690, 30), "$1/h_{fb}$", "right", GAIN)
    s.node((690, 200), "$T_{pm}$", "left")
    s.node((690, 115), "$T_f$", "left", AIR)
    s.node((690, 30), "$T_{bm}$", "left")
    return s.show(
        "The duct seen from the inlet is a rectangle L_2 wide and d deep, wetted on all four "
        "sides. Beside it, the resistances 1/h_fp and 1/h_fb join the air to the two plates."
    )


def forces() -> Picture:
    """Pressure pushes the air, and the walls drag on it."""
    s = Sketch(760, 190)
    s.slab((170, 60), (590, 150), "fluid")
    s.slab((170, 150), (590, 158), "absorber")
    s.slab((170, 54), (590, 60), "metal")
    s.arrow((60, 105), (168, 105), AIR, "$p + \\Delta p$", "above", width=5)
    s.arrow((660, 105), (592, 105), AIR, "$p$", "above", width=3)
    for x in (280, 410, 540):
        s.arrow((x, 140), (x - 65, 140), LOSS)
        s.arrow((x, 70), (x - 65, 70), LOSS)
    s.text((380, 105), "the walls drag on the air with a stress $\\tau_w$")
    s.dimension((170, 34), (590, 34), "$L_1$")
    return s.show(
        "The air in the duct is pushed by a higher pressure at the inlet, and held back by shear "
        "stress along the walls."
    )


def calculation() -> Picture:
    """The loop that a guess of the temperatures goes round."""
    s = Sketch(840, 190)
    steps = [
        "guess\n$T_{fm}$, $T_{av}$",
        "$\\mu$, $k$, $c_p$\nand $h_r$",
        "Re, Nu\nand $h$",
        "$h_e$, $F'$,\n$F_R$, $Q_u$",
        "new\n$T_{fm}$, $T_{av}$",
    ]
    for index, words in enumerate(steps):
        x = 70 + 172 * index
        s.slab((x - 58, 95), (x + 58, 165), "fluid")
        s.text((x, 130), words)
        if index:
            s.arrow((x - 110, 130), (x - 62, 130), MUTED)
    s.line((758, 91), (758, 50), (70, 50), colour=LOSS, width=2)
    s.arrow((70, 50), (70, 91), LOSS)
    s.text((414, 44), "again, until the temperatures stop changing", "below")
    return s.show(
        "A loop: guess the temperatures, find the air's properties and h_r, then Re, Nu and h, "
        "then h_e, F′, F_R and Q_u, then new temperatures, and go round again."
    )
