# %% [markdown] tags=["blank"]
# # Practice 02: from the sheet to the water
#
# These problems follow [lesson 02](../notebooks/02_fin_and_tube.ipynb). Try each before you
# open the [worked solution](../solutions/02_fin_and_tube.ipynb).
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
# # Worked solutions 02: from the sheet to the water
#
# These solve the [practice problems](../exercises/02_fin_and_tube.ipynb) of
# [lesson 02](../notebooks/02_fin_and_tube.ipynb). If your route differs and passes the check,
# it is as good as ours. Read the remarks after each answer even so.

# %% fold="Set-up: run this first"
import numpy as np
import sympy as sp

from solar_lib.teaching import Practice, use_lecture_notation
from solar_lib.teaching.sketches import practice_plates
from solar_lib.teaching.symbols import L_f, S, T_a, U_l, delta, x

use_lecture_notation()
practice = Practice("02")
W, D, F, k, C_b, T_b, T_w = sp.symbols("W D F k C_b T_b T_w", positive=True)

# %% [markdown]
# ## 1. Derive: a fin that loses nothing, and tubes on top
#
# **(a)** A sheet sealed in a vacuum, with a very good coating, loses almost nothing. Take $U_l = 0$. The lesson's
# $\psi$ then has no meaning, since it divides by $U_l$, so go back to the strip's balance.
#
# How much hotter than its base is the middle of the sheet? Answer in terms of `S`, `k`, `delta` and the
# length of one fin, `L_f`.

# %% tags=["blank"]
hump = ...

# %% [markdown] tags=["solution"]
# **Solution.** With no loss, each strip adds all its sunlight to the heat that is passing through. The two
# boundary conditions are the lesson's.

# %% tags=["solution"]
T = sp.Function("T")
strip = sp.Eq(-k * delta * T(x).diff(x, 2), S)
profile = sp.dsolve(strip, ics={T(x).diff(x).subs(x, 0): 0, T(L_f): T_b}).rhs
hump = sp.expand(profile.subs(x, 0) - T_b)
hump

# %%
practice.check("1a", hump)

# %% [markdown] tags=["solution"]
# The $\cosh$ has become a parabola. Its height goes as the **square** of the fin's length, since a longer fin both gathers more heat and
# sends it farther. So twice the length needs four times the thickness. Losses only lower the hump, which
# makes this a quick upper bound: 10.0 K for the lesson's collector, against the true 5.2 K.

# %% [markdown]
# **(b)** Losses are back. Another maker bonds the tubes on **top** of the sheet. A tube now takes the sun directly
# over its width $D$, and loses heat there at its own wall temperature $T_w$. Only the heat from the two fins has to cross the bond,
# from $T_b$ to $T_w$. The heat that reaches the wall can be written
#
# $$q'_u = W_e\,[S - U_l\,(T_w - T_a)].$$
#
# Find the effective width $W_e$ in terms of `W`, `D`, `F`, `U_l` and `C_b`.

# %% fold="Draw the tubes on top"
practice_plates.tubes_on_top()

# %% tags=["blank"]
W_e = ...

# %% [markdown] tags=["solution"]
# **Solution.** What the fins gather is what the bond delivers, and that fixes $T_b$.

# %% tags=["solution"]
from_fins = (W - D) * F * (S - U_l * (T_b - T_a))
T_b_solved = sp.solve(sp.Eq(from_fins, C_b * (T_b - T_w)), T_b)[0]
W_e = D + sp.factor(from_fins.subs(T_b, T_b_solved) / (S - U_l * (T_w - T_a)))
W_e

# %%
practice.check("1b", W_e)

# %% [markdown] tags=["solution"]
# More tidily, $W_e = D + \left[\frac{1}{(W - D) F} + \frac{U_l}{C_b}\right]^{-1}$. Try the two extremes of the bond:

# %% tags=["solution"]
sp.limit(W_e, C_b, 0), sp.collect(sp.expand(sp.limit(W_e, C_b, sp.oo)), F)

# %% [markdown] tags=["solution"]
# With a perfect bond it makes no difference which side the tubes are on. If the bond fails, a tube on top still collects its own
# sunlight, and one underneath collects nothing. That is small comfort, since $D$ is under a tenth of $W$ in most collectors.

# %% [markdown]
# ## 2. Compute by hand: a glued aluminium absorber
#
# The tubes are under the sheet, as in the lesson. Use a calculator, or a cell as one (`np.sqrt`, `np.tanh`, `np.cosh`, `np.pi`).
# Carry four figures.
#
# | Absorber | | Conditions | |
# |---|---|---|---|
# | Pitch $W$ | 180 mm | Absorbed flux $S$ | 700 W/m² |
# | Tube $D$, $D_i$ | 12 mm, 10 mm | $U_l$ | 6.5 W/m²K |
# | Sheet $\delta$, $k$ | 0.4 mm, 205 W/m K | $h_{fi}$ | 250 W/m²K |
# | Glue width, thickness | 8 mm, 0.6 mm | Water $T_f$ | 50 °C |
# | Glue conductivity | 1.5 W/m K | Ambient $T_a$ | 15 °C |
#
# Find **(a)** $F$, **(b)** $C_b$, **(c)** $F'$ and **(d)** the temperature of the sheet midway between two tubes.

# %% tags=["blank"]
F_value = ...
C_b_value = ...  # W/(m K)
F_prime_value = ...
T_middle = ...  # °C

# %% [markdown] tags=["solution"]
# **Solution. (a), (b)** Turn every length into metres first. Then $m L_f$ has no units, which is a check worth making.

# %% tags=["solution"]
mL = np.sqrt(6.5 / (205 * 0.0004)) * (0.18 - 0.012) / 2
F_value = np.tanh(mL) / mL
C_b_value = 1.5 * 0.008 / 0.0006
print(f"m L_f = {mL:.4f}, F = {F_value:.4f}, C_b = {C_b_value:.1f} W/(m K)")

# %% [markdown] tags=["solution"]
# **(c)** Add up the chain from the outdoors to the water, for one metre of tube.

# %% tags=["solution"]
loss = 1 / (6.5 * (0.012 + (0.18 - 0.012) * F_value))
bond, film = 1 / C_b_value, 1 / (np.pi * 0.01 * 250)
F_prime_value = (1 / 6.5) / (0.18 * (loss + bond + film))
print(f"Resistances {loss:.4f} + {bond:.4f} + {film:.4f} m K/W, F′ = {F_prime_value:.4f}")

# %% [markdown] tags=["solution"]
# **(d)** Climb from the water to the base, and from the base to the top of the hump. Only differences of temperature appear, so °C will do.

# %% tags=["solution"]
gain = 0.18 * F_prime_value * (700 - 6.5 * (50 - 15))
base = 50 + gain * (bond + film)
stagnation = 15 + 700 / 6.5
T_middle = stagnation - (stagnation - base) / np.cosh(mL)
print(f"q′_u = {gain:.1f} W/m, T_b = {base:.1f} °C, middle = {T_middle:.1f} °C")
print(f"Film {gain * film:.1f} K, bond {gain * bond:.1f} K, fin {T_middle - base:.1f} K")

# %%
practice.check("2a", F_value)
practice.check("2b", C_b_value)
practice.check("2c", F_prime_value)
practice.check("2d", T_middle)

# %% [markdown] tags=["solution"]
# The glue looks like the weak point, since it conducts over a hundred times worse than the metal. But it is thin and
# wide, and takes the fewest kelvins of the three. Judge an obstacle by its resistance, never by its material.

# %% [markdown]
# ## 3. Write a function: $F'$ from the drawing
#
# Write a function that returns $F'$ for tubes under a sheet. Its arguments are single numbers in SI units.
# Put your lines under `def`, indented, and end with `return` and the answer, as [lesson 00](../notebooks/00_start_here.ipynb) shows.


# %% tags=["blank"]
def efficiency_factor(W, D, D_i, delta, k, U_l, h_fi, C_b):
    return ...


# %% [markdown] tags=["solution"]
# **Solution.** These are the steps of problem 2, with names in place of numbers.


# %% tags=["solution"]
def efficiency_factor(W, D, D_i, delta, k, U_l, h_fi, C_b):
    mL = np.sqrt(U_l / (k * delta)) * (W - D) / 2
    F = np.tanh(mL) / mL
    chain = 1 / (U_l * (D + (W - D) * F)) + 1 / C_b + 1 / (np.pi * D_i * h_fi)
    U_o = 1 / (W * chain)
    return U_o / U_l


# %%
practice.check(3, efficiency_factor)

# %% [markdown] tags=["solution"]
# Now questions are cheap. Put the absorber of problem 2 into better and worse boxes:

# %% tags=["solution"]
for losses in (2, 6.5, 20):
    factor = efficiency_factor(0.18, 0.012, 0.01, 0.0004, 205, losses, 250, 20)
    print(f"U_l = {losses:4.1f} W/m²K gives F′ = {factor:.3f}")

# %% [markdown] tags=["solution"]
# $F'$ does not belong to the absorber alone. A hot sheet costs little in a box that hardly leaks. With no
# cover it costs a great deal, so an unglazed collector needs its water channels side by side.

# %% [markdown]
# ## 4. Decide: an absorber on a copper budget
#
# Sheet and tubes are both copper, with $k$ = 385 W/m K and a density of 8900 kg/m³. The tubes are 10 mm outside and 9 mm inside.
# Take $U_l$ = 6 W/m²K, $h_{fi}$ = 300 W/m²K and $C_b$ = 30 W/m K. Choose the **pitch** and the sheet's **thickness** so that
#
# - $F'$ is at least 0.90,
# - sheet and tubes together weigh at most 3.3 kg for each square metre, and
# - the pitch is at least 75 mm, since every tube needs two joints.
#
# Several answers pass. Reason your way to one, with your function from problem 3, before you check.

# %% tags=["blank"]
design = {"pitch": ..., "thickness": ...}  # both in mm

# %% [markdown] tags=["solution"]
# **Solution.** A square metre holds $1/W$ metres of tube. For each pitch, weigh the tubes and give the sheet whatever is left.
# Aim at 3.25 kg, for a little margin.

# %% tags=["solution"]
tube_section = np.pi / 4 * (0.010**2 - 0.009**2)
candidates = {}
print("pitch, mm   thickness, mm      F′")
for pitch in (45, 60, 80, 100, 150):
    thickness = 3.25 / 8900 - tube_section / (pitch / 1000)
    factor = efficiency_factor(pitch / 1000, 0.01, 0.009, thickness, 385, 6, 300, 30)
    candidates[pitch] = {"pitch": pitch, "thickness": 1000 * thickness}
    print(f"{pitch:9d} {1000 * thickness:15.3f} {factor:7.3f}")

design = candidates[80]

# %%
practice.check(4, design)

# %% [markdown] tags=["solution"]
# At 150 mm the sheet is 1.5 times as thick as at 80 mm, and yet $F'$ is far lower. Copper does more good in
# the tubes, which shorten the
# fins and share out the film's load. The gain runs out only near 50 mm, where the sheet is down to foil. So it is the cost of
# joints that sets our pitch.
#
# We held $h_{fi}$ fixed. With more tubes each carries less water, and [lesson 03](../notebooks/03_along_the_flow.ipynb) shows how to let
# `solar_lib` allow for that.

# %% [markdown]
# ## Your progress

# %%
practice.progress()
