"""Running a student's cells with nbgrader's executor, so that one bad cell costs only itself.

A cell that passes a limit or ends the kernel is struck out, and the rest run again in a new
kernel. This guards against accidents. It is no barrier to code written to do harm.
"""

import functools
import logging
import os
import shutil
import site
import subprocess
import tempfile
import threading
import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from jupyter_client.manager import AsyncKernelManager
from jupyter_core.utils import ensure_event_loop
from nbclient.exceptions import DeadKernelError
from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_notebook, new_output
from nbgrader.preprocessors import Execute

from solar_lib.course.building.kernel import OwnKernelSpecs

from .watchdog import Limits, Watchdog

FLOOD_CHARACTERS = 20_000_000
_KEPT_TEXT = 5000
_KEPT_PICTURES = 1_000_000
_KEPT_OUTPUTS = 30
_START_ATTEMPTS = 3
# All the cells that a student added share this many times one cell's time limit.
_ADDED_CELLS_ALLOWANCE = 3
_INHERITED = ("SYSTEMROOT", "WINDIR", "COMSPEC", "PATHEXT", "PATH", "PYTHONPATH", "LD_LIBRARY_PATH")

_SILENT = logging.Logger("grading", logging.CRITICAL)


class Cancelled(Exception):
    """The instructor stopped the run."""


@dataclass
class Step:
    """Code to run, and what came of it. A `trusted` step is ours, and gets time to import."""

    source: str
    added: bool = False
    trusted: bool = False
    outputs: list[NotebookNode] = field(default_factory=list)
    struck_out: str = ""


def run_steps(steps: list[Step], limits: Limits, cancelled: threading.Event) -> None:
    """Fill in each step's outputs. Raises RuntimeError if no kernel will start."""
    # zmq cannot use Windows' default loop without a warning and an extra thread.
    ensure_event_loop(prefer_selector_loop=True)
    allowance = _ADDED_CELLS_ALLOWANCE * limits.seconds
    failed_starts = 0
    while not cancelled.is_set():
        executor = _Executor(limits, cancelled, allowance)
        with tempfile.TemporaryDirectory(prefix="grading-", ignore_cleanup_errors=True) as scratch:
            try:
                if executor.run(steps, Path(scratch)):
                    return
            except RuntimeError:
                # Kernels that start together now and then pick the same port.
                failed_starts += 1
                if failed_starts == _START_ATTEMPTS:
                    raise
        allowance -= executor.wasted
    raise Cancelled


class _Executor(Execute):
    def __init__(self, limits: Limits, cancelled: threading.Event, allowance: float) -> None:
        super().__init__(
            timeout=None,  # the watchdog keeps time: an interrupt cannot stop a loop inside C
            iopub_timeout=3600,
            startup_timeout=120,
            shutdown_kernel="immediate",
            record_timing=False,
            store_widget_state=False,
            log=_SILENT,
        )
        self.comm_open_handlers.clear()  # widgets would store output beyond our limits
        self.limits, self.cancelled, self.allowance = limits, cancelled, allowance
        self.wasted = 0.0
        self.received = self.kept_text = self.kept_pictures = 0

    def run(self, steps: list[Step], scratch: Path) -> bool:
        """Whether all ran. If not, one more step has been struck out."""
        self.nb = new_notebook(cells=[new_code_cell(step.source) for step in steps])
        self.km = AsyncKernelManager(
            kernel_name="python3", kernel_spec_manager=OwnKernelSpecs(), log=_SILENT
        )
        (scratch / "work").mkdir()
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        started = time.monotonic()
        with self.setup_kernel(cwd=str(scratch / "work"), env=_environment(scratch), **quiet):
            self.watchdog = Watchdog(self.km.provisioner.pid, self.limits, self.cancelled)  # type: ignore[union-attr]
            self.watchdog.start()
            try:
                for index, step in enumerate(steps):
                    self._run_step(step, index)
                return True
            except DeadKernelError:
                culprit = steps[self.watchdog.culprit]
                reason = self.watchdog.reason or "it ended the Python process"
                if culprit.trusted or culprit.struck_out:
                    raise RuntimeError(f"the kernel failed by itself: {reason}") from None
                _strike_out(culprit, reason)
                self.wasted = time.monotonic() - started if culprit.added else 0
                return False
            finally:
                self.watchdog.kill()

    def _run_step(self, step: Step, index: int) -> None:
        if step.added and self.allowance <= 0 and not step.struck_out:
            _strike_out(step, "the added cells above it used up their time")
        if step.struck_out or not step.source.strip():
            return
        self.received = self.kept_text = self.kept_pictures = 0
        started = time.monotonic()
        self.watchdog.begin(index, self.startup_timeout if step.trusted else self.limits.seconds)
        cell = self.nb.cells[index]
        # Without history, hidden tests stay out of `In` and the like.
        self.execute_cell(cell, index, store_history=False)
        if self.watchdog.reason:
            raise DeadKernelError(self.watchdog.reason)
        step.outputs = cell.outputs
        self.allowance -= time.monotonic() - started if step.added else 0

    def on_cell_executed(self, **event: Any) -> None:
        payloads = event["execute_reply"]["content"].get("payload", [])
        if any(payload.get("source") == "ask_exit" for payload in payloads):
            self.watchdog.kill("it called exit()")

    def output(self, outs: list[NotebookNode], msg: dict[str, Any], *_: Any) -> NotebookNode | None:
        """Keep the start of what a cell prints, and stop a cell that never ends printing."""
        content = msg["content"]
        size = len(str(content))
        self.received += size
        if self.received > FLOOD_CHARACTERS:
            self.watchdog.kill("it printed a flood of output")
            return None
        if msg["msg_type"] == "stream":
            content["text"] = content["text"][: max(0, _KEPT_TEXT - self.kept_text)]
            self.kept_text += len(content["text"])
            keep = bool(content["text"]) and len(outs) < _KEPT_OUTPUTS
        elif msg["msg_type"] == "error":
            content["evalue"] = content["evalue"][:300]
            content["traceback"] = [line[:1000] for line in content["traceback"][-4:]]
            keep = len(outs) <= _KEPT_OUTPUTS
        elif "application/json" in content.get("data", {}) and size < 20 * _KEPT_TEXT:
            keep = True  # a verdict, however much the student's function printed before it
        else:
            self.kept_pictures += size
            keep = self.kept_pictures < _KEPT_PICTURES and len(outs) < _KEPT_OUTPUTS
        try:
            return super().output(outs, msg, None, 0) if keep else None
        except Exception:  # an output that is not valid in a notebook is simply not shown
            return None


def _strike_out(step: Step, reason: str) -> None:
    step.struck_out = reason
    message = f"This cell was left out because {reason}."
    step.outputs = [new_output("error", ename="Stopped", evalue=message, traceback=[message])]


def _environment(scratch: Path) -> dict[str, str]:
    """Enough to start Python, and none of the instructor's tokens, settings or home folder."""
    home = scratch / "home"
    home.mkdir()
    for fonts in font_lists():
        shutil.copy(fonts, home)
    folders = ("HOME", "USERPROFILE", "APPDATA", "LOCALAPPDATA", "TMPDIR", "TEMP", "TMP")
    threads = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS")
    return {
        **{name: os.environ[name] for name in _INHERITED if name in os.environ},
        **dict.fromkeys((*folders, "IPYTHONDIR", "MPLCONFIGDIR"), str(home)),
        **dict.fromkeys(threads, "1"),
        "PYTHONUSERBASE": site.getuserbase(),
        "PYTHONUTF8": "1",
        "PYTHONHASHSEED": "0",
        # A forgotten `%pip install` must not alter the instructor's packages.
        "PIP_NO_INDEX": "1",
    }


@functools.cache
def font_lists() -> list[Path]:
    """matplotlib's font cache, which every kernel would otherwise spend seconds rebuilding."""
    import matplotlib.font_manager

    return list(Path(matplotlib.get_cachedir()).glob("fontlist-*.json"))
