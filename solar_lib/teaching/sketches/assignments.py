"""The sketches in the graded assignments' handouts."""

from __future__ import annotations

from solar_lib.teaching._figures.pictures import Picture
from solar_lib.teaching._figures.style import AIR, GAIN, LOSS, MUTED, SUN

from ._kit import Sketch


def shaded_fin() -> Picture:
    sketch = Sketch(760, 290)
    sketch.slab((130, 110), (600, 122), "absorber")
    sketch.slab((600, 86), (660, 146), "metal")
    sketch.text((665, 116), "tube", "right", gap=4)
    sketch.text((630, 150), "$T_b$", "above")
    sketch.slab((130, 215), (290, 235), "metal")
    sketch.text((210, 238), "glazing bar", "above")
    sketch.text((210, 165), "shade", colour=MUTED)
    for x, label in ((320, ""), (370, ""), (420, "$S$")):
        sketch.arrow((x, 260), (x, 126), SUN, label, wavy=True)
    sketch.arrow((500, 126), (500, 230), LOSS, r"$U_l\,\theta$")
    sketch.arrow((500, 96), (595, 96), GAIN, "$q'$", "below")
    sketch.line((130, 20), (130, 270), colour=MUTED, width=0.8)
    sketch.text((130, 116), "midline\n$x = 0$", "left", gap=10)
    sketch.dimension((130, 92), (290, 92), "$a$")
    sketch.dimension((130, 42), (600, 42), "$L$")
    return sketch.show("Half a fin, from its midline to the tube, shaded near the midline.")


def sheet_in_duct() -> Picture:
    sketch = Sketch(760, 290)
    for y, material, label in (
        (230, "absorber", "absorber, $T_{pm}$"),
        (140, "absorber", "sheet, $T_s$"),
        (50, "metal", "bottom plate, $T_{bm}$"),
    ):
        sketch.slab((90, y), (580, y + 7), material)
        sketch.text((580, y + 3), label, "right", gap=10)
    sketch.slab((90, 20), (580, 50), "insulation")
    for top, radiation in ((228, "$h_{r1}$"), (138, "$h_{r2}$")):
        sketch.arrow((220, top), (220, top - 79), LOSS, radiation, wavy=True)
        sketch.arrow((20, top - 40), (130, top - 40), AIR, "air, $T_f$", "above")
    sketch.arrow((350, 228), (350, 190), GAIN, "$h_{fp}$")
    sketch.arrow((450, 149), (450, 187), GAIN, "$h_s$")
    sketch.arrow((450, 138), (450, 100), GAIN, "$h_s$")
    sketch.arrow((350, 59), (350, 97), GAIN, "$h_{fb}$")
    sketch.arrow((330, 285), (330, 239), SUN, "$S$", wavy=True)
    return sketch.show("A sheet hangs between absorber and bottom plate, with air on both sides.")


def three_fins() -> Picture:
    sketch = Sketch(760, 230)
    sketch.slab((30, 180), (730, 192), "absorber")
    sketch.text((380, 195), "absorber", "above")
    sketch.slab((115, 70), (135, 180), "metal")
    sketch.dimension((95, 70), (95, 180), "$L_f$", "left")
    sketch.text((140, 120), r"$\delta_f$", "right")
    for x in (315, 375, 435):
        sketch.slab((x, 70), (x + 10, 180), "metal")
    sketch.dimension((320, 120), (380, 120), "$s$")
    sketch.text((450, 120), "$d$", "right")
    sketch.ax.fill([605, 645, 629, 621], [180, 180, 70, 70], facecolor="#A6A6A6", edgecolor=MUTED)
    sketch.text((650, 165), "root", "right")
    sketch.text((636, 78), "tip", "right")
    for x, label in ((125, "straight fin"), (380, "round pins"), (625, "tapered fin")):
        sketch.text((x, 35), label)
    return sketch.show("A straight fin, a row of pins and a tapered fin under an absorber.")


def two_passes() -> Picture:
    sketch = Sketch(760, 300)
    sketch.slab((120, 225), (660, 233), "glass")
    sketch.slab((120, 135), (590, 143), "absorber")
    sketch.slab((120, 35), (660, 60), "insulation")
    sketch.slab((660, 35), (682, 233), "insulation")
    sketch.text((590, 236), "cover", "above")
    sketch.text((540, 146), "$T_p$", "above")
    sketch.arrow((30, 185), (170, 185), AIR, "$T_1$, in", "above")
    sketch.arrow((170, 97), (30, 97), AIR, "$T_2$, out", "above")
    sketch.line((580, 185), (628, 185), (628, 97), colour=AIR, width=2)
    sketch.arrow((629, 97), (560, 97), AIR)
    sketch.arrow((215, 295), (215, 145), SUN, wavy=True)
    sketch.text((222, 270), "$S$", "right")
    sketch.arrow((290, 145), (290, 185), GAIN, "$h_1$")
    sketch.arrow((290, 133), (290, 93), GAIN, "$h_2$")
    sketch.arrow((375, 190), (375, 295), LOSS)
    sketch.text((382, 270), "$U_1$", "right")
    sketch.arrow((465, 145), (465, 295), LOSS, wavy=True)
    sketch.text((472, 270), "$U_p$", "right")
    sketch.text((120, 30), "$x = 0$", "below")
    sketch.text((625, 30), "$x = L_1$", "below")
    return sketch.show("Air flows out over the absorber, turns, and comes back beneath it.")
