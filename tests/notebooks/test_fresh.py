from solar_lib.course.building.build import stale_notebooks
from solar_lib.course.workbook import lessons, workbook_root


def test_no_generated_notebook_is_stale():
    assert lessons()
    assert stale_notebooks(workbook_root()) == [], "run `solar-workbook build`"
