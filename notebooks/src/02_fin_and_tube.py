# %% [markdown]
# # 02 · Fin and tube: $F$ and $F'$
#
# *Lecture 14, §12.8. Builds on [lesson 01](01_flux_and_losses.ipynb). If you came only for the air
# heater of Lecture 21, you can go straight to [lesson 04](04_three_balances.ipynb).*
#
# Open a solar water heater and you find a thin black sheet with a few tubes under it. The sun falls
# on all of the sheet, but the water touches almost none of it. Most of the heat must first creep
# sideways through half a millimetre of metal. **How far apart can the tubes be?**
#
# Heat flows only from hot to cold, so every step on its way to the water needs the sheet to be a
# little hotter. And a hotter sheet loses more. We will put a price on each step.
#
# By the end you will be able to:
#
# - find the sheet's temperature between two tubes, from the heat balance of a thin strip;
# - derive the fin efficiency $F$ and the collector efficiency factor $F'$, and explain both without algebra;
# - tell whether a collector is held back by its sheet, its bond or its water.

# %% [raw] tags=["teach"]
# minutes: 3
# cue: The sun falls everywhere, but the water is only in the tubes. How far apart can they be?
# cue: Each step on the way to the water makes the sheet hotter, and a hotter sheet loses more.
# ask: Where is the sheet hottest?
# answer: Midway between two tubes, where the heat has farthest to go.

# %%
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Choice, Explorer, Panel, Slider, View, plot
from solar_lib.teaching import confirm, prove, use_lecture_notation
from solar_lib.teaching.sketches import liquid
from solar_lib.teaching.symbols import F_prime, L_f, S, T_a, T_f, U_l, delta, dx, m, x

use_lecture_notation()

# %% [markdown]
# ## One tube and its two fins
#
# Cut the collector across its tubes. They are a distance $W$ apart, and the sheet has thickness
# $\delta$ and conductivity $k$. From lesson 01, each square metre absorbs $S$, and loses $U_l$ for every
# kelvin that it stands above the outdoors. (Lecture 14 writes $U_L$.)

# %% [raw] tags=["teach"]
# minutes: 3
# cue: No heat crosses the line midway between two tubes.
# cue: So each tube has two fins, each $L_f = (W - D)/2$ long.
# ask: Why does no heat cross the middle line?
# answer: The two sides are mirror images, so heat has no reason to prefer either.

# %%
liquid.section()

# %% [markdown]
# The two sides of the middle line are mirror images, so no heat crosses it. The sheet from there to
# the edge of a tube is a **fin** of length $L_f = (W - D)/2$. It is a cooling fin run backwards: it
# gathers heat over its face and delivers it to its base.
#
# We assume a steady state, and a sheet too thin to differ from top to bottom. The strip right above a
# tube has one **base temperature**, $T_b$. We also stay in this one cut, and count heat per metre
# of tube; lesson 03 moves along it.

# %%
W, D, D_i, k, T_b = sp.symbols("W D D_i k T_b", positive=True)
T, q = sp.Function("T"), sp.Function("q")  # two unknown functions of x

# %% [markdown]
# ## The balance of a thin strip (12.21 to 12.22)
#
# Take a strip of the fin, $dx$ wide. Call its temperature $T(x)$, and the heat conducted towards
# the tube $q(x)$.

# %% [raw] tags=["teach"]
# minutes: 7
# cue: Conducted in + absorbed = conducted out + lost.
# cue: Fourier's law turns the balance into an equation for $T$ alone.
# ask: Where the sheet gains more than it loses, does T(x) curve up or down?
# answer: Down. Each strip adds to the heat that must be passed on, so the slope steepens towards the tube.
# mistake: Counting the loss twice, once for each face. U_l already holds top and back.

# %%
liquid.fin_slice()

# %% [markdown]
# What comes in must go out. The strip is so narrow that $q(x + dx)$ is just $q(x)$ plus its slope
# times $dx$. In sympy, `.diff(x)` takes that slope.

# %% prompt="Write the strip's balance: heat in = heat out"
heat_in = q(x) + S * dx
heat_out = q(x) + q(x).diff(x) * dx + U_l * dx * (T(x) - T_a)
strip = sp.Eq(heat_in, heat_out)
strip

# %% [markdown]
# Fourier's law ties $q$ to the temperature. One metre of sheet offers the heat a cross-section of
# $\delta$, so $q = -k\,\delta\,dT/dx$. `.subs` puts that in, and `.doit()` carries out the derivative.

# %% prompt="Put in Fourier's law"
with_fourier = strip.subs(q(x), -k * delta * T(x).diff(x)).doit()
with_fourier

# %% [markdown]
# The first derivatives cancel, and then so does $dx$. Solve for the second derivative:

# %% prompt="Solve for the second derivative of T"
curvature = sp.solve(with_fourier, T(x).diff(x, 2))[0]
prove(curvature, U_l / (k * delta) * (T(x) - T_a - S / U_l), name=T(x).diff(x, 2))

# %% [markdown]
# This is the **fin equation**. Look at the bracket. A sheet with no tubes at all would warm until it lost all that it absorbed, at
# $T_a + S/U_l$. That is the **stagnation temperature**, and the bracket says how far we are from it.

# %% [markdown]
# ## The temperature between the tubes (12.23 to 12.26)
#
# Give that bracket a name, $\psi = T - T_a - S/U_l$, and gather the constants into
# $m = \sqrt{U_l/(k\,\delta)}$. In a working collector $\psi$ is negative. It differs from $T$ by a constant,
# so both have the same derivatives. To bring in $m$, we have sympy replace $k$ by $U_l/(m^2 \delta)$.

# %% [raw] tags=["teach"]
# minutes: 8
# cue: $\psi = T - T_a - S/U_l$ and $m^2 = U_l/(k\delta)$ leave $\psi'' = m^2 \psi$.
# cue: Flat in the middle, $T_b$ at the tube: a hump.
# ask: What are the units of 1/m?
# answer: Metres. It is about how far heat can travel along the sheet before it is lost.
# mistake: Putting x = 0 at the tube. Here it is at the middle, which is why sinh drops out.

# %% prompt="Rewrite the fin equation with psi and m"
psi = sp.Function("psi")
in_terms_of_m = {k: U_l / (m**2 * delta)}
shifted = curvature.subs(T(x), psi(x) + T_a + S / U_l).subs(in_terms_of_m)
fin = sp.Eq(psi(x).diff(x, 2), sp.simplify(shifted))
fin

# %% [markdown]
# > **Slip before (12.24).** The lecture says that (11.22) reduces to this. It means (12.22), the fin
# > equation above. All such slips are in the [errata](../docs/errata.md).
#
# `sp.dsolve` solves differential equations, and `.rhs` takes the right-hand side of its answer:

# %% prompt="Solve the fin equation"
general = sp.dsolve(fin).rhs
general

# %% [markdown]
# The lecture writes $\sinh mx$ and $\cosh mx$, which are half the difference and half the sum of these two
# exponentials. Either way there are two constants, so we need two facts. No heat crosses the middle,
# so the slope is zero at $x = 0$. And at $x = L_f$ the fin meets its base, where $\psi$ has some value $\psi_b$.

# %% prompt="Write the two boundary conditions, and solve for C1 and C2"
psi_b, C1, C2 = sp.symbols("psi_b C1 C2")
flat_middle = sp.Eq(general.diff(x).subs(x, 0), 0)
meets_base = sp.Eq(general.subs(x, L_f), psi_b)
constants = sp.solve([flat_middle, meets_base], [C1, C2])
constants

# %% [markdown]
# The two constants are equal, so the exponentials add up to a $\cosh$:

# %% prompt="Put the constants into the general solution"
shape = sp.cosh(m * x) / sp.cosh(m * L_f)
T_found = T_a + S / U_l + (T_b - T_a - S / U_l) * shape  # the same, as a temperature
prove(general.subs(constants) / psi_b, shape, name=(T(x) - T_a - S / U_l) / (T_b - T_a - S / U_l))

# %% [markdown]
# The sheet rises in a hump from $T_b$ at each tube, reaching for the stagnation temperature. How close it
# gets depends on one number, $m L_f$. Think of $1/m$ as the distance that heat can travel along the sheet
# before it leaks away. Then $m L_f$ compares how far it *must* go with how far it *can*.

# %% [markdown]
# ## What the fins deliver: $F$ (12.27 to 12.28)
#
# The heat that reaches the tube is Fourier's law again, taken at the base. A tube has a fin on each
# side, hence the 2.

# %% [raw] tags=["teach"]
# minutes: 7
# cue: $F$ = what the fin delivers ÷ what it would if it were all at $T_b$.
# cue: A fin much longer than $1/m$ delivers nothing more.
# ask: F is 0.9. Does the fin deliver 90 % of the sunlight that it absorbs?
# answer: No. It delivers 90 % of S − U_l (T_b − T_a). Even a perfect fin loses heat.
# mistake: Forgetting the second fin, or using W − D for the length of one.

# %% prompt="Find the heat that two fins conduct into the base"
q_fins = 2 * (-k * delta * T_found.diff(x)).subs(x, L_f).subs(in_terms_of_m)
net_flux = S - U_l * (T_b - T_a)
prove(q_fins, 2 * sp.tanh(m * L_f) / m * net_flux, name=sp.Symbol("q'_{fin}"))

# %% [markdown]
# The prime on $q'$ means "per metre of tube". Now imagine a sheet that conducts perfectly. It has no hump,
# so every square metre of it gains $S - U_l (T_b - T_a)$. The **fin efficiency** $F$ compares the real fins with
# those perfect ones:

# %% prompt="Divide by what perfect fins would deliver, to find F"
F = sp.Symbol("F", positive=True)
F_found = sp.simplify(q_fins / (2 * L_f * net_flux))
prove(F_found, sp.tanh(m * L_f) / (m * L_f), name=F)

# %% [markdown]
# Sunlight and temperatures have cancelled. Try the two extremes with `sp.limit`. First, $F$ for a very short
# fin. Second, the *useful* length $F L_f$ of an endless one (`sp.oo` is infinity):

# %% prompt="Take the limit of F for a short fin, and of F L_f for an endless one"
sp.limit(F_found, L_f, 0), sp.limit(F_found * L_f, L_f, sp.oo)

# %% [markdown]
# A short fin is perfect. An endless one is worth only $1/m$ of perfect fin: sunlight that lands much
# farther out never reaches the tube.

# %%
across, sizes = np.linspace(-1, 1, 101), np.linspace(0, 3, 61)
humps = {f"m L_f = {z}": (across, 1 - np.cosh(z * across) / np.cosh(z)) for z in (0.5, 1, 3)}
efficiency = {"_F": (sizes, sl.fins.fin_efficiency(m=1, L_f=sizes))}
plot(
    Panel("x / L_f (a tube at each end)", "Share of the way to stagnation", humps, ylim=(0, 1)),
    Panel("m L_f", "Fin efficiency F", efficiency, bands={"F above 0.9": (0, 0.58)}, ylim=(0, 1)),
    alt="Left: the hump between two tubes is low for m L_f = 0.5, and nearly reaches stagnation for "
    "m L_f = 3. Right: F starts at 1, is 0.9 near m L_f = 0.6, and falls to a third at 3.",
)

# %% [markdown]
# ## Into the water: $F'$ (12.29 to 12.35)
#
# The strip above the tube, $D$ wide, collects sunlight too. It is at $T_b$ already, so it needs no $F$.
# Add it to the fins, whose two lengths make $W - D$:

# %% [raw] tags=["teach"]
# minutes: 11
# cue: What the sheet gathers must cross the bond and the film. That removes $T_b$.
# cue: $F' = U_o/U_l$: the resistance from plate to outdoors, over that from water to outdoors.
# ask: The bond and the film are both perfect. Is F′ then 1?
# answer: No. The fins still have their hump, and F′ is [D + (W − D) F]/W.
# mistake: Adding C_b to the resistances, since the lecture calls it one. It is 1/C_b that adds.

# %% prompt="Add the gain above the tube to that of the fins"
q_u = sp.Symbol("q'_u")
gathered = (W - D) * F * net_flux + D * net_flux
prove(gathered, (D + (W - D) * F) * net_flux, name=q_u)

# %% [markdown]
# So a pitch $W$ of real sheet works like a width $D + (W - D) F$ of perfect sheet. But we do not know
# $T_b$. We know the water's temperature $T_f$, and two obstacles lie between them:
#
# - **The bond** that holds the tube to the sheet. With conductivity $k_b$, width $b$ and thickness
#   $\gamma$, a metre of it conducts $C_b = k_b\,b/\gamma$ watts for each kelvin.
# - **The film** of slow water on the tube's wall. A metre of tube has an inside area $\pi D_i$, and so
#   conducts $\pi D_i h_{fi}$.
#
# > **Slip at (12.32).** The lecture calls $C_b$ the bond *resistance*. It is a *conductance*: a wider,
# > thinner bond makes it larger. The resistance is $1/C_b$.

# %%
liquid.network()

# %% [markdown]
# The same heat crosses both, so their resistances add. (The tube's own metal wall adds next to nothing. We
# come to the sketch's $U_o$ shortly.)

# %% prompt="Write the heat that crosses the bond and the film in series"
C_b, h_fi = sp.symbols("C_b h_{fi}", positive=True)
R_bond, R_film = 1 / C_b, 1 / (sp.pi * D_i * h_fi)
delivered = (T_b - T_f) / (R_bond + R_film)
sp.Eq(q_u, delivered)

# %% [markdown]
# Now we have two expressions for one heat flow. $T_b$ settles wherever they agree. Solve for it, and put it back:

# %% prompt="Set gathered equal to delivered, and eliminate T_b"
T_b_found = sp.solve(sp.Eq(gathered, delivered), T_b)[0]
q_u_found = sp.factor(gathered.subs(T_b, T_b_found))
q_u_found

# %% [markdown]
# That is not pretty, but look at the bracket that holds $S$. It is $S - U_l (T_f - T_a)$, multiplied out: what a
# square metre would gain if the sheet were no hotter than the water. Divide by that ideal gain, for a whole pitch
# $W$. What remains is the **collector efficiency factor** $F'$:

# %% prompt="Divide by the ideal gain to find F′"
ideal_gain = W * (S - U_l * (T_f - T_a))
F_prime_found = sp.cancel(q_u_found / ideal_gain)
R_loss = 1 / (U_l * (D + (W - D) * F))
prove(F_prime_found, (1 / U_l) / (W * (R_loss + R_bond + R_film)), name=F_prime)

# %% [markdown]
# With it, the gain needs no sheet temperature at all:

# %%
prove(q_u_found, F_prime * ideal_gain, name=q_u, where={F_prime: F_prime_found})

# %% [markdown]
# ### A second reading of $F'$
#
# The three terms in the denominator of $F'$ are the three resistances of the network. To see why, pump hot water
# through the collector at night. With $S = 0$, heat runs backwards along the whole chain. Call the loss per square metre,
# for each kelvin that the *water* stands above the outdoors, $U_o$:

# %% prompt="Set S = 0 to find U_o, and divide it by U_l"
U_o = sp.Symbol("U_o", positive=True)
U_o_found = sp.cancel(-q_u_found.subs(S, 0) / (W * (T_f - T_a)))
prove(F_prime_found, U_o / U_l, name=F_prime, where={U_o: U_o_found})

# %% [markdown]
# So $F'$ is the resistance from plate to outdoors, $1/U_l$, divided by the resistance from water to outdoors,
# $1/U_o$. In a good collector nearly all of the resistance lies between the plate and the outdoors, and the
# water is in close touch with
# the plate. Make the bond and the film perfect, and only the fins' hump is left to pay for:

# %% prompt="Take the limit of F′ for a perfect bond and a perfect film"
ceiling = sp.limit(sp.limit(F_prime_found, C_b, sp.oo), h_fi, sp.oo)
prove(ceiling, (D + (W - D) * F) / W, name=F_prime)

# %% [markdown]
# ## A worked example
#
# This collector is from chapter 6 of Duffie and Beckman's *Solar Engineering of Thermal Processes*. We quote
# its data and its answer, $F' = 0.841$, second-hand. A copper sheet 0.5 mm thick has 10 mm tubes
# every 150 mm, perfectly bonded. The tubes' walls are thin, so $D_i = D$. We keep the numbers in a dictionary, to which `|=` adds more.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: Copper 0.5 mm thick, tubes 150 mm apart. Follow $m \to F \to F'$.
# ask: Which needs more kelvins: 70 mm of thin sheet, or the film of water in the tube?
# answer: The film: 6.6 K, against 5.2 K from the middle of the sheet to its base.
# mistake: Leaving the thickness in millimetres. F then comes out as 1.000.

# %%
values = {W: 0.15, D: 0.01, D_i: 0.01, delta: 0.0005}  # m
values |= {k: 385, U_l: 8, h_fi: 300, C_b: 1e12}  # SI units; so large a C_b is a perfect bond

# %% [markdown]
# Go down the chain. Each result joins `values`, ready for the next.

# %%
values[m] = sp.sqrt(U_l / (k * delta)).subs(values)
values[L_f] = ((W - D) / 2).subs(values)
values[F] = F_found.subs(values)
print(
    f"m = {values[m]:.3f} per metre,  m L_f = {values[m] * values[L_f]:.3f},  F = {values[F]:.3f}"
)

# %%
values[F_prime] = F_prime_found.subs(values).n()  # .n() turns π into a decimal
print(f"Sheet to outdoors: {R_loss.subs(values):.3f} m K/W")
print(f"Water film:        {R_film.subs(values).n():.3f} m K/W")
print(f"F′ = {values[F_prime]:.3f},  U_o = {U_o_found.subs(values).n():.2f} W/(m² K)")

# %%
confirm(values[F_prime], 0.841, within=0.001)

# %% [markdown]
# What does that mean in degrees? Let the sheet absorb 789 W/m² on a 3 °C day, with water at 40 °C in
# the tube.

# %%
values |= {S: 789, T_a: 276.15, T_f: 313.15}
values[T_b] = T_b_found.subs(values).n()
T_middle = T_found.subs(x, 0).subs(values)
print(f"Heat to the water:    {q_u_found.subs(values).n():.1f} W per metre of tube")
print(f"Above the tube:       {values[T_b] - 273.15:.1f} °C")
print(f"Midway between tubes: {T_middle - 273.15:.1f} °C")

# %% [markdown]
# The heat needs 5.2 K to cross 70 mm of thin copper, and 6.6 K to cross the film of water. The film is the
# larger obstacle, and it raises the whole sheet by as much. That is why $F'$ is so far below $F$.
#
# `solar_lib` holds the same equations as ready-made code. It describes a whole collector, so it wants an area, a
# length and a flow too. Our cut is the one at its inlet, `y=0`. (`**absorber` passes each entry of the dictionary as an argument.)

# %%
absorber = {"W": 0.15, "D": 0.01, "D_i": 0.01, "delta": 0.0005, "k": 385}
collector = sl.LiquidCollector(**absorber, h_fi=300, U_l=8, tau_alpha=0.85, A_c=2, L_1=2)
winter = sl.Conditions(I_T=789 / 0.85, T_a=276.15, T_fi=313.15, m_dot=0.03)
confirm(T_middle, collector.solve(winter).plate_temperature(x=0, y=0))

# %% [markdown]
# ## Predict, then slide
#
# The next cell says what to draw for any setting of the controls. Run it; you need not study it.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: Twice the copper, twice the tubes or twice $h_{fi}$: which helps most?
# cue: A poor bond: does the hump grow, or does the whole sheet rise?
# ask: Take a vote on the first question before you slide.
# answer: From 0.841, twice the tubes gives 0.929, twice h_fi 0.888 and twice the copper 0.863.


# %%
def across_the_sheet(pitch, thickness, metal, film, bond):
    design = collector.replace(W=pitch / 1000, delta=thickness / 1000, k=metal, h_fi=film, C_b=bond)
    r = design.solve(winter)

    places = np.linspace(-200, 200, 201)
    sheet = r.plate_temperature(x=(places + pitch / 2) / 1000, y=0) - 273.15
    tubes = pitch * np.arange(-(200 // pitch), 200 // pitch + 1)
    left = Panel(
        "Distance across the sheet, mm",
        "T, °C",
        {"sheet": (places, sheet)},
        points={"water in the tubes": (tubes, np.full(tubes.size, 40))},
        colours={"sheet": "loss", "water in the tubes": "air"},
        ylim=(35, None),
    )

    pitches = np.linspace(20, 300, 57)
    sweep = design.replace(W=pitches / 1000).solve(winter)
    curves = {"F′": (pitches, sweep.F_prime), "F": (pitches, sweep.F)}
    right = Panel("Pitch W, mm", "Factor", curves, points={"now": (pitch, r.F_prime)}, ylim=(0, 1))

    numbers = {"m L_f": f"{r.m * (design.W - design.D) / 2:.2f}", "F": f"{r.F:.3f}"}
    numbers |= {"F′": f"{r.F_prime:.3f}", "T_b": f"{sheet.min():.1f} °C"}
    numbers |= {"Hump": f"{r.plate_temperature(x=0, y=0) - 273.15 - sheet.min():.1f} K"}
    return View(left, right, numbers=numbers)


# %% [markdown]
# Decide on each answer before you touch a control. Press **Reset** between questions.
#
# 1. You can double the sheet's thickness, double the number of tubes, or double $h_{fi}$. Which raises $F'$ most?
# 2. The bond works loose. Does the hump grow, or does the whole sheet rise? What happens to $F$?
# 3. Steel conducts about an eighth as well as copper. How close must its tubes be to match the copper's $F'$?

# %%
Explorer(
    across_the_sheet,
    pitch=Slider("Pitch W, mm", 30, 300, value=150, step=5),
    thickness=Slider("Sheet thickness, mm", 0.1, 2, value=0.5, step=0.1),
    film=Slider("h_fi, W/m²K", 100, 1500, value=300, step=50),
    metal=Choice("Metal", {"copper, k = 385": 385, "aluminium, k = 205": 205, "steel, k = 50": 50}),
    bond=Choice("Bond", {"perfect": np.inf, "sound, C_b = 30": 30, "loose, C_b = 5": 5}),
    draw_ahead=True,
    alt="Left: the sheet's temperature rises in a hump between each pair of tubes, and even above "
    "a tube it is hotter than the water. Right: F and F′ both fall as the pitch grows, F′ faster.",
)

# %% [markdown]
# <details>
# <summary><b>What you should have seen</b></summary>
#
# 1. More tubes win. From 0.841, a 75 mm pitch gives 0.929, twice $h_{fi}$ gives 0.888 and twice the
#    thickness only 0.863. Closer tubes help twice over: the fins are shorter, and each film has less heat to pass.
# 2. The whole sheet rises, and $F'$ falls to 0.700. The hump even shrinks a little, since less heat flows
#    along it. $F$ does not change at all: a perfect fin is no use if the heat cannot get off it.
# 3. About 80 mm, where $F'$ is 0.849. A poor conductor will do, if the heat has not far to go.
#
# </details>

# %% [markdown]
# ## Recap
#
# - Between two tubes the sheet's temperature is a $\cosh$-shaped hump, set by $m L_f$, with $m = \sqrt{U_l/(k\,\delta)}$.
# - $F = \tanh(m L_f)/(m L_f)$ is the price of that hump. Keep $L_f$ under about half of $1/m$, and $F$ stays above 0.9.
# - $F' = U_o/U_l$ is the price of the hump, the bond and the film together.
# - $q'_u = W F' [S - U_l (T_f - T_a)]$ needs only the water's temperature.
#
# But which water? It warms all the way from inlet to outlet. Try the
# [exercises](../exercises/02_fin_and_tube.ipynb), then follow it along the tube in
# [lesson 03](03_along_the_flow.ipynb).

# %% [raw] tags=["teach"]
# minutes: 1
# cue: $m \to F \to F'$, and $q'_u = W F' [S - U_l (T_f - T_a)]$.
