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
# ask: Take a vote.
# answer: The torrent. It keeps the plate cool, so less is lost.

# %%
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Explorer, Map, Panel, Slider, View, plot
from solar_lib.teaching import confirm, prove, use_lecture_notation
from solar_lib.teaching.sketches import liquid
from solar_lib.teaching.symbols import A_c, F_R, F_double_prime, F_prime, L_1, Q_u, S, U_l
from solar_lib.teaching.symbols import I_T, T_a, T_fi, T_fm, T_fo, T_pm, c_p, eta, m_dot

use_lecture_notation()

# %% [markdown]
# ## The water warms (12.36 to 12.38)
#
# A header shares the flow $\dot m$ equally among $n$ tubes, each $L_1$ long. (Lecture 14 writes $L$.)
# Since $x$ runs across the tubes, we measure along them with $y$.

# %% [raw] tags=["teach"]
# minutes: 8
# cue: Each piece of tube adds $q'_u\,dy$ to the water.
# cue: The gap to the stagnation temperature closes exponentially.
# ask: Does the first metre of tube collect more than the last, or less?
# answer: More. The water is coolest there, so the plate loses least.
# mistake: Giving one tube the whole flow. It carries ṁ/n.

# %%
liquid.collector()

# %% [markdown]
# Look at the marked piece. Whatever the sheet delivers there, the water carries off.

# %%
liquid.tube_slice()

# %% [markdown]
# Lesson 02 gave us $q'_u$. Set it equal to the water's gain per metre:

# %% prompt="Write the balance of a piece of one tube"
n, W, y = sp.symbols("n W y", positive=True)
T = sp.Function("T_f")
warming = sp.Eq(m_dot / n * c_p * T(y).diff(y), W * F_prime * (S - U_l * (T(y) - T_a)))
warming

# %% [markdown]
# The warmer the water, the more the plate loses, and the more slowly the water warms. It would stop warming at the
# stagnation temperature, $T_a + S/U_l$. We take $F'$, $U_l$ and $c_p$ to be the same all along, and solve.
# `ics` gives `dsolve` the condition at the inlet.

# %% prompt="Solve it with T_f(0) = T_fi"
T_f_found = sp.dsolve(warming, ics={T(0): T_fi}).rhs
sp.Eq(T(y), T_f_found)

# %% [markdown]
# It reads best as the share of the gap to stagnation that is still left:

# %%
T_stagnation = T_a + S / U_l
gap_left = (T_stagnation - T_f_found) / (T_stagnation - T_fi)
decay = sp.exp(-U_l * n * W * F_prime * y / (m_dot * c_p))
prove(gap_left, decay, name=(T_stagnation - T(y)) / (T_stagnation - T_fi))

# %% [markdown]
# The outlet is at $y = L_1$, and $n W L_1$ is the collector's area $A_c$:

# %% prompt="Put y = L_1 and n W L_1 = A_c to find the outlet temperature"
by_area = {n: A_c / (W * L_1)}
T_fo_found = T_f_found.subs(y, L_1).subs(by_area)
decay_at_outlet = sp.exp(-A_c * U_l * F_prime / (m_dot * c_p))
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

# %% prompt="Divide the useful heat by the best possible to find F_R"
Q_u_found = m_dot * c_p * (T_fo_found - T_fi)
best = A_c * (S - U_l * (T_fi - T_a))
F_R_found = sp.simplify(Q_u_found / best)
prove(F_R_found, m_dot * c_p / (A_c * U_l) * (1 - decay_at_outlet), name=F_R)

# %% [markdown]
# The sunlight and the temperatures have cancelled, so, as long as $U_l$ stays the same, one $F_R$ serves for
# any sunlight and any inlet temperature. That gives the equation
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
# ask: M is 10. How much more heat could any pump give?
# answer: About 5 %.
# mistake: Expecting F_R to reach 1 at high flow. It is F″ that does, and F_R stops at F′.

# %% prompt="Divide F_R by F′, and write the flow in terms of M"
M = sp.Symbol("M", positive=True)
in_terms_of_M = {m_dot: M * A_c * U_l * F_prime / c_p}
flow_factor = sp.simplify((F_R_found / F_prime).subs(in_terms_of_M))
prove(flow_factor, M * (1 - sp.exp(-1 / M)), name=F_double_prime)

# %% [markdown]
# One curve therefore covers every collector and every fluid. Look at its two ends. The first limit is $F''/M$
# in a trickle, and the second is $M$ times the shortfall, $1 - F''$, in a torrent:

# %% prompt="Find how F″ behaves at very low and at very high flow"
sp.limit(flow_factor / M, M, 0), sp.limit(M * (1 - flow_factor), M, sp.oo)

# %% [markdown]
# In a trickle $F'' \approx M$. The water leaves at the stagnation temperature whatever you do, so twice the flow
# carries twice the heat. In a torrent $F'' \approx 1 - 1/(2M)$, and twice the flow only halves a shortfall that was already small.

# %%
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

# %% [markdown]
# There is our answer. More flow always collects more heat, but at $M = 10$ you have 95 % of all that a pump
# can give.

# %% [markdown]
# ## How hot, on average?
#
# We got rid of the inner temperatures, but we still want them. The water's properties depend on its mean temperature,
# and lesson 01 showed that $U_l$ depends on the plate's. For the water, `sp.integrate` adds up $T_f$ along the tube:

# %% [raw] tags=["teach"]
# minutes: 7
# cue: $T_{fm}$ has $1 - F''$, and $T_{pm}$ has $1 - F_R$.
# cue: Each factor's shortfall is a temperature in disguise.
# ask: Is the mean water temperature above or below the average of inlet and outlet?
# answer: Above. The water warms fastest at first, so it is past halfway for more than half of the tube.

# %% prompt="Average T_f over the length of the tube"
T_fm_found = (sp.integrate(T_f_found, (y, 0, L_1)) / L_1).subs(by_area)
meaning = {Q_u: Q_u_found, F_R: F_R_found, F_double_prime: F_R_found / F_prime}
prove(T_fm_found, T_fi + Q_u / (A_c * F_R * U_l) * (1 - F_double_prime), name=T_fm, where=meaning)

# %% [markdown]
# The plate needs no integral. Its loss is linear in temperature, so the whole plate loses just what it would at its
# mean temperature $T_{pm}$. What is absorbed and not lost is $Q_u$:

# %% prompt="Solve the whole plate's balance for T_pm"
whole_plate = sp.Eq(Q_u_found, A_c * (S - U_l * (T_pm - T_a)))
T_pm_found = sp.solve(whole_plate, T_pm)[0]
prove(T_pm_found, T_fi + Q_u / (A_c * F_R * U_l) * (1 - F_R), name=T_pm, where=meaning)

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
# ask: Where is the hottest spot on the plate?
# answer: At the outlet end, midway between two tubes.
# mistake: Using megajoules in an hour as if they were watts.

# %%
values = {A_c: 2, U_l: 8, F_prime: 0.84065, m_dot: 0.03, c_p: 4190}
values |= {S: 2.84e6 / 3600, T_fi: 313.15, T_a: 276.15}

# %%
values[M] = (m_dot * c_p / (A_c * U_l * F_prime)).subs(values)
gain = Q_u_found.subs(values)
print(f"S = {values[S]:.0f} W/m²,  M = {values[M]:.2f},  Q_u = {gain:.0f} W")
print(f"T_fo = {T_fo_found.subs(values) - 273.15:.1f} °C")
print(f"Stagnation at {T_stagnation.subs(values) - 273.15:.1f} °C")

# %% [markdown]
# Here are our results beside theirs, which we quote second-hand:

# %%
print("                         ours     theirs")
print(f"F″                      {flow_factor.subs(values):6.3f}    0.948")
print(f"F_R                     {F_R_found.subs(values):6.3f}    0.797")
print(f"Gain in the hour, MJ/m² {gain * 3600 / 2e6:6.3f}    1.42")
print(f"Mean water, °C          {T_fm_found.subs(values) - 273.15:6.1f}    43")
print(f"Mean plate, °C          {T_pm_found.subs(values) - 273.15:6.1f}    53")

# %% [markdown]
# They agree to within one in the last figure quoted. The water's warming costs 5 % here, and $F'$ costs 16 %,
# so this collector needs closer tubes more than a larger pump.
#
# `solar_lib` finds $T_{pm}$ by another road, averaging the humps of lesson 02. We choose $(\tau\alpha) = 0.85$ and tubes 2 m long,
# which change none of the figures above.

# %%
absorber = {"W": 0.15, "D": 0.01, "D_i": 0.01, "delta": 0.0005, "k": 385, "h_fi": 300}
collector = sl.LiquidCollector(**absorber, U_l=8, tau_alpha=0.85, A_c=2, L_1=2, c_p=4190)
winter = sl.Conditions(I_T=values[S] / 0.85, T_a=276.15, T_fi=313.15, m_dot=0.03)
result = collector.solve(winter)
confirm(T_pm_found.subs(values), result.T_pm, within=1e-5)

# %% [markdown]
# Now put both lessons into one picture, as a thermal camera would see three of the tubes:

# %%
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

# %%
for name, layout in {"Side by side": {"L_1": 2}, "One long tube": {"L_1": None, "n": 1}}.items():
    r = collector.replace(h_fi=None, **layout).solve(winter)
    print(f"{name:14} Re = {r.Re:4.0f},  h_fi = {r.h_fi:4.0f} W/(m² K),  F_R = {r.F_R:.3f}")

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
# ask: A better bond raises F_R. Does it raise the stagnation temperature?
# answer: No. With no heat going to the water, the way to the water does not matter.
# mistake: Reading the intercept as (τα). It is F_R (τα).

# %% prompt="Divide Q_u by the sunlight that arrives"
tau_alpha = sp.Symbol(r"(\tau\alpha)", positive=True)
eta_found = (F_R * best / (I_T * A_c)).subs(S, tau_alpha * I_T)
prove(eta_found, F_R * tau_alpha - F_R * U_l * ((T_fi - T_a) / I_T), name=eta)

# %% [markdown]
# Against $(T_{fi} - T_a)/I_T$ this is a straight line. Its height, $F_R (\tau\alpha)$, says how well the collector takes in
# light, and its slope, $-F_R U_l$, how badly it leaks. Those two numbers are what a test measures, as you will in
# [lesson 11](11_collector_test.ipynb). Where does the line reach zero?

# %% prompt="Solve eta = 0 for the inlet temperature"
T_no_gain = sp.solve(eta_found, T_fi)[0]
prove(T_no_gain, T_a + tau_alpha * I_T / U_l, name=T_fi)

# %% [markdown]
# At the stagnation temperature. Water that enters any hotter is *cooled*, so a controller must stop the pump. And when the
# pump stops, the whole plate goes to that same temperature:

# %% prompt="Take the limit of T_pm as the flow goes to zero"
sp.expand(sp.limit(T_pm_found, m_dot, 0))

# %% [markdown]
# $F'$ is not in it. With no heat going to the water, the way to the water does not matter.
#
# All this took $U_l$ as constant, but a hotter plate radiates more for each kelvin. Give the collector one of lesson 01's
# glass covers in place of a number, and the library repeats its sums until $U_l$ and $T_{pm}$ agree:

# %%
inlets, lines = np.linspace(276.15, 440, 60), {}
for name, emissivity in {"black paint": 0.95, "selective coating": 0.1}.items():
    glazed = collector.replace(U_l=sl.Glazing(covers=1), eps_p=emissivity, U_b=0.8)
    working, stopped = glazed.solve(winter), glazed.solve(winter.replace(m_dot=0))
    lines[name] = ((inlets - 276.15) / winter.I_T, glazed.solve(winter.replace(T_fi=inlets)).eta)
    print(
        f"{name:18} U_l = {working.U_l:.1f} at work and {stopped.U_l:.1f} stopped; "
        f"stagnates at {stopped.T_pm - 273.15:.0f} °C"
    )

# %% [markdown]
# Both are about 6 K below $T_a + S/U_l$, because the clear sky takes lesson 01's $q_{sky}$ from $S$. Here are
# their efficiency
# lines:

# %%
straight = collector.solve(winter.replace(T_fi=inlets))
lines["constant U_l = 8"] = ((inlets - 276.15) / winter.I_T, straight.eta)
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
# The next cell says what to draw, for the collector with a constant $U_l$. Run it; you need not study it.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: Halve the flow: what happens to the temperature rise, and to the heat?
# cue: Which controls move the line, and which move the point along it?
# ask: A cloud cuts the sun to 300 W/m². Should the pump keep running?
# answer: No. Stagnation is then at 35 °C, below the inlet, and the collector takes 65 W out of the water.


# %%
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

    numbers = {"M": f"{now.m_dot * r.c_p / (2 * r.U_o):.1f}", "F″": f"{r.F_double_prime:.3f}"}
    numbers |= {"Q_u": f"{r.Q_u:.0f} W", "T_fo": f"{r.T_fo - 273.15:.1f} °C"}
    numbers |= {"Stagnation": f"{3 + r.S / loss:.0f} °C"}
    return View(left, right, numbers=numbers, notes=r.notes)


# %% [markdown]
# Decide on each answer before you touch a slider. Press **Reset** between questions.
#
# 1. You halve the flow. What happens to the water's temperature rise, and to the useful heat?
# 2. Which sliders move the efficiency line, and which only move the point along it?
# 3. A cloud cuts the sun to 300 W/m². Should the pump keep running?

# %%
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
# <details>
# <summary><b>What you should have seen</b></summary>
#
# 1. The rise nearly doubles, from 6.3 K to 11.9 K, and the heat falls only from 788 W to 748 W. Go on down to 2 kg/h to see
#    the other regime: the curves flatten against the stagnation temperature, and most of the tube does little.
# 2. The inlet and the sun move the point. The flow and $U_l$ move the line itself. The flow
#    swings it about its zero, which only $U_l$ can shift.
# 3. No. Stagnation is now at 35 °C, below the inlet. The humps have become dips, the water is the hottest thing in the
#    collector, and it loses 65 W.
#
# </details>

# %% [markdown]
# ## Recap
#
# - The water approaches the stagnation temperature exponentially, $T_a + S/U_l$.
# - $Q_u = F_R A_c [S - U_l (T_{fi} - T_a)]$, with $F_R = F' F''$.
# - $F''$ depends only on $M = \dot m c_p/(A_c U_l F')$. Past $M = 10$ there is little left to gain.
# - On average the water is $1 - F''$ of the way from inlet to stagnation, and the plate $1 - F_R$.
# - The efficiency line starts at $F_R (\tau\alpha)$ and falls with slope $F_R U_l$.
#
# Nothing here needed the fluid to be water, and the tubes came in only through $F'$. So why not blow air through them, and
# be rid of freezing and boiling? Because air takes heat from a wall some twenty times less readily. Try $h_{fi} = 15$:

# %% [raw] tags=["teach"]
# minutes: 1
# cue: $F_R = F' F''$ holds for any fluid. But air in these tubes would ruin $F'$.

# %%
print(f"F′ = {collector.replace(h_fi=15).solve(winter).F_prime:.2f}")

# %% [markdown]
# Air must touch the *whole* plate, in a wide flat duct. That is a different collector, with a second plate and balances of its own.
# Try the [exercises](../exercises/03_along_the_flow.ipynb), then meet it in [lesson 04](04_three_balances.ipynb).
