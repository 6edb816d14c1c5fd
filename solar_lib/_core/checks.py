"""Check the inputs of functions and dataclasses against their annotations."""

from __future__ import annotations

import dataclasses
import functools
import inspect
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from types import UnionType
from typing import (
    Annotated,
    Any,
    Literal,
    ParamSpec,
    Self,
    TypeVar,
    Union,
    get_args,
    get_origin,
    get_type_hints,
)

import numpy as np

from solar_lib._core.quantities import Number

P = ParamSpec("P")
R = TypeVar("R")
Check = Callable[[str, Any], Any]

_trusted = ContextVar("trusted", default=False)


@contextmanager
def trusted() -> Iterator[None]:
    """Skip the checks inside: a model's own trial values are not the user's input."""
    token = _trusted.set(True)
    try:
        yield
    finally:
        _trusted.reset(token)


def checked(function: Callable[P, R]) -> Callable[P, R]:
    """Check a function's arguments when a user calls it, and return plain floats for scalars."""
    signature = inspect.signature(function)

    @functools.wraps(function)
    def call(*args: P.args, **kwargs: P.kwargs) -> R:
        if _trusted.get():
            return function(*args, **kwargs)
        try:
            bound = signature.bind(*args, **kwargs)
        except TypeError as error:
            names = ", ".join(signature.parameters)
            raise TypeError(f"{function.__name__}({names}): {error}") from None
        checks = _checks_of(function)
        for name in bound.arguments.keys() & checks.keys():
            bound.arguments[name] = checks[name](name, bound.arguments[name])
        common_shape(**bound.arguments)
        with trusted():
            value: Any = function(*bound.args, **bound.kwargs)
        plain: Any = (
            float(value) if isinstance(value, np.generic | np.ndarray) and not value.ndim else value
        )
        return plain

    return call


@dataclasses.dataclass(frozen=True, kw_only=True)
class Inputs:
    """A frozen dataclass whose fields are checked when it is made."""

    def __post_init__(self) -> None:
        kind: Any = type(self)
        for name, check in _checks_of(kind).items():
            object.__setattr__(self, name, check(name, getattr(self, name)))
        common_shape(**vars(self))

    def replace(self, **changes: Any) -> Self:
        """Return a copy with some values changed, as in `heater.replace(depth=0.02)`."""
        return dataclasses.replace(self, **changes)


def common_shape(**values: Any) -> tuple[int, ...]:
    """The shape that all arrays among `values`, and inside any `Inputs`, broadcast to."""
    shapes = dict(_array_shapes(values))
    try:
        return np.broadcast_shapes(*shapes.values()) if shapes else ()
    except ValueError:
        listed = ", ".join(f"{name} {shape}" for name, shape in shapes.items())
        raise ValueError(
            f"These arrays have shapes that do not fit together: {listed}. "
            "Give them the same length, or write one as values[:, None] for every combination."
        ) from None


def _array_shapes(values: dict[str, Any]) -> Iterator[tuple[str, tuple[int, ...]]]:
    for name, value in values.items():
        if isinstance(value, np.ndarray):
            yield name, value.shape
        elif isinstance(value, Inputs):
            for inner, shape in _array_shapes(vars(value)):
                yield f"{name}.{inner}", shape
        elif isinstance(value, dict | tuple):
            parts = value.items() if isinstance(value, dict) else enumerate(value)
            yield from _array_shapes({f"{name}[{key!r}]": part for key, part in parts})


def of_shape(kind: type[R], shape: tuple[int, ...], **values: Any) -> R:
    """A result whose quantities all have the inputs' shape, so that any two can be plotted."""
    for name in _rows_of(kind):  # type: ignore[arg-type]
        if (value := values.get(name)) is not None:
            values[name] = np.broadcast_to(value, shape) if shape else float(value)
    return kind(**values)


@functools.cache
def _rows_of(kind: Any) -> list[str]:
    return [entry.name for entry in dataclasses.fields(kind) if "row" in entry.metadata]


def given_or(given: Number | None, worked_out: Number) -> Number:
    """A value that the user gave stands in place of the model's."""
    return worked_out if given is None else given


def require_tube_fits(W: Number, D: Number, D_i: Number = 0.0) -> None:
    require(W >= D, "a tube cannot be wider than the tube pitch", D=D, W=W)
    require(D_i <= D, "a tube's inside diameter cannot exceed its outside one", D_i=D_i, D=D)


def require(holds: Any, reason: str, **values: Number) -> None:
    """Unless `holds` everywhere, raise ValueError with `reason` and the first bad `values`."""
    if holds is True or holds is np.True_ or np.all(holds):
        return
    holds, *arrays = np.broadcast_arrays(holds, *values.values())
    first = np.argmin(holds)
    shown = ", ".join(f"{n} = {a.flat[first]:g}" for n, a in zip(values, arrays, strict=True))
    raise ValueError(f"{shown}: {reason}.")


@functools.cache
def _checks_of(owner: Any) -> dict[str, Check]:
    hints = get_type_hints(owner, include_extras=True)
    return {name: _check_for(hint) for name, hint in hints.items() if name != "return"}


def _check_for(hint: Any) -> Check:
    """A check for a quantity, a Literal, a class, a Callable, or a union of these."""
    options = get_args(hint) if get_origin(hint) in (Union, UnionType) else (hint,)
    rule = next((get_args(o)[1] for o in options if get_origin(o) is Annotated), None)
    words = [word for o in options if get_origin(o) is Literal for word in get_args(o)]
    classes = tuple(
        get_origin(o) or o for o in options if get_origin(o) not in (Annotated, Literal)
    )
    allowed = " or ".join([*map(repr, words), *map(_describe, classes)])

    def check(name: str, value: Any) -> Any:
        if isinstance(value, np.bool_):
            value = bool(value)
        if isinstance(value, classes) or (np.isscalar(value) and value in words):
            return value
        if rule is None:
            raise ValueError(f"{name} = {value!r:.60}: it must be {allowed}.")
        return rule.check(name, value)

    return check


def _describe(kind: type) -> str:
    words = {"NoneType": "None", "Callable": "a function", "bool": "True or False"}
    return words.get(kind.__name__, kind.__name__)
