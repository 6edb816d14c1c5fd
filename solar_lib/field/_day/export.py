"""A day's table as a file for a spreadsheet."""

from __future__ import annotations

import io
import re
from typing import TYPE_CHECKING

from solar_lib._core.quantities import ICE_POINT
from solar_lib.field._day.report import DayTest

if TYPE_CHECKING:
    from pandas import DataFrame

# name: (heading, decimals). `day` can read the rows again by these headings.
_ROWS = {
    "line": ("Line", 0),
    "day": ("Day", 0),
    "time": ("Time", 0),
    "I_T": ("I_T [W/m2]", 1),
    "T_a": ("T_a [C]", 3),
    "T_fi": ("T_fi [C]", 3),
    "T_fo": ("T_fo [C]", 3),
    "rise": ("Rise [K]", 3),
    "m_dot": ("m_dot [kg/s]", 6),
    "Q_u": ("Q_u [W]", 1),
    "Q_u_error": ("Q_u error [W]", 1),
    "eta": ("eta", 4),
    "eta_error": ("eta error", 4),
}
_DAYS = {
    "day": ("Day", 0),
    "hours": ("Duration [h]", 2),
    "H_day": ("H_day [kWh/m2]", 3),
    "Q_day": ("Q_day [kWh]", 3),
    "Q_day_error": ("Q_day error [kWh]", 3),
    "eta_day": ("eta_day", 4),
    "eta_day_error": ("eta_day error", 4),
    "matters_most": ("Matters most", 0),
}
_EXCEL_ROWS = 1_048_575


def as_csv(day: DayTest) -> bytes:
    table = _rows(day)
    # The day's name is the user's text, which a spreadsheet must not run as a formula.
    table["Day"] = table["Day"].str.replace(r"^(?=[-+=@\t\r])", "'", regex=True)
    return table.to_csv(index=False, lineterminator="\r\n").encode("utf-8-sig")


def as_xlsx(day: DayTest) -> bytes:
    import openpyxl
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.utils import get_column_letter

    if len(day.rows) > _EXCEL_ROWS:
        raise ValueError("The table has more rows than a workbook holds. Write a .csv instead.")
    book = openpyxl.Workbook(write_only=True)

    def cell(value: object) -> object:
        if not isinstance(value, str):
            return None if value != value else value
        text = WriteOnlyCell(sheet, re.sub(r"[\0-\x1f]", " ", value))
        text.data_type = "s"  # even if it starts with "="
        return text

    for title, table in {"Rows": _rows(day), "Days": _headed(day.days, _DAYS)}.items():
        sheet = book.create_sheet(title)
        sheet.freeze_panes = "A2"
        for place, heading in enumerate(table, start=1):
            sheet.column_dimensions[get_column_letter(place)].width = max(12, len(heading) + 2)
        for row in (table.columns, *table.itertuples(index=False)):
            sheet.append([cell(value) for value in row])
    sheet = book.create_sheet("Assumptions")
    for line in (f"From {day.file}, for {day.area:g} m².", *day.assumptions, *day.notes):
        sheet.append([cell(line)])
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def _rows(day: DayTest) -> DataFrame:
    celsius = {name: day.rows[name] - ICE_POINT for name in ("T_a", "T_fi", "T_fo")}
    return _headed(day.rows.assign(**celsius), _ROWS)


def _headed(table: DataFrame, columns: dict[str, tuple[str, int]]) -> DataFrame:
    table = table.reset_index()[list(columns)].dropna(axis="columns", how="all")
    table = table.round({name: decimals for name, (_, decimals) in columns.items()})
    return table.rename(columns={name: heading for name, (heading, _) in columns.items()})
