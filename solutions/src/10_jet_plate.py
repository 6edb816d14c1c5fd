# %% [markdown] tags=["blank"]
# # Practice 10: the jet plate
#
# These problems follow [lesson 10](../notebooks/10_jet_plate.ipynb). Try each before you
# open the [worked solution](../solutions/10_jet_plate.ipynb).
#
# **How to use this notebook.** Run the cells in order with Shift+Enter. Replace each `...` with
# your answer, run that cell, then run the check below it. Any equivalent formula passes, and so
# does a number good to three figures. Leave arithmetic in the cell, unrounded, and the check can
# usually tell you what went wrong. If you are stuck, run one of these in a new cell, with the label
# of your problem:
#
# - `practice.hint("1a")` gives one more hint each time.
# - `practice.steps("2b")` checks your working one value at a time.
# - `practice.again(2)` sets problem 2 with new numbers.

# %% [markdown] tags=["solution"]
# # Worked solutions 10: the jet plate
#
# These solve the [practice problems](../exercises/10_jet_plate.ipynb) of
# [lesson 10](../notebooks/10_jet_plate.ipynb). If your route differs and passes the check,
# it is as good as ours. Read the remarks after each answer even so.

# %% fold="Set-up: run this first"
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Practice, use_lecture_notation
from solar_lib.teaching.sketches import later_practice
from solar_lib.teaching.symbols import T_fi, m_dot

use_lecture_notation()
practice = Practice("10")
K, N, D, rho, h_1, C_1, T_j, s = sp.symbols("K N D rho h_1 C_1 T_j s", positive=True)

# %% [markdown]
# ## 1. Derive: what the paper leaves out
#
# **(a)** Air of density $\rho$ flows at $\dot m$ kg/s through $N$ holes of diameter $D$, with no cross-flow. It loses
# $\Delta p = K \rho V^2/2$, where $V$ is its speed in a hole. Find $\Delta p$ in terms of `K`, `m_dot`, `rho`, `N` and `D`.
# Write $\pi$ as `sp.pi`.

# %% tags=["blank"]
hole_loss = ...

# %% [markdown] tags=["solution"]
# **Solution.** The volume flow, $\dot m/\rho$, is shared by $N$ circles.

# %% tags=["solution"]
speed = m_dot / rho / (N * sp.pi * D**2 / 4)
hole_loss = K * rho * speed**2 / 2
hole_loss

# %%
practice.check("1a", hole_loss)

# %% [markdown] tags=["solution"]
# Look at the fourth power. A drill that cuts 10 % small raises the pressure drop by half, and so would
# dirt that narrowed the holes as much. Only the open area, $N D^2$, matters.

# %% [markdown]
# **(b)** The paper's halfway mean let the lower air overshoot the jet plate. Do without it. Suppose that all of this air
# travels the whole channel, and let $s$ run from 0 at the inlet to 1 at the end. With the jet plate at one temperature,
#
# $$C_1\,\frac{dT}{ds} = h_1\,(T_j - T), \qquad T(0) = T_{fi}, \qquad T(1) = T_{ol}.$$
#
# Find $e_1 = (T_{ol} - T_{fi})/(T_j - T_{fi})$ in terms of `h_1` and `C_1`.

# %% tags=["blank"]
e_1 = ...

# %% [markdown] tags=["solution"]
# **Solution.** The gap to $T_j$ closes exponentially, as the gap to stagnation did in lesson 05.

# %% tags=["solution"]
T = sp.Function("T")
warming = sp.Eq(C_1 * T(s).diff(s), h_1 * (T_j - T(s)))
T_at_end = sp.dsolve(warming, ics={T(0): T_fi}).rhs.subs(s, 1)
e_1 = sp.simplify((T_at_end - T_fi) / (T_j - T_fi))
e_1

# %%
practice.check("1b", e_1)

# %% [markdown] tags=["solution"]
# This never passes 1. How far off was the paper's $h_1/(C_1 + h_1/2)$?

# %% tags=["solution"]
for ratio in (0.3, 1, 2, 5):
    exact, halfway = e_1.subs({h_1: ratio, C_1: 1}), ratio / (1 + ratio / 2)
    print(f"h_1/C_1 = {ratio:3}:  exact {float(exact):.3f},  halfway mean {halfway:.3f}")

# %% [markdown] tags=["solution"]
# The lesson's example has $h_1/C_1$ near 0.3, where the two differ by less than 1 %. The halfway mean is a good
# shortcut there. It is 5 % high at a ratio of 1, and impossible beyond 2.

# %% [markdown]
# **(c)** Four copies of a report give four formulas for the electric power of a blower of efficiency $\eta_b$. Which is sound?
# Answer with its letter in quotes, such as `"A"`.
#
# | A | B | C | D |
# |---|---|---|---|
# | $\dot m\,\Delta p/\eta_b$ | $\eta_b\,\dot m\,\Delta p/\rho$ | $\dot m\,\Delta p/(\rho\,\eta_b)$ | $\rho\,\dot m\,\Delta p/\eta_b$ |

# %% tags=["blank"]
sound_copy = ...

# %% [markdown] tags=["solution"]
# **Solution.** Units first. Each formula over a watt should leave a bare number.

# %% tags=["solution"]
from sympy.physics import units as u

product, density = u.kg / u.s * u.Pa, u.kg / u.m**3
copies = {"A": product, "B and C": product / density, "D": product * density}
for name, unit in copies.items():
    print(f"{name}: {u.convert_to(unit / u.W, [u.kg, u.m, u.s])}")
sound_copy = "C"

# %%
practice.check("1c", sound_copy)

# %% [markdown] tags=["solution"]
# Units rule out A and D, but $\eta_b$ has none, so they cannot choose between B and C. A limit can: as the blower gets
# worse, it must need more power, and B says that it needs less.

# %% [markdown]
# ## 2. Compute by hand: one plate
#
# Use a calculator, or a cell as one. Carry four figures.
#
# | Heater | | Air | |
# |---|---|---|---|
# | Plate | 1.5 m × 0.8 m | Total flow | 400 kg/h, of which a quarter is cross-flow and misses the holes |
# | Holes | 480, of 5 mm diameter | $\mu$, $k$ | 1.87 × 10⁻⁵ Pa s, 0.0266 W/(m K) |
# | Gap $Z_1$ | 30 mm | Pr, $\rho$ | 0.71, 1.16 kg/m³ |
#
# Find **(a)** $\mathrm{Re}_D$, **(b)** $h_{pj}$ and **(c)** the pressure lost in the holes, with $K$ = 2.88. Martin's correlation is
#
# $$\mathrm{Nu} = \mathrm{Pr}^{0.42}\,\mathrm{Re}_D^{2/3}\left[1 + \left(\frac{(Z_1/D)\sqrt\phi}{0.6}\right)^6\right]^{-0.05}
# \frac{\sqrt\phi\,(1 - 2.2\sqrt\phi)}{1 + 0.2\,(Z_1/D - 6)\sqrt\phi},$$
#
# where $\phi$ is the holes' share of the plate's area.
#
# **(d)** The builder widens the gap to 50 mm, and changes nothing else. Find the new $h_{pj}$.

# %% fold="Draw the plate and its two gaps"
later_practice.two_gaps()

# %% tags=["blank"]
Re_D_value = ...
h_pj_value = ...  # W/m²K
delta_p_value = ...  # Pa
h_pj_wide = ...  # W/m²K

# %% [markdown] tags=["solution"]
# **Solution. (a) to (c)** Only 300 kg/h goes through the holes. Its mass flux there gives both the Reynolds number and
# the speed. The gap is six diameters, which makes Martin's denominator 1.

# %% tags=["solution"]
open_area = 480 * np.pi * 0.005**2 / 4
mass_flux = 300 / 3600 / open_area
Re_D_value = mass_flux * 0.005 / 1.87e-5
root = np.sqrt(open_area / (1.5 * 0.8))
spacing = (1 + (6 * root / 0.6) ** 6) ** -0.05
Nu = 0.71**0.42 * Re_D_value ** (2 / 3) * spacing * root * (1 - 2.2 * root)
h_pj_value = Nu * 0.0266 / 0.005
V = mass_flux / 1.16
delta_p_value = 2.88 * 1.16 * V**2 / 2
print(
    f"Re_D = {Re_D_value:.0f},  φ = {root**2:.5f},  Nu = {Nu:.2f},  h_pj = {h_pj_value:.1f} W/m²K"
)
print(f"V = {V:.2f} m/s,  Δp = {delta_p_value:.1f} Pa")

# %% [markdown] tags=["solution"]
# **(d)** The gap is now ten diameters. Only the square bracket and the denominator hold it, so scale (b) by those two.

# %% tags=["solution"]
by_bracket = (1 + (10 * root / 0.6) ** 6) ** -0.05 / spacing
by_denominator = 1 / (1 + 0.2 * (10 - 6) * root)
h_pj_wide = h_pj_value * by_bracket * by_denominator
print(f"h_pj = {h_pj_value:.1f} × {by_bracket:.3f} × {by_denominator:.3f} = {h_pj_wide:.1f} W/m²K")

# %%
practice.check("2a", Re_D_value)
practice.check("2b", h_pj_value)
practice.check("2c", delta_p_value)
practice.check("2d", h_pj_wide)

# %% [markdown] tags=["solution"]
# $\mathrm{Re}_D$, $\phi$ and $Z_1/D$ all lie in Martin's range, which is always worth checking. A Nusselt number of 11 looks
# small beside a duct's, but it is based on a length of only 5 mm. The coefficient is nearly four times the 15 W/m²K of
# lesson 05's duct, and costs nearly 100 Pa. The wider gap loses a sixth of it and saves none of those pascals: the jets
# leave their holes as fast as before, and fade on the way.

# %% [markdown]
# ## 3. Write a function: the outlet temperature
#
# Suppose that you have measured the plates and the air at the holes. Write a function that returns $T_{fo}$ from the
# upper air's balance (6), with the means (7) as the lesson repaired them. Apply no cap. Temperatures are in kelvin,
# and the rest in W/m²K.


# %% tags=["blank"]
def outlet(T_pm, T_j, T_ol, T_fi, C_1, C_2, h_pj, h_ja2):
    return ...


# %% [markdown] tags=["solution"]
# **Solution.** Count from the mixture's temperature $T_i$. The left of (6) is then $(C_1 + C_2)$ times the rise, and $T_{a2}$ is $T_i$
# plus half the rise. Collect the rise on one side.


# %% tags=["solution"]
def outlet(T_pm, T_j, T_ol, T_fi, C_1, C_2, h_pj, h_ja2):
    T_i = (C_1 * T_ol + C_2 * T_fi) / (C_1 + C_2)
    heat_offered = h_pj * (T_pm - T_ol) + h_ja2 * (T_j - T_i)
    return T_i + heat_offered / (C_1 + C_2 + h_ja2 / 2)


# %%
practice.check(3, outlet)

# %% [markdown] tags=["solution"]
# Hold the absorber at 330 K and turn the flow down, with $h_{pj}$ falling as its 2/3 power:

# %% tags=["solution"]
for capacity in (80, 40, 20, 10):
    h_jets = 50 * (capacity / 80) ** (2 / 3)
    T_out = outlet(330, 315, 303, 300, capacity, 0, h_jets, 5)
    print(f"C_1 = {capacity}, h_pj = {h_jets:4.1f} W/m²K:  T_fo = {T_out:.1f} K")

# %% [markdown] tags=["solution"]
# In the last line $h_{pj}$ exceeds $C_1$, and the air leaves hotter than the absorber. The function is right and the
# answer is impossible: that is a model used outside its range.

# %% [markdown]
# ## 4. Decide: a plate for a small fan
#
# The lesson's heater is to warm 500 kg/h, with inline holes and no cross-flow. Choose the **hole diameter** (2 to 12 mm) and the
# **pitch** so that
#
# - the efficiency is at least 0.68,
# - the pressure drop is at most the 45 Pa that the fan can give, and
# - $\mathrm{Re}_D$ is at least 2,000, so that you can defend the correlation.
#
# The paper's own plate misses. Use `heater.replace(D=..., X=...)`, in metres, to try others.

# %%
heater = sl.JetPlateAirHeater(L_1=2, L_2=1, D=0.006, X=0.06, Z_1=0.06, Z_2=0.08, tau_alpha=0.8)
noon = sl.Conditions(I_T=800, T_a=300, T_fi=300, m_dot=500 / 3600)
r = heater.solve(noon)
print(f"η = {r.eta:.3f},  Δp = {r.delta_p:.0f} Pa,  Re_D = {r.Re_D:.0f}")

# %% tags=["blank"]
design = {"hole": ..., "pitch": ...}  # both in mm

# %% [markdown] tags=["solution"]
# **Solution.** By 1(a), $\Delta p$ goes as $1/(N D^2)^2$, which is $(X/D)^4$. The paper's $X/D$ of 10 costs 95 Pa, so 45 Pa
# allows $10\,(45/95)^{1/4} = 8.3$. Take 8, and try sizes at that ratio.

# %% tags=["solution"]
for hole in (4, 6, 8, 10, 12):
    plate = heater.replace(D=hole / 1000, X=8 * hole / 1000)
    r = plate.solve(noon)
    print(
        f"{hole:2} mm, {plate.N:4.0f} holes:  η = {r.eta:.4f},  Δp = {r.delta_p:.0f} Pa,  Re_D = {r.Re_D:.0f}"
    )

design = {"hole": 10, "pitch": 80}

# %%
practice.check(4, design)

# %% [markdown] tags=["solution"]
# At a fixed ratio the jets' speed hardly changes, and neither does the pressure drop; it wanders only because a plate holds a whole
# number of rows. Many small holes do worse: their jets fade before they cross the 60 mm gap, their $\mathrm{Re}_D$ is out of
# range, and someone has to drill them. But larger is not better for ever. The 12 mm holes need the same pressure as the 10 mm
# ones and collect less: once a jet crosses the gap at full speed, making it thicker only lowers $h_{pj}$. We took 10 mm holes at 80 mm, which is 300 holes against the paper's 561.

# %% [markdown]
# ## Your progress

# %%
practice.progress()
