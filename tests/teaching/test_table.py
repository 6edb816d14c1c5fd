import numpy as np
import pytest
import sympy as sp

from solar_lib.teaching import table


@pytest.mark.parametrize(
    ("value", "shown"),
    [(20.385, "20.4"), (0.68, "0.680"), (9.9996, "10.0"), (12345.6, "12346"), (-0.0123, "−0.0123")]
    + [(-0.0, "0"), (7, "7"), (np.int64(7), "7"), (np.array(1.5), "1.50"), ("1.2 kW", "1.2 kW")],
)
def test_a_value_is_shown_to_three_figures(value, shown):
    assert repr(table({"v": value})) == f"v  {shown}"


def test_labels_are_typeset_and_stay_text():
    page = table({"T_fo < 60": np.ones(2)}, ["Case", "<b>", "h_e"])._repr_html_()
    assert "T<sub>fo</sub> &lt; 60" in page and "h<sub>e</sub>" in page and "<b>" not in page


def test_numbers_go_into_formulas_and_a_missing_one_is_named():
    a, b = sp.symbols("a b")
    assert repr(table({"half": a / 2}, where={a: 3})) == "half  1.50"
    with pytest.raises(TypeError, match="'sum'.*b"):
        table({"sum": a + b}, where={a: 3})


@pytest.mark.parametrize(("rows", "columns"), [({"a": [1, 2], "b": 1}, ()), ({"a": 1}, "xyz")])
def test_rows_that_do_not_fit_are_refused(rows, columns):
    with pytest.raises(ValueError, match="does not fit"):
        table(rows, columns)
