"""Where a glazed absorber's sunlight goes: reflections, losses and their networks."""

from __future__ import annotations

from solar_lib.teaching._figures.pictures import Picture
from solar_lib.teaching._figures.style import GAIN, LOSS, MUTED, SUN
from solar_lib.teaching.sketches._kit import Sketch

__all__ = ["box", "reflections", "top_network", "whole_network"]


def box() -> Picture:
    """A collector in section, with every way in and out."""
    s = Sketch(820, 350)
    s.slab((170, 60), (620, 110), "insulation")
    for x in (140, 620):
        s.slab((x, 60), (x + 30, 200), "insulation")
    s.slab((170, 110), (620, 118), "absorber")
    s.slab((140, 200), (650, 208), "glass")
    s.sun((165, 315))
    s.arrow((185, 292), (245, 120), SUN, width=4)
    s.text((185, 255), "sunlight, $I_T$", "left")
    s.text((224, 150), "$S$", "left")
    s.arrow((330, 119), (330, 198), LOSS, "convection")
    s.arrow((490, 119), (490, 198), LOSS, "radiation", wavy=True)
    s.arrow((330, 209), (330, 290), LOSS, "wind")
    s.arrow((490, 209), (490, 290), LOSS, "radiation", wavy=True)
    s.text((330, 305), "outdoor air, $T_a$")
    s.text((490, 305), "sky, $T_s$")
    s.arrow((330, 109), (330, 15), LOSS)
    s.text((340, 35), "back loss", "right")
    s.arrow((185, 135), (95, 135), LOSS)
    s.text((88, 135), "edge loss", "left")
    s.line((610, 114), (656, 114), colour=MUTED, width=1)
    names = {204: "glass cover, $T_c$", 114: "absorber, $T_{pm}$", 78: "insulation"}
    for y, name in names.items():
        s.text((660, y), name, "right")
    return s.show(
        "An insulated box with a black absorber under a glass cover. Sunlight passes through the "
        "glass. Heat crosses to the glass by convection and radiation, and leaves it to the wind "
        "and the sky. Some leaks through the back and the edges."
    )


def reflections() -> Picture:
    """A ray bouncing between the absorber and the cover."""
    s = Sketch(820, 270)
    s.slab((30, 170), (710, 178), "glass")
    s.slab((30, 62), (710, 70), "absorber")
    s.text((720, 174), "cover", "right")
    s.text((720, 66), "absorber", "right")
    s.arrow((40, 250), (130, 72), SUN, width=5)
    s.text((62, 240), "1", "right")
    s.text((92, 120), "$\\tau$", "left")
    kept = ["$\\tau\\alpha$", "$\\tau\\alpha\\,r$", "$\\tau\\alpha\\,r^2$"]
    for x, label, width in zip((130, 370, 610), kept, (4, 2.2, 1.1), strict=True):
        s.arrow((x, 61), (x, 15), GAIN, label, width=width)
    for x, width in ((130, 2.6), (370, 1.4)):
        s.arrow((x, 72), (x + 120, 169), SUN, width=width)
        s.arrow((x + 120, 169), (x + 240, 72), SUN, width=0.8 * width)
        s.arrow((x + 130, 179), (x + 180, 220), MUTED, width=1)
        s.text((x + 186, 228), "escapes", "right", MUTED)
    s.text((192, 140), "$\\times\\,(1 - \\alpha)$", "left")
    s.text((302, 140), "$\\times\\,\\rho_d$", "right")
    s.text((650, 110), "and so on")
    s.text((30, 38), "absorbed:", "right")
    return s.show(
        "A ray passes through the cover and bounces between the absorber and the glass. The "
        "absorber keeps τα at the first landing, and r times as much at each one after."
    )


def top_network() -> Picture:
    """The two steps from the absorber to the outdoors, each by two paths."""
    s = Sketch(820, 240)
    for left, right in ((130, 370), (430, 670)):
        s.resistor((left, 170), (right, 170), "", colour=LOSS)
        s.resistor((left, 70), (right, 70), "", colour=LOSS)
    for x in (130, 370, 430):
        s.line((x, 70), (x, 170), colour=LOSS)
    s.line((100, 120), (130, 120), colour=LOSS)
    s.line((370, 120), (430, 120), colour=LOSS)
    s.text((250, 185), "convection, $1/h_{pc}$", "above")
    s.text((250, 55), "radiation, $1/h_{rc}$", "below")
    s.text((550, 185), "wind, $1/h_w$", "above")
    s.text((550, 55), "radiation, $1/h_{rs}$", "below")
    s.node((100, 120), "absorber\n$T_{pm}$", "left")
    s.node((400, 120), "$T_c$")
    s.text((400, 108), "cover", "below")
    s.node((670, 170), "air, $T_a$", "right")
    s.node((670, 70), "sky, $T_s$", "right")
    return s.show(
        "A network. Convection and radiation run side by side from the absorber to the cover. "
        "From the cover, the wind leads to the outdoor air and radiation to the sky."
    )


def whole_network() -> Picture:
    """The top, back and edge losses in parallel, and the one resistance that stands for them."""
    s = Sketch(820, 250)
    for y, name in ((195, "top, $1/U_t$"), (120, "back, $1/U_b$"), (45, "edges, $1/U_e$")):
        s.resistor((120, y), (320, y), "", colour=LOSS)
        s.text((220, y + 12), name, "above")
    for x, node in ((120, 80), (320, 350)):
        s.line((x, 45), (x, 195), colour=LOSS)
        s.line((x, 120), (node, 120), colour=LOSS)
    s.arrow((405, 120), (485, 120), MUTED, "the same as", "above")
    s.resistor((570, 120), (750, 120), "$1/U_l$", colour=LOSS)
    for plate, outdoors in ((80, 350), (570, 750)):
        s.arrow((plate, 200), (plate, 129), SUN, "$S$", "left", width=3)
        s.arrow((plate, 120), (plate, 45), GAIN, "$q_u$", "left", width=3)
        s.node((plate, 120), "$T_{pm}$", "left")
        s.node((outdoors, 120), "$T_a$")
    return s.show(
        "Three resistances, for the top, the back and the edges, run side by side from the "
        "absorber to the outdoors. One resistance, 1/U_l, stands for all three."
    )
