# %% [markdown] tags=["blank"]
# # Practice 09: air between the cover and the absorber
#
# These problems follow [lesson 09](../notebooks/09_air_under_cover.ipynb). Try each before you
# open the [worked solution](../solutions/09_air_under_cover.ipynb).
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
# # Worked solutions 09: air between the cover and the absorber
#
# These solve the [practice problems](../exercises/09_air_under_cover.ipynb) of
# [lesson 09](../notebooks/09_air_under_cover.ipynb). If your route differs and passes the check,
# it is as good as ours. Read the remarks after each answer even so.

# %% fold="Set-up: run this first"
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Practice, use_lecture_notation
from solar_lib.teaching.sketches import later_practice
from solar_lib.teaching.symbols import S, T_a, T_c, T_f, T_pm, U_t, h_fp, h_r

h_fc = sp.Symbol("h_{fc}", positive=True)
use_lecture_notation()
practice = Practice("09")

# %% [markdown]
# ## 1. Derive: a dusty cover, and the break-even point
#
# In both parts the back is perfectly insulated, so $U_b = 0$. As in the lesson, $U_t$ starts at the cover.
#
# **(a)** Dust on the glass absorbs some sunlight, so the **cover** has a heat source of its own. With $S$ and $T_f$
# held fixed, what share of each such watt reaches the air? Use `h_fp`, `h_fc`, `h_r` and `U_t`.

# %% fold="Draw the dusty cover"
later_practice.dust()

# %% tags=["blank"]
share = ...

# %% [markdown] tags=["solution"]
# **Solution.** Add a source $S_c$ to the cover, solve for both walls, and see how the gain grows with it.

# %% tags=["solution"]
S_c = sp.Symbol("S_c", positive=True)
absorber = sp.Eq(S, h_fp * (T_pm - T_f) + h_r * (T_pm - T_c))
cover = sp.Eq(S_c + h_r * (T_pm - T_c), h_fc * (T_c - T_f) + U_t * (T_c - T_a))
gain = (h_fp * (T_pm - T_f) + h_fc * (T_c - T_f)).subs(sp.solve([absorber, cover], [T_pm, T_c]))
share = sp.factor(gain.diff(S_c))
share

# %%
practice.check("1a", share)

# %% [markdown] tags=["solution"]
# It is another fork in the road. From the cover, the way to the air is $h_{fc}$, in parallel with a detour by $h_r$ and
# $h_{fp}$ in series. The way outdoors is $U_t$. With the lesson's numbers:

# %% tags=["solution"]
print(f"{float(share.subs({h_fp: 15, h_fc: 15, h_r: 7.6, U_t: 15})):.2f}")

# %% [markdown] tags=["solution"]
# So over half of the sunlight that the dust absorbs still reaches the air. It is a loss all the same, since that
# light was on its way to the absorber, where it was worth more.

# %% [markdown]
# **(b)** Clean the glass. The lesson found the air temperature at which the cover stops warming the air, but in
# terms of the radiation $q_r$, which we do not know beforehand. Find that temperature in terms of `S`, `T_a`,
# `U_t`, `h_r` and whichever of `h_fp` and `h_fc` you need.

# %% tags=["blank"]
T_even = ...

# %% [markdown] tags=["solution"]
# **Solution.** The cover neither warms nor cools the air when it is at the air's temperature. Put $T_c = T_f$ into both
# balances. That leaves two unknowns, $T_{pm}$ and $T_f$.

# %% tags=["solution"]
at_break_even = [balance.subs({S_c: 0, T_c: T_f}) for balance in (absorber, cover)]
T_even = T_a + sp.factor(sp.solve(at_break_even, [T_pm, T_f])[T_f] - T_a)
T_even

# %%
practice.check("1b", T_even)

# %% [markdown] tags=["solution"]
# $h_{fc}$ has gone, since no heat crosses that film. The share $h_r/(h_{fp} + h_r)$ of the sunlight reaches the cover, and
# $U_t$ must carry exactly that away. With the lesson's numbers this is only 18 K above ambient. A second cover lowers
# $U_t$, and so lets the air get much warmer before the glass turns against it.

# %% [markdown]
# ## 2. Compute by hand: a ribbed absorber
#
# Ribs on this absorber make $h_{fp}$ larger than $h_{fc}$. Carry four figures.
#
# | Heater | | Conditions | |
# |---|---|---|---|
# | Area $A_c$ | 2.5 m² | Absorbed flux $S$ | 720 W/m² |
# | $U_t$ (from the cover), $U_b$ | 18, 1 W/m²K | Ambient $T_a$ | 25 °C |
# | $h_{fp}$, $h_{fc}$ | 16, 10 W/m²K | Inlet $T_{fi}$ | 35 °C |
# | $h_r$ | 7 W/m²K | Air flow, $c_p$ | 144 kg/h, 1007 J/kg K |
#
# Find **(a)** $F'$, **(b)** $U_l$ and **(c)** $Q_u$.

# %% fold="Draw the ribbed absorber"
later_practice.ribs()

# %% tags=["blank"]
F_value = ...
U_value = ...  # W/m²K
Q_value = ...  # W

# %% [markdown] tags=["solution"]
# **Solution. (a), (b)** Both formulas hold $H + h_{fp} U_t$, so work it out once.

# %% tags=["solution"]
H = 16 * 10 + 16 * 7 + 10 * 7
shared = H + 16 * 18
F_value = shared / ((18 + 7 + 10) * (1 + 16 + 7) - 7**2)
U_value = ((18 + 1) * H + 18 * 1 * (10 + 16)) / shared
print(f"H = {H},  F′ = {F_value:.4f},  U_l = {U_value:.2f} W/m²K")

# %% [markdown] tags=["solution"]
# **(c)** The rest is lesson 05.

# %% tags=["solution"]
capacity = 144 / 3600 * 1007
F_R = capacity / (2.5 * U_value) * (1 - np.exp(-F_value * U_value * 2.5 / capacity))
Q_value = F_R * 2.5 * (720 - U_value * (35 - 25))
print(f"F_R = {F_R:.4f},  Q_u = {Q_value:.0f} W")

# %%
practice.check("2a", F_value)
practice.check("2b", U_value)
practice.check("2c", Q_value)

# %% [markdown] tags=["solution"]
# $U_l$ is 11, far below the plain sum of 19. The ribs are on the right wall: they help heat into the air without
# opening the leak through the glass. A stronger blower would raise both coefficients together.

# %% [markdown]
# ## 3. Write a function: how hot are the walls?
#
# A plastic cover may soften, so a designer needs its temperature. Write a function that returns `T_pm, T_c`, in
# that order, at a place where the air is at `T_f`. Arguments are single numbers in SI units and kelvin. Any of `S`,
# `h_r` and `U_b` may be zero.


# %% tags=["blank"]
def walls(T_f, T_a, S, U_t, U_b, h_fp, h_fc, h_r):
    return ...


# %% [markdown] tags=["solution"]
# **Solution.** The cover is at a weighted mean of its three neighbours. Taking it out of the network, as lesson 08
# took out the bottom plate, leaves the absorber with one link to the air and one to the outdoors.


# %% tags=["solution"]
def walls(T_f, T_a, S, U_t, U_b, h_fp, h_fc, h_r):
    total = h_r + h_fc + U_t
    to_air, to_outdoors = h_fp + h_r * h_fc / total, U_b + h_r * U_t / total
    T_pm = (S + to_air * T_f + to_outdoors * T_a) / (to_air + to_outdoors)
    return T_pm, (h_r * T_pm + h_fc * T_f + U_t * T_a) / total


# %%
practice.check(3, walls)

# %% [markdown] tags=["solution"]
# Try it on the heater of problem 2, as the air warms.

# %% tags=["solution"]
for air in (25, 35, 45, 55, 65):
    plate, glass = walls(air + 273.15, 298.15, S=720, U_t=18, U_b=1, h_fp=16, h_fc=10, h_r=7)
    print(f"air {air} °C:  absorber {plate - 273.15:.0f} °C,  cover {glass - 273.15:.0f} °C")

# %% [markdown] tags=["solution"]
# The wind holds the cover down: it rises by less than half as much as the air does. So the air overtakes it, a little
# above 35 °C, and from there on loses heat to it. The danger for a plastic cover is a still day with the blower off.

# %% [markdown]
# ## 4. Decide: two customers
#
# You sell four heaters of 2 m². (The prices are made up.) A second cover stops some sunlight, and lowers
# $(\tau\alpha)$ from 0.85 to 0.77.
#
# | Layout | One cover | Two covers |
# |---|---|---|
# | `"under cover"` | 13 coins | 16 coins |
# | `"conventional"` | 17 coins | 20 coins |
#
# Choose a layout, the number of covers and a flow for each customer. Predict first, then use the function below.
#
# **(a)** A grain dryer takes fresh air at 20 °C. It needs at least 1090 W, at 39 °C or more, for at most 17 coins.
#
# **(b)** A closed loop returns its air at 80 °C. It needs at least 550 W, at 87 °C or more, whatever the price.


# %%
def trial(layout, covers, flow, inlet):
    """Print what a heater does under 900 W/m² on a 20 °C day. Flow is in kg/h, inlet in °C."""
    shared = {"L_1": 2, "L_2": 1, "depth": 0.015, "U_b": 0.8, "eps_p": 0.95}
    shared |= {"U_t": sl.Glazing(covers=covers), "tau_alpha": {1: 0.85, 2: 0.77}[covers]}
    day = sl.Conditions(I_T=900, T_a=293.15, T_fi=inlet + 273.15, m_dot=flow / 3600)
    r = {
        "conventional": sl.AirHeater(**shared, eps_b=0.95).solve(day, model="separate"),
        "under cover": sl.CoverChannelAirHeater(**shared).solve(day),
    }[layout]
    print(f"{layout:12} with {covers}: {r.Q_u:5.0f} W at {r.T_fo - 273.15:.1f} °C")


trial("under cover", covers=1, flow=100, inlet=20)

# %% tags=["blank"]
dryer = {"layout": ..., "covers": ..., "flow": ...}  # a name in quotes, 1 or 2, and kg/h
loop = {"layout": ..., "covers": ..., "flow": ...}

# %% [markdown] tags=["solution"]
# **Solution.** Each demand fixes the flow, by $Q_u = \dot m c_p\,(T_{fo} - T_{fi})$. For the dryer, 1090 W warm about
# 205 kg/h by 19 K. For the loop, 550 W warm about 280 kg/h by 7 K. A heater that fails at that flow fails at any:
# more flow leaves the air too cool, and less will not bring the heat up to the mark.

# %% tags=["solution"]
for flow, inlet in ((205, 20), (280, 80)):
    print(f"Inlet at {inlet} °C")
    for layout in ("under cover", "conventional"):
        for covers in (1, 2):
            trial(layout, covers, flow, inlet)

dryer = {"layout": "under cover", "covers": 2, "flow": 205}
loop = {"layout": "conventional", "covers": 2, "flow": 280}

# %%
practice.check("4a", dryer)
practice.check("4b", loop)

# %% [markdown] tags=["solution"]
# For fresh air, glass is a better buy than metal: air under two covers beats even the dearest heater. For the loop
# the order turns round, and air under a single cover *cools* so fast a stream in full sun. No design is the best one
# until you know the temperature at which it must work.

# %% [markdown]
# ## Your progress

# %%
practice.progress()
