# %% [markdown] tags=["blank"]
# # Practice 14: a day's test
#
# These problems follow [lesson 14](../notebooks/14_one_day_on_the_roof.ipynb). Try each before you
# open the [worked solution](../solutions/14_one_day_on_the_roof.ipynb).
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
# # Worked solutions 14: a day's test
#
# These solve the [practice problems](../exercises/14_one_day_on_the_roof.ipynb) of
# [lesson 14](../notebooks/14_one_day_on_the_roof.ipynb). If your route differs and passes the check,
# it is as good as ours. Read the remarks after each answer even so.

# %% fold="Set-up: run this first"
import numpy as np
import sympy as sp

from solar_lib.teaching import Practice, table, use_lecture_notation
from solar_lib.teaching.sketches import projects
from solar_lib.teaching.symbols import S, U_l

use_lecture_notation()
practice = Practice("14")

# %% [markdown]
# ## 1. Derive: a ruler's error, and a wait
#
# **(a)** This rig has no meter for the mass flow. You work it out as $\dot m = \rho V \pi D^2/4$.

# %% fold="Draw the rig"
projects.roof_rig()

# %% [markdown]
# The speed may be out by the fraction $e_V$ and, independently, the diameter by the fraction $e_D$. Take the
# density as exact. Find the flow's fractional error in terms of `e_V` and `e_D`. The square root is `sp.sqrt`.

# %%
e_V, e_D = sp.symbols("e_V e_D", positive=True)

# %% tags=["blank"]
e_m = ...

# %% [markdown] tags=["solution"]
# **Solution.** Slope times error for each reading, over the flow. Then add the squares.

# %% tags=["solution"]
rho, V, D = sp.symbols("rho V D", positive=True)
flow = rho * V * sp.pi * D**2 / 4
effects = [flow.diff(V) * e_V * V / flow, flow.diff(D) * e_D * D / flow]
e_m = sp.sqrt(effects[0] ** 2 + effects[1] ** 2)
e_m

# %%
practice.check("1a", e_m)

# %% [markdown] tags=["solution"]
# A power multiplies a fractional error. Misjudge a 100 mm pipe by 2 mm, as by measuring its outside, and the flow is out by 4 %.

# %% [markdown]
# **(b)** With the fan running, you pull a blanket off a cold heater in steady sun.

# %% fold="Draw the network, with its store of heat"
projects.stored_heat()

# %% [markdown]
# How long must you wait until only the share $f$ of the final output is still missing? Choose what you need from
# `C`, `G`, `U_l`, `S` and `f`. The natural logarithm is `sp.log`.

# %%
C, G, f = sp.symbols("C G f", positive=True)

# %% tags=["blank"]
t_wait = ...

# %% [markdown] tags=["solution"]
# **Solution.** The wait is the sum of the times that each small step in $\theta$ takes, $C\,d\theta$ over the heat
# left for storing. Write $\theta$ as $(1 - s)$ of its final value, and let the missing share $s$ fall from 1 to $f$.

# %% tags=["solution"]
s = sp.Symbol("s", positive=True)
final = S / (U_l + G)
time_per_step = sp.cancel(C * final / (S - (U_l + G) * (1 - s) * final))
so_far = sp.integrate(sp.factor(time_per_step), s)
t_wait = sp.simplify(so_far.subs(s, 1) - so_far.subs(s, f))
t_wait

# %%
practice.check("1b", t_wait)

# %% [markdown] tags=["solution"]
# The sun has cancelled: a brighter day is no quicker. For 5 % the wait is three time constants, and for 1 % it is 4.6.

# %% [markdown]
# ## 2. Compute by hand: one line of a lab sheet
#
# A heater of 1.5 m² draws outdoor air. The area's error is too small to count.
#
# | Reading | | Error |
# |---|---|---|
# | Irradiance $I_T$ | 860 W/m² | 2.5 % |
# | Ambient $T_a$ | 31 °C | 0.8 K |
# | Outlet $T_{fo}$ | 46.5 °C | 0.8 K |
# | Air speed $V$, in an outlet pipe 90 mm across | 5.6 m/s | 4 % of the mass flow, all told |
#
# At the outlet the density is 1.104 kg/m³, and $c_p$ is 1007 J/kg K. Find **(a)** the mass flow, **(b)** the
# efficiency and **(c)** its uncertainty $u_\eta$, the number that goes after the ±.

# %% tags=["blank"]
m_dot_value = ...  # kg/s
eta_value = ...  # a fraction, not per cent
u_eta_value = ...  # as in 0.52 ± 0.04, but to three figures

# %% [markdown] tags=["solution"]
# **Solution. (a), (b)** The pipe's radius is 0.045 m, and the inlet is at ambient.

# %% tags=["solution"]
m_dot_value = 1.104 * 5.6 * np.pi * 0.045**2


def efficiency(flow=m_dot_value, outlet=46.5, inlet=31, sun=860):
    return flow * 1007 * (outlet - inlet) / (1.5 * sun)


eta_value = efficiency()

# %% [markdown] tags=["solution"]
# **(c)** The lesson's formula does it. Here is a way that needs no calculus, and suits any spreadsheet: move one
# reading at a time by its error, see how far $\eta$ moves, and add the squares.

# %% tags=["solution"]
moves = {
    "Flow": efficiency(flow=1.04 * m_dot_value) - eta_value,
    "Outlet": efficiency(outlet=46.5 + 0.8) - eta_value,
    "Inlet": efficiency(inlet=31 + 0.8) - eta_value,
    "Sun": (efficiency(sun=1.025 * 860) - efficiency(sun=0.975 * 860)) / 2,
}
u_eta_value = np.sqrt(sum(move**2 for move in moves.values()))
table({"ṁ, kg/s": m_dot_value, "η": eta_value} | moves | {"u_η": u_eta_value})

# %%
practice.check("2a", m_dot_value)
practice.check("2b", eta_value)
practice.check("2c", u_eta_value)

# %% [markdown] tags=["solution"]
# Report 0.48 ± 0.04: a third figure would claim more than you know. With so small a rise, each
# thermometer matters more than the flow meter.

# %% [markdown]
# ## 3. Write a function: measure the time constant
#
# Throw a blanket over a working heater, and leave the fan on. In `t` seconds its outlet falls from
# `T_start` to `T_end`, on its way to the ambient `T_a`. Return the time constant in seconds. Arguments are
# single numbers, with temperatures in kelvin. For numbers the logarithm is `np.log`.


# %% tags=["blank"]
def time_constant(t, T_start, T_end, T_a):
    return ...


# %% [markdown] tags=["solution"]
# **Solution.** With $S = 0$ the rise decays as $e^{-t/\tau}$, so its logarithm falls along a line of slope $-1/\tau$.


# %% tags=["solution"]
def time_constant(t, T_start, T_end, T_a):
    slope = (np.log(T_end - T_a) - np.log(T_start - T_a)) / t
    return -1 / slope


# %%
practice.check(3, time_constant)

# %% [markdown] tags=["solution"]
# It needs neither the flow meter nor the pyranometer. Stop while a third or so of the rise is left: any later, and
# the thermometers' errors swamp it.

# %% [markdown]
# ## 4. Decide: plan a better test
#
# Your heater has $A_c$ = 2 m², $(\tau\alpha)$ = 0.85, $F'$ = 0.72 and $U_l$ = 7 W/m²K, at any flow. It will draw
# outdoor air under 900 W/m², with $c_p$ = 1007 J/kg K. Its area is known to 1 %. There is money to replace **one** of these:
#
# | Buy | The old error | The new error |
# |---|---|---|
# | `"flow meter"` | 5 % | 2 % |
# | `"pyranometer"` | 3 % | 1.5 % |
# | `"thermometers"` | 0.5 K each | 0.1 K each |
#
# Choose what to **buy**, and the **air flow** of the test, so that the efficiency is at least 0.50, and
# its uncertainty is at most 5 % of itself.

# %% tags=["blank"]
plan = {"buy": ..., "flow": ...}  # flow in kg/h

# %% [markdown] tags=["solution"]
# **Solution.** The old flow meter uses up the whole 5 % by itself, so it must go. That leaves
# $\sqrt{5^2 - 2^2 - 3^2 - 1^2}$ = 3.3 % for the thermometers, which needs a rise of at least 21.3 K. Lesson 05's chain
# gives the rise at each flow.

# %% tags=["solution"]
rows = {}
for kg_per_hour in (60, 90, 120, 150, 180):
    capacity = kg_per_hour / 3600 * 1007
    rise = 0.85 * 900 / 7 * (1 - np.exp(-0.72 * 7 * 2 / capacity))
    doubt = np.sqrt(2**2 + 3**2 + 1**2 + 2 * (100 * 0.5 / rise) ** 2)
    rows[kg_per_hour] = [rise, capacity * rise / (900 * 2), doubt]
table(rows, ["Flow, kg/h", "Rise, K", "η", "Doubt, %"])

# %% tags=["solution"]
plan = {"buy": "flow meter", "flow": 120}

# %%
practice.check(4, plan)

# %% [markdown] tags=["solution"]
# More air makes a better heater and a worse experiment, because the rise that you must measure shrinks. Do this sum
# before you climb to the roof.

# %% [markdown]
# ## Your progress

# %%
practice.progress()
