import itertools
import re

import pytest

import solar_lib as sl
from solar_lib.teaching import comparison_bench
from solar_lib.teaching._bench import designs, formulas
from tests.notebooks.test_sliders import check

CORNERS = list(itertools.product([20, 100, 800], [200, 1100], [293.15, 353.15], [0.012, 0.06]))


@pytest.mark.parametrize("design", designs.DESIGNS)
def test_every_formula_on_show_gives_the_number_beside_it(design):
    for flow, sun, inlet, depth in CORNERS:
        conditions = sl.Conditions(I_T=sun, T_a=designs.T_A, T_fi=inlet, m_dot=flow / 3600)
        case = designs.DESIGNS[design](conditions, depth)
        for name, formula in case.formulas.items():
            found = formulas.evaluate(formula, case.values)
            assert found == pytest.approx(case.values[name], rel=1e-6, abs=1e-4), name


def test_a_formula_is_written_in_symbols_then_in_numbers():
    values = {"Q_u": 900.0, "F_R": 0.75, "S": 800.0, "U_l": 5.0, "T_fi": 333.15, "T_a": 293.15}
    text = formulas.line("Q_u", "F_R * 2 * (S - U_l * (T_fi - T_a))", values)
    assert re.sub("<.*?>|&hairsp;", "", text) == (
        "Qu = FR2(S − Ul(Tfi − Ta)) = 0.75×2×(800 − 5×(60 − 20)) = 900"
    )


def test_the_same_design_on_both_sides_gives_the_same_numbers():
    bench = comparison_bench()
    bench.set(first="Air under the cover", second="Air under the cover")
    numbers = list(bench.view.numbers.values())
    assert numbers[:3] == numbers[3:]


def test_every_control_works_at_its_ends():
    check(comparison_bench())
