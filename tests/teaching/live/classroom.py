"""A live notebook taught in this process, in a real IPython shell."""

import functools
import sys
from contextlib import contextmanager
from types import SimpleNamespace
from unittest import mock

from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output
from traitlets.config import Config

from solar_lib.course.live.lecture import LECTURES, read_lecture
from solar_lib.course.live.plan import read_plan
from solar_lib.course.live.projector import projector_notebook
from solar_lib.course.workbook import find_lesson, lessons
from solar_lib.teaching._live.fill import attend
from solar_lib.teaching._live.script import carried_by

EVERY_NOTEBOOK = [*LECTURES, *(x.number for x in lessons() if x.source.is_file())]


@functools.cache
def sections(name):
    if name in LECTURES:
        return read_lecture(LECTURES[name]).sections
    return read_plan(find_lesson(name).source)


class Classroom:
    def __init__(self, notebook):
        self.notebook, self.listing = notebook, carried_by(notebook)
        self.steps = [None, *((prompt, code) for prompt, code in self.listing if prompt)]
        self.restart()

    def restart(self):
        """A new shell, hooked as the workbook's JupyterLab hooks a new kernel."""
        InteractiveShell.clear_instance()
        self.shell = InteractiveShell.instance(config=Config(HistoryManager={"enabled": False}))
        self.shell.display_formatter.active_types = ["text/plain"]
        self.shell.set_next_input = lambda text, replace: setattr(self, "rewritten", text)
        self.names = self.shell.user_ns
        attend(self.shell, self.listing)

    def run(self, text):
        with capture_output() as seen:
            result = self.shell.run_cell(text)
        assert "Traceback" not in seen.stdout + seen.stderr, text
        assert "Error in callback" not in seen.stdout + seen.stderr, text
        said = [x.data["text/plain"] for x in seen.outputs if "solar_remark" in x.metadata]
        assert all("\n" not in line and len(line) < 260 for line in said), said
        return SimpleNamespace(ok=result.success, value=result.result, said=" ".join(said))

    def step(self, name, text):
        """Type into the step that asks for `name`."""
        return self.run(f"{next(p for p, _ in self.listing if p.endswith(f' {name}'))}\n{text}")

    def supplied(self, words):
        return next(code for prompt, code in self.listing if not prompt and words in code)


@contextmanager
def classroom(name=None, notebook=None):
    main = sys.modules["__main__"]
    with (
        mock.patch("sympy.init_printing"),  # its settings would outlast the test
        mock.patch("solar_lib.teaching._live.fill.keep_nothing"),
        mock.patch.object(sys, "excepthook", sys.excepthook),
    ):
        try:
            yield Classroom(notebook or projector_notebook(sections(name)))
        finally:
            InteractiveShell.clear_instance()
            sys.modules["__main__"] = main
