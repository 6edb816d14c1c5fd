"""Starting a runner, apart from the instructor's settings, home folder and packages."""

import atexit
import contextlib
import functools
import json
import os
import shutil
import site
import subprocess
import sys
import tempfile
import threading
from collections.abc import Iterator
from pathlib import Path
from typing import Any

# Windows cannot fork, and macOS's own libraries do not survive it.
CAN_FORK = sys.platform == "linux"
JOB, EVENTS = "job.json", "events.jsonl"

_INHERITED = ("SYSTEMROOT", "WINDIR", "COMSPEC", "PATHEXT", "PATH", "LD_LIBRARY_PATH")
_HOMES = ("HOME", "USERPROFILE", "APPDATA", "LOCALAPPDATA", "TMPDIR", "TEMP", "TMP")
_THREADS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS")
_NO_INSTALLER = 'raise ImportError("nothing is installed or removed while marking")\n'


def prepare(folder: Path) -> dict[str, str]:
    """Lay out a scratch folder, and return the environment that keeps a process inside it."""
    home, shadows = folder / "home", folder / "shadows"
    for each in (home, shadows, folder / "work"):
        each.mkdir()
    for fonts in font_lists():
        shutil.copy(fonts, home)
    # Every way of calling pip imports it, and finds this first.
    for installer in ("pip", "uv"):
        (shadows / f"{installer}.py").write_text(_NO_INSTALLER, encoding="utf-8")
    return {
        **{name: os.environ[name] for name in _INHERITED if name in os.environ},
        **dict.fromkeys((*_HOMES, "IPYTHONDIR", "MPLCONFIGDIR"), str(home)),
        **dict.fromkeys(_THREADS, "1"),
        "PYTHONPATH": os.pathsep.join(filter(None, [str(shadows), os.getenv("PYTHONPATH")])),
        "PYTHONUSERBASE": site.getuserbase(),
        "PYTHONUTF8": "1",
        "PYTHONHASHSEED": "0",
        "MPLBACKEND": "module://matplotlib_inline.backend_inline",
        # For installers that do not look at PYTHONPATH.
        "PIP_NO_INDEX": "1",
        "PIP_TARGET": str(home),
        "UV_PYTHON": str(home / "no-python"),
        "CONDA_DRY_RUN": "true",
    }


@functools.cache
def font_lists() -> list[Path]:
    """matplotlib's font cache, which every runner would otherwise spend seconds rebuilding."""
    import matplotlib.font_manager

    return list(Path(matplotlib.get_cachedir()).glob("fontlist-*.json"))


@contextlib.contextmanager
def launch(folder: Path, environment: dict[str, str]) -> Iterator[int]:
    """Start a runner on the job in `folder`, and give its process id."""
    if CAN_FORK:
        yield _SERVER.fork(folder)
        return
    process = _start("run_one", folder, environment, subprocess.DEVNULL)
    try:
        yield process.pid
    finally:
        process.kill()
        process.wait()


def _start(entry: str, folder: Path, environment: dict[str, str], streams: int) -> Any:
    # Imports make little garbage, so the runner starts to collect it only after them.
    code = f"import gc; gc.disable(); from {__package__}.runner import {entry}; {entry}()"
    # In a group of its own, the instructor's Ctrl-C is not an error in a student's cell.
    return subprocess.Popen(
        [sys.executable, "-c", code, str(folder)],
        cwd=folder / "work",
        env=environment,
        stdin=streams,
        stdout=streams,
        stderr=subprocess.DEVNULL,
        start_new_session=True,
        creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
    )


class _ForkServer:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._process: Any = None
        self._held = contextlib.ExitStack()
        atexit.register(self._held.close)

    def fork(self, folder: Path) -> int:
        with self._lock:
            if self._process is None or self._process.poll() is not None:
                self._restart()
            try:
                os.write(self._process.stdin.fileno(), json.dumps(str(folder)).encode() + b"\n")
                return int(self._process.stdout.readline())
            except (OSError, ValueError):
                raise RuntimeError("Python would not start") from None

    def _restart(self) -> None:
        self._held.close()
        scratch = tempfile.TemporaryDirectory(prefix="grading-", ignore_cleanup_errors=True)
        folder = Path(self._held.enter_context(scratch))
        process = _start("serve", folder, prepare(folder), subprocess.PIPE)
        self._process = self._held.enter_context(process)
        self._held.callback(process.kill)


_SERVER = _ForkServer()
