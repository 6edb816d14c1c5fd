import numpy as np
import pytest

import solar_lib as sl
from solar_lib.teaching import Section, plot
from solar_lib.teaching._device.flows import OUTDOORS, SUN, USE, Flow, whole_numbers
from solar_lib.teaching._figures.canvas import Canvas
from tests.teaching.device.sheets import collisions, drawn

HEATER = sl.AirHeater(
    L_1=2, L_2=1, depth=0.015, tau_alpha=0.85, U_t=6.2, U_b=0.8, eps_p=0.95, eps_b=0.95
)


def solved(I_T=950, T_fi=323.15, m_dot=200 / 3600, **changes):
    """The library's result for a duct, and the values that its section needs."""
    heater = HEATER.replace(**changes)
    r = heater.solve(sl.Conditions(I_T=I_T, T_a=293.15, T_fi=T_fi, m_dot=m_dot), model="separate")
    local = r.profile(np.linspace(0, 2, 201))
    values = {name: getattr(r, name) for name in ("S", "U_t", "h_fp", "h_fb", "h_r", "Q_u")}
    values |= {"T_pm": local.T_pm, "T_bm": local.T_bm, "T_f": local.T_f}
    return r, values | {"A_c": 2, "T_a": 293.15, "U_b": heater.U_b}


def downward_widths(section):
    return {a.flow: a.width * np.sign(a.tail[1] - a.tip[1]) for a in drawn(section).arrows}


@pytest.mark.parametrize("seed", range(20))
def test_widths_and_numbers_add_up_at_each_plate_whichever_way_the_heat_goes(seed):
    chance = np.random.default_rng(seed)
    r, values = solved(
        I_T=chance.choice([0, 100, 950]),
        T_fi=chance.uniform(270, 370),
        m_dot=chance.uniform(0.006, 0.2),
        eps_b=chance.choice([0, 0.1, 0.95]),
        U_b=chance.choice([0, 0.8, 3]),
    )
    section = Section("duct", values)
    down, n = downward_widths(section), drawn(section).rounded
    absorber = down["absorbed"] + down["top"] - down["direct"] - down["radiation"]
    assert absorber == pytest.approx(0, abs=0.02)
    assert down["radiation"] + down["detour"] - down["back"] == pytest.approx(0, abs=0.02)
    assert n["absorbed"] == n["top"] + n["direct"] + n["radiation"]
    assert n["radiation"] == n["detour"] + n["back"] and n["useful"] == n["direct"] + n["detour"]
    assert [n["top"], n["back"], n["useful"]] == pytest.approx([r.Q_top, r.Q_back, r.Q_u], abs=1.1)
    assert collisions(section) == []


def test_a_width_is_in_proportion_to_its_flow_from_one_setting_to_the_next():
    bright, dim = (Section("duct", solved(I_T)[1], full=2000) for I_T in (900, 300))
    assert downward_widths(bright)["absorbed"] == pytest.approx(
        3 * downward_widths(dim)["absorbed"]
    )


def test_at_night_warm_air_gives_up_its_heat_and_the_words_say_so():
    r, values = solved(I_T=0)
    sheet = drawn(Section("duct", values))
    (useful,) = [arrow for arrow in sheet.arrows if arrow.flow == "useful"]
    assert useful.tip[0] < useful.tail[0]
    total = f"0 absorbed + {-r.Q_u:.0f} given up = {r.Q_loss:.0f} lost, in W"
    assert {"given up", total} <= {words for words, _ in sheet.labels}


def test_a_heater_at_rest_has_no_arrows_of_any_width():
    section = Section("duct", solved(I_T=0, T_fi=293.15)[1])
    assert max(arrow.width for arrow in drawn(section).arrows) < 0.01
    assert plot(section, alt="Nothing flows").width == section.width


def test_hotter_is_darker_and_the_air_darkens_along_the_duct():
    section = Section("duct", solved(m_dot=0.01)[1])
    shades = drawn(section).colour(273.15 + np.linspace(30, 110, 9))[:, :3] @ (0.3, 0.59, 0.11)
    assert (np.diff(shades) < 0).all()
    row = Canvas(1, width=section.width).draw([section])[225, :, :3].astype(int).sum(axis=1)
    assert row[15] > row[90] > row[360]


def test_rounding_keeps_the_sum_where_rounding_each_would_not():
    flows = {"in": Flow(SUN, "plate", 31.2), "use": Flow("plate", USE, 10.4)}
    flows |= {name: Flow("plate", OUTDOORS, 10.4) for name in ("top", "back")}
    whole = whole_numbers(flows)
    assert (whole["in"], whole["use"], whole["top"] + whole["back"]) == (31, 10, 21)


@pytest.mark.parametrize(
    ("device", "changes", "complaint"),
    [
        ("duct", {"h_fb": 30}, "do not add up"),
        ("duct", {"Q_u": np.nan}, "do not add up"),
        ("air under cover", {}, "needs a value for T_c"),
        ("kettle", {}, "No device 'kettle'; there are .*'duct'"),
    ],
)
def test_what_cannot_be_drawn_truly_is_refused(device, changes, complaint):
    with pytest.raises(ValueError, match=complaint):
        Section(device, solved()[1] | changes)


def test_the_check_for_collisions_can_fail():
    assert collisions(Section("duct", solved()[1]), height=200)
