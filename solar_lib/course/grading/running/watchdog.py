"""Time and memory limits for a runner and its children, alike on every system."""

import contextlib
import time
from dataclasses import dataclass

import psutil

_SEARCH_EVERY = 0.5  # seconds; finding children reads the whole process table
_START_UP = 120


@dataclass(frozen=True)
class Limits:
    seconds: float = 30
    megabytes: float = 1000


def is_alive(process: psutil.Process) -> bool:
    try:
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    except psutil.Error:
        return False


class Watchdog:
    """Told as each cell begins and ends, it says which has passed a limit."""

    def __init__(self, pid: int, limits: Limits) -> None:
        self.cell: int | None = None
        self._limits = limits
        self._runner: psutil.Process | None = None
        with contextlib.suppress(psutil.NoSuchProcess):  # a fork can die within a millisecond
            self._runner = psutil.Process(pid)
        self._processes = {self._runner} if self._runner else set()
        self._searched = time.monotonic()
        self._deadline = self._searched + _START_UP
        self._size_before = 0
        self._growth: dict[int | None, int] = {}

    def begin(self, cell: int, size: int) -> None:
        self.cell, self._size_before = cell, size
        self._deadline = time.monotonic() + self._limits.seconds

    def end(self, size: int) -> None:
        self._growth[self.cell] = size - self._size_before

    @property
    def alive(self) -> bool:
        return self._runner is not None and is_alive(self._runner)

    def breach(self) -> tuple[int | None, str] | None:
        """The cell that has run too long or, if memory ran out, the one that took most of it."""
        if time.monotonic() > self._searched + _SEARCH_EVERY:
            self._find_children()  # on Windows the runner is a child of the environment's launcher
        size = self._memory()
        if size > self._limits.megabytes * 1e6:
            growth = {self.cell: size - self._size_before} | self._growth
            reason = f"it used more than {self._limits.megabytes:g} MB of memory"
            return max(growth, key=growth.__getitem__), reason
        if time.monotonic() > self._deadline:
            return self.cell, f"it ran for more than {self._limits.seconds:g} s"
        return None

    def kill(self) -> None:
        self._find_children()
        for process in self._processes:
            with contextlib.suppress(psutil.Error):
                process.kill()

    def _find_children(self) -> None:
        for process in list(self._processes):
            with contextlib.suppress(psutil.Error):
                self._processes.update(process.children(recursive=True))
        self._searched = time.monotonic()

    def _memory(self) -> int:
        total = 0
        for process in self._processes:
            with contextlib.suppress(psutil.Error):
                total += process.memory_info().rss
        return total
