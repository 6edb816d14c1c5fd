# %% [markdown] tags=["blank"]
# # Practice 04: the three balances
#
# These problems follow [lesson 04](../notebooks/04_three_balances.ipynb). Try each before you
# open the [worked solution](../solutions/04_three_balances.ipynb).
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
# # Worked solutions 04: the three balances
#
# These solve the [practice problems](../exercises/04_three_balances.ipynb) of
# [lesson 04](../notebooks/04_three_balances.ipynb). If your route differs and passes the check,
# it is as good as ours. Read the remarks after each answer even so.

# %% fold="Set-up: run this first"
import sympy as sp

from solar_lib.teaching import Practice, use_lecture_notation
from solar_lib.teaching.sketches import practice_plates
from solar_lib.teaching.symbols import T_a, T_bm, T_f, T_pm, U_b, U_t, h_fb, h_fp, h_r
from solar_lib.teaching.symbols import eps_b, eps_p, sigma

use_lecture_notation()
practice = Practice("04")

# %% [markdown]
# ## 1. Derive: a slotted absorber, and a blower that stops
#
# **(a)** Narrow slots in an absorber let some sunlight through, and the bottom plate absorbs $S_b$
# watts of it per square metre. Everything else is as in the lesson: the slots are too small to
# change the radiation between the plates.
#
# Write the **bottom plate's** balance as `sp.Eq(left, right)`. Keep the fourth powers and the loss
# through the insulation. Use `S_b`, `sigma`, `eps_p`, `eps_b`, `h_fb`, `U_b`, `T_pm`, `T_bm`, `T_f`
# and `T_a`. A power is written `T_pm**4`.

# %% fold="Draw the slotted absorber"
practice_plates.slotted_absorber()

# %%
S_b = sp.Symbol("S_b", positive=True)

# %% tags=["blank"]
bottom_balance = ...

# %% [markdown] tags=["solution"]
# **Solution.** Say it in words first. The plate **gains** sunlight, and radiation from the absorber. It **loses**
# heat to the air above it and, through the insulation, to the surroundings. Each term has the area
# $L_2\,dx$, so we leave that out.

# %% tags=["solution"]
radiation = sigma * (T_pm**4 - T_bm**4) / (1 / eps_p + 1 / eps_b - 1)
bottom_balance = sp.Eq(S_b + radiation, h_fb * (T_bm - T_f) + U_b * (T_bm - T_a))
bottom_balance

# %%
practice.check("1a", bottom_balance)

# %% [markdown] tags=["solution"]
# Suppose so much light gets through that the bottom plate becomes the hotter of the two. Must the
# equation change? No: $T_{pm}^4 - T_{bm}^4$ turns negative, and the gain becomes a loss by itself.
# Write every flow as *from* minus *to*, and you never need to know its direction beforehand.

# %% [markdown]
# **(b)** Back to the plain heater, with the radiation written as $h_r\,(T_{pm} - T_{bm})$. The blower
# stops. The air now carries nothing away: whatever it takes from the absorber through $h_{fp}$, it
# gives to the bottom plate through $h_{fb}$.
#
# All the absorbed sunlight is then lost, and we can write $S = U\,(T_{pm} - T_a)$ with a single
# coefficient. Find $U$ in terms of `U_t`, `U_b`, `h_r`, `h_fp` and `h_fb`.

# %% fold="Draw the heater with its blower off"
practice_plates.stopped_blower()

# %% tags=["blank"]
U_stopped = ...

# %% [markdown] tags=["solution"]
# **Solution.** Set $\dot m = 0$ in the air's balance, and keep the bottom plate's as it is. These two fix $T_f$
# and $T_{bm}$.

# %% tags=["solution"]
air = sp.Eq(0, h_fp * (T_pm - T_f) + h_fb * (T_bm - T_f))
bottom = sp.Eq(h_r * (T_pm - T_bm), h_fb * (T_bm - T_f) + U_b * (T_bm - T_a))
inner = sp.solve([air, bottom], [T_f, T_bm])

# %% [markdown] tags=["solution"]
# Heat leaves the heater only by the top and by the back. Divide the second flow by $T_{pm} - T_a$.

# %% tags=["solution"]
through_back = U_b * (inner[T_bm] - T_a)
U_stopped = U_t + sp.factor(through_back / (T_pm - T_a))
U_stopped

# %%
practice.check("1b", U_stopped)

# %% [markdown] tags=["solution"]
# The network says the same more neatly. Two paths cross the duct side by side, and the insulation
# follows them in series:
#
# $$U = U_t + \left(\frac{1}{h_\text{gap}} + \frac{1}{U_b}\right)^{-1}, \qquad
# h_\text{gap} = h_r + \left(\frac{1}{h_{fp}} + \frac{1}{h_{fb}}\right)^{-1}.$$
#
# So even with no flow, $U$ is less than $U_t + U_b$: the back is fed from a plate that is cooler
# than the absorber. The plain sum is right only if the two plates are at one temperature.

# %% tags=["solution"]
sp.cancel(sp.limit(U_stopped, h_r, sp.oo))

# %% [markdown]
# ## 2. Compute by hand: reading three thermocouples
#
# Halfway along a running heater, you measure these temperatures. Use a calculator, or a cell as one.
#
# | Measured | | Known | |
# |---|---|---|---|
# | Absorber $T_{pm}$ | 75 °C | $\varepsilon_p$, $\varepsilon_b$ | 0.9, 0.8 |
# | Bottom plate $T_{bm}$ | 55 °C | $U_b$ | 0.8 W/m²K |
# | Air $T_f$ | 46 °C | Width $L_2$ | 1.2 m |
# | Ambient $T_a$ | 25 °C | Air flow, $c_p$ | 200 kg/h, 1007 J/kg K |
#
# With $\sigma = 5.67 \times 10^{-8}$ W/m²K⁴, find
#
# - **(a)** the net radiation from the absorber to the bottom plate, per square metre;
# - **(b)** $h_r$;
# - **(c)** $h_{fb}$, from the bottom plate's balance;
# - **(d)** how fast the air is warming, $dT_f/dx$, if $h_{fp} = h_{fb}$.

# %% tags=["blank"]
radiated = ...  # W/m²
h_r_value = ...  # W/m²K
h_fb_value = ...  # W/m²K
slope = ...  # K/m

# %% [markdown] tags=["solution"]
# **Solution. (a), (b)** A fourth power needs kelvin. For $h_r$, compare its definition with the lesson's
# short cut, $4\sigma T_{av}^3$ over the same emissivity term.

# %% tags=["solution"]
resistance = 1 / 0.9 + 1 / 0.8 - 1
radiated = 5.67e-8 * (348.15**4 - 328.15**4) / resistance
h_r_value = radiated / (75 - 55)
short_cut = 4 * 5.67e-8 * 338.15**3 / resistance
print(f"radiated = {radiated:.1f} W/m², h_r = {h_r_value:.3f} W/m²K, short cut = {short_cut:.3f}")

# %% [markdown] tags=["solution"]
# **(c), (d)** What the bottom plate receives and does not leak, it gives to the air. The air gains
# that and the absorber's share, over a strip $L_2$ wide. Differences may stay in °C.

# %% tags=["solution"]
from_bottom = radiated - 0.8 * (55 - 25)
h_fb_value = from_bottom / (55 - 46)
from_absorber = h_fb_value * (75 - 46)
slope = (from_absorber + from_bottom) * 1.2 / (200 / 3600 * 1007)
print(f"h_fb = {h_fb_value:.2f} W/m²K, dT_f/dx = {slope:.2f} K/m")
print(f"The air gains {from_absorber:.0f} W/m² from above and {from_bottom:.0f} W/m² from below.")

# %%
practice.check("2a", radiated)
practice.check("2b", h_r_value)
practice.check("2c", h_fb_value)
practice.check("2d", slope)

# %% [markdown] tags=["solution"]
# The short cut is within 0.1 % of the true $h_r$. And radiation is no small correction, even at
# these mild temperatures: nearly a quarter of the air's heat comes from a plate that the sun never
# touches.
#
# Trust (c) least. It divides by a difference of only 9 K, so a thermocouple that is 1 K out moves
# $h_{fb}$ by a tenth or more.

# %% [markdown]
# ## 3. Write a function: how hot is the bottom plate?
#
# With its fourth powers and its loss $U_b$, the bottom plate's balance has no handy solution for
# $T_{bm}$. So we guess, improve the guess, and repeat. That takes two pieces of Python, which
# [lesson 00](../notebooks/00_start_here.ipynb) shows too. Here they are on a smaller task: finding a square root. Run
# the cell.


# %%
def square_root(number):
    guess = 1
    for _ in range(5):
        partner = number / guess
        guess = (guess + partner) / 2
        print(guess)
    return guess


square_root(9)

# %% [markdown]
# - `def` gives a name to a recipe, a **function**. Its indented lines do nothing until you call it.
#   `square_root(9)` runs them with `number` set to 9, and `return` hands back the result.
# - `for _ in range(5):` is a **loop**. The lines indented further, under it, run five times.
# - `guess = (guess + partner) / 2` is an order, not an equation: work out the right side with the old guess, and call
#   the result the new one.
#
# `print` is there only to let you watch. Change the 9 to 100: are five rounds still enough?
#
# **Your turn.** Find $T_{bm}$ to within 0.1 K, for the plain heater with no slots. On paper, write the
# bottom plate's balance with the radiation as $h_r\,(T_{pm} - T_{bm})$, and solve it for $T_{bm}$ as if
# $h_r$ were known. Then fill in the two lines of the loop, keeping the spaces that start them. Use the
# names in the function, not numbers: the check will try several heaters, in SI units and kelvin.


# %% tags=["blank"]
def bottom_temperature(T_pm, T_f, T_a, h_fb, U_b, eps_p, eps_b):
    sigma = 5.67e-8  # a number in here, though a symbol outside
    T_bm = T_f  # the first guess
    for _ in range(20):
        h_r = ...  # from T_pm and the latest guess of T_bm
        T_bm = ...  # a better guess, from the balance
    return T_bm


# %% [markdown] tags=["solution"]
# **Solution.** If we knew $h_r$, the balance would be linear, and $T_{bm}$ would be the mean of its three
# neighbours, each weighted by its coefficient. But $h_r$ needs $T_{bm}$. So go round the circle until
# nothing changes. (We add `rounds=20`, an argument that may be left out, so as to watch it below.)


# %% tags=["solution"]
def bottom_temperature(T_pm, T_f, T_a, h_fb, U_b, eps_p, eps_b, rounds=20):
    sigma = 5.67e-8
    T_bm = T_f
    for _ in range(rounds):
        h_r = sigma * (T_pm**2 + T_bm**2) * (T_pm + T_bm) / (1 / eps_p + 1 / eps_b - 1)
        T_bm = (h_r * T_pm + h_fb * T_f + U_b * T_a) / (h_r + h_fb + U_b)
    return T_bm


# %%
practice.check(3, bottom_temperature)

# %% [markdown] tags=["solution"]
# With the numbers of problem 2 it should return the 55 °C that we measured. Watch it get there.

# %% tags=["solution"]
for rounds in range(4):
    guess = bottom_temperature(348.15, 319.15, 298.15, h_fb_value, 0.8, 0.9, 0.8, rounds)
    print(f"after {rounds} rounds: {guess - 273.15:.3f} °C")

# %% [markdown] tags=["solution"]
# The first guess is 9 K out, and two rounds bring it within 0.01 K. It settles so fast because $h_r$
# hardly cares: 9 K is a small part of 330 K. That is also why the lecture can treat $h_r$ as a
# constant.

# %% [markdown]
# ## 4. Decide: paint or insulation?
#
# You have 6 coins a square metre to spend on the back of a heater. (The prices and finishes are
# made up.) Insulation costs 0.1 coin a millimetre and conducts 0.04 W/m K, so $U_b$ is 0.04 divided by its
# thickness in metres. The bottom plate's upper face can be
#
# | Finish | $\varepsilon_b$ | Coins |
# |---|---|---|
# | `"bare"` | 0.1 | 0 |
# | `"dulled"` | 0.3 | 0.5 |
# | `"black"` | 0.95 | 2 |
#
# Where the air is at 46 °C, it must gain **at least 433 W/m²**. Choose a finish and a thickness within
# your budget. `gain_of_air` solves the two plates' balances there: run its folded cell, then change the numbers in the call. Before you use it, predict: which
# does more good, 2 coins of paint or 2 coins of insulation?


# %% fold="gain_of_air: run this once"
def gain_of_air(emissivity, millimetres):
    """W/m² to the air, with S = 760, U_t = 6, h_fp = h_fb = 12, ε_p = 0.9 and 25 °C outside."""
    T_pm, T_bm = sp.symbols("T_pm T_bm")  # its own, as you may have given these names numbers
    stream, outside, leak = 319.15, 298.15, 0.04 / (millimetres / 1000)
    across = 5.67e-8 * (T_pm**4 - T_bm**4) / (1 / 0.9 + 1 / emissivity - 1)
    absorber = 760 - 6 * (T_pm - outside) - 12 * (T_pm - stream) - across
    bottom = across - 12 * (T_bm - stream) - leak * (T_bm - outside)
    upper, lower = sp.nsolve([absorber, bottom], [T_pm, T_bm], [350, 330])
    return round(float(12 * (upper - stream) + 12 * (lower - stream)), 1)


# %%
gain_of_air(emissivity=0.1, millimetres=20)  # W/m²

# %% [markdown] tags=["blank"]
# Hand in your choice as a **dict**: names in quotes, each with its value after a colon. Replace only the
# dots, as in `{"finish": "bare", "insulation": 20}`.

# %% tags=["blank"]
design = {"finish": ..., "insulation": ...}  # a name in quotes, and mm

# %% [markdown] tags=["solution"]
# **Solution.** More insulation never hurts, so for each finish spend all that is left on it. That leaves three
# designs to compare. Then see what money alone could do for the bare plate.

# %% tags=["solution"]
for finish, emissivity, price in [("bare", 0.1, 0), ("dulled", 0.3, 0.5), ("black", 0.95, 2)]:
    thickness = (6 - price) / 0.1
    print(f"{finish:7}{thickness:5.0f} mm: {gain_of_air(emissivity, thickness):.0f} W/m²")
print(f"bare    1000 mm: {gain_of_air(0.1, 1000):.0f} W/m²")

design = {"finish": "black", "insulation": 40}

# %%
practice.check(4, design)

# %% [markdown] tags=["solution"]
# Black wins with the thinnest insulation, and a whole metre behind a bare plate would not catch it.
# A shiny plate does send the radiation back, but to the absorber, which is the part that leaks most.
# A black plate takes the heat and gives the air a second warm wall, so the absorber runs cooler and
# loses less through the top. **A surface inside the duct cuts the loss through the cover.** A model
# with a single plate could never have shown that: it takes a balance for each.

# %% [markdown]
# ## Your progress

# %%
practice.progress()
