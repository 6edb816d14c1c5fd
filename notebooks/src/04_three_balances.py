# %% [markdown]
# # 04 · The air heater's three balances
#
# *Lecture 21, 00:25 to 17:49. You can start here: all you need is [lesson 00](00_start_here.ipynb).*
#
# Put a black metal sheet under glass, face it to the sun, and blow air along its underside. That is a
# solar air heater. It dries crops and warms buildings, and it cannot freeze or boil.
#
# A liquid collector manages with a few thin tubes, but here the air is spread over the whole sheet, in a
# wide, shallow duct. The duct needs a
# floor, and that brings a puzzle. **The sun never reaches the bottom plate, so why do makers paint it
# black?**
#
# By the end you will be able to
#
# - write the heat balances of the absorber, the bottom plate and the air,
# - say why the top and bottom losses cannot simply be added,
# - replace $T^4$ by a radiation coefficient $h_r$, and know just how large the error is.
#
# *Module 14 credits this analysis to Whillier, and its details to Sukhatme. We have both second-hand, through that course.*

# %% [raw] tags=["teach"]
# minutes: 3
# cue: The sun never reaches the bottom plate. Why paint it black?

# %% fold="Set-up: run this first"
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Bars, Chain, Explorer, Panel, Section, Slider, View, plot
from solar_lib.teaching import by_hand, confirm, prove, table, use_lecture_notation
from solar_lib.teaching.sketches import conventional
from solar_lib.teaching.symbols import L_2, S, U_b, U_l, U_t, c_p, dx, m_dot
from solar_lib.teaching.symbols import T_a, T_av, T_bm, T_f, T_pm, dT_f
from solar_lib.teaching.symbols import eps_b, eps_p, h_fb, h_fp, h_r, sigma

use_lecture_notation()

# %% [markdown] question="why-a-duct"
# First, why does air need that wide duct, when water manages with thin tubes?
# - [x] Air is poor at taking heat from a wall.
#   Its coefficient is tens of times lower than water's, so it needs all the area that it can get.
#   That is the weakness of every air heater.
# - [ ] Air must be spread out to catch the sunlight.
#   Sunlight passes through air, and here it never even reaches it. The absorber catches it, in both
#   kinds of collector.
# - [ ] Air expands so much as it warms.
#   It swells by only a tenth in 30 K. The large volume of air does call for a roomy passage, but
#   one fat pipe would do for that.

# %% [markdown]
# ## The heater, and one slice of it (01:29)

# %% [raw] tags=["teach"]
# minutes: 5
# cue: The air warms as it goes, so balance one thin slice.
# cue: Steady state: what enters each part must leave it.

# %% fold="Draw the heater"
conventional.heater()

# %% [markdown]
# Of the sunlight $I_T$ that falls on the glass, the absorber keeps a share $(\tau\alpha)$. What it keeps is
# $S = (\tau\alpha) I_T$, in W/m². Some of that leaks back out through the cover, and we let one
# coefficient, $U_t$, stand for the whole of that route. $U_b$ does the same for the insulation. Both are in
# W/(m² K), and we take them as known. [Lesson 01](01_flux_and_losses.ipynb) shows where they come from.
#
# The air warms as it travels, so no single temperature will do for the whole heater. We look instead at a
# slice so thin that each part has just one: $T_{pm}$ for the absorber **p**late, $T_{bm}$ for the **b**ottom plate,
# and $T_f$ for the **f**luid. The *m* stands for the mean across the width. So here $T_{pm}$ changes along
# the duct. (In `solar_lib`'s results, and in lessons 01 and 03, it is the mean over the whole plate.)

# %% fold="Draw one slice, with its heat flows"
conventional.slice_flows()

# %% [markdown] question="which-arrow"
# One arrow starts or ends inside the duct, yet gives the air nothing on its way. Which?
# - [x] The radiation from the absorber to the bottom plate.
#   A few centimetres of air are transparent to it. That heat can reach the air only after it has
#   warmed the bottom plate.
# - [ ] The convection from the bottom plate.
#   The sun never reaches that plate, but it is warmer than the air all the same, and it does heat
#   it.
# - [ ] None: whatever crosses the air must warm it.
#   Radiation warms only what absorbs it. You can feel a fire across a cold room.

# %% [markdown]
# We assume that nothing changes with time, and that no heat runs along the plates or out of the sides.
# Then the picture is complete, and each arrow becomes one term: a
# flux times the slice's area.

# %%
area = L_2 * dx

# %% [markdown]
# ## Three parts, three balances (00:25 to 08:55)
#
# Start with the one awkward arrow. Two large grey plates that face each other exchange this much
# radiation per square metre, with their temperatures in kelvin:

# %% [raw] tags=["teach"]
# minutes: 13
# cue: Every arrow leaves one part and enters another.
# cue: Add the three balances: the inner flows must cancel.
# mistake: Writing h_fb (T_bm − T_a) for the bottom plate's heat to the air, as the transcript does.

# %% prompt="Write the flux between two grey plates. Call the expression radiation"
radiation = sigma * (T_pm**4 - T_bm**4) / (1 / eps_p + 1 / eps_b - 1)
radiation

# %% [markdown]
# $\sigma$ is the Stefan–Boltzmann constant, and $\varepsilon_p$ and $\varepsilon_b$ are the emissivities of
# the two faces that look into the duct. With black plates they are 1, and so is the denominator. If *either*
# plate is
# shiny, the denominator is large and the exchange nearly stops.
#
# Name the other arrows. Each is a coefficient times a temperature difference, from where the arrow starts
# to where it ends. $h_{fp}$ is the convection coefficient between the **f**luid and the absorber **p**late,
# and $h_{fb}$ that between the fluid and the **b**ottom plate.

# %%
top_loss = U_t * (T_pm - T_a)
bottom_loss = U_b * (T_bm - T_a)
absorber_to_air = h_fp * (T_pm - T_f)
bottom_to_air = h_fb * (T_bm - T_f)

# %% [markdown]
# The **absorber** has one arrow in and three out:

# %% prompt="Balance the absorber: sunlight in, three ways out, each times area. Call the equation absorber"
absorber = sp.Eq(S * area, top_loss * area + absorber_to_air * area + radiation * area)
absorber

# %% [markdown]
# The **bottom plate** (05:10) lives on radiation alone. It passes that on to the air, or loses it through
# the insulation:

# %% prompt="Balance the bottom plate: radiation in, two ways out. Call the equation bottom"
bottom = sp.Eq(radiation * area, bottom_to_air * area + bottom_loss * area)
bottom

# %% [markdown]
# The **air**, with mass flow $\dot m$ and specific heat $c_p$, is heated from above and below. It leaves the
# slice warmer by $dT_f$:

# %% prompt="Balance the air: it warms by what both plates give it. Call the equation air"
air = sp.Eq(m_dot * c_p * dT_f, absorber_to_air * area + bottom_to_air * area)
air

# %% [markdown] question="add-them-up"
# Three equations, for three unknown temperatures. Write each as heat in minus heat out, and add all
# three. What survives?
# - [x] The sunlight, the two losses, and the air's warming.
#   Only arrows that cross the outside of the slice. Every inner one leaves one part and enters
#   another, so any that fails to cancel shows up a slip.
# - [ ] The sunlight and the air's warming, and nothing else.
#   Then no heat would be lost. The two losses end outdoors, so no other balance is there to cancel
#   them.
# - [ ] Every arrow, with the inner ones counted twice.
#   The inner ones do appear twice, but once going out and once coming in.

# %% prompt="Add the three balances, each as heat in minus heat out. Call the expression total"
total = (absorber.lhs - absorber.rhs) + (bottom.lhs - bottom.rhs) + (air.rhs - air.lhs)

# %%
outer_arrows = (S - top_loss - bottom_loss) * area - m_dot * c_p * dT_f
prove(total, outer_arrows, name=0)

# %% [markdown]
# > **Slip at 05:10.** The transcript gives the bottom plate's heat to the air as $h_{fb} (T_{bm} - T_a)$. It must be
# > $h_{fb} (T_{bm} - T_f)$, as on the slide: the plate touches the air in the duct, not the air outdoors.
#
# This bookkeeper's check catches slips like this. Make it in the bottom plate's balance, and see what is left over.
# (`factor`, `expand`, `cancel` and `simplify` only tidy an expression. They never change its value.)

# %%
slipped = total + bottom_to_air * area - h_fb * (T_bm - T_a) * area
sp.factor(slipped - outer_arrows)

# %% [markdown]
# It should be zero, but with warm air it is negative: the bottom plate gives away more heat than the air receives.

# %% [markdown]
# ## Why $U_t$ and $U_b$ do not add (08:55)
#
# For a liquid collector we write one loss coefficient, $U_l = U_t + U_b$. It is tempting to do the same here.
# But conductances add only when they join the *same* two temperatures. (In the sketch, $1/h_r$ stands for the
# radiation. The next section finds it.)

# %% [raw] tags=["teach"]
# minutes: 6
# cue: Conductances add only between the same two temperatures.

# %% fold="Draw the two losses"
conventional.two_losses()

# %% [markdown] question="over-or-under"
# For a heater at work in the sun, is $(U_t + U_b)(T_{pm} - T_a)$ more or less than the true loss?
# - [x] More than the true loss.
#   It drives the bottom loss with the absorber's temperature, and the bottom plate is cooler than
#   that.
# - [ ] Less than the true loss.
#   It leaves no path out. Ask which temperature really drives the bottom loss, and whether that is
#   higher or lower.
# - [ ] Just the true loss.
#   The two paths do both end outdoors. But they start from different plates, so they are not in
#   parallel.

# %% [markdown]
# Suppose that we insist on one coefficient, multiplying $T_{pm} - T_a$. What would it have to be?

# %% prompt="Solve for the one U_l that gives both losses, and take [0]. Call the expression U_l_found"
U_l_found = sp.solve(sp.Eq(U_l * (T_pm - T_a), top_loss + bottom_loss), U_l)[0]
prove(U_l_found, U_t + U_b * (T_bm - T_a) / (T_pm - T_a), name=U_l)

# %% fold="The same by hand, for the exam"
by_hand(
    r"""
    U_l*(T_pm - T_a) = U_t*(T_pm - T_a) + U_b*(T_bm - T_a)  # one coefficient for both losses
    U_l = U_t + U_b*(T_bm - T_a)/(T_pm - T_a)  # divide
    """,
    title=r"$U_l$",
)

# %% [markdown]
# It depends on the very temperatures that we are trying to find, so it is no constant of the heater. It
# becomes the plain sum only if the two plates are equally hot:

# %%
U_l_found.subs(T_bm, T_pm).simplify()

# %% [markdown]
# ## Taming the fourth power (08:55 to 12:59)
#
# Every term is a coefficient times a temperature difference, except radiation. If it too had that form,
# the equations would be linear and we could solve them by hand. So we *define* a coefficient $h_r$ that
# makes it so. This works because the difference of fourth powers has $T_{pm} - T_{bm}$ as a factor:

# %% [raw] tags=["teach"]
# minutes: 10
# cue: Define $h_r$ so that radiation looks like convection.
# cue: $4 T_{av}^3$ is the slope of $T^4$ halfway between the plates.
# mistake: Putting °C into T_av³. At 70 °C that makes h_r over a hundred times too small.

# %% prompt="Show the difference of fourth powers, factored"
sp.factor(T_pm**4 - T_bm**4)

# %%
grey = 1 / eps_p + 1 / eps_b - 1

# %% prompt="Solve h_r (T_pm - T_bm) = radiation for h_r, and take [0]. Call the expression h_r_exact"
h_r_exact = sp.solve(sp.Eq(h_r * (T_pm - T_bm), radiation), h_r)[0]
prove(h_r_exact, sigma * (T_pm**2 + T_bm**2) * (T_pm + T_bm) / grey, name=h_r)

# %% [markdown]
# > **Slip at 08:55.** The slide defines $h_r$ with $T_{fm}$ in place of $T_{bm}$. The radiation passes between the
# > two plates. The air takes no part in it.
#
# Nothing has been approximated yet: we have only hidden the temperatures inside $h_r$. The lecture now goes a step
# further (12:59), and states a simpler form for plates that are close in temperature. To see where it comes
# from, put the plates a distance $\Delta T$ apart, on either side of their mean $T_{av}$:

# %%
Delta_T = sp.Symbol(r"\Delta T", positive=True)
about_the_mean = {T_pm: T_av + Delta_T / 2, T_bm: T_av - Delta_T / 2}
sp.expand((T_pm**4 - T_bm**4).subs(about_the_mean))

# %% [markdown]
# Just two terms, and the one in $\Delta T^3$ is tiny when $\Delta T$ is much less than $T_{av}$. Letting $\Delta T$ shrink
# leaves the lecture's coefficient:

# %% prompt="Put about_the_mean into h_r_exact, and let Delta_T go to 0. Call the expression h_r_found"
h_r_found = sp.limit(h_r_exact.subs(about_the_mean), Delta_T, 0)
prove(h_r_found, 4 * sigma * T_av**3 / grey, name=h_r)

# %% fold="The same by hand, for the exam"
by_hand(
    r"""
    h_r*(T_pm - T_bm) = sigma*(T_pm**4 - T_bm**4)/(1/eps_p + 1/eps_b - 1)  # the definition of $h_r$
    h_r*(T_pm - T_bm) = sigma*(T_pm**2 + T_bm**2)*(T_pm + T_bm)*(T_pm - T_bm)/(1/eps_p + 1/eps_b - 1)  # a difference of squares, twice
    h_r = sigma*(T_pm**2 + T_bm**2)*(T_pm + T_bm)/(1/eps_p + 1/eps_b - 1)  # divide: this is exact
    given T_pm = T_av + Delta_T/2  # on either side of the mean
    given T_bm = T_av - Delta_T/2  # and $\Delta T$ apart
    h_r = sigma*(2*T_av**2 + Delta_T**2/2)*(2*T_av)/(1/eps_p + 1/eps_b - 1)  # the cross terms cancel
    = 4*sigma*T_av**3/(1/eps_p + 1/eps_b - 1)*(1 + Delta_T**2/(4*T_av**2))  # the lecture takes the last bracket as 1
    """,
    title="$h_r$",
)

# %% [markdown] question="guess-the-error"
# The plates are at 80 °C and 60 °C. About how far out is the simple $h_r$?
# - [x] 0.1 %
#   The error goes as the *square* of $\Delta T/2T_{av}$, and $T_{av}$ is in kelvin: $(20/686)^2$.
# - [ ] 2 %
#   That is $(20/140)^2$, with the mean in °C. Radiation knows only kelvin.
# - [ ] 6 %
#   That is $\Delta T/T_{av}$, the size of a first-order error. Taking the *mean* temperature makes
#   that term cancel.

# %% [markdown]
# We need not guess, since we have both forms. The share of the radiation that we miss is

# %% prompt="One minus h_r_found over the exact h_r, about the mean. Call the expression error_found"
error_found = sp.factor(1 - h_r_found / h_r_exact.subs(about_the_mean))
prove(error_found, Delta_T**2 / (4 * T_av**2 + Delta_T**2), name=sp.Symbol(r"\text{error}"))

# %% fold="Plot the error, and h_r against temperature"
gaps = np.linspace(0, 100, 51)
errors = sp.lambdify(Delta_T, 100 * error_found.subs(T_av, 340))(gaps)  # formula to numbers
means = np.linspace(290, 400, 51)
pairs = {"both black, ε = 0.95": 0.95, "shiny bottom, ε_b = 0.1": 0.1}
curves = {
    name: (means - 273.15, sl.radiation.linear_coefficient(means, means, 0.95, eps))
    for name, eps in pairs.items()
}
plot(
    Panel("ΔT between the plates, K", "Error in h_r, %", {"T_av = 340 K": (gaps, errors)}),
    Panel("T_av, °C", "h_r, W/m²K", curves, ylim=(0, 14)),
    alt="Left: the error grows as the square of the difference, to 2 % at 100 K. Right: h_r of "
    "black plates more than doubles from 20 to 120 °C, and a shiny plate cuts it to a tenth.",
)

# %% [markdown]
# The left plot is reassuring: even 100 K between the plates costs only 2 %, because what counts is $\Delta T$ against
# the *absolute* temperature. The right plot is the warning. $h_r$ is no constant: it more than doubles between
# 20 °C and 120 °C. We shall have to guess $T_{av}$, solve, and check the guess.

# %% [markdown]
# ## The simplified balances (12:59 to 17:49)
#
# One simplification remains. $U_b$ is usually much smaller than $U_t$, so the lecture drops it, and renames $U_t$ as
# $U_l$, the only loss left.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: Drop $U_b$, write $U_l$ for $U_t$, use $h_r$, divide by the area.

# %% [markdown] question="why-small"
# Why is $U_b$ so much the smaller?
# - [x] The back can be insulated, and the top cannot.
#   The top has to let the light in. Behind the bottom plate we can pack as much wool as we like.
# - [ ] Heat rises, so little of it goes downwards.
#   Warm *air* rises. Conduction and radiation go down as readily as up, and a bare back would lose
#   a great deal.
# - [ ] The bottom plate is cooler than the absorber.
#   That makes its *loss* smaller. $U_b$ is the loss for each kelvin, which depends on what the back
#   is made of.

# %% [markdown]
# Make those changes, put in $h_r$, and divide by the slice's area. The lecture asks you to check that this gives
# its three equations at 17:49:

# %%
changes = {radiation: h_r * (T_pm - T_bm), U_b: 0, U_t: U_l}

# %% prompt="Put changes into each side of absorber, over area. Call the equation simple_absorber"
simple_absorber = sp.Eq(absorber.lhs.subs(changes) / area, absorber.rhs.subs(changes) / area)
prove(simple_absorber, sp.Eq(S, U_l * (T_pm - T_a) + h_fp * (T_pm - T_f) + h_r * (T_pm - T_bm)))

# %% prompt="Do the same for bottom. Call the equation simple_bottom"
simple_bottom = sp.Eq(bottom.lhs.subs(changes) / area, bottom.rhs.subs(changes) / area)
prove(simple_bottom, sp.Eq(h_r * (T_pm - T_bm), h_fb * (T_bm - T_f)))

# %%
simple_air = sp.Eq(air.lhs / area, air.rhs / area)
prove(simple_air, sp.Eq(m_dot * c_p / L_2 * dT_f / dx, h_fp * (T_pm - T_f) + h_fb * (T_bm - T_f)))

# %% [markdown]
# Rather than throw $U_b$ away, we can move it to the absorber and use $U_l = U_t + U_b$ after all, knowing
# that it is a little off. The equations are the same, and this is what `solar_lib` does unless told
# otherwise. [Lesson 08](08_simplifications.ipynb) measures what each choice costs.

# %% [markdown]
# ## A worked example
#
# Take one slice, halfway along a heater in full sun. The air there is at 57 °C, and it is 20 °C outside. How
# hot are the plates? We use the balances as we first wrote them, with $T^4$ and $U_b$. `values` pairs each
# symbol with its number, and `|=` adds more pairs.

# %% [raw] tags=["teach"]
# minutes: 4
# cue: One slice in full sun, air at 57 °C. How hot are the plates?

# %%
values = {S: 0.85 * 950, T_a: 293.15, T_f: 330.15, L_2: 1, dx: 1, sigma: sl.radiation.SIGMA}
values |= {U_t: 6.2, U_b: 0.8, h_fp: 15, h_fb: 15, eps_p: 0.95, eps_b: 0.95}

# %% [markdown] question="share-from-below"
# Guess first. What share of the air's heat comes from the bottom plate?
# - [x] About a fifth.
#   Radiation between black plates is a strong link, but that heat has two steps to take where the
#   direct path has one.
# - [ ] Next to none.
#   At these mild temperatures radiation looks negligible. But air's convection is so weak that the
#   two are alike in size.
# - [ ] About a half.
#   The two walls have the same $h$, but not the same temperature. The bottom plate must be cooler,
#   or no radiation would reach it.

# %% [markdown]
# With $T^4$ in them, the two plates' balances have no handy formula. `sp.nsolve` finds the numbers by trial,
# from a first guess:

# %% prompt="Solve both plates' balances with nsolve, from 350 K and 340 K. Call the pair found"
found = sp.nsolve([absorber.subs(values), bottom.subs(values)], [T_pm, T_bm], [350, 340])

# %% [markdown]
# `|` joins two dicts, and `where=` gives `table` the numbers to put in:

# %%
known = values | {T_pm: found[0], T_bm: found[1], T_av: (found[0] + found[1]) / 2}
table({"Absorber, °C": T_pm - 273.15, "Bottom plate, °C": T_bm - 273.15}, where=known)

# %% fold="Put the numbers into every arrow"
arrows = {"Absorbed": S, "Lost from the top": top_loss, "Straight to the air": absorber_to_air}
arrows |= {"Radiated down": radiation, "… and on to the air": bottom_to_air}
table(arrows | {"… and lost from below": bottom_loss}, ["W/m²"], where=known)

# %%
table({"Exact h_r": h_r_exact, "Simple h_r": h_r_found}, ["W/m²K"], where=known, digits=4)

# %% [markdown]
# There is the answer to our puzzle. Over a fifth of the air's heat comes from a plate that the sun never
# touches. Radiation is no small correction here: $h_r$ is more than half as large as the convection coefficients.
# And the simple $h_r$ is within 0.1 % of the exact one.
#
# `solar_lib` has the same formula ready to use:

# %%
from_library = sl.radiation.linear_coefficient(found[0], found[1], values[eps_p], values[eps_b])
confirm(h_r_found.subs(known), from_library)

# %% [markdown]
# Here is the slice, with every arrow drawn to scale. Turn the sun off, and see which arrows turn round.

# %% fold="Explorer: the slice of the worked example"
chain = Chain(
    ("h_r = sigma * (T_pm**2 + T_bm**2) * (T_pm + T_bm) / (1 / eps_p + 1 / eps_b - 1)", "W/m²K", h_r_exact),
    ("q_t = U_t * (T_pm - T_a)", "W/m²", top_loss),
    ("q_fp = h_fp * (T_pm - T_f)", "W/m²", absorber_to_air),
    ("q_r = h_r * (T_pm - T_bm)", "W/m²", radiation),
    ("q_fb = h_fb * (T_bm - T_f)", "W/m²", bottom_to_air),
    ("q_b = U_b * (T_bm - T_a)", "W/m²", bottom_loss),
    ("q_u = q_fp + q_fb", "W/m²", absorber_to_air + bottom_to_air),
)  # fmt: skip
linear = [balance.subs(radiation, h_r * (T_pm - T_bm)) for balance in (absorber, bottom)]
plates = sp.solve(linear, [T_pm, T_bm])
one_pass = Chain(h_r=h_r_exact, T_pm=plates[T_pm], T_bm=plates[T_bm])
example = dict(known)


def the_slice(emissivity, h, air_temperature, sun):
    now = example | {
        eps_b: emissivity,
        h_fp: h,
        h_fb: h,
        T_f: air_temperature + 273.15,
        S: 0.85 * sun,
    }
    for _ in range(16):  # h_r and the plates' temperatures settle together
        now = one_pass(now)
    now = chain(now)
    numbers = {"To the air": f"{now['q_u']:.0f} W/m²", "T_pm": f"{now['T_pm'] - 273.15:.1f} °C"}
    numbers["T_bm"] = f"{now['T_bm'] - 273.15:.1f} °C"
    return View(Section("slice", now, full=850), chain=now, numbers=numbers)


Explorer(
    the_slice,
    emissivity=Slider("Bottom plate's ε_b", 0.05, 1, value=0.95, step=0.05),
    h=Slider("h_fp = h_fb, W/m²K", 5, 40, value=15, step=1),
    air_temperature=Slider("Air temperature, °C", 20, 90, value=57, step=1),
    sun=Slider("Sunlight I_T, W/m²", 0, 1000, value=950, step=50),
    draw_ahead=True,
    alt="One slice of the heater, coloured by temperature, with an arrow for each term of the three "
    "balances. Over a fifth of the air's heat comes by way of the bottom plate. Beside it, h_r and "
    "each flux with the numbers put in.",
)

# %% [markdown]
# ## Predict, then slide
#
# Click your three predictions. Then test each one, pressing **Reset** in between.

# %% [raw] tags=["teach"]
# minutes: 3
# cue: Strip the paint off the bottom plate. How much heat does the air lose?

# %% [markdown] predict="mirror"
# You make the bottom plate a perfect mirror, with an emissivity of 0. How much heat does the air
# lose?
# - [x] Much less than a fifth.
#   It falls from 412 to 381 W/m², which is 7 %. With one way out closed, the absorber gets hotter
#   and pushes more heat down the direct path.
# - [ ] The fifth that came from below.
#   That fifth does go, but the absorber cannot keep it. It warms until the heat leaves another way,
#   and one such way is into the air.
# - [ ] None: it all goes by the direct path.
#   Most of it does. But it takes a hotter absorber to drive it, and that loses more through the
#   cover.

# %% [markdown] predict="weak-convection"
# You weaken the convection to 5 W/m²K. Does the paint now matter more, or less?
# - [x] More.
#   See how much steeper the top curve is. The mirror now costs 22 %, where at 40 W/m²K it costs 2
#   %. The paint is a cheap cure for air's poor convection.
# - [ ] Less.
#   The bottom plate does give its heat less readily. But so does the absorber, which then needs a
#   second wall all the more.
# - [ ] Neither.
#   Both walls weaken alike, but the radiation between them does not. It becomes the easy step.

# %% [markdown] predict="colder-than-the-air"
# With the emissivity at 0, how does the bottom plate's temperature compare with the air's?
# - [x] It is a little colder.
#   It receives nothing, yet still leaks through the insulation, so it takes a little heat *from*
#   the air.
# - [ ] It is just the same.
#   So says the lecture's model, which has no $U_b$. This explorer keeps the bottom loss.
# - [ ] It is a little warmer.
#   It lies close to the hot absorber, but a mirror sends all that radiation back. Nothing else
#   could hold it above the air.

# %% fold="Explorer: what the paint is worth"
heater = sl.AirHeater(
    L_1=1, L_2=1, depth=0.015, tau_alpha=0.85, U_t=6.2, U_b=0.8, eps_p=0.95, eps_b=0.95
)


def one_slice(emissivity, h, air_temperature):
    T_air = air_temperature + 273.15
    gale = sl.Conditions(I_T=950, T_a=293.15, T_fi=T_air, m_dot=1e6)  # so the air stays at T_air
    eps = np.append(np.linspace(0, 1, 41), emissivity)  # the curves, then the slider's value
    r = heater.replace(eps_b=eps, h_fp=h, h_fb=h).solve(gale, model="separate")

    direct, detour = h * (r.T_pm - T_air), h * (r.T_bm - T_air)
    fluxes = {"all to the air": r.Q_u, "from the absorber": direct, "from the bottom": detour}
    curves = {name: (eps[:-1], flux[:-1]) for name, flux in fluxes.items()}
    now = {"now": (emissivity, r.Q_u[-1])}
    left = Panel("Bottom plate's emissivity", "Heat, W/m²", curves, points=now, ylim=(-100, 750))

    celsius = [r.T_pm[-1] - 273.15, r.T_bm[-1] - 273.15, air_temperature]
    right = Bars("T, °C", ["absorber", "bottom plate", "air"], {"_T": celsius}, ylim=(0, 130))

    numbers = {"To the air": f"{r.Q_u[-1]:.0f} W/m²", "h_r": f"{r.h_r[-1]:.1f} W/m²K"}
    return View(left, right, numbers=numbers | {"T_pm": f"{celsius[0]:.1f} °C"})


Explorer(
    one_slice,
    emissivity=Slider("Bottom plate's ε_b", 0, 1, value=0.95, step=0.05),
    h=Slider("h_fp = h_fb, W/m²K", 5, 40, value=15, step=1),
    air_temperature=Slider("Air temperature, °C", 20, 90, value=57, step=1),
    draw_ahead=True,
    alt="As the bottom plate's emissivity rises, it gives more heat to the air and the absorber "
    "gives less, so the total rises only a little. The absorber is the hottest part.",
)

# %% [markdown]
# ## Recap
#
# - A slice has three temperatures and three balances. Add them up to check them.
# - $U_t$ and $U_b$ start from different plates, so they do not add. The lecture drops $U_b$.
# - $h_r = 4 \sigma T_{av}^3 / (1/\varepsilon_p + 1/\varepsilon_b - 1)$ makes radiation linear, at an error of about $(\Delta T / 2 T_{av})^2$.
# - A black bottom plate gives the air a second heated wall.

# %% [markdown] question="kelvin"
# One to take to the exam. In the three simplified balances, where must the
# temperatures be in kelvin?
# - [x] In $h_r$ alone.
#   Every other term holds a difference, which is the same in both scales. With 70 in place of 343,
#   $h_r$ is over a hundred times too small.
# - [ ] In every term of every balance.
#   It does no harm, and it is a safe habit. But in a difference the 273.15 cancels, so °C would do
#   there.
# - [ ] Nowhere, once the radiation is linear.
#   The term $h_r (T_{pm} - T_{bm})$ is a difference. But $h_r$ itself still holds $T_{av}^3$.

# %% [markdown]
# Try the [exercises](../exercises/04_three_balances.ipynb). Then
# [lesson 05](05_efficiency_factor.ipynb) solves the three balances, once and for all.

# %% [raw] tags=["teach"]
# minutes: 1
# cue: Three linear balances, three unknown temperatures. Next: solve them.
