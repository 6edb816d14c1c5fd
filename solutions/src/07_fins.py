# %% [markdown] tags=["blank"]
# # Practice 07: fins
#
# These problems follow [lesson 07](../notebooks/07_fins.ipynb). Try each before you
# open the [worked solution](../solutions/07_fins.ipynb).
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
# # Worked solutions 07: fins
#
# These solve the [practice problems](../exercises/07_fins.ipynb) of
# [lesson 07](../notebooks/07_fins.ipynb). If your route differs and passes the check,
# it is as good as ours. Read the remarks after each answer even so.

# %% fold="Set-up: run this first"
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Panel, Practice, plot, prove, use_lecture_notation
from solar_lib.teaching.sketches import practice_ducts
from solar_lib.teaching.symbols import L_f, T_bm, T_f, T_pm, delta_f, h_ff, h_fp, k_f, phi_f, w

m, d = sp.symbols("m d", positive=True)
use_lecture_notation()
practice = Practice("07")

# %% [markdown]
# ## 1. Derive: thick fins, welded fins, and the duct between them
#
# **(a)** The lecture lets the whole pitch $w$ of the absorber touch the air, though a strip $\delta_f$
# wide lies under the root of each fin. Correct this: find the coefficient that stands for $h_{fp}$
# when only the bare part of the absorber counts. The fin's tip still passes no heat. Use `h_fp`, `h_ff`,
# `phi_f`, `L_f`, `delta_f` and `w`.

# %% fold="Draw one pitch"
practice_ducts.one_pitch()

# %% tags=["blank"]
h_thick = ...

# %% [markdown] tags=["solution"]
# **Solution.** Count the heat that one pitch gives to the air, per metre along the flow: the bare strip, and the two
# faces of one fin. Then ask what coefficient on a flat strip $w$ wide would give the same.

# %% tags=["solution"]
bare = h_fp * (w - delta_f) * (T_pm - T_f)
faces = 2 * L_f * phi_f * h_ff * (T_pm - T_f)
h_flat = sp.Symbol("h")
h_thick = sp.solve(sp.Eq(h_flat * w * (T_pm - T_f), bare + faces), h_flat)[0].expand()
h_thick

# %%
practice.check("1a", h_thick)

# %% [markdown] tags=["solution"]
# The new term takes away the share $\delta_f/w$ of $h_{fp}$: 12 % for 3 mm fins at a 25 mm pitch. Is
# the lecture careless, then? Not very. It also leaves out the tip, which is just as wide as the root
# and nearly as hot if the fin is efficient. The two omissions almost cancel.

# %% [markdown]
# **(b)** Now the fins reach right across the duct and are welded to the bottom plate. The excess
# temperature $\theta = T - T_f$ still obeys $d^2\theta/dy^2 = m^2\theta$, with $y$ measured down from the
# absorber. But now the root is at $T_{pm}$ and **the tip is at $T_{bm}$**.
#
# Find the heat that enters one fin at its root, per metre along the flow. Use `k_f`, `delta_f`, `m`,
# `L_f`, `T_pm`, `T_bm` and `T_f`. Paper will do. To type the result you may want `sp.sinh` and `sp.cosh`.

# %% fold="Draw the welded fin"
practice_ducts.welded_fin()

# %% tags=["blank"]
q_root = ...

# %% [markdown] tags=["solution"]
# **Solution.** The equation is the lesson's, so its general solution is too. Only the condition at the tip is new:
# it fixes a temperature, not a slope.

# %% tags=["solution"]
y, A, B = sp.symbols("y A B")
theta = A * sp.cosh(m * y) + B * sp.sinh(m * y)
ends = [sp.Eq(theta.subs(y, 0), T_pm - T_f), sp.Eq(theta.subs(y, L_f), T_bm - T_f)]
theta = theta.subs(sp.solve(ends, [A, B]))

# %% [markdown] tags=["solution"]
# Fourier's law at the root gives the heat. The cross-section is $\delta_f$ for each metre of fin.

# %% tags=["solution"]
q_root = -k_f * delta_f * theta.diff(y).subs(y, 0)
tidy = ((T_pm - T_f) * sp.cosh(m * L_f) - (T_bm - T_f)) / sp.sinh(m * L_f)
prove(q_root, k_f * delta_f * m * tidy, name=sp.Symbol("q"))

# %%
practice.check("1b", q_root)

# %% [markdown] tags=["solution"]
# Test it on a case that you know. If the air takes nothing, $m \to 0$, and the fin should be a plain
# conducting wall between the plates.

# %% tags=["solution"]
sp.factor(sp.limit(q_root, m, 0))

# %% [markdown] tags=["solution"]
# So it is. A welded fin does two jobs: it heats the air, and it carries heat down to the bottom plate,
# which then heats the air as well. The price is a warmer bottom plate, which needs better insulation.

# %% [markdown]
# **(c)** Fins change the duct as well, and $Re$, $h$ and the pressure drop all hang on its equivalent diameter.
# Go back to the fins of (a), which stop short of the bottom plate in a duct of depth `d`. The duct is so wide that its side
# walls do not count, so the one pitch in the sketch of (a) stands for all of it.
#
# Find $d_e$ in terms of `w`, `d`, `L_f` and `delta_f`. Count every surface that the air touches, heated or not.

# %% tags=["blank"]
d_e_finned = ...

# %% [markdown] tags=["solution"]
# **Solution.** The air flows on each side of the fin, and under it. It touches the bare absorber, the fin's two faces
# and its tip, and the bottom plate. The dashed sides of the pitch are not walls: beyond them is more air, at the same speed.

# %% tags=["solution"]
flow_area = (w - delta_f) * L_f + w * (d - L_f)
wetted = (w - delta_f) + 2 * L_f + delta_f + w
d_e_finned = 4 * flow_area / wetted
prove(d_e_finned, 2 * (w * d - delta_f * L_f) / (w + L_f), name=sp.Symbol("d_e"))

# %%
practice.check("1c", d_e_finned)

# %% [markdown] tags=["solution"]
# The tip gives back just the wall that the root hides, so the thickness drops out of the perimeter. With no fins we
# should have lesson 06's wide duct again. Try that, and then the lesson's fins, in millimetres.

# %% tags=["solution"]
d_e_finned.subs(L_f, 0), d_e_finned.subs({w: 25, d: 15, L_f: 13, delta_f: 3}).evalf(3)

# %% [markdown] tags=["solution"]
# The fins bring $d_e$ down from 30 mm to 17.7 mm, mostly by adding wall. Since $Re = 4 \dot m/(\mu \times \text{perimeter})$,
# the same flow has a Reynolds number lower by the factor $w/(w + L_f)$, here by a third. That is how fins can turn a
# turbulent duct laminar.

# %% [markdown]
# ## 2. Compute by hand: stainless steel fins
#
# Go back to the lecture's fins, with insulated tips and no correction for their roots. Use a
# calculator, or a cell as one (`np.tanh`, `np.sqrt`). Carry four figures.
#
# | Fins | | Coefficients | |
# |---|---|---|---|
# | Height $L_f$ | 25 mm | $h_{fp} = h_{fb} = h_{ff}$ | 15 W/m²K |
# | Pitch $w$ | 30 mm | $h_r$ | 7 W/m²K |
# | Thickness $\delta_f$ | 1 mm | $U_l$ | 6.5 W/m²K |
# | Conductivity $k_f$ | 16 W/m K | | |
#
# Find **(a)** $m$, **(b)** the fin efficiency $\phi_f$, **(c)** the modified $h_{fp}$ and **(d)** $F'$.

# %% tags=["blank"]
m_value = ...  # 1/m
phi_value = ...  # a fraction, not per cent
h_modified = ...  # W/m²K
F_prime_value = ...

# %% [markdown] tags=["solution"]
# **Solution. (a), (b)** Put every length in metres. The product $mL_f$ has no units, and it alone decides the
# efficiency.

# %% tags=["solution"]
m_value = np.sqrt(2 * 15 / (16 * 0.001))
mL = m_value * 0.025
phi_value = np.tanh(mL) / mL
print(f"m = {m_value:.2f} per m, mL_f = {mL:.4f}, φ_f = {phi_value:.4f}")

# %% [markdown] tags=["solution"]
# **(c), (d)** Each 30 mm of absorber gains 50 mm of fin surface, which counts for only $\phi_f$ of its
# size. The route through the bottom plate is as before.

# %% tags=["solution"]
h_modified = 15 * (30 + 50 * phi_value) / 30
via_bottom = 1 / (1 / 7 + 1 / 15)
F_prime_value = 1 / (1 + 6.5 / (h_modified + via_bottom))
print(f"modified h_fp = {h_modified:.2f} W/m²K, F′ = {F_prime_value:.4f}")
print(f"With no fins, F′ = {1 / (1 + 6.5 / (15 + via_bottom)):.4f}")

# %%
practice.check("2a", m_value)
practice.check("2b", phi_value)
practice.check("2c", h_modified)
practice.check("2d", F_prime_value)

# %% [markdown] tags=["solution"]
# The fins more than double $h_{fp}$, yet $F'$ rises only from 0.75 to 0.85. It cannot pass 1, so each
# improvement leaves less for the next one to win. Fins are worth most where $F'$ is poor to begin with.

# %% [markdown]
# ## 3. Write a function: $F'$ for any fins
#
# Turn problem 2 into a function that returns $F'$. This time the three convection coefficients may
# differ. It must also work for `L_f = 0`, which means no fins. Arguments are single numbers in SI units.
#
# Fill in the gaps. The line indented under `if` runs when its test is true, and the one under `else` when it is
# not; [lesson 00](../notebooks/00_start_here.ipynb) shows `def` and `if`.


# %% tags=["blank"]
def finned_factor(L_f, w, delta_f, k_f, h_fp, h_ff, h_fb, h_r, U_l):
    m = ...
    if L_f > 0:
        phi_f = ...
    else:
        phi_f = ...  # the formula gives 0/0 here: what is its limit?
    h_modified = ...
    h_e = ...
    return ...


# %% [markdown] tags=["solution"]
# **Solution.** At $L_f = 0$, the efficiency is $0/0$. Its limit is 1, and the `if` deals with that. But there is a neater way. We only
# ever need the product $L_f\,\phi_f = \tanh(mL_f)/m$, the height of a perfect fin that would do the
# same job.


# %% tags=["solution"]
def finned_factor(L_f, w, delta_f, k_f, h_fp, h_ff, h_fb, h_r, U_l):
    m = np.sqrt(2 * h_ff / (k_f * delta_f))
    useful_height = np.tanh(m * L_f) / m
    h_e = h_fp + 2 * useful_height * h_ff / w + h_r * h_fb / (h_r + h_fb)
    return h_e / (h_e + U_l)


# %%
practice.check(3, finned_factor)

# %% [markdown] tags=["solution"]
# Now one line answers a design question: how tall is it worth making the fins of problem 2?

# %% tags=["solution"] fold="Plot F′ against the height, for three metals"
heights = np.linspace(0, 100, 101)
curves = {}
for metal, k in [("aluminium", 200), ("mild steel", 50), ("stainless", 16)]:
    factor = finned_factor(heights / 1000, 0.03, 0.001, k, 15, 15, 15, 7, 6.5)
    curves[f"{metal}, {k} W/m K"] = (heights, factor)
plot(
    Panel("Fin height, mm", "F′", curves),
    alt="F′ rises from 0.75 with fin height and levels off: near 0.87 for stainless steel, 0.90 for "
    "mild steel and 0.93 for aluminium. Below 15 mm the three curves nearly coincide.",
)

# %% [markdown] tags=["solution"]
# However tall a fin is, its useful height never exceeds $1/m$, which is 23 mm for the stainless one.
# Beyond $mL_f \approx 2$ you are adding metal that is not much warmer than the air. For short
# fins the metal hardly matters, so choose it for price and for rust.

# %% [markdown]
# ## 4. Decide: fins for an old heater
#
# A heater 2.5 m by 1 m, with a duct 25 mm deep, is to be improved with steel fins ($k_f$ = 50 W/m K,
# 7850 kg/m³). Choose their **height** (up to 24 mm), **pitch** and **thickness** (0.3 mm or more) so that
#
# - the efficiency reaches 0.595,
# - the pressure drop stays within the 22 Pa that the blower can give, and
# - the fins weigh no more than 8 kg.
#
# `refit`, in the folded cell, runs the whole model, in which the fins also change $d_e$, $Re$ and the
# coefficients. Before you try numbers, ask which of the three dimensions does least for its weight.


# %% fold="refit: run this once"
def refit(height, pitch, thickness):
    """Return the efficiency, the pressure drop in Pa and the fins' mass in kg, for sizes in mm."""
    fins = sl.Fins(L_f=height / 1000, w=pitch / 1000, delta_f=thickness / 1000, k_f=50)
    surfaces = {"tau_alpha": 0.82, "U_t": 5.5, "U_b": 0.8, "eps_p": 0.9, "eps_b": 0.9}
    heater = sl.AirHeater(L_1=2.5, L_2=1, depth=0.025, fins=fins, **surfaces)
    r = heater.solve(sl.Conditions(I_T=850, T_a=298.15, T_fi=308.15, m_dot=300 / 3600))
    return r.eta, r.delta_p, 7850 * 2.5 * fins.L_f * fins.delta_f / fins.w


# %%
efficiency, drop, mass = refit(height=10, pitch=50, thickness=2)  # it returns three numbers
print(f"η = {efficiency:.4f}, {drop:.1f} Pa, {mass:.1f} kg")

# %% tags=["blank"]
design = {"height": ..., "pitch": ..., "thickness": ...}  # all in mm

# %% [markdown] tags=["solution"]
# **Solution.** Heat transfer depends on the fins' surface, and weight on their volume. Thickness adds weight
# and no surface, so begin with
# thin, tall fins, and vary one dimension at a time.

# %% tags=["solution"]
print("height  pitch  thickness      η    Δp, Pa   mass, kg")
for sizes in [
    (0, 23, 0.3),
    (24, 23, 0.3),
    (24, 23, 1),
    (24, 18, 0.3),
    (24, 30, 0.3),
    (12, 11.5, 0.3),
]:
    print("{:6} {:6} {:10} {:8.3f} {:7.1f} {:10.1f}".format(*sizes, *refit(*sizes)))

design = {"height": 24, "pitch": 23, "thickness": 0.3}

# %%
practice.check(4, design)

# %% [markdown] tags=["solution"]
# The first row is the heater as it stands; compare the others with the second. More than three times the
# metal buys just one point of efficiency, because the thin fins were already fairly efficient. The pitch
# is the real choice: closer fins overload the blower, and wider ones miss the efficiency.
#
# The last row has the same surface and the same weight as the second, in twice as many fins of half the
# height. Short fins are more efficient, so the model prefers it. Be a little wary: the model gives all
# the air one speed, and real air would rather slip through the open space under short fins.
#
# If close fins are good, why not pack in three times as many of those short ones?

# %% tags=["solution"]
efficiency, drop, mass = refit(height=12, pitch=4, thickness=0.3)
print(f"η = {efficiency:.3f}, {drop:.1f} Pa, {mass:.1f} kg")

# %% [markdown] tags=["solution"]
# That is worse than no fins at all. By problem 1(c), so much wall leaves a quarter of the plain duct's Reynolds number.
# The flow has turned laminar, and laminar air hardly enters the narrow gaps between the fins.

# %% [markdown]
# ## Your progress

# %%
practice.progress()
