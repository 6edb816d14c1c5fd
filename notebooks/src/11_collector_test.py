# %% [markdown]
# # 11 · Reading a collector test
#
# *Beyond the lectures. Builds on $F_R$, from [lesson 03](03_along_the_flow.ipynb) or
# [lesson 05](05_efficiency_factor.ipynb).*
#
# So far we have known what is inside a collector and asked what comes out. A buyer has the opposite
# problem: a sealed box on a roof, and a maker's promise of "75 % efficient".
# **What can you learn about a collector from the outside, and how far can you trust it?**
#
# By the end you will be able to turn a logger's readings into the coefficients of a data sheet, move
# them to another reference temperature or flow, and tell a well-measured coefficient from a poor one.
# We will try this on a real array in Graz.

# %% [raw] tags=["teach"]
# minutes: 3
# cue: What can five instruments tell us about a sealed box?
# ask: A brochure says "75 % efficient". What would you ask the maker?
# answer: At what temperature above ambient, under what sun, at what flow, and on which area.

# %%
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib import field
from solar_lib.teaching import Explorer, Panel, Slider, View, plot, plot_fit
from solar_lib.teaching import confirm, prove, use_lecture_notation
from solar_lib.teaching.sketches import rig
from solar_lib.teaching.symbols import A_c, F_R, F_prime, I_T, Q_u, U_l, c_p, eta, m_dot
from solar_lib.teaching.symbols import T_a, T_fi, T_fo

use_lecture_notation()
tau_alpha, eta_0, a_1, a_2 = sp.symbols(r"(\tau\alpha) \eta_0 a_1 a_2", positive=True)
T_m, m_new = sp.symbols(r"T_m \dot{m}_2", positive=True)

# %%
rig.stand()

# %% [markdown]
# ## The efficiency line
#
# We have two ways to write the useful heat. The instruments **measure** it, as what the fluid carries
# away. Our theory **predicts** it from the sun and the inlet temperature.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: Intercept: how well it absorbs. Slope: how badly it leaks.
# ask: Can this test tell you U_l?
# answer: No, only F_R U_l. Both coefficients carry F_R, and two numbers cannot give three.
# mistake: Plotting η against T_fi alone. Points under different sun then fall on different lines.

# %%
measured = sp.Eq(eta * A_c * I_T, m_dot * c_p * (T_fo - T_fi))
measured

# %%
predicted = sp.Eq(Q_u, F_R * A_c * (tau_alpha * I_T - U_l * (T_fi - T_a)))
predicted

# %% [markdown]
# Divide the prediction by the sunlight that arrives:

# %% prompt="Divide Q_u by the sunlight A_c I_T"
eta_found = predicted.rhs / (A_c * I_T)
prove(eta_found, F_R * tau_alpha - F_R * U_l * (T_fi - T_a) / I_T, name=eta)

# %% [markdown]
# The weather enters through one group only, $x = (T_{fi} - T_a)/I_T$. (In this lesson $x$ is that group,
# and not a distance.) Plot $\eta$ against it, and summer and winter should fall on **one straight
# line**. Its intercept $F_R(\tau\alpha)$ says how well the collector absorbs, and its downward slope
# $F_R U_l$ how badly it leaks.

# %% [markdown]
# ## The data sheet's version
#
# Many data sheets use the mean fluid temperature $T_m = (T_{fi} + T_{fo})/2$ instead. It is the same
# collector, seen from another thermometer:

# %% [raw] tags=["teach"]
# minutes: 8
# cue: On the mean temperature, intercept and slope both grow by one factor.
# ask: Is η₀ larger or smaller than F_R(τα)?
# answer: Larger. With the mean at ambient the inlet is below ambient, so less is lost.
# mistake: Comparing one maker's η₀ with another's F_R(τα).

# %%
rig.network()

# %% [markdown]
# To change thermometers, solve three equations together: the line, the measurement and the
# definition of the mean. That removes the inlet and the outlet.

# %% prompt="Eliminate T_fi and T_fo from the line, the measurement and the mean"
equations = [sp.Eq(eta, eta_found), measured, sp.Eq(T_m, (T_fi + T_fo) / 2)]
eta_mean = sp.solve(equations, [eta, T_fi, T_fo])[eta]
shrink = 1 - F_R * U_l * A_c / (2 * m_dot * c_p)
prove(eta_mean, (F_R * tau_alpha - F_R * U_l * (T_m - T_a) / I_T) / shrink, name=eta)

# %% [markdown]
# A straight line again, written $\eta = \eta_0 - a_1 (T_m - T_a)/I_T$. Its intercept and slope are the
# old ones divided by the same number, a little under 1:

# %% prompt="Read off the intercept: put T_m = T_a"
eta_0_found = eta_mean.subs(T_m, T_a)
prove(eta_0_found, F_R * tau_alpha / shrink, name=eta_0)

# %% prompt="Read off the slope: differentiate with respect to T_m"
a_1_found = -I_T * eta_mean.diff(T_m)
prove(a_1_found, F_R * U_l / shrink, name=a_1)

# %% [markdown]
# To go back from a data sheet, solve that for $F_R$. The intercept follows by the same factor.

# %% prompt="Solve for F_R U_l in terms of a_1"
slope_found = U_l * sp.solve(sp.Eq(a_1, a_1_found), F_R)[0]
prove(slope_found, a_1 / (1 + a_1 * A_c / (2 * m_dot * c_p)), name=F_R * U_l)

# %% [markdown]
# At a high flow the fluid hardly warms, and the two lines merge. For water the gap is a few per cent.
# Air carries less heat, and for our usual heater it is 9 %.
#
# Data sheets add one refinement. A hotter plate radiates more than in proportion, so let the loss
# coefficient grow with temperature, as $a_1 + a_2 (T_m - T_a)$. The line bends into a curve:

# %% prompt="Let the loss coefficient grow as a_1 + a_2 (T_m - T_a)"
curve = (eta_0 - a_1 * (T_m - T_a) / I_T).subs(a_1, a_1 + a_2 * (T_m - T_a))
sp.Eq(eta, curve)

# %% [markdown]
# ## Another flow
#
# $F_R$ depends on the flow, so a line holds only at the flow of its test. But $F'$ and $U_l$ belong mostly
# to the hardware. Run the formula for $F_R$ backwards, and the measured slope gives their product (sympy's $\log$ is $\ln$):

# %% [raw] tags=["teach"]
# minutes: 6
# cue: The test reveals $F' U_l$. Carry that to the new flow.
# ask: Why does this work better for water than for air?
# answer: In an air heater F′ itself depends strongly on the flow, through h.
# mistake: Correcting the slope but not the intercept. Both carry F_R.

# %% prompt="Solve the formula for F_R for F′"
removal = m_dot * c_p / (U_l * A_c) * (1 - sp.exp(-F_prime * U_l * A_c / (m_dot * c_p)))
F_prime_found = sp.solve(sp.Eq(F_R, removal), F_prime)[0]
gaps = m_dot * c_p / (m_dot * c_p - F_R * U_l * A_c)
prove(F_prime_found * U_l, m_dot * c_p / A_c * sp.log(gaps), name=F_prime * U_l)

# %% [markdown]
# Now run it forwards at a new flow $\dot m_2$. The ratio $r$ of the new $F_R$ to the old multiplies both the
# intercept and the slope:

# %% prompt="Put that F′ into F_R at the new flow, and divide by the old F_R"
r_found = removal.subs(m_dot, m_new).subs(F_prime, F_prime_found) / F_R
claim = m_new * c_p / (F_R * U_l * A_c) * (1 - sp.exp(-m_dot / m_new * sp.log(gaps)))
prove(r_found, claim, name=sp.Symbol("r"))

# %% [markdown]
# It needs only the measured slope and the two flows. It serves for a liquid, where the film in the tubes
# is a small part of the resistance. In an air heater more
# flow also raises $h$, and with it $F'$, so the real change is larger. The worked solution to problem 2 shows by how much.

# %% [markdown]
# ## A worked example
#
# Start where we know the truth. This log is **synthetic**: lesson 06's air heater, 2 m² at 200 kg/h,
# with a thermal lag and noisy instruments added. The inlet is turned up four times in four hours.

# %% [raw] tags=["teach"]
# minutes: 10
# cue: Our equations store no heat, so only steady rows may be fitted.
# cue: A confidence interval counts scatter. It knows nothing of bias.
# ask: A cloud arrives. Does the measured efficiency go up or down?
# answer: Up, at first. The sun falls at once, while the warm plate goes on heating the air.
# mistake: Dropping rows because they lie off the line. Select on the conditions, never on the result.

# %%
test = field.fit_test(field.SYNTHETIC_SHEET, area=2, fluid="air")
log = test.rows  # a table with a row for each line of the file, in SI units
row = log.loc[40]

# %% [markdown]
# Each row makes one point. Here is line 40, by hand:

# %%
heat = row.m_dot * 1007 * (row.T_fo - row.T_fi)
print(f"Q_u = {row.m_dot:.4f} kg/s × 1007 J/(kg K) × {row.T_fo - row.T_fi:.1f} K = {heat:.0f} W")
print(f"η   = {heat:.0f} W / (2 m² × {row.I_T:.0f} W/m²) = {heat / (2 * row.I_T):.3f}")
print(f"x   = {row.T_fi - row.T_a:.1f} K / {row.I_T:.0f} W/m² = {row.x:.4f} m²K/W")

# %% [markdown]
# And here is the whole log:

# %%
minute, steady = log.index - 3, (test.used.index - 3, test.used.eta)
temperatures = {"inlet": (minute, log.T_fi - 273.15), "outlet": (minute, log.T_fo - 273.15)}
plot(
    Panel(
        "Minutes", "I_T, W/m²", {"sun": (minute, log.I_T)}, ylim=(0, None), colours={"sun": "sun"}
    ),
    Panel("Minutes", "T, °C", temperatures),
    Panel("Minutes", "η", {"every row": (minute, log.eta)}, points={"steady": steady}),
    alt="A cloud passes at two hours, and the inlet rises in four steps. The measured efficiency "
    "dips at each step, and leaps as the cloud arrives.",
)

# %% [markdown]
# As the cloud arrives, the efficiency seems to leap by half. The sun fell at once, while the warm plate
# went on heating the air. After each step of the inlet the opposite happens, as the plate soaks up heat.
#
# Our balances have no term for stored heat, so they describe **steady** rows only. `fit_test` keeps a row if
# the sun is strong and if sun, inlet and flow have held still for 15 minutes. It then finds the line that
# makes the sum of squared misses least, and accounts for every row:

# %% prompt="Show the report of the fit"
test

# %%
plot_fit(test)

# %% [markdown]
# The lower panels show the **residuals**: measured less fitted. Always look at them. A shapeless band is
# noise, an arch means that a line is too simple, and a lone point is probably a misreading.
#
# Each ± is a **95 % confidence interval**: if random scatter were the only error, 19 such tests in 20 would
# bracket the truth. Here we can look the truth up. `data_sheet` puts any of our designs through a perfect test:

# %%
duct = {"L_1": 2, "L_2": 1, "tau_alpha": 0.85, "U_b": 0.8, "eps_p": 0.95}
heater = sl.AirHeater(**duct, depth=0.015, U_t=6.2, eps_b=0.95)
truth = field.data_sheet(heater, m_dot=200 / 3600, I_T=900)
print(f"F_R(τα) = {truth.F_R_tau_alpha:.3f},  F_R U_l = {truth.F_R_U_l:.2f} W/(m² K)")
print(f"η_0 = {truth.eta_0:.3f},  a_1 = {truth.a_1:.2f},  a_2 = {truth.a_2:.4f}")

# %% [markdown]
# The line is within 1 % and 3 %, yet both true values lie outside their intervals. The cold rows came in the
# morning, when the rising sun was still warming the plate, and the hot rows in the afternoon, when the plate was
# giving that heat back. That tilts the line, and logging more often would not straighten it. **An interval counts
# scatter, and knows nothing of bias.**
#
# The curve fares worse. The same bias makes a slight arch in the residuals, and the fit takes it for an $a_2$
# nearly four times the true one. $a_1$ and $a_2$ can stand in for each other, so never quote one alone.
#
# The library holds our conversions too. Its factor from the inlet to the mean should agree with our algebra:

# %%
values = {F_R: 1, U_l: test.F_R_U_l, A_c: 2, m_dot: 200 / 3600, c_p: 1007}  # only F_R U_l matters
factor = field.efficiency_line.inlet_to_mean(test.F_R_U_l, A_c=2, m_dot=200 / 3600, c_p=1007)
confirm((1 / shrink).subs(values), factor)

# %% [markdown]
# ## Predict, then slide
#
# Now plan a test of your own. The next cell makes noisy readings of a collector whose true line is
# $0.70 - 5x$, under 900 W/m², and fits them. Run it; you need not study it.

# %% [raw] tags=["teach"]
# minutes: 6
# cue: A line is a plank, and the readings are your hands. Hold it at both ends.
# ask: Four times the readings, or four times the range: which pins the slope better?
# answer: The range. It divides the interval by four; the readings only by about two.


# %%
def plan_a_test(coldest, span, count, noise, bias):
    x = np.linspace(coldest, coldest + span, count) / 900
    errors = np.random.default_rng(3).normal(size=count)
    errors *= noise / field.fit_line(x, errors).scatter  # so that luck does not blur comparisons
    readings = (0.70 - 5 * x + errors) * (1 + bias / 100)
    line = field.fit_line(x, readings)

    xs = np.linspace(0, 0.14, 60)
    fitted, margin = line.efficiency(xs), line.margin(xs)
    band = np.r_[xs, np.nan, xs], np.r_[fitted + margin, np.nan, fitted - margin]
    curves = {"fit": (xs, fitted), "truth": (xs, 0.70 - 5 * xs), "95 % band": band}
    colours = {"fit": "loss", "truth": "ink", "95 % band": "loss", "readings": "air"}
    points = {"readings": (x, readings)}
    panel = Panel("x, m²K/W", "η", curves, points=points, colours=colours, ylim=(0, 0.9))

    slope_margin = line.intervals["F_R_U_l"][1] - line.F_R_U_l
    numbers = {"F_R(τα)": f"{line.F_R_tau_alpha:.3f} ± {line.margin(0):.3f}"}
    numbers |= {"F_R U_l": f"{line.F_R_U_l:.2f} ± {slope_margin:.2f} W/m²K"}
    return View(panel, numbers=numbers)


# %% [markdown]
# Decide on each answer first. Press **Reset** between questions.
#
# 1. You can take four times as many readings, or spread them over four times the range. Which pins
#    the slope better?
# 2. Keep the range, but start 50 K above ambient. Which interval grows?
# 3. Your flow meter reads 10 % high. Will the residuals or the intervals warn you?

# %%
Explorer(
    plan_a_test,
    coldest=Slider("Coldest T_fi − T_a, K", 0, 60, value=0, step=5),
    span=Slider("Range of inlets, K", 5, 60, value=15, step=5),
    count=Slider("Readings", 4, 100, value=16, step=4),
    noise=Slider("Scatter in η", 0.002, 0.03, value=0.01, step=0.002),
    bias=Slider("Flow meter's error, %", -10, 10, value=0, step=1),
    draw_ahead=True,
    alt="Readings bunched at the left end of an efficiency line. The confidence band is tight "
    "among them and fans out far from them.",
)

# %% [markdown]
# <details>
# <summary><b>What you should have seen</b></summary>
#
# 1. The range. Four times the range divides the slope's interval by four; four times the readings, only
#    by about two. A line is like a plank: you hold it steadier with your hands far apart.
# 2. The intercept's, about sevenfold. The slope is known no worse, but its error now swings the line on a
#    long lever before it reaches $x = 0$.
# 3. No. Both coefficients rise by 10 %, and the fit looks as good as before. Only calibration finds this.
#
# </details>

# %% [markdown]
# ## A real roof: Graz, 2017
#
# These are real measurements, as ten-minute means, from 515.66 m² of flat-plate collectors that feed the
# district heating of Graz in Austria. The fluid is an antifreeze mixture. We ask for strong sun and an hour
# of steady readings, with looser limits than a laboratory's, because nobody holds this inlet still.
#
# *Data © SOLID Solar Energy Systems GmbH, from the SunPeek project's `sunpeek-exampledata`; averaged and
# converted by us. The data and these plots of it are under
# [CC BY-SA 4.0](https://creativecommons.org/licenses/by-sa/4.0/).*

# %% [raw] tags=["teach"]
# minutes: 8
# cue: A working plant always runs at much the same temperature.
# cue: Such data pin the output well, and the slope poorly.
# ask: Hundreds of points, and a narrow interval. Do you believe the slope?
# answer: Split the data. The months give slopes from 1.2 to 5.7, far outside that interval.
# mistake: Reading the intercept as a measurement. No row is anywhere near x = 0.

# %% prompt="Fit the Graz array, asking for 800 W/m² and an hour of steady readings"
calm = {"min_irradiance": 800, "minutes": 60, "max_sun_change": 100, "max_inlet_change": 5}
graz = field.fit_test(field.GRAZ_SHEET, area=515.66, c_p=3890, **calm)
plot_fit(graz)

# %%
roof = graz.used.join(field.graz_weather())  # adds the time, and the diffuse sunlight I_d
low, high = graz.intervals["F_R_U_l"]
print(f"{len(roof)} rows, or {len(roof) / 6:.0f} hours")
print(f"T_m from {roof.delta_T.min():.0f} to {roof.delta_T.max():.0f} K above ambient")
print(f"F_R U_l between {low:.1f} and {high:.1f} W/(m² K)")

# %% [markdown]
# The town always wants much the same temperature, so the points huddle together: both hands are at
# one end of the plank. The interval still looks respectable, because there are so many of them. Put it
# to a test, and fit each month alone:

# %% prompt="Fit each month by itself"
months = roof.groupby(roof.time.dt.month_name(), sort=False)
for month, rows in months:
    line = field.fit_line(rows.x, rows.eta)
    slope, middle = line.F_R_U_l, line.efficiency(0.045)
    print(f"{month:<10}{len(rows):4d} rows   F_R U_l = {slope:.1f}   η at x = 0.045: {middle:.3f}")

# %% [markdown]
# The slope wanders from 1.2 to 5.7. Over so short a range, any small drift from day to day passes for a
# slope, and rows from one afternoon share the same errors. (For the same reason, do not be impressed that the
# fitted $a_1$ and $a_2$ lie near the certificate's, below.) The efficiency *amid* the points is far
# steadier. So ask what these data can answer: **does the array deliver what its certificate promises, where it
# actually runs?**
#
# The certificate, as SunPeek quotes it, has $\eta_0 = 0.745$ for direct sun, $a_1 = 2.067$ and $a_2 = 0.009$.
# Diffuse light counts $K_d = 0.93$ as much. In these rows the sun is nearly square on, so we ignore its angle.

# %% prompt="Compare the measured heat with the certificate's"
light = (roof.I_T - roof.I_d) + 0.93 * roof.I_d
promised = 515.66 * (0.745 * light - 2.067 * roof.delta_T - 0.009 * roof.delta_T**2)
print(f"Delivered / promised: {roof.Q_u.sum() / promised.sum():.2f}")

# %% [markdown]
# The array gives 93 % of the promise. (That this equals $K_d$ is chance.)
# A certificate describes one clean, new collector; a field has dust
# and connecting pipes. The table above shows the efficiency slipping from spring to autumn, as gathering dust
# would make it, though these data cannot prove the cause.

# %% [markdown]
# ## Our designs beside a data sheet
#
# Finally, put our own designs on the stand, each under one glass cover, with a plain black absorber.

# %% [raw] tags=["teach"]
# minutes: 3
# cue: Compare curves at your working temperature, on the same kind of area.
# ask: Which collector would you buy for a swimming pool, and which for district heating?
# answer: Near ambient the plain water collector does as well. At 60 K above it, only the low-loss one will do.

# %%
glass = sl.Glazing(covers=1)
tubes = {"A_c": 2, "L_1": 2, "W": 0.15, "D": 0.01, "D_i": 0.01, "delta": 0.0005, "k": 385}
designs = {
    "water": sl.LiquidCollector(**tubes, tau_alpha=0.85, U_l=glass, U_b=0.8, eps_p=0.95),
    "air under absorber": heater.replace(U_t=glass),
    "air under cover": sl.CoverChannelAirHeater(**duct, depth=0.015, U_t=glass),
    "jet plate": sl.JetPlateAirHeater(**duct, D=0.006, X=0.06, Z_1=0.06, Z_2=0.08, U_t=glass),
}
sheets = {name: field.data_sheet(design, m_dot=200 / 3600) for name, design in designs.items()}
sheets["Graz certificate"] = field.DataSheet(eta_0=0.745, a_1=2.067, a_2=0.009)
for name, sheet in sheets.items():
    print(f"{name:<20}η₀ = {sheet.eta_0:.3f}   a₁ = {sheet.a_1:5.2f}   a₂ = {sheet.a_2:.4f}")

# %%
above = np.linspace(0, 70, 50)
curves = {name: (above, sheet.efficiency(above, I_T=1000)) for name, sheet in sheets.items()}
plot(
    Panel("T_m − T_a, K", "η under 1000 W/m²", curves, ylim=(0, 0.8)),
    alt="Five efficiency curves. The Graz certificate starts level with our water collector and "
    "jet plate, but falls far more slowly. The heater with air under the cover falls fastest.",
)

# %% [markdown]
# Near ambient our water collector matches the commercial one. At 60 K above, it gives about half as much:
# what the money buys is a small $a_1$, which takes lesson 01's remedies, such as a selective coating. So "75
# % efficient" told us very little.
#
# Read the small print, too. The certificate counts the gross area, frame included, and we count only the
# absorber, which flatters us. The mean temperature flatters the air heaters, whose mean lies well above their
# inlet. And at this flow their correlations are out of range, and the jet plate meets lesson 10's cap: show
# `sheets["jet plate"]` to read its notes.

# %% [markdown]
# ## Recap
#
# - $\eta = F_R(\tau\alpha) - F_R U_l\,(T_{fi} - T_a)/I_T$: the intercept absorbs, and the slope leaks.
# - Another reference temperature, or another flow, multiplies both by one factor.
# - Fit steady rows only, and choose them by their conditions, never by their result.
# - A slope needs a wide range. An interval counts scatter, and not bias.
#
# To fit a sheet of your own, put it beside this notebook and run
# `field.fit_test("my_test.xlsx", area=2, fluid="air")`. [Fitting a test](../docs/fitting-a-test.md) says what it
# may hold. Try the [exercises](../exercises/11_collector_test.ipynb); then
# [lesson 12](12_crop_dryer.ipynb) runs a heater through a whole year.

# %% [raw] tags=["teach"]
# minutes: 1
# cue: Steady rows, a wide range, and a look at the residuals.
