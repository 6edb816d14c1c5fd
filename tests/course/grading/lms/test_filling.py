import csv
import io
import random

import pytest

from solar_lib.course.grading.lms.filling import filled, grade_column
from solar_lib.course.grading.lms.sheet import read_sheet


def fill(path, content, *grades):
    path.write_bytes(content)
    sheet = read_sheet(path)
    lines = [person.row.line for person in sheet.people]
    marks = {line: grade for line, grade in zip(lines, grades, strict=True) if grade is not None}
    return filled(sheet, grade_column(sheet, sheet.system, "B1"), marks)


def test_any_dialect_comes_back_as_the_csv_module_would_write_it(tmp_path):
    for seed in range(200):
        rng = random.Random(seed)
        mark = rng.choice(".,")
        dialect = {
            "delimiter": rng.choice(",;\t"),
            "quoting": rng.choice([csv.QUOTE_ALL, csv.QUOTE_MINIMAL]),
            "lineterminator": rng.choice(["\n", "\r\n"]),
        }
        encoding = rng.choice(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
        sections = rng.choices(["", "A, B", 'the "late" one', "two\nlines", "x;\ty", " ü "], k=3)
        last = ["Total"] * rng.randrange(2)
        files = []
        for cells in (["", "", ""], [f"7{mark}25", "", "10"]):
            rows = [["Student", "ID", "Section", "B1 (7)", *last]]
            rows.append(["    Points Possible", "", "", f"10{mark}00", *last])
            rows += [[f"Ash, Zoë {i}", i, sections[i], cells[i], *last] for i in range(3)]
            text = io.StringIO()
            csv.writer(text, **dialect).writerows(rows)
            files.append(text.getvalue()[: None if seed % 2 else -len(dialect["lineterminator"])])
        before, after = (text.encode(encoding) for text in files)
        assert fill(tmp_path / "s.csv", before, 7.25, None, 10) == after, seed


@pytest.mark.parametrize(
    "text",
    [
        "ID,Name,E-Mail-Adresse,Status,Bewertung,Bestwertung,Zuletzt geändert (Bewertung)\n"
        'Teilnehmer/in5,Zoë Ash,za@example.org,-,["7,5"],"10,00",-\n',
        "sep=;\r\n\r\nStudent;ID;Section;B1 (7)\r\nZoë;1[;;7.5]\r\n",
        "Apellidos\tNombre\tUsuario\tNúmero\tB1 [Puntos: 10,00] |7\rAsh\tZoë\tza\t\t[7,5]",
    ],
    ids=["german", "short row", "blackboard"],
)
def test_the_grade_goes_where_the_brackets_are(tmp_path, text):
    start, _, rest = text.rpartition("[")
    grade, _, end = rest.partition("]")
    assert fill(tmp_path / "s.csv", (start + end).encode(), 7.5) == (start + grade + end).encode()
