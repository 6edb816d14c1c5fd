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
# Rank them now, from worst to most harmless, and write your ranking down. By the end you will be
# able to derive $F'$ with the back loss in its true place, measure each shortcut's error on its own,
# and choose the simplest model that is good enough for a job.

# %% [raw] tags=["teach"]
# minutes: 3
# cue: Four shortcuts: drop $U_b$, lump $U_b$, linearise $T^4$, use mean properties.
# ask: Vote: which costs the most, and which the least?
# answer: Keep the votes for the worked example. Linearising, which many distrust, costs next to nothing.

# %%
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Bars, Explorer, Map, Panel, Slider, View, plot
from solar_lib.teaching import confirm, prove, use_lecture_notation
from solar_lib.teaching.sketches import simplifications
from solar_lib.teaching.symbols import F_prime, S, T_a, T_bm, T_f, T_pm, U_b, U_t
from solar_lib.teaching.symbols import h_e, h_fb, h_fp, h_r

use_lecture_notation()

# %% [markdown]
# ## Put the back loss where it belongs
#
# The real heater is the network on the right: heat leaks out of the back from the **bottom plate**.
# The other two are what our sources solve in its place.

# %% [raw] tags=["teach"]
# minutes: 4
# cue: The back leaks from the bottom plate, not from the absorber.
# ask: The bottom plate is the cooler one. So does lumping give too much heat, or too little?
# answer: Most say too little, since it overstates the leak. That is half the story; it can go either way.

# %%
simplifications.three_networks()

# %% [markdown]
# Per square metre, the **absorber** passes on all that it takes in:

# %%
absorber = sp.Eq(S, U_t * (T_pm - T_a) + h_fp * (T_pm - T_f) + h_r * (T_pm - T_bm))
absorber

# %% [markdown]
# The **bottom plate** now shares what it receives between the air and the outdoors:

# %% prompt="Write the bottom plate's balance, with its loss"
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
# ask: Which of the three new links had no counterpart in lesson 05?
# answer: Air to outdoors. The air can lose heat without the absorber taking any part.
# mistake: Keeping lesson 05's h_e. Its denominator now holds U_b too.

# %%
Sigma, U_l_prime, U_l_double_prime = sp.symbols(r"\Sigma U'_l U''_l", positive=True)
short = {Sigma: h_r + h_fb + U_b}  # tells `prove` what each shorthand means; |= adds more

# %% prompt="Solve the bottom plate's balance for T_bm"
T_bm_found = sp.solve(bottom, T_bm)[0]
prove(T_bm_found, (h_r * T_pm + h_fb * T_f + U_b * T_a) / Sigma, name=T_bm, where=short)

# %% [markdown]
# Put that into the radiation that leaves the absorber. It falls into two parts, one that ends in the
# air and one that ends outdoors:

# %% prompt="Put T_bm into the radiation term, and split it by where the heat ends"
radiated = h_r * (T_pm - T_bm_found)
split = h_r * h_fb / Sigma * (T_pm - T_f) + h_r * U_b / Sigma * (T_pm - T_a)
prove(radiated, split, name=h_r * (T_pm - T_bm), where=short)

# %% [markdown]
# Do the same for the heat that the bottom plate gives the air. It is the first of those parts, less
# something new:

# %% prompt="Put T_bm into the air's gain from the bottom plate, and split it"
handed_on = h_fb * (T_bm_found - T_f)
split = h_r * h_fb / Sigma * (T_pm - T_f) - h_fb * U_b / Sigma * (T_f - T_a)
prove(handed_on, split, name=h_fb * (T_bm - T_f), where=short)

# %% [markdown]
# The new term is a leak **from the air itself**, down through the bottom plate. A picture holds all
# three terms. Take the plate away, and each pair of its neighbours is left with a direct link: the
# product of their coefficients, over $\Sigma$. (The labels here are coefficients, not resistances.)

# %%
simplifications.bottom_plate_removed()

# %% [markdown]
# Now collect what leaves the absorber. Everything that multiplies $T_f$ is a way into the air, and makes
# up $h_e$. Everything that multiplies $T_a$ is a way outdoors, and Module 14 calls it $U_l'$. The balance is
# linear, so `.diff(T_f)` picks out what multiplies $T_f$. The minus is there because it enters as
# $T_{pm} - T_f$.

# %% prompt="Read h_e off the absorber's balance: it is what multiplies -T_f"
leaving = absorber.rhs.subs(T_bm, T_bm_found)
h_e_found = -leaving.diff(T_f)
prove(h_e_found, h_fp + h_r * h_fb / Sigma, name=h_e, where=short)

# %% prompt="Read off U_l′: it is what multiplies -T_a"
U_l_prime_found = -leaving.diff(T_a)
prove(U_l_prime_found, U_t + h_r * U_b / Sigma, name=U_l_prime, where=short)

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
# ask: Why is the air's own leak divided by F′?
# answer: The whole bracket is multiplied by F′, but a watt that leaks from the air is lost in full.
# mistake: Putting U_l″ into F′, or U_l′ into F_R. F′ takes one prime; all that follows takes two.

# %% prompt="Solve for T_pm, and put both plate temperatures into the gain"
T_pm_found = sp.solve(sp.Eq(S, leaving), T_pm)[0]
gain_found = gain.subs(T_bm, T_bm_found).subs(T_pm, T_pm_found)

# %% [markdown]
# In that form, $F'$ is what the air gains from one more watt of sunlight. So differentiate by $S$:

# %% prompt="Differentiate the gain by S to find F′"
short |= {h_e: h_e_found, U_l_prime: U_l_prime_found}
F_prime_found = sp.factor(gain_found.diff(S))
prove(F_prime_found, 1 / (1 + U_l_prime / h_e), name=F_prime, where=short)

# %% [markdown]
# It is the same fork in the road as before, with $U_l'$ as the wrong turning. Next, $F' U_l''$ is what the
# air loses by being one kelvin warmer:

# %% prompt="Differentiate the gain by T_f, and divide by -F′ to find U_l″"
short |= {F_prime: F_prime_found}
U_l_double_prime_found = sp.factor(-gain_found.diff(T_f) / F_prime_found)
claim = U_l_prime + h_fb * U_b / (F_prime * Sigma)
prove(U_l_double_prime_found, claim, name=U_l_double_prime, where=short)

# %% [markdown]
# There is the air's own leak. It is divided by $F'$ to undo the $F'$ outside the bracket: a watt lost from
# the absorber was only partly on its way to the air, but a watt lost from the air is lost in full.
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
# ask: Can U_l″ be larger than U_t + U_b?
# answer: Yes, as in the worked example. The back drains the air directly, and that leak is divided by F′.

# %% prompt="Take the limit of U_l′ and U_l″ as U_b goes to 0"
sp.limit(U_l_prime_found, U_b, 0), sp.cancel(sp.limit(U_l_double_prime_found, U_b, 0))

# %% prompt="Take the same limit of F′, and compare with lesson 05"
lecture_h_e = h_fp + h_r * h_fb / (h_r + h_fb)
prove(sp.limit(F_prime_found, U_b, 0), 1 / (1 + U_t / lecture_h_e), name=F_prime)

# %% [markdown]
# And if radiation were effortless, the two plates would be at one temperature. It could not matter
# then which of them the loss leaves from:

# %% prompt="Take the limit of U_l′ and U_l″ as h_r goes to infinity"
sp.limit(U_l_prime_found, h_r, sp.oo), sp.cancel(sp.limit(U_l_double_prime_found, h_r, sp.oo))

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
# ask: Why not just compare the lecture's model with the full one?
# answer: That gives only the sum. Errors of opposite sign would hide each other.
# mistake: Judging U_b by U_b/U_t alone. The error in Q_u also grows with how hot the heater runs.

# %%
heater = sl.AirHeater(
    L_1=2, L_2=1, depth=0.015, tau_alpha=0.85, U_t=6.2, U_b=0.8, eps_p=0.95, eps_b=0.95
)
noon = sl.Conditions(I_T=950, T_a=293.15, T_fi=323.15, m_dot=200 / 3600)
separate = heater.solve(noon, model="separate")

# %% [markdown]
# Borrow the library's coefficients, and put them into our own formulas:

# %%
values = {U_t: 6.2, U_b: 0.8, h_fp: separate.h_fp, h_fb: separate.h_fb, h_r: separate.h_r}
print(f"h_fp = h_fb = {separate.h_fp:.2f},  h_r = {separate.h_r:.2f} W/(m² K)")
print(f"Σ = {short[Sigma].subs(values):.2f},  h_e = {h_e_found.subs(values):.2f} W/(m² K)")
print(f"U_l′ = {U_l_prime_found.subs(values):.2f} W/(m² K),  F′ = {F_prime_found.subs(values):.3f}")
confirm(U_l_double_prime_found.subs(values), separate.U_l)

# %% [markdown]
# The absorber feels a loss of 6.48 and the air feels 7.13, where lumping says 7.00 for both.
#
# To judge the last two shortcuts we need a model with none. It has no formula, so the computer
# cuts the duct into short sections and marches from inlet to outlet, keeping $T^4$ and working out every
# coefficient afresh in each. That is `model="full"`.

# %%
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


for model, heat in ladder(heater, noon).items():
    print(f"{model:16} {heat:.3f} W")


# %%
def errors(heater, conditions):
    """Each step of the ladder, in per cent of the full model's heat. Plus means too hopeful."""
    Q = ladder(heater, conditions)
    return {
        "Dropping U_b": 100 * (Q["dropped"] - Q["lumped"]) / Q["full"],
        "Lumping U_b": 100 * (Q["lumped"] - Q["separate"]) / Q["full"],
        "Linearising radiation": 100 * (Q["separate"] - Q["exact radiation"]) / Q["full"],
        "Mean properties": 100 * (Q["exact radiation"] - Q["full"]) / Q["full"],
    }


for shortcut, error in errors(heater, noon).items():
    print(f"{shortcut:22} {error:+.4f} %")

# %% [markdown]
# How was your ranking? Dropping $U_b$ adds 8 % to the lumped answer, though $U_b$ is only an eighth of $U_t$.
# Lumping it is ten times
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
# ask: Why does a wrong h_r do so little harm?
# answer: It is only slightly wrong, it sets only part of h_e, and h_e sets only part of F′.
# mistake: Taking the pale stripe on the lumping map as proof that lumping is right. Two errors cancel there.

# %%
glazed = heater.replace(U_t=sl.Glazing())
flows = np.geomspace(5, 800, 60)
fresh_air = noon.replace(T_fi=293.15, m_dot=flows / 3600)


def error_map(shortcut, found, label, values):
    error = found[shortcut]
    steps = [-10, -3, -1, -0.1, -0.01, 0.01, 0.1, 1, 3, 10]
    style = {"levels": steps, "diverging": True, "log_x": True, "outlines": {"+1 %": 1, "−1 %": -1}}
    style["title"] = f"{shortcut}: up to {abs(error).max():.2g} %"
    return Map("Air flow, kg/h", label, "Error in Q_u, %", flows, values, error, **style)


# %% [markdown]
# Writing `[:, None]` stands an array on end, so that the library solves every pairing of it with the
# flows. All four maps share one colour scale: red promises too much heat, and blue too little.

# %%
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

# %%
finishes, lengths = np.linspace(0.02, 1, 20), np.linspace(0.5, 8, 20)
by_finish = errors(glazed.replace(eps_b=finishes[:, None]), fresh_air)
by_length = errors(glazed.replace(L_1=lengths[:, None]), fresh_air)

# %%
plot(
    error_map("Linearising radiation", by_finish, "Bottom plate's emissivity", finishes),
    error_map("Mean properties", by_length, "Length L_1, m", lengths),
    alt="The map for linearising is nearly blank, with one faint patch at low emissivity. Mean "
    "properties cost over 1 % in long heaters at low flow, and have a jagged edge near 80 kg/h.",
    height=380,
)

# %% [markdown]
# **Linearising** leaves a nearly blank map, and that is the finding. As lesson 04 showed, it makes $h_r$ low by
# only half a per cent for plates 50 K apart. And the plates are furthest apart when radiation is weak,
# which is just when $h_r$ matters least.
#
# **Mean properties** cost a per cent or two when the heater is long or the flow is slow, so that the air
# warms by a great deal. (The jagged part near 80 kg/h is where the flow is barely turbulent. Warming makes
# air more viscous, and it turns laminar on its way.) Look inside our 2 m heater at 10 kg/h:

# %%
slow = fresh_air.replace(m_dot=10 / 3600)
mean, full = with_exact_radiation(glazed, slow), glazed.solve(slow, model="full")
places = np.linspace(0, 2, 60)
local = full.profile(places)
top = glazed.U_t.top_loss(T_pm=local.T_pm, T_a=293.15, eps_p=0.95)

# %%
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

# %%
print(f"Outlet: {full.T_fo - 273.15:.1f} °C, but {mean.T_fo - 273.15:.1f} °C with mean properties")

# %% [markdown]
# Over the first metre the mean $U_t$ is mostly too high, but so are the mean $h$ and $h_r$, and their errors
# nearly cancel. Further on the air nears stagnation, and there only the losses count. The mean $U_t$ is too
# low there, so the air climbs too far.
#
# Keep all this in proportion. The "full" model is exact only for our three balances. At our Re of 5,500 the
# lecture's two correlations for $h$ differ by a fifth, and no marching mends that:

# %%
other = heater.replace(nusselt=sl.duct.nusselt_rational).solve(noon, model="full")
change = other.Q_u / heater.solve(noon, model="full").Q_u - 1
print(f"In the worked example, the other correlation changes Q_u by {change:+.1%}")

# %% [markdown]
# ## Predict, then slide
#
# Back to the worked example's heater, and to the two shortcuts that matter for it. Run the next
# cell; you need not study it.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: Polish the bottom plate, and starve the flow. Is lumping still safe?
# ask: Which slider makes dropping U_b worse without changing U_b or the flow?
# answer: The inlet temperature, above all. The loss grows while the useful heat shrinks.


# %%
def back_loss(flow, back, emissivity, inlet):
    design = heater.replace(U_b=back, eps_b=emissivity)

    def three_models(kg_per_hour):
        c = noon.replace(T_fi=inlet + 273.15, m_dot=kg_per_hour / 3600)
        r = design.replace(U_b=0).solve(c), design.solve(c), design.solve(c, model="separate")
        dropped, lumped, kept = (one.Q_u for one in r)
        return r, 100 * (dropped - lumped) / kept, 100 * (lumped - kept) / kept

    _, dropping, lumping = three_models(flows)
    curves = {"dropping U_b": (flows, dropping), "lumping U_b": (flows, lumping)}
    r, dropping, lumping = three_models(flow)
    now = {"now": ([flow, flow], [dropping, lumping])}
    left = Panel(
        "Air flow, kg/h", "Error in Q_u, %", curves, points=now, levels={"_": 0}, log_x=True
    )

    parts = {"useful": "Q_u", "top loss": "Q_top", "back loss": "Q_back"}
    watts = {part: [getattr(one, Q) for one in r] for part, Q in parts.items()}
    colours = {"useful": "gain", "top loss": "loss", "back loss": "insulation"}
    models = ["dropped", "lumped", "separate"]
    right = Bars("Heat, W", models, watts, colours=colours, values="{:.0f}", ylim=(0, 1750))

    numbers = {"Dropping": f"{dropping:+.1f} %", "Lumping": f"{lumping:+.1f} %"}
    numbers |= {"U_t + U_b": f"{r[1].U_l:.2f} W/m²K", "U_l″": f"{r[2].U_l:.2f} W/m²K"}
    return View(left, right, numbers=numbers, notes=r[2].notes)


# %% [markdown]
# As on the ladder, *dropping* is the step from lumped to dropped: add the two numbers for its whole error.
#
# Decide on each answer before you touch a slider. Press **Reset** between questions.
#
# 1. The back's insulation is cut to a third, so $U_b$ goes from 0.8 to 2.4. Does each error triple?
# 2. The air comes in at 70 °C instead of 50 °C. What happens to each error?
# 3. The bottom plate is left as bright metal, with an emissivity of 0.05, and the flow is turned
#    right down. Is lumping still safe?

# %%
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
# <details>
# <summary><b>What you should have seen</b></summary>
#
# 1. Both more than triple. Dropping goes from +8.0 % to +25.6 %, and lumping from −0.7 % to −2.8 %. The leak
#    grows, and the useful heat that we measure it against shrinks.
# 2. Dropping rises to +12.9 %, for the same reason. Lumping passes through zero, to +0.1 %. The bars show
#    that this is luck: its back loss is still too large, and its top loss too small.
# 3. No. It promises 10.3 % too much. With little radiation to feed it, the back draws its heat from the air,
#    and every watt of that is lost in full.
#
# </details>

# %% [markdown]
# ## Recap
#
# - With $U_b$ on the bottom plate, the absorber feels $U_l' = U_t + h_r U_b/\Sigma$, and $F' = (1 + U_l'/h_e)^{-1}$.
# - The air also leaks by itself, so $F_R$ and $Q_u$ take $U_l'' = U_l' + h_{fb} U_b/(F'\Sigma)$.
# - Do not drop $U_b$: lumping is as easy. Keep it separate if the back is poorly insulated, or if the
#   bottom plate is bright and the flow slow.
# - March along the duct if the air warms by a great deal and a per cent or two matters. Linearise
#   the radiation between the plates with a clear conscience.
#
# Try the [exercises](../exercises/08_simplifications.ipynb). Then
# [lesson 09](09_air_under_cover.ipynb) meets a heater whose losses cannot be lumped at all.

# %% [raw] tags=["teach"]
# minutes: 1
# cue: Never drop $U_b$. Lump it, or keep it separate. March if the air warms by a lot.
