"""Fetching a student's answer by its name."""

import contextlib
import copy
import inspect
import io
import sys
from collections.abc import Mapping
from contextvars import ContextVar
from typing import Any

import numpy as np
import sympy as sp

from solar_lib.teaching._answers import equivalence as eq

namespace: ContextVar[Mapping[str, Any] | None] = ContextVar("namespace", default=None)


class NotAttempted(Exception):
    """The answer is missing, or is still the handout's `...`."""


class _Unheard(io.TextIOBase):
    """What a function prints could quote the hidden arguments."""

    spoken = False

    def write(self, text: str) -> int:
        self.spoken = True
        return len(text)


def fetch(name: str) -> Any:
    """The value of `name` in the notebook."""
    names = namespace.get()
    return (vars(sys.modules["__main__"]) if names is None else names).get(name)


def usable(answer: Any) -> Any:
    if eq.is_blank(answer):
        raise NotAttempted
    return answer


def call(function: Any, arguments: Mapping[str, Any]) -> np.ndarray:
    """Call a student's function for its numbers. Its own errors pass through."""
    if not callable(function) or isinstance(function, sp.Basic):
        raise eq.FormError("This should be a function, made with `def`.")
    arguments = copy.deepcopy(dict(arguments))
    try:
        inspect.signature(function).bind(**arguments)
    except (TypeError, ValueError):
        raise eq.FormError("Keep the function's arguments as the handout names them.") from None
    with contextlib.redirect_stdout(_Unheard()) as output:
        result = function(**arguments)
    if eq.is_blank(result):
        if output.spoken:
            raise eq.FormError("The function prints its result. End it with `return` instead.")
        if result is None:
            raise eq.FormError("The function returns nothing. End it with `return` and the result.")
        raise NotAttempted
    try:
        if not isinstance(result, str) and not np.iscomplexobj(result):
            return np.asarray(result, dtype=float).ravel()
    except (TypeError, ValueError, OverflowError):
        pass
    raise eq.FormError("The function should return real numbers, with no sympy symbols in them.")
