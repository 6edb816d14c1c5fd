"""What is fitted when the rows are few."""

import numpy as np
import pytest
from pytest import approx

from tests.field.lab_sheets import (
    cells,
    coefficients,
    fit,
    readings,
    write,
)


def test_three_rows_give_a_line_but_no_curve(tmp_path):
    test = fit(write(tmp_path, cells(readings(3, noise=0))))
    assert coefficients(test) == approx((0.7, 5), rel=1e-4)
    assert test.a_2 is None and "too few distinct points" in str(test)


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (readings(I_T=900, T_fi=np.linspace(30, 33, 12)), "too narrow to fit a slope"),
        (readings(2), "2 of 2 rows can be used"),
        (readings(I_T=300), "(?s)0 of 12 rows.*below 500"),
        (readings(0), "no readings"),
    ],
)
def test_too_little_to_fit(tmp_path, rows, message):
    with pytest.raises(ValueError, match=message):
        fit(write(tmp_path, cells(rows)))
