"""The ducts and fins of practice sets 06 and 07."""

from __future__ import annotations

from matplotlib.patches import Polygon

from solar_lib.teaching._figures.pictures import Picture
from solar_lib.teaching._figures.style import ABSORBER, AIR, GAIN, LOSS, MUTED
from solar_lib.teaching.sketches._kit import MATERIALS, Sketch, layers

__all__ = ["one_pitch", "snaking_path", "tunnels", "welded_fin"]


def tunnels() -> Picture:
    """A corrugated absorber, seen from the inlet."""
    s = Sketch(740, 190)
    folds = [(80 + 80 * index, 165 if index % 2 else 55) for index in range(7)]
    s.ax.add_patch(Polygon(folds, **MATERIALS["fluid"]))
    s.line(*folds, colour=ABSORBER, width=4)
    s.slab((80, 48), (560, 54), "metal")
    s.text((320, 82), "air, into\nthe page", colour=AIR)
    s.text((535, 125), "absorber", "right")
    s.text((570, 51), "bottom plate", "right")
    s.dimension((240, 34), (400, 34), "$b$")
    s.dimension((58, 55), (58, 165), "$H$", "left")
    return s.show(
        "A zigzag absorber rests on a flat bottom plate. Air flows into the page along triangular "
        "tunnels of base b and height H."
    )


def snaking_path() -> Picture:
    """A duct divided into lanes, seen from above."""
    s = Sketch(740, 235)
    s.slab((110, 40), (590, 220), "fluid")
    s.line((110, 160), (110, 40), (590, 40), width=3)
    s.line((110, 220), (590, 220), (590, 100), width=3)
    s.line((110, 160), (530, 160), width=3)
    s.line((170, 100), (590, 100), width=3)
    path = [(40, 190), (560, 190), (560, 130), (140, 130), (140, 70), (600, 70)]
    s.line(*path, colour=AIR, width=3)
    s.arrow(path[-1], (650, 70), AIR, width=3)
    s.text((60, 196), "$\\dot{m}$", "above")
    s.text((600, 165), "from above,\nwith $n = 3$", "right", MUTED)
    s.dimension((110, 27), (590, 27), "$L_1$")
    s.dimension((25, 40), (25, 220), "$L_2$", "right")
    return s.show(
        "Seen from above, two baffles divide a duct L_1 long and L_2 wide into three lanes. All "
        "of the air goes up the first, back down the second and up the third."
    )


def one_pitch() -> Picture:
    """The repeating part of a finned duct, seen from the inlet."""
    s = Sketch(760, 255)
    layers(s, 70, 590, cover=None, absorber=200, bottom=54, ground=36)
    for x in (130, 330, 530):
        s.slab((x - 14, 100), (x + 14, 200), "absorber")
    s.slab((230, 60), (430, 200), "slice")
    s.dimension((316, 220), (344, 220), "$\\delta_f$", "above")
    s.dimension((230, 25), (430, 25), "$w$")
    s.dimension((362, 100), (362, 200), "$L_f$", "right")
    s.dimension((52, 60), (52, 200), "$d$", "left")
    s.text((330, 78), "one pitch", colour=MUTED)
    names = {204: "absorber", 130: "air, into the page", 58: "bottom plate"}
    for y, name in names.items():
        s.text((600, y), name, "right")
    return s.show(
        "Fins of height L_f and thickness δ_f hang into a duct of depth d. A dashed box, w wide, "
        "marks one pitch: one fin, with bare absorber and air on each side of it."
    )


def welded_fin() -> Picture:
    """A fin that joins the two plates."""
    s = Sketch(760, 235)
    layers(s, 110, 550, cover=None, absorber=180, bottom=34, ground=12)
    s.slab((305, 40), (355, 180), "metal")
    s.arrow((330, 228), (330, 150), LOSS, width=4)
    s.text((342, 212), "heat in at the root", "right")
    for y in (130, 80):
        s.arrow((304, y), (255, y), GAIN)
        s.arrow((356, y), (405, y), GAIN)
    s.arrow((90, 180), (90, 120), MUTED, "$y$", "left", width=1)
    s.dimension((170, 40), (170, 180), "$L_f$", "right")
    s.dimension((305, 105), (355, 105), "$\\delta_f$")
    for y, name in {184: "root, $T_{pm}$", 110: "air, $T_f$", 38: "tip, $T_{bm}$"}.items():
        s.text((560, y), name, "right")
    return s.show(
        "A fin of height L_f and thickness δ_f joins the absorber, at T_pm, to the bottom plate, "
        "at T_bm. Heat enters at its root, and the air takes some from both faces."
    )
