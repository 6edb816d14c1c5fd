"""The calculus in a chain: what depends on what, integrals, and the general solution.

A slope at a point, T'(0), is held as a function named "T'", since sympy's own forms of it would
take the slope at L for a derivative with respect to L.
"""

import functools

import sympy as sp
from sympy.core.function import AppliedUndef

_COORDINATES = ("x", "y", "z", "t")


def coordinate_and_spellings(formulas: list[sp.Expr]) -> tuple[sp.Symbol, dict[sp.Expr, sp.Expr]]:
    """The coordinate x, and T(x) and T'(x) dx for each T and dT that is written as on paper."""
    everything = sp.Tuple(*formulas)
    letters = sorted(everything.atoms(sp.Symbol), key=str)
    names = {letter.name: letter for letter in letters}
    slopes = sorted(everything.atoms(sp.Derivative), key=str)
    candidates = [slope.variables[0] for slope in slopes]
    candidates += [names[name] for name in _COORDINATES if name in names]
    candidates += [sp.Symbol(name, positive=True) for name in _COORDINATES if f"d{name}" in names]
    places = (f.args[0] for formula in formulas for f in formula.atoms(AppliedUndef))
    candidates += [place for place in places if place.is_Symbol]
    x = candidates[0] if candidates else sp.Dummy("x")
    varying = {_unprimed(f) for f in everything.atoms(AppliedUndef) if f.args == (x,)}
    varying |= {slope.expr.name for slope in slopes if slope.expr.is_Symbol}
    spellings = {}
    if (dx := names.get(f"d{x.name}")) is not None:
        for name in (name for name in names if f"d{name}" in names and name != x.name):
            varying.add(name)
            spellings[names[f"d{name}"]] = sp.Function(name)(x).diff(x) * dx
    return x, spellings | {
        s: sp.Function(s.name)(x) for s in letters if s.name in varying - {x.name}
    }


def integrated(integral: sp.Integral) -> sp.Expr:
    """By the antiderivative: sympy's own definite integral splits into cases at a logarithm."""
    variable, *ends = integral.limits[0]
    antiderivative = sp.integrate(integral.function, variable)
    if not ends or antiderivative.has(sp.Integral):
        return integral if ends else antiderivative
    return antiderivative.subs(variable, ends[1]) - antiderivative.subs(variable, ends[0])


def written_out(expression: sp.Expr, functions: dict, x: sp.Symbol) -> sp.Expr:
    """With each of `functions` replaced by its formula in x, and the derivatives worked out."""
    for function, formula in [*functions.items()] * 2:  # one formula may use another
        uses = (f for f in expression.atoms(AppliedUndef) if _unprimed(f) == function.name)
        values = {f: _at(formula.diff(x, f.name.count("'")), x, f.args[0]) for f in uses}
        expression = expression.xreplace(values)
    primed = (f for f in expression.atoms(AppliedUndef) if "'" in f.name and f.args == (x,))
    slopes = {f: sp.Function(_unprimed(f))(x).diff(x, f.name.count("'")) for f in primed}
    return expression.xreplace(slopes).doit()


def _at(formula: sp.Expr, x: sp.Symbol, place: sp.Expr) -> sp.Expr:
    slopes = formula.atoms(sp.Derivative)
    primed = {d: sp.Function(d.expr.name + "'" * int(d.derivative_count))(x) for d in slopes}
    return formula.xreplace(primed).subs(x, place)


def _unprimed(function: AppliedUndef) -> str:
    return function.name.rstrip("'")


@functools.lru_cache(maxsize=32)
def general_solution(line: sp.Expr, x: sp.Symbol) -> dict[sp.FunctionClass, sp.Expr]:
    """Only of a linear equation, where the general solution leaves none out."""
    top = sp.numer(sp.together(line))
    unknowns = top.atoms(AppliedUndef)
    if len(unknowns) != 1 or not sp.expand(top).has(sp.Derivative):
        return {}
    (unknown,) = unknowns
    letters = {term: sp.Dummy() for term in (unknown, *top.atoms(sp.Derivative))}
    polynomial = top.xreplace(letters).as_poly(*letters.values())
    if unknown.args != (x,) or polynomial is None or polynomial.total_degree() != 1:
        return {}
    # With its highest derivative alone, dsolve knows the equation at once.
    terms = dict(zip(letters, map(polynomial.coeff_monomial, letters.values()), strict=True))
    highest = terms[
        max((t for t in terms if terms[t] != 0), key=lambda t: sp.ode_order(t, unknown))
    ]
    terms[sp.S.One] = polynomial.coeff_monomial(1)
    equation = sp.Add(*(term * sp.factor(factor / highest) for term, factor in terms.items()))
    solved = sp.dsolve(equation, unknown, simplify=False)
    if solved.lhs != unknown:  # separating the variables leaves ln y on the left
        solved = sp.dsolve(equation, unknown)
    solution = solved.rhs
    if solved.lhs != unknown or solution.has(sp.Order):
        return {}
    constants = sorted(solution.free_symbols - equation.free_symbols - {x}, key=str)
    return {unknown.func: solution.xreplace({c: sp.Dummy(c.name, real=True) for c in constants})}
