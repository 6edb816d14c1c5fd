"""The quick marks, against the matplotlib artists that they stand in for."""

import numpy as np
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.patches import PathPatch
from matplotlib.path import Path

from solar_lib.teaching._figures import style as _style
from solar_lib.teaching._figures.marks import add_line, add_shape
from solar_lib.teaching._figures.panels import point_style


def pixels(draw, scale="linear"):
    figure = _style.new_figure(300, 200)
    ax = figure.add_axes((0.1, 0.1, 0.8, 0.8), xscale=scale, xlim=(1, 10), ylim=(0, 1))
    ax.set_axis_off()
    draw(ax)
    agg = FigureCanvasAgg(figure)
    agg.draw()
    drawn = np.asarray(agg.buffer_rgba()).astype(int)
    assert drawn.min() < 240
    return drawn


@pytest.mark.parametrize("scale", ["linear", "log"])
@pytest.mark.parametrize("index", range(len(_style.DASHES)))
def test_lines_and_points_are_matplotlibs(index, scale):
    x, y = np.random.default_rng(index).uniform((2, 0.1), (9, 0.9), (9, 2)).T
    y[4] = np.nan
    curve = {"color": _style.AIR, "linewidth": 2.2, "linestyle": _style.DASHES[index]}
    for style, heights in ((curve, 2 * y - 0.5), (point_style(index, 9), y)):
        style = style | {"alpha": 0.3 if index % 2 else None}
        ours = pixels(lambda ax: add_line(ax, x, heights, **style), scale)  # noqa: B023
        theirs = pixels(lambda ax: ax.plot(x, heights, **style), scale)  # noqa: B023
        assert np.abs(ours - theirs).max() <= 1


@pytest.mark.parametrize("hatch", _style.HATCHES)
def test_shapes_are_matplotlibs(hatch):
    box = Path.make_compound_path_from_polys(np.array([[(2, -1), (2, 0.7), (6, 0.7), (6, -1)]]))
    style = {"facecolor": _style.GAIN, "edgecolor": "white", "linewidth": 0.8, "hatch": hatch}
    ours = pixels(lambda ax: add_shape(ax, box, **style))
    theirs = pixels(lambda ax: ax.add_patch(PathPatch(box, snap=True, joinstyle="round", **style)))
    assert np.abs(ours - theirs).max() <= 1
