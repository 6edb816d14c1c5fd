# %% [markdown]
# # 14 · One day on the roof
#
# *Testing what you built. Builds on lessons [05](05_efficiency_factor.ipynb) and
# [11](11_collector_test.ipynb).*
#
# You carry your heater up to the roof, switch on the fan, and read the instruments every ten minutes.
# At eight in the morning its efficiency is 0.43. At four in the afternoon, in just as much sun, it is 0.61. And
# when a cloud passes, it is 0.83. **Which number goes in your report, and how sure are you?**
#
# By the end you will be able to turn a day's readings into one efficiency with an honest ±, say which
# instrument to distrust most, and explain why a heater flatters itself every afternoon.
#
# We practise on a **synthetic** day: lesson 06's air heater, computed and not measured, with a lag and
# some noise added. That way we know the truth. Then we try a real roof, and then yours.

# %% [raw] tags=["teach"]
# minutes: 3
# cue: 0.43 in the morning, 0.61 in the afternoon, 0.83 under a cloud. Which is the efficiency?

# %% fold="Set-up: run this first"
from html import escape

import numpy as np
import sympy as sp
from IPython.display import HTML, display

import solar_lib as sl
from solar_lib import field
from solar_lib.teaching import Explorer, Panel, Slider, View, plot_day
from solar_lib.teaching import by_hand, confirm, prove, table, use_lecture_notation
from solar_lib.teaching.sketches import projects
from solar_lib.teaching.symbols import A_c, I_T, S, T_fi, T_fo, U_l, c_p, eta, m_dot

use_lecture_notation()

# %% fold="Draw the rig"
projects.roof_rig()

# %% [markdown] question="no-line"
# Lesson 11 fitted a line of $\eta$ against $(T_{fi} - T_a)/I_T$. What would this
# rig's readings give on that plot?
# - [x] A pile of points at zero.
#   The inlet is the outdoor air, so $T_{fi} - T_a$ is zero all day. There is no slope to find, and
#   we must ask something else.
# - [ ] A good line, as the sun rises and sets.
#   $I_T$ does change, but it divides a difference that stays zero.
# - [ ] A good line, as the day warms up.
#   The inlet warms with it. Only the difference between the two counts.

# %% [markdown]
# ## One reading
#
# Efficiency is the heat that the air carries off, over the sunlight that arrives:

# %% [raw] tags=["teach"]
# minutes: 5
# cue: Heat out over sunlight in. The meter gives a speed, and we need a mass.
# mistake: Using the density of the cold inlet air with a speed measured in the warm outlet.

# %%
eta_found = m_dot * c_p * (T_fo - T_fi) / (A_c * I_T)
sp.Eq(eta, eta_found)

# %% [markdown]
# The readings are in a spreadsheet. Here is its line for noon. The heater has 2 m², and its outlet pipe is 0.1 m across.
#
# | Time | Sun, W/m² | Ambient, °C | Outlet 1, °C | Outlet 2, °C | Outlet air speed, m/s |
# |---|---|---|---|---|---|
# | 12:00 | 947 | 27.5 | 51.2 | 50.0 | 4.88 |

# %% [markdown] question="which-density"
# The flow is density × speed × the pipe's area. At which temperature do you look up the density?
# - [x] The outlet's.
#   The density must be that of the air whose speed you measured.
# - [ ] The inlet's.
#   The same mass passes both ends, but it has swollen and sped up on the way. You would claim 8 %
#   too much heat.
# - [ ] The mean of the two.
#   The mean suits $c_p$, which acts all along the heater. The speed was measured at one place.

# %%
values = {I_T: 947, T_fi: 27.5 + 273.15, T_fo: (51.2 + 50.0) / 2 + 273.15, A_c: 2, c_p: 1007}
speed, diameter = 4.88, 0.1

# %%
reading = values | {m_dot: sl.air.density(values[T_fo]) * speed * np.pi * diameter**2 / 4}
table({"Flow, kg/h": 3600 * m_dot, "Rise, K": T_fo - T_fi, "η": eta_found}, where=reading)

# %% [markdown]
# ## The whole day
#
# `field.reduce_day` does the same for every line of the sheet.

# %% [raw] tags=["teach"]
# minutes: 6
# cue: The day's efficiency is all the heat over all the sunlight.
# mistake: Averaging the efficiency column, which lets a dim reading count as much as a bright one.

# %% prompt="Reduce field.SYNTHETIC_DAY, with area=2 and duct_diameter=0.1. Call the result day"
day = field.reduce_day(field.SYNTHETIC_DAY, area=2, duct_diameter=0.1)

# %% fold="Plot the day, with plot_day(day)"
plot_day(day)

# %% [markdown]
# Study the bottom plot. The efficiency creeps up all day, and it leaps and dives at the cloud. Yet
# nothing about the heater has changed.

# %% [markdown] question="day-efficiency"
# An hour of 900 W/m² has $\eta$ = 0.5. An hour of 100 W/m² has $\eta$ = 0.9. What is the efficiency of the
# two hours together?
# - [x] 0.54
#   That is 450 + 90 of heat from 900 + 100 of sunlight. Add the energies first, and divide last.
# - [ ] 0.70
#   The plain mean lets the dim hour count as much as the bright one, though it brought a tenth of
#   the sunlight.
# - [ ] 0.50
#   It is tempting to drop the odd reading. But its heat was really delivered, and its sunlight
#   really arrived.

# %% [markdown]
# So the day's efficiency is the area under the heat's curve over the area under the sunlight's.
# `day.integrate` finds such an area in kWh, by the trapezium rule:

# %% prompt="Divide the integral of Q_u by that of the sunlight. Call the number eta_day"
eta_day = day.integrate(day.rows.Q_u) / day.integrate(day.area * day.rows.I_T)
confirm(eta_day, day.eta_day)

# %% [markdown]
# ## How sure are you?
#
# Every instrument is a little wrong. Call the doubt in each reading $u$. If one reading is out by its
# $u$, then $\eta$ is out by that much times the slope of $\eta$ against that reading. Divide by $\eta$, to have each effect as a
# fraction:

# %% [raw] tags=["teach"]
# minutes: 10
# cue: Slope times doubt, for each instrument. Then add the squares.
# cue: A thermometer's error counts against the rise, not against the temperature.
# mistake: Dividing 0.5 K by 324 K, and concluding that the thermometers do not matter.

# %%
u_m, u_T, u_I, u_A, u_eta = sp.symbols(r"u_m u_T u_I u_A u_\eta", positive=True)
doubts = {m_dot: u_m, T_fo: u_T, T_fi: u_T, I_T: u_I, A_c: u_A}

# %% prompt="For each reading, take the slope of eta_found times its doubt, over eta_found. Call the list effects"
effects = [eta_found.diff(read) * u / eta_found for read, u in doubts.items()]
effects

# %% [markdown]
# The instruments know nothing of each other, so it would be bad luck if all erred the same way.
# Independent errors add like steps at right angles, by their squares:

# %% prompt="Add the squares of the effects. Call the expression squares"
squares = sum(effect**2 for effect in effects)
usual = (u_m / m_dot) ** 2 + 2 * (u_T / (T_fo - T_fi)) ** 2 + (u_I / I_T) ** 2 + (u_A / A_c) ** 2
prove(squares, usual, name=(u_eta / eta) ** 2)

# %% fold="The same by hand, for the exam"
by_hand(
    """
    eta = m_dot*c_p*(T_fo - T_fi)/(A_c*I_T)  # the efficiency
    given a = c_p*(T_fo - T_fi)/(A_c*I_T)*u_m  # its slope against the flow, times the doubt
    a/eta = u_m/m_dot  # a factor passes on its own fraction, and so does a divisor
    given b = m_dot*c_p/(A_c*I_T)*u_T  # the same for either thermometer
    b/eta = u_T/(T_fo - T_fi)  # divide by line 1: the rise is left below
    (a/eta)**2 + 2*(b/eta)**2 = (u_m/m_dot)**2 + 2*(u_T/(T_fo - T_fi))**2  # add the squares; $I_T$ and $A_c$ join as the flow did
    """,
    title=r"the uncertainty of $\eta$",
)

# %% [markdown] question="half-a-kelvin"
# Each thermometer is good to 0.5 K. The air enters at 300 K and leaves at 310 K. How much doubt do
# the two put into $\eta$?
# - [x] About 7 %
#   That is $\sqrt{2} \times 0.5/10$. A small difference of two large numbers is the weak spot of
#   every heat measurement.
# - [ ] About 0.2 %
#   That weighs 0.5 K against 300 K. But the heat depends on the rise alone, which is only 10 K.
# - [ ] About 10 %
#   That is the worst case, with one reading high and the other low. Independent errors add by their
#   squares.
# - [ ] None, as they cancel
#   They would if both erred alike, which is why you should compare them beforehand. Two unmatched
#   thermometers need not.

# %% [markdown]
# Now for our noon reading. Suppose 5 % for the flow, 0.5 K for each thermometer, 3 % for the sun and
# 1 % for the area. For your own rig, take these from the instruments' data sheets.

# %%
stated = {u_m: 0.05 * m_dot, u_T: 0.5, u_I: 0.03 * I_T, u_A: 0.01 * A_c}
instruments = ["Flow meter", "Outlet thermometer", "Inlet thermometer", "Pyranometer", "Area"]
budget = dict(zip(instruments, effects, strict=True)) | {"All together": sp.sqrt(squares)}
percent = {name: abs(100 * part.subs(stated).subs(reading)) for name, part in budget.items()}
table(percent, ["Doubt, % of η"], digits=2)

# %% [markdown]
# These are shares of $\eta$: 6.7 % of 0.513 is 0.034, so write 0.513 ± 0.034.
# Squaring lets the largest term rule, so mend that one first. The library's band on the plot is this
# same sum. It differs by a hair, because the outlet thermometer also sets the density.

# %% fold="Compare with the library's uncertainty for the sheet's noon line"
noon = day.rows[day.rows.time == "12:00"].iloc[0]
logged = {m_dot: noon.m_dot, T_fo: noon.T_fo, T_fi: noon.T_fi, I_T: noon.I_T, A_c: 2, c_p: 1007}
assumed = {u_m: 0.05 * m_dot, u_T: 0.5, u_I: 0.03 * I_T, u_A: 0.01 * A_c}
confirm((eta_found * sp.sqrt(squares)).subs(assumed).subs(logged), noon.eta_error, within=0.01)

# %% [markdown] question="more-readings"
# Next time a logger takes 100 times as many readings. What happens to this doubt in the day's efficiency?
# - [x] It stays as it is.
#   A meter that reads 5 % high does so every time. Only a calibration can remove that.
# - [ ] It falls to a tenth.
#   The square-root rule is for scatter, which changes sign from one reading to the next. These
#   errors stay put all day.
# - [ ] It grows, as the errors pile up.
#   The error in the sum grows just as the sum does, so the fraction is the same.

# %% [markdown]
# ## Why the afternoon looks better
#
# No instrument explains the creep: our balances have left something out. They were all *steady*. But
# a real heater must warm its own plates each morning, and it gets that heat back each afternoon.
#
# Lump all the plates into one node, $\theta$ above the outdoors, which stores $C$ joules per kelvin on
# each square metre. It loses $U_l\,\theta$, and gives the air $q = G\,\theta$. (One conductance $G$ will do,
# since the air comes in at the outdoor temperature, which we hold steady.)

# %% [raw] tags=["teach"]
# minutes: 11
# cue: What is not lost or delivered is stored.
# cue: The heater answers to the sun of $\tau$ minutes ago.
# mistake: Putting U_l alone in the time constant. The air cools the plates too.

# %% fold="Draw the network, with its store of heat"
projects.stored_heat()

# %%
t, C, G, tau = sp.symbols("t C G tau", positive=True)
theta, q = sp.Function("theta"), sp.Function("q")
storing = sp.Eq(C * theta(t).diff(t), S - U_l * theta(t) - G * theta(t))
storing

# %% [markdown]
# Let the sun come out on a cold heater. Write $\tau$ for $C/(U_l + G)$. It is a time, and not the $\tau$ of $(\tau\alpha)$.

# %% prompt="Solve the balance with theta(0) = 0, take .rhs, and multiply by G. Call the expression warm_up"
warm_up = G * sp.dsolve(storing, ics={theta(0): 0}).rhs
prove(warm_up, G / (G + U_l) * S * (1 - sp.exp(-t / tau)), name=q(t), where={tau: C / (U_l + G)})

# %% [markdown]
# In the end the air gets the share $G/(G + U_l)$ of the absorbed sunlight: that is our old $F_R$. What
# is new is how long it takes. The **time constant** $\tau$ is the gap still to go, over the speed at
# which it is closing:

# %% prompt="Divide the gap to the final output by the rate of change. Call the expression tau_found"
tau_found = sp.simplify((G / (G + U_l) * S - warm_up) / warm_up.diff(t))
prove(tau_found, C / (U_l + G), name=tau)

# %% fold="The same by hand, for the exam"
by_hand(
    """
    C*diff(theta(t), t) = S - (U_l + G)*theta(t)  # the node's balance
    given tau = C/(U_l + G)  # it has the unit of time
    given theta_s = S/(U_l + G)  # the steady value
    tau*diff(theta(t), t) = theta_s - theta(t)  # divide by $U_l + G$
    theta(t) = theta_s + K*exp(-t/tau)  # the gap decays exponentially
    given theta(0) = 0  # the heater starts cold
    K = -theta_s  # put $t = 0$ in line 5
    G*theta(t) = G/(G + U_l)*S*(1 - exp(-t/tau))  # the air's share
    """,
    title=r"the warm-up, and $\tau$",
)

# %% [markdown]
# With $C$ = 16 kJ/m²K, as much as about 4 mm of steel, $U_l$ = 7 and $G$ = 11 W/m²K, $\tau$ is 15 minutes.

# %% [markdown] question="fan-stops"
# The fan stops. What happens to the time constant?
# - [x] It gets longer.
#   With $G = 0$ the store has only $U_l$ to drain through, and 15 minutes become 38.
# - [ ] It gets shorter.
#   The plates do start to climb at once. But they now have much further to go, and settle later.
# - [ ] It stays the same.
#   $C$ belongs to the heater, but $\tau$ also depends on how easily heat gets out.

# %% [markdown]
# On a clear day the sun does not jump. It climbs. So let the *steady* output, $F_R S$, climb from $q_0$
# at the rate $r$. Multiplied by $G/(U_l + G)$, the balance says that the real output $q$ chases it, starting from $q_i$:

# %%
q_0, q_i, r = sp.symbols("q_0 q_i r", real=True)
chasing = sp.Eq(tau * q(t).diff(t), q_0 + r * t - q(t))
chasing

# %% prompt="Solve it with q(0) = q_i, and take .rhs. Call the expression q_found"
q_found = sp.dsolve(chasing, ics={q(0): q_i}).rhs
prove(q_found, q_0 + r * (t - tau) + (q_i - q_0 + r * tau) * sp.exp(-t / tau), name=q(t))

# %% fold="The same by hand, for the exam"
by_hand(
    """
    tau*diff(q(t), t) = q_0 + r*t - q(t)  # the output chases a ramp
    q(t) = q_0 + r*(t - tau) + K*exp(-t/tau)  # try a straight line, and add the decay
    given q(0) = q_i  # where it starts
    K = q_i - q_0 + r*tau  # put $t = 0$ in line 2
    """,
    title="chasing a ramp",
)

# %% [markdown]
# The exponential soon dies, and leaves $q_0 + r\,(t - \tau)$. **The heater answers to the sun of $\tau$ minutes
# ago.** But you divide by the sun of *now*. All morning the earlier sun was weaker, so $\eta$ reads low. All
# afternoon it was stronger, so $\eta$ reads high.

# %% [markdown] question="cloud-leaves"
# The cloud has just gone, and the sun is back at full strength. How does the efficiency read?
# - [x] Too low.
#   The heater is still answering to the cloud, while it refills its store. Find the dive at 11:20
#   in the plot.
# - [ ] Too high.
#   That was when the cloud *came*: stored heat, divided by little sun. Now the debt is being
#   repaid.
# - [ ] About right.
#   The pyranometer recovers in seconds, but the plates need about three time constants.

# %% [markdown]
# ## Lay a model over the day
#
# `day.conditions` holds the sun, temperatures and flow of every reading. Any heater in this
# workbook can be solved for them, your own network included.

# %% [raw] tags=["teach"]
# minutes: 7
# cue: A lag moves heat from morning to afternoon. A wrong meter scales the whole day.
# mistake: Tuning U_l until the model fits a morning's readings.

# %%
heater = sl.AirHeater(
    L_1=2, L_2=1, depth=0.015, tau_alpha=0.85, U_t=6.2, U_b=0.8, eps_p=0.95, eps_b=0.95
)

# %% prompt="Solve the heater for day.conditions, and take .Q_u. Call the array predicted"
predicted = heater.solve(day.conditions).Q_u

# %% fold="Plot it, with plot_day(day, model=predicted)"
plot_day(day, model=predicted)

# %% fold="Compare the day's heat with day.integrate(predicted)"
heats = {"Readings": f"{day.Q_day:.2f} ± {day.Q_day_error:.2f}"}
table(heats | {"Steady model": day.integrate(predicted)}, ["The day's heat, kWh"])

# %% [markdown]
# The steady model is too high in the morning and too low in the late afternoon. Its total is
# close. (Expect a worse match on your roof. This sheet was made from this very model.)
#
# To give the model a memory, use `q_found` to step from each reading to the next:

# %%
step = sp.lambdify((q_i, q_0, r, t, tau), q_found)


def with_lag(steady, minutes):
    gaps = 60 * np.diff(day.rows.hour)
    lagging = [day.rows.Q_u.iloc[0]]  # start where the readings start
    for before, after, gap in zip(steady, steady[1:], gaps, strict=False):
        lagging.append(step(lagging[-1], before, (after - before) / gap, gap, minutes))
    return np.array(lagging)


# %% [markdown]
# The explorer opens with almost no lag. On the right it plots the heat against the sun, where the
# readings make a loop: up the lower side in the morning, and down the upper side in the afternoon.

# %% [markdown] predict="heavy-heater"
# You give the model a time constant of 30 minutes. What happens to its heat for the whole day?
# - [x] It changes by under 3 %.
#   Stored heat is late, and not lost. The day lacks only what is still in the plates at the last
#   reading.
# - [ ] It falls by about a quarter.
#   The morning does lose heat to the plates, but watch the afternoon get it back.
# - [ ] It rises by about a tenth.
#   The store does carry the heater through the cloud, but only with heat that it held back earlier.

# %% [markdown] predict="wrong-meter"
# Reset. Your flow meter reads 10 % high. Could that be mistaken for a lag?
# - [x] No: it lifts morning and afternoon alike.
#   A wrong meter tilts the loop, and a lag opens it. So the shape tells you $\tau$ even with poor
#   instruments.
# - [ ] Yes: it lifts the afternoon above the morning.
#   The meter cannot tell whether the sun is rising or sinking. It adds the same share to both.
# - [ ] Yes: it makes the dip at the cloud come later.
#   It changes every height, but no time. The dip stays where it was.


# %% fold="Explorer: find the time constant"
def lag_explorer(minutes, meter):
    hour, sun = day.rows.hour.to_numpy(), day.rows.I_T.to_numpy()
    read, model = (1 + meter / 100) * day.rows.Q_u.to_numpy(), with_lag(predicted, minutes)
    clear = np.where((hour > 10.7) & (hour < 11.9), np.nan, 1)
    style = {"ylim": (200, 1200), "colours": {"model": "loss", "readings": "air"}}
    left = Panel(
        "Time of day, h", "Q_u, W", {"model": (hour, model)}, points={"readings": (hour, read)},
        title="Through the day", **style,
    )  # fmt: skip
    right = Panel(
        "I_T, W/m²", "Q_u, W", {"model": (sun, clear * model)},
        points={"readings": (sun, clear * read)}, title="Against the sun, without the cloud", **style,
    )  # fmt: skip
    numbers = {"Model": f"{day.integrate(model):.2f} kWh"}
    numbers["Readings"] = f"{day.integrate(read):.2f} kWh"
    numbers["Typical miss"] = f"{np.sqrt(np.mean((model - read) ** 2)):.0f} W"
    return View(left, right, numbers=numbers)


Explorer(
    lag_explorer,
    minutes=Slider("Time constant, minutes", 1, 40, value=1, step=1),
    meter=Slider("Flow meter's error, %", -10, 10, value=0, step=1),
    draw_ahead=True,
    alt="Left: the readings run later than a model with almost no lag. Right: against the sunlight "
    "they form a loop, while the model is nearly a line.",
)

# %% [markdown]
# Now slide the time constant until the miss is least. You have measured $\tau$: the sheet was made with 15 minutes.

# %% [markdown]
# ## A real day: Graz, 13 July 2017
#
# Does a real roof do the same? Here is a clear day at lesson 11's field of liquid collectors, for the
# hours in which it is unshaded. The clock is UTC, so the sun is highest near 11:00. The error bands
# rest on our assumed instruments, and not on the plant's own.
#
# *Data © SOLID Solar Energy Systems GmbH, from the SunPeek project's `sunpeek-exampledata`; averaged and
# converted by us. The data, and this plot and table of it, are under
# [CC BY-SA 4.0](https://creativecommons.org/licenses/by-sa/4.0/).*

# %% [raw] tags=["teach"]
# minutes: 4
# cue: The same sun, morning and afternoon. What else differs?
# mistake: Crediting stored heat with the whole gap. The afternoon is also warmer.

# %% prompt="Reduce field.GRAZ_SHEET for 2017-07-13, with area=515.66 and c_p=3890. Call the result graz"
graz = field.reduce_day(field.GRAZ_SHEET, area=515.66, c_p=3890, date="2017-07-13")

# %% [markdown]
# For a steady model, take the collectors' certificate, as in lesson 11:

# %%
rows = graz.rows.join(field.graz_weather().drop(columns="time"))
light = (rows.I_T - rows.I_d) + 0.93 * rows.I_d
above = (rows.T_fi + rows.T_fo) / 2 - rows.T_a
promised = graz.area * (0.745 * light - 2.067 * above - 0.009 * above**2)

# %% fold="Plot the day and the certificate's promise"
plot_day(graz, model=promised)

# %% fold="Compare two readings in the same sun"
pair = rows[rows.time.isin(["08:00", "14:10"])]
table(
    {
        "I_T, W/m²": pair.I_T,
        "Sun's angle from head-on, °": pair.incidence,
        "Fluid above ambient, K": above[pair.index],
        "η, steady model": promised[pair.index] / (graz.area * pair.I_T),
        "η, measured": pair.eta,
    },
    list(pair.time),
)

# %% [markdown] question="graz-gap"
# The measured efficiency is nearly 0.06 higher in the afternoon. What does the table let you say?
# - [x] The weather explains a little; storage could explain the rest.
#   The steady model knows of the warmer afternoon, and gains only 0.01. The rest has the sign that
#   stored heat gives, though one day cannot prove it.
# - [ ] The warmer afternoon explains it, by cutting the loss.
#   It does cut the loss, but the steady model includes that. See how little its row changes.
# - [ ] Nothing, for the gap is within two error bands.
#   Those errors are the same all day, so they move both readings together. They cannot open such a
#   gap.

# %% [markdown]
# The field also runs below its certificate all day, as it did in lesson 11. A lag cannot do that.
# Dust, pipe losses and slanting light can.

# %% [markdown]
# ## Your own day
#
# On the roof:
#
# - Before you start, put all the thermometers together in the shade, and note how they differ.
# - Tilt the pyranometer like the heater, and keep the sun off every thermometer.
# - Measure the air's speed at several places across the pipe. The middle is faster than the mean.
# - Run the fan for three time constants before the first reading. Keep it steady, and stop in about as much
#   sun as you started in.
#
# Type the readings into a spreadsheet, with the units in the headings:
#
# | Time | I_T [W/m2] | T_a [C] | T_out1 [C] | T_out2 [C] | Outlet air speed [m/s] |
# |---|---|---|---|---|---|
# | 9:00 | 613 | 23.9 | 38.1 | 37.4 | 4.72 |
# | 9:10 | 647 | 23.9 | 39.2 | 38.2 | 4.64 |
#
# Save it as CSV or xlsx, and drag it into JupyterLab's file list, beside this notebook. Then put its name
# in quotes below, as `sheet = "roof.xlsx"`, with your own sizes and errors.

# %% [raw] tags=["teach"]
# minutes: 3
# cue: Read the assumptions before you read the result.

# %%
sheet = field.SYNTHETIC_DAY
errors = {"flow_error": 0.05, "sun_error": 0.03, "temperature_error": 0.5, "area_error": 0.01}
my_day = field.reduce_day(sheet, area=2, duct_diameter=0.1, **errors)

# %% fold="Show the result, and what was assumed"
result = {
    "The day's heat": f"{my_day.Q_day:.2f} ± {my_day.Q_day_error:.2f} kWh",
    "The day's efficiency": f"{my_day.eta_day:.2f} ± {my_day.eta_day_error:.2f}",
    "What matters most": my_day.matters_most,
}
remarks = "".join(f"<li>{escape(line)}</li>" for line in (*my_day.assumptions, *my_day.notes))
display(table(result), HTML(f"<ul>{remarks}</ul>"))

# %% [markdown]
# Read every assumption: each is something that you know and the sheet does not say. `print(my_day)` lists all
# the rows, and any that were dropped. `plot_day(my_day)` draws them. From a terminal in the folder that holds `start.py`, this
# writes the figure and the table for your report (on Windows, type `py` for `python`):
#
# ```console
# python start.py day my-workbook/notebooks/roof.xlsx --area 2 --duct-diameter 0.1 --plot day.png --out table.xlsx
# ```
#
# [One day's test](../docs/one-day-test.md) covers other rigs, such as a pyranometer that reads in millivolts.

# %% [markdown] question="beat-a-friend"
# Your heater gives 0.52 ± 0.04. A friend's, on another roof with other instruments, gives 0.55 ± 0.04. How
# can you best find out which is better?
# - [x] Test both with one set of instruments, at one flow.
#   Shared errors move both results alike, and drop out of the comparison. The flow must match,
#   since $F_R$ rises with it.
# - [ ] No need: 0.55 is plainly more than 0.52.
#   The gap is smaller than either doubt. The two flow meters alone could have made it.
# - [ ] Test each again for a week, and compare the means.
#   A week evens out the weather. Each rig's instruments would still be out by what they were.

# %% [markdown]
# ## Recap
#
# - Report the day: all the heat over all the sunlight. Ours is **0.52 ± 0.04**.
# - Independent errors add by their squares. A thermometer's counts against the *rise*.
# - Stored heat makes the output lag by $\tau = C/(U_l + G)$, so mornings read low and afternoons high.
# - Judge a steady model by a whole day, or by a calm hour near noon.

# %% [raw] tags=["teach"]
# minutes: 1
# cue: Draw the box. Count what goes in, what comes out, and what stays.

# %% [markdown] question="above-one"
# One last reading. Near sunset your sheet shows an efficiency of 1.3. What do you do with it?
# - [x] Keep it in the day's sums.
#   It is the morning's sunlight, coming out of the plates at last. Energy is conserved over the
#   day, and not line by line.
# - [ ] Delete it, as it breaks the first law.
#   Only a *steady* heater must stay below 1. This one is cooling, and its balance has another term.
# - [ ] Report it as the peak efficiency.
#   It is a little stored heat over very little sun. It says nothing of how well the heater
#   collects.

# %% [markdown]
# The [exercises](../exercises/14_one_day_on_the_roof.ipynb) let you plan a test of your own.
#
# That is the end of the workbook. It began with a black plate in the sun, and every formula since has come from
# one habit: draw a box, and count what goes in, what comes out and what stays. You can now derive a heater,
# design it, and find out whether you were right. Go and build one.
