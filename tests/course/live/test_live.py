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
from solar_lib.teaching._live.script import NAMED, read_script

every_lesson = pytest.mark.parametrize("lesson", lessons(), ids=lambda lesson: lesson.number)


def live(lesson, folder):
    assert main(["live", lesson.number, "--out", str(folder)]) == 0
    return nbformat.read(folder / f"{lesson.stem}_live.ipynb", as_version=4)


def steps(notebook):
    return [cell for cell in notebook.cells if cell.source.startswith("# Step ")]


def shown(cell):
    """What a cell shows, but for pictures' pixels and widgets' ids."""
    texts = [
        o.get("text") or o.data.get("text/latex") or o.data["text/plain"]
        for o in cell.outputs
        if "solar_remark" not in o.get("metadata", {})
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


@every_lesson
def test_each_prompt_asks_for_one_result_and_says_its_form(lesson):
    codes = [code for section in read_plan(lesson.source) for code in section.cells]
    faulty = []
    for cell in read_script([(code.prompt, code.source) for code in codes]):
        named = NAMED.search(cell.prompt)
        if cell.step and not (named[2] in cell.sets if named else cell.prompt.startswith("Show ")):
            faulty.append(cell.prompt)
        elif cell.step and not named and cell.sets:
            faulty.append(f"{cell.prompt} (sets {cell.sets})")
    assert faulty == []


@every_lesson
def test_no_heading_has_a_place_in_the_video(lesson):
    assert [s.title for s in read_plan(lesson.source) if re.search(r"\d:\d\d", s.title)] == []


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
