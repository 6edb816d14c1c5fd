"""The covers, sheets and plates of practice sets 01, 02, 04 and 05."""

from __future__ import annotations

from matplotlib.patches import Circle

from solar_lib.teaching._figures.pictures import Picture
from solar_lib.teaching._figures.style import AIR, GAIN, LOSS, MUTED, SUN
from solar_lib.teaching.sketches._kit import MATERIALS, Sketch, layers

__all__ = [
    "absorbing_cover",
    "slotted_absorber",
    "spacers",
    "stopped_blower",
    "tubes_on_top",
    "two_panes",
]


def two_panes() -> Picture:
    """A ray that bounces between two panes."""
    s = Sketch(720, 230)
    for y, name in ((150, "upper pane"), (60, "lower pane")):
        s.slab((40, y), (560, y + 10), "glass")
        s.text((570, y + 5), name, "right")
    s.arrow((70, 220), (110, 161), SUN, "1", width=4)
    s.arrow((117, 149), (170, 71), SUN, "$\\tau$", "left", width=3.5)
    s.arrow((172, 71), (225, 149), SUN, "$\\tau\\rho$")
    s.arrow((227, 149), (280, 71), SUN, width=1.5)
    s.arrow((282, 71), (335, 149), SUN, width=1)
    s.text((350, 110), "and so on", "right", MUTED)
    s.arrow((178, 59), (208, 14), SUN, width=3)
    s.arrow((288, 59), (318, 14), SUN, width=1)
    s.text((335, 28), "how much in all?", "right")
    return s.show(
        "Of a ray that meets two panes, τ passes the upper one. The lower pane passes some and "
        "reflects some, which bounces between the two and has further chances to pass."
    )


def absorbing_cover() -> Picture:
    """A cover that takes some of the sunlight itself."""
    s = Sketch(720, 220)
    s.slab((60, 20), (520, 28), "absorber")
    s.slab((60, 115), (520, 129), "glass")
    s.arrow((130, 210), (160, 122), SUN, width=3)
    s.text((158, 180), "$S_c$ stays in the glass", "right")
    s.arrow((420, 29), (420, 114), LOSS, "$h_1$", width=3)
    s.arrow((420, 130), (420, 205), LOSS, "$h_2$", width=3)
    for y, name in {195: "outdoors, $T_a$", 122: "cover, $T_c$", 24: "plate, $T_{pm}$"}.items():
        s.text((530, y), name, "right")
    return s.show(
        "Heat passes from the plate to the cover through h_1, and on to the outdoors through h_2. "
        "The cover also absorbs S_c of the sunlight."
    )


def tubes_on_top() -> Picture:
    """Tubes bonded to the sunny side of the sheet."""
    s = Sketch(760, 250)
    s.slab((40, 35), (640, 70), "insulation")
    s.slab((40, 70), (640, 78), "absorber")
    for x in (180, 500):
        s.slab((x - 16, 78), (x + 16, 94), "metal")
        s.ax.add_patch(Circle((x, 124), 34, linewidth=1, **MATERIALS["absorber"]))
        s.ax.add_patch(Circle((x, 124), 28, **MATERIALS["fluid"]))
    for x, y in ((180, 160), (70, 81), (290, 81)):
        s.arrow((x, 235), (x, y), SUN, wavy=True)
    s.text((190, 205), "$S$", "right")
    s.arrow((400, 100), (482, 87), MUTED, width=1)
    s.text((398, 104), "bond, $C_b$", "left")
    s.text((542, 130), "tube wall, $T_w$", "right")
    s.text((648, 74), "sheet", "right")
    s.arrow((570, 98), (522, 79), MUTED, width=1)
    s.text((574, 100), "base, $T_b$", "right")
    s.dimension((466, 175), (534, 175), "$D$", "above")
    s.dimension((180, 24), (500, 24), "$W$")
    return s.show(
        "Two tubes of diameter D, a pitch W apart, sit on top of the sheet. Sunlight falls on "
        "tubes and sheet. A bond joins the sheet, at T_b, to each tube's wall, at T_w."
    )


def slotted_absorber() -> Picture:
    """Sunlight that reaches the bottom plate."""
    s = _duct("air, $T_f$")
    for x in (150, 290, 430):
        s.slab((x - 6, 149), (x + 6, 159), "fluid")
        s.arrow((x, 215), (x, 67), SUN)
    s.text((440, 85), "$S_b$", "right")
    s.text((300, 172), "slot", "right")
    s.arrow((15, 108), (100, 108), AIR, width=4)
    return s.show(
        "Sunlight passes through narrow slots in the absorber and crosses the duct. The bottom "
        "plate, which lies on insulation, absorbs S_b of it."
    )


def stopped_blower() -> Picture:
    """The heater's coefficients, with no flow."""
    s = _duct("still air, $T_f$")
    s.arrow((130, 215), (130, 160), SUN, "$S$", width=3)
    s.arrow((400, 159), (400, 215), LOSS, "$U_t$")
    s.arrow((220, 149), (220, 113), GAIN, "$h_{fp}$")
    s.arrow((220, 103), (220, 67), GAIN, "$h_{fb}$")
    s.arrow((400, 149), (400, 67), LOSS, "$h_r$", wavy=True)
    s.arrow((400, 59), (400, 4), LOSS)
    s.text((408, 14), "$U_b$", "right")
    return s.show(
        "With the blower off, heat leaves the absorber upwards through U_t. It also crosses the "
        "duct, by radiation and by way of the air, and leaves the bottom plate through U_b."
    )


def spacers() -> Picture:
    """Metal posts between the two plates."""
    s = _duct("air, $T_f$")
    for x in (170, 400):
        s.slab((x - 4, 66), (x + 4, 150), "metal")
    s.arrow((415, 145), (415, 70), LOSS, "$h_s$")
    s.text((180, 108), "spacer", "right")
    s.arrow((290, 215), (290, 160), SUN, "$S$", width=3)
    s.arrow((15, 108), (100, 108), AIR, width=4)
    return s.show(
        "Thin metal spacers stand in the duct. They conduct heat from the absorber to the bottom "
        "plate, with a coefficient h_s."
    )


def _duct(air: str) -> Sketch:
    s = Sketch(760, 225)
    layers(s, 70, 540, cover=None, absorber=150, bottom=60, ground=30)
    names = {200: "outdoors, $T_a$", 154: "absorber, $T_{pm}$", 108: air}
    for y, name in (names | {66: "bottom plate, $T_{bm}$", 40: "insulation"}).items():
        s.text((550, y), name, "right")
    return s
