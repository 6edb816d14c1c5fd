# %% [markdown]
# # 01 · Where the sunlight goes: $S$ and $U_l$
#
# *Background for all that follows. It needs only [lesson 00](00_start_here.ipynb).*
#
# At noon, 950 W of sunlight fall on each square metre of a collector. Keep its black plate at 70 °C, hot
# enough for a bath, and under half of that is left for you. **Where does the rest go, and what would
# keep it?**
#
# Some light is never absorbed, and some heat leaks out again. The lectures sum up the first in the absorbed
# flux $S$ and the second in the loss coefficient $U_l$, and take both as known. Here we find them. By the end
# you will be able to
#
# - work out $S$ from the glass and the paint,
# - turn a heat balance into a network of resistances, and reduce it to $U_l$,
# - say what a coating, a second cover, the wind and the tilt each do to the loss.

# %% [raw] tags=["teach"]
# minutes: 3
# cue: 950 W/m² arrive. With the plate at 70 °C, under half is left. Where does the rest go?
# ask: Which leak is the largest: back, edges, convection to the glass, or radiation to the glass?
# answer: Keep the votes. For black paint it is radiation, by more than the other three together.

# %%
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Bars, Choice, Explorer, Panel, Slider, View, plot
from solar_lib.teaching import confirm, prove, use_lecture_notation
from solar_lib.teaching.sketches import losses
from solar_lib.teaching.symbols import S, T_a, T_c, T_pm, U_b, U_l, U_t

use_lecture_notation()

# %%
losses.box()

# %% [markdown]
# The glass lets sunlight in, but is opaque to the long waves that a warm plate sends out, and it keeps
# the wind off. We take the plate to have one steady temperature, its mean $T_{pm}$, and count everything per
# square metre.

# %% [markdown]
# ## The light that gets in
#
# The cover transmits a fraction $\tau$ of the sunlight, and the plate absorbs a fraction $\alpha$ of that.
# The rest, $1 - \alpha$, scatters back up. It gets a second chance, because the glass reflects a fraction
# $\rho_d$ of such diffuse light down again.

# %% [raw] tags=["teach"]
# minutes: 6
# cue: Each round trip leaves $r = (1 - \alpha)\rho_d$ of the light: a geometric series.
# ask: Is (τα) larger or smaller than τ times α? By much?
# answer: Larger, but by under 1 % for a black plate, which reflects little to begin with.
# mistake: Reading (τα) as a plain product. The brackets make it one symbol.

# %%
losses.reflections()

# %% [markdown]
# Each round trip multiplies the light by $r = (1 - \alpha)\rho_d$. So the plate keeps $\tau\alpha$, then
# $\tau\alpha r$, then $\tau\alpha r^2$, and so on for ever. `sp.Sum` writes that down:

# %% prompt="Write the sum of τ α rⁿ over all landings"
tau, alpha, rho_d, r, n = sp.symbols("tau alpha rho_d r n", positive=True)
landings = sp.Sum(r**n, (n, 0, sp.oo))
tau * alpha * landings

# %% [markdown]
# `doit` carries out the sum:

# %%
landings.doit()

# %% [markdown]
# sympy is careful: the series has a sum only if $r < 1$. That holds here, since no bounce makes new light. Take
# that first case, and put in what $r$ stands for:

# %% prompt="Take the case r < 1, and put in r = (1 - α) ρ_d"
total = landings.doit().args[0].expr  # the formula of the first case
tau_alpha_found = tau * alpha * total.subs(r, (1 - alpha) * rho_d)
prove(tau_alpha_found, tau * alpha / (1 - (1 - alpha) * rho_d), name=sp.Symbol(r"(\tau\alpha)"))

# %% [markdown]
# This is the **transmittance–absorptance product**. The brackets in $(\tau\alpha)$ mark it as one symbol,
# a little more than $\tau$ times $\alpha$. With sunlight $I_T$ on the collector, the plate absorbs
#
# $$S = (\tau\alpha)\,I_T.$$
#
# Try it with typical values for clear glass and black paint, and the sun square on. (Scattered light meets the glass at a slant,
# so more of it is reflected than of the beam.)

# %%
tau_alpha = float(tau_alpha_found.subs({tau: 0.89, alpha: 0.95, rho_d: 0.16}))
print(f"τ × α = {0.89 * 0.95:.4f},  (τα) = {tau_alpha:.4f},  S = {tau_alpha * 950:.0f} W/m²")

# %% [markdown]
# All those second chances add under 1 %. We have lost 15 % of the sunlight, and nothing is warm yet.

# %% [markdown]
# ## The back and the edges
#
# Now the leaks, easiest first. Behind the plate is insulation of conductivity $k_i$ and thickness $\delta_b$.
# Heat is conducted through it to the outside of the box, at $T_o$, and the outdoor air carries it off with a
# coefficient $h_o$. Heat cannot pile up at that surface, so **what arrives equals what leaves**:

# %% [raw] tags=["teach"]
# minutes: 6
# cue: Balance a surface, solve for its temperature, put it back. The whole workbook does this.
# cue: In series, resistances add, and the largest rules.
# ask: Does a gale behind the collector matter?
# answer: Hardly. The insulation resists 1.25 m² K/W and the outside air about 0.1.
# mistake: Adding k/δ of the edges to U_b without scaling by the two areas.

# %% prompt="Write the balance of the box's outer surface"
k_i, delta_b, h_o, T_o = sp.symbols("k_i delta_b h_o T_o", positive=True)
back = sp.Eq(k_i / delta_b * (T_pm - T_o), h_o * (T_o - T_a))
back

# %% [markdown]
# We do not care about $T_o$, so we solve for it and put it back in. The heat lost, for each kelvin that the plate is
# above the outdoors, is the **back loss coefficient** $U_b$:

# %% prompt="Solve for T_o, put it back, and divide the flux by T_pm - T_a"
T_o_found = sp.solve(back, T_o)[0]
U_b_series = back.rhs.subs(T_o, T_o_found) / (T_pm - T_a)
prove(U_b_series, 1 / (delta_b / k_i + 1 / h_o), name=U_b)

# %% [markdown]
# Remember that move: balance, solve, put back. Every derivation in this workbook is made of it.
#
# The result is Ohm's law for heat. $\delta_b/k_i$ and $1/h_o$ are **resistances**, and one after the other, in series, they add.
# For 50 mm of mineral wool with $k_i$ = 0.04 W/(m K), the first is 1.25 m² K/W. The second is about 0.1, so it is usual to drop it:

# %% prompt="Take the limit as h_o goes to infinity"
U_b_found = sp.factor(U_b_series).limit(h_o, sp.oo)
sp.Eq(U_b, U_b_found)

# %% [markdown]
# The edges conduct in the same way, through walls $\delta_e$ thick. But their area is the box's perimeter $P$ times its
# height $H$, and we count per square metre of *collector*, whose area is $A_c$. For a square box of side $L$:

# %% prompt="Scale the edges' k/δ by their area over the collector's"
delta_e, P, H, A_c, L, U_e = sp.symbols("delta_e P H A_c L U_e", positive=True)
U_e_found = k_i / delta_e * P * H / A_c
sp.Eq(U_e, U_e_found.subs({P: 4 * L, A_c: L**2}))

# %% [markdown]
# Double the side, and $U_e$ halves. Edges matter in a small laboratory model, and hardly at all on a large roof.

# %% [markdown]
# ## The top
#
# We cannot put wool on the side that faces the sun, so this is the large leak. It has two steps, plate to glass and glass to
# outdoors, and heat takes each by convection and by radiation at once.

# %% [raw] tags=["teach"]
# minutes: 10
# cue: Side by side, coefficients add. One after another, resistances add.
# cue: Each further cover is one more resistance in series.
# ask: Before the algebra, read U_t off the network.
# answer: 1/(h_pc + h_rc) in series with 1/(h_w + h_rs).
# mistake: Adding all four coefficients, or all four resistances.
# mistake: Putting °C into a radiation coefficient.

# %%
losses.top_network()

# %% [markdown]
# Radiation goes as $T^4$, so how can it be drawn as a resistance? Factor it:

# %% prompt="Factor T_pm⁴ - T_c⁴"
sp.factor(T_pm**4 - T_c**4)

# %% [markdown]
# It holds $T_{pm} - T_c$, just as convection does. We sweep the other factors into a radiation coefficient, one for each step:
#
# $$h_{rc} = \frac{\sigma\,(T_{pm} + T_c)(T_{pm}^2 + T_c^2)}{1/\varepsilon_p + 1/\varepsilon_c - 1}, \qquad
# h_{rs} = \varepsilon_c\,\sigma\,(T_c + T_s)(T_c^2 + T_s^2).$$
#
# Here $\varepsilon_p$ and $\varepsilon_c$ are the emissivities of plate and cover. Nothing has been approximated, but the
# coefficients depend on temperature, and we shall have to come back to that.
#
# Take the glass to absorb no sunlight, and to be too thin to resist heat. Then it passes on just what it receives:

# %% prompt="Write the cover's balance: heat from the plate = heat to the wind and the sky"
h_pc, h_rc, h_w, h_rs, T_s = sp.symbols("h_{pc} h_{rc} h_w h_{rs} T_s", positive=True)
cover = sp.Eq((h_pc + h_rc) * (T_pm - T_c), h_w * (T_c - T_a) + h_rs * (T_c - T_s))
cover

# %% [markdown]
# The same move as before. Solve for the temperature in the middle:

# %% prompt="Solve the cover's balance for T_c"
T_c_found = sp.solve(cover, T_c)[0]
weighted = ((h_pc + h_rc) * T_pm + h_w * T_a + h_rs * T_s) / (h_pc + h_rc + h_w + h_rs)
prove(T_c_found, weighted, name=T_c)

# %% [markdown]
# The glass settles at a weighted mean of its three neighbours, each pulling as hard as its coefficient. Put that back to get the
# top loss, $q_{top}$. Begin with an overcast day, when the sky is as warm as the air:

# %% prompt="Put T_c back, set T_s = T_a, and divide by T_pm - T_a"
q_top_found = cover.lhs.subs(T_c, T_c_found)
U_t_found = sp.factor(q_top_found.subs(T_s, T_a) / (T_pm - T_a))
prove(U_t_found, 1 / (1 / (h_pc + h_rc) + 1 / (h_w + h_rs)), name=U_t)

# %% [markdown]
# This is the **top loss coefficient**, and you could have read it off the network. Side by side, *coefficients* add. One after another,
# *resistances* add.
#
# A second cover brings a second balance. Call the whole coefficients of the three steps $h_1$, $h_2$ and $h_3$, from the plate outwards,
# and let `solve` take both balances at once:

# %% prompt="Write a balance for each of two covers, and solve them together"
h_1, h_2, h_3, T_c1, T_c2 = sp.symbols("h_1 h_2 h_3 T_{c1} T_{c2}", positive=True)
inner = sp.Eq(h_1 * (T_pm - T_c1), h_2 * (T_c1 - T_c2))
outer = sp.Eq(h_2 * (T_c1 - T_c2), h_3 * (T_c2 - T_a))
both = sp.solve([inner, outer], [T_c1, T_c2])

# %% prompt="Put the covers' temperatures back, to find U_t"
U_t_two_found = inner.lhs.subs(both) / (T_pm - T_a)
prove(U_t_two_found, 1 / (1 / h_1 + 1 / h_2 + 1 / h_3), name=U_t)

# %% [markdown]
# One more cover is one more resistance in the chain. It is not free, for the sunlight must pass through it too.

# %% [markdown]
# ## A cold sky
#
# A clear sky radiates like a body colder than the air. We use $T_s = 0.0552\,T_a^{1.5}$, in kelvin, which puts it at 4 °C on a
# 20 °C day. What does that add to the overcast loss?

# %% [raw] tags=["teach"]
# minutes: 6
# cue: $q_{top} = U_t (T_{pm} - T_a) + q_{sky}$: a line that misses the origin.
# ask: The plate is exactly as warm as the air, under a clear sky. Does it lose heat?
# answer: Yes, q_sky. So loss divided by T_pm − T_a is something divided by nothing.
# mistake: Taking a huge or negative ratio near ambient for a huge or negative loss.

# %% prompt="Subtract the overcast loss from the true one"
q_sky = sp.Symbol("q_{sky}", positive=True)
q_sky_found = sp.factor(q_top_found - U_t_found * (T_pm - T_a))
prove(q_sky_found, U_t * h_rs * (T_a - T_s) / (h_w + h_rs), name=q_sky, where={U_t: U_t_found})

# %% [markdown]
# It adds a loss that is there even when the plate is no warmer than the air. It is why a windscreen frosts over on a night when the air never quite
# freezes. So this workbook always writes
#
# $$q_{top} = U_t\,(T_{pm} - T_a) + q_{sky}.$$
#
# Many textbooks instead *define* their coefficient as the ratio $q_{top}/(T_{pm} - T_a)$. See what becomes of it as the plate cools to
# ambient:

# %% prompt="Take the limit of the ratio as T_pm falls to T_a"
ratio = U_t + q_sky / (T_pm - T_a)
sp.limit(ratio, T_pm, T_a, "+")  # "+" means from above

# %% [markdown]
# Infinite! Nothing dramatic has happened to the heat: we have only divided a small loss by no temperature difference.
# To draw it we borrow `sl.Glazing`, which solves our cover balance on numbers. You need not study the plotting.

# %%
glass = sl.Glazing(covers=1, gap=0.025, tilt=45, eps_c=0.88)
rise = np.linspace(-15, 30, 451).round(1)
cool = glass.top_loss(T_pm=293.15 + rise, T_a=293.15, eps_p=0.95, V_w=1.5)
textbook = cool.q_top / np.where(rise == 0, np.nan, rise)

flux, at_ambient = {"q_top": (rise, cool.q_top)}, {"q_sky": (0, cool.q_top[rise == 0][0])}
coefficients = {"our U_t": (rise, cool.U_t), "q_top / (T_pm − T_a)": (rise, textbook)}
plot(
    Panel("T_pm − T_a, K", "Top loss, W/m²", flux, points=at_ambient, levels={"_zero": 0}),
    Panel("T_pm − T_a, K", "Coefficient, W/m²K", coefficients, ylim=(-10, 20)),
    alt="Left: the top loss is a nearly straight line that passes above the origin. Right: our U_t "
    "stays between 4 and 6, while the ratio runs off to plus and minus infinity at ambient.",
)

# %% [markdown]
# The loss is a smooth line that just misses the origin. The hotter the plate, the closer the two definitions come. But an air heater fed with
# outdoor air works close to ambient every morning, and there the ratio is of no use. $q_{sky}$ is small beside
# $S$, and has no factor $T_{pm} - T_a$, so we simply subtract it from $S$.

# %% [markdown]
# ## One coefficient for all three
#
# The top, the back and the edges all lead from the plate to the outdoors, side by side. What they and the
# cold sky leave of $S$ is the useful flux, $q_u$. (The sketch leaves out $q_{sky}$.)

# %% [raw] tags=["teach"]
# minutes: 2
# cue: $U_l = U_t + U_b + U_e$, because all three start at the same temperature.

# %%
losses.whole_network()

# %% prompt="Add the three leaks, and factor"
leaks = U_t * (T_pm - T_a) + U_b * (T_pm - T_a) + U_e * (T_pm - T_a)
q_u_found = S - q_sky - sp.factor(leaks)
q_u_short = S - q_sky - U_l * (T_pm - T_a)
prove(q_u_found, q_u_short, name=sp.Symbol("q_u"), where={U_l: U_t + U_b + U_e})

# %% [markdown]
# So the **overall loss coefficient** is $U_l = U_t + U_b + U_e$. Later lessons count the edges as part of $U_b$. Where they are handed a
# number for $U_t$ or $U_l$ they leave out $q_{sky}$, as the lectures do.

# %% [markdown]
# ## A worked example
#
# Our plate is at 70 °C, with $\varepsilon_p$ = 0.95. It lies 25 mm under one cover with $\varepsilon_c$ = 0.88, tilted at 45°. The day is clear, at 20 °C,
# with a wind $V_w$ of 1.5 m/s. The two convection coefficients come from experiments:
#
# - **Outside,** $h_w = 5.7 + 3.8\,V_w$.
# - **In the gap,** $h_{pc} = Nu\;k_{air}/\text{gap}$. Still air only conducts, and then $Nu = 1$. Warm air rising off the plate stirs it,
#   and Hollands's [correlation](../docs/models.md) gives $Nu$ from the tilt and the Rayleigh number $Ra$, which weighs buoyancy against viscosity.

# %% [raw] tags=["teach"]
# minutes: 8
# cue: Guess $T_c$, work out the coefficients, get a better $T_c$. Repeat.
# cue: Klein's fit skips the loop, but knows neither the gap nor the sky.
# ask: Will the glass be nearer the plate's temperature or the air's?
# answer: The air's. The outer step has the larger coefficient, 16 against 10 W/(m² K).

# %%
plate, outdoors = 343.15, 293.15  # kelvin
sky, wind = sl.glazing.sky_temperature(outdoors), sl.glazing.wind_coefficient(1.5)
values = {T_pm: plate, T_a: outdoors, T_s: sky, h_w: wind}
print(f"Sky at {sky - 273.15:.1f} °C,  h_w = {wind:.1f} W/(m² K)")

# %% [markdown]
# Here is the catch: we need the coefficients to find $T_c$, and $T_c$ to find the coefficients. So guess it, and let our formula improve the guess.
# `for` repeats the indented lines, here five times.

# %%
guess = (plate + outdoors) / 2
for _ in range(5):
    Ra = sl.glazing.rayleigh_number(plate, guess, gap=0.025)
    Nu = sl.glazing.nusselt_hollands(Ra, tilt=45)
    values[h_pc] = Nu * sl.air.conductivity((plate + guess) / 2) / 0.025
    values[h_rc] = sl.radiation.exact_coefficient(plate, guess, 0.95, 0.88)
    values[h_rs] = sl.radiation.exact_coefficient(guess, sky, 0.88, 1)  # the sky is black
    print(
        f"T_c = {guess - 273.15:.2f} °C:  Ra = {Ra:.0f},  Nu = {Nu:.2f},  "
        f"h_pc = {values[h_pc]:.2f},  h_rc = {values[h_rc]:.2f},  h_rs = {values[h_rs]:.2f}"
    )
    guess = float(T_c_found.subs(values))

# %% [markdown]
# It settles almost at once. Notice that radiation carries twice as much across the gap as convection does.
#
# Now the rest of the box. It is 2 m by 1 m and 80 mm high, with 50 mm of wool behind and 25 mm round the edges.

# %%
values |= {k_i: 0.04, delta_b: 0.05, delta_e: 0.025, P: 6, H: 0.08, A_c: 2}  # |= adds entries
values |= {U_t: U_t_found.subs(values), U_b: U_b_found.subs(values), U_e: U_e_found.subs(values)}
values |= {S: tau_alpha * 950, q_sky: q_sky_found.subs(values)}
print(f"U_t = {values[U_t]:.2f},  U_b = {values[U_b]:.2f},  U_e = {values[U_e]:.2f} W/(m² K)")
print(f"q_sky = {values[q_sky]:.0f} W/m²,  q_u = {q_u_found.subs(values):.0f} W/m²")

# %% [markdown]
# Of 950 W, 412 W are left. The top leaks over five times as much as the back and edges together, so more wool would do
# little. `sl.Glazing` runs the same loop, and should agree with us:

# %%
top = glass.top_loss(T_pm=plate, T_a=outdoors, eps_p=0.95, V_w=1.5)
confirm(q_top_found.subs(values), top.q_top, within=1e-5)

# %% [markdown]
# ### A short cut: Klein's fit
#
# Klein fitted one long [formula](../docs/models.md) for $U_t$ to many such solutions, so that nobody need loop. You will meet it in many books and papers.
# It has no sky temperature in it, so compare it with our balances on an overcast day. We do so for black paint, and for a coating with
# $\varepsilon_p$ = 0.1. Study the picture, not the code.

# %%
hot, panels = np.linspace(303.15, 423.15, 50), []
for covers, title in {1: "One cover", 2: "Two covers"}.items():
    overcast, curves, fits = glass.replace(covers=covers, sky=lambda T_a: T_a), {}, {}
    for name, eps in {"black paint": 0.95, "coating": 0.1}.items():
        curves[name] = (hot - 273.15, overcast.top_loss(T_pm=hot, T_a=outdoors, eps_p=eps).U_t)
        fits[name] = sl.losses.klein_top_coefficient(hot[::7], outdoors, eps, wind, covers)
    klein = {"Klein's fit": (np.tile(hot[::7] - 273.15, 2), np.concatenate([*fits.values()]))}
    panels.append(Panel("T_pm, °C", "U_t, W/m²K", curves, points=klein, ylim=(0, 9), title=title))
plot(
    *panels,
    alt="U_t rises with the plate's temperature. Klein's points lie close to our curves, for one "
    "cover and for two. A coating or a second cover each cut U_t by nearly half.",
)

# %% [markdown]
# Here the fit stays within 0.3 W/(m² K) of the balances. It strays in a strong wind, and has no value at all for a plate below ambient.
# Notice too that $U_t$ is no constant: a hotter plate loses more *for each kelvin*.
#
# The coating is a **selective surface**. Nearly all sunlight has wavelengths below 3 µm, and nearly all that a warm plate radiates lies above.
# So one surface can be black to the first ($\alpha$ = 0.95) and a mirror to the second ($\varepsilon_p$ = 0.1).

# %% [markdown]
# ## Predict, then slide
#
# The next cell says what to draw for any setting of the sliders. Run it; you need not study it. For two covers it takes $\tau$ as $0.89^2$, and
# ignores the little light that bounces between them.

# %% [raw] tags=["teach"]
# minutes: 6
# cue: A coating, or a second cover: which leaves more heat?
# cue: Does the wind matter more with the coating, or without?
# ask: Take a vote on the first question before you slide.
# answer: From 412 W/m², the coating gives 569 and the second cover 468. The cover also costs light.


# %%
def budget(emissivity, covers, wind, tilt, gap, temperature):
    celsius = np.append(np.linspace(20, 160, 36), temperature)  # the curve, then the slider's value
    T = celsius + 273.15
    glazing = sl.Glazing(covers=covers, tilt=tilt, gap=gap / 1000)
    top = glazing.top_loss(T_pm=T, T_a=293.15, eps_p=emissivity, V_w=wind)
    absorbed = 950 * sl.optics.transmittance_absorptance(0.89**covers, 0.95, 0.16)
    box = (0.8 + 0.384) * (T - 293.15)
    useful = absorbed - top.q_top - box
    radiated = sl.radiation.flux(T[-1], top.T_c1[-1], emissivity, 0.88)

    parts = {"light\nlost": 950 - absorbed, "top, by\nrad.": radiated}
    parts |= {"top, by\nconv.": top.q_top[-1] - radiated, "back,\nedges": box[-1]}
    parts |= {"useful": max(useful[-1], 0)}
    heights = {"_parts": list(parts.values())}
    bars = Bars("Of 950 W/m²", list(parts), heights, values="{:.0f}", ylim=(0, 950))
    curve, now = {"_useful": (celsius[:-1], useful[:-1])}, {"now": (temperature, useful[-1])}
    line = Panel("T_pm, °C", "Useful heat, W/m²", curve, points=now, ylim=(0, 950))

    numbers = {"q_u": f"{useful[-1]:.0f} W/m²", "S": f"{absorbed:.0f} W/m²"}
    numbers |= {"U_t": f"{top.U_t[-1]:.2f} W/m²K", "q_sky": f"{top.q_sky[-1]:.0f} W/m²"}
    numbers |= {"Inner cover": f"{top.T_c1[-1] - 273.15:.0f} °C"}
    stalled = ["This plate loses more than it absorbs: the sun alone cannot keep it so hot."]
    return View(
        bars, line, numbers=numbers, notes=[*top.notes, *(stalled if useful[-1] < 0 else [])]
    )


# %% [markdown]
# Decide on each answer before you touch a slider. Press **Reset** between questions.
#
# 1. You can afford a selective coating ($\varepsilon_p$ = 0.1) or a second cover. Which leaves more heat?
# 2. A swimming pool needs the plate at only 30 °C. Is a second cover worth having there?
# 3. The wind rises to 10 m/s. Which suffers more, black paint or the coating?
# 4. Does a flat collector lose more or less than a steep one, in the same sunlight?

# %%
Explorer(
    budget,
    emissivity=Slider("Plate emissivity ε_p", 0.05, 0.95, value=0.95, step=0.05),
    covers=Choice("Covers", {"One": 1, "Two": 2}),
    wind=Slider("Wind, m/s", 0, 10, value=1.5, step=0.5),
    tilt=Slider("Tilt, degrees", 0, 90, value=45, step=5),
    gap=Slider("Gap, mm", 5, 60, value=25, step=1),
    temperature=Slider("Plate, °C", 20, 120, value=70, step=5),
    draw_ahead=True,
    alt="Left: bars share out the sunlight, and radiation from the plate is the largest loss. "
    "Right: the useful heat falls as the plate gets hotter, and reaches zero just above 110 °C.",
)

# %% [markdown]
# <details>
# <summary><b>What you should have seen</b></summary>
#
# 1. The coating, with 569 W/m² against 468. It attacks the largest loss and costs no light. Convection
#    *grows* a little, because the glass is now cooler.
# 2. No: 724 W/m² with one cover, and 668 with two. A cool plate has little loss to save, and the light that the glass stops is gone all the same.
# 3. Black paint, which falls from 412 to 330 W/m², while the coating goes from 569 to 549. Wind shrinks only the outer resistance. Under a coating the
#    inner one is so much larger that the outer hardly counts.
# 4. A little more: $U_t$ is 6.30 W/(m² K) when flat, and 5.85 at 75°. Air heated from right below overturns most easily. The effect is small, so
#    choose the tilt to face the sun.
#
# </details>

# %% [markdown]
# ## Glazing in any design
#
# We have been *told* the plate's temperature. In a real collector it depends on the loss, which depends on it in turn. So wherever a design in
# `solar_lib` asks for a loss coefficient, you may hand it a `Glazing` instead, and it loops until the two
# agree. Here is the air heater of lesson 00, both ways. Its absorber radiates from both faces, so `eps_p` is
# the underside's emissivity there, and `eps_top` that of the face towards the glass.

# %% [raw] tags=["teach"]
# minutes: 2
# cue: Give a design a `Glazing` in place of a number, and it finds $U_t$ as it solves.

# %%
heater = sl.AirHeater(
    L_1=2, L_2=1, depth=0.015, tau_alpha=0.85, U_t=6.2, U_b=0.8, eps_p=0.95, eps_b=0.95
)
noon = sl.Conditions(I_T=950, T_a=293.15, T_fi=323.15, m_dot=200 / 3600, V_w=1.5)
designs = {"U_t given": heater, "glazed": heater.replace(U_t=glass)}
designs["glazed, coated"] = heater.replace(U_t=glass, eps_top=0.1)
for name, design in designs.items():
    result = design.solve(noon)
    print(
        f"{name:15} U_t = {result.U_t:.2f},  q_sky = {result.q_sky:2.0f},  Q_u = {result.Q_u:.0f} W"
    )

# %% [markdown]
# So the 6.2 W/(m² K) that later lessons take as given is about right for one cover over black paint. Most of the difference in heat is the cold sky's doing.
#
# The air heaters of lessons 09 and 10 take `U_t=glass` too. The water heater of the next lesson takes it as `U_l`, with the back and edges beside it:

# %%
tubes = {"W": 0.15, "D": 0.01, "D_i": 0.01, "delta": 0.0005, "k": 385, "h_fi": 300}  # see lesson 02
water = sl.LiquidCollector(A_c=2, tau_alpha=0.85, U_l=glass, eps_p=0.95, U_b=0.8 + 0.38, **tubes)
result = water.solve(noon.replace(m_dot=0.03))
print(f"T_pm = {result.T_pm - 273.15:.0f} °C,  U_l = {result.U_l:.2f},  Q_u = {result.Q_u:.0f} W")

# %% [markdown]
# ## Recap
#
# - The plate absorbs $S = (\tau\alpha) I_T$, and $(\tau\alpha)$ is slightly above $\tau$ times $\alpha$.
# - Balance, solve, put back. Side by side, coefficients add; one after another, resistances do.
# - $U_l = U_t + U_b + U_e$. The top is most of it, and over black paint radiation is most of the top.
# - A cold sky takes a further $q_{sky}$, even from a plate at ambient.
# - What is left is $q_u = S - q_{sky} - U_l (T_{pm} - T_a)$. **A cool plate is an efficient plate.**
#
# Try the [exercises](../exercises/01_flux_and_losses.ipynb). Then [lesson 02](02_fin_and_tube.ipynb) puts tubes of water under the plate,
# and asks how cool they can keep it.

# %% [raw] tags=["teach"]
# minutes: 1
# cue: $q_u = S - q_{sky} - U_l (T_{pm} - T_a)$. Next: what sets $T_{pm}$?
