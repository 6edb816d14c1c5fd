import json
import random

import pytest

from solar_lib.course.errors import UserError
from solar_lib.course.setup.personal_copy import STATE_FOLDER, lay_out

FOR_LEARNERS = ["docs/img/a.png", "exercises/01.ipynb", "notebooks/01.ipynb", "solutions/01.ipynb"]
PRIVATE = [
    "notebooks/src/01.py",
    "notebooks/.ipynb_checkpoints/01.ipynb",
    "solutions/src/01.py",
    "solutions/graded/A1.ipynb",
]
LESSON = "notebooks/01.ipynb"


@pytest.fixture
def root(tmp_path):
    for name in FOR_LEARNERS + PRIVATE:
        path = tmp_path / "root" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text("first edition")
    return tmp_path / "root"


@pytest.fixture
def mine(root, tmp_path):
    lay_out(root, tmp_path / "my copy")
    return tmp_path / "my copy"


def test_a_copy_holds_only_what_learners_need(mine):
    files = {path.relative_to(mine).as_posix() for path in mine.rglob("*") if path.is_file()}
    assert files == {*FOR_LEARNERS, f"{STATE_FOLDER}/copy.json"}


def test_an_update_refreshes_the_untouched_and_reports_the_edited(root, mine):
    (mine / LESSON).write_text("my work")
    assert LESSON not in lay_out(root, mine).describe(mine)
    for name in FOR_LEARNERS:
        (root / name).write_text("second edition")
    assert LESSON in lay_out(root, mine).describe(mine)
    assert (mine / LESSON).read_text() == "my work"
    assert (mine / "exercises/01.ipynb").read_text() == "second edition"


@pytest.mark.parametrize(("source", "kept"), [("x = 1", "x = 2"), ("x = 1 # mine", "x = 1 # mine")])
def test_a_notebook_that_was_only_opened_is_still_updated(root, mine, source, kept):
    def save(path, source, **metadata):
        path.write_text(json.dumps({"cells": [{"source": source}], "metadata": metadata}))

    save(root / LESSON, "x = 1")
    lay_out(root, mine)
    save(mine / LESSON, source, language_info={"version": "3.13.0"})
    save(root / LESSON, "x = 2")
    lay_out(root, mine)
    assert json.loads((mine / LESSON).read_text())["cells"] == [{"source": kept}]


@pytest.mark.parametrize("seed", range(5))
def test_no_order_of_events_loses_an_edit(root, mine, seed):
    choose = random.Random(seed).choice
    record = mine / STATE_FOLDER / "copy.json"
    edits = {}
    for step in range(40):
        name = choose(FOR_LEARNERS)
        event = choose(["edit", "delete", "update", "update", "damage"])
        if event == "edit":
            edits[name] = f"edit {step}"
            (mine / name).write_text(edits[name])
        elif event == "delete":
            edits.pop(name, None)
            (mine / name).unlink()
        elif event == "update":
            (root / name).write_text(f"edition {step}")
        else:
            record.write_text(choose(["", "[]", "{}", '{"format": 1, "files": 3}']))
        outcome = lay_out(root, mine)
        assert {name: (mine / name).read_text() for name in edits} == edits
        assert not edits.keys() & set(outcome.as_shipped)
        if event == "delete":
            assert (mine / name).read_text() == (root / name).read_text()


def test_a_copy_from_a_later_release_is_left_alone(root, mine):
    record = mine / STATE_FOLDER / "copy.json"
    record.write_text(json.dumps({"format": 2}))
    with pytest.raises(UserError, match="newer"):
        lay_out(root, mine)
    assert json.loads(record.read_text()) == {"format": 2}


@pytest.mark.parametrize("inside", [".", "notebooks", "docs/mine"])
def test_the_originals_are_no_place_for_a_copy(root, inside):
    with pytest.raises(UserError, match="originals"):
        lay_out(root, root / inside)
