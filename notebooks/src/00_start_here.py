# %% [markdown]
# # 00 · Start here
#
# A black plate in the sun gets hot. A solar collector is a way of carrying that heat off before it leaks away, and this
# workbook is about how well that can be done.
#
# You need to know some heat transfer: conduction, convection and radiation. You need almost no Python. In about twenty
# minutes this page will show you how to
#
# - run a notebook, and move its sliders,
# - read the little Python that the lessons use,
# - let sympy do algebra while you do the thinking.

# %% [raw] tags=["teach"]
# minutes: 4
# cue: A collector carries the sun's heat off before it leaks away.
# ask: How hot does a black plate get in the sun, with nothing to cool it but the weather?
# answer: Keep the guesses. Under glass, the model in this lesson gives 135 °C.

# %% [markdown]
# ## Your first slider
#
# A notebook is a column of **cells**. This one holds text. The grey ones hold Python.
#
# **Click on the grey cell below, then hold Shift and press Enter.** That runs it and moves you on. The `[ ]` on its left shows
# `[*]` while it works, and a number when it is done. The first cell takes a few seconds, as it loads our tools.

# %% [raw] tags=["teach"]
# minutes: 12
# cue: Shift + Enter runs a cell. Go from the top down.
# cue: More air through the heater: does the efficiency rise? Does the outlet temperature?
# ask: Predict both before anyone slides.
# answer: The efficiency rises and the outlet temperature falls. A cooler absorber loses less.
# mistake: Trying to drag the sliders of the saved picture before running the cells.

# %%
import numpy as np
import sympy as sp

import solar_lib as sl
from solar_lib.teaching import Explorer, Panel, Slider, View, confirm, prove, use_lecture_notation
from solar_lib.teaching.sketches import conventional

use_lecture_notation()

# %% [markdown]
# Keep pressing **Shift + Enter**. Here is the machine that we shall spend most time on, a solar air heater:

# %%
conventional.heater()

# %% [markdown]
# The next cell describes such a heater, 2 m by 1 m, and says what to draw. Run it; you need not study it.

# %%
heater = sl.AirHeater(
    L_1=2, L_2=1, depth=0.015, tau_alpha=0.85, U_t=6.2, U_b=0.8, eps_p=0.95, eps_b=0.95
)


def first_look(flow, sun):
    flows = np.append(np.arange(10, 601, 5), flow)  # the curves, then the slider's value
    r = heater.solve(sl.Conditions(I_T=sun, T_a=293.15, T_fi=293.15, m_dot=flows / 3600))
    panels = []
    for label, y, top in [("Efficiency, %", 100 * r.eta, 80), ("Outlet, °C", r.T_fo - 273.15, 140)]:
        curve, now = {"_curve": (flows[:-1], y[:-1])}, {"now": (flow, y[-1])}
        panels.append(Panel("Air flow, kg/h", label, curve, points=now, ylim=(0, top)))
    numbers = {"Useful heat": f"{r.Q_u[-1]:.0f} W", "Efficiency": f"{r.eta[-1]:.0%}"}
    return View(*panels, numbers=numbers | {"Outlet": f"{r.T_fo[-1] - 273.15:.0f} °C"})


# %% [markdown]
# Air enters at 20 °C. **Predict first:** if you blow more air through, will the heater collect more heat or less? Will the air come
# out hotter or cooler? Then run the cell and drag a slider. (The sliders appear only once the cell has run.)

# %%
Explorer(
    first_look,
    flow=Slider("Air flow, kg/h", 10, 600, value=100, step=10),
    sun=Slider("Sunlight, W/m²", 100, 1000, value=800, step=50),
    draw_ahead=True,
    alt="As the air flow rises, the efficiency climbs and levels off while the outlet temperature "
    "falls towards that of the inlet.",
)

# %% [markdown]
# More air collects **more** heat, at a **lower** temperature. A cool absorber loses little, and a hot one loses a lot, so you can
# have high efficiency or hot air, but not both. Every design in this workbook is an attempt to get more of
# both. (The kink near 100 kg/h is where the flow turns turbulent. Lesson 06 explains it.)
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
# ask: What should happen if we give a temperature in °C?
# answer: Try it: solar_lib refuses, and names the argument.
# mistake: Writing T^4. In Python a power is T**4.

# %% prompt="Work out what a black surface radiates at 60 °C"
T = 60 + 273.15  # kelvin
5.67e-8 * T**4  # W/m² from a black surface

# %% [markdown]
# Change the 60 to 100 and run the cell again. You cannot break anything: this copy of the workbook is yours.
#
# `solar_lib`, or `sl` for short, holds the collector models. You describe a design, as we did above, describe the conditions, and
# ask it to `solve`. Everything is in **SI units and kelvin**, so 100 kg/h is `100 / 3600`.

# %% prompt="Solve the heater at 800 W/m², 20 °C and 100 kg/h"
morning = sl.Conditions(I_T=800, T_a=293.15, T_fi=293.15, m_dot=100 / 3600)
r = heater.solve(morning)

# %% [markdown]
# A dot picks one quantity out of the result. In a text that starts with `f`, curly brackets are filled in, and `:.0f` rounds to no
# decimals. (Put `r` alone in a cell to see all that it holds.)

# %%
print(f"Useful heat {r.Q_u:.0f} W, outlet {r.T_fo - 273.15:.0f} °C")

# %% [markdown]
# To ask "what if?", `replace` makes a copy with something changed. Give it a list, and you get an answer for each entry:

# %% prompt="Solve for three depths at once"
three_depths = heater.replace(depth=[0.01, 0.02, 0.04])
print(three_depths.solve(morning).Q_u.round())

# %% [markdown]
# ## Enough sympy
#
# sympy does algebra with letters. We use it to derive every formula, so that no step is skipped and no sign is lost. Try it on the
# simplest collector there is: a plate that nobody takes any heat from. It absorbs $S$ watts per square metre, and loses $U_l$ watts
# for each degree that it is above the air outdoors.

# %% [raw] tags=["teach"]
# minutes: 17
# cue: Write the balance. Let sympy solve it. Then ask what it means.
# ask: What happens to the plate as the insulation gets better and better?
# answer: In this model it heats without limit. In a real one radiation makes U_l grow.
# mistake: Writing an equation with = or ==. It takes sp.Eq(left, right).

# %%
conventional.idle_plate()

# %% [markdown]
# First make the letters into **symbols**. (Later lessons import them ready-made.) Then `sp.Eq(left, right)` makes an equation:

# %% prompt="Make the symbols, and write the plate's balance"
S, U_l, T_pm, T_a = sp.symbols("S U_l T_{pm} T_a", positive=True)
balance = sp.Eq(S, U_l * (T_pm - T_a))
balance

# %% [markdown]
# `balance.lhs` and `balance.rhs` are its left-hand and right-hand sides.
#
# `sp.solve` rearranges it. It returns a list of solutions, and `[0]` takes the first:

# %% prompt="Solve the balance for T_pm"
T_pm_found = sp.solve(balance, T_pm)[0]
T_pm_found

# %% [markdown]
# A longer result does not always come out as a book would write it. So the lessons set it beside the familiar
# form, and `prove` checks that the two are the
# same. If they are not, it stops with an error. Change the `+` below to `-` to see that happen, then change it back.

# %% prompt="Prove that it is the ambient temperature plus S / U_l"
prove(T_pm_found, T_a + S / U_l, name=T_pm)

# %% [markdown]
# `name=` only labels the result. In later lessons, `where={a: b}` tells `prove` that the symbol `a` stands for `b`.
#
# A formula is best understood at its extremes. `sp.limit` finds them, and `sp.oo` is infinity. If heat could
# escape with no resistance at all, the plate should be no warmer than the air:

# %% prompt="Take the limit as U_l goes to infinity"
sp.limit(T_pm_found, U_l, sp.oo)

# %% [markdown]
# `subs` puts in numbers, or other formulas. The curly brackets pair each symbol with its value. For our heater in full sun:

# %% prompt="Put in S = 807.5 W/m², U_l = 7 W/(m² K) and 20 °C"
hottest = T_pm_found.subs({S: 0.85 * 950, U_l: 6.2 + 0.8, T_a: 293.15})
print(f"{hottest - 273.15:.0f} °C")

# %% [markdown]
# Well above boiling, from sunlight alone. This is the *stagnation temperature*, which a collector reaches
# when its blower or pump stops. (A real one stays some 20 K cooler, mainly because $U_l$ grows as the plate
# gets hot. Lesson 01 shows why.)
# Each lesson ends by checking its algebra against `solar_lib`, so let us do that too, with the flow set to zero:

# %%
stopped = sl.Conditions(I_T=950, T_a=293.15, T_fi=293.15, m_dot=0)
confirm(hottest, heater.solve(stopped).T_pm)

# %% [markdown]
# That is the pattern of every lesson: a balance, `solve`, `prove`, a limit, some numbers, a slider.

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
#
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
#
# Lecture 21 is from J. Bhattacharya's *Elements of Solar Energy Conversion* (IIT Kanpur). Lecture 14 and Module 14 are from the web course
# *Principles and Performance of Solar Energy Thermal Systems*. From 01 on, each lesson links to exercises that check your answers as you go.

# %% [raw] tags=["teach"]
# minutes: 3
# cue: Lessons 01 to 03: losses and liquid collectors. 04 to 07: Lecture 21. 08 to 12: other designs, and real data.

# %% [markdown]
# ## If something goes wrong
#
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
#
# On to [lesson 01](01_flux_and_losses.ipynb), or to [lesson 04](04_three_balances.ipynb) for Lecture 21.

# %% [raw] tags=["teach"]
# minutes: 4
# cue: Read the last line of the error. When in doubt: Kernel ▸ Restart Kernel and Run All Cells.
# mistake: Opening a lesson and starting in the middle, which gives a NameError.
