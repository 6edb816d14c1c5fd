"""Running other programs, and telling the user how they are getting on."""

from __future__ import annotations

import os
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

_TEXT: dict[str, Any] = {"stdout": subprocess.PIPE, "encoding": "utf-8", "errors": "replace"}
_UTF8 = {"PYTHONIOENCODING": "utf-8"}


class SetupError(Exception):
    """The environment could not be made. The message says what to do."""


def say(message: str) -> None:
    print(message, flush=True)


def quietly(*command: str | Path) -> subprocess.CompletedProcess[str]:
    """A program that cannot be started counts as one that failed."""
    words, environment = [str(word) for word in command], {**os.environ, **_UTF8}
    try:
        return subprocess.run(
            words, env=environment, stdin=subprocess.DEVNULL, stderr=subprocess.PIPE, **_TEXT
        )
    except OSError as error:
        return subprocess.CompletedProcess(words, 1, "", str(error))


def watch(
    command: Sequence[str | Path],
    status: Callable[[], str],
    read: Callable[[str], None] = lambda line: None,
    folder: Path | None = None,
    settings: Mapping[str, str] | None = None,
) -> str | None:
    """Run a program, giving each line to `read` and showing `status`. Gives a failure's output."""
    words, lines = [str(word) for word in command], []
    environment = {**os.environ, **_UTF8, **(settings or {})}
    try:
        process = subprocess.Popen(
            words, cwd=folder, env=environment, stderr=subprocess.STDOUT, **_TEXT
        )
    except OSError as error:
        return str(error)

    def listen() -> None:
        for line in process.stdout or ():
            lines.append(line)
            read(line)

    listener = threading.Thread(target=listen, daemon=True)
    listener.start()
    progress = _Progress()
    try:
        while listener.is_alive():
            progress.show(status())
            listener.join(0.1)  # On Windows, Ctrl-C cannot break a wait that has no timeout.
        process.wait()
    finally:
        process.kill()
        process.wait()
        listener.join(2)
        progress.end(status())
    return "".join(lines) if process.returncode else None


class _Progress:
    """One line that is rewritten on a terminal. A log gets a new line every few seconds."""

    def __init__(self) -> None:
        self._began = self._shown = time.monotonic()
        self._in_place = sys.stdout.isatty()

    def show(self, status: str) -> None:
        if self._in_place:
            print(f"\r{self._line(status):<72}", end="", flush=True)
        elif time.monotonic() - self._shown >= 3:
            self._shown = time.monotonic()
            say(self._line(status))

    def end(self, status: str) -> None:
        say(f"\r{self._line(status):<72}" if self._in_place else self._line(status))

    def _line(self, status: str) -> str:
        return f"  {status[:60]} ({time.monotonic() - self._began:.0f} s)"
