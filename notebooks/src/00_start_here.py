# %% [markdown]
# # 00 · Start here
#
# A black plate in the sun gets hot. A solar collector is a way of carrying that heat off before it leaks away, and this
# workbook is about how well that can be done.
#
# You need to know some heat transfer: conduction, convection and radiation. You need almost no Python. In about half
# an hour this page will show you how to
#
# - run a notebook, answer its questions and move its sliders,
# - read the little Python that the lessons use,
# - let sympy do algebra, and check yours.

# %% [raw] tags=["teach"]
# minutes: 4
# cue: A collector carries the sun's heat off before it leaks away.

# %% [markdown]
# ## Your first slider
#
# A notebook is a column of **cells**. This one holds text. The grey ones hold Python. Those that only load tools or draw
# pictures are **folded** to one line, like the next. You never need to read them, but they must be run like any other.
#
# **Hold Shift and press Enter,** again and again. Each press runs a cell and moves you on. The first grey one takes a few seconds.

# %% [raw] tags=["teach"]
# minutes: 10
# cue: Shift + Enter runs a cell. Go from the top down.
# cue: More air through the heater: does the efficiency rise? Does the outlet temperature?
# mistake: Trying to drag the sliders of the saved picture before running the cells.

# %% fold="Set-up: run this first"
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Explorer, Panel, Slider, View
from solar_lib.teaching import by_hand, confirm, progress, prove, table, use_lecture_notation
from solar_lib.teaching.sketches import conventional

use_lecture_notation()

# %% [markdown]
# Here is the machine that we shall spend most time on, a solar air heater:

# %% fold="Draw the heater"
conventional.heater()

# %% [markdown]
# Ours is 2 m by 1 m, and the air enters at 20 °C. The lessons will keep asking what you think. **Click an answer.** A wrong one
# costs nothing, and tells you where the thought went astray.

# %% [markdown] predict="more-air"
# You blow more air through: 300 kg/h in place of 100. What happens?
# - [x] More heat, in cooler air.
#   The extra air keeps the absorber cooler, so it loses less. But that heat is shared among three
#   times the air.
# - [ ] More heat, in hotter air.
#   More heat, yes. But for hotter air the heat would have to triple as well, and the sun does not
#   send that much.
# - [ ] The same heat, in cooler air.
#   The sunlight is the same, but the heater loses part of it, and a cooler absorber loses less.

# %% fold="Explorer: run this, then drag a slider"
heater = sl.AirHeater(
    L_1=2, L_2=1, depth=0.015, tau_alpha=0.85, U_t=6.2, U_b=0.8, eps_p=0.95, eps_b=0.95
)


def first_look(flow, sun):
    flows = np.append(np.arange(10, 601, 5), flow)  # the curves, then the slider's value
    r = heater.solve(sl.Conditions(I_T=sun, T_a=293.15, T_fi=293.15, m_dot=flows / 3600))
    panels, band = [], {"turning turbulent": sl.duct.blend_range(flows, r.Re)}
    for label, y, top in [("Efficiency, %", 100 * r.eta, 80), ("Outlet, °C", r.T_fo - 273.15, 140)]:
        curve, now = {"_curve": (flows[:-1], y[:-1])}, {"now": (flow, y[-1])}
        panels.append(Panel("Air flow, kg/h", label, curve, points=now, ylim=(0, top), bands=band))
    numbers = {"Useful heat": f"{r.Q_u[-1]:.0f} W", "Efficiency": f"{r.eta[-1]:.0%}"}
    return View(*panels, numbers=numbers | {"Outlet": f"{r.T_fo[-1] - 273.15:.0f} °C"})


Explorer(
    first_look,
    flow=Slider("Air flow, kg/h", 10, 600, value=100, step=10),
    sun=Slider("Sunlight, W/m²", 100, 1000, value=800, step=50),
    draw_ahead=True,
    alt="As the air flow rises, the efficiency climbs and levels off while the outlet temperature "
    "falls towards that of the inlet.",
)

# %% [markdown]
# You can have high efficiency or hot air, but not both. Every design in this workbook is an attempt to get more of both.
#
# The kink in the grey band is no mistake. There the air turns from smooth to turbulent, and starts to scrub heat off the walls much
# better. Lesson 06 explains it.
#
# The faint curve and the small numbers show how things stood before your last drag. **Reset** goes back to the start.

# %% [markdown]
# ## Enough Python
#
# A cell shows the value of its last line. `=` gives a value a name, `*` multiplies, and `**` raises to a power. Anything after `#` is
# a remark for people.

# %% [raw] tags=["teach"]
# minutes: 10
# cue: SI units and kelvin go in. A dot gets a result out.
# mistake: Writing T^4. In Python a power is T**4.

# %%
T = 60 + 273.15  # kelvin

# %% prompt="Show what a black surface radiates at T"
5.67e-8 * T**4  # W/m² from a black surface

# %% [markdown]
# Change the 60 to 100 and run both cells again. You cannot break anything: this copy of the workbook is yours.
#
# `solar_lib`, or `sl` for short, holds the collector models. The explorer's cell described our `heater`. Describe the
# conditions, and ask it to `solve`. Everything is in **SI units and kelvin**, so 100 kg/h is `100 / 3600`. `I_T` is the sunlight, `T_a` the outdoor
# temperature, `T_fi` the inlet's, and `m_dot` the flow.

# %%
morning = sl.Conditions(I_T=800, T_a=293.15, T_fi=293.15, m_dot=100 / 3600)

# %% prompt="Solve heater for the morning. Call the result r"
r = heater.solve(morning)

# %% [markdown]
# A dot picks one quantity out of the result. (Put `r` alone in a cell to see all that it holds.)

# %%
round(r.Q_u)  # the useful heat, W

# %% [markdown] question="celsius"
# You forget, and type `T_a=20`. What will `solar_lib` do? Answer, then try it above.
# - [x] Refuse, and name `T_a`.
#   No weather is 20 K, so it stops and says to add 273.15. The last line of a red message is the
#   one to read.
# - [ ] Take it as 20 °C.
#   It never guesses a unit, since a wrong guess would spoil every number after it without a word.
# - [ ] Work it out for 20 K.
#   A bare formula would, and your own will. The library knows that no weather is so cold.

# %% [markdown]
# Curly brackets pair names with values, in a **dict**. Square brackets look one up, as in `values[S]`, and `|`
# joins two dicts. A `table` shows one neatly:

# %%
table({"Useful heat, W": r.Q_u, "Outlet, °C": r.T_fo - 273.15})

# %% [markdown]
# To ask "what if?", `replace` makes a copy with something changed:

# %%
round(heater.replace(depth=0.04).solve(morning).Q_u)  # a deeper duct

# %% [markdown]
# Some exercises ask for a **function**: a calculation with a name. `def` gives the name and the inputs, the indented lines do the
# work, and `return` hands back the answer. Lines indented under `if` run only when it is true.


# %%
def radiated(celsius):
    if celsius < -273.15:
        return 0
    return 5.67e-8 * (celsius + 273.15) ** 4


# %% [markdown]
# And `for` repeats its indented lines, once for each entry in a list. That is all the Python that you need.

# %%
for celsius in [20, 60, 100]:
    print(celsius, "°C radiates", round(radiated(celsius)), "W/m²")

# %% [markdown]
# ## Enough sympy
#
# sympy does algebra with letters. We use it to derive every formula, so that no step is skipped and no sign is lost. Try it on the
# simplest collector there is: a plate that nobody takes any heat from. It absorbs $S$ watts per square metre, and loses $U_l$ watts
# for each degree that it is above the air outdoors.

# %% [raw] tags=["teach"]
# minutes: 14
# cue: Write the balance. Let sympy solve it. Then ask what it means.
# mistake: Writing an equation with = or ==. It takes sp.Eq(left, right).

# %% fold="Draw the plate"
conventional.idle_plate()

# %% [markdown] question="how-hot"
# Guess first. Under glass, in full sun, on a day at 20 °C: how hot does this plate get?
# - [x] Hotter than boiling water.
#   It heats until it loses all that it absorbs, and the glass makes that hard. We are about to find
#   out how hot.
# - [ ] About 60 °C, like a road.
#   A road is open to the wind and sinks heat into the ground. This plate has still air above it,
#   and insulation below.
# - [ ] Ever hotter, without end.
#   The sun keeps coming, but the hotter the plate, the more it loses. At some point the two are
#   equal.

# %% [markdown]
# First make the letters into **symbols**. (Later lessons import them ready-made.) Then `sp.Eq(left, right)` makes an equation:

# %%
S, U_l, T_pm, T_a = sp.symbols("S U_l T_{pm} T_a", positive=True)

# %% prompt="What the plate absorbs equals what it loses. Call the equation balance"
balance = sp.Eq(S, U_l * (T_pm - T_a))
balance

# %% [markdown]
# `balance.lhs` and `balance.rhs` are its left-hand and right-hand sides.
#
# `sp.solve` rearranges it. It returns a list of solutions, and `[0]` takes the first:

# %% prompt="Solve balance for T_pm, and take [0]. Call the expression T_pm_found"
T_pm_found = sp.solve(balance, T_pm)[0]
T_pm_found

# %% [markdown]
# A longer result does not always come out as a book would write it. So the lessons set it beside the familiar
# form, and `prove` checks that the two are the
# same. If they are not, it stops with an error. Change the `+` below to `-` to see that happen, then change it back.

# %%
prove(T_pm_found, T_a + S / U_l, name=T_pm)

# %% [markdown]
# `name=` only labels the result. In later lessons, `where={a: b}` tells `prove` that the symbol `a` stands for `b`.
#
# A formula is best understood at its extremes. `sp.limit` finds them, and `sp.oo` is infinity. If heat could
# escape with no resistance at all, the plate should be no warmer than the air:

# %% prompt="Show the limit of T_pm_found as U_l goes to infinity"
sp.limit(T_pm_found, U_l, sp.oo)

# %% [markdown]
# `subs` puts in numbers, or other formulas. Our heater absorbs 85 % of a full sun's 950 W/m², and loses
# 6.2 W/(m² K) through the top and 0.8 through the back:

# %%
values = {S: 0.85 * 950, U_l: 6.2 + 0.8, T_a: 293.15}

# %% prompt="Put values into T_pm_found. Call the number hottest"
hottest = T_pm_found.subs(values)
table({"Stagnation, °C": hottest - 273.15})

# %% [markdown]
# Well above boiling, from sunlight alone. This is the *stagnation temperature*, which a collector reaches
# when its blower or pump stops. (A real one stays some 20 K cooler, mainly because $U_l$ grows as the plate
# gets hot. Lesson 01 shows why.)
# Each lesson ends by checking its algebra against `solar_lib`, so let us do that too, with the flow set to zero:

# %%
stopped = sl.Conditions(I_T=values[S] / 0.85, T_a=values[T_a], T_fi=values[T_a], m_dot=0)
confirm(hottest, heater.replace(U_t=values[U_l], U_b=0).solve(stopped).T_pm)

# %% [markdown]
# That is the pattern of every lesson: a balance, `solve`, `prove`, a limit, some numbers, a slider.

# %% [markdown]
# ## Your own algebra
#
# In an exam there is no sympy. So under each big result, a fold called **By hand** holds the same algebra as you would
# write it, a line at a time. Better still, work it yourself on paper, and type your lines into `by_hand`. It finds the first
# one that does not follow. Here is a try with a slip in it:

# %% [raw] tags=["teach"]
# minutes: 5
# cue: Type your own lines. It points to the first that does not follow.

# %% tags=["shows-a-slip"]
by_hand("""
    S = U_l*(T_pm - T_a)
    S = U_l*T_pm - U_l*T_a
    U_l*T_pm = S - U_l*T_a
    T_pm = S/U_l - T_a
""")

# %% [markdown] question="the-slip"
# What went wrong? Answer, then mend the lines above and run them again.
# - [x] A term crossed the equals sign and kept its sign.
#   In line 3, $U_l T_a$ should be added to both sides. Line 4 is right for line 3, so it needs the
#   same mending.
# - [ ] The bracket was multiplied out wrongly.
#   That is line 2, and both terms did get their $U_l$. Look at which line is marked.
# - [ ] Only one term was divided by $U_l$.
#   Line 4 divides both: the second term has lost its $U_l$. It is wrong only because the line
#   before it is.

# %% [markdown]
# ## Finding your way
#
# The names in Python follow the lecture's symbols. These few will take you a long way, and the [notation](../docs/notation.md) page has the rest.
#
# | Symbol | In Python | Meaning | Unit |
# |---|---|---|---|
# | $I_T$ | `I_T` | sunlight on the collector | W/m² |
# | $S$ | `S` | the part of it that is absorbed | W/m² |
# | $U_l$ | `U_l` | loss coefficient | W/(m² K) |
# | $T_a$, $T_{pm}$ | `T_a`, `T_pm` | ambient and absorber temperatures | K |
# | $T_{fi}$, $T_{fo}$ | `T_fi`, `T_fo` | the fluid's, in and out | K |
# | $\dot m$ | `m_dot` | mass flow | kg/s |
# | $Q_u$, $\eta$ | `Q_u`, `eta` | useful heat, efficiency | W, – |

# %% [markdown] question="subscripts"
# In $T_{pm}$ and $T_{fi}$, the first small letter says *of what*. What is $T_{fo}$?
# - [x] The fluid's temperature at the outlet.
#   *f* is the fluid, whether air or water, and *i* and *o* are in and out. The plate is *p*.
# - [ ] The temperature of the air outdoors.
#   That is $T_a$, for *ambient*. The two are easily mixed up in an air heater, where both are air.
# - [ ] The temperature at the tip of a fin.
#   Lesson 07 does use *f* for a fin's sizes, as in $L_f$. On a temperature it always means the
#   fluid.

# %% [markdown]
# Read the lessons in order. **If you came for Lecture 21, go straight to [lesson 04](04_three_balances.ipynb)**, and keep the video beside you:
# each step gives the time at which its slide appears.
#
# | Lesson | Asks | Follows |
# |---|---|---|
# | [01 Flux and losses](01_flux_and_losses.ipynb) | Where does the sunlight go? | |
# | [02 Fin and tube](02_fin_and_tube.ipynb) | How does the heat reach a liquid? | Lecture 14, §12.8 |
# | [03 Along the flow](03_along_the_flow.ipynb) | How much does the liquid carry off? | Lecture 14, §12.9–12.10 |
# | [04 Three balances](04_three_balances.ipynb) | Why paint a plate that the sun never sees? | Lecture 21, 00:25–17:49 |
# | [05 Efficiency factor](05_efficiency_factor.ipynb) | Can we do without the plates' temperatures? | Lecture 21, 17:49–35:19 |
# | [06 A whole heater](06_whole_heater.ipynb) | How hard is it worth blowing? | Lecture 21, 35:19–42:49 |
# | [07 Fins](07_fins.ipynb) | When do fins stop paying? | Lecture 21, 42:49–end |
# | [08 Simplifications](08_simplifications.ipynb) | What did the short cuts cost? | Module 14 |
# | [09 Air under the cover](09_air_under_cover.ipynb) | What if the air flows over the absorber? | Module 14 |
# | [10 Jet plate](10_jet_plate.ipynb) | Does a paper's claim hold up? | Singh and Nayak |
# | [11 A collector test](11_collector_test.ipynb) | What can measurements tell us? | measured data |
# | [12 A crop dryer](12_crop_dryer.ipynb) | Which heater should we build? | a real year's weather |
# | [13 Your own heater](13_your_own_heater.ipynb) | What if no lecture covers my design? | Lecture 21's method |
# | [14 One day on the roof](14_one_day_on_the_roof.ipynb) | I built it: how good is it? | a day's readings |
#
# Lecture 21 is from J. Bhattacharya's *Elements of Solar Energy Conversion* (IIT Kanpur). Lecture 14 and Module 14 are from the web course
# *Principles and Performance of Solar Energy Thermal Systems*. From 01 on, each lesson links to exercises that check your answers as you go.

# %% [raw] tags=["teach"]
# minutes: 3
# cue: Lessons 01 to 03: losses and liquid collectors. 04 to 07: Lecture 21. 08 to 12: other designs, and real data. 13 and 14: your own project.

# %% [markdown]
# Your copy of the workbook remembers the questions and exercises that you have answered. Run this at any time, to see what is
# done and what comes next:

# %% tags=["nbval-ignore-output"]
progress()

# %% [markdown]
# ## If something goes wrong

# %% [markdown] question="name-error"
# Tomorrow you open a lesson, run a cell in the middle, and read `NameError: name 'sp' is not
# defined`. Why?
# - [x] The cells above have not been run today.
#   The page keeps its text and pictures, but Python starts afresh. **Run ▸ Run All Cells** brings
#   it up to date, folded cells and all.
# - [ ] sympy has to be installed again.
#   That would say `ModuleNotFoundError`. Here Python has simply not yet been told what `sp` is.
# - [ ] Your copy of the lesson is damaged.
#   Nothing is lost. The outputs that you see are yesterday's, which makes it look as if the cells
#   had run.

# %% [markdown]
# Read the **last line** of a red message first. It usually says what to do.
#
# | You see | It means | Do this |
# |---|---|---|
# | `NameError: name ... is not defined` | An earlier cell has not been run | **Run ▸ Run All Cells** |
# | A picture, but no sliders | It is the saved picture | **Run ▸ Run All Cells** |
# | `ValueError: T_a = 20: it must be ...` | A value is impossible, often °C for K | Change the value that it names |
# | `[*]` that never ends | A cell is stuck | Press the ■ button above |
# | Text has turned into code | You double-clicked it | Shift + Enter |
# | Anything else that puzzles you | Cells were run out of order | **Kernel ▸ Restart Kernel and Run All Cells** |
#
# If sliders never appear, the [set-up page](../docs/setup.md) shows how to check your installation.

# %% [markdown]
# On to [lesson 01](01_flux_and_losses.ipynb), or to [lesson 04](04_three_balances.ipynb) for Lecture 21.

# %% [raw] tags=["teach"]
# minutes: 4
# cue: Read the last line of the error. When in doubt: Kernel ▸ Restart Kernel and Run All Cells.
# mistake: Opening a lesson and starting in the middle, which gives a NameError.
