# %% [markdown]
# # 04 · The air heater's three balances
#
# *Lecture 21, 00:25 to 17:49. You can start here: all you need is [lesson 00](00_start_here.ipynb).*
#
# Put a black metal sheet under glass, face it to the sun, and blow air along its underside. That is a
# solar air heater. It dries crops and warms buildings, and it cannot freeze or boil.
#
# It has one weakness: air is poor at taking heat from a surface. A liquid collector manages with a few
# thin tubes, but air must be spread over the whole sheet, in a wide, shallow duct. The duct needs a
# floor, and that brings a puzzle. **The sun never reaches the bottom plate, so why do makers paint it
# black?**
#
# By the end you will be able to
#
# - write the heat balances of the absorber, the bottom plate and the air,
# - say why the top and bottom losses cannot simply be added,
# - replace $T^4$ by a radiation coefficient $h_r$, and know just how large the error is.

# %% [raw] tags=["teach"]
# minutes: 3
# cue: The sun never reaches the bottom plate. Why paint it black?
# ask: Why does an air heater have a wide duct where a liquid collector has thin tubes?
# answer: Air takes heat from a wall far less readily than water does, so it needs all the area it can get.

# %%
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Bars, Explorer, Panel, Slider, View, plot
from solar_lib.teaching import confirm, prove, use_lecture_notation
from solar_lib.teaching.sketches import conventional
from solar_lib.teaching.symbols import L_2, S, U_b, U_l, U_t, c_p, dx, m_dot
from solar_lib.teaching.symbols import T_a, T_av, T_bm, T_f, T_pm, dT_f
from solar_lib.teaching.symbols import eps_b, eps_p, h_fb, h_fp, h_r, sigma

use_lecture_notation()

# %% [markdown]
# ## The heater, and one slice of it (01:29)

# %% [raw] tags=["teach"]
# minutes: 5
# cue: The air warms as it goes, so balance one thin slice.
# cue: Steady state: what enters each part must leave it.
# ask: Which arrow crosses the duct without warming the air?
# answer: The radiation from absorber to bottom plate. A few centimetres of air are transparent to it.

# %%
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

# %%
conventional.slice_flows()

# %% [markdown]
# We assume that nothing changes with time, that no heat runs along the plates or out of the sides, and
# that the air lets radiation through. Then the picture is complete, and each arrow becomes one term: a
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
# ask: How could you catch a wrong temperature in one of the terms?
# answer: Add the balances. A flow that does not cancel is heat made from nothing.
# mistake: Writing h_fb (T_bm − T_a) for the bottom plate's heat to the air, as the transcript does.

# %% prompt="Write the radiation flux between the two plates"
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

# %% prompt="Balance the absorber: sunlight in, three ways out"
absorber = sp.Eq(S * area, top_loss * area + absorber_to_air * area + radiation * area)
absorber

# %% [markdown]
# The **bottom plate** (05:10) lives on radiation alone. It passes that on to the air, or loses it through
# the insulation:

# %% prompt="Balance the bottom plate: radiation in, two ways out"
bottom = sp.Eq(radiation * area, bottom_to_air * area + bottom_loss * area)
bottom

# %% [markdown]
# The **air**, with mass flow $\dot m$ and specific heat $c_p$, is heated from above and below. It leaves the
# slice warmer by $dT_f$:

# %% prompt="Balance the air: it warms by what both plates give it"
air = sp.Eq(m_dot * c_p * dT_f, absorber_to_air * area + bottom_to_air * area)
air

# %% [markdown]
# Three equations, for three unknown temperatures. Before trusting them, do the bookkeeper's check. Every
# inner arrow leaves one part and enters another, so when we add up "in minus out" for all three, only the
# arrows that cross the outside of the slice should survive:

# %% prompt="Add the three balances, each as heat in minus heat out"
total = (absorber.lhs - absorber.rhs) + (bottom.lhs - bottom.rhs) + (air.rhs - air.lhs)
outer_arrows = (S - top_loss - bottom_loss) * area - m_dot * c_p * dT_f
prove(total, outer_arrows, name=0)

# %% [markdown]
# > **Slip at 05:10.** The transcript gives the bottom plate's heat to the air as $h_{fb} (T_{bm} - T_a)$. It must be
# > $h_{fb} (T_{bm} - T_f)$, as on the slide: the plate touches the air in the duct, not the air outdoors.
#
# The bookkeeper's check catches slips like this. Make it in the bottom plate's balance, and see what is left over:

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
# ask: Does U_t + U_b overstate or understate the loss of a heater at work?
# answer: It overstates it, since the bottom plate is cooler than the absorber.

# %%
conventional.two_losses()

# %% [markdown]
# Suppose that we insist on one coefficient, multiplying $T_{pm} - T_a$. What would it have to be?

# %% prompt="Solve for the single U_l that gives the true total loss"
U_l_found = sp.solve(sp.Eq(U_l * (T_pm - T_a), top_loss + bottom_loss), U_l)[0]
prove(U_l_found, U_t + U_b * (T_bm - T_a) / (T_pm - T_a), name=U_l)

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
# ask: The plates are 20 K apart. Guess the error of the approximation.
# answer: About 0.1 %. It goes as the square of the difference over twice the mean, in kelvin.
# mistake: Putting °C into T_av³. At 70 °C that makes h_r over a hundred times too small.

# %% prompt="Factor the difference of fourth powers"
sp.factor(T_pm**4 - T_bm**4)

# %% prompt="Solve h_r (T_pm - T_bm) = radiation for h_r"
h_r_exact = sp.solve(sp.Eq(h_r * (T_pm - T_bm), radiation), h_r)[0]
grey = 1 / eps_p + 1 / eps_b - 1
prove(h_r_exact, sigma * (T_pm**2 + T_bm**2) * (T_pm + T_bm) / grey, name=h_r)

# %% [markdown]
# > **Slip at 08:55.** The slide defines $h_r$ with $T_{fm}$ in place of $T_{bm}$. The radiation passes between the
# > two plates. The air takes no part in it.
#
# Nothing has been approximated yet: we have only hidden the temperatures inside $h_r$. The lecture now goes a step
# further (12:59), and states a simpler form for plates that are close in temperature. To see where it comes
# from, put the plates a distance $\Delta T$ apart, on either side of their mean $T_{av}$:

# %% prompt="Write both temperatures as T_av ± ΔT/2, and expand"
Delta_T = sp.Symbol(r"\Delta T", positive=True)
about_the_mean = {T_pm: T_av + Delta_T / 2, T_bm: T_av - Delta_T / 2}
sp.expand((T_pm**4 - T_bm**4).subs(about_the_mean))

# %% [markdown]
# Just two terms, and the one in $\Delta T^3$ is tiny when $\Delta T$ is much less than $T_{av}$. Letting $\Delta T$ shrink
# leaves the lecture's coefficient:

# %% prompt="Take the limit of the exact h_r as ΔT goes to 0"
h_r_found = sp.limit(h_r_exact.subs(about_the_mean), Delta_T, 0)
prove(h_r_found, 4 * sigma * T_av**3 / grey, name=h_r)

# %% [markdown]
# How small is "small"? We need not guess, since we have both forms. The share of the radiation that we miss is

# %% prompt="Find the relative error of the simple h_r"
error_found = sp.factor(1 - h_r_found / h_r_exact.subs(about_the_mean))
prove(error_found, Delta_T**2 / (4 * T_av**2 + Delta_T**2), name=sp.Symbol(r"\text{error}"))

# %%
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
# One simplification remains. The top must let light in, so it cannot be well insulated. The bottom can, and
# so $U_b$ is usually much smaller than $U_t$. The lecture drops it, and renames $U_t$ as $U_l$, the only loss left.
#
# Make those changes, put in $h_r$, and divide by the slice's area. The lecture asks you to check that this gives
# its three equations at 17:49:

# %% [raw] tags=["teach"]
# minutes: 5
# cue: Drop $U_b$, write $U_l$ for $U_t$, use $h_r$, divide by the area.
# ask: Why can U_b be made small when U_t cannot?
# answer: The back can take as much insulation as we like. The top has to let the light through.

# %% prompt="Simplify the absorber's balance, and divide it by the area"
changes = {radiation: h_r * (T_pm - T_bm), U_b: 0, U_t: U_l}
simple = sp.Eq(absorber.lhs.subs(changes) / area, absorber.rhs.subs(changes) / area)
prove(simple, sp.Eq(S, U_l * (T_pm - T_a) + h_fp * (T_pm - T_f) + h_r * (T_pm - T_bm)))

# %% prompt="Do the same for the bottom plate"
simple = sp.Eq(bottom.lhs.subs(changes) / area, bottom.rhs.subs(changes) / area)
prove(simple, sp.Eq(h_r * (T_pm - T_bm), h_fb * (T_bm - T_f)))

# %%
simple = sp.Eq(air.lhs / area, air.rhs / area)
prove(simple, sp.Eq(m_dot * c_p / L_2 * dT_f / dx, h_fp * (T_pm - T_f) + h_fb * (T_bm - T_f)))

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
# ask: Guess the share of the air's heat that comes from the bottom plate.
# answer: A little over a fifth.

# %%
values = {S: 0.85 * 950, T_a: 293.15, T_f: 330.15, L_2: 1, dx: 1, sigma: sl.radiation.SIGMA}
values |= {U_t: 6.2, U_b: 0.8, h_fp: 15, h_fb: 15, eps_p: 0.95, eps_b: 0.95}

# %% [markdown]
# With $T^4$ in them, the two plates' balances have no handy formula. `sp.nsolve` finds the numbers by trial,
# from a first guess:

# %% prompt="Solve the two plate balances numerically, from a guess of 350 K and 340 K"
found = sp.nsolve([absorber.subs(values), bottom.subs(values)], [T_pm, T_bm], [350, 340])
values |= {T_pm: found[0], T_bm: found[1], T_av: (found[0] + found[1]) / 2}
print(f"Absorber {found[0] - 273.15:.1f} °C, bottom plate {found[1] - 273.15:.1f} °C")

# %%
print(f"Absorbed             {values[S]:6.1f} W/m²")
print(f"  lost from the top  {top_loss.subs(values):6.1f}")
print(f"  straight to air    {absorber_to_air.subs(values):6.1f}")
print(f"  radiated down      {radiation.subs(values):6.1f}")
print(f"    on to the air    {bottom_to_air.subs(values):6.1f}")
print(f"    lost from below  {bottom_loss.subs(values):6.1f}")
print(f"h_r: exact {h_r_exact.subs(values):.3f}, simple {h_r_found.subs(values):.3f} W/(m² K)")

# %% [markdown]
# There is the answer to our puzzle. Over a fifth of the air's heat comes from a plate that the sun never
# touches. Radiation is no small correction here: $h_r$ is more than half as large as the convection coefficients.
# And the simple $h_r$ is within 0.1 % of the exact one.
#
# `solar_lib` has the same formula ready to use:

# %%
from_library = sl.radiation.linear_coefficient(found[0], found[1], eps_p=0.95, eps_b=0.95)
confirm(h_r_found.subs(values), from_library)

# %% [markdown]
# ## Predict, then slide
#
# The next cell says what to draw for any setting of the sliders. Run it; you need not study it.

# %% [raw] tags=["teach"]
# minutes: 3
# cue: Strip the paint off the bottom plate. How much heat does the air lose?
# ask: The bottom plate supplies over a fifth of the heat. Do we lose a fifth if it is a mirror?
# answer: No, only 7 %. The absorber gets hotter and pushes more heat down the direct path.

# %%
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


# %% [markdown]
# Decide on each answer before you touch a slider. Press **Reset** between questions.
#
# 1. You replace the bottom plate with a perfect mirror. Does the air lose a fifth of its heat?
# 2. Does the paint matter more when the convection is weak, or when it is strong?
# 3. Can the bottom plate ever be *colder* than the air that flows over it?

# %%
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
# <details>
# <summary><b>What you should have seen</b></summary>
#
# 1. No: it falls from 412 to 381 W/m², which is 7 %. With one way out closed, the absorber gets hotter and
#    pushes more heat down the direct path. What we lose is mainly the extra top loss of that hotter absorber.
# 2. When it is weak. At 5 W/(m² K) the mirror costs 22 %, and at 40 only 2 %. The paint is a cheap cure for
#    air's poor convection.
# 3. Yes. With a mirror it receives nothing, yet it still leaks heat through the insulation, so it takes a
#    little *from* the air. The lecture's model, with no $U_b$, cannot show this.
#
# </details>

# %% [markdown]
# ## Recap
#
# - A slice has three temperatures and three balances. Add them up to check them.
# - $U_t$ and $U_b$ start from different plates, so they do not add. The lecture drops $U_b$.
# - $h_r = 4 \sigma T_{av}^3 / (1/\varepsilon_p + 1/\varepsilon_b - 1)$ makes radiation linear, at an error of about $(\Delta T / 2 T_{av})^2$.
# - A black bottom plate gives the air a second heated wall.
#
# Try the [exercises](../exercises/04_three_balances.ipynb). Then
# [lesson 05](05_efficiency_factor.ipynb) solves the three balances, once and for all.

# %% [raw] tags=["teach"]
# minutes: 1
# cue: Three linear balances, three unknown temperatures. Next: solve them.
