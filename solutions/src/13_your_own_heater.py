# %% [markdown] tags=["blank"]
# # Practice 13: heaters that no lecture covers
#
# These problems follow [lesson 13](../notebooks/13_your_own_heater.ipynb). Try each before you
# open the [worked solution](../solutions/13_your_own_heater.ipynb).
#
# **How to use this notebook.** Run the cells in order with Shift+Enter. Replace each `...` with
# your answer, run that cell, then run the check below it. Any equivalent formula passes, and so
# does a number good to three figures. Leave arithmetic in the cell, unrounded, and the check can
# usually tell you what went wrong. If you are stuck, run one of these in a new cell, with the label
# of your problem:
#
# - `practice.hint("1a")` gives one more hint each time.
# - `practice.steps("2c")` checks your working one value at a time.
# - `practice.again(2)` sets problem 2 with new numbers.

# %% [markdown] tags=["solution"]
# # Worked solutions 13: heaters that no lecture covers
#
# These solve the [practice problems](../exercises/13_your_own_heater.ipynb) of
# [lesson 13](../notebooks/13_your_own_heater.ipynb). If your route differs and passes the check,
# it is as good as ours. Read the remarks after each answer even so.

# %% fold="Set-up: run this first"
import sympy as sp

import solar_lib as sl
from solar_lib.network import Duct, Radiation
from solar_lib.teaching import Practice, draw_network, table, use_lecture_notation
from solar_lib.teaching.sketches import projects
from solar_lib.teaching.symbols import S, T_a, T_bm, T_c, T_f, T_pm, h_r

use_lecture_notation()
practice = Practice("13")

# %% [markdown]
# ## 1. Derive: a liner, and a tinted cover
#
# **(a)** Air that dries food should not touch hot paint. So a builder seals the absorber off with a
# metal liner. Heat crosses the sealed gap with the coefficient $h_g$, for radiation and conduction
# together. The air takes heat from the liner and from the bottom plate, with the same $h$ at each.
# The liner radiates to the bottom plate with $h_r$, and nothing is lost through the back.

# %% fold="Draw the heater with its liner"
projects.liner()

# %% [markdown]
# The air gains $h_e\,(T_{pm} - T_f)$ per square metre. Find $h_e$ in terms of `h_g`, `h` and `h_r`.

# %%
h_g, h, T_n = sp.symbols("h_g h T_n", positive=True)

# %% tags=["blank"]
h_e_liner = ...

# %% [markdown] tags=["solution"]
# **Solution.** Two surfaces get no sun. Write their balances, one term for each link, and eliminate both.

# %% tags=["solution"]
liner = sp.Eq(h_g * (T_pm - T_n), h * (T_n - T_f) + h_r * (T_n - T_bm))
bottom = sp.Eq(h_r * (T_n - T_bm), h * (T_bm - T_f))
shaded = sp.solve([liner, bottom], [T_n, T_bm])
gain = h * (T_n - T_f) + h * (T_bm - T_f)
h_e_liner = sp.factor(gain.subs(shaded) / (T_pm - T_f))
h_e_liner

# %%
practice.check("1a", h_e_liner)

# %% [markdown] tags=["solution"]
# This is $h_g$ in series with Lecture 21's $h_e$, so it is less than either. With $h_g = 10$, $h = 15$
# and $h_r = 8.4$ it is 6.7 W/m²K, a third of the plain heater's. Press the liner against the absorber.

# %% [markdown]
# **(b)** Cheap glass is green, and absorbs some sunlight itself: $S_c$ on each square metre. The absorber
# takes in $S$. One link, $h_i$, joins absorber and cover, and another, $h_o$, joins the cover to the
# outdoors. Eliminate $T_c$, and what the absorber has left for the air takes the form
#
# $$S - h_i\,(T_{pm} - T_c) = S_e - U_t\,(T_{pm} - T_a).$$
#
# Find the effective flux $S_e$ in terms of `S`, `S_c`, `h_i` and `h_o`.

# %%
S_c, h_i, h_o = sp.symbols("S_c h_i h_o", positive=True)

# %% tags=["blank"]
S_e = ...

# %% [markdown] tags=["solution"]
# **Solution.** Solve the cover's balance. Then $S_e$ is what is left when $T_{pm} = T_a$.

# %% tags=["solution"]
cover = sp.Eq(S_c + h_i * (T_pm - T_c), h_o * (T_c - T_a))
left = (S - h_i * (T_pm - T_c)).subs(T_c, sp.solve(cover, T_c)[0])
S_e = S + sp.factor(left.subs(T_pm, T_a) - S)
S_e

# %%
practice.check("1b", S_e)

# %% [markdown] tags=["solution"]
# It is a fork in the road, like $F'$. The cover's sunlight divides between its two links. No heat need
# flow *down* for this to help: a warmer cover simply draws less from the absorber.

# %% [markdown]
# ## 2. Compute by hand: one slice of a double pass
#
# Thermometers at one place in a double-pass heater give the readings below. The air enters the upper duct
# at $x = 0$, and comes back along the lower one. The cover absorbs no sunlight, and nothing is lost through the back.

# %% fold="Draw the double pass"
projects.double_pass()

# %% [markdown]
# | Readings | | Links | W/m²K |
# |---|---|---|---|
# | Absorber $T_{pm}$ | 70 °C | Cover to outdoors, $U_t$ | 16 |
# | Upper air $T_1$ | 35 °C | Absorber to cover, $h_{rc}$ | 6.5 |
# | Lower air $T_2$ | 52 °C | Absorber to bottom plate, $h_r$ | 8.5 |
# | Outdoors $T_a$ | 15 °C | Upper air to each of its walls, $h_1$ | 11 |
# | Air flow | 150 kg/h | Lower air to each of its walls, $h_2$ | 14 |
#
# The heater is 1.2 m wide, and $c_p$ is 1007 J/kg K. Find **(a)** the cover's temperature, **(b)** the upper
# air's gain on each square metre, and **(c)** the slope $dT_2/dx$, with its sign.

# %% tags=["blank"]
T_c_value = ...  # °C
q_1_value = ...  # W/m²
slope_value = ...  # K/m

# %% [markdown] tags=["solution"]
# **Solution. (a), (b)** The heat flows into the cover add up to zero. What the upper air gains is then what
# the absorber sends upwards, less what the cover loses.

# %% tags=["solution"]
T_c_value = sp.solve(6.5 * (70 - T_c) + 11 * (35 - T_c) + 16 * (15 - T_c))[0]
upwards = 11 * (70 - 35) + 6.5 * (70 - T_c_value)
q_1_value = upwards - 16 * (T_c_value - 15)

# %% [markdown] tags=["solution"]
# **(c)** The lower duct is Lecture 21's, so its $h_e$ serves. The air travels towards $x = 0$, which gives the minus sign.

# %% tags=["solution"]
downwards = (14 + 1 / (1 / 8.5 + 1 / 14)) * (70 - 52)
slope_value = -downwards * 1.2 / (150 / 3600 * 1007)
table({"T_c, °C": T_c_value, "q_1, W/m²": q_1_value, "dT_2/dx, K/m": slope_value})

# %%
practice.check("2a", T_c_value)
practice.check("2b", q_1_value)
practice.check("2c", slope_value)

# %% [markdown] tags=["solution"]
# The cover is already cooler than the upper air. From here on the air no longer catches the cover's
# heat: it feeds it. The upper pass still gains, but only from the absorber.

# %% [markdown]
# ## 3. Write a function: how dear may electricity be?
#
# One pass gives the heat `Q_1` for the pressure drop `dp_1`. Two passes give `Q_2` for a larger
# drop, `dp_2`, at the same flow. The **price** is the number of watts of heat that a watt of
# electricity is worth. Return the price at which the two designs are equally good, or 0 if the second
# pass adds no heat. The air's density is `rho`, and the blower's efficiency is `eta_blower`. All arguments are single numbers in SI units.


# %% tags=["blank"]
def break_even(Q_1, Q_2, dp_1, dp_2, m_dot, rho, eta_blower):
    return ...


# %% [markdown] tags=["solution"]
# **Solution.** The net heats $Q - \text{price} \times P$ are equal when the price is the extra heat over the extra power.


# %% tags=["solution"]
def break_even(Q_1, Q_2, dp_1, dp_2, m_dot, rho, eta_blower):
    P_1 = sl.duct.blower_power(m_dot, dp_1, rho, eta_blower)
    P_2 = sl.duct.blower_power(m_dot, dp_2, rho, eta_blower)
    return max(Q_2 - Q_1, 0) / (P_2 - P_1)


# %%
practice.check(3, break_even)

# %% [markdown] tags=["solution"]
# This one number lets each reader judge by their own tariff. At 800 kg/h the lesson's second pass adds 114 W of
# heat for 60 W of electricity, so it pays only at a price below 1.9.

# %% [markdown]
# ## 4. Decide: two ducts for a weak fan
#
# A heater 2.5 m long and 1 m wide has a duct on each side of its absorber, both of the same depth. It
# absorbs 85 % of 900 W/m², and draws 300 kg/h of outdoor air at 25 °C. The cover's emissivity is 0.88, and both
# plates' 0.95. The cover loses 15 W/m²K to the outdoors, and the bottom plate 0.8 W/m²K. Choose the
# **route** (`"over first"`, `"under first"` or `"side by side"`, half in each) and the **depth**, so that
#
# - the air carries at least 1530 W,
# - the pressure drop is at most 20 Pa, which is all that the fan can give, and
# - each duct is at most 20 mm deep, to fit the frame.
#
# Describe it as a `sl.NetworkHeater` in a new cell, look at it with `draw_network`, and try your ideas there.

# %% tags=["blank"]
design = {"route": ..., "depth": ...}  # depth in mm

# %% [markdown] tags=["solution"]
# **Solution.** Describe the box once, and leave the depth and the route open.


# %% tags=["solution"]
def two_ducts(depth, route):
    walls = [("upper", "cover"), ("upper", "absorber"), ("lower", "absorber"), ("lower", "bottom")]
    links = dict.fromkeys(walls, Duct(depth / 1000))
    links |= {("cover", "ambient"): 15, ("cover", "absorber"): Radiation(0.88, 0.95)}
    links |= {("bottom", "ambient"): 0.8, ("absorber", "bottom"): Radiation(0.95, 0.95)}
    return sl.NetworkHeater(L_1=2.5, L_2=1, absorbs={"absorber": 0.85}, links=links, **route)


routes = {
    "over first": {"passes": ["upper", "lower"]},
    "under first": {"passes": ["lower", "upper"]},
    "side by side": {"split": {"upper": 0.5, "lower": 0.5}},
}

# %% tags=["solution"]
weather = sl.Conditions(I_T=900, T_a=298.15, T_fi=298.15, m_dot=300 / 3600)
rows = {}
for name, route in routes.items():
    for depth in (14, 20):
        r = two_ducts(depth, route).solve(weather)
        rows[f"{name}, {depth} mm"] = [r.Q_u, r.delta_p]
table(rows, ["Q_u, W", "Δp, Pa"])

# %% tags=["solution"]
design = {"route": "side by side", "depth": 14}

# %% tags=["solution"] fold="Draw the chosen design"
draw_network(two_ducts(14, routes["side by side"]))

# %%
practice.check(4, design)

# %% [markdown] tags=["solution"]
# Over first gives the most heat, as in the lesson, but even the deepest ducts ask too much of this fan. Side
# by side, the air goes half as fast and half as far, for about a seventh of the pressure drop. Spend some of
# that saving on shallower ducts, and most of the heat comes back.

# %% [markdown]
# ## Your progress

# %%
practice.progress()
