# %% [markdown] tags=["blank"]
# # Practice 06: the duct and the blower
#
# These problems follow [lesson 06](../notebooks/06_whole_heater.ipynb). Try each before you
# open the [worked solution](../solutions/06_whole_heater.ipynb).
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
# # Worked solutions 06: the duct and the blower
#
# These solve the [practice problems](../exercises/06_whole_heater.ipynb) of
# [lesson 06](../notebooks/06_whole_heater.ipynb). If your route differs and passes the check,
# it is as good as ours. Read the remarks after each answer even so.

# %% fold="Set-up: run this first"
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Panel, Practice, plot, use_lecture_notation
from solar_lib.teaching.sketches import practice_ducts
from solar_lib.teaching.symbols import L_1, L_2, m_dot

H, b, n, rho, mu = sp.symbols("H b n rho mu", positive=True)
use_lecture_notation()
practice = Practice("06")

# %% [markdown]
# ## 1. Derive: three other ducts
#
# **(a)** A corrugated absorber rests on a flat bottom plate, and the air runs along the tunnels
# between them. Each tunnel is an isosceles triangle with base `b` and height `H`. Find its equivalent
# diameter. A square root is `sp.sqrt`.

# %% fold="Draw the tunnels"
practice_ducts.tunnels()

# %% tags=["blank"]
d_e_triangle = ...

# %% [markdown] tags=["solution"]
# **Solution.** The air rubs on all three sides, heated or not. Pythagoras gives the two sloping ones.

# %% tags=["solution"]
side = sp.sqrt(H**2 + (b / 2) ** 2)
d_e_triangle = sp.simplify(4 * (b * H / 2) / (b + 2 * side))
d_e_triangle

# %%
practice.check("1a", d_e_triangle)

# %% [markdown] tags=["solution"]
# A flat duct of depth $H$ has $d_e \approx 2H$. Even a very wide triangle has only half of that:

# %% tags=["solution"]
sp.limit(d_e_triangle, b, sp.oo)

# %% [markdown] tags=["solution"]
# It has the same walls around half the area. Read $d_e$ as a measure of how far the air is from a
# wall: the smaller it is, the better the heat transfer and the worse the friction.

# %% [markdown]
# **(b)** A flat duct has length `L_1`, width `L_2` and depth `H` (the lesson's $d$), and is so wide that its side walls
# do not count. The flow `m_dot` is slow enough to be laminar, so the Fanning friction factor is
# $f = 24/Re$. Find the pressure drop, with `rho` for the air's density and `mu` for its viscosity.

# %% tags=["blank"]
delta_p_laminar = ...

# %% [markdown] tags=["solution"]
# **Solution.** Build it in the lesson's order: diameter, speed, Reynolds number, friction factor, pressure drop. We
# leave $f$ open, as we shall want the same chain in (c).


# %% tags=["solution"]
def drop(friction, length, width):
    d_e = 4 * (width * H) / (2 * width)
    V = m_dot / (rho * width * H)
    Re = rho * V * d_e / mu
    return 4 * friction(Re) * (length / d_e) * rho * V**2 / 2


def laminar(Re):
    return 24 / Re


delta_p_laminar = drop(laminar, L_1, L_2)
delta_p_laminar

# %%
practice.check("1b", delta_p_laminar)

# %% [markdown] tags=["solution"]
# You may know this from fluid mechanics as the exact result for flow between parallel plates. The
# drop grows only in proportion to the flow, but with the **cube** of $1/H$: halve the depth, and it
# takes eight times the pressure.

# %% [markdown]
# **(c)** Now let the flow in that wide duct be turbulent, with $f = 0.079\,Re^{-1/4}$. Someone adds
# baffles that divide the duct into `n` lanes, so that all of the air snakes up one lane and down the
# next. The flow and the depth stay the same. By what factor does the pressure drop grow? Ignore the
# bends and the friction on the baffles.

# %% fold="Draw the lanes"
practice_ducts.snaking_path()

# %% tags=["blank"]
growth = ...

# %% [markdown] tags=["solution"]
# **Solution.** Unroll the snake. It is one duct, $n$ times as long and $1/n$ as wide.


# %% tags=["solution"]
def blasius(Re):
    return sp.Rational(79, 1000) / sp.root(Re, 4)


growth = sp.simplify(drop(blasius, n * L_1, L_2 / n) / drop(blasius, L_1, L_2))
growth

# %%
practice.check("1c", growth)

# %% [markdown] tags=["solution"]
# The speed brings $n^2$ and the length another $n$; the friction factor gives back $n^{1/4}$. Meanwhile
# $h$ grows only as $n^{0.8}$. Three lanes buy 2.4 times the coefficient for over 20 times the blower
# power, before we count the bends.

# %% [markdown]
# ## 2. Compute by hand: from the duct to the blower
#
# Use a calculator, or a cell as one. Carry four figures, and count the side walls this time.
#
# | Duct and blower | | Air at about 50 °C | |
# |---|---|---|---|
# | Length $L_1$, width $L_2$ | 2.4 m, 0.8 m | Density $\rho$ | 1.09 kg/m³ |
# | Depth | 20 mm | Viscosity $\mu$ | 1.96 × 10⁻⁵ Pa s |
# | Air flow | 320 kg/h | Conductivity $k$ | 0.0281 W/m K |
# | Blower efficiency | 60 % | | |
#
# Find **(a)** the Reynolds number, **(b)** the coefficient $h$ from $Nu = 0.0158\,Re^{0.8}$, **(c)** the
# pressure drop from the Fanning factor $f = 0.079\,Re^{-0.25}$, and **(d)** the power that the blower
# draws.

# %% tags=["blank"]
Re_value = ...
h_value = ...  # W/m²K
delta_p_value = ...  # Pa
power_value = ...  # W

# %% [markdown] tags=["solution"]
# **Solution. (a), (b)** The flow area is the duct's cross-section, not the area under the sun.

# %% tags=["solution"]
section = 0.8 * 0.020
diameter = 4 * section / (2 * (0.8 + 0.020))
speed = 320 / 3600 / (1.09 * section)
Re_value = 1.09 * speed * diameter / 1.96e-5
Nu_value = 0.0158 * Re_value**0.8
h_value = Nu_value * 0.0281 / diameter
print(f"d_e = {diameter:.5f} m, V = {speed:.3f} m/s, Re = {Re_value:.0f}")
print(f"Nu = {Nu_value:.2f}, h = {h_value:.2f} W/m²K")

# %% [markdown] tags=["solution"]
# **(c), (d)** Fanning's $f$ is the shear stress on the wall over $\rho V^2/2$. Pressure on the
# cross-section balances shear on the walls, and that is where the lesson's factor 4 comes from.
# Power is pressure times **volume** flow.

# %% tags=["solution"]
shear = 0.079 * Re_value**-0.25 * 1.09 * speed**2 / 2
walls = 2 * (0.8 + 0.020) * 2.4
delta_p_value = shear * walls / section
power_value = delta_p_value * speed * section / 0.60
print(f"shear = {shear:.4f} Pa, Δp = {delta_p_value:.2f} Pa, power = {power_value:.2f} W")

# %%
practice.check("2a", Re_value)
practice.check("2b", h_value)
practice.check("2c", delta_p_value)
practice.check("2d", power_value)

# %% [markdown] tags=["solution"]
# Look at $Re$ before you believe the rest: it lies between 10,000 and 20,000, where the lecture
# vouches for the correlation. The blower's 3.65 W is little beside the kilowatt or so that a heater of
# this size collects. But it grows as $\dot m^{2.75}$, so at three times the flow it would be 75 W.

# %% [markdown]
# ## 3. Write a function: how much air will the blower move?
#
# A real blower is not told a flow. It offers a pressure, and the duct decides. Write a function that
# returns the flow, in kg/s, that a pressure drop `delta_p` drives through a flat duct. Count the side
# walls, and take the flow as turbulent, with the $f$ of problem 2. Arguments are single numbers in SI
# units.
#
# The catch is that $f$ depends on the flow that you are looking for. So guess and repeat, as in
# problem 3 of practice 04; [lesson 00](../notebooks/00_start_here.ipynb) shows `def` and `for`. Fill in the gaps, or do the
# algebra and use no loop. A square root is `np.sqrt`.


# %% tags=["blank"]
def flow_driven(delta_p, L_1, L_2, depth, rho, mu):
    d_e = ...
    f = 0.01  # the first guess
    for _ in range(10):
        V = ...  # the speed that delta_p can drive against this f
        f = ...  # a better guess, from that speed
    return ...  # the flow


# %% [markdown] tags=["solution"]
# **Solution.** Guess $f$, find the speed that the pressure can then drive, and use that speed to improve $f$.
# This is a small version of the lesson's iteration. As $f$ depends only on the fourth root of the speed, and
# the speed
# on the square root of $f$, each round cuts the error to an eighth.


# %% tags=["solution"]
def flow_driven(delta_p, L_1, L_2, depth, rho, mu):
    d_e = 4 * L_2 * depth / (2 * (L_2 + depth))
    f = 0.01
    for _ in range(10):
        V = np.sqrt(2 * delta_p * d_e / (4 * f * L_1 * rho))
        f = 0.079 * (rho * V * d_e / mu) ** -0.25
    return rho * V * L_2 * depth


# %%
practice.check(3, flow_driven)

# %% [markdown] tags=["solution"]
# The pressure drop of problem 2 should give back its 320 kg/h. And what if the absorber sags?

# %% tags=["solution"]
for millimetres in (20, 18, 15):
    flow = flow_driven(delta_p_value, 2.4, 0.8, millimetres / 1000, 1.09, 1.96e-5)
    print(f"{millimetres} mm deep: {flow * 3600:.0f} kg/h")

# %% [markdown] tags=["solution"]
# Losing 2 mm of depth costs a sixth of the flow. For the same reason, air in an uneven duct crowds
# into the deepest part, and leaves the rest of the absorber to overheat.

# %% [markdown]
# ## 4. Decide: a heater with a small solar-powered blower
#
# A barn has no mains supply, so a little photovoltaic panel must run the blower. The heater is 3 m by
# 1 m and draws fresh air at 25 °C. Choose the duct's **depth** and the **air flow** so that
#
# - the air leaves at 50 °C or more,
# - it carries at least 1400 W, and
# - the blower draws no more than 4 W.
#
# `barn_heater` runs the whole model: run its folded cell, then change the numbers in the call. One of the two can be found by hand first.


# %% fold="barn_heater: run this once"
def barn_heater(depth, flow):
    """Solve the heater for a depth in mm and a flow in kg/h."""
    surfaces = {"tau_alpha": 0.82, "U_t": 5.5, "U_b": 0.8, "eps_p": 0.9, "eps_b": 0.9}
    heater = sl.AirHeater(L_1=3, L_2=1, depth=depth / 1000, eta_blower=0.5, **surfaces)
    return heater.solve(sl.Conditions(I_T=850, T_a=298.15, T_fi=298.15, m_dot=flow / 3600))


# %%
trial = barn_heater(depth=30, flow=300)
print(f"{trial.T_fo - 273.15:.1f} °C, {trial.Q_u:.0f} W, blower {trial.P_blower:.2f} W")

# %% tags=["blank"]
design = {"depth": ..., "flow": ...}  # mm, kg/h

# %% [markdown] tags=["solution"]
# **Solution.** The first two demands meet where 1400 W warms the air by just 25 K. That is at
# $1400/(1007 \times 25)$ kg/s, or 200 kg/h. With more air the outlet is the harder demand, and with
# less the heat is. So hold that flow, and see what the depth does.

# %% tags=["solution"]
depths = np.linspace(9, 22, 131)
sweep = barn_heater(depths, 200)
passing = depths[(sweep.Q_u >= 1400) & (sweep.T_fo >= 323.15) & (sweep.P_blower <= 4)]
window = {"meets all three": (passing.min(), passing.max())}
print(f"From {passing.min():.1f} to {passing.max():.1f} mm")

# %% tags=["solution"] fold="Plot the heat and the blower's power"
heat, power = {"heat": (depths, sweep.Q_u)}, {"blower": (depths, sweep.P_blower)}
plot(
    Panel("Depth, mm", "Useful heat, W", heat, levels={"needed": 1400}, bands=window),
    Panel("Depth, mm", "Blower power, W", power, levels={"available": 4}, bands=window),
    alt="As the duct deepens, useful heat falls gently and blower power falls steeply. "
    "Both limits are met between about 12 and 14 mm.",
)

# %% tags=["solution"]
design = {"depth": 13.5, "flow": 200}
print(*barn_heater(**design).notes, sep="\n")

# %%
practice.check(4, design)

# %% [markdown] tags=["solution"]
# The heat sets the greatest depth and the blower sets the least, and only 2 mm lie between them.
# Compare the two curves: across the plot the heat changes by less than a fifth, and the blower power
# more than tenfold. We take a depth near the middle of the window. If you must err, err on the deep side,
# where a sagging absorber does less harm.
#
# Read the note too. At this flow the Reynolds number is below the range that the lecture gives for its
# correlation, and our margin on the heat is about 1 %. Before promising these figures to the
# farmer, build the heater a little longer.

# %% [markdown]
# ## 5. Put it together: a whole heater by hand
#
# This is the exam question. You have a drawing and a weather report, and nobody hands you $h$. How hot does
# the air come out? The heater is the lesson's kind, with a plain duct under the absorber.
#
# | Heater | | Conditions | |
# |---|---|---|---|
# | Length $L_1$, width $L_2$ | 3.6 m, 0.7 m | Irradiance $I_T$ | 880 W/m² |
# | Depth | 22 mm | Ambient $T_a$ | 22 °C |
# | $(\tau\alpha)$ | 0.84 | Inlet $T_{fi}$ | 30 °C |
# | $U_t$, $U_b$ | 5.8, 0.7 W/m²K | Air flow | 270 kg/h |
# | $\varepsilon_p$, $\varepsilon_b$ | 0.92, 0.85 | | |
#
# Make one pass of the lesson's loop, from these guesses. The plates average $T_{av}$ = 55 °C. The air is at
# about 40 °C, where $\rho$ = 1.13 kg/m³, $\mu$ = 1.91 × 10⁻⁵ Pa s, $k$ = 0.0273 W/m K and $c_p$ = 1007 J/kg K.
# As in the lecture, take $Nu = 0.0158\,Re^{0.8}$ for both plates, and $U_l = U_t + U_b$. Count the side walls.
#
# Each part builds on those before it, so use your own names in later lines, as in `Re_heater**0.8`. If a slip
# carries through, the check tells you which part to mend. The exponential is `np.exp`.
#
# **From the duct to the coefficients.** Find **(a)** $Re$, **(b)** $h$ and **(c)** $h_r$.

# %% tags=["blank"]
Re_heater = ...
h_heater = ...  # W/m²K
h_r_heater = ...  # W/m²K

# %% [markdown] tags=["solution"]
# **Solution. (a), (b), (c)** The density and the flow area cancel out of $Re$, which leaves the flow per metre of
# wetted perimeter. Radiation needs kelvin.

# %% tags=["solution"]
wetted = 2 * (0.7 + 0.022)
Re_heater = 4 * (270 / 3600) / (1.91e-5 * wetted)
h_heater = 0.0158 * Re_heater**0.8 * 0.0273 / (4 * 0.7 * 0.022 / wetted)
h_r_heater = 4 * 5.67e-8 * 328.15**3 / (1 / 0.92 + 1 / 0.85 - 1)
print(f"Re = {Re_heater:.0f}, h = {h_heater:.2f} W/m²K, h_r = {h_r_heater:.3f} W/m²K")

# %%
practice.check("5a", Re_heater)
practice.check("5b", h_heater)
practice.check("5c", h_r_heater)

# %% [markdown]
# **From the coefficients to the outlet.** Find **(d)** $F'$, **(e)** $F_R$, **(f)** the useful heat and **(g)** the
# outlet temperature.

# %% tags=["blank"]
F_prime_heater = ...
F_R_heater = ...
Q_u_heater = ...  # W
T_fo_heater = ...  # °C

# %% [markdown] tags=["solution"]
# **Solution. (d), (e)** From here on it is lesson 05. The area is now the one under the sun.

# %% tags=["solution"]
effective = h_heater + h_r_heater * h_heater / (h_r_heater + h_heater)
F_prime_heater = effective / (effective + 6.5)
area, capacity = 3.6 * 0.7, 270 / 3600 * 1007
exponent = F_prime_heater * 6.5 * area / capacity
F_R_heater = F_prime_heater * (1 - np.exp(-exponent)) / exponent
print(f"h_e = {effective:.2f} W/m²K, F′ = {F_prime_heater:.4f}, F_R = {F_R_heater:.4f}")

# %% [markdown] tags=["solution"]
# **(f), (g)** Take the two by separate routes: the heat from $F_R$, and the outlet from the air's exponential
# approach to stagnation. Then the air's own balance checks both.

# %% tags=["solution"]
Q_u_heater = F_R_heater * area * (0.84 * 880 - 6.5 * (30 - 22))
stagnation = 22 + 0.84 * 880 / 6.5
T_fo_heater = stagnation - (stagnation - 30) * np.exp(-exponent)
print(f"Q_u = {Q_u_heater:.0f} W, T_fo = {T_fo_heater:.1f} °C")
print(f"The air carries off {capacity * (T_fo_heater - 30):.0f} W.")

# %%
practice.check("5d", F_prime_heater)
practice.check("5e", F_R_heater)
practice.check("5f", Q_u_heater)
practice.check("5g", T_fo_heater)

# %% [markdown] tags=["solution"]
# Were the guesses good enough? `solar_lib` goes round the loop until nothing changes.

# %% tags=["solution"]
whole = sl.AirHeater(
    L_1=3.6, L_2=0.7, depth=0.022, tau_alpha=0.84, U_t=5.8, U_b=0.7, eps_p=0.92, eps_b=0.85
)
r = whole.solve(sl.Conditions(I_T=880, T_a=295.15, T_fi=303.15, m_dot=270 / 3600))
print(f"Air {r.T_fm - 273.15:.1f} °C, plates {(r.T_pm + r.T_bm) / 2 - 273.15:.1f} °C")
print(f"Q_u = {r.Q_u:.0f} W, T_fo = {r.T_fo - 273.15:.1f} °C")

# %% [markdown] tags=["solution"]
# Each guess was about 2 K too warm, and yet one pass has the heat to about a watt. The guesses set only the
# coefficients, and $F'$ feels less than a quarter of any change in $h_e$. The correlation itself is good to
# 10 %, so a second pass would add figures, not truth.

# %% [markdown]
# ## Your progress

# %%
practice.progress()
