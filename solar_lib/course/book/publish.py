"""Moving a built site into the user's folder, beside whatever else is there.

A record of each file as it was exported tells our files from theirs.
"""

import contextlib
import errno
import json
from collections.abc import Iterable
from pathlib import Path

from solar_lib._core.files import Failures, digest, write_atomically, write_unless_edited
from solar_lib.course.errors import UserError

RECORD = ".solar-workbook-book.json"
_FORMAT = 1
_ORIGINALS = ("notebooks", "exercises", "solutions", "docs", "solar_lib")
_NAMES_SHOWN = 5


def check_destination(folder: Path, root: Path) -> None:
    """Refuse what can be refused before the wait for a build."""
    root = root.resolve()
    if folder == root or any(folder.is_relative_to(root / name) for name in _ORIGINALS):
        raise UserError(f"{folder} holds the originals. Choose another folder, such as book.")
    nearest = next((path for path in (folder, *folder.parents) if path.exists()), None)
    if nearest and not nearest.is_dir():
        raise UserError(f"{nearest} is a file. --out takes a folder.")
    _read_record(folder)


def publish(site: Path, folder: Path) -> None:
    """Make `folder` hold `site`. If a file of the user's is in the way, change nothing."""
    new = {
        path.relative_to(site).as_posix(): held
        for path in sorted(site.rglob("*"))
        if not path.name.startswith(".") and (held := _digest(path))
    }
    recorded = _read_record(folder)
    ours = {name: was for name, was in recorded.items() if _digest(folder / name) == was}
    to_write = [name for name in new if _digest(folder / name) != new[name]]
    _refuse_obstacles(folder, (name for name in to_write if name not in ours))
    with Failures() as failures:
        try:
            for name in to_write:
                with failures.noted():
                    _replace(folder / name, (site / name).read_bytes(), ours.get(name))
                    ours[name] = new[name]
            for name in ours.keys() - new.keys():
                with failures.noted():
                    if _digest(folder / name) == ours[name]:
                        (folder / name).unlink()
                    del ours[name]
        finally:
            record = json.dumps({"format": _FORMAT, "files": ours}, indent=1, sort_keys=True)
            with failures.noted():
                write_atomically(folder / RECORD, record.encode())


def _replace(path: Path, content: bytes, exported: str | None) -> None:
    if not write_unless_edited(path, content, lambda held: digest(held) == exported):
        raise FileExistsError(errno.EEXIST, "it was changed during the export", str(path))


def _refuse_obstacles(folder: Path, names: Iterable[str]) -> None:
    obstacles = set()
    for name in names:
        if (folder / name).exists() or (folder / name).is_symlink():
            obstacles.add(name)
        obstacles |= {part.as_posix() for part in Path(name).parents if (folder / part).is_file()}
    if obstacles:
        listing = "".join(f"\n  {name}" for name in sorted(obstacles)[:_NAMES_SHOWN])
        if len(obstacles) > _NAMES_SHOWN:
            listing += f"\n  and {len(obstacles) - _NAMES_SHOWN} more"
        raise UserError(
            f"The book would overwrite files in {folder} that it did not make, or that have been "
            f"changed since:{listing}\nNothing was written. Move them, or choose another folder."
        )


def _read_record(folder: Path) -> dict[str, str]:
    path = folder / RECORD
    if not path.exists():
        return {}
    with contextlib.suppress(ValueError, KeyError, TypeError):
        record = json.loads(path.read_bytes())
        if record["format"] > _FORMAT:
            raise UserError(f"{folder} was exported by a newer solar-workbook. Update this one.")
        files = dict(record["files"])
        if not any(Path(name).anchor or ".." in Path(name).parts for name in files):
            return files
    raise UserError(
        f"{path} is damaged, so the book's files cannot be told from yours. Choose another folder."
    )


def _digest(path: Path) -> str | None:
    if path.is_symlink() or not path.is_file():
        return None
    return digest(path.read_bytes())
