"""Call a student's function without letting it hang the notebook, on any operating system."""

import contextlib
import ctypes
import io
import threading
from collections.abc import Callable
from types import CodeType, FunctionType
from typing import Any

import numpy as np

SECONDS = 5.0
_MOST_BITS = 100_000


class TooSlow(Exception):
    """The call did not return in time."""


class _Stop(BaseException):
    """Raised inside the call; `except Exception` does not swallow it."""


class _Discard(io.StringIO):
    def write(self, text: str) -> int:
        return len(text)


class Whole(int):
    """An integer that overflows, as a float does, where Python's would compute for hours."""


def _checked(name: str) -> Callable[..., Any]:
    def operate(own: int, other: Any, *modulus: Any) -> Any:
        if isinstance(other, int) and not modulus and name.endswith(("pow__", "shift__")):
            base, power = (
                (int(other), int(own)) if name.startswith("__r") else (int(own), int(other))
            )
            if power * (max(abs(base), 1).bit_length() - 1 if "pow" in name else 1) > _MOST_BITS:
                raise OverflowError("the result is too large")
        result = getattr(int, name)(own, other, *modulus)
        if isinstance(result, int) and result.bit_length() > _MOST_BITS:
            raise OverflowError("the result is too large")
        return Whole(result) if isinstance(result, int) else result

    return operate


for _operation in ("add", "sub", "mul", "floordiv", "pow", "lshift"):
    for _name in (f"__{_operation}__", f"__r{_operation}__"):
        setattr(Whole, _name, _checked(_name))


def guarded(value: Any) -> Any:
    """Return a copy of a function in which the integers that it names are `Whole`.

    The functions and integers of its notebook are copied likewise. The notebook is not changed.
    """
    if type(value) is int:
        return Whole(value)
    if isinstance(value, CodeType):
        return value.replace(co_consts=tuple(map(guarded, value.co_consts)))
    if not isinstance(value, FunctionType):
        return value
    names: dict[str, Any] = {}

    def copied(thing: Any) -> Any:
        if not isinstance(thing, FunctionType):
            return guarded(thing)
        if thing.__globals__ is not value.__globals__:
            return thing
        code = guarded(thing.__code__)
        copy = FunctionType(code, names, thing.__name__, thing.__defaults__, thing.__closure__)
        copy.__kwdefaults__ = thing.__kwdefaults__
        copy.__dict__.update(thing.__dict__)
        return copy

    names.update({name: copied(thing) for name, thing in value.__globals__.items()})
    return copied(value)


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

    A single operation that never yields, such as 10**10**10, cannot be cut short: see `guarded`.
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
