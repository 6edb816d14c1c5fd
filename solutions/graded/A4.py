# %% [markdown]
# # A4. Four heaters that the lessons did not build
#
# By lesson 10 you have seen one method serve every design: name the nodes, balance each, and
# eliminate the temperatures that you cannot measure. Here are four more designs. The formulas in
# the lessons do not fit them, but the method does.
#
# The questions are independent, so a slip in one costs nothing in the next.

# %%
import numpy as np
import sympy as sp

from solar_lib.teaching.graded import check_equation, check_expression, check_function, check_number

# %% tags=["numbers"]
from types import SimpleNamespace

from solar_lib.teaching.graded import pick

given = SimpleNamespace()
given.A_c = pick(1.6, 2.4, step=0.1)  # area of the jet plate, m²
given.m_dot = round(given.A_c * pick(0.036, 0.048, step=0.001), 4)  # air flow, kg/s
given.delta_p = pick(30, 55, step=1)  # pressure that the holes may use, Pa
given.K = pick(1.8, 2.4, step=0.1)  # loss coefficient of a hole
given.D = pick(0.012, 0.015, step=0.0005)  # hole diameter, m
given.Z = round(given.D * pick(4, 6, step=0.5), 3)  # gap from jet plate to absorber, m
given.kept = pick(0.9, 0.94, step=0.01)  # share of h_pj that the quieter plate must keep
given.rho = 1.13  # air's density, kg/m³
given.mu = 1.91e-5  # air's viscosity, Pa s
given.k = 0.0273  # air's conductivity, W/(m K)
given.Pr = 0.71  # air's Prandtl number

# %% [markdown]
# ## Q1. No cover at all (6 points)
#
# Clad a sunny wall with dark metal full of tiny holes, and suck outside air through it at $G$ kg/s
# per square metre. The sheet is at one temperature $T_p$. It absorbs $\alpha I_T$, and loses
# $U_l\,(T_p - T_a)$ to the surroundings. Air arrives at $T_a$ and warms as it passes through. Per
# square metre of wall, the sheet offers it a conductance $h$, which acts on the *local*
# difference between sheet and air.
#
# **(a)** Find the temperature at which the air leaves the holes, as `T_through`. *(3 points)*
#
# **(b)** Eliminate $T_p$ and find the efficiency, as `eta_wall`. No temperature should remain.
# *(3 points)*

# %%
G, c_p, h, U_l, alpha, I_T, T_p, T_a = sp.symbols("G c_p h U_l alpha I_T T_p T_a", positive=True)

# %%
### BEGIN SOLUTION
# Along a hole the air closes on T_p as it closes on stagnation along a duct.
T_through = T_p - (T_p - T_a) * sp.exp(-h / (G * c_p))
gain = G * c_p * (T_through - T_a)
(sheet,) = sp.solve(alpha * I_T - U_l * (T_p - T_a) - gain, T_p)
eta_wall = sp.simplify(gain.subs(T_p, sheet) / I_T)
### END SOLUTION

# %% question="Q1" points=6 topic="No cover at all"
check_expression("T_through", G, c_p, h, T_p, T_a)
check_expression("eta_wall", G, c_p, h, U_l, alpha)
### BEGIN HIDDEN TESTS
from solar_lib.teaching.graded import Given, Step, Working, expect_expression

wall = Working(
    Given("G", unit="kg/(s m²)", words="the suction"),
    Given("h", unit="W/m²K", words="the sheet's conductance"),
    Given("T_p", unit="K", words="the sheet's temperature"),
    Step("N", "h / (G * c_p)", "", "the size of the exponent"),
    Step(
        "approach",
        "1 - exp(-N)",
        "",
        "the share of the gap that the air closes",
        mistakes={
            "N": "The difference between sheet and air shrinks as the air warms.",
            "1": "The air does not get all the way to the sheet's temperature.",
            "N / (1 + N / 2)": (
                "The mean of inlet and outlet only approximates the air's temperature in a hole."
            ),
        },
    ),
    Step("T_through", "T_a + approach * (T_p - T_a)", "K", "the leaving temperature"),
    Step(
        "eta_wall",
        "alpha / (1 + U_l / (approach * G * c_p))",
        "",
        "the efficiency",
        mistakes={"alpha = 1": "Efficiency is reckoned on the incident flux, not the absorbed."},
    ),
)
span = {G: (0.5, 2), c_p: (0.5, 2), h: (0.3, 3)}
expect_expression("T_through", wall, points=3, ranges=span)
expect_expression("eta_wall", wall, points=3, ranges=span)
### END HIDDEN TESTS

# %% [markdown]
# ## Q2. Solar cells for an absorber (7 points)
#
# Take lesson 09's heater, with air between cover and absorber, and make the absorber of solar cells.
# They absorb $S$, and send out part of it as electricity: $P_0 - b\,(T_p - T_a)$ per square metre,
# since cells do worse when hot.
#
# The air at $T_f$ touches the cover through $h_1$ and the cells through $h_2$. The cells radiate to
# the cover through $h_r$ and lose heat at the back through $U_b$. The cover, at $T_c$, absorbs no
# sunlight and loses heat to ambient through $U_t$.
#
# **(a)** Write the cells' energy balance per square metre, as `sp.Eq(left, right)`, and call it
# `cell_balance`. *(3 points)*
#
# **(b)** The air's gain can be written $F'\,[\,S - P_0 - U_l\,(T_f - T_a)\,]$. Find $F'$, as
# `F_prime_cells`. *(4 points)*

# %%
S, P_0, b, h_1, h_2, h_r, U_t, U_b = sp.symbols("S P_0 b h_1 h_2 h_r U_t U_b", positive=True)
T_p, T_c, T_f, T_a = sp.symbols("T_p T_c T_f T_a", positive=True)

# %%
### BEGIN SOLUTION
electricity = P_0 - b * (T_p - T_a)
cell_balance = sp.Eq(S, electricity + h_2 * (T_p - T_f) + h_r * (T_p - T_c) + U_b * (T_p - T_a))
cover_balance = sp.Eq(h_r * (T_p - T_c) + h_1 * (T_f - T_c), U_t * (T_c - T_a))
temperatures = sp.solve([cell_balance, cover_balance], [T_p, T_c])
air_gain = h_2 * (T_p - T_f) + h_1 * (T_c - T_f)
F_prime_cells = air_gain.subs(temperatures).diff(S)
### END SOLUTION

# %% question="Q2" points=7 topic="Solar cells for an absorber"
check_equation("cell_balance", S, P_0, b, h_2, h_r, U_b, T_p, T_c, T_f, T_a)
check_expression("F_prime_cells", b, h_1, h_2, h_r, U_t, U_b)
### BEGIN HIDDEN TESTS
from solar_lib.teaching.graded import Given, Step, Working, expect_equation, expect_expression

coefficients = [
    Given("b", unit="W/m²K", words="the fall of power with temperature", span=(0.05, 0.3)),
    Given("h_1", unit="W/m²K", words="the cover's film coefficient"),
    Given("h_2", unit="W/m²K", words="the cells' film coefficient"),
]
hotter = {"b = -b": "Hotter cells make less electricity, which leaves more heat, not less."}
cells = Working(
    *coefficients,
    Given("P_0", unit="W/m²", words="the power at ambient"),
    Given("T_p", unit="K", words="the cells' temperature"),
    Step("electricity", "P_0 - b * (T_p - T_a)", "W/m²", "the electricity", mistakes=hotter),
    Step(
        "S",
        "S == electricity + h_2 * (T_p - T_f) + h_r * (T_p - T_c) + U_b * (T_p - T_a)",
        words="the cells' balance for",
    ),
)
expect_equation("cell_balance", cells, unknown=S, points=3)
heater = Working(
    *coefficients,
    Step("back", "U_b - b", "W/m²K", "the cells' net loss to ambient", mistakes=hotter),
    Step("cover", "U_t + h_r + h_1", "W/m²K", "the sum of the cover's coefficients"),
    Step(
        "F_prime_cells",
        "(h_2 * cover + h_1 * h_r) / (cover * (back + h_2 + h_r) - h_r**2)",
        "",
        "the efficiency factor",
        mistakes={
            "h_2 * cover / (cover * (back + h_2 + h_r) - h_r**2)": (
                "The air also exchanges heat with the cover."
            )
        },
    ),
)
expect_expression("F_prime_cells", heater, points=4, ranges={b: (0.05, 0.3), U_b: (0.4, 2)})
### END HIDDEN TESTS

# %% [markdown]
# ## Q3. There and back again (7 points)
#
# In a two-pass heater the air runs out *over* the absorber at $T_1(x)$, turns at the far end, and
# comes back *under* it at $T_2(x)$.

# %% figure="Air enters above the absorber, turns at the far end and leaves below it. The first pass and the absorber lose heat through the cover."
from solar_lib.teaching.sketches.assignments import two_passes

two_passes()

# %% [markdown]
# Per square metre, the absorber takes in $S$. It gives $h_1\,(T_p - T_1)$ to the first pass and
# $h_2\,(T_p - T_2)$ to the second, and loses $U_p\,(T_p - T_a)$ by radiation. The first pass loses
# $U_1\,(T_1 - T_a)$ through the cover. The second is perfectly insulated below.
#
# Write the two streams' equations, minding which way each flows. Then write a function that returns
# the outlet temperature $T_2(0)$ in kelvin, to within 0.05 K. Arguments are single numbers in SI
# units. It will be tried with no losses, where a balance on the whole heater tells you the answer
# *(2 points)*, and with them *(5 points)*.
#
# The catch is that you know $T_1$ at one end, and only that $T_1 = T_2$ at the other. Use
# `scipy.integrate.solve_bvp`; or guess the outlet, march to the far end, and see by how much you
# miss. The equations are linear, so two guesses are enough to find the right one.


# %%
def two_pass_outlet(T_fi, T_a, S, h_1, h_2, U_1, U_p, A_c, m_dot, c_p):
    ### BEGIN SOLUTION
    steps = 10_000
    warming = A_c / steps / (m_dot * c_p)

    def miss(outlet):
        T_1, T_2 = T_fi, outlet
        for _ in range(steps):
            T_p = (S + h_1 * T_1 + h_2 * T_2 + U_p * T_a) / (h_1 + h_2 + U_p)
            T_1 += warming * (h_1 * (T_p - T_1) - U_1 * (T_1 - T_a))
            T_2 -= warming * h_2 * (T_p - T_2)  # it flows against x
        return T_2 - T_1

    first, second = miss(T_fi), miss(T_fi + 1)
    return T_fi - first / (second - first)
    ### END SOLUTION


# %% question="Q3" points=7 topic="There and back again"
check_function(
    "two_pass_outlet",
    result_between=(295, 300 + 700 * 2 / (0.04 * 1007)),  # ambient, and with no loss at all
    T_fi=300,
    T_a=295,
    S=700,
    h_1=15,
    h_2=20,
    U_1=4,
    U_p=2,
    A_c=2,
    m_dot=0.04,
    c_p=1007,
)
### BEGIN HIDDEN TESTS
from scipy.linalg import expm

from solar_lib.teaching.graded import expect_function


def exact(T_fi, T_a, S, h_1, h_2, U_1, U_p, A_c, m_dot, c_p, same_way=False):
    # The state is (T_1 - T_a, T_2 - T_a, 1).
    plate = np.array([h_1, h_2, S]) / (h_1 + h_2 + U_p)
    upper = h_1 * plate - [h_1 + U_1, 0, 0]
    lower = (h_2 * plate - [0, h_2, 0]) * (1 if same_way else -1)
    first, second, _ = expm(np.array([upper, lower, np.zeros(3)]) * A_c / (m_dot * c_p))
    known = np.array([T_fi - T_a, 0, 1])
    if same_way:
        return T_a + second @ [known[0], first @ known / (1 - first[1]), 1]
    return T_a - (first - second) @ known / (first - second)[1]


names = ("T_fi", "T_a", "S", "h_1", "h_2", "U_1", "U_p", "A_c", "m_dot", "c_p")
rows = [
    (305.0, 290.0, 760.0, 12.0, 22.0, 5.0, 2.5, given.A_c, 0.025, 1006.0),
    (283.0, 283.0, 520.0, 18.0, 9.0, 3.0, 4.0, 5.0, given.m_dot, 1005.0),
]
cases = [dict(zip(names, row, strict=True)) for row in rows]
lossless = [case | {"U_1": 0.0, "U_p": 0.0} for case in cases]
slips = {"This is in °C, and kelvin was asked for.": lambda **case: exact(**case) - 273.15}
expect_function("two_pass_outlet", exact, lossless, points=2, rel=0, within=0.06, mistakes=slips)
slips |= {
    "The second pass runs back towards the inlet.": lambda **case: exact(**case, same_way=True),
    "The first pass's loss through the cover is missing.": lambda **case: exact(
        **case | {"U_1": 0}
    ),
    "The absorber's radiation loss is missing.": lambda **case: exact(**case | {"U_p": 0}),
}
expect_function("two_pass_outlet", exact, cases, points=5, rel=0, within=0.06, mistakes=slips)
### END HIDDEN TESTS

# %% [markdown]
# ## Q4. A jet plate on a pressure budget (5 points)
#
# Lesson 10 takes a drilled plate and finds its pressure drop. A designer goes the other way.
# All of `given.m_dot` passes through the holes, which may use $\Delta p = K\,\rho V^2/2$, where $V$ is
# the mean speed in a hole.
#
# **(a)** What fraction $\varphi$ of the plate's area must be holes? Call it `open_fraction`.
# *(2 points)*
#
# **(b)** The customer wants a quieter fan, and will settle for `given.kept` times that plate's
# $h_{pj}$. So you drill more holes of the same size, for the same flow and gap. What pressure do they
# use now? Give it in Pa, to within 2 %, as `quiet_drop`. *(3 points)*
#
# Use Martin's correlation from lesson 10, in which $Nu$ and $Re_D$ are both based on the hole. It
# cannot be solved for $\varphi$ by algebra, so try values or use `scipy.optimize.brentq`. Keep all
# your figures: a small change in $h_{pj}$ is a large one in $\Delta p$.
#
# $$Nu = Pr^{0.42}\,Re_D^{2/3}
# \left[1 + \left(\frac{(Z/D)\sqrt\varphi}{0.6}\right)^{6}\right]^{-0.05}
# \frac{\sqrt\varphi\,\left(1 - 2.2\sqrt\varphi\right)}{1 + 0.2\,(Z/D - 6)\sqrt\varphi}$$

# %%
### BEGIN SOLUTION
from scipy.optimize import brentq

V = np.sqrt(2 * given.delta_p / (given.K * given.rho))
open_fraction = given.m_dot / (given.rho * V * given.A_c)


def nusselt(phi):
    Re_D = given.m_dot / (phi * given.A_c) * given.D / given.mu
    root, gap = np.sqrt(phi), given.Z / given.D
    crowding = (1 + (gap * root / 0.6) ** 6) ** -0.05
    layout = root * (1 - 2.2 * root) / (1 + 0.2 * (gap - 6) * root)
    return given.Pr**0.42 * Re_D ** (2 / 3) * crowding * layout


wanted = given.kept * nusselt(open_fraction)
more_open = brentq(lambda phi: nusselt(phi) - wanted, open_fraction, 0.04)
quiet_drop = given.delta_p * (open_fraction / more_open) ** 2
### END SOLUTION

# %% question="Q4" points=5 topic="A jet plate on a pressure budget"
check_number("open_fraction")
check_number("quiet_drop", "Pa", between=(0, given.delta_p))
### BEGIN HIDDEN TESTS
from solar_lib.teaching.graded import Given, Step, Working, expect_number

# What is left of Martin's correlation at a fixed flow, where Re_D goes as 1 / phi.
martin = (
    "{0}**(-2 / 3) * (1 + (Z / D * sqrt({0}) / 0.6)**6)**-0.05"
    " * sqrt({0}) * (1 - 2.2 * sqrt({0})) / (1 + 0.2 * (Z / D - 6) * sqrt({0}))"
)
plate = Working(
    *(Given(name, getattr(given, name)) for name in ("A_c", "m_dot", "delta_p", "rho", "D")),
    Given("K", given.K, "", "the holes' loss coefficient"),
    Given("Z", given.Z, "m", "the gap"),
    Given("kept", given.kept, "", "the share of h_pj to keep"),
    Step("V", "sqrt(2 * delta_p / (K * rho))"),
    Step("holes", "m_dot / (rho * V)", "m²", "the holes' area"),
    Step("open_fraction", "holes / A_c", "", "the open fraction"),
    Step("loud", martin.format("open_fraction"), "", "the first plate's Nusselt number"),
    Step(
        "more_open",
        martin.format("more_open") + " == kept * loud",
        "",
        "the quieter plate's open fraction",
        start="open_fraction",
    ),
    Step(
        "quiet_drop",
        "delta_p * (open_fraction / more_open)**2",
        "Pa",
        "the new pressure",
        also=["K * rho * (m_dot / (rho * more_open * A_c))**2 / 2"],
        mistakes={
            "delta_p * kept**3": (
                "Only Re_D is changed. More holes also change the open fraction in the correlation."
            ),
            "delta_p * kept": "The coefficient is taken to be proportional to the pressure.",
        },
    ),
)
expect_number("open_fraction", plate, points=2)
expect_number("quiet_drop", plate, points=3, rel=0.022)
### END HIDDEN TESTS

# %% [markdown]
# ## Q5. Choose a design (5 points)
#
# In about 150 words, with physical reasons and no algebra:
#
# **(a)** One customer wants a great deal of fresh air warmed by 10 K, for a workshop. Another wants a
# little air at 45 K above ambient, for a dryer. To which would you sell Q1's bare wall, and why is it
# right for one and wrong for the other? *(3 points)*
#
# **(b)** In Q3 the air could be sent the other way: under the absorber first, and back beneath the
# cover. Would that be better or worse, and why? *(2 points)*

# %% [markdown] question="Q5" points=5 topic="Choose a design"
# **(a)** 1 point: the workshop. 1 point: a large flow holds the sheet near ambient, so it loses little
# even uncovered, and no glass takes a share of the sunlight. 1 point: for the dryer the sheet must be
# more than 45 K above ambient, where the large $U_l$ of a bare surface takes most of the gain.
#
# **(b)** 1 point: worse. 1 point: the stream that touches the cover loses heat in proportion to its
# excess over ambient, so it should be the cold one; the hot one belongs against the insulation.
