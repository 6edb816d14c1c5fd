"""Steady rows are found the same way however the time is written."""

import datetime

import numpy as np
import openpyxl
import pytest

from tests.field.lab_sheets import HEADER, cells, fit, readings, write

# Three inlet temperatures, for 30 minutes each, from 11:30.
ROWS = readings(90, I_T=900, T_fi=np.repeat([10, 30, 50], 30))
TIMES = [datetime.datetime(2025, 3, 4, 11, 30) + datetime.timedelta(minutes=m) for m in range(90)]
STEADY = [row + 2 for row in range(90) if row % 30 >= 15]


def timed(folder, heading, times, rows=ROWS):
    body = [[time, *row] for time, row in zip(times, cells(rows), strict=True)]
    return write(folder, body, [heading, *HEADER], ";")


@pytest.mark.parametrize(
    ("heading", "form"),
    [
        ("Time", "%H:%M"),
        ("Time (hh:mm:ss)", "%H:%M:%S.000"),
        ("Local time", "%I:%M %p"),
        ("Heure", "%Hh%M"),
        ("Timestamp", "%Y-%m-%dT%H:%M:%S+01:00"),
        ("timestamp_utc", "%Y%m%dT%H%M%SZ"),
        ("Date/Time", "%d/%m/%Y %H:%M"),
        ("Date", "%m/%d/%y %I:%M:%S %p"),
        ("Date;Time", "%d.%m.%Y;%H:%M"),
    ],
)
def test_clock_times(tmp_path, heading, form):
    test = fit(timed(tmp_path, heading, [time.strftime(form) for time in TIMES]))
    assert list(test.used.index) == STEADY


@pytest.mark.parametrize(
    ("heading", "spell"),
    [
        ("t [s]", lambda m: f"{60 * m}"),
        ("Minutes", str),
        ("Elapsed time (h)", lambda m: f"{m / 60:.5f}"),
        ("Time [d]", lambda m: f"{45720.48 + m / 1440:.8f}"),
        ("Time [mm:ss]", lambda m: f"{m}:00"),
    ],
)
def test_elapsed_times(tmp_path, heading, spell):
    assert list(fit(timed(tmp_path, heading, map(spell, range(90)))).used.index) == STEADY


@pytest.mark.parametrize("convert", [lambda time: time, datetime.datetime.time])
def test_a_workbooks_own_times(tmp_path, convert):
    book = openpyxl.Workbook()
    book.active.append(["Time", *HEADER])
    for time, row in zip(TIMES, ROWS.tolist(), strict=True):
        book.active.append([convert(time), *row])
    book.save(tmp_path / "sheet.xlsx")
    assert list(fit(tmp_path / "sheet.xlsx").used.index) == STEADY


@pytest.mark.parametrize("form", ["%H:%M", "%Y-%m-%d %H:%M"])
def test_newest_first(tmp_path, form):
    test = fit(timed(tmp_path, "Time", [t.strftime(form) for t in TIMES[::-1]], ROWS[::-1]))
    assert sorted(93 - test.used.index) == STEADY


def test_each_morning_starts_without_history(tmp_path):
    test = fit(timed(tmp_path, "Time", [f"10:{m % 30:02d}" for m in range(90)]))
    assert list(test.used.index) == STEADY
    assert list(test.dropped) == ["it has less than 15 minutes of readings before it"]


@pytest.mark.parametrize("seed", range(5))
def test_agrees_with_a_plain_loop(tmp_path, seed):
    generator = np.random.default_rng(seed)
    minutes = np.cumsum(generator.choice([1, 2, 3, 40], 600, p=[0.6, 0.3, 0.09, 0.01]))
    I_T = np.where(generator.random(600) < 0.01, 300, 900 + generator.normal(0, 13, 600))
    rows = readings(600, seed, I_T=I_T, T_fi=np.repeat([5, 25, 45, 60], 150))
    rows[:, 4] *= generator.normal(1, 0.012, 600)
    expected, start = [], minutes[0]
    for i, now in enumerate(minutes):
        start = now if now - minutes[max(i - 1, 0)] > 15 else start
        spans = np.ptp(rows[(minutes >= now - 15) & (minutes <= now)], axis=0)
        calm = spans[0] <= 50 and spans[2] <= 1 and spans[4] <= 0.05 * rows[i, 4]
        if calm and now - start >= 15 and rows[i, 0] >= 500:
            expected.append(i + 2)
    assert list(fit(timed(tmp_path, "t [min]", map(str, minutes), rows)).used.index) == expected


def test_says_when_steadiness_was_not_judged(tmp_path):
    def note(path, **settings):
        test = fit(path, **settings)
        assert len(test.used) == 90
        return test.notes[0]

    assert "no time column" in note(write(tmp_path, cells(ROWS)))
    assert "too far apart" in note(timed(tmp_path, "t [h]", map(str, range(90))))
    assert "do not advance" in note(timed(tmp_path, "Time", ["10:00"] * 90))
    assert "turned the test off" in note(timed(tmp_path, "Time", ["noon"] * 90), minutes=0)


@pytest.mark.parametrize(
    ("spell", "message"),
    [(str, "plain number.*--unit time=UNIT"), (lambda m: "noon", "'noon'.*13:05")],
)
def test_an_unclear_time_is_refused(tmp_path, spell, message):
    with pytest.raises(ValueError, match=message):
        fit(timed(tmp_path, "Time", map(spell, range(90))))


def test_a_row_without_its_time_is_dropped(tmp_path):
    times = [time.strftime("%H:%M") for time in TIMES]
    times[20] = "11:75"
    test = fit(timed(tmp_path, "Time", times))
    assert test.dropped["the time is missing or unreadable"] == (22,)


def test_nothing_steady_says_why_and_what_to_do(tmp_path):
    with pytest.raises(ValueError, match="(?s)0 of 90.*workbook day.*I_T changed.*lines 17-91"):
        fit(timed(tmp_path, "t [min]", map(str, range(90)), readings(90)))
