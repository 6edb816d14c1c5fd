# %% [markdown]
# # 05 · From three balances to one: $h_e$, $F'$ and $F_R$
#
# *Lecture 21, 17:49 to 35:19. Builds on [lesson 04](04_three_balances.ipynb).*
#
# You can measure the air going into a heater with a cheap thermometer. The plates inside are
# another matter: they are sealed in, and their temperatures change from one end to the other.
# Yet it is the plates that lose the heat. **Can we find the useful heat without knowing how hot
# they are?**
#
# We can, by removing the unknown temperatures one at a time. Each one leaves a factor behind, and
# each factor tells a designer something.
#
# | We remove | It leaves | Which answers |
# |---|---|---|
# | the bottom plate, $T_{bm}$ | $h_e$ | How easily does heat get from the absorber to the air? |
# | the absorber, $T_{pm}$ | $F'$ | What does it cost that the absorber is hotter than the air? |
# | the air along the duct, $T_f$ | $F_R$ | What does it cost that the absorber is hotter than the *inlet* air? |
#
# By the end you will be able to derive all three, explain each without algebra, and use them to
# find a heater's output by hand.

# %% [raw] tags=["teach"]
# minutes: 3
# cue: Can we find the useful heat without knowing how hot the plates are?
# cue: Remove $T_{bm}$, then $T_{pm}$, then $T_f$. Each leaves a factor.
# ask: Which temperatures in a working heater could you measure in five minutes?
# answer: Ambient, inlet and outlet. The formula that we want uses only the first two.

# %%
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Explorer, Panel, Slider, View, confirm, prove, use_lecture_notation
from solar_lib.teaching.sketches import conventional
from solar_lib.teaching.symbols import A_c, F_R, F_prime, L_1, L_2, Q_u, S, U_l, c_p, m_dot
from solar_lib.teaching.symbols import T_a, T_bm, T_f, T_fi, T_fo, T_pm, dT_f, dx, x
from solar_lib.teaching.symbols import h_e, h_fb, h_fp, h_r

use_lecture_notation()

# %% [markdown]
# ## Where we stand (17:49)
#
# Lesson 04 left us with the network on the left. Sunlight $S$ arrives at the absorber and has three
# ways out: back outdoors, straight into the air, or across to the bottom plate and from there into
# the air. Our first job is to turn it into the network on the right.

# %% [raw] tags=["teach"]
# minutes: 4
# cue: Three ways out of the absorber. Two of them end in the air.
# ask: Before any algebra: which resistances are in series, and which in parallel?
# answer: 1/h_r and 1/h_fb are in series. That pair is in parallel with 1/h_fp.

# %%
conventional.reduced_network()

# %% [markdown]
# Each node gives a balance, per square metre. The **absorber** passes on all that it takes in:

# %%
absorber = sp.Eq(S, U_l * (T_pm - T_a) + h_fp * (T_pm - T_f) + h_r * (T_pm - T_bm))
absorber

# %% [markdown]
# The **bottom plate** gives the air whatever it receives by radiation:

# %%
bottom = sp.Eq(h_r * (T_pm - T_bm), h_fb * (T_bm - T_f))
bottom

# %% [markdown]
# The **air** warms by what it gets from both plates:

# %%
air = sp.Eq(m_dot * c_p / L_2 * dT_f / dx, h_fp * (T_pm - T_f) + h_fb * (T_bm - T_f))
air

# %% [markdown]
# ## Remove the bottom plate (17:49 to 21:49)
#
# The bottom plate's balance is the shortest, so start there. `sp.solve` returns a list of
# solutions, and `[0]` takes the first, which here is the only one.

# %% [raw] tags=["teach"]
# minutes: 10
# cue: $T_{bm}$ is a weighted mean of its two neighbours.
# cue: The detour by the bottom plate is two resistances in series.
# ask: The bottom plate is polished to a mirror. What is its temperature?
# answer: The air's. With h_r = 0 nothing heats it, and h_e falls to h_fp.
# mistake: Writing h_e = h_fp + h_r + h_fb, as if all three paths were in parallel.

# %% prompt="Solve the bottom plate's balance for T_bm"
T_bm_found = sp.solve(bottom, T_bm)[0]
prove(T_bm_found, (h_r * T_pm + h_fb * T_f) / (h_r + h_fb), name=T_bm)

# %% [markdown]
# `prove` compared what sympy found with the lecture's formula, and would have stopped with an error
# had they differed.
#
# Read the result as a tug of war. The absorber pulls $T_{bm}$ up with strength $h_r$, the air pulls
# it down with strength $h_{fb}$, and it settles at their weighted mean.
#
# Now put it into the radiation term of the absorber's balance, and tidy up:

# %% prompt="Put T_bm into the radiation term h_r (T_pm - T_bm), and factor it"
detour = (h_r * (T_pm - T_bm)).subs(T_bm, T_bm_found)
sp.factor(detour)

# %% [markdown]
# The detour is driven by $T_{pm} - T_f$, just as the direct path is. So one coefficient can stand for
# both. Call it the **effective heat transfer coefficient** $h_e$, and write the balance that we would
# like to have:

# %%
simple_absorber = sp.Eq(S, U_l * (T_pm - T_a) + h_e * (T_pm - T_f))
simple_absorber

# %% [markdown]
# The lecture leaves the next step to you. What must $h_e$ be, for this to say the same as the real
# balance?

# %% prompt="Set the two absorber balances equal, and solve for h_e"
same_heat = sp.Eq(simple_absorber.rhs, absorber.rhs.subs(T_bm, T_bm_found))
h_e_found = sp.solve(same_heat, h_e)[0]
prove(h_e_found, h_fp + h_r * h_fb / (h_r + h_fb), name=h_e)

# %% [markdown]
# The second term is $1/(1/h_r + 1/h_{fb})$: two resistances **in series**, because the heat must first
# cross the duct and then enter the air. It is smaller than either $h_r$ or $h_{fb}$. That detour runs
# **in parallel** with the direct path, so it adds to $h_{fp}$.
#
# Two limits show how much the bottom plate can help. If it is a mirror, $h_r$ is zero. If radiation
# were effortless, $h_r$ would be infinite (`sp.oo`):

# %% prompt="Take the limits of h_e as h_r goes to 0 and to infinity"
sp.limit(h_e_found, h_r, 0), sp.limit(h_e_found, h_r, sp.oo)

# %% [markdown]
# At worst the bottom plate does nothing. At best it is as hot as the absorber, and the air has two
# heated walls instead of one. That is why it is painted black, though the sun never reaches it.

# %% [markdown]
# ## Remove the absorber (21:49 to 28:32)
#
# With $T_{bm}$ gone, the absorber's balance has one plate temperature left. Solve for it:

# %% [raw] tags=["teach"]
# minutes: 11
# cue: The air gains what is absorbed, less what is lost.
# cue: $F'$ is the share of any extra watt that reaches the air.
# ask: h_e equals U_l. What is F′, and why?
# answer: One half. Heat at the absorber has two equally easy ways out.
# mistake: Writing F′ = 1 + U_l/h_e, as the transcript does. F′ can never exceed 1.

# %% prompt="Solve the simple absorber balance for T_pm"
T_pm_found = sp.solve(simple_absorber, T_pm)[0]
prove(T_pm_found, (S + U_l * T_a + h_e * T_f) / (U_l + h_e), name=T_pm)

# %% [markdown]
# Another tug of war, now between the outdoors and the air, with the sun lifting the result by
# $S/(U_l + h_e)$. The loss depends on how far the absorber is above ambient (24:39):

# %% prompt="Subtract T_a from T_pm"
excess = T_pm_found - T_a
prove(excess, (S + h_e * (T_f - T_a)) / (U_l + h_e), name=T_pm - T_a)

# %% [markdown]
# Now for the air. Whatever one node gives, another receives. So if we add up all three balances, every inner flow
# must cancel. Write each as "in minus out", and add:

# %% prompt="Add the three balances, each as heat in minus heat out"
total = (absorber.lhs - absorber.rhs) + (bottom.lhs - bottom.rhs) + (air.rhs - air.lhs)
overall = sp.Eq(air.lhs, sp.expand(total + air.lhs))
prove(overall, sp.Eq(air.lhs, S - U_l * (T_pm - T_a)))

# %% [markdown]
# The air gains what is absorbed, less what is lost. (The lecture speaks of subtracting the air's balance from
# the absorber's. That is the same step, but it needs the bottom plate's balance too, to cancel two terms.)
#
# > **Slip at 24:39.** The transcript has $A - U_l (T_{pm} - T_a)$ here. It is $S$, as on the slide: an area
# > cannot be added to a heat flux. All such slips are in the [errata](../docs/errata.md).
#
# This is true but not yet useful, because it still holds $T_{pm}$. Put in what we found for it:

# %% prompt="Put T_pm into the overall balance, and factor it"
gain = sp.factor(overall.rhs.subs(T_pm, T_pm_found))
gain

# %% [markdown]
# The bracket is $S - U_l (T_f - T_a)$, multiplied out. It is what the air *would* gain if the absorber
# were no hotter than the air beside it. The real gain is a fixed fraction of that ideal, and the
# fraction is the **collector efficiency factor** $F'$:

# %% prompt="Divide the gain by the ideal gain to find F′"
ideal_gain = S - U_l * (T_f - T_a)
F_prime_found = sp.cancel(gain / ideal_gain)
prove(F_prime_found, 1 / (1 + U_l / h_e), name=F_prime)

# %% [markdown]
# > **Slip at 24:39.** The transcript says $F' = 1 + U_l/h_e$. The slide has its reciprocal, and the slide
# > is right. No real heater beats the ideal, so $F'$ must be below 1.
#
# Written as $h_e/(h_e + U_l)$, it is a fork in the road. A watt arriving at the absorber can leave by $h_e$
# or by $U_l$, and $F'$ is the share that takes the right turning. It reaches 1 only if one road is
# infinitely easy or the other is closed:

# %%
sp.limit(F_prime_found, h_e, sp.oo), sp.limit(F_prime_found, U_l, 0)

# %% [markdown]
# ## Follow the air along the duct (28:32)
#
# Only the air's temperature is left. So far it has been a plain symbol, since we stayed in one slice.
# Now make it a function of $x$ with `sp.Function`, so that `.diff(x)` is its derivative. Our balance becomes
# a differential equation:

# %% [raw] tags=["teach"]
# minutes: 7
# cue: The warmer the air, the more is lost, and the slower it warms.
# cue: The gap to the stagnation temperature closes exponentially.
# ask: Would an endless duct make the air endlessly hot?
# answer: No. It levels off at T_a + S/U_l, where the loss takes all the sunlight.
# mistake: Expecting F′ or the flow to change the stagnation temperature. They only set how soon it is reached.

# %%
T = sp.Function("T_f")
warming = sp.Eq(m_dot * c_p / L_2 * T(x).diff(x), F_prime * (S - U_l * (T(x) - T_a)))
warming

# %% [markdown]
# The warmer the air gets, the more the heater loses, and the more slowly the air warms. The lecture
# borrows the solution from the liquid collector. (If you have read [lesson 03](03_along_the_flow.ipynb), this
# is its equation with $L_2$ for $nW$ and $x$ for $y$.) We can simply solve it with `sp.dsolve`, where `ics`
# says that the air enters at $T_{fi}$:

# %% prompt="Solve the differential equation with T_f(0) = T_fi"
T_f_found = sp.dsolve(warming, ics={T(0): T_fi}).rhs
sp.Eq(T(x), sp.collect(sp.expand(T_f_found), sp.exp(-L_2 * F_prime * U_l * x / (m_dot * c_p))))

# %% [markdown]
# Far down a very long duct the exponential dies away, and the air stops warming:

# %% prompt="Take the limit of T_f as x goes to infinity"
T_stagnation = sp.expand(sp.limit(T_f_found, x, sp.oo))
T_stagnation

# %% [markdown]
# This is the **stagnation temperature**, at which the loss takes all the absorbed sunlight. The lecture's
# form of the solution says that the gap between the air and this ceiling shrinks by the same
# fraction in every metre:

# %%
gap_left = (T_stagnation - T_f_found) / (T_stagnation - T_fi)
decay = sp.exp(-L_2 * F_prime * U_l * x / (m_dot * c_p))
prove(gap_left, decay, name=(T_stagnation - T_f) / (T_stagnation - T_fi))

# %% [markdown]
# ## Add up the whole heater (30:38)
#
# At the outlet $x = L_1$, and $L_1 L_2$ is the collector's area $A_c$:

# %% [raw] tags=["teach"]
# minutes: 6
# cue: $F_R$ compares the heater with one that stays at the inlet temperature.
# ask: Can a stronger blower bring F_R up to 1?
# answer: No, only up to F′. The absorber still has to be hotter than the air.
# mistake: Using T_f or T_fo in the bracket that goes with F_R. It takes the inlet temperature.

# %% prompt="Put x = L_1 and L_1 L_2 = A_c to find the outlet temperature"
T_fo_found = T_f_found.subs(x, L_1).subs(L_1, A_c / L_2)
gap_at_outlet = (T_stagnation - T_fo_found) / (T_stagnation - T_fi)
decay_at_outlet = sp.exp(-F_prime * U_l * A_c / (m_dot * c_p))
prove(gap_at_outlet, decay_at_outlet, name=(T_stagnation - T_fo) / (T_stagnation - T_fi))

# %% [markdown]
# The useful heat is what the air carries away, $\dot m c_p (T_{fo} - T_{fi})$. Compare it with the best that
# we could hope for: a heater whose whole absorber stayed as cool as the incoming air. The ratio is
# the **heat removal factor** $F_R$.

# %% prompt="Divide the useful heat by the best possible to find F_R"
Q_u_found = m_dot * c_p * (T_fo_found - T_fi)
F_R_found = sp.simplify(Q_u_found / (A_c * (S - U_l * (T_fi - T_a))))
prove(F_R_found, m_dot * c_p / (U_l * A_c) * (1 - decay_at_outlet), name=F_R)

# %% [markdown]
# The sunlight and every temperature have cancelled. As long as the coefficients hold, $F_R$ belongs to
# the heater and its flow, whatever the weather. So here is the answer to our opening question, with no plate temperature in it:

# %%
prove(Q_u_found, F_R * A_c * (S - U_l * (T_fi - T_a)), name=Q_u, where={F_R: F_R_found})

# %% [markdown]
# What can the blower do for us? Try no flow, and then an endless one:

# %% prompt="Take the limits of F_R as the flow goes to 0 and to infinity"
sp.limit(F_R_found, m_dot, 0), sp.limit(F_R_found, m_dot, sp.oo)

# %% [markdown]
# Still air removes nothing. A gale keeps the air at its inlet temperature all the way, but the absorber
# must still be hotter than the air, so $F_R$ stops at $F'$. Always $F_R < F' < 1$.

# %% [markdown]
# ## A worked example
#
# A heater 2 m long and 1 m wide absorbs 85 % of 950 W/m². It is 20 °C outside, and 200 kg/h of air enters
# at 50 °C. It is lesson 04's heater, with the bottom loss moved to the absorber: $U_l$ = 6.2 + 0.8 = 7. Take
# the other coefficients as given for now; lesson 06 shows where they come from.

# %% [raw] tags=["teach"]
# minutes: 4
# cue: 2 m², 950 W/m², 200 kg/h entering at 50 °C. Follow $h_e \to F' \to F_R \to Q_u$.
# mistake: Leaving the flow in kg/h. F_R then comes out almost equal to F′.

# %%
values = {A_c: 2.0, S: 0.85 * 950, T_a: 293.15, T_fi: 323.15, m_dot: 200 / 3600, c_p: 1008}
values |= {U_l: 7.0, h_fp: 15.0, h_fb: 15.0, h_r: 8.4}  # all in W/(m² K)

# %% [markdown]
# Go down the chain, putting numbers into the formulas that we derived. Each result joins `values`, ready
# for the next.

# %%
values[h_e] = h_e_found.subs(values)
values[F_prime] = F_prime_found.subs(values)
values[F_R] = F_R_found.subs(values)
print(f"h_e = {values[h_e]:.2f} W/(m² K),  F′ = {values[F_prime]:.3f},  F_R = {values[F_R]:.3f}")

# %%
best = (A_c * (S - U_l * (T_fi - T_a))).subs(values)
print(f"Sunlight on the heater:          {950 * values[A_c]:.0f} W")
print(f"Absorbed:                        {values[S] * values[A_c]:.0f} W")
print(f"If it stayed at T_fi throughout: {best:.0f} W")
print(f"Times F′ (absorber above air):   {values[F_prime] * best:.0f} W")
print(f"Times F_R instead (air warms):   {values[F_R] * best:.0f} W")
print(f"Outlet temperature:              {T_fo_found.subs(values) - 273.15:.1f} °C")

# %% [markdown]
# Of 1900 W of sunlight, 812 W reach the air. That share is the **efficiency**, $\eta = Q_u/(I_T A_c)$ = 0.43.
# Look at where the last two cuts fall. The absorber's being
# hotter than the air costs about 305 W, and the air's warming on its way costs under 80 W. This heater's
# weak point is $h_e$, as it is for most air heaters, because air is poor at taking heat from a surface.
#
# `solar_lib` holds the same equations as ready-made code. It should agree with our algebra:

# %%
heater = sl.AirHeater(
    L_1=2,
    L_2=1,
    depth=0.015,
    tau_alpha=0.85,
    U_t=6.2,
    U_b=0.8,
    eps_p=0.95,
    eps_b=0.95,
    h_fp=15,
    h_fb=15,
    h_r=8.4,
    c_p=1008,
)
noon = sl.Conditions(I_T=950, T_a=293.15, T_fi=323.15, m_dot=200 / 3600)
confirm(Q_u_found.subs(values), heater.solve(noon).Q_u)

# %% [markdown]
# ## Predict, then slide
#
# The next cell says what to draw for any setting of the sliders. Run it; you need not study it.

# %% [raw] tags=["teach"]
# minutes: 4
# cue: Double the flow, or double $h$: which gives more heat?
# cue: Polish the bottom plate: which way does each temperature move?
# ask: Take a vote on the first question before you slide.
# answer: Doubling h gives 905 W; doubling the flow gives 849 W. Both start from 812 W.


# %%
def along_the_duct(flow, h, radiation, loss):
    design = heater.replace(h_fp=h, h_fb=h, h_r=radiation, U_t=loss, U_b=0)
    r = design.solve(noon.replace(m_dot=flow / 3600))

    places = np.linspace(0, 2, 50)
    local = r.profile(places)
    kelvin = {"absorber": local.T_pm, "bottom plate": local.T_bm, "air": local.T_f}
    curves = {name: (places, T - 273.15) for name, T in kelvin.items()}
    colours = {"absorber": "absorber", "bottom plate": "loss", "air": "air"}
    left = Panel("Distance from the inlet, m", "T, °C", curves, ylim=(40, None), colours=colours)

    flows = np.linspace(0, 600, 80)
    sweep = design.solve(noon.replace(m_dot=flows / 3600))
    curves = {"F_R": (flows, sweep.F_R), "F′": (flows, sweep.F_prime)}
    right = Panel("Air flow, kg/h", "Factor", curves, points={"now": (flow, r.F_R)}, ylim=(0, 1))

    numbers = {"h_e": f"{r.h_e:.1f} W/m²K", "F′": f"{r.F_prime:.3f}", "F_R": f"{r.F_R:.3f}"}
    numbers |= {"Q_u": f"{r.Q_u:.0f} W", "T_fo": f"{r.T_fo - 273.15:.1f} °C"}
    return View(left, right, numbers=numbers)


# %% [markdown]
# Decide on each answer before you touch a slider. Press **Reset** between questions.
#
# 1. You can double either the flow or the convection coefficients, with all else held. Which gives
#    more heat?
# 2. You polish the bottom plate, so that $h_r$ falls to zero. Which way does each of the three
#    temperatures move?
# 3. You turn the flow right down. What happens to the outlet temperature, and to the useful heat?

# %%
Explorer(
    along_the_duct,
    flow=Slider("Air flow, kg/h", 20, 600, value=200, step=10),
    h=Slider("h_fp = h_fb, W/m²K", 5, 60, value=15, step=1),
    radiation=Slider("h_r, W/m²K", 0, 12, value=8.4, step=0.2),
    loss=Slider("U_l, W/m²K", 5, 12, value=7, step=0.5),
    draw_ahead=True,
    alt="Left: the absorber, bottom plate and air all warm along the duct, the absorber about "
    "20 K above the air. Right: F_R climbs with flow and levels off under F′.",
)

# %% [markdown]
# <details>
# <summary><b>What you should have seen</b></summary>
#
# 1. Doubling the coefficients wins, with 905 W against 849 W. At 200 kg/h, $F_R$ is already close to
#    its ceiling $F'$, so the thing to do is to raise the ceiling. In a real duct more flow raises the
#    coefficients too, which is the story of lesson 06.
# 2. The bottom plate drops to the air's temperature, and its curve merges with the air's. The absorber
#    has lost one way out, so it runs hotter and loses more, and the air ends up a little cooler.
# 3. The outlet gets hotter, but the useful heat falls. The curves begin to bend towards the stagnation
#    temperature. Hot air and high efficiency pull in opposite directions.
#
# </details>

# %% [markdown]
# ## Recap
#
# - $h_e = h_{fp} + h_r h_{fb}/(h_r + h_{fb})$: the direct path, in parallel with a detour of two steps in series.
# - $F' = \left(1 + U_l/h_e\right)^{-1}$: the price of an absorber that is hotter than the air.
# - The air approaches the stagnation temperature, $T_a + S/U_l$, exponentially.
# - $Q_u = F_R A_c [S - U_l (T_{fi} - T_a)]$ needs no temperature but the inlet's and the outdoors'.
#
# Try the [exercises](../exercises/05_efficiency_factor.ipynb). Then
# [lesson 06](06_whole_heater.ipynb) works out the coefficients that we took as given, and what the
# blower charges for them.

# %% [raw] tags=["teach"]
# minutes: 1
# cue: $h_e \to F' \to F_R \to Q_u$, and always $F_R < F' < 1$.
