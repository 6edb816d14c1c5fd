import numpy as np
import pytest

from solar_lib.teaching import plot_day
from solar_lib.teaching._figures.day_plot import day_figure
from tests.field.roof_days import HALF_HOURS, log, reduce


def test_no_line_crosses_a_gap_and_a_model_is_laid_over(tmp_path):
    day = reduce(tmp_path, log(HALF_HOURS[(HALF_HOURS <= 600) | (HALF_HOURS >= 840)]))
    *_, heat, model = day_figure(day, model=2 * day.rows.Q_u).axes[0].lines
    assert np.flatnonzero(np.isnan(heat.get_ydata())).tolist() == [9]
    np.testing.assert_allclose(model.get_ydata(), 2 * heat.get_ydata())
    assert "efficiency of 0.60" in plot_day(day).alt
    with pytest.raises(ValueError, match="each of the 18 rows"):
        plot_day(day, model=[1, 2])
