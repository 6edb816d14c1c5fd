# %% [markdown]
# # A2. Getting more from a plain air heater
#
# A farm dries its crop with the heater of lessons 04 to 06, and wants more from it without buying
# another. You will try two cheap changes, work out what a barn's shadow does, and then find from
# a thermometer how good the heater really is.
#
# As in the lecture, radiation is linearised and all the loss is lumped into $U_l$ on the absorber.
# The questions are independent, so a slip in one costs nothing in the next.

# %%
import numpy as np
import sympy as sp

from solar_lib.teaching.graded import check_equation, check_expression, check_function, check_number

# %% tags=["numbers"]
import math
from types import SimpleNamespace

from solar_lib.teaching.graded import pick

given = SimpleNamespace()
given.L_1 = pick(2.5, 4.0, step=0.1)  # length, m
given.L_2 = pick(0.9, 1.3, step=0.1)  # width, m
given.flow = round(given.L_1 * given.L_2 * pick(50, 75, step=1))  # air flow, kg/h
given.c_p = 1007  # air's specific heat, J/(kg K)
given.I_T = pick(750, 950, step=10)  # irradiance on the cover, W/m²
given.tau_alpha = pick(0.76, 0.85, step=0.01)  # transmittance-absorptance product
given.U_l = pick(5.5, 7.5, step=0.1)  # loss coefficient, W/(m² K)
given.T_a = pick(288.0, 303.0, step=0.5)  # ambient temperature, K
given.T_fi = given.T_a + pick(6, 15, step=1)  # measured inlet temperature, K
# The "measured" outlet is that of a heater with a believable h_e.
conductance = 1 / (1 / given.U_l + 1 / pick(12, 20, step=0.1))
units = conductance * given.L_1 * given.L_2 * 3600 / (given.flow * given.c_p)
stagnation = given.T_a + given.tau_alpha * given.I_T / given.U_l
outlet = stagnation - (stagnation - given.T_fi) * math.exp(-units)
given.T_fo = round(outlet, 1)  # measured outlet temperature, K

# %% [markdown]
# ## Q1. A black sheet in the air stream (8 points)
#
# The bottom plate helps by catching the absorber's radiation and handing it to the air. So why not
# hang a thin black sheet in the middle of the duct, where air washes *both* its faces?

# %% figure="A sheet hangs between the absorber and the bottom plate. Radiation passes down from plate to plate, and all four wetted faces warm the air."
from solar_lib.teaching.sketches.assignments import sheet_in_duct

sheet_in_duct()

# %% [markdown]
# The sheet is opaque and at one temperature $T_s$. It exchanges radiation with the absorber through
# $h_{r1}$ and with the bottom plate through $h_{r2}$, and each face has the film coefficient $h_s$.
# The air is at $T_f$ on both sides. The bottom plate loses nothing to the surroundings.
#
# **(a)** Write the sheet's energy balance per square metre, as `sp.Eq(left, right)`, and call it
# `sheet_balance`. *(3 points)*
#
# **(b)** Eliminate $T_s$ and $T_{bm}$. The air then gains $h_e\,(T_{pm} - T_f)$ per square metre of
# collector: find this $h_e$, as `h_e_sheet`. *(5 points)*

# %%
h_fp, h_fb, h_s, h_r1, h_r2 = sp.symbols("h_fp h_fb h_s h_r1 h_r2", positive=True)
T_pm, T_s, T_bm, T_f = sp.symbols("T_pm T_s T_bm T_f", positive=True)

# %%
### BEGIN SOLUTION
sheet_balance = sp.Eq(h_r1 * (T_pm - T_s), 2 * h_s * (T_s - T_f) + h_r2 * (T_s - T_bm))
bottom_balance = sp.Eq(h_r2 * (T_s - T_bm), h_fb * (T_bm - T_f))
temperatures = sp.solve([sheet_balance, bottom_balance], [T_s, T_bm])
air_gain = h_fp * (T_pm - T_f) + 2 * h_s * (T_s - T_f) + h_fb * (T_bm - T_f)
h_e_sheet = air_gain.subs(temperatures).diff(T_pm)
### END SOLUTION

# %% question="Q1" points=8 topic="A black sheet in the air stream"
check_equation("sheet_balance", h_s, h_r1, h_r2, T_pm, T_s, T_bm, T_f)
check_expression("h_e_sheet", h_fp, h_fb, h_s, h_r1, h_r2)
### BEGIN HIDDEN TESTS
from solar_lib.teaching.graded import Given, Step, Working, expect_equation, expect_expression

coefficients = [
    Given("h_s", unit="W/m²K", words="the sheet's film coefficient"),
    Given("h_r1", unit="W/m²K", words="the upper radiation coefficient"),
    Given("h_r2", unit="W/m²K", words="the lower radiation coefficient"),
]
one_face = "Air washes both faces of the sheet."
no_bottom = "The sheet also radiates to the bottom plate."
balance = Step(
    "T_s",
    "h_r1 * (T_pm - T_s) == 2 * h_s * (T_s - T_f) + h_r2 * (T_s - T_bm)",
    words="the sheet's temperature",
    mistakes={"h_s = h_s / 2": one_face, "h_r2 = 0": no_bottom},
)
expect_equation("sheet_balance", Working(*coefficients, balance), unknown=T_s, points=3)
network = Working(
    *coefficients,
    Step(
        "below",
        "1 / (1 / h_r2 + 1 / h_fb)",
        "W/m²K",
        "the route through the bottom plate",
        mistakes={
            "0": no_bottom,
            "h_r2 + h_fb": (
                "Heat reaches the air from the bottom plate in two steps, in series, not in parallel."
            ),
        },
    ),
    Step(
        "onward",
        "2 * h_s + below",
        "W/m²K",
        "the routes from the sheet to the air",
        mistakes={"h_s + below": one_face},
    ),
    Step("h_e_sheet", "h_fp + 1 / (1 / h_r1 + 1 / onward)", "W/m²K", "the coefficient"),
)
expect_expression("h_e_sheet", network, points=5)
### END HIDDEN TESTS

# %% [markdown]
# ## Q2. Sending some air round again (6 points)
#
# Take the sheet out. To get hotter air, the farmer leads a fraction $r$ of the outlet stream back
# to the inlet, where it mixes with fresh air at $T_a$. The flow *through the heater* is still
# $\dot m$, so $F_R$ is unchanged, and the dryer receives $(1 - r)\,\dot m$. The return duct loses no heat.
#
# **(a)** Write the heater's inlet temperature in terms of $r$, $T_a$ and $T_{fo}$, as `T_mixed`.
# *(2 points)*
#
# **(b)** The inlet now depends on the outlet, and the outlet on the inlet. Untangle them, and find
# $Q_u$ with no temperature left in it, as `Q_recycled`. *(4 points)*
#
# Test yourself at $r = 0$ and as $r \to 1$.

# %%
r, m_dot, c_p, F_R, A_c, U_l, S = sp.symbols("r m_dot c_p F_R A_c U_l S", positive=True)
T_a, T_fo, Q_u = sp.symbols("T_a T_fo Q_u", positive=True)

# %%
### BEGIN SOLUTION
T_mixed = r * T_fo + (1 - r) * T_a
collector = sp.Eq(Q_u, F_R * A_c * (S - U_l * (T_mixed - T_a)))
stream = sp.Eq(Q_u, m_dot * c_p * (T_fo - T_mixed))
Q_recycled = sp.solve([collector, stream], [Q_u, T_fo])[Q_u]
### END SOLUTION

# %% question="Q2" points=6 topic="Sending some air round again"
check_expression("T_mixed", r, T_a, T_fo)
check_expression("Q_recycled", r, m_dot, c_p, F_R, A_c, U_l, S)
### BEGIN HIDDEN TESTS
from solar_lib.teaching.graded import Given, Step, Working, expect_expression

swapped = {"r = 1 - r": "The shares of fresh and returned air are swapped."}
added = "Returned air replaces fresh air; the flow through the heater does not grow."
loop = Working(
    Given("r", unit="", words="the returned share", span=(0.05, 0.95)),
    Step(
        "T_mixed",
        "r * T_fo + (1 - r) * T_a",
        "K",
        "the inlet temperature",
        mistakes=swapped | {"(T_a + r * T_fo) / (1 + r)": added},
    ),
    Step(
        "returned",
        "r / (1 - r)",
        "",
        "the ratio of returned to fresh air",
        mistakes=swapped
        | {
            "r": "Only the air that goes to the dryer carries heat out of the loop.",
            "0": "The warmer inlet raises the loss, and that is left out.",
        },
    ),
    Step(
        "Q_recycled",
        "F_R * A_c * S / (1 + returned * F_R * A_c * U_l / (m_dot * c_p))",
        "W",
        "the gain",
    ),
)
expect_expression("T_mixed", loop, points=2, ranges={r: (0.05, 0.95)})
expect_expression("Q_recycled", loop, points=4, ranges={r: (0.05, 0.95)})
### END HIDDEN TESTS

# %% [markdown]
# ## Q3. The barn's shadow (6 points)
#
# In the afternoon a shadow creeps along the heater, so $S$ varies with $x$. Cut the heater into
# strips of equal length, each with its own absorbed flux. `S_strips` lists these from inlet to
# outlet: `[0, 700, 700]` is a heater whose first third is dark. A strip may be long, so do not
# assume that the air's temperature is constant within it.
#
# Write a function that returns the outlet temperature in kelvin, to within 0.05 K, for a list of
# any length. `A_c` is the whole area, and all arguments are in SI units. It will be tried on evenly
# lit heaters *(2 points)* and on shaded ones *(4 points)*. In Python, `len(S_strips)` counts the
# strips, and `for S in S_strips:` goes through them.


# %%
def shaded_outlet(S_strips, T_fi, T_a, U_l, F_prime, A_c, m_dot, c_p):
    ### BEGIN SOLUTION
    decay = np.exp(-F_prime * U_l * A_c / (len(S_strips) * m_dot * c_p))
    T_f = T_fi
    for S in S_strips:
        T_stagnation = T_a + S / U_l
        T_f = T_stagnation - (T_stagnation - T_f) * decay
    return T_f
    ### END SOLUTION


# %% question="Q3" points=6 topic="The barn's shadow"
check_function(
    "shaded_outlet",
    result_between=(295, 295 + 700 / 6),  # ambient and stagnation
    S_strips=[0, 700, 700],
    T_fi=300,
    T_a=295,
    U_l=6,
    F_prime=0.7,
    A_c=3,
    m_dot=0.05,
    c_p=1007,
)
### BEGIN HIDDEN TESTS
from solar_lib.teaching.graded import expect_function


def exact(S_strips, T_fi, T_a, U_l, F_prime, A_c, m_dot, c_p):
    units = F_prime * U_l * A_c / (m_dot * c_p)
    surviving = np.exp(np.linspace(-units, 0, len(S_strips) + 1))
    return T_a + (T_fi - T_a) * surviving[0] + np.diff(surviving) @ S_strips / U_l


def stepped(S_strips, T_fi, T_a, U_l, F_prime, A_c, m_dot, c_p):
    for flux in S_strips:
        T_fi += F_prime * A_c * (flux - U_l * (T_fi - T_a)) / (len(S_strips) * m_dot * c_p)
    return T_fi


def lit(change):
    return lambda **case: exact(**case | {"S_strips": change(case["S_strips"])})


heater = {"T_fi": given.T_fi, "T_a": given.T_a, "U_l": given.U_l, "F_prime": 0.72}
heater |= {"A_c": 4.5, "m_dot": 0.03, "c_p": 1005.0}
even = [heater | {"S_strips": [640.0] * count} for count in (1, 4)]
patterns = ([750.0, 0.0], [0.0, 90.0, 400.0, 720.0, 720.0], [800.0, 100.0, 300.0])
shaded = [heater | {"S_strips": pattern} for pattern in patterns]
slips = {
    "The air is held at one temperature within each strip.": stepped,
    "Each strip is given the whole heater's area.": (
        lambda **case: exact(**case | {"A_c": case["A_c"] * len(case["S_strips"])})
    ),
}
expect_function("shaded_outlet", exact, even, points=2, rel=0, within=0.06, mistakes=slips)
slips["The flux is averaged, but it matters where the shadow falls."] = lit(lambda S: [np.mean(S)])
slips["The strips are taken from outlet to inlet."] = lit(lambda S: S[::-1])
expect_function("shaded_outlet", exact, shaded, points=4, rel=0, within=0.06, mistakes=slips)
### END HIDDEN TESTS

# %% [markdown]
# ## Q4. Working backwards from a thermometer (5 points)
#
# Nobody knows this heater's film coefficients. But on a steady, clear noon, with no shadow, sheet or
# return duct, the farmer took the readings in `given`. Mind their units, and keep all your
# figures between the two parts.
#
# **(a)** Find the efficiency factor $F'$ that they imply, as `F_prime_measured`. *(3 points)*
#
# **(b)** Find $h_e$ in W/(m² K), as `h_e_measured`. *(2 points)*

# %%
### BEGIN SOLUTION
T_stagnation = given.T_a + given.tau_alpha * given.I_T / given.U_l
transfer_units = np.log((T_stagnation - given.T_fi) / (T_stagnation - given.T_fo))
capacity = given.flow / 3600 * given.c_p
F_prime_measured = transfer_units * capacity / (given.U_l * given.L_1 * given.L_2)
h_e_measured = given.U_l * F_prime_measured / (1 - F_prime_measured)
### END SOLUTION

# %% question="Q4" points=5 topic="Working backwards from a thermometer"
check_number("F_prime_measured")
check_number("h_e_measured", "W/(m² K)")
### BEGIN HIDDEN TESTS
from solar_lib.teaching.graded import Given, Step, Working, expect_number

usual = ("L_1", "L_2", "c_p", "I_T", "tau_alpha", "U_l", "T_a", "T_fi", "T_fo")
readings = Working(
    *(Given(name, getattr(given, name)) for name in usual),
    Given("m_dot", given.flow, "kg/h", "the air flow"),
    Step("A_c", "L_1 * L_2"),
    Step(
        "S",
        "tau_alpha * I_T",
        mistakes={"I_T": "The irradiance is used where the absorbed flux belongs."},
    ),
    Step("capacity", "m_dot * c_p", "W/K", "the flow's heat capacity rate"),
    Step("T_stagnation", "T_a + S / U_l", "K", "the stagnation temperature"),
    Step("F_R", "capacity * (T_fo - T_fi) / (A_c * (S - U_l * (T_fi - T_a)))"),
    Step(
        "N",
        "log((T_stagnation - T_fi) / (T_stagnation - T_fo))",
        "",
        "the size of the exponent",
        also=["-log(1 - F_R * A_c * U_l / capacity)"],
    ),
    Step(
        "F_prime_measured",
        "N * capacity / (U_l * A_c)",
        "",
        "the efficiency factor",
        mistakes={
            "capacity * (T_fo - T_fi) / (A_c * U_l * (T_stagnation - T_fi))": (
                "This takes F_R for F'. The air warms along the duct, so they differ."
            )
        },
    ),
    Step(
        "h_e_measured",
        "U_l / (1 / F_prime_measured - 1)",
        "W/(m² K)",
        "the effective coefficient",
        also=["U_l * F_prime_measured / (1 - F_prime_measured)"],
    ),
)
expect_number("F_prime_measured", readings, points=3)
expect_number("h_e_measured", readings, points=2, rel=0.015)
### END HIDDEN TESTS

# %% [markdown]
# ## Q5. Advise the farmer (5 points)
#
# In about 150 words, with physical reasons and no algebra:
#
# **(a)** The barn will shade half of the heater whichever way round it is mounted. Should the shaded
# half be the inlet or the outlet, and why? *(2 points)*
#
# **(b)** Recycling gives hotter air but less heat. So does simply slowing the blower. For the same
# flow to the dryer, give one reason why recycling could be the better of the two, and one why it
# could be the worse. *(3 points)*

# %% [markdown] question="Q5" points=5 topic="Advise the farmer"
# **(a)** 1 point: shade the inlet half. 1 point: air near ambient loses little while it crosses the
# dark half, whereas air that has already been warmed gives part of its heat back there.
#
# **(b)** 1 point: recycling keeps the air in the duct fast. 1 point: so the film coefficients, $h_e$
# and $F'$ stay high, where a slow blower lowers them. 1 point for either drawback: mixing warms the
# inlet, so the whole plate runs hot and loses more; or the blower moves more air through a larger
# pressure drop.
