"""The IPython shell that runs a student's cells: a notebook's kernel, without the messaging.

A statement that fails costs only itself, so an import that this computer lacks, or a plot that
needs a screen, does not take the answer below it along.
"""

import ast
import base64
import builtins
import io
import re
import sys
import traceback
from collections.abc import Callable
from typing import Any

from IPython.core.displayhook import DisplayHook
from IPython.core.displaypub import DisplayPublisher
from IPython.core.interactiveshell import InteractiveShell
from traitlets.config import Config

from solar_lib.teaching._answers import python_slips

FLOOD_CHARACTERS = 20_000_000
_KEPT_TEXT = 5000
_KEPT_PICTURES = 1_000_000
_KEPT_OUTPUTS = 30
_KEPT_ERRORS = 10
_SHOWN_TYPES = ("text/plain", "text/latex", "image/png", "image/jpeg")
_ON_ERROR = "__carry_on__"


class Outputs:
    """The start of what one cell shows, in the notebook format. `flooded` must not return."""

    def __init__(self, flooded: Callable[[], None]) -> None:
        self.kept: list[dict[str, Any]] = []
        self.unknown_names: set[str] = set()
        self._flooded = flooded
        self._received = self._text = self._pictures = self._errors = 0

    def write(self, stream: str, text: str) -> None:
        self._count(len(text))
        if text := text[: max(0, _KEPT_TEXT - self._text)]:
            self._text += len(text)
            if self.kept and self.kept[-1].get("name") == stream:
                self.kept[-1]["text"] += text
            elif len(self.kept) < _KEPT_OUTPUTS:
                self.kept.append({"output_type": "stream", "name": stream, "text": text})

    def show(self, bundle: dict[str, Any]) -> None:
        data = {kind: _as_text(bundle[kind]) for kind in _SHOWN_TYPES if kind in bundle}
        size = sum(map(len, data.values()))
        self._count(size)
        self._pictures += size
        if self._pictures < _KEPT_PICTURES and len(self.kept) < _KEPT_OUTPUTS:
            self.kept.append({"output_type": "display_data", "data": data, "metadata": {}})

    def fail(self, error: BaseException, line: int | None) -> None:
        if isinstance(error, NameError) and error.name:
            self.unknown_names.add(error.name)
        self._errors += 1
        if self._errors > _KEPT_ERRORS:
            return
        # Python 3.13 raises a private kind of SyntaxError where a bracket is left open.
        name = next(kind.__name__ for kind in type(error).__mro__ if kind.__name__[0] != "_")[:80]
        text = str(error.msg if isinstance(error, SyntaxError) else error)[:300]
        if text == "incomplete input":
            text, line = "a bracket, a quote or a block is left open", None
        text += f" (line {line})" if line else ""
        lines = [f"{name}: {text}", python_slips.explain(error)]
        shown = {"ename": name, "evalue": text, "traceback": list(filter(None, lines))}
        self.kept.append({"output_type": "error", **shown})

    def _count(self, size: int) -> None:
        self._received += size
        if self._received > FLOOD_CHARACTERS:
            self._flooded()


def _as_text(data: Any) -> str:
    return base64.b64encode(data).decode() if isinstance(data, bytes) else str(data)


class _Stream(io.TextIOBase):
    encoding = "utf-8"

    def __init__(self, shell: "Shell", name: str) -> None:
        self.shell, self.name = shell, name

    def write(self, text: str) -> int:
        self.shell.outputs.write(self.name, text)
        return len(text)


class _Displays(DisplayPublisher):
    def publish(self, data: dict[str, Any], *_: Any, **__: Any) -> None:
        self.shell.outputs.show(data)

    def clear_output(self, wait: bool = False) -> None:
        pass


class _LastValue(DisplayHook):
    def write_output_prompt(self) -> None:
        pass

    def write_format_data(self, format_dict: Any, md_dict: Any = None) -> None:
        self.shell.outputs.show(format_dict)  # type: ignore[union-attr]


class _CarryOn(ast.NodeTransformer):
    """Guards each statement of a cell, and each name of an import wherever it stands."""

    def visit_Module(self, cell: ast.Module) -> ast.Module:
        self.generic_visit(cell)
        # IPython shows the last expression's value only if it is bare.
        bare = cell.body[-1:] if cell.body and isinstance(cell.body[-1], ast.Expr) else []
        cell.body = [*map(_guarded, cell.body[: len(cell.body) - len(bare)]), *bare]
        return cell

    def visit_Try(self, node: ast.Try) -> ast.Try:
        return node  # the student has a plan for a failed import

    def visit_Import(self, node: ast.Import) -> list[ast.stmt]:
        return [_guarded(ast.copy_location(ast.Import([name]), node)) for name in node.names]

    def visit_ImportFrom(self, node: ast.ImportFrom) -> list[ast.stmt]:
        each = (ast.ImportFrom(node.module, [name], node.level) for name in node.names)
        return [_guarded(ast.copy_location(one, node)) for one in each]


def _guarded(statement: ast.stmt) -> ast.stmt:
    if isinstance(statement, ast.ImportFrom) and statement.module == "__future__":
        return statement
    report = ast.Expr(ast.Call(ast.Name(_ON_ERROR, ast.Load()), [], []))
    handler = ast.ExceptHandler(ast.Name("Exception", ast.Load()), None, [report])
    return ast.copy_location(ast.Try([statement], [handler], [], []), statement)


class Shell(InteractiveShell):
    outputs: Outputs

    @classmethod
    def start(cls) -> "Shell":
        shell = cls.instance(
            config=Config(HistoryManager=Config(enabled=False)),
            display_pub_class=_Displays,
            displayhook_class=_LastValue,
            ast_transformers=[_CarryOn()],
        )
        shell.display_formatter.active_types = shell.display_formatter.format_types  # type: ignore[union-attr]
        setattr(builtins, _ON_ERROR, shell.showtraceback)
        return shell

    def collect(self, outputs: Outputs) -> None:
        """Send whatever is shown from here on to `outputs`."""
        self.outputs = outputs
        sys.stdout, sys.stderr = _Stream(self, "stdout"), _Stream(self, "stderr")

    def run_typed(self, source: str) -> None:
        magic = re.match(r"\s*%%(\w+).*", source)
        if magic and not self.find_cell_magic(magic[1]):
            source = source[magic.end() :]  # it belongs to an extension that we lack
        self.run_cell(source)

    def showtraceback(self, *_: Any, **__: Any) -> None:
        if error := sys.exception():
            frames = traceback.walk_tb(error.__traceback__)
            lines = (line for frame, line in frames if frame.f_globals is self.user_ns)
            line = error.lineno if isinstance(error, SyntaxError) else next(lines, None)
            self.outputs.fail(error, line)

    def showsyntaxerror(self, *_: Any, **__: Any) -> None:
        self.showtraceback()

    def showindentationerror(self) -> None:
        self.showtraceback()

    def enable_matplotlib(self, gui: str | None = None) -> Any:
        """Whatever `%matplotlib` asks for, figures become pictures."""
        return super().enable_matplotlib("inline")

    def enable_gui(self, gui: str | None = None) -> None:
        pass

    def ask_exit(self) -> None:
        """`exit()` ends nothing: the tests are still to come."""
