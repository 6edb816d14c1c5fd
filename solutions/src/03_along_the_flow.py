# %% [markdown] tags=["blank"]
# # Practice 03: flow, mean temperatures and stagnation
#
# These problems follow [lesson 03](../notebooks/03_along_the_flow.ipynb). Try each before you
# open the [worked solution](../solutions/03_along_the_flow.ipynb).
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
# # Worked solutions 03: flow, mean temperatures and stagnation
#
# These solve the [practice problems](../exercises/03_along_the_flow.ipynb) of
# [lesson 03](../notebooks/03_along_the_flow.ipynb). If your route differs and passes the check,
# it is as good as ours. Read the remarks after each answer even so.

# %%
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Practice, use_lecture_notation
from solar_lib.teaching.symbols import A_c, F_R, S, T_a, T_fi, U_l, c_p, m_dot

use_lecture_notation()
practice = Practice("03")

# %% [markdown]
# ## 1. Derive: two in a row, and when to start the pump
#
# **(a)** The same water, $\dot m$, passes through two identical collectors, one after the other. Each has the area $A_c$ and, at this
# flow, the heat removal factor $F_R$. Treat the pair as one collector:
#
# $$Q_{\text{pair}} = F_{R,\text{pair}}\;2 A_c\,[S - U_l\,(T_{fi} - T_a)].$$
#
# Find $F_{R,\text{pair}}$ in terms of `F_R`, `A_c`, `U_l`, `m_dot` and `c_p`. You need no exponential.

# %% tags=["blank"]
F_R_pair = ...

# %% [markdown] tags=["solution"]
# **Solution.** The first collector's outlet is the second one's inlet.

# %% tags=["solution"]
first = F_R * A_c * (S - U_l * (T_fi - T_a))
between = T_fi + first / (m_dot * c_p)
second = first.subs(T_fi, between)
F_R_pair = sp.expand(sp.cancel((first + second) / (2 * A_c * (S - U_l * (T_fi - T_a)))))
F_R_pair

# %%
practice.check("1a", F_R_pair)

# %% [markdown] tags=["solution"]
# The pair does a little worse per square metre, because the second collector is fed warmer water. Nothing new has happened:
# twice the area at the same flow is half the dimensionless flow $M$. For the lesson's collector, $F_R$ falls from 0.797 to 0.757.

# %% [markdown]
# **(b)** Back to one collector. A controller runs the pump only if the water comes out at least $\Delta T$ warmer than it went in.
# What is the least absorbed flux $S$ at which it runs? Use `Delta_T`, `F_R`, `A_c`, `U_l`, `m_dot`, `c_p`, `T_fi` and `T_a`.

# %%
Delta_T = sp.Symbol(r"\Delta T", positive=True)

# %% tags=["blank"]
S_least = ...

# %% [markdown] tags=["solution"]
# **Solution.** The heat that warms the water by $\Delta T$ must be the heat that the collector gives.

# %% tags=["solution"]
S_least = sp.solve(sp.Eq(m_dot * c_p * Delta_T, first), S)[0]
sp.collect(sp.expand(S_least), U_l)

# %%
practice.check("1b", S_least)

# %% [markdown] tags=["solution"]
# One term pays for the loss at the inlet temperature, and the other for the rise. For the lesson's example they are 296 W/m² and
# 79 W/m² for each kelvin of $\Delta T$. So a controller set to 5 K would wait for 690 W/m², and waste most of the day. A strong pump needs a
# sensitive controller.

# %% [markdown]
# ## 2. Compute by hand: a low-flow collector
#
# Use a calculator, or a cell as one (`np.exp` is the exponential). Carry four figures.
#
# | Collector | | Conditions | |
# |---|---|---|---|
# | Area $A_c$ | 3 m² | Irradiance $I_T$ | 850 W/m² |
# | $(\tau\alpha)$ | 0.80 | Ambient $T_a$ | 20 °C |
# | $U_l$ | 5.5 W/m²K | Inlet $T_{fi}$ | 35 °C |
# | $F'$ | 0.88 | Water flow, $c_p$ | 45 kg/h, 4180 J/kg K |
#
# Find **(a)** $F''$, **(b)** $Q_u$, **(c)** the mean plate temperature and **(d)** the plate's temperature if the pump stops
# and $U_l$ stays the same.

# %% tags=["blank"]
flow_factor = ...
useful_heat = ...  # W
T_plate = ...  # °C
T_stopped = ...  # °C

# %% [markdown] tags=["solution"]
# **Solution. (a), (b)** Turn the flow into kg/s before anything else.

# %% tags=["solution"]
M = 45 / 3600 * 4180 / (3 * 5.5 * 0.88)
flow_factor = M * (1 - np.exp(-1 / M))
removal = 0.88 * flow_factor
useful_heat = removal * 3 * (0.80 * 850 - 5.5 * (35 - 20))
print(f"M = {M:.3f}, F″ = {flow_factor:.4f}, F_R = {removal:.4f}, Q_u = {useful_heat:.0f} W")

# %% [markdown] tags=["solution"]
# **(c), (d)** Take stagnation first. The plate is on average $1 - F_R$ of the way there from the inlet.

# %% tags=["solution"]
T_stopped = 20 + 0.80 * 850 / 5.5
T_plate = 35 + (1 - removal) * (T_stopped - 35)
print(f"Mean plate {T_plate:.1f} °C, stagnation {T_stopped:.1f} °C")
print(f"Outlet {35 + useful_heat / (45 / 3600 * 4180):.1f} °C")

# %%
practice.check("2a", flow_factor)
practice.check("2b", useful_heat)
practice.check("2c", T_plate)
practice.check("2d", T_stopped)

# %% [markdown] tags=["solution"]
# So low a flow gives up 13 % of what a torrent would collect. In return the water is hot enough for the tap after one pass. Notice that
# the outlet is a little hotter than the *mean* plate. No law is broken: at the outlet end the plate is hotter still.

# %% [markdown]
# ## 3. Write a function: a day's heat
#
# `I_T` and `T_a` are numpy arrays, with one value for each hour of a day. The other arguments are single numbers: a large tank keeps `T_fi`
# steady. Units are SI and kelvin. A perfect controller runs the pump only in the hours when the water gains
# heat. Return the day's useful heat in **kWh**. (`np.maximum(a, 0)` replaces an array's negative entries by
# zero, and `np.sum(a)` adds its entries.)


# %% tags=["blank"]
def daily_heat(I_T, T_a, T_fi, F_R, tau_alpha, U_l, A_c):
    return ...


# %% [markdown] tags=["solution"]
# **Solution.** Find every hour's $Q_u$ at once, and replace the negative ones by zero *before* adding up. A watt for an hour is a watt-hour.


# %% tags=["solution"]
def daily_heat(I_T, T_a, T_fi, F_R, tau_alpha, U_l, A_c):
    hourly = F_R * A_c * (tau_alpha * I_T - U_l * (T_fi - T_a))
    return np.sum(np.maximum(hourly, 0)) / 1000


# %%
practice.check(3, daily_heat)

# %% [markdown] tags=["solution"]
# Try the lesson's collector on two synthetic days at 10 °C, with the tank at 50 °C. The hazy one has half the sunlight of the clear one.

# %% tags=["solution"]
clear = 900 * np.sin(np.pi * (np.arange(12) + 0.5) / 12)
for name, sun in {"Clear": clear, "Hazy": clear / 2}.items():
    heat = daily_heat(sun, np.full(12, 283.15), 323.15, F_R=0.797, tau_alpha=0.85, U_l=8, A_c=2)
    print(f"{name:5} {2 * sun.sum() / 1000:4.1f} kWh arrive, and {heat:.1f} kWh are collected")

# %% [markdown] tags=["solution"]
# Half the sun gives less than a tenth of the heat. The loss is a fixed toll on every hour, and only what is left over counts. That is why a collector
# must be worked through hour by hour, as in [lesson 12](../notebooks/12_crop_dryer.ipynb), and never on the average sunlight.

# %% [markdown]
# ## 4. Decide: a collector that survives a power cut
#
# A dairy is offered four builds of one absorber. The next cell describes them. Choose a **build** and a **flow** so that
#
# - in spring (800 W/m², 10 °C), water entering at 55 °C leaves at 68 °C or more,
# - it then gains at least 680 W, and
# - if the pump stops in summer (1000 W/m², 35 °C), the plate stays at or below 170 °C, which is all that its insulation can bear.
#
# Use `solar_lib`, as in `builds["A"].solve(spring).T_fo`. `spring.replace(m_dot=...)` changes the flow, in kg/s.

# %%
absorber = {
    "A_c": 2,
    "W": 0.1,
    "D": 0.01,
    "D_i": 0.009,
    "delta": 0.0004,
    "k": 385,
    "h_fi": 300,
    "U_b": 0.8,
}
one, two = sl.Glazing(covers=1), sl.Glazing(covers=2)
builds = {
    "A": sl.LiquidCollector(**absorber, U_l=one, eps_p=0.95, tau_alpha=0.85),  # black paint
    "B": sl.LiquidCollector(**absorber, U_l=two, eps_p=0.95, tau_alpha=0.77),
    "C": sl.LiquidCollector(**absorber, U_l=one, eps_p=0.10, tau_alpha=0.83),  # selective coating
    "D": sl.LiquidCollector(**absorber, U_l=two, eps_p=0.10, tau_alpha=0.75),
}
spring = sl.Conditions(I_T=800, T_a=283.15, T_fi=328.15, m_dot=100 / 3600)

# %% tags=["blank"]
design = {"build": ..., "flow": ...}  # a letter in quotes, and kg/h

# %% [markdown] tags=["solution"]
# **Solution.** Stagnation does not depend on the working flow, so start there. See too what each build could give with a torrent.

# %% tags=["solution"]
power_cut = spring.replace(I_T=1000, T_a=308.15, m_dot=0)
for letter, build in builds.items():
    hottest = build.solve(power_cut).T_pm - 273.15
    most = build.solve(spring.replace(m_dot=1)).Q_u
    print(f"{letter} stagnates at {hottest:.0f} °C, and gives at most {most:.0f} W")

# %% [markdown] tags=["solution"]
# C and D would cook themselves, and no flow gets 680 W out of A. That leaves B. To warm by 13 K on 680 W, the flow must be near
# $680/(4180 \times 13)$ kg/s, or 45 kg/h.

# %% tags=["solution"]
for flow in (20, 30, 40, 50, 60):
    r = builds["B"].solve(spring.replace(m_dot=flow / 3600))
    print(f"{flow} kg/h: {r.Q_u:.0f} W at {r.T_fo - 273.15:.1f} °C")

design = {"build": "B", "flow": 40}

# %%
practice.check(4, design)

# %% [markdown] tags=["solution"]
# The heat sets a least flow, and the outlet temperature a greatest. And the best collector was the wrong one to buy: whatever keeps
# heat in on a working day keeps it in during a power cut too. To use a selective coating, the dairy would have to pay for insulation that can take it.

# %% [markdown]
# ## Your progress

# %%
practice.progress()
