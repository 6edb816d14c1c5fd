import json
import shutil
import subprocess
import sys

import nbformat
import pytest

from solar_lib.course.building.build import build, stale_notebooks
from solar_lib.course.building.kernel import WIDGET_VIEW
from solar_lib.course.building.sources import read_source
from solar_lib.course.errors import UserError

LESSON = f'''\
# %% [markdown]
# # A lesson on η

# %% [raw] tags=["teach"]
# minutes: 50

# %% prompt="Add them"
# Why?
print(1 + 1)

# %%
import ipywidgets
from IPython.display import display

bundle = {{"{WIDGET_VIEW}": {{"model_id": "0"}}, "text/html": "<b>picture</b>"}}
display(bundle, raw=True)
ipywidgets.IntProgress()

# %% tags=["nbval-ignore-output"]
print("varies")

# %%
object()
'''
PRACTICE = """\
# %% [markdown]
# Problem

# %% tags=["blank"]
answer = ...

# %% tags=["solution"]
answer = 42

# %% [markdown] tags=["solution"]
# Discussion
"""


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")


def read(path):
    return nbformat.read(path, as_version=4)


def change(path, edit):
    notebook = read(path)
    edit(notebook)
    nbformat.write(notebook, path)


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """A small workbook, built by a user whose own "python3" kernel cannot start."""
    root = tmp_path_factory.mktemp("a workbook")
    write(root / "notebooks/src/05_demo.py", LESSON)
    write(root / "solutions/src/05_demo.py", PRACTICE)
    jupyter = tmp_path_factory.mktemp("jupyter")
    spec = {"argv": ["no-such-python"], "display_name": "Other", "language": "python"}
    write(jupyter / "kernels/python3/kernel.json", json.dumps(spec))
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("JUPYTER_PATH", str(jupyter))
        build(root)
    return root


@pytest.fixture
def root(built, tmp_path):
    return shutil.copytree(built, tmp_path / "copy")


@pytest.fixture
def lesson(root):
    return root / "notebooks/05_demo.ipynb"


def test_the_source_keeps_what_the_lesson_drops(root, lesson):
    cells = read_source(root / "notebooks/src/05_demo.py").cells
    assert cells[1].source == "minutes: 50"
    assert cells[2].metadata.prompt == "Add them"
    assert cells[2].source.startswith("# Why?")
    text = lesson.read_text(encoding="utf-8")
    for word in ("minutes", "prompt", "jupytext", "widget-state", "iopub", " at 0x"):
        assert word not in text


def test_a_widget_leaves_only_its_picture(lesson):
    assert [output.data for output in read(lesson).cells[2].outputs] == [
        {"text/html": "<b>picture</b>"}
    ]


def test_practice_splits_in_two(root):
    exercise, solution = (read(root / f"{x}/05_demo.ipynb") for x in ("exercises", "solutions"))
    assert [cell.source for cell in exercise.cells] == ["Problem", "answer = ..."]
    assert [cell.source for cell in solution.cells] == ["Problem", "answer = 42", "Discussion"]
    assert (exercise.cells[1].execution_count, solution.cells[1].execution_count) == (None, 1)


def test_ids_survive_a_new_cell_and_are_unique(root):
    source = root / "notebooks/src/05_demo.py"
    before = [cell.id for cell in read_source(source).cells]
    write(source, "# %%\n1\n\n# %%\n1\n\n" + LESSON)
    after = [cell.id for cell in read_source(source).cells]
    assert after[2:] == before
    assert len(set(after)) == len(after)


def test_nbval_notices_a_printed_number_that_drifts(root, lesson):
    def drift(notebook):
        notebook.cells[1].outputs[0].text = "3\n"
        notebook.cells[3].outputs[0].text = "anything\n"

    change(lesson, drift)
    command = [sys.executable, "-m", "pytest", "--nbval-lax", "--nbval-current-env", lesson]
    report = subprocess.run(command, cwd=root, capture_output=True, errors="replace").stdout
    assert "1 failed, 3 passed" in report


def test_a_fresh_build_is_not_stale(built):
    assert stale_notebooks(built) == []


def test_check_names_each_kind_of_trouble(root):
    write(root / "notebooks/src/05_demo.py", LESSON.replace("1 + 1", "1 + 2"))
    (root / "exercises/05_demo.ipynb").rename(root / "exercises/old.ipynb")
    change(root / "solutions/05_demo.ipynb", lambda nb: nb.cells[1].update(execution_count=7))
    assert stale_notebooks(root) == [
        "notebooks/05_demo.ipynb is older than its source",
        "solutions/05_demo.ipynb was saved from Jupyter since it was built",
        "exercises/05_demo.ipynb is missing",
        "exercises/old.ipynb has no source: delete or move it",
    ]


def test_a_teaching_note_does_not_make_the_lesson_stale(root):
    write(root / "notebooks/src/05_demo.py", LESSON.replace("minutes: 50", "minutes: 49"))
    assert stale_notebooks(root) == []


def test_hand_edits_are_kept_until_forced(built, root, lesson, capsys):
    (root / "solutions/src/05_demo.py").unlink()
    change(lesson, lambda nb: nb.cells[0].update(source="My note"))
    assert stale_notebooks(root, ["5"]) == ["notebooks/05_demo.ipynb was edited by hand"]
    with pytest.raises(UserError):
        build(root)
    assert "--force" in capsys.readouterr().err
    assert read(lesson).cells[0].source == "My note"

    build(root, force=True)
    assert lesson.read_bytes() == (built / "notebooks/05_demo.ipynb").read_bytes()
    assert "slowest cell" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("code", "complaint"),
    [
        ("1 / 0", "raised ZeroDivisionError"),
        ("import warnings; warnings.warn('careful')", "wrote to stderr"),
        ("import sys; print(sys.prefix)", "shows a path of this machine"),
    ],
)
def test_a_bad_cell_is_named_and_nothing_is_written(root, lesson, capsys, code, complaint):
    write(root / "notebooks/src/06_bad.py", f"# %%\nx = 1\n\n# %%\n{code}\n")
    lesson.unlink()
    with pytest.raises(UserError, match="06_bad"):
        build(root, ["6"])
    assert f"06_bad.py:5 `{code}` {complaint}" in capsys.readouterr().err
    assert list((root / "notebooks").glob("*.ipynb")) == []
