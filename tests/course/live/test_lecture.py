"""One lecture, cut from several lessons."""

import re

import pytest

from solar_lib.course.cli import main
from solar_lib.course.errors import UserError
from solar_lib.course.live.lecture import LECTURES, read_lecture
from solar_lib.teaching._live.script import read_script

every_lecture = pytest.mark.parametrize("name", LECTURES)


@every_lecture
def test_it_fills_fifty_minutes_and_says_what_to_drop(name, tmp_path):
    sections = read_lecture(LECTURES[name]).sections
    steps = [code.step for section in sections for code in section.cells if code.step]
    assert sum(section.minutes for section in sections) == 50
    assert steps == list(range(1, len(steps) + 1))
    assert 9 <= len(steps) <= 14
    assert main(["live", name, "--out", str(tmp_path)]) == 0
    crib = (tmp_path / f"{name}_crib.html").read_text(encoding="utf-8")
    assert sum(map(int, re.findall(r"Saves (\d) minute", crib))) >= 10


@every_lecture
def test_a_step_uses_no_result_that_the_class_has_not_seen(name):
    codes = [code for section in read_lecture(LECTURES[name]).sections for code in section.cells]
    script = read_script([(code.prompt, code.source) for code in codes])
    used = {index for cell in script if cell.step for index in cell.rests_on}
    assert [script[i].sets for i in used if codes[i].unseen and not script[i].imports] == []


def test_a_plan_that_a_lesson_has_outgrown_is_named(tmp_path):
    plan = tmp_path / "lecture-0.toml"
    part = 'lesson = "05"\nsection = "Remove the absorber"\nminutes = 5\ntype = ["gone"]'
    plan.write_text(f'title = "T"\n[[part]]\n{part}', encoding="utf-8")
    with pytest.raises(UserError, match="lesson 05: 'gone' must pick one"):
        read_lecture(plan)
