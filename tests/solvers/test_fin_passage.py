"""Laminar flow between fins, against a grid solution of sections that are not in the table."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import solar_lib as sl
from tests.heaters import FINS, HEATER, NOON
from tests.solvers.fin_grid import grid_solution

SLOW = NOON.replace(m_dot=30 / 3600)


def laminar_values(depth, L_f, w, delta_f):
    fins = sl.Fins(L_f=L_f, w=w, delta_f=delta_f, k_f=200)
    r = HEATER.replace(depth=depth, fins=fins).solve(SLOW)
    assert np.all(r.Re < 2300)
    return r.f * r.Re, r.Nu


def test_the_grid_gives_the_exact_values_for_plates_and_for_a_rectangle():
    assert_allclose(grid_solution(1, 0, 1, 0.1, cells=60), [24, 70 / 13], rtol=2e-3)
    odd = np.arange(1, 200, 2)  # the series for a rectangle twice as wide as it is deep
    series = 1 - 192 / np.pi**5 / 2 * np.sum(np.tanh(odd * np.pi) / odd**5)
    f_Re, _ = grid_solution(1, 1, 2, 1e-6, cells=60)
    assert f_Re == pytest.approx(24 / 1.5**2 / series, rel=3e-3)


@pytest.mark.parametrize(
    ("section", "f_Re", "Nu"),
    [((15, 13, 25, 3), 14.63, 3.24), ((15, 7, 25, 1), 19.83, 3.84), ((40, 30, 20, 1), 20.06, 4.90)],
)
def test_sections_solved_on_another_grid(section, f_Re, Nu):
    """The figures were computed separately, on an even grid of 0.1 mm."""
    assert_allclose(laminar_values(*np.divide(section, 1000)), [f_Re, Nu], rtol=0.03)


@pytest.mark.parametrize("seed", range(40))
def test_any_section_is_within_a_tenth_of_its_grid_solution(seed):
    draw = np.random.default_rng(seed).uniform
    depth = draw(0.01, 0.05)
    w = depth * np.exp(draw(np.log(1 / 3), np.log(6)))
    section = depth, depth * min(draw(0, 1.1), 1), w, w * draw(0.05, 0.7) ** 2
    assert_allclose(laminar_values(*section), grid_solution(*section), rtol=0.1)


@pytest.mark.parametrize("change", [{"L_f": 1e-9}, {"w": 1e6}])
def test_vanishing_fins_leave_the_plain_duct(change):
    flows = NOON.replace(m_dot=np.array([0, 30, 100, 400]) / 3600)
    plain, finned = HEATER.solve(flows), HEATER.replace(fins=FINS.replace(**change)).solve(flows)
    assert_allclose([finned.Q_u, finned.delta_p], [plain.Q_u, plain.delta_p], rtol=1e-5)


def test_arrays_of_sections_give_what_single_sections_give():
    heights, pitches = np.array([[0.0], [0.007], [0.015]]), np.array([0.005, 0.09])
    f_Re, Nu = laminar_values(0.015, heights, pitches, 0.001)
    for i, j in np.ndindex(3, 2):
        single = laminar_values(0.015, heights[i, 0], pitches[j], 0.001)
        assert_allclose(single, [f_Re[i, j], Nu[i, j]])


def test_fins_beyond_the_table_are_noted_only_in_slow_flow():
    crowded = HEATER.replace(fins=FINS.replace(w=0.003, delta_f=0.0003))
    assert any("depth/w = 5" in note for note in crowded.solve(SLOW).notes)
    assert not any("depth/w" in note for note in crowded.solve(NOON.replace(m_dot=1)).notes)
