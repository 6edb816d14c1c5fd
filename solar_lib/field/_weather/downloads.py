"""Split what NSRDB, NASA POWER and PVGIS give for download into a site and hourly records.

PVGIS goes through pvlib. pvlib has no reader for a saved POWER file, and its NSRDB reader refuses
SAM's own files, a half-hour time zone, and whatever Excel has saved.
"""

from __future__ import annotations

import io
import json
import re
import statistics
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from solar_lib._core.tables import Row
from solar_lib.field._weather.checks import READINGS, number
from solar_lib.field._weather.files import Record, Site, even, lines_of, plain, rows_of

_HEADER_ROWS = 60
_SAM_STAMP = ("month", "day", "hour")
# In the order of `READINGS`. The first name of each is the one to ask for.
_SAM = ("GHI gh", "DNI dn beam", "DHI df diffuse", "Temperature tdry", "Wind_Speed wspd")
_SAM_SITE = ("Latitude lat", "Longitude lon long lng", "Time_Zone tz")
_POWER = ("ALLSKY_SFC_SW_DWN", "ALLSKY_SFC_SW_DNI", "ALLSKY_SFC_SW_DIFF", "T2M", "WS10M WS2M")
_POWER_UNITS = {"whm2": 1, "wm2": 1, "kwhrm2": 1000, "mjhr": 1e6 / 3600, "mjm2hr": 1e6 / 3600}
_PVGIS = ("ghi", "dni", "dhi", "temp_air", "wind_speed")


def split_download(text: str) -> tuple[Site, list[Record]] | None:
    """None if the text is from none of them."""
    if text.lstrip().startswith(("{", "Latitude (decimal degrees)")):
        return _split_pvgis(text.lstrip())
    lines = lines_of(text)
    for delimiter in ",;\t|":
        for place, row in enumerate(rows_of(lines[:_HEADER_ROWS], 0, delimiter)):
            names = set(map(plain, row.cells))
            if {"year", "mo", "dy"} <= names or {"year", "doy"} <= names:
                return _split_power(rows_of(lines, 0, delimiter), place)
            if names >= set(_SAM_STAMP):
                return _split_sam(rows_of(lines, 0, delimiter), place)
    return None


def _places(header: Row, wanted: Sequence[str]) -> list[int]:
    names, places = [plain(cell) for cell in header.cells], []
    for choices in map(str.split, wanted):
        found = [names.index(plain(name)) for name in choices if plain(name) in names]
        if not found:
            raise ValueError(
                f"line {header.line} has no {choices[0]}. It needs all of "
                f"{', '.join(names.split()[0] for names in wanted)}."
            )
        places.append(found[0])
    return places


def _whole(row: Row, places: Sequence[int]) -> list[int]:
    cells = [re.sub(r"[.,]0*$", "", row.cells[place]) for place in places]
    if not all(cell.isdecimal() and len(cell) < 5 for cell in cells):
        raise ValueError(f"line {row.line} has {', '.join(cells)[:60]!r} for its date and time.")
    return [*map(int, cells)]


def _records(rows: Sequence[Row], stamp: Sequence[int], columns: Sequence[int]) -> list[Record]:
    """From rows that are named by the start of their hour."""
    return [
        Record(row.line, month, day, hour + 1, *(row.cells[place] for place in columns))
        for row in rows
        for month, day, hour in [_whole(row, stamp)]
    ]


def _split_sam(rows: list[Row], place: int) -> tuple[Site, list[Record]]:
    header, body = rows[place], rows[place + 1 :]
    labelled = [i for i in range(place - 1) if {"lat", "latitude"} & {*map(plain, rows[i].cells)}]
    if not labelled:
        raise ValueError(
            f"two lines above the headings on line {header.line} should name and give the "
            "Latitude, Longitude and Time Zone, as in an NSRDB or SAM file."
        )
    labels, values = rows[labelled[0] : labelled[0] + 2]
    cells = values.cells + ("",) * len(labels.cells)
    city = dict(zip(map(plain, labels.cells), cells, strict=False)).get("city", "").strip("-")
    latitude, longitude, zone = (cells[i] for i in _places(labels, _SAM_SITE))
    site = Site(values.line, city or "NSRDB", latitude, longitude, zone)
    stamp, columns = _places(header, _SAM_STAMP), _places(header, _SAM)
    if body and not any(cell[:1].isdecimal() for cell in body[0].cells):  # a row of units
        body = body[1:]
    body = even(body, at_least=max(*stamp, *columns) + 1)
    records = _records(body, stamp, columns)
    if "minute" not in map(plain, header.cells):
        return site, records
    minute = _places(header, ["minute"])
    return _hourly(site, records, [_whole(row, minute)[0] for row in body])


def _hourly(site: Site, records: list[Record], minutes: list[int]) -> tuple[Site, list[Record]]:
    """A row holds for the minute that it names, so the hour's middle is the mean of those."""
    each_hour = sorted(set(minutes))
    ahead = number(site, "utc_offset") + (30 - statistics.fmean(each_hour)) / 60
    site = site._replace(utc_offset=str(ahead))
    if len(each_hour) == 1:
        return site, records
    hours = defaultdict(list)
    for record in records:
        hours[record.month, record.day, record.hour].append(record)
    means = []
    for first, *rest in hours.values():
        if len(rest) + 1 != len(each_hour):
            raise ValueError(
                f"the hour from line {first.line} has {len(rest) + 1} rows, where its minutes call "
                f"for {len(each_hour)}. The file must hold one whole year."
            )
        mean = {key: statistics.fmean(number(r, key) for r in (first, *rest)) for key in READINGS}
        means.append(Record(*first[:4], *map(str, mean.values())))
    return site._replace(notes=(f"Each hour is the mean of {len(each_hour)} rows.",)), means


def _split_power(rows: list[Row], place: int) -> tuple[Site, list[Record]]:
    header, head = rows[place], "\n".join(" ".join(row.cells) for row in rows[:place])
    if "hr" not in map(plain, header.cells):
        raise ValueError("it has one row a day. Download NASA POWER's hourly data.")
    spot = re.search(r"latitude\s+(\S+)\s+longitude\s+(\S+)", head, re.IGNORECASE)
    if not spot:
        raise ValueError("NASA POWER's header, which gives the latitude and longitude, is missing.")
    site = Site(rows[head.count("\n", 0, spot.start())].line, "NASA POWER", spot[1], spot[2], "0")
    if not re.search(r"\bUTC\b", head):
        zone = round(number(site, "longitude") / 15)
        remark = f"Read in NASA POWER's local solar time, as UTC{zone:+}."
        site = site._replace(utc_offset=str(zone), notes=(remark,))
    stamp, columns = _places(header, ("MO", "DY", "HR")), _places(header, _POWER)
    if plain(header.cells[columns[-1]]) == "ws2m":
        site = site._replace(notes=(*site.notes, "The wind is that at 2 m, not 10 m."))
    records = _records(even(rows[place + 1 :], max(*stamp, *columns) + 1), stamp, columns)
    scales = {
        key: _power_scale(head, name) for key, name in zip(READINGS, _POWER[:3], strict=False)
    }
    if set(scales.values()) != {1}:
        records = [_scaled(record, scales) for record in records]
    return site, records


def _power_scale(head: str, name: str) -> float:
    stated = re.search(rf"^{name}\s.*\(([^()]*)\)\s*$", head, re.MULTILINE | re.IGNORECASE)
    if stated and plain(stated[1]) not in _POWER_UNITS:
        raise ValueError(f"{name} is in {stated[1]!r}. Download it in Wh/m^2.")
    return _POWER_UNITS[plain(stated[1])] if stated else 1


def _scaled(record: Record, scales: Mapping[str, float]) -> Record:
    changed: dict[str, Any] = {key: str(number(record, key) * by) for key, by in scales.items()}
    return record._replace(**changed)


def _split_pvgis(text: str) -> tuple[Site, list[Record]]:
    from pvlib.iotools import read_pvgis_tmy

    is_json = text.startswith("{")
    try:
        if is_json:
            spot, first = json.loads(text)["inputs"]["location"], 1
            hours = read_pvgis_tmy(io.StringIO(text), pvgis_format="json")[0]
        else:
            head = text[: text.index("time(UTC)")]
            pairs = re.findall(r"^([A-Za-z ]+) \(.*\): *(\S+)", head, re.MULTILINE)
            spot = {name.lower().replace(" ", "_"): value for name, value in pairs}
            first = head.count("\n") + 2
            hours = read_pvgis_tmy(io.BytesIO(text.encode()), pvgis_format="csv")[0]
        # The sunlight is that of a moment, this long after the hour.
        late = float(spot.get("irradiance_time_offset", hours.index[0].minute / 60))
        place = str(spot["latitude"]), str(spot["longitude"])
        values = hours[list(_PVGIS)].to_numpy().tolist()
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise ValueError(
            "it is not a whole typical year (TMY) as PVGIS writes it, with G(h), Gb(n), Gd(h), "
            "T2m and WS10m. Download that again, and do not save it from another program."
        ) from None
    site = Site(1, "PVGIS", *place, str(0.5 - late), ("Read as a PVGIS file, in UTC.",))
    records = [
        Record(line, time.month, time.day, time.hour + 1, *map(str, row))
        for line, (time, row) in enumerate(zip(hours.index, values, strict=True), start=first)
    ]
    return site._replace(counts="entry" if is_json else "line"), records
