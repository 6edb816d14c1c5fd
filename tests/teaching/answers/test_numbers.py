"""Model-written slips in sets 03 and 05, typed as a student would, with rounded intermediates."""

from math import exp, pi

import pytest

from solar_lib.teaching import Practice, _problems
from solar_lib.teaching._answers.numbers import diagnose
from solar_lib.teaching._problems import Given, Step, Working


def check(problem, answer, **earlier):
    practice = Practice(problem[:2])
    for part, value in earlier.items():
        practice.check(f"2{part}", value)
    return practice.check(problem[3:], answer)


def names(verdict, kind, name):
    return any(cause.kind == kind and name in cause.names for cause in verdict.causes)


@pytest.mark.parametrize(
    "problem, answer, kind, name",
    [
        ("05 2a", 12 + 7.5 * 12 / 7.5 + 12, "brackets", "h_fb"),
        ("05 2b", 1 / 1 + 6.5 / 16.62, "brackets", "h_e"),
        ("05 2b", 6.5 / (16.615 + 6.5), "swap", "U_l"),
        ("05 2c", 50.35 / 3 * 6.5 * (1 - exp(-0.2784)), "brackets", "A_c"),
        ("05 2c", 50.35 / 19.5 * (1 - exp(-19.5 / 50.35)), "dropped", "F_prime"),
        ("05 2c", (1 - exp(-0.2784)) / 0.2784, "early", "F_double_prime"),
        ("05 2d", 40 + 1205.6 / (180 * 1007), "unit", "m_dot"),
        ("05 2d", 40 + 1205.6 / 0.05 * 1007, "brackets", "m_dot"),
        ("05 2d", 40 + 0.6274 * 3 * (738 - 6.5 * (313.15 - 25)) / 50.35, "unit", "T_a"),
        ("05 2d", 40 + 0.6274 * 3 * (738 - 6.5 * 40) / 50.35, "dropped", "T_a"),
        ("05 2d", 25 + 1206 / 50.35, "wrong-input", "T_a"),
        ("05 2d", 23.9, "early", "rise"),
        ("05 2d", 337.1, "unit", "T_fo"),
        ("05 2e", 1205.6 / 900 * 3, "brackets", "I_T"),
        ("05 2e", 1205.6 / 900, "dropped", "A_c"),
        ("05 2e", 900 * 3 / 1206, "reciprocal", "eta"),
        ("03 2a", 3.5985 * (1 - exp(1 / 3.5985)), "sign", "M"),
        ("03 2b", 0.7683 * 3 * (680 + 5.5 * 15), "sign", "T_a"),
        ("03 2b", 0.7683 * 3 * 680 - 5.5 * 15, "brackets", "S"),
        ("03 2d", (20 + 680) / 5.5, "brackets", "U_l"),
    ],
)
def test_a_slip_is_named_from_the_value_alone(problem, answer, kind, name):
    verdict = check(problem, answer)
    assert verdict.status == "wrong" and names(verdict, kind, name), verdict


def test_right_working_from_a_wrong_part_sends_the_student_back_to_it():
    verdict = check("03 2c", 35 + 1500 / (3 * 0.7683 * 5.5) * (1 - 0.7683), b=1500)
    assert verdict.lines[0].startswith("This is right for your 2b, so mend 2b")


def test_a_part_since_mended_is_not_blamed():
    practice = Practice("05")
    assert not practice.check("2a", 20.0) and practice.check("2a", 16.62)
    assert "your earlier 2a" in practice.check("2b", 20 / 26.5).message


def test_what_follows_from_an_accepted_answer_is_accepted():
    working = Working(Given("T_a", 293.15), Step("T_pm", "1.1 * T_a"), Step("S", "(T_pm - T_a)**2"))
    assert diagnose(working, "S", (322.65 - 293.15) ** 2).status == "wrong"
    assert (
        diagnose(working, "S", (322.65 - 293.15) ** 2, earlier={"T_pm": 322.65}).status == "right"
    )


def test_a_slip_in_a_part_never_checked_is_found_there():
    verdict = check("05 2b", 31.5 / (31.5 + 6.5))
    assert "in parallel" in verdict.message and "Check 2a first" in verdict.message


def test_a_second_slip_on_top_of_a_wrong_part_is_named():
    verdict = check("03 2c", 35 + 1500 / (0.7683 * 5.5) * (1 - 0.7683), b=1500)
    assert names(verdict, "dropped", "A_c")


@pytest.mark.parametrize(
    "problem, answer, words",
    [
        ("05 2c", 1.7, "between 0 and 1"),
        ("03 2a", -0.4321, "between 0 and 1"),
        ("05 2a", -3.21, "above zero"),
        ("05 2d", 171.3, "stagnation"),
        ("05 2d", -300, "absolute zero"),
    ],
)
def test_a_value_that_cannot_be_is_told_its_bound(problem, answer, words):
    assert words in check(problem, answer).message


def test_rounding_is_blamed_only_on_evidence():
    assert "three figures" in check("05 2e", 0.45).message
    assert "too early" in check("05 2b", 17 / (17 + 6.5)).message
    assert check("05 2e", 0.44654 * 1.0123456).causes == ()


TUBE = Working(
    Given("D", 12, "mm"),
    Given("m_dot", 90, "kg/h"),
    Given("rho", 998),
    Step("area", "pi * D**2 / 4", "m²", "the bore's area"),
    Step("V", "m_dot / (rho * area)"),
)


def test_any_working_can_be_diagnosed_with_a_students_own_givens():
    own = TUBE.with_givens({"D": 15})
    assert diagnose(own, "V", 0.025 / (998 * 3.14 * 0.015**2 / 4)).status == "right"
    assert diagnose(own, "V", 0.025 / (998 * 2e-4), earlier={"area": 2e-4}).status == "follows"
    found = diagnose(own, "V", 0.025 / (998 * pi * 15**2 / 4))
    assert found.status == "wrong" and "the diameter D is left in mm" in found.causes[0].message


def test_a_slip_inside_the_margin_is_refused_only_when_it_is_certain():
    working = Working(Given("U_t", 6.137), Given("U_b", 0.0213), Step("U_l", "(U_t + U_b) / 3"))
    assert names(diagnose(working, "U_l", 6.137 / 3), "dropped", "U_b")
    assert diagnose(working, "U_l", 2.05).status == "right"


def test_the_numbers_in_the_cell_settle_a_tie():
    working = Working(
        Given("L_1", 2), Given("L_2", 4), Given("S", 713.7), Step("Q_u", "S * L_1 / L_2")
    )
    # Leaving out L_1 gives what using L_2 for it, twice over, or a lost 2 would.
    with_it, without = (
        diagnose(working, "Q_u", 713.7 / 4, typed=typed) for typed in ([713.7, 2, 4], [713.7, 4])
    )
    assert without.causes[0][::2] == ("dropped", ("L_1",)) != with_it.causes[0][::2]


def test_no_slip_gives_the_answer_away():
    problem = _problems.load("05")["2d"]
    assert all("63.9" not in problem.judge(value).message for value in (23.9, 337.1, 64, 60, 39))


@pytest.mark.parametrize(
    "make, words",
    [
        (lambda: Given("zeta", 1), "give its unit and words"),
        (lambda: Given("L_1", 1, "furlong"), "furlong"),
        (lambda: Working(Step("S", "I_T * typo")), "typo"),
        (lambda: Working(Given("S", 1), Step("S", "I_T")), "once"),
        (lambda: TUBE.with_givens({"d": 1}), "d: not among"),
    ],
)
def test_an_authors_error_is_named(make, words):
    with pytest.raises(ValueError, match=words):
        make()


def test_a_written_mistake_wins_over_a_slip_of_the_same_value():
    """An endless test flow also makes F′ U_l equal to the measured slope."""
    verdict = check("11 2d", 0.5693 * 13.986 * (1 - exp(-4.577 / 13.986)) / 4.577)
    assert [cause.kind for cause in verdict.causes] == ["written"]


def test_a_length_worked_out_in_millimetres_is_named():
    assert names(check("06 2b", 27.15 * 0.0281 / 39.02), "unit", "d_e")
