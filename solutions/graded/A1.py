# %% [markdown]
# # A1. A liquid collector after ten years on the roof
#
# Lessons 01 to 03 built a perfect collector: evenly lit, clean inside, with every tube well bonded
# and carrying the same flow. The one on the roof has a shadow across it and scale in its tubes. Some
# of them have come loose, and half are nearly blocked. Take these faults one at a time.
#
# The questions are independent, so a slip in one costs nothing in the next.

# %%
import numpy as np
import sympy as sp

from solar_lib.teaching.graded import check_expression, check_function, check_number

# %% tags=["numbers"]
from types import SimpleNamespace

from solar_lib.teaching.graded import pick

given = SimpleNamespace()
given.W = pick(0.12, 0.16, step=0.005)  # tube pitch, m
given.D = pick(0.011, 0.014, step=0.001)  # tube's outer diameter, m
given.D_i = round(given.D - 0.002, 3)  # clean bore, m
given.F = pick(0.9, 0.96, step=0.005)  # fin efficiency
given.h_fi = pick(250, 400, step=10)  # film coefficient inside the tube, W/(m² K)
given.t = pick(0.001, 0.0015, step=0.0001)  # thickness of the scale, m
given.k_s = pick(0.5, 0.9, step=0.05)  # conductivity of the scale, W/(m K)
given.U_l = pick(6.0, 8.0, step=0.1)  # loss coefficient, W/(m² K)
given.A_c = pick(1.8, 2.6, step=0.1)  # collector area, m²
given.m_dot = round(given.A_c * pick(0.01, 0.014, step=0.001), 4)  # total flow, kg/s
given.share = pick(0.08, 0.14, step=0.01)  # share of the flow that the blocked half gets
given.F_prime = pick(0.84, 0.9, step=0.01)  # efficiency factor, for Q4
given.c_p = 4180  # water's specific heat, J/(kg K)
given.S = pick(600, 720, step=10)  # absorbed flux, W/m²
given.T_a = pick(283.0, 298.0, step=0.5)  # ambient temperature, K
given.T_fi = given.T_a + pick(8, 20, step=1)  # inlet temperature, K

# %% [markdown]
# ## Q1. A shadow on the fin (8 points)
#
# A glazing bar runs above the midline between two tubes. Measure $x$ from that midline, where no
# heat crosses, to the edge of the tube at $x = L$. The strip $0 < x < a$ absorbs nothing, the rest
# absorbs $S$, and both lose heat through $U_l$.

# %% figure="Half a fin, from its midline to the tube. A glazing bar shades the strip next to the midline."
from solar_lib.teaching.sketches.assignments import shaded_fin

shaded_fin()

# %% [markdown]
# Work with the excess temperature $\theta = T - T_a$, and with $m^2 = U_l/(k\delta)$ as in
# lesson 02. Call the midline's excess $\theta_0$; it is unknown until part (c).
#
# **(a)** Find $\theta(x)$ in the shade, as `theta_shade`. *(2 points)*
#
# **(b)** Find $\theta(x)$ in the sun, as `theta_sun`. Neither the temperature nor the heat flow can
# jump at the shadow's edge. *(3 points)*
#
# **(c)** The tube holds the fin's root at $\theta_b$. Eliminate $\theta_0$, and find the heat $q'$
# that this half fin gives the tube per metre of its length, as `q_root`. Write $k\delta$ as
# $U_l/m^2$. *(3 points)*
#
# You can test yourself: with $a = 0$ you should get lesson 02's result back.

# %%
x, a, L, m, S, U_l = sp.symbols("x a L m S U_l", positive=True)
theta_0, theta_b = sp.symbols("theta_0 theta_b", positive=True)

# %%
### BEGIN SOLUTION
theta_shade = theta_0 * sp.cosh(m * x)
# The added term solves the heated equation, and it and its slope vanish at x = a.
theta_sun = theta_shade + S / U_l * (1 - sp.cosh(m * (x - a)))
(midline,) = sp.solve(theta_sun.subs(x, L) - theta_b, theta_0, simplify=False)
q_root = (-U_l / m**2 * theta_sun.diff(x)).subs({x: L, theta_0: midline})
### END SOLUTION

# %% question="Q1" points=8 topic="A shadow on the fin"
check_expression("theta_shade", x, m, theta_0)
check_expression("theta_sun", x, a, m, S, U_l, theta_0)
check_expression("q_root", a, L, m, S, U_l, theta_b)
### BEGIN HIDDEN TESTS
from solar_lib.teaching.graded import Given, Step, Working, expect_expression

fin = Working(
    Given("a", unit="m", words="the shadow's width", span=(0.1, 0.5)),
    Given("x", span=(0.5, 1)),
    Given("L", unit="m", words="the fin's length", span=(1, 2)),
    Given("theta_0", unit="K", words="the midline's excess"),
    Given("theta_b", unit="K", words="the root's excess"),
    Step(
        "theta_shade",
        "theta_0 * cosh(m * x)",
        "K",
        "the profile in the shade",
        mistakes={
            "theta_0 * exp(-m * x)": "This profile has a slope at the midline, where no heat crosses.",
            "theta_0 * cos(m * x)": "Check the sign of the loss: the fin equation does not oscillate.",
        },
    ),
    Step(
        "theta_sun",
        "theta_shade + S / U_l * (1 - cosh(m * (x - a)))",
        "K",
        "the profile in the sun",
        mistakes={
            "a = 0": "This is the fin with no shadow.",
            "S / U_l + (theta_0 * cosh(m * a) - S / U_l) * cosh(m * (x - a))": (
                "The temperature matches at the shadow's edge, but the slope does not."
            ),
        },
    ),
    Step("unshaded", "tanh(m * L) / m * (S - U_l * theta_b)", "W/m", "an unshaded fin's heat"),
    Step(
        "withheld", "S * sinh(m * a) / (m * cosh(m * L))", "W/m", "the heat that the shadow costs"
    ),
    Step(
        "q_root",
        "unshaded - withheld",
        "W/m",
        "the heat at the root",
        mistakes={
            "2 * q_root": "This counts both sides of the tube; one half fin was asked for.",
            "withheld = S * a / L * tanh(m * L) / m": (
                "The shadow cannot be averaged over the fin: it matters where it falls."
            ),
        },
    ),
)
span = {a: (0.1, 0.5), x: (0.5, 1), L: (1, 2), m: (0.3, 3)}
expect_expression("theta_shade", fin, points=2, ranges=span)
expect_expression("theta_sun", fin, points=3, ranges=span)
expect_expression("q_root", fin, points=3, ranges=span)
### END HIDDEN TESTS

# %% [markdown]
# ## Q2. Scale in the tubes (6 points)
#
# Forget the shadow. Hard water has lined each tube with scale of thickness $t$ and conductivity
# $k_s$. Heat now crosses this layer on its way to the water, and the film $h_{fi}$ acts on a
# narrower bore. The layer is too thick to treat as flat. The bond is perfect, the metal wall has no
# resistance, and $h_{fi}$ keeps its value.
#
# **(a)** Derive the efficiency factor $F'$, as `F_prime_scaled`. A logarithm is `sp.log`. *(4 points)*
#
# **(b)** For your numbers, what fraction of the clean collector's $F'$ has been lost? Give
# $1 - F'_{\text{scaled}}/F'_{\text{clean}}$ as `fraction_lost`. *(2 points)*

# %%
W, D, D_i, F, h_fi, t, k_s, U_l = sp.symbols("W D D_i F h_fi t k_s U_l", positive=True)

# %%
### BEGIN SOLUTION
bore = D_i - 2 * t
to_ambient = 1 / (U_l * (D + (W - D) * F))
scale = sp.log(D_i / bore) / (2 * sp.pi * k_s)
film = 1 / (sp.pi * bore * h_fi)
F_prime_scaled = 1 / (U_l * W * (to_ambient + scale + film))

mine = {symbol: getattr(given, symbol.name) for symbol in F_prime_scaled.free_symbols}
fraction_lost = (1 - F_prime_scaled / F_prime_scaled.subs(t, 0)).subs(mine).evalf()
### END SOLUTION

# %% question="Q2" points=6 topic="Scale in the tubes"
check_expression("F_prime_scaled", W, D, D_i, F, h_fi, t, k_s, U_l)
check_number("fraction_lost")
### BEGIN HIDDEN TESTS
from solar_lib.teaching.graded import Given, Step, Working, expect_expression, expect_number

tube = Working(
    Given("W", given.W, span=(3, 10)),
    Given("D", given.D, span=(1, 1.2)),
    Given("D_i", given.D_i, span=(0.8, 1)),
    Given("t", given.t, "m", "the scale's thickness", span=(0.05, 0.3)),
    Given("k_s", given.k_s, "W/(m K)", "the scale's conductivity"),
    Given("F", given.F),
    Given("h_fi", given.h_fi),
    Given("U_l", given.U_l),
    Step(
        "bore",
        "D_i - 2 * t",
        "m",
        "the narrowed bore",
        mistakes={"D_i - t": "A layer of thickness t narrows the diameter on both sides."},
    ),
    Step("to_ambient", "1 / (U_l * (D + (W - D) * F))", "m K/W", "the plate's resistance"),
    Step(
        "scale",
        "log(D_i / bore) / (2 * pi * k_s)",
        "m K/W",
        "the scale's resistance",
        mistakes={
            "t / (pi * D_i * k_s)": "The scale is treated as a flat slab. It is a cylindrical shell."
        },
    ),
    Step(
        "film",
        "1 / (pi * bore * h_fi)",
        "m K/W",
        "the film's resistance",
        mistakes={"film * bore / D_i": "The film acts on the narrowed bore, not on the clean one."},
    ),
    Step("F_prime_scaled", "1 / (U_l * W * (to_ambient + scale + film))", "", "the factor"),
    Step("F_prime_clean", "1 / (U_l * W * (to_ambient + 1 / (pi * D_i * h_fi)))", "", "the factor"),
    Step("fraction_lost", "1 - F_prime_scaled / F_prime_clean", "", "the fraction lost"),
)
span = {t: (0.05, 0.3), D_i: (0.8, 1), D: (1, 1.2), W: (3, 10), F: (0.5, 1)}
expect_expression("F_prime_scaled", tube, points=4, ranges=span)
expect_number("fraction_lost", tube, points=2, rel=0.015)
### END HIDDEN TESTS

# %% [markdown]
# ## Q3. Tubes that have come unstuck (6 points)
#
# Years of heating and cooling have cracked some tubes off the plate, so those that still hold are no
# longer evenly spaced. Take each of them as a line that holds the plate at $T_b$; its diameter is
# negligible. The plate is evenly lit, and its two outer edges are insulated.
#
# Write a function that returns the heat which all these tubes collect, in W per metre of their
# length, to within 0.1 %. `positions` lists their distances from the plate's left edge, in rising
# order, and `width` is the plate's. There is at least one tube, and all arguments are in SI units.
# It will be tried on plates as they left the factory, with half a pitch beyond each outer tube
# *(2 points)*, and on damaged ones *(4 points)*.
#
# Ask yourself where on this plate no heat crosses. In Python, `positions[0]` is the first tube and
# `positions[-1]` the last, and `np.diff(positions)` lists the gaps between them.


# %%
def plate_gain(positions, width, k, delta, U_l, S, T_b, T_a):
    ### BEGIN SOLUTION
    m = np.sqrt(U_l / (k * delta))
    fin_lengths = [positions[0], width - positions[-1]]
    for gap in np.diff(positions):
        fin_lengths += [gap / 2, gap / 2]
    return sum(np.tanh(m * length) / m for length in fin_lengths) * (S - U_l * (T_b - T_a))
    ### END SOLUTION


# %% question="Q3" points=6 topic="Tubes that have come unstuck"
check_function(
    "plate_gain",
    result_between=(0, 700 * 0.8),
    positions=[0.1, 0.5],
    width=0.8,
    k=385,
    delta=5e-4,
    U_l=7,
    S=700,
    T_b=320,
    T_a=290,
)
### BEGIN HIDDEN TESTS
from solar_lib.teaching.graded import Given, Step, Working, expect_function

fins = Working(
    Given("positions", unit="m", words="the tubes' positions"),
    Given("width", unit="m", words="the plate's width"),
    Given("T_b", unit="K", words="the tubes' temperature"),
    Step("m", "sqrt(U_l / (k * delta))"),
    Step(
        "gaps",
        "positions[1:] - positions[:-1]",
        "m",
        "the gap between two tubes",
    ),
    Step("between", "2 * sum(tanh(m * gaps / 2)) / m", "m", "the fins between the tubes"),
    Step(
        "edges",
        "(tanh(m * positions[0]) + tanh(m * (width - positions[-1]))) / m",
        "m",
        "the fins at the edges",
        mistakes={"0": "The plate beyond the two outer tubes collects heat too."},
    ),
    Step(
        "plate_gain",
        "(between + edges) * (S - U_l * (T_b - T_a))",
        "W/m",
        "the gain",
        mistakes={
            "plate_gain / 2": "Each tube is fed by a fin on both sides.",
            "width * (S - U_l * (T_b - T_a))": (
                "The plate is taken to be at the tubes' temperature all over."
            ),
        },
    ),
)


def evened_out(positions, width, **rest):
    pitch = width / len(positions)
    return (
        len(positions) * fins.solve(rest | {"positions": [pitch / 2], "width": pitch})["plate_gain"]
    )


def plate(tubes, of):
    sheet = {
        "k": 205.0,
        "delta": 0.0004,
        "U_l": given.U_l,
        "S": given.S,
        "T_b": 318.0,
        "T_a": 288.0,
    }
    return sheet | {"positions": [(tube + 0.5) * given.W for tube in tubes], "width": of * given.W}


whole = [plate(range(count), of=count) for count in (2, 7)]
damaged = [plate([0, 1, 4, 5], of=8), plate([2], of=4), plate([1, 2, 6], of=7) | {"S": 90.0}]
uneven = "The tubes are taken as evenly spaced, but a wide gap costs more than a narrow one saves."
expect_function("plate_gain", fins, whole, points=2, rel=0.002)
expect_function("plate_gain", fins, damaged, points=4, rel=0.002, mistakes={uneven: evened_out})
### END HIDDEN TESTS

# %% [markdown]
# ## Q4. Half the tubes starved (5 points)
#
# Every tube is bonded again: use `given.F_prime` for the whole collector. Sludge in a header
# leaves one half of the area with only `given.share` of the total flow; the other half gets the
# rest. Both halves have the same inlet temperature, and no heat passes between them.
#
# **(a)** Find the temperature at which water leaves the starved half, in K, as `T_starved`.
# *(2 points)*
#
# **(b)** Find the useful gain of the whole collector, in W, as `Q_uneven`. *(3 points)*

# %%
### BEGIN SOLUTION
T_stagnation = given.T_a + given.S / given.U_l
flows = given.m_dot * np.array([given.share, 1 - given.share])
decay = np.exp(-given.F_prime * given.U_l * (given.A_c / 2) / (flows * given.c_p))
outlets = T_stagnation - (T_stagnation - given.T_fi) * decay
T_starved = outlets[0]
Q_uneven = np.sum(flows * given.c_p * (outlets - given.T_fi))
### END SOLUTION

# %% question="Q4" points=5 topic="Half the tubes starved"
check_number("T_starved", "K")
check_number("Q_uneven", "W", between=(0, given.S * given.A_c))
### BEGIN HIDDEN TESTS
from solar_lib.teaching.graded import Given, Step, Working, expect_number

usual = ("F_prime", "U_l", "A_c", "m_dot", "c_p", "S", "T_a", "T_fi")
halves = Working(
    *(Given(name, getattr(given, name)) for name in usual),
    Given("share", given.share, "", "the starved half's share of the flow"),
    Step(
        "half",
        "A_c / 2",
        "m²",
        "the area of one half",
        mistakes={"A_c": "Each half is given the whole collector's area."},
    ),
    Step("conductance", "F_prime * U_l * half", "W/K", "the top of the exponent"),
    Step("T_stagnation", "T_a + S / U_l", "K", "the stagnation temperature"),
    Step("starved", "share * m_dot * c_p", "W/K", "the starved half's heat capacity rate"),
    Step("other", "(1 - share) * m_dot * c_p", "W/K", "the other half's heat capacity rate"),
    Step(
        "T_starved",
        "T_stagnation - (T_stagnation - T_fi) * exp(-conductance / starved)",
        "K",
        "the starved half's outlet",
        mistakes={"share = 1 - share": "This is the other half's outlet."},
    ),
    Step(
        "T_other",
        "T_stagnation - (T_stagnation - T_fi) * exp(-conductance / other)",
        "K",
        "the other half's outlet",
    ),
    Step(
        "Q_uneven",
        "starved * (T_starved - T_fi) + other * (T_other - T_fi)",
        "W",
        "the gain",
        mistakes={
            "share = 0.5": "This is the gain with an even flow.",
            "m_dot * c_p * ((T_starved + T_other) / 2 - T_fi)": (
                "The two outlets are averaged as if their flows were equal."
            ),
        },
    ),
)
expect_number("T_starved", halves, points=2, within=0.3)
# Four figures of an outlet in kelvin are only two of its rise.
expect_number("Q_uneven", halves, points=3, rel=0.015)
### END HIDDEN TESTS

# %% [markdown]
# ## Q5. Explain it to the owner (5 points)
#
# In about 150 words, with physical reasons and no algebra:
#
# **(a)** The glazing bar could be moved so that its shadow, just as wide, falls next to the tube.
# Would the collector gain more heat or less, and why? *(2 points)*
#
# **(b)** The owner feels the starved half's outlet, finds it much the hotter, and concludes that
# this half works better. Put them right. Why can the other half's extra flow never make up the
# difference? *(3 points)*

# %% [markdown] question="Q5" points=5 topic="Explain it to the owner"
# **(a)** 1 point: less. 1 point: heat absorbed at the midline must cross the whole fin, which raises
# the plate's temperature and leaks some away; nearly all that is absorbed beside the tube arrives.
# So the midline is the cheapest place for a shadow.
#
# **(b)** 1 point: gain is flow times temperature rise, and the starved half has little flow.
# 1 point: a hotter plate loses more of the same sunshine, so hot means inefficient. 1 point: $F_R$
# levels off towards $F'$, so extra flow buys little where there is already plenty, while the same
# flow taken away costs much.
