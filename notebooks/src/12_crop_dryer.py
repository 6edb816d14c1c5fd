# %% [markdown]
# # 12 · A crop dryer through a real year
#
# *A design study. Builds on [lesson 06](06_whole_heater.ipynb) and [lesson 07](07_fins.ipynb), and
# borrows the heaters of lessons [09](09_air_under_cover.ipynb) and [10](10_jet_plate.ipynb).*
#
# A grower near Miami wants to dry 20 kg of chillies a day. She has room for a heater 6 m long and
# 1 m wide, and a gas burner that finishes overnight whatever the sun has left undone. She does not ask
# about efficiency at noon. **Which heater should she build, and how much of the job will it do?**
#
# By the end you will be able to turn a crop into a temperature and a heat demand, run a heater through
# 8,760 hours of weather, and recommend a design that you can defend.

# %% [raw] tags=["teach"]
# minutes: 2
# cue: 20 kg of chillies a day, and room for 6 m². What should she build?

# %% fold="Set-up: run this first"
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib import field
from solar_lib.teaching import Bars, Explorer, Panel, Slider, View, plot
from solar_lib.teaching import by_hand, confirm, prove, table, use_lecture_notation
from solar_lib.teaching.sketches import dryer
from solar_lib.teaching.symbols import A_c, F_R, T_a, c_p, m_dot

field.typical_year("Miami")  # the first reading takes a moment, so have it over with
use_lecture_notation()

# %% fold="Draw the dryer"
dryer.dryer()

# %% [markdown] question="most-efficient"
# A salesman offers her the heater and blower with the highest efficiency. What should she ask him?
# - [x] How hot is the air that it delivers?
#   Efficiency is highest at a high flow, where the air is barely warmed. Such air may be too cool
#   to dry anything.
# - [ ] Nothing: the most heat dries the most crop.
#   That holds if every watt is as good as another. But a gale warmed by 2 K carries many watts, and
#   is nearly as damp as the outdoors.
# - [ ] How hot does its absorber get?
#   A hot absorber sounds powerful, but it is heat that has failed to reach the air. The crop meets
#   only the air.

# %% [markdown]
# ## How hot must the air be?
#
# A crop stops drying when it is in balance with the air's **relative humidity** $\varphi$: the pressure
# of the vapour in the air, over the most that it could be, $p_s$. In humid air chillies never get dry
# enough to keep, however long you wait.

# %% [raw] tags=["teach"]
# minutes: 7
# cue: The crop feels relative humidity. Heating lowers it without removing any water.
# mistake: Putting °C into 1/T.

# %% [markdown] question="vapour-pressure"
# Outdoor air at 70 % humidity goes through the heater. What happens to the pressure of its vapour?
# - [x] It stays the same.
#   The heater adds no water and removes none, and the total pressure is still the atmosphere's. The
#   humidity falls because $p_s$ rises.
# - [ ] It falls, as the heater dries the air.
#   Warm air *feels* drier, but where would the water go? Nothing drips out of a heater.
# - [ ] It rises in step with the temperature.
#   It would in a sealed can. In an open duct the air expands, and the vapour keeps its share of one
#   atmosphere.

# %% [markdown]
# $p_s$ climbs steeply with temperature, by the law of Clausius and Clapeyron. Here $h_{fg}$ is water's
# latent heat and $R_v$ its gas constant.

# %%
T, T_d, T_e, h_fg, R_v = sp.symbols("T T_d T_e h_{fg} R_v", positive=True)
p_sa, phi_a, phi_d = sp.symbols(r"p_{sa} \varphi_a \varphi_d", positive=True)
p_s = sp.Function("p_s")
saturation = sp.Eq(p_s(T).diff(T), h_fg * p_s(T) / (R_v * T**2))
saturation

# %% [markdown]
# Solve it, starting from the outdoors, where $p_s$ is $p_{sa}$:

# %% prompt="Solve saturation with p_s(T_a) = p_sa, and take .rhs. Call the expression p_s_found"
p_s_found = sp.dsolve(saturation, ics={p_s(T_a): p_sa}).rhs
prove(p_s_found, p_sa * sp.exp(h_fg / R_v * (1 / T_a - 1 / T)), name=p_s(T))

# %% fold="The same by hand, for the exam"
by_hand(
    """
    diff(p_s(T), T) = h_fg*p_s/(R_v*T**2)  # Clausius and Clapeyron
    dp_s/p_s = h_fg/R_v*dT/T**2  # separate the variables
    given p_s(T_a) = p_sa  # the outdoors
    ln(p_s) - ln(p_sa) = h_fg/R_v*(1/T_a - 1/T)  # integrate both sides, from the outdoors to $T$
    p_s = p_sa*exp(h_fg/R_v*(1/T_a - 1/T))  # undo the logarithm
    """,
    title="$p_s(T)$",
)

# %% [markdown]
# The vapour's own pressure, $\varphi\,p_s$, is the same before the heater and after it. That fixes the
# **delivery temperature** $T_d$ at which the humidity has fallen from $\varphi_a$ to $\varphi_d$:

# %%
same_vapour = sp.Eq(phi_a * p_sa, phi_d * p_s_found.subs(T, T_d))

# %% prompt="Solve same_vapour for T_d, and take [0]. Call the expression T_d_found"
T_d_found = sp.solve(same_vapour, T_d)[0]
prove(1 / T_d_found, 1 / T_a - R_v / h_fg * sp.log(phi_a / phi_d), name=1 / T_d)

# %% fold="The same by hand, for the exam"
by_hand(
    """
    phi_a*p_sa = phi_d*p_sa*exp(h_fg/R_v*(1/T_a - 1/T_d))  # the same vapour, before and after
    phi_a/phi_d = exp(h_fg/R_v*(1/T_a - 1/T_d))  # divide
    ln(phi_a/phi_d) = h_fg/R_v*(1/T_a - 1/T_d)  # take the logarithm
    1/T_d = 1/T_a - R_v/h_fg*ln(phi_a/phi_d)  # rearrange
    """,
    title="$T_d$",
)

# %% [markdown]
# Only the *ratio* of the humidities counts. Near room temperature, every 12 K or so halves it.

# %% [markdown]
# ## How much heat?
#
# First the water. A batch of mass $m_0$ starts with a share $M_0$ of water and ends with $M_1$.
# It loses $m_w$ of water.

# %% [raw] tags=["teach"]
# minutes: 7
# cue: The solids stay. The air pays for evaporation by cooling.
# mistake: Taking m_w h_fg as the demand. The exhaust carries heat away too.

# %% [markdown] question="water-lost"
# 20 kg of chillies go from 80 % water to 10 %. How much water leaves?
# - [x] 15.6 kg
#   The 4 kg of solids stay, and end as 90 % of the batch. So 4.4 kg are left.
# - [ ] 14 kg
#   That is 70 % of 20 kg. But the final 10 % is a share of the dried batch, which weighs far less
#   than 20 kg.
# - [ ] 16 kg
#   That is all the water that they hold. A tenth of the dried batch is still water.

# %% [markdown]
# The safe way is to balance what does not change, the solids:

# %%
m_0, m_w, m_air, M_0, M_1, Q_d = sp.symbols("m_0 m_w m_{air} M_0 M_1 Q_d", positive=True)
solids = sp.Eq(m_0 * (1 - M_0), (m_0 - m_w) * (1 - M_1))

# %% prompt="Solve solids for m_w, and take [0]. Call the expression m_w_found"
m_w_found = sp.solve(solids, m_w)[0]
prove(m_w_found, m_0 * (M_0 - M_1) / (1 - M_1), name=m_w)

# %% [markdown]
# In the trays, a mass $m_{air}$ of air pays for that evaporation by cooling from $T_d$ to $T_e$. But the heater
# had to warm it all the way from $T_a$. Eliminate the air between the two balances:

# %%
trays = sp.Eq(m_air * c_p * (T_d - T_e), m_w * h_fg)
heating = sp.Eq(Q_d, m_air * c_p * (T_d - T_a))

# %% prompt="Solve trays and heating for Q_d and m_air, and take Q_d. Call the expression Q_d_found"
Q_d_found = sp.solve([trays, heating], [Q_d, m_air], dict=True)[0][Q_d]
prove(Q_d_found, m_w * h_fg * (T_d - T_a) / (T_d - T_e), name=Q_d)

# %% fold="The same by hand, for the exam"
by_hand(
    """
    m_0*(1 - M_0) = (m_0 - m_w)*(1 - M_1)  # the solids stay
    m_w*(1 - M_1) = m_0*(1 - M_1) - m_0*(1 - M_0)  # multiply out, and gather $m_w$
    m_w = m_0*(M_0 - M_1)/(1 - M_1)  # divide
    given m_air*c_p*(T_d - T_e) = m_w*h_fg  # the trays' balance
    m_air*c_p = m_w*h_fg/(T_d - T_e)  # divide
    given Q_d = m_air*c_p*(T_d - T_a)  # the heater's balance
    Q_d = m_w*h_fg*(T_d - T_a)/(T_d - T_e)  # put in line 5
    """,
    title="$m_w$ and $Q_d$",
)

# %% [markdown]
# The demand is the latent heat, times a penalty for the warmth that leaves with the exhaust. An exhaust
# as cool as the outdoors would waste none:

# %%
sp.cancel(Q_d_found.subs(T_e, T_a))

# %% [markdown]
# Now numbers. The properties are water's own, at 35 °C. **The rest are our assumptions**, which a real job
# would measure: the chillies go from 80 % water to 10 %, and need air at 25 % humidity to get there;
# a humid day has 28 °C and 70 %; the exhaust leaves at 34 °C.

# %%
values = {m_0: 20, M_0: 0.8, M_1: 0.1, T_a: 301.15, phi_a: 0.7, phi_d: 0.25, T_e: 307.15}
of_water = {h_fg: 2.418e6, R_v: 461.5}

# %% [markdown]
# Put each formula into the next, and the numbers in last. Change any of `values`, run the cells again,
# and the whole study follows. (The words describe the values above.)

# %%
Q_d_whole = Q_d_found.subs({m_w: m_w_found, T_d: T_d_found})
needs = {
    "Delivery temperature, °C": T_d_found - 273.15,
    "Water to remove, kg a day": m_w_found,
    "Its latent heat, kWh a day": m_w_found * h_fg / 3.6e6,
    "Heat demand, kWh a day": Q_d_whole / 3.6e6,
}
table(needs, where=values | of_water)

# %% fold="Give the same values to solar_lib"
hot_enough = field.drying.delivery_temperature(values[T_a], values[phi_a], values[phi_d])
water = field.drying.water_to_remove(values[m_0], values[M_0], values[M_1])
demand = field.drying.heat_demand(water, T_a=values[T_a], T_d=hot_enough, T_e=values[T_e])
confirm(Q_d_whole.subs(values | of_water) / 3.6e6, demand / 3.6e6)

# %% [markdown]
# `solar_lib` agrees, and has left the delivery temperature in `hot_enough` and the day's heat in `demand`.
# Together they are the **duty**, and we hold it for every day of the year. It says what *useful* means here. Heat counts
# only if the air reaches $T_d$, and only until the day's batch is dry. (Hotter air is tempered with
# outdoor air, which loses nothing.) We also assume that a kWh of electricity costs as much as 3 kWh of heat.

# %%
duty = field.Duty(T_d=hot_enough, daily_kWh=demand / 3.6e6, price_ratio=3)

# %% [markdown]
# ## A year of sunlight
#
# A **typical year** joins twelve real months, each picked from a long record as the most ordinary of its kind.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: A row stamped 13:00 is the hour from 12:00. The sun belongs at 12:30.
# cue: Beam, sky and ground; and glass turns slanting light away.
# mistake: Adding an hour for summer time. Weather files keep standard time all year.

# %%
miami = field.typical_year("Miami")

# %% [markdown]
# Each row of a weather file is stamped with the **end** of its hour, in standard time, so the sun belongs half
# an hour before the stamp. The file can confirm this. It gives GHI, all the light on level ground; DHI, the
# part of it from the sky; and DNI, the beam on a surface that faces the sun. With the sun an angle $z$ from
# overhead,
# $\mathrm{GHI} = \mathrm{DNI}\cos z + \mathrm{DHI}$. See how far out that is:

# %% fold="Tabulate the misfit for three places of the sun"
shifts = {"Start of the hour": -30, "Middle": 0, "End": 30}
misfits = {place: f"{100 * miami.closure_error(shift):.1f} %" for place, shift in shifts.items()}
table(misfits, ["Sun placed at", "GHI is out by"])

# %% [markdown] question="late-sun"
# You overlook this, and place the sun half an hour late all year. Which collector is flattered?
# - [x] One that faces west.
#   A later sun stands further west. So every beam seems to come from further west than it did.
# - [ ] One that faces east.
#   The morning's sun is placed higher, which sounds like a gain. But it has also moved round to the
#   south, away from this collector.
# - [ ] Neither: the errors cancel over a day.
#   They nearly do for a collector that faces south. One that faces east or west takes its beam in
#   one half of the day only.

# %% [markdown]
# A tilted collector takes light from three places, which add up to $I_T$.

# %% fold="Draw the three sources of light"
dryer.three_lights()

# %% [markdown]
# Take the sky to be evenly bright, and the ground to reflect 20 %. A collector tilted by $\beta$ sees a share
# $(1 + \cos\beta)/2$ of sky, and the rest is ground:
#
# $$I_T = \mathrm{DNI}\cos\theta + \mathrm{DHI}\,\frac{1+\cos\beta}{2} + 0.2\,\mathrm{GHI}\,\frac{1-\cos\beta}{2}$$
#
# Glass reflects more of a slanting ray. We assume that $(\tau\alpha)$ shrinks by the factor
# $K = 1 - 0.1\,(1/\cos\theta - 1)$, and average $K$ over all directions for the sky and the ground.

# %%
sun = field.on_plane(miami, tilt=25)

# %% fold="Tabulate the year's sunlight"
lights = {"Beam": sun.beam, "Sky": sun.sky, "Ground": sun.ground, "All three, I_T": sun.I_T}
lights["After the factor K"] = sun.I_eff
table({name: round(hours.sum() / 1000) for name, hours in lights.items()}, ["kWh/m² a year"])

# %% [markdown]
# ## A day, the months, the year
#
# The heater draws outdoor air, so $T_{fi} = T_a$. Leaving out $K$ and the cold sky for a moment, lesson 05's
# result shrinks to
# $Q_u = F_R A_c (\tau\alpha) I_T$. How much sun does it take to reach $T_d$?

# %% [raw] tags=["teach"]
# minutes: 9
# cue: More flow gives more heat in an hour, but fewer hours that count.
# cue: The blower stops if the air is too cool, if the heat is not worth the electricity, or if the batch is dry.

# %%
I_min, tau_alpha = sp.symbols(r"I_{min} (\tau\alpha)", positive=True)
just_enough = sp.Eq(F_R * A_c * tau_alpha * I_min, m_dot * c_p * (T_d - T_a))

# %% prompt="Solve just_enough for I_min, and take [0]. Call the expression I_min_found"
I_min_found = sp.solve(just_enough, I_min)[0]
prove(I_min_found, m_dot * c_p * (T_d - T_a) / (F_R * A_c * tau_alpha), name=I_min)

# %% [markdown] question="threshold"
# You double the flow, and $F_R$ rises by a quarter. What happens to this threshold?
# - [x] It rises by 60 %.
#   Twice the air needs twice the heat, and the better $F_R$ makes up only part of it: the factor
#   is 2/1.25.
# - [ ] It falls by 20 %.
#   The heater is more efficient, and that alone would give 1/1.25. But there is twice as much air
#   to bring up to $T_d$.
# - [ ] It doubles.
#   Twice the air does need twice the heat. But the heater now gets more heat from the same sun.

# %% [markdown]
# Here is the heart of the design: more flow gives more heat in each hour, but **fewer hours count**.
#
# Start with three of our usual heaters end to end. The top loss now comes from a `Glazing`, which feels each
# hour's wind and sky, and we assume a blower that is 40 % efficient. `run_year` solves every daylight hour as a steady state.
# It stops the blower when the air is too cool, when the heat is not worth the electricity, or when the batch is dry.

# %%
common = {"L_1": 6, "L_2": 1, "tau_alpha": 0.85, "eps_p": 0.95, "eta_blower": 0.4}
common |= {"U_t": sl.Glazing(), "U_b": 0.8}
plain = sl.AirHeater(depth=0.015, eps_b=0.95, **common)
year = field.run_year(plain, miami, duty, m_dot=200 / 3600, tilt=25)

# %% fold="Draw one day"
day = year.day(month=3, day=21)
air = {"outlet": (day.index, day.T_fo - 273.15), "outdoors": (day.index, day.T_a - 273.15)}
heat = {"sunlight": (day.index, 6 * day.I_T / 1000), "Q_u": (day.index, day.Q_u / 1000)}
heat["useful"] = (day.index, day.useful / 1000)
plot(
    Panel("Hour of 21 March", "T, °C", air, levels={"T_d": duty.T_d - 273.15}, xlim=(5, 20),
          colours={"outlet": "loss", "outdoors": "air"}),
    Panel("Hour of 21 March", "Power, kW", heat, xlim=(5, 20),
          colours={"sunlight": "sun", "Q_u": "loss", "useful": "gain"}),
    alt="On a clear day the outlet is above the delivery temperature only in the middle hours. "
    "Heat gained early and late in the day is not useful.",
)  # fmt: skip

# %% [markdown]
# Even on this fine day, the early and late hours give air that is warm but not warm enough. And soon after 15:00 the
# batch is dry, so the blower stops with the air still hot: that heat is *surplus*. Now add up the days.


# %% fold="Draw the months"
def by_month(year):
    months = year.monthly
    parts = {"useful": "useful_kWh", "surplus": "surplus_kWh", "too cool": "too_cool_kWh"}
    demand = months.demand_kWh.to_numpy()
    series = {name: 100 * months[part].to_numpy() / demand for name, part in parts.items()}
    colours = {"useful": "gain", "surplus": "sun", "too cool": "glass"}
    return Bars("Heat, % of demand", months.index, series, stacked=True, colours=colours,
                levels={"demand": 100}, ylim=(0, 180))  # fmt: skip


plot(by_month(year), alt="Useful heat meets 41 to 76 % of the demand, most in April. "
     "In every month a further part is too cool to use.")  # fmt: skip

# %% [markdown] question="april-or-june"
# June has longer days than April, and warmer air. Why does the sun do less of the job in June?
# - [x] June is cloudier, and its sun is too high for this tilt.
#   Summer is Miami's wet season, and the noon sun is then almost overhead. Less light reaches the
#   collector than in April.
# - [ ] The heater runs hotter in June, and so loses more heat.
#   The loss depends on how far the heater is *above* the outdoors. Warm weather helps: the air has
#   less far to climb to $T_d$.
# - [ ] The batch is dry early in June, and the rest is surplus.
#   That would show as a surplus in June's bar, with the useful part close to the demand. Look
#   again.

# %%
year

# %% [markdown]
# The sun does 60 % of the job, and over a quarter of the heat that this heater could gather is too cool to
# use. The surplus is too small to see, since few days are as fine as 21 March. Would another of our heaters do
# better, under the same glass and at the same flow?

# %%
rivals = {
    "plain": plain,
    "40 fins": plain.replace(fins=sl.Fins(L_f=0.012, w=0.025, delta_f=0.001, k_f=200)),
    "air under the cover": sl.CoverChannelAirHeater(depth=0.015, **common),
    "jet plate": sl.JetPlateAirHeater(D=0.018, X=0.25, Z_1=0.04, Z_2=0.04, **common),
}

# %% fold="Run each through the year, and tabulate"
years = {
    name: field.run_year(heater, miami, duty, m_dot=200 / 3600, tilt=25)
    for name, heater in rivals.items()
}
totals = {name: [round(r.useful_kWh), round(r.blower_kWh)] for name, r in years.items()}
table(totals, ["Useful heat, kWh", "Electricity, kWh"])

# %% [markdown]
# Air under the cover loses heat to the wind through a single pane, so less of it is hot enough. The jet
# plate's figure is not a fair one. At this low flow it meets lesson 10's cap, which holds the whole absorber
# as hot as the outlet and so overstates the loss. We cannot judge it here, so we keep the air under the absorber.

# %% [markdown]
# ## Predict, then slide
#
# Five choices make a design: the duct's depth in mm, the flow in kg/h, the number of fins, the tilt, and
# the emissivity of the absorber's sunny face. That is 0.95 for black paint, and 0.1 for
# [lesson 01](01_flux_and_losses.ipynb)'s selective coating, which we assume absorbs as well as the paint.
# The underside stays black. The fins are aluminium, 1 mm thick, and reach 80 % of the way across the duct.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: Double the flow: more useful heat, or less?
# cue: Make the duct shallow. Stand the collector up. Fins, or a coating?


# %%
def build(depth, fins, eps_top, **changes):
    row = sl.Fins(L_f=0.8 * depth / 1000, w=1 / fins, delta_f=0.001, k_f=200) if fins else None
    return plain.replace(depth=depth / 1000, fins=row, eps_top=eps_top, **changes)


def design(depth, flow, fins, tilt, eps_top=0.95, weather=miami, duty=duty, **changes):
    heater = build(depth, fins, eps_top, **changes)
    return field.run_year(heater, weather, duty, m_dot=flow / 3600, tilt=tilt)


# %% [markdown]
# Click your predictions. Then test each one, pressing **Reset** in between. *Net* is the useful heat less
# three times the electricity.

# %% [markdown] predict="double-flow"
# You double the flow to 400 kg/h. What happens to the year's useful heat?
# - [x] It falls by about a fifth.
#   From 3351 to 2603 kWh. The bars grow taller, since the heater is more efficient, but more of
#   each is too cool.
# - [ ] It rises by about a fifth.
#   The heat *gathered* does rise: see the whole bars. But only strong sun now brings the air to
#   $T_d$.
# - [ ] It falls to nothing.
#   The threshold does rise, but by less than the flow. Around a clear noon the sun still passes it.

# %% [markdown] predict="shallow-duct"
# You make the duct shallower, step by step, down to 5 mm. What does the net heat do?
# - [x] It rises, and then falls.
#   It peaks near 8 mm. The useful heat goes on rising, but the pressure drop grows as the cube of
#   1/depth.
# - [ ] It rises all the way.
#   The *useful* heat does, since faster air has a higher $h$. Now watch the blower, which takes 319
#   kWh at 5 mm.
# - [ ] It falls all the way.
#   The blower's bill does climb fast, but from only 11 kWh. At first the higher $h$ is worth far
#   more.

# %% [markdown] predict="steep-tilt"
# You raise the tilt to 50°. Which months gain useful heat?
# - [x] November to February.
#   A steep collector faces the low winter sun. The other eight months lose more than these four
#   gain.
# - [ ] May to August.
#   A high sun does not want a high tilt. The tilt is measured from level, so a sun overhead wants
#   none.
# - [ ] None of them.
#   A tilt near the latitude, 26°, is about the best for the whole *year*. Each month has a best
#   tilt of its own.

# %% [markdown] predict="fins-or-coating"
# You can add 80 fins, or coat the absorber so that its emissivity is 0.1. Which gives more useful
# heat?
# - [x] The coating.
#   It gives 4420 kWh against 4084. Fins only bring the absorber nearer to the air's temperature.
#   The coating cuts the loss at every temperature.
# - [ ] The fins.
#   They mend an air heater's usual weak point, $h_e$. But even with $F' = 1$, air at 47 °C would
#   keep the absorber hot and radiating.
# - [ ] Neither leads.
#   Both raise $F'$, which depends on $U_l/h_e$. But $U_l$ also sets how much the warm air loses on
#   its way, and only the coating lowers it.


# %% fold="Explorer: the months, for any design"
def through_the_year(depth, flow, fins, tilt, eps_top):
    r = design(depth, flow, fins, tilt, eps_top)
    numbers = {"Useful": f"{r.useful_kWh:.0f} kWh", "Blower": f"{r.blower_kWh:.0f} kWh"}
    numbers |= {"Net": f"{r.net_kWh:.0f} kWh", "Solar share": f"{r.solar_fraction:.0%}"}
    numbers["Runs for"] = f"{r.blower_hours:.0f} h"
    return View(by_month(r), numbers=numbers, notes=r.notes)


Explorer(
    through_the_year,
    depth=Slider("Duct depth, mm", 5, 40, value=15, step=1),
    flow=Slider("Air flow, kg/h", 60, 500, value=200, step=10),
    fins=Slider("Number of fins", 0, 160, value=0, step=10),
    tilt=Slider("Tilt, degrees", 0, 70, value=25, step=5),
    eps_top=Slider("Sunny face's emissivity", 0.1, 0.95, value=0.95, step=0.05),
    draw_ahead=True,
    alt="Each month's heat as a share of the demand, split into useful, surplus and too cool.",
)

# %% [markdown]
# ## Search
#
# The choices pull on one another, so try every combination of a few values, each through the whole year.
# We hold the tilt at 25°, near the latitude, and check it afterwards. Begin with black paint: 64 designs.

# %% [raw] tags=["teach"]
# minutes: 8
# cue: A winner at the edge of the search means that something has been left unpriced.
# cue: A search finds only what you offer it.
# mistake: Reporting the top row of a search without looking at where it lies in the ranges.

# %%
tried = {"depth": [7, 10, 15, 20], "flow": [100, 150, 200, 250], "fins": [0, 40, 80, 120]}

# %% prompt="Run field.search on design, with tilt=25, eps_top=0.95 and **tried. Call the table painted"
painted = field.search(design, tilt=25, eps_top=0.95, **tried)

# %% fold="Tabulate the three with the most net heat"
HEADINGS = {"depth": "Depth, mm", "flow": "Flow, kg/h", "fins": "Fins"}
HEADINGS |= {"useful_kWh": "Useful, kWh", "blower_kWh": "Blower, kWh", "net_kWh": "Net, kWh"}


def leaders(designs, count=3):
    shown = {key: name for key, name in (HEADINGS | {"score": "Score"}).items() if key in designs}
    rows = designs.head(count)[list(shown)].round().astype(int).to_numpy()
    return table(dict(enumerate(rows, start=1)), ["Rank", *shown.values()])


leaders(painted)

# %% [markdown] question="edge"
# The winner has the deepest duct and the most fins that we offered. What should we do next?
# - [x] Look for a cost that we have left out.
#   A search that runs to its edge has often found something free. Here it is aluminium: a huge
#   surface in slow air, at no charge.
# - [ ] Build it, since it beat all the others.
#   It beat them on heat and electricity, which is all that we counted. It also holds 31 kg of fins.
# - [ ] Offer more depth and fins, and build the new winner.
#   A wider range is a fair check, but ask first what would ever stop the search. So far, tall fins
#   cost it nothing.

# %% [markdown]
# So put prices on the hardware, as the heat that it must earn each year to repay its cost. **Both are our
# assumptions**, not quotations: 10 kWh for each kilogram of fins, and 50 kWh for each square metre of coating.
# A design's **score** is its net heat, less these.


# %%
def hardware(depth, fins, eps_top, per_kg=10, per_m2=50):
    metal = fins * (0.8 * depth / 1000) * 0.001 * 6 * 2700  # height, thickness, length, density
    return per_kg * metal + per_m2 * 6 * (eps_top < 0.95)


def ranked(designs):
    score = designs.net_kWh - hardware(designs.depth, designs.fins, designs.eps_top)
    return designs.assign(score=score).sort_values("score", ascending=False, ignore_index=True)


leaders(ranked(painted))

# %% [markdown]
# This winner lies inside all three ranges. But a search finds only what you offer it, and we have not yet
# offered the coating.

# %% [markdown] question="coated-fins"
# We search the same 64 designs with a coated absorber. How many fins will the winner have?
# - [x] Fewer than with paint.
#   Fins pay by cooling the absorber, so that it loses less. A coated absorber loses little anyway,
#   so each fin earns less.
# - [ ] More than with paint.
#   A coated absorber does run hotter, which seems to call for fins. But heat that waits in it is no
#   longer so easily lost.
# - [ ] As many as with paint.
#   They are on opposite faces, yet they meet in $F' = 1/(1 + U_l/h_e)$. The smaller $U_l$ is, the
#   less $h_e$ matters.

# %% prompt="Search again with eps_top=0.1. Call the table coated"
coated = field.search(design, tilt=25, eps_top=0.1, **tried)

# %%
leaders(ranked(coated), count=5)

# %% fold="Draw all the designs, and each winner against the flow"
found = ranked(painted.merge(coated, how="outer"))
CHOICES = ["depth", "flow", "fins", "tilt", "eps_top"]
winners = {"painted": ranked(painted), "coated": ranked(coated)}
winners = {name: rows[CHOICES].to_dict("records")[0] for name, rows in winners.items()}
flows = np.arange(80, 251, 10)
noon = sl.Conditions(I_T=800, T_a=values[T_a], T_fi=values[T_a], m_dot=flows / 3600)
scores, blends = {}, {}
for name, winner in winners.items():
    parts = winner["depth"], winner["fins"], winner["eps_top"]
    net = np.array([design(**winner | {"flow": flow}).net_kWh for flow in flows])
    scores[name] = flows, net - hardware(*parts)
    blends[f"{name} blend"] = sl.duct.blend_range(flows, build(*parts).solve(noon).Re)
clouds = {"painted": painted, "coated": coated}
clouds = {name: (rows.blower_kWh, rows.useful_kWh) for name, rows in clouds.items()}
colours = {"painted": "absorber", "coated": "air"}
plot(
    Panel("Electricity, kWh a year", "Useful heat, kWh a year", {}, points=clouds, log_x=True,
          colours=colours, title="All 128 designs"),
    Panel("Air flow, kg/h", "Score, kWh a year", scores, bands=blends, colours=colours,
          points={"best": (found.flow[0], found.score[0])}, title="The two winners"),
    alt="Left: useful heat levels off as the blower's electricity grows, and the coated designs "
    "level off higher. Right: the coated winner scores more than the painted one at every flow "
    "shown. Each peaks near the upper end of its blend from laminar to turbulent flow.",
    height=380,
)  # fmt: skip

# %% [markdown]
# On the left, more electricity soon stops buying heat, while the coating lifts the whole cloud. Even after
# paying for it, its winner leads by over 400 kWh. It would still lead at any price up to 119 kWh a square metre.
#
# On the right, shading marks where each duct's flow, under strong sun, is **blended** from laminar to turbulent
# ([lesson 06](06_whole_heater.ipynb)). There $h$ climbs fast, so both winners settle at about its upper end,
# Re = 3,000. That is just where the correlations are least sure, so it goes on our list of doubts.

# %% [markdown]
# ## Can we defend it?
#
# Much of this rested on assumptions. Change them one at a time and ask two things. How much of the job does our
# choice do now? And how much score do we lose by keeping it, against the best of a shortlist: the search's
# top ten, the painted winner, and our choice tilted 15° more or less? The last row moves the dryer to
# Greensboro, North Carolina, which is cooler and further north.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: Ask of each assumption: does it change the forecast, or the decision?


# %% fold="List the doubts"
def duty_if(hotter=0, exhaust=0):
    T_d = hot_enough + hotter
    heat = field.drying.heat_demand(water, T_a=values[T_a], T_d=T_d, T_e=values[T_e] + exhaust)
    return duty.replace(T_d=T_d, daily_kWh=heat / 3.6e6)


doubts = {
    "As assumed": {},
    "Crop needs 5 K more": {"duty": duty_if(hotter=5)},
    "Crop needs 5 K less": {"duty": duty_if(hotter=-5)},
    "Exhaust 4 K warmer": {"duty": duty_if(exhaust=4)},
    "Exhaust 4 K cooler": {"duty": duty_if(exhaust=-4)},
    "Electricity at twice the price": {"duty": duty.replace(price_ratio=2 * duty.price_ratio)},
    "Metal at twice the price": {"per_kg": 20},
    "Coating at three times the price": {"per_m2": 150},
    "Coating ages to ε = 0.3": {"aged": 0.3},
    "Turbulent Nu a fifth lower": {"nusselt": lambda Re: 0.8 * sl.duct.nusselt_power_law(Re)},
    "Dusty glass, 10 % less light": {"tau_alpha": 0.9 * plain.tau_alpha},
    "Greensboro's weather": {"weather": field.typical_year("Greensboro")},
}

# %% fold="Judge the shortlist under each doubt, and tabulate"
shortlist = [*found[CHOICES].head(10).to_dict("records"), winners["painted"]]
choice = shortlist[0]
shortlist += [choice | {"tilt": 10}, choice | {"tilt": 40}]


def judge(depth, flow, fins, tilt, eps_top, per_kg=10, per_m2=50, aged=0, **changes):
    r = design(depth, flow, fins, tilt, max(eps_top, aged), **changes)
    return r.net_kWh - hardware(depth, fins, eps_top, per_kg, per_m2), r.solar_fraction


def unlike_our_choice(other):
    words = {"depth": "{} mm", "flow": "{} kg/h", "fins": "{} fins", "tilt": "{}°"}
    words["eps_top"] = "paint" if other["eps_top"] == 0.95 else "coating"
    return ", ".join(words[key].format(x) for key, x in other.items() if x != choice[key]) or "–"


verdicts = {}
for doubt, change in doubts.items():
    marks, shares = np.array([judge(**other, **change) for other in shortlist]).T
    share, lost = 100 * shares[0], 100 * (1 - marks[0] / marks.max())
    verdicts[doubt] = [round(share), f"{lost:.1f}", unlike_our_choice(shortlist[marks.argmax()])]
table(verdicts, ["Solar share, %", "Score lost, %", "Better would be"])

# %% [markdown] question="measure-first"
# She has time to measure one thing before you promise her a solar share. Which should it be?
# - [x] The exhaust's temperature, on a trial batch.
#   4 K either way moves the share from 65 % to 90 %, more than any other doubt about her own dryer.
#   It sets the demand itself.
# - [ ] The duct's Nusselt number, on a test section.
#   It is the least sure number in the model. But a fifth less costs about one point, since under a
#   coating $h_e$ matters little.
# - [ ] The coating's emissivity, on a weathered sample.
#   The coating did win the search. Yet with three times the emissivity the share falls by under
#   four points.

# %% [markdown]
# The assumptions move the **forecast** a good deal, and the **decision** little: keeping our choice never
# costs as much as 5 % of the score. Only a costly coating brings back the paint.
#
# Why does the share fall when the crop needs 5 K less? We held the exhaust at 34 °C. Cooler air then dries less,
# so more air must be heated and the demand grows.
#
# So we can tell the grower:
#
# > Build a 10 mm duct with 40 fins under a selective absorber, and tilt it 25° to the south. Blow 150 kg/h
# > whenever the outlet can reach 47 °C. Expect about 4,700 kWh of useful heat a year, which is 84 % of the
# > job, for 33 kWh of electricity. Allow for 65 % to 90 %. Get a price for the coating, keep the glass clean,
# > and dry a trial batch first.
#
# The summit is broad. With no fins at all she gives up under 1 % of the score, and the flow is well clear of
# the blend, so that simpler heater is a fair choice too.
#
# Say what you left out, as well. The heater warms up instantly in our model; the trays and ducts add a pressure drop of
# their own; and no real year is typical. We held the duty of one humid day all year, so the figures for
# winter, and for Greensboro, are rough.

# %% [markdown]
# ## Recap
#
# - The crop sets two numbers: a delivery temperature, from humidity, and a heat demand, from water.
# - Useful heat is hot enough, and comes when it is wanted. So the best flow is not the most efficient one.
# - Price everything that the search can spend, and distrust a winner at its edge. It finds only what you offer it.
# - A recommendation is a design, a forecast, and what would change them.

# %% [markdown] question="second-heater"
# The sun does 84 % of her job. She asks what a second heater, just like the first, would add.
# - [x] Less than a fifth as much useful heat again.
#   Only 16 % of the demand is left, and it falls on dull days. On fine days the batch is dry
#   already, so the new heat is surplus.
# - [ ] Just as much useful heat again.
#   It would *gather* as much. But heat is useful only until the day's batch is dry, and she has
#   only one batch.
# - [ ] Enough to do without the burner.
#   Twice 84 % is well over the demand, but heat does not keep. On a dark day neither heater reaches
#   $T_d$.

# %% [markdown]
# The [exercises](../exercises/12_crop_dryer.ipynb) give you a harvest of your own to design for. To use your own
# town's weather, get its EPW or TMY3 file and call `field.read_weather`, as
# [Weather and years](../docs/weather-and-years.md) explains.
#
# We chose here among heaters that others had thought of. [Lesson 13](13_your_own_heater.ipynb) takes the lecture's method to a heater
# of your own.

# %% [raw] tags=["teach"]
# minutes: 2
# cue: A recommendation is a design, a forecast, and what would change them.
