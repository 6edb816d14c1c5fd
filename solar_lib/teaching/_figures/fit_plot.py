"""The picture of a collector test: each fit above its residuals."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from solar_lib.teaching._figures import style
from solar_lib.teaching._figures.pictures import Picture, picture

if TYPE_CHECKING:
    from solar_lib.field import CollectorTest


def plot_fit(test: CollectorTest) -> Picture:
    """Draw what `solar_lib.field.fit_test` returns, with residuals."""
    return picture(
        fit_figure(test),
        alt=f"The efficiency of {len(test.used)} readings, with a line that starts at "
        f"{test.F_R_tau_alpha:.2f} and has a slope of {-test.F_R_U_l:.1f} W/m²K. Beside it is the "
        "curve on the mean temperature, and under each are its residuals.",
    )


def fit_figure(test: CollectorTest) -> Figure:
    figure = style.new_figure(900, 500)
    figure.set_layout_engine("constrained")
    axes = figure.subplots(2, 2, sharex="col", sharey="row", height_ratios=(5, 2))
    for ax in axes.flat:
        style.style_axes(ax)
        ax.grid(color=style.GRID, linewidth=0.8)
    _draw_line(test, *axes[:, 0])
    _draw_curve(test, *axes[:, 1])
    eta = test.used.eta
    axes[0, 0].set_ylim(min(0, 1.1 * eta.min()), 1.15 * max(eta.max(), test.F_R_tau_alpha))
    axes[0, 0].set_ylabel("Efficiency", size=style.FONT_SIZE)
    axes[1, 0].set_ylabel("Residual", size=style.FONT_SIZE)
    return figure


def _draw_line(test: CollectorTest, top: Axes, bottom: Axes) -> None:
    x = _from_zero(test.used.x)
    eta, margin = test.efficiency(x), test.margin(x)
    top.fill_between(
        x, eta - margin, eta + margin, color=style.LOSS, alpha=0.25, lw=0, label="95 % band"
    )
    top.plot(x, eta, color=style.LOSS, linewidth=1.6, label="line", zorder=4)
    others = test.rows.drop(test.used.index)
    others = others[others.x.between(x[0], x[-1])]
    if len(others):
        top.plot(others.x, others.eta, **_dots(len(others), "x", "#9A9A9A"), label="dropped")
    title = rf"$F_R(\tau\alpha)$ = {test.F_R_tau_alpha:.3f},  $F_R U_l$ = {test.F_R_U_l:.2f}"
    _draw_points(top, bottom, test.used.x, test.used.eta, test.residuals, title, "T_{fi}")


def _draw_curve(test: CollectorTest, top: Axes, bottom: Axes) -> None:
    used, title = test.used, "Too few points for the curve"
    reduced = used.delta_T / used.I_T
    if test.eta_0 is not None and test.a_1 is not None and test.a_2 is not None:
        x, sun = _from_zero(reduced), used.I_T.mean()
        eta = test.eta_0 - test.a_1 * x - test.a_2 * sun * x**2
        top.plot(x, eta, color=style.LOSS, lw=1.6, label=f"curve at {sun:.0f} W/m²", zorder=4)
        title = rf"$\eta_0$ = {test.eta_0:.3f},  $a_1$ = {test.a_1:.2f},  $a_2$ = {test.a_2:.4f}"
    _draw_points(top, bottom, reduced, used.eta, used.curve_residual, title, "T_m")


def _draw_points(
    top: Axes, bottom: Axes, x: Any, eta: Any, residuals: Any, title: str, fluid: str
) -> None:
    dots = _dots(len(x), "o", style.AIR)
    top.plot(x, eta, **dots, label="used", zorder=3)
    top.set_title(title, size=style.TITLE_SIZE, color=style.INK)
    top.legend(loc="lower left", fontsize=style.SMALL_FONT_SIZE, framealpha=0.9)
    bottom.axhline(0, color=style.LOSS, linewidth=1.2, zorder=4)
    bottom.plot(x, residuals, **dots)
    bottom.set_xlabel(rf"$({fluid} - T_a)\,/\,I_T$, m²K/W", size=style.FONT_SIZE)


def _from_zero(x: Any) -> np.ndarray:
    return np.linspace(min(0, x.min()), max(0, x.max()) + 0.08 * np.ptp(x), 60)


def _dots(count: int, marker: str, colour: str) -> dict[str, Any]:
    # Many thousands of marks would make a PDF or SVG too heavy to open.
    size = 5 if count < 40 else 3.5 if count < 400 else 2
    return {"ls": "none", "marker": marker, "ms": size, "color": colour, "rasterized": count > 5000}
