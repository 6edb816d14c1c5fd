"""A collector on a test stand."""

from __future__ import annotations

from solar_lib.teaching._figures.pictures import Picture
from solar_lib.teaching._figures.style import AIR, GAIN, LOSS, MUTED, SUN
from solar_lib.teaching.sketches._kit import Sketch

__all__ = ["network", "stand"]


def stand() -> Picture:
    """The five instruments of a test, all outside the collector."""
    s = Sketch(820, 270)
    s.slab((370, 62), (630, 80), "insulation")
    s.slab((370, 80), (630, 120), "fluid")
    s.slab((370, 120), (630, 127), "absorber")
    s.slab((370, 150), (630, 157), "glass")
    s.text((500, 100), "collector, area $A_c$")
    s.text((500, 40), "no instrument inside", colour=MUTED)
    s.sun((400, 240))
    for x in (470, 525):
        s.arrow((x - 25, 240), (x + 5, 162), SUN, wavy=True)
    s.slab((640, 150), (664, 160), "metal")
    s.text((652, 166), "pyranometer, $I_T$,\nin the collector's plane", "above")
    s.line((15, 100), (320, 100), colour=AIR, width=4)
    s.arrow((310, 100), (372, 100), AIR, width=4)
    s.arrow((630, 100), (800, 100), LOSS, width=4)
    s.slab((45, 82), (115, 118), "metal")
    s.text((80, 74), "heater: sets\nthe inlet", "below", MUTED)
    s.node((195, 100), "flow meter, $\\dot{m}$", "above")
    s.node((300, 100), "inlet, $T_{fi}$", "below")
    s.node((710, 100), "outlet, $T_{fo}$", "below")
    s.slab((160, 222), (230, 227), "metal")
    s.node((195, 205), "ambient, $T_a$, in the shade", "below")
    return s.show(
        "A test stand. The fluid passes a heater, a flow meter and the inlet thermometer, goes "
        "through the collector, and passes the outlet thermometer. A pyranometer lies in the "
        "collector's plane, and a shaded thermometer reads the ambient temperature."
    )


def network() -> Picture:
    """The whole collector as one node, on the inlet and on the mean temperature."""
    s = Sketch(820, 215)
    views = (
        (130, "$T_{fi}$", "$F_R(\\tau\\alpha)\\,I_T$", "$1/(F_R U_l)$", "seen from the inlet"),
        (540, "$T_m$", "$\\eta_0\\,I_T$", "$1/a_1$", "seen from the mean, as on a data sheet"),
    )
    for x, fluid, source, resistance, title in views:
        s.arrow((x, 205), (x, 134), SUN, source, "left", width=4)
        s.resistor((x, 125), (x + 200, 125), resistance, colour=LOSS)
        s.arrow((x, 116), (x, 45), GAIN, "$Q_u/A_c$", "right", width=4)
        s.node((x, 125), fluid, "left", AIR)
        s.node((x + 200, 125), "$T_a$", "right")
        s.text((x + 70, 18), title, colour=MUTED)
    return s.show(
        "Two networks of one node each. Sunlight enters the node, a resistance leads to ambient, "
        "and the rest is useful heat. The node is the inlet temperature on the left and the mean "
        "temperature on the right."
    )
