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
# By the end you will be able to build and reduce a model of six balances, find a damaged equation,
# see where a model stops being physical, and test printed claims against your own results.
#
# One thing in fairness. Our copy of the paper is a damaged transcript with no figures. A wrong equation
# in it may be no fault of the authors.

# %% [raw] tags=["teach"]
# minutes: 2
# cue: Blow at the absorber, not along it. What does that gain?
# cue: Our copy of the paper is damaged, so we check everything.

# %% fold="Set-up: run this first"
import numpy as np
import sympy as sp
from IPython.display import display
from sympy.physics import units as u

import solar_lib as sl
from solar_lib.teaching import Bars, Chain, Choice, Explorer, Panel, Section, Slider, View
from solar_lib.teaching import by_hand, confirm, plot, prove, table, use_lecture_notation
from solar_lib.teaching.sketches import jet_plate
from solar_lib.teaching.symbols import S, T_a, T_bm, T_c, T_fi, T_fo, T_pm, U_b, U_t, eps_c, sigma

use_lecture_notation()

# %% [markdown] question="doubt"
# You doubt an equation, and have no other copy. Which finding would prove it wrong?
# - [x] Its two sides have different units.
#   No choice of numbers can mend that. A limit that makes no sense, or energy that does not add up,
#   is as damning. We shall try all three.
# - [ ] It differs from your textbook's formula.
#   That is a reason to look closer. But two fits to different experiments can differ, and both be
#   sound.
# - [ ] Your result differs from the printed one.
#   The fault could as well be in your own inputs, or in another equation. A mismatch does not say
#   where it comes from.

# %% [markdown]
# ## Six temperatures, six balances
#
# A flow $\dot m_1$ enters the lower channel, whose only way out is through the holes. If the upper
# channel's inlet is open too, a **cross-flow** $\dot m_2$ sweeps through it and joins the spent jets.

# %% [raw] tags=["teach"]
# minutes: 6
# cue: Four solids and two streams of air: six balances.
# cue: The jets strike at $T_{ol}$, before they mix.
# mistake: Driving the jets' heat with T_pm − T_a2. Their coefficient is defined on T_ol.

# %% fold="Draw the heater"
jet_plate.heater()

# %% fold="Draw its network"
jet_plate.network()

# %% [markdown] question="warm-plate"
# The sun never reaches the jet plate, and fresh air blows through it. Why is it warm?
# - [x] The absorber radiates to it.
#   It stands where lesson 04's bottom plate stood, and like that plate it hands the radiation on to
#   the air.
# - [ ] The spent jets fall back and heat it.
#   They do touch it. But in the worked example the plate is warmer than the mean air on either side, so
#   it is the plate that heats the air.
# - [ ] Friction in its holes heats it.
#   The blower's work does end as heat, but that is a watt or two beside a kilowatt of sunlight. The
#   balances leave it out.

# %% [markdown]
# A subscript names the two ends of a path: $c$ cover, $s$ surroundings, $p$ absorber, $j$ jet plate or jets, $b$ bottom plate,
# $a1$ and $a2$ the lower and upper air. An $r$ in front means radiation. ($h_{pc}$ and $h_{cs}$ each hold
# both convection and radiation.)
#
# The paper gives each plate one temperature from end to end, so there is no $dx$ this time. We keep its
# equation numbers and our own names. Write $C_1 = \dot m_1 c_p/A_c$ and $C_2 = \dot m_2 c_p/A_c$ for what
# each stream carries per kelvin and per square metre. They have the units of an $h$.

# %% fold="Name the new temperatures and coefficients"
T_j, T_ol, T_i, T_a1, T_a2 = sp.symbols("T_j T_{ol} T_i T_{a1} T_{a2}", positive=True)
h_cs, h_pc, h_pj, h_rpj, h_rjb = sp.symbols("h_{cs} h_{pc} h_{pj} h_{rpj} h_{rjb}", positive=True)
h_ja1, h_ja2, h_ba1, C_1, C_2 = sp.symbols("h_{ja1} h_{ja2} h_{ba1} C_1 C_2", positive=True)
h_1, e_1, H, F_R = sp.symbols("h_1 e_1 H F_R", positive=True)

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
# minutes: 9
# cue: Add the six: all inner flows must cancel.
# cue: Remove the nodes from the outside in. Lesson 05's $h_e$ and $F_R$ come back.
# mistake: Reading H/(H + U_t) as F′. H is based on the inlet temperature, so this is F_R.

# %%
solids, streams = (cover, absorber, plate, bottom), (lower, upper)
gain = (C_1 + C_2) * (T_fo - T_fi)

# %% prompt="Add the six balances, each as heat in minus heat out. Call the expression total"
total = sum(each.lhs - each.rhs for each in solids) + sum(each.rhs - each.lhs for each in streams)
prove(sp.Eq(total, 0), sp.Eq(gain, S - h_cs * (T_c - T_a) - U_b * (T_bm - T_a)))

# %% [markdown]
# The air gains what is absorbed, less two losses. Now remove the nodes from the outside in. The **cover**
# is two resistances in series, and leaves the top loss coefficient behind:

# %%
T_c_found = sp.solve(cover, T_c)[0]

# %% prompt="Put T_c_found into cover.lhs, and divide by T_pm - T_a. Call the expression U_t_found"
U_t_found = sp.factor(cover.lhs.subs(T_c, T_c_found) / (T_pm - T_a))
prove(U_t_found, 1 / (1 / h_pc + 1 / h_cs), name=U_t)

# %% fold="The same by hand, for the exam"
by_hand(
    """
    given q = h_pc*(T_pm - T_c)  # the flux into the cover
    given q = h_cs*(T_c - T_a)  # the same flux leaves it
    q/h_pc + q/h_cs = T_pm - T_a  # add the two drops in temperature
    given q = U_t*(T_pm - T_a)  # what $U_t$ means
    U_t = 1/(1/h_pc + 1/h_cs)  # compare lines 3 and 4
    """,
    title="$U_t$",
)

# %% [markdown]
# The paper takes the back to be perfectly insulated, so set $U_b = 0$ and remove the **bottom plate**.
# Call what is left $h_1$, the coefficient from the jet plate to the lower air by every path:

# %%
T_bm_found = sp.solve(bottom.subs(U_b, 0), T_bm)[0]

# %% prompt="Put T_bm_found into lower.rhs, and divide by T_j - T_a1. Call the expression h_1_found"
h_1_found = sp.factor(lower.rhs.subs(T_bm, T_bm_found) / (T_j - T_a1))
prove(h_1_found, h_ja1 + h_rjb * h_ba1 / (h_rjb + h_ba1), name=h_1)

# %% [markdown] question="seen-before"
# You have derived this formula before, under another name. What does that make the lower channel?
# - [x] A conventional heater, with the jet plate as its absorber.
#   This is lesson 05's $h_e$: a direct path, beside a detour by the bottom plate. The algebra by
#   hand is the same too.
# - [ ] A heater with air under the cover, the jet plate as its glass.
#   A cover loses heat outdoors, so a $U$ would stand in the formula. Here the far wall gives the
#   air all that it gets.
# - [ ] A finned duct, with the rims of the holes as its fins.
#   Fins also add a term to $h$, but theirs holds an area and an efficiency. This term is two
#   resistances in series.

# %% [markdown]
# The **lower air** gets a share $e_1$ of the way from $T_{fi}$ to $T_j$:

# %%
T_ol_found = sp.solve(sp.Eq(lower.lhs, h_1 * (T_j - T_a1)).subs(means), T_ol)[0]

# %% prompt="Divide T_ol_found - T_fi by T_j - T_fi, and factor. Call the expression e_1_found"
e_1_found = sp.factor((T_ol_found - T_fi) / (T_j - T_fi))
prove(e_1_found, h_1 / (C_1 + h_1 / 2), name=e_1)

# %% fold="The same by hand, for the exam"
by_hand(
    """
    given C_1*(T_ol - T_fi) = h_1*(T_j - T_a1)  # the lower air's balance
    given T_a1 = (T_fi + T_ol)/2  # the halfway rule
    C_1*(T_ol - T_fi) = h_1*(T_j - T_fi) - h_1/2*(T_ol - T_fi)  # measure everything from $T_{fi}$
    (C_1 + h_1/2)*(T_ol - T_fi) = h_1*(T_j - T_fi)  # gather the air's rise
    (T_ol - T_fi)/(T_j - T_fi) = h_1/(C_1 + h_1/2)  # divide: this is $e_1$
    """,
    title="$e_1$",
)

# %% [markdown]
# Next come the **jet plate** and the **upper air**, together. All that the jet plate sends downwards ends up in
# the lower air, which shortens its balance. The solution is too long to be worth reading, so we only divide
# the gain by $T_{pm} - T_{fi}$, call the result $H$ (not lesson 09's), and list the symbols left in it.
# `linsolve` is a faster `solve` for linear equations.

# %%
short_plate = sp.Eq(plate.lhs, h_ja2 * (T_j - T_a2) + lower.lhs)
preheated = {T_ol: T_fi + e_1 * (T_j - T_fi)}
pair = [balance.subs(means).subs(mixture).subs(preheated) for balance in (short_plate, upper)]
((T_j_found, T_fo_found),) = sp.linsolve(pair, T_j, T_fo)

# %% prompt="Put T_fo_found into gain, divide by T_pm - T_fi, and factor. Call the expression H_found"
H_found = sp.factor(gain.subs(T_fo, T_fo_found) / (T_pm - T_fi))
sorted(H_found.free_symbols, key=str)

# %% [markdown]
# No temperature is left. Everything under the absorber acts as **one conductance**, $H$.
# That leaves the **absorber** at a familiar fork in the road:

# %%
T_pm_found = sp.solve(sp.Eq(S, U_t * (T_pm - T_a) + H * (T_pm - T_fi)), T_pm)[0]

# %% prompt="Divide H (T_pm_found - T_fi) by the gain of an absorber at T_fi. Call the expression F_R_found"
F_R_found = sp.factor(H * (T_pm_found - T_fi) / (S - U_t * (T_fi - T_a)))
prove(F_R_found, 1 / (1 + U_t / H), name=F_R)

# %% fold="The same by hand, for the exam"
by_hand(
    """
    S = U_t*(T_pm - T_a) + H*(T_pm - T_fi)  # the absorber's balance
    S - U_t*(T_fi - T_a) = (U_t + H)*(T_pm - T_fi)  # take $U_t (T_{fi} - T_a)$ from each side
    given F_R*(S - U_t*(T_fi - T_a)) = H*(T_pm - T_fi)  # the air's gain, written both ways
    F_R = H/(U_t + H) = 1/(1 + U_t/H)  # divide line 3 by line 2
    """,
    title="$F_R$",
)

# %% [markdown] question="why-f-r"
# In lesson 05 a formula of this very shape was $F'$. Why is this one $F_R$?
# - [x] $H$ is measured to the inlet air.
#   So it has already paid for the air's warming. Lesson 05's $h_e$ was measured to the air beside
#   the plate.
# - [ ] $H$ includes the paths by radiation.
#   It does, but so did $h_e$. Look at which temperature stands in the bracket.
# - [ ] $U_t$ has taken the place of $U_l$.
#   That is only because the back is perfect here. It changes the loss, and not what the heater is
#   compared with.

# %% [markdown]
# Six balances have become $Q_u = F_R A_c\,[S - U_t\,(T_{fi} - T_a)]$ again. All that jets can do is raise $H$.

# %% [markdown]
# ## Find the damage by its units
#
# Now we need the coefficients, and here our copy is in trouble. Give each symbol a typical value **with its
# unit**, divide a formula by the unit that it ought to have, and see what is left over. A sound formula
# leaves 1. `left_over` does that.

# %% [raw] tags=["teach"]
# minutes: 6
# cue: Divide by the unit that it should have. A sound formula leaves 1.
# cue: Units can prove an equation wrong, but never prove it right.
# mistake: Trusting an equation because its units are right. A wrong length is still a length.

# %% fold="Give each symbol a typical value with its unit, and define left_over"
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

# %%
printed_12 = eps_c * sigma * (T_c**4 - T_s**4) * (T_c - T_a)
left_over(printed_12, unit_of_h)

# %% [markdown] question="repair"
# Two kelvins too many. Which repair gives a heat transfer coefficient?
# - [x] Divide by $T_c - T_a$, in place of multiplying.
#   A coefficient is a flux divided by a temperature difference. A fraction bar was lost in the
#   copying.
# - [ ] Strike out the factor $T_c - T_a$ altogether.
#   That removes only one kelvin of the two. What is left is the flux, in W/m².
# - [ ] Write squares in place of the fourth powers.
#   The units would then pass, but radiation goes as the fourth power. A repair must make physical
#   sense too.

# %% [markdown]
# Check the repair:

# %% prompt="Repair (12). Call the expression repaired_12"
repaired_12 = eps_c * sigma * (T_c**4 - T_s**4) / (T_c - T_a)
left_over(repaired_12, unit_of_h)

# %% [markdown]
# Equation (22) gives the jet plate's area as $A - N\pi D^2 + 2N_1/N$, for $N$ holes of diameter $D$ and
# height $N_1$. Only like can be
# added to like, so try each term:

# %% prompt="Show a list of what each term of (22) leaves over, against m²"
[left_over(term, u.m**2) for term in (A, N * sp.pi * D**2, 2 * N_1 / N)]

# %% [markdown]
# The last term is a length, not an area. Our best guess is to drop it, and to take the holes' true area, $N\pi D^2/4$,
# from $A$. Now two more:
# the Reynolds number (25), $\dot m_1 L D_2/(Z_2\,\mu)$, and the jets' coefficient (18), $\mathrm{Nu}\,k/d$.
# $L$ is the heater's length, $D_2$ the lower channel's equivalent diameter, and $d$ the gap under the cover.
# The paper's $\dot m_1$ is per square metre of collector. In kg/s, (25) would leave m² over.

# %%
left_over(flow_1 * L * D_2 / (Z_2 * mu), 1), left_over(Nu * k / d, unit_of_h)

# %% [markdown]
# Both pass. But (18) is wrong all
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
# > | (24) | $\mathrm{Re}^0$ | $\mathrm{Re}^{0.8}$ | Flow must matter, and the other channel's formula has 0.8 |
#
# One gap cannot be mended: our copy never gives the jets' Nusselt number. `sl.jets` offers three correlations.
#
# | Correlation | Knows about | Drawback here |
# |---|---|---|
# | Kercher and Tabakoff | cross-flow | The paper seems to use it, but it needs chart readings that we lack |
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
# The paper's plate is 2 m by 1 m, with 6 mm holes at a pitch of 60 mm. We take $Z_1$ = 60 mm and $Z_2$ = 80 mm. The paper states no weather, optics or cross-flow, so we choose:
# 800 W/m², 300 K, a wind of 1.5 m/s, $(\tau\alpha)$ = 0.8, and 40 % of the air as cross-flow. Send 200 kg/h through the holes.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: $\mathrm{Re}_D \to \mathrm{Nu} \to h_{pj} \to H \to F_R \to Q_u$.
# mistake: Putting the whole flow into Re_D. Only ṁ₁ goes through the holes, and N holes share it.

# %% fold="Describe the paper's heater, and our weather"
heater = sl.JetPlateAirHeater(
    L_1=2, L_2=1, D=0.006, X=0.06, Z_1=0.06, Z_2=0.08, tau_alpha=0.8,
    pattern="inline", cross_flow_fraction=0.4,
)  # fmt: skip
noon = sl.Conditions(I_T=800, T_a=300, T_fi=300, m_dot=200 / 0.6 / 3600)
X, m_1, m_2 = sp.symbols(r"X \dot{m}_1 \dot{m}_2", positive=True)

# %%
values = {D: 0.006, X: 0.06, m_1: 200 / 3600, m_2: 200 * (40 / 60) / 3600, T_fi: 300}

# %% [markdown]
# The cover is the paper's, which is lesson 01's with another fit for the air gap. The channel walls have
# $\mathrm{Nu} = 0.0293\,\mathrm{Re}^{0.8}$ (20). The coefficients depend on the temperatures, so the library solves and updates until they settle. We borrow its
# final coefficients, and work out the new one ourselves.

# %% fold="Give the same values to solar_lib's heater"
all_air = values[m_1] + values[m_2]
example = heater.replace(D=values[D], X=values[X], cross_flow_fraction=values[m_2] / all_air)
r = example.solve(noon.replace(m_dot=all_air, T_fi=values[T_fi]), model="paper")
borrowed = {h_ja1: r.h_ja1, h_ja2: r.h_ja2, h_ba1: r.h_ba1, h_rpj: r.h_rpj, h_rjb: r.h_rjb}
borrowed |= {U_t: r.U_t}

# %%
Re_D = 4 * values[m_1] / (example.N * np.pi * example.D * sl.air.viscosity(r.T_ol))
Pr = sl.air.prandtl_number(r.T_ol)
Nu_jets = sl.jets.nusselt_martin(Re_D, Pr, example.phi, Z_over_D=example.Z_1 / example.D)
h_jets = Nu_jets * sl.air.conductivity(r.T_ol) / example.D

# %% fold="Tabulate the jets"
rows = {"Holes, N": round(example.N), "φ": example.phi, "Re_D": Re_D, "Nu": Nu_jets}
table(rows | {"h_pj, W/m²K": h_jets, "h_ja2 on the channel's other wall, W/m²K": r.h_ja2})

# %% [markdown] question="open-the-bypass"
# You double the cross-flow, and still send 200 kg/h through the holes. What happens to
# $\mathrm{Re}_D$?
# - [x] It stays about the same.
#   Only $\dot m_1$ goes through the holes, and $N$ of them share it. The cross-flow never enters
#   one.
# - [ ] It rises, with the total flow.
#   The upper channel's Re does rise. But $\mathrm{Re}_D$ is taken inside a hole, which the
#   cross-flow passes by.
# - [ ] It falls, as the jets are bent aside.
#   Real jets are bent, and cool less well for it. That happens after the hole, so it belongs in Nu.

# %% [markdown]
# Now down our chain. The cold sky draws an extra $q_{sky}$ ([lesson 01](01_flux_and_losses.ipynb)), which comes off $S$.

# %%
known = values | borrowed | {h_pj: h_jets}
known |= {C_1: values[m_1] * r.c_p / 2, C_2: values[m_2] * r.c_p / 2}  # A_c is 2 m²
for symbol, formula in {h_1: h_1_found, e_1: e_1_found, H: H_found, F_R: F_R_found}.items():
    known[symbol] = formula.subs(known)
useful = F_R * 2 * (r.S - r.q_sky - U_t * (T_fi - noon.T_a))

# %% fold="Tabulate the chain"
rows = {"h_1, W/m²K": h_1, "e_1": e_1, "H, W/m²K": H, "U_t, W/m²K": U_t, "F_R": F_R}
rows |= {"S, W/m²": r.S, "q_sky, W/m²": r.q_sky, "Q_u, W": useful}
table(rows | {"Δp, Pa": r.delta_p, "Of that, in the holes, Pa": r.delta_p_holes}, where=known)

# %%
confirm(useful.subs(known), r.Q_u)

# %% [markdown]
# Nearly all of $\Delta p$ is lost in the holes, where the air is sped up and its speed then thrown
# away. The paper reports only the channel's friction factor, so we added that loss: about 2.9 times
# $\rho V_{jet}^2/2$ for a sharp hole (Idelchik's figure, taken second-hand).
#
# Here is the heater itself. Shrink the holes, and follow the change down the chain. Heed the notes,
# too: like most of the paper's cases, this one lies below Martin's range.

# %% fold="Explorer: the jets of the worked example"
conductance = Chain(h_pj="Nu * k / D", h_1=h_1_found, e_1=e_1_found, H=H_found)
chain = Chain(
    ("h_pj = Nu * k / D", "W/m²K"),
    ("h_1 = h_ja1 + h_rjb * h_ba1 / (h_rjb + h_ba1)", "W/m²K", h_1_found),
    ("e_1 = h_1 / (C_1 + h_1 / 2)", "", e_1_found),
    ("F_R = 1 / (1 + U_t / H)", "", F_R_found),
    ("Q_u = F_R * A_c * (S - q_sky - U_t * (T_fi - T_a))", "W"),
    ("T_fo = T_fi + Q_u / (A_c * (C_1 + C_2))", "°C"),
)
settled = "h_ja1 h_ja2 h_ba1 h_rpj h_rjb U_t S q_sky V_jet T_c T_pm T_j T_bm T_a1 T_ol T_i"


def the_jets(flow, hole, pitch, cross):
    design = heater.replace(D=hole / 1000, X=pitch / 1000, cross_flow_fraction=cross / 100)
    through, total = flow / 3600, flow / 3600 / (1 - cross / 100)
    r = design.solve(noon.replace(m_dot=total, T_fi=values[T_fi]))
    if any("capped" in note for note in r.notes):
        raise ValueError("So little air cannot take what these jets promise: the balances break.")
    given = {name: getattr(r, name) for name in settled.split()}
    given |= {C_1: through * r.c_p / 2, C_2: (total - through) * r.c_p / 2, "A_c": 2, U_b: 0}
    given |= {"Nu": r.Nu_pj, "k": sl.air.conductivity(r.T_ol), "D": design.D, "X": design.X}
    now = chain(conductance(given | {T_fi: values[T_fi], T_a: noon.T_a}))
    numbers = {"Jet speed": f"{r.V_jet:.1f} m/s", "H": f"{now['H']:.1f} W/m²K"}
    numbers |= {"Q_u": f"{now['Q_u']:.0f} W", "Δp": f"{r.delta_p:.0f} Pa"}
    section = Section("jet plate", now, celsius=(25, 65))
    return View(section, chain=now, numbers=numbers, notes=r.notes)


Explorer(
    the_jets,
    flow=Slider("Through the holes, kg/h", 160, 600, value=200, step=20),
    hole=Slider("Hole diameter, mm", 4, 12, value=6, step=0.5),
    pitch=Slider("Hole pitch, mm", 40, 90, value=60, step=5),
    cross=Slider("Cross-flow, %", 0, 70, value=40, step=5),
    height=360,
    draw_ahead=True,
    alt="The jet plate heater cut along the flow, coloured by temperature. The jets take most of "
    "the absorber's heat; they darken as they speed up, and lean with the cross-flow. Beside it, "
    "the chain from h_pj to T_fo with the numbers put in.",
)

# %% [markdown]
# ## Where the balances break
#
# Try a limit. As the flow stops, the lower air should get all the way to $T_j$, so $e_1$ should tend to 1.

# %% [raw] tags=["teach"]
# minutes: 4
# cue: Energy can balance while the second law is broken.
# mistake: Taking a closed energy balance as proof that a model is right.

# %% prompt="Show the limit of e_1_found as C_1 goes to 0"
sp.limit(e_1_found, C_1, 0)

# %% [markdown] question="overshoot"
# The air overshoots the plate that heats it! What is to blame?
# - [x] The rule that the mean is halfway to the exit.
#   Slow air reaches the wall's temperature at once, so its *mean* is the wall's. The halfway rule
#   then puts the exit at twice that rise.
# - [ ] A heat flow that is missing from the balances.
#   We added all six, and nothing was missing. Energy can balance while heat runs from cold to hot.
# - [ ] The two hot walls, which each add their own rise.
#   Two walls warm the air faster, but never past the hotter of them. Both are in $h_1$, which has
#   cancelled.

# %% [markdown]
# The jets have a similar fault. Air cannot take more than $C_1 + C_2$ per kelvin. But $h_{pj}$
# falls only as $\dot m^{2/3}$, so at some low flow the correlation promises more than the air can
# hold.

# %% fold="Plot the absorber and the outlet at low flow"
slow = np.linspace(8, 150, 100)  # kg/h for each m²
closed, trickle = heater.replace(cross_flow_fraction=0), noon.replace(m_dot=slow * 2 / 3600)
panels = []
for model in ("paper", "bounded"):
    low = closed.solve(trickle, model=model)
    curves = {"absorber": (slow, low.T_pm - 273.15), "outlet air": (slow, low.T_fo - 273.15)}
    style = {"title": f'model="{model}"', "colours": {"absorber": "absorber", "outlet air": "air"}}
    style["bands"] = {"blend": sl.duct.blend_range(slow, low.Re)}
    panels.append(Panel("Flow, kg/(h m²)", "T, °C", curves, ylim=(30, 120), **style))
plot(
    *panels,
    alt="At low flow the paper's outlet is hotter than the absorber. The bounded one is not.",
)

# %% [markdown]
# On the left, with no cross-flow, the curves cross near 66 kg/(h m²), inside the paper's range of 50 to 300. An absorber with one
# temperature cannot do this: energy still balances, but the second law is broken. So by default the library caps the air's gain at low flow, and says so in a note. That is `model="bounded"`, on the right. To
# test the paper we shall switch the cap off. (The grey band is lesson 06's blend from laminar to turbulent
# flow, which the two channels cross almost together. It is not the cause.)
#
# *This is a good place to stop. When you come back, run the cells above again.*

# %% [markdown]
# ## Redraw the paper's studies
#
# The paper compares four heaters: inline or staggered holes, with or without cross-flow. It holds $\dot m_1$ fixed, so the
# cross-flow comes as extra air. Its staggered plate has extra holes, too. (The third plate is ours, for later.)
# We know its figures only by their captions and its text, so these are the same studies, not the same curves.

# %% [raw] tags=["teach"]
# minutes: 4
# cue: Four heaters, at the same flow through the holes.

# %% fold="Draw the three plates"
jet_plate.patterns()

# %% fold="Set up the paper's four heaters"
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
# pattern, and cross-flow makes little difference. In the grey band, a channel that carries only $\dot m_1$ is in the blend.

# %% fold="Plot the outlet and the efficiency against the flow"
flows = np.linspace(50, 300, 60)
by_flow, flow_label = study(flows, hole=6), "Jet flow, kg/(h m²)"
blend = {"blend": sl.duct.blend_range(flows, by_flow["no cross-flow, inline"].Re)}
style = {"title": "D = 6 mm", "bands": blend}
plot(
    panel(by_flow, flow_label, flows, "Outlet, °C", lambda r: r.T_fo - 273.15, **style),
    panel(by_flow, flow_label, flows, "Efficiency, %", lambda r: 100 * r.eta, **style),
    alt="With more flow, the outlet cools and the efficiency rises. Inline beats staggered.",
)

# %% [markdown]
# **Figures 6 and 7: the holes,** at 50 kg/(h m²). The same air through smaller holes makes faster jets. At
# this flow $\mathrm{Re}_D$ is only 160 to 560, far below Martin's range, and without cross-flow the smallest
# holes break the second law. So trust the trends, not the values. On the left the curves
# lie on each other in pairs, since Martin's correlation ignores cross-flow.

# %% fold="Plot h_pj and the efficiency against the hole diameter"
holes = np.linspace(6, 10, 30)
by_hole, hole_label = study(50, holes), "Hole diameter, mm"
plot(
    panel(by_hole, hole_label, holes, "h_pj, W/m²K", lambda r: r.h_pj, ylim=(0, None)),
    panel(by_hole, hole_label, holes, "Efficiency, %", lambda r: 100 * r.eta),
    alt="Both h_pj and the efficiency fall as the holes grow from 6 to 10 mm.",
)

# %% [markdown] question="h-or-nu"
# Smaller holes raise $h_{pj}$. Must they raise the jets' Nusselt number too?
# - [x] No: Nu also holds $D$, which has shrunk.
#   $\mathrm{Nu} = h_{pj} D/k$. Here $h_{pj}$ rises about as fast as $D$ falls, so Nu hardly moves.
# - [ ] Yes: Nu is just $h_{pj}$ without its units.
#   It takes a length to remove the units. The two go together only while that length is fixed.
# - [ ] Yes: $\mathrm{Re}_D$ rises, and Nu follows it.
#   With the same geometry it would. But a smaller hole also stands more diameters from the
#   absorber, and covers less of it.

# %% [markdown]
# **Figure 8: the same study, without units.**

# %% fold="Plot Nu and Re_D against the hole diameter"
plot(
    panel(by_hole, hole_label, holes, "Jets' Nu", lambda r: r.Nu_pj, ylim=(0, 5)),
    panel(by_hole, hole_label, holes, "Re_D", lambda r: r.Re_D, ylim=(0, None)),
    alt="The jets' Nusselt number hardly changes with the hole diameter, while Re_D falls.",
)

# %% [markdown]
# **Figures 9 and 10: friction** in the upper channel. Equation (30), $f = 0.085\,\mathrm{Re}^{-1/4}$, is one curve for every heater.
# Cross-flow only moves along it. The hook in the grey band is the blend into laminar flow.

# %% fold="Plot the friction factor"
inline = {name: r for name, r in by_flow.items() if "inline" in name}
green = {"no cross-flow, inline": "gain"}
curves = {name: (r.Re, r.f) for name, r in inline.items()}
plot(
    Panel("Re", "f", curves, colours=green, bands={"blend": (2300, 3000)}),
    panel(inline, flow_label, flows, "f", lambda r: r.f, colours=green, bands=blend),
    alt="Against Re, both friction factors fall on one curve. At equal jet flow, cross-flow's is lower.",
)

# %% [markdown]
# ## Which claims hold?
#
# Here are the paper's numbers beside ours. We tuned nothing to make them agree. The first table is for inline holes with
# cross-flow. Its $\eta$ spans all flows and holes, and its $h_{pj}$ all holes at 50 kg/(h m²). The second says by how many per cent one heater leads another, with 6 mm holes and the outlet in °C.

# %% [raw] tags=["teach"]
# minutes: 3
# cue: Most trends hold. The large gain from cross-flow does not appear.
# mistake: Tuning our own choices until the printed numbers come out.

# %% fold="Tabulate the ends of the paper's range"
least, most = study(50, hole=10)["cross-flow, inline"], study(300, hole=6)["cross-flow, inline"]
strongest = study(50, hole=6)["cross-flow, inline"]
ends = {
    "η, %": ["15.68 to 54.88", f"{100 * least.eta:.1f} to {100 * most.eta:.1f}"],
    "h_pj, W/m²K": ["3.24 to 8.40", f"{least.h_pj:.1f} to {strongest.h_pj:.1f}"],
}
table(ends, ["Printed", "Ours"])

# %% fold="Tabulate the paper's comparisons"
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
rows = {}
for number, (name, flow, first, second, printed) in enumerate(claims, 1):
    results, measure = study(flow, hole=6), measures[name]
    ours = 100 * (measure(results[first]) / measure(results[second]) - 1)
    rows[f"{number}. {name}"] = [
        flow,
        first,
        second,
        f"{printed:g}",
        f"{ours:.1f}".replace("-", "−"),
    ]
table(rows, ["Flow, kg/(h m²)", "This heater", "leads this one by", "Printed, %", "Ours, %"])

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
# surprising: cross-flow bends jets aside, and the paper itself calls its cross-flow factor a *degradation*.

# %% [markdown] question="what-is-shown"
# Several of our numbers are far from the paper's. What have we shown?
# - [x] That our copy is not enough to reproduce it.
#   We had to choose the correlation, the weather and the cross-flow. Other choices give other
#   numbers.
# - [ ] That the authors' calculation has an error in it.
#   It may have. But our repairs and guesses stand between their model and ours, and any of those
#   could be the cause.
# - [ ] That our inputs need adjusting until the two agree.
#   With so many free choices you could match almost any number, and the match would then test
#   nothing.

# %% [markdown]
# ## Change one thing at a time
#
# The paper's staggered plate has twice the holes, so its jets are half as fast. Its cross-flow
# heater gets more air. For a fair test, use the shifted plate, which staggers the same 561 holes,
# and give every heater 400 kg/h in all.

# %% [raw] tags=["teach"]
# minutes: 7
# cue: A fair comparison changes one thing at a time: the holes, the flow, and the correlation too.
# cue: The jets lead a plain duct by 22 points, or by 1. It depends on the rival.
# mistake: Crediting the pattern with a change that came from the number of holes.

# %%
closed = heater.replace(cross_flow_fraction=0)
equal_flow = noon.replace(m_dot=400 / 3600)
plates = {
    "Inline": closed,
    "Shifted": closed.replace(pattern="shifted"),
    "Staggered": closed.replace(pattern="staggered"),
    "Inline, 40 % cross-flow": heater,
}


# %% fold="Solve each, and tabulate"
def side_by_side(plates, conditions):
    rows = {}
    for name, design in plates.items():
        r = design.solve(conditions)
        rows[name] = [round(design.N), r.h_pj, 100 * r.eta, r.delta_p]
    return table(rows, ["Holes", "h_pj, W/m²K", "η, %", "Δp, Pa"])


side_by_side(plates, equal_flow)

# %% [markdown]
# At equal total flow, cross-flow gives *less* heat, because less air goes through the holes. What
# it buys, like extra holes, is a lower pressure drop. And the inline plate's lead came wholly from
# the hole count. It had to, since Martin's correlation cannot see a pattern. Florschuetz's can, so
# ask it, about a shorter, shallower heater that lies within its range:

# %%
shallow = closed.replace(L_1=1, D=0.005, X=0.04, Y=0.05, Z_1=0.015, correlation="florschuetz")
patterns = {"Inline": shallow, "Shifted": shallow.replace(pattern="shifted")}
side_by_side(patterns, noon.replace(m_dot=350 / 3600))

# %% [markdown]
# Here inline does lead, as the paper says, but by less than one point of efficiency.
#
# ### What do the jets gain?
#
# Take the jet plate out, and send the same 400 kg/h along a plain duct under the same cover. But
# which Nu shall the duct have? The lecture's is $0.0158\,\mathrm{Re}^{0.8}$. The paper gives its
# own channels $0.0293\,\mathrm{Re}^{0.8}$, which is 1.85 times as much. Try both. (The leads are worked out before rounding.)

# %%
duct = sl.AirHeater(
    L_1=2, L_2=1, depth=0.06, tau_alpha=0.8, U_t=heater.U_t, U_b=0, eps_p=0.95, eps_b=0.95
)
ducts = {
    "lecture's Nu": duct,
    "paper's Nu": duct.replace(nusselt=sl.jets.nusselt_channel, friction=sl.jets.friction_channel),
}

# %% fold="Set the jets beside four plain ducts"
jets = closed.solve(equal_flow)
rivals = {"Jet plate": [100 * jets.eta, jets.delta_p, ""]}
for name, design in ducts.items():
    for depth in (60, 15):
        plain = design.replace(depth=depth / 1000).solve(equal_flow)
        lead = f"{100 * (jets.eta - plain.eta):.1f}"
        rivals[f"{depth} mm duct, {name}"] = [100 * plain.eta, f"{plain.delta_p:.1f}", lead]
table(rivals, ["η, %", "Δp, Pa", "The jets' lead, points"])

# %% [markdown] question="fair-rival"
# A buyer has one blower, and asks what the jets themselves are worth. Which lead do you quote?
# - [x] 1.0 point, over 15 mm with the paper's Nu.
#   This rival needs about the same pressure, and its walls obey the same law as the jet heater's.
#   Only the jets differ.
# - [ ] 5.5 points, over 15 mm with the lecture's Nu.
#   The pressures are alike, but the walls are not: the jet heater's get 1.85 times the Nu. That
#   changes two things at once.
# - [ ] 13.5 points, over 60 mm with the paper's Nu.
#   The depth and the correlation match. But this duct needs under 1 Pa, and the jets 61. The
#   buyer's blower could drive a far better one.
# - [ ] 22.1 points, over 60 mm with the lecture's Nu.
#   It is the figure for a brochure. This rival is given both the weaker correlation and almost none
#   of the pressure.

# %% [markdown]
# So the verdict is modest. Jets do far better than a deep, slow duct. But a shallow duct turns the
# same pressure into nearly the same heat, and a lead of one point is smaller than the doubt in our
# correlations.
#
# ### What others found
#
# The paper's introduction reports an earlier comparison, by Choudhury and Garg (*Solar Energy* 46,
# 1991), which we know only second-hand. For a duct 10 cm deep and 2 m long, at 50 to 250 kg/(h m²),
# jets are said to add 2.5 °C to the air's rise and 19.0 % to the efficiency. We are not told their
# holes or weather, so we keep ours, and put the jet plate halfway up that duct:

# %% fold="Tabulate our gains for that case, beside theirs"
their_flows = noon.replace(m_dot=np.array([50, 150, 250]) * 2 / 3600)
with_jets = closed.replace(Z_1=0.05, Z_2=0.05).solve(their_flows)
gains = {}
for name, design in ducts.items():
    plain = design.replace(depth=0.1).solve(their_flows)
    gains[f"Extra rise in °C, {name}"] = [f"{x:.1f}" for x in with_jets.T_fo - plain.T_fo]
    gains[f"Extra η in points, {name}"] = 100 * (with_jets.eta - plain.eta)
rows = {name: [*ours, "2.5" if "°C" in name else "19.0 %"] for name, ours in gains.items()}
table(rows, ["Flow, kg/(h m²)", "Ours at 50", "at 150", "at 250", "Theirs, second-hand"])

# %% [markdown]
# With the paper's Nu, our 2.2 °C and 19.1 points at the highest flow are close to their pair. Do
# not make much of it. Our copy does not say to which flow the pair belongs, or whether its per cent
# means points, and everywhere else in the table we find more. Notice, too, that their rival is a
# deep duct.
#
# Jets are only one cure for air's poor $h$. The same introduction surveys others, again second-hand
# for us:
#
# | Design | What it is for |
# |---|---|
# | Roughness, obstacles or baffles | To break up the slow layer on the absorber |
# | Fins, over or under the absorber | To give the air more surface, as in [lesson 07](07_fins.ipynb) |
# | A double pass | To send the same air past the absorber twice |
# | Flow both over and under the absorber | To use both of its faces at once |
#
# [Lesson 13](13_your_own_heater.ipynb) applies the lecture's method to designs like these.

# %% [markdown]
# ## Predict, then slide
#
# Smaller holes gain heat, until the air leaves about as hot as the absorber. So why stop at 6 mm? Charge for the blower: let it be 60 % efficient, and count
# a watt of electricity as three of heat.
#
# Click your three predictions. Then test each one, pressing **Reset** in between.

# %% [raw] tags=["teach"]
# minutes: 3
# cue: Smaller holes gain heat. When do they stop paying for the blower?


# %% [markdown] predict="halve-the-holes"
# You halve the holes' diameter, from 6 mm to 3 mm. By what factor does $\Delta p$ grow?
# - [x] About 16
#   From 34 Pa to 549 Pa. A quarter of the area makes the jets four times as fast, and the loss goes
#   as the speed squared. The heat rises by under 2 points, and the net efficiency falls by 10.
# - [ ] About 4
#   That is the jets' speed, through a quarter of the area. The loss goes as the square of the
#   speed.
# - [ ] About 2
#   The diameter is halved, but the air goes through an area, and the loss goes as the speed
#   squared. That squares it twice.

# %% [markdown] predict="double-the-flow"
# You double the flow, to 600 kg/h. What happens to the best size of hole?
# - [x] It gets larger.
#   From 5.0 mm to 8.3 mm. The blower's power grows as the cube of the flow, while the heat has
#   little left to gain.
# - [ ] It gets smaller.
#   More air can carry more heat, so sharper jets are tempting. But the jets are already twice as
#   fast, and cost eight times the power.
# - [ ] It stays the same.
#   The plate is the same, but the bargain is not. The cost grows far faster with the flow than the
#   heat does.

# %% [markdown] predict="fewer-holes"
# To save drilling, you widen the pitch from 60 mm to 100 mm. What happens to the heat, and to the
# net efficiency?
# - [x] The heat rises, and the net falls.
#   The same air through fewer holes makes faster jets. They add a little heat, and the blower takes
#   more than that back.
# - [ ] Both fall, with fewer jets at work.
#   Fewer jets would cool less if each stayed as it was. But the flow is fixed, so each is nearly
#   three times as fast.
# - [ ] Both rise, with faster jets at work.
#   Faster jets do raise $h_{pj}$. But see what they do to $\Delta p$, which goes as the square of
#   their speed.


# %% fold="Explorer: the best size of hole, and the six temperatures"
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


Explorer(
    best_hole,
    flow=Slider("Total air flow, kg/h", 100, 800, value=300, step=20),
    hole=Slider("Hole diameter, mm", 2.5, 12, value=6, step=0.5),
    pitch=Slider("Hole pitch, mm", 40, 100, value=60, step=5),
    cross=Slider("Cross-flow, %", 0, 80, value=0, step=5),
    pattern=Choice("Pattern", ["inline", "staggered"]),
    draw_ahead=True,
    alt="Left: efficiency rises and levels off as the holes shrink, but net of the blower it peaks and then "
    "plunges. Right: the absorber is the hottest node, and the outlet air comes next.",
)

# %% [markdown]
# ## Recap
#
# - Jets raise the absorber's coefficient, and are paid for in the pressure lost at the holes.
# - The six balances reduce to one conductance $H$, and $F_R = (1 + U_t/H)^{-1}$.
# - With the same Nu for both designs, our jets lead a deep duct by 13.5 points, and a shallow one that
#   needs about their pressure by 1.0. With the lecture's Nu for the ducts alone, it looks like 22.1 and 5.5.
# - To check a paper: add its balances, check its units, try its limits, and ask what else changed in each comparison.
# - Say which choices were yours, and never tune them to the printed answer.

# %% [markdown] question="passes-both"
# One to take away. A paper's model has sound units, and its energy adds up. What do you know of it?
# - [x] Only that it has passed two tests.
#   Equation (18) had sound units and the wrong length. The six balances closed while the air
#   overshot its plate. Try the limits next.
# - [ ] That its equations were copied correctly.
#   A wrong length is still a length, and a wrong exponent on Re has no units at all. Our copy has
#   both.
# - [ ] That its temperatures are physically possible.
#   That is the second law's business. A balance of energy is just as happy when heat runs from cold
#   to hot.

# %% [markdown]
# Try the [exercises](../exercises/10_jet_plate.ipynb). So far we have tested models against models.
# [Lesson 11](11_collector_test.ipynb) turns to measurements.

# %% [raw] tags=["teach"]
# minutes: 1
# cue: Add the balances, check the units, try the limits, change one thing at a time.
