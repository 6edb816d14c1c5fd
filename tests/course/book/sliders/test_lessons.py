"""What `export` does with a lesson that does not give its explorers."""

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook, new_output

from solar_lib.course.book.sliders.lessons import add_sliders


@pytest.mark.parametrize(
    ("code", "cause"),
    [("1 / 0", "ZeroDivisionError: division by zero"), ("'no explorer'", "build it again")],
)
def test_it_keeps_its_still_picture_and_the_cause_is_named(tmp_path, capsys, code, cause):
    still = new_output("execute_result", {"text/plain": "<Explorer: A line.>"}, execution_count=1)
    notebook = new_notebook(cells=[new_code_cell(code, outputs=[still])])
    nbformat.write(notebook, path := tmp_path / "01_one.ipynb")
    (warning,) = add_sliders({path: notebook}, tmp_path / "site")
    assert "01_one.ipynb" in warning and cause in warning
    assert notebook.cells[0].outputs == [still]
    assert "1/1 01_one: failed" in capsys.readouterr().out


def test_a_lesson_with_no_explorer_is_not_run(tmp_path):
    notebook = new_notebook(cells=[new_code_cell("1 / 0")])
    nbformat.write(notebook, path := tmp_path / "01_one.ipynb")
    assert add_sliders({path: notebook}, tmp_path / "site") == []
