"""What a student has answered, kept in .solar-workbook/progress/ of their personal copy.

Each problem and question has a small file of its own, replaced in one step. So two kernels need no
lock, and a damaged file costs one answer.
"""

import json
from pathlib import Path
from typing import Any, Literal
from urllib.parse import quote

from solar_lib._core.files import set_aside, write_atomically
from solar_lib._core.places import STATE_FOLDER

_FORMAT = 1
_STATUSES = ("correct", "wrong", "blank")
_in_class = False


def keep_nothing() -> None:
    """For a live notebook: what a class answers is nobody's progress."""
    global _in_class
    _in_class = True


def personal_copy() -> Path | None:
    """The copy that this notebook's answers count in. A worked solution's count in none."""
    try:
        here = Path.cwd()
        for folder in () if _in_class else (here, *here.parents):
            if (folder / STATE_FOLDER / "copy.json").is_file():
                theirs = not any(here.is_relative_to(folder / x) for x in ("solutions", "live"))
                return folder if theirs else None
            if (folder / "solar_lib").is_dir():  # the originals, which may lie inside a copy
                break
    except OSError:
        pass
    return None


class Record:
    """One lesson's problems or questions. What cannot be saved lasts as long as this object."""

    def __init__(self, lesson: str, kind: Literal["problem", "question"]) -> None:
        copy = personal_copy()
        self._folder = copy and copy / STATE_FOLDER / "progress"
        self._prefix = f"{lesson}-{kind}-"
        self._unsaved: dict[str, dict[str, Any]] = {}
        self.trouble = ""  # why the last answer was not saved, in words for the student

    def read(self, name: str) -> dict[str, Any]:
        """What was last noted of `name`, by this kernel or another."""
        if name in self._unsaved:
            return dict(self._unsaved[name])
        try:
            return self._stored(name)
        except (OSError, _Damaged, _Newer):
            return {}

    def status(self, name: str) -> Literal["correct", "wrong", "blank"]:
        return self.read(name).get("status", "blank")

    def note(self, name: str, **facts: Any) -> None:
        """Add `facts`, which JSON must be able to hold, to what is known of `name`."""
        entry = self._unsaved[name] = self.read(name) | facts
        if self._folder is None:
            return
        try:
            try:
                self._stored(name)
            except _Damaged:
                set_aside(self._path(name))
            write_atomically(self._path(name), json.dumps({"format": _FORMAT} | entry).encode())
        except _Newer:
            self.trouble = "This answer was not saved: a newer solar-workbook keeps its record."
        except OSError as error:
            self.trouble = f"This answer was not saved in `{self._folder}`: {error.strerror}."
        else:
            self.trouble = ""
            del self._unsaved[name]

    def _path(self, name: str) -> Path:
        assert self._folder is not None
        return self._folder / f"{self._prefix}{quote(name, safe='')}.json"

    def _stored(self, name: str) -> dict[str, Any]:
        if self._folder is None:
            return {}
        try:
            entry = json.loads(self._path(name).read_bytes())
            if entry.pop("format") > _FORMAT:
                raise _Newer
        except FileNotFoundError:
            return {}
        except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
            raise _Damaged from None
        if entry.get("status", "blank") not in _STATUSES:
            raise _Damaged
        return entry


class _Damaged(Exception):
    pass


class _Newer(Exception):
    pass
