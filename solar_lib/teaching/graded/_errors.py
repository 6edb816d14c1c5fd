"""Plain words for the errors that a student meets while working in a handout."""

import codeop
import sys
from typing import Any

from solar_lib.teaching._answers import cells


def explain_errors() -> None:
    """Does nothing outside IPython."""
    cells.explain_slips()
    ipython = sys.modules.get("IPython")
    shell = ipython and ipython.get_ipython()
    if not shell or shell.custom_exceptions:
        return
    try:
        codeop.Compile()("(", "<cell>", "exec")
    except SyntaxError as error:
        # From Python 3.13 this is a private kind, whose name would head the message.
        if type(error) is not SyntaxError:
            shell.set_custom_exc((type(error),), _as_syntax_error)


def _as_syntax_error(shell: Any, _: type, error: SyntaxError, *__: Any, **___: Any) -> None:
    place = (error.filename, error.lineno, error.offset, error.text)
    try:
        raise SyntaxError("a bracket, a quote or a block is left open", place) from None
    except SyntaxError:
        shell.showsyntaxerror()
