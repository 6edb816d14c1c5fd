"""The process that runs one notebook. It reads its job from a folder, and reports there.

Starting Python and its libraries takes far longer than most notebooks do. So where forking is
safe, `serve` starts once and forks a copy for each. It never sees a student's code or numbers.
"""

import contextlib
import gc
import json
import os
import signal
import sys
import tempfile
import threading
import time
from pathlib import Path
from typing import Any

import psutil

from solar_lib.teaching.graded._marker import Marker

from .launching import EVENTS, JOB
from .shell import Outputs, Shell
from .watchdog import is_alive


def run_one() -> None:
    _run(Shell.start(), Path(sys.argv[1]))


def serve() -> None:
    """For each folder named on standard input, fork a runner and print its process id."""
    shell = Shell.start()
    _warm_up()
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)
    for line in sys.stdin:
        if pid := os.fork():
            print(pid, flush=True)
            continue
        try:
            signal.signal(signal.SIGCHLD, signal.SIG_DFL)
            os.setsid()
            nowhere = os.open(os.devnull, os.O_RDWR)
            os.dup2(nowhere, 0)
            os.dup2(nowhere, 1)
            _run(shell, Path(json.loads(line)))
        finally:
            os._exit(1)


def _warm_up() -> None:
    """Load what notebooks commonly import, and what sympy imports on first use."""
    import matplotlib.pyplot  # noqa: F401
    import scipy.integrate  # noqa: F401
    import sympy as sp

    x = sp.Symbol("x")
    sp.latex(sp.simplify(sp.solve(sp.exp(x) / 2 - 1, x)[0] / x + 1))


def _run(shell: Shell, folder: Path) -> None:
    gc.freeze()  # or a fork's collector would touch, and so duplicate, every page
    gc.enable()
    job = json.loads((folder / JOB).read_bytes())
    (folder / JOB).unlink()
    os.environ.update(job["environment"])
    tempfile.tempdir = None
    os.chdir(folder / "work")
    threading.Thread(target=_end_with, args=[job["grader"]], daemon=True).start()
    events = (folder / EVENTS).open("ab", buffering=0)
    process, marker = psutil.Process(), Marker(shell.user_ns)

    def report(**event: Any) -> None:
        events.write(json.dumps(event).encode() + b"\n")

    def flooded() -> None:
        report(stop="it printed a flood of output")
        threading.Event().wait()

    unknown_names: dict[int, set[str]] = {}
    allowance = job["allowance"]
    for index, step in job["steps"]:
        if step["repeats"] is not None:
            if unknown_names.get(step["repeats"], set()).isdisjoint(shell.user_ns):
                continue
        elif step["added"] and allowance <= 0:
            report(skipped=index)
            continue
        report(begun=index, bytes=process.memory_info().rss)
        started, outputs, result = time.monotonic(), Outputs(flooded), None
        shell.collect(outputs)
        if not step["tests"]:
            shell.run_typed(step["source"])
        else:
            try:
                result = eval(step["source"], {"marker": marker})
            except Exception as error:  # the tests are the author's own code
                outputs.fail(error, None)
        allowance -= time.monotonic() - started if step["added"] else 0
        unknown_names[index] = outputs.unknown_names
        report(ended=index, outputs=outputs.kept, result=result, bytes=process.memory_info().rss)
    report(done=True)
    threading.Event().wait()  # while this lives, the grader can find what the notebook started


def _end_with(grader: int) -> None:
    """Were the grader killed, nobody would keep the limits."""
    with contextlib.suppress(psutil.Error):
        process = psutil.Process(grader)
        while is_alive(process):
            time.sleep(1)
    os._exit(1)
