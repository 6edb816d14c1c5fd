# %% [markdown]
# # 06 · A whole heater: coefficients, pressure drop and the blower
#
# *Lecture 21, 35:19 to 42:49. Builds on [lesson 05](05_efficiency_factor.ipynb).*
#
# Lesson 05 found the air heater's weak point: heat has trouble getting from the plates into the air. The cure
# seems obvious. Blow harder, or make the duct shallower, and the faster air will scrub more heat off the walls.
#
# But the same scrubbing drags on the air, and a blower must make up for it with electricity. **How hard is it
# worth blowing?**
#
# By the end you will be able to
#
# - get $h_{fp}$ and $h_{fb}$ from a duct's size and its flow,
# - find the pressure drop and the blower's power, and say how they scale,
# - solve a heater from its drawing alone, with no coefficient handed to you but the losses.

# %% [raw] tags=["teach"]
# minutes: 3
# cue: Faster air takes more heat, and more pushing. How hard is it worth blowing?
# ask: Double the flow. By what factor does the blower's power grow? Keep the guesses for later.
# answer: By 2^2.75, which is 6.7.

# %%
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Explorer, Panel, Slider, View, plot
from solar_lib.teaching import confirm, prove, use_lecture_notation
from solar_lib.teaching.sketches import duct
from solar_lib.teaching.symbols import L_1, L_2, m_dot

use_lecture_notation()

# %%
d, d_e, Re, Nu, h, f, V = sp.symbols(r"d d_e \mathrm{Re} \mathrm{Nu} h f V", positive=True)
rho, mu, k = sp.symbols(r"\rho \mu k", positive=True)  # the air's density, viscosity, conductivity

# %% [markdown]
# ## The duct as a pipe (39:58)
#
# The lecture gives the correlations first, but they need a Reynolds number, so we start with that. Our duct is
# $L_2$ wide and $d$ deep. (The lecture calls the depth $L$; in `solar_lib` it is `depth`.)

# %% [raw] tags=["teach"]
# minutes: 8
# cue: $d_e$: four times the flow area over the wetted perimeter.
# cue: In a wide duct, Re depends on the flow per metre of width, not on the depth.
# ask: Halve the depth at the same mass flow. What happens to Re?
# answer: Almost nothing. The speed doubles, but d_e halves.
# mistake: Using the collector's area L_1 L_2 as the flow area, or the depth as d_e.

# %%
duct.cross_section()

# %% [markdown]
# Most of what is known about turbulent flow was measured in round pipes. To borrow it, we find the pipe that
# has as much wall for each unit of flow area as our duct has. Its diameter is the **equivalent diameter**:
#
# $$d_e = \frac{4 \times \text{flow area}}{\text{wetted perimeter}}$$

# %% prompt="Write d_e as four times the flow area over the wetted perimeter"
flow_area, perimeter = L_2 * d, 2 * (L_2 + d)
d_e_found = sp.factor(4 * flow_area / perimeter)
sp.Eq(d_e, d_e_found)

# %% [markdown]
# A real duct is a metre wide and a finger deep, so its side walls hardly count:

# %% prompt="Take the limit of d_e for a very wide duct"
sp.limit(d_e_found, L_2, sp.oo)

# %% [markdown]
# Twice the depth, not the depth. Now the Reynolds number, $\rho V d_e/\mu$, with the speed $V$ that carries $\dot m$
# through the flow area:

# %% prompt="Put the speed and d_e into Re"
V_found = m_dot / (rho * flow_area)
Re_found = rho * V_found * d_e_found / mu
prove(Re_found, 2 * m_dot / (mu * (L_2 + d)), name=Re)

# %% [markdown]
# Here is a surprise. Since $d$ is tiny beside $L_2$, **the depth has almost no effect**. Squeeze the duct and the
# air speeds up, but $d_e$ shrinks in step. Only the flow per metre of width decides whether it is turbulent.

# %% [markdown]
# ## From Reynolds number to $h$ (35:19)
#
# No algebra will give us turbulent heat transfer. It has to be measured, and the measurements are summed up in
# *correlations*. The lecture offers two, for long parallel plates with one side heated and the other insulated:
#
# $$\mathrm{Nu} = 0.0158\,\mathrm{Re}^{0.8} \qquad \text{or} \qquad \mathrm{Nu} = \frac{0.01344\,\mathrm{Re}^{0.75}}{1 - 1.586\,\mathrm{Re}^{-0.125}}$$
#
# Compare them at three Reynolds numbers. The `for` line repeats the indented lines for each.

# %% [raw] tags=["teach"]
# minutes: 10
# cue: Re gives Nu, by experiment. Then $h = \mathrm{Nu}\,k/d_e$.
# cue: $h \propto \dot m^{0.8} / d$
# ask: Which property of air turns Nu into h?
# answer: Its thermal conductivity. The transcript says diffusivity, which has the wrong units.
# mistake: Using a turbulent correlation at Re = 1,000 without noticing.

# %%
Nu_first = 0.0158 * Re ** sp.Rational(4, 5)
Nu_second = 0.01344 * Re**0.75 / (1 - 1.586 * Re**-0.125)
for value in (3_000, 10_000, 20_000):
    first, second = Nu_first.subs(Re, value), Nu_second.subs(Re, value)
    print(f"Re = {value:6}:  Nu = {first:.1f} or {second:.1f}, a ratio of {second / first:.2f}")

# %% [markdown]
# The lecture gives each as good to 10 % from 10,000 to 20,000, and there they agree within 8 %. At 3,000 they
# are over a third apart, so trust $h$ much less at low Re, where small heaters often run.
#
# Lower still, the flow is laminar and neither applies. `solar_lib` then uses the laminar value, Nu = 5.385, and
# bridges the gap from Re = 2,300 to 3,000 with a straight line. Its results carry a note whenever Re leaves the
# lecture's range.

# %%
Res = np.geomspace(600, 40_000, 200)
first = sl.duct.nusselt_number(Res)
second = sl.duct.nusselt_number(Res, turbulent=sl.duct.nusselt_rational)
axes = {"log_x": True, "bands": {"blend": (2300, 3000), "lecture's range": (10_000, 20_000)}}
plot(
    Panel("Re", "Nu", {"first": (Res, first), "second": (Res, second)}, ylim=(0, 80), **axes),
    Panel(
        "Re", "Friction factor", {"f": (Res, sl.duct.friction_factor(Res))}, ylim=(0, 0.04), **axes
    ),
    alt="Left: Nu is flat in laminar flow, steps up through the blend, then climbs; the two "
    "correlations agree in the lecture's range and part below it. Right: the friction factor falls as Re rises.",
)

# %% [markdown]
# The Nusselt number is $h$ measured against plain conduction across $d_e$, so $h = \mathrm{Nu}\,k/d_e$.
#
# > **Slip at 39:58.** The transcript says to get $h$ from Nu with the thermal *diffusivity*. It is the thermal
# > *conductivity*, $k$. Only W/(m K), divided by a length, gives the W/(m² K) of $h$. A diffusivity would give m/s.
#
# Both plates face the same air, so we use this one $h$ for both $h_{fp}$ and $h_{fb}$. For a wide duct:

# %% prompt="Put Re and d_e of a wide duct into h = Nu k / d_e"
wide = {Re: 2 * m_dot / (mu * L_2), d_e: 2 * d}
h_found = (Nu_first * k / d_e).subs(wide)
sp.Eq(h, h_found.evalf(3))

# %% [markdown]
# Never mind the constant; look at the powers. $h$ grows as $\dot m^{0.8}$ and as $1/d$. So squeezing the duct does help
# after all. It leaves Nu alone, but the heat has less far to go.

# %% [markdown]
# ## The price: pressure drop (39:58 to 42:49)
#
# The lecture gives a friction factor, $f = 0.079\,\mathrm{Re}^{-0.25}$ (plotted above, with the laminar 24/Re), and leaves the rest to you. It is a matter of forces.
# The air moves steadily, so the push of the pressure on the flow area must equal the drag of the walls.

# %% [raw] tags=["teach"]
# minutes: 11
# cue: The push on the flow area equals the drag on the walls.
# cue: Blower power $\propto \dot m^{2.75} / d^3$
# ask: Where does the 4 in the pressure drop come from?
# answer: From d_e = 4 × area / perimeter. Darcy's factor has it built in; Fanning's does not.
# mistake: Putting this Fanning f into Darcy's formula, which makes Δp four times too small.

# %%
duct.forces()

# %% [markdown]
# The friction factor is the wall stress as a share of the air's dynamic pressure: $\tau_w = f \rho V^2/2$.

# %% prompt="Balance the pressure force against the wall drag, and solve for Δp"
delta_p = sp.Symbol(r"\Delta p", positive=True)
forces = sp.Eq(delta_p * flow_area, f * rho * V**2 / 2 * perimeter * L_1)
delta_p_found = sp.solve(forces, delta_p)[0]
prove(delta_p_found, 4 * f * (L_1 / d_e) * rho * V**2 / 2, name=delta_p, where={d_e: d_e_found})

# %% [markdown]
# That is $4 f\,(L_1/d_e)\,\rho V^2/2$, with the 4 and the 2 cancelled. Mind the 4. This $f$ is **Fanning's** factor. Many fluids
# books use **Darcy's**, which is four times larger and goes in a formula without the 4. Mix them, and your blower is
# the wrong size by a factor of four.
#
# The power that the air needs is its volume flow times the pressure drop. For a wide duct again:

# %% prompt="Multiply Δp by the volume flow, for a wide duct"
f_found = 0.079 * Re ** sp.Rational(-1, 4)
power = m_dot / rho * 4 * f_found * (L_1 / d_e) * rho * V_found**2 / 2
power_found = power.subs(wide)
sp.Eq(sp.Symbol("P"), power_found.evalf(3))

# %% [markdown]
# Now set the gain beside the price. What do doubling the flow and halving the depth each do?

# %%
for name, change in {"Twice the flow": {m_dot: 2 * m_dot}, "Half the depth": {d: d / 2}}.items():
    gain, price = h_found.subs(change) / h_found, power_found.subs(change) / power_found
    print(f"{name}: h × {float(gain):.2f}, blower power × {float(price):.2f}")

# %% [markdown]
# Either way, about twice the $h$ costs seven or eight times the power. Worse, the heat itself grows much more slowly
# than $h$, because $F'$ cannot pass 1. A gain that levels off, against a price that soars: somewhere there is a best flow.

# %% [markdown]
# ## A worked example
#
# Our heater is 2 m long, 1 m wide and 15 mm deep, with black plates, $U_l$ = 7 W/(m² K) and $(\tau\alpha)$ = 0.85. The sun gives
# 950 W/m², it is 20 °C outside, and 200 kg/h of air enters at 50 °C.
#
# There is one snag. The air's properties and $h_r$ depend on temperatures that we shall know only at the end. So we
# guess them, and go round.

# %% [raw] tags=["teach"]
# minutes: 11
# cue: Guess the temperatures, solve, and go round again.
# ask: How many passes will it take to settle Q_u to a watt?
# answer: Two. The coefficients change only slowly with temperature.
# mistake: Taking the air's properties at ambient, or leaving the flow in kg/h.

# %%
duct.calculation()

# %%
flow, A_c, S, U_l, T_a, T_fi = 200 / 3600, 2.0, 0.85 * 950, 7.0, 293.15, 323.15
size = {L_1: 2, L_2: 1, d: 0.015, m_dot: flow}
diameter = float(d_e_found.subs(size))
print(f"d_e = {1000 * diameter:.1f} mm")

# %% [markdown]
# We need one new piece: $T_{fm}$, the air's temperature averaged along the duct. Averaging lesson 05's
# exponential ([lesson 03](03_along_the_flow.ipynb) does the integral) gives
#
# $$T_{fm} = T_{fi} + (1 - F'')\,(T_a + S/U_l - T_{fi}),$$
#
# where $F'' = F_R/F'$ is called the **flow factor**.
#
# Below, `def` gives a name to one trip round the loop, and `return` hands back its results. The first block
# is this lesson, and the rest is lesson 05, with each formula called from `solar_lib`.


# %%
def one_pass(T_fm, T_av):
    reynolds = float(Re_found.subs(size).subs(mu, sl.air.viscosity(T_fm)))
    nusselt = float(Nu_first.subs(Re, reynolds))
    h_air = nusselt * sl.air.conductivity(T_fm) / diameter
    h_r = sl.radiation.linear_coefficient(T_av, T_av, eps_p=0.95, eps_b=0.95)
    c_p = sl.air.specific_heat(T_fm)

    h_e = sl.plates.effective_coefficient(h_air, h_air, h_r)
    F_prime = sl.plates.efficiency_factor(U_l, h_e)
    F_R = sl.heat_removal.heat_removal_factor(F_prime, U_l, A_c, flow, c_p)
    Q_u = sl.heat_removal.useful_heat(F_R, A_c, S, U_l, T_fi, T_a)
    print(f"T_fm {T_fm:.1f}  T_av {T_av:.1f} | Re {reynolds:.0f}  Nu {nusselt:.1f}", end="  ")
    print(f"h {h_air:.2f}  h_r {h_r:.2f}  h_e {h_e:.2f}  F_R {F_R:.3f}  Q_u {Q_u:.1f}")

    T_fm = sl.heat_removal.mean_fluid_temperature(F_prime, U_l, A_c, S, flow, c_p, T_fi, T_a)
    T_pm = sl.plates.absorber_temperature(S, U_l, h_e, T_a, T_fm)
    T_bm = sl.plates.bottom_temperature(T_pm, T_fm, h_r, h_air)
    return T_fm, (T_pm + T_bm) / 2, Q_u


# %% [markdown]
# Start from the laziest guess there is: everything at the inlet temperature.

# %% prompt="Go round the loop four times, starting from the inlet temperature"
T_fm, T_av = T_fi, T_fi
for _ in range(4):
    T_fm, T_av, Q_u = one_pass(T_fm, T_av)

# %% [markdown]
# The guess for the plates was over 20 K out, yet the first answer was within 1 %, and the second is as good as final.
# By hand, two passes are plenty. Now the price, with the air's properties at the settled temperature:

# %%
values = size | {rho: sl.air.density(T_fm), mu: sl.air.viscosity(T_fm)}
values |= {V: V_found.subs(values), f: f_found.subs(Re, Re_found).subs(values)}
drop = delta_p_found.subs(values)
print(f"V = {values[V]:.2f} m/s,  f = {values[f]:.5f},  Δp = {drop:.1f} Pa")
print(f"Power into the air = {flow / values[rho] * drop:.2f} W")

# %% [markdown]
# Under one watt, to collect 811. At this flow the blower is almost free. (That is the duct alone. Inlets, bends and
# filters add their own pressure drops.)
#
# `heater.solve` goes round the same loop. Here it is, with a blower that wastes half its electricity:

# %%
heater = sl.AirHeater(
    L_1=2, L_2=1, depth=0.015, tau_alpha=0.85, U_t=6.2, U_b=0.8, eps_p=0.95, eps_b=0.95
).replace(eta_blower=0.5)
noon = sl.Conditions(I_T=950, T_a=293.15, T_fi=323.15, m_dot=200 / 3600)
r = heater.solve(noon)
r

# %%
confirm(Q_u, r.Q_u, within=1e-4)

# %%
confirm(drop, r.delta_p, within=1e-4)

# %% [markdown]
# ## Predict, then slide
#
# To choose a flow, charge the heater for its blower: the **net heat** is $Q_u$ less the blower's power. A watt of
# electricity is usually worth more than a watt of warm air, so a slider lets you charge two or three watts of
# heat for it. It starts at three. (`eta_net`, above, charges one.)
#
# The next cell says what to draw. Run it; you need not study it.

# %% [raw] tags=["teach"]
# minutes: 6
# cue: Net heat = useful heat − weight × blower power.
# cue: Where is the best flow, and what moves it?
# ask: Does a deeper duct raise the peak, or just move it?
# answer: It mostly moves it, to a larger flow and so to cooler air.


# %%
def heat_and_price(flow, depth, weight):
    flows = np.append(np.arange(20, 1201, 10), flow)  # the curves, then the slider's value
    r = heater.replace(depth=depth / 1000).solve(noon.replace(m_dot=flows / 3600))
    price, outlet = weight * r.P_blower, r.T_fo - 273.15
    net = r.Q_u - price

    watts = {"Q_u": r.Q_u, "blower × weight": price, "net": net}
    curves = {name: (flows[:-1], y[:-1]) for name, y in watts.items()}
    left = Panel(
        "Air flow, kg/h", "Power, W", curves, points={"now": (flow, net[-1])}, ylim=(0, 1200)
    )
    curves, now = {"T_fo": (flows[:-1], outlet[:-1])}, {"now": (flow, outlet[-1])}
    right = Panel("Air flow, kg/h", "Outlet temperature, °C", curves, points=now, ylim=(50, 115))

    numbers = {"Net heat": f"{net[-1]:.0f} W", "Δp": f"{r.delta_p[-1]:.0f} Pa"}
    numbers |= {"Blower": f"{r.P_blower[-1]:.1f} W", "T_fo": f"{outlet[-1]:.1f} °C"}
    numbers |= {"Best flow shown": f"{flows[np.argmax(net)]:.0f} kg/h"}
    here = heater.replace(depth=depth / 1000).solve(noon.replace(m_dot=flow / 3600))
    return View(left, right, numbers=numbers, notes=here.notes)


# %% [markdown]
# Decide on each answer before you touch a slider. Press **Reset** between questions.
#
# 1. At the best flow, is the blower taking a few per cent of the heat, or a large share?
# 2. You deepen the duct from 15 to 25 mm. Does the peak of the net heat rise much? Where does it go?
# 3. Why does the heat curve have a kink near 100 kg/h, whatever the depth?

# %%
Explorer(
    heat_and_price,
    flow=Slider("Air flow, kg/h", 20, 1200, value=200, step=10),
    depth=Slider("Duct depth, mm", 8, 40, value=15, step=1),
    weight=Slider("Heat per watt of blower", 1, 4, value=3, step=0.5),
    draw_ahead=True,
    alt="Left: useful heat levels off with flow while the blower's cost soars, so the net heat has "
    "a broad peak. Right: the outlet temperature falls as the flow rises.",
)

# %% [markdown]
# <details>
# <summary><b>What you should have seen</b></summary>
#
# 1. A few per cent. The peak is at 470 kg/h, where the net heat is 905 W and the blower draws 17 W. What stops us is
#    not the size of the cost but its slope. The peak is broad, too, so it does no harm to stay well below it.
# 2. It hardly rises, to 914 W, but it moves out to 810 kg/h. There the air leaves only about 4 K warmer than it came.
#    If the job needs *hot* air, the job sets the flow, and you choose the depth to suit.
# 3. That is where the flow turns turbulent. Re does not depend on the depth, so the kink stays put.
#
# </details>

# %% [markdown]
# ## Recap
#
# - In a wide duct $d_e \approx 2d$, and Re depends only on the flow per metre of width.
# - In turbulent flow $h \propto \dot m^{0.8}/d$, while the blower's power goes as $\dot m^{2.75}/d^3$.
# - The lecture's $f$ is Fanning's: $\Delta p = 4 f\,(L_1/d_e)\,\rho V^2/2$.
# - Guess the temperatures, solve, and repeat. Two passes will do.
#
# Try the [exercises](../exercises/06_whole_heater.ipynb). Speed is a costly way to buy heat transfer, so
# [lesson 07](07_fins.ipynb) tries another: more surface.

# %% [raw] tags=["teach"]
# minutes: 1
# cue: Twice the $h$ costs about eight times the blower. Next: add surface instead.
