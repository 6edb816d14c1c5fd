# %% [markdown] tags=["blank"]
# # Practice 08: what the simplifications cost
#
# These problems follow [lesson 08](../notebooks/08_simplifications.ipynb). Try each before you
# open the [worked solution](../solutions/08_simplifications.ipynb).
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
# # Worked solutions 08: what the simplifications cost
#
# These solve the [practice problems](../exercises/08_simplifications.ipynb) of
# [lesson 08](../notebooks/08_simplifications.ipynb). If your route differs and passes the check,
# it is as good as ours. Read the remarks after each answer even so.

# %% fold="Set-up: run this first"
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Practice, use_lecture_notation
from solar_lib.teaching.sketches import later_practice
from solar_lib.teaching.symbols import F_prime, S, U_l, U_t, h_fb, h_fp, h_r
from solar_lib.teaching.symbols import T_a, T_bm, T_f, T_pm

U_s = sp.Symbol("U_s", positive=True)
use_lecture_notation()
practice = Practice("08")

# %% [markdown]
# ## 1. Derive: not every watt is worth the same
#
# In both parts the back is perfectly insulated, so $U_b = 0$ and $F'$ is lesson 05's, with $U_t$ as its loss.
#
# **(a)** The duct's side walls are thin. Through them the air loses $U_s\,(T_f - T_a)$ straight to the
# outdoors, per square metre of collector. The air's net gain can still be written
# $F'\,[S - U_l\,(T_f - T_a)]$. Find $U_l$ in terms of `U_t`, `U_s` and `F_prime`.

# %% fold="Draw both parts"
later_practice.leak_and_wire()

# %% tags=["blank"]
U_l_sides = ...

# %% [markdown] tags=["solution"]
# **Solution.** Neither plate's balance holds $U_s$, so the plates hand over what they did in lesson 05. Take the
# leak from that, and ask what $U_l$ makes the usual form say the same.

# %% tags=["solution"]
net_gain = F_prime * (S - U_t * (T_f - T_a)) - U_s * (T_f - T_a)
usual_form = F_prime * (S - U_l * (T_f - T_a))
U_l_sides = sp.expand(sp.solve(sp.Eq(net_gain, usual_form), U_l)[0])
U_l_sides

# %%
practice.check("1a", U_l_sides)

# %% [markdown] tags=["solution"]
# With $F' = 0.7$, a leak from the air does 1.4 times the harm of the same coefficient on the absorber. This is
# the last term of the lesson's $U_l''$, on its own.

# %% [markdown]
# **(b)** Forget the side walls. One extra watt on the absorber gives the air $F'$ watts. Now put that watt on
# the **bottom plate** instead, with a heating wire. With $T_f$ held fixed, what share of it reaches the air?
# Use `h_fp`, `h_fb`, `h_r` and `U_t`, or shorten your answer with `F_prime`.

# %% tags=["blank"]
share = ...

# %% [markdown] tags=["solution"]
# **Solution.** Add a source $q$ to the bottom plate, solve for both plates, and see how the gain grows with $q$.

# %% tags=["solution"]
q = sp.Symbol("q", positive=True)
absorber = sp.Eq(S, U_t * (T_pm - T_a) + h_fp * (T_pm - T_f) + h_r * (T_pm - T_bm))
bottom = sp.Eq(q + h_r * (T_pm - T_bm), h_fb * (T_bm - T_f))
gain = (h_fp * (T_pm - T_f) + h_fb * (T_bm - T_f)).subs(sp.solve([absorber, bottom], [T_pm, T_bm]))
share = sp.factor(gain.diff(q))
share

# %%
practice.check("1b", share)

# %% [markdown] tags=["solution"]
# Following the watt gives the same, in a form that is easier to read. The part $h_{fb}/(h_r + h_{fb})$ goes straight
# into the air. The rest goes up to the absorber, where it is worth $F'$:
#
# $$\text{share} = \frac{h_{fb} + h_r F'}{h_r + h_{fb}}.$$
#
# That lies between $F'$ and 1. A watt *lost* from the bottom plate costs the same share, which is why lumping,
# at a price of only $F'$, charges too little for it.

# %% [markdown]
# ## 2. Compute by hand: a thinly insulated heater
#
# Use the separate model, and carry four figures.
#
# | Heater | | Conditions | |
# |---|---|---|---|
# | Area $A_c$ | 3 m² | Absorbed flux $S$ | 720 W/m² |
# | $U_t$, $U_b$ | 5, 2.5 W/m²K | Ambient $T_a$ | 20 °C |
# | $h_{fp}$, $h_{fb}$ | 12, 9 W/m²K | Inlet $T_{fi}$ | 60 °C |
# | $h_r$ | 3 W/m²K | Air flow, $c_p$ | 72 kg/h, 1008 J/kg K |
#
# Find **(a)** $U_l'$, **(b)** $F'$, **(c)** $U_l''$ and **(d)** $Q_u$. Before (d), guess whether lumping would give more
# heat or less.

# %% tags=["blank"]
U_absorber = ...  # U_l′, W/m²K
F_value = ...
U_air = ...  # U_l″, W/m²K
Q_value = ...  # W

# %% [markdown] tags=["solution"]
# **Solution. (a) to (c)** Start with the three links that replace the bottom plate.

# %% tags=["solution"]
total = 3 + 9 + 2.5
absorber_to_air, absorber_out, air_out = 3 * 9 / total, 3 * 2.5 / total, 9 * 2.5 / total
U_absorber = 5 + absorber_out
F_value = 1 / (1 + U_absorber / (12 + absorber_to_air))
U_air = U_absorber + air_out / F_value
print(f"U_l′ = {U_absorber:.3f},  F′ = {F_value:.4f},  U_l″ = {U_air:.3f}")

# %% [markdown] tags=["solution"]
# **(d)** The rest is lesson 05. We write it once, and use it for the lumped model too.


# %% tags=["solution"]
def heat(F, U):
    capacity = 72 / 3600 * 1008
    F_R = capacity / (3 * U) * (1 - np.exp(-F * U * 3 / capacity))
    return F_R * 3 * (720 - U * (60 - 20))


Q_value = heat(F_value, U_air)
F_lumped = 1 / (1 + 7.5 / (12 + 3 * 9 / 12))
print(f"Separate: {Q_value:.0f} W.  Lumped: F′ = {F_lumped:.4f}, {heat(F_lumped, 7.5):.0f} W")

# %%
practice.check("2a", U_absorber)
practice.check("2b", F_value)
practice.check("2c", U_air)
practice.check("2d", Q_value)

# %% [markdown] tags=["solution"]
# Lumping gets $F'$ too low by 8 %, and the loss coefficient too low as well. The first error takes heat away and
# the second adds some, so $Q_u$ is out by only 3 %. A model can give nearly the right heat from the wrong
# factors, and it will then mislead you at another inlet temperature.

# %% [markdown]
# ## 3. Write a function: a march of your own
#
# A glass cover loses more per kelvin as it gets hotter. Imitate that with $U_l = U_0 + b\,(T_f - T_a)$, and hold
# $F'$ fixed. Cut the heater into `n` sections of equal area. In each, work out $U_l$ from the air **entering that
# section**, and carry the air through it with lesson 05's exponential. Return the outlet temperature. Arguments
# are single numbers in SI units and kelvin.


# %% tags=["blank"]
def outlet(n, T_fi, T_a, S, F_prime, U_0, b, A_c, m_dot, c_p):
    return ...


# %% [markdown] tags=["solution"]
# **Solution.** Each section is a little heater, whose inlet is the last one's outlet.


# %% tags=["solution"]
def outlet(n, T_fi, T_a, S, F_prime, U_0, b, A_c, m_dot, c_p):
    T_f = T_fi
    for _ in range(n):
        U_l = U_0 + b * (T_f - T_a)
        ceiling = T_a + S / U_l
        T_f = ceiling - (ceiling - T_f) * np.exp(-F_prime * U_l * (A_c / n) / (m_dot * c_p))
    return T_f


# %%
practice.check(3, outlet)

# %% [markdown] tags=["solution"]
# How many sections are enough? Never guess: double them until the answer stops moving.

# %% tags=["solution"]
case = {"T_fi": 293.15, "T_a": 293.15, "S": 800, "F_prime": 0.7, "U_0": 5, "b": 0.03, "A_c": 2}
for n in (1, 2, 4, 8, 16, 32, 64):
    print(f"{n:3} sections: {outlet(n, m_dot=0.01, c_p=1008, **case) - 273.15:.2f} °C")

# %% [markdown] tags=["solution"]
# Each doubling about halves the error. It always errs on the hot side, because a section's inlet is its
# coolest place. `solar_lib` takes each section's coefficients at its *mean* temperature instead. Each doubling then
# quarters the error, and a few sections are plenty.

# %% [markdown]
# ## 4. Decide: insulation for a kiln's heater
#
# A timber kiln wants a trickle of very hot air: 15 kg/h, at **100 °C or more**. The heater has one glass cover and a
# bright bottom plate, and its box has room for **at most 40 mm** of insulation. Choose
#
# - the **simplest model** whose outlet temperature is within 2 K of the full model's for your heater, to put in
#   the builder's spreadsheet. From the simplest, they are `"dropped"`, `"lumped"`, `"separate"` and `"full"`;
# - a **thickness** that really reaches 100 °C, as the full model judges it.
#
# Predict the model from the lesson before you try the function below.


# %%
def kiln_air(model, millimetres):
    """The outlet temperature in °C, with insulation that conducts 0.04 W/m K."""
    U_b = 0 if model == "dropped" else 0.04 / (millimetres / 1000)
    heater = sl.AirHeater(
        L_1=3, L_2=1, depth=0.015, tau_alpha=0.85, U_t=sl.Glazing(), U_b=U_b, eps_p=0.95, eps_b=0.1
    )
    noon = sl.Conditions(I_T=950, T_a=293.15, T_fi=293.15, m_dot=15 / 3600)
    return heater.solve(noon, model="lumped" if model == "dropped" else model).T_fo - 273.15


print(f"{kiln_air('lumped', millimetres=20):.1f} °C")

# %% tags=["blank"]
design = {"model": ..., "insulation": ...}  # a name in quotes, and mm

# %% [markdown] tags=["solution"]
# **Solution.** Slow air over a bright bottom plate is the very case in which lumping fails. Set the four side by side:

# %% tags=["solution"]
models = ("dropped", "lumped", "separate", "full")
print("mm" + "".join(f"{model:>10}" for model in models))
for millimetres in (20, 25, 30, 35, 40):
    print(millimetres, *(f"{kiln_air(model, millimetres):9.1f}" for model in models))

design = {"model": "separate", "insulation": 35}

# %%
practice.check(4, design)

# %% [markdown] tags=["solution"]
# The lumped model says that 20 mm will do, and the kiln would get air at under 94 °C. The separate model is
# about 1 K too hopeful, which is good enough, provided that you know it: it passes 30 mm, which just fails. So
# check a simple model once against a better one, learn its error, and leave that much margin. A real design
# needs more still, since the coefficients themselves are uncertain.

# %% [markdown]
# ## Your progress

# %%
practice.progress()
