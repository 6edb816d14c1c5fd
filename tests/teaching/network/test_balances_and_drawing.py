"""Any network's balances hold on the library's solution, and any stack is drawn cleanly."""

import random
from itertools import combinations, pairwise

import numpy as np
import pytest
import sympy as sp
from IPython.core.formatters import LatexFormatter
from matplotlib.backends.backend_agg import FigureCanvasAgg

import solar_lib as sl
from solar_lib.network import Duct, Radiation
from solar_lib.teaching import balances, draw_network
from solar_lib.teaching._network.drawing import network_sketch, stack
from solar_lib.teaching._network.notation import notation

NOON = sl.Conditions(I_T=900, T_a=290, T_fi=305, m_dot=0.05)
LINKS = {("plate", "ambient"): 7, ("plate", "air"): 15}
PLAIN = sl.NetworkHeater(L_1=2, L_2=1, absorbs={"plate": 0.85}, links=LINKS, passes=["air"])


def random_stack(seed):
    """A heater whose links are given in any order, and its layers from the top down."""
    draw = random.Random(seed)
    surfaces = [f"sheet {n}" for n in range(draw.randint(2, 5))]
    links = {(surfaces[0], "ambient"): [Radiation(0.9, 1), 10], (surfaces[-1], "ambient"): 0.8}
    layers, streams = surfaces[:1], []
    for n, (above, below) in enumerate(pairwise(surfaces)):
        links[above, below] = draw.choice([Radiation(0.9, 0.8), 6.5])
        if n == 0 or draw.random() < 0.5:
            streams.append(f"air {n}")
            layers.append(streams[-1])
            links |= {(streams[-1], above): Duct(0.02), (streams[-1], below): draw.uniform(5, 30)}
        layers.append(below)
    links = {
        pair[:: draw.choice([1, -1])]: x for pair, x in draw.sample([*links.items()], len(links))
    }
    draw.shuffle(streams)
    route = {"passes": streams} if seed % 3 else {"split": dict.fromkeys(streams, 1 / len(streams))}
    absorbs = {surfaces[0]: 0.05, draw.choice(surfaces[1:]): 0.8}
    return sl.NetworkHeater(L_1=2, L_2=1.3, absorbs=absorbs, links=links, **route), layers


@pytest.mark.parametrize("seed", range(9))
def test_the_librarys_profiles_satisfy_every_balance(seed):
    heater, layers = random_stack(seed)
    written, profile = balances(heater), heater.solve(NOON).profile([0.699, 0.7, 0.701])
    slopes = {
        sp.Derivative(written.T[n], sp.Symbol("x", positive=True)): (T[2] - T[0]) / 0.002
        for n, T in profile.items()
    }
    values = written.numbers(NOON) | {written.T[n]: T[1] for n, T in profile.items()}
    assert set(written) == set(layers)
    for balance in written.values():
        residual = (balance.lhs - balance.rhs).xreplace(slopes).xreplace(values)
        assert float(residual) == pytest.approx(0, abs=1e-3)


def test_the_layers_are_found_whatever_the_order_of_the_links():
    for heater, layers in map(random_stack, range(100)):
        assert stack(heater) == layers


@pytest.mark.parametrize("seed", range(6))
def test_no_label_touches_another_or_a_line(seed):
    heater, _ = random_stack(seed)
    sketch = network_sketch(heater, notation(heater, None))
    renderer = FigureCanvasAgg(sketch.figure).get_renderer()
    boxes = [text.get_window_extent(renderer) for text in sketch.ax.texts if text.get_text()]
    assert len(boxes) > 2 * len(heater.links)
    assert not any(a.overlaps(b) for a, b in combinations(boxes, 2))
    for line in sketch.ax.lines:
        path = line.get_transform().transform_path(line.get_path())
        assert not any(path.intersects_bbox(box, filled=False) for box in boxes)


def test_any_name_can_be_drawn_and_typeset():
    name = r"my_$1 \plate_{2}$"
    links = {(name, "ambient"): 7, (name, "air"): 15}
    heater = PLAIN.replace(absorbs={name: 0.8}, links=links)
    assert name in draw_network(heater).alt
    assert balances(heater)._repr_latex_().count("$") == 2


def test_a_link_is_named_in_either_order_and_spare_names_do_no_harm():
    written = balances(PLAIN, {("air", "plate"): "h", "cover": "T_c"})
    assert written.numbers(NOON)[sp.Symbol("h", positive=True)] == 15


def test_what_cannot_be_written_is_refused_by_name():
    with pytest.raises(ValueError, match="'plate' and 'air' would both be written T"):
        balances(PLAIN, {"plate": "T", "air": "T"})
    with pytest.raises(ValueError, match="h stands for both 7 and 15"):
        balances(PLAIN, dict.fromkeys(LINKS, "h")).numbers(NOON)
    with pytest.raises(ValueError, match="L_1 is an array"):
        balances(PLAIN.replace(L_1=np.array([1, 2]))).numbers(NOON)
    with pytest.raises(TypeError, match=r"names\['air'\] is 15"):
        balances(PLAIN, {"air": 15})
    with pytest.raises(TypeError, match="NetworkHeater, not a dict"):
        draw_network(LINKS)


def test_the_balances_are_typeset_where_sympy_prints_every_dict():
    formatter = LatexFormatter()
    formatter.for_type(dict, lambda _: None)  # as sympy's does, when the keys are text
    assert r"\text{plate:}" in formatter(balances(PLAIN))
