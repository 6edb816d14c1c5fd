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
# ask: Is the most efficient heater the best one for her?
# answer: Not always. Efficiency is highest at high flow, where the air is too cool to dry with.

# %%
import pvlib  # noqa: F401  (it holds the weather, and takes a moment to load)
import sympy as sp

import solar_lib as sl
from solar_lib import field
from solar_lib.teaching import Bars, Explorer, Panel, Slider, View, plot
from solar_lib.teaching import confirm, prove, use_lecture_notation
from solar_lib.teaching.sketches import dryer
from solar_lib.teaching.symbols import A_c, F_R, T_a, c_p, m_dot

use_lecture_notation()

# %%
dryer.dryer()

# %% [markdown]
# ## How hot must the air be?
#
# A crop stops drying when it is in balance with the air's **relative humidity** $\varphi$: the pressure
# of the vapour in the air, over the most that it could be, $p_s$. In humid air chillies never get dry
# enough to keep, however long you wait.
#
# A heater removes no water. It works because $p_s$ climbs steeply with temperature, by the law of
# Clausius and Clapeyron. Here $h_{fg}$ is water's latent heat and $R_v$ its gas constant.

# %% [raw] tags=["teach"]
# minutes: 7
# cue: The crop feels relative humidity. Heating lowers it without removing any water.
# ask: Air at 70 % humidity is heated. What happens to the pressure of its vapour?
# answer: Nothing. Only the saturation pressure rises.
# mistake: Putting °C into 1/T.

# %%
T, T_d, T_e, h_fg, R_v = sp.symbols("T T_d T_e h_{fg} R_v", positive=True)
p_sa, phi_a, phi_d = sp.symbols(r"p_{sa} \varphi_a \varphi_d", positive=True)
p_s = sp.Function("p_s")
saturation = sp.Eq(p_s(T).diff(T), h_fg * p_s(T) / (R_v * T**2))
saturation

# %% [markdown]
# Solve it, starting from the outdoors, where $p_s$ is $p_{sa}$:

# %% prompt="Solve for p_s(T), with p_s(T_a) = p_sa"
p_s_found = sp.dsolve(saturation, ics={p_s(T_a): p_sa}).rhs
prove(p_s_found, p_sa * sp.exp(h_fg / R_v * (1 / T_a - 1 / T)), name=p_s(T))

# %% [markdown]
# The vapour's own pressure, $\varphi\,p_s$, is the same before the heater and after it. That fixes the
# **delivery temperature** $T_d$ at which the humidity has fallen from $\varphi_a$ to $\varphi_d$:

# %% prompt="Set the vapour pressures equal, and solve for T_d"
same_vapour = sp.Eq(phi_a * p_sa, phi_d * p_s_found.subs(T, T_d))
T_d_found = sp.solve(same_vapour, T_d)[0]
prove(1 / T_d_found, 1 / T_a - R_v / h_fg * sp.log(phi_a / phi_d), name=1 / T_d)

# %% [markdown]
# Only the *ratio* of the humidities counts. Near room temperature, every 12 K or so halves it.

# %% [markdown]
# ## How much heat?
#
# First the water. A batch of mass $m_0$ starts with a share $M_0$ of water and ends with $M_1$.
# It loses $m_w$ of water, and none of its solids:

# %% [raw] tags=["teach"]
# minutes: 7
# cue: The solids stay. The air pays for evaporation by cooling.
# ask: 20 kg go from 80 % water to 10 %. Do they lose 14 kg?
# answer: No, 15.6 kg. The 10 % is a share of a much smaller mass.
# mistake: Taking m_w h_fg as the demand. The exhaust carries heat away too.

# %% prompt="Balance the solids, and solve for m_w"
m_0, m_w, m_air, M_0, M_1, Q_d = sp.symbols("m_0 m_w m_{air} M_0 M_1 Q_d", positive=True)
solids = sp.Eq(m_0 * (1 - M_0), (m_0 - m_w) * (1 - M_1))
m_w_found = sp.solve(solids, m_w)[0]
prove(m_w_found, m_0 * (M_0 - M_1) / (1 - M_1), name=m_w)

# %% [markdown]
# In the trays, a mass $m_{air}$ of air pays for that evaporation by cooling from $T_d$ to $T_e$. But the heater
# had to warm it all the way from $T_a$. Eliminate the air between the two balances:

# %% prompt="Solve the trays' and the heater's balances for Q_d"
trays = sp.Eq(m_air * c_p * (T_d - T_e), m_w * h_fg)
heating = sp.Eq(Q_d, m_air * c_p * (T_d - T_a))
Q_d_found = sp.solve([trays, heating], [Q_d, m_air], dict=True)[0][Q_d]
prove(Q_d_found, m_w * h_fg * (T_d - T_a) / (T_d - T_e), name=Q_d)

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
values = {h_fg: 2.418e6, R_v: 461.5, m_0: 20, M_0: 0.8, M_1: 0.1}
values |= {T_a: 301.15, phi_a: 0.7, phi_d: 0.25, T_e: 307.15}
values[T_d] = T_d_found.subs(values)
values[m_w] = m_w_found.subs(values)
print(f"Delivery temperature: {values[T_d] - 273.15:.1f} °C")
print(f"Water to remove:      {values[m_w]:.1f} kg a day")
print(f"Its latent heat:      {values[m_w] * values[h_fg] / 3.6e6:.1f} kWh a day")
print(f"Heat demand:          {Q_d_found.subs(values) / 3.6e6:.1f} kWh a day")

# %%
hot_enough = field.drying.delivery_temperature(T_a=301.15, phi_a=0.7, phi_d=0.25)
water = field.drying.water_to_remove(m_0=20, M_0=0.8, M_1=0.1)
demand = field.drying.heat_demand(water, T_a=301.15, T_d=hot_enough, T_e=307.15)
confirm(Q_d_found.subs(values), demand)

# %% [markdown]
# That is the **duty**, and we hold it for every day of the year. It says what *useful* means here. Heat counts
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
# ask: You place the sun half an hour late. Which collector is flattered?
# answer: One that faces west. The strong afternoon beam seems to come from further west than it did.
# mistake: Adding an hour for summer time. Weather files keep standard time all year.

# %%
miami = field.typical_year("Miami")
print(miami)

# %% [markdown]
# Each row of a weather file is stamped with the **end** of its hour, in standard time, so the sun belongs half
# an hour before the stamp. The file can confirm this. It gives GHI, all the light on level ground; DHI, the
# part of it from the sky; and DNI, the beam on a surface that faces the sun. With the sun an angle $z$ from
# overhead,
# $\mathrm{GHI} = \mathrm{DNI}\cos z + \mathrm{DHI}$. See how far out that is:

# %%
for place, minutes in {"start": -30, "middle": 0, "end": 30}.items():
    print(f"Sun at the {place:6} of the hour: out by {miami.closure_error(minutes):.1%}")

# %% [markdown]
# A tilted collector takes light from three places, which add up to $I_T$.

# %%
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
for name, hours in {"Beam": sun.beam, "Sky": sun.sky, "Ground": sun.ground}.items():
    print(f"{name:7}{hours.sum() / 1000:5.0f} kWh/m² a year")
print(f"Lost to slanting: {1 - sun.I_eff.sum() / sun.I_T.sum():.1%}")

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
# ask: Why is the solar share higher in April than in June?
# answer: Summer is Miami's cloudy season, and the June sun is too high for this tilt.

# %% prompt="Solve for the irradiance at which the air just reaches T_d"
I_min, tau_alpha = sp.symbols(r"I_{min} (\tau\alpha)", positive=True)
just_enough = sp.Eq(F_R * A_c * tau_alpha * I_min, m_dot * c_p * (T_d - T_a))
I_min_found = sp.solve(just_enough, I_min)[0]
prove(I_min_found, m_dot * c_p * (T_d - T_a) / (F_R * A_c * tau_alpha), name=I_min)

# %% [markdown]
# Here is the heart of the design. More flow raises $F_R$, so each hour gives more heat. But it raises
# this threshold too, so **fewer hours count**.
#
# Start with three of our usual heaters end to end. The top loss now comes from a `Glazing`, which feels each
# hour's wind and sky, and we assume a blower that is 40 % efficient. `run_year` solves every daylight hour as a steady state.
# It stops the blower when the air is too cool, when the heat is not worth the electricity, or when the batch is dry.

# %%
common = {"L_1": 6, "L_2": 1, "tau_alpha": 0.85, "eps_p": 0.95, "eta_blower": 0.4}
common |= {"U_t": sl.Glazing(), "U_b": 0.8}
plain = sl.AirHeater(depth=0.015, eps_b=0.95, **common)
year = field.run_year(plain, miami, duty, m_dot=200 / 3600, tilt=25)

# %%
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
# batch is dry, so the blower stops with the air still hot: that heat is *surplus*. Now add up the days. (From
# here on, you need not study the code that draws or tabulates.)


# %%
def by_month(year):
    months = year.monthly
    parts = {"useful": "useful_kWh", "surplus": "surplus_kWh", "too cool": "too_cool_kWh"}
    demand = months.demand_kWh.to_numpy()
    series = {name: 100 * months[part].to_numpy() / demand for name, part in parts.items()}
    colours = {"useful": "gain", "surplus": "sun", "too cool": "glass"}
    return Bars("Heat, % of demand", months.index, series, stacked=True, colours=colours,
                levels={"demand": 100}, ylim=(0, 130))  # fmt: skip


plot(by_month(year), alt="Useful heat meets 41 to 76 % of the demand, most in April. "
     "In every month a further part is too cool to use.")  # fmt: skip

# %%
year

# %% [markdown]
# The sun does 60 % of the job, and over a quarter of the heat that this heater could gather is too cool to
# use. The surplus is too small to see, since it seldom finishes a batch. Would another of our heaters do
# better, under the same glass and at the same flow?

# %%
rivals = {
    "plain": plain,
    "40 fins": plain.replace(fins=sl.Fins(L_f=0.012, w=0.025, delta_f=0.001, k_f=200)),
    "air under the cover": sl.CoverChannelAirHeater(depth=0.015, **common),
    "jet plate": sl.JetPlateAirHeater(D=0.018, X=0.25, Z_1=0.04, Z_2=0.04, **common),
}
for name, heater in rivals.items():
    r = field.run_year(heater, miami, duty, m_dot=200 / 3600, tilt=25)
    print(
        f"{name:20} {r.useful_kWh:4.0f} kWh of useful heat for {r.blower_kWh:2.0f} kWh of electricity"
    )

# %% [markdown]
# Air under the cover loses heat to the wind through a single pane, so less of it is hot enough. The jet
# plate's figure is not a fair one. At this low flow it meets lesson 10's cap, which holds the whole absorber
# as hot as the outlet and so overstates the loss. We cannot judge it here, so we follow the finned heater.

# %% [markdown]
# ## Predict, then slide
#
# Four choices make a design: the duct's depth in mm, the flow in kg/h, the number of fins, and the tilt.
# The fins are aluminium, 1 mm thick, and reach 80 % of the way across the duct.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: Double the flow: more useful heat, or less?
# cue: Halve the depth. Stand the collector up.
# ask: Take a vote on the first question before you slide.
# answer: Less. The heater gathers more, but most of it is too cool.


# %%
def design(depth, flow, fins, tilt, weather=miami, duty=duty, **changes):
    heater = plain.replace(depth=depth / 1000, **changes)
    if fins:
        row = sl.Fins(L_f=0.8 * depth / 1000, w=1 / fins, delta_f=0.001, k_f=200)
        heater = heater.replace(fins=row)
    return field.run_year(heater, weather, duty, m_dot=flow / 3600, tilt=tilt)


def through_the_year(depth, flow, fins, tilt):
    r = design(depth, flow, fins, tilt)
    numbers = {"Useful": f"{r.useful_kWh:.0f} kWh", "Blower": f"{r.blower_kWh:.0f} kWh"}
    numbers |= {"Net": f"{r.net_kWh:.0f} kWh", "Solar share": f"{r.solar_fraction:.0%}"}
    return View(
        by_month(r), numbers=numbers | {"Runs for": f"{r.blower_hours:.0f} h"}, notes=r.notes
    )


# %% [markdown]
# Decide first, and press **Reset** between questions. *Net* is the useful heat less three times the electricity.
#
# 1. You double the flow. Does the useful heat rise or fall?
# 2. You make the duct shallower and shallower. Does the net heat keep rising?
# 3. You raise the tilt to 50°. Which months gain?

# %%
Explorer(
    through_the_year,
    depth=Slider("Duct depth, mm", 5, 40, value=15, step=1),
    flow=Slider("Air flow, kg/h", 60, 500, value=200, step=10),
    fins=Slider("Number of fins", 0, 160, value=0, step=10),
    tilt=Slider("Tilt, degrees", 0, 70, value=25, step=5),
    draw_ahead=True,
    alt="Each month's heat as a share of the demand, split into useful, surplus and too cool.",
)

# %% [markdown]
# <details>
# <summary><b>What you should have seen</b></summary>
#
# 1. It falls, from 3351 to 2603 kWh. The bars grow taller, since the heater is more efficient, but more of each is too cool.
# 2. No. It peaks near 8 mm. The useful heat goes on rising, but the pressure drop grows as the cube of 1/depth.
# 3. Only November to February, when the sun is low. The other eight lose more than those gain.
#
# </details>

# %% [markdown]
# ## Search
#
# The four choices pull on one another, so try every combination of a few values: 144 designs, each through the whole year.

# %% [raw] tags=["teach"]
# minutes: 8
# cue: The last kWh of heat costs the most electricity.
# cue: A winner at the edge of the search means that something has been left unpriced.
# ask: Why does the deepest duct with the most fins win on net heat?
# answer: It has a huge surface and slow air, and we have not charged for the metal.
# mistake: Reporting the top row of a search without looking at where it lies in the ranges.

# %% prompt="Search depth, flow, fins and tilt"
found = field.search(
    design, depth=[10, 15, 20, 30], flow=[150, 200, 250], fins=[0, 40, 80, 120], tilt=[10, 25, 40]
)
found.head(3).round(2)

# %% [markdown]
# Be suspicious of this winner. It has the deepest duct and the most fins that we offered, and a search that
# runs to its edge has usually found something that is free. Here it is aluminium. Suppose that each kilogram must earn
# 10 kWh a year to repay its cost, and score the designs again:


# %% prompt="Charge for the fins' metal, and rank again"
def metal_kg(depth, fins):
    return fins * (0.8 * depth / 1000) * 0.001 * 6 * 2700  # height, thickness, length, density


found["score"] = found.net_kWh - 10 * metal_kg(found.depth, found.fins)
table = found.sort_values("score", ascending=False, ignore_index=True)
table.head(3).round(2)

# %%
best = table.iloc[0]
groups = {f"{n} fins": (rows.blower_kWh, rows.useful_kWh) for n, rows in found.groupby("fins")}
same = table[(table.flow == best.flow) & (table.tilt == best.tilt)].sort_values("depth")
scores = {f"{n} fins": (rows.depth, rows.score) for n, rows in same.groupby("fins")}
plot(
    Panel("Electricity, kWh a year", "Useful heat, kWh a year", {}, points=groups, log_x=True,
          title="All 144 designs"),
    Panel("Duct depth, mm", "Score, kWh a year", scores, points={"best": (best.depth, best.score)},
          title="At 200 kg/h and 25°"),
    alt="Left: useful heat levels off as the blower's electricity grows. Right: once metal is "
    "charged for, 80 fins in a 15 mm duct score best, with several other designs close behind.",
    height=380,
)  # fmt: skip

# %% [markdown]
# On the left is the trade-off. A plain duct must buy its heat with electricity, by being shallow. Fins buy it
# with metal. With both priced, the winner lies inside all four ranges, on a broad and gentle summit.

# %% [markdown]
# ## Can we defend it?
#
# Much of this rested on assumptions. Change them one at a time and ask two things. How much of the job does our
# choice do now? And how much score do we lose by keeping it, against the best of the eight designs
# that lie one step from it in the search?

# %% [raw] tags=["teach"]
# minutes: 5
# cue: Ask of each assumption: does it change the forecast, or the decision?
# ask: Which would you measure before building?
# answer: The exhaust's temperature. 4 K either way spans 29 points of solar share, and one trial batch settles it.


# %%
def duty_if(hotter=0, exhaust=34):
    T_d = hot_enough + hotter
    heat = field.drying.heat_demand(water, T_a=301.15, T_d=T_d, T_e=exhaust + 273.15)
    return duty.replace(T_d=T_d, daily_kWh=heat / 3.6e6)


choice = {"depth": 15, "flow": 200, "fins": 80, "tilt": 25}
tried = {"depth": [10, 20], "flow": [150, 250], "fins": [40, 120], "tilt": [10, 40]}
steps = [{}] + [{name: value} for name in tried for value in tried[name]]  # {} is no change
doubts = {
    "As assumed": {},
    "Crop needs 5 K more": {"duty": duty_if(hotter=5)},
    "Crop needs 5 K less": {"duty": duty_if(hotter=-5)},
    "Exhaust 4 K warmer": {"duty": duty_if(exhaust=38)},
    "Exhaust 4 K cooler": {"duty": duty_if(exhaust=30)},
    "Electricity at twice the price": {"duty": duty.replace(price_ratio=6)},
    "Metal at twice the price": {"charge": 20},
    "Lesson 06's second Nu": {"nusselt": sl.duct.nusselt_rational},
    "Dusty glass, 10 % less light": {"tau_alpha": 0.765},
    "Greensboro's weather": {"weather": field.typical_year("Greensboro")},
}


# %%
def judge(depth, flow, fins, tilt, charge=10, **changes):
    r = design(depth, flow, fins, tilt, **changes)
    return r.net_kWh - charge * metal_kg(depth, fins), r.solar_fraction


print(f"{'':30} Solar share   Score lost   Better")
for doubt, change in doubts.items():
    marks, shares = zip(*[judge(**choice | step, **change) for step in steps], strict=True)
    better = "".join(f"{name} = {value}" for name, value in steps[marks.index(max(marks))].items())
    print(f"{doubt:30} {shares[0]:11.0%} {1 - marks[0] / max(marks):12.1%}   {better or '-'}")

# %% [markdown]
# The assumptions move the **forecast** a good deal, and the **decision** hardly at all. Costlier metal would
# halve the fins, and a site further north wants more tilt, but keeping our choice costs little even then. So we can tell the grower:
#
# > Build a 15 mm duct with 80 fins, tilt it 25° to the south, and blow 200 kg/h whenever the outlet can reach 47 °C.
# > Expect about 4,100 kWh of useful heat a year, which is 73 % of the job, for 33 kWh of electricity. Allow
# > for 53 % to 82 %.
# > Keep the glass clean, and dry a trial batch first: the temperature of the exhaust moves this forecast most.
#
# Say what you left out, too. The heater warms up instantly in our model; the trays and ducts add a pressure drop of
# their own; and no real year is typical. We held the duty of one humid day all year, so the figures for
# winter, and for Greensboro, are rough. This duct also runs near Re = 3,000, where the correlations are least
# sure. Half the
# fins would give up under 2 % of the score, so 40 fins are a fair choice too.

# %% [markdown]
# ## Recap, and the end of the road
#
# - The crop sets two numbers: a delivery temperature, from humidity, and a heat demand, from water.
# - Useful heat is hot enough, and comes when it is wanted. So the best flow is not the most efficient one.
# - Price everything that the search can spend, and distrust a winner at its edge.
# - A recommendation is a design, a forecast, and what would change them.
#
# The [exercises](../exercises/12_crop_dryer.ipynb) give you a harvest of your own to design for. To use your own
# town's weather, get its EPW or TMY3 file and call `field.read_weather`, as
# [Weather and years](../docs/weather-and-years.md) explains.
#
# This closes the workbook. Look at what ran inside each of those hours: a top loss from lesson 01, three balances
# from lesson 04, $F'$ and $F_R$ from lesson 05, a pressure drop from lesson 06 and fins from lesson 07. You have derived
# all of it, and it fits on one [page of formulas](../docs/formulas.md). When you meet a collector that is not in this
# workbook, start as we did: draw a slice, and ask where each watt goes.

# %% [raw] tags=["teach"]
# minutes: 2
# cue: A recommendation is a design, a forecast, and what would change them.
# cue: For any new collector: draw a slice, and ask where each watt goes.
