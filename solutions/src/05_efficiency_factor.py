# %% [markdown] tags=["blank"]
# # Practice 05: from $h_e$ to the outlet temperature
#
# These problems follow [lesson 05](../notebooks/05_efficiency_factor.ipynb). Try each before you
# open the [worked solution](../solutions/05_efficiency_factor.ipynb).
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
# # Worked solutions 05: from $h_e$ to the outlet temperature
#
# These solve the [practice problems](../exercises/05_efficiency_factor.ipynb) of
# [lesson 05](../notebooks/05_efficiency_factor.ipynb). If your route differs and passes the check,
# it is as good as ours. Read the remarks after each answer even so.

# %% fold="Set-up: run this first"
import numpy as np
import sympy as sp

from solar_lib.teaching import Practice, use_lecture_notation
from solar_lib.teaching.sketches import practice_plates
from solar_lib.teaching.symbols import F_prime, L_2, S, U_l, c_p, h_fb, h_fp, h_r, m_dot, x
from solar_lib.teaching.symbols import T_a, T_bm, T_f, T_fi, T_pm

use_lecture_notation()
practice = Practice("05")

# %% [markdown]
# ## 1. Derive: metal spacers, and the halfway point
#
# **(a)** A builder holds the two plates apart with metal spacers. They conduct
# $h_s\,(T_{pm} - T_{bm})$ from the absorber to the bottom plate, per square metre of collector. They
# are too thin to disturb the air or to pass it any heat themselves. As in the lesson, the bottom
# plate loses nothing to the surroundings.
#
# The air still gains $h_e\,(T_{pm} - T_f)$ per square metre. Find the new $h_e$ in terms of
# `h_fp`, `h_fb`, `h_r` and `h_s`.

# %% fold="Draw the spacers"
practice_plates.spacers()

# %%
h_s = sp.Symbol("h_s", positive=True)

# %% tags=["blank"]
h_e_spacers = ...

# %% [markdown] tags=["solution"]
# **Solution.** Only the bottom plate's balance changes: it now receives heat by two routes, and still hands all
# of it to the air. Solve that balance for $T_{bm}$.

# %% tags=["solution"]
bottom = sp.Eq(h_r * (T_pm - T_bm) + h_s * (T_pm - T_bm), h_fb * (T_bm - T_f))
T_bm_solved = sp.solve(bottom, T_bm)[0]
sp.Eq(T_bm, T_bm_solved)

# %% [markdown] tags=["solution"]
# The air gains from both plates. The absorber's share is $h_{fp}$ per kelvin of $T_{pm} - T_f$;
# divide the bottom plate's share by the same difference, and the temperatures cancel.

# %% tags=["solution"]
from_bottom = h_fb * (T_bm_solved - T_f)
h_e_spacers = h_fp + sp.factor(from_bottom / (T_pm - T_f))
h_e_spacers

# %%
practice.check("1a", h_e_spacers)

# %% [markdown] tags=["solution"]
# This is the lesson's $h_e$ with $h_r + h_s$ in place of $h_r$: two paths between the same pair of
# plates add. How much could perfect spacers give?

# %% tags=["solution"]
sp.limit(h_e_spacers, h_s, sp.oo)

# %% [markdown] tags=["solution"]
# The bottom plate is then as hot as the absorber, and the air has two heated walls. No spacer can do
# better, because the heat must still cross the film of air on the bottom plate. We usually fight
# thermal bridges; this one helps.

# %% [markdown]
# **(b)** Back in the plain heater, the air enters at $T_{fi}$ and obeys
#
# $$\frac{\dot m c_p}{L_2}\,\frac{dT_f}{dx} = F'\,[S - U_l\,(T_f - T_a)].$$
#
# In an endless duct it would level off at the stagnation temperature. At what distance $x_{1/2}$
# from the inlet has it made **half** of that greatest possible rise? Choose what you need from
# `m_dot`, `c_p`, `L_2`, `F_prime`, `U_l`, `S`, `T_a` and `T_fi`. The natural logarithm is `sp.log`.

# %% tags=["blank"]
x_half = ...

# %% [markdown] tags=["solution"]
# **Solution.** The air stops warming where the bracket is zero, at $T_a + S/U_l$. Call the distance still to go
# $\theta = T_a + S/U_l - T_f$. The bracket is then $U_l\,\theta$, and $dT_f/dx = -d\theta/dx$.

# %% tags=["solution"]
theta = sp.Function("theta")
theta_inlet = T_a + S / U_l - T_fi
air = sp.Eq(-m_dot * c_p / L_2 * theta(x).diff(x), F_prime * U_l * theta(x))
gap = sp.dsolve(air, ics={theta(0): theta_inlet}).rhs
share_left = sp.simplify(gap / theta_inlet)
share_left

# %% tags=["solution"]
x_half = sp.solve(sp.Eq(share_left, sp.Rational(1, 2)), x)[0]
sp.expand_log(x_half)

# %%
practice.check("1b", x_half)

# %% [markdown] tags=["solution"]
# Neither the sun nor the inlet temperature appears. They set how far the air has to climb, but the
# heater and the flow alone set how quickly it climbs. As with a half-life, each further $x_{1/2}$
# closes half of what is left, so the second such length collects half as much heat as the first
# and costs just as much to build.

# %% [markdown]
# ## 2. Compute by hand: from the coefficients to the efficiency
#
# Use a calculator, or a cell as one (`np.exp` is the exponential). Carry four figures.
#
# | Heater | | Conditions | |
# |---|---|---|---|
# | Length $L_1$, width $L_2$ | 2.5 m, 1.2 m | Irradiance $I_T$ | 900 W/m² |
# | $(\tau\alpha)$ | 0.82 | Ambient $T_a$ | 25 °C |
# | $U_l$ | 6.5 W/m²K | Inlet $T_{fi}$ | 40 °C |
# | $h_{fp} = h_{fb}$ | 12 W/m²K | Air flow | 180 kg/h |
# | $h_r$ | 7.5 W/m²K | $c_p$ | 1007 J/kg K |
#
# Find **(a)** $h_e$, **(b)** $F'$, **(c)** $F_R$, **(d)** the outlet temperature and **(e)** the
# efficiency. There are no spacers.

# %% tags=["blank"]
h_e_value = ...  # W/m²K
F_prime_value = ...
F_R_value = ...
T_fo_value = ...  # °C
eta_value = ...  # a fraction, not per cent

# %% [markdown] tags=["solution"]
# **Solution. (a), (b)** The route through the bottom plate is two resistances in series, and it lies in
# parallel with the direct route. $F'$ then weighs the way to the air against the way to the sky.

# %% tags=["solution"]
h_e_value = 12 + 1 / (1 / 7.5 + 1 / 12)
F_prime_value = h_e_value / (h_e_value + 6.5)
print(f"h_e = {h_e_value:.2f} W/m²K, F′ = {F_prime_value:.4f}")

# %% [markdown] tags=["solution"]
# **(c)** Turn the flow into kg/s before anything else. The exponent has no units, which is a check
# worth making.

# %% tags=["solution"]
area = 2.5 * 1.2
capacity = 180 / 3600 * 1007
exponent = F_prime_value * 6.5 * area / capacity
F_R_value = capacity / (area * 6.5) * (1 - np.exp(-exponent))
print(f"ṁc_p = {capacity:.2f} W/K, exponent = {exponent:.4f}, F_R = {F_R_value:.4f}")

# %% [markdown] tags=["solution"]
# **(d), (e)** Only differences of temperature appear here, so °C will do. The efficiency is
# measured against the sunlight that arrives, not the part that is absorbed.

# %% tags=["solution"]
gain = F_R_value * area * (0.82 * 900 - 6.5 * (40 - 25))
T_fo_value = 40 + gain / capacity
eta_value = gain / (900 * area)
print(f"Q_u = {gain:.0f} W, T_fo = {T_fo_value:.1f} °C, η = {eta_value:.3f}")

# %%
practice.check("2a", h_e_value)
practice.check("2b", F_prime_value)
practice.check("2c", F_R_value)
practice.check("2d", T_fo_value)
practice.check("2e", eta_value)

# %% [markdown] tags=["solution"]
# Read the two factors as two tolls. Were the whole absorber at the inlet temperature, the heater
# would collect 100 parts. The absorber must run hotter than the air to push heat into it, which
# leaves 72 ($F'$). The air also warms on its way, which leaves 63 ($F_R$). The first toll is the
# heavier, and that is typical of air heaters: air is poor at taking heat from a wall.

# %% [markdown]
# ## 3. Write a function: how long must the heater be?
#
# A designer knows the outlet temperature that is wanted, and asks for the length. Write a function
# that returns the $L_1$, in metres, that warms the air from `T_fi` to `T_fo`. If no length is enough,
# return `np.inf`, which is infinity. Arguments are single numbers in SI units and kelvin, and `T_fo` is above `T_fi`.
#
# Fill in the two gaps. The line indented under `if` runs only when its test is true (`>=` is "at least"), and
# `return` ends the function there and then; [lesson 00](../notebooks/00_start_here.ipynb) has examples. For numbers the
# logarithm is `np.log`.


# %% tags=["blank"]
def length_needed(T_fo, T_fi, T_a, S, U_l, F_prime, m_dot, L_2, c_p):
    T_hottest = ...  # what an endless heater would reach
    if T_fo >= T_hottest:
        return np.inf
    return ...  # the length


# %% [markdown] tags=["solution"]
# **Solution.** Problem 1(b) found where a half of the gap to stagnation is left. Here we want any share, so
# $\ln 2$ becomes the logarithm of the ratio of the two gaps. A target at or above stagnation has no
# such logarithm, and no such heater.


# %% tags=["solution"]
def length_needed(T_fo, T_fi, T_a, S, U_l, F_prime, m_dot, L_2, c_p):
    T_stagnation = T_a + S / U_l
    if T_fo >= T_stagnation:
        return np.inf
    scale = m_dot * c_p / (L_2 * F_prime * U_l)
    return scale * np.log((T_stagnation - T_fi) / (T_stagnation - T_fo))


# %%
practice.check(3, length_needed)

# %% [markdown] tags=["solution"]
# Try it on the heater of problem 2, taking in fresh air at 25 °C.

# %% tags=["solution"]
heater = {"T_a": 298.15, "S": 738, "U_l": 6.5, "F_prime": F_prime_value, "L_2": 1.2, "c_p": 1007}
for target in (50, 75, 100, 125, 150):
    length = length_needed(T_fo=target + 273.15, T_fi=298.15, m_dot=180 / 3600, **heater)
    print(f"{target:3d} °C needs {length:4.1f} m")

# %% [markdown] tags=["solution"]
# The first 25 K take 2.2 m and the fourth 25 K take over 9 m. Air at 150 °C is out of reach,
# since this heater stagnates at 138.5 °C. For hotter air, lower $U_l$; more length will not do it.

# %% [markdown]
# ## 4. Decide: a heater for a fruit dryer
#
# Take the construction and the weather of problem 2, still 1.2 m wide, but let it draw fresh air at
# 25 °C. Suppose that the duct is shaped to keep the same coefficients at any flow. Choose the
# **length** and the **air flow** so that
#
# - the air leaves at 60 °C or more,
# - it carries at least 1800 W,
# - the efficiency is at least 0.47, and
# - the heater fits on a roof 4 m long.
#
# Many answers pass. Reason your way to one, with your function from problem 3, before you check.

# %% tags=["blank"]
design = {"length": ..., "flow": ...}  # m, kg/h

# %% [markdown] tags=["solution"]
# **Solution.** Two choices, but start from the outlet temperature. Once it is picked, $Q_u = \dot m c_p\,(T_{fo} -
# T_{fi})$ fixes the flow, and problem 3 fixes the length. Aim at 1850 W, for a little margin.

# %% tags=["solution"]
candidates = {}
print("T_fo, °C   flow, kg/h   length, m   efficiency")
for target in (58, 62, 66, 70, 74):
    flow = 1850 / (1007 * (target - 25))
    length = length_needed(T_fo=target + 273.15, T_fi=298.15, m_dot=flow, **heater)
    candidates[target] = {"length": length, "flow": flow * 3600}
    print(f"{target:8d} {flow * 3600:12.0f} {length:11.2f} {1850 / (900 * 1.2 * length):12.3f}")

design = candidates[62]

# %%
practice.check(4, design)

# %% [markdown] tags=["solution"]
# The window is narrow. Below 60 °C the dryer is not served, and by 70 °C the efficiency is too low.
# Every extra degree makes the same heat need a longer heater, because a hotter absorber loses more.
# So the rule is to deliver heat **no hotter than the job needs**: we took 62 °C, which gives
# 179 kg/h through about 3.5 m.
#
# We held the coefficients fixed. In a real duct they fall when the flow does, and
# [lesson 06](../notebooks/06_whole_heater.ipynb) works them out.

# %% [markdown]
# ## Your progress

# %%
practice.progress()
