# %% [markdown]
# # 13 · Your own heater
#
# *Lecture 21's method, on any arrangement. Builds on lessons [05](05_efficiency_factor.ipynb) and
# [06](06_whole_heater.ipynb).*
#
# Lay your hand on the glass of a working heater. It is warm, and that warmth is on its way to the
# sky. So here is an idea: send the cold air in just under the glass, to catch that heat, then turn it
# round and bring it back beneath the absorber. **Is a second pass worth having?**
#
# No lecture has a formula for this, or for the heater that you will think of next week. But
# Lecture 21 was never about one heater. It showed a method:
#
# 1. **Describe** the heater as nodes, joined by links that carry heat.
# 2. **Balance** each node.
# 3. **Eliminate** the surfaces.
# 4. **Follow** the air along the duct.
#
# We will use it three times, on ever less familiar heaters. By the end you will be able to use it
# on yours.

# %% [raw] tags=["teach"]
# minutes: 3
# cue: Is a second pass worth having? No lecture has the formula.
# cue: Describe, balance, eliminate, follow.

# %% fold="Set-up: run this first"
import numpy as np
import sympy as sp
from IPython.display import display

import solar_lib as sl
from solar_lib.network import Duct, Radiation
from solar_lib.teaching import Explorer, Panel, Slider, View, balances, draw_network, plot
from solar_lib.teaching import by_hand, confirm, prove, table, use_lecture_notation
from solar_lib.teaching.sketches import projects
from solar_lib.teaching.symbols import A_c, F_prime, L_1, S, U_b, U_l, U_t, c_p, m_dot, x
from solar_lib.teaching.symbols import T_a, T_bm, T_c, T_f, T_fi, T_pm, h_e, h_fb, h_fp, h_r

use_lecture_notation()

# %% fold="Draw the idea"
projects.double_pass()

# %% [markdown] question="how-many-balances"
# Take a thin slice across this heater. How many energy balances does it need?
# - [x] Five
#   One for each unknown temperature: the cover, the absorber, the bottom plate and the two streams.
# - [ ] Four
#   It is the same air above and below, but at a different stage of its journey. One slice holds two
#   air temperatures.
# - [ ] Three
#   That served Lecture 21, which hid the cover inside $U_t$. Here air touches the cover, and there
#   is a second stream.
# - [ ] Six
#   The outdoors is a node too, but no heater changes its temperature. What is known needs no
#   balance.

# %% [markdown]
# ## Describe a heater that you know
#
# Try a new tool on an old problem first. Here is lesson 05's heater as a list of **links**. Each
# joins two **nodes**, and has a coefficient in W/m²K. The names are ours to choose, except that
# `"ambient"` is the outdoors.

# %% [raw] tags=["teach"]
# minutes: 6
# cue: A heater is a list: who touches whom, where the sun lands, where the air goes.
# mistake: Linking the air by radiation. Radiation joins two surfaces, across the air.

# %%
links = {
    ("absorber", "ambient"): 7,
    ("absorber", "air"): 15,
    ("absorber", "bottom"): 8.4,
    ("bottom", "air"): 15,
}

# %% [markdown]
# Add the size, the share of the sunlight that each node `absorbs`, and the air's route. Then
# `names` says which of the lecture's symbols we want for each node and link. (`|` joins
# two dicts, and `|=` adds to one.)

# %%
plain = sl.NetworkHeater(
    L_1=2, L_2=1, c_p=1007, absorbs={"absorber": 0.85}, links=links, passes=["air"]
)
names = {"absorber": T_pm, "bottom": T_bm, "air": T_f, ("absorber", "ambient"): U_l}
names |= {("absorber", "air"): h_fp, ("absorber", "bottom"): h_r, ("bottom", "air"): h_fb}

# %% fold="Draw the network from the description"
draw_network(plain, names)

# %% [markdown]
# Each layer is at one temperature in our slice, and a link touches only the layers at its two dots.
# The balances follow from the same description, by one rule: **each link at a node gives one
# term**, its coefficient times a difference in temperature.

# %% prompt="Write the balances of plain, with our names. Call the dict lecture"
lecture = balances(plain, names)
lecture

# %% [markdown] question="add-a-link"
# You add one link, from the bottom plate to the outdoors. How many of these balances change?
# - [x] One: the bottom plate's.
#   A link shows in the balance at each of its ends, and the outdoors has no balance.
# - [ ] Two: the bottom plate's and the air's.
#   The air will come out cooler, but only because $T_{bm}$ falls. Its own links are as they were.
# - [ ] All three, since all are coupled.
#   All three *temperatures* change. But a balance lists only the links that touch its own node.

# %% [markdown]
# ## Recover Lecture 21
#
# `balances` only keeps the books. The solving is ours. A surface carries no heat along the duct, so
# its balance is plain algebra, and both surfaces can go at once:

# %% [raw] tags=["teach"]
# minutes: 7
# cue: Surfaces are algebra. Only the air has a derivative.
# cue: $F'$ is the slope of the air's gain against $S$.

# %% prompt="Solve the two surfaces' balances for T_pm and T_bm. Call the dict plates"
plates = sp.solve([lecture["absorber"], lecture["bottom"]], [T_pm, T_bm])

# %% [markdown]
# Put them into the right-hand side (`.rhs`) of the air's balance. That is the air's gain on each
# square metre, now with no plate temperature in it:

# %% prompt="Put the plates into the right side of the air's balance, and factor it. Call the expression gain"
gain = sp.factor(lecture["air"].rhs.subs(plates))
gain

# %% [markdown]
# This is lesson 05's $F'\,[S - U_l (T_f - T_a)]$ in disguise, and it takes no cleverness to unmask it.
# Just ask what each factor *means*. $h_e$ is the gain for each kelvin by which the absorber is hotter
# than the air:

# %% prompt="Divide the gain by T_pm - T_f, and cancel. Call the expression h_e_found"
h_e_found = sp.cancel(gain / (plates[T_pm] - T_f))
prove(h_e_found, h_fp + h_r * h_fb / (h_r + h_fb), name=h_e)

# %% [markdown]
# And $F'$ is the share of one extra watt of sunlight that reaches the air, so it is a derivative:

# %% prompt="Differentiate the gain with respect to S. Call the expression F_prime_found"
F_prime_found = gain.diff(S)
prove(F_prime_found, 1 / (1 + U_l / h_e), name=F_prime, where={h_e: h_e_found})

# %% [markdown] question="other-slope"
# Differentiate the gain with respect to $T_f$ instead. What do you get?
# - [x] $-F' U_l$
#   So two derivatives give $F'$ and $U_l$ of any heater with one stream and one sunlit surface,
#   however tangled its network.
# - [ ] $-U_l$
#   That would hold if the absorber warmed by a whole kelvin when the air does. It warms by only
#   $F'$ of one.
# - [ ] $-h_e$
#   That would hold if the absorber stayed as it was. But it warms too, and keeps most of its lead.

# %% [markdown]
# Step 4 was done once and for all in lesson 05: with one stream, $F'$ and $U_l$ give $F_R$ and the
# heat. Here is that chain as a function. The library solves the network with no $F'$ at all, and
# should agree.


# %%
def heat_by_the_chain(F, loss, v):
    capacity, area = v[m_dot] * v[c_p], v[A_c]
    F_R = capacity / (area * loss) * (1 - sp.exp(-F * loss * area / capacity))
    return (F_R * area * (S - loss * (T_fi - T_a))).subs(v)


# %%
noon = sl.Conditions(I_T=950, T_a=293.15, T_fi=303.15, m_dot=200 / 3600)  # inlet at 30 °C
confirm(heat_by_the_chain(F_prime_found, U_l, lecture.numbers(noon)), plain.solve(noon).Q_u)

# %% [markdown]
# ## A new design: hang a sheet in the duct
#
# Air is poor at taking heat from a wall, so give it more wall. Hang a thin black sheet in the middle
# of the duct, full of holes so that the air stays one stream. The sun never sees it, but the
# absorber does, and the air washes both of its faces.

# %% [raw] tags=["teach"]
# minutes: 9
# cue: A new node and three new links. The same steps.
# cue: All that the sheet gives the air must first cross $h_r$.
# mistake: Keeping the link from absorber to bottom plate. The sheet now stands between them.

# %% [markdown] question="which-link-goes"
# The sheet brings three new links. Its holes are small. Which of the old links must go?
# - [x] Absorber to bottom plate.
#   The two can no longer see each other. Radiation now goes in two hops, by way of the sheet.
# - [ ] Bottom plate to air.
#   The air still flows on both sides of the sheet, so it still washes the bottom plate.
# - [ ] None: a new part only adds links.
#   A new part can block a view. Keep every old link, and you count the absorber's radiation twice.

# %% fold="Draw the heater with its sheet"
projects.hung_sheet()

# %%
sheet_links = {
    ("absorber", "ambient"): 7,
    ("absorber", "air"): 15,
    ("absorber", "sheet"): 8.4,
    ("sheet", "air"): 2 * 15,  # both faces
    ("sheet", "bottom"): 8.4,
    ("bottom", "air"): 15,
}
with_sheet = plain.replace(links=sheet_links)

# %%
T_m, h_m, h_r2 = sp.symbols("T_m h_m h_{r2}", positive=True)
names |= {"sheet": T_m, ("sheet", "air"): h_m}
names |= {("absorber", "sheet"): h_r, ("sheet", "bottom"): h_r2}

# %% fold="Draw its network"
draw_network(with_sheet, names)

# %% [markdown]
# $T_m$ is now the sheet's temperature, and $h_m$ its link to the air, for both faces together.
# The air is one node, so it is drawn once, though it flows on both sides of the sheet.

# %% prompt="Write the balances of with_sheet, with our names. Call the dict hung"
hung = balances(with_sheet, names)
hung

# %% [markdown]
# To find $h_e$, remove the two surfaces that the sun does not reach, and divide the air's gain by
# $T_{pm} - T_f$ as before:

# %% prompt="Solve the sheet's and the bottom plate's balances for T_m and T_bm. Call the dict shaded"
shaded = sp.solve([hung["sheet"], hung["bottom"]], [T_m, T_bm])

# %% prompt="Put them into the air's gain, and divide by T_pm - T_f. Call the expression h_e_sheet"
h_e_sheet = sp.cancel(hung["air"].rhs.subs(shaded) / (T_pm - T_f))
h_e_sheet

# %% [markdown]
# Correct, and unreadable. So read the network instead, from the bottom up. From the sheet, heat
# reaches the air directly or by the bottom plate: that is Lecture 21's pattern. Call it $h_s$. From
# the absorber, heat reaches the air directly or by the sheet: the same pattern again.

# %%
h_s = sp.Symbol("h_s", positive=True)
from_the_sheet = {h_s: h_m + h_r2 * h_fb / (h_r2 + h_fb)}
prove(h_e_sheet, h_fp + h_r * h_s / (h_r + h_s), name=h_e, where=from_the_sheet)

# %% fold="The same by hand, for the exam"
by_hand(
    """
    h_r2*(T_m - T_bm) = h_fb*(T_bm - T_f)  # the bottom plate's balance
    T_bm - T_f = h_r2/(h_r2 + h_fb)*(T_m - T_f)  # solve it, and take away $T_f$
    given h_s = h_m + h_r2*h_fb/(h_r2 + h_fb)  # short for both ways out of the sheet
    h_m*(T_m - T_f) + h_fb*(T_bm - T_f) = h_s*(T_m - T_f)  # put in line 2
    given h_r*(T_pm - T_m) = h_m*(T_m - T_f) + h_r2*(T_m - T_bm)  # the sheet's balance
    h_r*(T_pm - T_m) = h_s*(T_m - T_f)  # use lines 1 and 4
    T_m - T_f = h_r/(h_r + h_s)*(T_pm - T_f)  # the same step as line 2
    given h_e*(T_pm - T_f) = h_fp*(T_pm - T_f) + h_s*(T_m - T_f)  # $h_e$ carries both flows
    h_e = h_fp + h_r*h_s/(h_r + h_s)  # put in line 7, and divide
    """,
    title="$h_e$ with a sheet",
)

# %% [markdown]
# You have derived a formula that is not in the lecture. The absorber's balance keeps its old form,
# so $F' = h_e/(h_e + U_l)$ still holds. Check that against the library, and see what the sheet earns:

# %%
F_prime_sheet = h_e_sheet / (h_e_sheet + U_l)
confirm(heat_by_the_chain(F_prime_sheet, U_l, hung.numbers(noon)), with_sheet.solve(noon).Q_u)

# %% fold="Compare the two heaters"
before, after = lecture.numbers(noon), hung.numbers(noon)
table(
    {
        "h_e, W/m²K": [h_e_found.subs(before), h_e_sheet.subs(after)],
        "F′": [F_prime_found.subs(before), F_prime_sheet.subs(after)],
        "Q_u, W": [plain.solve(noon).Q_u, with_sheet.solve(noon).Q_u],
    },
    ["Plain", "With the sheet"],
)

# %% [markdown] question="more-sheet"
# Twice the wall, for under 2 % more heat! You crumple the sheet to give it endless area, so that
# $h_m \to \infty$. What does $h_e$ approach?
# - [x] $h_{fp} + h_r$
#   Whatever the sheet gives the air must first reach it by radiation. That link is the bottleneck.
# - [ ] Infinity
#   The sheet could then pass on any amount of heat. But it has none of its own, and $h_r$ limits
#   what it gets.
# - [ ] $h_{fp} + h_{fb}$
#   That was lesson 05's limit for effortless radiation. Here convection is effortless, and
#   radiation is as hard as ever.

# %% prompt="Take the limit of h_e_sheet as h_m goes to infinity. Call the expression ceiling"
ceiling = sp.cancel(sp.limit(h_e_sheet, h_m, sp.oo))
ceiling

# %% [markdown]
# A few lines of algebra have saved you a weekend in the workshop. Extra area pays only if heat can
# reach it easily, which is why the fins of [lesson 07](07_fins.ipynb) are *joined* to the absorber.

# %% [markdown]
# ## Solve the double pass
#
# Now for our opening idea. The cover becomes a node, and `passes` lists two streams in the order
# that the air takes them. For now the coefficients are round numbers.

# %% [raw] tags=["teach"]
# minutes: 12
# cue: Two streams leave two coupled equations, and no $F'$.
# cue: One condition at each end: the inlet, and the turn.
# mistake: Giving the returning stream the same sign as the first. It warms towards x = 0.

# %%
box = {("cover", "ambient"): 15, ("cover", "absorber"): 7}
box |= {("absorber", "bottom"): 8, ("bottom", "ambient"): 0.8}
over = {("upper", "cover"): 12, ("upper", "absorber"): 12}
under = {("lower", "absorber"): 12, ("lower", "bottom"): 12}
double = plain.replace(links=box | over | under, passes=["upper", "lower"])

# %% fold="Name the new nodes and links, and draw the network"
T_1, T_2 = sp.symbols("T_1 T_2", positive=True)
names |= {"cover": T_c, "upper": T_1, "lower": T_2, ("cover", "absorber"): "h_{rc}"}
names |= {("cover", "ambient"): U_t, ("bottom", "ambient"): U_b}
names |= {("upper", "cover"): "h_{1c}", ("upper", "absorber"): "h_{1p}"}
names |= {("lower", "absorber"): "h_{2p}", ("lower", "bottom"): "h_{2b}"}
draw_network(double, names)

# %% prompt="Write the balances of double, with our names. Call the dict both"
both = balances(double, names)
both

# %% [markdown] question="minus-sign"
# The last balance begins with a minus sign. Why?
# - [x] The lower air travels towards $x = 0$.
#   It gains heat as it goes, so it is warmer at smaller $x$. A gain makes its slope negative.
# - [ ] The lower air cools on its way back.
#   Its temperature does fall with $x$. But the air moves the other way, and so it warms.
# - [ ] Heat reaches the lower air from above.
#   Up and down play no part in a balance. The right-hand side already counts all heat in as
#   positive.

# %% [markdown]
# Eliminate the three surfaces. In symbols the result would fill the page, so put the numbers in
# first. (`sp.nfloat` only rounds what is shown, and temperatures are in kelvin.)

# %%
known = both.numbers(noon)
surfaces = [both[name].subs(known) for name in double.surfaces]

# %% prompt="Solve the three surfaces' balances for T_c, T_pm and T_bm. Call the dict walls"
walls = sp.solve(surfaces, [T_c, T_pm, T_bm])
sp.Eq(T_pm, sp.nfloat(walls[T_pm], 3))

# %% [markdown]
# It is lesson 05's tug of war, with two streams pulling. Put the walls into the streams' balances,
# and make the two air temperatures functions of $x$:

# %%
along = {T_1: sp.Function("T_1")(x), T_2: sp.Function("T_2")(x)}
streams = [both[name].subs(walls).subs(known).subs(along) for name in double.streams]
display(*[sp.nfloat(balance, 4) for balance in streams])

# %% [markdown]
# Here is what is new. Each stream's equation holds the *other's* temperature, because they talk
# through the absorber. No single $F'$ can describe that, and they must be solved together:

# %% prompt="Solve the two differential equations together. Call the list general"
general = sp.dsolve(streams)
display(*[sp.nfloat(solution, 4) for solution in general])

# %% [markdown] question="second-condition"
# Two constants need two conditions. One is the inlet, $T_1(0) = T_{fi}$. What is the other?
# - [x] $T_2(L_1) = T_1(L_1)$
#   At the turn the upper air becomes the lower air. With one condition at each end, you cannot
#   simply march from the inlet.
# - [ ] $T_2(0) = T_{fi}$
#   That suits two streams that enter side by side. Here $x = 0$ is where the lower air leaves.
# - [ ] $T_2(L_1) = T_{fi}$
#   The lower air does start at $L_1$, but it has been warmed by a whole pass already.

# %%
upper, lower = (solution.rhs for solution in general)
ends = [sp.Eq(upper.subs(x, 0), known[T_fi]), sp.Eq(lower, upper).subs(x, known[L_1])]

# %% prompt="Solve the two end conditions. Call the dict constants"
constants = sp.solve(ends)

# %% [markdown]
# The air leaves where it came in, at $x = 0$. Its rise gives the useful heat in watts, and the
# library should agree:

# %%
outlet = lower.subs(constants).subs(x, 0)
confirm((m_dot * c_p * (outlet - T_fi)).subs(known), double.solve(noon).Q_u)

# %% fold="Plot our solution, beside the opposite route"
places = np.linspace(0, double.L_1, 50)
air = {T_1: upper.subs(constants), T_2: lower.subs(constants)}
ours = {"absorber": walls[T_pm], "lower": T_2, "upper": T_1, "cover": walls[T_c]}
ours = {name: sp.lambdify(x, T.subs(air))(places) for name, T in ours.items()}
opposite = double.replace(passes=["lower", "upper"]).solve(noon).profile(places)
colours = {"absorber": "absorber", "lower": "loss", "upper": "air", "cover": "glass"}
hottest = max(ours["absorber"].max(), opposite["absorber"].max()) - 273.15
panels = [
    Panel(
        "x, m", "T, °C", {name: (places, T[name] - 273.15) for name in ours},
        title=title, colours=colours, ylim=(noon.T_a - 273.15, hottest + 5),
    )
    for title, T in {"Over, then back under": ours, "Under, then back over": opposite}.items()
]  # fmt: skip
plot(
    *panels,
    alt="Temperatures along two double-pass heaters. The two air curves meet at the far end. With "
    "the cold air on top the cover stays cool. With the warm air on top it is hotter all along.",
)

# %% [markdown]
# Trace the air with a finger on the left: out along the upper stream's curve, round the turn, and
# back along the lower stream's. The upper air passes the cover's temperature after half a metre, so it
# catches little from the glass. Its heat comes from the absorber, which is now cooled on both faces.

# %% [markdown] question="which-route"
# Both routes have the same parts and the same links. Going by the curves, which gives more heat?
# - [x] Over first, for its cover is cooler.
#   Nearly all the loss leaves from the cover. Keep the coldest air next to the leakiest wall.
# - [ ] Under first, for its cover is warmer.
#   A warm cover feels like success, but its warmth is heat on the way out.
# - [ ] Neither: the same links carry the same heat.
#   A link fixes the watts for each kelvin. The route decides the kelvins.

# %% [markdown]
# Here are both, and a third route. `split` sends half the air along each duct, side by side, with no turn.

# %%
routes = {
    "Over, then back under": double,
    "Half over and half under": double.replace(passes=None, split={"upper": 0.5, "lower": 0.5}),
    "Under, then back over": double.replace(passes=["lower", "upper"]),
}
table({route: heater.solve(noon).Q_u for route, heater in routes.items()}, ["Q_u, W"])

# %% [markdown]
# ## Predict, then slide: does the second pass pay?
#
# A second pass doubles the air's journey, and so the blower's bill. To price it we need real
# coefficients. A link can be a `Duct` of some depth, or `Radiation` between two emissivities, and
# the library then goes round lesson 06's loop for us. The rival is the same box with still air over
# the absorber, for whose convection we allow 3 W/m²K.

# %% [raw] tags=["teach"]
# minutes: 8
# cue: The second pass pays with cool inlet air, and a gentle flow.
# mistake: Comparing the heat alone. The blower's power grows almost as the cube of the flow.


# %%
def one_and_two_passes(depth):
    gap = Radiation(0.88, 0.95)
    shell = box | {("cover", "absorber"): gap, ("absorber", "bottom"): Radiation(0.95, 0.95)}
    below, above = dict.fromkeys(under, Duct(depth)), dict.fromkeys(over, Duct(depth))
    two = double.replace(links=shell | below | above, eta_blower=0.5)
    one = two.replace(links=shell | below | {("cover", "absorber"): [gap, 3]}, passes=["lower"])
    return one, two


# %% [markdown]
# The explorer opens with 200 kg/h of outdoor air at 20 °C, in ducts 15 mm deep. It charges 3 W of heat
# for each watt of electricity, and the second pass wins. Press **Reset** between predictions.

# %% [markdown] predict="hard-blowing"
# You raise the flow to 800 kg/h. What becomes of the second pass's lead?
# - [x] It turns into a loss, because of the blower.
#   The second pass still adds 114 W of heat, but its electricity now costs 179 W.
# - [ ] It grows, because the air scrubs two ducts harder.
#   Fast air helps the single pass too, and leaves less loss to be saved. Meanwhile the blower's
#   bill soars.
# - [ ] It turns into a loss, because two passes give less heat.
#   Look at the right-hand plot: the extra heat stays above zero. It is the cost that overtakes it.

# %% [markdown] predict="warm-inlet"
# You feed the heater with recirculated air at 70 °C. Which design gives more heat now?
# - [x] One pass, even if electricity were free.
#   Hot air now scrubs the cold glass. The still air that we gave up was a blanket.
# - [ ] Two passes, by more: there is more loss to catch.
#   Air can only catch heat from a cover that is warmer than itself. This air *heats* the cover.
# - [ ] Two passes, by as much as before.
#   The ducts and the blower have hardly changed. But the heat between air and cover now runs the
#   wrong way.

# %% [markdown] predict="deep-ducts"
# You deepen the ducts of both designs to 40 mm. What becomes of the second pass's lead?
# - [x] It grows, though both designs give less heat.
#   Slow air takes heat poorly, so a second face of the absorber is worth more. A big lead over a
#   poor rival is not the best heater.
# - [ ] It grows, and both designs give more heat.
#   The blower has an easier job, but it cost little at this flow. Slower air lowers $h$, and both
#   curves on the left drop.
# - [ ] It shrinks, since slow air gains little in either pass.
#   Both do lose, but the single pass loses more. Its absorber has only one cooled face.


# %% fold="Explorer: what the second pass adds, and what it costs"
def second_pass(flow, inlet, depth, price):
    flows = np.linspace(150, 900, 31)  # turbulent throughout
    designs = one_and_two_passes(depth / 1000)
    weather = noon.replace(T_fi=inlet + 273.15)
    one, two = (design.solve(weather.replace(m_dot=flows / 3600)) for design in designs)
    a, b = (design.solve(weather.replace(m_dot=flow / 3600)) for design in designs)

    net = {"one pass": one, "two passes": two}
    net = {name: (flows, r.Q_u - price * r.P_blower) for name, r in net.items()}
    now = [r.Q_u - price * r.P_blower for r in (a, b)]
    left = Panel(
        "Air flow, kg/h", "Heat less the blower's cost, W", net, ylim=(0, 1600),
        points={"now": ([flow, flow], now)}, colours={"one pass": "muted", "two passes": "air"},
    )  # fmt: skip
    heat, cost = b.Q_u - a.Q_u, price * (b.P_blower - a.P_blower)
    extra = {"extra heat": (flows, two.Q_u - one.Q_u)}
    extra["extra cost"] = (flows, price * (two.P_blower - one.P_blower))
    right = Panel(
        "Air flow, kg/h", "Second pass, W", extra, ylim=(-500, 500), levels={"_zero": 0},
        points={"now": ([flow, flow], [heat, cost])},
        colours={"extra heat": "gain", "extra cost": "loss"},
    )  # fmt: skip
    numbers = {"Extra heat": f"{heat:.0f} W", "Extra cost": f"{cost:.0f} W"}
    numbers["Δp, one and two"] = f"{a.delta_p:.0f}, {b.delta_p:.0f} Pa"
    numbers["Better"] = "two passes" if heat > cost else "one pass"
    return View(left, right, numbers=numbers, notes=b.notes)


Explorer(
    second_pass,
    flow=Slider("Air flow, kg/h", 150, 900, value=200, step=25),
    inlet=Slider("Inlet, °C", 20, 70, value=20, step=5),
    depth=Slider("Each duct's depth, mm", 10, 40, value=15, step=1),
    price=Slider("Price of a blower watt, W", 0, 5, value=3, step=0.5),
    draw_ahead=True,
    alt="Left: net heat against flow, for one pass and for two. Right: the second pass's extra heat "
    "falls slowly with flow while its extra cost climbs steeply. They cross near 700 kg/h.",
)

# %% [markdown]
# So the idea is good for a crop dryer, which draws cool outdoor air, and poor for a loop that
# brings hot air back. Our model flatters it a little: the turn costs no pressure here, and a `Duct`
# has no natural convection to carry heat up to the glass.

# %% [markdown]
# ## Describe your own
#
# Sketch your heater in section, and name every layer. Then go down the stack, and ask of each pair
# of layers whether they exchange heat:
#
# | If they are | Write |
# |---|---|
# | a stream and a wall of its duct | `Duct(depth)`, in metres; or a number, for a rough or finned wall |
# | surfaces that see each other across air | `Radiation(eps_1, eps_2)` |
# | joined by insulation | its conductivity over its thickness |
# | joined in two ways at once | both in a list, as `[Radiation(0.88, 1), 10]` for sky and wind |
#
# Here is one to start from, with the air between two glass covers first. **Change it into yours**,
# and run the cells below it again.

# %% [raw] tags=["teach"]
# minutes: 4
# cue: Take a design from the room, and type it in.
# mistake: Trusting a result because its energy closes. A wrong network closes too.

# %%
mine = sl.NetworkHeater(
    L_1=2,
    L_2=1,
    absorbs={"outer": 0.04, "inner": 0.04, "absorber": 0.75},
    passes=["first", "second"],
    links={
        ("outer", "ambient"): [Radiation(0.88, 1), 10],
        ("first", "outer"): Duct(0.025),
        ("first", "inner"): Duct(0.025),
        ("outer", "inner"): Radiation(0.88, 0.88),
        ("inner", "absorber"): [Radiation(0.88, 0.95), 3],  # still air
        ("second", "absorber"): Duct(0.015),
        ("second", "bottom"): Duct(0.015),
        ("absorber", "bottom"): Radiation(0.95, 0.95),
        ("bottom", "ambient"): 0.04 / 0.05,  # 50 mm of insulation
    },
)

# %% fold="Draw it, with draw_network(mine)"
draw_network(mine)

# %%
mine.solve(noon)

# %% [markdown]
# `balances(mine)` writes its equations for your report. [The models](../docs/models.md#Any-heater-as-a-network)
# has the rest of what a network can do, and what it leaves out.

# %% [markdown] question="forgotten-link"
# You forget the radiation between two plates. What will show you the mistake?
# - [x] The drawing, held against your sketch.
#   Only you know what the heater looks like. Check every gap, and then try a limit whose answer you
#   know.
# - [ ] The useful and lost heat will not add up.
#   They add up in any network, right or wrong. You have correctly solved a different heater.
# - [ ] An error message from the library.
#   It catches a misspelt name, or heat with no way out. But two plates with no radiation might
#   simply be polished.

# %% [markdown]
# ## Recap
#
# - A heater is nodes and links. Each node has a balance, and each link gives it a term.
# - Surfaces are algebra: eliminate them. Streams are differential equations: integrate them.
# - One stream always leads to an $F'$ and a $U_l$. Two streams are coupled, and a turn puts one
#   condition at each end.
# - A second pass pays when the air comes in cool and the blower's work is light.

# %% [raw] tags=["teach"]
# minutes: 1
# cue: Describe, balance, eliminate, follow.

# %% [markdown] question="count-equations"
# A heater has two covers, an absorber, a bottom plate and one stream. Once the surfaces are gone,
# how many differential equations are left?
# - [x] One
#   One for each stream. More surfaces make $F'$ and $U_l$ longer, but lesson 05's $F_R$ still
#   finishes the job.
# - [ ] Five
#   There are five balances, but the four surfaces carry nothing along the duct. Theirs have no
#   derivative.
# - [ ] Two
#   The double pass had two because it had two streams. A second cover adds only algebra.

# %% [markdown]
# Try the [exercises](../exercises/13_your_own_heater.ipynb). Then build your heater:
# [lesson 14](14_one_day_on_the_roof.ipynb) takes it up to the roof.
