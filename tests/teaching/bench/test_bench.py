import itertools

import pytest

import solar_lib as sl
from solar_lib.teaching import comparison_bench
from solar_lib.teaching._bench import designs
from tests.notebooks.test_sliders import check

CORNERS = list(itertools.product([20, 100, 800], [200, 1100], [293.15, 353.15], [0.012, 0.06]))


@pytest.mark.parametrize("design", designs.DESIGNS)
def test_every_formula_on_show_gives_the_librarys_number(design):
    for flow, sun, inlet, depth in CORNERS:
        conditions = sl.Conditions(I_T=sun, T_a=designs.T_A, T_fi=inlet, m_dot=flow / 3600)
        case = designs.DESIGNS[design](conditions, depth)
        names = [result.partition(" =")[0] for result in case.chain.results()]
        library = vars(case.result) | {"h_fp_prime": getattr(case.result, "h_fp_modified", None)}
        assert "Q_u" in names
        for name in set(names) - {"H"}:
            assert case.chain[name] == pytest.approx(library[name], rel=1e-6, abs=1e-4), name


def test_the_same_design_on_both_sides_gives_the_same_numbers():
    bench = comparison_bench()
    bench.set(first="Air under the cover", second="Air under the cover")
    numbers = list(bench.view.numbers.values())
    assert numbers[:3] == numbers[3:]


def test_every_control_works_at_its_ends():
    check(comparison_bench())
