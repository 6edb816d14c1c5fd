"""Run an air heater through a year of weather, and search among designs."""

from __future__ import annotations

import calendar
import functools
import itertools
import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np

from solar_lib import AirHeater, Conditions, CoverChannelAirHeater, Glazing, JetPlateAirHeater
from solar_lib._core.checks import checked
from solar_lib._core.optional import require_packages
from solar_lib._core.quantities import Fraction, MassFlow, Number, Tilt
from solar_lib.field.drying import Duty
from solar_lib.field.sunlight import Bearing, on_plane, require_single
from solar_lib.field.weather import Weather
from solar_lib.result import Table, quantity

if TYPE_CHECKING:
    import pandas as pd

__all__ = ["YearResult", "run_year", "search"]

Heater: TypeAlias = AirHeater | CoverChannelAirHeater | JetPlateAirHeater

_TOTALS = ("useful_kWh", "blower_kWh", "net_kWh", "solar_fraction", "blower_hours")
_MAX_DESIGNS = 100_000


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class YearResult(Table):
    """Totals over the duty's months. `hourly`, `day` and `monthly` give the detail."""

    sunlight_kWh: float = quantity("Q_sun", "kWh", "Sunlight on the collector")
    collected_kWh: float = quantity(
        "Q_all", "kWh", "Heat, if the blower ran whenever the air gained any"
    )
    too_cool_kWh: float = quantity("Q_cool", "kWh", "Of that, too cool or not worth the blowing")
    surplus_kWh: float = quantity("Q_spare", "kWh", "Of that, after the day's batch was dry")
    useful_kWh: float = quantity("Q_use", "kWh", "Useful heat")
    blower_kWh: float = quantity("E_blower", "kWh", "Blower's electricity")
    net_kWh: float = quantity("Q_net", "kWh", "Useful heat, less the electricity at its price")
    solar_fraction: float = quantity("f_solar", "", "Useful heat over the dryer's demand")
    blower_hours: float = quantity("t_blower", "h", "Time that the blower runs")
    _weather: Weather
    _demand: np.ndarray
    _hours: dict[str, np.ndarray]

    @functools.cached_property
    def hourly(self) -> pd.DataFrame:
        """A row for each hour, labelled by its middle, in W/m², W and K.

        Q_u and T_fo are what the heater would give with the blower on (NaN at night and out of
        season). `running` is the share of the hour that it is on, and `useful` and `blower` are
        means over the whole hour.
        """
        import pandas as pd

        return pd.DataFrame(self._hours, index=self._weather.times)

    def day(self, month: int, day: int) -> pd.DataFrame:
        """One day of `hourly`, labelled by the clock: 0.5 is the hour after midnight."""
        times = self._weather.times
        hours = self.hourly[(self._weather.month == month) & (times.day == day)]
        if hours.empty:
            raise ValueError(
                f"month = {month!r}, day = {day!r}: a year of 365 days has no such date."
            )
        return hours.set_axis(np.arange(24) + 0.5).rename_axis("hour")

    @functools.cached_property
    def monthly(self) -> pd.DataFrame:
        """Each month's demand, useful heat, surplus, too-cool heat and electricity, in kWh."""
        import pandas as pd

        month = self._weather.month - 1
        watts = {"demand": self._demand}
        watts |= {name: self._hours[name] for name in ("useful", "surplus", "too_cool", "blower")}
        sums = {f"{name}_kWh": np.bincount(month, W) / 1000 for name, W in watts.items()}
        return pd.DataFrame(sums, index=list(calendar.month_abbr)[1:])


@checked
def run_year(
    heater: Heater,
    weather: Weather,
    duty: Duty,
    *,
    m_dot: MassFlow,
    tilt: Tilt,
    azimuth: Bearing | None = None,
    albedo: Fraction = 0.2,
    b_0: Fraction = 0.1,
) -> YearResult:
    """Draw outdoor air through `heater` at m_dot kg/s, taking each hour as steady.

    The blower runs only while the air reaches the duty's T_d, the heat is worth more than the
    electricity, and the day's batch still needs heat. A `Glazing` takes the collector's tilt.
    The last four arguments are those of `on_plane`.
    """
    require_single("heater", heater)
    require_single("m_dot", m_dot)
    if isinstance(heater.U_t, Glazing):
        heater = heater.replace(U_t=heater.U_t.replace(tilt=tilt))
    sun = on_plane(weather, tilt=tilt, azimuth=azimuth, albedo=albedo, b_0=b_0)
    season = np.isin(weather.month, duty.months)
    lit = season & (sun.I_eff > 0)
    T_a = weather.T_a[lit]
    r = heater.solve(
        Conditions(I_T=sun.I_eff[lit], T_a=T_a, T_fi=T_a, m_dot=m_dot, V_w=weather.V_w[lit])
    )

    def by_hour(values: Any, otherwise: float = 0.0) -> np.ndarray:
        hours = np.full(lit.size, otherwise)
        hours[lit] = values
        return hours

    worthwhile = (r.T_fo >= duty.T_d) & (r.Q_u > duty.price_ratio * r.P_blower)
    collected, offered = by_hour(np.maximum(r.Q_u, 0)), by_hour(np.where(worthwhile, r.Q_u, 0))
    useful = _until_dry(offered, 1000 * duty.daily_kWh)
    running = useful / np.where(offered > 0, offered, 1)
    powers = {
        "useful": useful,
        "surplus": offered - useful,
        "too_cool": collected - offered,
        "blower": running * by_hour(r.P_blower),
    }
    kWh = {f"{name}_kWh": float(W.sum()) / 1000 for name, W in powers.items()}
    demand = season * (1000 * duty.daily_kWh / 24)
    return YearResult(
        **kWh,
        sunlight_kWh=float(sun.I_T[season].sum() * heater.A_c) / 1000,
        collected_kWh=float(collected.sum()) / 1000,
        net_kWh=float(kWh["useful_kWh"] - duty.price_ratio * kWh["blower_kWh"]),
        solar_fraction=float(useful.sum() / demand.sum()),
        blower_hours=float(running.sum()),
        notes=r.notes,
        _weather=weather,
        _demand=demand,
        _hours={
            "I_T": sun.I_T,
            "I_eff": sun.I_eff,
            "T_a": weather.T_a,
            "T_fo": by_hour(r.T_fo, np.nan),
            "Q_u": by_hour(r.Q_u, np.nan),
            "running": running,
            **powers,
        },
    )


def _until_dry(offered: np.ndarray, daily_Wh: Number) -> np.ndarray:
    """The part of each hour's heat that comes before the day's demand has been met."""
    days = offered.reshape(-1, 24)
    still_needed = daily_Wh - (days.cumsum(axis=1) - days)
    return np.clip(still_needed, 0, days).ravel()


def search(
    design: Callable[..., YearResult], /, *, progress: bool = True, **choices: Iterable[Any]
) -> pd.DataFrame:
    """Call `design` with every combination of `choices`, and list the years, best net heat first.

    `design` takes one keyword for each choice and returns what `run_year` does, as in
    `search(design, depth=[20, 30], tilt=range(0, 61, 15))`. A bar shows the progress.
    """
    require_packages("tqdm")
    import pandas as pd
    from tqdm.auto import tqdm

    options = {name: _options(name, values) for name, values in choices.items()}
    count = math.prod(map(len, options.values()))
    if count > _MAX_DESIGNS:
        raise ValueError(f"These choices make {count:,} designs; the limit is {_MAX_DESIGNS:,}.")
    rows = []
    with tqdm(total=count, unit=" designs", leave=False, disable=not progress) as bar:
        for values in itertools.product(*options.values()):
            choice = dict(zip(options, values, strict=True))
            rows.append(choice | _totals(design, choice))
            bar.update()
    return pd.DataFrame(rows).sort_values(
        "net_kWh", ascending=False, kind="stable", ignore_index=True
    )


def _options(name: str, values: Any) -> list[Any]:
    single = isinstance(values, str) or not isinstance(values, Iterable)
    options = [values] if single else list(itertools.islice(values, _MAX_DESIGNS + 1))
    if not options:
        raise ValueError(f"{name} is empty: give it at least one value to try.")
    return options


def _totals(design: Callable[..., YearResult], choice: dict[str, Any]) -> dict[str, float]:
    try:
        year = design(**choice)
    except ValueError as error:
        settings = ", ".join(f"{name}={value}" for name, value in choice.items())
        raise ValueError(f"With {settings}: {error}") from error
    if not isinstance(year, YearResult):
        raise ValueError(
            f"The design function returned {year!r:.60}: it must return run_year(...)."
        )
    return {name: getattr(year, name) for name in _TOTALS}
