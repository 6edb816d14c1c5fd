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

# %% fold="Set-up: run this first"
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Chain, Explorer, Panel, Section, Slider, View
from solar_lib.teaching import by_hand, confirm, prove, table, use_lecture_notation
from solar_lib.teaching.sketches import conventional
from solar_lib.teaching.symbols import A_c, F_R, F_prime, L_1, L_2, Q_u, S, U_l, c_p, m_dot
from solar_lib.teaching.symbols import T_a, T_bm, T_f, T_fi, T_fo, T_pm, dT_f, dx, x
from solar_lib.teaching.symbols import h_e, h_fb, h_fp, h_r

use_lecture_notation()

# %% [markdown] question="known-temperatures"
# You are choosing a heater from a catalogue, so nothing is built yet. Which temperatures do you
# know already?
# - [x] The inlet air's and the outdoor air's.
#   The job and the weather set these two. The formula that we are after must need no others.
# - [ ] The inlet air's and the outlet air's.
#   The outlet is easy to measure afterwards, but it depends on the heater. To know it is to know
#   the useful heat.
# - [ ] The absorber's and the outdoor air's.
#   These two would give you the loss at once. But the absorber settles wherever its heat flows
#   balance, so it is a result.

# %% [markdown]
# ## Where we stand (17:49)
#
# Lesson 04 left us with the network on the left. Sunlight $S$ arrives at the absorber and has three
# ways out: back outdoors, straight into the air, or across to the bottom plate and from there into
# the air. Our first job is to turn it into the network on the right.

# %% [raw] tags=["teach"]
# minutes: 4
# cue: Three ways out of the absorber. Two of them end in the air.

# %% fold="Draw the network, before and after"
conventional.reduced_network()

# %% [markdown] question="series-or-parallel"
# Before any algebra: how are the three resistances between the absorber and the air joined?
# - [x] $1/h_r$ and $1/h_{fb}$ in series, and that pair in parallel with $1/h_{fp}$.
#   Whatever crosses the duct by radiation must then enter the air from the bottom plate. The direct
#   path bypasses both.
# - [ ] All three in parallel, since each is another way for heat to travel.
#   Parallel paths join the same two nodes. Radiation does not end in the air, which is transparent
#   to it. It ends at the bottom plate.
# - [ ] $1/h_{fp}$ and $1/h_{fb}$ in parallel, and that pair in series with $1/h_r$.
#   Both convections end in the air, but they start from different plates. Heat that takes the
#   direct path is never radiated.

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
# mistake: Writing h_e = h_fp + h_r + h_fb, as if all three paths were in parallel.

# %% prompt="Solve bottom for T_bm, and take [0]. Call the expression T_bm_found"
T_bm_found = sp.solve(bottom, T_bm)[0]
prove(T_bm_found, (h_r * T_pm + h_fb * T_f) / (h_r + h_fb), name=T_bm)

# %% [markdown]
# `prove` compared what sympy found with the lecture's formula, and would have stopped with an error
# had they differed.
#
# Read the result as a tug of war. The absorber pulls $T_{bm}$ up with strength $h_r$, the air pulls
# it down with strength $h_{fb}$, and it settles at their weighted mean.

# %% [markdown] question="mirror"
# The bottom plate is polished to a perfect mirror. How hot is it?
# - [x] As hot as the air.
#   With $h_r = 0$ only the air pulls on it, so $T_{bm} = T_f$, and it gives the air nothing.
# - [ ] As hot as the absorber.
#   That takes a very large $h_r$. A mirror sends the absorber's radiation back, so its $h_r$ is
#   zero.
# - [ ] As cold as the outdoors.
#   Nothing in its balance joins it to the outdoors. It is insulated below, and the warm air still
#   touches it.
# - [ ] Halfway between absorber and air.
#   Only if $h_r = h_{fb}$. The mean is weighted, and a mirror gives the absorber no weight.

# %% [markdown]
# Now put it into the radiation term of the absorber's balance, and tidy up:

# %% prompt="Put T_bm_found into the radiation term h_r (T_pm - T_bm). Call the expression detour"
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

# %% prompt="Set the two absorber balances equal, solve for h_e, and take [0]. Call the expression h_e_found"
same_heat = sp.Eq(simple_absorber.rhs, absorber.rhs.subs(T_bm, T_bm_found))
h_e_found = sp.solve(same_heat, h_e)[0]
prove(h_e_found, h_fp + h_r * h_fb / (h_r + h_fb), name=h_e)

# %% fold="The same by hand, for the exam"
by_hand(
    """
    h_r*(T_pm - T_bm) = h_fb*(T_bm - T_f)  # the bottom plate's balance
    h_r*T_pm + h_fb*T_f = (h_r + h_fb)*T_bm  # multiply out, and gather $T_{bm}$
    T_bm = (h_r*T_pm + h_fb*T_f)/(h_r + h_fb)  # divide
    T_pm - T_bm = ((h_r + h_fb)*T_pm - h_r*T_pm - h_fb*T_f)/(h_r + h_fb)  # take it from $T_{pm}$
    = h_fb/(h_r + h_fb)*(T_pm - T_f)  # the $h_r T_{pm}$ terms cancel
    given h_e*(T_pm - T_f) = h_fp*(T_pm - T_f) + h_r*(T_pm - T_bm)  # $h_e$ carries both flows
    h_e*(T_pm - T_f) = (h_fp + h_r*h_fb/(h_r + h_fb))*(T_pm - T_f)  # put in line 5
    h_e = h_fp + h_r*h_fb/(h_r + h_fb)  # divide
    """,
    title="$T_{bm}$ and $h_e$",
)

# %% [markdown]
# The second term is $1/(1/h_r + 1/h_{fb})$: two resistances **in series**, because the heat must first
# cross the duct and then enter the air. It is smaller than either $h_r$ or $h_{fb}$. That detour runs
# **in parallel** with the direct path, so it adds to $h_{fp}$.
#
# Two limits show how much the bottom plate can help. If it is a mirror, $h_r$ is zero. If radiation
# were effortless, $h_r$ would be infinite (`sp.oo`):

# %% prompt="Show the limits of h_e_found as h_r goes to 0 and to infinity, as a pair"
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
# mistake: Writing F′ = 1 + U_l/h_e, as the transcript does. F′ can never exceed 1.

# %% prompt="Solve simple_absorber for T_pm, and take [0]. Call the expression T_pm_found"
T_pm_found = sp.solve(simple_absorber, T_pm)[0]
prove(T_pm_found, (S + U_l * T_a + h_e * T_f) / (U_l + h_e), name=T_pm)

# %% [markdown]
# Another tug of war, now between the outdoors and the air, with the sun lifting the result by
# $S/(U_l + h_e)$. The loss depends on how far the absorber is above ambient (24:39):

# %% prompt="Subtract T_a from T_pm_found. Call the expression excess"
excess = T_pm_found - T_a
prove(excess, (S + h_e * (T_f - T_a)) / (U_l + h_e), name=T_pm - T_a)

# %% [markdown]
# Now for the air. Whatever one node gives, another receives. So if we add up all three balances, every inner flow
# must cancel. Write each as "in minus out", and add:

# %% prompt="Add the three balances, with air.lhs left alone on one side. Call the equation overall"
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

# %% prompt="Put T_pm_found into overall.rhs, and factor it. Call the expression gain"
gain = sp.factor(overall.rhs.subs(T_pm, T_pm_found))
gain

# %% [markdown]
# The bracket is $S - U_l (T_f - T_a)$, multiplied out. It is what the air *would* gain if the absorber
# were no hotter than the air beside it. The real gain is a fixed fraction of that ideal, and the
# fraction is the **collector efficiency factor** $F'$:

# %% prompt="Divide gain by the ideal gain, S - U_l (T_f - T_a). Call the expression F_prime_found"
ideal_gain = S - U_l * (T_f - T_a)
F_prime_found = sp.cancel(gain / ideal_gain)
prove(F_prime_found, 1 / (1 + U_l / h_e), name=F_prime)

# %% fold="The same by hand, for the exam"
by_hand(
    """
    S = U_l*(T_pm - T_a) + h_e*(T_pm - T_f)  # the absorber's balance
    S + U_l*T_a + h_e*T_f = (U_l + h_e)*T_pm  # gather $T_{pm}$
    T_pm - T_a = (S + h_e*(T_f - T_a))/(U_l + h_e)  # divide, and take away $T_a$
    given q = S - U_l*(T_pm - T_a)  # the air's gain on each square metre
    q = (S*(U_l + h_e) - U_l*S - U_l*h_e*(T_f - T_a))/(U_l + h_e)  # put in line 3
    = h_e/(U_l + h_e)*(S - U_l*(T_f - T_a))  # the $U_l S$ terms cancel
    given q = F'*(S - U_l*(T_f - T_a))  # what $F'$ means
    F' = h_e/(U_l + h_e) = 1/(1 + U_l/h_e)  # compare lines 6 and 7
    """,
    title="$T_{pm}$ and $F'$",
)

# %% [markdown]
# > **Slip at 24:39.** The transcript says $F' = 1 + U_l/h_e$. The slide has its reciprocal, and the slide
# > is right. No real heater beats the ideal, so $F'$ must be below 1.

# %% [markdown] question="equal-roads"
# In a poor heater $h_e$ is no larger than $U_l$: the two are equal. What is $F'$?
# - [x] One half
#   An extra watt at the absorber has two equally easy ways out, and half of it takes each.
# - [ ] One
#   Equal coefficients do not mean that nothing is lost. The way outdoors is as easy as the way into
#   the air.
# - [ ] Two
#   That is $1 + U_l/h_e$, the transcript's slip. This heater would give twice the ideal gain.
# - [ ] Zero
#   The loss takes as much of an extra watt as the air does, but not all of it. That would need
#   $h_e = 0$.

# %% [markdown]
# $F' = h_e/(h_e + U_l)$ is a fork in the road: the share of each *extra* watt at the absorber that takes
# the right turning. It
# reaches 1 only if one road is infinitely easy or the other is closed:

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

# %% prompt="Solve warming with T(0) = T_fi, and take .rhs. Call the expression T_f_found"
T_f_found = sp.dsolve(warming, ics={T(0): T_fi}).rhs

# %% fold="Show the solution, tidied"
sp.Eq(T(x), sp.collect(sp.expand(T_f_found), sp.exp(-L_2 * F_prime * U_l * x / (m_dot * c_p))))

# %% [markdown] question="endless-duct"
# The duct is made endlessly long. What decides how hot the air gets in the end?
# - [x] The sunlight, the weather and $U_l$.
#   The air stops warming when the loss takes all the sunlight: $S = U_l (T_f - T_a)$. Nothing else
#   is in that balance.
# - [ ] Those, and also the flow and $F'$.
#   These two stand only in the exponent. They decide how soon the air gets there, and an endless
#   duct has room enough.
# - [ ] Nothing: every metre adds more heat.
#   Every metre absorbs the same sunlight, but it loses more as the air warms. In the end it loses
#   all of it.

# %% [markdown]
# Check it with a limit:

# %% prompt="Let x go to infinity in T_f_found. Call the expression T_stagnation"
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

# %% fold="The same by hand, for the exam"
by_hand(
    """
    m_dot*c_p/L_2*dT_f/dx = F'*(S - U_l*(T_f - T_a))  # the air's balance
    given T_s = T_a + S/U_l  # short for the stagnation temperature
    given a = L_2*F'*U_l/(m_dot*c_p)  # short for the constants
    dT_f/dx = a*(T_s - T_f)  # take $U_l$ out of the bracket
    dT_f/(T_s - T_f) = a*dx  # separate the variables
    -ln(T_s - T_f) = a*x + C  # integrate both sides
    given T_f(0) = T_fi  # the air enters at $T_{fi}$
    C = -ln(T_s - T_fi)  # put $x = 0$ in line 6
    ln((T_s - T_f)/(T_s - T_fi)) = -a*x  # put $C$ back, and join the logarithms
    (T_s - T_f)/(T_s - T_fi) = exp(-L_2*F'*U_l*x/(m_dot*c_p))  # undo the logarithm
    """,
    title="$T_f(x)$",
)

# %% [markdown]
# ## Add up the whole heater (30:38)
#
# At the outlet $x = L_1$, and $L_1 L_2$ is the collector's area $A_c$:

# %% [raw] tags=["teach"]
# minutes: 6
# cue: $F_R$ compares the heater with one that stays at the inlet temperature.
# mistake: Using T_f or T_fo in the bracket that goes with F_R. It takes the inlet temperature.

# %% prompt="Put x = L_1, and then L_1 = A_c/L_2, into T_f_found. Call the expression T_fo_found"
T_fo_found = T_f_found.subs(x, L_1).subs(L_1, A_c / L_2)
gap_at_outlet = (T_stagnation - T_fo_found) / (T_stagnation - T_fi)
decay_at_outlet = sp.exp(-F_prime * U_l * A_c / (m_dot * c_p))
prove(gap_at_outlet, decay_at_outlet, name=(T_stagnation - T_fo) / (T_stagnation - T_fi))

# %% [markdown]
# The useful heat is what the air carries away, $\dot m c_p (T_{fo} - T_{fi})$. Compare it with the best that
# we could hope for: a heater whose whole absorber stayed as cool as the incoming air. The ratio is
# the **heat removal factor** $F_R$.

# %% prompt="Divide m_dot c_p (T_fo_found - T_fi) by A_c (S - U_l (T_fi - T_a)). Call the expression F_R_found"
Q_u_found = m_dot * c_p * (T_fo_found - T_fi)
F_R_found = sp.simplify(Q_u_found / (A_c * (S - U_l * (T_fi - T_a))))
prove(F_R_found, m_dot * c_p / (U_l * A_c) * (1 - decay_at_outlet), name=F_R)

# %% fold="The same by hand, for the exam"
by_hand(
    """
    (T_s - T_fo)/(T_s - T_fi) = exp(-F'*U_l*A_c/(m_dot*c_p))  # the gap at the outlet
    (T_fo - T_fi)/(T_s - T_fi) = 1 - exp(-F'*U_l*A_c/(m_dot*c_p))  # take each side from 1
    given T_s = T_a + S/U_l  # the stagnation temperature
    given F_R = m_dot*c_p*(T_fo - T_fi)/(A_c*(S - U_l*(T_fi - T_a)))  # what $F_R$ means
    F_R = m_dot*c_p/(U_l*A_c)*((T_fo - T_fi)/(T_s - T_fi))  # the bracket is $U_l (T_s - T_{fi})$
    = m_dot*c_p/(U_l*A_c)*(1 - exp(-F'*U_l*A_c/(m_dot*c_p)))  # put in line 2
    """,
    title="$F_R$",
)

# %% [markdown]
# The sunlight and every temperature have cancelled. As long as the coefficients hold, $F_R$ belongs to
# the heater and its flow, whatever the weather. So here is the answer to our opening question, with no plate temperature in it:

# %%
prove(Q_u_found, F_R * A_c * (S - U_l * (T_fi - T_a)), name=Q_u, where={F_R: F_R_found})

# %% [markdown] question="stronger-blower"
# The coefficients stay as they are, and the blower gets ever stronger. What does $F_R$ approach?
# - [x] $F'$
#   A gale keeps the air at its inlet temperature all the way, but the absorber must still be hotter
#   than the air.
# - [ ] 1
#   That needs the *absorber* at the inlet temperature. The blower can only hold the *air* there.
# - [ ] Infinity, since $\dot m$ multiplies it
#   The bracket shrinks as fast as $\dot m$ grows: more air goes through, and each kilogram is
#   warmed less.
# - [ ] 0, since the air has no time to warm
#   The temperature rise does go to zero. But the heat is that rise times the flow, and it climbs to
#   a ceiling.

# %% [markdown]
# Check it, with no flow and then with an endless one:

# %% prompt="Show the limits of F_R_found as the flow goes to 0 and to infinity, as a pair"
sp.limit(F_R_found, m_dot, 0), sp.limit(F_R_found, m_dot, sp.oo)

# %% [markdown]
# Still air removes nothing, and no blower can beat $F'$. Always $F_R < F' < 1$.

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
# Put each formula that we derived into the next, so that only the givens are left in it. Then put in the
# numbers. Change any of `values`, run the cells again, and everything follows.

# %%
F_prime_whole = F_prime_found.subs(h_e, h_e_found)
F_R_whole = F_R_found.subs(F_prime, F_prime_whole)
factors = {"h_e, W/m²K": h_e_found, "F′": F_prime_whole, "F_R": F_R_whole}
table(factors, where=values)

# %%
best = A_c * (S - U_l * (T_fi - T_a))
heat = {
    "Absorbed": A_c * S,
    "If the absorber stayed at T_fi": best,
    "Times F′: the absorber is hotter than the air": F_prime_whole * best,
    "Times F_R instead: the air warms too": F_R_whole * best,
}
table(heat, ["Heat, W"], where=values)

# %% [markdown]
# Of 1900 W of sunlight, 812 W reach the air. That share is the **efficiency**, $\eta = Q_u/(I_T A_c)$ = 0.43.

# %% [markdown] question="weak-point"
# Read down the table. Between 1195 W and 812 W, what costs this heater most?
# - [x] The absorber is hotter than the air beside it.
#   That costs about 305 W. The weak point is $h_e$, as in most air heaters, because air is poor at
#   taking heat from a surface.
# - [ ] The air warms on its way along the duct.
#   That is the last step, from $F'$ to $F_R$, and it costs under 80 W. Compare the step above it.
# - [ ] Both: the heat is cut by $F'$ and then by $F_R$ again.
#   $F_R$ has $F'$ inside it already, so it takes its place. To multiply by both counts the same
#   loss twice.

# %% [markdown]
# `solar_lib` holds the same equations as ready-made code. It should agree with our algebra:

# %% fold="Give the same values to solar_lib's heater"
heater = sl.AirHeater(
    L_1=values[A_c], L_2=1, depth=0.015, tau_alpha=0.85, eps_p=0.95, eps_b=0.95, c_p=values[c_p],
    U_t=values[U_l], U_b=0, h_fp=values[h_fp], h_fb=values[h_fb], h_r=values[h_r],
)  # fmt: skip
noon = sl.Conditions(I_T=values[S] / 0.85, T_a=values[T_a], T_fi=values[T_fi], m_dot=values[m_dot])
confirm((F_R_whole * best).subs(values), heater.solve(noon).Q_u)

# %% [markdown]
# Here is the heater itself, with the chain beside it. Move a slider, and follow the change down the chain.

# %% fold="Explorer: the heater of the worked example"
chain = Chain(
    ("h_e = h_fp + h_r * h_fb / (h_r + h_fb)", "W/m²K", h_e_found),
    ("F_prime = 1 / (1 + U_l / h_e)", "", F_prime_found),
    ("F_R = m_dot * c_p / (U_l * A_c) * (1 - exp(-F_prime * U_l * A_c / (m_dot * c_p)))", "", F_R_found),
    ("Q_u = F_R * A_c * (S - U_l * (T_fi - T_a))", "W", Q_u_found),
    ("T_fo = T_fi + Q_u / (m_dot * c_p)", "°C", T_fo_found),
    T_f=T_f_found, T_pm=T_pm_found, T_bm=T_bm_found,
)  # fmt: skip
example = values | {L_2: 1, x: np.linspace(0, values[A_c], 201)}


def the_heater(flow, h, radiation, loss, inlet):
    sliders = {m_dot: flow / 3600, h_fp: h, h_fb: h, h_r: radiation, U_l: loss}
    now = chain(example | sliders | {T_fi: inlet + 273.15})
    numbers = {"Q_u": f"{now['Q_u']:.0f} W", "T_fo": f"{now['T_fo'] - 273.15:.1f} °C"}
    numbers["Mean absorber"] = f"{now['T_pm'].mean() - 273.15:.1f} °C"
    return View(Section("duct", now), chain=now, numbers=numbers)


Explorer(
    the_heater,
    flow=Slider("Air flow, kg/h", 20, 600, value=200, step=10),
    h=Slider("h_fp = h_fb, W/m²K", 5, 60, value=15, step=1),
    radiation=Slider("h_r, W/m²K", 0, 12, value=8.4, step=0.2),
    loss=Slider("U_l, W/m²K", 5, 12, value=7, step=0.5),
    inlet=Slider("Inlet, °C", 20, 90, value=50, step=5),
    draw_ahead=True,
    alt="The heater cut along the flow, coloured by temperature. Half of the absorbed sunlight is "
    "lost. The rest reaches the air, mostly straight from the absorber and partly by way of the "
    "bottom plate. Beside it, the chain from h_e to T_fo with the numbers put in.",
)

# %% [markdown]
# ## Predict, then slide
#
# Click your three predictions. Then test each one, pressing **Reset** in between.

# %% [raw] tags=["teach"]
# minutes: 4
# cue: Double the flow, or double $h$: which gives more heat?
# cue: Polish the bottom plate: which way does each temperature move?

# %% [markdown] predict="flow-or-coefficients"
# You can double the flow to 400 kg/h, or the convection coefficients to 30 W/m²K, with all else
# held. Which gives more heat?
# - [x] Doubling the coefficients.
#   It gives 905 W against 849 W. At 200 kg/h, $F_R$ is already close to its ceiling $F'$, so raise
#   the ceiling. In a real duct more flow raises the coefficients too, which is the story of lesson
#   06.
# - [ ] Doubling the flow.
#   Twice the air is warmed by little more than half as much, and 812 W becomes only 849 W. See how
#   flat $F_R$ is on the right.
# - [ ] Each gives the same gain.
#   They mend different losses. The flow wins back part of the 80 W that warming costs, and the
#   coefficients part of the 305 W.

# %% [markdown] predict="polish"
# You polish the bottom plate, so that $h_r$ falls to 0. What happens to the absorber and the air?
# - [x] The absorber gets hotter, and the air cooler.
#   The absorber has lost one way out, so it runs hotter and loses more. The bottom plate's curve
#   merges with the air's.
# - [ ] Both get hotter, as the mirror keeps the heat in.
#   Radiation to the bottom plate was no loss: it went on into the air. Sent back, more of it leaves
#   through the cover.
# - [ ] The absorber gets hotter, and the air stays the same.
#   The air would get the same heat if the absorber had no other way out. But a hotter absorber
#   loses more to the outdoors.

# %% [markdown] predict="turn-down"
# You turn the flow down to 20 kg/h. What happens to the outlet temperature and the useful heat?
# - [x] The outlet gets hotter, and the heat falls.
#   The curves bend towards the stagnation temperature. Hot air and high efficiency pull in opposite
#   directions.
# - [ ] The outlet gets hotter, and the heat rises.
#   Hotter air is not more heat. There is a tenth as much of it, and the whole heater runs hotter
#   and loses more.
# - [ ] The outlet gets hotter, and the heat stays the same.
#   The sunlight stays the same, but the loss does not. It grows with the absorber's temperature.


# %% fold="Explorer: the temperatures along the duct, and F_R against the flow"
def along_the_duct(flow, h, radiation, loss):
    design = heater.replace(h_fp=h, h_fb=h, h_r=radiation, U_t=loss, U_b=0)
    r = design.solve(noon.replace(m_dot=flow / 3600))

    places = np.linspace(0, heater.L_1, 50)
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
# ## Recap

# %% [markdown] question="which-temperature"
# One to take to the exam. In $Q_u = F_R A_c [S - U_l (T - T_a)]$, which temperature is $T$?
# - [x] The inlet air's
#   $F_R$ pays for everything that is hotter than the inlet: the air further on, and the absorber
#   above it.
# - [ ] The air's mean
#   The air's own temperature goes with $F'$. With $F_R$ you would pay for the air's warming twice.
# - [ ] The absorber's mean
#   With the absorber's temperature the bracket is the true gain already, and it needs no factor at
#   all.
# - [ ] The outlet air's
#   The outlet is what we want to find. The point of $F_R$ is that the bracket holds only what we
#   know.

# %% [markdown]
# - $h_e = h_{fp} + h_r h_{fb}/(h_r + h_{fb})$: the direct path, in parallel with a detour of two steps in series.
# - $F' = \left(1 + U_l/h_e\right)^{-1}$: the price of an absorber that is hotter than the air.
# - The air approaches the stagnation temperature, $T_a + S/U_l$, exponentially.
# - $Q_u = F_R A_c [S - U_l (T_{fi} - T_a)]$ needs no temperature but the inlet's and the outdoors'.

# %% [markdown]
# Try the [exercises](../exercises/05_efficiency_factor.ipynb). Then
# [lesson 06](06_whole_heater.ipynb) works out the coefficients that we took as given, and what the
# blower charges for them.

# %% [raw] tags=["teach"]
# minutes: 1
# cue: $h_e \to F' \to F_R \to Q_u$, and always $F_R < F' < 1$.
