# %% [markdown]
# # 08 · What the simplifications cost
#
# *Module 14, equations (14.19) to (14.22). Builds on [lesson 05](05_efficiency_factor.ipynb) and
# [lesson 06](06_whole_heater.ipynb).*
#
# Our neat formula for $Q_u$ was bought with shortcuts. Each sounded reasonable at the time.
# **Which of them could make you promise heat that the heater will not deliver?**
#
# | Shortcut | It pretends that |
# |---|---|
# | Dropping $U_b$ (Lecture 21) | the back loses nothing |
# | Lumping $U_b$ (Module 14) | the back's loss leaves from the absorber |
# | Linearising radiation | $T_{pm}^4 - T_{bm}^4$ is $4T_{av}^3\,(T_{pm} - T_{bm})$ |
# | Mean properties | one set of coefficients serves from inlet to outlet |
#
# By the end you will be
# able to derive $F'$ with the back loss in its true place, measure each shortcut's error on its own,
# and choose the simplest model that is good enough for a job.

# %% [raw] tags=["teach"]
# minutes: 3
# cue: Four shortcuts: drop $U_b$, lump $U_b$, linearise $T^4$, use mean properties.

# %% fold="Set-up: run this first"
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Bars, Chain, Explorer, Map, Panel, Section, Slider, View, plot
from solar_lib.teaching import by_hand, confirm, prove, table, use_lecture_notation
from solar_lib.teaching.sketches import simplifications
from solar_lib.teaching.symbols import F_prime, S, T_a, T_bm, T_f, T_pm, U_b, U_t
from solar_lib.teaching.symbols import T_fi, eps_b, h_e, h_fb, h_fp, h_r, m_dot

use_lecture_notation()

# %% [markdown] question="how-to-judge"
# You have a computer model with no shortcuts, and the lecture's formula agrees with it to 1 %. What
# does that tell you?
# - [x] The four errors add up to under 1 %.
#   One comparison gives only the sum, and errors of opposite sign hide each other. We shall remove
#   one shortcut at a time.
# - [ ] Each of the four errors is under 1 %.
#   That would follow if all four had the same sign. But +5 % and −5 % also add up to nothing.
# - [ ] The formula is within 1 % of a real heater.
#   Both models use the same correlations for $h$. Whatever is wrong with those is wrong in both.

# %% [markdown]
# ## Put the back loss where it belongs
#
# The real heater is the network on the right: heat leaks out of the back from the **bottom plate**.
# The other two are what our sources solve in its place.

# %% [raw] tags=["teach"]
# minutes: 4
# cue: The back leaks from the bottom plate, not from the absorber.

# %% fold="Draw the three networks"
simplifications.three_networks()

# %% [markdown] question="cooler-plate"
# Lumping takes the back's loss from the absorber, which is hotter than the bottom plate. Does it
# promise too much heat, or too little?
# - [x] It can go either way.
#   It overstates the leak. But it also takes the leak from a place where a watt is worth less to
#   the air. We shall weigh the two.
# - [ ] Always too little.
#   It does count too many watts through the back. But that is half the story: a leak from the
#   absorber cools it, and so cuts the top loss.
# - [ ] Always too much.
#   Dropping $U_b$ does that, since a loss is ignored. Lumping keeps the loss, and even overstates
#   it.

# %% [markdown]
# Per square metre, the **absorber** passes on all that it takes in:

# %%
absorber = sp.Eq(S, U_t * (T_pm - T_a) + h_fp * (T_pm - T_f) + h_r * (T_pm - T_bm))
absorber

# %% [markdown]
# The **bottom plate** now shares what it receives between the air and the outdoors:

# %% prompt="Balance the bottom plate: radiation in, two ways out. Call the equation bottom"
bottom = sp.Eq(h_r * (T_pm - T_bm), h_fb * (T_bm - T_f) + U_b * (T_bm - T_a))
bottom

# %% [markdown]
# The **air** gains from both plates. This gain is the $(\dot m c_p/L_2)\,dT_f/dx$ of lesson 05.

# %%
gain = h_fp * (T_pm - T_f) + h_fb * (T_bm - T_f)
gain

# %% [markdown]
# ## Remove the bottom plate
#
# We take the same road as in lesson 05. The tug of war over $T_{bm}$ now has a third team, the
# outdoors. Write $\Sigma = h_r + h_{fb} + U_b$ for the three strengths together.

# %% [raw] tags=["teach"]
# minutes: 9
# cue: $T_{bm}$ is a weighted mean of three neighbours. $\Sigma = h_r + h_{fb} + U_b$.
# cue: Take the plate away, and each pair of its neighbours is linked directly.
# mistake: Keeping lesson 05's h_e. Its denominator now holds U_b too.

# %%
Sigma, U_l_prime, U_l_double_prime = sp.symbols(r"\Sigma U'_l U''_l", positive=True)
short = {Sigma: h_r + h_fb + U_b}  # tells `prove` what each shorthand means; |= adds more

# %% prompt="Solve bottom for T_bm, and take [0]. Call the expression T_bm_found"
T_bm_found = sp.solve(bottom, T_bm)[0]
prove(T_bm_found, (h_r * T_pm + h_fb * T_f + U_b * T_a) / Sigma, name=T_bm, where=short)

# %% [markdown]
# Put that into the radiation that leaves the absorber. It falls into two parts, one that ends in the
# air and one that ends outdoors:

# %%
to_air = h_r * h_fb / Sigma * (T_pm - T_f)
to_outdoors = h_r * U_b / Sigma * (T_pm - T_a)

# %% prompt="Write the radiation term with T_bm_found in it. Call the expression radiated"
radiated = h_r * (T_pm - T_bm_found)
prove(radiated, to_air + to_outdoors, name=h_r * (T_pm - T_bm), where=short)

# %% [markdown]
# Do the same for the heat that the bottom plate gives the air. It is the first of those parts, less
# something new:

# %% prompt="Write the air's gain from the bottom plate, with T_bm_found. Call the expression handed_on"
handed_on = h_fb * (T_bm_found - T_f)
prove(handed_on, to_air - h_fb * U_b / Sigma * (T_f - T_a), name=h_fb * (T_bm - T_f), where=short)

# %% [markdown]
# That makes three different terms. Take the plate away, and each pair of its neighbours is left
# with a direct link: the product of their coefficients, over $\Sigma$.

# %% [markdown] question="new-link"
# Which of the three links joins two nodes that lesson 05's network did not join?
# - [x] Air to outdoors
#   The air can lose heat down through the bottom plate, with the absorber taking no part. No change
#   to the absorber's $U_l$ can mimic that.
# - [ ] Absorber to outdoors
#   This path through the back is new, but it only runs beside $U_t$, which joined the two already.
# - [ ] Absorber to air
#   That is lesson 05's detour by the bottom plate. It is a little weaker here, since $U_b$ has
#   joined its denominator.

# %% [markdown]
# Here they are. The labels are coefficients, not resistances.

# %% fold="Draw the network without the bottom plate"
simplifications.bottom_plate_removed()

# %% [markdown]
# Now collect what leaves the absorber. Everything that multiplies $T_f$ is a way into the air, and makes
# up $h_e$. Everything that multiplies $T_a$ is a way outdoors, and Module 14 calls it $U_l'$. The balance is
# linear, so `.diff(T_f)` picks out what multiplies $T_f$. The minus is there because it enters as
# $T_{pm} - T_f$.

# %%
leaving = absorber.rhs.subs(T_bm, T_bm_found)

# %% prompt="Find what multiplies -T_f in leaving. Call the expression h_e_found"
h_e_found = -leaving.diff(T_f)
prove(h_e_found, h_fp + h_r * h_fb / Sigma, name=h_e, where=short)

# %% prompt="Find what multiplies -T_a in leaving. Call the expression U_l_prime_found"
U_l_prime_found = -leaving.diff(T_a)
prove(U_l_prime_found, U_t + h_r * U_b / Sigma, name=U_l_prime, where=short)

# %% fold="The same by hand, for the exam"
by_hand(
    r"""
    h_r*(T_pm - T_bm) = h_fb*(T_bm - T_f) + U_b*(T_bm - T_a)  # the bottom plate's balance
    given Sigma = h_r + h_fb + U_b  # the three strengths
    T_bm = (h_r*T_pm + h_fb*T_f + U_b*T_a)/Sigma  # gather $T_{bm}$, and divide
    T_pm - T_bm = (h_fb*(T_pm - T_f) + U_b*(T_pm - T_a))/Sigma  # take it from $\Sigma T_{pm}/\Sigma$
    T_bm - T_f = (h_r*(T_pm - T_f) - U_b*(T_f - T_a))/Sigma  # likewise, for the air's side
    given S = U_t*(T_pm - T_a) + h_fp*(T_pm - T_f) + h_r*(T_pm - T_bm)  # the absorber's balance
    S = (U_t + h_r*U_b/Sigma)*(T_pm - T_a) + (h_fp + h_r*h_fb/Sigma)*(T_pm - T_f)  # put in line 4: the brackets are $U_l'$ and $h_e$
    """,
    title="$T_{bm}$, $h_e$ and $U_l'$",
)

# %% [markdown]
# The absorber feels only the share $h_r/\Sigma$ of $U_b$. The bottom plate shields it from the rest.

# %% [markdown]
# ## Remove the absorber
#
# Solve the absorber's balance, and put both plate temperatures into the air's gain. The result is
# long, so we do not print it. We already know the form that we want it in:
#
# $$\text{gain} = F'\,[S - U_l''\,(T_f - T_a)].$$

# %% [raw] tags=["teach"]
# minutes: 9
# cue: We want gain $= F'[S - U_l''(T_f - T_a)]$.
# cue: $U_l'$ is the loss that the absorber feels. $U_l''$ is the loss that the air feels.
# mistake: Putting U_l″ into F′, or U_l′ into F_R. F′ takes one prime; all that follows takes two.

# %% prompt="Solve S = leaving for T_pm, and take [0]. Call the expression T_pm_found"
T_pm_found = sp.solve(sp.Eq(S, leaving), T_pm)[0]

# %%
gain_found = gain.subs(T_bm, T_bm_found).subs(T_pm, T_pm_found)
short |= {h_e: h_e_found, U_l_prime: U_l_prime_found}

# %% [markdown]
# In that form, $F'$ is what the air gains from one more watt of sunlight. So differentiate by $S$:

# %% prompt="Differentiate gain_found by S, and factor. Call the expression F_prime_found"
F_prime_found = sp.factor(gain_found.diff(S))
prove(F_prime_found, 1 / (1 + U_l_prime / h_e), name=F_prime, where=short)

# %% [markdown]
# It is the same fork in the road as before, with $U_l'$ as the wrong turning. Next, $F' U_l''$ is what the
# air loses by being one kelvin warmer:

# %% prompt="Differentiate gain_found by T_f, and divide by -F_prime_found. Call the expression U_l_double_prime_found"
U_l_double_prime_found = sp.factor(-gain_found.diff(T_f) / F_prime_found)

# %%
short |= {F_prime: F_prime_found}
claim = U_l_prime + h_fb * U_b / (F_prime * Sigma)
prove(U_l_double_prime_found, claim, name=U_l_double_prime, where=short)

# %% fold="The same by hand, for the exam"
by_hand(
    """
    S = U_l_prime*(T_pm - T_a) + h_e*(T_pm - T_f)  # the absorber's balance, from the last fold
    T_pm - T_f = (S - U_l_prime*(T_f - T_a))/(U_l_prime + h_e)  # split $T_{pm} - T_a$ at $T_f$, and divide
    given q = h_e*(T_pm - T_f) - h_fb*U_b/Sigma*(T_f - T_a)  # the air's gain, by its two links
    given F' = h_e/(U_l_prime + h_e)  # the share that takes the right turning
    q = F'*(S - U_l_prime*(T_f - T_a)) - h_fb*U_b/Sigma*(T_f - T_a)  # put in line 2
    = F'*(S - (U_l_prime + h_fb*U_b/(F'*Sigma))*(T_f - T_a))  # take the leak inside: the inner bracket is $U_l''$
    """,
    title="$F'$ and $U_l''$",
)

# %% [markdown] question="divided-by-f-prime"
# The second term of $U_l''$ is the air's own leak. Why is it divided by $F'$?
# - [x] A watt that leaks from the air is lost in full.
#   The whole bracket is multiplied by $F'$, because a watt at the absorber was only partly on its
#   way to the air. The division undoes that.
# - [ ] The leak is driven by the hotter absorber.
#   It is driven by $T_f - T_a$ alone. In the picture, this link does not touch the absorber.
# - [ ] Part of the leak finds its way back to the air.
#   That would make the leak count for less. Dividing by a number below 1 makes it count for more.

# %% [markdown]
# Last, check that the two factors account for the whole gain:

# %%
short |= {U_l_double_prime: U_l_double_prime_found}
wanted = F_prime * (S - U_l_double_prime * (T_f - T_a))
prove(gain_found, wanted, name=sp.Symbol(r"\text{gain}"), where=short)

# %% [markdown]
# This is lesson 05's equation with $U_l''$ in place of $U_l$. So $T_f(x)$, $F_R$ and $Q_u$ all carry over, with no
# more work. We call it the **separate** model.

# %% [markdown]
# ## When is lumping right?
#
# With perfect insulation we must get the lecture back:

# %% [raw] tags=["teach"]
# minutes: 5
# cue: Lumping is exact if $U_b = 0$, or if the two plates are at one temperature.
# cue: Otherwise it counts too many watts, and charges too little for each.

# %%
sp.limit(U_l_prime_found, U_b, 0), sp.cancel(sp.limit(U_l_double_prime_found, U_b, 0))

# %% prompt="Take the limit of F_prime_found as U_b goes to 0. Call the expression F_prime_insulated"
F_prime_insulated = sp.limit(F_prime_found, U_b, 0)
prove(F_prime_insulated, 1 / (1 + U_t / (h_fp + h_r * h_fb / (h_r + h_fb))), name=F_prime)

# %% [markdown]
# And if radiation were effortless, the two plates would be at one temperature. It could not matter
# then which of them the loss leaves from:

# %%
sp.limit(U_l_prime_found, h_r, sp.oo)

# %% prompt="Show the limit of U_l_double_prime_found as h_r goes to infinity"
sp.cancel(sp.limit(U_l_double_prime_found, h_r, sp.oo))

# %% [markdown] question="above-the-sum"
# So $U_l''$ is $U_t$ in one limit, and $U_t + U_b$ in the other. Can it ever be larger than
# $U_t + U_b$?
# - [x] Yes, since the air's leak is divided by $F'$.
#   Put $h_r = 0$ and a small $U_b$, and $U_l''$ is nearly $U_t + U_b/F'$. It is above the sum in
#   the worked example too.
# - [ ] No, since the bottom plate shields the back.
#   It shields the absorber, so $U_l'$ is below the sum. But $U_l''$ is what the air feels, and the
#   air touches that plate.
# - [ ] No, since there are only those two ways out.
#   There are only two. But $U_l''$ is not a path: it is a loss per kelvin of *air*, divided by
#   $F'$.

# %% [markdown]
# Between these limits, lumping makes two errors that pull opposite ways. It takes the leak from the
# hotter plate, so it **counts too many watts**. But it takes them from the absorber, where a watt is worth
# only $F'$ to the air. A watt on the bottom plate is safer from the top loss, and worth more. So
# lumping also **charges too little for each**. Which error wins is a matter of numbers.

# %% [markdown]
# ## A worked example: one shortcut at a time
#
# Take the heater of lesson 06: 2 m by 1 m, with a 15 mm duct, and 200 kg/h entering at 50 °C.

# %% [raw] tags=["teach"]
# minutes: 7
# cue: Five models, each with one shortcut fewer. The step between two is one shortcut's error.
# mistake: Judging U_b by U_b/U_t alone. The error in Q_u also grows with how hot the heater runs.

# %%
values = {U_t: 6.2, U_b: 0.8, eps_b: 0.95, T_fi: 323.15, m_dot: 200 / 3600}

# %% fold="Give the same values to solar_lib's heater"
heater = sl.AirHeater(
    L_1=2, L_2=1, depth=0.015, tau_alpha=0.85, eps_p=0.95,
    U_t=values[U_t], U_b=values[U_b], eps_b=values[eps_b],
)  # fmt: skip
noon = sl.Conditions(I_T=950, T_a=293.15, T_fi=values[T_fi], m_dot=values[m_dot])

# %% [markdown]
# Borrow the library's coefficients, and put them into our own formulas:

# %%
separate = heater.solve(noon, model="separate")
known = values | {h_fp: separate.h_fp, h_fb: separate.h_fb, h_r: separate.h_r}
confirm(U_l_double_prime_found.subs(known), separate.U_l)

# %% fold="Tabulate the chain"
rows = {
    "h_fp = h_fb": h_fp,
    "h_r": h_r,
    "Σ": short[Sigma],
    "h_e": h_e_found,
    "U_l′": U_l_prime_found,
}
rows |= {"U_l″": U_l_double_prime_found, "U_t + U_b": U_t + U_b}
rows = {f"{name}, W/m²K": formula for name, formula in rows.items()}
table(rows | {"F′": F_prime_found}, where=known)

# %% [markdown]
# The absorber feels a loss of 6.48 and the air feels 7.13, where lumping says 7.00 for both. Here
# is the heater itself. Polish its bottom plate, and see who then feeds the back loss.

# %% fold="Explorer: the heater of the worked example"
chain = Chain(
    ("Sigma = h_r + h_fb + U_b", "W/m²K", short[Sigma]),
    ("h_e = h_fp + h_r * h_fb / Sigma", "W/m²K", h_e_found),
    ("U_l_prime = U_t + h_r * U_b / Sigma", "W/m²K", U_l_prime_found),
    ("F_prime = 1 / (1 + U_l_prime / h_e)", "", F_prime_found),
    ("U_l_double_prime = U_l_prime + h_fb * U_b / (F_prime * Sigma)", "W/m²K", U_l_double_prime_found),
    ("F_R = m_dot * c_p / (U_l_double_prime * A_c)"
     " * (1 - exp(-F_prime * U_l_double_prime * A_c / (m_dot * c_p)))", ""),
    ("Q_u = F_R * A_c * (S - U_l_double_prime * (T_fi - T_a))", "W"),
    T_pm=T_pm_found, T_bm=T_bm_found,
)  # fmt: skip


def the_back(back, emissivity, flow, inlet):
    design = heater.replace(U_b=back, eps_b=emissivity)
    weather = noon.replace(m_dot=flow / 3600, T_fi=inlet + 273.15)
    r = design.solve(weather, model="separate")
    given = {name: getattr(r, name) for name in ("h_fp", "h_fb", "h_r", "c_p", "S", "U_t")}
    given |= {U_b: back, "A_c": 2, "m_dot": weather.m_dot, "T_fi": weather.T_fi, T_a: weather.T_a}
    now = chain(given | {T_f: r.profile(np.linspace(0, 2, 201)).T_f})
    numbers = {"Q_u": f"{now['Q_u']:.0f} W", "U_l″": f"{now['U_l_double_prime']:.2f} W/m²K"}
    numbers["U_t + U_b"] = f"{now['U_t'] + back:.2f} W/m²K"
    return View(Section("duct", now), chain=now, numbers=numbers, notes=r.notes)


Explorer(
    the_back,
    back=Slider("U_b, W/m²K", 0, 3, value=0.8, step=0.1),
    emissivity=Slider("Bottom plate's ε_b", 0.05, 1, value=0.95, step=0.05),
    flow=Slider("Air flow, kg/h", 20, 800, value=200, step=10),
    inlet=Slider("Inlet, °C", 20, 70, value=50, step=5),
    draw_ahead=True,
    alt="The heater cut along the flow, coloured by temperature, with the back loss leaving from "
    "the bottom plate. That plate passes most of its radiation on to the air. Beside it, the chain "
    "from Σ to Q_u with the numbers put in.",
)

# %% [markdown]
# ### A ladder of models
#
# To judge the last two shortcuts we need a model with none. It has no formula, so the computer cuts
# the duct into short sections and marches from inlet to outlet, keeping $T^4$ and working out every
# coefficient afresh in each. That is `model="full"`.

# %% fold="Draw the duct in sections"
simplifications.sections()

# %% [markdown]
# Going from "separate" to "full" removes two shortcuts at once, so we need a model in between: mean
# properties, but true radiation. The exact $h_r$ of [lesson 04](04_three_balances.ipynb) gives the true $T^4$ flux. Work it out
# at the mean plate temperatures, hand it to the heater, and repeat as those temperatures shift.


# %%
def with_exact_radiation(heater, conditions):
    r = heater.solve(conditions, model="separate")
    for _ in range(4):
        exact = sl.radiation.exact_coefficient(r.T_pm, r.T_bm, heater.eps_p, heater.eps_b)
        r = heater.replace(h_r=exact).solve(conditions, model="separate")
    return r


# %% [markdown]
# Now we have a ladder of five models. Each rung has just one shortcut fewer than the rung before, so
# the step between them is that shortcut's error.


# %%
def ladder(heater, conditions):
    return {
        "dropped": heater.replace(U_b=0).solve(conditions).Q_u,
        "lumped": heater.solve(conditions).Q_u,
        "separate": heater.solve(conditions, model="separate").Q_u,
        "exact radiation": with_exact_radiation(heater, conditions).Q_u,
        "full": heater.solve(conditions, model="full").Q_u,
    }


# %% [markdown] question="costs-most"
# Before you see the numbers: which shortcut costs this heater most?
# - [x] Dropping $U_b$
#   It is the only one that throws a heat flow away. The others just move one, or round it.
# - [ ] Lumping $U_b$
#   The loss is in the wrong place, but it is still counted, and lumping's two errors partly cancel.
# - [ ] Linearising radiation
#   A fourth power looks too steep to straighten. But in kelvin the two plates are only a few per
#   cent apart.
# - [ ] Mean properties
#   The air does warm along the duct, but only by some 15 K, and what is too high at one end is too
#   low at the other.


# %% fold="Tabulate each rung, and the step down from it"
def errors(heater, conditions):
    """Each step of the ladder, in per cent of the full model's heat. Plus means too hopeful."""
    Q = ladder(heater, conditions)
    return {
        "Dropping U_b": 100 * (Q["dropped"] - Q["lumped"]) / Q["full"],
        "Lumping U_b": 100 * (Q["lumped"] - Q["separate"]) / Q["full"],
        "Linearising radiation": 100 * (Q["separate"] - Q["exact radiation"]) / Q["full"],
        "Mean properties": 100 * (Q["exact radiation"] - Q["full"]) / Q["full"],
    }


steps = [[name, f"{error:+.4f}".replace("-", "−")] for name, error in errors(heater, noon).items()]
rungs = zip(ladder(heater, noon).items(), [*steps, ["none", ""]], strict=True)
rows = {model: [heat, *step] for (model, heat), step in rungs}
table(rows, ["Model", "Q_u, W", "Shortcut that the next rung removes", "Its error, %"], digits=6)

# %% [markdown]
# Dropping $U_b$ adds 8 % to the lumped answer. Lumping it is ten times
# better, and takes no more effort. The two shortcuts that look the most daring cost next to nothing.

# %% [markdown]
# ## Map the errors
#
# One heater proves little. So we sweep the flow, together with an input that provokes each shortcut.
# From here the heater draws fresh air at 20 °C, and has a real glass cover
# ([lesson 01](01_flux_and_losses.ipynb)), so that $U_t$ too changes with temperature.

# %% [raw] tags=["teach"]
# minutes: 7
# cue: Red promises too much, blue too little. Beyond the black line the error passes 1 %.
# cue: Mean properties show when the air warms by a lot. Linearising never matters here.
# mistake: Taking the pale stripe on the lumping map as proof that lumping is right. Two errors cancel there.

# %% fold="Set up the maps"
glazed = heater.replace(U_t=sl.Glazing())
flows = np.geomspace(5, 800, 60)
fresh_air = noon.replace(T_fi=293.15, m_dot=flows / 3600)
blend = {"blend": sl.duct.blend_range(flows, glazed.solve(fresh_air).Re)}


def error_map(shortcut, found, label, values):
    error = found[shortcut]
    steps = [-10, -3, -1, -0.1, -0.01, 0.01, 0.1, 1, 3, 10]
    style = {"levels": steps, "diverging": True, "log_x": True, "outlines": {"+1 %": 1, "−1 %": -1}}
    style["title"] = f"{shortcut}: up to {abs(error).max():.2g} %"
    return Map(
        "Air flow, kg/h", label, "Error in Q_u, %", flows, values, error, bands=blend, **style
    )


# %% [markdown]
# All four maps share one colour scale: red promises too much heat, and blue too little. The grey
# band is our 2 m heater's blend from laminar to turbulent flow (lesson 06), where $h$ climbs
# steeply and the contours bend.

# %% fold="Map the errors of dropping and lumping U_b"
backs = np.linspace(0.05, 3, 24)
by_back = errors(glazed.replace(U_b=backs[:, None]), fresh_air)
plot(
    error_map("Dropping U_b", by_back, "U_b, W/m²K", backs),
    error_map("Lumping U_b", by_back, "U_b, W/m²K", backs),
    alt="Dropping U_b overstates the heat by more than 1 % almost everywhere. Lumping overstates "
    "it at low flow and understates it at high flow, by under 6 %.",
    height=380,
)

# %% [markdown]
# **Dropping $U_b$** always promises too much. To keep it within 1 % takes a $U_b$ below about 0.2 W/(m² K) at
# 200 kg/h, which is 20 cm of a wool that conducts 0.04 W/(m K). Slow, hot heaters need more still.
#
# **Lumping** changes sign. At high flow the bottom plate is far nearer to ambient than the absorber
# is, so counting too many watts is the greater error. At low flow both plates are hot, and charging
# too little wins. Along the pale stripe the two cancel.

# %% fold="Map the errors of linearising and of mean properties"
finishes, lengths = np.linspace(0.02, 1, 20), np.linspace(0.5, 8, 20)
by_finish = errors(glazed.replace(eps_b=finishes[:, None]), fresh_air)
by_length = errors(glazed.replace(L_1=lengths[:, None]), fresh_air)

plot(
    error_map("Linearising radiation", by_finish, "Bottom plate's emissivity", finishes),
    error_map("Mean properties", by_length, "Length L_1, m", lengths),
    alt="The map for linearising is nearly blank, with one faint patch at low emissivity. Mean "
    "properties cost over 1 % in long heaters at low flow, and have a jagged edge at the blend.",
    height=380,
)

# %% [markdown] question="blank-map"
# The map for **linearising** is nearly blank. Why does that shortcut do so little harm?
# - [x] $h_r$ is barely wrong, and $Q_u$ barely feels it.
#   It is low by half a per cent for plates 50 K apart (lesson 04). It sets only part of $h_e$,
#   which sets only part of $F'$.
# - [ ] Radiation carries almost none of the air's heat.
#   It carries over a fifth in the worked example. We did not drop the radiation, but only
#   straightened its curve.
# - [ ] Its errors at the inlet and the outlet cancel out.
#   The linear $h_r$ is too low everywhere, so there is nothing to cancel. It is just very little
#   too low.

# %% [markdown]
# **Mean properties** cost a per cent or two when the flow is slow for the heater's length, so that
# the air warms by a great deal. (The jagged part at the blend is where the flow is barely
# turbulent. Warming makes air more viscous, and it turns laminar on its way.) Look inside our 2 m
# heater at 10 kg/h:

# %%
slow = fresh_air.replace(m_dot=10 / 3600)
mean, full = with_exact_radiation(glazed, slow), glazed.solve(slow, model="full")
outlets = {"Full model": full.T_fo - 273.15, "Mean properties": mean.T_fo - 273.15}
table(outlets, ["Outlet, °C"], digits=4)

# %% fold="Plot U_t and the error in T_f along the duct"
places = np.linspace(0, 2, 60)
local = full.profile(places)
top = glazed.U_t.top_loss(T_pm=local.T_pm, T_a=293.15, eps_p=0.95)

loss = {"local U_t": (places, top.U_t)}
gap = {"mean properties − full": (places, mean.profile(places).T_f - local.T_f)}
plot(
    Panel(
        "Distance from the inlet, m", "U_t, W/m²K", loss, levels={"the mean that is used": mean.U_t}
    ),
    Panel("Distance from the inlet, m", "Error in T_f, K", gap, levels={"_": 0}),
    alt="At 10 kg/h U_t rises along the duct, past its mean. With mean properties the air is right "
    "to within half a kelvin for the first metre, and 2 K too hot when it leaves.",
)

# %% [markdown]
# Over the first metre the mean $U_t$ is mostly too high, but so are the mean $h$ and $h_r$, and their errors
# nearly cancel. Further on the air nears stagnation, and there only the losses count. The mean $U_t$ is too
# low there, so the air climbs too far.
#
# Keep all this in proportion. The "full" model is exact only for our three balances. At the worked example's Re of 5,500 the
# lecture's two correlations for $h$ differ by a fifth, and no marching mends that:

# %%
first = heater.solve(noon, model="full").Q_u
second = heater.replace(nusselt=sl.duct.nusselt_rational).solve(noon, model="full").Q_u
table({"The other correlation changes Q_u by, %": 100 * (second / first - 1)}, digits=2)

# %% [markdown]
# ## Predict, then slide
#
# Back to the worked example's heater, and to the two shortcuts that matter for it. As on the ladder,
# the error of *dropping* is measured from the lumped model, and that of *lumping* from the separate one.
#
# Click your three predictions. Then test each one, pressing **Reset** in between.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: Polish the bottom plate, and starve the flow. Is lumping still safe?


# %% [markdown] predict="thin-back"
# The back's insulation is cut to a third, so $U_b$ goes from 0.8 to 2.4. What happens to the error
# of dropping it?
# - [x] It more than triples.
#   From +8.0 % to +25.6 %. The leak grows, and the useful heat that we measure it against shrinks.
#   Lumping's goes from −0.7 % to −2.8 %.
# - [ ] It less than triples.
#   The watts do less than triple, since a leakier heater runs cooler. But they are measured against
#   a useful heat that has shrunk.
# - [ ] It stays the same.
#   The model that drops $U_b$ does give the same answer as before. It is the real heater that has
#   moved away from it.

# %% [markdown] predict="hot-inlet"
# The air comes in at 70 °C instead of 50 °C. What happens to the error of dropping $U_b$?
# - [x] It grows.
#   To +12.9 %: the loss grows while the useful heat shrinks. Lumping's passes through zero, to +0.1
#   %. That is luck: its back loss is still too large, and its top loss too small.
# - [ ] It stays the same.
#   $U_b/U_t$ is the same, but that is the back's share of the *loss*. A hotter heater loses more
#   and delivers less.
# - [ ] It shrinks.
#   The top loss does grow, but the back's grows in step with it. What shrinks is the heat that we
#   compare it with.

# %% [markdown] predict="bright-plate"
# The bottom plate is left as bright metal, with an emissivity of 0.05. Think of the whole curve on
# the left: where is lumping worst?
# - [x] At low flow, promising too much.
#   By 10.3 % at 5 kg/h. With little radiation to feed it, the back draws its heat from the air, and
#   every watt of that is lost in full.
# - [ ] At high flow, promising too little.
#   It does err that way there, since the bottom plate is cool. But the air is cool too, and the
#   error is a per cent or two.
# - [ ] Nowhere: a mirror stops the back loss.
#   It stops the radiation from the absorber. But the warm air still touches the plate, and feeds
#   the loss in its place.


# %% fold="Explorer: the two errors against the flow, and where the heat goes"
def back_loss(flow, back, emissivity, inlet):
    design = heater.replace(U_b=back, eps_b=emissivity)

    def three_models(kg_per_hour):
        c = noon.replace(T_fi=inlet + 273.15, m_dot=kg_per_hour / 3600)
        r = design.replace(U_b=0).solve(c), design.solve(c), design.solve(c, model="separate")
        dropped, lumped, kept = (one.Q_u for one in r)
        return r, 100 * (dropped - lumped) / kept, 100 * (lumped - kept) / kept

    sweeps, dropping, lumping = three_models(flows)
    style = {"levels": {"_": 0}, "bands": {"blend": sl.duct.blend_range(flows, sweeps[2].Re)}}
    curves = {"dropping U_b": (flows, dropping), "lumping U_b": (flows, lumping)}
    r, dropping, lumping = three_models(flow)
    now = {"now": ([flow, flow], [dropping, lumping])}
    left = Panel("Air flow, kg/h", "Error in Q_u, %", curves, points=now, log_x=True, **style)

    parts = {"useful": "Q_u", "top loss": "Q_top", "back loss": "Q_back"}
    watts = {part: [getattr(one, Q) for one in r] for part, Q in parts.items()}
    colours = {"useful": "gain", "top loss": "loss", "back loss": "insulation"}
    models = ["dropped", "lumped", "separate"]
    right = Bars("Heat, W", models, watts, colours=colours, values="{:.0f}", ylim=(0, 1750))

    numbers = {"Dropping": f"{dropping:+.1f} %", "Lumping": f"{lumping:+.1f} %"}
    numbers |= {"U_t + U_b": f"{r[1].U_l:.2f} W/m²K", "U_l″": f"{r[2].U_l:.2f} W/m²K"}
    return View(left, right, numbers=numbers, notes=r[2].notes)


Explorer(
    back_loss,
    flow=Slider("Air flow, kg/h", 5, 800, value=200, log=True),
    back=Slider("U_b, W/m²K", 0, 3, value=0.8, step=0.1),
    emissivity=Slider("Bottom plate's ε_b", 0.05, 1, value=0.95, step=0.05),
    inlet=Slider("Inlet, °C", 20, 70, value=50, step=5),
    draw_ahead=True,
    alt="Left: the error of dropping U_b falls from 18 % to 6 % as the flow rises, and that of "
    "lumping stays within 3 %. Right: useful heat, top loss and back loss in the three models.",
)

# %% [markdown]
# ## Recap
#
# - With $U_b$ on the bottom plate, the absorber feels $U_l' = U_t + h_r U_b/\Sigma$, and $F' = (1 + U_l'/h_e)^{-1}$.
# - The air also leaks by itself, so $F_R$ and $Q_u$ take $U_l'' = U_l' + h_{fb} U_b/(F'\Sigma)$.
# - Do not drop $U_b$: lumping is as easy. Keep it separate if the back is poorly insulated, or if the
#   bottom plate is bright and the flow slow.
# - March along the duct if the air warms by a great deal and a per cent or two matters. Linearise
#   the radiation between the plates with a clear conscience.

# %% [markdown] question="which-u"
# One to take to the exam. Which loss coefficient goes where?
# - [x] $U_l'$ in $F'$, and $U_l''$ in $F_R$ and $Q_u$.
#   $F'$ is about the fork at the absorber, so it takes the absorber's loss. All that follows is
#   about the air.
# - [ ] $U_l''$ in $F'$, and also in $F_R$ and $Q_u$.
#   One coefficient served in lesson 05. But $U_l''$ has $F'$ inside it, so $F'$ must be found
#   first, without it.
# - [ ] $U_l'$ in $F'$ and $F_R$, and $U_l''$ in $Q_u$.
#   $F_R$ comes from the air's differential equation, and the loss in that equation is $U_l''$.

# %% [markdown]
# Try the [exercises](../exercises/08_simplifications.ipynb). Then
# [lesson 09](09_air_under_cover.ipynb) meets a heater whose losses cannot be lumped at all.

# %% [raw] tags=["teach"]
# minutes: 1
# cue: Never drop $U_b$. Lump it, or keep it separate. March if the air warms by a lot.
