# %% [markdown]
# # 10 · The jet plate, and how to check a paper
#
# *S. N. Singh and R. K. Nayak, "Analytical study of flow and heat transfer in cross and non cross flow
# jet plate solar air heater". Builds on lessons [05](05_efficiency_factor.ipynb) and
# [06](06_whole_heater.ipynb).*
#
# To cool a spoonful of soup you blow *at* it, not along it. Air that slides along a wall wraps it in a
# slow, warm layer, and that layer is the air heater's weak point. A jet punches through it. So drill
# a plate full of holes, and blow the air at the absorber. **How much does that gain, and can we trust the
# paper that tells us?**
#
# By the end you will be able to build and reduce a model of six balances, find a damaged equation
# by its units, see where a model stops being physical, and test printed claims against your own results.
#
# One thing in fairness. Our copy of the paper is a damaged transcript with no figures. A wrong equation
# in it may be no fault of the authors.

# %% [raw] tags=["teach"]
# minutes: 2
# cue: Blow at the absorber, not along it. What does that gain?
# cue: Our copy of the paper is damaged, so we check everything.
# ask: You doubt an equation, and have no other copy. What can you do?
# answer: Check its units, try a limit, and see whether energy adds up. We do all three today.

# %%
import numpy as np
import sympy as sp
from IPython.display import display
from sympy.physics import units as u

import solar_lib as sl
from solar_lib.teaching import Bars, Choice, Explorer, Panel, Slider, View
from solar_lib.teaching import confirm, plot, prove, use_lecture_notation
from solar_lib.teaching.sketches import jet_plate
from solar_lib.teaching.symbols import S, T_a, T_bm, T_c, T_fi, T_fo, T_pm, U_b, U_t, eps_c, sigma

use_lecture_notation()

# %% [markdown]
# ## Six temperatures, six balances
#
# A flow $\dot m_1$ enters the lower channel, whose only way out is through the holes. If the upper
# channel's inlet is open too, a **cross-flow** $\dot m_2$ sweeps through it and joins the spent jets.

# %% [raw] tags=["teach"]
# minutes: 6
# cue: Four solids and two streams of air: six balances.
# cue: The jets strike at $T_{ol}$, before they mix.
# ask: The sun never reaches the jet plate. Why is it warm?
# answer: The absorber radiates to it, as it did to the bottom plate in lesson 04.
# mistake: Driving the jets' heat with T_pm − T_a2. Their coefficient is defined on T_ol.

# %%
jet_plate.heater()

# %%
jet_plate.network()

# %% [markdown]
# A subscript names the two ends of a path: $c$ cover, $s$ surroundings, $p$ absorber, $j$ jet plate or jets, $b$ bottom plate,
# $a1$ and $a2$ the lower and upper air. An $r$ in front means radiation. ($h_{pc}$ and $h_{cs}$ each hold
# both convection and radiation.)
#
# The paper gives each plate one temperature from end to end, so there is no $dx$ this time. We keep its
# equation numbers and our own names. Write $C_1 = \dot m_1 c_p/A_c$ and $C_2 = \dot m_2 c_p/A_c$ for what
# each stream carries per kelvin and per square metre. They have the units of an $h$.

# %%
T_j, T_ol, T_i, T_a1, T_a2 = sp.symbols("T_j T_{ol} T_i T_{a1} T_{a2}", positive=True)
h_cs, h_pc, h_pj, h_rpj, h_rjb = sp.symbols("h_{cs} h_{pc} h_{pj} h_{rpj} h_{rjb}", positive=True)
h_ja1, h_ja2, h_ba1, C_1, C_2 = sp.symbols("h_{ja1} h_{ja2} h_{ba1} C_1 C_2", positive=True)

# %% [markdown]
# Each solid passes on what it receives. Follow the network from left to right, for equations (1) to (4). The jets
# strike before they mix, so their heat is driven by $T_{ol}$, the temperature at the holes (8).

# %%
to_jets = h_pj * (T_pm - T_ol)
cover = sp.Eq(h_pc * (T_pm - T_c), h_cs * (T_c - T_a))
absorber = sp.Eq(S, h_pc * (T_pm - T_c) + to_jets + h_rpj * (T_pm - T_j))
plate = sp.Eq(
    h_rpj * (T_pm - T_j), h_ja2 * (T_j - T_a2) + h_ja1 * (T_j - T_a1) + h_rjb * (T_j - T_bm)
)
bottom = sp.Eq(h_rjb * (T_j - T_bm), h_ba1 * (T_bm - T_a1) + U_b * (T_bm - T_a))
display(cover, absorber, plate, bottom)

# %% [markdown]
# Each stream warms by what its walls give it, (5) and (6):

# %%
lower = sp.Eq(C_1 * (T_ol - T_fi), h_ja1 * (T_j - T_a1) + h_ba1 * (T_bm - T_a1))
upper = sp.Eq(C_1 * (T_fo - T_ol) + C_2 * (T_fo - T_fi), h_ja2 * (T_j - T_a2) + to_jets)
display(lower, upper)

# %% [markdown]
# The air in each channel is taken to be halfway between its entry and its exit (7). The upper channel
# starts at $T_i$, the mixture of jets and cross-flow. Keep an eye on these halves.

# %%
means = {T_a1: (T_fi + T_ol) / 2, T_a2: (T_i + T_fo) / 2}
mixture = {T_i: (C_1 * T_ol + C_2 * T_fi) / (C_1 + C_2)}

# %% [markdown]
# ## Reduce them
#
# First a check that you can make on any model. Add all the balances, each as "in minus out", and every
# inner flow must cancel.

# %% [raw] tags=["teach"]
# minutes: 10
# cue: Add the six: all inner flows must cancel.
# cue: Remove the nodes from the outside in. Lesson 05's $h_e$ and $F_R$ come back.
# ask: Which earlier heater does the lower channel look like?
# answer: The conventional one, with the jet plate as its absorber.
# mistake: Reading H/(H + U_t) as F′. H is based on the inlet temperature, so this is F_R.

# %% prompt="Add the six balances, each as heat in minus heat out"
solids = sum(balance.lhs - balance.rhs for balance in (cover, absorber, plate, bottom))
streams = sum(balance.rhs - balance.lhs for balance in (lower, upper))
gain = (C_1 + C_2) * (T_fo - T_fi)
prove(sp.Eq(solids + streams, 0), sp.Eq(gain, S - h_cs * (T_c - T_a) - U_b * (T_bm - T_a)))

# %% [markdown]
# The air gains what is absorbed, less two losses. Now remove the nodes from the outside in. The **cover**
# is two resistances in series, and leaves the top loss coefficient behind:

# %% prompt="Solve the cover's balance for T_c, and find U_t"
T_c_found = sp.solve(cover, T_c)[0]
U_t_found = sp.factor(cover.lhs.subs(T_c, T_c_found) / (T_pm - T_a))
prove(U_t_found, 1 / (1 / h_pc + 1 / h_cs), name=U_t)

# %% [markdown]
# The paper takes the back to be perfectly insulated, so set $U_b = 0$ and remove the **bottom plate**.
# Call what is left $h_1$, the coefficient from the jet plate to the lower air by every path:

# %% prompt="With U_b = 0, remove T_bm from the lower air's gain"
h_1, e_1, H = sp.symbols("h_1 e_1 H", positive=True)
T_bm_found = sp.solve(bottom.subs(U_b, 0), T_bm)[0]
h_1_found = sp.factor(lower.rhs.subs(T_bm, T_bm_found) / (T_j - T_a1))
prove(h_1_found, h_ja1 + h_rjb * h_ba1 / (h_rjb + h_ba1), name=h_1)

# %% [markdown]
# That is lesson 05's $h_e$. The lower channel is a conventional heater, with the jet plate for an absorber.
# Its **air** gets a share $e_1$ of the way from $T_{fi}$ to $T_j$:

# %% prompt="Solve the lower air's balance for T_ol, and find its share of the way to T_j"
T_ol_found = sp.solve(sp.Eq(lower.lhs, h_1 * (T_j - T_a1)).subs(means), T_ol)[0]
e_1_found = sp.factor((T_ol_found - T_fi) / (T_j - T_fi))
prove(e_1_found, h_1 / (C_1 + h_1 / 2), name=e_1)

# %% [markdown]
# Next come the **jet plate** and the **upper air**, together. All that the jet plate sends downwards ends up in
# the lower air, which shortens its balance. The solution is too long to be worth reading, so we only divide
# the gain by $T_{pm} - T_{fi}$, call the result $H$ (not lesson 09's), and list the symbols left in it.
# `linsolve` is a faster `solve` for linear equations.

# %% prompt="Solve the jet plate and upper air for T_j and T_fo, and divide the gain by T_pm - T_fi"
short_plate = sp.Eq(plate.lhs, h_ja2 * (T_j - T_a2) + lower.lhs)
preheated = {T_ol: T_fi + e_1 * (T_j - T_fi)}
pair = [balance.subs(means).subs(mixture).subs(preheated) for balance in (short_plate, upper)]
((T_j_found, T_fo_found),) = sp.linsolve(pair, T_j, T_fo)
H_found = sp.factor(gain.subs(T_fo, T_fo_found) / (T_pm - T_fi))
sorted(H_found.free_symbols, key=str)

# %% [markdown]
# No temperature is left. Everything under the absorber acts as **one conductance** $H$ from the absorber to the
# inlet air. That leaves the **absorber** at a familiar fork in the road:

# %% prompt="Solve the absorber's balance for T_pm, and find F_R"
T_pm_found = sp.solve(sp.Eq(S, U_t * (T_pm - T_a) + H * (T_pm - T_fi)), T_pm)[0]
F_R_found = sp.factor(H * (T_pm_found - T_fi) / (S - U_t * (T_fi - T_a)))
prove(F_R_found, 1 / (1 + U_t / H), name=sp.Symbol("F_R"))

# %% [markdown]
# Six balances have become $Q_u = F_R A_c\,[S - U_t\,(T_{fi} - T_a)]$ again. All that jets can do is raise $H$.

# %% [markdown]
# ## Find the damage by its units
#
# Now we need the coefficients, and here our copy is in trouble. Give each symbol a typical value **with its
# unit**, divide a formula by the unit that it ought to have, and see what is left over. A sound formula
# leaves 1. `left_over` does that; you need not study its code.

# %% [raw] tags=["teach"]
# minutes: 7
# cue: Divide by the unit that it should have. A sound formula leaves 1.
# cue: Units can prove an equation wrong, but never prove it right.
# ask: Equation (12) has K² too many. What is the smallest repair?
# answer: Divide by T_c − T_a instead of multiplying.
# mistake: Trusting an equation because its units are right. A wrong length is still a length.

# %%
T_s, A, N, N_1, D, d, D_2, L, Z_2 = sp.symbols("T_s A N N_1 D d D_2 L Z_2", positive=True)
Nu, k, mu, flow_1 = sp.symbols(r"\mathrm{Nu} k \mu \dot{m}_1", positive=True)
typical = {T_c: 310 * u.K, T_s: 287 * u.K, T_a: 300 * u.K, eps_c: 0.88, N: 561, Nu: 5}
typical |= {A: 2 * u.m**2, L: 2 * u.m, D: 6 * u.mm, N_1: 1 * u.mm, d: 25 * u.mm}
typical |= {D_2: 148 * u.mm, Z_2: 80 * u.mm, flow_1: 100 * u.kg / (u.hour * u.m**2)}
typical |= {sigma: 5.67e-8 * u.W / (u.m**2 * u.K**4), k: 0.026 * u.W / (u.m * u.K)}
typical |= {mu: 1.85e-5 * u.Pa * u.s}
unit_of_h = u.W / (u.m**2 * u.K)


def left_over(formula, unit):
    ratio = u.convert_to(formula.subs(typical) / unit, [u.kg, u.m, u.s, u.K])
    return ratio.as_independent(u.Quantity, as_Add=False)[1]  # drop the number, keep the units


# %% [markdown]
# Equation (12) is the cover's radiation coefficient to the sky at $T_s$. As printed:

# %% prompt="Check the units of (12) as printed"
printed_12 = eps_c * sigma * (T_c**4 - T_s**4) * (T_c - T_a)
left_over(printed_12, unit_of_h)

# %% [markdown]
# Two kelvins too many, and that points to the repair. A coefficient is a flux *divided* by a temperature
# difference, so a fraction bar has been lost:

# %% prompt="Repair (12), and check it again"
left_over(eps_c * sigma * (T_c**4 - T_s**4) / (T_c - T_a), unit_of_h)

# %% [markdown]
# Equation (22) gives the jet plate's area as $A - N\pi D^2 + 2N_1/N$, for $N$ holes of diameter $D$ and
# height $N_1$. Only like can be
# added to like, so try each term:

# %% prompt="Check each term of (22) against m²"
[left_over(term, u.m**2) for term in (A, N * sp.pi * D**2, 2 * N_1 / N)]

# %% [markdown]
# The last term is a length, not an area. Our best guess is to drop it, and to take the holes' true area, $N\pi D^2/4$,
# from $A$. Now two more:
# the Reynolds number (25), $\dot m_1 L D_2/(Z_2\,\mu)$, which seems to have a length too many ($L$ is the
# heater's length, and $D_2$ the lower channel's equivalent diameter), and the
# jets' coefficient (18), $\mathrm{Nu}\,k/d$.

# %%
left_over(flow_1 * L * D_2 / (Z_2 * mu), 1), left_over(Nu * k / d, unit_of_h)

# %% [markdown]
# Both pass. (25) is sound, because the paper's flows are per square metre of collector. But (18) is wrong all
# the same: $d$ is the gap under the *cover*, which the jets never see. **Units can prove an equation wrong,
# but never prove it right.** The rest of the damage takes physical sense to find:
#
# > **Slips in our copy.** These repairs are ours, made without the original. See the [errata](../docs/errata.md).
# >
# > | Equation | Printed | We read | Because |
# > |---|---|---|---|
# > | (2) | $I\alpha_a$ | $S = I_T\,(\tau\alpha)$ | The light must first pass the cover |
# > | (7) | $T_{a2} = (T_j + T_o)/2$ | $T_i$ for $T_j$ | The air does not enter at a plate's temperature |
# > | (18) | $\mathrm{Nu}\,k/d$ | $\mathrm{Nu}\,k/D$ | A jet's size is its hole's |
# > | (19), (21) | $D_2$ | $D_1$ | The upper channel has its own equivalent diameter |
# > | (19), (23) | $A_g/A$ | $A_e/A$ | There is no $A_g$, and (26) has $A_e$ |
# > | (24) | $\mathrm{Re}^0$ | $\mathrm{Re}^{0.8}$ | Flow must matter, and its twin (20) has 0.8 |
#
# One gap cannot be mended: our copy never gives the jets' Nusselt number. `sl.jets` offers three correlations.
#
# | Correlation | Knows about | Drawback here |
# |---|---|---|
# | Kercher and Tabakoff | cross-flow | The paper's symbols $F_1$, $F_2$ and $m$ point to it, but they are chart readings that we lack |
# | Florschuetz, Truman and Metzger | cross-flow and pattern | Made for $Z_1/D$ up to 3. At the paper's 6 to 10 it can go negative |
# | Martin | neither | Fits the geometry best, but starts at $\mathrm{Re}_D$ = 2,000 |
#
# We take Martin's. Remember that this is our choice, and not the authors'. With $\phi$ the holes' share of
# the plate, and $\mathrm{Re}_D = \rho V_{jet} D/\mu$ the Reynolds number in a hole, it is
#
# $$\mathrm{Nu} = \mathrm{Pr}^{0.42}\,\mathrm{Re}_D^{2/3}\left[1 + \left(\frac{(Z_1/D)\sqrt\phi}{0.6}\right)^6\right]^{-0.05}\frac{\sqrt\phi\,(1 - 2.2\sqrt\phi)}{1 + 0.2\,(Z_1/D - 6)\sqrt\phi}$$

# %% [markdown]
# ## A worked example
#
# The paper's plate is 2 m by 1 m, with 6 mm holes 60 mm apart. It states no weather, optics or cross-flow, so we choose:
# 800 W/m², 300 K, a wind of 1.5 m/s, $(\tau\alpha)$ = 0.8, and 40 % of the air as cross-flow. Send 200 kg/h through the holes.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: $\mathrm{Re}_D \to \mathrm{Nu} \to h_{pj} \to H \to F_R \to Q_u$.
# mistake: Putting the whole flow into Re_D. Only ṁ₁ goes through the holes, and N holes share it.

# %%
heater = sl.JetPlateAirHeater(
    L_1=2, L_2=1, D=0.006, X=0.06, Z_1=0.06, Z_2=0.08, tau_alpha=0.8,
    pattern="inline", cross_flow_fraction=0.4,
)  # fmt: skip
m_1, m_2 = 200 / 3600, 200 / 3600 * 0.4 / 0.6
noon = sl.Conditions(I_T=800, T_a=300, T_fi=300, m_dot=m_1 + m_2)
r = heater.solve(noon)

# %% [markdown]
# The cover is the paper's, which is lesson 01's with another fit for the air gap. The channel walls have
# $\mathrm{Nu} = 0.0293\,\mathrm{Re}^{0.8}$ (20). The coefficients depend on the temperatures, so the library solves and updates until they settle. We borrow its
# final coefficients, and work out the new one ourselves.

# %%
Re_D = 4 * m_1 / (heater.N * np.pi * 0.006 * sl.air.viscosity(r.T_ol))
Nu_jets = sl.jets.nusselt_martin(Re_D, sl.air.prandtl_number(r.T_ol), heater.phi, Z_over_D=10)
h_jets = Nu_jets * sl.air.conductivity(r.T_ol) / 0.006
print(f"N = {heater.N:.0f},  φ = {heater.phi:.4f},  Re_D = {Re_D:.0f},  Nu = {Nu_jets:.2f}")
print(f"h_pj = {h_jets:.1f} W/(m² K), against {r.h_ja2:.1f} on the channel's other wall")

# %% [markdown]
# Now down our chain. The cold sky draws an extra $q_{sky}$ ([lesson 01](01_flux_and_losses.ipynb)), which comes off $S$.

# %%
values = {C_1: m_1 * r.c_p / 2, C_2: m_2 * r.c_p / 2, h_pj: h_jets, U_t: r.U_t}
values |= {h_ja1: r.h_ja1, h_ja2: r.h_ja2, h_ba1: r.h_ba1, h_rpj: r.h_rpj, h_rjb: r.h_rjb}
for symbol, formula in ((h_1, h_1_found), (e_1, e_1_found), (H, H_found)):
    values[symbol] = formula.subs(values)
F_R = F_R_found.subs(values)
print(f"h_1 = {values[h_1]:.2f},  H = {values[H]:.2f},  U_t = {r.U_t:.2f} W/(m² K)")
print(f"e_1 = {values[e_1]:.3f},  F_R = {F_R:.3f},  S = {r.S:.0f},  q_sky = {r.q_sky:.1f} W/m²")
confirm(F_R * 2 * (r.S - r.q_sky), r.Q_u)

# %%
r

# %% [markdown]
# Nearly all of $\Delta p$ is lost in the holes, where the air is sped up and its speed then thrown away. The paper
# reports only the channel's friction factor, so we added that loss: about 2.9 times $\rho V_{jet}^2/2$ for a sharp hole
# (Idelchik's figure, taken second-hand).
# Heed the notes, too. Like most of the paper's cases, this one lies below Martin's range.

# %% [markdown]
# ## Where the balances break
#
# Try a limit. As the flow stops, the lower air should get all the way to $T_j$, so $e_1$ should tend to 1.

# %% [raw] tags=["teach"]
# minutes: 4
# cue: Energy can balance while the second law is broken.
# ask: Why does e_1 tend to 2?
# answer: The balance makes the mean air equal the wall, and the mean is assumed to be halfway to the exit.
# mistake: Taking a closed energy balance as proof that a model is right.

# %% prompt="Take the limit of e_1 as the flow stops"
sp.limit(e_1_found, C_1, 0)

# %% [markdown]
# The air overshoots the plate that heats it! The halves are to blame. Slow air reaches the wall's temperature at once, so
# its *mean* is the wall's, and the halfway rule then puts the exit at twice that rise, above the wall's temperature.
#
# The jets have a similar fault. Air cannot take more than $C_1 + C_2$ per kelvin. But $h_{pj}$ falls only as
# $\dot m^{2/3}$, so
# at some low flow the correlation promises more than the air can hold.

# %%
slow = np.linspace(8, 150, 100)  # kg/h for each m²
closed, trickle = heater.replace(cross_flow_fraction=0), noon.replace(m_dot=slow * 2 / 3600)
panels = []
for model in ("paper", "bounded"):
    low = closed.solve(trickle, model=model)
    curves = {"absorber": (slow, low.T_pm - 273.15), "outlet air": (slow, low.T_fo - 273.15)}
    style = {"title": f'model="{model}"', "colours": {"absorber": "absorber", "outlet air": "air"}}
    panels.append(Panel("Flow, kg/(h m²)", "T, °C", curves, ylim=(30, 120), **style))
plot(
    *panels,
    alt="At low flow the paper's outlet is hotter than the absorber. The bounded one is not.",
)

# %% [markdown]
# With no cross-flow the curves cross near 66 kg/(h m²), inside the paper's range of 50 to 300. An absorber with one
# temperature cannot do this: energy still balances, but the second law is broken. So by default the library caps the air's gain at low flow, and says so in a note. To
# test the paper we shall switch the cap off.

# %% [markdown]
# ## Redraw the paper's studies
#
# The paper compares four heaters: inline or staggered holes, with or without cross-flow. It holds $\dot m_1$ fixed, so the
# cross-flow comes as extra air. Its staggered plate has extra holes, too. (The third plate is ours, for later.)
# We know its figures only by their captions and its text, so these are the same studies, not the same curves.
# The two cells below only set them up; you need not study the code.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: Four heaters, at the same flow through the holes.
# ask: Smaller holes raise h_pj. Must they raise Nu?
# answer: No. Nu = h_pj D/k, and D has shrunk.

# %%
jet_plate.patterns()

# %%
four = {
    "cross-flow, inline": heater,
    "cross-flow, staggered": heater.replace(pattern="staggered"),
    "no cross-flow, inline": closed,
    "no cross-flow, staggered": closed.replace(pattern="staggered"),
}


def study(jet_flow, hole):
    """The four heaters' results, for a jet flow in kg/(h m²) and a hole diameter in mm."""
    results = {}
    for name, design in four.items():
        total = jet_flow * 2 / 3600 / (1 - design.cross_flow_fraction)
        results[name] = design.replace(D=hole / 1000).solve(noon.replace(m_dot=total), "paper")
    return results


def panel(results, x_label, x, y_label, y, **options):
    """A curve for each heater. `y` picks what to draw from a result."""
    return Panel(x_label, y_label, {name: (x, y(r)) for name, r in results.items()}, **options)


# %% [markdown]
# **Figures 4 and 5: the flow.** More air leaves cooler, so the absorber loses less. The efficiency curves pair up by
# pattern, and cross-flow makes little difference.

# %%
flows = np.linspace(50, 300, 60)
by_flow, flow_label = study(flows, hole=6), "Jet flow, kg/(h m²)"
plot(
    panel(by_flow, flow_label, flows, "Outlet, °C", lambda r: r.T_fo - 273.15, title="D = 6 mm"),
    panel(by_flow, flow_label, flows, "Efficiency, %", lambda r: 100 * r.eta, title="D = 6 mm"),
    alt="With more flow, the outlet cools and the efficiency rises. Inline beats staggered.",
)

# %% [markdown]
# **Figures 6 and 7: the holes,** at 50 kg/(h m²). The same air through smaller holes makes faster jets. At
# this flow $\mathrm{Re}_D$ is only 160 to 560, far below Martin's range, and without cross-flow the smallest
# holes break the second law. So trust the trends, not the values. On the left the curves
# lie on each other in pairs, since Martin's correlation ignores cross-flow.

# %%
holes = np.linspace(6, 10, 30)
by_hole, hole_label = study(50, holes), "Hole diameter, mm"
plot(
    panel(by_hole, hole_label, holes, "h_pj, W/m²K", lambda r: r.h_pj, ylim=(0, None)),
    panel(by_hole, hole_label, holes, "Efficiency, %", lambda r: 100 * r.eta),
    alt="Both h_pj and the efficiency fall as the holes grow from 6 to 10 mm.",
)

# %% [markdown]
# **Figure 8: the same, without units.** A smaller hole raises $\mathrm{Re}_D$, but also stands more diameters from the absorber
# and covers less of it. In $\mathrm{Nu}$ these nearly cancel.

# %%
plot(
    panel(by_hole, hole_label, holes, "Jets' Nu", lambda r: r.Nu_pj, ylim=(0, 5)),
    panel(by_hole, hole_label, holes, "Re_D", lambda r: r.Re_D, ylim=(0, None)),
    alt="The jets' Nusselt number hardly changes with the hole diameter, while Re_D falls.",
)

# %% [markdown]
# **Figures 9 and 10: friction** in the upper channel. Equation (30), $f = 0.085\,\mathrm{Re}^{-1/4}$, is one curve for every heater.
# Cross-flow only moves along it. The hook at the start is lesson 06's blend into laminar flow.

# %%
inline = {name: r for name, r in by_flow.items() if "inline" in name}
green = {"no cross-flow, inline": "gain"}
plot(
    Panel("Re", "f", {name: (r.Re, r.f) for name, r in inline.items()}, colours=green),
    panel(inline, flow_label, flows, "f", lambda r: r.f, colours=green),
    alt="Against Re, both friction factors fall on one curve. At equal jet flow, cross-flow's is lower.",
)

# %% [markdown]
# ## Which claims hold?
#
# Here are the paper's numbers beside ours. We tuned nothing to make them agree. The first two are the ends of its
# range. The rest say by how many per cent one heater leads another, with 6 mm holes and the outlet in °C.

# %% [raw] tags=["teach"]
# minutes: 7
# cue: Most trends hold. The large gain from cross-flow does not appear.
# cue: A fair comparison changes one thing at a time.
# ask: Our numbers differ from the paper's. Have we shown it to be wrong?
# answer: No. We chose the correlation, weather and cross-flow. We have shown that our copy is not enough to reproduce it.
# mistake: Crediting the pattern with a change that came from the number of holes.

# %%
least, most = study(50, hole=10)["cross-flow, inline"], study(300, hole=6)["cross-flow, inline"]
strongest = study(50, hole=6)["cross-flow, inline"]
print(f"η, %:         printed 15.68 to 54.88,  ours {100 * least.eta:.1f} to {100 * most.eta:.1f}")
print(f"h_pj, W/m²K:  printed  3.24 to  8.40,  ours {least.h_pj:4.1f} to {strongest.h_pj:.1f}")

# %%
measures = {"η": lambda r: r.eta, "h_pj": lambda r: r.h_pj, "T_fo": lambda r: r.T_fo - 273.15}
claims = [
    ("η", 300, "cross-flow, inline", "cross-flow, staggered", 5.04),
    ("η", 300, "cross-flow, inline", "no cross-flow, inline", 14.56),
    ("η", 300, "cross-flow, inline", "no cross-flow, staggered", 17.92),
    ("η", 50, "cross-flow, inline", "no cross-flow, inline", 30.84),
    ("h_pj", 50, "cross-flow, inline", "no cross-flow, inline", 49.6),
    ("T_fo", 300, "no cross-flow, inline", "no cross-flow, staggered", 2.4),
    ("T_fo", 300, "no cross-flow, inline", "cross-flow, inline", 2.7),
    ("T_fo", 300, "no cross-flow, inline", "cross-flow, staggered", 3.45),
]
print(f"{'':6}{'Flow':6}{'This heater':24}{'leads this one by':26}{'Printed':>7}{'Ours':>9}")
for name, flow, first, second, printed in claims:
    results, measure = study(flow, hole=6), measures[name]
    ours = 100 * (measure(results[first]) / measure(results[second]) - 1)
    print(f"{name:6}{flow:<6}{first:24}{second:26}{printed:5g} %{ours:7.1f} %")

# %% [markdown]
# | The paper's claim | In our model |
# |---|---|
# | More flow cools the outlet and raises $\eta$ | **Holds** |
# | Smaller holes raise $h_{pj}$ and $\eta$ | **Holds**, though our $h_{pj}$ is about two to three times theirs |
# | Inline with cross-flow is the most efficient; inline without it is the hottest | **Holds** as a ranking, but not by the printed margins |
# | $f$ falls with Re, and is higher without cross-flow | **Holds** at equal $\dot m_1$, simply because Re is lower |
# | Inline leads staggered by 5 % | **Roughly holds**, but read on |
# | Smaller holes raise Nu | **Not reproduced.** It depends on the correlation; the paper's own $h_{pj} D$ does rise |
# | $\eta$ runs from 15.68 to 54.88 % | **Not reproduced.** But the abstract speaks of an "increment", so these may be gains over a heater that it does not name |
# | Cross-flow adds 15 to 31 % to $\eta$, and half to $h_{pj}$ | **Not reproduced.** At the same points we find under 2 % in $\eta$ |
#
# Martin's correlation could not show cross-flow changing $h_{pj}$, so our test of that is weak. Yet a rise would be
# surprising: cross-flow bends jets aside, and the paper itself calls $F_2$ a *degradation* factor. None of this proves the paper
# wrong. It shows that our copy is not enough to reproduce it.
#
# ### Change one thing at a time
#
# The paper's staggered plate has twice the holes, so its jets are half as fast. Its cross-flow heater gets more air. For a fair
# test, use the shifted plate, which staggers the same 561 holes, and give every heater 400 kg/h in all.

# %%
equal_flow = noon.replace(m_dot=400 / 3600)
for pattern, share in (("inline", 0), ("shifted", 0), ("staggered", 0), ("inline", 0.4)):
    design = heater.replace(pattern=pattern, cross_flow_fraction=share)
    fair = design.solve(equal_flow)
    label = f"{pattern:<10}{design.N:5.0f} holes, cross-flow {share:3.0%}"
    print(f"{label}:  η = {fair.eta:.1%},  Δp = {fair.delta_p:4.1f} Pa")

# %% [markdown]
# At equal total flow, cross-flow gives *less* heat, because less air goes through the holes. What it buys,
# like extra holes, is a lower pressure drop.
# And in our model the inline plate's lead came wholly from the hole count. It had to, since Martin's correlation cannot see a pattern.
# Florschuetz's can, so ask it, about a shorter, shallower heater that lies within its range:

# %%
shallow = closed.replace(L_1=1, D=0.005, X=0.04, Y=0.05, Z_1=0.015, correlation="florschuetz")
for pattern in ("inline", "shifted"):
    fair = shallow.replace(pattern=pattern).solve(noon.replace(m_dot=350 / 3600))
    print(
        f"{pattern:<8}{shallow.N:.0f} holes:  h_pj = {fair.h_pj:.1f} W/(m² K),  η = {fair.eta:.1%}"
    )

# %% [markdown]
# Here inline does lead, as the paper says, but by less than one point of efficiency. The pattern matters far less than the
# number of holes.
#
# That leaves our opening question. Take the jet plate out, and send the same 400 kg/h along a plain duct under the same cover:

# %%
for depth in (0.06, 0.015):
    duct = sl.AirHeater(
        L_1=2, L_2=1, depth=depth, tau_alpha=0.8, U_t=heater.U_t, U_b=0, eps_p=0.95, eps_b=0.95
    )
    plain = duct.solve(equal_flow)
    print(
        f"Plain duct {1000 * depth:.0f} mm deep:  η = {plain.eta:.1%},  Δp = {plain.delta_p:4.1f} Pa"
    )

# %% [markdown]
# The jets' 68 % is 22 points above a duct as deep as their upper channel. But a fair rival spends about as much on its blower,
# and against the 15 mm duct the gain is 5 points. The idea is sound, and its size depends on what you compare it with.

# %% [markdown]
# ## Predict, then slide
#
# Smaller holes gain heat, until the air leaves about as hot as the absorber. So why stop at 6 mm? Charge for the blower: let it be 60 % efficient, and count
# a watt of electricity as three of heat. Run the next cell; you need not study it.

# %% [raw] tags=["teach"]
# minutes: 3
# cue: Smaller holes gain heat. When do they stop paying for the blower?
# ask: Halve the holes' diameter. What happens to the pressure drop?
# answer: It grows about 16 times: a quarter of the area, and the loss goes as the speed squared.


# %%
def best_hole(flow, hole, pitch, cross, pattern):
    design = heater.replace(
        X=pitch / 1000, cross_flow_fraction=cross / 100, pattern=pattern, eta_blower=0.6
    )
    weather, sizes = noon.replace(m_dot=flow / 3600), np.geomspace(2, 12, 40)
    sweep = design.replace(D=sizes / 1000).solve(weather)
    r = design.replace(D=hole / 1000).solve(weather)
    net, net_now = (100 * (each.Q_u - 3 * each.P_blower) / 1600 for each in (sweep, r))

    curves = {"heat alone": (sizes, 100 * sweep.eta), "net of the blower": (sizes, net)}
    left = Panel(
        hole_label, "Efficiency, %", curves, points={"now": (hole, net_now)}, ylim=(40, 80)
    )
    nodes = {
        "T_c": r.T_c,
        "T_pm": r.T_pm,
        "T_j": r.T_j,
        "T_bm": r.T_bm,
        "T_ol": r.T_ol,
        "T_fo": r.T_fo,
    }
    rises = {"_rise": [T - 300 for T in nodes.values()]}
    right = Bars("Above ambient, K", list(nodes), rises, values="{:.0f}", ylim=(-2, None))

    numbers = {"h_pj": f"{r.h_pj:.1f} W/m²K", "η": f"{r.eta:.1%}", "Net": f"{net_now:.1f}%"}
    numbers |= {"Δp": f"{r.delta_p:.0f} Pa", "Best hole": f"{sizes[net.argmax()]:.1f} mm"}
    return View(left, right, numbers=numbers, notes=r.notes)


# %% [markdown]
# Decide on each answer first, and press **Reset** between questions.
#
# 1. You halve the holes, from 6 mm to 3 mm. By what factor does $\Delta p$ grow?
# 2. You double the flow. Does the best hole get larger or smaller?
# 3. With 3 mm holes, does 40 % of cross-flow raise or lower the net efficiency?

# %%
Explorer(
    best_hole,
    flow=Slider("Total air flow, kg/h", 100, 800, value=300, step=20),
    hole=Slider("Hole diameter, mm", 2, 12, value=6, step=0.5),
    pitch=Slider("Hole pitch, mm", 40, 100, value=60, step=5),
    cross=Slider("Cross-flow, %", 0, 80, value=0, step=5),
    pattern=Choice("Pattern", ["inline", "staggered"]),
    draw_ahead=True,
    alt="Left: efficiency rises and levels off as the holes shrink, but net of the blower it peaks and then "
    "plunges. Right: the absorber is the hottest node, and the outlet air comes next.",
)

# %% [markdown]
# <details>
# <summary><b>What you should have seen</b></summary>
#
# 1. About 16, from 34 Pa to 549 Pa. A quarter of the area makes the jets four times as fast, and the loss goes as
#    the speed squared. The heat rises by under 2 points, and the net efficiency falls by 10.
# 2. Larger: from 5.0 mm to 8.3 mm. The blower's power grows as the cube of the flow, while the heat has little left to gain.
# 3. It raises it, from 55.3 % to 62.9 %, though the heat falls a little. Holes that small choke the flow, and cross-flow
#    is a bypass. Drilling larger holes is the better cure.
#
# </details>

# %% [markdown]
# ## Recap
#
# - Jets raise the absorber's coefficient, and are paid for in the pressure lost at the holes.
# - The six balances reduce to one conductance $H$, and $F_R = (1 + U_t/H)^{-1}$.
# - To check a paper: add its balances, check its units, try its limits, and ask what else changed in each comparison.
# - Say which choices were yours, and never tune them to the printed answer.
#
# Try the [exercises](../exercises/10_jet_plate.ipynb). So far we have tested models against models.
# [Lesson 11](11_collector_test.ipynb) turns to measurements.

# %% [raw] tags=["teach"]
# minutes: 1
# cue: Add the balances, check the units, try the limits, change one thing at a time.
