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
# ask: Why do the fins run along the flow, and not across it?
# answer: Across it they would all but block the duct, and the pressure drop would be huge.
# mistake: Reading this sketch as a side view. We are now looking in at the inlet.

# %%
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Explorer, Panel, Slider, View, plot
from solar_lib.teaching import confirm, prove, use_lecture_notation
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

# %%
finned.cross_section()

# %% [markdown]
# ## One fin (49:29)
#
# The lecture quotes the fin's efficiency, and we shall derive it. Let $y$ run down from the root, and let $\theta(y)$ be how much
# hotter the fin is than the air. The fin is thin, so it has one temperature through its thickness.

# %% [raw] tags=["teach"]
# minutes: 16
# cue: What a strip does not conduct onward, it gives to the air, from both faces.
# cue: $\phi_f$: the real heat, over that of a fin as hot as its root all the way.
# ask: What does a fin much longer than 1/m gain from its extra length?
# answer: Nothing. Its outer part is already at the air's temperature.
# mistake: Counting one face only, which loses the 2 in m.

# %%
finned.one_fin()

# %% [markdown]
# For each metre of its length along the duct, the fin conducts $-k_f \delta_f \, d\theta/dy$ downwards. That flow dwindles
# as it goes, by just what the **two** faces give to the air:

# %% prompt="Balance a strip: the fall in conducted heat equals what two faces give off"
y, m, theta_0 = sp.symbols(r"y m \theta_0", positive=True)
theta = sp.Function(r"\theta")
conducted = -k_f * delta_f * theta(y).diff(y)
strip = sp.Eq(-conducted.diff(y), 2 * h_ff * theta(y))
strip

# %% [markdown]
# The three properties act only as one group, convection from the faces divided by conduction along the fin.
# We call it $m^2$:

# %% prompt="Define m, and use it to remove h_ff from the strip's balance"
m_found = sp.sqrt(2 * h_ff / (k_f * delta_f))
curvature = sp.solve(strip, theta(y).diff(y, 2))[0]
fin_equation = sp.Eq(theta(y).diff(y, 2), m**2 * theta(y))
prove(curvature, fin_equation.rhs, name=fin_equation.lhs, where={m: m_found})

# %% [markdown]
# We need two conditions. The root is at the absorber's temperature, $\theta_0 = T_{pm} - T_f$. The tip is so narrow that we
# neglect its heat, so the slope there is zero.

# %% prompt="Solve the fin equation with θ = θ_0 at the root and no slope at the tip"
ends = {theta(0): theta_0, theta(y).diff(y).subs(y, L_f): 0}
theta_found = sp.dsolve(fin_equation, ics=ends).rhs
prove(theta_found, theta_0 * sp.cosh(m * (L_f - y)) / sp.cosh(m * L_f), name=theta(y))

# %% [markdown]
# All that the fin gives to the air has to come in through its root. Compare that with a perfect fin, as hot as its root
# all the way down. The ratio is the **fin efficiency**:

# %% prompt="Divide the heat through the root by that of a perfect fin"
through_root = conducted.subs(theta(y), theta_found).doit().subs(y, 0)
perfect = 2 * L_f * h_ff * theta_0
phi_f_found = (through_root / perfect).subs(h_ff, m**2 * k_f * delta_f / 2)
prove(phi_f_found, sp.tanh(m * L_f) / (m * L_f), name=phi_f)

# %% [markdown]
# This is lesson 02's $F$ under Lecture 21's name. Only $m$ differs: there the sheet lost $U_l$ in all, and
# here each of two faces loses $h_{ff}$.
#
# Try a very short fin. Then try an endless one, and ask for its *useful* length, $\phi_f L_f$:

# %% prompt="Take the limits of φ_f for a short fin, and of φ_f L_f for an endless one"
sp.limit(phi_f_found, L_f, 0), sp.limit(phi_f_found * L_f, L_f, sp.oo)

# %% [markdown]
# So $1/m$ is the fin's reach: how far heat can travel down it before the air has taken most of it. A fin much shorter than that is
# nearly perfect. One of length $1/m$ gives 76 % of the heat of an endless fin, and one of length $2/m$ gives
# 96 %. Metal beyond that is wasted.

# %%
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
# ask: Which of the three balances does not change?
# answer: The bottom plate's. The fins do not touch it.
# mistake: Giving the whole flow ṁ to one channel. There are L_2/w of them.

# %% prompt="Write the heat from one fin, then the absorber's balance over one pitch"
patch = w * dx
from_fin = 2 * L_f * dx * phi_f * h_ff * (T_pm - T_f)
from_plate = h_fp * patch * (T_pm - T_f)
radiated = h_r * patch * (T_pm - T_bm)
absorber = sp.Eq(S * patch, U_l * patch * (T_pm - T_a) + from_plate + from_fin + radiated)
absorber

# %% [markdown]
# > **Slip at 49:29.** The transcript leaves the $dx$ out of the fin's term. The slide has it. Without it, that term is in
# > watts per metre while the others are in watts.
#
# The bottom plate (51:26) does not touch the fins, so its balance is as before:

# %%
from_bottom = h_fb * patch * (T_bm - T_f)
bottom = sp.Eq(radiated, from_bottom)
bottom

# %% [markdown]
# The air divides among $L_2/w$ channels, and each share is now heated from three places:

# %% prompt="Balance the air in one channel"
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
# ask: What is the bracket for perfect fins as tall as half their pitch, if h_ff = h_fp?
# answer: Two. The surface has doubled.

# %%
finned.network()

# %% [markdown]
# So one **modified coefficient**, $h'_{fp}$, can stand for both:

# %% prompt="Solve for the one coefficient that gives the heat of plate and fin together"
h_modified = sp.Symbol("h'_{fp}", positive=True)
both = sp.Eq(h_modified * patch * (T_pm - T_f), from_plate + from_fin)
h_modified_found = sp.solve(both, h_modified)[0]
prove(h_modified_found, h_fp * (1 + 2 * L_f * phi_f * h_ff / (w * h_fp)), name=h_modified)

# %% [markdown]
# Read the bracket as an area. Each square metre of absorber carries $2 L_f / w$ square metres of fin, counted at the
# discount $\phi_f$.
#
# Now divide the finned balances by the patch's area. They should be the plain ones of lesson 05, with $h'_{fp}$ for $h_{fp}$:

# %% prompt="Prove that the finned absorber balance is the plain one with the modified h_fp"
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

# %% prompt="Eliminate T_bm from the air's heat to find the new h_e"
to_air = air.rhs.subs(T_bm, sp.solve(bottom, T_bm)[0]) / patch
h_e_found = sp.cancel(to_air / (T_pm - T_f))
lecture = h_fp * (1 + 2 * L_f * phi_f * h_ff / (w * h_fp)) + h_r * h_fb / (h_r + h_fb)
prove(h_e_found, lecture, name=h_e)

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
# ask: Will steel fins 13 mm tall be nearer 50 % or 95 % efficient?
# answer: 97 %. Air's h is so low that even steel keeps up.
# mistake: Keeping the plain duct's d_e and h for the finned one.

# %%
flow_area = 1 * 0.015 - 40 * 0.003 * 0.013
perimeter = 2 * (1 + 0.015) + 40 * 2 * 0.013
print(
    f"Area {flow_area:.5f} m², perimeter {perimeter:.2f} m, d_e {4000 * flow_area / perimeter:.1f} mm"
)

# %% [markdown]
# `solve` goes round the loop of lesson 06 for us, with and without the fins:

# %%
plain_heater = sl.AirHeater(
    L_1=2, L_2=1, depth=0.015, tau_alpha=0.85, U_t=6.2, U_b=0.8, eps_p=0.95, eps_b=0.95
).replace(eta_blower=0.5)
finned_heater = plain_heater.replace(fins=sl.Fins(L_f=0.013, w=0.025, delta_f=0.003, k_f=50))
noon = sl.Conditions(I_T=950, T_a=293.15, T_fi=323.15, m_dot=500 / 3600)
before, after = plain_heater.solve(noon), finned_heater.solve(noon)

# %%
print("                         plain  finned")
print(f"Re                     {before.Re:7.0f} {after.Re:7.0f}")
print(f"h on bare metal, W/m²K {before.h_fp:7.1f} {after.h_fp:7.1f}")
print(f"h_r, W/m²K             {before.h_r:7.1f} {after.h_r:7.1f}")
print(f"h_e, W/m²K             {before.h_e:7.1f} {after.h_e:7.1f}")
print(f"F′                     {before.F_prime:7.3f} {after.F_prime:7.3f}")
print(f"F_R                    {before.F_R:7.3f} {after.F_R:7.3f}")
print(f"Q_u, W                 {before.Q_u:7.0f} {after.Q_u:7.0f}")
print(f"Δp, Pa                 {before.delta_p:7.0f} {after.delta_p:7.0f}")
print(f"Blower, W              {before.P_blower:7.0f} {after.P_blower:7.0f}")

# %% [markdown]
# Now follow the finned column with our own formulas, from its $h$ and $h_r$:

# %%
values = {L_f: 0.013, w: 0.025, delta_f: 0.003, k_f: 50, h_r: after.h_r}
values |= {h_fp: after.h_fp, h_fb: after.h_fb, h_ff: after.h_ff}
values[m] = m_found.subs(values)
values[phi_f] = phi_f_found.subs(values)
print(f"m = {values[m]:.1f} /m, so the reach 1/m is {1000 / values[m]:.0f} mm")
print(f"φ_f = {values[phi_f]:.3f},  h′_fp = {h_modified_found.subs(values):.1f} W/(m² K)")
confirm(h_e_found.subs(values), after.h_e)

# %% [markdown]
# The fins are far shorter than their reach, so they are 97 % efficient, even in steel. They more than double $h_e$. Yet the
# useful heat rises by only 9 %, from 965 to 1052 W, because $F'$ was already 0.84 and cannot pass 1. The pressure drop
# knows no such ceiling. It goes from 78 to 183 Pa.
#
# (The model is a simple one. It ignores radiation from the fins, and assumes that the air spreads evenly between them.)

# %% [markdown]
# ## Predict, then slide
#
# As in lesson 06, the **net heat** is $Q_u$ less the blower's electricity, here charged at three watts of heat a watt.
#
# The next cell says what to draw. Run it; you need not study it.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: Do fins help more at low flow or at high flow?
# cue: Would copper be worth it?
# ask: Take a vote: at what flow do these fins stop paying?
# answer: At about 520 kg/h, with electricity at three times the worth of heat.


# %%
def do_fins_pay(flow, fin_height, pitch, thickness, conductivity):
    fins = sl.Fins(
        L_f=fin_height / 1000, w=pitch / 1000, delta_f=thickness / 1000, k_f=conductivity
    )
    design = plain_heater.replace(fins=fins)
    r, sweep = design.solve(noon.replace(m_dot=flow / 3600)), design.solve(all_flows)
    net = sweep.Q_u - 3 * sweep.P_blower

    curves = {"finned": (flows, net), "plain": (flows, plain_net)}
    now = {"now": (flow, r.Q_u - 3 * r.P_blower)}
    left = Panel("Air flow, kg/h", "Net heat, W", curves, points=now, ylim=(300, 1100))
    gain, cost = sweep.Q_u - plain_sweep.Q_u, 3 * (sweep.P_blower - plain_sweep.P_blower)
    curves = {"extra heat": (flows, gain), "extra blower × 3": (flows, cost)}
    right = Panel("Air flow, kg/h", "What the fins add, W", curves, ylim=(0, 300))

    losing = flows[cost > gain]
    numbers = {"φ_f": f"{r.phi_f:.3f}", "Q_u": f"{r.Q_u:.0f} W", "Δp": f"{r.delta_p:.0f} Pa"}
    numbers["Fins stop paying at"] = f"{losing[0]} kg/h" if len(losing) else "over 800 kg/h"
    return View(left, right, numbers=numbers, notes=r.notes)


flows = np.arange(20, 801, 10)
all_flows = noon.replace(m_dot=flows / 3600)
plain_sweep = plain_heater.solve(all_flows)
plain_net = plain_sweep.Q_u - 3 * plain_sweep.P_blower

# %% [markdown]
# Decide on each answer before you touch a slider. Press **Reset** between questions.
#
# 1. Do fins help more at a low flow or a high one? Where do they stop paying?
# 2. Copper conducts about eight times as well as steel. How much more heat would copper fins give?
# 3. You make the fins thinner, 0.5 mm instead of 3. They are less efficient. Is the heater worse?

# %%
Explorer(
    do_fins_pay,
    flow=Slider("Air flow, kg/h", 20, 800, value=500, step=10),
    fin_height=Slider("Fin height, mm", 1, 15, value=13, step=1),
    pitch=Slider("Fin pitch, mm", 5, 100, value=25, step=1),
    thickness=Slider("Fin thickness, mm", 0.2, 6, value=3, step=0.1),
    conductivity=Slider("k_f, W/mK", 10, 400, value=50, step=10),
    draw_ahead=True,
    alt="Left: the finned heater gives more net heat than the plain one at low flow, and less at "
    "high flow. Right: past 200 kg/h the fins' extra heat falls, and their blower cost soars.",
)

# %% [markdown]
# <details>
# <summary><b>What you should have seen</b></summary>
#
# 1. At a low flow, where $h$ is poor and the blower is almost free. At a high flow the plain heater already has a good $F'$,
#    and the drag is costly. These fins stop paying at about 520 kg/h. Even so, the finned heater's *peak* is
#    the higher one, and
#    it comes at a lower flow, which means hotter air. Fit fins, and turn the blower down. (The dip in the extra heat near
#    120 kg/h is where the plain duct has turned turbulent and the finned one has not.)
# 2. About one watt. The steel fins were 97 % efficient, so there was nothing left to win.
# 3. It is better, on balance. $\phi_f$ falls to 0.87 and $Q_u$ drops a little, but the thin fins block less of the duct, so Δp falls from
#    183 to 138 Pa and they pay up to about 590 kg/h. They take a sixth of the metal, too.
#
# </details>

# %% [markdown]
# ## Recap
#
# - $\phi_f = \tanh(m L_f)/(m L_f)$, with $m = \sqrt{2 h_{ff}/(k_f \delta_f)}$. Little is gained beyond $m L_f = 2$.
# - Fins turn $h_{fp}$ into $h_{fp} \left(1 + 2 L_f \phi_f h_{ff}/(w h_{fp})\right)$. The rest of the analysis stands.
# - They also change the duct, so work out $d_e$, Re, $h$ and $\Delta p$ again.
# - They pay best where $F'$ is poor: at low flow.
#
# That is the whole of Lecture 21. Try the [exercises](../exercises/07_fins.ipynb). Then
# [lesson 08](08_simplifications.ipynb) goes back over the short cuts that we took, to see what they cost.

# %% [raw] tags=["teach"]
# minutes: 1
# cue: Fins change one coefficient, and the duct. Fit them, and turn the blower down.
