# %% [markdown]
# # My assignment: the loss through a collector's back
#
# A collector's back is a slab of insulation with a film of outside air on it. How much heat does
# it let through, and how thick should it be?

# %%
import sympy as sp

from solar_lib.teaching.graded import check_expression, check_function, check_number

# %% tags=["numbers"]
# Students see the values and the comments beside them, but not this recipe.
from types import SimpleNamespace

from solar_lib.teaching.graded import pick

given = SimpleNamespace()
given.thickness = pick(0.03, 0.08, step=0.005)  # insulation, m
given.k = pick(0.03, 0.05, step=0.002)  # its conductivity, W/(m K)
given.h_w = pick(8, 20, step=1)  # outside film coefficient, W/(m² K)

# %% [markdown]
# ## Q1. The loss coefficient (4 points)
#
# Derive $U_b$ for insulation of thickness $L$ and conductivity $k$, with the film $h_w$ outside it
# (3 points). Then evaluate it for your numbers, in W/(m² K) (1 point).

# %%
L, k, h_w = sp.symbols("L k h_w", positive=True)

# %%
### BEGIN SOLUTION
U_b_formula = 1 / (L / k + 1 / h_w)
U_b_value = U_b_formula.subs({L: given.thickness, k: given.k, h_w: given.h_w})
### END SOLUTION

# %% question="Q1" points=4 topic="The loss coefficient"
check_expression("U_b_formula", L, k, h_w)
check_number("U_b_value", "W/(m² K)", between=(0, given.h_w))
### BEGIN HIDDEN TESTS
from solar_lib.teaching.graded import Given, Step, Working, expect_expression, expect_number

working = Working(
    Given("L", given.thickness, "m", "the insulation's thickness"),
    Given("k", given.k),
    Given("h_w", given.h_w),
    Step(
        "U_b_formula",
        "1 / (L / k + 1 / h_w)",
        "W/(m² K)",
        "the loss coefficient",
        mistakes={"k / L + h_w": "The slab and the film are in series, not in parallel."},
    ),
    Step("U_b_value", "U_b_formula", "W/(m² K)", "its value"),
)
expect_expression("U_b_formula", working, points=3)
expect_number("U_b_value", working, points=1, rel=0.005)
### END HIDDEN TESTS

# %% [markdown]
# ## Q2. Choosing the thickness (3 points)
#
# Write a function that returns the thickness, in m, that gives a wanted $U_b$.


# %%
def thickness_for(U_b, k, h_w):
    ### BEGIN SOLUTION
    return k * (1 / U_b - 1 / h_w)
    ### END SOLUTION


# %% question="Q2" points=3 topic="Choosing the thickness"
check_function("thickness_for", U_b=0.5, k=given.k, h_w=given.h_w)
### BEGIN HIDDEN TESTS
from solar_lib.teaching.graded import Step, Working, expect_function

no_film = {"k / U_b": "The outside film is left out."}
working = Working(
    Step("thickness_for", "k / U_b - k / h_w", "m", "the thickness", mistakes=no_film)
)
expect_function(
    "thickness_for",
    working,
    [{"U_b": 0.4, "k": 0.035, "h_w": 6.0}, {"U_b": 1.5, "k": given.k, "h_w": given.h_w}],
    points=3,
)
### END HIDDEN TESTS

# %% [markdown]
# ## Q3. Explain (3 points)
#
# Why does wind matter much less to the back loss than to the top loss?

# %% [markdown] question="Q3" points=3 topic="Wind and the back loss"
# - 1 point: the film is in series with the other resistances.
# - 2 points: it is a small share of the back's resistance, and a far larger share of the top's.
