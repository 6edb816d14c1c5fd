"""A network drawn as the stack of layers that it is.

Each node is a layer across the page and each link an upright resistor, in a column that is free
between its two ends. So no two links can cross, whatever the network.
"""

from collections.abc import Mapping
from itertools import pairwise
from typing import Any

import numpy as np
import sympy as sp
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path

from solar_lib.network import Duct, NetworkHeater, Radiation
from solar_lib.teaching._figures import style
from solar_lib.teaching._figures.pictures import Picture
from solar_lib.teaching._figures.style import AIR, GAIN, INK, LOSS, MUTED, PAPER, SUN
from solar_lib.teaching._network.notation import AMBIENT, Notation, notation
from solar_lib.teaching.sketches._kit import Sketch

_PITCH = 72  # pixels from one layer to the next
_LEFT = 80  # where the layers begin
_SUNBEAM = 58  # the width of a column of sunlight


def draw_network(heater: NetworkHeater, names: Mapping[Any, Any] | None = None) -> Picture:
    """Draw a `NetworkHeater`: its layers, the air's route, the sunlight and every link.

    The order of the layers is worked out from the links. `names` is as for `balances`.
    """
    sketch = network_sketch(heater, notation(heater, names))
    route = " beside " if heater.split else ", then back through "
    return sketch.show(
        f"A thermal network. From the top: {', '.join(stack(heater))}. Sunlight reaches "
        f"{' and '.join(heater.absorbs) or 'nothing'}, and the air takes the path "
        f"{route.join(heater.streams)}. Resistances join "
        f"{'; '.join(f'{a} and {b}' for a, b in heater.links)}."
    )


def stack(heater: NetworkHeater) -> list[str]:
    """The layers from the top down: linked ones close together, and air between its walls."""
    nodes = [*heater.streams, *heater.surfaces]
    pull, loss = np.zeros((len(nodes), len(nodes))), np.zeros(len(nodes))
    for pair, link in heater.links.items():
        ends = [nodes.index(node) for node in pair if node != AMBIENT]
        if len(ends) == 1:
            loss[ends] = sum(
                5 if isinstance(x, Radiation | Duct) else np.mean(x) for x in _all(link)
            )
        else:
            pull[ends, ends[::-1]] = 3 if set(pair) & set(heater.streams) else 1
    # Join the nodes by springs: their slowest vibration spreads them along the stack.
    depth = np.linalg.eigh(np.diag(pull.sum(axis=1)) - pull)[1][:, min(1, len(nodes) - 1)].round(6)
    # The top is the side that loses more, or else the side that is named first.
    lean = round(loss @ depth, 6) or depth[nodes.index((*heater.surfaces, *nodes)[0])]
    return [nodes[i] for i in np.argsort(-depth if lean > 0 else depth, kind="stable")]


def network_sketch(heater: NetworkHeater, written: Notation) -> Sketch:
    layers = stack(heater)
    rows = {node: row for row, node in enumerate(layers, 1)}
    spans = {pair: _span(pair, rows) for pair in heater.links}
    labels = {
        pair: (f"$1/{sp.latex(written.h[pair])}$", "h: " + " + ".join(map(_kind, _all(link))))
        for pair, link in heater.links.items()
    }
    right: float = _LEFT + 20 + _SUNBEAM * len(heater.absorbs)
    places: dict[tuple[str, str], float] = {}
    for column in _columns(spans):
        places |= dict.fromkeys(column, right + 15)
        right += 45 + max(_width(text) for pair in column for text in labels[pair])
    right = max(right, _LEFT + 400)
    last = max(len(layers), *(low for _, low in spans.values()))
    y = [25 + _PITCH * (last - row) for row in range(last + 1)]
    s = Sketch(right + 220, y[0] + 60)

    absorber = max(heater.absorbs, key=lambda n: np.mean(heater.absorbs[n]), default=layers[0])
    for row, node in enumerate([AMBIENT, *layers, AMBIENT][: last + 1]):
        if node == AMBIENT:
            s.line((_LEFT, y[row]), (right, y[row]), colour=MUTED, width=1)
        elif node in heater.streams:
            s.slab((_LEFT, y[row] - 11), (right, y[row] + 11), "fluid")
        else:
            material = "glass" if row < rows[absorber] else "metal"
            material = "absorber" if node == absorber else material
            s.slab((_LEFT, y[row] - 4), (right, y[row] + 4), material)
        name = node.replace("$", r"\$")
        s.text((right + 70, y[row]), f"{name}, ${sp.latex(written.T[node])}$", "right")
    _route(s, heater, {node: y[row] for node, row in rows.items()}, right)
    for place, node in enumerate(sorted(heater.absorbs, key=layers.index)):
        x = _LEFT + 28 + _SUNBEAM * place
        s.arrow((x, y[0] + 22), (x, y[rows[node]] + 5), SUN, width=3)
        s.text((x, y[0] + 24 + 20 * (place % 2)), f"${sp.latex(written.S[node])}$", "above")
    for pair, (high, low) in spans.items():
        colour = LOSS if AMBIENT in pair else GAIN if set(pair) & set(heater.streams) else INK
        _link(s, places[pair], y[high], y[low], labels[pair], colour)
    return s


def _span(pair: tuple[str, str], rows: Mapping[str, int]) -> tuple[int, int]:
    """The rows that a link joins. The outdoors is both above the stack and below it."""
    ends = sorted(rows[node] for node in pair if node != AMBIENT)
    if len(ends) == 2:
        return ends[0], ends[1]
    return (0, ends[0]) if 2 * ends[0] <= len(rows) + 1 else (ends[0], len(rows) + 1)


def _columns(spans: Mapping[tuple[str, str], tuple[int, int]]) -> list[list[tuple[str, str]]]:
    """Put each link, shortest first, in the first column that has room for it."""
    columns: list[list[tuple[str, str]]] = [[] for _ in spans]
    for pair, (high, low) in sorted(spans.items(), key=lambda item: item[1][1] - item[1][0]):
        free = (c for c in columns if all(spans[p][1] <= high or low <= spans[p][0] for p in c))
        next(free).append(pair)
    return [column for column in columns if column]


def _link(
    s: Sketch, x: float, top: float, foot: float, label: tuple[str, str], colour: str
) -> None:
    if top - foot > _PITCH:  # it passes in front of the layers between, and touches none
        s.line((x, top - _PITCH + 12), (x, foot + 16), colour=PAPER, width=7)
    s.resistor((x, top - 16), (x, top - _PITCH + 16), "", colour=colour)
    s.line((x, top), (x, top - 16), colour=colour)
    s.line((x, top - _PITCH + 16), (x, foot), colour=colour)
    s.text((x + 14, top - _PITCH / 2 + 9), label[0], "right")
    s.text((x + 14, top - _PITCH / 2 - 13), label[1], "right", MUTED)
    s.node((x, top), "")
    s.node((x, foot), "")


def _route(s: Sketch, heater: NetworkHeater, y: Mapping[str, float], right: float) -> None:
    ends, outwards = (_LEFT, right), (-1, 1)
    for place, node in enumerate(heater.streams):
        far = 1 if heater.split else (place + 1) % 2
        start, end = ((ends[side] + 12 * outwards[side], y[node]) for side in (1 - far, far))
        s.line(start, end, colour=AIR, width=2)
        s.arrow(start, (start[0] + 30 * outwards[far], y[node]), AIR, width=3)
        if heater.split or place == 0:
            share = f"{np.mean(heater.split[node]):.0%} in" if heater.split else "in"
            s.text(start, share, "left", AIR, gap=5)
        if heater.split or node == heater.streams[-1]:
            tip = (end[0] + 14 * outwards[far], y[node])
            s.arrow((ends[far], y[node]), tip, AIR, width=3)
            s.text(tip, "out", ("left", "right")[far], AIR, gap=4)
    for place, (one, other) in enumerate(pairwise(heater.passes or ())):
        side = (place + 1) % 2
        turn = ends[side] + (24 + 4 * place) * outwards[side]
        corners = (ends[side], y[one]), (turn, y[one]), (turn, y[other]), (ends[side], y[other])
        s.line(*corners, colour=AIR, width=2)


def _all(link: Any) -> tuple:
    return link if isinstance(link, tuple) else (link,)


def _kind(path: Any) -> str:
    if isinstance(path, Radiation | Duct):
        return type(path).__name__.lower()
    low, high = np.min(path), np.max(path)
    return f"{low:.3g} W/m²K" if low == high else f"{low:.3g} to {high:.3g} W/m²K"


def _width(text: str) -> float:
    font = FontProperties(size=style.FONT_SIZE + 1)
    points = text_to_path.get_text_width_height_descent(text, font, text.startswith("$"))[0]
    return points * style.DPI / 72
