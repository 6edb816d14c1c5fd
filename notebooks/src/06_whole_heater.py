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

# %% fold="Set-up: run this first"
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Chain, Explorer, Panel, Section, Slider, View, plot
from solar_lib.teaching import by_hand, confirm, prove, table, use_lecture_notation
from solar_lib.teaching.sketches import duct
from solar_lib.teaching.symbols import A_c, F_R, F_prime, L_1, L_2, Q_u, S, U_l, c_p, m_dot
from solar_lib.teaching.symbols import T_a, T_bm, T_f, T_fi, T_pm, eps_b, eps_p, h_e, h_r, sigma, x

use_lecture_notation()

# %% [markdown] question="guess-the-price"
# Guess before we derive it. You double the flow through a heater. By what factor does the blower's
# power grow?
# - [x] About 7.
#   Twice the air must be pushed, against three and a half times the pressure. Keep that in mind: we
#   shall find the exact power.
# - [ ] About 2.
#   That counts twice the air, at the same pressure. But faster air drags harder on the walls, so
#   the pressure rises too.
# - [ ] About 4.
#   That is roughly what the pressure drop does. Power is the pressure drop times the volume flow,
#   which has doubled as well.

# %% [markdown]
# This lesson needs some new symbols. $\rho$, $\mu$ and $k$ are the air's density, viscosity and conductivity.

# %%
d, d_e, Re, Nu, h, f, V = sp.symbols(r"d d_e \mathrm{Re} \mathrm{Nu} h f V", positive=True)
rho, mu, k = sp.symbols(r"\rho \mu k", positive=True)
delta_p = sp.Symbol(r"\Delta p", positive=True)

# %% [markdown]
# ## The duct as a pipe (39:58)
#
# The lecture gives the correlations first, but they need a Reynolds number, so we start with that. Our duct is
# $L_2$ wide and $d$ deep. (The lecture calls the depth $L$; in `solar_lib` it is `depth`.)

# %% [raw] tags=["teach"]
# minutes: 7
# cue: $d_e$: four times the flow area over the wetted perimeter.
# cue: In a wide duct, Re depends on the flow per metre of width, not on the depth.
# mistake: Using the collector's area L_1 L_2 as the flow area, or the depth as d_e.

# %% fold="Draw the duct and its equivalent pipe"
duct.cross_section()

# %% [markdown]
# Most of what is known about turbulent flow was measured in round pipes. To borrow it, we find the pipe that
# has as much wall for each unit of flow area as our duct has. Its diameter is the **equivalent diameter**:
#
# $$d_e = \frac{4 \times \text{flow area}}{\text{wetted perimeter}}$$

# %%
flow_area, perimeter = L_2 * d, 2 * (L_2 + d)

# %% prompt="Four times flow_area over perimeter. Call the expression d_e_found"
d_e_found = sp.factor(4 * flow_area / perimeter)
sp.Eq(d_e, d_e_found)

# %% [markdown]
# A real duct is a metre wide and a finger deep, so its side walls hardly count:

# %% prompt="Show the limit of d_e_found for a very wide duct"
sp.limit(d_e_found, L_2, sp.oo)

# %% [markdown]
# Twice the depth, not the depth. The air's speed is whatever carries $\dot m$ through the flow area:

# %%
V_found = m_dot / (rho * flow_area)
sp.Eq(V, V_found)

# %% [markdown] question="depth-and-reynolds"
# The Reynolds number is $\rho V d_e/\mu$. You halve the depth of a wide duct, at the same mass
# flow. What happens to it?
# - [x] It hardly changes.
#   The speed doubles, but $d_e$ halves. Watch the depth all but cancel in the next cell.
# - [ ] It doubles.
#   The speed does double. But Re holds a length as well, and $d_e$ has just halved.
# - [ ] It halves.
#   That follows $d_e$ alone. The same air must now get through half the area, so it goes twice as
#   fast.

# %% prompt="Put V_found and d_e_found into Re. Call the expression Re_found"
Re_found = rho * V_found * d_e_found / mu
prove(Re_found, 2 * m_dot / (mu * (L_2 + d)), name=Re)

# %% [markdown]
# Since $d$ is tiny beside $L_2$, **only the flow per metre of width decides whether the air is turbulent.**

# %% [markdown]
# ## From Reynolds number to $h$ (35:19)
#
# No algebra will give us turbulent heat transfer. It has to be measured, and the measurements are summed up in
# *correlations*. The lecture offers two, for long parallel plates with one side heated and the other insulated:
#
# $$\mathrm{Nu} = 0.0158\,\mathrm{Re}^{0.8} \qquad \text{or} \qquad \mathrm{Nu} = \frac{0.01344\,\mathrm{Re}^{0.75}}{1 - 1.586\,\mathrm{Re}^{-0.125}}$$

# %% [raw] tags=["teach"]
# minutes: 8
# cue: Re gives Nu, by experiment. Then $h = \mathrm{Nu}\,k/d_e$.
# cue: $h \propto \dot m^{0.8} / d$
# mistake: Using a turbulent correlation at Re = 1,000 without noticing.

# %%
Nu_first = 0.0158 * Re ** sp.Rational(4, 5)  # 4/5, kept as an exact fraction
Nu_second = 0.01344 * Re**0.75 / (1 - 1.586 * Re**-0.125)

# %% fold="Compare the two"
trials = [3_000, 10_000, 20_000]
both = {"First": Nu_first, "Second": Nu_second, "Second / first": Nu_second / Nu_first}
rows = {name: [formula.subs(Re, trial) for trial in trials] for name, formula in both.items()}
table(rows, ["Nu at Re =", "3,000", "10,000", "20,000"])

# %% [markdown]
# The lecture gives each as good to 10 % from 10,000 to 20,000, and there they agree within 8 %. At 3,000 they
# are over a third apart, so trust $h$ much less at low Re, where small heaters often run.
#
# Lower still, the flow is laminar and neither applies. `solar_lib` then uses the laminar value, Nu = 5.385. Between
# Re = 2,300 and 3,000 the flow is neither one nor the other, and it **blends** the two with a straight line. That
# stretch is shaded on every plot in this workbook. Trust it least of all.

# %% fold="Plot Nu and f from laminar to turbulent flow"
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

# %% [markdown] question="which-property"
# Nu is a pure number, and $h$ is in W/(m² K). Which property of the air, multiplied by
# $\mathrm{Nu}/d_e$, gives $h$?
# - [x] Its thermal conductivity.
#   W/(m K), divided by a length, is W/(m² K). Nu says how many times better the moving air does
#   than conduction alone.
# - [ ] Its thermal diffusivity.
#   The transcript says so, but that is a slip. A diffusivity is in m²/s, and divided by a length it
#   gives a speed.
# - [ ] Its specific heat capacity.
#   That says how much heat the air can hold, and it enters $F_R$. At the wall the air is still, so
#   heat must be conducted into it.

# %% [markdown]
# > **Slip at 39:58.** The transcript gets $h$ from Nu with the thermal *diffusivity*. It is the thermal
# > *conductivity*: $h = \mathrm{Nu}\,k/d_e$.
#
# Both plates face the same air, so we use this one $h$ for both $h_{fp}$ and $h_{fb}$. In a wide duct:

# %%
wide = {Re: 2 * m_dot / (mu * L_2), d_e: 2 * d}

# %% prompt="Put the wide duct into Nu_first * k / d_e. Call the expression h_found"
h_found = (Nu_first * k / d_e).subs(wide)
sp.Eq(h, h_found.evalf(3))  # numbers to three figures

# %% [markdown]
# Never mind the constant; look at the powers. $h$ grows as $\dot m^{0.8}$ and as $1/d$. So squeezing the duct does help
# after all. It leaves Nu alone, but the heat has less far to go.
#
# All this is for *developed* flow. Near the inlet the slow layer on the wall is still thin, so a short, deep or slow duct
# does better than we say. `solar_lib` adds a note to its result when this matters, and
# `heater.replace(entrance=True)` allows for it.

# %% [markdown]
# ## The price: pressure drop (39:58 to 42:49)
#
# The lecture gives a friction factor, $f = 0.079\,\mathrm{Re}^{-0.25}$ (plotted above, with the laminar 24/Re), and leaves the rest to you. It is a matter of forces.
# The air moves steadily, so the push of the pressure on the flow area must equal the drag of the walls.

# %% [raw] tags=["teach"]
# minutes: 9
# cue: The push on the flow area equals the drag on the walls.
# cue: Blower power $\propto \dot m^{2.75} / d^3$
# mistake: Putting this Fanning f into Darcy's formula, which makes Δp four times too small.

# %% fold="Draw the forces on the air"
duct.forces()

# %% [markdown]
# The friction factor is the wall stress as a share of the air's dynamic pressure: $\tau_w = f \rho V^2/2$.

# %%
forces = sp.Eq(delta_p * flow_area, f * rho * V**2 / 2 * perimeter * L_1)
forces

# %% prompt="Solve forces for delta_p, and take [0]. Call the expression delta_p_found"
delta_p_found = sp.solve(forces, delta_p)[0]
prove(delta_p_found, 4 * f * (L_1 / d_e) * rho * V**2 / 2, name=delta_p, where={d_e: d_e_found})

# %% fold="The same by hand, for the exam"
by_hand(
    r"""
    delta_p*L_2*d = f*rho*V**2/2*2*(L_2 + d)*L_1  # the push equals the drag
    delta_p = f*L_1*2*(L_2 + d)/(L_2*d)*rho*V**2/2  # divide by the flow area
    given d_e = 4*L_2*d/(2*(L_2 + d))  # so perimeter over area is $4/d_e$
    delta_p = 4*f*L_1/d_e*rho*V**2/2  # that is where the 4 comes from
    """,
    title=r"$\Delta p$",
)

# %% [markdown] question="fanning-or-darcy"
# That is $4 f\,(L_1/d_e)\,\rho V^2/2$. Your fluids book has the same formula without the 4. You put
# the lecture's $f$ into the book's formula. What happens?
# - [x] $\Delta p$ comes out four times too small.
#   The lecture's $f$ is **Fanning's**. The book's is **Darcy's**, which has the 4 built in and is
#   four times larger. Keep each with its own formula.
# - [ ] $\Delta p$ comes out four times too large.
#   That is the opposite slip: Darcy's larger factor, put into our formula with its 4. Here a 4 has
#   gone missing.
# - [ ] $\Delta p$ is right, as the 4 is only for flat ducts.
#   The shape is already in $d_e$. The 4 comes from its definition, and a round pipe has it too.

# %% [markdown]
# The power that the air needs is its volume flow times the pressure drop. For a wide duct again:

# %%
f_found = 0.079 * Re ** sp.Rational(-1, 4)
drop = 4 * f_found * (L_1 / d_e) * rho * V_found**2 / 2

# %% prompt="Multiply drop by the volume flow, in the wide duct. Call the expression power_found"
power_found = (m_dot / rho * drop).subs(wide)
sp.Eq(sp.Symbol("P"), power_found.evalf(3))

# %% [markdown]
# Now set the gain beside the price.

# %% fold="What twice the flow and half the depth each do"
changes = {"Twice the flow": {m_dot: 2 * m_dot}, "Half the depth": {d: d / 2}}
rows = {name: [y.subs(new) / y for y in (h_found, power_found)] for name, new in changes.items()}
table(rows, ["h is multiplied by", "The power by"])

# %% [markdown]
# Either way, about twice the $h$ costs seven or eight times the power. Worse, the heat itself grows much more slowly
# than $h$, because $F'$ cannot pass 1. A gain that levels off, against a price that soars: somewhere there is a best flow.

# %% [markdown]
# ## The air's mean temperature
#
# We are nearly ready to solve a heater, but $\mu$ and $k$ change with temperature, and the air warms all along the duct.
# One temperature must stand for all of it: $T_{fm}$, **the mean over the length**.
#
# Lesson 05 found that the air closes exponentially on the stagnation temperature, $T_s = T_a + S/U_l$. Write
# $N = F' U_l A_c/(\dot m c_p)$ for the exponent at the outlet:

# %% [raw] tags=["teach"]
# minutes: 5
# cue: One temperature for the air's properties: the mean of $T_f(x)$ over the length.
# mistake: Taking the mean of inlet and outlet at a low flow, where the curve bends.

# %%
T_s, T_fm, T_av, N = sp.symbols("T_s T_{fm} T_{av} N", positive=True)
along = T_s - (T_s - T_fi) * sp.exp(-N * x / L_1)
sp.Eq(T_f, along)

# %% [markdown] question="mean-or-midpoint"
# The air enters at 50 °C and leaves at 110 °C. Is its mean temperature 80 °C?
# - [x] No, it is higher.
#   The air warms fastest at first, so it spends most of the duct nearer the outlet's temperature.
#   The plot below shows it.
# - [ ] No, it is lower.
#   That would need a curve that starts slowly and steepens. This one does the opposite, since hot
#   air loses more.
# - [ ] Yes, exactly.
#   Only if the air gained the same heat in every metre. That is nearly so at a high flow, but not
#   over a rise like this one.

# %% prompt="Integrate along from 0 to L_1, and divide by L_1. Call the expression T_fm_found"
T_fm_found = sp.integrate(along, (x, 0, L_1)) / L_1
prove(T_fm_found, T_s - (T_s - T_fi) * (1 - sp.exp(-N)) / N, name=T_fm)

# %% fold="The same by hand, for the exam"
by_hand(
    r"""
    T_fm = integrate(T_s - (T_s - T_fi)*exp(-N*x/L_1), (x, 0, L_1))/L_1  # the mean over the length
    = (T_s*L_1 - (T_s - T_fi)*L_1/N*(1 - exp(-N)))/L_1  # the exponential integrates to $(L_1/N)(1 - e^{-N})$
    = T_s - (T_s - T_fi)*(1 - exp(-N))/N  # the length cancels
    """,
    title=r"$T_{fm}$",
)

# %% fold="Plot the air's temperature and its mean"
places, panels = np.linspace(0, 2, 50), []
for title, exponent in {"A high flow: N = 0.2": 0.2, "A low flow: N = 2": 2}.items():
    case = {T_s: 135, T_fi: 50, L_1: 2, N: exponent}
    air = sp.lambdify(x, along.subs(case))(places)
    curves = {"air": (places, air), "straight line": ([0, 2], air[[0, -1]])}
    mean = {"T_fm": float(T_fm_found.subs(case))}
    panels.append(Panel("Distance from the inlet, m", "T, °C", curves, levels=mean, title=title,
                        ylim=(45, 135), colours={"air": "air", "straight line": "loss"}))  # fmt: skip
plot(
    *panels,
    alt="At a high flow the air warms along a nearly straight line, and its mean is halfway up. At "
    "a low flow the curve bends over, and its mean is well above halfway.",
)

# %% [markdown]
# The fraction $(1 - e^{-N})/N$ is an old friend. Compare it with lesson 05's $F_R$: it is just $F_R/F'$, which is called
# the **flow factor** $F''$. So $T_{fm}$ costs no new work.

# %% [markdown]
# ## A worked example
#
# Our heater is 2 m long, 1 m wide and 15 mm deep, with black plates, $U_l$ = 7 W/(m² K) and $(\tau\alpha)$ = 0.85. The sun gives
# 950 W/m², it is 20 °C outside, and 200 kg/h of air enters at 50 °C.
#
# There is one snag. The air's properties need $T_{fm}$, and $h_r$ needs the plates' average $T_{av}$. We shall know both
# only at the end. So we guess them, and go round.

# %% [raw] tags=["teach"]
# minutes: 11
# cue: Guess the temperatures, solve, and go round again.
# mistake: Taking the air's properties at ambient, or leaving the flow in kg/h.

# %% fold="Draw the loop"
duct.calculation()

# %%
values = {L_1: 2, L_2: 1, d: 0.015, eps_p: 0.95, eps_b: 0.95, U_l: 7.0, sigma: 5.67e-8}
values |= {S: 0.85 * 950, T_a: 293.15, T_fi: 323.15, m_dot: 200 / 3600}

# %% [markdown]
# Write down the steps in the order that you would take them on paper. First the coefficients, from this lesson and lesson 04:

# %%
steps = {d_e: d_e_found, Re: Re_found, Nu: Nu_first, h: Nu * k / d_e}
steps[h_r] = 4 * sigma * T_av**3 / (1 / eps_p + 1 / eps_b - 1)

# %% [markdown]
# Then lesson 05's chain, to the useful heat:

# %%
steps[h_e] = h + h_r * h / (h_r + h)
steps[F_prime] = 1 / (1 + U_l / h_e)
steps[A_c] = L_1 * L_2
steps[N] = F_prime * U_l * A_c / (m_dot * c_p)
steps[F_R] = F_prime * (1 - sp.exp(-N)) / N
steps[Q_u] = F_R * A_c * (S - U_l * (T_fi - T_a))

# %% [markdown]
# And last, better temperatures. The plates' come from lesson 05 too, with the air at its mean:

# %%
steps[T_s] = T_a + S / U_l
steps[T_fm] = T_s - (T_s - T_fi) * F_R / F_prime
steps[T_pm] = (S + U_l * T_a + h_e * T_fm) / (U_l + h_e)
steps[T_bm] = (h_r * T_pm + h * T_fm) / (h_r + h)
steps[T_av] = (T_pm + T_bm) / 2

# %% [markdown]
# **The first pass.** Make the laziest guess there is: everything at the inlet temperature. `one_pass` looks up the air's
# properties, as you would in a table, and then goes down the steps. Follow it with a calculator.


# %% fold="one_pass: look up the air, then put the numbers into each step in turn"
def one_pass(air, plates):
    numbers = values | {T_av: plates}
    numbers |= {mu: sl.air.viscosity(air), k: sl.air.conductivity(air)}
    numbers |= {c_p: sl.air.specific_heat(air), rho: sl.air.density(air)}
    for symbol, formula in steps.items():
        numbers[symbol] = float(formula.subs(numbers))
    return numbers | {"air": air, "plates": plates}


def every_number(*passes):
    rows = {"Guess for T_fm, K": "air", "Guess for T_av, K": "plates"}
    rows |= {"μ, 10⁻⁶ Pa s": 1e6 * mu, "k, W/mK": k, "c_p, J/kgK": c_p, "d_e, m": d_e}
    rows |= {"Re": Re, "Nu": Nu, "h, W/m²K": h, "h_r, W/m²K": h_r, "h_e, W/m²K": h_e}
    rows |= {"F′": F_prime, "N": N, "F_R": F_R, "Q_u, W": Q_u, "T_s, K": T_s}
    rows |= {"Better T_fm, K": T_fm, "T_pm, K": T_pm, "T_bm, K": T_bm, "Better T_av, K": T_av}
    for label, y in rows.items():
        rows[label] = [one[y] if y in one else y.subs({mu: one[mu]}) for one in passes]
    return table(rows, ["First pass", "Second pass"][: len(passes)], digits=4)


# %% prompt="Call one_pass with air and plates both at the inlet temperature. Call the result first"
first = one_pass(air=values[T_fi], plates=values[T_fi])
every_number(first)

# %% [markdown] question="how-many-passes"
# Our guess for the plates was some 20 K too low. How far out do you expect that first $Q_u$ to be?
# - [x] About 1 %.
#   20 K is 6 % of the absolute temperature, so $h_r$ is a sixth too low. But $h_r$ is a small part
#   of $h_e$, and $F'$ feels only a quarter of any change in that.
# - [ ] About 20 %.
#   That is about the error in $h_r$, which goes as $T_{av}^3$. Follow it down the chain: each later
#   step dilutes it.
# - [ ] About 40 %.
#   That is 20 in 50, counted in °C. The formulas take kelvin, and the guess only sets the
#   coefficients, not the loss itself.

# %% [markdown]
# **The second pass** starts from the better temperatures:

# %% prompt="Call one_pass with the better temperatures from first. Call the result second"
second = one_pass(air=first[T_fm], plates=first[T_av])
every_number(first, second)

# %% [markdown]
# This time the temperatures that come out are within half a kelvin of those that went in. By hand, two passes are plenty.
# Now the price:

# %%
price = {"V, m/s": V_found, "f": f_found, "Δp, Pa": drop, "Power, W": m_dot / rho * drop}
table(price, where=second)

# %% [markdown]
# Under one watt, to collect 811. At this flow the blower is almost free. (That is the duct alone. Inlets, bends and
# filters add their own pressure drops.)
#
# `heater.solve` takes these same steps, and goes round until nothing changes. Open `solar_lib/air_heater.py`, or run
# `heater.solve??`, and you will recognise them. We give it a blower that wastes half its electricity.

# %% fold="Give the same values to solar_lib's heater"
heater = sl.AirHeater(
    L_1=values[L_1], L_2=values[L_2], depth=values[d], tau_alpha=0.85, U_t=values[U_l], U_b=0,
    eps_p=values[eps_p], eps_b=values[eps_b], eta_blower=0.5,
)  # fmt: skip
noon = sl.Conditions(I_T=values[S] / 0.85, T_a=values[T_a], T_fi=values[T_fi], m_dot=values[m_dot])

# %%
r = heater.solve(noon)
r

# %% fold="Check: from the library's temperatures, our own pass gives the library's heat"
settled = one_pass(air=r.T_fm, plates=(r.T_pm + r.T_bm) / 2)
turbulent = r.Re >= sl.duct.RE_TURBULENT
confirm(settled[Q_u], r.Q_u, within=1e-4) if turbulent else "Our steps need turbulent flow."

# %% [markdown]
# Here is the heater itself, with the last pass beside it. Deepen the duct, and see which numbers move and which do not.

# %% fold="Explorer: the heater of the worked example"
chain = Chain(
    ("d_e = 2 * L_2 * d / (L_2 + d)", "m", d_e_found),
    ("Re = 2 * m_dot / (mu * (L_2 + d))", "", Re_found),
    ("h = 0.0158 * Re**0.8 * k / d_e", "W/m²K", Nu_first * k / d_e),
    ("h_e = h + h_r * h / (h_r + h)", "W/m²K"),
    ("F_prime = 1 / (1 + U_l / h_e)", ""),
    ("F_R = m_dot * c_p / (U_l * A_c) * (1 - exp(-F_prime * U_l * A_c / (m_dot * c_p)))", ""),
    ("Q_u = F_R * A_c * (S - U_l * (T_fi - T_a))", "W"),
    h_fp="h", h_fb="h",
)  # fmt: skip


def the_heater(flow, depth, inlet):
    weather = noon.replace(m_dot=flow / 3600, T_fi=inlet + 273.15)
    r = heater.replace(depth=depth / 1000).solve(weather)  # the loop's last pass
    local = r.profile(np.linspace(0, heater.L_1, 201))
    given = {
        "A_c": heater.A_c,
        L_2: heater.L_2,
        d: depth / 1000,
        m_dot: weather.m_dot,
        "T_fi": weather.T_fi,
    }
    given |= {"T_a": weather.T_a, "S": r.S, "U_l": r.U_l, "h_r": r.h_r, "c_p": r.c_p}
    given |= {mu: sl.air.viscosity(r.T_fm), k: sl.air.conductivity(r.T_fm)}
    now = chain(given | {"T_f": local.T_f, "T_pm": local.T_pm, "T_bm": local.T_bm})
    numbers = {"Q_u": f"{now['Q_u']:.0f} W", "T_fo": f"{r.T_fo - 273.15:.1f} °C"}
    numbers |= {"Δp": f"{r.delta_p:.0f} Pa", "Blower": f"{r.P_blower:.1f} W"}
    return View(Section("duct", now), chain=now, numbers=numbers, notes=r.notes)


Explorer(
    the_heater,
    flow=Slider("Air flow, kg/h", 130, 800, value=200, step=10),
    depth=Slider("Duct depth, mm", 8, 40, value=15, step=1),
    inlet=Slider("Inlet, °C", 20, 80, value=50, step=5),
    draw_ahead=True,
    alt="The heater cut along the flow, coloured by temperature. A deeper duct has a hotter "
    "absorber and loses more. Beside it, the chain from d_e through Re and h to Q_u, with the "
    "numbers put in.",
)

# %% [markdown]
# ## Predict, then slide
#
# To choose a flow, charge the heater for its blower: the **net heat** is $Q_u$ less the blower's power. A watt of
# electricity is usually worth more than a watt of warm air, so a slider lets you charge two or three watts of
# heat for it. It starts at three. (`eta_net`, above, charges one.)
#
# Click your three predictions. Then test each one, pressing **Reset** in between.

# %% [raw] tags=["teach"]
# minutes: 6
# cue: Net heat = useful heat − weight × blower power.
# cue: Where is the best flow, and what moves it?

# %% [markdown] predict="share-of-the-blower"
# The net heat peaks at 470 kg/h. How much of the useful heat does the blower's charge take there?
# - [x] About a twentieth.
#   The blower draws 17 W, which is charged as 51 W, and leaves 905 W. What stops us is not the size
#   of the cost but its slope. The peak is broad, so it does no harm to stay well below it.
# - [ ] About a half.
#   The peak is where the two *slopes* are equal, not the two heights. The heat is by then so flat
#   that a small cost can match it.
# - [ ] All of it.
#   Then the net heat would be zero. That is where blowing harder stops being worth anything at all,
#   far beyond the peak.

# %% [markdown] predict="deepen"
# You deepen the duct to 25 mm. What becomes of the peak of the net heat?
# - [x] It stays about as high, and moves to a larger flow.
#   It reaches 914 W at 810 kg/h, where the air leaves only about 4 K warmer than it came. If the
#   job needs *hot* air, the job sets the flow, and you choose the depth to suit.
# - [ ] It rises a long way, since the blower's work is so much less.
#   At the same flow the power does fall to about a fifth. But $h$ falls too, and winning it back
#   takes more flow.
# - [ ] It falls a long way, since $h$ is so much lower.
#   At the same flow it is lower. But the deep duct can afford far more flow, which brings $h$ back.

# %% [markdown] predict="blend-and-depth"
# In the grey band the flow turns turbulent. You deepen the duct to 40 mm. Where does the band go?
# - [x] It hardly moves.
#   Re depends on the flow per metre of width. Look at the outlet inside the band: $h$ climbs so
#   fast there that more flow no longer cools the air, and even warms it a little.
# - [ ] To a much larger flow.
#   The air is slower in a deep duct, but $d_e$ is larger in step, and Re holds both.
# - [ ] To a much smaller flow.
#   A larger $d_e$ would raise Re at the same speed. At the same mass flow, the speed falls just as
#   much.


# %% fold="Explorer: the heat, and what the blower charges for it"
def heat_and_price(flow, depth, weight):
    flows = np.append(
        np.union1d(np.arange(20, 1201, 10), np.arange(80, 120, 2)), flow
    )  # the curves, then the slider's value
    r = heater.replace(depth=depth / 1000).solve(noon.replace(m_dot=flows / 3600))
    price, outlet = weight * r.P_blower, r.T_fo - 273.15
    net = r.Q_u - price

    blend = {"blend": sl.duct.blend_range(flows, r.Re)}
    watts = {"Q_u": r.Q_u, "blower × weight": price, "net": net}
    curves = {name: (flows[:-1], y[:-1]) for name, y in watts.items()}
    left = Panel(
        "Air flow, kg/h",
        "Power, W",
        curves,
        points={"now": (flow, net[-1])},
        ylim=(0, 1200),
        bands=blend,
    )
    curves, now = {"T_fo": (flows[:-1], outlet[:-1])}, {"now": (flow, outlet[-1])}
    right = Panel(
        "Air flow, kg/h", "Outlet temperature, °C", curves, points=now, ylim=(50, 115), bands=blend
    )

    numbers = {"Net heat": f"{net[-1]:.0f} W", "Δp": f"{r.delta_p[-1]:.0f} Pa"}
    numbers |= {"Blower": f"{r.P_blower[-1]:.1f} W", "T_fo": f"{outlet[-1]:.1f} °C"}
    numbers |= {"Best flow shown": f"{flows[np.argmax(net)]:.0f} kg/h"}
    here = heater.replace(depth=depth / 1000).solve(noon.replace(m_dot=flow / 3600))
    return View(left, right, numbers=numbers, notes=here.notes)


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
# ## Recap
#
# - In a wide duct $d_e \approx 2d$, and Re depends only on the flow per metre of width.
# - In turbulent flow $h \propto \dot m^{0.8}/d$, while the blower's power goes as $\dot m^{2.75}/d^3$.
# - The lecture's $f$ is Fanning's: $\Delta p = 4 f\,(L_1/d_e)\,\rho V^2/2$.
# - Guess the temperatures, solve, and repeat. Two passes will do.

# %% [markdown] question="cheapest-h"
# One to take to the exam. You want the air no cooler than it is, and more heat. What do you change?
# - [x] Make the duct shallower.
#   $h$ rises, so the same air takes more heat and leaves hotter. The price is a pressure drop that
#   goes as $1/d^3$.
# - [ ] Turn the blower up.
#   That gives more heat, but spreads it over still more air. Above the blend, the outlet always
#   cools.
# - [ ] Make the duct deeper.
#   There is room for more air, but the flow is the blower's choice. The same air goes more slowly,
#   and $h$ falls.

# %% [markdown]
# Try the [exercises](../exercises/06_whole_heater.ipynb). Speed is a costly way to buy heat transfer, so
# [lesson 07](07_fins.ipynb) tries another: more surface.

# %% [raw] tags=["teach"]
# minutes: 1
# cue: Twice the $h$ costs about eight times the blower. Next: add surface instead.
