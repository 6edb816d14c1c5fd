# %% [markdown] tags=["blank"]
# # Practice 01: absorbed flux and losses
#
# These problems follow [lesson 01](../notebooks/01_flux_and_losses.ipynb). Try each before you
# open the [worked solution](../solutions/01_flux_and_losses.ipynb).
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
# # Worked solutions 01: absorbed flux and losses
#
# These solve the [practice problems](../exercises/01_flux_and_losses.ipynb) of
# [lesson 01](../notebooks/01_flux_and_losses.ipynb). If your route differs and passes the check,
# it is as good as ours. Read the remarks after each answer even so.

# %% fold="Set-up: run this first"
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Practice, prove, use_lecture_notation
from solar_lib.teaching.sketches import practice_plates
from solar_lib.teaching.symbols import T_a, T_c, T_pm

use_lecture_notation()
practice = Practice("01")
tau, rho, h_1, h_2, S_c = sp.symbols("tau rho h_1 h_2 S_c", positive=True)
SIGMA = 5.670e-8  # W/(m² K⁴)

# %% [markdown]
# ## 1. Derive: two things that the lesson left out
#
# **(a)** The lesson took the transmittance of two panes as $\tau^2$. But each pane also reflects a
# fraction $\rho$ of the light that meets it, from either side, so some bounces between the two and gets
# through later. What fraction passes both in the end? Answer in terms of `tau` and `rho`, writing a
# square as `tau**2`. There is no absorber in this part.

# %% fold="Draw the two panes"
practice_plates.two_panes()

# %% tags=["blank"]
tau_two = ...

# %% [markdown] tags=["solution"]
# **Solution.** You can sum the series, as in the lesson: $\tau^2$ goes straight through, and each round trip
# takes two reflections. Or write a balance. The light going down between the panes, $G$, is what the upper
# pane lets in, plus what has been reflected up and down again.

# %% tags=["solution"]
G = sp.Symbol("G")
going_down = sp.solve(sp.Eq(G, tau + rho**2 * G), G)[0]
tau_two = tau * going_down
prove(tau_two, tau**2 / (1 - rho**2))

# %%
practice.check("1a", tau_two)

# %% [markdown] tags=["solution"]
# With $\rho$ = 0.08 the bounces add 0.6 %, so the lesson's short cut was fair. Notice that one balance did the
# work of an endless sum.

# %% [markdown]
# **(b)** Real glass absorbs a little sunlight, $S_c$ per square metre. Take one cover on an overcast day,
# with a whole coefficient $h_1$ from plate to cover and $h_2$ from cover to outdoors. The coefficients, $T_{pm}$ and $T_a$
# stay as they were. By how much does $S_c$ **reduce** the heat that leaves the plate? Answer in terms
# of `S_c`, `h_1` and `h_2`.

# %% fold="Draw the absorbing cover"
practice_plates.absorbing_cover()

# %% tags=["blank"]
saving = ...

# %% [markdown] tags=["solution"]
# **Solution.** Balance, solve, put back. The cover now has two sources of heat.

# %% tags=["solution"]
cover = sp.Eq(S_c + h_1 * (T_pm - T_c), h_2 * (T_c - T_a))
from_plate = h_1 * (T_pm - sp.solve(cover, T_c)[0])
saving = sp.factor(from_plate.subs(S_c, 0) - from_plate)
saving

# %%
practice.check("1b", saving)

# %% [markdown] tags=["solution"]
# Light absorbed in the glass is not all wasted: it warms the cover, which then draws less from the plate. In the
# lesson's example $h_1$ is about 10 and $h_2$ about 16 W/(m² K), so nearly 40 % of it is as good as absorbed by the plate. Heat
# at a fork divides in proportion to the coefficients. You will meet that again, as $F'$.

# %% [markdown]
# ## 2. Compute by hand: a small collector
#
# Use a calculator, or a cell as one. Carry four figures.
#
# | Collector | | Conditions | |
# |---|---|---|---|
# | Length, width, height | 1.5 m, 0.8 m, 90 mm | Sunlight $I_T$ | 850 W/m² |
# | $\tau$, $\alpha$, $\rho_d$ | 0.86, 0.80, 0.16 | Plate $T_{pm}$, cover $T_c$ | 80 °C, 30 °C |
# | $\varepsilon_p$, $\varepsilon_c$ | 0.50, 0.88 | Air $T_a$, sky $T_s$ | 15 °C, −3 °C |
# | Insulation $k_i$ | 0.045 W/(m K) | $h_{pc}$ | 3.4 W/(m² K) |
# | Its thickness: back, edges | 40 mm, 20 mm | $h_w$, $h_{rs}$ | 13.3, 4.7 W/(m² K) |
#
# The cover's temperature has been measured, so you need no loop. Find **(a)** $S$, **(b)** $U_b + U_e$, **(c)** $h_{rc}$,
# **(d)** $U_t$ and **(e)** the useful flux $q_u$.

# %% tags=["blank"]
S_value = ...  # W/m²
U_box_value = ...  # U_b + U_e, W/m²K
h_rc_value = ...  # W/m²K
U_t_value = ...  # W/m²K
q_u_value = ...  # W/m²

# %% [markdown] tags=["solution"]
# **Solution. (a), (b)** Thicknesses go in metres. The edges count by their area over the collector's.

# %% tags=["solution"]
S_value = 850 * 0.86 * 0.80 / (1 - 0.20 * 0.16)
U_back = 0.045 / 0.040
U_edges = 0.045 / 0.020 * (2 * (1.5 + 0.8) * 0.090) / (1.5 * 0.8)
U_box_value = U_back + U_edges
print(f"S = {S_value:.1f} W/m²,  U_b = {U_back:.3f} and U_e = {U_edges:.3f} W/m²K")

# %% [markdown] tags=["solution"]
# **(c), (d)** Radiation needs kelvin. Add the coefficients within each step, and then the two steps' resistances.

# %% tags=["solution"]
plate, glass = 80 + 273.15, 30 + 273.15
h_rc_value = SIGMA * (plate + glass) * (plate**2 + glass**2) / (1 / 0.50 + 1 / 0.88 - 1)
U_t_value = 1 / (1 / (3.4 + h_rc_value) + 1 / (13.3 + 4.7))
print(f"h_rc = {h_rc_value:.3f} and U_t = {U_t_value:.3f} W/m²K")

# %% [markdown] tags=["solution"]
# **(e)** Only differences of temperature are left, so °C will do.

# %% tags=["solution"]
q_sky = U_t_value * 4.7 * (15 + 3) / (13.3 + 4.7)
q_u_value = S_value - q_sky - (U_t_value + U_box_value) * (80 - 15)
print(f"q_sky = {q_sky:.1f} and q_u = {q_u_value:.1f} W/m²")

# %%
practice.check("2a", S_value)
practice.check("2b", U_box_value)
practice.check("2c", h_rc_value)
practice.check("2d", U_t_value)
practice.check("2e", q_u_value)

# %% [markdown] tags=["solution"]
# Only a seventh of the sunlight is left. A dull absorber, a small box and a hot plate each take their share; in so small a box
# the edges leak two thirds as much as the back. And since $q_u$ is a small difference of large numbers, leaving out the
# modest $q_{sky}$ would have overstated it by a fifth.

# %% [markdown]
# ## 3. Write a function: the top loss
#
# Write a function that returns $q_{top}$ in W/m² for one cover. Treat `h_pc` and `h_w` as given, but find the
# cover's temperature with a loop like the lesson's; twenty passes are plenty. Temperatures are in kelvin. It must also work for a plate
# at or below ambient.
#
# Fill in the gaps, keeping the spaces that start each line; [lesson 00](../notebooks/00_start_here.ipynb) shows `def` and `for`.
# For $\sigma$, use the number `SIGMA`.


# %% tags=["blank"]
def top_loss(T_pm, T_a, T_s, eps_p, eps_c, h_pc, h_w):
    T_c = (T_pm + T_a) / 2  # the first guess
    for _ in range(20):
        h_rc = ...
        h_rs = ...
        T_c = ...  # a better guess, from the cover's balance
    return ...  # the top loss


# %% [markdown] tags=["solution"]
# **Solution.** Each pass works out the two radiation coefficients, and then the weighted mean. We return the flux across the gap, so
# nothing is ever divided by $T_{pm} - T_a$.


# %% tags=["solution"]
def top_loss(T_pm, T_a, T_s, eps_p, eps_c, h_pc, h_w):
    T_c = (T_pm + T_a) / 2
    for _ in range(20):
        h_rc = SIGMA * (T_pm + T_c) * (T_pm**2 + T_c**2) / (1 / eps_p + 1 / eps_c - 1)
        h_rs = eps_c * SIGMA * (T_c + T_s) * (T_c**2 + T_s**2)
        h_gap = h_pc + h_rc
        T_c = (h_gap * T_pm + h_w * T_a + h_rs * T_s) / (h_gap + h_w + h_rs)
    return h_gap * (T_pm - T_c)


# %%
practice.check(3, top_loss)

# %% [markdown] tags=["solution"]
# Try it on a still, clear night, with the air at 2 °C and the sky at −21 °C.

# %% tags=["solution"]
for celsius in (2, 0, -2, -4, -6, -8):
    flux = top_loss(celsius + 273.15, 275.15, 252.15, eps_p=0.95, eps_c=0.88, h_pc=1, h_w=5.7)
    print(f"Plate at {celsius:2d} °C loses {flux:4.1f} W/m²")

# %% [markdown] tags=["solution"]
# The top goes on drawing heat until the plate is below −6 °C. A water collector can freeze on a night when the air never does.

# %% [markdown]
# ## 4. Decide: a collector for a dairy
#
# A dairy needs its plates at 90 °C, in 800 W/m² of sun on a clear day at 10 °C, with a wind of 3 m/s. Each square metre must leave
# **at least 270 W** and cost **at most 75 coins**. The prices are made up:
#
# | Part | Properties | Coins per m² |
# |---|---|---|
# | Each cover, 1 or 2 | $\tau$ = 0.89 each; $\rho_d$ = 0.16 for one or both | 20 |
# | `"paint"` | $\alpha$ = 0.95, $\varepsilon_p$ = 0.95 | 0 |
# | `"selective"` | $\alpha$ = 0.92, $\varepsilon_p$ = 0.10 | 25 |
# | Wool behind | $k_i$ = 0.04 W/(m K) | 0.5 for each mm |
#
# The array is large, so ignore its edges, and take two covers to transmit $\tau^2$. The gap, tilt and glass are the lesson's, so this gives a top loss:
#
# ```python
# sl.Glazing(covers=1).top_loss(T_pm=363.15, T_a=283.15, eps_p=0.95, V_w=3).q_top
# ```

# %% tags=["blank"]
design = {"covers": ..., "surface": ..., "wool": ...}  # 1 or 2; "paint" or "selective"; mm

# %% [markdown] tags=["solution"]
# **Solution.** There are four ways to build the top. Give each all the wool that the remaining coins will buy.

# %% tags=["solution"]
surfaces = {"paint": (0.95, 0.95, 0), "selective": (0.92, 0.10, 25)}
print("covers  surface    wool, mm     S   top  back  left")
for covers in (1, 2):
    for surface, (alpha, eps_p, price) in surfaces.items():
        wool = (75 - 20 * covers - price) / 0.5
        S = 800 * 0.89**covers * alpha / (1 - (1 - alpha) * 0.16)
        top = sl.Glazing(covers=covers).top_loss(T_pm=363.15, T_a=283.15, eps_p=eps_p, V_w=3).q_top
        back = 0.04 / (wool / 1000) * 80
        left = S - top - back
        print(f"{covers:6d}  {surface:10} {wool:8.0f} {S:5.0f} {top:5.0f} {back:5.0f} {left:5.0f}")

design = {"covers": 1, "surface": "selective", "wool": 50}

# %%
practice.check(4, design)

# %% [markdown] tags=["solution"]
# Only one cover over the coating does it, with 43 to 60 mm of wool. Paint leaves plenty of coins for wool, but no wool stops a leak through the top.
# Buying both the coating and a second cover starves the back, and loses light as well. Spend on the largest loss first, and stop when it is no longer the
# cheapest to cut.

# %% [markdown]
# ## Your progress

# %%
practice.progress()
