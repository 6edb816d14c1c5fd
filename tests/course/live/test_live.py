"""The projector notebook and the crib of every lesson, and `%fill` as an instructor uses it."""

import html
import re
import xml.etree.ElementTree as ET

import nbformat
import pytest

from solar_lib.course.building.kernel import execute
from solar_lib.course.cli import main
from solar_lib.course.errors import UserError
from solar_lib.course.live.plan import read_plan
from solar_lib.course.workbook import find_lesson, lessons

every_lesson = pytest.mark.parametrize("lesson", lessons(), ids=lambda lesson: lesson.number)


def live(lesson, folder):
    assert main(["live", lesson.number, "--out", str(folder)]) == 0
    return nbformat.read(folder / f"{lesson.stem}_live.ipynb", as_version=4)


def steps(notebook):
    return [cell for cell in notebook.cells if cell.source.startswith("# Step ")]


def shown(cell):
    """What a cell shows, but for pictures' pixels and widgets' ids."""
    texts = [
        o.get("text") or o.data.get("text/latex") or o.data["text/plain"] for o in cell.outputs
    ]
    return "".join(texts)


@every_lesson
def test_filling_every_step_gives_the_lessons_results(lesson, tmp_path):
    notebook = live(lesson, tmp_path)
    assert len(steps(notebook)) >= 3
    for step in steps(notebook):
        assert len(step.source.splitlines()) == 1
        step.source += "%fill"
    execute(notebook, tmp_path)

    built = {cell.id: cell for cell in nbformat.read(lesson.notebook, as_version=4).cells}
    for step in steps(notebook):
        assert step.outputs or not built[step.id].outputs, step.source
        assert shown(step).count("proved") == shown(built[step.id]).count("proved"), step.source
        if "nbval-check-output" in built[step.id].metadata.get("tags", []):
            assert shown(step) == shown(built[step.id])
    assert any("widget-view" in str(cell.get("outputs")) for cell in notebook.cells)


@every_lesson
def test_the_crib_has_every_step_and_fills_fifty_minutes(lesson, tmp_path):
    live(lesson, tmp_path)
    page = (tmp_path / f"{lesson.stem}_crib.html").read_text(encoding="utf-8")
    sections = read_plan(lesson.source)
    assert sum(section.minutes for section in sections) == 50
    assert "–50</td>" in page
    for code in (code for section in sections for code in section.cells if code.step):
        assert code.source in html.unescape(page)
    assert all(f"<th>{label}</th>" in page for label in ("Ask", "Answer", "Expect"))
    assert not re.search(r"<script|(src|href)=.http", page)
    formulas = re.findall(r"<math.*?</math>", page, re.DOTALL)
    assert formulas
    for formula in formulas:
        assert "\\" not in "".join(ET.fromstring(formula).itertext()), formula


def run_typed(tmp_path, *typed):
    """Run lesson 05's set-up cell, then only the cells given, as (step number, text)."""
    notebook = live(find_lesson("05"), tmp_path)
    prompts = ["", *(step.source for step in steps(notebook))]
    cells = [nbformat.v4.new_code_cell(prompts[number] + text) for number, text in typed]
    for cell in cells:
        cell.metadata["tags"] = ["raises-exception"]
    set_up = notebook.cells[1]
    notebook.cells = [set_up, nbformat.v4.new_code_cell(set_up.source), *cells]
    execute(notebook, tmp_path)
    return cells


def test_an_instructor_who_is_stuck_can_go_on(tmp_path):
    half_typed, renamed, after, slip, mended, far_ahead, unknown = run_typed(
        tmp_path,
        (1, "T_bm_found = sp.solve(bottom,\n  %fill"),
        (5, "plate = sp.solve(simple_absorber, T_pm)[0]"),
        (6, "sp.factor(T_pm_found - T_a)"),
        (8, "gain = 2 * S"),
        (9, "%fill"),
        (0, "%fill 13"),
        (0, "%fill 99"),
    )
    assert "T_{bm} =" in shown(half_typed)
    assert shown(renamed) == "(Using the lesson's own step 3.)\n"
    assert "own step 5" in shown(after)
    assert "did not fit" in shown(mended)
    assert "proved" in shown(mended)
    assert "F_{R} =" in shown(far_ahead)
    assert "from 1 to" in shown(unknown)


def test_the_filled_cell_keeps_what_was_typed(monkeypatch):
    from IPython.core.interactiveshell import InteractiveShell

    from solar_lib.teaching._live.fill import _Filler

    shell, written = InteractiveShell(user_ns={}), []
    monkeypatch.setattr(shell, "set_next_input", lambda text, replace: written.append(text))
    _Filler(shell, [("", "a = 2"), ("# Step 1. Double it", "b = 2 * a")]).install()
    shell.run_cell("# Step 1. Double it\nb = (a +\n%fill").raise_error()
    assert written == ["# Step 1. Double it\n# b = (a +\nb = 2 * a"]
    assert shell.user_ns["b"] == 4


def test_the_notebook_runs_through_with_every_step_skipped(tmp_path):
    notebook = live(find_lesson("05"), tmp_path)
    execute(notebook, tmp_path)
    assert "✓ 811.67 agrees" in "".join(shown(c) for c in notebook.cells if c.cell_type == "code")


def test_an_edited_notebook_is_never_overwritten(tmp_path):
    lesson = find_lesson("05")
    live(lesson, tmp_path)
    mine = tmp_path / f"{lesson.stem}_live.ipynb"
    fresh = mine.read_bytes()
    mine.write_text("my notes", encoding="utf-8")
    for _ in range(2):
        assert main(["live", "5", "--out", str(tmp_path)]) == 0
    assert mine.read_text(encoding="utf-8") == "my notes"
    assert (tmp_path / f"{lesson.stem}_live_2.ipynb").read_bytes() == fresh
    assert len(list(tmp_path.iterdir())) == 3


def test_a_mistyped_note_is_named(tmp_path):
    source = tmp_path / "99_trial.py"
    text = '# %% [markdown]\n# # Title\n\n# %% [raw] tags=["teach"]\n# minutes: five\n'
    source.write_text(text, encoding="utf-8")
    with pytest.raises(UserError, match="minutes: five"):
        read_plan(source)
