import html
import io
import re
from unittest import mock

import numpy as np
import pytest
import sympy as sp
from PIL import Image

from solar_lib.teaching import Chain, Explorer, Section, Slider, View
from solar_lib.teaching._device import formulas
from solar_lib.teaching.symbols import h_fb, h_fp, h_r
from tests.teaching.device.test_section import solved

H_E = ("h_e = h_fp + h_r * h_fb / (h_r + h_fb)", "W/m²K", h_fp + 1 / (1 / h_r + 1 / h_fb))
VALUES = {h_fp: 15, h_fb: sp.Integer(15), h_r: 8.4}


def words(markup):
    """The text, with each fraction as [top/bottom] and each power as ^[...]."""
    markup = re.sub(
        '<span class="solar-fraction"><span>(.*?)</span><span>(.*?)</span></span>',
        r"[\1/\2]",
        markup,
    )
    markup = re.sub("<sup>(.*?)</sup>", r"^[\1]", markup)
    return html.unescape(re.sub("<.*?>|&hairsp;", "", markup)).strip()


def test_a_step_reads_in_symbols_then_in_numbers():
    assert words(Chain(H_E)(VALUES).html()) == (
        "he = hfp + [hrhfb/hr + hfb] = 15 + [8.4×15/23.4] = 20.4 W/m²K"
    )


@pytest.mark.parametrize(
    ("step", "unit", "expected"),
    [
        ("q = S - U * (T_f - T_a)", "W", "q = S − U(Tf − Ta) = 800 − 5×(60 − (−10)) = 450 W"),
        ("T_o = T_f + S / U", "°C", "To = Tf + [S/U] = 60 + [800/5] = 220 °C"),
        ("r = sigma * T_a**4", "", "r = σTa^[4] = 5.67×10^[−8]×263.1^[4] = 272"),
        ("F_prime = exp(-U / (S * U))", "", "F′ = e^[−U/(SU)] = e^[−0.00125] = 0.999"),
    ],
)
def test_temperatures_signs_and_powers_are_written_as_by_hand(step, unit, expected):
    values = {"S": 800, "U": 5, "T_f": 333.15, "T_a": 263.15, "sigma": 5.67e-8}
    assert words(Chain((step, unit))(values).html()) == expected


@pytest.mark.parametrize("seed", range(5))
def test_the_numbers_on_show_give_the_value_of_any_formula(seed):
    chance = np.random.default_rng(seed)

    def grown(depth):
        if not depth:
            return chance.choice(list("abc"))
        sign = chance.choice(["+", "-", "*", "/"])
        return f"({grown(chance.integers(depth))} {sign} {grown(depth - 1)})"

    plain = formulas.HTML._replace(fraction="(({})/({}))", power="{}**({})", times="*")
    values = {"a": 2.0, "b": -3.5, "c": 7.25}
    for formula in (grown(3) for _ in range(60)):
        try:
            expected = eval(formula, dict(values))
        except ZeroDivisionError:
            continue
        with mock.patch.object(formulas, "number", lambda value, *_, **__: f"({value})"):
            shown = formulas.in_numbers(formula, plain, values)
        assert eval(shown.replace("−", "-")) == pytest.approx(expected), formula


def test_sympy_works_once_and_later_results_may_be_arrays():
    chain = Chain(H_E, q=sp.Symbol("h_e") * sp.Symbol("x"), twice="2 * q")
    with mock.patch("sympy.lambdify", side_effect=AssertionError):
        now = chain(VALUES | {h_r: 15, "x": np.array([1.0, 2.0])})
    assert list(now["twice"]) == pytest.approx([45, 90])


@pytest.mark.parametrize(
    ("step", "complaint"),
    [
        (("h_e = h_fp + h_r + h_fb", *H_E[1:]), "gives 38.4, but sympy's result gives 20.38"),
        (("h_e = h_fp + U_b", ""), "h_e needs a value for U_b"),
        (("h_e = h_fp", "", sp.Symbol("U_t")), "h_e needs a value for U_t"),
        (("h_e = h_r / (h_fp - h_fb)", ""), "divides by zero"),
        (("h_e = h_fp.real", ""), "A formula takes names"),
        (("h_e = h_fp +", ""), "cannot be read"),
        ("h_e = h_fp", "A step is"),
    ],
)
def test_a_faulty_step_is_named(step, complaint):
    with pytest.raises(ValueError, match=complaint):
        Chain(step)(VALUES)


def test_a_unit_stays_text():
    worked = Chain(("a = h_r", "<b>% of $ \\"))(VALUES)
    assert "&lt;b&gt;" in worked.html() and worked.pixels(300, 40, 1).min() < 100


def test_the_stored_picture_shows_the_chain_beside_the_section():
    chain = Chain(H_E)

    def view(radiation):
        return View(Section("duct", solved()[1]), chain=chain(VALUES | {h_r: radiation}))

    explorer = Explorer(view, radiation=Slider("h_r", 0, 15, value=8.4), alt="A duct.")
    pictures = [explorer.picture()]
    explorer.set(radiation=15)
    pictures.append(explorer.picture())
    assert "h_e = 20.38 W/m²K" in pictures[0].alt and "<b>22.5</b>" in explorer.view.html
    one, other = (np.asarray(Image.open(io.BytesIO(p.png)))[:660] for p in pictures)
    assert (one[:, :900] == other[:, :900]).all() and (one[:, 900:] != other[:, 900:]).any()
