"""Keeps a live class going: `%fill`, checked steps and short errors, on IPython's public hooks."""

from __future__ import annotations

import builtins
import html
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from solar_lib.teaching._live.asides import Asides
from solar_lib.teaching._live.cell_names import parsed, read_in, set_in
from solar_lib.teaching._live.checking import check_step
from solar_lib.teaching._live.long_formulas import break_long_formulas
from solar_lib.teaching._live.remarks import Remark, error_remark, steps_named
from solar_lib.teaching._live.script import COMMAND, Cell, is_code, read_script, recognise
from solar_lib.teaching._live.variables import Variables, copied, execute
from solar_lib.teaching._progress.record import keep_nothing


def enable_fill(cells: Sequence[tuple[str, str]]) -> None:
    """Make this a live notebook, with the `%fill` command. `solar-workbook live` writes the call.

    Args:
        cells: The lesson's code cells in order, each as (prompt, code). A step's prompt is its
            comment line, "# Step 3. ..."; that of any other cell is empty.
    """
    from IPython import get_ipython

    shell = get_ipython()
    if shell is None:
        raise RuntimeError("%fill works only in a running notebook.")
    attend(shell, cells).set_up()


def attend(shell: Any, listing: Sequence[tuple[str, str]]) -> Assistant:
    """Hook into the shell, once. None of the lesson's code runs until a cell does."""
    cells = read_script(listing)
    earlier = getattr(shell.find_line_magic("fill"), "__self__", None)
    if isinstance(earlier, Assistant):
        if earlier.cells == cells:
            return earlier
        shell.input_transformers_cleanup.remove(earlier.only_the_command)
        shell.events.unregister("pre_run_cell", earlier.before_cell)
        shell.events.unregister("post_run_cell", earlier.after_cell)
    assistant = Assistant(shell, cells)
    shell.magics_manager.magics["line"]["fill"] = assistant.fill
    shell.input_transformers_cleanup.append(assistant.only_the_command)
    shell.events.register("pre_run_cell", assistant.before_cell)
    shell.events.register("post_run_cell", assistant.after_cell)
    shell.set_custom_exc(
        (Exception, KeyboardInterrupt), lambda _, kind, error, *__, **___: assistant.report(error)
    )
    return assistant


class Assistant:
    def __init__(self, shell: Any, cells: list[Cell]) -> None:
        self.shell, self.cells = shell, cells
        self.variables = Variables(cells, shell.user_ns)
        self.is_set_up = False
        self.position = 0  # of the cell after the last one run
        self.typed = ""
        self.running: Cell | None = None
        self.before: dict[str, Any] | None = None  # the names, if the cell is to be looked at after

    def set_up(self) -> None:
        """Load the libraries and the calls for asides, and fit the notebook to the window."""
        from IPython.display import display
        from IPython.utils.capture import capture_output

        keep_nothing()
        with capture_output():  # for the few errors that pass a custom handler by
            self.shell.run_line_magic("xmode", "Minimal")
        asides = Asides(self.variables, lambda: self.position, self._restore_symbols)
        self.shell.user_ns.update(plot_against=asides.plot_against, sliders=asides.sliders)
        self.variables.catch_up(next((cell.index + 1 for cell in self.cells if cell.imports), 0))
        break_long_formulas(self.shell)
        self.is_set_up = True
        here = Path(__file__)
        look, script = (here.with_name(f"screen.{x}").read_text("utf-8") for x in ("css", "js"))
        words = "The set-up has run."
        page = (
            f'<div class="solar-set-up" data-look="{html.escape(look)}" '
            f'style="font-size:.7em;opacity:.7">{words}</div><script>{script}</script>'
        )
        bundle = {"text/html": page, "text/plain": words}
        display(bundle, metadata={"solar_remark": "note"}, raw=True)

    def only_the_command(self, lines: list[str]) -> list[str]:
        """A half-typed attempt in the same cell must not stop `%fill` with a SyntaxError."""
        return [line.lstrip() for line in lines if COMMAND.match(line)][:1] or lines

    def before_cell(self, info: Any) -> None:
        """Let any cell run, even if the class skipped the cells that lead to it."""
        self.typed, self.running, self.before = info.raw_cell, None, None
        lines = self.typed.splitlines()
        if not any(map(is_code, lines)) or "enable_fill(" in self.typed:
            return
        with suppress(Exception, KeyboardInterrupt):  # The cell itself will say what it lacks.
            if not self.is_set_up:
                self.set_up()
            if any(map(COMMAND.match, lines)):
                return
            self.running = recognise(self.cells, self.typed, self.position)
            if self.running:
                self._restore_symbols()
                self.position = self.running.index + 1
            if (index := self.running.index if self.running else self._lacking()) is not None:
                self._persist(index, lambda: None, mend=False)
            self.before = copied(self.shell.user_ns)

    def after_cell(self, result: Any) -> None:
        before, self.before = self.before, None
        with suppress(Exception, KeyboardInterrupt):  # A check that fails must not stop a class.
            if "use_lecture_notation" in self.typed:
                break_long_formulas(self.shell)
            if before is not None and result is not None:
                self._look_at(self.running, result, before)

    def report(self, error: BaseException) -> list[str]:
        """Show an error in one line, in place of IPython's traceback."""
        cell = self.running
        own_code = cell and (not cell.step or cell.code in self.typed)
        faults = steps_named(self.variables.at_fault(cell.index)) if cell and own_code else ""
        _say(error_remark(error, self.typed, faults))
        return []

    def fill(self, line: str) -> Any:
        """Run the lesson's code: `%fill` in a step or a supplied cell, or `%fill 3` anywhere."""
        cell = self._chosen(line.strip())
        self._restore_symbols()
        names = self.shell.user_ns
        shown = self._persist(cell.index, lambda: execute(cell.code, names, show=True), mend=True)
        self.variables.forget([cell])
        self.variables.record(cell)
        self.position = cell.index + 1
        own = {cell.prompt, *cell.code.splitlines()}
        attempt = [
            f"# {line}" if is_code(line) else line
            for line in self.typed.splitlines()
            if line.strip() and not COMMAND.match(line) and line not in own
        ]
        lines = [cell.prompt, *attempt, cell.code] if cell.step else [cell.code, *attempt]
        self.shell.set_next_input("\n".join(lines), replace=True)
        return shown

    def _chosen(self, number: str) -> Cell:
        from IPython.core.error import UsageError

        steps = {str(cell.step): cell for cell in self.cells if cell.step}
        cell = steps.get(number) if number else recognise(self.cells, self.typed, self.position)
        if cell is None:
            raise UsageError(f"Say which step, from 1 to {len(steps)}, as in: %fill 1")
        return cell

    def _lacking(self) -> int | None:
        """How far the lesson must run to give an aside the names that it uses."""
        tree = parsed(self.typed)
        lacking = set(read_in(tree)) - self.shell.user_ns.keys() - vars(builtins).keys()
        lacking -= {name for name in set_in(tree) if name != "values"}
        firsts = (next((c.index + 1 for c in self.cells if n in c.sets), 0) for n in lacking)
        return max(firsts, default=0) or None

    def _persist(self, index: int, action: Callable[[], Any], *, mend: bool) -> Any:
        """Catch up to a cell and act. On failure, go back to more of the lesson's own code."""
        faults = self.variables.at_fault(index) if index < len(self.cells) else []
        rounds = [[], faults, self.cells[:index]][mend:]
        for redone in rounds:
            self.variables.forget(redone)
            try:
                never_run = {cell.index for cell in self.cells} - self.variables.left.keys()
                self.variables.catch_up(index)
                shown = action()
                break
            except Exception:
                if redone is rounds[-1]:
                    raise
        skipped = [self.cells[i] for i in sorted(never_run & self.variables.done)]
        if redone and redone is rounds[-1]:
            _say(Remark("note", "An earlier value did not fit, so the lesson's own are in use."))
        elif redone:
            _say(Remark("note", f"Mended {steps_named(redone)} with the lesson's own code."))
        elif steps := [cell for cell in skipped if cell.step]:
            _say(Remark("note", f"Using the lesson's own {steps_named(steps)}."))
        return shown

    def _look_at(self, cell: Cell | None, result: Any, before: dict[str, Any]) -> None:
        variables, names = self.variables, self.shell.user_ns
        variables.note_changes(before, but=cell.sets if cell else ())
        if cell is None:
            return  # Off the script, a symbol may hold a value until the lesson goes on.
        sets = set_in(parsed(self.typed))
        typed = {name: names[name] for name in sets if name in names}
        remark = None
        freed = self._free_symbols(but=cell.sets)
        if result.success and cell.step:
            remark = check_step(cell, variables, before, typed, result.result)
        elif result.success:
            variables.edited[cell.index] = self.typed if typed else cell.code
            variables.record(cell)
        elif cell.sets and typed.keys() & set(cell.sets):  # It failed, perhaps after setting some.
            variables.done.discard(cell.index)
        if remark or freed:
            text = " ".join(filter(None, [remark.text if remark else "", freed]))
            _say(Remark(remark.kind if remark else "note", text))

    def _restore_symbols(self) -> None:
        if freed := self._free_symbols():
            _say(Remark("note", freed))

    def _free_symbols(self, but: Sequence[str] = ()) -> str:
        displaced = self.variables.restore_symbols(but=but)
        self.shell.user_ns.update({f"{name}_typed": value for name, value in displaced.items()})
        if not displaced:
            return ""
        kept = ", ".join(f"{name}_typed" for name in displaced)
        return f"The lesson's `{', '.join(displaced)}` is back; what you typed is in `{kept}`."


def _say(remark: Remark) -> None:
    from IPython.display import display

    display(remark)
