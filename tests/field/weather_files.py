"""Weather files for the tests, written from pvlib's Greensboro year or from a synthetic sky."""

import functools
from pathlib import Path

import numpy as np
import pandas as pd
import pvlib
from numpy.testing import assert_array_equal

DATA = Path(pvlib.__file__).parent / "data"


@functools.cache
def tmy3_lines():
    return tuple((DATA / "723170TYA.CSV").read_text(encoding="ascii").splitlines())


@functools.cache
def epw_lines(latitude=-33.9, longitude=151.2, zone=10, year=2003, minutes=-30, comment=""):
    """A synthetic clear year whose sun is taken `minutes` from the end of each hour."""
    starts = pd.date_range(f"{year}-01-01", f"{year}-12-31 23:00", freq="h")
    moments = (starts + pd.Timedelta(minutes=60 + minutes, hours=-zone)).tz_localize("UTC")
    zenith = pvlib.solarposition.get_solarposition(moments, latitude, longitude)[
        "zenith"
    ].to_numpy()
    cosine = np.maximum(np.cos(np.radians(zenith)), 0)
    DNI, DHI = 900 * cosine**0.3, 110 * cosine**0.5
    header = [
        f"LOCATION,Synthetic,-,-,synthetic,000000,{latitude},{longitude},{zone},5",
        "DESIGN CONDITIONS,0",
        "TYPICAL/EXTREME PERIODS,0",
        "GROUND TEMPERATURES,0",
        "HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0",
        'COMMENTS 1,"a quote that never closes',
        f"COMMENTS 2,{comment}",
        "DATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31",
    ]
    rows = [
        f"{year},{t.month},{t.day},{t.hour + 1},60,?9?9,{15 + 10 * c:.1f},8.0,60,101300,9999,9999,"
        f"9999,{beam * c + sky:.0f},{beam:.0f},{sky:.0f},999999,999999,999999,9999,180,"
        f"{1 + t.hour / 10:.1f},99,99,9999,99999,9,999999999,999,0.999,999,99,999,999,99"
        for t, c, beam, sky in zip(starts, cosine, DNI, DHI, strict=True)
    ]
    return (*header, *rows)


def with_cell(lines, line, column, text):
    """`lines`, with one cell changed. `line` counts from 1 and `column` from 0."""
    cells = lines[line - 1].split(",")
    cells[column] = text
    return [*lines[: line - 1], ",".join(cells), *lines[line:]]


def write(folder, lines, encoding="utf-8", newline="\n"):
    path = folder / "site.txt"
    path.write_bytes((newline.join(lines) + newline).encode(encoding))
    return path


COLUMNS = {"GHI": "ghi", "DNI": "dni", "DHI": "dhi", "V_w": "wind_speed"}


def assert_same(one, other):
    for name in (*COLUMNS, "T_a", "zenith", "azimuth"):
        assert_array_equal(getattr(one, name), getattr(other, name))
