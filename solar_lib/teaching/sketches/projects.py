"""Heaters that no lecture covers, and a student's rig on a roof."""

from __future__ import annotations

from solar_lib.teaching._figures.pictures import Picture
from solar_lib.teaching._figures.style import AIR, GAIN, INK, LOSS, MUTED, SUN
from solar_lib.teaching.sketches._kit import Sketch, layers

__all__ = ["double_pass", "hung_sheet", "liner", "roof_rig", "stored_heat"]


def double_pass() -> Picture:
    """The air goes over the absorber, turns, and comes back under it."""
    s = Sketch(820, 270)
    s.slab((170, 70), (620, 190), "fluid")
    s.slab((170, 36), (620, 70), "insulation")
    s.slab((170, 70), (620, 76), "metal")
    s.slab((170, 128), (560, 136), "absorber")
    s.slab((170, 190), (620, 198), "glass")
    s.slab((620, 36), (634, 198), "insulation")
    s.sun((215, 243))
    s.arrow((255, 245), (300, 138), SUN, wavy=True)
    s.arrow((90, 163), (215, 163), AIR, width=4)
    s.text((82, 163), "in, $T_{fi}$", "left")
    s.line((500, 163), (592, 163), (592, 102), (560, 102), colour=AIR, width=4)
    s.arrow((565, 102), (500, 102), AIR, width=4)
    s.arrow((215, 102), (90, 102), LOSS, width=4)
    s.text((82, 102), "out, $T_{fo}$", "left")
    s.text((400, 163), "upper air, $T_1(x)$")
    s.text((400, 102), "lower air, $T_2(x)$")
    _name(s, 644, {194: "cover, $T_c$", 132: "absorber, $T_{pm}$", 73: "bottom plate, $T_{bm}$"})
    s.dimension((170, 22), (620, 22), "$x$ runs from 0, at the left, to $L_1$")
    return s.show(
        "A double-pass heater. Air enters at the left between cover and absorber, turns round the "
        "absorber's far end, and comes back beneath it to leave at the left."
    )


def hung_sheet() -> Picture:
    """Lecture 21's heater with a perforated black sheet in the middle of its duct."""
    s = _box()
    for x in range(150, 550, 40):
        s.slab((x, 93), (x + 33, 98), "absorber")
    s.arrow((260, 140), (260, 100), INK, "$h_r$", wavy=True)
    s.arrow((260, 92), (260, 57), INK, "$h_{r2}$", wavy=True)
    for y in (119, 74):
        s.arrow((60, y), (165, y), AIR, width=4)
    s.text((430, 119), "one stream, $T_f$")
    _name(s, 580, {144: "absorber, $T_{pm}$", 96: "perforated black sheet, $T_m$"})
    return s.show(
        "A perforated black sheet hangs in the middle of the duct, with air on both faces. The "
        "absorber radiates to the sheet, and the sheet to the bottom plate."
    )


def liner() -> Picture:
    """A heater whose air is kept from the absorber by a second plate."""
    s = _box()
    s.slab((130, 108), (570, 114), "metal")
    s.ax.fill_between((130, 570), 115, 139, color="white", zorder=1.5)
    s.arrow((260, 140), (260, 114), LOSS, "$h_g$")
    s.text((430, 127), "sealed gap", colour=MUTED)
    s.arrow((260, 107), (260, 57), INK, "$h_r$", wavy=True)
    s.arrow((360, 107), (360, 85), GAIN, "$h$")
    s.arrow((360, 57), (360, 79), GAIN, "$h$")
    s.arrow((60, 82), (165, 82), AIR, width=4)
    s.text((480, 82), "air, $T_f$")
    _name(s, 580, {144: "absorber, $T_{pm}$", 110: "liner, $T_n$"})
    return s.show(
        "Under the absorber are a sealed gap and a liner. The air flows between the liner and the "
        "bottom plate, and takes heat from both. The liner radiates to the bottom plate."
    )


def roof_rig() -> Picture:
    """The usual student rig, which draws outdoor air, and its four instruments."""
    s = Sketch(820, 250)
    layers(s, 170, 500, cover=150, absorber=118, bottom=70, ground=44)
    s.sun((215, 222))
    for x in (280, 335):
        s.arrow((x - 25, 222), (x + 5, 162), SUN, wavy=True)
    s.text((335, 97), "your heater, area $A_c$")
    s.slab((505, 150), (529, 160), "metal")
    s.text((517, 166), "pyranometer, $I_T$,\ntilted like the heater", "above")
    s.slab((40, 122), (110, 127), "metal")
    s.arrow((20, 97), (195, 97), AIR, width=4)
    s.node((75, 97), "outdoor air, $T_{fi} = T_a$,\nread in the shade", "below")
    s.slab((500, 80), (750, 114), "fluid")
    for y in (80, 114):
        s.line((500, y), (750, y), colour=MUTED)
    s.node((560, 105), "")
    s.node((560, 89), "two outlet\nsensors, $T_{fo}$", "below")
    s.node((700, 97), "")
    s.text((700, 78), "air speed, $V$, in a\npipe of diameter $D$", "below")
    s.arrow((725, 97), (805, 97), LOSS, width=4)
    s.text((775, 120), "to the fan", "above")
    return s.show(
        "A heater draws outdoor air past a shaded thermometer. Its outlet pipe holds two "
        "thermometers and an air-speed meter. A pyranometer lies in the heater's plane."
    )


def stored_heat() -> Picture:
    """The whole heater as one node that can store heat."""
    s = Sketch(720, 230)
    s.arrow((360, 220), (360, 149), SUN, "$S$", width=4)
    s.resistor((150, 140), (360, 140), "$1/U_l$", colour=LOSS)
    s.resistor((360, 140), (570, 140), "$1/G$", colour=GAIN)
    s.node((150, 140), "outdoors, $T_a$", "left")
    s.node((570, 140), "inlet air, $T_a$", "right", AIR)
    s.node((360, 140), "")
    s.text((368, 120), "$T_a + \\theta$", "right")
    s.line((360, 140), (360, 76))
    for y in (76, 64):
        s.line((334, y), (386, y), width=2.5)
    s.line((360, 64), (360, 36))
    s.line((348, 36), (372, 36))
    s.text((396, 70), "$C$: the heat that the plates can store", "right")
    return s.show(
        "Sunlight enters one node. One resistance leads outdoors and another to the air. A "
        "capacitor under the node stands for the heat that the plates store."
    )


def _box() -> Sketch:
    s = Sketch(820, 240)
    layers(s, 130, 570, cover=180, absorber=140, bottom=50, ground=20)
    s.arrow((190, 232), (190, 150), SUN, width=4)
    s.text((182, 212), "$S$", "left")
    _name(s, 580, {184: "cover", 53: "bottom plate, $T_{bm}$"})
    return s


def _name(s: Sketch, x: float, names: dict[int, str]) -> None:
    for y, name in names.items():
        s.text((x, y), name, "right")
