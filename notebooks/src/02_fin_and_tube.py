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

# %% fold="Set-up: run this first"
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Chain, Choice, Explorer, Panel, Section, Slider, View, plot
from solar_lib.teaching import by_hand, confirm, prove, table, use_lecture_notation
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

# %% fold="Draw a cut across the tubes"
liquid.section()

# %% [markdown] question="hottest-place"
# Where is the sheet hottest?
# - [x] Midway between two tubes.
#   Heat runs downhill to the tubes, so the place farthest from them is the top of the hill.
# - [ ] Right above each tube.
#   That is where the heat gathers, but it goes there *because* it is cooler. The water holds it
#   down.
# - [ ] Nowhere: the sun heats it evenly.
#   It is heated evenly, but cooled only at the tubes. With no difference in temperature, no heat
#   would move to them.

# %% [markdown] question="middle-line"
# How much heat crosses the line midway between two tubes?
# - [x] None at all.
#   The two sides are mirror images, so heat has no reason to prefer either. The hill is flat on
#   top.
# - [ ] More than anywhere else.
#   It is the hottest place, but conduction follows the *slope* of the temperature, not its height.
# - [ ] Half of all that is absorbed.
#   Half does go to each tube. But each half starts on its own side of the line.

# %% [markdown]
# The sheet from that middle line to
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
# mistake: Counting the loss twice, once for each face. U_l already holds top and back.

# %% fold="Draw the strip"
liquid.fin_slice()

# %% [markdown]
# What comes in must go out. The strip is so narrow that $q(x + dx)$ is just $q(x)$ plus its slope
# times $dx$. In sympy, `.diff(x)` takes that slope.

# %%
heat_in = q(x) + S * dx
heat_out = q(x) + q(x).diff(x) * dx + U_l * dx * (T(x) - T_a)

# %% prompt="Set heat_in equal to heat_out. Call the equation strip"
strip = sp.Eq(heat_in, heat_out)
strip

# %% [markdown]
# Fourier's law ties $q$ to the temperature. One metre of sheet offers the heat a cross-section of
# $\delta$, so $q = -k\,\delta\,dT/dx$. `.subs` puts that in, and `.doit()` carries out the derivative.

# %% prompt="Put Fourier's law into strip, and .doit(). Call the equation with_fourier"
with_fourier = strip.subs(q(x), -k * delta * T(x).diff(x)).doit()
with_fourier

# %% [markdown]
# The first derivatives cancel, and then so does $dx$. Solve for the second derivative:

# %% prompt="Solve with_fourier for the second derivative of T, and take [0]. Call the expression curvature"
curvature = sp.solve(with_fourier, T(x).diff(x, 2))[0]
prove(curvature, U_l / (k * delta) * (T(x) - T_a - S / U_l), name=T(x).diff(x, 2))

# %% [markdown]
# This is the **fin equation**. Look at the bracket. A sheet with no tubes at all would warm until it lost all that it absorbed, at
# $T_a + S/U_l$. That is the **stagnation temperature**, and the bracket says how far we are from it.

# %% [markdown] question="which-way-it-curves"
# A working collector is below its stagnation temperature. Going from the middle towards a tube,
# what does the slope of $T(x)$ do?
# - [x] It gets steeper.
#   Each strip adds its own gain to the heat that must be passed on, and more heat needs more slope.
#   The second derivative is negative.
# - [ ] It gets gentler.
#   That is a cooling fin seen from its root, where heat dwindles as it goes. This fin gathers heat
#   as it goes.
# - [ ] It stays the same.
#   A straight line carries the same heat everywhere, as a wall does. Here sunlight keeps joining
#   it.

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
# mistake: Putting x = 0 at the tube. Here it is at the middle, which is why sinh drops out.

# %%
psi = sp.Function("psi")
in_terms_of_m = {k: U_l / (m**2 * delta)}
shifted = curvature.subs(T(x), psi(x) + T_a + S / U_l).subs(in_terms_of_m)

# %% prompt="Set the second derivative of psi equal to shifted, simplified. Call the equation fin"
fin = sp.Eq(psi(x).diff(x, 2), sp.simplify(shifted))
fin

# %% [markdown]
# > **Slip before (12.24).** The lecture says that (11.22) reduces to this. It means (12.22), the fin
# > equation above. All such slips are in the [errata](../docs/errata.md).
#
# `sp.dsolve` solves differential equations, and `.rhs` takes the right-hand side of its answer:

# %% prompt="Solve fin with dsolve, and take .rhs. Call the expression general"
general = sp.dsolve(fin).rhs
general

# %% [markdown]
# The lecture writes $\sinh mx$ and $\cosh mx$, which are half the difference and half the sum of these two
# exponentials. Either way there are two constants, so we need two facts. No heat crosses the middle,
# so the slope is zero at $x = 0$. And at $x = L_f$ the fin meets its base, where $\psi$ has some value $\psi_b$.

# %%
psi_b, C1, C2 = sp.symbols("psi_b C1 C2")
flat_middle = sp.Eq(general.diff(x).subs(x, 0), 0)
meets_base = sp.Eq(general.subs(x, L_f), psi_b)

# %% prompt="Solve flat_middle and meets_base for C1 and C2. Call the result constants"
constants = sp.solve([flat_middle, meets_base], [C1, C2])
constants

# %% [markdown]
# The two constants are equal, so the exponentials add up to a $\cosh$:

# %%
shape = sp.cosh(m * x) / sp.cosh(m * L_f)
T_found = T_a + S / U_l + (T_b - T_a - S / U_l) * shape  # the same, as a temperature
prove(general.subs(constants) / psi_b, shape, name=(T(x) - T_a - S / U_l) / (T_b - T_a - S / U_l))

# %% fold="The same by hand, for the exam"
by_hand(
    r"""
    q(x) + S*dx = q(x) + diff(q(x), x)*dx + U_l*dx*(T(x) - T_a)  # the strip's balance
    diff(q(x), x) = S - U_l*(T(x) - T_a)  # cancel $q$, and divide by $dx$
    given q(x) = -k*delta*diff(T(x), x)  # Fourier's law
    diff(T(x), x, 2) = U_l/(k*delta)*(T(x) - T_a - S/U_l)  # put it in
    given psi(x) = T(x) - T_a - S/U_l  # name the bracket
    given m**2 = U_l/(k*delta)  # and the constants
    diff(psi(x), x, 2) = m**2*psi(x)  # a constant has no derivative
    psi(x) = C_1*sinh(m*x) + C_2*cosh(m*x)  # the general solution
    given psi'(0) = 0  # flat in the middle
    C_1 = 0  # there cosh is flat, and sinh is not
    given T(L_f) = T_b  # the base
    C_2*cosh(m*L_f) = T_b - T_a - S/U_l  # put $x = L_f$
    (T(x) - T_a - S/U_l)/(T_b - T_a - S/U_l) = cosh(m*x)/cosh(m*L_f)  # divide
    """,
    title="$T(x)$",
)

# %% [markdown]
# The sheet rises in a hump from $T_b$ at each tube, reaching for the stagnation temperature. How close it
# gets depends on one number, $m L_f$.

# %% [markdown] question="meaning-of-m"
# $m L_f$ has no units. So what is $1/m$?
# - [x] How far heat can go along the sheet before it leaks away.
#   It is in metres, and grows with $k$ and the thickness. So $m L_f$ compares how far the heat
#   *must* go with how far it *can*.
# - [ ] How thick the sheet has to be, to carry its heat to the tube.
#   It is a length, but the thickness $\delta$ is inside it already. For 0.5 mm of copper, $1/m$ is
#   about 150 mm.
# - [ ] How long the sheet takes to warm up, after the sun comes out.
#   Nothing here changes with time, and no heat capacity has entered. $m$ multiplies a distance.

# %% [markdown]
# ## What the fins deliver: $F$ (12.27 to 12.28)
#
# The heat that reaches the tube is Fourier's law again, taken at the base. A tube has a fin on each
# side, hence the 2.

# %% [raw] tags=["teach"]
# minutes: 7
# cue: $F$ = what the fin delivers ÷ what it would if it were all at $T_b$.
# cue: A fin much longer than $1/m$ delivers nothing more.
# mistake: Forgetting the second fin, or using W − D for the length of one.

# %%
net_flux = S - U_l * (T_b - T_a)

# %% prompt="Fourier's law at the base, for two fins, in terms of m. Call the expression q_fins"
q_fins = 2 * (-k * delta * T_found.diff(x)).subs(x, L_f).subs(in_terms_of_m)
prove(q_fins, 2 * sp.tanh(m * L_f) / m * net_flux, name=sp.Symbol("q'_{fin}"))

# %% [markdown]
# The prime on $q'$ means "per metre of tube". Now imagine a sheet that conducts perfectly. It has no hump,
# so every square metre of it gains $S - U_l (T_b - T_a)$. The **fin efficiency** $F$ compares the real fins with
# those perfect ones:

# %%
F = sp.Symbol("F", positive=True)

# %% prompt="Divide q_fins by what perfect fins would deliver. Call the expression F_found"
F_found = sp.simplify(q_fins / (2 * L_f * net_flux))
prove(F_found, sp.tanh(m * L_f) / (m * L_f), name=F)

# %% fold="The same by hand, for the exam"
by_hand(
    r"""
    q_f = 2*k*delta*m*(T_a + S/U_l - T_b)*tanh(m*L_f)  # Fourier's law at the base, for two fins
    given m**2 = U_l/(k*delta)  # so $k \delta m$ is $U_l/m$
    q_f = 2*tanh(m*L_f)/m*(S - U_l*(T_b - T_a))  # take $U_l$ into the bracket
    given F = q_f/(2*L_f*(S - U_l*(T_b - T_a)))  # real fins over perfect ones
    F = tanh(m*L_f)/(m*L_f)  # the bracket cancels
    """,
    title=r"$F$",
)

# %% [markdown] question="nine-tenths"
# $F$ is 0.9. The fin delivers nine tenths of what?
# - [x] Of its gain if it were all at $T_b$.
#   Even that perfect fin loses $U_l (T_b - T_a)$. $F$ prices only the *extra* loss from the hump.
# - [ ] Of the sunlight that it absorbs.
#   That would ignore the loss that any warm sheet has. With a hot enough base, a fin with $F = 0.9$
#   delivers nothing.
# - [ ] Of its gain if it were all at $T_f$.
#   The water has not come into it yet. That comparison is $F'$, in the next section.

# %% [markdown]
# Sunlight and temperatures have cancelled. Try the two extremes with `sp.limit`. First, $F$ for a very short
# fin. Second, the *useful* length $F L_f$ of an endless one (`sp.oo` is infinity):

# %% prompt="Show the limit of F_found for a very short fin"
sp.limit(F_found, L_f, 0)

# %%
sp.limit(F_found * L_f, L_f, sp.oo)

# %% [markdown]
# A short fin is perfect. An endless one is worth only $1/m$ of perfect fin: sunlight that lands much
# farther out never reaches the tube.

# %% fold="Plot the hump and the fin efficiency"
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
# mistake: Adding C_b to the resistances, since the lecture calls it one. It is 1/C_b that adds.

# %%
q_u = sp.Symbol("q'_u")

# %% prompt="Add the gain above the tube to that of the fins. Call the expression gathered"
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

# %% fold="Draw the network"
liquid.network()

# %% [markdown]
# The same heat crosses both, so their resistances add. (The tube's own metal wall adds next to nothing. We
# come to the sketch's $U_o$ shortly.)

# %%
C_b, h_fi = sp.symbols("C_b h_{fi}", positive=True)
R_bond, R_film = 1 / C_b, 1 / (sp.pi * D_i * h_fi)

# %% prompt="Write the heat that crosses R_bond and R_film in series. Call the expression delivered"
delivered = (T_b - T_f) / (R_bond + R_film)
sp.Eq(q_u, delivered)

# %% [markdown]
# Now we have two expressions for one heat flow. $T_b$ settles wherever they agree. Solve for it, and put it back:

# %% prompt="Solve gathered = delivered for T_b, and take [0]. Call the expression T_b_found"
T_b_found = sp.solve(sp.Eq(gathered, delivered), T_b)[0]

# %% prompt="Put T_b_found into gathered, and factor. Call the expression q_u_found"
q_u_found = sp.factor(gathered.subs(T_b, T_b_found))
q_u_found

# %% [markdown]
# That is not pretty, but look at the bracket that holds $S$. It is $S - U_l (T_f - T_a)$, multiplied out: what a
# square metre would gain if the sheet were no hotter than the water. Divide by that ideal gain, for a whole pitch
# $W$. What remains is the **collector efficiency factor** $F'$:

# %%
ideal_gain = W * (S - U_l * (T_f - T_a))
R_loss = 1 / (U_l * (D + (W - D) * F))

# %% prompt="Divide q_u_found by ideal_gain, and cancel. Call the expression F_prime_found"
F_prime_found = sp.cancel(q_u_found / ideal_gain)
prove(F_prime_found, (1 / U_l) / (W * (R_loss + R_bond + R_film)), name=F_prime)

# %% fold="The same by hand, for the exam"
by_hand(
    """
    q_u = (D + (W - D)*F)*(S - U_l*(T_b - T_a))  # what the sheet gathers
    given q_u = (T_b - T_f)/(1/C_b + 1/(pi*D_i*h_fi))  # what crosses the bond and the film
    q_u/(U_l*(D + (W - D)*F)) = S/U_l - (T_b - T_a)  # write the first as flow times resistance
    q_u*(1/C_b + 1/(pi*D_i*h_fi)) = T_b - T_f  # and the second
    q_u*(1/(U_l*(D + (W - D)*F)) + 1/C_b + 1/(pi*D_i*h_fi)) = (S - U_l*(T_f - T_a))/U_l  # add them, and $T_b$ is gone
    given q_u = W*F_prime*(S - U_l*(T_f - T_a))  # the definition of $F'$
    F_prime = (1/U_l)/(W*(1/(U_l*(D + (W - D)*F)) + 1/C_b + 1/(pi*D_i*h_fi)))  # compare the two
    """,
    title="$F'$",
)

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

# %%
U_o = sp.Symbol("U_o", positive=True)

# %% prompt="Set S = 0 in q_u_found, and divide the loss by W (T_f - T_a). Call the expression U_o_found"
U_o_found = sp.cancel(-q_u_found.subs(S, 0) / (W * (T_f - T_a)))
prove(F_prime_found, U_o / U_l, name=F_prime, where={U_o: U_o_found})

# %% [markdown]
# So $F'$ is the resistance from plate to outdoors, $1/U_l$, divided by the resistance from water to outdoors,
# $1/U_o$. In a good collector the water is in close touch with the plate, and nearly all of the resistance lies
# beyond it.
#
# Lecture 14 adds a warning: this picture is somewhat inexact. We treat $F'$ as a constant of the collector, yet we found it
# from the temperatures at one cut. $U_l$ and $h_{fi}$ drift as the water warms along the tube, and $F'$ drifts with them.

# %% [markdown] question="perfect-bond"
# The bond and the film are both made perfect. Is $F'$ then 1?
# - [x] No, it is a little above $F$.
#   The fins still have their hump. Only the strip right above the tube is perfect.
# - [ ] No, it is exactly $F$.
#   Nearly so. But the strip above the tube has no hump, and it lifts the mean a little.
# - [ ] Yes, nothing is left in the way.
#   The tube is now as cool as the water, but the heat must still creep along the sheet to reach it.

# %% prompt="Let C_b and h_fi go to infinity in F_prime_found. Call the expression ceiling"
ceiling = sp.limit(sp.limit(F_prime_found, C_b, sp.oo), h_fi, sp.oo)
prove(ceiling, (D + (W - D) * F) / W, name=F_prime)

# %% [markdown]
# ## A worked example
#
# This collector is from chapter 6 of Duffie and Beckman's *Solar Engineering of Thermal Processes*. We quote
# its data and its answer, $F' = 0.841$, second-hand. A copper sheet 0.5 mm thick has 10 mm tubes
# every 150 mm, perfectly bonded. The tubes' walls are thin, so $D_i = D$. It absorbs 789 W/m² on a
# 3 °C day, with water at 40 °C in the tube. We keep the numbers in a dict, to which `|=` adds more.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: Copper 0.5 mm thick, tubes 150 mm apart. Follow $m \to F \to F'$.
# mistake: Leaving the thickness in millimetres. F then comes out as 1.000.

# %%
values = {W: 0.15, D: 0.01, D_i: 0.01, delta: 0.0005}  # m
values |= {k: 385, U_l: 8, h_fi: 300, C_b: 1e12}  # SI units; so large a C_b is a perfect bond
values |= {S: 789, T_a: 276.15, T_f: 313.15}

# %% [markdown]
# Go down the chain. `known` starts as a copy of the givens, and each result joins it, ready for the next.

# %%
m_found, L_f_found = sp.sqrt(U_l / (k * delta)), (W - D) / 2
known = values.copy()
known[m] = m_found.subs(known)
known[L_f] = L_f_found.subs(known)
known[F] = F_found.subs(known)
table({"m, 1/m": m, "m L_f": m * L_f, "F": F}, where=known)

# %%
resistances = {"Sheet to outdoors, m K/W": R_loss, "Water film, m K/W": R_film}
table(resistances | {"F′": F_prime_found, "U_o, W/m²K": U_o_found}, where=known)

# %% [markdown] question="sheet-or-film"
# That is their 0.841. Now guess what it means in degrees. Which needs more kelvins: crossing 70 mm
# of thin sheet, or crossing the film of water in the tube?
# - [x] The film, by a little.
#   All the heat of 150 mm of sheet must squeeze through 31 mm of tube wall, into slow water.
# - [ ] The sheet, by far.
#   It is much the longer way. But copper conducts some 600 times as well as water does.
# - [ ] The film, by far.
#   Water is a poor conductor beside copper. But the sheet is very thin, and its path is long.

# %%
known[T_b] = T_b_found.subs(known).n()  # .n() turns π into a decimal
T_middle = T_found.subs(x, 0)
degrees = {"Above the tube, °C": T_b - 273.15, "Midway between tubes, °C": T_middle - 273.15}
table(degrees | {"Heat to the water, W/m": q_u_found}, where=known)

# %% [markdown]
# The heat needs 5.2 K to cross the copper, and 6.6 K to cross the film. The film raises the whole sheet by that much, which is
# why $F'$ is so far below $F$. `solar_lib` should agree about the hottest place:

# %% fold="Give the same values to solar_lib's collector"
sizes = {"W": W, "D": D, "D_i": D_i, "delta": delta, "k": k, "h_fi": h_fi, "U_l": U_l, "C_b": C_b}
absorber = {name: values[symbol] for name, symbol in sizes.items()}
collector = sl.LiquidCollector(**absorber, tau_alpha=0.85, A_c=2, L_1=2)
winter = sl.Conditions(I_T=values[S] / 0.85, T_a=values[T_a], T_fi=values[T_f], m_dot=0.03)
confirm(T_middle.subs(known), collector.solve(winter).plate_temperature(x=0, y=0))  # at the inlet

# %% [markdown]
# Here is the cut itself, with the chain beside it. Move the tubes apart, and watch the far ends of the fins.

# %% fold="Explorer: the fin and tube of the worked example"
chain = Chain(
    ("m = sqrt(U_l / (k * delta))", "/m"),
    ("F = tanh(m * L_f) / (m * L_f)", "", F_found),
    ("R_loss = 1 / (U_l * (D + (W - D) * F))", "m K/W", R_loss),
    ("R_film = 1 / (pi * D_i * h_fi)", "m K/W", R_film),
    ("F_prime = (1 / U_l) / (W * (R_loss + R_film))", "", F_prime_found),  # the bond is perfect
    ("q_u_prime = W * F_prime * (S - U_l * (T_f - T_a))", "W/m", q_u_found),
    T_b=T_b_found, T=T_found,
)  # fmt: skip
example = known | {C_b: 1e12}


def the_sheet(pitch, thickness, film, metal):
    fin_length = (pitch / 1000 - example[D]) / 2
    sizes = {W: pitch / 1000, delta: thickness / 1000, L_f: fin_length}
    now = chain(example | sizes | {k: metal, h_fi: film, x: np.linspace(0, fin_length, 201)})
    numbers = {"F": f"{now['F']:.3f}", "F′": f"{now['F_prime']:.3f}"}
    numbers["Hump"] = f"{now['T'][0] - now['T_b']:.1f} K"
    section = Section("fin and tube", now, celsius=(35, 95), full=150)
    return View(section, chain=now, numbers=numbers)


Explorer(
    the_sheet,
    pitch=Slider("Pitch W, mm", 30, 300, value=150, step=5),
    thickness=Slider("Sheet thickness, mm", 0.1, 2, value=0.5, step=0.1),
    film=Slider("h_fi, W/m²K", 100, 1500, value=300, step=50),
    metal=Choice("Metal", {"copper, k = 385": 385, "aluminium, k = 205": 205, "steel, k = 50": 50}),
    draw_ahead=True,
    alt="One tube and its two fins, coloured by temperature: hottest at the fins' far ends. Nearly "
    "all the heat that reaches the water comes along the fins. Beside it, the chain from m to the "
    "heat for each metre of tube, with the numbers put in.",
)

# %% [markdown]
# ## Predict, then slide
#
# Click your predictions. Then test each one, pressing **Reset** in between.

# %% [raw] tags=["teach"]
# minutes: 5
# cue: Twice the copper, twice the tubes or twice $h_{fi}$: which helps most?
# cue: A poor bond: does the hump grow, or does the whole sheet rise?

# %% [markdown] predict="what-to-double"
# You can double the thickness to 1 mm, double the tubes to a pitch of 75 mm, or double $h_{fi}$ to
# 600. Which raises $F'$ most?
# - [x] Twice the tubes.
#   From 0.841 it gives 0.929. Closer tubes help twice over: the fins are shorter, and each film has
#   less heat to pass.
# - [ ] Twice the thickness.
#   It gives only 0.863. It halves the hump, but leaves the film, which was the larger obstacle.
# - [ ] Twice the film coefficient.
#   It gives 0.888, and comes second. It halves the film's resistance, but leaves the hump.

# %% [markdown] predict="loose-bond"
# The bond works loose. What happens to the sheet?
# - [x] All of it gets hotter, and $F$ stays the same.
#   $F'$ falls to 0.700, and the hump even shrinks a little, since less heat flows along it. A
#   perfect fin is no use if the heat cannot get off it.
# - [ ] Its hump grows taller, and so $F$ falls.
#   The hump is set by the sheet, and the bond is not in $m$. The new obstacle lies *under* the
#   hump's foot.
# - [ ] Only the strip above the tube gets hotter.
#   That strip does get hotter. But the fins must stay hotter still, or their heat would not flow to
#   it.

# %% [markdown] predict="steel"
# You change the copper for steel, which conducts an eighth as well. What happens to the hump?
# - [x] It grows, but less than eightfold.
#   A hotter sheet loses more, so less heat is left to conduct. Bring the tubes in to 80 mm and $F'$
#   is back at 0.849: a poor conductor will do, if the heat has not far to go.
# - [ ] It grows just eightfold.
#   So it would, if the same heat had to be conducted. But the hot middle now loses much of its heat
#   on the spot.
# - [ ] It shrinks, as less heat is conducted.
#   Less heat is conducted, but it needs a steeper slope to drive it. Heat that cannot get away
#   makes the middle hotter.


# %% fold="Explorer: the temperature across the sheet"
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
# ## Recap
#
# - Between two tubes the sheet's temperature is a $\cosh$-shaped hump, set by $m L_f$, with $m = \sqrt{U_l/(k\,\delta)}$.
# - $F = \tanh(m L_f)/(m L_f)$ is the price of that hump. Keep $L_f$ under about half of $1/m$, and $F$ stays above 0.9.
# - $F' = U_o/U_l$ is the price of the hump, the bond and the film together.
# - $q'_u = W F' [S - U_l (T_f - T_a)]$ needs only the water's temperature.

# %% [markdown] question="diagnose"
# One to take to the exam. A collector has $F = 0.97$ and $F' = 0.70$. What would you improve?
# - [x] The bond or the flow in the tubes.
#   The gap between $F$ and $F'$ is what the bond and the film cost. The sheet is nearly perfect
#   already.
# - [ ] The thickness of the sheet.
#   That can only raise $F$, which has 3 % left to gain.
# - [ ] The glass, to let in more light.
#   That would raise $S$, and the heat with it. But $S$ is not in $F'$, and three tenths would still
#   go astray.

# %% [markdown]
# But which water? It warms all the way from inlet to outlet. Try the
# [exercises](../exercises/02_fin_and_tube.ipynb), then follow it along the tube in
# [lesson 03](03_along_the_flow.ipynb).

# %% [raw] tags=["teach"]
# minutes: 1
# cue: $m \to F \to F'$, and $q'_u = W F' [S - U_l (T_f - T_a)]$.
