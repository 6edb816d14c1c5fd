"""A clock that could be mistaken for a count of hours picks the same steady rows."""

import datetime

import numpy as np
import openpyxl
import pytest

from tests.field.lab_sheets import HEADER, cells, fit, readings, write

# Three inlet temperatures, for 30 minutes each.
ROWS = readings(90, I_T=900, T_fi=np.repeat([10, 30, 50], 30))
STEADY = [row + 2 for row in range(90) if row % 30 >= 15]


@pytest.mark.parametrize(
    ("heading", "spell"),
    [
        ("Time", lambda h, m: f"{60 * (h - 12) + m - 5:02d}:00"),
        ("Time (min)", lambda h, m: f"{60 * (h - 12) + m}:00:00"),
        ("Time", lambda h, m: f"{m:02d}:00"),
        ("Time", lambda h, m: f"{m:02d}:00.0"),
        ("Time (min:sec)", lambda h, m: f"{60 * h + m}.00"),
        ("Time (hrs)", lambda h, m: f"{h}{m:02d}"),
        ("Time", lambda h, m: f"{h - 4:02d}{m:02d}"),
        ("Time", lambda h, m: f"{h}{m:02d}00"),
        ("Time [hhmm]", lambda h, m: f"{h - 12}{m:02d}"),
        ("Time", lambda h, m: f"{h}.{m:02d}"),
        ("Time (h)", lambda h, m: f"{h + m / 100:g}"),
        ("Time of day", lambda h, m: f"{h},{m:02d}"),
        ("Time", lambda h, m: f"{h}.{m:02d}.00"),
        ("Time", lambda h, m: f"4.3.2025 {h}.{m:02d}"),
        ("Time", lambda h, m: f"{(h - 1) % 12 + 1}:{m:02d}"),
        ("Time (h)", lambda h, m: f"{h + m / 60:.4f}"),
        ("Time (h)", lambda h, m: f"{1100 + h + m / 60:.4f}"),
    ],
)
def test_each_spelling(tmp_path, heading, spell):
    body = [[spell(*divmod(725 + i, 60)), *row] for i, row in enumerate(cells(ROWS))]
    assert list(fit(write(tmp_path, body, [heading, *HEADER], ";")).used.index) == STEADY


def test_a_stopwatch_that_a_workbook_took_for_hours(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Time", *HEADER])
    for minute, row in enumerate(ROWS.tolist()):
        book.active.append([datetime.timedelta(hours=minute), *row])
    book.save(tmp_path / "sheet.xlsx")
    test = fit(tmp_path / "sheet.xlsx")
    assert list(test.used.index) == STEADY and "minutes and seconds" in test.notes[0]
