"""Call a student's function without letting it hang the notebook, on any operating system."""

import contextlib
import ctypes
import io
import threading
from collections.abc import Callable
from typing import Any

import numpy as np

SECONDS = 5.0


class TooSlow(Exception):
    """The call did not return in time."""


class _Stop(BaseException):
    """Raised inside the call; `except Exception` does not swallow it."""


class _Discard(io.StringIO):
    def write(self, text: str) -> int:
        return len(text)


def _stop(worker: threading.Thread) -> None:
    # Windows has no alarm signal, and a notebook's functions cannot be sent to another process.
    # Asking again and again gets past a bare `except:` in the loop.
    for _ in range(50):
        if not worker.is_alive():
            return
        ctypes.pythonapi.PyThreadState_SetAsyncExc(
            ctypes.c_ulong(worker.ident or 0), ctypes.py_object(_Stop)
        )
        worker.join(0.02)


def call_with_limit(call: Callable[[], Any], seconds: float | None = None) -> Any:
    """Return `call()`, or raise what it raised, or TooSlow. What it prints is dropped.

    One thing cannot be cut short: a single operation that never yields, such as 10**10**10.
    """
    results: list[Any] = []
    errors: list[Exception] = []

    def run() -> None:
        try:
            with np.errstate(all="ignore"):
                results.append(call())
        except Exception as error:
            errors.append(error)
        except BaseException as error:
            errors.append(RuntimeError(f"it ended with {type(error).__name__}"))

    worker = threading.Thread(target=run, daemon=True)
    with contextlib.redirect_stdout(_Discard()):
        worker.start()
        try:
            worker.join(SECONDS if seconds is None else seconds)
            late = worker.is_alive()
        finally:
            _stop(worker)
    if late:
        raise TooSlow
    if errors:
        raise errors[0]
    return results[0]
