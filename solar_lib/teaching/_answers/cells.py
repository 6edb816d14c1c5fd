"""What the checker learns from a notebook's cells, through IPython's public events and names."""

import ast
import codeop
import contextlib
import sys
from typing import Any

from . import python_slips
from .verdicts import Verdict


def _shell() -> Any:
    ipython = sys.modules.get("IPython")
    return ipython and ipython.get_ipython()


def explain_slips() -> None:
    """From now on, follow a beginner's slip with plain words. Python's own error still shows."""
    if (shell := _shell()) is not None:
        shell.events.register("post_run_cell", _after_cell)
        try:
            codeop.Compile()("(", "<cell>", "exec")
        except SyntaxError as error:
            # From Python 3.13 this is a private kind, whose name would head the message.
            if type(error) is not SyntaxError and not shell.custom_exceptions:
                shell.set_custom_exc((type(error),), _as_syntax_error)


def _as_syntax_error(shell: Any, _: type, error: SyntaxError, *__: Any, **___: Any) -> None:
    place = (error.filename, error.lineno, error.offset, error.text)
    try:
        raise SyntaxError("a bracket, a quote or a block is left open", place) from None
    except SyntaxError:
        shell.showsyntaxerror()


def _after_cell(result: Any) -> None:
    if result is None or result.info is None:
        return
    error = result.error_before_exec or result.error_in_exec
    if error is not None and _raised_in_a_library(error):
        return
    if advice := python_slips.in_cell(result.info.raw_cell or "", error):
        note = Verdict("note", (advice,), "In plain words").show()
        if not hasattr(_shell(), "kernel"):
            print(repr(note))


def _raised_in_a_library(error: BaseException) -> bool:
    """Tell an error that is not the cell's own. sympy raises on behalf of the cell's arithmetic."""
    trace = error.__traceback__
    while trace is not None and trace.tb_next is not None:
        trace = trace.tb_next
    if trace is None or isinstance(error, SyntaxError):
        return False
    package = str(trace.tb_frame.f_globals.get("__name__")).partition(".")[0]
    return package not in ("__main__", "sympy", "numpy")


def typed_numbers(answer: Any) -> list[float]:
    """Return the numbers, typed or named, in the line that last gave a variable this answer."""
    names = getattr(_shell(), "user_ns", {})
    holders = {name for name, value in names.items() if value is answer}
    cells = names.get("In")
    for cell in reversed(cells[-30:]) if holders and isinstance(cells, list) else ():
        with contextlib.suppress(SyntaxError, ValueError, TypeError, OverflowError):
            for line in reversed(ast.parse(cell).body):
                if isinstance(line, ast.Assign) and getattr(line.targets[0], "id", "") in holders:
                    found = (
                        names.get(node.id) if isinstance(node, ast.Name) else node.value
                        for node in ast.walk(line.value)
                        if isinstance(node, ast.Name | ast.Constant)
                    )
                    return [float(value) for value in found if isinstance(value, int | float)]
    return []
