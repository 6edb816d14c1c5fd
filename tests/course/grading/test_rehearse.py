import zipfile

import pytest

from solar_lib.course.grading.intake.matching import match_submissions
from solar_lib.course.grading.intake.submissions import read_submissions
from solar_lib.course.grading.issuing.assignment import read_assignment
from solar_lib.course.grading.issuing.course import Course, Release, built_in_sources
from solar_lib.course.grading.issuing.roster import read_roster
from solar_lib.course.grading.lms.filling import grade_column
from solar_lib.course.grading.lms.sheet import read_sheet
from solar_lib.course.grading.lms.systems import readings
from tests.course.grading.classroom import solar_workbook


@pytest.mark.parametrize("lms", ["moodle", "canvas", "blackboard", "brightspace"])
def test_the_sheet_and_zip_are_that_systems_and_fit_each_other(tmp_path, lms):
    assert solar_workbook("rehearse", tmp_path, "--lms", lms, "--assignment", "A2") == 0
    (path,) = tmp_path.glob(f"{lms}.*")
    sheet = read_sheet(path)
    assert sheet.system.title.lower() == lms
    assert grade_column(sheet, sheet.system, "A2").maximum == 30
    with zipfile.ZipFile(tmp_path / "submissions.zip") as archive:
        assert {readings(name)[0].system for name in archive.namelist()} == {sheet.system}

    students = {student.id: student for student in read_roster(path)[0]}
    assignment = read_assignment(built_in_sources()["A2"], "A2")
    release = Release(Course.open(tmp_path / "course"), assignment, students)
    batch = read_submissions(tmp_path / "submissions.zip")
    matches, unmatched = match_submissions(release, batch, {})
    ids = list(students)
    assert (set(ids) - set(matches), unmatched) == ({ids[6]}, {})
    assert [key for key, match in matches.items() if match.warnings] == [ids[4]]
