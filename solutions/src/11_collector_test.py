# %% [markdown] tags=["blank"]
# # Practice 11: reading a collector test
#
# These problems follow [lesson 11](../notebooks/11_collector_test.ipynb). Try each before you
# open the [worked solution](../solutions/11_collector_test.ipynb).
#
# **How to use this notebook.** Run the cells in order with Shift+Enter. Replace each `...` with
# your answer, run that cell, then run the check below it. Any equivalent formula passes, and so
# does a number good to three figures. Leave arithmetic in the cell, unrounded, and the check can
# usually tell you what went wrong. If you are stuck, run one of these in a new cell, with the label
# of your problem:
#
# - `practice.hint("1a")` gives one more hint each time.
# - `practice.steps("2d")` checks your working one value at a time.
# - `practice.again(2)` sets problem 2 with new numbers.

# %% [markdown] tags=["solution"]
# # Worked solutions 11: reading a collector test
#
# These solve the [practice problems](../exercises/11_collector_test.ipynb) of
# [lesson 11](../notebooks/11_collector_test.ipynb). If your route differs and passes the check,
# it is as good as ours. Read the remarks after each answer even so.

# %% fold="Set-up: run this first"
import numpy as np
import sympy as sp

from solar_lib.teaching import Practice, prove, use_lecture_notation
from solar_lib.teaching.symbols import A_c, F_R, I_T, T_a, T_fi, T_fo, U_l, c_p, eta, m_dot

use_lecture_notation()
tau_alpha, eta_0, a_1, a_2 = sp.symbols(r"(\tau\alpha) \eta_0 a_1 a_2", positive=True)
practice = Practice("11")

# %% [markdown]
# ## 1. Derive: a third thermometer, and stagnation
#
# **(a)** A dryer's heater draws outdoor air, so $T_{fi} = T_a$ and every test point lands on $x = 0$. Such
# heaters are often plotted against the **outlet** temperature instead:
#
# $$\eta = F_o\left[(\tau\alpha) - U_l\,\frac{T_{fo} - T_a}{I_T}\right].$$
#
# For any inlet temperature, find $F_o$ in terms of `F_R`, `U_l`, `A_c`, `m_dot` and `c_p`.

# %% tags=["blank"]
F_o = ...

# %% [markdown] tags=["solution"]
# **Solution.** As in the lesson, solve the line together with the measurement, but now remove only the
# inlet. Then divide by the bracket.

# %% tags=["solution"]
line = sp.Eq(eta, F_R * (tau_alpha - U_l * (T_fi - T_a) / I_T))
measured = sp.Eq(eta * A_c * I_T, m_dot * c_p * (T_fo - T_fi))
eta_outlet = sp.solve([line, measured], [eta, T_fi])[eta]
F_o = sp.factor(eta_outlet / (tau_alpha - U_l * (T_fo - T_a) / I_T))
prove(F_o, F_R / (1 - F_R * U_l * A_c / (m_dot * c_p)), name=sp.Symbol("F_o"))

# %%
practice.check("1a", F_o)

# %% [markdown] tags=["solution"]
# This is the lesson's factor without its 2, since the outlet is a whole rise above the inlet and the
# mean only half. $F_o$ can exceed 1 at a low flow, because most of the plate is then cooler than the
# outlet. A tall intercept may say more about the choice of thermometer than about the heater.

# %% [markdown]
# **(b)** A data sheet gives $\eta = \eta_0 - a_1 \Delta T/I_T - a_2 \Delta T^2/I_T$, with $\Delta T = T_m - T_a$. The pump
# fails. How far above ambient does the collector settle? Use `eta_0`, `a_1`, `a_2` and `I_T`.
# The square root is `sp.sqrt`.

# %% tags=["blank"]
delta_T_stagnation = ...

# %% [markdown] tags=["solution"]
# **Solution.** With no flow there is no useful heat, so set $\eta = 0$. Of the two roots, one is below
# ambient, which a collector in the sun cannot be.

# %% tags=["solution"]
delta_T = sp.Symbol(r"\Delta T")
roots = sp.solve(eta_0 * I_T - a_1 * delta_T - a_2 * delta_T**2, delta_T)
certificate = {eta_0: 0.745, a_1: 2.067, a_2: 0.009, I_T: 1000}
delta_T_stagnation = max(roots, key=lambda root: root.subs(certificate))
delta_T_stagnation

# %%
practice.check("1b", delta_T_stagnation)

# %% tags=["solution"]
print(f"Graz certificate, with a_2: {delta_T_stagnation.subs(certificate):.0f} K above ambient")
print(f"Without it:                 {(eta_0 * I_T / a_1).subs(certificate):.0f} K")

# %% [markdown] tags=["solution"]
# The little $a_2$ nearly halves the answer. It is also the worst-known coefficient, and we are far beyond
# the temperatures at which it was fitted. Treat such a figure as a warning of scalding steam, and not as
# a measurement.

# %% [markdown]
# ## 2. Compute by hand: a line from two points
#
# An air heater of 2 m² is tested at 200 kg/h. Take $c_p$ = 1007 J/kg K. These two readings are
# synthetic, from the heater of lesson 06.
#
# | Point | $I_T$, W/m² | $T_a$, °C | $T_{fi}$, °C | $T_{fo}$, °C |
# |---|---|---|---|---|
# | A | 900 | 20.0 | 25.0 | 42.5 |
# | B | 950 | 22.0 | 65.0 | 77.3 |
#
# Find **(a)** the efficiency at A, **(b)** $F_R U_l$, **(c)** $F_R(\tau\alpha)$, and **(d)** $F_R(\tau\alpha)$ at
# 100 kg/h, if $F'$ and $U_l$ do not change. Carry four figures.

# %% tags=["blank"]
eta_A = ...  # a fraction
slope = ...  # F_R U_l, W/m²K
intercept = ...
intercept_at_100 = ...

# %% [markdown] tags=["solution"]
# **Solution. (a) to (c)** Turn each reading into a point $(x, \eta)$. The slope is the fall over the run, and the
# intercept is where the line through them meets $x = 0$.

# %% tags=["solution"]
capacity = 200 / 3600 * 1007
eta_A, eta_B = capacity * 17.5 / (2 * 900), capacity * 12.3 / (2 * 950)
x_A, x_B = 5 / 900, 43 / 950
slope = (eta_A - eta_B) / (x_B - x_A)
intercept = eta_A + slope * x_A
print(f"A: ({x_A:.5f}, {eta_A:.4f})   B: ({x_B:.5f}, {eta_B:.4f})")
print(f"F_R U_l = {slope:.3f} W/m²K, F_R(τα) = {intercept:.4f}")

# %% [markdown] tags=["solution"]
# **(d)** Get $F' U_l$ from the test, and from it $F_R U_l$ at half the flow. The intercept changes in the same ratio.

# %% tags=["solution"]
F_prime_U_l = -capacity / 2 * np.log(1 - slope * 2 / capacity)
halved = capacity / 2
new_slope = halved / 2 * (1 - np.exp(-F_prime_U_l * 2 / halved))
intercept_at_100 = intercept * new_slope / slope
print(f"F′U_l = {F_prime_U_l:.3f}, r = {new_slope / slope:.4f}, F_R(τα) = {intercept_at_100:.4f}")

# %%
practice.check("2a", eta_A)
practice.check("2b", slope)
practice.check("2c", intercept)
practice.check("2d", intercept_at_100)

# %% [markdown] tags=["solution"]
# Was it fair to hold $F'$? We know what is inside this heater, so we can test it again at the lower flow.

# %% tags=["solution"]
import solar_lib as sl
from solar_lib import field

heater = sl.AirHeater(
    L_1=2, L_2=1, depth=0.015, tau_alpha=0.85, U_t=6.2, U_b=0.8, eps_p=0.95, eps_b=0.95
)
retested = field.data_sheet(heater, m_dot=100 / 3600)
print(f"F_R(τα) at 100 kg/h, by the whole model: {retested.F_R_tau_alpha:.3f}")

# %% [markdown] tags=["solution"]
# The correction predicts a fall of 8 %, and the heater really falls by 19 %. Slower air takes heat from
# the plates less well, so $F'$ drops too. Test an air heater at the flow at which you will run it.

# %% [markdown]
# ## 3. Write a function: from a log to a line
#
# Write a function that returns the pair $F_R(\tau\alpha)$, $F_R U_l$ for a test whose rows are all steady.
# `I_T`, `T_a`, `T_fi` and `T_fo` are numpy arrays, with an entry for each row; the rest are single numbers. All are
# in SI units. Use every row, by least squares on $\eta$. Do it without `solar_lib`; `np.polyfit` is allowed.


# %% tags=["blank"]
def line_from_log(I_T, T_a, T_fi, T_fo, m_dot, c_p, A_c):
    return ...


# %% [markdown] tags=["solution"]
# **Solution.** The sum of squared misses is least for a line through the centre of the points,
# $(\bar x, \bar\eta)$, with slope $\sum (x - \bar x)(\eta - \bar\eta) / \sum (x - \bar x)^2$. That slope is negative, and
# $F_R U_l$ is its size. `np.polyfit(x, eta, 1)` gives the same, slope first.


# %% tags=["solution"]
def line_from_log(I_T, T_a, T_fi, T_fo, m_dot, c_p, A_c):
    eta = m_dot * c_p * (T_fo - T_fi) / (A_c * I_T)
    x = (T_fi - T_a) / I_T
    lever = x - x.mean()
    F_R_U_l = -np.sum(lever * (eta - eta.mean())) / np.sum(lever**2)
    return eta.mean() + F_R_U_l * x.mean(), F_R_U_l


# %%
practice.check(3, line_from_log)

# %% [markdown] tags=["solution"]
# Each point pulls on the slope in proportion to its lever, its distance from the centre. A point in the
# middle has no say at all, and one bad reading at the hot end has a great deal. So repeat the readings
# at the ends.

# %% [markdown]
# ## 4. Decide: one clear day on the test stand
#
# You have **5 hours** of 900 W/m² at 20 °C. Each point takes 20 minutes to settle and read, and the
# rig takes 2 minutes for each kelvin from the coldest inlet to the hottest. It can supply **20 to 80 °C**. Your
# points are evenly spaced, and experience says that $\eta$ scatters by $s = 0.01$. With $S_{xx} = \sum (x - \bar x)^2$,
# the margins of $n$ points are about
#
# $$\text{slope: } \pm\frac{2s}{\sqrt{S_{xx}}} \qquad\qquad
# \text{intercept: } \pm 2s\sqrt{\frac{1}{n} + \frac{\bar x^2}{S_{xx}}}.$$
#
# Choose the coldest and hottest inlets and the number of points, to get $F_R U_l$ within **±0.35** W/m²K and
# $F_R(\tau\alpha)$ within **±0.014**.

# %% tags=["blank"]
plan = {"coldest": ..., "hottest": ..., "points": ...}  # °C, °C, a whole number

# %% [markdown] tags=["solution"]
# **Solution.** Start at ambient: it costs nothing, and it shortens the lever to the intercept. What is left is a
# trade, since each 10 K of range costs one point. Try each way of spending the 300 minutes.

# %% tags=["solution"]
print("hottest, °C   points   ± slope   ± intercept")
for hottest in (40, 50, 60, 70, 80):
    points = (300 - 2 * (hottest - 20)) // 20
    x = np.linspace(0, hottest - 20, points) / 900
    S_xx = np.sum((x - x.mean()) ** 2)
    margins = 0.02 / np.sqrt(S_xx), 0.02 * np.sqrt(1 / points + x.mean() ** 2 / S_xx)
    print(f"{hottest:11d} {points:8d} {margins[0]:9.2f} {margins[1]:13.4f}")

plan = {"coldest": 20, "hottest": 80, "points": 9}

# %%
practice.check(4, plan)

# %% [markdown] tags=["solution"]
# Range wins. Thirteen points over 20 K leave the slope more than twice as uncertain as nine over 60 K.
# Bunching the points at the two ends would pin a line better still, but could never reveal that it
# is a curve. And mind the lesson's warning: if you only ever step upwards, the time of day is
# mixed up with the temperature. Given a second day, step down.

# %% [markdown]
# ## Your progress

# %%
practice.progress()
