"""Every lesson that asks questions keeps its reader answering, and only its physics in sight."""

import json
import re
from collections import Counter

import pytest

from solar_lib.course.live.plan import read_plan
from solar_lib.course.workbook import lessons
from solar_lib.teaching._questions.source import questions_in

ASKING = [lesson for lesson in lessons() if questions_in(lesson.source)]
QUESTIONS = [question for lesson in ASKING for question in questions_in(lesson.source).values()]
DRAWS = re.compile(r"\b(Explorer|View|Panel|Bars|Map|plot|plot_fit|picture)\(")
every_lesson = pytest.mark.parametrize("lesson", ASKING, ids=lambda lesson: lesson.number)


@every_lesson
def test_every_section_has_a_question_and_none_is_left_in_the_crib(lesson):
    sections = read_plan(lesson.source)
    asked = []
    for section in sections:
        if section.level <= 2:
            asked.append([section.title, section.level == 1])
        asked[-1][1] |= any(code.question is not None for code in section.cells)
    assert [title for title, has_one in asked if not has_one] == []
    assert [text for section in sections for kind, text in section.notes if kind == "ask"] == []


@every_lesson
def test_each_option_has_a_reply_of_its_own_that_explains(lesson):
    replies = [
        x.reply for question in questions_in(lesson.source).values() for x in question.options
    ]
    assert len(set(replies)) == len(replies)
    assert [reply for reply in replies if len(reply.split()) < 6] == []


@every_lesson
def test_each_prediction_has_an_explorer_below_it(lesson):
    for section in read_plan(lesson.source):
        waiting = False
        for code in section.cells:
            waiting |= bool(code.question and code.question.predict)
            waiting &= "Explorer(" not in code.source
        assert not waiting, section.title
        if section.title.startswith("Predict"):
            assert any(code.question and code.question.predict for code in section.cells)


@every_lesson
def test_drawing_is_folded_and_no_answer_is_in_a_cell(lesson):
    cells = json.loads(lesson.notebook.read_bytes())["cells"]
    for cell in (cell for cell in cells if cell["cell_type"] == "code"):
        pictured = any("image/png" in output.get("data", {}) for output in cell["outputs"])
        if pictured or DRAWS.search("".join(cell["source"])):
            assert cell["metadata"].get("jupyter") == {"source_hidden": True}, cell["source"][0]
    typed = " ".join("".join(line for cell in cells for line in cell["source"]).split())
    assert not [q.name for q in questions_in(lesson.source).values() if q.answer[1].reply in typed]


def test_neither_its_place_nor_its_length_gives_the_right_option_away():
    places = Counter(question.answer[0] for question in QUESTIONS)
    longest = [max(q.options, key=lambda option: len(option.text)).right for q in QUESTIONS]
    assert max(places.values()) <= 0.55 * len(QUESTIONS)
    assert sum(longest) <= 0.55 * len(QUESTIONS)
