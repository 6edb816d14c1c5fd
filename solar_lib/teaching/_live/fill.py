"""`%fill`, for a projector notebook: put in the lesson's own code for a step, and go on."""

from __future__ import annotations

import ast
import re
from collections.abc import Sequence
from typing import Any

from solar_lib.teaching._live.cell_names import handed_on
from solar_lib.teaching._progress.record import keep_nothing

_COMMAND = re.compile(r"\s*%fill\b(.*)")
_PROMPT = re.compile(r"# Step (\d+)\.")


def enable_fill(cells: Sequence[tuple[str, str]]) -> None:
    """Give this notebook the `%fill` command. `solar-workbook live` writes the call.

    Args:
        cells: The lesson's code cells in order, each as (prompt, code). A step's prompt is its
            comment line, "# Step 3. ..."; that of any other cell is empty.
    """
    from IPython import get_ipython

    shell = get_ipython()
    if shell is None:
        raise RuntimeError("%fill works only in a running notebook.")
    keep_nothing()
    _Filler(shell, cells).install()


class _Filler:
    def __init__(self, shell: Any, cells: Sequence[tuple[str, str]]) -> None:
        self.shell = shell
        self.prompts, self.codes = zip(*cells, strict=True)
        self.handed = handed_on(self.codes)
        self.steps = [index for index, prompt in enumerate(self.prompts) if prompt]
        self.ran: set[int] = set()
        self.running: int | None = None
        self.typed = ""

    def install(self) -> None:
        earlier = getattr(self.shell.find_line_magic("fill"), "__self__", None)
        if earlier is not None:  # the set-up cell is being run again
            self.shell.input_transformers_cleanup.remove(earlier.only_the_command)
            self.shell.events.unregister("pre_run_cell", earlier.before_cell)
            self.shell.events.unregister("post_run_cell", earlier.after_cell)
        self.shell.magics_manager.magics["line"]["fill"] = self.fill
        self.shell.input_transformers_cleanup.append(self.only_the_command)
        self.shell.events.register("pre_run_cell", self.before_cell)
        self.shell.events.register("post_run_cell", self.after_cell)

    def only_the_command(self, lines: list[str]) -> list[str]:
        """A half-typed attempt in the same cell must not stop `%fill` with a SyntaxError."""
        return [line.lstrip() for line in lines if _COMMAND.match(line)][:1] or lines

    def before_cell(self, info: Any) -> None:
        """Let any cell run, even if the class skipped the steps that lead to it."""
        self.typed, self.running = info.raw_cell, None
        lines = self.typed.strip().splitlines()
        if any(map(_COMMAND.match, lines)) or not any(map(_is_code, lines)):
            return
        if lines[0] in self.prompts:
            self.running = self.prompts.index(lines[0])
        elif self.typed.strip() in self.codes:
            same = [index for index, code in enumerate(self.codes) if code == self.typed.strip()]
            self.running = next((index for index in same if index not in self.ran), same[-1])
        if self.running is not None:
            self._catch_up(self.running)

    def after_cell(self, result: Any) -> None:
        if self.running is not None and result.success:
            self.ran.add(self.running)

    def fill(self, line: str) -> Any:
        """Fill in and run a step: `%fill` in the step's own cell, or `%fill 3` anywhere."""
        index = self._chosen(line.strip())
        self._catch_up(index)
        try:
            shown = self._run(index)
        except Exception:
            # An earlier result was typed with a slip in it.
            for earlier in range(index):
                self._run_quietly(earlier)
            print("An earlier result did not fit, so the lesson's own are now in use.")
            shown = self._run(index)
        kept = [
            f"# {line}" if _is_code(line) else line
            for line in self.typed.splitlines()
            if line.strip() and not _COMMAND.match(line) and line != self.prompts[index]
        ]
        text = "\n".join([self.prompts[index], *kept, self.codes[index]])
        self.shell.set_next_input(text, replace=True)
        return shown

    def _chosen(self, number: str) -> int:
        from IPython.core.error import UsageError

        if not number and (prompt := _PROMPT.search(self.typed)):
            number = prompt[1]
        if not (number.isdecimal() and 1 <= int(number) <= len(self.steps)):
            raise UsageError(f"Say which step, from 1 to {len(self.steps)}, as in: %fill 1")
        return self.steps[int(number) - 1]

    def _catch_up(self, index: int) -> None:
        skipped = [earlier for earlier in range(index) if self._is_owed(earlier)]
        for earlier in skipped:
            self._run_quietly(earlier)
        numbers = [
            str(self.steps.index(earlier) + 1) for earlier in skipped if self.prompts[earlier]
        ]
        if numbers:
            print(f"(Using the lesson's own step {', '.join(numbers)}.)")

    def _is_owed(self, index: int) -> bool:
        handed = self.handed[index]
        if handed.new:
            return not all(name in self.shell.user_ns for name in handed.new)
        return bool(handed.changed) and index not in self.ran

    def _run_quietly(self, index: int) -> None:
        from IPython.utils.capture import capture_output

        if self.handed[index].new or self.handed[index].changed:
            with capture_output():
                self._run(index)

    def _run(self, index: int) -> Any:
        """Run a cell as the notebook would, and return its last expression."""
        tree, variables = ast.parse(self.codes[index]), self.shell.user_ns
        last = tree.body[-1]
        if isinstance(last, ast.Expr):
            tree.body.pop()
        exec(compile(tree, "<lesson>", "exec"), variables)
        shown = None
        if isinstance(last, ast.Expr):
            shown = eval(compile(ast.Expression(last.value), "<lesson>", "eval"), variables)
        self.ran.add(index)
        return shown


def _is_code(line: str) -> bool:
    return bool(line.strip()) and not line.lstrip().startswith("#")
