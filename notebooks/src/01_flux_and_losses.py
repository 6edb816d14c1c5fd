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

# %% fold="Set-up: run this first"
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Bars, Chain, Choice, Explorer, Panel, Section, Slider, View, plot
from solar_lib.teaching import by_hand, confirm, prove, table, use_lecture_notation
from solar_lib.teaching.sketches import losses
from solar_lib.teaching.symbols import I_T, S, T_a, T_c, T_pm, U_b, U_l, U_t, eps_c, eps_p

use_lecture_notation()

# %% fold="Draw the collector"
losses.box()

# %% [markdown]
# The glass lets sunlight in, but is opaque to the long waves that a warm plate sends out, and it keeps
# the wind off. We take the plate to have one steady temperature, its mean $T_{pm}$, and count everything per
# square metre.

# %% [markdown] question="largest-leak"
# Guess first. The plate is painted black. Which leak is the largest?
# - [x] Radiation from the plate to the glass.
#   At 70 °C it is larger than the other leaks together. It surprises most people, and it is why
#   makers pay for special coatings.
# - [ ] Convection from the plate to the glass.
#   Hot air does rise off the plate. But the gap is narrow and closed, so its air is sluggish. This
#   leak comes second.
# - [ ] Conduction through the back and edges.
#   Those have more area than the top. But they can be packed with wool, and the top cannot.

# %% [markdown]
# ## The light that gets in
#
# The cover transmits a fraction $\tau$ of the sunlight, and the plate absorbs a fraction $\alpha$ of that.
# The rest, $1 - \alpha$, scatters back up. It gets a second chance, because the glass reflects a fraction
# $\rho_d$ of such diffuse light down again.

# %% [raw] tags=["teach"]
# minutes: 6
# cue: Each round trip leaves $r = (1 - \alpha)\rho_d$ of the light: a geometric series.
# mistake: Reading (τα) as a plain product. The brackets make it one symbol.

# %% fold="Draw the light's bounces"
losses.reflections()

# %% [markdown] question="second-chances"
# So how does all that the plate absorbs compare with $\tau$ times $\alpha$?
# - [x] It is a little larger.
#   Every second chance adds something. But a black plate reflects little to begin with, and the
#   glass returns little of that.
# - [ ] It is a little smaller.
#   The light that bounces off is already left out of $\tau\alpha$. Whatever comes back can only
#   add.
# - [ ] It is much larger, as the glass traps the light.
#   Glass traps the long waves of heat, not sunlight. Reflected sunlight leaves almost as easily as
#   it came.

# %% [markdown]
# Each round trip multiplies the light by $r = (1 - \alpha)\rho_d$. So the plate keeps $\tau\alpha$, then
# $\tau\alpha r$, then $\tau\alpha r^2$, and so on for ever. `sp.Sum` writes that down:

# %%
tau, alpha, rho_d, r, n = sp.symbols("tau alpha rho_d r n", positive=True)

# %% prompt="Sum r**n over all landings. Call the sum landings"
landings = sp.Sum(r**n, (n, 0, sp.oo))
tau * alpha * landings

# %% [markdown]
# `doit` carries out the sum:

# %%
landings.doit()

# %% [markdown]
# sympy is careful: the series has a sum only if $r < 1$. That holds here, since no bounce makes new light. Take
# that first case, and put in what $r$ stands for:

# %%
total = landings.doit().args[0].expr  # the formula of the first case

# %% prompt="Multiply total by τ α, and put in r = (1 − α) ρ_d. Call the expression tau_alpha_found"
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
optics = {tau: 0.89, alpha: 0.95, rho_d: 0.16}
light = {"τ × α": tau * alpha, "(τα)": tau_alpha_found, "S, W/m²": tau_alpha_found * 950}
table(light, where=optics, digits=4)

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
# mistake: Adding k/δ of the edges to U_b without scaling by the two areas.

# %%
k_i, delta_b, h_o, T_o = sp.symbols("k_i delta_b h_o T_o", positive=True)

# %% prompt="Balance the box's outer surface. Call the equation back"
back = sp.Eq(k_i / delta_b * (T_pm - T_o), h_o * (T_o - T_a))
back

# %% [markdown]
# We do not care about $T_o$, so we solve for it and put it back in. The heat lost, for each kelvin that the plate is
# above the outdoors, is the **back loss coefficient** $U_b$:

# %% prompt="Solve back for T_o, and take [0]. Call the expression T_o_found"
T_o_found = sp.solve(back, T_o)[0]
sp.Eq(T_o, T_o_found)

# %% prompt="Put T_o_found into the flux, and divide by T_pm - T_a. Call the expression U_b_series"
U_b_series = back.rhs.subs(T_o, T_o_found) / (T_pm - T_a)
prove(U_b_series, 1 / (delta_b / k_i + 1 / h_o), name=U_b)

# %% fold="The same by hand, for the exam"
by_hand(
    r"""
    q = k_i/delta_b*(T_pm - T_o)  # through the wool
    given q = h_o*(T_o - T_a)  # the same flux, into the outdoor air
    T_pm - T_a = q*(delta_b/k_i + 1/h_o)  # add the two drops in temperature
    q = (T_pm - T_a)/(delta_b/k_i + 1/h_o)  # what multiplies $T_{pm} - T_a$ is $U_b$
    """,
    title=r"$U_b$",
)

# %% [markdown]
# Remember that move: balance, solve, put back. Every derivation in this workbook is made of it.
#
# The result is Ohm's law for heat. $\delta_b/k_i$ and $1/h_o$ are **resistances**, and one after the other, in series, they add.
# For 50 mm of mineral wool with $k_i$ = 0.04 W/(m K), the first is 1.25 m² K/W. The second is about 0.1.

# %% [markdown] question="gale-behind"
# A gale gets up behind the collector, and $h_o$ becomes ten times as large. What happens to the
# back loss?
# - [x] It rises by under a tenth.
#   The sum of the resistances falls from 1.35 to 1.26. In series, the largest one rules.
# - [ ] It becomes about ten times as large.
#   That would be so for a bare plate. Here the heat must first get through the wool, which the wind
#   cannot touch.
# - [ ] It becomes about twice as large.
#   That needs two resistances of about one size. These differ by a factor of twelve.

# %% [markdown]
# So it is usual to drop the outside air altogether:

# %% prompt="Let h_o go to infinity in U_b_series. Call the expression U_b_found"
U_b_found = sp.factor(U_b_series).limit(h_o, sp.oo)
sp.Eq(U_b, U_b_found)

# %% [markdown]
# The edges conduct in the same way, through walls $\delta_e$ thick. But their area is the box's perimeter $P$ times its
# height $H$, and we count per square metre of *collector*, whose area is $A_c$. For a square box of side $L$:

# %%
delta_e, P, H, A_c, L, U_e = sp.symbols("delta_e P H A_c L U_e", positive=True)

# %% prompt="Scale the edges' k/δ by their area over the collector's. Call the expression U_e_found"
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
# mistake: Adding all four coefficients, or all four resistances.
# mistake: Putting °C into a radiation coefficient.

# %% fold="Draw the network of the top"
losses.top_network()

# %% [markdown] question="read-the-network"
# Before any algebra, take the sky to be as warm as the air. How are the four resistances joined?
# - [x] Two pairs in parallel, one pair after the other.
#   Convection and radiation lie side by side across the gap, and again outside. All the heat must
#   pass through the glass between them.
# - [ ] Two chains in series, one beside the other.
#   That would keep radiated heat apart from convected heat. But the glass absorbs both, and forgets
#   how each arrived.
# - [ ] All four in parallel, as four ways out.
#   Parallel paths join the same two nodes. The wind does not touch the plate.

# %% [markdown]
# Radiation goes as $T^4$, so how can it be drawn as a resistance? Factor it:

# %% prompt="Show the difference of fourth powers, factored"
sp.factor(T_pm**4 - T_c**4)

# %% [markdown]
# It holds $T_{pm} - T_c$, just as convection does. We sweep the other factors into a radiation coefficient, one for each step:
#
# $$h_{rc} = \frac{\sigma\,(T_{pm} + T_c)(T_{pm}^2 + T_c^2)}{1/\varepsilon_p + 1/\varepsilon_c - 1}, \qquad
# h_{rs} = \varepsilon_c\,\sigma\,(T_c + T_s)(T_c^2 + T_s^2).$$
#
# Here $\sigma$ is the Stefan–Boltzmann constant, $T_c$ and $T_s$ are the temperatures of cover and sky, and
# $\varepsilon_p$ and $\varepsilon_c$ are the emissivities of plate and cover. Nothing has been approximated, but the
# coefficients depend on temperature, and we shall have to come back to that.
#
# Take the glass to absorb no sunlight, and to be too thin to resist heat. Then it passes on just what it receives:

# %%
h_pc, h_rc, h_w, h_rs, T_s = sp.symbols("h_{pc} h_{rc} h_w h_{rs} T_s", positive=True)

# %% prompt="Heat from the plate equals heat to the wind and the sky. Call the equation cover"
cover = sp.Eq((h_pc + h_rc) * (T_pm - T_c), h_w * (T_c - T_a) + h_rs * (T_c - T_s))
cover

# %% [markdown]
# The same move as before. Solve for the temperature in the middle:

# %% prompt="Solve cover for T_c, and take [0]. Call the expression T_c_found"
T_c_found = sp.solve(cover, T_c)[0]

# %%
weighted = ((h_pc + h_rc) * T_pm + h_w * T_a + h_rs * T_s) / (h_pc + h_rc + h_w + h_rs)
prove(T_c_found, weighted, name=T_c)

# %% [markdown]
# The glass settles at a weighted mean of its three neighbours, each pulling as hard as its coefficient. Put that back to get the
# top loss, $q_{top}$. Begin with an overcast day, when the sky is as warm as the air:

# %%
q_top_found = cover.lhs.subs(T_c, T_c_found)

# %% prompt="Set T_s = T_a in q_top_found, and divide by T_pm - T_a. Call the expression U_t_found"
U_t_found = sp.factor(q_top_found.subs(T_s, T_a) / (T_pm - T_a))
prove(U_t_found, 1 / (1 / (h_pc + h_rc) + 1 / (h_w + h_rs)), name=U_t)

# %% fold="The same by hand, for the exam"
by_hand(
    """
    q = (h_pc + h_rc)*(T_pm - T_c)  # across the gap
    given q = (h_w + h_rs)*(T_c - T_a)  # the same flux, on to the outdoors
    T_pm - T_c = q/(h_pc + h_rc)  # each drop is the flux times a resistance
    T_c - T_a = q/(h_w + h_rs)  # and so is the second
    T_pm - T_a = q*(1/(h_pc + h_rc) + 1/(h_w + h_rs))  # add them, and $T_c$ is gone
    q = (T_pm - T_a)/(1/(h_pc + h_rc) + 1/(h_w + h_rs))  # what multiplies $T_{pm} - T_a$ is $U_t$
    """,
    title="$U_t$",
)

# %% [markdown]
# This is the **top loss coefficient**, and you could have read it off the network. Side by side, *coefficients* add. One after another,
# *resistances* add.
#
# A second cover brings a second balance. Call the whole coefficients of the three steps $h_1$, $h_2$ and $h_3$, from the plate outwards,
# and let `solve` take both balances at once:

# %%
h_1, h_2, h_3, T_c1, T_c2 = sp.symbols("h_1 h_2 h_3 T_{c1} T_{c2}", positive=True)
inner = sp.Eq(h_1 * (T_pm - T_c1), h_2 * (T_c1 - T_c2))
outer = sp.Eq(h_2 * (T_c1 - T_c2), h_3 * (T_c2 - T_a))

# %% prompt="Solve inner and outer together for T_c1 and T_c2. Call the result both"
both = sp.solve([inner, outer], [T_c1, T_c2])

# %% prompt="Put both into the inner flux, and divide by T_pm - T_a. Call the expression U_t_two_found"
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
# mistake: Taking a huge or negative ratio near ambient for a huge or negative loss.

# %% [markdown] question="plate-at-ambient"
# On a clear night the plate is exactly as warm as the outdoor air. Does heat cross the gap?
# - [x] Yes, upwards.
#   The sky cools the glass below the air, and the plate then loses heat to the glass.
# - [ ] Yes, downwards.
#   The air does warm the chilled glass. But it cannot make the glass warmer than itself, nor so
#   warmer than the plate.
# - [ ] No, none at all.
#   There is no difference between plate and air. But the glass has a third neighbour, the sky, and
#   that is colder.

# %%
q_sky = sp.Symbol("q_{sky}", positive=True)

# %% prompt="Take the overcast loss from q_top_found. Call the expression q_sky_found"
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

# %%
ratio = U_t + q_sky / (T_pm - T_a)

# %% prompt="Show the limit of ratio as T_pm falls to T_a"
sp.limit(ratio, T_pm, T_a, "+")  # "+" means from above

# %% [markdown]
# Infinite! Nothing dramatic has happened to the heat: we have only divided a small loss by no temperature difference.
# To draw it we borrow `sl.Glazing`, which solves our cover balance on numbers.

# %% fold="Plot the top loss near ambient"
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
# Now put the top, the back and the edges together. What they and the
# cold sky leave of $S$ is the useful flux, $q_u$. (The sketch leaves out $q_{sky}$.)

# %% [raw] tags=["teach"]
# minutes: 2
# cue: $U_l = U_t + U_b + U_e$, because all three start at the same temperature.

# %% fold="Draw the whole network"
losses.whole_network()

# %% [markdown] question="why-they-add"
# Why may we simply add $U_t$, $U_b$ and $U_e$?
# - [x] All three join the same two temperatures.
#   Each runs from the plate to the outdoors. Lesson 04 meets a heater where the back loss starts
#   from another plate, and there they do not add.
# - [ ] All three are in the same units.
#   So are $h_{pc}$ and $h_w$, and those do not add. What matters is how they are joined.
# - [ ] The heat passes through each in turn.
#   Then they would be in series, and their resistances would add. A watt leaves by just one of
#   them.

# %%
leaks = U_t * (T_pm - T_a) + U_b * (T_pm - T_a) + U_e * (T_pm - T_a)

# %% prompt="Take q_sky and the factored leaks from S. Call the expression q_u_found"
q_u_found = S - q_sky - sp.factor(leaks)
prove(
    q_u_found, S - q_sky - U_l * (T_pm - T_a), name=sp.Symbol("q_u"), where={U_l: U_t + U_b + U_e}
)

# %% [markdown]
# So the **overall loss coefficient** is $U_l = U_t + U_b + U_e$. Later lessons count the edges as part of $U_b$. Where they are handed a
# number for $U_t$ or $U_l$ they leave out $q_{sky}$, as the lectures do.

# %% [markdown]
# ## A worked example
#
# Our plate is at 70 °C, with $\varepsilon_p$ = 0.95. It lies 25 mm under one cover with $\varepsilon_c$ = 0.88, tilted at 45°. The day is clear, at 20 °C,
# with a wind $V_w$ of 1.5 m/s. The box is 2 m by 1 m and 80 mm high, with 50 mm of wool behind and 25 mm round the
# edges. The two convection coefficients come from experiments:
#
# - **Outside,** $h_w = 5.7 + 3.8\,V_w$.
# - **In the gap,** $h_{pc} = Nu\;k_{air}/\text{gap}$. Still air only conducts, and then $Nu = 1$. Warm air rising off the plate stirs it,
#   and Hollands's [correlation](../docs/models.md) gives $Nu$ from the tilt and the Rayleigh number $Ra$, which weighs buoyancy against viscosity.

# %% [raw] tags=["teach"]
# minutes: 8
# cue: Guess $T_c$, work out the coefficients, get a better $T_c$. Repeat.
# cue: Klein's fit skips the loop, but knows neither the gap nor the sky.

# %%
values = {I_T: 950, T_pm: 343.15, T_a: 293.15, eps_p: 0.95, eps_c: 0.88}
values |= {k_i: 0.04, delta_b: 0.05, delta_e: 0.025, P: 6, H: 0.08, A_c: 2}  # |= adds more pairs

# %%
plate, outdoors = values[T_pm], values[T_a]
sky, wind = sl.glazing.sky_temperature(outdoors), sl.glazing.wind_coefficient(V_w=1.5)
table({"Sky, °C": sky - 273.15, "h_w, W/m²K": wind})

# %% [markdown] question="glass-temperature"
# The plate is at 70 °C and the air at 20 °C. Where will the glass settle?
# - [x] Nearer the air's temperature.
#   The outer step has the larger coefficient, 16 against 10 W/(m² K), so the outdoors pulls harder.
# - [ ] Nearer the plate's temperature.
#   It is only 25 mm from the plate, but the air there is almost still. Outside there are wind and a
#   cold sky.
# - [ ] Halfway between the two.
#   Only if the two steps were equally easy. That is a fair first guess, and we shall start from it.

# %% [markdown]
# Here is the catch: we need the coefficients to find $T_c$, and $T_c$ to find the coefficients. So guess it, and let our formula
# improve the guess, five times over.

# %% fold="Five passes: the coefficients from the guess, and from them a better T_c"
guess, passes = (plate + outdoors) / 2, {}
for count in range(1, 6):
    Nu = sl.glazing.nusselt_hollands(sl.glazing.rayleigh_number(plate, guess, gap=0.025), tilt=45)
    h = {T_s: sky, h_w: wind, h_pc: Nu * sl.air.conductivity((plate + guess) / 2) / 0.025}
    h[h_rc] = sl.radiation.exact_coefficient(plate, guess, values[eps_p], values[eps_c])
    h[h_rs] = sl.radiation.exact_coefficient(guess, sky, values[eps_c], 1)  # the sky is black
    passes[count] = [guess - 273.15, Nu, h[h_pc], h[h_rc], h[h_rs]]
    guess = float(T_c_found.subs(values | h))
table(passes, ["Pass", "T_c, °C", "Nu", "h_pc", "h_rc", "h_rs"])

# %% [markdown]
# It settles almost at once. Notice that radiation carries twice as much across the gap as convection does. Now the whole box:

# %%
found = {U_t: U_t_found, U_b: U_b_found, U_e: U_e_found, q_sky: q_sky_found}
found[S] = tau_alpha_found.subs(optics) * I_T
coefficients = {"U_t, W/m²K": U_t_found, "U_b, W/m²K": U_b_found, "U_e, W/m²K": U_e_found}
fluxes = {"q_sky, W/m²": q_sky_found, "q_u, W/m²": q_u_found.subs(found)}
table(coefficients | fluxes, where=values | h)

# %% [markdown]
# Of 950 W, 412 W are left. The top leaks over five times as much as the back and edges together, so more wool would do
# little. `sl.Glazing` runs the same loop, and should agree with us:

# %%
glass = sl.Glazing(covers=1, gap=0.025, tilt=45, eps_c=values[eps_c])
top = glass.top_loss(T_pm=plate, T_a=outdoors, eps_p=values[eps_p], V_w=1.5)
confirm(q_top_found.subs(values | h), top.q_top, within=1e-3)

# %% [markdown]
# Here is the plate, with each arrow drawn to scale. Lower its emissivity, and watch the glass.

# %% fold="Explorer: the plate of the worked example"
chain = Chain(
    ("U_t = (1 / (h_pc + h_rc) + 1 / (h_w + h_rs)) ** -1", "W/m²K", U_t_found),
    ("U_b = k_i / delta_b", "W/m²K", U_b_found),
    ("U_l = U_t + U_b + U_e", "W/m²K"),
    ("q_sky = U_t * h_rs * (T_a - T_s) / (h_w + h_rs)", "W/m²", q_sky_found),
    ("q_u = S - q_sky - U_l * (T_pm - T_a)", "W/m²", q_u_found),
    T_c=T_c_found,
)
example = values | h | {name: float(formula.subs(values | h)) for name, formula in found.items()}


def the_plate(temperature, emissivity, wind, insulation):
    T = temperature + 273.15
    top = glass.top_loss(T_pm=T, T_a=outdoors, eps_p=emissivity, V_w=wind)  # settles T_c for us
    h_rad = sl.radiation.exact_coefficient(T, top.T_c1, emissivity, values[eps_c])
    Nu_gap = sl.glazing.nusselt_hollands(sl.glazing.rayleigh_number(T, top.T_c1, 0.025), tilt=45)
    h = {h_pc: Nu_gap * sl.air.conductivity((T + top.T_c1) / 2) / 0.025, h_rc: h_rad}
    h[h_rs] = sl.radiation.exact_coefficient(top.T_c1, sky, values[eps_c], 1)
    h[h_w] = sl.glazing.wind_coefficient(wind)
    now = chain(example | h | {T_pm: T, delta_b: insulation / 1000})
    numbers = {"q_u": f"{now['q_u']:.0f} W/m²", "U_t": f"{now['U_t']:.2f} W/m²K"}
    numbers["Cover"] = f"{now['T_c'] - 273.15:.1f} °C"
    section = Section("covered plate", now, celsius=(10, 110))
    return View(section, chain=now, numbers=numbers, notes=top.notes)


Explorer(
    the_plate,
    temperature=Slider("Plate, °C", 20, 130, value=70, step=5),
    emissivity=Slider("Plate emissivity ε_p", 0.05, 0.95, value=0.95, step=0.05),
    wind=Slider("Wind, m/s", 0, 10, value=1.5, step=0.5),
    insulation=Slider("Back insulation, mm", 10, 100, value=50, step=5),
    draw_ahead=True,
    alt="A plate under one cover, coloured by temperature. More heat crosses the gap by radiation "
    "than by convection, and little leaves by the back and edges. About half of the absorbed "
    "sunlight is left to use. Beside it, the chain from U_t to q_u with the numbers put in.",
)

# %% [markdown]
# ### A short cut: Klein's fit
#
# Klein fitted one long [formula](../docs/models.md) for $U_t$ to many such solutions, so that nobody need loop. You will meet it in many books and papers.
# It has no sky temperature in it, so compare it with our balances on an overcast day. We do so for black paint, and for a coating with
# $\varepsilon_p$ = 0.1.

# %% fold="Plot Klein's fit beside the balances"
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
# Click your predictions. Then test each one, pressing **Reset** in between. For two covers the explorer takes $\tau$ as $0.89^2$, and
# ignores the little light that bounces between them.

# %% [raw] tags=["teach"]
# minutes: 6
# cue: A coating, or a second cover: which leaves more heat?
# cue: Does the wind matter more with the coating, or without?

# %% [markdown] predict="coating-or-cover"
# You can afford a selective coating, with an emissivity of 0.1, or a second cover. Which leaves
# more heat?
# - [x] The coating.
#   It leaves 569 W/m² against 468. It attacks the largest loss and costs no light. Convection even
#   *grows* a little, because the glass is now cooler.
# - [ ] The second cover.
#   It cuts both radiation and convection, and $U_t$ nearly as far. But the sunlight must pass
#   through it too: see the first bar.
# - [ ] Neither leads.
#   They do cut $U_t$ about equally. But only one of them leaves $S$ as it was.

# %% [markdown] predict="wind"
# The wind rises from 1.5 to 10 m/s, and $h_w$ nearly fourfold. What does $U_t$ do?
# - [x] It rises by about a third.
#   It goes from 6.2 to 8.2 W/(m² K).
#   Wind shrinks only the outer resistance, and the gap's is the larger. The heat falls from 412 to
#   330 W/m². Under a coating the wind matters less still.
# - [ ] It rises nearly fourfold.
#   That is what a plate with no glass would suffer. Keeping the wind off is the cover's first job.
# - [ ] It stays just as it was.
#   The wind cannot reach the plate, but it cools the glass, and a colder glass draws more heat
#   across the gap.

# %% [markdown] predict="tilt"
# You lay the collector flat, at 0 degrees, in the same sunlight. What does $U_t$ do?
# - [x] It rises a little.
#   It goes from 6.16 W/(m² K) at 45° to 6.30 when flat. Air heated from right below overturns most
#   easily. The effect is small, so choose the tilt to face the sun.
# - [ ] It falls a little.
#   A steep gap does look like a chimney. But it is closed at both ends, and there the air only
#   slides along the plate.
# - [ ] It rises by half.
#   The tilt changes only the convection in the gap, which carries a third of the heat, and it
#   changes that mildly.


# %% fold="Explorer: where the 950 W go"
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
designs = {"U_t given": heater, "Glazed": heater.replace(U_t=glass)}
designs["Glazed and coated"] = heater.replace(U_t=glass, eps_top=0.1)

# %% fold="Solve all three"
results = {name: design.solve(noon) for name, design in designs.items()}
rows = {name: [one.U_t, one.q_sky, one.Q_u] for name, one in results.items()}
table(rows, ["U_t, W/m²K", "q_sky, W/m²", "Q_u, W"])

# %% [markdown] question="why-less-heat"
# The 6.2 W/(m² K) that later lessons take as given is about right for one cover over black paint.
# Why does the glazed heater give less heat all the same?
# - [x] It also loses heat to the cold sky.
#   A given $U_t$ leaves out $q_{sky}$, as the lectures do. That is most of the difference.
# - [ ] Its glass stops some of the sunlight.
#   That loss is in $(\tau\alpha)$, which is 0.85 for all three. A `Glazing` changes only the heat
#   loss.
# - [ ] Its back loss is counted twice.
#   A `Glazing` is the top alone, and $U_b$ is 0.8 in every row. Look for a column that differs.

# %% [markdown]
# The other air heaters take `U_t=glass` too, and the water heater of the next lesson takes it as `U_l`.

# %% [markdown]
# ## Recap
#
# - The plate absorbs $S = (\tau\alpha) I_T$, and $(\tau\alpha)$ is slightly above $\tau$ times $\alpha$.
# - Balance, solve, put back. Side by side, coefficients add; one after another, resistances do.
# - $U_l = U_t + U_b + U_e$. The top is most of it, and over black paint radiation is most of the top.
# - A cold sky takes a further $q_{sky}$, even from a plate at ambient.
# - What is left is $q_u = S - q_{sky} - U_l (T_{pm} - T_a)$. **A cool plate is an efficient plate.**

# %% [markdown] question="swimming-pool"
# One to take away. A swimming pool needs the plate at only 30 °C. Is a second cover worth having
# there?
# - [x] No, it costs more than it saves.
#   One cover leaves 724 W/m², and two leave 668. A cool plate has little loss to save, and the
#   light that the glass stops is gone all the same.
# - [ ] Yes, just as it is at 70 °C.
#   It cuts $U_t$ by about the same share. But that saving is multiplied by $T_{pm} - T_a$, and its
#   cost in light is not.
# - [ ] Yes, and more so than at 70 °C.
#   The cooler plate is the more efficient, but that is because it loses little. So there is less
#   for a cover to win.

# %% [markdown]
# Try the [exercises](../exercises/01_flux_and_losses.ipynb). Then [lesson 02](02_fin_and_tube.ipynb) puts tubes of water under the plate,
# and asks how cool they can keep it.

# %% [raw] tags=["teach"]
# minutes: 1
# cue: $q_u = S - q_{sky} - U_l (T_{pm} - T_a)$. Next: what sets $T_{pm}$?
