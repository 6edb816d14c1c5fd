# %% [markdown]
# # 07 · Fins
#
# *Lecture 21, 42:49 to the end. Builds on [lesson 05](05_efficiency_factor.ipynb) and [lesson 06](06_whole_heater.ipynb).*
#
# Heat flow is a coefficient times an area times a temperature difference. In lesson 06 we raised the coefficient by
# blowing harder, and paid dearly. Now we try the area, by hanging metal strips from the absorber into the air.
#
# Two things spoil the bargain. A fin is cooler at its tip than at its root, so not all of it works at full strength. And
# every surface that gives heat to the air also drags on it. **When do fins stop paying for their pressure drop?**
#
# By the end you will be able to
#
# - derive the fin efficiency $\phi_f$,
# - show that fins change just one coefficient in all that we have done,
# - judge a finned heater against a plain one, fairly.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: More surface gives more heat, and more drag. When do fins stop paying?
# mistake: Reading this sketch as a side view. We are now looking in at the inlet.

# %% fold="Set-up: run this first"
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Chain, Explorer, Panel, Section, Slider, View, plot
from solar_lib.teaching import by_hand, confirm, prove, table, use_lecture_notation
from solar_lib.teaching.sketches import finned
from solar_lib.teaching.symbols import L_2, S, U_l, c_p, dx, m_dot
from solar_lib.teaching.symbols import T_a, T_bm, T_f, T_pm, dT_f, h_e, h_fb, h_fp, h_r
from solar_lib.teaching.symbols import L_f, delta_f, h_ff, k_f, phi_f, w

use_lecture_notation()

# %% [markdown]
# We have turned through a right angle since the last sketches, and are looking in at the inlet. The fins run
# the whole length of the heater, so the air slides along them. Each is $L_f$ tall and $\delta_f$ thick, with
# conductivity $k_f$. They stand a pitch $w$ apart (the transcript also writes $W$), and $h_{ff}$ is the
# coefficient from a fin's face to the air.

# %% fold="Draw the finned duct, from its inlet"
finned.cross_section()

# %% [markdown] question="along-or-across"
# Why do the fins run along the flow, and not across it?
# - [x] Across it they would all but block the duct.
#   Fins this tall would leave the air a slit of 2 mm, again and again. The pressure drop would be
#   huge.
# - [ ] Across it they would have less surface.
#   The same strips of metal have the same surface, whichever way they lie. It is the air that would
#   notice.
# - [ ] Across it they would not stir the air.
#   They would stir it a great deal, and low ribs are laid across the flow for just that reason.
#   Tall ones cost too much pressure.

# %% [markdown]
# ## One fin (49:29)
#
# The lecture quotes the fin's efficiency, and we shall derive it. Let $y$ run down from the root, and let $\theta(y)$ be how much
# hotter the fin is than the air. The fin is thin, so it has one temperature through its thickness.

# %% [raw] tags=["teach"]
# minutes: 16
# cue: What a strip does not conduct onward, it gives to the air, from both faces.
# cue: $\phi_f$: the real heat, over that of a fin as hot as its root all the way.
# mistake: Counting one face only, which loses the 2 in m.

# %% fold="Draw one fin"
finned.one_fin()

# %% [markdown]
# For each metre of its length along the duct, the fin conducts $-k_f \delta_f \, d\theta/dy$ downwards. That flow dwindles
# as it goes, by just what the **two** faces give to the air:

# %%
y, m, theta_0 = sp.symbols(r"y m \theta_0", positive=True)
theta = sp.Function(r"\theta")
conducted = -k_f * delta_f * theta(y).diff(y)

# %% prompt="The fall in conducted heat equals what two faces give off. Call the equation strip"
strip = sp.Eq(-conducted.diff(y), 2 * h_ff * theta(y))
strip

# %% [markdown]
# The three properties act only as one group, convection from the faces divided by conduction along the fin.
# We call it $m^2$:

# %% prompt="Write m, the root of that group. Call the expression m_found"
m_found = sp.sqrt(2 * h_ff / (k_f * delta_f))
sp.Eq(m, m_found)

# %%
curvature = sp.solve(strip, theta(y).diff(y, 2))[0]  # .diff(y, 2) is the second derivative
fin_equation = sp.Eq(theta(y).diff(y, 2), m**2 * theta(y))
prove(curvature, fin_equation.rhs, name=fin_equation.lhs, where={m: m_found})

# %% [markdown]
# We need two conditions. The root is at the absorber's temperature, $\theta_0 = T_{pm} - T_f$. The tip is so narrow that we
# neglect its heat, so the slope there is zero.

# %%
ends = {theta(0): theta_0, theta(y).diff(y).subs(y, L_f): 0}

# %% prompt="Solve fin_equation with ics=ends, and take .rhs. Call the expression theta_found"
theta_found = sp.dsolve(fin_equation, ics=ends).rhs
prove(theta_found, theta_0 * sp.cosh(m * (L_f - y)) / sp.cosh(m * L_f), name=theta(y))

# %% [markdown]
# All that the fin gives to the air has to come in through its root. Compare that with a perfect fin, as hot as its root
# all the way down. The ratio is the **fin efficiency**. (`.doit()` carries out the derivative, and we write $h_{ff}$ as
# $m^2 k_f \delta_f/2$.)

# %%
through_root = conducted.subs(theta(y), theta_found).doit().subs(y, 0)
perfect = 2 * L_f * h_ff * theta_0

# %% prompt="Divide through_root by perfect, and use m to remove h_ff. Call the expression phi_f_found"
phi_f_found = sp.cancel(through_root / perfect).subs(h_ff, m**2 * k_f * delta_f / 2)
prove(phi_f_found, sp.tanh(m * L_f) / (m * L_f), name=phi_f)

# %% fold="The same by hand, for the exam"
by_hand(
    r"""
    k_f*delta_f*theta''(y) = 2*h_ff*theta(y)  # the strip's balance
    given m = sqrt(2*h_ff/(k_f*delta_f))  # name the group
    theta''(y) = m**2*theta(y)  # divide by $k_f \delta_f$
    theta(y) = A*cosh(m*(L_f - y)) + B*sinh(m*(L_f - y))  # the general solution, measured from the tip
    given theta'(L_f) = 0  # no heat leaves the tip
    B = 0  # there cosh is flat, and sinh is not
    given theta(0) = theta_0  # the root
    A = theta_0/cosh(m*L_f)  # put $y = 0$
    theta(y) = theta_0*cosh(m*(L_f - y))/cosh(m*L_f)  # the profile
    theta'(0) = -m*theta_0*tanh(m*L_f)  # its slope at the root
    given phi_f = -k_f*delta_f*theta'(0)/(2*L_f*h_ff*theta_0)  # real heat over perfect heat
    phi_f = tanh(m*L_f)/(m*L_f)  # since $2 h_{ff} = m^2 k_f \delta_f$
    """,
    title=r"$\theta(y)$ and $\phi_f$",
)

# %% [markdown]
# If you have read lesson 02, this is its $F$ under Lecture 21's name. Only $m$ differs: there the sheet lost $U_l$ in all, and
# here each of two faces loses $h_{ff}$.

# %% [markdown] question="longer-fin"
# A fin has $m L_f = 3$. You double its height, $L_f$. What happens to the heat that it gives?
# - [x] It hardly changes.
#   Its outer part is already at the air's temperature. $\phi_f$ halves as the surface doubles.
# - [ ] It doubles, with the surface.
#   Only if the new metal were as hot as the root. See on the plot below how little is left at the
#   tip.
# - [ ] It halves, with the efficiency.
#   $\phi_f$ does halve, but it is a share of a perfect fin's heat, and that has doubled. More metal
#   never gives less.

# %% [markdown]
# Try a very short fin. Then try an endless one, and ask for its *useful* length, $\phi_f L_f$:

# %% prompt="Show the limit of phi_f_found for a very short fin"
sp.limit(phi_f_found, L_f, 0)

# %%
sp.limit(phi_f_found * L_f, L_f, sp.oo)

# %% [markdown]
# So $1/m$ is the fin's reach: how far heat can travel down it before the air has taken most of it. A fin much shorter than that is
# nearly perfect. One of length $1/m$ gives 76 % of the heat of an endless fin, and one of length $2/m$ gives
# 96 %. Metal beyond that is wasted.

# %% fold="Plot the profile and the efficiency"
shape = sp.lambdify((y, m), theta_found.subs({theta_0: 1, L_f: 1}))  # formula to numbers
down, sizes = np.linspace(0, 1, 50), np.linspace(0, 4, 80)
profiles = {f"m L_f = {size}": (down, shape(down, size)) for size in (0.3, 1, 3)}
efficiency = {"φ_f": (sizes, sl.fins.fin_efficiency(m=sizes, L_f=1))}
plot(
    Panel("From root to tip, y / L_f", "θ / θ_0", profiles, ylim=(0, 1.05)),
    Panel("m L_f", "Fin efficiency", efficiency, ylim=(0, 1.05)),
    alt="Left: a fin with small m L_f stays hot to its tip, and one with m L_f = 3 is nearly at "
    "the air's temperature there. Right: the efficiency falls from 1 to a quarter at m L_f = 4.",
)

# %% [markdown]
# On the left, the efficiency is simply the mean height of each curve.

# %% [markdown]
# ## The three balances again (49:29 to 54:33)
#
# The pattern repeats every $w$ across the heater, so we balance a patch one pitch wide and $dx$ long. It holds one fin,
# with two faces, each of area $L_f\,dx$:

# %% [raw] tags=["teach"]
# minutes: 10
# cue: Balance one pitch: a patch $w\,dx$ with one fin, and its share of the air.
# mistake: Giving the whole flow ṁ to one channel. There are L_2/w of them.

# %%
patch = w * dx
from_plate = h_fp * patch * (T_pm - T_f)
radiated = h_r * patch * (T_pm - T_bm)

# %% prompt="Write the heat from one fin's two faces, over dx. Call the expression from_fin"
from_fin = 2 * L_f * dx * phi_f * h_ff * (T_pm - T_f)
from_fin

# %%
absorber = sp.Eq(S * patch, U_l * patch * (T_pm - T_a) + from_plate + from_fin + radiated)
absorber

# %% [markdown]
# > **Slip at 49:29.** The transcript leaves the $dx$ out of the fin's term. The slide has it. Without it, that term is in
# > watts per metre while the others are in watts.

# %% [markdown] question="which-balance"
# The absorber's balance has gained a term. What about the other two?
# - [x] Only the air's gains one.
#   What the fin gives, the air receives. The fins do not touch the bottom plate, and we neglect
#   their radiation.
# - [ ] Only the bottom plate's gains one.
#   The fins reach towards it, but stop short. Their heat leaves through their faces, into the air.
# - [ ] Neither does: $\phi_f$ has dealt with the fin.
#   $\phi_f$ says how much heat the fin gives off. That heat must still arrive somewhere, or energy
#   would vanish.

# %% [markdown]
# The bottom plate's balance (51:26) is as before:

# %%
from_bottom = h_fb * patch * (T_bm - T_f)
bottom = sp.Eq(radiated, from_bottom)
bottom

# %% [markdown]
# The air divides among $L_2/w$ channels, and each share is now heated from three places:

# %% prompt="Balance the air in one of the L_2/w channels. Call the equation air"
air = sp.Eq(m_dot / (L_2 / w) * c_p * dT_f, from_plate + from_fin + from_bottom)
air

# %% [markdown]
# ## Nothing new to solve (54:33)
#
# We could now repeat the whole of lesson 05. But look first. Wherever the fin's heat appears, the plate's is beside it,
# and both are driven by $T_{pm} - T_f$. They are two paths in parallel.

# %% [raw] tags=["teach"]
# minutes: 8
# cue: Plate and fin are in parallel, so one coefficient stands for both.
# cue: The balances are the plain ones again. So are their solutions.

# %% fold="Draw the network"
finned.network()

# %% [markdown]
# So one **modified coefficient**, $h'_{fp}$, can stand for both:

# %%
h_modified = sp.Symbol("h'_{fp}", positive=True)
both = sp.Eq(h_modified * patch * (T_pm - T_f), from_plate + from_fin)
both

# %% prompt="Solve both for h_modified, and take [0]. Call the expression h_modified_found"
h_modified_found = sp.solve(both, h_modified)[0]
prove(h_modified_found, h_fp * (1 + 2 * L_f * phi_f * h_ff / (w * h_fp)), name=h_modified)

# %% fold="The same by hand, for the exam"
by_hand(
    r"""
    h_modified*w*(T_pm - T_f) = h_fp*w*(T_pm - T_f) + 2*L_f*phi_f*h_ff*(T_pm - T_f)  # one pitch, for each metre along the duct
    h_modified*w = h_fp*w + 2*L_f*phi_f*h_ff  # one temperature difference drives both
    h_modified = h_fp + 2*L_f*phi_f*h_ff/w  # divide by the pitch
    = h_fp*(1 + 2*L_f*phi_f*h_ff/(w*h_fp))  # take out $h_{fp}$, as the lecture does
    """,
    title="$h'_{fp}$",
)

# %% [markdown] question="the-bracket"
# Perfect fins are half as tall as their pitch, and $h_{ff} = h_{fp}$. What is the bracket?
# - [x] 2
#   Each fin has two faces, and together they are as large as the plate between two fins. The
#   surface has doubled.
# - [ ] 1.5
#   That counts one face of each fin. The air passes on both sides.
# - [ ] 1
#   That is the fins' part alone. The absorber between them still gives its own heat.

# %% [markdown]
# Read the bracket as an area. Each square metre of absorber carries $2 L_f / w$ square metres of fin, counted at the
# discount $\phi_f$.
#
# Now divide the finned balances by the patch's area. They should be the plain ones of lesson 05, with $h'_{fp}$ for $h_{fp}$:

# %%
meaning = {h_modified: h_modified_found}
plain = sp.Eq(S, U_l * (T_pm - T_a) + h_modified * (T_pm - T_f) + h_r * (T_pm - T_bm))
prove(sp.Eq(absorber.lhs / patch, absorber.rhs / patch), plain, where=meaning)

# %% [markdown]
# The lecture (51:26) adds the bottom plate's balance to this one, which only replaces the last term:

# %%
added = sp.Eq(absorber.lhs / patch, (absorber.rhs - bottom.lhs + bottom.rhs) / patch)
plain = sp.Eq(S, U_l * (T_pm - T_a) + h_modified * (T_pm - T_f) + h_fb * (T_bm - T_f))
prove(added, plain, where=meaning)

# %% [markdown]
# And the air's:

# %%
plain = sp.Eq(m_dot * c_p / L_2 * dT_f / dx, h_modified * (T_pm - T_f) + h_fb * (T_bm - T_f))
prove(sp.Eq(air.lhs / patch, air.rhs / patch), plain, where=meaning)

# %% [markdown]
# The same equations have the same solutions. To be sure, eliminate $T_{bm}$ once more, and see what multiplies $T_{pm} - T_f$:

# %%
to_air = air.rhs.subs(T_bm, sp.solve(bottom, T_bm)[0]) / patch

# %% prompt="Divide to_air by T_pm - T_f, and cancel. Call the expression h_e_found"
h_e_found = sp.cancel(to_air / (T_pm - T_f))
prove(h_e_found, h_modified + h_r * h_fb / (h_r + h_fb), name=h_e, where=meaning)

# %% [markdown]
# From here on $F'$, $F_R$ and $Q_u$ are exactly as before. And if the fins shrink to nothing, we have the old heater back:

# %%
prove(sp.limit(h_e_found, L_f, 0), h_fp + h_r * h_fb / (h_r + h_fb), name=h_e)

# %% [markdown]
# ## A worked example
#
# Take the heater of lesson 06, at 500 kg/h. Add steel fins, 13 mm tall and 3 mm thick, at a pitch of 25 mm.
#
# One thing does not carry over: the duct itself has changed. Its 40 fins take a little of the flow area and add a lot of
# wetted perimeter, so we must work out $d_e$, Re and $h$ afresh. As before, all surfaces share one $h$.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: Fins change the duct too: less flow area, more perimeter.
# mistake: Keeping the plain duct's d_e and h for the finned one.

# %%
values = {L_f: 0.013, w: 0.025, delta_f: 0.003, k_f: 50, m_dot: 500 / 3600}

# %%
width, depth = 1, 0.015
count = width / w
flow_area = width * depth - count * delta_f * L_f
perimeter = 2 * (width + depth) + count * 2 * L_f
sizes = {"Flow area, m²": flow_area, "Perimeter, m": perimeter, "d_e, m": 4 * flow_area / perimeter}
table(sizes, where=values)

# %% [markdown] question="steel-fins"
# These fins are steel, which conducts an eighth as well as copper. How efficient will they be?
# - [x] Over 95 %.
#   Air's $h$ is so low that even steel keeps up with it, over 13 mm. You will see the fin's reach,
#   $1/m$, in a moment.
# - [ ] About 50 %.
#   That needs $m L_f$ near 2, which here is a fin some 90 mm tall. What counts is conduction
#   *compared with* convection.
# - [ ] About 12 %.
#   The efficiency is not in proportion to $k_f$. It is measured against a perfect fin, and it
#   levels off at 1.

# %% [markdown]
# `solve` goes round the loop of lesson 06 for us, with and without the fins:

# %% fold="Give the same values to solar_lib's heater"
plain_heater = sl.AirHeater(
    L_1=2, L_2=width, depth=depth, tau_alpha=0.85, U_t=6.2, U_b=0.8, eps_p=0.95, eps_b=0.95
).replace(eta_blower=0.5)
fins = sl.Fins(L_f=values[L_f], w=values[w], delta_f=values[delta_f], k_f=values[k_f])
noon = sl.Conditions(I_T=950, T_a=293.15, T_fi=323.15, m_dot=values[m_dot])

# %%
before = plain_heater.solve(noon)
after = plain_heater.replace(fins=fins).solve(noon)

# %% fold="Set the two side by side"
rows = {"Re": "Re", "h on bare metal, W/m²K": "h_fp", "h_r, W/m²K": "h_r", "h_e, W/m²K": "h_e"}
rows |= {
    "F′": "F_prime",
    "F_R": "F_R",
    "Q_u, W": "Q_u",
    "Δp, Pa": "delta_p",
    "Blower, W": "P_blower",
}
rows = {label: [getattr(r, name) for r in (before, after)] for label, name in rows.items()}
table(rows, ["Plain", "Finned"])

# %% [markdown]
# Now follow the finned column with our own formulas, from its $h$ and $h_r$:

# %%
known = values | {h_fp: after.h_fp, h_fb: after.h_fb, h_ff: after.h_ff, h_r: after.h_r}
phi_f_whole = phi_f_found.subs(m, m_found)
fin = {"m, 1/m": m_found, "Its reach 1/m, mm": 1000 / m_found, "φ_f": phi_f_whole}
table(fin | {"h′_fp, W/m²K": h_modified_found.subs(phi_f, phi_f_whole)}, where=known)

# %%
confirm(h_e_found.subs(phi_f, phi_f_whole).subs(known), after.h_e)

# %% [markdown] question="why-so-little"
# The fins more than double $h_e$. Why does the heat rise by only 9 %, from 965 to 1052 W?
# - [x] $F'$ was already 0.84, and cannot pass 1.
#   Fins can win back only what the hot absorber was costing. The pressure drop knows no such
#   ceiling: it goes from 78 to 183 Pa.
# - [ ] The tips of the fins are too cool to do much.
#   They are 97 % efficient, and that discount is already inside $h_e$.
# - [ ] The blower takes most of what the fins gain.
#   $Q_u$ is the heat alone. We have not yet charged anything for the blower.

# %% [markdown]
# Here is the duct as you would see it from the inlet. Make the fins thin and poor, and watch their tips cool. (The model
# ignores radiation from the fins, and gives every surface the same $h$.)

# %% fold="Explorer: the fins of the worked example"
chain = Chain(
    ("m = sqrt(2 * h_ff / (k_f * delta_f))", "/m", m_found),
    ("phi_f = tanh(m * L_f) / (m * L_f)", "", phi_f_found),
    ("h_fp_prime = h_fp + 2 * L_f * phi_f * h_ff / w", "W/m²K", h_modified_found),
    ("h_e = h_fp_prime + h_r * h_fb / (h_r + h_fb)", "W/m²K", h_e_found),
    ("F_prime = 1 / (1 + U_l / h_e)", ""),
    ("F_R = m_dot * c_p / (U_l * A_c) * (1 - exp(-F_prime * U_l * A_c / (m_dot * c_p)))", ""),
    ("Q_u = F_R * A_c * (S - U_l * (T_fi - T_a))", "W"),
)


def the_fins(fin_height, pitch, thickness, conductivity, flow):
    sizes = {"L_f": fin_height / 1000, "w": pitch / 1000, "delta_f": thickness / 1000}
    sizes["k_f"] = conductivity
    r = plain_heater.replace(fins=sl.Fins(**sizes)).solve(noon.replace(m_dot=flow / 3600))
    settled = ("h_fp", "h_fb", "h_ff", "h_r", "c_p", "S", "U_l", "T_pm", "T_bm", "T_fo")
    given = {name: getattr(r, name) for name in settled} | {"T_f": r.T_fm, "d": depth}
    given |= {"A_c": plain_heater.A_c, m_dot: flow / 3600, "T_fi": noon.T_fi, "T_a": noon.T_a}
    now = chain(sizes | given)
    numbers = {"φ_f": f"{now['phi_f']:.3f}", "Q_u": f"{now['Q_u']:.0f} W"}
    numbers |= {"Δp": f"{r.delta_p:.0f} Pa", "Blower": f"{r.P_blower:.0f} W"}
    return View(Section("fins", now, celsius=(50, 70)), chain=now, numbers=numbers, notes=r.notes)


Explorer(
    the_fins,
    fin_height=Slider("Fin height, mm", 1, 15, value=13, step=1),
    pitch=Slider("Fin pitch, mm", 8, 100, value=25, step=1),
    thickness=Slider("Fin thickness, mm", 0.2, 6, value=3, step=0.1),
    conductivity=Slider("k_f, W/mK", 10, 400, value=50, step=10),
    flow=Slider("Air flow, kg/h", 100, 800, value=500, step=10),
    height=380,
    draw_ahead=True,
    alt="The finned duct seen from its inlet, coloured by temperature. The fins are nearly as hot "
    "as the absorber, and give the air about as much heat as the absorber's own face does. Beside "
    "it, the chain from m to Q_u with the numbers put in.",
)

# %% [markdown]
# ## Predict, then slide
#
# As in lesson 06, the **net heat** is $Q_u$ less the blower's electricity, here charged at three watts of heat a watt.
#
# Click your three predictions. Then test each one, pressing **Reset** in between.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: Do fins help more at low flow or at high flow?
# cue: Would copper be worth it?

# %% [markdown] predict="low-or-high-flow"
# You turn the flow down from 500 to 200 kg/h. Do the fins add more net heat, or less?
# - [x] More.
#   At a low flow $h$ is poor and the blower is almost free. These fins stop paying at about 520
#   kg/h. Yet the finned heater's peak is the higher one, and it comes at a lower flow: fit fins,
#   and turn the blower down.
# - [ ] Less.
#   The fins' own $h$ does fall. But so does the plain heater's $F'$, which leaves more to win, and
#   the drag costs far less.
# - [ ] The same.
#   The surface is the same, but its worth is not. It depends on how far $F'$ is from 1, and on the
#   price of the drag.

# %% [markdown] predict="copper"
# You change the steel for copper, with $k_f$ = 400 W/mK. How much more heat do you get?
# - [x] About 1 W.
#   The steel fins were 97 % efficient, so there was nothing left to win.
# - [ ] About 30 W.
#   That is 3 % of $Q_u$. But $\phi_f$'s 3 % is diluted twice, in $h_e$ and again in $F'$.
# - [ ] About 600 W.
#   That would make the fins' gain eight times as large. Their limit is the air at their faces, not
#   the metal.

# %% [markdown] predict="thinner"
# You make the fins 0.5 mm thick. What happens to the net heat?
# - [x] It rises.
#   $\phi_f$ falls to 0.87 and $Q_u$ drops a little. But thin fins block less of the duct, so Δp
#   falls from 183 to 138 Pa. They take a sixth of the metal, too.
# - [ ] It falls.
#   $Q_u$ does fall, with $\phi_f$. But the net heat also counts the blower, and thick fins crowd
#   the air.
# - [ ] It stays the same.
#   The faces are the same size. But the thickness sets both $m$ and the flow area, and those two
#   effects need not cancel.


# %% fold="Explorer: what the fins add, and what they cost"
def do_fins_pay(flow, fin_height, pitch, thickness, conductivity):
    fins = sl.Fins(
        L_f=fin_height / 1000, w=pitch / 1000, delta_f=thickness / 1000, k_f=conductivity
    )
    design = plain_heater.replace(fins=fins)
    r, sweep = design.solve(noon.replace(m_dot=flow / 3600)), design.solve(all_flows)
    net = sweep.Q_u - 3 * sweep.P_blower

    curves = {"finned": (flows, net), "plain": (flows, plain_net)}
    now = {"now": (flow, r.Q_u - 3 * r.P_blower)}
    blends = {"plain blend": sl.duct.blend_range(flows, plain_sweep.Re)}
    blends["finned blend"] = sl.duct.blend_range(flows, sweep.Re)
    left = Panel(
        "Air flow, kg/h", "Net heat, W", curves, points=now, ylim=(300, 1100), bands=blends
    )
    gain, cost = sweep.Q_u - plain_sweep.Q_u, 3 * (sweep.P_blower - plain_sweep.P_blower)
    curves = {"extra heat": (flows, gain), "extra blower × 3": (flows, cost)}
    right = Panel(
        "Air flow, kg/h",
        "What the fins add, W",
        curves,
        ylim=(-50, 250),
        bands=blends,
        levels={"_": 0},
    )

    paying = flows[gain > cost]
    numbers = {"φ_f": f"{r.phi_f:.3f}", "Q_u": f"{r.Q_u:.0f} W", "Δp": f"{r.delta_p:.0f} Pa"}
    numbers["Net heat"] = f"{r.Q_u - 3 * r.P_blower:.0f} W"
    last = paying.max(initial=0)
    limit = "over 800 kg/h" if last == flows[-1] else f"{last + 10} kg/h"
    numbers["Fins stop paying at"] = limit if last else "any flow"
    return View(left, right, numbers=numbers, notes=r.notes)


flows = np.arange(20, 801, 10)
all_flows = noon.replace(m_dot=flows / 3600)
plain_sweep = plain_heater.solve(all_flows)
plain_net = plain_sweep.Q_u - 3 * plain_sweep.P_blower

Explorer(
    do_fins_pay,
    flow=Slider("Air flow, kg/h", 20, 800, value=500, step=10),
    fin_height=Slider("Fin height, mm", 1, 15, value=13, step=1),
    pitch=Slider("Fin pitch, mm", 5, 100, value=25, step=1),
    thickness=Slider("Fin thickness, mm", 0.2, 6, value=3, step=0.1),
    conductivity=Slider("k_f, W/mK", 10, 400, value=50, step=10),
    draw_ahead=True,
    alt="Left: the finned heater gives more net heat than the plain one at low flow, and less at "
    "high flow. Right: their extra heat dips to nothing between the two ducts' blends. Past 170 kg/h "
    "it falls slowly, and their blower cost soars.",
)

# %% [markdown]
# Look at the deep notch near 120 kg/h, between the two shaded bands. At a given flow Re goes as one over the wetted perimeter,
# and these fins add half as much again. So there the plain duct has
# turned turbulent and the finned one has not. And laminar air shuns the corners between fins: Nu is 3.2 in this section,
# where a plain duct has 5.4. For that stretch the fins gain nothing. **Always check Re again after adding fins.**

# %% [markdown]
# ## Recap

# %% [markdown] question="what-changes"
# One to take to the exam. You add fins to a heater that you have already solved, at the same flow.
# What can you keep?
# - [x] The formulas for $F'$, $F_R$ and $Q_u$.
#   The balances have the same form, with $h'_{fp}$ for $h_{fp}$. Only the numbers that go into them
#   are new.
# - [ ] The values of Re, Nu and $h$.
#   The flow is the same, but the duct is not. It has less area and far more wall, so $d_e$ and Re
#   both fall.
# - [ ] The values of the pressure drop and power.
#   Every surface that heats the air drags on it too. Here the pressure drop more than doubled.

# %% [markdown]
# - $\phi_f = \tanh(m L_f)/(m L_f)$, with $m = \sqrt{2 h_{ff}/(k_f \delta_f)}$. Little is gained beyond $m L_f = 2$.
# - Fins turn $h_{fp}$ into $h_{fp} \left(1 + 2 L_f \phi_f h_{ff}/(w h_{fp})\right)$. The rest of the analysis stands.
# - They also change the duct, so work out $d_e$, Re, $h$ and $\Delta p$ again.
# - They pay best where $F'$ is poor: at a low flow, so long as they do not turn it laminar.

# %% [markdown]
# That is the whole of Lecture 21. Try the [exercises](../exercises/07_fins.ipynb). Then
# [lesson 08](08_simplifications.ipynb) goes back over the short cuts that we took, to see what they cost.

# %% [raw] tags=["teach"]
# minutes: 1
# cue: Fins change one coefficient, and the duct. Fit them, and turn the blower down.
