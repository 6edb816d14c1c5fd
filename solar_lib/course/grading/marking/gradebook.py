"""Marks live in nbgrader's gradebook, where the formgrader edits them."""

import contextlib
import warnings
from collections.abc import Iterator
from typing import Any, NamedTuple

from nbgrader.api import Base, Gradebook
from nbgrader.preprocessors import SaveCells
from nbgrader.utils import determine_grade, is_grade
from sqlalchemy import URL, create_engine
from sqlalchemy.exc import DatabaseError, SAWarning

from solar_lib._core.files import write_new
from solar_lib.course.building.sources import write_notebook
from solar_lib.course.errors import UserError

from ..issuing.assignment import Kind
from ..issuing.course import Course, Release, read_json, write_json
from ..issuing.handout import handout
from .autograde import Graded, verdict_outputs

# Pins nbgrader to this folder, whatever the instructor has set up for other courses.
_CONFIG = b"""\
from pathlib import Path

from sqlalchemy import URL

c = get_config()
root = Path(__file__).resolve().parent
c.CourseDirectory.root = str(root)
c.CourseDirectory.db_url = str(URL.create("sqlite", database=str(root / "gradebook.db")))
c.CourseDirectory.course_id = "default_course"
c.Exchange.root = str(root)  # unused, but the formgrader complains unless it is writable
# nbgrader's own feedback shows the marking notes, so it is kept apart from the students'.
c.CourseDirectory.feedback_directory = "not_for_students"
"""


class Mark(NamedTuple):
    """`points` is None until someone marks the question."""

    points: float | None
    by_hand: bool
    outdated: bool
    comment: str


def _url(course: Course) -> str:
    if "?" in str(course.root):
        raise UserError(f"nbgrader cannot keep a gradebook under {course.root}: it holds a '?'.")
    return URL.create("sqlite", database=str(course.root / "gradebook.db")).render_as_string()


@contextlib.contextmanager
def open_gradebook(course: Course) -> Iterator[Gradebook]:
    try:
        if not (course.root / "gradebook.db").exists():
            _create(course)
        with Gradebook(_url(course)) as gradebook, warnings.catch_warnings():
            # nbgrader builds each submission in a way that SQLAlchemy remarks on, harmlessly.
            warnings.filterwarnings("ignore", "Object of type <Submitted", SAWarning)
            yield gradebook
    except DatabaseError as error:
        raise UserError(f"Cannot use {course.root / 'gradebook.db'}: {error.orig}.") from None


def _create(course: Course) -> None:
    """nbgrader would run `alembic`, which is not on PATH unless the environment is activated."""
    from alembic.migration import MigrationContext
    from alembic.script import ScriptDirectory
    from nbgrader.dbutil import ALEMBIC_DIR

    engine = create_engine(_url(course))
    with engine.begin() as connection:
        Base.metadata.create_all(connection)
        MigrationContext.configure(connection).stamp(ScriptDirectory(ALEMBIC_DIR), "head")
    engine.dispose()


def register(gradebook: Gradebook, release: Release) -> None:
    """Record the assignment's questions and points, and its students."""
    config = release.course.root / "nbgrader_config.py"
    if not config.exists():
        write_new(config, _CONFIG)
    known = {student.id: student for student in gradebook.students}
    for student in release.students.values():
        # The formgrader writes names into its pages as they are.
        name = student.name.replace("<", "‹").replace(">", "›")
        first, _, last = name.rpartition(" ")
        details = {"first_name": first, "last_name": last, "email": student.email}
        if any(getattr(known.get(student.id), key, None) != details[key] for key in details):
            gradebook.update_or_create_student(student.id, **details)
    assignment = gradebook.update_or_create_assignment(release.name)
    points = {cell.name: cell.max_score for nb in assignment.notebooks for cell in nb.grade_cells}
    if points != {cell.id: cell.points for cell in release.assignment.questions}:
        names = {"notebook": release.name, "assignment": release.name}
        notebook = handout(release, next(iter(release.students)))
        SaveCells().preprocess(notebook, {"nbgrader": {**names, "db_url": _url(release.course)}})
        gradebook.db.expire_all()


def read_result(release: Release, student_id: str) -> dict[str, Any] | None:
    """What `save` last recorded for a student, if anything."""
    path = release.graded_folder(student_id) / "result.json"
    return read_json(path, "questions", "digest", "fingerprint") if path.exists() else None


def save(
    gradebook: Gradebook, release: Release, student_id: str, graded: Graded, about: dict[str, str]
) -> None:
    """Store automatic marks, and leave those given by hand.

    result.json is written last, so a run cut off before then grades this student again.
    """
    before = read_result(release, student_id) or {}
    earlier = before.get("questions", {})
    same_file, same_tests = (before.get(key) == about[key] for key in ("digest", "fingerprint"))
    (notebook,) = gradebook.update_or_create_submission(release.name, student_id).notebooks
    grades = {grade.name: grade for grade in notebook.grades}
    for cell in filter(is_grade, graded.notebook.cells):
        grade, question = grades[cell.id], graded.questions[cell.id]
        if same_file and same_tests and _outranks(earlier.get(cell.id), question):
            question = graded.questions[cell.id] = earlier[cell.id]
            cell.outputs = verdict_outputs(question)
        grade.auto_score = None if question["failure"] else determine_grade(cell)[0]
        if grade.manual_score is None:
            grade.needs_manual_grade = grade.auto_score is None
        elif not same_file and earlier.get(cell.id, question)["answer"] != question["answer"]:
            grade.needs_manual_grade = True
    gradebook.db.commit()
    folder = release.graded_folder(student_id)
    write_notebook(graded.notebook, folder / f"{release.name}.ipynb")
    write_json(folder / "result.json", {**about, "questions": graded.questions})


def _outranks(stored: dict[str, Any] | None, fresh: dict[str, Any]) -> bool:
    """Version 0.1.0 ran less of a notebook. Where that happened to earn more, its mark stands."""
    if stored is None or "unused" in stored:
        return False
    old, new = (sum(part["points"] for part in each["parts"]) for each in (stored, fresh))
    return old > new


def read_marks(gradebook: Gradebook, release: Release) -> dict[str, dict[str, Mark]]:
    """Each graded student's marks, by question."""
    answers = release.assignment.of_kind(Kind.ANSWER, Kind.WRITTEN)
    marks = {}
    for notebook in gradebook.notebook_submissions(release.name, release.name):
        typed = {comment.name: comment.manual_comment for comment in notebook.comments}
        theirs = {}
        for grade in notebook.grades:
            by_hand = grade.manual_score is not None
            comments = (typed.get(cell.id) for cell in answers if cell.question == grade.name)
            theirs[grade.name] = Mark(
                grade.score if by_hand or grade.auto_score is not None else None,
                by_hand,
                by_hand and grade.needs_manual_grade,
                "\n".join(filter(None, comments)),
            )
        marks[notebook.student.id] = theirs
    return marks
