"""The liquid collector: a sheet with tubes bonded under it."""

from __future__ import annotations

from matplotlib.patches import Circle

from solar_lib.teaching._figures.pictures import Picture
from solar_lib.teaching._figures.style import AIR, GAIN, LOSS, MUTED, SUN
from solar_lib.teaching.sketches._kit import MATERIALS, Point, Sketch

__all__ = ["collector", "fin_slice", "network", "section", "tube_slice"]


def section() -> Picture:
    """The absorber cut across two tubes, with its dimensions."""
    s = Sketch(820, 330)
    left, middle, right, radius = 170, 380, 590, 34
    s.slab((60, 190), (680, 198), "absorber")
    s.sun((80, 298))
    for x in (130, 180, 230):
        s.arrow((x - 12, 290), (x + 18, 201), SUN, wavy=True)
    s.text((238, 268), "$S$", "right")
    s.arrow((520, 200), (520, 290), LOSS)
    s.text((528, 268), "$U_l\\,(T - T_a)$", "right")
    for x in (left, right):
        s.slab((x - 20, 170), (x + 20, 190), "insulation")
        _tube(s, (x, 146), radius)
    s.arrow((middle - 15, 214), (left + 100, 214), GAIN, width=3)
    s.arrow((middle + 15, 214), (right - 100, 214), GAIN, width=3)
    s.text((middle, 240), "heat runs to the nearer tube")
    s.text((688, 195), "sheet: $k$, $\\delta$ thick", "right")
    s.line((right + 21, 182), (682, 168), colour=MUTED, width=0.8)
    s.text((688, 166), "bond, $C_b$", "right")
    s.line((right + radius, 138), (682, 138), colour=MUTED, width=0.8)
    s.text((688, 138), "tube", "right")
    s.text((right, 146), "$T_f$")
    s.node((right, 194), "$T_b$", colour=LOSS)
    s.dimension((left - 28, 140), (left + 28, 140), "$D_i$", "above")
    s.dimension((left - radius, 98), (left + radius, 98), "$D$")
    s.line((middle, 190), (middle, 90), colour=MUTED, width=0.8)
    s.line((right - radius, 190), (right - radius, 90), colour=MUTED, width=0.8)
    s.arrow((middle, 165), (middle + 60, 165), MUTED, width=1)
    s.text((middle + 66, 165), "$x$", "right")
    s.dimension((middle, 98), (right - radius, 98), "$L_f = (W - D)/2$")
    s.dimension((left, 42), (right, 42), "$W$")
    return s.show(
        "A sheet with two tubes bonded under it, a pitch W apart. Heat runs along the sheet to the "
        "nearer tube. x starts midway between the tubes, and the fin ends at (W − D)/2."
    )


def fin_slice() -> Picture:
    """A thin strip of the sheet, with an arrow for every term of its balance."""
    s = Sketch(820, 240)
    s.slab((60, 70), (760, 130), "metal")
    s.slab((345, 64), (475, 136), "slice")
    s.text((410, 100), "$T(x)$")
    s.arrow((375, 225), (375, 138), SUN, "$S\\,dx$", "left", width=4)
    s.arrow((445, 138), (445, 225), LOSS, "$U_l\\,dx\\,(T - T_a)$")
    s.arrow((245, 100), (345, 100), GAIN, width=4)
    s.text((237, 100), "$q(x)$", "left")
    s.arrow((475, 100), (575, 100), GAIN, width=5)
    s.text((583, 100), "$q(x + dx)$", "right")
    s.dimension((345, 45), (475, 45), "$dx$")
    s.dimension((775, 70), (775, 130), "$\\delta$", "right")
    s.text((60, 45), "← the middle of the sheet", "right", MUTED)
    s.text((760, 45), "the tube →", "left", MUTED)
    return s.show(
        "A strip of sheet dx wide. Sunlight and conduction from the left enter it. The loss to the "
        "outdoors and conduction to the right leave it."
    )


def network() -> Picture:
    """The three resistances between the outdoors and the liquid, for one metre of tube."""
    s = Sketch(820, 215)
    y = 85
    s.resistor((60, y), (290, y), "$1/(U_l\\,[D + (W - D)\\,F])$", colour=LOSS)
    s.resistor((290, y), (470, y), "$1/C_b$", colour=GAIN)
    s.resistor((470, y), (650, y), "$1/(\\pi D_i\\,h_{fi})$", colour=GAIN)
    for x, words in ((175, "sheet to outdoors"), (380, "bond"), (560, "liquid film")):
        s.text((x, y - 28), words, colour=MUTED)
    s.node((60, y), "$T_a$", "below")
    s.node((290, y), "$T_b$", "below")
    s.node((470, y), "wall", "below")
    s.node((650, y), "$T_f$", "below", AIR)
    s.arrow((290, 200), (290, y + 9), SUN, width=3)
    s.text((300, 180), "$S\\,[D + (W - D)\\,F]$", "right")
    s.arrow((657, y), (770, y), AIR, "$q'_u$", "above", width=3)
    s.dimension((60, 28), (650, 28), "in series: $1/(W\\,U_o)$")
    return s.show(
        "A chain of three resistances: from the outdoors to the sheet above the tube, through the "
        "bond to the tube's wall, and through the liquid film. Sunlight enters at the sheet."
    )


def collector() -> Picture:
    """The absorber seen from behind, with its tubes and headers."""
    s = Sketch(820, 310)
    s.slab((170, 60), (630, 280), "metal")
    rows = [82 + 44 * row for row in range(5)]
    for y in rows:
        s.slab((160, y - 6), (640, y + 6), "fluid")
        s.arrow((215, y), (275, y), AIR, width=1.5)
        s.arrow((525, y), (585, y), LOSS, width=1.5)
    for x in (146, 636):
        s.slab((x, 66), (x + 18, 274), "fluid")
        s.line((x, 66), (x, 274), (x + 18, 274), (x + 18, 66), (x, 66), colour=MUTED, width=0.8)
    s.arrow((40, 82), (146, 82), AIR, width=4)
    s.text((85, 92), "$\\dot{m}$ at $T_{fi}$", "above")
    s.arrow((654, 258), (760, 258), LOSS, width=4)
    s.text((705, 268), "$\\dot{m}$ at $T_{fo}$", "above")
    s.slab((380, 148), (420, 192), "slice")
    s.dimension((675, 126), (675, 170), "$W$", "right")
    s.text((400, 295), "$n$ tubes, each carrying $\\dot{m}/n$")
    s.dimension((170, 46), (380, 46), "$y$")
    s.dimension((380, 46), (420, 46), "$dy$")
    s.dimension((170, 12), (630, 12), "")
    s.text((640, 14), "$L_1$", "right")
    return s.show(
        "The absorber from behind. A header shares the flow among parallel tubes of length L_1, "
        "and a second header gathers it. A piece of one tube, dy long, is marked at y."
    )


def tube_slice() -> Picture:
    """A short piece of one tube, with an arrow for every term of its balance."""
    s = Sketch(820, 200)
    s.slab((60, 50), (760, 126), "metal")
    s.slab((60, 56), (760, 120), "fluid")
    s.slab((345, 44), (475, 132), "slice")
    s.arrow((410, 192), (410, 105), GAIN, width=4)
    s.text((422, 168), "$q'_u\\,dy$, from the sheet", "right")
    s.arrow((255, 88), (345, 88), AIR, width=4)
    s.text((247, 88), "$(\\dot{m}/n)\\,c_p\\,T_f$", "left")
    s.arrow((475, 88), (565, 88), AIR, width=5)
    s.text((573, 88), "$(\\dot{m}/n)\\,c_p\\,(T_f + dT_f)$", "right")
    s.dimension((345, 30), (475, 30), "$dy$")
    return s.show(
        "A piece of tube dy long. The liquid carries heat in, gains heat from the sheet, and "
        "carries the sum out."
    )


def _tube(s: Sketch, centre: Point, radius: float) -> None:
    s.ax.add_patch(Circle(centre, radius, linewidth=1, **MATERIALS["metal"]))
    s.ax.add_patch(Circle(centre, radius - 6, **MATERIALS["fluid"]))
