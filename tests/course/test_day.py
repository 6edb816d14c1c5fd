import json

import numpy as np
import openpyxl
import pandas as pd
import pytest
from PIL import Image
from pytest import approx

from solar_lib.course import cli
from tests.field.roof_days import ETA, Q_DAY, log, save


def run(capsys, path, *options, command="day"):
    status = cli.main([command, str(path), "--area", "2", *map(str, options)])
    return status, *capsys.readouterr()


def test_json_stands_alone_beside_the_files(tmp_path, capsys):
    files = ["--plot", tmp_path / "day.png", "--out", tmp_path / "day.csv"]
    status, out, _ = run(capsys, save(tmp_path, log()), "--json", *files)
    found = json.loads(out)
    assert (status, found["format"], len(found["days"])) == (0, 1, 1)
    assert (found["eta_day"], found["Q_day"]) == approx((ETA, Q_DAY), rel=0.003)
    assert found["rows"][0]["eta"] is None
    assert (found["rows"][12]["Q_u"], found["rows"][12]["eta"]) == approx((1080, ETA), rel=0.003)
    with Image.open(tmp_path / "day.png") as picture:
        assert picture.width >= 1500


def test_the_report_suits_a_windows_console(tmp_path, capsys):
    _, out, _ = run(capsys, save(tmp_path, log()), "--flow-error", 0.2)
    assert b"What matters most is the flow meter" in out.encode("cp1252")
    assert "flow ±20 %" in " ".join(out.split())


@pytest.mark.parametrize("name", ["table.csv", "table.XLSX"])
def test_the_table_reads_again_and_its_text_stays_text(tmp_path, capsys, name):
    sheet, table = save(tmp_path, log().assign(Date="=1+1")), tmp_path / name
    first = json.loads(run(capsys, sheet, "--json", "--out", table)[1])
    assert json.loads(run(capsys, table, "--json")[1])["Q_day"] == approx(first["Q_day"], rel=1e-4)
    if name.endswith("csv"):
        assert pd.read_csv(table).Day[0] == "'=1+1"
    else:
        rows = openpyxl.load_workbook(table)["Rows"]
        assert (rows["B2"].value, rows["B2"].data_type, rows["D14"].value) == ("=1+1", "s", 900)


def test_no_file_is_replaced_unasked_and_the_sheet_never(tmp_path, capsys):
    sheet, mine = save(tmp_path, log()), tmp_path / "mine.csv"
    mine.write_bytes(b"mine")
    before = sheet.read_bytes()
    assert "--overwrite" in run(capsys, sheet, "--out", mine)[2]
    assert "the lab sheet itself" in run(capsys, sheet, "--out", sheet, "--overwrite")[2]
    assert (mine.read_bytes(), sheet.read_bytes()) == (b"mine", before)
    assert run(capsys, sheet, "--out", mine, "--overwrite")[0] == 0
    assert len(pd.read_csv(mine)) == 25


@pytest.mark.parametrize("extra", [{}, {"T_fi [C]": log()["T_a [C]"]}])
def test_fit_sends_an_outdoor_rig_here(tmp_path, capsys, extra):
    sheet = save(tmp_path, log().assign(**extra))
    status, _, err = run(capsys, sheet, "--fluid", "air", command="fit")
    assert status == 1 and "solar-workbook day" in err and "--column" not in err


@pytest.mark.parametrize("days", [2, 6])
def test_several_days_are_listed_and_drawn(tmp_path, capsys, days):
    table = pd.concat([log().assign(Date=f"$^{n}$$") for n in range(days)])
    status, out, _ = run(capsys, save(tmp_path, table), "--plot", tmp_path / "days.svg")
    assert status == 0 and all(f"$^{n}$$" in out for n in np.arange(days))
