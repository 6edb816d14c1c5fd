"""Hears the clicks on a notebook's questions. `listener.js` is its browser half.

The widget is never displayed, so a saved notebook holds plain HTML and no dead widget.
"""

import functools
import sys
from pathlib import Path
from typing import Any

from solar_lib.teaching._progress.record import Record
from solar_lib.teaching._questions.source import lesson_sources, questions_in


@functools.cache
def listen() -> object:
    """Start listening, once in each kernel."""
    ipython = sys.modules.get("IPython")
    if ipython is None or not hasattr(ipython.get_ipython(), "kernel"):
        return None
    import anywidget

    class Listener(anywidget.AnyWidget):
        _esm = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")

    listener = Listener()
    listener.on_msg(lambda _, click, __: hear(click))
    return listener


def hear(click: dict[str, Any]) -> None:
    """Note a click. A right answer stands, so that reading the other replies costs nothing."""
    lesson, _, name = str(click.get("question")).partition("/")
    source = lesson_sources().get(lesson)
    question = questions_in(source).get(name) if source else None
    option = question.lettered.get(str(click.get("letter"))) if question else None
    record = Record(lesson, "question")
    if option and record.status(name) != "correct":
        record.note(name, status="correct" if option.right else "wrong", chosen=option.text)
