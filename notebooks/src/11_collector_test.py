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

# %% fold="Set-up: run this first"
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib import field
from solar_lib.teaching import Explorer, Panel, Slider, View, plot, plot_fit
from solar_lib.teaching import by_hand, confirm, prove, table, use_lecture_notation
from solar_lib.teaching.sketches import rig
from solar_lib.teaching.symbols import A_c, F_R, F_prime, I_T, Q_u, U_l, c_p, eta, m_dot
from solar_lib.teaching.symbols import T_a, T_fi, T_fo

use_lecture_notation()
tau_alpha, eta_0, a_1, a_2 = sp.symbols(r"(\tau\alpha) \eta_0 a_1 a_2", positive=True)
T_m, m_new = sp.symbols(r"T_m \dot{m}_2", positive=True)

# %% fold="Draw the test stand"
rig.stand()

# %% [markdown] question="brochure"
# The maker's 75 % was honestly measured. What will that collector do on your roof?
# - [x] It depends on how hot you run it.
#   The loss grows with the temperature. Ask how far above ambient it was, under what sun, at what
#   flow, and on which area.
# - [ ] About 75 %, as long as it is clean.
#   That treats efficiency as a property, like the area. But the same collector gives 0 % when it
#   stagnates.
# - [ ] 75 % in full sun, and more under cloud.
#   It is tempting to think that weak sun means small losses. With the same hot inlet the loss stays
#   much the same, and takes a larger share.

# %% [markdown]
# ## The efficiency line
#
# We have two ways to write the useful heat. The instruments **measure** it, as what the fluid carries
# away. Our theory **predicts** it from the sun and the inlet temperature.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: Intercept: how well it absorbs. Slope: how badly it leaks.
# mistake: Plotting η against T_fi alone. Points under different sun then fall on different lines.

# %%
measured = sp.Eq(eta * A_c * I_T, m_dot * c_p * (T_fo - T_fi))
measured

# %%
predicted = sp.Eq(Q_u, F_R * A_c * (tau_alpha * I_T - U_l * (T_fi - T_a)))
predicted

# %% [markdown]
# Divide the prediction by the sunlight that arrives:

# %% prompt="Divide predicted.rhs by the sunlight A_c I_T. Call the expression eta_found"
eta_found = predicted.rhs / (A_c * I_T)
prove(eta_found, F_R * tau_alpha - F_R * U_l * (T_fi - T_a) / I_T, name=eta)

# %% [markdown]
# The weather enters through one group only, $x = (T_{fi} - T_a)/I_T$. (In this lesson $x$ is that group,
# and not a distance.) Plot $\eta$ against it, and summer and winter should fall on **one straight
# line**. Its intercept $F_R(\tau\alpha)$ says how well the collector absorbs, and its downward slope
# $F_R U_l$ how badly it leaks.

# %% [markdown] question="find-the-loss"
# A perfect test gives an intercept of 0.60 and a slope of 4.8 W/m²K. What is $U_l$?
# - [x] These two cannot tell us.
#   Both carry $F_R$, and two numbers cannot give three. We would need $(\tau\alpha)$ from another
#   measurement.
# - [ ] 4.8 W/m²K, the slope itself.
#   That takes $F_R = 1$, with the whole absorber at the inlet's temperature. It is hotter, so $U_l$
#   is more than the slope.
# - [ ] 8.0 W/m²K, slope over intercept.
#   Dividing does cancel $F_R$, but it leaves $U_l/(\tau\alpha)$. No glass and paint take in all the
#   light.

# %% [markdown]
# ## The data sheet's version
#
# Many data sheets use the mean fluid temperature $T_m = (T_{fi} + T_{fo})/2$ instead. They call the
# intercept $\eta_0$ and the slope $a_1$. It is the same
# collector, seen from another thermometer:

# %% [raw] tags=["teach"]
# minutes: 8
# cue: On the mean temperature, intercept and slope both grow by one factor.
# mistake: Comparing one maker's η₀ with another's F_R(τα).

# %% fold="Draw the two networks"
rig.network()

# %% [markdown] question="which-intercept"
# One collector, at one flow, is described both ways. Which intercept is the higher?
# - [x] $\eta_0$, on the mean temperature.
#   With the *mean* at ambient, the inlet is below ambient. The whole collector is cooler than with
#   the inlet at ambient, and loses less.
# - [ ] $F_R(\tau\alpha)$, on the inlet temperature.
#   The inlet is the cooler thermometer, which sounds better. But at each intercept it is the chosen
#   thermometer that reads ambient.
# - [ ] Neither: it is the same collector.
#   Its efficiency at any one moment is the same. But the two intercepts are different moments, with
#   different inlet temperatures.

# %% [markdown]
# To change thermometers, solve three equations together: the line, the measurement and the
# definition of the mean. That removes the inlet and the outlet.

# %%
equations = [sp.Eq(eta, eta_found), measured, sp.Eq(T_m, (T_fi + T_fo) / 2)]
shrink = 1 - F_R * U_l * A_c / (2 * m_dot * c_p)  # this group will turn up in the answer

# %% prompt="Solve equations for eta, T_fi and T_fo, and take [eta]. Call the expression eta_mean"
eta_mean = sp.solve(equations, [eta, T_fi, T_fo])[eta]
prove(eta_mean, (F_R * tau_alpha - F_R * U_l * (T_m - T_a) / I_T) / shrink, name=eta)

# %% fold="The same by hand, for the exam"
by_hand(
    """
    eta*A_c*I_T = m_dot*c_p*(T_fo - T_fi)  # the measurement
    given T_m = (T_fi + T_fo)/2  # the mean
    T_fi = T_m - eta*A_c*I_T/(2*m_dot*c_p)  # the inlet is half a rise below the mean
    given eta = F_R*tau_alpha - F_R*U_l*(T_fi - T_a)/I_T  # the line
    eta = F_R*tau_alpha - F_R*U_l*(T_m - T_a)/I_T + eta*F_R*U_l*A_c/(2*m_dot*c_p)  # put in line 3
    eta*(1 - F_R*U_l*A_c/(2*m_dot*c_p)) = F_R*tau_alpha - F_R*U_l*(T_m - T_a)/I_T  # gather η
    eta = (F_R*tau_alpha - F_R*U_l*(T_m - T_a)/I_T)/(1 - F_R*U_l*A_c/(2*m_dot*c_p))  # divide
    """,
    title="The line on the mean temperature",
)

# %% [markdown]
# A straight line again, written $\eta = \eta_0 - a_1 (T_m - T_a)/I_T$. Its intercept and slope are the
# old ones divided by the same number, a little under 1:

# %% prompt="Put T_m = T_a in eta_mean, for the intercept. Call the expression eta_0_found"
eta_0_found = eta_mean.subs(T_m, T_a)
prove(eta_0_found, F_R * tau_alpha / shrink, name=eta_0)

# %% prompt="Differentiate eta_mean by T_m, and multiply by -I_T. Call the expression a_1_found"
a_1_found = -I_T * eta_mean.diff(T_m)
prove(a_1_found, F_R * U_l / shrink, name=a_1)

# %% [markdown]
# To go back from a data sheet, solve that for $F_R$. The intercept follows by the same factor.

# %% prompt="Solve a_1 = a_1_found for F_R, and multiply by U_l. Call the expression slope_found"
slope_found = U_l * sp.solve(sp.Eq(a_1, a_1_found), F_R)[0]
prove(slope_found, a_1 / (1 + a_1 * A_c / (2 * m_dot * c_p)), name=F_R * U_l)

# %% fold="The same by hand, for the exam"
by_hand(
    """
    a_1 = F_R*U_l/(1 - F_R*U_l*A_c/(2*m_dot*c_p))  # the data sheet's slope
    a_1 - a_1*F_R*U_l*A_c/(2*m_dot*c_p) = F_R*U_l  # clear the fraction
    a_1 = F_R*U_l*(1 + a_1*A_c/(2*m_dot*c_p))  # gather $F_R U_l$
    F_R*U_l = a_1/(1 + a_1*A_c/(2*m_dot*c_p))  # divide
    """,
    title="Back to $F_R U_l$",
)

# %% [markdown]
# At a high flow the fluid hardly warms, and the two lines merge. For water the gap is a few per cent.
# Air carries less heat, and for our usual heater it is 9 %.
#
# Data sheets add one refinement. A hotter plate radiates more than in proportion, so let the loss
# coefficient grow with temperature, as $a_1 + a_2 (T_m - T_a)$. The line bends into a curve:

# %% prompt="Write the line with a_1 + a_2 (T_m - T_a) in place of a_1. Call the expression curve"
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
# mistake: Correcting the slope but not the intercept. Both carry F_R.

# %%
removal = m_dot * c_p / (U_l * A_c) * (1 - sp.exp(-F_prime * U_l * A_c / (m_dot * c_p)))
gaps = m_dot * c_p / (m_dot * c_p - F_R * U_l * A_c)  # gap to stagnation: inlet over outlet

# %% prompt="Solve F_R = removal for F_prime, and take [0]. Call the expression F_prime_found"
F_prime_found = sp.solve(sp.Eq(F_R, removal), F_prime)[0]
prove(F_prime_found * U_l, m_dot * c_p / A_c * sp.log(gaps), name=F_prime * U_l)

# %% fold="The same by hand, for the exam"
by_hand(
    """
    F_R = m_dot*c_p/(U_l*A_c)*(1 - exp(-F'*U_l*A_c/(m_dot*c_p)))  # lesson 05's formula
    exp(-F'*U_l*A_c/(m_dot*c_p)) = 1 - F_R*U_l*A_c/(m_dot*c_p)  # get the exponential alone
    -F'*U_l*A_c/(m_dot*c_p) = ln(1 - F_R*U_l*A_c/(m_dot*c_p))  # take the logarithm
    F'*U_l = m_dot*c_p/A_c*ln(m_dot*c_p/(m_dot*c_p - F_R*U_l*A_c))  # the minus turns it over
    """,
    title="$F' U_l$",
)

# %% [markdown]
# Now run it forwards at a new flow $\dot m_2$. The ratio $r$ of the new $F_R$ to the old multiplies both the
# intercept and the slope:

# %% prompt="Put m_new, then F_prime_found, into removal, and divide by F_R. Call the expression r_found"
r_found = removal.subs(m_dot, m_new).subs(F_prime, F_prime_found) / F_R

# %%
claim = m_new * c_p / (F_R * U_l * A_c) * (1 - sp.exp(-m_dot / m_new * sp.log(gaps)))
prove(r_found, claim, name=sp.Symbol("r"))

# %% [markdown]
# It needs only the measured slope and the two flows, and it serves well for a liquid.

# %% [markdown] question="air-at-another-flow"
# You use $r$ to predict an *air* heater at twice the flow of its test. How will the real one
# compare?
# - [x] It will do better than predicted.
#   We held $F'$ fixed. In a duct more flow raises $h$, and $F'$ with it. Problem 2 of this
#   lesson's exercises tries half the flow, and its solution shows the error.
# - [ ] It will do worse than predicted.
#   Faster air does spend less time in the duct, but the formula for $F_R$ has counted that. What it
#   leaves out is a gain.
# - [ ] It will do just as predicted.
#   The algebra is exact, but only if $F'$ belongs to the hardware. For water it nearly does, as the
#   film is a small resistance. For air the film is the main one.

# %% [markdown]
# ## A worked example
#
# Start where we know the truth. This log is **synthetic**: lesson 06's air heater, 2 m² at 200 kg/h,
# with a thermal lag and noisy instruments added. The inlet is turned up four times between 10:00 and 14:00. To reduce
# the log we must supply the area and the air's $c_p$; change them, and the cells below follow.

# %% [raw] tags=["teach"]
# minutes: 10
# cue: Our equations store no heat, so only steady rows may be fitted.
# cue: A confidence interval counts scatter. It knows nothing of bias.
# mistake: Dropping rows because they lie off the line. Select on the conditions, never on the result.

# %%
values = {A_c: 2.0, c_p: 1007}

# %% prompt="Run field.fit_test on field.SYNTHETIC_SHEET, with area=values[A_c] and fluid='air'. Call the result test"
test = field.fit_test(field.SYNTHETIC_SHEET, area=values[A_c], fluid="air")

# %% [markdown]
# Each row of the log makes one point. Here is line 40 of the file, by hand:

# %%
log = test.rows  # a row for each line of the file, in SI units
row = log.loc[40]
heat = row.m_dot * values[c_p] * (row.T_fo - row.T_fi)
point = {"η": heat / (values[A_c] * row.I_T), "x, m²K/W": (row.T_fi - row.T_a) / row.I_T}

# %% fold="Tabulate the readings and their point"
readings = {"I_T, W/m²": row.I_T, "Flow, kg/s": row.m_dot, "T_fo − T_fi, K": row.T_fo - row.T_fi}
table(readings | {"T_fi − T_a, K": row.T_fi - row.T_a, "Q_u, W": heat} | point)

# %% [markdown] question="cloud"
# Two hours in, a cloud arrives. What does the measured efficiency do in the first minutes?
# - [x] It leaps up.
#   The sun falls at once, while the warm plate goes on heating the air. So the old heat
#   is divided by the new sunlight.
# - [ ] It drops.
#   It would once all had settled, since $x$ is larger in weak sun. But the plate takes minutes to
#   cool, and the pyranometer answers at once.
# - [ ] It holds steady.
#   That needs the heat to fall in step with the sunlight. The plate is still warm from the sun of a
#   minute ago.

# %% fold="Draw the whole log"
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
# The cloud makes the plate give up stored heat. After each step of the inlet the opposite happens, as the
# plate soaks heat up.
#
# Our balances have no term for stored heat, so they describe **steady** rows only. `fit_test` keeps a row if
# the sun is strong and if sun, inlet and flow have held still for 15 minutes. It then finds the line that
# makes the sum of squared misses least. (`print(test)` gives its full report, with the reason for each
# row that it dropped.)

# %% fold="Draw the fit and its residuals"
plot_fit(test)

# %% [markdown]
# The lower panels show the **residuals**: measured less fitted. Always look at them. A shapeless band is
# noise, an arch means that a line is too simple, and a lone point is probably a misreading.
#
# Each ± below is a **95 % confidence interval**: if random scatter were the only error, 19 such tests in 20 would
# bracket the truth. Here we can look the truth up. `data_sheet` puts any of our designs through a perfect test:

# %%
duct = {"L_1": 2, "L_2": 1, "tau_alpha": 0.85, "U_b": 0.8, "eps_p": 0.95}
heater = sl.AirHeater(**duct, depth=0.015, U_t=6.2, eps_b=0.95)
truth = field.data_sheet(heater, m_dot=200 / 3600, I_T=900)

# %% fold="Tabulate the fit beside the truth"
names = {"F_R_tau_alpha": ("F_R(τα)", 3), "F_R_U_l": ("F_R U_l, W/m²K", 2), "eta_0": ("η_0", 3)}
names |= {"a_1": ("a_1, W/m²K", 2), "a_2": ("a_2, W/m²K²", 4)}
compared = {}
for key, (label, n) in names.items():
    fitted, high = getattr(test, key), test.intervals[key][1]
    compared[label] = [f"{fitted:.{n}f} ± {high - fitted:.{n}f}", f"{getattr(truth, key):.{n}f}"]
table(compared, [f"Fitted to {len(test.used)} of {len(log)} rows", "True"])

# %% [markdown] question="outside-the-interval"
# The line's two coefficients are within 1 % and 3 %, yet both true values lie outside their
# intervals. The sun was rising during the cold steps, and sinking during the hot ones. What would help most?
# - [x] Taking the inlet steps in a mixed order.
#   The error follows the time of day, and so did our inlet. Mix hot and cold steps through the day,
#   and it can no longer pass for a slope.
# - [ ] Logging ten times as many readings.
#   More readings average out scatter. They would shrink the intervals round the same wrong line.
# - [ ] Dropping the rows furthest from the line.
#   That makes any line look better, right or wrong. Choose rows by their conditions, never by their
#   result.

# %% [markdown]
# The cold rows came in the morning, when the rising sun was still warming the plate, and the hot rows in the
# afternoon, when the plate was giving that heat back. That tilts the line. **An interval counts scatter, and
# knows nothing of bias.**
#
# The curve fares worse. The same bias makes a slight arch in the residuals, and the fit takes it for an $a_2$
# nearly four times the true one. $a_1$ and $a_2$ can stand in for each other, so never quote one alone.
#
# The library holds our conversions too. Its factor from the inlet to the mean should agree with our algebra:

# %% fold="Give the measured slope to our formula and to solar_lib"
flow = test.used.m_dot.mean()
factor = field.efficiency_line.inlet_to_mean(test.F_R_U_l, values[A_c], flow, values[c_p])
confirm((1 / shrink).subs(U_l, test.F_R_U_l / F_R).subs(values | {m_dot: flow}), factor)

# %% [markdown]
# ## Predict, then slide
#
# Now plan a test of your own. The explorer makes noisy readings of a collector whose true line is
# $0.70 - 5x$, under 900 W/m², and fits them. It opens with 16 readings over a range of 15 K. Click your
# predictions, then test each one, pressing **Reset** in between.

# %% [raw] tags=["teach"]
# minutes: 6
# cue: A line is a plank, and the readings are your hands. Hold it at both ends.

# %% [markdown] predict="count-or-range"
# You can take 64 readings, or spread the 16 over 60 K: four times as much of either. Which pins the
# slope better?
# - [x] The wider range.
#   It divides the slope's interval by four. A line is like a plank: you hold it steadier with your
#   hands far apart.
# - [ ] The extra readings.
#   They help, but only as their square root: four times as many divide the interval by about two.
# - [ ] Both do equally well.
#   The factor is four in both, but scatter averages out slowly. The range is a lever, and works in
#   full.

# %% [markdown] predict="hot-start"
# You keep the range, but the coldest inlet is 50 K above ambient. Which interval grows?
# - [x] The intercept's.
#   It grows about sevenfold. The slope's error now swings the line on a long lever before it
#   reaches $x = 0$.
# - [ ] The slope's.
#   The slope depends on how far apart the points are, and not on where they sit. Their spread has
#   not changed.
# - [ ] Neither of them.
#   The readings are as many and as good. But the intercept is now far from all of them: see the
#   band fan out.

# %% [markdown] predict="bad-meter"
# Your flow meter reads 10 % high. What in the fit will warn you?
# - [x] Nothing will.
#   Both coefficients rise by 10 %, and the fit looks as good as before. Only calibration finds
#   this.
# - [ ] The points will bend away from a line.
#   A bend shows a wrong *shape*. Multiply every point of a line by 1.1, and you have another line.
# - [ ] The intervals will widen to hold the truth.
#   They are worked out from the scatter about the fit. An error that all readings share moves the
#   fit with them.


# %% fold="Explorer: plan a test"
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
# mistake: Reading the intercept as a measurement. No row is anywhere near x = 0.

# %%
calm = {"min_irradiance": 800, "minutes": 60, "max_sun_change": 100, "max_inlet_change": 5}

# %% prompt="Run field.fit_test on field.GRAZ_SHEET, with area=515.66, c_p=3890 and **calm. Call the result graz"
graz = field.fit_test(field.GRAZ_SHEET, area=515.66, c_p=3890, **calm)

# %% fold="Draw the fit and its residuals"
plot_fit(graz)

# %% fold="Add each row's time and diffuse sunlight I_d, and tabulate"
roof = graz.used.join(field.graz_weather())
summary = {"Rows": len(roof), "Hours": round(len(roof) / 6)}
summary["T_m − T_a, K"] = f"{roof.delta_T.min():.0f} to {roof.delta_T.max():.0f}"
summary["95 % interval of F_R U_l, W/m²K"] = "{:.1f} to {:.1f}".format(*graz.intervals["F_R_U_l"])
table(summary)

# %% [markdown] question="believe-the-slope"
# Hundreds of points, and a narrow interval. How could these same data show whether to believe it?
# - [x] Fit each month alone, and compare the slopes.
#   If scatter were the only error, the months would agree within their own intervals. See below.
# - [ ] Check that the residuals average to zero.
#   They always do. Least squares puts the line through the middle of the points, however wrong its
#   slope.
# - [ ] There is no need, with as many rows as this.
#   The interval takes each row as fresh evidence. But rows from one afternoon share the same wind,
#   dust and drift.

# %%
months = roof.groupby(roof.time.dt.month_name(), sort=False)
lines = {month: field.fit_line(rows.x, rows.eta) for month, rows in months}

# %% fold="Tabulate the months"
monthly = {
    month: [
        months.size()[month],
        "{:.1f} ({:.1f} to {:.1f})".format(line.F_R_U_l, *line.intervals["F_R_U_l"]).replace(
            "-", "−"
        ),
        line.efficiency(0.045),
    ]
    for month, line in lines.items()
}
table(monthly, ["Rows", "F_R U_l, W/m²K (95 % interval)", "η at x = 0.045"])

# %% [markdown]
# The slope wanders from 1.2 to 5.7, and April's interval does not even meet June's. The town always wants much the same temperature, so the points huddle
# in a short range, where any small drift from day to day passes for a slope.
# (For the same reason, do not be impressed that the
# fitted $a_1$ and $a_2$ lie near the certificate's, below.) The efficiency *amid* the points is far
# steadier. So ask what these data can answer: **does the array deliver what its certificate promises, where it
# actually runs?**
#
# The certificate, as SunPeek quotes it, has $\eta_0 = 0.745$ for direct sun, $a_1 = 2.067$ and $a_2 = 0.009$.
# Diffuse light, `I_d`, is the part that comes from the sky. It counts $K_d = 0.93$ as much. `delta_T` is $T_m - T_a$. In these rows the sun is nearly square on, so we ignore its angle.

# %%
light = (roof.I_T - roof.I_d) + 0.93 * roof.I_d

# %% prompt="Write the certificate's heat for 515.66 m², from light and roof.delta_T. Call the column promised"
promised = 515.66 * (0.745 * light - 2.067 * roof.delta_T - 0.009 * roof.delta_T**2)

# %%
table({"Delivered / promised": roof.Q_u.sum() / promised.sum()}, digits=2)

# %% [markdown]
# The array gives 93 % of the promise. (That this equals $K_d$ is chance.)
# A certificate describes one clean, new collector; a field has dust
# and connecting pipes. The table of months shows the efficiency slipping from spring to autumn, as gathering dust
# would make it, though these data cannot prove the cause.

# %% [markdown]
# ## Our designs beside a data sheet
#
# Finally, put our own designs on the stand, at 200 kg/h, each under one glass cover and with a plain
# black absorber.

# %% [raw] tags=["teach"]
# minutes: 3
# cue: Compare curves at your working temperature, on the same kind of area.

# %% fold="Put four designs through a perfect test at 200 kg/h"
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

# %% fold="Tabulate the data sheets"
coefficients = {
    name: [sheet.eta_0, f"{sheet.a_1:.2f}", f"{sheet.a_2:.4f}"] for name, sheet in sheets.items()
}
table(coefficients, ["η_0", "a_1, W/m²K", "a_2, W/m²K²"])

# %% fold="Draw their curves"
above = np.linspace(0, 70, 50)
curves = {name: (above, sheet.efficiency(above, I_T=1000)) for name, sheet in sheets.items()}
plot(
    Panel("T_m − T_a, K", "η under 1000 W/m²", curves, ylim=(0, 0.8)),
    alt="Five efficiency curves. The Graz certificate starts level with our water collector and "
    "jet plate, but falls far more slowly. The heater with air under the cover falls fastest.",
)

# %% [markdown] question="pool-or-town"
# Suppose that the Graz collector costs much more than our water collector. Where is it worth the
# money: in a swimming pool near ambient, or in district heating 60 K above it?
# - [x] In district heating only.
#   At 60 K ours gives about half as much, and near ambient it keeps up. The money buys a small
#   $a_1$, by remedies such as lesson 01's selective coating.
# - [ ] In both, as its curve is higher.
#   Higher everywhere, but by how much? At the left edge the gap is two points: with little loss,
#   there is little to save.
# - [ ] In neither, as $\eta_0$ is much alike.
#   That is the brochure's "75 %" again. It holds only at ambient, so read the curves at your
#   working temperature.

# %% [markdown]
# Read the small print. The certificate counts the gross area, frame included, and we count only the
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

# %% [markdown] question="read-a-line"
# One to take to the exam. A line is $\eta = 0.70 - 5x$. The inlet is at 60 °C, the outdoors at
# 20 °C, and $I_T$ is 500 W/m². What is the efficiency?
# - [x] 0.30
#   Here $x = 40/500 = 0.08$. Weak sun moves you along the line just as a hot inlet does.
# - [ ] 0.50
#   That takes the 1000 W/m² of a data sheet's plot. The same loss is twice the share of half the
#   sun.
# - [ ] 0.10
#   That takes $x = 60/500$. The loss is driven by the excess over ambient, which is 40 K.

# %% [markdown]
# To fit a sheet of your own, put it beside this notebook and run
# `field.fit_test("my_test.xlsx", area=2, fluid="air")`. [Fitting a test](../docs/fitting-a-test.md) says what it
# may hold. Try the [exercises](../exercises/11_collector_test.ipynb); then
# [lesson 12](12_crop_dryer.ipynb) runs a heater through a whole year.

# %% [raw] tags=["teach"]
# minutes: 1
# cue: Steady rows, a wide range, and a look at the residuals.
