"""Uneven times are integrated, and neither nights nor gaps are bridged in silence."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from tests.field.roof_days import HALF_HOURS, Q_DAY, log, reduce

WORKING_HOURS = np.arange(540, 901, 30)
# From 9:00 to 15:00 the half sine has cos 45° of its area.
Q_WORKING = Q_DAY * np.sqrt(0.5)


@pytest.mark.parametrize("seed", range(5))
def test_uneven_times(tmp_path, seed):
    minutes = np.unique([360, 1080, *np.random.default_rng(seed).integers(360, 1080, 70)])
    day = reduce(tmp_path, log(minutes))
    assert day.Q_day == approx(Q_DAY, rel=0.005)
    assert day.Q_day == approx(np.trapezoid(day.rows.Q_u, minutes / 60) / 1000)


@pytest.mark.parametrize(
    ("heading", "spell"),
    [
        ("Time", lambda h, m: f"{(h - 1) % 12 + 1}:{m:02d}"),
        ("Time", lambda h, m: f"{(h - 1) % 12 + 1}.{m:02d} {'ap'[h // 12]}m"),
        ("Time (h)", lambda h, m: f"{(h - 1) % 12 + 1}.{m:02d}"),
        ("Time (hrs)", lambda h, m: f"{h:02d}{m:02d}"),
        ("Time", lambda h, m: f"{h:02d}{m:02d} hrs"),
        ("Hour of day", lambda h, m: h + m / 60),
        ("t [min]", lambda h, m: 60 * (h - 9) + m),
        ("Stopwatch", lambda h, m: f"{60 * (h - 9) + m}:00"),
        ("Time", lambda h, m: f"{h}:{m:02d}-{h + m // 30}:{(m + 30) % 60:02d}"),
        ("Time", lambda h, m: f"{h}.{m:02d} to {h + m // 30}.{(m + 30) % 60:02d}"),
        ("When", lambda h, m: f"4 March 2025 {h}:{m:02d}"),
    ],
)
@pytest.mark.parametrize("order", [1, -1])
def test_any_clock_in_either_order(tmp_path, heading, spell, order):
    table = log(WORKING_HOURS).drop(columns="Time")
    table.insert(0, heading, [spell(*divmod(m, 60)) for m in WORKING_HOURS])
    day = reduce(tmp_path, table[::order])
    assert len(day.days) == 1 and day.Q_day == approx(Q_WORKING, rel=0.002)


@pytest.mark.parametrize(("end", "is_span"), [(lambda h: h + 1, True), (lambda h: 5, False)])
def test_a_span_is_noted_and_a_time_zone_is_not_one(tmp_path, end, is_span):
    table = log(WORKING_HOURS[::2]).assign(Time=[f"{h}:00-{end(h):02d}:00" for h in range(9, 16)])
    day = reduce(tmp_path, table)
    assert day.Q_day == approx(Q_WORKING, rel=0.01)
    assert ("read as their start" in str(day)) == is_span


@pytest.mark.parametrize("style", ["stamps", "date once", "undated", "elapsed", "hh:mm elapsed"])
def test_each_of_several_days(tmp_path, style):
    table = pd.concat([log(WORKING_HOURS + 1440 * n, eta) for n, eta in enumerate([0.6, 0.3])])
    clock, count = [*log(WORKING_HOURS).Time] * 2, len(WORKING_HOURS)
    if style == "stamps":
        table["Time"] = [f"0{1 + i // count}/02/2025 {time}" for i, time in enumerate(clock)]
    elif style == "elapsed":
        table = table.rename(columns={"Time": "Time [min]"})
        table["Time [min]"] = [*WORKING_HOURS, *WORKING_HOURS + 1440]
    elif style != "hh:mm elapsed":
        table["Time"] = clock
    if style == "date once":
        table["Date"] = [cell for name in ("Mon", "Tue") for cell in [name] + [""] * (count - 1)]
    day = reduce(tmp_path, table)
    assert list(day.days.eta_day) == approx([0.6, 0.3])
    assert list(day.days.Q_day) == approx([Q_WORKING, Q_WORKING / 2], rel=0.002)
    assert (day.eta_day, day.Q_day) == approx((0.45, 0.75 * Q_WORKING), rel=0.002)
    assert reduce(tmp_path, table, date=day.days.index[1]).eta_day == approx(0.3)


def test_a_logger_that_runs_all_night(tmp_path):
    day = reduce(tmp_path, log(np.arange(0, 3 * 1440, 20)))
    assert list(day.days.Q_day) == approx([Q_DAY] * 3, rel=0.002)


def test_a_long_gap_is_left_out_unless_asked_for(tmp_path):
    table = log(HALF_HOURS[(HALF_HOURS <= 600) | (HALF_HOURS >= 840)])
    day = reduce(tmp_path, table)
    assert day.Q_day == approx(Q_DAY / 2, rel=0.002) and day.days.hours.item() == 8
    assert "Left out, for want of readings: the gap from 10:00 to 14:00." in day.notes
    bridged = reduce(tmp_path, table, max_gap=240)
    assert bridged.days.hours.item() == 12 and "Bridged" in bridged.notes[0]


def test_a_mistyped_time_is_no_new_day(tmp_path):
    table = log()
    table.loc[8, "Time"] = "16:00"
    day = reduce(tmp_path, table)
    assert day.dropped == {"its time is out of order": (10,)} and len(day.days) == 1
