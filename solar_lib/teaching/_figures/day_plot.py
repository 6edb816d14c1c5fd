"""The picture of a day's test: power, temperatures and efficiency against the time."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from solar_lib._core.quantities import ICE_POINT
from solar_lib.teaching._figures import style
from solar_lib.teaching._figures.pictures import Picture, picture

if TYPE_CHECKING:
    from pandas import DataFrame

    from solar_lib.field import DayTest

_MOST_DAYS_IN_DETAIL = 4


def plot_day(day: DayTest, *, model: Any = None) -> Picture:
    """Draw what `solar_lib.field.reduce_day` returns.

    `model` lays a prediction over it: Q_u in W for each row, as `heater.solve(day.conditions).Q_u`.
    """
    return picture(
        day_figure(day, model),
        alt=f"Sunlight, useful heat and efficiency through the test, with their uncertainties"
        f"{'' if model is None else ' and a prediction'}. A day brings {day.Q_day:.3g} kWh, at an "
        f"efficiency of {day.eta_day:.2f}.",
    )


def day_figure(day: DayTest, model: Any = None) -> Figure:
    if model is not None:
        day.integrate(model)  # which refuses anything but a power for each row
    rows = day.rows.assign(model=np.nan if model is None else np.asarray(model))
    names = list(day.days.index)
    detailed = len(names) <= _MOST_DAYS_IN_DETAIL
    figure = style.new_figure(900, 720 if detailed else 520)
    figure.set_layout_engine("constrained")
    shape = (3, len(names)) if detailed else (2, 1)
    axes = figure.subplots(*shape, sharex="col", sharey="row", squeeze=False)
    for ax in axes.flat:
        style.style_axes(ax)
        ax.grid(color=style.GRID, linewidth=0.8)
    if detailed:
        for name, column in zip(names, axes.T, strict=True):
            _draw_day(day, name, rows[rows.day == name], *column)
        _label_day(rows, *axes[:, 0])
    else:
        _draw_days(day, rows, *axes[:, 0])
    for row in axes:
        handles = row[0].get_legend_handles_labels()
        place = {"loc": "upper left", "bbox_to_anchor": (1, 1), "frameon": False}
        row[-1].legend(*handles, **place, fontsize=style.SMALL_FONT_SIZE)
        row[0].yaxis.label.set_size(style.FONT_SIZE)
    figure.align_ylabels()
    return figure


def _draw_day(
    day: DayTest, name: str, rows: DataFrame, power: Axes, warmth: Axes, efficiency: Axes
) -> None:
    rows, result = _broken_at_gaps(rows), day.days.loc[name]
    unit = _power_unit(day.area * day.rows.I_T.max())[1]
    dots = {"marker": "o", "ms": 3.5 if len(rows) < 80 else 0, "lw": 1.4}
    hour, sunlight = rows.hour, day.area * rows.I_T
    power.fill_between(hour, sunlight / unit, color=style.SUN, alpha=0.15, lw=0)
    power.plot(hour, sunlight / unit, color=style.SUN, lw=1.8, label="sunlight, $A\\,I_T$")
    _with_band(power, hour, rows.Q_u / unit, rows.Q_u_error / unit, "useful heat, $Q_u$", dots)

    lines = {"outlet": (rows.T_fo, style.LOSS), "inlet": (rows.T_fi, style.AIR)}
    if day.rows.T_fi.equals(day.rows.T_a):
        lines["inlet = ambient"] = lines.pop("inlet")
    else:
        lines["ambient"] = rows.T_a, style.MUTED
    for dashes, (label, (T, colour)) in zip(style.DASHES, lines.items(), strict=False):
        if T.notna().any():
            warmth.plot(hour, T - ICE_POINT, color=colour, ls=dashes, lw=1.8, label=label)
    if rows.T_fo.isna().all():
        warmth.plot(hour, rows.rise, color=style.LOSS, lw=1.8, label="outlet − inlet")

    _with_band(efficiency, hour, rows.eta, rows.eta_error, "each reading", dots)
    efficiency.axhline(result.eta_day, color=style.INK, lw=1, ls=":", label="the whole day")
    if rows.model.notna().any():
        dashed: dict[str, Any] = {"color": style.ABSORBER, "ls": "--", "lw": 1.6, "label": "model"}
        power.plot(hour, rows.model / unit, **dashed)
        efficiency.plot(hour, rows.model / sunlight.where(rows.eta.notna()), **dashed)

    alone = len(day.days) == 1
    parts = [name] if not (alone and name == "day 1") else []
    digits = 2 if result.Q_day_error < 1 else 1 if result.Q_day_error < 10 else 0
    parts += [f"Heat {result.Q_day:.{digits}f} ± {result.Q_day_error:.{digits}f} kWh"]
    parts += [f"Efficiency {result.eta_day:.3f} ± {result.eta_day_error:.3f}"]
    size = style.TITLE_SIZE if alone else style.SMALL_FONT_SIZE - (len(day.days) > 3)
    title = ("      " if alone else "\n").join(parts)
    power.set_title(title, size=size, color=style.INK, parse_math=False)
    _clock_axis(efficiency, hour.max() - hour.min(), 10 // len(day.days) + 1)


def _label_day(rows: DataFrame, power: Axes, warmth: Axes, efficiency: Axes) -> None:
    power.set_ylabel(f"Power, {_power_unit((rows.Q_u / rows.eta).max())[0]}")
    if not (rows.Q_u < 0).any():
        power.set_ylim(bottom=0)
    warmth.set_ylabel("Temperature, °C" if rows.T_fo.notna().any() else "Temperature rise, K")
    efficiency.set_ylabel("Efficiency")
    # A wild ratio at dawn or dusk must not flatten the rest.
    highest = np.fmax(rows.eta + rows.eta_error, rows.model * rows.eta / rows.Q_u).max()
    top = np.clip(np.nan_to_num(highest) + 0.05, 0.5, 1.4)
    efficiency.set_ylim(np.clip(np.nan_to_num(rows.eta.min()) - 0.03, -0.2, 0), top)


def _draw_days(day: DayTest, rows: DataFrame, heat: Axes, efficiency: Axes) -> None:
    days, x = day.days, np.arange(len(day.days))
    heat.bar(x, day.area * days.H_day, color=style.SUN, alpha=0.4, label="sunlight")
    marks: dict[str, Any] = {"fmt": "o", "ms": 3.5, "color": style.AIR, "elinewidth": 1}
    heat.errorbar(x, days.Q_day, days.Q_day_error, **marks, label="useful heat")
    efficiency.errorbar(x, days.eta_day, days.eta_day_error, **marks, label="each day")
    efficiency.axhline(day.eta_day, color=style.INK, lw=1, ls=":", label="all days")
    if rows.model.notna().any():
        predicted = (rows.model * rows.hours / 1000).groupby(rows.day).sum()[days.index]
        heat.plot(x, predicted, "x", color=style.ABSORBER, label="model")
    heat.set_title(
        f"{len(days)} days      Efficiency {day.eta_day:.3f} ± {day.eta_day_error:.3f}",
        size=style.TITLE_SIZE,
    )
    heat.set_ylabel("Energy in a day, kWh")
    efficiency.set(ylabel="Efficiency", ylim=(np.clip(days.eta_day.min() - 0.05, -0.2, 0), 1))
    shown = x[:: -(-len(x) // 7)]
    efficiency.set_xticks(shown, days.index[shown], parse_math=False)


def _power_unit(peak: float) -> tuple[str, float]:
    return ("kW", 1000) if peak > 10_000 else ("W", 1)


def _with_band(ax: Axes, x: Any, y: Any, error: Any, label: str, dots: dict[str, Any]) -> None:
    ax.plot(x, y, color=style.AIR, **dots, label=label, zorder=3)
    ax.fill_between(x, y - error, y + error, color=style.AIR, alpha=0.2, lw=0, label="uncertainty")


def _broken_at_gaps(rows: DataFrame) -> DataFrame:
    """A blank row in each gap that was not integrated, so that no line crosses it."""
    rows = rows.reset_index(drop=True)
    # Each row stands for half of each step beside it that counts.
    steps, counted = np.diff(rows.hour), 0.0
    gaps = []
    for i, (step, hours) in enumerate(zip(steps, rows.hours, strict=False)):
        counted = step if 2 * hours - counted > step / 2 else 0
        gaps += [i + 0.5] * bool(step and not counted)
    return rows.reindex(sorted([*rows.index, *gaps]))


def _clock_axis(ax: Axes, span: float, ticks: int) -> None:
    steps = [1, 2, 3, 6, 10] if span > 3 else [1, 2.5, 5, 10]
    ax.xaxis.set_major_locator(MaxNLocator(ticks, steps=steps, integer=span > 3))
    ax.xaxis.set_major_formatter(lambda hour, _: "{}:{:02d}".format(*divmod(round(60 * hour), 60)))
    ax.set_xlabel("Time, h:min", size=style.FONT_SIZE)
    ax.margins(x=0.02)
