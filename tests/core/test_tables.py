import csv
import datetime
import io
import random
import zipfile

import openpyxl
import pytest

from solar_lib._core.tables import read_table

CLEAN = "id,name\n007,Zoë Ångström\n012,Student 012\n"
CELLS = [("007", "Zoë Ångström"), ("012", "Student 012")]


def read(path, max_bytes=1_000_000, **options):
    return read_table(
        path,
        is_header=lambda cells: "id" in cells,
        expected="an id",
        max_bytes=max_bytes,
        **options,
    )


def saved(tmp_path, data):
    path = tmp_path / "table.csv"
    path.write_bytes(data.encode() if isinstance(data, str) else data)
    return path


def workbook(tmp_path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
        sheet["A4"].number_format = "000"
    book.save(tmp_path / "table.xlsx")
    return tmp_path / "table.xlsx"


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
@pytest.mark.parametrize("delimiter", ",;\t")
def test_encodings_and_delimiters_read_alike(tmp_path, encoding, delimiter):
    table = read(saved(tmp_path, CLEAN.replace(",", delimiter).encode(encoding)))
    assert [row.cells for row in table.rows] == CELLS
    assert table.delimiter == delimiter
    assert bool(table.notes) == (encoding == "cp1252")


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_rows_keep_their_line_numbers_under_a_title(tmp_path, newline):
    text = 'sep=;\nClass list, autumn\n\nid;name\n;\n007;"Two\nlines"\n012\n'
    table = read(saved(tmp_path, text.replace("\n", newline)))
    assert table.header == (4, ("id", "name"))
    assert table.rows == [(6, ("007", f"Two{newline}lines")), (8, ("012", ""))]


def test_whatever_the_csv_module_writes_comes_back(tmp_path):
    rng = random.Random(1)
    for _ in range(100):
        rows = [
            tuple("x" + "".join(rng.choices("a,;\t\"'\n é0", k=4)) + "x" for _ in range(3))
            for _ in range(5)
        ]
        text = io.StringIO()
        csv.writer(text, delimiter=rng.choice(",;\t")).writerows([("id", "b", "c"), *rows])
        assert [row.cells for row in read(saved(tmp_path, text.getvalue())).rows] == rows


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("", "It is empty"),
        ("number;name\n1;a\n", r"no header row with an id.*number \| name"),
        ("id,name\n1,Student, 001\n", "line 2 has 3 cells"),
        ('id,name\n1,"Student\n2,b\n', "line 2 opens a quote"),
        ("id,a;id\n1,2;3\n", "commas or by semicolons"),
        ("id,name\n1,Студент\n".encode("cp1251"), "encoding"),
        ("id,name\n1,学生\n".encode("gbk"), "encoding"),
        (b"\xd0\xcf\x11\xe0 and so on", "old .xls"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"id,name\0\0\0\0", "not a text file"),
        (CLEAN * 100, "the limit is 0.001 MB"),
    ],
    ids=range(11),
)
def test_a_bad_file_is_refused_with_its_cause(tmp_path, data, cause):
    with pytest.raises(ValueError, match=f"table.csv: .*{cause}"):
        read(saved(tmp_path, data), max_bytes=1000)


def test_a_named_encoding_is_used(tmp_path):
    path = saved(tmp_path, "id,name\n1,Студент\n".encode("cp1251"))
    assert read(path, encoding="cp1251").rows[0].cells == ("1", "Студент")


def test_xlsx_gives_the_text_that_excel_shows(tmp_path):
    noon = datetime.datetime(2020, 6, 1, 12)
    rows = [["Title"], [], ["id", "when", "flow"], [7, noon, 0.025], ["012", None, 3.0]]
    table = read(workbook(tmp_path, notes=[["Nothing here"]], data=rows))
    assert table.delimiter is None
    assert table.rows == [(4, ("007", "2020-06-01 12:00:00", "0.025")), (5, ("012", "", "3"))]


def test_two_sheets_with_a_table_need_a_choice(tmp_path):
    path = workbook(tmp_path, first=[["id"], ["a"]], second=[["id"], ["b"]])
    with pytest.raises(ValueError, match="'first', 'second' each hold"):
        read(path)
    assert read(path, sheet="second").rows == [(2, ("b",))]


def test_xlsx_is_refused_by_its_unpacked_size(tmp_path):
    with zipfile.ZipFile(tmp_path / "big.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", " " * 2_000_000)
    with pytest.raises(ValueError, match="unpacks to 2 MB"):
        read(tmp_path / "big.xlsx", max_bytes=10_000)
