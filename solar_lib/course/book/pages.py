"""The book's pages, laid out for Sphinx in the workbook's own folders so that links carry over.

Only what is named here gets in, which is what keeps solutions/graded/ out.
"""

import re
from pathlib import Path

import nbformat
from nbformat import NotebookNode

from solar_lib._core.files import write_atomically
from solar_lib.course.book.cells import for_reading
from solar_lib.course.book.practice import practice_page
from solar_lib.course.book.reference import reference_pages
from solar_lib.course.book.sliders.lessons import add_sliders
from solar_lib.course.errors import UserError
from solar_lib.course.setup.personal_copy import learner_files
from solar_lib.course.workbook import Lesson, lessons

# A page of docs/ that is not named here goes under "Guides".
_LOOK_UP = ("notation", "formulas", "equations", "errata", "models")
_TEACHING = ("teaching-live", "instructors", "writing-assignments", "book")
_AUTHORING = ("writing-a-lesson", "writing-exercises", "figures", "development", "benchmarks")

# A solution has no page of its own: it is folded into its practice page.
_SOLUTION_LINK = re.compile(r"(?<=\]\(\.\./)solutions(?=/\w+\.ipynb)")


def stage(root: Path, pages: Path, site: Path | None = None) -> list[str]:
    """Write every page of the workbook at `root` into the folder `pages`. Returns any warnings.

    Given the `site`, run the lessons and draw there the pictures that their sliders move through.
    """
    notebooks, runnable = {}, {}
    for lesson in lessons(root):
        if lesson.source.exists():
            runnable[lesson.notebook] = _read_built(lesson, lesson.notebook)
            notebooks[f"notebooks/{lesson.stem}"] = runnable[lesson.notebook]
        if lesson.practice_source.exists():
            solved = _read_built(lesson, lesson.solution)
            notebooks[f"exercises/{lesson.stem}"] = practice_page(lesson, solved)
    warnings = add_sliders(runnable, site) if site else []
    texts = {}
    for name, notebook in notebooks.items():
        notebook.cells = for_reading(notebook.cells)
        texts[f"{name}.ipynb"] = nbformat.writes(notebook)
    docs = []
    for name in learner_files(root):
        if re.fullmatch(r"docs/.*\.md", name):
            texts[name] = (root / name).read_text(encoding="utf-8-sig")
            docs.append(name.removesuffix(".md"))
        elif name.startswith("docs/"):
            write_atomically(pages / name, (root / name).read_bytes())
    texts |= reference_pages()
    texts["index.md"] = _front_page(list(notebooks), docs)
    for name, text in texts.items():
        write_atomically(pages / name, _SOLUTION_LINK.sub("exercises", text).encode("utf-8"))
    return warnings


def _read_built(lesson: Lesson, path: Path) -> NotebookNode:
    try:
        return nbformat.read(path, as_version=4)
    except (FileNotFoundError, ValueError):
        raise UserError(
            f"{path} is missing or damaged. Run `solar-workbook build {lesson.number}` first."
        ) from None


def _front_page(notebooks: list[str], docs: list[str]) -> str:
    def among(stems: tuple[str, ...]) -> list[str]:
        return [f"docs/{stem}" for stem in stems if f"docs/{stem}" in docs]

    placed = among(("setup", *_LOOK_UP, *_TEACHING, *_AUTHORING))
    parts = {
        "Lessons": [name for name in notebooks if name.startswith("notebooks/")],
        "Practice": [name for name in notebooks if name.startswith("exercises/")],
        "Look up": [*among(_LOOK_UP), "reference/index"],
        "Guides": [*among(("setup",)), *(name for name in docs if name not in placed)],
        "For instructors": among(_TEACHING),
        "For authors": among(_AUTHORING),
    }
    contents = (
        "\n".join(["```{toctree}", f":caption: {caption}", ":maxdepth: 1", "", *names, "```\n"])
        for caption, names in parts.items()
        if names
    )
    welcome = Path(__file__).with_name("welcome.md").read_text(encoding="utf-8")
    return "\n".join([welcome, *contents])
