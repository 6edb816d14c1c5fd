# %% [markdown] tags=["blank"]
# # Practice 12: from a crop to a design for its harvest
#
# These problems follow [lesson 12](../notebooks/12_crop_dryer.ipynb). Try each before you
# open the [worked solution](../solutions/12_crop_dryer.ipynb).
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
#
# The figures given for each crop are assumptions.

# %% [markdown] tags=["solution"]
# # Worked solutions 12: from a crop to a design for its harvest
#
# These solve the [practice problems](../exercises/12_crop_dryer.ipynb) of
# [lesson 12](../notebooks/12_crop_dryer.ipynb). If your route differs and passes the check,
# it is as good as ours. The figures given for each crop are assumptions.

# %% fold="Set-up: run this first"
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib import field
from solar_lib.teaching import Practice, prove, use_lecture_notation
from solar_lib.teaching.sketches import dryer, later_practice
from solar_lib.teaching.symbols import T_a, c_p

use_lecture_notation()
practice = Practice("12")
m_w, h_fg, T_d, T_e, r, b_0 = sp.symbols("m_w h_{fg} T_d T_e r b_0", positive=True)

# %% [markdown]
# ## 1. Derive: a second pass for the air, and light from the whole sky
#
# **(a)** The exhaust is still warm, so a duct leads some of it back. The heater now draws a mixture: a share $r$
# of exhaust at $T_e$, and the rest from outdoors at $T_a$. Suppose that the air still enters the trays at
# $T_d$ and leaves at $T_e$. Find the heat demand in terms of `m_w`, `h_fg`, `T_d`, `T_e`, `T_a` and `r`.

# %% fold="Draw the air's circuit"
later_practice.recirculation()

# %% tags=["blank"]
Q_d_recirculated = ...

# %% [markdown] tags=["solution"]
# **Solution.** The trays' balance is the lesson's. The heater's starts from the mixture's temperature.

# %% tags=["solution"]
m_air, Q_d = sp.symbols("m_{air} Q_d", positive=True)
trays = sp.Eq(m_air * c_p * (T_d - T_e), m_w * h_fg)
heating = sp.Eq(Q_d, m_air * c_p * (T_d - (r * T_e + (1 - r) * T_a)))
Q_d_recirculated = sp.factor(sp.solve([trays, heating], [Q_d, m_air], dict=True)[0][Q_d])
prove(Q_d_recirculated, m_w * h_fg * (T_d - T_a - r * (T_e - T_a)) / (T_d - T_e), name=Q_d)

# %%
practice.check("1a", Q_d_recirculated)

# %% tags=["solution"]
sp.cancel(Q_d_recirculated.subs(r, 1))

# %% [markdown] tags=["solution"]
# With all the air returned, only the latent heat is left to pay. That is too good to be true: the water
# would have no way out. Returned air is damp, so it must be made hotter to reach the same relative
# humidity, and a warmer inlet also makes the heater lose more. Recirculation pays best late in a batch, when
# the exhaust is nearly as dry as it came.

# %% [markdown]
# **(b)** The glass passes the share $K = 1 - b_0\,(1/\cos\theta - 1)$ of what it would pass head-on, or nothing where that
# formula is negative. A level collector lies under an evenly bright sky. Of the light that reaches it, the share
# $2\cos\theta\,\sin\theta\,d\theta$ comes from between $\theta$ and $\theta + d\theta$. Find the mean $K$ of that light, in terms of `b_0`.

# %% fold="Draw the sky"
later_practice.sky_dome()

# %% tags=["blank"]
K_sky = ...

# %% [markdown] tags=["solution"]
# **Solution.** With $c = \cos\theta$ the weight is $2c\,dc$. Integrate from the grazing angle at which $K$ reaches zero up to head-on.

# %% tags=["solution"]
c = sp.Symbol("c", positive=True)
K = 1 - b_0 * (1 / c - 1)
grazing = sp.solve(K, c)[0]
K_sky = sp.factor(sp.integrate(sp.expand(2 * c * K), (c, grazing, 1)))
K_sky

# %%
practice.check("1b", K_sky)

# %% [markdown] tags=["solution"]
# For $b_0 = 0.1$ this is 0.909, almost the $K$ of a beam at 60°, which is 0.9. That is why hand calculations often treat
# the sky's light as one beam at about 60°.

# %% [markdown]
# ## 2. By hand: a day's maize
#
# Each day, 150 kg of maize must go from 26 % water to 13 %, both as shares of its whole mass. The outdoor air is at
# 22 °C and 85 % relative humidity. The maize needs air at 35 %, and the exhaust leaves at 28 °C.
# Take $h_{fg}$ = 2.418 MJ/kg and $R_v$ = 461.5 J/(kg K). Find
#
# **(a)** the water to remove, **(b)** the delivery temperature, and **(c)** the day's heat demand.
#
# **(d)** In one hour the weather file gives DNI = 700, DHI = 150 and GHI = 500 W/m². The collector is tilted by
# $\beta$ = 50°, and the beam strikes it 40° from head-on. It sees the share $(1 + \cos\beta)/2$ of an evenly bright sky, and the rest
# of its view is ground, which reflects 20 %. Find $I_T$.

# %% fold="Draw the three lights of part (d)"
dryer.three_lights()

# %% tags=["blank"]
water = ...  # kg
delivery = ...  # °C
demand = ...  # kWh
I_T_value = ...  # W/m²

# %% [markdown] tags=["solution"]
# **Solution.** The 111 kg of solids are 87 % of the dried maize.

# %% tags=["solution"]
water = 150 - 150 * 0.74 / 0.87
delivery = 1 / (1 / 295.15 - 461.5 / 2.418e6 * np.log(85 / 35)) - 273.15
latent = water * 2.418 / 3.6  # kWh
demand = latent * (delivery - 22) / (delivery - 28)
print(f"{water:.1f} kg of water, air at {delivery:.1f} °C, {demand:.1f} kWh ({latent:.1f} latent)")

sees_sky = (1 + np.cos(np.radians(50))) / 2
beam, sky, ground = 700 * np.cos(np.radians(40)), 150 * sees_sky, 0.2 * 500 * (1 - sees_sky)
I_T_value = beam + sky + ground
print(f"I_T = {beam:.0f} + {sky:.0f} + {ground:.0f} = {I_T_value:.0f} W/m²")

# %%
practice.check("2a", water)

# %%
practice.check("2b", delivery)

# %%
practice.check("2c", demand)

# %%
practice.check("2d", I_T_value)

# %% [markdown] tags=["solution"]
# This batch is over seven times as heavy as the lesson's chillies, but needs only 1.6 times the heat. A dryer is sized by
# the water, not by the crop. In (d) the slope takes 677 W/m² while level ground takes 500, because the sun is low.

# %% [markdown]
# ## 3. Write a function: the blower's controller
#
# Write the rule that `run_year` applies to each hour. With the blower on, the heater would give `Q_u` watts at `T_fo`, for
# `P_blower` watts of electricity. The blower runs only if `T_fo` is at least `T_d`, and `Q_u` is more than `price_ratio` times
# `P_blower`. It stops as soon as it has delivered the `still_needed` watt-hours that the batch lacks.
# Return the hour's useful heat in Wh. All arguments are single numbers.


# %% tags=["blank"]
def useful_in_hour(Q_u, T_fo, P_blower, T_d, price_ratio, still_needed):
    return ...


# %% [markdown] tags=["solution"]
# **Solution.** One watt for one hour is one watt-hour, so `Q_u` and `still_needed` compare directly.


# %% tags=["solution"]
def useful_in_hour(Q_u, T_fo, P_blower, T_d, price_ratio, still_needed):
    if T_fo < T_d or Q_u <= price_ratio * P_blower:
        return 0
    return min(Q_u, still_needed)


# %%
practice.check(3, useful_in_hour)

# %% [markdown] tags=["solution"]
# The rule is all or nothing at $T_d$, which is harsh on a blower of one speed. One that slowed down in weak
# sun would keep the air hot enough, and save part of the heat that the lesson called too cool.

# %% [markdown]
# ## 4. Decide: apples in Greensboro
#
# An orchard dries apple rings from September to November. They need air at 50 °C, and 9 kWh a day. The heater
# is 4 m by 1 m, without fins. There is no mains supply, and a small solar panel can spare **2 kWh** for the blower over
# the whole season. Choose the **depth**, **flow** and **tilt** so that the sun does at least **46 %** of the job.
#
# The function below runs a design through the season. Begin with the lesson's 15 mm, 200 kg/h and 25°, work out why it
# fails, and then use `field.search`.

# %%
greensboro = field.typical_year("Greensboro")
apples = field.Duty(T_d=323.15, daily_kWh=9, months=[9, 10, 11])
heater = sl.AirHeater(
    L_1=4, L_2=1, depth=0.015, tau_alpha=0.85, U_t=sl.Glazing(), U_b=0.8,
    eps_p=0.95, eps_b=0.95, eta_blower=0.4,
)  # fmt: skip


def season(depth, flow, tilt):
    built = heater.replace(depth=depth / 1000)
    return field.run_year(built, greensboro, apples, m_dot=flow / 3600, tilt=tilt)


season(depth=15, flow=200, tilt=25)

# %% tags=["blank"]
design = {"depth": ..., "flow": ..., "tilt": ...}  # mm, kg/h, degrees

# %% [markdown] tags=["solution"]
# **Solution.** Four fifths of what that design gathers is too cool. The heater is smaller than the lesson's and the air has
# further to climb, so the flow must come down. Less flow allows a shallower duct, and the autumn sun is low. Search there,
# and keep the rows that the panel can power.

# %% tags=["solution"]
found = field.search(season, depth=[6, 8, 10], flow=[80, 110, 140], tilt=[30, 45, 60])
allowed = found[found.blower_kWh <= 2].sort_values("solar_fraction", ascending=False)
allowed.head(4).round(3)

# %% tags=["solution"]
design = {"depth": 8, "flow": 110, "tilt": 45}

# %%
practice.check(4, design)

# %% [markdown] tags=["solution"]
# The same materials now do 48 % of the job instead of 16 %. The flow mattered most. The tilt is about 10° more than the
# latitude, which suits a crop that comes when the sun is low. At 110 kg/h, a 6 mm duct would give more heat
# still, but would overdraw the
# panel: here a limit, not a price, settles the depth. The burner keeps over half the work, and it would take more area or
# lower losses to change that much.

# %% [markdown]
# ## Your progress

# %%
practice.progress()
