"""Writing files whole, and never over anybody's work.

Every error names the file that was asked for, and no temporary file is left behind.
"""

import contextlib
import hashlib
import itertools
import os
import secrets
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TypeVar

_T = TypeVar("_T")

# On Windows a virus scanner or a sync client holds a file for a moment. Excel holds it for good.
_PAUSES = (0.05, 0.1, 0.2)


def write_atomically(path: Path, content: bytes) -> None:
    """Replace `path` in one step, whatever it holds. For files that are the program's own."""
    with _staged(path, content) as staged:
        _patiently(lambda: staged.replace(path))


def write_new(path: Path, content: bytes) -> bool:
    """Write `path` only if the name is free, and say whether it was."""
    with _staged(path, content) as staged:
        return _publish(staged, path)


def write_unless_edited(path: Path, content: bytes, is_ours: Callable[[bytes], bool]) -> bool:
    """Write `path` if it is absent or `is_ours` accepts what it holds. Say whether it was written.

    The old file is judged again once it is out of reach under another name, so an edit that is
    saved at the last moment survives too.
    """
    if not os.path.lexists(path):
        return write_new(path, content)
    if not _holds(path, is_ours):
        return False
    with _staged(path, content) as staged:
        old, written = _temporary(path), False
        try:
            _patiently(lambda: path.replace(old))
            written = _holds(old, is_ours) and _publish(staged, path)
        finally:
            if os.path.lexists(old) and not written and not _publish(old, path):
                _keep_as_edited(old, path)
            _discard(old)
    return written


def write_beside(path: Path, content: bytes, separator: str, first: int) -> Path:
    """Write as NAME, `separator` and the first number that is free or holds `content` already."""
    names = _numbered(path, separator, first)
    return next(name for name in names if _holds(name, content.__eq__) or write_new(name, content))


def set_aside(path: Path) -> Path:
    """Rename an edited file to the first free NAME-edited-N, and return that."""
    with _blaming(path):
        return _keep_as_edited(path, path)


def digest(content: bytes) -> str:
    """What to record of a file, to know later whether it is still ours."""
    return hashlib.sha256(content).hexdigest()


class NotWritten(OSError):
    """Some of a command's files could not be written. The message lists them."""


class Failures:
    """Lets a command go on past a file that it cannot write, and report them all at its end.

    with Failures() as failures:
        for path, content in pages:
            with failures.noted():
                write_atomically(path, content)
    """

    def __init__(self) -> None:
        self.errors: list[OSError] = []

    @contextlib.contextmanager
    def noted(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            if error.filename is None:
                raise
            self.errors.append(error)

    def __str__(self) -> str:
        lines = dict.fromkeys(f"\n  {error.filename}: {error.strerror}" for error in self.errors)
        advice = "Put that right"
        if any(isinstance(error, PermissionError) for error in self.errors):
            advice = "If another program, such as Excel, has a file open, close it"
        return f"Could not write:{''.join(lines)}\n{advice}, and run the same command again."

    def raise_any(self) -> None:
        if self.errors:
            raise NotWritten(str(self))

    def __enter__(self) -> "Failures":
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if error is None:
            self.raise_any()


@contextlib.contextmanager
def _staged(path: Path, content: bytes) -> Iterator[Path]:
    """`content` in a temporary file in the folder of `path`, which is made if need be."""
    staged = _temporary(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        with _blaming(path):
            staged.write_bytes(content)
            yield staged
    finally:
        _discard(staged)


@contextlib.contextmanager
def _blaming(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise type(error)(error.errno, error.strerror or str(error), str(path)) from error


def _publish(source: Path, path: Path) -> bool:
    """Give `source` the name `path` if it is free. The system tests and takes it in one step."""
    try:
        os.link(source, path)
    except FileExistsError:
        return False
    except OSError:  # memory sticks and some network drives have no hard links
        return _claim_and_move(source, path)
    return True


def _claim_and_move(source: Path, path: Path) -> bool:
    if os.path.lexists(path):  # Windows reports a folder in the way as a PermissionError
        return False
    try:
        path.touch(exist_ok=False)
    except FileExistsError:
        return False
    try:
        _patiently(lambda: source.replace(path))
    finally:
        if os.path.lexists(source):
            _discard(path)
    return True


def _keep_as_edited(source: Path, path: Path) -> Path:
    return next(name for name in _numbered(path, "-edited-", 1) if _claim_and_move(source, name))


def _holds(path: Path, accept: Callable[[bytes], bool]) -> bool:
    return path.is_file() and accept(_patiently(path.read_bytes))


def _numbered(path: Path, separator: str, first: int) -> Iterator[Path]:
    return (path.with_stem(f"{path.stem}{separator}{n}") for n in itertools.count(first))


def _temporary(path: Path) -> Path:
    return path.with_name(f".{secrets.token_hex(6)}.partial")


def _discard(path: Path) -> None:
    with contextlib.suppress(OSError):
        _patiently(path.unlink)


def _patiently(action: Callable[[], _T]) -> _T:
    for pause in _PAUSES:
        with contextlib.suppress(PermissionError):
            return action()
        time.sleep(pause)
    return action()
