"""The conventional air heater, with its duct under the absorber."""

from __future__ import annotations

from solar_lib.teaching._figures.pictures import Picture
from solar_lib.teaching._figures.style import AIR, GAIN, LOSS, MUTED, SUN
from solar_lib.teaching.sketches._kit import Sketch, layers

__all__ = ["heater", "idle_plate", "reduced_network", "slice_flows", "two_losses"]


def heater() -> Picture:
    """The heater cut along the flow, with its parts named."""
    s = Sketch(820, 330)
    layers(s, 130, 590, cover=235, absorber=185, bottom=110, ground=68)
    s.sun((150, 300))
    for x in (215, 265):
        s.arrow((x - 25, 300), (x + 25, 194), SUN, wavy=True)
    s.text((272, 285), "sunlight, $I_T$", "right")
    s.arrow((40, 150), (165, 150), AIR, width=4)
    s.text((75, 160), "cool air\n$\\dot{m}$ at $T_{fi}$", "above")
    s.arrow((555, 150), (680, 150), LOSS, width=4)
    s.text((688, 150), "warm air at $T_{fo}$", "right")
    names = {239: "glass cover", 189: "absorber, $T_{pm}$", 112: "bottom plate, $T_{bm}$"}
    for y, name in {**names, 84: "insulation"}.items():
        s.text((600, y), name, "right")
    s.text((500, 214), "still air", colour=MUTED)
    s.text((530, 285), "outdoors, $T_a$")
    s.text((270, 150), "air, $T_f(x)$")
    s.slab((380, 104), (425, 199), "slice")
    s.dimension((130, 52), (380, 52), "$x$")
    s.dimension((380, 52), (425, 52), "$dx$")
    s.dimension((130, 20), (590, 20), "")
    s.text((600, 20), "$L_1$ long, $L_2$ into the page", "right")
    return s.show(
        "An air heater cut along the flow. From the top: a glass cover, still air, the absorber, "
        "the air duct, the bottom plate and insulation. A thin slice dx is marked at x."
    )


def idle_plate() -> Picture:
    """An absorber from which no heat is taken, and its network of one resistance."""
    s = Sketch(760, 200)
    s.slab((60, 20), (380, 60), "insulation")
    s.slab((60, 60), (380, 68), "absorber")
    s.slab((60, 110), (380, 118), "glass")
    s.arrow((130, 185), (130, 71), SUN, width=4)
    s.text((122, 160), "$S$", "left")
    s.arrow((250, 70), (250, 185), LOSS, width=4)
    s.text((260, 160), "$U_l\\,(T_{pm} - T_a)$", "right")
    s.text((388, 64), "$T_{pm}$", "right")
    s.arrow((540, 165), (540, 99), SUN, "$S$", "left", width=3)
    s.resistor((540, 90), (700, 90), "$1/U_l$", colour=LOSS)
    s.node((540, 90), "$T_{pm}$", "below")
    s.node((700, 90), "$T_a$", "below")
    return s.show(
        "A plate under glass absorbs S and loses it all again. Its network is one resistance, "
        "1/U_l, between the plate and the outdoors."
    )


def slice_flows() -> Picture:
    """One slice of the heater, with an arrow for every term of the three balances."""
    s = Sketch(820, 370)
    layers(s, 170, 650, cover=None, absorber=255, bottom=100, ground=62)
    s.arrow((255, 355), (255, 265), SUN, "$S$", "left", width=4)
    s.arrow((470, 265), (470, 355), LOSS, "$U_t\\,(T_{pm} - T_a)$")
    s.arrow((215, 254), (215, 196), GAIN, "$h_{fp}\\,(T_{pm} - T_f)$")
    s.arrow((215, 107), (215, 162), GAIN, "$h_{fb}\\,(T_{bm} - T_f)$")
    s.arrow((470, 254), (470, 107), LOSS, wavy=True)
    s.text((482, 222), "radiation: the air\nlets it through", "right")
    s.arrow((470, 99), (470, 12), LOSS)
    s.text((478, 36), "$U_b\\,(T_{bm} - T_a)$", "right")
    s.arrow((60, 180), (185, 180), AIR, width=4)
    s.text((110, 190), "$\\dot{m}\\,c_p\\,T_f$", "above")
    s.arrow((635, 180), (790, 180), AIR, width=4)
    s.text((728, 190), "$\\dot{m}\\,c_p\\,(T_f + dT_f)$", "above")
    s.text((660, 262), "absorber, $T_{pm}$", "right")
    s.text((660, 103), "bottom plate, $T_{bm}$", "right")
    s.text((170, 36), "a slice $dx$ long, of area $L_2\\,dx$", "right", MUTED)
    return s.show(
        "A slice of the heater. The absorber takes in S and gives heat to the outdoors, to the air "
        "and, by radiation, to the bottom plate. The bottom plate gives heat to the air and, "
        "through the insulation, to the outdoors."
    )


def two_losses() -> Picture:
    """Why U_t and U_b add in a liquid collector, and not in an air heater."""
    s = Sketch(820, 300)
    s.text((190, 283), "Liquid collector: both losses leave one node")
    s.resistor((190, 140), (190, 240), "$1/U_t$", "left", LOSS)
    s.resistor((190, 140), (190, 40), "$1/U_b$", "left", LOSS)
    s.node((190, 140), "$T_{pm}$", "left")
    s.arrow((197, 140), (290, 140), GAIN)
    s.text((296, 140), "to the\nliquid", "right")
    s.text((610, 283), "Air heater: they leave different nodes")
    s.resistor((560, 180), (560, 255), "$1/U_t$", "left", LOSS)
    s.resistor((560, 100), (560, 180), "$1/h_r$", "left")
    s.resistor((560, 25), (560, 100), "$1/U_b$", "left", LOSS)
    s.resistor((560, 180), (700, 140), "$1/h_{fp}$", "above", GAIN)
    s.resistor((560, 100), (700, 140), "$1/h_{fb}$", "below", GAIN)
    s.node((560, 180), "$T_{pm}$", "left")
    s.node((560, 100), "$T_{bm}$", "left")
    s.node((700, 140), "$T_f$", "right", AIR)
    for outdoors in ((190, 240), (190, 40), (560, 255), (560, 25)):
        s.node(outdoors, "$T_a$", "right")
    return s.show(
        "Two networks. In the liquid collector U_t and U_b both start at the absorber. In the air "
        "heater U_t starts at the absorber and U_b at the bottom plate."
    )


def reduced_network() -> Picture:
    """The lecture's network before and after the bottom plate is eliminated."""
    s = Sketch(860, 270)
    _triangle(s, 190, 400, top=195, low=75)
    s.resistor((50, 195), (190, 195), "$1/U_l$", colour=LOSS)
    s.node((50, 195), "$T_a$", "left")
    s.arrow((440, 130), (520, 130), MUTED, "the same as", "above")
    s.resistor((590, 195), (730, 195), "$1/U_l$", colour=LOSS)
    s.resistor((730, 195), (730, 75), "$1/h_e$", "right", GAIN)
    s.node((590, 195), "$T_a$", "left")
    s.node((730, 195), "$T_{pm}$", "right")
    _source_and_sink(s, (730, 195), (730, 75))
    return s.show(
        "On the left, heat goes from the absorber to the air directly, and also by way of the "
        "bottom plate. On the right, one resistance 1/h_e stands for both paths."
    )


def _triangle(s: Sketch, left: float, right: float, *, top: float, low: float) -> None:
    absorber, bottom, air = (left, top), (right, top), ((left + right) / 2, low)
    s.resistor(absorber, bottom, "$1/h_r$")
    s.resistor(absorber, air, "$1/h_{fp}$  ", "left", GAIN)
    s.resistor(bottom, air, "  $1/h_{fb}$", "right", GAIN)
    s.node(absorber, "")
    s.text((left - 12, top - 22), "$T_{pm}$")
    s.node(bottom, "$T_{bm}$")
    _source_and_sink(s, absorber, air)


def _source_and_sink(s: Sketch, absorber: tuple[float, float], air: tuple[float, float]) -> None:
    s.arrow((absorber[0], absorber[1] + 65), (absorber[0], absorber[1] + 9), SUN, "$S$", width=3)
    s.node(air, "$T_f$", "left", AIR)
    s.arrow(air, (air[0], air[1] - 60), AIR, "to the air", width=3)
