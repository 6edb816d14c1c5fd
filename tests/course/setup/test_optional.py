"""Lessons 00 to 10 do without the packages for grading and weather, and the rest says so."""

import ast
import subprocess
import sys

import pytest

from solar_lib import field
from solar_lib._core.optional import NEEDED_FOR
from solar_lib.course import cli
from solar_lib.course.workbook import lessons


def test_the_lessons_and_their_practice_import_none_of_them():
    early = [lesson for lesson in lessons() if lesson.number <= "10"]
    sources = [path for each in early for path in (each.source, each.practice_source)]
    imports = {
        ast.unparse(node)
        for path in sources
        if path.is_file()
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Import | ast.ImportFrom)
    }
    practices = [int(each.number) for each in early if each.practice_source.is_file()]
    script = [
        f"import sys; sys.modules.update(dict.fromkeys({list(NEEDED_FOR)}))",
        *sorted(imports),
        "import solar_lib.course.setup.lab, solar_lib.teaching as teaching",
        f"[teaching.Practice(number) for number in {practices}]",
        "print(ascii(teaching.progress()))",
    ]
    result = subprocess.run([sys.executable, "-c", "\n".join(script)], capture_output=True)
    assert result.returncode == 0, result.stderr.decode()
    assert len(practices) == 10 and b"Next" in result.stdout


@pytest.mark.parametrize(
    ("package", "call"),
    [
        ("pvlib", lambda: field.sunlight.incidence_modifier(30, 0.1)),
        ("pandas", field.graz_weather),
        ("pandas", lambda: field.fit_test(field.SYNTHETIC_SHEET, area=2, fluid="air")),
    ],
)
def test_the_library_says_what_to_do(package, call, monkeypatch):
    monkeypatch.setitem(sys.modules, package, None)
    with pytest.raises(ModuleNotFoundError, match=f"{package} is not installed.*Run `python"):
        call()


def test_a_command_says_what_to_do(monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "voila.app", None)
    assert cli.main(["bench", "--no-browser"]) == 1
    assert "voila is not installed, and is needed for the comparison" in capsys.readouterr().err
