"""Where the workbook's files are, and which lessons it has."""

from dataclasses import dataclass
from pathlib import Path

from solar_lib._core.places import is_installed_copy, workbook_root
from solar_lib.course.errors import UserError

__all__ = ["Lesson", "find_lesson", "is_installed_copy", "lessons", "workbook_root"]


@dataclass(frozen=True)
class Lesson:
    """The files of one lesson. Not all of them need exist: lesson 00 has no practice."""

    root: Path
    stem: str

    @property
    def number(self) -> str:
        """The stem's leading digits, such as "05"."""
        return self.stem.partition("_")[0]

    @property
    def source(self) -> Path:
        return self.root / "notebooks" / "src" / f"{self.stem}.py"

    @property
    def notebook(self) -> Path:
        return self.root / "notebooks" / f"{self.stem}.ipynb"

    @property
    def practice_source(self) -> Path:
        return self.root / "solutions" / "src" / f"{self.stem}.py"

    @property
    def exercise(self) -> Path:
        return self.root / "exercises" / f"{self.stem}.ipynb"

    @property
    def solution(self) -> Path:
        return self.root / "solutions" / f"{self.stem}.ipynb"


def lessons(root: Path | None = None) -> list[Lesson]:
    """Every lesson that has a lesson source or a practice source, in order."""
    root = root or workbook_root()
    stems = {
        path.stem
        for folder in ("notebooks", "solutions")
        for path in (root / folder / "src").glob("[0-9]*.py")
    }
    return [Lesson(root, stem) for stem in sorted(stems)]


def find_lesson(name: str, root: Path | None = None) -> Lesson:
    """The lesson called "5", "05" or "05_efficiency_factor", or the one a file belongs to."""
    known = lessons(root)
    wanted = Path(name.strip()).stem.lower()
    matches = [lesson for lesson in known if wanted and wanted.zfill(2) == lesson.number]
    matches += [lesson for lesson in known if wanted == lesson.stem.lower()]
    if len(matches) == 1:
        return matches[0]
    listing = "".join(f"\n  {lesson.stem}" for lesson in matches or known)
    if matches:
        raise UserError(f"More than one lesson is numbered {name}. Name one of:{listing}")
    raise UserError(f"There is no lesson {name!r}. Give the number or name of one of:{listing}")
