"""A question from its source to the student's record. tests/browser has the clicks themselves."""

import pytest
from bs4 import BeautifulSoup

from solar_lib.course.setup.personal_copy import lay_out
from solar_lib.teaching import ask, progress
from solar_lib.teaching._progress import record
from solar_lib.teaching._questions.listener import hear
from solar_lib.teaching._questions.source import questions_in

QUESTION = """
# %% [markdown] question="{name}"
# Is <b> $a < b$?
# - [x] Yes
#   Because
#   it is.
# - [ ] No
#   It is, though.
# - [ ] Maybe
#   There is no doubt.
"""
ONE = QUESTION.format(name="one")


@pytest.fixture
def source(tmp_path, monkeypatch):
    lay_out(tmp_path / "no originals", tmp_path)
    path = tmp_path / "notebooks" / "src" / "99_trial.py"
    path.parent.mkdir(parents=True)
    path.write_text(ONE, encoding="utf-8")
    monkeypatch.chdir(path.parents[1])
    monkeypatch.setattr(record, "_in_class", False)
    return path


def page(**options):
    return BeautifulSoup(ask("99", "one", **options)._repr_html_(), "html.parser")


def test_a_question_is_plain_html_with_every_reply_folded(source):
    assert page().p.text == "Question 1. Is <b> $a < b$?"
    assert len(page().select("details.solar-option")) == 3
    assert "Because it is." in page().select_one(".solar-answer").text
    assert not page().select("script, [open]")
    assert "Because" not in repr(ask("99", "one"))


def test_the_right_option_falls_evenly_though_always_written_first(source):
    source.write_text("".join(QUESTION.format(name=n) for n in range(300)), encoding="utf-8")
    letters = [question.answer[0] for question in questions_in(source).values()]
    assert all(70 < letters.count(letter) < 130 for letter in "ABC")


def test_a_right_answer_counts_and_stands(source):
    letters = {x.text: letter for letter, x in questions_in(source)["one"].lettered.items()}
    for text, count, shown in [("No", 0, "No"), ("Yes", 1, "Yes"), ("Maybe", 1, "Yes")]:
        hear({"question": "99/one", "letter": letters[text]})
        assert f"99 trial: questions {count} of 1" in repr(progress())
        assert page().select_one("[open] span").text == shown
    assert not page(in_class=True).select("[open], [data-question]")


def test_a_notebook_from_another_version_goes_on(source):
    assert "Go on without it" in repr(ask("99", "gone"))
    hear({"question": "99/gone", "letter": "A"})
    assert "99 trial: questions 0 of 1" in repr(progress())


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (ONE + ONE, "name of its own"),
        (ONE.replace("[x]", "[ ]"), "one `- \\[x\\]`"),
        (ONE.replace("#   It is, though.\n", ""), "reply of its own"),
        (ONE.replace("There is no doubt.", "It is, though."), "reply of its own"),
        (ONE.replace("Maybe", "No"), "twice"),
    ],
)
def test_a_badly_written_question_is_named(source, text, cause):
    source.write_text(text, encoding="utf-8")
    with pytest.raises(ValueError, match=f"99_trial.py: the question 'one' .*{cause}"):
        questions_in(source)
