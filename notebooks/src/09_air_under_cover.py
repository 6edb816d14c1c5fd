# %% [markdown]
# # 09 · Air between the cover and the absorber
#
# *Module 14's second design, which its Lecture 17 introduces in §14.1. Builds on [lesson 05](05_efficiency_factor.ipynb) and
# [lesson 08](08_simplifications.ipynb).*
#
# Our heater loses most of its heat upwards, while the air that wants the heat runs underneath. So
# why not blow the air **over** the absorber, and catch the heat on its way out? It would save a sheet
# of metal, too. **Is the simpler heater also the better one?**
#
# By the end you will be able to derive $F'$ and $U_l$ for this design, say where the heat that leaves
# its absorber ends up, explain why $U_l$ is not $U_t + U_b$, and choose between the two designs for a job.

# %% [raw] tags=["teach"]
# minutes: 3
# cue: Blow the air over the absorber, and catch the heat on its way out. Better or worse?

# %% fold="Set-up: run this first"
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Chain, Choice, Explorer, Panel, Section, Slider, View, plot
from solar_lib.teaching import by_hand, confirm, prove, table, use_lecture_notation
from solar_lib.teaching.sketches import cover_channel
from solar_lib.teaching.symbols import A_c, T_fi, c_p, m_dot
from solar_lib.teaching.symbols import F_prime, S, T_a, T_c, T_f, T_pm, U_b, U_l, U_t, h_fp, h_r

h_fc, q_r = sp.symbols("h_{fc} q_r", positive=True)
use_lecture_notation()

# %% fold="Draw the two designs"
cover_channel.two_designs()

# %% [markdown] question="given-up"
# The new design has given up the still air under the glass. What did that layer do for the
# conventional heater?
# - [x] It was most of the resistance to the outdoors.
#   Still air is a poor carrier of heat. Without it, the stream that we have just warmed scrubs the
#   cold glass.
# - [ ] It absorbed the radiation from the absorber.
#   It is the glass that does that, in both designs. Air is transparent to heat radiation, whether
#   it moves or not.
# - [ ] It stored heat, to keep the absorber warm.
#   The whole layer weighs about 50 grams. And in a steady state nothing is stored: only the flows
#   count.

# %% [markdown]
# ## Three balances, again
#
# The duct's two walls are now the absorber and the cover. So the cover needs a temperature of its own,
# $T_c$, and a coefficient to the air, $h_{fc}$. As before, the glass absorbs no sunlight and the air no radiation.
#
# **Take care with $U_t$.** Until now it ran from the absorber to the outdoors, across the still air and the
# glass, and was about 6 W/(m² K). Here it runs only **from the cover** to the outdoors. Nothing is left in it
# but wind and sky, and it is about 15.

# %% [raw] tags=["teach"]
# minutes: 6
# cue: The cover is now a wall of the duct. $U_t$ starts at the cover.
# mistake: Using the conventional heater's U_t of about 6. That counts a layer of still air that is gone.

# %% fold="Draw the network"
cover_channel.network()

# %% [markdown] question="which-arrow"
# The sun is shining, and the air comes in warm. Which of these heat flows might well run backwards?
# - [x] From the cover to the air.
#   The cover lies between a hot absorber and the cold outdoors, so it may be colder than the air.
#   The sign of $T_c - T_f$ takes care of that.
# - [ ] From the absorber to the cover.
#   That needs glass hotter than the absorber. But the sunlight lands on the absorber, and the wind
#   cools the glass.
# - [ ] From the cover to the outdoors.
#   The outdoors is the coldest thing here. The cover is warmed from below by both the absorber and
#   the air.

# %% [markdown]
# Per square metre, the **absorber** sends its sunlight to the air, to the cover and out of the back:

# %% prompt="Balance the absorber: S in, three ways out. Call the equation absorber"
absorber = sp.Eq(S, h_fp * (T_pm - T_f) + h_r * (T_pm - T_c) + U_b * (T_pm - T_a))
absorber

# %% [markdown]
# The **cover** shares the radiation that it receives between the air and the outdoors:

# %% prompt="Balance the cover: radiation in, two ways out. Call the equation cover"
cover = sp.Eq(h_r * (T_pm - T_c), h_fc * (T_c - T_f) + U_t * (T_c - T_a))
cover

# %% [markdown]
# The **air** gains from both walls. This gain is the $(\dot m c_p/L_2)\,dT_f/dx$ of lesson 05.

# %%
gain = h_fp * (T_pm - T_f) + h_fc * (T_c - T_f)
gain

# %% [markdown]
# ## Where does the radiation end up?
#
# In the conventional heater, whatever went up from the absorber was gone. Here it lands on a wall of the
# duct, and the air has a second chance at it. To see how good a chance, solve the cover's balance:

# %% [raw] tags=["teach"]
# minutes: 7
# cue: Heat that leaves the absorber upwards is not all lost: the air can take it back from the cover.
# cue: The same door opens the other way. Warm air loses heat to the cover.
# mistake: Counting h_r (T_pm − T_c) as the top loss. The loss is what leaves the cover.

# %% prompt="Solve cover for T_c, and take [0]. Call the expression T_c_found"
T_c_found = sp.solve(cover, T_c)[0]
prove(T_c_found, (h_r * T_pm + h_fc * T_f + U_t * T_a) / (h_r + h_fc + U_t), name=T_c)

# %% [markdown]
# It is the three-way tug of war of lesson 08, with the cover in the bottom plate's place. Now call the
# radiation that reaches the cover $q_r$, and ask how much the cover hands to the air:

# %%
T_c_given_q_r = sp.solve(sp.Eq(q_r, cover.rhs), T_c)[0]

# %% prompt="Use T_c_given_q_r to write what the cover gives the air. Call the expression recovered"
recovered = h_fc * (T_c_given_q_r - T_f)
recovered

# %% [markdown]
# Sorted by what drives them, that is two terms:

# %%
gift = h_fc / (h_fc + U_t) * q_r
leak = h_fc * U_t / (h_fc + U_t) * (T_f - T_a)
prove(recovered, gift - leak, name=h_fc * (T_c - T_f))

# %% fold="The same by hand, for the exam"
by_hand(
    """
    h_r*(T_pm - T_c) = h_fc*(T_c - T_f) + U_t*(T_c - T_a)  # the cover's balance
    T_c = (h_r*T_pm + h_fc*T_f + U_t*T_a)/(h_r + h_fc + U_t)  # gather $T_c$, and divide
    given q_r = h_r*(T_pm - T_c)  # the radiation that reaches the cover
    q_r = (h_fc + U_t)*(T_c - T_f) + U_t*(T_f - T_a)  # in line 1, split $T_c - T_a$ at $T_f$
    T_c - T_f = (q_r - U_t*(T_f - T_a))/(h_fc + U_t)  # rearrange
    h_fc*(T_c - T_f) = h_fc/(h_fc + U_t)*q_r - h_fc*U_t/(h_fc + U_t)*(T_f - T_a)  # times $h_{fc}$
    """,
    title="$T_c$, the gift and the leak",
)

# %% [markdown] question="share-recovered"
# The air is at the outdoor temperature, and $h_{fc}$ equals $U_t$. How much of the radiation does
# the air get?
# - [x] Half of it
#   The cover has two equally easy ways out, and they end at the same temperature.
# - [ ] None of it
#   Air cannot absorb radiation, it is true. But the glass does, and the air then takes heat from
#   the glass.
# - [ ] All of it
#   The second term is zero, but that is only the air's own loss. The wind still cools the other
#   face of the glass.

# %% [markdown]
# These two terms are the whole story of this design.
#
# - The first is a **gift**. The share $h_{fc}/(h_{fc} + U_t)$ of the radiation comes back into the air. Heat that
#   leaves the absorber is not all lost.
# - The second is a **leak**, through $h_{fc}$ and $U_t$ in series. It runs straight from the air to the outdoors,
#   and grows with every kelvin that the air gains.
#
# They break even at this air temperature, above which the cover cools the air:

# %% prompt="Solve recovered = 0 for T_f, and take [0]. Call the expression T_even"
T_even = sp.solve(recovered, T_f)[0]
prove(T_even, T_a + q_r / U_t, name=T_f)

# %% [markdown]
# ## Find $F'$ and $U_l$
#
# Solve both walls' balances together, and put their temperatures into the gain. As always, we want
#
# $$\text{gain} = F'\,[S - U_l\,(T_f - T_a)].$$

# %% [raw] tags=["teach"]
# minutes: 8
# cue: $F'$ is the gain from one more watt of sun. $F'U_l$ is the loss from one more kelvin of air.
# mistake: Reusing F′ = 1/(1 + U_l/h_e) with this U_l. That needs every loss to leave from the absorber.

# %% prompt="Solve absorber and cover together for T_pm and T_c. Call the dictionary walls"
walls = sp.solve([absorber, cover], [T_pm, T_c])

# %%
gain_found = gain.subs(walls)

# %% [markdown]
# $F'$ is what the air gains from one more watt of sunlight:

# %% prompt="Differentiate gain_found by S, and factor. Call the expression F_prime_found"
F_prime_found = sp.factor(gain_found.diff(S))
F_prime_found

# %% [markdown]
# Three of the products on top will come up again, so give their sum a name: $H = h_{fp} h_{fc} + h_{fp} h_r + h_{fc} h_r$.
# It belongs to the inside of the duct alone.

# %%
H = sp.Symbol("H", positive=True)
short = {H: h_fp * h_fc + h_fp * h_r + h_fc * h_r}
claim = (H + h_fp * U_t) / ((U_t + h_r + h_fc) * (U_b + h_fp + h_r) - h_r**2)
prove(F_prime_found, claim, name=F_prime, where=short)

# %% [markdown]
# And $F'U_l$ is what the air loses by being one kelvin warmer:

# %% prompt="Differentiate gain_found by T_f, and divide by -F_prime_found. Call the expression U_l_found"
U_l_found = sp.factor(-gain_found.diff(T_f) / F_prime_found)

# %%
claim = ((U_t + U_b) * H + U_t * U_b * (h_fc + h_fp)) / (H + h_fp * U_t)
prove(U_l_found, claim, name=U_l, where=short)

# %% [markdown]
# Check that the two account for the whole gain:

# %%
factors = {F_prime: F_prime_found, U_l: U_l_found}
wanted = F_prime * (S - U_l * (T_f - T_a))
prove(gain_found, wanted, name=sp.Symbol(r"\text{gain}"), where=factors)

# %% fold="The same by hand, for the exam"
by_hand(
    r"""
    given S = h_fp*(theta_p - theta_f) + h_r*(theta_p - theta_c) + U_b*theta_p  # the absorber, with $\theta = T - T_a$
    given h_r*(theta_p - theta_c) = h_fc*(theta_c - theta_f) + U_t*theta_c  # the cover
    given a = U_b + h_fp + h_r  # all that touches the absorber
    given b = U_t + h_r + h_fc  # all that touches the cover
    given H = h_fp*h_fc + h_fp*h_r + h_fc*h_r  # as above
    a*theta_p - h_r*theta_c = S + h_fp*theta_f  # gather line 1
    b*theta_c - h_r*theta_p = h_fc*theta_f  # gather line 2
    (a*b - h_r**2)*theta_p = b*S + (H + h_fp*U_t)*theta_f  # $b$ times line 6, plus $h_r$ times line 7
    (a*b - h_r**2)*theta_c = h_r*S + (H + h_fc*U_b)*theta_f  # $h_r$ times line 6, plus $a$ times line 7
    given q = h_fp*(theta_p - theta_f) + h_fc*(theta_c - theta_f)  # the air's gain
    q = S - U_b*theta_p - U_t*theta_c  # by lines 1 and 2: absorbed, less lost
    (a*b - h_r**2)*q = (H + h_fp*U_t)*S - ((U_t + U_b)*H + U_t*U_b*(h_fc + h_fp))*theta_f  # put in lines 8 and 9
    q = (H + h_fp*U_t)/(a*b - h_r**2)*(S - ((U_t + U_b)*H + U_t*U_b*(h_fc + h_fp))/(H + h_fp*U_t)*theta_f)  # $F'$ is in front, and $U_l$ inside
    """,
    title="$F'$ and $U_l$",
)

# %% [markdown] question="what-is-left"
# We have $F'$ and $U_l$. What must still be derived afresh, before we can find this heater's $Q_u$?
# - [x] Nothing: lesson 05's $F_R$ holds.
#   $T_f(x)$, $F_R$ and $Q_u$ came from this form of the gain alone. A new design changes only $F'$
#   and $U_l$.
# - [ ] $T_f(x)$, since the air can lose heat.
#   It can, but that leak is inside $U_l$. The air's differential equation looks just as it did.
# - [ ] $h_e$, since $F_R$ cannot do without it.
#   $h_e$ was only a step on the way to $F'$, and we have $F'$ already. Look at lesson 05's $F_R$:
#   there is no $h_e$ in it.

# %% [markdown]
# ## Why $U_l$ is not $U_t + U_b$
#
# Two coefficients add only if the same temperature difference drives them. But $U_t$ acts on the cover
# and $U_b$ on the absorber. How far off would the plain sum be?

# %% [raw] tags=["teach"]
# minutes: 6
# cue: $U_t$ and $U_b$ leave from different nodes, so they do not add.
# mistake: Concluding from U_l < U_t + U_b that this design loses little. Its U_t is the bare cover's.

# %% prompt="Take U_l_found from U_t + U_b, and factor. Call the expression excess"
excess = sp.factor(U_t + U_b - U_l_found)
prove(excess, U_t * (h_fp * U_t - h_fc * U_b) / (H + h_fp * U_t), name=U_t + U_b - U_l, where=short)

# %% [markdown]
# With $U_t$ far above $U_b$, the sum is too large. It would be right if radiation were effortless, since
# cover and absorber would then be one node:

# %% prompt="Show the limit of U_l_found as h_r goes to infinity"
sp.cancel(sp.limit(U_l_found, h_r, sp.oo))

# %% [markdown] question="why-not-lump"
# In lesson 08, moving a loss onto the absorber cost under 1 %. In the worked example below, the plain sum
# is 15.8 W/(m² K), and the true $U_l$ is 11.1. Why is it so much worse here?
# - [x] Here the loss that is moved is the big one.
#   There we moved a $U_b$ of 0.8. Here we would move a $U_t$ of 15, from a cover that is far cooler
#   than the absorber.
# - [ ] Here the two losses leave from different nodes.
#   They do, but they did in lesson 08 as well: one from the absorber, and one from the bottom
#   plate.
# - [ ] Here the radiation is too strong to linearise.
#   $h_r$ is much the same in both. And we have just seen that more radiation makes the plain sum
#   better.

# %% [markdown]
# The other extreme, no radiation, teaches more. Give the absorber a perfect selective coating, so that it does not radiate
# at all, and give it a perfect back:

# %%
perfect = {h_r: 0, U_b: 0}
sp.cancel(F_prime_found.subs(perfect))

# %% prompt="Show U_l_found with perfect put in, factored"
sp.factor(U_l_found.subs(perfect))

# %% [markdown]
# $F'$ is 1, since every watt of sunlight must enter the air. Yet $U_l$ is not zero: the leak is still there.
# In a conventional heater with a perfect back, heat is lost *before* it reaches the air. Here it can be lost *afterwards*, and a
# stronger blower, by raising $h_{fc}$, opens the leak wider.

# %% [markdown]
# ## A worked example
#
# Keep the size and weather of lesson 05: 2 m² absorb 85 % of 950 W/m², it is 20 °C outside, and
# 200 kg/h enters at 50 °C. Take the coefficients as given.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: $F'$ and $U_l$, then the usual chain. Then follow the radiation.

# %%
values = {A_c: 2.0, S: 0.85 * 950, T_a: 293.15, T_fi: 323.15, m_dot: 200 / 3600, c_p: 1008}
values |= {h_fp: 15.0, h_fc: 15.0, h_r: 7.6, U_t: 15.0, U_b: 0.8}  # all in W/(m² K)

# %%
removal = m_dot * c_p / (U_l * A_c) * (1 - sp.exp(-F_prime * U_l * A_c / (m_dot * c_p)))
useful = removal * A_c * (S - U_l * (T_fi - T_a))
numbers = values | {symbol: formula.subs(values) for symbol, formula in factors.items()}

# %% fold="Tabulate the chain"
rows = {"H, (W/m²K)²": short[H], "F′": F_prime, "U_l, W/m²K": U_l, "U_t + U_b, W/m²K": U_t + U_b}
table(rows | {"F_R": removal, "Q_u, W": useful}, where=numbers)

# %% [markdown]
# `solar_lib` should agree with our algebra:

# %% fold="Give the same values to solar_lib's heater"
heater = sl.CoverChannelAirHeater(
    L_1=values[A_c], L_2=1, depth=0.015, tau_alpha=0.85, eps_p=0.95, eps_c=0.88, c_p=values[c_p],
    U_t=values[U_t], U_b=values[U_b], h_fp=values[h_fp], h_fc=values[h_fc], h_r=values[h_r],
)  # fmt: skip
noon = sl.Conditions(I_T=values[S] / 0.85, T_a=values[T_a], T_fi=values[T_fi], m_dot=values[m_dot])
confirm(useful.subs(numbers), heater.solve(noon).Q_u)

# %% [markdown] question="warming-or-cooling"
# About 300 W/m² of radiation reaches the cover, and the air enters at 50 °C. Use the break-even
# temperature: what does the cover do to the air?
# - [x] It cools it all the way.
#   Break-even is 20 + 300/15 = 40 °C. The air is past that before it enters.
# - [ ] It warms it all the way.
#   The cover does get plenty of radiation. But to stay at 50 °C it would need 15 × 30 = 450 W/m²,
#   just to feed the outdoors.
# - [ ] It warms it, then cools it.
#   That is the story for fresh air, which starts below break-even. Work out $T_a + q_r/U_t$, and
#   compare it with this inlet.

# %% [markdown]
# Follow the radiation, with fresh air and with this warm inlet. Each flow is taken at the air's
# mean temperature.

# %% fold="Tabulate the gift and the leak"
radiated = h_r * (walls[T_pm] - walls[T_c])
paths = {
    "Radiated to the cover": q_r,
    "The gift": gift,
    "The leak": leak,
    "Cover to air": recovered,
}
mean_air = heater.solve(noon.replace(T_fi=[293.15, 323.15])).T_fm
watts = {
    name: [
        round(float((A_c * flux.subs(q_r, radiated)).subs(values | {T_f: T})), 0) for T in mean_air
    ]
    for name, flux in paths.items()
}
table(watts, ["Heat, W", "Inlet at 20 °C", "Inlet at 50 °C"], digits=2)

# %% [markdown]
# The gift is half of the radiation. But even fresh air warms as it goes, and the leak takes two
# thirds of the gift away again. With the warm inlet the leak is far ahead.
#
# Here is the heater itself. Lower the inlet, and watch the arrow between cover and air turn round.

# %% fold="Explorer: the heater of the worked example"
chain = Chain(
    ("H = h_fp * h_fc + h_r * (h_fp + h_fc)", "", short[H]),
    ("F_prime = (H + h_fp * U_t) / ((U_t + h_r + h_fc) * (U_b + h_fp + h_r) - h_r**2)", "", F_prime_found),
    ("U_l = ((U_t + U_b) * H + U_t * U_b * (h_fc + h_fp)) / (H + h_fp * U_t)", "W/m²K", U_l_found),
    ("F_R = m_dot * c_p / (U_l * A_c) * (1 - exp(-F_prime * U_l * A_c / (m_dot * c_p)))", ""),
    ("Q_u = F_R * A_c * (S - U_l * (T_fi - T_a))", "W"),
    T_f="T_a + S / U_l - (T_a + S / U_l - T_fi) * exp(-F_prime * U_l * A_c * way / (m_dot * c_p))",
    T_pm=walls[T_pm], T_c=walls[T_c],
)  # fmt: skip
example = values | {"way": np.linspace(0, 1, 201)}


def the_channel(inlet, top, radiation, h, flow):
    sliders = {T_fi: inlet + 273.15, U_t: top, h_r: radiation, h_fp: h, h_fc: h}
    now = chain(example | sliders | {m_dot: flow / 3600})
    numbers = {"Q_u": f"{now['Q_u']:.0f} W", "U_l": f"{now['U_l']:.2f} W/m²K"}
    numbers["Cover to air"] = f"{values[A_c] * h * (now['T_c'] - now['T_f']).mean():+.0f} W"
    return View(Section("air under cover", now), chain=now, numbers=numbers)


Explorer(
    the_channel,
    inlet=Slider("Inlet, °C", 20, 80, value=50, step=5),
    top=Slider("U_t, W/m²K", 3, 30, value=15, step=1),
    radiation=Slider("h_r, W/m²K", 0, 12, value=7.6, step=0.2),
    h=Slider("h_fp = h_fc, W/m²K", 5, 60, value=15, step=1),
    flow=Slider("Air flow, kg/h", 20, 600, value=200, step=10),
    draw_ahead=True,
    alt="Air flowing between cover and absorber, coloured by temperature. With warm air at the "
    "inlet, the cover is cooler than the air and takes heat from it. Beside it, the chain from H "
    "to Q_u with the numbers put in.",
)

# %% [markdown]
# ## The two designs under the same glass
#
# The two $U_t$ mean different things, so giving both heaters the same number would be unfair. Give them
# the same **glass**, and let each work out its own loss to wind and sky, as in
# [lesson 01](01_flux_and_losses.ipynb). The ducts are alike, so the blower's work is much the same.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: Same glass, same duct, same flow. Higher $F'$, but higher $U_l$ too.
# cue: A second cover gives the still air back.
# mistake: Ranking different designs by F′ or F_R alone.


# %%
def both(conditions, covers=1, eps_sunny=0.95, depth=0.015):
    shared = {"L_1": 2, "L_2": 1, "depth": depth, "tau_alpha": 0.85, "U_b": 0.8}
    shared["U_t"] = sl.Glazing(covers=covers)
    below = sl.AirHeater(**shared, eps_p=0.95, eps_b=0.95, eps_top=eps_sunny)
    above = sl.CoverChannelAirHeater(**shared, eps_p=eps_sunny)
    return {
        "conventional": below.solve(conditions, model="separate"),
        "air under cover": above.solve(conditions),
    }


# %% fold="Set the two side by side"
rows = {name.capitalize(): [r.F_prime, r.U_l, r.Q_u] for name, r in both(noon).items()}
table(rows, ["F′", "U_l, W/m²K", "Q_u, W"])

# %% [markdown] question="higher-f-prime"
# The new design has the higher $F'$, and gives far less heat. How can that be?
# - [x] $F'$ compares each heater with its own ideal.
#   That ideal is $S - U_l (T_f - T_a)$, with the heater's own $U_l$. A large share of a poor ideal
#   is still poor.
# - [ ] Its absorber takes in less of the sunlight.
#   Both were given the same $(\tau\alpha)$ and the same sun. The difference is in what they lose.
# - [ ] Its air passes too quickly to collect the heat.
#   The ducts and flows are the same, and so is the air's speed. Look at the middle column.

# %% [markdown]
# Both give less than with a given $U_t$, chiefly because a `Glazing` also feels the cold sky. Try
# other inlet temperatures, and a second cover:

# %% fold="Plot both designs against the inlet temperature"
inlets = np.linspace(20, 80, 40)
panels = []
for covers, title in ((1, "One cover"), (2, "Two covers")):
    results = both(noon.replace(T_fi=inlets + 273.15), covers)
    lines = {name: (inlets, 100 * r.eta) for name, r in results.items()}
    panels.append(Panel("Inlet, °C", "Efficiency, %", lines, title=title, ylim=(0, 75)))
plot(
    *panels,
    alt="With one cover the designs tie for fresh air, and air under the cover falls away much "
    "faster as the inlet warms. With two covers it leads up to an inlet of about 40 °C.",
)

# %% [markdown]
# With one cover and fresh air it is a near tie, so the cheaper heater is the sensible one. With a warm inlet
# the leak takes over. A second cover puts still air back above the duct: the leak shrinks and the gift
# grows, and the new design leads up to an inlet of about 40 °C.
#
# Compare within each panel, not between them: a second cover also stops some sunlight, and we held
# $(\tau\alpha)$ fixed. And no model of ours counts the dust that this design's air leaves on the sunny face.

# %% [markdown]
# ## Stop the blower
#
# A power cut at noon is a heater's hottest hour, and a good test of a model. Make both ducts 25 mm
# deep, which is also the gap under the conventional heater's glass.

# %% [raw] tags=["teach"]
# minutes: 4
# cue: With no flow, the two designs are the same closed box.
# cue: Air that is heated from below stirs itself.
# mistake: Using a duct's laminar h down to zero flow when the hot wall is underneath.

# %% [markdown] question="power-cut"
# The air has stopped in both heaters. Which absorber gets hotter?
# - [x] Neither, to within a degree.
#   Each is a black plate on insulation, under 25 mm of trapped air and one glass. With no flow they
#   are the same closed box.
# - [ ] The conventional one, by far.
#   It had the lower $U_l$ while the air moved. But the other design's duct has just become a layer
#   of trapped air too.
# - [ ] The one with air over it, by far.
#   It has lost the stream that cooled it, but so has its rival. Ask what lies between each absorber
#   and the sky.

# %%
stopped = noon.replace(m_dot=0)
black = both(stopped, eps_sunny=0.95, depth=0.025)
selective = both(stopped, eps_sunny=0.1, depth=0.025)

# %% fold="Tabulate the absorbers' temperatures"
rows = {name.capitalize(): [r[name].T_pm - 273.15 for r in (black, selective)] for name in black}
table(rows, ["Absorber, °C", "Black, ε = 0.95", "Selective, ε = 0.1"], digits=4)

# %% [markdown]
# The small difference is the conventional heater's bottom plate, one more layer in its back.
#
# To pass this test, a model needs **natural convection**. The conventional duct is heated from
# above, so its warm air stays on top. The new duct is heated from below: its warm air rises, and
# carries heat to the glass with no blower at all, as in lesson 01's gap. So the library takes the
# larger of two coefficients, the blower's and natural convection's. (That simple join is our own,
# and is too low where the two are alike.)

# %% fold="Plot h and the absorber's temperature as the flow dies away"
gentle = np.linspace(0, 200, 101)
slowing = both(noon.replace(T_fi=293.15, m_dot=gentle / 3600), depth=0.025)
blend = {"blend": sl.duct.blend_range(gentle, slowing["air under cover"].Re)}
films = {name: (gentle, r.h_fp) for name, r in slowing.items()}
plates = {name: (gentle, r.T_pm - 273.15) for name, r in slowing.items()}
plot(
    Panel("Air flow, kg/h", "h_fp, W/m²K", films, bands=blend, ylim=(0, None)),
    Panel("Air flow, kg/h", "Mean absorber, °C", plates, bands=blend),
    alt="Left: as the flow falls, the conventional duct's h drops through the blend to about 3, "
    "while with air under the cover it stays near 7. Right: the two absorbers meet at 116 °C at "
    "zero flow.",
)

# %% [markdown]
# Read the left plot from right to left. The conventional duct's $h$ drops through the grey band,
# lesson 06's blend from turbulent to laminar flow. In the new duct, natural convection holds it
# near 7 W/(m² K). (That is for each wall. The two in series make the gap's coefficient, half as large.)
# It helps the absorber to warm the air, and helps the air to warm the glass. On
# the right, the two absorbers meet as the flow stops.

# %% [markdown]
# ## Predict, then slide
#
# The ducts are 15 mm deep again, and the air starts fresh, at 20 °C. On the left, the conventional
# curve turns upwards where the blend begins. The other turns later, near 90 kg/h, where the
# blower's $h$ overtakes natural convection's. On the right, find where the cover stops warming the
# air.
#
# Click your three predictions. Then test each one, pressing **Reset** in between.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: Is more flow always more efficient?


# %% [markdown] predict="wind"
# The wind rises to 6 m/s. Which design suffers more?
# - [x] Air under the cover.
#   It falls from 56.1 % to 51.0 %, and the conventional heater only from 56.7 % to 54.2 %. Wind and
#   sky are all that its $U_t$ has.
# - [ ] The conventional heater.
#   It does lose a little. But still air is most of its resistance to the outdoors, and the wind
#   cannot touch that.
# - [ ] Both suffer about equally.
#   The same wind cools the same glass. But one has still air behind that glass, and the other has
#   the warm stream.

# %% [markdown] predict="coating"
# The absorber gets a selective coating, with an emissivity of 0.1. With air under the cover, what
# happens?
# - [x] The gift shrinks, and the heater gains.
#   The cover takes 209 W from the air, yet the efficiency rises to 64.4 %. Not radiating is better
#   than getting part of it back. The conventional heater gains more, to 66.3 %.
# - [ ] The gift shrinks, and the heater loses.
#   The gift was only a refund on a loss. Heat that is not radiated stays in the absorber, and goes
#   into the air directly.
# - [ ] The gift grows, and the heater gains.
#   The absorber is hotter, but it radiates far less. The gift is a share of that radiation, so it
#   all but vanishes.

# %% [markdown] predict="hot-inlet"
# The air comes in at 70 °C. Think of the curves on the left: does going from 200 to 400 kg/h then
# help?
# - [x] It helps only the conventional heater.
#   That rises from 28.4 % to 33.7 %, but air under the cover **falls** from 10.5 % to 7.4 %. Faster
#   air gives its heat to the cold glass more readily.
# - [ ] It helps both designs, as it always has.
#   More flow has always raised $h$, and so it does here. But one of this design's coefficients,
#   $h_{fc}$, is part of the leak.
# - [ ] It helps neither, with the air so hot.
#   A hot inlet lowers both curves. But under the absorber, a higher $h$ still cools the plate that
#   loses the heat.

# %% fold="Explorer: both designs against the flow, and the new one along its duct"
flows = np.geomspace(20, 800, 60)
places = np.linspace(0, 2, 30)


def compare(flow, inlet, wind, eps_sunny, covers):
    now = noon.replace(T_fi=inlet + 273.15, V_w=wind, m_dot=flow / 3600)
    results = both(now, covers, eps_sunny)
    sweeps = both(now.replace(m_dot=flows / 3600), covers, eps_sunny)
    lines = {name: (flows, 100 * r.eta) for name, r in sweeps.items()}
    dots = {"now": ([flow, flow], [100 * r.eta for r in results.values()])}
    blend = {"blend": sl.duct.blend_range(flows, sweeps["air under cover"].Re)}
    left = Panel(
        "Air flow, kg/h",
        "Efficiency, %",
        lines,
        points=dots,
        bands=blend,
        log_x=True,
        title="Both designs",
    )

    r = results["air under cover"]
    local = r.profile(places)
    kelvin = {"absorber": local.T_pm, "air": local.T_f, "cover": local.T_c}
    lines = {name: (places, T - 273.15) for name, T in kelvin.items()}
    colours = {"absorber": "absorber", "air": "air", "cover": "loss"}
    right = Panel(
        "Distance from the inlet, m", "T, °C", lines, colours=colours, title="Air under cover"
    )

    numbers = {name.capitalize(): f"{one.eta:.1%}" for name, one in results.items()}
    numbers["Cover to air"] = f"{2 * r.h_fc * (r.T_c - r.T_fm):+.0f} W"
    numbers["Its U_l"] = f"{r.U_l:.1f} W/m²K"
    return View(left, right, numbers=numbers, notes=r.notes)


Explorer(
    compare,
    flow=Slider("Air flow, kg/h", 20, 800, value=200, step=10),
    inlet=Slider("Inlet, °C", 20, 80, value=20, step=5),
    wind=Slider("Wind, m/s", 0, 8, value=1.5, step=0.5),
    eps_sunny=Slider("Sunny face's emissivity", 0.05, 0.95, value=0.95, step=0.05),
    covers=Choice("Covers", {"One": 1, "Two": 2}),
    draw_ahead=True,
    alt="Left: with fresh air both designs gain efficiency with flow, nearly alike. Right: with air "
    "under the cover, the cover starts warmer than the air and ends cooler.",
)

# %% [markdown]
# ## Recap
#
# - With air under the cover, $U_t$ starts at the cover. The air wins back part of the radiation, but it also
#   leaks through the glass.
# - $U_l$ is not $U_t + U_b$, because the two losses leave from different nodes.
# - A higher $F'$ does not make a better heater. Compare $Q_u$, under the same glass.
# - With no flow the two designs are the same closed box, and natural convection sets $h$.
# - The design suits fresh air that is to be warmed a little. For hot air, keep still air between the stream
#   and the weather.

# %% [markdown] question="choose"
# One to take away. For which job would you consider the cheaper heater, with air under a single
# cover?
# - [x] Warming outdoor air by 15 K for a barn.
#   The air stays near the outdoor temperature, so the leak is small. The two designs nearly tie,
#   and this one saves a plate.
# - [ ] Reheating a dryer's air from 60 to 70 °C.
#   The rise is small, but the leak does not depend on the rise. It depends on how far the air is
#   above the outdoors.
# - [ ] Heating a trickle of outdoor air to 80 °C.
#   It starts fresh, but spends most of the duct hot. Slow air is no blanket, either: it stirs
#   itself against the glass.

# %% [markdown]
# Try the [exercises](../exercises/09_air_under_cover.ipynb). Then [lesson 10](10_jet_plate.ipynb) goes back
# under the absorber, and attacks its weak $h_{fp}$ with jets.

# %% [raw] tags=["teach"]
# minutes: 1
# cue: A gift and a leak. Good for fresh air, poor for hot.
