"""Each caution comes with the fault that it names."""

import numpy as np
import pytest

from tests.field.lab_sheets import (
    cells,
    fit,
    readings,
    write,
)


def changed(rows, place, amount):
    rows[place] += amount
    return rows


@pytest.mark.parametrize(
    ("rows", "caution"),
    [
        (readings(line=(0.15, 1)), "intercept is implausible"),
        (readings(line=(0.5, -2)), "does not fall"),
        (readings(noise=0.06), "uncertain by over"),
        (readings(T_fi=np.linspace(40, 60, 12)), "inlet near ambient"),
        (changed(readings(), np.s_[:3, 4], 0.02), "fit each flow apart"),
        (changed(readings(30), np.s_[10, 3], 5), "kept: line 12"),
        (changed(readings(60), np.s_[20:40, 3], 0.5), "not independent"),
    ],
)
def test_cautions_come_only_when_due(tmp_path, rows, caution):
    assert caution in " ".join(fit(write(tmp_path, cells(rows))).notes)
    assert caution not in " ".join(fit(write(tmp_path, cells(readings(60)))).notes)
