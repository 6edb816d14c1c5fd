"""One notebook for the whole class, in which a student's id unlocks their own numbers.

It holds the numbers and not the recipe, which may give an answer away. It needs only Python's
own library, so it works with whichever version of the workbook a student has.
"""

import base64
import hashlib
import json
from concurrent.futures import ThreadPoolExecutor

from nbformat import NotebookNode
from nbformat.v4 import new_code_cell

from .assignment import Kind
from .course import FORMAT, Release
from .handout import handout, remarks

# Makes each guess at an id slow, and a class of 300 a matter of seconds.
_ROUNDS = 50_000
_TABLE_ID = "class-numbers"

_TABLE = """\
# Everyone's numbers, each set locked with its owner's id. Run this cell, and leave it as it is.
def my_numbers(student_id):
    import base64, hashlib, json, types

    class WrongId(Exception):
        def _render_traceback_(self):  # Jupyter shows this in place of the code
            return [str(self)]

    typed = str(student_id).strip().lstrip("#").lower()
    if not typed:
        raise WrongId("Type your id between the quotes, and run this cell again.")
    key = hashlib.pbkdf2_hmac("sha256", typed.encode(), b"{salt}", {rounds})
    locked = _LOCKED.get(hashlib.sha256(key).hexdigest()[:16])
    if locked is None:
        raise WrongId(
            f"Nobody in this class has the id {{student_id!r}}. Check each character, and any "
            "leading zeros. If it is right, try your login, or ask your instructor."
        )
    data = base64.b64decode(locked)
    pad = hashlib.shake_256(key).digest(len(data))
    numbers = dict(zip(_REMARKS, json.loads(bytes(a ^ b for a, b in zip(data, pad)))))
    print(f"These are the numbers for the id {{typed}}. Make sure that it is yours.\\n")
    for name, value in numbers.items():
        print(f"given.{{name}} = {{value!r}}{{_REMARKS[name]}}")
    return types.SimpleNamespace(**numbers)


_REMARKS = {remarks!r}
_LOCKED = {locked}"""

_ID_CELL = """\
# {stamp}
# Run the cells above. Then type your {what} between the quotes, and run this cell.
student_id = ""
given = my_numbers(student_id)"""


def common_handout(release: Release) -> NotebookNode:
    """A handout whose numbers cell asks for an id, below a folded cell that holds the numbers."""
    notebook = handout(release, next(iter(release.students)))
    stamp = f"{release.name}, issued to the class, handout code {release.common_code}"
    notebook.metadata.solar_workbook = {"format": FORMAT, "stamp": stamp}
    (numbers,) = release.assignment.of_kind(Kind.NUMBERS)
    table = new_code_cell(_table(release, numbers.source), id=_TABLE_ID)
    table.metadata.update(editable=False, deletable=False, jupyter={"source_hidden": True})
    asking = new_code_cell(_ID_CELL.format(stamp=stamp, what=_what_to_type(release)), id=numbers.id)
    asking.metadata.deletable = False
    place = release.assignment.cells.index(numbers)
    notebook.cells[place : place + 1] = [table, asking]
    return notebook


def _what_to_type(release: Release) -> str:
    students = release.students.values()
    if all("@" in student.id for student in students):
        return "email address"
    if all(student.name.lower() in release.typed_ids() for student in students):
        return "full name"
    return "student id or login" if any(s.aliases for s in students) else "student id"


def _table(release: Release, recipe: str) -> str:
    salt = release.course.sign("common salt", release.name).hex()[:32]
    names = list(dict.fromkeys(name for numbers in release.numbers.values() for name in numbers))
    texts = {
        student_id: json.dumps(list(map(numbers.get, names)), separators=(",", ":"))
        for student_id, numbers in release.numbers.items()
    }
    width = max(map(len, texts.values()))

    def lock(typed: str, student_id: str) -> tuple[str, str]:
        key = hashlib.pbkdf2_hmac("sha256", typed.encode(), salt.encode(), _ROUNDS)
        plain, pad = texts[student_id].ljust(width).encode(), hashlib.shake_256(key).digest(width)
        data = bytes(a ^ b for a, b in zip(plain, pad, strict=True))
        return hashlib.sha256(key).hexdigest()[:16], base64.b64encode(data).decode()

    owners = release.typed_ids()
    with ThreadPoolExecutor() as pool:
        # Sorted, so that the roster's order does not show.
        locked = dict(sorted(pool.map(lock, owners, owners.values())))
    notes = remarks(recipe, names)
    return _TABLE.format(salt=salt, rounds=_ROUNDS, remarks=notes, locked=json.dumps(locked))
