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
# ask: What has the new design given up?
# answer: The still air under the cover. The stream that we have just warmed now scrubs the cold glass.

# %%
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Choice, Explorer, Panel, Slider, View, plot
from solar_lib.teaching import confirm, prove, use_lecture_notation
from solar_lib.teaching.sketches import cover_channel
from solar_lib.teaching.symbols import F_prime, S, T_a, T_c, T_f, T_pm, U_b, U_l, U_t, h_fp, h_r

h_fc, q_r = sp.symbols("h_{fc} q_r", positive=True)
use_lecture_notation()

# %%
cover_channel.two_designs()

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
# minutes: 7
# cue: The cover is now a wall of the duct. $U_t$ starts at the cover.
# ask: Which arrow in the sketch might point the wrong way?
# answer: The one from cover to air. The cover may well be the colder of the two; the sign takes care of it.
# mistake: Using the conventional heater's U_t of about 6. That counts a layer of still air that is gone.

# %%
cover_channel.network()

# %% [markdown]
# Per square metre, the **absorber** sends its sunlight to the air, to the cover and out of the back:

# %% prompt="Write the absorber's balance"
absorber = sp.Eq(S, h_fp * (T_pm - T_f) + h_r * (T_pm - T_c) + U_b * (T_pm - T_a))
absorber

# %% [markdown]
# The **cover** shares the radiation that it receives between the air and the outdoors:

# %% prompt="Write the cover's balance"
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
# minutes: 8
# cue: Heat that leaves the absorber upwards is not all lost: the air can take it back from the cover.
# cue: The same door opens the other way. Warm air loses heat to the cover.
# ask: The air is at ambient, and h_fc equals U_t. How much of the radiation does it recover?
# answer: Half. The cover has two equally easy ways out, to sinks at the same temperature.
# mistake: Counting h_r (T_pm − T_c) as the top loss. The loss is what leaves the cover.

# %% prompt="Solve the cover's balance for T_c"
T_c_found = sp.solve(cover, T_c)[0]
prove(T_c_found, (h_r * T_pm + h_fc * T_f + U_t * T_a) / (h_r + h_fc + U_t), name=T_c)

# %% [markdown]
# It is the three-way tug of war of lesson 08, with the cover in the bottom plate's place. Now call the
# radiation that reaches the cover $q_r$, and ask how much the cover hands to the air:

# %% prompt="Call the radiation q_r, and find what the cover gives the air"
recovered = h_fc * (sp.solve(sp.Eq(q_r, cover.rhs), T_c)[0] - T_f)
claim = h_fc / (h_fc + U_t) * q_r - h_fc * U_t / (h_fc + U_t) * (T_f - T_a)
prove(recovered, claim, name=h_fc * (T_c - T_f))

# %% [markdown]
# These two terms are the whole story of this design.
#
# - The first is a **gift**. The share $h_{fc}/(h_{fc} + U_t)$ of the radiation comes back into the air. Heat that
#   leaves the absorber is not all lost.
# - The second is a **leak**, through $h_{fc}$ and $U_t$ in series. It runs straight from the air to the outdoors,
#   and grows with every kelvin that the air gains.
#
# They break even at this air temperature, above which the cover cools the air:

# %% prompt="Find the air temperature at which the cover gives the air nothing"
T_even = sp.solve(recovered, T_f)[0]
prove(T_even, T_a + q_r / U_t, name=T_f)

# %% [markdown]
# ## Find $F'$ and $U_l$
#
# Solve both walls' balances together, and put their temperatures into the gain. As always, we want
#
# $$\text{gain} = F'\,[S - U_l\,(T_f - T_a)].$$

# %% [raw] tags=["teach"]
# minutes: 9
# cue: $F'$ is the gain from one more watt of sun. $F'U_l$ is the loss from one more kelvin of air.
# ask: Once we have F′ and U_l, what is left to derive?
# answer: Nothing. T_f(x), F_R and Q_u follow from this form, whatever the design.
# mistake: Reusing F′ = 1/(1 + U_l/h_e) with this U_l. That needs every loss to leave from the absorber.

# %% prompt="Solve both balances for T_pm and T_c, and put them into the gain"
walls = sp.solve([absorber, cover], [T_pm, T_c])
gain_found = gain.subs(walls)

# %% [markdown]
# $F'$ is what the air gains from one more watt of sunlight:

# %% prompt="Differentiate the gain by S to find F′"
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

# %% prompt="Differentiate the gain by T_f, and divide by -F′ to find U_l"
U_l_found = sp.factor(-gain_found.diff(T_f) / F_prime_found)
claim = ((U_t + U_b) * H + U_t * U_b * (h_fc + h_fp)) / (H + h_fp * U_t)
prove(U_l_found, claim, name=U_l, where=short)

# %% [markdown]
# Check that the two account for the whole gain:

# %%
factors = {F_prime: F_prime_found, U_l: U_l_found}
wanted = F_prime * (S - U_l * (T_f - T_a))
prove(gain_found, wanted, name=sp.Symbol(r"\text{gain}"), where=factors)

# %% [markdown]
# So $T_f(x)$, $F_R$ and $Q_u$ are those of lesson 05. A new design changes only $F'$ and $U_l$.

# %% [markdown]
# ## Why $U_l$ is not $U_t + U_b$
#
# Two coefficients add only if the same temperature difference drives them. But $U_t$ acts on the cover
# and $U_b$ on the absorber. How far off would the plain sum be?

# %% [raw] tags=["teach"]
# minutes: 6
# cue: $U_t$ and $U_b$ leave from different nodes, so they do not add.
# ask: Lumping was good to 1 % in lesson 08. Why not here?
# answer: There the misplaced loss was the small one. Here it is the big one.
# mistake: Concluding from U_l < U_t + U_b that this design loses little. Its U_t is the bare cover's.

# %% prompt="Subtract U_l from U_t + U_b, and factor it"
excess = sp.factor(U_t + U_b - U_l_found)
prove(excess, U_t * (h_fp * U_t - h_fc * U_b) / (H + h_fp * U_t), name=U_t + U_b - U_l, where=short)

# %% [markdown]
# With $U_t$ far above $U_b$, the sum is too large. It would be right if radiation were effortless, since
# cover and absorber would then be one node:

# %% prompt="Take the limit of U_l as h_r goes to infinity"
sp.cancel(sp.limit(U_l_found, h_r, sp.oo))

# %% [markdown]
# The other extreme teaches more. Give the absorber a perfect selective coating, so that it does not radiate
# at all, and give it a perfect back:

# %% prompt="Set h_r and U_b to 0 in F′ and U_l"
perfect = {h_r: 0, U_b: 0}
sp.cancel(F_prime_found.subs(perfect)), sp.factor(U_l_found.subs(perfect))

# %% [markdown]
# $F'$ is 1, since every watt of sunlight must enter the air. Yet $U_l$ is not zero: the leak is still there.
# In the conventional heater, heat is lost *before* it reaches the air. Here it can be lost *afterwards*, and a
# stronger blower, by raising $h_{fc}$, opens the leak wider.

# %% [markdown]
# ## A worked example
#
# Keep the size and weather of lesson 05: 2 m² absorb 85 % of 950 W/m², it is 20 °C outside, and
# 200 kg/h enters at 50 °C. Take the coefficients as given.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: $F'$ and $U_l$, then the usual chain. Then follow the radiation.
# ask: The inlet is 50 °C. Is the cover warming the air or cooling it?
# answer: Cooling it, at every point. The air is past break-even before it enters.

# %%
values = {h_fp: 15.0, h_fc: 15.0, h_r: 7.6, U_t: 15.0, U_b: 0.8}  # all in W/(m² K)
factor, loss = float(F_prime_found.subs(values)), float(U_l_found.subs(values))
print(f"H = {short[H].subs(values):.0f},  F′ = {factor:.3f},  U_l = {loss:.2f} W/(m² K)")

# %%
removal = sl.heat_removal.heat_removal_factor(factor, loss, A_c=2, m_dot=200 / 3600, c_p=1008)
useful = removal * 2 * (0.85 * 950 - loss * (50 - 20))
print(f"F_R = {removal:.3f},  Q_u = {useful:.0f} W")

# %% [markdown]
# $U_l$ is 11.09, where the plain sum says 15.8. `solar_lib` should agree with our algebra:

# %%
heater = sl.CoverChannelAirHeater(
    L_1=2, L_2=1, depth=0.015, tau_alpha=0.85, U_t=15, U_b=0.8, eps_p=0.95, eps_c=0.88
)
noon = sl.Conditions(I_T=950, T_a=293.15, T_fi=323.15, m_dot=200 / 3600)
confirm(useful, heater.replace(h_fp=15, h_fc=15, h_r=7.6, c_p=1008).solve(noon).Q_u)

# %% [markdown]
# Now follow the radiation, with this warm inlet and with fresh air. The library works out its own
# coefficients here.

# %%
print("Inlet   Radiated to the cover   Cover to air   Cover to outdoors")
for celsius in (20, 50):
    r = heater.solve(noon.replace(T_fi=celsius + 273.15))
    up, back = 2 * r.h_r * (r.T_pm - r.T_c), 2 * r.h_fc * (r.T_c - r.T_fm)
    print(f"{celsius} °C {up:21.0f} W {back:12.0f} W {r.Q_top:17.0f} W")

# %% [markdown]
# With fresh air, 63 W of the 451 W radiated are won back. The gift is half of the radiation, but the air
# warms as it goes, and the leak takes most of it away again. With the warm inlet the leak is far ahead: the cover
# passes on all the radiation, and 249 W out of the air as well.

# %% [markdown]
# ## The two designs under the same glass
#
# The two $U_t$ mean different things, so giving both heaters the same number would be unfair. Give them
# the same **glass**, and let each work out its own loss to wind and sky, as in
# [lesson 01](01_flux_and_losses.ipynb). The ducts are alike, so the blower's work is much the same.

# %% [raw] tags=["teach"]
# minutes: 6
# cue: Same glass, same duct, same flow. Higher $F'$, but higher $U_l$ too.
# cue: A second cover gives the still air back.
# ask: One heater has the higher F′ and gives less heat. How?
# answer: F′ compares a heater with its own ideal, and that ideal has the heater's own U_l.
# mistake: Ranking different designs by F′ or F_R alone.


# %%
def both(conditions, covers=1, eps_sunny=0.95):
    shared = {"L_1": 2, "L_2": 1, "depth": 0.015, "tau_alpha": 0.85, "U_b": 0.8}
    shared["U_t"] = sl.Glazing(covers=covers)
    below = sl.AirHeater(**shared, eps_p=0.95, eps_b=0.95, eps_top=eps_sunny)
    above = sl.CoverChannelAirHeater(**shared, eps_p=eps_sunny)
    return {
        "conventional": below.solve(conditions, model="separate"),
        "air under cover": above.solve(conditions),
    }


for name, r in both(noon).items():
    print(f"{name:16} F′ = {r.F_prime:.3f},  U_l = {r.U_l:5.2f} W/(m² K),  Q_u = {r.Q_u:.0f} W")

# %% [markdown]
# The new design has the **higher** $F'$, and gives far **less** heat. $F'$ only compares a heater with its own
# ideal, and with so large a $U_l$ that ideal is poor. (Both give less than with a given $U_t$, chiefly
# because a `Glazing` also feels the cold sky.) Try other inlet temperatures, and a second cover:

# %%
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
# $(\tau\alpha)$ fixed. Our model also leaves out two things that count against this design. Dust in the air settles on
# the sunny face. And slow air, heated from below, stirs itself and carries extra heat to the glass.

# %% [markdown]
# ## Predict, then slide
#
# Run the next cell; you need not study it.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: Is more flow always more efficient?
# ask: Inlet at 70 °C. Vote: what does doubling the flow do to each design?
# answer: The conventional heater gains. Air under the cover loses, since h_fc opens the leak.


# %%
flows = np.geomspace(20, 800, 60)
places = np.linspace(0, 2, 30)


def compare(flow, inlet, wind, eps_sunny, covers):
    now = noon.replace(T_fi=inlet + 273.15, V_w=wind, m_dot=flow / 3600)
    results = both(now, covers, eps_sunny)
    sweeps = both(now.replace(m_dot=flows / 3600), covers, eps_sunny)
    lines = {name: (flows, 100 * r.eta) for name, r in sweeps.items()}
    dots = {"now": ([flow, flow], [100 * r.eta for r in results.values()])}
    left = Panel("Air flow, kg/h", "Efficiency, %", lines, points=dots, title="Both designs")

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


# %% [markdown]
# The air starts fresh, at 20 °C. This cover also feels the cold sky, so the 63 W that the air won back above
# have become −8 W. On the left, the kink near 80 kg/h is the end of laminar flow. On the right,
# find where the cover stops warming the air. Then decide on each answer before you touch a slider, and press **Reset** between questions.
#
# 1. The wind rises to 6 m/s. Which design suffers more?
# 2. The absorber gets a selective coating, with an emissivity of 0.1. What becomes of the gift?
# 3. The air comes in at 70 °C. Does doubling the flow help both designs?

# %%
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
# <details>
# <summary><b>What you should have seen</b></summary>
#
# At the start, the cover warms the air over the first half of the duct and cools it over the second.
#
# 1. Air under the cover falls from 56.1 % to 51.0 %, and the conventional heater only from 56.7 % to 54.2 %. Its
#    still air is most of the resistance to the outdoors, and the wind cannot touch that.
# 2. The gift all but vanishes, and the cover now takes 209 W from the air. The heater gains even so, to
#    64.4 %: not radiating is better than getting part of it back. The conventional heater gains more, to 66.3 %.
# 3. No. The conventional heater rises from 28.4 % to 33.7 %, but air under the cover **falls** from 10.5 % to 7.4 %.
#    Faster air gives its heat to the cold glass more readily.
#
# </details>

# %% [markdown]
# ## Recap
#
# - With air under the cover, $U_t$ starts at the cover. The air wins back part of the radiation, but it also
#   leaks through the glass.
# - $U_l$ is not $U_t + U_b$, because the two losses leave from different nodes.
# - A higher $F'$ does not make a better heater. Compare $Q_u$, under the same glass.
# - The design suits fresh air that is to be warmed a little. For hot air, keep still air between the stream
#   and the weather.
#
# Try the [exercises](../exercises/09_air_under_cover.ipynb). Then [lesson 10](10_jet_plate.ipynb) goes back
# under the absorber, and attacks its weak $h_{fp}$ with jets.

# %% [raw] tags=["teach"]
# minutes: 1
# cue: A gift and a leak. Good for fresh air, poor for hot.
