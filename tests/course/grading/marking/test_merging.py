import json
import random

import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell

from solar_lib.course.grading.intake.submissions import parse
from solar_lib.course.grading.issuing.course import Release
from solar_lib.course.grading.issuing.handout import WRITTEN_STUB, handout
from solar_lib.course.grading.marking.merging import merge
from solar_lib.course.grading.marking.untrusted import disarm_markdown
from tests.course.grading.classroom import released, solved


@pytest.fixture(scope="module")
def release(tmp_path_factory):
    return released(tmp_path_factory.mktemp("class"), 2)


def merged(release, notebook):
    typed = parse("", json.dumps(notebook).encode()).cells
    cells = merge(release.assignment, handout(release, "001"), typed, release.numbers["001"])
    return [cell.node for cell in cells]


def sources(cells):
    return [cell.source for cell in cells if cell.source]


def test_deleting_copying_and_shuffling_fixed_cells_changes_nothing(release):
    rng = random.Random(2)
    for _ in range(30):
        notebook = solved(release, "001")
        expected = sources(notebook.cells)
        notebook.cells = [
            cell
            for cell in notebook.cells
            for _ in range(1 if cell.metadata.nbgrader.solution else rng.randrange(3))
        ]
        rng.shuffle(notebook.cells)
        assert sources(merged(release, notebook)) == expected


def test_tests_and_numbers_come_from_the_course(release):
    cheating = solved(release, "002", Q1="4", Q2="pass")
    run = [cell for cell in sources(merged(release, cheating)) if not cell.startswith("# Not run")]
    assert [cell for cell in run if cell not in ("4", "pass")] == sources(
        solved(release, "001").cells
    )


def test_work_survives_an_editor_that_drops_every_label(release):
    notebook = solved(release, "001")
    for cell in notebook.cells:
        cell.id, cell.metadata = "unknown", {}
    assert sources(merged(release, notebook)) == sources(notebook.cells)


def test_a_copied_answer_cell_runs_after_the_first_and_a_copied_stub_not_at_all(release):
    notebook = solved(release, "001")
    place = [cell.id for cell in notebook.cells].index("Q1-answer-1")
    second = new_code_cell("U_b_value = 1", metadata=notebook.cells[place].metadata)
    notebook.cells.insert(place + 1, second)
    expected = sources(notebook.cells)
    notebook.cells.insert(place + 2, handout(release, "001").cells[place])
    assert sources(merged(release, notebook)) == expected


def test_a_written_answer_in_a_new_cell_is_found_with_its_picture(release):
    notebook = solved(release, "001", Q3=WRITTEN_STUB)
    pasted = {"a.png": {"image/png": "AAAA"}, "b.svg": {"image/svg+xml": "<svg/>"}}
    notebook.cells.append(new_markdown_cell("Mine: ![](attachment:a.png)", attachments=pasted))
    answer = merged(release, notebook)[-1]
    disarm_markdown(answer)
    assert answer.source == "Mine: \n\n![picture](attachment:Q3-0)"
    assert answer.attachments == {"Q3-0": {"image/png": "AAAA"}}


def test_windows_line_ends_do_not_turn_the_handout_into_an_answer(release):
    notebook = handout(release, "001")
    expected = sources(notebook.cells)
    for cell in notebook.cells:
        cell.source = cell.source.replace("\n", "\r\n")
    assert sources(merged(release, notebook)) == expected


def test_cells_mended_after_release_are_not_taken_for_the_students_work(tmp_path):
    release = released(tmp_path, 1)
    notebook = solved(release, "001", Q3="Mine.")
    source = release.source.read_text(encoding="utf-8")
    source = source.replace("Explain (3 points)", "Explain (4 points)")
    release.source.write_text(source.replace("positive=True", "real=True"), encoding="utf-8")
    mended = Release.open(release.course, "B1")
    assert sources(merged(mended, notebook)) == sources(solved(mended, "001", Q3="Mine.").cells)
