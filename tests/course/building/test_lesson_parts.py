"""What the build makes of folds, tables and algebra by hand."""

import nbformat
import pytest

from solar_lib.course.building.build import build, stale_notebooks
from solar_lib.course.building.sources import exercise_notebook, read_source, solution_notebook
from solar_lib.course.errors import UserError

LESSON = """# %% fold="Set-up"
from solar_lib.teaching import by_hand, table

# %%
table({"a": 1.5})

# %% fold="Algebra" OPTIONS
by_hand("a = b", "a = 2*b")
"""


def write(root, text, folder="notebooks"):
    path = root / folder / "src" / "99_trial.py"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


def test_a_false_line_fails_the_build_unless_it_is_meant(tmp_path, capsys):
    write(tmp_path, LESSON.replace(" OPTIONS", ""))
    with pytest.raises(UserError):
        build(tmp_path)
    assert "99_trial.py:8 `# Algebra` has a line that is not proved" in capsys.readouterr().err

    write(tmp_path, LESSON.replace("OPTIONS", 'tags=["shows-a-slip"]'))
    build(tmp_path)
    assert stale_notebooks(tmp_path) == []
    _, *compared = nbformat.read(tmp_path / "notebooks" / "99_trial.ipynb", as_version=4).cells
    assert ["nbval-check-output" in cell.metadata.tags for cell in compared] == [True, True]


@pytest.mark.parametrize("select", [exercise_notebook, solution_notebook])
def test_practice_notebooks_fold_too(tmp_path, select):
    source = write(tmp_path, '# %% fold="Draw it"\ndraw()\n', "solutions")
    (cell,) = select(read_source(source)).cells
    assert cell.source == "# Draw it\ndraw()"
    assert cell.metadata.jupyter.source_hidden and cell.metadata.tags == ["hide-input"]


@pytest.mark.parametrize("options", ['fold=""', 'fold="A" prompt="B"', '[markdown] fold="A"'])
def test_a_fold_that_cannot_be_is_refused(tmp_path, options):
    with pytest.raises(UserError, match="one-line title"):
        read_source(write(tmp_path, f"# %% {options}\nx = 1\n"))
