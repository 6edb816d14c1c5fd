"""Colours, dashes and type sizes shared by every figure. Nothing here touches rcParams."""

from matplotlib.axes import Axes
from matplotlib.figure import Figure

# Hues from Okabe and Ito's palette for colour-blind readers, and neutral greys.
SUN = "#E69F00"
AIR = "#0072B2"
ABSORBER = "#3A3A3A"
GLASS = "#56B4E9"
INSULATION = "#CC79A7"
LOSS = "#D55E00"
GAIN = "#009E73"
INK = "#1A1A1A"
MUTED = "#666666"
GRID = "#E3E3E3"
PAPER = "#FFFFFF"

NAMED = {
    "sun": SUN,
    "air": AIR,
    "absorber": ABSORBER,
    "glass": GLASS,
    "insulation": INSULATION,
    "loss": LOSS,
    "gain": GAIN,
    "ink": INK,
    "muted": MUTED,
}

# Each series differs in pattern as well as colour, so that it survives a greyscale print.
PALETTE = (AIR, LOSS, GAIN, INSULATION, SUN, ABSORBER, GLASS)
DASHES: tuple[str | tuple[int, tuple[float, ...]], ...] = (
    "solid",
    (0, (4, 1.5)),
    (0, (1, 1.2)),
    (0, (5, 1.2, 1, 1.2)),
    (0, (2.2, 2.2)),
    (0, (8, 1.5)),
    (0, (4, 1, 1, 1, 1, 1)),
)
MARKERS = ("o", "s", "^", "D", "v", "P", "X")
HATCHES = ("", "//", "..", "\\\\", "xx", "--", "||")

# At 100 dots an inch, 11 pt is 15 px: a little larger than a notebook's prose.
DPI = 100
FONT_SIZE = 11
SMALL_FONT_SIZE = 10
TITLE_SIZE = 12
LINE_WIDTH = 2.2
MAX_WIDTH = 900


def new_figure(width: float = MAX_WIDTH, height: float = 340) -> Figure:
    """A white figure of the given size in screen pixels, unknown to pyplot."""
    figure = Figure(figsize=(width / DPI, height / DPI), dpi=DPI, facecolor=PAPER)
    figure.set_layout_engine("none")
    return figure


def style_axes(ax: Axes) -> None:
    """Dark type on white with two spines, whatever style the user has chosen elsewhere."""
    ax.set_facecolor(PAPER)
    ax.set_axisbelow(True)
    ax.tick_params(which="both", color=MUTED, labelcolor=INK, labelsize=SMALL_FONT_SIZE)
    for side, spine in ax.spines.items():
        spine.set(color=MUTED, visible=side in ("left", "bottom"))
