"""Turning the notebook that the whole class shares back into one student's own."""

import re
from dataclasses import replace

from ..issuing.assignment import Kind
from ..issuing.course import Release
from ..issuing.handout import cell_source
from .submissions import ID_LINE, TypedCell

_CALL = re.compile(r"^given *= *my_numbers\(.*\n?", re.MULTILINE)
_COMMENTS = re.compile(r"^# (\S+, issued to the class|Run the cells above\. ).*\n?", re.MULTILINE)


def as_own(release: Release, student_id: str, cells: list[TypedCell]) -> list[TypedCell]:
    """The cells as if typed in the student's own handout, whatever id they gave."""
    (numbers,) = release.assignment.of_kind(Kind.NUMBERS)
    own = []
    for cell in cells:
        if _is_table(cell):
            continue
        if _CALL.search(cell.source):
            added = _COMMENTS.sub("", ID_LINE.sub("", _CALL.sub("", cell.source))).strip("\n")
            if numbers.id in cell.labels or _COMMENTS.search(cell.source):
                issued = cell_source(release, student_id, numbers)
                cell = TypedCell("code", f"{issued}\n{added}".rstrip(), (numbers.id,))
            else:
                cell = replace(cell, source=added)
        own.append(cell)
    was_common = own != cells
    if was_common and any(re.search(r"\bstudent_id\b", cell.source) for cell in own):
        own.insert(0, TypedCell("code", f"student_id = {student_id!r}"))
    return own


def _is_table(cell: TypedCell) -> bool:
    return "\ndef my_numbers(student_id):\n" in cell.source
