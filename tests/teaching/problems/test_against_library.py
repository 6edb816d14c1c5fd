"""The problems' workings against the library, which reaches the same values by its own code."""

import numpy as np
import pytest

import solar_lib as sl
from solar_lib import field
from solar_lib.teaching import _problems


def expected(lesson, labels):
    return [_problems.load(lesson)[label].expected for label in labels.split()]


def test_05():
    heater = sl.AirHeater(
        L_1=2.5, L_2=1.2, depth=0.02, tau_alpha=0.82, U_t=6.5, U_b=0, eps_p=1, eps_b=1,
        h_fp=12, h_fb=12, h_r=7.5, c_p=1007,
    )  # fmt: skip
    r = heater.solve(sl.Conditions(I_T=900, T_a=298.15, T_fi=313.15, m_dot=0.05))
    library = [r.h_e, r.F_prime, r.F_R, r.T_fo - 273.15, r.eta]
    assert expected("05", "2a 2b 2c 2d 2e") == pytest.approx(library)
    case = {"T_fi": 313.15, "T_a": 298.15, "S": 738, "U_l": 6.5, "m_dot": 0.05, "L_2": 1.2}
    length = _problems.load("05")["3"].expected(T_fo=r.T_fo, F_prime=r.F_prime, c_p=1007, **case)
    assert length == pytest.approx(2.5)


def test_03():
    chain = sl.heat_removal
    factor = chain.flow_factor(0.88, 5.5, 3, 45 / 3600, 4180)
    Q_u = chain.useful_heat(0.88 * factor, 3, 680, 5.5, 308.15, 293.15)
    plate = 20 + (680 - Q_u / 3) / 5.5  # what is not delivered is lost
    stagnation = chain.stagnation_temperature(680, 5.5, 293.15) - 273.15
    assert expected("03", "2a 2b 2c 2d") == pytest.approx([factor, Q_u, plate, stagnation])


def test_01():
    S = sl.optics.absorbed_flux(sl.optics.transmittance_absorptance(0.86, 0.8, 0.16), 850)
    edges = sl.losses.edge_coefficient(0.045, 0.02, perimeter=4.6, height=0.09, A_c=1.2)
    U_box = sl.losses.back_coefficient(0.045, 0.04) + edges
    h_rc = sl.radiation.exact_coefficient(353.15, 303.15, 0.5, 0.88)
    cover = ((3.4 + h_rc) * 80 + 13.3 * 15 + 4.7 * -3) / (3.4 + h_rc + 13.3 + 4.7)
    q_u = S - (3.4 + h_rc) * (80 - cover) - U_box * 65
    assert expected("01", "2a 2b 2c 2e") == pytest.approx([S, U_box, h_rc, q_u])

    top_loss = _problems.load("01")["3"]
    for case in top_loss.cases:
        q_top = top_loss.expected(**case).item()
        inner = sl.radiation.SIGMA * sl.radiation.effective_emissivity(case["eps_p"], case["eps_c"])
        outer = sl.radiation.SIGMA * case["eps_c"]
        known = q_top + outer * case["T_s"] ** 4 + case["h_w"] * case["T_a"]
        T_c = max(T.real for T in np.roots([outer, 0, 0, case["h_w"], -known]) if T.imag == 0)
        across = case["h_pc"] * (case["T_pm"] - T_c) + inner * (case["T_pm"] ** 4 - T_c**4)
        assert q_top == pytest.approx(across)


def test_02():
    bond = sl.fin_and_tube.bond_conductance(k_b=1.5, b=0.008, gamma=0.0006)
    sheet = {"W": 0.18, "D": 0.012, "D_i": 0.01, "delta": 0.0004, "k": 205, "U_l": 6.5, "h_fi": 250}
    collector = sl.LiquidCollector(A_c=2, L_1=2, C_b=bond, tau_alpha=1, **sheet)
    r = collector.solve(sl.Conditions(I_T=700, T_a=288.15, T_fi=323.15, m_dot=0.03))
    middle = r.plate_temperature(0, y=0) - 273.15
    assert expected("02", "2a 2b 2c 2d") == pytest.approx([r.F, bond, r.F_prime, middle])
    assert _problems.load("02")["3"].expected(C_b=bond, **sheet) == pytest.approx(r.F_prime)


def test_04():
    plates = (348.15, 328.15, 0.9, 0.8)
    q_r, h_r, h_fb, slope = expected("04", "2a 2b 2c 2d")
    assert q_r == pytest.approx(sl.radiation.flux(*plates))
    assert h_r == pytest.approx(sl.radiation.exact_coefficient(*plates))
    T_bm = sl.plates.bottom_temperature(348.15, 319.15, h_r, h_fb, 0.8, 298.15)
    assert T_bm == pytest.approx(328.15)
    assert slope * 200 / 3600 * 1007 / 1.2 == pytest.approx(h_fb * 29 + q_r - 0.8 * 30)
    case = {"T_pm": 348.15, "T_f": 319.15, "T_a": 298.15, "U_b": 0.8, "eps_p": 0.9, "eps_b": 0.8}
    assert _problems.load("04")["3"].expected(h_fb=h_fb, **case) == pytest.approx(328.15)


def test_06_duct():
    duct, flow, area = sl.duct, 320 / 3600, 0.8 * 0.02
    d_e = duct.equivalent_diameter(area, 1.64)
    Re = duct.reynolds_number(flow, d_e, area, 1.96e-5)
    h = duct.film_coefficient(duct.nusselt_power_law(Re), 0.0281, d_e)
    drop = duct.pressure_drop(duct.friction_blasius(Re), 2.4, d_e, 1.09, flow / (1.09 * area))
    power = duct.blower_power(flow, drop, 1.09, 0.6)
    assert expected("06", "2a 2b 2c 2d") == pytest.approx([Re, h, drop, power])
    case = {"L_1": 2.4, "L_2": 0.8, "depth": 0.02, "rho": 1.09, "mu": 1.96e-5}
    assert _problems.load("06")["3"].expected(delta_p=drop, **case) == pytest.approx(flow)


def test_06_one_pass_by_hand_comes_close_to_the_whole_heater():
    heater = sl.AirHeater(
        L_1=3.6, L_2=0.7, depth=0.022, tau_alpha=0.84, U_t=5.8, U_b=0.7, eps_p=0.92, eps_b=0.85
    )
    weather = sl.Conditions(I_T=880, T_a=295.15, T_fi=303.15, m_dot=270 / 3600)
    Re, h, h_r, *chain = expected("06", "5a 5b 5c 5d 5e 5f 5g")
    settled = heater.solve(weather)
    assert [Re, h] == pytest.approx([settled.Re, settled.h_fp], rel=0.01)
    assert h_r == pytest.approx(settled.h_r, rel=0.03)
    r = heater.replace(h_fp=h, h_fb=h, h_r=h_r, c_p=1007).solve(weather)
    assert chain == pytest.approx([r.F_prime, r.F_R, r.Q_u, r.T_fo - 273.15])


def test_07():
    fins = sl.Fins(L_f=0.025, w=0.03, delta_f=0.001, k_f=16)
    heater = sl.AirHeater(
        L_1=2, L_2=1000, depth=0.03, tau_alpha=0.8, U_t=6.5, U_b=0, eps_p=1, eps_b=1, fins=fins,
        h_fp=15, h_fb=15, h_ff=15, h_r=7,
    )  # fmt: skip
    r = heater.solve(sl.Conditions(I_T=900, T_a=298.15, T_fi=313.15, m_dot=50))
    library = [sl.fins.fin_parameter(15, 16, 0.001), r.phi_f, r.h_fp_modified, r.F_prime]
    assert expected("07", "2a 2b 2c 2d") == pytest.approx(library)
    sizes = {"w": 0.03, "d": 0.03, "L_f": 0.025, "delta_f": 0.001}
    d_e = _problems.load("07")["1c"].working.solve(sizes)["d_e"]
    assert d_e == pytest.approx(r.d_e, rel=1e-4)  # so wide that the side walls hardly count


def test_13():
    T_c, q_1, slope = expected("13", "2a 2b 2c")
    assert 6.5 * (70 - T_c) + 11 * (35 - T_c) == pytest.approx(16 * (T_c - 15))
    assert q_1 == pytest.approx(11 * 35 + 6.5 * (70 - T_c) - 16 * (T_c - 15))
    h_e = sl.plates.effective_coefficient(14, 14, 8.5)
    assert -slope * 150 / 3600 * 1007 / 1.2 == pytest.approx(h_e * (70 - 52))


def test_14(tmp_path):
    sheet = tmp_path / "day.csv"
    lines = [f"{time},860,31,46.5,5.6" for time in ("12:00", "12:10")]
    head = "Time,I_T [W/m2],T_a [C],T_fo [C],Outlet air speed [m/s]"
    sheet.write_text("\n".join([head, *lines]), encoding="utf-8")
    day = field.reduce_day(
        sheet, area=1.5, duct_diameter=0.09, density=1.104, c_p=1007,
        flow_error=0.04, sun_error=0.025, temperature_error=0.8, area_error=0,
    )  # fmt: skip
    library = [day.rows.m_dot.iloc[0], day.eta_day, day.eta_day_error]
    assert expected("14", "2a 2b 2c") == pytest.approx(library)
