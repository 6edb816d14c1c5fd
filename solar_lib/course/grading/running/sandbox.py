"""Running a student's cells in a process of their own, so that one bad cell costs only itself.

A cell that passes a limit or ends the process is struck out, and the rest run again in a new one.
This guards against accidents. It is no barrier to code written to do harm.
"""

import json
import os
import tempfile
import threading
import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO, Any

from nbformat import NotebookNode, from_dict
from nbformat.v4 import new_output

from .launching import EVENTS, JOB, launch, prepare
from .watchdog import Limits, Watchdog

_LOOK_EVERY = 0.02
# All the cells that a student added share this many times one cell's time limit.
_ADDED_CELLS_ALLOWANCE = 3
_JOB_FIELDS = ("source", "added", "tests", "repeats")


class Cancelled(Exception):
    """The instructor stopped the run."""


@dataclass
class Step:
    """Code to run, and what came of it.

    With `tests`, it is a call on the notebook's `marker`, which gives the `result`. If it `repeats`
    an earlier step, it runs only where that one lacked a name that has been defined since.
    """

    source: str
    added: bool = False
    tests: bool = False
    repeats: int | None = None
    ran: bool = False
    outputs: list[NotebookNode] = field(default_factory=list)
    result: Any = None
    struck_out: str = ""


def run_steps(steps: list[Step], limits: Limits, cancelled: threading.Event) -> None:
    """Fill in what came of each step. Raises RuntimeError if Python will not start."""
    allowance = _ADDED_CELLS_ALLOWANCE * limits.seconds
    while not cancelled.is_set():
        started = time.monotonic()
        with tempfile.TemporaryDirectory(prefix="grading-", ignore_cleanup_errors=True) as scratch:
            breach = _attempt(steps, Path(scratch), limits, allowance, cancelled)
        if breach is None:
            return
        index, reason = breach
        if index is None:
            raise RuntimeError(f"Python failed before the first cell: {reason}")
        _strike_out(steps[index], reason)
        allowance -= time.monotonic() - started if steps[index].added else 0
    raise Cancelled


def _attempt(
    steps: list[Step], folder: Path, limits: Limits, allowance: float, cancelled: threading.Event
) -> tuple[int | None, str] | None:
    """Run the steps that are still in. Return the one that stopped the run, and why, if any."""
    environment = prepare(folder)
    waiting = [
        (index, {name: getattr(step, name) for name in _JOB_FIELDS})
        for index, step in enumerate(steps)
        if step.source.strip() and not step.struck_out
    ]
    job = {"steps": waiting, "allowance": allowance, "environment": environment}
    (folder / JOB).write_text(json.dumps(job | {"grader": os.getpid()}), encoding="utf-8")
    with (folder / EVENTS).open("w+b") as events, launch(folder, environment) as pid:
        watchdog = Watchdog(pid, limits)
        try:
            return _follow(steps, events, watchdog, cancelled)
        finally:
            watchdog.kill()


def _follow(
    steps: list[Step], events: IO[bytes], watchdog: Watchdog, cancelled: threading.Event
) -> tuple[int | None, str] | None:
    unread = b""
    while not cancelled.wait(_LOOK_EVERY):
        alive = watchdog.alive  # asked first, so that its last words are read
        *lines, unread = (unread + events.read()).split(b"\n")
        for event in map(json.loads, lines):
            if "begun" in event:
                watchdog.begin(event["begun"], event["bytes"])
            elif "ended" in event:
                watchdog.end(event["bytes"])
                step = steps[event["ended"]]
                step.ran, step.result = True, event["result"]
                step.outputs = [from_dict(output) for output in event["outputs"]]
            elif "skipped" in event:
                _strike_out(steps[event["skipped"]], "the added cells above it used up their time")
            else:
                return (watchdog.cell, event["stop"]) if "stop" in event else watchdog.breach()
        if not alive:
            return watchdog.cell, "it ended the Python process"
        if breach := watchdog.breach():
            return breach
    raise Cancelled


def _strike_out(step: Step, reason: str) -> None:
    step.struck_out, step.result = reason, None
    message = f"This cell was left out because {reason}."
    step.outputs = [new_output("error", ename="Stopped", evalue=message, traceback=[message])]
