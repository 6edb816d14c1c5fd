# %% [markdown]
# # 03 · Along the flow: $F_R$, $F''$ and the efficiency line
#
# *Lecture 14, §12.9 and §12.10. Builds on [lesson 02](02_fin_and_tube.ipynb). If you came only for the air
# heater of Lecture 21, you can go straight to [lesson 04](04_three_balances.ipynb).*
#
# Let water trickle through a collector and it comes out scalding, but there is little of it. Pump hard
# and it comes out barely warmer than it went in. **Which collects more heat, and how much flow is enough?**
#
# Lesson 02 found the gain at one cut across the collector, given the water's temperature there. Now we join
# the cuts together, from inlet to outlet. By the end you will be able to:
#
# - derive the water's temperature along a tube, and from it the collector's useful heat;
# - judge a flow rate from a single number;
# - find the mean temperatures of the water and the plate;
# - read an efficiency line, and say how hot a collector gets when its pump stops.

# %% [raw] tags=["teach"]
# minutes: 3
# cue: A trickle comes out hot, a torrent lukewarm. Which collects more heat?

# %% fold="Set-up: run this first"
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Chain, Explorer, Map, Panel, Section, Slider, View, plot
from solar_lib.teaching import by_hand, confirm, prove, table, use_lecture_notation
from solar_lib.teaching.sketches import liquid
from solar_lib.teaching.symbols import A_c, F_R, F_double_prime, F_prime, L_1, Q_u, S, U_l
from solar_lib.teaching.symbols import I_T, T_a, T_fi, T_fm, T_fo, T_pm, c_p, eta, m_dot

use_lecture_notation()

# %% [markdown] question="trickle-or-torrent"
# Guess first. Which collects more heat?
# - [x] The torrent.
#   It keeps the plate cool, so less is lost. How much flow is enough is the harder question.
# - [ ] The trickle.
#   Its water is hotter, but heat is flow times rise. A plate hot enough to scald loses most of its
#   sunlight.
# - [ ] Both the same.
#   They absorb the same sunlight. They do not lose the same, since the loss follows the plate's
#   temperature.

# %% [markdown]
# ## The water warms (12.36 to 12.38)
#
# A header shares the flow $\dot m$ equally among $n$ tubes, each $L_1$ long. (Lecture 14 writes $L$.)
# Since $x$ runs across the tubes, we measure along them with $y$.

# %% [raw] tags=["teach"]
# minutes: 8
# cue: Each piece of tube adds $q'_u\,dy$ to the water.
# cue: The gap to the stagnation temperature closes exponentially.
# mistake: Giving one tube the whole flow. It carries ṁ/n.

# %% fold="Draw the collector"
liquid.collector()

# %% [markdown]
# Look at the marked piece. Whatever the sheet delivers there, the water carries off.

# %% fold="Draw a piece of one tube"
liquid.tube_slice()

# %% [markdown]
# Lesson 02 gave us $q'_u$. Set it equal to the water's gain per metre:

# %%
n, W, y = sp.symbols("n W y", positive=True)
T = sp.Function("T_f")

# %% prompt="Balance a piece of one tube. Call the equation warming"
warming = sp.Eq(m_dot / n * c_p * T(y).diff(y), W * F_prime * (S - U_l * (T(y) - T_a)))
warming

# %% [markdown] question="first-metre"
# Does the first metre of tube collect more heat than the last?
# - [x] Yes, more.
#   The water is coolest there, so the plate loses least. The warmer the water, the more slowly it
#   warms.
# - [ ] No, less.
#   The last metre holds the hottest water, but that is heat brought from upstream. What it *adds*
#   is the bracket, which shrinks.
# - [ ] No, the same.
#   Every metre absorbs the same sunlight. But each loses according to its own temperature.

# %% [markdown]
# The water would stop warming at the
# stagnation temperature, $T_a + S/U_l$. We take $F'$, $U_l$ and $c_p$ to be the same all along, and solve.
# `ics` gives `dsolve` the condition at the inlet.

# %% prompt="Solve warming with T(0) = T_fi, and take .rhs. Call the expression T_f_found"
T_f_found = sp.dsolve(warming, ics={T(0): T_fi}).rhs
sp.Eq(T(y), T_f_found)

# %% [markdown]
# It reads best as the share of the gap to stagnation that is still left:

# %%
T_stagnation = T_a + S / U_l
gap_left = (T_stagnation - T_f_found) / (T_stagnation - T_fi)
decay = sp.exp(-U_l * n * W * F_prime * y / (m_dot * c_p))
prove(gap_left, decay, name=(T_stagnation - T(y)) / (T_stagnation - T_fi))

# %% fold="The same by hand, for the exam"
by_hand(
    r"""
    m_dot*c_p*T'(y) = n*W*F_prime*(S - U_l*(T(y) - T_a))  # the balance, times $n$
    T'(y)/(T(y) - T_a - S/U_l) = -n*W*F_prime*U_l/(m_dot*c_p)  # take out $-U_l$, and separate the variables
    ln(T(y) - T_a - S/U_l) = -n*W*F_prime*U_l*y/(m_dot*c_p) + C  # integrate, taking the log of the size
    given T(0) = T_fi  # the inlet
    C = ln(T_fi - T_a - S/U_l)  # put $y = 0$
    (T(y) - T_a - S/U_l)/(T_fi - T_a - S/U_l) = exp(-n*W*F_prime*U_l*y/(m_dot*c_p))  # undo the logs
    """,
    title="$T_f(y)$",
)

# %% [markdown]
# The outlet is at $y = L_1$, and $n W L_1$ is the collector's area $A_c$:

# %%
by_area = {n: A_c / (W * L_1)}
decay_at_outlet = sp.exp(-A_c * U_l * F_prime / (m_dot * c_p))

# %% prompt="Put y = L_1 and by_area into T_f_found. Call the expression T_fo_found"
T_fo_found = T_f_found.subs(y, L_1).subs(by_area)
prove(T_fo_found, T_stagnation - (T_stagnation - T_fi) * decay_at_outlet, name=T_fo)

# %% [markdown]
# > **Slip before (12.38).** The lecture says that $T_f = T_{fi}$ at the end of the tube. It is $T_{fo}$, or the collector
# > would do nothing. Our copy also prints the tube's length there as 1, where it means $L$.
# > See the [errata](../docs/errata.md).
#
# Only the area is left. For a given $F'$, a few long tubes do as well as many short ones.

# %% [markdown]
# ## The useful heat: $F_R$ (12.39, 12.40, 12.42)
#
# The useful heat is what the water carries away. Compare it with the best that we could hope for: a collector
# whose whole plate stayed as cool as the incoming water. The ratio is the **heat removal factor** $F_R$.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: $F_R$ compares the collector with one that is at the inlet temperature all over.
# cue: $Q_u = F_R A_c [S - U_l (T_{fi} - T_a)]$
# mistake: Mixing the pairs. F′ goes with the local T_f, and F_R with the inlet's T_fi.

# %%
Q_u_found = m_dot * c_p * (T_fo_found - T_fi)
best = A_c * (S - U_l * (T_fi - T_a))

# %% prompt="Divide Q_u_found by best, and simplify. Call the expression F_R_found"
F_R_found = sp.simplify(Q_u_found / best)
prove(F_R_found, m_dot * c_p / (A_c * U_l) * (1 - decay_at_outlet), name=F_R)

# %% fold="The same by hand, for the exam"
by_hand(
    r"""
    F_R = m_dot*c_p*(T_fo - T_fi)/(A_c*(S - U_l*(T_fi - T_a)))  # the real heat, over the best
    given T_s = T_a + S/U_l  # the stagnation temperature
    F_R = m_dot*c_p/(A_c*U_l)*(T_fo - T_fi)/(T_s - T_fi)  # take $U_l$ out of the bracket
    F_R = m_dot*c_p/(A_c*U_l)*(1 - (T_s - T_fo)/(T_s - T_fi))  # the share of the gap that was closed
    given T_s - T_fo = (T_s - T_fi)*exp(-A_c*U_l*F_prime/(m_dot*c_p))  # what is left of it, from above
    F_R = m_dot*c_p/(A_c*U_l)*(1 - exp(-A_c*U_l*F_prime/(m_dot*c_p)))  # put that in
    """,
    title="$F_R$",
)

# %% [markdown] question="cloud-and-factor"
# A cloud halves the sunlight. With the same flow and $U_l$, what happens to $F_R$?
# - [x] It stays the same.
#   No sunlight and no temperature is left in it. It belongs to the collector and its flow.
# - [ ] It falls by half.
#   The heat falls, but so does the best that could be had. $F_R$ is their ratio.
# - [ ] It rises, as the plate is cooler.
#   The plate is less far above the inlet, but there is also less gain to compare that with. The two
#   shrink in step.

# %% [markdown]
# So one $F_R$ serves for any sunlight and any inlet temperature. That gives the equation
# on which collector design rests. The only temperatures in it are two that you know beforehand:

# %%
prove(Q_u_found, F_R * best, name=Q_u, where={F_R: F_R_found})

# %% [markdown]
# ## How much flow is enough? $F''$ (12.41)
#
# $F_R$ holds two penalties: the plate is hotter than the water, and the water is hotter than the inlet. The
# first is $F'$. Divide it out, and the second stands alone as the **flow factor**, $F'' = F_R/F'$.
#
# Five quantities go into it, but only in one group, the **dimensionless flow**:
#
# $$M = \frac{\dot m c_p}{A_c U_l F'} = \frac{\text{watts per kelvin that the water can carry off}}{\text{watts per kelvin that leak from the water to the outdoors}}$$

# %% [raw] tags=["teach"]
# minutes: 8
# cue: $F'' = F_R/F'$ depends on one number, $M = \dot m c_p/(A_c U_l F')$.
# cue: At high flow the shortfall is $1/(2M)$. Each doubling wins back half of what is left.
# mistake: Expecting F_R to reach 1 at high flow. It is F″ that does, and F_R stops at F′.

# %%
M = sp.Symbol("M", positive=True)
in_terms_of_M = {m_dot: M * A_c * U_l * F_prime / c_p}

# %% prompt="Divide F_R_found by F_prime, put in in_terms_of_M, and simplify. Call the expression flow_factor"
flow_factor = sp.simplify((F_R_found / F_prime).subs(in_terms_of_M))
prove(flow_factor, M * (1 - sp.exp(-1 / M)), name=F_double_prime)

# %% [markdown]
# One curve therefore covers every collector and every fluid. Look at its two ends. The first limit is $F''/M$
# in a trickle, and the second is $M$ times the shortfall, $1 - F''$, in a torrent:

# %% prompt="Show the limit of flow_factor / M in a trickle"
sp.limit(flow_factor / M, M, 0)

# %%
sp.limit(M * (1 - flow_factor), M, sp.oo)

# %% [markdown]
# In a trickle $F'' \approx M$. The water leaves at the stagnation temperature whatever you do, so twice the flow
# carries twice the heat. In a torrent $F'' \approx 1 - 1/(2M)$, and twice the flow only halves a shortfall that was already small.

# %% fold="Plot the flow factor"
F_of_M = sp.lambdify(M, flow_factor)  # turns the formula into a function for arrays
flows = np.geomspace(0.1, 100, 100)
curves = {"F″": (flows, F_of_M(flows)), "trickle: M": (flows, flows)}
curves["torrent: 1 − 1/(2M)"] = (flows, 1 - 1 / (2 * flows))
enough = {"F″ from 0.90 to 0.98": (4.7, 24.7)}
plot(
    Panel("Dimensionless flow M", "Flow factor F″", curves, bands=enough, log_x=True, ylim=(0, 1)),
    alt="The flow factor rises in proportion to M at first, passes 0.63 at M = 1 and 0.95 at "
    "M = 10, and then levels off under 1.",
)

# %% [markdown] question="bigger-pump"
# A collector runs at $M = 10$, with $F' = 0.8$. How much more heat could the largest pump in the
# world give?
# - [x] About 5 %.
#   The shortfall is $1/(2M)$. There is our answer: more flow always collects more heat, but at $M =
#   10$ you have 95 % of all that a pump can give.
# - [ ] About 30 %.
#   That would take $F_R$ from 0.76 to 1. But it is $F''$ that reaches 1, and $F_R$ stops at $F'$.
# - [ ] There is no limit.
#   In a trickle the heat does follow the flow. But it can never pass what the plate absorbs, and
#   the curve is nearly flat here.

# %% [markdown]
# ## How hot, on average?
#
# We got rid of the inner temperatures, but we still want them. The water's properties depend on its mean temperature,
# and lesson 01 showed that $U_l$ depends on the plate's. For the water, `sp.integrate` adds up $T_f$ along the tube:

# %% [raw] tags=["teach"]
# minutes: 7
# cue: $T_{fm}$ has $1 - F''$, and $T_{pm}$ has $1 - F_R$.
# cue: Each factor's shortfall is a temperature in disguise.

# %% [markdown] question="mean-water"
# Guess first. Is the water's mean above or below the average of inlet and outlet?
# - [x] Above it.
#   The water warms fastest at first, so it is past halfway for more than half of the tube.
# - [ ] Below it.
#   That would need slow warming at first and fast warming later. Hot water loses more, so it is the
#   other way round.
# - [ ] Equal to it.
#   Only if the water warmed along a straight line, which it nearly does at a high flow.

# %%
meaning = {Q_u: Q_u_found, F_R: F_R_found, F_double_prime: F_R_found / F_prime}

# %% prompt="Average T_f_found over the length, and put in by_area. Call the expression T_fm_found"
T_fm_found = (sp.integrate(T_f_found, (y, 0, L_1)) / L_1).subs(by_area)
prove(T_fm_found, T_fi + Q_u / (A_c * F_R * U_l) * (1 - F_double_prime), name=T_fm, where=meaning)

# %% [markdown]
# The plate needs no integral. Its loss is linear in temperature, so the whole plate loses just what it would at its
# mean temperature $T_{pm}$. What is absorbed and not lost is $Q_u$:

# %%
whole_plate = sp.Eq(Q_u_found, A_c * (S - U_l * (T_pm - T_a)))

# %% prompt="Solve whole_plate for T_pm, and take [0]. Call the expression T_pm_found"
T_pm_found = sp.solve(whole_plate, T_pm)[0]
prove(T_pm_found, T_fi + Q_u / (A_c * F_R * U_l) * (1 - F_R), name=T_pm, where=meaning)

# %% fold="The same by hand, for the exam"
by_hand(
    r"""
    Q_u = A_c*(S - U_l*(T_pm - T_a))  # the whole plate's balance
    given Q_u = F_R*A_c*(S - U_l*(T_fi - T_a))  # the same heat, by $F_R$
    Q_u/F_R - Q_u = A_c*U_l*(T_pm - T_fi)  # divide the second by $F_R$, and subtract the first
    T_pm = T_fi + Q_u/(A_c*F_R*U_l)*(1 - F_R)  # solve for $T_{pm}$
    """,
    title=r"$T_{pm}$",
)

# %% [markdown]
# The two are twins. Their common fraction is the gap from the inlet to stagnation:

# %%
prove(Q_u / (A_c * F_R * U_l), T_stagnation - T_fi, where=meaning)

# %% [markdown]
# So **each factor is a temperature in disguise**. If $F'' = 0.95$, the water is on average 5 % of the way from inlet
# to stagnation. If $F_R = 0.8$, the plate is 20 % of the way.

# %% [markdown]
# ## A worked example
#
# Lesson 02's collector had $F' = 0.841$. Duffie and Beckman (*Solar Engineering of Thermal Processes*, chapter 6) give it 2 m² and
# 0.03 kg/s of water at 40 °C. In one hour of a 3 °C day it absorbs 2.84 MJ/m².

# %% [raw] tags=["teach"]
# minutes: 6
# cue: 2 m², 0.03 kg/s entering at 40 °C. Follow $M \to F'' \to F_R \to Q_u$.
# mistake: Using megajoules in an hour as if they were watts.

# %%
values = {A_c: 2, U_l: 8, F_prime: 0.84065, m_dot: 0.03, c_p: 4190}
values |= {S: 2.84e6 / 3600, T_fi: 313.15, T_a: 276.15}

# %%
M_found = m_dot * c_p / (A_c * U_l * F_prime)
results = {"S, W/m²": S, "M": M_found, "Q_u, W": Q_u_found, "T_fo, °C": T_fo_found - 273.15}
table(results | {"Stagnation, °C": T_stagnation - 273.15}, where=values)

# %% [markdown]
# Here are our results beside theirs, which we quote second-hand:

# %% fold="Set ours beside the book's"
beside = {"F″": [flow_factor.subs(M, M_found), "0.948"], "F_R": [F_R_found, "0.797"]}
beside["Gain in the hour, MJ/m²"] = [Q_u_found * 3600 / (1e6 * A_c), "1.42"]
beside["Mean water, °C"] = [T_fm_found - 273.15, "43"]
beside["Mean plate, °C"] = [T_pm_found - 273.15, "53"]
table(beside, ["Ours", "Theirs"], where=values, digits=4)

# %% [markdown]
# They agree to within one in the last figure quoted. The water's warming costs 5 % here, and $F'$ costs 16 %,
# so this collector needs closer tubes more than a larger pump.
#
# `solar_lib` finds $T_{pm}$ by another road, averaging the humps of lesson 02. Give our formula its $F'$, and they should agree:

# %% fold="Give the same values to solar_lib's collector"
absorber = {"W": 0.15, "D": 0.01, "D_i": 0.01, "delta": 0.0005, "k": 385, "h_fi": 300, "L_1": 2}
collector = sl.LiquidCollector(
    **absorber, U_l=values[U_l], tau_alpha=0.85, A_c=values[A_c], c_p=values[c_p]
)
winter = sl.Conditions(
    I_T=values[S] / 0.85, T_a=values[T_a], T_fi=values[T_fi], m_dot=values[m_dot]
)
result = collector.solve(winter)
confirm(T_pm_found.subs(values | {F_prime: result.F_prime}), result.T_pm)

# %% [markdown]
# Here is one tube, with the chain beside it. Turn the flow down to a trickle, and see where the sunlight goes.

# %% fold="Explorer: the tube of the worked example"
chain = Chain(
    ("M = m_dot * c_p / (A_c * U_l * F_prime)", ""),
    ("F_double_prime = M * (1 - exp(-1 / M))", "", flow_factor),
    ("F_R = F_prime * F_double_prime", "", F_R_found),
    ("Q_u = F_R * A_c * (S - U_l * (T_fi - T_a))", "W", Q_u_found),
    ("T_fo = T_fi + Q_u / (m_dot * c_p)", "°C", T_fo_found),
    T_f=T_f_found.subs(by_area),
    T_pm="T_a + (S - F_prime * (S - U_l * (T_f - T_a))) / U_l",  # it loses what the water leaves
)
example = values | {L_1: 2, y: np.linspace(0, 2, 201)}


def the_tube(flow, inlet, sun):
    now = chain(example | {m_dot: flow / 3600, T_fi: inlet + 273.15, S: sun})
    numbers = {"F_R": f"{now['F_R']:.3f}", "Q_u": f"{now['Q_u']:.0f} W"}
    numbers["T_fo"] = f"{now['T_fo'] - 273.15:.1f} °C"
    return View(Section("tube", now, celsius=(20, 100), full=1800), chain=now, numbers=numbers)


Explorer(
    the_tube,
    flow=Slider("Water flow, kg/h", 4, 300, value=108, step=2),
    inlet=Slider("Inlet, °C", 5, 95, value=40, step=1),
    sun=Slider("Absorbed flux S, W/m²", 0, 900, value=789, step=3),
    draw_ahead=True,
    alt="One tube cut along the flow, coloured by temperature. The water warms from inlet to "
    "outlet, under an absorber that is hotter still, and carries off half of the absorbed "
    "sunlight. Beside it, the chain from M to T_fo with the numbers put in.",
)

# %% [markdown] question="hottest-spot"
# Where on the whole plate is the hottest spot?
# - [x] At the outlet end, midway between tubes.
#   The hump of lesson 02 rides on the water's temperature, and both are highest there.
# - [ ] At the outlet end, right above a tube.
#   The water is hottest there, but it is still the coolest thing in that cut. Heat flows towards
#   it.
# - [ ] At the centre, farthest from every edge.
#   We have left out the edges. The plate follows the water under it, which goes on warming to the
#   very end.

# %% [markdown]
# Now put both lessons into one picture, as a thermal camera would see three of the tubes:

# %% fold="Plot the plate as a thermal camera would see it"
across, along = np.linspace(0, 450, 181), np.linspace(0, 2, 41)
plate = result.plate_temperature(x=across[:, None] / 1000, y=along) - 273.15
cuts = {"at the outlet": (across, plate[:, -1]), "at the inlet": (across, plate[:, 0])}
plot(
    Map("Along the tubes y, m", "Across the tubes x, mm", "Plate, °C", along, across, plate),
    Panel(
        "Across the tubes x, mm",
        "Plate, °C",
        cuts,
        colours={"at the outlet": "loss", "at the inlet": "air"},
    ),
    alt="Left: the plate has a cool stripe above each tube and a hot one between, and all of it "
    "warms towards the outlet. Right: the humps are about 5 K high at both ends.",
)

# %% [markdown]
# The plate warms by about 5 K in the 70 mm from a tube to the middle, and by about as much in the whole 2 m along it.
# The slope across is nearly 30 times the steeper. That is why we could ignore conduction in the direction of the flow, and treat
# the two directions one at a time.
#
# We were also handed $h_{fi} = 300$. Leave it out, and the library works it out for water, from the
# [correlations for a tube](../docs/models.md). Compare our parallel tubes with one long tube that snakes over the whole sheet:

# %% fold="Compare the two layouts"
layouts = {"Side by side": {"L_1": 2}, "One long tube": {"L_1": None, "n": 1}}
solved = {name: collector.replace(h_fi=None, **way).solve(winter) for name, way in layouts.items()}
table({name: [r.Re, r.h_fi, r.F_R] for name, r in solved.items()}, ["Re", "h_fi, W/m²K", "F_R"])

# %% [markdown]
# Shared out, the flow is laminar. In one tube it is turbulent, and the film almost ceases to matter. The pump must
# work much harder for it. (We have ignored heat that passes between neighbouring runs of the snake.)

# %% [markdown]
# ## The efficiency line, and stagnation
#
# The efficiency is the useful heat over the sunlight that arrives, $I_T A_c$. Lesson 01 gave $S = (\tau\alpha) I_T$.

# %% [raw] tags=["teach"]
# minutes: 7
# cue: Against $(T_{fi} - T_a)/I_T$, the efficiency is a straight line.
# cue: It starts at $F_R (\tau\alpha)$, falls with slope $F_R U_l$, and ends at stagnation.
# mistake: Reading the intercept as (τα). It is F_R (τα).

# %%
tau_alpha = sp.Symbol(r"(\tau\alpha)", positive=True)

# %% prompt="Divide F_R * best by the sunlight, with S = (τα) I_T. Call the expression eta_found"
eta_found = (F_R * best / (I_T * A_c)).subs(S, tau_alpha * I_T)
prove(eta_found, F_R * tau_alpha - F_R * U_l * ((T_fi - T_a) / I_T), name=eta)

# %% [markdown]
# Against $(T_{fi} - T_a)/I_T$ this is a straight line. Its height, $F_R (\tau\alpha)$, says how well the collector takes in
# light, and its slope, $-F_R U_l$, how badly it leaks. Those two numbers are what a test measures, as you will in
# [lesson 11](11_collector_test.ipynb). Where does the line reach zero?

# %% prompt="Solve eta_found = 0 for T_fi, and take [0]. Call the expression T_no_gain"
T_no_gain = sp.solve(eta_found, T_fi)[0]
prove(T_no_gain, T_a + tau_alpha * I_T / U_l, name=T_fi)

# %% [markdown]
# At the stagnation temperature. Water that enters any hotter is *cooled*, so a controller must stop the pump. And when the
# pump stops, the whole plate goes to that same temperature:

# %% prompt="Show the limit of T_pm_found as the flow goes to zero"
sp.expand(sp.limit(T_pm_found, m_dot, 0))

# %% [markdown] question="bond-and-stagnation"
# A better bond raises $F'$ and $F_R$. What does it do to the stagnation temperature?
# - [x] Nothing at all.
#   $F'$ is not in it. With no heat going to the water, the way to the water does not matter.
# - [ ] It raises it.
#   The efficiency line does start higher. But it also falls more steeply, and reaches zero at the
#   same place.
# - [ ] It lowers it.
#   A better bond cools the plate only while water is carrying heat away. At stagnation none is.

# %% [markdown]
# All this took $U_l$ as constant, but a hotter plate radiates more for each kelvin. Give the collector one of lesson 01's
# glass covers in place of a number, and the library repeats its sums until $U_l$ and $T_{pm}$ agree:

# %% fold="Solve a painted and a coated collector, at work and stopped"
inlets, lines, rows = np.linspace(276.15, 440, 60), {}, {}
for name, emissivity in {"black paint": 0.95, "selective coating": 0.1}.items():
    glazed = collector.replace(U_l=sl.Glazing(covers=1), eps_p=emissivity, U_b=0.8)
    working, stopped = glazed.solve(winter), glazed.solve(winter.replace(m_dot=0))
    lines[name] = (
        (inlets - winter.T_a) / winter.I_T,
        glazed.solve(winter.replace(T_fi=inlets)).eta,
    )
    rows[name] = [working.U_l, stopped.U_l, stopped.T_pm - 273.15]
table(rows, ["U_l at work, W/m²K", "U_l stopped, W/m²K", "Stagnation, °C"])

# %% [markdown]
# Both are about 6 K below $T_a + S/U_l$, because the clear sky takes lesson 01's $q_{sky}$ from $S$. Here are
# their efficiency
# lines:

# %% fold="Plot their efficiency lines"
straight = collector.solve(winter.replace(T_fi=inlets))
lines[f"constant U_l = {values[U_l]:g}"] = ((inlets - winter.T_a) / winter.I_T, straight.eta)
plot(
    Panel("(T_fi − T_a) / I_T, m²K/W", "Efficiency η", lines, ylim=(0, 0.8)),
    alt="Efficiency falls as the inlet gets hotter: in a straight line for a constant U_l, and in "
    "curves that bend slightly down for real covers. The selective coating's reaches much farther.",
)

# %% [markdown]
# The real lines droop a little. With a cold inlet the coating hardly matters, but with a hot one it decides everything. It has a price:
# even on this winter day, a stopped pump takes the coated plate far past boiling. Every part must be built to survive that.

# %% [markdown]
# ## Predict, then slide
#
# This is the collector with a constant $U_l$ again. Click your predictions. Then test each one, pressing **Reset** in between.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: Halve the flow: what happens to the temperature rise, and to the heat?
# cue: Which controls move the line, and which move the point along it?

# %% [markdown] predict="halve-the-flow"
# You halve the flow, to 54 kg/h. What happens to the water's rise in temperature?
# - [x] It nearly doubles.
#   It goes from 6.3 K to 11.9 K, and the heat falls only from 788 W to 748 W. Go on down to 2 kg/h,
#   and see the curves flatten against the stagnation temperature.
# - [ ] It exactly doubles.
#   That takes the same heat in half the water. But the warmer plate loses a little more.
# - [ ] It hardly changes.
#   That is so in a trickle, which leaves at the stagnation temperature anyway. Here $M$ is over 9,
#   and it is the *heat* that hardly changes.

# %% [markdown] predict="line-or-point"
# You warm the inlet to 70 °C. What happens to the efficiency line, and to the point on it?
# - [x] The point slides down the line.
#   The inlet and the sun only move the point. The flow swings the line about its zero, which only
#   $U_l$ can shift.
# - [ ] The whole line drops.
#   The efficiency falls, but the line is fixed by $F_R(\tau\alpha)$ and $F_R U_l$, and the inlet is
#   in neither.
# - [ ] The line gets steeper.
#   Its slope is $F_R U_l$. The loss has grown because the temperature difference has, not the
#   coefficient.

# %% [markdown] predict="cloud"
# A cloud cuts the sun to 300 W/m². Should the pump keep running?
# - [x] No, it is cooling the water.
#   Stagnation is now at 35 °C, below the inlet. The humps have become dips, and the water loses 65
#   W.
# - [ ] Yes, for a third of the heat.
#   A third of the sunlight is absorbed, but the loss is as large as before. The gain is their
#   difference.
# - [ ] Yes, but more slowly.
#   The flow changes $F_R$, which cannot change the *sign* of the bracket.


# %% fold="Explorer: the temperatures along the tube, and the efficiency line"
def along_the_tube(flow, inlet, sun, loss):
    now = winter.replace(m_dot=flow / 3600, T_fi=inlet + 273.15, I_T=sun)
    r = collector.replace(U_l=loss).solve(now)

    middle, base = r.plate_temperature(x=[[0], [0.075]], y=along)
    kelvin = {"between tubes": middle, "above a tube": base, "water": r.profile(along).T_f}
    curves = {name: (along, T - 273.15) for name, T in kelvin.items()}
    colours = {"between tubes": "loss", "above a tube": "absorber", "water": "air"}
    left = Panel("Distance from the inlet y, m", "T, °C", curves, colours=colours)

    harshness = (now.T_fi - now.T_a) / sun
    ends = np.array([0, max(0.15, harshness)])
    line = {"efficiency line": (ends, r.F_R * (0.85 - loss * ends))}
    point = {"now": (harshness, r.eta)}
    right = Panel(
        "(T_fi − T_a) / I_T, m²K/W", "Efficiency η", line, points=point, levels={"no gain": 0}
    )

    numbers = {
        "M": f"{now.m_dot * r.c_p / (collector.A_c * r.U_o):.1f}",
        "F″": f"{r.F_double_prime:.3f}",
    }
    numbers |= {"Q_u": f"{r.Q_u:.0f} W", "T_fo": f"{r.T_fo - 273.15:.1f} °C"}
    numbers |= {"Stagnation": f"{now.T_a - 273.15 + r.S / loss:.0f} °C"}
    return View(left, right, numbers=numbers, notes=r.notes)


Explorer(
    along_the_tube,
    flow=Slider("Water flow, kg/h", 2, 300, value=108, step=2),
    inlet=Slider("Inlet, °C", 5, 95, value=40, step=1),
    sun=Slider("Sunlight I_T, W/m²", 200, 1100, value=930, step=10),
    loss=Slider("U_l, W/m²K", 3, 12, value=8, step=0.5),
    draw_ahead=True,
    alt="Left: the water warms along the tube, with the plate several kelvins above it. Right: the "
    "working point lies on a straight efficiency line that falls to the right.",
)

# %% [markdown]
# ## Recap

# %% [markdown] question="intercept"
# One to take to the exam. A data sheet's efficiency line starts at 0.68. What is that number?
# - [x] $F_R (\tau\alpha)$
#   Even with the inlet at ambient, the plate is warmer than that, and $F_R$ pays for it.
# - [ ] $(\tau\alpha)$
#   That would need the whole plate at ambient. Only the inlet is, at that end of the line.
# - [ ] $F' (\tau\alpha)$
#   That goes with the water's own temperature on the axis. With the inlet's, the water's warming
#   must be paid for too.

# %% [markdown]
# - The water approaches the stagnation temperature, $T_a + S/U_l$, exponentially.
# - $Q_u = F_R A_c [S - U_l (T_{fi} - T_a)]$, with $F_R = F' F''$.
# - $F''$ depends only on $M = \dot m c_p/(A_c U_l F')$. Past $M = 10$ there is little left to gain.
# - On average the water is $1 - F''$ of the way from inlet to stagnation, and the plate $1 - F_R$.
# - The efficiency line starts at $F_R (\tau\alpha)$ and falls with slope $F_R U_l$.

# %% [markdown]
# Nothing here needed the fluid to be water, and the tubes came in only through $F'$. So why not blow air through them, and
# be rid of freezing and boiling? Because air takes heat from a wall some twenty times less readily. Try $h_{fi} = 15$:

# %% [raw] tags=["teach"]
# minutes: 1
# cue: $F_R = F' F''$ holds for any fluid. But air in these tubes would ruin $F'$.

# %%
table({"F′ with air in the tubes": collector.replace(h_fi=15).solve(winter).F_prime}, digits=2)

# %% [markdown]
# Air must touch the *whole* plate, in a wide flat duct. That is a different collector, with a second plate and balances of its own.
# Try the [exercises](../exercises/03_along_the_flow.ipynb), then meet it in [lesson 04](04_three_balances.ipynb).
