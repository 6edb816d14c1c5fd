import base64
import io
import subprocess
import sys

import numpy as np
import pytest
from matplotlib import rc_context, style
from matplotlib.colors import to_rgb
from PIL import Image

from solar_lib.teaching import Bars, Map, Panel, picture, plot
from solar_lib.teaching._figures import style as _style
from solar_lib.teaching._figures.canvas import Canvas
from solar_lib.teaching._figures.labels import for_figure
from solar_lib.teaching._figures.limits import steady_limits

X = np.linspace(1, 5, 20)


def curves(gain=1.0, **options):
    return Panel("x, m", "T_f, °C", {"air": (X, gain * X), "plate": (X, 6 - X)}, **options)


def bars(gain=1.0, **options):
    return Bars("Power, W", ["a", "b"], {"gain": [3 * gain, 2], "loss": [1, -1]}, **options)


def contours(gain=1.0, **options):
    return Map("x", "y", "z", X, X[:9], gain * X - X[:9, None], outlines={"zero": 0}, **options)


def pixels_of(shown):
    return np.asarray(Image.open(io.BytesIO(shown.png)).convert("RGBA"))


def colour_at(canvas, pixels, x, y):
    column, row = canvas.figure.axes[0].transData.transform((x, y))
    return pixels[int(len(pixels) - row), int(column), :3] / 255


def test_a_picture_is_small_white_and_described():
    shown = plot(curves(), bars(), contours(), alt='Air <b>warms</b> "fast"')
    data, metadata = shown._repr_mimebundle_()
    assert base64.b64decode(data["image/png"]) == shown.png
    assert metadata["image/png"] == {"alt": 'Air <b>warms</b> "fast"', "width": 900}
    assert 'alt="Air &lt;b&gt;warms&lt;/b&gt; &quot;fast&quot;"' in data["text/html"]
    assert len(shown.png) < 50_000
    assert (pixels_of(shown)[0, 0] == 255).all() and (pixels_of(shown)[..., 3] == 255).all()


def test_any_figure_is_put_on_white():
    figure = _style.new_figure(300, 200)
    figure.set_facecolor("none")
    figure.add_subplot().plot(X, X)
    assert (pixels_of(picture(figure, alt="A line"))[0, 0] == 255).all()


def test_a_dark_matplotlib_style_changes_nothing():
    usual = plot(curves(title="Along"), bars(values="{:.0f}"), alt="Two")
    with rc_context(style.library["dark_background"]):
        assert plot(curves(title="Along"), bars(values="{:.0f}"), alt="Two").png == usual.png


def test_matplotlib_loads_late_without_pyplot_and_keeps_its_settings():
    script = (
        "import sys, solar_lib.teaching; assert 'matplotlib' not in sys.modules\n"
        "import matplotlib; before = dict(dict.items(matplotlib.rcParams))\n"
        "from solar_lib.teaching import Panel, plot\n"
        "plot(Panel('x', 'y', {'line': ([0, 1], [0, 1])}), alt='A line')\n"
        "assert 'matplotlib.pyplot' not in sys.modules\n"
        "assert before == dict(dict.items(matplotlib.rcParams))"
    )
    subprocess.run([sys.executable, "-c", script], check=True)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: plot(curves(), alt=" "), "alt must say"),
        (lambda: plot(*[curves()] * 4, alt="Four"), "one to three"),
        (lambda: plot([curves()], alt="A list"), "not list"),
        (lambda: Panel("x", "y", {"air": (X, X[1:])}), "'air'"),
        (lambda: Bars("y", ["a", "b"], {"gain": [1]}), "1 values for 2"),
        (lambda: Map("x", "y", "z", X, X[:9], np.ones((20, 9))), "a row for each y"),
        (lambda: contours(levels=[2, 1]), "rising"),
    ],
)
def test_a_mistake_is_named(make, cause):
    with pytest.raises((TypeError, ValueError), match=cause):
        make()


@pytest.mark.parametrize("count", [1, 2, 3])
def test_the_legend_and_labels_stay_clear_of_the_data_and_of_the_next_panel(count):
    named = {f"a rather long name, number {n}": (X, 1e4 * n * X) for n in range(5)}
    canvas = Canvas(count)
    canvas.draw([Panel("x, m", "Power, W", named, title="A title")] * count)
    share = canvas.width / count
    for index, ax in enumerate(canvas.figure.axes):
        legend = ax.get_legend().get_window_extent()
        assert legend.y0 >= 0 and legend.y1 <= ax.xaxis.label.get_window_extent().y0
        for box in (legend, ax.get_tightbbox()):
            assert index * share <= box.x0 and box.x1 <= (index + 1) * share


def test_curves_differ_in_dashes_as_well_as_colour():
    assert len(set(_style.DASHES)) == len(set(_style.PALETTE)) == len(_style.PALETTE)


def test_stacked_bars_stand_on_each_other_and_negative_parts_hang_down():
    canvas = Canvas(1)
    series = {"first": [3, 2], "second": [1, -1]}
    colours = {"first": "sun", "second": "air"}
    pixels = canvas.draw([Bars("y", ["a", "b"], series, stacked=True, colours=colours)])
    expected = {(0, 2.9): "sun", (0, 3.5): "air", (1, 1.9): "sun", (1, -0.5): "air"}
    for (x, y), name in expected.items():
        between_hatches = [colour_at(canvas, pixels, x + dx, y) for dx in np.linspace(0, 0.2, 15)]
        assert np.median(between_hatches, axis=0) == pytest.approx(to_rgb(_style.NAMED[name]))
    assert (colour_at(canvas, pixels, 1, 2.5) > 0.85).all()


def test_a_diverging_map_is_red_above_zero_and_blue_below():
    canvas = Canvas(1)
    pixels = canvas.draw([contours(diverging=True)])
    (red, _, blue), (red_below, _, blue_below) = (
        colour_at(canvas, pixels, x, y) for x, y in ((4, 1.2), (1.1, 2.5))
    )
    assert red > blue and red_below < blue_below


@pytest.mark.parametrize(
    ("make", "options"),
    [
        (curves, {"ylim": (0, 9), "bands": {"entry": (1, 2)}, "points": {"end": (5, 9)}}),
        (bars, {"ylim": (-2, 9), "values": "{:.1f}"}),
        (contours, {"levels": [-1, 0, 1, 2]}),
    ],
)
def test_a_quick_redraw_equals_a_fresh_one(make, options):
    canvas = Canvas(1)
    first = canvas.draw([make(1.0, **options)]).copy()
    axes = list(canvas.figure.axes)
    second = canvas.draw([make(1.2, **options)])
    assert canvas.figure.axes == axes
    assert not np.array_equal(first, second)
    assert np.array_equal(second, Canvas(1).draw([make(1.2, **options)]))


def test_only_the_panel_whose_data_leave_is_laid_out_again():
    canvas = Canvas(2)
    canvas.draw([curves(), bars()])
    left, right = canvas.figure.axes
    canvas.draw([curves(40), bars()])
    assert right in canvas.figure.axes and left not in canvas.figure.axes


def test_gaps_and_empty_panels_are_drawn_without_a_warning():
    nothing = np.full(X.size, np.nan)
    shown = plot(
        Panel("x", "y", {"gone": (X, nothing), "zero": (X, 0)}, log_y=True),
        Bars("y", ["a", "b"], {"gone": [np.nan, 0]}, values="{:.0f}", stacked=True),
        Map("x", "y", "z", X, X, nothing * X[:, None], outlines={"one": 1}),
        alt="Nothing",
    )
    assert shown.width == 900


@pytest.mark.parametrize("log", [False, True])
def test_limits_always_hold_the_data_and_then_stay_put(log):
    random = np.random.default_rng(5)
    held = None
    for _ in range(300):
        data = random.normal(
            random.normal(0, 3), 10 ** random.uniform(-3, 0), random.integers(1, 5)
        )
        data = 10**data if log else data * 10 ** random.uniform(-4, 4)
        held = steady_limits([data], held, log=log)
        assert held[0] <= data.min() and data.max() <= held[1] and held[0] < held[1]
        assert steady_limits([data], held, log=log) == held


def test_limits_close_in_on_a_sliver_and_move_seldom_in_a_long_drag():
    assert steady_limits([[0, 1]], (0.0, 100.0))[1] < 2
    held, seen = None, set()
    for top in np.linspace(10, 50, 200):
        held = steady_limits([[0, top]], held)
        seen.add(held)
    assert len(seen) <= 7


def test_one_end_may_be_fixed():
    low, high = steady_limits([[40, 50]], None, (0, None))
    assert low == 0 and 50 <= high <= 60


def test_symbols_get_subscripts_but_words_and_maths_are_left():
    assert for_figure("T_fo, °C") == r"T$_{\mathrm{fo}}$, °C"
    assert for_figure("tau_alpha") == "tau_alpha"
    assert for_figure("$F_R$") == "$F_R$"


@pytest.mark.parametrize(
    "make",
    [
        lambda **bands: Panel("x", "y", {"line": ([0, 10], [0, 0])}, ylim=(0, 1), **bands),
        lambda **bands: Map(
            "x", "y", "z", [0, 10], [0, 1], np.ones((2, 2)), levels=[2, 3], **bands
        ),
    ],
    ids=["Panel", "Map"],
)
def test_a_band_moves_without_new_axes_and_is_cut_off_at_their_ends(make):
    canvas = Canvas(1)
    rows = [
        canvas.draw([make(bands={"blend": ends})])[100, :, 0].copy()
        for ends in ((20, 30), (1, 3), (5, 9), (9, 15))
    ]
    widths = np.array([(row != rows[0]).sum() for row in rows[1:]])
    assert widths / widths[2] == pytest.approx([2, 4, 1], abs=0.1) and canvas.frames_drawn == 1
