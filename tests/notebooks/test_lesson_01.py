"""What lesson 01 derives is what solar_lib evaluates, and its prose quotes true numbers."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import solar_lib as sl
from tests.notebooks.runs import draw, evaluate, lesson, rerun

RANGES = {
    "tau": (0.5, 1),
    "alpha": (0.1, 1),
    "rho_d": (0, 0.4),
    "k_i": (0.02, 0.1),
    "delta_b": (0.01, 0.2),
    "delta_e": (0.01, 0.1),
    "P": (2, 20),
    "H": (0.03, 0.2),
    "A_c": (0.5, 6),
    "T_pm": (260, 450),
    "T_a": (260, 315),
}
NUMBERS = draw(1, RANGES)
OPENING = {"emissivity": 0.95, "covers": 1, "wind": 1.5, "tilt": 45, "gap": 25, "temperature": 70}


def derived(name, **more):
    values = {getattr(lesson("01"), key): array for key, array in (NUMBERS | more).items()}
    return evaluate(getattr(lesson("01"), name), values)


def gap_coefficients(T_lower, T_upper, eps_lower):
    Nu = sl.glazing.nusselt_hollands(sl.glazing.rayleigh_number(T_lower, T_upper, 0.025), 45)
    convection = Nu * sl.air.conductivity((T_lower + T_upper) / 2) / 0.025
    return convection, sl.radiation.exact_coefficient(T_lower, T_upper, eps_lower, 0.88)


@pytest.mark.parametrize(
    ("found", "function", "arguments"),
    [
        ("tau_alpha_found", sl.optics.transmittance_absorptance, "tau alpha rho_d"),
        ("U_b_found", sl.losses.back_coefficient, "k_i delta_b"),
        ("U_e_found", sl.losses.edge_coefficient, "k_i delta_e P H A_c"),
    ],
)
def test_derived_formula_is_the_librarys(found, function, arguments):
    assert_allclose(derived(found), function(*(NUMBERS[name] for name in arguments.split())))


@pytest.mark.parametrize(
    ("found", "field"),
    [
        ("T_c_found", "T_c1"),
        ("U_t_found", "U_t"),
        ("q_sky_found", "q_sky"),
        ("q_top_found", "q_top"),
    ],
)
def test_one_cover_is_the_librarys(found, field):
    loss = sl.Glazing().top_loss(T_pm=NUMBERS["T_pm"], T_a=NUMBERS["T_a"], eps_p=0.6)
    h_pc, h_rc = gap_coefficients(NUMBERS["T_pm"], loss.T_c1, 0.6)
    T_s = sl.glazing.sky_temperature(NUMBERS["T_a"])
    h_rs = sl.radiation.exact_coefficient(loss.T_c1, T_s, 0.88, 1)
    ours = derived(found, h_pc=h_pc, h_rc=h_rc, h_w=11.4, h_rs=h_rs, T_s=T_s)
    assert_allclose(ours, getattr(loss, field), rtol=1e-6, atol=1e-4)


def test_two_covers_are_the_librarys():
    loss = sl.Glazing(covers=2).top_loss(T_pm=NUMBERS["T_pm"], T_a=NUMBERS["T_a"], eps_p=0.6)
    T_s = sl.glazing.sky_temperature(NUMBERS["T_a"])
    ours = derived(
        "U_t_two_found",
        h_1=sum(gap_coefficients(NUMBERS["T_pm"], loss.T_c1, 0.6)),
        h_2=sum(gap_coefficients(loss.T_c1, loss.T_c2, 0.88)),
        h_3=11.4 + sl.radiation.exact_coefficient(loss.T_c2, T_s, 0.88, 1),
    )
    assert_allclose(ours, loss.U_t, rtol=1e-6)


def test_kleins_fit_is_as_close_as_the_prose_says():
    hot = lesson("01").hot[:, None]
    for covers in (1, 2):
        overcast = sl.Glazing(covers=covers, sky=lambda T_a: T_a)
        balances = overcast.top_loss(T_pm=hot, T_a=293.15, eps_p=[0.95, 0.1]).U_t
        fit = sl.losses.klein_top_coefficient(hot, 293.15, [0.95, 0.1], 11.4, covers)
        assert np.max(abs(fit - balances)) < 0.3


@pytest.mark.parametrize(
    ("change", "name", "quoted"),
    [
        ({}, "q_u", "412"),
        ({"emissivity": 0.1}, "q_u", "569"),
        ({"covers": 2}, "q_u", "468"),
        ({"temperature": 30}, "q_u", "724"),
        ({"temperature": 30, "covers": 2}, "q_u", "668"),
        ({"wind": 10}, "q_u", "330"),
        ({"wind": 10, "emissivity": 0.1}, "q_u", "549"),
        ({"tilt": 0}, "U_t", "6.30"),
        ({"tilt": 75}, "U_t", "5.85"),
    ],
)
def test_answers_under_the_explorer(change, name, quoted):
    assert lesson("01").budget(**OPENING | change).numbers[name].split()[0] == quoted


def test_the_bars_share_out_all_the_sunlight_as_the_prose_says():
    def bars(**change):
        return lesson("01").budget(**OPENING | change).panels[0].series["_parts"]

    _, radiated, convected, box, _ = bars()
    assert radiated > convected + box
    assert bars(emissivity=0.1)[2] > convected
    assert bars(covers=2, wind=6).sum() == pytest.approx(950)


def test_the_wind_raises_the_top_loss_by_about_a_third():
    calm, gale = (lesson("01").budget(**OPENING | {"wind": V}).numbers["U_t"] for V in (1.5, 10))
    assert float(gale.split()[0]) / float(calm.split()[0]) == pytest.approx(8.2 / 6.2, abs=0.01)


def test_a_changed_input_flows_down_the_worked_example():
    page = rerun("01", eps_p=0.1)
    useful = page.fluxes["q_u, W/m²"].subs(page.values | page.h)
    assert round(useful) == int(
        lesson("01").budget(**OPENING | {"emissivity": 0.1}).numbers["q_u"][:3]
    )
