"""A question as HTML that needs no script and no kernel: each option folds its own reply."""

import html
from dataclasses import dataclass
from pathlib import Path

from solar_lib._core.plain_text import printable
from solar_lib.teaching._progress.record import Record
from solar_lib.teaching._prose import prose, style_sheet
from solar_lib.teaching._questions.source import Option, Question, lesson_sources, questions_in


def ask(lesson: str, name: str, *, in_class: bool = False) -> "_Form":
    """Show a question from a lesson's source. `solar-workbook build` and `live` write the call.

    Args:
        lesson: The lesson's number, such as "05".
        name: The question's name in that lesson.
        in_class: True in a live notebook, where no answer is kept and no slider waits for one.
    """
    source = lesson_sources().get(lesson)
    question = questions_in(source).get(name) if source else None
    if question is None:
        return _Form("This question is not in your version of the workbook. Go on without it.")
    from solar_lib.teaching._questions.listener import listen

    listen()
    chosen = None if in_class else Record(lesson, "question").read(name).get("chosen")
    lines = [f"{letter}. {option.text}" for letter, option in question.lettered.items()]
    text = "\n".join([f"{question.title}. {question.text}", *lines])
    return _Form(text, _html(question, lesson, chosen, in_class))


@dataclass(frozen=True, repr=False)
class _Form:
    text: str
    html: str | None = None

    def __repr__(self) -> str:
        return printable(self.text)

    def _repr_html_(self) -> str | None:
        return self.html


def _html(question: Question, lesson: str, chosen: object, in_class: bool) -> str:
    key = html.escape(f"{lesson}/{question.name}")
    group = f"{key}{'/class' if in_class else ''}"  # one option of a group is open at a time
    options = "".join(
        f'<details class="solar-option" name="{group}" data-letter="{letter}"'
        f"{' open' if option.text == chosen else ''}>"
        f"<summary><b>{letter}</b> <span>{prose(option.text)}</span></summary>"
        f"{_reply(option, question.predict)}</details>"
        for letter, option in question.lettered.items()
    )
    letter, right = question.answer
    counted = "" if in_class else f' data-question="{key}"'
    return (
        f'<div class="solar-question{" solar-predict" if question.predict else ""}" role="group" '
        f'aria-label="{question.title}"{counted}>'
        f"{style_sheet(Path(__file__).with_suffix('.css'))}"
        f"<p><b>{question.title}.</b> {prose(question.text)}</p>{options}"
        '<details class="solar-answer"><summary>Show the answer</summary>'
        f"<div><b>{letter}.</b> {prose(right.text)} {prose(right.reply)}</div></details></div>"
    )


def _reply(option: Option, predict: bool) -> str:
    look, verdict = ("right", "✓ Right.") if option.right else ("wrong", "✗ Not so.")
    reply = f'<div class="solar-{look}"><b>{verdict}</b> {prose(option.reply)}</div>'
    if not predict:
        return reply
    return (
        '<details class="solar-later"><summary>Try it on the sliders below. Then click here to '
        f"check.</summary>{reply}</details>"
    )
