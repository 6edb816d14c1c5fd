# %% [markdown]
# # A3. Fins, and what the blower pays for them
#
# Lesson 07 hung straight fins under the absorber and found that they are not free. Here you are the
# manufacturer: you may choose the fins' shape, but you pay for the metal and your customer pays for
# the blower.
#
# Throughout, a fin's tip passes no heat, and its temperature varies only from root to tip.
# The questions are independent, so a slip in one costs nothing in the next.

# %% figure="Three kinds of fin under an absorber: straight, round pins of diameter d at pitch s, and tapered from root to tip."
from solar_lib.teaching.sketches.assignments import three_fins

three_fins()

# %%
import numpy as np
import sympy as sp

from solar_lib.teaching.graded import check_expression, check_function, check_number

# %% tags=["numbers"]
from types import SimpleNamespace

from solar_lib.teaching.graded import pick

given = SimpleNamespace()
given.L_2 = pick(0.8, 1.2, step=0.1)  # duct width, m
given.depth = pick(0.02, 0.03, step=0.001)  # duct depth, m
given.n = round(given.L_2 * pick(25, 45, step=1))  # number of fins across the duct
given.L_f = round(given.depth - pick(0.002, 0.005, step=0.001), 3)  # fin height, m
given.delta_f = pick(0.001, 0.002, step=0.00025)  # fin thickness, m
given.h_ff = pick(18, 30, step=0.5)  # film coefficient on a fin, W/(m² K)
given.k_f = pick(40, 55, step=1)  # conductivity of the steel, W/(m K)
given.A_p = pick(8e-6, 16e-6, step=0.5e-6)  # metal in one fin, height times thickness, m²

# %% [markdown]
# ## Q1. Pins instead of strips (6 points)
#
# Weld round pins of diameter $d$ and length $L_f$ to the absorber, on a square grid of pitch $s$.
# They conduct with $k_f$, and their sides have the film coefficient $h_{ff}$.
#
# **(a)** Balance a slice of one pin, solve the equation that you get, and find the pin's fin
# efficiency, as `phi_pin`. *(3 points)*
#
# **(b)** Lesson 07 reduced the finned heater to the plain one by a modified $h_{fp}$. Find that
# coefficient for the pins, as `h_fp_pins`, writing `phi_f` for their efficiency. The absorber keeps
# its own $h_{fp}$ only where no pin stands on it. *(3 points)*

# %%
d, s, L_f, k_f, h_ff, h_fp, phi_f = sp.symbols("d s L_f k_f h_ff h_fp phi_f", positive=True)

# %%
### BEGIN SOLUTION
girth, section = sp.pi * d, sp.pi * d**2 / 4
m_pin = sp.sqrt(h_ff * girth / (k_f * section))
phi_pin = sp.tanh(m_pin * L_f) / (m_pin * L_f)
h_fp_pins = (h_fp * (s**2 - section) + phi_f * h_ff * girth * L_f) / s**2
### END SOLUTION

# %% question="Q1" points=6 topic="Pins instead of strips"
check_expression("phi_pin", d, L_f, k_f, h_ff)
check_expression("h_fp_pins", d, s, L_f, h_ff, h_fp, phi_f)
### BEGIN HIDDEN TESTS
from solar_lib.teaching.graded import Given, Step, Working, expect_expression

pins = Working(
    Given("d", unit="m", words="the pin's diameter"),
    Given("s", unit="m", words="the pitch"),
    Step("girth", "pi * d", "m", "the pin's perimeter"),
    Step(
        "section",
        "pi * d**2 / 4",
        "m²",
        "the pin's cross-section",
        mistakes={"pi * d**2": "The pin's diameter is used as its radius."},
    ),
    Step(
        "m",
        "sqrt(h_ff * girth / (k_f * section))",
        mistakes={
            "m / sqrt(2)": "This is a flat strip's result. A pin has more surface for its section.",
        },
    ),
    Step("phi_pin", "tanh(m * L_f) / (m * L_f)", "", "the pin's efficiency"),
    Step(
        "bare",
        "h_fp * (1 - section / s**2)",
        "W/m²K",
        "the bare absorber's part",
        mistakes={"h_fp": "The absorber under a pin's root does not touch the air."},
    ),
    Step(
        "sides",
        "phi_f * h_ff * girth * L_f / s**2",
        "W/m²K",
        "the pins' part",
        mistakes={"sides * s": "Each pin serves a square of absorber, not a strip."},
    ),
    Step("h_fp_pins", "bare + sides", "W/m²K", "the coefficient"),
)
expect_expression("phi_pin", pins, points=3)
expect_expression("h_fp_pins", pins, points=3)
### END HIDDEN TESTS

# %% [markdown]
# ## Q2. The price of a crowded duct (8 points)
#
# Any long fins do two things to a duct: they multiply its wetted perimeter by $p > 1$ and its flow
# area by $a < 1$. Take the flow as turbulent, with $f \propto Re^{-1/4}$ and
# $\Delta p = 4f\,(L_1/d_e)\,\rho V^2/2$, and keep the air's properties fixed.
#
# **(a)** At the same mass flow, by what factor does $\Delta p$ grow? Give it in terms of $p$ and $a$,
# as `drop_ratio`. *(3 points)*
#
# **(b)** The customer keeps the old blower, which puts the same *power* into the air whatever the
# duct. By what factor does the mass flow change? Call it `flow_ratio`. Type a fractional power
# exactly, as in `p ** sp.Rational(2, 7)`. *(3 points)*
#
# **(c)** Evaluate (a) for the straight fins in `given`, as `my_drop_ratio`. Count the side walls,
# and find the area and perimeter as lesson 07 does. *(2 points)*

# %%
p, a = sp.symbols("p a", positive=True)

# %%
### BEGIN SOLUTION
flow = sp.Symbol("flow", positive=True)  # this and the next three are finned over plain
diameter, speed = a / p, flow / a
drop = (speed * diameter) ** sp.Rational(-1, 4) * speed**2 / diameter
drop_ratio = drop.subs(flow, 1)
# Power is flow times drop, so it goes as flow^(11/4).
flow_ratio = drop_ratio ** sp.Rational(-4, 11)

my_p = 1 + given.n * given.L_f / (given.L_2 + given.depth)
my_a = 1 - given.n * given.delta_f * given.L_f / (given.L_2 * given.depth)
my_drop_ratio = drop_ratio.subs({p: my_p, a: my_a})
### END SOLUTION

# %% question="Q2" points=8 topic="The price of a crowded duct"
check_expression("drop_ratio", p, a)
check_expression("flow_ratio", p, a)
check_number("my_drop_ratio", between=(1, np.inf))
### BEGIN HIDDEN TESTS
from solar_lib.teaching.graded import Given, Step, Working, expect_expression, expect_number

perimeter, area = "the growth of the perimeter", "the share of the area that is left"
same_friction = "The friction factor changes too, because the Reynolds number does."
drop = Step(
    "drop_ratio",
    "p**(5 / 4) / a**3",
    "",
    "the growth of the pressure drop",
    mistakes={
        "p / a**3": same_friction,
        "(p / a)**(5 / 4)": "The same mass flow moves faster through the smaller area.",
    },
)
any_fins = Working(
    Given("p", unit="", words=perimeter, span=(1.1, 3)),
    Given("a", unit="", words=area, span=(0.5, 0.95)),
    drop,
    Step(
        "flow_ratio",
        "drop_ratio**(-4 / 11)",
        "",
        "the change of flow",
        mistakes={
            "drop_ratio**(-4 / 7)": "This keeps the pressure drop the same, not the power.",
            "drop_ratio**(-1 / 3)": "The friction factor also changes with the flow.",
            "a / p**(1 / 3)": same_friction,
        },
    ),
)
span = {p: (1.1, 3), a: (0.5, 0.95)}
expect_expression("drop_ratio", any_fins, points=3, ranges=span)
expect_expression("flow_ratio", any_fins, points=3, ranges=span)
these_fins = Working(
    *(Given(name, getattr(given, name)) for name in ("L_2", "depth", "L_f", "delta_f")),
    Given("n", given.n, "", "the number of fins"),
    Step("walls", "2 * (L_2 + depth)", "m", "the plain duct's perimeter"),
    Step("opening", "L_2 * depth", "m²", "the plain duct's flow area"),
    Step(
        "p",
        "(walls + 2 * n * L_f) / walls",
        "",
        perimeter,
        mistakes={"1 + n * L_f / walls": "Each fin wets two faces."},
    ),
    Step("a", "(opening - n * L_f * delta_f) / opening", "", area),
    drop,
    Step("my_drop_ratio", "drop_ratio", "", "its value"),
)
expect_number("my_drop_ratio", these_fins, points=2)
### END HIDDEN TESTS

# %% [markdown]
# ## Q3. A tapered fin (6 points)
#
# Little heat is left to conduct near a fin's tip, so metal there is wasted. Let the thickness
# $\delta(z)$ fall linearly from `root` at $z = 0$ to `tip` at $z = L_f$. The taper is slight, so each
# face still has the area of a straight fin. With $\theta = T - T_f$, a slice obeys
#
# $$\frac{d}{dz}\left(k_f\,\delta(z)\,\frac{d\theta}{dz}\right) = 2\,h_{ff}\,\theta .$$
#
# Write a function that returns the fin efficiency, to within 0.5 %. Arguments are single numbers in
# SI units, and `tip` is above zero. It will be tried on straight fins, where you know the answer
# *(2 points)*, and on tapered ones *(4 points)*.
#
# One way: start at the tip, where no heat flows, with $\theta = 1$, and step towards the root in a few
# thousand slices, keeping track of $\theta$ and of the heat that is being conducted.


# %%
def tapered_efficiency(h_ff, k_f, L_f, root, tip):
    ### BEGIN SOLUTION
    slices = 5000
    dz = L_f / slices
    theta, heat = 1.0, 0.0
    for thickness in np.linspace(tip, root, slices):
        heat += 2 * h_ff * theta * dz
        theta += heat * dz / (k_f * thickness)
    return heat / (2 * h_ff * L_f * theta)
    ### END SOLUTION


# %% question="Q3" points=6 topic="A tapered fin"
check_function("tapered_efficiency", h_ff=20, k_f=50, L_f=0.025, root=0.001, tip=0.0003)
### BEGIN HIDDEN TESTS
from scipy.special import i0, i1, k0, k1

from solar_lib.teaching.graded import expect_function


def exact(h_ff, k_f, L_f, root, tip):
    reach = L_f * np.sqrt(2 * h_ff / (k_f * root))
    if root == tip:
        return np.tanh(reach) / reach
    u, v = 2 * reach * np.sqrt(root * np.array([root, tip])) / abs(root - tip)
    return abs(i1(u) * k1(v) - k1(u) * i1(v)) / (i0(u) * k1(v) + k0(u) * i1(v)) / reach


def shaped(change):
    return lambda h_ff, k_f, L_f, root, tip: exact(h_ff, k_f, L_f, *change(root, tip))


tapered = [
    {"h_ff": given.h_ff, "k_f": given.k_f, "L_f": 0.04, "root": 0.0012, "tip": 0.0003},
    {"h_ff": 35.0, "k_f": 15.0, "L_f": 0.03, "root": 0.002, "tip": 0.0004},
    {"h_ff": 12.0, "k_f": 200.0, "L_f": 0.05, "root": 0.0008, "tip": 0.0005},
]
straight = [case | {"tip": case["root"]} for case in tapered]
slips = {"A fin gives off heat from two faces.": shaped(lambda root, tip: (2 * root, 2 * tip))}
expect_function("tapered_efficiency", exact, straight, points=2, rel=0.006, mistakes=slips)
slips |= {
    "The fin is taken as straight, at its mean thickness.": shaped(
        lambda *ends: [np.mean(ends)] * 2
    ),
    "The fin is taken as straight, at its root's thickness.": shaped(lambda root, _: (root, root)),
    "The root and the tip are swapped.": shaped(lambda root, tip: (tip, root)),
}
expect_function("tapered_efficiency", exact, tapered, points=4, rel=0.006, mistakes=slips)
### END HIDDEN TESTS

# %% [markdown]
# ## Q4. The best fin for the money (5 points)
#
# Back to straight fins. You can afford a fixed cross-section of steel for each,
# $A_p = L_f\,\delta_f$, and the duct will be made as deep as need be. A short, thick fin has little
# surface; a tall, thin one is cold at its tip. Between them lies a best shape. Use `given.A_p`,
# `given.h_ff` and `given.k_f`; the height and thickness in `given` belong to Q2.
#
# **(a)** Find the height, in m, of the fin that passes the most heat, as `best_height`. The peak is
# flat, so locate it with care: within 1 %. *(3 points)*
#
# **(b)** Find that fin's efficiency, as `best_efficiency`. *(2 points)*

# %%
### BEGIN SOLUTION
# With u = m L_f and A_p fixed, L_f goes as u^(2/3) and the heat as tanh(u) / u^(1/3).
u = sp.Symbol("u", positive=True)
best_u = float(sp.nsolve(sp.diff(sp.tanh(u) / sp.cbrt(u), u), u, 1.5))
best_height = (best_u**2 * given.k_f * given.A_p / (2 * given.h_ff)) ** (1 / 3)
best_efficiency = np.tanh(best_u) / best_u
### END SOLUTION

# %% question="Q4" points=5 topic="The best fin for the money"
check_number("best_height", "m")
check_number("best_efficiency")
### BEGIN HIDDEN TESTS
from solar_lib.teaching.graded import Given, Step, Working, expect_number

fin = Working(
    Given("h_ff", given.h_ff),
    Given("k_f", given.k_f),
    Given("A_p", given.A_p, "m²", "the fin's cross-section"),
    Given("peak", 1.4192232, "", "the best value of m L_f"),  # the root of sinh 2u = 6u
    Step(
        "faces",
        "2 * h_ff",
        "W/m²K",
        "the loss from both faces",
        mistakes={"h_ff": "A fin gives off heat from two faces."},
    ),
    Step("best_height", "(peak**2 * k_f * A_p / faces) ** (1 / 3)", "m", "the best height"),
    Step("delta_f", "A_p / best_height"),
    Step("m", "sqrt(faces / (k_f * delta_f))"),
    Step(
        "best_efficiency",
        "tanh(m * best_height) / (m * best_height)",
        "",
        "the efficiency",
        mistakes={"1": "The most efficient fin is a stub, and passes almost no heat."},
    ),
)
expect_number("best_height", fin, points=3, rel=0.011)
expect_number("best_efficiency", fin, points=2, rel=0.012)
### END HIDDEN TESTS

# %% [markdown]
# ## Q5. Answer the sales department (5 points)
#
# In about 150 words, with physical reasons and no algebra:
#
# **(a)** Sales wants to advertise "fins of 99 % efficiency". Why is that a poor aim for a designer?
# *(2 points)*
#
# **(b)** Their brochure compares the finned and the plain heater at the same mass flow. Why does that
# flatter the fins, and what would be fair? Would fins help more in a heater whose $F'$ is 0.6, or
# one whose $F'$ is 0.9? Say why. *(3 points)*

# %% [markdown] question="Q5" points=5 topic="Answer the sales department"
# **(a)** 1 point: efficiency compares a fin with an ideal one of the same size, and is not the heat
# passed. 1 point: 99 % means a short or thick fin; the same metal drawn taller and thinner passes
# more heat at a lower efficiency (0.63 at the best shape).
#
# **(b)** 1 point: at the same flow the finned duct needs more pressure and blower power, which the
# comparison hides. 1 point: compare at equal blower power, or by heat net of the blower's energy.
# 1 point: at 0.6, because fins only shrink the plate-to-air resistance, and $F'$ cannot pass 1.
