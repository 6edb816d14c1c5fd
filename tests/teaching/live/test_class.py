"""What an instructor sees after each kind of slip, and on a question from the class."""

import nbformat
import pytest
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import symbols
from solar_lib.teaching._live.long_formulas import in_lines
from solar_lib.teaching.printing import latex
from tests.teaching.live.classroom import classroom


@pytest.fixture
def room():
    with classroom("05") as taught:
        yield taught


def library(**changes):
    """Lesson 05's example, from the models."""
    sizes = {"L_1": 2, "L_2": 1, "depth": 0.015, "tau_alpha": 0.85, "eps_p": 0.95, "eps_b": 0.95}
    given = {"U_t": 7, "U_b": 0, "h_fp": 15, "h_fb": 15, "h_r": 8.4, "c_p": 1008} | changes
    noon = sl.Conditions(I_T=950, T_a=293.15, T_fi=323.15, m_dot=200 / 3600)
    return sl.AirHeater(**sizes, **given).solve(noon)


def test_a_result_typed_over_its_symbol_is_kept_and_the_symbol_comes_back(room):
    said = room.step("h_e_found", "h_e = h_fp + h_r*h_fb/(h_r + h_fb)").said
    assert "✓ Right, and kept as `h_e_found`" in said
    assert "`h_e` is back" in said
    assert room.names["h_e"] == symbols.h_e
    assert "Proved" in repr(room.step("F_prime_found", "%fill").value)


def test_off_the_script_a_symbol_holds_its_value_until_the_lesson_goes_on(room):
    room.run("U_b = 0.8")
    assert room.run("2 * U_b").value == 1.6
    assert "`U_b` is back" in room.run(room.supplied("bottom =")).said
    assert room.names["U_b"] == symbols.U_b


@pytest.mark.parametrize(
    ("name", "typed", "words"),
    [
        ("T_bm_found", "sp.solve(bottom, T_bm)", "✓ `T_bm_found`. It needed `[0]`"),
        ("T_f_found", "sp.dsolve(warming, ics={T(0): T_fi})", "It needed `.rhs`"),
        ("T_bm_found", "T_f + (T_pm - T_f) / (1 + h_fb / h_r)", "✓"),
        ("T_bm_found", "(T_pm + T_f) / 2", "lacks `h_fb, h_r`"),
        ("F_prime_found", "1 + U_l / h_e", "upside down"),
        ("excess", "T_a - T_pm_found", "opposite sign"),
        ("gain", "overall.rhs", "still holds `T_pm`"),
        ("h_e_found", "h_fp + h_r + h_fb", "≠ `h_e_found` differs"),
        ("overall", "sp.Eq(S * dx, U_l * (T_pm - T_a) * dx + air.lhs * dx)", "✓ `overall`. Later"),
        ("overall", "sp.Eq(air.lhs, S + U_l * (T_pm - T_a))", "its right side"),
        ("overall", "S - U_l * (T_pm - T_a)", "an equation, `sp.Eq(left, right)` is wanted"),
    ],
)
def test_a_step_is_checked_as_it_runs(room, name, typed, words):
    assert words in room.step(name, f"{name} = {typed}").said


def test_fill_in_a_supplied_cell_mends_the_step_at_fault_and_no_other(room):
    room.step("excess", "excess = S")
    room.step("h_e_found", "h_e_found = h_fp + h_r + h_fb")
    cell = room.supplied("confirm(")
    failed = room.run(cell)
    assert not failed.ok
    assert "rests on step 3" in failed.said
    mended = room.run(f"{cell}\n%fill")
    assert "Mended step 3 " in mended.said
    assert f"{library().Q_u:.5g} agrees" in repr(mended.value)
    assert room.rewritten == cell
    assert room.names["excess"] == symbols.S


def test_the_filled_step_keeps_what_was_typed(room):
    prompt, code = room.steps[1]
    assert room.run(f"{prompt}\nT_bm_found = sp.solve(bottom,\n  %fill").ok
    assert room.rewritten == f"{prompt}\n# T_bm_found = sp.solve(bottom,\n{code}"
    assert "Say which step, from 1 to" in room.run("%fill 99").said


def test_a_changed_given_flows_down_past_cells_that_are_not_run_again():
    with classroom("02") as room:
        cell = room.supplied("confirm(")
        first = repr(room.run(cell).value)
        room.run("values[delta] = 0.0002")
        again = room.run(cell)  # It compares the algebra with the library.
        assert again.ok
        assert repr(again.value) != first


def test_an_edited_supplied_cell_is_not_undone(room):
    room.run(room.supplied("values = ").replace("h_fp: 15.0", "h_fp: 30.0"))
    assert f"{library(h_fp=30).Q_u:.5g}" in repr(room.run(room.supplied("confirm(")).value)


def test_a_name_means_what_it_does_in_the_part_of_the_lecture_that_is_run():
    with classroom("lecture-21") as room:
        room.step("h_modified_found", "%fill")
        assert not room.names["absorber"].has(symbols.sigma)
        assert "✓" in room.run("\n".join(room.steps[2])).said
        assert room.names["absorber"].has(symbols.sigma)
        assert "✓" in room.step("T_bm_found", "T_bm_found = sp.solve(bottom, T_bm)[0]").said


def test_sliders_start_from_the_example_even_before_it_is_reached(room):
    explorer = room.run("sliders(F_R_found)").value
    assert "values" not in room.names
    assert float(explorer.view.numbers["F_R"]) == pytest.approx(library().F_R, abs=1e-4)
    explorer.set(h_fp=30)
    assert float(explorer.view.numbers["F_R"]) == pytest.approx(library(h_fp=30).F_R, abs=1e-4)


def test_a_result_is_plotted_against_a_symbol_that_hides_in_another(room, monkeypatch):
    monkeypatch.setattr("solar_lib.teaching._figures.pictures.plot", lambda panel, alt: panel)
    drawn = room.run("plot_against(F_prime_found, h_fp, 5, 60, h_r=2)")
    along, F_prime = drawn.value.curves["_curve"]
    assert F_prime == pytest.approx(library(h_fp=along, h_r=2).F_prime)
    assert "U_l = 7" in drawn.said
    assert "no m_dot in it" in room.run("plot_against(F_prime_found, m_dot)").said


@pytest.mark.parametrize("name", ["lecture-21", "lecture-14"])
def test_every_result_of_a_lecture_has_numbers_for_all_its_symbols(name, monkeypatch):
    monkeypatch.setattr(
        "solar_lib.teaching._explorer.explorer.Explorer",
        lambda view, alt, **sliders: view(**{n: x.value for n, x in sliders.items()}).numbers,
    )
    with classroom(name) as room:
        for prompt, code in room.steps[1:]:
            room.run(f"{prompt}\n{code}")
            if prompt.endswith("_found"):
                asked = room.run(f"sliders({prompt.split()[-1]})")
                assert asked.said == "", prompt
                assert all(float(number) > 0 for number in asked.value.values())


def test_a_notebook_in_the_released_form_is_checked_and_filled():
    listing = [
        ("", "import sympy as sp\nfrom solar_lib.teaching.symbols import S, U_l"),
        ("# Step 1. Two things  → rise, twice", "rise = S / U_l\ntwice = 2 * rise\ntwice"),
        ("", "rise + twice"),
    ]
    first = f"from solar_lib.teaching import enable_fill\n\nenable_fill({listing!r})"
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(first, id="set-up")])
    with classroom(notebook=notebook) as room:
        assert room.run(first).ok
        assert "✓" in room.run(f"{listing[1][0]}\nrise = S / U_l").said
        assert room.run("rise + twice").value == 3 * symbols.S / symbols.U_l


def test_a_long_sum_is_broken_into_lines_and_loses_nothing():
    top = sp.expand((symbols.h_r + symbols.h_fb + symbols.U_l + symbols.T_pm) ** 3)
    text = latex(top / (symbols.S + 1))
    broken = in_lines(text)
    assert broken.count(r"\\&") >= 2
    for added in (r"\begin{aligned}&", r"\\&\quad{}", r"\end{aligned}"):
        broken = broken.replace(added, "")
    assert broken == text
